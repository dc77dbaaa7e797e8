//! What every page and form passes: the session, the CSRF token, the frame and the headers.

use std::sync::Arc;

use askama::Template;
use dunlin_api::HttpConfig;
use dunlin_api::access::{billing_of, cookie, origin_of};
use dunlin_api::error::ApiError;
use dunlin_billing::portal::{self, passes};
use dunlin_domain::locale::Locale;
use dunlin_domain::portal::{PortalFeature, PortalPage};
use dunlin_domain::{Error, Reason, Result};
use poem::endpoint::make;
use poem::http::{Method, StatusCode, header};
use poem::web::Redirect;
use poem::{Body, Endpoint, IntoResponse, Request, Response};

use super::view::{Done, Form, Input, Page, Part, autocomplete};
use super::visit::{Guest, Visit, say};
use super::{entry, problems};
use crate::pages::{self, PORTAL_COOKIE};
use crate::parts::Fields;

/// What surrounds a page.
#[derive(Default)]
struct Frame {
    account: Option<String>,
    csrf_token: String,
    /// Each one's label and path.
    menu: Vec<(String, String)>,
    return_url: Option<String>,
    is_read_only: bool,
}

#[derive(Template)]
#[template(path = "portal.html")]
struct Screen<'a> {
    guest: &'a Guest,
    frame: Frame,
    notice: Option<String>,
    page: Page,
}

pub trait Handler<V>: Fn(Arc<V>) -> Self::Outcome + Copy + Send + Sync + 'static {
    type Outcome: Future<Output = Result<Done>> + Send;
}

impl<V, F: Future<Output = Result<Done>> + Send, H: Fn(Arc<V>) -> F + Copy + Send + Sync + 'static>
    Handler<V> for H
{
    type Outcome = F;
}

pub async fn no_action<V>(_: Arc<V>) -> Result<Done> {
    Err(Error::NotFound("Page"))
}

pub fn public(show: impl Handler<Guest>, act: impl Handler<Guest>) -> impl Endpoint {
    make(move |mut request: Request| async move {
        let body = request.take_body();
        let guest = Arc::new(guest_of(&request, body).await?);
        let outcome = Box::pin(run(&request, &guest, &guest, show, act)).await;
        poem::Result::<_>::Ok(respond(&guest, Frame::default(), outcome)?)
    })
}

pub fn private(show: impl Handler<Visit>, act: impl Handler<Visit>) -> impl Endpoint {
    make(move |mut request: Request| async move {
        let body = request.take_body();
        let (guest, session) = (
            guest_of(&request, body).await?,
            cookie(&request, PORTAL_COOKIE).unwrap_or_default(),
        );
        let visitor =
            match passes::visitor(&guest.billing, passes::PassKind::Session, session).await {
                Err(Error::Unauthenticated(_)) => {
                    return Ok(Redirect::see_other(entry::SIGN_IN).into_response());
                }
                other => other.map_err(ApiError::from)?,
            };
        let visit = Arc::new(
            Visit::new(guest, visitor, session.into())
                .await
                .map_err(ApiError::from)?,
        );
        let outcome = match request.method() == Method::POST && !visit.is_from_session(session) {
            true => refusal(
                &visit,
                &Reason::FormExpired.conflict(),
                StatusCode::FORBIDDEN,
            ),
            false => Box::pin(run(&request, &visit, &visit, show, act)).await,
        };
        poem::Result::<_>::Ok(respond(&visit, frame_of(&visit), outcome)?)
    })
}

async fn guest_of(request: &Request, body: Body) -> Result<Guest, ApiError> {
    let billing = billing_of(request)?.clone();
    Ok(Guest {
        fields: Fields::of(request, body).await?,
        origin: origin_of(request),
        company: billing.company(&billing.pool).await?,
        settings: portal::settings(&billing).await?,
        locale: request
            .header("accept-language")
            .map_or(billing.region().locale, Locale::nearest_to),
        path: request.uri().path().into(),
        app_url: request
            .data::<Arc<HttpConfig>>()
            .and_then(|config| config.sign_in_url.clone()),
        billing,
    })
}

/// A form that is refused comes back on its page, with what was typed.
async fn run<V>(
    request: &Request,
    guest: &Guest,
    visit: &Arc<V>,
    show: impl Handler<V>,
    act: impl Handler<V>,
) -> (Done, StatusCode) {
    let is_post = request.method() == Method::POST;
    let error = match if is_post {
        act(visit.clone()).await
    } else {
        show(visit.clone()).await
    } {
        Ok(done) => return (done, StatusCode::OK),
        Err(error) => error,
    };
    let status = ApiError::from(error.clone()).status;
    if is_post && let Ok(Done::Show(mut page)) = show(visit.clone()).await {
        page.problem = Some(problems::explain(guest, &error));
        page.cards
            .iter_mut()
            .flat_map(|card| &mut card.parts)
            .for_each(|part| fill_in(part, guest));
        return (Done::Show(page), status);
    }
    refusal(guest, &error, status)
}

fn refusal(guest: &Guest, error: &Error, status: StatusCode) -> (Done, StatusCode) {
    (
        Done::Show(Page {
            problem: Some(problems::explain(guest, error)),
            ..Page::new(say!(guest, "sorry"))
        }),
        status,
    )
}

fn fill_in(part: &mut Part, guest: &Guest) {
    let Part::Form(Form {
        name,
        fields,
        is_edit,
        ..
    }) = part
    else {
        return;
    };
    for field in fields.iter_mut().filter(|field| {
        *name == guest.raw("do") && !matches!(field.input, Input::Hidden | Input::Line("password"))
    }) {
        // An edit must go on knowing what was stored.
        field.stored = is_edit.then(|| field.value.clone());
        field.value = guest.raw(&field.name).into();
    }
}

fn frame_of(visit: &Visit) -> Frame {
    use PortalPage::*;
    let is_metered = visit
        .subscription
        .as_ref()
        .is_some_and(|view| view.subscription.items.are_metered());
    let pages = [
        (Home, true),
        (Invoices, true),
        (Plan, true),
        (Usage, is_metered),
        (
            PaymentMethods,
            visit.settings.allows(PortalFeature::PaymentMethods)
                && !visit.billing.config.gateways.callable().is_empty(),
        ),
        (Details, true),
        (Members, visit.settings.allows(PortalFeature::Members)),
    ];
    Frame {
        account: Some(visit.tenant().name.clone()),
        csrf_token: Fields::csrf_token(&visit.session),
        menu: pages
            .into_iter()
            .filter(|(_, is_shown)| *is_shown)
            .map(|(page, _)| (say!(visit, page), page.path()))
            .collect(),
        return_url: visit
            .visitor
            .pass
            .return_url
            .clone()
            .or(visit.app_url.clone()),
        is_read_only: !visit.visitor.may_act,
    }
}

fn respond(
    guest: &Guest,
    frame: Frame,
    (done, status): (Done, StatusCode),
) -> Result<Response, ApiError> {
    Ok(match done {
        Done::Show(page) => {
            let notice = guest.text_if_any(format!("done-{}", guest.raw("done")));
            pages::respond(
                &Screen {
                    guest,
                    frame,
                    notice,
                    page,
                },
                status,
            )?
        }
        Done::At(path, notice) => pages::redirect(&format!("{path}?done={notice}")),
        Done::Enter(session, path) => {
            let cookie = pages::session_cookie(&guest.billing, PORTAL_COOKIE, &session);
            pages::redirect(&path)
                .with_header(header::SET_COOKIE, cookie)
                .into_response()
        }
        Done::Leave(url) => pages::lead_to(guest.locale, say!(guest, "one-moment"), url)?,
        Done::File(file) => file,
    })
}
