//! What `exact!` and `proven!` refuse, and where their operands leave whole numbers.

use super::method::MethodCall;
use super::part::{Action, Part, Refusal, Whole};
use crate::features::modes::governed::Governed;
use crate::features::modes::lower::ModePlan;
use crate::features::shared::worded_warning::WordedWarning;
use monk_pipeline::lower::Plan;
use monk_pipeline::read::Source;
use monk_syntax::diagnostic::{Diagnostic, excerpt, shorten};
use monk_syntax::token::Leaf;
use monk_syntax::tree::{Node, NodeKind, Tree};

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
        Refusal::Complement if has_own_type(tree, node - 1) => format!(
            "`{text}` flips bits, and a whole number in `{name}!` has no width, so only `x & !mask` may; write `{{ !{} }}` to flip those of its type",
            operand()
        ),
        Refusal::Complement => format!(
            "`{text}` flips bits, and a whole number in `{name}!` has no width, so only `x & !mask` may; write `({0} as u32 ^ u32::MAX)` with the unsigned type that you mean, or `(-{0} - 1)` for a signed one",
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

/// Whether it is like `flags` or `self.bits[i]`, which is the same as plain Rust.
fn has_own_type(tree: Tree<'_>, operand: usize) -> bool {
    let is_part_of_place = |node: &Node| {
        matches!(node.kind, NodeKind::Leaf(Leaf::Name) | NodeKind::Field | NodeKind::Index)
    };
    tree.nodes[tree.start(operand)..=operand].iter().all(is_part_of_place)
}

/// The operands like `(a * b).min(c)`, which can overflow where `min(a * b, c)` cannot.
fn methods<'a>(
    tree: Tree<'a>,
    source: &'a Source,
    parts: &'a [Part],
) -> impl Iterator<Item = (usize, MethodCall<'a>)> {
    (0..parts.len())
        .filter(|&node| parts[node].is_read)
        .filter_map(move |node| Some((node, MethodCall::at(tree, source, node)?)))
        .filter(|(_, call)| call.can_overflow())
}

pub fn overflowing_methods(tree: Tree<'_>, source: &Source, parts: &[Part]) -> Vec<WordedWarning> {
    let warning = |(node, call): (usize, MethodCall<'_>)| WordedWarning {
        name: "__method_in_a_type",
        note: format!(
            "`{}` runs in a Rust type, where it can overflow; write `{}` for whole numbers",
            excerpt(tree.source(node)),
            shorten(&call.rewritten(), 200)
        ),
        span: source.origin(&tree.nodes[call.callee]).span,
    };
    methods(tree, source, parts).map(warning).collect()
}

/// Arithmetic inside an operand runs in a Rust type, where `proven!` has nothing to say of it.
pub fn unproven_arithmetic(
    tree: Tree<'_>,
    source: &Source,
    parts: &[Part],
    plan: &Plan,
    modes: &ModePlan,
    errors: &mut Vec<Diagnostic>,
) {
    let (mut covered_from, methods) =
        (usize::MAX, methods(tree, source, parts).collect::<Vec<_>>());
    // From the root down, so that one expression gets one error.
    for &node in plan.order.iter().rev() {
        let (own, text) = (&tree.nodes[node], excerpt(tree.source(node)));
        let method = methods.iter().find(|(call, _)| *call == node).map(|(_, call)| call);
        if let Some(call) = method.filter(|_| node < covered_from) {
            covered_from = tree.start(node);
            let rewritten = call.rewritten();
            let message = format!(
                "`proven!` cannot prove `{text}`, which runs in a Rust type; write `{}` for whole numbers",
                shorten(&rewritten, 200)
            );
            errors.push(Diagnostic::new(own.span, message));
        }
        let advice = match modes.nodes[node].governed {
            _ if node >= covered_from => continue,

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
