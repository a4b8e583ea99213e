//! Draws a tree in text: top-down where that fits, and as a bounded outline where it does not.

use crate::characters::width;
use crate::diagnostic::excerpt;
use crate::tree::{NodeKind, Tree};
use alloc::borrow::Cow;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

const MAX_WIDTH: usize = 100;
const GAP: usize = 3;
const MAX_OUTLINE_LINES: usize = 100;
const MAX_OUTLINE_DEPTH: usize = 20;

/// What a drawing shows for a node.
pub fn label(tree: Tree<'_>, node: usize) -> Cow<'_, str> {
    match tree.nodes[node].kind {
        NodeKind::Field => Cow::Owned(format!(".{}", excerpt(tree.token(node)))),
        NodeKind::Index => "index".into(),
        NodeKind::Call(_) => "call".into(),
        NodeKind::Conditional => "? :".into(),
        NodeKind::Struct(_) => "struct".into(),
        NodeKind::Tuple(_) => "tuple".into(),
        NodeKind::Array(_) => "array".into(),
        NodeKind::Infix(_) if tree.token(node).is_empty() => "\"\"".into(),
        _ => excerpt(tree.token(node)),
    }
}

/// The drawing of the subtree at `node`, with no newline at its end.
pub fn draw(tree: Tree<'_>, node: usize) -> String {
    top_down(tree, node).unwrap_or_else(|| outline(tree, node)).join("\n")
}

/// A drawn subtree.
struct Block {
    lines: Vec<String>,
    width: usize,
    /// The column of its root.
    center: usize,
}

fn top_down(tree: Tree<'_>, root: usize) -> Option<Vec<String>> {
    if tree.nodes[root].size as usize > MAX_WIDTH {
        return None;
    }
    let mut blocks: Vec<Block> = Vec::new();
    for node in tree.start(root)..=root {
        let operands = blocks.split_off(blocks.len() - tree.nodes[node].kind.arity());
        let block = Block::over(&label(tree, node), &operands);
        blocks.push(Some(block).filter(|block| block.width <= MAX_WIDTH)?);
    }
    Some(blocks.pop()?.lines)
}

impl Block {
    fn over(label: &str, operands: &[Self]) -> Self {
        let mut starts = Vec::new();
        let mut end = 0;
        for operand in operands {
            starts.push(if starts.is_empty() { 0 } else { end + GAP });
            end = starts[starts.len() - 1] + operand.width;
        }
        let centers: Vec<_> =
            operands.iter().zip(&starts).map(|(operand, start)| start + operand.center).collect();
        let (first, last) = (*centers.first().unwrap_or(&0), *centers.last().unwrap_or(&0));
        let (middle, half_label) = (first.midpoint(last), width(label).saturating_sub(1) / 2);
        // A wide label pushes the operands to the right.
        let shift = half_label.saturating_sub(middle);
        let center = middle + shift;

        let mut lines = Vec::from([" ".repeat(center - half_label) + label]);
        if !operands.is_empty() {
            let branch = |column| match (column == middle, centers.contains(&column)) {
                _ if first == last => '│',
                _ if column == first => '┌',
                _ if column == last => '┐',
                (true, true) => '┼',
                (true, false) => '┴',
                (false, true) => '┬',
                (false, false) => '─',
            };
            lines.push(" ".repeat(first + shift) + &(first..=last).map(branch).collect::<String>());
        }
        for (operand, start) in operands.iter().zip(starts) {
            lines.resize(lines.len().max(operand.lines.len() + 2), String::new());
            for (line, part) in lines[2..].iter_mut().zip(&operand.lines) {
                *line += &(" ".repeat((start + shift).saturating_sub(width(line))) + part);
            }
        }
        Self { width: (end + shift).max(width(&lines[0])), lines, center }
    }
}

fn outline(tree: Tree<'_>, root: usize) -> Vec<String> {
    let mut lines = Vec::new();
    let mut unshown = tree.nodes[root].size as usize;
    // Each node waits with its depth and whether it is the last of its siblings.
    let mut pending = Vec::from([(root, 0, true)]);
    let mut rails: Vec<&str> = Vec::new();
    while let Some((node, depth, is_last)) = pending.pop() {
        if lines.len() == MAX_OUTLINE_LINES {
            lines.push(format!("… and {unshown} more nodes"));
            break;
        }
        rails.truncate(depth);
        let (branch, rail) = match (depth, is_last) {
            (0, _) => ("", ""),
            (_, true) => ("└─ ", "   "),
            (_, false) => ("├─ ", "│  "),
        };
        let mut line = format!("{}{branch}{}", rails.concat(), label(tree, node));
        rails.push(rail);
        unshown -= 1;
        let below = tree.nodes[node].size as usize - 1;
        if depth == MAX_OUTLINE_DEPTH && below > 0 {
            line += &format!(" … {below} more nodes");
            unshown -= below;
        } else {
            let operands = tree.operands_reversed(node).enumerate();
            pending.extend(operands.map(|(index, operand)| (operand, depth + 1, index == 0)));
        }
        lines.push(line);
    }
    lines
}
