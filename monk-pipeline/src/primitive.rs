//! Rust's primitive types, as suffixes and casts name them.

use monk_runtime::arith::Big;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Type {
    Int(IntType),
    Float(FloatType),
    Bool,
    Char,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct IntType {
    pub name: &'static str,
    /// For `usize` and `isize`, the most that any target has.
    pub bits: u32,
    pub is_signed: bool,
    pub depends_on_target: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FloatType {
    F32,
    F64,
}

impl Type {
    pub fn named(name: &str) -> Option<Self> {
        use IntType as Int;
        Some(Self::Int(match name {
            "f32" => return Some(Self::Float(FloatType::F32)),
            "f64" => return Some(Self::Float(FloatType::F64)),
            "bool" => return Some(Self::Bool),
            "char" => return Some(Self::Char),
            "u8" => Int::U8,
            "u16" => Int::unsigned("u16", 16),
            "u32" => Int::U32,
            "u64" => Int::U64,
            "u128" => Int::U128,
            "usize" => Int { depends_on_target: true, ..Int::unsigned("usize", 64) },
            "i8" => Int::signed("i8", 8),
            "i16" => Int::signed("i16", 16),
            "i32" => Int::I32,
            "i64" => Int::signed("i64", 64),
            "i128" => Int::I128,
            "isize" => Int { depends_on_target: true, ..Int::signed("isize", 64) },
            _ => return None,
        }))
    }
}

impl FloatType {
    pub fn name(self) -> &'static str {
        if self == Self::F32 { "f32" } else { "f64" }
    }
}

impl IntType {
    pub const U8: Self = Self::unsigned("u8", 8);
    pub const U32: Self = Self::unsigned("u32", 32);
    pub const U64: Self = Self::unsigned("u64", 64);
    pub const I32: Self = Self::signed("i32", 32);
    pub const U128: Self = Self::unsigned("u128", 128);
    pub const I128: Self = Self::signed("i128", 128);

    const fn unsigned(name: &'static str, bits: u32) -> Self {
        Self { name, bits, is_signed: false, depends_on_target: false }
    }

    const fn signed(name: &'static str, bits: u32) -> Self {
        Self { name, bits, is_signed: true, depends_on_target: false }
    }

    pub fn min(self) -> Big {
        if self.is_signed { Big::MINUS_ONE.shl(self.bits - 1) } else { Big::ZERO }
    }

    pub fn max(self) -> Big {
        self.min().add(self.mask())
    }

    pub fn holds(self, value: Big) -> bool {
        (self.min()..=self.max()).contains(&value)
    }

    /// False for a value that `usize` or `isize` holds only on some targets.
    pub fn is_portable(self, value: Big) -> bool {
        !self.depends_on_target || Self { bits: 16, ..self }.holds(value)
    }

    /// The low bits of `value`.
    pub fn wrap(self, value: Big) -> Big {
        value.sub(self.min()).and(self.mask()).add(self.min())
    }

    fn mask(self) -> Big {
        Big::unsigned(u128::MAX >> (128 - self.bits))
    }

    pub fn range_text(self) -> String {
        format!("`{}`, which holds {} to {}", self.name, self.min(), self.max())
    }
}
