//! `monk!` itself.

mod monk {
    mod contexts;
    mod operands;
    mod operators;
    mod precedence;
}
