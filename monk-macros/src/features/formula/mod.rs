//! `formula!` and `tabulate!`: the calculator's ladder, in floats.
//!
//! `formula!(9 / 5 * c + sqrt(x^2))` becomes this, where `__monk` is a module of `monk_runtime::formula`:
//!
//! ```text
//! (1.8f64 * __monk::read(&c)) + __monk::sqrt(__monk::square(__monk::read(&x)))
//! ```
//!
//! The core reads and parses the input. From there on a formula has a tree of its own, in `tree`:
//!
//! ```text
//! shared tree ─ build ─ Formula ─ fold ─ (gradient) ─ write ─ Rust
//! ```

mod build;
mod fold;
mod gradient;
mod operation;
mod operators;
mod precision;
mod read;
mod settings;
mod table;
mod target;
mod tree;
mod write;

pub use table::tabulate;

use monk_pipeline::Call;
use monk_pipeline::errors::Error;
use monk_pipeline::read::Lexeme;
use precision::{Precision, Prefix};
use proc_macro2::TokenStream;
use quote::quote;
use settings::Purpose;

pub fn expand(call: Call<'_>, input: &[Lexeme]) -> TokenStream {
    formula(call, input).unwrap_or_else(Error::into_compile_error)
}

fn formula(call: Call<'_>, input: &[Lexeme]) -> Result<TokenStream, Error> {
    let (Prefix { precision, is_gradient }, input) = Prefix::split_off(input)?;
    let formula = if is_gradient {
        let (parameters, body) = gradient::split_off_parameters(input, &precision)?;
        target::expand(call, &precision, Purpose::Gradient(&parameters), &body)
    } else {
        target::expand(call, &precision, Purpose::Value, input)
    };
    let Precision::Generic(type_) = &precision else { return Ok(formula) };
    let message = "a formula in a type other than `f64` and `f32` needs the `num-traits` feature of `monk-expr`, with `std` or `libm`; for a type that is no `Float`, put `any` before it";
    let error = Error::between(type_[0].span(), type_[type_.len() - 1].span(), message);
    let (root, error) = (call.root, error.into_compile_error());
    Ok(quote!(#root::__private::formula::if_any_float!({ #formula } { #error })))
}
