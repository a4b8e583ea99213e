//! The promise, with syn's parser as the oracle: what both accept groups alike.

use super::{expand_tokens, is_refusal, seeded, tokens};
use proc_macro2::{Delimiter, Group, TokenStream};
use proptest::prelude::*;
use proptest::sample::select;
use quote::quote;
use syn::Expr;
use syn::visit_mut::{VisitMut, visit_expr_mut};

const INFIX: [&str; 29] = [
    "||", "&&", "|", "^", "&", "==", "!=", "<", ">", "<=", ">=", "<<", ">>", "+", "-", "*", "/",
    "%", "=", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "<<=", ">>=",
];

struct Unparenthesize;

impl VisitMut for Unparenthesize {
    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        while let Expr::Paren(inner) = expr {
            *expr = (*inner.expr).clone();
        }
        visit_expr_mut(self, expr);
    }
}

fn tree(tokens: &TokenStream) -> Option<Expr> {
    let mut expr = syn::parse2(tokens.clone()).ok()?;
    Unparenthesize.visit_expr_mut(&mut expr);
    Some(expr)
}

/// Whether both accept `text`. Forwarded as an `$e:expr`, it must group alike too.
fn check(text: &str) -> bool {
    let input = tokens(text);
    let Some(expected) = tree(&input) else { return false };
    let fragment = Group::new(Delimiter::None, input.clone());
    let [direct, forwarded] = [input, quote!(#fragment)].map(|input| expand_tokens("monk", &input));
    assert!(
        is_refusal(&direct) || tree(&direct).as_ref() == Some(&expected),
        "{text} became {direct}"
    );
    let is_about_assignment = forwarded.to_string().contains("assign");
    assert!(
        is_about_assignment || tree(&forwarded) == Some(expected),
        "{text}, forwarded, became {forwarded}"
    );
    !is_refusal(&direct)
}

#[test]
fn every_pair_of_operators_groups_as_in_rust_or_is_refused() {
    let is_bitwise = |op| ["|", "^", "&"].contains(&op);
    let is_comparison = |op| ["==", "!=", "<", ">", "<=", ">="].contains(&op);
    for (first, second) in
        INFIX.iter().flat_map(|first| INFIX.iter().map(move |second| (*first, *second)))
    {
        let is_ambiguous = is_bitwise(first) && is_comparison(second)
            || is_comparison(first) && is_bitwise(second);
        let is_refused = is_ambiguous
            || is_comparison(first) && is_comparison(second)
            || INFIX[18..].contains(&second);
        assert_eq!(
            check(&format!("a {first} b {second} c")),
            !is_refused,
            "a {first} b {second} c"
        );
    }
}

fn expressions() -> impl Strategy<Value = String> {
    let leaves = ["a", "b", "m::f::<A, B>", "<T as U>::C", "m![a + b]", "{ a + b }", "\"s\"", "()"];
    select(leaves.to_vec()).prop_map(String::from).prop_recursive(5, 16, 2, |inner| {
        let unary = [
            "-@", "!@", "* @", "&@", "&mut @", "(@)", "@ as u8", "@ as V<u8>", "@ as *const T", "@?", "@.await", "@.f", "@.g::<u8>()", "(@,)", "v[@..]", "(..=@)",
            "f(|x, y: M<A, B>| @, a)",
        ];
        let binary = ["@[@]", "f(@, @)", "(@, @)", "[@; @]", "(@..@)", "P { x: @, y, ..@ }"];
        let fill = |shape: &str, parts: &[String]| parts.iter().fold(shape.to_owned(), |text, part| text.replacen('@', part, 1));
        prop_oneof![
            6 => (inner.clone(), select(&INFIX[..20]), inner.clone()).prop_map(|(a, op, b)| format!("{a} {op} {b}")),
            4 => (select(unary.to_vec()), inner.clone()).prop_map(move |(shape, a)| fill(shape, &[a])),
            1 => (select(binary.to_vec()), inner.clone(), inner).prop_map(move |(shape, a, b)| fill(shape, &[a, b])),
        ]
    })
}

#[test]
fn random_expressions_group_as_in_rust() {
    let accepted = std::cell::Cell::new(0);
    let outcome =
        proptest::test_runner::TestRunner::new(seeded(5000)).run(&expressions(), |text| {
            accepted.set(accepted.get() + usize::from(check(&text)));
            Ok(())
        });
    outcome.unwrap();
    assert!(accepted.get() > 2500, "only {} were accepted", accepted.get());
}
