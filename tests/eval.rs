//! Evaluating an `Expr` at run time: on values, on columns and on data.

mod common;

mod eval {
    mod column_calls;
    mod columns;
    mod data;
    mod formulas;
    mod keys;
    mod programs;
    mod rules;
    mod rules_example;
    mod size;
    mod value_functions;
}
