//! Turns a tree into steps, in one pass from the leaves up: it resolves names, checks types and folds
//! constants.
//!
//! Types are checked by running each operator on a sample of its operands' types, so the rules and
//! the messages are those of `eval`.

use super::call::{Argument, Call, Callee};
use super::expected::{self, Expected};
use super::nested::{Nesting, nestings};
use super::operands::{Operand, Operator, Origin, Steps};
use super::step::{Action, Step};
use crate::eval::calculator::{self, Taking};
use crate::eval::env::Env;
use crate::eval::error::{EvalError, EvalErrorKind, Fault};
use crate::eval::node::{self, check_bool_comparison, literal, users_function};
use crate::eval::operators::{self, type_fault};
use crate::eval::scalar::Type;
use crate::eval::size::{self, Held};
use crate::eval::unknown;
use crate::eval::value::Value;
use crate::expr::Expr;
use alloc::borrow::Cow;
use alloc::collections::BTreeMap;
use alloc::format;
use alloc::vec::Vec;
use monk_runtime::builtin::Builtin;
use monk_syntax::meaning::{BinaryOp, Meaning};
use monk_syntax::tree::{NodeKind, Tree};

pub(super) struct Checked {
    pub steps: Vec<Step>,
    pub calls: Vec<Call>,
}

struct Checker<'a> {
    expr: &'a Expr,
    tree: Tree<'a>,
    env: &'a Env,
    inputs: BTreeMap<&'a str, usize>,
    input_type: Type,
    expected: Vec<Expected>,
    nestings: Vec<Nesting>,
    /// The calls that wait for a parent to make them.
    nested: Vec<Call>,
    /// The constants that have been copied.
    held: Held,
    operands: Vec<Operand<'a>>,
    steps: Steps,
    calls: Vec<Call>,
}

pub(super) fn check(
    expr: &Expr,
    env: &Env,
    names: &[&str],
    input_type: Type,
    output_type: Type,
) -> Result<Checked, EvalError> {
    let mut inputs = BTreeMap::new();
    for (index, &name) in names.iter().enumerate() {
        if inputs.insert(name, index).is_some() {
            let message =
                format!("`{name}` is among the inputs twice; give each input its own name");
            return Err(Fault::new(EvalErrorKind::Arguments, message).nowhere());
        }
    }
    let (tree, expected) = (expr.tree(), expected::types(expr, env, input_type, output_type));
    let (nestings, (nested, held, operands, steps, calls)) =
        (nestings(expr, env), Default::default());
    let mut checker = Checker {
        expr,
        tree,
        env,
        inputs,
        input_type,
        expected,
        nestings,
        nested,
        held,
        operands,
        steps,
        calls,
    };
    for (node, parent) in tree.parents().into_iter().enumerate() {
        checker.node(node, parent)?;
    }
    checker.finish(output_type).map_err(|fault| fault.at(expr, tree.root()))
}

impl<'a> Checker<'a> {
    fn node(&mut self, node: usize, parent: usize) -> Result<(), EvalError> {
        let (expr, tree) = (self.expr, self.tree);
        let is_first = node != parent && tree.start(node) == tree.start(parent);
        match (tree.nodes[parent].kind, tree.nodes[parent].kind.meaning()) {
            (NodeKind::Call(_), _) if is_first => {
                let what =
                    if self.env.functions.is_empty() { "built-in function" } else { "function" };
                node::check_call(expr, self.env, parent, what)
                    .map_err(|fault| fault.at(expr, parent))?;
                let message = "a program's inputs are always there, so it has no `has`; use `eval`";
                return match node::is_has(tree, self.env, parent) {
                    true => Err(Fault::new(EvalErrorKind::UnknownName, message).at(expr, parent)),
                    false => Ok(()),
                };
            }
            (_, Some(Meaning::Assign(_))) => {
                let message = "a program cannot assign; to compare, write `==`";
                return Err(Fault::new(EvalErrorKind::Assignment, message).at(expr, parent));
            }
            // The digits of a negative literal.
            _ if is_first && literal(expr, self.env, parent).is_some() => return Ok(()),
            _ => {}
        }
        let is_bool = |operand: &Operand<'_>| operand.scalar_type() == Some(Type::Bool);
        if matches!(tree.nodes[node].kind.meaning(), Some(Meaning::Binary(op)) if op.is_comparison())
            && self.operands.iter().rev().take(2).all(is_bool)
        {
            check_bool_comparison(expr, node, parent)?;
        }
        self.steps.node = node;
        let operand = self.operand(node).map_err(|fault| fault.at(expr, node))?;
        if node == parent {
            self.operands.push(operand);
            return Ok(());
        }
        self.hand_over(operand, node, parent, is_first)
    }

    /// Does what the parent needs done before its next operand runs.
    fn hand_over(
        &mut self,
        mut operand: Operand<'a>,
        node: usize,
        parent: usize,
        is_first: bool,
    ) -> Result<(), EvalError> {
        let (expr, kind) = (self.expr, self.tree.nodes[parent].kind);
        let is_users = self.is_users_call(parent);
        match (kind, kind.op()) {
            (NodeKind::Conditional, _) if is_first => {
                operators::choice(&operand.value).map_err(|fault| fault.at(expr, node))?;
                self.steps.add(Action::Then, Type::Bool);
                return Ok(());
            }
            (NodeKind::Conditional, _) => {
                self.take(calculator::taking_of_results(expr), &mut operand);
                if node + 1 != parent {
                    self.steps.add(Action::Otherwise, operand.scalar_type().unwrap_or(Type::Bool));
                }
            }
            _ if self.nestings[node].is_nested => {}
            _ if is_users
                || self.nestings[parent].has_nested
                || kind == NodeKind::Index
                || membership(kind).is_some() =>
            {
                if let (Origin::Run, Some(type_)) = (operand.origin, operand.scalar_type()) {
                    self.steps.add(Action::Argument, type_);
                }
            }
            (_, Some(op)) if is_first && short_circuit(kind).is_some() => {
                let symbol = expr.ladder().table().symbol(op);
                operators::condition(symbol, &operand.value)
                    .map_err(|fault| fault.at(expr, parent))?;
                self.steps.add(Action::SkipIf(short_circuit(kind) == Some(true)), Type::Bool);
            }
            _ => self.take(calculator::taking(expr, parent, false), &mut operand),
        }
        self.operands.push(operand);
        Ok(())
    }

    /// Takes constant time, as it is asked once for each argument.
    fn is_users_call(&self, node: usize) -> bool {
        match self.tree.nodes[node].kind {
            NodeKind::Call(_) => {
                self.env.functions.contains_key(node::called_name(self.tree, node))
            }
            _ => users_function(self.expr, self.env, node).is_some(),
        }
    }

    fn take(&mut self, taking: Taking, operand: &mut Operand<'_>) {
        if taking == Taking::AsFloat {
            self.steps.widen(operand);
        }
    }

    fn pop(&mut self) -> Operand<'a> {
        self.operands.pop().expect("operands come before their operator")
    }

    fn operand(&mut self, node: usize) -> Result<Operand<'a>, Fault> {
        let kind = self.tree.nodes[node].kind;
        if let Some(value) = literal(self.expr, self.env, node) {
            return Ok(self.steps.constant(Cow::Owned(value?), Origin::Literals));
        } else if let Some(function) = users_function(self.expr, self.env, node) {
            let count = node::argument_count(kind);
            function.check_count(count)?;
            let expected = function.gives.map_or(self.expected[node], Expected::exactly);
            return self.call(node, Callee::Function(function.clone()), count, expected);
        }
        match (kind, node::argument_count(kind)) {
            (NodeKind::Leaf(_), _) => self.variable(self.tree.token(node)),
            (NodeKind::Conditional, _) => self.conditional(),
            (NodeKind::Index, _) => self.element(node),
            (NodeKind::Array(_), count) => self.array(count),
            _ if membership(kind).is_some() => self.member(node),
            _ if self.nestings[node].has_nested => self.nesting_comparison(node),
            (_, 1) => self.unary(node),
            // Only `min` and `max` have more than two.
            (_, count) => (1..count).try_fold(self.pop(), |right, _| {
                let left = self.pop();
                self.binary(node, left, right)
            }),
        }
    }

    fn variable(&mut self, name: &str) -> Result<Operand<'a>, Fault> {
        match (self.inputs.get(name), self.env.get(name)) {
            (Some(&index), _) => Ok(self.steps.add(Action::Input(index), self.input_type)),
            (None, Some(value)) => Ok(self.steps.constant(Cow::Borrowed(value), Origin::Constants)),
            (None, None) => {
                let constants = self.env.variables.keys().map(|name| name.as_str());
                Err(unknown::variable(name, self.inputs.keys().copied().chain(constants)))
            }
        }
    }

    fn conditional(&mut self) -> Result<Operand<'a>, Fault> {
        let (otherwise, then) = (self.pop(), self.pop());
        let advice = match (then.scalar_type(), otherwise.scalar_type()) {
            (Some(type_), Some(other)) if type_ == other => {
                return Ok(self.steps.add(Action::EndConditional, type_));
            }
            (Some(Type::Int), Some(Type::Float)) | (Some(Type::Float), Some(Type::Int)) => {
                "must have one type; write the integer as a float, as `0.0` for `0`"
            }
            (Some(_), Some(_)) => "must have one type",
            _ => "must be numbers or bools",
        };
        let (then, otherwise) = (then.value.described(), otherwise.value.described());
        Err(type_fault(format!(
            "the branches are {then} and {otherwise}, and in a program they {advice}"
        )))
    }

    fn unary(&mut self, node: usize) -> Result<Operand<'a>, Fault> {
        let (expr, operand) = (self.expr, self.pop());
        let origin = operand.origin;
        if origin != Origin::Run
            && let Some(value) =
                folded(node::unary(expr, node, operand.value.clone(), origin == Origin::Literals))?
        {
            self.steps.remove(operand);
            return Ok(self.steps.constant(value, origin));
        }
        let gives = scalar_type(node::unary(expr, node, operand.sample(), false)?)?;
        Ok(self.steps.unary(self.operator(node)?, operand, gives))
    }

    fn binary(
        &mut self,
        node: usize,
        left: Operand<'a>,
        right: Operand<'a>,
    ) -> Result<Operand<'a>, Fault> {
        let (expr, origin) = (self.expr, left.origin.max(right.origin));
        if let Some(skips_on) = short_circuit(self.tree.nodes[node].kind) {
            node::binary(expr, node, left.value, &right.value, false)?;
            return Ok(self.steps.add(Action::EndSkip(skips_on), Type::Bool));
        } else if origin != Origin::Run && left.scalar_type().is_none() {
            // No arithmetic can fail, and a chain of joined strings must grow in place.
            let (left, right) = (self.steps.remove(left), self.steps.remove(right));
            if self.tree.nodes[node].kind.meaning() == Some(Meaning::Binary(BinaryOp::Add)) {
                self.count_copy(&left)?;
                self.count_copy(&right)?;
            }
            return Ok(self.steps.constant(node::binary(expr, node, left, &right, false)?, origin));
        } else if origin != Origin::Run
            && let Some(value) = folded(node::binary(
                expr,
                node,
                left.value.clone(),
                &right.value,
                origin == Origin::Literals,
            ))?
        {
            self.steps.remove(left);
            self.steps.remove(right);
            return Ok(self.steps.constant(value, origin));
        }
        let gives = scalar_type(node::binary(expr, node, left.sample(), &right.sample(), false)?)?;
        Ok(self.steps.binary(self.operator(node)?, [left, right], gives))
    }

    fn operator(&self, node: usize) -> Result<Operator, Fault> {
        match self.tree.nodes[node].kind.meaning() {
            Some(Meaning::Unary(op)) => Some(Operator::Unary(op)),
            Some(Meaning::Binary(op)) => Some(Operator::Binary(op)),
            _ => Builtin::named(node::called_name(self.tree, node)).map(Operator::Builtin),
        }
        .ok_or_else(|| operators::no_meaning(self.tree.token(node)))
    }

    /// `array[index]`. A constant array can be looked up with an index that is computed.
    fn element(&mut self, node: usize) -> Result<Operand<'a>, Fault> {
        let (mut index, array, taking) =
            (self.pop(), self.pop(), calculator::taking(self.expr, node, false));
        taking.convert(&mut index.value);
        let (Value::Array(items), Origin::Run, Some(Type::Int)) =
            (&*array.value, index.origin, index.scalar_type())
        else {
            return self.binary(node, array, index);
        };
        let types = || items.iter().map(|item| Type::and_word(item).map(|(type_, _)| type_));
        let Some(type_) =
            types().next().flatten().filter(|&first| types().all(|type_| type_ == Some(first)))
        else {
            return Err(type_fault(
                "with an index that varies, the array must hold only integers, only floats or only bools",
            ));
        };
        self.count_copy(&array.value)?;
        let callee = Callee::Element(items.clone());
        self.operands.push(index);
        self.call(node, callee, 1, Expected::exactly(type_))
    }

    fn array(&mut self, count: usize) -> Result<Operand<'a>, Fault> {
        let elements = self.operands.split_off(self.operands.len() - count);
        let origin =
            elements.iter().map(|element| element.origin).max().unwrap_or(Origin::Literals);
        if origin == Origin::Run {
            return Err(type_fault(
                "in a program an array holds only constants; compare with `==` and join with `or`",
            ));
        }
        elements.iter().try_for_each(|element| self.count_copy(&element.value))?;
        let array =
            elements.into_iter().map(|element| self.steps.remove(element).into_owned()).collect();
        Ok(self.steps.constant(Cow::Owned(array), origin))
    }

    /// `part in whole`. A constant array can be searched for a value that is computed.
    fn member(&mut self, node: usize) -> Result<Operand<'a>, Fault> {
        node::check_chain(self.expr, self.env, node)?;
        let (whole, part) = (self.pop(), self.pop());
        if part.origin != Origin::Run || !matches!(*whole.value, Value::Array(_)) {
            return self.binary(node, part, whole);
        }
        let is_wanted = membership(self.tree.nodes[node].kind) == Some(BinaryOp::In);
        self.count_copy(&whole.value)?;
        let callee = Callee::Member { array: whole.value.into_owned(), is_wanted };
        self.operands.push(part);
        self.call(node, callee, 1, Expected::exactly(Type::Bool))
    }

    /// A comparison that makes the call which is its operand.
    fn nesting_comparison(&mut self, node: usize) -> Result<Operand<'a>, Fault> {
        let (Some(Meaning::Binary(op)), [.., left, right]) =
            (self.tree.nodes[node].kind.meaning(), &self.operands[..])
        else {
            return Err(operators::no_meaning(self.tree.token(node)));
        };
        node::binary(self.expr, node, left.sample(), &right.sample(), false)?;
        self.call(node, Callee::Compare(op), 2, Expected::exactly(Type::Bool))
    }

    /// Counts a constant of the `Env`'s that is about to be copied.
    #[allow(clippy::ptr_arg, reason = "what is owned has been counted")]
    fn count_copy(&mut self, constant: &Cow<'_, Value>) -> Result<(), Fault> {
        match constant {
            Cow::Borrowed(value) => self.held.add(size::of(value)),
            Cow::Owned(_) => Ok(()),
        }
    }

    fn call(
        &mut self,
        node: usize,
        callee: Callee,
        count: usize,
        expected: Expected,
    ) -> Result<Operand<'a>, Fault> {
        let mut arguments = Vec::with_capacity(count);
        // The array after `in` is the callee's own.
        let skipped = usize::from(matches!(callee, Callee::Member { .. }));
        for written in self.tree.operands_reversed(node).skip(skipped).take(count) {
            let operand = self.pop();
            self.count_copy(&operand.value)?;
            let nested = self.nestings[written].is_nested.then(|| self.nested.pop()).flatten();
            arguments.push(match (nested, operand.origin) {
                (Some(call), _) => Argument::Nested(call),
                (None, Origin::Run) => Argument::Computed(self.steps.type_of(&operand)),
                (None, _) => Argument::Constant(self.steps.remove(operand).into_owned()),
            });
        }
        arguments.reverse();
        let is_comparison = matches!(callee, Callee::Compare(_));
        let taking = calculator::taking(self.expr, node, !is_comparison);
        let call =
            Call { node, callee, arguments, taking, gives: expected }.without_needless_check();
        if self.nestings[node].is_nested {
            self.nested.push(call);
            return Ok(self.steps.add(Action::Nothing, expected.type_));
        }
        let computed = call.computed_types().len();
        self.calls.push(call);
        Ok(self.steps.add(Action::Call(self.calls.len() - 1, computed), expected.type_))
    }

    fn finish(mut self, output_type: Type) -> Result<Checked, Fault> {
        let mut result = self.pop();
        if output_type == Type::Float || self.expr.is_on_floats() {
            self.steps.widen(&mut result);
        }
        if result.scalar_type() != Some(output_type) {
            let (expected, found) = (output_type.sample().described(), result.value.described());
            return Err(type_fault(format!(
                "the program must give {expected}, but this is {found}"
            )));
        }
        Ok(Checked { steps: self.steps.list, calls: self.calls })
    }
}

/// The value of the left operand that skips the right one, for `&&` and `||`.
fn short_circuit(kind: NodeKind) -> Option<bool> {
    match kind.meaning() {
        Some(Meaning::Binary(op)) => BinaryOp::short_circuits_on(op),
        _ => None,
    }
}

fn membership(kind: NodeKind) -> Option<BinaryOp> {
    match kind.meaning() {
        Some(Meaning::Binary(op)) if op.is_membership() => Some(op),
        _ => None,
    }
}

fn scalar_type(sample: Cow<'_, Value>) -> Result<Type, Fault> {
    let type_ = Type::and_word(&sample).map(|(type_, _)| type_);
    type_.ok_or_else(|| type_fault(format!("a program cannot compute {}", sample.described())))
}

/// Failed arithmetic on constants is left for the run, which may never reach it.
fn folded(result: Result<Cow<'_, Value>, Fault>) -> Result<Option<Cow<'_, Value>>, Fault> {
    match result {
        Err(Fault { kind: EvalErrorKind::Arithmetic(_), .. }) => Ok(None),
        result => result.map(Some),
    }
}
