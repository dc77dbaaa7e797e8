-- Price models, several items, scheduled changes, pauses and coupons.

ALTER TYPE subscription_status ADD VALUE 'scheduled';
ALTER TYPE line_kind ADD VALUE 'minimum';
ALTER TYPE line_kind ADD VALUE 'setup';

CREATE TYPE anchoring AS ENUM ('start', 'calendar');

ALTER TABLE subscriptions
    ADD anchoring anchoring NOT NULL DEFAULT 'start',
    ADD pause jsonb,
    ADD scheduled_changes jsonb NOT NULL DEFAULT '[]';

ALTER TABLE subscription_items
    ADD component jsonb,
    ADD is_negotiated boolean NOT NULL DEFAULT false,
    ADD minimum bigint,
    ADD minimum_seats bigint;

ALTER TABLE invoice_lines ADD item_key text, ADD breakdown jsonb;
ALTER TABLE pending_lines ADD item_key text, ADD breakdown jsonb;
ALTER TABLE provisionings ADD terms jsonb NOT NULL DEFAULT '{}';

UPDATE attempts SET upgrade = upgrade || jsonb_build_object(
    'change', jsonb_build_object('type', 'plan', 'plan_id', upgrade -> 'plan_id', 'price_id', upgrade -> 'price_id')
) WHERE upgrade IS NOT NULL;

CREATE TABLE coupons (
    id uuid PRIMARY KEY,
    code text NOT NULL,
    reduction jsonb NOT NULL,
    currency text CHECK ((currency IS NOT NULL) = (reduction ? 'amount')),
    once boolean NOT NULL,
    months integer CHECK (months > 0 AND NOT once OR months IS NULL),
    max_redemptions bigint CHECK (max_redemptions > 0),
    expires_at timestamptz,
    plan_ids uuid[] NOT NULL,
    is_active boolean NOT NULL,
    created_at timestamptz NOT NULL,
    updated_at timestamptz NOT NULL,
    -- Kept with the redemptions, under this row's lock.
    times_redeemed bigint NOT NULL CHECK (times_redeemed >= 0)
);

CREATE UNIQUE INDEX coupons_code_key ON coupons (upper(code));

CREATE TABLE coupon_redemptions (
    tenant_id uuid NOT NULL REFERENCES tenants,
    coupon_id uuid NOT NULL REFERENCES coupons,
    redeemed_at timestamptz NOT NULL,
    PRIMARY KEY (tenant_id, coupon_id)
);

CREATE INDEX coupon_redemptions_by_coupon ON coupon_redemptions (coupon_id, redeemed_at);
