//! Keeps `not` to bools, so that `not n == 0` cannot silently complement `n`.

/// `bool` or `&bool`.
#[diagnostic::on_unimplemented(
    message = "`not` takes a `bool`, found `{Self}`",
    label = "expected a `bool`",
    note = "`not` binds tighter than `==`, so write `not (a == b)` to negate a comparison, or `~` to flip bits"
)]
pub trait Bool {}

#[diagnostic::do_not_recommend]
impl Bool for bool {}
#[diagnostic::do_not_recommend]
impl Bool for &bool {}

/// The operand of `not`.
#[inline(always)]
pub const fn only_bool<T: Bool>(operand: T) -> T {
    operand
}
