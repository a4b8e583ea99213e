//! Lesson 5: the grammar that a recursive-descent parser follows, and the tree that it shares with climbing.

use monk::{Expr, Ladder};

fn main() -> Result<(), monk::ParseError> {
    let ladder = Ladder::arithmetic();
    let tree = Expr::parse_with("1 + 2 * 3", ladder)?;
    println!("{}\n\n{}", ladder.loop_grammar(), tree.draw());
    assert_eq!(format!("{tree:#}"), "(1 + (2 * 3))");
    Ok(())
}
