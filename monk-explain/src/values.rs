//! Gives names their values, from `--let`, `:let` or the page. Each ladder reads them for itself.

use crate::line::Line;
use crate::problem::Problem;
use crate::reading::tokens;
use crate::setup::{Setup, with_variables};
use crate::view::Audience;
use crate::warnings::{self, Warning};
use monk::__private::syntax::hint::Hint;
use monk::__private::syntax::meaning::Meaning;
use monk::__private::syntax::text::is_name;
use monk::__private::syntax::token::{Leaf, Position, Token, TokenKind};
use monk::{Env, EvalError, EvalErrorKind, Expr, Ladder, NodeKind, Value};
use std::ops::Range;

/// Makes each of `bindings` that has no mistake, in their order.
pub fn bind_all(bindings: &[&str], setups: &mut [Setup], audience: Audience) -> Vec<Problem> {
    (0..bindings.len())
        .flat_map(|at| bind(bindings[at], &bindings[at + 1..], setups, audience))
        .collect()
}

/// What only one of two ladders has to say starts with its name.
pub fn bind(text: &str, later: &[&str], setups: &mut [Setup], audience: Audience) -> Vec<Problem> {
    let binding = Binding { line: Line::argument(text), later, audience };
    let mut found: Vec<_> = setups.iter_mut().map(|setup| binding.make(setup)).collect();
    let messages = |problems: &[Problem]| {
        Vec::from_iter(problems.iter().map(|problem| problem.message.clone()))
    };
    match &found[..] {
        [first, second] if messages(first) == messages(second) => drop(found.pop()),
        [_, _] => {
            for (problems, setup) in found.iter_mut().zip(setups) {
                problems.iter_mut().for_each(|problem| {
                    problem.message.insert_str(0, &format!("{}: ", setup.name))
                });
            }
        }
        _ => {}
    }
    found.into_iter().flatten().collect()
}

/// The bindings in `a=1, s="x, y"`. It goes by characters, so that a mistake in one hides no other.
pub fn split(list: &str) -> Vec<&str> {
    let (mut bindings, mut start, mut depth, mut string_end) = (Vec::new(), 0, 0, 0);
    for (at, character) in list.char_indices() {
        match character {
            _ if at < string_end => {}
            '"' | '\'' => string_end = at + string_length(&list[at..]).unwrap_or(0),
            '(' | '[' => depth += 1,
            ')' | ']' => depth -= 1,
            ',' if depth <= 0 || bound_name(&list[at + 1..]).is_some() => {
                bindings.push(list[start..at].trim());
                (start, depth) = (at + 1, 0);
            }
            _ => {}
        }
    }
    bindings.push(list[start..].trim());
    bindings.retain(|binding| !binding.is_empty());
    bindings
}

/// With its quotes, if it ends.
fn string_length(text: &str) -> Option<usize> {
    let (quote, mut is_escaped) = (text.as_bytes()[0], false);
    let closes = |byte: u8| {
        let closes = byte == quote && !is_escaped;
        is_escaped = byte == b'\\' && !is_escaped;
        closes
    };
    text.bytes().skip(1).position(closes).map(|inside| inside + 2)
}

/// The `a` of text that starts like `a=1`.
fn bound_name(text: &str) -> Option<&str> {
    let (name, value) = text.split_once('=')?;
    Some(name.trim()).filter(|name| is_name(name) && !value.starts_with('='))
}

struct Binding<'a> {
    line: Line,
    /// Those that follow it.
    later: &'a [&'a str],
    audience: Audience,
}

impl Binding<'_> {
    fn make(&self, setup: &mut Setup) -> Vec<Problem> {
        self.try_make(setup).unwrap_or_else(|error| vec![error])
    }

    /// Gives the warnings.
    fn try_make(&self, setup: &mut Setup) -> Result<Vec<Problem>, Problem> {
        let equals = self.equals_sign()?;
        let (target, written) = self.line.text.split_at(equals);
        const HELD: &str = "__value";
        let assignment = self.parsed(&format!("{target}={HELD}"))?;
        // With spaces for the target, the value's spans are those of the whole.
        let (value, warnings) = self.value(&(" ".repeat(equals + 1) + &written[1..]), setup)?;

        // A value may use `pi` and the like under any ladder, and they do not stay behind.
        let mut scope = with_variables(Env::math(), &setup.env).with(HELD, value);
        assignment.exec(&mut scope).map_err(|error| self.failure(&assignment, &error, setup))?;
        let name = assignment.variables().first().copied().unwrap_or(HELD);
        if let Some(value) = scope.get(name) {
            setup.env.set(name, value.clone());
        }
        Ok(warnings)
    }

    /// Where its one `=` is.
    fn equals_sign(&self) -> Result<usize, Problem> {
        let (text, keyword) = (&self.line.text, self.audience.binding());
        let tokens = tokens(text, Ladder::monk());
        let is_equals = |token: &Token| matches!(token.kind, TokenKind::Operator(op) if op.meaning == Meaning::Assign(None));
        let starts_another = |three: &&[Token]| {
            let follows_value = Position::after(&three[0].kind) == Position::Operator;
            follows_value && three[1].kind == TokenKind::Operand(Leaf::Name) && is_equals(&three[2])
        };
        let Some(first) = tokens.iter().position(is_equals) else {
            if text.contains('=') {
                self.parsed(text)?;
            }
            let place = self.place();
            return Err(Problem::error(format!(
                "expected NAME=VALUE in {place}, as in `{keyword}a=1`, found `{text}`"
            )));
        };
        if let Some(three) = tokens[first..].windows(3).find(starts_another) {
            let (span, name) = (three[1].span, three[1].span.of(text));
            let message = match self.audience {
                Audience::Page => format!("a comma is missing before `{name}`"),
                _ => format!("`{name}` needs a {keyword}of its own"),
            };
            return Err(self.error(&message, span.range()));
        }
        Ok(tokens[first].span.start as usize)
    }

    /// By the ladder, or by Monk's if that cannot parse it, or has an operator in it that only Rust can run.
    fn value(&self, text: &str, setup: &Setup) -> Result<(Value, Vec<Problem>), Problem> {
        let read = |expr: Expr, library: &Env| {
            (expr.eval(&with_variables(library.clone(), &setup.env)), expr)
        };
        let own = Expr::parse_with(text, &setup.ladder).ok().map(|expr| read(expr, &setup.library));
        let monks = self.parsed(text).map(|expr| read(expr, &Env::math()));
        let (value, expr) = match (own, monks) {
            (Some((Err(error), _)), Ok(monks))
                if error.kind() == EvalErrorKind::UnknownName && monks.0.is_ok() =>
            {
                monks
            }
            // A calculator's every result is a float, but `n=3` stays the integer that it is.
            (Some((Ok(Value::Float(float)), expr)), Ok((Ok(Value::Int(integer)), _)))
                if (integer as f64).total_cmp(&float).is_eq() =>
            {
                (Ok(Value::Int(integer)), expr)
            }
            (Some(own), _) => own,
            (None, monks) => monks?,
        };
        let warning = |warning: Warning| {
            let message =
                format!("in {}: {}", self.place(), self.audience.advise(&warning.message));
            Problem::warning(message).at(&self.line, warning.span)
        };
        let value = value.map_err(|error| self.failure(&expr, &error, setup))?;
        let scope = with_variables(setup.library.clone(), &setup.env);
        let mut warnings = warnings::likely_mistakes(&expr, &scope);
        // An integer that was kept above has all of its digits.
        if !matches!(value, Value::Int(_)) {
            warnings.extend(warnings::rounded_numbers(&expr, &scope));
        }
        Ok((value, warnings.into_iter().map(warning).collect()))
    }

    fn parsed(&self, text: &str) -> Result<Expr, Problem> {
        text.parse::<Expr>().map_err(|error| self.error(error.message(), error.span()))
    }

    fn failure(&self, expr: &Expr, error: &EvalError, setup: &Setup) -> Problem {
        let culprit = expr.nodes().find(|node| node.span() == Some(error.span()));
        let message = match culprit.map(|node| node.kind()) {
            Some(NodeKind::Name(name))
                if self.later.iter().any(|later| bound_name(later) == Some(name)) =>
            {
                format!("`{name}` has no value yet, so it must come first")
            }
            Some(NodeKind::Name(_)) => {
                format!("{} (a string needs double quotes)", Hint::split(error.message()).0)
            }
            Some(NodeKind::Custom { symbol, fixity, .. })
                if error.kind() == EvalErrorKind::UnknownName =>
            {
                setup.actions.why_no_value(symbol, fixity)
            }
            _ => error.message().into(),
        };
        self.error(&message, error.span())
    }

    fn error(&self, message: &str, span: Range<usize>) -> Problem {
        let (text, place) = (&self.line.text, self.place());
        let span = if text.get(span.clone()).is_some() { span } else { 0..text.len() };
        Problem::error(format!("in {place}: {}", Hint::split(message).0)).at(&self.line, span)
    }

    fn place(&self) -> &'static str {
        match self.audience.binding().trim() {
            "" => "the values",
            keyword => keyword,
        }
    }
}
