//! The methods that a mode governs, as in `x.pow(2)` and `u32::pow(x, 2)`.

use monk_pipeline::primitive::Type;
use monk_pipeline::read::Name;

/// A method that a mode governs on primitive integers.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Method {
    Pow,
    Abs,
    DivEuclid,
    RemEuclid,
    Sum,
    Product,
}

impl Method {
    pub fn named(name: &str) -> Option<Self> {
        Some(match name {
            "pow" => Self::Pow,
            "abs" => Self::Abs,
            "div_euclid" => Self::DivEuclid,
            "rem_euclid" => Self::RemEuclid,
            "sum" => Self::Sum,
            "product" => Self::Product,
            _ => return None,
        })
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Pow => "pow",
            Self::Abs => "abs",
            Self::DivEuclid => "div_euclid",
            Self::RemEuclid => "rem_euclid",
            Self::Sum => "sum",
            Self::Product => "product",
        }
    }

    /// How many arguments it has after its receiver.
    pub fn arguments(self) -> usize {
        usize::from(matches!(self, Self::Pow | Self::DivEuclid | Self::RemEuclid))
    }

    pub fn is_on_iterators(self) -> bool {
        matches!(self, Self::Sum | Self::Product)
    }
}

/// The method and the type of `u32::pow`, `core::primitive::u32::pow` and the like.
pub fn integer_function(path: &[Name]) -> Option<(Method, &'static str)> {
    let (type_name, function) = match path {
        [type_name, function] => (type_name, function),
        [_, module, type_name, function] if module.word == "primitive" => (type_name, function),
        _ => return None,
    };
    let method = Method::named(&function.word).filter(|method| !method.is_on_iterators())?;
    match Type::named(&type_name.word)? {
        Type::Int(type_) if type_.is_signed || method != Method::Abs => Some((method, type_.name)),
        _ => None,
    }
}
