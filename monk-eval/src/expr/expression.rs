//! An expression that owns its tree.

use alloc::borrow::Cow;
use alloc::collections::BTreeMap;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;
use core::hash::{Hash, Hasher};
use core::str::FromStr;
use monk_syntax::diagnostic::ParseError;
use monk_syntax::ladder::Ladder;
use monk_syntax::meaning::Meaning;
use monk_syntax::token::Leaf;
use monk_syntax::tree::{self, Tree};

/// An expression as a tree: from `ast!`, from `str::parse`, or built by hand.
///
/// ```
/// use monk::{Env, Expr, Value};
///
/// let rule: Expr = "age >= 18 and not banned".parse()?;
/// assert_eq!(rule.variables(), ["age", "banned"]);
/// assert_eq!(rule.eval(&Env::new().with("age", 19).with("banned", false))?, Value::Bool(true));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// `{}` prints it with the fewest parentheses and `{:#}` with all of them. Equality and hashing
/// ignore spans, spelling (`and`, `&&`) and redundant parentheses. A calculator's tree equals only
/// another calculator's, as its operators have other meanings.
///
/// Parsing refuses text over 1 MiB or 256 levels deep, and what only Rust has, such as `as`.
///
/// Needs the `alloc` feature, and to evaluate it the `eval` feature.
#[derive(Clone)]
pub struct Expr {
    pub(super) ladder: Ladder,
    pub(super) text: Cow<'static, str>,
    pub(super) nodes: Cow<'static, [tree::Node]>,
    /// False if it was built by hand, so that `text` is only a pool of tokens.
    pub(super) has_source: bool,
}

impl Expr {
    /// Parses `text` with the operators of `ladder`. `str::parse` uses Monk's.
    ///
    /// # Errors
    ///
    /// The first mistake in the text, or a limit that it passes.
    pub fn parse_with(text: &str, ladder: &Ladder) -> Result<Self, ParseError> {
        match monk_syntax::text::parse(text, ladder.table()) {
            Ok(nodes) => Ok(Self {
                ladder: ladder.clone(),
                text: Cow::Owned(text.into()),
                nodes: Cow::Owned(nodes),
                has_source: true,
            }),
            Err(diagnostic) => Err(ParseError::new(diagnostic, text)),
        }
    }

    /// The variables, each once, from left to right. Functions and fields are not among them.
    pub fn variables(&self) -> Vec<&str> {
        let tree = self.tree();
        let mut is_variable: Vec<_> =
            self.nodes.iter().map(|node| node.kind == tree::NodeKind::Leaf(Leaf::Name)).collect();
        for (index, node) in self.nodes.iter().enumerate() {
            if matches!(node.kind, tree::NodeKind::Call(_)) {
                is_variable[tree.callee(index)] = false;
            }
        }
        let mut first_uses = BTreeMap::new();
        let is_first = |&node: &usize| *first_uses.entry(tree.token(node)).or_insert(node) == node;
        let uses = (0..self.nodes.len()).filter(|&node| is_variable[node]);
        uses.filter(is_first).map(|node| tree.token(node)).collect()
    }

    /// The text that spans refer to. A tree built by hand has none.
    pub fn source(&self) -> Option<&str> {
        self.has_source.then_some(&self.text)
    }

    /// The ladder that it was parsed with, and prints under.
    pub fn ladder(&self) -> &Ladder {
        &self.ladder
    }

    /// A drawing in text: top-down if that fits 100 columns, else an outline of about 100 lines.
    pub fn draw(&self) -> String {
        monk_syntax::draw::draw(self.tree(), self.tree().root())
    }

    #[doc(hidden)]
    pub const fn from_static(
        ladder: Ladder,
        text: &'static str,
        nodes: &'static [tree::Node],
    ) -> Self {
        Self { ladder, text: Cow::Borrowed(text), nodes: Cow::Borrowed(nodes), has_source: true }
    }

    #[doc(hidden)]
    #[inline]
    pub fn tree(&self) -> Tree<'_> {
        Tree { nodes: &self.nodes, text: &self.text }
    }

    /// Whether it is a calculator's, where `1 / 2` is 0.5.
    pub(crate) fn is_on_floats(&self) -> bool {
        self.ladder.table().is_calculator()
    }

    fn essences(&self) -> impl Iterator<Item = Essence<'_>> {
        self.nodes.iter().map(|node| {
            let token = node.token.of(&self.text);
            match (node.kind, node.kind.op()) {
                (kind, Some(op)) => Essence::Operator {
                    meaning: op.meaning,
                    // Where the ladder leaves the meaning open, the symbol is all there is.
                    custom: (op.meaning == Meaning::Custom)
                        .then(|| (self.ladder.table().name(op), core::mem::discriminant(&kind))),
                },
                (tree::NodeKind::Leaf(Leaf::Int(value)), _) => Essence::Int(value),
                (tree::NodeKind::Leaf(Leaf::Float(value)), _) => Essence::Float(value.to_bits()),
                (tree::NodeKind::Leaf(Leaf::Str), _) => {
                    Essence::Str(monk_syntax::text::string_value(token))
                }
                (tree::NodeKind::Leaf(_), _) => Essence::Word(token),
                (tree::NodeKind::Field, _) => Essence::Field(token),
                (tree::NodeKind::Call(count), _) => Essence::Call(count),
                (tree::NodeKind::Array(count), _) => Essence::Array(count),
                (tree::NodeKind::Conditional, _) => Essence::Conditional,
                _ => Essence::Index,
            }
        })
    }
}

/// What equality sees of a node. Each has a fixed arity, so their sequence fixes the tree.
#[derive(PartialEq, Hash)]
enum Essence<'a> {
    Int(u64),
    Float(u64),
    Str(Cow<'a, str>),
    Word(&'a str),
    Field(&'a str),
    Index,
    Conditional,
    Call(u32),
    Operator {
        meaning: Meaning,
        custom: Option<(&'a str, core::mem::Discriminant<tree::NodeKind>)>,
    },
    Array(u32),
}

impl PartialEq for Expr {
    fn eq(&self, other: &Self) -> bool {
        self.is_on_floats() == other.is_on_floats() && self.essences().eq(other.essences())
    }
}

impl Eq for Expr {}

impl Hash for Expr {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.nodes.len().hash(state);
        self.essences().for_each(|essence| essence.hash(state));
    }
}

impl FromStr for Expr {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        Self::parse_with(text, Ladder::monk())
    }
}

impl fmt::Display for Expr {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.root(), f)
    }
}

impl fmt::Debug for Expr {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Expr({self:#})")
    }
}
