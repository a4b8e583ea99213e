//! Lesson 6: prefix and postfix operators among Monk's 13 levels.

fn main() {
    let (x, flags, banned) = (3i32, 6u8, false);
    let negated = monk::monk!(-x.pow(2) + 1);
    let allowed = monk::monk!(flags >> 1 is 3 and x > 0 or banned);
    println!("{negated} and {allowed}\n\n{}", monk::Ladder::monk());
    assert_eq!((negated, allowed), (-8, true));
}
