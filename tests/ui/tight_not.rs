#![deny(deprecated)]

fn not(a: String) -> String {
    a
}

fn both(a: String, _: String) -> String {
    a
}

monk::ladder! {
    query {
        from monk;
        "not" => not, "==" => both, "+" => both, "<" => both, "and" => both;
        beside "<": "in" => |a, _: [u8; 2]| a;
        names => String::from;
    }
    rusts_own { from rust; literals => std::convert::identity; }
    loose { prefix "not" => not; left "==" => both; names => String::from; }
}

fn main() {
    let _ = query!(not a == b);
    let _ = query!(a and not id in [1, 2]);
    let _ = query!(not (a) + b < c);
    let _ = rusts_own!(not 1 == 2);

    let _ = query!(not (a == b) and (not a) == b and a == not b and !a == b and not a and b == c);
    let _ = loose!(not a == b);
}
