//! The expression of each lesson in docs/lessons.

pub struct Lesson {
    pub title: &'static str,
    /// The fields of the page's address.
    pub fields: &'static [(&'static str, &'static str)],
}

#[rustfmt::skip]
pub const LESSONS: [Lesson; 11] = [
    Lesson { title: "Left to right", fields: &[("e", "1 + 2 * 3"), ("ladder", "flat"), ("ladder2", "arithmetic")] },
    Lesson { title: "Depth", fields: &[("e", "(1 + 2) * 3")] },
    Lesson { title: "A ladder", fields: &[("e", "2 * (3 + 4)"), ("ladder", "arithmetic")] },
    Lesson { title: "Associativity", fields: &[("e", "8 - 3 - 2")] },
    Lesson { title: "Descent", fields: &[("e", "1 + 2 * 3"), ("ladder", "arithmetic"), ("algorithm", "descent")] },
    Lesson { title: "13 levels", fields: &[("e", "a - -b[0]")] },
    Lesson { title: "Folding", fields: &[("e", "x + 2 * 3"), ("let", "x=1")] },
    Lesson { title: "Overflow", fields: &[("e", "a + b * c - d"), ("let", "a=1, b=4611686018427387904, c=2, d=4")] },
    Lesson { title: "Another tree", fields: &[("e", "age + 2 > 20 and city == \"Oslo\""), ("let", "age=30, city=\"Oslo\"")] },
    Lesson { title: "Ranges", fields: &[("e", "(a + b) / 2"), ("let", "a=255, b=255")] },
    Lesson { title: "Powers", fields: &[("e", "-x^2"), ("let", "x=3"), ("ladder", "calculator"), ("ladder2", "monk")] },
];
