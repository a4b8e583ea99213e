//! `ladder!` and `Ladder`.

mod common;

mod ladder {
    mod actions;
    mod building;
    mod declaring;
    mod embedded;
    mod files;
    mod from_text;
    mod own_text;
    mod patterns;
    mod users_rust;
}
