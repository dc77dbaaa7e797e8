//! Random stories of one tenant, each lived through the rules and judged by a model that shares no code with them.
//! A seed replays exactly, and a story that fails is shrunk to a short one.

mod judge;
mod player;
mod story;

use std::cell::Cell;

use chrono::{TimeDelta, TimeZone, Utc};
use num::{Signed, ToPrimitive};
use proptest::test_runner::{Config, RngAlgorithm, RngSeed, TestCaseError, TestError, TestRunner};

use judge::{Judge, whole};
use player::Player;
use story::{Step, Story};

const MINUTES_A_YEAR: i64 = 365 * 24 * 60;

/// How far what the tenant has paid and owes is from what the judge says, in cents.
fn live(story: &Story) -> Result<f64, String> {
    let mut now = Utc.with_ymd_and_hms(2028, 1, 1, 0, 0, 0).unwrap()
        + TimeDelta::minutes(story.starts_after_minutes);
    let (mut judge, mut player) = (Judge::new(story, now), Player::new(story, now));
    for &(minutes, step) in &story.steps {
        now += TimeDelta::minutes(minutes);
        judge.wait_until(now);
        player.wait_until(now);
        if judge.allows(step)
            && player
                .play(step, judge.period_end())
                .map_err(|error| format!("{step:?} is refused: {error:?}"))?
        {
            judge.follow(step);
        }
    }
    let (paid, due) = (player.leave(), judge.should_pay());
    let gap = (whole(paid) - &due).abs();
    // Many roundings mostly cancel out, and a cent for each would hide a small fault.
    let slack = judge.roundings.min(2 + 2 * judge.roundings.isqrt());
    if gap > whole(slack) {
        return Err(format!(
            "It paid {paid} and should pay {:.2}, give or take {slack}.\n{player}",
            due.to_f64().unwrap()
        ));
    }
    Ok(gap.to_f64().unwrap())
}

#[test]
fn every_tenant_pays_what_a_naive_model_says() {
    let setting =
        |name, default: u64| std::env::var(name).map_or(default, |number| number.parse().unwrap());
    let (seed, stories) = (
        setting("DUNLIN_TEST_SEED", 0),
        setting("DUNLIN_TEST_TENANTS", 200),
    );
    let mut runner = TestRunner::new(Config {
        cases: stories as u32,
        rng_algorithm: RngAlgorithm::XorShift,
        rng_seed: RngSeed::Fixed(seed),
        max_shrink_iters: 5000,
        failure_persistence: None,
        ..Config::default()
    });
    let (minutes, gaps, widest) = (Cell::new(0), Cell::new(0.0), Cell::new(0.0_f64));
    let outcome = runner.run(&story::stories(), |story| {
        let gap = live(&story).map_err(TestCaseError::fail)?;
        minutes.update(|sum| sum + story.minutes());
        gaps.update(|sum| sum + gap);
        widest.update(|most| most.max(gap));
        Ok(())
    });
    if let Err(TestError::Fail(problem, mut story)) = outcome.clone() {
        story
            .steps
            .retain(|step| !matches!(step, (0, Step::Nothing)));
        panic!("seed {seed}: {problem}\n{story:?}");
    }
    outcome.unwrap();
    let (years, mean) = (minutes.get() / MINUTES_A_YEAR, gaps.get() / stories as f64);
    println!(
        "{years} tenant-years. Rounding moved a tenant's sum by {mean:.2} cents on average, and by {:.2} at most.",
        widest.get()
    );
}
