//! A small language in one file: its tree, its ladder, a simplifier, and a loop that reads lines.
//!
//! ```text
//! $ echo "0 * x + 2 * 3 * sqrt(y ^ 1)" | cargo run --example language
//! (6 * sqrt(y))
//! ```

use std::fmt;
use std::io::{self, BufRead};

#[derive(Clone, Debug, PartialEq)]
enum Ast {
    Number(f64),
    Variable(String),
    Negation(Box<Ast>),
    Binary(char, Box<Ast>, Box<Ast>),
    Call(String, Vec<Ast>),
}

fn binary(op: char, left: Ast, right: Ast) -> Ast {
    Ast::Binary(op, Box::new(left), Box::new(right))
}

monk::ladder! {
    lang -> Ast {
        left   "+" => |a, b| binary('+', a, b), "-" => |a, b| binary('-', a, b);
        left   "*" => |a, b| binary('*', a, b), "/" => |a, b| binary('/', a, b);
        prefix "-" => |a| Ast::Negation(Box::new(a));
        right  "^" => |a, b| binary('^', a, b);
        names => |name| Ast::Variable(name.to_string());
        literals => |n: f64| Ast::Number(n);
        calls => |name, arguments| Ast::Call(name.to_string(), Vec::from(arguments));
    }
}

/// Works out what is constant, and drops what has no effect on a finite number.
fn simplify(tree: Ast) -> Ast {
    match tree {
        Ast::Negation(operand) => negate(simplify(*operand)),
        Ast::Binary(op, left, right) => combine(op, simplify(*left), simplify(*right)),
        Ast::Call(name, arguments) => {
            Ast::Call(name, arguments.into_iter().map(simplify).collect())
        }
        leaf => leaf,
    }
}

fn negate(operand: Ast) -> Ast {
    match operand {
        Ast::Number(n) => Ast::Number(0.0 - n),
        Ast::Negation(inner) => *inner,
        other => lang!(-{ other }),
    }
}

fn combine(op: char, left: Ast, right: Ast) -> Ast {
    use Ast::Number;
    match (op, left, right) {
        ('+', Number(a), Number(b)) => Number(a + b),
        ('-', Number(a), Number(b)) => Number(a - b),
        ('*', Number(a), Number(b)) => Number(a * b),
        ('/', Number(a), Number(b)) if b != 0.0 => Number(a / b),
        ('^', Number(a), Number(b)) if a > 0.0 => Number(a.powf(b)),
        ('*', Number(0.0), _) | ('*', _, Number(0.0)) => lang!(0),
        ('+', Number(0.0), x) | ('+' | '-', x, Number(0.0)) => x,
        ('*', Number(1.0), x) | ('*' | '/' | '^', x, Number(1.0)) => x,
        ('-', Number(0.0), x) => negate(x),
        ('+', x, same) if x == same => lang!(2 * { x }),
        (op, left, right) => binary(op, left, right),
    }
}

impl fmt::Display for Ast {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(n) if *n < 0.0 => write!(f, "({n})"),
            Self::Number(n) => write!(f, "{n}"),
            Self::Variable(name) => write!(f, "{name}"),
            Self::Negation(operand) => write!(f, "(-{operand})"),
            Self::Binary(op, left, right) => write!(f, "({left} {op} {right})"),
            Self::Call(name, arguments) => {
                let arguments: Vec<_> = arguments.iter().map(Self::to_string).collect();
                write!(f, "{name}({})", arguments.join(", "))
            }
        }
    }
}

fn answer(line: &str) -> String {
    match lang::parse(line) {
        Ok(tree) => simplify(tree).to_string(),
        Err(error) => format!("error: {error:#}"),
    }
}

fn main() -> io::Result<()> {
    for line in io::stdin().lock().split(b'\n') {
        // The parser names a byte that is not UTF-8, and the next line is still read.
        let line = String::from_utf8_lossy(&line?).into_owned();
        if !line.trim().is_empty() {
            println!("{}", answer(&line));
        }
    }
    Ok(())
}

#[test]
fn what_has_no_effect_goes() {
    assert_eq!(simplify(lang!(0 * x + 2 * 3 * sqrt(y ^ 1))), lang!(6 * sqrt(y)));
    assert_eq!(simplify(lang!(0 - -x + x / 1)), lang!(2 * x));
    assert_eq!(simplify(lang!(-2 ^ 2 + 1 / 0)), lang!(-4 + 1 / 0));
}

#[test]
fn an_answer_reads_back() {
    let tree = lang!((-2) ^ x ^ 2 - -f(a.b, 1.5));
    assert_eq!(lang::parse(&tree.to_string()), Ok(tree));
}

#[test]
fn an_error_shows_its_place() {
    let expected = "error: `'y'` is a string that this ladder has no action for (column 5)\n  x + 'y'\n      ^^^";
    assert_eq!(answer("x + 'y'"), expected);
}
