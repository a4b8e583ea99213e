//! `tabulate!`

#![deny(warnings)]

use monk::{math, tabulate};

#[test]
fn the_wanted_type_gives_the_length_and_the_entries() {
    static SINE: [i16; 8] = tabulate!(|i, n| round(32767 * sin(2 * pi * i / n)));
    assert_eq!(SINE, [0, 23170, 32767, 23170, 0, -23170, -32767, -23170]);
    fn ramp<const N: usize>() -> [f32; N] {
        tabulate!(|i: usize| i / (N - 1))
    }
    assert_eq!((ramp::<3>(), ramp::<0>()), ([0.0, 0.5, 1.0], []));
    const THIRDS: [f64; 2] = tabulate!(|_, n| f32: n / 3);
    assert_eq!(THIRDS, [f64::from(2f32 / 3.0); 2]);
}

#[test]
fn a_formula_may_name_constants_and_call_a_const_fn() {
    const WEIGHTS: [u8; 3] = [1, 2, 4];
    const fn factorial(n: usize) -> u64 {
        if n == 0 { 1 } else { n as u64 * factorial(n - 1) }
    }
    const TABLE: [f64; 3] = tabulate!(|i, n| WEIGHTS[n - 1 - i] / factorial({ i })
        + match i {
            0 => 0.5,
            i => i,
        });
    assert_eq!(TABLE, [4.5, 3.0, 2.5]);
}

#[test]
fn the_ends_of_each_type_fit() {
    const BYTES: [i8; 2] = tabulate!(|i| 255 * i - 128);
    const SIGNED: [i64; 1] = tabulate!(|_| -2 ^ 63);
    const UNSIGNED: [u128; 2] = tabulate!(|i| -0 + i * 2 ^ 127);
    const FLOATS: [f32; 1] = tabulate!(|_| f32::MAX + 1e30);
    assert_eq!(
        (BYTES, SIGNED, UNSIGNED, FLOATS),
        ([-128, 127], [i64::MIN], [0, 1 << 127], [f32::MAX])
    );
}

/// These are the functions with the most calls in them.
#[test]
fn a_table_of_65536_with_two_functions_is_within_rustcs_limit() {
    const SCALE: f64 = 9000.0;
    static TABLE: [f32; 65536] = tabulate!(|i, n| sinh(i / SCALE) + asinh(i / n));
    for i in [0, 1, 40_000, 65_535] {
        let x = f64::from(i);
        assert_eq!(TABLE[i as usize], (math::sinh(x / SCALE) + math::asinh(x / 65536.0)) as f32);
    }
}
