//! Which action is for what. A declaration and each call number the actions alike, by their order in
//! the text.

use monk_syntax::ladder::{Declaration, Ladder, Subject, Subjects};
use monk_syntax::light::sort_few;
use monk_syntax::span::Span as Bytes;
use monk_syntax::token::Op;

pub struct Layout {
    pub ladder: Ladder,
    pub subjects: Subjects,
    /// Where each action is in the text.
    pub places: Vec<Bytes>,
    /// For each row of the ladder, its action.
    rows: Vec<Option<usize>>,
    lines: Vec<(Subject, usize)>,
}

/// What an action is for.
#[derive(Clone, Copy)]
pub enum Purpose {
    Operator(Op),
    Line(Subject),
}

impl Purpose {
    pub fn operands(self) -> usize {
        match self {
            Self::Operator(op) => 1 + usize::from(op.fixity.is_infix()),
            Self::Line(Subject::Choice) => 3,
            Self::Line(Subject::Call) => 2,
            Self::Line(_) => 1,
        }
    }
}

impl Layout {
    pub fn of(Declaration { ladder, operators, lines, .. }: &Declaration) -> Self {
        let mut places: Vec<_> = lines.iter().map(|&(_, place)| place).collect();
        places.extend(operators.iter().filter_map(|operator| operator.action));
        sort_few(&mut places, |place| place.start);
        places.dedup();
        let number = |place: Bytes| places.partition_point(|earlier| earlier.start < place.start);
        Self {
            ladder: ladder.clone(),
            subjects: lines.iter().fold(Subjects::NONE, |all, &(subject, _)| all.with(subject)),
            rows: operators.iter().map(|operator| operator.action.map(number)).collect(),
            lines: lines.iter().map(|&(subject, place)| (subject, number(place))).collect(),
            places,
        }
    }

    pub fn action_for(&self, purpose: Purpose) -> Option<usize> {
        match purpose {
            Purpose::Operator(op) => *self.rows.get(usize::from(op.row))?,
            Purpose::Line(wanted) => Some(self.lines.iter().find(|line| line.0 == wanted)?.1),
        }
    }

    /// Each purpose that has an action, and that action. Two spellings may share one.
    pub fn purposes(&self) -> Vec<(Purpose, usize)> {
        let mut purposes = Vec::new();
        for op in self.ladder.table().ops() {
            let purpose = Purpose::Operator(op);
            purposes.extend(self.action_for(purpose).map(|action| (purpose, action)));
        }
        purposes.extend(self.lines.iter().map(|&(line, action)| (Purpose::Line(line), action)));
        purposes
    }

    /// Whether its operands are another library's.
    pub fn builds(&self) -> bool {
        self.lines.iter().any(|&(subject, _)| subject != Subject::Choice)
    }
}
