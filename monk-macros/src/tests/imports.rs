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

/// The `features` that the code in `text` names after one of `parents`, by `use` or by an inline path.
fn named_features<'a>(text: &str, parents: &[&str], features: &'a [String]) -> Vec<&'a str> {
    let code = super::tokens(text).to_string();
    let is_named = |feature: &&str| {
        parents.iter().any(|parent| code.contains(&format!("{parent} :: {feature} ")))
    };
    features.iter().map(String::as_str).filter(is_named).collect()
}

/// Each file's text, in `folder` and below it.
fn texts(folder: &Path) -> Vec<String> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let read = |path: PathBuf| match path.is_dir() {
        true => texts(&path),
        false => vec![fs::read_to_string(path).unwrap()],
    };
    paths.flat_map(read).collect()
}

/// Cargo keeps the core from a feature's macros, and this from its folder in `monk-runtime`.
#[test]
fn the_core_names_no_feature_and_a_feature_only_the_one_below_it() {
    let planned = [("attribute", "modes"), ("verify", "explain"), ("whole", "modes")];
    let package = Path::new(env!("CARGO_MANIFEST_DIR"));
    let name = |path: &Path| path.file_name().unwrap().to_string_lossy().into_owned();
    let entries = fs::read_dir(package.join("src/features")).unwrap();
    let folders: Vec<_> =
        entries.map(|entry| entry.unwrap().path()).filter(|path| path.is_dir()).collect();
    let features: Vec<_> =
        folders.iter().map(|path| name(path)).filter(|name| name != "shared").collect();
    for text in texts(&package.join("../monk-pipeline/src")) {
        assert_eq!(named_features(&text, &["monk_runtime"], &features), [""; 0]);
    }
    let mut found = BTreeSet::new();
    for folder in &folders {
        for text in texts(folder) {
            let named = named_features(&text, &["features", "super", "monk_runtime"], &features);
            let others = named.into_iter().filter(|&other| other != name(folder));
            found.extend(others.map(|other| (name(folder), other)));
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
