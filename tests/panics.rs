//! A panic points at the user's own line. Alone in its file because it sets the panic hook.

use monk::{monk, saturating, wrapping};
use std::hint::black_box;
use std::panic::{UnwindSafe, catch_unwind, set_hook, take_hook};
use std::sync::Mutex;

fn panic_place(action: impl FnOnce() -> i32 + UnwindSafe) -> (String, u32) {
    static PLACE: Mutex<Option<(String, u32)>> = Mutex::new(None);
    set_hook(Box::new(|panic| {
        *PLACE.lock().unwrap() = panic.location().map(|at| (at.file().into(), at.line()))
    }));
    let outcome = catch_unwind(action);
    drop(take_hook());
    assert!(outcome.is_err());
    PLACE.lock().unwrap().take().unwrap()
}

#[test]
#[rustfmt::skip]
fn panics_are_on_the_operators_line() {
    let (one, zero, here) = black_box((1, 0, line!()));
    let places = [
        panic_place(|| monk!(one +
            one / zero)),
        panic_place(|| wrapping!(one +
            one / zero)),
        panic_place(|| saturating!(one +
            one % zero)),
        panic_place(|| monk!(one +
            pow(one, zero - 1))),
    ];
    assert_eq!(places, [3, 5, 7, 9].map(|offset| (file!().to_owned(), here + offset)));

    #[monk::mode(wrapping)]
    fn divide(mut a: i32, zero: i32, in_place: bool) -> i32 {
        if in_place {
            a /= zero;
        }
        a
            .rem_euclid(zero)
    }
    let end = line!();
    let lines = [true, false].map(|in_place| panic_place(|| divide(one, zero, in_place)).1);
    assert_eq!(lines, [end - 5, end - 2]);

    let (place, line) = (panic_place(|| { monk::verify!(one < zero); 0 }), line!());
    assert_eq!(place, (file!().to_owned(), line));
}
