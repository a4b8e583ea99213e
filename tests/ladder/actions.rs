//! Actions that are written out, and the context that they share.

#![deny(warnings)]

use monk::{Expr, Ladder, ladder};
use std::cell::RefCell;
use std::pin::pin;
use std::task::{Context, Poll, Waker};

#[derive(Default)]
struct Code(Vec<String>);

impl Code {
    fn emit(&mut self, operation: &str, a: usize, b: usize) -> usize {
        self.0.push(format!("{operation} {a} {b}"));
        self.0.len() + 9
    }
}

ladder! {
    ir(code: &mut Code) {
        left "+" => |x, y| code.emit("add", x, y);
        left "*" => |x, y| code.emit("mul", x, y);
    }
}

#[test]
fn operands_run_from_left_to_right_and_then_the_body() {
    let log = RefCell::new(Vec::new());
    let note = |number| (log.borrow_mut().push(number), number).1;
    ladder! { back { left "-" => |a, b| note(b - a); postfix "!" => |a| note(-a); } }
    assert_eq!(back!(note(1) - note(10) - note(3)!), -12);
    assert_eq!(*log.borrow(), [1, 10, 9, 3, -3, -12]);
}

#[test]
fn a_body_leaves_the_function_around_the_call() {
    async fn sum(a: u8, b: u8) -> Option<u8> {
        a.checked_add(b)
    }
    ladder! { safe { left "+" => |a, b| sum(a, b).await?; left "*"; } }
    async fn thrice(x: u8) -> Option<u8> {
        Some(safe!(x + x + x) - safe!(checked: x * 0 + 0).ok()?)
    }
    let run = |x| pin!(thrice(x)).poll(&mut Context::from_waker(Waker::noop()));
    assert_eq!([run(80), run(90)], [Poll::Ready(Some(240)), Poll::Ready(None)]);
}

#[test]
fn names_neither_capture_the_callers_nor_leak_to_them() {
    fn join(a: i32, b: i32) -> i32 {
        10 * a + b
    }
    ladder! {
        plain(scale: i32) { left "+" => |a, b| join(a, b) * scale; }
        typed(scale: i32) -> i32 { left "+" => |a, b| join(a, b) * scale; }
    }
    let (a, b, scale, join) = (1, 2, 3, 4);
    assert_eq!([plain!(2; b + a + scale), typed!(2; b + a + scale)], [846; 2]);
    assert_eq!([plain!(scale; join + (b + a)), typed!(scale; join + (b + a))], [309; 2]);
}

#[test]
fn a_local_closure_is_the_one_that_the_declaration_sees() {
    let pick = |a: u8, _: u8| a;
    ladder! { first { left "+" => pick; } }
    let pick = |_: u8, b: u8| b;
    assert_eq!((first!(1 + 2), pick(1, 2)), (1, 2));
}

#[test]
fn a_context_runs_once_and_first_and_is_borrowed_again() {
    fn twice(code: &mut Code) -> usize {
        let first = ir!(code; 1 + 2 * 3);
        ir!(code; steps: first * (4 + 5))
    }
    let mut code = Code::default();
    assert_eq!(twice(&mut code), 13);
    assert_eq!(code.0, ["mul 2 3", "add 1 10", "add 4 5", "mul 11 12"]);

    ladder! {
        counted(mut count: u8, log: &mut Vec<u8>, step: &impl Fn(u8) -> u8,) {
            left "+" => |a, b| { count = step(count); log.push(count); a + b };
        }
    }
    let (mut log, mut runs) = (Vec::new(), 0);
    let mut start = || (runs += 1, 5).1;
    assert_eq!(counted!(start(), &mut log, &|n| std::cmp::max::<u8>(n, 0) * 2; 1 + 2 + 3), 6);
    assert_eq!((log, runs), (vec![10, 20], 1));
    assert_eq!(counted!(0, &mut Vec::new(), &|n: u8| n; 7), 7);
}

#[test]
fn parameters_are_patterns_with_types_that_coerce() {
    ladder! {
        own {
            left "+" => |a: &str, b: &[u8]| -> usize { a.len() + b.len() };
            left "*" => |(a, _), mut b| { b += a; b }, "/" => |a, b| std::cmp::min::<u8>(a, b);
        }
    }
    let (text, bytes) = (&String::from("ab"), &vec![1, 2, 3]);
    assert_eq!((own!(text + bytes), own!((1, ()) * 2), own!(3 / 2)), (5, 3, 2));
}

#[test]
fn forwarded_fragments_keep_their_grouping() {
    macro_rules! declare {
        ($sum:expr, $action:expr, $type:ty) => {
            ladder! {
                plain(scale: $type) { left "+" => |a, b| (a + b) * $sum * [$sum * 2][0] * scale, "-" => $action; }
                typed -> $type { left "+" => |a, b| (a + b) * $sum; literals => |n: $type| n; }
            }
        };
    }
    declare!(1 + 1, |a, b| b - a, i64);
    assert_eq!((plain!(1; 2 + 3), plain!(1; 2 - 3)), (40, 1));
    assert_eq!((typed!(2 + 3), typed::parse("2 + 3")), (10, Ok(10)));
}

ladder! {
    shown {
        from monk;
        "+" => |a, b| format!("(+ {a} {b})");
        names => String::from;
        literals => |n: i64| format!("{n}i"), |n: f64| format!("{n}f"), |b: bool| format!("{b}b"),
            |text: &str| format!("'{text}'");
        calls => |name, arguments| listed(name, arguments);
    }
}

fn listed<const N: usize>(name: &str, arguments: [String; N]) -> String {
    format!("({name} {})", arguments.join(" "))
}

#[test]
fn a_call_of_a_bare_name_has_an_action_and_converts_its_literals() {
    fn own(n: u8) -> String {
        n.to_string()
    }
    assert_eq!(
        shown!(max(1, -2.5, true, "s") + r#SUM(a.b) + now()),
        "(+ (+ (max 1i -2.5f trueb 's') (SUM a.b)) (now ))"
    );
    assert_eq!(shown!(String::from("x") + (own)(1) + a.repeat(2) + 2f64), "(+ (+ (+ x 1) aa) 2f)");
}

#[test]
fn an_integer_is_a_float_where_there_is_no_action_for_it() {
    ladder! { halves { left "+"; prefix "-"; literals => |n: f64| n / 2.0; } }
    assert_eq!(halves!(1 + -0x10 + 100_000_000_000_000_000_000 + 1e20), 1e20);
    assert_eq!(halves!(1 + -0x10), -7.5);
}

#[test]
fn a_forwarded_literal_is_rusts_unless_it_is_a_token() {
    macro_rules! forward {
        ($literal:literal, $token:tt) => {
            shown!($literal + $token)
        };
    }
    assert_eq!(forward!(1, 2), "(+ 1 2i)");
}

#[test]
fn every_prefix_runs_the_same_actions() {
    let expected = "(+ (f a 1i) b)";
    assert_eq!(shown!(steps: f(a, 1) + b), expected);
    assert_eq!(shown!(explain: f(a, 1) + b).value, expected);
    assert_eq!(shown!(checked: f(a, 1) + b).unwrap(), expected);
    assert_eq!([shown!(wrapping: f(a, 1) + b), shown!(saturating: f(a, 1) + b)], [expected; 2]);
    shown!(verify: f(a, 1) + b == { expected });
    assert_eq!(shown!(ast: f(a, 1) + b), Expr::parse_with("f(a, 1) + b", shown()).unwrap());
}

#[test]
fn each_built_in_ladder_is_one_to_start_from() {
    ladder! {
        paper { from calculator; "^" => f64::powf; }
        unchanged { from calculator; }
        level { from flat; }
        c { from poster; }
    }
    let x = 3.0;
    assert_eq!((paper!(-x ^ 2.0), paper! { 2.0 ** x ^ 2.0 }, unchanged!(7 / 2)), (-9.0, 512.0, 3));
    assert_eq!(level!(1 + 2 * 3), 9);
    let (a, b);
    c!(b = a = 5);
    assert_eq!((a, b), (5, 5));
    assert_eq!(
        [unchanged(), level(), c()],
        [Ladder::calculator(), Ladder::flat(), Ladder::poster()]
    );
    assert_eq!(unchanged!(ast: 2 ^ 3), Expr::parse_with("2 ^ 3", Ladder::calculator()).unwrap());
}
