use cranelift_codegen::ir::condcodes::FloatCC;
use cranelift_codegen::ir::{AbiParam, InstBuilder, Value, types};
use cranelift_frontend::{FunctionBuilder, FunctionBuilderContext};
use cranelift_jit::{JITBuilder, JITModule};
use cranelift_module::{Module, default_libcall_names};

monk::ladder! {
    ir(b: &mut FunctionBuilder, x: Value) -> Value {
        none   "<" => |p, q| b.ins().fcmp(FloatCC::LessThan, p, q);
        left   "+" => |p, q| b.ins().fadd(p, q), "-" => |p, q| b.ins().fsub(p, q);
        left   "*" => |p, q| b.ins().fmul(p, q), "/" => |p, q| b.ins().fdiv(p, q);
        prefix "-" => |p| b.ins().fneg(p);
        names => |name| (name == "x").then_some(x).ok_or("the only variable is `x`")?;
        literals => |n: f64| b.ins().f64const(n);
        calls => |name, arguments| match (name, &arguments[..]) {
            ("sqrt", &[p]) => b.ins().sqrt(p),
            _ => Err("the only function is `sqrt(x)`")?,
        };
        if => |c, p, q| b.ins().select(c, p, q);
    }
}

type Error = Box<dyn std::error::Error>;

/// The instructions of a function of `x`, and its machine code.
fn compile(
    body: impl FnOnce(&mut FunctionBuilder, Value) -> Result<Value, Error>,
) -> Result<(String, extern "C" fn(f64) -> f64), Error> {
    let mut module = JITModule::new(JITBuilder::new(default_libcall_names())?);
    let (mut context, mut scratch) = (module.make_context(), FunctionBuilderContext::new());
    context.func.signature.params.push(AbiParam::new(types::F64));
    context.func.signature.returns.push(AbiParam::new(types::F64));

    let mut builder = FunctionBuilder::new(&mut context.func, &mut scratch);
    let block = builder.create_block();
    builder.append_block_params_for_function_params(block);
    builder.switch_to_block(block);
    builder.seal_block(block);
    let x = builder.block_params(block)[0];
    let value = body(&mut builder, x)?;
    builder.ins().return_(&[value]);
    builder.finalize(module.target_config());

    let instructions = context.func.to_string();
    let id = module.declare_anonymous_function(&context.func.signature)?;
    module.define_function(id, &mut context)?;
    module.finalize_definitions()?;
    let code = module.get_finalized_function(id);
    // SAFETY: the code has this signature and the host's calling convention, and is never freed.
    #[allow(unsafe_code)]
    let function = unsafe { std::mem::transmute::<*const u8, extern "C" fn(f64) -> f64>(code) };
    Ok((instructions, function))
}

#[test]
fn a_formula_compiles_and_runs() -> Result<(), Error> {
    let (written, function) = compile(|b, x| Ok(ir!(b, x; x < 0 ? -x : sqrt(x * x + 9) / 2 - 1)))?;
    let (typed, _) = compile(|b, x| Ok(ir::parse(b, x, "x < 0 ? -x : sqrt(x * x + 9) / 2 - 1")?))?;

    assert_eq!([function(4.0), function(-7.0)], [1.5, 7.0]);
    assert_eq!(written, typed);
    Ok(())
}

#[test]
fn the_instructions_are_those_written_by_hand() -> Result<(), Error> {
    let (by_hand, _) = compile(|b, x| {
        let two = b.ins().f64const(-2.0);
        let product = b.ins().fmul(two, x);
        Ok(b.ins().fadd(x, product))
    })?;
    assert_eq!(compile(|b, x| Ok(ir!(b, x; x + -2 * x)))?.0, by_hand);
    Ok(())
}

#[test]
fn an_action_refuses_at_its_place() {
    let error = compile(|b, x| Ok(ir::parse(b, x, "1 + sqrt(y)")?)).unwrap_err();
    assert_eq!(error.to_string(), "the only variable is `x` (column 10)");
}
