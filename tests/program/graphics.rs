//! The real window, when it is resized at awkward times and when its graphics fail.

use crate::desktop::{Desktop, Running, eventually};
use crate::folder::{Finished, Folder, count_colours};

const EDITOR: &str = "--set terrain.resolution=24";
/// How the message about a failed device begins.
const VIEWS_ARE_OFF: &str = "3D views are off";

#[track_caller]
fn assert_running(program: &mut Running) {
    assert_eq!(program.0.try_wait().unwrap(), None);
}

fn resize(desktop: &Desktop, width: u32, height: u32) {
    desktop.xdotool(&format!("getwindowfocus windowsize {width} {height}"));
}

fn window_width(desktop: &Desktop) -> Option<u32> {
    let geometry = desktop.xdotool("getwindowfocus getwindowgeometry --shell");
    let width = (geometry.lines()).find_map(|line| line.strip_prefix("WIDTH="));
    width?.parse().ok()
}

/// Whether the latest frame has a control or a text that starts so.
fn shows(desktop: &Desktop, label: &str) -> bool {
    let report = std::fs::read_to_string(desktop.folder.path("widgets.json"));
    report.is_ok_and(|report| report.contains(&format!("\"label\":\"{label}")))
}

/// Changes a slider.
fn edit(desktop: &Desktop) {
    let before = desktop.widget("Slider", "Isovalue").number;
    desktop.click_within("Slider", "Isovalue", [0.8, 0.5]);
    desktop.widget_where("Slider", "Isovalue", |slider| slider.number != before);
}

/// Makes the device fail in the next frame (see `src/ui/window/sabotage.rs`).
fn sabotage(desktop: &Desktop, how: &str) {
    desktop.folder.write(how, "");
    eventually("the fault", || {
        desktop.xdotool("mousemove 700 400 mousemove 701 400");
        (!desktop.folder.path(how).exists()).then_some(())
    });
}

#[test]
#[ignore = "needs Xvfb, xdotool and a graphics adapter"]
fn resizing_does_not_disturb_an_export_or_the_gallery() {
    let desktop = Desktop::new();
    let mut editor = desktop.start(EDITOR);
    let mut widths = [1200, 1240, 1280].into_iter().cycle();
    let mut resize_again = || {
        assert_running(&mut editor);
        resize(&desktop, widths.next().unwrap(), 720);
        assert!(!shows(&desktop, VIEWS_ARE_OFF));
    };

    desktop.xdotool("key ctrl+e");
    desktop.write_through_dialog("tile.png");
    let undisturbed = desktop.folder.image("tile.png");
    std::fs::remove_file(desktop.folder.path("tile.png")).unwrap();
    desktop.xdotool("key ctrl+shift+e");
    eventually("the second export", || {
        resize_again();
        desktop.folder.path("tile.png").exists().then_some(())
    });
    assert!(desktop.folder.image("tile.png") == undisturbed);

    desktop.xdotool("key ctrl+g");
    let mut resizes = 0..40;
    eventually("many resizes", || {
        resize_again();
        resizes.next().is_none().then_some(())
    });
}

#[test]
#[ignore = "needs Xvfb, xdotool and a graphics adapter"]
fn a_window_may_be_very_wide_and_is_shrunk_if_no_adapter_could_draw_it() {
    let desktop = Desktop::new();
    let mut editor = desktop.start(EDITOR);
    // With no window manager, nothing holds the window to the limit that it has declared.
    for width in [9000, 32_700] {
        resize(&desktop, width, 400);
        eventually("a width that can be drawn", || {
            assert_running(&mut editor);
            window_width(&desktop).filter(|width| (2000..32_700).contains(width))
        });
        let _ = std::fs::remove_file(desktop.folder.path("widgets.json"));
        eventually("a wide frame", || {
            assert_running(&mut editor);
            desktop.xdotool("mousemove 700 300 mousemove 701 300");
            shows(&desktop, "Isovalue").then_some(())
        });
    }
    resize(&desktop, 1280, 720);
    edit(&desktop);
    assert!(!shows(&desktop, VIEWS_ARE_OFF));
}

#[test]
#[ignore = "needs Xvfb, xdotool and a graphics adapter"]
fn a_lost_device_closes_the_window_with_an_error_and_keeps_the_work() {
    let desktop = Desktop::new();
    let mut editor = desktop.start(EDITOR);
    edit(&desktop);
    sabotage(&desktop, "lose");
    let status = eventually("the editor to close", || editor.0.try_wait().unwrap());
    assert_eq!(status.code(), Some(1));
    // As the last frame had it.
    let isovalue = desktop.widget("Slider", "Isovalue").number;

    let _editor = desktop.start("");
    desktop.click("Restore");
    desktop.widget_where("Slider", "Isovalue", |slider| slider.number == isovalue);
}

#[test]
#[ignore = "needs Xvfb, xdotool and a graphics adapter"]
fn with_no_graphics_memory_the_editor_says_so_and_still_edits_and_exports() {
    let desktop = Desktop::new();
    let _editor = desktop.start(EDITOR);
    sabotage(&desktop, "exhaust");
    eventually("the notice", || {
        shows(&desktop, VIEWS_ARE_OFF).then_some(())
    });
    edit(&desktop);
    desktop.xdotool("key ctrl+e");
    desktop.write_through_dialog("tile.png");
    assert!(count_colours(&desktop.folder.image("tile.png")) > 1000);
}

#[test]
#[ignore = "needs Xvfb, xdotool and a graphics adapter"]
fn the_window_opens_at_the_size_at_which_it_closed() {
    let desktop = Desktop::new();
    let mut game = desktop.start("play");
    resize(&desktop, 900, 600);
    desktop.xdotool("key ctrl+q");
    let status = eventually("the game to quit", || game.0.try_wait().unwrap());
    assert!(status.success());

    let _game = desktop.start("play");
    assert_eq!(window_width(&desktop), Some(900));
}

#[test]
fn a_failure_to_start_gives_the_librarys_reason() {
    let folder = Folder::new();
    let no_display = folder.run("play");
    assert!(no_display.stderr.contains("DISPLAY"), "{no_display:?}");

    // Linux has no Metal.
    let mut render = folder.command("render tile -o tile.png");
    let no_adapter = Finished::of(render.env("WGPU_BACKEND", "metal"));
    assert_eq!(no_adapter.status, 1);
    let reason = "vulkan not requested";
    assert!(no_adapter.stderr.contains(reason), "{no_adapter:?}");
}
