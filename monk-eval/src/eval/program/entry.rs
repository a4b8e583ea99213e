//! `Program`, and the methods that make and run one.

use super::check::{Checked, check};
use super::columns::Passes;
use super::row::Routine;
use crate::eval::env::Env;
use crate::eval::error::{EvalError, EvalErrorKind, Fault};
use crate::eval::scalar::Scalar;
use crate::expr::Expr;
use alloc::boxed::Box;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;
use core::marker::PhantomData;
use core::panic::{RefUnwindSafe, UnwindSafe};

/// An expression with its names resolved, its types checked and its constants folded.
///
/// ```
/// let area = monk::ast!(width * height / 2).compile::<f64, f64>(&["width", "height"])?;
/// assert_eq!(area.run(&[3.0, 4.0])?, 6.0);
///
/// let mut areas = [0.0; 2];
/// area.run_columns(&[&[3.0, 5.0], &[4.0, 2.0]], &mut areas)?;
/// assert_eq!(areas, [6.0, 5.0]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// It cannot assign, and its inputs and its result are numbers or bools.
///
/// Needs the `eval` feature.
#[derive(Clone)]
pub struct Program<In, Out> {
    routine: Routine,
    /// `None` if columns have to be run a row at a time.
    passes: Option<Passes>,
    names: Box<[String]>,
    types: PhantomData<fn(In) -> Out>,
}

impl Expr {
    /// A program whose inputs are the variables `names`, in that order, all of type `In`.
    ///
    /// It has the operators and the built-ins. An integer result widens if `Out` is `f64`.
    ///
    /// # Errors
    ///
    /// An unknown or repeated name, an assignment, branches of two types, or a wrong type anywhere,
    /// even where a short circuit would skip it.
    pub fn compile<In: Scalar, Out: Scalar>(
        &self,
        names: &[&str],
    ) -> Result<Program<In, Out>, EvalError> {
        self.compile_with(&Env::new(), names)
    }

    /// [`compile`](Self::compile), with the functions and operators of `env`, and its variables as
    /// constants. An input hides a variable of its name.
    ///
    /// The program copies what it needs, so later changes to `env` do not reach it.
    ///
    /// # Errors
    ///
    /// As for `compile`, or a call with the wrong number of arguments.
    pub fn compile_with<In: Scalar, Out: Scalar>(
        &self,
        env: &Env,
        names: &[&str],
    ) -> Result<Program<In, Out>, EvalError> {
        let Checked { steps, calls } = check(self, env, names, In::TYPE, Out::TYPE)?;
        Ok(Program {
            passes: Passes::new(&steps, &calls),
            routine: Routine::new(self.clone(), &steps, calls),
            names: names.iter().copied().map(String::from).collect(),
            types: PhantomData,
        })
    }
}

impl<In: Scalar, Out: Scalar> Program<In, Out> {
    /// The value for these inputs, which is the one that `eval` gives.
    ///
    /// # Errors
    ///
    /// Integer overflow or division by zero, an index out of range, a function that fails or gives
    /// the wrong type, or a wrong number of inputs.
    #[inline]
    pub fn run(&self, inputs: &[In]) -> Result<Out, EvalError> {
        if inputs.len() != self.names.len() {
            return Err(self.wrong_count("input", inputs.len()));
        }
        self.routine.run(inputs, &[])
    }

    /// Fills `out` with what [`run`](Self::run) gives for each row, bit for bit. There is a column
    /// for each input, as long as `out`. Your functions get the calls that `run` would make row by row,
    /// in that order.
    ///
    /// # Errors
    ///
    /// A wrong number of columns, or one of another length, and then nothing is written. Or the error
    /// of the first row that fails, with its [`row`](EvalError::row): the rows before it are
    /// written, and the rest of `out` is as it was.
    pub fn run_columns(&self, columns: &[&[In]], out: &mut [Out]) -> Result<(), EvalError> {
        if columns.len() != self.names.len() {
            return Err(self.wrong_count("column", columns.len()));
        } else if let Some(odd) = columns.iter().position(|column| column.len() != out.len()) {
            let (name, length, rows) = (&self.names[odd], columns[odd].len(), out.len());
            let message = format!(
                "the column `{name}` has length {length}, and the output has length {rows}; give them one length"
            );
            return Err(Fault::new(EvalErrorKind::Arguments, message).nowhere());
        }
        let mut inputs = Vec::with_capacity(columns.len());
        let mut run_row = |row: usize, made: &[u64]| {
            inputs.clear();
            inputs.extend(columns.iter().map(|column| column[row]));
            self.routine.run(&inputs, made).map_err(|error| error.in_row(row))
        };
        let done = self
            .passes
            .as_ref()
            .map_or(Ok(0), |passes| passes.run(&self.routine.expr, columns, out, &mut run_row))?;
        (done..)
            .zip(&mut out[done..])
            .try_for_each(|(row, out)| run_row(row, &[]).map(|value| *out = value))
    }

    #[cold]
    fn wrong_count(&self, what: &str, found: usize) -> EvalError {
        let (count, names) = (self.names.len(), self.names.join(", "));
        let message = format!(
            "expected {count} {what}{} [{names}], found {found}",
            if count == 1 { "" } else { "s" }
        );
        Fault::new(EvalErrorKind::Arguments, message).nowhere()
    }
}

// A run changes nothing in a program. What a function of the user's does with its own state after a
// panic is up to that function.
impl<In, Out> UnwindSafe for Program<In, Out> {}
impl<In, Out> RefUnwindSafe for Program<In, Out> {}

impl<In, Out> fmt::Debug for Program<In, Out> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Program")
            .field("expr", &self.routine.expr)
            .field("names", &self.names)
            .finish_non_exhaustive()
    }
}
