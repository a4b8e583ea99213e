use egg::{AstSize, Extractor, Id, RecExpr, Runner, SymbolLang, rewrite};

monk::ladder! {
    term(nodes: &mut RecExpr<SymbolLang>) -> Id {
        left "+" => |a, b| nodes.add(SymbolLang::new("+", vec![a, b]));
        left "*" => |a, b| nodes.add(SymbolLang::new("*", vec![a, b]));
        prefix "-" => |a| nodes.add(SymbolLang::new("-", vec![a]));
        names => |name| nodes.add(SymbolLang::leaf(name));
        literals => |n: i64| nodes.add(SymbolLang::leaf(n.to_string()));
        calls => |name, arguments| nodes.add(SymbolLang::new(name, Vec::from(arguments)));
    }
}

#[test]
fn a_term_is_the_one_that_egg_reads() {
    let (mut written, mut typed) = (RecExpr::default(), RecExpr::default());
    term!(&mut written; 0 + f(a, -2) * 1);
    term::parse(&mut typed, "0 + f(a, -2) * 1").unwrap();
    assert_eq!(written, "(+ 0 (* (f a -2) 1))".parse().unwrap());
    assert_eq!(written, typed);
}

#[test]
fn egg_simplifies_it() {
    let (mut start, mut simplest) = (RecExpr::default(), RecExpr::default());
    term!(&mut start; 0 + f(a * 1 + 0) * 1);
    term!(&mut simplest; f(a));
    let rules = [
        rewrite!("commute"; "(+ ?a ?b)" => "(+ ?b ?a)"),
        rewrite!("add 0"; "(+ ?a 0)" => "?a"),
        rewrite!("times 1"; "(* ?a 1)" => "?a"),
    ];
    let runner = Runner::<SymbolLang, ()>::default().with_expr(&start).run(&rules);
    assert_eq!(Extractor::new(&runner.egraph, AstSize).find_best(runner.roots[0]).1, simplest);
}
