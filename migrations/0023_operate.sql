-- A tenant of an app with its own sign-in has no owner.
ALTER TABLE provisionings ALTER owner_id DROP NOT NULL;
UPDATE tenants SET search_text = search_text || E'\n' || replace(lower(translate(concat_ws(E'\n', profile ->> 'legal_name', profile ->> 'vat_id', profile ->> 'email'),
    'àáâãäåçèéêëìíîïñòóôõöøùúûüýÀÁÂÃÄÅÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝ', repeat('aaaaaaceeeeiiiinoooooouuuuy', 2))), 'ß', 'ss')
WHERE coalesce(profile ->> 'legal_name', profile ->> 'vat_id', profile ->> 'email') IS NOT NULL;

-- Importing

ALTER TABLE tenants ADD awaits_go_live boolean NOT NULL DEFAULT false;

-- A file that waits while staff match its columns. It is deleted once it is imported, or after a day.
CREATE TABLE import_files (
    id uuid PRIMARY KEY,
    bytes bytea NOT NULL,
    created_at timestamptz NOT NULL DEFAULT now()
);

CREATE TABLE imports (
    id uuid PRIMARY KEY,
    tenants integer NOT NULL,
    created_at timestamptz NOT NULL,
    live_at timestamptz
);

-- What going live does for each tenant. The row is deleted then.
CREATE TABLE imported_tenants (
    tenant_id uuid PRIMARY KEY REFERENCES tenants,
    import_id uuid NOT NULL REFERENCES imports,
    row integer NOT NULL,
    opening_balance jsonb NOT NULL,
    gateway gateway,
    customer_id text,
    -- Set if the import made this user.
    new_user_id uuid REFERENCES users ON DELETE SET NULL,
    UNIQUE (customer_id, gateway)
);
CREATE INDEX imported_tenants_by_import ON imported_tenants (import_id, tenant_id);

-- Bank statements

CREATE TYPE statement_format AS ENUM ('camt', 'ofx', 'csv');
CREATE TYPE bank_transaction_status AS ENUM ('unmatched', 'matched', 'ignored');

-- The credits of the statements. Debits are not kept.
CREATE TABLE bank_transactions (
    id uuid PRIMARY KEY,
    format statement_format NOT NULL,
    account text NOT NULL,
    bank_id text NOT NULL,
    booked_on date NOT NULL,
    amount bigint NOT NULL CHECK (amount > 0),
    currency text NOT NULL,
    payer text NOT NULL,
    payer_account text NOT NULL,
    text text NOT NULL,
    status bank_transaction_status NOT NULL,
    -- Why it waits, although it names an invoice.
    note text,
    tenant_id uuid REFERENCES tenants,
    payment_id uuid UNIQUE REFERENCES payments,
    CHECK ((status = 'matched') = (payment_id IS NOT NULL) AND (payment_id IS NULL) = (tenant_id IS NULL))
);
CREATE INDEX bank_transactions_by_day ON bank_transactions (booked_on, id);
CREATE INDEX bank_transactions_unmatched ON bank_transactions (booked_on, id) WHERE status = 'unmatched';
CREATE INDEX bank_transactions_by_tenant ON bank_transactions (tenant_id);

-- Mail

-- Only what staff have changed. `wordings` has a subject and a body for each language.
CREATE TABLE mail_templates (
    kind text PRIMARY KEY,
    is_enabled boolean NOT NULL,
    wordings jsonb NOT NULL
);

-- The words as they went out, without any link or code that signs someone in.
ALTER TABLE mails ADD subject text, ADD text text;

-- Trials that are paid by transfer, and yearly renewals, now get a notice. The next sweep works out when.
UPDATE subscriptions SET renewal_due_at = least(renewal_due_at, period_end - interval '30 days')
WHERE ended_at IS NULL AND period_end IS NOT NULL AND (
    status = 'trialing' OR interval_unit = 'year' OR interval_unit = 'month' AND interval_count >= 12
);

-- The console's lists, and their totals

-- `search` is a part of a number, a payment reference or an id.
CREATE FUNCTION invoices_matching(tenant uuid, wanted invoice_status, since timestamptz, until timestamptz, search text)
RETURNS SETOF invoices LANGUAGE sql STABLE AS $$
    SELECT * FROM invoices
    WHERE (tenant IS NULL OR tenant_id = tenant) AND (wanted IS NULL OR status = wanted)
        AND (since IS NULL OR created_at >= since) AND (until IS NULL OR created_at < until)
        AND (
            search IS NULL OR strpos(upper(number), upper(search)) > 0 OR search IN (gateway_invoice_id, id::text)
            OR search ~* '^RF\d\d' AND gateway = 'manual'
                AND upper(substr(replace(search, ' ', ''), 5)) = upper(right(regexp_replace(number, '[^[:alnum:]]', '', 'g'), 21))
        )
$$;

-- `search` is a part of a reference, or an id.
CREATE FUNCTION payments_matching(
    tenant uuid, invoice uuid, wanted payment_status, paid_by payment_method, since timestamptz, until timestamptz, search text
) RETURNS SETOF payments LANGUAGE sql STABLE AS $$
    SELECT * FROM payments
    WHERE (tenant IS NULL OR tenant_id = tenant)
        AND (invoice IS NULL OR invoice_id = invoice OR id = ANY(ARRAY(SELECT payment_id FROM allocations WHERE invoice_id = invoice)))
        AND (wanted IS NULL OR status = wanted) AND (paid_by IS NULL OR method = paid_by)
        AND (since IS NULL OR coalesce(paid_at, failed_at, created_at) >= since)
        AND (until IS NULL OR coalesce(paid_at, failed_at, created_at) < until)
        AND (search IS NULL OR strpos(upper(reference), upper(search)) > 0 OR search IN (gateway_payment_id, charge_id, id::text))
$$;
