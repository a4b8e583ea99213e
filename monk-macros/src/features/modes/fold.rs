//! Which constants a mode keeps. Its operators run in their operands' type, so it forgets most.
//!
//! | In a mode | Is written | Because |
//! |---|---|---|
//! | `200 + 100` | As it is | It overflows if it is a `u8` |
//! | `2 * sqrt(x)`, `sqrt(2)` | `2.0 * sqrt(x)`, `1.414…` | They mean that in `monk!` |
//! | `(1 << 40) as u64` | `1099511627776i128 as u64` | Rust would make the literals `i32`s, for want of any other type |

use monk_pipeline::Parsed;
use monk_pipeline::fold::{self, Constant, Fact, Folded, Options, operators};
use monk_pipeline::primitive::{IntType, Type};
use monk_pipeline::read::{CastTarget, Form, Language, Source};
use monk_runtime::arith::Big;
use monk_syntax::diagnostic::Diagnostic;
use monk_syntax::meaning::Meaning;
use monk_syntax::tree::{NodeKind, Tree};

/// `skipped` says for each node whether the mode is to leave it alone. It may be empty.
pub fn fold(parsed: Parsed<'_>, skipped: &[bool], errors: &mut Vec<Diagnostic>) -> Folded {
    let options = Options { reports_failures: false, skipped, ..Options::default() };
    let mut folded = fold::fold(parsed, options, errors);
    unfold(parsed, options, &mut folded.facts, errors);
    folded
}

fn unfold(
    Parsed { tree, source, .. }: Parsed<'_>,
    options: Options<'_>,
    facts: &mut [Fact],
    errors: &mut Vec<Diagnostic>,
) {
    if facts.iter().all(|fact| matches!(fact, Fact::Unknown)) {
        return;
    }
    let exact = facts.to_vec();
    for (node, own) in tree.nodes.iter().enumerate() {
        if matches!(exact[node], Fact::Computed(_))
            && !is_kept_float(tree, source, &exact, facts, node)
        {
            facts[node] = Fact::Unknown;
        }
        match *source.form(own) {
            Form::Cast(target) if target.may_be_number() && !options.skips(node) => {
                errors.extend(type_literals(tree, source, &exact, node, target, facts));
            }
            _ => {}
        }
    }
}

/// Whether a constant is an integer that became a float, or a built-in's on such and on literals.
fn is_kept_float(
    tree: Tree<'_>,
    source: &Source,
    exact: &[Fact],
    kept: &[Fact],
    node: usize,
) -> bool {
    let Some(Constant::Float(float)) = exact[node].constant() else { return false };
    let own = &tree.nodes[node];
    match own.kind {
        // A value too large for an `f32` must fail when it runs, if it is one.
        NodeKind::Call(count) => {
            let mut arguments = tree.operands_reversed(node).take(count as usize);
            let is_integer =
                |argument: usize| matches!(exact[argument].constant(), Some(Constant::Int(..)));
            tree.operands_reversed(node).take(count as usize).all(is_integer)
                || float.narrow.is_finite()
                    && arguments.all(|argument| kept[argument].constant().is_some())
        }
        _ if matches!(source.form(own), Form::Cast(_)) => false,
        _ => tree.operands_reversed(node).all(|operand| !exact[operand].is_float()),
    }
}

/// Gives the unsuffixed integers under a cast a type that holds them.
fn type_literals(
    tree: Tree<'_>,
    source: &Source,
    exact: &[Fact],
    cast: usize,
    target: CastTarget,
    facts: &mut [Fact],
) -> Option<Diagnostic> {
    let mut values = unsuffixed_values(tree, source, exact, cast - 1)?;
    if source.origin(&tree.nodes[cast]).language == Language::Rust {
        // `(1 << 31) as i64` is negative in Rust, and `(1 << 31) as u32` is the same either way.
        for (node, value) in &mut values {
            let differs = |&rusts: &Big| !matches!(target, CastTarget::Primitive(Type::Int(type_)) if type_.wrap(rusts) == *value);
            *value = in_i32(tree, exact, *node).filter(differs).unwrap_or(*value);
        }
    }
    let holds_all = |type_: &IntType| values.iter().all(|&(_, value)| type_.holds(value));
    // Only a `u8` can be cast to an alias of `char`.
    let Some(type_) = [IntType::U8, IntType::I128, IntType::U128].into_iter().find(holds_all)
    else {
        let message =
            "this constant is too large for any Rust integer type; the widest have 128 bits";
        return Some(Diagnostic::new(tree.nodes[cast - 1].span, message));
    };
    for (node, value) in values {
        facts[node] = Fact::Computed(Constant::Int(value, Some(type_)));
    }
    None
}

/// The value that rustc gives to arithmetic on unsuffixed integers, unless it refuses it.
fn in_i32(tree: Tree<'_>, exact: &[Fact], root: usize) -> Option<Big> {
    let mut values = Vec::new();
    let subtree = tree.start(root)..=root;
    for (own, fact) in tree.nodes[subtree.clone()].iter().zip(&exact[subtree]) {
        let value = match (own.kind.meaning(), fact.constant()?) {
            (Some(Meaning::Binary(op)), _) => {
                let (right, left) = (values.pop()?, values.pop()?);
                operators::binary(op, "", left, right).ok()?
            }
            (Some(Meaning::Unary(op)), _) => operators::unary(op, "", values.pop()?).ok()?,
            (_, Constant::Int(value, _)) if IntType::I32.holds(value) => {
                Constant::Int(value, Some(IntType::I32))
            }
            _ => return None,
        };
        values.push(value);
    }
    if let Some(Constant::Int(value, _)) = values.pop() { Some(value) } else { None }
}

/// The nodes that can give `root` its value, if all of them are unsuffixed integer constants.
fn unsuffixed_values(
    tree: Tree<'_>,
    source: &Source,
    facts: &[Fact],
    root: usize,
) -> Option<Vec<(usize, Big)>> {
    let (mut values, mut waiting) = (Vec::new(), vec![root]);
    while let Some(node) = waiting.pop() {
        if let Some(Constant::Int(value, None)) = facts[node].constant() {
            values.push((node, value));
            continue;
        }
        let construct =
            source.construct(&tree.nodes[node]).filter(|construct| construct.is_choice)?;
        let holes = tree.operands(node).into_iter().zip(&construct.roles);
        waiting.extend(holes.filter(|(_, role)| role.is_branch()).map(|(hole, _)| hole));
    }
    Some(values)
}
