//! A line of input.

/// Text, and where it came from.
#[derive(Clone)]
pub struct Line {
    pub text: String,
    /// The file, if it came from one.
    pub origin: Option<String>,
    pub number: usize,
}

impl Line {
    pub fn argument(text: &str) -> Self {
        Self { text: text.into(), origin: None, number: 1 }
    }
}
