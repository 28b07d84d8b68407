//! Finds out, by timing frames, whether the full picture is too slow to follow a drag.

use egui::Ui;

/// A little longer than a frame of a 30 Hz screen, which no lighter picture could shorten.
const SLOW_FRAME_SECS: f64 = 0.036;

/// How long the latest frames took in which the full picture was drawn.
#[derive(Default)]
pub struct Pace {
    /// The number of the current frame, and the time at which it began.
    frame: (u64, f64),
    is_timing: bool,
    /// Whether each of the last two was slow. It takes two, so that one stall decides nothing.
    were_slow: [bool; 2],
    is_draft: bool,
}

impl Pace {
    /// Call on every frame that shows the picture.
    pub fn follow(&mut self, ui: &Ui) {
        let frame = ui.ctx().cumulative_frame_nr();
        self.begin_frame(frame, ui.input(|input| input.time));
        self.is_draft = self.is_slow() && is_dragging(ui);
    }

    /// Makes this frame a draft too, because a better scene is about to arrive.
    pub fn prolong_draft(&mut self) {
        self.is_draft = true;
    }

    /// Whether this frame should have fewer pixels and triangles, so as to keep up with a drag.
    pub fn is_draft(&self) -> bool {
        self.is_draft
    }

    fn begin_frame(&mut self, number: u64, now_secs: f64) {
        let (last_number, last_secs) = self.frame;
        // egui may lay out one frame twice.
        if number == last_number {
            return;
        }
        // After a frame in which the picture was hidden, the time that has passed says nothing.
        if self.is_timing && number == last_number + 1 {
            let [_, latest] = self.were_slow;
            self.were_slow = [latest, now_secs - last_secs > SLOW_FRAME_SECS];
        }
        self.frame = (number, now_secs);
        self.is_timing = false;
    }

    /// Says that this frame draws the full picture. The caller must ask for the next at once.
    pub fn time_this_frame(&mut self) {
        self.is_timing = true;
    }

    fn is_slow(&self) -> bool {
        self.were_slow == [true; 2]
    }
}

fn is_dragging(ui: &Ui) -> bool {
    // egui still calls it a drag on the frame of the release, which should be drawn in full.
    ui.input(|input| input.pointer.is_decidedly_dragging() && input.pointer.any_down())
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Whether it is slow after frames of these lengths, each of which drew in full or did not.
    fn is_slow_after(frames: &[(f64, bool)]) -> bool {
        let mut pace = Pace::default();
        let mut now_secs = 0.0;
        pace.begin_frame(1, now_secs);
        for (next_number, &(secs, is_full)) in (2..).zip(frames) {
            if is_full {
                pace.time_this_frame();
            }
            now_secs += secs;
            pace.begin_frame(next_number, now_secs);
        }
        pace.is_slow()
    }

    #[test]
    fn only_full_frames_that_keep_being_slow_call_for_a_draft() {
        let [slow, quick] = [(0.1, true), (0.016, true)];
        let [rest, draft] = [(5.0, false), (0.016, false)];
        assert!(is_slow_after(&[slow, slow]));
        assert!(is_slow_after(&[slow, rest, slow, draft, draft]));
        assert!(!is_slow_after(&[quick, slow, quick, slow]));
        assert!(!is_slow_after(&[quick, rest, rest]));
        assert!(!is_slow_after(&[slow, slow, draft, quick]));
    }
}
