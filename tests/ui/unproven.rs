use monk::proven;

// None of these is called, and each is still refused.

fn sum(a: u8, b: u8) -> u8 {
    proven!(a + b)
}

fn inner_cast(a: i8, b: u8) -> u64 {
    proven!(a as u8 + b)
}

fn quotient(a: u8, b: u8) -> u8 {
    proven!(a / b)
}

fn power(a: i8) -> u8 {
    proven!(pow(1, a))
}

fn wide(a: u128, b: i128) -> i128 {
    proven!(a * b)
}

fn past_limit(a: u128) -> bool {
    proven!(a * a * a > 1)
}

fn count(mut a: u8) {
    proven!(a += 1)
}

fn constant() -> u8 {
    proven!(200 + 100)
}

fn main() {}
