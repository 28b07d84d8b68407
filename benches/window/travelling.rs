//! Drives the carriage in `play`, and counts the pictures in which the board moves.

use crate::figure::Figure;
use crate::screen::{Running, SMALL, Screen};
use std::io;
use std::ops::Range;
use std::path::Path;
use std::thread::sleep;
use std::time::{Duration, Instant};

/// A story with runes and no scenes, so that nothing stops the carriage.
const EMPTY_ROAD: &str = r#"{"version": 1, "words": [
    {"word": "danger", "family": "harm"}, {"word": "below", "family": "ways"}]}"#;
const ARGUMENTS: [&str; 7] = [
    "play",
    "--set",
    "grammar.bundled=false",
    "--set",
    r#"grammar.files=["road.json"]"#,
    "--set",
    "game.dose_per_heat=0",
];
/// The keys are tried in this order, over and over. One whose way is barred is passed over.
const KEYS: [&str; 4] = ["w", "d", "w", "a"];
const MOVES: usize = 12;

/// The row of pixels that is watched. It crosses the tiles just north of the carriage.
const WATCHED_ROW: usize = 400;
/// The three tiles ahead lie across these parts of these rows. One row may cross only smooth grass.
const ROWS_AHEAD: Range<usize> = 384..416;
const ROW_STEP: usize = 4;
const TILES_AHEAD: [Range<usize>; 3] = [290..380, 480..570, 670..760];
/// A part of a row shows a tile, and not the plain background, if it has this much contrast.
const LEAST_CONTRAST: u8 = 14;
/// The board has moved if this share of the row has changed. Smoke changes far less.
const MOVED_SHARE: f64 = 0.4;
const POLL_INTERVAL: Duration = Duration::from_millis(3);
/// A move is over once the board has stood for this long.
const STILLNESS: Duration = Duration::from_millis(500);
/// How long a player who reads or thinks rests between moves.
const PAUSE: Duration = Duration::from_millis(1200);
/// How often a player in a hurry presses a key.
const HURRIED_INTERVAL: Duration = Duration::from_millis(300);
const HURRIED_TIME: Duration = Duration::from_secs(10);
const LONGEST_START: Duration = Duration::from_secs(60);
/// Long enough for the whole of the first board to be made.
const SETTLING_TIME: Duration = Duration::from_secs(6);

pub fn measure(program: &Path) -> io::Result<Vec<Figure>> {
    let folder = tempfile::tempdir()?;
    std::fs::write(folder.path().join("road.json"), EMPTY_ROAD)?;
    let mut screen = Screen::start(folder.path(), SMALL)?;
    let started = Instant::now();
    let _game = Running(screen.command(program).args(ARGUMENTS).spawn()?);
    while !shows_tiles_ahead(&mut screen)? {
        if started.elapsed() > LONGEST_START {
            return Err(io::Error::other("the board never appeared"));
        }
        sleep(POLL_INTERVAL);
    }
    let start_secs = started.elapsed().as_secs_f64();

    screen.xdotool(&["search", "--name", "Concrete Earth", "windowfocus"])?;
    screen.xdotool(&["mousemove", "5", "5", "key", "1"])?;
    sleep(SETTLING_TIME);
    let paused_rate = drive_with_pauses(&mut screen)?;
    let hurried_rate = drive_straight_on(&mut screen)?;
    Ok(vec![
        Figure::new("Travelling with pauses, pictures a second", paused_rate),
        Figure::new("Travelling straight on, pictures a second", hurried_rate),
        Figure::new("Seconds from the start to a playable board", start_secs),
    ])
}

fn shows_tiles_ahead(screen: &mut Screen) -> io::Result<bool> {
    let mut are_shown = [false; TILES_AHEAD.len()];
    for y in ROWS_AHEAD.step_by(ROW_STEP) {
        let row = screen.row(y)?;
        for (part, is_shown) in TILES_AHEAD.into_iter().zip(&mut are_shown) {
            let brightest = row[part.clone()].iter().max().unwrap_or(&0);
            let darkest = row[part].iter().min().unwrap_or(&0);
            *is_shown |= brightest - darkest >= LEAST_CONTRAST;
        }
    }
    Ok(!are_shown.contains(&false))
}

/// Notices each picture in which the board has moved.
struct Watcher {
    latest_row: Vec<u8>,
}

impl Watcher {
    fn new(screen: &mut Screen) -> io::Result<Self> {
        let latest_row = screen.row(WATCHED_ROW)?;
        Ok(Self { latest_row })
    }

    /// Waits a moment, and says whether the board has moved since the last call.
    fn has_moved(&mut self, screen: &mut Screen) -> io::Result<bool> {
        sleep(POLL_INTERVAL);
        let row = screen.row(WATCHED_ROW)?;
        let changed = row
            .iter()
            .zip(&self.latest_row)
            .filter(|(new, old)| new != old);
        let changed_share = changed.count() as f64 / row.len() as f64;
        self.latest_row = row;
        Ok(changed_share > MOVED_SHARE)
    }
}

/// Pictures a second, from the press of each key to the last picture of its move.
fn drive_with_pauses(screen: &mut Screen) -> io::Result<f64> {
    let mut pictures = 0;
    let mut moving_time = Duration::ZERO;
    for key in KEYS.into_iter().cycle().take(MOVES) {
        let mut watcher = Watcher::new(screen)?;
        screen.xdotool(&["key", key])?;
        let pressed = Instant::now();
        let mut last_picture = pressed;
        while last_picture.elapsed() < STILLNESS {
            if watcher.has_moved(screen)? {
                pictures += 1;
                last_picture = Instant::now();
            }
        }
        moving_time += last_picture - pressed;
        sleep(PAUSE);
    }
    Ok(f64::from(pictures) / moving_time.as_secs_f64())
}

fn drive_straight_on(screen: &mut Screen) -> io::Result<f64> {
    let mut watcher = Watcher::new(screen)?;
    let mut keys = KEYS.into_iter().cycle();
    let mut pictures = 0;
    let started = Instant::now();
    while started.elapsed() < HURRIED_TIME {
        screen.xdotool(&["key", keys.next().unwrap_or_default()])?;
        let pressed = Instant::now();
        while pressed.elapsed() < HURRIED_INTERVAL {
            pictures += u32::from(watcher.has_moved(screen)?);
        }
    }
    Ok(f64::from(pictures) / started.elapsed().as_secs_f64())
}
