//! Reads the statements of a block, so that a macro can reach the expressions in them.
//!
//! syn says what a statement is, and where an item or the pattern of a `let` ends. In Rust it also
//! says where an expression ends. It cannot read a ladder's `a and b`, so there the reader decides.

use monk_pipeline::errors::Error;
use monk_pipeline::read::{
    Class, Construct, Language, Lexeme, Peek, Piece, Progress, Reader, Role, Surroundings, Until,
    label_length, lexemes, punctuation, rust,
};
use monk_pipeline::tokens::punct;
use monk_syntax::token::Position;
use proc_macro2::{Delimiter, TokenTree};
use syn::{Stmt, Token};

/// Gives the tokens that stand for an item.
pub type RewriteItem<'a> = &'a dyn Fn(&[Lexeme], &syn::Item) -> Vec<TokenTree>;

/// Reads Rust's blocks, and whatever holds them.
#[derive(Clone, Copy)]
pub struct Blocks<'a> {
    /// That of the expressions in the statements.
    pub language: Language,
    /// Whether `if c { f } else { g }(x)` is a call in `Language::Monk`, and not two statements.
    pub brackets_continue: bool,
    /// Without it, an item among the statements stays as it is.
    pub rewrite_item: Option<RewriteItem<'a>>,
}

impl Blocks<'_> {
    pub const RUST: Self =
        Self { language: Language::Rust, brackets_continue: false, rewrite_item: None };

    pub fn block(
        self,
        reader: &mut Reader<'_>,
        construct: &mut Construct,
        block: &Lexeme,
        around: Surroundings,
    ) -> Result<(), Error> {
        reader.in_group(construct, block, |reader, construct, input| {
            self.statements(reader, construct, input, around)
        })
    }

    pub fn statements(
        self,
        reader: &mut Reader<'_>,
        construct: &mut Construct,
        input: &[Lexeme],
        around: Surroundings,
    ) -> Result<(), Error> {
        let (around, mut at) =
            (Surroundings { language: self.language, ..around }, rust::attributes(input, true));
        reader.rust_piece(construct, &input[..at])?;
        // A forwarded `let` is Rust, whatever surrounds it.
        let spliced = (self.language == Language::Rust).then(|| with_declarations_spliced(input));
        let input = spliced.as_deref().unwrap_or(input);
        // Statements stand side by side, so only the longest counts towards the limit.
        let operators = reader.operators;
        while at < input.len() {
            at += self.statement(reader, construct, &input[at..], around)?;
            reader.operators = operators;
        }
        Ok(())
    }

    fn statement(
        self,
        reader: &mut Reader<'_>,
        construct: &mut Construct,
        input: &[Lexeme],
        around: Surroundings,
    ) -> Progress {
        if input.is(0, b';') {
            return reader.rust_piece(construct, &input[..1]).map(|()| 1);
        } else if self.language == Language::Monk {
            return self.statement_on_ladder(reader, construct, input, around);
        } else if is_forwarded_statement(input) {
            reader.hole(construct, Role::Statement, &input[..1], around)?;
            // It needed none while it was a fragment.
            let semicolon = (input.len() > 1).then(|| punct(';', input[0].span()));
            construct.pieces.push(Piece::Rust(semicolon.into_iter().collect()));
            return Ok(1);
        }
        let Some((statement, length)) = reader.accept(rust::statement(input), "this statement")?
        else {
            // The error must outlast the hole around it, which would take this for plain Rust.
            reader.wanted += 1;
            return Ok(input.len());
        };
        let (input, start) = (&input[..length], rust::attributes(input, false));
        if let Stmt::Item(item) = &statement {
            let Some(rewrite) = self.rewrite_item else {
                return reader.rust_piece(construct, input).map(|()| length);
            };
            reader.wanted += 1;
            return reader.piece(construct, input, rewrite(input, item)).map(|()| length);
        }
        let end = length - usize::from(input.is(length - 1, b';'));
        reader.rust_piece(construct, &input[..start])?;
        match statement {
            Stmt::Local(_) => self.local(reader, construct, &input[start..end], around)?,
            _ => drop(reader.hole(construct, Role::Statement, &input[start..end], around)?),
        }
        reader.rust_piece(construct, &input[end..])?;
        Ok(length)
    }

    /// Reads up to the statement's `;`, if it has one.
    fn statement_on_ladder(
        self,
        reader: &mut Reader<'_>,
        construct: &mut Construct,
        input: &[Lexeme],
        around: Surroundings,
    ) -> Progress {
        let start = rust::attributes(input, false);
        let (attributes, input) = input.split_at(start);
        reader.rust_piece(construct, attributes)?;
        if input.ends_item(0) && start > 0 {
            reader.report(attributes, "expected a statement after this attribute");
        }
        if let Some(length) = item_length(input) {
            return reader.rust_piece(construct, &input[..length]).map(|()| start + length);
        } else if input.word(0) == "let" {
            let end = input.iter().position(|lexeme| lexeme.is(b';')).unwrap_or(input.len());
            let errors = reader.errors.len();
            self.local(reader, construct, &input[..end], around)?;
            if end == input.len() && reader.errors.len() == errors {
                reader.report(
                    &input[end - 1..],
                    "expected `;` after this `let`, and then what is to use it",
                );
            }
            return Ok(start + end);
        }
        let is_macro_in_braces = input.is(1, b'!') && input.is_group(2, Delimiter::Brace);
        let first =
            if is_macro_in_braces && !input.word(0).is_empty() { &input[..3] } else { input };
        let until = |until| Surroundings { until, ..around };
        let mut end = reader.hole(construct, Role::Statement, first, until(Until::NextArm))?;
        if self.continues(reader, input, end, around) {
            end += reader.expression(&input[end..], until(Until::Separator))?;
        }
        if input.is(end, b',') {
            reader.report(&input[end..=end], "expected `;` or an operator, found `,`");
            return Ok(start + input.len());
        }
        Ok(start + end)
    }

    /// Whether the statement `input`, whose leading block ends before `at`, goes on from there.
    pub fn continues(
        self,
        reader: &Reader<'_>,
        input: &[Lexeme],
        at: usize,
        around: Surroundings,
    ) -> bool {
        let has_no_value = match input.word(label_length(input)) {
            "if" => input.word(at.wrapping_sub(2)) != "else",
            keyword => matches!(keyword, "for" | "while"),
        };
        let table = reader.table(around);
        !has_no_value
            && match input.get(at).map(|next| &next.class) {
                Some(Class::Word(word)) => table.exact(word, Position::Operator).is_some(),
                Some(Class::Punctuation { .. }) => {
                    let run = punctuation(&input[at..]);
                    input.is(at, b'.')
                        || table.longest(run.as_bytes(), Position::Operator).is_some()
                }
                Some(Class::Group(Delimiter::Parenthesis | Delimiter::Bracket)) => {
                    self.brackets_continue
                }
                _ => false,
            }
    }

    fn local(
        self,
        reader: &mut Reader<'_>,
        construct: &mut Construct,
        input: &[Lexeme],
        around: Surroundings,
    ) -> Result<(), Error> {
        // Most are `let name =` or `let mut name =`, which need no second question.
        let after_name = 2 + usize::from(input.word(1) == "mut");
        let head = match input.is(after_name, b'=') && !input.word(after_name - 1).is_empty() {
            true => after_name + 1,
            false => reader
                .accept(let_head(input), "this `let`")?
                .map_or(input.len() + 1, |((), length)| length + 1),
        };
        if head <= input.len() && !(input.is(head - 1, b'=') && head < input.len()) {
            reader
                .report(&input[head - 1..head], "expected `=` and a value, or `;`, in this `let`");
        }
        if head >= input.len() {
            return reader.rust_piece(construct, input);
        }
        reader.rust_piece(construct, &input[..head])?;
        let has_else = input.word(input.len() - 2) == "else"
            && matches!(rust::expression(&input[head..]), Ok((_, length)) if head + length < input.len());
        let around_value = Surroundings { until: Until::Else, ..around };
        let end = head
            + reader.hole(
                construct,
                Role::Initializer { has_else },
                &input[head..],
                around_value,
            )?;
        match &input[end..] {
            [] => {}
            [keyword, block] if end > head && input.is_block(end + 1) => {
                reader.rust_piece(construct, std::slice::from_ref(keyword))?;
                self.block(reader, construct, block, around)?;
            }
            rest => reader.report(rest, "expected `let pattern = value else { … };`"),
        }
        Ok(())
    }
}

/// How many lexemes the item at the start of `input` has. A forwarded `let` counts as an item.
pub fn item_length(input: &[Lexeme]) -> Option<usize> {
    if input
        .first()?
        .fragment()
        .is_some_and(|inner| inner.len() > 1 && rust::is_declaration(&inner))
    {
        return Some(1);
    }
    // Most statements start otherwise, and this spares them syn.
    let may_be_item = matches!(
        input.word(0).as_bytes(),
        b"async"
            | b"const"
            | b"enum"
            | b"extern"
            | b"fn"
            | b"impl"
            | b"macro_rules"
            | b"mod"
            | b"pub"
            | b"static"
            | b"struct"
            | b"trait"
            | b"type"
            | b"union"
            | b"unsafe"
            | b"use"
    );
    match may_be_item.then(|| rust::statement(input))? {
        // syn is shown a `;` at the end, which the text may lack.
        Ok((Stmt::Item(_), length)) => {
            (input.is(length - 1, b';') || input.is_block(length - 1)).then_some(length)
        }
        _ => None,
    }
}

/// Whether a fragment is a statement by itself, with no `;` after it.
fn is_forwarded_statement(input: &[Lexeme]) -> bool {
    let goes_on = match input.get(1).map(|next| &next.class) {
        Some(Class::Word(word)) => word == "as",
        Some(Class::Punctuation { byte, .. }) => !b"#'".contains(byte),
        Some(Class::Group(delimiter)) => *delimiter != Delimiter::None,
        Some(Class::Literal) | None => false,
    };
    input.is_group(0, Delimiter::None)
        && !goes_on
        && !input[0].fragment().is_some_and(|inner| inner.word(0) == "pub" || inner.is_empty())
}

/// The `let pattern: Type` of a statement.
fn let_head(input: &[Lexeme]) -> rust::Answer<()> {
    rust::ask(input, |stream| {
        stream.parse::<Token![let]>()?;
        rust::typed_pattern(stream)
    })
}

/// `input` with the contents of each forwarded item or `let` in its place.
pub fn with_declarations_spliced(input: &[Lexeme]) -> Vec<Lexeme> {
    let mut spliced = Vec::with_capacity(input.len());
    for (at, lexeme) in input.iter().enumerate() {
        match lexeme.fragment().filter(|inner| inner.len() > 1 && rust::is_declaration(inner)) {
            Some(inner) => {
                let is_open = inner.word(rust::attributes(&inner, false)) == "let"
                    && !inner.is(inner.len() - 1, b';');
                spliced.extend(inner);
                if is_open && !input.is(at + 1, b';') {
                    spliced.extend(lexemes(punct(';', lexeme.span()).into()));
                }
            }
            None => spliced.push(lexeme.clone()),
        }
    }
    spliced
}
