//! The adapter for Rust's clap.
use clap::{error::ErrorKind, parser::ValueSource, Arg, ArgAction, Command};
use serde_json::{json, Value};

/// The value of an optional argument that is omitted. No real argument can contain it.
const ABSENT: &str = "\0";

fn texts(list: &Value) -> impl Iterator<Item = &str> {
    list.as_array().unwrap().iter().map(|each| each.as_str().unwrap())
}

fn declare(option: &str, argument: &str) -> Arg {
    let arg = Arg::new(option.to_owned());
    let arg = match option.strip_prefix("--") {
        Some(name) => arg.long(name.to_owned()),
        None => arg.short(option.chars().nth(1)),
    };
    match argument {
        "none" => arg.action(ArgAction::SetTrue),
        "optional" => arg.num_args(0..=1).default_missing_value(ABSENT).require_equals(option.starts_with("--")),
        _ => arg.num_args(1).allow_hyphen_values(true),
    }
}

fn parse(request: &Value) -> Value {
    let operands = Arg::new("operands").num_args(1..).action(ArgAction::Append);
    let mut command = Command::new("prog")
        .disable_help_flag(true)
        .args_override_self(true)
        .infer_long_args(true)
        .arg(operands.trailing_var_arg(request["order"] == "stop"));
    let mut options: Vec<&str> = vec![];
    for each in request["options"].as_array().unwrap() {
        let option = each["option"].as_str().unwrap();
        if option == "--" || option.starts_with("---") {
            return json!({ "skip": "cannot declare a name that starts with a dash" });
        }
        // Keep only the first option of each name.
        if !options.contains(&option) {
            options.push(option);
            command = command.arg(declare(option, each["argument"].as_str().unwrap()));
        }
    }
    let matches = match command.try_get_matches_from(texts(&request["argv"])) {
        Ok(matches) => matches,
        Err(error) => {
            let kind = match error.kind() {
                ErrorKind::InvalidValue => "missing-argument",
                ErrorKind::TooManyValues => "unexpected-argument",
                _ => "unknown-option",
            };
            return json!({ "outcome": { "options": [], "operands": [], "errors": [kind] } });
        }
    };
    let found: Vec<Value> = options
        .into_iter()
        .filter(|option| matches.value_source(option) == Some(ValueSource::CommandLine))
        .map(|option| {
            let text = matches.try_get_one::<String>(option).ok().flatten();
            json!({ "option": option, "value": text.filter(|text| *text != ABSENT) })
        })
        .collect();
    let operands: Vec<&String> = matches.get_many("operands").into_iter().flatten().collect();
    json!({ "outcome": { "options": found, "operands": operands, "errors": [] } })
}

fn main() {
    let handshake = json!({
        "protocol": 1, "name": "Rust clap", "dialects": ["gnu"], "level": "outcome",
        "functions": ["getopt", "getopt_long"],
        "features": ["optional-argument", "stop-order"], "lacks": ["synonyms"],
    });
    println!("{handshake}");
    for line in std::io::stdin().lines() {
        let request: Value = serde_json::from_str(&line.unwrap()).unwrap();
        let mut answer = parse(&request);
        answer["seq"] = request["seq"].clone();
        println!("{answer}");
    }
}
