CREATE TYPE event_source AS ENUM ('webhook', 'resync');
CREATE TYPE event_status AS ENUM ('pending', 'applied', 'ignored', 'failed');

-- `waits_for` is the gateway's id of the customer, invoice or payment whose arrival
-- replays an ignored event. Times are real ones.
CREATE TABLE events (
    id uuid PRIMARY KEY,
    gateway gateway NOT NULL,
    gateway_event_id text NOT NULL,
    type text NOT NULL,
    source event_source NOT NULL,
    status event_status NOT NULL DEFAULT 'pending',
    outcome text,
    attempts integer NOT NULL DEFAULT 0,
    tenant_id uuid,
    waits_for text,
    correlation_id text NOT NULL,
    received_at timestamptz NOT NULL DEFAULT now(),
    processed_at timestamptz,
    body text NOT NULL,
    UNIQUE (gateway_event_id, gateway)
);

CREATE INDEX events_by_tenant ON events (tenant_id, id) WHERE tenant_id IS NOT NULL;
CREATE INDEX events_by_type ON events (type, id);
CREATE INDEX events_waiting ON events (waits_for) WHERE waits_for IS NOT NULL;
CREATE INDEX events_unapplied ON events (status, id) WHERE status <> 'applied';

-- Bodies move out of the row, so that updating an event's status does not copy its body.
ALTER TABLE events SET (toast_tuple_target = 512);

DO $$
BEGIN
    ALTER TABLE events ALTER COLUMN body SET COMPRESSION lz4;
EXCEPTION WHEN feature_not_supported THEN
    NULL; -- A server built without lz4 keeps its slower default.
END
$$;

-- A ring: the newest refusal overwrites the oldest.
CREATE SEQUENCE rejected_webhook_slots MAXVALUE 1000 CYCLE;

CREATE TABLE rejected_webhooks (
    slot bigint PRIMARY KEY DEFAULT nextval('rejected_webhook_slots'),
    gateway gateway NOT NULL,
    reason text NOT NULL,
    ip_address text,
    correlation_id text NOT NULL,
    at timestamptz NOT NULL DEFAULT now()
);
