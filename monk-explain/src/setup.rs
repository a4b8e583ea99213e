//! The ladders and the values that the command line names.

use crate::arguments::Arguments;
use crate::input;
use crate::line::Line;
use crate::problem::Problem;
use crate::view::Audience;
use monk::__private::syntax::hint::Hint;
use monk::__private::syntax::ladder::{Declaration, DeclaredOperator};
use monk::{Env, Expr, Fixity, Ladder, NodeKind, Rung, Value};
use std::path::Path;

pub const BUILT_IN: [(&str, &Ladder); 6] = [
    ("monk", Ladder::monk()),
    ("rust", Ladder::rust()),
    ("calculator", Ladder::calculator()),
    ("flat", Ladder::flat()),
    ("arithmetic", Ladder::arithmetic()),
    ("poster", Ladder::poster()),
];

/// One ladder, with the variables as the lines read under it so far have left them.
pub struct Setup {
    pub name: String,
    pub ladder: Ladder,
    /// Its rungs spelled out one by one, as the page edits them, unless it is built in.
    pub declaration: Option<String>,
    pub env: Env,
}

pub fn prepare(arguments: &Arguments) -> Result<Vec<Setup>, Problem> {
    let mut variables = Env::new();
    for binding in &arguments.bindings {
        bind(binding, &mut variables, Audience::CommandLine)?;
    }
    load_all(arguments.ladders.iter().map(String::as_str), &variables)
}

pub fn load_all<'a>(
    names: impl IntoIterator<Item = &'a str>,
    variables: &Env,
) -> Result<Vec<Setup>, Problem> {
    let names: Vec<_> = names.into_iter().collect();
    if names.len() > 2 {
        return Err(Problem::error("a ladder can be given at most twice, to compare two readings"));
    }
    let load = |name: &str| match Setup::built_in(name, variables) {
        Some(setup) => match file_before_built_in(name) {
            Some(declaration) => Setup::declared(name, &declaration, variables),
            None => Ok(setup),
        },
        None if Path::new(name).exists() => {
            Setup::declared(name, &input::whole(Path::new(name))?, variables)
        }
        None => {
            let known = BUILT_IN.map(|(name, _)| name).join(", ");
            Err(Problem::error(format!(
                "there is no ladder `{name}`; expected {known} or the path of a file"
            )))
        }
    };
    names.into_iter().map(load).collect()
}

pub fn is_ladder(name: &str) -> bool {
    BUILT_IN.iter().any(|(known, _)| *known == name) || Path::new(name).is_file()
}

/// These two names were once free for files, so a text file by one of them is still what is meant.
fn file_before_built_in(name: &str) -> Option<Line> {
    let is_file = matches!(name, "rust" | "calculator") && Path::new(name).is_file();
    is_file.then(|| input::whole(Path::new(name)).ok()).flatten()
}

pub fn bind(binding: &str, env: &mut Env, audience: Audience) -> Result<(), Problem> {
    let (line, keyword) = (Line::argument(binding), audience.binding());
    let place = if keyword.is_empty() { "the values" } else { keyword.trim() };
    let expected = || {
        Problem::error(format!(
            "expected NAME=VALUE in {place}, as in `{keyword}a=1`, found `{binding}`"
        ))
    };
    if !binding.contains('=') {
        return Err(expected());
    }
    let problem = |message: &str, advice: &str, span| {
        Problem::error(format!("in {place}: {}{advice}", Hint::split(message).0)).at(&line, span)
    };
    let expr =
        binding.parse::<Expr>().map_err(|error| problem(error.message(), "", error.span()))?;
    let NodeKind::Assign { op: None, target, .. } = expr.root().kind() else {
        return Err(expected());
    };
    // A value may use `pi` and the like under any ladder, and they do not stay behind.
    let mut scope =
        env.variables().fold(Env::math(), |scope, (name, value)| scope.with(name, value.clone()));
    expr.exec(&mut scope).map_err(|error| {
        let is_name = expr.nodes().any(|node| {
            matches!(node.kind(), NodeKind::Name(_)) && node.span() == Some(error.span())
        });
        problem(
            error.message(),
            if is_name { " (a string needs double quotes)" } else { "" },
            error.span(),
        )
    })?;
    let assigned = target.to_expr();
    if let Some((name, value)) =
        assigned.variables().first().and_then(|&name| Some((name, scope.get(name)?)))
    {
        env.set(name, value.clone());
    }
    Ok(())
}

impl Setup {
    pub fn built_in(name: &str, variables: &Env) -> Option<Self> {
        let (_, ladder) = BUILT_IN.into_iter().find(|(known, _)| *known == name)?;
        let env = variables
            .variables()
            .fold(given_by(ladder), |env, (name, value)| env.with(name, value.clone()));
        Some(Self { name: name.into(), ladder: ladder.clone(), declaration: None, env })
    }

    pub fn declared(name: &str, declaration: &Line, variables: &Env) -> Result<Self, Problem> {
        let Declaration { ladder, operators, errors, .. } = Declaration::read(&declaration.text);
        if let Some(error) = errors.first() {
            return Err(Problem::error(&error.message).at(declaration, error.span.range()));
        }
        let env = with_operators(variables.clone(), &ladder, &operators, &declaration.text);
        let rungs = spelled_out(&ladder, &operators, &declaration.text);
        Ok(Self { name: name.into(), ladder, declaration: Some(rungs), env })
    }

    /// Those that the user gave, without what came with the ladder.
    pub fn variables(&self) -> Env {
        let given = given_by(&self.ladder);
        let own = self.env.variables().filter(|&(name, value)| given.get(name) != Some(value));
        own.fold(Env::new(), |env, (name, value)| env.with(name, value.clone()))
    }
}

/// Whoever picks the calculator expects `pi` and `hypot` too.
fn given_by(ladder: &Ladder) -> Env {
    if ladder == Ladder::calculator() { Env::math() } else { Env::new() }
}

/// `left "+", "-"; right "**" => pow;`, whichever lines declared it.
fn spelled_out(ladder: &Ladder, operators: &[DeclaredOperator], text: &str) -> String {
    let mut paths = operators.iter().map(|operator| operator.action);
    let mut operator = |symbol: &str| match paths.next().flatten() {
        Some(path) => format!("{symbol:?} => {}", path.of(text).trim_start_matches('.')),
        None => format!("{symbol:?}"),
    };
    let line = |rung: Rung<'_>| {
        let operators: Vec<_> = rung.symbols().map(&mut operator).collect();
        format!("{} {};", rung.fixity().keyword(), operators.join(", "))
    };
    ladder.rungs().map(line).collect::<Vec<_>>().join(" ")
}

fn with_operators(
    mut env: Env,
    ladder: &Ladder,
    operators: &[DeclaredOperator],
    text: &str,
) -> Env {
    for (operator, op) in operators.iter().zip(ladder.table().ops()) {
        let parameters = if op.fixity.is_infix() { "a, b" } else { "a" };
        let Some(call) = operator.action.and_then(|path| builtin_call(path.of(text), parameters))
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
    env
}

/// The call of `path`, if it names a built-in. The command cannot run any other Rust function.
fn builtin_call(path: &str, parameters: &str) -> Option<Expr> {
    let call: Expr = format!("{}({parameters})", path.trim_start_matches('.')).parse().ok()?;
    call.compile::<f64, f64>(&["a", "b"]).is_ok().then_some(call)
}
