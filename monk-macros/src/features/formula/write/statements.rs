//! Writes statements, and what holds them.

use super::writer::{Writer, binary, prefixed, variable, with_variable};
use crate::features::formula::precision::Precision;
use crate::features::formula::tree::{Formula, Holds, Id, NameId, Statement};
use monk_pipeline::read::Form;
use monk_pipeline::tokens::{group, punct, push_symbol, word};
use monk_pipeline::write::code::{Code, Shape, last, local};
use monk_pipeline::write::plain::before_assignment;
use monk_syntax::ladder;
use monk_syntax::meaning::{BinaryOp, Meaning};
use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use quote::quote;

impl Writer<'_> {
    /// `operands` are in the order of `FormulaTree::operands`.
    pub fn statement(&self, id: Id, mut operands: Vec<Code>) -> Code {
        let (span, ours) = (self.context.span(self.tree.origin(id)), Span::call_site());
        operands.reverse();
        let mut next = || last(&mut operands);
        let mut tokens = Vec::new();
        match &self.tree[id] {
            Formula::If { branches, otherwise } => {
                for branch in branches {
                    tokens.extend((!tokens.is_empty()).then(|| word("else", branch.keyword)));
                    tokens.push(word("if", branch.keyword));
                    tokens.extend(self.head(branch.condition, next()));
                    tokens.extend(next().tokens);
                }
                if otherwise.is_some() {
                    tokens.push(word("else", span));
                    tokens.extend(next().tokens);
                }
            }
            Formula::Match { scrutinee, attributes, arms, braces } => {
                tokens.push(word("match", span));
                tokens.extend(self.head(*scrutinee, next()));
                let mut inner = attributes.clone();
                for arm in arms {
                    inner.extend_from_slice(&arm.pattern);
                    if let Some(guard) = arm.guard {
                        inner.push(word("if", span));
                        inner.extend(self.head(guard, next()));
                    }
                    push_symbol(&mut inner, "=>", span);
                    inner.extend(next().tokens);
                    inner.push(punct(',', ours));
                }
                tokens.push(group(Delimiter::Brace, inner, *braces));
            }
            Formula::Loop(own) => {
                tokens.clone_from(&own.head);
                if let Some(head) = own.condition.or(own.over) {
                    tokens.extend(self.head(head, next()));
                }
                tokens.extend(next().tokens);
            }
            Formula::Statements { statements, braces, .. } => {
                let mut inner = Vec::new();
                statements.iter().for_each(|statement| self.push(&mut inner, statement, next()));
                inner.extend(next().tokens);
                tokens.push(group(Delimiter::Brace, inner, *braces));
            }
            Formula::Let(own) => {
                tokens.clone_from(&own.head);
                if own.otherwise.is_none() {
                    tokens.extend(next().tokens);
                } else {
                    // Its value may not end in a brace.
                    tokens.extend(next().parenthesized(self.own_span(id)).tokens);
                    tokens.push(word("else", ours));
                    tokens.extend(next().tokens);
                }
            }
            &Formula::Assign { op, target, .. } => {
                return self.assignment(id, op, target, [next(), next()]);
            }
            &Formula::Step { name, value, .. } => {
                tokens.push(word("let", ours));
                tokens.extend(self.binding(name));
                tokens.extend(value.map(|_| punct('=', ours)));
                tokens.extend(next().tokens);
            }
            Formula::Declare(names) => {
                let names = names.iter().map(|&name| self.binding(name));
                tokens.extend(quote!(let (#(#names,)*)));
            }
            Formula::Store(pairs) => {
                let (targets, values): (Vec<_>, Vec<_>) =
                    pairs.iter().map(|_| (next(), next())).unzip();
                tokens.extend(match pairs.len() {
                    1 => quote!(#(#targets)* = #(#values)*),
                    _ => quote!((#(#targets),*) = (#(#values),*)),
                });
            }
            _ => {}
        }
        Code { tokens, shape: Shape::Loose }
    }

    /// `t1` or `mut t1`, for a variable of a gradient's.
    fn binding(&self, name: NameId) -> TokenStream {
        let (word, holds) = (local(&self.tree.names[name].word), self.tree.names[name].holds);
        if holds == (Holds::Step { is_mutable: true }) { quote!(mut #word) } else { quote!(#word) }
    }

    /// A condition or the like. `if (return) {}` needs the parentheses that the user wrote.
    fn head(&self, id: Id, code: Code) -> Vec<TokenTree> {
        let is_grouped = self.context.tree.nodes[self.tree.origin(id)].grouped;
        match is_grouped && code.shape == Shape::Loose {
            true => code.parenthesized(self.own_span(id)).tokens,
            false => code.tokens,
        }
    }

    fn push(&self, block: &mut Vec<TokenTree>, statement: &Statement, code: Code) {
        let origin = self.tree.origin(statement.formula);
        block.extend_from_slice(&statement.attributes);
        match (&self.tree[statement.formula], self.context.form(origin)) {
            // It may have no `;`, so it has to keep its own braces.
            (Formula::Rust { .. }, Form::BlockLike) => {
                block.extend_from_slice(self.context.written(origin))
            }
            _ => block.extend(code.tokens),
        }
        block.extend(statement.semicolon.map(|span| punct(';', span)));
    }

    fn assignment(
        &self,
        id: Id,
        op: Option<BinaryOp>,
        target: Id,
        [place, value]: [Code; 2],
    ) -> Code {
        let is_own = matches!(self.tree[target], Formula::Variable(name) if self.tree.names[name].holds == Holds::Number);
        // `Float` does not promise `+=`.
        let needs_plain_operator = matches!(self.precision, Precision::Generic(_))
            && (is_own || !self.settings.has_plain_loops);
        if let Some(op) = op.filter(|_| needs_plain_operator) {
            let (name, pointer, span) = (local("value"), local("place"), self.own_span(id));
            let result = binary(
                prefixed('*', variable(pointer.clone()), span),
                op,
                variable(name.clone()),
                span,
            );
            let body = quote!({ let #pointer = &mut #place; *#pointer = #result; });
            return with_variable(&name, value, Code::new(body, Shape::Loose));
        }
        let mut tokens = before_assignment(&place);
        push_symbol(
            &mut tokens,
            ladder::rust().spelling(Meaning::Assign(op)),
            self.operator_span(id),
        );
        tokens.extend(value.apart().tokens);
        Code { tokens, shape: Shape::Loose }
    }
}
