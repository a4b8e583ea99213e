//! Why `checked!` failed.

use super::raw::ThinText;
use core::ffi::CStr;
use core::fmt;

/// The way in which an operation failed.
///
/// ```
/// let (a, b) = (1, 0);
/// assert_eq!(monk::checked!(a / b).unwrap_err().kind(), monk::ArithKind::DivisionByZero);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ArithKind {
    /// The result does not fit its type, or a shift or an exponent is out of range.
    Overflow,
    /// An integer was divided by zero.
    DivisionByZero,
    /// A float came out infinite or NaN.
    NotFinite,
}

impl fmt::Display for ArithKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Overflow => "overflow",
            Self::DivisionByZero => "division by zero",
            _ => "a float that is not finite",
        })
    }
}

impl core::error::Error for ArithKind {}

/// The operation in a `checked!` or an `exact!` that failed, and how. It is one pointer wide.
///
/// ```
/// let (price, count) = (200u8, 2);
/// let error = monk::checked!(price * count + 1).unwrap_err();
/// assert!(error.to_string().starts_with("overflow in `price * count` at "));
/// ```
///
/// `Display` gives the kind, the operation, the file and the line.
// Beside a 64-bit value it shares a register in the `Result`, and after `.ok()` the optimiser keeps the
// two instructions that choose between them.
#[derive(Clone, Copy)]
pub struct ArithError(ThinText);

/// An expansion describes each operation by one literal: an indent, its text, a newline, `file:line`
/// and a NUL. In a mode it is no `c"…"`, as an attribute macro built on syn 1 may have to read it.
pub type Site = &'static str;

/// An error points into the indent, one space further for each kind, so making one costs at most an
/// addition.
const INDENT: &str = "  ";

impl ArithError {
    /// How an expansion describes an operation.
    #[doc(hidden)]
    pub fn site<'a>(expression: &'a str, file: &'a str, line: &'a str) -> [&'a str; 7] {
        [INDENT, expression.trim_start(), "\n", file, ":", line, "\0"]
    }

    #[inline]
    pub(crate) const fn new(kind: ArithKind, site: Site) -> Self {
        Self(ThinText::new(site.as_bytes(), kind as usize))
    }

    #[inline]
    pub(crate) const fn from_c_str(kind: ArithKind, site: &'static CStr) -> Self {
        Self(ThinText::new(site.to_bytes_with_nul(), kind as usize))
    }

    /// The way in which the operation failed.
    pub const fn kind(&self) -> ArithKind {
        match self.0.bytes() {
            [b' ', b' ', ..] => ArithKind::Overflow,
            [b' ', ..] => ArithKind::DivisionByZero,
            _ => ArithKind::NotFinite,
        }
    }

    /// The text of the operation, such as `"b * c"`. Past about 200 bytes its middle is left out.
    pub fn expression(&self) -> &'static str {
        self.expression_and_place().0
    }

    fn expression_and_place(&self) -> (&'static str, &'static str) {
        let text = self.0.bytes().trim_ascii_start();
        core::str::from_utf8(text).ok().and_then(|text| text.rsplit_once('\n')).unwrap_or_default()
    }
}

impl PartialEq for ArithError {
    fn eq(&self, other: &Self) -> bool {
        self.0.bytes() == other.0.bytes()
    }
}

impl Eq for ArithError {}

impl core::hash::Hash for ArithError {
    fn hash<H: core::hash::Hasher>(&self, state: &mut H) {
        self.0.bytes().hash(state);
    }
}

impl fmt::Display for ArithError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (expression, place) = self.expression_and_place();
        write!(f, "{} in `{expression}` at {place}", self.kind())
    }
}

impl fmt::Debug for ArithError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (expression, place) = self.expression_and_place();
        f.debug_struct("ArithError")
            .field("kind", &self.kind())
            .field("expression", &expression)
            .field("at", &place)
            .finish()
    }
}

impl core::error::Error for ArithError {}

/// Lets `?` and `#[mode(checked)]` return a failure from a function that gives `io::Result`. The kind
/// is `InvalidData`, and `get_ref` has the `ArithError`.
#[cfg(feature = "std")]
impl From<ArithError> for std::io::Error {
    fn from(error: ArithError) -> Self {
        Self::new(std::io::ErrorKind::InvalidData, error)
    }
}
