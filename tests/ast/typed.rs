//! Text as people type it, and as it is stored.

use monk::{Env, Expr, Ladder, Value};

fn shown(text: &str) -> String {
    let env = Env::rules().with("xs", [1, 2]).with("user", Value::record([("name", "Ann")]));
    match text.parse::<Expr>() {
        Ok(expr) => {
            expr.eval(&env).map_or_else(|error| error.message().into(), |value| value.to_string())
        }
        Err(error) => error.message().into(),
    }
}

#[test]
fn a_comma_in_what_looks_like_one_number_warns() {
    for (text, numbers) in [
        ("min(x, 2,000)", &["2,000"][..]),
        ("[1,000, -2,500.5]", &["1,000", "2,500.5"]),
        ("max(x + 1,250,000 * 2)", &["1,250,000"]),
        ("f(g(1,050))", &["1,050"]),
        ("[100,200,300]", &[]),
        ("min(x, 2, 000) + max(1,2,30) + f(x, 1234,567, 1.5,000, (1),000, a1,000, 1,0000)", &[]),
    ] {
        for ladder in [Ladder::monk(), Ladder::calculator()] {
            let warnings = Expr::parse_with(text, ladder).unwrap().warnings();
            assert_eq!(
                Vec::from_iter(warnings.iter().map(|warning| &text[warning.span()])),
                numbers
            );
        }
    }
    assert_eq!(
        "min(x, 2,000)".parse::<Expr>().unwrap().warnings()[0].message(),
        "a comma separates values, so `2,000` is not one number; write `2_000` if it is, or else `2, 000`"
    );
}

#[test]
fn an_exponent_takes_a_typeset_minus() {
    assert_eq!(shown("[2.5e−3, 1E−2, 1_0.e−1, .5e−1 − 1]"), "[0.0025, 0.01, 1.0, -0.95]");
    assert!(shown("2.5e–3").ends_with("for the exponent's sign write `-`"));
    assert!(shown("2e−x").ends_with("write `2 * e`"));
}

#[test]
fn a_string_takes_jsons_escape() {
    assert_eq!(shown(r"'\u00e9\u00E90 \ud83d\ude00\u0041\u{e9}'"), "\"éé0 😀Aé\"");
    for text in [
        r"'\ud83d'",
        r"'\ude00'",
        r"'\ud83d\u0041'",
        r"'\u00e'",
        r"'\u+0e9'",
        r"'\u00é9'",
        r"'\users'",
    ] {
        assert!(shown(text).contains("both halves of a pair"), "{text}");
    }
}

#[test]
fn other_languages_words_for_a_length_suggest_len() {
    for (text, advice) in [
        ("size(xs)", "did you mean `len`?"),
        ("LENGTH(xs)", "did you mean `len`?"),
        ("xs.length", "write `len(xs)`"),
        ("user.name.size()", "write `len(user.name)`"),
        ("user.size", "write `len(user)`"),
    ] {
        assert!(shown(text).ends_with(advice), "{}", shown(text));
    }
    let error = monk::ast!(size([1])).check(&Env::new()).unwrap_err();
    assert_eq!(error.message(), "unknown function `size`; write `len`; `Env::rules()` has it");
}

#[test]
fn a_hash_is_told_how_a_comment_starts() {
    for text in ["a # it's 1", "# note\na", "a + #note\nb", "a ## note", "f(a # note\n)", "a #: 'x"]
    {
        assert!(shown(text).ends_with("a comment starts with `//`"), "{text}: {}", shown(text));
    }
    let error = "# sums\nleft \"+\";".parse::<Ladder>().unwrap_err();
    assert!(error.message().ends_with("a comment starts with `//`"));
}

#[test]
fn a_tree_is_stored_only_if_it_reads_back() {
    let stored = |text: &str, ladder: &Ladder| {
        let expr = Expr::parse_with(text, ladder).unwrap();
        let json = serde_json::to_string(&expr).ok()?;
        assert_eq!(serde_json::from_str::<Expr>(&json).unwrap(), expr, "{text}");
        Some(json)
    };
    for text in ["not(m)", "not - m", "not[0]", "and + 1", "1 + is"] {
        assert_eq!(stored(text, Ladder::poster()).unwrap(), format!(r#""poster: {text}""#));
        assert_eq!(stored(text, Ladder::flat()).unwrap(), format!(r#""flat: {text}""#));
        assert_eq!(stored(text, &r#"left "+", "-";"#.parse().unwrap()), None, "{text}");
    }
    assert_eq!(stored("a.not + !(m)", Ladder::poster()).unwrap(), r#""a.not + !m""#);

    let loose: Ladder =
        r#"from calculator; below "or": left "|>"; beside "+": "&";"#.parse().unwrap();
    assert_eq!(stored("1 / 2 ^ x", &loose).unwrap(), r#""calculator: 1 / 2 ^ x""#);
    assert_eq!([stored("a |> b", &loose), stored("a & b", &loose)], [None, None]);
}

#[test]
fn a_splice_keeps_its_division_or_is_refused() {
    monk::ladder! { paper { from calculator; } }
    let (half, whole) =
        (Expr::parse_with("1 / 2", Ladder::calculator()).unwrap(), monk::ast!(1 / 2));
    assert_eq!(paper!(ast: { half } + { 1 }).unwrap().eval(&Env::new()), Ok(Value::Float(1.5)));
    assert!(paper!(ast: { whole } + 1).unwrap_err().message().contains("may truncate"));
}
