struct Column;

fn col(_: &str) -> Column {
    Column
}

fn lit(_: i64) -> Column {
    Column
}

impl Column {
    fn lt(self, _: Column) -> Column {
        self
    }
}

monk::ladder! {
    query { from monk; "<" => .lt, "and" => .and; names => col; literals => lit; if => choose; }
}

fn main() {
    let limit = "ten";
    query!(a + b);
    query!(a < b and c);
    query!(a < { limit });
    query!(a < 2.5);
    query!(a < b < c);
    query!(if a { b });
    query!(if let Some(n) = a { b } else { c });
    let _ = monk::ast!(a + { [1, 2] });
}
