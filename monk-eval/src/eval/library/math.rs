//! The constants and functions that a calculator has, beyond the built-ins.

use crate::eval::env::Env;
use crate::eval::function::Nature::{Pure, Total};
use crate::eval::function::{Callable, Function};
use alloc::sync::Arc;
use core::f64::consts::{E, PI, TAU};
use monk_runtime::builtin::calculator::BAD_BOUNDS;
use monk_runtime::builtin::calculator::wide::{clamp_in_order, sign};
use monk_runtime::formula::{FURTHER_BINARY, FURTHER_UNARY};

impl Env {
    /// An environment with `pi`, `e` and `tau`, and all the functions of `formula!` that are no built-ins,
    /// such as `hypot`, `tanh` and `clamp`. Each takes numbers and gives a float.
    pub fn math() -> Self {
        let mut clamp = Callable::new("clamp".into(), Pure, clamp);
        clamp.unchecked = Some(Arc::new(Callable::new("clamp".into(), Total, clamp_in_order)));
        let mut env = Self::new();
        env.functions.insert("clamp".into(), Arc::new(clamp));
        // As pointers, so that the functions of one type share their code, which every user compiles.
        for &(name, function) in FURTHER_UNARY.iter().chain(&[("sign", sign as fn(f64) -> f64)]) {
            env = env.with_total(name, function);
        }
        for &(name, function) in FURTHER_BINARY {
            env = env.with_total(name, function);
        }
        env.with("pi", PI).with("e", E).with("tau", TAU)
    }

    fn with_total<S>(mut self, name: &str, function: impl Function<S>) -> Self {
        self.functions.insert(name.into(), Arc::new(Callable::new(name.into(), Total, function)));
        self
    }
}

fn clamp(x: f64, low: f64, high: f64) -> Result<f64, &'static str> {
    (low <= high).then(|| clamp_in_order(x, low, high)).ok_or(BAD_BOUNDS)
}
