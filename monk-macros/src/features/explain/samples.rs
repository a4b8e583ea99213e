//! Which variables a failed condition can show, though they are only a call's receiver or argument.
//!
//! What is kept must last until the condition ends. In `first.is_empty() or v.pop().is_some()`,
//! `first` may borrow from `v`, so nothing that borrows may be kept of it.

use crate::features::shared::lending::Lending;
use crate::features::shared::mentions::have_a_name_in_common;
use monk_pipeline::lower::{NodePlan, Shapes, Usage};
use monk_pipeline::read::Form;
use monk_syntax::light::sort_few;
use monk_syntax::meaning::{Meaning, UnaryOp};
use monk_syntax::tree::NodeKind;

/// Those that take `&self` on every collection of the standard library that has them.
const READING_METHODS: &str = "is_ok is_err is_some is_none is_empty is_sorted is_subset \
    is_superset is_disjoint len contains contains_key starts_with ends_with get first last iter \
    keys values chars trim as_ref as_deref as_str as_bytes as_slice";

/// Other methods of numbers and characters. A `_` stands for any ending.
///
/// Before an unknown method, a name may be that of a generic function, whose second mention would
/// have no type, or of a `&mut` that a closure must not borrow.
const METHODS_OF_COPIES: &str = "abs abs_diff signum pow powi powf sqrt exp ln sin cos floor ceil \
    round trunc fract min max clamp div_ceil div_euclid rem_euclid ilog2 ilog10 isqrt checked_ \
    wrapping_ saturating_ overflowing_ count_ leading_ trailing_ rotate_ to_bits to_digit is_nan \
    is_finite is_infinite is_normal is_positive is_negative is_sign_ is_power_of_two is_multiple_of \
    is_zero is_ascii is_ascii_ is_alphabetic is_alphanumeric is_control is_digit is_numeric \
    is_lowercase is_uppercase is_whitespace eq_ignore_ascii_case is_some_and is_ok_and is_none_or";

/// What may be kept of a variable without changing what compiles.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Sample {
    /// A number or the like, as later code may end what any other value borrows.
    OnlyPlain,
    /// The `x` of `f(x)`, which may be moved unless it is `Copy`.
    AnyCopy,
    /// The `x` of `x.is_ok()`, which the standard library's types only borrow.
    CopyOrCollection,
    /// The `x` of `f(&x)`.
    Borrowed,
}

/// Something that may move or change a variable.
struct Change {
    /// The variable, or Rust that passes through whole.
    cause: usize,
    /// The node by whose end it has happened.
    done_by: usize,
}

struct Condition<'a> {
    shapes: Shapes<'a>,
    parents: Vec<usize>,
}

/// One for each node.
pub fn samples(shapes: Shapes<'_>, nodes: &[NodePlan]) -> Vec<Option<Sample>> {
    let mut samples = vec![None; nodes.len()];
    let (tree, condition) = (shapes.tree, Condition { shapes, parents: shapes.tree.parents() });
    let mut changes: Vec<_> =
        (0..nodes.len()).filter_map(|node| condition.change(node, nodes)).collect();
    sort_few(&mut changes, |change| change.done_by);
    // What is kept across an `.await` decides whether the future is `Send`.
    let awaits = (0..nodes.len()).any(|node| {
        matches!(shapes.form(node), Form::Await)
            || shapes.meaning(node) == Some(Meaning::Unary(UnaryOp::Await))
    });
    // A variable there may be bound by a pattern, and end with its branch.
    let mut construct_start = usize::MAX;
    for call in (0..nodes.len()).rev() {
        if matches!(shapes.form(call), Form::Construct(_)) {
            construct_start = construct_start.min(tree.start(call));
        }
        if !matches!(tree.nodes[call].kind, NodeKind::Call(_)) || nodes[call].is_compile_time {
            continue;
        }
        for (variable, sample) in condition.variables(call) {
            let mut later = changes.iter().rev().take_while(|change| change.done_by > call);
            let may_borrow = !awaits
                && call < construct_start
                && !condition.is_receiver_later(variable, call)
                && later.all(|change| condition.is_while_lent(change, variable));
            samples[variable] = Some(if may_borrow { sample } else { Sample::OnlyPlain });
        }
    }
    samples
}

impl Condition<'_> {
    /// Those of a call, each with the most that may be kept of it.
    fn variables(&self, call: usize) -> impl Iterator<Item = (usize, Sample)> + '_ {
        let (shapes, operands) = (self.shapes, self.shapes.tree.operands(call));
        let is_named_again = move |argument: usize| {
            let mut later =
                shapes.tree.operands_reversed(call).take_while(|&later| later > argument);
            later.any(|later| have_a_name_in_common(shapes, [argument, later]))
        };
        operands.into_iter().enumerate().filter_map(move |(index, operand)| {
            let (operand, by_value) = match index {
                0 if !shapes.is_method(operand) => return None,
                0 if self.reads(operand) => (operand - 1, Sample::CopyOrCollection),
                0 if self.is_among(METHODS_OF_COPIES, operand) => (operand - 1, Sample::AnyCopy),
                0 if shapes.is_shared_borrow(operand - 1) => (operand - 1, Sample::Borrowed),
                0 => return None,
                // In `f(list, list.len())`, a `&mut` is not to be used before `len` has run.
                _ if shapes.is_variable(operand) && is_named_again(operand) => return None,
                _ => (operand, Sample::AnyCopy),
            };
            let found = match shapes.is_shared_borrow(operand) {
                true => (operand - 1, Sample::Borrowed),
                false => (operand, by_value),
            };
            shapes.is_variable(found.0).then_some(found)
        })
    }

    /// Whether it is the `.len` of a call, or the like.
    fn reads(&self, method: usize) -> bool {
        self.shapes.is_method(method) && self.is_among(READING_METHODS, method)
    }

    fn is_among(&self, names: &str, method: usize) -> bool {
        let name = self.shapes.tree.token(method);
        names
            .split(' ')
            .any(|known| known == name || known.ends_with('_') && name.starts_with(known))
    }

    /// Whether it is the `cache` of `check(cache) && cache.get(key)`, whose `get` may take `&mut self`.
    fn is_receiver_later(&self, variable: usize, call: usize) -> bool {
        let (shapes, tree) = (self.shapes, self.shapes.tree);
        !shapes.is_method(self.parents[variable])
            && (call..tree.root()).any(|later| {
                shapes.is_method(later + 1) && tree.token(later) == tree.token(variable)
            })
    }

    fn change(&self, cause: usize, nodes: &[NodePlan]) -> Option<Change> {
        let shapes = self.shapes;
        let parent = |node: usize| self.parents[node];
        let done_by = match shapes.form(cause) {
            Form::Construct(_) => cause,
            Form::Closure | Form::BlockLike | Form::MacroCall { .. } => parent(cause),
            _ if shapes.is_variable(cause) => {
                let mut place = cause;
                while shapes.container(parent(place)) == Some(place)
                    && !shapes.is_method(parent(place))
                {
                    place = parent(place);
                }
                let user = parent(place);
                let is_read =
                    matches!(nodes[place].usage, Usage::ComparedPlace | Usage::ComparedVariable)
                        || shapes.is_shared_borrow(user)
                        || self.reads(user)
                        || matches!(shapes.form(user), Form::Cast(_))
                        || matches!(shapes.tree.nodes[user].kind, NodeKind::Call(_))
                            && shapes.tree.callee(user) == place;
                let is_lent = shapes.is_method(user)
                    || shapes.meaning(user) == Some(Meaning::Unary(UnaryOp::Ref));
                (!is_read).then_some(if is_lent { parent(user) } else { user })?
            }
            _ => return None,
        };
        Some(Change { cause, done_by })
    }

    /// Whether it is the closure of `v.iter().all(|x| …)`, which runs while `v` is borrowed anyway.
    fn is_while_lent(&self, change: &Change, variable: usize) -> bool {
        let (shapes, tree) = (self.shapes, self.shapes.tree);
        matches!(shapes.form(change.cause), Form::Closure)
            && Lending::of(shapes, self.parents[variable]) == Some(Lending::Always)
            && tree.start(change.done_by) == variable
            && !have_a_name_in_common(shapes, [variable, change.cause])
    }
}
