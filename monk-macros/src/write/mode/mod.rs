//! `checked!`, `wrapping!`, `saturating!` and the bodies of functions under `#[mode]`.
//!
//! An operation becomes `__monk::add(a, b).wrapping()`. What it calls is in `monk_runtime::mode`.

mod assignment;
mod cast;
mod exit;
mod method;
mod operators;
mod question;
mod writer;

use super::context::Context;
use super::walk::walk;
use crate::output::Mode;
use proc_macro2::TokenStream;
pub use writer::ModeWriter;

pub fn write(context: &Context<'_>, mode: Mode) -> TokenStream {
    let mut writer = ModeWriter::new(context, mode);
    let code = walk(context, &mut writer);
    writer.exit.around(code).into_stream()
}
