//! A value on its way into a variable.

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::quote;

pub struct Step {
    /// The node whose value it is.
    pub node: usize,
    pub attributes: Vec<TokenTree>,
    /// `None` if the value is only run.
    pub name: Option<Ident>,
    pub is_mutable: bool,
    pub ends_temporaries: bool,
    /// Empty if later steps assign to the variable.
    pub value: Vec<TokenTree>,
}

impl Step {
    pub fn new(
        node: usize,
        name: Option<Ident>,
        value: impl IntoIterator<Item = TokenTree>,
    ) -> Self {
        let (attributes, value) = (Vec::new(), value.into_iter().collect());
        Self { node, attributes, name, is_mutable: false, ends_temporaries: false, value }
    }

    /// `name = value,` for a tuple, where the variable has been declared.
    pub fn into_element(self) -> TokenStream {
        let (name, value) = (self.name.iter(), &self.value);
        match self.ends_temporaries {
            _ if value.is_empty() => TokenStream::new(),
            true => quote!({ #(#name =)* #(#value)*; },),
            false => quote!(#(#name =)* #(#value)*,),
        }
    }
}
