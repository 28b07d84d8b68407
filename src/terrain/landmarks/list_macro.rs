//! The macro that turns the list of landmarks into types and dispatch.

/// Declares, from one line for each landmark, the `Landmark` enum, the `Landmarks` struct that
/// holds everyone's parameters, and the two matches that lead from a variant to its builder.
///
/// Bare salt has no parameters and nothing to build, so it is declared here and not in the list.
macro_rules! landmarks {
    ($($variant:ident = $name:literal, $module:ident::$builder:ident, $tooltip:literal;)*) => {
        choices! {
            /// The built-in kinds of tile.
            pub enum Landmark {
                /// Bare ground, with nothing on it.
                Salt = "salt",
                $(
                    #[doc = $tooltip]
                    $variant = $name,
                )*
            }
        }

        parameters! {
            /// The parameters of each built-in landmark.
            pub struct Landmarks {
                $(
                    #[doc = $tooltip]
                    $module: $module::$builder = $module::$builder::default();
                )*
            }
        }

        impl Landmark {
            /// What it is to the game, or `None` for bare salt.
            fn kind(self) -> Option<LandmarkKind> {
                match self {
                    Self::Salt => None,
                    $(Self::$variant => Some($module::$builder::kind()),)*
                }
            }
        }

        impl Landmarks {
            /// One landmark's parameters, to edit or to build from, or `None` for bare salt.
            pub fn builder(&mut self, landmark: Landmark) -> Option<&mut dyn LandmarkBuilder> {
                match landmark {
                    Landmark::Salt => None,
                    $(Landmark::$variant => Some(&mut self.$module),)*
                }
            }
        }
    };
}

pub(super) use landmarks;
