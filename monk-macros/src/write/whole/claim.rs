//! Has rustc prove that a step cannot fail. `monk_runtime::whole::proof` says how.

use super::names::path;
use crate::output::Whole;
use crate::whole::{Action, Step};
use crate::write::code::{Code, Shape, local};
use crate::write::context::Context;
use monk_syntax::diagnostic::excerpt;
use quote::quote_spanned;

/// Whether the step at `node` gets a claim. The others can only fail by passing the limit, which
/// the next claim above them reports.
pub fn has_claim(context: &Context<'_>, whole: Whole, node: usize) -> bool {
    whole == Whole::Proven
        && match context.parts[node].action {
            Action::Step(Step::Operation(operation) | Step::Assignment(Some(operation))) => {
                operation.divides() || operation.counts()
            }
            action => action == Action::Step(Step::Cast),
        }
}

/// `step`, which is the code for `node`, with a claim that does not compile if it can fail.
/// `subject` is the divisor, the count or what is cast.
pub fn claimed(context: &Context<'_>, node: usize, subject: usize, step: Code) -> Code {
    let (span, value) = (context.own_span(node), local("claimed"));
    let [text, subject_text] = [node, subject].map(|node| excerpt(context.tree.source(node)));
    let [bounded, proof, prove, claim] =
        ["Bounded", "Proof", "prove", "claim"].map(|name| Code::atom(path(name, span)));
    // The constant is declared here so that its error is at the user's words.
    let proving = Code::new(quote_spanned!(span=> #prove(#text, #subject_text)), Shape::Atom)
        .stretched(context.own_ends(subject));
    let matched = quote_spanned!(span=> match #claim(#step) {
        #value => {
            struct __Claim<N>(N);
            impl<N: #bounded> __Claim<N> {
                const HOLDS: #proof<N> = #proving;
            }
            let (__Claim::HOLDS, #value) = #value;
            #value
        }
    });
    Code::new(matched, Shape::Loose)
}
