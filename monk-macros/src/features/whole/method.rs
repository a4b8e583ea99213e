//! Methods that whole numbers have as functions: `(a * b).min(c)` is `min(a * b, c)`.

use super::known::item_of_integer;
use crate::features::modes::governed::Governed;
use monk_pipeline::primitive::{IntType, Type};
use monk_pipeline::read::{CastTarget, Form, LiteralValue, Source};
use monk_runtime::builtin::Builtin;
use monk_runtime::whole::operation::Operation;
use monk_syntax::meaning::{BinaryOp, Meaning, UnaryOp};
use monk_syntax::tree::{NodeKind, Tree};

/// Rewriting recurses, and its text is for a person to read.
const MOST_NODES_REWRITTEN: u32 = 200;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Function {
    Min,
    Max,
    Clamp,
    Abs,
    Pow,
    DivCeil,
}

/// `a.min(b)`, `u64::min(a, b)` or `cmp::min(a, b)`.
pub struct MethodCall<'a> {
    tree: Tree<'a>,
    source: &'a Source,
    node: usize,
    function: Function,
    /// The `.min`, or the path.
    pub callee: usize,
    /// The receiver, and then the arguments.
    pub operands: Vec<usize>,
}

impl<'a> MethodCall<'a> {
    pub fn at(tree: Tree<'a>, source: &'a Source, node: usize) -> Option<Self> {
        let NodeKind::Call(_) = tree.nodes[node].kind else { return None };
        let mut operands = tree.operands(node);
        let callee = operands.remove(0);
        let (own, text) = (&tree.nodes[callee], tree.token(callee));
        let name = match (own.kind, source.form(own)) {
            (NodeKind::Field, _) if !own.grouped => {
                operands.insert(0, callee - 1);
                text
            }
            (_, Form::Path) => item_of_integer(text).or_else(|| {
                let (owner, name) = text.rsplit_once("::")?;
                matches!(owner.trim_start_matches(':'), "cmp" | "std::cmp" | "core::cmp")
                    .then_some(name)
            })?,
            _ => return None,
        };
        let function = match (name, operands.len()) {
            ("min", 2) => Function::Min,
            ("max", 2) => Function::Max,
            ("clamp", 3) => Function::Clamp,
            ("abs", 1) => Function::Abs,
            ("pow", 2) => Function::Pow,
            ("div_ceil", 2) => Function::DivCeil,
            _ => return None,
        };
        Some(Self { tree, source, node, function, callee, operands })
    }

    /// For `10u64.pow(n)`: the operation, and the type that Rust gives its argument.
    pub fn on_literal(&self) -> Option<(Operation, Option<IntType>)> {
        let (nodes, receiver) = (self.tree.nodes, self.operands[0]);
        let is_negated = nodes[receiver].kind.meaning() == Some(Meaning::Unary(UnaryOp::Neg));
        let type_ = match self.source.form(&nodes[receiver - usize::from(is_negated)]) {
            _ if nodes[self.callee].kind != NodeKind::Field => return None,
            Form::Literal(LiteralValue::Int { suffix: None, .. }) => None,
            Form::Literal(LiteralValue::Int { suffix: Some(Type::Int(type_)), .. }) => Some(*type_),
            _ => return None,
        };
        Some(match self.function {
            Function::Min => (Operation::Min, type_),
            Function::Max => (Operation::Max, type_),
            Function::Abs => (Operation::Abs, None),
            Function::Pow => (Operation::Pow, Some(IntType::U32)),
            // On any other it is some trait's.
            Function::DivCeil if type_.is_some_and(|type_| !type_.is_signed) => {
                (Operation::DivCeil, type_)
            }
            // Rust's `clamp` panics on bounds in the wrong order, which no operation here does.
            Function::DivCeil | Function::Clamp => return None,
        })
    }

    /// Whether it, or arithmetic that the function would take as whole numbers, can overflow.
    pub fn can_overflow(&self) -> bool {
        let (tree, source) = (self.tree, self.source);
        let is_literal = |node: usize| matches!(source.form(&tree.nodes[node]), Form::Literal(_));
        let mut waiting = vec![self.node];
        while let Some(node) = waiting.pop() {
            let overflows = match (Self::at(tree, source, node), tree.nodes[node].kind.meaning()) {
                (Some(call), _) => matches!(call.function, Function::Abs | Function::Pow),
                (_, Some(Meaning::Binary(BinaryOp::Shr))) => !is_literal(node - 1),
                (_, Some(Meaning::Binary(op))) if is_literal(tree.pair(node)[0]) => {
                    op.can_overflow() && !is_literal(node - 1)
                }
                (_, Some(Meaning::Binary(_))) => Governed::can_overflow_at(tree, source, node),
                (_, Some(Meaning::Unary(UnaryOp::Neg))) => !is_literal(node - 1),
                _ => matches!(source.builtin(tree, node), Some(Builtin::Abs | Builtin::Pow)),
            };
            if overflows {
                return true;
            }
            waiting.extend(whole_operands(tree, source, node));
        }
        false
    }

    /// Its text with functions for methods, all the way down.
    pub fn rewritten(&self) -> String {
        let (tree, source) = (self.tree, self.source);
        let text = |index: usize| match tree.nodes[self.node].size > MOST_NODES_REWRITTEN {
            true => "…".into(),
            false => {
                rewritten(tree, source, without_conversion(tree, source, self.operands[index]))
            }
        };
        let term = |index: usize| {
            let own = &tree.nodes[self.operands[index]];
            let is_loose = matches!(own.kind, NodeKind::Infix(_) | NodeKind::Construct(_));
            if is_loose { format!("({})", text(index)) } else { text(index) }
        };
        match self.function {
            Function::Min => format!("min({}, {})", text(0), text(1)),
            Function::Max => format!("max({}, {})", text(0), text(1)),
            Function::Clamp => format!("min(max({}, {}), {})", text(0), text(1), text(2)),
            Function::Abs => format!("abs({})", text(0)),
            Function::Pow => format!("pow({}, {})", text(0), text(1)),
            Function::DivCeil => format!("ceil({} / {})", term(0), term(1)),
        }
    }
}

/// The operands that would be whole numbers if `node` were one.
fn whole_operands(tree: Tree<'_>, source: &Source, node: usize) -> Vec<usize> {
    match (MethodCall::at(tree, source, node), tree.nodes[node].kind.meaning()) {
        (Some(call), _) => call.operands,
        (_, Some(Meaning::Binary(_) | Meaning::Unary(UnaryOp::Neg | UnaryOp::Plus))) => {
            tree.operands(node)
        }
        _ if source.builtin(tree, node).is_some() => tree.operands(node).split_off(1),
        _ => Vec::new(),
    }
}

fn rewritten(tree: Tree<'_>, source: &Source, node: usize) -> String {
    if let Some(call) = MethodCall::at(tree, source, node) {
        return call.rewritten();
    }
    let span = tree.nodes[node].span;
    let (mut text, mut at) = (String::new(), span.start as usize);
    for operand in whole_operands(tree, source, node) {
        let inner = tree.nodes[operand].span;
        text += &tree.text[at..inner.start as usize];
        text += &rewritten(tree, source, operand);
        at = inner.end as usize;
    }
    text + &tree.text[at..span.end as usize]
}

/// The `n` of `n.into()`, `n as _` or `n.try_into().unwrap()`. A function takes any type, so these
/// would have none to convert to.
fn without_conversion(tree: Tree<'_>, source: &Source, node: usize) -> usize {
    let receiver_of = |call: usize, names: &[&str]| {
        let NodeKind::Call(_) = tree.nodes[call].kind else { return None };
        let callee = tree.callee(call);
        (tree.nodes[callee].kind == NodeKind::Field && names.contains(&tree.token(callee)))
            .then(|| callee - 1)
    };
    let own = &tree.nodes[node];
    let tried = match own.kind.meaning() {
        Some(Meaning::Unary(UnaryOp::Try)) => Some(node - 1),
        _ => receiver_of(node, &["unwrap", "expect"]),
    };
    match source.form(own) {
        Form::Cast(CastTarget::Inferred) => node - 1,
        _ => receiver_of(node, &["into"])
            .or_else(|| receiver_of(tried?, &["try_into"]))
            .unwrap_or(node),
    }
}
