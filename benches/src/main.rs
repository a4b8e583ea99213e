//! Prints every ratio in docs/performance.md. Name sections to run only those:
//! `instructions`, `check`, `attribute`, `ladder`, `cold`, `expansion`, `whole`, `whole-check`, `run`,
//! `columns`, `parse`, `scale`, `serve`.

mod columns;
mod compiling;
mod instructions;
mod measure;
mod project;
mod running;
mod serving;
mod whole;

fn main() {
    let sections: [(&str, fn()); 13] = [
        ("instructions", instructions::compare),
        ("check", compiling::check),
        ("attribute", compiling::attribute),
        ("ladder", compiling::ladder),
        ("cold", compiling::cold),
        ("expansion", compiling::expansion),
        ("whole", whole::run),
        ("whole-check", whole::check),
        ("run", running::run),
        ("columns", columns::run),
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
