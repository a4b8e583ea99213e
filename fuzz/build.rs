//! Tells the included `monk-macros` to leave its entry points out.

fn main() {
    println!("cargo::rustc-check-cfg=cfg(in_fuzzer)");
    println!("cargo::rustc-cfg=in_fuzzer");
}
