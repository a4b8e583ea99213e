//! What a parent can ask of an operand: a number, a `bool`, or any value.

use super::builder::Builder;
use crate::features::formula::operation::Operation;
use crate::features::formula::tree::{Conversion, Formula, Holds, Id};
use monk_pipeline::fold::{self, Constant, Failure, operators};
use monk_pipeline::primitive::{FloatType, Type};
use monk_pipeline::read::{Form, Glue, LiteralValue};
use monk_syntax::diagnostic::{Diagnostic, excerpt};
use monk_syntax::meaning::{Meaning, UnaryOp};
use monk_syntax::tree::NodeKind;
use proc_macro2::Delimiter;

/// What a formula visibly gives. A macro cannot see the type of a variable.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Gives {
    Unknown,
    Number,
    Bool,
    /// A string, a closure, a reference, a tuple or the like.
    Other,
}

impl Builder<'_> {
    pub fn gives(&self, id: Id) -> Gives {
        match self.formula[id] {
            Formula::Constant(_) | Formula::Apply(..) | Formula::Operand(Conversion::Number, _) => {
                Gives::Number
            }
            Formula::Variable(name) if self.formula.names[name].holds == Holds::Number => {
                Gives::Number
            }
            Formula::Compare { .. } | Formula::Logic(_) => Gives::Bool,
            Formula::List(..) | Formula::Assign { .. } => Gives::Other,
            Formula::Rust { .. } if self.is_literal(id) => Gives::Number,
            Formula::Rust { .. } if self.is_no_number(self.formula.origin(id)) => Gives::Other,
            _ if self.has_forwarded_branch(id) => Gives::Unknown,
            _ => self.results_give(id),
        }
    }

    /// What the first branch gives that shows it.
    pub fn results_give(&self, id: Id) -> Gives {
        let Some(results) = self.formula.results(id) else { return Gives::Unknown };
        let known = |result| Some(self.gives(result)).filter(|&gives| gives != Gives::Unknown);
        results.into_iter().find_map(known).unwrap_or(Gives::Unknown)
    }

    /// A `$block` is Rust, and may give any number, or none.
    fn has_forwarded_branch(&self, id: Id) -> bool {
        let is_forwarded = |&result: &Id| matches!(self.formula[result], Formula::Verbatim { .. });
        self.formula.results(id).is_some_and(|results| results.iter().any(is_forwarded))
    }

    fn is_no_number(&self, node: usize) -> bool {
        use Form::{Closure, Contextual, FullRange, Literal};
        let kind = self.tree.nodes[node].kind;
        matches!(
            self.form(node),
            Literal(_) | Closure | Contextual | FullRange | Form::Glue(Glue::Range { .. })
        ) || matches!(kind, NodeKind::Array(_) | NodeKind::Tuple(_) | NodeKind::Struct(_))
            || matches!(kind.meaning(), Some(Meaning::Assign(_) | Meaning::Unary(UnaryOp::Ref)))
    }

    /// Whether it is a number's literal that nothing has asked for yet, or a forwarded `-2`.
    fn is_literal(&self, id: Id) -> bool {
        use LiteralValue::{Byte, Float, Int};
        let node = self.formula.origin(id);
        let is_negated = self.tree.nodes[node].kind.meaning() == Some(Meaning::Unary(UnaryOp::Neg));
        self.rust_form(id).is_some()
            && matches!(
                self.form(node - usize::from(is_negated)),
                Form::Literal(Int { .. } | Float { .. } | Byte(_))
            )
    }

    /// Whether it gives no value to convert: it leaves, or is a forwarded block that may.
    fn is_left_alone(&self, id: Id) -> bool {
        use Formula::{Jump, Rust, Verbatim};
        matches!(self.formula[id], Jump { .. } | Rust { diverges: true, .. } | Verbatim { .. })
    }

    /// Asks the same of each branch. False if it has no branches.
    pub fn want_of_results(&mut self, id: Id, want: fn(&mut Self, Id)) -> bool {
        let Some(results) = self.formula.results(id) else { return false };
        for result in results {
            if !self.is_left_alone(result) {
                want(self, result);
            }
        }
        true
    }

    pub fn want_number(&mut self, id: Id) {
        if self.want_of_results(id, Self::want_number) {
            if self.has_forwarded_branch(id) {
                self.formula.convert(id, Conversion::Number);
            }
            return;
        } else if let Formula::Operand(conversion, _) = &mut self.formula[id] {
            return *conversion = Conversion::Number;
        } else if self.is_literal(id) {
            return self.literal(id);
        } else if self.refuse_assignment(id) {
            return;
        }
        let node = self.formula.origin(id);
        let is_reference =
            self.tree.nodes[node].kind.meaning() == Some(Meaning::Unary(UnaryOp::Ref));
        let message = match self.gives(id) {
            Gives::Number => return,
            Gives::Bool => format!(
                "expected a number, and `{0}` is a `bool`; write `if {0} {{ 1 }} else {{ 0 }}`",
                self.text(node)
            ),
            Gives::Other if matches!(self.form(node), Form::Closure) => {
                "expected a number, found a closure; for an absolute value write `abs(…)`".into()
            }
            Gives::Other if self.settings.precision.is_any() && !is_reference => return,
            Gives::Other if !is_reference => {
                let advice = match self.tree.nodes[node].kind {
                    NodeKind::Struct(_) => {
                        "; for a type with operators of its own, start the formula with `any:`"
                    }
                    _ => "",
                };
                format!(
                    "a formula computes with numbers, and `{}` is not one{advice}",
                    self.text(node)
                )
            }
            _ => return self.formula.convert(id, Conversion::Number),
        };
        self.refuse(node, message);
    }

    /// What a gradient gives: a number, or an array of them.
    pub fn want_numbers(&mut self, id: Id) {
        if let Formula::List(Delimiter::Bracket, items) = &self.formula[id] {
            items.clone().into_iter().for_each(|item| self.want_number(item));
        } else if self.has_forwarded_branch(id) || !self.want_of_results(id, Self::want_numbers) {
            self.want_number(id);
        }
    }

    pub fn want_bool(&mut self, id: Id) {
        let is_done = self.want_of_results(id, Self::want_bool) || self.refuse_assignment(id);
        if !is_done && self.gives(id) == Gives::Number {
            let node = self.formula.origin(id);
            let text = self.text(node);
            let message = format!(
                "expected a `bool`, and `{text}` is a number; compare it, as in `{text} != 0`"
            );
            self.refuse(node, message);
        }
    }

    /// A number is converted, and anything else is left alone.
    pub fn want_value(&mut self, id: Id) {
        if !self.refuse_assignment(id) {
            self.want_result(id);
        }
    }

    /// The same at the end of a formula or a branch, where an assignment may stand too.
    pub fn want_result(&mut self, id: Id) {
        // A cast has said what type it is to have.
        let has_its_type = matches!(self.formula[id], Formula::Operand(..))
            || matches!(self.rust_form(id), Some(Form::Cast(_)))
            || self.results_give(id) == Gives::Bool;
        if has_its_type || self.is_left_alone(id) {
            return;
        }
        if self.is_literal(id) {
            self.literal(id);
        } else if !self.want_of_results(id, Self::want_result) && self.gives(id) == Gives::Unknown {
            self.formula.convert(id, Conversion::IfNumber);
        }
    }

    /// The same as `want_value`, but braces keep an integer as it is.
    pub fn want_argument(&mut self, id: Id) {
        if !self.is_block(id) {
            self.want_value(id);
        }
    }

    pub fn is_block(&self, id: Id) -> bool {
        matches!(self.rust_form(id), Some(Form::BlockLike))
    }

    pub fn want_compared(&mut self, id: Id) {
        self.want_of_results(id, Self::want_result);
        self.formula.convert(id, Conversion::Compared);
    }

    fn refuse_assignment(&mut self, id: Id) -> bool {
        let (node, is_one) =
            (self.formula.origin(id), matches!(self.formula[id], Formula::Assign { .. }));
        if is_one {
            let message = "a formula assigns only at the start of a statement, as in `y = …`; to compare, write `==`";
            self.refuse_at(node, self.tree.nodes[node].token, message);
        }
        is_one
    }

    /// Makes a literal a constant of the formula's type.
    fn literal(&mut self, id: Id) {
        if let [digits] = self.formula.operands(id)[..] {
            self.literal(digits);
            return self.formula[id] = Formula::Apply(Operation::Negate, vec![digits]);
        }
        let (node, own) = (self.formula.origin(id), self.settings.precision.float());
        // On its way to any other type, a decimal passes through `f64`.
        let float = own.unwrap_or(FloatType::F64);
        let read = fold::literal(self.tree, self.source, node)
            .and_then(|exact| Ok((exact, operators::cast(exact, Type::Float(float))?)));
        let text = excerpt(self.tree.token(node));
        let message = match read {
            Ok((exact, Constant::Float(rounded))) if rounded.value.is_finite() => {
                if rounded.value == 0.0 {
                    self.warn_of_underflow(
                        node,
                        if exact.suffix() == "f32" { "f32" } else { float.name() },
                    );
                }
                let constant = if own.is_some() { Constant::Float(rounded) } else { exact };
                return self.formula[id] = Formula::Constant(constant);
            }
            Err(Failure::Arithmetic(message) | Failure::Type(message)) => message,
            _ => format!("the literal `{text}` is too large for `{}`", float.name()),
        };
        self.errors.push(Diagnostic::new(self.tree.nodes[node].span, message));
        self.formula.convert(id, Conversion::Number);
    }

    /// For a literal that has become 0 in `type_`.
    fn warn_of_underflow(&mut self, node: usize, type_: &str) {
        let Form::Literal(LiteralValue::Float { digits, .. }) = self.form(node) else { return };
        if digits
            .split(['e', 'E'])
            .next()
            .is_some_and(|mantissa| mantissa.contains(|digit| matches!(digit, '1'..='9')))
        {
            let note = format!(
                "the literal `{}` is too small for `{type_}`, and rounds to 0; for a number that is tiny but not 0, write `{type_}::MIN_POSITIVE`",
                excerpt(self.tree.token(node))
            );
            self.warn("__rounds_to_zero", self.span(node), note);
        }
    }
}
