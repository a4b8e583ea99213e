//! The prefixes.

#![deny(warnings)]

use monk::{formula, math};
use num_traits::Float;

#[test]
fn a_const_formula_works_in_a_const_fn_with_monk_maths_bits() {
    const fn halved(x: f32) -> f32 {
        x / 2.0
    }
    const fn level(db: i8, gain: &f32, is_on: bool, was_on: bool) -> f32 {
        formula!(const f32: if is_on == was_on and -90 < db <= 0 { halved(*gain) * 10^(db / 20) } else { 0 })
    }
    const LEVEL: f32 = level(-6, &2.0, true, true);
    assert_eq!(LEVEL, math::f32::powf(10.0, -6.0 / 20.0));
    const X: f64 = 1.1;
    const POWERS: [f64; 2] = formula!(const: [X^2, X^7]);
    assert_eq!(POWERS, [X * X, math::powi(X, 7)]);
}

trait Model {
    type Real: Float;

    fn mean(sum: &Self::Real, count: usize) -> Self::Real {
        formula!(Self::Real: sum / count + 0.5)
    }
}

impl Model for () {
    type Real = f32;
}

#[test]
fn a_generic_formula_takes_its_own_type_and_primitives() {
    fn doubled<T: Float>(x: T) -> T {
        x + x
    }
    fn all<T: Float>(x: T, xs: &[T], n: u8) -> T {
        let first = &xs[0];
        formula!(T: if x == first or 0 < n < x { pi } else { doubled(n) * clamp(xs[1], -1, 2^0.5)^2 + max(x, first)^-3 })
    }
    assert_eq!((all(2f32, &[1.0, 0.5], 4), all(1f64, &[1.0], 4)), (2.125, std::f64::consts::PI));
    assert_eq!(<()>::mean(&3.0, 2), 2.0);
    type Alias = f64;
    let (x, n) = (1.5, 3);
    assert_eq!(formula!(Alias: x * n + 18446744073709551616 / 2^64), 5.5);
}

#[test]
fn a_dual_number_keeps_its_derivative() {
    fn curve<T: Float>(x: T, xs: &[T]) -> T {
        let r = &x;
        formula!(T: 3 * x^2 + sin(r - 2) + xs[0] + std::convert::identity(x))
    }
    let x = autodiff::F1::var(2.0);
    let y = curve(x, &[x]);
    assert_eq!((y.value(), y.deriv()), (16.0, 15.0));
}

/// The other tests have that feature on, so this takes a crate of its own.
#[test]
fn a_generic_formula_without_num_traits_names_the_feature() {
    let folder = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("no-num-traits");
    let manifest = format!(
        "[package]\nname = 'user'\nedition = '2024'\n[workspace]\n[dependencies]\n\
         monk-expr = {{ path = {:?}, default-features = false }}\n",
        env!("CARGO_MANIFEST_DIR")
    );
    std::fs::create_dir_all(folder.join("src")).unwrap();
    std::fs::write(folder.join("Cargo.toml"), manifest).unwrap();
    std::fs::write(
        folder.join("src/lib.rs"),
        "pub fn f<T>(x: T) -> T { monk::formula!(T: x + 1) }",
    )
    .unwrap();
    let output = std::process::Command::new(env!("CARGO"))
        .args(["check", "--quiet", "--offline", "--message-format=short", "--target-dir=target"])
        .current_dir(folder)
        .output()
        .unwrap();
    let said = String::from_utf8(output.stderr).unwrap();
    assert!(said.starts_with("src/lib.rs:1:41: error: a formula in a type other than"), "{said}");
    assert!(
        said.contains("needs the `num-traits` feature") && said.contains("due to 1 previous error"),
        "{said}"
    );
}
