//! Requests that are made beforehand and written straight to sockets, so that sending costs little.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::time::Instant;

use crate::support::*;

pub const CONNECTIONS: usize = 32;

pub struct Outcome {
    pub per_second: f64,
    pub p99_milliseconds: f64,
}

pub fn request(method_and_path: &str, header: &str, body: &str) -> String {
    let length = body.len();
    format!(
        "{method_and_path} HTTP/1.1\r\nHost: localhost\r\n{header}\r\nContent-Length: {length}\r\n\r\n{body}"
    )
}

/// Every answer has to be 200.
pub fn send(url: &str, requests: &[String]) -> Outcome {
    send_over(CONNECTIONS, url, requests)
}

pub fn send_over(connections: usize, url: &str, requests: &[String]) -> Outcome {
    let start = Instant::now();
    let lanes = at_once(0..connections, |lane| {
        let stream = TcpStream::connect(url.trim_start_matches("http://")).unwrap();
        stream.set_nodelay(true).unwrap();
        let mut stream = BufReader::new(stream);
        Vec::from_iter(
            requests
                .iter()
                .skip(lane)
                .step_by(connections)
                .map(|request| super::seconds(|| exchange(&mut stream, request))),
        )
    });
    let per_second = requests.len() as f64 / start.elapsed().as_secs_f64();
    let mut waits = lanes.concat();
    waits.sort_by(f64::total_cmp);
    Outcome {
        per_second,
        p99_milliseconds: waits[waits.len() * 99 / 100] * 1000.0,
    }
}

fn exchange(stream: &mut BufReader<TcpStream>, request: &str) {
    stream.get_mut().write_all(request.as_bytes()).unwrap();
    let (mut head, mut length) = (String::new(), 0);
    while !head.ends_with("\r\n\r\n") {
        let start = head.len();
        assert_ne!(stream.read_line(&mut head).unwrap(), 0);
        if head[start..]
            .get(..15)
            .is_some_and(|name| name.eq_ignore_ascii_case("content-length:"))
        {
            length = head[start + 15..].trim().parse().unwrap();
        }
    }
    let mut body = vec![0; length];
    stream.read_exact(&mut body).unwrap();
    assert!(
        head.starts_with("HTTP/1.1 200"),
        "{head}{}",
        String::from_utf8_lossy(&body)
    );
}
