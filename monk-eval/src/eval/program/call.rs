//! What a running program hands back to `eval`'s values: a function of the user's, or a look-up.

use crate::eval::calculator::Taking;
use crate::eval::error::Fault;
use crate::eval::function::{Callable, Nature};
use crate::eval::operators::{contains, mixed_order};
use crate::eval::place;
use crate::eval::scalar::Type;
use crate::eval::value::Value;
use alloc::borrow::Cow;
use alloc::format;
use alloc::sync::Arc;
use alloc::vec::Vec;
use core::cmp::Ordering;

#[derive(Clone)]
pub(super) struct Call {
    /// Where a failure is reported.
    pub node: usize,
    pub callee: Callee,
    pub arguments: Vec<Argument>,
    pub taking: Taking,
    pub gives: Type,
    /// Whether an integer may stand for a float, as it would become one in `eval` too.
    pub may_widen: bool,
}

#[derive(Clone)]
pub(super) enum Callee {
    Function(Arc<Callable>),
    /// An element of this array.
    Element(Value),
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
}

impl Call {
    pub(super) fn is_users(&self) -> bool {
        matches!(&self.callee, Callee::Function(function) if function.nature == Nature::Users)
    }

    /// False only if it succeeds on all values of its computed arguments.
    pub(super) fn can_fail(&self) -> bool {
        match &self.callee {
            Callee::Function(function) => {
                function.nature != Nature::Total || self.run(&[]).is_err()
            }
            Callee::Element(_) => true,
            Callee::Member { .. } => false,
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
            && self.run(&[]).is_ok()
        {
            self.callee = Callee::Function(unchecked.clone());
        }
        self
    }

    /// `computed` starts with the words of the computed arguments. Those that it lacks are zero.
    pub(super) fn run(&self, computed: &[u64]) -> Result<u64, Fault> {
        const WITHOUT_ALLOCATING: usize = 4;
        let mut words = computed.iter().copied();
        let arguments = self.arguments.iter().map(|argument| {
            let mut value = match argument {
                Argument::Constant(value) => Cow::Borrowed(value),
                Argument::Computed(type_) => {
                    Cow::Owned(type_.value(words.next().unwrap_or_default()))
                }
            };
            self.taking.convert(&mut value);
            value.into_owned()
        });
        if self.arguments.len() > WITHOUT_ALLOCATING {
            return self.on_values(&arguments.collect::<Vec<_>>());
        }
        let mut values = [const { Value::Bool(false) }; WITHOUT_ALLOCATING];
        values.iter_mut().zip(arguments).for_each(|(value, argument)| *value = argument);
        self.on_values(&values[..self.arguments.len()])
    }

    fn on_values(&self, arguments: &[Value]) -> Result<u64, Fault> {
        let function = match &self.callee {
            Callee::Element(array) => {
                return Ok(self.word(place::part(array, &arguments[0])?).unwrap_or_default());
            }
            Callee::Member { array, is_wanted } => {
                return Ok(u64::from(contains(array, &arguments[0]) == Some(*is_wanted)));
            }
            Callee::Function(function) => function,
        };
        let value = function.call(arguments)?;
        self.word(&value).ok_or_else(|| {
            function.fault(&format!(
                "it gave {}, where this program needs {}; a function that returns `f64`, `i64` or `bool` has its type checked by `compile_with`",
                value.described(),
                self.gives.sample().described()
            ))
        })
    }

    /// `None` if the program cannot go on with this result.
    fn word(&self, result: &Value) -> Option<u64> {
        match (result, Type::and_word(result)?) {
            (_, (type_, word)) if type_ == self.gives => Some(word),
            (&Value::Int(integer), _) if self.gives == Type::Float && self.may_widen => {
                exact_float(integer).map(f64::to_bits)
            }
            _ => None,
        }
    }
}

/// The float that equals `integer`, if there is one.
pub(super) fn exact_float(integer: i64) -> Option<f64> {
    Some(integer as f64).filter(|&float| mixed_order(integer, float) == Some(Ordering::Equal))
}
