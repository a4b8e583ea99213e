//! Each node as the `Part` that stands for it, or the reason that a tree cannot hold it.

use monk_pipeline::Parsed;
use monk_pipeline::read::{Form, LiteralValue};
use monk_pipeline::write::literal::number;
use monk_syntax::diagnostic::{Diagnostic, excerpt};
use monk_syntax::ladder::Table;
use monk_syntax::meaning::{Meaning, UnaryOp};
use monk_syntax::text;
use monk_syntax::token::{Leaf, Op, Position};
use monk_syntax::tree::NodeKind;
use proc_macro2::{Delimiter, Literal, TokenStream, TokenTree};
use quote::quote;

pub fn check(parsed: Parsed<'_>, errors: &mut Vec<Diagnostic>) {
    let (tree, mut next) = (parsed.tree, parsed.tree.nodes.len());
    while let Some(node) = next.checked_sub(1) {
        next = node;
        if let Err(error) = part(parsed, node) {
            errors.push(error);
            // What is inside a tuple or the like is part of the same mistake.
            if tree.nodes[node].kind.op().is_none() && tree.nodes[node].kind != NodeKind::Field {
                next = tree.start(node);
            }
        }
    }
}

pub fn is_splice(parsed: Parsed<'_>, node: usize) -> bool {
    let is_braces = |tree: &TokenTree| matches!(tree, TokenTree::Group(group) if group.delimiter() == Delimiter::Brace);
    matches!(parsed.source.form(&parsed.tree.nodes[node]), Form::BlockLike)
        && matches!(parsed.source.trees(&parsed.tree.nodes[node]), [only] if is_braces(only))
}

pub fn offset(at: u32) -> Literal {
    Literal::u32_unsuffixed(at)
}

pub fn part(parsed: Parsed<'_>, node: usize) -> Result<TokenStream, Diagnostic> {
    let (tree, own) = (parsed.tree, &parsed.tree.nodes[node]);
    let form = parsed.source.form(own);
    let (text, at, end) = (tree.token(node), offset(own.token.start), offset(own.span.end));
    let rust_only = |what: &str, span: monk_syntax::span::Span| {
        let quoted = excerpt(span.of(tree.text));
        let message = format!(
            "`{quoted}` is {what}, which only Rust has, so `ast!` cannot put it in a tree; \
             splice its value in with `{{ … }}`, or use a variable or a function, and supply it when evaluating"
        );
        Err(Diagnostic::new(span, message))
    };
    let (name, is_raw) = text.strip_prefix("r#").map_or((text, false), |name| (name, true));
    let name_at = offset(own.token.start + 2 * u32::from(is_raw));
    let is_reserved = matches!(name, "true" | "false")
        || parsed.operators.ladder.table().word(name, Position::Operand).is_some();
    Ok(match own.kind {
        NodeKind::Leaf(Leaf::Name) if is_reserved && !is_raw && text::is_name(name) => {
            let message = format!(
                "expected an operand, found the operator `{name}`; put an operand before it, or remove it"
            );
            return Err(Diagnostic::new(own.token, message));
        }
        NodeKind::Leaf(Leaf::Name) if is_reserved || !text::is_name(name) => {
            return rust_only("a name", own.token);
        }
        NodeKind::Leaf(Leaf::Name) => quote!(Name(#name, #name_at)),
        NodeKind::Leaf(Leaf::Bool(value)) => quote!(Bool(#value, #at)),
        NodeKind::Leaf(Leaf::Literal)
            if matches!(
                form,
                Form::Literal(
                    LiteralValue::Int { .. } | LiteralValue::Float { .. } | LiteralValue::Str(_)
                )
            ) =>
        {
            return literal(parsed, node);
        }
        NodeKind::Leaf(Leaf::Literal) => return rust_only("a kind of literal", own.token),
        NodeKind::Leaf(Leaf::Foreign) if is_splice(parsed, node) => quote!(Splice(#text, #at)),
        NodeKind::Leaf(Leaf::Foreign) => {
            return rust_only("a path, a closure, a macro call or the like", own.token);
        }
        NodeKind::Leaf(_) => TokenStream::new(),
        NodeKind::Field if text::is_name(name) && !matches!(form, Form::Await) => {
            quote!(Field(#name, #name_at))
        }
        // A `.` with no name has been reported.
        NodeKind::Field if text == "." => TokenStream::new(),
        NodeKind::Field => return rust_only("a kind of field", own.token),
        NodeKind::Pattern(..) => {
            return text::refuse_pattern(own, parsed.operators.ladder.table())
                .map_or(Ok(TokenStream::new()), Err);
        }
        NodeKind::Conditional => quote!(Conditional(#at)),
        NodeKind::Index => quote!(Index(#at, #end)),
        NodeKind::Call(count) => {
            let count = offset(count);
            quote!(Call(#count, #at, #end))
        }
        NodeKind::Struct(_) => return rust_only("a struct literal", own.span),
        NodeKind::Tuple(_) => return rust_only("a tuple", own.span),
        NodeKind::Array(count) => {
            let count = offset(count);
            quote!(Array(#count, #at, #end))
        }
        NodeKind::Infix(Op { meaning: Meaning::Assign(_), .. })
            if matches!(tree.nodes[tree.pair(node)[0]].kind, NodeKind::Array(_)) =>
        {
            return rust_only("an assignment to an array", own.span);
        }
        NodeKind::Construct(_) => return rust_only("control flow", own.span),
        NodeKind::Prefix(op) | NodeKind::Infix(op) | NodeKind::Postfix(op)
            if !is_on_ladder(parsed, op, text) =>
        {
            return rust_only("an operator", own.token);
        }
        NodeKind::Prefix(_) => quote!(Prefix(#text, #at)),
        NodeKind::Infix(_) => quote!(Infix(#text, #at)),
        NodeKind::Postfix(_) => quote!(Postfix(#text, #at)),
    })
}

/// Rust's additions and the operators of a forwarded fragment may not be.
fn is_on_ladder(parsed: Parsed<'_>, op: Op, symbol: &str) -> bool {
    let position = if op.fixity == monk_syntax::ladder::Fixity::Prefix {
        Position::Operand
    } else {
        Position::Operator
    };
    let table = parsed.operators.ladder.table();
    let listed = table.declared(symbol, position).or_else(|| table.membership(symbol));
    let is_same = |listed: Op| {
        listed.meaning == op.meaning && listed.fixity.is_infix() == op.fixity.is_infix()
    };
    matches!(op.meaning, Meaning::Mistake(_)) || listed.is_some_and(is_same)
}

/// Read by the run-time lexer, so that `ast!` and parsing cannot disagree.
fn literal(parsed: Parsed<'_>, node: usize) -> Result<TokenStream, Diagnostic> {
    let (tree, span) = (parsed.tree, parsed.tree.nodes[node].token);
    let next = tree.nodes.get(node + 1).and_then(|next| next.kind.meaning());
    let minus = if next == Some(Meaning::Unary(UnaryOp::Neg)) { "-" } else { "" };
    let (text, at) = (tree.token(node), offset(span.start));
    let nodes = text::parse(&[minus, text].concat(), Table::monk())
        .map_err(|error| Diagnostic { span, ..error })?;
    Ok(match nodes.first().map(|first| first.kind) {
        Some(NodeKind::Leaf(Leaf::Int(value))) => {
            let value = Literal::u64_unsuffixed(value);
            quote!(Int(#value, #text, #at))
        }
        Some(NodeKind::Leaf(Leaf::Float(value))) => {
            let value = number(&format!("{value:?}"), proc_macro2::Span::call_site()).into_stream();
            quote!(Float(#value, #text, #at))
        }
        _ => quote!(Str(#text, #at)),
    })
}
