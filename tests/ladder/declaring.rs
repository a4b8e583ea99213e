//! Ladders of your own: as macros, in code and from text.

use crate::common;
use monk::{Env, Expr, Fixity, Ladder, Value, ladder};
use proptest::prelude::*;
use proptest::sample::{Index, select, subsequence};

fn factorial(n: i64) -> i64 {
    (1..=n).product()
}

fn power(base: i64, exponent: i64) -> i64 {
    base.pow(exponent as u32)
}

ladder! {
    calc {
        none    "<=>" => i64::min;
        left    "+", "-", "mod" => i64::rem_euclid;
        left    "*";
        prefix  "-";
        right   "**" => power, "^" => power;
        postfix "!" => factorial;
    }
}

const CALC: &str = r#"
    none "<=>" => i64::min;
    left "+", "-", "mod" => i64::rem_euclid; left "*"; // a comment
    prefix "-"; right "**" => power, "^" => power; postfix "!" => factorial
"#;

#[test]
#[rustfmt::skip]
fn the_macro_follows_its_ladder_and_never_folds_a_custom_meaning() {
    assert_eq!([calc!(-2 ** 2), calc!(2 ** 3 ** 2), calc!(2 * 3! + 1)], [-4, 512, 13]);
    assert_eq!([calc!(2 ^ 3), calc!(1 - 8 mod 3), calc!(1 + 2 <=> 2)], [8, 2, 2]);
}

#[test]
#[rustfmt::skip]
fn an_operator_survives_rustfmt() {
    assert_eq!([calc!(2 ** 3), calc!(2 * *3), calc!(-2 * *2 * *3), calc!(2 * -3)], [8, 8, -256, -6]);
}

#[test]
fn every_prefix_works() {
    let (large, a) = (i64::MAX, -2);
    assert_eq!(calc!(checked: large + 2 ** 1).unwrap_err().expression(), "large + 2 ** 1");
    assert_eq!(
        [
            calc!(wrapping: large + 1!),
            calc!(saturating: large * 2),
            calc!(steps: 1 + a ** 2),
            calc!(constant: 1 + 2)
        ],
        [i64::MIN, i64::MAX, 5, 3]
    );
    assert_eq!(calc!(explain: a ** 2 + 1).to_string(), "a ** 2 + 1\n= (-2) ** 2 + 1\n= 4 + 1\n= 5");
    static TREE: Expr = calc!(ast: (-a) ** -b! * (c mod d));
    assert_eq!(TREE, Expr::parse_with(&TREE.to_string(), calc()).unwrap());
    assert_eq!(format!("{TREE:#}"), "(((-a) ** (-(b!))) * (c mod d))");
}

#[test]
fn a_ladders_own_colon_wins_over_exact_proven_and_verify() {
    monk::ladder! { ratio { left ":" => i64::div_euclid; } }
    monk::ladder! { walrus { left ":=" => i64::max; left "+"; } }
    let (exact, proven, verify) = (6, 8, 10);
    assert_eq!([ratio!(exact : 2), ratio!(proven : 2), ratio!(verify : 2)], [3, 4, 5]);
    assert_eq!((walrus!(exact := 7), walrus!(exact: exact + 1)), (7, Ok(7u8)));
}

#[test]
fn a_pipeline_takes_closures() {
    fn pipe<T, U>(value: T, function: impl FnOnce(T) -> U) -> U {
        function(value)
    }
    ladder!(flow { left "|>" => pipe; left "+"; });
    assert_eq!(flow!(1i32 + 2 |> (|x| x.pow(2)) |> i64::from), 9);
    assert_eq!(flow!(explain: 1i32 + 2 |> (|x| x.pow(2))).value, 9);
}

mod child {
    #[test]
    fn a_ladder_works_in_other_modules() {
        assert_eq!(calc!(1 + 2 * 3), 7);
        assert_eq!(super::sibling::flat!(1 + 2 * 3), 9);
    }
}

mod sibling {
    monk::ladder!(pub(crate) flat { left "+", "-", "*", "/"; });
}

#[test]
fn assignments_chain_where_the_ladder_lets_them() {
    ladder!(chain { right "=", "+="; left "+"; });
    let (mut a, mut v, text);
    v = [0u8];
    chain!(a = v[0] = 5);
    assert!(chain!(checked: a += v[0] += 250).is_err());
    assert_eq!((a, v), (5, [255]));
    let copy;
    chain!(copy = text = String::from("a") + "b");
    assert_eq!((copy.as_str(), text.as_str()), ("ab", "ab"));
}

#[test]
fn text_and_code_make_the_same_ladders() {
    assert_eq!(&CALC.parse::<Ladder>().unwrap(), calc());
    let built = Ladder::builder()
        .rung(Fixity::Left, ["+", "-"])
        .rung(Fixity::Left, ["*", "/"])
        .rung(Fixity::Prefix, ["-"]);
    assert_eq!(&built.build().unwrap(), Ladder::arithmetic());
    assert_eq!(sibling::flat(), Ladder::flat());

    let refusal = |text: &str| text.parse::<Ladder>().unwrap_err().to_string();
    assert!(
        refusal("left “+”;").contains("curly quote")
            && refusal("left \"+\";\nright \"+\";").contains("line 2")
    );
    let many = (0..251).map(|index| format!("op{index}"));
    assert!(
        Ladder::builder().rung(Fixity::Left, many).build().unwrap_err().message().contains("250")
    );
}

#[test]
fn an_env_gives_operators_their_functions() {
    let expr = Expr::parse_with("-2 ** 3! + 1", calc()).unwrap();
    assert!(expr.eval(&Env::new()).unwrap_err().message().contains("`!` has no meaning"));
    let env = Env::new().with_infix("**", power).with_postfix("!", factorial);
    assert_eq!(expr.eval(&env), Ok(Value::Int(-63)));
    let overridden = env.with_infix("+", i64::max).with_prefix("-", |n: i64| n);
    assert_eq!(expr.eval(&overridden), Ok(Value::Int(64)));
}

#[test]
fn a_ladder_prints_as_two_grammars_and_a_table() {
    let ladder: Ladder =
        r#"none "=="; left "+", "-"; right "**"; prefix "-"; postfix "!";"#.parse().unwrap();
    let rules = [
        r#"level0 = level1 "==" level1 | level1"#,
        r#"level1 = level1 "+" level2 | level1 "-" level2 | level2"#,
        r#"level2 = level3 "**" level2 | level3"#,
        r#"level3 = "-" level3 | level4"#,
        r#"level4 = level4 "!" | level5"#,
    ];
    assert!(ladder.grammar().starts_with(&rules.join("\n")));
    assert!(
        Ladder::arithmetic().loop_grammar().starts_with(r#"expression → term (("+" | "-") term)*"#)
    );
    assert_eq!(ladder.to_string().lines().nth(2), Some("    2        left     + -"));
}

/// Symbols that are prefixes of each other and of Rust's own, to tempt the printer into joining them.
const SYMBOLS: [&str; 14] =
    ["-", "--", "*", "**", "/", "!", "!!", "<", "<=>", "|>", "..", "is", "not", "@"];

fn ladders() -> impl Strategy<Value = Ladder> {
    let fixity =
        select(&[Fixity::Left, Fixity::Right, Fixity::None, Fixity::Prefix, Fixity::Postfix][..]);
    proptest::collection::vec((fixity, subsequence(&SYMBOLS[..], 1..3)), 1..10).prop_map(|rungs| {
        let add = |builder: monk::LadderBuilder, (fixity, symbols)| {
            let longer = builder.clone().rung(fixity, symbols);
            if longer.clone().build().is_ok() { longer } else { builder }
        };
        rungs.into_iter().fold(Ladder::builder(), add).build().unwrap()
    })
}

/// A fully parenthesized expression.
fn text(ladder: &Ladder, choices: &mut impl Iterator<Item = Index>, depth: usize) -> String {
    let operators: Vec<_> = ladder
        .rungs()
        .flat_map(|rung| rung.symbols().map(move |symbol| (rung.fixity(), symbol)))
        .collect();
    let Some(choice) = choices.next() else { return "z".into() };
    if depth == 0 {
        return (*choice.get(&["a", "1", "1.", ".5", "\"s\""])).into();
    }
    let mut operand = || text(ladder, choices, depth - 1);
    match operators.get(choice.index(operators.len() + 2)) {
        Some((Fixity::Prefix, symbol)) => format!("({symbol} {})", operand()),
        Some((Fixity::Postfix, symbol)) => format!("({} {symbol})", operand()),
        Some((_, symbol)) => format!("({} {symbol} ({}))", operand(), operand()),
        None if choice.index(7) % 2 == 0 => format!("({}).e1", operand()),
        None => format!("({})[f({})]", operand(), operand()),
    }
}

proptest! {
    #![proptest_config(common::seeded(4000))]

    #[test]
    fn trees_print_and_parse_back_under_any_ladder(ladder in ladders(), choices in proptest::collection::vec(any::<Index>(), 30), depth in 1..5usize) {
        let expr = Expr::parse_with(&text(&ladder, &mut choices.into_iter(), depth), &ladder).unwrap();
        for printed in [format!("{expr}"), format!("{expr:#}")] {
            prop_assert_eq!(Expr::parse_with(&printed, &ladder), Ok(expr.clone()), "{}", printed);
        }
    }
}
