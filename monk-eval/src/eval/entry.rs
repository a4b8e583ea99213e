//! The methods that evaluate an `Expr`.

use super::env::Env;
use super::error::EvalError;
use super::machine::Machine;
use super::value::Value;
use crate::expr::Expr;
use alloc::string::ToString;
use monk_syntax::reduction::{self, Reduction};

impl Expr {
    /// The value, given the variables and functions in `env`.
    ///
    /// # Errors
    ///
    /// An unknown name, a wrong type, integer overflow, an index out of range, a function that
    /// failed, or an assignment, which takes [`exec`](Self::exec).
    pub fn eval(&self, env: &Env) -> Result<Value, EvalError> {
        Ok(Machine::new(self, env, false, |_, _| {}).run()?.0)
    }

    /// [`eval`](Self::eval) with assignment, whose value is the one assigned. `=` may add a
    /// variable.
    ///
    /// # Errors
    ///
    /// As for `eval`. A failure leaves `env` as it was.
    pub fn exec(&self, env: &mut Env) -> Result<Value, EvalError> {
        let (value, changes) = Machine::new(self, env, true, |_, _| {}).run()?;
        changes.commit(env);
        Ok(value)
    }

    /// [`exec`](Self::exec), with the reduction as far as it got.
    #[doc(hidden)]
    pub fn reduce(&self, env: &mut Env) -> (Reduction, Result<Value, EvalError>) {
        let slots = reduction::slots(self.tree(), self.ladder().table());
        let mut reduction = Reduction::new(self.tree().text.to_string());
        let record = |node: usize, value: &Value| {
            if let Some(slot) = slots[node] {
                reduction.record(slot, value.to_string());
            }
        };
        let outcome = Machine::new(self, env, true, record).run();
        let result = outcome.map(|(value, changes)| {
            changes.commit(env);
            value
        });
        (reduction, result)
    }
}
