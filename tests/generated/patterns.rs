//! Random trees of a ladder with patterns. In full brackets each parses back to itself. Bare, and with
//! a token changed, it parses as a plain recursive parser says.

use crate::common;
use proptest::prelude::*;
use proptest::sample::{Index, select};

fn node(label: &str, operands: &[impl AsRef<str>]) -> String {
    operands.iter().fold(format!("({label}"), |text, operand| text + " " + operand.as_ref()) + ")"
}

monk::ladder! {
    language -> String {
        right   "? _ :" => |c, a, b| node("?", &[c, a, b]);
        prefix  "fn $name, ... =>" => |names, body| node("fn", &[node("names", &names), body]);
        left    "or" | "and" => |op, a, b| node(op, &[a, b]);
        prefix  "not" => |a| node("not", &[a]);
        postfix "is null" | "is not null" => |op, a| node(op, &[a]);
        none    "is" | "is not" | "not in" => |op, a, b| node(op, &[a, b]),
                "between _ and" => |a, low, high| node("between", &[a, low, high]);
        left    "+" | "-" => |op, a, b| node(op, &[a, b]);
        prefix  "-" => |a| node("neg", &[a]);
        left    "" => |f, a| node("apply", &[f, a]);
        postfix "( _, ... )" => |f, items| node("call", &[f, node("items", &items)]),
                ". $name" => |a, name| node(".", &[a.as_str(), name]),
                "[ _ ]" => |a, i| node("at", &[a, i]),
                "[ _ : _ ]" => |a, from, to| node("slice", &[a, from, to]),
                "[ : ]" => |a| node("all", &[a]);
        operand "( _ )" => |a| a, "( _, ... )" => |items| node("tuple", &items),
                "begin _ end" => |a| a, "| _ |" => |a| node("abs", &[a]), "null" => || "null".into(),
                "{ $name : _, ... } [ _, ... ]" => |fields, items| {
                    let fields: Vec<_> = fields.into_iter().map(|(name, a)| node(name, &[a])).collect();
                    node("record", &[node("fields", &fields), node("items", &items)])
                };
        names => String::from;
    }
}

/// How a node is written, and its tree. Each `E` is an operand, and each `B` one that must not start
/// with a parenthesis.
const SHAPES: &[(&str, &str)] = &[
    ("E ? E : E", "(? E E E)"),
    ("fn => E", "(fn (names) E)"),
    ("fn x , or , => E", "(fn (names x or) E)"),
    ("E or E", "(or E E)"),
    ("E and E", "(and E E)"),
    ("not E", "(not E)"),
    ("E is null", "(is null E)"),
    ("E is not null", "(is not null E)"),
    ("E is E", "(is E E)"),
    ("E is not E", "(is not E E)"),
    ("E not in E", "(not in E E)"),
    ("E between E and E", "(between E E E)"),
    ("E + E", "(+ E E)"),
    ("E - E", "(- E E)"),
    ("- E", "(neg E)"),
    ("E B", "(apply E E)"),
    ("E ( )", "(call E (items))"),
    ("E ( E , E , )", "(call E (items E E))"),
    ("E . and", "(. E and)"),
    ("E [ E ]", "(at E E)"),
    ("E [ E : E ]", "(slice E E E)"),
    ("E [ : ]", "(all E)"),
    ("( E )", "E"),
    ("( E , )", "(tuple E)"),
    ("( E , E )", "(tuple E E)"),
    ("| E |", "(abs E)"),
    ("{ } [ E ]", "(record (fields) (items E))"),
    ("{ x : E , not : E } [ ]", "(record (fields (x E) (not E)) (items))"),
    ("{ x : E } [ E , E ]", "(record (fields (x E)) (items E E))"),
];

#[derive(Clone, Debug)]
struct Printed {
    tree: String,
    bracketed: String,
    bare: String,
}

fn filled(shape: &str, mut operands: impl Iterator<Item = String>, brackets: bool) -> String {
    let fill = |character| match (character, brackets) {
        ('E', true) => format!("( {} )", operands.next().unwrap()),
        ('B', true) => format!("begin {} end", operands.next().unwrap()),
        ('E' | 'B', false) => operands.next().unwrap(),
        _ => character.to_string(),
    };
    shape.chars().map(fill).collect()
}

fn trees() -> impl Strategy<Value = Printed> {
    let leaf =
        |text: &str| Printed { tree: text.into(), bracketed: text.into(), bare: text.into() };
    select(&["a", "b", "null", "in"][..]).prop_map(leaf).prop_recursive(5, 20, 3, |inner| {
        (select(SHAPES), [inner.clone(), inner.clone(), inner]).prop_map(|((text, tree), all)| {
            Printed {
                tree: filled(tree, all.iter().map(|own| own.tree.clone()), false),
                bracketed: filled(text, all.iter().map(|own| own.bracketed.clone()), true),
                bare: filled(text, all.iter().map(|own| own.bare.clone()), false),
            }
        })
    })
}

/// The same language, written out by hand. `ends` are the tokens that end the hole being read.
struct Reference<'a>(&'a [&'a str]);

impl<'a> Reference<'a> {
    fn eat(&mut self, tokens: &'a str) -> bool {
        let tokens: Vec<_> = tokens.split(' ').collect();
        self.0.strip_prefix(&tokens[..]).inspect(|rest| self.0 = rest).is_some()
    }

    fn word(&mut self) -> Option<&'a str> {
        let (first, rest) = self.0.split_first()?;
        first.starts_with(char::is_alphabetic).then(|| (self.0 = rest, *first).1)
    }

    fn hole(&mut self, end: &'a str) -> Option<String> {
        self.expression(0, &[end]).filter(|_| self.eat(end))
    }

    fn list(
        &mut self,
        end: &'a str,
        item: impl Fn(&mut Self) -> Option<String>,
    ) -> Option<Vec<String>> {
        let mut items = Vec::new();
        while !self.eat(end) {
            items.push(item(self)?);
            if !self.eat(",") {
                return self.eat(end).then_some(items);
            }
        }
        Some(items)
    }

    fn items(&mut self, end: &'a str) -> Option<Vec<String>> {
        self.list(end, |parser| parser.expression(0, &[",", end]))
    }

    fn operand(&mut self, ends: &[&str]) -> Option<String> {
        Some(if self.eat("fn") {
            let names = self.list("=>", |parser| parser.word().map(String::from))?;
            node("fn", &[node("names", &names), self.expression(3, ends)?])
        } else if self.eat("not") {
            node("not", &[self.expression(5, ends)?])
        } else if self.eat("-") {
            node("neg", &[self.expression(9, ends)?])
        } else if self.eat("begin") {
            self.hole("end")?
        } else if self.eat("|") {
            node("abs", &[self.hole("|")?])
        } else if self.eat("(") {
            let before = self.0;
            let items = self.items(")")?;
            let has_comma = before[..before.len() - self.0.len()].ends_with(&[",", ")"]);
            if items.len() == 1 && !has_comma { items.concat() } else { node("tuple", &items) }
        } else if self.eat("{") {
            let fields = self.list("}", |parser| {
                let name = parser.word().filter(|_| parser.eat(":"))?;
                Some(node(name, &[parser.expression(0, &[",", "}"])?]))
            })?;
            let items = self.eat("[").then(|| self.items("]"))??;
            node("record", &[node("fields", &fields), node("items", &items)])
        } else {
            self.word().filter(|word| !["or", "and", "is", "between"].contains(word))?.into()
        })
    }

    fn expression(&mut self, minimum: u8, ends: &[&str]) -> Option<String> {
        #[rustfmt::skip]
        const OPERATORS: [(&str, u8); 15] = [
            ("?", 1), ("or", 3), ("and", 3), ("is not null", 5), ("is null", 5), ("is not", 6), ("is", 6),
            ("not in", 6), ("between", 6), ("+", 7), ("-", 7), ("(", 10), (".", 10), ("[ : ]", 10), ("[", 10),
        ];
        let mut left = self.operand(ends)?;
        let mut is_comparison = false;
        while let Some(next) = self.0.first().filter(|next| !ends.contains(next)) {
            let starts_operand = next.starts_with(char::is_alphabetic) || ["|", "{"].contains(next);
            let found = OPERATORS.into_iter().find(|(op, _)| Reference(self.0).eat(op));
            let (op, level) = found.or(starts_operand.then_some(("", 9)))?;
            if level < minimum {
                break;
            } else if std::mem::replace(&mut is_comparison, level == 6) && level == 6 {
                return None;
            }
            self.eat(op);
            left = match op {
                "?" => node("?", &[left, self.hole(":")?, self.expression(1, ends)?]),
                "between" => node(op, &[left, self.hole("and")?, self.expression(7, ends)?]),
                "is null" | "is not null" => node(op, &[left]),
                "(" => node("call", &[left, node("items", &self.items(")")?)]),
                "." => node(".", &[left.as_str(), self.word()?]),
                "[ : ]" => node("all", &[left]),
                "[" => match self.expression(0, &["]", ":"])? {
                    from if self.eat(":") => node("slice", &[left, from, self.hole("]")?]),
                    index => self.eat("]").then(|| node("at", &[left, index]))?,
                },
                "" => node("apply", &[left, self.expression(10, ends)?]),
                _ => node(op, &[left, self.expression(level + 1, ends)?]),
            };
        }
        Some(left)
    }
}

fn assert_agreement(tokens: &[&str]) -> bool {
    let text = tokens.join(" ");
    let expected = Reference(tokens).expression(0, &[]);
    let parsed = language::parse(&text);
    assert_eq!(parsed.as_ref().ok(), expected.as_ref(), "{text}: {parsed:?}");
    match parsed {
        Ok(tree) => {
            assert_eq!(language::parse_from(&format!("é {text} ;"), 2), Ok((tree, 3 + text.len())))
        }
        Err(error) => assert!(text.get(error.span()).is_some(), "{text}"),
    }
    expected.is_some()
}

#[test]
fn trees_parse_as_a_recursive_parser_reads_them() {
    let counts = std::cell::Cell::new([0; 2]);
    let mut runner = proptest::test_runner::TestRunner::new(common::seeded(5000));
    let check = |(printed, from, to): (Printed, Index, Index)| {
        assert_eq!(language::parse(&printed.bracketed), Ok(printed.tree), "{}", printed.bracketed);
        let mut tokens: Vec<_> = printed.bare.split(' ').collect();
        let is_bare_valid = assert_agreement(&tokens);
        let (from, to) = (from.index(tokens.len()), to.index(tokens.len()));
        tokens[to] = tokens[from];
        let [valid, refused] = counts.get();
        counts.set([
            valid + u32::from(is_bare_valid),
            refused + u32::from(!assert_agreement(&tokens)),
        ]);
        Ok(())
    };
    runner.run(&(trees(), any::<Index>(), any::<Index>()), check).unwrap();
    assert!(counts.get().iter().all(|&count| count > 2000), "{counts:?}");
}
