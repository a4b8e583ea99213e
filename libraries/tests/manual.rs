//! What the docs offer to paste is what these tests run.

#[test]
fn each_library_in_the_docs_is_shown_by_tested_code() {
    let squeezed = |text: &str| text.split_whitespace().collect::<String>();
    let tested = squeezed(concat!(
        include_str!("ariadne.rs"),
        include_str!("cranelift.rs"),
        include_str!("levenberg_marquardt.rs"),
        include_str!("polars.rs"),
        include_str!("sea_query.rs"),
        include_str!("good_lp.rs"),
        include_str!("sqlite.rs"),
        include_str!("../src/lib.rs")
    ));
    let page = concat!(
        include_str!("../../docs/languages.md"),
        include_str!("../../docs/building.md"),
        include_str!("../../docs/derivatives.md")
    )
    .replace("\r\n", "\n");
    let blocks: Vec<_> = page
        .split("```rust,ignore\n")
        .skip(1)
        .map(|rest| rest.split("```").next().unwrap())
        // Another test holds an expansion to today's.
        .filter(|block| !block.contains("__private"))
        .collect();
    assert!(blocks.len() >= 5);
    for paragraph in blocks.iter().flat_map(|block| block.split("\n\n")) {
        assert!(tested.contains(&squeezed(paragraph)), "{paragraph}");
    }
}
