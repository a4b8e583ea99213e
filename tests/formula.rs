//! `formula!` and `tabulate!`.

mod common;

mod formula {
    mod accuracy;
    mod agreement;
    mod any;
    mod dual;
    mod gradient;
    mod on_paper;
    mod random_gradients;
    mod statements;
    mod tables;
    mod types;
}
