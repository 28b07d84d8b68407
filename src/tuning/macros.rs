//! The two declarations from which all settings are made.

/// Declares a struct of parameters, with its defaults, JSON form, checks and controls.
///
/// Each field is `name: type = default`, followed for numbers by `, min, max, "unit"`. Its name is
/// its key in files, and its doc comment, which must be one line, is its tooltip.
///
/// ```text
/// parameters! {
///     /// The one light that casts shadows.
///     pub struct Sun {
///         /// How high it stands above the horizon.
///         height: f32 = 19.0, 8, 85, "°";
///         /// The colour of sunlight.
///         colour: Rgb = Rgb::hex(0xffe6c6);
///     }
/// }
/// ```
macro_rules! parameters {
    (
        $(#[$attribute:meta])*
        pub struct $group:ident {$(
            #[doc = $help:literal]
            $field:ident: $type:ty = $default:expr $(, $min:expr, $max:expr, $unit:literal)?;
        )*}
    ) => {
        $(#[$attribute])*
        #[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
        #[serde(default)]
        pub struct $group {$(
            #[doc = $help]
            pub $field: $type,
        )*}

        impl Default for $group {
            fn default() -> Self {
                Self { $($field: $default,)* }
            }
        }

        // The unnamed constant is a scope that keeps these imports out of the caller's module.
        const _: () = {
            use $crate::files::JsonPath;
            use $crate::tuning::{
                Parameter, ParameterChecker, ParameterForm, ParameterGroup, ParameterSpec,
            };

            impl Parameter for $group {
                fn check(
                    object: &serde_json::Value,
                    _spec: &ParameterSpec,
                    path: &JsonPath,
                    checker: &mut ParameterChecker,
                ) {
                    checker.check_field_names(object, path, &[$(stringify!($field)),*]);
                    $(
                        let name = stringify!($field);
                        // A missing field is no fault, and takes its default.
                        if let Some(value) = object.get(name) {
                            let spec = ParameterSpec::new(name, $help)
                                $(.with_range($min as f64, $max as f64, $unit))?;
                            <$type>::check(value, &spec, &path.key(name), checker);
                        }
                    )*
                }
            }

            impl ParameterGroup for $group {
                fn edit_fields(
                    &mut self,
                    form: &mut dyn ParameterForm,
                    is_wanted: &dyn Fn(&str) -> bool,
                ) {
                    $(
                        let name = stringify!($field);
                        if is_wanted(name) {
                            // A doc comment keeps the space after its slashes.
                            let spec = ParameterSpec::new(name, $help.trim())
                                $(.with_range($min as f64, $max as f64, $unit))?;
                            self.$field.edit(&$default, &spec, form);
                        }
                    )*
                }
            }
        };
    };
}

/// Declares an enum whose variants have fixed names in files, in menus and on the command line.
///
/// ```text
/// choices! {
///     /// How a surface is shaded.
///     pub enum Shading {
///         Smooth = "smooth",
///         Flat = "flat",
///     }
/// }
/// ```
macro_rules! choices {
    (
        $(#[$attribute:meta])*
        pub enum $choice:ident {$(
            $(#[$variant_attribute:meta])*
            $variant:ident = $name:literal,
        )*}
    ) => {
        $(#[$attribute])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
        #[derive(serde::Serialize, serde::Deserialize)]
        pub enum $choice {$(
            $(#[$variant_attribute])*
            #[serde(rename = $name)]
            $variant,
        )*}

        impl $choice {
            /// Every variant, in the order of their declaration.
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            /// The name of every variant, in the same order.
            pub const NAMES: &[&str] = &[$($name),*];

            /// What this variant is called in files, in menus and on the command line.
            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $name,)*
                }
            }
        }

        impl std::fmt::Display for $choice {
            fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                out.pad(self.name())
            }
        }

        impl std::str::FromStr for $choice {
            type Err = String;

            /// Finds a variant by its name, in upper or lower case.
            fn from_str(name: &str) -> Result<Self, String> {
                for &variant in Self::ALL {
                    if variant.name().eq_ignore_ascii_case(name) {
                        return Ok(variant);
                    }
                }
                Err(format!("\"{name}\" is not one of {}", Self::NAMES.join(", ")))
            }
        }

        impl $crate::tuning::Parameter for $choice {
            fn edit(
                &mut self,
                default: &Self,
                spec: &$crate::tuning::ParameterSpec,
                form: &mut dyn $crate::tuning::ParameterForm,
            ) {
                // The enum, `ALL` and `NAMES` come from one list, so one index serves all three.
                let mut index = *self as usize;
                form.choice(spec, Self::NAMES, &mut index, *default as usize);
                *self = Self::ALL[index];
            }
        }
    };
}

pub(crate) use {choices, parameters};
