//! The `parse` of a ladder with a `->`. `tests/generated/ladders.rs` holds it to the macro.

#![deny(warnings)]

use monk::{ParseError, ladder};
use std::cell::Cell;
use std::fmt::Debug;

#[derive(Debug, PartialEq)]
enum Ast {
    Number(i64),
    Name(String),
    Node(String, Vec<Ast>),
}

fn node(label: &str, operands: impl Into<Vec<Ast>>) -> Ast {
    Ast::Node(label.into(), operands.into())
}

ladder! {
    ast(count: &Cell<u32>) -> Ast {
        from monk;
        "+" => |a, b| node("+", [a, b]), "<" => |a, b| node("<", [a, b]);
        "-" as prefix => |a| node("-", [a]);
        names => |name| (count.set(count.get() + 1), Ast::Name(name.into())).1;
        literals => |n: i64| Ast::Number(n);
        calls => |name, arguments| Ast::Node(name.into(), Vec::from(arguments));
        if => |c, a, b| node("if", [c, a, b]);
    }

    calc -> i64 {
        none "<" => |a, b| (a < b) as i64;
        left "-" => |a, b| a - b;
        left "/" => |a, b| a.checked_div(b).ok_or("division by zero")?, "^" => i64::wrapping_mul;
        prefix "-" => |a| -a;
        literals => |n: i64| n;
        if => |c, a, b| if c != 0 { a } else { b };
    }
}

/// The place and the words of an error.
fn failure(text: &str, result: Result<impl Debug, ParseError>) -> (&str, String) {
    let error = result.unwrap_err();
    (&text[error.span()], error.message().into())
}

#[test]
fn text_gives_the_tree_that_the_macro_does() {
    let count = &Cell::new(0);
    let tree = ast!(count; -2 + user.home.city < f() ? -(2) : -g(x, -1));
    assert_eq!(
        ast::parse(count, "-2 + user.home.city < f() ? -(2) : -g(x, -1)").as_ref(),
        Ok(&tree)
    );
    assert_eq!(ast::parse(count, "− 2+user . home\n.city<f()?-(2):-g(x,-1,)"), Ok(tree));
    assert_eq!(ast::parse(count, "-9223372036854775808"), Ok(Ast::Number(i64::MIN)));
    assert_eq!(ast!(count; -9223372036854775808), Ast::Number(i64::MIN));
}

#[test]
fn what_has_no_action_is_an_error_at_its_place_before_any_action_runs() {
    for (text, place, words) in [
        ("a + * b", "*", "expected an operand"),
        ("a + b * c", "*", "an operator that this ladder has no action for"),
        ("a + 1.5 + 'b'", "1.5", "a float"),
        ("a + -1e3", "-1e3", "a float"),
        ("a + 'b'", "'b'", "a string"),
        ("a + f(true)", "true", "a bool"),
        ("a + [1]", "[1]", "an array"),
        ("a + b[1]", "b[1]", "an index"),
        ("a + b in c", "in", "an operator"),
        ("a + b.f(1)", "b.f(1)", "more than a bare name"),
        ("a + (f)(1)", "(f)(1)", "more than a bare name"),
        ("a + f(1)(2)", "f(1)(2)", "more than a bare name"),
        ("a + f(1).b.c", "f(1).b.c", "a field"),
        ("a + (b.c).d", "(b.c).d", "a field"),
        ("a = 1", "=", "an operator"),
        ("a < b < c", "a < b < c", "cannot be chained"),
        ("a + 9223372036854775808", "9223372036854775808", "does not fit in `i64`"),
        ("a + -0x8000000000000000 + 0x8000000000000000", "0x8000000000000000", "does not fit"),
        (
            "a + 99999999999999999999999999999999999999999",
            "99999999999999999999999999999999999999999",
            "does not fit",
        ),
        ("", "", "expected"),
    ] {
        let count = Cell::new(0);
        let (found, message) = failure(text, ast::parse(&count, text));
        assert!(found == place && message.contains(words), "{text}: {found}: {message}");
        assert_eq!(count.get(), 0);
    }
    ladder! { bare -> u8 { left "+" => |a, b| a + b; } }
    for (text, words) in
        [("a", "a name"), ("1", "an integer"), ("f(a)", "a call"), ("a ? b : c", "a conditional")]
    {
        assert!(failure(text, bare::parse(text)).1.contains(words), "{text}");
    }
}

#[test]
fn a_question_mark_leaves_the_caller_or_fails_at_the_node() {
    fn ninth(b: i64) -> Result<i64, &'static str> {
        Ok(calc!(9 / b))
    }
    assert_eq!([ninth(3), ninth(0)], [Ok(3), Err("division by zero")]);
    let text = "9 - (4 / 0) - 1 / 0";
    assert_eq!(failure(text, calc::parse(text)), ("4 / 0", "division by zero".into()));
}

#[test]
fn rusts_question_mark_still_stands_beside_a_conditional() {
    struct Pair {
        a: Ast,
        b: u8,
    }
    fn first(Pair { a, b }: Pair) -> Ast {
        node(&b.to_string(), [a])
    }
    fn build(one: impl Fn() -> Option<Ast>) -> Option<Ast> {
        let count = &Cell::new(0);
        Some(ast!(count; (one)()? < 2 ? (one)()? : (first)(Pair { a: (one)()?, b: 0 })))
    }
    let one = || Ast::Number(1);
    let condition = node("<", [one(), Ast::Number(2)]);
    assert_eq!(build(|| Some(one())), Some(node("if", [condition, one(), node("0", [one()])])));
}

#[test]
fn a_ladder_of_numbers_works_in_a_constant() {
    const BY_OPERATORS: i64 = calc!(1 < 2 ? 3 - -(4) : 0);
    const BY_CALLS: i64 = calc!(constant: 1 < 2 ? 3 ^ 4 : 0);
    assert_eq!((BY_OPERATORS, BY_CALLS), (7, 12));
}

#[test]
fn the_limits_keep_a_tree_within_the_stack() {
    let parse =
        |text: String| ast::parse(&Cell::new(0), &text).map(|tree| format!("{tree:?}").len());
    let deepest = format!("{}1{}{}", "f(".repeat(256), " + 1".repeat(2048), ")".repeat(256));
    assert!(parse(deepest).is_ok());
    for (text, words) in [
        ("1 + ".repeat(2049) + "1", "2,048"),
        ("1 ? 1 : ".repeat(1025) + "1", "2,048"),
        ("-".repeat(257) + "a", "256"),
        ("f(".repeat(100_000), "256"),
        ("f".to_owned() + &"()".repeat(100_000), "bare name"),
        (" ".repeat(2 << 20), "1 MiB"),
    ] {
        assert!(parse(text).unwrap_err().message().contains(words), "{words}");
    }
    assert!(parse("a".to_owned() + &".a".repeat(100_000)).is_ok());
}

#[test]
fn a_literal_takes_the_type_that_its_action_has() {
    ladder! {
        bytes -> Option<u8> { prefix "-"; literals => Some; }
        singles -> Option<f32> { prefix "-"; literals => Some; }
        doubles -> f64 { prefix "-"; literals => |n: f64| n; }
    }
    assert_eq!((bytes::parse("0xff"), bytes!(0xff)), (Ok(Some(255)), Some(255)));
    for text in ["256", "-1", "1.0", "'a'", "true"] {
        assert_eq!(failure(text, bytes::parse(text)).1, format!("`{text}` does not fit in `u8`"));
    }
    // By way of an `f64`, this would be rounded twice, to 1.
    assert_eq!(singles::parse("-1.000_000_059_604_644_775_4"), Ok(Some(-1.000_000_1)));
    assert!(singles::parse("1e39").is_err());
    assert_eq!(doubles::parse("100000000000000000000"), Ok(doubles!(100000000000000000000)));
    assert_eq!(doubles::parse("-0").map(f64::to_bits), Ok(doubles!(-0).to_bits()));
}

#[test]
fn a_tree_borrows_from_the_text_or_from_an_arena() {
    #[derive(Debug, PartialEq)]
    enum Term<'a> {
        Name(&'a str),
        Sum(&'a Term<'a>, &'a Term<'a>),
    }
    struct Arena;
    impl Arena {
        fn keep<T>(&self, value: T) -> &T {
            Box::leak(Box::new(value))
        }
    }
    ladder! {
        words -> Vec<&'_ str> { left "+" => |a, b| [a, b].concat(); names => |name| vec![name]; }
        terms(arena: &'a Arena) -> &'a Term<'a> {
            left "+" => |a, b| arena.keep(Term::Sum(a, b));
            names => |name| arena.keep(Term::Name(arena.keep(name.to_owned())));
        }
    }
    assert_eq!(words::parse(&String::from("a.b + c")), Ok(words!(a.b + c)));
    assert_eq!(words::parse(&String::from("a\n  .b + a . b")), Ok(vec!["a.b"; 2]));
    let too_long_to_keep = "a".repeat(600_000) + " . b";
    assert!(words::parse(&too_long_to_keep).is_ok() && words::parse(&too_long_to_keep).is_ok());
    assert!(words::parse(&(too_long_to_keep + "c")).unwrap_err().message().contains("no spaces"));
    let outliving_its_text = terms::parse(&Arena, &String::from("a . b + c")).unwrap();
    assert_eq!(outliving_its_text, terms!(&Arena; a.b + c));
}

#[test]
fn a_context_that_is_owned_serves_every_action() {
    ladder! {
        joined(text: String, mut count: u8) -> String {
            left "+" => |a, b| { count += 1; format!("{a}{text}{count}{b}") };
            names => String::from;
            calls => |name, arguments| format!("{name}{text}{}", Vec::from(arguments).concat());
        }
    }
    assert_eq!(joined!("-".into(), 0; a + f(b) + c), "a-1f-b-2c");
    assert_eq!(joined::parse("-".into(), 0, "a + f(b) + c").unwrap(), "a-1f-b-2c");
}

mod hidden {
    fn shout(text: &str) -> String {
        text.to_uppercase()
    }

    monk::ladder! {
        /// Its action is private, and is not at the crate's root.
        pub(super) loud -> String { left "+" => |a, b| a + &b; names => self::shout; }

        #[cfg(any())]
        absent -> Missing { left "+" => missing; }
    }
}

#[allow(unused_macros, reason = "Rust 1.88 reports a deprecated ladder that is never called")]
mod retired {
    monk::ladder! {
        #[deprecated]
        unused -> u8 { left "+" => |a, b| a + b; }
    }
}

#[test]
fn the_actions_are_found_from_another_module() {
    assert_eq!(hidden::loud!(a + b), "AB");
    assert_eq!(hidden::loud::parse("a + b").unwrap(), "AB");
}
