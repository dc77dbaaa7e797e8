//! Where settings come from. Every error names its setting, and none repeats its value.

use std::collections::HashMap;
use std::fmt::Display;
use std::ops::RangeInclusive;
use std::path::PathBuf;
use std::str::FromStr;

use anyhow::{Result, anyhow, bail};
use secrecy::SecretString;

pub struct Environment(HashMap<String, String>);

impl Environment {
    /// The process's variables, over those in the settings file.
    pub fn load() -> Result<Self> {
        let mut variables = HashMap::new();
        let entries = match dotenvy::from_path_iter(settings_file()) {
            Err(error) if !error.not_found() => {
                bail!("This user cannot read .env in the current folder: {error}")
            }
            found => found.into_iter().flatten(),
        };
        for (index, entry) in entries.enumerate() {
            let problem = |_| {
                anyhow!(
                    "Entry {} of .env is not NAME=value. Quote a value that has spaces.",
                    index + 1
                )
            };
            variables.extend([entry.map_err(problem)?]);
        }
        variables.extend(std::env::vars_os().filter_map(|(name, value)| {
            Some((name.into_string().ok()?, value.into_string().ok()?))
        }));
        Ok(Self(variables))
    }

    pub fn set(&mut self, name: &str, value: &str) {
        self.0.insert(name.to_owned(), value.to_owned());
    }

    pub fn keep_only(&mut self, names: &[&str]) {
        self.0.retain(|name, _| names.contains(&name.as_str()));
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.0.keys().map(String::as_str)
    }

    /// A blank value counts as none.
    pub fn text(&self, name: &str) -> Option<&str> {
        self.0
            .get(name)
            .map(|value| value.trim())
            .filter(|value| !value.is_empty())
    }

    pub fn read<T, E: Display>(
        &self,
        name: &str,
        parse: impl FnOnce(&str) -> Result<T, E>,
    ) -> Result<Option<T>> {
        self.text(name)
            .map(parse)
            .transpose()
            .map_err(|problem| anyhow!("{name} is invalid. {problem}"))
    }

    pub fn parse<T: FromStr>(&self, name: &str, expected: &str) -> Result<Option<T>> {
        self.read(name, |text| {
            text.parse().map_err(|_| format!("Must be {expected}."))
        })
    }

    pub fn number(&self, name: &str, range: RangeInclusive<u32>) -> Result<Option<u32>> {
        let problem = || {
            format!(
                "Must be a whole number from {} to {}.",
                range.start(),
                range.end()
            )
        };
        self.read(name, |text| {
            text.parse()
                .ok()
                .filter(|number| range.contains(number))
                .ok_or_else(problem)
        })
    }

    pub fn switch(&self, name: &str) -> Result<bool> {
        self.switch_or(name, false)
    }

    pub fn switch_or(&self, name: &str, default: bool) -> Result<bool> {
        match self.text(name).map(str::to_ascii_lowercase).as_deref() {
            None => Ok(default),
            Some("0" | "false" | "off") => Ok(false),
            Some("1" | "true" | "on") => Ok(true),
            Some(_) => bail!("{name} is invalid. Must be 1 or 0."),
        }
    }

    /// Newest first.
    pub fn secrets(&self, name: &str) -> Result<Vec<SecretString>> {
        self.list(name, "secrets", |secret| Some(secret.into()))
    }

    pub fn list<T>(
        &self,
        name: &str,
        expected: &str,
        parse: impl Fn(&str) -> Option<T>,
    ) -> Result<Vec<T>> {
        let items = self.read(name, |text| {
            let items = text.split(',').map(|item| {
                Some(item.trim())
                    .filter(|item| !item.is_empty())
                    .and_then(&parse)
            });
            items
                .collect::<Option<Vec<T>>>()
                .ok_or(format!("Must be {expected}, separated by commas."))
        });
        Ok(items?.unwrap_or_default())
    }
}

/// `./.env`, or else the package's: `/usr/bin/dunlin` has `/etc/dunlin/dunlin.env`.
fn settings_file() -> PathBuf {
    let local = PathBuf::from(".env");
    let program = std::env::current_exe()
        .ok()
        .filter(|path| path.ends_with("usr/bin/dunlin"));
    let packaged =
        program.and_then(|path| Some(path.ancestors().nth(3)?.join("etc/dunlin/dunlin.env")));
    let is_used = |file: &PathBuf| !local.exists() && std::fs::File::open(file).is_ok();
    packaged.filter(is_used).unwrap_or(local)
}
