//! One loop over a block of rows.

use crate::builtin::{Builtin, FloatFunction};
use crate::eval::program::operation::Operation;
use crate::eval::scalar::Scalar;
use core::ops::Range;
use monk_syntax::meaning::BinaryOp;

pub(super) const ROWS: usize = 128;

/// Aligned so that no vector straddles two lines of the cache.
#[derive(Clone)]
#[repr(align(64))]
pub(super) struct Block(pub [u64; ROWS]);

#[derive(Clone, Copy)]
pub(super) struct Pass {
    pub work: Work,
    /// The block that it writes.
    pub target: usize,
}

/// All but `input` name blocks.
#[derive(Clone, Copy)]
pub(super) enum Work {
    Copy {
        input: usize,
    },
    /// A failure counts in the rows where `mask` is true.
    Apply {
        operation: Operation,
        a: usize,
        b: usize,
        mask: usize,
    },
    Pick {
        condition: usize,
        then: usize,
        otherwise: usize,
    },
}

impl Pass {
    /// False if a row failed.
    #[inline(always)]
    pub(super) fn run<In: Scalar>(
        &self,
        blocks: &mut [Block],
        columns: &[&[In]],
        rows: Range<usize>,
    ) -> bool {
        let (before, rest) = blocks.split_at_mut(self.target);
        let (target, after) = rest.split_at_mut(1);
        let target = &mut target[0].0[..rows.len()];
        let block =
            |index: usize| &before.get(index).unwrap_or_else(|| &after[index - self.target - 1]).0;
        match self.work {
            Work::Copy { input } => {
                target
                    .iter_mut()
                    .zip(&columns[input][rows])
                    .for_each(|(word, value)| *word = value.to_word());
                true
            }
            Work::Apply { operation, a, b, mask } => {
                apply(operation, target, [block(a), block(b), block(mask)])
            }
            Work::Pick { condition, then, otherwise } => {
                let pick = |condition, then, otherwise| {
                    (if condition != 0 { then } else { otherwise }, false)
                };
                each(target, [block(condition), block(then), block(otherwise)], pick)
            }
        }
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn apply(operation: Operation, target: &mut [u64], sources: [&[u64; ROWS]; 3]) -> bool {
    use BinaryOp::*;
    use Builtin::{Abs, Max, Min};
    use FloatFunction::{Ceil, Floor, Sqrt};
    use Operation::*;
    /// A loop of its own for each operation that is quick, in which it is a constant.
    macro_rules! by_operation {
        ($($variant:ident $(($($inner:tt)+))?),+) => {
            match operation {
                $($variant $(($($inner)+))? => each(target, sources, by_operation!(@row $variant $(($($inner)+))?)),)+
                _ => each(target, sources, by_operation!(@row operation)),
            }
        };
        (@row $operation:expr) => {
            #[inline(always)]
            |a, b, mask| {
                let result = $operation.of(a, b);
                (result.unwrap_or(0), result.is_none() & (mask != 0))
            }
        };
    }
    by_operation! {
        Float(Add), Float(Sub), Float(Mul), Float(Div), FloatNeg, Widen,
        FloatBuiltin(Abs), FloatBuiltin(Min), FloatBuiltin(Max),
        FloatBuiltin(Builtin::Float(Sqrt)), FloatBuiltin(Builtin::Float(Floor)), FloatBuiltin(Builtin::Float(Ceil)),
        FloatCompare(Eq), FloatCompare(Ne), FloatCompare(Lt), FloatCompare(Le), FloatCompare(Gt), FloatCompare(Ge),
        Integer(Add), Integer(Sub), Integer(Mul), Integer(Div), Integer(Rem), Integer(BitAnd), Integer(BitOr), Integer(BitXor),
        IntegerBuiltin(Min), IntegerBuiltin(Max),
        IntegerCompare(Eq), IntegerCompare(Ne), IntegerCompare(Lt), IntegerCompare(Le), IntegerCompare(Gt), IntegerCompare(Ge)
    }
}

/// `row` gives a word and whether it failed. False if any did.
#[cfg_attr(not(debug_assertions), inline(always))]
fn each(
    target: &mut [u64],
    [a, b, c]: [&[u64; ROWS]; 3],
    row: impl Fn(u64, u64, u64) -> (u64, bool),
) -> bool {
    let mut has_failed = false;
    for (((word, &a), &b), &c) in target.iter_mut().zip(a).zip(b).zip(c) {
        let (result, fails) = row(a, b, c);
        (*word, has_failed) = (result, has_failed | fails);
    }
    !has_failed
}
