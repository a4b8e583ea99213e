//! The array that `tabulate!` fills. A panic here is a compile error at the user's formula.

use crate::arith::number::{Number, Wide};
use crate::const_text::Text;

/// The expansion reads its fields, as each call would count towards rustc's limit.
pub struct Table<E, const N: usize> {
    pub entries: [E; N],
    pub index: usize,
    pub length: usize,
}

/// What the entries may be.
#[diagnostic::on_unimplemented(
    message = "`tabulate!` gives an array of primitive numbers, and `{Self}` is not one",
    label = "its entries are wanted as `{Self}`"
)]
pub trait Entry: Number {}

#[diagnostic::do_not_recommend]
impl<T: Number> Entry for T {}

impl<E: Entry, const N: usize> Table<E, N> {
    pub const EMPTY: Self = Self { entries: [E::ZERO; N], index: 0, length: N };

    /// What an `E` holds, perhaps after rounding, is above the first and below the second.
    const BOUNDS: (f64, f64) = match (E::IS_FLOAT, size_of::<E>()) {
        (true, 8) => (f64::NEG_INFINITY, f64::INFINITY),
        (true, _) => (-HALFWAY_TO_INFINITY, HALFWAY_TO_INFINITY),
        _ => (Wide::of(E::MIN).float().next_down(), Wide::of(E::MAX).float() + 1.0),
    };

    #[track_caller]
    pub const fn push(&mut self, value: f64) {
        let has_fraction =
            !E::IS_FLOAT && value > -1e18 && value < 1e18 && value as i64 as f64 != value;
        if has_fraction || !(value > Self::BOUNDS.0 && value < Self::BOUNDS.1) {
            self.refuse(value, has_fraction);
        }
        self.entries[self.index] = Wide::Float(value).cast();
        self.index += 1;
    }

    #[track_caller]
    const fn refuse(&self, value: f64, has_fraction: bool) -> ! {
        let mut text = Text::new();
        text.push("entry ").digits(self.index as u128, 1).push(" of this table is ");
        // Fifteen digits would not show its fraction.
        let is_nearly_whole = (value - monk_math::round(value)).abs() < value.abs() * 1e-14;
        text.push(if has_fraction && is_nearly_whole { "not quite " } else { "" });
        text.push(if value < 0.0 { "-" } else { "" });
        if !value.is_finite() {
            text.push(if value.is_nan() { "NaN" } else { "inf" })
                .push(", and each has to be finite")
                .panic()
        }
        text.float(value.abs(), 15);
        if has_fraction {
            text.push(", and its type holds no fraction; put `round`, `floor` or `ceil` around the formula")
        } else if E::IS_FLOAT {
            text.push(", which is too large for an `f32`")
        } else {
            let (least, most) = (Wide::of(E::MIN), Wide::of(E::MAX));
            text.push(", and its type holds ").push(if least.is_negative() { "-" } else { "" });
            text.digits(least.bits().wrapping_neg(), 1).push(" to ").digits(most.bits(), 1)
        }
        .panic()
    }
}

/// From here on, an `f64` rounds to an infinite `f32`.
const HALFWAY_TO_INFINITY: f64 = 3.4028235677973366e38;
