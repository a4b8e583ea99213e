//! `formula!` and `tabulate!`

/// Computes a formula as it is written on paper, in floats.
///
/// ```
/// use monk::formula;
///
/// let (a, b, c) = (1, -3.0f32, 2u64);
/// assert_eq!(formula!((-b + sqrt(b^2 - 4*a*c)) / (2*a)), 2.0);
/// assert!(formula!(0 < a <= c));
///
/// const DB: i32 = 20;
/// const GAIN: f32 = formula!(const f32: 10 ^ (DB / 20));
/// assert_eq!(GAIN, 10.0);
///
/// let basel = formula! { let mut sum = 0; for k in 1..=c { sum += 1 / k^2; } sum };
/// assert_eq!(basel, 1.25);
///
/// let slope = formula!(gradient: |x, y| x^2 * y);
/// assert_eq!(slope(3.0, 2.0), (18.0, [12.0, 9.0]));
/// ```
///
/// Every literal and every number becomes an `f64`, as `as` would make it, and `^` is a power. A prefix
/// chooses another type: `f32:`, `const:`, `const f32:`, or with the `num-traits` feature any `T:` that
/// is a `Float`. After `any:`, operands such as vectors keep their own types and operators. After
/// `gradient:`, a closure gives its value and its [derivatives](crate::manual::derivatives).
///
/// It has `pi`, the functions of [`math`](crate::math) with `pow` for `powf` and `powi`, and `abs`, `min`,
/// `max`, `clamp` and `sign`. An index, a method's arguments and a `{ block }` are plain Rust.
///
/// See [the manual](crate::manual::on_paper).
#[macro_export]
macro_rules! formula {
    ($($input:tt)*) => {
        $crate::__private::macros::formula! { $crate $($input)* }
    };
}

/// Gives an array of a [`formula!`](crate::formula)'s values, computed while compiling.
///
/// ```
/// static SINE: [i16; 8] = monk::tabulate!(|i, n| round(32767 * sin(2 * pi * i / n)));
/// assert_eq!(SINE[..3], [0, 23170, 32767]);
/// ```
///
/// `i` is the index and `n` the length. The length and the type of the entries come from the type that
/// is wanted. An entry that is not finite, or that this type cannot hold, is a compile error.
///
/// See [the manual](crate::manual::tables).
#[macro_export]
macro_rules! tabulate {
    ($($input:tt)*) => {
        $crate::__private::macros::tabulate! { $crate $($input)* }
    };
}
