//! Walks the tokens of an expression, and into its brackets.

use super::form::{Form, Language};
use super::fragment::is_path;
use super::lexeme::{Class, Lexeme, Peek};
use super::limits::TOO_MANY_OPERATORS;
use super::number_end;
use super::reader::{Progress, Reach, Reader, Surroundings, Until};
use super::source::Source;
use crate::errors::Error;
use crate::operators::Operators;
use monk_syntax::limits::MAX_OPERATORS;
use monk_syntax::token::{Bracket, Leaf, TokenKind};
use proc_macro2::{Delimiter, Span, TokenTree};

/// The input and its mistakes, or the limit that it passes.
pub type Reading = Result<(Source, Vec<Error>), Error>;

#[derive(Clone, Copy, Default)]
pub struct Options<'a> {
    /// Reads as run-time text does: `c ? a : b` and `x in y` are there, and an `if` is no call.
    pub has_text_syntax: bool,
    /// Stops at the first `,` or `;`, and leaves the rest in the source.
    pub ends_at_separator: bool,
    pub reach: Option<&'a dyn Reach>,
}

/// Reads the input of an expression macro.
pub fn read(input: &[Lexeme], operators: &Operators, options: Options<'_>) -> Reading {
    let mut reader = Reader::new(operators.ladder.table(), options.reach, input.len() + 1);
    reader.has_builtins = !operators.builds;
    reader.calls_for_if = operators.has_eager_if && !options.has_text_syntax;
    reader.has_conditional = operators.has_conditional || options.has_text_syntax;
    reader.has_membership = options.has_text_syntax;
    let input = match input {
        [input @ .., comma] if comma.is(b',') && !input.is_empty() => input,
        _ => input,
    };
    let fragment = if let [only] = input { only.fragment() } else { None };
    if let Some(inner) = fragment.filter(|inner| !is_path(inner)) {
        reader.expression(&inner, Surroundings::outermost(Language::Forwarded))?;
    } else {
        let until = if options.ends_at_separator { Until::Separator } else { Until::End };
        let end = reader
            .expression(input, Surroundings { until, ..Surroundings::outermost(Language::Monk) })?;
        reader.source.rest = input.get(end..).unwrap_or_default().to_vec();
    }
    Ok(reader.finish())
}

impl Reader<'_> {
    pub fn finish(mut self) -> (Source, Vec<Error>) {
        let last = self.source.origins.last().map_or_else(Span::call_site, |origin| origin.span);
        self.push(TokenKind::End, "", last, Surroundings::outermost(Language::Monk));
        (self.source, self.errors)
    }

    pub fn expression(&mut self, input: &[Lexeme], around: Surroundings) -> Progress {
        let (first_token, mut at) = (self.source.tokens.len(), 0);
        while at < input.len() && !self.is_at_end(input, at, around) {
            let start = at;
            at = self.token(input, start, around)?;
            if start == 0
                && matches!(around.until, Until::NextArm)
                && self.ends_arm(first_token, &input[at..])
            {
                break;
            }
        }
        if self.has_patterns(around) {
            self.end_pattern(around);
        }
        Ok(at)
    }

    /// Reads what starts at `start`: an operand, an operator, or brackets with all that they hold.
    fn token(&mut self, input: &[Lexeme], start: usize, around: Surroundings) -> Progress {
        let tokens = self.source.tokens.len();
        let declared =
            if self.has_patterns(around) { self.pattern(input, start, around)? } else { None };
        let end = match (declared, &input[start].class) {
            (Some(end), _) => end,
            (_, Class::Word(word)) => self.word(input, start, word, around)?,
            (_, &Class::Punctuation { byte, .. }) => {
                self.punctuation(input, start, byte, around)?
            }
            (_, Class::Literal) => match self.number_pieces(&input[start..], around) {
                Some(pieces) => {
                    return Ok(start + self.in_place_of_first(pieces, &input[start..], around)?);
                }
                None => self.literal(input, start, around),
            },
            (_, &Class::Group(delimiter)) => self.group(input, start, delimiter, around)?,
        };
        if let Some(reach) = self.reach.filter(|_| self.source.tokens.len() > tokens && end > start)
        {
            self.offer_last_token(reach, &input[start..], end - start);
        }
        if self.operators > MAX_OPERATORS {
            return Err(Error::new(input[end.saturating_sub(1)].span(), TOO_MANY_OPERATORS));
        }
        Ok(end)
    }

    fn number_pieces(&self, input: &[Lexeme], around: Surroundings) -> Option<Vec<Lexeme>> {
        let table = self.table(around);
        (around.language == Language::Monk && !table.is_monk())
            .then(|| number_end::pieces(input, table))?
    }

    /// Reads `pieces` as if they stood for the first of `input`, and gives how much of that it took.
    fn in_place_of_first(
        &mut self,
        pieces: Vec<Lexeme>,
        input: &[Lexeme],
        around: Surroundings,
    ) -> Progress {
        let (count, mut end) = (pieces.len(), 0);
        let input = [&pieces[..], &input[1..]].concat();
        while end < count {
            end = self.token(&input, end, around)?;
        }
        Ok(end + 1 - count)
    }

    /// Whether the expression that is being read cannot go on at `at`.
    pub(super) fn is_at_end(&self, input: &[Lexeme], at: usize, around: Surroundings) -> bool {
        match around.until {
            Until::End => false,
            Until::Block => {
                !self.wants_operand() && (input.is_block(at) || input.word(at) == "else")
            }
            Until::Arrow => input.is_pair(at, *b"=>"),
            Until::Separator | Until::NextArm => input.ends_item(at),
            Until::Else => input.word(at) == "else",
        }
    }

    /// As in Rust, an arm that starts with a block ends with it, unless a method or a `?` follows.
    fn ends_arm(&self, first_token: usize, rest: &[Lexeme]) -> bool {
        let starts_with_block =
            self.source.origins.get(first_token).is_some_and(|origin| match &origin.form {
                Form::Construct(construct) => !construct.is_macro_call(),
                form => matches!(form, Form::BlockLike),
            });
        starts_with_block && !(rest.is(0, b'?') || rest.is_dot(0))
    }

    fn group(
        &mut self,
        input: &[Lexeme],
        at: usize,
        delimiter: Delimiter,
        around: Surroundings,
    ) -> Progress {
        let (bracket, texts) = match delimiter {
            Delimiter::Parenthesis => (Bracket::Round, ["(", ")"]),
            Delimiter::Bracket => (Bracket::Square, ["[", "]"]),
            Delimiter::Brace if self.follows_path() => (Bracket::Curly, [" { ", " }"]),
            Delimiter::Brace => return self.block_like(input, at, around),
            Delimiter::None => return self.fragment(input, at, around),
        };
        let language = self
            .reach
            .and_then(|reach| reach.language_in(self, bracket))
            .unwrap_or(around.language);
        let inside = Surroundings { language, ..around.inside(Some(bracket)) };
        self.bracketed(&input[at], &input[at].contents(), texts, inside)?;
        Ok(at + 1)
    }

    fn follows_path(&self) -> bool {
        use Form::{Builtin, Contextual, Path, Variable};
        let form = self.source.origins.last().map(|origin| &origin.form);
        !self.wants_operand() && matches!(form, Some(Variable | Path | Builtin(_) | Contextual))
    }

    fn fragment(&mut self, input: &[Lexeme], at: usize, around: Surroundings) -> Progress {
        let inner = input[at].fragment().unwrap_or_default();
        if let Some(end) = self.field_label(input, at, around) {
            return Ok(end);
        } else if inner.is_empty() {
            return Ok(at + 1);
        } else if input.is_path_separator(at + 1) || is_path(&inner) {
            return self.forwarded_path(input, at, &inner, around);
        } else if inner.is(0, b'\'') && inner.len() == 2 {
            return self.block_like(input, at, around);
        } else if !self.wants_operand() {
            // Its brackets would be taken for a call.
            self.pass(Form::BlockLike, &input[at..=at], around)?;
            return Ok(at + 1);
        }
        let is_entire_item = (at == 0 || input.is(at - 1, b',')) && input.ends_item(at + 1);
        let has_operator = (0..inner.len()).any(|at| {
            inner.word(at) == "as"
                || inner.is_pair(at, *b"..")
                || inner[at].punctuation().is_some_and(|byte| !b".:?".contains(&byte))
        });
        let texts = if has_operator && !is_entire_item { ["(", ")"] } else { ["", ""] };
        let language = around.language.forwarded();
        self.bracketed(
            &input[at],
            &inner,
            texts,
            Surroundings { language, ..around.inside(Some(Bracket::Round)) },
        )?;
        Ok(at + 1)
    }

    fn bracketed(
        &mut self,
        outer: &Lexeme,
        inner: &[Lexeme],
        [open, close]: [&str; 2],
        around: Surroundings,
    ) -> Result<(), Error> {
        let (TokenTree::Group(group), Some(bracket)) = (&outer.tree, around.bracket) else {
            return Ok(());
        };
        let around = around.deeper(group.span_open())?;
        self.push(TokenKind::Open(bracket), open, group.span_open(), around).group_span =
            group.span();
        self.expression(inner, around)?;
        self.push(TokenKind::Close(bracket), close, group.span_close(), around);
        Ok(())
    }

    /// Stands in for the rest of an item that has been reported.
    pub(super) fn skip_item(&mut self, input: &[Lexeme], at: usize, around: Surroundings) -> usize {
        let end = (at + 1..input.len()).find(|&end| input.ends_item(end)).unwrap_or(input.len());
        self.operand(Leaf::Missing, &input[at].text(), &input[at..end], around);
        end
    }
}
