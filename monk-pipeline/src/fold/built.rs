//! On a ladder with `names` or `literals` nothing is folded. Its leaves become calls instead.
//!
//! | In `f(user.age, 2).round(-1) > -2.5` | Becomes |
//! |---|---|
//! | `user.age` | `names("user.age")` |
//! | `-2.5` | `literals(-2.5)` |
//! | `f`, `2` and `-1`, which are called or are whole arguments | Itself |

use super::fact::{Fact, Folded};
use crate::parsed::Parsed;
use crate::read::{Form, Glue, Language, LiteralValue, Source};
use monk_syntax::token::Leaf;
use monk_syntax::tree::{NodeKind, Tree};

pub fn built(Parsed { tree, source, operators }: Parsed<'_>) -> Folded {
    let functions = &operators.functions;
    let (parents, mut facts) = (tree.parents(), vec![Fact::Unknown; tree.nodes.len()]);
    for (leaf, own) in tree.nodes.iter().enumerate() {
        if source.origin(own).language != Language::Monk {
            continue;
        }
        let leaves = Leaves { tree, source, parents: &parents };
        match (own.kind, source.form(own)) {
            (NodeKind::Leaf(Leaf::Name), Form::Variable | Form::Path)
                if functions.names.is_some() =>
            {
                if let Some(name) = leaves.name(leaf) {
                    facts[name] = Fact::Name;
                }
            }
            (NodeKind::Leaf(Leaf::Literal | Leaf::Bool(_)), _) => match leaves.signed(leaf) {
                literal if functions.literals.is_some() && !leaves.is_entire_item(literal) => {
                    facts[literal] = Fact::Wrapped;
                }
                // Its sign is part of it, whatever the ladder's `-` calls.
                literal if literal != leaf => facts[literal] = Fact::Signed,
                _ => {}
            },
            _ => {}
        }
    }
    Folded { facts, truncated: Vec::new() }
}

struct Leaves<'a> {
    tree: Tree<'a>,
    source: &'a Source,
    parents: &'a [usize],
}

impl Leaves<'_> {
    fn form(&self, node: usize) -> &Form {
        self.source.form(&self.tree.nodes[node])
    }

    /// Its parent, unless it is the root or is in parentheses.
    fn bare_in(&self, node: usize) -> Option<usize> {
        (self.parents[node] != node && !self.tree.nodes[node].grouped).then_some(self.parents[node])
    }

    fn is_called(&self, node: usize) -> bool {
        let parent = self.parents[node];
        matches!(self.tree.nodes[parent].kind, NodeKind::Call(_) | NodeKind::Struct(_))
            && parent != node
            && self.tree.start(parent) == self.tree.start(node)
    }

    /// The name that starts at `leaf`, with its fields, unless Rust needs it as it is.
    fn name(&self, leaf: usize) -> Option<usize> {
        let parent = self.parents[leaf];
        // `Options { descending }` and `[x; length]`
        let is_rusts = matches!(self.tree.nodes[parent].kind, NodeKind::Struct(_))
            || matches!(self.form(parent), Form::Glue(Glue::Repeat)) && parent == leaf + 1;
        if is_rusts || self.is_called(leaf) || self.tree.token(leaf) == "self" {
            return None;
        }
        let is_part = |&field: &usize| {
            self.source.is_named_field(&self.tree.nodes[field]) && !self.is_called(field)
        };
        std::iter::successors(Some(leaf), |&name| self.bare_in(name).filter(is_part)).last()
    }

    /// A number with its minus sign, or else the literal alone.
    fn signed(&self, leaf: usize) -> usize {
        let is_number = matches!(
            self.form(leaf),
            Form::Literal(LiteralValue::Int { .. } | LiteralValue::Float { .. })
        );
        let is_sign = |&parent: &usize| {
            is_number
                && matches!(self.tree.nodes[parent].kind, NodeKind::Prefix(_))
                && self.tree.token(parent) == "-"
        };
        self.bare_in(leaf).filter(is_sign).unwrap_or(leaf)
    }

    /// Whether it is all of an argument, an element, an index, a field's value or a range's end.
    fn is_entire_item(&self, literal: usize) -> bool {
        self.bare_in(literal).is_some_and(|parent| match self.tree.nodes[parent].kind {
            NodeKind::Call(_) | NodeKind::Array(_) | NodeKind::Tuple(_) => true,
            NodeKind::Index => parent == literal + 1,
            _ => matches!(
                self.form(parent),
                Form::Glue(Glue::Range { .. } | Glue::Repeat | Glue::Label)
            ),
        })
    }
}
