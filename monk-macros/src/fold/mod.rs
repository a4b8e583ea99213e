//! Finds the constant subtrees and their values.

mod builtins;
mod constant;
mod operators;
mod unfolded;

pub use constant::{Constant, Type};
pub use unfolded::runs_as_folded;

use crate::check;
use crate::read::Source;
use constant::Float;
use monk_runtime::builtin::Builtin;
use monk_syntax::diagnostic::Diagnostic;
use monk_syntax::meaning::{BinaryOp, Meaning, UnaryOp};
use monk_syntax::token::{Leaf, Op};
use monk_syntax::tree::{NodeKind, Tree};
use proc_macro2::TokenTree;

/// How much to compute.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Folding {
    Nothing,
    /// For the modes, where operators run in their operands' type: only what makes `2 * sqrt(x)`
    /// and `sqrt(2)` mean what they do in `monk!`.
    Literals,
    Everything,
}

/// What is known of a node's value.
#[derive(Clone, Copy, Debug)]
pub enum Fact {
    Unknown,
    /// Not constant, but visibly a float.
    Float,
    /// A literal, or a minus sign on one, which is best left as it was written.
    Literal(Constant),
    Computed(Constant),
    /// Constant, but with no value.
    Failed,
}

impl Fact {
    pub fn constant(&self) -> Option<Constant> {
        match *self {
            Self::Literal(constant) | Self::Computed(constant) => Some(constant),
            _ => None,
        }
    }

    fn is_float(&self) -> bool {
        matches!(
            self,
            Self::Float | Self::Literal(Constant::Float(_)) | Self::Computed(Constant::Float(_))
        )
    }
}

/// Why an operation on constants gives none.
pub enum Failure {
    /// It depends on a type that only rustc can see.
    LeftToRustc,
    /// An error unless a short circuit skips it.
    Arithmetic(String),
    Type(String),
}

struct Folder<'a> {
    tree: Tree<'a>,
    source: &'a Source,
    folding: Folding,
    facts: Vec<Fact>,
    /// Failed arithmetic, in the order of its nodes.
    failures: Vec<(usize, Diagnostic)>,
    errors: &'a mut Vec<Diagnostic>,
}

/// One fact for each node.
pub fn fold(
    tree: Tree<'_>,
    source: &Source,
    folding: Folding,
    errors: &mut Vec<Diagnostic>,
) -> Vec<Fact> {
    let facts = Vec::with_capacity(tree.nodes.len());
    let mut folder = Folder { tree, source, folding, facts, failures: Vec::new(), errors };
    let mut has_constants = false;
    while folder.facts.len() < tree.nodes.len() {
        let fact = if matches!(folding, Folding::Nothing) {
            Fact::Unknown
        } else {
            folder.node(folder.facts.len())
        };
        has_constants |= !matches!(fact, Fact::Unknown);
        folder.facts.push(fact);
    }
    if has_constants && folding == Folding::Everything {
        folder.check_results();
        folder.errors.extend(folder.failures.into_iter().map(|(_, failure)| failure));
    }
    folder.facts
}

impl Folder<'_> {
    fn node(&mut self, node: usize) -> Fact {
        match self.tree.nodes[node].kind {
            NodeKind::Leaf(Leaf::Bool(value)) => Fact::Literal(Constant::Bool(value)),
            NodeKind::Leaf(Leaf::Literal) => self.literal(node),
            NodeKind::Prefix(Op { meaning: Meaning::Unary(op), .. }) => self.unary(node, op),
            NodeKind::Postfix(Op { meaning: Meaning::Unary(UnaryOp::Cast), .. }) => self.cast(node),
            NodeKind::Infix(Op { meaning: Meaning::Binary(op), .. }) => self.binary(node, op),
            NodeKind::Call(count) => match check::builtin(self.tree, node) {
                Some(builtin) if builtin.arity() == count as usize => self.call(node, builtin),
                _ => Fact::Unknown,
            },
            _ => Fact::Unknown,
        }
    }

    fn settle(&mut self, node: usize, result: Result<Constant, Failure>, otherwise: Fact) -> Fact {
        let own = &self.tree.nodes[node];
        let span = if matches!(own.kind, NodeKind::Call(_)) { own.span } else { own.token };
        match result {
            Ok(constant) => return Fact::Computed(constant),
            Err(Failure::LeftToRustc) => return otherwise,
            Err(_) if self.folding == Folding::Literals => return otherwise,
            Err(Failure::Arithmetic(message)) => {
                self.failures.push((node, Diagnostic::new(span, message)))
            }
            Err(Failure::Type(message)) => self.errors.push(Diagnostic::new(span, message)),
        }
        Fact::Failed
    }

    /// The value of `node` if all `operands` are constant; otherwise `otherwise`.
    fn compute<const N: usize>(
        &mut self,
        node: usize,
        operands: [usize; N],
        otherwise: Fact,
        operation: impl FnOnce([Constant; N]) -> Result<Constant, Failure>,
    ) -> Fact {
        let mut constants = [Constant::Bool(false); N];
        let (mut index, mut has_failed) = (0, false);
        while index < N {
            match self.facts[operands[index]] {
                Fact::Literal(constant) | Fact::Computed(constant) => constants[index] = constant,
                Fact::Failed => has_failed = true,
                Fact::Unknown | Fact::Float => return otherwise,
            }
            index += 1;
        }
        let is_call = matches!(self.tree.nodes[node].kind, NodeKind::Call(_));
        if has_failed {
            return Fact::Failed;
        } else if self.folding == Folding::Literals && !(is_call && otherwise.is_float()) {
            return otherwise;
        }
        match self.settle(node, operation(constants), otherwise) {
            // In a mode, a value too large for an `f32` must fail when it runs, if it is one.
            Fact::Computed(Constant::Float(float))
                if self.folding == Folding::Literals && !float.narrow.is_finite() =>
            {
                otherwise
            }
            fact => fact,
        }
    }

    fn literal(&mut self, node: usize) -> Fact {
        let [TokenTree::Literal(literal)] = self.source.trees(&self.tree.nodes[node]) else {
            return Fact::Unknown;
        };
        let is_negated = self.tree.nodes.get(node + 1).is_some_and(|next| {
            matches!(next.kind, NodeKind::Prefix(Op { meaning: Meaning::Unary(UnaryOp::Neg), .. }))
        });
        match Constant::read(literal, self.tree.token(node), is_negated) {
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
        self.compute(node, [node - 1], otherwise, |[operand]| operators::unary(op, symbol, operand))
    }

    fn cast(&mut self, node: usize) -> Fact {
        let Some(target) = cast_target(self.tree, node) else { return Fact::Unknown };
        let otherwise = if matches!(target, Type::Float(_)) { Fact::Float } else { Fact::Unknown };
        self.compute(node, [node - 1], otherwise, |[operand]| operators::cast(operand, target))
    }

    fn binary(&mut self, node: usize, op: BinaryOp) -> Fact {
        let [left, right] = self.tree.pair(node);
        if matches!((&self.facts[left], &self.facts[right]), (Fact::Unknown, Fact::Unknown)) {
            return Fact::Unknown;
        }
        if let Some(Constant::Bool(value)) = self.facts[left].constant()
            && op.short_circuits_on() == Some(value)
        {
            let skipped = self.failures.partition_point(|(failed, _)| *failed <= left);
            self.failures.truncate(skipped);
            if matches!(self.facts[right], Fact::Failed) {
                return Fact::Computed(Constant::Bool(value));
            }
        }
        if op.is_arithmetic() || op.is_comparison() {
            self.float_if(self.facts[right].is_float(), left);
            self.float_if(self.facts[left].is_float(), right);
        }
        let is_float =
            op.is_arithmetic() && self.facts[left].is_float() && self.facts[right].is_float();
        let symbol = self.tree.token(node);
        let otherwise = if is_float { Fact::Float } else { Fact::Unknown };
        self.compute(node, [left, right], otherwise, |[a, b]| operators::binary(op, symbol, a, b))
    }

    fn call(&mut self, node: usize, builtin: Builtin) -> Fact {
        let (first, last) =
            if builtin.arity() == 2 { self.tree.pair(node).into() } else { (node - 1, node - 1) };
        let is_float = matches!(builtin, Builtin::Float(_))
            || self.facts[first].is_float()
            || self.facts[last].is_float();
        self.float_if(is_float, first);
        self.float_if(is_float && builtin != Builtin::Pow, last);
        let name = self.tree.called_name(node).unwrap_or_default();
        let otherwise = if is_float { Fact::Float } else { Fact::Unknown };
        self.compute(node, [first, last], otherwise, |[a, b]| builtins::call(builtin, name, a, b))
    }

    /// An unsuffixed integer constant beside a visible float becomes a float.
    fn float_if(&mut self, is_beside_float: bool, node: usize) {
        if let (true, Some(Constant::Int(value, None))) =
            (is_beside_float, self.facts[node].constant())
        {
            self.facts[node] = Fact::Computed(Constant::Float(Float::from_integer(value, None)));
        }
    }

    /// What is written out must fit some Rust type, however large the steps to it were.
    fn check_results(&mut self) {
        let mut node = self.facts.len();
        while let Some(next) = node.checked_sub(1) {
            node = next;
            let Some(constant) = self.facts[node].constant() else {
                node = if matches!(self.facts[node], Fact::Failed) {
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

/// The type after `as`, if it is a primitive by its usual name.
pub fn cast_target(tree: Tree<'_>, cast: usize) -> Option<Type> {
    Type::named(tree.token(cast).strip_prefix("as ")?)
}
