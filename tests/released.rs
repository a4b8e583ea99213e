//! What earlier releases compiled, and crates that depend on this one.

mod released {
    mod corners;
    mod downstream;
}
