//! What the page shows of each lesson in docs/lessons.

use crate::warnings::XOR_WARNING;

/// In its words, code goes between backticks.
pub struct Lesson {
    pub title: &'static str,
    /// The fields of the page's address.
    pub fields: &'static [(&'static str, &'static str)],
    /// What to look at.
    pub look: &'static str,
    /// What a macro makes of the tree, which the page does not compute. May be empty.
    pub figure: &'static str,
    /// What to try.
    pub attempt: &'static str,
    /// The start of a warning that its words already give, so that its example opens without it.
    pub explained_warning: Option<&'static str>,
}

impl Lesson {
    /// The lesson whose example a question asks for, given the question's fields.
    pub fn asked_for<'a>(field: impl Fn(&str) -> Option<&'a str>) -> Option<Self> {
        let is_asked = |&(name, value): &(&str, &str)| field(name) == Some(value);
        LESSONS.into_iter().find(|lesson| lesson.fields.iter().all(is_asked))
    }
}

pub const LESSONS: [Lesson; 11] = [
    Lesson {
        title: "Left to right",
        fields: &[("e", "1 + 2 * 3"), ("ladder", "flat"), ("ladder2", "arithmetic")],
        look: "One text, two ladders. The flat one has a single rung, so it adds first and \
            gets 9. The other puts `*` on a higher rung, and gets 7.",
        figure: "",
        attempt: "Type `1 * 2 + 3`, on which they agree. Why do they?",
        explained_warning: None,
    },
    Lesson {
        title: "Depth",
        fields: &[("e", "(1 + 2) * 3")],
        look: "An operator cannot run until its operands have values, so what is lower in the \
            tree runs earlier. The parentheses leave no node. They only push the `+` down.",
        figure: "",
        attempt: "Remove the parentheses, and watch `+` and `*` change places.",
        explained_warning: None,
    },
    Lesson {
        title: "A ladder",
        fields: &[("e", "2 * (3 + 4)"), ("ladder", "arithmetic")],
        look: "The ladder is all that the parser knows of the operators. As you step, the \
            marked rung is the lowest that it may still take. Only a bracket brings it \
            back to the bottom.",
        figure: "",
        attempt: "Remove the parentheses, which gives 10. Then move the rung of `+` up by one, \
            and it is 14 again.",
        explained_warning: None,
    },
    Lesson {
        title: "Associativity",
        fields: &[("e", "8 - 3 - 2")],
        look: "Both operators are on rung 10. Step to the second `-`: the inner call asked \
            for level 11, so it stops there, and `8 - 3` is built first.",
        figure: "",
        attempt: "Change rung 10 from left to right. The call now asks for its own level, and \
            the value is 7.",
        explained_warning: None,
    },
    Lesson {
        title: "Descent",
        fields: &[("e", "1 + 2 * 3"), ("ladder", "arithmetic"), ("algorithm", "descent")],
        look: "This parser has a function for each rung. Step from the start and watch the \
            call stack: it goes through the whole ladder to reach the `1`.",
        figure: "",
        attempt: "Set the parser to climbing. The tree is the same, in fewer steps.",
        explained_warning: None,
    },
    Lesson {
        title: "13 levels",
        fields: &[("e", "a - -b[0]"), ("let", "a=5, b=[2]")],
        look: "One `-` stands between two operands, on rung 10, and the other before one, on \
            rung 12. The index is higher still, so it gets `b` first.",
        figure: "",
        attempt: "Type `a > 1 and b[0] + 1 is 3`. The rungs are ordered so that it needs no \
            parentheses.",
        explained_warning: None,
    },
    Lesson {
        title: "Folding",
        fields: &[("e", "x + 2 * 3"), ("let", "x=1")],
        look: "No name is under the `*`, so that subtree is 6 whatever `x` is. The macro \
            works it out while compiling, which is folding:",
        figure: "monk!(x + 2 * 3)   becomes   x + 6\nmonk!(x + 2 + 3)   becomes   (x + 2) + 3",
        attempt: "Type `x + 2 + 3`. Now `x` is under both operators, and nothing can fold.",
        explained_warning: None,
    },
    Lesson {
        title: "Overflow",
        fields: &[("e", "a + b * c - d"), ("let", "a=1, b=1<<62, c=1, d=4")],
        look: "The tree gives the order of the operators, and each of them is checked here, \
            as in `checked!`. `1<<62` is 2⁶², and an integer of 64 bits stays \
            below 2⁶³.",
        figure: "",
        attempt: "Change `c` to 2. The error is at the `*`, the first operator that overflows, \
            although the whole would just fit.",
        explained_warning: None,
    },
    Lesson {
        title: "Another tree",
        fields: &[("e", "age + 2 > 20 and city == \"Oslo\""), ("let", "age=30, city=\"Oslo\"")],
        look: "A data frame wants this tree, and not its value. Go up from the leaves, and \
            write a call for each node:",
        figure: "(col(\"age\") + lit(2)).gt(lit(20)).and(col(\"city\").eq(lit(\"Oslo\")))",
        attempt: "Add `or age < 5` at the end. Which call would come last now?",
        explained_warning: None,
    },
    Lesson {
        title: "Ranges",
        fields: &[("e", "(a + b) / 2"), ("let", "a=255, b=255")],
        look: "If `a` and `b` are `u8`s, does the result fit one? `proven!` gives each node a \
            range, from the leaves up. Two values of 255 reach the top of each:",
        figure: "a, b          0 to 255\na + b         0 to 510\n(a + b) / 2   0 to 255",
        attempt: "Set `a` and `b` to 0, for the bottom. Then type `(a - b) / 2`, and find values that \
            leave a `u8`.",
        explained_warning: None,
    },
    Lesson {
        title: "Powers",
        fields: &[("e", "-x^2"), ("let", "x=3"), ("ladder", "calculator"), ("ladder2", "monk")],
        look: "On the calculator `^` is a power, and is above the minus sign, so for an `x` of 3 \
            this is −9. On Monk's ladder it is exclusive or, far below the sign.",
        figure: "",
        attempt: "Type `2^3^2`. The calculator's rung groups to the right, and Monk's to the \
            left. Monk's also warns that its `^` is no power.",
        explained_warning: Some(XOR_WARNING),
    },
];
