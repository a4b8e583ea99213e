//! The operations that a mode governs, as types.

/// `a + b`
#[derive(Clone, Copy, Debug)]
pub enum Add {}

/// `a - b`
#[derive(Clone, Copy, Debug)]
pub enum Sub {}

/// `a * b`
#[derive(Clone, Copy, Debug)]
pub enum Mul {}

/// `a / b`
#[derive(Clone, Copy, Debug)]
pub enum Div {}

/// `a % b`
#[derive(Clone, Copy, Debug)]
pub enum Rem {}

/// `a << b`
#[derive(Clone, Copy, Debug)]
pub enum Shl {}

/// `a >> b`
#[derive(Clone, Copy, Debug)]
pub enum Shr {}

/// `pow(a, b)`
#[derive(Clone, Copy, Debug)]
pub enum Pow {}

/// `-a`. Its `Rhs` is `()`.
#[derive(Clone, Copy, Debug)]
pub enum Neg {}

/// `abs(a)`. Its `Rhs` is `()`.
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
