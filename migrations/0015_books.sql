-- Credit notes, allocations, credit as grants, and a ledger in place of the journal.

ALTER TABLE invoices
    ADD credit_applied bigint NOT NULL DEFAULT 0,
    ADD credited_amount bigint NOT NULL DEFAULT 0,
    ADD credited_before_payment bigint NOT NULL DEFAULT 0,
    ADD credited_after_payment bigint NOT NULL DEFAULT 0,
    ADD written_off_at timestamptz,
    ADD write_off_reason text,
    ADD reopened_at timestamptz,
    ADD CONSTRAINT invoices_credited_within_total CHECK (gateway <> 'manual' OR (
        credited_amount <= total AND paid_amount + credit_applied + credited_before_payment <= total
    ));

DROP INDEX invoices_open;
CREATE INDEX invoices_open ON invoices (tenant_id)
    WHERE status IN ('draft', 'open', 'overdue', 'written_off') OR status = 'void' AND voided_at IS NULL;

-- As `Invoice::amount_due`.
CREATE FUNCTION amount_due(invoice invoices) RETURNS bigint LANGUAGE sql IMMUTABLE AS $$
    SELECT CASE WHEN invoice.status IN ('open', 'overdue') THEN greatest(0, coalesce(
        (invoice.snapshot ->> 'amount_due')::bigint,
        invoice.total - invoice.credit_applied - invoice.credited_before_payment
    ) - invoice.paid_amount) ELSE 0 END
$$;

-- An invoice that is owed again goes through dunning again.
ALTER TABLE dunning_steps
    DROP CONSTRAINT dunning_steps_invoice_id_policy_id_action_key,
    ADD UNIQUE (invoice_id, policy_id, action, at);

ALTER TABLE payments ADD reversed_at timestamptz, ADD reversal_reason text;

-- Each kind of document has its own numbers. `skipped` counts those that went out before a restore.
ALTER TABLE installation
    ADD credit_note_series text NOT NULL DEFAULT '',
    ADD books_problems text[] NOT NULL DEFAULT '{}';
UPDATE installation SET credit_note_series = invoice_series;
ALTER TABLE invoice_numbers
    ADD prefix text NOT NULL DEFAULT 'INV',
    ADD skipped bigint NOT NULL DEFAULT 0,
    DROP CONSTRAINT invoice_numbers_pkey,
    ADD PRIMARY KEY (prefix, series, year);

-- One for unused time has no invoice.
CREATE TABLE credit_notes (
    id uuid PRIMARY KEY,
    tenant_id uuid NOT NULL REFERENCES tenants,
    invoice_id uuid REFERENCES invoices,
    gateway gateway NOT NULL,
    gateway_credit_note_id text,
    number text NOT NULL,
    currency text NOT NULL,
    amount bigint NOT NULL CHECK (amount = applied + credited + refunded),
    tax bigint NOT NULL,
    applied bigint NOT NULL,
    credited bigint NOT NULL,
    refunded bigint NOT NULL,
    reason text NOT NULL,
    profile jsonb NOT NULL,
    voided_at timestamptz,
    created_at timestamptz NOT NULL,
    UNIQUE (gateway_credit_note_id, gateway)
);

CREATE INDEX credit_notes_by_tenant ON credit_notes (tenant_id);
CREATE INDEX credit_notes_by_invoice ON credit_notes (invoice_id);
CREATE INDEX credit_notes_by_creation ON credit_notes (created_at, id);
CREATE UNIQUE INDEX credit_notes_own_numbers ON credit_notes (number) WHERE gateway = 'manual';

-- `line` is the position of the invoice's line that it credits.
CREATE TABLE credit_note_lines (
    credit_note_id uuid NOT NULL REFERENCES credit_notes,
    position integer NOT NULL,
    line integer,
    description text NOT NULL,
    amount bigint NOT NULL,
    PRIMARY KEY (credit_note_id, position)
);

CREATE FUNCTION lines_of_credit_note(note uuid) RETURNS jsonb LANGUAGE plpgsql STABLE AS $$ BEGIN
    RETURN (SELECT coalesce(jsonb_agg(entry ORDER BY position), '[]') FROM credit_note_lines AS entry
        WHERE credit_note_id = note);
END $$;

CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
    RAISE check_violation USING MESSAGE = TG_ARGV[0];
END $$;

-- Erasure takes the names and the free text away.
CREATE TRIGGER issued_credit_notes_do_not_change BEFORE UPDATE ON credit_notes FOR EACH ROW WHEN (
    OLD.gateway = 'manual' AND to_jsonb(NEW) - 'profile' <> to_jsonb(OLD) - 'profile' || '{"reason": "Erased"}'
) EXECUTE FUNCTION refuse_change('An issued credit note cannot change.');

CREATE TRIGGER issued_credit_notes_stay BEFORE DELETE ON credit_notes FOR EACH ROW WHEN (OLD.gateway = 'manual')
EXECUTE FUNCTION refuse_change('An issued credit note cannot change.');

CREATE TRIGGER credit_note_lines_do_not_change BEFORE UPDATE ON credit_note_lines FOR EACH ROW
WHEN (to_jsonb(NEW) <> to_jsonb(OLD) || '{"description": "Erased"}')
EXECUTE FUNCTION refuse_change('An issued credit note cannot change.');

CREATE TRIGGER credit_note_lines_stay BEFORE DELETE ON credit_note_lines
EXECUTE FUNCTION refuse_change('An issued credit note cannot change.');

CREATE TYPE credit_origin AS ENUM (
    'goodwill', 'returned_goodwill', 'overpayment', 'credit_note', 'unused_time', 'void', 'gateway'
);

CREATE TABLE credit_grants (
    id uuid PRIMARY KEY,
    tenant_id uuid NOT NULL REFERENCES tenants,
    origin credit_origin NOT NULL,
    description text NOT NULL,
    payment_id uuid REFERENCES payments,
    invoice_id uuid REFERENCES invoices,
    currency text NOT NULL,
    amount bigint NOT NULL CHECK (amount > 0),
    remaining bigint NOT NULL CHECK (remaining BETWEEN 0 AND amount),
    moved bigint NOT NULL,
    revoked bigint NOT NULL,
    refused_by_gateway boolean NOT NULL,
    created_at timestamptz NOT NULL
);

CREATE INDEX credit_grants_by_tenant ON credit_grants (tenant_id);
CREATE INDEX credit_grants_live ON credit_grants (tenant_id) WHERE remaining > 0;
CREATE INDEX credit_grants_by_invoice ON credit_grants (invoice_id) WHERE invoice_id IS NOT NULL;

-- What a payment or a grant has settled of one of Dunlin's own invoices.
CREATE TABLE allocations (
    id uuid PRIMARY KEY,
    tenant_id uuid NOT NULL REFERENCES tenants,
    invoice_id uuid NOT NULL REFERENCES invoices,
    payment_id uuid REFERENCES payments,
    grant_id uuid REFERENCES credit_grants,
    amount bigint NOT NULL CHECK (amount > 0),
    at timestamptz NOT NULL,
    reversed_at timestamptz,
    CHECK (num_nonnulls(payment_id, grant_id) = 1)
);

INSERT INTO allocations
SELECT id, tenant_id, invoice_id, id, NULL, amount, coalesce(paid_at, created_at)
FROM payments WHERE gateway = 'manual' AND invoice_id IS NOT NULL AND amount > 0;

CREATE INDEX allocations_by_invoice ON allocations (invoice_id);
CREATE INDEX allocations_by_payment ON allocations (payment_id);

-- A refund of credit has a grant instead of an invoice.
ALTER TABLE refunds
    ADD invoice_id uuid REFERENCES invoices,
    ADD credit_note_id uuid REFERENCES credit_notes,
    ADD grant_id uuid REFERENCES credit_grants;
UPDATE refunds SET invoice_id = payments.invoice_id FROM payments WHERE payments.id = payment_id;
CREATE INDEX refunds_by_invoice ON refunds (invoice_id);

-- Credit that Dunlin worked out has a calculation or, from 0.1.0, one of two English descriptions.
INSERT INTO credit_grants
SELECT id, tenant_id,
    CASE
        WHEN calculation ->> 'type' = 'credit_of_void' OR description LIKE 'Credit from voided invoice %' THEN 'void'
        WHEN calculation IS NOT NULL OR description = 'Credit from an earlier invoice' THEN 'unused_time'
        ELSE 'goodwill'
    END::credit_origin,
    description, NULL, NULL, currency, -amount, -amount, 0, 0, refused_by_gateway,
    coalesce((SELECT clock FROM installation), date_trunc('second', now()))
FROM pending_lines WHERE kind = 'credit' AND amount < 0;

DELETE FROM pending_lines WHERE kind = 'credit';
ALTER TABLE pending_lines DROP refused_by_gateway;

ALTER TYPE entry_kind RENAME TO journal_kind;

CREATE TYPE entry_kind AS ENUM (
    'invoice', 'credit_granted', 'payment', 'interest', 'fee', 'credit_note', 'credit_applied', 'credit_moved',
    'refund', 'chargeback', 'void', 'reversal', 'overpayment', 'write_off'
);

CREATE TYPE ledger_account AS ENUM (
    'cash', 'receivable', 'credit', 'gateway_credit', 'tax', 'revenue', 'interest',
    'credit_notes', 'refunds', 'voids', 'goodwill', 'chargebacks', 'bad_debt', 'fees'
);

-- An entry is the postings that share an `entry_id`. Each repeats what is true of the whole entry,
-- so that a report is one scan. A debit is above zero. `posted_at` is `occurred_at`, unless that
-- month was locked by then.
CREATE TABLE postings (
    posted_at timestamptz NOT NULL,
    amount bigint NOT NULL CHECK (amount <> 0),
    account ledger_account NOT NULL,
    gateway gateway NOT NULL,
    kind entry_kind NOT NULL,
    position integer NOT NULL,
    occurred_at timestamptz NOT NULL,
    recorded_at timestamptz NOT NULL,
    entry_id uuid NOT NULL,
    tenant_id uuid NOT NULL,
    source_id uuid NOT NULL,
    currency text NOT NULL,
    invoice_id uuid
);

-- Each row of the journal becomes an entry. The others are what the journal did not know.
INSERT INTO postings
WITH mirrored AS (
    SELECT *, greatest(0, coalesce((snapshot ->> 'amount_due')::bigint, total)) AS payable
    FROM invoices WHERE gateway <> 'manual' AND issued_at IS NOT NULL
), known AS (
    SELECT journal.tenant_id, source_id, journal.gateway, journal.currency, journal.amount, at, recorded_at,
        coalesce(invoices.id, payments.invoice_id, refunds.invoice_id) AS invoice_id, new_kind, debit, credit
    FROM journal
    JOIN (VALUES
        ('billed', 'invoice', 'receivable', 'revenue'),
        ('voided', 'void', 'voids', 'receivable'),
        ('collected', 'payment', 'cash', 'receivable'),
        ('interest', 'interest', 'cash', 'interest'),
        ('fee', 'fee', 'fees', 'cash'),
        ('refund', 'refund', 'refunds', 'cash'),
        ('chargeback', 'chargeback', 'chargebacks', 'cash')
    ) AS accounts (old_kind, new_kind, debit, credit) ON old_kind = journal.kind::text
    LEFT JOIN invoices ON invoices.id = source_id
    LEFT JOIN payments ON payments.id = source_id
    LEFT JOIN refunds ON refunds.id = source_id
), surplus AS (
    -- What a gateway collected beyond an invoice.
    SELECT known.tenant_id, invoice_id, known.gateway, known.currency, max(at) AS at, max(recorded_at) AS recorded_at,
        max(CASE WHEN invoices.currency = known.currency THEN amount_due(invoices) ELSE 0 END)
            - sum(CASE debit WHEN 'receivable' THEN amount ELSE -amount END) AS amount
    FROM known JOIN invoices ON id = invoice_id
    WHERE 'receivable' IN (debit, credit) AND known.gateway <> 'manual'
    GROUP BY known.tenant_id, invoice_id, known.gateway, known.currency
), entries AS (
    SELECT * FROM known
    UNION ALL
    SELECT tenant_id, id, gateway, currency, tax, issued_at, issued_at, id, 'invoice', 'revenue', 'tax' FROM mirrored
    UNION ALL
    SELECT known.tenant_id, source_id, known.gateway, known.currency, round(amount::numeric * tax / total), at,
        recorded_at, id, new_kind, 'tax', debit
    FROM known JOIN mirrored ON id = invoice_id WHERE new_kind IN ('void', 'refund') AND total > 0
    UNION ALL
    -- What the customer's balance at the gateway paid, or gained.
    SELECT tenant_id, id, gateway, currency, total - payable, issued_at, issued_at, id, 'invoice', 'gateway_credit', 'revenue'
    FROM mirrored WHERE status <> 'void'
    UNION ALL
    SELECT tenant_id, invoice_id, gateway, currency, amount, at, recorded_at, invoice_id, 'overpayment', 'receivable', 'gateway_credit'
    FROM surplus
    UNION ALL
    -- A refund gave that back first.
    SELECT surplus.tenant_id, invoice_id, surplus.gateway, surplus.currency, least(surplus.amount, sum(known.amount)),
        max(known.at), max(known.recorded_at), invoice_id, 'refund', 'gateway_credit', 'refunds'
    FROM surplus JOIN known USING (invoice_id) WHERE new_kind = 'refund' AND surplus.amount > 0
    GROUP BY surplus.tenant_id, invoice_id, surplus.gateway, surplus.currency, surplus.amount
    UNION ALL
    SELECT tenant_id, id, 'manual', currency, amount, created_at, created_at, NULL, 'credit_granted',
        CASE origin WHEN 'goodwill' THEN 'goodwill' WHEN 'void' THEN 'voids' ELSE 'credit_notes' END, 'credit'
    FROM credit_grants
), numbered AS (
    SELECT *, row_number() OVER (ORDER BY at, new_kind::entry_kind, source_id) FROM entries WHERE amount <> 0
)
SELECT at, sign * amount, account::ledger_account, gateway, new_kind::entry_kind, position, at, recorded_at,
    lpad(to_hex(row_number), 32, '0')::uuid, tenant_id, source_id, currency, invoice_id
FROM numbered, LATERAL (VALUES (0, debit, 1), (1, credit, -1)) AS sides (position, account, sign);

DROP TABLE journal;
DROP TYPE journal_kind;

ALTER TABLE postings ADD PRIMARY KEY (posted_at, entry_id, position);
CREATE INDEX postings_by_tenant ON postings (tenant_id);

-- Nothing can be posted before the latest `ends_at`.
CREATE TABLE locked_months (
    month date PRIMARY KEY,
    ends_at timestamptz NOT NULL,
    locked_at timestamptz NOT NULL
);

CREATE TRIGGER locked_months_stay BEFORE UPDATE OR DELETE OR TRUNCATE ON locked_months
EXECUTE FUNCTION refuse_change('A locked month stays locked.');

CREATE TRIGGER postings_do_not_change BEFORE UPDATE OR DELETE OR TRUNCATE ON postings
EXECUTE FUNCTION refuse_change('The ledger is only ever added to.');

CREATE FUNCTION require_sound_entries() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
    IF EXISTS (SELECT FROM added GROUP BY entry_id, currency, posted_at HAVING sum(amount) <> 0) THEN
        RAISE check_violation USING MESSAGE = 'An entry''s debits must equal its credits.';
    END IF;
    IF EXISTS (SELECT FROM added WHERE posted_at < (SELECT max(ends_at) FROM locked_months)) THEN
        RAISE check_violation USING MESSAGE = 'Nothing can be posted in a locked month.';
    END IF;
    RETURN NULL;
END $$;

CREATE TRIGGER entries_are_sound AFTER INSERT ON postings REFERENCING NEW TABLE AS added
FOR EACH STATEMENT EXECUTE FUNCTION require_sound_entries();
