use monk::monk;

fn main() {
    let point = (1, 2);
    let _ = monk!(point.);
    let _ = monk!(point.0 +);
    let _ = monk!(point. + 1);
    let _ = monk!(std::);
    let _ = monk!(Vec::<u8);
    let _ = monk!(< point.0 + 2);
    monk::angle! { monk!< 1 + 2 };
}
