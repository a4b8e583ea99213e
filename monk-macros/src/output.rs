//! What a macro call makes of its tree.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Output {
    Value,
    Constant,
    Mode(Mode),
    Whole(Whole),
    Ast,
    Steps,
    Explain,
    Verify,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    Checked,
    Wrapping,
    Saturating,
}

impl Mode {
    pub fn named(name: &str) -> Option<Self> {
        [Self::Checked, Self::Wrapping, Self::Saturating]
            .into_iter()
            .find(|mode| mode.name() == name)
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Checked => "checked",
            Self::Wrapping => "wrapping",
            Self::Saturating => "saturating",
        }
    }
}

/// The macros that compute with whole numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Whole {
    Exact,
    Proven,
}

impl Whole {
    pub fn name(self) -> &'static str {
        match self {
            Self::Exact => "exact",
            Self::Proven => "proven",
        }
    }
}

impl Output {
    /// The output of the macro with this name, which is also a ladder's prefix for it.
    pub fn named(name: &str) -> Option<Self> {
        Some(match name {
            "monk" => Self::Value,
            "constant" => Self::Constant,
            "checked" => Self::Mode(Mode::Checked),
            "wrapping" => Self::Mode(Mode::Wrapping),
            "saturating" => Self::Mode(Mode::Saturating),
            "exact" => Self::Whole(Whole::Exact),
            "proven" => Self::Whole(Whole::Proven),
            "ast" => Self::Ast,
            "steps" => Self::Steps,
            "explain" => Self::Explain,
            "verify" => Self::Verify,
            _ => return None,
        })
    }

    /// The mode of its arithmetic on Rust's types, which for whole numbers is inside operands.
    pub fn mode(self) -> Option<Mode> {
        match self {
            Self::Mode(mode) => Some(mode),
            Self::Whole(_) => Some(Mode::Checked),
            _ => None,
        }
    }

    pub fn gives_result(self) -> bool {
        matches!(self, Self::Mode(Mode::Checked) | Self::Whole(Whole::Exact))
    }
}
