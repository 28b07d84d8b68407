//! From keys to what the player wants.

use crate::land::Direction;
use crate::ui::settings::SizeStep;
use egui::{Context, Event, Key};

/// What a key or a click asks for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Wish {
    Go(Direction),
    Choose(usize),
    /// Takes the obvious option, where there is one.
    Proceed,
    Journal,
    Title,
    Leave,
    FullScreen,
    TextSize(SizeStep),
}

#[derive(Default)]
pub struct Keys {
    /// Went down while a card was showing. A key that was already down must not answer a scene that has just appeared.
    armed: Option<Key>,
    /// A field or a menu had the keyboard in the last frame. The key that ends that, such as Esc, is not the game's.
    was_taken: bool,
}

impl Keys {
    pub fn wishes(&mut self, ctx: &Context, is_listening: bool, has_card: bool) -> Vec<Wish> {
        let is_taken = !is_listening || ctx.text_edit_focused() || egui::Popup::is_any_open(ctx);
        if std::mem::replace(&mut self.was_taken, is_taken) || is_taken {
            self.armed = None;
            return Vec::new();
        }
        ctx.input(|input| {
            input
                .events
                .iter()
                .filter_map(|event| self.wish(event, has_card))
                .collect()
        })
    }

    fn wish(&mut self, event: &Event, has_card: bool) -> Option<Wish> {
        let &Event::Key {
            key,
            physical_key,
            pressed,
            repeat,
            modifiers,
        } = event
        else {
            return None;
        };
        // The digits of some layouts need Shift, so they are also known by their place.
        let key = physical_key
            .filter(|key| matches!(key, Key::Num1 | Key::Num2 | Key::Num3))
            .unwrap_or(key);
        if modifiers.command || modifiers.alt || repeat {
            return None;
        }
        if !pressed {
            return Some(match self.armed.take_if(|armed| *armed == key)? {
                Key::Num1 => Wish::Choose(0),
                Key::Num2 => Wish::Choose(1),
                Key::Num3 => Wish::Choose(2),
                _ => Wish::Proceed,
            });
        }
        Some(match key {
            Key::W => Wish::Go(Direction::North),
            Key::A => Wish::Go(Direction::NorthWest),
            Key::D => Wish::Go(Direction::NorthEast),
            Key::J => Wish::Journal,
            Key::M => Wish::Title,
            Key::Escape => Wish::Leave,
            Key::F | Key::F11 => Wish::FullScreen,
            Key::Plus | Key::Equals => Wish::TextSize(SizeStep::Larger),
            Key::Minus => Wish::TextSize(SizeStep::Smaller),
            Key::Num1 | Key::Num2 | Key::Num3 | Key::Space | Key::Enter => {
                self.armed = has_card.then_some(key);
                return None;
            }
            _ => return None,
        })
    }
}
