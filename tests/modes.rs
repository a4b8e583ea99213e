//! `checked!`, `wrapping!` and `saturating!`.

mod common;

mod modes {
    mod operators;
    mod reach;
    mod receivers;
    mod temporaries;
    mod totals;
}
