//! Which action is for what, and what it takes. A declaration and each call number the actions alike,
//! by their order in the text.

use monk_syntax::ladder::{Declaration, DeclaredOperator, Fixity, Hole, Ladder, Subject, Subjects};
use monk_syntax::light::sort_few;
use monk_syntax::span::Span as Bytes;
use monk_syntax::token::{Op, State};

pub struct Layout {
    pub ladder: Ladder,
    pub subjects: Subjects,
    /// Operators share one if they share its text and give it the same parameters.
    pub actions: Vec<Slot>,
    /// Each purpose that has an action, and that action.
    pub purposes: Vec<(Purpose, usize)>,
    pub has_span_variable: bool,
    operators: Vec<DeclaredOperator>,
}

pub struct Slot {
    /// Where it is in the text.
    pub place: Bytes,
    pub parameters: Vec<Parameter>,
    /// The first that it has.
    pub purpose: Purpose,
}

/// What an action is for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    Operator(Op),
    Line(Subject),
    /// The `scan` line of this number.
    Scan(u8),
}

/// One thing that an action is given.
#[derive(Clone, PartialEq, Eq)]
pub enum Parameter {
    /// The operator as it is declared, where several share the action.
    Operator,
    Tree,
    /// A `&str` from the text.
    Name,
    /// A `Vec`, each item of which has these.
    List(Vec<Parameter>),
    /// Those of `calls`: an array in the macro, and a `Vec` in `parse`.
    Arguments,
    Literal(Subject),
}

impl Layout {
    pub fn of(
        Declaration { ladder, operators, lines, scans, span_variable, .. }: &Declaration,
    ) -> Self {
        let mut slots = Vec::new();
        for (op, declared) in ladder.table().ops().zip(operators) {
            let (purpose, parameters) = (Purpose::Operator(op), of_operator(op, declared));
            slots.extend(declared.action.map(|place| Slot { place, parameters, purpose }));
        }
        for &(line, place) in lines {
            slots.push(Slot { place, parameters: of_line(line), purpose: Purpose::Line(line) });
        }
        for (scan, number) in scans.iter().zip(0..) {
            let (parameters, purpose) = (vec![Parameter::Name], Purpose::Scan(number));
            slots.push(Slot { place: scan.action, parameters, purpose });
        }
        sort_few(&mut slots, |slot| slot.place.start);
        let (mut actions, mut purposes) = (Vec::<Slot>::new(), Vec::new());
        for slot in slots {
            let is_same = |own: &Slot| own.place == slot.place && own.parameters == slot.parameters;
            let known = actions.iter().position(is_same);
            purposes.push((slot.purpose, known.unwrap_or(actions.len())));
            actions.extend(known.is_none().then_some(slot));
        }
        let subjects = lines.iter().fold(Subjects::NONE, |all, &(subject, _)| all.with(subject));
        Self {
            ladder: ladder.clone(),
            subjects,
            actions,
            purposes,
            has_span_variable: span_variable.is_some(),
            operators: operators.clone(),
        }
    }

    pub fn action_for(&self, wanted: Purpose) -> Option<usize> {
        Some(self.purposes.iter().find(|(purpose, _)| *purpose == wanted)?.1)
    }

    /// For each list of a pattern, the states in which an item begins.
    pub fn lists(&self, purpose: Purpose) -> &[Vec<State>] {
        match purpose {
            Purpose::Operator(op) => &self.operators[usize::from(op.row)].lists,
            _ => &[],
        }
    }

    /// Whether its operands are another library's.
    pub fn builds(&self) -> bool {
        let is_leaf =
            |slot: &Slot| matches!(slot.purpose, Purpose::Line(line) if line != Subject::Choice);
        self.actions.iter().any(is_leaf)
    }
}

/// In the order of the text.
fn of_operator(op: Op, declared: &DeclaredOperator) -> Vec<Parameter> {
    let has_left = op.fixity.is_infix() || op.fixity == Fixity::Postfix;
    let has_right = op.fixity.is_infix() || op.fixity == Fixity::Prefix;
    let mut parameters = Vec::new();
    parameters.extend(declared.is_joined.then_some(Parameter::Operator));
    parameters.extend(has_left.then_some(Parameter::Tree));
    parameters.extend(declared.holes.iter().map(of_hole));
    parameters.extend(has_right.then_some(Parameter::Tree));
    parameters
}

fn of_hole(hole: &Hole) -> Parameter {
    match hole {
        Hole::Tree => Parameter::Tree,
        Hole::Name => Parameter::Name,
        Hole::List(item) => Parameter::List(item.iter().map(of_hole).collect()),
    }
}

fn of_line(line: Subject) -> Vec<Parameter> {
    match line {
        Subject::Name => vec![Parameter::Name],
        Subject::Call => vec![Parameter::Name, Parameter::Arguments],
        Subject::Choice => vec![Parameter::Tree; 3],
        kind => vec![Parameter::Literal(kind)],
    }
}
