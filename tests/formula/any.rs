//! `any`, under which operands keep their own types.

#![deny(warnings)]

use glam::{DMat2, Vec3, dvec2};
use monk::formula;
use num_complex::Complex64;
use num_traits::FromPrimitive;
use rust_decimal::Decimal;
use std::ops::{Add, Div, Mul, Neg};

#[test]
fn vectors_matrices_and_complex_numbers_use_their_own_operators() {
    let (p, v, a, dt) = (Vec3::ZERO, &Vec3::X, [Vec3::Y], 3u8);
    assert_eq!(formula!(any f32: p + v*dt + a[0]*dt^2 / 2), Vec3::new(3.0, 4.5, 0.0));
    assert_eq!(formula!(any f32: (v - a[0]).length_squared() / 4), 0.5);
    assert_eq!(formula!(any f32: max(p, v, a[0])), Vec3::new(1.0, 1.0, 0.0));
    let shear = DMat2::from_cols_array(&[1.0, 0.0, 1.0, 1.0]);
    assert_eq!(formula!(any: shear^3 * dvec2(0, 1 / 2)), dvec2(1.5, 0.5));
    assert_eq!(formula!(any Complex64: sqrt(-4)), Complex64::new(0.0, 2.0));
    let z = Complex64::new(0.5, 1.5);
    assert_eq!(
        formula!(any: [exp(z) * z^-2, z^9, pow(z, 0.5)]),
        [z.exp() * (1.0 / (z * z)), z.powf(9.0), z.powf(0.5)]
    );
    assert_eq!(
        formula! { any f32: let mut p = p; for k in 0..3 { p += v * k; p += v; } p },
        Vec3::X * 6.0
    );
}

/// Writes down what is done to it. It is not `Copy`.
#[derive(Debug, PartialEq, PartialOrd)]
struct Term(String);

impl Term {
    fn from_f64(number: f64) -> Self {
        Self(number.to_string())
    }

    fn atan2(self, other: Self) -> Self {
        Self(format!("{}.atan2({})", self.0, other.0))
    }
}

impl Clone for Term {
    fn clone(&self) -> Self {
        Self(format!("{}'", self.0))
    }
}

macro_rules! operators {
    ($($trait:ident $method:ident $symbol:literal)+) => {$(
        impl $trait for Term {
            type Output = Term;
            fn $method(self, other: Term) -> Term {
                Term(format!("({} {} {})", self.0, $symbol, other.0))
            }
        }
        impl $trait for &Term {
            type Output = Term;
            fn $method(self, other: &Term) -> Term {
                Term(format!("(&{} {} &{})", self.0, $symbol, other.0))
            }
        }
    )+};
}
operators!(Add add "+" Mul mul "*" Div div "/");

#[test]
fn a_place_is_cloned_and_a_value_or_a_reference_is_not() {
    let term = |name: &str| Term(name.into());
    let (x, pair, n) = (term("x"), (term("f"), [term("e")]), 3u8);
    let r = &x;
    assert_eq!(
        formula!(any Term: x + pair.0 * pair.1[0] + r + term("t") * n / 2).0,
        "(((x' + (f' * e')) + x') + ((t * 3) / 2))"
    );
    assert_eq!(formula!(any Term: &x * &x + (&x)^2).0, "((&x * &x) + (&x * &x))");
    assert_eq!(formula!(any Term: atan2(term("t")^-3, 1)).0, "(1 / ((t' * t') * t)).atan2(1)");
    assert!(formula!(any Term: x == r and n < x and 0 < x <= term("y")));
    assert_eq!(formula! { any Term: let moved = x; moved }.0, "x");
}

#[test]
fn a_generic_type_needs_only_what_the_formula_uses() {
    fn ramp<T>(x: &T, n: usize) -> T
    where
        T: Clone + PartialOrd + FromPrimitive + Neg<Output = T> + Div<Output = T> + Mul<Output = T>,
    {
        formula!(any T: if x < n { sign(x) } else { x^2 / n })
    }
    assert_eq!([-3.0, 0.0, 1.0, 4.0].map(|x: f32| ramp(&x, 2)), [-1.0, 0.0, 1.0, 8.0]);
    assert_eq!(ramp(&Decimal::new(25, 1), 2), Decimal::new(3125, 3));
    assert_eq!(formula!(any Decimal: 0.1 + 0.2 - 1 mod -3), Decimal::new(23, 1));
}

#[test]
#[should_panic = "from_f64` has no value for 1e300"]
fn a_number_that_the_type_cannot_hold_panics() {
    let _ = formula!(any Decimal: 1e300 * 2);
}

#[test]
fn on_primitive_numbers_it_changes_nothing() {
    let (total, count, x, nan) = (9u64, &2usize, -0.3f32, f64::NAN);
    assert_eq!(
        formula!(any: [total / count + 1 / 2, sin(x)^2, max(nan, x), clamp(x, 0, 1), sign(x), abs(x)^2.5]),
        formula!([
            total / count + 1 / 2,
            sin(x) ^ 2,
            max(nan, x),
            clamp(x, 0, 1),
            sign(x),
            abs(x) ^ 2.5
        ])
    );
    let y = std::hint::black_box(1.2345f64);
    assert_eq!(
        formula!(any: [y^3, y^4, y^5, y^6, y^7, y^-8]),
        [3, 4, 5, 6, 7, -8].map(|n| y.powi(n))
    );
    assert!(formula!(any: count < total and sign(nan) != sign(nan)));
}
