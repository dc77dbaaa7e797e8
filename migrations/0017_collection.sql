CREATE TYPE biller AS ENUM ('dunlin', 'gateway');
CREATE TYPE method_type AS ENUM ('card', 'sepa_debit', 'ach_debit');
CREATE TYPE decline AS ENUM (
    'gateway_error', 'declined', 'insufficient_funds', 'expired_card', 'authentication_required', 'unusable'
);
CREATE TYPE attempt_cause AS ENUM ('first', 'retry', 'other_method', 'new_method', 'request', 'page');
CREATE TYPE attempt_status AS ENUM ('pending', 'open', 'processing', 'unknown', 'succeeded', 'failed', 'canceled');

-- A removed one stays, so that a late event does not bring it back.
CREATE TABLE saved_methods (
    id uuid PRIMARY KEY,
    tenant_id uuid NOT NULL REFERENCES tenants,
    gateway gateway NOT NULL,
    gateway_method_id text NOT NULL,
    kind method_type NOT NULL,
    brand text,
    last4 text,
    expires_on date,
    ip_address text,
    is_default boolean NOT NULL,
    last_decline decline,
    failed_at timestamptz[] NOT NULL,
    reminded_at timestamptz,
    removed_at timestamptz,
    created_at timestamptz NOT NULL
);

CREATE INDEX saved_methods_by_tenant ON saved_methods (tenant_id);

-- What a link to the page for saving a method stands for.
CREATE TABLE method_setups (
    id uuid PRIMARY KEY,
    tenant_id uuid NOT NULL REFERENCES tenants,
    gateway gateway NOT NULL,
    return_url text,
    expires_at timestamptz NOT NULL
);

-- One try to collect one of Dunlin's own invoices. It shares its id with its operation.
CREATE TABLE attempts (
    id uuid PRIMARY KEY,
    tenant_id uuid NOT NULL REFERENCES tenants,
    invoice_id uuid REFERENCES invoices,
    carried_ids uuid[] NOT NULL,
    upgrade jsonb,
    gateway gateway NOT NULL,
    gateway_id text,
    page_url text,
    method_id uuid REFERENCES saved_methods,
    saves_method boolean NOT NULL,
    cause attempt_cause NOT NULL,
    retry_day integer,
    currency text NOT NULL,
    amount bigint NOT NULL CHECK (amount > 0),
    status attempt_status NOT NULL,
    decline decline,
    created_at timestamptz NOT NULL,
    finished_at timestamptz,
    CHECK (num_nonnulls(invoice_id, upgrade) > 0)
);

CREATE INDEX attempts_by_tenant ON attempts (tenant_id);
CREATE INDEX attempts_by_invoice ON attempts (invoice_id);
CREATE INDEX attempts_under_way ON attempts (tenant_id) WHERE finished_at IS NULL;

ALTER TABLE payments ADD attempt_id uuid REFERENCES attempts;
CREATE INDEX payments_by_attempt ON payments (attempt_id) WHERE attempt_id IS NOT NULL;
CREATE INDEX gateway_charges_by_attempt ON gateway_charges ((report ->> 'attempt_id'))
    WHERE report ->> 'attempt_id' IS NOT NULL;

ALTER TABLE invoices ADD next_attempt_at timestamptz;
ALTER TABLE subscriptions ADD collects_at gateway, ADD taken_over_from gateway;
ALTER TABLE payment_codes ADD gateway_id text;
ALTER TABLE provisionings ADD biller biller;
ALTER TABLE installation ADD retry_days integer[] NOT NULL DEFAULT '{1, 3, 7, 14}';
