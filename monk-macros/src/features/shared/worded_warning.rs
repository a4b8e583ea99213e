//! A warning whose words are not fixed, and so cannot be with the others in `monk-expr`.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};

/// A warning that quotes the user's code. It declares its own macro, so it needs a block to stand in.
pub struct WordedWarning {
    /// That of the macro, which rustc shows.
    pub name: &'static str,
    pub note: String,
    pub span: Span,
}

impl WordedWarning {
    pub fn statement(&self) -> TokenStream {
        let span = Span::call_site().located_at(self.span);
        let (name, note) = (Ident::new(self.name, span), &self.note);
        let call = quote_spanned!(span=> #name!(););
        quote!({
            #[deprecated(note = #note)]
            macro_rules! #name { () => {} }
            #call
        })
    }

    /// The same for code that a release took in silence, which must still build if it denies
    /// `warnings` as a whole.
    pub fn lenient_statement(&self) -> TokenStream {
        let statement = self.statement();
        quote!(#[warn(warnings)] let () = #statement;)
    }
}
