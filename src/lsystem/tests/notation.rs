//! Systems can be typed as *The Algorithmic Beauty of Plants* prints them.

use super::helpers::derive_text;

#[test]
fn parametric_rules_may_have_labels_conditions_and_typeset_signs() {
    let source = "ω: B(2)A(4,4)\n\
        p1: A(x,y) : y<=3 → A(x∗2, x+y)\n\
        p2: A(x,y) : y>3 → B(x)A(x/y,0)\n\
        p3: B(x) : x<1 → C\n\
        p4: B(x) : x>=1 → B(x−1)";
    assert_eq!(derive_text(source, 3), "CB(2)A(4,3)");
}

#[test]
fn a_figures_caption_is_a_system() {
    let source = "n=2, δ=60°\n\
        F_l\n\
        F_l → F_l+F_r /* edge */\n\
        F_r → ε";
    assert_eq!(derive_text(source, 2), "F_l+F_r+");
}

#[test]
fn powers_bind_more_tightly_than_signs_and_group_to_the_right() {
    let source = "#define R 1.5\n\
        ω: A(1)\n\
        A(s) : * → A(-s^2/R + 2^3^0)";
    // That is -(1^2)/1.5 + 2^(3^0).
    assert_eq!(derive_text(source, 1), "A(1.333333)");
}

#[test]
fn each_argument_of_a_successor_gets_its_own_value() {
    let source = "const r = 4\n\
        axiom: A(3, 5)\n\
        A(x, y) -> B(x * (r / 2), -y)";
    assert_eq!(derive_text(source, 1), "B(6,-5)");
}
