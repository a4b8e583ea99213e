//! What a gradient's expansion looks like. What it computes is tested in `monk-expr`.

use super::{expand, is_refusal, squeezed};
use proc_macro2::TokenTree;
use syn::visit_mut::{self, VisitMut};

/// The text of each operation and each call of a function.
#[derive(Default)]
struct Operations(Vec<String>);

impl VisitMut for Operations {
    fn visit_expr_mut(&mut self, expression: &mut syn::Expr) {
        if matches!(expression, syn::Expr::Binary(_) | syn::Expr::Call(_)) {
            self.0.push(squeezed(&quote::quote!(#expression)));
        }
        visit_mut::visit_expr_mut(self, expression);
    }
}

#[test]
fn a_small_gradient_has_no_idle_arithmetic_and_computes_nothing_twice() {
    for body in [
        "(1 - x)^2 + 100 * (y - x^2)^2",
        "[x * cos(y), x * sin(y)]",
        "exp(x * y) / (2 + exp(x * y))",
        "x + y - 3 * floor(x) + x^1",
        "let r = hypot(x, y); atan2(y, r) + ln(r) + tanh(r)",
        "x^y + x^2.5 + sqrt(max(x, y))",
    ] {
        let mut operations = Operations::default();
        operations.visit_expr_mut(
            &mut syn::parse2(expand("formula", &format!("gradient: |x, y| {body}"))).unwrap(),
        );
        let Operations(operations) = operations;
        assert!(operations.len() > 3, "{body}");
        for (at, operation) in operations.iter().enumerate() {
            let is_idle =
                ["1.0f64*", "0.0f64*", "0.0f64+"].iter().any(|start| operation.starts_with(start))
                    || ["*1.0f64", "/1.0f64", "*0.0f64", "+0.0f64", "-0.0f64"]
                        .iter()
                        .any(|end| operation.ends_with(end));
            assert!(!is_idle && !operations[..at].contains(operation), "{operation} in {body}");
        }
    }
}

/// rustc overflows its stack on a few thousand `let`s in one block.
#[test]
fn an_expansion_grows_in_proportion_and_adds_few_lets() {
    let [short, long] = [100, 200].map(|count| {
        let lets = "let v = if v > 0 { sin(v) * x } else { y } + v / z; ".repeat(count);
        let expansion = expand("formula", &format!("gradient: |x, y, z| let v = x; {lets} v"));
        assert!(!is_refusal(&expansion));
        expansion
    });
    assert!(long.to_string().len() < short.to_string().len() * 21 / 10);
    let body = [(); 2].into_iter().fold(long, |outer, ()| match outer.into_iter().last() {
        Some(TokenTree::Group(braces)) => braces.stream(),
        _ => panic!("a closure in a block ends in two blocks"),
    });
    assert_eq!(body.into_iter().filter(|tree| tree.to_string() == "let").count(), 201 + 1);
}
