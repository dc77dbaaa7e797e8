//! Reading mail: from the data folder, or as an SMTP server.

use std::io::{BufRead, BufReader, Write};
use std::net::{TcpListener, TcpStream};
use std::path::Path;
use std::sync::{Arc, Mutex};

use mail_parser::{MessageParser, MimeHeaders};

#[derive(Debug, Clone)]
pub struct Mail {
    pub to: String,
    pub kind: String,
    pub from: String,
    pub reply_to: Option<String>,
    pub subject: String,
    pub text: String,
    pub html: String,
    /// Each one's name and text.
    pub attachments: Vec<(String, String)>,
}

impl Mail {
    fn parse(bytes: &[u8]) -> Self {
        let message = MessageParser::default().parse(bytes).unwrap();
        assert!(message.html_part(0).unwrap().is_text_html());
        Self {
            to: message
                .to()
                .unwrap()
                .first()
                .unwrap()
                .address()
                .unwrap()
                .to_owned(),
            kind: message
                .header_raw("X-Dunlin-Notice")
                .unwrap()
                .trim()
                .to_owned(),
            from: message.header_raw("From").unwrap().trim().to_owned(),
            reply_to: message
                .header_raw("Reply-To")
                .map(|header| header.trim().to_owned()),
            subject: message.subject().unwrap().to_owned(),
            text: message.body_text(0).unwrap().into_owned(),
            html: message.body_html(0).unwrap().into_owned(),
            attachments: message
                .attachments()
                .map(|part| {
                    (
                        part.attachment_name().unwrap().to_owned(),
                        String::from_utf8_lossy(part.contents()).into_owned(),
                    )
                })
                .collect(),
        }
    }

    /// Oldest first.
    pub fn all_in(folder: &Path) -> Vec<Self> {
        let paths = folder
            .read_dir()
            .into_iter()
            .flatten()
            .map(|entry| entry.unwrap().path());
        let paths = super::sorted(
            paths.filter(|path| path.extension().is_some_and(|ending| ending == "eml")),
        );
        paths
            .iter()
            .map(|path| Self::parse(&std::fs::read(path).unwrap()))
            .collect()
    }

    pub fn token(&self) -> &str {
        self.text
            .split_once("token=")
            .unwrap()
            .1
            .split_whitespace()
            .next()
            .unwrap()
    }
}

#[derive(Clone, Default)]
pub struct SmtpServer {
    pub received: Arc<Mutex<Vec<Mail>>>,
    /// While a test holds this, a mail is received but not acknowledged.
    pub gate: Arc<Mutex<()>>,
    /// While it is set, it is the answer to every recipient.
    pub refusal: Arc<Mutex<Option<&'static str>>>,
}

impl SmtpServer {
    pub fn listen(port: u16) -> Self {
        let (server, listener) = (
            Self::default(),
            TcpListener::bind(("127.0.0.1", port)).unwrap(),
        );
        let shared = server.clone();
        std::thread::spawn(move || {
            for stream in listener.incoming().flatten() {
                let server = shared.clone();
                std::thread::spawn(move || server.converse(stream));
            }
        });
        server
    }

    pub fn kinds(&self) -> Vec<String> {
        super::sorted(
            self.received
                .lock()
                .unwrap()
                .iter()
                .map(|mail| mail.kind.clone()),
        )
    }

    fn converse(&self, mut stream: TcpStream) -> std::io::Result<()> {
        let mut lines = BufReader::new(stream.try_clone()?)
            .lines()
            .map_while(Result::ok);
        stream.write_all(b"220 ready\r\n")?;
        while let Some(command) = lines.next() {
            if command == "DATA" {
                stream.write_all(b"354 go on\r\n")?;
                let body = lines.by_ref().take_while(|line| line != ".");
                let body: String = body
                    .map(|line| format!("{}\r\n", line.strip_prefix('.').unwrap_or(&line)))
                    .collect();
                self.received
                    .lock()
                    .unwrap()
                    .push(Mail::parse(body.as_bytes()));
                drop(self.gate.lock());
            }
            let is_unknown = command.starts_with("RCPT TO:<nobody@");
            let refusal = (*self.refusal.lock().unwrap()).filter(|_| command.starts_with("RCPT"));
            let answer = refusal.unwrap_or(if is_unknown {
                "550 no such mailbox"
            } else {
                "250 ok"
            });
            stream.write_all(format!("{answer}\r\n").as_bytes())?;
        }
        Ok(())
    }
}
