//! Keeps requests to addresses that users supply away from the private network.

use std::net::{IpAddr, Ipv4Addr, SocketAddr};
use std::sync::LazyLock;
use std::time::Duration;

use ipnet::IpNet;
use reqwest::dns::{Addrs, Name, Resolve, Resolving};
use tokio::net::lookup_host;
use tokio::time::timeout;
use url::{Host, Url};

const LOOKUP_TIMEOUT: Duration = Duration::from_secs(2);

const NOT_PUBLIC: &str =
    "Is not a public address. Staff can use one that DUNLIN_INTERNAL_HOSTS lists.";

static RESERVED: LazyLock<Vec<IpNet>> = LazyLock::new(|| {
    let networks = "0.0.0.0/8 10.0.0.0/8 100.64.0.0/10 127.0.0.0/8 169.254.0.0/16 172.16.0.0/12 \
        192.0.0.0/24 192.0.2.0/24 192.168.0.0/16 198.18.0.0/15 198.51.100.0/24 203.0.113.0/24 \
        224.0.0.0/3 2001::/23 2001:db8::/32 2002::/16";
    networks
        .split(' ')
        .filter_map(|network| network.parse().ok())
        .collect()
});

pub fn is_public(address: IpAddr) -> bool {
    match address.to_canonical() {
        // A NAT64 address stands for the IPv4 address at its end.
        IpAddr::V6(address) if address.segments().starts_with(&[0x64, 0xff9b, 0, 0, 0, 0]) => {
            is_public(Ipv4Addr::from_bits(address.to_bits() as u32).into())
        }
        // Only 2000::/3 is routed on the internet.
        IpAddr::V6(address) if address.segments()[0] >> 13 != 1 => false,
        address => !RESERVED.iter().any(|network| network.contains(&address)),
    }
}

#[derive(Debug, Clone, Default)]
pub struct Guard {
    pub allows_private_targets: bool,
    /// In lower case.
    pub internal_hosts: Vec<String>,
}

impl Guard {
    /// Refuses what can be refused without a look-up. The resolver does the rest.
    pub fn check(&self, text: &str) -> Result<Url, String> {
        let url = Url::parse(text)
            .ok()
            .filter(|url| matches!(url.scheme(), "http" | "https"));
        let url = url.ok_or("Must be an http or https URL.")?;
        if !url.username().is_empty() || url.password().is_some() {
            return Err("Must not hold a user name or a password.".into());
        }
        let looks_public = match url.host() {
            Some(Host::Ipv4(address)) => is_public(address.into()),
            Some(Host::Ipv6(address)) => is_public(address.into()),
            Some(Host::Domain(name)) => {
                name.trim_end_matches('.').rsplit('.').next() != Some("localhost")
            }
            None => false,
        };
        if looks_public || self.exempts(&url) {
            Ok(url)
        } else {
            Err(NOT_PUBLIC.into())
        }
    }

    /// Also looks the name up. One that does not resolve yet passes, since each call looks again.
    pub async fn check_resolved(&self, text: &str) -> Result<Url, String> {
        let url = self.check(text)?;
        if let Some(name) = url.domain().filter(|_| !self.exempts(&url))
            && let Ok(Ok(mut found)) = timeout(LOOKUP_TIMEOUT, lookup_host((name, 0))).await
            && found.any(|address| !is_public(address.ip()))
        {
            return Err(NOT_PUBLIC.into());
        }
        Ok(url)
    }

    /// For an address that someone other than staff has given.
    pub fn without_internal_hosts(&self) -> Self {
        Self {
            internal_hosts: Vec::new(),
            ..*self
        }
    }

    pub(crate) fn exempts(&self, url: &Url) -> bool {
        let host = url.host_str().unwrap_or_default();
        let with_port = format!("{host}:{}", url.port_or_known_default().unwrap_or_default());
        self.allows_private_targets
            || self
                .internal_hosts
                .iter()
                .any(|listed| *listed == host || *listed == with_port)
    }
}

/// The connection is made to the very addresses that were checked, so a name cannot
/// answer one thing to the guard and another to the client.
pub(crate) struct PublicResolver;

impl Resolve for PublicResolver {
    fn resolve(&self, name: Name) -> Resolving {
        Box::pin(async move {
            let found: Vec<SocketAddr> = lookup_host((name.as_str(), 0)).await?.collect();
            if !found.iter().all(|address| is_public(address.ip())) {
                return Err(format!("{}: {NOT_PUBLIC}", name.as_str()).into());
            }
            Ok(Box::new(found.into_iter()) as Addrs)
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_public_addresses_pass_however_they_are_spelled() {
        let private = "127.0.0.1 2130706433 0x7f.1 0.0.0.0 10.1.2.3 172.31.0.1 192.168.1.1 \
            169.254.0.7 100.64.0.1 255.255.255.255 [::1] [::] [::ffff:10.0.0.1] [fe80::1] \
            [fd00::1] [64:ff9b::a00:1] [2002:a00:1::] localhost LOCALHOST. app.localhost";
        let public = "8.8.8.8 172.32.0.1 [2606:4700::1] [64:ff9b::808:808] app.example.com";
        for (hosts, passes) in [(private, false), (public, true)] {
            for host in hosts.split(' ') {
                let outcome = Guard::default().check(&format!("https://{host}/hook"));
                assert_eq!(outcome.is_ok(), passes, "{host}");
            }
        }
    }

    #[test]
    fn an_internal_host_is_let_through_and_no_other() {
        let guard = Guard {
            internal_hosts: vec!["10.0.0.5".into(), "localhost:3000".into()],
            ..Guard::default()
        };
        for (url, passes) in [
            ("http://10.0.0.5:81/", true),
            ("http://10.0.0.6/", false),
            ("http://localhost:3000/", true),
            ("http://localhost:3001/", false),
            ("ftp://10.0.0.5/", false),
            ("http://ana:secret@10.0.0.5/", false),
        ] {
            assert_eq!(guard.check(url).is_ok(), passes, "{url}");
        }
    }

    #[tokio::test]
    async fn a_name_that_resolves_to_loopback_is_refused() {
        let refusal = PublicResolver
            .resolve("localhost".parse().unwrap())
            .await
            .err()
            .unwrap();
        assert!(refusal.to_string().contains("not a public address"));
    }
}
