//! What each operator means on whole numbers.

use crate::arith::Big;

/// Hands the operations on two numbers to a macro: each variant, and the function that an expansion
/// calls for it.
macro_rules! binary_operations {
    ($then:ident) => {
        $then! {
            Add add, Sub sub, Mul mul, Rem rem, Pow pow, Shl shl, Shr shr,
            Div div, DivFloor div_floor, DivCeil div_ceil, DivRound div_round,
            And and, Or or, Xor xor, Min min, Max max,
            Eq eq, Ne ne, Lt lt, Le le, Gt gt, Ge ge
        }
    };
}
pub(super) use binary_operations;

macro_rules! declare {
    ($($variant:ident $function:ident),+) => {
        /// An operation on two numbers. A comparison gives 0 or 1. `Neg` and `Abs` ignore the second.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Operation { $($variant,)+ Neg, Abs }

        impl Operation {
            pub const ALL: &[Self] = &[$(Self::$variant,)+ Self::Neg, Self::Abs];

            /// The function that an expansion calls.
            pub const fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => stringify!($function),)+
                    Self::Neg => "neg",
                    Self::Abs => "abs",
                }
            }
        }
    };
}

binary_operations!(declare);

impl Operation {
    /// Whether it fails if its second number is zero.
    #[inline(always)]
    pub const fn divides(self) -> bool {
        matches!(self, Self::Div | Self::DivFloor | Self::DivCeil | Self::DivRound | Self::Rem)
    }

    /// Whether it fails if its second number is negative.
    #[inline(always)]
    pub const fn counts(self) -> bool {
        matches!(self, Self::Pow | Self::Shl | Self::Shr)
    }

    pub const fn compares(self) -> bool {
        matches!(self, Self::Eq | Self::Ne | Self::Lt | Self::Le | Self::Gt | Self::Ge)
    }

    /// Its value where it does not fail. For one past the limit, it may give any number that is
    /// past the limit on the same side.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn of(self, a: Big, b: Big) -> Big {
        match self {
            Self::Add => a.add(b),
            Self::Sub => a.sub(b),
            Self::Mul => a.mul(b),
            Self::Rem => a.div_rem(b).1,
            Self::Div | Self::DivFloor | Self::DivCeil | Self::DivRound => {
                let (quotient, remainder) = a.div_rem(b);
                let is_below_half = remainder.abs().is_less(b.abs().sub(remainder.abs()));
                let is_negative = a.is_negative() != b.is_negative();
                let change = self.rounding(is_negative, remainder.is_zero(), is_below_half);
                quotient.add(Big::signed(change as i128))
            }
            Self::Pow => a.pow(b.count()),
            Self::Shl => a.shl(b.count()),
            Self::Shr => a.shr(b.count()),
            Self::And => a.and(b),
            Self::Or => a.or(b),
            Self::Xor => a.xor(b),
            Self::Min => a.min(b),
            Self::Max => a.max(b),
            Self::Neg => a.neg(),
            Self::Abs => a.abs(),
            Self::Eq | Self::Ne | Self::Lt | Self::Le | Self::Gt | Self::Ge => {
                Big::unsigned(self.holds(a.is_less(b), a.equals(b), b.is_less(a)) as u128)
            }
        }
    }

    /// What a division adds to its truncated quotient, given the sign and the part that was cut off.
    #[inline(always)]
    pub(super) const fn rounding(
        self,
        is_negative: bool,
        is_whole: bool,
        is_below_half: bool,
    ) -> i8 {
        let moves_from_zero = match self {
            Self::DivFloor => is_negative && !is_whole,
            Self::DivCeil => !is_negative && !is_whole,
            Self::DivRound => !is_below_half,
            _ => false,
        };
        if is_negative { -(moves_from_zero as i8) } else { moves_from_zero as i8 }
    }

    /// The outcome of a comparison.
    #[inline(always)]
    pub(super) const fn holds(self, is_less: bool, is_equal: bool, is_greater: bool) -> bool {
        match self {
            Self::Eq => is_equal,
            Self::Ne => !is_equal,
            Self::Lt => is_less,
            Self::Le => !is_greater,
            Self::Gt => is_greater,
            _ => !is_less,
        }
    }
}
