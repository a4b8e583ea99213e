//! How `proven!` fails to compile.
//!
//! An expansion matches what [`claim`] gives against a constant that calls [`prove`]. rustc evaluates a
//! constant in a pattern as soon as it has the types, so the error shows in `cargo check`, and in a
//! function that nothing calls. That constant cannot name `Self` or a const generic, so a proof with
//! a `const { }` in it goes to [`claim_by`] from a `const` block, which may wait for `cargo build`.

use super::bounds::{Bounded, Cast, Claimed, IntegerResult};
use super::operation::Operation;
use super::outline::ConstantValue;
use super::plan::Doubt;
use super::range::Range;
use super::step::{integer, truth};
use super::value::Whole;
use crate::arith::Big;
use crate::arith::big::convert::DIGITS_IN_U128;
use crate::const_text::Text;
use core::ffi::CStr;
use core::marker::PhantomData;

/// The site of a step that cannot fail.
pub const PROVEN: &CStr = c"";

/// Shows that the expression `N` cannot fail. A pattern needs `PartialEq` to be derived, and for the
/// derived impl to apply, so the parameter is always a `PhantomData<N>`.
#[derive(PartialEq)]
pub struct Evidence<Phantom>(Phantom);

pub type Proof<N> = Evidence<PhantomData<fn(N)>>;

#[inline(always)]
pub const fn claim<N>(step: Whole<N>) -> (Proof<N>, Whole<Claimed<N>>) {
    (Evidence(PhantomData), step.retyped())
}

#[inline(always)]
pub const fn claim_by<N>(step: Whole<N>, _: Proof<N>) -> Whole<Claimed<N>> {
    step.retyped()
}

/// Panics unless `N` cannot fail. `text` is its text, `subject` that of its divisor, its count, or
/// what it casts, and `advice` is empty or the fix that its operands suggest.
#[track_caller]
pub const fn prove<N: Bounded>(text: &str, subject: &str, advice: &str) -> Proof<N> {
    match N::DOUBT {
        None => Evidence(PhantomData),
        Some(doubt) => refuse(doubt, text, subject, advice),
    }
}

/// The same, given the values of its constants.
#[track_caller]
pub const fn prove_by_values<N: Bounded>(
    values: &[ConstantValue],
    text: &str,
    subject: &str,
    advice: &str,
) -> Proof<N> {
    match N::OUTLINE.range_and_doubt(values) {
        (_, None) => Evidence(PhantomData),
        (_, Some(doubt)) => refuse(doubt, text, subject, advice),
    }
}

#[track_caller]
const fn refuse(doubt: Doubt, text: &str, subject: &str, advice: &str) -> ! {
    let mut message = Text::new();
    let general_advice = match doubt {
        Doubt::PastLimit => {
            message.push("a step of `").push(text).push("` can pass 2^256 in magnitude");
            "narrow its operands with `min`, `max`, `&`, `%` or `>>`"
        }
        Doubt::ZeroDivisor(found) => {
            describe(message.push("the divisor "), subject, found);
            message.push(", so this can divide by zero");
            "give it a `NonZero` type, keep it from zero with `max(…, 1)`"
        }
        Doubt::NegativeCount(operation, found) => {
            let is_power = matches!(operation, Operation::Pow);
            message.push(if is_power { "the exponent " } else { "the shift count " });
            describe(&mut message, subject, found);
            message.push(", and may not be negative");
            "give it an unsigned type, write `max(…, 0)`"
        }
        Doubt::DoesNotFit { found, type_name, holds } => {
            describe(&mut message, subject, found);
            span(message.push(", and `").push(type_name).push("` holds "), holds);
            "take a type that holds it, narrow it with `min`, `max`, `&`, `%` or `>>`"
        }
    };
    if !advice.is_empty() {
        message.push("; ").push(advice).push("; otherwise ");
    } else {
        message.push("; ");
    }
    message.push(general_advice).push(", or use `exact!` to check it at run time").panic()
}

const fn describe(message: &mut Text, text: &str, range: Range) {
    message.push("`").push(text);
    if range.is_one_value() {
        decimal(message.push("` is "), range.low)
    } else {
        span(message.push("` can be "), range)
    }
}

const fn span(message: &mut Text, range: Range) {
    decimal(message, range.low);
    decimal(message.push(" to "), range.high)
}

const fn decimal(message: &mut Text, number: Big) {
    let (leading, trailing) = number.div_rem(Big::unsigned(10u128.pow(DIGITS_IN_U128)));
    if leading.is_zero() {
        message.push(if number.is_negative() { "-" } else { "" }).digits(trailing.abs().low, 1);
    } else {
        decimal(message, leading);
        message.digits(trailing.abs().low, DIGITS_IN_U128);
    }
}

/// The result of `proven!`. rustc names the first parameter when it cannot infer it.
#[inline(always)]
pub const fn proven<TypeOfResult: IntegerResult, A>(
    cast: Whole<Claimed<Cast<A, TypeOfResult>>>,
) -> TypeOfResult {
    match integer::<TypeOfResult, A>(cast.retyped()) {
        Ok(value) => value,
        Err(_) => unreachable!(),
    }
}

/// The result of a comparison.
#[inline(always)]
pub const fn proven_truth<A>(comparison: Whole<Claimed<A>>) -> bool {
    match truth(comparison) {
        Ok(value) => value,
        Err(_) => unreachable!(),
    }
}

pub const fn value_of<T>(id: usize, constant: Whole<T>) -> ConstantValue {
    ConstantValue { id, value: constant.value }
}
