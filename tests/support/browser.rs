//! Headless Chromium, through WebDriver. Elements are found by what a person reads on them.

use std::process::{Child, Command, Stdio};

use super::*;

const ELEMENT: &str = "element-6066-11e4-a52e-4f735466cecf";
/// An open dialog hides the rest of the page, and a closed one hides itself.
const IN_REACH: &str = "ancestor::dialog[@open] or not(ancestor::dialog or //dialog[@open])";

pub struct Browser {
    driver: Child,
    client: Client,
    session: String,
    site: String,
}

impl Browser {
    pub fn open(site: &str) -> Self {
        let port = free_port();
        let mut command = Command::new(std::env::var("DUNLIN_CHROMEDRIVER").unwrap());
        let driver = command
            .arg(format!("--port={port}"))
            .stdout(Stdio::null())
            .spawn()
            .unwrap();
        let client = Client::new(&format!("http://127.0.0.1:{port}"));
        until("the driver listens", || {
            client.page("GET", "/status").send().ok()
        });
        let mut browser = Self {
            driver,
            client,
            session: "/session".into(),
            site: site.into(),
        };
        let mut arguments = vec![
            "--headless",
            "--disable-gpu",
            "--disable-dev-shm-usage",
            "--disable-quic",
            "--no-first-run",
            "--no-proxy-server",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--window-size=1280,900",
            "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
        ];
        arguments.extend(nix::unistd::geteuid().is_root().then_some("--no-sandbox"));
        let wanted = json!({ "goog:chromeOptions": { "args": arguments }, "goog:loggingPrefs": { "browser": "SEVERE" } });
        let session = browser
            .call("", json!({ "capabilities": { "alwaysMatch": wanted } }))
            .unwrap();
        browser.session = format!("/session/{}", session.text("sessionId"));
        browser
    }

    pub fn signed_in(site: &str, email: &str) -> Self {
        let browser = Self::open(site);
        browser
            .visit("/console")
            .fill("E-mail", email)
            .fill("Password", PASSWORD)
            .press("Continue")
            .sees("Overview");
        browser
    }

    fn call(&self, path: &str, body: Value) -> Result<Value, Value> {
        let reply = Reply::to(
            self.client
                .page("POST", &format!("{}{path}", self.session))
                .json(&body),
        );
        if reply.status == 200 {
            Ok(reply.body["value"].clone())
        } else {
            Err(reply.body)
        }
    }

    /// Tries until it works, since a live page replaces its elements.
    #[track_caller]
    fn on(&self, xpath: &str, steps: &[(&str, Value)]) -> &Self {
        until(&format!("{xpath} can be used"), || {
            let found = self
                .call("/element", json!({ "using": "xpath", "value": xpath }))
                .ok()?;
            let act = |(verb, body): &(&str, Value)| {
                self.call(
                    &format!("/element/{}/{verb}", found.text(ELEMENT)),
                    body.clone(),
                )
                .map(drop)
            };
            steps.iter().try_for_each(act).ok()
        });
        self
    }

    pub fn visit(&self, path: &str) -> &Self {
        self.call("/url", json!({ "url": format!("{}{path}", self.site) }))
            .unwrap();
        self
    }

    /// The first button or link with these words.
    #[track_caller]
    pub fn press(&self, words: &str) -> &Self {
        self.on(
            &format!("//*[self::a or self::button][normalize-space() = '{words}'][{IN_REACH}]"),
            &[("click", json!({}))],
        )
    }

    #[track_caller]
    pub fn fill(&self, label: &str, text: &str) -> &Self {
        let field =
            format!("//label[starts-with(normalize-space(), \"{label}\")][{IN_REACH}]/input");
        // A field for a file cannot be cleared.
        let steps = [("clear", json!({})), ("value", json!({ "text": text }))];
        self.on(&field, &steps[usize::from(label == "File")..])
    }

    #[track_caller]
    pub fn choose(&self, option: &str) -> &Self {
        self.on(
            &format!("//option[normalize-space() = '{option}'][{IN_REACH}]"),
            &[("click", json!({}))],
        )
    }

    /// An option of the list whose label begins like this.
    #[track_caller]
    pub fn select(&self, label: &str, option: &str) -> &Self {
        let xpath = format!(
            "//label[starts-with(normalize-space(), \"{label}\")]//option[normalize-space() = \"{option}\"]"
        );
        self.on(&xpath, &[("click", json!({}))])
    }

    /// What stands beside the fields that were refused.
    pub fn problems(&self) -> Value {
        self.run("return Object.fromEntries([...document.querySelectorAll('[aria-invalid]')].map(field => [field.name, field.parentElement.lastChild.textContent]))")
    }

    /// A window cannot be made as narrow as a phone.
    pub fn resize(&self, width: u32) -> &Self {
        let metrics =
            json!({ "width": width, "height": 800, "deviceScaleFactor": 1, "mobile": false });
        self.call(
            "/goog/cdp/execute",
            json!({ "cmd": "Emulation.setDeviceMetricsOverride", "params": metrics }),
        )
        .unwrap();
        self
    }

    /// What axe-core finds serious or critical on the page, and whether it is wider than its window.
    pub fn faults(&self) -> Vec<String> {
        let axe = std::fs::read_to_string(std::env::var("DUNLIN_AXE").unwrap()).unwrap();
        let check = "const found = (await axe.run({ preload: false })).violations.filter(each => ['serious', 'critical'].includes(each.impact));
        const faults = found.map(each => `${each.id} at ${each.nodes[0].html}: ${each.nodes[0].failureSummary}`);
        if (document.documentElement.scrollWidth > innerWidth) faults.push('too wide');
        return faults.map(fault => `${location.pathname}: ${fault}`);";
        serde_json::from_value(self.run(&format!("{axe}; return (async () => {{ {check} }})()")))
            .unwrap()
    }

    #[track_caller]
    pub fn audit(&self) -> &Self {
        assert_eq!(self.faults(), [""; 0]);
        self
    }

    #[track_caller]
    pub fn sees(&self, words: &str) -> &Self {
        until(&format!("the page says '{words}'"), || {
            self.text().contains(words).then_some(())
        });
        self
    }

    pub fn text(&self) -> String {
        self.run("return document.body.innerText")
            .as_str()
            .unwrap_or_default()
            .replace('\t', " ")
    }

    pub fn run(&self, script: &str) -> Value {
        self.call("/execute/sync", json!({ "script": script, "args": [] }))
            .unwrap_or_default()
    }
}

impl Drop for Browser {
    fn drop(&mut self) {
        let (text, log) = (
            self.text(),
            self.call("/se/log", json!({ "type": "browser" })),
        );
        self.client.page("DELETE", &self.session).send().ok();
        self.driver.kill().and_then(|()| self.driver.wait()).ok();
        if std::thread::panicking() {
            return eprintln!("--- the page ---\n{text}");
        }
        // A refused form is logged too, as a failed request.
        let mut faults = log.unwrap().as_array().unwrap().clone();
        faults.retain(|entry| entry["source"] != "network");
        assert_eq!(
            faults,
            [] as [Value; 0],
            "a script failed, or broke the page's policy"
        );
    }
}
