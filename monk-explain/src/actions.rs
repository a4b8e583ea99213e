//! What follows a `=>` in a ladder. The command can run a built-in, and no other Rust function.

use crate::wording::symbol_text;
use monk::__private::syntax::diagnostic::excerpt;
use monk::__private::syntax::ladder::DeclaredOperator;
use monk::{Env, Expr, Fixity, Ladder, Value};
use monk_runtime::builtin::Builtin;

/// The actions of one ladder.
#[derive(Default)]
pub struct Actions(Vec<Action>);

struct Action {
    symbol: String,
    fixity: Fixity,
    level: u8,
    written: String,
    /// The built-in on the operands `a` and `b`, if `written` names one that takes them.
    call: Option<Expr>,
}

impl Actions {
    /// `text` is the declaration that `ladder` and `operators` were read from.
    pub fn new(ladder: &Ladder, operators: &[DeclaredOperator], text: &str) -> Self {
        let actions = operators.iter().zip(ladder.table().ops()).filter_map(|(operator, op)| {
            let written = operator.action?.of(text);
            Some(Action {
                symbol: ladder.table().symbol(op).into(),
                fixity: op.fixity,
                level: op.level,
                written: written.into(),
                call: builtin_call(written, op.fixity),
            })
        });
        Self(actions.collect())
    }

    pub fn add_to(&self, mut env: Env) -> Env {
        for Action { symbol, fixity, call, .. } in &self.0 {
            let Some(call) = call.clone() else { continue };
            let function = move |values: &[Value]| {
                let env = ["a", "b"]
                    .into_iter()
                    .zip(values)
                    .fold(Env::new(), |env, (name, value)| env.with(name, value.clone()));
                call.eval(&env).map_err(|error| error.message().to_owned())
            };
            env = match fixity {
                Fixity::Prefix => env.with_prefix(symbol, function),
                Fixity::Postfix => env.with_postfix(symbol, function),
                _ => env.with_infix(symbol, function),
            };
        }
        env
    }

    /// The level of each action that cannot run, and what to say of it.
    pub fn unknown(&self) -> impl Iterator<Item = (u8, String)> {
        let unknown = self.0.iter().filter(|action| action.call.is_none());
        unknown.map(|action| {
            (action.level, advice(&action.symbol, action.fixity, Some(&action.written)))
        })
    }

    /// Why an operator has no value.
    pub fn why_no_value(&self, symbol: &str, fixity: Fixity) -> String {
        let action =
            self.0.iter().find(|action| action.symbol == symbol && action.fixity == fixity);
        advice(symbol, fixity, action.map(|action| action.written.as_str()))
    }
}

fn advice(symbol: &str, fixity: Fixity, action: Option<&str>) -> String {
    let usable = Builtin::NAMES.iter().filter(|name| builtin_call(name, fixity).is_some());
    let names = usable.map(|name| format!("`{name}`")).collect::<Vec<_>>().join(", ");
    let operands = if fixity.is_infix() { "two operands" } else { "one operand" };
    let symbol = symbol_text(symbol);
    match action.map(excerpt) {
        Some(action) => {
            format!("`{action}` is not a built-in for {operands}; give `{symbol}` one of {names}")
        }
        None => format!(
            "`{symbol}` needs a built-in after its `=>`, as in `\"**\" => pow`; those for {operands} are {names}"
        ),
    }
}

fn builtin_call(path: &str, fixity: Fixity) -> Option<Expr> {
    let parameters = if fixity.is_infix() { "a, b" } else { "a" };
    let call: Expr = format!("{}({parameters})", path.trim_start_matches('.')).parse().ok()?;
    call.compile::<f64, f64>(&["a", "b"]).is_ok().then_some(call)
}
