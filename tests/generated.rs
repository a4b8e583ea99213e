//! Generated programs, which hold every macro to plain Rust and to `eval`.

mod common;

mod generated {
    mod ladders;
    mod large;
    mod order;
    mod patterns;
    mod places;
}
