//! `Expr`: matching, building, printing and storing.

use crate::common;
use monk::{BinaryOp, Env, Expr, Ladder, NodeKind, ParseError, Program, UnaryOp, Value, ast};
use proptest::prelude::*;

static RULE: Expr = ast!(age >= 18 and not (user.banned or f(xs[0], "a\n") is 1.5));

#[test]
fn ast_is_what_parsing_its_source_gives() {
    let parsed: Expr = RULE.source().unwrap().parse().unwrap();
    let spans = |expr: &Expr| expr.nodes().map(|node| node.span()).collect::<Vec<_>>();
    assert_eq!((&RULE, spans(&RULE)), (&parsed, spans(&parsed)));
    assert_eq!(RULE.variables(), ["age", "user", "xs"]);
    assert_eq!(
        ast!(r#type == r"\" && -9223372036854775808 < 0xff).to_string(),
        r#"type == "\\" && -9223372036854775808 < 0xff"#
    );
}

#[test]
fn nodes_can_be_matched_and_located() {
    let text = "price * (1 + tax)";
    let expr: Expr = text.parse().unwrap();
    let NodeKind::Binary { op: BinaryOp::Mul, left, right } = expr.root().kind() else {
        panic!("{expr:?}")
    };
    assert!(matches!(left.kind(), NodeKind::Name("price")));
    assert!(matches!(right.children()[0].kind(), NodeKind::Int(1)));
    assert_eq!((&text[right.span().unwrap()], right.to_expr()), ("1 + tax", ast!(1 + tax)));
    assert_eq!(expr.draw(), "      *\n  ┌───┴───┐\nprice     +\n        ┌─┴──┐\n        1   tax");
}

#[test]
fn equality_ignores_only_spans_spelling_and_parentheses() {
    assert_eq!(ast!((a) and b is 0x10), ast!(a && (b == 16)));
    let different = [
        ast!(1),
        ast!(1.0),
        ast!("1"),
        ast!(a),
        ast!(!a),
        ast!(not a),
        ast!(a.b),
        ast!(a[b]),
        ast!(a(b)),
        ast!(a - b - c),
        ast!(a - (b - c)),
    ];
    for (index, expr) in different.iter().enumerate() {
        assert_eq!(different.iter().position(|other| other == expr), Some(index));
    }
}

#[test]
fn a_tree_built_by_hand_equals_the_parsed_one() -> Result<(), ParseError> {
    let element = Expr::name("user")?.field("scores")?.index(0)?;
    let sum = Expr::binary(
        BinaryOp::Add,
        Expr::call("f", [Expr::string("\"\n"), true.into()])?,
        ast!(a << 1),
    )?;
    let value = Expr::binary(BinaryOp::Mul, Expr::unary(UnaryOp::Neg, sum)?, -2.5)?;
    let built = Expr::assign(Some(BinaryOp::Add), element, value)?;
    assert_eq!(built.to_string(), r#"user.scores[0] += -(f("\"\n", true) + (a << 1)) * -2.5"#);
    assert_eq!((built.source(), &built), (None, &built.to_string().parse()?));

    for value in [Value::Int(i64::MIN), Value::Float(f64::NEG_INFINITY), Value::Float(1e300)] {
        let literal = i64::try_from(value.clone())
            .map_or_else(|_| Expr::from(f64::try_from(value.clone()).unwrap()), Expr::from);
        assert_eq!(literal.to_string().parse::<Expr>()?.eval(&Env::new()), Ok(value));
    }
    let refused = [
        Expr::name("a b"),
        Expr::name("not"),
        Expr::unary(UnaryOp::Await, 1),
        Expr::unary(UnaryOp::Neg, built),
        Expr::assign(None, 1.into(), 2),
    ];
    assert!(refused.iter().all(Result::is_err));
    Ok(())
}

#[test]
fn serde_stores_text_that_means_the_same() {
    let stored = |expr: &Expr| serde_json::to_string(expr).map_err(|error| error.to_string());
    assert_eq!(stored(&ast!((a + b) * (c) & (d == e))).unwrap(), r#""(a + b) * c & (d == e)""#);
    assert_eq!(
        stored(&Expr::parse_with("1 + 2 * 3", Ladder::flat()).unwrap()).unwrap(),
        r#""(1 + 2) * 3""#
    );
    assert!(
        stored(&Expr::parse_with("await a", Ladder::poster()).unwrap())
            .unwrap_err()
            .contains("`await`")
    );
    let too_deep =
        (0..300).fold(Expr::from(1), |inner, _| Expr::unary(UnaryOp::Neg, inner).unwrap());
    assert!(stored(&too_deep).unwrap_err().contains("256"));

    assert_eq!(serde_json::from_str::<Expr>(&stored(&RULE).unwrap()).unwrap(), RULE);
    assert!(
        serde_json::from_str::<Expr>(r#""1 +""#).unwrap_err().to_string().contains("after `+`")
    );
}

#[test]
fn trees_and_programs_cross_threads() {
    fn shared<T: Send + Sync + 'static>(value: T) -> T {
        std::thread::spawn(|| value).join().unwrap()
    }
    let program: Program<f64, f64> = shared(shared(ast!(x * 2)).compile(&["x"]).unwrap());
    assert_eq!(
        program.run(&[2.0]).map(Value::from),
        ast!(x * 2).eval(&shared(Env::new().with("x", 2.0)))
    );
}

proptest! {
    #![proptest_config(common::seeded(1000))]

    #[test]
    fn printing_and_parsing_give_the_same_tree(text in prop_oneof![common::conditions(common::integers()), common::floats()]) {
        let expr: Expr = text.parse().unwrap();
        prop_assert_eq!(&format!("{expr:#}").parse::<Expr>().unwrap(), &expr);
        let printed = expr.to_string();
        let reparsed: Expr = printed.parse().unwrap();
        prop_assert_eq!(&reparsed, &expr);
        // No pair of the parentheses that group can go.
        for node in reparsed.tree().nodes.iter().filter(|node| node.grouped) {
            let (outer, inner) = (node.outer.range(), node.span.range());
            let without = [&printed[..outer.start], &printed[inner], &printed[outer.end..]].join(" ");
            prop_assert_ne!(without.parse().ok(), Some(expr.clone()), "{}", printed);
        }
    }
}
