//! A ladder's text may hold actions, which have no effect there.

use monk::{Expr, Ladder};

fn message(text: &str) -> String {
    text.parse::<Ladder>().unwrap_err().message().into()
}

#[test]
fn an_action_ends_where_its_rust_does() {
    let with_paths: Ladder = r#"left "+" => f, "-" => f; left "*";"#.parse().unwrap();
    for body in [
        r#"f(a, [b; 2], ";")"#,
        r#"{ let c = ','; /* } */ g('}', b'\'', '"', c) // ;
        }"#,
        r##"h(r#"");"#, b"\xff\"", br"\")"##,
        "Pair::<A, B>::new(a, b) as Both<A, B>",
        "'outer: loop { break 'outer a }",
        r#"match a { 0 => "", _ => b }"#,
        r#"if a == "x" { a } else if b { b } else { return "y" }"#,
        "|x, y| a.0 + 1.5e3",
        "-> Tree<'static> { Tree { a, b } }",
        "&mut a as *const u8",
        "é(a)?",
    ] {
        let text = format!(
            r#"left "+" => |a, (b, _): (A, B)| {body}, "-" => |a, b| {body}; left "*"; calls => |a, b| {body}"#
        );
        assert_eq!(text.parse().as_ref(), Ok(&with_paths), "{body}");
    }
}

#[test]
fn a_mistake_beside_an_action_loses_no_line() {
    for (text, words) in [
        (r#"left "+" => |a, b| a + b left "*";"#, "end it with `;` before `left`"),
        (r#"left "+" => |a, b| f(a, b) "-";"#, "`,` before another operator"),
        (r#"left "+" => |a, b| f(a, b), -;"#, "an operator in straight double quotes"),
        (r#"left "+"; names => |n| f(n)? literals => g;"#, "found `literals`"),
        (r#"left "+" => |a, b| f(a, b; left "*";"#, "never closed"),
        (r#"left "+" => |a, b| a); left "*";"#, "found `)`"),
        (r#"left "+" => |a, b| f("a); "#, "string never ends"),
        (r#"left "+" => |a, b a + b; left "|";"#, "parameters never end"),
        (r#"left "+" => |a, b|; left "*";"#, "the action's body"),
        (r#"left "+"; literals => |n: u8| n;"#, "`i64`, `f64`, `bool` or `&str`"),
        (r#"left "+"; literals => |n: f64| n; literals => |x: f64| x;"#, "for `f64` already"),
        (r#"left "+"; literals => |n: f64| n, f;"#, "stands alone"),
        (r#"a { left "+"; } b { left "*"; }"#, "nothing after the ladder's `}`"),
        (r#"ladder! { a { left "+"; } b { left "*"; } }"#, "one ladder"),
        (r#"a -> T { left "+";"#, "expected `}`"),
    ] {
        assert!(message(text).contains(words), "{text}: {}", message(text));
    }
}

#[test]
fn one_file_serves_the_macro_and_the_text() {
    mod included {
        include!("../data/sums.ladder");
    }
    let ladder: Ladder = include_str!("../data/sums.ladder").parse().unwrap();
    assert_eq!(&ladder, included::sums());
    assert_eq!(format!("{:#}", Expr::parse_with("1 + 2 * 3", &ladder).unwrap()), "(1 + (2 * 3))");
    assert_eq!(included::sums::parse(10, "1 + 2 * 3"), Ok(610));
}
