//! Choosing code by a type, also in a `const fn`.
//!
//! `ask(&x, |it| it.cast())` gives a `Kind<FromNumber<u8>>` if `x` is a `u8`. The closure is never
//! called. Method look-up on its [`Probe`] gives an inherent method where one applies and else a
//! trait's, and only the type of the result counts.
//!
//! Where the answer chooses between two pieces of code, both are written:
//!
//! ```text
//! match either() {
//!     Ok(proof) => { let proof = enter(proof); /* for integers */ }
//!     Err(proof) => { let proof = enter(proof); /* for other types */ }
//! }
//! ```
//!
//! The first piece hands its proof to a method that wants a [`Possible`] or a [`Never`], by the
//! answer. What follows a call that gives a `Never` is dead: rustc checks its types and its use of
//! `unsafe`, but not its borrows or whether it is `const`.

use core::marker::PhantomData;

/// Stands for a `T` in the closure. `With` is whatever else the question involves.
pub struct Probe<T: ?Sized, With = ()>(PhantomData<With>, PhantomData<T>);

/// Stands for a type that the user left to inference.
pub enum Inferred {}

/// The modes, where a question involves one.
pub trait Mode {}

pub enum InChecked {}
pub enum InWrapping {}
pub enum InSaturating {}

impl Mode for InChecked {}
impl Mode for InWrapping {}
impl Mode for InSaturating {}

/// A closure under `#[mode(checked)]`, which no failure can leave.
pub enum InClosure {}

/// The answer `A`, as a value whose methods do what it calls for.
pub struct Kind<A>(PhantomData<A>);

impl<A> Clone for Kind<A> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<A> Copy for Kind<A> {}

impl<A> Kind<A> {
    pub(super) const NEW: Self = Self(PhantomData);
}

#[inline(always)]
pub const fn ask<With, T: ?Sized, A>(_: &T, _: fn(Probe<T, With>) -> Kind<A>) -> Kind<A> {
    Kind::NEW
}

/// The proof that code can run.
#[derive(Clone, Copy)]
pub struct Possible;

/// The proof that it cannot.
#[derive(Clone, Copy)]
pub enum Never {}

pub trait Proof: Copy {
    type Opposite: Proof;
    const EITHER: Result<Self, Self::Opposite>;
}

impl Proof for Possible {
    type Opposite = Never;
    const EITHER: Result<Self, Never> = Ok(Self);
}

impl Proof for Never {
    type Opposite = Possible;
    const EITHER: Result<Self, Possible> = Err(Possible);
}

#[inline(always)]
pub const fn either<P: Proof>() -> Result<P, P::Opposite> {
    P::EITHER
}

/// A variable of the type `Never` does not make what follows dead, but a call does.
#[inline(always)]
pub const fn enter<P: Proof>(proof: P) -> P {
    proof
}
