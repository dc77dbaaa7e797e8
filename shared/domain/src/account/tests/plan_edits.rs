use super::*;

const MOVES: bool = true;
const KEEPS: bool = false;

impl Scenario {
    /// A new version of the first plan. Without an amount, the edit leaves the price alone.
    fn edit_plan(&mut self, amount: Option<i64>, moves_subscribers: bool) {
        let latest = self.context.catalog.versions.last().unwrap();
        let mut prices = latest.prices.reissued();
        prices.0[0].amount = amount.unwrap_or(prices[0].amount);
        let version = PlanVersion {
            id: Uuid::now_v7(),
            version: latest.version + 1,
            moved_price_ids: Vec::from_iter(
                amount.filter(|_| moves_subscribers).map(|_| prices[0].id),
            ),
            prices,
            moves_subscribers,
            created_at: self.context.now,
            ..latest.clone()
        };
        self.context.catalog.versions.push(version);
        self.advance(1);
    }
}

#[test]
fn a_subscriber_moves_only_to_a_price_that_an_edit_named_and_that_is_still_offered() {
    for (edits, renewal) in [
        (&[(Some(90), MOVES)][..], 90),
        (&[(Some(90), KEEPS)], 50),
        (&[(Some(90), MOVES), (Some(70), MOVES)], 70),
        (&[(Some(90), KEEPS), (None, MOVES)], 50),
        (&[(Some(90), MOVES), (None, KEEPS)], 90),
        (&[(Some(700), MOVES), (Some(70), KEEPS)], 50),
    ] {
        let mut tenant = Scenario::paying(Monthly, 50);
        for (amount, moves) in edits {
            tenant.edit_plan(*amount, *moves);
        }
        tenant.advance(30);
        assert_eq!(tenant.totals(), [50, renewal], "{edits:?}");
    }
}
