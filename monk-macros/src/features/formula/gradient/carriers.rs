//! Keeps derivatives beside the variables that they belong to.
//!
//! `let mut sum = 0; sum += sin(x);` becomes
//! `let mut sum_by_x = 0; let mut sum = 0; (sum, sum_by_x) = (sum + sin(x), sum_by_x + cos(x));`.

use super::derivative::{Derivative, Derivatives, greatest_common_divisor};
use super::pass::{Carrier, Pass, Variable};
use super::rules::Dual;
use crate::features::formula::tree::{Formula, Id, NameId};

impl Pass<'_> {
    /// `y_by_x`
    fn word(&self, owner: &str, by: usize) -> String {
        format!("{owner}_by_{}", self.steps.tree.names[by].word)
    }

    /// Declares the derivatives of a name that varies, just before its own `let`.
    pub fn bind(&mut self, name: NameId, initial: Option<Derivatives>) {
        let owner = self.steps.tree.names[name].word.clone();
        self.variables[name] = Some(match initial {
            Some(derivatives) if !self.varying.is_assigned[name] => {
                let mut named = derivatives;
                for (by, derivative) in named.iter_mut().enumerate() {
                    *derivative = derivative.map(|own| self.named(own, self.word(&owner, by)));
                }
                Variable::Fixed(named)
            }
            _ => Variable::Carried(self.declare(name, &owner, initial)),
        });
    }

    /// A derivative in a variable of its own, which no `let` of the user's can hide.
    fn named(&mut self, derivative: Derivative, word: String) -> Derivative {
        let atom =
            match (self.steps.tree.step_name(derivative.atom), &self.steps.tree[derivative.atom]) {
                (None, Formula::Variable(_)) => self.steps.copy(derivative.atom),
                _ => derivative.atom,
            };
        if let Some(name) = self.steps.tree.step_name(atom) {
            let own = &mut self.steps.tree.names[name].word;
            if own.is_empty() && derivative.scale == 1 {
                *own = word;
            }
        }
        Derivative { atom, ..derivative }
    }

    /// A carrier for the value of a choice or a loop.
    pub fn new_carrier(&mut self) -> Carrier {
        self.reaches.push(vec![Default::default(); self.parameters]);
        self.declare(self.reaches.len() - 1, "branch", None)
    }

    /// Whether a carrier is a variable's. That of a choice is assigned once, and not known to later passes.
    fn is_variables(&self, reach: usize) -> bool {
        reach < self.variables.len()
    }

    /// It declares all that may be needed, and `tidy` drops the rest.
    fn declare(&mut self, reach: usize, owner: &str, initial: Option<Derivatives>) -> Carrier {
        let (is_mutable, mut variables) = (self.is_variables(reach), Vec::new());
        for by in 0..self.parameters {
            let [value, flag] =
                initial.as_ref().map_or([None; 2], |own| self.given(reach, by, own[by]).map(Some));
            let word = self.word(owner, by);
            let flag = self.steps.declare(format!("has_{word}"), is_mutable, flag, true);
            let word = match self.reaches[reach][by].scale {
                0 | 1 => word,
                scale => format!("{word}_over_{scale}"),
            };
            variables.push([self.steps.declare(word, is_mutable, value, true), flag]);
        }
        Carrier { reach, variables }
    }

    /// The values of a carrier's two variables for one parameter.
    fn given(&mut self, reach: usize, by: usize, mut derivative: Option<Derivative>) -> [Id; 2] {
        let (is_variables, reach) = (self.is_variables(reach), &mut self.reaches[reach][by]);
        reach.is_ever_lacking |= derivative.is_none_or(|own| own.is_reached.is_some());
        if let Some(own) = &mut derivative {
            reach.scale =
                if is_variables { greatest_common_divisor(reach.scale, own.scale) } else { 1 };
            own.scale /= reach.scale;
        }
        [self.steps.settled(derivative), self.steps.flag(derivative)]
    }

    /// The pairs of a `Store` that puts `derivatives` into `carrier`.
    pub fn store(&mut self, carrier: &Carrier, derivatives: &Derivatives) -> Vec<[Id; 2]> {
        let mut pairs = Vec::new();
        for (by, &[variable, flag]) in carrier.variables.iter().enumerate() {
            let [value, is_reached] = self.given(carrier.reach, by, derivatives[by]);
            pairs.extend([[variable, value], [flag, is_reached]]);
        }
        pairs
    }

    /// What a carrier holds now.
    pub fn load(&mut self, carrier: &Carrier) -> Derivatives {
        let (is_mutable, mut derivatives) = (self.is_variables(carrier.reach), Vec::new());
        let mut read = |variable: Id| if is_mutable { self.steps.copy(variable) } else { variable };
        for (&[variable, flag], reach) in carrier.variables.iter().zip(&self.reaches[carrier.reach])
        {
            let held = Derivative::of(read(variable), reach.is_ever_lacking.then(|| read(flag)));
            derivatives.push(held.with_scale(reach.scale));
        }
        derivatives
    }

    /// What the variable at `id` holds now.
    pub fn read(&mut self, id: Id, name: NameId) -> Dual {
        let origin = self.steps.tree.origin(id);
        let value = *self.atoms[name]
            .get_or_insert_with(|| self.steps.tree.add(Formula::Variable(name), origin));
        match self.variables[name].clone() {
            Some(Variable::Fixed(derivatives)) => Dual { value, derivatives },
            Some(Variable::Carried(carrier)) => {
                Dual { value: self.steps.copy(value), derivatives: self.load(&carrier) }
            }
            None => Dual { value, derivatives: self.no_derivatives() },
        }
    }
}
