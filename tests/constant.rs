//! Folding, `constant!` and the math that they use.

mod constant {
    mod accuracy;
    mod folding;
}
