//! What the macros add to a user's build.

use crate::measure::{Target, interleaved, report};
use crate::project::{OVERFLOW, Project, SMOOTH_OPERATOR, monk};

fn functions(count: usize, result: &str, body: &str) -> String {
    (0..count)
        .map(|index| {
            format!("pub fn f{index}(a: i64, b: i64, c: i64, d: i64) -> {result} {{ {body} }}\n")
        })
        .collect()
}

pub fn check() {
    let trial = |name, dependency: &str, result, body| {
        Project::new(name, dependency, &functions(2000, result, body))
            .edit_trial(&["check", "--offline"])
    };
    let [plain, ours, peer] = interleaved(
        15,
        [
            trial("plain", "", "i64", "a + b * c - d"),
            trial("value", &monk(true), "i64", "monk::monk!(a + b * c - d)"),
            trial("peer-value", OVERFLOW, "i64", "overflow::wrapping!(a + b * c - d)"),
        ],
    );
    report(
        "2,000 monk! / plain Rust",
        ours / plain,
        Target::AtMost(1.5),
        &format!("{ours:.2} s / {plain:.2} s"),
    );
    report("overflow's wrapping! / plain Rust", peer / plain, Target::None, "");
    let [by_hand, ours, overflow, smooth] = interleaved(
        15,
        [
            trial("by-hand", "", "Option<i64>", "a.checked_add(b.checked_mul(c)?)?.checked_sub(d)"),
            trial(
                "checked",
                &monk(true),
                "Result<i64, monk::ArithError>",
                "monk::checked!(a + b * c - d)",
            ),
            trial("peer-checked", OVERFLOW, "Option<i64>", "overflow::checked!(a + b * c - d)"),
            trial(
                "smooth",
                SMOOTH_OPERATOR,
                "Result<i64, smooth_operator::Error>",
                "smooth_operator::checked!(a + b * c - d)",
            ),
        ],
    );
    report(
        "2,000 checked! / hand-written chain",
        ours / by_hand,
        Target::AtMost(1.5),
        &format!("{ours:.2} s / {by_hand:.2} s"),
    );
    report("overflow / hand-written chain", overflow / by_hand, Target::None, "");
    report("smooth-operator / hand-written chain", smooth / by_hand, Target::None, "");
}

pub fn cold() {
    let trial = |name, dependency: &str, library| {
        let source = format!(
            "fn main() {{ let a = std::env::args().len(); println!(\"{{:?}}\", {library}::checked!(a + a).ok()); }}"
        );
        Project::new(name, dependency, &source).cold_trial()
    };
    let [peer, bare, default] = interleaved(
        5,
        [
            trial("cold-peer", SMOOTH_OPERATOR, "smooth_operator"),
            trial("cold-bare", &monk(false), "monk"),
            trial("cold-default", &monk(true), "monk"),
        ],
    );
    report(
        "no features / smooth-operator",
        bare / peer,
        Target::AtMost(1.0),
        &format!("{bare:.2} s / {peer:.2} s"),
    );
    report(
        "default features / smooth-operator",
        default / peer,
        Target::AtMost(1.8),
        &format!("{default:.2} s / {peer:.2} s"),
    );
}

pub fn expansion() {
    for name in ["monk", "checked"] {
        let trial = |operators: usize| {
            let chain = "a + b * c - d + ".repeat(operators / 4) + "a";
            let source = functions(40, "impl Sized", &format!("monk::{name}!({chain})"));
            // With only `dep-info` to emit, rustc stops once macros are expanded and names resolved.
            let project = Project::new(&format!("{name}-{operators}"), &monk(true), &source);
            project.rustc_trial("--emit=dep-info")
        };
        let [short, long] = interleaved(7, [trial(200), trial(2000)]);
        let what = format!("{name}!: 2,000 operators / 200");
        report(
            &what,
            long / short,
            Target::AtMost(12.0),
            &format!("{long:.2} s / {short:.2} s for 40 calls"),
        );
    }
}
