//! Any tokens give valid Rust or an error, and never a panic. The fuzzer includes this file too.

use crate::MACROS;
use crate::features::attribute;
use monk_pipeline::{Kind, run};
use proc_macro2::{Delimiter, Group, TokenStream};
use quote::quote;

/// What a byte of input can stand for. Rust that passes through is whole and well-formed here,
/// since only rustc looks inside it. `«` and `»` delimit a forwarded fragment.
const VOCABULARY: &str = "a b x.0 .y .0 .await 0 1 2 7 255u8 -128i8 1.5 1e300 2f32 1usize 'c' true \"s\" \
    340282366920938463463374607431768211455 sqrt floor pow abs max ln not is and or as_u8 as_f32 as_usize as_V<u8> \
    + - * / % << >> < > <= >= == != = += <<= |= & ^ && || ! ~ ? .. ..= , ; : ** ++ === @ &mut \
    m::f::<A,B> <T>::C m![1] {a} (|x|x+1) P{x:a} if_a{1}else{2} ( ( ) ) [ ] « » \
    if_a{a+1}else{b*2} if_let_Some(y)=a_and_b{y}else{let_z=a+1;z} match_a{0=>b+1,n_if_n>1=>{n*2}} \
    loop{break_a+1} 'l:{a-1} return break continue .pow(2) .abs() .sum::<u8>() u8::pow unsafe{a*b} \
    mod let_a= let_mut_b= let_(a,b)= let else else{return_a} for_a_in_b{a+=a} while_a<b{a*=2} const_K:u8=1; #[a]let_c=1; fn_f(){} pi sin";

/// Balanced tokens for any bytes.
pub fn tokens_from(bytes: &[u8]) -> TokenStream {
    let words: Vec<_> = VOCABULARY.split(' ').collect();
    let mut open = vec![(Delimiter::None, TokenStream::new())];
    let closers = std::iter::repeat_n(")", bytes.len());
    for word in bytes.iter().map(|&byte| words[usize::from(byte) % words.len()]).chain(closers) {
        let tokens = match word {
            "(" | "[" | "«" => {
                let delimiter = [Delimiter::Parenthesis, Delimiter::Bracket, Delimiter::None];
                open.push((
                    delimiter[usize::from(word != "(") + usize::from(word == "«")],
                    TokenStream::new(),
                ));
                continue;
            }
            ")" | "]" | "»" if open.len() == 1 => continue,
            ")" | "]" | "»" => match open.pop().unwrap() {
                // rustc forwards only what it has parsed.
                (Delimiter::None, inner) if syn::parse2::<syn::Expr>(inner.clone()).is_err() => {
                    continue;
                }
                (delimiter, inner) => {
                    std::iter::once(proc_macro2::TokenTree::from(Group::new(delimiter, inner)))
                        .collect()
                }
            },
            _ => word.replace('_', " ").parse::<TokenStream>().unwrap(),
        };
        open.last_mut().unwrap().1.extend(tokens);
    }
    open.pop().unwrap().1
}

/// Runs every macro on `input`, and gives the expansions of those that take an expression.
pub fn expand_all(input: &TokenStream) -> Vec<(&'static str, TokenStream)> {
    run(MACROS, "angle", quote!(monk monk!< #input >));
    run(MACROS, "ladder", quote!(monk calc { #input }));
    run(MACROS, "ladder", quote!(monk pub calc(#input) -> #input { left "+"; }));
    run(
        MACROS,
        "ladder",
        quote!(monk pub calc -> T { left "+" => |a, b| #input, "-" => |#input| a; }),
    );
    attribute::expand(MACROS, quote!(checked), quote!(fn f() -> Option<u8> { #input }));
    attribute::expand(MACROS, quote!(wrapping), quote!(mod m { #input }));
    attribute::expand(MACROS, input.clone(), input.clone());
    attribute::expand_inherited(MACROS, quote!(saturating), input.clone());
    run(MACROS, "tabulate", quote!(monk #input));
    run(MACROS, "formula", quote!(monk T: #input));
    run(MACROS, "formula", quote!(monk gradient: #input));
    run(MACROS, "formula", quote!(monk gradient: |a, [b]| #input));
    run(MACROS, "formula", quote!(monk gradient T: |#input| 1));
    // What the macro of a ladder with a `->` passes on, with an action of each kind.
    let with_actions = quote! {
        "from monk; \"+\" => f, \"not\" => f; names => f; literals => |n: f64| n; calls => f; if => f;"
        [[() () () { (a, b) => a }] (.not) () () () (f)] [] [1]
    };
    let macros = MACROS.iter().filter(|known| matches!(known.kind, Kind::Expression(..)));
    let formulas = [
        ("formula", quote!()),
        ("formula", quote!(const f32:)),
        ("formula", quote!(any T:)),
        ("formula", quote!(gradient: |p, [q]| let r = p * q;)),
        ("tabulate", quote!(|a, b|)),
    ];
    let calls = macros.map(|known| (known.name, quote!())).chain(formulas);
    let prefixes = [quote!(), quote!(checked:), quote!(explain:), quote!(exact:)];
    let calls = calls.chain(prefixes.map(|prefix| ("on_ladder", quote!(#with_actions #prefix))));
    calls.map(|(name, start)| (name, run(MACROS, name, quote!(monk #start #input)))).collect()
}

pub fn check(input: &TokenStream) {
    // A `||` can start a closure, whose body is then whatever follows.
    let may_pass_through = input.to_string().contains("||");
    for (name, expansion) in expand_all(input) {
        let is_valid = syn::parse2::<syn::Expr>(expansion.clone()).is_ok();
        let is_error = expansion.to_string().contains("compile_error");
        assert!(
            is_valid || is_error || may_pass_through && has_closure(&expansion),
            "{name}!({input}) gave {expansion}"
        );
    }
}

/// Whether a `||` stands first in its brackets, or after other punctuation or a keyword.
fn has_closure(tokens: &TokenStream) -> bool {
    let text = format!("({tokens}");
    text.match_indices("||").any(|(at, _)| {
        text[..at].trim_end().ends_with(['(', '[', '{', ',', '&', '=', ':', '.', ';'])
            || ["mut ", "return ", "break ", "=> "].iter().any(|word| text[..at].ends_with(word))
    })
}
