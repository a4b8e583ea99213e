//! The ladders and the values that the command line names.

use crate::arguments::Arguments;
use crate::input;
use crate::line::Line;
use crate::problem::Problem;
use monk::__private::syntax::ladder::Declaration;
use monk::{Env, Expr, Fixity, Ladder, NodeKind, Value};
use std::path::Path;

/// One ladder, with the variables as the lines read under it so far have left them.
pub struct Setup {
    pub name: String,
    pub ladder: Ladder,
    pub env: Env,
}

pub fn prepare(arguments: &Arguments) -> Result<Vec<Setup>, Problem> {
    if arguments.ladders.len() > 2 {
        return Err(Problem::error("--ladder can be given at most twice, to compare two readings"));
    }
    let mut env = Env::new();
    for binding in &arguments.bindings {
        bind(binding, &mut env)?;
    }
    arguments.ladders.iter().map(|name| load(name, env.clone())).collect()
}

fn bind(binding: &str, env: &mut Env) -> Result<(), Problem> {
    let line = Line::argument(binding);
    let expected = || {
        Problem::error(format!(
            "expected NAME=VALUE after --let, as in `--let a=1`, found `{binding}`"
        ))
    };
    if !binding.contains('=') {
        return Err(expected());
    }
    let expr = binding.parse::<Expr>().map_err(|error| {
        Problem::error(format!("in --let: {}", error.message())).at(&line, error.span())
    })?;
    if !matches!(expr.root().kind(), NodeKind::Assign { op: None, .. }) {
        return Err(expected());
    }
    expr.exec(env).map(drop).map_err(|error| {
        let hint = if error.kind() == monk::EvalErrorKind::UnknownName {
            " (a string needs double quotes)"
        } else {
            ""
        };
        Problem::error(format!("in --let: {}{hint}", error.message())).at(&line, error.span())
    })
}

fn load(name: &str, env: Env) -> Result<Setup, Problem> {
    let ladder = match name {
        "monk" => Ladder::monk(),
        "flat" => Ladder::flat(),
        "arithmetic" => Ladder::arithmetic(),
        "poster" => Ladder::poster(),
        _ if Path::new(name).exists() => return load_file(name, env),
        _ => {
            return Err(Problem::error(format!(
                "there is no ladder `{name}`; expected monk, flat, arithmetic, poster or the path of a file"
            )));
        }
    };
    Ok(Setup { name: name.into(), ladder: ladder.clone(), env })
}

fn load_file(name: &str, mut env: Env) -> Result<Setup, Problem> {
    let file = input::whole(Path::new(name))?;
    let Declaration { ladder, operators, errors } = Declaration::read(&file.text);
    if let Some(error) = errors.first() {
        return Err(Problem::error(&error.message).at(&file, error.span.range()));
    }
    for (operator, op) in operators.iter().zip(ladder.table().ops()) {
        let parameters = if op.fixity.is_infix() { "a, b" } else { "a" };
        let Some(call) =
            operator.path.and_then(|path| builtin_call(path.of(&file.text), parameters))
        else {
            continue;
        };
        let function = move |values: &[Value]| {
            let env = ["a", "b"]
                .into_iter()
                .zip(values)
                .fold(Env::new(), |env, (name, value)| env.with(name, value.clone()));
            call.eval(&env).map_err(|error| error.message().to_owned())
        };
        let symbol = ladder.table().symbol(op);
        env = match op.fixity {
            Fixity::Prefix => env.with_prefix(symbol, function),
            Fixity::Postfix => env.with_postfix(symbol, function),
            _ => env.with_infix(symbol, function),
        };
    }
    Ok(Setup { name: name.into(), ladder, env })
}

/// The call of `path`, if it names a built-in. The command cannot run any other Rust function.
fn builtin_call(path: &str, parameters: &str) -> Option<Expr> {
    let call: Expr = format!("{path}({parameters})").parse().ok()?;
    call.compile::<f64, f64>(&["a", "b"]).is_ok().then_some(call)
}
