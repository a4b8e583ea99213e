//! The manual's messages are today's, and its links lead somewhere.

use monk::{Env, Expr};
use std::fs;
use std::path::{Path, PathBuf};

fn read(path: impl AsRef<Path>) -> String {
    fs::read_to_string(path).unwrap().replace("\r\n", "\n")
}

fn files(folder: &str, extension: &str) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths.filter(|path| path.extension().is_some_and(|own| own == extension)).collect()
}

/// Whether a line of `output` has the parts of `message` in order, with anything for each `…`.
fn has(output: &str, message: &str) -> bool {
    let mut lines = output.lines();
    lines.any(|line| {
        message.split('…').try_fold(line, |rest, part| Some(rest.split_once(part)?.1)).is_some()
    })
}

#[test]
fn each_message_on_the_page_of_errors_is_given() {
    let snapshots: String = files("tests/ui", "stderr").iter().map(read).collect();
    let page = read("docs/errors.md");
    let rows: Vec<_> = page.lines().filter(|line| line.starts_with("| `")).collect();
    assert!(rows.len() > 30);
    for row in rows {
        let [before, message, ..] = row.split("``").collect::<Vec<_>>()[..] else {
            panic!("{row}")
        };
        let output =
            before.split('`').nth(1).map_or(snapshots.clone(), |text| match text.parse::<Expr>() {
                Ok(expr) => {
                    format!("{:?}", expr.eval(&Env::new()).and(expr.compile::<f64, f64>(&[])))
                }
                Err(error) => error.to_string(),
            });
        assert!(has(&output, message.trim()), "{row}");
    }
    for page in [page, read("docs/exact.md"), read("docs/derivatives.md")] {
        let shown = page.split("```text\n").nth(1).unwrap().lines().next().unwrap();
        assert!(has(&snapshots, shown), "{shown}");
    }
}

/// The anchor that a heading gets.
fn anchor(heading: &str) -> String {
    let kept = heading
        .trim_start_matches(['#', ' '])
        .chars()
        .filter(|c| c.is_alphanumeric() || " -".contains(*c));
    kept.collect::<String>().to_lowercase().replace(' ', "-")
}

#[test]
fn each_link_leads_somewhere_in_the_files_and_in_rustdoc() {
    let for_rustdoc = read("src/links.md");
    for page in [files(".", "md"), files("docs", "md"), files("docs/lessons", "md")].concat() {
        let text = read(&page);
        let defined: Vec<_> = text
            .lines()
            .filter(|line| line.starts_with('['))
            .filter_map(|line| line.split_once("]: "))
            .collect();
        for (label, _) in &defined {
            assert!(for_rustdoc.contains(&format!("{label}]: ")), "src/links.md lacks {label}]");
        }
        let inline = text.split("](").skip(1).map(|rest| rest.split(')').next().unwrap());
        for target in inline.chain(defined.iter().map(|(_, target)| *target)) {
            let (file, wanted) = target.split_once('#').unwrap_or((target, ""));
            let file = if file.is_empty() { page.clone() } else { page.with_file_name(file) };
            let has_anchor =
                || read(&file).lines().any(|line| line.starts_with('#') && anchor(line) == wanted);
            assert!(file.exists() && (wanted.is_empty() || has_anchor()), "{target} in {page:?}");
        }
    }
}

#[test]
fn the_readme_opens_with_the_macro_and_its_tree() {
    let first_screen = read("README.md").lines().take(30).collect::<Vec<_>>().join("\n");
    let drawing = monk::ast!(a + b * c - d).draw();
    assert!(first_screen.contains(&format!("```text\n{drawing}\n```")));
    assert!(first_screen.contains("`monk!(a + b * c - d)` expands to:"));
}
