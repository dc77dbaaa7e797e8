//! Running the `dunlin` binary: the one just built, unless `DUNLIN` names another.

use std::collections::HashMap;
use std::fs::{self, File};
use std::net::TcpListener;
use std::path::PathBuf;
use std::process::{Child, Command, ExitStatus};

use dunlin::embedded::Cluster;
use nix::sys::signal::{Signal, kill};
use nix::unistd::Pid;
use tempfile::TempDir;

use super::{Client, PASSWORD, database, stripe, until};

/// A data folder, and the settings of the processes that use it.
pub struct Setup {
    pub folder: TempDir,
    settings: HashMap<String, String>,
    /// In place of the one just built.
    pub program: Option<PathBuf>,
}

impl Setup {
    pub fn new(settings: &[(&str, &str)]) -> Self {
        let folder = database::scratch_folder();
        let data_dir = folder.path().to_str().unwrap().to_owned();
        let mut setup = Self {
            folder,
            settings: HashMap::new(),
            program: None,
        };
        setup.set(&[
            ("DUNLIN_DATA_DIR", &data_dir),
            ("DUNLIN_LISTEN", "127.0.0.1:0"),
        ]);
        // So that a test with a key and no simulator can never reach a gateway itself.
        let nowhere = format!("http://127.0.0.1:{}", free_port());
        setup.set(
            &["STRIPE_API_BASE", "ASAAS_API_BASE", "EPAYCO_API_BASE"]
                .map(|name| (name, nowhere.as_str())),
        );
        setup.set(settings);
        setup
    }

    /// A sandbox on an embedded database of its own.
    pub fn embedded(settings: &[(&str, &str)]) -> Self {
        let own = [
            ("DUNLIN_SANDBOX", "1"),
            ("DUNLIN_ADMIN_PASSWORD", PASSWORD),
            ("STRIPE_WEBHOOK_SECRET", stripe::SECRET),
        ];
        Self::new(&[&own, settings].concat())
    }

    pub fn start_cluster(&self) -> Cluster {
        database::RUNTIME
            .block_on(Cluster::start(self.folder.path()))
            .unwrap()
    }

    pub fn set(&mut self, settings: &[(&str, &str)]) {
        self.settings.extend(
            settings
                .iter()
                .map(|(name, value)| (name.to_string(), value.to_string())),
        );
    }

    pub fn binary() -> PathBuf {
        std::env::var_os("DUNLIN")
            .unwrap_or(env!("CARGO_BIN_EXE_dunlin").into())
            .into()
    }

    pub fn unset(&mut self, name: &str) {
        self.settings.remove(name);
    }

    fn command(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(self.program.clone().unwrap_or_else(Self::binary));
        command
            .args(arguments)
            .current_dir(self.folder.path())
            .env_clear();
        command
            .env("PATH", std::env::var_os("PATH").unwrap())
            .envs(&self.settings);
        command
    }

    /// Runs a command to its end: its output if it succeeds, and else its errors too.
    pub fn run(&self, arguments: &[&str]) -> Result<String, String> {
        let output = self.command(arguments).output().unwrap();
        let (printed, errors) = (
            String::from_utf8(output.stdout).unwrap(),
            String::from_utf8(output.stderr).unwrap(),
        );
        if output.status.success() {
            Ok(printed)
        } else {
            Err(printed + &errors)
        }
    }

    /// Runs a script in the data folder, in which `dunlin` is this program with these settings.
    pub fn shell(&self, script: &str) -> std::process::Output {
        let script = format!(
            "dunlin() {{ '{}' \"$@\"; }}\n{script}",
            Self::binary().display()
        );
        let mut command = Command::new(std::env::var("DUNLIN_TEST_SHELL").unwrap());
        command
            .args(["-c", &script])
            .current_dir(self.folder.path())
            .env_clear();
        command
            .env("PATH", std::env::var_os("PATH").unwrap())
            .envs(&self.settings)
            .output()
            .unwrap()
    }

    /// Runs a command to its end, and returns the most memory that it was seen to hold.
    pub fn peak_kilobytes(&self, arguments: &[&str]) -> u64 {
        let (mut child, mut peak) = (self.command(arguments).spawn().unwrap(), 0);
        while child.try_wait().unwrap().is_none() {
            peak = peak_kilobytes(child.id()).unwrap_or(peak);
            std::thread::sleep(std::time::Duration::from_millis(20));
        }
        assert!(child.wait().unwrap().success());
        peak
    }

    /// Starts a command whose output goes to a pipe that nobody reads any more.
    pub fn start_unheard(&self, command: &str) -> Process {
        let (_, closed) = std::io::pipe().unwrap();
        let child = self
            .command(&[command])
            .stdout(closed.try_clone().unwrap())
            .stderr(closed)
            .spawn()
            .unwrap();
        Process {
            child,
            log: PathBuf::new(),
            url: String::new(),
        }
    }

    /// Starts a command that keeps running, and waits until it is ready.
    pub fn start(&self, command: &str) -> Process {
        let log = self
            .folder
            .path()
            .join(format!("{}.log", uuid::Uuid::now_v7()));
        let file = File::create(&log).unwrap();
        let child = self
            .command(&[command])
            .stdout(file.try_clone().unwrap())
            .stderr(file)
            .spawn()
            .unwrap();
        let mut process = Process {
            child,
            log,
            url: String::new(),
        };
        let ready = if command == "worker" {
            "scheduler are running"
        } else {
            "\n\n"
        };
        until("the process is ready", || {
            assert!(
                process.child.try_wait().unwrap().is_none(),
                "it ended: {}",
                process.log()
            );
            let log = process.log();
            let banner = if command == "worker" {
                &log
            } else {
                log.split_once("Sign in")?.1
            };
            banner.contains(ready).then_some(())
        });
        process.url = process.printed("listening on").unwrap_or_default();
        process
    }
}

pub struct Process {
    child: Child,
    log: PathBuf,
    pub url: String,
}

impl Process {
    /// The first admin of an embedded sandbox.
    pub fn admin(&self) -> Client {
        Client::new(&self.url).signed_in("admin@dunlin.localhost", PASSWORD)
    }

    /// The most memory that it has had so far.
    pub fn peak_megabytes(&self) -> u64 {
        peak_megabytes(self.child.id())
    }

    pub fn log(&self) -> String {
        fs::read_to_string(&self.log).unwrap_or_default()
    }

    /// The word that follows a label in the output.
    pub fn printed(&self, label: &str) -> Option<String> {
        Some(
            self.log()
                .split_once(label)?
                .1
                .split_whitespace()
                .next()?
                .to_owned(),
        )
    }

    /// `kill -9`.
    pub fn kill(&mut self) {
        self.child.kill().unwrap();
        self.child.wait().unwrap();
    }

    pub fn terminate(&self) {
        kill(Pid::from_raw(self.child.id() as i32), Signal::SIGTERM).unwrap();
    }

    pub fn wait(&mut self) -> ExitStatus {
        until("the process ends", || self.child.try_wait().unwrap())
    }

    pub fn stop(&mut self) {
        self.terminate();
        assert!(self.wait().success());
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        self.kill();
        if std::thread::panicking() {
            let log = self.log();
            let lines = Vec::from_iter(log.lines());
            let last = lines[lines.len().saturating_sub(20)..].join("\n");
            eprintln!("--- the end of the process's output ---\n{last}");
        }
    }
}

fn peak_kilobytes(process_id: u32) -> Option<u64> {
    let status = fs::read_to_string(format!("/proc/{process_id}/status")).ok()?;
    status
        .split_once("VmHWM:")?
        .1
        .split_whitespace()
        .next()?
        .parse()
        .ok()
}

pub fn peak_megabytes(process_id: u32) -> u64 {
    peak_kilobytes(process_id).unwrap() / 1024
}

/// Below the ports that the system hands out by itself, so that it stays free.
pub fn free_port() -> u16 {
    until("a port is free", || {
        let port = rand::random_range(20_000..30_000);
        TcpListener::bind(("127.0.0.1", port)).ok().map(|_| port)
    })
}
