//! What the debugger is to expand, and which of its choices are fixed.
//!
//! An expansion is never edited. To change one choice and keep the rest, every choice of the trace
//! on screen is fixed, one is replaced, and the axiom is expanded again from the same dice. So
//! there are two sets of choices: the *pins*, which the user has asked to keep, and the *fixed
//! choices*, which make the expansion on screen. "Expand again" cuts the second back to the first.
//! Both are held as a `FixedChoices`, whose `pin` and `unpin` fix and free a choice in either.
//!
//! In "Leo Nikolayevich Tolstoy", to pin "Nikolayevich" and reroll "Tolstoy" changes only the
//! surname. "Expand again" then draws a new forename and a new surname round the pinned word.

use super::expansion::ExpansionRequest;
use crate::game::TextOrigin;
use crate::grammar::{CharacterMemory, CorpusFormat, ExpanderState, FixedChoices, Trace};
use crate::preset::{GrammarSettings, Preset};
use crate::shared::Shared;
use crate::ui::Session;

/// With the default seed and axiom the debugger opens on these rules, so that the first thing it
/// shows is a name that people know: "Leo Nikolayevich Tolstoy". They start as pins.
const OPENING_EXAMPLE_RULES: [&str; 4] = ["masculine", "Leo", "Nikolayevich", "Tolstoy"];

/// A rule that the user wants taken at one node of the trace.
#[derive(Clone, Copy)]
pub struct ChoiceChange {
    /// Its position among the rules of the node's symbol.
    pub rule: usize,
    /// Whether it is to last through "Expand again".
    pub is_pinned: bool,
}

/// Where the expansion on screen begins.
struct StartingPoint {
    /// The world's seed when this was made. Another seed begins afresh.
    seed: u64,
    /// The dice, and the history of rules used.
    state: Shared<ExpanderState>,
}

/// What decides the expansion, apart from the preset.
#[derive(Default)]
pub struct DebuggerInputs {
    /// A text from the game, which stands in for the preset's axiom and characters while it is set.
    pub scene: Option<TextOrigin>,
    /// The name of the ground on which the axiom is expanded, if any. A scene has its own.
    ground: Option<String>,
    /// `None` until the panel is first shown.
    start: Option<StartingPoint>,
    /// The text that the choices were made in. They mean nothing in another.
    text: String,
    /// The opening example has been asked for. A pin needs a node, so it has none until it arrives.
    awaits_opening_example: bool,
    pins: FixedChoices,
    fixed_choices: Shared<FixedChoices>,
}

impl DebuggerInputs {
    /// Describes the expansion that should be on screen now.
    pub fn request(&mut self, session: &Session) -> ExpansionRequest {
        self.follow_text(&session.preset.grammar);
        let initial_state = self.initial_state(&session.preset);
        let content = session.content();
        let settings = &session.preset.grammar;
        let mut request = ExpansionRequest {
            axiom: settings.axiom.clone(),
            format: content.grammar.format,
            recency: settings.recency(),
            ground: self.ground_mut().clone(),
            characters: settings.characters.clone(),
            initial_state,
            fixed_choices: self.fixed_choices.clone(),
            content,
        };
        if let Some(scene) = &self.scene {
            request.axiom.clone_from(&scene.text);
            // The story is in our own notation, whatever the user's files are in.
            request.format = CorpusFormat::Native;
            request.characters.clone_from(&scene.characters);
        }
        request
    }

    /// Forgets the choices when the text changes, as it does when a file is opened or on Undo.
    fn follow_text(&mut self, settings: &GrammarSettings) {
        let text = match &self.scene {
            Some(scene) => &scene.text,
            None => &settings.axiom,
        };
        if self.text != *text {
            self.text.clone_from(text);
            self.forget_choices();
        }
    }

    /// Brings the starting point up to date with the seed and the scene, and gives its state.
    fn initial_state(&mut self, preset: &Preset) -> Shared<ExpanderState> {
        match &self.start {
            None if self.scene.is_none() && has_default_seed_and_axiom(preset) => {
                self.fixed_choices = Shared::new(FixedChoices::favouring(&OPENING_EXAMPLE_RULES));
                self.awaits_opening_example = true;
            }
            Some(start) if start.seed != preset.seed => {
                self.start = None;
                self.fix_only_pins();
            }
            None | Some(_) => {}
        }
        let start = self.start.get_or_insert_with(|| StartingPoint {
            seed: preset.seed,
            state: Shared::new(ExpanderState::new(preset.seed)),
        });
        // A new `Shared` makes a new request, so one is made only when the state really differs.
        if let Some(scene) = &self.scene
            && scene.grammar_state != *start.state
        {
            start.state = Shared::new(scene.grammar_state.clone());
        }
        start.state.clone()
    }

    /// The text being expanded: the scene's, or else the preset's axiom.
    pub fn axiom_mut<'a>(&'a mut self, settings: &'a mut GrammarSettings) -> &'a mut String {
        match &mut self.scene {
            Some(scene) => &mut scene.text,
            None => &mut settings.axiom,
        }
    }

    /// The traits that the characters start with: the scene's, or else the preset's.
    pub fn characters_mut<'a>(
        &'a mut self,
        settings: &'a mut GrammarSettings,
    ) -> &'a mut [CharacterMemory; 2] {
        match &mut self.scene {
            Some(scene) => &mut scene.characters,
            None => &mut settings.characters,
        }
    }

    /// The name of the ground on which the text is expanded: the scene's, or else the axiom's.
    pub fn ground_mut(&mut self) -> &mut Option<String> {
        match &mut self.scene {
            Some(scene) => &mut scene.ground,
            None => &mut self.ground,
        }
    }

    /// Begins a fresh expansion from these dice and this history, keeping only the pinned choices.
    pub fn restart_from(&mut self, state: ExpanderState) {
        if let Some(scene) = &mut self.scene {
            scene.grammar_state = state.clone();
        }
        if let Some(start) = &mut self.start {
            start.state = Shared::new(state);
        }
        self.fix_only_pins();
    }

    /// Turns the opening example's rules into pins, if this trace is that example.
    pub fn pin_opening_example(&mut self, trace: &Trace) {
        if !self.awaits_opening_example {
            return;
        }
        for (node_index, node) in trace.nodes.iter().enumerate() {
            if let Some(rule) = node.chosen_rule
                && OPENING_EXAMPLE_RULES.contains(&&*node.rule_text)
            {
                self.pins.pin(trace, node_index, rule);
            }
        }
        self.fix_only_pins();
    }

    /// Whether there are pins, and they leave nothing in this trace to the dice.
    pub fn pins_every_choice(&self, trace: &Trace) -> bool {
        let mut choices = trace.nodes.iter().filter(|node| node.chosen_rule.is_some());
        !self.pins.has_no_pins() && choices.all(|node| self.pins.is_pinned(node))
    }

    fn fix_only_pins(&mut self) {
        self.awaits_opening_example = false;
        self.fixed_choices = Shared::new(self.pins.clone());
    }

    /// The choices that last from one expansion to the next.
    pub fn pins(&self) -> &FixedChoices {
        &self.pins
    }

    /// Frees the pinned choices for the next expansion. The one on screen stays as it is.
    pub fn unpin_all(&mut self) {
        self.pins = FixedChoices::default();
    }

    /// Leaves every choice to the dice, from now on.
    pub fn forget_choices(&mut self) {
        self.unpin_all();
        self.fix_only_pins();
    }

    /// Takes a rule at one node of the trace on screen, and keeps the choices elsewhere.
    pub fn change_choice(&mut self, trace: &Trace, node_index: usize, change: ChoiceChange) {
        let mut fixed_choices = trace.fixed_choices();
        let is_another_rule = trace.nodes[node_index].chosen_rule != Some(change.rule);
        if is_another_rule {
            // The choices below the node were made for terms of the rule that is going.
            fixed_choices.unpin(trace, node_index);
        }
        fixed_choices.pin(trace, node_index, change.rule);
        self.fixed_choices = Shared::new(fixed_choices);

        self.pins.unpin(trace, node_index);
        if change.is_pinned {
            self.pins.pin(trace, node_index, change.rule);
        }
    }
}

fn has_default_seed_and_axiom(preset: &Preset) -> bool {
    let default = Preset::default();
    preset.seed == default.seed && preset.grammar.axiom == default.grammar.axiom
}
