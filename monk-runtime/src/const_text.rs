//! Puts a panic's message together. A `const fn` has no `format!`.

use crate::math;

/// Enough for the longest: a dozen excerpts of an expression, and four numbers of 78 digits.
const CAPACITY: usize = 8192;

pub struct Text {
    bytes: [u8; CAPACITY],
    length: usize,
}

impl Text {
    pub const fn new() -> Self {
        Self { bytes: [0; CAPACITY], length: 0 }
    }

    #[track_caller]
    pub const fn panic(&self) -> ! {
        match core::str::from_utf8(self.bytes.split_at(self.length).0) {
            Ok(message) => panic!("{}", message),
            Err(_) => unreachable!(),
        }
    }

    pub const fn push(&mut self, text: &str) -> &mut Self {
        let (_, free) = self.bytes.split_at_mut(self.length);
        free.split_at_mut(text.len()).0.copy_from_slice(text.as_bytes());
        self.length += text.len();
        self
    }

    pub const fn digits(&mut self, number: u128, at_least: u32) -> &mut Self {
        if number >= 10 || at_least > 1 {
            self.digits(number / 10, at_least.saturating_sub(1));
        }
        self.bytes[self.length] = b'0' + (number % 10) as u8;
        self.length += 1;
        self
    }

    /// A finite magnitude.
    pub const fn float(&mut self, number: f64, significant: i32) -> &mut Self {
        let exponent = if number == 0.0 { 0 } else { math::floor(math::log10(number)) as i32 };
        let shown_exponent = if -5 < exponent && exponent < significant - 1 { 0 } else { exponent };
        let mut decimals = (significant - 1 - exponent + shown_exponent) as u32;
        // In two halves, because one power of ten could overflow.
        let scale = significant - 1 - exponent;
        let scaled = number
            * math::pow(10.0, (scale / 2) as f64)
            * math::pow(10.0, (scale - scale / 2) as f64);
        let mut digits = math::round(scaled) as u128;
        while decimals > 1 && digits.is_multiple_of(10) {
            (digits, decimals) = (digits / 10, decimals - 1);
        }
        let unit = 10u128.pow(decimals);
        self.digits(digits / unit, 1).push(".").digits(digits % unit, decimals);
        if shown_exponent != 0 {
            self.push(if shown_exponent < 0 { "e-" } else { "e" });
            self.digits(shown_exponent.unsigned_abs() as u128, 1);
        }
        self
    }
}
