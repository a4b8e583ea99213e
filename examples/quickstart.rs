//! What the README shows, in its order.

use monk::{ast, explain, formula, monk, tabulate};

const MASK: u64 = monk!((1 << 64) - 1);
static SINE: [i16; 8] = tabulate!(|i, n| round(32767 * sin(2 * pi * i / n)));

#[derive(Debug, PartialEq)]
enum Ast {
    Num(f64),
    Op(&'static str, Box<Ast>, Box<Ast>),
}

monk::ladder! {
    my -> Ast {
        left "+" | "-" => |op, a, b| Ast::Op(op, Box::new(a), Box::new(b));
        left "*" | "/" => |op, a, b| Ast::Op(op, Box::new(a), Box::new(b));
        literals => Ast::Num;
    }
}

fn main() -> Result<(), monk::ParseError> {
    let (a, b, c, d) = (1, 2, 3, 4);
    println!("The tree of a + b * c - d\n{}", ast!(a + b * c - d).draw());
    println!("With 1, 2, 3 and 4, its value is {}", monk!(a + b * c - d));

    println!("\nFormulas inline");
    let (a, b, c) = (1u8, -3.0, 2i32);
    let root = formula! { (-b + sqrt(b^2 - 4*a*c)) / (2*a) };
    println!("  A root of x² - 3x + 2 is {root}");

    println!("\nConstants and tables, computed while compiling");
    println!("  (1 << 64) - 1 is {MASK:#x}");
    println!("  One turn of a sine is {SINE:?}");

    println!("\nA language of your own");
    let tree = my::parse("1 + 2 * 3")?;
    println!("  1 + 2 * 3 is {tree:?}");
    println!("  The macro builds the same tree: {}", tree == my!(1 + 2 * 3));
    if let Err(mistake) = my::parse("1 + * 3") {
        println!("  A mistake gets a message: {mistake:#}");
    }

    println!("\nTeaching precedence");
    let n = 4;
    println!("{}", explain!(1 << n - 1));
    Ok(())
}
