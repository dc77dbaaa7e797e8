//! A database of the cluster as a file, in `pg_dump`'s custom format.

use std::fs::File;
use std::process::Command;

use anyhow::Result;

use super::{Cluster, PORT, USER, run};

// The programs get open files, because the cluster's owner may not be allowed to open them.
impl Cluster {
    /// One consistent snapshot, while others go on writing.
    pub fn dump(&self, database: &str, file: &File) -> Result<()> {
        let mut command = self.client_command("pg_dump", database)?;
        command.arg("--format=custom").stdout(file.try_clone()?);
        run(command)
    }

    /// All of it or nothing.
    pub async fn load(&self, database: &str, file: File) -> Result<()> {
        self.database(database).await?;
        let mut command = self.client_command("pg_restore", database)?;
        command
            .args(["--single-transaction", "--no-owner", "--no-privileges"])
            .stdin(file);
        run(command)
    }

    fn client_command(&self, program: &str, database: &str) -> Result<Command> {
        let mut command = self.owner.command(&self.binaries.join(program));
        command.arg("--host").arg(self.socket_folder()?).args([
            "--port",
            &PORT.to_string(),
            "--username",
            USER,
            "--dbname",
            database,
        ]);
        Ok(command)
    }
}
