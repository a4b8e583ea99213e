//! What a ladder's macro calls.

/// Stands for one ladder with a `->`.
pub struct Key<const KEY: u64>;

/// Each such ladder implements this once, so rustc infers `Actions` from the key alone.
pub trait KeyOf<Actions> {
    /// A value whose methods are the ladder's actions.
    const ACTIONS: Actions;
}

/// The actions of the ladder with this key, from any module or crate.
#[inline(always)]
pub const fn actions<const KEY: u64, Actions>() -> Actions
where
    Key<KEY>: KeyOf<Actions>,
{
    Key::<KEY>::ACTIONS
}

/// `value`, after a block that holds a warning. Inside that block it would drop its temporaries early.
#[inline(always)]
pub const fn after<T>((): (), value: T) -> T {
    value
}
