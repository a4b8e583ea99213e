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

/// Serves a connection. `answer` gets the target of a `GET` that is meant for this server.
pub fn serve(mut stream: TcpStream, answer: impl FnOnce(&str) -> Response) -> io::Result<()> {
    let deadline = Instant::now() + PATIENCE;
    let Response { status, content_type, body } = match read_target(&mut stream, deadline)? {
        Ok(target) => answer(&target),
        Err(refusal) => refusal,
    };
    let head = format!(
        "HTTP/1.1 {status}\r\nContent-Type: {content_type}; charset=utf-8\r\nContent-Length: {}\r\n\
         Content-Security-Policy: default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; connect-src 'self'; img-src data:\r\n\
         X-Content-Type-Options: nosniff\r\nCache-Control: no-store\r\nAllow: GET\r\nConnection: close\r\n\r\n",
        body.len()
    );
    stream.set_write_timeout(Some(PATIENCE))?;
    stream.write_all((head + &body).as_bytes())?;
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

fn read_target(stream: &mut TcpStream, deadline: Instant) -> io::Result<Result<String, Response>> {
    let (port, mut buffer, mut length) = (stream.local_addr()?.port(), vec![0; MAX_REQUEST], 0);
    while length < MAX_REQUEST {
        match read_before(stream, &mut buffer[length..], deadline)? {
            0 => return Err(io::ErrorKind::UnexpectedEof.into()),
            count => length += count,
        }
        let mut headers = [httparse::EMPTY_HEADER; 100];
        let mut request = httparse::Request::new(&mut headers);
        match request.parse(&buffer[..length]) {
            Ok(httparse::Status::Partial) => {}
            Ok(httparse::Status::Complete(head)) => return Ok(target(&request, head, port)),
            Err(error) => {
                return Ok(Err(Response::refusal(
                    "400 Bad Request",
                    format!("this is no HTTP request: {error}"),
                )));
            }
        }
    }
    Ok(Err(too_large()))
}

fn too_large() -> Response {
    Response::refusal(
        "413 Content Too Large",
        "the request is over the limit of 64 KiB; shorten the expression or the ladder",
    )
}

fn target(request: &httparse::Request<'_, '_>, head: usize, port: u16) -> Result<String, Response> {
    let values = |name: &'static str| {
        let named =
            request.headers.iter().filter(move |header| header.name.eq_ignore_ascii_case(name));
        named.map(|header| String::from_utf8_lossy(header.value).trim().to_ascii_lowercase())
    };
    // Another name means that some site has pointed its own at this machine.
    let is_ours = |host: &str| {
        matches!(host.strip_suffix(&format!(":{port}")).unwrap_or(host), "127.0.0.1" | "localhost")
    };
    if !matches!(&values("host").collect::<Vec<_>>()[..], [host] if is_ours(host)) {
        Err(Response::refusal(
            "403 Forbidden",
            format!("the Host must be 127.0.0.1:{port} or localhost:{port}"),
        ))
    } else if values("content-length")
        .any(|length| !length.parse().is_ok_and(|body: usize| body <= MAX_REQUEST - head))
    {
        Err(too_large())
    } else if request.method != Some("GET") || values("transfer-encoding").next().is_some() {
        Err(Response::refusal("405 Method Not Allowed", "this server takes only GET, with no body"))
    } else {
        Ok(request.path.unwrap_or("/").into())
    }
}
