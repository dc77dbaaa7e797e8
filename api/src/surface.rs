//! One dialect of the API: its routes, its OpenAPI document and the shape of its errors.
//! Surfaces share path prefixes, so each is mounted path by path.

use std::sync::{Arc, LazyLock, OnceLock};

use dunlin_domain::Problems;
use poem::endpoint::BoxEndpoint;
use poem::http::{HeaderValue, StatusCode, Uri, header};
use poem::{Endpoint, EndpointExt, IntoEndpoint, PathPattern, Request, Response, Route};
use poem_openapi::registry::{MetaOperation, MetaParamIn, MetaPath, Registry};
use poem_openapi::{OpenApi, OpenApiService};
use serde_json::Value;
use url::form_urlencoded;

use crate::error::ApiError;
use crate::wire::{Checker, ReplyFields, resolve};
use crate::{access, spec};

/// The page has its script and styles inline, and may talk only to this server.
const DOCS_POLICY: &str = "default-src 'self' data: blob: 'unsafe-inline'";

/// Writes under this path refuse a field that they do not know.
const STRICT_PATHS: &str = "/api/v1/platform/";

const DOCS_HEAD: &str = r#"<meta name="viewport" content="width=device-width, initial-scale=1">"#;
/// Swagger UI's own filter looks only at the names of tags.
const DOCS_SEARCH: &str = "filter: true, plugins: [() => ({ fn: { opsFilter: (tags, phrase) => tags
    .map(tag => tag.update('operations', all => all.filter(each =>
        `${each.get('path')} ${each.getIn(['operation', 'summary'])}`.toLowerCase().includes(phrase.toLowerCase()))))
    .filter(tag => tag.get('operations').size) } })]";
const OTHER_DOCS: &str = "The references: [platform](/docs), [seats](/docs/seats), [marketplace](/docs/marketplace), \
    [account](/docs/account) and [back office](/docs/backoffice).";
const SPEC_PLACE: &str = "{{the document}}";

/// Documents are written on first use, since that takes longer than the rest of start-up.
type LazyText = Arc<LazyLock<String, Box<dyn FnOnce() -> String + Send>>>;

fn lazily(write: impl FnOnce() -> String + Send + 'static) -> LazyText {
    Arc::new(LazyLock::new(Box::new(write)))
}

pub struct Surface {
    pub name: &'static str,
    pub spec: LazyText,
    docs_path: &'static str,
    docs: LazyText,
    paths: Vec<MetaPath>,
    shared: Arc<Shared>,
}

struct Shared {
    endpoint: BoxEndpoint<'static>,
    registry: Registry,
    render: fn(ApiError) -> Response,
}

pub struct Dialect {
    pub name: &'static str,
    pub title: &'static str,
    pub docs_path: &'static str,
    pub render: fn(ApiError) -> Response,
    /// The parts of the OpenAPI document that are written by hand. See [`spec::complete`].
    pub supplement: fn() -> Value,
    pub introduction: String,
}

impl Surface {
    pub fn new<Routes: OpenApi + 'static>(routes: fn() -> Routes, dialect: Dialect) -> Self {
        let (title, supplement) = (dialect.title, dialect.supplement);
        let service = move || OpenApiService::new(routes(), title, env!("CARGO_PKG_VERSION"));
        let spec = lazily(move || {
            spec::complete(
                &service()
                    .description(format!("{OTHER_DOCS}\n\n{}", dialect.introduction))
                    .spec(),
                &supplement(),
            )
        });
        let docs = lazily(move || {
            (service()
                .swagger_ui_html()
                .replace(&service().spec(), SPEC_PLACE))
            .replace(
                "<title>Swagger UI</title>",
                &format!("<title>{title}</title>{DOCS_HEAD}"),
            )
            .replace("filter: false", DOCS_SEARCH)
        });
        let mut registry = Registry::new();
        Routes::register(&mut registry);
        let endpoint = service().into_endpoint().map_to_response().boxed();
        Self {
            name: dialect.name,
            spec,
            docs_path: dialect.docs_path,
            docs,
            paths: by_path(Routes::meta().into_iter().flat_map(|api| api.paths)),
            shared: Arc::new(Shared {
                endpoint,
                registry,
                render: dialect.render,
            }),
        }
    }

    /// Has this surface's document also describe the paths of another that start with a prefix.
    pub fn also_describing(self, other: &Self, prefix: &'static str) -> Self {
        let (own, other) = (self.spec.clone(), other.spec.clone());
        Self {
            spec: lazily(move || spec::merge(&own, &other, prefix)),
            ..self
        }
    }

    pub fn mount(self, routes: Route, has_public_docs: bool) -> Route {
        let document = |content_type, text| {
            poem::get(Document {
                content_type,
                text,
                is_public: has_public_docs,
            })
        };
        let (docs, spec) = (self.docs.clone(), self.spec.clone());
        let routes = routes
            .at(
                self.docs_path,
                document(
                    "text/html; charset=utf-8",
                    lazily(move || docs.replace(SPEC_PLACE, &spec)),
                ),
            )
            .at(
                format!("/openapi/{}.json", self.name),
                document("application/json", self.spec.clone()),
            );
        self.mount_paths(routes, "/")
    }

    /// Only the paths that start with a prefix, and no documents.
    pub fn mount_paths(self, routes: Route, prefix: &str) -> Route {
        self.paths
            .into_iter()
            .filter(|path| path.path.starts_with(prefix))
            .fold(routes, |routes, path| {
                routes.at(
                    pattern(&path.path),
                    PathEndpoint {
                        checks: path.operations.iter().map(|_| OnceLock::new()).collect(),
                        path,
                        shared: self.shared.clone(),
                    },
                )
            })
    }
}

struct Document {
    content_type: &'static str,
    text: LazyText,
    is_public: bool,
}

impl Endpoint for Document {
    type Output = Response;

    async fn call(&self, request: Request) -> poem::Result<Response> {
        if !self.is_public {
            access::caller_of(&request).await.map_err(ApiError::from)?;
        }
        Ok(Response::builder()
            .content_type(self.content_type)
            .header(header::CONTENT_SECURITY_POLICY, DOCS_POLICY)
            .body(self.text.to_string()))
    }
}

fn by_path(paths: impl Iterator<Item = MetaPath>) -> Vec<MetaPath> {
    let mut merged: Vec<MetaPath> = Vec::new();
    for path in paths {
        match merged.iter_mut().find(|known| known.path == path.path) {
            Some(known) => known.operations.extend(path.operations),
            None => merged.push(path),
        }
    }
    merged
}

/// Parameters are named by position, since the router wants one name at each place.
fn pattern(path: &str) -> String {
    let segments = path.split('/').enumerate().map(|(place, segment)| {
        if segment.starts_with('{') {
            format!(":segment{place}")
        } else {
            segment.to_owned()
        }
    });
    segments.collect::<Vec<String>>().join("/")
}

/// What an operation's requests are checked with.
struct Checks {
    parameters: Vec<Checker>,
    reply_fields: Arc<ReplyFields>,
}

struct PathEndpoint {
    path: MetaPath,
    /// One for each of its operations, made on first use.
    checks: Vec<OnceLock<Checks>>,
    shared: Arc<Shared>,
}

impl Endpoint for PathEndpoint {
    type Output = Response;

    async fn call(&self, mut request: Request) -> poem::Result<Response> {
        drop_empty_parameters(&mut request);
        let mut operations = self.path.operations.iter().zip(&self.checks);
        if let Some((operation, checks)) =
            operations.find(|(known, _)| known.method == request.method())
        {
            let checks = checks.get_or_init(|| self.checks_of(operation));
            let problems = self.check_parameters(operation, checks, &request);
            request.extensions_mut().insert(problems);
            if request.uri().path().starts_with(STRICT_PATHS) {
                request.extensions_mut().insert(checks.reply_fields.clone());
            }
        }
        let mut response = (self.shared.endpoint.call(request).await)
            .unwrap_or_else(|error| (self.shared.render)(error.into()));
        // For metrics and traces. Poem would join the patterns of both routers.
        response.set_data(PathPattern(self.path.path.as_str().into()));
        if response.status() == StatusCode::METHOD_NOT_ALLOWED {
            let methods: Vec<&str> = self
                .path
                .operations
                .iter()
                .map(|known| known.method.as_str())
                .collect();
            response.headers_mut().extend(
                HeaderValue::from_str(&methods.join(", ")).map(|methods| (header::ALLOW, methods)),
            );
        }
        Ok(response)
    }
}

impl PathEndpoint {
    fn checks_of(&self, operation: &MetaOperation) -> Checks {
        let registry = &self.shared.registry;
        let schemas = operation
            .params
            .iter()
            .map(|parameter| resolve(registry, &parameter.schema));
        Checks {
            parameters: schemas.map(Checker::of_parameter).collect(),
            reply_fields: Arc::new(ReplyFields::of(operation, registry)),
        }
    }

    /// poem-openapi stops at the first bad parameter, and calls those in the path `param0`.
    fn check_parameters(
        &self,
        operation: &MetaOperation,
        checks: &Checks,
        request: &Request,
    ) -> Problems {
        let query = request.uri().query().unwrap_or_default();
        let mut problems = Problems::default();
        for (parameter, checker) in operation.params.iter().zip(&checks.parameters) {
            let text = match parameter.in_type {
                MetaParamIn::Query => (form_urlencoded::parse(query.as_bytes()))
                    .find(|(name, _)| *name == parameter.name)
                    .map(|(_, value)| value.into_owned()),
                MetaParamIn::Path => (self.path.path.split('/'))
                    .position(|segment| segment == format!("{{{}}}", parameter.name))
                    .and_then(|place| request.raw_path_param(&format!("segment{place}")))
                    .map(str::to_owned),
                _ => request.header(&parameter.name).map(str::to_owned),
            };
            match text {
                Some(text) => problems
                    .0
                    .extend(checker.check_parameter(&parameter.name, &text).0),
                None if parameter.required => problems.add(&parameter.name, "Is required."),
                None => {}
            }
        }
        problems
    }
}

/// `?status=&page=2` filters by no status.
fn drop_empty_parameters(request: &mut Request) {
    let Some(query) = request.uri().query() else {
        return;
    };
    let kept: Vec<&str> = query
        .split('&')
        .filter(|pair| {
            pair.split_once('=')
                .is_some_and(|(_, value)| !value.is_empty())
        })
        .collect();
    if let Ok(uri) = format!("{}?{}", request.uri().path(), kept.join("&")).parse::<Uri>() {
        *request.uri_mut() = uri;
    }
}
