//! What a message about whole numbers suggests must compile, warn no more, and be right.

use std::fmt::Write;

const MISTAKES: &str = include_str!("../ui/whole_fixes.rs");
const MESSAGES: &str = include_str!("../ui/whole_fixes.stderr");

/// The first text that a message for this line says to write.
fn suggestion(line_number: usize) -> &'static str {
    let place = format!("--> tests/ui/whole_fixes.rs:{line_number}:");
    let message = MESSAGES.split("\nerror").find(|message| message.contains(&place));
    let (_, rest) = message.and_then(|message| message.split_once("write `")).expect(&place);
    rest.split('`').next().unwrap()
}

#[test]
fn each_suggested_fix_gives_the_right_value() {
    let (mut program, mut calls) = (String::new(), Vec::new());
    for (index, line) in MISTAKES.lines().enumerate().filter(|(_, line)| *line != "fn main() {}") {
        let Some((code, mistake)) = line.split_once("} // ") else {
            writeln!(program, "{line}").unwrap();
            continue;
        };
        writeln!(program, "{}}}", code.replacen(mistake, suggestion(index + 1), 1)).unwrap();
        calls.push(format!("{}(9);", &code["fn ".len()..code.find('(').unwrap()]));
    }
    assert!(calls.len() > 15);
    let path = concat!(env!("CARGO_TARGET_TMPDIR"), "/whole_fixes.rs");
    std::fs::write(path, format!("{program}fn main() {{ {} }}", calls.concat())).unwrap();
    trybuild::TestCases::new().pass(path);
}
