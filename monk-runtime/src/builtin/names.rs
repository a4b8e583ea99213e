//! Which built-ins there are.

use crate::functions::with_functions;
use crate::math;

macro_rules! declare {
    ([$($variant:ident $name:ident $libm:ident),+] $($further:tt)+) => {
        /// A built-in that takes one float and gives one.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum FloatFunction {
            $(#[doc = stringify!($name)] $variant,)+
        }

        impl FloatFunction {
            /// The name of its function here and in the standard library.
            pub const fn name(self) -> &'static str {
                match self { $(Self::$variant => stringify!($name),)+ }
            }

            /// The value for a constant: the same bits on every host.
            pub const fn of_constant(self, x: f64) -> f64 {
                match self { $(Self::$variant => math::$name(x),)+ }
            }

            /// The same for an `f32`, which rounding that value again may not give.
            #[inline]
            pub const fn of_narrow_constant(self, x: f32) -> f32 {
                match self { $(Self::$variant => math::f32::$name(x),)+ }
            }
        }

        impl Builtin {
            /// Every name that a built-in goes by.
            pub const NAMES: &[&str] = &["abs", "min", "max", "pow", "log", $(stringify!($name)),+];

            /// The built-in that a bare call of `name` means.
            pub fn named(name: &str) -> Option<Self> {
                Some(match name {
                    "abs" => Self::Abs,
                    "min" => Self::Min,
                    "max" => Self::Max,
                    "pow" => Self::Pow,
                    "log" => Self::Float(FloatFunction::Ln),
                    $(stringify!($name) => Self::Float(FloatFunction::$variant),)+
                    _ => return None,
                })
            }
        }
    };
}

with_functions!(declare);

/// A built-in function. The first four keep integers integers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Builtin {
    /// `abs(x)`
    Abs,
    /// `min(x, y)`
    Min,
    /// `max(x, y)`
    Max,
    /// `pow(x, y)`
    Pow,
    /// The rest.
    Float(FloatFunction),
}

impl Builtin {
    /// The name of its function.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Abs => "abs",
            Self::Min => "min",
            Self::Max => "max",
            Self::Pow => "pow",
            Self::Float(function) => function.name(),
        }
    }

    /// How many arguments it takes.
    pub const fn arity(self) -> usize {
        match self {
            Self::Min | Self::Max | Self::Pow => 2,
            Self::Abs | Self::Float(_) => 1,
        }
    }

    /// Whether it takes `count` arguments. `min` and `max` take any number from two.
    pub const fn takes(self, count: usize) -> bool {
        count == self.arity() || count > 2 && matches!(self, Self::Min | Self::Max)
    }
}
