//! The names that an expression can use.

use super::function::{Callable, Function, Nature};
use super::value::Value;
use alloc::collections::BTreeMap;
use alloc::string::String;
use alloc::sync::Arc;
use core::fmt;
use monk_syntax::ladder::Fixity;

type Functions = BTreeMap<String, Arc<Callable>>;

/// Variables, functions and the meanings of custom operators.
///
/// ```
/// use monk::{Env, Value, ast};
///
/// let env = Env::new().with("price", 40).with_function("twice", |n: i64| 2 * n);
/// assert_eq!(ast!(twice(price) + 1).eval(&env), Ok(Value::Int(81)));
/// ```
///
/// An expression can reach nothing else but the built-ins, so any other name is an error.
///
/// Needs the `eval` feature.
#[derive(Clone, Default)]
pub struct Env {
    pub(super) variables: BTreeMap<String, Value>,
    pub(super) functions: Functions,
    prefix: Functions,
    infix: Functions,
    postfix: Functions,
}

fn add<S>(functions: &mut Functions, name: impl Into<String>, function: impl Function<S>) {
    let name = name.into();
    functions.insert(name.clone(), Arc::new(Callable::new(name, Nature::Users, function)));
}

impl Env {
    /// An environment with only the built-in functions.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds or replaces a variable.
    #[must_use]
    pub fn with(mut self, name: impl Into<String>, value: impl Into<Value>) -> Self {
        self.set(name, value);
        self
    }

    /// Adds or replaces a variable in place.
    pub fn set(&mut self, name: impl Into<String>, value: impl Into<Value>) {
        self.variables.insert(name.into(), value.into());
    }

    /// The value of a variable.
    pub fn get(&self, name: &str) -> Option<&Value> {
        self.variables.get(name)
    }

    /// Every variable, in order of name.
    pub fn variables(&self) -> impl Iterator<Item = (&str, &Value)> {
        self.variables.iter().map(|(name, value)| (name.as_str(), value))
    }

    /// Adds a function, in place of any built-in of that name.
    #[must_use]
    pub fn with_function<S>(mut self, name: impl Into<String>, function: impl Function<S>) -> Self {
        add(&mut self.functions, name, function);
        self
    }

    /// Gives an infix operator its meaning, in place of any that it has. Assignments keep theirs.
    #[must_use]
    pub fn with_infix<S>(mut self, symbol: impl Into<String>, function: impl Function<S>) -> Self {
        add(&mut self.infix, symbol, function);
        self
    }

    /// Gives a prefix operator its meaning, in place of any that it has.
    #[must_use]
    pub fn with_prefix<S>(mut self, symbol: impl Into<String>, function: impl Function<S>) -> Self {
        add(&mut self.prefix, symbol, function);
        self
    }

    /// Gives a postfix operator its meaning.
    #[must_use]
    pub fn with_postfix<S>(
        mut self,
        symbol: impl Into<String>,
        function: impl Function<S>,
    ) -> Self {
        add(&mut self.postfix, symbol, function);
        self
    }

    #[inline]
    pub(super) fn has_operators(&self) -> bool {
        !(self.infix.is_empty() && self.prefix.is_empty() && self.postfix.is_empty())
    }

    pub(super) fn operator(&self, symbol: &str, fixity: Fixity) -> Option<&Arc<Callable>> {
        let functions = match fixity {
            Fixity::Prefix => &self.prefix,
            Fixity::Postfix => &self.postfix,
            _ => &self.infix,
        };
        functions.get(symbol)
    }
}

impl fmt::Debug for Env {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Env")
            .field("variables", &self.variables)
            .field("functions", &self.functions.keys())
            .finish_non_exhaustive()
    }
}
