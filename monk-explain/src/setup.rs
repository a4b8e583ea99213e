//! The ladders that the command line names.

use crate::actions::Actions;
use crate::input;
use crate::line::Line;
use crate::problem::Problem;
use monk::__private::syntax::ladder::{Declaration, DeclaredOperator};
use monk::__private::syntax::text::is_name;
use monk::{Env, Fixity, Ladder, Rung};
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
    pub actions: Actions,
    pub env: Env,
    /// What a value may use besides the variables: its operators, and `pi` and the like.
    pub library: Env,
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

impl Setup {
    pub fn built_in(name: &str, variables: &Env) -> Option<Self> {
        let (_, ladder) = BUILT_IN.into_iter().find(|(known, _)| *known == name)?;
        let env = with_variables(given_by(ladder), variables);
        let (ladder, library) = (ladder.clone(), Env::math());
        Some(Self {
            name: name.into(),
            ladder,
            declaration: None,
            actions: Actions::default(),
            env,
            library,
        })
    }

    fn declared(name: &str, declaration: &Line, variables: &Env) -> Result<Self, Problem> {
        Self::declared_with(name, declaration, |ladder| with_variables(given_by(ladder), variables))
    }

    fn declared_with(
        name: &str,
        declaration: &Line,
        env: impl FnOnce(&Ladder) -> Env,
    ) -> Result<Self, Problem> {
        let Declaration { ladder, operators, errors, .. } = Declaration::read(&declaration.text);
        if let Some(error) = errors.first() {
            return Err(Problem::error(&error.message).at(declaration, error.span.range()));
        }
        if let Some(pattern) = beyond_an_expr(&ladder, &operators) {
            let message = "this command cannot show a pattern that has holes, or an `operand`; \
                           remove it from the ladder, or use the ladder's own `parse` in Rust";
            return Err(Problem::error(message).at(declaration, pattern.symbol.range()));
        }
        let actions = Actions::new(&ladder, &operators, &declaration.text);
        let env = actions.add_to(env(&ladder));
        let library = actions.add_to(Env::math());
        let rungs = spelled_out(&ladder, &operators, &declaration.text);
        Ok(Self { name: name.into(), ladder, declaration: Some(rungs), actions, env, library })
    }

    /// A built-in ladder with other rungs. It keeps its refusals, its advice and its arithmetic.
    pub fn edited(self, rungs: &Line) -> Result<Self, Problem> {
        let edited = Self::declared_with(&self.name, rungs, |_| self.env)?;
        Ok(Self { ladder: edited.ladder.with_rules_of(&self.ladder), ..edited })
    }

    /// Those that the user gave, without what came with the ladder.
    pub fn variables(&self) -> Env {
        let given = given_by(&self.ladder);
        let own = self.env.variables().filter(|&(name, value)| given.get(name) != Some(value));
        own.fold(Env::new(), |env, (name, value)| env.with(name, value.clone()))
    }
}

fn beyond_an_expr<'a>(
    ladder: &Ladder,
    operators: &'a [DeclaredOperator],
) -> Option<&'a DeclaredOperator> {
    let mut declared = operators.iter().zip(ladder.table().ops());
    Some(declared.find(|(own, op)| !own.holes.is_empty() || op.fixity == Fixity::Operand)?.0)
}

pub fn with_variables(env: Env, variables: &Env) -> Env {
    variables.variables().fold(env, |env, (name, value)| env.with(name, value.clone()))
}

/// Whoever picks the calculator expects `pi` and `hypot` too.
fn given_by(ladder: &Ladder) -> Env {
    if ladder.table().is_calculator() { Env::math() } else { Env::new() }
}

/// `left "+", "-"; right "**" => pow;`, whichever lines declared it.
fn spelled_out(ladder: &Ladder, operators: &[DeclaredOperator], text: &str) -> String {
    let mut actions = operators.iter().map(|operator| operator.action);
    let mut operator = |symbol: &str| match actions.next().flatten() {
        Some(action) => {
            // The page edits a meaning as one word, and only a built-in's name has an effect.
            let path = action.of(text).trim_start_matches('.');
            let is_word = path.split("::").all(|name| name.is_ascii() && is_name(name));
            format!("{symbol:?} => {}", if is_word { path } else { "action" })
        }
        None => format!("{symbol:?}"),
    };
    let line = |rung: Rung<'_>| {
        let operators: Vec<_> = rung.symbols().map(&mut operator).collect();
        format!("{} {};", rung.fixity().keyword(), operators.join(", "))
    };
    ladder.rungs().map(line).collect::<Vec<_>>().join(" ")
}
