-- All that a tenant can have before it is live. One statement, since tenants and subscriptions name each other.
-- $1 the import, $2 its tenants.
WITH gone AS (DELETE FROM subscriptions WHERE tenant_id = ANY($2) RETURNING id),
    no_items AS (DELETE FROM subscription_items WHERE subscription_id IN (TABLE gone)),
    no_history AS (DELETE FROM subscription_history WHERE subscription_id IN (TABLE gone)),
    no_summaries AS (DELETE FROM summaries WHERE subscription_id IN (TABLE gone)),
    no_previews AS (DELETE FROM plan_change_previews WHERE subscription_id IN (TABLE gone)),
    redeemed AS (DELETE FROM coupon_redemptions WHERE tenant_id = ANY($2) RETURNING coupon_id),
    given_back AS (
        UPDATE coupons SET times_redeemed = times_redeemed - (SELECT count(*) FROM redeemed WHERE coupon_id = id)
        WHERE id IN (TABLE redeemed)
    ),
    no_members AS (DELETE FROM memberships WHERE tenant_id = ANY($2)),
    held AS (DELETE FROM imported_tenants WHERE import_id = $1 RETURNING new_user_id),
    no_users AS (
        DELETE FROM users WHERE id IN (TABLE held) AND role IS NULL
            AND NOT EXISTS (SELECT FROM memberships WHERE user_id = users.id AND tenant_id <> ALL($2))
    ),
    no_cancellations AS (DELETE FROM cancellations WHERE tenant_id = ANY($2)),
    no_checks AS (DELETE FROM vat_checks WHERE tenant_id = ANY($2)),
    no_customers AS (DELETE FROM gateway_customers WHERE tenant_id = ANY($2)),
    no_deliveries AS (DELETE FROM deliveries WHERE tenant_id = ANY($2)),
    no_holds AS (DELETE FROM holds WHERE tenant_id = ANY($2)),
    no_mails AS (DELETE FROM mails WHERE tenant_id = ANY($2)),
    no_metrics AS (DELETE FROM tenant_metrics WHERE tenant_id = ANY($2)),
    no_overrides AS (DELETE FROM flag_overrides WHERE tenant_id = ANY($2)),
    no_passes AS (DELETE FROM portal_passes WHERE tenant_id = ANY($2)),
    no_resources AS (DELETE FROM resources WHERE tenant_id = ANY($2)),
    no_sequences AS (DELETE FROM webhook_sequences WHERE tenant_id = ANY($2)),
    no_setups AS (DELETE FROM method_setups WHERE tenant_id = ANY($2)),
    no_tokens AS (DELETE FROM user_tokens WHERE tenant_id = ANY($2)),
    no_events AS (DELETE FROM usage_events WHERE tenant_id = ANY($2)),
    no_values AS (DELETE FROM usage_values WHERE tenant_id = ANY($2)),
    no_periods AS (DELETE FROM usage_periods WHERE tenant_id = ANY($2)),
    no_usage AS (DELETE FROM usage_accounts WHERE tenant_id = ANY($2)),
    no_details AS (UPDATE audit_log SET entity_name = NULL, changes = NULL WHERE tenant_id = ANY($2)),
    no_tenants AS (DELETE FROM tenants WHERE id = ANY($2))
DELETE FROM imports WHERE id = $1
