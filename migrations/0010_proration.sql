-- An edit of a plan moves subscribers only to what it named.
ALTER TABLE plan_versions
    ADD moved_price_ids uuid[] NOT NULL DEFAULT '{}',
    ADD moves_features boolean NOT NULL DEFAULT false;

-- Stored versions do not say what their edit named, so it is what they changed. One that changed
-- nothing, after one that kept subscribers, was made to move them.
WITH edits AS (
    SELECT later.id,
           later.features <> earlier.features AS changes_features,
           ARRAY(
               SELECT (price ->> 'id')::uuid FROM jsonb_array_elements(later.prices) AS price
               WHERE NOT earlier.prices @> jsonb_build_array(price - 'id' - 'trial_days')
           ) AS changed,
           ARRAY(SELECT (price ->> 'id')::uuid FROM jsonb_array_elements(later.prices) AS price) AS every_price,
           NOT earlier.moves_subscribers AS follows_kept
    FROM plan_versions AS later
    JOIN plan_versions AS earlier ON earlier.plan_id = later.plan_id AND earlier.version = later.version - 1
    WHERE later.moves_subscribers
)
UPDATE plan_versions SET
    moved_price_ids = CASE WHEN follows_kept AND changed = '{}' AND NOT changes_features THEN every_price ELSE changed END,
    moves_features = changes_features OR follows_kept AND changed = '{}'
FROM edits WHERE edits.id = plan_versions.id;

-- Stored subscriptions go on counting their periods in UTC.
ALTER TABLE subscriptions
    ADD timezone text NOT NULL DEFAULT 'UTC',
    ADD billed_rates jsonb NOT NULL DEFAULT '[]',
    ADD period_discount jsonb,
    ADD next_price_id uuid,
    ADD period_price_id uuid,
    ADD features_version_id uuid REFERENCES plan_versions;

-- A courtesy that changed its plan was billed one period's price for all of its time.
UPDATE subscriptions SET billed_rate = round(
    billed_rate * extract(epoch FROM period_end - (period_end - (interval_count || ' ' || interval_unit)::interval))
        / extract(epoch FROM period_end - period_start)
) WHERE gateway = 'manual' AND NOT renews AND anchor = period_end AND period_end > period_start;

UPDATE subscriptions SET
    billed_rates = jsonb_build_array(jsonb_build_object('rate', billed_rate, 'source_id', billed_invoice_id)),
    billed_rate = 0,
    period_discount = CASE WHEN (discount ->> 'periods_used')::integer > 0 THEN discount -> 'reduction' END
WHERE gateway = 'manual';

ALTER TABLE subscriptions DROP billed_invoice_id;

CREATE FUNCTION pg_temp.price_in(version_id uuid, subscription subscriptions) RETURNS uuid
LANGUAGE sql AS $$
    SELECT (price ->> 'id')::uuid FROM plan_versions, jsonb_array_elements(prices) AS price
    WHERE id = version_id AND price ->> 'currency' = subscription.currency
      AND price ->> 'billing_cycle' = CASE (subscription.interval_unit::text || subscription.interval_count)
          WHEN 'month1' THEN 'monthly' WHEN 'month6' THEN 'semiannual'
          WHEN 'month12' THEN 'yearly' WHEN 'year1' THEN 'yearly' END
$$;

-- What subscribers were told stands until the plan is next looked at. A gateway has that price already.
UPDATE subscriptions SET
    next_price_id = pg_temp.price_in(next_version_id, subscriptions),
    period_price_id = CASE WHEN gateway IN ('stripe', 'asaas')
                            AND NOT items @> jsonb_build_array(jsonb_build_object('price_id', pg_temp.price_in(plan_version_id, subscriptions)))
                           THEN pg_temp.price_in(plan_version_id, subscriptions) END,
    renewal_due_at = least(renewal_due_at, updated_at)
WHERE next_version_id IS NOT NULL AND ended_at IS NULL AND jsonb_path_exists(items, '$[*].price_id ? (@ != null)');

DROP FUNCTION pg_temp.price_in;

-- A waiting line can be named, and so removed.
UPDATE tenants SET pending_lines = (
    SELECT jsonb_agg(line || jsonb_build_object('id', gen_random_uuid()) ORDER BY place)
    FROM jsonb_array_elements(pending_lines) WITH ORDINALITY AS lines (line, place)
) WHERE pending_lines <> '[]';

CREATE INDEX tenants_with_pending_lines ON tenants (id) WHERE pending_lines <> '[]';

-- The place of the invoice's line that a refund is for, from zero.
ALTER TABLE refunds ADD line integer;

-- What a preview of a change showed, which the change then has to bill.
CREATE TABLE plan_change_previews (
    subscription_id uuid NOT NULL REFERENCES subscriptions,
    change jsonb NOT NULL,
    price bigint NOT NULL,
    total bigint NOT NULL,
    gateway_total bigint NOT NULL,
    created_at timestamptz NOT NULL DEFAULT now(),
    PRIMARY KEY (subscription_id, change)
);
