//! `ladder!`, and what the macros that it declares call.

/// Declares a macro, and a function that gives its `&'static Ladder`, for operators of your own.
///
/// Rungs go loosest first, and are `left`, `right`, `none`, `prefix`, `postfix` or `operand`. An operator
/// without a `=>` has the meaning that it has in Monk or Rust. The new macro takes the prefixes
/// `ast:`, `checked:`, `wrapping:`, `saturating:`, `exact:`, `proven:`, `constant:`, `steps:`,
/// `explain:` and `verify:`.
///
/// ```
/// monk::ladder! {
///     calc {
///         left   "+", "-";
///         left   "*", "/";
///         prefix "-";
///         right  "**" => f64::powf;
///     }
/// }
/// assert_eq!(calc!(-2.0 ** 2.0), -4.0);
/// assert_eq!(format!("{:#}", calc!(ast: a ** b ** c)), "(a ** (b ** c))");
/// assert_eq!(calc().rungs().count(), 4);
/// ```
///
/// A ladder can also start `from monk` or another built-in one, give operators new meanings, and place
/// rungs `above`, `below` or `beside` them.
///
/// ```
/// monk::ladder! { with_power { from monk; above "*": right "**" => .pow; } }
/// assert!(with_power!(1 + 2u8 ** 3 is 9));
/// ```
///
/// With `names`, `literals`, `calls` and `if` it [builds a tree](crate::manual::building). Values in
/// parentheses serve every action, and `-> T` adds a `parse` that runs the same actions on text.
///
/// ```
/// monk::ladder! {
///     code(ops: &mut Vec<String>) -> () {
///         left "+" => |(), ()| ops.push("add".into());
///         names => |name| ops.push(format!("load {name}"));
///     }
/// }
/// let mut ops = Vec::new();
/// code!(&mut ops; a + b);
/// code::parse(&mut ops, "c").unwrap();
/// assert_eq!(ops, ["load a", "load b", "add", "load c"]);
/// ```
///
/// An operator with a space in it is a pattern, in which `_` is an expression. With those, and with lines
/// for its strings and comments, a ladder parses [a real language's expressions](crate::manual::languages).
///
/// ```
/// monk::ladder! {
///     sums -> i64 {
///         left "+" | "-" => |op, a, b| if op == "+" { a + b } else { a - b };
///         operand "| _ |" => i64::abs, "sum [ _, ... ]" => |all| all.iter().sum();
///         literals => |n: i64| n;
///         comments "#";
///     }
/// }
/// assert_eq!(sums::parse("sum [1, |2 - 5|] # four"), Ok(4));
/// assert_eq!(sums::parse_from("print 1 + 2; stop", 5), Ok((3, 11)));
/// ```
///
/// With `pub`, other crates can use the macro without depending on this one. Give such a ladder's
/// functions as `crate::…` paths, unless they are at the crate's root.
///
/// It refuses a symbol that is there twice, or that has no meaning and no `=>`. The function and `parse`
/// need the `alloc` feature. See [the manual](crate::manual::ladders).
#[macro_export]
macro_rules! ladder {
    ($($input:tt)*) => {
        $crate::__private::macros::ladder! { $crate $($input)* }
    };
}

/// What a declared macro calls. Its own `$crate` would have the edition of `monk-macros`, and a mode's
/// temporaries would then outlive the call.
#[doc(hidden)]
#[macro_export]
macro_rules! __on_ladder {
    ($($input:tt)*) => {
        $crate::__private::macros::on_ladder! { $crate $($input)* }
    };
}

/// Keeps its items only if this crate has `Ladder`. A `cfg` in an expansion would test the user's
/// features instead.
#[cfg(feature = "alloc")]
#[doc(hidden)]
#[macro_export]
macro_rules! __with_alloc {
    ($($item:tt)*) => { $($item)* };
}

#[cfg(not(feature = "alloc"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __with_alloc {
    ($($item:tt)*) => {};
}

/// An integer literal for an action with no type, given as `2` and as `2.0`. With `parse`, rustc has had to
/// settle on one type for that action.
#[cfg(feature = "alloc")]
#[doc(hidden)]
#[macro_export]
macro_rules! __integer_literal {
    ($($both:tt)*) => { $crate::__private::ladder::integer_as($($both)*) };
}

// With no `parse`, the action may be generic.
#[cfg(not(feature = "alloc"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __integer_literal {
    ($integer:expr, $float:expr) => {
        $integer
    };
}
