//! In every package, imports run one way, and features build on each other only as is planned.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};
use syn::{Item, UseTree};

/// A module's path from its crate's root.
type Module = Vec<String>;

/// Each file's module, with the paths in its `use` items.
fn collect(folder: &Path, module: &Module, found: &mut BTreeMap<Module, Vec<Module>>) {
    for file in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        let stem = file.file_stem().unwrap().to_string_lossy().into_owned();
        let is_root = matches!(stem.as_str(), "mod" | "lib" | "main");
        let own = [module.clone(), if is_root { Vec::new() } else { vec![stem] }].concat();
        if file.is_dir() {
            collect(&file, &own, found);
        } else if file.extension().is_some_and(|extension| extension == "rs") {
            let mut paths = Vec::new();
            for item in syn::parse_file(&fs::read_to_string(&file).unwrap()).unwrap().items {
                if let Item::Use(item) = item {
                    flatten(&item.tree, own.clone(), &mut paths);
                }
            }
            found.insert(own, paths);
        }
    }
}

fn flatten(tree: &UseTree, mut path: Module, paths: &mut Vec<Module>) {
    match tree {
        UseTree::Path(step) => {
            match step.ident.to_string() {
                name if name == "crate" => path.clear(),
                name if name == "super" => drop(path.pop()),
                name => path.push(name),
            }
            flatten(&step.tree, path, paths);
        }
        UseTree::Group(group) => {
            group.items.iter().for_each(|tree| flatten(tree, path.clone(), paths))
        }
        UseTree::Name(syn::UseName { ident }) | UseTree::Rename(syn::UseRename { ident, .. }) => {
            paths.push([path, vec![ident.to_string()]].concat());
        }
        UseTree::Glob(_) => paths.push(path),
    }
}

/// The modules that are left once those that import none of the rest have been taken away.
fn in_or_above_a_circle(mut imports: BTreeMap<Module, Vec<Module>>) -> Vec<Module> {
    let modules: Vec<_> = imports.keys().cloned().collect();
    for (module, paths) in &mut imports {
        let file_of = |path: &Module| {
            modules.iter().filter(|file| path.starts_with(file)).max_by_key(|file| file.len())
        };
        *paths = paths.iter().filter_map(file_of).filter(|file| *file != module).cloned().collect();
    }
    while let Some(leaf) =
        imports.iter().find(|(_, files)| !files.iter().any(|file| imports.contains_key(file)))
    {
        imports.remove(&leaf.0.clone());
    }
    imports.into_keys().collect()
}

#[test]
fn no_files_import_each_other_in_a_circle() {
    for package in [
        "monk-syntax",
        "monk-math",
        "monk-runtime",
        "monk-eval",
        "monk-pipeline",
        "monk-macros",
        "monk-explain",
    ] {
        let (source, mut imports) = (
            PathBuf::from_iter([env!("CARGO_MANIFEST_DIR"), "..", package, "src"]),
            BTreeMap::new(),
        );
        collect(&source, &Vec::new(), &mut imports);
        assert!(imports.len() > 10);
        assert_eq!(in_or_above_a_circle(imports), Vec::<Module>::new(), "in {package}");
    }
}

/// The other features that the code in `text` names, by `use` or by an inline path.
fn named_features<'a>(text: &str, own: &str, features: &'a [String]) -> Vec<&'a str> {
    let code = super::tokens(text).to_string();
    let is_named = |feature: &&str| {
        ["features", "super"].iter().any(|parent| code.contains(&format!("{parent} :: {feature} ")))
    };
    features.iter().map(String::as_str).filter(|&feature| feature != own).filter(is_named).collect()
}

/// The core cannot name a feature, as it is a package that they depend on.
#[test]
fn a_feature_builds_only_on_the_one_below_it() {
    let planned = [("attribute", "modes"), ("verify", "explain"), ("whole", "modes")];
    let folder = PathBuf::from_iter([env!("CARGO_MANIFEST_DIR"), "src", "features"]);
    let name = |path: &Path| path.file_name().unwrap().to_string_lossy().into_owned();
    let entries = |folder: &Path| fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let folders: Vec<_> = entries(&folder).filter(|path| path.is_dir()).collect();
    let features: Vec<_> =
        folders.iter().map(|path| name(path)).filter(|name| name != "shared").collect();
    let mut found = BTreeSet::new();
    for feature in &folders {
        let mut waiting = vec![feature.clone()];
        while let Some(path) = waiting.pop() {
            if path.is_dir() {
                waiting.extend(entries(&path));
                continue;
            }
            let others =
                named_features(&fs::read_to_string(path).unwrap(), &name(feature), &features);
            found.extend(others.into_iter().map(|other| (name(feature), other)));
        }
    }
    assert_eq!(found, planned.map(|(feature, below)| (feature.to_owned(), below)).into());
}

#[test]
fn a_circle_is_found() {
    let path = |text: &str| text.split("::").map(String::from).collect::<Module>();
    let imports = [("a", "b::Thing"), ("b", "a::Other"), ("c", "c::Own")];
    let imports = imports.map(|(module, import)| (path(module), vec![path(import)]));
    assert_eq!(in_or_above_a_circle(imports.into()), [path("a"), path("b")]);
}
