//! Finds what in a text has no action, before any action runs.

use super::literal::{Literal, TypeOfLiterals};
use super::spaced::{dotted, is_spaced, kept};
use alloc::format;
use monk_syntax::diagnostic::{Diagnostic, excerpt};
use monk_syntax::ladder::{Fixity, Subject, Subjects, Table};
use monk_syntax::limits::MAX_OPERATORS;
use monk_syntax::meaning::Meaning;
use monk_syntax::parser::Room;
use monk_syntax::refusal::refusal;
use monk_syntax::span::Span;
use monk_syntax::text::{Extent, Scanner, parse_language};
use monk_syntax::token::{Leaf, Op};
use monk_syntax::tree::{Node, NodeKind, Tree};

/// A ladder, and what it has actions for.
#[derive(Clone, Copy)]
pub struct Language {
    /// Its operators. Those with an action have the meaning `Custom`.
    pub table: &'static Table,
    /// The rest.
    pub subjects: Subjects,
    /// Whether the user's tree may borrow names from the text.
    pub lends_names: bool,
    /// The functions of its `scan` lines.
    pub scanners: &'static [Scanner],
}

/// A node that is part of a later one's action: the `2` of `-2`, the `a` of `a.b` or the `f` of `f(x)`.
/// Text has no other leaf of this kind.
const PART: NodeKind = NodeKind::Leaf(Leaf::Foreign);

/// Why the action with no type cannot take a literal: the type that it does take.
pub(super) type Misfit = fn(Literal<'_>) -> Option<&'static str>;

pub(super) fn misfit<L: TypeOfLiterals>(literal: Literal<'_>) -> Option<&'static str> {
    L::of(literal).is_none().then_some(L::NAME)
}

/// Puts the nodes of `text` in `room`, where each is a `PART` or has an action. A signed number is a
/// leaf with the span of its sign and the token of its digits, and a name with fields is their last.
/// Gives where the expression ends.
pub(super) fn parse_and_check(
    room: &mut Room,
    text: &str,
    extent: Extent,
    language: Language,
    misfit: Misfit,
) -> Result<usize, Diagnostic> {
    let end = parse_language(room, text, language.table, language.scanners, extent)?;
    let nodes = &mut room.nodes[..];
    check_length(nodes)?;
    if language.table.has_monks_rules() {
        let tree = Tree { nodes, text };
        (0..nodes.len()).find_map(|node| refusal(tree, node)).map_or(Ok(()), Err)?;
    }
    let mut checker = Checker { nodes, text, language, misfit, first_error: None };
    // From the root down, as a parent decides what its operands are.
    for node in (0..checker.nodes.len()).rev() {
        checker.node(node);
    }
    checker.first_error.map_or(Ok(end), Err)
}

/// The parser limits nesting, but a long chain is as deep a tree.
fn check_length(nodes: &[Node]) -> Result<(), Diagnostic> {
    if nodes.len() <= MAX_OPERATORS {
        return Ok(());
    }
    let mut operators = 0;
    for node in nodes {
        operators += match node.kind {
            NodeKind::Conditional => 2,
            NodeKind::Pattern(_, op) => usize::from(op.fixity != Fixity::Operand),
            kind => usize::from(kind.op().is_some()),
        };
        if operators > MAX_OPERATORS {
            let message = "this passes the limit of 2,048 operators; split it into several";
            return Err(Diagnostic::new(node.token, message));
        }
    }
    Ok(())
}

/// The literal of a leaf that has been checked.
#[inline]
pub(super) fn literal<'a>(node: &Node, leaf: Leaf, text: &'a str) -> Literal<'a> {
    Literal { leaf, text: node.token.of(text), is_negative: node.size > 1 }
}

struct Checker<'a> {
    nodes: &'a mut [Node],
    text: &'a str,
    language: Language,
    misfit: Misfit,
    first_error: Option<Diagnostic>,
}

impl Checker<'_> {
    #[inline(always)]
    fn node(&mut self, node: usize) {
        let kind = self.nodes[node].kind;
        match kind {
            NodeKind::Leaf(Leaf::Foreign | Leaf::Word | Leaf::Scanned(_))
            | NodeKind::Pattern(..) => {}
            NodeKind::Leaf(Leaf::Name) => self.require(Subject::Name, node),
            NodeKind::Leaf(leaf) => self.literal(node, leaf),
            NodeKind::Prefix(op) if self.take_sign(node, op) => {}
            NodeKind::Prefix(op) | NodeKind::Infix(op) | NodeKind::Postfix(op) => {
                if !matches!(op.meaning, Meaning::Custom) {
                    self.refuse(self.nodes[node].token, "an operator");
                }
            }
            NodeKind::Field => self.dotted_name(node),
            NodeKind::Call(_) => self.call(node),
            NodeKind::Conditional => self.require(Subject::Choice, node),
            NodeKind::Index => self.refuse(self.nodes[node].span, "an index"),
            _ => self.refuse(self.nodes[node].span, "an array"),
        }
    }

    /// Makes one literal of a minus sign and its number, if this prefix operator is that.
    fn take_sign(&mut self, node: usize, op: Op) -> bool {
        let Node { kind, token, grouped, .. } = self.nodes[node - 1];
        let NodeKind::Leaf(leaf @ (Leaf::Int(_) | Leaf::Float(_) | Leaf::Literal)) = kind else {
            return false;
        };
        let is_sign = !grouped && self.language.table.symbol(op) == "-";
        if is_sign {
            (self.nodes[node].kind, self.nodes[node].token) = (kind, token);
            self.nodes[node - 1].kind = PART;
            self.literal(node, leaf);
        }
        is_sign
    }

    #[inline]
    fn require(&mut self, subject: Subject, node: usize) {
        if !self.language.subjects.has(subject) {
            self.refuse(self.nodes[node].span, subject.noun());
        }
    }

    fn literal(&mut self, node: usize, leaf: Leaf) {
        let (literal, span) = (literal(&self.nodes[node], leaf, self.text), self.nodes[node].span);
        let wanted = match self.language.subjects.taker_of(literal.kind()) {
            None => return self.refuse(span, literal.kind().noun()),
            Some(Subject::Literal) => (self.misfit)(literal),
            Some(Subject::Integer) => misfit::<i64>(literal),
            Some(Subject::Float) if leaf == Leaf::Literal => misfit::<f64>(literal),
            Some(_) => None,
        };
        if let Some(wanted) = wanted {
            let quoted = excerpt(span.of(self.text));
            self.report(Diagnostic::new(span, format!("`{quoted}` does not fit in `{wanted}`")));
        }
    }

    fn dotted_name(&mut self, last: usize) {
        let (mut first, span) = (last - 1, self.nodes[last].span);
        while matches!(self.nodes[first], Node { kind: NodeKind::Field, grouped: false, .. }) {
            self.nodes[first].kind = PART;
            first -= 1;
        }
        if !self.take_bare_name(first) {
            return self.refuse(span, "a field of a value");
        }
        self.require(Subject::Name, last);
        let words = &self.nodes[first..=last];
        if self.language.lends_names && is_spaced(words) && kept(dotted(words, self.text)).is_none()
        {
            self.report(Diagnostic::new(span, "write this name with no spaces around its dots"));
        }
    }

    fn call(&mut self, call: usize) {
        let callee = Tree { nodes: self.nodes, text: self.text }.callee(call);
        match self.take_bare_name(callee) {
            true => self.require(Subject::Call, call),
            false => self.refuse(self.nodes[call].span, "a call of more than a bare name"),
        }
    }

    fn take_bare_name(&mut self, node: usize) -> bool {
        let own = &mut self.nodes[node];
        let is_bare = matches!(own.kind, NodeKind::Leaf(Leaf::Name)) && !own.grouped;
        if is_bare {
            own.kind = PART;
        }
        is_bare
    }

    #[cold]
    fn refuse(&mut self, span: Span, noun: &str) {
        let quoted = excerpt(span.of(self.text));
        let message = format!("`{quoted}` is {noun} that this ladder has no action for");
        self.report(Diagnostic::new(span, message));
    }

    /// Of two that start alike, the outer one explains the other.
    fn report(&mut self, error: Diagnostic) {
        if self.first_error.as_ref().is_none_or(|first| error.span.start < first.span.start) {
            self.first_error = Some(error);
        }
    }
}
