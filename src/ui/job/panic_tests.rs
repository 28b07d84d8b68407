//! Work that panics.

use super::{Job, is_busy};
use crate::files::{Problem, ProblemKind};
use crate::progress::Progress;
use egui::Context;

#[test]
fn a_panic_is_reported_with_its_message_and_not_tried_again() {
    let ctx = Context::default();
    let mut job = Job::<u8, ()>::default();
    let mut attempts = 0;
    for _frame in 0..5 {
        job.request(&ctx, 1, || {
            attempts += 1;
            |_: &Progress| -> Result<(), Problem> { panic!("out of chalk") }
        });
        while is_busy(&ctx) {
            std::thread::yield_now();
        }
    }
    assert_eq!(attempts, 1);
    let problem = job.problem.unwrap();
    assert_eq!(problem.kind, ProblemKind::Internal);
    assert!(problem.cause.contains("out of chalk"), "{problem}");
}
