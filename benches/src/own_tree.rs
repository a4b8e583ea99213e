//! A ladder with a `->`: its `parse` against other parsers, and its macro against constructors.

use crate::compiling::functions;
use crate::measure::{Target, interleaved, per_call, report};
use crate::project::{Project, monk};
use crate::running::FORMULAS;
use chumsky::pratt::{infix, left, prefix};
use chumsky::prelude::{Parser, choice, just, recursive, text};
use chumsky::{IterParser, extra};
use monk::{BinaryOp, Expr, Ladder, NodeKind};
use std::hint::black_box;

/// Declares its items, and gives them as a constant too.
macro_rules! also_as_text {
    ($name:ident: $($item:tt)*) => {
        $($item)*
        const $name: &str = stringify!($($item)*);
    };
}

also_as_text! { TREE:
    #[derive(Debug, PartialEq)]
    pub enum Ast {
        Num(f64),
        Var(String),
        Neg(Box<Ast>),
        Bin(char, Box<Ast>, Box<Ast>),
        Call(String, Vec<Ast>),
    }

    fn bin(op: char, a: Ast, b: Ast) -> Ast {
        Ast::Bin(op, Box::new(a), Box::new(b))
    }
}

also_as_text! { LADDER:
    monk::ladder! {
        my -> Ast {
            left "+" => |a, b| bin('+', a, b), "-" => |a, b| bin('-', a, b);
            left "*" => |a, b| bin('*', a, b), "/" => |a, b| bin('/', a, b);
            prefix "-" => |a| Ast::Neg(Box::new(a));
            names => |name| Ast::Var(name.to_string());
            literals => |n: f64| Ast::Num(n);
            calls => |name, arguments| Ast::Call(name.to_string(), Vec::from(arguments));
        }
    }
}

peg::parser! {
    grammar by_peg() for str {
        rule _ = [' ' | '\t' | '\n']*
        rule name() -> &'input str = $(['a'..='z' | 'A'..='Z' | '_'] ['a'..='z' | 'A'..='Z' | '_' | '0'..='9']*)
        pub rule expression() -> Ast = precedence! {
            a:(@) _ "+" _ b:@ { bin('+', a, b) }
            a:(@) _ "-" _ b:@ { bin('-', a, b) }
            --
            a:(@) _ "*" _ b:@ { bin('*', a, b) }
            a:(@) _ "/" _ b:@ { bin('/', a, b) }
            --
            "-" _ a:@ { Ast::Neg(Box::new(a)) }
            --
            n:$(['0'..='9']+ ("." ['0'..='9']+)?) { Ast::Num(n.parse().unwrap()) }
            f:name() _ "(" _ arguments:(expression() ** (_ "," _)) _ ")" { Ast::Call(f.to_string(), arguments) }
            name:name() { Ast::Var(name.to_string()) }
            "(" _ inner:expression() _ ")" { inner }
        }
    }
}

fn by_chumsky<'a>() -> impl Parser<'a, &'a str, Ast, extra::Err<chumsky::error::Simple<'a, char>>> {
    recursive(|expression| {
        let symbol = |symbol| just(symbol).padded();
        let number = text::int(10).then(just('.').then(text::digits(10)).or_not()).to_slice();
        let arguments = expression.clone().separated_by(symbol(',')).collect();
        let named = text::ident().then(arguments.delimited_by(symbol('('), symbol(')')).or_not());
        let operand = choice((
            number.map(|digits: &str| Ast::Num(digits.parse().unwrap())),
            named.map(|(name, arguments): (&str, _)| match arguments {
                Some(arguments) => Ast::Call(name.to_string(), arguments),
                None => Ast::Var(name.to_string()),
            }),
            expression.delimited_by(symbol('('), symbol(')')),
        ));
        operand.padded().pratt((
            infix(left(1), symbol('+').or(symbol('-')), |a, op, b, _| bin(op, a, b)),
            infix(left(2), symbol('*').or(symbol('/')), |a, op, b, _| bin(op, a, b)),
            prefix(3, symbol('-'), |_, a, _| Ast::Neg(Box::new(a))),
        ))
    })
}

fn by_fold(text: &str) -> Ast {
    let expr = Expr::parse_with(text, Ladder::arithmetic()).unwrap();
    let tree = expr.fold(|node, mut operands: Vec<Ast>| {
        Ok::<_, ()>(match node.kind() {
            NodeKind::Int(n) => Ast::Num(n as f64),
            NodeKind::Float(n) => Ast::Num(n),
            NodeKind::Name(name) => Ast::Var(name.to_string()),
            NodeKind::Unary { .. } => Ast::Neg(Box::new(operands.remove(0))),
            NodeKind::Call { callee, .. } => Ast::Call(callee.to_string(), operands),
            NodeKind::Binary { op, .. } => {
                let (b, a) = (operands.remove(1), operands.remove(0));
                match op {
                    BinaryOp::Add => bin('+', a, b),
                    BinaryOp::Sub => bin('-', a, b),
                    BinaryOp::Mul => bin('*', a, b),
                    _ => bin('/', a, b),
                }
            }
            _ => return Err(()),
        })
    });
    tree.unwrap()
}

const WITH_CALL: &str = "a + b * sin(c) - 2";

pub fn parse() {
    let words = "max(price * (1 + rate / 100), floor) - -discount(total, 0.15) * quantity";
    for (what, text) in [(WITH_CALL, WITH_CALL), FORMULAS[1], ("words and calls", words)] {
        let chumsky = by_chumsky();
        let parsers: [&dyn Fn() -> Ast; 4] = [
            &|| by_peg::expression(black_box(text)).unwrap(),
            &|| my::parse(black_box(text)).unwrap(),
            &|| by_fold(black_box(text)),
            &|| chumsky.parse(black_box(text)).unwrap(),
        ];
        assert!(parsers.iter().all(|parser| parser() == parsers[0]()), "{text}");
        let [peg, ours, fold, chumsky] =
            interleaved(41, parsers.map(|parser| per_call(10_000, move |_| parser())));
        let detail = format!(
            "{:.0} ns / {:.0} ns; `fold` {:.2}x, chumsky {:.2}x",
            ours * 1e9,
            peg * 1e9,
            fold / peg,
            chumsky / peg
        );
        report(&format!("{what}: `parse` / peg"), ours / peg, Target::AtMost(1.0), &detail);
    }
    if let Ok(earlier) = std::env::var("MONK_EARLIER") {
        against_earlier(&earlier, [WITH_CALL, FORMULAS[1].1, words]);
    }
}

/// Both versions are in one program, so that one run times them in turn.
fn against_earlier(earlier: &str, texts: [&str; 3]) {
    let measure = include_str!("measure.rs").replace("//!", "//");
    let ladder_of = |package: &str| {
        format!(
            "mod by_{package} {{ use super::*; {} pub fn parse(text: &str) -> Ast {{ my::parse(text).unwrap() }} }}",
            LADDER.replacen("monk", package, 1)
        )
    };
    let source = format!(
        r#"#![allow(unused)] {measure} {TREE} {} {}
        fn main() {{
            for text in {texts:?} {{
                let parsers: [fn(&str) -> Ast; 2] = [by_monk::parse, by_earlier::parse];
                let trials = parsers.map(|parser| per_call(10_000, move |_| parser(black_box(text))));
                let [ours, before] = interleaved(81, trials);
                report(&format!("{{text:.20}}: to the earlier version"), ours / before, Target::AtMost(1.0), "");
            }}
        }}"#,
        ladder_of("monk"),
        ladder_of("earlier"),
    );
    let dependencies =
        format!("{}\nearlier = {{ package = \"monk-expr\", path = {earlier:?} }}", monk(true));
    print!(
        "{}",
        Project::new("own-earlier", &dependencies, &source).cargo(&[
            "run",
            "--release",
            "--offline"
        ])
    );
}

pub fn check() {
    let trial = |name, head: &str, body: &str| {
        let source = format!("#![allow(unused)] {TREE} {head}\n{}", functions(2000, "Ast", body));
        Project::new(name, &monk(true), &source).edit_trial(&["check", "--offline"])
    };
    let constructors = r#"bin('-', bin('+', Ast::Var("a".to_string()), bin('*', Ast::Var("b".to_string()),
        Ast::Call("sin".to_string(), Vec::from([Ast::Var("c".to_string())])))), Ast::Num(2.0))"#;
    let [by_hand, ours] = interleaved(
        15,
        [
            trial("own-by-hand", "", constructors),
            trial("own-ladder", LADDER, &format!("my!({WITH_CALL})")),
        ],
    );
    let detail = format!("{ours:.2} s / {by_hand:.2} s");
    report("2,000 calls / constructors by hand", ours / by_hand, Target::AtMost(1.5), &detail);
}
