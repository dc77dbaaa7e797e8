-- The invoices that a change can need. Each branch reads an index, so old ones cost nothing.
-- $1 the tenants, $2 invoices by id, $3 a gateway's ids, $4 the tenants whose whole history is needed.
WITH needed AS MATERIALIZED (
    SELECT id, subscription_id, period_start, period_end FROM invoices WHERE id = ANY($2 || ARRAY(
        -- Those that may yet be owed. One that is void only because its subscription stopped can come back.
        SELECT id FROM invoices WHERE tenant_id = ANY($1)
            AND (status IN ('draft', 'open', 'overdue', 'written_off') OR status = 'void' AND voided_at IS NULL)
        UNION ALL
        -- Of each subscription: those from its current period on, and the last that was paid. That must
        -- not be one that the change names, since the change may undo its payment.
        SELECT unnest(ARRAY(
            SELECT id FROM invoices WHERE subscription_id = subscriptions.id
                AND coalesce(period_end, created_at) >= coalesce(subscriptions.period_start, '-infinity')
        ) || ARRAY(
            SELECT id FROM invoices WHERE subscription_id = subscriptions.id AND paid_at IS NOT NULL AND kind <> 'one_off'
                AND id <> ALL($2) AND coalesce(gateway_invoice_id <> ALL($3), true)
            ORDER BY coalesce(period_end, created_at) DESC LIMIT 1
        )) FROM subscriptions WHERE tenant_id = ANY($1)
        UNION ALL
        -- That of the latest payment, since which failures are counted.
        SELECT (SELECT invoice_id FROM payments WHERE tenant_id = tenant AND paid_at IS NOT NULL ORDER BY paid_at DESC LIMIT 1)
        FROM unnest($1) AS tenant
        UNION ALL
        -- Those that a gateway names: itself, by one of its payments, or by a subscription that comes late.
        SELECT id FROM invoices WHERE gateway_invoice_id = ANY($3 || ARRAY(
            SELECT report ->> 'invoice_id' FROM gateway_charges WHERE gateway_payment_id = ANY($3)
        ))
        UNION ALL
        SELECT id FROM invoices WHERE subscription_id IS NULL AND snapshot ->> 'subscription_id' = ANY($3)
        UNION ALL
        SELECT id FROM invoices WHERE cardinality($4) > 0 AND tenant_id = ANY($4)
        UNION ALL
        -- Once, after an upgrade from 0.1.0.
        SELECT id FROM invoices WHERE tenant_id = ANY($1) AND NOT is_revenue_spread
    ))
)
-- With each come those that may have given its time back.
SELECT *, lines_of(id) AS lines FROM invoices WHERE id = ANY(ARRAY(
    SELECT unnest(id || ARRAY(
        SELECT id FROM invoices WHERE subscription_id = needed.subscription_id
            AND coalesce(period_end, created_at) = needed.period_end
    ) || ARRAY(
        SELECT id FROM invoices WHERE subscription_id = needed.subscription_id
            AND kind = 'change' AND created_at BETWEEN needed.period_start AND needed.period_end
    ) || ARRAY(
        SELECT invoice_id FROM invoice_lines WHERE returns_part_of = needed.id
    )) FROM needed
)) ORDER BY id
