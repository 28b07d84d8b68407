//! The derived string, a page at a time, since it may have millions of modules.
//!
//! The view follows its *focus*: the hovered module, or else the modules made by the rule
//! application at which the derivation was stopped. When the focus moves, it turns to that page.

use super::derived::DerivedSystem;
use super::hovered::Hovered;
use crate::lsystem::Derivation;
use crate::shared::Shared;
use crate::ui::theme::Ink;
use crate::ui::widgets::{byte_at, icon_button, one_line, with_commas};
use egui::style::ScrollAnimation;
use egui::text::{CCursor, LayoutJob, TextFormat};
use egui::{Align, Label, RichText, ScrollArea, TextStyle, Ui};
use std::ops::Range;

/// A page is laid out on every frame. More on it would cost time, and fewer would mean more paging.
const MODULES_PER_PAGE: usize = 240;
/// Parameters are rounded to this many places on a page, to keep it short.
const PAGE_DECIMALS: i32 = 2;
/// The result of one rule application is rounded as the derivation rounds the module it replaced.
const APPLICATION_DECIMALS: i32 = 3;
/// A longer result is cut short, or it would push the page out of view.
const MAX_APPLICATION_MODULES: usize = 40;
const APPLICATION_INK: Ink = Ink::Green;

/// The string, and which page of it is open.
#[derive(Default)]
pub struct StringView {
    page_index: usize,
    /// Kept between frames, since finding a page far into a string takes a while.
    spelled_page: Option<SpelledPage>,
    /// The first module of the focus on the last frame.
    last_focus_start: Option<usize>,
    /// Whether the pointer was on one of this view's own modules on the last frame.
    was_hovered: bool,
}

impl StringView {
    /// Fills the rest of `ui`, and gives the module under the pointer.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        derived: &Shared<DerivedSystem>,
        hovered: Option<Hovered>,
    ) -> Option<Hovered> {
        let focus = focused_modules(&derived.derivation, hovered);
        let module_to_reveal = self.follow_focus(&focus);
        if let Some(module) = module_to_reveal {
            self.page_index = module / MODULES_PER_PAGE;
        }
        ui.horizontal(|ui| self.page_header(ui, derived));
        show_latest_application(ui, derived);

        let page = self.open_page(derived);
        let text = page.styled_text(ui, &focus, hovered);
        let hovered_module = ScrollArea::vertical()
            .id_salt("string")
            .auto_shrink(false)
            .min_scrolled_height(0.0)
            .show(ui, |ui| page.show(ui, text, module_to_reveal))
            .inner;
        self.was_hovered = hovered_module.is_some();
        hovered_module.map(Hovered::Module)
    }

    /// Notes where the focus is. If it has just moved, gives the module to bring into view.
    fn follow_focus(&mut self, focus: &Range<usize>) -> Option<usize> {
        let focus_start = (!focus.is_empty()).then_some(focus.start);
        let has_moved = focus_start != self.last_focus_start;
        self.last_focus_start = focus_start;
        // Scrolling to a module that is hovered here would pull it out from under the pointer.
        if has_moved && !self.was_hovered {
            focus_start
        } else {
            None
        }
    }

    /// The step, buttons that turn the page, and the numbers of the modules on it.
    fn page_header(&mut self, ui: &mut Ui, derived: &DerivedSystem) {
        let module_count = derived.derivation.string.letter_ids.len();
        let last_page = module_count.saturating_sub(1) / MODULES_PER_PAGE;
        // The string may have become shorter since the page was chosen.
        self.page_index = self.page_index.min(last_page);

        ui.strong(format!("Step {}", derived.system.steps));
        if icon_button(ui, "◀", "Previous page", self.page_index > 0) {
            self.page_index -= 1;
        }
        if icon_button(ui, "▶", "Next page", self.page_index < last_page) {
            self.page_index += 1;
        }
        let page_start = self.page_index * MODULES_PER_PAGE;
        let page_end = module_count.min(page_start + MODULES_PER_PAGE);
        let numbers = module_numbers(page_start..page_end);
        ui.add(Label::new(numbers).truncate());
    }

    /// The open page, which is spelled again only if the string or the page has changed.
    fn open_page(&mut self, derived: &Shared<DerivedSystem>) -> &SpelledPage {
        let first_module = self.page_index * MODULES_PER_PAGE;
        if let Some(page) = &self.spelled_page
            && (page.derived != *derived || page.first_module != first_module)
        {
            self.spelled_page = None;
        }
        self.spelled_page
            .get_or_insert_with(|| SpelledPage::new(derived, first_module))
    }
}

/// Says which modules are at these positions, counting from 1 as people do.
fn module_numbers(positions: Range<usize>) -> String {
    let first = with_commas(positions.start + 1);
    match positions.len() {
        0 => "no modules".to_owned(),
        1 => format!("module {first}"),
        _ => format!("modules {first} to {}", with_commas(positions.end)),
    }
}

/// The positions of the modules in focus. The range is empty if there are none.
fn focused_modules(derivation: &Derivation, hovered: Option<Hovered>) -> Range<usize> {
    if let Some(Hovered::Module(module)) = hovered {
        return module..module + 1;
    }
    match &derivation.stopped_at {
        Some(application) => application.successor_range.clone(),
        None => 0..0,
    }
}

/// A line such as `G ⇒ F-G`, if the derivation was stopped at a rule application.
fn show_latest_application(ui: &mut Ui, derived: &DerivedSystem) {
    let Some(application) = &derived.derivation.stopped_at else {
        return;
    };
    let start = application.successor_range.start;
    let end = application
        .successor_range
        .end
        .min(start + MAX_APPLICATION_MODULES);
    let string = &derived.derivation.string;
    let result = derived
        .system
        .format_modules(string, start..end, APPLICATION_DECIMALS);
    let line = RichText::new(format!(
        "{} ⇒ {}",
        application.predecessor,
        one_line(&result)
    ))
    .monospace()
    .color(APPLICATION_INK.colour(ui));
    ui.add(Label::new(line).wrap());
}

/// The modules of one page, written out.
struct SpelledPage {
    /// The system whose string this is a page of.
    derived: Shared<DerivedSystem>,
    /// The position in that string of the page's first module.
    first_module: usize,
    /// The text of each module, such as `F(0.5)`.
    spellings: Vec<String>,
}

impl SpelledPage {
    fn new(derived: &Shared<DerivedSystem>, first_module: usize) -> Self {
        let system = &derived.system;
        let modules = system.modules(&derived.derivation.string);
        let mut spellings = Vec::new();
        for module in modules.skip(first_module).take(MODULES_PER_PAGE) {
            let mut spelling = String::new();
            system.write_module(module, PAGE_DECIMALS, &mut spelling);
            spellings.push(spelling);
        }
        Self {
            derived: derived.clone(),
            first_module,
            spellings,
        }
    }

    /// The page as one text, highlighting the focus and all that a hovered rule made.
    fn styled_text(&self, ui: &Ui, focus: &Range<usize>, hovered: Option<Hovered>) -> LayoutJob {
        let font = TextStyle::Monospace.resolve(ui.style());
        let mut job = LayoutJob::default();
        for (module, spelling) in (self.first_module..).zip(&self.spellings) {
            let maker = self.derived.derivation.rule_that_made(module);
            let is_from_hovered_rule =
                maker.is_some_and(|rule| hovered == Some(Hovered::Rule(rule)));
            let mut format = TextFormat::simple(font.clone(), ui.visuals().text_color());
            if focus.contains(&module) || is_from_hovered_rule {
                format.background = ui.visuals().selection.bg_fill;
            }
            let leading_space = 0.0;
            job.append(spelling, leading_space, format);
        }
        job
    }

    /// Shows the page's styled text within a scroll area, and gives the module under the pointer.
    fn show(
        &self,
        ui: &mut Ui,
        mut text: LayoutJob,
        module_to_reveal: Option<usize>,
    ) -> Option<usize> {
        text.wrap.max_width = ui.available_width();
        // The string has no spaces to break at.
        text.wrap.break_anywhere = true;
        let galley = ui.fonts_mut(|fonts| fonts.layout_job(text));
        let label = ui.label(galley.clone());

        if let Some(module) = module_to_reveal {
            let cursor = CCursor::new(self.characters_before(module));
            let rect_in_text = galley.pos_from_cursor(cursor);
            let rect = rect_in_text.translate(label.rect.min.to_vec2());
            ui.scroll_to_rect_animation(rect, Some(Align::Center), ScrollAnimation::none());
        }

        let pointer_in_text = label.hover_pos()? - label.rect.min;
        self.module_at_byte(byte_at(&galley, pointer_in_text)?)
    }

    /// How many characters of the page's text come before a module.
    fn characters_before(&self, module: usize) -> usize {
        let modules_before = module.saturating_sub(self.first_module);
        let spellings = self.spellings.iter().take(modules_before);
        spellings.map(|spelling| spelling.chars().count()).sum()
    }

    /// The module that a byte of the page's text belongs to.
    fn module_at_byte(&self, byte: usize) -> Option<usize> {
        let mut spelling_end = 0;
        for (module, spelling) in (self.first_module..).zip(&self.spellings) {
            spelling_end += spelling.len();
            if byte < spelling_end {
                return Some(module);
            }
        }
        None
    }
}
