//! The constants and functions that a calculator has, beyond the built-ins.

use crate::eval::env::Env;
use crate::eval::function::Nature::{Pure, Total};
use crate::eval::function::{Callable, Function};
use alloc::sync::Arc;
use core::f64::consts::{E, PI, TAU};
use monk_runtime::builtin::calculator::BAD_BOUNDS;
use monk_runtime::builtin::calculator::wide::{clamp_in_order, sign};

/// The standard library's function of this name, or else `libm`'s. As a pointer, so that functions
/// of one type share their code, which every user has to compile.
macro_rules! platform {
    ($name:ident $($parameter:ty)+) => {{
        #[cfg(feature = "std")]
        let function = f64::$name;
        #[cfg(not(feature = "std"))]
        let function = libm::$name;
        function as fn($($parameter),+) -> f64
    }};
}

impl Env {
    /// An environment with `pi`, `e` and `tau`, and the usual functions that are no built-ins:
    /// `atan2 hypot sinh cosh tanh cbrt trunc sign clamp`. Each takes numbers and gives a float.
    ///
    /// It needs the `std` or the `libm` feature.
    pub fn math() -> Self {
        let mut clamp = Callable::new("clamp".into(), Pure, clamp);
        clamp.unchecked = Some(Arc::new(Callable::new("clamp".into(), Total, clamp_in_order)));
        let mut env = Self::new();
        env.functions.insert("clamp".into(), Arc::new(clamp));
        env.with("pi", PI)
            .with("e", E)
            .with("tau", TAU)
            .with_total("atan2", platform!(atan2 f64 f64))
            .with_total("hypot", platform!(hypot f64 f64))
            .with_total("sinh", platform!(sinh f64))
            .with_total("cosh", platform!(cosh f64))
            .with_total("tanh", platform!(tanh f64))
            .with_total("cbrt", platform!(cbrt f64))
            .with_total("trunc", platform!(trunc f64))
            .with_total("sign", sign)
    }

    fn with_total<S>(mut self, name: &str, function: impl Function<S>) -> Self {
        self.functions.insert(name.into(), Arc::new(Callable::new(name.into(), Total, function)));
        self
    }
}

fn clamp(x: f64, low: f64, high: f64) -> Result<f64, &'static str> {
    (low <= high).then(|| clamp_in_order(x, low, high)).ok_or(BAD_BOUNDS)
}
