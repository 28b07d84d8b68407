//! Drags things in the editor, and counts how often what they change is seen to change.

use crate::figure::Figure;
use crate::screen::{LARGE, Running, SMALL, Screen};
use std::io;
use std::ops::Range;
use std::path::Path;
use std::thread::sleep;
use std::time::{Duration, Instant};

/// Long enough for the window to open, or a panel to finish its first picture.
const OPENING_TIME: Duration = Duration::from_secs(3);
const SETTLING_TIME: Duration = Duration::from_millis(1500);
/// The pointer goes to and fro, a step at a time, about as often as a mouse reports.
const STEP_SECS: &str = "0.008";
const STEP_COUNT: usize = 600;
/// The start of a drag is not counted, since shaders may be compiled then.
const WARM_UP: Duration = Duration::from_secs(1);
const POLL_INTERVAL: Duration = Duration::from_millis(2);

/// The green of the filled part of a slider's rail, and the fewest pixels of it in a row.
const RAIL_GREEN: u8 = 0x63;
const LEAST_FILL: usize = 12;
/// The first such rail in these rows and columns of the Controls panel is the isovalue's.
const CONTROL_ROWS: Range<usize> = 84..300;
const CONTROL_COLUMNS: Range<usize> = 60..330;
/// The row of the Grammar panel's one slider.
const RECENCY_ROW: usize = 92;
/// The stretch of a rail along which its knob is dragged, from its left end.
const KNOB_TRAVEL: Range<usize> = 22..68;
/// How far a picture is dragged, and in steps of how many pixels.
const PICTURE_TRAVEL: usize = 240;
const PICTURE_STEP: usize = 2;
/// The main panel begins within this share of the window's width.
const CONTROLS_SHARE: f64 = 0.3;
/// A row at this share of the window's height crosses the tile, and a row of cubes.
const PICTURE_ROW_SHARE: f64 = 0.52;

/// A drag from side to side.
struct Drag {
    y: usize,
    columns: Range<usize>,
    step: usize,
    /// The part of a row that it changes.
    watched_row: usize,
    watched_columns: Range<usize>,
}

/// How a drag went.
struct Following {
    pictures_per_sec: f64,
    /// From letting go to the last change.
    settling_secs: f64,
}

pub fn measure(program: &Path) -> io::Result<Vec<Figure>> {
    let mut figures = measure_at(program, SMALL)?;
    figures.extend(measure_at(program, LARGE)?);
    Ok(figures)
}

fn measure_at(program: &Path, size: [usize; 2]) -> io::Result<Vec<Figure>> {
    let folder = tempfile::tempdir()?;
    let screen = &mut Screen::start(folder.path(), size)?;
    let _editor = Running(screen.command(program).spawn()?);
    let [width, height] = size;
    sleep(OPENING_TIME);
    let resize = format!("windowsize %1 {width} {height} windowfocus %1");
    let mut arguments = vec!["search", "--sync", "--name", "Concrete Earth"];
    arguments.extend(resize.split(' '));
    screen.xdotool(&arguments)?;
    sleep(OPENING_TIME);

    let main_panel = (width as f64 * CONTROLS_SHARE) as usize..width;
    let picture_row = (height as f64 * PICTURE_ROW_SHARE) as usize;
    let [rail_x, rail_y] = find_rail(screen)?;
    let slider = Drag {
        y: rail_y,
        columns: rail_x + KNOB_TRAVEL.start..rail_x + KNOB_TRAVEL.end,
        step: 1,
        watched_row: picture_row,
        watched_columns: main_panel.clone(),
    };
    let picture = Drag {
        y: height / 4,
        columns: width / 2..width / 2 + PICTURE_TRAVEL,
        step: PICTURE_STEP,
        watched_row: picture_row,
        watched_columns: main_panel.clone(),
    };
    let recency = Drag {
        y: RECENCY_ROW,
        columns: slider.columns.clone(),
        step: 1,
        watched_row: RECENCY_ROW,
        watched_columns: CONTROL_COLUMNS,
    };

    let mut figures = Vec::new();
    let mut add =
        |name: &str, value| figures.push(Figure::new(format!("{width}×{height}: {name}"), value));
    for (name, drag) in [("a terrain slider", &slider), ("orbiting", &picture)] {
        let following = drag.perform(screen)?;
        add(
            &format!("{name}, pictures a second"),
            following.pictures_per_sec,
        );
        add(
            &format!("{name}, seconds to sharpen"),
            following.settling_secs,
        );
    }
    if size == SMALL {
        for (name, key, drag) in [
            ("cubes", "ctrl+3", &picture),
            ("grammar", "ctrl+8", &recency),
        ] {
            screen.xdotool(&["key", key])?;
            sleep(SETTLING_TIME);
            add(
                &format!("{name}, pictures a second"),
                drag.perform(screen)?.pictures_per_sec,
            );
        }
    }
    Ok(figures)
}

/// The left end of the first slider that is partly filled. Builds differ in where that is.
fn find_rail(screen: &mut Screen) -> io::Result<[usize; 2]> {
    for y in CONTROL_ROWS {
        let row = screen.row(y)?;
        let is_filled = |x: &usize| row[*x..x + LEAST_FILL].iter().all(|it| *it == RAIL_GREEN);
        if let Some(x) = CONTROL_COLUMNS.into_iter().find(is_filled) {
            return Ok([x, y]);
        }
    }
    Err(io::Error::other("the window shows no slider"))
}

impl Drag {
    /// The words that make xdotool press the button, and move the pointer to and fro.
    fn script(&self) -> String {
        let there = self.columns.clone().step_by(self.step);
        let there_and_back = there.clone().chain(there.rev()).cycle();
        let y = self.y;
        let mut script = format!("mousemove {} {y} sleep 0.3 mousedown 1", self.columns.start);
        for x in there_and_back.take(STEP_COUNT) {
            script += &format!(" mousemove {x} {y} sleep {STEP_SECS}");
        }
        script
    }

    /// Waits a moment, and says whether what is watched differs from `latest`, which it replaces.
    fn has_changed(&self, screen: &mut Screen, latest: &mut Vec<u8>) -> io::Result<bool> {
        sleep(POLL_INTERVAL);
        let seen = screen.row(self.watched_row)?[self.watched_columns.clone()].to_vec();
        Ok(std::mem::replace(latest, seen) != *latest)
    }

    fn perform(&self, screen: &mut Screen) -> io::Result<Following> {
        let mut xdotool = screen.command(Path::new("xdotool"));
        let Running(hand) = &mut Running(xdotool.args(self.script().split(' ')).spawn()?);
        sleep(WARM_UP);
        let latest = &mut Vec::new();
        self.has_changed(screen, latest)?;
        let started = Instant::now();
        let mut pictures = 0;
        while hand.try_wait()?.is_none() {
            pictures += u32::from(self.has_changed(screen, latest)?);
        }
        let pictures_per_sec = f64::from(pictures) / started.elapsed().as_secs_f64();

        let released = Instant::now();
        screen.xdotool(&["mouseup", "1"])?;
        let mut settling_secs = 0.0;
        while released.elapsed() < SETTLING_TIME {
            if self.has_changed(screen, latest)? {
                settling_secs = released.elapsed().as_secs_f64();
            }
        }
        Ok(Following {
            pictures_per_sec,
            settling_secs,
        })
    }
}
