//! Turns a user's closure into something that the evaluator can call.

use super::value::Value;
use alloc::format;
use alloc::string::{String, ToString};
use core::fmt::Display;

/// A closure that [`Env`](super::Env) can hold.
///
/// It takes up to six arguments that convert from [`Value`], or one `&[Value]` for any number. It
/// returns something that converts to `Value`, or a `Result` of that whose error is `Display`.
/// `Signature` is inferred.
#[diagnostic::on_unimplemented(
    message = "this is not a function that `Env` can call",
    note = "give each argument a type, as in `|x: f64, n: i64| …` or `|values: &[Value]| …`"
)]
pub trait Function<Signature>: sealed::Call<Signature> + Send + Sync + 'static {}

impl<F: sealed::Call<Signature> + Send + Sync + 'static, Signature> Function<Signature> for F {}

pub(super) mod sealed {
    use super::{String, Value};

    pub trait Call<Signature> {
        fn call(&self, arguments: &[Value]) -> Result<Value, String>;
    }

    /// `Kind` keeps the two impls apart.
    pub trait Outcome<Kind> {
        fn into_result(self) -> Result<Value, String>;
    }

    pub enum Plain {}
    pub enum Fallible {}
    pub enum Variadic {}
}

use sealed::{Call, Fallible, Outcome, Plain, Variadic};

impl<T: Into<Value>> Outcome<Plain> for T {
    fn into_result(self) -> Result<Value, String> {
        Ok(self.into())
    }
}

impl<T: Into<Value>, E: Display> Outcome<Fallible> for Result<T, E> {
    fn into_result(self) -> Result<Value, String> {
        self.map(Into::into).map_err(|error| error.to_string())
    }
}

impl<F: Fn(&[Value]) -> R, R: Outcome<K>, K> Call<(Variadic, K)> for F {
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
