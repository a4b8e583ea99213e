//! A dual number with the usual rules, which shares no code with the macro.

/// A value and its derivatives by `x`, `y` and `z`.
#[derive(Clone, Copy, Debug)]
pub struct Dual {
    pub value: f64,
    pub by: [f64; 3],
    /// What `by` would be if nothing cancelled, which says how far rounding can move it.
    pub size: [f64; 3],
}

impl Dual {
    pub fn constant(value: f64) -> Self {
        Self { value, by: [0.0; 3], size: [0.0; 3] }
    }

    pub fn parameter(value: f64, index: usize) -> Self {
        let by = std::array::from_fn(|other| f64::from(other == index));
        Self { value, by, size: by }
    }

    /// The operation `name` of a formula. The operands that it does not take are ignored.
    pub fn apply(name: &str, operands: &[Self]) -> Self {
        let [a, b, c] = [0, 1, 2].map(|at| operands.get(at).map_or(0.0, |operand| operand.value));
        let chosen = |at: usize| operands[at];
        let (value, slopes) = match name {
            "+" => (a + b, [1.0, 1.0]),
            "-" => (a - b, [1.0, -1.0]),
            "*" => (a * b, [b, a]),
            "/" => (a / b, [1.0 / b, -a / (b * b)]),
            "%" => (a % b, [1.0, -(a / b).trunc()]),
            "mod" => (a.rem_euclid(b), [1.0, -(a / b).floor()]),
            "^" | "pow" => (a.powf(b), [b * a.powf(b - 1.0), a.powf(b) * a.abs().max(1e-300).ln()]),
            "hypot" => (a.hypot(b), [a / a.hypot(b), b / a.hypot(b)]),
            "atan2" => (a.atan2(b), [b / (a * a + b * b), -a / (a * a + b * b)]),
            "min" => return chosen(usize::from(b < a)),
            "max" => return chosen(usize::from(b > a)),
            "clamp" => return chosen(usize::from(a < b) + 2 * usize::from(a > c)),
            _ => {
                let (value, slope) = of_one(name, a);
                (value, [slope, 0.0])
            }
        };
        let total = |part: fn(&Self, usize, f64) -> f64| {
            std::array::from_fn(|by| {
                operands.iter().zip(slopes).map(|(own, slope)| part(own, by, slope)).sum()
            })
        };
        Self {
            value,
            by: total(|own, by, slope| own.by[by] * slope),
            size: total(|own, by, slope| own.size[by] * slope.abs()),
        }
    }
}

fn of_one(name: &str, x: f64) -> (f64, f64) {
    match name {
        "neg" => (-x, -1.0),
        "sqrt" => (x.sqrt(), 0.5 * x.powf(-0.5)),
        "cbrt" => (x.cbrt(), x.abs().powf(-2.0 / 3.0) / 3.0),
        "exp" => (x.exp(), x.exp()),
        "exp2" => (x.exp2(), x.exp2() * std::f64::consts::LN_2),
        "exp_m1" => (x.exp_m1(), x.exp()),
        "ln" => (x.ln(), 1.0 / x),
        "ln_1p" => (x.ln_1p(), 1.0 / (x + 1.0)),
        "log2" => (x.log2(), std::f64::consts::LOG2_E / x),
        "log10" => (x.log10(), std::f64::consts::LOG10_E / x),
        "sin" => (x.sin(), x.cos()),
        "cos" => (x.cos(), -x.sin()),
        "tan" => (x.tan(), x.cos().powi(-2)),
        "asin" => (x.asin(), (1.0 - x * x).powf(-0.5)),
        "acos" => (x.acos(), -(1.0 - x * x).powf(-0.5)),
        "atan" => (x.atan(), 1.0 / (1.0 + x * x)),
        "sinh" => (x.sinh(), x.cosh()),
        "cosh" => (x.cosh(), x.sinh()),
        "tanh" => (x.tanh(), 4.0 / (x.exp() + (-x).exp()).powi(2)),
        "asinh" => (x.asinh(), (x * x + 1.0).powf(-0.5)),
        "acosh" => (x.acosh(), (x * x - 1.0).powf(-0.5)),
        "atanh" => (x.atanh(), 1.0 / (1.0 - x * x)),
        "abs" => (x.abs(), of_one("sign", x).0),
        "sign" => (f64::from(x > 0.0) - f64::from(x < 0.0), 0.0),
        "floor" => (x.floor(), 0.0),
        "ceil" => (x.ceil(), 0.0),
        "round" => (x.round(), 0.0),
        "trunc" => (x.trunc(), 0.0),
        _ => panic!("no rule for {name}"),
    }
}
