use monk::constant;

fn main() {
    let x = 2.0;
    let _ = constant!(sqrt(x));
}
