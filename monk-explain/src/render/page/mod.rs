//! The one page, whether it is saved to a file or served.

use super::json::Json;

/// `data` is a list of the lines to show, or an object with what a live page starts from.
pub fn with(data: &Json) -> String {
    let scripts = [
        include_str!("dom.js"),
        include_str!("tree.js"),
        include_str!("reading.js"),
        include_str!("editor.js"),
        include_str!("address.js"),
        include_str!("edits.js"),
        include_str!("lessons.js"),
        include_str!("live.js"),
        include_str!("main.js"),
    ];
    // The user's text goes in last, so that it cannot be taken for a placeholder.
    include_str!("page.html")
        .replace("/*STYLE*/", include_str!("page.css"))
        .replace("/*SCRIPT*/", &scripts.join("\n"))
        .replace("/*DATA*/", &data.to_string())
}
