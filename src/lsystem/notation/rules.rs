//! Reads a rule: `p1: left < module > right : condition -> successor : weight`.
//!
//! Only the module and the arrow are required. With `=>` for its arrow it is a drawing rule, which
//! says how the module is drawn and does not change the string.

use super::letters::LetterTable;
use super::modules::{WILDCARD, read_pattern, read_successor};
use super::statements::{DRAWING_ARROWS, REWRITE_ARROWS};
use crate::files::{Problem, ProblemKind};
use crate::lsystem::expression::{ExpressionScope, NamedValues, compile_expression};
use crate::lsystem::scanner::Scanner;
use crate::lsystem::system::{LetterId, RewriteRule};

/// The most rules in a file. A traced derivation keeps a rule's index in 16 bits.
const MAX_RULES: usize = 10_000;

/// Reads a rule, appends it to `rules`, and lists it under the letter that it is for.
pub fn read_rule<'a>(
    mut scanner: Scanner<'a>,
    letters: &mut LetterTable<'a>,
    values: &NamedValues,
    rules: &mut Vec<RewriteRule>,
) -> Result<(), Problem> {
    let start = scanner.mark();
    let span = start.offset()..start.offset() + scanner.rest().len();
    skip_label(&mut scanner);
    let left_side = read_left_side(&mut scanner, start, letters)?;
    let mut rule = RewriteRule {
        left_context: left_side.left_context,
        right_context: left_side.right_context,
        span,
        ..RewriteRule::default()
    };
    let scope = ExpressionScope {
        values,
        parameters: &left_side.parameter_names,
    };

    if scanner.eat(&[":"]) {
        let always_fits = scanner.eat(WILDCARD);
        if !always_fits {
            compile_expression(&mut scanner, scope, &mut rule.condition)?;
        }
    }
    let is_drawing_rule = scanner.eat(DRAWING_ARROWS);
    if !is_drawing_rule {
        scanner.expect(REWRITE_ARROWS)?;
    }
    rule.successor = read_successor(&mut scanner, letters, scope)?;
    if scanner.eat(&[":"]) {
        compile_expression(&mut scanner, scope, &mut rule.weight)?;
    }
    scanner.expect_end()?;

    let rule_index = rules.len();
    if rule_index == MAX_RULES {
        let cause = format!("there are more rules than the limit of {MAX_RULES}");
        return Err(start.error(ProblemKind::TooLarge, cause));
    }
    let letter = letters.letter_mut(left_side.predecessor);
    if is_drawing_rule {
        if !rule.is_unconditional() || letter.drawing_rule.is_some() {
            let cause = "a module has one drawing rule, with no context, condition or weight";
            return Err(start.error(ProblemKind::Invalid, cause));
        }
        if rule.successor.arguments.is_random() {
            let cause = "a drawing rule cannot use rand or normal; \
                draw the number in a \"->\" rule, and pass it as a parameter";
            return Err(start.error(ProblemKind::Invalid, cause));
        }
        letter.drawing_rule = Some(rule_index);
    } else {
        letter.rules.push(rule_index);
    }
    rules.push(rule);
    Ok(())
}

/// Moves past a label such as `p1:` or `p_12:`. It only numbers the rule for a reader.
fn skip_label(scanner: &mut Scanner) {
    let mut ahead = *scanner;
    let Some(after_p) = ahead.read_name().strip_prefix('p') else {
        return;
    };
    let number = after_p.trim_start_matches('_');
    let is_number = !number.is_empty() && number.chars().all(char::is_numeric);
    if is_number && ahead.eat(&[":"]) {
        *scanner = ahead;
    }
}

/// The part of a rule before its condition: `left < predecessor > right`.
struct LeftSide<'a> {
    left_context: Vec<LetterId>,
    /// The letter that the rule is for.
    predecessor: LetterId,
    right_context: Vec<LetterId>,
    /// The parameters of all three, in the order written.
    parameter_names: Vec<&'a str>,
}

fn read_left_side<'a>(
    scanner: &mut Scanner<'a>,
    rule_start: Scanner,
    letters: &mut LetterTable<'a>,
) -> Result<LeftSide<'a>, Problem> {
    let mut parameter_names = Vec::new();
    let mut left_context = Vec::new();
    let mut right_context = Vec::new();

    // Only a `<` after them shows that the first modules were context.
    let mut middle = read_pattern(scanner, letters, &mut parameter_names)?;
    if scanner.eat(&["<"]) {
        left_context = middle;
        middle = read_pattern(scanner, letters, &mut parameter_names)?;
    }
    if scanner.eat(&[">"]) {
        right_context = read_pattern(scanner, letters, &mut parameter_names)?;
    }

    // A lone bracket is refused as unbalanced before this, so no rule rewrites one.
    let [predecessor] = middle[..] else {
        let cause = "a rule rewrites exactly one module; write context as \"A < B > C\"";
        return Err(rule_start.error(ProblemKind::Syntax, cause));
    };
    Ok(LeftSide {
        left_context,
        predecessor,
        right_context,
        parameter_names,
    })
}
