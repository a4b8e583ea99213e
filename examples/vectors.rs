//! A ladder for geometry, with `dot`, `cross` and a pipeline.

use std::ops::{Mul, Sub};

#[derive(Clone, Copy, Debug, PartialEq)]
struct Vector([f64; 3]);

impl Vector {
    fn dot(self, other: Self) -> f64 {
        self.0.iter().zip(other.0).map(|(a, b)| a * b).sum()
    }

    fn cross(self, other: Self) -> Self {
        let ([a, b, c], [x, y, z]) = (self.0, other.0);
        Self([b * z - c * y, c * x - a * z, a * y - b * x])
    }

    fn length(self) -> f64 {
        self.dot(self).sqrt()
    }
}

impl Sub for Vector {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self(std::array::from_fn(|axis| self.0[axis] - other.0[axis]))
    }
}

impl Mul<f64> for Vector {
    type Output = Self;

    fn mul(self, factor: f64) -> Self {
        Self(self.0.map(|part| part * factor))
    }
}

fn pipe<T, U>(value: T, function: impl FnOnce(T) -> U) -> U {
    function(value)
}

monk::ladder! {
    geometry {
        left   "|>" => pipe;
        left   "+", "-";
        left   "*", "/";
        none   "dot" => Vector::dot;
        none   "cross" => Vector::cross;
        prefix "-";
    }
}

fn main() {
    let [a, b, c] = [[2.0, 0.0, 0.0], [0.0, 3.0, 0.0], [0.0, 0.0, 4.0]].map(Vector);

    let volume = geometry!(a dot b cross c / 6.0 |> f64::abs);
    let area = geometry!((b - a) cross (c - a) * 0.5 |> Vector::length);
    println!("The tetrahedron has volume {volume} and a face of area {area:.3}");
    assert_eq!((volume, area), (4.0, 61f64.sqrt()));

    println!("{:#}\n\n{}", geometry!(ast: a dot b cross c / 6.0), geometry());
}
