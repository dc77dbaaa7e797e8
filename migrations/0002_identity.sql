CREATE TYPE staff_role AS ENUM ('support', 'admin', 'super_admin');
CREATE TYPE locale AS ENUM ('pt_BR', 'es', 'en');

-- Staff have a role. Anyone can be a member of tenants.
CREATE TABLE users (
    id uuid PRIMARY KEY,
    email text NOT NULL UNIQUE CHECK (email = lower(email)),
    name text NOT NULL,
    role staff_role,
    locale locale NOT NULL,
    password_hash text,
    invited_at timestamptz,
    email_verified_at timestamptz,
    deactivated_at timestamptz,
    last_login_at timestamptz,
    created_at timestamptz NOT NULL DEFAULT now(),
    updated_at timestamptz NOT NULL DEFAULT now()
);

CREATE EXTENSION IF NOT EXISTS pg_trgm;
CREATE INDEX users_by_text ON users USING gin ((email || ' ' || lower(name)) gin_trgm_ops);
CREATE INDEX users_staff ON users (role) WHERE role IS NOT NULL;

-- An access token works only while its login is here.
CREATE TABLE logins (
    id uuid PRIMARY KEY,
    user_id uuid NOT NULL REFERENCES users ON DELETE CASCADE,
    refresh_hash bytea NOT NULL UNIQUE,
    expires_at timestamptz NOT NULL,
    created_at timestamptz NOT NULL DEFAULT now()
);

CREATE INDEX logins_by_user ON logins (user_id);

-- A code counts once: `last_step` is the time step of the latest one that was used.
CREATE TABLE second_factors (
    user_id uuid PRIMARY KEY REFERENCES users ON DELETE CASCADE,
    sealed_secret text NOT NULL,
    confirmed_at timestamptz,
    last_step bigint NOT NULL DEFAULT 0
);

CREATE TYPE key_role AS ENUM ('scheduler', 'support', 'admin', 'super_admin');

CREATE TABLE api_keys (
    id uuid PRIMARY KEY,
    name text NOT NULL,
    role key_role NOT NULL,
    hash bytea NOT NULL UNIQUE,
    prefix text NOT NULL,
    expires_at timestamptz,
    created_at timestamptz NOT NULL DEFAULT now()
);

CREATE TYPE token_purpose AS ENUM (
    'invitation', 'password_reset', 'email_code', 'mfa_challenge', 'recovery_code'
);

-- Secrets that work once.
CREATE TABLE user_tokens (
    hash bytea PRIMARY KEY,
    user_id uuid NOT NULL REFERENCES users ON DELETE CASCADE,
    purpose token_purpose NOT NULL,
    tenant_id uuid,
    expires_at timestamptz NOT NULL
);

CREATE INDEX user_tokens_by_user ON user_tokens (user_id);

CREATE TABLE rate_limits (
    key bytea PRIMARY KEY,
    tries integer NOT NULL,
    resets_at timestamptz NOT NULL
);

CREATE TYPE actor_kind AS ENUM ('user', 'api_key', 'event', 'schedule', 'job', 'command');

CREATE TABLE audit_log (
    id uuid PRIMARY KEY,
    tenant_id uuid,
    action text NOT NULL,
    entity_type text NOT NULL,
    entity_id uuid,
    entity_name text,
    changes jsonb,
    actor_kind actor_kind NOT NULL,
    actor_id uuid,
    actor_name text NOT NULL,
    ip_address text,
    user_agent text,
    correlation_id text NOT NULL,
    created_at timestamptz NOT NULL
);

CREATE INDEX audit_log_by_tenant ON audit_log (tenant_id, id);
CREATE INDEX audit_log_by_user ON audit_log (actor_id, id)
WHERE actor_kind IN ('user', 'api_key');
CREATE INDEX audit_log_about_users ON audit_log (entity_id) WHERE entity_type = 'user';
CREATE INDEX audit_log_by_correlation ON audit_log (correlation_id);

-- `sealed_secret` is the encrypted link or code of a mail, kept only until it is sent.
CREATE TABLE mails (
    id uuid PRIMARY KEY,
    tenant_id uuid,
    recipient text NOT NULL,
    locale locale NOT NULL,
    notice jsonb NOT NULL,
    sealed_secret text,
    sent_at timestamptz
);

CREATE INDEX mails_by_tenant ON mails (tenant_id, id);
