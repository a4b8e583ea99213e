//! Turns a tree into instructions, in one pass from the leaves up.
//!
//! Types are checked by running each operator on a sample of its operands' types, so the rules and
//! the messages are those of `eval`.

use super::code::{Code, Outcomes, Side, Source};
use super::instruction::Instruction;
use super::scalar::sealed::Type;
use crate::builtin::Builtin;
use crate::eval::error::{EvalError, EvalErrorKind, Fault};
use crate::eval::machine::{check_bool_comparison, literal};
use crate::eval::value::Value;
use crate::eval::{operators, place};
use crate::expr::Expr;
use alloc::borrow::Cow;
use alloc::collections::BTreeMap;
use alloc::format;
use alloc::vec::Vec;
use monk_syntax::meaning::{BinaryOp, Meaning, UnaryOp};
use monk_syntax::token::{Leaf, Op};
use monk_syntax::tree::{NodeKind, Tree};

pub(super) struct Compiled {
    pub(super) instructions: Vec<Instruction>,
    pub(super) slots: usize,
}

/// A subtree's result. Constants and inputs cost nothing until an operator needs them.
struct Operand {
    home: Home,
    /// The constant, or a sample of the type.
    value: Value,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Home {
    Constant,
    Input(usize),
    /// In the register if it is the latest such result, else in the slot of this number.
    Computed(usize),
}

fn sample(of: Type) -> Value {
    match of {
        Type::Int => Value::Int(1),
        Type::Float => Value::Float(1.0),
        Type::Bool => Value::Bool(true),
    }
}

impl Operand {
    fn scalar_type(&self) -> Option<Type> {
        match self.value {
            Value::Int(_) => Some(Type::Int),
            Value::Float(_) => Some(Type::Float),
            Value::Bool(_) => Some(Type::Bool),
            _ => None,
        }
    }

    fn is_float(&self) -> bool {
        matches!(self.value, Value::Float(_))
    }

    /// An instruction that has this as its other operand, an integer as a float if `widens`.
    fn under(&self, code: Code, widens: bool) -> Instruction {
        let widens = widens && !self.is_float();
        let (source, operand) = match (self.home, &self.value) {
            (Home::Input(index), _) => {
                (if widens { Source::WidenedInput } else { Source::Input }, index as u64)
            }
            (Home::Computed(slot), _) => {
                (if widens { Source::WidenedSlot } else { Source::Slot }, slot as u64)
            }
            (Home::Constant, &Value::Int(value)) if !widens => {
                (Source::Constant, value.cast_unsigned())
            }
            (Home::Constant, &Value::Bool(value)) => (Source::Constant, value.into()),
            (Home::Constant, value) => (Source::Constant, value.widened().unwrap_or(0.0).to_bits()),
        };
        Instruction::new(code, source, operand)
    }
}

struct Compiler<'a> {
    expr: &'a Expr,
    tree: Tree<'a>,
    inputs: BTreeMap<&'a str, usize>,
    input_type: Type,
    operands: Vec<Operand>,
    /// For each computed result that is still needed, whether it is a float.
    live: Vec<bool>,
    /// False once a jump has used the register up: the last of `live` is then in its slot already.
    register_is_live: bool,
    /// The jumps that wait for the end of their `&&` or `||`.
    jumps: Vec<usize>,
    compiled: Compiled,
}

pub(super) fn compile(
    expr: &Expr,
    names: &[&str],
    input_type: Type,
    output_type: Type,
) -> Result<Compiled, EvalError> {
    let mut inputs = BTreeMap::new();
    for (index, &name) in names.iter().enumerate() {
        if inputs.insert(name, index).is_some() {
            let message =
                format!("`{name}` is among the inputs twice; give each input its own name");
            return Err(Fault::new(EvalErrorKind::Arguments, message).nowhere());
        }
    }
    let tree = expr.tree();
    let compiled = Compiled { instructions: Vec::new(), slots: 0 };
    let (operands, live, jumps) = Default::default();
    let mut compiler = Compiler {
        expr,
        tree,
        inputs,
        input_type,
        operands,
        live,
        register_is_live: false,
        jumps,
        compiled,
    };
    for (node, parent) in tree.parents().into_iter().enumerate() {
        compiler.node(node, parent)?;
    }
    compiler.finish(output_type).map_err(|fault| fault.at(expr, tree.root()))
}

impl<'a> Compiler<'a> {
    fn node(&mut self, node: usize, parent: usize) -> Result<(), EvalError> {
        let (expr, tree) = (self.expr, self.tree);
        let is_first = node != parent && tree.start(node) == tree.start(parent);
        match tree.nodes[parent].kind {
            NodeKind::Call(_)
                if is_first && tree.nodes[node].kind == NodeKind::Leaf(Leaf::Name) =>
            {
                return Ok(());
            }
            NodeKind::Call(_) if is_first => {
                return Err(operators::not_callable(tree.nodes[node].kind == NodeKind::Field)
                    .at(expr, parent));
            }
            NodeKind::Infix(Op { meaning: Meaning::Assign(_), .. }) => {
                let message = "a program cannot assign; to compare, write `==`";
                return Err(Fault::new(EvalErrorKind::Assignment, message).at(expr, parent));
            }
            // The digits of a negative literal.
            NodeKind::Prefix(_) if is_first && literal(tree, parent).is_some() => return Ok(()),
            _ => {}
        }
        if let NodeKind::Infix(Op { meaning: Meaning::Binary(op), .. }) = tree.nodes[node].kind
            && op.is_comparison()
            && self
                .operands
                .iter()
                .rev()
                .take(2)
                .all(|operand| matches!(operand.value, Value::Bool(_)))
        {
            check_bool_comparison(expr, node, parent)?;
        }
        let operand = self.operand(node).map_err(|fault| fault.at(expr, node))?;
        match tree.nodes[parent].kind {
            NodeKind::Infix(
                op @ Op {
                    meaning: Meaning::Binary(binary @ (BinaryOp::And | BinaryOp::Or)), ..
                },
            ) if is_first => {
                operators::condition(self.symbol(op), &operand.value)
                    .map_err(|fault| fault.at(expr, parent))?;
                self.load(&operand);
                self.live.pop();
                self.register_is_live = false;
                self.jumps.push(self.compiled.instructions.len());
                self.emit(Code::JumpIf(binary == BinaryOp::Or));
            }
            _ => self.operands.push(operand),
        }
        Ok(())
    }

    fn symbol(&self, op: Op) -> &'a str {
        self.expr.ladder().table().symbol(op)
    }

    fn pop(&mut self) -> Operand {
        self.operands.pop().expect("operands come before their operator")
    }

    fn operand(&mut self, node: usize) -> Result<Operand, Fault> {
        if let Some(value) = literal(self.tree, node) {
            return Ok(Operand { home: Home::Constant, value: value? });
        }
        let (kind, token) = (self.tree.nodes[node].kind, self.tree.token(node));
        match (kind, kind.op()) {
            (NodeKind::Leaf(_), _) => match self.inputs.get(token) {
                Some(&index) => {
                    Ok(Operand { home: Home::Input(index), value: sample(self.input_type) })
                }
                None => Err(Fault::unknown("variable", token, self.inputs.keys().copied())),
            },
            (NodeKind::Call(count), _) => {
                self.call(self.tree.called_name(node).unwrap_or_default(), count)
            }
            (_, Some(op)) => match op.meaning {
                Meaning::Binary(BinaryOp::And | BinaryOp::Or) => {
                    self.end_short_circuit(self.symbol(op))
                }
                Meaning::Binary(binary) => self.binary(binary, self.symbol(op)),
                Meaning::Unary(unary) => self.unary(unary, self.symbol(op)),
                _ => Err(operators::no_meaning(self.symbol(op))),
            },
            // No operand of a program has parts, so these only find the message.
            (_, None) => {
                let last = self.pop().value;
                let part = match kind {
                    NodeKind::Field => place::field(&last, token).cloned(),
                    _ => place::part(&self.pop().value, &last).cloned(),
                };
                Ok(Operand { home: Home::Constant, value: part? })
            }
        }
    }

    fn unary(&mut self, op: UnaryOp, symbol: &str) -> Result<Operand, Fault> {
        let operand = self.pop();
        if let Some(folded) = fold(&[&operand], || operators::unary(op, symbol, &operand.value))? {
            return Ok(folded);
        }
        operators::unary(op, symbol, &sample_of(&operand))?;
        self.load(&operand);
        let flip = |bits| {
            Operand { home: Home::Constant, value: Value::Int(bits) }
                .under(Code::Integer(BinaryOp::BitXor, Side::Left), false)
        };
        match (op, &operand.value) {
            (UnaryOp::Plus, _) => {}
            (UnaryOp::Neg, Value::Float(_)) => self.emit(Code::FloatNeg),
            (UnaryOp::Neg, _) => self.emit(Code::IntegerNeg),
            (_, Value::Bool(_)) => self.compiled.instructions.push(flip(1)),
            _ => self.compiled.instructions.push(flip(-1)),
        }
        Ok(self.computed(sample_of(&operand)))
    }

    fn binary(&mut self, op: BinaryOp, symbol: &str) -> Result<Operand, Fault> {
        let (right, left) = (self.pop(), self.pop());
        if let (Home::Constant, Value::Str(_), Value::Str(_)) =
            (left.home, &left.value, &right.value)
        {
            let value = operators::binary(op, symbol, Cow::Owned(left.value), &right.value)?;
            return Ok(Operand { home: Home::Constant, value });
        }
        let apply =
            |left: &Value, right: &Value| operators::binary(op, symbol, Cow::Borrowed(left), right);
        if let Some(folded) = fold(&[&left, &right], || apply(&left.value, &right.value))? {
            return Ok(folded);
        }
        let result = apply(&sample_of(&left), &sample_of(&right))?;
        let is_float = left.is_float() || right.is_float();
        self.combine(&left, &right, is_float, |side| match (is_float, op.is_comparison()) {
            (true, true) => Code::FloatCompare(Outcomes::of(op, side)),
            (true, false) => Code::Float(op, side),
            (false, true) => Code::IntegerCompare(Outcomes::of(op, side)),
            (false, false) => Code::Integer(op, side),
        });
        Ok(self.computed(result))
    }

    fn end_short_circuit(&mut self, symbol: &str) -> Result<Operand, Fault> {
        let right = self.pop();
        operators::condition(symbol, &right.value)?;
        self.load(&right);
        if let Some(jump) = self.jumps.pop() {
            self.compiled.instructions[jump].target = self.compiled.instructions.len() as u32;
        }
        Ok(self.computed(sample(Type::Bool)))
    }

    fn call(&mut self, name: &str, count: u32) -> Result<Operand, Fault> {
        let Some(builtin) = operators::builtin_named(name, count as usize)? else {
            return Err(Fault::unknown("built-in function", name, Builtin::NAMES.iter().copied()));
        };
        let (last, first) = (self.pop(), (count == 2).then(|| self.pop()));
        let (a, b) = (first.as_ref().unwrap_or(&last), &last);
        if let Some(folded) =
            fold(&[a, b], || operators::call(builtin, name, [&a.value, &b.value], true))?
        {
            return Ok(folded);
        }
        let result = operators::call(builtin, name, [&sample_of(a), &sample_of(b)], false)?;
        let is_float = matches!(result, Value::Float(_));
        let code = |side| {
            if is_float {
                Code::FloatBuiltin(builtin, side)
            } else {
                Code::IntegerBuiltin(builtin, side)
            }
        };
        if first.is_none() {
            self.load(a);
            self.widen_if(is_float, a);
            self.emit(code(Side::Left));
        } else if builtin == Builtin::Pow && a.is_float() && !b.is_float() {
            self.combine(a, b, false, Code::FloatPowInteger);
        } else {
            self.combine(a, b, is_float, code);
        }
        Ok(self.computed(result))
    }

    fn finish(mut self, output_type: Type) -> Result<Compiled, Fault> {
        let result = self.pop();
        let widens = (result.scalar_type(), output_type) == (Some(Type::Int), Type::Float);
        if result.scalar_type() != Some(output_type) && !widens {
            let (expected, found) = (sample(output_type).described(), result.value.described());
            return Err(operators::type_fault(format!(
                "the program must give {expected}, but this is {found}"
            )));
        }
        self.load(&result);
        self.widen_if(widens, &result);
        Ok(self.compiled)
    }

    /// Puts `operand` in the register, moving what is there to its slot.
    fn load(&mut self, operand: &Operand) {
        if matches!(operand.home, Home::Computed(_)) {
            return;
        }
        let waiting = self.live.len();
        let (code, slot) = match self.live.last().filter(|_| self.register_is_live) {
            // Once fused, a plain load spills too, so it names a free slot.
            None => (Code::Load, waiting),
            Some(true) => (Code::SpillFloatAndLoad, waiting - 1),
            Some(false) => (Code::SpillIntegerAndLoad, waiting - 1),
        };
        let mut load = operand.under(code, false);
        load.target = slot as u32;
        self.compiled.instructions.push(load);
        self.compiled.slots = self.compiled.slots.max(slot + 1);
        self.register_is_live = true;
        self.live.push(operand.is_float());
    }

    fn combine(
        &mut self,
        left: &Operand,
        right: &Operand,
        widens: bool,
        code: impl FnOnce(Side) -> Code,
    ) {
        let (register, other, side) = match right.home {
            Home::Computed(_) => (right, left, Side::Right),
            _ => (left, right, Side::Left),
        };
        self.load(register);
        self.widen_if(widens, register);
        let (instruction, instructions) =
            (other.under(code(side), widens), &mut self.compiled.instructions);
        let just_loaded =
            instructions.last_mut().filter(|_| matches!(register.home, Home::Input(_)));
        match just_loaded.and_then(|load| Some((instruction.after(load)?, load))) {
            Some((fused, load)) => *load = fused,
            None => instructions.push(instruction),
        }
        if matches!(other.home, Home::Computed(_)) {
            self.live.pop();
        }
    }

    fn widen_if(&mut self, widens: bool, register: &Operand) {
        if widens && !register.is_float() {
            self.emit(Code::Widen);
        }
    }

    /// Adds an instruction that has no other operand.
    fn emit(&mut self, code: Code) {
        self.compiled.instructions.push(Instruction::new(code, Source::Constant, 0));
    }

    /// What the register now holds.
    fn computed(&mut self, value: Value) -> Operand {
        self.live.pop();
        self.live.push(matches!(value, Value::Float(_)));
        Operand { home: Home::Computed(self.live.len() - 1), value }
    }
}

fn sample_of(operand: &Operand) -> Value {
    operand.scalar_type().map_or_else(|| operand.value.clone(), sample)
}

/// The result if all operands are constants. Failed arithmetic is left for the run, which may
/// never reach it.
fn fold(
    operands: &[&Operand],
    apply: impl FnOnce() -> Result<Value, Fault>,
) -> Result<Option<Operand>, Fault> {
    if operands.iter().any(|operand| operand.home != Home::Constant) {
        return Ok(None);
    }
    match apply() {
        Ok(value) => Ok(Some(Operand { home: Home::Constant, value })),
        Err(Fault { kind: EvalErrorKind::Arithmetic(_), .. }) => Ok(None),
        Err(fault) => Err(fault),
    }
}
