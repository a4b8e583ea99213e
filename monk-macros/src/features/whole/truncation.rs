//! Divisions of whole numbers that drop a remainder which was wanted.
//!
//! | Written | Goes wrong | Was meant |
//! |---|---|---|
//! | `ceil(a / 4 * b / 10)` | `a / 4` is cut short before `ceil` sees it | `ceil(a * b / (4 * 10))` |
//! | `5 / 9 * x` | `5 / 9` is 0 | `5 * x / 9` |

use super::part::{Action, Computation, Part};
use crate::features::shared::worded_warning::WordedWarning;
use monk_pipeline::fold::{Constant, Fact};
use monk_pipeline::primitive::IntType;
use monk_pipeline::read::Source;
use monk_runtime::arith::Big;
use monk_runtime::whole::operation::Operation;
use monk_syntax::diagnostic::{excerpt, shorten};
use monk_syntax::light::both;
use monk_syntax::tree::{NodeKind, Tree};

/// A long chain would otherwise be quoted once for each of its divisions.
const MOST_WARNINGS: usize = 8;

struct Divisions<'a> {
    tree: Tree<'a>,
    parts: &'a [Part],
    parents: Vec<usize>,
    /// Of the arithmetic on literals.
    values: Vec<Option<Big>>,
}

pub fn early_truncations(
    tree: Tree<'_>,
    source: &Source,
    parts: &[Part],
    facts: &[Fact],
) -> Vec<WordedWarning> {
    let is_division =
        |part: &Part| part.action == Action::Compute(Computation::Operation(Operation::Div));
    // Nothing uses the quotient of a division at the root.
    if !parts.iter().rev().skip(1).any(is_division) {
        return Vec::new();
    }
    let mut divisions = Divisions { tree, parts, parents: tree.parents(), values: Vec::new() };
    for (node, fact) in facts.iter().enumerate() {
        divisions.values.push(divisions.value(node, fact));
    }
    let warning = |node: usize| {
        let (note, span) = (divisions.note(node)?, source.origin(&tree.nodes[node]).span);
        Some(WordedWarning { name: "__early_truncation", note, span })
    };
    let nodes = (0..parts.len()).filter(|&node| is_division(&parts[node]));
    nodes.filter_map(warning).take(MOST_WARNINGS).collect()
}

impl Divisions<'_> {
    fn operation(&self, node: usize) -> Option<Operation> {
        match self.parts[node].action {
            Action::Compute(Computation::Operation(operation)) => Some(operation),
            _ => None,
        }
    }

    fn value(&self, node: usize, fact: &Fact) -> Option<Big> {
        use Operation::{Add, Div, Mul, Neg, Sub};
        if let (Action::Literal, Some(Constant::Int(value, _))) =
            (self.parts[node].action, fact.constant())
        {
            return Some(value).filter(|&value| IntType::U128.holds(value));
        }
        let value = match self.operation(node)? {
            Neg => self.values[node - 1]?.neg(),
            operation @ (Add | Sub | Mul | Div) => {
                let [a, b] = both(self.tree.pair(node), |operand| self.values[operand]);
                operation.of(a?, b.filter(|b| operation != Div || !b.is_zero())?)
            }
            _ => return None,
        };
        value.is_within_limit().then_some(value)
    }

    /// The steps that take the value of `node`, one from the other.
    fn above(&self, node: usize) -> impl Iterator<Item = usize> + '_ {
        let parent = |&node: &usize| Some(self.parents[node]).filter(|&parent| parent != node);
        std::iter::successors(parent(&node), parent)
    }

    fn note(&self, division: usize) -> Option<String> {
        use Operation::{DivCeil, DivFloor, DivRound, Mul, Neg, Rem};
        let leaves_remainder = match both(self.tree.pair(division), |operand| self.values[operand])
        {
            [Some(a), Some(b)] if b.is_zero() || Rem.of(a, b).is_zero() => return None,
            [_, Some(b)] if b.abs().equals(Big::ONE) => return None,
            values => values.iter().all(Option::is_some),
        };
        let user = self.above(division).find(|&node| self.operation(node) != Some(Neg))?;
        // A cast marks the truncation as deliberate.
        if self.parts[user].action == Action::Compute(Computation::Cast) {
            return None;
        }
        let rounded = self
            .above(division)
            .take_while(|&node| self.parts[node].is_whole_number() && !self.parts[node].is_read)
            .filter(|&node| matches!(self.tree.nodes[node].kind, NodeKind::Infix(_)))
            .find(|&node| matches!(self.operation(node), Some(DivFloor | DivCeil | DivRound)));
        let is_multiplied = matches!(
            self.parts[user].action,
            Action::Compute(Computation::Operation(Mul) | Computation::Assignment(Some(Mul)))
        );
        let when = match rounded {
            Some(_) => "before the division around it rounds",
            None if leaves_remainder && is_multiplied => "before it is multiplied",
            None => return None,
        };
        let is_link = |&node: &usize| self.is_in_product(node) || Some(node) == rounded;
        let chain = self.above(division).take_while(is_link).last();
        let fix = match chain.filter(|&chain| rounded.is_none_or(|rounded| rounded == chain)) {
            Some(chain) => format!("write `{}`", shorten(&self.as_one_division(chain), 200)),
            None => "divide once, at the end".into(),
        };
        let text = excerpt(self.tree.source(division));
        Some(format!(
            "`{text}` truncates {when}; {fix}, or cast the quotient with `as` if that is meant"
        ))
    }

    fn is_in_product(&self, node: usize) -> bool {
        matches!(self.operation(node), Some(Operation::Mul | Operation::Div))
    }

    /// A chain of `*` and `/`, as all of its factors over all of its divisors.
    fn as_one_division(&self, chain: usize) -> String {
        let (mut sides, mut waiting) = ([Vec::new(), Vec::new()], vec![(chain, false)]);
        while let Some((node, is_divisor)) = waiting.pop() {
            let own = &self.tree.nodes[node];
            if node == chain || self.is_in_product(node) {
                let ([a, b], divides) =
                    (self.tree.pair(node), self.operation(node) != Some(Operation::Mul));
                waiting.extend([(b, is_divisor != divides), (a, is_divisor)]);
            } else {
                let text = self.tree.source(node);
                let is_loose = own.grouped || matches!(own.kind, NodeKind::Infix(_));
                sides[usize::from(is_divisor)].push(if is_loose {
                    format!("({text})")
                } else {
                    text.into()
                });
            }
        }
        match &sides {
            [factors, divisors] if divisors.len() > 1 => {
                format!("{} / ({})", factors.join(" * "), divisors.join(" * "))
            }
            [factors, divisors] => format!("{} / {}", factors.join(" * "), divisors.concat()),
        }
    }
}
