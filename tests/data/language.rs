// A language whose actions log themselves, on three ladders that write them in different ways, and on
// a fourth whose own patterns take the place of calls and dotted names.

#[derive(Debug, PartialEq)]
struct Tree(String);

type Log = Vec<String>;

fn made(log: &mut Log, text: String) -> Tree {
    log.push(text.clone());
    Tree(text)
}

fn node(log: &mut Log, label: &str, operands: impl Into<Vec<Tree>>) -> Tree {
    let operands: Vec<_> = operands.into().into_iter().map(|tree| tree.0).collect();
    made(log, format!("({label} {})", operands.join(" ")))
}

fn record(log: &mut Log, fields: Vec<(&str, Tree)>) -> Tree {
    let fields: Vec<_> = fields.into_iter().map(|(name, value)| node(log, name, [value])).collect();
    node(log, "record", fields)
}

fn never_failing(tree: Tree) -> Result<Tree, &'static str> {
    Ok(tree)
}

macro_rules! language {
    ($name:ident($log:ident; $($context:tt)*) [$($before:tt)*] [$($after:tt)*] $($more:tt)*) => {
        monk::ladder! {
            $name($($context)*) -> Tree {
                left "or" => |a, b| $($before)*(node($log, "or", [a, b]))$($after)*;
                prefix "not" => |a| node($log, "not", [a]);
                none "<" => |a, b| node($log, "<", [a, b]), "<=>" => |a, b| node($log, "<=>", [a, b]);
                left "between _ and" => |a, b, c| $($before)*(node($log, "between", [a, b, c]))$($after)*,
                    "is" | "is not" | "not in" => |op, a, b| $($before)*(node($log, op, [a, b]))$($after)*;
                left "+" => |a, b| $($before)*(node($log, "+", [a, b]))$($after)*;
                beside "+": "-" => |a, b| node($log, "-", [a, b]);
                left "*" => |a, b| node($log, "*", [a, b]);
                prefix "-" => |a| $($before)*(node($log, "neg", [a]))$($after)*;
                right "**" => |a, b| node($log, "**", [a, b]);
                postfix "%" => |a| node($log, "%", [a]);
                postfix "[ _ ]" | "[ _ : ]" => |op, a, b| node($log, op, [a, b]),
                    "-> $name" => |a, name| $($before)*(node($log, name, [a]))$($after)*;
                operand "[ _, ... ]" => |items| $($before)*(node($log, "list", items))$($after)*,
                    "| _ |" => |a| node($log, "abs", [a]), "null" => || made($log, "null".into()),
                    "{ $name : _, ... }" => |fields| $($before)*(record($log, fields))$($after)*;
                $($more)*
                names => |name| $($before)*(made($log, name.into()))$($after)*;
                literals => |n: i64| made($log, format!("{n}i")), |n: f64| made($log, format!("{n:?}f")),
                    |b: bool| made($log, format!("{b}b")), |text: &str| made($log, format!("{text:?}"));
                calls => |name, arguments| $($before)*(node($log, name, arguments))$($after)*;
                if => |c, a, b| node($log, "if", [c, a, b]);
            }
        }
    };
}

language!(compiled(log; log: &mut Log) [std::convert::identity] []);
language!(mixed(log; log: &mut Log) [never_failing] [?]);
language!(in_place(log; mut log: &mut Log) [std::convert::identity] []);
language!(members(log; log: &mut Log) [never_failing] [?]
    above "*": left "" => |a, b| node(log, "apply", [a, b]);
    postfix ". $name" => |a, name| node(log, name, [a]),
        "( _, ... )" => |f, items| { let items = node(log, "items", items); node(log, "call", [f, items]) };
);

type Parse = fn(&mut Log, &str) -> Result<Tree, monk::ParseError>;

fn compare(text: &str, parse: Parse, by_macro: impl Fn(&mut Log) -> Result<Tree, &'static str>) {
    let (mut parsed, mut expanded) = (Log::new(), Log::new());
    assert_eq!(parse(&mut parsed, text).unwrap(), by_macro(&mut expanded).unwrap(), "{text}");
    assert_eq!(parsed, expanded, "{text}");
}
