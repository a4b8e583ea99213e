use good_lp::{Solution, SolverModel, constraint, default_solver, variables};

monk::ladder! {
    lp {
        from monk;
        "<=" => constraint::leq, ">=" => constraint::geq, "==" => constraint::eq;
    }
}

#[test]
fn a_model_is_solved() -> Result<(), good_lp::ResolutionError> {
    variables! { stock: 0 <= chairs; 0 <= tables; 0 <= legs; }
    let plan = stock
        .maximise(30 * chairs + 50 * tables)
        .using(default_solver)
        .with(lp!(chairs + 2 * tables <= 14))
        .with(lp!(tables >= chairs / 5))
        .with(lp!(legs == 4 * (chairs + tables)))
        .solve()?;
    let made = [chairs, tables, legs].map(|variable| (plan.value(variable) * 1e6).round() / 1e6);
    assert_eq!(made, [10.0, 2.0, 48.0]);
    Ok(())
}
