//! Folds `if`, and carries what is known of floats through `if` and `match`.

use super::constant::Constant;
use super::fact::Fact;
use super::folder::Folder;
use super::operators;
use crate::read::{Construct, ConstructKind, Role};

impl Folder<'_> {
    pub(super) fn choice(&mut self, node: usize, construct: &Construct) -> Fact {
        let holes: Vec<_> =
            self.tree.operands(node).into_iter().zip(construct.roles.iter().copied()).collect();
        let branches: Vec<_> =
            holes.iter().filter(|(_, role)| role.is_branch()).map(|&(hole, _)| hole).collect();
        let has_float = branches.iter().any(|&branch| self.facts[branch].is_float());
        branches.iter().for_each(|&branch| self.float_if(has_float, branch));
        let is_float = has_float
            && construct.is_choice
            && branches.iter().all(|&branch| self.facts[branch].is_float());
        let otherwise = if is_float { Fact::Float } else { Fact::Unknown };
        if construct.kind != ConstructKind::If {
            return otherwise;
        }
        // A variable in any branch may be what gives the others their type.
        let is_constant =
            |&(hole, _): &(usize, Role)| !matches!(self.facts[hole], Fact::Unknown | Fact::Float);
        let is_foldable = construct.is_choice && holes.iter().all(is_constant);
        let chosen = self.skip_dead_holes(&holes);
        match chosen.map(|chosen| self.facts[chosen].constant()) {
            _ if !is_foldable => otherwise,
            Some(Some(value)) => {
                let mut others =
                    branches.iter().filter_map(|&branch| self.facts[branch].constant());
                let result = others.try_fold(value, operators::choose);
                self.settle(node, result, otherwise)
            }
            _ if holes.iter().any(|&(hole, _)| matches!(self.facts[hole], Fact::Failed)) => {
                Fact::Failed
            }
            _ => otherwise,
        }
    }

    /// Skips what constant conditions rule out. Gives the branch that runs, if they decide it.
    fn skip_dead_holes(&mut self, holes: &[(usize, Role)]) -> Option<usize> {
        let (mut chosen, mut condition) = (None, None);
        let (mut is_decided, mut is_open) = (false, false);
        for &(hole, role) in holes {
            match role {
                Role::Condition => {
                    is_decided |= condition == Some(true);
                    condition = match self.facts[hole].constant() {
                        Some(Constant::Bool(value)) => Some(value),
                        _ => None,
                    };
                    is_open |= !is_decided && condition.is_none();
                }
                Role::Else => {
                    is_decided |= condition == Some(true);
                    condition = Some(true);
                }
                _ => {}
            }
            if is_decided || role == Role::Then && condition == Some(false) {
                self.skip(hole);
            } else if role.is_branch() && condition == Some(true) && !is_open {
                chosen = Some(hole);
            }
        }
        chosen
    }
}
