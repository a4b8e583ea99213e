//! Calls of the built-ins.

use super::code::{self, Code, imported};
use super::context::Context;
use monk_runtime::builtin::Builtin;

pub fn code(context: &Context<'_>, node: usize, builtin: Builtin, arguments: Vec<Code>) -> Code {
    let callee = context.tree.callee(node);
    let (span, name) = (context.own_span(callee), builtin.name());
    let is_constant = context.plan.nodes[node].is_compile_time;
    let module = if is_constant { "constant" } else { "builtin" };
    let call = in_pairs(arguments, &|arguments| match builtin {
        // These are `const` on some types and cannot be on others, so method look-up chooses. With
        // the user's own span, an overflow panics on their line.
        Builtin::Pow | Builtin::Min | Builtin::Max if !is_constant => code::call(
            imported(name, span),
            arguments,
            span,
        )
        .method("plain", Vec::new(), context.span(callee)),
        _ => code::call(context.root.path(&["__private", module, name], span), arguments, span),
    });
    call.stretched(context.own_ends(node))
}

/// One call, or for more than two arguments a tree of calls that is no deeper than it has to be.
pub fn in_pairs(arguments: Vec<Code>, call: &dyn Fn(Vec<Code>) -> Code) -> Code {
    call(halves(arguments, call))
}

/// At most two arguments, into which `call` has joined the others.
pub fn halves(mut arguments: Vec<Code>, call: &dyn Fn(Vec<Code>) -> Code) -> Vec<Code> {
    if arguments.len() <= 2 {
        return arguments;
    }
    let second = arguments.split_off(arguments.len().div_ceil(2));
    let joined = |mut half: Vec<Code>| {
        if half.len() == 1 { code::last(&mut half) } else { in_pairs(half, call) }
    };
    vec![joined(arguments), joined(second)]
}
