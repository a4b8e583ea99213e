//! The crates in tests/fixtures: a renamed dependency, no features, `libm` without `std`, re-exports,
//! an older edition, and overflow checks turned off.

use std::process::Command;

#[test]
fn other_crates_build_and_pass() {
    for arguments in [
        ["build", "--package=fixture-bare"],
        ["test", "--package=fixture-libm"],
        ["test", "--package=fixture-user"],
        ["test", "--package=fixture-unchecked"],
    ] {
        let output = Command::new(env!("CARGO"))
            .args(arguments)
            .args(["--target-dir", concat!(env!("CARGO_TARGET_TMPDIR"), "/fixtures")])
            .current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures"))
            .output()
            .unwrap();
        assert!(
            output.status.success(),
            "{}",
            String::from_utf8_lossy(&[output.stdout, output.stderr].concat())
        );
    }
}
