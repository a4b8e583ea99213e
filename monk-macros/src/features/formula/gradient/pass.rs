//! What one pass over the formula remembers.

use super::atoms::Steps;
use super::derivative::{Derivative, Derivatives};
use super::shape::Shape;
use super::varying::Varying;
use crate::features::formula::tree::Id;

pub struct Pass<'a> {
    pub steps: Steps<'a>,
    pub varying: &'a Varying,
    pub parameters: usize,
    /// For each name that varies, where its derivatives are.
    pub variables: Vec<Option<Variable>>,
    /// For each name, the one atom that stands for it, so that equal operations are seen to be.
    pub atoms: Vec<Option<Id>>,
    /// One for each name, and then one for each choice so far. Each has one for each parameter.
    pub reaches: Vec<Vec<Reach>>,
    /// The value of each `break` in the open loops, with where that loop's value goes.
    pub breaks: Vec<(Id, Destination)>,
}

#[derive(Clone)]
pub enum Variable {
    /// Nothing assigns to it.
    Fixed(Derivatives),
    Carried(Carrier),
}

/// The variables that hold the derivatives of what is assigned in several places: a `let mut`, or the
/// value of an `if`.
#[derive(Clone)]
pub struct Carrier {
    /// Its entry of `Pass::reaches`.
    pub reach: usize,
    /// For each parameter, a derivative and whether a path has reached it.
    pub variables: Vec<[Id; 2]>,
}

/// What the assignments to a carrier have done with one derivative.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Reach {
    /// What divides the scale of each derivative that it is given, or 0 if it is given none. The carrier
    /// leaves that factor out, so that a sum of squares is doubled once, after its loop.
    pub scale: i32,
    pub is_ever_lacking: bool,
}

/// What is to become of a value.
#[derive(Clone)]
pub enum Destination {
    /// It stays as it is, with no derivatives.
    Value,
    /// The gradient gives it, with its derivatives.
    Result,
    /// It stays, and its derivatives go into these, one for each leaf of the shape.
    Carriers(Shape, Vec<Carrier>),
}

impl<'a> Pass<'a> {
    pub fn new(
        mut steps: Steps<'a>,
        varying: &'a Varying,
        parameters: usize,
        reaches: Vec<Vec<Reach>>,
    ) -> Self {
        let (one, mut variables) =
            (Derivative::of(steps.whole(1), None), vec![None; varying.names.len()]);
        for (parameter, variable) in variables[..parameters].iter_mut().enumerate() {
            *variable = Some(Variable::Fixed(
                (0..parameters).map(|by| (by == parameter).then_some(one)).collect(),
            ));
        }
        let atoms = vec![None; variables.len()];
        Self { steps, varying, parameters, variables, atoms, reaches, breaks: Vec::new() }
    }

    /// Those of a constant.
    pub fn no_derivatives(&self) -> Derivatives {
        vec![None; self.parameters]
    }
}
