-- Which plan a gateway's price belongs to. `price_id` is empty for one that is not among the
-- plan's own, such as an older price that was imported.
CREATE TABLE gateway_prices (
    gateway gateway NOT NULL,
    gateway_price_id text NOT NULL,
    gateway_product_id text,
    plan_version_id uuid NOT NULL REFERENCES plan_versions,
    price_id uuid,
    per_seat boolean NOT NULL,
    PRIMARY KEY (gateway_price_id, gateway)
);

CREATE INDEX gateway_prices_by_price ON gateway_prices (price_id);

CREATE TYPE operation_status AS ENUM ('pending', 'succeeded', 'failed');

-- A command to a gateway. It no longer changes once `started_at`, a real time, is set.
CREATE TABLE operations (
    id uuid PRIMARY KEY,
    position bigint NOT NULL,
    tenant_id uuid NOT NULL REFERENCES tenants,
    gateway gateway NOT NULL,
    subscription_id uuid REFERENCES subscriptions,
    invoice_id uuid REFERENCES invoices,
    command jsonb NOT NULL,
    status operation_status NOT NULL,
    failure jsonb,
    started_at timestamptz,
    finished_at timestamptz,
    created_at timestamptz NOT NULL
);

CREATE INDEX operations_by_tenant ON operations (tenant_id);
CREATE INDEX operations_in_line ON operations (tenant_id, position) WHERE status = 'pending';

CREATE TYPE dispute_status AS ENUM (
    'warning_needs_response', 'warning_under_review', 'warning_closed',
    'needs_response', 'under_review', 'prevented', 'lost', 'won'
);

-- `held_at` says that it has added its hold, which it does once.
CREATE TABLE disputes (
    id uuid PRIMARY KEY,
    tenant_id uuid NOT NULL REFERENCES tenants,
    gateway gateway NOT NULL,
    gateway_dispute_id text NOT NULL,
    gateway_payment_id text NOT NULL,
    status dispute_status NOT NULL,
    currency text NOT NULL,
    amount bigint NOT NULL,
    reason text,
    evidence_due_at timestamptz,
    opened_at timestamptz NOT NULL,
    reported_at timestamptz NOT NULL,
    status_since timestamptz NOT NULL,
    held_at timestamptz,
    flagged_subscription_id uuid REFERENCES subscriptions,
    resolved_at timestamptz,
    UNIQUE (gateway_dispute_id, gateway)
);

CREATE INDEX disputes_by_tenant ON disputes (tenant_id);

-- Every event before `position`, by the gateway's clock, has been fetched. While a run is
-- unfinished, `cursor` is the last event that it stored and `next_position` is when it began.
CREATE TABLE resync_positions (
    gateway gateway NOT NULL,
    account text NOT NULL DEFAULT '',
    position timestamptz NOT NULL,
    next_position timestamptz,
    cursor text,
    error text,
    PRIMARY KEY (gateway, account)
);

-- `listing` and `cursor` say where it goes on. It has finished when `finished_at` is set.
CREATE TABLE reconciliations (
    id uuid PRIMARY KEY,
    gateway gateway NOT NULL,
    repair boolean NOT NULL,
    listing text,
    cursor text,
    checked bigint NOT NULL DEFAULT 0,
    error text,
    created_at timestamptz NOT NULL DEFAULT now(),
    finished_at timestamptz
);

CREATE UNIQUE INDEX reconciliations_one_at_a_time ON reconciliations (gateway)
WHERE finished_at IS NULL;

CREATE TABLE reconciliation_differences (
    reconciliation_id uuid NOT NULL REFERENCES reconciliations ON DELETE CASCADE,
    object_type text NOT NULL,
    gateway_id text NOT NULL,
    field text NOT NULL,
    tenant_id uuid,
    ours jsonb,
    theirs jsonb,
    repaired boolean NOT NULL,
    PRIMARY KEY (reconciliation_id, object_type, gateway_id, field)
);

-- The ids that the gateway has listed so far, to find at the end what it did not.
CREATE TABLE reconciliation_sightings (
    reconciliation_id uuid NOT NULL REFERENCES reconciliations ON DELETE CASCADE,
    gateway_id text NOT NULL,
    PRIMARY KEY (reconciliation_id, gateway_id)
);
