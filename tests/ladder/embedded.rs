//! Spans, and an expression inside a larger text.

#![deny(warnings)]

use monk::ladder;
use std::ops::Range;

#[test]
fn each_action_has_the_span_of_its_node() {
    fn hash(text: &str) -> Option<usize> {
        text.starts_with('#').then_some(1)
    }
    ladder! {
        spans(log: &mut Vec<Range<usize>>) -> () {
            left "+" => |_, _| log.push(at), "between _ and" => |_, _, _| log.push(at);
            prefix "-" => |_| Ok::<_, &str>(log.push(at))?;
            postfix "! $name" => |_, _| log.push(at), "! $name !" => |_, _| log.push(at);
            names => |_| log.push(at);
            literals => |_: i64| log.push(at);
            calls => |_, _| log.push(at);
            if => |_, _, _| log.push(at);
            scan hash => |_| log.push(at);
            span at;
        }
    }
    let (text, mut log) = ("é; ((a.b + -1)) between -(#) and f(c!d ) ? e : (g) ;", Vec::new());
    spans::parse_from(&mut log, text, 3).unwrap();
    let between = "((a.b + -1)) between -(#) and f(c!d )";
    let whole = format!("{between} ? e : (g)");
    assert_eq!(
        log.into_iter().map(|span| &text[span]).collect::<Vec<_>>(),
        ["a.b", "-1", "a.b + -1", "#", "-(#)", "c", "c!d", "f(c!d )", between, "e", "g", &whole]
    );
}

#[test]
fn in_the_macro_a_span_is_empty_and_hides_no_variable_of_the_callers() {
    ladder! {
        plain { left "+" => |a, b| a + b + at.len(), "-" => |at, b| at - b; span at; }
        typed -> usize { left "+" => |a, b| a + b + at.end; span at; }
    }
    let at = 5;
    assert_eq!((plain!(at + 1 - 2), typed!(at + 1), typed!(constant: 5 + 1)), (4, 6, 6));
}

ladder! {
    sum -> String {
        none "=" => |a, b| format!("({a} = {b})");
        left "+" | "-" => |op, a, b| format!("({a} {op} {b})");
        prefix "!" => |a| format!("!{a}");
        postfix ". $name" => |a, name| format!("{a}.{name}");
        names => String::from;
        literals => |n: i64| n.to_string();
    }
}

#[test]
fn an_expression_stops_at_what_cannot_continue_it() {
    for rest in [
        "", " ", ";", ")", "]", "}", ", 1", ": 1", " then 1", " 2", " 2x", " \"open", " /* open",
        " // c", " €", "\0", " {", " (1)", "[1]", " ? 1", " !c", " * 2", " += 1", " == 1", " => 1",
        " -> c", "..9", "::c",
    ] {
        let text = format!("é {{ (a) + b.c{rest}");
        assert_eq!(sum::parse_from(&text, 4), Ok(("(a + b.c)".into(), 14)), "{text}");
    }
}

#[test]
fn a_mistake_counts_from_the_start_of_the_whole_text() {
    for (text, span, end) in [
        ("let\nx: 1 + ;", 11..12, "(line 2, column 8)"),
        ("let\nx: (1 ; 2)", 10..11, "(line 2, column 7)"),
        ("let\nx: a.;", 9..10, "(line 2, column 6)"),
        ("let\nx: 1.5", 7..10, "(line 2, column 4)"),
        ("let\nx:", 6..6, "(line 2, column 3)"),
    ] {
        let error = sum::parse_from(text, 6).unwrap_err();
        assert!(error.span() == span && error.to_string().ends_with(end), "{text}: {error}");
    }
    assert!(sum::parse_from("é", 1).unwrap_err().message().contains("inside a character"));
    assert!(sum::parse_from("a", usize::MAX).unwrap_err().message().contains("only 1 bytes"));
}

#[test]
fn the_limits_are_for_the_expression_alone() {
    let text = "1 + 2;".repeat(400_000);
    assert_eq!(sum::parse_from(&text, text.len() - 6), Ok(("(1 + 2)".into(), text.len() - 1)));
    let spaces = " ".repeat(2 << 20);
    assert_eq!(sum::parse_from(&format!("1{spaces}; 2"), 0), Ok(("1".into(), 1)));
    assert!(sum::parse_from(&format!("1 +{spaces}2"), 0).unwrap_err().message().contains("1 MiB"));
}

#[test]
fn a_call_and_a_conditional_continue_only_where_they_have_actions() {
    ladder! {
        full -> String {
            left "+" => |a, b| a + &b;
            names => String::from;
            calls => |name, arguments| format!("{name}{}", arguments.len());
            if => |c, a, b| c + &a + &b;
        }
    }
    assert_eq!(full::parse_from("f (a, b) (c)", 0), Ok(("f2".into(), 8)));
    assert_eq!(full::parse_from("a.b ? c : d : e", 0), Ok(("a.bcd".into(), 11)));
    assert_eq!(full::parse_from("a.\n", 0), Ok(("a".into(), 1)));
}
