//! Operators and built-ins in a mode.

use super::writer::ModeWriter;
use crate::features::modes::governed::Arithmetic;
use monk_pipeline::write::code::{self, Code, imported};
use monk_pipeline::write::{Context, builtin};
use monk_runtime::builtin::Builtin;
use monk_syntax::tree::NodeKind;

pub fn name(operator: Arithmetic) -> &'static str {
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

impl ModeWriter<'_> {
    pub fn operator(
        &self,
        context: &Context<'_>,
        node: usize,
        operator: Arithmetic,
        mut operands: Vec<Code>,
    ) -> Code {
        let (tree, plans, mut at) = (context.tree, &self.plan.nodes, node);
        if matches!(tree.nodes[node].kind, NodeKind::Call(_)) {
            operands.remove(0);
            at = tree.callee(node);
        }
        let first = if operands.len() == 2 { tree.pair(node)[0] } else { node - 1 };
        let span = self.call_span(context, at);
        let function = if plans[first].passes_result_on {
            imported(&["then_", name(operator)].concat(), span)
        } else if plans[node - 1].passes_result_on {
            imported(&[name(operator), "_step"].concat(), span)
        } else {
            imported(name(operator), span)
        };
        self.finish(context, node, at, code::call(function, operands, span))
    }

    /// A built-in under `checked!`.
    pub fn builtin(
        &self,
        context: &Context<'_>,
        node: usize,
        function: Builtin,
        mut operands: Vec<Code>,
    ) -> Code {
        let (callee, arguments) = (context.tree.callee(node), operands.split_off(1));
        let span = context.own_span(callee);
        if matches!(function, Builtin::Min | Builtin::Max) {
            let call = |arguments| code::call(imported(function.name(), span), arguments, span);
            // Only the outermost call of `min(a, b, c)` is the mode's.
            let halves =
                builtin::halves(arguments, &|pair| call(pair).method("plain", Vec::new(), span));
            return self.finish(context, node, callee, call(halves));
        }
        let site = Code::atom(vec![self.site(context, node, callee)]);
        code::call(
            imported("finite", span),
            vec![builtin::code(context, node, function, arguments), site],
            span,
        )
    }
}
