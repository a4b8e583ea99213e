//! In `verify!(pow(x, 3) == 8)` the built-in would run, and not the function under test.

use crate::features::shared::worded_warning::WordedWarning;
use monk_pipeline::read::Source;
use monk_syntax::diagnostic::excerpt;
use monk_syntax::tree::Tree;

pub fn hidden_functions(tree: Tree<'_>, source: &Source) -> Vec<WordedWarning> {
    let warning = |call: usize| {
        let (name, callee) = (source.builtin(tree, call)?.name(), &tree.nodes[tree.callee(call)]);
        let arguments = &tree.text[callee.span.end as usize..tree.nodes[call].span.end as usize];
        let arguments = excerpt(arguments);
        let note = format!(
            "this is the built-in `{name}`, which hides any function of that name; write `({name}){arguments}` for yours, or `monk!({name}{arguments})` for the built-in"
        );
        Some(WordedWarning { name: "__hidden_function", note, span: source.origin(callee).span })
    };
    (0..tree.nodes.len()).filter_map(warning).collect()
}
