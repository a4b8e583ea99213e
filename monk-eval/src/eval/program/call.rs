//! What a running program hands back to `eval`'s values: a function of the user's, or a look-up.

use super::expected::{Expected, Widening};
use crate::eval::calculator::Taking;
use crate::eval::error::Fault;
use crate::eval::function::{Callable, Nature};
use crate::eval::operators::{binary, contains, mixed_order, type_fault};
use crate::eval::place;
use crate::eval::scalar::Type;
use crate::eval::value::Value;
use alloc::borrow::Cow;
use alloc::format;
use alloc::sync::Arc;
use alloc::vec::Vec;
use core::cmp::Ordering;
use core::slice;
use monk_syntax::meaning::BinaryOp;

#[derive(Clone)]
pub(super) struct Call {
    /// Where a failure is reported.
    pub node: usize,
    pub callee: Callee,
    pub arguments: Vec<Argument>,
    pub taking: Taking,
    pub gives: Expected,
}

#[derive(Clone)]
pub(super) enum Callee {
    Function(Arc<Callable>),
    /// An element of this array.
    Element(Vec<Value>),
    /// A comparison of two numbers.
    Compare(BinaryOp),
    /// `in` this array, or `not in` it.
    Member {
        array: Value,
        is_wanted: bool,
    },
}

#[derive(Clone)]
pub(super) enum Argument {
    Constant(Value),
    Computed(Type),
    /// A number that stays as the function gave it.
    Nested(Call),
}

impl Call {
    pub(super) fn is_users(&self) -> bool {
        matches!(&self.callee, Callee::Function(function) if function.nature == Nature::Users)
            || self.nested().any(Self::is_users)
    }

    fn nested(&self) -> impl Iterator<Item = &Self> {
        self.arguments.iter().filter_map(|argument| match argument {
            Argument::Nested(call) => Some(call),
            _ => None,
        })
    }

    /// The types of the words that `run` takes.
    pub(super) fn computed_types(&self) -> Vec<Type> {
        let mut types = Vec::new();
        for argument in &self.arguments {
            match argument {
                Argument::Constant(_) => {}
                Argument::Computed(type_) => types.push(*type_),
                Argument::Nested(call) => types.append(&mut call.computed_types()),
            }
        }
        types
    }

    /// False only if it succeeds on all values of its computed arguments.
    pub(super) fn can_fail(&self) -> bool {
        match &self.callee {
            _ if self.nested().next().is_some() => true,
            Callee::Function(function) => {
                function.nature != Nature::Total || self.run(&[]).is_err()
            }
            Callee::Element(_) => true,
            Callee::Member { .. } | Callee::Compare(_) => false,
        }
    }

    /// Leaves out the check in `clamp(x, 0, 1)`, whose constants pass it.
    pub(super) fn without_needless_check(mut self) -> Self {
        if let Callee::Function(function) = &self.callee
            && let Some(unchecked) = &function.unchecked
            && self
                .arguments
                .iter()
                .skip(1)
                .all(|argument| matches!(argument, Argument::Constant(_)))
            && self.nested().next().is_none()
            && self.run(&[]).is_ok()
        {
            self.callee = Callee::Function(unchecked.clone());
        }
        self
    }

    /// `computed` starts with the words of the computed arguments. Those that it lacks are zero.
    pub(super) fn run(&self, computed: &[u64]) -> Result<u64, Fault> {
        let value = self.value(&mut computed.iter())?;
        self.word(&value).ok_or_else(|| self.misfit(&value))
    }

    fn value(&self, words: &mut slice::Iter<'_, u64>) -> Result<Value, Fault> {
        const WITHOUT_ALLOCATING: usize = 4;
        let (mut few, mut many) = ([const { Value::Bool(false) }; WITHOUT_ALLOCATING], Vec::new());
        let values = few.get_mut(..self.arguments.len()).unwrap_or_else(|| {
            many.resize(self.arguments.len(), Value::None);
            &mut many
        });
        for (place, argument) in values.iter_mut().zip(&self.arguments) {
            let mut value = match argument {
                Argument::Constant(value) => Cow::Borrowed(value),
                Argument::Computed(type_) => {
                    Cow::Owned(type_.value(words.next().copied().unwrap_or_default()))
                }
                Argument::Nested(call) => Cow::Owned(call.number(words)?),
            };
            self.taking.convert(&mut value);
            *place = value.into_owned();
        }
        match (&self.callee, &*values) {
            (Callee::Function(function), _) => function.call(values),
            (Callee::Element(items), &[Value::Int(index)]) => place::element(items, index).cloned(),
            (Callee::Element(_), _) => {
                Err(place::wrong_index(&Value::Array(Vec::new()), &values[0]))
            }
            (Callee::Member { array, is_wanted }, _) => {
                Ok(Value::Bool(contains(array, &values[0]) == Some(*is_wanted)))
            }
            (&Callee::Compare(op), _) => binary(op, "", Cow::Borrowed(&values[0]), &values[1]),
        }
    }

    /// The value of a nested call.
    fn number(&self, words: &mut slice::Iter<'_, u64>) -> Result<Value, Fault> {
        let number = self.value(words).and_then(|value| match value {
            Value::Int(_) | Value::Float(_) => Ok(value),
            _ => Err(self.misfit(&value)),
        });
        number.map_err(|fault| Fault { node: fault.node.or(Some(self.node)), ..fault })
    }

    /// `None` if the program cannot go on with this result.
    fn word(&self, result: &Value) -> Option<u64> {
        match (result, Type::and_word(result)?, self.gives.widening) {
            (_, (type_, word), _) if type_ == self.gives.type_ => Some(word),
            _ if self.gives.type_ != Type::Float => None,
            (&Value::Int(integer), _, Widening::Rounding) => Some((integer as f64).to_bits()),
            (&Value::Int(integer), _, Widening::IfExact) => exact_float(integer).map(f64::to_bits),
            _ => None,
        }
    }

    #[cold]
    fn misfit(&self, result: &Value) -> Fault {
        let why = format!(
            "it gave {}, where this program needs {}; a function that returns `f64`, `i64` or `bool` has its type checked by `compile_with`",
            result.described(),
            self.gives.type_.sample().described()
        );
        match &self.callee {
            Callee::Function(function) => function.fault(&why),
            _ => type_fault(why),
        }
    }
}

/// The float that equals `integer`, if there is one.
pub(super) fn exact_float(integer: i64) -> Option<f64> {
    Some(integer as f64).filter(|&float| mixed_order(integer, float) == Some(Ordering::Equal))
}
