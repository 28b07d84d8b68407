//! The real program, run as people and scripts run it. One test binary keeps linking short.

#![cfg(test)]

mod commands;
#[cfg(target_os = "linux")]
mod desktop;
#[cfg(target_os = "linux")]
mod examples;
mod fixtures;
mod folder;
mod golden;
#[cfg(target_os = "linux")]
mod graphics;
mod land;
mod layout;
mod pictures;
#[cfg(unix)]
mod plants;
mod saving;
mod text_game;
#[cfg(target_os = "linux")]
mod window;

use folder::Folder;
