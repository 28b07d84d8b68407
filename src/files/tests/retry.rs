//! Waiting for a program that is in the way.

use crate::files::retry::{means_in_use_on_windows, retry_briefly};
use std::io;

const ACCESS_DENIED: i32 = 5;
const SHARING_VIOLATION: i32 = 32;
const DISK_FULL: i32 = 112;

/// Retries a rename that fails with `code` so many times. Gives its last error and its tries.
fn rename_failing(times: usize, code: i32) -> (Option<i32>, usize) {
    let mut tries = 0;
    let rename = || {
        tries += 1;
        if tries <= times {
            return Err(io::Error::from_raw_os_error(code));
        }
        Ok(())
    };
    let error = retry_briefly(rename, means_in_use_on_windows).err();
    (error.and_then(|error| error.raw_os_error()), tries)
}

#[test]
fn a_rename_succeeds_once_the_scanner_lets_go() {
    assert_eq!(rename_failing(3, SHARING_VIOLATION), (None, 4));
    assert_eq!(rename_failing(1, ACCESS_DENIED), (None, 2));
}

#[test]
fn a_rename_that_stays_blocked_gives_up_with_its_error() {
    let outcome = rename_failing(usize::MAX, SHARING_VIOLATION);
    assert_eq!(outcome, (Some(SHARING_VIOLATION), 8));
}

#[test]
fn a_failure_that_will_not_pass_is_not_retried() {
    assert_eq!(rename_failing(1, DISK_FULL), (Some(DISK_FULL), 1));
}
