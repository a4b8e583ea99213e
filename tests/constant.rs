//! Folding and `constant!`. `monk-math` has its own tests.

mod constant {

    mod folding;
}
