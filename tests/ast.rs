//! `ast!` and `Expr`: trees, from tokens or from text.

mod common;

mod ast {
    mod conditionals;
    mod derivative;
    mod splices;
    mod text;
    mod trees;
    mod typed;
}
