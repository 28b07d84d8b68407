//! Sound on Linux, through the socket of a PulseAudio server. PipeWire answers there too.

use pulseaudio::protocol::{self, Command};
use std::io::BufReader;
use std::os::unix::net::UnixStream;

const SAMPLE_RATE: u32 = 44_100;
const BYTES_PER_SAMPLE: u32 = size_of::<f32>() as u32;
/// The server holds about this many samples, a tenth of a second. Fewer would run dry while a
/// software adapter has every core, and more would make the pencil late.
const BUFFERED_SAMPLES: u32 = SAMPLE_RATE / 10;
/// The server answers each command under its number. Any will do, as one is sent at a time.
const TAG: u32 = 0;

/// A connection to the server.
struct Server {
    socket: BufReader<UnixStream>,
    version: u16,
}

/// Plays what `fill` makes at the sample rate that it is given, until it gives `None` or the
/// server is lost.
pub fn play(mut fill: impl FnMut(&mut [f32], u32) -> Option<()>) -> Option<()> {
    let mut server = Server::connect()?;
    let stream: protocol::CreatePlaybackStreamReply = server.ask(&new_stream())?;
    let mut wanted_bytes = stream.requested_bytes;
    loop {
        let count = (wanted_bytes / BYTES_PER_SAMPLE).min(SAMPLE_RATE);
        let mut samples = vec![0.0; count as usize];
        fill(&mut samples, SAMPLE_RATE)?;
        let bytes: Vec<u8> = samples.into_iter().flat_map(f32::to_le_bytes).collect();
        if !bytes.is_empty() {
            protocol::write_memblock(server.socket.get_mut(), stream.channel, &bytes, 0).ok()?;
        }
        wanted_bytes = server.next_request()?;
    }
}

fn new_stream() -> Command {
    let mut stream = protocol::PlaybackStreamParams {
        sample_spec: protocol::SampleSpec {
            format: protocol::SampleFormat::Float32Le,
            channels: 1,
            sample_rate: SAMPLE_RATE,
        },
        channel_map: protocol::ChannelMap::mono(),
        sink_name: Some(protocol::DEFAULT_SINK.to_owned()),
        ..Default::default()
    };
    stream.buffer_attr.target_length = BUFFERED_SAMPLES * BYTES_PER_SAMPLE;
    stream.flags.adjust_latency = true;
    stream
        .props
        .set(protocol::Prop::MediaName, c"The road north");
    Command::CreatePlaybackStream(stream)
}

impl Server {
    fn connect() -> Option<Self> {
        let socket = UnixStream::connect(pulseaudio::socket_path_from_env()?).ok()?;
        let mut server = Self {
            socket: BufReader::new(socket),
            version: protocol::MAX_VERSION,
        };
        let cookie = pulseaudio::cookie_path_from_env().and_then(|path| std::fs::read(path).ok());
        let reply: protocol::AuthReply = server.ask(&Command::Auth(protocol::AuthParams {
            version: server.version,
            supports_shm: false,
            supports_memfd: false,
            // A server that knows the user by the socket still wants a cookie of the right length.
            cookie: cookie.unwrap_or_else(|| vec![0; 256]),
        }))?;
        server.version = server.version.min(reply.version);

        let mut about_client = protocol::Props::new();
        about_client.set(protocol::Prop::ApplicationName, c"Concrete Earth");
        let _: protocol::SetClientNameReply = server.ask(&Command::SetClientName(about_client))?;
        Some(server)
    }

    fn ask<Reply: protocol::CommandReply>(&mut self, command: &Command) -> Option<Reply> {
        protocol::write_command_message(self.socket.get_mut(), TAG, command, self.version).ok()?;
        let (_tag, reply) = protocol::read_reply_message(&mut self.socket, self.version).ok()?;
        Some(reply)
    }

    /// Waits until the server wants more, and gives how many bytes.
    fn next_request(&mut self) -> Option<u32> {
        loop {
            let (_tag, command) =
                protocol::read_command_message(&mut self.socket, self.version).ok()?;
            match command {
                Command::Request(request) => return Some(request.length),
                Command::PlaybackStreamKilled(_) => return None,
                _ => {}
            }
        }
    }
}
