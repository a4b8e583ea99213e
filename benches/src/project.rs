//! Scratch crates, built as a user would build them.

use crate::measure::{Trial, seconds};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

pub const SMOOTH_OPERATOR: &str = "smooth-operator = \"=0.7.2\"";
pub const OVERFLOW: &str = "overflow = \"=0.1.0\"";

pub fn monk(default_features: bool) -> String {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    format!("monk-expr = {{ path = {path:?}, default-features = {default_features} }}")
}

pub fn monk_formula() -> String {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../monk-formula");
    format!("monk-formula = {{ path = {path:?} }}")
}

pub fn monk_with(feature: &str) -> String {
    monk(true).replace(" }", &format!(", features = [{feature:?}] }}"))
}

pub struct Project {
    pub folder: PathBuf,
    file: PathBuf,
    source: String,
}

impl Project {
    /// A library, or a program if `source` has a `main`.
    pub fn new(name: &str, dependency: &str, source: &str) -> Self {
        let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("target/projects").join(name);
        fs::create_dir_all(folder.join("src")).unwrap();
        let manifest = format!(
            "[package]\nname = \"{name}\"\nedition = \"2024\"\n[workspace]\n[dependencies]\n{dependency}\n"
        );
        fs::write(folder.join("Cargo.toml"), manifest).unwrap();
        let file =
            folder.join(if source.contains("fn main") { "src/main.rs" } else { "src/lib.rs" });
        fs::write(&file, source).unwrap();
        let project = Self { folder, file, source: source.into() };
        project.cargo(&["fetch"]);
        project
    }

    /// Gives what the command prints.
    pub fn cargo(&self, arguments: &[&str]) -> String {
        let mut command = Command::new(env!("CARGO"));
        command
            .args(arguments)
            .current_dir(&self.folder)
            .env("CARGO_INCREMENTAL", "0")
            .env_remove("CARGO_TARGET_DIR");
        let output = command.output().unwrap();
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        String::from_utf8_lossy(&output.stdout).into()
    }

    /// Times `cargo` after an edit, with the dependencies already built.
    pub fn edit_trial(self, arguments: &'static [&'static str]) -> Trial<'static> {
        self.cargo(arguments);
        Box::new(move || {
            fs::write(&self.file, &self.source).unwrap();
            seconds(|| self.cargo(arguments))
        })
    }

    /// Times rustc alone on a library that depends on `monk`.
    pub fn rustc_trial(self, emit: &'static str) -> Trial<'static> {
        self.cargo(&["build", "--offline", "--package", "monk-expr"]);
        let mut rustc = Command::new("rustc");
        rustc.args(["--edition=2024", "--crate-type=lib", "--out-dir=target", emit, "src/lib.rs"]);
        rustc
            .args(["--extern=monk=target/debug/libmonk.rlib", "-Ldependency=target/debug/deps"])
            .current_dir(&self.folder);
        Box::new(move || seconds(|| assert!(rustc.status().unwrap().success())))
    }

    /// Times rustc alone as it checks `source`, against the dependencies that have been built.
    pub fn source_trial(&self, source: String) -> Trial<'_> {
        let mut rustc = Command::new("rustc");
        rustc.args(["--edition=2024", "--crate-type=lib", "--out-dir=target", "--emit=metadata"]);
        rustc.args(["-Ldependency=target/debug/deps", "src/lib.rs"]).current_dir(&self.folder);
        for entry in fs::read_dir(self.folder.join("target/debug/deps")).unwrap() {
            let file = entry.unwrap().file_name().into_string().unwrap();
            let library = file.strip_prefix("lib").filter(|_| file.ends_with(".rlib"));
            if let Some((name, _)) = library.and_then(|library| library.split_once('-')) {
                rustc.arg(format!("--extern={name}=target/debug/deps/{file}"));
            }
        }
        Box::new(move || {
            fs::write(&self.file, &source).unwrap();
            seconds(|| assert!(rustc.output().unwrap().status.success()))
        })
    }

    /// Times a debug build from nothing.
    pub fn cold_trial(self) -> Trial<'static> {
        Box::new(move || {
            self.cargo(&["clean"]);
            seconds(|| self.cargo(&["build", "--offline"]))
        })
    }
}
