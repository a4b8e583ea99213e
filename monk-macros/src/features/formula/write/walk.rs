//! Visits each node after its operands, and keeps the brackets shallow enough for rustc.

use super::writer::{Writer, variable};
use crate::features::formula::tree::{Formula, Holds, Id};
use monk_pipeline::lower::MAX_DEPTH;
use monk_pipeline::write::code::{Code, Shape, last, local};
use monk_pipeline::write::plain;
use proc_macro2::{Ident, Literal};
use quote::quote;

/// The code for a node that waits for its parent.
struct Written {
    code: Code,
    /// How deep its brackets are.
    depth: usize,
    /// The start of a long chain such as `a + b + …`, which runs first and goes into variables.
    steps: Vec<(Ident, Code)>,
}

impl Written {
    /// `let a; (a = …, value).1` is all one statement to a temporary.
    fn into_code(self) -> Code {
        if self.steps.is_empty() {
            return self.code;
        }
        let (count, value) = (Literal::usize_unsuffixed(self.steps.len()), self.code);
        let (names, values): (Vec<_>, Vec<_>) = self.steps.into_iter().unzip();
        Code::new(quote!({ #(let #names;)* (#(#names = #values,)* #value).#count }), Shape::Loose)
    }
}

impl Writer<'_> {
    pub fn walk(&mut self, root: Id) -> Code {
        // Each node with the number of its operands, parents first.
        let (tree, mut order, mut unseen) =
            (self.tree, Vec::with_capacity(self.tree.size()), vec![root]);
        while let Some(id) = unseen.pop() {
            let before = unseen.len();
            tree.push_operands(id, &mut unseen);
            order.push((id, unseen.len() - before));
        }
        let mut waiting: Vec<Written> = Vec::new();
        while let Some((id, count)) = order.pop() {
            if count == 0 {
                waiting.push(Written {
                    code: self.node(id, Vec::new()),
                    depth: 0,
                    steps: Vec::new(),
                });
                continue;
            }
            let mut operands = waiting.split_off(waiting.len() - count);
            let mut steps = Vec::new();
            if let (Formula::Apply(..) | Formula::Logic(_), [first, second]) =
                (&tree[id], &mut operands[..])
            {
                // A `let` in a condition has to stay bare, and so has the chain around it.
                if first.code.shape != Shape::Let && second.code.shape != Shape::Let {
                    steps = std::mem::take(&mut first.steps);
                    if first.depth >= MAX_DEPTH {
                        let name = local(&format!("step{}", steps.len()));
                        let value = std::mem::replace(&mut first.code, variable(name.clone()));
                        steps.push((name, value.apart()));
                        first.depth = 0;
                    }
                }
            }
            let (mut codes, mut depth) = (Vec::with_capacity(operands.len()), 0);
            for operand in operands {
                depth =
                    depth.max(1 + if operand.steps.is_empty() { operand.depth } else { MAX_DEPTH });
                codes.push(operand.into_code());
            }
            waiting.push(Written { code: self.node(id, codes), depth, steps });
        }
        waiting.pop().map(Written::into_code).unwrap_or_default()
    }

    fn node(&mut self, id: Id, mut operands: Vec<Code>) -> Code {
        let (tree, origin) = (self.tree, self.tree.origin(id));
        match &tree[id] {
            &Formula::Constant(constant) => self.constant(constant, id),
            &Formula::Variable(name) => match tree.names[name].holds {
                Holds::Step { .. } => variable(local(&tree.names[name].word)),
                _ => Code::atom(self.context.written(origin).to_vec()),
            },
            Formula::Rust { .. } => self.rust(id, operands),
            Formula::Verbatim { trees, .. } => Code::atom(trees.clone()),
            &Formula::Operand(conversion, inner) => {
                self.converted(inner, conversion, last(&mut operands))
            }
            &Formula::Apply(operation, _) => self.apply(id, operation, operands),
            Formula::Compare { operators, .. } => self.comparison(id, operators, operands),
            Formula::Logic(_) => self.logic(id, operands),
            Formula::Matches { .. } | Formula::Jump { .. } => {
                plain::node(self.context, origin, operands)
            }
            &Formula::List(delimiter, _) => self.list(id, delimiter, operands),
            _ => self.statement(id, operands),
        }
    }
}
