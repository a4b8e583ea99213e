//! What a macro call makes of its tree.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Output {
    Value,
    Constant,
    Mode(Mode),
    Ast,
    Steps,
    Explain,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    Checked,
    Wrapping,
    Saturating,
}

impl Mode {
    pub fn name(self) -> &'static str {
        match self {
            Self::Checked => "checked",
            Self::Wrapping => "wrapping",
            Self::Saturating => "saturating",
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
            "ast" => Self::Ast,
            "steps" => Self::Steps,
            "explain" => Self::Explain,
            _ => return None,
        })
    }

    pub fn mode(self) -> Option<Mode> {
        match self {
            Self::Mode(mode) => Some(mode),
            _ => None,
        }
    }
}
