-- Lists the tenants that Dunlin 0.1.0 may have billed wrongly, with what to check for each.
-- It only reads. Run it with psql, after the upgrade. A row is a lead, and not yet a proof.
WITH own_lines AS (
    SELECT tenant_id, invoice_id, status::text, line.kind, amount, period
    FROM invoices JOIN invoice_lines AS line ON invoice_id = id WHERE gateway = 'manual'
    UNION ALL
    SELECT tenant_id, NULL, 'waiting', kind, amount, period FROM pending_lines
), changes AS (
    SELECT tenant_id, invoice_id, status, amount, (period)."end" AS period_end
    FROM own_lines WHERE kind IN ('unused_time', 'remaining_time')
), leads (tenant_id, what_to_check) AS (
    SELECT tenant_id, 'Invoice ' || number || ' was refunded, and its period was also credited as unused time.'
    FROM invoices JOIN changes USING (tenant_id, period_end)
    WHERE refunded_amount > 0 AND amount < 0
    UNION
    SELECT changes.tenant_id, 'Void invoice ' || number || ' took credit for unused time with it.'
    FROM changes JOIN invoices ON id = invoice_id WHERE changes.status = 'void' AND amount < 0
    UNION
    SELECT tenant_id, 'The rest of a courtesy was priced as one period of the plan that followed it.'
    FROM subscriptions JOIN changes USING (tenant_id, period_end)
    WHERE gateway = 'manual' AND NOT renews AND anchor = period_end
    UNION
    SELECT tenant_id, 'A charge or a credit waits for an invoice that will not come. See its pending items.'
    FROM (SELECT tenant_id, currency FROM pending_lines UNION SELECT tenant_id, currency FROM credit_grants WHERE remaining > 0) AS line
    WHERE NOT EXISTS (
        SELECT FROM subscriptions
        WHERE tenant_id = line.tenant_id AND gateway = 'manual' AND ended_at IS NULL AND currency = line.currency
    )
    UNION
    SELECT tenant_id, 'It moved to a later version of a plan on which subscribers were kept. Check its price.'
    FROM subscriptions
    JOIN plan_versions AS own ON own.id = plan_version_id AND own.created_at >= subscriptions.created_at
    JOIN plan_versions AS kept ON kept.plan_id = own.plan_id AND kept.created_at >= subscriptions.created_at
    WHERE own.version > 1 AND kept.version > 1 AND NOT kept.moves_subscribers
    UNION
    SELECT tenant_id, 'Its access was extended from the end of a period that it has not paid for.'
    FROM invoices JOIN tenants ON tenants.id = tenant_id
    WHERE invoices.status = 'overdue' AND access_until > period_end AND period_end > due_date + 31
    UNION
    SELECT one.tenant_id, 'Two payments were refunded within an hour for one reason, perhaps by a repeated call.'
    FROM refunds AS one JOIN refunds AS other USING (tenant_id, reason)
    WHERE one.payment_id < other.payment_id
      AND one.created_at BETWEEN other.created_at - interval '1 hour' AND other.created_at + interval '1 hour'
    UNION
    SELECT invoices.tenant_id, 'A payment of invoice ' || number || ' is dated before the invoice.'
    FROM invoices JOIN payments ON invoice_id = invoices.id
    WHERE invoices.gateway = 'manual' AND payments.paid_at < issued_at - interval '1 day'
    UNION
    SELECT tenant_id, 'Invoice ' || number || ' has more than 15 digits.' FROM invoices WHERE total >= 1e15
    UNION
    SELECT operations.tenant_id, 'Its plan or seats were changed while it had several items at Stripe. Check them there.'
    FROM operations JOIN subscriptions ON subscriptions.id = subscription_id
    WHERE command ->> 'type' IN ('change_price', 'set_seats') AND json_array_length(items_of(subscriptions.id)) > 1
    UNION
    SELECT tenant_id, 'Stripe charged a hundredth of its UGX amounts, or Dunlin shows a hundred times Stripe''s.'
    FROM invoices WHERE gateway = 'stripe' AND currency = 'UGX'
    UNION
    SELECT invoices.tenant_id, 'Stripe voided an invoice of a period that is running. It may never have been paid.'
    FROM invoices JOIN subscriptions ON subscriptions.id = subscription_id
    WHERE invoices.gateway = 'stripe' AND invoices.status = 'void' AND kind = 'renewal' AND void_reason IS NULL
      AND subscriptions.status = 'active' AND invoices.period_end = subscriptions.period_end
)
SELECT slug, name, what_to_check FROM leads JOIN tenants ON id = tenant_id ORDER BY slug, what_to_check;
