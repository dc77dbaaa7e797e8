-- The customer portal.

ALTER TABLE installation ADD portal jsonb NOT NULL DEFAULT '{}';

CREATE TYPE pass_kind AS ENUM ('link', 'mailed_link', 'session');

-- What lets someone into one tenant's portal. Without a user, whoever asked for the link vouches for its holder.
CREATE TABLE portal_passes (
    hash bytea PRIMARY KEY,
    kind pass_kind NOT NULL,
    tenant_id uuid NOT NULL REFERENCES tenants,
    user_id uuid REFERENCES users ON DELETE CASCADE,
    is_read_only boolean NOT NULL,
    may_switch boolean NOT NULL,
    return_url text,
    expires_at timestamptz NOT NULL,
    -- The member of staff, or the key, that asked for it.
    issuer_id uuid
);
CREATE INDEX portal_passes_by_user ON portal_passes (user_id) WHERE user_id IS NOT NULL;
CREATE INDEX portal_passes_by_issuer ON portal_passes (issuer_id) WHERE issuer_id IS NOT NULL;

CREATE TYPE cancellation_reason AS ENUM (
    'too_expensive', 'missing_features', 'not_used', 'switched', 'too_hard', 'other'
);
CREATE TYPE offer_kind AS ENUM ('pause', 'coupon', 'plan');

-- What a payer answered when they set out to cancel.
CREATE TABLE cancellations (
    id uuid PRIMARY KEY,
    tenant_id uuid NOT NULL REFERENCES tenants,
    subscription_id uuid NOT NULL REFERENCES subscriptions,
    reason cancellation_reason NOT NULL,
    comment text,
    offer offer_kind,
    has_stayed boolean NOT NULL CHECK (offer IS NOT NULL OR NOT has_stayed),
    created_at timestamptz NOT NULL
);
CREATE INDEX cancellations_by_tenant ON cancellations (tenant_id);
CREATE UNIQUE INDEX one_offer_for_each_tenant ON cancellations (tenant_id) WHERE has_stayed;
