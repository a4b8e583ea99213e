//! What must not compile, with each message; and the examples, which must run.

use std::fs;
use std::path::PathBuf;
use trybuild::TestCases;

/// Whether every message in a snapshot is one of our `compile_error!`s.
fn is_in_our_words(snapshot: &str) -> bool {
    let is_rustcs = |line: &str| {
        let line = line.trim_start_matches([' ', '=']);
        ["error[E", "warning", "help:", "note:"].iter().any(|start| line.starts_with(start))
            && !line.starts_with("note: this error originates")
    };
    !snapshot.lines().any(is_rustcs)
}

fn compare_snapshots(in_our_words: bool) {
    let files = fs::read_dir("tests/ui").unwrap().map(|entry| entry.unwrap().path());
    let is_wanted = |file: &PathBuf| {
        let snapshot = fs::read_to_string(file.with_extension("stderr")).unwrap_or_default();
        file.extension().is_some_and(|own| own == "rs")
            && is_in_our_words(&snapshot) == in_our_words
    };
    let (files, cases) = (Vec::from_iter(files.filter(is_wanted)), TestCases::new());
    assert!(files.len() > 10);
    files.iter().for_each(|file| cases.compile_fail(file));
    // With a program to run, trybuild builds instead of checking, and some errors come only then.
    cases.pass("examples/quickstart.rs");
}

#[test]
fn mistakes_get_our_messages() {
    compare_snapshots(true);
}

#[rustversion::attr(
    not(stable(1.95)),
    ignore = "these snapshots hold the wording of rustc 1.95, and are compared only there"
)]
#[test]
fn mistakes_get_rustcs_messages() {
    compare_snapshots(false);
}

#[test]
fn examples_run() {
    TestCases::new().pass("examples/*.rs");
}
