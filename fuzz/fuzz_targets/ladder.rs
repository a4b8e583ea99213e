//! A ladder's text and, after its last `%%`, an expression to parse and print under it, and to run actions on.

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

/// Its answer is the digit after a backtick, whatever follows that. An answer of 1 would leave that
/// digit out of the token, so the text could not be cut after it.
fn any_length(text: &str) -> Option<usize> {
    text.strip_prefix('`')?.get(..1)?.parse().ok().filter(|&length| length != 1)
}

// Each action gives how many nodes its tree has.
monk::ladder! {
    sized(text: &str) -> usize {
        right "? _ :" => |c, a, b| c + a + b + 1;
        prefix "fn $name, ... =>" => |_, body| body + 1;
        left "and" | "not in" | "is" | "is not" => |_, a, b| a + b + 1;
        none "between _ and" => |a, b, c| a + b + c + 1;
        postfix "is null" | "km" => |_, a| a + 1;
        left "-" | "//" | "./" | "d" => |_, a, b| a + b + 1;
        left "" => |a, b| a + b + 1;
        prefix "-" => |a| a + 1;
        postfix ". $name" => |a, _| a + 1, "[ _ ]" | "[ _ : ]" => |_, a, b| a + b + 1,
            ". $name ( _, ... )" => |a, _, all| a + all.iter().sum::<usize>() + 1;
        operand "| _ |" => |a| a + 1, "null" => || 1,
            "{ $name : _, ... } [ _, ... ]" => |fields, all| fields.len() + all.len() + 1;
        names => |_| text[at].len().min(1);
        literals => |_: f64| text[at].len().min(1), |_: &str| 1;
        calls => |_, all| all.iter().sum::<usize>() + text[at].len().min(1);
        scan any_length => |_| 1;
        comments "--", "(* *)";
        ignore case;
        span at;
    }
}

/// What `parse_from` takes is an expression, and it takes all that `parse` does.
fn run_patterns(text: &str) {
    let whole = sized::parse(text, text);
    match sized::parse_from(text, text, 0) {
        Ok((size, end)) => {
            assert!(whole.is_err() || whole == Ok(size));
            assert_eq!(sized::parse(text, &text[..end]), Ok(size));
        }
        Err(error) => assert!(whole.is_err() && text.get(error.span()).is_some()),
    }
    assert!(whole.err().is_none_or(|error| text.get(error.span()).is_some()));
}

libfuzzer_sys::fuzz_target!(|input: &str| {
    let (declaration, text) = input.rsplit_once("%%").unwrap_or((input, "a"));
    run_actions(text);
    run_patterns(text);
    let ladder = match declaration.parse::<Ladder>() {
        Ok(ladder) => ladder,
        Err(error) => return assert!(declaration.get(error.span()).is_some()),
    };
    assert!(ladder.grammar().lines().count() > ladder.rungs().count());
    assert!(ladder.loop_grammar().len() + ladder.to_string().len() > 0);
    match Expr::parse_with(text, &ladder) {
        Ok(expr) => assert_eq!(Expr::parse_with(&expr.to_string(), &ladder), Ok(expr)),
        Err(error) => assert!(text.get(error.span()).is_some()),
    }
});
