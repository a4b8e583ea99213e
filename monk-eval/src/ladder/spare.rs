//! Keeps the parser's memory from one `parse` to the next. Asking for a block that large makes a
//! common allocator merge the small ones that it had ready for the user's tree.

use monk_syntax::parser::Room;

#[cfg(feature = "std")]
std::thread_local! {
    /// `None` while it is in use, as an action may itself parse.
    static SPARE: core::cell::Cell<Option<Room>> = const { core::cell::Cell::new(None) };
}

#[inline]
pub(super) fn take() -> Room {
    #[cfg(feature = "std")]
    if let Ok(Some(room)) = SPARE.try_with(core::cell::Cell::take) {
        return room;
    }
    Room::default()
}

#[inline]
pub(super) fn keep(room: Room) {
    /// So that a thread holds on to some 30 KiB at most.
    const MOST_NODES: usize = 512;
    if room.nodes.capacity() <= MOST_NODES {
        #[cfg(feature = "std")]
        let _ = SPARE.try_with(|spare| spare.set(Some(room)));
    }
}
