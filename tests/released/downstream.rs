//! The crates in tests/fixtures: a renamed dependency, no features, `libm` without `std`, re-exports,
//! an older edition, overflow checks turned off, and `monk-formula` alone and beside this package.

use std::process::Command;

#[test]
fn other_crates_build_and_pass() {
    for arguments in [
        "build --package=fixture-bare",
        "test --package=fixture-libm",
        "test --package=fixture-user",
        "test --package=fixture-unchecked",
        "test --package=fixture-formulas",
        "test --package=fixture-formulas --features=libm",
        "test --package=fixture-formulas --features=std",
        "test --package=fixture-both",
        "test --package=fixture-both --features=std",
    ] {
        let output = Command::new(env!("CARGO"))
            .args(arguments.split(' '))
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
