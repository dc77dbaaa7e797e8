-- What the host app relies on. Times are real ones, except `measured_at`.

CREATE TABLE feature_flags (
    id uuid PRIMARY KEY,
    key text NOT NULL UNIQUE,
    name text NOT NULL,
    description text,
    default_value boolean NOT NULL,
    created_at timestamptz NOT NULL DEFAULT now(),
    updated_at timestamptz NOT NULL DEFAULT now()
);

CREATE TABLE flag_overrides (
    id uuid PRIMARY KEY,
    flag_id uuid NOT NULL REFERENCES feature_flags,
    tenant_id uuid NOT NULL REFERENCES tenants,
    value boolean NOT NULL,
    reason text NOT NULL,
    creator_id uuid,
    creator_name text NOT NULL,
    created_at timestamptz NOT NULL DEFAULT now(),
    UNIQUE (tenant_id, flag_id)
);

CREATE INDEX flag_overrides_by_flag ON flag_overrides (flag_id, id);

CREATE TABLE tenant_metrics (
    tenant_id uuid PRIMARY KEY REFERENCES tenants,
    counters jsonb NOT NULL,
    measured_at timestamptz NOT NULL
);

-- `key` and `request` are hashes. `result` is empty only inside the transaction that claims it.
CREATE TABLE idempotency_keys (
    key bytea PRIMARY KEY,
    request bytea NOT NULL,
    result jsonb,
    expires_at timestamptz NOT NULL
);

-- No `events` means all of them, also those that a later release adds.
CREATE TABLE webhook_endpoints (
    id uuid PRIMARY KEY,
    url text NOT NULL,
    description text,
    events text[],
    sealed_secret text NOT NULL,
    sealed_old_secret text,
    old_secret_expires_at timestamptz,
    last_delivered_at timestamptz,
    disabled_at timestamptz,
    disabled_reason text,
    created_at timestamptz NOT NULL DEFAULT now(),
    updated_at timestamptz NOT NULL DEFAULT now()
);

CREATE TABLE webhook_sequences (
    tenant_id uuid PRIMARY KEY REFERENCES tenants,
    last bigint NOT NULL
);

CREATE TYPE delivery_kind AS ENUM ('webhook', 'provisioning_hook', 'store_dispatch', 'alert');
CREATE TYPE delivery_status AS ENUM ('pending', 'delivered', 'failed');

-- `body` is text, so that every attempt sends the same bytes.
CREATE TABLE deliveries (
    id uuid PRIMARY KEY,
    kind delivery_kind NOT NULL,
    endpoint_id uuid REFERENCES webhook_endpoints ON DELETE CASCADE,
    tenant_id uuid NOT NULL REFERENCES tenants,
    event text NOT NULL,
    body text NOT NULL,
    status delivery_status NOT NULL DEFAULT 'pending',
    attempts_left integer NOT NULL,
    correlation_id text NOT NULL,
    created_at timestamptz NOT NULL DEFAULT now(),
    CHECK ((kind = 'webhook') = (endpoint_id IS NOT NULL))
);

CREATE INDEX deliveries_by_tenant ON deliveries (tenant_id, id);
CREATE INDEX deliveries_by_endpoint ON deliveries (endpoint_id, id);
CREATE INDEX deliveries_unfinished ON deliveries (status, id) WHERE status <> 'delivered';
CREATE UNIQUE INDEX deliveries_one_hook ON deliveries (tenant_id) WHERE kind = 'provisioning_hook';

CREATE TABLE delivery_attempts (
    id uuid PRIMARY KEY,
    delivery_id uuid NOT NULL REFERENCES deliveries ON DELETE CASCADE,
    status_code integer,
    error text,
    duration_ms integer NOT NULL,
    at timestamptz NOT NULL DEFAULT now()
);

CREATE INDEX delivery_attempts_by_delivery ON delivery_attempts (delivery_id);
