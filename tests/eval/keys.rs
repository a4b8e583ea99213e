//! Keys of every kind: each gives what the same data gives as JSON, or an error that says why not.

use monk::{Env, Expr, Value};
use serde::ser::{Error, SerializeStruct};
use serde::{Serialize, Serializer};
use serde_json::json;
use serde_json::value::RawValue;
use std::collections::BTreeMap;

fn shown_in(env: &Env, text: &str, data: &(impl Serialize + ?Sized)) -> String {
    let result = text.parse::<Expr>().unwrap().eval_on(env, data);
    result.map_or_else(|error| error.message().into(), |value| value.to_string())
}

fn shown(text: &str, data: &(impl Serialize + ?Sized)) -> String {
    shown_in(&Env::rules(), text, data)
}

/// Holds each text to its answer on the data after a trip through JSON, and gives the answers.
fn as_in_json<const N: usize>(data: &impl Serialize, texts: [&str; N]) -> [String; N] {
    let json: serde_json::Value =
        serde_json::from_str(&serde_json::to_string(data).unwrap()).unwrap();
    texts.map(|text| {
        assert_eq!(shown(text, data), shown(text, &json), "{text}");
        shown(text, data)
    })
}

/// A map with any keys.
struct Pairs<K>(Vec<(K, u8)>);

impl<K: Serialize> Serialize for Pairs<K> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().map(|(key, value)| (key, value)))
    }
}

fn under_m<T>(value: T) -> BTreeMap<&'static str, T> {
    [("m", value)].into()
}

#[test]
fn an_integer_is_told_the_string_that_its_key_is() {
    let data = under_m(vec![BTreeMap::from([(7, json!({"a": 1}))])]);
    let advice = "its keys are strings, as in JSON, so write `m[0]['7']`";
    let env = Env::new().with("m", serde_json::from_value::<Value>(json!(data["m"])).unwrap());
    for text in ["has(m[0][7])", "has(m[0][7].a)", "has(m[0][7].b)", "m[0][7]"] {
        assert!(shown(text, &data).ends_with(advice), "{}", shown(text, &data));
        assert!(shown_in(&env, text, &json!({})).ends_with(advice));
    }
    assert_eq!(shown("[has(m[0][8]), has(m[1]), has(m[0]['7'].a)]", &data), "[false, false, true]");
}

#[test]
fn a_key_in_a_some_is_that_key() {
    let data = under_m(BTreeMap::from([(Some("a"), 1)]));
    assert_eq!(as_in_json(&data, ["has(m.a)", "'a' in m", "m.a"]), ["true", "true", "1"]);
}

#[test]
fn a_key_that_cannot_be_read_may_be_the_one_sought() {
    struct Locked;
    impl Serialize for Locked {
        fn serialize<S: Serializer>(&self, _: S) -> Result<S::Ok, S::Error> {
            Err(S::Error::custom("it is locked"))
        }
    }
    assert_eq!(
        shown("has(m.a)", &under_m(Pairs(vec![(Locked, 1)]))),
        "cannot read `m`: it is locked"
    );
}

#[test]
fn a_float_key_is_spelled_as_in_json() {
    let floats =
        (-30..30).flat_map(|power| [1.0, -1.25, 0.0].map(|digits| digits * 10f64.powi(power)));
    for float in floats {
        as_in_json(&under_m(Pairs(vec![(float, 1)])), ["m"]);
        as_in_json(&under_m(Pairs(vec![(float as f32, 1)])), ["m"]);
    }
    let data = under_m(Pairs(vec![(1.0, 1)]));
    assert_eq!(as_in_json(&data, ["has(m['1.0'])", "'1.0' in m"]), ["true"; 2]);
    assert!(shown("m", &under_m(Pairs(vec![(f64::NAN, 1)]))).contains("a finite number"));
}

#[test]
fn of_a_repeated_key_the_last_counts() {
    #[derive(Serialize)]
    struct Event {
        a: serde_json::Value,
        big: u64,
        #[serde(flatten)]
        rest: serde_json::Value,
    }
    let event =
        Event { a: json!({"old": 1}), big: u64::MAX, rest: json!({"a": {"new": 2}, "big": 3}) };
    let texts = ["has(a.new)", "has(a.old)", "'new' in a", "a.new + big", "a.old"];
    assert_eq!(as_in_json(&event, texts)[..4], ["true", "false", "true", "5"]);
    let small = Event { big: 0, ..event };
    assert_eq!(as_in_json(&under_m(small), ["m"]), ["{a: {new: 2}, big: 3}"]);
}

const NUMBER: &str = "$serde_json::private::Number";
const RAW_VALUE: &str = "$serde_json::private::RawValue";

/// Text in the struct of one field, in which serde_json passes a value of its own.
struct Private(&'static str, &'static str);

impl Serialize for Private {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut record = serializer.serialize_struct(self.0, 1)?;
        record.serialize_field(self.0, self.1)?;
        record.end()
    }
}

#[test]
fn raw_json_is_read_as_its_data() {
    let text = r#" { "a" : [1, -2.5e1, null, true, [], {}], "k:,]\"" : "\ud83d\ude00\u00e9\/\b\n\\", "d": 1, "d": 2 } "#;
    let raw = RawValue::from_string(text.into()).unwrap();
    let texts = [
        "m",
        "has(m.a[5])",
        "has(m.a[6])",
        "'a' in m",
        "m.d",
        "len(m)",
        "m.b",
        "m.a.b",
        "-25 in m.a",
    ];
    let answers = as_in_json(&under_m(&raw), texts);
    assert_eq!(answers[1..6], ["true", "false", "true", "2", "3"]);
    assert_eq!(shown("d", &raw), "2");
    let huge = RawValue::from_string("1e400".into()).unwrap();
    assert_eq!(shown("m", &under_m(huge)), "cannot read `m`: it is too large for a float");

    let deep = RawValue::from_string("[".repeat(100_000) + &"]".repeat(100_000)).unwrap();
    assert!(shown("m", &under_m(deep)).ends_with("the limit of 256 levels"));
    for broken in ["", "{", "{\"a\"}", "\"\\ud83d\"", "\"", "[1,,2]", "nul", "é]"] {
        let data = under_m(Private(RAW_VALUE, broken));
        assert!(shown("m", &data).ends_with("it is not JSON"), "{broken}");
    }
}

#[test]
fn text_under_a_private_name_in_a_map_stays_text() {
    for key in [NUMBER, RAW_VALUE, "$__toml_private_datetime"] {
        for text in [r#"{"admin":true}"#, "2.5"] {
            let data = json!({"m": {key: text}});
            assert_eq!(shown("[has(m.admin), len(m), m in [2.5]]", &data), "[false, 1, false]");
            assert_eq!(shown(&format!("m['{key}'] == '{text}'"), &data), "true");
        }
    }
    assert_eq!(shown("m + 1", &under_m(Private(NUMBER, "2.5"))), "3.5");
}

#[test]
fn no_message_shows_a_private_name() {
    let day: toml::Value = toml::Value::Datetime("2026-03-01".parse().unwrap());
    for text in ["m.a", "m[0]", "'a' in m", "m + 1", "has(m.a)", "1 in [m]"] {
        assert_eq!(shown(text, &under_m(Private(NUMBER, "1"))), shown(text, &under_m(1)));
        assert_eq!(shown(text, &under_m(&day)), shown(text, &under_m("2026-03-01")));
    }
    assert!(
        shown("m", &under_m(Private(NUMBER, "99999999999999999999")))
            .starts_with("cannot read `m`: 9999")
    );
}

#[test]
fn self_is_all_of_the_data_unless_that_name_is_taken() {
    let event = json!({"order-total": 9, "n": 1});
    let texts = "[self['order-total'], self.n, len(self), has(self), has(self.n), has(self['x']), 'n' in self]";
    assert_eq!(shown(texts, &event), "[9, 1, 2, false, false, false, true]");
    let tests =
        "[has(self), has(self.href), has(self.href[0]), has(self['href']), has(self['href'][0])]";
    assert_eq!(shown(tests, &json!({"href": [1]})), "[false, false, false, true, true]");
    assert_eq!(shown(tests, &json!({"self": {"href": [1]}})), "[true, true, true, true, true]");
    assert_eq!([shown("self[1]", &[4, 5]), shown("self", &7)], ["5", "7"]);
    assert_eq!(shown("self", &json!({"self": 1})), "1");
    assert!(shown("self", &json!({"self": u64::MAX})).starts_with("cannot read `self`"));
    assert_eq!(shown_in(&Env::new().with("self", 2), "self", &event), "2");
    assert!(monk::ast!(self).eval(&Env::new()).is_err());
}

#[test]
fn an_error_spells_a_key_that_is_no_name() {
    let event = json!({"order-total": 9, "orders": 1, "not": 1, "it's": u64::MAX, "h": [{"user-agent": "x"}]});
    for (text, spelling) in [
        ("order-total > 5", "did you mean `self['order-total']`?"),
        ("order_total > 5", "did you mean `self['order-total']`?"),
        ("order > 5", "did you mean `orders`?"),
        ("self.order-total", "did you mean `self['order-total']`?"),
        ("h[0].user-agent", "did you mean `h[0]['user-agent']`?"),
        ("has(h[0].user-agent)", "as in `has(h[0]['user-agent'])`"),
        ("has(x-retry-2)", "as in `has(self['x-retry-2'])`"),
        ("has(x - f(y))", "as in `has(user.email)`"),
        ("has()", "as in `has(user.email)`"),
        ("h[0]['user-agnt']", "did you mean `h[0]['user-agent']`?"),
        ("h[0].zzz", "expected one of `h[0]['user-agent']`"),
        ("zzzzzz", r"`h`, `self['it\'s']`, `self['not']`, `self['order-total']`, `orders`"),
        (r"self['it\'s']", r"cannot read `self['it\'s']`"),
    ] {
        assert!(shown(text, &event).contains(spelling), "{}", shown(text, &event));
    }
    assert!(shown("a-b", &json!({"a": 1, "a-b": 2})).ends_with("`self['a-b']`?"));
    assert_eq!(
        shown("a-b", &json!({"self": 1, "a-b": 2})),
        "unknown variable `a`; expected one of `self`, `none`, `null`"
    );
}
