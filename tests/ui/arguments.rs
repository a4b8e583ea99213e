use monk::monk;

fn main() {
    let _ = monk!(sqrt(1, 2));
    let _ = monk!(log(8, 2));
    let _ = monk!(max(1, 2, 3));
    let _ = monk!(pow(2));
}
