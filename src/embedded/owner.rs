//! The user that the cluster runs as. PostgreSQL refuses to run as root.

use std::fs::{self, Permissions};
use std::os::unix::fs::{DirBuilderExt, PermissionsExt, chown, symlink};
use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::{Context, Result};
use nix::unistd::{Uid, User};

/// Where root's cluster goes if no other user can reach the data folder, as under `/root`.
const REACHABLE_FOLDER: &str = "/var/lib/dunlin-clusters";

/// `None` for the user that Dunlin itself runs as.
pub struct Owner(Option<User>);

impl Owner {
    pub fn choose() -> Result<Self> {
        if !Uid::effective().is_root() {
            return Ok(Self(None));
        }
        let other = ["postgres", "nobody"]
            .into_iter()
            .find_map(|name| User::from_name(name).ok().flatten());
        Ok(Self(Some(other.context(
            "As root, the embedded PostgreSQL needs a user 'postgres' or 'nobody'.",
        )?)))
    }

    /// In a process group of its own, so that Ctrl-C reaches Dunlin alone.
    pub fn command(&self, program: &Path) -> Command {
        let mut command = Command::new(program);
        command
            .current_dir("/")
            .env("LC_ALL", "C")
            .stdin(Stdio::null())
            .process_group(0);
        if let Some(user) = &self.0 {
            command.uid(user.uid.as_raw()).gid(user.gid.as_raw());
        }
        command
    }

    /// The cluster's folder: `postgres` in the data folder, or where a link of that name leads.
    pub fn make_home(&self, data_dir: &Path) -> Result<PathBuf> {
        let home = data_dir.join(super::HOME);
        if home.symlink_metadata().is_err() {
            if self.can_enter(data_dir)? {
                fs::DirBuilder::new().mode(0o700).create(&home)?;
                self.take(&home)?;
            } else {
                fs::DirBuilder::new()
                    .recursive(true)
                    .mode(0o711)
                    .create(REACHABLE_FOLDER)?;
                let elsewhere = self.make_private_folder(Path::new(REACHABLE_FOLDER))?;
                symlink(&elsewhere, &home)?;
                tracing::warn!(
                    "PostgreSQL cannot run as root, and no other user can enter {}. Its files are in {}.",
                    data_dir.display(),
                    elsewhere.display(),
                );
            }
        }
        home.canonicalize()
            .with_context(|| format!("{} leads nowhere", home.display()))
    }

    pub fn make_private_folder(&self, parent: &Path) -> Result<PathBuf> {
        let private = Permissions::from_mode(0o700);
        let folder = tempfile::Builder::new()
            .prefix("dunlin-")
            .permissions(private)
            .tempdir_in(parent)?
            .keep();
        self.take(&folder)?;
        Ok(folder)
    }

    /// Opens the data folder itself for passing through, but none above it.
    fn can_enter(&self, data_dir: &Path) -> Result<bool> {
        if self.0.is_none() {
            return Ok(true);
        }
        fs::set_permissions(
            data_dir,
            Permissions::from_mode(data_dir.metadata()?.permissions().mode() | 0o011),
        )?;
        Ok(self
            .command(Path::new("/bin/sh"))
            .args(["-c", "test -x \"$0\""])
            .arg(data_dir)
            .status()?
            .success())
    }

    fn take(&self, folder: &Path) -> Result<()> {
        if let Some(user) = &self.0 {
            chown(folder, Some(user.uid.as_raw()), Some(user.gid.as_raw()))?;
        }
        Ok(())
    }
}
