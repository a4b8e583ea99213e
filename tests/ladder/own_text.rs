//! `scan`, `comments` and `ignore case`, and where a number ends.

#![deny(warnings)]

use monk::{Expr, Ladder, ladder};

fn two(op: &str, a: String, b: String) -> String {
    format!("({op} {a} {b})")
}

fn quoted(text: &str) -> Option<usize> {
    Some(text.strip_prefix('\'')?.find('\'')? + 2)
}

fn parameter(text: &str) -> Option<usize> {
    let name = text.strip_prefix(':')?;
    Some(1 + name.find(|next: char| !next.is_alphabetic()).unwrap_or(name.len()))
        .filter(|&end| end > 1)
}

ladder! {
    sql -> String {
        left    "and" | "not like" => two;
        left    "-" | "/" | "//" => two;
        postfix "[ _ ]" => |a, i| two("at", a, i), "[ : _ ]" => |a, i| two("to", a, i);
        names => String::from;
        literals => |n: i64| n.to_string(), |b: bool| b.to_string();
        scan quoted => String::from;
        scan parameter => |raw| format!("<{raw}>");
        comments "--", "/* */", "--[[ ]]", "rem";
        ignore case;
    }
}

#[test]
fn a_scan_line_is_tried_before_all_else() {
    assert_eq!(sql::parse(r"'C:\new' - '--'").unwrap(), r"(- 'C:\new' '--')");
    assert_eq!(sql::parse("a[:b][: c]").unwrap(), "(to (at a <:b>) c)");
    ladder! { borrowed -> &'text str { left "+" => |a, _| a; scan quoted => |raw| raw; } }
    assert_eq!(borrowed::parse(&String::from("'a' + 'b'")), Ok("'a'"));
    assert!(Expr::parse_with("1", sql()).unwrap_err().message().contains("`scan`"));
}

#[test]
fn no_length_from_a_scan_function_panics() {
    fn by_digit(text: &str) -> Option<usize> {
        Some(text.chars().next()?.to_digit(10).map_or(usize::MAX, |digit| digit as usize))
    }
    ladder! { any -> usize { left "" => |a, b| a + b; scan by_digit => str::len; } }
    assert_eq!(any::parse("1 3é"), Ok(4));
    for (text, words) in [
        ("0", "never empty"),
        ("2é", "inside a character"),
        ("5", "ends before"),
        ("1 x", "ends before"),
    ] {
        assert!(any::parse(text).unwrap_err().message().contains(words), "{text}");
    }
}

#[test]
fn a_ladders_comments_replace_the_built_in_ones() {
    let text = "\u{feff}7 // /* a /* b */ 2 --[[ c\n ]] / 3 -- d\r\n REM e\n - remainder--";
    assert_eq!(sql::parse(text).unwrap(), "(- (/ (// 7 2) 3) remainder)");
    assert_eq!(sql::parse("a not -- b\n like a . /* c */ b").unwrap(), "(not like a a.b)");
    assert_eq!(
        sql::parse("1 --[[ a").unwrap_err().message(),
        "this comment never ends; close it with `]]`"
    );

    let bare: Ladder = r#"left "//"; prefix "-"; comments none;"#.parse().unwrap();
    assert!(
        Expr::parse_with("7 // 2", &bare).is_ok() && Expr::parse_with("7 /* 2 */", &bare).is_err()
    );
    let lua: Ladder = r#"prefix "-"; comments "--";"#.parse().unwrap();
    assert_eq!(Expr::parse_with("-(-a)", &lua).unwrap().to_string(), "- -a");
    for (ladder, words) in [
        (r#"left "//";"#, "`comments none;`"),
        (r#"left "--"; comments "--";"#, "would start a comment"),
        (r#"left "+"; comments "a b c";"#, "an opening and a closing"),
        (r#"left "+"; comments none; comments "--";"#, "one `comments` line"),
    ] {
        assert!(ladder.parse::<Ladder>().unwrap_err().message().contains(words), "{ladder}");
    }
}

#[test]
fn words_match_in_any_case_and_names_keep_theirs() {
    let tree = "(not like (and Android true) false)";
    assert_eq!(sql!(Android AND TRUE Not Like False), tree);
    assert_eq!(sql::parse("Android AND TRUE Not Like False").unwrap(), tree);
    assert!(sql::parse("AND").is_err());
}

#[test]
#[rustfmt::skip]
fn a_number_ends_where_an_operator_starts() {
    ladder! {
        dice -> String {
            left "/" | "./" | "e" | "x" => two;
            left "d" | "kh" => two, "if _ else" => |a, c, b| two(&c, a, b);
            postfix "km" | "log2" => |op, a| format!("({op} {a})");
            names => String::from;
            literals => |n: i64| n.to_string(), |n: f64| format!("{n:?}");
        }
    }
    for (text, by_macro, tree) in [
        ("4d6kh3", dice!(4d6kh3), "(kh (d 4 6) 3)"),
        ("1.5km / 8log2", dice!(1.5km / 8log2), "(/ (km 1.5) (log2 8))"),
        ("1./y", dice!(1./y), "(./ 1 y)"),
        ("1. / y", dice!(1. / y), "(/ 1.0 y)"),
        ("2e3 x 0x1d6", dice!(2e3 x 0x1d6), "(x 2000.0 470)"),
        ("1if y else 2", dice!(1if y else 2), "(y 1 2)"),
    ] {
        assert_eq!([dice::parse(text).unwrap(), by_macro], [tree; 2]);
    }
    assert_eq!(dice::parse("1if 0else 2").unwrap(), "(0 1 2)");
    assert!(["5kms", "y d6", "0x1km"].iter().all(|text| dice::parse(text).is_err()));
}
