//! Makes a gradient one that a person can read.
//!
//! `let a = exp(x); let b = ln(x); let c = a * x; (c, [a])` becomes `let t1 = exp(x); (t1 * x, [t1])`.
//! A step that nothing uses is dropped, and one that is used once goes where it is used.

use crate::features::formula::tree::{Formula, FormulaTree, Holds, Id, NameId, Statement};
use proc_macro2::Span;

/// How many operations deep an expression grows before it keeps a `let`.
const MOST_INLINED: usize = 5;

/// Each `let` is a scope inside the one before, and with debug information rustc overflows its stack on a
/// few thousand. So a block with more steps than this declares them all at once.
const MOST_LETS: usize = 64;

pub fn tidy(tree: &mut FormulaTree, root: Id) {
    let order = tree.walk(root, &|_| true);
    let uses = count_uses(tree, root, &order);
    let is_live =
        |tree: &FormulaTree, target: Id| tree.step_name(target).is_none_or(|name| uses[name] > 0);
    let mut places = vec![None; tree.names.len()];
    for id in order {
        match tree[id].clone() {
            Formula::Store(mut pairs) => {
                pairs.retain(|&[target, _]| is_live(tree, target));
                tree[id] = Formula::Store(pairs);
            }
            Formula::Statements { statements, value, braces } => {
                let mut block = Block {
                    tree,
                    uses: &uses,
                    places: &mut places,
                    kept: Vec::new(),
                    fixed: 0,
                    id,
                };
                statements.into_iter().for_each(|statement| block.add(statement));
                if let Some(value) = value {
                    block.inline_into(value);
                }
                let statements = block.kept.into_iter().flatten().collect();
                tree[id] = Formula::Statements { statements, value, braces };
            }
            _ => {}
        }
    }
    rename(tree, root);
    tree.walk(root, &|_| true).into_iter().for_each(|id| declare_at_once(tree, id));
}

/// How often each of our variables is read by what the result needs.
fn count_uses(tree: &FormulaTree, root: Id, order: &[Id]) -> Vec<usize> {
    // What each is given. That is needed only once the variable is.
    let mut values: Vec<Vec<Id>> = vec![Vec::new(); tree.names.len()];
    for &id in order {
        match &tree[id] {
            &Formula::Step { name, value, is_pure: true } => values[name].extend(value),
            Formula::Store(pairs) => {
                let ours = pairs
                    .iter()
                    .filter_map(|&[target, value]| Some((tree.step_name(target)?, value)));
                ours.for_each(|(name, value)| values[name].push(value));
            }
            _ => {}
        }
    }
    let (mut uses, mut waiting) = (vec![0; values.len()], vec![root]);
    while let Some(id) = waiting.pop() {
        match &tree[id] {
            &Formula::Variable(name) => {
                uses[name] += 1;
                waiting.append(&mut values[name]);
            }
            Formula::Step { is_pure: true, .. } => {}
            Formula::Store(pairs) => {
                waiting.extend(
                    pairs.iter().filter(|[target, _]| tree.step_name(*target).is_none()).flatten(),
                );
            }
            _ => waiting.append(&mut tree.operands(id)),
        }
    }
    uses
}

/// Where the step is that a variable could be replaced by.
#[derive(Clone, Copy)]
struct Place {
    block: Id,
    index: usize,
    value: Id,
    depth: usize,
}

struct Block<'a> {
    tree: &'a mut FormulaTree,
    uses: &'a [usize],
    places: &'a mut [Option<Place>],
    id: Id,
    /// `None` for a step that has been inlined.
    kept: Vec<Option<Statement>>,
    /// How many of those have to stay, as something after them may have changed or hidden a variable.
    fixed: usize,
}

impl Block<'_> {
    fn add(&mut self, statement: Statement) {
        let id = statement.formula;
        match self.tree[id] {
            Formula::Step { name, is_pure: true, .. } if self.uses[name] == 0 => return,
            Formula::Store(ref pairs) if pairs.is_empty() => return,
            _ => {}
        }
        let depth = self.inline_into(id);
        let changes_nothing = match self.tree[id] {
            Formula::Step { name, value: Some(value), is_pure: true } => {
                let is_movable = self.tree.names[name].holds == Holds::Step { is_mutable: false };
                if is_movable && self.uses[name] == 1 && depth <= MOST_INLINED {
                    self.places[name] =
                        Some(Place { block: self.id, index: self.kept.len(), value, depth });
                }
                true
            }
            Formula::Step { value, .. } => value.is_none_or(|value| !self.has_statements(value)),
            Formula::Store(ref pairs) => {
                pairs.iter().all(|&[target, _]| self.tree.step_name(target).is_some())
            }
            _ => false,
        };
        self.kept.push(Some(statement));
        if !changes_nothing {
            self.fixed = self.kept.len();
        }
    }

    fn has_statements(&self, value: Id) -> bool {
        self.tree.walk(value, &|_| true).into_iter().any(|id| self.tree.results(id).is_some())
    }

    /// Puts steps in the place of their variables, and gives the depth that `root` then has.
    fn inline_into(&mut self, root: Id) -> usize {
        let mut depth = 0;
        for id in self.tree.walk(root, &|id| self.tree.results(id).is_none()) {
            let place = self.tree.step_name(id).and_then(|name: NameId| self.places[name]);
            if let Some(place) =
                place.filter(|place| place.block == self.id && place.index >= self.fixed)
            {
                self.kept[place.index] = None;
                self.tree.replace(id, place.value);
                depth = depth.max(place.depth);
            }
        }
        depth + 1
    }
}

/// Gives each step that is left a name of its own.
fn rename(tree: &mut FormulaTree, root: Id) {
    let (mut numbered, mut taken) = (0, Vec::<String>::new());
    for id in tree.walk(root, &|_| true) {
        let Formula::Step { name, .. } = tree[id] else { continue };
        let word = &mut tree.names[name].word;
        if word.is_empty() {
            numbered += 1;
            *word = format!("t{numbered}");
            continue;
        } else if taken.contains(word) {
            // No name that is made of two others starts with a digit.
            *word = format!("{}_{word}", taken.len());
        }
        taken.push(word.clone());
    }
}

/// Turns `let a = …; let b = …;` into `let (a, b); a = …; b = …;`, in a block that has too many.
fn declare_at_once(tree: &mut FormulaTree, block: Id) {
    let Formula::Statements { mut statements, value, braces } = tree[block].clone() else { return };
    // Only a `let` keeps the temporary of `&f()` alive.
    let step = |statement: &Statement| match tree[statement.formula] {
        Formula::Step { value: Some(value), .. } if matches!(tree[value], Formula::Rust { .. }) => {
            None
        }
        Formula::Step { name, value, .. } => Some((statement.formula, name, value)),
        _ => None,
    };
    let steps: Vec<_> = statements.iter().filter_map(step).collect();
    if steps.len() <= MOST_LETS {
        return;
    }
    let origin = tree.origin(block);
    for &(id, name, value) in &steps {
        let variable = tree.add(Formula::Variable(name), origin);
        tree[id] = Formula::Store(Vec::from_iter(value.map(|value| [variable, value])));
    }
    statements.retain(
        |statement| !matches!(&tree[statement.formula], Formula::Store(pairs) if pairs.is_empty()),
    );
    let formula =
        tree.add(Formula::Declare(steps.iter().map(|&(_, name, _)| name).collect()), origin);
    statements.insert(
        0,
        Statement { attributes: Vec::new(), formula, semicolon: Some(Span::call_site()) },
    );
    tree[block] = Formula::Statements { statements, value, braces };
}
