//! Writes plain Rust, and the conversions that bring its values into a formula.

use super::writer::{Writer, prefixed};
use crate::features::formula::precision::Precision;
use crate::features::formula::tree::{Conversion, Formula, Holds, Id};
use monk_pipeline::read::Form;
use monk_pipeline::tokens::{group, punct};
use monk_pipeline::write::code::{Code, Shape, list};
use monk_pipeline::write::plain;
use monk_syntax::token::Leaf;
use monk_syntax::tree::NodeKind;
use proc_macro2::{Delimiter, Span, TokenTree};
use quote::{quote, quote_spanned};

impl Writer<'_> {
    pub fn rust(&self, id: Id, mut operands: Vec<Code>) -> Code {
        let (shared, origin) = (self.context.tree, self.tree.origin(id));
        if matches!(shared.nodes[origin].kind, NodeKind::Call(_))
            && shared.called_name(origin).is_some()
        {
            for (code, argument) in operands.iter_mut().zip(self.tree.operands(id)).skip(1) {
                if matches!(
                    self.tree[argument],
                    Formula::Operand(..) | Formula::Apply(..) | Formula::Constant(_)
                ) {
                    let text = shared.nodes[self.tree.origin(argument)].outer;
                    spread_over(code, self.context.source.ends_of(text));
                }
            }
        }
        let code = plain::node(self.context, origin, operands);
        // Braces that lead out of the formula are not needless, but rustc would say so of an argument.
        if matches!(self.context.form(origin), Form::BlockLike) { code.apart() } else { code }
    }

    pub fn list(&self, id: Id, delimiter: Delimiter, items: Vec<Code>) -> Code {
        let own = &self.context.tree.nodes[self.tree.origin(id)];
        let span = match own.kind {
            NodeKind::Tuple(_) | NodeKind::Array(_) if !self.settings.is_gradient() => {
                self.context.source.origin(own).group_span
            }
            _ => self.own_span(id),
        };
        let needs_comma = items.len() == 1 && delimiter == Delimiter::Parenthesis;
        let mut tokens = list(items, span);
        tokens.extend(needs_comma.then(|| punct(',', span)));
        Code::atom(vec![group(delimiter, tokens, span)])
    }

    /// `code`, which is that of `id`, in the formula's type.
    pub fn converted(&mut self, id: Id, conversion: Conversion, code: Code) -> Code {
        let (origin, own) = (self.tree.origin(id), &self.tree[id]);
        let (span, form) = (self.context.own_ends(origin)[0], self.context.form(origin));
        let is_variable = matches!(own, Formula::Variable(_)) || matches!(form, Form::Variable);
        let is_index =
            matches!(*own, Formula::Variable(name) if self.tree.names[name].holds == Holds::Index);
        let compared =
            |code: Code| Code::atom(code.into_left()).method("__compared", Vec::new(), span);
        match (conversion, self.precision) {
            // In a table each call counts towards rustc's limit, so these two take none.
            _ if is_index => {
                let float = self.precision.type_();
                Code::new(quote_spanned!(span=> #code as #float), Shape::Loose)
            }
            (Conversion::Number, _)
                if self.settings.is_table() && !is_variable && matches!(form, Form::Path) =>
            {
                let number = self.call("number", vec![code], span);
                Code::new(quote!(const { #number }), Shape::Loose)
            }
            (Conversion::Number, Precision::Platform(_)) if is_variable => {
                self.call("read", vec![prefixed('&', code, span)], span)
            }
            (Conversion::Number, Precision::Platform(_) | Precision::Const(_)) => {
                self.call("number", vec![code], span)
            }
            (Conversion::Number, Precision::Generic(_)) => {
                let operand = if is_variable { prefixed('&', code, span) } else { code };
                self.look_up(operand, "number", Code::default(), span)
            }
            (Conversion::Compared, Precision::Any(_) | Precision::AnyType(_)) => {
                let convert = self.conversion(span);
                prefixed('*', self.look_up(compared(code), "held", convert, span), span)
            }
            (Conversion::Compared, Precision::Platform(_) | Precision::Generic(_)) => {
                self.look_up(compared(code), "or_itself", Code::default(), span)
            }
            _ => {
                let operand = match conversion == Conversion::Number && self.is_place(id) {
                    true => Code::atom(code.into_left()).method("clone", Vec::new(), span),
                    false => code,
                };
                let Precision::AnyType(_) = self.precision else {
                    return self.look_up(operand, "or_itself", Code::default(), span);
                };
                let convert = self.conversion(span);
                self.look_up(operand, "mapped", convert, span)
            }
        }
    }

    /// Whether it is a name, a field, an element or what a reference points to.
    fn is_place(&self, id: Id) -> bool {
        let origin = self.tree.origin(id);
        self.context.tree.nodes[origin].kind == NodeKind::Leaf(Leaf::Name)
            || self.context.shapes().is_projection(origin)
    }
}

/// Gives an argument the span of the user's text. For a function that it cannot find, rustc suggests
/// a method, and quotes whatever the arguments' spans cover.
fn spread_over(argument: &mut Code, [first, last]: [Span; 2]) {
    let (count, mut is_member) = (argument.tokens.len(), false);
    for (at, tree) in argument.tokens.iter_mut().enumerate() {
        // A variable has hygiene, braces have an edition, and lone parentheses would be called needless.
        let can_move = match tree {
            TokenTree::Ident(word) => is_member || word == "__monk",
            TokenTree::Group(group) => group.delimiter() == Delimiter::Parenthesis && count > 1,
            TokenTree::Literal(_) | TokenTree::Punct(_) => true,
        };
        is_member = matches!(tree, TokenTree::Punct(punct) if matches!(punct.as_char(), '.' | ':'));
        if can_move {
            let middle = tree.span().resolved_at(first);
            tree.set_span(if at == 0 {
                first
            } else if at + 1 == count {
                last
            } else {
                middle
            });
        }
    }
}
