//! A ladder with patterns: Lox's expressions against peg, and how its time grows with the text.

use crate::measure::{Target, Trial, interleaved, per_call, report, seconds};
use std::hint::black_box;

#[derive(Debug, PartialEq)]
pub enum Lox {
    Number(f64),
    Text(String),
    Bool(bool),
    Variable(String),
    Unary(&'static str, Box<Lox>),
    Binary(&'static str, Box<Lox>, Box<Lox>),
    Call(Box<Lox>, Vec<Lox>),
    Get(Box<Lox>, String),
}

fn unary(op: &'static str, a: Lox) -> Lox {
    Lox::Unary(op, Box::new(a))
}

fn binary(op: &'static str, a: Lox, b: Lox) -> Lox {
    Lox::Binary(op, Box::new(a), Box::new(b))
}

/// Lox's strings have no escapes.
fn string(text: &str) -> Option<usize> {
    Some(text.strip_prefix('"')?.find('"')? + 2)
}

monk::ladder! {
    lox -> Lox {
        right   "=" => |a, b| binary("=", a, b);
        left    "or" => |a, b| binary("or", a, b);
        left    "and" => |a, b| binary("and", a, b);
        left    "==" | "!=" => binary;
        left    "<" | "<=" | ">" | ">=" => binary;
        left    "+" | "-" => binary;
        left    "*" | "/" => binary;
        prefix  "-" | "!" => unary;
        postfix "( _, ... )" => |callee, arguments| Lox::Call(Box::new(callee), arguments),
                ". $name" => |object, name| Lox::Get(Box::new(object), name.to_string());
        names => |name| Lox::Variable(name.to_string());
        literals => |n: f64| Lox::Number(n), |b: bool| Lox::Bool(b);
        scan string => |quoted| Lox::Text(quoted[1..quoted.len() - 1].to_string());
    }
}

peg::parser! {
    grammar by_peg() for str {
        rule _ = [' ' | '\t' | '\r' | '\n']*
        rule letter() = ['a'..='z' | 'A'..='Z' | '_' | '0'..='9']
        rule name() -> &'input str = $(['a'..='z' | 'A'..='Z' | '_'] letter()*)
        pub rule expression() -> Lox = precedence! {
            a:@ _ "=" _ b:(@) { binary("=", a, b) }
            --
            a:(@) _ "or" !letter() _ b:@ { binary("or", a, b) }
            --
            a:(@) _ "and" !letter() _ b:@ { binary("and", a, b) }
            --
            a:(@) _ "==" _ b:@ { binary("==", a, b) }
            a:(@) _ "!=" _ b:@ { binary("!=", a, b) }
            --
            a:(@) _ "<=" _ b:@ { binary("<=", a, b) }
            a:(@) _ ">=" _ b:@ { binary(">=", a, b) }
            a:(@) _ "<" _ b:@ { binary("<", a, b) }
            a:(@) _ ">" _ b:@ { binary(">", a, b) }
            --
            a:(@) _ "+" _ b:@ { binary("+", a, b) }
            a:(@) _ "-" _ b:@ { binary("-", a, b) }
            --
            a:(@) _ "*" _ b:@ { binary("*", a, b) }
            a:(@) _ "/" _ b:@ { binary("/", a, b) }
            --
            "-" _ a:@ { unary("-", a) }
            "!" _ a:@ { unary("!", a) }
            --
            f:@ _ "(" _ arguments:(expression() ** (_ "," _)) _ ")" { Lox::Call(Box::new(f), arguments) }
            a:@ _ "." _ name:name() { Lox::Get(Box::new(a), name.to_string()) }
            --
            n:$(['0'..='9']+ ("." ['0'..='9']+)?) { Lox::Number(n.parse().unwrap()) }
            "\"" text:$([^'"']*) "\"" { Lox::Text(text.to_string()) }
            "true" !letter() { Lox::Bool(true) }
            "false" !letter() { Lox::Bool(false) }
            name:name() { Lox::Variable(name.to_string()) }
            "(" _ inner:expression() _ ")" { inner }
        }
    }
}

const TEXTS: [(&str, &[&str]); 3] = [
    ("short ones", &["count", "\"done\"", "i < 10", "i = i + 1", "clock()", "node.next", "!true"]),
    ("calls and members", &["this.items.get(index - 1).owner.rename(\"spare\", this.size() * 2)"]),
    ("operators", &["total = low <= x and x < high or (a + b * c - d) / 2 == limit and !done"]),
];

pub fn parse() {
    for (what, texts) in TEXTS {
        let parsers: [fn(&str) -> Lox; 2] =
            [|text| by_peg::expression(text).unwrap(), |text| lox::parse(text).unwrap()];
        assert!(texts.iter().all(|text| parsers[0](text) == parsers[1](text)), "{what}");
        let trial = |parser: fn(&str) -> Lox| {
            per_call(14_000, move |index| parser(black_box(texts[index % texts.len()])))
        };
        let [peg, ours] = interleaved(41, parsers.map(trial));
        let detail = format!("{:.0} ns / {:.0} ns", ours * 1e9, peg * 1e9);
        report(&format!("Lox, {what}: `parse` / peg"), ours / peg, Target::AtMost(1.0), &detail);
    }
}

/// Reads every statement of a text, as a statement parser would.
fn statements(text: &str) {
    let mut at = 0;
    while at < text.len() {
        at = black_box(lox::parse_from(text, at).unwrap()).1 + ";\n".len();
    }
}

pub fn scale() {
    let list = |count: usize| format!("f({})", "\"a\", (b), ".repeat(count));
    let file = |count: usize| "total = total + item.price(2) * 3;\n".repeat(count);
    let one_list: fn(&str) = |text| drop(black_box(lox::parse(text).unwrap()));
    for (what, texts, read) in [
        ("a list of 200,000 items / 20,000", [10_000, 100_000].map(list), one_list),
        ("100,000 statements / 10,000", [10_000, 100_000].map(file), statements),
    ] {
        let trials =
            texts.each_ref().map(|text| Box::new(move || seconds(|| read(text))) as Trial<'_>);
        let [short, long] = interleaved(21, trials);
        let detail = format!("{:.1} ms / {:.1} ms", long * 1e3, short * 1e3);
        report(&format!("time: {what}"), long / short, Target::AtMost(12.0), &detail);
        let [little, much] = texts
            .each_ref()
            .map(|text| allocation_counter::measure(|| read(text)).bytes_max as f64);
        let detail = format!("{:.0} kB / {:.0} kB", much / 1e3, little / 1e3);
        report("  peak memory", much / little, Target::AtMost(12.0), &detail);
    }
}
