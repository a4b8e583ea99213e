//! Computes each node's fact from those of its operands.

use super::constant::{Constant, Failure, Float};
use super::fact::{Fact, Folded};
use super::{builtins, operators};
use crate::parsed::Parsed;
use crate::primitive::Type;
use crate::read::{CastTarget, Form, Language, Source};
use monk_runtime::builtin::Builtin;
use monk_syntax::diagnostic::Diagnostic;
use monk_syntax::light::both;
use monk_syntax::meaning::{BinaryOp, Meaning, UnaryOp};
use monk_syntax::token::{Leaf, Op};
use monk_syntax::tree::{NodeKind, Tree};

#[derive(Clone, Copy)]
pub struct Options<'a> {
    /// Otherwise arithmetic that has no value is left to fail when it runs.
    pub reports_failures: bool,
    /// Otherwise operators on floats are left to rustc, which knows whether they are `f32`s.
    pub folds_floats: bool,
    /// For each node, whether it is an operator that means something else than in `monk!`. May be empty.
    pub skipped: &'a [bool],
}

impl Default for Options<'_> {
    fn default() -> Self {
        Self { reports_failures: true, folds_floats: true, skipped: &[] }
    }
}

impl Options<'_> {
    pub fn skips(&self, node: usize) -> bool {
        node < self.skipped.len() && self.skipped[node]
    }
}

pub struct Folder<'a> {
    pub(super) tree: Tree<'a>,
    pub(super) source: &'a Source,
    options: Options<'a>,
    pub(super) facts: Vec<Fact>,
    /// Failed arithmetic, in the order of its nodes.
    failures: Vec<(usize, Diagnostic)>,
    /// Divisions that left a remainder, until they are reported or a cast says that it was meant.
    inexact: Vec<usize>,
    truncated: Vec<usize>,
    errors: &'a mut Vec<Diagnostic>,
}

pub fn fold(
    Parsed { tree, source, .. }: Parsed<'_>,
    options: Options<'_>,
    errors: &mut Vec<Diagnostic>,
) -> Folded {
    let mut folder = Folder {
        tree,
        source,
        options,
        facts: Vec::with_capacity(tree.nodes.len()),
        failures: Vec::new(),
        inexact: Vec::new(),
        truncated: Vec::new(),
        errors,
    };
    let mut has_constants = false;
    while folder.facts.len() < tree.nodes.len() {
        let fact = folder.node(folder.facts.len());
        has_constants |= !matches!(fact, Fact::Unknown);
        folder.facts.push(fact);
    }
    if has_constants && options.reports_failures {
        folder.check_results();
        folder.errors.extend(folder.failures.into_iter().map(|(_, failure)| failure));
    }
    Folded { facts: folder.facts, truncated: folder.truncated }
}

/// The value of the literal at `node`.
pub fn literal(tree: Tree<'_>, source: &Source, node: usize) -> Result<Constant, Failure> {
    let Form::Literal(literal) = source.form(&tree.nodes[node]) else {
        return Err(Failure::LeftToRustc);
    };
    let is_negated = tree.nodes.get(node + 1).is_some_and(|next| {
        matches!(next.kind, NodeKind::Prefix(Op { meaning: Meaning::Unary(UnaryOp::Neg), .. }))
    });
    Constant::read(literal, tree.token(node), is_negated)
}

impl Folder<'_> {
    fn node(&mut self, node: usize) -> Fact {
        let origin = self.source.origin(&self.tree.nodes[node]);
        match (self.tree.nodes[node].kind, self.source.form(&self.tree.nodes[node])) {
            (NodeKind::Leaf(Leaf::Bool(value)), _) => Fact::Literal(Constant::Bool(value)),
            (NodeKind::Leaf(_), Form::Literal(_)) => self.literal(node),
            _ if self.options.skips(node) => Fact::Unknown,
            (NodeKind::Prefix(Op { meaning: Meaning::Unary(op), .. }), _) => self.unary(node, op),
            (kind, _) if matches!(origin.language, Language::Rust) => self.in_rust(node, kind),
            (_, &Form::Cast(CastTarget::Primitive(target))) => self.cast(node, target),
            (NodeKind::Infix(Op { meaning: Meaning::Binary(op), .. }), _) => self.binary(node, op),
            (_, Form::Construct(construct)) => self.choice(node, construct),
            (NodeKind::Call(count), _) => match self.source.builtin(self.tree, node) {
                Some(builtin) if builtin.takes(count as usize) => self.call(node, builtin),
                _ => Fact::Unknown,
            },
            _ => Fact::Unknown,
        }
    }

    /// Rust has no exact constants and turns no integer into a float, but a cast may need the value.
    fn in_rust(&mut self, node: usize, kind: NodeKind) -> Fact {
        let NodeKind::Infix(Op { meaning: Meaning::Binary(op), .. }) = kind else {
            return Fact::Unknown;
        };
        match both(self.tree.pair(node), |operand| self.facts[operand].constant()) {
            [Some(a @ Constant::Int(_, None)), Some(b @ Constant::Int(..))] => {
                operators::binary(op, "", a, b).map_or(Fact::Unknown, Fact::Computed)
            }
            _ => Fact::Unknown,
        }
    }

    pub(super) fn settle(
        &mut self,
        node: usize,
        result: Result<Constant, Failure>,
        otherwise: Fact,
    ) -> Fact {
        let own = &self.tree.nodes[node];
        let span = if matches!(own.kind, NodeKind::Call(_)) { own.span } else { own.token };
        match result {
            Ok(constant) => return Fact::Computed(constant),
            Err(Failure::LeftToRustc) => return otherwise,
            Err(_) if !self.options.reports_failures => return otherwise,
            Err(Failure::Arithmetic(message)) => {
                self.failures.push((node, Diagnostic::new(span, message)))
            }
            Err(Failure::Type(message)) => self.errors.push(Diagnostic::new(span, message)),
        }
        Fact::Failed
    }

    /// The value of `node` if all `operands` are constant; otherwise `otherwise`.
    fn compute(
        &mut self,
        node: usize,
        operands: &[usize],
        otherwise: Fact,
        operation: impl FnOnce(&[Constant]) -> Result<Constant, Failure>,
    ) -> Fact {
        let (mut constants, mut has_failed) = (Vec::new(), false);
        let is_builtin = matches!(self.tree.nodes[node].kind, NodeKind::Call(_));
        let leaves_floats = !self.options.folds_floats && !is_builtin;
        for &operand in operands {
            match self.facts[operand] {
                fact if fact.is_float() && leaves_floats => return otherwise,
                Fact::Literal(constant) | Fact::Computed(constant) => constants.push(constant),
                Fact::Failed => has_failed = true,
                _ => return otherwise,
            }
        }
        if has_failed { Fact::Failed } else { self.settle(node, operation(&constants), otherwise) }
    }

    fn literal(&mut self, node: usize) -> Fact {
        match literal(self.tree, self.source, node) {
            Ok(constant) => Fact::Literal(constant),
            failure => self.settle(node, failure, Fact::Unknown),
        }
    }

    fn unary(&mut self, node: usize, op: UnaryOp) -> Fact {
        let operand = self.facts[node - 1];
        if let (UnaryOp::Neg, Fact::Literal(constant), NodeKind::Leaf(_)) =
            (op, operand, self.tree.nodes[node - 1].kind)
            && let Ok(negated) = operators::unary(op, "-", constant)
        {
            return Fact::Literal(negated);
        }
        let keeps_float = matches!(op, UnaryOp::Neg | UnaryOp::Plus) && operand.is_float();
        let symbol = self.tree.token(node);
        let otherwise = if keeps_float { Fact::Float } else { Fact::Unknown };
        self.compute(node, &[node - 1], otherwise, |operand| {
            operators::unary(op, symbol, operand[0])
        })
    }

    fn cast(&mut self, node: usize, target: Type) -> Fact {
        self.take_inexact(node - 1);
        let otherwise = if matches!(target, Type::Float(_)) { Fact::Float } else { Fact::Unknown };
        self.compute(node, &[node - 1], otherwise, |operand| operators::cast(operand[0], target))
    }

    fn binary(&mut self, node: usize, op: BinaryOp) -> Fact {
        let [left, right] = self.tree.pair(node);
        // The calculator's power is no operator of Rust's, and is refused.
        if matches!((&self.facts[left], &self.facts[right]), (Fact::Unknown, Fact::Unknown))
            || matches!(op, BinaryOp::Pow)
        {
            return Fact::Unknown;
        }
        match (self.facts[left].constant(), self.facts[right].constant()) {
            (Some(Constant::Bool(value)), _) if op.short_circuits_on() == Some(value) => {
                let is_constant = matches!(self.facts[right], Fact::Failed);
                self.skip(right);
                if is_constant {
                    return Fact::Computed(Constant::Bool(value));
                }
            }
            (Some(Constant::Int(a, None)), Some(Constant::Int(b, None)))
                if op == BinaryOp::Div && !b.is_zero() && !a.div_rem(b).1.is_zero() =>
            {
                self.inexact.push(node);
            }
            _ => {}
        }
        if op.is_arithmetic() || op.is_comparison() {
            self.float_if(self.facts[right].is_float(), left);
            self.float_if(self.facts[left].is_float(), right);
        }
        let is_float =
            op.is_arithmetic() && self.facts[left].is_float() && self.facts[right].is_float();
        let symbol = self.tree.token(node);
        let otherwise = if is_float { Fact::Float } else { Fact::Unknown };
        self.compute(node, &[left, right], otherwise, |both| {
            operators::binary(op, symbol, both[0], both[1])
        })
    }

    fn call(&mut self, node: usize, builtin: Builtin) -> Fact {
        let arguments = &self.tree.operands(node)[1..];
        let is_float = matches!(builtin, Builtin::Float(_))
            || arguments.iter().any(|&argument| self.facts[argument].is_float());
        if let (Builtin::Pow, &[base, exponent]) = (builtin, arguments) {
            self.float_if(is_float, base);
            // A base whose type is hidden is taken for a float: `pow(x, 1 / 3)` is no cube root.
            if !matches!(self.facts[base].constant(), Some(Constant::Int(..))) {
                self.report_truncation(exponent);
            }
        } else {
            arguments.iter().for_each(|&argument| self.float_if(is_float, argument));
        }
        let name = self.tree.called_name(node).unwrap_or_default();
        let otherwise = if is_float { Fact::Float } else { Fact::Unknown };
        self.compute(node, arguments, otherwise, |arguments| match *arguments {
            [only] => builtins::call(builtin, name, only, only),
            _ => arguments[1..]
                .iter()
                .try_fold(arguments[0], |a, &b| builtins::call(builtin, name, a, b)),
        })
    }

    /// An unsuffixed integer constant beside a visible float becomes a float.
    pub(super) fn float_if(&mut self, is_beside_float: bool, node: usize) {
        if let (true, Some(Constant::Int(value, None))) =
            (is_beside_float, self.facts[node].constant())
        {
            self.report_truncation(node);
            self.facts[node] = Fact::Computed(Constant::Float(Float::from_integer(value, None)));
        }
    }

    fn report_truncation(&mut self, node: usize) {
        if matches!(self.facts[node].constant(), Some(Constant::Int(..))) {
            let first = self.take_inexact(node);
            self.truncated.extend(first);
        }
    }

    /// Forgets the inexact divisions under `node`, and gives the first.
    fn take_inexact(&mut self, node: usize) -> Option<usize> {
        let subtree = self.tree.start(node)..=node;
        let first = self.inexact.iter().copied().find(|division| subtree.contains(division));
        self.inexact.retain(|division| !subtree.contains(division));
        first
    }

    /// Drops the failures under a node that never runs.
    pub(super) fn skip(&mut self, node: usize) {
        let (subtree, before) = (self.tree.start(node)..=node, self.failures.len());
        self.failures.retain(|(failed, _)| !subtree.contains(failed));
        if self.failures.len() < before {
            self.facts[node] = Fact::Skipped;
        }
    }

    /// What is written out must fit some Rust type, however large the steps to it were.
    fn check_results(&mut self) {
        let mut node = self.facts.len();
        while let Some(next) = node.checked_sub(1) {
            node = next;
            let Some(constant) = self.facts[node].constant() else {
                node = if matches!(self.facts[node], Fact::Failed | Fact::Skipped) {
                    self.tree.start(node)
                } else {
                    node
                };
                continue;
            };
            if !constant.can_be_written() {
                let message = format!(
                    "`{constant}` is too large for any Rust integer type; the widest have 128 bits"
                );
                self.errors.push(Diagnostic::new(self.tree.nodes[node].span, message));
            }
            node = self.tree.start(node);
        }
    }
}
