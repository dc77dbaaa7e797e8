//! Handing a mail to an SMTP server, or writing it to a folder where there is none.

use dunlin_domain::notifications::Wording;
use std::net::IpAddr;
use std::path::{Path, PathBuf};
use std::time::Duration;

use dunlin_documents::mail::MailBody;
use dunlin_domain::notifications::NoticeKind;
use dunlin_domain::{Error, Reason, Result};
use lettre::message::header::{ContentTransferEncoding, Header, HeaderName, HeaderValue};
use lettre::message::{Body, Mailbox, MessageBuilder, MultiPart, SinglePart};
use lettre::{AsyncSmtpTransport, AsyncTransport, Message, Tokio1Executor};
use tokio::io::AsyncWriteExt;
use tokio::time::timeout;
use url::Url;
use uuid::Uuid;

use super::Mail;
use crate::Keyring;

const SMTP_TIMEOUT: Duration = Duration::from_secs(30);
/// The longest line that a mail may have.
const MAX_LINE_BYTES: usize = 998;

/// The company, as it is when a mail is sent.
pub struct Letterhead<'a> {
    /// It stands in where the sender has no name. That name signs each mail.
    pub name: &'a str,
    /// In place of the sender in the settings.
    pub from: Option<&'a str>,
    pub reply_to: Option<&'a str>,
    /// What staff have made of this kind of mail.
    pub wording: Option<&'a Wording>,
    pub logo_url: Option<String>,
}

pub struct Attachment {
    pub name: String,
    pub content_type: &'static str,
    pub bytes: Vec<u8>,
}

#[derive(Clone)]
pub struct Mailer {
    from: Mailbox,
    transport: Transport,
}

#[derive(Clone)]
enum Transport {
    Smtp(AsyncSmtpTransport<Tokio1Executor>),
    Folder(PathBuf),
}

impl Mailer {
    pub fn to_folder(from: Option<&str>, folder: PathBuf) -> Result<Self, String> {
        let from = read_sender(from.unwrap_or("billing@dunlin.localhost"))?;
        Ok(Self {
            from,
            transport: Transport::Folder(folder),
        })
    }

    pub fn check_sender(text: &str) -> Result<(), String> {
        read_sender(text).map(drop)
    }

    /// Whom mail comes from, under a letterhead.
    pub fn sender(&self, from: Option<&str>) -> String {
        from.map_or_else(|| self.from.to_string(), str::to_owned)
    }

    pub fn through_smtp(self, url: &str) -> Result<Self, String> {
        let builder = AsyncSmtpTransport::<Tokio1Executor>::from_url(&guarding_password(url))
            .map_err(
                |_| "Must be like smtps://user:password@host or smtp://host:587?tls=required.",
            )?;
        Ok(Self {
            transport: Transport::Smtp(builder.build()),
            ..self
        })
    }

    /// Where mail is written, if it is not sent.
    pub fn folder(&self) -> Option<&Path> {
        match &self.transport {
            Transport::Folder(folder) => Some(folder),
            Transport::Smtp(_) => None,
        }
    }

    /// Connects and signs in, without sending anything.
    pub async fn check(&self) -> Result<(), String> {
        let Transport::Smtp(smtp) = &self.transport else {
            return Ok(());
        };
        match timeout(SMTP_TIMEOUT / 3, smtp.test_connection()).await {
            Ok(Ok(true)) => Ok(()),
            Ok(Err(error)) => Err(error.to_string()),
            Ok(Ok(false)) | Err(_) => Err("it does not answer".into()),
        }
    }

    /// Deletes the files of these mails. A folder may be left from before there was a server.
    pub async fn erase(folder: &Path, mails: &[(Uuid, NoticeKind)]) -> Result<()> {
        for (id, kind) in mails {
            match tokio::fs::remove_file(folder.join(file_name(*id, *kind))).await {
                Err(error) if error.kind() != std::io::ErrorKind::NotFound => {
                    return Err(Error::internal(format!(
                        "Deleting from {}: {error}",
                        folder.display()
                    )));
                }
                _ => {}
            }
        }
        Ok(())
    }

    pub async fn send(
        &self,
        mail: &Mail,
        keyring: &Keyring,
        letterhead: &Letterhead<'_>,
        attachments: Vec<Attachment>,
    ) -> Result<()> {
        let secret = mail
            .sealed_secret
            .as_deref()
            .map(|sealed| keyring.open(sealed));
        let message = self.compose(mail, secret.transpose()?, letterhead, attachments)?;
        match &self.transport {
            Transport::Smtp(smtp) => match timeout(SMTP_TIMEOUT, smtp.send(message)).await {
                Ok(Ok(_)) => Ok(()),
                Ok(Err(error)) if error.is_permanent() && blames_recipient(&error.to_string()) => {
                    Err(Error::conflict(
                        Reason::AddressRefused,
                        format!("The SMTP server refused the mail: {error}"),
                    ))
                }
                Ok(Err(error)) => Err(Error::Unavailable(format!(
                    "The SMTP server failed: {error}"
                ))),
                Err(_) => Err(Error::Unavailable(
                    "The SMTP server did not answer in time.".into(),
                )),
            },
            Transport::Folder(folder) => write(folder, mail, &message).await.map_err(|error| {
                Error::Unavailable(format!("Writing to {}: {error}", folder.display()))
            }),
        }
    }

    fn compose(
        &self,
        mail: &Mail,
        secret: Option<String>,
        letterhead: &Letterhead,
        attachments: Vec<Attachment>,
    ) -> Result<Message> {
        let company =
            Some(letterhead.name.replace(char::is_control, " ")).filter(|name| !name.is_empty());
        let sender = letterhead
            .from
            .and_then(|text| read_sender(text).ok())
            .unwrap_or_else(|| self.from.clone());
        let from = Mailbox::new(sender.name.or(company.clone()), sender.email);
        let reply_to = letterhead
            .reply_to
            .and_then(|address| Some(Mailbox::new(company, address.parse().ok()?)));
        let mut body = MailBody::new(
            &mail.notice,
            mail.locale,
            letterhead.wording,
            secret,
            from.name.as_deref().unwrap_or_default(),
        );
        body.logo_url.clone_from(&letterhead.logo_url);
        let recipient = (mail.recipient.parse()).map_err(|error| {
            Error::conflict(
                Reason::AddressRefused,
                format!("The recipient's address is unusable: {error}"),
            )
        })?;
        let mut parts = MultiPart::alternative()
            .singlepart(SinglePart::plain(self.text_body(body.text())))
            .singlepart(SinglePart::html(body.html()?));
        if !attachments.is_empty() {
            parts = MultiPart::mixed().multipart(parts);
        }
        for Attachment {
            name,
            content_type,
            bytes,
        } in attachments
        {
            // Any other encoding would change its line ends.
            let content = Body::new_with_encoding(bytes, ContentTransferEncoding::Base64)
                .map_err(|_| Error::internal("An attachment cannot be encoded."))?;
            parts = parts.singlepart(
                lettre::message::Attachment::new(name)
                    .body(content, content_type.parse().map_err(Error::internal)?),
            );
        }
        reply_to
            .into_iter()
            .fold(Message::builder(), MessageBuilder::reply_to)
            .message_id(Some(format!("<{}@{}>", mail.id, from.email.domain())))
            .header(NoticeHeader(mail.notice.kind.to_string()))
            .from(from)
            .to(recipient)
            .subject(body.subject)
            .multipart(parts)
            .map_err(Error::internal)
    }

    /// People read the files with `cat`, where an encoded link would be cut in two.
    fn text_body(&self, text: String) -> Body {
        match self.transport {
            Transport::Folder(_) if text.lines().all(|line| line.len() <= MAX_LINE_BYTES) => {
                Body::dangerous_pre_encoded(
                    text.replace('\n', "\r\n").into(),
                    ContentTransferEncoding::EightBit,
                )
            }
            _ => Body::new(text),
        }
    }
}

fn read_sender(text: &str) -> Result<Mailbox, String> {
    text.parse()
        .map_err(|_| "Must be an address, such as 'Acme <billing@acme.example>'.".into())
}

/// Servers answer 550 for the sender's faults too, such as a quota, and those pass once mended.
fn blames_recipient(reply: &str) -> bool {
    const CODES: [&str; 6] = ["5.1.1 ", "5.1.2 ", "5.1.3 ", "5.1.6 ", "5.1.10 ", "5.2.1 "];
    const WORDS: [&str; 6] = [
        "no such mailbox",
        "no such user",
        "user unknown",
        "unknown user",
        "invalid recipient",
        "mailbox not found",
    ];
    let reply = reply.to_lowercase();
    CODES.iter().chain(&WORDS).any(|sign| reply.contains(sign)) && !reply.contains("sender")
}

/// A password crosses a network only under TLS, unless the URL says `tls=off`.
fn guarding_password(text: &str) -> String {
    let Ok(mut url) = Url::parse(text) else {
        return text.to_owned();
    };
    let host = url.host_str().unwrap_or_default().trim_matches(['[', ']']);
    let is_local = host == "localhost"
        || host
            .parse()
            .is_ok_and(|address: IpAddr| address.is_loopback());
    let tls = url
        .query_pairs()
        .find(|(name, _)| name == "tls")
        .map(|(_, mode)| mode.into_owned());
    if tls.as_deref() == Some("off") {
        url.set_query(None);
    } else if url.scheme() == "smtp" && url.password().is_some() && !is_local {
        url.set_query(Some("tls=required"));
    }
    url.into()
}

/// It sorts by time, and is the same if the job runs twice.
fn file_name(id: Uuid, kind: NoticeKind) -> String {
    format!("{id}-{kind}.eml")
}
async fn write(folder: &Path, mail: &Mail, message: &Message) -> std::io::Result<()> {
    tokio::fs::DirBuilder::new()
        .recursive(true)
        .mode(0o700)
        .create(folder)
        .await?;
    let unfinished = folder.join(format!(".{}", mail.id));
    let mut file = tokio::fs::File::create(&unfinished).await?;
    file.write_all(&message.formatted()).await?;
    file.sync_all().await?;
    tokio::fs::rename(
        unfinished,
        folder.join(file_name(mail.id, mail.notice.kind)),
    )
    .await
}

/// Lets a filter tell the kinds of mail apart in any language.
#[derive(Clone)]
struct NoticeHeader(String);

impl Header for NoticeHeader {
    fn name() -> HeaderName {
        HeaderName::new_from_ascii_str("X-Dunlin-Notice")
    }

    fn parse(text: &str) -> Result<Self, Box<dyn std::error::Error + Send + Sync>> {
        Ok(Self(text.to_owned()))
    }

    fn display(&self) -> HeaderValue {
        HeaderValue::new(Self::name(), self.0.clone())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_password_needs_tls_except_on_loopback_or_by_name() {
        for (given, used) in [
            (
                "smtp://u:pw@mail.example:587",
                "smtp://u:pw@mail.example:587?tls=required",
            ),
            (
                "smtp://u:pw@mail.example?tls=opportunistic",
                "smtp://u:pw@mail.example?tls=required",
            ),
            (
                "smtp://u:pw@mail.example?tls=off",
                "smtp://u:pw@mail.example",
            ),
            ("smtp://u:pw@127.0.0.1:25", "smtp://u:pw@127.0.0.1:25"),
            ("smtp://u:pw@[::1]:25", "smtp://u:pw@[::1]:25"),
            ("smtp://mail.example:25", "smtp://mail.example:25"),
            ("smtps://u:pw@mail.example", "smtps://u:pw@mail.example"),
        ] {
            assert_eq!(guarding_password(given), used);
        }
    }

    #[test]
    fn only_a_reply_about_the_recipient_ends_the_tries() {
        for (reply, is_final) in [
            ("550 5.1.1 The account does not exist", true),
            ("550 No such user here", true),
            ("550 5.4.5 Daily sending quota exceeded", false),
            (
                "550 The from address does not match a verified Sender Identity",
                false,
            ),
            ("553 5.1.1 Sender address rejected: user unknown", false),
            ("550 5.7.1 Relaying denied", false),
        ] {
            assert_eq!(blames_recipient(reply), is_final, "{reply}");
        }
    }
}
