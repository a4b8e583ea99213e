//! Whatever Rust a declaration holds means there what it means anywhere.

#![deny(warnings)]
#![allow(non_upper_case_globals, dead_code)]

use monk::{Ladder, ladder};
use std::io::Write;

const text: u8 = 0;
const start: u8 = 0;
const operand: u8 = 0;

#[test]
fn an_action_with_no_type_gets_the_same_literal_from_the_macro_and_from_text() {
    ladder! {
        doubles -> Option<f64> { prefix "-"; literals => Some; }
        singles -> f32 { prefix "-"; literals => |n| n; }
        widest -> u128 { left "&" => |a, b| a & b; literals => |n| n; }
        signed -> Option<i128> { prefix "-"; literals => Some; }
    }
    assert_eq!((doubles!(-2), doubles::parse("-2")), (Some(-2.0), Ok(Some(-2.0))));
    assert_eq!(doubles::parse("0x1_0000_0000_0000_0000"), Ok(doubles!(0x1_0000_0000_0000_0000)));
    assert!(doubles::parse(&"9".repeat(400)).unwrap_err().message().contains("does not fit"));
    const THIRD: f32 = singles!(constant: 16777219);
    assert_eq!((THIRD, singles::parse("16777219")), (16_777_220.0, Ok(16_777_220.0)));
    let ones = "0xFFFF_FFFF_FFFF_FFFF_FFFF_FFFF_FFFF_FFFF";
    assert_eq!(widest::parse(&format!("{ones} & {}", u128::MAX)), Ok(u128::MAX));
    assert_eq!(widest::parse("0xFFFFFFFFFFFFFFFF"), Ok(widest!(0xFFFFFFFFFFFFFFFF)));
    assert!(widest::parse(&format!("{ones}F")).unwrap_err().message().contains("`u128`"));
    assert_eq!(signed::parse(&i128::MIN.to_string()), Ok(Some(i128::MIN)));
}

#[test]
fn return_err_fails_at_the_node_as_a_question_mark_does() {
    ladder! {
        calc -> i64 {
            left "-" => |a, b| if a < 0 || b > a { return Err("negative") } else { a - b };
            left "/" => |a, b| if b == 0 { return Err("zero".into()) } else { a / b };
            left "*" => |a, b| {
                let half = |n: i64| { if n % 2 == 1 { return Err(n); } Ok(n / 2) };
                half(a).unwrap_or_else(|odd| odd) * b
            };
            literals => |n: i64| n;
        }
    }
    let message =
        |written| calc::parse(written).map_err(|error| (error.span(), error.message().to_owned()));
    assert_eq!(message("9 - (1 - 2)"), Err((5..10, "negative".into())));
    assert_eq!((message("1 / 0"), message("3 * 2")), (Err((0..5, "zero".into())), Ok(6)));
    assert_eq!((|| Ok(calc!(1 - 2)))(), Err("negative"));
}

mod exported {
    monk::ladder! {
        #[cfg(any())]
        pub(crate) chosen { right "**" => absent; left "+" => |a, b| missing(a, b); }

        #[cfg(all())]
        pub(crate) chosen {
            left "+" => |x: i32, y: i32| {
                use std::{cmp::max, ops::Add};
                mod inner {
                    #[derive(Clone)]
                    pub(crate) enum Wrapped { One(i32) }
                }
                #[allow(clippy::all)]
                let inner::Wrapped::One(one) = inner::Wrapped::One(1);
                let larger: &dyn Fn(i32, i32) -> i32 = &max;
                larger(x, y).add(one)
            };
        }
    }
}

#[test]
fn a_public_ladder_takes_cfg_and_any_rust_in_its_actions() {
    assert_eq!(exported::chosen!(1 + 2), 3);
}

#[test]
#[allow(clippy::type_complexity, reason = "an alias would hide the type from the macro")]
fn a_type_may_have_impl_and_bound_lifetimes_anywhere() {
    ladder! {
        logged(all: &mut Vec<(impl From<i32>, u8)>, out: &mut (impl Write + ?Sized)) -> i32 {
            left "+" => |a, b| { all.push(((a + b).into(), 0)); write!(out, "+").unwrap(); a + b };
            literals => |n| n;
        }
        compiled -> Box<dyn for<'x> Fn(&'x [f64]) -> &'x f64> {
            left "@" => |_, b| b;
            literals => |n: i64| Box::new(move |all| &all[n as usize]);
        }
    }
    let (mut all, mut bytes) = (Vec::<(i64, u8)>::new(), Vec::new());
    let out: &mut dyn Write = &mut bytes;
    assert_eq!((logged!(&mut all, out; 1 + 2), logged::parse(&mut all, out, "3 + 4")), (3, Ok(7)));
    assert_eq!((all, bytes), (vec![(3, 0), (7, 0)], b"++".to_vec()));
    assert_eq!(compiled::parse("0 @ 1").unwrap()(&[5.0, 6.0]), compiled!(1)(&[5.0, 6.0]));
}

#[test]
fn a_keyword_is_a_path_like_any_other_in_a_file() {
    assert!(r#"left "+" => move, "-" => async; left "*" => move::on;"#.parse::<Ladder>().is_ok());
    assert!(r#"left "+" => move |a, b| a;"#.parse::<Ladder>().unwrap_err().message().contains("remove `move`"));
}
