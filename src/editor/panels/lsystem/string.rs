//! The derived string, a page at a time.

use super::{Derived, Pointed};
use crate::shared::Shared;
use crate::ui::widgets::{byte_at, grouped, icon_button, one_line};
use egui::Ui;
use egui::text::{LayoutJob, TextFormat};

const PAGE_MODULES: usize = 240;

#[derive(Default)]
pub struct StringView {
    page: usize,
    /// The spelling of each module on a page, since finding a page far into a string takes a while.
    spelled: Option<(Shared<Derived>, usize, Vec<String>)>,
    /// The module that the view last went to.
    followed: Option<usize>,
    was_hovered: bool,
}

impl StringView {
    /// Gives the module under the pointer.
    pub(super) fn show(
        &mut self,
        ui: &mut Ui,
        derived: &Shared<Derived>,
        pointed: Option<Pointed>,
    ) -> Option<Pointed> {
        let Derived {
            system, derivation, ..
        } = &**derived;
        let lit = match pointed {
            Some(Pointed::Module(module)) => module..module + 1,
            _ => derivation
                .latest
                .as_ref()
                .map_or(0..0, |latest| latest.result.clone()),
        };
        let target = (!lit.is_empty()).then_some(lit.start);
        let goes = std::mem::replace(&mut self.followed, target) != target
            && target.is_some()
            && !self.was_hovered;
        let count = derivation.word.symbols.len();
        let last_page = count.saturating_sub(1) / PAGE_MODULES;
        self.page = if goes {
            lit.start / PAGE_MODULES
        } else {
            self.page
        }
        .min(last_page);
        ui.horizontal(|ui| {
            ui.strong(format!("Step {}", system.steps));
            self.page -= usize::from(icon_button(ui, "◀", "Previous page", self.page > 0));
            self.page += usize::from(icon_button(ui, "▶", "Next page", self.page < last_page));
            ui.add(
                egui::Label::new(format!(
                    "modules {} to {}",
                    grouped(self.page * PAGE_MODULES + 1),
                    grouped(count.min((self.page + 1) * PAGE_MODULES))
                ))
                .truncate(),
            );
        });
        if let Some(latest) = &derivation.latest {
            let result = system.spell(
                &derivation.word,
                latest.result.start..latest.result.end.min(latest.result.start + 40),
                3,
            );
            ui.add(
                egui::Label::new(
                    egui::RichText::new(format!("{} ⇒ {}", latest.module, one_line(&result)))
                        .monospace()
                        .color(crate::ui::theme::ink(ui, 0)),
                )
                .wrap(),
            );
        }

        let first = self.page * PAGE_MODULES;
        self.spelled
            .take_if(|(known, page, _)| (&*known, *page) != (derived, self.page));
        let (.., modules) = self.spelled.get_or_insert_with(|| {
            let spell = |module| {
                let mut text = String::new();
                system.spell_module(module, 2, &mut text);
                text
            };
            (
                derived.clone(),
                self.page,
                system
                    .modules(&derivation.word)
                    .skip(first)
                    .take(PAGE_MODULES)
                    .map(spell)
                    .collect(),
            )
        });
        let mut job = LayoutJob::default();
        for (index, text) in (first..).zip(modules.iter()) {
            let is_lit = lit.contains(&index)
                || derivation
                    .maker(index)
                    .is_some_and(|rule| pointed == Some(Pointed::Rule(rule)));
            let background = ui
                .visuals()
                .selection
                .bg_fill
                .gamma_multiply(f32::from(is_lit));
            job.append(
                text,
                0.0,
                TextFormat {
                    background,
                    ..TextFormat::simple(
                        egui::TextStyle::Monospace.resolve(ui.style()),
                        ui.visuals().text_color(),
                    )
                },
            );
        }
        let scrolled = egui::ScrollArea::vertical()
            .id_salt("string")
            .auto_shrink(false)
            .show(ui, |ui| {
                (job.wrap.max_width, job.wrap.break_anywhere) = (ui.available_width(), true);
                let galley = ui.fonts_mut(|fonts| fonts.layout_job(job));
                let response = ui.label(galley.clone());
                if goes {
                    let letters = modules
                        .iter()
                        .take(lit.start.saturating_sub(first))
                        .map(|text| text.chars().count())
                        .sum::<usize>();
                    ui.scroll_to_rect_animation(
                        galley
                            .pos_from_cursor(egui::text::CCursor::new(letters))
                            .translate(response.rect.min.to_vec2()),
                        Some(egui::Align::Center),
                        egui::style::ScrollAnimation::none(),
                    );
                }
                let byte = byte_at(&galley, response.hover_pos()? - response.rect.min)?;
                let mut ends = modules.iter().scan(0, |end, text| {
                    *end += text.len();
                    Some(*end)
                });
                ends.position(|end| byte < end)
            });
        self.was_hovered = scrolled.inner.is_some();
        scrolled.inner.map(|index| Pointed::Module(first + index))
    }
}
