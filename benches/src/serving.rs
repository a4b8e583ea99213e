//! How long the live page waits for its server.

use crate::measure::{Target, interleaved, report, seconds};
use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::path::Path;
use std::process::{Command, Stdio};

const KEYSTROKE: f64 = 0.030;

pub fn run() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    let build =
        ["build", "--quiet", "--release", "--package", "monk-explain", "--target-dir", "target"];
    assert!(Command::new(env!("CARGO")).args(build).current_dir(&root).status().unwrap().success());
    let mut server = Command::new(root.join("target/release/monk-explain"));
    let mut server = server
        .args(["--serve", "--port", "0"])
        .stdout(Stdio::piped())
        .stderr(Stdio::null())
        .spawn()
        .unwrap();
    let printed = BufReader::new(server.stdout.take().unwrap()).lines().next().unwrap().unwrap();
    let address = printed.trim_start_matches("http://").trim_end_matches('/');

    let fifty_tokens = format!("-a{}", "*(2-a)-a".repeat(6));
    let trial = |fields: &str| {
        let request = format!(
            "GET /read?e={fifty_tokens}&let=a=3{fields} HTTP/1.1\r\nHost: {address}\r\n\r\n"
        );
        Box::new(move || {
            let mut response = String::new();
            let time = seconds(|| {
                let mut stream = TcpStream::connect(address).unwrap();
                stream.write_all(request.as_bytes()).unwrap();
                stream.read_to_string(&mut response).unwrap();
            });
            assert!(response.contains("\"trace\""), "{response}");
            time
        })
    };
    let times = interleaved(101, [trial(""), trial("&ladder2=rust&algorithm=descent")]);
    for (what, time) in ["50 tokens", "the same, two ladders by descent"].into_iter().zip(times) {
        report(
            &format!("{what} / 30 ms"),
            time / KEYSTROKE,
            Target::AtMost(1.0),
            &format!("{:.1} ms", time * 1e3),
        );
    }
    server.kill().unwrap();
    server.wait().unwrap();
}
