//! Handing a mail to an SMTP server, or writing it to a folder where there is none.

use std::path::{Path, PathBuf};
use std::time::Duration;

use askama::Template;
use dunlin_domain::{Error, Result};
use lettre::message::header::{ContentTransferEncoding, Header, HeaderName, HeaderValue};
use lettre::message::{Body, Mailbox, MultiPart, SinglePart};
use lettre::{AsyncSmtpTransport, AsyncTransport, Message, Tokio1Executor};
use tokio::io::AsyncWriteExt;
use tokio::time::timeout;

use super::Mail;
use super::letter::Letter;

const SMTP_TIMEOUT: Duration = Duration::from_secs(30);
/// Replies that say that the recipient will never take the mail.
const NO_SUCH_MAILBOX: [u16; 3] = [550, 551, 553];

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
    pub fn to_folder(from: &str, folder: PathBuf) -> Result<Self, String> {
        let from = from
            .parse()
            .map_err(|_| "Must be an address, such as 'Acme <billing@acme.example>'.")?;
        Ok(Self {
            from,
            transport: Transport::Folder(folder),
        })
    }

    pub fn through_smtp(self, url: &str) -> Result<Self, String> {
        let builder = AsyncSmtpTransport::<Tokio1Executor>::from_url(url).map_err(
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

    pub(super) async fn send(&self, mail: &Mail, secret: Option<String>) -> Result<()> {
        let message = self.compose(mail, secret)?;
        match &self.transport {
            Transport::Smtp(smtp) => match timeout(SMTP_TIMEOUT, smtp.send(message)).await {
                Ok(Ok(_)) => Ok(()),
                Ok(Err(error))
                    if error
                        .status()
                        .is_some_and(|code| NO_SUCH_MAILBOX.contains(&code.into())) =>
                {
                    Err(Error::conflict(format!(
                        "The SMTP server refused the mail: {error}"
                    )))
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

    fn compose(&self, mail: &Mail, secret: Option<String>) -> Result<Message> {
        let signature = self.from.name.clone().unwrap_or_default();
        let letter = Letter::new(&mail.notice, mail.locale, secret, &signature);
        let recipient = (mail.recipient.parse()).map_err(|error| {
            Error::conflict(format!("The recipient's address is unusable: {error}"))
        })?;
        let parts = MultiPart::alternative()
            .singlepart(SinglePart::plain(self.text_body(letter.text())))
            .singlepart(SinglePart::html(letter.render().map_err(Error::internal)?));
        Message::builder()
            .message_id(Some(format!("<{}@{}>", mail.id, self.from.email.domain())))
            .header(NoticeHeader(mail.notice.kind.to_string()))
            .from(self.from.clone())
            .to(recipient)
            .subject(letter.subject)
            .multipart(parts)
            .map_err(Error::internal)
    }

    /// People read the files with `cat`, where an encoded link would be cut in two.
    fn text_body(&self, text: String) -> Body {
        match self.transport {
            Transport::Smtp(_) => Body::new(text),
            Transport::Folder(_) => Body::dangerous_pre_encoded(
                text.replace('\n', "\r\n").into(),
                ContentTransferEncoding::EightBit,
            ),
        }
    }
}

/// The name sorts by time, and is the same if the job runs twice.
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
        folder.join(format!("{}-{}.eml", mail.id, mail.notice.kind)),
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
