//! What the evaluating macros refuse in a tree that parsed.

use crate::parsed::Parsed;
use crate::read::{Form, Glue, Language, Source, TOO_MANY_OPERATORS};
use monk_syntax::diagnostic::{Diagnostic, excerpt};
use monk_syntax::limits::MAX_OPERATORS;
use monk_syntax::meaning::Meaning;
use monk_syntax::refusal::refusal;
use monk_syntax::token::{Leaf, Op};
use monk_syntax::tree::{Node, NodeKind, Tree};

/// Calls, indexes and fields count as operators where they pile up, which is what rustc feels.
pub fn height(tree: Tree<'_>) -> Option<Diagnostic> {
    if tree.nodes.len() <= MAX_OPERATORS {
        return None;
    }
    let mut heights = vec![0; tree.nodes.len()];
    for (node, parent) in tree.parents().into_iter().enumerate() {
        if heights[node] > MAX_OPERATORS {
            return Some(Diagnostic::new(tree.nodes[node].token, TOO_MANY_OPERATORS));
        }
        let is_method = tree.nodes[node].kind == NodeKind::Field
            && matches!(tree.nodes[parent].kind, NodeKind::Call(_))
            && tree.start(node) == tree.start(parent);
        // A few calls inside an operand do not count against a chain that is at the limit.
        let is_operand =
            tree.nodes[node].kind.op().is_none() && tree.nodes[parent].kind.op().is_some();
        let height = if is_operand && heights[node] < 16 { 0 } else { heights[node] };
        heights[parent] = heights[parent].max(height + usize::from(!is_method));
    }
    None
}

pub fn evaluation(Parsed { tree, source, operators }: Parsed<'_>, errors: &mut Vec<Diagnostic>) {
    let table = operators.ladder.table();
    let mut last_refused = None;
    let mut node = 0;
    while node < tree.nodes.len() {
        let own = &tree.nodes[node];
        match (&own.kind, source.form(own)) {
            // rustc has its own words for what is wrong in Rust.
            _ if matches!(source.origin(own).language, Language::Rust) => {}
            (NodeKind::Infix(Op { meaning: Meaning::Binary(_) | Meaning::Custom, .. }), _)
                if table.has_monks_rules() =>
            {
                // With an operand missing, as in `a < > b`, there is no second reading to spell out.
                let is_missing = |inner: &Node| inner.kind == NodeKind::Leaf(Leaf::Missing);
                let is_complete =
                    |_: &Diagnostic| !tree.nodes[tree.start(node)..node].iter().any(is_missing);
                if let Some(refused) = refusal(tree, node).filter(is_complete) {
                    // `a < b < c < d` is one mistake.
                    if last_refused != Some(tree.pair(node)[0]) {
                        errors.push(refused);
                    }
                    last_refused = Some(node);
                }
            }
            (&NodeKind::Call(count), _) => {
                errors.extend(arity_fault(tree, source, node, count as usize))
            }
            (_, Form::Keyword) => {
                let word = tree.token(node);
                let message = format!(
                    "expected an operand, found the keyword `{word}`; for a variable of that name write `r#{word}`"
                );
                errors.push(Diagnostic::new(own.token, message));
            }
            (NodeKind::Struct(_), _) => errors.extend(struct_fault(tree, source, node)),
            (_, &Form::Glue(glue)) => errors.extend(glue_fault(tree, source, node, glue)),
            _ => {}
        }
        node += 1;
    }
}

fn arity_fault(tree: Tree<'_>, source: &Source, call: usize, count: usize) -> Option<Diagnostic> {
    let (builtin, name) = (source.builtin(tree, call)?, tree.called_name(call)?);
    if builtin.takes(count) {
        return None;
    }
    let message = format!(
        "{}, or `self::{name}(…)` for a function of your own",
        builtin.arity_message(name, count)
    );
    Some(Diagnostic::new(tree.nodes[call].span, message))
}

/// The glue that a node is, unless it is in parentheses.
fn bare_glue(tree: Tree<'_>, source: &Source, node: usize) -> Option<Glue> {
    match source.form(&tree.nodes[node]) {
        Form::Glue(glue) if !tree.nodes[node].grouped => Some(*glue),
        _ => None,
    }
}

/// The parser joins anything with `..` and `;`, where Rust takes one of each.
fn glue_fault(tree: Tree<'_>, source: &Source, node: usize, glue: Glue) -> Option<Diagnostic> {
    let is_range = |operand: usize| {
        matches!(bare_glue(tree, source, operand), Some(Glue::Range { .. }))
            || matches!(source.form(&tree.nodes[operand]), Form::FullRange)
                && !tree.nodes[operand].grouped
    };
    let is_entire_array = !tree.nodes[node].grouped
        && tree.nodes.get(node + 1).is_some_and(|next| next.kind == NodeKind::Array(1));
    let message = match glue {
        Glue::Repeat if !is_entire_array => {
            "unexpected `;`; it only separates a value from a length, as in `[0; n]`"
        }
        Glue::Range { .. } if tree.operands_reversed(node).any(is_range) => {
            "ranges cannot be chained; put one of them in parentheses"
        }
        _ => return None,
    };
    Some(Diagnostic::new(tree.nodes[node].token, message))
}

fn struct_fault(tree: Tree<'_>, source: &Source, node: usize) -> Option<Diagnostic> {
    let is_field = |item: usize| {
        let own = &tree.nodes[item];
        let is_prefix = matches!(own.kind, NodeKind::Prefix(_));
        match (bare_glue(tree, source, item), own.kind) {
            (Some(Glue::Label | Glue::Attribute), _) => true,
            (Some(Glue::Range { is_inclusive }), _) if is_prefix => {
                item == node - 1 && !is_inclusive
            }
            // On a ladder with no `=`, the label of `name: a..b` is under the range.
            (Some(Glue::Range { .. }), _) => {
                bare_glue(tree, source, tree.operands(item)[0]) == Some(Glue::Label)
            }
            (_, NodeKind::Leaf(Leaf::Name | Leaf::Missing)) => !own.grouped,
            _ => matches!(source.form(own), Form::FullRange) && item == node - 1 && !own.grouped,
        }
    };
    let item = tree.operands(node).into_iter().skip(1).find(|&item| !is_field(item))?;
    let message = format!(
        "expected a field of `{}`, as in `name: value`, found `{}`; if the braces are a block, put an operator before them",
        excerpt(tree.source(tree.start(node))),
        excerpt(tree.source(item))
    );
    Some(Diagnostic::new(tree.nodes[item].outer, message))
}
