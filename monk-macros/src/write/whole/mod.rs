//! `exact!` and `proven!`.
//!
//! An operation becomes `__whole::add(a, b, site)`. What it calls is in `monk_runtime::whole`.

mod abbreviation;
mod advice;
mod claim;
mod names;
mod operand;
mod writer;

use super::context::Context;
use super::walk::walk;
use crate::output::Whole;
use proc_macro2::TokenStream;
use writer::WholeWriter;

pub fn write(context: &Context<'_>, whole: Whole) -> TokenStream {
    let mut writer = WholeWriter::new(context, whole);
    let code = walk(context, &mut writer);
    writer.checked.exit.around(code).into_stream()
}
