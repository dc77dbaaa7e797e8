//! What every page and action passes: the session, the role, the CSRF token and the headers.

use std::sync::Arc;

use askama::Template;
use dunlin_api::HttpConfig;
use dunlin_api::access::{SESSION_COOKIE, billing_of, caller_of, cookie, origin_of};
use dunlin_api::error::ApiError;
use dunlin_api::wire::Download;
use dunlin_billing::transaction::Outcome;
use dunlin_domain::error::BadCredential;
use dunlin_domain::role::StaffRole;
use dunlin_domain::{Error, Reason, Result};
use dunlin_identity::{Caller, logins};
use poem::endpoint::make;
use poem::http::{Method, StatusCode, header};
use poem::web::{Html, Redirect};
use poem::{Body, Endpoint, IntoResponse, Request, Response};
use url::form_urlencoded::byte_serialize;

use super::view::{Block, Page, Tone};
use super::visit::{Fields, Visit};
use super::{MENU, MenuLink, sign_in};

const POLICY: &str = "default-src 'none'; style-src 'self'; script-src 'self'; img-src 'self' data:; \
    connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";
const NOTICE_COOKIE: &str = "dunlin_notice";
/// The console's script sends this, and shows each of an error's problems beside its field.
const SCRIPT_HEADER: &str = "x-dunlin-script";

/// How an action ends.
pub enum Done {
    /// On the page that it came from, with a notice.
    Back(String),
    At(String, String),
    /// For what is shown only once, such as a secret.
    Show(Page),
    /// What a form would do, and the address that shows the same again.
    Preview(Page, String),
    File(Download),
}

impl Done {
    pub fn saying(notice: impl Into<String>) -> Result<Self> {
        Ok(Self::Back(notice.into()))
    }

    pub fn previewing(visit: &Visit, page: Page) -> Result<Self> {
        let query = url::form_urlencoded::Serializer::new(String::new())
            .extend_pairs(visit.entered())
            .finish();
        Ok(Self::Preview(page, format!("{}?{query}", visit.path)))
    }

    /// For an action that was confirmed on a preview, which is no page to go back to.
    pub fn at(self, path: String) -> Self {
        match self {
            Self::Back(notice) => Self::At(path, notice),
            other => other,
        }
    }

    /// For a command that a gateway may still have to carry out.
    pub fn once_confirmed<T>(outcome: &Outcome<T>, notice: &str) -> Result<Self> {
        if outcome.awaiting_payment().is_some() {
            return Self::saying("Nothing changes until the payer has confirmed the payment.");
        }
        Self::saying(outcome.pending().map_or(
            notice,
            |_| "The gateway has not answered yet. Dunlin keeps asking, and lists it under Gateways until then.",
        ))
    }
}

pub async fn not_found(_: Visit) -> Result<Page> {
    Err(Error::NotFound("Page"))
}

pub fn page<F>(role: StaffRole, build: fn(Visit) -> F) -> impl Endpoint
where
    F: Future<Output = Result<Page>> + Send + 'static,
{
    action(role, move |visit| async move {
        build(visit).await.map(Done::Show)
    })
}

/// For a form that leads to a preview, which can also be opened by its address.
pub fn previewed<F>(role: StaffRole, act: fn(Visit) -> F) -> impl Endpoint
where
    F: Future<Output = Result<Done>> + Send + 'static,
{
    poem::get(action(role, act)).post(action(role, act))
}

pub fn action<F>(
    role: StaffRole,
    act: impl Fn(Visit) -> F + Copy + Send + Sync + 'static,
) -> impl Endpoint
where
    F: Future<Output = Result<Done>> + Send + 'static,
{
    make(move |mut request: Request| async move {
        let (mut frame, body) = (Frame::default(), request.take_body());
        let outcome = match admit(&request, body, role, &mut frame).await {
            Ok(visit) => Box::pin(act(visit)).await.map_err(ApiError::from),
            Err(error) => Err(error),
        };
        respond(&request, frame, outcome)
    })
}

/// What surrounds every page.
#[derive(Default)]
struct Frame {
    viewer: Option<Caller>,
    csrf_token: String,
    path: String,
    notice: Option<String>,
    zone: String,
    /// The time in a sandbox.
    clock: Option<String>,
    is_preview: bool,
    /// What the search box holds.
    search: String,
}

#[derive(Template)]
#[template(path = "console/page.html")]
struct Screen {
    frame: Frame,
    page: Page,
}

impl Frame {
    fn allows(&self, role: &StaffRole) -> bool {
        self.viewer
            .as_ref()
            .is_some_and(|viewer| viewer.role >= Some(*role))
    }

    fn menu(&self) -> Vec<(&'static str, Vec<&'static MenuLink>)> {
        let groups = MENU.iter().map(|(group, links)| {
            (
                *group,
                Vec::from_iter(links.iter().filter(|(.., role)| self.allows(role))),
            )
        });
        groups.filter(|(_, links)| !links.is_empty()).collect()
    }

    fn is_in(&self, link: &str) -> bool {
        let section = |path: &'_ str| {
            path.trim_start_matches("/console")
                .split('/')
                .nth(1)
                .map(str::to_owned)
        };
        section(&self.path) == section(link)
    }
}

async fn admit(
    request: &Request,
    body: Body,
    role: StaffRole,
    frame: &mut Frame,
) -> Result<Visit, ApiError> {
    let billing = billing_of(request)?.clone();
    let session = cookie(request, SESSION_COOKIE);
    frame.csrf_token = session.map(Fields::csrf_token).unwrap_or_default();
    let caller = match *request.method() {
        Method::POST => {
            logins::holder_of_session(
                &billing.identity,
                session.ok_or(Error::from(BadCredential::Bearer))?,
            )
            .await?
        }
        _ => caller_of(request).await?,
    };
    frame.viewer = Some(caller.clone());
    frame.zone = billing.zone().to_string();
    if billing.config.sandbox {
        let now = billing
            .now(&billing.pool)
            .await?
            .with_timezone(&billing.zone().0);
        frame.clock = Some(now.format("%b %-d, %Y %H:%M").to_string());
    }
    caller.require(role)?;
    let fields = Fields::of(request, body).await?;
    if request.method() == Method::POST && !fields.is_from_session(session.unwrap_or_default()) {
        return Err(Error::forbidden(
            Reason::FormExpired,
            "The form is from another session. Reload the page.",
        )
        .into());
    }
    frame.search = fields.raw("q").into();
    Ok(Visit {
        is_post: request.method() == Method::POST,
        cause: caller.cause(origin_of(request)),
        config: request
            .data::<Arc<HttpConfig>>()
            .cloned()
            .unwrap_or_default(),
        path: request.uri().path().to_owned(),
        query: request.uri().query().unwrap_or_default().to_owned(),
        billing,
        caller,
        fields,
    })
}

fn respond(request: &Request, mut frame: Frame, outcome: Result<Done, ApiError>) -> Response {
    let (page, status) = match outcome {
        Ok(Done::Show(page)) => (page, StatusCode::OK),
        Ok(Done::Preview(page, address)) => {
            let response = respond(
                request,
                Frame {
                    is_preview: true,
                    ..frame
                },
                Ok(Done::Show(page)),
            );
            return response
                .with_header(header::CONTENT_LOCATION, address)
                .into_response();
        }
        Ok(Done::File(file)) => return file.into_response(),
        Ok(Done::At(path, notice)) => return redirect(&path, &notice),
        Ok(Done::Back(notice)) => return redirect(&came_from(request), &notice),
        Err(error) if error.status == StatusCode::UNAUTHORIZED && frame.viewer.is_none() => {
            return sign_in::ask(request);
        }
        Err(error) if request.header(SCRIPT_HEADER).is_some() => {
            let problems =
                serde_json::json!({ "message": error.message, "fields": error.problems.0 });
            return poem::web::Json(problems)
                .with_status(error.status)
                .into_response();
        }
        Err(error) => (failure(request, &error), error.status),
    };
    // The refresh of a live page must not use up a notice that is meant for the next page.
    let notice_cookie =
        cookie(request, NOTICE_COOKIE).filter(|_| request.header(SCRIPT_HEADER) != Some("refresh"));
    let mut notice = Fields::default();
    notice.read(format!("text={}", notice_cookie.unwrap_or_default()).as_bytes());
    (frame.path, frame.notice) = (
        request.uri().path().to_owned(),
        notice.optional("text").unwrap_or_default(),
    );
    let response = html(&Screen { frame, page }, status);
    match notice_cookie {
        Some(_) => response
            .with_header(
                header::SET_COOKIE,
                format!("{NOTICE_COOKIE}=; Path=/; Max-Age=0"),
            )
            .into_response(),
        None => response,
    }
}

fn failure(request: &Request, error: &ApiError) -> Page {
    let is_filtered = request.method() == Method::GET && request.uri().query().is_some();
    let unfiltered = (
        "Clear the filters".into(),
        request.uri().path().into(),
        false,
    );
    Page::new(error.status.canonical_reason().unwrap_or("Error"))
        .with(Block::Note(Tone::Bad, explanation(error)))
        .with_all(is_filtered.then(|| Block::Tabs(vec![unfiltered])))
}

pub fn explanation(error: &ApiError) -> String {
    if error.code == "VALIDATION_ERROR" && !error.problems.0.is_empty() {
        error.problems.to_string()
    } else {
        error.message.clone()
    }
}

pub fn html(page: &impl Template, status: StatusCode) -> Response {
    match page.render() {
        Ok(text) => Html(text)
            .with_status(status)
            .with_header(header::CONTENT_SECURITY_POLICY, POLICY)
            .with_header(header::REFERRER_POLICY, "same-origin")
            .with_header(header::X_CONTENT_TYPE_OPTIONS, "nosniff")
            .with_header(header::CACHE_CONTROL, "no-store")
            .into_response(),
        Err(error) => dunlin_api::platform::render(Error::internal(error).into()),
    }
}

fn redirect(path: &str, notice: &str) -> Response {
    let notice: String = byte_serialize(notice.as_bytes()).collect();
    let cookie = format!("{NOTICE_COOKIE}={notice}; Path=/; Max-Age=30; HttpOnly; SameSite=Strict");
    Redirect::see_other(path)
        .with_header(header::SET_COOKIE, cookie)
        .into_response()
}

fn came_from(request: &Request) -> String {
    let referrer = request
        .header("referer")
        .and_then(|url| url::Url::parse(url).ok());
    local_path(
        referrer
            .as_ref()
            .map_or("", |url| &url[url::Position::BeforePath..]),
    )
    .to_owned()
}

/// Anything that could lead to another site leads to the console instead.
pub fn local_path(path: &str) -> &str {
    let is_local = path
        .strip_prefix('/')
        .is_some_and(|rest| rest.starts_with(|first: char| first.is_ascii_lowercase()));
    if is_local && path.bytes().all(|byte| byte.is_ascii_graphic()) {
        path
    } else {
        "/console"
    }
}
