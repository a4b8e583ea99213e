//! Operators that share an action, and patterns. `tests/generated` has random ones.

#![deny(warnings)]

use monk::{Env, Expr, Ladder, Value, ladder};

fn one(op: &str, a: String) -> String {
    format!("({op} {a})")
}

fn two(op: &str, a: String, b: String) -> String {
    format!("({op} {a} {b})")
}

ladder! {
    sql -> String {
        right   "? _ :" => |c, a, b| format!("(if {c} {a} {b})");
        left    "or" | "||" | "and" => two;
        prefix  "not" => |a| one("not", a);
        postfix "is null" | "is not null" => one;
        none    "=" | "is" | "not like" => two,
                "between _ and" => |a, low, high| format!("(between {a} {low} {high})");
        postfix "in ( _, ... )" | "not in ( _, ... )" => |op, a, items| two(op, a, items.join(" "));
        left    "+" | "-" => two;
        postfix ":: $name" => |a, name| two("::", a, name.into()),
                ". $name" => |a, name| two(".", a, name.into()),
                ". $name ( _, ... )" => |a, name, items| two(name, a, items.join(" ")),
                ". *" => |a| one("all", a),
                "[ _ ]" => |a, i| two("at", a, i), "[ _ : _ ]" => |a, i, j| two(&j, a, i);
        operand "null" => || "NULL".into(), "| _ |" => |a| one("abs", a),
                "count ( * )" => || "COUNT".into(),
                "case when _ then _, ... end" => |arms| format!("{arms:?}"),
                "{ $name : _, ... }" => |fields| format!("{fields:?}");
        names => String::from;
        literals => |n: i64| n.to_string();
        calls => |name, arguments| one(name, arguments.join(" "));
    }
}

/// Holds both the macro and `parse` to a tree.
macro_rules! assert_trees {
    ($ladder:ident: $([$($text:tt)*] => $tree:expr;)+) => {$(
        assert_eq!($ladder!($($text)*), $tree);
        assert_eq!($ladder::parse(stringify!($($text)*)).unwrap(), $tree);
    )+};
}

#[test]
fn the_longest_start_wins_and_its_words_stay_names() {
    assert_trees! { sql:
        [a is not null or b is null] => "(or (is not null a) (is null b))";
        [a is (not b)] => "(is a (not b))";
        [like not like count || end] => "(|| (not like like count) end)";
        [count(*) + count(x) + count] => "(+ (+ COUNT (count x)) count)";
        [a not in (1, 2) and b in ()] => "(and (not in ( _, ... ) a 1 2) (in ( _, ... ) b ))";
    }
}

#[test]
fn a_hole_ends_at_its_part_but_not_inside_further_brackets() {
    assert_trees! { sql:
        [a between 1 + 1 and 3 and b] => "(and (between a (+ 1 1) 3) b)";
        [a between (x and y) and f(p and q)] => "(between a (and x y) (f (and p q)))";
        [a between b between c and d and e] => "(between a (between b c d) e)";
        [a ? b ? 1 : 2 : c ? 3 : 4] => "(if a (if b 1 2) (if c 3 4))";
        [||a| - b| + |c || d|] => "(+ (abs (- (abs a) b)) (abs (|| c d)))";
        [a[i:2][c ? 1 : 2]] => "(at (2 a i) (if c 1 2))";
    }
    ladder! {
        steps -> String {
            postfix "[ _ : : _ ]" => |a, from, step| two(&step, a, from);
            names => String::from;
            literals => |n: i64| n.to_string();
            if => |c, a, b| two(&c, a, b);
        }
    }
    assert_trees! { steps: [a[c ? d : i::2]] => "(2 a (c d i))"; }
}

#[test]
fn patterns_that_start_alike_are_followed_together() {
    assert_trees! { sql:
        [a.b.clone(1,).not.*] => "(all (. (clone (. a b) 1) not))";
        [(a.b) + f(c.type)::int] => "(+ (. a b) (:: (f (. c type)) int))";
        [{} + {x: 1, and: null,}] => r#"(+ [] [("x", "1"), ("and", "NULL")])"#;
        [case when a then 1, when b then 2 end] => r#"[("a", "1"), ("b", "2")]"#;
    }
}

#[test]
fn operands_side_by_side_are_the_last_reading_that_is_tried() {
    ladder! {
        algebra -> String {
            left "-" => |a, b| two("-", a, b);
            left "" => |a, b| two("*", a, b);
            prefix "-" | "~" => one;
            operand "[ _ ]" => |a| one("floor", a);
            names => String::from;
            literals => |n: i64| n.to_string();
            calls => |name, arguments| one(name, arguments.join(" "));
        }
        no_calls -> String { left "" => |a, b| two("apply", a, b); names => String::from; }
    }
    assert_trees! { algebra:
        [2x y - z ~w] => "(- (* (* 2 x) y) (* z (~ w)))";
        [2(a)(b) sin (c) [d]] => "(* (* (* (* 2 a) b) (sin c)) (floor d))";
    }
    assert_trees! { no_calls: [list.map (f x) y] => "(apply (apply list.map (apply f x)) y)"; }
}

#[test]
fn patterns_work_on_rusts_values_and_under_prefixes() {
    ladder! {
        rusty {
            from monk;
            beside "<": "between _ and" => |x, low, high| (low..=high).contains(&x),
                "not in" => |x, all: [u8; 2]| !all.contains(&x);
            operand "| _ |" => i32::abs, "sum of ( _, ... )" => |all: Vec<u8>| all.iter().sum::<u8>();
        }
    }
    let (x, text) = (200u8, "abc");
    assert!(rusty!(text.len() between 1 and { 1 + 2 } and x not in [1, 2]));
    assert_eq!(rusty!(if |1 - 3| == 2 { sum of (1, 2) } else { sum of () }), 3);
    assert!(rusty!(checked: 1 between 0 and x + x).is_err());
    assert_eq!((rusty!(wrapping: sum of (x + x)), rusty!(steps: sum of (x - 1) - 1)), (144, 198));
    assert_eq!(rusty!(exact: sum of (1, 2) * x * x), Ok(120_000u32));
    rusty!(verify: x between 1 and 200);
}

#[test]
fn an_action_that_is_written_out_gets_typed_lists() {
    ladder! {
        sizes -> usize {
            operand "[ $name = _, ... ]" => |all| all.iter().map(|(name, n)| name.len() + n.pow(1)).max().ok_or("empty")?;
            calls => |_, arguments| arguments.len().checked_sub(1).ok_or("no arguments")?;
            literals => |n: i64| n as usize;
        }
    }
    let all: [fn() -> Result<usize, &'static str>; 3] =
        [|| Ok(sizes!([ab = 1, c = 5])), || Ok(sizes!([])), || Ok(sizes!(f()))];
    assert_eq!(all.map(|size| size()), [Ok(6), Err("empty"), Err("no arguments")]);
}

#[test]
fn a_new_meaning_can_be_shared_too() {
    ladder! { shown -> String { from monk; "and" | "+" => two, "-" as prefix | "!" => one; names => String::from; } }
    assert_trees! { shown: [-a + b && !c] => "(and (+ (- a) b) (! c))"; }
}

#[test]
fn bad_text_says_what_was_expected_and_what_was_found() {
    for (text, place, message) in [
        (
            "a[1 2]",
            "2",
            "expected an operator, `]` or `:` after `1`, found `2`; put one between them",
        ),
        ("a[1", "[", "expected `]` or `:` to go with `[`, found the end of the expression"),
        ("a[1; 2]", ";", "expected `]` or `:` to go with `[`, found `;`"),
        ("a[]", "]", "expected an operand after `[`, found `]`"),
        ("a in (1,,)", ",", "expected an operand or `)` after `,`, found `,`"),
        (
            "a between 1 or 2",
            "between",
            "expected `and` to go with `between`, found the end of the expression",
        ),
        (
            "a between 1 and",
            "and",
            "expected an operand after `and`, found the end of the expression",
        ),
        ("a.5", "5", "expected a name after `.`, found `5`"),
        ("a::", "::", "expected a name after `::`, found the end of the expression"),
        ("a::%", "%", "expected a name after `::`, found `%`"),
        ("{a 1}", "1", "expected `:` to go with `{`, found `1`"),
        (
            "between + 1",
            "between",
            "expected an expression, found `between`; put an operand before it, or remove it",
        ),
        ("a not b", "b", "expected `like` or `in ( … )` after `not`, found `b`"),
        ("a } b", "}", "expected an operator or the end of the expression, found `}`"),
        ("a : b", ":", "`:` is not an operator here"),
        ("a = b between c and d", "between", "`between` cannot be chained after `=`"),
    ] {
        let error = sql::parse(text).unwrap_err();
        assert!(
            &text[error.span()] == place && error.message().starts_with(message),
            "{text}: {error}"
        );
    }
}

#[test]
fn advice_names_only_what_the_ladder_has() {
    ladder! { small -> i64 { left "in" | "%" => |_, a, b| a + b; literals => |n: i64| n; } }
    for text in [
        "",
        "2 x",
        "2x",
        "2(3)",
        "1 in (1,2)",
        "1, 2",
        "1 : 2",
        "if 1",
        "1 %",
        "2²",
        "1 – 2",
        "1 .. 2",
    ] {
        let message = small::parse(text).unwrap_err().message().to_owned();
        let advice = message.split_once(';').map_or("", |(_, advice)| advice);
        assert!(
            !advice.contains(['*', '/', '?', '[', '-', '<', '(']) && !advice.contains("decimal"),
            "{message}"
        );
    }
}

#[test]
fn a_macro_call_passes_a_tree_where_braces_are_a_pattern() {
    macro_rules! rust {
        ($e:expr) => {
            $e
        };
    }
    let tree = String::from("tree");
    ladder! {
        braced -> String {
            left "+" | "-" => two;
            operand "{ _ }" => |a| one("set", a);
            names => |name| name.to_uppercase();
        }
    }
    assert_eq!(braced!({ tree } + rust!(tree)), "(+ (set TREE) tree)");
}

#[test]
fn advice_suits_a_language_of_conditions() {
    ladder! {
        filter -> String {
            left "and" | "or" => two;
            prefix "not" => |a| one("not", a);
            none "=" | "<>" | "<" => two;
            postfix "in ( _, ... )" | "not in ( _, ... )" => |op, a, _| one(op, a);
            left "*" => |a, b| two("*", a, b);
            names => String::from;
            literals => |n: i64| n.to_string(), |text: &str| text.into();
        }
    }
    for (text, advice) in [
        ("x not in y", "expected `( … )` after `not in`, found `y`"),
        ("x like 'A%'", "this ladder has `and` `or` `=` `<>` `<` `in ( … )` `not in ( … )` `*`"),
        ("x = y z and w", "put one between them"),
        ("x = 'O'Brien'", "check its quotes"),
        ("x = 'Ann and y = 'a'", "check its quotes"),
        ("x < $10", "remove the `$`"),
        ("x notin (1)", "did you mean `not in`?"),
        ("x = 1 adn y", "did you mean `and`?"),
        ("x in (200 404)", "put one between them"),
        ("x = 1.2.3", "found a second `.`; a number has one decimal point"),
        ("1 < x < 5", "write `1 < x and x < …`"),
        ("x < 1 y < 5", "put one between them"),
        ("x = 1'a'", "put one between them"),
        ("x = 2(y)", "write `2 * (…)`"),
        ("x == 1", "write `=`"),
        ("x != 1", "write `<>`"),
        ("x && y", "write `and`"),
        ("x || y", "write `or`"),
        ("!x", "write `not`"),
        (r"x = 'C:\dir", "close it with `'`"),
        ("x = ‘a’", "as in 'text'"),
    ] {
        let error = filter::parse(text).unwrap_err();
        assert!(error.message().ends_with(advice), "{text}: {error}");
    }
}

#[test]
fn advice_suits_a_language_with_operators_of_two_words() {
    ladder! {
        logs -> String {
            left "and" => |a, b| two("and", a, b);
            none "==" | "starts with" | "ends with" => two, "between _ and" => |a, _, _| a;
            names => String::from;
            literals => |n: i64| n.to_string();
        }
    }
    for (text, advice) in [
        ("x end with y", "did you mean `ends with`?"),
        ("x strats with y", "did you mean `starts with`?"),
        ("x end y", "did you mean `and`?"),
        ("x = 404", "write `==`"),
        ("x between 400 499", "put one between them"),
        ("x between 1 000 and 2 000", "write `1_000`"),
    ] {
        let error = logs::parse(text).unwrap_err();
        assert!(error.message().ends_with(advice), "{text}: {error}");
    }
}

#[test]
fn a_slip_inside_an_operator_is_shown_where_it_is() {
    ladder! {
        filter -> String {
            postfix "is null" | "is not null" => one, "in ( _, ... )" => |a, _| a;
            names => String::from;
            comments "--";
        }
    }
    for (text, place, message) in [
        ("x is not nul", "nul", "expected `null` after `is not`, found `nul`"),
        ("x is -- why\n é", "é", "expected `null` or `not null` after `is`, found `é`"),
        ("x is not ", "is not", "expected `null` after `is not`, found the end of the expression"),
        ("x in [a]", "[", "expected `( … )` after `in`, found `[`"),
        ("x in a, b", "a", "expected `( … )` after `in`, found `a`"),
        (
            "x is not NULL",
            "NULL",
            "expected `null` after `is not`, found `NULL`; case matters, so write `null`",
        ),
        ("x IN (a)", "IN", "expected `in ( … )`, found `IN`; case matters, so write `in`"),
    ] {
        let error = filter::parse(text).unwrap_err();
        assert_eq!((&text[error.span()], error.message()), (place, message));
    }
}

#[test]
fn a_word_that_touches_a_number_is_cut_only_after_an_operator() {
    ladder! {
        terms -> String {
            left "not in" | "d" => two;
            left "" => |a, b| two("*", a, b);
            prefix "root" => |a| one("root", a);
            names => String::from;
            literals => |n: i64| n.to_string();
        }
    }
    for (text, tree) in [("2d6", "(d 2 6)"), ("2root4", "(* 2 (root 4))"), ("2not4", "(* 2 not4)")]
    {
        for rest in ["", ";", "≤"] {
            let parsed = terms::parse_from(&format!("{text}{rest}"), 0);
            assert_eq!(parsed, Ok((tree.into(), text.len())), "{text}{rest}");
        }
    }
}

#[test]
fn a_mistake_in_a_pattern_is_reported_at_its_string() {
    for (ladder, place, words) in [
        (r#"left "_ + _";"#, "_ + _", "starts with `_`"),
        (r#"prefix "if _";"#, "if _", "ends with `_`"),
        (r#"prefix "of _, ...";"#, "of _, ...", "close the list"),
        (r#"operand "( _ _ )";"#, "( _ _ )", "nothing ends its first `_`"),
        (r#"operand "( a, ... )";"#, "( a, ... )", "no hole to repeat"),
        (r#"operand "[ ( _, ... ), ... ]";"#, "[ ( _, ... ), ... ]", "would repeat another"),
        (r#"operand "( _, ... , )";"#, "( _, ... , )", "two readings"),
        (r#"postfix ". $field";"#, ". $field", "`$field` is no hole"),
        (r#"postfix "[_]";"#, "[_]", "spaces between its parts"),
        (r#"postfix "( _, … )";"#, "( _, … )", "three dots"),
        (r#"prefix "";"#, "", "side by side"),
        (r#"left "is  not", "is not";"#, "is not", "already infix"),
        (
            r#"left "like", "like _ escape";"#,
            "like _ escape",
            "`like` ends where `like _ escape` has a hole",
        ),
        (
            r#"operand "( _ ) _ end", "( _ )";"#,
            "( _ )",
            "`( _ )` ends where `( _ ) _ end` has a hole",
        ),
        (
            r#"operand "{ _ }", "{ $name : _ }";"#,
            "{ $name : _ }",
            "`{ $name : _ }` has `$name` where `{ _ }` has `_`",
        ),
        (r#"postfix "[ _ ]"; postfix "[ _ : ]";"#, "[ _ : ]", "starts as `[ _ ]` does"),
        (r#"left "OR", "or"; ignore case;"#, "or", "already infix"),
        (r#"operand "null"; above "null": left "+";"#, "null", "no level"),
    ] {
        let error = ladder.parse::<Ladder>().unwrap_err();
        let is_placed = ladder[error.span()] == format!("{place:?}");
        assert!(is_placed && error.message().contains(words), "{ladder}: {error}");
    }
}

#[test]
fn the_limits_hold() {
    let nested = |depth: usize| format!("{}a{}", "{x: ".repeat(depth), "}".repeat(depth));
    ladder! { depth -> u32 { operand "{ $name : _ }" => |_, n| n + 1; names => |_| 0; } }
    assert_eq!(depth::parse(&nested(256)), Ok(256));
    for (text, words) in [
        (nested(257), "256"),
        ("a[".repeat(100_000), "256"),
        ("a ? b : ".repeat(300) + "c", "256"),
        ("a".to_owned() + &".b".repeat(2049), "2,048"),
    ] {
        assert!(sql::parse(&text).unwrap_err().message().contains(words), "{words}");
    }
    assert!(sql::parse(&format!("a in ({})", "null, ".repeat(100_000))).is_ok());
}

#[test]
fn an_expr_holds_fixed_patterns_and_refuses_holes() {
    ladder! {
        words {
            postfix "is null" => |_| false;
            left "is" => |a, b| a == b, "is not" => |a, b| a != b;
            prefix "not" => |a: bool| !a;
            left "" => |a, b| a * b;
            prefix "-";
            postfix "[ _ ]" => |a, _| a;
        }
    }
    let expr = Expr::parse_with("2 x is  not 7 is null", words()).unwrap();
    assert_eq!(expr, words!(ast: 2 x is not 7 is null));
    let env = Env::new().with("x", 3).with_infix("", |a: i64, b: i64| a * b);
    let env =
        env.with_infix("is not", |a: i64, b: i64| a != b).with_postfix("is null", |a: bool| a);
    assert_eq!(expr.eval(&env), Ok(Value::Bool(true)));
    for text in ["2 x is not 7 is null", "a is (not b)", "a is (null)", "a (-b) (c d)"] {
        assert_eq!(Expr::parse_with(text, words()).unwrap().to_string(), text);
    }
    let side_by_side = Expr::parse_with("a (-b)", words()).unwrap();
    assert_eq!(format!("{side_by_side:#}"), "(a (-b))");
    assert_eq!(side_by_side.draw().lines().next().map(str::trim), Some(r#""""#));
    assert!(Expr::parse_with("a[1]", words()).unwrap_err().message().contains("`[ _ ]` has holes"));
    assert!(words().grammar().contains(r#"level5 = level5 "[" level0 "]" | level6"#));
}

#[test]
fn a_file_and_the_macro_declare_the_same_patterns() {
    ladder! { both { postfix "( _, ... )" => |f, _| f; operand "null" => || 0; comments "#"; } }
    let file: Ladder =
        r##"comments "#"; operand "null" => f; postfix "( _, ... )" => g;"##.parse().unwrap();
    assert_eq!(&file, both());
    assert!(file.loop_grammar().contains(r#"("(" (expression ("," expression)* ","?)? ")")*"#));
}
