//! Names with spaces around their dots. For `user . age` an action gets `"user.age"`, which is
//! nowhere in the text, so a tree that borrows its names needs that kept somewhere.

use alloc::string::String;
use alloc::vec::Vec;
use monk_syntax::tree::Node;

/// Whether a name has anything between its words and its dots.
#[inline]
pub(super) fn is_spaced(words: &[Node]) -> bool {
    words.windows(2).any(|pair| pair[0].token.end + 1 != pair[1].token.start)
}

pub(super) fn dotted(words: &[Node], text: &str) -> String {
    words.iter().map(|word| word.token.of(text)).collect::<Vec<_>>().join(".")
}

/// `name`, kept once for the rest of the program. `None` when the room for that is used up.
#[cfg(feature = "std")]
pub(super) fn kept(name: String) -> Option<&'static str> {
    use std::collections::BTreeSet;
    use std::sync::{Mutex, PoisonError};

    /// So that no stream of texts can use up the memory.
    const ROOM: usize = 1 << 20;
    static KEPT: Mutex<(BTreeSet<&str>, usize)> = Mutex::new((BTreeSet::new(), ROOM));
    let (names, room) = &mut *KEPT.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some(known) = names.get(name.as_str()) {
        return Some(known);
    }
    *room = room.checked_sub(name.len())?;
    let name = &*name.leak();
    names.insert(name);
    Some(name)
}

#[cfg(not(feature = "std"))]
pub(super) fn kept(_: String) -> Option<&'static str> {
    None
}
