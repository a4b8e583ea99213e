use polars::prelude::*;

fn choose(condition: Expr, then: Expr, otherwise: Expr) -> Expr {
    when(condition).then(then).otherwise(otherwise)
}

monk::ladder! {
    pl {
        from monk;
        "or" => .or, "and" => .and, "not" => .not, "==" => .eq, "!=" => .neq;
        "<" => .lt, "<=" => .lt_eq, ">" => .gt, ">=" => .gt_eq;
        above "-" as prefix: right "**" => .pow;
        names => col; literals => lit; if => choose;
    }
}

#[test]
fn an_expression_equals_the_hand_written_one() {
    let limit = 20;
    assert_eq!(
        pl!(age + 2 > { limit } and city == "Oslo" or not (age <= -1.5)),
        (col("age") + lit(2))
            .gt(limit)
            .and(col("city").eq(lit("Oslo")))
            .or(col("age").lt_eq(lit(-1.5)).not())
    );
    assert_eq!(
        pl!(if age >= 18 {
            -age * *2
        } else if age != 0 && age < 3 {
            1
        } else {
            age.fill_null(0)
        }),
        when(col("age").gt_eq(lit(18))).then(-col("age").pow(lit(2))).otherwise(
            when(col("age").neq(lit(0)).and(col("age").lt(lit(3))))
                .then(lit(1))
                .otherwise(col("age").fill_null(0))
        )
    );
}

#[test]
fn a_frame_is_filtered_and_selected() -> PolarsResult<()> {
    let people = df!("age" => [17, 30, 45, 19], "city" => ["Oslo", "Oslo", "Rome", "Oslo"])?;
    let limit = 20;
    let fares = people
        .lazy()
        .filter(pl!(age + 2 > { limit } and city == "Oslo"))
        .select([pl!(age), pl!(if age < 25 { 10 } else { 15 }).alias("fare")])
        .collect()?;
    assert_eq!(fares, df!("age" => [30, 19], "fare" => [15, 10])?);
    Ok(())
}
