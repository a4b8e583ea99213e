//! What the writer remembers, and how it calls the run-time functions.

use crate::features::formula::precision::Precision;
use crate::features::formula::settings::Settings;
use crate::features::formula::tree::{FormulaTree, Id};
use monk_pipeline::tokens::{punct, push_symbol, word};
use monk_pipeline::write::Context;
use monk_pipeline::write::code::{self, Code, Shape, imported, local};
use monk_syntax::ladder;
use monk_syntax::meaning::{BinaryOp, Meaning};
use proc_macro2::{Ident, Span};
use quote::{quote, quote_spanned};

pub struct Writer<'a> {
    pub context: &'a Context<'a>,
    pub settings: Settings<'a>,
    pub precision: &'a Precision,
    pub tree: &'a FormulaTree,
    pub has_calls: bool,
    /// Whether method look-up has to choose a conversion.
    pub has_look_up: bool,
}

impl<'a> Writer<'a> {
    pub fn new(context: &'a Context<'a>, settings: Settings<'a>, tree: &'a FormulaTree) -> Self {
        Self {
            context,
            settings,
            precision: settings.precision,
            tree,
            has_calls: false,
            has_look_up: false,
        }
    }

    /// Where errors in our own tokens for a node are to show.
    pub fn own_span(&self, id: Id) -> Span {
        self.context.own_span(self.tree.origin(id))
    }

    /// The span for a node's operator. Most of a gradient's are ours, which lints are to leave alone.
    pub fn operator_span(&self, id: Id) -> Span {
        if self.settings.is_gradient() {
            self.own_span(id)
        } else {
            self.context.span(self.tree.origin(id))
        }
    }

    pub fn call(&mut self, name: &str, arguments: Vec<Code>, span: Span) -> Code {
        self.has_calls = true;
        code::call(imported(name, span), arguments, span)
    }

    /// A function of `monk_runtime::formula::any`.
    pub fn call_for_any(&mut self, name: &str, arguments: Vec<Code>, span: Span) -> Code {
        self.has_calls = true;
        let mut path = imported("any", span);
        push_symbol(&mut path, "::", span);
        path.push(word(name, span));
        code::call(path, arguments, span)
    }

    /// `operand(value).method(arguments)`, where method look-up goes by the type of `value`.
    pub fn look_up(&mut self, value: Code, method: &str, arguments: Code, span: Span) -> Code {
        (self.has_calls, self.has_look_up) = (true, true);
        let mut path = imported("operand", span);
        if let Precision::Generic(type_) = self.precision {
            path.extend(quote_spanned!(span=> ::<#(#type_)*, _>));
        }
        code::call(path, vec![value], span).method(method, arguments.tokens, span)
    }

    /// The value of one of our variables, which is needed again.
    pub fn copy_of(&self, name: &Ident, span: Span) -> Code {
        if self.precision.is_any() { cloned(name, span) } else { variable(name.clone()) }
    }

    /// Under `any`, the function that takes a float to the formula's type.
    pub fn conversion(&mut self, span: Span) -> Code {
        self.has_calls = true;
        let type_ = self.precision.type_();
        match self.precision {
            Precision::AnyType(_) => variable(from_f64()),
            _ => Code::new(quote_spanned!(span=> __monk::number::<#type_>), Shape::Atom),
        }
    }
}

/// The closure that `any T:` makes of `T::from_f64`.
pub fn from_f64() -> Ident {
    local("from_f64")
}

pub fn variable(name: Ident) -> Code {
    Code::atom(vec![name.into()])
}

pub fn binary(left: Code, op: BinaryOp, right: Code, span: Span) -> Code {
    let mut tokens = left.into_left();
    push_symbol(&mut tokens, ladder::rust().spelling(Meaning::Binary(op)), span);
    tokens.append(&mut right.into_right());
    Code { tokens, shape: Shape::Loose }
}

pub fn prefixed(symbol: char, operand: Code, span: Span) -> Code {
    Code { tokens: [vec![punct(symbol, span)], operand.into_right()].concat(), shape: Shape::Loose }
}

/// A copy of one of our variables. If that is a reference, so is the copy.
pub fn cloned(name: &Ident, span: Span) -> Code {
    Code::new(quote_spanned!(span=> ::core::clone::Clone::clone(&#name)), Shape::Atom)
}

/// `body`, with `value` in a variable. Unlike a `let`, a `match` keeps the value's temporaries.
pub fn with_variable(name: &Ident, value: Code, body: Code) -> Code {
    Code::new(quote!(match (#value) { #name => #body }), Shape::Loose)
}
