//! Everything that there is to say about one expression under one ladder.

use crate::line::Line;
use crate::problem::Problem;
use crate::rust;
use crate::setup::Setup;
use crate::trace::{self, Trace};
use crate::view::{Audience, Format, View};
use crate::warnings::{self, Warning, XOR_WARNING};
use monk::__private::syntax::diagnostic::shorten;
use monk::__private::syntax::text::LanguageLexer;
use monk::__private::syntax::token::{Token, TokenKind, Tokens};
use monk::{EvalErrorKind, Expr, Ladder, NodeKind, Value};

/// Past this many tokens, only what stays small is shown.
const MAX_TOKENS: usize = 300;

const MAX_WARNINGS: usize = 5;

pub struct Reading {
    pub ladder_name: String,
    pub ladder: Ladder,
    /// `None` if the text did not parse, or is too large for what was asked.
    pub parsed: Option<Parsed>,
    pub problems: Vec<Problem>,
}

pub struct Parsed {
    pub expr: Expr,
    pub grouping: String,
    /// Ends with `End`.
    pub tokens: Vec<Token>,
    pub rust: Option<String>,
    pub trace: Option<Trace>,
    /// The source, and then each step as far as evaluation got.
    pub reduction: Vec<String>,
    pub value: Option<Value>,
    /// Why there is no value, where that is no error.
    pub note: Option<String>,
}

impl Reading {
    pub fn new(line: &Line, setup: &mut Setup, view: View) -> Self {
        let mut problems = Vec::new();
        let parsed = Parsed::new(line, setup, view, &mut problems)
            .map_err(|problem| problems.push(problem))
            .ok();
        problems
            .iter_mut()
            .for_each(|problem| problem.message = view.audience.advise(&problem.message));
        Self { ladder_name: setup.name.clone(), ladder: setup.ladder.clone(), parsed, problems }
    }

    /// With more than one, each problem says whose it is.
    pub fn under_each(line: &Line, setups: &mut [Setup], view: View) -> Vec<Self> {
        let mut readings: Vec<_> =
            setups.iter_mut().map(|setup| Self::new(line, setup, view)).collect();
        for Self { ladder_name, problems, .. } in readings.iter_mut().filter(|_| setups.len() > 1) {
            problems.iter_mut().for_each(|problem| {
                problem.message = format!("{ladder_name}: {}", problem.message)
            });
        }
        readings
    }
}

impl Parsed {
    fn new(
        line: &Line,
        setup: &mut Setup,
        view: View,
        problems: &mut Vec<Problem>,
    ) -> Result<Self, Problem> {
        let expr = Expr::parse_with(&line.text, &setup.ladder)
            .map_err(|error| Problem::error(error.message()).at(line, error.span()))?;
        let tokens = tokens(&line.text, &setup.ladder);
        let is_huge = tokens.len() - 1 > MAX_TOKENS;
        let wants_detail = view.has_tokens || view.has_rust || view.trace.is_some();
        if is_huge && (wants_detail || view.format != Format::Text) {
            let (count, is_page) = (tokens.len() - 1, view.audience == Audience::Page);
            let otherwise = if is_page { "" } else { ", or ask for plain text alone" };
            return Err(Problem::error(format!(
                "the expression has {count} tokens, and this output is for at most {MAX_TOKENS}; shorten it{otherwise}"
            )));
        }
        let mut parsed = Self {
            grouping: shorten(&format!("{expr:#}"), if is_huge { 100 } else { usize::MAX / 2 })
                .into(),
            rust: view.has_rust.then(|| rust::code(&expr)),
            trace: view.trace.map(|algorithm| trace::trace(&expr, &tokens, algorithm)),
            reduction: Vec::new(),
            value: None,
            note: None,
            tokens,
            expr,
        };
        let mut warnings = warnings::likely_mistakes(&parsed.expr, &setup.env);
        warnings.extend(warnings::rounded_numbers(&parsed.expr, &setup.env));
        let failure = parsed
            .evaluate(setup, is_huge, view.audience)
            .err()
            .map(|error| Problem::error(error.message()).at(line, error.span()));
        let differences = rust::differences(&parsed.expr).into_iter();
        let differences = differences.filter(|difference| {
            failure.as_ref().is_none_or(|failure| failure.message != difference.message)
        });
        problems.extend(differences.map(|difference| {
            Problem::warning(difference.message).at(line, difference.span.range())
        }));
        // The error for `^` on a float has the same advice as the warning.
        let is_advised =
            failure.as_ref().is_some_and(|failure| failure.message.contains(XOR_WARNING));
        let is_repeated =
            |warning: &Warning| is_advised && warning.message.starts_with(XOR_WARNING);
        let warnings =
            warnings.into_iter().filter(|warning| !is_repeated(warning)).take(MAX_WARNINGS);
        problems.extend(
            warnings.map(|warning| Problem::warning(warning.message).at(line, warning.span)),
        );
        problems.extend(failure);
        Ok(parsed)
    }

    fn evaluate(
        &mut self,
        setup: &mut Setup,
        is_huge: bool,
        audience: Audience,
    ) -> Result<(), monk::EvalError> {
        let result = if is_huge {
            let result = self.expr.exec(&mut setup.env);
            let source = shorten(self.expr.source().unwrap_or_default(), 40).into();
            self.reduction =
                [source].into_iter().chain(result.iter().map(Value::to_string)).collect();
            result
        } else {
            let (reduction, result) = self.expr.reduce(&mut setup.env);
            self.reduction =
                reduction.lines().map(|line| line.trim().replace(['\n', '\r'], " ")).collect();
            result
        };
        match result {
            Ok(value) => self.value = Some(value),
            Err(error) if error.kind() == EvalErrorKind::UnknownName => {
                self.note = Some(self.why_no_value(setup, &error, audience))
            }
            Err(error) => return Err(error),
        }
        Ok(())
    }

    fn why_no_value(&self, setup: &Setup, error: &monk::EvalError, audience: Audience) -> String {
        let culprit = self.expr.nodes().find(|node| node.span() == Some(error.span()));
        let unbound: Vec<_> = self
            .expr
            .variables()
            .into_iter()
            .filter(|name| setup.env.get(name).is_none())
            .collect();
        match culprit.map(|node| node.kind()) {
            Some(NodeKind::Name(name)) if !error.message().contains("NFC") => {
                format!(
                    "No value for {}: give each one, as in {}{}=1",
                    shorten(&unbound.join(", "), 30),
                    audience.binding(),
                    shorten(name, 20)
                )
            }
            Some(NodeKind::Custom { symbol, fixity, .. }) => {
                format!("No value: {}", setup.actions.why_no_value(symbol, fixity))
            }
            Some(NodeKind::Unary { .. }) => "No value: only Rust can run this operator".into(),
            _ => format!("No value: {}", audience.advise(error.message())),
        }
    }
}

pub fn tokens(text: &str, ladder: &Ladder) -> Vec<Token> {
    let (mut lexer, mut tokens) = (LanguageLexer::new(text, ladder.table()), Vec::<Token>::new());
    while tokens.last().is_none_or(|token| token.kind != TokenKind::End) {
        tokens.push(lexer.next_token());
    }
    tokens
}
