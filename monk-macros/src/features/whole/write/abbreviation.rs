//! Keeps the types of a long expression shallow.
//!
//! Each operation wraps the types of its operands, and rustc gives up on a type 128 levels deep. So
//! every few dozen levels the expansion declares a type that stands for those levels, and has what
//! is below them side by side as its parameters. Constants may not nest deeper than that either,
//! so `proven!` makes a claim there, which has rustc compute the ranges from the bottom up. Such a
//! type has no outline, so a `const { }` under it counts by its type from there on.

use super::claim::{claimed, has_claim};
use super::names::path;
use crate::features::whole::part::{Action, Computation, Part, Whole};
use monk_pipeline::tokens::word;
use monk_pipeline::write::Context;
use monk_pipeline::write::code::{self, Code, local};
use proc_macro2::{Span, TokenStream, TokenTree};
use quote::quote;

const MOST_LEVELS: usize = 32;

pub struct Abbreviations<'a> {
    whole: Whole,
    parts: &'a [Part],
    /// For each node, how many levels of its type could be abbreviated.
    levels: Vec<usize>,
}

/// The parameters of an abbreviation, and the trait that each must have.
#[derive(Default)]
struct Parameters {
    names: Vec<TokenTree>,
    bounds: Vec<Code>,
}

impl Parameters {
    fn add(&mut self, bound: &str) -> TokenStream {
        let name = word(&format!("P{}", self.names.len()), Span::call_site());
        self.names.push(name.clone());
        self.bounds.push(named(bound));
        name.into()
    }
}

fn named(name: &str) -> Code {
    Code::atom(path(name, Span::call_site()))
}

/// The operands of a step whose type can be spelled out, which those of a choice and of a `min` of
/// many cannot.
fn operands(context: &Context<'_>, parts: &[Part], node: usize) -> Option<Vec<usize>> {
    let is_builtin = context.source.builtin(context.tree, node).is_some();
    let operands = context.tree.operands(node).split_off(usize::from(is_builtin));
    let is_spelled = matches!(
        parts[node].action,
        Action::Compute(
            Computation::Operation(_)
                | Computation::Same
                | Computation::Complement
                | Computation::Cast
        )
    );
    (is_spelled && operands.len() <= 2).then_some(operands)
}

impl<'a> Abbreviations<'a> {
    pub fn new(whole: Whole, parts: &'a [Part]) -> Self {
        Self { whole, parts, levels: vec![0; parts.len()] }
    }

    /// `step`, the code for `node`, with a shallow type if it needs one. Operands come first.
    pub fn apply(&mut self, context: &Context<'_>, node: usize, step: Code) -> Code {
        let Some(operands) = operands(context, self.parts, node) else { return step };
        let below = operands.iter().map(|&operand| self.levels[operand]).max().unwrap_or(0);
        self.levels[node] =
            below + 1 + usize::from(has_claim(context, self.parts, self.whole, node));
        if self.levels[node] < MOST_LEVELS {
            return step;
        }
        let mut parameters = Parameters::default();
        let spelled = self.spell(context, node, &mut parameters);
        self.levels[node] = 0;
        let Parameters { names, bounds } = parameters;
        let [bounded, range, doubt, whole] = ["Bounded", "Range", "Doubt", "Whole"].map(named);
        let value = local("step");
        let function = quote!(({
            struct __Levels<#(#names),*>(#(#names),*);
            impl<#(#names: #bounds),*> #bounded for __Levels<#(#names),*> {
                const RANGE: #range = <#spelled as #bounded>::RANGE;
                const DOUBT: ::core::option::Option<#doubt> = <#spelled as #bounded>::DOUBT;
            }
            const fn __shallow<#(#names: #bounds),*>(#value: #whole<#spelled>) -> #whole<__Levels<#(#names),*>> {
                #value.retyped()
            }
            __shallow
        }));
        let shallow =
            code::call(function.into_iter().collect(), vec![step], context.own_span(node));
        if self.whole == Whole::Proven {
            claimed(context, self.parts, node, node, shallow)
        } else {
            shallow
        }
    }

    fn spell(
        &self,
        context: &Context<'_>,
        node: usize,
        parameters: &mut Parameters,
    ) -> TokenStream {
        let Some(operands) = operands(context, self.parts, node).filter(|_| self.levels[node] > 0)
        else {
            return parameters.add("Bounded");
        };
        let mut types: Vec<_> =
            operands.iter().map(|&operand| self.spell(context, operand, parameters)).collect();
        let name = match self.parts[node].action {
            Action::Compute(Computation::Same) => return types.remove(0),
            Action::Compute(Computation::Complement) => named("Complement"),
            Action::Compute(Computation::Cast) => {
                types.push(parameters.add("IntegerResult"));
                named("Cast")
            }
            _ => {
                types.resize_with(2, || parameters.add("Bounded"));
                types.insert(0, parameters.add("Operator"));
                named("Applied")
            }
        };
        let claimed = named("Claimed");
        match has_claim(context, self.parts, self.whole, node) {
            true => quote!(#claimed<#name<#(#types),*>>),
            false => quote!(#name<#(#types),*>),
        }
    }
}
