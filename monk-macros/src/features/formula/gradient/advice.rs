//! What to write instead, where a gradient cannot see through something.

use crate::features::formula::operation::Operation;
use crate::features::formula::tree::{Formula, FormulaTree, Id, NameId};
use monk_pipeline::Parsed;
use monk_pipeline::read::{Form, Language};
use monk_syntax::diagnostic::excerpt;
use monk_syntax::token::Leaf;
use monk_syntax::tree::NodeKind;

/// `name` varies, and stands in the operand `leaf`, which is inside `cause` or is that node.
pub fn message(
    tree: &FormulaTree,
    parsed: Parsed<'_>,
    name: NameId,
    cause: Id,
    leaf: Id,
) -> String {
    let (word, text) = (&tree.names[name].word, excerpt(parsed.tree.source(tree.origin(cause))));
    let reason = match &tree[cause] {
        Formula::Assign { .. } => format!(
            "cannot follow it into `{text}`; assign only to variables that a `let` of the formula declares, and not inside a condition"
        ),
        Formula::Let(_) => {
            "cannot follow it into this pattern; write a name, or a tuple with a name for each item".into()
        }
        Formula::Matches { .. } | Formula::Match { .. } => {
            "cannot follow it into the names that a pattern binds; bind them with `let`, and test them with `if`".into()
        }
        Formula::Loop(_) => {
            "cannot follow it into what a `for` runs over; use it in the loop's body, or write a `while`".into()
        }
        Formula::Verbatim { .. } => "cannot see into an item or a forwarded block; write that part out here".into(),
        _ => format!("cannot see through `{text}`; {}", way_around(tree, parsed, word, cause, leaf)),
    };
    format!("`gradient` needs the derivative of `{word}`, and {reason}")
}

fn way_around(tree: &FormulaTree, parsed: Parsed<'_>, word: &str, cause: Id, leaf: Id) -> String {
    let (node, inner) = (tree.origin(cause), &parsed.tree.nodes[tree.origin(leaf)]);
    let own = &parsed.tree.nodes[node];
    let is_variable = matches!(tree[leaf], Formula::Variable(_));
    match (own.kind, parsed.source.form(inner)) {
        _ if inner.kind == NodeKind::Leaf(Leaf::Name) && !is_variable => {
            format!("a macro has its own `{word}` here, so rename one of the two")
        }
        _ if parsed.source.origin(own).language == Language::Forwarded => {
            "a forwarded `$e:expr` is plain Rust, so have your macro forward `$($e:tt)*`".into()
        }
        (_, Form::Closure) => format!("write a `for` loop instead, or if the closure has its own `{word}`, rename that"),
        (_, Form::MacroCall { .. }) => {
            "a macro's arguments are plain Rust; to check a value, write `if … { panic!() }`".into()
        }
        (_, Form::BlockLike) => {
            "braces hold plain Rust, so move what is in them out, or into a `loop` that ends in `break`".into()
        }
        (NodeKind::Index, _) if is_variable && parsed.tree.pair(node)[0] == tree.origin(leaf) => {
            format!("for an array of parameters, name each one, as in `|[{word}0, {word}1]|`")
        }
        (NodeKind::Call(_), _) => as_function(parsed, node).unwrap_or_else(|| {
            "write out its formula here, or use a dual number; a test can stand in the condition of an `if`".into()
        }),
        _ if matches!(tree[cause], Formula::List(..)) => "give each number a `let` of its own".into(),
        _ => "it can stand in the formula's own arithmetic, functions, `let`s, branches and conditions".into(),
    }
}

/// For `y.sin()`, `y.powi(2)` or `f64::sin(y)`.
fn as_function(Parsed { tree, source, .. }: Parsed<'_>, call: usize) -> Option<String> {
    let mut arguments = tree.operands(call);
    let callee = &tree.nodes[arguments[0]];
    let name = match (callee.kind, &source.origin(callee).names[..]) {
        (NodeKind::Field, [method]) => {
            arguments[0] -= 1;
            &method.word
        }
        (_, [owner, function]) if matches!(&*owner.word, "f64" | "f32") => {
            arguments.remove(0);
            &function.word
        }
        _ => return None,
    };
    let name = if matches!(&**name, "powi" | "powf") { "pow" } else { name };
    Operation::named(name)?;
    let arguments: Vec<_> = arguments.into_iter().map(|node| excerpt(tree.source(node))).collect();
    Some(format!("write `{name}({})`", arguments.join(", ")))
}
