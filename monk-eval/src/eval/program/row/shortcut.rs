//! One number for each of the commonest instructions, so that running one takes a single jump.

use super::code::{Code, Side, Source};
use crate::eval::program::operation::Operation;
use monk_syntax::meaning::BinaryOp;

/// The float operations that have shortcuts, by what they do to the register.
#[derive(Clone, Copy)]
pub(super) enum Quick {
    Add,
    Multiply,
    Subtract,
    SubtractFrom,
    Divide,
    DivideInto,
    Compare,
    /// Also runs the next instruction, which jumps on the result.
    CompareThenJump,
}

/// Where the other operand is, and whether an input is loaded into the register first.
#[derive(Clone, Copy)]
enum Form {
    Input,
    Constant,
    Slot,
    LoadThenInput,
    LoadThenConstant,
}

const FORMS: u8 = Form::LoadThenConstant as u8 + 1;

const fn number(quick: u8, form: Form) -> u8 {
    quick * FORMS + form as u8
}

pub(super) const JUMP_IF: u8 = number(Quick::CompareThenJump as u8, Form::LoadThenConstant) + 1;
pub(super) const JUMP: u8 = JUMP_IF + 1;
const NO_SHORTCUT: u8 = JUMP + 1;

/// The numbers of one `Quick`, as patterns.
pub(super) struct Shortcuts<const QUICK: u8>;

impl<const QUICK: u8> Shortcuts<QUICK> {
    pub const INPUT: u8 = number(QUICK, Form::Input);
    pub const CONSTANT: u8 = number(QUICK, Form::Constant);
    pub const SLOT: u8 = number(QUICK, Form::Slot);
    pub const LOAD_THEN_INPUT: u8 = number(QUICK, Form::LoadThenInput);
    pub const LOAD_THEN_CONSTANT: u8 = number(QUICK, Form::LoadThenConstant);
}

pub(super) fn of(code: Code, source: Source) -> u8 {
    match (code, quick(code), source) {
        (Code::JumpIf, ..) => JUMP_IF,
        (Code::Jump, ..) => JUMP,
        (_, Some(quick), Source::Input) => number(quick as u8, Form::Input),
        (_, Some(quick), Source::Constant) => number(quick as u8, Form::Constant),
        (_, Some(quick), Source::Slot) => number(quick as u8, Form::Slot),
        _ => NO_SHORTCUT,
    }
}

/// The shortcut that loads an input first, if there is one.
pub(super) fn after_load(code: Code, source: Source) -> Option<u8> {
    let form = match source {
        Source::Input => Form::LoadThenInput,
        Source::Constant => Form::LoadThenConstant,
        _ => return None,
    };
    Some(number(quick(code)? as u8, form))
}

/// The shortcut that also runs a `JumpIf` after this one, if there is one.
pub(super) fn before_jump(shortcut: u8) -> Option<u8> {
    let (quick, form) = (shortcut / FORMS, shortcut % FORMS);
    (quick == Quick::Compare as u8).then_some(Quick::CompareThenJump as u8 * FORMS + form)
}

fn quick(code: Code) -> Option<Quick> {
    let Code::Apply(operation, side) = code else { return None };
    Some(match (operation, side) {
        (Operation::Float(BinaryOp::Add), _) => Quick::Add,
        (Operation::Float(BinaryOp::Mul), _) => Quick::Multiply,
        (Operation::Float(BinaryOp::Sub), Side::Left) => Quick::Subtract,
        (Operation::Float(BinaryOp::Sub), Side::Right) => Quick::SubtractFrom,
        (Operation::Float(BinaryOp::Div), Side::Left) => Quick::Divide,
        (Operation::Float(BinaryOp::Div), Side::Right) => Quick::DivideInto,
        (Operation::FloatCompare(_), _) => Quick::Compare,
        _ => return None,
    })
}
