//! Reads the text that goes between the braces of `ladder!`, for the macro and for run time.
//!
//! ```text
//! from monk;                          the rungs to start with
//! left "|>" => apply;                 a rung on top
//! above "*": right "**" => .pow;      a rung next to another; also `below`
//! beside "<": "like" => .like;        more operators on a rung
//! "<" => .lt, "-" as prefix => neg;   new meanings
//! "*" => |a, b| a.times(&b);          an action may also be written out
//! left "+" | "-" => binary;           one action for several operators
//! operand "[ _, ... ]" => list;       a pattern, here on the rung that has no level
//! names => col;                       also `literals`, `calls` and `if`
//! comments "--";                      also `scan`, `ignore case` and `span`
//! ```

use super::rows::{DeclaredOperator, Rows, Seat};
use super::text_lines::{Scan, TextLines};
use super::words::{Action, Words};
use crate::cursor::Cursor;
use crate::diagnostic::{Diagnostic, ParseError};
use crate::fixity::Fixity;
use crate::ladder::notation::Notation;
use crate::ladder::rungs::Ladder;
use crate::ladder::subject::Subject;
use crate::limits::check_length;
use crate::span::Span;
use alloc::borrow::Cow;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::str::FromStr;

/// A ladder as it was declared.
pub struct Declaration {
    /// The ladder, less any operators that were refused.
    pub ladder: Ladder,
    /// One for each of the ladder's rows.
    pub operators: Vec<DeclaredOperator>,
    /// The actions for what is no operator.
    pub lines: Vec<(Subject, Span)>,
    /// Its `scan` lines.
    pub scans: Vec<Scan>,
    /// The name in its `span` line.
    pub span_variable: Option<Span>,
    /// Everything that is wrong with it.
    pub errors: Vec<Diagnostic>,
}

impl Declaration {
    /// Reads `text`, going on after a mistake with the next line.
    pub fn read(text: &str) -> Self {
        let mut reader = Reader::read(text, Notation::USUAL);
        // A later line may free `//` for an operator, or make `AND` the same as `and`.
        if reader.text_lines.notation != Notation::USUAL {
            reader = Reader::read(text, reader.text_lines.notation);
        }
        let Reader { rows, lines, errors, text_lines, .. } = reader;
        let (ladder, operators) = rows.finish(lines.iter().any(|line| line.0 == Subject::Call));
        let TextLines { scans, span_variable, .. } = text_lines;
        Self { ladder, operators, lines, scans, span_variable, errors }
    }
}

impl FromStr for Ladder {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        let Declaration { ladder, errors, .. } = Declaration::read(text);
        match errors.into_iter().next() {
            None => Ok(ladder),
            Some(error) => Err(ParseError::new(error, text)),
        }
    }
}

struct Reader<'a> {
    words: Words<'a>,
    rows: Rows,
    lines: Vec<(Subject, Span)>,
    text_lines: TextLines,
    errors: Vec<Diagnostic>,
    /// The lines that had a mistake. An operator that they name is no second one where it is missed.
    doubted: Vec<&'a str>,
}

type Read<T = ()> = Result<T, Diagnostic>;

impl<'a> Reader<'a> {
    const MAX_ERRORS: usize = 20;

    fn read(text: &'a str, notation: Notation) -> Self {
        let mut reader = Self {
            words: Words { cursor: Cursor::new(text), open_braces: 0 },
            rows: Rows::new(notation),
            lines: Vec::new(),
            text_lines: TextLines::NONE,
            errors: Vec::new(),
            doubted: Vec::new(),
        };
        match check_length(text) {
            Ok(()) => reader.lines(),
            Err(error) => reader.errors.push(error),
        }
        reader
    }

    fn lines(&mut self) {
        let mut is_first = true;
        self.words.open_braces = self.words.cursor.heading();
        while self.errors.len() < Self::MAX_ERRORS {
            match self.words.at_end_of_lines() {
                Ok(true) => break,
                Ok(false) => {}
                Err(error) => return self.errors.push(error),
            }
            let (start, errors) = (self.words.cursor.at, self.errors.len());
            if let Err(error) = self.line(core::mem::take(&mut is_first)) {
                self.errors.push(error);
                let cursor = &mut self.words.cursor;
                cursor.at +=
                    cursor.rest().find(';').map_or(cursor.rest().len(), |semicolon| semicolon + 1);
            }
            if self.errors.len() > errors {
                self.doubted.push(self.words.cursor.since(start).of(self.words.cursor.text));
            }
        }
        if self.errors.is_empty() {
            self.errors.extend(self.words.finish().err());
        }
        if self.rows.is_empty() && self.errors.is_empty() {
            let message = "a ladder needs at least one rung, such as `left \"+\", \"-\";`";
            self.errors.push(Diagnostic::new(Span::default(), message));
        }
    }

    fn line(&mut self, is_first: bool) -> Read {
        match self.words.peek()? {
            "from" => self.base(is_first),
            word @ ("above" | "below" | "beside") => self.placed(word),
            "names" => self.subject_line(Subject::Name),
            "literals" => self.subject_line(Subject::Literal),
            "calls" => self.subject_line(Subject::Call),
            "if" => self.subject_line(Subject::Choice),
            word @ ("scan" | "comments" | "ignore" | "span") => {
                self.text_lines.read(word, &mut self.words)?;
                self.end_of_line("`;` to end the line")
            }
            "" if self.words.cursor.rest().starts_with('"') => self.list(Self::meaning),
            _ => match self.words.fixity()? {
                Some(fixity) => self.rung(self.rows.top() + 1, fixity),
                None => Err(self.words.expected(
                    "`left`, `right`, `none`, `prefix`, `postfix` or `operand` to start a rung, or else \
                     `from`, `above`, `below`, `beside`, `names`, `literals`, `calls`, `if`, `scan`, \
                     `comments`, `ignore case`, `span` or an operator in quotes",
                )),
            },
        }
    }

    fn base(&mut self, is_first: bool) -> Read {
        let keyword = self.words.take("from");
        if !is_first {
            // What the other lines have missed so far would have come with it.
            self.errors.clear();
            self.doubted.push("from");
            return Err(Diagnostic::new(
                keyword,
                "a ladder has one `from`, on its first line; move this one up, or remove it",
            ));
        }
        let name = self.words.peek()?;
        let base = match name {
            "monk" => Ladder::monk(),
            "rust" => Ladder::rust(),
            "arithmetic" => Ladder::arithmetic(),
            "calculator" => Ladder::calculator(),
            "flat" => Ladder::flat(),
            "poster" => Ladder::poster(),
            _ => {
                return Err(self.words.expected(
                    "`monk`, `rust`, `calculator`, `arithmetic`, `flat` or `poster` after `from`",
                ));
            }
        };
        self.words.take(name);
        self.rows.start_from(base.table());
        self.end_of_line("`;` after the ladder's name")
    }

    /// `above "*": right "**";` and its kin.
    fn placed(&mut self, place: &str) -> Read {
        self.words.take(place);
        let (symbol, span, position) = self.positioned_symbol()?;
        let neighbour = self.row_of(&symbol, span, position, "");
        if !self.words.eat(":")? {
            let example = if place == "beside" { "\"like\" => f" } else { "right \"**\" => f" };
            return Err(self.words.expected(&format!(
                "`:` and then the new operators, as in `{place} \"*\": {example};`"
            )));
        }
        let (fixity, neighbour) = (self.words.fixity()?, neighbour.map(|row| self.rows.seat(row)));
        match (place, fixity, neighbour) {
            ("beside", Some((_, keyword)), _) => Err(Diagnostic::new(
                keyword,
                "`beside` joins a rung that has its grouping already; drop this word, or write `above` or `below` for a new rung",
            )),
            (_, Some((Fixity::Operand, keyword)), _) => Err(Diagnostic::new(
                keyword,
                "an `operand` rung has no level, so it has no place; start the line with `operand`",
            )),
            ("above" | "below", _, Some(Seat { level: 0, .. })) => Err(Diagnostic::new(
                span,
                format!("`{symbol}` is an operand, which has no level; name an operator on a rung"),
            )),
            ("beside", None, Some(seat)) => self.operators(seat),
            ("above", Some(fixity), Some(seat)) => self.rung(seat.level + 1, fixity),
            (_, Some(fixity), Some(seat)) => self.rung(seat.level, fixity),
            ("above" | "below", None, _) => Err(self.words.expected(
                "`left`, `right`, `none`, `prefix` or `postfix` for the new rung, as only `beside` goes without",
            )),
            // Its place has been reported, so only its own mistakes are of interest.
            _ => {
                self.rows.open_rung(self.rows.top() + 1);
                let fixity = fixity.map_or(Fixity::Left, |(fixity, _)| fixity);
                let seat = Seat { level: self.rows.top(), fixity };
                self.operators(seat)
            }
        }
    }

    fn rung(&mut self, level: usize, (fixity, keyword): (Fixity, Span)) -> Read {
        let level = if fixity == Fixity::Operand { 0 } else { level };
        if level > 0 {
            self.rows.open_rung(level);
        }
        if self.words.at_end_of_line()? {
            let message = format!(
                "this rung is empty; give it an operator, as in `{} \"-\";`, or remove it",
                fixity.keyword()
            );
            return Err(Diagnostic::new(keyword, message));
        }
        self.operators(Seat { level, fixity })
    }

    /// Items with commas between them, to the end of the line.
    fn list(&mut self, mut item: impl FnMut(&mut Self) -> Read) -> Read {
        loop {
            item(self)?;
            if !self.words.eat(",")? || self.words.at_end_of_line()? {
                return self.end_of_line("`,` before another operator, or `;` to end the rung");
            }
        }
    }

    fn end_of_line(&mut self, expected: &str) -> Read {
        if !self.words.at_end_of_line()? {
            return Err(self.words.expected(expected));
        }
        self.words.eat(";").map(drop)
    }

    /// The operators of one rung, to the end of the line.
    fn operators(&mut self, seat: Seat) -> Read {
        let start = self.words.cursor.at;
        self.list(|reader| reader.operator(seat, start))
    }

    /// `"+"`, `"+" => f` or `"+" | "-" => f`, in the list that starts at `start`.
    fn operator(&mut self, seat: Seat, start: usize) -> Read {
        self.refuse_second_fixity(seat.fixity)?;
        let symbols = self.joined(|reader| reader.words.symbol())?;
        let is_joined = symbols.len() > 1;
        let action = if self.words.eat("=>")? { Some(self.words.action()?.span) } else { None };
        if action.is_some() {
            self.rows.note_action_after(start, symbols[0].1);
        } else if is_joined {
            return Err(self.words.expected(
                "`=>` and the action that these operators share, or else `,` in place of `|`",
            ));
        }
        for (symbol, span) in symbols {
            let declared =
                DeclaredOperator { symbol: span, action, is_joined, ..Default::default() };
            self.errors.extend(self.rows.add(seat, &symbol, declared).err());
        }
        self.refuse_second_fixity(seat.fixity)
    }

    /// Items with `|` between them.
    fn joined<T>(&mut self, item: fn(&mut Self) -> Read<T>) -> Read<Vec<T>> {
        let mut items = Vec::from([item(self)?]);
        while self.words.eat("|")? {
            items.push(item(self)?);
        }
        Ok(items)
    }

    fn refuse_second_fixity(&mut self, first: Fixity) -> Read {
        let Some((second, span)) = self.words.fixity()? else { return Ok(()) };
        let (first, second) = (first.keyword(), second.keyword());
        let message = format!(
            "a rung has one associativity, and this one is already `{first}`; \
             end it with `;` before `{second}`"
        );
        Err(Diagnostic::new(span, message))
    }

    /// `"<" => f`, or `"<" | ">" => f`
    fn meaning(&mut self) -> Read {
        let symbols = self.joined(Self::positioned_symbol)?;
        if !self.words.eat("=>")? {
            return Err(self.words.expected(&format!(
                "`=>` and a new meaning for `{}`, or else `left`, `right`, `none`, `prefix` or `postfix` to start a rung",
                symbols[0].0
            )));
        }
        let (action, is_joined) = (self.words.action()?.span, symbols.len() > 1);
        for (symbol, span, position) in symbols {
            let advice = format!(
                "; to add it, write `beside \"+\": \"{symbol}\" => …;`, or `above` or `below` for a rung of its own"
            );
            if let Some(row) = self.row_of(&symbol, span, position, &advice) {
                let given = self.rows.give_meaning(row, action, is_joined);
                self.errors.extend(given.err().map(|message| Diagnostic::new(span, message)));
            }
        }
        Ok(())
    }

    /// `"-"` or `"-" as prefix`
    fn positioned_symbol(&mut self) -> Read<(Cow<'a, str>, Span, Option<Fixity>)> {
        let (symbol, span) = self.words.symbol()?;
        if self.words.peek()? != "as" {
            return Ok((symbol, span, None));
        }
        self.words.take("as");
        if !matches!(self.words.peek()?, "prefix" | "postfix") {
            return Err(self.words.expected(
                "`prefix` or `postfix` after `as`, which an infix operator goes without",
            ));
        }
        Ok((symbol, span, self.words.fixity()?.map(|(fixity, _)| fixity)))
    }

    /// The row of an operator. If there is none, that is reported once, with `advice` on adding it.
    fn row_of(
        &mut self,
        symbol: &str,
        span: Span,
        position: Option<Fixity>,
        advice: &str,
    ) -> Option<usize> {
        let found = self.rows.find(symbol, position);
        let quoted = span.of(self.words.cursor.text);
        let is_explained = |line: &&str| line.starts_with("from") || line.contains(quoted);
        // With no rungs at all, each operator would be missed for the same reason.
        let is_repeat = self.rows.top() == 0 && !self.errors.is_empty();
        if let (Err(message), false) = (&found, is_repeat || self.doubted.iter().any(is_explained))
        {
            let is_new = position.is_none() && self.rows.top() > 0 && !self.rows.has(symbol);
            let advice = if is_new { advice } else { "" };
            self.errors.push(Diagnostic::new(span, format!("{message}{advice}")));
        }
        found.ok()
    }

    /// `names => f;` and its kin.
    fn subject_line(&mut self, line: Subject) -> Read {
        let word = line.keyword();
        let keyword = self.words.take(word);
        if !self.words.eat("=>")? {
            return Err(self.words.expected(&format!("`=>` and a function, as in `{word} => f;`")));
        }
        loop {
            let action = self.words.action()?;
            let subject = if line == Subject::Literal { self.kind_of(action)? } else { line };
            self.refuse_second_action(subject, keyword)?;
            self.lines.push((subject, action.span));
            if line != Subject::Literal || !self.words.eat(",")? || self.words.at_end_of_line()? {
                return self.end_of_line("`;` after the function");
            }
        }
    }

    /// The literals that an action takes, by the type of its parameter.
    fn kind_of(&self, action: Action) -> Read<Subject> {
        let parameter = action.parameters.map_or("", |span| span.of(self.words.cursor.text));
        let Some((_, written)) = parameter.split_once(':') else { return Ok(Subject::Literal) };
        let written: String = written.split_whitespace().collect();
        let written = written.trim_end_matches(',').replace("'static", "");
        let is_written = |kind: &Subject| kind.literal_type() == Some(&written);
        Subject::KINDS_OF_LITERAL.into_iter().find(is_written).ok_or_else(|| {
            let message = "an action takes its literal as one `i64`, `f64`, `bool` or `&str`; \
                           write one of those, and convert it in the body";
            Diagnostic::new(action.span, message)
        })
    }

    fn refuse_second_action(&self, subject: Subject, keyword: Span) -> Read {
        let word = subject.keyword();
        for &(other, _) in self.lines.iter().filter(|(other, _)| other.keyword() == word) {
            let message = match (subject.literal_type(), other.literal_type()) {
                (None, None) => format!("`{word}` has a function already; keep one of the two"),
                (Some(kind), _) if other == subject => {
                    format!("`{word}` has an action for `{kind}` already; keep one of the two")
                }
                (Some(_), Some(_)) => continue,
                _ => "an action with no type takes every literal, so it stands alone; \
                      give each its kind, as in `|n: f64| …, |s: &str| …`"
                    .into(),
            };
            return Err(Diagnostic::new(keyword, message));
        }
        Ok(())
    }
}
