//! `ladder!` and `Ladder`.

mod common;

mod ladder {
    mod actions;
    mod building;
    mod declaring;
    mod files;
    mod from_text;
}
