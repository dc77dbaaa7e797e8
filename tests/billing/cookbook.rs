//! The manual's cookbook, run as it is written.

use crate::support::*;

#[test]
#[cfg_attr(not(shell), ignore = "needs DUNLIN_TEST_SHELL")]
fn each_example_of_the_cookbook_prints_what_the_manual_says() {
    let (app, page) = (
        App::start(),
        std::fs::read_to_string("docs/cookbook.md").unwrap(),
    );
    let blocks = |language: &str| {
        Vec::from_iter(
            page.split("```")
                .filter_map(|block| block.strip_prefix(language)),
        )
    };
    let api = format!(
        r#"api() {{ curl -s --noproxy '*' -H "Authorization: Bearer {}" "{}/api/v1/platform$@"; }}"#,
        app.token.as_ref().unwrap(),
        app.url
    );
    let script = format!("{api}\n{}", blocks("sh\n").join("echo ---\n"));
    let run = std::process::Command::new(std::env::var("DUNLIN_TEST_SHELL").unwrap())
        .args(["-c", &script])
        .output()
        .unwrap();
    assert_eq!(String::from_utf8_lossy(&run.stderr), "");
    // Some versions of jq keep the ".0" of a whole number.
    let printed = String::from_utf8(run.stdout).unwrap().replace(".0\n", "\n");
    assert_eq!(
        Vec::from_iter(printed.split("---\n").skip(1)),
        blocks("text\n")
    );
    assert!(blocks("text\n").len() >= 9);
}
