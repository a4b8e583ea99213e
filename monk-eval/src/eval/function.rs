//! Turns a user's closure into something that the evaluator can call.

use super::error::{EvalErrorKind, Fault};
use super::scalar::Type;
use super::value::Value;
use alloc::boxed::Box;
use alloc::format;
use alloc::string::{String, ToString};
use core::fmt::Display;

/// A closure that [`Env`](super::Env) can hold.
///
/// ```
/// use monk::{Env, Value, ast};
///
/// let env = Env::new()
///     .with_function("count", |values: &[Value]| values.len() as i64)
///     .with_function("number", |text: String| text.parse::<f64>());
/// assert_eq!(ast!(count(1, 2) * number("1.5")).eval(&env), Ok(Value::Float(3.0)));
/// assert!(ast!(number("one")).eval(&env).is_err());
/// ```
///
/// It takes up to six arguments that convert from [`Value`], or one `&[Value]` for any number. It
/// returns something that converts to `Value`, or a `Result` of that whose error is `Display`.
/// `Signature` is inferred.
///
/// A call with the wrong number of arguments, or with one that does not convert, is an error.
///
/// Needs the `eval` feature.
#[diagnostic::on_unimplemented(
    message = "this is not a function that `Env` can call",
    note = "give each argument a type, as in `|x: f64, n: i64| …` or `|values: &[Value]| …`"
)]
pub trait Function<Signature>: sealed::Call<Signature> + Send + Sync + 'static {}

impl<F: sealed::Call<Signature> + Send + Sync + 'static, Signature> Function<Signature> for F {}

pub(super) mod sealed {
    use super::{String, Type, Value};

    pub trait Call<Signature> {
        /// `None` if it takes any number.
        fn arity(&self) -> Option<usize>;
        fn gives(&self) -> Option<Type>;
        fn call(&self, arguments: &[Value]) -> Result<Value, String>;
    }

    /// `Kind` keeps the two impls apart.
    pub trait Outcome<Kind> {
        type Success;
        fn into_result(self) -> Result<Value, String>;
    }

    pub enum Plain {}
    pub enum Fallible {}
    pub enum Variadic {}
}

use sealed::{Call, Fallible, Outcome, Plain, Variadic};

type Erased = dyn Fn(&[Value]) -> Result<Value, String> + Send + Sync;

/// A `Function`, with what its signature tells a program.
pub(super) struct Callable {
    name: String,
    function: Box<Erased>,
    arity: Option<usize>,
    /// `None` if it returns a `Value`, or something else that is not always one kind of scalar.
    pub(super) gives: Option<Type>,
}

impl Callable {
    pub(super) fn new<F: Function<S>, S>(name: String, function: F) -> Self {
        let (arity, gives) = (function.arity(), function.gives());
        let function = Box::new(move |arguments: &[Value]| function.call(arguments));
        Self { name, function, arity, gives }
    }

    pub(super) fn call(&self, arguments: &[Value]) -> Result<Value, Fault> {
        (self.function)(arguments).map_err(|why| self.fault(&why))
    }

    pub(super) fn check_count(&self, found: usize) -> Result<(), Fault> {
        match self.arity {
            Some(expected) if expected != found => Err(self.fault(&wrong_count(expected, found))),
            _ => Ok(()),
        }
    }

    pub(super) fn fault(&self, why: &str) -> Fault {
        Fault::new(EvalErrorKind::Function, format!("`{}` failed: {why}", self.name))
    }
}

impl<T: Into<Value>> Outcome<Plain> for T {
    type Success = T;

    fn into_result(self) -> Result<Value, String> {
        Ok(self.into())
    }
}

impl<T: Into<Value>, E: Display> Outcome<Fallible> for Result<T, E> {
    type Success = T;

    fn into_result(self) -> Result<Value, String> {
        self.map(Into::into).map_err(|error| error.to_string())
    }
}

impl<F: Fn(&[Value]) -> R, R: Outcome<K>, K> Call<(Variadic, K)> for F {
    fn arity(&self) -> Option<usize> {
        None
    }

    fn gives(&self) -> Option<Type> {
        Type::of_rust::<R::Success>()
    }

    fn call(&self, arguments: &[Value]) -> Result<Value, String> {
        self(arguments).into_result()
    }
}

fn argument<T: TryFrom<Value, Error: Display>>(value: &Value, number: usize) -> Result<T, String> {
    T::try_from(value.clone()).map_err(|error| format!("argument {number}: {error}"))
}

fn wrong_count(expected: usize, found: usize) -> String {
    format!("it takes {expected} argument{}, found {found}", if expected == 1 { "" } else { "s" })
}

macro_rules! arities {
    ($($count:literal ($($type:ident $name:ident $number:literal),*))+) => {$(
        impl<F, R, K, $($type),*> Call<(($($type,)*), K)> for F
        where
            F: Fn($($type),*) -> R,
            R: Outcome<K>,
            $($type: TryFrom<Value, Error: Display>,)*
        {
            fn arity(&self) -> Option<usize> {
                Some($count)
            }

            fn gives(&self) -> Option<Type> {
                Type::of_rust::<R::Success>()
            }

            fn call(&self, arguments: &[Value]) -> Result<Value, String> {
                match arguments {
                    [$($name),*] => self($(argument($name, $number)?),*).into_result(),
                    _ => Err(wrong_count($count, arguments.len())),
                }
            }
        }
    )+};
}

arities! {
    0 ()
    1 (A a 1)
    2 (A a 1, B b 2)
    3 (A a 1, B b 2, C c 3)
    4 (A a 1, B b 2, C c 3, D d 4)
    5 (A a 1, B b 2, C c 3, D d 4, E e 5)
    6 (A a 1, B b 2, C c 3, D d 4, E e 5, G g 6)
}
