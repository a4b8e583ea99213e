//! `#[mode]`.

mod attribute {
    mod items;
    mod no_way_out;
}
