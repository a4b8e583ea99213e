//! A span from a ladder, and that of a `ParseError`, in a report by ariadne.

use ariadne::{Config, IndexType, Label, Report, ReportKind, Source};
use std::ops::Range;

fn report(text: &str, span: Range<usize>, message: &str) -> String {
    // A span counts bytes, and ariadne would otherwise count characters.
    let config = Config::new().with_index_type(IndexType::Byte).with_color(false);
    let mut shown = Vec::new();
    Report::build(ReportKind::Error, span.clone())
        .with_config(config)
        .with_label(Label::new(span).with_message(message))
        .finish()
        .write(Source::from(text), &mut shown)
        .unwrap();
    String::from_utf8(shown).unwrap()
}

monk::ladder! {
    last_name -> Range<usize> {
        left "+" => |_, b| b;
        names => |_| at;
        span at;
    }
}

/// The characters of `text` that the report underlines.
fn underlined(report: &str, text: &str) -> String {
    let mut lines = report.lines().skip_while(|line| !line.ends_with(text));
    let pairs = lines.next().unwrap().chars().zip(lines.next().unwrap().chars());
    pairs.filter(|(_, mark)| "─┬".contains(*mark)).map(|(own, _)| own).collect()
}

#[test]
fn a_report_underlines_a_node() {
    let text = "größe + (höhe)";
    let shown = report(text, last_name::parse(text).unwrap(), "this has no value");
    assert!(underlined(&shown, text) == "höhe" && shown.contains("this has no value"), "{shown}");
}

#[test]
fn a_report_underlines_a_mistake_in_the_text() {
    let text = "größe höhe + b";
    let error = last_name::parse(text).unwrap_err();
    assert_eq!(underlined(&report(text, error.span(), error.message()), text), "höhe");
}
