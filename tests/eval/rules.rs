//! The language of rules: arrays, `in`, quotes, `has`, none, `Env::rules()`, `check` and the warnings.

use monk::{BinaryOp, Env, EvalErrorKind, Expr, Ladder, NodeKind, Value, ast};

fn parsed(text: &str) -> Expr {
    text.parse().unwrap_or_else(|error| panic!("{text}: {error}"))
}

fn env() -> Env {
    let user = Value::record([("name", Value::from("Ann")), ("email", Value::None)]);
    Env::rules().with("user", user).with("xs", [3, 5]).with("n", 1).with("s", " Größe ")
}

fn value(text: &str) -> String {
    parsed(text).eval(&env()).unwrap_or_else(|error| panic!("{text}: {error}")).to_string()
}

fn failure(text: &str) -> String {
    parsed(text).eval(&env()).expect_err(text).message().into()
}

#[test]
fn each_addition_has_its_value() {
    for (text, expected) in [
        ("[n + 1, 'a', [], [none],]", r#"[2, "a", [], [none]]"#),
        (r#"'it\'s "x"' == "it's \"x\"""#, "true"),
        (
            "[3 in xs, 4 in xs, 3.0 in xs, 'a' in xs, [3] in [[3]]]",
            "[true, false, true, false, true]",
        ),
        ("['name' in user, 'Ann' in user, 'öß' in s, '' in '']", "[true, false, true, true]"),
        ("[n not in [1], n not /* */ in [2], n + 2 in xs == true]", "[false, true, true]"),
        ("[9007199254740993 in [9007199254740992.0], 0.0 / 0.0 in [0.0 / 0.0]]", "[false, false]"),
        (
            "[user.email == none, n == null, n != none, none in [1, none]]",
            "[true, false, true, true]",
        ),
        (
            "[has(n), has(m), has(user.email), has(user.email.host), has(m.a.b)]",
            "[true, false, true, false, false]",
        ),
        (
            "[has(xs[n]), has(xs[2]), has(xs[-1]), has(user['name']), has([1][0])]",
            "[true, false, false, true, true]",
        ),
        ("[len(s), len(xs), len(user), sum(xs), sum([]), sum([1, 0.5])]", "[7, 2, 2, 8, 0, 1.5]"),
        (
            "[upper(trim(s)), lower('À'), starts_with(s, ' G'), ends_with(s, 'e')]",
            r#"["GRÖSSE", "à", true, false]"#,
        ),
        ("[int(-2.7), int(' 42 '), int(true), float('1e3'), float(2)]", "[-2, 42, 1, 1000.0, 2.0]"),
    ] {
        assert_eq!(value(text), expected, "{text}");
    }
}

#[test]
fn what_has_no_value_says_why() {
    for (text, expected) in [
        ("user.email > 1", "x != none"),
        ("-none", "found none"),
        ("none ? 1 : 2", "found none"),
        ("'a' in none", "none"),
        ("1 in s", "an element of an array"),
        ("1 in 1", "an element of an array"),
        ("0 < n in [1]", "cannot be chained"),
        ("n in [1] in [true]", "cannot be chained"),
        ("has(1)", "one variable, field or element"),
        ("has(n, n)", "one variable, field or element"),
        ("has(xs[m])", "unknown variable `m`"),
        ("has(xs[0.5])", "an index is an integer or a string"),
        ("len(none)", "found none"),
        ("sum([9223372036854775807, 1])", "overflows"),
        ("sum([1, 'a'])", "at index 1"),
        ("int(1e19)", "does not fit"),
        ("int(0.0 / 0.0)", "does not fit"),
        ("int('2.5')", "not a 64-bit integer"),
        ("float('NaN')", "not a finite number"),
    ] {
        assert!(failure(text).contains(expected), "{text}: {}", failure(text));
    }
}

/// A comparison with a literal takes a short cut, which one with a variable does not.
#[test]
fn a_literal_compares_as_a_variable_of_its_value_does() {
    let operands = [
        "1",
        "2",
        "1.0",
        "0.5",
        "9007199254740993",
        "9007199254740992.0",
        "'a'",
        r"'\n'",
        "true",
        "none",
        "[]",
        "[1, 'a', 0.5]",
    ];
    for (left, right) in operands.iter().flat_map(|left| operands.map(|right| (left, right))) {
        let env = env().with("y", parsed(right).eval(&env()).unwrap());
        for op in ["==", "!=", "<", ">=", "in", "not in"] {
            let [literal, variable] = [right, "y"].map(|right| {
                parsed(&format!("{left} {op} {right}")).eval(&env).map_err(|error| error.kind())
            });
            assert_eq!(literal, variable, "{left} {op} {right}");
        }
    }
}

#[test]
fn the_new_words_are_still_names() {
    let env =
        Env::new().with("in", 2).with("none", 1).with("has", 4).with("len", [2]).with("flag", true);
    assert_eq!(parsed("in + none + has + len[0]").eval(&env), Ok(Value::Int(9)));
    assert_eq!(parsed("in in len and in not in [in + 1]").eval(&env), Ok(Value::Bool(true)));
    assert_eq!(parsed("not in").eval(&Env::new().with("in", true)), Ok(Value::Bool(false)));
    let env = env.with_function("has", |n: i64| n + 1);
    assert_eq!(parsed("has(in + 1)").eval(&env), Ok(Value::Int(4)));
}

#[test]
fn a_ladders_own_words_win() {
    let ladder = |text: &str| text.parse::<Ladder>().unwrap();
    let own = Expr::parse_with("1 in 2", &ladder(r#"left "<"; left "in";"#)).unwrap();
    assert_eq!(own.eval(&Env::new().with_infix("in", |a: i64, b: i64| a + b)), Ok(Value::Int(3)));
    assert!(Expr::parse_with("1 not in 2", &ladder(r#"left "<", "in";"#)).is_err());
    let with_not = Expr::parse_with("a not in", &ladder(r#"left "<", "not";"#)).unwrap();
    assert_eq!(with_not.variables(), ["a", "in"]);
    assert!(Expr::parse_with("a in b", Ladder::arithmetic()).is_err());
    assert!(Expr::parse_with("a < b in c", Ladder::calculator()).is_err());
    let formula = Expr::parse_with("1/2 in [0.5] and [1, 2][2 - 1] == 2", Ladder::calculator());
    assert_eq!(formula.unwrap().eval(&Env::new()), Ok(Value::Bool(true)));
}

#[test]
fn the_new_syntax_prints_and_reads_back() {
    for text in [
        "[]",
        "[a, [b, 'c\"']][0].d",
        "(a in b) == (c not in [])",
        "a in (b < c)",
        "-[a ? b : c, d]",
        "not (a in b)",
    ] {
        let expr = parsed(text);
        assert_eq!(parsed(&expr.to_string()), expr);
        assert_eq!(parsed(&format!("{expr:#}")), expr);
        assert_eq!(
            serde_json::from_value::<Expr>(serde_json::to_value(&expr).unwrap()).unwrap(),
            expr
        );
    }
    assert_eq!(parsed("x  not\nin[1,2,]").to_string(), "x not in [1, 2]");
    assert_eq!(ast!(x not in [1, -2.5, "a", []]), parsed("x not in [1, -2.5, 'a', []]"));
    assert_eq!(ast!(x in [{ 1 + 1 }, { "a" }]), Ok(parsed("x in [2, 'a']")));
    assert_ne!(parsed("[a, b]"), parsed("a[b]"));
    assert_ne!(parsed("[[a], b]"), parsed("[[a, b]]"));

    let array = Expr::array([1.into(), ast!(a + b)]).unwrap();
    assert!(matches!(array.root().kind(), NodeKind::Array(elements) if elements.len() == 2));
    assert_eq!(
        Expr::binary(BinaryOp::NotIn, ast!(x), array).unwrap().to_string(),
        "x not in [1, a + b]"
    );
    let other = Expr::parse_with("a in [1] == b", &Ladder::poster().clone()).unwrap();
    assert_eq!(serde_json::to_value(&other).unwrap(), "a in [1] == b");
}

#[test]
fn arrays_nest_to_the_limit_and_no_further() {
    let nested = |depth: usize| "[".repeat(depth) + "1" + &"]".repeat(depth);
    assert_eq!(value(&nested(256)), nested(256));
    assert!(nested(257).parse::<Expr>().unwrap_err().message().contains("limit of 256"));

    let (wrap, mut env) = (parsed("n = [n]"), env());
    assert_eq!((0..1000).take_while(|_| wrap.exec(&mut env).is_ok()).count(), 256);
}

#[test]
fn check_finds_what_would_fail_on_any_data() {
    let kind = |text: &str| parsed(text).check(&Env::rules()).map_err(|error| error.kind());
    assert_eq!(kind("status = 503"), Err(EvalErrorKind::Assignment));
    assert_eq!(kind("500 <= status < 600"), Err(EvalErrorKind::Type));
    assert_eq!(kind("true or tags.len() > 1"), Err(EvalErrorKind::Type));
    assert_eq!(kind("a ? 1 : [lenght(tags)]"), Err(EvalErrorKind::UnknownName));
    assert_eq!(kind("len(tags, 1)"), Err(EvalErrorKind::Function));
    assert_eq!(kind("sqrt(1, 2)"), Err(EvalErrorKind::Arguments));
    assert_eq!(kind("has(a + 1)"), Err(EvalErrorKind::Arguments));
    assert_eq!(kind("(a < b) < c and has(a.b[i]) and max(a, b, c) in xs and p & q == r"), Ok(()));

    let custom = Expr::parse_with("a <=> b", &r#"left "<=>";"#.parse().unwrap()).unwrap();
    assert!(custom.check(&Env::new()).is_err());
    assert_eq!(custom.check(&Env::new().with_infix("<=>", |a: i64, b: i64| a - b)), Ok(()));
    assert_eq!(
        parsed("a < b < c").check(&Env::new().with_infix("<", |a: i64, b: i64| a.min(b))),
        Ok(())
    );
}

#[test]
fn an_unknown_name_says_which_environment_has_it() {
    let message = |text: &str| parsed(text).eval(&Env::new()).unwrap_err().message().to_owned();
    assert_eq!(message("trim('')"), "unknown function `trim`; `Env::rules()` has it");
    assert_eq!(message("null"), "unknown variable `null`; `Env::rules()` has it");
    assert_eq!(message("sign(1)"), "unknown function `sign`; `Env::math()` has it");
    assert_eq!(message("sum"), "unknown variable `sum`");
}

#[test]
fn a_function_may_give_any_integer_and_take_an_option() {
    let env = Env::rules()
        .with_function("bytes", |text: String| text.len())
        .with_function("huge", || u64::MAX)
        .with_function("five", || 5)
        .with_function("parse", |text: String| text.parse::<i128>())
        .with_function("half", |n: Option<i64>| n.map(|n| n / 2));
    let value = parsed("[bytes('é') + five(), parse('-3'), half(4), half(none)]").eval(&env);
    assert_eq!(value.unwrap().to_string(), "[7, -3, 2, none]");
    assert!(parsed("huge()").eval(&env).unwrap_err().message().contains("out of range for `i64`"));
}

#[test]
fn a_program_searches_an_array_of_constants() {
    let env = Env::new().with("codes", [404, 410]).with("limit", 7);
    let rule = parsed("n in [500, 2.0, 'a', -1, limit] or n + 1 not in codes and n in [403, 1]");
    let program = rule.compile_with::<i64, bool>(&env, &["n"]).unwrap();
    let (inputs, mut out) = (Vec::from_iter(-100..600), [false; 700]);
    program.run_columns(&[&inputs], &mut out).unwrap();
    let found: Vec<_> =
        inputs.iter().zip(out).filter_map(|(&n, holds)| holds.then_some(n)).collect();
    assert_eq!(found, [-1, 1, 2, 7, 500]);
    assert!(inputs.iter().all(|&n| program.run(&[n]) == Ok(found.contains(&n))));

    assert_eq!(
        parsed("[10, 20][n] + (1 in [1] ? 1 : 0)").compile::<i64, i64>(&["n"]).unwrap().run(&[1]),
        Ok(21)
    );
    for (text, expected) in [
        ("1 in [n]", "only constants"),
        ("n in 'a'", "cannot take"),
        ("has(n)", "use `eval`"),
        ("0 < n in [1]", "chained"),
    ] {
        let error = parsed(text).compile::<i64, bool>(&["n"]).unwrap_err();
        assert!(error.message().contains(expected), "{error}");
    }
}

#[test]
fn a_truncated_quotient_and_a_percent_sign_are_warned_of() {
    let spans = |text: &'static str, ladder| {
        let warnings = Expr::parse_with(text, ladder).unwrap().warnings();
        warnings.iter().map(|warning| &text[warning.span()]).collect::<Vec<_>>()
    };
    for (text, expected) in [
        ("errors / requests > 0.01", &["errors / requests"][..]),
        ("-0.5 == (a + b) / 2", &["(a + b) / 2"]),
        ("100 * (a / b) <= 2.5 or a / b / c * 100 > 0.5", &["a / b", "a / b"]),
        ("1 / 3 > 0.1", &["1 / 3"]),
        (
            "a * 1.0 / b > 0.5 or float(a) / b > 0.5 or a / sqrt(b) > 0.5 or a / max(b, 1.0) > 0.5",
            &[],
        ),
        ("a / b > 1 or a / b > 2.0 or a / 1 > 0.5 or 4 / 2 > 0.5 or a / b + 0.5 > 1", &[]),
        ("50 + 10% - 5", &["10% - 5"]),
        ("10 % -5 + 10%-5 + 10% 3", &[]),
    ] {
        assert_eq!(spans(text, Ladder::monk()), expected, "{text}");
    }
    assert_eq!(spans("a / b > 0.5 or x% + 1 > 2", Ladder::calculator()), ["x% + 1"]);
    let advice = parsed("(a + b) / 2 > 0.5").warnings().remove(0);
    assert!(advice.message().contains("write `(a + b) * 1.0 / 2`"), "{advice}");
}
