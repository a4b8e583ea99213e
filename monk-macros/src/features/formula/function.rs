//! The functions that a formula knows by name.

use monk_pipeline::primitive::FloatType;
use monk_runtime::builtin::calculator::wide;
use monk_runtime::formula::{BINARY, UNARY};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Function {
    /// This entry of `UNARY`.
    Unary(usize),
    Binary(usize),
    /// `pow`, or the `^`.
    Power,
    Abs,
    Sign,
    Min,
    Max,
    Clamp,
}

impl Function {
    pub fn named(name: &str) -> Option<Self> {
        Some(match name {
            "pow" => Self::Power,
            // `pow` stands for it.
            "powf" => return None,
            "abs" => Self::Abs,
            "sign" => Self::Sign,
            "min" => Self::Min,
            "max" => Self::Max,
            "clamp" => Self::Clamp,
            _ => {
                let unary = UNARY.iter().position(|known| known.name == name).map(Self::Unary);
                return unary.or_else(|| {
                    BINARY.iter().position(|known| known.name == name).map(Self::Binary)
                });
            }
        })
    }

    /// Its arguments, as a message names them.
    pub fn parameters(self) -> &'static [&'static str] {
        match self {
            Self::Unary(_) | Self::Abs | Self::Sign => &["x"],
            Self::Binary(_) | Self::Power | Self::Min | Self::Max => &["a", "b"],
            Self::Clamp => &["x", "low", "high"],
        }
    }

    pub fn takes(self, count: usize) -> bool {
        count == self.parameters().len() || count > 2 && matches!(self, Self::Min | Self::Max)
    }

    /// Its value for as many constants as it takes. Those that only choose are the same in any type.
    pub fn value(self, float: FloatType, arguments: &[f64]) -> f64 {
        let (a, b) = (arguments[0], arguments[arguments.len() - 1]);
        match (self, float) {
            (Self::Unary(at), FloatType::F64) => (UNARY[at].wide)(a),
            (Self::Unary(at), FloatType::F32) => (UNARY[at].narrow)(a as f32).into(),
            (Self::Binary(at), FloatType::F64) => (BINARY[at].wide)(a, b),
            (Self::Binary(at), FloatType::F32) => (BINARY[at].narrow)(a as f32, b as f32).into(),
            (Self::Power, FloatType::F64) => monk_runtime::math::powf(a, b),
            (Self::Power, FloatType::F32) => {
                monk_runtime::math::f32::powf(a as f32, b as f32).into()
            }
            (Self::Abs, _) => a.abs(),
            (Self::Sign, _) => wide::sign(a),
            (Self::Min, _) => arguments.iter().copied().fold(a, wide::min),
            (Self::Max, _) => arguments.iter().copied().fold(a, wide::max),
            (Self::Clamp, _) => wide::clamp_in_order(a, arguments[1], b),
        }
    }
}
