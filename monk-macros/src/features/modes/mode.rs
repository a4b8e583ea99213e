//! The three things that can become of an overflow.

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
