//! `eval_on` on the user's own data, and `Value` as plain data.

use monk::{Env, EvalError, EvalErrorKind, Expr, Value};
use serde::ser::{Error, SerializeMap};
use serde::{Deserialize, Serialize, Serializer};
use serde_json::json;
use std::collections::BTreeMap;

fn on(text: &str, data: &(impl Serialize + ?Sized)) -> Result<Value, EvalError> {
    let env = Env::rules().with("limits", Value::record([("low", [1, 2])])).with("n", 7);
    text.parse::<Expr>().unwrap().eval_on(&env, data)
}

fn shown(text: &str, data: &(impl Serialize + ?Sized)) -> String {
    on(text, data).map_or_else(|error| error.message().into(), |value| value.to_string())
}

#[derive(Serialize)]
enum Shape {
    Dot,
    Circle(f32),
    Pair(u8, char),
    Rectangle { width: u64, height: i128 },
}

#[derive(Serialize)]
struct Meters(u16);

#[derive(Serialize)]
struct Drawing {
    shapes: Vec<Shape>,
    length: Meters,
    owner: Option<(String, ())>,
    parent: Option<Box<Drawing>>,
    layers: BTreeMap<u8, bool>,
    #[serde(flatten)]
    rest: BTreeMap<String, i8>,
}

/// Reading in place gives the values and the errors of converting everything first, by way of JSON.
#[test]
fn a_path_into_data_is_a_path_into_its_value() {
    let drawing = Drawing {
        shapes: vec![
            Shape::Dot,
            Shape::Circle(0.5),
            Shape::Pair(1, 'é'),
            Shape::Rectangle { width: 2, height: -3 },
        ],
        length: Meters(9),
        owner: Some(("Ann".into(), ())),
        parent: None,
        layers: [(1, true)].into(),
        rest: [("extra".into(), -1), ("n".into(), 1)].into(),
    };
    let fields: BTreeMap<String, Value> = serde_json::from_value(json!(drawing)).unwrap();
    let whole = Env::rules().with("limits", Value::record([("low", [1, 2])]));
    let whole = fields.into_iter().fold(whole, |env, (name, value)| env.with(name, value));
    let steps = [
        "",
        "[0]",
        "[n]",
        "[2]",
        "[3]",
        "[9]",
        "[-1]",
        "['1']",
        "[true]",
        ".Circle",
        ".Pair",
        ".Rectangle",
        ".width",
        ".low",
    ];
    let mut values = 0;
    for name in
        ["shapes", "length", "owner", "parent", "layers", "extra", "limits", "shapse", "[owner]"]
    {
        for [a, b, c] in
            steps.iter().flat_map(|a| steps.iter().flat_map(move |b| steps.map(|c| [*a, *b, c])))
        {
            for text in [format!("{name}{a}{b}{c}"), format!("has({name}{a}{b}{c})")] {
                let expected = text.parse::<Expr>().unwrap().eval(&whole);
                values += usize::from(expected.is_ok() && !text.starts_with("has"));
                let [found, expected] = [on(&text, &drawing), expected]
                    .map(|result| result.map_err(|error| (error.kind(), error.span())));
                assert_eq!(found, expected, "{text}");
            }
        }
    }
    assert!(values > 50, "{values}");
    assert_eq!(shown("shapse", &drawing), "unknown variable `shapse`; did you mean `shapes`?");
    assert_eq!(
        shown("shapes[3].Rectangle.widht", &drawing),
        "unknown field `widht`; did you mean `width`?"
    );
    assert!(shown("shapes[4]", &drawing).ends_with("for an array of length 4"));
}

struct Broken;

impl Serialize for Broken {
    fn serialize<S: Serializer>(&self, _: S) -> Result<S::Ok, S::Error> {
        Err(S::Error::custom("the lock is poisoned"))
    }
}

#[test]
fn only_what_is_read_can_fail() {
    #[derive(Serialize)]
    struct Event {
        broken: Broken,
        user: serde_json::Value,
        odd: BTreeMap<(u8, u8), u8>,
    }
    let user = json!({"ids": [1, u64::MAX], "name": "Ann"});
    let event = Event { broken: Broken, user, odd: [((1, 2), 3)].into() };
    let rule = "user.name == 'Ann' and user.ids[0] == 1 and has(broken) and has(user.ids[1]) and not has(odd.a) or broken";
    assert_eq!(shown(rule, &event), "true");
    assert_eq!(shown("broken", &event), "cannot read `broken`: the lock is poisoned");
    assert!(
        shown("len(user)", &event)
            .starts_with("cannot read `user.ids[1]`: 18446744073709551615 does not fit")
    );
    assert!(shown("odd", &event).contains("a map's key"));
    assert_eq!(on("broken.a", &event).unwrap_err().kind(), EvalErrorKind::Data);
    assert_eq!(shown("a", &Broken), "cannot read the data: the lock is poisoned");
    for data in [json!([1]), json!(1), json!(null)] {
        assert!(shown("has(a)", &data).contains("expected a struct or a map"));
    }
}

#[test]
fn what_is_not_read_is_not_copied() {
    let rule: Expr = "status == 503 and user.name == 'Ann' and has(body)".parse().unwrap();
    let (env, big) = (Env::rules(), "x".repeat(1 << 20));
    let event = json!({"body": big, "status": 503, "user": {"avatar": big, "name": "Ann"}});
    let counted =
        allocation_counter::measure(|| assert_eq!(rule.eval_on(&env, &event), Ok(true.into())));
    assert!(counted.bytes_total < 1024, "{counted:?}");
}

/// As erased-serde does, it hands on only the text of an error. It also gives keys and values apart.
#[test]
fn a_serialize_may_replace_errors_with_its_own() {
    struct Erased;
    impl Serialize for Erased {
        fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
            let mut map = serializer.serialize_map(None)?;
            for (key, value) in [("a", 1), ("b", 2)] {
                map.serialize_key(key)
                    .and_then(|()| map.serialize_value(&value))
                    .map_err(S::Error::custom)?;
            }
            map.end()
        }
    }
    assert_eq!(shown("[a, b, has(c)]", &Erased), "[1, 2, false]");
    assert_eq!(shown("all", &BTreeMap::from([("all", Erased)])), "{a: 1, b: 2}");
}

#[test]
fn data_without_end_is_an_error() {
    struct Endless(bool);
    impl Serialize for Endless {
        fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
            if self.0 {
                serializer.collect_map([("a", self)])
            } else {
                serializer.serialize_some(self)
            }
        }
    }
    let long_path = format!("a{}", ".a".repeat(100_000));
    for (text, is_map) in [("a", true), (&long_path, true), ("a", false)] {
        assert!(shown(text, &Endless(is_map)).ends_with("deeper than the limit of 256 levels"));
    }
    assert_eq!(shown("has(a.a.a)", &Endless(true)), "true");

    let deep = |depth| (0..depth).fold(json!(1), |inner, _| serde_json::Value::Array(vec![inner]));
    let deepest = Value::deserialize(&deep(256)).unwrap();
    assert_eq!(serde_json::to_value(&deepest).unwrap(), deep(256));
    assert!(Value::deserialize(&deep(257)).is_err());
    assert!(serde_json::to_string(&Value::from([deepest])).is_err());
}

#[test]
fn a_value_reads_and_writes_as_plain_data() {
    let text = r#"{"a":[1,-2.5,1.0,null,"x",true,{}],"b":9223372036854775807}"#;
    let value: Value = serde_json::from_str(text).unwrap();
    assert_eq!(serde_json::to_string(&value).unwrap(), text);
    assert_eq!(shown("a[3] == none and b > 0", &value), "true");

    let mut bytes = Vec::new();
    ciborium::into_writer(&value, &mut bytes).unwrap();
    assert_eq!(ciborium::from_reader::<Value, _>(&bytes[..]).unwrap(), value);
    assert!(serde_json::from_str::<Value>("9223372036854775808").is_err());
    assert_eq!(
        toml::from_str::<Value>("day = 2026-03-01").unwrap().to_string(),
        r#"{day: "2026-03-01"}"#
    );
    // This is how serde_json hands over a number under its feature `arbitrary_precision`.
    let precise = |text| Value::deserialize(json!({"$serde_json::private::Number": text}));
    assert_eq!(precise("2.5").unwrap(), Value::Float(2.5));
    assert_eq!(precise("1e999").unwrap_err().to_string(), "`1e999` is too large for a float");
}
