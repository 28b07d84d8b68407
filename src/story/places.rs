//! The places that `at` conditions name. The game supplies them, and the story knows only names.

use crate::files::nearest_name_hint;

/// A kind of place where the carriage can be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct StoryPlace {
    /// Its own name, such as `well`. A place without one can be named only by its group.
    pub name: Option<&'static str>,
    /// A name that it shares with others, such as `marker`.
    pub group: Option<&'static str>,
}

impl StoryPlace {
    /// Whether `at name` holds here. A place's own name may be written in any case, and a group's
    /// only as it is given.
    pub fn is_called(self, name: &str) -> bool {
        let is_own_name = self.name.is_some_and(|own| own.eq_ignore_ascii_case(name));
        is_own_name || self.group == Some(name)
    }
}

/// Every kind of place in a game.
#[derive(Clone, Debug, Default)]
pub struct PlaceCatalogue {
    places: Vec<StoryPlace>,
    /// Where an ordinary storylet, one that is not urgent, happens if it has no `at` condition.
    default_name: &'static str,
    /// The condition that such a storylet has in effect, such as `at open`.
    default_condition: String,
}

impl PlaceCatalogue {
    /// `default_name` names the place where an ordinary storylet with no `at` condition happens.
    pub fn new(places: Vec<StoryPlace>, default_name: &'static str) -> Self {
        Self {
            places,
            default_name,
            default_condition: format!("at {default_name}"),
        }
    }

    /// Each kind of place.
    pub(super) fn places(&self) -> &[StoryPlace] {
        &self.places
    }

    /// Whether an ordinary storylet with no `at` condition can happen at `place`.
    pub(super) fn is_default(&self, place: StoryPlace) -> bool {
        place.is_called(self.default_name)
    }

    /// The condition that an ordinary storylet with no `at` has in effect, as a writer puts it.
    pub(super) fn default_condition(&self) -> &str {
        &self.default_condition
    }

    /// Whether `name` is that of a place or a group.
    pub(super) fn knows(&self, name: &str) -> bool {
        self.places.iter().any(|place| place.is_called(name))
    }

    /// The tail of a message that offers the known name nearest to a wrong one.
    pub(super) fn suggestion_for(&self, wrong: &str) -> String {
        let names = self.places.iter().filter_map(|place| place.name);
        let groups = self.places.iter().filter_map(|place| place.group);
        nearest_name_hint(wrong, names.chain(groups))
    }
}
