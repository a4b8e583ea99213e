//! A macro's input once it has a tree.

use super::operators::Operators;
use super::read::Source;
use monk_syntax::tree::Tree;

#[derive(Clone, Copy)]
pub struct Parsed<'a> {
    pub tree: Tree<'a>,
    /// The way back from each node to the user's tokens.
    pub source: &'a Source,
    pub operators: &'a Operators,
}
