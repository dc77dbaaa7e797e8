-- `public_token` is made when the file is first shared.
CREATE TABLE files (
    id uuid PRIMARY KEY,
    owner_id uuid REFERENCES users ON DELETE CASCADE,
    content_type text NOT NULL,
    bytes bytea NOT NULL,
    public_token text UNIQUE,
    created_at timestamptz NOT NULL DEFAULT now()
);

CREATE INDEX files_by_owner ON files (owner_id);

ALTER TABLE users
    ADD username text UNIQUE CHECK (username = lower(username)),
    ADD avatar_id uuid REFERENCES files ON DELETE SET NULL;

CREATE INDEX users_by_avatar ON users (avatar_id) WHERE avatar_id IS NOT NULL;
CREATE INDEX audit_log_requests ON audit_log (id) WHERE action = 'requested';

CREATE TYPE standing AS ENUM ('active', 'pending', 'suspended', 'cancelled', 'expired');

-- Derived with every change of a tenant's books.
CREATE TABLE summaries (
    subscription_id uuid PRIMARY KEY REFERENCES subscriptions,
    tenant_id uuid NOT NULL,
    plan_version_id uuid,
    gateway gateway NOT NULL,
    standing standing NOT NULL,
    method payment_method NOT NULL,
    currency text NOT NULL,
    amount bigint NOT NULL,
    monthly_amount bigint NOT NULL,
    mrr bigint NOT NULL,
    collected bigint NOT NULL,
    refunded bigint NOT NULL,
    has_chargeback boolean NOT NULL,
    chargeback_count integer NOT NULL,
    payment_failures integer NOT NULL,
    last_paid_at timestamptz,
    started_at timestamptz NOT NULL,
    expires_at timestamptz
);

CREATE INDEX summaries_by_tenant ON summaries (tenant_id);

CREATE TYPE entry_kind AS ENUM (
    'billed', 'voided', 'collected', 'interest', 'fee', 'refund', 'chargeback'
);

-- Only ever appended to. A correction is an entry of the opposite sign.
CREATE TABLE journal (
    tenant_id uuid NOT NULL,
    source_id uuid NOT NULL,
    gateway gateway NOT NULL,
    kind entry_kind NOT NULL,
    currency text NOT NULL,
    amount bigint NOT NULL,
    at timestamptz NOT NULL,
    recorded_at timestamptz NOT NULL
);

CREATE INDEX journal_by_time ON journal (at);
CREATE INDEX journal_by_tenant ON journal (tenant_id);

CREATE INDEX memberships_of_owners ON memberships (tenant_id, created_at, user_id)
    WHERE role = 'owner' AND active;

CREATE VIEW first_owners AS
SELECT DISTINCT ON (tenant_id) tenant_id, user_id
FROM memberships
WHERE role = 'owner' AND active
ORDER BY tenant_id, created_at, user_id;

-- A tenant as the back office's customer, who signs in as its first owner.
CREATE VIEW customers AS
SELECT tenants.id, tenants.name, tenants.external_id, tenants.subscription_id, tenants.status,
    tenants.created_at, tenants.updated_at,
    coalesce(tenants.profile ->> 'document', tenants.document) AS tax_id,
    tenants.profile ->> 'phone' AS phone,
    users.id AS user_id, users.email, users.username, users.avatar_id, users.email_verified_at
FROM tenants
LEFT JOIN first_owners ON tenant_id = tenants.id
LEFT JOIN users ON users.id = user_id
WHERE erased_at IS NULL;

-- PostgreSQL reads less JSON than gateways may send.
CREATE FUNCTION readable_json(body text) RETURNS jsonb IMMUTABLE LANGUAGE plpgsql AS $$
BEGIN
    RETURN body::jsonb;
EXCEPTION WHEN data_exception THEN
    RETURN NULL;
END $$;
