//! `as` in a mode.

use super::question::ask;
use super::writer::ModeWriter;
use crate::output::Mode;
use crate::read::{CastTarget, Form};
use crate::tokens::word;
use crate::write::code::{Code, Shape, last};
use crate::write::context::Context;
use quote::{quote, quote_spanned};

impl ModeWriter {
    pub fn cast(&self, context: &Context<'_>, node: usize, mut operands: Vec<Code>) -> Code {
        let (span, value) = (context.own_span(node), Code::atom(last(&mut operands).into_left()));
        let target = &context.written(node)[1..];
        let written = match context.form(node) {
            Form::Cast(CastTarget::Inferred) => quote_spanned!(span=> __monk::Inferred),
            _ => quote!(#(#target)*),
        };
        let (mode, reference) = (word(self.mode.name(), span), quote_spanned!(span=> &#value));
        let site = (self.mode == Mode::Checked).then(|| self.site(context, node, node));
        let kind = ask(&reference, "cast", &written, span);
        let cast = quote_spanned!(span=>
            #kind.source(#reference).#mode::<#(#target)*>(#value as _, #site)
        );
        Code::new(cast, Shape::Atom)
    }
}
