//! The calls of `climb`, kept on the heap, and the limit on how deep they go.

use super::observer::Event;
use super::state::{Caller, Parser, Stop, Waiting};
use crate::fixity::Fixity;
use crate::limits::{MAX_NESTING, nesting_message};
use crate::meaning::Meaning;
use crate::token::Op;

impl Parser<'_> {
    /// The current call, as it would wait on behalf of the next token.
    pub(super) fn as_caller(&self, waiting: Waiting) -> Caller {
        let Self { token_index, minimum, depth, .. } = *self;
        Caller { waiting, token: self.token.span, token_index, minimum, depth }
    }

    #[inline]
    pub(super) fn call_for_operator(&mut self, op: Op, minimum: u8) -> Result<(), Stop> {
        let caller = self.as_caller(Waiting::Operator(op));
        if self.nests(op) {
            self.nest(&caller)?;
        }
        self.call(caller, minimum);
        Ok(())
    }

    #[inline]
    pub(super) fn call(&mut self, caller: Caller, minimum: u8) {
        self.callers.push(caller);
        self.minimum = minimum;
        self.observe(Event::Call { minimum });
    }

    /// Ends the current call. `None` if it was the first.
    #[inline]
    pub(super) fn resume_caller(&mut self) -> Option<Caller> {
        self.observe(Event::Return);
        let caller = self.callers.pop()?;
        (self.minimum, self.depth) = (caller.minimum, caller.depth);
        Some(caller)
    }

    /// Counts `caller` towards the nesting limit.
    pub(super) fn nest(&mut self, caller: &Caller) -> Result<(), Stop> {
        // `-(…)` is one level of nesting, not two.
        let shares_level = matches!(caller.waiting, Waiting::Bracket(_) | Waiting::Hole(_))
            && self.callers.last().is_some_and(|outer| {
                outer.token_index + 1 == caller.token_index
                    && match outer.waiting {
                        Waiting::Operator(op) => self.nests(op),
                        waiting => matches!(waiting, Waiting::Then(_)),
                    }
            });
        self.depth += u16::from(!shares_level);
        if usize::from(self.depth) > MAX_NESTING {
            return Err(self.stop(caller.token, nesting_message()));
        }
        Ok(())
    }

    /// Whether calls for `op` can pile up. The others are bounded by the ladder's height.
    pub(super) fn nests(&self, op: Op) -> bool {
        match op.fixity {
            Fixity::Prefix => true,
            Fixity::Right => match op.meaning {
                Meaning::Glue => false,
                Meaning::Assign(_) => !self.table.has_monks_rules(),
                _ => !self.table.is_monk(),
            },
            _ => false,
        }
    }
}
