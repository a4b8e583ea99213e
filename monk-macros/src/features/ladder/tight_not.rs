//! Warns of `not a == b`, which a built-in ladder reads as `(not a) == b`. On Rust's values that
//! seldom compiles, but it builds a query as well as the other reading does.

use crate::features::shared::worded_warning::WordedWarning;
use monk_pipeline::write::Context;
use monk_pipeline::write::code::{Code, Shape};
use monk_syntax::diagnostic::excerpt;
use monk_syntax::ladder::{Fixity, Rules};
use monk_syntax::meaning::Meaning;
use monk_syntax::span::Span as Bytes;
use monk_syntax::token::{Op, Position};
use monk_syntax::tree::NodeKind;
use quote::quote;

pub fn warning(context: &Context<'_>, node: usize, op: Op) -> Option<WordedWarning> {
    let (tree, table) = (context.tree, context.operators.ladder.table());
    if op.fixity != Fixity::Prefix || tree.token(node) != "not" || table.rules() == Rules::None {
        return None;
    }
    let compares = |outer: Op| {
        let level_of = |symbol| Some(table.exact(symbol, Position::Operator)?.level);
        [level_of("=="), level_of("<")].contains(&Some(outer.level))
    };
    // Up through the operators that it is the start of, as in `not a + 1 > b`.
    let (parents, mut left) = (tree.parents(), node);
    let comparison = loop {
        let parent = parents[left];
        let NodeKind::Infix(outer) = tree.nodes[parent].kind else { return None };
        if tree.nodes[left].grouped || tree.pair(parent)[0] != left {
            return None;
        } else if compares(outer) {
            let are_both_acted = op.meaning == Meaning::Custom && outer.meaning == Meaning::Custom;
            break (context.operators.builds || are_both_acted).then_some(parent)?;
        }
        left = parent;
    };
    let (negation, end) = (tree.nodes[node].span, tree.nodes[comparison].span.end);
    let quote = |start| excerpt(Bytes { start, end }.of(tree.text));
    let note = format!(
        "`not` binds tightly, so this is `({}) {}`; write that, or `not ({})`",
        excerpt(negation.of(tree.text)),
        quote(negation.end).trim_start(),
        quote(tree.nodes[node - 1].outer.start),
    );
    Some(WordedWarning { name: "__tight_not", note, span: context.span(node) })
}

pub fn warned(context: &Context<'_>, warning: Option<WordedWarning>, code: Code) -> Code {
    let Some(warning) = warning.map(|warning| warning.lenient_statement()) else { return code };
    let root = context.root;
    let tokens = quote!(#root::__private::ladder::after({ #warning }, #code));
    Code::new(tokens, Shape::Atom)
}
