//! A rule of three conditions on a JSON event of a dozen fields, against cel, evalexpr and rhai.
//!
//! Each rival compiles its rule and sets up its functions once. For each event it then converts the
//! fields: all of them, as a program does that takes any rule, or only those that the rule names.

use crate::measure::{Target, Trial, interleaved, per_call, report};
use evalexpr::{ContextWithMutableFunctions, ContextWithMutableVariables, HashMapContext};
use monk::{Env, Expr};
use serde_json::{Value as Json, json};
use std::hint::black_box;

struct Rule {
    what: &'static str,
    monk: &'static str,
    cel: &'static str,
    evalexpr: &'static str,
    rhai: &'static str,
    by_hand: fn(&Json) -> bool,
}

const RULES: [Rule; 2] = [
    Rule {
        what: "three comparisons",
        monk: "status >= 500 and latency > 0.25 and region == 'eu'",
        cel: "status >= 500 && latency > 0.25 && region == 'eu'",
        evalexpr: r#"status >= 500 && latency > 0.25 && region == "eu""#,
        rhai: r#"status >= 500 && latency > 0.25 && region == "eu""#,
        by_hand: |event| {
            event["status"].as_i64() >= Some(500)
                && event["latency"].as_f64() > Some(0.25)
                && event["region"] == "eu"
        },
    },
    Rule {
        what: "a list, a nested field, a function",
        monk: "status in [500, 503] and user.plan == 'pro' and starts_with(path, '/api')",
        cel: "status in [500, 503] && user.plan == 'pro' && path.startsWith('/api')",
        evalexpr: r#"contains((500, 503), status) && user.plan == "pro" && starts_with(path, "/api")"#,
        rhai: r#"status in [500, 503] && user.plan == "pro" && path.starts_with("/api")"#,
        by_hand: |event| {
            matches!(event["status"].as_i64(), Some(500 | 503))
                && event["user"]["plan"] == "pro"
                && event["path"].as_str().is_some_and(|path| path.starts_with("/api"))
        },
    },
];

/// Each passes the first two conditions, so that all three run.
fn events() -> [Json; 2] {
    [("eu", "/api/cart"), ("us", "/index.html")].map(|(region, path)| {
        json!({
            "id": 81723, "time": "2026-03-01T12:00:00Z", "service": "checkout", "region": region,
            "method": "POST", "path": path, "status": 503, "latency": 0.75, "bytes": 5120,
            "retried": false, "tags": ["beta", "mobile"], "user": {"name": "Ann", "plan": "pro"},
        })
    })
}

fn fields<'a>(
    event: &'a Json,
    only: Option<&'a [&str]>,
) -> impl Iterator<Item = (&'a String, &'a Json)> {
    let all = event.as_object().unwrap().iter();
    all.filter(move |(name, _)| only.is_none_or(|only| only.contains(&name.as_str())))
}

fn cel(rule: &Rule, only: Option<&[&str]>) -> impl FnMut(&Json) -> bool {
    let (program, root) = (cel::Program::compile(rule.cel).unwrap(), cel::Context::default());
    move |event| {
        let mut context = root.new_inner_scope();
        for (name, value) in fields(event, only) {
            context.add_variable(name, value).unwrap();
        }
        program.execute(&context).unwrap() == true.into()
    }
}

/// It has no records, so `user.plan` is one name.
fn set_flattened(context: &mut HashMapContext, name: String, json: &Json) {
    fn value(json: &Json) -> evalexpr::Value {
        match json {
            Json::Bool(truth) => (*truth).into(),
            Json::String(text) => text.as_str().into(),
            Json::Array(items) => evalexpr::Value::Tuple(items.iter().map(value).collect()),
            Json::Number(number) if number.is_f64() => {
                evalexpr::Value::Float(number.as_f64().unwrap())
            }
            _ => json.as_i64().map_or(evalexpr::Value::Empty, evalexpr::Value::Int),
        }
    }
    match json {
        Json::Object(fields) => fields
            .iter()
            .for_each(|(field, json)| set_flattened(context, format!("{name}.{field}"), json)),
        _ => context.set_value(name, value(json)).unwrap(),
    }
}

fn evalexpr(rule: &Rule) -> impl FnMut(&Json) -> bool {
    let (tree, mut context) =
        (evalexpr::build_operator_tree(rule.evalexpr).unwrap(), HashMapContext::new());
    let starts_with = evalexpr::Function::new(|arguments: &evalexpr::Value| {
        let pair = arguments.as_fixed_len_tuple(2)?;
        Ok(pair[0].as_string()?.starts_with(&pair[1].as_string()?).into())
    });
    context.set_function("starts_with".into(), starts_with).unwrap();
    move |event| {
        context.clear_variables();
        fields(event, None)
            .for_each(|(name, json)| set_flattened(&mut context, name.clone(), json));
        tree.eval_boolean_with_context(&context).unwrap()
    }
}

fn rhai(rule: &Rule) -> impl FnMut(&Json) -> bool {
    let (engine, mut scope) = (rhai::Engine::new(), rhai::Scope::new());
    let ast = engine.compile_expression(rule.rhai).unwrap();
    move |event| {
        scope.clear();
        for (name, json) in fields(event, None) {
            scope.push_dynamic(name, rhai::serde::to_dynamic(json).unwrap());
        }
        engine.eval_ast_with_scope(&mut scope, &ast).unwrap()
    }
}

fn trial<'a>(events: &'a [Json; 2], mut holds: impl FnMut(&Json) -> bool + 'a) -> Trial<'a> {
    assert_eq!(events.each_ref().map(&mut holds), [true, false]);
    per_call(20_000, move |index| holds(black_box(&events[index % 2])))
}

pub fn run() {
    let (env, events) = (Env::rules(), &events());
    for rule in &RULES {
        let expr: Expr = rule.monk.parse().unwrap();
        let names = expr.variables();
        let trials = [
            trial(events, |event| expr.eval_on(&env, event).unwrap() == true.into()),
            trial(events, cel(rule, None)),
            trial(events, cel(rule, Some(&names))),
            trial(events, evalexpr(rule)),
            trial(events, rhai(rule)),
            trial(events, rule.by_hand),
        ];
        let [ours, cel, rivals @ ..] = interleaved(21, trials);
        let detail = format!("{:.0} ns / {:.0} ns", cel * 1e9, ours * 1e9);
        report(
            &format!("{}: cel / eval_on", rule.what),
            cel / ours,
            Target::AtLeast(10.0),
            &detail,
        );
        let others = ["cel, given only the named fields", "evalexpr", "rhai", "by hand"];
        for (name, time) in others.into_iter().zip(rivals) {
            let detail = format!("{:.0} ns", time * 1e9);
            report(&format!("  {name} / eval_on"), time / ours, Target::None, &detail);
        }
    }
}
