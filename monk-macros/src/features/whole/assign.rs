//! From the root down: gives each node its part, by what its parent wants of it.

use super::known::Known;
use super::method::MethodCall;
use super::part::{Action, Branch, Computation, Part, Refusal, Whole};
use super::sort::{Sort, sorts};
use monk_pipeline::primitive::Type;
use monk_pipeline::read::{
    CastTarget, Construct, ConstructKind, Form, Language, LiteralValue, Role, Source,
};
use monk_runtime::builtin::{Builtin, FloatFunction};
use monk_runtime::whole::operation::Operation;
use monk_syntax::meaning::{BinaryOp, Meaning, UnaryOp};
use monk_syntax::tree::Tree;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Wanted {
    Integer,
    /// A division, rounded in this way.
    Quotient(Operation),
    /// An operand of `&`, which may be like `!mask`.
    Mask,
    /// The `.pow` of `10u64.pow(n)`.
    Method,
    /// A bool, or the `()` of an assignment.
    Other,
    /// It is inside an operand.
    Nothing,
}

struct Assigner<'a> {
    tree: Tree<'a>,
    source: &'a Source,
    whole: Whole,
    sorts: Vec<Sort>,
    /// Whether a node is in the argument of a literal's method.
    is_in_argument: Vec<bool>,
    wanted: Vec<Wanted>,
    parts: Vec<Part>,
}

/// One for each node.
pub fn parts(tree: Tree<'_>, source: &Source, whole: Whole) -> Vec<Part> {
    let count = tree.nodes.len();
    let Some(root) = count.checked_sub(1) else { return Vec::new() };
    let mut assigner = Assigner {
        tree,
        source,
        whole,
        sorts: sorts(tree, source),
        is_in_argument: vec![false; count],
        wanted: vec![Wanted::Nothing; count],
        parts: vec![Part::default(); count],
    };
    assigner.wanted[root] = assigner.natural(root);
    for node in (0..count).rev() {
        let is_rust = source.origin(&tree.nodes[node]).language == Language::Rust;
        let wanted = assigner.wanted[node];
        if wanted != Wanted::Nothing && !is_rust {
            assigner.parts[node].action = match assigner.is_in_argument[node] {
                true => assigner.action_in_argument(node),
                false => assigner.action(node),
            };
        }
        let part = &mut assigner.parts[node];
        part.is_read = matches!(wanted, Wanted::Integer | Wanted::Mask)
            && matches!(
                part.action,
                Action::Checked | Action::Plain | Action::Compute(Computation::Assignment(_))
            );
        if part.is_read {
            part.known = Known::of(tree, source, node);
        }
    }
    assigner.parts
}

impl Assigner<'_> {
    /// What to want of a node whose parent takes anything.
    fn natural(&self, node: usize) -> Wanted {
        let is_not = self.tree.nodes[node].kind.meaning() == Some(Meaning::Unary(UnaryOp::Not));
        match self.sorts[node] {
            Sort::Bool | Sort::Assignment => Wanted::Other,
            Sort::Unknown if is_not => Wanted::Other,
            _ => Wanted::Integer,
        }
    }

    fn want_operands(&mut self, node: usize, wanted: Wanted, action: Action) -> Action {
        for operand in self.tree.operands_reversed(node) {
            self.wanted[operand] = wanted;
        }
        action
    }

    fn operation(&mut self, node: usize, operation: Operation) -> Action {
        self.want_operands(
            node,
            Wanted::Integer,
            Action::Compute(Computation::Operation(operation)),
        )
    }

    /// The argument of `10u64.pow(unit as u32)` is Rust, so what whole numbers lack is an operand.
    fn action_in_argument(&mut self, node: usize) -> Action {
        match self.source.form(&self.tree.nodes[node]) {
            Form::Cast(_) | Form::Construct(_) if self.whole == Whole::Exact => Action::Checked,
            _ => match self.action(node) {
                Action::Refused(_) => Action::Checked,
                action => action,
            },
        }
    }

    fn action(&mut self, node: usize) -> Action {
        let (own, wants_other) = (&self.tree.nodes[node], self.wanted[node] == Wanted::Other);
        match (own.kind.meaning(), self.source.form(own)) {
            _ if self.wanted[node] == Wanted::Method => {
                self.want_operands(node, Wanted::Integer, Action::Compute(Computation::Same))
            }
            _ if self.wanted[node] == Wanted::Mask && self.flips_bits(node) => {
                self.want_operands(node, Wanted::Integer, Action::Compute(Computation::Complement))
            }
            (Some(Meaning::Unary(UnaryOp::Complement)), _) => Action::Refused(Refusal::Complement),
            (Some(Meaning::Unary(UnaryOp::Not)), _) if self.sorts[node] != Sort::Bool => {
                match wants_other && self.sorts[node] != Sort::Integer {
                    true => self.want_operands(node, Wanted::Other, Action::Not),
                    false => Action::Refused(Refusal::Complement),
                }
            }
            _ if wants_other && self.sorts[node] == Sort::Integer => {
                Action::Refused(Refusal::IntegerAsBool)
            }
            _ if !wants_other && self.sorts[node] == Sort::Bool => {
                Action::Refused(Refusal::BoolAsInteger)
            }
            (_, Form::Literal(literal)) => literal_action(literal),
            (_, &Form::Cast(target)) => self.cast(node, target),
            (_, Form::Construct(construct)) => self.construct(node, construct),
            (Some(Meaning::Binary(op)), _) => self.binary(node, op),
            (Some(Meaning::Assign(op)), _) => self.assignment(node, op),
            (Some(Meaning::Unary(UnaryOp::Neg)), _) => self.operation(node, Operation::Neg),
            (Some(Meaning::Unary(UnaryOp::Plus)), _) => {
                self.want_operands(node, Wanted::Integer, Action::Compute(Computation::Same))
            }
            (Some(Meaning::Unary(UnaryOp::Not | UnaryOp::LogicalNot)), _) => {
                self.want_operands(node, Wanted::Other, Action::Plain)
            }
            _ => match self.source.builtin(self.tree, node) {
                Some(builtin) => self.builtin(node, builtin),
                None => self.method_on_literal(node).unwrap_or(Action::Checked),
            },
        }
    }

    fn flips_bits(&self, node: usize) -> bool {
        let meaning = self.tree.nodes[node].kind.meaning();
        matches!(meaning, Some(Meaning::Unary(UnaryOp::Not | UnaryOp::Complement)))
            && self.sorts[node] != Sort::Bool
    }

    /// The operand that is not flipped gives the result its width, so there must be one.
    fn mask(&mut self, node: usize) -> Action {
        let has_width = !self.tree.pair(node).into_iter().all(|operand| self.flips_bits(operand));
        let wanted = if has_width { Wanted::Mask } else { Wanted::Integer };
        self.want_operands(node, wanted, Action::Compute(Computation::Operation(Operation::And)))
    }

    fn method_on_literal(&mut self, node: usize) -> Option<Action> {
        let call = MethodCall::at(self.tree, self.source, node)?;
        let (operation, expected) = call.on_literal()?;
        let action = self.operation(node, operation);
        self.wanted[call.callee] = Wanted::Method;
        if let [_, argument] = call.operands[..] {
            self.is_in_argument[call.callee + 1..=argument].fill(true);
            self.parts[argument].expected = expected;
        }
        Some(action)
    }

    fn binary(&mut self, node: usize, op: BinaryOp) -> Action {
        let has_bool =
            self.tree.pair(node).iter().any(|&operand| self.sorts[operand] == Sort::Bool);
        let is_on_bools =
            op.is_comparison() && has_bool || op.is_bitwise() && self.wanted[node] == Wanted::Other;
        match (self.wanted[node], operation_of(op)) {
            (Wanted::Quotient(rounded), _) => self.operation(node, rounded),
            (_, Some(Operation::And)) if !is_on_bools => self.mask(node),
            (_, Some(operation)) if !is_on_bools => self.operation(node, operation),
            _ => self.want_operands(node, Wanted::Other, Action::Plain),
        }
    }

    fn assignment(&mut self, node: usize, op: Option<BinaryOp>) -> Action {
        if op.is_none_or(BinaryOp::is_bitwise) && self.sorts[node - 1] == Sort::Bool {
            self.wanted[node - 1] = Wanted::Other;
            return Action::Plain;
        }
        self.wanted[node - 1] =
            if op == Some(BinaryOp::BitAnd) { Wanted::Mask } else { Wanted::Integer };
        Action::Compute(Computation::Assignment(op.and_then(operation_of)))
    }

    fn cast(&mut self, node: usize, target: CastTarget) -> Action {
        match target {
            CastTarget::Primitive(Type::Float(_)) => Action::Refused(Refusal::FloatCast),
            _ if !target.may_be_number() => Action::Refused(Refusal::OtherCast),
            CastTarget::Inferred if node != self.tree.root() => {
                Action::Refused(Refusal::InferredCast)
            }
            _ if self.sorts[node - 1] == Sort::Bool => {
                self.want_operands(node, Wanted::Other, Action::Plain)
            }
            _ => self.want_operands(node, Wanted::Integer, Action::Compute(Computation::Cast)),
        }
    }

    fn builtin(&mut self, node: usize, builtin: Builtin) -> Action {
        let action = match builtin {
            Builtin::Abs => self.operation(node, Operation::Abs),
            Builtin::Min => self.operation(node, Operation::Min),
            Builtin::Max => self.operation(node, Operation::Max),
            Builtin::Pow => self.operation(node, Operation::Pow),
            Builtin::Float(FloatFunction::Floor) => self.rounding(node, Operation::DivFloor),
            Builtin::Float(FloatFunction::Ceil) => self.rounding(node, Operation::DivCeil),
            Builtin::Float(FloatFunction::Round) => self.rounding(node, Operation::DivRound),
            Builtin::Float(_) => Action::Refused(Refusal::FloatFunction),
        };
        self.wanted[self.tree.callee(node)] = Wanted::Nothing;
        action
    }

    fn rounding(&mut self, call: usize, division: Operation) -> Action {
        if self.tree.nodes[call - 1].kind.meaning() != Some(Meaning::Binary(BinaryOp::Div)) {
            return Action::Refused(Refusal::NothingToRound);
        }
        self.wanted[call - 1] = Wanted::Quotient(division);
        Action::Compute(Computation::Same)
    }

    fn construct(&mut self, node: usize, construct: &Construct) -> Action {
        if !matches!(construct.kind, ConstructKind::If | ConstructKind::Match) {
            return Action::Checked;
        }
        let mut branches = Vec::new();
        for (hole, role) in self.tree.operands(node).into_iter().zip(&construct.roles) {
            if *role == Role::Condition || role.is_branch() && self.wanted[node] == Wanted::Other {
                self.wanted[hole] = Wanted::Other;
            } else if role.is_branch()
                && construct.is_choice
                && !self.source.diverges(&self.tree.nodes[hole])
            {
                branches.push(hole);
            }
        }
        for (index, &hole) in branches.iter().enumerate() {
            self.wanted[hole] = Wanted::Integer;
            self.parts[hole].branch = Some(Branch { index, count: branches.len() });
        }
        if branches.is_empty() { Action::Checked } else { Action::Compute(Computation::Choice) }
    }
}

fn literal_action(literal: &LiteralValue) -> Action {
    match literal {
        LiteralValue::Float { .. } | LiteralValue::Int { suffix: Some(Type::Float(_)), .. } => {
            Action::Refused(Refusal::FloatLiteral)
        }
        LiteralValue::Int { .. } | LiteralValue::Byte(_) => Action::Literal,
        _ => Action::Checked,
    }
}

/// `None` for the operators that take bools alone.
fn operation_of(op: BinaryOp) -> Option<Operation> {
    Some(match op {
        BinaryOp::Add => Operation::Add,
        BinaryOp::Sub => Operation::Sub,
        BinaryOp::Mul => Operation::Mul,
        BinaryOp::Div => Operation::Div,
        BinaryOp::Rem => Operation::Rem,
        BinaryOp::Shl => Operation::Shl,
        BinaryOp::Shr => Operation::Shr,
        BinaryOp::BitAnd => Operation::And,
        BinaryOp::BitOr => Operation::Or,
        BinaryOp::BitXor => Operation::Xor,
        BinaryOp::Eq => Operation::Eq,
        BinaryOp::Ne => Operation::Ne,
        BinaryOp::Lt => Operation::Lt,
        BinaryOp::Le => Operation::Le,
        BinaryOp::Gt => Operation::Gt,
        BinaryOp::Ge => Operation::Ge,
        _ => return None,
    })
}
