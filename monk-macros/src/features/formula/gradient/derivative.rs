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

/// The largest `scale`. It is small, so that gathering it cannot make anything overflow much sooner.
const MOST_SCALE: f64 = 4096.0;

/// `scale * atom`
#[derive(Clone, Copy)]
pub struct Derivative {
    /// Signs and small whole factors are gathered here, so `100 * (2 * x)` comes out as `200 * x`.
    pub scale: i32,
    pub atom: Id,
    /// The atom that says whether a path has reached it, unless one always does.
    pub is_reached: Option<Id>,
    /// Whether `atom` may be other than 0 where no path has reached it.
    pub needs_guard: bool,
}

impl Derivative {
    pub fn of(atom: Id, is_reached: Option<Id>) -> Self {
        Self { scale: 1, atom, is_reached, needs_guard: false }
    }

    pub fn negated(self) -> Self {
        Self { scale: -self.scale, ..self }
    }

    /// `None` for a scale of 0.
    pub fn with_scale(self, scale: i32) -> Option<Self> {
        (scale != 0).then_some(Self { scale, ..self })
    }
}

impl Steps<'_> {
    /// `factor * derivative`, or for a `Div`, `derivative / factor`.
    pub fn scaled(
        &mut self,
        mut derivative: Derivative,
        op: BinaryOp,
        factor: Id,
    ) -> Option<Derivative> {
        if let Some(whole) = self.number(factor).filter(|number| number.fract() == 0.0) {
            let before = f64::from(derivative.scale);
            let scale = if op == BinaryOp::Mul { before * whole } else { before / whole };
            if scale.fract() == 0.0 && scale.abs() <= MOST_SCALE {
                return derivative.with_scale(scale as i32);
            }
        }
        if op == BinaryOp::Div && self.number(derivative.atom).is_some() {
            derivative = self.with_only(derivative, 1);
        }
        let operands =
            if op == BinaryOp::Mul { [factor, derivative.atom] } else { [derivative.atom, factor] };
        let atom = self.simplify(Operation::Binary(op), &operands);
        Some(Derivative { atom, needs_guard: true, ..derivative })
    }

    /// The same derivative with all of its scale moved into its atom, but for its sign and `kept`.
    fn with_only(&mut self, derivative: Derivative, kept: i32) -> Derivative {
        let moved = self.whole((derivative.scale.abs() / kept).into());
        let atom = self.simplify(Operation::Binary(BinaryOp::Mul), &[moved, derivative.atom]);
        Derivative { scale: kept * derivative.scale.signum(), atom, ..derivative }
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
        let both = Derivative { is_reached, needs_guard: a.needs_guard || b.needs_guard, ..a };
        if a.atom == b.atom && f64::from(a.scale + b.scale).abs() <= MOST_SCALE {
            return both.with_scale(a.scale + b.scale);
        }
        let common = greatest_common_divisor(a.scale, b.scale);
        let (a, b) = (self.with_only(a, common), self.with_only(b, common));
        let (scale, op, operands) = match (a.scale < 0, b.scale < 0) {
            (false, true) => (common, BinaryOp::Sub, [a.atom, b.atom]),
            (true, false) => (common, BinaryOp::Sub, [b.atom, a.atom]),
            _ => (a.scale, BinaryOp::Add, [a.atom, b.atom]),
        };
        let atom = self.compute(Operation::Binary(op), &operands);
        (self.number(atom) != Some(0.0)).then_some(Derivative { scale, atom, ..both })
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
        let Some(derivative) = derivative else { return self.whole(0) };
        let scale = self.whole(derivative.scale.into());
        let atom = match derivative.scale {
            -1 => self.compute(Operation::Negate, &[derivative.atom]),
            _ => self.simplify(Operation::Binary(BinaryOp::Mul), &[scale, derivative.atom]),
        };
        // A negative scale would make `-0.0` of one that no path has reached.
        let needs_guard = derivative.needs_guard || derivative.scale < 0;
        self.guarded(Derivative { atom, needs_guard, ..derivative }).atom
    }

    /// An atom that says whether a path has reached a derivative.
    pub fn flag(&mut self, derivative: Option<Derivative>) -> Id {
        derivative.and_then(|own| own.is_reached).unwrap_or_else(|| self.bool(derivative.is_some()))
    }
}

pub fn greatest_common_divisor(a: i32, b: i32) -> i32 {
    if b == 0 { a.abs() } else { greatest_common_divisor(b, a % b) }
}
