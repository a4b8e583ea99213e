//! What each node is to a formula, and what its parent wants of it.
//!
//! | In `erf(n) * xs[i + 1] as f32` | Is | Is wanted |
//! |---|---|---|
//! | `*` | Arithmetic | As anything |
//! | `erf(n)`, and the cast | Rust | As a number, so it is converted |
//! | `n` | Rust | As anything, so it is converted if it is a number |
//! | `xs[i + 1]`, and all that is in it | Rust | As it is written |

use super::function::Function;
use super::operators::is_ordering;
use monk_pipeline::read::{ConstructKind, Form, Glue, Language, LiteralValue, Role, Source};
use monk_syntax::light::both;
use monk_syntax::meaning::{BinaryOp, Meaning, UnaryOp};
use monk_syntax::token::Leaf;
use monk_syntax::tree::{NodeKind, Tree};

#[derive(Clone, Copy, Default)]
pub struct Part {
    pub kind: Kind,
    pub sort: Sort,
    pub wanted: Wanted,
    /// Whether it is the `a < b` of `a < b < c`.
    pub is_link: bool,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Kind {
    /// An operand, or something inside one.
    #[default]
    Rust,
    /// One that is a number.
    Literal,
    Pi,
    Arithmetic,
    Function(Function),
    Comparison,
    /// `and`, `or`, `not`, `true` or `false`.
    Logic,
    /// An `if` or a `match`.
    Choice,
}

/// What a node visibly gives. A macro cannot see the type of a variable.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Sort {
    #[default]
    Unknown,
    /// The formula's own type.
    Number,
    Bool,
    /// A string, a closure, a reference, a tuple or the like.
    Other,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Wanted {
    #[default]
    AsWritten,
    Number,
    Bool,
    /// A number is converted, and anything else is left alone.
    Any,
    /// The same, but it is compared, and so must not be moved.
    Compared,
}

struct Assigner<'a> {
    tree: Tree<'a>,
    source: &'a Source,
    parts: Vec<Part>,
}

/// One for each node.
pub fn parts(tree: Tree<'_>, source: &Source, of_root: Wanted) -> Vec<Part> {
    let mut assigner = Assigner { tree, source, parts: Vec::with_capacity(tree.nodes.len()) };
    for node in 0..tree.nodes.len() {
        let kind = assigner.kind(node);
        assigner.parts.push(Part { kind, sort: assigner.sort(node, kind), ..Part::default() });
    }
    if let Some(root) = assigner.parts.last_mut() {
        root.wanted = of_root;
    }
    (0..tree.nodes.len()).rev().for_each(|node| assigner.hand_down(node));
    assigner.parts
}

/// The name that a call has, if the formula gets to say what that means. In `(sqrt)(x)` it does not.
pub fn bare_name<'a>(tree: Tree<'a>, source: &Source, call: usize) -> Option<&'a str> {
    let callee = &tree.nodes[tree.callee(call)];
    tree.called_name(call)
        .filter(|_| !callee.grouped && source.origin(callee).language == Language::Monk)
}

impl Assigner<'_> {
    fn form(&self, node: usize) -> &Form {
        self.source.form(&self.tree.nodes[node])
    }

    fn is_written_here(&self, node: usize) -> bool {
        self.source.origin(&self.tree.nodes[node]).language == Language::Monk
    }

    fn kind(&self, node: usize) -> Kind {
        let own = &self.tree.nodes[node];
        match (own.kind, self.form(node)) {
            // A forwarded `2` or `-2` is a literal like any other, unless its parent is Rust.
            (
                _,
                Form::Literal(
                    LiteralValue::Int { .. } | LiteralValue::Float { .. } | LiteralValue::Byte(_),
                ),
            ) => Kind::Literal,
            (NodeKind::Prefix(op), _)
                if op.meaning == Meaning::Unary(UnaryOp::Neg)
                    && self.parts[node - 1].kind == Kind::Literal =>
            {
                Kind::Arithmetic
            }
            _ if !self.is_written_here(node) => Kind::Rust,
            (NodeKind::Leaf(Leaf::Bool(_)), _) => Kind::Logic,
            (NodeKind::Leaf(Leaf::Name), _) if self.tree.token(node) == "pi" => Kind::Pi,
            (NodeKind::Call(_), _) => bare_name(self.tree, self.source, node)
                .and_then(Function::named)
                .map_or(Kind::Rust, Kind::Function),
            (_, Form::Construct(construct))
                if matches!(construct.kind, ConstructKind::If | ConstructKind::Match) =>
            {
                Kind::Choice
            }
            (kind, _) => match kind.meaning() {
                Some(Meaning::Custom) => Kind::Function(Function::Power),
                Some(Meaning::Binary(op)) if op.is_arithmetic() => Kind::Arithmetic,
                Some(Meaning::Binary(op)) if op.is_comparison() => Kind::Comparison,
                Some(Meaning::Unary(UnaryOp::Neg | UnaryOp::Plus)) => Kind::Arithmetic,
                Some(
                    Meaning::Binary(BinaryOp::And | BinaryOp::Or)
                    | Meaning::Unary(UnaryOp::Not | UnaryOp::LogicalNot),
                ) => Kind::Logic,
                _ => Kind::Rust,
            },
        }
    }

    fn sort(&self, node: usize, kind: Kind) -> Sort {
        let own = &self.tree.nodes[node];
        match (kind, self.form(node)) {
            (Kind::Literal | Kind::Pi | Kind::Arithmetic | Kind::Function(_), _) => Sort::Number,
            (Kind::Comparison | Kind::Logic, _) => Sort::Bool,
            // A forwarded block is Rust, and may give any number.
            (Kind::Choice, Form::Construct(construct)) => match self.sort_of_branches(node) {
                Sort::Number if !construct.is_choice => Sort::Unknown,
                sort => sort,
            },
            (
                _,
                Form::Literal(_)
                | Form::Closure
                | Form::Contextual
                | Form::FullRange
                | Form::Glue(Glue::Range { .. }),
            ) => Sort::Other,
            _ if matches!(
                own.kind,
                NodeKind::Array(_) | NodeKind::Tuple(_) | NodeKind::Struct(_)
            ) =>
            {
                Sort::Other
            }
            _ if matches!(
                own.kind.meaning(),
                Some(Meaning::Assign(_) | Meaning::Unary(UnaryOp::Ref))
            ) =>
            {
                Sort::Other
            }
            _ => Sort::Unknown,
        }
    }

    fn holes(&self, construct: usize) -> Vec<(usize, Role)> {
        let roles = self.source.construct(&self.tree.nodes[construct]).map(|own| &own.roles[..]);
        self.tree
            .operands(construct)
            .into_iter()
            .zip(roles.unwrap_or_default().iter().copied())
            .collect()
    }

    fn sort_of_branches(&self, choice: usize) -> Sort {
        let branches = self.holes(choice).into_iter().filter(|(_, role)| role.is_branch());
        branches
            .map(|(hole, _)| self.parts[hole].sort)
            .find(|&sort| sort != Sort::Unknown)
            .unwrap_or_default()
    }

    fn want(&mut self, node: usize, wanted: Wanted) {
        for operand in self.tree.operands_reversed(node) {
            self.parts[operand].wanted = wanted;
        }
    }

    fn hand_down(&mut self, node: usize) {
        let Part { kind, sort, wanted, .. } = self.parts[node];
        let is_rusts_number =
            wanted == Wanted::AsWritten && (kind == Kind::Literal || !self.is_written_here(node));
        if sort == Sort::Number && is_rusts_number {
            self.parts[node] = Part::default();
            return;
        }
        match kind {
            Kind::Arithmetic | Kind::Function(_) => self.want(node, Wanted::Number),
            Kind::Logic => self.want(node, Wanted::Bool),
            Kind::Comparison => self.comparison(node),
            Kind::Choice => self.choice(node),
            Kind::Rust if self.is_written_here(node) => self.inside_rust(node),
            _ => {}
        }
        if let NodeKind::Call(_) | NodeKind::Struct(_) = self.tree.nodes[node].kind {
            self.parts[self.tree.operands(node)[0]].wanted = Wanted::AsWritten;
        }
    }

    fn comparison(&mut self, node: usize) {
        let orders = |node: usize| matches!(self.tree.nodes[node].kind.meaning(), Some(Meaning::Binary(op)) if is_ordering(op));
        let [left, right] = self.tree.pair(node);
        let is_chained = orders(node) && orders(left) && !self.tree.nodes[left].grouped;
        let sorts = both([left, right], |operand| self.parts[operand].sort);
        let wanted = match sorts {
            _ if is_chained || self.parts[node].is_link || sorts.contains(&Sort::Number) => {
                Wanted::Number
            }
            [Sort::Unknown, Sort::Unknown] => Wanted::Compared,
            _ => Wanted::AsWritten,
        };
        self.want(node, wanted);
        if is_chained {
            (self.parts[left].is_link, self.parts[left].wanted) = (true, Wanted::Bool);
        }
    }

    fn choice(&mut self, node: usize) {
        let of_branches = match (self.parts[node].wanted, self.sort_of_branches(node)) {
            (Wanted::Number, _) | (_, Sort::Number) => Wanted::Number,
            (Wanted::Bool, _) | (_, Sort::Bool) => Wanted::Bool,
            (Wanted::AsWritten, _) => Wanted::AsWritten,
            _ => Wanted::Any,
        };
        for (hole, role) in self.holes(node) {
            self.parts[hole].wanted = match role {
                Role::Condition => Wanted::Bool,
                Role::Initializer { .. } => self.wanted_of_argument(hole),
                _ if role.is_branch() && !self.source.diverges(&self.tree.nodes[hole]) => {
                    of_branches
                }
                _ => Wanted::AsWritten,
            };
        }
    }

    /// Braces keep an integer as it is.
    fn wanted_of_argument(&self, node: usize) -> Wanted {
        if matches!(self.form(node), Form::BlockLike) { Wanted::AsWritten } else { Wanted::Any }
    }

    /// The formula goes on in a function's arguments, and in what a tuple or the like is made of.
    fn inside_rust(&mut self, node: usize) {
        match (self.tree.nodes[node].kind, self.form(node)) {
            (NodeKind::Call(_), _) => {
                for argument in self.tree.operands_reversed(node) {
                    self.parts[argument].wanted = self.wanted_of_argument(argument);
                }
            }
            (NodeKind::Tuple(1..) | NodeKind::Array(1..), _)
                if !matches!(self.form(node - 1), Form::Glue(_)) =>
            {
                self.want(node, Wanted::Any)
            }
            (_, Form::Glue(Glue::Label)) => self.want(node, Wanted::Any),
            (NodeKind::Infix(op), _) if matches!(op.meaning, Meaning::Assign(_)) => {
                self.parts[node - 1].wanted = Wanted::Any
            }
            // In `2.sqrt()` nothing else would give the literal a type.
            (NodeKind::Field, _) => {
                if let Form::Literal(
                    LiteralValue::Int { suffix: None, .. }
                    | LiteralValue::Float { suffix: None, .. },
                ) = self.form(node - 1)
                {
                    self.parts[node - 1].wanted = Wanted::Number;
                }
            }
            _ => {}
        }
    }
}
