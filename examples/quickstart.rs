//! Real formulas through `monk!` and its relatives.

use monk::{Env, ast, checked, constant, explain, monk};
use std::f64::consts::TAU;

const GRAVITY: f64 = 9.81;
const LENGTH: f64 = 0.994;
const PERIOD: f64 = constant!(TAU * sqrt(LENGTH / GRAVITY));

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let (a, b, c) = (2.0, -3.0, -5.0);
    let root = monk!((-b + sqrt(b * b - 4.0 * a * c)) / (2.0 * a));
    println!("A root of 2x² - 3x - 5 is {root}");

    let (loan, rate, months) = (250_000.0, 0.045 / 12.0, 360);
    let payment = monk!(loan * rate / (1.0 - pow(1.0 + rate, -months)));
    println!("The monthly payment on {loan} is {payment:.2}");

    let year = 2100;
    let is_leap = monk!(year % 4 is 0 and (year % 100 != 0 or year % 400 is 0));
    println!("{year} is a leap year: {is_leap}");

    println!("A {LENGTH} m pendulum takes {PERIOD:.3} s, computed while compiling");

    let (price, quantity, fee) = (1_999u32, 3_000_000, 250);
    match checked!(price * quantity + fee) {
        Ok(total) => println!("The total is {total}"),
        Err(error) => println!("No total: {error}"),
    }

    let rule = ast!(age >= 18 and not banned);
    let verdict = rule.eval(&Env::new().with("age", 21).with("banned", false))?;
    println!("{rule:#} is {verdict}");

    let (a, b, c, d) = (1, 2, 3, 4);
    println!("\n{}", explain!(a + b * c - d));
    Ok(())
}
