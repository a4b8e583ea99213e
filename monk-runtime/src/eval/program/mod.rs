//! Compiles a tree once, to run it many times.

mod code;
mod compile;
mod instruction;
mod scalar;
mod shortcut;

pub use scalar::Scalar;

use super::env::Env;
use super::error::{EvalError, EvalErrorKind, Fault};
use super::operators::OVERFLOW;
use crate::expr::Expr;
use alloc::boxed::Box;
use alloc::format;
use alloc::string::String;
use core::fmt;
use core::marker::PhantomData;
use instruction::{Instruction, execute};

/// How many results may wait at once before a run allocates.
const INLINE_SLOTS: usize = 16;

/// An expression with its names resolved, its types checked and its constants folded.
#[derive(Clone)]
pub struct Program<In, Out> {
    instructions: Box<[Instruction]>,
    /// How many results wait at once, at most.
    slots: usize,
    names: Box<[String]>,
    /// Evaluated again when a run fails, so that the error is the one that `eval` gives.
    expr: Expr,
    types: PhantomData<fn(In) -> Out>,
}

impl Expr {
    /// A program whose inputs are the variables `names`, in that order, all of type `In`.
    ///
    /// It has the operators and the built-ins. An integer result widens if `Out` is `f64`.
    ///
    /// # Errors
    ///
    /// An unknown or repeated name, an assignment, or a wrong type anywhere, even where a short
    /// circuit would skip it.
    pub fn compile<In: Scalar, Out: Scalar>(
        &self,
        names: &[&str],
    ) -> Result<Program<In, Out>, EvalError> {
        let compile::Compiled { instructions, slots } =
            compile::compile(self, names, In::TYPE, Out::TYPE)?;
        let names = names.iter().copied().map(String::from).collect();
        Ok(Program {
            instructions: instructions.into(),
            slots,
            names,
            expr: self.clone(),
            types: PhantomData,
        })
    }
}

impl<In: Scalar, Out: Scalar> Program<In, Out> {
    /// The value for these inputs, which is the one that `eval` gives.
    ///
    /// # Errors
    ///
    /// Integer overflow or division by zero, or a wrong number of inputs.
    #[inline]
    pub fn run(&self, inputs: &[In]) -> Result<Out, EvalError> {
        if inputs.len() != self.names.len() {
            return Err(self.wrong_count(inputs.len()));
        }
        let result = match self.slots {
            ..=INLINE_SLOTS => execute(&self.instructions, inputs, &mut [0; INLINE_SLOTS]),
            slots => execute(&self.instructions, inputs, &mut alloc::vec![0; slots]),
        };
        result.ok_or_else(|| self.failure(inputs))
    }

    #[cold]
    fn wrong_count(&self, found: usize) -> EvalError {
        let (count, names) = (self.names.len(), self.names.join(", "));
        let message = format!(
            "expected {count} input{} [{names}], found {found}",
            if count == 1 { "" } else { "s" }
        );
        Fault::new(EvalErrorKind::Arguments, message).nowhere()
    }

    #[cold]
    fn failure(&self, inputs: &[In]) -> EvalError {
        let env = self
            .names
            .iter()
            .zip(inputs)
            .fold(Env::new(), |env, (name, &input)| env.with(name, input));
        self.expr
            .eval(&env)
            .err()
            .unwrap_or_else(|| Fault::new(OVERFLOW, "integer overflow").nowhere())
    }
}

impl<In, Out> fmt::Debug for Program<In, Out> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Program")
            .field("expr", &self.expr)
            .field("names", &self.names)
            .finish_non_exhaustive()
    }
}
