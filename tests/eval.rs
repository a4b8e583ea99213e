//! Evaluating an `Expr` at run time: on values, on columns and on data.

mod common;

mod eval {
    mod column_calls;
    mod columns;
    mod data;
    mod formulas;
    mod programs;
    mod rules;
    mod rules_example;
}
