-- Meters, usage events and their totals, and credit that expires.

ALTER TYPE key_role ADD VALUE 'usage' AFTER 'scheduler';
ALTER TYPE line_kind ADD VALUE 'usage';
ALTER TYPE entry_kind ADD VALUE 'credit_expired';
ALTER TYPE credit_origin ADD VALUE 'promotional';
ALTER TYPE credit_origin ADD VALUE 'prepaid';
ALTER TYPE credit_origin ADD VALUE 'monthly';

ALTER TABLE credit_grants
    ADD starts_at timestamptz,
    ADD expires_at timestamptz,
    ADD expired bigint NOT NULL DEFAULT 0 CHECK (expired >= 0),
    ADD priority integer NOT NULL DEFAULT 50;

CREATE TYPE aggregation AS ENUM ('count', 'sum', 'max', 'latest', 'unique', 'time_weighted');

CREATE TABLE meters (
    id uuid PRIMARY KEY,
    key text NOT NULL UNIQUE,
    name text NOT NULL,
    event text NOT NULL,
    aggregation aggregation NOT NULL,
    property text,
    created_at timestamptz NOT NULL
);

-- Every tenant has a row, which is the lock on its usage. Each batch of events rewrites it,
-- so it has room in its page, is not compressed, and holds its JSON as text, which PostgreSQL does not parse.
CREATE TABLE usage_accounts (
    tenant_id uuid PRIMARY KEY REFERENCES tenants,
    state text,
    due_at timestamptz,
    is_erased boolean NOT NULL DEFAULT false
) WITH (fillfactor = 40, toast_tuple_target = 8160);

CREATE INDEX usage_accounts_due ON usage_accounts (due_at) WHERE due_at IS NOT NULL;

INSERT INTO usage_accounts (tenant_id, is_erased) SELECT id, erased_at IS NOT NULL FROM tenants;

-- The periods that have been settled. One that is also in its tenant's state is newer there.
CREATE TABLE usage_periods (
    id uuid PRIMARY KEY,
    tenant_id uuid NOT NULL REFERENCES usage_accounts,
    ends_at timestamptz NOT NULL,
    period jsonb NOT NULL
);

CREATE INDEX usage_periods_by_tenant ON usage_periods (tenant_id, ends_at);

-- What unique meters have counted. A digest keeps the key short, whatever the value.
CREATE TABLE usage_values (
    tenant_id uuid NOT NULL,
    period_id uuid NOT NULL,
    meter text NOT NULL,
    price_group text NOT NULL,
    value text NOT NULL
);

CREATE INDEX usage_values_by_value ON usage_values (tenant_id, md5(value));

CREATE TYPE usage_status AS ENUM ('accepted', 'voided', 'reserved', 'refused', 'rejected');

CREATE TYPE usage_refusal AS ENUM (
    'invalid_event', 'unknown_tenant', 'too_old', 'too_far_ahead', 'bad_value', 'id_reused', 'too_many_values',
    'too_many_reservations', 'no_access', 'limit_reached', 'cap_reached', 'no_credit'
);

-- No index can make an id unique across partitions. The lock on the tenant's usage does.
CREATE TABLE usage_events (
    number bigserial,
    at timestamptz NOT NULL,
    received_at timestamptz NOT NULL,
    tenant_id uuid,
    -- The period that counted it, and its place among that period's events.
    period_id uuid,
    position bigint,
    status usage_status NOT NULL,
    refusal usage_refusal,
    id text COLLATE "C" NOT NULL,
    name text NOT NULL,
    -- JSON, as it was sent.
    properties text NOT NULL,
    -- Why it was refused or voided.
    message text,
    -- What `spend` answered.
    remaining text
) PARTITION BY RANGE (received_at);

CREATE INDEX usage_events_by_id ON usage_events (tenant_id, id);
CREATE INDEX usage_events_by_time ON usage_events (tenant_id, at);
CREATE INDEX usage_events_in_order ON usage_events (number);

-- Attaching a partition, unlike creating it as one, does not wait for readers.
CREATE FUNCTION add_usage_partition(moment timestamptz) RETURNS void LANGUAGE plpgsql SET timezone = 'UTC' AS $$
DECLARE
    month timestamptz := date_trunc('month', moment);
    partition text := 'usage_events_' || to_char(month, 'YYYY_MM');
BEGIN
    PERFORM pg_advisory_xact_lock(hashtext(partition));
    IF NOT EXISTS (SELECT FROM pg_class WHERE relname = partition AND relnamespace = current_schema()::regnamespace) THEN
        EXECUTE format('CREATE TABLE %I (LIKE usage_events)', partition);
        EXECUTE format('ALTER TABLE usage_events ATTACH PARTITION %I FOR VALUES FROM (%L) TO (%L)',
            partition, month, month + interval '1 month');
    END IF;
END $$;

-- Those of the months that were over by a moment.
CREATE FUNCTION drop_usage_partitions(moment timestamptz) RETURNS void LANGUAGE plpgsql SET timezone = 'UTC' AS $$
DECLARE
    partition text;
BEGIN
    FOR partition IN
        SELECT relname FROM pg_inherits JOIN pg_class ON oid = inhrelid
        WHERE inhparent = 'usage_events'::regclass AND relname < 'usage_events_' || to_char(moment, 'YYYY_MM')
    LOOP
        EXECUTE format('DROP TABLE %I', partition);
    END LOOP;
END $$;
