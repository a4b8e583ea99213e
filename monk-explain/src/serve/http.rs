//! Reads one request and writes one response.
//!
//! httparse reads the syntax. The small server crates put no bound on a request's head, so the
//! reading is done here.

use std::io::{self, Read, Write};
use std::net::{Shutdown, TcpStream};
use std::time::{Duration, Instant};

const MAX_REQUEST: usize = 64 << 10;
/// How long a client has to send its request, and again to take the response.
const PATIENCE: Duration = Duration::from_secs(10);

pub struct Response {
    status: &'static str,
    content_type: &'static str,
    body: String,
}

impl Response {
    pub fn ok(content_type: &'static str, body: String) -> Self {
        Self { status: "200 OK", content_type, body }
    }

    pub fn refusal(status: &'static str, reason: impl Into<String>) -> Self {
        Self { status, content_type: "text/plain", body: reason.into() + "\n" }
    }
}

struct Request {
    /// What it asks for, or why that is refused.
    target: Result<String, Response>,
    /// Whether the response goes without its body.
    is_head: bool,
}

/// Serves a connection. `answer` gets the target of a `GET` or a `HEAD` that is meant for this server.
pub fn serve(mut stream: TcpStream, answer: impl FnOnce(&str) -> Response) -> io::Result<()> {
    let deadline = Instant::now() + PATIENCE;
    let Request { target, is_head } = read_request(&mut stream, deadline)?;
    let Response { status, content_type, body } =
        target.map_or_else(|refusal| refusal, |target| answer(&target));
    let head = format!(
        "HTTP/1.1 {status}\r\nContent-Type: {content_type}; charset=utf-8\r\nContent-Length: {}\r\n\
         Content-Security-Policy: default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; connect-src 'self'; img-src data:\r\n\
         X-Content-Type-Options: nosniff\r\nCache-Control: no-store\r\nAllow: GET, HEAD\r\nConnection: close\r\n\r\n",
        body.len()
    );
    stream.set_write_timeout(Some(PATIENCE))?;
    stream.write_all((head + if is_head { "" } else { &body }).as_bytes())?;
    stream.shutdown(Shutdown::Write)?;
    // Closing with input unread would reset the connection, and the client could lose the response.
    while read_before(&mut stream, &mut [0; 8192], deadline)? > 0 {}
    Ok(())
}

fn read_before(stream: &mut TcpStream, buffer: &mut [u8], deadline: Instant) -> io::Result<usize> {
    // A timeout of zero is an error, which is what is wanted past the deadline.
    stream.set_read_timeout(Some(deadline.saturating_duration_since(Instant::now())))?;
    stream.read(buffer)
}

fn read_request(stream: &mut TcpStream, deadline: Instant) -> io::Result<Request> {
    let (mut buffer, mut length) = (vec![0; MAX_REQUEST], 0);
    loop {
        match read_before(stream, &mut buffer[length..], deadline)? {
            0 => return Err(io::ErrorKind::UnexpectedEof.into()),
            count => length += count,
        }
        let mut headers = [httparse::EMPTY_HEADER; 100];
        let mut request = httparse::Request::new(&mut headers);
        let target = match request.parse(&buffer[..length]) {
            Ok(httparse::Status::Partial) if length < MAX_REQUEST => continue,
            Ok(httparse::Status::Partial) => Err(too_large()),
            Ok(httparse::Status::Complete(head)) => target(&request, head),
            Err(error) => Err(Response::refusal(
                "400 Bad Request",
                format!("this is no HTTP request: {error}"),
            )),
        };
        return Ok(Request { target, is_head: request.method == Some("HEAD") });
    }
}

fn too_large() -> Response {
    Response::refusal(
        "413 Content Too Large",
        "the request is over the limit of 64 KiB; shorten the expression or the ladder",
    )
}

fn is_number(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Another name means that some site has pointed its own at this machine. Any port will do, as one
/// may have been forwarded to ours.
fn is_loopback(host: &str) -> bool {
    let name =
        host.rsplit_once(':').filter(|(_, port)| is_number(port)).map_or(host, |(name, _)| name);
    matches!(name, "127.0.0.1" | "localhost" | "[::1]")
}

fn target(request: &httparse::Request<'_, '_>, head: usize) -> Result<String, Response> {
    let values = |name: &str| -> Vec<_> {
        let named = request.headers.iter().filter(|header| header.name.eq_ignore_ascii_case(name));
        named
            .map(|header| String::from_utf8_lossy(header.value).trim().to_ascii_lowercase())
            .collect()
    };
    let lengths = values("content-length");
    if !matches!(&values("host")[..], [host] if is_loopback(host)) {
        Err(Response::refusal("403 Forbidden", "the Host must be 127.0.0.1, [::1] or localhost"))
    } else if lengths.iter().any(|length| !is_number(length) || *length != lengths[0]) {
        Err(Response::refusal("400 Bad Request", "the Content-Length must be one number of bytes"))
    } else if lengths
        .iter()
        .any(|length| !length.parse().is_ok_and(|body: usize| body <= MAX_REQUEST - head))
    {
        Err(too_large())
    } else if !matches!(request.method, Some("GET" | "HEAD"))
        || !values("transfer-encoding").is_empty()
    {
        Err(Response::refusal(
            "405 Method Not Allowed",
            "this server takes only GET and HEAD, with no body",
        ))
    } else {
        Ok(request.path.unwrap_or("/").into())
    }
}
