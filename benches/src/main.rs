//! Prints every ratio in docs/performance.md. Name sections to run only those:
//! `instructions`, `check`, `formula`, `formula-check`, `gradient`, `attribute`, `ladder`, `own-check`, `own-parse`,
//! `lox`, `lox-scale`, `cold`, `expansion`, `whole`, `whole-check`, `math-compile`, `math`, `math-rounding`, `run`,
//! `columns`, `functions`, `rules`, `parse`, `scale`, `serve`.
mod columns;
mod compiling;
mod gradients;
mod instructions;
mod language;
mod math;
mod measure;
mod own_tree;
mod project;
mod rules;
mod running;
mod serving;
mod whole;

fn main() {
    let sections: [(&str, fn()); 25] = [
        ("instructions", instructions::compare),
        ("check", compiling::check),
        ("formula", instructions::compare_formulas),
        ("formula-check", compiling::formula),
        ("gradient", gradients::run),
        ("attribute", compiling::attribute),
        ("ladder", compiling::ladder),
        ("own-check", own_tree::check),
        ("own-parse", own_tree::parse),
        ("lox", language::parse),
        ("lox-scale", language::scale),
        ("cold", compiling::cold),
        ("expansion", compiling::expansion),
        ("whole", whole::run),
        ("whole-check", whole::check),
        ("math-compile", math::compile),
        ("math", math::run),
        ("math-rounding", math::misrounded),
        ("run", running::run),
        ("columns", columns::run),
        ("functions", columns::functions),
        ("rules", rules::run),
        ("parse", running::parse),
        ("scale", running::scale),
        ("serve", serving::run),
    ];
    let wanted: Vec<_> = std::env::args().skip(1).collect();
    if let Some(unknown) =
        wanted.iter().find(|name| !sections.iter().any(|(known, _)| known == name))
    {
        eprintln!("there is no section `{unknown}`");
        std::process::exit(2);
    }
    for (name, section) in sections {
        if wanted.is_empty() || wanted.iter().any(|wanted| wanted == name) {
            println!("\n{name}");
            section();
        }
    }
}
