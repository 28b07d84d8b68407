use super::*;
use crate::dice::Dice;
use crate::files::{Text, pretty};
use egui_kittest::kittest::NodeT;

const KEYS: [Key; 14] = [
    Key::W,
    Key::A,
    Key::D,
    Key::J,
    Key::Num1,
    Key::Num2,
    Key::Num3,
    Key::Tab,
    Key::Escape,
    Key::Enter,
    Key::Space,
    Key::Backspace,
    Key::ArrowLeft,
    Key::End,
];
const TEXTS: [&str; 10] = [
    "NaN",
    "-1e999",
    "1e308",
    "0",
    "-7",
    "{{{",
    "]][",
    "é ω → \\",
    "#a# {*A}",
    "18446744073709551616",
];
const NUMBERS: [f64; 6] = [f64::NAN, f64::INFINITY, -1e300, 1e300, 0.0, 0.5];

impl Bench {
    fn act_at_random(&mut self, dice: &mut Dice) {
        let roles = [
            Role::Button,
            Role::Slider,
            Role::SpinButton,
            Role::CheckBox,
            Role::ComboBox,
            Role::TextInput,
            Role::MultilineTextInput,
            Role::Image,
            Role::RadioButton,
        ];
        let nodes: Vec<_> = self
            .harness
            .query_all_by(move |node| roles.contains(&node.role()) && node.bounding_box().is_some())
            .collect();
        let node = nodes[dice.below(nodes.len())];
        match (node.accesskit_node().role(), dice.below(8)) {
            (_, 0) => self.harness.key_press(KEYS[dice.below(KEYS.len())]),
            (_, 1) if dice.chance(0.4) => self
                .harness
                .key_press_modifiers(Modifiers::COMMAND, [Key::Z, Key::Y][dice.below(2)]),
            (_, 2) => {
                let (from, by) = (
                    node.rect().center(),
                    egui::vec2(dice.spread(300.0), dice.spread(300.0)),
                );
                self.harness.drag_at(from);
                self.harness.hover_at(from + by);
                self.harness.drop_at(from + by);
            }
            (Role::Slider | Role::SpinButton, 3..=5) => {
                node.set_value_accesskit(NUMBERS[dice.below(NUMBERS.len())])
            }
            (Role::TextInput | Role::MultilineTextInput | Role::SpinButton, _) => {
                node.focus();
                node.type_text(TEXTS[dice.below(TEXTS.len())]);
            }
            _ => node.click(),
        }
        self.harness.step();
        self.harness.step();
    }
}

#[test]
fn random_clicks_keys_and_extreme_values_leave_a_preset_that_reopens() {
    let seeds = std::env::var("FUZZ_SEEDS").map_or(1, |count| count.parse().unwrap());
    for seed in 0..seeds {
        let (mut bench, mut dice) = (Bench::new(), Dice::new(seed, "clicks"));
        for tab in PANELS.iter().map(|panel| panel.id) {
            for step in 0..60 {
                if step % 15 == 0 {
                    bench.editor().workspace.commands.extend([
                        Command::ResetLayout,
                        Command::ResetZoom,
                        Command::Show(tab),
                    ]);
                    bench.harness.run_steps(2);
                }
                bench.act_at_random(&mut dice);
                // Nothing may be written outside the test's own folder.
                bench
                    .editor()
                    .dialogs
                    .retain(|dialog| !matches!(dialog, Dialog::Path(_)));
                let preset = bench.preset().clone();
                assert_eq!(
                    Preset::parse(Text::new("fuzzed", pretty(&preset))),
                    Ok((preset, Vec::new())),
                    "seed {seed}, {tab}, step {step}"
                );
            }
        }
        assert!(*bench.preset() != Preset::default());
    }
}
