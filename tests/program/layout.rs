//! Imports point one way: between folders as docs/architecture.md lists them, and between files.
//!
//! The source is read as text. A path is followed through `pub use` to the file that defines its
//! item, so that a `mod.rs` cannot hide a ring. Tests may import anything, and are left out.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

/// The top-level modules, lowest first. Each may import only from earlier rows.
const LAYERS: &[&[&str]] = &[
    &["dice", "progress", "shared"],
    &["files"],
    &["picture", "sound"],
    &["tuning", "coloured_mesh"],
    &["terrain", "lsystem", "grammar"],
    &["story"],
    &["land"],
    &["game"],
    &["preset"],
    &["render"],
    &["export"],
    &["ui"],
    &["play"],
    &["editor"],
    &["cli"],
    &["internals"],
];

/// Imports that the order of the layers would allow, and the design does not.
const KEPT_APART: &[(&str, &str)] = &[("story", "terrain"), ("render", "game")];

/// The segments of a path, from the top of the crate.
type ItemPath = Vec<String>;

/// For each module, the other modules whose items it names.
type Imports = BTreeMap<ItemPath, BTreeSet<ItemPath>>;

/// Collects the code of every module under a folder, without comments and tests.
fn read_modules(folder: &Path, parent: &ItemPath, modules: &mut BTreeMap<ItemPath, String>) {
    for entry in std::fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        let name = path.file_stem().unwrap().to_str().unwrap();
        if ["lib", "main", "tests", "testing", "golden"].contains(&name) {
            continue;
        }
        let mut module = parent.clone();
        if name != "mod" {
            module.push(name.to_owned());
        }
        if path.is_dir() {
            read_modules(&path, &module, modules);
        } else {
            modules.insert(module, code_of(&std::fs::read_to_string(&path).unwrap()));
        }
    }
}

fn code_of(source: &str) -> String {
    let before_tests = source.split("\nmod tests {").next().unwrap();
    let lines = before_tests
        .lines()
        .filter(|line| !line.trim_start().starts_with("//"));
    lines.collect::<Vec<_>>().join("\n")
}

fn is_name_letter(letter: char) -> bool {
    letter.is_alphanumeric() || letter == '_'
}

/// Reads `a::b` or `a::{b, c::d}` from the start of `text`, and returns what follows it.
fn read_tree<'a>(text: &'a str, prefix: &ItemPath, paths: &mut Vec<ItemPath>) -> &'a str {
    let text = text.trim_start();
    if let Some(mut rest) = text.strip_prefix('{') {
        loop {
            rest = read_tree(rest, prefix, paths);
            let end = rest.find([',', '}']).unwrap();
            if rest[end..].starts_with('}') {
                return &rest[end + 1..];
            }
            rest = &rest[end + 1..];
        }
    }
    let length = text
        .find(|letter| !is_name_letter(letter))
        .unwrap_or(text.len());
    let (name, rest) = text.split_at(length);
    let mut path = prefix.clone();
    match name {
        "" if !rest.starts_with('*') => return rest,
        "" | "self" => {}
        "crate" => path.clear(),
        "super" => path.truncate(path.len() - 1),
        _ => path.push(name.to_owned()),
    }
    match rest.strip_prefix("::") {
        Some(rest) => read_tree(rest, &path, paths),
        None => {
            paths.push(path);
            rest
        }
    }
}

/// Every path in a module's code that starts at `crate`, `super` or one of its own children.
fn paths_named(module: &ItemPath, modules: &BTreeMap<ItemPath, String>) -> Vec<ItemPath> {
    let code = &modules[module];
    let children = modules
        .keys()
        .filter(|other| other[..other.len() - 1] == module[..]);
    let mut starts = vec!["crate", "super"];
    starts.extend(children.map(|child| child.last().unwrap().as_str()));
    let mut paths = Vec::new();
    for start in starts {
        for (at, _) in code.match_indices(&format!("{start}::")) {
            let is_mid_path =
                code[..at].ends_with(|letter| is_name_letter(letter) || letter == ':');
            if !is_mid_path {
                read_tree(&code[at..], module, &mut paths);
            }
        }
    }
    paths
}

/// The module that defines an item, which may be reached through any number of `use` lines.
fn defining_module(item: &ItemPath, modules: &BTreeMap<ItemPath, String>) -> ItemPath {
    let mut module = item.clone();
    while !module.is_empty() && !modules.contains_key(&module) {
        module.pop();
    }
    let Some(name) = item.get(module.len()) else {
        return module;
    };
    let code = modules.get(&module).map_or("", String::as_str);
    let mut imported = Vec::new();
    for (at, keyword) in code.match_indices("use ") {
        let line = code[..at].rsplit('\n').next().unwrap();
        if line.is_empty() || line.starts_with("pub") {
            read_tree(&code[at + keyword.len()..], &module, &mut imported);
        }
    }
    let source = imported.iter().find(|path| {
        path.last() == Some(name) && modules.contains_key(&path[..path.len() - 1].to_vec())
    });
    match source {
        Some(source) if source[..source.len() - 1] != module => defining_module(source, modules),
        _ => module,
    }
}

fn imports_among(modules: &BTreeMap<ItemPath, String>) -> Imports {
    let mut imports = Imports::new();
    for module in modules.keys() {
        let others = paths_named(module, modules)
            .iter()
            .map(|item| defining_module(item, modules))
            .filter(|other| other != module && !other.is_empty())
            .collect();
        imports.insert(module.clone(), others);
    }
    imports
}

fn crate_imports() -> Imports {
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let mut modules = BTreeMap::new();
    read_modules(&source, &ItemPath::new(), &mut modules);
    imports_among(&modules)
}

/// The shortest way from a module back to itself, by breadth-first search.
fn ring_through(start: &ItemPath, imports: &Imports) -> Option<Vec<String>> {
    let mut visited = BTreeSet::new();
    let mut ways = std::collections::VecDeque::from([vec![start]]);
    while let Some(way) = ways.pop_front() {
        for next in &imports[*way.last().unwrap()] {
            if next == start {
                return Some(way.iter().map(|module| module.join("::")).collect());
            }
            if visited.insert(next) {
                ways.push_back([&way[..], &[next]].concat());
            }
        }
    }
    None
}

fn rings(imports: &Imports) -> Vec<String> {
    let rings = imports
        .keys()
        .filter_map(|module| ring_through(module, imports));
    // A ring is found from each of its members, and reported from the first.
    rings
        .filter(|ring| ring.iter().min() == ring.first())
        .map(|ring| ring.join(" → "))
        .collect()
}

fn layer_of(folder: &str) -> usize {
    let layer = LAYERS.iter().position(|layer| layer.contains(&folder));
    layer.unwrap_or_else(|| panic!("{folder} has no place among the layers"))
}

#[test]
fn no_files_import_each_other_in_a_ring() {
    let rings = rings(&crate_imports());
    assert!(rings.is_empty(), "\n{}", rings.join("\n"));
}

#[test]
fn folders_import_only_from_lower_layers() {
    let mut wrong = Vec::new();
    for (module, others) in crate_imports() {
        for other in others {
            let from = module[0].as_str();
            let to = other[0].as_str();
            let points_up = from != to && layer_of(to) >= layer_of(from);
            if points_up || KEPT_APART.contains(&(from, to)) {
                wrong.push(format!(
                    "{} imports {}",
                    module.join("::"),
                    other.join("::")
                ));
            }
        }
    }
    assert!(wrong.is_empty(), "\n{}", wrong.join("\n"));
}

#[test]
fn a_ring_behind_a_re_export_is_found() {
    let files = [
        ("shop", "pub use till::Till;\npub use shelf::{Jar, Shelf};"),
        ("shop::till", "use super::{Jar};\npub struct Till;"),
        (
            "shop::shelf",
            "pub struct Jar;\npub struct Shelf(crate::shop::Till);",
        ),
    ];
    let modules = files.map(|(module, code)| {
        let module = module.split("::").map(str::to_owned).collect();
        (module, code.to_owned())
    });
    assert_eq!(
        rings(&imports_among(&modules.into())),
        ["shop::shelf → shop::till"]
    );
}
