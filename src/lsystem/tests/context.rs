//! Context follows the branches of a string.

use super::helpers::derive_text;

#[test]
fn left_context_looks_down_the_stem() {
    let source = "#ignore: +-\nω: b[+a]a[-a]a\nb < a -> b";
    assert_eq!(derive_text(source, 1), "b[+b]b[-a]a");
}

#[test]
fn right_context_passes_over_side_branches() {
    let source = "#ignore: +-\nω: a[+a]a[-a]b\na > b -> b";
    assert_eq!(derive_text(source, 1), "a[+a]b[-a]b");
}

#[test]
fn a_rule_that_names_a_side_branch_fits_and_beats_one_with_no_context() {
    let source = "axiom: ABC[DE][SG[HI[JK]L]MNO]\n\
        BC < S > G[H]M -> X\n\
        S -> Y";
    assert_eq!(derive_text(source, 1), "ABC[DE][XG[HI[JK]L]MNO]");
}

#[test]
fn a_side_branch_is_found_past_ignored_letters() {
    let source = "ignore: +\naxiom: A+[BC]+D\nA > [B]D -> X\nC < D -> Y";
    assert_eq!(derive_text(source, 1), "X+[BC]+D");
}

#[test]
fn a_rule_may_use_the_parameters_of_its_context() {
    let source = "axiom: A(4,1)B(5)C(6)\n\
        A(x,w) < B(y) > C(z) : x+y+z > 10 -> E(x-w,y+z)";
    assert_eq!(derive_text(source, 1), "A(4,1)E(3,11)C(6)");
}
