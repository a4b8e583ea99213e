//! Every ordered pair of operators, against groupings written out here and not taken from the ladder.

use monk::{Expr, Ladder};

/// Loosest first.
const INFIX: [&[&str]; 10] = [
    &["||", "or"],
    &["&&", "and"],
    &["|"],
    &["^"],
    &["&"],
    &["==", "!=", "is"],
    &["<", ">", "<=", ">="],
    &["<<", ">>"],
    &["+", "-"],
    &["*", "/", "%"],
];
const ASSIGNMENTS: [&str; 6] = ["=", "+=", "-=", "*=", "/=", "%="];
const PREFIX: [&str; 4] = ["-", "!", "~", "not "];
const POSTFIX: [&str; 3] = ["(x)", "[i]", ".f"];

fn infix() -> impl Iterator<Item = (usize, &'static str)> {
    INFIX
        .iter()
        .enumerate()
        .flat_map(|(rank, symbols)| symbols.iter().map(move |symbol| (rank, *symbol)))
}

fn grouped(text: &str) -> Option<String> {
    text.parse::<Expr>().ok().map(|expr| format!("{expr:#}"))
}

#[test]
fn of_two_infix_operators_the_tighter_or_else_the_left_goes_first() {
    for ((first_rank, first), (second_rank, second)) in
        infix().flat_map(|first| infix().map(move |second| (first, second)))
    {
        let expected = match first_rank >= second_rank {
            true => format!("((a {first} b) {second} c)"),
            false => format!("(a {first} (b {second} c))"),
        };
        assert_eq!(grouped(&format!("a {first} b {second} c")), Some(expected));
    }
}

#[test]
fn assignment_is_loosest_and_only_outermost() {
    for assign in ASSIGNMENTS {
        for (_, op) in infix() {
            assert_eq!(
                grouped(&format!("a {assign} b {op} c")),
                Some(format!("(a {assign} (b {op} c))"))
            );
            assert_eq!(grouped(&format!("a {op} b {assign} c")), None);
        }
        for second in ASSIGNMENTS {
            assert_eq!(grouped(&format!("a {assign} b {second} c")), None);
        }
    }
}

#[test]
fn prefix_is_tighter_than_infix_and_postfix_tighter_still() {
    for prefix in PREFIX {
        for (_, op) in infix() {
            assert_eq!(
                grouped(&format!("{prefix}a {op} b")),
                Some(format!("(({prefix}a) {op} b)"))
            );
            let expected =
                ((op, prefix) != ("is", "not ")).then(|| format!("(a {op} ({prefix}b))"));
            assert_eq!(grouped(&format!("a {op} {prefix}b")), expected);
        }
        for second in PREFIX {
            assert_eq!(
                grouped(&format!("{prefix}{second}a")),
                Some(format!("({prefix}({second}a))"))
            );
        }
        for postfix in POSTFIX {
            assert_eq!(
                grouped(&format!("{prefix}a{postfix}")),
                Some(format!("({prefix}a{postfix})"))
            );
        }
    }
    for ((_, op), postfix) in infix().flat_map(|op| POSTFIX.map(|postfix| (op, postfix))) {
        assert_eq!(
            grouped(&format!("a{postfix} {op} b{postfix}")),
            Some(format!("(a{postfix} {op} b{postfix})"))
        );
    }
}

#[test]
fn the_table_in_the_docs_is_the_ladder() {
    let row = |rung: monk::Rung<'_>| {
        let symbols: Vec<_> =
            rung.symbols().map(|symbol| format!("`{}`", symbol.replace('|', "\\|"))).collect();
        format!(
            "| {} | {} | {} | {}",
            rung.level(),
            rung.name().unwrap(),
            symbols.join(" "),
            rung.fixity().keyword()
        )
    };
    let mut rows: Vec<_> = Ladder::monk().rungs().map(row).collect();
    rows.push("| 13 | call | `f(x)` `a[i]` `a.b` | postfix".into());
    let is_row = |line: &&str| {
        line.strip_prefix("| ")
            .is_some_and(|rest| rest.starts_with(|first: char| first.is_ascii_digit()))
    };
    let documented: Vec<_> =
        include_str!("../../docs/language.md").lines().filter(is_row).collect();
    assert_eq!(documented.len(), rows.len());
    for (documented, row) in documented.iter().zip(rows) {
        assert!(documented.starts_with(&row), "expected {row}, found {documented}");
    }
}
