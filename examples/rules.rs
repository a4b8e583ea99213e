//! Rules with defaults that are checked while compiling, and overrides from a TOML file.
//!
//! Give a file's path as the argument to use it in place of `rules.toml`. In your own crate this
//! needs the `serde` feature.

use monk::{Env, Expr, Value, ast};
use serde::Deserialize;

#[derive(Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Rules {
    eligible: Expr,
    discount: Expr,
}

impl Default for Rules {
    fn default() -> Self {
        Self { eligible: ast!(customer.age >= 18 and total(basket) > 50), discount: ast!(0.05) }
    }
}

fn run() -> Result<(), Box<dyn std::error::Error>> {
    let text = match std::env::args().nth(1) {
        Some(path) => std::fs::read_to_string(path)?,
        None => include_str!("rules.toml").into(),
    };
    let rules: Rules = toml::from_str(&text)?;
    let env = Env::new()
        .with("customer", Value::record([("age", 34), ("years", 3)]))
        .with("basket", [120.0, 19.5])
        .with_function("total", |prices: Vec<f64>| prices.iter().sum::<f64>());

    let is_eligible = bool::try_from(rules.eligible.eval(&env)?)?;
    let discount = f64::try_from(rules.discount.eval(&env)?)?;
    println!("{}: {is_eligible}\n{}: {discount}", rules.eligible, rules.discount);
    Ok(())
}

fn main() {
    if let Err(error) = run() {
        eprintln!("{error:#}");
        std::process::exit(1);
    }
}
