//! Every example in the help and in the manual must really work.

use crate::desktop::Desktop;
use crate::folder::Folder;

/// The commands that need neither a graphics adapter nor a display.
const PLAIN_COMMANDS: [&str; 6] = ["preset", "mesh", "lsystem", "text", "check", "simulate"];

/// An example's arguments, with what a shell would keep together in quotes joined by `␣`.
fn unquoted(example: &str) -> String {
    let mut arguments = String::new();
    for (index, part) in example.split('"').enumerate() {
        let is_quoted = index % 2 == 1;
        arguments += &if is_quoted {
            part.replace(' ', "␣")
        } else {
            part.to_owned()
        };
    }
    arguments
}

/// The arguments of the example at the foot of a command's help.
fn help_example(folder: &Folder, command: &str) -> String {
    let help = folder.output(&format!("{command} --help"));
    let (_, example) = help.split_once("Example:\n  concrete-earth ").unwrap();
    unquoted(example.trim())
}

#[test]
fn the_help_examples_of_plain_commands_work() {
    let folder = Folder::new();
    for command in PLAIN_COMMANDS {
        folder.output(&help_example(&folder, command));
    }
}

#[test]
#[ignore = "needs a graphics adapter"]
fn the_help_example_of_render_works() {
    let folder = Folder::new();
    folder.output(&help_example(&folder, "render"));
}

#[test]
#[ignore = "needs Xvfb, xdotool and a graphics adapter"]
fn the_help_examples_that_open_a_window_work() {
    let desktop = Desktop::new();
    let editor = desktop.start(&help_example(&desktop.folder, ""));
    desktop.widget("Button", "Terrain tab");
    drop(editor);
    let _game = desktop.start(&help_example(&desktop.folder, "play"));
    desktop.widget("Button", "1. New journey");
}

/// The language and the text of each fenced block of a Markdown page.
fn code_blocks(page: &str) -> impl Iterator<Item = (&str, &str)> {
    let inside_fences = page.split("```").skip(1).step_by(2);
    inside_fences.filter_map(|block| block.split_once('\n'))
}

/// Runs a command line from the manual. The game must get as far as its title screen.
fn run_example(desktop: &Desktop, example: &str) {
    if example.starts_with("play") && !example.contains("--text") {
        let _game = desktop.start(&unquoted(example));
        desktop.widget("Button", "1. New journey");
    } else {
        desktop.folder.output(&unquoted(example));
    }
}

#[test]
#[ignore = "needs Xvfb, xdotool and a graphics adapter"]
fn every_example_in_the_manual_works() {
    let desktop = Desktop::new();
    let mut commands_run = 0;
    let mut files_checked = 0;
    for entry in std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/docs")).unwrap() {
        let path = entry.unwrap().path();
        if !path.is_file() {
            continue;
        }
        for (language, block) in code_blocks(&std::fs::read_to_string(&path).unwrap()) {
            if language == "sh" {
                for example in block
                    .lines()
                    .filter_map(|line| line.strip_prefix("concrete-earth "))
                {
                    run_example(&desktop, example);
                    commands_run += 1;
                }
            } else {
                desktop.folder.write("example", block);
                desktop.folder.output("check example");
                files_checked += 1;
            }
        }
    }
    assert!(commands_run >= 8, "only {commands_run} commands were found");
    assert!(files_checked >= 3, "only {files_checked} files were found");
}
