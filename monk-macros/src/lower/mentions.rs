//! The variables that a piece of code names. `self.rows[i].len()` names `self.rows` and `i`.
//!
//! This goes by the text, as a block or a macro call is not read. A name too many only makes a
//! caller more careful.

use super::shape::Shapes;

#[derive(Clone, Copy)]
pub struct Mention<'a> {
    /// A name with its fields.
    pub path: &'a str,
    pub used: Use,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Use {
    /// `&x`
    Borrowed,
    /// `x = …`, `x += …` or `&mut x`
    Changed,
    /// `f(x)`, which may move it.
    Passed,
    Other,
}

impl Use {
    fn between(before: &str, after: &str) -> Self {
        let operator = after.trim_start().split(' ').next().unwrap_or_default();
        let is_assigned = operator.ends_with('=') && !matches!(operator, "==" | "!=" | "<=" | ">=");
        if is_assigned || before.ends_with("mut ") {
            Self::Changed
        } else if before.ends_with('&') {
            Self::Borrowed
        } else if before.trim_end().ends_with(['(', ',']) && after.starts_with([')', ',']) {
            Self::Passed
        } else {
            Self::Other
        }
    }
}

impl Mention<'_> {
    /// Whether one is the other, or a part of it.
    pub fn overlaps(self, other: Self) -> bool {
        self.path.split('.').zip(other.path.split('.')).all(|(own, theirs)| own == theirs)
    }
}

pub fn mentions<'a>(shapes: Shapes<'a>, node: usize) -> Vec<Mention<'a>> {
    let is_in_word = |next: char| next.is_alphanumeric() || next == '_';
    let (text, mut found, mut at) = (shapes.tree.source(node), Vec::new(), 0);
    while let Some(offset) = text[at..].find(|next| is_in_word(next) || next == '"') {
        let (before, rest) = text.split_at(at + offset);
        let length = match rest.strip_prefix('"') {
            Some(string) => string.find('"').map_or(rest.len(), |end| end + 2),
            None => rest.find(|next| !is_in_word(next) && next != '.').unwrap_or(rest.len()),
        };
        let length = rest[..length].find("..").unwrap_or(length);
        let (path, after) = rest.split_at(length);
        at = before.len() + length;
        let is_member = before.ends_with("::") || before.ends_with('.') && !before.ends_with("..");
        let is_called = after.starts_with(['(', '!']) || after.starts_with("::");
        let path = if is_called { path.rsplit_once('.').unwrap_or_default().0 } else { path };
        let is_name = path.starts_with(|first: char| first.is_alphabetic() || first == '_');
        if is_name && !is_member && !matches!(path, "mut" | "as" | "unsafe") {
            found.push(Mention { path, used: Use::between(before, after) });
        }
    }
    found
}

pub fn have_a_name_in_common(shapes: Shapes<'_>, nodes: [usize; 2]) -> bool {
    let [first, second] = nodes.map(|node| mentions(shapes, node));
    first.iter().any(|&own| second.iter().any(|&other| own.overlaps(other)))
}
