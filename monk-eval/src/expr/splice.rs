//! Puts the program's values into the tree of an `ast!`.
//!
//! `ast!({ rule } and n > { limit })` is a constant tree with a gap for each pair of braces. A value
//! goes in as a subtree and never as text, so nothing in it can change the tree around it.

use super::build::refuse;
use super::expression::Expr;
use alloc::borrow::Cow;
use alloc::boxed::Box;
use alloc::format;
use alloc::string::String;
use monk_syntax::diagnostic::ParseError;
use monk_syntax::meaning::Meaning;
use monk_syntax::token::Leaf;
use monk_syntax::tree::NodeKind;

/// What may stand between the braces.
#[diagnostic::on_unimplemented(
    message = "`ast!` cannot splice a `{Self}` into a tree",
    label = "expected an `Expr`, a number, a bool or a string",
    note = "if this is the `Result` of another `ast!`, put `?` after it"
)]
pub trait Splice {
    /// The value as a tree.
    fn to_tree(&self) -> Result<Expr, ParseError>;

    /// The same, which an `Expr` need not be copied for.
    fn into_tree(self) -> Result<Expr, ParseError>
    where
        Self: Sized,
    {
        self.to_tree()
    }
}

#[diagnostic::do_not_recommend]
impl Splice for Expr {
    fn to_tree(&self) -> Result<Expr, ParseError> {
        Ok(self.clone())
    }

    fn into_tree(self) -> Result<Expr, ParseError> {
        Ok(self)
    }
}

#[diagnostic::do_not_recommend]
impl<T: Splice + ?Sized> Splice for &T {
    fn to_tree(&self) -> Result<Expr, ParseError> {
        T::to_tree(self)
    }
}

macro_rules! splices {
    ($($($type:ty),+: |$value:ident| $tree:expr;)+) => {$($(
        #[diagnostic::do_not_recommend]
        impl Splice for $type {
            fn to_tree(&self) -> Result<Expr, ParseError> {
                let $value = self;
                $tree
            }
        }
    )+)+};
}

splices! {
    str, String, Box<str>, Cow<'_, str>: |text| Ok(Expr::string(text));
    bool, i64, f64: |value| Ok(Expr::from(*value));
    f32: |number| Ok(Expr::from(f64::from(*number)));
    i8, i16, i32, u8, u16, u32: |number| Ok(Expr::from(i64::from(*number)));
    i128, isize, u64, u128, usize: |number| match i64::try_from(*number) {
        Ok(number) => Ok(Expr::from(number)),
        Err(_) => refuse(format!("{number} does not fit a tree's 64-bit integers; splice it as a float or a string")),
    };
}

/// `template` with its gaps filled, from left to right.
///
/// # Errors
///
/// The first of `values`, or what the builders refuse: a tree of another ladder's operators, or an
/// assignment as an operand.
pub fn spliced<const N: usize>(
    values: [Result<Expr, ParseError>; N],
    template: &Expr,
) -> Result<Expr, ParseError> {
    let (tree, mut values) = (template.tree(), values.into_iter());
    let (parents, mut built) =
        (tree.parents(), Expr { ladder: template.ladder.clone(), ..Expr::EMPTY });
    for (index, node) in tree.nodes.iter().enumerate() {
        let is_gap = node.kind == NodeKind::Leaf(Leaf::Foreign);
        let Some(value) = is_gap.then(|| values.next()).flatten() else {
            built = built.push(node.kind, tree.token(index));
            built
                .nodes
                .to_mut()
                .last_mut()
                .into_iter()
                .for_each(|last| last.grouped = node.grouped);
            continue;
        };
        let (value, parent) = (value?, tree.nodes[parents[index]].kind);
        let is_first = tree.start(parents[index]) == index;
        match parent {
            _ if index == tree.root() => return value.moved_to(&template.ladder),
            NodeKind::Call(_) if is_first => value.check_place("call")?,
            _ if is_first && matches!(parent.meaning(), Some(Meaning::Assign(_))) => {
                value.check_place("assign to")?
            }
            _ => {}
        }
        built = built.then(value)?;
    }
    Ok(built)
}
