//! `formula!` and `tabulate!`.

mod common;

mod formula {
    mod agreement;
    mod on_paper;
    mod tables;
    mod types;
}
