ALTER TABLE installation
    -- Once it is set, it outranks DUNLIN_DEFAULT_GATEWAY.
    ADD COLUMN default_gateway gateway;

-- What a gateway said an invoice can be paid with, while `amount` was owed. `fetched_at` is real time.
CREATE TABLE payment_codes (
    invoice_id uuid PRIMARY KEY REFERENCES invoices,
    amount bigint NOT NULL,
    codes jsonb NOT NULL,
    fetched_at timestamptz NOT NULL DEFAULT now()
);

-- The host app's things that plans limit. One with an `excess` is paused.
CREATE TABLE resources (
    tenant_id uuid NOT NULL REFERENCES tenants,
    kind text NOT NULL,
    external_id text NOT NULL,
    counts jsonb NOT NULL,
    attributes jsonb NOT NULL,
    excess jsonb,
    created_at timestamptz NOT NULL,
    updated_at timestamptz NOT NULL,
    PRIMARY KEY (tenant_id, kind, external_id)
);

CREATE INDEX gateway_charges_being_processed ON gateway_charges (gateway)
    WHERE report ->> 'processing_at' IS NOT NULL AND report ->> 'received' = '0' AND report -> 'failures' = '[]';
