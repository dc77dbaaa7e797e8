-- Amounts are whole minor units. Times are the billing clock's, so none has a default.

CREATE TABLE installation (
    only_row boolean PRIMARY KEY DEFAULT true CHECK (only_row),
    sandbox boolean NOT NULL,
    clock timestamptz CHECK (sandbox OR clock IS NULL)
);

CREATE TYPE gateway AS ENUM ('manual', 'stripe', 'asaas', 'epayco');
CREATE TYPE access AS ENUM ('none', 'restricted', 'full');
CREATE TYPE payment_method AS ENUM ('credit_card', 'boleto', 'pix', 'bank_transfer', 'other');

CREATE TABLE plans (
    id uuid PRIMARY KEY,
    name text NOT NULL,
    slug text NOT NULL UNIQUE,
    description text,
    public boolean NOT NULL,
    deactivated_at timestamptz,
    keeps_subscribers boolean NOT NULL DEFAULT false,
    created_at timestamptz NOT NULL,
    updated_at timestamptz NOT NULL
);

-- Never updated. The two flags say what a version means for those who had an earlier one.
CREATE TABLE plan_versions (
    id uuid PRIMARY KEY,
    plan_id uuid NOT NULL REFERENCES plans,
    version integer NOT NULL,
    prices jsonb NOT NULL,
    features jsonb NOT NULL,
    moves_subscribers boolean NOT NULL,
    features_now boolean NOT NULL,
    created_at timestamptz NOT NULL,
    UNIQUE (plan_id, version)
);

-- Lists sort by it, so a new value goes into its alphabetical place.
CREATE TYPE tenant_status AS ENUM ('active', 'canceled', 'provisioning', 'suspended');
CREATE TYPE tenant_kind AS ENUM ('horizontal', 'vertical', 'mixed');

-- `status`, `access`, `subscription_id` and `dunning_due_at` are derived with every change.
CREATE TABLE tenants (
    id uuid PRIMARY KEY,
    name text NOT NULL,
    slug text NOT NULL UNIQUE,
    external_id text UNIQUE,
    document text UNIQUE,
    kind tenant_kind,
    country text NOT NULL,
    timezone text NOT NULL,
    locale locale NOT NULL,
    settings jsonb NOT NULL,
    profile jsonb NOT NULL,
    pending_lines jsonb NOT NULL,
    search_text text NOT NULL,
    plan_id uuid REFERENCES plans,
    subscription_id uuid,
    status tenant_status NOT NULL,
    access access NOT NULL,
    announced_access access NOT NULL,
    access_until timestamptz,
    dunning_due_at timestamptz,
    provisioned_at timestamptz,
    reactivated_at timestamptz,
    canceled_at timestamptz,
    cancel_reason text,
    retained_until timestamptz,
    erased_at timestamptz,
    created_at timestamptz NOT NULL,
    updated_at timestamptz NOT NULL
);

CREATE INDEX tenants_by_creation ON tenants (created_at, id);
CREATE INDEX tenants_by_name ON tenants (search_text, id);
CREATE INDEX tenants_by_status ON tenants (status, id);
CREATE INDEX tenants_search ON tenants USING gin (search_text gin_trgm_ops);
CREATE INDEX tenants_by_billing_address ON tenants (lower(profile ->> 'email'))
    WHERE lower(profile ->> 'email') IS NOT NULL;
CREATE INDEX tenants_dunning_due ON tenants (dunning_due_at) WHERE dunning_due_at IS NOT NULL;

CREATE INDEX tenants_to_erase ON tenants (retained_until)
WHERE retained_until IS NOT NULL AND erased_at IS NULL;

CREATE TYPE member_role AS ENUM ('member', 'owner');

-- `joined_at` is empty until the invitation is accepted.
CREATE TABLE memberships (
    tenant_id uuid NOT NULL REFERENCES tenants,
    user_id uuid NOT NULL REFERENCES users,
    role member_role NOT NULL,
    active boolean NOT NULL DEFAULT true,
    joined_at timestamptz,
    created_at timestamptz NOT NULL DEFAULT now(),
    PRIMARY KEY (tenant_id, user_id)
);

CREATE INDEX memberships_by_user ON memberships (user_id);

-- Those who can act in a tenant, and who fill its seats.
CREATE VIEW active_members AS
SELECT tenant_id, user_id, role, created_at FROM memberships WHERE active AND joined_at IS NOT NULL;

-- `adopted_at` is real time, as an event's receipt is.
CREATE TABLE gateway_customers (
    gateway gateway NOT NULL,
    customer_id text NOT NULL,
    tenant_id uuid NOT NULL REFERENCES tenants,
    adopted_at timestamptz NOT NULL DEFAULT now(),
    PRIMARY KEY (customer_id, gateway),
    UNIQUE (tenant_id, gateway)
);

CREATE TYPE provisioning_step AS ENUM (
    'settings', 'gateway_customer', 'subscription', 'hook', 'invitation'
);

-- What was ordered with a tenant, and how far setting it up has come.
CREATE TABLE provisionings (
    tenant_id uuid PRIMARY KEY REFERENCES tenants,
    owner_id uuid NOT NULL REFERENCES users,
    gateway gateway NOT NULL,
    adopts_customer boolean NOT NULL,
    price_id uuid,
    quantity bigint NOT NULL,
    steps_done provisioning_step[] NOT NULL DEFAULT '{}'
);

CREATE TYPE hold_kind AS ENUM ('dunning', 'payment_failures', 'chargeback', 'manual');

CREATE TABLE holds (
    tenant_id uuid NOT NULL REFERENCES tenants,
    kind hold_kind NOT NULL,
    access access NOT NULL CHECK (access <> 'full'),
    reason text NOT NULL,
    since timestamptz NOT NULL,
    PRIMARY KEY (tenant_id, kind)
);

CREATE TYPE subscription_status AS ENUM (
    'incomplete', 'incomplete_expired', 'trialing', 'active', 'past_due',
    'unpaid', 'paused', 'canceled', 'expired'
);
CREATE TYPE interval_unit AS ENUM ('day', 'week', 'month', 'year');

-- `items` holds each item's amount and quantity. `snapshots` holds what the gateway
-- said in the latest second in which it said anything.
CREATE TABLE subscriptions (
    id uuid PRIMARY KEY,
    tenant_id uuid NOT NULL REFERENCES tenants,
    plan_version_id uuid REFERENCES plan_versions,
    next_version_id uuid REFERENCES plan_versions,
    gateway gateway NOT NULL,
    gateway_subscription_id text,
    status subscription_status NOT NULL,
    currency text NOT NULL,
    interval_unit interval_unit NOT NULL,
    interval_count integer NOT NULL CHECK (interval_count > 0),
    items jsonb NOT NULL,
    discount jsonb,
    billed_rate bigint NOT NULL,
    billed_invoice_id uuid,
    prepaid_seats bigint NOT NULL,
    prepaid_until timestamptz,
    payment_method payment_method,
    renews boolean NOT NULL,
    anchor timestamptz NOT NULL,
    period_start timestamptz,
    period_end timestamptz,
    trial_ends_at timestamptz,
    cancel_at timestamptz,
    canceled_at timestamptz,
    cancel_reason text,
    ended_at timestamptz,
    reminded_at timestamptz,
    replaces_id uuid,
    takes_over_at timestamptz,
    return_url  text,
    lapses_at   timestamptz,
    stopped_at  timestamptz,
    cut_short_at timestamptz,
    grace_until timestamptz,
    grace_ended_at timestamptz,
    renewal_due_at timestamptz,
    snapshots jsonb NOT NULL,
    created_at timestamptz NOT NULL,
    updated_at timestamptz NOT NULL,
    UNIQUE (gateway_subscription_id, gateway),
    CHECK (gateway <> 'manual' OR period_start < period_end)
);

CREATE INDEX subscriptions_by_tenant ON subscriptions (tenant_id);
CREATE INDEX subscriptions_by_creation ON subscriptions (created_at, id);
CREATE INDEX subscriptions_by_status ON subscriptions (status, created_at, id);
CREATE INDEX subscriptions_renewing ON subscriptions (renewal_due_at)
WHERE renewal_due_at IS NOT NULL;
CREATE UNIQUE INDEX subscriptions_one_manual ON subscriptions (tenant_id)
    WHERE gateway = 'manual' AND ended_at IS NULL;

ALTER TABLE tenants ADD FOREIGN KEY (subscription_id) REFERENCES subscriptions;

-- The state of a subscription from `at` on. `amount` is what one period costs, `mrr` a month.
-- Of rows with the same `at`, an `incomplete` one comes first and a final state last.
CREATE TABLE subscription_history (
    id uuid PRIMARY KEY,
    subscription_id uuid NOT NULL REFERENCES subscriptions,
    at timestamptz NOT NULL,
    status subscription_status NOT NULL,
    plan_version_id uuid,
    currency text NOT NULL,
    interval_unit interval_unit NOT NULL,
    interval_count integer NOT NULL,
    amount bigint NOT NULL,
    mrr bigint NOT NULL,
    quantity bigint NOT NULL,
    gateway_event_id text,
    UNIQUE (subscription_id, gateway_event_id)
);

CREATE TYPE invoice_kind AS ENUM ('renewal', 'change', 'one_off');
CREATE TYPE invoice_status AS ENUM ('draft', 'open', 'paid', 'overdue', 'refunded', 'void');

-- `overdue_after` is the day from which days overdue are counted.
CREATE TABLE invoices (
    id uuid PRIMARY KEY,
    tenant_id uuid NOT NULL REFERENCES tenants,
    subscription_id uuid REFERENCES subscriptions,
    gateway gateway NOT NULL,
    gateway_invoice_id text,
    number text,
    kind invoice_kind NOT NULL,
    status invoice_status NOT NULL,
    currency text NOT NULL,
    lines jsonb NOT NULL,
    subtotal bigint NOT NULL,
    discount bigint NOT NULL,
    tax bigint NOT NULL,
    total bigint NOT NULL,
    paid_amount bigint NOT NULL,
    refunded_amount bigint NOT NULL CHECK (refunded_amount BETWEEN 0 AND paid_amount),
    profile jsonb NOT NULL,
    period_start timestamptz,
    period_end timestamptz,
    issued_at timestamptz,
    due_date date,
    overdue_after date,
    paid_at timestamptz,
    voided_at timestamptz,
    void_reason text,
    exempted_at timestamptz,
    snapshot jsonb,
    created_at timestamptz NOT NULL,
    updated_at timestamptz NOT NULL,
    UNIQUE (gateway_invoice_id, gateway),
    CHECK (gateway <> 'manual' OR (number IS NOT NULL AND paid_amount BETWEEN 0 AND total))
);

CREATE INDEX invoices_by_tenant ON invoices (tenant_id);
CREATE INDEX invoices_by_creation ON invoices (created_at, id);
CREATE INDEX invoices_by_status ON invoices (status, created_at, id);
CREATE INDEX invoices_gateways_numbers ON invoices (number) WHERE gateway <> 'manual';
CREATE UNIQUE INDEX invoices_own_numbers ON invoices (number) WHERE gateway = 'manual';
CREATE UNIQUE INDEX invoices_one_renewal_a_period ON invoices (subscription_id, period_start)
    WHERE gateway = 'manual' AND kind = 'renewal';

-- A row rather than a sequence: a rollback gives the number back.
CREATE TABLE invoice_numbers (
    year integer PRIMARY KEY,
    last bigint NOT NULL
);

CREATE TYPE payment_status AS ENUM ('pending', 'succeeded', 'failed', 'refunded');

-- `paid_at` and `failed_at` say when it happened, `created_at` when Dunlin learned of it.
CREATE TABLE payments (
    id uuid PRIMARY KEY,
    tenant_id uuid NOT NULL REFERENCES tenants,
    invoice_id uuid REFERENCES invoices,
    gateway gateway NOT NULL,
    gateway_payment_id text,
    status payment_status NOT NULL,
    method payment_method NOT NULL,
    currency text NOT NULL,
    amount bigint NOT NULL CHECK (amount >= 0),
    fee bigint,
    interest bigint NOT NULL,
    refunded_amount bigint NOT NULL CHECK (refunded_amount BETWEEN 0 AND amount),
    attempt integer,
    reference text,
    charge_id text,
    receipt_url text,
    failure_reason text,
    paid_at timestamptz,
    failed_at timestamptz,
    refunded_at timestamptz,
    created_at timestamptz NOT NULL,
    updated_at timestamptz NOT NULL,
    UNIQUE (invoice_id, attempt)
);

CREATE INDEX payments_by_tenant ON payments (tenant_id);
CREATE INDEX payments_by_creation ON payments (created_at, id);
CREATE INDEX payments_by_status ON payments (status, created_at, id);
CREATE INDEX payments_by_method ON payments (method, created_at, id);
CREATE INDEX payments_by_time ON payments (coalesce(paid_at, failed_at, created_at));
CREATE UNIQUE INDEX payments_counted_once ON payments (gateway, gateway_payment_id)
    WHERE status <> 'failed';

CREATE TYPE refund_status AS ENUM ('pending', 'succeeded', 'failed');

-- What a gateway has refunded without naming a refund is one row without a gateway id.
CREATE TABLE refunds (
    id uuid PRIMARY KEY,
    tenant_id uuid NOT NULL REFERENCES tenants,
    payment_id uuid NOT NULL REFERENCES payments,
    gateway_refund_id text,
    status refund_status NOT NULL,
    amount bigint NOT NULL CHECK (amount >= 0),
    reason text,
    request_url text,
    created_at timestamptz NOT NULL
);

CREATE INDEX refunds_by_tenant ON refunds (tenant_id);

-- What a gateway said about one attempt to collect. It is money only once it names an invoice.
CREATE TABLE gateway_charges (
    id uuid PRIMARY KEY,
    tenant_id uuid NOT NULL REFERENCES tenants,
    gateway gateway NOT NULL,
    gateway_payment_id text NOT NULL,
    report jsonb NOT NULL,
    UNIQUE (tenant_id, gateway, gateway_payment_id)
);

CREATE INDEX gateway_charges_by_gateway_id ON gateway_charges (gateway_payment_id);

CREATE TYPE dunning_action AS ENUM (
    'send_reminder', 'send_warning', 'restrict_features', 'suspend_tenant', 'cancel_subscription'
);

CREATE TABLE dunning_policies (
    id uuid PRIMARY KEY,
    days_overdue integer NOT NULL UNIQUE CHECK (days_overdue >= 0),
    action dunning_action NOT NULL,
    is_active boolean NOT NULL,
    created_at timestamptz NOT NULL,
    updated_at timestamptz NOT NULL
);

-- `access` is the most that the step leaves the tenant while its invoice is chased.
CREATE TABLE dunning_steps (
    id uuid PRIMARY KEY,
    tenant_id uuid NOT NULL REFERENCES tenants,
    invoice_id uuid NOT NULL REFERENCES invoices,
    policy_id uuid NOT NULL REFERENCES dunning_policies,
    action dunning_action NOT NULL,
    days_overdue integer NOT NULL,
    access access NOT NULL,
    at timestamptz NOT NULL,
    UNIQUE (invoice_id, policy_id, action)
);

CREATE INDEX dunning_steps_by_tenant ON dunning_steps (tenant_id);
