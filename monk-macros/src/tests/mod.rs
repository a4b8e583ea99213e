//! Tests of the expansions as tokens. What they do when compiled is tested in `monk-expr`.

mod any_input;
mod expansions;
mod folding;
mod gradients;
mod grouping;
mod imports;
mod limits;
mod robustness;

use crate::MACROS;
use proc_macro2::TokenStream;
use proptest::test_runner::{Config, RngSeed};
use quote::quote;

fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(2026), failure_persistence: None, ..Config::default() }
}

fn tokens(text: &str) -> TokenStream {
    text.parse().unwrap_or_else(|_| panic!("`{text}` is not Rust's tokens"))
}

fn expand_tokens(name: &str, input: &TokenStream) -> TokenStream {
    monk_pipeline::run(MACROS, name, quote!(monk #input))
}

fn expand(name: &str, input: &str) -> TokenStream {
    expand_tokens(name, &tokens(input))
}

fn is_refusal(expansion: &TokenStream) -> bool {
    expansion.to_string().contains("compile_error")
}

/// Tokens as text without spaces, which only differ by how they were made.
fn squeezed(tokens: &TokenStream) -> String {
    tokens.to_string().replace(' ', "")
}
