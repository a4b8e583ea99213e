//! The manual. Its page on the language is this crate's front page.
//!
//! This module is only in the documentation.

macro_rules! pages {
    ($($name:ident $file:literal $summary:literal)+) => {$(
        #[doc = concat!($summary, "\n\n", include_str!("links.md"))]
        #[doc = include_str!($file)]
        pub mod $name {}
    )+};
}

pages! {
    on_paper "../docs/formulas.md" "Float formulas as on paper."
    tables "../docs/tables.md" "Arrays of a formula's values, computed while compiling."
    derivatives "../docs/derivatives.md" "A formula's gradient, written while compiling."
    whole_numbers "../docs/exact.md" "Integer arithmetic that cannot overflow on the way."
    modes "../docs/modes.md" "Checked, wrapping and saturating arithmetic."
    constants "../docs/constants.md" "What is computed while compiling, and the built-in functions."
    const_math "../docs/math.md" "`sin`, `exp` and the rest in a `const fn`."
    formulas "../docs/trees.md" "Formulas from text: parsing, evaluating, compiling and storing them."
    rules "../docs/rules.md" "Conditions from a config file, on JSON or on your own structs."
    ladders "../docs/ladders.md" "Operators and levels of your own."
    tutorial "../docs/tutorial.md" "From an empty crate to a small language, in fifteen minutes."
    languages "../docs/languages.md" "A parser and a macro for a language of your own."
    building "../docs/building.md" "The trees of polars, sea-query, cranelift and the like."
    explaining "../docs/explain.md" "Seeing how an expression is grouped and evaluated."
    command "../docs/command.md" "`monk-explain`, which shows how text is parsed."
    errors "../docs/errors.md" "Each common message, its cause and its fix."
    performance "../docs/performance.md" "Every measured figure, and how to repeat it."
}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;

#[cfg(doctest)]
#[doc = include_str!("../docs/lessons/10-ranges.md")]
struct LessonOnRanges;
