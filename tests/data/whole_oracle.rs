//! What `exact!` must give, computed with num-bigint.

#![allow(dead_code, reason = "each test uses its own part")]

use monk::ArithKind;
use num_bigint::{BigInt, Sign};

pub type Outcome = Result<BigInt, ArithKind>;

pub fn power_of_two(exponent: u32) -> BigInt {
    BigInt::from(1) << exponent
}

fn abs(number: &BigInt) -> BigInt {
    number.magnitude().clone().into()
}

fn floor_div(a: &BigInt, b: &BigInt) -> BigInt {
    let remainder = (a % b + b) % b;
    (a - remainder) / b
}

/// `name` is that of the function that an expansion calls.
pub fn apply(name: &str, a: &BigInt, b: &BigInt) -> Outcome {
    if (name.starts_with("div") || name == "rem") && b.sign() == Sign::NoSign {
        return Err(ArithKind::DivisionByZero);
    } else if matches!(name, "pow" | "shl" | "shr") && b.sign() == Sign::Minus {
        return Err(ArithKind::Overflow);
    }
    // From 300 on, all counts of one parity give the same outcome.
    let count = || u32::try_from(b.min(&(300 + b % 2))).unwrap();
    let value = match name {
        "add" => a + b,
        "sub" => a - b,
        "mul" => a * b,
        "div" => a / b,
        "rem" => a % b,
        "div_floor" => floor_div(a, b),
        "div_ceil" => -floor_div(&-a, b),
        "div_round" => {
            let magnitude: BigInt = (abs(a) * 2 + abs(b)) / (abs(b) * 2);
            if a.sign() == b.sign() { magnitude } else { -magnitude }
        }
        "pow" if a.bits().saturating_sub(1) * u64::from(count()) > 256 => {
            return Err(ArithKind::Overflow);
        }
        "pow" => a.pow(count()),
        "shl" => a << count(),
        "shr" => a >> count(),
        "and" => a & b,
        "or" => a | b,
        "xor" => a ^ b,
        "min" => a.min(b).clone(),
        "max" => a.max(b).clone(),
        "neg" => -a,
        "abs" => abs(a),
        "eq" => (a == b).into(),
        "ne" => (a != b).into(),
        "lt" => (a < b).into(),
        "le" => (a <= b).into(),
        "gt" => (a > b).into(),
        "ge" => (a >= b).into(),
        _ => panic!("no operation `{name}`"),
    };
    if abs(&value) > power_of_two(256) { Err(ArithKind::Overflow) } else { Ok(value) }
}

/// The lowest and the highest value of an integer type.
pub fn bounds(type_name: &str) -> [BigInt; 2] {
    let bits = type_name[1..].parse().unwrap_or(usize::BITS);
    match type_name.starts_with('i') {
        true => [-power_of_two(bits - 1), power_of_two(bits - 1) - 1],
        false => [0.into(), power_of_two(bits) - 1],
    }
}

/// A type's extremes, their neighbours, and the values around zero and around its middle bit.
pub fn extremes<T: TryFrom<BigInt>>(type_name: &str) -> Vec<T> {
    let [low, high] = bounds(type_name);
    let middle = power_of_two(high.bits() as u32 / 2);
    let mut values = vec![&low + 1, &high - 1, &high / 3, &middle - 1, -&middle, low, high];
    values.extend([-1, 0, 1, 2, 7].map(BigInt::from));
    values.sort();
    values.dedup();
    values.into_iter().filter_map(|value| T::try_from(value).ok()).collect()
}

/// Evaluates words in postfix order: `a`, `b` and `c`, numbers, operations, and types to cast to.
pub fn evaluate(postfix: &str, inputs: [BigInt; 3]) -> Outcome {
    let mut stack: Vec<BigInt> = Vec::new();
    for word in postfix.split(' ') {
        let value = match word.as_bytes() {
            [name @ b'a'..=b'c'] => inputs[usize::from(name - b'a')].clone(),
            [b'0'..=b'9', ..] => word.parse().unwrap(),
            [b'u' | b'i', ..] => {
                let ([low, high], value) = (bounds(word), stack.pop().unwrap());
                (low..=high).contains(&value).then_some(value).ok_or(ArithKind::Overflow)?
            }
            b"neg" | b"abs" => apply(word, &stack.pop().unwrap(), &0.into())?,
            _ => {
                let (b, a) = (stack.pop().unwrap(), stack.pop().unwrap());
                apply(word, &a, &b)?
            }
        };
        stack.push(value);
    }
    Ok(stack.pop().unwrap())
}
