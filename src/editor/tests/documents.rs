use super::*;

#[test]
fn one_drag_is_one_undo_step_and_the_camera_is_none() {
    let mut bench = Bench::new();
    bench.drag(
        bench.node(Role::Image, "Viewport").rect().center(),
        egui::vec2(50.0, 10.0),
    );
    let turn = bench.preset().view.turn;
    assert!(turn < Preset::default().view.turn - 10.0 && !bench.editor().title.contains('*'));
    bench.drag(
        bench.node(Role::Slider, "Isovalue").rect().center(),
        egui::vec2(30.0, 0.0),
    );
    let dragged = bench.preset().terrain.isovalue;
    assert!(dragged > 0.3 && bench.editor().title.starts_with("Untitled *"));
    bench.command(Key::Z);
    assert_eq!(
        (bench.preset().terrain.isovalue, bench.preset().view.turn),
        (0.22, turn)
    );
    assert!(!bench.editor().title.contains('*') && !bench.editor().document.can_undo());
    bench.press(Modifiers::COMMAND | Modifiers::SHIFT, Key::Z);
    assert_eq!(bench.preset().terrain.isovalue, dragged);
    bench.click("Reset isovalue");
    assert_eq!(bench.preset().terrain.isovalue, 0.22);
}

#[test]
fn unsaved_work_is_asked_about_and_saved_on_the_way() {
    let mut bench = Bench::new();
    bench.set("Octaves", 3.0);
    bench.open("other.json", r#"{"version": 1, "seed": 9}"#);
    bench.click("Cancel");
    assert_eq!(
        (bench.preset().seed, bench.preset().terrain.noise.octaves),
        (1, 3)
    );
    bench
        .harness
        .input_mut()
        .viewports
        .entry(egui::ViewportId::ROOT)
        .or_default()
        .events
        .push(egui::ViewportEvent::Close);
    bench.settle();
    assert!(bench.shows("Save your changes?") && !bench.editor().is_closing);
    bench.click("Save first");
    bench.give_path(&bench.path("mon été"));
    assert_eq!(
        Preset::read(&bench.path("mon été.json"))
            .unwrap()
            .0
            .terrain
            .noise
            .octaves,
        3
    );
    assert!(bench.editor().is_closing);
}

#[test]
fn a_failed_save_says_so_and_keeps_the_work() {
    let mut bench = Bench::new();
    bench.set("Octaves", 3.0);
    bench.command(Key::N);
    bench.click("Save first");
    bench.give_path(&bench.path("no such folder/a.json"));
    assert!(
        bench.shows("a.json: cannot be written")
            && bench.preset().terrain.noise.octaves == 3
            && bench.editor().title.contains('*')
    );
}

#[test]
fn broken_files_are_explained_and_change_nothing() {
    let mut bench = Bench::new();
    bench.set("Octaves", 3.0);
    let before = bench.preset().clone();
    for (name, content, message) in [
        (
            "a.json",
            "{\"version\": 1,\n \"terrain\": {\"isovalue\": 7}}",
            "a.json:2:14: terrain.isovalue: must be a finite number from 0.05 to 0.5",
        ),
        (
            "b.json",
            "{\"version\": 1, \"symbols\": {\"A\": [\"x\" \"y\"]}}",
            "b.json:1:38: ",
        ),
        (
            "c.json",
            "{\"version\": 1, \"symbols\": {\"A\": [{\"text\": \"x\", \"weight\": -1}]}}",
            "symbols.A.0.weight: must be",
        ),
        ("d.json", "{\"version\": 9}", "newer version"),
    ] {
        bench.open(name, content);
        assert!(
            bench.shows(message),
            "{:?}",
            bench.editor().workspace.session.notices.problems
        );
        assert_eq!(*bench.preset(), before);
    }
}

#[test]
fn killed_work_is_offered_back_but_not_that_of_a_running_editor() {
    let mut bench = Bench::new();
    let path = bench.open("world.json", r#"{"version": 1, "seed": 9}"#);
    bench.set("Octaves", 3.0);
    assert!(!Bench::in_folder(bench.folder.clone()).shows("Restore unsaved work?"));
    let mut bench = bench.restarted();
    bench.click("Restore");
    assert_eq!(
        (bench.preset().seed, bench.preset().terrain.noise.octaves),
        (9, 3)
    );
    assert!(bench.editor().title.starts_with("world.json *"));
    bench.command(Key::S);
    assert_eq!(Preset::read(&path).unwrap().0.terrain.noise.octaves, 3);
    assert!(!bench.restarted().shows("Restore unsaved work?"));
}

#[test]
fn layout_theme_and_recent_files_are_remembered_and_damage_is_set_aside() {
    let mut bench = Bench::new();
    let path = bench
        .open("world.json", r#"{"version": 1, "seed": 9}"#)
        .display()
        .to_string();
    bench.click("View");
    bench.click("Light theme");
    let tab = bench.node(Role::Button, "Look tab").rect();
    bench.drag(tab.right_center() - egui::vec2(12.0, 0.0), egui::Vec2::ZERO);
    let mut bench = bench.restarted();
    assert!(
        !bench.shows("Look tab")
            && !bench.harness.ctx.global_style().visuals.dark_mode
            && bench.editor().workspace.session.settings.recent == [path]
    );
    bench.click("View");
    bench.click("Look (closed)");
    assert!(bench.shows("Palette"));

    for name in ["settings.json", "editor-journey.json"] {
        std::fs::write(
            bench.path("data").join(name),
            "{\"version\": 1, \"layout\": {\"split\": null",
        )
        .unwrap();
    }
    let bench = bench.restarted();
    assert!(bench.shows("set aside") && bench.shows("Look tab"));
    assert!(
        bench.path("data/settings.damaged-1.json").exists()
            && bench.path("data/editor-journey.damaged-1.json").exists()
    );
}

#[test]
fn any_stored_layout_is_mended() {
    let tabs =
        |tabs: &[&str], active| serde_json::json!({"tabs": {"tabs": tabs, "active": active}});
    let split = |share: f32, parts: [serde_json::Value; 2]| serde_json::json!({"split": {"stacked": true, "share": share, "parts": parts}});
    let stored = split(
        -4.0,
        [
            split(0.5, [tabs(&[], 0), tabs(&["Play", "Play"], 7)]),
            split(0.5, [tabs(&["Look", "Play"], 0), tabs(&["Story"], 0)]),
        ],
    );
    let layout =
        Layout::restored(serde_json::from_value::<crate::ui::SavedLayout>(stored).unwrap());
    let expected = split(
        0.05,
        [
            tabs(&["Play"], 0),
            split(0.5, [tabs(&["Look"], 0), tabs(&["Story"], 0)]),
        ],
    );
    assert_eq!(serde_json::to_value(layout.saved()).unwrap(), expected);
}

#[test]
fn an_export_has_its_size_can_be_repeated_and_restores_its_preset_when_dropped() {
    #[derive(Debug)]
    struct Dropped(PathBuf);
    impl egui::DroppedFile for Dropped {
        fn path(&self) -> &Path {
            &self.0
        }

        fn bytes(&self) -> Result<Vec<u8>, String> {
            std::fs::read(&self.0).map_err(|error| error.to_string())
        }
    }

    let mut bench = Bench::new();
    let path = bench.path("tree.PNG");
    bench.show(PanelId::LSYSTEMS);
    bench.command(Key::E);
    bench.set("Width", 300.0);
    bench.give_path(&path);
    assert_eq!(
        image::load_from_memory(&std::fs::read(&path).unwrap())
            .unwrap()
            .into_rgba8()
            .dimensions(),
        (300, 1080)
    );
    bench.set("Alpha", 0.5);
    let tuned = bench.preset().clone();
    bench.press(Modifiers::COMMAND | Modifiers::SHIFT, Key::E);
    bench.command(Key::G);
    bench.click("ember");
    bench.click("Discard changes");
    assert_eq!(Some(&*bench.preset()), Preset::bundled("ember").as_ref());
    bench
        .harness
        .input_mut()
        .dropped_files
        .push(std::sync::Arc::new(Dropped(path)));
    bench.settle();
    assert_eq!(*bench.preset(), tuned);
}

#[test]
fn an_idle_editor_asks_for_no_frames() {
    let mut bench = Bench::new();
    for tab in PANELS.iter().map(|panel| panel.id) {
        bench.show(tab);
        bench.harness.remove_cursor();
        bench.harness.run_steps(60);
        assert_eq!(
            bench.harness.output().viewport_output[&egui::ViewportId::ROOT].repaint_delay,
            std::time::Duration::MAX,
            "{tab}: {:?}",
            bench.harness.ctx.repaint_causes()
        );
    }
}
