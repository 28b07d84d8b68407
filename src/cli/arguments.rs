//! The commands and their flags. The doc comments here are the text of `--help`.

use crate::export::{PictureKind, mesh_extensions_in_words, parse_size};
use crate::game::Policy;
use crate::preset::bundled_preset_names;
use crate::terrain::Mesher;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, value_parser};
use std::ops::RangeInclusive;
use std::path::PathBuf;
use std::str::FromStr;

/// No journey that ends takes as many moves as this.
const MAX_BOT_MOVES: i64 = 1000;
/// Every run's figures are kept until the end, so their number is limited.
const MAX_RUNS: i64 = 1_000_000;

/// A workbench for procedural worlds, with a complete game inside it
#[derive(Debug, Parser)]
#[command(
    name = "concrete-earth",
    version,
    after_help = example("--preset ember --seed 7")
)]
pub struct Arguments {
    /// A preset, corpus or L-system to open in the editor
    pub file: Option<PathBuf>,
    #[command(flatten)]
    pub world: WorldFlags,
    #[command(subcommand)]
    pub command: Option<Subcommand>,
}

#[derive(Debug, Default, Args)]
#[command(next_help_heading = "The world")]
pub struct WorldFlags {
    #[arg(long, value_name = "FILE|NAME", help = preset_help())]
    pub preset: Option<PathBuf>,
    /// The number from which the whole world follows
    #[arg(long, value_name = "N")]
    pub seed: Option<u64>,
    /// Change one field of the preset; may be repeated
    #[arg(long, value_name = "dotted.path=value", value_parser = require_assignment)]
    pub set: Vec<String>,
}

#[derive(Debug, clap::Subcommand)]
pub enum Subcommand {
    /// Play the game alone, filling the window
    #[command(after_help = example("play --preset frost"))]
    Play(WithWorld<PlayFlags>),
    /// Print or write the effective preset
    #[command(
        after_help = example("preset --set terrain.landmark=monolith -o mine.json")
    )]
    Preset(WithWorld<PresetFlags>),
    /// Export a picture
    #[command(
        after_help = example("render tile --landmark spike-field -o tile.png --size 800x600")
    )]
    Render(WithWorld<RenderFlags>),
    /// Mesh the tile, and time or export it
    #[command(
        after_help = example("mesh --resolution 128 --mesher sharp -o tile.glb")
    )]
    Mesh(WithWorld<MeshFlags>),
    /// Derive an L-system, and print, draw or mesh it
    #[command(
        after_help = example("lsystem zamir --param alpha=0.6 -o tree.svg")
    )]
    Lsystem(WithWorld<LSystemFlags>),
    /// Expand a grammar
    #[command(
        after_help = example("text --axiom \"{*NAME} the {*TRADE}\" --count 5")
    )]
    Text(WithWorld<TextFlags>),
    /// Check presets, corpora, storylets and L-systems
    #[command(after_help = example("check --preset ember"))]
    Check(WithWorld<CheckFlags>),
    /// Let bots play the game
    #[command(after_help = example("simulate --runs 100 --policy careful"))]
    Simulate(WithWorld<SimulateFlags>),
}

/// A command's own flags, and those that every command takes.
#[derive(Debug, Args)]
pub struct WithWorld<T: Args> {
    #[command(flatten)]
    pub flags: T,
    #[command(flatten)]
    pub world: WorldFlags,
}

#[derive(Debug, Args)]
pub struct PlayFlags {
    /// Play in the terminal, as lines on standard input and output
    #[arg(long)]
    pub text: bool,
}

#[derive(Debug, Args)]
pub struct PresetFlags {
    /// Write it here instead of printing it
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
}

#[derive(Debug, Args)]
pub struct TileFlags {
    /// A built-in landmark, such as thorns or monolith, or a composed one
    #[arg(long, value_name = "NAME")]
    pub landmark: Option<String>,
    /// A ground, such as wood or marsh. The tile is put on it, with its plants
    #[arg(long, value_name = "NAME")]
    pub ground: Option<String>,
    /// Grid cells across the tile, from 4 to 512
    #[arg(long, value_name = "N")]
    pub resolution: Option<u64>,
    /// The way from the field to triangles
    #[arg(long, value_parser = one_of::<Mesher>(Mesher::NAMES), ignore_case = true)]
    pub mesher: Option<Mesher>,
}

#[derive(Debug, Args)]
pub struct PictureFlags {
    /// In pixels, up to 16384 a side
    #[arg(long, value_name = "WxH", default_value = "1920x1080", value_parser = parse_size)]
    pub size: [u32; 2],
    /// Leave the background out
    #[arg(long)]
    pub transparent: bool,
}

#[derive(Debug, Args)]
pub struct RenderFlags {
    /// What to draw
    #[arg(value_parser = one_of::<PictureKind>(PictureKind::NAMES), ignore_case = true)]
    pub what: PictureKind,
    /// A .png file, or .svg for a flat picture
    #[arg(short, long, value_name = "FILE")]
    pub output: PathBuf,
    #[command(flatten)]
    pub picture: PictureFlags,
    #[command(flatten)]
    pub tile: TileFlags,
    /// For lsystem, plant and the sweeps: a bundled system, or one in the preset
    #[arg(long, value_name = "NAME")]
    pub system: Option<String>,
    /// For board, vessels and game: let a careful bot drive this far first
    #[arg(long, value_name = "N", default_value_t = 0)]
    #[arg(value_parser = value_parser!(i32).range(0..=MAX_BOT_MOVES))]
    pub moves: i32,
    /// For board, vessels and game: show this saved journey
    #[arg(long, value_name = "FILE", conflicts_with = "moves")]
    pub journey: Option<PathBuf>,
    /// For land: the rows to show, from south to north. A journey crosses about 60
    #[arg(long, value_name = "A..B", value_parser = parse_rows, allow_hyphen_values = true)]
    pub rows: Option<RangeInclusive<i32>>,
}

#[derive(Debug, Args)]
pub struct MeshFlags {
    #[arg(short, long, value_name = "FILE")]
    #[arg(help = format!("A {} file", mesh_extensions_in_words()))]
    pub output: Option<PathBuf>,
    /// Print the counts and the time as JSON
    #[arg(long)]
    pub json: bool,
    #[command(flatten)]
    pub tile: TileFlags,
}

#[derive(Debug, Args)]
pub struct LSystemFlags {
    /// A bundled system, one in the preset, or a file of ours or Fractint's
    #[arg(value_name = "NAME|FILE", required_unless_present = "list")]
    pub system: Option<PathBuf>,
    /// Which of a Fractint file's entries to use
    #[arg(long, value_name = "NAME")]
    pub entry: Option<String>,
    /// List a file's entries, or with no file the systems known by name
    #[arg(long, group = "result")]
    pub list: bool,
    /// How many steps to derive
    #[arg(long, value_name = "N")]
    pub steps: Option<u32>,
    /// Set a constant; may be repeated
    #[arg(long, value_name = "NAME=VALUE", value_parser = require_assignment)]
    pub param: Vec<String>,
    /// Print the derived string
    #[arg(long, group = "result")]
    pub print: bool,
    /// Print the segments as JSON
    #[arg(long, group = "result")]
    pub json: bool,
    /// Draw it to a .svg or .png file, or write its stems and leaves to a .glb or .obj file
    #[arg(short, long, value_name = "FILE", group = "result")]
    pub output: Option<PathBuf>,
    #[command(flatten)]
    pub picture: PictureFlags,
}

#[derive(Debug, Args)]
pub struct TextFlags {
    /// Corpora to use instead of the preset's: ours, Tracery's or the prototype's
    #[arg(value_name = "FILE")]
    pub files: Vec<PathBuf>,
    /// The text to expand, in the files' notation
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    pub axiom: Option<String>,
    /// Expand as the game does on this ground, with variants such as WEATHER ON MARSH
    #[arg(long, value_name = "NAME")]
    pub ground: Option<String>,
    /// How many times; recency carries on, and the characters are new each time
    #[arg(long, value_name = "N", default_value_t = 1)]
    pub count: usize,
    /// Show every step before each text
    #[arg(long)]
    pub trace: bool,
    /// Print a JSON array of the texts; a trace then goes to standard error
    #[arg(long)]
    pub json: bool,
}

#[derive(Debug, Args)]
pub struct CheckFlags {
    /// Files or folders; with none, the preset and all that it uses
    #[arg(value_name = "PATH")]
    pub paths: Vec<PathBuf>,
}

#[derive(Debug, Args)]
pub struct SimulateFlags {
    /// How many journeys, with seeds counting up [default: 1000, or one series with --transcript]
    #[arg(long, value_name = "N", value_parser = value_parser!(u32).range(1..=MAX_RUNS))]
    pub runs: Option<u32>,
    /// How the bot decides
    #[arg(long, default_value = "careful", ignore_case = true)]
    #[arg(value_parser = one_of::<Policy>(Policy::NAMES))]
    pub policy: Policy,
    /// So many journeys in a row are one player's, and remember the earlier ones
    #[arg(long, value_name = "N", default_value_t = 1)]
    #[arg(value_parser = value_parser!(u32).range(1..=MAX_RUNS))]
    pub series: u32,
    /// Print each journey as a player would read it
    #[arg(long)]
    pub transcript: bool,
    /// Print the totals as JSON; transcripts then go to standard error
    #[arg(long)]
    pub json: bool,
}

/// The foot of a help page.
fn example(arguments: &str) -> String {
    format!("Example:\n  concrete-earth {arguments}")
}

fn preset_help() -> String {
    let names: Vec<_> = bundled_preset_names().collect();
    format!(
        "A preset file, an exported PNG, or one of: {}",
        names.join(", ")
    )
}

/// Parses an enum declared with `choices!`, and lets the help list its names.
fn one_of<T: FromStr<Err = String> + Clone + Send + Sync + 'static>(
    names: &'static [&'static str],
) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(names).try_map(|name| name.parse::<T>())
}

fn require_assignment(text: &str) -> Result<String, String> {
    if text.contains('=') {
        Ok(text.to_owned())
    } else {
        Err("expected a name, then =, then a value".to_owned())
    }
}

fn parse_rows(text: &str) -> Result<RangeInclusive<i32>, String> {
    let ends = text
        .split_once("..")
        .map(|(first, last)| (first.parse(), last.parse()));
    match ends {
        Some((Ok(first), Ok(last))) if first < last => Ok(first..=last),
        _ => Err("expected a row, then .., then a row further north, such as 0..60".to_owned()),
    }
}
