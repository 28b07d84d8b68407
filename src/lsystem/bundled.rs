//! The L-systems that are built into the program, from presets/lsystems.

/// Pairs each name with the text of the file of that name.
macro_rules! with_sources {
    ($($name:literal)*) => {
        &[$(($name, include_str!(concat!("../../presets/lsystems/", $name, ".lsys")))),*]
    };
}

/// Each system's name and text, in the order in which they are listed to the user.
const BUNDLED: &[(&str, &str)] = with_sources!(
    "zamir" "dragon" "dragon-parametric" "vessel" "vessel-draft" "vessel-unsteered" "cipher"
    "bush" "fern" "meadow" "oak" "signal" "sunflower" "willow"
    "field-oak" "pine" "birch" "apple" "hedge" "reeds" "heather" "gorse" "thistle" "corn" "clover"
    "dead-tree" "saltwort"
    "gosper" "hilbert" "snowflake" "sierpinski" "penrose" "chair"
);

/// The names of the bundled systems.
pub fn bundled_system_names() -> impl Iterator<Item = &'static str> {
    BUNDLED.iter().map(|&(name, _)| name)
}

/// The text of the bundled system with this name, if there is one.
pub fn bundled_source(name: &str) -> Option<&'static str> {
    let (_, source) = BUNDLED.iter().find(|(known, _)| *known == name)?;
    Some(source)
}
