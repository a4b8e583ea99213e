//! The one production parser: precedence climbing.
//!
//! Take an operand; while the next operator's level reaches the minimum, take it and parse its
//! right side with a minimum of its level + 1, or its own level if it groups right. The calls of
//! that recursion are kept in `frames`, on the heap, so that no input can overflow the stack.

mod messages;
mod observer;

pub use observer::{Event, Observer};

use crate::MAX_NESTING;
use crate::diagnostic::Diagnostic;
use crate::ladder::{Fixity, Table};
use crate::meaning::{Meaning, UnaryOp};
use crate::span::Span;
use crate::symbol::Mistake;
use crate::token::{Bracket, Leaf, Op, Position, Token, TokenKind, Tokens};
use crate::tree::{Node, NodeKind, Tree};
use alloc::vec::Vec;
use core::num::NonZeroU32;

/// Where tokens come from, which decides what is allowed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    /// Run-time text: no tuples, and parsing stops at the first mistake.
    Text,
    /// A macro's input: parsing recovers from mistakes, to report them all.
    Rust,
}

/// What the parser made of its input.
#[derive(Debug)]
pub struct Parsed {
    /// The tree, with stand-ins where there were mistakes. Empty if parsing could not go on.
    pub nodes: Vec<Node>,
    /// The mistakes.
    pub errors: Vec<Diagnostic>,
}

/// Parses `tokens`, whose spans refer to `text`.
#[inline]
pub fn parse(
    tokens: &mut impl Tokens,
    text: &str,
    table: &Table,
    dialect: Dialect,
    observer: &mut impl Observer,
) -> Parsed {
    let state = State {
        text,
        table,
        dialect,
        token: tokens.next_token(),
        token_index: 0,
        previous: Span::default(),
        minimum: 0,
        depth: 0,
        frames: Vec::with_capacity(8),
        // Enough for spaced text, which is the usual kind.
        nodes: Vec::with_capacity(text.len() / 2 + 1),
        errors: Vec::new(),
        recovering: false,
        in_conditional: false,
    };
    let mut parser = Parser { tokens, observer, state };
    if parser.climb().is_err() {
        parser.state.nodes.clear();
    }
    Parsed { nodes: parser.state.nodes, errors: parser.state.errors }
}

/// Parsing cannot go on. The reason is among the errors.
struct Stop;

/// A call that waits for the operand being parsed.
#[derive(Clone, Copy)]
struct Frame {
    waiting: Waiting,
    token: Span,
    token_index: u32,
    /// The caller's minimum and depth.
    minimum: u8,
    depth: u16,
}

#[derive(Clone, Copy)]
enum Waiting {
    Operator(Op),
    Bracket(List),
}

#[derive(Clone, Copy)]
struct List {
    bracket: Bracket,
    /// After an operand, brackets are a call, an index or a struct literal.
    position: Position,
    items: u32,
    /// Where its first comma is, which is never at 0.
    comma: Option<NonZeroU32>,
}

/// Everything that messages need, apart from the generic parts so that they are compiled once.
struct State<'a> {
    text: &'a str,
    table: &'a Table,
    dialect: Dialect,
    token: Token,
    token_index: u32,
    previous: Span,
    minimum: u8,
    depth: u16,
    frames: Vec<Frame>,
    nodes: Vec<Node>,
    errors: Vec<Diagnostic>,
    /// No operand has been read since the last error, so another would be an echo of it.
    recovering: bool,
    in_conditional: bool,
}

impl State<'_> {
    fn tree(&self) -> Tree<'_> {
        Tree { nodes: &self.nodes, text: self.text }
    }
}

struct Parser<'a, T, O> {
    tokens: &'a mut T,
    observer: &'a mut O,
    state: State<'a>,
}

impl<T: Tokens, O: Observer> Parser<'_, T, O> {
    #[inline]
    fn climb(&mut self) -> Result<(), Stop> {
        self.observer.observe(Event::Call { minimum: 0 });
        loop {
            self.operand()?;
            if !self.operators()? {
                return Ok(());
            }
        }
    }

    /// Takes an operand, leaving a frame for each prefix operator and bracket before it.
    #[inline]
    fn operand(&mut self) -> Result<(), Stop> {
        loop {
            match self.state.token.kind {
                TokenKind::Operand(leaf) => {
                    self.state.recovering = matches!(leaf, Leaf::Missing);
                    self.take_into(NodeKind::Leaf(leaf));
                    return Ok(());
                }
                TokenKind::Operator(op @ Op { fixity: Fixity::Prefix, .. }) => {
                    self.take_operator(op)?;
                }
                TokenKind::Open(bracket) => {
                    if self.open(bracket, Position::Operand)? {
                        return Ok(());
                    }
                }
                _ => {
                    self.state.missing_operand()?;
                    let at = Span { end: self.state.token.span.start, ..self.state.token.span };
                    self.build(NodeKind::Leaf(Leaf::Missing), at, self.state.token_index, at.end);
                    return Ok(());
                }
            }
        }
    }

    /// Runs the loop that follows an operand, and the loops of the calls that it returns to.
    /// True if another operand is wanted.
    #[inline]
    fn operators(&mut self) -> Result<bool, Stop> {
        loop {
            let kind = self.state.token.kind;
            match kind {
                TokenKind::Operand(_) | TokenKind::Operator(Op { fixity: Fixity::Prefix, .. }) => {
                    if self.state.minimum <= 1 {
                        return self.bridge_missing_operator().map(|()| true);
                    }
                }
                TokenKind::Operator(op) if self.reaches_minimum(op.level) => {
                    if !matches!(op.fixity, Fixity::Postfix) {
                        return self.take_operator(op).map(|()| true);
                    }
                    self.state.check_operator(op)?;
                    self.take_into(NodeKind::Postfix(op));
                    continue;
                }
                TokenKind::Operator(_) => {}
                TokenKind::Field => {
                    self.observe_call_level();
                    self.take_into(NodeKind::Field);
                    continue;
                }
                TokenKind::Open(bracket) => {
                    self.observe_call_level();
                    self.state.check_callee(bracket)?;
                    if self.open(bracket, Position::Operator)? {
                        continue;
                    }
                    return Ok(true);
                }
                TokenKind::Close(_) | TokenKind::Comma | TokenKind::End => {
                    self.observer.observe(Event::NoOperator { token: self.state.token_index });
                }
            }
            self.observer.observe(Event::Return);
            let Some(frame) = self.state.frames.pop() else {
                if matches!(self.state.token.kind, TokenKind::End) {
                    return Ok(false);
                }
                self.state.stray_token()?;
                self.call(Waiting::Operator(Mistake::Reported.stand_in(Position::Operator)), 2)?;
                self.advance();
                return Ok(true);
            };
            (self.state.minimum, self.state.depth) = (frame.minimum, frame.depth);
            match frame.waiting {
                Waiting::Operator(op) => self.finish_operator(op, &frame)?,
                Waiting::Bracket(list) => {
                    if !self.finish_item(list, frame)? {
                        return Ok(true);
                    }
                }
            }
        }
    }

    #[inline]
    fn reaches_minimum(&mut self, level: u8) -> bool {
        let State { minimum, token_index: token, .. } = self.state;
        self.observer.observe(Event::Compare { token, level, minimum });
        level >= minimum
    }

    #[inline]
    fn observe_call_level(&mut self) {
        if O::IS_WATCHING {
            self.reaches_minimum(self.state.table.call_level());
        }
    }

    #[inline(always)]
    fn take_operator(&mut self, op: Op) -> Result<(), Stop> {
        self.state.check_operator(op)?;
        self.call(Waiting::Operator(op), op.right_minimum())?;
        self.advance();
        Ok(())
    }

    #[inline(always)]
    fn finish_operator(&mut self, op: Op, frame: &Frame) -> Result<(), Stop> {
        // Two calls, so that each is compiled for its own number of operands.
        match op.fixity {
            Fixity::Prefix => {
                self.build(NodeKind::Prefix(op), frame.token, frame.token_index, frame.token.end)
            }
            _ => self.build(NodeKind::Infix(op), frame.token, frame.token_index, frame.token.end),
        }
        match op.meaning {
            Meaning::Mistake(Mistake::Power) => self.state.refuse_power(),
            _ => Ok(()),
        }
    }

    #[cold]
    fn bridge_missing_operator(&mut self) -> Result<(), Stop> {
        let is_foreign_operator = self.state.missing_operator()?;
        self.call(Waiting::Operator(Mistake::Reported.stand_in(Position::Operator)), 2)?;
        if is_foreign_operator {
            self.advance();
        }
        Ok(())
    }

    /// Takes an opening bracket. True if it closed at once.
    #[inline(always)]
    fn open(&mut self, bracket: Bracket, position: Position) -> Result<bool, Stop> {
        let list = List { bracket, position, items: 0, comma: None };
        let frame = self.frame(Waiting::Bracket(list));
        self.nest(&frame)?;
        self.advance();
        self.next_item(list, frame)
    }

    /// Handles the token after an item. True if it closed the brackets.
    #[inline(always)]
    fn finish_item(&mut self, mut list: List, frame: Frame) -> Result<bool, Stop> {
        list.items += 1;
        if !matches!(self.state.token.kind, TokenKind::Comma) {
            return self.close(list, &frame).map(|()| true);
        }
        list.comma = list.comma.or(NonZeroU32::new(self.state.token.span.start));
        self.nest(&frame)?;
        self.advance();
        self.next_item(list, frame)
    }

    #[inline(always)]
    fn next_item(&mut self, list: List, frame: Frame) -> Result<bool, Stop> {
        if matches!(self.state.token.kind, TokenKind::Close(_)) {
            (self.state.minimum, self.state.depth) = (frame.minimum, frame.depth);
            return self.close(list, &frame).map(|()| true);
        }
        self.state.frames.push(Frame { waiting: Waiting::Bracket(list), ..frame });
        self.state.minimum = 0;
        self.observer.observe(Event::Call { minimum: 0 });
        Ok(false)
    }

    #[inline(always)]
    fn close(&mut self, list: List, frame: &Frame) -> Result<(), Stop> {
        let is_single = list.items == 1 && list.comma.is_none();
        if !(is_single
            && matches!(self.state.token.kind, TokenKind::Close(bracket) if bracket == list.bracket))
        {
            self.state.check_brackets(&list, frame.token)?;
        }
        let whole = frame.token.to(self.state.token.span);
        let kind = match (list.position, list.bracket) {
            (Position::Operand, Bracket::Round) if is_single => None,
            (Position::Operand, Bracket::Round) => Some(NodeKind::Tuple(list.items)),
            (Position::Operand, _) => Some(NodeKind::Array(list.items)),
            (Position::Operator, Bracket::Square) if is_single => Some(NodeKind::Index),
            (Position::Operator, Bracket::Curly) => Some(NodeKind::Struct(list.items)),
            (Position::Operator, _) => Some(NodeKind::Call(list.items)),
        };
        if let Some(kind) = kind {
            self.build(kind, frame.token, frame.token_index, whole.end);
        } else if let Some(inner) = self.state.nodes.last_mut() {
            (inner.outer, inner.grouped) = (whole, true);
        }
        self.advance();
        Ok(())
    }

    #[inline]
    fn frame(&self, waiting: Waiting) -> Frame {
        let State { token_index, minimum, depth, .. } = self.state;
        Frame { waiting, token: self.state.token.span, token_index, minimum, depth }
    }

    /// Starts a recursive call on behalf of the current token.
    #[inline(always)]
    fn call(&mut self, waiting: Waiting, minimum: u8) -> Result<(), Stop> {
        let frame = self.frame(waiting);
        if self.state.nests(&frame) {
            self.nest(&frame)?;
        }
        self.state.frames.push(frame);
        self.state.minimum = minimum;
        self.observer.observe(Event::Call { minimum });
        Ok(())
    }

    #[inline(always)]
    fn nest(&mut self, frame: &Frame) -> Result<(), Stop> {
        // `-(…)` is one level of nesting, not two.
        let shares_level = matches!(frame.waiting, Waiting::Bracket(_))
            && self.state.frames.last().is_some_and(|outer| {
                outer.token_index + 1 == frame.token_index
                    && matches!(outer.waiting, Waiting::Operator(_))
                    && self.state.nests(outer)
            });
        self.state.depth += u16::from(!shares_level);
        if usize::from(self.state.depth) > MAX_NESTING {
            return Err(self.state.too_deep(frame.token));
        }
        Ok(())
    }

    /// Builds the node for the current token and moves on.
    #[inline(always)]
    fn take_into(&mut self, kind: NodeKind) {
        let span = self.state.token.span;
        self.build(kind, span, self.state.token_index, span.end);
        self.advance();
    }

    #[inline(always)]
    fn build(&mut self, kind: NodeKind, token: Span, token_index: u32, end: u32) {
        let node = Node { token_index, ..Node::over(&self.state.nodes, kind, token, end) };
        self.state.nodes.push(node);
        self.observer.observe(Event::Build { node: self.state.nodes.len() - 1 });
    }

    #[inline(always)]
    fn advance(&mut self) {
        self.state.previous = self.state.token.span;
        self.tokens.advance(&mut self.state.token);
        self.state.token_index += 1;
        self.observer.observe(Event::Advance);
    }
}

impl State<'_> {
    /// Whether a call counts towards the nesting limit. Others are bounded by the ladder's height.
    #[inline(always)]
    fn nests(&self, frame: &Frame) -> bool {
        match frame.waiting {
            Waiting::Operator(Op { meaning: Meaning::Glue, .. }) => false,
            Waiting::Operator(Op { fixity: Fixity::Right, .. }) => !self.table.is_monk(),
            Waiting::Operator(op) => matches!(op.fixity, Fixity::Prefix),
            Waiting::Bracket(_) => true,
        }
    }

    #[inline(always)]
    fn check_operator(&mut self, op: Op) -> Result<(), Stop> {
        match (op.meaning, op.fixity) {
            (Meaning::Mistake(mistake), _) => self.mistake(mistake),
            (Meaning::Assign(_), _) => self.check_assignment(op),
            (_, Fixity::None) => self.check_chain(op),
            (Meaning::Unary(UnaryOp::LogicalNot), _) => self.check_is_not(),
            _ => Ok(()),
        }
    }
}
