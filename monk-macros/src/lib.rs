//! The procedural macros behind [`monk-expr`](https://docs.rs/monk-expr). Depend on that instead.
//!
//! `monk-pipeline` is all that `monk!` needs, and each folder of `features` adds macros to it. This
//! file is the one list of them. Each takes the `$crate` of its wrapper in `monk-expr` as its first token.
//!
//! The fuzzer includes this file as a module, with no entry points. `cfg(proc_macro)` would say that
//! too, but rust-analyzer does not set it, and would then see no macros.

pub(crate) mod features;
#[cfg(test)]
mod tests;

use features::formula;
use monk_pipeline::Kind::Other;
use monk_pipeline::Macro;
#[cfg(not(in_fuzzer))]
use proc_macro::TokenStream;
#[cfg(feature = "all")]
use {
    features::modes::{InMode, Mode},
    features::whole::{OnWholeNumbers, Whole},
    features::{angle, ast, constant, explain, ladder, steps, verify},
    monk_pipeline::Kind::Expression,
    monk_pipeline::Prefix::{Always, UnlessOperator},
};

macro_rules! macros {
    ($($name:ident => $kind:expr;)+) => {
        pub(crate) static MACROS: &[Macro] = &[$(Macro { name: stringify!($name), kind: $kind }),+];
        $(
            #[cfg(not(in_fuzzer))]
            #[doc(hidden)]
            #[proc_macro]
            pub fn $name(input: TokenStream) -> TokenStream {
                monk_pipeline::run(MACROS, stringify!($name), input.into()).into()
            }
        )+
    };
}

#[cfg(not(feature = "all"))]
macros! {
    formula  => Other(formula::expand);
    tabulate => Other(formula::tabulate);
}

#[cfg(feature = "all")]
macros! {
    monk       => Expression(Always, || Box::new(monk_pipeline::Monk));
    ast        => Expression(Always, || Box::new(ast::Ast));
    checked    => Expression(Always, || Box::new(InMode::new(Mode::Checked)));
    wrapping   => Expression(Always, || Box::new(InMode::new(Mode::Wrapping)));
    saturating => Expression(Always, || Box::new(InMode::new(Mode::Saturating)));
    exact      => Expression(UnlessOperator, || Box::new(OnWholeNumbers::new(Whole::Exact)));
    proven     => Expression(UnlessOperator, || Box::new(OnWholeNumbers::new(Whole::Proven)));
    constant   => Expression(Always, || Box::new(constant::Constant));
    steps      => Expression(Always, || Box::new(steps::Steps));
    explain    => Expression(Always, || Box::new(explain::Explain));
    verify     => Expression(UnlessOperator, || Box::new(verify::Verify::default()));
    formula    => Other(formula::expand);
    tabulate   => Other(formula::tabulate);
    angle      => Other(angle::rewrite);
    ladder     => Other(ladder::declare);
    on_ladder  => Other(ladder::invoke);
}

#[allow(missing_docs, reason = "rustdoc would add them to those of its re-export")]
#[cfg(all(feature = "all", not(in_fuzzer)))]
#[proc_macro_attribute]
pub fn mode(arguments: TokenStream, item: TokenStream) -> TokenStream {
    features::attribute::expand(MACROS, arguments.into(), item.into()).into()
}

/// What `mode` puts after the attributes of an item that may have a mode of its own.
#[doc(hidden)]
#[cfg(all(feature = "all", not(in_fuzzer)))]
#[proc_macro_attribute]
pub fn inherited_mode(arguments: TokenStream, item: TokenStream) -> TokenStream {
    features::attribute::expand_inherited(MACROS, arguments.into(), item.into()).into()
}
