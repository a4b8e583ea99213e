//! Turns a user's closure into something that the evaluator can call.

use super::block::{Blocks, MAX_PARAMETERS, Rows, Wiring, call_on_rows};
use super::error::{EvalErrorKind, Fault};
use super::scalar::Type;
use super::value::Value;
use alloc::boxed::Box;
use alloc::format;
use alloc::string::{String, ToString};
use alloc::sync::Arc;
use alloc::vec::Vec;
use core::fmt::Display;
use core::mem::ManuallyDrop;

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
/// returns something that converts to `Value`, an integer of any type, or a `Result` of those whose
/// error is `Display`. `Signature` is inferred.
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
    use super::{MAX_PARAMETERS, String, Type, Value, Vec};

    /// A parameter that is a number or a bool.
    #[derive(Clone, Copy)]
    pub struct Parameter {
        pub type_: Type,
        /// Whether it is an `f64`, for which an integer widens as it does for an operator.
        pub widens: bool,
    }

    pub trait Call<Signature> {
        /// `None` if it takes any number.
        fn arity(&self) -> Option<usize>;
        fn gives(&self) -> Option<Type>;
        fn call(&self, arguments: &[Value]) -> Result<Value, String>;

        /// `None` unless each is a scalar.
        fn parameters(&self) -> Option<Vec<Parameter>> {
            None
        }

        /// `call` on words of the types that `parameters` gives.
        fn call_on_words(&self, _: [u64; MAX_PARAMETERS]) -> Result<Value, String> {
            self.call(&[])
        }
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

pub(super) use sealed::Parameter;
use sealed::{Call, Fallible, Outcome, Plain, Variadic};

pub(super) type ByReference = fn(&[Value]) -> Result<Value, String>;
type OnValues = dyn Fn(&[Value]) -> Result<Value, String> + Send + Sync;
type OnRows = dyn Fn(&mut Blocks, &Wiring, Rows) -> Result<(), (usize, String)> + Send + Sync;

/// What is known of a function, which says how freely `run_columns` may call it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Nature {
    /// Nothing. It may count its calls, so it must get exactly those of `run`, in that order.
    Users,
    /// Its result depends on its arguments alone.
    Pure,
    /// That, and on numbers it never fails.
    Total,
}

/// A `Function`, with what its signature tells a program.
pub(super) struct Callable {
    name: String,
    on_values: Box<OnValues>,
    arity: Option<usize>,
    pub(super) nature: Nature,
    /// If only the numbers after the first can make it fail: itself without that check.
    pub(super) unchecked: Option<Arc<Self>>,
    /// `None` if it returns a `Value`, or something else that is not always one kind of scalar.
    pub(super) gives: Option<Type>,
    /// Its parameters and its loop over a block, if it takes and gives only scalars.
    pub(super) on_rows: Option<(Vec<Parameter>, Box<OnRows>)>,
}

impl Callable {
    pub(super) fn new<F: Function<S>, S>(name: String, nature: Nature, function: F) -> Self {
        let (arity, gives, function) = (function.arity(), function.gives(), Arc::new(function));
        let shared = function.clone();
        let on_rows: Box<OnRows> = Box::new(move |blocks, wiring, rows| {
            call_on_rows(
                blocks,
                wiring,
                rows,
                #[cfg_attr(not(debug_assertions), inline(always))]
                |words| {
                    // A scalar needs no drop.
                    let result = ManuallyDrop::new(shared.call_on_words(words)?);
                    Ok(Type::and_word(&result).map_or(0, |(_, word)| word))
                },
            )
        });
        let on_rows = gives.and(function.parameters()).zip(Some(on_rows));
        let on_values = Box::new(move |arguments: &[Value]| function.call(arguments));
        Self { name, on_values, arity, nature, unchecked: None, gives, on_rows }
    }

    /// A function of this crate's that only looks at its `arity` arguments, so that they need no copy.
    pub(super) fn by_reference(
        name: &str,
        arity: usize,
        gives: Option<Type>,
        function: ByReference,
    ) -> Self {
        let on_values = Box::new(move |arguments: &[Value]| match arguments.len() == arity {
            true => function(arguments),
            false => Err(wrong_count(arity, arguments.len())),
        });
        let (name, arity, nature) = (name.into(), Some(arity), Nature::Pure);
        Self { name, on_values, arity, nature, unchecked: None, gives, on_rows: None }
    }

    pub(super) fn call(&self, arguments: &[Value]) -> Result<Value, Fault> {
        (self.on_values)(arguments).map_err(|why| self.fault(&why))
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

impl<T: TryInto<Value, Error: Display>> Outcome<Plain> for T {
    type Success = T;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn into_result(self) -> Result<Value, String> {
        self.try_into().map_err(|error| format!("its result {error}"))
    }
}

impl<T: TryInto<Value, Error: Display>, E: Display> Outcome<Fallible> for Result<T, E> {
    type Success = T;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn into_result(self) -> Result<Value, String> {
        Outcome::<Plain>::into_result(self.map_err(|error| error.to_string())?)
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

#[cfg_attr(not(debug_assertions), inline(always))]
fn argument<T: TryFrom<Value, Error: Display>>(value: Value, number: usize) -> Result<T, String> {
    T::try_from(value).map_err(|error| format!("argument {number}: {error}"))
}

fn parameter<T>() -> Option<Parameter> {
    let type_ = Type::of_rust::<T>()?;
    Some(Parameter { type_, widens: type_ == Type::Float && size_of::<T>() == size_of::<f64>() })
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn value_for<T>(word: u64) -> Value {
    Type::of_rust::<T>().unwrap_or(Type::Int).value(word)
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
                    [$($name),*] => self($(argument($name.clone(), $number)?),*).into_result(),
                    _ => Err(wrong_count($count, arguments.len())),
                }
            }

            fn parameters(&self) -> Option<Vec<Parameter>> {
                Some(Vec::from([$(parameter::<$type>()?),*]))
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn call_on_words(&self, [$($name,)* ..]: [u64; MAX_PARAMETERS]) -> Result<Value, String> {
                self($(argument(value_for::<$type>($name), $number)?),*).into_result()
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
