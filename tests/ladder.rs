//! `ladder!` and `Ladder`.

mod common;

mod ladder {
    mod building;
    mod declaring;
}
