// A language whose actions log themselves, on three ladders that write them in different ways.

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

fn never_failing(tree: Tree) -> Result<Tree, &'static str> {
    Ok(tree)
}

macro_rules! language {
    ($name:ident($log:ident; $($context:tt)*) [$($before:tt)*] [$($after:tt)*]) => {
        monk::ladder! {
            $name($($context)*) -> Tree {
                left "or" => |a, b| $($before)*(node($log, "or", [a, b]))$($after)*;
                prefix "not" => |a| node($log, "not", [a]);
                none "<" => |a, b| node($log, "<", [a, b]), "<=>" => |a, b| node($log, "<=>", [a, b]);
                left "+" => |a, b| $($before)*(node($log, "+", [a, b]))$($after)*;
                beside "+": "-" => |a, b| node($log, "-", [a, b]);
                left "*" => |a, b| node($log, "*", [a, b]);
                prefix "-" => |a| $($before)*(node($log, "neg", [a]))$($after)*;
                right "**" => |a, b| node($log, "**", [a, b]);
                postfix "%" => |a| node($log, "%", [a]);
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

type Parse = fn(&mut Log, &str) -> Result<Tree, monk::ParseError>;

fn compare(text: &str, parse: Parse, by_macro: impl Fn(&mut Log) -> Result<Tree, &'static str>) {
    let (mut parsed, mut expanded) = (Log::new(), Log::new());
    assert_eq!(parse(&mut parsed, text).unwrap(), by_macro(&mut expanded).unwrap(), "{text}");
    assert_eq!(parsed, expanded, "{text}");
}
