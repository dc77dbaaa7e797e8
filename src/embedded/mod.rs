//! A private PostgreSQL cluster in the data folder, on a Unix socket, with fsync on.
//! Processes share it: the first starts it, or takes it over after a crash, and the last stops it.

mod binaries;
mod dumps;
mod owner;

use std::fs::{self, File};
use std::os::unix::net::UnixStream;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};
use nix::sys::wait::{WaitPidFlag, waitpid};
use nix::unistd::Pid;
use sqlx::postgres::PgConnectOptions;
use sqlx::{AssertSqlSafe, ConnectOptions, Connection, PgConnection};

use owner::Owner;

/// The cluster's folder in the data folder, or a link to it.
pub const HOME: &str = "postgres";
pub const LIVE_DATABASE: &str = "dunlin";
pub const SANDBOX_DATABASE: &str = "dunlin_sandbox";

const USER: &str = "dunlin";
const PORT: u16 = 5432;
/// A socket's whole path must fit in about a hundred bytes.
const MAX_SOCKET_FOLDER_LENGTH: usize = 80;

const CHECK_INTERVAL: Duration = Duration::from_secs(1);
/// The processes of a server that was killed keep a new one out until they have noticed.
const LAUNCH_PATIENCE: Duration = Duration::from_secs(15);

pub fn exists_in(data_dir: &Path) -> bool {
    data_dir.join(HOME).symlink_metadata().is_ok()
}

pub struct Cluster {
    owner: Owner,
    /// Holds `data`, the log and any downloaded binaries.
    home: PathBuf,
    binaries: PathBuf,
    /// Held exclusively while starting or stopping.
    turn: File,
    /// Held, shared, by every process that uses the cluster.
    users: File,
}

impl Cluster {
    pub async fn start(data_dir: &Path) -> Result<Self> {
        let lock = |name| {
            File::create(data_dir.join(name))
                .with_context(|| format!("{} is not writable", data_dir.display()))
        };
        let (turn, users) = (lock("start.lock")?, lock("users.lock")?);
        turn.lock()?;
        users.lock_shared()?;
        let owner = Owner::choose()?;
        let home = owner.make_home(data_dir)?;
        let major_version = fs::read_to_string(home.join("data/PG_VERSION"))
            .ok()
            .and_then(|text| text.trim().parse().ok());
        let binaries = binaries::find(&owner, &home, major_version).await?;
        let cluster = Self {
            owner,
            home,
            binaries,
            turn,
            users,
        };
        if major_version.is_none() {
            cluster.initialize()?;
        }
        if !cluster
            .socket_folder()
            .is_ok_and(|sockets| answers(&sockets))
        {
            cluster.launch()?;
        }
        cluster.turn.unlock()?;
        Ok(cluster)
    }

    /// Starts the server again whenever it dies, for as long as this runs.
    pub async fn keep_running(self) -> Result<()> {
        let sockets = self.socket_folder()?;
        loop {
            tokio::time::sleep(CHECK_INTERVAL).await;
            if !answers(&sockets)
                && let Err(error) = tokio::task::block_in_place(|| self.relaunch(&sockets))
            {
                tracing::error!("{error:#}");
            }
        }
    }

    /// On the socket that connections already lead to.
    fn relaunch(&self, sockets: &Path) -> Result<()> {
        self.turn.lock()?;
        let mut outcome = Ok(());
        // Another process may have had its turn first.
        if !self.socket_folder().is_ok_and(|sockets| answers(&sockets)) {
            tracing::warn!("The embedded PostgreSQL has stopped, and is started again.");
            outcome = self.launch_on(sockets);
        }
        self.turn.unlock()?;
        outcome
    }

    /// How to connect to a database, which is created if it is missing.
    pub async fn database(&self, name: &str) -> Result<PgConnectOptions> {
        let mut connection = self.options("postgres")?.connect().await?;
        sqlx::query("SELECT pg_advisory_lock(1)")
            .execute(&mut connection)
            .await?;
        if !exists(&mut connection, name).await? {
            sqlx::query(AssertSqlSafe(format!("CREATE DATABASE \"{name}\"")))
                .execute(&mut connection)
                .await?;
        }
        connection.close().await?;
        self.options(name)
    }

    pub async fn has_database(&self, name: &str) -> Result<bool> {
        let mut connection = self.options("postgres")?.connect().await?;
        let found = exists(&mut connection, name).await?;
        connection.close().await?;
        Ok(found)
    }

    fn options(&self, database: &str) -> Result<PgConnectOptions> {
        Ok(PgConnectOptions::new_without_pgpass()
            .socket(self.socket_folder()?)
            .port(PORT)
            .username(USER)
            .database(database))
    }

    pub fn home(&self) -> &Path {
        &self.home
    }

    /// Where the running server says that its socket is.
    pub fn socket_folder(&self) -> Result<PathBuf> {
        let facts = fs::read_to_string(self.home.join("data/postmaster.pid"))?;
        Ok(facts
            .lines()
            .nth(4)
            .context("PostgreSQL has no socket")?
            .into())
    }

    /// `pg_ctl`, for this cluster.
    pub fn control_command(&self, arguments: &[&str]) -> Command {
        let mut command = self.owner.command(&self.binaries.join("pg_ctl"));
        command
            .arg("--pgdata")
            .arg(self.home.join("data"))
            .args(["--wait", "--timeout=600"])
            .args(arguments);
        command
    }

    fn control(&self, arguments: &[&str]) -> Result<()> {
        run(self.control_command(arguments))
    }

    /// Under another name until it is whole, so that a crash leaves nothing half made.
    fn initialize(&self) -> Result<()> {
        let unfinished = self.home.join("unfinished");
        fs::remove_dir_all(&unfinished).ok();
        let mut initdb = self.owner.command(&self.binaries.join("initdb"));
        initdb
            .args([
                "--username",
                USER,
                "--auth=trust",
                "--encoding=UTF8",
                "--locale=C",
                "--data-checksums",
            ])
            .arg(&unfinished);
        run(initdb).context("The embedded PostgreSQL could not be set up")?;
        Ok(fs::rename(unfinished, self.home.join("data"))?)
    }

    /// Only the owner can enter the socket's folder, which is why it needs no password.
    pub fn launch(&self) -> Result<()> {
        let is_plain = |letter: char| letter.is_ascii_alphanumeric() || "/._-".contains(letter);
        let sockets = match self.home.to_str() {
            Some(home) if home.len() <= MAX_SOCKET_FOLDER_LENGTH && home.chars().all(is_plain) => {
                self.home.clone()
            }
            _ => self.owner.make_private_folder(Path::new("/tmp"))?,
        };
        self.launch_on(&sockets)
    }

    fn launch_on(&self, sockets: &Path) -> Result<()> {
        let options = format!(
            "-h '' -p {PORT} -k {} -c max_connections=300",
            sockets.display()
        );
        let (log, deadline) = (
            self.home.join("postgres.log"),
            Instant::now() + LAUNCH_PATIENCE,
        );
        loop {
            let earlier = self.recorded_pid();
            // As a container's first process Dunlin inherits the dead server, which lingers until asked for.
            earlier.map(|pid| waitpid(pid, Some(WaitPidFlag::WNOHANG)));
            match self.control(&[
                "start",
                "--log",
                &log.to_string_lossy(),
                "--options",
                &options,
            ]) {
                Ok(()) if answers(sockets) => return Ok(()),
                _ if earlier.is_some() && Instant::now() < deadline => {
                    std::thread::sleep(CHECK_INTERVAL)
                }
                outcome => {
                    return outcome.with_context(|| {
                        format!(
                            "The embedded PostgreSQL did not start. See {}",
                            log.display()
                        )
                    });
                }
            }
        }
    }

    fn recorded_pid(&self) -> Option<Pid> {
        let facts = fs::read_to_string(self.home.join("data/postmaster.pid")).ok()?;
        Some(Pid::from_raw(
            facts.lines().next()?.parse().ok().filter(|pid| *pid > 0)?,
        ))
    }

    fn stop_if_last(&self) -> Result<()> {
        self.turn.lock()?;
        self.users.unlock()?;
        if self.users.try_lock().is_ok() {
            let Ok(sockets) = self.socket_folder() else {
                return Ok(());
            };
            self.control(&["stop", "--mode=fast"])?;
            if sockets != self.home {
                fs::remove_dir(sockets)?;
            }
        }
        Ok(())
    }
}

impl Drop for Cluster {
    fn drop(&mut self) {
        if let Err(error) = self.stop_if_last() {
            tracing::warn!("The embedded PostgreSQL was not stopped: {error:#}");
        }
        // Before the turn passes, or the next process would wait for this lock.
        self.users.unlock().ok();
    }
}

fn answers(sockets: &Path) -> bool {
    UnixStream::connect(sockets.join(format!(".s.PGSQL.{PORT}"))).is_ok()
}

async fn exists(connection: &mut PgConnection, database: &str) -> Result<bool> {
    let existing = sqlx::query("SELECT FROM pg_database WHERE datname = $1").bind(database);
    Ok(existing.fetch_optional(connection).await?.is_some())
}

fn run(mut command: Command) -> Result<()> {
    let output = command
        .output()
        .with_context(|| format!("{} does not run", command.get_program().display()))?;
    ensure!(
        output.status.success(),
        "{}",
        String::from_utf8_lossy(&output.stderr).trim()
    );
    Ok(())
}
