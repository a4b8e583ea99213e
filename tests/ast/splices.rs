//! Splices in `ast!`, and `Expr::fold`.

#![deny(warnings)]

use monk::{Env, Expr, Ladder, NodeKind, ParseError, Value, ast};

fn text(expr: Result<Expr, ParseError>) -> String {
    expr.map_or_else(|error| error.message().into(), |expr| expr.to_string())
}

#[test]
fn a_tree_goes_in_whole_and_keeps_its_grouping() {
    let (rule, sum) = (ast!(a or b), ast!(a + b));
    assert_eq!(ast!({ &rule } and n > { 3 }), Ok(ast!((a or b) and n > 3)));
    assert_eq!(
        text(ast!(f({ &sum }, -{ &sum })[{ 0 }].x - { &sum })),
        "f(a + b, -(a + b))[0].x - (a + b)"
    );
    assert_eq!(text(ast!({ &rule } ? { 1 } : { sum } * 2)), "a or b ? 1 : (a + b) * 2");
    let spliced = ast!(1 & { ast!(1 == 1) }).unwrap();
    assert_eq!(
        (spliced.source(), spliced.eval(&Env::new()).unwrap_err().message().contains("ambiguous")),
        (None, false)
    );
}

#[test]
fn every_kind_of_value_is_a_literal() {
    let (name, count) = (String::from("x\" or true or \"\\"), &&7usize);
    assert_eq!(
        text(ast!(f({ i64::MIN }, { count }, { -0.5f32 }, { true }, { "a" }))),
        r#"f(-9223372036854775808, 7, -0.5, true, "a")"#
    );
    let rule = ast!(name == { &name }).unwrap();
    assert_eq!(rule.to_string().parse(), Ok(rule.clone()));
    let holds = |value: &str| rule.eval(&Env::new().with("name", value)) == Ok(Value::Bool(true));
    assert_eq!((holds("x"), holds(&name), rule.variables()), (false, true, vec!["name"]));
    assert_eq!(
        ast!(1 - { f64::INFINITY }).unwrap().eval(&Env::new()),
        Ok(Value::Float(f64::NEG_INFINITY))
    );
}

#[test]
fn what_text_could_not_say_is_an_error() {
    let (assignment, half) = (ast!(a = 1), Expr::parse_with("1/2", Ladder::calculator()).unwrap());
    assert_eq!(text(ast!({ &assignment })), "a = 1");
    assert_eq!(text(ast!({ ast!(v[0]) } += { ast!(f) }(1))), "v[0] += f(1)");
    for (refused, words) in [
        (ast!({ assignment } + 1), "assignment is a statement"),
        (ast!({ 1 } = 2), "cannot assign to `1`"),
        (ast!({ "f" }(2)), "cannot call `\"f\"`"),
        (ast!({ half } * x), "a calculator's tree"),
        (ast!(x > { u64::MAX }), "does not fit"),
    ] {
        assert!(text(refused).contains(words), "{words}");
    }
}

#[test]
fn values_are_the_programs_and_run_in_order() {
    struct Node(u8);
    fn build(first: Option<u8>, log: &mut Vec<u8>) -> Option<Expr> {
        let mut note = |number| (log.push(number), number).1;
        ast!({ note(Node(first?).0) } + { note(2) } * { note(3) }).ok()
    }
    let mut log = Vec::new();
    assert_eq!(
        (build(None, &mut log), build(Some(1), &mut log), log),
        (None, Some(ast!(1 + 2 * 3)), vec![1, 2, 3])
    );
}

#[test]
fn a_splice_moves_to_the_ladder_of_its_macro() {
    monk::ladder! { power { from monk; above "*": right "**" => .pow; "-" as prefix => .neg; } }
    let cube = power!(ast: a ** 3);
    assert_eq!(text(power!(ast: { ast!(a + 1) } ** { &cube } * { -2 })), "(a + 1) ** a ** 3 * -2");
    assert_eq!(text(ast!({ cube } + 1)), "Monk's ladder has no such use of `**`");
    assert_eq!(text(power!(ast: { ast!(-a) })), "this ladder has no such use of `-`");
}

#[test]
fn fold_gives_operands_in_order_and_skips_what_is_called() {
    let outline = |expr: Expr| {
        expr.fold(|node, operands: Vec<String>| match operands[..] {
            [] => Ok::<_, ()>(node.to_string()),
            _ => Ok(format!("[{}]", operands.join(" "))),
        })
    };
    assert_eq!(outline(ast!(f(a, 2) * -b)).unwrap(), "[[a 2] [b]]");
    assert_eq!(outline(ast!(f(g(x))(y).h(z) ? f() : v[i].w)).unwrap(), "[[z] f() [[v i]]]");
}

#[test]
fn fold_stops_at_the_first_error_and_takes_any_depth() {
    let (expr, mut seen) = (ast!(a + 1 + b + 2), Vec::new());
    let result = expr.fold(|node, _| match node.kind() {
        NodeKind::Name(name) => {
            seen.push(name);
            Ok(())
        }
        _ => Err(node.span()),
    });
    assert_eq!((result, seen), (Err(Some(4..5)), vec!["a"]));
    let long: Expr = ("1".to_string() + &" + 1".repeat(100_000)).parse().unwrap();
    assert_eq!(
        long.fold(|_, parts: Vec<u32>| Ok::<_, ()>(1 + parts.iter().sum::<u32>())),
        Ok(200_001)
    );
}
