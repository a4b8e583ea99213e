//! A literal of the text, with its minus sign, as the type that an action takes.

use monk_syntax::ladder::Subject;
use monk_syntax::text::plain_digits;
use monk_syntax::token::Leaf;

/// A literal, as the lexer has read it.
#[derive(Clone, Copy)]
pub struct Literal<'a> {
    pub(super) leaf: Leaf,
    /// Without the sign.
    pub(super) text: &'a str,
    pub(super) is_negative: bool,
}

impl Literal<'_> {
    #[inline]
    pub(super) fn kind(self) -> Subject {
        match self.leaf {
            Leaf::Int(_) | Leaf::Literal => Subject::Integer,
            Leaf::Float(_) => Subject::Float,
            Leaf::Bool(_) => Subject::Bool,
            _ => Subject::Text,
        }
    }

    /// That of an integer, if it has 128 bits at most.
    #[inline]
    fn magnitude(self) -> Option<u128> {
        match self.leaf {
            Leaf::Int(magnitude) => Some(magnitude.into()),
            Leaf::Literal => {
                let digits = plain_digits(self.text).to_ascii_lowercase();
                let in_base = |(prefix, radix)| Some((digits.strip_prefix::<&str>(prefix)?, radix));
                let prefixed = [("0x", 16), ("0o", 8), ("0b", 2)].into_iter().find_map(in_base);
                let (digits, radix) = prefixed.unwrap_or((&digits, 10));
                u128::from_str_radix(digits, radix).ok()
            }
            _ => None,
        }
    }
}

/// What an action for `literals` may take. Where it names no type, rustc infers one of these.
#[diagnostic::on_unimplemented(
    message = "`parse` cannot give this action a literal as `{Self}`",
    note = "write an action for each kind, as in `literals => |n: i64| …, |text: &str| …;`"
)]
pub trait TypeOfLiterals: Sized {
    /// As a message names it.
    const NAME: &str;

    /// `None` if the literal is of another kind, or out of range.
    fn of(literal: Literal<'_>) -> Option<Self>;
}

macro_rules! integers {
    ($($type:ty)+) => {$(
        impl TypeOfLiterals for $type {
            const NAME: &str = stringify!($type);

            #[inline]
            fn of(literal: Literal<'_>) -> Option<Self> {
                match literal.is_negative {
                    true => 0i128.checked_sub_unsigned(literal.magnitude()?)?.try_into().ok(),
                    false => literal.magnitude()?.try_into().ok(),
                }
            }
        }
    )+};
}

integers!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

impl TypeOfLiterals for f64 {
    const NAME: &str = "f64";

    #[inline]
    fn of(literal: Literal<'_>) -> Option<Self> {
        let magnitude = match literal.leaf {
            Leaf::Int(magnitude) => magnitude as Self,
            Leaf::Float(magnitude) => magnitude,
            Leaf::Literal => plain_digits(literal.text)
                .parse()
                .ok()
                .or(literal.magnitude().map(|whole| whole as Self))?,
            _ => return None,
        };
        magnitude.is_finite().then_some(if literal.is_negative { -magnitude } else { magnitude })
    }
}

impl TypeOfLiterals for f32 {
    const NAME: &str = "f32";

    #[inline]
    fn of(literal: Literal<'_>) -> Option<Self> {
        let magnitude = match literal.leaf {
            Leaf::Int(magnitude) => magnitude as Self,
            // By way of the lexer's `f64` it would be rounded twice.
            Leaf::Float(_) | Leaf::Literal => plain_digits(literal.text)
                .parse()
                .ok()
                .or(literal.magnitude().map(|whole| whole as Self))?,
            _ => return None,
        };
        magnitude.is_finite().then_some(if literal.is_negative { -magnitude } else { magnitude })
    }
}

impl TypeOfLiterals for bool {
    const NAME: &str = "bool";

    #[inline]
    fn of(literal: Literal<'_>) -> Option<Self> {
        if let Leaf::Bool(value) = literal.leaf { Some(value) } else { None }
    }
}
