//! Builds operators, calls and operands.

use super::builder::{Builder, OpenLoop};
use super::conversions::Gives;
use crate::features::formula::operation::Operation;
use crate::features::formula::tree::{Conversion, Formula, Holds, Id};
use monk_pipeline::fold::{Constant, Float};
use monk_pipeline::read::{Form, Glue, LiteralValue};
use monk_pipeline::tokens::stream;
use monk_syntax::meaning::{BinaryOp, Meaning, UnaryOp};
use monk_syntax::token::Leaf;
use monk_syntax::tree::NodeKind;
use proc_macro2::{Delimiter, TokenTree};

impl Builder<'_> {
    /// Builds the subtree at `root`. Only a construct recurses, and those nest no deeper than the limit.
    pub fn expression(&mut self, root: usize) -> Id {
        let (mut order, mut next) = (Vec::new(), root + 1);
        while next > self.tree.start(root) {
            let node = next - 1;
            order.push(node);
            next = if self.own_construct(node).is_some() { self.tree.start(node) } else { node };
        }
        let mut built: Vec<Id> = Vec::new();
        while let Some(node) = order.pop() {
            let formula = match self.own_construct(node) {
                Some(construct) => self.construct(node, construct),
                None => {
                    let operands =
                        built.split_off(built.len() - self.tree.nodes[node].kind.arity());
                    self.check(node, &operands);
                    self.node(node, operands)
                }
            };
            let id = self.formula.add(formula, node);
            // Branches have one type, so if one shows what that is, it holds for all.
            match self.results_give(id) {
                Gives::Number => drop(self.want_of_results(id, Self::want_number)),
                Gives::Bool => self.want_bool(id),
                Gives::Unknown | Gives::Other => {}
            }
            built.push(id);
        }
        built[0]
    }

    fn node(&mut self, node: usize, operands: Vec<Id>) -> Formula {
        let kind = self.tree.nodes[node].kind;
        if let NodeKind::Leaf(Leaf::Name) = kind {
            return self.name(node);
        } else if !self.is_written_here(node) {
            return self.rust(node, operands);
        }
        match (kind, self.form(node)) {
            (_, form) if form.jump().is_some() => self.jump(node, operands.first().copied()),
            (_, Form::Glue(Glue::Let)) => self.matches(node, operands[0]),
            (NodeKind::Leaf(Leaf::Bool(_)), _) => Formula::Logic(operands),
            (NodeKind::Call(_), _) => self.call(node, operands),
            (NodeKind::Tuple(_), _) => self.list(node, Delimiter::Parenthesis, operands),
            (NodeKind::Array(_), _) => self.list(node, Delimiter::Bracket, operands),
            (NodeKind::Prefix(op) | NodeKind::Infix(op), Form::Plain) => {
                self.operator(node, op.meaning, operands)
            }
            (_, form) => {
                let is_bare = |id| {
                    use LiteralValue::{Float, Int};
                    let form = self.rust_form(id);
                    matches!(
                        form,
                        Some(Form::Literal(Int { suffix: None, .. } | Float { suffix: None, .. }))
                    )
                };
                match form {
                    Form::Glue(Glue::Label) => self.want_value(operands[0]),
                    // In `2.sqrt()` and `[0; 3]`, nothing else would make the literal a float.
                    Form::Glue(Glue::Repeat)
                        if is_bare(operands[0]) && !self.settings.has_plain_loops =>
                    {
                        self.want_number(operands[0])
                    }
                    _ if kind == NodeKind::Field && is_bare(operands[0]) => {
                        self.want_number(operands[0])
                    }
                    _ => {}
                }
                self.rust(node, operands)
            }
        }
    }

    fn name(&mut self, node: usize) -> Formula {
        let word = self.tree.token(node);
        match self.look_up(word, self.span(node)) {
            Some((name, true)) if self.formula.names[name].holds != Holds::Item => {
                return Formula::Variable(name);
            }
            Some(_) => {}
            None if word == "pi" && self.is_written_here(node) && !self.names_struct(node) => {
                let pi = Float::new(std::f64::consts::PI, self.settings.precision.float());
                return Formula::Constant(Constant::Float(pi));
            }
            None => self.check_outside_name(node),
        }
        self.rust(node, Vec::new())
    }

    /// Whether it is the `P` of `P { x }`.
    fn names_struct(&self, node: usize) -> bool {
        let parent = self.parents[node];
        matches!(self.tree.nodes[parent].kind, NodeKind::Struct(_))
            && self.tree.start(parent) == node
    }

    fn operator(&mut self, node: usize, meaning: Meaning, operands: Vec<Id>) -> Formula {
        let operation = match meaning {
            Meaning::Custom if self.tree.token(node) == "mod" => Operation::Modulo,
            Meaning::Custom => return self.power(node, operands),
            Meaning::Binary(op) if op.is_arithmetic() => Operation::Binary(op),
            Meaning::Unary(UnaryOp::Neg) => Operation::Negate,
            Meaning::Unary(UnaryOp::Plus) => Operation::Plus,
            Meaning::Binary(op) if op.is_comparison() => {
                return self.comparison(node, op, operands);
            }
            Meaning::Unary(UnaryOp::Not) if self.is_rusts_complement(node, operands[0]) => {
                return self.complement(node, operands[0]);
            }
            Meaning::Binary(BinaryOp::And | BinaryOp::Or)
            | Meaning::Unary(UnaryOp::Not | UnaryOp::LogicalNot) => {
                operands.iter().for_each(|&operand| self.want_bool(operand));
                return Formula::Logic(operands);
            }
            Meaning::Assign(op) => return self.assignment(op, operands[0], operands[1]),
            _ => return self.rust(node, operands),
        };
        self.apply(operation, operands)
    }

    fn apply(&mut self, operation: Operation, operands: Vec<Id>) -> Formula {
        operands.iter().for_each(|&operand| self.want_number(operand));
        Formula::Apply(operation, operands)
    }

    fn power(&mut self, node: usize, operands: Vec<Id>) -> Formula {
        operands.iter().for_each(|&operand| self.want_number(operand));
        let sign = self.tree.nodes[node - 1].kind.meaning();
        let is_signed = matches!(sign, Some(Meaning::Unary(UnaryOp::Neg | UnaryOp::Plus)));
        // `x^3.0` is `powf`, as in Rust. A type under `any` may have products and no `powf`.
        let most_as_float = if self.settings.precision.is_any() { 1.0..=8.0 } else { 2.0..=2.0 };
        let whole = match self.form(node - 1 - usize::from(is_signed)) {
            Form::Literal(LiteralValue::Int { digits, .. }) => {
                digits.parse::<i128>().ok().filter(|&whole| whole < i128::MAX)
            }
            Form::Literal(LiteralValue::Float { digits, .. }) => (digits.parse::<f64>().ok())
                .filter(|value| value.fract() == 0.0 && most_as_float.contains(value))
                .map(|value| value as i128),
            _ => None,
        };
        let Some(whole) = whole else { return Formula::Apply(Operation::Power, operands) };
        let whole = if sign == Some(Meaning::Unary(UnaryOp::Neg)) { -whole } else { whole };
        Formula::Apply(Operation::WholePower(whole), vec![operands[0]])
    }

    fn call(&mut self, node: usize, mut operands: Vec<Id>) -> Formula {
        match self.function(node).filter(|function| function.takes(operands.len() - 1)) {
            Some(Operation::Power) => self.power(node, operands.split_off(1)),
            Some(function @ (Operation::Min | Operation::Max)) => {
                self.in_pairs(node, function, &operands[1..])
            }
            Some(function) => self.apply(function, operands.split_off(1)),
            None => {
                operands[1..].iter().for_each(|&argument| self.want_argument(argument));
                self.rust(node, operands)
            }
        }
    }

    /// `min` or `max` of two or more, as a tree of pairs that is no deeper than it has to be.
    fn in_pairs(&mut self, node: usize, function: Operation, arguments: &[Id]) -> Formula {
        let (first, second) = arguments.split_at(arguments.len().div_ceil(2));
        let halves = [first, second].map(|half| match *half {
            [only] => only,
            _ => {
                let joined = self.in_pairs(node, function, half);
                self.formula.add(joined, node)
            }
        });
        self.apply(function, halves.into())
    }

    fn list(&mut self, node: usize, delimiter: Delimiter, items: Vec<Id>) -> Formula {
        if matches!(self.form(node.saturating_sub(1)), Form::Glue(_)) && !items.is_empty() {
            return self.rust(node, items);
        }
        items.iter().for_each(|&item| self.want_value(item));
        Formula::List(delimiter, items)
    }

    /// Whether a node is the `a < b` of `a < b < c`.
    pub fn is_link(&self, node: usize) -> bool {
        let orders = |node: usize| matches!(self.tree.nodes[node].kind.meaning(), Some(Meaning::Binary(op)) if op.is_ordering());
        let parent = self.parents[node];
        orders(node)
            && orders(parent)
            && self.tree.pair(parent)[0] == node
            && !self.tree.nodes[node].grouped
            && self.is_written_here(node)
    }

    fn comparison(&mut self, node: usize, op: BinaryOp, operands: Vec<Id>) -> Formula {
        let (operator, [left, right]) = ((op, self.span(node)), [operands[0], operands[1]]);
        if self.is_link(self.tree.pair(node)[0]) {
            self.want_number(right);
            let mut chain = std::mem::replace(&mut self.formula[left], Formula::Logic(Vec::new()));
            if let Formula::Compare { operators, operands } = &mut chain {
                operators.push(operator);
                operands.push(right);
            }
            return chain;
        }
        let gives = [self.gives(left), self.gives(right)];
        if self.is_link(node) || gives.contains(&Gives::Number) {
            operands.iter().for_each(|&operand| self.want_number(operand));
        } else if gives == [Gives::Unknown; 2] {
            operands.iter().for_each(|&operand| self.want_compared(operand));
        }
        Formula::Compare { operators: vec![operator], operands }
    }

    /// Whether `operand` is the `a == b` of `!a == b`, with no number in sight. Programs rely on
    /// Rust's reading of that, `(!a) == b`, which complements an integer.
    fn is_rusts_complement(&self, node: usize, operand: Id) -> bool {
        let Formula::Compare { operands, .. } = &self.formula[operand] else { return false };
        !self.tree.nodes[node - 1].grouped && self.gives(operands[0]) != Gives::Number
    }

    fn complement(&mut self, node: usize, comparison: Id) -> Formula {
        let Formula::Compare { operators, operands } = self.formula[comparison].clone() else {
            return Formula::Logic(vec![comparison]);
        };
        let [left, right] = [operands[0], operands[1]].map(|id| self.formula.unconverted(id));
        if operators[0].0.is_ordering() {
            let (first, whole) = (self.quote(self.formula.origin(left)), self.text(node - 1));
            let note = format!(
                "as in Rust, this `!` applies to `{first}` alone; write `(!{first})` for that, or `not {whole}`"
            );
            self.warn("__tight_not", self.span(node), note);
        }
        let negated = self.formula.add(Formula::Logic(vec![left]), node);
        Formula::Compare { operators, operands: vec![negated, right] }
    }

    fn assignment(&mut self, op: Option<BinaryOp>, target: Id, value: Id) -> Formula {
        let target = self.place(target);
        // Braces keep an integer as it is, unless the target is one of the formula's numbers.
        let is_number = self.gives(target) == Gives::Number;
        if op.is_some() && self.settings.precision.is_any() && !self.is_block(value) {
            self.want_number(value);
        } else if self.settings.has_plain_loops || is_number {
            self.want_value(value);
        } else {
            self.want_argument(value);
        }
        Formula::Assign { op, target, value }
    }

    /// What is assigned to. The items of `(a, b) = …` were taken for values.
    fn place(&mut self, id: Id) -> Id {
        if let Formula::List(delimiter, items) = self.formula[id].clone() {
            let places = items.into_iter().map(|item| self.place(item)).collect();
            self.formula[id] = Formula::List(delimiter, places);
        }
        match self.formula[id] {
            Formula::Operand(Conversion::IfNumber, inner) => inner,
            _ => id,
        }
    }

    fn jump(&mut self, node: usize, value: Option<Id>) -> Formula {
        let trees = self.source.trees(&self.tree.nodes[node]);
        let is_return = matches!(trees, [TokenTree::Ident(keyword)] if keyword == "return");
        match value {
            Some(value) if is_return && self.settings.is_gradient() => self.want_numbers(value),
            Some(value) if !self.settings.has_plain_loops => self.want_argument(value),
            _ => {}
        }
        if !is_return {
            let label = stream(trees[1..].to_vec()).to_string();
            let is_left = |open: &&mut OpenLoop| label.is_empty() || open.label == label;
            if let Some(open) = self.loops.iter_mut().rfind(is_left) {
                open.results.extend(value);
            }
        }
        Formula::Jump { is_return, value }
    }
}
