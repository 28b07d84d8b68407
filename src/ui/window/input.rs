//! Shares input out among frames.

use egui::{Context, Event, RawInput};

/// Input put off until the next frame.
#[derive(Default)]
pub struct DeferredInput(Vec<Event>);

impl DeferredInput {
    /// Gives a frame the events that have waited, and keeps back those that it should not take.
    pub fn share_out(&mut self, ctx: &Context, input: &mut RawInput) {
        let mut events = std::mem::take(&mut self.0);
        events.append(&mut input.events);
        self.0 = events.split_off(events_for_one_frame(&events));
        input.events = events;
        if !self.0.is_empty() {
            ctx.request_repaint();
        }
    }
}

/// How many of the waiting events this frame should take.
///
/// A press gets a frame to itself. Otherwise, on a slow adapter, a slider would miss a tap that
/// ends in the frame in which it began, and a drag would include the movement that led up to it.
fn events_for_one_frame(events: &[Event]) -> usize {
    let is_press = |event: &Event| matches!(event, Event::PointerButton { pressed: true, .. });
    match events.iter().position(is_press) {
        None => events.len(),
        Some(0) => 1,
        Some(events_before_press) => events_before_press,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_press_is_parted_from_the_move_before_it_and_the_release_after() {
        let moved = || Event::PointerMoved(egui::Pos2::ZERO);
        let button = |pressed| Event::PointerButton {
            pos: egui::Pos2::ZERO,
            button: egui::PointerButton::Primary,
            pressed,
            modifiers: Default::default(),
        };
        let events = [moved(), moved(), button(true), button(false), moved()];
        assert_eq!(events_for_one_frame(&events), 2);
        assert_eq!(events_for_one_frame(&events[2..]), 1);
        assert_eq!(events_for_one_frame(&events[3..]), 2);
    }
}
