//! Holds `monk::math` to pxfm, which rounds correctly too: every `f32` for four functions, and a
//! sample for the rest. It prints each difference, for mpmath to settle. It takes about ten minutes.

use monk::math;

const SAMPLE: u64 = 10_000_000;

/// Two arguments of type `$float`, which by turns are any bits, from −20 to 20, and from −1 to 1.
macro_rules! sample {
    ($float:ident) => {
        (0..SAMPLE).map(|index| {
            [0x9e37_79b9_7f4a_7c15u64, 0x6a09_e667_f3bc_c909].map(|step| {
                let bits = index.wrapping_mul(step);
                let part = (bits as i64 as f64 / i64::MAX as f64) as $float;
                [$float::from_bits(bits as _), 20.0 * part, part][index as usize % 3]
            })
        })
    };
}

macro_rules! compare {
    ($what:expr, $arguments:expr, $ours:expr, $theirs:expr) => {{
        let (mut count, mut differ) = (0u64, 0);
        for [x, y] in $arguments {
            let (ours, theirs) = ($ours(x, y), $theirs(x, y));
            count += 1;
            if ours.to_bits() != theirs.to_bits() && !(ours.is_nan() && theirs.is_nan()) {
                differ += 1;
                if differ <= 200 {
                    println!("  {} {x:e} {y:e}: ours {ours:e}, pxfm {theirs:e}", $what);
                }
            }
        }
        println!("{}: {differ} of {count} differ", $what);
    }};
}

macro_rules! sampled {
    ($($name:ident $wide:ident $narrow:ident),+; $($binary:ident $wide_binary:ident $narrow_binary:ident),+) => {
        $(compare!(concat!(stringify!($name), " f64"), sample!(f64), |x, _| math::$name(x), |x, _| pxfm::$wide(x));)+
        $(compare!(concat!(stringify!($name), " f32"), sample!(f32), |x, _| math::f32::$name(x), |x, _| pxfm::$narrow(x));)+
        $(compare!(concat!(stringify!($binary), " f64"), sample!(f64), math::$binary, pxfm::$wide_binary);)+
        $(compare!(concat!(stringify!($binary), " f32"), sample!(f32), math::f32::$binary, pxfm::$narrow_binary);)+
    };
}

/// These are the processor's, and exact.
macro_rules! against_std {
    ($($name:ident)+) => {$(
        compare!(concat!(stringify!($name), " f64"), sample!(f64), |x, _| math::$name(x), |x, _| f64::$name(x));
        compare!(concat!(stringify!($name), " f32"), sample!(f32), |x, _| math::f32::$name(x), |x, _| f32::$name(x));
    )+};
}

macro_rules! exhaustive {
    ($($name:ident $pxfm:ident),+) => {$(
        let all = (0..=u32::MAX).map(|bits| [f32::from_bits(bits), 0.0]);
        compare!(concat!(stringify!($name), " f32"), all, |x, _| math::f32::$name(x), |x, _| pxfm::$pxfm(x));
    )+};
}

fn main() {
    against_std!(sqrt floor ceil round trunc);
    sampled! {
        cbrt f_cbrt f_cbrtf, exp f_exp f_expf, exp2 f_exp2 f_exp2f, exp_m1 f_expm1 f_expm1f,
        ln f_log f_logf, ln_1p f_log1p f_log1pf, log2 f_log2 f_log2f, log10 f_log10 f_log10f,
        sin f_sin f_sinf, cos f_cos f_cosf, tan f_tan f_tanf, asin f_asin f_asinf, acos f_acos f_acosf,
        atan f_atan f_atanf, sinh f_sinh f_sinhf, cosh f_cosh f_coshf, tanh f_tanh f_tanhf,
        asinh f_asinh f_asinhf, acosh f_acosh f_acoshf, atanh f_atanh f_atanhf;
        hypot f_hypot f_hypotf, powf f_pow f_powf, atan2 f_atan2 f_atan2f
    }
    exhaustive!(exp f_expf, ln f_logf, sin f_sinf, cos f_cosf);
}
