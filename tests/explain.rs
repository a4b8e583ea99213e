//! `steps!`, `explain!`, and `verify!`, which builds on that.

mod explain {
    mod steps;
    mod verify;
    mod verify_as_assert;
}
