use sea_query::{Expr, ExprTrait, PostgresQueryBuilder, Query};

monk::ladder! {
    sql {
        from monk;
        "or" => .or, "and" => .and, "not" => .not, "==" => .eq, "!=" => .ne;
        "<" => .lt, "<=" => .lte, ">" => .gt, ">=" => .gte;
        "+" => .add, "-" => .sub, "*" => .mul, "/" => .div;
        beside "<": "like" => .like, "in" => .is_in;
        names => Expr::col;
    }
}

fn select(condition: Expr) -> String {
    Query::select().column("id").from("people").and_where(condition).to_string(PostgresQueryBuilder)
}

#[test]
fn a_query_is_the_same_sql_as_by_hand() {
    let limit = 12;
    let ours = sql!(age + 2 > { limit } and name like "a%" or not (id in [1, 2]));
    let by_hand = (Expr::col("age").add(2).gt(limit))
        .and(Expr::col("name").like("a%"))
        .or(Expr::col("id").is_in([1, 2]).not());
    assert_eq!(select(ours.clone()), select(by_hand));
    assert_eq!(
        select(ours),
        r#"SELECT "id" FROM "people" WHERE ("age" + 2 > 12 AND "name" LIKE 'a%') OR (NOT "id" IN (1, 2))"#
    );
}

#[test]
fn a_negative_literal_is_a_value() {
    let by_hand =
        Expr::col("a").sub(Expr::col("b").mul(-2).div(3)).gte(-1.5).and(Expr::col("c").ne(0));
    assert_eq!(select(sql!(a - b * -2 / 3 >= -1.5 && c != 0)), select(by_hand));
}
