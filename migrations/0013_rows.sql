-- Items and lines become rows, an issued invoice can no longer change, and what is open is indexed.

CREATE TYPE period AS (start timestamptz, "end" timestamptz);
CREATE TYPE line_kind AS ENUM (
    'subscription', 'remaining_time', 'unused_time', 'credit_taken_back', 'charge', 'credit'
);

CREATE TABLE subscription_items (
    subscription_id uuid NOT NULL,
    position integer NOT NULL,
    unit_amount bigint NOT NULL,
    quantity bigint NOT NULL,
    per_seat boolean NOT NULL,
    price_id uuid,
    plan_version_id uuid,
    gateway_item_id text,
    gateway_price_id text,
    valuation jsonb NOT NULL
);

CREATE TABLE invoice_lines (
    invoice_id uuid NOT NULL,
    position integer NOT NULL,
    kind line_kind NOT NULL,
    description text NOT NULL,
    quantity bigint NOT NULL,
    unit_amount bigint NOT NULL,
    amount bigint NOT NULL,
    discount bigint NOT NULL,
    tax bigint NOT NULL,
    period period,
    -- Empty where staff or a gateway gave the amount, and on lines from 0.1.0.
    calculation jsonb,
    returns_part_of uuid
);

-- The lines that wait for a tenant's next invoice.
CREATE TABLE pending_lines (
    id uuid PRIMARY KEY,
    tenant_id uuid NOT NULL REFERENCES tenants,
    position integer NOT NULL,
    currency text NOT NULL,
    refused_by_gateway boolean NOT NULL,
    kind line_kind NOT NULL,
    description text NOT NULL,
    quantity bigint NOT NULL,
    unit_amount bigint NOT NULL,
    amount bigint NOT NULL,
    discount bigint NOT NULL,
    tax bigint NOT NULL,
    period period,
    calculation jsonb,
    returns_part_of uuid,
    UNIQUE (tenant_id, position)
);

-- Stored lines do not say what they are. Dunlin's own were always worded in English, and a
-- gateway's proration has another period than its invoice.
CREATE FUNCTION pg_temp.with_kind(line jsonb, invoice_start timestamptz) RETURNS jsonb LANGUAGE sql AS $$
    SELECT line || jsonb_build_object('kind', CASE
        WHEN line ->> 'is_credit' = 'true' THEN 'credit'
        WHEN line ->> 'returns_part_of' IS NOT NULL AND (line ->> 'amount')::bigint > 0 THEN 'credit_taken_back'
        WHEN coalesce(line #>> '{period,start}' = line #>> '{period,end}', true) THEN 'charge'
        WHEN (line ->> 'amount')::bigint < 0 THEN 'unused_time'
        WHEN line ->> 'description' LIKE 'Remaining time on %' THEN 'remaining_time'
        WHEN (line #>> '{period,start}')::timestamptz <> invoice_start THEN 'remaining_time'
        ELSE 'subscription'
    END)
$$;

INSERT INTO subscription_items
SELECT item.* FROM subscriptions,
    jsonb_array_elements(items) WITH ORDINALITY AS stored (fields, place),
    jsonb_populate_record(NULL::subscription_items,
        jsonb_build_object('subscription_id', id, 'position', place - 1, 'valuation', '{}'::jsonb) || fields) AS item;

INSERT INTO invoice_lines
SELECT line.* FROM invoices,
    jsonb_array_elements(lines) WITH ORDINALITY AS stored (fields, place),
    jsonb_populate_record(NULL::invoice_lines,
        jsonb_build_object('invoice_id', id, 'position', place - 1) || pg_temp.with_kind(fields, period_start)) AS line;

INSERT INTO pending_lines
SELECT line.* FROM tenants,
    jsonb_array_elements(tenants.pending_lines) WITH ORDINALITY AS stored (fields, place),
    jsonb_populate_record(NULL::pending_lines,
        jsonb_build_object('tenant_id', tenants.id, 'position', place - 1, 'refused_by_gateway', false)
            || fields || pg_temp.with_kind(fields -> 'line', NULL)) AS line;

DROP FUNCTION pg_temp.with_kind;

ALTER TABLE subscription_items
    ADD PRIMARY KEY (subscription_id, position),
    ADD FOREIGN KEY (subscription_id) REFERENCES subscriptions;
ALTER TABLE invoice_lines
    ADD PRIMARY KEY (invoice_id, position),
    ADD FOREIGN KEY (invoice_id) REFERENCES invoices;

ALTER TABLE tenants DROP pending_lines;
ALTER TABLE invoices DROP lines;
ALTER TABLE subscriptions DROP items, ADD ends_with_plan boolean NOT NULL DEFAULT false;

UPDATE subscriptions SET ends_with_plan = true WHERE cancel_reason = 'The plan was deactivated.';
UPDATE operations SET command = command || '{"with_plan": true}'
WHERE status = 'pending' AND command @> '{"type": "cancel", "reason": "The plan was deactivated."}';

ALTER TABLE reconciliation_sightings RENAME TO reconciled_objects;
ALTER TYPE standing RENAME TO back_office_status;
ALTER TABLE summaries RENAME standing TO back_office_status;

-- A parent is read together with its rows, in one query.
CREATE FUNCTION items_of(subscription uuid) RETURNS json LANGUAGE plpgsql STABLE AS $$ BEGIN
    RETURN array_to_json(ARRAY(SELECT item FROM subscription_items AS item WHERE subscription_id = subscription ORDER BY position));
END $$;

CREATE FUNCTION lines_of(invoice uuid) RETURNS json LANGUAGE plpgsql STABLE AS $$ BEGIN
    RETURN array_to_json(ARRAY(SELECT line FROM invoice_lines AS line WHERE invoice_id = invoice ORDER BY position));
END $$;

-- Only the erasure of a tenant touches an invoice that Dunlin has issued: it takes the names away.
CREATE FUNCTION refuse_change_of_invoice() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
    RAISE check_violation USING MESSAGE = 'An issued invoice cannot change.';
END $$;

CREATE TRIGGER issued_invoices_do_not_change BEFORE UPDATE ON invoices FOR EACH ROW WHEN (
    OLD.gateway = 'manual' AND (
        (OLD.tenant_id, OLD.gateway, OLD.number, OLD.kind, OLD.currency, OLD.subtotal, OLD.discount, OLD.tax,
         OLD.total, OLD.period_start, OLD.period_end, OLD.due_date, OLD.created_at)
        IS DISTINCT FROM
        (NEW.tenant_id, NEW.gateway, NEW.number, NEW.kind, NEW.currency, NEW.subtotal, NEW.discount, NEW.tax,
         NEW.total, NEW.period_start, NEW.period_end, NEW.due_date, NEW.created_at)
        OR jsonb_strip_nulls(NEW.profile) NOT IN (jsonb_strip_nulls(OLD.profile), '{}')
    )
) EXECUTE FUNCTION refuse_change_of_invoice();

CREATE TRIGGER issued_invoices_stay BEFORE DELETE ON invoices FOR EACH ROW WHEN (OLD.gateway = 'manual')
EXECUTE FUNCTION refuse_change_of_invoice();

CREATE FUNCTION refuse_change_of_line() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
    IF (TG_OP = 'DELETE' OR to_jsonb(NEW) <> to_jsonb(OLD) || '{"description": "Erased"}')
        AND (SELECT gateway FROM invoices WHERE id = OLD.invoice_id) = 'manual'
    THEN
        RAISE check_violation USING MESSAGE = 'An issued invoice cannot change.';
    END IF;
    RETURN NULL;
END $$;

CREATE TRIGGER issued_lines_do_not_change AFTER UPDATE OR DELETE ON invoice_lines
FOR EACH ROW EXECUTE FUNCTION refuse_change_of_line();

-- An invoice's lines come in one statement and make its subtotal, so none can be added later.
CREATE FUNCTION require_whole_invoices() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
    IF EXISTS (
        SELECT FROM (SELECT invoice_id, min(position) AS first, sum(amount) FROM added GROUP BY invoice_id) AS lines
        WHERE (SELECT gateway = 'manual' AND (first > 0 OR subtotal <> sum) FROM invoices WHERE id = invoice_id)
    ) THEN
        RAISE check_violation USING MESSAGE = 'An issued invoice cannot change.';
    END IF;
    RETURN NULL;
END $$;

CREATE TRIGGER issued_lines_come_together AFTER INSERT ON invoice_lines REFERENCING NEW TABLE AS added
FOR EACH STATEMENT EXECUTE FUNCTION require_whole_invoices();

-- What a change loads, however long its tenant's history is.
CREATE INDEX invoices_open ON invoices (tenant_id)
    WHERE status IN ('draft', 'open', 'overdue') OR status = 'void' AND voided_at IS NULL;
CREATE INDEX invoices_by_period ON invoices (subscription_id, coalesce(period_end, created_at))
    WHERE subscription_id IS NOT NULL;
CREATE INDEX invoices_of_changes ON invoices (subscription_id, created_at) WHERE kind = 'change';
CREATE INDEX invoices_without_subscription ON invoices ((snapshot ->> 'subscription_id'))
    WHERE subscription_id IS NULL AND snapshot ->> 'subscription_id' IS NOT NULL;
CREATE INDEX invoice_lines_by_source ON invoice_lines (returns_part_of) WHERE returns_part_of IS NOT NULL;
DROP INDEX payments_by_tenant;
CREATE INDEX payments_by_tenant ON payments (tenant_id, paid_at);
CREATE INDEX payments_without_invoice ON payments (tenant_id) WHERE invoice_id IS NULL;
CREATE INDEX refunds_by_payment ON refunds (payment_id);
CREATE INDEX gateway_charges_by_invoice ON gateway_charges ((report ->> 'invoice_id'));

CREATE INDEX subscription_items_of_unknown_amount ON subscription_items (subscription_id)
    WHERE valuation ->> 'gap' IS NOT NULL;
