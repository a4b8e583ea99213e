//! Ladders that start from another, and that build a tree of the user's own type.

#![deny(warnings)]

use monk::{Env, Expr, Ladder, NodeKind, Value, ladder};
use std::fmt::Debug;

/// A tree as its S-expression.
#[derive(Debug)]
struct Tree(String);

fn name(name: &str) -> Tree {
    Tree(format!("${name}"))
}

fn literal(value: impl Debug) -> Tree {
    Tree(format!("{value:?}"))
}

macro_rules! methods {
    ($($name:ident($($operand:ident),*))+) => {
        impl Tree {$(
            fn $name(self $(, $operand: Tree)*) -> Tree {
                Tree(format!("({} {})", stringify!($name), [self.0 $(, $operand.0)*].join(" ")))
            }
        )+}
    };
}

methods!(and(b) lt(b) is(b) minus(b) pow(b) negated() flipped() pick(a, b));

impl Tree {
    fn with(self, rust: impl Debug) -> Tree {
        Tree(format!("{}.with({rust:?})", self.0))
    }
}

ladder! {
    tree {
        from monk;
        "and" => .and, "<" => .lt, "==" => .is, "-" => Tree::minus;
        "-" as prefix => .negated, "not" => .flipped;
        above "-" as prefix: right "**" => .pow;
        names => name;
        literals => literal;
        if => .pick;
    }
}

#[test]
#[rustfmt::skip]
fn names_literals_and_operators_become_calls() {
    assert_eq!(tree!(a - 1 < user.home.r#type && -b < -2.5).0, "(and (lt (minus $a 1) $user.home.type) (lt (negated $b) -2.5))");
    assert_eq!(tree!(!(Age is true) and (not sqrt) == "a").0, r#"(and (flipped (is $Age true)) (is (flipped $sqrt) "a"))"#);
    assert_eq!(tree!(5 - 3 - -(1)).0, "(minus (minus 5 3) (negated 1))");
    assert_eq!(tree!(-2 ** 2 - -2.flipped()).0, "(minus (negated (pow 2 2)) (negated (flipped 2)))");
}

#[test]
fn rust_passes_untouched() {
    struct Options {
        limit: u8,
        by: i8,
    }
    fn abs(tree: Tree, options: Options) -> Tree {
        tree.with((options.limit, options.by))
    }
    macro_rules! forwarded {
        ($e:expr) => {
            tree!(a.with($e)).0
        };
    }
    let (limit, other) = (3, name("other"));
    assert_eq!(
        tree!({ other } < a.with(-1).with([1, 2]).with((1, "b", 2..3))).0,
        r#"(lt $other $a.with(-1).with([1, 2]).with((1, "b", 2..3)))"#
    );
    assert_eq!(
        tree!(abs(x, Options { limit, by: -2 }).with(u8::MAX).with((1))).0,
        r#"$x.with((3, -2)).with(255).with(Tree("1"))"#
    );
    assert_eq!([forwarded!(limit), forwarded!(limit - 1 < 2)], ["$a.with(3)", "$a.with(false)"]);
}

#[test]
fn an_if_is_a_call_of_both_branches() {
    assert_eq!(
        tree!(if a < 0 {
            -1
        } else if b {
            1
        } else {
            c - d
        })
        .0,
        "(pick (lt $a 0) -1 (pick $b 1 (minus $c $d)))"
    );
    assert_eq!(
        tree!(
            if a {
                let n = 2;
                literal(n * n)
            } else {
                b
            }
            .flipped()
        )
        .0,
        "(flipped (pick $a 4 $b))"
    );
    fn both(_: bool, a: u8, b: u8) -> u8 {
        a + b
    }
    ladder! { eager { from monk; if => both; } }
    assert_eq!(
        (eager!(if true { 1 } else { 2 * 3 }), eager!(steps: if 1 < 2 { 1 + 1 } else { 2 })),
        (7, 4)
    );
}

#[test]
fn a_meaning_runs_all_of_its_operands_from_left_to_right() {
    fn either(a: bool, b: bool) -> bool {
        a | b
    }
    fn neither(a: bool, b: bool) -> bool {
        !(a | b)
    }
    ladder! { eager { from monk; "or" => either; } apart { from monk; "||" => neither, "or" => either; } }
    let mut log = Vec::new();
    let mut note = |number| (log.push(number), true).1;
    assert!(eager!(note(1) or note(2) || note(3)));
    assert_eq!((log, apart!(true or false), apart!(true || false)), (vec![1, 2, 3], true, false));
}

#[test]
fn the_prefixes_work_on_such_a_ladder() {
    assert_eq!(tree!(steps: a - 1 < b).0, "(lt (minus $a 1) $b)");
    assert_eq!(tree!(explain: a.b - -1).value.0, "(minus $a.b -1)");
    assert_eq!(tree!(checked: a - 1).unwrap().0, "(minus $a 1)");
    assert_eq!(tree!(ast: a - 1 && b), Expr::parse_with("a - 1 and b", tree()).unwrap());
}

#[test]
#[rustfmt::skip]
fn a_ladder_from_another_keeps_what_rust_adds_however_its_levels_move() {
    fn apply<A, B>(value: A, function: impl Fn(A) -> B) -> B {
        function(value)
    }
    ladder! {
        long { from monk; below "or": left "|>" => apply; above "*": right "**" => .pow; below "+": left "max" => .max; }
        rusts { from rust; }
        short { from arithmetic; left "%"; }
    }
    fn sum(first: Option<&u8>, mut total: u32) -> Option<u32> {
        long!(total <<= -1i8 as u8 as u32 / 255 * (*first?) as u32 ** 2);
        Some(total)
    }
    let (b, byte) = (2u32, &3u8);
    assert_eq!((long!(1 + b ** 3 * 2), long!(b max 1 + 4 |> u32::count_ones), long!(b * *3)), (17, 2, 8));
    assert_eq!((long!(sqrt(4) * 2), long!(checked: b - 3).is_err(), long!(2 * (*byte) as u32 ** 2)), (4.0, true, 18));
    assert_eq!((rusts!(b & 3 == 2 and not false), rusts!(-(*byte as i8) as u8 + 1), short!(2 * 7 % 4)), (true, 254, 6));
    assert_eq!([sum(None, 1), sum(Some(&2), 1)], [None, Some(16)]);
}

#[test]
fn text_takes_the_same_lines() {
    let text = r#"from monk; above "*": right "**"; beside "<": "like"; "and" => .and; names => col; if => f;"#;
    let ladder: Ladder = text.parse().unwrap();
    let parse = |text| Expr::parse_with(text, &ladder);
    assert_eq!(
        format!("{:#}", parse("a * b ** c like d or e").unwrap()),
        "(((a * (b ** c)) like d) or e)"
    );
    let both = parse("1 && 2").unwrap();
    assert!(matches!(both.root().kind(), NodeKind::Custom { symbol: "and", .. }));
    assert_eq!(both.eval(&Env::new().with_infix("and", |a: i64, b: i64| a + b)), Ok(Value::Int(3)));
    assert_eq!((both.to_string(), Ok(both)), ("1 && 2".into(), parse("1 and 2")));
    for (text, built_in) in [
        ("from monk", Ladder::monk()),
        ("from rust;", Ladder::rust()),
        ("from arithmetic;", Ladder::arithmetic()),
    ] {
        assert_eq!(text.parse().as_ref(), Ok(built_in));
    }
}

#[test]
fn text_on_a_ladder_from_monks_keeps_its_refusals_and_advice() {
    let ladder: Ladder = r#"from monk; below "or": right "|>";"#.parse().unwrap();
    let message = |text: &str| match Expr::parse_with(text, &ladder) {
        Ok(expr) => expr.eval(&Env::new()).unwrap_err().message().to_string(),
        Err(error) => error.message().into(),
    };
    for (text, words) in [
        ("6 & 2 == 2", "ambiguous"),
        ("1 < 2 < 3", "cannot be chained"),
        ("2 ** 3", "pow(2, 3)"),
        ("1 + (a = 2)", "assignment is a statement"),
        (&"1 |> ".repeat(300), "256"),
    ] {
        assert!(message(text).contains(words), "{}", message(text));
    }
}

#[test]
fn no_declaration_panics_and_each_that_is_read_prints_its_grammar() {
    let lines = [
        "from monk;",
        "from x;",
        r#"above "=": prefix "+";"#,
        r#"below "=": left "@";"#,
        r#"beside "@": "in";"#,
        r#"above "-" as prefix: postfix "!";"#,
        r#""!" as postfix => .f, "is" => g;"#,
        r#""-" => ."#,
        "left;",
        r#"none "-";"#,
        "names => f;",
        r#"below "-""#,
        r#"beside "-" as"#,
    ];
    let mut read = 0;
    for index in 0..lines.len().pow(4) {
        let text: String =
            (0..4).map(|place| lines[index / lines.len().pow(place) % lines.len()]).collect();
        if let Ok(ladder) = text.parse::<Ladder>() {
            assert!(
                ladder.rungs().map(|rung| rung.level()).eq(1..=ladder.rungs().count()),
                "{text}"
            );
            assert_eq!(ladder.grammar().lines().count(), ladder.rungs().count() + 3, "{text}");
            read += 1;
        }
    }
    assert!(read > 30, "{read}");
}
