//! What must not compile, with each message; and the examples, which must run.

#[test]
fn mistakes_get_their_messages_and_examples_run() {
    let cases = trybuild::TestCases::new();
    cases.compile_fail("tests/ui/*.rs");
    cases.pass("examples/*.rs");
}
