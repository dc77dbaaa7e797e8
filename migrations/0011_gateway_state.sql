ALTER TABLE subscriptions ADD collection_pause jsonb;

-- A stuck operation has had no clear answer, and lets those that do not depend on it go ahead.
ALTER TABLE operations
    ADD is_stuck boolean NOT NULL DEFAULT false,
    ADD awaits_payment boolean NOT NULL DEFAULT false;

ALTER TABLE stores ADD resynced_at timestamptz;

-- A subtotal is before every discount. Stripe's own has those of single lines taken off.
WITH summed AS (
    SELECT id, (SELECT sum((line ->> 'amount')::bigint) FROM jsonb_array_elements(lines) AS line) AS subtotal
    FROM invoices WHERE gateway = 'stripe' AND discount > 0 AND snapshot ->> 'has_more_lines' = 'false'
)
UPDATE invoices SET subtotal = summed.subtotal, snapshot = snapshot || jsonb_build_object('subtotal', summed.subtotal)
FROM summed WHERE summed.id = invoices.id AND summed.subtotal > invoices.subtotal;

-- Has the next sweep look for ePayco renewals that were never confirmed.
UPDATE subscriptions SET renewal_due_at = least(renewal_due_at, period_end)
WHERE gateway = 'epayco' AND ended_at IS NULL;

CREATE INDEX subscriptions_of_unknown_amount ON subscriptions (id)
    WHERE ended_at IS NULL AND items @? '$[*].valuation.gap ? (@ != null)';
CREATE INDEX subscriptions_unconfirmed ON subscriptions (id)
    WHERE gateway = 'epayco' AND ended_at IS NULL AND reminded_at >= period_end;
