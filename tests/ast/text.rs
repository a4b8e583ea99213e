//! Run-time text: as people type it, what is refused and why, and the limits.

use monk::{Env, Expr, Ladder, Value};
use std::hash::{BuildHasher, RandomState};

fn parse(text: &str) -> Expr {
    text.parse().unwrap_or_else(|error| panic!("{error:#}"))
}

#[test]
fn typed_and_pasted_text_is_the_same_as_clean_text() {
    for (typed, clean) in [
        ("\u{feff}1 +\r\n\t2\r\n", "1 + 2"),
        ("1\u{a0}+\u{202f}2\u{200b}", "1 + 2"),
        ("2×3 − 6÷2 ≤ 1 ≠ (2 ≥ −1)", "2 * 3 - 6 / 2 <= 1 != (2 >= -1)"),
        ("-(9223372036854775808)", "-9223372036854775808"),
        ("x ×= 2", "x *= 2"),
        (
            ".5 + 1. + 1E3 + 1.e3 + 1_000 + 0xFF + 0b11",
            "0.5 + 1.0 + 1000.0 + 1000.0 + 1000 + 255 + 3",
        ),
        ("0.1+123456789.012345", "1e-1 + 1.23456789012345e8"),
        ("1 + // one\r2 /* two /* nested */ */ // end", "1 + 2"),
        ("\"a\r\nb\\u{e9}\\x41\"", "\"a\\nbéA\""),
    ] {
        assert_eq!(parse(typed), parse(clean), "{typed}");
    }
    assert_eq!(parse("größe×价格+मूल्य−ราคาน้ำ").variables(), ["größe", "价格", "मूल्य", "ราคาน้ำ"]);
    assert_eq!(parse("a × b ≤ c and d").to_string(), "a * b <= c and d");
}

#[test]
fn each_mistake_names_its_cause_and_its_place() {
    for (text, place, cause) in [
        ("", "", "expected an expression"),
        ("1,5 + 2", ",", "decimal point"),
        ("(1,5)", ",", "decimal point"),
        ("2x", "2x", "`2 * x`"),
        ("2(x)", "2(", "`2 * (…)`"),
        ("1e", "1e", "exponent"),
        ("0b12", "0b12", "base 2"),
        ("1u8", "1u8", "suffix"),
        ("1.2.3", ".", "one decimal point"),
        ("9223372036854775808", "9223372036854775808", "64-bit"),
        ("-9223372036854775808.e", "9223372036854775808", "64-bit"),
        ("1e999", "1e999", "too large"),
        ("x == “a”", "“", "curly quote"),
        ("x == \"a”", "\"a”", "curly quote"),
        ("x == 'a", "'a", "close it with `'`"),
        ("\"C:\\dir\"", "\\d", "backslash"),
        ("a AND b", "AND", "`and`"),
        ("=a + 1", "=", "leading `=`"),
        ("a – b", "–", "dash"),
        ("x²", "²", "pow(x, 2)"),
        ("x ** 2", "**", "pow(x, 2)"),
        ("$5", "$", "currency"),
        ("1\0", "\0", "UTF-16"),
        ("c ? a", "?", "expected `:`"),
        ("(c ? a) : b", "?", "found `)`"),
        ("c ? : b", "?", "operand after `?`"),
        ("c ? a :", ":", "operand after `:`"),
        ("a : b", ":", "no `?`"),
        ("f(a : b)", ":", "no `?`"),
        ("c ? a = 1 : b", "=", "statement"),
        ("if a then b", "if", "conditions"),
        ("[1, 2", "[", "expected `]`"),
        ("x in (1, 2)", ",", "`[a, b]`"),
        ("x not in (1,2)", ",", "`[1,2]`"),
        ("a mod b", "mod", "sign of its left side"),
        ("x IN y", "IN", "write `in`"),
        ("(1", "(", "expected `)`"),
        ("(1]", "]", "expected `)`"),
        ("1)", ")", "no bracket to close"),
        ("1 /* 2", "/*", "never ends"),
        ("a.", ".", "field name"),
        ("a = b = 1", "=", "chained"),
    ] {
        let error = text.parse::<Expr>().unwrap_err();
        assert_eq!(&text[error.span()], place, "{error:#}");
        assert!(error.message().contains(cause) && !error.to_string().contains('\n'), "{error:#}");
    }
}

#[test]
fn the_alternate_form_has_a_caret_under_the_mistake() {
    let error = "1 +\r\n\t价格 <> 2".parse::<Expr>().unwrap_err();
    assert_eq!(
        format!("{error:#}"),
        "`<>` is not an operator; write `!=` (line 2, column 5)\n   价格 <> 2\n        ^^"
    );
    let far = format!("{0} @ {0}", "1 + ".repeat(10_000) + "1").parse::<Expr>().unwrap_err();
    assert!(format!("{far:#}").len() < 500);
}

#[test]
fn each_limit_is_named() {
    let refusal = |text: String, ladder| Expr::parse_with(&text, ladder).unwrap_err().to_string();
    assert!(
        refusal(format!("{}1{}", "(".repeat(257), ")".repeat(257)), Ladder::monk()).contains("256")
    );
    assert!(refusal("-".repeat(257) + "1", Ladder::monk()).contains("256"));
    assert!(refusal("f(".repeat(100_000), Ladder::monk()).contains("256"));
    assert!(refusal("a = ".repeat(257) + "1", Ladder::poster()).contains("256"));
    assert!(refusal(" ".repeat(1 << 20) + "1", Ladder::monk()).contains("1 MiB"));
    assert_eq!(parse(&(" ".repeat((1 << 20) - 1) + "1")), parse("1"));
}

#[test]
fn long_and_deep_expressions_need_little_stack() {
    let nested =
        |before: &str, after: &str| format!("{}x{}", before.repeat(256), after.repeat(256));
    let cases = [
        (vec!["x"; 100_000].join(" + "), Value::Int(100_000)),
        (vec!["x > 0"; 100_000].join(" && "), Value::Bool(true)),
        (nested("x + (", ")"), Value::Int(257)),
        (nested("-(", ")"), Value::Int(1)),
        (nested("x | x ^ x & x << 0 + 0 * abs(", ")"), Value::Int(1)),
    ];
    let work = move || {
        for (text, value) in cases {
            let (expr, hasher) = (parse(&text), RandomState::new());
            let reparsed = parse(&expr.to_string());
            assert!(
                expr.clone() == reparsed && hasher.hash_one(&expr) == hasher.hash_one(&reparsed)
            );
            assert!(format!("{expr:#}").len() > 256 && expr.draw().lines().count() <= 101);
            assert_eq!(expr.eval(&Env::new().with("x", 1)), Ok(value.clone()));
            let compiled = match value {
                Value::Bool(_) => {
                    expr.compile::<i64, bool>(&["x"]).unwrap().run(&[1]).map(Value::from)
                }
                _ => expr.compile::<i64, i64>(&["x"]).unwrap().run(&[1]).map(Value::from),
            };
            assert_eq!(compiled, Ok(value));
        }
    };
    std::thread::Builder::new().stack_size(256 << 10).spawn(work).unwrap().join().unwrap();
}
