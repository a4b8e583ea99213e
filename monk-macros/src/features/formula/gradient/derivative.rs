//! Arithmetic on derivatives, which knows the ones that no path reaches.
//!
//! Such a derivative is `None`, and stays exactly 0 whatever it is multiplied by. Behind a choice, only
//! the running program knows. In `sqrt(max(x, 0))` at -1, the derivative of `max` is 0 and that of `sqrt`
//! is infinite. So the derivative of `max` comes with a `bool` that says whether `x` was chosen.

use super::atoms::Steps;
use crate::features::formula::operation::Operation;
use crate::features::formula::tree::Id;
use monk_syntax::meaning::BinaryOp;

/// One for each parameter.
pub type Derivatives = Vec<Option<Derivative>>;

#[derive(Clone, Copy)]
pub struct Derivative {
    pub atom: Id,
    /// The minus sign waits, as it may meet another, or make a sum a difference.
    pub is_negated: bool,
    /// The atom that says whether a path has reached it, unless one always does.
    pub is_reached: Option<Id>,
    /// Whether `atom` may be other than 0 where no path has reached it.
    pub needs_guard: bool,
}

impl Derivative {
    pub fn of(atom: Id, is_reached: Option<Id>) -> Self {
        Self { atom, is_negated: false, is_reached, needs_guard: false }
    }

    pub fn negated(self) -> Self {
        Self { is_negated: !self.is_negated, ..self }
    }
}

impl Steps<'_> {
    /// `factor * derivative`, or for a `Div`, `derivative / factor`.
    pub fn scaled(
        &mut self,
        derivative: Derivative,
        op: BinaryOp,
        factor: Id,
    ) -> Option<Derivative> {
        match self.number(factor) {
            Some(0.0) if op == BinaryOp::Mul => return None,
            Some(-1.0) => return Some(derivative.negated()),
            _ => {}
        }
        let operands =
            if op == BinaryOp::Mul { [factor, derivative.atom] } else { [derivative.atom, factor] };
        let atom = self.simplify(Operation::Binary(op), &operands);
        Some(Derivative {
            atom,
            needs_guard: derivative.needs_guard || atom != derivative.atom,
            ..derivative
        })
    }

    pub fn sum(&mut self, a: Option<Derivative>, b: Option<Derivative>) -> Option<Derivative> {
        let (Some(mut a), Some(mut b)) = (a, b) else { return a.or(b) };
        let mut is_reached = a.is_reached;
        if a.is_reached != b.is_reached {
            (a, b) = (self.guarded(a), self.guarded(b));
            let either = a.is_reached.zip(b.is_reached);
            is_reached =
                either.map(|(a, b)| self.compute(Operation::Binary(BinaryOp::Or), &[a, b]));
        }
        let (op, operands) = match (a.is_negated, b.is_negated) {
            (false, true) => (BinaryOp::Sub, [a.atom, b.atom]),
            (true, false) => (BinaryOp::Sub, [b.atom, a.atom]),
            _ => (BinaryOp::Add, [a.atom, b.atom]),
        };
        let atom = self.compute(Operation::Binary(op), &operands);
        let (is_negated, needs_guard) =
            (a.is_negated && b.is_negated, a.needs_guard || b.needs_guard);
        (self.number(atom) != Some(0.0)).then_some(Derivative {
            atom,
            is_negated,
            is_reached,
            needs_guard,
        })
    }

    /// `if condition { then } else { otherwise }`
    pub fn chosen(
        &mut self,
        condition: Id,
        [then, otherwise]: [Option<Derivative>; 2],
    ) -> Option<Derivative> {
        then.or(otherwise)?;
        let [a, b] = [then, otherwise].map(|derivative| self.settled(derivative));
        let atom = self.compute(Operation::Select, &[condition, a, b]);
        let [a, b] = [then, otherwise].map(|derivative| self.flag(derivative));
        let is_reached = match (self.truth(a), self.truth(b)) {
            (Some(true), Some(true)) => None,
            (Some(true), Some(false)) => Some(condition),
            _ => Some(self.compute(Operation::Select, &[condition, a, b])),
        };
        Some(Derivative::of(atom, is_reached))
    }

    fn guarded(&mut self, derivative: Derivative) -> Derivative {
        let Derivative { atom, is_reached: Some(is_reached), needs_guard: true, .. } = derivative
        else {
            return derivative;
        };
        let zero = self.whole(0);
        let atom = self.compute(Operation::Select, &[is_reached, atom, zero]);
        Derivative { atom, needs_guard: false, ..derivative }
    }

    /// An atom with a derivative's value.
    pub fn settled(&mut self, derivative: Option<Derivative>) -> Id {
        let Some(mut derivative) = derivative else { return self.whole(0) };
        if derivative.is_negated {
            let atom = self.compute(Operation::Negate, &[derivative.atom]);
            derivative = Derivative { atom, is_negated: false, needs_guard: true, ..derivative };
        }
        self.guarded(derivative).atom
    }

    /// An atom that says whether a path has reached a derivative.
    pub fn flag(&mut self, derivative: Option<Derivative>) -> Id {
        derivative.and_then(|own| own.is_reached).unwrap_or_else(|| self.bool(derivative.is_some()))
    }
}
