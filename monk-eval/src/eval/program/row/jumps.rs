//! Saves the dispatches that `&&`, `||` and `?:` would spend on jumps.

use super::code::Code;
use super::instruction::Instruction;
use super::shortcut;

pub(super) fn shorten(instructions: &mut [Instruction]) {
    // Jumps go forwards, so from the end, whatever one lands on is shortened already.
    for index in (0..instructions.len()).rev() {
        let instruction = instructions[index];
        match (instruction.code, instructions.get(index + 1).map(|next| next.code)) {
            (Code::Jump | Code::JumpIf, _) => {
                instructions[index].target = final_target(&instruction, instructions);
            }
            // The jump stays, as another may land on it.
            (_, Some(Code::JumpIf)) => {
                instructions[index].shortcut =
                    shortcut::before_jump(instruction.shortcut).unwrap_or(instruction.shortcut);
            }
            _ => {}
        }
    }
}

/// Where `jump` leads, past a jump that it lands on and whose outcome it settles.
fn final_target(jump: &Instruction, instructions: &[Instruction]) -> u32 {
    let Some(landing) = instructions.get(jump.target as usize) else { return jump.target };
    match (jump.code, landing.code) {
        (_, Code::Jump) => landing.target,
        (Code::JumpIf, Code::JumpIf) if jump.operand == landing.operand => landing.target,
        (Code::JumpIf, Code::JumpIf) => jump.target + 1,
        _ => jump.target,
    }
}
