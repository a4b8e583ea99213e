//! Operators, compound assignments and built-ins in a mode.

use super::probes::unaligned;
use super::writer::ModeWriter;
use crate::lower::Arithmetic;
use crate::output::Mode;
use crate::write::code::{self, Code, Shape, imported, last};
use crate::write::context::Context;
use crate::write::{builtin, plain};
use monk_runtime::builtin::Builtin;
use monk_syntax::tree::NodeKind;
use quote::quote_spanned;

fn name(operator: Arithmetic) -> &'static str {
    match operator {
        Arithmetic::Add => "add",
        Arithmetic::Sub => "sub",
        Arithmetic::Mul => "mul",
        Arithmetic::Div => "div",
        Arithmetic::Rem => "rem",
        Arithmetic::Shl => "shl",
        Arithmetic::Shr => "shr",
        Arithmetic::Pow => "pow",
        Arithmetic::Neg => "neg",
        Arithmetic::Abs => "abs",
    }
}

impl ModeWriter {
    pub fn operator(
        &self,
        context: &Context<'_>,
        node: usize,
        operator: Arithmetic,
        mut operands: Vec<Code>,
    ) -> Code {
        let (tree, plans, mut at) = (context.tree, &context.plan.nodes, node);
        if matches!(tree.nodes[node].kind, NodeKind::Call(_)) {
            operands.remove(0);
            at = tree.start(node);
        }
        let first = if operands.len() == 2 { tree.pair(node)[0] } else { node - 1 };
        let span = context.own_span(at);
        let function = if plans[first].failure_travels {
            imported(&["then_", name(operator)].concat(), span)
        } else if plans[node - 1].failure_travels {
            imported(&[name(operator), "_step"].concat(), span)
        } else {
            imported(name(operator), span)
        };
        self.finish(context, node, at, code::call(function, operands, span))
    }

    pub fn assignment(
        &self,
        context: &Context<'_>,
        node: usize,
        operator: Arithmetic,
        may_be_packed: bool,
        mut operands: Vec<Code>,
    ) -> Code {
        let (value, target, span) =
            (last(&mut operands), last(&mut operands), context.own_span(node));
        let place = Code::atom(target.clone().into_right());
        let place = match may_be_packed {
            true => unaligned("field", &quote_spanned!(span=> mut #place), span),
            false => quote_spanned!(span=> __monk::place(&mut #place)),
        };
        let current = Code::new(place, Shape::Atom).method("current", Vec::new(), span);
        let operation = code::call(imported(name(operator), span), vec![current, value], span);
        let mut result = self.finish(context, node, node, operation);
        if self.mode == Mode::Checked {
            result = self.exit.or_leave(result);
        }
        plain::store(context, node, &target, result)
    }

    /// A built-in under `checked!`.
    pub fn builtin(
        &self,
        context: &Context<'_>,
        node: usize,
        function: Builtin,
        mut operands: Vec<Code>,
    ) -> Code {
        let (callee, arguments) = (context.tree.start(node), operands.split_off(1));
        let span = context.own_span(callee);
        if matches!(function, Builtin::Min | Builtin::Max) {
            return self.finish(
                context,
                node,
                callee,
                builtin::unfinished_extreme(function.name(), arguments, span),
            );
        }
        let site = Code::atom(vec![self.site(context, node, callee)]);
        code::call(
            imported("finite", span),
            vec![builtin::code(context, node, function, arguments), site],
            span,
        )
    }
}
