//! The variables in which values wait, and the code that formats them after a failure.

use super::field;
use super::hidden::hidden_functions;
use super::keeping::{Field, Keeping, Kept};
use crate::features::explain::{Notes, note, note_variable, with_notes};
use crate::features::shared::worded_warning::WordedWarning;
use monk_pipeline::lower::Usage;
use monk_pipeline::read::Peek;
use monk_pipeline::tokens::word;
use monk_pipeline::write::code::{self, Code, Shape, local};
use monk_pipeline::write::{Context, plain};
use monk_syntax::light::sort_few;
use monk_syntax::reduction::Slot;
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

/// The variables, and what notes each after a failure.
struct Waiting<'a> {
    kept: &'a [Kept],
    /// Each with its node, whose order is that of evaluation.
    variables: Vec<(usize, Ident, TokenStream)>,
}

impl Waiting<'_> {
    /// The statement that keeps `value`. `notes` read it as `kept`.
    fn keep(&mut self, node: usize, value: &TokenStream, notes: TokenStream) -> TokenStream {
        let variable = local(&format!("kept{node}"));
        let statement = quote!(#variable = ::core::option::Option::Some(#value););
        self.variables.push((node, variable, notes));
        statement
    }
}

impl Notes for Waiting<'_> {
    fn value(
        &mut self,
        context: &Context<'_>,
        node: usize,
        slot: Slot,
        reference: &TokenStream,
    ) -> TokenStream {
        let (root, kept) = (context.root, local("kept"));
        let (reference, any_copy) = match self.kept[node].keeping {
            Keeping::Reference => (quote!(&#reference), "true"),
            Keeping::Copy => (reference.clone(), "true"),
            _ => (reference.clone(), "false"),
        };
        let any_copy = word(any_copy, Span::call_site());
        let value = quote!(#root::__private::verify::keep::<_, #any_copy>(#reference).kept());
        self.keep(node, &value, note(slot, &quote!(#root::__private::verify::shown(#kept))))
    }

    fn place(
        &mut self,
        context: &Context<'_>,
        node: usize,
        slot: Slot,
        place: &Code,
    ) -> TokenStream {
        self.value(context, node, slot, &field::reference(self.kept[node], place))
    }

    fn variable(&mut self, context: &Context<'_>, node: usize, value: &TokenStream) -> TokenStream {
        let (root, kept) = (context.root, local("kept"));
        self.keep(
            node,
            value,
            note_variable(context, node, &quote!(#root::__private::verify::shown(#kept))),
        )
    }

    fn constants(&mut self, node: usize, notes: TokenStream) -> TokenStream {
        self.keep(node, &quote!(()), notes)
    }

    fn unborrowed(
        &mut self,
        context: &Context<'_>,
        node: usize,
        slot: Slot,
        place: &Code,
    ) -> Option<TokenStream> {
        self.kept[node].field?;
        let ((base, rest), value) =
            (field::split(context, node, self.kept[node], place.clone()), local("value"));
        let note =
            self.place(context, node, slot, &Code::new(quote!((*#value) #rest), Shape::Atom));
        Some(quote!((*match (&#base,) { (#value,) => { #note #value } }) #rest))
    }

    fn is_left_to_comparison(&self, context: &Context<'_>, node: usize) -> bool {
        let Kept { keeping, field } = self.kept[node];
        matches!(keeping, Keeping::AfterComparison | Keeping::IfComparisonFails)
            || field == Some(Field::Named) && context.plan.nodes[node].usage == Usage::ComparedPlace
    }

    fn comparison(
        &mut self,
        context: &Context<'_>,
        node: usize,
        slots: &[Option<Slot>],
        mut operands: Vec<Code>,
    ) -> Code {
        let (mut names, mut borrows, mut notes) = (Vec::new(), Vec::new(), TokenStream::new());
        let holds = local("holds");
        for (operand, code) in context.tree.pair(node).into_iter().zip(&mut operands) {
            let kept = self.kept[operand];
            let Some(slot) =
                slots[operand].filter(|_| self.is_left_to_comparison(context, operand))
            else {
                continue;
            };
            if kept.field != Some(Field::Named) {
                let name = local(&format!("compared{operand}"));
                let (borrowed, rest) = field::split(context, operand, kept, std::mem::take(code));
                *code = Code::new(quote!((*#name) #rest), Shape::Atom);
                borrows.push(quote!(&#borrowed));
                names.push(name);
            }
            let note = self.place(context, operand, slot, code);
            let is_for_failure = kept.keeping == Keeping::IfComparisonFails;
            notes.extend(if is_for_failure { quote!(if !#holds { #note }) } else { note });
        }
        let comparison = plain::node(context, node, operands);
        let tokens = quote!(match (#(#borrows,)*) {
            (#(#names,)*) => {
                let #holds = #comparison;
                #notes
                #holds
            }
        });
        Code::new(tokens, Shape::Loose)
    }
}

pub fn write(context: &Context<'_>, kept: &[Kept]) -> TokenStream {
    let mut waiting = Waiting { kept, variables: Vec::new() };
    let (condition, span) =
        (with_notes(context, &mut waiting), context.own_span(context.plan.root()));
    let mut variables = waiting.variables;
    sort_few(&mut variables, |(node, ..)| *node);
    let (names, notes): (Vec<_>, Vec<_>) =
        variables.into_iter().map(|(_, name, notes)| (name, notes)).unzip();
    let (root, source, [recorder, fails, kept]) =
        (context.root, &context.source.text, ["recorder", "fails", "kept"].map(local));
    let message = match &context.source.rest.get(1..).unwrap_or_default().trees()[..] {
        [] => quote!(::core::option::Option::None),
        message => quote!(::core::option::Option::Some(::core::format_args!(#(#message)*))),
    };
    // All in one `let`, as each is a scope inside the last and rustc overflows on thousands.
    let nones = names.iter().map(|_| quote!(::core::option::Option::None));
    let warnings = hidden_functions(context.tree, context.source);
    let warnings = warnings.iter().map(WordedWarning::statement);
    let outcome = code::call(
        context.root.path(&["__private", "verify", "Outcome"], span),
        vec![condition],
        span,
    )
    .method("fails", Vec::new(), span);
    let [by_type, keeping, formatting] = [
        "These let each value's type choose how it is kept.",
        "The condition. Each `match` in it keeps a value and hands it on.",
        "Only a failure formats them. A range is a value's place in the text.",
    ]
    .map(code::comment);
    quote!({
        #(#by_type)*
        use #root::__private::verify::{
            FieldByReference as _, FieldByValue as _, OtherOutcome as _, Receiver as _, ShowNothing as _,
        };
        #(#warnings)*
        let (#(mut #names,)*) = (#(#nones,)*);
        #(#keeping)*
        let #fails = #outcome;
        if #fails {
            #(#formatting)*
            let mut #recorder = #root::__private::Recorder::new(#source);
            #(if let ::core::option::Option::Some(#kept) = #names { #notes })*
            #root::__private::verify::fail(#recorder, #message);
        }
    })
}
