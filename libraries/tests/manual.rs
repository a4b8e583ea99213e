//! What docs/building.md offers to paste is what these tests run.

#[test]
fn each_library_on_the_page_is_shown_by_tested_code() {
    let squeezed = |text: &str| text.split_whitespace().collect::<String>();
    let tested = squeezed(concat!(
        include_str!("cranelift.rs"),
        include_str!("polars.rs"),
        include_str!("sea_query.rs"),
        include_str!("good_lp.rs"),
        include_str!("sqlite.rs"),
        include_str!("../src/lib.rs")
    ));
    let page = include_str!("../../docs/building.md").replace("\r\n", "\n");
    let blocks: Vec<_> = page
        .split("```rust,ignore\n")
        .skip(1)
        .map(|rest| rest.split("```").next().unwrap())
        .collect();
    assert!(blocks.len() >= 4);
    for paragraph in blocks.iter().flat_map(|block| block.split("\n\n")) {
        assert!(tested.contains(&squeezed(paragraph)), "{paragraph}");
    }
}
