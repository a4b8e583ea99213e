use monk::monk;

fn main() {
    let (a, b, c) = (1, 2, 3);
    let _ = monk!();
    let _ = monk!(a +);
    let _ = monk!(* );
    let _ = monk!(a + / b);
    let _ = monk!(= a);
    let _ = monk!(a < = b);
    let _ = monk!(a =< b);
    let _ = monk!(a %);
    let _ = monk!(a.max(, b));
    let _ = monk!([a, b][]);
    let _ = monk!([a, b][0, 1]);
    let _ = monk!(c as);
    let _ = monk!(type + 1);
}
