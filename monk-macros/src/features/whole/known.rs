//! The operands whose value counts in a range, where that of the others is their type's.

use monk_pipeline::primitive::Type;
use monk_pipeline::read::{Form, Source};
use monk_syntax::tree::Tree;
use proc_macro2::TokenTree;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Known {
    /// `x`, and also `SCALE`, which may be a static or a variable.
    #[default]
    ByType,
    /// `u8::MAX`, `i64::MIN` or `usize::BITS`
    Limit,
    /// `const { SCALE }`
    ConstBlock,
}

impl Known {
    pub fn of(tree: Tree<'_>, source: &Source, node: usize) -> Self {
        let own = &tree.nodes[node];
        match (source.form(own), source.trees(own)) {
            (Form::BlockLike, [TokenTree::Ident(keyword), _]) if keyword == "const" => {
                Self::ConstBlock
            }
            (Form::Path, _)
                if matches!(item_of_integer(tree.token(node)), Some("MIN" | "MAX" | "BITS")) =>
            {
                Self::Limit
            }
            _ => Self::ByType,
        }
    }
}

/// The `MAX` of `u8::MAX`, `<u8>::MAX`, `std::u8::MAX` or `core::primitive::u8::MAX`.
pub(super) fn item_of_integer(path: &str) -> Option<&str> {
    let (owner, item) = path.rsplit_once("::")?;
    let segments: Vec<_> = owner.trim_matches(['<', '>', ':']).split("::").collect();
    let ([name] | ["std" | "core", name] | ["std" | "core", "primitive", name]) = segments[..]
    else {
        return None;
    };
    matches!(Type::named(name), Some(Type::Int(_))).then_some(item)
}

/// Whether an operand is like `SCALE`, `Self::SCALE` or `TABLE.len()`, and so may be a constant.
pub fn named_constant(tree: Tree<'_>, source: &Source, operand: usize) -> bool {
    let first = tree.start(operand);
    let name = tree.token(first).rsplit("::").next().unwrap_or_default();
    let is_fixed = |node: usize| {
        let own = &tree.nodes[node];
        own.size > 1 || matches!(source.form(own), Form::Path | Form::Literal(_))
    };
    matches!(source.form(&tree.nodes[first]), Form::Path)
        && name.starts_with(char::is_uppercase)
        && (first..=operand).all(is_fixed)
}
