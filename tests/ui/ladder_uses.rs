monk::ladder! { strict { none "=="; left "+", "&"; prefix "&"; } }

fn main() {
    let _ = strict!(true == true == true);
    let _ = strict!(1 * 2);
    let _ = strict!(-1);
    let _ = strict!(true && true);
    let _ = strict!(1 as u8);
    let _ = strict!(1 + |x| x * 2);
    let _ = strict!(fast: 1 + 2);
}
