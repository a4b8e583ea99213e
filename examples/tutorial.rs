//! The language for filters that docs/tutorial.md builds.

use std::collections::HashMap;
use std::ops::Range;

#[derive(Clone, Debug, PartialEq, PartialOrd)]
enum Value {
    Bool(bool),
    Number(f64),
    Text(String),
}

#[derive(Debug)]
enum Kind {
    Literal(Value),
    Column(String),
    Negation(Box<Node>),
    Binary(&'static str, Box<Node>, Box<Node>),
    Between(Box<Node>, Box<Node>, Box<Node>),
    In(Box<Node>, Vec<Node>),
}

#[derive(Debug)]
struct Node {
    kind: Kind,
    span: Range<usize>,
}

fn node(span: Range<usize>, kind: Kind) -> Node {
    Node { kind, span }
}

monk::ladder! {
    filter -> Node {
        left    "or" => |a, b| node(at, Kind::Binary("or", a.into(), b.into()));
        left    "and" => |a, b| node(at, Kind::Binary("and", a.into(), b.into()));
        none    "==" | "<" | ">" => |op, a, b| node(at, Kind::Binary(op, a.into(), b.into())),
                "between _ and" => |a, low, high| node(at, Kind::Between(a.into(), low.into(), high.into()));
        postfix "in [ _, ... ]" => |a, items| node(at, Kind::In(a.into(), items));
        left    "+" | "-" => |op, a, b| node(at, Kind::Binary(op, a.into(), b.into()));
        left    "*" | "/" => |op, a, b| node(at, Kind::Binary(op, a.into(), b.into()));
        prefix  "-" => |a| node(at, Kind::Negation(a.into()));
        names => |name| node(at, Kind::Column(name.to_string()));
        literals => |n: f64| node(at, Kind::Literal(Value::Number(n))),
                    |text: &str| node(at, Kind::Literal(Value::Text(text.to_string())));
        span at;
    }
}

type Row = HashMap<&'static str, Value>;

#[derive(Debug, PartialEq)]
struct Error {
    span: Range<usize>,
    message: String,
}

fn error(node: &Node, message: impl Into<String>) -> Error {
    Error { span: node.span.clone(), message: message.into() }
}

fn value(node: &Node, row: &Row) -> Result<Value, Error> {
    Ok(match &node.kind {
        Kind::Literal(value) => value.clone(),
        Kind::Column(name) => match row.get(name.as_str()) {
            Some(value) => value.clone(),
            None => return Err(error(node, format!("there is no column `{name}`"))),
        },
        Kind::Negation(a) => Value::Number(-number(a, row)?),
        Kind::Binary(op, a, b) => match *op {
            "or" => Value::Bool(truth(a, row)? || truth(b, row)?),
            "and" => Value::Bool(truth(a, row)? && truth(b, row)?),
            "==" => Value::Bool(value(a, row)? == value(b, row)?),
            "<" => Value::Bool(number(a, row)? < number(b, row)?),
            ">" => Value::Bool(number(a, row)? > number(b, row)?),
            "+" => Value::Number(number(a, row)? + number(b, row)?),
            "-" => Value::Number(number(a, row)? - number(b, row)?),
            "*" => Value::Number(number(a, row)? * number(b, row)?),
            _ => Value::Number(number(a, row)? / number(b, row)?),
        },
        Kind::Between(a, low, high) => {
            let a = number(a, row)?;
            Value::Bool(number(low, row)? <= a && a <= number(high, row)?)
        }
        Kind::In(a, items) => {
            let a = value(a, row)?;
            let items: Result<Vec<_>, _> = items.iter().map(|item| value(item, row)).collect();
            Value::Bool(items?.contains(&a))
        }
    })
}

fn number(node: &Node, row: &Row) -> Result<f64, Error> {
    match value(node, row)? {
        Value::Number(n) => Ok(n),
        _ => Err(error(node, "expected a number")),
    }
}

fn truth(node: &Node, row: &Row) -> Result<bool, Error> {
    match value(node, row)? {
        Value::Bool(is_true) => Ok(is_true),
        _ => Err(error(node, "expected a condition")),
    }
}

fn run(text: &str, row: &Row) -> Result<bool, String> {
    let tree = filter::parse(text)
        .map_err(|mistake| Error { span: mistake.span(), message: mistake.message().into() });
    tree.and_then(|tree| truth(&tree, row)).map_err(|Error { span, message }| {
        let indent = " ".repeat(text[..span.start].chars().count());
        let carets = "^".repeat(text[span].chars().count().max(1));
        format!("{message}\n  {text}\n  {indent}{carets}")
    })
}

fn pen() -> Row {
    Row::from([("name", Value::Text("pen".into())), ("price", Value::Number(12.0))])
}

fn main() {
    for text in [
        "price * 2 between 10 and 30 and name in ['pen', 'ink']",
        "price between 10 30",
        "price + name > 5",
    ] {
        match run(text, &pen()) {
            Ok(is_kept) => println!("{is_kept}"),
            Err(report) => println!("error: {report}"),
        }
    }
}

#[test]
fn a_cheap_pen_is_kept() {
    let is_cheap = filter!(price between 1 and 20);
    assert_eq!(truth(&filter!({ is_cheap } and name == "pen"), &pen()), Ok(true));
}

#[test]
fn the_deepest_tree_fits_the_stack_that_the_manual_advises() {
    let chain = format!("{}1 > 2047", "1 + ".repeat(2047));
    let thread = std::thread::Builder::new().stack_size(32 << 20);
    assert_eq!(thread.spawn(move || run(&chain, &pen())).unwrap().join().unwrap(), Ok(true));
}

#[test]
fn the_page_has_this_code_and_its_output() {
    let page = include_str!("../docs/tutorial.md").replace("\r\n", "\n");
    let blocks = page.split("```rust,ignore\n").skip(1).map(|rest| rest.split("```").next());
    let code = blocks.flatten().collect::<Vec<_>>().join("\n");
    assert!(
        code.contains("fn main")
            && include_str!("tutorial.rs").replace("\r\n", "\n").contains(&code)
    );

    let texts = code.split("for text in [").nth(1).unwrap().split("] {").next().unwrap();
    let line = |text| {
        run(text, &pen())
            .map_or_else(|report| format!("error: {report}"), |is_kept| is_kept.to_string())
    };
    let output: Vec<_> = texts.split('"').skip(1).step_by(2).map(line).collect();
    assert!(page.contains(&format!("```text\n{}\n```", output.join("\n"))), "{output:#?}");
}
