//! One embedded cluster for the whole run, and a database of its own for each test.

use std::process::{Child, Command, Stdio};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Condvar, LazyLock, Mutex};

use dunlin::embedded::Cluster;
use serde_json::Value;
use sqlx::postgres::{PgConnectOptions, PgPoolOptions};
use sqlx::{AssertSqlSafe, PgPool};
use tokio::runtime::Runtime;

/// Keeps a machine with many cores within the cluster's connections.
const MAX_DATABASES: usize = 8;

pub static RUNTIME: LazyLock<Runtime> = LazyLock::new(|| Runtime::new().unwrap());
static IN_USE: (Mutex<usize>, Condvar) = (Mutex::new(0), Condvar::new());
static SERVER: LazyLock<Server> = LazyLock::new(Server::start);

struct Server {
    cluster: Cluster,
    admin: PgPool,
    _janitor: Child,
}

impl Server {
    fn start() -> Self {
        let folder = scratch_folder().keep();
        let cluster = RUNTIME.block_on(Cluster::start(&folder)).unwrap();
        // Statics are never dropped. This shell cleans up when the tests' end closes its input.
        let script = r#"read -r _; pid=$(head -n 1 "$0/postgres/data/postmaster.pid"); kill -QUIT "$pid"
                        for _ in $(seq 50); do [ -e "$0/postgres/data/postmaster.pid" ] && sleep 0.1; done; rm -rf "$0""#;
        let mut janitor = Command::new("sh");
        janitor
            .args(["-c", script])
            .arg(&folder)
            .stdin(Stdio::piped())
            .stdout(Stdio::null())
            .stderr(Stdio::null());
        std::os::unix::process::CommandExt::process_group(&mut janitor, 0);
        let _janitor = janitor.spawn().unwrap();
        let admin = pool(RUNTIME.block_on(cluster.database("postgres")).unwrap());
        // A slow disk should fail no test. Benchmarks name their binary, and keep fsync on.
        if std::env::var_os("DUNLIN").is_none() {
            execute(&admin, "ALTER SYSTEM SET fsync = off");
            execute(&admin, "SELECT pg_reload_conf()");
        }
        let template = pool(RUNTIME.block_on(cluster.database("migrated")).unwrap());
        // Another binary may be of another version, and migrates each database itself.
        if std::env::var_os("DUNLIN").is_none() {
            RUNTIME
                .block_on(dunlin_billing::admin::installation::migrate(
                    &template, true,
                ))
                .unwrap();
        }
        RUNTIME.block_on(template.close());
        Self {
            cluster,
            admin,
            _janitor,
        }
    }
}

pub fn scratch_folder() -> tempfile::TempDir {
    tempfile::Builder::new()
        .prefix("dunlin-test-")
        .tempdir_in("/tmp")
        .unwrap()
}

pub fn url_of(cluster: &Cluster, database: &str) -> String {
    let sockets = cluster.socket_folder().unwrap();
    format!(
        "postgres://dunlin@localhost:5432/{database}?host={}",
        sockets.display()
    )
}

pub fn crash(cluster: &Cluster) {
    let stopped = cluster
        .control_command(&["stop", "--mode=immediate"])
        .output();
    assert!(stopped.unwrap().status.success());
}

pub fn pool(options: PgConnectOptions) -> PgPool {
    let _context = RUNTIME.enter();
    PgPoolOptions::new()
        .max_connections(4)
        .connect_lazy_with(options)
}

pub fn execute(pool: &PgPool, statements: &str) {
    RUNTIME
        .block_on(sqlx::raw_sql(AssertSqlSafe(statements.to_owned())).execute(pool))
        .unwrap();
}

pub fn rows(pool: &PgPool, query: &str) -> Vec<Value> {
    let query = AssertSqlSafe(format!("SELECT to_jsonb(found) FROM ({query}) AS found"));
    RUNTIME
        .block_on(sqlx::query_scalar(query).fetch_all(pool))
        .unwrap()
}

pub struct Database {
    name: String,
    pub url: String,
    pub pool: PgPool,
}

impl Database {
    pub fn sandbox() -> Self {
        Self::copy_of("migrated")
    }

    pub fn empty() -> Self {
        Self::copy_of("template0")
    }

    fn copy_of(template: &str) -> Self {
        static COUNT: AtomicUsize = AtomicUsize::new(0);
        *IN_USE
            .1
            .wait_while(IN_USE.0.lock().unwrap(), |count| *count >= MAX_DATABASES)
            .unwrap() += 1;
        let name = format!("test_{}", COUNT.fetch_add(1, Ordering::Relaxed));
        execute(
            &SERVER.admin,
            &format!("CREATE DATABASE {name} TEMPLATE {template}"),
        );
        let url = url_of(&SERVER.cluster, &name);
        Self {
            pool: pool(url.parse().unwrap()),
            name,
            url,
        }
    }

    pub fn execute(&self, statements: &str) {
        execute(&self.pool, statements);
    }

    pub fn rows(&self, query: &str) -> Vec<Value> {
        rows(&self.pool, query)
    }

    /// With an id for `$1`, so that a query which is asked often is planned once.
    pub fn rows_of(&self, id: &str, query: &str) -> Vec<Value> {
        let query = AssertSqlSafe(format!("SELECT to_jsonb(found) FROM ({query}) AS found"));
        let query = sqlx::query_scalar(query).bind(id.parse::<uuid::Uuid>().unwrap());
        RUNTIME.block_on(query.fetch_all(&self.pool)).unwrap()
    }

    pub fn count(&self, from: &str) -> i64 {
        self.rows(&format!("SELECT count(*) FROM {from}"))[0]["count"]
            .as_i64()
            .unwrap()
    }

    pub fn dump(&self) -> String {
        let output = Command::new("pg_dump")
            .args(["--inserts", "--no-owner", "--no-privileges", &self.url])
            .output()
            .unwrap();
        assert!(output.status.success());
        let text = String::from_utf8(output.stdout).unwrap();
        let is_for_psql =
            |line: &str| line.starts_with("\\restrict ") || line.starts_with("\\unrestrict ");
        text.split_inclusive('\n')
            .filter(|line| !is_for_psql(line))
            .collect()
    }

    /// Makes the database refuse rows, which is how a test makes one piece of work fail.
    pub fn refuse(&self, table: &str, condition: &str) {
        self.execute(&format!(
            "ALTER TABLE {table} ADD CONSTRAINT planted CHECK (NOT ({condition})) NOT VALID"
        ));
    }

    pub fn allow(&self, table: &str) {
        self.execute(&format!("ALTER TABLE {table} DROP CONSTRAINT planted"));
    }

    /// Lets the jobs that are waiting out their backoff run now.
    pub fn skip_backoff(&self) {
        self.execute(
            "WITH hurried AS (
                 UPDATE apalis.jobs SET run_at = now() WHERE status = 'Failed' AND run_at > now()
                 RETURNING job_type
             )
             SELECT pg_notify('apalis::job::insert', to_json(hurried)::text) FROM hurried",
        );
    }
}

impl Drop for Database {
    fn drop(&mut self) {
        let statement = AssertSqlSafe(format!("DROP DATABASE {} WITH (FORCE)", self.name));
        RUNTIME
            .block_on(sqlx::raw_sql(statement).execute(&SERVER.admin))
            .ok();
        *IN_USE.0.lock().unwrap() -= 1;
        IN_USE.1.notify_one();
    }
}
