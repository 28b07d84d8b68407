//! Which letters are on the keys that drive.
//!
//! Those keys are known by their *place*, which is named after the key that a QWERTY keyboard has
//! there. The system cannot be asked what they type, but each press tells both its place and its
//! character. So the first press that does not fit one family of layouts picks another, and a
//! driving key that fits none is labelled with the letter that it typed.

use crate::land::Direction;
use egui::{Context, Event, Id, Key};
use serde::{Deserialize, Serialize};

/// The places of the keys that drive, from left to right.
pub const DRIVING_PLACES: [(Direction, Key); 3] = [
    (Direction::NorthWest, Key::A),
    (Direction::North, Key::W),
    (Direction::NorthEast, Key::D),
];

/// Layouts whose letters are in the same places.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
enum Family {
    #[default]
    Qwerty,
    Azerty,
    Dvorak,
    Colemak,
    Bepo,
}

impl Family {
    /// The commonest first.
    const ALL: [Self; 5] = [
        Self::Qwerty,
        Self::Azerty,
        Self::Dvorak,
        Self::Colemak,
        Self::Bepo,
    ];

    /// What its telling keys type, row by row. The digits that answer cards are among them, so
    /// that AZERTY is known before the first move.
    fn characters(self) -> &'static str {
        match self {
            Self::Qwerty => "123456 qwertyuiop asdfghjkl zxcvbnm",
            Self::Azerty => "&é\"'(- azertyuiop qsdfghjkl wxcvbn,",
            Self::Dvorak => "123456 ',.pyfgcrl aoeuidhtn ;qjkxbm",
            Self::Colemak => "123456 qwfpgjluy; arstdhnei zxcvbkm",
            Self::Bepo => "\"«»()@ bépoè^vdlj auie,ctsr àyx.k'q",
        }
    }

    fn character_at(self, place: Key) -> Option<char> {
        let name = only_character(place.name())?;
        let position = Self::Qwerty.characters().find(name)?;
        self.characters().chars().nth(position)
    }
}

/// What has been learned of the keyboard.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct KeyLayout {
    family: Family,
    /// For each of the driving places, the letter that it typed, if its family has another there.
    exceptions: [Option<char>; 3],
}

impl KeyLayout {
    /// The layout of a window's keyboard. It is QWERTY until a key says otherwise.
    pub fn of(ctx: &Context) -> Self {
        Self::known_to(ctx).unwrap_or_default()
    }

    /// Makes this the window's layout, unless its keys have already told of one.
    pub fn assume(self, ctx: &Context) {
        if Self::known_to(ctx).is_none() {
            self.store(ctx);
        }
    }

    /// Learns from this frame's keys, including any that a shortcut has taken.
    pub fn learn(ctx: &Context) {
        let before = Self::of(ctx);
        let mut layout = before;
        ctx.input(|input| layout.take_in(&input.raw.events));
        if layout != before {
            layout.store(ctx);
        }
    }

    /// What is printed on the key that drives in a direction.
    pub fn label(&self, direction: Direction) -> String {
        let mut keys = DRIVING_PLACES.into_iter().zip(self.exceptions);
        let character = keys
            .find(|((way, _), _)| *way == direction)
            .and_then(|((_, place), exception)| exception.or(self.family.character_at(place)));
        character.into_iter().flat_map(char::to_uppercase).collect()
    }

    /// The labels of all three, from left to right.
    pub fn labels(&self) -> [String; 3] {
        DRIVING_PLACES.map(|(direction, _)| self.label(direction))
    }

    /// Whether it is AZERTY, whose minus sign shares a key with 6.
    pub fn is_azerty(&self) -> bool {
        self.family == Family::Azerty
    }

    fn id() -> Id {
        Id::unique("key layout")
    }

    fn known_to(ctx: &Context) -> Option<Self> {
        ctx.data(|data| data.get_temp(Self::id()))
    }

    fn store(self, ctx: &Context) {
        ctx.data_mut(|data| data.insert_temp(Self::id(), self));
    }

    fn take_in(&mut self, events: &[Event]) {
        for (index, event) in events.iter().enumerate() {
            if let Some((place, character)) = evidence(event, events.get(index + 1)) {
                self.note(place, character);
            }
        }
    }

    fn note(&mut self, place: Key, character: char) {
        let fits = |family: &Family| family.character_at(place) == Some(character);
        if !fits(&self.family)
            && let Some(family) = Family::ALL.into_iter().find(fits)
        {
            *self = Self {
                family,
                ..Self::default()
            };
        }
        let is_usual = fits(&self.family);
        // Any other character may have come through AltGr, which is not reported. And keyboards
        // for other scripts have the Latin letters printed on them too.
        if !is_usual && !character.is_ascii_alphabetic() {
            return;
        }
        for ((_, driving_place), exception) in DRIVING_PLACES.iter().zip(&mut self.exceptions) {
            if *driving_place == place {
                *exception = (!is_usual).then_some(character);
            }
        }
    }
}

/// The place of a key that was pressed, and the character that it types by itself.
fn evidence(event: &Event, next_event: Option<&Event>) -> Option<(Key, char)> {
    let &Event::Key {
        key,
        physical_key: Some(place),
        pressed: true,
        modifiers,
        ..
    } = event
    else {
        return None;
    };
    if modifiers.shift || modifiers.alt {
        return None;
    }
    let character = match next_event {
        Some(Event::Text(text)) => only_character(text)?,
        // A shortcut types nothing, and egui gives the place as the key if it has no name for it.
        _ if key == place => return None,
        _ if key == Key::Minus => '-',
        _ => only_character(key.symbol_or_name())?,
    };
    // The number pad types digits on any layout, and egui gives it the places of the top row.
    (!character.is_ascii_digit()).then_some((place, character))
}

/// In lower case.
fn only_character(text: &str) -> Option<char> {
    let mut characters = text.chars().flat_map(char::to_lowercase);
    let first = characters.next()?;
    characters.next().is_none().then_some(first)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The driving keys' labels, once each of these places has typed its text.
    fn labels_after(presses: &[(Key, &str)]) -> String {
        let mut layout = KeyLayout::default();
        for &(place, text) in presses {
            let press = Event::Key {
                key: Key::from_name(text).unwrap_or(place),
                physical_key: Some(place),
                pressed: true,
                repeat: false,
                modifiers: Default::default(),
            };
            layout.take_in(&[press, Event::Text(text.to_owned())]);
        }
        layout.labels().concat()
    }

    #[test]
    fn every_family_has_a_character_for_every_place() {
        for family in Family::ALL {
            let count = family.characters().chars().count();
            assert_eq!(count, Family::Qwerty.characters().len(), "{family:?}");
        }
    }

    #[test]
    fn one_telling_key_gives_all_three_labels() {
        assert_eq!(labels_after(&[]), "AWD");
        assert_eq!(labels_after(&[(Key::Num1, "&")]), "QZD");
        assert_eq!(labels_after(&[(Key::Q, "A")]), "QZD");
        assert_eq!(labels_after(&[(Key::J, "h")]), "A,E");
        assert_eq!(labels_after(&[(Key::E, "f")]), "AWS");
        assert_eq!(labels_after(&[(Key::Q, "b")]), "AÉI");
    }

    #[test]
    fn keys_that_tell_nothing_change_nothing() {
        let shared_key_and_number_pad = [(Key::W, "z"), (Key::E, "e"), (Key::Num1, "1")];
        assert_eq!(labels_after(&shared_key_and_number_pad), "QZD");
        let german_polish_and_russian = [(Key::Y, "z"), (Key::A, "ą"), (Key::W, "ц")];
        assert_eq!(labels_after(&german_polish_and_russian), "AWD");
    }

    #[test]
    fn a_change_of_layout_is_followed() {
        assert_eq!(labels_after(&[(Key::W, "z"), (Key::A, "a")]), "AWD");
    }

    #[test]
    fn a_layout_of_no_family_is_learned_key_by_key() {
        let workman = [(Key::W, "d"), (Key::D, "h"), (Key::A, "a")];
        assert_eq!(labels_after(&workman), "ADH");
    }
}
