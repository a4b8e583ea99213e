//! A lock that is taken in a call of a mode, `exact!` or `proven!` is free when the call has its value.

use monk::{angle, checked, exact, proven, saturating, wrapping};
use std::sync::Mutex;

monk::ladder! { calc { right "+="; left "+"; prefix "*"; } }

/// A temporary that outlived its call would last until the end of the tuple.
macro_rules! assert_freed {
    ($mutex:ident: $($call:expr,)+) => {$(
        assert!(($call, $mutex.try_lock().is_ok()).1, "{}", stringify!($call));
    )+};
}

#[test]
fn a_value_frees_its_lock() {
    let (cell, row, i) = (Mutex::new(3u8), Mutex::new([1u8, 2]), 0);
    let lock = || cell.lock().unwrap();
    assert_freed! { cell:
        checked!(*lock() + 1),
        checked!(*lock() + 1 > 2),
        checked!(*lock() / 0 > 2),
        wrapping!(*lock() + 1),
        exact!((*lock() + 1) as u8),
        exact!(*lock() / 0 > 2 or i == 0),
        proven!(*lock() > 1),
    }
    assert_freed!(row: checked!(row.lock().unwrap()[i + 1]),);
}

#[test]
fn an_assignment_frees_its_lock() {
    let (cell, mut sum) = (Mutex::new(3u8), 0u8);
    let lock = || cell.lock().unwrap();
    assert_freed! { cell:
        checked!(*lock() += 1),
        checked!(*lock() += 255),
        checked!(sum += *lock()),
        saturating!(*lock() += 1),
        exact!(*lock() = sum * 3),
        proven!(*lock() /= 2),
    }
    assert_eq!((*lock(), sum), (6, 4));
}

#[test]
fn a_ladder_and_angles_free_it_too() {
    let cell = Mutex::new(3u8);
    let lock = || cell.lock().unwrap();
    assert_freed! { cell:
        calc!(checked: *lock() + 1),
        calc!(wrapping: *lock() += 1),
        calc!(exact: *lock() += 1),
        angle!(checked!< *lock() += 1 >),
    }
}
