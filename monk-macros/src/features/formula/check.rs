//! What a formula refuses: habits from paper, and whatever would silently mean something else.

use super::part::{Kind, Part, Sort, Wanted, bare_name};
use monk_pipeline::Parsed;
use monk_pipeline::primitive::Type;
use monk_pipeline::read::{CastTarget, Form, Source};
use monk_syntax::diagnostic::{Diagnostic, excerpt};
use monk_syntax::light::both;
use monk_syntax::meaning::{BinaryOp, Meaning, UnaryOp};
use monk_syntax::token::Leaf;
use monk_syntax::tree::{NodeKind, Tree};
use proc_macro2::{Delimiter, TokenTree};
use std::borrow::Cow;

struct Checker<'a> {
    tree: Tree<'a>,
    source: &'a Source,
    parts: &'a [Part],
}

pub fn check(
    Parsed { tree, source, .. }: Parsed<'_>,
    parts: &[Part],
    errors: &mut Vec<Diagnostic>,
) {
    let checker = Checker { tree, source, parts };
    for node in 0..tree.nodes.len() {
        let span = tree.nodes[node].span;
        if let Some(error) = checker.missing_product(node) {
            // The parser has noticed this too, before it had read what is in the brackets.
            errors.retain(|parsers| parsers.span.start != span.start);
            errors.push(error);
        } else if let Some(error) = checker.fault(node).or_else(|| checker.wrong_sort(node)) {
            // An error inside it says more.
            let is_inside =
                |other: &Diagnostic| (span.start..=span.end).contains(&other.span.start);
            errors.extend((!errors.iter().any(is_inside)).then_some(error));
        }
    }
}

impl<'a> Checker<'a> {
    /// A node as it is written, with its parentheses.
    fn quote(&self, node: usize) -> Cow<'a, str> {
        excerpt(self.tree.nodes[node].outer.of(self.tree.text))
    }

    /// `2(a + b)`, `pi(r)` or `(a + 1)(b)`
    fn missing_product(&self, call: usize) -> Option<Diagnostic> {
        let own = &self.tree.nodes[call];
        let NodeKind::Call(_) = own.kind else { return None };
        let callee = self.tree.callee(call);
        let is_number = self.parts[callee].sort == Sort::Number
            || self.tree.nodes[callee].kind == NodeKind::Leaf(Leaf::Literal);
        is_number.then(|| {
            let brackets = excerpt(&self.tree.text[own.token.start as usize..own.span.end as usize]);
            let factor = self.quote(callee);
            let message = format!("expected an operator after `{factor}`, found `(`; to multiply, write `{factor} * {brackets}`");
            Diagnostic::new(own.span, message)
        })
    }

    fn fault(&self, node: usize) -> Option<Diagnostic> {
        let (tree, own) = (self.tree, &self.tree.nodes[node]);
        let message = match own.kind.meaning() {
            Some(Meaning::Custom) if tree.token(node) == "**" => {
                let [a, b] = both(tree.pair(node), |operand| self.quote(operand));
                let power = format!("a formula has no `**`; for a power write `{a} ^ {b}`");
                match self.parts[node - 1].sort {
                    Sort::Number => power,
                    _ => format!("{power}, and to multiply by what `{b}` points to, `{a} * *{b}`"),
                }
            }
            Some(Meaning::Binary(BinaryOp::BitXor) | Meaning::Assign(Some(BinaryOp::BitXor))) => {
                let text = excerpt(tree.source(node));
                format!("this part is plain Rust, where `^` is xor; for a power write `formula!({text})` there, and for xor `{{ {text} }}`")
            }
            Some(Meaning::Binary(_)) if self.parts[tree.pair(node)[0]].is_link => self.turning_chain(node)?,
            Some(Meaning::Unary(UnaryOp::Neg | UnaryOp::Not)) if self.parts[node].kind != Kind::Rust => self.sign_before_cast(node)?,
            Some(Meaning::Assign(_)) if self.parts[node].wanted != Wanted::AsWritten && node != tree.root() => {
                "a formula assigns only at its start, as in `y = …`; to compare, write `==`".into()
            }
            _ if matches!(self.source.form(own), Form::Closure) && has_xor(self.source.trees(own)) => {
                "a closure is plain Rust, where `^` is xor; for a power put its body in `formula!(…)`, and for xor in braces".into()
            }
            _ => return self.bad_call(node),
        };
        Some(Diagnostic::new(own.token, message))
    }

    /// `a < b > c`
    fn turning_chain(&self, node: usize) -> Option<String> {
        let [link, last] = self.tree.pair(node);
        let [first, second] = both([link, node], |node| self.tree.token(node));
        (first[..1] != second[..1]).then(|| {
            let [start, middle, last] = [link, link - 1, last].map(|node| self.quote(node));
            format!("comparisons chain only if they point one way; write `{start} and {middle} {second} {last}`")
        })
    }

    /// Rust takes `-x as u8` for `(-x) as u8`. Here the minus is looser, as it is than `^`.
    fn sign_before_cast(&self, node: usize) -> Option<String> {
        let cast = &self.tree.nodes[node - 1];
        let Form::Cast(target) = self.source.form(cast) else { return None };
        (!cast.grouped && !matches!(target, CastTarget::Primitive(Type::Float(_)))).then(|| {
            let (sign, operand, cast) = (self.tree.token(node), self.quote(node - 2), self.tree.token(node - 1));
            format!("this can be read in two ways; write `({sign}{operand}) {cast}` or `{sign}({operand} {cast})`")
        })
    }

    fn bad_call(&self, call: usize) -> Option<Diagnostic> {
        let (tree, own) = (self.tree, &self.tree.nodes[call]);
        let NodeKind::Call(count) = own.kind else { return None };
        let name = bare_name(tree, self.source, call)?;
        let message = match self.parts[call].kind {
            Kind::Function(function) if !function.takes(count as usize) => {
                let (wanted, given) =
                    (function.parameters(), if count == 1 { "argument" } else { "arguments" });
                format!(
                    "`{name}` does not take {count} {given}; write `{name}({})`, or `self::{name}(…)` for a function of your own",
                    wanted.join(", ")
                )
            }
            _ if name == "log" && count == 2 => {
                let [a, b] =
                    both([tree.start(call - 1) - 1, call - 1], |node| excerpt(tree.source(node)));
                format!(
                    "a formula has no `log`; for the logarithm of `{a}` to the base `{b}`, write `ln({a}) / ln({b})`"
                )
            }
            _ if name == "log" => {
                let x = if count == 1 { excerpt(tree.source(call - 1)) } else { "x".into() };
                format!(
                    "`log` is `ln` to some readers and `log10` to others; write `ln({x})` or `log10({x})`, or `self::log(…)` for a function of your own"
                )
            }
            _ => return None,
        };
        Some(Diagnostic::new(own.span, message))
    }

    fn wrong_sort(&self, node: usize) -> Option<Diagnostic> {
        let (Part { kind, sort, wanted, .. }, own) = (self.parts[node], &self.tree.nodes[node]);
        let text = || excerpt(self.tree.source(node));
        let message = match (wanted, sort) {
            _ if kind == Kind::Choice => return None,
            (Wanted::Number, Sort::Bool) => format!(
                "expected a number, and `{0}` is a `bool`; write `if {0} {{ 1 }} else {{ 0 }}`",
                text()
            ),
            (Wanted::Number, Sort::Other) if matches!(self.source.form(own), Form::Closure) => {
                "expected a number, found a closure; for an absolute value write `abs(…)`".into()
            }
            (Wanted::Number, Sort::Other)
                if own.kind.meaning() != Some(Meaning::Unary(UnaryOp::Ref)) =>
            {
                format!("a formula computes with numbers, and `{}` is not one", text())
            }
            (Wanted::Bool, Sort::Number) => format!(
                "expected a `bool`, and `{0}` is a number; compare it, as in `{0} != 0`",
                text()
            ),
            _ => return None,
        };
        Some(Diagnostic::new(own.span, message))
    }
}

/// Whether a `^` stands in `trees`, outside braces and macro calls.
fn has_xor(trees: &[TokenTree]) -> bool {
    let is = |tree: &TokenTree, symbol: char| matches!(tree, TokenTree::Punct(punct) if punct.as_char() == symbol);
    trees.iter().enumerate().any(|(at, tree)| match (tree, &trees[..at]) {
        (TokenTree::Group(_), [.., TokenTree::Ident(_), bang]) if is(bang, '!') => false,
        (TokenTree::Group(group), _) => {
            group.delimiter() != Delimiter::Brace && has_xor(&Vec::from_iter(group.stream()))
        }
        _ => is(tree, '^'),
    })
}
