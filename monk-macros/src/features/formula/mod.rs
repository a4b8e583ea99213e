//! `formula!` and `tabulate!`: the calculator's ladder, in floats.
//!
//! `formula!(9 / 5 * c + sqrt(x^2))` becomes this, where `__monk` is a module of `monk_runtime::formula`:
//!
//! ```text
//! (1.8f64 * __monk::read(&c)) + __monk::sqrt(__monk::square(__monk::read(&x)))
//! ```
//!
//! `part` says what each node is, and what its parent wants of it. The later stages go by that.

mod check;
mod fold;
mod function;
mod operators;
mod parameters;
mod part;
mod precision;
mod statements;
mod table;
mod target;
mod write;

pub use table::tabulate;

use monk_pipeline::Call;
use monk_pipeline::errors::Error;
use monk_pipeline::read::Lexeme;
use monk_syntax::light::both;
use precision::Precision;
use proc_macro2::TokenStream;
use quote::quote;
use target::Formula;

pub fn expand(call: Call<'_>, input: &[Lexeme]) -> TokenStream {
    let (precision, input) = match Precision::split_off(input) {
        Ok(split) => split,
        Err(error) => return error.into_compile_error(),
    };
    let formula = Formula::new(&precision, None).expand(call, input);
    let Precision::Generic(type_) = &precision else { return formula };
    let message = "a formula in a type other than `f64` and `f32` needs the `num-traits` feature of `monk-expr`, with `std` or `libm`";
    let [first, last] = both([&type_[0], &type_[type_.len() - 1]], |tree| tree.span());
    let (root, error) = (call.root, Error::between(first, last, message).into_compile_error());
    quote!(#root::__private::formula::if_any_float!({ #formula } { #error }))
}
