//! Writes a Fractint block as a file in our notation.

use super::blocks::FractintBlock;
use super::definition::FractintDefinition;
use super::steps::choose_steps;
use super::tokens::{BracketStyle, FractintToken, NUMBERED_SIGNS, is_balanced, letter_name};
use crate::files::{Problem, SourceText};

/// In place of the colours 0 to 14 of a PC's screen: eight dark ones, and then their bright forms.
/// They are softened to suit a dark background.
const COLOURS_BEFORE_WHITE: &str = "#59616e #5472d3 #4fae5b #43b3ae #d1544a #bd62b8 #c08a45 \
    #b5b2a8 #7b818a #7f9cf5 #8fdc7c #82e0dc #f58a78 #ee92e6 #f2df7a";
/// In place of colour 15, in which Fractint starts. Our turtle starts in its first colour, so this
/// goes first in the palette.
const WHITE: &str = "#e4dcc6";

/// The text in our notation for a block of `file`, named after both.
pub fn translate(block: &FractintBlock, file: &SourceText) -> Result<SourceText, Problem> {
    let definition = FractintDefinition::read(block, file)?;
    let brackets = bracket_style(&definition);

    let mut lines = vec![
        format!("# {}, from a Fractint file", block.name),
        format!("steps: {}", choose_steps(&definition)),
        format!("angle: 360 / {}", definition.turns_per_circle),
        "heading: 0".to_owned(),
        "width: 0.1".to_owned(),
        format!("colours: {WHITE} {COLOURS_BEFORE_WHITE}"),
        format!("axiom: {}", modules_text(&definition.axiom, brackets)),
    ];
    for (&character, tokens) in &definition.rules {
        // Such a sign has become one module with its number, which no rule rewrites.
        if NUMBERED_SIGNS.contains(character) {
            continue;
        }
        let letter = letter_name(character, brackets);
        lines.push(format!("{letter} -> {}", modules_text(tokens, brackets)));
    }
    lines.extend(drawing_rules(&definition));

    let name = format!("{} ({})", file.name, block.name);
    Ok(SourceText::new(name, lines.join("\n") + "\n"))
}

/// Our brackets must balance in every rule, and cannot be rewritten.
fn bracket_style(definition: &FractintDefinition) -> BracketStyle {
    let all_balance = definition.strings().all(|tokens| is_balanced(tokens));
    let rules = &definition.rules;
    let rewrites_brackets = rules.contains_key(&'[') || rules.contains_key(&']');
    if all_balance && !rewrites_brackets {
        BracketStyle::Brackets
    } else {
        BracketStyle::PushAndPop
    }
}

fn modules_text(tokens: &[FractintToken], brackets: BracketStyle) -> String {
    let modules = tokens.iter().map(|token| token.to_module(brackets));
    modules.collect()
}

/// A drawing rule for each character in use that means something else to our turtle. The character
/// itself stays in the string, where the entry's rules may rewrite it.
fn drawing_rules(definition: &FractintDefinition) -> Vec<String> {
    // `|` makes a whole number of turns, which falls short of a half circle if `Angle` is odd.
    let turns_per_circle = definition.turns_per_circle;
    let half_circle_degrees = (turns_per_circle / 2.0).floor() * 360.0 / turns_per_circle;
    let turn_round = format!("+({half_circle_degrees})");
    let meanings = [
        ('G', "f"),
        ('D', "@draw2"),
        ('M', "@move2"),
        ('!', "@mirror"),
        ('|', &turn_round),
    ];

    let mut rules = Vec::new();
    for (character, meaning) in meanings {
        if definition.uses(character) {
            rules.push(format!("{character} => {meaning}"));
        }
    }
    rules
}
