//! Recursive descent as textbooks have it: a call for each rung, each calling the next one up.
//!
//! It is here to be traced beside the climbing parser, and builds the same trees. It only says
//! whether tokens parse; the climbing parser explains why they do not.

use monk::__private::syntax::meaning::Meaning;
use monk::__private::syntax::parser::{Event, Observer};
use monk::__private::syntax::span::Span;
use monk::__private::syntax::token::{Bracket, Op, Token, TokenKind};
use monk::__private::syntax::tree::{Node, NodeKind};
use monk::{Fixity, Ladder};

/// It recurses once for each rung and bracket, and some systems give `main` 1 MiB.
pub const STACK_SIZE: usize = 32 << 20;

/// Parses `tokens`, which end with `End`. Each `Event::Call` has the level of the rule called:
/// a rung's, then one more for calls and two more for primaries.
pub fn parse(tokens: &[Token], ladder: &Ladder, observer: &mut impl Observer) -> Option<Vec<Node>> {
    let rungs = ladder.rungs().map(|rung| rung.fixity()).collect();
    let mut parser = Descent { tokens, rungs, nodes: Vec::new(), has_operand: false, observer };
    parser.expression()?;
    (parser.tokens[0].kind == TokenKind::End).then_some(parser.nodes)
}

struct Descent<'a, O> {
    /// What is left to read.
    tokens: &'a [Token],
    rungs: Vec<Fixity>,
    nodes: Vec<Node>,
    /// The next primary has been parsed already: it is the last node. That lets a tight operator
    /// follow a loose postfix one, as in `a + b! * c`.
    has_operand: bool,
    observer: &'a mut O,
}

impl<O: Observer> Descent<'_, O> {
    fn expression(&mut self) -> Option<()> {
        self.rule(1)?;
        self.conditional(0)
    }

    /// `? then : otherwise`, if it follows and belongs to the rule of this level.
    fn conditional(&mut self, level: u8) -> Option<()> {
        if !matches!(self.tokens[0].kind, TokenKind::Operator(op) if op.meaning == Meaning::Conditional && op.level == level)
        {
            return Some(());
        }
        let question_mark = self.advance();
        self.expression()?;
        self.expect(TokenKind::Colon)?;
        if level == 0 { self.expression() } else { self.rule(level) }?;
        self.build(NodeKind::Conditional, question_mark, question_mark.end);
        Some(())
    }

    fn rule(&mut self, level: u8) -> Option<()> {
        self.observer.observe(Event::Call { minimum: level });
        match self.rungs.get(usize::from(level) - 1) {
            Some(Fixity::Prefix) => self.prefix(level),
            Some(Fixity::Postfix) => self.postfix(level),
            Some(_) => self.infix(level),
            None if usize::from(level) == self.rungs.len() + 1 => self.call(level),
            None => self.primary(),
        }?;
        self.conditional(level)?;
        self.observer.observe(Event::Return);
        Some(())
    }

    fn infix(&mut self, level: u8) -> Option<()> {
        self.rule(level + 1)?;
        while let Some((op, token)) = self.operator_on(level) {
            self.rule(if op.fixity == Fixity::Right { level } else { level + 1 })?;
            self.build(NodeKind::Infix(op), token, token.end);
            if op.fixity != Fixity::Left {
                // A second operator of this rung would be a chain, unless the call above took it.
                return self.operator_on(level).is_none().then_some(());
            }
        }
        Some(())
    }

    fn prefix(&mut self, level: u8) -> Option<()> {
        let operator = if self.has_operand { None } else { self.operator_on(level) };
        let Some((op, token)) = operator else { return self.rule(level + 1) };
        self.rule(level)?;
        self.build(NodeKind::Prefix(op), token, token.end);
        Some(())
    }

    fn postfix(&mut self, level: u8) -> Option<()> {
        self.rule(level + 1)?;
        while let Some((op, token)) = self.operator_on(level) {
            self.build(NodeKind::Postfix(op), token, token.end);
            self.has_operand = true;
            self.rule(level + 1)?;
        }
        Some(())
    }

    fn call(&mut self, level: u8) -> Option<()> {
        self.rule(level + 1)?;
        loop {
            let Token { kind, span } = self.tokens[0];
            if !matches!(kind, TokenKind::Field | TokenKind::Open(_)) {
                return Some(());
            }
            self.advance();
            let (kind, end) = match kind {
                TokenKind::Open(Bracket::Round) => self.list(Bracket::Round, NodeKind::Call)?,
                TokenKind::Open(bracket) => (NodeKind::Index, self.bracketed(bracket)?),
                _ => (NodeKind::Field, span),
            };
            self.build(kind, span, end.end);
        }
    }

    /// The arguments of a call or the elements of an array, and the closing bracket.
    fn list(&mut self, bracket: Bracket, kind: fn(u32) -> NodeKind) -> Option<(NodeKind, Span)> {
        let (close, mut count) = (TokenKind::Close(bracket), 0);
        while self.tokens[0].kind != close {
            self.expression()?;
            count += 1;
            if self.expect(TokenKind::Comma).is_none() {
                break;
            }
        }
        Some((kind(count), self.expect(close)?))
    }

    fn primary(&mut self) -> Option<()> {
        let Token { kind, span } = self.tokens[0];
        match kind {
            _ if self.has_operand => self.has_operand = false,
            TokenKind::Operand(leaf) => {
                self.build(NodeKind::Leaf(leaf), span, span.end);
                self.advance();
            }
            TokenKind::Open(Bracket::Round) => {
                self.advance();
                let close = self.bracketed(Bracket::Round)?;
                let inner = self.nodes.last_mut()?;
                (inner.outer, inner.grouped) = (span.to(close), true);
            }
            TokenKind::Open(Bracket::Square) => {
                self.advance();
                let (array, close) = self.list(Bracket::Square, NodeKind::Array)?;
                self.build(array, span, close.end);
            }
            // A prefix operator of a looser rung, as in `2 ** -1`.
            TokenKind::Operator(op) if op.fixity == Fixity::Prefix => self.rule(op.level)?,
            _ => return None,
        }
        Some(())
    }

    /// Back down to the loosest rung, up to the closing bracket.
    fn bracketed(&mut self, bracket: Bracket) -> Option<Span> {
        self.expression()?;
        self.expect(TokenKind::Close(bracket))
    }

    fn operator_on(&mut self, level: u8) -> Option<(Op, Span)> {
        match self.tokens[0].kind {
            TokenKind::Operator(op) if op.level == level && op.meaning != Meaning::Conditional => {
                Some((op, self.advance()))
            }
            _ => None,
        }
    }

    fn expect(&mut self, kind: TokenKind) -> Option<Span> {
        (self.tokens[0].kind == kind).then(|| self.advance())
    }

    fn advance(&mut self) -> Span {
        let span = self.tokens[0].span;
        self.tokens = &self.tokens[1..];
        self.observer.observe(Event::Advance);
        span
    }

    fn build(&mut self, kind: NodeKind, token: Span, end: u32) {
        self.nodes.push(Node::over(&self.nodes, kind, token, end));
        self.observer.observe(Event::Build { node: self.nodes.len() - 1 });
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use monk::Expr;
    use proptest::prelude::*;
    use proptest::sample::{Index, select};
    use proptest::test_runner::{Config, RngSeed};

    const SYMBOLS: [&str; 8] = ["+", "-", "*", "**", "!", "@", "<=>", "mod"];

    /// The symbols dealt out to random rungs, with a prefix rung somewhere among them.
    fn ladders() -> impl Strategy<Value = Ladder> {
        let fixities = select(
            &[Fixity::Left, Fixity::Right, Fixity::None, Fixity::Prefix, Fixity::Postfix][..],
        );
        (proptest::collection::vec((fixities, 1..3usize), 8), any::<Index>()).prop_map(
            |(rungs, prefix_at)| {
                let (mut symbols, mut builder) =
                    (SYMBOLS.into_iter().peekable(), Ladder::builder());
                for (index, (fixity, count)) in rungs.into_iter().enumerate() {
                    if index == prefix_at.index(8) {
                        builder = builder.rung(Fixity::Prefix, ["~"]);
                    }
                    if symbols.peek().is_some() {
                        builder = builder.rung(fixity, symbols.by_ref().take(count));
                    }
                }
                builder.build().unwrap()
            },
        )
    }

    /// Text that alternates operands and operators, so that much of it parses.
    fn text(ladder: &Ladder, choices: &[Index]) -> String {
        let with = |wanted: fn(Fixity) -> bool| -> Vec<&str> {
            ladder
                .rungs()
                .filter(|rung| wanted(rung.fixity()))
                .flat_map(|rung| rung.symbols())
                .collect()
        };
        let (prefix, infix) = (with(|fixity| fixity == Fixity::Prefix), with(Fixity::is_infix));
        let before = [&prefix[..], &["(", "f(", "a", "b", "c", "g()"]].concat();
        let after = [
            &infix[..],
            &infix,
            &with(|fixity| fixity == Fixity::Postfix),
            &[")", ".x", "[i]", "? x ? y : z :"],
        ]
        .concat();
        let (mut words, mut wants_operand, mut open) = (Vec::new(), true, 0);
        for choice in choices {
            let word = *choice.get(if wants_operand { &before } else { &after });
            if word != ")" || open > 0 {
                open = open + usize::from(word.ends_with('(')) - usize::from(word == ")");
                wants_operand = word.ends_with(['(', ':'])
                    || if wants_operand { &prefix } else { &infix }.contains(&word);
                words.push(word);
            }
        }
        words.join(" ") + if wants_operand { " z" } else { "" } + &")".repeat(open)
    }

    #[test]
    fn both_parsers_read_arrays_and_membership() {
        for text in ["[]", "[a, [b + c],][0] in [[]]", "a + 1 not in [b] == c", "-[a] in f([b])"] {
            let tokens = crate::reading::tokens(text, Ladder::monk());
            let shape = |nodes: &[Node]| {
                nodes.iter().map(|node| (node.kind, node.outer)).collect::<Vec<_>>()
            };
            let descended = parse(&tokens, Ladder::monk(), &mut Vec::new()).unwrap();
            assert_eq!(shape(&descended), shape(text.parse::<Expr>().unwrap().tree().nodes));
        }
    }

    proptest! {
        #![proptest_config(Config { cases: 3000, rng_seed: RngSeed::Fixed(7), failure_persistence: None, ..Config::default() })]

        #[test]
        fn both_parsers_accept_the_same_texts_and_build_the_same_trees(
            ladder in prop_oneof![8 => ladders(), 1 => Just(Ladder::arithmetic().clone())],
            choices in proptest::collection::vec(any::<Index>(), 0..24),
        ) {
            let text = text(&ladder, &choices);
            let shape = |nodes: &[Node]| nodes.iter().map(|node| (node.kind, node.token, node.outer, node.size)).collect::<Vec<_>>();
            let climbed = Expr::parse_with(&text, &ladder).ok().map(|expr| shape(expr.tree().nodes));
            let descended = parse(&crate::reading::tokens(&text, &ladder), &ladder, &mut Vec::new()).map(|nodes| shape(&nodes));
            prop_assert_eq!(climbed, descended, "{}", text);
        }
    }
}
