//! Finds the names and literals that have an action, and refuses those that should have one.
//!
//! | In `f(user.age, 2).round(-1) > -2.5` | Becomes |
//! |---|---|
//! | `user.age` | `names("user.age")` |
//! | `-2.5` | `literals(-2.5)` |
//! | `-1`, which is a whole argument | Itself |
//! | `f` and `2` | Themselves, or with a `calls` line `"f"` and `literals(2)` |

use monk_pipeline::Parsed;
use monk_pipeline::primitive::Type;
use monk_pipeline::read::{Form, Glue, Language, LiteralValue, Source};
use monk_syntax::diagnostic::{Diagnostic, excerpt};
use monk_syntax::ladder::{Subject, Subjects};
use monk_syntax::token::Leaf;
use monk_syntax::tree::{NodeKind, Tree};

/// What is written for a subtree that the ladder takes as one operand.
#[derive(Clone, Copy)]
pub enum Operand {
    Name,
    /// The name of a call, as a string.
    Callee,
    /// With its sign, for this action.
    Literal(Subject),
    /// `-2.5` as it is, whatever the ladder's `-` does.
    Signed,
}

/// One for each node.
pub fn operands(
    Parsed { tree, source, .. }: Parsed<'_>,
    subjects: Subjects,
    errors: &mut Vec<Diagnostic>,
) -> Vec<Option<Operand>> {
    let mut operands = vec![None; tree.nodes.len()];
    let leaves = Leaves { tree, source, subjects, parents: &tree.parents() };
    for (leaf, own) in tree.nodes.iter().enumerate() {
        match (own.kind, source.form(own)) {
            _ if source.origin(own).language != Language::Monk => {}
            (NodeKind::Leaf(Leaf::Name), _) if leaves.is_acted_callee(leaf) => {
                operands[leaf] = Some(Operand::Callee);
            }
            (NodeKind::Leaf(Leaf::Name), Form::Variable | Form::Path)
                if subjects.has(Subject::Name) =>
            {
                if let Some(name) = leaves.name(leaf) {
                    operands[name] = Some(Operand::Name);
                }
            }
            (NodeKind::Leaf(Leaf::Literal | Leaf::Bool(_)), _) => match leaves.signed(leaf) {
                literal if subjects.has_literals() && !leaves.is_entire_item(literal) => {
                    match leaves.taker(leaf, literal) {
                        Ok(subject) => operands[literal] = Some(Operand::Literal(subject)),
                        Err(error) => errors.push(error),
                    }
                }
                literal if literal != leaf => operands[literal] = Some(Operand::Signed),
                _ => {}
            },
            _ => {}
        }
    }
    operands
}

struct Leaves<'a> {
    tree: Tree<'a>,
    source: &'a Source,
    subjects: Subjects,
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

    /// Whether it is the `f` of an `f(x)` that goes to `calls`. `(f)(x)` is Rust's call.
    fn is_acted_callee(&self, node: usize) -> bool {
        let own = &self.tree.nodes[node];
        self.subjects.has(Subject::Call)
            && matches!(own.kind, NodeKind::Leaf(Leaf::Name))
            && matches!(self.form(node), Form::Variable | Form::Path)
            && self.source.origin(own).language == Language::Monk
            && self.is_called(node)
            && self
                .bare_in(node)
                .is_some_and(|call| matches!(self.tree.nodes[call].kind, NodeKind::Call(_)))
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

    /// The action for the literal at `leaf`, which with its sign is `signed`.
    fn taker(&self, leaf: usize, signed: usize) -> Result<Subject, Diagnostic> {
        let (span, quoted) = (self.tree.nodes[signed].span, excerpt(self.tree.source(signed)));
        let kind = match self.form(leaf) {
            Form::Literal(
                LiteralValue::Float { .. } | LiteralValue::Int { suffix: Some(Type::Float(_)), .. },
            ) => Subject::Float,
            Form::Literal(LiteralValue::Int { .. }) => Subject::Integer,
            Form::Literal(LiteralValue::Str(_)) => Subject::Text,
            Form::Literal(_) => Subject::Literal,
            _ => Subject::Bool,
        };
        let message = match (self.subjects.taker_of(kind), kind.literal_type(), self.form(leaf)) {
            (Some(Subject::Integer), _, Form::Literal(LiteralValue::Int { digits, .. }))
                if [if signed == leaf { "" } else { "-" }, digits]
                    .concat()
                    .parse::<i64>()
                    .is_err() =>
            {
                format!("`{quoted}` does not fit in `i64`")
            }
            (Some(taker), ..) => return Ok(taker),
            (None, Some(wanted), _) => format!(
                "`{quoted}` is {} that this ladder has no action for; add `|value: {wanted}| …` to its `literals`",
                kind.noun()
            ),
            (None, None, _) => format!(
                "`{quoted}` is no `i64`, `f64`, `bool` or `&str`, so this ladder has no action for it; \
                 write a string in double quotes, or a value of your own in braces"
            ),
        };
        Err(Diagnostic::new(span, message))
    }

    /// Whether it is all of an argument of Rust's, an element, an index, a field's value or a range's end.
    fn is_entire_item(&self, literal: usize) -> bool {
        self.bare_in(literal).is_some_and(|parent| match self.tree.nodes[parent].kind {
            NodeKind::Call(_) => !self.is_acted_callee(self.tree.callee(parent)),
            NodeKind::Array(_) | NodeKind::Tuple(_) => true,
            NodeKind::Index => parent == literal + 1,
            _ => matches!(
                self.form(parent),
                Form::Glue(Glue::Range { .. } | Glue::Repeat | Glue::Label)
            ),
        })
    }
}
