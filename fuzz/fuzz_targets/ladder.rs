//! A ladder's text and, after a `$`, an expression to parse and print under it, and to run actions on.

#![no_main]

use monk::{Expr, Ladder};

// Each action counts itself, and gives its node in full parentheses.
monk::ladder! {
    printed(count: &mut usize) -> String {
        from monk;
        "+" => |a, b| counted(count, format!("({a} + {b})"));
        "<" => |a, b| counted(count, format!("({a} < {b})"));
        "-" as prefix => |a| counted(count, format!("(-({a}))"));
        above "-" as prefix: right "**" => |a, b| counted(count, format!("({a} ** {b})"));
        postfix "!" => |a| counted(count, format!("({a}!)"));
        names => |name| counted(count, name.into());
        literals => |n: i64| counted(count, format!("({n})")),
            |n: f64| counted(count, format!("({n:?})")),
            |text: &str| counted(count, format!("{text:?}"));
        calls => |name, arguments| counted(count, format!("{name}({})", arguments.join(", ")));
        if => |c, a, b| counted(count, format!("({c} ? {a} : {b})"));
    }
}

fn counted(count: &mut usize, text: String) -> String {
    *count += 1;
    text
}

fn run_actions(text: &str) {
    let (mut count, mut again) = (0, 0);
    match printed::parse(&mut count, text) {
        Err(error) => assert!(count == 0 && text.get(error.span()).is_some()),
        // The added parentheses could pass the limit of depth.
        Ok(tree) if count < 100 => {
            assert_eq!(printed::parse(&mut again, &tree), Ok(tree));
            assert_eq!(count, again);
        }
        Ok(_) => {}
    }
}

libfuzzer_sys::fuzz_target!(|input: &str| {
    let (declaration, text) = input.split_once('$').unwrap_or((input, "a"));
    run_actions(text);
    let ladder = match declaration.parse::<Ladder>() {
        Ok(ladder) => ladder,
        Err(error) => return assert!(declaration.get(error.span()).is_some()),
    };
    assert!(ladder.grammar().lines().count() > ladder.rungs().count());
    assert!(ladder.loop_grammar().len() + ladder.to_string().len() > 0);
    if let Ok(expr) = Expr::parse_with(text, &ladder) {
        assert_eq!(Expr::parse_with(&expr.to_string(), &ladder), Ok(expr));
    }
});
