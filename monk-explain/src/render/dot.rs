//! The tree for Graphviz.

use crate::reading::Reading;
use monk::__private::syntax::diagnostic::{excerpt, shorten};
use monk::__private::syntax::draw::label;

/// Graphviz fails on a label of thousands of characters, and the tree says it all.
const MAX_TITLE: usize = 200;

pub fn graph(readings: &[Reading]) -> String {
    let mut lines = vec![
        "digraph {".into(),
        "  ordering=out;".into(),
        "  node [shape=box, style=rounded, fontname=monospace];".into(),
    ];
    for (index, reading) in readings.iter().enumerate() {
        let Some(parsed) = &reading.parsed else { continue };
        let tree = parsed.expr.tree();
        lines.push(format!("  subgraph cluster_{index} {{"));
        lines.push(format!(
            "    label={};",
            quoted(&format!(
                "{}: {}",
                excerpt(&reading.ladder_name),
                shorten(&parsed.grouping, MAX_TITLE / 2)
            ))
        ));
        for node in 0..tree.nodes.len() {
            lines.push(format!("    n{index}_{node} [label={}];", quoted(&label(tree, node))));
            lines.extend(
                tree.operands(node)
                    .iter()
                    .map(|operand| format!("    n{index}_{node} -> n{index}_{operand};")),
            );
        }
        lines.push("  }".into());
    }
    lines.join("\n") + "\n}\n"
}

/// Graphviz reads escapes such as `\N`, and entities such as `&lt;`, even inside quotes.
fn quoted(text: &str) -> String {
    let escaped = text.replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;");
    format!("\"{}\"", escaped.replace(char::is_control, " "))
}
