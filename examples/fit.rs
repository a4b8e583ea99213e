//! Fits a curve by Gauss-Newton, with derivatives that `formula!` writes.
//!
//! The data is Misra1a, from NIST's Statistical Reference Datasets. D. Misra measured it in 1978, in
//! a study of adsorption.

use monk::formula;

/// Each is a pressure and a volume.
const MEASURED: [(f64, f64); 14] = [
    (77.6, 10.07),
    (114.9, 14.73),
    (141.1, 17.94),
    (190.8, 23.93),
    (239.9, 29.61),
    (289.0, 35.18),
    (332.8, 40.02),
    (378.4, 44.82),
    (434.8, 50.76),
    (477.3, 55.05),
    (536.8, 61.01),
    (593.1, 66.40),
    (689.1, 75.47),
    (760.0, 81.78),
];

/// The volume at the pressure `x`, and its derivatives by the two parameters.
fn model(b: [f64; 2], x: f64) -> (f64, [f64; 2]) {
    formula!(gradient: |[b1, b2]| b1 * (1 - exp(-b2 * x)))(b)
}

/// The change in `b` that would fit best if the model were linear there.
fn gauss_newton_step(b: [f64; 2]) -> [f64; 2] {
    formula! {
        // The normal equations, as a symmetric matrix and a right side.
        let (mut m11, mut m12, mut m22, mut r1, mut r2) = (0, 0, 0, 0, 0);
        for (x, y) in MEASURED {
            let (predicted, [by_b1, by_b2]) = model(b, x);
            m11 += by_b1^2;
            m12 += by_b1 * by_b2;
            m22 += by_b2^2;
            r1 += by_b1 * (y - predicted);
            r2 += by_b2 * (y - predicted);
        }
        let determinant = m11 * m22 - m12^2;
        [(m22 * r1 - m12 * r2) / determinant, (m11 * r2 - m12 * r1) / determinant]
    }
}

/// The best parameters, unless the steps do not settle.
fn fit(mut b: [f64; 2]) -> Option<[f64; 2]> {
    for _ in 0..100 {
        let step = gauss_newton_step(b);
        b = [b[0] + step[0], b[1] + step[1]];
        if formula!(max(abs(step[0] / b[0]), abs(step[1] / b[1])) < 1e-12) {
            return Some(b);
        }
    }
    None
}

fn main() {
    let [b1, b2] = fit([500.0, 0.0001]).expect("it settles from NIST's first start");
    println!("volume = {b1:.8} * (1 - exp(-{b2:.10e} * pressure))");
}

#[test]
fn it_finds_nists_certified_values_to_nine_digits() {
    let [b1, b2] = fit([500.0, 0.0001]).unwrap();
    assert!((b1 / 2.3894212918e2 - 1.0).abs() < 1e-10, "{b1}");
    assert!((b2 / 5.5015643181e-4 - 1.0).abs() < 1e-10, "{b2}");
}
