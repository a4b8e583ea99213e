//! What `exact!` and `proven!` refuse.

use crate::lower::Plan;
use crate::output::Whole;
use crate::read::{Governed, Source};
use crate::whole::{Action, Part, Refusal};
use monk_syntax::diagnostic::{Diagnostic, excerpt};
use monk_syntax::tree::Tree;

pub fn whole_numbers(tree: Tree<'_>, parts: &[Part], whole: Whole, errors: &mut Vec<Diagnostic>) {
    for (node, part) in parts.iter().enumerate() {
        let Action::Refused(refusal) = part.action else { continue };
        // An error inside it, such as a call with too few arguments, says more.
        let span = tree.nodes[node].span;
        if !errors
            .iter()
            .any(|error| span.start <= error.span.start && error.span.start <= span.end)
        {
            errors.push(Diagnostic::new(span, message(tree, node, refusal, whole.name())));
        }
    }
}

fn message(tree: Tree<'_>, node: usize, refusal: Refusal, name: &str) -> String {
    let (text, on_integers) =
        (excerpt(tree.source(node)), format!("`{name}!` computes with integers"));
    let operand = || excerpt(tree.nodes[node - 1].outer.of(tree.text));
    match refusal {
        Refusal::FloatLiteral => format!(
            "{on_integers}, and `{text}` is a float; write a fraction, as `x * 3 / 2` for `x * 1.5`, or use `checked!`"
        ),
        Refusal::FloatFunction => {
            format!("{on_integers}, and `{text}` is a float; use `checked!` for floats")
        }
        Refusal::FloatCast => {
            format!(
                "{on_integers}, and `{text}` is a float; cast to an integer type here, and convert that outside the macro"
            )
        }
        Refusal::OtherCast => {
            format!(
                "{on_integers}, and `{text}` is not one; cast to an integer type here, and convert that outside the macro"
            )
        }
        Refusal::InferredCast => {
            format!(
                "`{text}` has no type to infer, as only the result of `{name}!` has one; name the type, or drop the cast"
            )
        }
        Refusal::NothingToRound => {
            let function = tree.called_name(node).unwrap_or_default();
            format!(
                "in `{name}!`, `{function}` rounds a division, and `{}` does not end in one; write `{function}(a / b)` around the division",
                operand()
            )
        }
        Refusal::Complement => format!(
            "`{text}` flips bits, and a whole number in `{name}!` has no width; write `({0} ^ 0xff)` for eight of them, or `(-{0} - 1)` for all",
            operand()
        ),
        Refusal::BoolAsInteger => {
            format!(
                "expected an integer, and `{text}` is a `bool`; write `({text}) as u8` for 0 or 1"
            )
        }
        Refusal::IntegerAsBool => {
            format!(
                "expected a `bool`, and `{text}` is an integer; compare it, as in `({text}) != 0`"
            )
        }
    }
}

/// Arithmetic inside an operand runs in a Rust type, where `proven!` has nothing to say of it.
pub fn unproven_arithmetic(
    tree: Tree<'_>,
    source: &Source,
    plan: &Plan,
    errors: &mut Vec<Diagnostic>,
) {
    let mut covered_from = usize::MAX;
    // From the root down, so that one expression gets one error.
    for &node in plan.order.iter().rev() {
        let (own, text) = (&tree.nodes[node], excerpt(tree.source(node)));
        let advice = match plan.nodes[node].governed {
            _ if node >= covered_from => continue,
            Some(Governed::Whole) => continue,
            Some(Governed::Method(_) | Governed::Function(_)) => "compute it beforehand".into(),
            Some(_) => format!("write `proven!({text})` there"),
            None if source.origin(own).warning.is_some() => "compute it beforehand".into(),
            None => continue,
        };
        covered_from = tree.start(node);
        let message = format!(
            "`proven!` cannot prove the arithmetic inside an operand, as in `{text}`; {advice}, or use `exact!`, which checks it"
        );
        errors.push(Diagnostic::new(own.span, message));
    }
}
