// What is wrong with a ladder's heading, its actions, or a call of its macro.

monk::ladder! { few { left "+" => |a| a; prefix "-" => |a, b| a; calls => || 0; if => |c, a| a; } }
monk::ladder! { moving { left "+" => move |a, b| a + b; } }
monk::ladder! { empty { left "+" => |a, b|; } }
monk::ladder! { unfinished { left "+" => |a, b| a +; } }
monk::ladder! { unended { left "+" => |a, b| a + b left "*"; } }
monk::ladder! { unparted { left "+" => |a b| a + b; } }
monk::ladder! { narrow { left "+"; literals => |n: u8| n; } }
monk::ladder! { twice { left "+"; literals => |n: f64| n, |x: f64| x; } }
monk::ladder! { beside { left "+"; literals => |n: f64| n, |other| other; } }
monk::ladder! { untyped(builder) { left "+"; } }
monk::ladder! { unnamed -> { left "+"; } }
monk::ladder! { generic<T> -> T { left "+"; } }
monk::ladder! { pub far { left "+" => |a, b| self::add(a, b); } }
monk::ladder! { broken -> u8 { left "+" => |a| a; } }

monk::ladder! {
    ir(code: &mut Vec<u8>, scale: u8) { left "+" => |a, b| (code.push(a * scale), b).1; }
    whole -> i64 { left "+" => |a, b| a + b; prefix "-"; literals => |n: i64| n; if => |_, a, _| a; }
    paper { from calculator; }
}

fn main() {
    let _ = (broken::parse("1 + 2"), || broken!(1 + 2));
    let _ = ir!(1 + 2);
    let _ = ir!(&mut Vec::new(); 1 + 2);
    let _ = ir!(&mut Vec::new(), 1, 2; 1 + 2);
    let _ = whole!(1.5 + true + "a" + 'b');
    let _ = whole!(9223372036854775808 + -9223372036854775809);
    let _ = whole!(1 ? 2 : 3 : 4);
    let _ = paper!(2 ^ 3 + 2 ** 3);
}
