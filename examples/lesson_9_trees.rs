//! Lesson 9: one tree into another library's.

/// Stands for a library such as polars: its methods build a query, and compute nothing.
mod library {
    pub struct Query(pub String);

    pub fn col(name: &str) -> Query {
        Query(name.into())
    }

    pub fn lit(value: impl std::fmt::Debug) -> Query {
        Query(format!("{value:?}"))
    }

    impl Query {
        fn join(self, word: &str, right: Self) -> Self {
            Self(format!("{word}({}, {})", self.0, right.0))
        }

        pub fn gt(self, right: Self) -> Self {
            self.join("GREATER", right)
        }

        pub fn eq(self, right: Self) -> Self {
            self.join("EQUAL", right)
        }

        pub fn and(self, right: Self) -> Self {
            self.join("BOTH", right)
        }
    }

    impl std::ops::Add for Query {
        type Output = Self;

        fn add(self, right: Self) -> Self {
            self.join("SUM", right)
        }
    }
}

use library::{col, lit};

monk::ladder! {
    query {
        from monk;
        "and" => .and, "==" => .eq, ">" => .gt;
        names => col;
        literals => lit;
    }
}

fn main() {
    let built = query!(age + 2 > 20 and city == "Oslo");
    println!("{}", built.0);
    assert_eq!(built.0, r#"BOTH(GREATER(SUM(age, 2), 20), EQUAL(city, "Oslo"))"#);
}
