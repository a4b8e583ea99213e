//! The constants and functions that a calculator has, beyond the built-ins.

use super::env::Env;
use core::f64::consts::{E, PI, TAU};

/// The standard library's function of this name, or else `libm`'s.
macro_rules! platform {
    ($name:ident) => {{
        #[cfg(feature = "std")]
        let function = f64::$name;
        #[cfg(not(feature = "std"))]
        let function = libm::$name;
        function
    }};
}

impl Env {
    /// An environment with `pi`, `e` and `tau`, and the usual functions that are no built-ins:
    /// `atan2 hypot sinh cosh tanh cbrt trunc sign clamp`. Each takes numbers and gives a float.
    ///
    /// It needs the `std` or the `libm` feature.
    pub fn math() -> Self {
        Self::new()
            .with("pi", PI)
            .with("e", E)
            .with("tau", TAU)
            .with_function("atan2", platform!(atan2))
            .with_function("hypot", platform!(hypot))
            .with_function("sinh", platform!(sinh))
            .with_function("cosh", platform!(cosh))
            .with_function("tanh", platform!(tanh))
            .with_function("cbrt", platform!(cbrt))
            .with_function("trunc", platform!(trunc))
            .with_function("sign", sign)
            .with_function("clamp", clamp)
    }
}

/// Unlike `f64::signum`, it gives zero for zero.
fn sign(x: f64) -> f64 {
    if x == 0.0 { 0.0 } else { x.signum() }
}

fn clamp(x: f64, low: f64, high: f64) -> Result<f64, &'static str> {
    (low <= high).then(|| x.clamp(low, high)).ok_or("`clamp(x, low, high)` needs `low <= high`")
}
