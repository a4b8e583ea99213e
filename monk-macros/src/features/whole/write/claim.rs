//! Has rustc prove that a step cannot fail. `monk_runtime::whole::proof` says how.

use super::advice::advice;
use super::names::{call, path};
use super::operand::read;
use crate::features::whole::known::Known;
use crate::features::whole::part::{Action, Computation, Part, Whole};
use monk_pipeline::fold::Constant;
use monk_pipeline::write::Context;
use monk_pipeline::write::code::{Code, Shape, comment, local};
use monk_runtime::arith::Big;
use monk_syntax::diagnostic::excerpt;
use monk_syntax::light::both;
use proc_macro2::Literal;
use quote::quote_spanned;

/// Whether the step at `node` gets a claim. The others can only fail by passing the limit, which
/// the next claim above them reports.
pub fn has_claim(context: &Context<'_>, parts: &[Part], whole: Whole, node: usize) -> bool {
    whole == Whole::Proven
        && match parts[node].action {
            Action::Compute(
                Computation::Operation(operation) | Computation::Assignment(Some(operation)),
            ) => {
                (operation.divides() || operation.counts())
                    && !is_positive_literal(context, parts, node - 1)
            }
            action => action == Action::Compute(Computation::Cast),
        }
}

fn is_positive_literal(context: &Context<'_>, parts: &[Part], node: usize) -> bool {
    parts[node].action == Action::Literal
        && matches!(context.facts[node].constant(), Some(Constant::Int(value, _)) if value > Big::ZERO)
}

/// `step`, which is the code for `node`, with a claim that does not compile if it can fail.
/// `subject` is the divisor, the count or what is cast.
pub fn claimed(
    context: &Context<'_>,
    parts: &[Part],
    node: usize,
    subject: usize,
    step: Code,
) -> Code {
    let (span, value) = (context.own_span(node), local("claimed"));
    let [text, subject_text] = both([node, subject], |node| excerpt(context.tree.source(node)));
    let advice = advice(context, parts, if divides(parts, node) { subject } else { node });
    let [bounded, proof, prove, claim] =
        ["Bounded", "Proof", "prove", "claim"].map(|name| Code::atom(path(name, span)));
    // The proof is written out here so that its error is at the user's words.
    let at_subject = |call| Code::new(call, Shape::Atom).stretched(context.own_ends(subject));
    let values = constant_values(context, parts, node);
    if !values.is_empty() {
        let prove = Code::atom(path("prove_by_values", span));
        let proving = at_subject(
            quote_spanned!(span=> #prove(&[#(#values),*], #text, #subject_text, #advice)),
        );
        let proof = Code::new(quote_spanned!(span=> const { #proving }), Shape::Atom);
        return call("claim_by", vec![step, proof], span);
    }
    let proving = at_subject(quote_spanned!(span=> #prove(#text, #subject_text, #advice)));
    let why = comment(
        "The proof: to match `HOLDS`, rustc must run `prove`, which refuses a range that could fail.",
    );
    let matched = quote_spanned!(span=> match #claim(#step) {
        #value => {
            #(#why)*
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

fn divides(parts: &[Part], node: usize) -> bool {
    matches!(
        parts[node].action,
        Action::Compute(Computation::Operation(operation) | Computation::Assignment(Some(operation))) if operation.divides()
    )
}

/// Each `const { }` under `node` once more, with its id.
fn constant_values(context: &Context<'_>, parts: &[Part], node: usize) -> Vec<Code> {
    let value = |block: usize| {
        let id = Code::atom(vec![Literal::usize_unsuffixed(block).into()]);
        let value = read(context, parts, block, Code::atom(context.written(block).to_vec()));
        call("value_of", vec![id, value], context.own_span(block))
    };
    let subtree = context.tree.start(node)..=node;
    subtree.filter(|&inner| parts[inner].known == Known::ConstBlock).map(value).collect()
}
