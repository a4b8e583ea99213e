//! `monk::math` beside its peers: how long a table takes to compile and a call to run, and who misrounds.

use crate::measure::{Target, Trial, interleaved, per_call, random_words, report};
use crate::project::{Project, monk};
use const_soft_float::soft_f64::SoftF64;
use monk::math;
use std::hint::black_box;

const TRIG_CONST: &str = "trig-const = \"=0.4.1\"";
const SOFT_FLOAT: &str = "const_soft_float = \"=0.1.4\"";

/// A table of `entry`, for `x` from `low` to `high`. The peers may need the `allow`.
fn table(entry: &str, low: f64, high: f64) -> String {
    format!(
        "#![allow(long_running_const_eval)]
        pub static TABLE: [f64; 16384] = {{
            let (mut table, mut i) = ([0.0; 16384], 0);
            while i < 16384 {{
                let x = {low:?} + (i as f64 + 0.5) * {:?};
                table[i] = {entry};
                i += 1;
            }}
            table
        }};",
        (high - low) / 16384.0
    )
}

pub fn compile() {
    // Ours, trig-const's name for it, the arguments, the range of `x`, and the target.
    let functions = [
        ("sin", "sin", "x", 0.0, 6.3, 1.0),
        ("cos", "cos", "x", 0.0, 6.3, 1.0),
        ("exp", "exp", "x", -10.0, 10.0, 1.0),
        ("ln", "ln", "x", 0.0, 100.0, 1.0),
        ("powf", "pow", "x, 2.2", 0.0, 1.0, 1.0),
        ("sqrt", "sqrt", "x", 0.0, 100.0, 1.0),
        ("tan", "tan", "x", 0.0, 6.3, 3.0),
        ("asin", "asin", "x", -1.0, 1.0, 3.0),
        ("acos", "acos", "x", -1.0, 1.0, 3.0),
        ("atan", "atan", "x", -10.0, 10.0, 3.0),
        ("atan2", "atan2", "x, 3.0", -10.0, 10.0, 3.0),
        ("sinh", "sinh", "x", -10.0, 10.0, 3.0),
        ("cosh", "cosh", "x", -10.0, 10.0, 3.0),
        ("asinh", "asinh", "x", -10.0, 10.0, 3.0),
        ("acosh", "acosh", "x", 1.0, 10.0, 3.0),
        ("atanh", "atanh", "x", -1.0, 1.0, 3.0),
        ("floor", "floor", "x", -100.0, 100.0, 3.0),
    ];
    let dependencies = [&monk(false), TRIG_CONST, SOFT_FLOAT].join("\n");
    let project = Project::new("math", &dependencies, "");
    project.cargo(&["clean"]);
    project.cargo(&["build", "--offline"]);
    for (name, peers_name, arguments, low, high, target) in functions {
        let trial = |entry: String| project.source_trial(table(&entry, low, high));
        let peer = trial(format!("trig_const::{peers_name}({arguments})"));
        let [own, theirs] =
            interleaved(5, [trial(format!("monk::math::{name}({arguments})")), peer]);
        // It is so slow that one run of one function says enough.
        let soft = (name == "sin")
            .then(|| trial("const_soft_float::soft_f64::SoftF64(x).sin().0".into())());
        let soft = soft.map_or(String::new(), |soft| format!(", const_soft_float {soft:.1} s"));
        let detail = format!("{own:.2} s / {theirs:.2} s{soft}");
        report(
            &format!("16,384 of {name} / trig-const"),
            own / theirs,
            Target::AtMost(target),
            &detail,
        );
    }
}

fn calls(inputs: &[[f64; 2]], function: fn(f64, f64) -> f64) -> Trial<'_> {
    let function = black_box(function);
    per_call(200_000, move |index| {
        let [x, y] = inputs[index % 4096];
        function(x, y)
    })
}

pub fn run() {
    type Function = fn(f64, f64) -> f64;
    macro_rules! rivals {
        ($name:ident $libm:ident $pxfm:ident) => {
            [|x, _| math::$name(x), |x, _| libm::$libm(x), |x, _| pxfm::$pxfm(x), |x, _| x.$name()]
        };
    }
    let functions: [(&str, f64, f64, [Function; 4]); 6] = [
        ("sin", -10.0, 10.0, rivals!(sin sin f_sin)),
        ("cos", -10.0, 10.0, rivals!(cos cos f_cos)),
        ("exp", -10.0, 10.0, rivals!(exp exp f_exp)),
        ("ln", 0.0, 100.0, rivals!(ln log f_log)),
        ("powf", 0.0, 100.0, [math::powf, libm::pow, pxfm::f_pow, f64::powf]),
        (
            "sqrt",
            0.0,
            100.0,
            [|x, _| math::sqrt(x), |x, _| libm::sqrt(x), |x, _| x.sqrt(), |x, _| x.sqrt()],
        ),
    ];
    let mut words = random_words();
    let mut between = |low: f64, high: f64| low + (high - low) * words() as f64 / u64::MAX as f64;
    for (name, low, high, rivals) in functions {
        let inputs: Vec<_> = (0..4096).map(|_| [between(low, high), between(-5.0, 5.0)]).collect();
        let [ours, libm, pxfm, std] = interleaved(31, rivals.map(|rival| calls(&inputs, rival)));
        let target = if name == "sqrt" { Target::None } else { Target::AtMost(2.0) };
        let detail =
            format!("{:.1} ns; pxfm {:.2}x, std {:.2}x", ours * 1e9, pxfm / libm, std / libm);
        report(&format!("{name} / libm"), ours / libm, target, &detail);
    }
}

/// How often each peer misses the nearest float, which is pxfm's result or the processor's square root.
pub fn misrounded() {
    type Function = fn(f64) -> f64;
    macro_rules! rivals {
        ($name:ident $nearest:expr) => {
            [$nearest, math::$name, trig_const::$name]
        };
    }
    type Row = (&'static str, f64, f64, [Function; 3], Option<Function>);
    let functions: [Row; 6] = [
        ("sin", -10.0, 10.0, rivals!(sin pxfm::f_sin), Some(|x| SoftF64(x).sin().0)),
        ("cos", -10.0, 10.0, rivals!(cos pxfm::f_cos), Some(|x| SoftF64(x).cos().0)),
        ("exp", -10.0, 10.0, rivals!(exp pxfm::f_exp), None),
        ("ln", 0.0, 100.0, rivals!(ln pxfm::f_log), None),
        ("sqrt", 0.0, 100.0, rivals!(sqrt f64::sqrt), Some(|x| SoftF64(x).sqrt().0)),
        (
            "powf",
            0.0,
            1.0,
            [|x| pxfm::f_pow(x, 2.2), |x| math::powf(x, 2.2), |x| trig_const::pow(x, 2.2)],
            None,
        ),
    ];
    let mut words = random_words();
    for (name, low, high, [nearest, ours, trig_const], soft_float) in functions {
        let inputs: Vec<_> =
            (0..100_000).map(|_| low + (high - low) * words() as f64 / u64::MAX as f64).collect();
        let misses = |rival: Function| inputs.iter().filter(|&&x| rival(x) != nearest(x)).count();
        let soft = soft_float.map(|soft| format!(", const_soft_float {}", misses(soft)));
        println!(
            "  {name}, of 100,000: monk {}, trig-const {}{}",
            misses(ours),
            misses(trig_const),
            soft.unwrap_or_default()
        );
    }
}
