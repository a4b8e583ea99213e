//! What a visitor typed, run on a real SQLite.

use monk_libraries::condition;
use rusqlite::{Connection, params_from_iter};

const COLUMNS: &[&str] = &["name", "age", "city"];

/// The names that `typed` picks, or why it is refused.
fn search(typed: &str) -> Result<Vec<String>, String> {
    let database = Connection::open_in_memory().unwrap();
    database
        .execute_batch(
            "CREATE TABLE people (name, age, city, password);
             INSERT INTO people VALUES ('Ann', 17, 'Oslo', 'a'), ('Bo', 30, 'Oslo', 'b'),
                                       ('O''Hara', 45, 'Cork', 'c'), ('x'' OR ''1''=''1', 1, '', 'd');",
        )
        .unwrap();
    let condition = condition(typed, COLUMNS).map_err(|error| error.to_string())?;
    let sql = format!("SELECT name FROM people WHERE {} ORDER BY age", condition.sql);
    let mut query = database.prepare(&sql).unwrap();
    let names = query.query_map(params_from_iter(condition.parameters), |row| row.get(0)).unwrap();
    Ok(names.map(Result::unwrap).collect())
}

#[test]
fn a_filter_becomes_a_query() {
    let filter = condition(r#"age + 2 > 20 and not (city is "Rome")"#, COLUMNS).unwrap();
    assert_eq!(filter.sql, r#"((("age" + ?1) > ?2) AND (NOT ("city" = ?3)))"#);
    assert_eq!(filter.parameters, [2.into(), 20.into(), "Rome".to_string().into()]);
    assert_eq!(
        search(r#"age + 2 > 20 and city == "Oslo" or name like "O%""#).unwrap(),
        ["Bo", "O'Hara"]
    );
    assert_eq!(search("age - -1.5 >= 46.5 || --age == 17").unwrap(), ["Ann", "O'Hara"]);
}

#[test]
fn quotes_in_a_string_stay_text() {
    assert_eq!(search(r#"name == "O'Hara""#).unwrap(), ["O'Hara"]);
    assert_eq!(search(r#"name == "x' OR '1'='1""#).unwrap(), ["x' OR '1'='1"]);
    assert_eq!(search(r#"name == "\"; DROP TABLE people; --""#).unwrap(), [""; 0]);
}

#[test]
fn only_listed_columns_and_known_operators_are_allowed() {
    for (typed, words) in [
        (r#"password like "a%""#, "no column `password`"),
        (r#"people.name == "Ann""#, "no column `people`"),
        ("random() > 0", "`random()` is not allowed"),
        ("age = 1", "`age = 1` is not allowed"),
        ("1 < age < 5", "`1 < age < 5` is not allowed"),
        ("age", "is no condition"),
        ("age > 1; DELETE", "`;`"),
        (&format!("age{} > 0", " + 1".repeat(2000)), "500 parts"),
    ] {
        assert!(search(typed).unwrap_err().contains(words), "{:?}", search(typed));
    }
    assert_eq!(search(&format!("age{} > 280", " + 1".repeat(248))).unwrap(), ["O'Hara"]);
}
