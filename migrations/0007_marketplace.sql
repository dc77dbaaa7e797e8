-- A seller's connected account, and the site that is told of its paid orders. Times are real ones.
-- Without `sealed_secret` it shares the platform's. `is_vouched_for` says that staff gave its domain.
CREATE TABLE stores (
    account_id text PRIMARY KEY,
    tenant_id uuid NOT NULL REFERENCES tenants,
    user_id uuid REFERENCES users ON DELETE SET NULL,
    email text NOT NULL,
    domain text,
    is_vouched_for boolean NOT NULL DEFAULT false,
    sealed_secret text,
    charges_enabled boolean,
    payouts_enabled boolean,
    details_submitted boolean,
    reported_at timestamptz,
    authorized_at timestamptz,
    deauthorized_at timestamptz,
    is_connected boolean NOT NULL
        GENERATED ALWAYS AS (deauthorized_at IS NULL OR coalesce(authorized_at > deauthorized_at, false)) STORED,
    created_at timestamptz NOT NULL DEFAULT now(),
    updated_at timestamptz NOT NULL DEFAULT now()
);

-- A domain belongs to one store, whatever its scheme.
CREATE UNIQUE INDEX stores_store_domain_key ON stores (regexp_replace(domain, '^https?://', ''));
CREATE INDEX stores_by_tenant ON stores (tenant_id);
CREATE INDEX stores_by_user ON stores (user_id);

-- In the order in which a payment can pass through them.
CREATE TYPE order_status AS ENUM ('pending', 'failed', 'paid');

-- One payment to a store. `order_id` is the store's own, and several payments may share one.
CREATE TABLE orders (
    id uuid PRIMARY KEY,
    account_id text NOT NULL REFERENCES stores ON DELETE CASCADE,
    payment_id text NOT NULL,
    session_id text,
    order_id text,
    status order_status NOT NULL,
    currency text,
    amount bigint,
    released_at timestamptz,
    created_at timestamptz NOT NULL DEFAULT now(),
    UNIQUE (account_id, payment_id)
);

CREATE INDEX orders_by_store ON orders (account_id, id);
CREATE INDEX orders_by_order_id ON orders (account_id, order_id);
CREATE INDEX orders_to_release ON orders (account_id)
    WHERE status = 'paid' AND order_id IS NOT NULL AND released_at IS NULL;

ALTER TABLE deliveries
    ADD account_id text REFERENCES stores ON DELETE CASCADE,
    ADD order_id text,
    ADD CHECK ((kind = 'store_dispatch') = (account_id IS NOT NULL AND order_id IS NOT NULL));

CREATE UNIQUE INDEX deliveries_one_an_order ON deliveries (account_id, order_id) WHERE account_id IS NOT NULL;
