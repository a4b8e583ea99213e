//! Finds, before there is any data, what would fail on all of it.

use super::env::Env;
use super::error::{EvalError, Fault};
use super::{node, operators};
use crate::expr::Expr;
use monk_syntax::meaning::{Meaning, UnaryOp};
use monk_syntax::tree::NodeKind;

impl Expr {
    /// Finds what [`eval`](Self::eval) would refuse whatever the variables are, even in a branch that
    /// seldom runs. Call it when a rule is loaded.
    ///
    /// ```
    /// use monk::{Env, ast};
    ///
    /// assert!(ast!(len(tags) > 1).check(&Env::rules()).is_ok());
    /// let error = ast!(lenn(tags) > 1).check(&Env::rules()).unwrap_err();
    /// assert_eq!(error.message(), "unknown function `lenn`; did you mean `len`?");
    /// ```
    ///
    /// # Errors
    ///
    /// An assignment, a chain such as `a < b < c`, a method, an unknown function or operator, or a
    /// wrong number of arguments. Variables and types are left to the data.
    pub fn check(&self, env: &Env) -> Result<(), EvalError> {
        (0..self.tree().nodes.len())
            .try_for_each(|node| check_node(self, env, node).map_err(|fault| fault.at(self, node)))
    }
}

fn check_node(expr: &Expr, env: &Env, node: usize) -> Result<(), Fault> {
    use UnaryOp::{Complement, LogicalNot, Neg, Not, Plus};
    let kind = expr.tree().nodes[node].kind;
    if let Some(function) = node::users_function(expr, env, node) {
        return function.check_count(node::argument_count(kind));
    } else if let NodeKind::Call(_) = kind {
        return node::check_call(expr, env, node, "function");
    }
    let Some(op) = kind.op() else { return Ok(()) };
    match op.meaning {
        Meaning::Assign(_) => Err(node::misplaced_assignment()),
        Meaning::Binary(_) => node::check_chain(expr, env, node),
        Meaning::Unary(Complement | LogicalNot | Neg | Not | Plus) => Ok(()),
        _ => Err(operators::no_meaning(expr.ladder().table().symbol(op))),
    }
}
