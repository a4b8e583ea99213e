//! Formulas as they are on paper: at run time, in a `const`, in tables, on vectors, and for any float.

use glam::Vec2;
use monk::{formula, tabulate};
use num_traits::Float;

fn monthly_payment(principal: u64, yearly_percent: f64, years: u8) -> f64 {
    formula! {
        let (r, n) = (yearly_percent / 100 / 12, 12 * years);
        if r == 0 { principal / n } else { principal * r / (1 - (1 + r)^-n) }
    }
}

/// In degrees.
struct Place {
    latitude: f64,
    longitude: f64,
}

/// Along a great circle, by the haversine formula.
fn kilometres_between(from: &Place, to: &Place) -> f64 {
    const EARTH_RADIUS: u32 = 6371;
    formula! {
        let (a, b) = (from.latitude * pi / 180, to.latitude * pi / 180);
        let across = (to.longitude - from.longitude) * pi / 180;
        let h = sin((b - a) / 2)^2 + cos(a) * cos(b) * sin(across / 2)^2;
        2 * EARTH_RADIUS * asin(sqrt(h))
    }
}

/// The velocity of a ball that has fallen for a while, and has then hit a wall with this unit `normal`.
fn after_bounce(velocity: Vec2, milliseconds: u32, normal: Vec2) -> Vec2 {
    const GRAVITY: Vec2 = Vec2::new(0.0, -10.0);
    formula! { any f32:
        let arriving = velocity + GRAVITY * milliseconds / 1000;
        arriving - 2 * arriving.dot(normal) * normal
    }
}

/// A biquad filter's coefficients, with `a0` divided out.
#[derive(Debug)]
struct Biquad {
    b: [f32; 3],
    a: [f32; 2],
}

const fn low_pass(cutoff: u32, sample_rate: u32, q: f32) -> Biquad {
    formula! { const f32:
        let w = 2 * pi * cutoff / sample_rate;
        let alpha = sin(w) / (2 * q);
        let b1 = (1 - cos(w)) / (1 + alpha);
        Biquad { b: [b1 / 2, b1, b1 / 2], a: [-2 * cos(w) / (1 + alpha), (1 - alpha) / (1 + alpha)] }
    }
}

const FILTER: Biquad = low_pass(1000, 48_000, formula!(f32: 1 / sqrt(2)));

static GAMMA: [u8; 256] = tabulate!(|i| round(255 * (i / 255) ^ 2.2));
static SINE: [i16; 1024] = tabulate!(|i, n| round(32767 * sin(2 * pi * i / n)));

fn normal_density<T: Float>(x: T, mean: T, deviation: T) -> T {
    formula!(T: exp(-((x - mean) / deviation)^2 / 2) / (deviation * sqrt(2 * pi)))
}

fn main() {
    let payment = monthly_payment(250_000, 6.0, 30);
    println!("250,000 at 6% over 30 years is {payment:.2} a month");
    assert_eq!(format!("{payment:.2}"), "1498.88");

    let oslo = Place { latitude: 59.9139, longitude: 10.7522 };
    let rome = Place { latitude: 41.9028, longitude: 12.4964 };
    let distance = kilometres_between(&oslo, &rome);
    println!("Oslo is {distance:.0} km from Rome");
    assert!(formula!(2000 < distance < 2010));

    let leaving = after_bounce(Vec2::new(3.0, 0.0), 500, Vec2::Y);
    println!("After half a second, the ball leaves the floor at {leaving}");
    assert_eq!(leaving, Vec2::new(3.0, 5.0));

    let gain_at_zero = formula!(FILTER.b.iter().sum::<f32>() / (1 + FILTER.a[0] + FILTER.a[1]));
    println!("A low-pass filter at 1 kHz: {FILTER:?}");
    assert!(formula!(abs(gain_at_zero - 1) < 1e-4));

    println!("Half brightness is {} of 255, and an eighth of a turn is {}", GAMMA[128], SINE[128]);
    assert_eq!((GAMMA[128], SINE[128]), (56, 23170));

    let (narrow, wide) = (normal_density(1f32, 0.0, 1.0), normal_density(1f64, 0.0, 1.0));
    println!("One deviation out, the density is {narrow} or {wide}");
    assert!(formula!(abs(narrow - wide) < 1e-7));
}
