//! `exact!` and `proven!`.

mod common;
#[path = "data/whole_oracle.rs"]
mod oracle;

mod whole {
    mod arithmetic;
    mod constants;
    mod exact;
    mod fixes;
}
