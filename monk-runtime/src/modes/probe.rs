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
//!     Ok(proof) => { let _ = enter(proof, 0); /* for integers */ }
//!     Err(proof) => { let _ = enter(proof, 0); /* for other types */ }
//! }
//! ```
//!
//! The first piece hands its proof to a method that wants a [`Possible`] or a [`Never`], by the
//! answer. What follows the `enter` of a `Never` is dead: rustc checks its types and its use of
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
    /// What `enter` gives.
    type Entered: Copy;
    const EITHER: Result<Self, Self::Opposite>;
    const ENTERED: Option<Self::Entered>;
}

impl Proof for Possible {
    type Opposite = Never;
    type Entered = ();
    const EITHER: Result<Self, Never> = Ok(Self);
    const ENTERED: Option<()> = Some(());
}

impl Proof for Never {
    type Opposite = Possible;
    type Entered = <fn() -> ! as Function>::Output;
    const EITHER: Result<Self, Possible> = Err(Possible);
    const ENTERED: Option<Self::Entered> = None;
}

/// Stable Rust can name the type `!` only as a function's result.
pub trait Function {
    type Output;
}

impl<R> Function for fn() -> R {
    type Output = R;
}

#[inline(always)]
pub const fn either<P: Proof>() -> Result<P, P::Opposite> {
    P::EITHER
}

/// A variable of the type `Never` does not make what follows dead, but a call that gives `!` does.
///
/// rustc warns of dead code after a `!` that it sees while inferring types, and some versions do
/// after any other empty type. So the result waits for the type of a literal `0`, which comes last.
#[inline(always)]
pub const fn enter<P: Proof, N: Late>(_: P, _: N) -> <N::Same<P> as Proof>::Entered {
    N::Same::<P>::ENTERED.expect("no value is a `Never`")
}

/// With two impls, rustc cannot pick one until the literal falls back to `i32`.
pub trait Late: Copy {
    type Same<P: Proof>: Proof;
}

impl Late for i32 {
    type Same<P: Proof> = P;
}

impl Late for u8 {
    type Same<P: Proof> = P;
}
