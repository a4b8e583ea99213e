//! Adds the `let`s of a gradient. Each holds one operation, and none is added twice.
//!
//! The operands of a step are *atoms*: constants, and variables that keep their value.

use crate::features::formula::fold;
use crate::features::formula::operation::Operation;
use crate::features::formula::tree::{Formula, FormulaTree, Holds, Id, Name, Statement};
use monk_pipeline::fold::{Constant, Float};
use monk_pipeline::primitive::FloatType;
use monk_runtime::arith::Big;
use monk_syntax::meaning::BinaryOp;
use proc_macro2::Span;

pub struct Steps<'a> {
    pub tree: &'a mut FormulaTree,
    /// The node of the shared tree that is being differentiated.
    pub origin: usize,
    float: Option<FloatType>,
    /// Those of the innermost block.
    statements: Vec<Statement>,
    /// Each operation that is in scope, with the atom that holds it, the oldest first.
    known: Vec<[Id; 2]>,
}

/// What `Steps::close` needs to go back to the block outside.
pub struct Outer {
    statements: Vec<Statement>,
    known: usize,
}

impl<'a> Steps<'a> {
    pub fn new(tree: &'a mut FormulaTree, float: Option<FloatType>) -> Self {
        Self { tree, origin: 0, float, statements: Vec::new(), known: Vec::new() }
    }

    pub fn add(&mut self, formula: Formula) -> Id {
        self.tree.add(formula, self.origin)
    }

    pub fn open(&mut self) -> Outer {
        Outer { statements: std::mem::take(&mut self.statements), known: self.known.len() }
    }

    /// The statements since `open`.
    pub fn close(&mut self, outer: Outer) -> Vec<Statement> {
        self.known.truncate(outer.known);
        std::mem::replace(&mut self.statements, outer.statements)
    }

    pub fn push(&mut self, statement: Statement) {
        self.statements.push(statement);
    }

    pub fn push_formula(&mut self, formula: Formula) {
        let formula = self.add(formula);
        self.push(Statement {
            attributes: Vec::new(),
            formula,
            semicolon: Some(Span::call_site()),
        });
    }

    /// Declares a variable. `tidy` makes its `word` unique, and numbers those that have none.
    pub fn declare(
        &mut self,
        word: String,
        is_mutable: bool,
        value: Option<Id>,
        is_pure: bool,
    ) -> Id {
        let (name, holds) = (self.tree.names.len(), Holds::Step { is_mutable });
        self.tree.names.push(Name { word, span: Span::call_site(), holds, is_plain_let: false });
        self.push_formula(Formula::Step { name, value, is_pure });
        self.add(Formula::Variable(name))
    }

    /// An atom with the value that `variable` has now.
    pub fn copy(&mut self, variable: Id) -> Id {
        self.declare(String::new(), false, Some(variable), true)
    }

    pub fn whole(&mut self, value: i128) -> Id {
        let value = Big::signed(value);
        self.add(Formula::Constant(match self.float {
            Some(float) => Constant::Float(Float::from_integer(value, Some(float))),
            None => Constant::Int(value, None),
        }))
    }

    pub fn bool(&mut self, value: bool) -> Id {
        self.add(Formula::Constant(Constant::Bool(value)))
    }

    pub fn truth(&self, atom: Id) -> Option<bool> {
        if let Formula::Constant(Constant::Bool(value)) = self.tree[atom] {
            Some(value)
        } else {
            None
        }
    }

    /// The value of a constant.
    pub fn number(&self, atom: Id) -> Option<f64> {
        match self.tree[atom] {
            Formula::Constant(Constant::Float(float)) => Some(float.value),

            // A larger one may differ from another in a type that is wider than `f64`.
            Formula::Constant(Constant::Int(value, _)) => {
                Some(i32::try_from(value.to_i128()?).ok()?.into())
            }
            _ => None,
        }
    }

    fn are_same(&self, a: Id, b: Id) -> bool {
        a == b
            || self.truth(a).is_some_and(|a| self.truth(b) == Some(a))
            || self
                .number(a)
                .is_some_and(|a| self.number(b).is_some_and(|b| a.to_bits() == b.to_bits()))
    }

    /// An atom with the value of an operation, bit for bit.
    pub fn compute(&mut self, operation: Operation, operands: &[Id]) -> Id {
        if let Some(atom) =
            self.folded(operation, operands).or_else(|| self.find(operation, operands))
        {
            return atom;
        }
        let value = self.add(Formula::Apply(operation, operands.to_vec()));
        // Bad bounds panic, even if nothing uses the result.
        let atom = self.declare(String::new(), false, Some(value), operation != Operation::Clamp);
        self.known.push([value, atom]);
        atom
    }

    fn folded(&mut self, operation: Operation, operands: &[Id]) -> Option<Id> {
        match (operation, operands) {
            (Operation::Select, &[condition, then, otherwise]) => {
                if self.are_same(then, otherwise) {
                    return Some(then);
                }
                Some(if self.truth(condition)? { then } else { otherwise })
            }
            (Operation::Binary(op), &[a, b]) if op.is_comparison() => {
                Some(self.bool(op.holds(self.number(a)?.partial_cmp(&self.number(b)?))))
            }
            _ => {
                let value =
                    fold::value(operation, &fold::numbers(self.tree, operands)?, self.float?)?;
                Some(self.add(Formula::Constant(Constant::Float(Float::new(value, self.float)))))
            }
        }
    }

    fn find(&self, operation: Operation, operands: &[Id]) -> Option<Id> {
        let variables =
            operands.iter().filter(|&&operand| matches!(self.tree[operand], Formula::Variable(_)));
        let newest = variables.max().copied().unwrap_or(0);
        let commutes = matches!(operation, Operation::Binary(BinaryOp::Add | BinaryOp::Mul));
        let is_same = |&&[value, _]: &&[Id; 2]| {
            let Formula::Apply(other, theirs) = &self.tree[value] else { return false };
            let agree = |(&own, &their): (&Id, &Id)| self.are_same(own, their);
            *other == operation
                && (operands.iter().zip(theirs).all(agree)
                    || commutes && operands.iter().rev().zip(theirs).all(agree))
        };
        // Nothing older than an operand can have used it.
        let mut candidates = self.known.iter().rev().take_while(|&&[value, _]| value > newest);
        candidates.find(is_same).map(|&[_, atom]| atom)
    }

    /// The same for a part of a derivative, which can do without `* 1` and `^ 1`.
    pub fn simplify(&mut self, operation: Operation, operands: &[Id]) -> Id {
        use {BinaryOp::*, Operation::*};
        let (first, last) = (operands[0], operands[operands.len() - 1]);
        match (operation, self.number(first), self.number(last)) {
            (Binary(Mul), Some(1.0), _) | (Binary(Mul), _, Some(0.0)) => last,
            (Binary(Mul | Div) | Power, _, Some(1.0)) | (Binary(Mul), Some(0.0), _) => first,
            (WholePower(1), ..) => first,
            (WholePower(0), ..) | (Power, _, Some(0.0)) => self.whole(1),
            _ => self.compute(operation, operands),
        }
    }
}
