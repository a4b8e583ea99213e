//! A small language in one file. A ladder parses its expressions, a few lines by hand parse its
//! statements, and a type error points at its operand.
//!
//! ```text
//! $ echo 'let sizes = [3, 1, 4]; print sizes.length + "cm";' | cargo run --example language
//! error: expected a number, found a text (line 1)
//!   let sizes = [3, 1, 4]; print sizes.length + "cm";
//!                                               ^^^^
//! ```

use std::collections::HashMap;
use std::fmt;
use std::io::{self, Read};
use std::ops::Range;
use std::process::ExitCode;

#[derive(Debug, PartialEq)]
struct Ast {
    kind: Kind,
    /// Its bytes in the program.
    span: Range<usize>,
}

#[derive(Debug, PartialEq)]
enum Kind {
    Literal(Value),
    Variable(String),
    List(Vec<Ast>),
    Negation(Box<Ast>),
    Binary(&'static str, Box<Ast>, Box<Ast>),
    Index(Box<Ast>, Box<Ast>),
    Member(Box<Ast>, String),
    Call(String, Vec<Ast>),
}

#[derive(Clone, Debug, PartialEq)]
enum Value {
    Number(f64),
    Text(String),
    List(Vec<Value>),
}

fn node(span: Range<usize>, kind: Kind) -> Ast {
    Ast { kind, span }
}

monk::ladder! {
    lang -> Ast {
        left    "+" | "-" => |op, a, b| node(at, Kind::Binary(op, a.into(), b.into()));
        left    "*" | "/" | "//" => |op, a, b| node(at, Kind::Binary(op, a.into(), b.into()));
        prefix  "-" => |a| node(at, Kind::Negation(a.into()));
        postfix "[ _ ]" => |list, index| node(at, Kind::Index(list.into(), index.into())),
                ". $name" => |owner, name| node(at, Kind::Member(owner.into(), name.into()));
        operand "[ _, ... ]" => |items| node(at, Kind::List(items));
        names => |name| node(at, Kind::Variable(name.into()));
        literals => |n: f64| node(at, Kind::Literal(Value::Number(n))),
                    |text: &str| node(at, Kind::Literal(Value::Text(text.into())));
        calls => |name, arguments| node(at, Kind::Call(name.into(), Vec::from(arguments)));
        comments "#";
        span at;
    }
}

struct Error {
    span: Range<usize>,
    message: String,
}

impl From<monk::ParseError> for Error {
    fn from(error: monk::ParseError) -> Self {
        Self { span: error.span(), message: error.message().into() }
    }
}

impl Error {
    /// The message, and its line of the program with carets under the place.
    fn shown(&self, program: &str) -> String {
        let before = &program[..self.span.start];
        let line_start = before.rfind('\n').map_or(0, |newline| newline + 1);
        let line = program[line_start..].lines().next().unwrap_or("");
        let indent = " ".repeat(before[line_start..].chars().count());
        let marked = program[self.span.clone()].lines().next().unwrap_or("");
        let (carets, number) =
            ("^".repeat(marked.chars().count().max(1)), before.split('\n').count());
        format!("error: {} (line {number})\n  {line}\n  {indent}{carets}", self.message)
    }
}

enum Statement {
    Let(String, Ast),
    Print(Ast),
}

/// Reads `let NAME = EXPRESSION;` and `print EXPRESSION;`, and leaves the expressions to the ladder.
struct Parser<'a> {
    program: &'a str,
    at: usize,
}

impl<'a> Parser<'a> {
    /// The text from the next token on.
    fn rest(&mut self) -> &'a str {
        let mut rest = self.program[self.at..].trim_start_matches('\u{feff}').trim_start();
        while rest.starts_with('#') {
            rest = rest.split_once('\n').map_or("", |(_, after)| after.trim_start());
        }
        self.at = self.program.len() - rest.len();
        rest
    }

    /// Takes the next word or character, if `is_wanted` says so.
    fn take(&mut self, expected: &str, is_wanted: impl Fn(&str) -> bool) -> Result<&'a str, Error> {
        let rest = self.rest();
        let word =
            rest.find(|next: char| !next.is_alphanumeric() && next != '_').unwrap_or(rest.len());
        let token = &rest[..word.max(rest.chars().next().map_or(0, char::len_utf8))];
        let span = self.at..self.at + token.len();
        self.at = span.end;
        is_wanted(token)
            .then_some(token)
            .ok_or(Error { span, message: format!("expected {expected}") })
    }

    fn expression(&mut self) -> Result<Ast, Error> {
        let (tree, end) = lang::parse_from(self.program, self.at)?;
        self.at = end;
        Ok(tree)
    }

    fn statement(&mut self) -> Result<Statement, Error> {
        let statement =
            match self.take("`let` or `print`", |word| ["let", "print"].contains(&word))? {
                "let" => {
                    let name = self.take("a name", |word| word.starts_with(char::is_alphabetic))?;
                    self.take("`=`", |token| token == "=")?;
                    Statement::Let(name.into(), self.expression()?)
                }
                _ => Statement::Print(self.expression()?),
            };
        self.take("an operator or `;`", |token| token == ";")?;
        Ok(statement)
    }
}

#[derive(Default)]
struct Variables(HashMap<String, Value>);

impl Variables {
    fn value(&self, tree: &Ast) -> Result<Value, Error> {
        let error = |message| Error { span: tree.span.clone(), message };
        Ok(match &tree.kind {
            Kind::Literal(value) => value.clone(),
            Kind::Variable(name) => {
                self.0.get(name).cloned().ok_or_else(|| error(format!("`{name}` has no value")))?
            }
            Kind::List(items) => {
                Value::List(items.iter().map(|item| self.value(item)).collect::<Result<_, _>>()?)
            }
            Kind::Negation(operand) => Value::Number(-self.number(operand)?),
            Kind::Binary(op, left, right) => {
                Value::Number(match (self.number(left)?, *op, self.number(right)?) {
                    (a, "+", b) => a + b,
                    (a, "-", b) => a - b,
                    (a, "*", b) => a * b,
                    (a, "/", b) => a / b,
                    (a, _, b) => (a / b).floor(),
                })
            }
            Kind::Index(list, index) => {
                let (list, index) = (self.list(list)?, self.number(index)?);
                let found = list.into_iter().zip(0..).find(|&(_, at)| f64::from(at) == index);
                found.ok_or_else(|| error(format!("this list has no item {index}")))?.0
            }
            Kind::Member(owner, name) if name == "length" => {
                Value::Number(self.list(owner)?.len() as f64)
            }
            Kind::Member(_, name) => {
                return Err(error(format!("nothing has a `{name}`; a list has a `length`")));
            }
            Kind::Call(name, arguments) => match (name.as_str(), &arguments[..]) {
                ("sqrt", [x]) => Value::Number(self.number(x)?.sqrt()),
                ("max", [a, b]) => Value::Number(self.number(a)?.max(self.number(b)?)),
                _ => return Err(error("the functions are `sqrt(x)` and `max(a, b)`".into())),
            },
        })
    }

    fn number(&self, tree: &Ast) -> Result<f64, Error> {
        match self.value(tree)? {
            Value::Number(n) => Ok(n),
            other => Err(mismatch("a number", &other, tree)),
        }
    }

    fn list(&self, tree: &Ast) -> Result<Vec<Value>, Error> {
        match self.value(tree)? {
            Value::List(items) => Ok(items),
            other => Err(mismatch("a list", &other, tree)),
        }
    }
}

fn mismatch(expected: &str, value: &Value, tree: &Ast) -> Error {
    let found = match value {
        Value::Number(_) => "a number",
        Value::Text(_) => "a text",
        Value::List(_) => "a list",
    };
    Error { span: tree.span.clone(), message: format!("expected {expected}, found {found}") }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(n) => write!(f, "{n}"),
            Self::Text(text) => write!(f, "{text}"),
            Self::List(items) => {
                write!(f, "[{}]", items.iter().map(Self::to_string).collect::<Vec<_>>().join(", "))
            }
        }
    }
}

/// Parses all of `program`, and then runs it.
fn run(program: &str, mut print: impl FnMut(Value)) -> Result<(), Error> {
    let (mut parser, mut statements) = (Parser { program, at: 0 }, Vec::new());
    while !parser.rest().is_empty() {
        statements.push(parser.statement()?);
    }
    let mut variables = Variables::default();
    for statement in statements {
        match statement {
            Statement::Let(name, tree) => drop(variables.0.insert(name, variables.value(&tree)?)),
            Statement::Print(tree) => print(variables.value(&tree)?),
        }
    }
    Ok(())
}

fn main() -> io::Result<ExitCode> {
    let mut program = String::new();
    io::stdin().read_to_string(&mut program)?;
    let Err(error) = run(&program, |value| println!("{value}")) else {
        return Ok(ExitCode::SUCCESS);
    };
    eprintln!("{}", error.shown(&program));
    Ok(ExitCode::FAILURE)
}

#[cfg(test)]
fn output(program: &str) -> String {
    let mut lines = Vec::new();
    let result = run(program, |value| lines.push(value.to_string()));
    lines.extend(result.err().map(|error| error.shown(program)));
    lines.join("\n")
}

#[test]
fn a_program_runs() {
    let program = "# Sizes.\r\nlet all = [3, 1, 4, 'cm',]; # The unit is last.\r\n\
                   print max(all[0], 7 # half of it\r\n // 2) * -all.length; print [all[3]];";
    assert_eq!(output(program), "-12\n[cm]");
}

#[test]
fn the_macro_builds_trees_for_tests() {
    let value = Variables::default().value(&lang!(sqrt([4, 9][1]) - [].length));
    assert_eq!(value.ok(), Some(Value::Number(3.0)));
}

#[test]
fn an_error_shows_its_place() {
    let type_error =
        "error: expected a number, found a list (line 2)\n  print 1 + ([a]) * 2;\n             ^^^";
    assert_eq!(output("let a = 1; print a;\nprint 1 + ([a]) * 2;"), format!("1\n{type_error}"));
    assert_eq!(
        output("print 1 2;"),
        "error: expected an operator or `;` (line 1)\n  print 1 2;\n          ^"
    );
    assert!(
        output("print [1; 2];").starts_with("error: expected `,` or `]` to go with `[`, found `;`")
    );
}
