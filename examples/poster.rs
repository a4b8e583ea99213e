//! The C-like ladder of `Ladder::poster()`, declared as a macro, awaiting a real future.

use monk::Ladder;
use std::pin::pin;
use std::task::{Context, Poll, Waker};

monk::ladder! {
    poster {
        right  "=", "+=", "-=", "*=", "/=", "%=";
        left   "||";
        left   "&&";
        left   "==", "!=";
        left   "<", ">";
        left   "+", "-";
        left   "*", "/";
        prefix "-", "+", "!", "await";
    }
}

/// A future that is not ready the first time that it is polled.
fn later(value: i32) -> impl Future<Output = i32> {
    let mut has_waited = false;
    std::future::poll_fn(move |context| {
        context.waker().wake_by_ref();
        if std::mem::replace(&mut has_waited, true) { Poll::Ready(value) } else { Poll::Pending }
    })
}

async fn compute() -> (i32, i32) {
    let a = later(4);
    let (x, y);
    poster!(x = y = await a * 10 + +2);
    (x, y)
}

fn main() {
    assert_eq!(poster(), Ladder::poster());

    let (mut future, mut polls) = (pin!(compute()), 1);
    let result = loop {
        match future.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            Poll::Ready(result) => break result,
            Poll::Pending => polls += 1,
        }
    };
    println!("{result:?} after {polls} polls");
    assert_eq!((result, polls), ((42, 42), 2));
}
