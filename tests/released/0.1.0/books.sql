SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;
CREATE SCHEMA apalis;
CREATE EXTENSION IF NOT EXISTS hstore WITH SCHEMA public;
COMMENT ON EXTENSION hstore IS 'data type for storing sets of (key, value) pairs';
CREATE EXTENSION IF NOT EXISTS pg_trgm WITH SCHEMA public;
COMMENT ON EXTENSION pg_trgm IS 'text similarity measurement and index searching based on trigrams';
CREATE EXTENSION IF NOT EXISTS pgcrypto WITH SCHEMA public;
COMMENT ON EXTENSION pgcrypto IS 'cryptographic functions';
CREATE TYPE public.access AS ENUM (
    'none',
    'restricted',
    'full'
);
CREATE TYPE public.actor_kind AS ENUM (
    'user',
    'api_key',
    'event',
    'schedule',
    'job',
    'command'
);
CREATE TYPE public.delivery_kind AS ENUM (
    'webhook',
    'provisioning_hook',
    'store_dispatch',
    'alert'
);
CREATE TYPE public.delivery_status AS ENUM (
    'pending',
    'delivered',
    'failed'
);
CREATE TYPE public.dispute_status AS ENUM (
    'warning_needs_response',
    'warning_under_review',
    'warning_closed',
    'needs_response',
    'under_review',
    'prevented',
    'lost',
    'won'
);
CREATE TYPE public.dunning_action AS ENUM (
    'send_reminder',
    'send_warning',
    'restrict_features',
    'suspend_tenant',
    'cancel_subscription'
);
CREATE TYPE public.entry_kind AS ENUM (
    'billed',
    'voided',
    'collected',
    'interest',
    'fee',
    'refund',
    'chargeback'
);
CREATE TYPE public.event_source AS ENUM (
    'webhook',
    'resync'
);
CREATE TYPE public.event_status AS ENUM (
    'pending',
    'applied',
    'ignored',
    'failed'
);
CREATE TYPE public.gateway AS ENUM (
    'manual',
    'stripe',
    'asaas',
    'epayco'
);
CREATE TYPE public.hold_kind AS ENUM (
    'dunning',
    'payment_failures',
    'chargeback',
    'manual'
);
CREATE TYPE public.interval_unit AS ENUM (
    'day',
    'week',
    'month',
    'year'
);
CREATE TYPE public.invoice_kind AS ENUM (
    'renewal',
    'change',
    'one_off'
);
CREATE TYPE public.invoice_status AS ENUM (
    'draft',
    'open',
    'paid',
    'overdue',
    'refunded',
    'void'
);
CREATE TYPE public.job_state AS ENUM (
    'waiting',
    'scheduled',
    'running',
    'retrying',
    'dead',
    'canceled',
    'done'
);
CREATE TYPE public.key_role AS ENUM (
    'scheduler',
    'support',
    'admin',
    'super_admin'
);
CREATE TYPE public.locale AS ENUM (
    'pt_BR',
    'es',
    'en'
);
CREATE TYPE public.member_role AS ENUM (
    'member',
    'owner'
);
CREATE TYPE public.operation_status AS ENUM (
    'pending',
    'succeeded',
    'failed'
);
CREATE TYPE public.order_status AS ENUM (
    'pending',
    'failed',
    'paid'
);
CREATE TYPE public.payment_method AS ENUM (
    'credit_card',
    'boleto',
    'pix',
    'bank_transfer',
    'other'
);
CREATE TYPE public.payment_status AS ENUM (
    'pending',
    'succeeded',
    'failed',
    'refunded'
);
CREATE TYPE public.provisioning_step AS ENUM (
    'settings',
    'gateway_customer',
    'subscription',
    'hook',
    'invitation'
);
CREATE TYPE public.refund_status AS ENUM (
    'pending',
    'succeeded',
    'failed'
);
CREATE TYPE public.staff_role AS ENUM (
    'support',
    'admin',
    'super_admin'
);
CREATE TYPE public.standing AS ENUM (
    'active',
    'pending',
    'suspended',
    'cancelled',
    'expired'
);
CREATE TYPE public.subscription_status AS ENUM (
    'incomplete',
    'incomplete_expired',
    'trialing',
    'active',
    'past_due',
    'unpaid',
    'paused',
    'canceled',
    'expired'
);
CREATE TYPE public.tenant_kind AS ENUM (
    'horizontal',
    'vertical',
    'mixed'
);
CREATE TYPE public.tenant_status AS ENUM (
    'active',
    'canceled',
    'provisioning',
    'suspended'
);
CREATE TYPE public.token_purpose AS ENUM (
    'invitation',
    'password_reset',
    'email_code',
    'mfa_challenge',
    'recovery_code'
);
CREATE FUNCTION apalis.generate_ulid() RETURNS text
    LANGUAGE plpgsql
    AS $$
DECLARE
  -- Crockford's Base32
  encoding   BYTEA = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';
  timestamp  BYTEA = E'\\000\\000\\000\\000\\000\\000';
  output     TEXT = '';
  unix_time  BIGINT;
  ulid       BYTEA;
  rand       BYTEA;
BEGIN
  -- 6 timestamp bytes
  unix_time = (EXTRACT(EPOCH FROM CLOCK_TIMESTAMP()) * 1000)::BIGINT;
  timestamp = SET_BYTE(timestamp, 0, (unix_time >> 40)::BIT(8)::INTEGER);
  timestamp = SET_BYTE(timestamp, 1, (unix_time >> 32)::BIT(8)::INTEGER);
  timestamp = SET_BYTE(timestamp, 2, (unix_time >> 24)::BIT(8)::INTEGER);
  timestamp = SET_BYTE(timestamp, 3, (unix_time >> 16)::BIT(8)::INTEGER);
  timestamp = SET_BYTE(timestamp, 4, (unix_time >> 8)::BIT(8)::INTEGER);
  timestamp = SET_BYTE(timestamp, 5, unix_time::BIT(8)::INTEGER);
  -- 10 entropy bytes, taken from a core gen_random_uuid(). Bytes 1-6 and 11-14
  -- of the UUID are fully random (we skip the version/variant bytes at offsets
  -- 7 and 9), preserving the full 80 bits of ULID entropy.
  rand = uuid_send(gen_random_uuid());
  ulid = timestamp || substr(rand, 1, 6) || substr(rand, 11, 4);
  -- Encode the timestamp
  output = output || CHR(GET_BYTE(encoding, (GET_BYTE(ulid, 0) & 224) >> 5));
  output = output || CHR(GET_BYTE(encoding, (GET_BYTE(ulid, 0) & 31)));
  output = output || CHR(GET_BYTE(encoding, (GET_BYTE(ulid, 1) & 248) >> 3));
  output = output || CHR(GET_BYTE(encoding, ((GET_BYTE(ulid, 1) & 7) << 2) | ((GET_BYTE(ulid, 2) & 192) >> 6)));
  output = output || CHR(GET_BYTE(encoding, (GET_BYTE(ulid, 2) & 62) >> 1));
  output = output || CHR(GET_BYTE(encoding, ((GET_BYTE(ulid, 2) & 1) << 4) | ((GET_BYTE(ulid, 3) & 240) >> 4)));
  output = output || CHR(GET_BYTE(encoding, ((GET_BYTE(ulid, 3) & 15) << 1) | ((GET_BYTE(ulid, 4) & 128) >> 7)));
  output = output || CHR(GET_BYTE(encoding, (GET_BYTE(ulid, 4) & 124) >> 2));
  output = output || CHR(GET_BYTE(encoding, ((GET_BYTE(ulid, 4) & 3) << 3) | ((GET_BYTE(ulid, 5) & 224) >> 5)));
  output = output || CHR(GET_BYTE(encoding, (GET_BYTE(ulid, 5) & 31)));
  -- Encode the entropy
  output = output || CHR(GET_BYTE(encoding, (GET_BYTE(ulid, 6) & 248) >> 3));
  output = output || CHR(GET_BYTE(encoding, ((GET_BYTE(ulid, 6) & 7) << 2) | ((GET_BYTE(ulid, 7) & 192) >> 6)));
  output = output || CHR(GET_BYTE(encoding, (GET_BYTE(ulid, 7) & 62) >> 1));
  output = output || CHR(GET_BYTE(encoding, ((GET_BYTE(ulid, 7) & 1) << 4) | ((GET_BYTE(ulid, 8) & 240) >> 4)));
  output = output || CHR(GET_BYTE(encoding, ((GET_BYTE(ulid, 8) & 15) << 1) | ((GET_BYTE(ulid, 9) & 128) >> 7)));
  output = output || CHR(GET_BYTE(encoding, (GET_BYTE(ulid, 9) & 124) >> 2));
  output = output || CHR(GET_BYTE(encoding, ((GET_BYTE(ulid, 9) & 3) << 3) | ((GET_BYTE(ulid, 10) & 224) >> 5)));
  output = output || CHR(GET_BYTE(encoding, (GET_BYTE(ulid, 10) & 31)));
  output = output || CHR(GET_BYTE(encoding, (GET_BYTE(ulid, 11) & 248) >> 3));
  output = output || CHR(GET_BYTE(encoding, ((GET_BYTE(ulid, 11) & 7) << 2) | ((GET_BYTE(ulid, 12) & 192) >> 6)));
  output = output || CHR(GET_BYTE(encoding, (GET_BYTE(ulid, 12) & 62) >> 1));
  output = output || CHR(GET_BYTE(encoding, ((GET_BYTE(ulid, 12) & 1) << 4) | ((GET_BYTE(ulid, 13) & 240) >> 4)));
  output = output || CHR(GET_BYTE(encoding, ((GET_BYTE(ulid, 13) & 15) << 1) | ((GET_BYTE(ulid, 14) & 128) >> 7)));
  output = output || CHR(GET_BYTE(encoding, (GET_BYTE(ulid, 14) & 124) >> 2));
  output = output || CHR(GET_BYTE(encoding, ((GET_BYTE(ulid, 14) & 3) << 3) | ((GET_BYTE(ulid, 15) & 224) >> 5)));
  output = output || CHR(GET_BYTE(encoding, (GET_BYTE(ulid, 15) & 31)));
  RETURN output;
END
$$;
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE apalis.jobs (
    job bytea NOT NULL,
    id text NOT NULL,
    job_type text NOT NULL,
    status text DEFAULT 'Pending'::text NOT NULL,
    attempts integer DEFAULT 0 NOT NULL,
    max_attempts integer DEFAULT 25 NOT NULL,
    run_at timestamp with time zone DEFAULT now() NOT NULL,
    last_result jsonb,
    lock_at timestamp with time zone,
    lock_by text,
    done_at timestamp with time zone,
    priority integer DEFAULT 0,
    idempotency_key text,
    metadata public.hstore
);
CREATE FUNCTION apalis.get_jobs(worker_id text, v_job_type text, v_job_count integer DEFAULT 5) RETURNS SETOF apalis.jobs
    LANGUAGE sql
    SET enable_seqscan TO 'off'
    SET enable_hashjoin TO 'off'
    SET enable_mergejoin TO 'off'
    SET jit TO 'off'
    AS $$
    WITH due AS (
        SELECT id
        FROM apalis.jobs
        WHERE job_type = v_job_type
          AND (status = 'Pending' OR (status = 'Failed' AND attempts < max_attempts))
          AND run_at < now()
          AND NOT EXISTS (SELECT FROM paused_queues WHERE name = v_job_type)
        ORDER BY run_at, id
        LIMIT v_job_count
        FOR UPDATE SKIP LOCKED
    )
    UPDATE apalis.jobs
    SET status = 'Queued', lock_by = worker_id, lock_at = now()
    FROM due
    WHERE jobs.id = due.id
    RETURNING jobs.*;
$$;
CREATE FUNCTION apalis.notify_new_jobs() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
    IF NEW.run_at <= now() THEN
        PERFORM pg_notify(
            'apalis::job::insert',
            json_build_object(
                'job_type', NEW.job_type,
                'id', NEW.id,
                'run_at', NEW.run_at
            )::text
        );
    END IF;
    RETURN NEW;
END;
$$;
CREATE FUNCTION apalis.push_job(job_type text, job json DEFAULT NULL::json, status text DEFAULT 'Pending'::text, run_at timestamp with time zone DEFAULT now(), max_attempts integer DEFAULT 25, priority integer DEFAULT 0) RETURNS apalis.jobs
    LANGUAGE plpgsql
    AS $$
        DECLARE
            v_job_row apalis.jobs;
            v_job_id text;
        BEGIN
        IF job_type is not NULL and length(job_type) > 512 THEN raise exception 'Job_type is too long (max length: 512).' USING errcode = 'APAJT';
        END IF;
        IF max_attempts < 1 THEN raise exception 'Job maximum attempts must be at least 1.' USING errcode = 'APAMA';
        end IF;
        SELECT
            apalis.generate_ulid() INTO v_job_id;
        INSERT INTO
            apalis.jobs
        VALUES
            (
                job,
                v_job_id,
                job_type,
                status,
                0,
                max_attempts,
                run_at,
                NULL,
                NULL,
                NULL,
                NULL,
                priority
            )
            returning * INTO v_job_row;
            RETURN v_job_row;
END;
$$;
CREATE FUNCTION public.jobs_matching(filter jsonb) RETURNS SETOF apalis.jobs
    LANGUAGE sql STABLE
    AS $$
    SELECT *
    FROM apalis.jobs
    WHERE (filter ->> 'queue' IS NULL OR job_type = filter ->> 'queue')
      AND (filter ->> 'kind' IS NULL OR metadata -> 'kind' = filter ->> 'kind')
      AND (filter ->> 'tenant_id' IS NULL OR metadata -> 'tenant_id' = filter ->> 'tenant_id')
      AND (filter ->> 'caused_by' IS NULL OR metadata -> 'caused_by' = filter ->> 'caused_by')
      AND (
          filter ->> 'correlation_id' IS NULL
          OR metadata -> 'correlation_id' = filter ->> 'correlation_id'
      )
      AND CASE coalesce(filter ->> 'state', 'any')
          WHEN 'any' THEN true
          WHEN 'done' THEN status = 'Done'
          ELSE status <> 'Done' AND state_of(jobs)::text = filter ->> 'state'
      END
$$;
CREATE FUNCTION public.readable_json(body text) RETURNS jsonb
    LANGUAGE plpgsql IMMUTABLE
    AS $$
BEGIN
    RETURN body::jsonb;
EXCEPTION WHEN data_exception THEN
    RETURN NULL;
END $$;
CREATE FUNCTION public.state_of(job apalis.jobs) RETURNS public.job_state
    LANGUAGE sql STABLE
    RETURN (CASE WHEN ((job).status = 'Done'::text) THEN 'done'::text WHEN ((job).status = ANY (ARRAY['Queued'::text, 'Running'::text])) THEN 'running'::text WHEN (((job).status = 'Pending'::text) AND ((job).run_at > now())) THEN 'scheduled'::text WHEN ((job).status = 'Pending'::text) THEN 'waiting'::text WHEN (((job).status = 'Failed'::text) AND ((job).attempts < (job).max_attempts)) THEN 'retrying'::text WHEN ((job).last_result = '"canceled"'::jsonb) THEN 'canceled'::text ELSE 'dead'::text END)::public.job_state;
CREATE TABLE apalis._sqlx_migrations (
    version bigint NOT NULL,
    description text NOT NULL,
    installed_on timestamp with time zone DEFAULT now() NOT NULL,
    success boolean NOT NULL,
    checksum bytea NOT NULL,
    execution_time bigint NOT NULL
);
CREATE TABLE apalis.workers (
    id text NOT NULL,
    worker_type text NOT NULL,
    storage_name text NOT NULL,
    layers text DEFAULT ''::text NOT NULL,
    last_seen timestamp with time zone DEFAULT now() NOT NULL,
    started_at timestamp with time zone
);
CREATE TABLE public._sqlx_migrations (
    version bigint NOT NULL,
    description text NOT NULL,
    installed_on timestamp with time zone DEFAULT now() NOT NULL,
    success boolean NOT NULL,
    checksum bytea NOT NULL,
    execution_time bigint NOT NULL
);
CREATE TABLE public.memberships (
    tenant_id uuid NOT NULL,
    user_id uuid NOT NULL,
    role public.member_role NOT NULL,
    active boolean DEFAULT true NOT NULL,
    joined_at timestamp with time zone,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE VIEW public.active_members AS
 SELECT memberships.tenant_id,
    memberships.user_id,
    memberships.role,
    memberships.created_at
   FROM public.memberships
  WHERE (memberships.active AND (memberships.joined_at IS NOT NULL));
CREATE TABLE public.api_keys (
    id uuid NOT NULL,
    name text NOT NULL,
    role public.key_role NOT NULL,
    hash bytea NOT NULL,
    prefix text NOT NULL,
    expires_at timestamp with time zone,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE public.audit_log (
    id uuid NOT NULL,
    tenant_id uuid,
    action text NOT NULL,
    entity_type text NOT NULL,
    entity_id uuid,
    entity_name text,
    changes jsonb,
    actor_kind public.actor_kind NOT NULL,
    actor_id uuid,
    actor_name text NOT NULL,
    ip_address text,
    user_agent text,
    correlation_id text NOT NULL,
    created_at timestamp with time zone NOT NULL
);
CREATE TABLE public.charges (
    id uuid NOT NULL,
    tenant_id uuid NOT NULL,
    gateway public.gateway NOT NULL,
    gateway_payment_id text NOT NULL,
    report jsonb NOT NULL
);
CREATE VIEW public.first_owners AS
 SELECT DISTINCT ON (memberships.tenant_id) memberships.tenant_id,
    memberships.user_id
   FROM public.memberships
  WHERE ((memberships.role = 'owner'::public.member_role) AND memberships.active)
  ORDER BY memberships.tenant_id, memberships.created_at, memberships.user_id;
CREATE TABLE public.tenants (
    id uuid NOT NULL,
    name text NOT NULL,
    slug text NOT NULL,
    external_id text,
    document text,
    kind public.tenant_kind,
    country text NOT NULL,
    timezone text NOT NULL,
    locale public.locale NOT NULL,
    settings jsonb NOT NULL,
    profile jsonb NOT NULL,
    pending_lines jsonb NOT NULL,
    search_text text NOT NULL,
    plan_id uuid,
    subscription_id uuid,
    status public.tenant_status NOT NULL,
    access public.access NOT NULL,
    announced_access public.access NOT NULL,
    access_until timestamp with time zone,
    dunning_due_at timestamp with time zone,
    provisioned_at timestamp with time zone,
    reactivated_at timestamp with time zone,
    canceled_at timestamp with time zone,
    cancel_reason text,
    retained_until timestamp with time zone,
    erased_at timestamp with time zone,
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL
);
CREATE TABLE public.users (
    id uuid NOT NULL,
    email text NOT NULL,
    name text NOT NULL,
    role public.staff_role,
    locale public.locale NOT NULL,
    password_hash text,
    invited_at timestamp with time zone,
    email_verified_at timestamp with time zone,
    deactivated_at timestamp with time zone,
    last_login_at timestamp with time zone,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    updated_at timestamp with time zone DEFAULT now() NOT NULL,
    username text,
    avatar_id uuid,
    CONSTRAINT users_email_check CHECK ((email = lower(email))),
    CONSTRAINT users_username_check CHECK ((username = lower(username)))
);
CREATE VIEW public.customers AS
 SELECT tenants.id,
    tenants.name,
    tenants.external_id,
    tenants.subscription_id,
    tenants.status,
    tenants.created_at,
    tenants.updated_at,
    COALESCE((tenants.profile ->> 'document'::text), tenants.document) AS tax_id,
    (tenants.profile ->> 'phone'::text) AS phone,
    users.id AS user_id,
    users.email,
    users.username,
    users.avatar_id,
    users.email_verified_at
   FROM ((public.tenants
     LEFT JOIN public.first_owners ON ((first_owners.tenant_id = tenants.id)))
     LEFT JOIN public.users ON ((users.id = first_owners.user_id)))
  WHERE (tenants.erased_at IS NULL);
CREATE TABLE public.deliveries (
    id uuid NOT NULL,
    kind public.delivery_kind NOT NULL,
    endpoint_id uuid,
    tenant_id uuid NOT NULL,
    event text NOT NULL,
    body text NOT NULL,
    status public.delivery_status DEFAULT 'pending'::public.delivery_status NOT NULL,
    attempts_left integer NOT NULL,
    correlation_id text NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    account_id text,
    order_id text,
    CONSTRAINT deliveries_check CHECK (((kind = 'webhook'::public.delivery_kind) = (endpoint_id IS NOT NULL))),
    CONSTRAINT deliveries_check1 CHECK (((kind = 'store_dispatch'::public.delivery_kind) = ((account_id IS NOT NULL) AND (order_id IS NOT NULL))))
);
CREATE TABLE public.delivery_attempts (
    id uuid NOT NULL,
    delivery_id uuid NOT NULL,
    status_code integer,
    error text,
    duration_ms integer NOT NULL,
    at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE public.disputes (
    id uuid NOT NULL,
    tenant_id uuid NOT NULL,
    gateway public.gateway NOT NULL,
    gateway_dispute_id text NOT NULL,
    gateway_payment_id text NOT NULL,
    status public.dispute_status NOT NULL,
    currency text NOT NULL,
    amount bigint NOT NULL,
    reason text,
    evidence_due_at timestamp with time zone,
    opened_at timestamp with time zone NOT NULL,
    reported_at timestamp with time zone NOT NULL,
    status_since timestamp with time zone NOT NULL,
    held_at timestamp with time zone,
    flagged_subscription_id uuid,
    resolved_at timestamp with time zone
);
CREATE TABLE public.dunning_policies (
    id uuid NOT NULL,
    days_overdue integer NOT NULL,
    action public.dunning_action NOT NULL,
    is_active boolean NOT NULL,
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    CONSTRAINT dunning_policies_days_overdue_check CHECK ((days_overdue >= 0))
);
CREATE TABLE public.dunning_steps (
    id uuid NOT NULL,
    tenant_id uuid NOT NULL,
    invoice_id uuid NOT NULL,
    policy_id uuid NOT NULL,
    action public.dunning_action NOT NULL,
    days_overdue integer NOT NULL,
    access public.access NOT NULL,
    at timestamp with time zone NOT NULL
);
CREATE TABLE public.events (
    id uuid NOT NULL,
    gateway public.gateway NOT NULL,
    gateway_event_id text NOT NULL,
    type text NOT NULL,
    source public.event_source NOT NULL,
    status public.event_status DEFAULT 'pending'::public.event_status NOT NULL,
    outcome text,
    attempts integer DEFAULT 0 NOT NULL,
    tenant_id uuid,
    waits_for text,
    correlation_id text NOT NULL,
    received_at timestamp with time zone DEFAULT now() NOT NULL,
    processed_at timestamp with time zone,
    body text NOT NULL
)
WITH (toast_tuple_target='512');
ALTER TABLE ONLY public.events ALTER COLUMN body SET COMPRESSION lz4;
CREATE TABLE public.feature_flags (
    id uuid NOT NULL,
    key text NOT NULL,
    name text NOT NULL,
    description text,
    default_value boolean NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    updated_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE public.files (
    id uuid NOT NULL,
    owner_id uuid,
    content_type text NOT NULL,
    bytes bytea NOT NULL,
    public_token text,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE public.flag_overrides (
    id uuid NOT NULL,
    flag_id uuid NOT NULL,
    tenant_id uuid NOT NULL,
    value boolean NOT NULL,
    reason text NOT NULL,
    creator_id uuid,
    creator_name text NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE public.gateway_customers (
    gateway public.gateway NOT NULL,
    customer_id text NOT NULL,
    tenant_id uuid NOT NULL,
    adopted_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE public.gateway_prices (
    gateway public.gateway NOT NULL,
    gateway_price_id text NOT NULL,
    gateway_product_id text,
    plan_version_id uuid NOT NULL,
    price_id uuid,
    per_seat boolean NOT NULL
);
CREATE TABLE public.holds (
    tenant_id uuid NOT NULL,
    kind public.hold_kind NOT NULL,
    access public.access NOT NULL,
    reason text NOT NULL,
    since timestamp with time zone NOT NULL,
    CONSTRAINT holds_access_check CHECK ((access <> 'full'::public.access))
);
CREATE TABLE public.idempotency_keys (
    key bytea NOT NULL,
    request bytea NOT NULL,
    result jsonb,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE public.installation (
    only_row boolean DEFAULT true NOT NULL,
    sandbox boolean NOT NULL,
    clock timestamp with time zone,
    default_gateway public.gateway,
    CONSTRAINT installation_check CHECK ((sandbox OR (clock IS NULL))),
    CONSTRAINT installation_only_row_check CHECK (only_row)
);
CREATE TABLE public.invoice_numbers (
    year integer NOT NULL,
    last bigint NOT NULL
);
CREATE TABLE public.invoices (
    id uuid NOT NULL,
    tenant_id uuid NOT NULL,
    subscription_id uuid,
    gateway public.gateway NOT NULL,
    gateway_invoice_id text,
    number text,
    kind public.invoice_kind NOT NULL,
    status public.invoice_status NOT NULL,
    currency text NOT NULL,
    lines jsonb NOT NULL,
    subtotal bigint NOT NULL,
    discount bigint NOT NULL,
    tax bigint NOT NULL,
    total bigint NOT NULL,
    paid_amount bigint NOT NULL,
    refunded_amount bigint NOT NULL,
    profile jsonb NOT NULL,
    period_start timestamp with time zone,
    period_end timestamp with time zone,
    issued_at timestamp with time zone,
    due_date date,
    overdue_after date,
    paid_at timestamp with time zone,
    voided_at timestamp with time zone,
    void_reason text,
    exempted_at timestamp with time zone,
    snapshot jsonb,
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    CONSTRAINT invoices_check CHECK (((refunded_amount >= 0) AND (refunded_amount <= paid_amount))),
    CONSTRAINT invoices_check1 CHECK (((gateway <> 'manual'::public.gateway) OR ((number IS NOT NULL) AND ((paid_amount >= 0) AND (paid_amount <= total)))))
);
CREATE TABLE public.job_errors (
    job_id text NOT NULL,
    attempt integer NOT NULL,
    error text NOT NULL,
    at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE public.journal (
    tenant_id uuid NOT NULL,
    source_id uuid NOT NULL,
    gateway public.gateway NOT NULL,
    kind public.entry_kind NOT NULL,
    currency text NOT NULL,
    amount bigint NOT NULL,
    at timestamp with time zone NOT NULL,
    recorded_at timestamp with time zone NOT NULL
);
CREATE VIEW public.live_workers AS
 SELECT workers.id,
    workers.worker_type,
    workers.last_seen
   FROM apalis.workers
  WHERE (workers.last_seen > (now() - '00:00:20'::interval));
CREATE TABLE public.logins (
    id uuid NOT NULL,
    user_id uuid NOT NULL,
    refresh_hash bytea NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE public.mails (
    id uuid NOT NULL,
    tenant_id uuid,
    recipient text NOT NULL,
    locale public.locale NOT NULL,
    notice jsonb NOT NULL,
    sealed_secret text,
    sent_at timestamp with time zone
);
CREATE TABLE public.operations (
    id uuid NOT NULL,
    "position" bigint NOT NULL,
    tenant_id uuid NOT NULL,
    gateway public.gateway NOT NULL,
    subscription_id uuid,
    invoice_id uuid,
    command jsonb NOT NULL,
    status public.operation_status NOT NULL,
    failure jsonb,
    started_at timestamp with time zone,
    finished_at timestamp with time zone,
    created_at timestamp with time zone NOT NULL
);
CREATE TABLE public.orders (
    id uuid NOT NULL,
    account_id text NOT NULL,
    payment_id text NOT NULL,
    session_id text,
    order_id text,
    status public.order_status NOT NULL,
    currency text,
    amount bigint,
    released_at timestamp with time zone,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE public.paused_queues (
    name text NOT NULL
);
CREATE TABLE public.payment_codes (
    invoice_id uuid NOT NULL,
    amount bigint NOT NULL,
    codes jsonb NOT NULL,
    fetched_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE public.payments (
    id uuid NOT NULL,
    tenant_id uuid NOT NULL,
    invoice_id uuid,
    gateway public.gateway NOT NULL,
    gateway_payment_id text,
    status public.payment_status NOT NULL,
    method public.payment_method NOT NULL,
    currency text NOT NULL,
    amount bigint NOT NULL,
    fee bigint,
    interest bigint NOT NULL,
    refunded_amount bigint NOT NULL,
    attempt integer,
    reference text,
    charge_id text,
    receipt_url text,
    failure_reason text,
    paid_at timestamp with time zone,
    failed_at timestamp with time zone,
    refunded_at timestamp with time zone,
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    CONSTRAINT payments_amount_check CHECK ((amount >= 0)),
    CONSTRAINT payments_check CHECK (((refunded_amount >= 0) AND (refunded_amount <= amount)))
);
CREATE TABLE public.plan_versions (
    id uuid NOT NULL,
    plan_id uuid NOT NULL,
    version integer NOT NULL,
    prices jsonb NOT NULL,
    features jsonb NOT NULL,
    moves_subscribers boolean NOT NULL,
    features_now boolean NOT NULL,
    created_at timestamp with time zone NOT NULL
);
CREATE TABLE public.plans (
    id uuid NOT NULL,
    name text NOT NULL,
    slug text NOT NULL,
    description text,
    public boolean NOT NULL,
    deactivated_at timestamp with time zone,
    keeps_subscribers boolean DEFAULT false NOT NULL,
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL
);
CREATE TABLE public.provisionings (
    tenant_id uuid NOT NULL,
    owner_id uuid NOT NULL,
    gateway public.gateway NOT NULL,
    adopts_customer boolean NOT NULL,
    price_id uuid,
    quantity bigint NOT NULL,
    steps_done public.provisioning_step[] DEFAULT '{}'::public.provisioning_step[] NOT NULL
);
CREATE TABLE public.queue_minutes (
    minute timestamp with time zone NOT NULL,
    queue text NOT NULL,
    done bigint NOT NULL,
    failed bigint NOT NULL,
    waited_milliseconds bigint NOT NULL
);
CREATE TABLE public.rate_limits (
    key bytea NOT NULL,
    tries integer NOT NULL,
    resets_at timestamp with time zone NOT NULL
);
CREATE TABLE public.reconciliation_differences (
    reconciliation_id uuid NOT NULL,
    object_type text NOT NULL,
    gateway_id text NOT NULL,
    field text NOT NULL,
    tenant_id uuid,
    ours jsonb,
    theirs jsonb,
    repaired boolean NOT NULL
);
CREATE TABLE public.reconciliation_sightings (
    reconciliation_id uuid NOT NULL,
    gateway_id text NOT NULL
);
CREATE TABLE public.reconciliations (
    id uuid NOT NULL,
    gateway public.gateway NOT NULL,
    repair boolean NOT NULL,
    listing text,
    cursor text,
    checked bigint DEFAULT 0 NOT NULL,
    error text,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    finished_at timestamp with time zone
);
CREATE TABLE public.refunds (
    id uuid NOT NULL,
    tenant_id uuid NOT NULL,
    payment_id uuid NOT NULL,
    gateway_refund_id text,
    status public.refund_status NOT NULL,
    amount bigint NOT NULL,
    reason text,
    request_url text,
    created_at timestamp with time zone NOT NULL,
    CONSTRAINT refunds_amount_check CHECK ((amount >= 0))
);
CREATE SEQUENCE public.rejected_webhook_slots
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    MAXVALUE 1000
    CACHE 1
    CYCLE;
CREATE TABLE public.rejected_webhooks (
    slot bigint DEFAULT nextval('public.rejected_webhook_slots'::regclass) NOT NULL,
    gateway public.gateway NOT NULL,
    reason text NOT NULL,
    ip_address text,
    correlation_id text NOT NULL,
    at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE public.resources (
    tenant_id uuid NOT NULL,
    kind text NOT NULL,
    external_id text NOT NULL,
    counts jsonb NOT NULL,
    attributes jsonb NOT NULL,
    excess jsonb,
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL
);
CREATE TABLE public.resync_positions (
    gateway public.gateway NOT NULL,
    account text DEFAULT ''::text NOT NULL,
    "position" timestamp with time zone NOT NULL,
    next_position timestamp with time zone,
    cursor text,
    error text
);
CREATE TABLE public.schedule_runs (
    name text NOT NULL,
    last_tick_at timestamp with time zone,
    last_run_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE public.second_factors (
    user_id uuid NOT NULL,
    sealed_secret text NOT NULL,
    confirmed_at timestamp with time zone,
    last_step bigint DEFAULT 0 NOT NULL
);
CREATE TABLE public.stores (
    account_id text NOT NULL,
    tenant_id uuid NOT NULL,
    user_id uuid,
    email text NOT NULL,
    domain text,
    is_vouched_for boolean DEFAULT false NOT NULL,
    sealed_secret text,
    charges_enabled boolean,
    payouts_enabled boolean,
    details_submitted boolean,
    reported_at timestamp with time zone,
    authorized_at timestamp with time zone,
    deauthorized_at timestamp with time zone,
    is_connected boolean GENERATED ALWAYS AS (((deauthorized_at IS NULL) OR COALESCE((authorized_at > deauthorized_at), false))) STORED NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    updated_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE public.subscription_history (
    id uuid NOT NULL,
    subscription_id uuid NOT NULL,
    at timestamp with time zone NOT NULL,
    status public.subscription_status NOT NULL,
    plan_version_id uuid,
    currency text NOT NULL,
    interval_unit public.interval_unit NOT NULL,
    interval_count integer NOT NULL,
    amount bigint NOT NULL,
    mrr bigint NOT NULL,
    quantity bigint NOT NULL,
    gateway_event_id text
);
CREATE TABLE public.subscriptions (
    id uuid NOT NULL,
    tenant_id uuid NOT NULL,
    plan_version_id uuid,
    next_version_id uuid,
    gateway public.gateway NOT NULL,
    gateway_subscription_id text,
    status public.subscription_status NOT NULL,
    currency text NOT NULL,
    interval_unit public.interval_unit NOT NULL,
    interval_count integer NOT NULL,
    items jsonb NOT NULL,
    discount jsonb,
    billed_rate bigint NOT NULL,
    billed_invoice_id uuid,
    prepaid_seats bigint NOT NULL,
    prepaid_until timestamp with time zone,
    payment_method public.payment_method,
    renews boolean NOT NULL,
    anchor timestamp with time zone NOT NULL,
    period_start timestamp with time zone,
    period_end timestamp with time zone,
    trial_ends_at timestamp with time zone,
    cancel_at timestamp with time zone,
    canceled_at timestamp with time zone,
    cancel_reason text,
    ended_at timestamp with time zone,
    reminded_at timestamp with time zone,
    replaces_id uuid,
    takes_over_at timestamp with time zone,
    return_url text,
    lapses_at timestamp with time zone,
    stopped_at timestamp with time zone,
    cut_short_at timestamp with time zone,
    grace_until timestamp with time zone,
    grace_ended_at timestamp with time zone,
    renewal_due_at timestamp with time zone,
    snapshots jsonb NOT NULL,
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    CONSTRAINT subscriptions_check CHECK (((gateway <> 'manual'::public.gateway) OR (period_start < period_end))),
    CONSTRAINT subscriptions_interval_count_check CHECK ((interval_count > 0))
);
CREATE TABLE public.summaries (
    subscription_id uuid NOT NULL,
    tenant_id uuid NOT NULL,
    plan_version_id uuid,
    gateway public.gateway NOT NULL,
    standing public.standing NOT NULL,
    method public.payment_method NOT NULL,
    currency text NOT NULL,
    amount bigint NOT NULL,
    monthly_amount bigint NOT NULL,
    mrr bigint NOT NULL,
    collected bigint NOT NULL,
    refunded bigint NOT NULL,
    has_chargeback boolean NOT NULL,
    chargeback_count integer NOT NULL,
    payment_failures integer NOT NULL,
    last_paid_at timestamp with time zone,
    started_at timestamp with time zone NOT NULL,
    expires_at timestamp with time zone
);
CREATE TABLE public.tenant_metrics (
    tenant_id uuid NOT NULL,
    counters jsonb NOT NULL,
    measured_at timestamp with time zone NOT NULL
);
CREATE TABLE public.user_tokens (
    hash bytea NOT NULL,
    user_id uuid NOT NULL,
    purpose public.token_purpose NOT NULL,
    tenant_id uuid,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE public.webhook_endpoints (
    id uuid NOT NULL,
    url text NOT NULL,
    description text,
    events text[],
    sealed_secret text NOT NULL,
    sealed_old_secret text,
    old_secret_expires_at timestamp with time zone,
    last_delivered_at timestamp with time zone,
    disabled_at timestamp with time zone,
    disabled_reason text,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    updated_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE public.webhook_sequences (
    tenant_id uuid NOT NULL,
    last bigint NOT NULL
);
INSERT INTO apalis._sqlx_migrations VALUES (20220530084123, 'jobs workers', '2026-12-25 16:05:40.323264+00', true, '\xd0839c6f57a379769dc27ccd581feb3d2709239c8f138e05271c9e3c760c4517a78a4d8912ab3d63b074b28d15ec74e9', 26718661);
INSERT INTO apalis._sqlx_migrations VALUES (20220709210445, 'add job fn', '2026-12-25 16:05:40.355012+00', true, '\x14f906e53a627f1b27996e74e8e69dbc29ee70519e7af4f0032a27c75ed706a34af8bafecc8f8572855f314cbc5a7ba9', 1569623);
INSERT INTO apalis._sqlx_migrations VALUES (20230330210841, 'replace add job fn', '2026-12-25 16:05:40.35691+00', true, '\xd9b6e57e6de60db1647e2447cf36bf0eafbec266f1d482bd196affc97617efbc4c07bad826706c7b3a0b3960cf9f727b', 13730797);
INSERT INTO apalis._sqlx_migrations VALUES (20230408110421, 'drop old push job', '2026-12-25 16:05:40.371044+00', true, '\x3656a91fe9c652ca23df775a601409a9252357f47088d6bcf2025fda2dd67e50c99ad94d1d2ca569c91c343189c58e33', 865894);
INSERT INTO apalis._sqlx_migrations VALUES (20230408234928, 'add get jobs fn ', '2026-12-25 16:05:40.372182+00', true, '\x176c3acaf1097ff45da76d4c746af766640027b6721a056b3fc3fcc4ab8192344920b4415e8dae46f5136ee223ed5f6b', 2360947);
INSERT INTO apalis._sqlx_migrations VALUES (20240225141841, 'replace add job fn remove jid', '2026-12-25 16:05:40.374893+00', true, '\xc53560b7a312915d696ed6c7e18bda478d9bf1278c4d59e3c53b47c45d8a903f089c728a5ff2e131cd5b629cdfe7d4cb', 3694287);
INSERT INTO apalis._sqlx_migrations VALUES (20250210092135, 'include failed in get jobs', '2026-12-25 16:05:40.378946+00', true, '\x810786bd8f1007bf523bec8ed9de0a9ae789e634e5434a1a5cc9c1b766bd758b4d37912ef390dcf95e8de23910eeef55', 924584);
INSERT INTO apalis._sqlx_migrations VALUES (20250223193249, 'fix get jobs conditional', '2026-12-25 16:05:40.38011+00', true, '\xcfda3f3d62b4122b6321af0e45ba162fd3ad5d07f95e4eefe858600551167e31454ebd57d45b62e880336fcfef3ef2a7', 2440666);
INSERT INTO apalis._sqlx_migrations VALUES (20250307001101, 'add job priority', '2026-12-25 16:05:40.382816+00', true, '\xb5d318f2da5e909d66db190f58b76ae52f6808733d2a88d180555430d28518fee783fb0ff1e1c37ed1dc79627abd9694', 3788564);
INSERT INTO apalis._sqlx_migrations VALUES (20250404160441, 'cleanup old push jobs fn', '2026-12-25 16:05:40.386904+00', true, '\x962242ef0971de54905cafbdefe26a3c1f32c1c52ef13b6937c2920445b1ce97cd2dcf7db9c293becc95dc55412e7a15', 598041);
INSERT INTO apalis._sqlx_migrations VALUES (20250722071207, 'improve notify', '2026-12-25 16:05:40.387664+00', true, '\xb3a1f712f8fbdfe38004134d8f55e49857b764f3277f38dd9d13299d5e0afbc895005b62fa0355b8a0d8595a38be6db7', 1171015);
INSERT INTO apalis._sqlx_migrations VALUES (20251018164839, 'update result', '2026-12-25 16:05:40.38902+00', true, '\xe4e3d1efc77746e4db164b49017c90785613b35520da84f9a5a3f8981d60420d9dec3c94af9e8632ab711ffac7c1e199', 16121830);
INSERT INTO apalis._sqlx_migrations VALUES (20251018164912, 'add metadata', '2026-12-25 16:05:40.406723+00', true, '\x803a4510201392a36e20ef81c9b05230ffa734a292c875f87ea65bc73944642b1d260a38741c4bdb88c0096338c152c0', 1024201);
INSERT INTO apalis._sqlx_migrations VALUES (20251018165007, 'move to bytes', '2026-12-25 16:05:40.407965+00', true, '\xdcbb8181c56cc4b9511ddc940f81f5bb9420436d0f4edf1bc9978011324e6b8d5437c50830b8651e2168608d04977272', 3975515);
INSERT INTO apalis._sqlx_migrations VALUES (20251018165033, 'add started at', '2026-12-25 16:05:40.412198+00', true, '\x21b1264f3881a4cf4fb209ff2cc75c21946441691745d7cbc9ab1dd812a1e1c08648e47ea8b4de060784da581dab2246', 702057);
INSERT INTO apalis._sqlx_migrations VALUES (20251018165056, 'queue jobs', '2026-12-25 16:05:40.413076+00', true, '\xdd02b7e9c23a7da0f71bff73b469c51b7305d1830e7f4bd6de083c11315e8492801e242755d9981381760a5ace6d8fe7', 832131);
INSERT INTO apalis._sqlx_migrations VALUES (20251018165121, 'notify run at', '2026-12-25 16:05:40.414144+00', true, '\xa99e6c60687ec15c1bf8132763db63a0d9d18e1ee814527254fc95ee733e65bdf2f0ae64ca86cae0d1f232654d189fda', 957426);
INSERT INTO apalis._sqlx_migrations VALUES (20251225090252, 'include primary keys', '2026-12-25 16:05:40.41529+00', true, '\xfd9f16bd772c5682ecb3f6b0a21efed5581a85316770ab8d620b38346e9319ae239ef784e8eb46735d6be735e7b3b5be', 1402039);
INSERT INTO apalis._sqlx_migrations VALUES (20260508093314, 'idempotency key', '2026-12-25 16:05:40.416927+00', true, '\xf2686534e1abbba2fcde715c1ca724e7937a4e1f49d6a9a462ed4f1c2e8b83518f4f78868a111d6451afba770207c2d0', 980519);
INSERT INTO apalis._sqlx_migrations VALUES (20260605000000, 'confine generate ulid to apalis', '2026-12-25 16:05:40.41813+00', true, '\xc56dbd61156387934579af19b51ba95bd0cbe203f9528f0cd619c191730788858eca89044a7aa0622d308b9a3028e2c5', 1531912);
INSERT INTO apalis._sqlx_migrations VALUES (20260824233636, 'streamline indices', '2026-12-25 16:05:40.419895+00', true, '\x09c57f5bd9cce210564e8b12da0520289290ad729ef4205cdd55bd2a60ac85f889df8c23b20a4a01d959f0c8b5775a6d', 2804949);
INSERT INTO apalis._sqlx_migrations VALUES (20260826101335, 'metadata hstore', '2026-12-25 16:05:40.422973+00', true, '\xcc38c9e6fd38157b443f6dd584e322405d49dedfd3a60867604102078a99320f97279e6c244cb87f84152ab9be7d41be', 16243278);
INSERT INTO apalis._sqlx_migrations VALUES (20260902075949, 'remove pl in get jobs', '2026-12-25 16:05:40.439653+00', true, '\x0dc0483d69bf530508d451bec9346f7d14be68c37308b130910462d130cab0827eb2825d20072105c83ae3a66ed82c6b', 1268218);
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132616466332d373661312d373664332d626164362d383466343933383930613230222c2274656e616e745f6964223a2230316132616466332d373238382d373565302d393238392d663537653233346462303434227d', '01MAPZ6XN2E0F9A45Y7TWWBQ5P', 'mail', 'Done', 1, 16, '2026-12-25 16:05:43+00', '{"Ok": null}', '2026-12-25 16:05:43.717872+00', NULL, '2026-12-25 16:05:43.725123+00', 0, NULL, '"kind"=>"send_mail", "tenant_id"=>"01a2adf3-7288-75e0-9289-f57e234db044", "correlation_id"=>"corr_01a2adf3-7630-7495-a60f-0da5dad9e56f"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132616466332d373736622d373437612d616233312d356466326531396539363039222c2274656e616e745f6964223a2230316132616466332d373138612d373564362d626531382d393633666236306130306531227d', '01MAPZ6XVBEHXAPCAXYFP462CH', 'mail', 'Pending', 0, 16, '2026-12-25 16:05:43+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"send_mail", "tenant_id"=>"01a2adf3-718a-75d6-be18-963fb60a00e1", "correlation_id"=>"corr_01a2adf3-775a-7284-87bd-37e55d6756d1"');
INSERT INTO apalis.jobs VALUES ('\x7b2264656c69766572795f6964223a2230316132616466332d373736662d373734362d616164362d663761393764333563626530222c2274656e616e745f6964223a2230316132616466332d373138612d373564362d626531382d393633666236306130306531227d', '01MAPZ6XVHEETV2MB2720BC0V3', 'deliveries', 'Pending', 0, 46, '2026-12-25 16:05:43+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"deliver", "tenant_id"=>"01a2adf3-718a-75d6-be18-963fb60a00e1", "correlation_id"=>"corr_01a2adf3-775a-7284-87bd-37e55d6756d1"');
INSERT INTO apalis.jobs VALUES ('\x7b226f7065726174696f6e5f6964223a2230316132616466332d373761632d373563632d386337322d373465613433363565646134222c2274656e616e745f6964223a2230316132616466332d373238382d373565302d393238392d663537653233346462303434227d', '01MAPZ6XXEE0MTPT7XCGGM95KF', 'gateway', 'Pending', 0, 200, '2026-12-25 16:05:43+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"perform_operation", "tenant_id"=>"01a2adf3-7288-75e0-9289-f57e234db044", "correlation_id"=>"corr_01a2adf3-77a4-70f4-8bbb-6a5112d28a42"');
INSERT INTO apalis.jobs VALUES ('\x7b22706c616e5f6964223a2230316132616466332d373136642d373332652d393239622d386430313733383864323462227d', '01MAPZ72V0EZV9GCW5SE7EKWXS', 'billing', 'Pending', 0, 16, '2026-12-25 16:05:49+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"follow_plan", "correlation_id"=>"corr_01a2adf3-8b59-7021-9e77-b59c44ee6596"');
INSERT INTO apalis.jobs VALUES ('\x7b7d', '01MAPZ72VFEA7A3N7T98BK72FW', 'dunning', 'Pending', 0, 5, '2026-12-25 16:05:49+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"chase_invoices", "correlation_id"=>"corr_01a2adf3-8b6c-7263-a866-d96aa69db482"');
INSERT INTO apalis.jobs VALUES ('\x7b226576656e745f696473223a5b2230316132616466332d373735342d373232382d613632362d343636346139306334626466225d7d', '01MAPZ6XTNEK48KKSSX5653AD8', 'events', 'Pending', 0, 16, '2026-12-25 16:05:43+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"apply_events", "correlation_id"=>"corr_01a2adf3-7754-7228-a626-4663f311b238"');
INSERT INTO apalis.jobs VALUES ('\x7b7d', '01MAPZ72VPEMCTJPZARE59SPN5', 'maintenance', 'Pending', 0, 5, '2026-12-25 16:05:49+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"resume_operations", "correlation_id"=>"corr_01a2adf3-8b73-77e2-8b34-be6528603b95"');
INSERT INTO apalis.jobs VALUES ('\x7b2264656c69766572795f6964223a2230316132616466332d373739392d373736652d393463332d343331326539313930373365222c2274656e616e745f6964223a2230316132616466332d373238382d373565302d393238392d663537653233346462303434227d', '01MAPZ6XWTEYARD08V27JKQAE2', 'deliveries', 'Pending', 0, 46, '2026-12-25 16:05:43+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"deliver", "tenant_id"=>"01a2adf3-7288-75e0-9289-f57e234db044", "correlation_id"=>"corr_01a2adf3-778b-72a6-8a96-bf22e4ceeb59"');
INSERT INTO apalis.jobs VALUES ('\x7b2264656c69766572795f6964223a2230316132616466332d373739392d373736652d393463332d343331333738353665613134222c2274656e616e745f6964223a2230316132616466332d373238382d373565302d393238392d663537653233346462303434227d', '01MAPZ6XWTEYARD08V2931FBEK', 'deliveries', 'Pending', 0, 46, '2026-12-25 16:05:43+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"deliver", "tenant_id"=>"01a2adf3-7288-75e0-9289-f57e234db044", "correlation_id"=>"corr_01a2adf3-778b-72a6-8a96-bf22e4ceeb59"');
INSERT INTO apalis.jobs VALUES ('\x7b7d', '01MAPZ72V8E7TRGXSNRQ3GED1F', 'billing', 'Pending', 0, 5, '2026-12-25 16:05:49+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"renew_subscriptions", "correlation_id"=>"corr_01a2adf3-8b66-7637-a5a6-a6ed8ff5be99"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132616466332d373233332d373239662d613764622d666539303862383037353935222c2274656e616e745f6964223a2230316132616466332d373138612d373564362d626531382d393633666236306130306531227d', '01MAPZ6WHMEXX8GFEQMTZE3WAD', 'mail', 'Done', 1, 16, '2026-12-25 16:05:42+00', '{"Ok": null}', '2026-12-25 16:05:42.592347+00', NULL, '2026-12-25 16:05:42.619015+00', 0, NULL, '"kind"=>"send_mail", "caused_by"=>"01a2adf3-71b9-7675-b665-10e46ef1ecf8", "tenant_id"=>"01a2adf3-718a-75d6-be18-963fb60a00e1", "correlation_id"=>"corr_01a2adf3-7180-7345-8a36-4d6ef678e9b8"');
INSERT INTO apalis.jobs VALUES ('\x7b2274656e616e745f6964223a2230316132616466332d373138612d373564362d626531382d393633666236306130306531227d', '01MAPZ6WDSESTVCS8GWHQF3V7R', 'provisioning', 'Done', 1, 23, '2026-12-25 16:05:42+00', '{"Ok": null}', '2026-12-25 16:05:42.469078+00', NULL, '2026-12-25 16:05:42.63654+00', 0, NULL, '"kind"=>"provision_tenant", "tenant_id"=>"01a2adf3-718a-75d6-be18-963fb60a00e1", "correlation_id"=>"corr_01a2adf3-7180-7345-8a36-4d6ef678e9b8"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132616466332d373236372d373565632d383031662d666530643837383631383561222c2274656e616e745f6964223a2230316132616466332d373138612d373564362d626531382d393633666236306130306531227d', '01MAPZ6WK8EQPA2Z0PSPT1EMCV', 'mail', 'Done', 1, 16, '2026-12-25 16:05:42+00', '{"Ok": null}', '2026-12-25 16:05:42.636598+00', NULL, '2026-12-25 16:05:42.649723+00', 0, NULL, '"kind"=>"send_mail", "caused_by"=>"01a2adf3-71b9-7675-b665-10e46ef1ecf8", "tenant_id"=>"01a2adf3-718a-75d6-be18-963fb60a00e1", "correlation_id"=>"corr_01a2adf3-7180-7345-8a36-4d6ef678e9b8"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132616466332d373265662d373534362d613265612d313334356230663665306430222c2274656e616e745f6964223a2230316132616466332d373238382d373565302d393238392d663537653233346462303434227d', '01MAPZ6WQFEN3A5TGK8T6Z1W9B', 'mail', 'Done', 1, 16, '2026-12-25 16:05:42+00', '{"Ok": null}', '2026-12-25 16:05:42.772409+00', NULL, '2026-12-25 16:05:42.803863+00', 0, NULL, '"kind"=>"send_mail", "caused_by"=>"01a2adf3-7298-739c-9fad-1dd78966ab89", "tenant_id"=>"01a2adf3-7288-75e0-9289-f57e234db044", "correlation_id"=>"corr_01a2adf3-7283-7111-88bc-a4c592d0af9c"');
INSERT INTO apalis.jobs VALUES ('\x7b2274656e616e745f6964223a2230316132616466332d373238382d373565302d393238392d663537653233346462303434227d', '01MAPZ6WMREEE9ZB8XTY4PDAW9', 'provisioning', 'Done', 1, 23, '2026-12-25 16:05:42+00', '{"Ok": null}', '2026-12-25 16:05:42.698207+00', NULL, '2026-12-25 16:05:42.804215+00', 0, NULL, '"kind"=>"provision_tenant", "tenant_id"=>"01a2adf3-7288-75e0-9289-f57e234db044", "correlation_id"=>"corr_01a2adf3-7283-7111-88bc-a4c592d0af9c"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132616466332d373330362d373535342d616130612d643032323063343063333236222c2274656e616e745f6964223a2230316132616466332d373238382d373565302d393238392d663537653233346462303434227d', '01MAPZ6WR7ER3BTCW89TQTW0KG', 'mail', 'Done', 1, 16, '2026-12-25 16:05:42+00', '{"Ok": null}', '2026-12-25 16:05:42.806867+00', NULL, '2026-12-25 16:05:42.819779+00', 0, NULL, '"kind"=>"send_mail", "caused_by"=>"01a2adf3-7298-739c-9fad-1dd78966ab89", "tenant_id"=>"01a2adf3-7288-75e0-9289-f57e234db044", "correlation_id"=>"corr_01a2adf3-7283-7111-88bc-a4c592d0af9c"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132616466332d373336342d373038332d623333312d613861343837326365663638222c2274656e616e745f6964223a2230316132616466332d373138612d373564362d626531382d393633666236306130306531227d', '01MAPZ6WV4E21V6CD8MN2BEDH3', 'mail', 'Done', 1, 16, '2026-12-25 16:05:42+00', '{"Ok": null}', '2026-12-25 16:05:42.887506+00', NULL, '2026-12-25 16:05:42.897492+00', 0, NULL, '"kind"=>"send_mail", "tenant_id"=>"01a2adf3-718a-75d6-be18-963fb60a00e1", "correlation_id"=>"corr_01a2adf3-734f-72b3-82de-32f423db48a9"');
INSERT INTO apalis.jobs VALUES ('\x7b2274656e616e745f6964223a2230316132616466332d373362312d373365362d383534392d663239613665623232333961227d', '01MAPZ6WY3ETETAZ7ACP8VFW80', 'provisioning', 'Done', 1, 23, '2026-12-25 16:05:42+00', '{"Ok": null}', '2026-12-25 16:05:42.992026+00', NULL, '2026-12-25 16:05:43.050114+00', 0, NULL, '"kind"=>"provision_tenant", "tenant_id"=>"01a2adf3-73b1-73e6-8549-f29a6eb2239a", "correlation_id"=>"corr_01a2adf3-73ad-7011-9502-58bc18fe2db5"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132616466332d373430342d373133352d616235362d666234313433376363663230222c2274656e616e745f6964223a2230316132616466332d373362312d373365362d383534392d663239613665623232333961227d', '01MAPZ6X05EJ0RPJDE7QSWN3JN', 'mail', 'Done', 1, 16, '2026-12-25 16:05:43+00', '{"Ok": null}', '2026-12-25 16:05:43.049391+00', NULL, '2026-12-25 16:05:43.064923+00', 0, NULL, '"kind"=>"send_mail", "caused_by"=>"01a2adf3-73c3-769d-a57c-ea6591b7f100", "tenant_id"=>"01a2adf3-73b1-73e6-8549-f29a6eb2239a", "correlation_id"=>"corr_01a2adf3-73ad-7011-9502-58bc18fe2db5"');
INSERT INTO apalis.jobs VALUES ('\x7b22657863757365735f686973746f7279223a66616c73652c2274656e616e745f6964223a2230316132616466332d373362312d373365362d383534392d663239613665623232333961222c2267617465776179223a22737472697065222c22637573746f6d65725f6964223a226375735f61227d', '01MAPZ6WZKETQRJ1JJ57XB0Q0M', 'gateway', 'Done', 1, 16, '2026-12-25 16:05:43+00', '{"Ok": null}', '2026-12-25 16:05:43.031599+00', NULL, '2026-12-25 16:05:43.463334+00', 0, NULL, '"kind"=>"fetch_customer", "caused_by"=>"01a2adf3-73c3-769d-a57c-ea6591b7f100", "tenant_id"=>"01a2adf3-73b1-73e6-8549-f29a6eb2239a", "correlation_id"=>"corr_01a2adf3-73ad-7011-9502-58bc18fe2db5"');
INSERT INTO apalis.jobs VALUES ('\x7b226576656e745f696473223a5b2230316132616466332d373562362d373238332d383364342d376631373266353935653831225d7d', '01MAPZ6XDSEWHACVVZQH744AFF', 'events', 'Done', 1, 16, '2026-12-25 16:05:43+00', '{"Ok": null}', '2026-12-25 16:05:43.484032+00', NULL, '2026-12-25 16:05:43.508368+00', 0, NULL, '"kind"=>"apply_events", "correlation_id"=>"corr_01a2adf3-75b5-73e8-af4c-29c7e2e28c12"');
INSERT INTO apalis.jobs VALUES ('\x7b226576656e745f696473223a5b2230316132616466332d373565312d373331612d623061302d326465313830613464373538225d7d', '01MAPZ6XF8EP7RH2FQQWTPPYC6', 'events', 'Done', 1, 16, '2026-12-25 16:05:43+00', '{"Ok": null}', '2026-12-25 16:05:43.531001+00', NULL, '2026-12-25 16:05:43.576513+00', 0, NULL, '"kind"=>"apply_events", "correlation_id"=>"corr_01a2adf3-75e0-7317-9249-ce0c16cecb69"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132616466332d373630352d373464652d616639352d643136393363363039343934222c2274656e616e745f6964223a2230316132616466332d373362312d373365362d383534392d663239613665623232333961227d', '01MAPZ6XG5EKFAZ5EHDAGGWR37', 'mail', 'Done', 1, 16, '2026-12-25 16:05:43+00', '{"Ok": null}', '2026-12-25 16:05:43.575904+00', NULL, '2026-12-25 16:05:43.587007+00', 0, NULL, '"kind"=>"send_mail", "caused_by"=>"01a2adf3-75e8-758f-8889-f7bf356b7986", "tenant_id"=>"01a2adf3-73b1-73e6-8549-f29a6eb2239a", "correlation_id"=>"corr_01a2adf3-75e0-7317-9249-ce0c16cecb69"');
INSERT INTO apalis.jobs VALUES ('\x7b2267617465776179223a22737472697065222c22746172676574223a7b22696e766f696365223a22696e5f315f6375735f61227d2c2274656e616e745f6964223a2230316132616466332d373362312d373365362d383534392d663239613665623232333961222c22726f756e64223a226669727374227d', '01MAPZ6XGKERMST8DBG34AXHKD', 'gateway', 'Done', 1, 16, '2026-12-25 16:05:43+00', '{"Ok": null}', '2026-12-25 16:05:43.573493+00', NULL, '2026-12-25 16:05:43.594786+00', 0, NULL, '"kind"=>"fetch_object", "caused_by"=>"01a2adf3-75e8-758f-8889-f7bf356b7986", "tenant_id"=>"01a2adf3-73b1-73e6-8549-f29a6eb2239a", "correlation_id"=>"corr_01a2adf3-75e0-7317-9249-ce0c16cecb69"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132616466332d373636382d373261372d393336342d393234656162663738643461222c2274656e616e745f6964223a2230316132616466332d373238382d373565302d393238392d663537653233346462303434227d', '01MAPZ6XK9E67A2MN7ZVENEMW8', 'mail', 'Done', 1, 16, '2026-12-25 16:05:43+00', '{"Ok": null}', '2026-12-25 16:05:43.659591+00', NULL, '2026-12-25 16:05:43.669549+00', 0, NULL, '"kind"=>"send_mail", "tenant_id"=>"01a2adf3-7288-75e0-9289-f57e234db044", "correlation_id"=>"corr_01a2adf3-7630-7495-a60f-0da5dad9e56f"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132616466332d373638342d373232612d383166352d653161326435623666353534222c2274656e616e745f6964223a2230316132616466332d373238382d373565302d393238392d663537653233346462303434227d', '01MAPZ6XM4E8N83XF1ME33NGYW', 'mail', 'Done', 1, 16, '2026-12-25 16:05:43+00', '{"Ok": null}', '2026-12-25 16:05:43.688306+00', NULL, '2026-12-25 16:05:43.704098+00', 0, NULL, '"kind"=>"send_mail", "tenant_id"=>"01a2adf3-7288-75e0-9289-f57e234db044", "correlation_id"=>"corr_01a2adf3-7630-7495-a60f-0da5dad9e56f"');
INSERT INTO apalis.jobs VALUES ('\x7b2264656c69766572795f6964223a2230316132616466332d373734322d373535302d393732382d643032653637396438353466222c2274656e616e745f6964223a2230316132616466332d373733392d373639372d393337352d363364396661666433663764227d', '01MAPZ6XT4E9C9J715KQ482B9H', 'deliveries', 'Pending', 0, 46, '2026-12-25 16:05:43+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"deliver", "tenant_id"=>"01a2adf3-7739-7697-9375-63d9fafd3f7d", "correlation_id"=>"corr_01a2adf3-7735-70ce-902b-20fe4f689654"');
INSERT INTO apalis.jobs VALUES ('\x7b2274656e616e745f6964223a2230316132616466332d373733392d373639372d393337352d363364396661666433663764227d', '01MAPZ6XT9EFGBEQDX8Q0FG8FC', 'provisioning', 'Pending', 0, 23, '2026-12-25 16:05:43+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"provision_tenant", "tenant_id"=>"01a2adf3-7739-7697-9375-63d9fafd3f7d", "correlation_id"=>"corr_01a2adf3-7735-70ce-902b-20fe4f689654"');
INSERT INTO apalis.jobs VALUES ('\x7b7d', '01MAPZ72W7EXMSG952EGT9MWHF', 'maintenance', 'Pending', 0, 5, '2026-12-25 16:05:49+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"erase_tenants", "correlation_id"=>"corr_01a2adf3-8b7f-7452-8df2-32f7a444260e"');
INSERT INTO public._sqlx_migrations VALUES (1, 'queue', '2026-12-25 16:05:40.475498+00', true, '\x79a7074f1a392f145b1fd6f0ff73712a3887128ee19d3bdb3f3fc0283d6e7835f15eca09eba8a12a6e395cba5f7204f8', 36022878);
INSERT INTO public._sqlx_migrations VALUES (2, 'identity', '2026-12-25 16:05:40.512814+00', true, '\x1bb0e587190e3c614619b831d1f3152ff63876d0f9b92cb29a6b1cc0ca7aa57bd712fc1624cc392bc43e2faf1e9a843e', 41553839);
INSERT INTO public._sqlx_migrations VALUES (3, 'billing', '2026-12-25 16:05:40.555075+00', true, '\x32bc4f764f2c6404a6f6b41a2b43c886feee280f3939d0404d51b10799d5193bbebfee29631b18472100ce97609ad773', 67503578);
INSERT INTO public._sqlx_migrations VALUES (4, 'inbox', '2026-12-25 16:05:40.622969+00', true, '\xbdbd1b6bdabd02ef6a74f15c3de0a7a153201748488b6ff399c6264a498f166d97229dd5f5afb96293be807bbc76a9f5', 14200077);
INSERT INTO public._sqlx_migrations VALUES (5, 'host app', '2026-12-25 16:05:40.637523+00', true, '\x5123a89d181dba8a2f6eb11512f0bf544db04a9c35faedea1562fa821317bed483ac48f650e1e9d70c8718f7d180a8d5', 24878179);
INSERT INTO public._sqlx_migrations VALUES (6, 'gateways', '2026-12-25 16:05:40.66304+00', true, '\x406ced5ba4d57d5e7193e21ec3663b64909b9368c554d45c5bf93de460218c47d141620ef21fa892cccee8f35ca92ddc', 24575392);
INSERT INTO public._sqlx_migrations VALUES (7, 'marketplace', '2026-12-25 16:05:40.688255+00', true, '\x592e90648252fc19e99f8a9a2024ea9a2dbc9d015a14026b7351ed16b508048570c9ddf0769bbcc34cf9f06657051369', 11668741);
INSERT INTO public._sqlx_migrations VALUES (8, 'latam', '2026-12-25 16:05:40.700243+00', true, '\x2853874596a48e52904f0851176a14fc276c05d07448535ee06e90fab9851bea20706393a92b2ef3d3dd5098d4aa902d', 5784217);
INSERT INTO public._sqlx_migrations VALUES (9, 'backoffice', '2026-12-25 16:05:40.706306+00', true, '\x35002f0c3dcb0ba78b657ec5493f618d4a0f4714f1e33935180b7a16c52afc7fed135ffd8ea923cce77ec68b11c05f9f', 14445387);
INSERT INTO public.api_keys VALUES ('01a2adf3-715a-7352-898f-ab12025119fa', 'Host app', 'admin', '\x1a32a711ca057d2703c9b0e7d738d14e113082b7825dd7a1ab9ffbb55443c06f', 'dunlin_ea16', NULL, '2026-12-25 16:05:42.362008+00');
INSERT INTO public.audit_log VALUES ('01a2adf3-6c75-740d-ae37-f60f2f14e4a0', NULL, 'created', 'user', '01a2adf3-6c66-7236-8687-35cafe50917d', 'Admin', NULL, 'command', NULL, 'first start', NULL, NULL, 'corr_01a2adf3-6c22-7596-99b1-33ee7e617933', '2026-12-25 16:05:41.109025+00');
INSERT INTO public.audit_log VALUES ('01a2adf3-7131-7745-ae93-828118f45cfb', NULL, 'updated', 'clock', NULL, NULL, '{"now": {"new": "2028-01-10T12:00:00Z", "old": "2026-12-25T16:05:42Z"}}', 'user', '01a2adf3-6c66-7236-8687-35cafe50917d', 'Admin', '127.0.0.1', NULL, 'corr_01a2adf3-7116-767b-94a3-bd0cb2b72e08', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2adf3-715c-7755-bfb8-b5b19672f38c', NULL, 'created', 'api_key', '01a2adf3-715a-7352-898f-ab12025119fa', 'Host app', '{"role": {"new": "admin", "old": null}}', 'user', '01a2adf3-6c66-7236-8687-35cafe50917d', 'Admin', '127.0.0.1', NULL, 'corr_01a2adf3-7158-7627-8d50-2b7fef70760f', '2026-12-25 16:05:42.364294+00');
INSERT INTO public.audit_log VALUES ('01a2adf3-7172-7072-a50a-cdd37f0e2c51', NULL, 'created', 'plan', '01a2adf3-716d-732e-929b-8d017388d24b', 'Team', NULL, 'user', '01a2adf3-6c66-7236-8687-35cafe50917d', 'Admin', '127.0.0.1', NULL, 'corr_01a2adf3-7163-756e-91d9-7c9879468e4e', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2adf3-71b1-7727-ae5b-73d91b05d27c', '01a2adf3-718a-75d6-be18-963fb60a00e1', 'created', 'tenant', '01a2adf3-718a-75d6-be18-963fb60a00e1', 'paying', NULL, 'user', '01a2adf3-6c66-7236-8687-35cafe50917d', 'Admin', '127.0.0.1', NULL, 'corr_01a2adf3-7180-7345-8a36-4d6ef678e9b8', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2adf3-71f4-73f6-9007-2b4aeb36f2ba', '01a2adf3-718a-75d6-be18-963fb60a00e1', 'updated', 'tenant', '01a2adf3-718a-75d6-be18-963fb60a00e1', 'paying', '{"settings": {"new": {"features": {}}, "old": {}}}', 'job', '01a2adf3-71b9-7675-b665-10e46ef1ecf8', 'provision_tenant', NULL, NULL, 'corr_01a2adf3-7180-7345-8a36-4d6ef678e9b8', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2adf3-7230-7301-946c-4d445c810dae', '01a2adf3-718a-75d6-be18-963fb60a00e1', 'created', 'subscription', '01a2adf3-7221-7133-b30a-2f32469696f7', 'paying', '{"status": {"new": "active", "old": null}}', 'job', '01a2adf3-71b9-7675-b665-10e46ef1ecf8', 'provision_tenant', NULL, NULL, 'corr_01a2adf3-7180-7345-8a36-4d6ef678e9b8', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2adf3-7230-7301-946c-4d459b3c8c08', '01a2adf3-718a-75d6-be18-963fb60a00e1', 'created', 'invoice', '01a2adf3-7221-7133-b30a-2f33906d147c', 'INV-2028-000001', '{"total": {"new": 49990, "old": null}, "status": {"new": "open", "old": null}}', 'job', '01a2adf3-71b9-7675-b665-10e46ef1ecf8', 'provision_tenant', NULL, NULL, 'corr_01a2adf3-7180-7345-8a36-4d6ef678e9b8', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2adf3-7230-7301-946c-4d46a5c90721', '01a2adf3-718a-75d6-be18-963fb60a00e1', 'updated', 'tenant', '01a2adf3-718a-75d6-be18-963fb60a00e1', 'paying', '{"access": {"new": "full", "old": "none"}, "subscription_id": {"new": "01a2adf3-7221-7133-b30a-2f32469696f7", "old": null}}', 'job', '01a2adf3-71b9-7675-b665-10e46ef1ecf8', 'provision_tenant', NULL, NULL, 'corr_01a2adf3-7180-7345-8a36-4d6ef678e9b8', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2adf3-7230-7301-946c-4d47001319b6', '01a2adf3-718a-75d6-be18-963fb60a00e1', 'posted', 'mail', NULL, 'invoice', NULL, 'job', '01a2adf3-71b9-7675-b665-10e46ef1ecf8', 'provision_tenant', NULL, NULL, 'corr_01a2adf3-7180-7345-8a36-4d6ef678e9b8', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2adf3-726a-7595-8e96-973001ed0024', '01a2adf3-718a-75d6-be18-963fb60a00e1', 'provisioned', 'tenant', '01a2adf3-718a-75d6-be18-963fb60a00e1', 'paying', '{"status": {"new": "active", "old": "provisioning"}, "provisioned_at": {"new": "2028-01-10T12:00:00Z", "old": null}}', 'job', '01a2adf3-71b9-7675-b665-10e46ef1ecf8', 'provision_tenant', NULL, NULL, 'corr_01a2adf3-7180-7345-8a36-4d6ef678e9b8', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2adf3-728e-73f9-be07-f33e772426ed', '01a2adf3-7288-75e0-9289-f57e234db044', 'created', 'tenant', '01a2adf3-7288-75e0-9289-f57e234db044', 'late', NULL, 'user', '01a2adf3-6c66-7236-8687-35cafe50917d', 'Admin', '127.0.0.1', NULL, 'corr_01a2adf3-7283-7111-88bc-a4c592d0af9c', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2adf3-72dd-7349-abd5-e2580fc847cd', '01a2adf3-7288-75e0-9289-f57e234db044', 'updated', 'tenant', '01a2adf3-7288-75e0-9289-f57e234db044', 'late', '{"settings": {"new": {"features": {}}, "old": {}}}', 'job', '01a2adf3-7298-739c-9fad-1dd78966ab89', 'provision_tenant', NULL, NULL, 'corr_01a2adf3-7283-7111-88bc-a4c592d0af9c', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2adf3-72ed-74bb-b7f7-2bb51d69da0d', '01a2adf3-7288-75e0-9289-f57e234db044', 'created', 'subscription', '01a2adf3-72e7-7747-ad3d-6f86391846ec', 'late', '{"status": {"new": "active", "old": null}}', 'job', '01a2adf3-7298-739c-9fad-1dd78966ab89', 'provision_tenant', NULL, NULL, 'corr_01a2adf3-7283-7111-88bc-a4c592d0af9c', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2adf3-72ed-74bb-b7f7-2bb689d2fbe4', '01a2adf3-7288-75e0-9289-f57e234db044', 'created', 'invoice', '01a2adf3-72e7-7747-ad3d-6f87f020d83d', 'INV-2028-000002', '{"total": {"new": 49990, "old": null}, "status": {"new": "open", "old": null}}', 'job', '01a2adf3-7298-739c-9fad-1dd78966ab89', 'provision_tenant', NULL, NULL, 'corr_01a2adf3-7283-7111-88bc-a4c592d0af9c', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2adf3-72ed-74bb-b7f7-2bb771ee5f85', '01a2adf3-7288-75e0-9289-f57e234db044', 'updated', 'tenant', '01a2adf3-7288-75e0-9289-f57e234db044', 'late', '{"access": {"new": "full", "old": "none"}, "subscription_id": {"new": "01a2adf3-72e7-7747-ad3d-6f86391846ec", "old": null}}', 'job', '01a2adf3-7298-739c-9fad-1dd78966ab89', 'provision_tenant', NULL, NULL, 'corr_01a2adf3-7283-7111-88bc-a4c592d0af9c', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2adf3-72ed-74bb-b7f7-2bb8fdb56066', '01a2adf3-7288-75e0-9289-f57e234db044', 'posted', 'mail', NULL, 'invoice', NULL, 'job', '01a2adf3-7298-739c-9fad-1dd78966ab89', 'provision_tenant', NULL, NULL, 'corr_01a2adf3-7283-7111-88bc-a4c592d0af9c', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2adf3-730b-7494-9367-0209b446ac49', '01a2adf3-7288-75e0-9289-f57e234db044', 'provisioned', 'tenant', '01a2adf3-7288-75e0-9289-f57e234db044', 'late', '{"status": {"new": "active", "old": "provisioning"}, "provisioned_at": {"new": "2028-01-10T12:00:00Z", "old": null}}', 'job', '01a2adf3-7298-739c-9fad-1dd78966ab89', 'provision_tenant', NULL, NULL, 'corr_01a2adf3-7283-7111-88bc-a4c592d0af9c', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2adf3-7361-750a-a5bd-215d29ce1f2f', '01a2adf3-718a-75d6-be18-963fb60a00e1', 'created', 'payment', '01a2adf3-7358-70e3-a260-d4b4fa945253', 'INV-2028-000001', '{"amount": {"new": 49990, "old": null}, "method": {"new": "pix", "old": null}}', 'user', '01a2adf3-6c66-7236-8687-35cafe50917d', 'Admin', '127.0.0.1', NULL, 'corr_01a2adf3-734f-72b3-82de-32f423db48a9', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2adf3-7361-750a-a5bd-215e1c074079', '01a2adf3-718a-75d6-be18-963fb60a00e1', 'paid', 'invoice', '01a2adf3-7221-7133-b30a-2f33906d147c', 'INV-2028-000001', '{"status": {"new": "paid", "old": "open"}, "paid_at": {"new": "2028-01-10T12:00:00Z", "old": null}, "paid_amount": {"new": 49990, "old": 0}}', 'user', '01a2adf3-6c66-7236-8687-35cafe50917d', 'Admin', '127.0.0.1', NULL, 'corr_01a2adf3-734f-72b3-82de-32f423db48a9', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2adf3-7361-750a-a5bd-215fb9a33666', '01a2adf3-718a-75d6-be18-963fb60a00e1', 'posted', 'mail', NULL, 'receipt', NULL, 'user', '01a2adf3-6c66-7236-8687-35cafe50917d', 'Admin', '127.0.0.1', NULL, 'corr_01a2adf3-734f-72b3-82de-32f423db48a9', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2adf3-739d-779e-856f-37038b1135e4', '01a2adf3-718a-75d6-be18-963fb60a00e1', 'refunded', 'payment', '01a2adf3-7358-70e3-a260-d4b4fa945253', 'INV-2028-000001', '{"status": {"new": "refunded", "old": "succeeded"}, "refunded_at": {"new": "2028-01-10T12:00:00Z", "old": null}, "refunded_amount": {"new": 1000, "old": 0}}', 'user', '01a2adf3-6c66-7236-8687-35cafe50917d', 'Admin', '127.0.0.1', NULL, 'corr_01a2adf3-738f-7553-b975-f678f9184f8a', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2adf3-739d-779e-856f-3704ea8fd0eb', '01a2adf3-718a-75d6-be18-963fb60a00e1', 'refunded', 'invoice', '01a2adf3-7221-7133-b30a-2f33906d147c', 'INV-2028-000001', '{"status": {"new": "refunded", "old": "paid"}, "refund_reason": {"new": "Outage", "old": null}, "refunded_amount": {"new": 1000, "old": 0}}', 'user', '01a2adf3-6c66-7236-8687-35cafe50917d', 'Admin', '127.0.0.1', NULL, 'corr_01a2adf3-738f-7553-b975-f678f9184f8a', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2adf3-73a9-7206-91f1-784bb5bd40a0', NULL, 'created', 'plan', '01a2adf3-73a8-72ce-b937-d507dd7d64de', 'Team', NULL, 'user', '01a2adf3-6c66-7236-8687-35cafe50917d', 'Admin', '127.0.0.1', NULL, 'corr_01a2adf3-73a6-73c0-906f-872a2c345e91', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2adf3-73bb-7730-aa64-b92abdbb92c8', '01a2adf3-73b1-73e6-8549-f29a6eb2239a', 'created', 'tenant', '01a2adf3-73b1-73e6-8549-f29a6eb2239a', 'cus_a', NULL, 'user', '01a2adf3-6c66-7236-8687-35cafe50917d', 'Admin', '127.0.0.1', NULL, 'corr_01a2adf3-73ad-7011-9502-58bc18fe2db5', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2adf3-73e9-71ad-a115-dbdfcfa82af8', '01a2adf3-73b1-73e6-8549-f29a6eb2239a', 'updated', 'tenant', '01a2adf3-73b1-73e6-8549-f29a6eb2239a', 'cus_a', '{"settings": {"new": {"features": {}}, "old": {}}}', 'job', '01a2adf3-73c3-769d-a57c-ea6591b7f100', 'provision_tenant', NULL, NULL, 'corr_01a2adf3-73ad-7011-9502-58bc18fe2db5', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2adf3-7407-70e3-a35a-77a2d89066a6', '01a2adf3-73b1-73e6-8549-f29a6eb2239a', 'provisioned', 'tenant', '01a2adf3-73b1-73e6-8549-f29a6eb2239a', 'cus_a', '{"status": {"new": "active", "old": "provisioning"}, "provisioned_at": {"new": "2028-01-10T12:00:00Z", "old": null}}', 'job', '01a2adf3-73c3-769d-a57c-ea6591b7f100', 'provision_tenant', NULL, NULL, 'corr_01a2adf3-73ad-7011-9502-58bc18fe2db5', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2adf3-75d2-776d-b69e-1c3adffe5024', '01a2adf3-73b1-73e6-8549-f29a6eb2239a', 'created', 'subscription', '01a2adf3-75c7-73b1-a786-75e46a79e74f', 'cus_a', '{"status": {"new": "active", "old": null}}', 'event', '01a2adf3-75b6-7283-83d4-7f172f595e81', 'customer.subscription.created', NULL, NULL, 'corr_01a2adf3-75b5-73e8-af4c-29c7e2e28c12', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2adf3-75d2-776d-b69e-1c3bffd1a6be', '01a2adf3-73b1-73e6-8549-f29a6eb2239a', 'updated', 'tenant', '01a2adf3-73b1-73e6-8549-f29a6eb2239a', 'cus_a', '{"access": {"new": "full", "old": "none"}, "subscription_id": {"new": "01a2adf3-75c7-73b1-a786-75e46a79e74f", "old": null}}', 'event', '01a2adf3-75b6-7283-83d4-7f172f595e81', 'customer.subscription.created', NULL, NULL, 'corr_01a2adf3-75b5-73e8-af4c-29c7e2e28c12', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2adf3-7636-7787-a727-bb612ec72a50', NULL, 'updated', 'clock', NULL, NULL, '{"now": {"new": "2028-02-04T12:00:00Z", "old": "2028-01-10T12:00:00Z"}}', 'user', '01a2adf3-6c66-7236-8687-35cafe50917d', 'Admin', '127.0.0.1', NULL, 'corr_01a2adf3-7630-7495-a60f-0da5dad9e56f', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2adf3-7601-732d-80c7-e0048ac9472b', '01a2adf3-73b1-73e6-8549-f29a6eb2239a', 'created', 'payment', '01a2adf3-75fb-750f-b2ee-95b7ebdda266', 'ABC-1', '{"amount": {"new": 5000, "old": null}, "method": {"new": "other", "old": null}}', 'event', '01a2adf3-75e1-731a-b0a0-2de180a4d758', 'invoice.paid', NULL, NULL, 'corr_01a2adf3-75e0-7317-9249-ce0c16cecb69', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2adf3-7601-732d-80c7-e005d2f4a84c', '01a2adf3-73b1-73e6-8549-f29a6eb2239a', 'created', 'invoice', '01a2adf3-75fb-750f-b2ee-95b62464891d', 'ABC-1', '{"total": {"new": 5000, "old": null}, "status": {"new": "paid", "old": null}}', 'event', '01a2adf3-75e1-731a-b0a0-2de180a4d758', 'invoice.paid', NULL, NULL, 'corr_01a2adf3-75e0-7317-9249-ce0c16cecb69', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2adf3-7601-732d-80c7-e0064b453a5d', '01a2adf3-73b1-73e6-8549-f29a6eb2239a', 'posted', 'mail', NULL, 'receipt', NULL, 'event', '01a2adf3-75e1-731a-b0a0-2de180a4d758', 'invoice.paid', NULL, NULL, 'corr_01a2adf3-75e0-7317-9249-ce0c16cecb69', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2adf3-764d-74be-b65b-134ef8c2df4a', '01a2adf3-7288-75e0-9289-f57e234db044', 'updated', 'subscription', '01a2adf3-72e7-7747-ad3d-6f86391846ec', 'late', '{"status": {"new": "past_due", "old": "active"}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2adf3-7630-7495-a60f-0da5dad9e56f', '2028-01-18 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2adf3-764d-74be-b65b-134f0f43eb7a', '01a2adf3-7288-75e0-9289-f57e234db044', 'overdue', 'invoice', '01a2adf3-72e7-7747-ad3d-6f87f020d83d', 'INV-2028-000002', '{"status": {"new": "overdue", "old": "open"}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2adf3-7630-7495-a60f-0da5dad9e56f', '2028-01-18 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2adf3-76a0-71d2-b4ae-010a36dab4d6', '01a2adf3-7288-75e0-9289-f57e234db044', 'chased', 'invoice', '01a2adf3-72e7-7747-ad3d-6f87f020d83d', 'INV-2028-000002', '{"action": {"new": "restrict_features", "old": null}, "days_overdue": {"new": 15, "old": null}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2adf3-7630-7495-a60f-0da5dad9e56f', '2028-02-01 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2adf3-76a0-71d2-b4ae-010b12a284a5', '01a2adf3-7288-75e0-9289-f57e234db044', 'restricted', 'tenant', '01a2adf3-7288-75e0-9289-f57e234db044', 'late', '{"holds": {"new": [{"kind": "dunning", "since": "2028-02-01T03:00:00Z", "access": "restricted", "reason": "Invoice INV-2028-000002 reached 15 days overdue.", "tenant_id": "01a2adf3-7288-75e0-9289-f57e234db044"}], "old": []}, "access": {"new": "restricted", "old": "full"}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2adf3-7630-7495-a60f-0da5dad9e56f', '2028-02-01 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2adf3-76a0-71d2-b4ae-010cc7a2cbb6', '01a2adf3-7288-75e0-9289-f57e234db044', 'posted', 'mail', NULL, 'restricted', NULL, 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2adf3-7630-7495-a60f-0da5dad9e56f', '2028-02-01 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2adf3-76de-7660-a250-0e95ec391a29', NULL, 'paused', 'queue', NULL, 'events', NULL, 'user', '01a2adf3-6c66-7236-8687-35cafe50917d', 'Admin', '127.0.0.1', NULL, 'corr_01a2adf3-76db-7008-8550-cbdcd524dcd3', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2adf3-771a-73ff-8e8e-28158629de96', NULL, 'paused', 'queue', NULL, 'deliveries', NULL, 'user', '01a2adf3-6c66-7236-8687-35cafe50917d', 'Admin', '127.0.0.1', NULL, 'corr_01a2adf3-7717-7557-8506-b70ce9415787', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2adf3-7769-70e3-a6e4-c2b4194e4914', '01a2adf3-718a-75d6-be18-963fb60a00e1', 'created', 'invoice', '01a2adf3-7763-77fc-9705-74e4b03d86a7', 'INV-2028-000003', '{"total": {"new": 2500, "old": null}, "status": {"new": "open", "old": null}}', 'user', '01a2adf3-6c66-7236-8687-35cafe50917d', 'Admin', '127.0.0.1', NULL, 'corr_01a2adf3-775a-7284-87bd-37e55d6756d1', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2adf3-7769-70e3-a6e4-c2b5ef87decd', '01a2adf3-718a-75d6-be18-963fb60a00e1', 'posted', 'mail', NULL, 'invoice', NULL, 'user', '01a2adf3-6c66-7236-8687-35cafe50917d', 'Admin', '127.0.0.1', NULL, 'corr_01a2adf3-775a-7284-87bd-37e55d6756d1', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2adf3-77af-7736-b7e2-44a5d8f88d4b', '01a2adf3-7288-75e0-9289-f57e234db044', 'created', 'operation', '01a2adf3-77ac-75cc-8c72-74ea4365eda4', 'late', '{"command": {"new": {"card": null, "type": "subscribe", "due_on": ["2028-02-04", "2028-03-04"], "method": null, "renews": true, "pricing": {"items": [{"per_seat": false, "price_id": "01a2adf3-716d-732e-929b-8d007f766152", "quantity": 1, "unit_amount": 49990, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": null}], "currency": "BRL", "discount": null, "interval": {"unit": "month", "count": 1}, "description": "Team", "plan_version_id": "01a2adf3-716d-732e-929b-8d0261de0651"}, "document": null, "price_id": "01a2adf3-716d-732e-929b-8d007f766152", "quantity": 1, "starts_at": "2028-02-04T12:00:00Z", "return_url": null, "trial_days": 0, "replaces_id": null}, "old": null}}', 'user', '01a2adf3-6c66-7236-8687-35cafe50917d', 'Admin', '127.0.0.1', NULL, 'corr_01a2adf3-77a4-70f4-8bbb-6a5112d28a42', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2adf3-8b60-77f6-9833-85cce182957f', NULL, 'updated', 'plan', '01a2adf3-716d-732e-929b-8d017388d24b', 'Team', '{"prices": {"new": [{"id": "01a2adf3-8b5a-7012-8040-59c56c7ec200", "amount": 59990, "currency": "BRL", "per_seat": false, "trial_days": 0, "billing_cycle": "monthly"}], "old": [{"id": "01a2adf3-716d-732e-929b-8d007f766152", "amount": 49990, "currency": "BRL", "per_seat": false, "trial_days": 0, "billing_cycle": "monthly"}]}, "version": {"new": 2, "old": 1}}', 'user', '01a2adf3-6c66-7236-8687-35cafe50917d', 'Admin', '127.0.0.1', NULL, 'corr_01a2adf3-8b59-7021-9e77-b59c44ee6596', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2adf3-8b70-723a-b1de-6205aa083206', NULL, 'triggered', 'schedule', NULL, 'dunning', NULL, 'user', '01a2adf3-6c66-7236-8687-35cafe50917d', 'Admin', '127.0.0.1', NULL, 'corr_01a2adf3-8b6c-7263-a866-d96aa69db482', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2adf3-7667-7573-8a92-6f3f6713cdc0', '01a2adf3-7288-75e0-9289-f57e234db044', 'chased', 'invoice', '01a2adf3-72e7-7747-ad3d-6f87f020d83d', 'INV-2028-000002', '{"action": {"new": "send_reminder", "old": null}, "days_overdue": {"new": 3, "old": null}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2adf3-7630-7495-a60f-0da5dad9e56f', '2028-01-20 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2adf3-7667-7573-8a92-6f40ddf83496', '01a2adf3-7288-75e0-9289-f57e234db044', 'posted', 'mail', NULL, 'reminder', NULL, 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2adf3-7630-7495-a60f-0da5dad9e56f', '2028-01-20 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2adf3-7683-7062-b9bf-941b00316a1f', '01a2adf3-7288-75e0-9289-f57e234db044', 'chased', 'invoice', '01a2adf3-72e7-7747-ad3d-6f87f020d83d', 'INV-2028-000002', '{"action": {"new": "send_warning", "old": null}, "days_overdue": {"new": 7, "old": null}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2adf3-7630-7495-a60f-0da5dad9e56f', '2028-01-24 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2adf3-7683-7062-b9bf-941ce17dc11c', '01a2adf3-7288-75e0-9289-f57e234db044', 'posted', 'mail', NULL, 'warning', NULL, 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2adf3-7630-7495-a60f-0da5dad9e56f', '2028-01-24 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2adf3-76c7-7646-8a14-2f823725d1c8', NULL, 'created', 'webhook_endpoint', '01a2adf3-76c4-7170-b308-a2e40ed9f3b1', 'http://127.0.0.1:41249', NULL, 'user', '01a2adf3-6c66-7236-8687-35cafe50917d', 'Admin', '127.0.0.1', NULL, 'corr_01a2adf3-76c2-73fd-8eb9-07bf356d939b', '2026-12-25 16:05:43.75105+00');
INSERT INTO public.audit_log VALUES ('01a2adf3-76d4-7059-88c2-af55257b1ba5', NULL, 'paused', 'queue', NULL, 'provisioning', NULL, 'user', '01a2adf3-6c66-7236-8687-35cafe50917d', 'Admin', '127.0.0.1', NULL, 'corr_01a2adf3-76d1-7526-9fd2-b5a164204e31', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2adf3-7712-7563-87e2-40e1719742b6', NULL, 'paused', 'queue', NULL, 'sync', NULL, 'user', '01a2adf3-6c66-7236-8687-35cafe50917d', 'Admin', '127.0.0.1', NULL, 'corr_01a2adf3-7710-719f-9706-68f7a40534d5', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2adf3-773f-74c5-a2fa-0ea242c7b346', '01a2adf3-7739-7697-9375-63d9fafd3f7d', 'created', 'tenant', '01a2adf3-7739-7697-9375-63d9fafd3f7d', 'new', NULL, 'user', '01a2adf3-6c66-7236-8687-35cafe50917d', 'Admin', '127.0.0.1', NULL, 'corr_01a2adf3-7735-70ce-902b-20fe4f689654', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2adf3-7798-7283-88d2-ef703bc85d53', '01a2adf3-7288-75e0-9289-f57e234db044', 'canceled', 'subscription', '01a2adf3-72e7-7747-ad3d-6f86391846ec', 'late', '{"status": {"new": "canceled", "old": "past_due"}, "ended_at": {"new": "2028-02-04T12:00:00Z", "old": null}, "canceled_at": {"new": "2028-02-04T12:00:00Z", "old": null}, "cancel_reason": {"new": "Moving", "old": null}}', 'user', '01a2adf3-6c66-7236-8687-35cafe50917d', 'Admin', '127.0.0.1', NULL, 'corr_01a2adf3-778b-72a6-8a96-bf22e4ceeb59', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2adf3-7798-7283-88d2-ef71d6e3a45a', '01a2adf3-7288-75e0-9289-f57e234db044', 'updated', 'tenant', '01a2adf3-7288-75e0-9289-f57e234db044', 'late', '{"access": {"new": "none", "old": "restricted"}}', 'user', '01a2adf3-6c66-7236-8687-35cafe50917d', 'Admin', '127.0.0.1', NULL, 'corr_01a2adf3-778b-72a6-8a96-bf22e4ceeb59', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2adf3-76eb-764a-ac7e-5fd065d4f3ce', NULL, 'paused', 'queue', NULL, 'billing', NULL, 'user', '01a2adf3-6c66-7236-8687-35cafe50917d', 'Admin', '127.0.0.1', NULL, 'corr_01a2adf3-76e9-7074-a553-8b774262ef5d', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2adf3-8b88-7560-b4c2-44f6d514de9b', NULL, 'triggered', 'schedule', NULL, 'erasure', NULL, 'user', '01a2adf3-6c66-7236-8687-35cafe50917d', 'Admin', '127.0.0.1', NULL, 'corr_01a2adf3-8b7f-7452-8df2-32f7a444260e', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2adf3-76ff-703f-ae02-8787cdc7cb78', NULL, 'paused', 'queue', NULL, 'dunning', NULL, 'user', '01a2adf3-6c66-7236-8687-35cafe50917d', 'Admin', '127.0.0.1', NULL, 'corr_01a2adf3-76f6-701e-a851-e5a91828e001', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2adf3-7726-7434-8ff5-aa14335a30f4', NULL, 'paused', 'queue', NULL, 'mail', NULL, 'user', '01a2adf3-6c66-7236-8687-35cafe50917d', 'Admin', '127.0.0.1', NULL, 'corr_01a2adf3-7724-7526-b6b4-a2ce50d7a990', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2adf3-8b6a-77f2-8fdd-c71a960f549f', NULL, 'triggered', 'schedule', NULL, 'renewals', NULL, 'user', '01a2adf3-6c66-7236-8687-35cafe50917d', 'Admin', '127.0.0.1', NULL, 'corr_01a2adf3-8b66-7637-a5a6-a6ed8ff5be99', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2adf3-770b-75af-8275-7128cd17faa2', NULL, 'paused', 'queue', NULL, 'gateway', NULL, 'user', '01a2adf3-6c66-7236-8687-35cafe50917d', 'Admin', '127.0.0.1', NULL, 'corr_01a2adf3-7708-773e-b244-0783718d98ac', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2adf3-772f-768e-b3c0-7ef6a7694b97', NULL, 'paused', 'queue', NULL, 'maintenance', NULL, 'user', '01a2adf3-6c66-7236-8687-35cafe50917d', 'Admin', '127.0.0.1', NULL, 'corr_01a2adf3-772c-7473-83ea-1b2acb391ab6', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2adf3-8b78-713b-a2f1-cdddcb9fe750', NULL, 'triggered', 'schedule', NULL, 'operations', NULL, 'user', '01a2adf3-6c66-7236-8687-35cafe50917d', 'Admin', '127.0.0.1', NULL, 'corr_01a2adf3-8b73-77e2-8b34-be6528603b95', '2028-02-04 12:00:00+00');
INSERT INTO public.deliveries VALUES ('01a2adf3-7742-7550-9728-d02e679d854f', 'webhook', '01a2adf3-76c4-7170-b308-a2e40ed9f3b1', '01a2adf3-7739-7697-9375-63d9fafd3f7d', 'tenant.created', '{"created_at":"2028-02-04T12:00:00Z","data":{"tenant":{"access":"none","external_id":null,"holds":[],"id":"01a2adf3-7739-7697-9375-63d9fafd3f7d","locale":"pt_BR","name":"new","plan_slug":"plan-01a2adf3-7162-7704-a873-2a320becd0b4","slug":"new","status":"provisioning","timezone":"America/Sao_Paulo"},"tenant_id":"01a2adf3-7739-7697-9375-63d9fafd3f7d"},"event":"tenant.created","sequence":1}', 'pending', 23, 'corr_01a2adf3-7735-70ce-902b-20fe4f689654', '2026-12-25 16:05:43.863015+00', NULL, NULL);
INSERT INTO public.deliveries VALUES ('01a2adf3-776f-7746-aad6-f7a97d35cbe0', 'webhook', '01a2adf3-76c4-7170-b308-a2e40ed9f3b1', '01a2adf3-718a-75d6-be18-963fb60a00e1', 'invoice.created', '{"created_at":"2028-02-04T12:00:00Z","data":{"invoice":{"amount":25.0,"amount_due":25.0,"billing_profile":{"address":null,"document":null,"email":null,"legal_name":"paying","phone":null},"currency":"BRL","due_date":"2028-02-11","id":"01a2adf3-7763-77fc-9705-74e4b03d86a7","items":[{"amount":25.0,"description":"Set-up","discount":0.0,"quantity":1,"tax":0.0}],"number":"INV-2028-000003","page_url":"http://127.0.0.1:41635/pay/AaKt83djd_yXBXTksD2Gp-BXENpIGu4nV1wleLWw","paid_at":null,"payment_url":"http://127.0.0.1:41635/pay/AaKt83djd_yXBXTksD2Gp-BXENpIGu4nV1wleLWw","refunded_amount":0.0,"status":"open","subscription_id":null},"tenant":{"access":"full","external_id":null,"holds":[],"id":"01a2adf3-718a-75d6-be18-963fb60a00e1","locale":"pt_BR","name":"paying","plan_slug":"plan-01a2adf3-7162-7704-a873-2a320becd0b4","slug":"paying","status":"active","timezone":"America/Sao_Paulo"},"tenant_id":"01a2adf3-718a-75d6-be18-963fb60a00e1"},"event":"invoice.created","sequence":1}', 'pending', 23, 'corr_01a2adf3-775a-7284-87bd-37e55d6756d1', '2026-12-25 16:05:43.900305+00', NULL, NULL);
INSERT INTO public.deliveries VALUES ('01a2adf3-7799-776e-94c3-4312e919073e', 'webhook', '01a2adf3-76c4-7170-b308-a2e40ed9f3b1', '01a2adf3-7288-75e0-9289-f57e234db044', 'subscription.ended', '{"created_at":"2028-02-04T12:00:00Z","data":{"subscription":{"amount":499.9,"billing_cycle":"monthly","cancel_at_period_end":false,"cancel_reason":"Moving","currency":"BRL","current_period_end":"2028-02-10T11:59:59Z","current_period_start":"2028-01-10T12:00:00Z","ended_at":"2028-02-04T12:00:00Z","gateway":"manual","id":"01a2adf3-72e7-7747-ad3d-6f86391846ec","plan_id":"01a2adf3-716d-732e-929b-8d017388d24b","plan_slug":"plan-01a2adf3-7162-7704-a873-2a320becd0b4","quantity":1,"status":"canceled","trial_ends_at":null},"tenant":{"access":"none","external_id":null,"holds":[{"kind":"dunning","reason":"Invoice INV-2028-000002 reached 15 days overdue.","since":"2028-02-01T03:00:00Z"}],"id":"01a2adf3-7288-75e0-9289-f57e234db044","locale":"pt_BR","name":"late","plan_slug":"plan-01a2adf3-7162-7704-a873-2a320becd0b4","slug":"late","status":"active","timezone":"America/Sao_Paulo"},"tenant_id":"01a2adf3-7288-75e0-9289-f57e234db044"},"event":"subscription.ended","sequence":1}', 'pending', 23, 'corr_01a2adf3-778b-72a6-8a96-bf22e4ceeb59', '2026-12-25 16:05:43.951033+00', NULL, NULL);
INSERT INTO public.deliveries VALUES ('01a2adf3-7799-776e-94c3-43137856ea14', 'webhook', '01a2adf3-76c4-7170-b308-a2e40ed9f3b1', '01a2adf3-7288-75e0-9289-f57e234db044', 'access.changed', '{"created_at":"2028-02-04T12:00:00Z","data":{"access":"none","previous_access":"restricted","tenant":{"access":"none","external_id":null,"holds":[{"kind":"dunning","reason":"Invoice INV-2028-000002 reached 15 days overdue.","since":"2028-02-01T03:00:00Z"}],"id":"01a2adf3-7288-75e0-9289-f57e234db044","locale":"pt_BR","name":"late","plan_slug":"plan-01a2adf3-7162-7704-a873-2a320becd0b4","slug":"late","status":"active","timezone":"America/Sao_Paulo"},"tenant_id":"01a2adf3-7288-75e0-9289-f57e234db044"},"event":"access.changed","sequence":2}', 'pending', 23, 'corr_01a2adf3-778b-72a6-8a96-bf22e4ceeb59', '2026-12-25 16:05:43.951033+00', NULL, NULL);
INSERT INTO public.dunning_policies VALUES ('01a2adf3-6af2-77f7-84f1-e5e9c4161abd', 3, 'send_reminder', true, '2026-12-25 16:05:40.721702+00', '2026-12-25 16:05:40.721702+00');
INSERT INTO public.dunning_policies VALUES ('01a2adf3-6af6-768d-8dca-09b55f5ed06e', 7, 'send_warning', true, '2026-12-25 16:05:40.721702+00', '2026-12-25 16:05:40.721702+00');
INSERT INTO public.dunning_policies VALUES ('01a2adf3-6af6-768d-8dca-09b6a812cef8', 15, 'restrict_features', true, '2026-12-25 16:05:40.721702+00', '2026-12-25 16:05:40.721702+00');
INSERT INTO public.dunning_policies VALUES ('01a2adf3-6af7-7710-b66f-c4395ab54dd1', 30, 'suspend_tenant', true, '2026-12-25 16:05:40.721702+00', '2026-12-25 16:05:40.721702+00');
INSERT INTO public.dunning_steps VALUES ('01a2adf3-7663-70c7-aba7-7a99163cd5a1', '01a2adf3-7288-75e0-9289-f57e234db044', '01a2adf3-72e7-7747-ad3d-6f87f020d83d', '01a2adf3-6af2-77f7-84f1-e5e9c4161abd', 'send_reminder', 3, 'full', '2028-01-20 03:00:00+00');
INSERT INTO public.dunning_steps VALUES ('01a2adf3-767f-72c8-84c6-42caef5adf7b', '01a2adf3-7288-75e0-9289-f57e234db044', '01a2adf3-72e7-7747-ad3d-6f87f020d83d', '01a2adf3-6af6-768d-8dca-09b55f5ed06e', 'send_warning', 7, 'full', '2028-01-24 03:00:00+00');
INSERT INTO public.dunning_steps VALUES ('01a2adf3-7695-76d8-9af3-554319650a0f', '01a2adf3-7288-75e0-9289-f57e234db044', '01a2adf3-72e7-7747-ad3d-6f87f020d83d', '01a2adf3-6af6-768d-8dca-09b6a812cef8', 'restrict_features', 15, 'restricted', '2028-02-01 03:00:00+00');
INSERT INTO public.events VALUES ('01a2adf3-75b6-7283-83d4-7f172f595e81', 'stripe', 'evt_aa4fa233dc0ef35e', 'customer.subscription.created', 'webhook', 'applied', 'subscription created, tenant updated', 1, '01a2adf3-73b1-73e6-8549-f29a6eb2239a', NULL, 'corr_01a2adf3-75b5-73e8-af4c-29c7e2e28c12', '2026-12-25 16:05:43.478403+00', '2026-12-25 16:05:43.486289+00', '{"created":1831118400,"data":{"object":{"cancel_at_period_end":false,"created":1831118400,"current_period_end":1833796800,"current_period_start":1831118400,"customer":"cus_a","id":"sub_cus_a","items":{"data":[{"id":"si_1","price":{"currency":"brl","id":"price_team","recurring":{"interval":"month","interval_count":1},"unit_amount":2500},"quantity":2}]},"status":"active"}},"id":"evt_aa4fa233dc0ef35e","livemode":false,"object":"event","type":"customer.subscription.created"}');
INSERT INTO public.events VALUES ('01a2adf3-75e1-731a-b0a0-2de180a4d758', 'stripe', 'evt_c0032798b9ee81f8', 'invoice.paid', 'webhook', 'applied', 'payment created, invoice created', 1, '01a2adf3-73b1-73e6-8549-f29a6eb2239a', NULL, 'corr_01a2adf3-75e0-7317-9249-ce0c16cecb69', '2026-12-25 16:05:43.521387+00', '2026-12-25 16:05:43.5339+00', '{"created":1831118400,"data":{"object":{"amount_due":5000,"amount_paid":5000,"attempt_count":1,"billing_reason":"subscription_cycle","created":1831118401,"currency":"brl","customer":"cus_a","hosted_invoice_url":"https://invoice.example/pay","id":"in_1_cus_a","lines":{"data":[{"amount":5000,"description":"2 seats","period":{"end":1833796800,"start":1831118400},"quantity":2}]},"number":"ABC-1","status":"paid","subscription":"sub_cus_a","subtotal":5000,"total":5000}},"id":"evt_c0032798b9ee81f8","livemode":false,"object":"event","type":"invoice.paid"}');
INSERT INTO public.events VALUES ('01a2adf3-7754-7228-a626-4664a90c4bdf', 'stripe', 'evt_d68f252537e08293', 'invoice.paid', 'webhook', 'pending', NULL, 0, NULL, NULL, 'corr_01a2adf3-7754-7228-a626-4663f311b238', '2026-12-25 16:05:43.89288+00', NULL, '{"created":1831118400,"data":{"object":{"amount_due":5000,"amount_paid":5000,"attempt_count":1,"billing_reason":"subscription_cycle","created":1831118402,"currency":"brl","customer":"cus_a","hosted_invoice_url":"https://invoice.example/pay","id":"in_2_cus_a","lines":{"data":[{"amount":5000,"description":"2 seats","period":{"end":1833796800,"start":1831118400},"quantity":2}]},"number":"ABC-2","status":"paid","subscription":"sub_cus_a","subtotal":5000,"total":5000}},"id":"evt_d68f252537e08293","livemode":false,"object":"event","type":"invoice.paid"}');
INSERT INTO public.gateway_customers VALUES ('stripe', 'cus_a', '01a2adf3-73b1-73e6-8549-f29a6eb2239a', '2026-12-25 16:05:42.959791+00');
INSERT INTO public.holds VALUES ('01a2adf3-7288-75e0-9289-f57e234db044', 'dunning', 'restricted', 'Invoice INV-2028-000002 reached 15 days overdue.', '2028-02-01 03:00:00+00');
INSERT INTO public.installation VALUES (true, true, '2028-02-04 12:00:00+00', NULL);
INSERT INTO public.invoice_numbers VALUES (2028, 3);
INSERT INTO public.invoices VALUES ('01a2adf3-7221-7133-b30a-2f33906d147c', '01a2adf3-718a-75d6-be18-963fb60a00e1', '01a2adf3-7221-7133-b30a-2f32469696f7', 'manual', NULL, 'INV-2028-000001', 'renewal', 'refunded', 'BRL', '[{"tax": 0, "amount": 49990, "period": {"end": "2028-02-10T12:00:00Z", "start": "2028-01-10T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "Team (2028-01-10 – 2028-02-10)", "unit_amount": 49990, "returns_part_of": null}]', 49990, 0, 0, 49990, 49990, 1000, '{"email": null, "phone": null, "address": null, "document": null, "legal_name": "paying"}', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-01-17', '2028-01-17', '2028-01-10 12:00:00+00', NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.invoices VALUES ('01a2adf3-75fb-750f-b2ee-95b62464891d', '01a2adf3-73b1-73e6-8549-f29a6eb2239a', '01a2adf3-75c7-73b1-a786-75e46a79e74f', 'stripe', 'in_1_cus_a', 'ABC-1', 'renewal', 'paid', 'BRL', '[{"tax": 0, "amount": 5000, "period": {"end": "2028-02-10T12:00:00Z", "start": "2028-01-10T12:00:00Z"}, "discount": 0, "quantity": 2, "is_credit": false, "description": "2 seats", "unit_amount": 2500, "returns_part_of": null}]', 5000, 0, 0, 5000, 5000, 0, '{"email": null, "phone": null, "address": null, "document": null, "legal_name": "cus_a"}', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-01-10 12:00:01+00', NULL, NULL, '2028-01-10 12:00:00+00', NULL, NULL, NULL, '{"at": "2028-01-10T12:00:00Z", "tax": null, "kind": "renewal", "stage": "paid", "total": 5000, "due_at": null, "number": "ABC-1", "paid_at": "2028-01-10T12:00:00Z", "currency": "BRL", "discount": null, "subtotal": 5000, "voided_at": null, "amount_due": 5000, "created_at": "2028-01-10T12:00:01Z", "amount_paid": 5000, "payment_url": "https://invoice.example/pay", "attempted_at": null, "has_more_lines": false, "subscription_id": "sub_cus_a", "uncollectible_at": null, "was_paid_elsewhere": false}', '2028-01-10 12:00:01+00', '2028-01-10 12:00:00+00');
INSERT INTO public.invoices VALUES ('01a2adf3-72e7-7747-ad3d-6f87f020d83d', '01a2adf3-7288-75e0-9289-f57e234db044', '01a2adf3-72e7-7747-ad3d-6f86391846ec', 'manual', NULL, 'INV-2028-000002', 'renewal', 'overdue', 'BRL', '[{"tax": 0, "amount": 49990, "period": {"end": "2028-02-10T12:00:00Z", "start": "2028-01-10T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "Team (2028-01-10 – 2028-02-10)", "unit_amount": 49990, "returns_part_of": null}]', 49990, 0, 0, 49990, 0, 0, '{"email": null, "phone": null, "address": null, "document": null, "legal_name": "late"}', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-01-17', '2028-01-17', NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-02-01 03:00:00+00');
INSERT INTO public.invoices VALUES ('01a2adf3-7763-77fc-9705-74e4b03d86a7', '01a2adf3-718a-75d6-be18-963fb60a00e1', NULL, 'manual', NULL, 'INV-2028-000003', 'one_off', 'open', 'BRL', '[{"tax": 0, "amount": 2500, "period": null, "discount": 0, "quantity": 1, "is_credit": false, "description": "Set-up", "unit_amount": 2500, "returns_part_of": null}]', 2500, 0, 0, 2500, 0, 0, '{"email": null, "phone": null, "address": null, "document": null, "legal_name": "paying"}', NULL, NULL, '2028-02-04 12:00:00+00', '2028-02-11', '2028-02-11', NULL, NULL, NULL, NULL, NULL, '2028-02-04 12:00:00+00', '2028-02-04 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2adf3-718a-75d6-be18-963fb60a00e1', '01a2adf3-7221-7133-b30a-2f33906d147c', 'manual', 'billed', 'BRL', 49990, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2adf3-7288-75e0-9289-f57e234db044', '01a2adf3-72e7-7747-ad3d-6f87f020d83d', 'manual', 'billed', 'BRL', 49990, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2adf3-718a-75d6-be18-963fb60a00e1', '01a2adf3-7358-70e3-a260-d4b4fa945253', 'manual', 'collected', 'BRL', 49990, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2adf3-718a-75d6-be18-963fb60a00e1', '01a2adf3-7397-70ba-bec4-2ac7d6575761', 'manual', 'refund', 'BRL', 1000, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2adf3-73b1-73e6-8549-f29a6eb2239a', '01a2adf3-75fb-750f-b2ee-95b62464891d', 'stripe', 'billed', 'BRL', 5000, '2028-01-10 12:00:01+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2adf3-73b1-73e6-8549-f29a6eb2239a', '01a2adf3-75fb-750f-b2ee-95b7ebdda266', 'stripe', 'collected', 'BRL', 5000, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2adf3-718a-75d6-be18-963fb60a00e1', '01a2adf3-7763-77fc-9705-74e4b03d86a7', 'manual', 'billed', 'BRL', 2500, '2028-02-04 12:00:00+00', '2028-02-04 12:00:00+00');
INSERT INTO public.logins VALUES ('01a2adf3-710f-771d-9ca2-abf31f7970e8', '01a2adf3-6c66-7236-8687-35cafe50917d', '\x5c1a0eb0f9e3d54c938a932d3821b17432dd974149025bbf31ca45abdc730f99', '2027-01-24 16:05:42.287832+00', '2026-12-25 16:05:42.288368+00');
INSERT INTO public.mails VALUES ('01a2adf3-7233-729f-a7db-fe908b807595', '01a2adf3-718a-75d6-be18-963fb60a00e1', 'paying@example.com', 'pt_BR', '{"day": null, "kind": "invoice", "count": null, "price": null, "account": "paying", "invoice": {"id": "01a2adf3-7221-7133-b30a-2f33906d147c", "amount": 49990, "number": "INV-2028-000001", "currency": "BRL", "due_date": "2028-01-17", "page_url": "http://127.0.0.1:41635/pay/AaKt83IhcTOzCi8zkG0UfOpL_9ve8hfqz4HQaVd2", "payment_url": null}}', NULL, '2026-12-25 16:05:42.617568+00');
INSERT INTO public.mails VALUES ('01a2adf3-7267-75ec-801f-fe0d8786185a', '01a2adf3-718a-75d6-be18-963fb60a00e1', 'paying@example.com', 'pt_BR', '{"day": null, "kind": "invitation", "count": null, "price": null, "account": "paying", "invoice": null}', NULL, '2026-12-25 16:05:42.648508+00');
INSERT INTO public.mails VALUES ('01a2adf3-72ef-7546-a2ea-1345b0f6e0d0', '01a2adf3-7288-75e0-9289-f57e234db044', 'late@example.com', 'pt_BR', '{"day": null, "kind": "invoice", "count": null, "price": null, "account": "late", "invoice": {"id": "01a2adf3-72e7-7747-ad3d-6f87f020d83d", "amount": 49990, "number": "INV-2028-000002", "currency": "BRL", "due_date": "2028-01-17", "page_url": "http://127.0.0.1:41635/pay/AaKt83Lnd0etPW-H8CDYPZ3w8P9p2IVes3pqNJaz", "payment_url": null}}', NULL, '2026-12-25 16:05:42.79656+00');
INSERT INTO public.mails VALUES ('01a2adf3-7306-7554-aa0a-d0220c40c326', '01a2adf3-7288-75e0-9289-f57e234db044', 'late@example.com', 'pt_BR', '{"day": null, "kind": "invitation", "count": null, "price": null, "account": "late", "invoice": null}', NULL, '2026-12-25 16:05:42.81817+00');
INSERT INTO public.mails VALUES ('01a2adf3-7364-7083-b331-a8a4872cef68', '01a2adf3-718a-75d6-be18-963fb60a00e1', 'paying@example.com', 'pt_BR', '{"day": null, "kind": "receipt", "count": null, "price": null, "account": "paying", "invoice": {"id": "01a2adf3-7221-7133-b30a-2f33906d147c", "amount": 49990, "number": "INV-2028-000001", "currency": "BRL", "due_date": "2028-01-17", "page_url": "http://127.0.0.1:41635/pay/AaKt83IhcTOzCi8zkG0UfOpL_9ve8hfqz4HQaVd2", "payment_url": null}}', NULL, '2026-12-25 16:05:42.8962+00');
INSERT INTO public.mails VALUES ('01a2adf3-7404-7135-ab56-fb41437ccf20', '01a2adf3-73b1-73e6-8549-f29a6eb2239a', 'cus_a@example.com', 'pt_BR', '{"day": null, "kind": "invitation", "count": null, "price": null, "account": "cus_a", "invoice": null}', NULL, '2026-12-25 16:05:43.063524+00');
INSERT INTO public.mails VALUES ('01a2adf3-7605-74de-af95-d1693c609494', '01a2adf3-73b1-73e6-8549-f29a6eb2239a', 'cus_a@example.com', 'pt_BR', '{"day": null, "kind": "receipt", "count": null, "price": null, "account": "cus_a", "invoice": {"id": "01a2adf3-75fb-750f-b2ee-95b62464891d", "amount": 5000, "number": "ABC-1", "currency": "BRL", "due_date": null, "page_url": "http://127.0.0.1:41635/pay/AaKt83X7dQ-y7pW2JGSJHdzwfIbBUJW1jJxUr4iP", "payment_url": "https://invoice.example/pay"}}', NULL, '2026-12-25 16:05:43.586153+00');
INSERT INTO public.mails VALUES ('01a2adf3-7668-72a7-9364-924eabf78d4a', '01a2adf3-7288-75e0-9289-f57e234db044', 'late@example.com', 'pt_BR', '{"day": null, "kind": "reminder", "count": null, "price": null, "account": "late", "invoice": {"id": "01a2adf3-72e7-7747-ad3d-6f87f020d83d", "amount": 49990, "number": "INV-2028-000002", "currency": "BRL", "due_date": "2028-01-17", "page_url": "http://127.0.0.1:41635/pay/AaKt83Lnd0etPW-H8CDYPZ3w8P9p2IVes3pqNJaz", "payment_url": null}}', NULL, '2026-12-25 16:05:43.668793+00');
INSERT INTO public.mails VALUES ('01a2adf3-7684-722a-81f5-e1a2d5b6f554', '01a2adf3-7288-75e0-9289-f57e234db044', 'late@example.com', 'pt_BR', '{"day": null, "kind": "warning", "count": null, "price": null, "account": "late", "invoice": {"id": "01a2adf3-72e7-7747-ad3d-6f87f020d83d", "amount": 49990, "number": "INV-2028-000002", "currency": "BRL", "due_date": "2028-01-17", "page_url": "http://127.0.0.1:41635/pay/AaKt83Lnd0etPW-H8CDYPZ3w8P9p2IVes3pqNJaz", "payment_url": null}}', NULL, '2026-12-25 16:05:43.702684+00');
INSERT INTO public.mails VALUES ('01a2adf3-76a1-76d3-bad6-84f493890a20', '01a2adf3-7288-75e0-9289-f57e234db044', 'late@example.com', 'pt_BR', '{"day": null, "kind": "restricted", "count": null, "price": null, "account": "late", "invoice": {"id": "01a2adf3-72e7-7747-ad3d-6f87f020d83d", "amount": 49990, "number": "INV-2028-000002", "currency": "BRL", "due_date": "2028-01-17", "page_url": "http://127.0.0.1:41635/pay/AaKt83Lnd0etPW-H8CDYPZ3w8P9p2IVes3pqNJaz", "payment_url": null}}', NULL, '2026-12-25 16:05:43.724119+00');
INSERT INTO public.mails VALUES ('01a2adf3-776b-747a-ab31-5df2e19e9609', '01a2adf3-718a-75d6-be18-963fb60a00e1', 'paying@example.com', 'pt_BR', '{"day": null, "kind": "invoice", "count": null, "price": null, "account": "paying", "invoice": {"id": "01a2adf3-7763-77fc-9705-74e4b03d86a7", "amount": 2500, "number": "INV-2028-000003", "currency": "BRL", "due_date": "2028-02-11", "page_url": "http://127.0.0.1:41635/pay/AaKt83djd_yXBXTksD2Gp-BXENpIGu4nV1wleLWw", "payment_url": null}}', NULL, NULL);
INSERT INTO public.memberships VALUES ('01a2adf3-718a-75d6-be18-963fb60a00e1', '01a2adf3-71b2-71e5-9a07-52c47b714fba', 'owner', true, NULL, '2026-12-25 16:05:42.403027+00');
INSERT INTO public.memberships VALUES ('01a2adf3-7288-75e0-9289-f57e234db044', '01a2adf3-7290-76ad-9a0b-aaa099de9f24', 'owner', true, NULL, '2026-12-25 16:05:42.662105+00');
INSERT INTO public.memberships VALUES ('01a2adf3-73b1-73e6-8549-f29a6eb2239a', '01a2adf3-73be-76bd-88c7-399df0711a2f', 'owner', true, NULL, '2026-12-25 16:05:42.959791+00');
INSERT INTO public.memberships VALUES ('01a2adf3-7739-7697-9375-63d9fafd3f7d', '01a2adf3-7745-714e-8bd1-5b87133d7dbf', 'owner', true, NULL, '2026-12-25 16:05:43.863015+00');
INSERT INTO public.operations VALUES ('01a2adf3-77ac-75cc-8c72-74ea4365eda4', 0, '01a2adf3-7288-75e0-9289-f57e234db044', 'stripe', NULL, NULL, '{"card": null, "type": "subscribe", "due_on": ["2028-02-04", "2028-03-04"], "method": null, "renews": true, "pricing": {"items": [{"per_seat": false, "price_id": "01a2adf3-716d-732e-929b-8d007f766152", "quantity": 1, "unit_amount": 49990, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": null}], "currency": "BRL", "discount": null, "interval": {"unit": "month", "count": 1}, "description": "Team", "plan_version_id": "01a2adf3-716d-732e-929b-8d0261de0651"}, "document": null, "price_id": "01a2adf3-716d-732e-929b-8d007f766152", "quantity": 1, "starts_at": "2028-02-04T12:00:00Z", "return_url": null, "trial_days": 0, "replaces_id": null}', 'pending', NULL, NULL, NULL, '2028-02-04 12:00:00+00');
INSERT INTO public.paused_queues VALUES ('provisioning');
INSERT INTO public.paused_queues VALUES ('events');
INSERT INTO public.paused_queues VALUES ('billing');
INSERT INTO public.paused_queues VALUES ('dunning');
INSERT INTO public.paused_queues VALUES ('gateway');
INSERT INTO public.paused_queues VALUES ('sync');
INSERT INTO public.paused_queues VALUES ('deliveries');
INSERT INTO public.paused_queues VALUES ('mail');
INSERT INTO public.paused_queues VALUES ('maintenance');
INSERT INTO public.payments VALUES ('01a2adf3-7358-70e3-a260-d4b4fa945253', '01a2adf3-718a-75d6-be18-963fb60a00e1', '01a2adf3-7221-7133-b30a-2f33906d147c', 'manual', NULL, 'refunded', 'pix', 'BRL', 49990, NULL, 0, 1000, NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', NULL, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.payments VALUES ('01a2adf3-75fb-750f-b2ee-95b7ebdda266', '01a2adf3-73b1-73e6-8549-f29a6eb2239a', '01a2adf3-75fb-750f-b2ee-95b62464891d', 'stripe', NULL, 'succeeded', 'other', 'BRL', 5000, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', NULL, NULL, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.plan_versions VALUES ('01a2adf3-716d-732e-929b-8d0261de0651', '01a2adf3-716d-732e-929b-8d017388d24b', 1, '[{"id": "01a2adf3-716d-732e-929b-8d007f766152", "amount": 49990, "currency": "BRL", "per_seat": false, "trial_days": 0, "billing_cycle": "monthly"}]', '[{"key": "max_units", "kind": "integer", "value": "200"}]', true, false, '2028-01-10 12:00:00+00');
INSERT INTO public.plan_versions VALUES ('01a2adf3-73a8-72ce-b937-d50881b80b81', '01a2adf3-73a8-72ce-b937-d507dd7d64de', 1, '[{"id": "01a2adf3-73a7-70e8-ab09-39806ad39727", "amount": 49990, "currency": "BRL", "per_seat": false, "trial_days": 0, "billing_cycle": "monthly"}]', '[{"key": "max_units", "kind": "integer", "value": "200"}]', true, false, '2028-01-10 12:00:00+00');
INSERT INTO public.plan_versions VALUES ('01a2adf3-8b5d-7485-8eea-1deb868b8ec1', '01a2adf3-716d-732e-929b-8d017388d24b', 2, '[{"id": "01a2adf3-8b5a-7012-8040-59c56c7ec200", "amount": 59990, "currency": "BRL", "per_seat": false, "trial_days": 0, "billing_cycle": "monthly"}]', '[{"key": "max_units", "kind": "integer", "value": "200"}]', true, false, '2028-02-04 12:00:00+00');
INSERT INTO public.plans VALUES ('01a2adf3-73a8-72ce-b937-d507dd7d64de', 'Team', 'plan-01a2adf3-73a5-7034-8a31-838ae327b344', NULL, false, NULL, false, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.plans VALUES ('01a2adf3-716d-732e-929b-8d017388d24b', 'Team', 'plan-01a2adf3-7162-7704-a873-2a320becd0b4', NULL, false, NULL, false, '2028-01-10 12:00:00+00', '2028-02-04 12:00:00+00');
INSERT INTO public.provisionings VALUES ('01a2adf3-718a-75d6-be18-963fb60a00e1', '01a2adf3-71b2-71e5-9a07-52c47b714fba', 'manual', false, '01a2adf3-716d-732e-929b-8d007f766152', 1, '{settings,gateway_customer,subscription,invitation}');
INSERT INTO public.provisionings VALUES ('01a2adf3-7288-75e0-9289-f57e234db044', '01a2adf3-7290-76ad-9a0b-aaa099de9f24', 'manual', false, '01a2adf3-716d-732e-929b-8d007f766152', 1, '{settings,gateway_customer,subscription,invitation}');
INSERT INTO public.provisionings VALUES ('01a2adf3-73b1-73e6-8549-f29a6eb2239a', '01a2adf3-73be-76bd-88c7-399df0711a2f', 'stripe', true, '01a2adf3-73a7-70e8-ab09-39806ad39727', 1, '{settings,gateway_customer,subscription,invitation}');
INSERT INTO public.provisionings VALUES ('01a2adf3-7739-7697-9375-63d9fafd3f7d', '01a2adf3-7745-714e-8bd1-5b87133d7dbf', 'manual', false, '01a2adf3-716d-732e-929b-8d007f766152', 1, '{}');
INSERT INTO public.queue_minutes VALUES ('2026-12-25 16:05:00+00', 'provisioning', 3, 0, 48);
INSERT INTO public.queue_minutes VALUES ('2026-12-25 16:05:00+00', 'mail', 10, 0, 117);
INSERT INTO public.queue_minutes VALUES ('2026-12-25 16:05:00+00', 'events', 2, 0, 9);
INSERT INTO public.queue_minutes VALUES ('2026-12-25 16:05:00+00', 'gateway', 2, 0, 11);
INSERT INTO public.refunds VALUES ('01a2adf3-7397-70ba-bec4-2ac7d6575761', '01a2adf3-718a-75d6-be18-963fb60a00e1', '01a2adf3-7358-70e3-a260-d4b4fa945253', NULL, 'succeeded', 1000, 'Outage', NULL, '2028-01-10 12:00:00+00');
INSERT INTO public.resync_positions VALUES ('stripe', '', '2028-01-10 12:00:00+00', NULL, NULL, NULL);
INSERT INTO public.schedule_runs VALUES ('renewals', NULL, '2026-12-25 16:05:49.031951+00');
INSERT INTO public.schedule_runs VALUES ('dunning', NULL, '2026-12-25 16:05:49.038017+00');
INSERT INTO public.schedule_runs VALUES ('operations', NULL, '2026-12-25 16:05:49.045101+00');
INSERT INTO public.schedule_runs VALUES ('erasure', NULL, '2026-12-25 16:05:49.057135+00');
INSERT INTO public.subscription_history VALUES ('01a2adf3-7222-7616-9a35-c6e79615a07b', '01a2adf3-7221-7133-b30a-2f32469696f7', '2028-01-10 12:00:00+00', 'active', '01a2adf3-716d-732e-929b-8d0261de0651', 'BRL', 'month', 1, 49990, 49990, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2adf3-72e8-7775-8946-f8a8ea8f3906', '01a2adf3-72e7-7747-ad3d-6f86391846ec', '2028-01-10 12:00:00+00', 'active', '01a2adf3-716d-732e-929b-8d0261de0651', 'BRL', 'month', 1, 49990, 49990, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2adf3-75c7-73b1-a786-75e5d89bccaa', '01a2adf3-75c7-73b1-a786-75e46a79e74f', '2028-01-10 12:00:00+00', 'active', '01a2adf3-73a8-72ce-b937-d50881b80b81', 'BRL', 'month', 1, 5000, 5000, 2, 'evt_aa4fa233dc0ef35e');
INSERT INTO public.subscription_history VALUES ('01a2adf3-7647-70ab-9b1a-42f3c08ccc0e', '01a2adf3-72e7-7747-ad3d-6f86391846ec', '2028-01-18 03:00:00+00', 'past_due', '01a2adf3-716d-732e-929b-8d0261de0651', 'BRL', 'month', 1, 49990, 49990, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2adf3-7795-7001-a47e-a01528cd63c8', '01a2adf3-72e7-7747-ad3d-6f86391846ec', '2028-02-04 12:00:00+00', 'canceled', '01a2adf3-716d-732e-929b-8d0261de0651', 'BRL', 'month', 1, 49990, 0, 1, NULL);
INSERT INTO public.subscriptions VALUES ('01a2adf3-7221-7133-b30a-2f32469696f7', '01a2adf3-718a-75d6-be18-963fb60a00e1', '01a2adf3-716d-732e-929b-8d0261de0651', NULL, 'manual', NULL, 'active', 'BRL', 'month', 1, '[{"per_seat": false, "price_id": "01a2adf3-716d-732e-929b-8d007f766152", "quantity": 1, "unit_amount": 49990, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": null}]', NULL, 48990, '01a2adf3-7221-7133-b30a-2f33906d147c', 0, NULL, NULL, true, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2028-02-10 12:00:00+00', '[]', '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.subscriptions VALUES ('01a2adf3-75c7-73b1-a786-75e46a79e74f', '01a2adf3-73b1-73e6-8549-f29a6eb2239a', '01a2adf3-73a8-72ce-b937-d50881b80b81', NULL, 'stripe', 'sub_cus_a', 'active', 'BRL', 'month', 1, '[{"per_seat": true, "price_id": null, "quantity": 2, "unit_amount": 2500, "gateway_item_id": "si_1", "plan_version_id": null, "gateway_price_id": "price_team"}]', NULL, 0, NULL, 0, NULL, NULL, true, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[{"at": "2028-01-10T12:00:00Z", "terms": {"items": [{"per_seat": true, "price_id": null, "quantity": 2, "unit_amount": 2500, "gateway_item_id": "si_1", "plan_version_id": null, "gateway_price_id": "price_team"}], "currency": "BRL", "interval": {"unit": "month", "count": 1}}, "anchor": null, "ending": {"reason": null, "ended_at": null, "cancel_at": null, "canceled_at": null, "at_period_end": false}, "method": null, "period": {"end": "2028-02-10T12:00:00Z", "start": "2028-01-10T12:00:00Z"}, "status": "active", "event_id": "evt_aa4fa233dc0ef35e", "previous": {"status": null, "price_id": null, "quantity": null, "ends_with_period": null}, "discounts": null, "created_at": "2028-01-10T12:00:00Z", "is_fetched": false, "trial_ends_at": null}]', '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.subscriptions VALUES ('01a2adf3-72e7-7747-ad3d-6f86391846ec', '01a2adf3-7288-75e0-9289-f57e234db044', '01a2adf3-716d-732e-929b-8d0261de0651', NULL, 'manual', NULL, 'canceled', 'BRL', 'month', 1, '[{"per_seat": false, "price_id": "01a2adf3-716d-732e-929b-8d007f766152", "quantity": 1, "unit_amount": 49990, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": null}]', NULL, 49990, '01a2adf3-72e7-7747-ad3d-6f87f020d83d', 0, NULL, NULL, true, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', NULL, NULL, '2028-02-04 12:00:00+00', 'Moving', '2028-02-04 12:00:00+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '2028-01-10 12:00:00+00', '2028-02-04 12:00:00+00');
INSERT INTO public.summaries VALUES ('01a2adf3-7221-7133-b30a-2f32469696f7', '01a2adf3-718a-75d6-be18-963fb60a00e1', '01a2adf3-716d-732e-929b-8d0261de0651', 'manual', 'active', 'pix', 'BRL', 49990, 49990, 49990, 49990, 1000, false, 0, 0, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00');
INSERT INTO public.summaries VALUES ('01a2adf3-75c7-73b1-a786-75e46a79e74f', '01a2adf3-73b1-73e6-8549-f29a6eb2239a', '01a2adf3-73a8-72ce-b937-d50881b80b81', 'stripe', 'active', 'other', 'BRL', 5000, 5000, 5000, 5000, 0, false, 0, 0, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00');
INSERT INTO public.summaries VALUES ('01a2adf3-72e7-7747-ad3d-6f86391846ec', '01a2adf3-7288-75e0-9289-f57e234db044', '01a2adf3-716d-732e-929b-8d0261de0651', 'manual', 'cancelled', 'other', 'BRL', 49990, 0, 0, 0, 0, false, 0, 0, NULL, '2028-01-10 12:00:00+00', '2028-02-04 12:00:00+00');
INSERT INTO public.tenants VALUES ('01a2adf3-73b1-73e6-8549-f29a6eb2239a', 'cus_a', 'cus_a', NULL, NULL, NULL, 'BR', 'America/Sao_Paulo', 'pt_BR', '{"features": {}}', '{"email": null, "phone": null, "address": null, "document": null, "legal_name": null}', '[]', 'cus_a
cus_a
', '01a2adf3-73a8-72ce-b937-d507dd7d64de', '01a2adf3-75c7-73b1-a786-75e46a79e74f', 'active', 'full', 'full', NULL, NULL, '2028-01-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.tenants VALUES ('01a2adf3-7739-7697-9375-63d9fafd3f7d', 'new', 'new', NULL, NULL, NULL, 'BR', 'America/Sao_Paulo', 'pt_BR', '{}', '{"email": null, "phone": null, "address": null, "document": null, "legal_name": null}', '[]', 'new
new
', '01a2adf3-716d-732e-929b-8d017388d24b', NULL, 'provisioning', 'none', 'full', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2028-02-04 12:00:00+00', '2028-02-04 12:00:00+00');
INSERT INTO public.tenants VALUES ('01a2adf3-718a-75d6-be18-963fb60a00e1', 'paying', 'paying', NULL, NULL, NULL, 'BR', 'America/Sao_Paulo', 'pt_BR', '{"features": {}}', '{"email": null, "phone": null, "address": null, "document": null, "legal_name": null}', '[]', 'paying
paying
', '01a2adf3-716d-732e-929b-8d017388d24b', '01a2adf3-7221-7133-b30a-2f32469696f7', 'active', 'full', 'full', NULL, '2028-02-12 03:00:00+00', '2028-01-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.tenants VALUES ('01a2adf3-7288-75e0-9289-f57e234db044', 'late', 'late', NULL, NULL, NULL, 'BR', 'America/Sao_Paulo', 'pt_BR', '{"features": {}}', '{"email": null, "phone": null, "address": null, "document": null, "legal_name": null}', '[]', 'late
late
', '01a2adf3-716d-732e-929b-8d017388d24b', '01a2adf3-72e7-7747-ad3d-6f86391846ec', 'active', 'none', 'restricted', NULL, '2028-02-16 03:00:00+00', '2028-01-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-02-04 12:00:00+00');
INSERT INTO public.user_tokens VALUES ('\xc71469085e1dc70c1fb4bd755fc2df9db2f0012cc9d4f7ccfda56f43e9414b18', '01a2adf3-71b2-71e5-9a07-52c47b714fba', 'invitation', '01a2adf3-718a-75d6-be18-963fb60a00e1', '2027-01-01 16:05:42.628894+00');
INSERT INTO public.user_tokens VALUES ('\x43c9ae076bc2dcf3ed8721cdce82ba2e3e9e714f11311472acf10d016eacb7bd', '01a2adf3-7290-76ad-9a0b-aaa099de9f24', 'invitation', '01a2adf3-7288-75e0-9289-f57e234db044', '2027-01-01 16:05:42.784143+00');
INSERT INTO public.user_tokens VALUES ('\xb9f0080172fef32ead5d520d9cc873bd23adb0fed6e5ca193227ff0482b3fa11', '01a2adf3-73be-76bd-88c7-399df0711a2f', 'invitation', '01a2adf3-73b1-73e6-8549-f29a6eb2239a', '2027-01-01 16:05:43.042552+00');
INSERT INTO public.users VALUES ('01a2adf3-6c66-7236-8687-35cafe50917d', 'root@example.com', 'Admin', 'super_admin', 'en', '$argon2id$v=19$m=19456,t=2,p=1$AO0meSlKUGI0poGGkcxPLQ$twoD23nl8d9PYOKIXZqn1+qr9JyWjSkEExKun6seWMk', NULL, '2026-12-25 16:05:41.094269+00', NULL, '2026-12-25 16:05:42.288368+00', '2026-12-25 16:05:41.094269+00', '2026-12-25 16:05:41.094269+00', NULL, NULL);
INSERT INTO public.users VALUES ('01a2adf3-71b2-71e5-9a07-52c47b714fba', 'paying@example.com', 'Ana', NULL, 'pt_BR', NULL, '2026-12-25 16:05:42.607088+00', NULL, NULL, NULL, '2026-12-25 16:05:42.403027+00', '2026-12-25 16:05:42.403027+00', NULL, NULL);
INSERT INTO public.users VALUES ('01a2adf3-7290-76ad-9a0b-aaa099de9f24', 'late@example.com', 'Ana', NULL, 'pt_BR', NULL, '2026-12-25 16:05:42.773537+00', NULL, NULL, NULL, '2026-12-25 16:05:42.662105+00', '2026-12-25 16:05:42.662105+00', NULL, NULL);
INSERT INTO public.users VALUES ('01a2adf3-73be-76bd-88c7-399df0711a2f', 'cus_a@example.com', 'Ana', NULL, 'pt_BR', NULL, '2026-12-25 16:05:43.033351+00', NULL, NULL, NULL, '2026-12-25 16:05:42.959791+00', '2026-12-25 16:05:42.959791+00', NULL, NULL);
INSERT INTO public.users VALUES ('01a2adf3-7745-714e-8bd1-5b87133d7dbf', 'new@example.com', 'Ana', NULL, 'pt_BR', NULL, NULL, NULL, NULL, NULL, '2026-12-25 16:05:43.863015+00', '2026-12-25 16:05:43.863015+00', NULL, NULL);
INSERT INTO public.webhook_endpoints VALUES ('01a2adf3-76c4-7170-b308-a2e40ed9f3b1', 'http://127.0.0.1:41249/hook', NULL, NULL, 'dce80344.KvzoKPZ8e_ZD4NC6W7vCv_ExXq_lh2K7dwsOsXBQ0iC8323co8MvlNgUB7cnN6ZAjixDGK2Tu6nD-fz8Y9H12G1VTUnLo_VCHsl7y1esQ1XXnv4-q8O2AGXO', NULL, NULL, NULL, NULL, NULL, '2026-12-25 16:05:43.748191+00', '2026-12-25 16:05:43.748191+00');
INSERT INTO public.webhook_sequences VALUES ('01a2adf3-7739-7697-9375-63d9fafd3f7d', 1);
INSERT INTO public.webhook_sequences VALUES ('01a2adf3-718a-75d6-be18-963fb60a00e1', 1);
INSERT INTO public.webhook_sequences VALUES ('01a2adf3-7288-75e0-9289-f57e234db044', 2);
SELECT pg_catalog.setval('public.rejected_webhook_slots', 1, false);
ALTER TABLE ONLY apalis._sqlx_migrations
    ADD CONSTRAINT _sqlx_migrations_pkey PRIMARY KEY (version);
ALTER TABLE ONLY apalis.jobs
    ADD CONSTRAINT jobs_pkey PRIMARY KEY (id);
ALTER TABLE ONLY apalis.workers
    ADD CONSTRAINT workers_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public._sqlx_migrations
    ADD CONSTRAINT _sqlx_migrations_pkey PRIMARY KEY (version);
ALTER TABLE ONLY public.api_keys
    ADD CONSTRAINT api_keys_hash_key UNIQUE (hash);
ALTER TABLE ONLY public.api_keys
    ADD CONSTRAINT api_keys_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.audit_log
    ADD CONSTRAINT audit_log_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.charges
    ADD CONSTRAINT charges_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.charges
    ADD CONSTRAINT charges_tenant_id_gateway_gateway_payment_id_key UNIQUE (tenant_id, gateway, gateway_payment_id);
ALTER TABLE ONLY public.deliveries
    ADD CONSTRAINT deliveries_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.delivery_attempts
    ADD CONSTRAINT delivery_attempts_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.disputes
    ADD CONSTRAINT disputes_gateway_dispute_id_gateway_key UNIQUE (gateway_dispute_id, gateway);
ALTER TABLE ONLY public.disputes
    ADD CONSTRAINT disputes_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.dunning_policies
    ADD CONSTRAINT dunning_policies_days_overdue_key UNIQUE (days_overdue);
ALTER TABLE ONLY public.dunning_policies
    ADD CONSTRAINT dunning_policies_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.dunning_steps
    ADD CONSTRAINT dunning_steps_invoice_id_policy_id_action_key UNIQUE (invoice_id, policy_id, action);
ALTER TABLE ONLY public.dunning_steps
    ADD CONSTRAINT dunning_steps_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.events
    ADD CONSTRAINT events_gateway_event_id_gateway_key UNIQUE (gateway_event_id, gateway);
ALTER TABLE ONLY public.events
    ADD CONSTRAINT events_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.feature_flags
    ADD CONSTRAINT feature_flags_key_key UNIQUE (key);
ALTER TABLE ONLY public.feature_flags
    ADD CONSTRAINT feature_flags_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.files
    ADD CONSTRAINT files_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.files
    ADD CONSTRAINT files_public_token_key UNIQUE (public_token);
ALTER TABLE ONLY public.flag_overrides
    ADD CONSTRAINT flag_overrides_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.flag_overrides
    ADD CONSTRAINT flag_overrides_tenant_id_flag_id_key UNIQUE (tenant_id, flag_id);
ALTER TABLE ONLY public.gateway_customers
    ADD CONSTRAINT gateway_customers_pkey PRIMARY KEY (customer_id, gateway);
ALTER TABLE ONLY public.gateway_customers
    ADD CONSTRAINT gateway_customers_tenant_id_gateway_key UNIQUE (tenant_id, gateway);
ALTER TABLE ONLY public.gateway_prices
    ADD CONSTRAINT gateway_prices_pkey PRIMARY KEY (gateway_price_id, gateway);
ALTER TABLE ONLY public.holds
    ADD CONSTRAINT holds_pkey PRIMARY KEY (tenant_id, kind);
ALTER TABLE ONLY public.idempotency_keys
    ADD CONSTRAINT idempotency_keys_pkey PRIMARY KEY (key);
ALTER TABLE ONLY public.installation
    ADD CONSTRAINT installation_pkey PRIMARY KEY (only_row);
ALTER TABLE ONLY public.invoice_numbers
    ADD CONSTRAINT invoice_numbers_pkey PRIMARY KEY (year);
ALTER TABLE ONLY public.invoices
    ADD CONSTRAINT invoices_gateway_invoice_id_gateway_key UNIQUE (gateway_invoice_id, gateway);
ALTER TABLE ONLY public.invoices
    ADD CONSTRAINT invoices_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.job_errors
    ADD CONSTRAINT job_errors_pkey PRIMARY KEY (job_id, attempt);
ALTER TABLE ONLY public.logins
    ADD CONSTRAINT logins_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.logins
    ADD CONSTRAINT logins_refresh_hash_key UNIQUE (refresh_hash);
ALTER TABLE ONLY public.mails
    ADD CONSTRAINT mails_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.memberships
    ADD CONSTRAINT memberships_pkey PRIMARY KEY (tenant_id, user_id);
ALTER TABLE ONLY public.operations
    ADD CONSTRAINT operations_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.orders
    ADD CONSTRAINT orders_account_id_payment_id_key UNIQUE (account_id, payment_id);
ALTER TABLE ONLY public.orders
    ADD CONSTRAINT orders_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.paused_queues
    ADD CONSTRAINT paused_queues_pkey PRIMARY KEY (name);
ALTER TABLE ONLY public.payment_codes
    ADD CONSTRAINT payment_codes_pkey PRIMARY KEY (invoice_id);
ALTER TABLE ONLY public.payments
    ADD CONSTRAINT payments_invoice_id_attempt_key UNIQUE (invoice_id, attempt);
ALTER TABLE ONLY public.payments
    ADD CONSTRAINT payments_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.plan_versions
    ADD CONSTRAINT plan_versions_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.plan_versions
    ADD CONSTRAINT plan_versions_plan_id_version_key UNIQUE (plan_id, version);
ALTER TABLE ONLY public.plans
    ADD CONSTRAINT plans_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.plans
    ADD CONSTRAINT plans_slug_key UNIQUE (slug);
ALTER TABLE ONLY public.provisionings
    ADD CONSTRAINT provisionings_pkey PRIMARY KEY (tenant_id);
ALTER TABLE ONLY public.queue_minutes
    ADD CONSTRAINT queue_minutes_pkey PRIMARY KEY (minute, queue);
ALTER TABLE ONLY public.rate_limits
    ADD CONSTRAINT rate_limits_pkey PRIMARY KEY (key);
ALTER TABLE ONLY public.reconciliation_differences
    ADD CONSTRAINT reconciliation_differences_pkey PRIMARY KEY (reconciliation_id, object_type, gateway_id, field);
ALTER TABLE ONLY public.reconciliation_sightings
    ADD CONSTRAINT reconciliation_sightings_pkey PRIMARY KEY (reconciliation_id, gateway_id);
ALTER TABLE ONLY public.reconciliations
    ADD CONSTRAINT reconciliations_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.refunds
    ADD CONSTRAINT refunds_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.rejected_webhooks
    ADD CONSTRAINT rejected_webhooks_pkey PRIMARY KEY (slot);
ALTER TABLE ONLY public.resources
    ADD CONSTRAINT resources_pkey PRIMARY KEY (tenant_id, kind, external_id);
ALTER TABLE ONLY public.resync_positions
    ADD CONSTRAINT resync_positions_pkey PRIMARY KEY (gateway, account);
ALTER TABLE ONLY public.schedule_runs
    ADD CONSTRAINT schedule_runs_pkey PRIMARY KEY (name);
ALTER TABLE ONLY public.second_factors
    ADD CONSTRAINT second_factors_pkey PRIMARY KEY (user_id);
ALTER TABLE ONLY public.stores
    ADD CONSTRAINT stores_pkey PRIMARY KEY (account_id);
ALTER TABLE ONLY public.subscription_history
    ADD CONSTRAINT subscription_history_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.subscription_history
    ADD CONSTRAINT subscription_history_subscription_id_gateway_event_id_key UNIQUE (subscription_id, gateway_event_id);
ALTER TABLE ONLY public.subscriptions
    ADD CONSTRAINT subscriptions_gateway_subscription_id_gateway_key UNIQUE (gateway_subscription_id, gateway);
ALTER TABLE ONLY public.subscriptions
    ADD CONSTRAINT subscriptions_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.summaries
    ADD CONSTRAINT summaries_pkey PRIMARY KEY (subscription_id);
ALTER TABLE ONLY public.tenant_metrics
    ADD CONSTRAINT tenant_metrics_pkey PRIMARY KEY (tenant_id);
ALTER TABLE ONLY public.tenants
    ADD CONSTRAINT tenants_document_key UNIQUE (document);
ALTER TABLE ONLY public.tenants
    ADD CONSTRAINT tenants_external_id_key UNIQUE (external_id);
ALTER TABLE ONLY public.tenants
    ADD CONSTRAINT tenants_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.tenants
    ADD CONSTRAINT tenants_slug_key UNIQUE (slug);
ALTER TABLE ONLY public.user_tokens
    ADD CONSTRAINT user_tokens_pkey PRIMARY KEY (hash);
ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_email_key UNIQUE (email);
ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_username_key UNIQUE (username);
ALTER TABLE ONLY public.webhook_endpoints
    ADD CONSTRAINT webhook_endpoints_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.webhook_sequences
    ADD CONSTRAINT webhook_sequences_pkey PRIMARY KEY (tenant_id);
CREATE INDEX idx_apalis_workers_last_seen ON apalis.workers USING btree (last_seen);
CREATE INDEX idx_apalis_workers_worker_type ON apalis.workers USING btree (worker_type);
CREATE INDEX jobs_by_cause ON apalis.jobs USING btree (((metadata OPERATOR(public.->) 'caused_by'::text)), id) WHERE ((metadata OPERATOR(public.->) 'caused_by'::text) IS NOT NULL);
CREATE INDEX jobs_by_correlation ON apalis.jobs USING btree (((metadata OPERATOR(public.->) 'correlation_id'::text)));
CREATE INDEX jobs_by_kind ON apalis.jobs USING btree (((metadata OPERATOR(public.->) 'kind'::text)), id);
CREATE INDEX jobs_by_queue ON apalis.jobs USING btree (job_type, id);
CREATE INDEX jobs_by_tenant ON apalis.jobs USING btree (((metadata OPERATOR(public.->) 'tenant_id'::text)), id) WHERE ((metadata OPERATOR(public.->) 'tenant_id'::text) IS NOT NULL);
CREATE INDEX jobs_due ON apalis.jobs USING btree (job_type, run_at, id) WHERE ((status = 'Pending'::text) OR ((status = 'Failed'::text) AND (attempts < max_attempts)));
CREATE INDEX jobs_held ON apalis.jobs USING btree (lock_by) WHERE (status = ANY (ARRAY['Queued'::text, 'Running'::text]));
CREATE INDEX jobs_not_done ON apalis.jobs USING btree (id) WHERE (status <> 'Done'::text);
CREATE INDEX lsidx ON apalis.workers USING btree (last_seen);
CREATE UNIQUE INDEX unique_worker_id ON apalis.workers USING btree (id);
CREATE INDEX wtidx ON apalis.workers USING btree (worker_type);
CREATE INDEX audit_log_about_users ON public.audit_log USING btree (entity_id) WHERE (entity_type = 'user'::text);
CREATE INDEX audit_log_by_correlation ON public.audit_log USING btree (correlation_id);
CREATE INDEX audit_log_by_tenant ON public.audit_log USING btree (tenant_id, id);
CREATE INDEX audit_log_by_user ON public.audit_log USING btree (actor_id, id) WHERE (actor_kind = ANY (ARRAY['user'::public.actor_kind, 'api_key'::public.actor_kind]));
CREATE INDEX audit_log_requests ON public.audit_log USING btree (id) WHERE (action = 'requested'::text);
CREATE INDEX charges_being_processed ON public.charges USING btree (gateway) WHERE (((report ->> 'processing_at'::text) IS NOT NULL) AND ((report ->> 'received'::text) = '0'::text) AND ((report -> 'failures'::text) = '[]'::jsonb));
CREATE INDEX charges_by_gateway_id ON public.charges USING btree (gateway_payment_id);
CREATE INDEX deliveries_by_endpoint ON public.deliveries USING btree (endpoint_id, id);
CREATE INDEX deliveries_by_tenant ON public.deliveries USING btree (tenant_id, id);
CREATE UNIQUE INDEX deliveries_one_an_order ON public.deliveries USING btree (account_id, order_id) WHERE (account_id IS NOT NULL);
CREATE UNIQUE INDEX deliveries_one_hook ON public.deliveries USING btree (tenant_id) WHERE (kind = 'provisioning_hook'::public.delivery_kind);
CREATE INDEX deliveries_unfinished ON public.deliveries USING btree (status, id) WHERE (status <> 'delivered'::public.delivery_status);
CREATE INDEX delivery_attempts_by_delivery ON public.delivery_attempts USING btree (delivery_id);
CREATE INDEX disputes_by_tenant ON public.disputes USING btree (tenant_id);
CREATE INDEX dunning_steps_by_tenant ON public.dunning_steps USING btree (tenant_id);
CREATE INDEX events_by_tenant ON public.events USING btree (tenant_id, id) WHERE (tenant_id IS NOT NULL);
CREATE INDEX events_by_type ON public.events USING btree (type, id);
CREATE INDEX events_unapplied ON public.events USING btree (status, id) WHERE (status <> 'applied'::public.event_status);
CREATE INDEX events_waiting ON public.events USING btree (waits_for) WHERE (waits_for IS NOT NULL);
CREATE INDEX files_by_owner ON public.files USING btree (owner_id);
CREATE INDEX flag_overrides_by_flag ON public.flag_overrides USING btree (flag_id, id);
CREATE INDEX gateway_prices_by_price ON public.gateway_prices USING btree (price_id);
CREATE INDEX invoices_by_creation ON public.invoices USING btree (created_at, id);
CREATE INDEX invoices_by_status ON public.invoices USING btree (status, created_at, id);
CREATE INDEX invoices_by_tenant ON public.invoices USING btree (tenant_id);
CREATE INDEX invoices_gateways_numbers ON public.invoices USING btree (number) WHERE (gateway <> 'manual'::public.gateway);
CREATE UNIQUE INDEX invoices_one_renewal_a_period ON public.invoices USING btree (subscription_id, period_start) WHERE ((gateway = 'manual'::public.gateway) AND (kind = 'renewal'::public.invoice_kind));
CREATE UNIQUE INDEX invoices_own_numbers ON public.invoices USING btree (number) WHERE (gateway = 'manual'::public.gateway);
CREATE INDEX journal_by_tenant ON public.journal USING btree (tenant_id);
CREATE INDEX journal_by_time ON public.journal USING btree (at);
CREATE INDEX logins_by_user ON public.logins USING btree (user_id);
CREATE INDEX mails_by_tenant ON public.mails USING btree (tenant_id, id);
CREATE INDEX memberships_by_user ON public.memberships USING btree (user_id);
CREATE INDEX memberships_of_owners ON public.memberships USING btree (tenant_id, created_at, user_id) WHERE ((role = 'owner'::public.member_role) AND active);
CREATE INDEX operations_by_tenant ON public.operations USING btree (tenant_id);
CREATE INDEX operations_in_line ON public.operations USING btree (tenant_id, "position") WHERE (status = 'pending'::public.operation_status);
CREATE INDEX orders_by_order_id ON public.orders USING btree (account_id, order_id);
CREATE INDEX orders_by_store ON public.orders USING btree (account_id, id);
CREATE INDEX orders_to_release ON public.orders USING btree (account_id) WHERE ((status = 'paid'::public.order_status) AND (order_id IS NOT NULL) AND (released_at IS NULL));
CREATE INDEX payments_by_creation ON public.payments USING btree (created_at, id);
CREATE INDEX payments_by_method ON public.payments USING btree (method, created_at, id);
CREATE INDEX payments_by_status ON public.payments USING btree (status, created_at, id);
CREATE INDEX payments_by_tenant ON public.payments USING btree (tenant_id);
CREATE INDEX payments_by_time ON public.payments USING btree (COALESCE(paid_at, failed_at, created_at));
CREATE UNIQUE INDEX payments_counted_once ON public.payments USING btree (gateway, gateway_payment_id) WHERE (status <> 'failed'::public.payment_status);
CREATE UNIQUE INDEX reconciliations_one_at_a_time ON public.reconciliations USING btree (gateway) WHERE (finished_at IS NULL);
CREATE INDEX refunds_by_tenant ON public.refunds USING btree (tenant_id);
CREATE INDEX stores_by_tenant ON public.stores USING btree (tenant_id);
CREATE INDEX stores_by_user ON public.stores USING btree (user_id);
CREATE UNIQUE INDEX stores_store_domain_key ON public.stores USING btree (regexp_replace(domain, '^https?://'::text, ''::text));
CREATE INDEX subscriptions_by_creation ON public.subscriptions USING btree (created_at, id);
CREATE INDEX subscriptions_by_status ON public.subscriptions USING btree (status, created_at, id);
CREATE INDEX subscriptions_by_tenant ON public.subscriptions USING btree (tenant_id);
CREATE UNIQUE INDEX subscriptions_one_manual ON public.subscriptions USING btree (tenant_id) WHERE ((gateway = 'manual'::public.gateway) AND (ended_at IS NULL));
CREATE INDEX subscriptions_renewing ON public.subscriptions USING btree (renewal_due_at) WHERE (renewal_due_at IS NOT NULL);
CREATE INDEX summaries_by_tenant ON public.summaries USING btree (tenant_id);
CREATE INDEX tenants_by_billing_address ON public.tenants USING btree (lower((profile ->> 'email'::text))) WHERE (lower((profile ->> 'email'::text)) IS NOT NULL);
CREATE INDEX tenants_by_creation ON public.tenants USING btree (created_at, id);
CREATE INDEX tenants_by_name ON public.tenants USING btree (search_text, id);
CREATE INDEX tenants_by_status ON public.tenants USING btree (status, id);
CREATE INDEX tenants_dunning_due ON public.tenants USING btree (dunning_due_at) WHERE (dunning_due_at IS NOT NULL);
CREATE INDEX tenants_search ON public.tenants USING gin (search_text public.gin_trgm_ops);
CREATE INDEX tenants_to_erase ON public.tenants USING btree (retained_until) WHERE ((retained_until IS NOT NULL) AND (erased_at IS NULL));
CREATE INDEX user_tokens_by_user ON public.user_tokens USING btree (user_id);
CREATE INDEX users_by_avatar ON public.users USING btree (avatar_id) WHERE (avatar_id IS NOT NULL);
CREATE INDEX users_by_text ON public.users USING gin ((((email || ' '::text) || lower(name))) public.gin_trgm_ops);
CREATE INDEX users_staff ON public.users USING btree (role) WHERE (role IS NOT NULL);
CREATE TRIGGER notify_workers AFTER INSERT ON apalis.jobs FOR EACH ROW EXECUTE FUNCTION apalis.notify_new_jobs();
ALTER TABLE ONLY public.charges
    ADD CONSTRAINT charges_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id);
ALTER TABLE ONLY public.deliveries
    ADD CONSTRAINT deliveries_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.stores(account_id) ON DELETE CASCADE;
ALTER TABLE ONLY public.deliveries
    ADD CONSTRAINT deliveries_endpoint_id_fkey FOREIGN KEY (endpoint_id) REFERENCES public.webhook_endpoints(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.deliveries
    ADD CONSTRAINT deliveries_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id);
ALTER TABLE ONLY public.delivery_attempts
    ADD CONSTRAINT delivery_attempts_delivery_id_fkey FOREIGN KEY (delivery_id) REFERENCES public.deliveries(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.disputes
    ADD CONSTRAINT disputes_flagged_subscription_id_fkey FOREIGN KEY (flagged_subscription_id) REFERENCES public.subscriptions(id);
ALTER TABLE ONLY public.disputes
    ADD CONSTRAINT disputes_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id);
ALTER TABLE ONLY public.dunning_steps
    ADD CONSTRAINT dunning_steps_invoice_id_fkey FOREIGN KEY (invoice_id) REFERENCES public.invoices(id);
ALTER TABLE ONLY public.dunning_steps
    ADD CONSTRAINT dunning_steps_policy_id_fkey FOREIGN KEY (policy_id) REFERENCES public.dunning_policies(id);
ALTER TABLE ONLY public.dunning_steps
    ADD CONSTRAINT dunning_steps_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id);
ALTER TABLE ONLY public.files
    ADD CONSTRAINT files_owner_id_fkey FOREIGN KEY (owner_id) REFERENCES public.users(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.flag_overrides
    ADD CONSTRAINT flag_overrides_flag_id_fkey FOREIGN KEY (flag_id) REFERENCES public.feature_flags(id);
ALTER TABLE ONLY public.flag_overrides
    ADD CONSTRAINT flag_overrides_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id);
ALTER TABLE ONLY public.gateway_customers
    ADD CONSTRAINT gateway_customers_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id);
ALTER TABLE ONLY public.gateway_prices
    ADD CONSTRAINT gateway_prices_plan_version_id_fkey FOREIGN KEY (plan_version_id) REFERENCES public.plan_versions(id);
ALTER TABLE ONLY public.holds
    ADD CONSTRAINT holds_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id);
ALTER TABLE ONLY public.invoices
    ADD CONSTRAINT invoices_subscription_id_fkey FOREIGN KEY (subscription_id) REFERENCES public.subscriptions(id);
ALTER TABLE ONLY public.invoices
    ADD CONSTRAINT invoices_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id);
ALTER TABLE ONLY public.job_errors
    ADD CONSTRAINT job_errors_job_id_fkey FOREIGN KEY (job_id) REFERENCES apalis.jobs(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.logins
    ADD CONSTRAINT logins_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.memberships
    ADD CONSTRAINT memberships_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id);
ALTER TABLE ONLY public.memberships
    ADD CONSTRAINT memberships_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id);
ALTER TABLE ONLY public.operations
    ADD CONSTRAINT operations_invoice_id_fkey FOREIGN KEY (invoice_id) REFERENCES public.invoices(id);
ALTER TABLE ONLY public.operations
    ADD CONSTRAINT operations_subscription_id_fkey FOREIGN KEY (subscription_id) REFERENCES public.subscriptions(id);
ALTER TABLE ONLY public.operations
    ADD CONSTRAINT operations_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id);
ALTER TABLE ONLY public.orders
    ADD CONSTRAINT orders_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.stores(account_id) ON DELETE CASCADE;
ALTER TABLE ONLY public.payment_codes
    ADD CONSTRAINT payment_codes_invoice_id_fkey FOREIGN KEY (invoice_id) REFERENCES public.invoices(id);
ALTER TABLE ONLY public.payments
    ADD CONSTRAINT payments_invoice_id_fkey FOREIGN KEY (invoice_id) REFERENCES public.invoices(id);
ALTER TABLE ONLY public.payments
    ADD CONSTRAINT payments_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id);
ALTER TABLE ONLY public.plan_versions
    ADD CONSTRAINT plan_versions_plan_id_fkey FOREIGN KEY (plan_id) REFERENCES public.plans(id);
ALTER TABLE ONLY public.provisionings
    ADD CONSTRAINT provisionings_owner_id_fkey FOREIGN KEY (owner_id) REFERENCES public.users(id);
ALTER TABLE ONLY public.provisionings
    ADD CONSTRAINT provisionings_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id);
ALTER TABLE ONLY public.reconciliation_differences
    ADD CONSTRAINT reconciliation_differences_reconciliation_id_fkey FOREIGN KEY (reconciliation_id) REFERENCES public.reconciliations(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.reconciliation_sightings
    ADD CONSTRAINT reconciliation_sightings_reconciliation_id_fkey FOREIGN KEY (reconciliation_id) REFERENCES public.reconciliations(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.refunds
    ADD CONSTRAINT refunds_payment_id_fkey FOREIGN KEY (payment_id) REFERENCES public.payments(id);
ALTER TABLE ONLY public.refunds
    ADD CONSTRAINT refunds_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id);
ALTER TABLE ONLY public.resources
    ADD CONSTRAINT resources_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id);
ALTER TABLE ONLY public.second_factors
    ADD CONSTRAINT second_factors_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.stores
    ADD CONSTRAINT stores_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id);
ALTER TABLE ONLY public.stores
    ADD CONSTRAINT stores_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id) ON DELETE SET NULL;
ALTER TABLE ONLY public.subscription_history
    ADD CONSTRAINT subscription_history_subscription_id_fkey FOREIGN KEY (subscription_id) REFERENCES public.subscriptions(id);
ALTER TABLE ONLY public.subscriptions
    ADD CONSTRAINT subscriptions_next_version_id_fkey FOREIGN KEY (next_version_id) REFERENCES public.plan_versions(id);
ALTER TABLE ONLY public.subscriptions
    ADD CONSTRAINT subscriptions_plan_version_id_fkey FOREIGN KEY (plan_version_id) REFERENCES public.plan_versions(id);
ALTER TABLE ONLY public.subscriptions
    ADD CONSTRAINT subscriptions_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id);
ALTER TABLE ONLY public.summaries
    ADD CONSTRAINT summaries_subscription_id_fkey FOREIGN KEY (subscription_id) REFERENCES public.subscriptions(id);
ALTER TABLE ONLY public.tenant_metrics
    ADD CONSTRAINT tenant_metrics_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id);
ALTER TABLE ONLY public.tenants
    ADD CONSTRAINT tenants_plan_id_fkey FOREIGN KEY (plan_id) REFERENCES public.plans(id);
ALTER TABLE ONLY public.tenants
    ADD CONSTRAINT tenants_subscription_id_fkey FOREIGN KEY (subscription_id) REFERENCES public.subscriptions(id);
ALTER TABLE ONLY public.user_tokens
    ADD CONSTRAINT user_tokens_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_avatar_id_fkey FOREIGN KEY (avatar_id) REFERENCES public.files(id) ON DELETE SET NULL;
ALTER TABLE ONLY public.webhook_sequences
    ADD CONSTRAINT webhook_sequences_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id);
