//! What the evaluating macros refuse in a tree that parsed.

use crate::read::{MAX_OPERATORS, too_many_operators};
use monk_runtime::builtin::Builtin;
use monk_syntax::diagnostic::{Diagnostic, excerpt};
use monk_syntax::ladder::Table;
use monk_syntax::meaning::Meaning;
use monk_syntax::refusal::refusal;
use monk_syntax::token::{Leaf, Op};
use monk_syntax::tree::{NodeKind, Tree};

/// Calls, indexes and fields count as operators where they pile up, which is what rustc feels.
pub fn height(tree: Tree<'_>) -> Option<Diagnostic> {
    if tree.nodes.len() <= MAX_OPERATORS {
        return None;
    }
    let mut heights = vec![0; tree.nodes.len()];
    for (node, parent) in tree.parents().into_iter().enumerate() {
        if heights[node] > MAX_OPERATORS {
            return Some(Diagnostic::new(tree.nodes[node].token, too_many_operators()));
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

pub fn evaluation(tree: Tree<'_>, table: &Table, errors: &mut Vec<Diagnostic>) {
    let mut last_refused = None;
    let mut node = 0;
    while node < tree.nodes.len() {
        match tree.nodes[node].kind {
            NodeKind::Infix(Op { meaning: Meaning::Binary(_), .. }) if table.is_monk() => {
                if let Some(refused) = refusal(tree, node) {
                    // `a < b < c < d` is one mistake.
                    if last_refused != Some(tree.pair(node)[0]) {
                        errors.push(refused);
                    }
                    last_refused = Some(node);
                }
            }
            NodeKind::Call(count) => {
                let name = tree.called_name(node).unwrap_or_default();
                if let Some(builtin) =
                    builtin(tree, node).filter(|builtin| builtin.arity() != count as usize)
                {
                    let message = builtin.arity_message(name, count as usize);
                    let message =
                        format!("{message}, or `self::{name}(…)` for a function of your own");
                    errors.push(Diagnostic::new(tree.nodes[node].span, message));
                }
            }
            NodeKind::Leaf(Leaf::Name) if is_keyword(tree.token(node)) => {
                let word = tree.token(node);
                let message = format!(
                    "expected an operand, found the keyword `{word}`; for a variable of that name write `r#{word}`"
                );
                errors.push(Diagnostic::new(tree.nodes[node].token, message));
            }
            NodeKind::Struct(_) => errors.extend(struct_fault(tree, node)),
            NodeKind::Prefix(op) | NodeKind::Infix(op) | NodeKind::Postfix(op)
                if matches!(op.meaning, Meaning::Glue) =>
            {
                errors.extend(glue_fault(tree, node));
            }
            _ => {}
        }
        node += 1;
    }
}

/// The keywords that start no operand. A tree may use them as names, so the lexer lets them by.
pub fn is_keyword(word: &str) -> bool {
    matches!(
        word.as_bytes(),
        b"as"
            | b"else"
            | b"enum"
            | b"extern"
            | b"fn"
            | b"impl"
            | b"in"
            | b"mod"
            | b"mut"
            | b"pub"
            | b"ref"
            | b"static"
            | b"struct"
            | b"trait"
            | b"type"
            | b"use"
            | b"where"
    )
}

fn glue_text(tree: Tree<'_>, node: usize) -> &str {
    let is_glue = tree.nodes[node].kind.meaning() == Some(Meaning::Glue);
    if is_glue { tree.token(node).trim() } else { "" }
}

/// The parser joins anything with `..` and `;`, where Rust takes one of each.
fn glue_fault(tree: Tree<'_>, node: usize) -> Option<Diagnostic> {
    let (text, first) = (glue_text(tree, node), tree.operands(node)[0]);
    let inner = if tree.nodes[first].grouped { "" } else { glue_text(tree, first) };
    let is_whole_array =
        tree.nodes.get(node + 1).is_some_and(|next| next.kind == NodeKind::Array(1));
    let message = match text {
        ";" if !is_whole_array => {
            "unexpected `;`; it only separates a value from a length, as in `[0; n]`"
        }
        ".." | "..=" if inner.starts_with("..") => {
            "ranges cannot be chained; put one of them in parentheses"
        }
        _ => return None,
    };
    Some(Diagnostic::new(tree.nodes[node].token, message))
}

fn struct_fault(tree: Tree<'_>, node: usize) -> Option<Diagnostic> {
    let is_field = |item: usize| {
        let own = &tree.nodes[item];
        // In `name: a..b` the label is under the range.
        let head = if matches!(own.kind, NodeKind::Infix(_) | NodeKind::Postfix(_)) {
            tree.operands(item)[0]
        } else {
            item
        };
        let is_base = item == node - 1 && glue_text(tree, item) == ".." && head == item;
        let is_shorthand = matches!(own.kind, NodeKind::Leaf(Leaf::Name | Leaf::Missing))
            || tree.token(item) == "..";
        !own.grouped
            && (is_base || (is_shorthand && own.size == 1) || glue_text(tree, head).ends_with(':'))
    };
    let item = tree.operands(node).into_iter().skip(1).find(|&item| !is_field(item))?;
    let message = format!(
        "expected a field of `{}`, as in `name: value`, found `{}`; if the braces are a block, put an operator before them",
        excerpt(tree.source(tree.start(node))),
        excerpt(tree.source(item))
    );
    Some(Diagnostic::new(tree.nodes[item].outer, message))
}

/// The built-in that a call means. `(sqrt)(x)` is not a bare call, so it means the user's `sqrt`.
pub fn builtin(tree: Tree<'_>, call: usize) -> Option<Builtin> {
    if !matches!(tree.nodes[call].kind, NodeKind::Call(_)) || tree.nodes[tree.start(call)].grouped {
        return None;
    }
    Builtin::named(tree.called_name(call)?)
}
