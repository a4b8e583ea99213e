//! Calls of the built-ins.

use super::Context;
use super::code::{self, Code, Shape, stream};
use crate::expand::Output;
use monk_runtime::builtin::Builtin;
use quote::quote_spanned;

pub fn name(builtin: Builtin) -> &'static str {
    match builtin {
        Builtin::Abs => "abs",
        Builtin::Min => "min",
        Builtin::Max => "max",
        Builtin::Pow => "pow",
        Builtin::Float(function) => function.name(),
    }
}

pub fn code(context: &Context<'_>, node: usize, builtin: Builtin, arguments: Vec<Code>) -> Code {
    // The function's name is the first node of a call.
    let callee = context.tree.start(node);
    let span = context.own_span(callee);
    let module = match (context.output, builtin) {
        (Output::Constant, _) => "constant",
        (_, Builtin::Pow) => "op",
        _ => "builtin",
    };
    let call = code::call(context.private(&[module, name(builtin)], span), arguments, span);
    if module != "op" {
        return call;
    }
    // Integer powers are `const` and float powers cannot be, so method look-up chooses.
    let (root, method) = (context.root, quote_spanned!(context.span(callee)=> plain()));
    call.wrapped(Shape::Loose, |call| {
        let call = stream(call);
        quote_spanned!(span=> { use #root::__private::op::FloatPow as _; #call.#method })
            .into_iter()
            .collect()
    })
}
