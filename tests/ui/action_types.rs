// A mistake in an action is reported once, at the action, and one in a call at the caller's token.

enum Ast {
    Number(f64),
    Sum(Box<Ast>, Box<Ast>),
}

fn text(_: String) -> Ast {
    Ast::Number(0.0)
}

monk::ladder! {
    faulty -> Ast {
        left "+" => |a, b| Ast::Sum(a, Box::new(b)), "-" => difference;
        names => |name| name.len();
        literals => |n: f64| Ast::Numbr(n);
        calls => |name, _| missing(name);
    }
    stringly -> Ast { left "+"; literals => text; }
    sound(scale: f64) -> Ast {
        left "+" => |a, b| Ast::Sum(Box::new(a), Box::new(b));
        left "-" => |a, b| Ok::<_, &str>(Ast::Sum(Box::new(a), Box::new(b)))?;
        literals => |n: f64| Ast::Number(n * scale);
        calls => |_, arguments| Vec::from(arguments).remove(0);
    }
}

fn main() -> Result<(), &'static str> {
    let _ = faulty!(a + 1 - f(2) + b);
    let _ = faulty!(f(a - 2) + 3);
    let wrong = 1u8;
    let _ = sound!(1.0; 1 + wrong);
    let _ = sound!(1.0; wrong - 1);
    let _ = sound!(1.0; f(1, wrong));
    let _ = sound!(wrong; 1);
    Ok(())
}
