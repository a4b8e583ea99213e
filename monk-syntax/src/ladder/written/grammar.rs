//! Prints a ladder as a grammar or a table.

use super::pattern::Piece;
use super::spelling::pieces_of;
use crate::fixity::Fixity;
use crate::ladder::rungs::{Ladder, Rung};
use crate::meaning::Meaning;
use crate::token::Op;
use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt;
use core::ops::Deref;

/// The rules of a ladder's grammar, one on each line.
///
/// ```
/// let grammar = monk::Ladder::arithmetic().loop_grammar();
/// assert_eq!(grammar.lines().next(), Some(r#"expression → term (("+" | "-") term)*"#));
/// ```
///
/// Needs the `alloc` feature.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Grammar(String);

impl Deref for Grammar {
    type Target = str;

    fn deref(&self) -> &str {
        &self.0
    }
}

impl fmt::Display for Grammar {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

/// An operator's parts, each with a space after it. `hole` is the rule for a `_`.
fn in_grammar(symbol: &str, hole: &str) -> String {
    let mut parts: Vec<String> = Vec::new();
    for piece in pieces_of(symbol).pieces {
        parts.push(match piece {
            Piece::Fixed(part) => format!("\"{part}\" "),
            Piece::Name => "NAME ".into(),
            Piece::Tree => format!("{hole} "),
            Piece::Repeat { .. } => String::new(),
        });
        if let Piece::Repeat { from } = piece {
            let item: String = parts[from..].iter_mut().map(core::mem::take).collect();
            parts[from] = format!("({item}(\",\" {})* \",\"?)? ", item.trim_end());
        }
    }
    parts.concat()
}

impl Ladder {
    /// The unambiguous grammar, with a rule for each rung: `level0 = level0 "+" level1 | level1`.
    ///
    /// Each rule stays on its rung or climbs one, and only brackets go back down.
    pub fn grammar(&self) -> Grammar {
        let mut rules = Vec::new();
        for (index, rung) in self.rungs().enumerate() {
            let (this, next) = (format!("level{index}"), format!("level{}", index + 1));
            let mut forms: Vec<_> = (rung.symbols())
                .map(|symbol| in_grammar(symbol, "level0"))
                .map(|symbol| match self.grouping(rung) {
                    Fixity::Left => format!("{this} {symbol}{next}"),
                    Fixity::Right => format!("{next} {symbol}{this}"),
                    Fixity::None => format!("{next} {symbol}{next}"),
                    Fixity::Prefix => format!("{symbol}{this}"),
                    _ => format!("{this} {}", symbol.trim_end()),
                })
                .collect();
            forms.push(next);
            rules.push(format!("{this} = {}", forms.join(" | ")));
        }
        let call = format!("level{}", rules.len());
        let inner = format!(
            "level{}",
            usize::from(self.rungs().take(1).any(|rung| self.is_statement(rung)))
        );
        rules.push(format!(
            "{call} = {call} \"(\" arguments \")\" | {call} \"[\" {inner} \"]\" \
             | {call} \".\" NAME | primary"
        ));
        rules.push(format!("primary = {} | \"(\" {inner} \")\"", self.atoms("level0")));
        rules.push(format!("arguments = NOTHING | {inner} | {inner} \",\" arguments"));
        Grammar(rules.join("\n"))
    }

    /// The same language with loops, as a recursive-descent parser reads it:
    /// `expression → term (("+" | "-") term)*`.
    pub fn loop_grammar(&self) -> Grammar {
        let names = self.rule_names();
        let mut rules = Vec::new();
        for (rung, pair) in self.rungs().zip(names.windows(2)) {
            let (this, next) = (&pair[0], &pair[1]);
            let symbols: Vec<_> = rung
                .symbols()
                .map(|symbol| match in_grammar(symbol, &names[0]).trim_end() {
                    "" => "NOTHING".into(),
                    parts => parts.to_string(),
                })
                .collect();
            let operator = match &symbols[..] {
                [only] if !only.contains(' ') => only.clone(),
                several => format!("({})", several.join(" | ")),
            };
            rules.push(match self.grouping(rung) {
                Fixity::Left => format!("{this} → {next} ({operator} {next})*"),
                Fixity::Right => format!("{this} → {next} ({operator} {this})?"),
                Fixity::None => format!("{this} → {next} ({operator} {next})?"),
                Fixity::Prefix => format!("{this} → {operator} {this} | {next}"),
                _ => format!("{this} → {next} {operator}*"),
            });
        }
        let inner = &names[usize::from(self.rungs().take(1).any(|rung| self.is_statement(rung)))];
        rules.push(format!(
            "call → primary (\"(\" arguments? \")\" | \"[\" {inner} \"]\" | \".\" NAME)*"
        ));
        rules.push(format!("primary → {} | \"(\" {inner} \")\"", self.atoms(&names[0])));
        rules.push(format!("arguments → {inner} (\",\" {inner})* \",\"?"));
        Grammar(rules.join("\n"))
    }

    /// The name of each rung's rule in the loop grammar, and then `call`.
    #[doc(hidden)]
    pub fn rule_names(&self) -> Vec<String> {
        const TEXTBOOK: [&str; 3] = ["expression", "term", "factor"];
        let is_short = self.rungs().count() <= TEXTBOOK.len();
        let name = |(index, rung): (usize, Rung<'_>)| match rung.name() {
            Some(name) => name.replace(' ', "_"),
            None if is_short => TEXTBOOK[index].into(),
            None => format!("rung{}", rung.level()),
        };
        self.rungs().enumerate().map(name).chain(["call".into()]).collect()
    }

    /// The operands that need no parentheses.
    fn atoms(&self, hole: &str) -> String {
        let own = self.operand_symbols().map(|symbol| format!("| {}", in_grammar(symbol, hole)));
        format!("NUMBER | STRING | BOOL | NAME {}", own.collect::<String>()).trim_end().into()
    }

    fn operand_symbols(&self) -> impl Iterator<Item = &str> {
        let operands = self.table().ops().filter(|op| op.fixity == Fixity::Operand);
        operands.map(|op| self.table().symbol(op))
    }

    fn is_statement(&self, rung: Rung<'_>) -> bool {
        let is_assignment = |op: Op| {
            usize::from(op.level) != rung.level() || matches!(op.meaning, Meaning::Assign(_))
        };
        self.table().has_monks_rules() && self.table().ops().all(is_assignment)
    }

    fn grouping(&self, rung: Rung<'_>) -> Fixity {
        if self.is_statement(rung) { Fixity::None } else { rung.fixity() }
    }
}

/// A pattern is in quotes, so that its parts are not taken for operators.
fn in_table<'a>(symbols: impl Iterator<Item = &'a str>) -> String {
    let shown = |symbol: &str| match symbol.is_empty() || symbol.contains(' ') {
        true => format!("\"{symbol}\""),
        false => symbol.into(),
    };
    symbols.map(shown).collect::<Vec<_>>().join(" ")
}

impl fmt::Display for Ladder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut rows = Vec::from([["level", "name", "groups", "operators"].map(String::from)]);
        rows.extend(self.rungs().map(|rung| {
            let groups =
                if self.is_statement(rung) { "statement" } else { rung.fixity().keyword() };
            let symbols = in_table(rung.symbols());
            [rung.level().to_string(), rung.name().unwrap_or("").into(), groups.into(), symbols]
        }));
        let level = self.table().call_level().to_string();
        rows.push([level, "call".into(), "postfix".into(), "f(x) a[i] a.b".into()]);
        if self.operand_symbols().next().is_some() {
            let symbols = in_table(self.operand_symbols());
            rows.push([String::new(), String::new(), "operand".into(), symbols]);
        }
        let width = |column: usize| rows.iter().map(|row| row[column].len()).max().unwrap_or(0);
        let (names, groupings) = (width(1), width(2));
        for (index, [level, name, groups, symbols]) in rows.iter().enumerate() {
            let newline = if index == 0 { "" } else { "\n" };
            write!(f, "{newline}{level:>5}  {name:names$}  {groups:groupings$}  {symbols}")?;
        }
        Ok(())
    }
}
