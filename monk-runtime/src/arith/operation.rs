//! The operations that a mode governs, as types.

/// `a + b`
///
/// ```
/// use monk::ops::{Add, Wrapping};
///
/// assert_eq!(Wrapping::<Add, _>::wrapping(250u8, 10u8), 4);
/// ```
#[derive(Clone, Copy, Debug)]
pub enum Add {}

/// `a - b`
///
/// ```
/// use monk::ops::{Sub, Wrapping};
///
/// assert_eq!(Wrapping::<Sub, _>::wrapping(0u8, 1u8), 255);
/// ```
#[derive(Clone, Copy, Debug)]
pub enum Sub {}

/// `a * b`
///
/// ```
/// use monk::ops::{Mul, Wrapping};
///
/// assert_eq!(Wrapping::<Mul, _>::wrapping(16u8, 17u8), 16);
/// ```
#[derive(Clone, Copy, Debug)]
pub enum Mul {}

/// `a / b`
///
/// ```
/// use monk::ops::{Div, Wrapping};
///
/// assert_eq!(Wrapping::<Div, _>::wrapping(7u8, 2u8), 3);
/// ```
#[derive(Clone, Copy, Debug)]
pub enum Div {}

/// `a % b`
///
/// ```
/// use monk::ops::{Rem, Wrapping};
///
/// assert_eq!(Wrapping::<Rem, _>::wrapping(7u8, 2u8), 1);
/// ```
#[derive(Clone, Copy, Debug)]
pub enum Rem {}

/// `a << b`
///
/// ```
/// use monk::ops::{Shl, Wrapping};
///
/// assert_eq!(Wrapping::<Shl, _>::wrapping(129u8, 1u32), 2);
/// ```
#[derive(Clone, Copy, Debug)]
pub enum Shl {}

/// `a >> b`
///
/// ```
/// use monk::ops::{Shr, Wrapping};
///
/// assert_eq!(Wrapping::<Shr, _>::wrapping(4u8, 1u32), 2);
/// ```
#[derive(Clone, Copy, Debug)]
pub enum Shr {}

/// `pow(a, b)`
///
/// ```
/// use monk::ops::{Pow, Wrapping};
///
/// assert_eq!(Wrapping::<Pow, _>::wrapping(2u8, 8u32), 0);
/// ```
#[derive(Clone, Copy, Debug)]
pub enum Pow {}

/// `-a`. Its `Rhs` is `()`.
///
/// ```
/// use monk::ops::{Neg, Wrapping};
///
/// assert_eq!(Wrapping::<Neg, _>::wrapping(1u8, ()), 255);
/// ```
#[derive(Clone, Copy, Debug)]
pub enum Neg {}

/// `abs(a)`. Its `Rhs` is `()`.
///
/// ```
/// use monk::ops::{Abs, Wrapping};
///
/// assert_eq!(Wrapping::<Abs, _>::wrapping(i8::MIN, ()), i8::MIN);
/// ```
#[derive(Clone, Copy, Debug)]
pub enum Abs {}

/// `a.div_euclid(b)`, on primitive integers only.
pub enum DivEuclid {}

/// `a.rem_euclid(b)`, on primitive integers only.
pub enum RemEuclid {}

/// Names an operation where a `const fn`, which cannot call a trait's methods, can match on it.
#[derive(Clone, Copy)]
#[allow(missing_docs, reason = "each is the type of its name")]
pub enum Code {
    Add,
    Sub,
    Mul,
    Div,
    Rem,
    DivEuclid,
    RemEuclid,
    Shl,
    Shr,
    Pow,
    Neg,
    Abs,
}

/// Any of the operations.
pub trait Operation {
    /// The variant with this type's name.
    const CODE: Code;
}

macro_rules! operations {
    ($($name:ident)+) => {$(
        impl Operation for $name {
            const CODE: Code = Code::$name;
        }
    )+};
}

operations!(Add Sub Mul Div Rem DivEuclid RemEuclid Shl Shr Pow Neg Abs);

/// An operation on two numbers of one type.
pub trait Arithmetic: Operation {}

impl Arithmetic for Add {}
impl Arithmetic for Sub {}
impl Arithmetic for Mul {}
impl Arithmetic for Div {}
impl Arithmetic for Rem {}
impl Arithmetic for DivEuclid {}
impl Arithmetic for RemEuclid {}
