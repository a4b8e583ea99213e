//! The methods that evaluate an `Expr`.

use super::env::Env;
use super::error::EvalError;
use super::machine::{Machine, Observer};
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
        Machine::new(self, env).run()
    }

    /// [`eval`](Self::eval) with the fields of `data` as variables, which hide those of `env`.
    ///
    /// ```
    /// use monk::{Env, Value, ast};
    ///
    /// let event = serde_json::json!({"status": 503, "user": {"email": null}});
    /// let rule = ast!(status in [500, 503] and user.email == none and not has(retry));
    /// assert_eq!(rule.eval_on(&Env::rules(), &event), Ok(Value::Bool(true)));
    /// ```
    ///
    /// `data` is a struct or a map. Its `Serialize` runs for each path that is read, such as
    /// `user.email`, and only the value at the end of that path is converted.
    ///
    /// Needs the `serde` feature.
    ///
    /// # Errors
    ///
    /// As for `eval`. Or a value that is read has an integer past `i64`, nests deeper than 256 levels,
    /// or fails to serialize.
    #[cfg(feature = "serde")]
    pub fn eval_on<T: serde_core::Serialize + ?Sized>(
        &self,
        env: &Env,
        data: &T,
    ) -> Result<Value, EvalError> {
        self.eval_on_data(env, &super::serde::Serialized(data))
    }

    /// Not generic, so that the machine is compiled once.
    #[cfg(feature = "serde")]
    fn eval_on_data(&self, env: &Env, data: &dyn super::data::Data) -> Result<Value, EvalError> {
        let mut machine = Machine::new(self, env);
        machine.data = Some(data);
        machine.run()
    }

    /// [`eval`](Self::eval) with assignment, whose value is the one assigned. `=` may add a
    /// variable.
    ///
    /// # Errors
    ///
    /// As for `eval`. A failure leaves `env` as it was.
    pub fn exec(&self, env: &mut Env) -> Result<Value, EvalError> {
        self.exec_observed(env, None)
    }

    fn exec_observed(
        &self,
        env: &mut Env,
        observer: Option<&mut Observer<'_>>,
    ) -> Result<Value, EvalError> {
        let mut machine = Machine::new(self, env);
        machine.may_assign = true;
        machine.observer = observer.map(|observer| observer as &mut Observer<'_>);
        let (value, changes) = (machine.run()?, machine.changes);
        changes.commit(env);
        Ok(value)
    }

    /// [`exec`](Self::exec), with the reduction as far as it got.
    #[doc(hidden)]
    pub fn reduce(&self, env: &mut Env) -> (Reduction, Result<Value, EvalError>) {
        let slots = reduction::slots(self.tree(), self.ladder().table());
        let mut reduction = Reduction::new(self.tree().text.to_string());
        let mut record = |node: usize, value: &Value| {
            if let Some(slot) = slots[node] {
                reduction.record(slot, value.to_string());
            }
        };
        let result = self.exec_observed(env, Some(&mut record));
        (reduction, result)
    }
}
