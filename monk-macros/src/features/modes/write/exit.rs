//! How a failure skips the rest: it returns from a function, or leaves a labelled block. A closure
//! would not do, as `?`, `.await` and `return` in operands must act on the enclosing function.

use super::order::label;
use crate::features::modes::function::{Gives, Signature};
use crate::features::modes::lower::ModePlan;
use monk_pipeline::read::{Form, Glue, Jump};
use monk_pipeline::tokens::{group, word};
use monk_pipeline::write::Context;
use monk_pipeline::write::code::{Code, Shape, local};
use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};

pub struct Exit<'a> {
    plan: &'a ModePlan,
    /// The arms that unwrap a result or leave, if anything does.
    arms: Option<TokenTree>,
    has_label: bool,
    jumps: Jumps,
}

/// The jumps out of a loop around the macro. Rust allows none without a label inside a labelled
/// block, so each leaves a second block, as an `Err`, and is made again outside.
#[derive(Clone, Copy, Default)]
struct Jumps {
    breaks: bool,
    has_value: bool,
    continues: bool,
}

impl<'a> Exit<'a> {
    pub fn new(context: &Context<'_>, plan: &'a ModePlan) -> Self {
        let mut exit = Self { plan, arms: None, has_label: false, jumps: Jumps::default() };
        if !plan.has_early_exit(context.plan) {
            return exit;
        }
        let error = local("error");
        let leave = match plan.function {
            // One span for all, so that an error type that cannot hold a failure is one error.
            Some(function) => returned(context, function, &quote!(#error), function.span),
            None => {
                (exit.has_label, exit.jumps) = (true, Jumps::of(context));
                let label = label("checked");
                quote!(break #label __monk::Err(#error))
            }
        };
        exit.arms = Some(arms(&leave));
        exit
    }

    /// Whether anything leaves early.
    pub fn is_taken(&self) -> bool {
        self.arms.is_some()
    }

    /// The value of a step that gives a `Result`.
    pub fn or_leave(&self, result: Code) -> Code {
        matched(result, self.arms.clone())
    }

    /// The same where there may be no way out, which is then an error at the operator. `rating` is
    /// called on the failure, and says whether the operands' types allow it.
    pub fn or_refuse(
        &self,
        context: &Context<'_>,
        node: usize,
        result: Code,
        rating: Option<&TokenStream>,
    ) -> Code {
        let (span, error) = (context.own_span(node), local("error"));
        let failure = match rating {
            Some(rating) => quote_spanned!(span=> #rating(#error)),
            None => quote!(#error),
        };
        let leave = match self.plan.function.filter(|_| !self.plan.nodes[node].is_in_closure) {
            Some(function) => returned(context, function, &failure, span),
            None => {
                let failure = Code::new(failure, Shape::Atom).located_at(span);
                quote_spanned!(span=> __monk::in_closure(#failure))
            }
        };
        matched(result, Some(arms(&leave)))
    }

    /// `None` unless `form` is a jump that has to go by way of the second block.
    pub fn jump(&self, form: &Form, value: Option<&Code>) -> Option<Code> {
        let jump = form.jump()?;
        let value = value.map_or_else(|| quote!(()), |value| quote!(#value));
        let payload = match (jump, self.jumps.breaks && self.jumps.continues) {
            _ if !self.has_label => return None,
            (Jump::Other, _) => return None,
            (Jump::BreakOut, true) => quote!(::core::option::Option::Some(#value)),
            (Jump::ContinueOut, true) => quote!(::core::option::Option::None),
            (_, false) => value,
        };
        let label = label("jump");
        Some(Code::new(quote!(break #label ::core::result::Result::Err(#payload)), Shape::Loose))
    }

    /// The whole expansion, given the root's block.
    pub fn around(&self, block: Code) -> Code {
        if !self.has_label {
            return block;
        }
        // A labelled block has its label's edition, so the root keeps braces of its own, which end
        // its temporaries.
        let (checked, value) = (label("checked"), local("value"));
        let labelled = Code::new(quote!(#checked: { #block }), Shape::Loose);
        let (pattern, result) = if self.jumps.has_value {
            (quote!(#value), quote!(#value))
        } else {
            (quote!(()), quote!())
        };
        let arms = match (self.jumps.breaks, self.jumps.continues) {
            (false, false) => return labelled,
            (true, false) => quote!(::core::result::Result::Err(#pattern) => break #result,),
            (false, true) => quote!(::core::result::Result::Err(()) => continue,),
            (true, true) => quote! {
                ::core::result::Result::Err(::core::option::Option::Some(#pattern)) => break #result,
                ::core::result::Result::Err(::core::option::Option::None) => continue,
            },
        };
        let (jump, ok) = (label("jump"), quote!(::core::result::Result::Ok));
        let outcome = group(
            Delimiter::Parenthesis,
            quote!(#jump: { #ok(#labelled) }).into_iter().collect(),
            Span::call_site(),
        );
        Code::new(quote!(match #outcome { #ok(#value) => #value, #arms }), Shape::Loose)
    }
}

fn matched(result: Code, arms: Option<TokenTree>) -> Code {
    let mut tokens = vec![word("match", Span::call_site())];
    tokens.append(&mut result.into_left());
    tokens.extend(arms);
    Code { tokens, shape: Shape::Loose }
}

fn arms(leave: &TokenStream) -> TokenTree {
    let (value, error) = (local("value"), local("error"));
    let arms = quote!(__monk::Ok(#value) => #value, __monk::Err(#error) => #leave,);
    proc_macro2::Group::new(Delimiter::Brace, arms).into()
}

/// The `return` of `failure`, with its errors `at` an operator or the result's type.
fn returned(
    context: &Context<'_>,
    function: Signature,
    failure: &TokenStream,
    at: Span,
) -> TokenStream {
    let span = Span::call_site().located_at(at);
    let failure = Code::new(failure.clone(), Shape::Atom).located_at(span);
    let value = match (function.is_const, function.gives) {
        (false, _) => quote_spanned!(span=> __monk::fail(#failure)),
        (true, Gives::Option) => quote_spanned!(span=> __monk::None),
        (true, Gives::Result | Gives::Named) => quote_spanned!(span=> __monk::Err(#failure)),
        (true, Gives::Plain) => quote_spanned!(span=> __monk::cannot_fail(#failure)),
    };
    if function.has_attributes {
        let hidden = context.root.path(&["__return"], span);
        quote_spanned!(span=> #(#hidden)*!(#value))
    } else {
        quote_spanned!(span=> return #value)
    }
}

impl Jumps {
    fn of(context: &Context<'_>) -> Self {
        let mut jumps = Self::default();
        for &node in &context.plan.order {
            match context.form(node) {
                Form::Jump(Jump::BreakOut) => jumps.breaks = true,
                Form::Jump(Jump::ContinueOut) => jumps.continues = true,
                Form::Glue(Glue::Jump(Jump::BreakOut)) => {
                    (jumps.breaks, jumps.has_value) = (true, true)
                }
                _ => {}
            }
        }
        jumps
    }
}
