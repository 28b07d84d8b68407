//! The two declarations from which all settings are made.

/// Declares a group of parameters. Each field is `name: type = default`, then `, min, max, "unit"` for numbers.
/// Its one-line doc comment is its tooltip.
macro_rules! parameters {
    (
        $(#[$meta:meta])*
        pub struct $group:ident {$(
            #[doc = $help:literal]
            $field:ident: $type:ty = $default:expr $(, $min:expr, $max:expr, $unit:literal)?;
        )*}
    ) => {
        $(#[$meta])*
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

        const _: () = {
            use $crate::tuning::{Checker, Form, Group, Parameter, Spec};

            impl Parameter for $group {
                fn check(value: &serde_json::Value, _: &Spec, path: &$crate::files::JsonPath, checker: &mut Checker) {
                    checker.fields(value, path, &[$(stringify!($field)),*]);
                    $(if let Some(value) = value.get(stringify!($field)) {
                        let spec = Spec::new(stringify!($field), "")$(.range($min as f64, $max as f64, $unit))?;
                        <$type>::check(value, &spec, &path.key(spec.name), checker);
                    })*
                }
            }

            impl Group for $group {
                fn offer_fields(&mut self, form: &mut dyn Form, filter: &dyn Fn(&str) -> bool) {
                    $(if filter(stringify!($field)) {
                        let spec = Spec::new(stringify!($field), $help.trim())$(.range($min as f64, $max as f64, $unit))?;
                        self.$field.offer(&$default, &spec, form);
                    })*
                }
            }
        };
    };
}

/// Declares an enum whose variants have fixed names in files and on the command line.
macro_rules! choices {
    ($(#[$meta:meta])* pub enum $choice:ident { $($(#[$variant_meta:meta])* $variant:ident = $name:literal,)* }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, serde::Serialize, serde::Deserialize)]
        pub enum $choice {
            $($(#[$variant_meta])* #[serde(rename = $name)] $variant,)*
        }

        impl $choice {
            pub const ALL: &[Self] = &[$(Self::$variant),*];
            pub const NAMES: &[&str] = &[$($name),*];

            pub fn name(self) -> &'static str {
                Self::NAMES[self as usize]
            }
        }

        impl std::fmt::Display for $choice {
            fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                out.pad(self.name())
            }
        }

        impl std::str::FromStr for $choice {
            type Err = String;

            fn from_str(name: &str) -> Result<Self, String> {
                let index = Self::NAMES.iter().position(|known| known.eq_ignore_ascii_case(name));
                index.map(|index| Self::ALL[index]).ok_or_else(|| format!("\"{name}\" is not one of {}", Self::NAMES.join(", ")))
            }
        }

        impl $crate::tuning::Parameter for $choice {
            fn offer(&mut self, default: &Self, spec: &$crate::tuning::Spec, form: &mut dyn $crate::tuning::Form) {
                let mut index = *self as usize;
                form.choice(spec, Self::NAMES, &mut index, *default as usize);
                *self = Self::ALL[index];
            }
        }
    };
}

pub(crate) use {choices, parameters};
