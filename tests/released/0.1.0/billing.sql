--
-- PostgreSQL database dump
--


-- Dumped from database version 15.18 (Debian 15.18-0+deb12u1)
-- Dumped by pg_dump version 15.18 (Debian 15.18-0+deb12u1)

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

--
-- Name: apalis; Type: SCHEMA; Schema: -; Owner: -
--

CREATE SCHEMA apalis;


--
-- Name: hstore; Type: EXTENSION; Schema: -; Owner: -
--

CREATE EXTENSION IF NOT EXISTS hstore WITH SCHEMA public;


--
-- Name: EXTENSION hstore; Type: COMMENT; Schema: -; Owner: -
--

COMMENT ON EXTENSION hstore IS 'data type for storing sets of (key, value) pairs';


--
-- Name: pg_trgm; Type: EXTENSION; Schema: -; Owner: -
--

CREATE EXTENSION IF NOT EXISTS pg_trgm WITH SCHEMA public;


--
-- Name: EXTENSION pg_trgm; Type: COMMENT; Schema: -; Owner: -
--

COMMENT ON EXTENSION pg_trgm IS 'text similarity measurement and index searching based on trigrams';


--
-- Name: pgcrypto; Type: EXTENSION; Schema: -; Owner: -
--

CREATE EXTENSION IF NOT EXISTS pgcrypto WITH SCHEMA public;


--
-- Name: EXTENSION pgcrypto; Type: COMMENT; Schema: -; Owner: -
--

COMMENT ON EXTENSION pgcrypto IS 'cryptographic functions';


--
-- Name: access; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.access AS ENUM (
    'none',
    'restricted',
    'full'
);


--
-- Name: actor_kind; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.actor_kind AS ENUM (
    'user',
    'api_key',
    'event',
    'schedule',
    'job',
    'command'
);


--
-- Name: delivery_kind; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.delivery_kind AS ENUM (
    'webhook',
    'provisioning_hook',
    'store_dispatch',
    'alert'
);


--
-- Name: delivery_status; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.delivery_status AS ENUM (
    'pending',
    'delivered',
    'failed'
);


--
-- Name: dispute_status; Type: TYPE; Schema: public; Owner: -
--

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


--
-- Name: dunning_action; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.dunning_action AS ENUM (
    'send_reminder',
    'send_warning',
    'restrict_features',
    'suspend_tenant',
    'cancel_subscription'
);


--
-- Name: entry_kind; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.entry_kind AS ENUM (
    'billed',
    'voided',
    'collected',
    'interest',
    'fee',
    'refund',
    'chargeback'
);


--
-- Name: event_source; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.event_source AS ENUM (
    'webhook',
    'resync'
);


--
-- Name: event_status; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.event_status AS ENUM (
    'pending',
    'applied',
    'ignored',
    'failed'
);


--
-- Name: gateway; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.gateway AS ENUM (
    'manual',
    'stripe',
    'asaas',
    'epayco'
);


--
-- Name: hold_kind; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.hold_kind AS ENUM (
    'dunning',
    'payment_failures',
    'chargeback',
    'manual'
);


--
-- Name: interval_unit; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.interval_unit AS ENUM (
    'day',
    'week',
    'month',
    'year'
);


--
-- Name: invoice_kind; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.invoice_kind AS ENUM (
    'renewal',
    'change',
    'one_off'
);


--
-- Name: invoice_status; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.invoice_status AS ENUM (
    'draft',
    'open',
    'paid',
    'overdue',
    'refunded',
    'void'
);


--
-- Name: job_state; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.job_state AS ENUM (
    'waiting',
    'scheduled',
    'running',
    'retrying',
    'dead',
    'canceled',
    'done'
);


--
-- Name: key_role; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.key_role AS ENUM (
    'scheduler',
    'support',
    'admin',
    'super_admin'
);


--
-- Name: locale; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.locale AS ENUM (
    'pt_BR',
    'es',
    'en'
);


--
-- Name: member_role; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.member_role AS ENUM (
    'member',
    'owner'
);


--
-- Name: operation_status; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.operation_status AS ENUM (
    'pending',
    'succeeded',
    'failed'
);


--
-- Name: order_status; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.order_status AS ENUM (
    'pending',
    'failed',
    'paid'
);


--
-- Name: payment_method; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.payment_method AS ENUM (
    'credit_card',
    'boleto',
    'pix',
    'bank_transfer',
    'other'
);


--
-- Name: payment_status; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.payment_status AS ENUM (
    'pending',
    'succeeded',
    'failed',
    'refunded'
);


--
-- Name: provisioning_step; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.provisioning_step AS ENUM (
    'settings',
    'gateway_customer',
    'subscription',
    'hook',
    'invitation'
);


--
-- Name: refund_status; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.refund_status AS ENUM (
    'pending',
    'succeeded',
    'failed'
);


--
-- Name: staff_role; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.staff_role AS ENUM (
    'support',
    'admin',
    'super_admin'
);


--
-- Name: standing; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.standing AS ENUM (
    'active',
    'pending',
    'suspended',
    'cancelled',
    'expired'
);


--
-- Name: subscription_status; Type: TYPE; Schema: public; Owner: -
--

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


--
-- Name: tenant_kind; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.tenant_kind AS ENUM (
    'horizontal',
    'vertical',
    'mixed'
);


--
-- Name: tenant_status; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.tenant_status AS ENUM (
    'active',
    'canceled',
    'provisioning',
    'suspended'
);


--
-- Name: token_purpose; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.token_purpose AS ENUM (
    'invitation',
    'password_reset',
    'email_code',
    'mfa_challenge',
    'recovery_code'
);


--
-- Name: generate_ulid(); Type: FUNCTION; Schema: apalis; Owner: -
--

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

--
-- Name: jobs; Type: TABLE; Schema: apalis; Owner: -
--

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


--
-- Name: get_jobs(text, text, integer); Type: FUNCTION; Schema: apalis; Owner: -
--

CREATE FUNCTION apalis.get_jobs(worker_id text, v_job_type text, v_job_count integer DEFAULT 5) RETURNS SETOF apalis.jobs
    LANGUAGE plpgsql
    SET enable_sort TO 'off'
    SET plan_cache_mode TO 'force_generic_plan'
    AS $$
BEGIN
    RETURN QUERY
    UPDATE apalis.jobs
    SET status = 'Queued', lock_by = worker_id, lock_at = now()
    WHERE id = ANY (ARRAY(
        SELECT id
        FROM apalis.jobs
        WHERE job_type = v_job_type
          AND (status = 'Pending' OR (status = 'Failed' AND attempts < max_attempts))
          AND run_at < now()
          AND NOT EXISTS (SELECT FROM paused_queues WHERE name = v_job_type)
        ORDER BY run_at, id
        LIMIT v_job_count
        FOR UPDATE SKIP LOCKED
    ))
    RETURNING *;
END
$$;


--
-- Name: notify_new_jobs(); Type: FUNCTION; Schema: apalis; Owner: -
--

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


--
-- Name: push_job(text, json, text, timestamp with time zone, integer, integer); Type: FUNCTION; Schema: apalis; Owner: -
--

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


--
-- Name: jobs_matching(jsonb); Type: FUNCTION; Schema: public; Owner: -
--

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


--
-- Name: readable_json(text); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.readable_json(body text) RETURNS jsonb
    LANGUAGE plpgsql IMMUTABLE
    AS $$
BEGIN
    RETURN body::jsonb;
EXCEPTION WHEN data_exception THEN
    RETURN NULL;
END $$;


--
-- Name: state_of(apalis.jobs); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.state_of(job apalis.jobs) RETURNS public.job_state
    LANGUAGE sql STABLE
    RETURN (CASE WHEN ((job).status = 'Done'::text) THEN 'done'::text WHEN ((job).status = ANY (ARRAY['Queued'::text, 'Running'::text])) THEN 'running'::text WHEN (((job).status = 'Pending'::text) AND ((job).run_at > now())) THEN 'scheduled'::text WHEN ((job).status = 'Pending'::text) THEN 'waiting'::text WHEN (((job).status = 'Failed'::text) AND ((job).attempts < (job).max_attempts)) THEN 'retrying'::text WHEN ((job).last_result = '"canceled"'::jsonb) THEN 'canceled'::text ELSE 'dead'::text END)::public.job_state;


--
-- Name: _sqlx_migrations; Type: TABLE; Schema: apalis; Owner: -
--

CREATE TABLE apalis._sqlx_migrations (
    version bigint NOT NULL,
    description text NOT NULL,
    installed_on timestamp with time zone DEFAULT now() NOT NULL,
    success boolean NOT NULL,
    checksum bytea NOT NULL,
    execution_time bigint NOT NULL
);


--
-- Name: workers; Type: TABLE; Schema: apalis; Owner: -
--

CREATE TABLE apalis.workers (
    id text NOT NULL,
    worker_type text NOT NULL,
    storage_name text NOT NULL,
    layers text DEFAULT ''::text NOT NULL,
    last_seen timestamp with time zone DEFAULT now() NOT NULL,
    started_at timestamp with time zone
);


--
-- Name: _sqlx_migrations; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public._sqlx_migrations (
    version bigint NOT NULL,
    description text NOT NULL,
    installed_on timestamp with time zone DEFAULT now() NOT NULL,
    success boolean NOT NULL,
    checksum bytea NOT NULL,
    execution_time bigint NOT NULL
);


--
-- Name: memberships; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.memberships (
    tenant_id uuid NOT NULL,
    user_id uuid NOT NULL,
    role public.member_role NOT NULL,
    active boolean DEFAULT true NOT NULL,
    joined_at timestamp with time zone,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);


--
-- Name: active_members; Type: VIEW; Schema: public; Owner: -
--

CREATE VIEW public.active_members AS
 SELECT memberships.tenant_id,
    memberships.user_id,
    memberships.role,
    memberships.created_at
   FROM public.memberships
  WHERE (memberships.active AND (memberships.joined_at IS NOT NULL));


--
-- Name: api_keys; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.api_keys (
    id uuid NOT NULL,
    name text NOT NULL,
    role public.key_role NOT NULL,
    hash bytea NOT NULL,
    prefix text NOT NULL,
    expires_at timestamp with time zone,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);


--
-- Name: audit_log; Type: TABLE; Schema: public; Owner: -
--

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


--
-- Name: first_owners; Type: VIEW; Schema: public; Owner: -
--

CREATE VIEW public.first_owners AS
 SELECT DISTINCT ON (memberships.tenant_id) memberships.tenant_id,
    memberships.user_id
   FROM public.memberships
  WHERE ((memberships.role = 'owner'::public.member_role) AND memberships.active)
  ORDER BY memberships.tenant_id, memberships.created_at, memberships.user_id;


--
-- Name: tenants; Type: TABLE; Schema: public; Owner: -
--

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


--
-- Name: users; Type: TABLE; Schema: public; Owner: -
--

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


--
-- Name: customers; Type: VIEW; Schema: public; Owner: -
--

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


--
-- Name: deliveries; Type: TABLE; Schema: public; Owner: -
--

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


--
-- Name: delivery_attempts; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.delivery_attempts (
    id uuid NOT NULL,
    delivery_id uuid NOT NULL,
    status_code integer,
    error text,
    duration_ms integer NOT NULL,
    at timestamp with time zone DEFAULT now() NOT NULL
);


--
-- Name: disputes; Type: TABLE; Schema: public; Owner: -
--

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


--
-- Name: dunning_policies; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.dunning_policies (
    id uuid NOT NULL,
    days_overdue integer NOT NULL,
    action public.dunning_action NOT NULL,
    is_active boolean NOT NULL,
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    CONSTRAINT dunning_policies_days_overdue_check CHECK ((days_overdue >= 0))
);


--
-- Name: dunning_steps; Type: TABLE; Schema: public; Owner: -
--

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


--
-- Name: events; Type: TABLE; Schema: public; Owner: -
--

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


--
-- Name: feature_flags; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.feature_flags (
    id uuid NOT NULL,
    key text NOT NULL,
    name text NOT NULL,
    description text,
    default_value boolean NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    updated_at timestamp with time zone DEFAULT now() NOT NULL
);


--
-- Name: files; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.files (
    id uuid NOT NULL,
    owner_id uuid,
    content_type text NOT NULL,
    bytes bytea NOT NULL,
    public_token text,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);


--
-- Name: flag_overrides; Type: TABLE; Schema: public; Owner: -
--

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


--
-- Name: gateway_charges; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.gateway_charges (
    id uuid NOT NULL,
    tenant_id uuid NOT NULL,
    gateway public.gateway NOT NULL,
    gateway_payment_id text NOT NULL,
    report jsonb NOT NULL
);


--
-- Name: gateway_customers; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.gateway_customers (
    gateway public.gateway NOT NULL,
    customer_id text NOT NULL,
    tenant_id uuid NOT NULL,
    adopted_at timestamp with time zone DEFAULT now() NOT NULL
);


--
-- Name: gateway_prices; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.gateway_prices (
    gateway public.gateway NOT NULL,
    gateway_price_id text NOT NULL,
    gateway_product_id text,
    plan_version_id uuid NOT NULL,
    price_id uuid,
    per_seat boolean NOT NULL
);


--
-- Name: holds; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.holds (
    tenant_id uuid NOT NULL,
    kind public.hold_kind NOT NULL,
    access public.access NOT NULL,
    reason text NOT NULL,
    since timestamp with time zone NOT NULL,
    CONSTRAINT holds_access_check CHECK ((access <> 'full'::public.access))
);


--
-- Name: idempotency_keys; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.idempotency_keys (
    key bytea NOT NULL,
    request bytea NOT NULL,
    result jsonb,
    expires_at timestamp with time zone NOT NULL
);


--
-- Name: installation; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.installation (
    only_row boolean DEFAULT true NOT NULL,
    sandbox boolean NOT NULL,
    clock timestamp with time zone,
    default_gateway public.gateway,
    CONSTRAINT installation_check CHECK ((sandbox OR (clock IS NULL))),
    CONSTRAINT installation_only_row_check CHECK (only_row)
);


--
-- Name: invoice_numbers; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.invoice_numbers (
    year integer NOT NULL,
    last bigint NOT NULL
);


--
-- Name: invoices; Type: TABLE; Schema: public; Owner: -
--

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


--
-- Name: job_errors; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.job_errors (
    job_id text NOT NULL,
    attempt integer NOT NULL,
    error text NOT NULL,
    at timestamp with time zone DEFAULT now() NOT NULL
);


--
-- Name: journal; Type: TABLE; Schema: public; Owner: -
--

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


--
-- Name: live_workers; Type: VIEW; Schema: public; Owner: -
--

CREATE VIEW public.live_workers AS
 SELECT workers.id,
    workers.worker_type,
    workers.last_seen
   FROM apalis.workers
  WHERE (workers.last_seen > (now() - '00:00:20'::interval));


--
-- Name: logins; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.logins (
    id uuid NOT NULL,
    user_id uuid NOT NULL,
    refresh_hash bytea NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);


--
-- Name: mails; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.mails (
    id uuid NOT NULL,
    tenant_id uuid,
    recipient text NOT NULL,
    locale public.locale NOT NULL,
    notice jsonb NOT NULL,
    sealed_secret text,
    sent_at timestamp with time zone
);


--
-- Name: operations; Type: TABLE; Schema: public; Owner: -
--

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


--
-- Name: orders; Type: TABLE; Schema: public; Owner: -
--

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


--
-- Name: paused_queues; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.paused_queues (
    name text NOT NULL
);


--
-- Name: payment_codes; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.payment_codes (
    invoice_id uuid NOT NULL,
    amount bigint NOT NULL,
    codes jsonb NOT NULL,
    fetched_at timestamp with time zone DEFAULT now() NOT NULL
);


--
-- Name: payments; Type: TABLE; Schema: public; Owner: -
--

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


--
-- Name: plan_versions; Type: TABLE; Schema: public; Owner: -
--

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


--
-- Name: plans; Type: TABLE; Schema: public; Owner: -
--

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


--
-- Name: provisionings; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.provisionings (
    tenant_id uuid NOT NULL,
    owner_id uuid NOT NULL,
    gateway public.gateway NOT NULL,
    adopts_customer boolean NOT NULL,
    price_id uuid,
    quantity bigint NOT NULL,
    steps_done public.provisioning_step[] DEFAULT '{}'::public.provisioning_step[] NOT NULL
);


--
-- Name: queue_minutes; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.queue_minutes (
    minute timestamp with time zone NOT NULL,
    queue text NOT NULL,
    done bigint NOT NULL,
    failed bigint NOT NULL,
    waited_milliseconds bigint NOT NULL
);


--
-- Name: rate_limits; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.rate_limits (
    key bytea NOT NULL,
    tries integer NOT NULL,
    resets_at timestamp with time zone NOT NULL
);


--
-- Name: reconciliation_differences; Type: TABLE; Schema: public; Owner: -
--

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


--
-- Name: reconciliation_sightings; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.reconciliation_sightings (
    reconciliation_id uuid NOT NULL,
    gateway_id text NOT NULL
);


--
-- Name: reconciliations; Type: TABLE; Schema: public; Owner: -
--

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


--
-- Name: refunds; Type: TABLE; Schema: public; Owner: -
--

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


--
-- Name: rejected_webhook_slots; Type: SEQUENCE; Schema: public; Owner: -
--

CREATE SEQUENCE public.rejected_webhook_slots
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    MAXVALUE 1000
    CACHE 1
    CYCLE;


--
-- Name: rejected_webhooks; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.rejected_webhooks (
    slot bigint DEFAULT nextval('public.rejected_webhook_slots'::regclass) NOT NULL,
    gateway public.gateway NOT NULL,
    reason text NOT NULL,
    ip_address text,
    correlation_id text NOT NULL,
    at timestamp with time zone DEFAULT now() NOT NULL
);


--
-- Name: resources; Type: TABLE; Schema: public; Owner: -
--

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


--
-- Name: resync_positions; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.resync_positions (
    gateway public.gateway NOT NULL,
    account text DEFAULT ''::text NOT NULL,
    "position" timestamp with time zone NOT NULL,
    next_position timestamp with time zone,
    cursor text,
    error text
);


--
-- Name: schedule_runs; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.schedule_runs (
    name text NOT NULL,
    last_tick_at timestamp with time zone,
    last_run_at timestamp with time zone DEFAULT now() NOT NULL
);


--
-- Name: second_factors; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.second_factors (
    user_id uuid NOT NULL,
    sealed_secret text NOT NULL,
    confirmed_at timestamp with time zone,
    last_step bigint DEFAULT 0 NOT NULL
);


--
-- Name: stores; Type: TABLE; Schema: public; Owner: -
--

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


--
-- Name: subscription_history; Type: TABLE; Schema: public; Owner: -
--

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


--
-- Name: subscriptions; Type: TABLE; Schema: public; Owner: -
--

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


--
-- Name: summaries; Type: TABLE; Schema: public; Owner: -
--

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


--
-- Name: tenant_metrics; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.tenant_metrics (
    tenant_id uuid NOT NULL,
    counters jsonb NOT NULL,
    measured_at timestamp with time zone NOT NULL
);


--
-- Name: user_tokens; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.user_tokens (
    hash bytea NOT NULL,
    user_id uuid NOT NULL,
    purpose public.token_purpose NOT NULL,
    tenant_id uuid,
    expires_at timestamp with time zone NOT NULL
);


--
-- Name: webhook_endpoints; Type: TABLE; Schema: public; Owner: -
--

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


--
-- Name: webhook_sequences; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.webhook_sequences (
    tenant_id uuid NOT NULL,
    last bigint NOT NULL
);


--
-- Data for Name: _sqlx_migrations; Type: TABLE DATA; Schema: apalis; Owner: -
--

INSERT INTO apalis._sqlx_migrations VALUES (20220530084123, 'jobs workers', '2026-12-30 07:45:13.768396+00', true, '\xd0839c6f57a379769dc27ccd581feb3d2709239c8f138e05271c9e3c760c4517a78a4d8912ab3d63b074b28d15ec74e9', 10187848);
INSERT INTO apalis._sqlx_migrations VALUES (20220709210445, 'add job fn', '2026-12-30 07:45:13.779249+00', true, '\x14f906e53a627f1b27996e74e8e69dbc29ee70519e7af4f0032a27c75ed706a34af8bafecc8f8572855f314cbc5a7ba9', 1196661);
INSERT INTO apalis._sqlx_migrations VALUES (20230330210841, 'replace add job fn', '2026-12-30 07:45:13.780813+00', true, '\xd9b6e57e6de60db1647e2447cf36bf0eafbec266f1d482bd196affc97617efbc4c07bad826706c7b3a0b3960cf9f727b', 4697457);
INSERT INTO apalis._sqlx_migrations VALUES (20230408110421, 'drop old push job', '2026-12-30 07:45:13.785906+00', true, '\x3656a91fe9c652ca23df775a601409a9252357f47088d6bcf2025fda2dd67e50c99ad94d1d2ca569c91c343189c58e33', 880980);
INSERT INTO apalis._sqlx_migrations VALUES (20230408234928, 'add get jobs fn ', '2026-12-30 07:45:13.787153+00', true, '\x176c3acaf1097ff45da76d4c746af766640027b6721a056b3fc3fcc4ab8192344920b4415e8dae46f5136ee223ed5f6b', 819955);
INSERT INTO apalis._sqlx_migrations VALUES (20240225141841, 'replace add job fn remove jid', '2026-12-30 07:45:13.788355+00', true, '\xc53560b7a312915d696ed6c7e18bda478d9bf1278c4d59e3c53b47c45d8a903f089c728a5ff2e131cd5b629cdfe7d4cb', 1357261);
INSERT INTO apalis._sqlx_migrations VALUES (20250210092135, 'include failed in get jobs', '2026-12-30 07:45:13.790132+00', true, '\x810786bd8f1007bf523bec8ed9de0a9ae789e634e5434a1a5cc9c1b766bd758b4d37912ef390dcf95e8de23910eeef55', 748822);
INSERT INTO apalis._sqlx_migrations VALUES (20250223193249, 'fix get jobs conditional', '2026-12-30 07:45:13.791181+00', true, '\xcfda3f3d62b4122b6321af0e45ba162fd3ad5d07f95e4eefe858600551167e31454ebd57d45b62e880336fcfef3ef2a7', 727092);
INSERT INTO apalis._sqlx_migrations VALUES (20250307001101, 'add job priority', '2026-12-30 07:45:13.792196+00', true, '\xb5d318f2da5e909d66db190f58b76ae52f6808733d2a88d180555430d28518fee783fb0ff1e1c37ed1dc79627abd9694', 1144493);
INSERT INTO apalis._sqlx_migrations VALUES (20250404160441, 'cleanup old push jobs fn', '2026-12-30 07:45:13.793699+00', true, '\x962242ef0971de54905cafbdefe26a3c1f32c1c52ef13b6937c2920445b1ce97cd2dcf7db9c293becc95dc55412e7a15', 695142);
INSERT INTO apalis._sqlx_migrations VALUES (20250722071207, 'improve notify', '2026-12-30 07:45:13.794734+00', true, '\xb3a1f712f8fbdfe38004134d8f55e49857b764f3277f38dd9d13299d5e0afbc895005b62fa0355b8a0d8595a38be6db7', 889235);
INSERT INTO apalis._sqlx_migrations VALUES (20251018164839, 'update result', '2026-12-30 07:45:13.795916+00', true, '\xe4e3d1efc77746e4db164b49017c90785613b35520da84f9a5a3f8981d60420d9dec3c94af9e8632ab711ffac7c1e199', 6418209);
INSERT INTO apalis._sqlx_migrations VALUES (20251018164912, 'add metadata', '2026-12-30 07:45:13.802767+00', true, '\x803a4510201392a36e20ef81c9b05230ffa734a292c875f87ea65bc73944642b1d260a38741c4bdb88c0096338c152c0', 704420);
INSERT INTO apalis._sqlx_migrations VALUES (20251018165007, 'move to bytes', '2026-12-30 07:45:13.803772+00', true, '\xdcbb8181c56cc4b9511ddc940f81f5bb9420436d0f4edf1bc9978011324e6b8d5437c50830b8651e2168608d04977272', 5394241);
INSERT INTO apalis._sqlx_migrations VALUES (20251018165033, 'add started at', '2026-12-30 07:45:13.809516+00', true, '\x21b1264f3881a4cf4fb209ff2cc75c21946441691745d7cbc9ab1dd812a1e1c08648e47ea8b4de060784da581dab2246', 701163);
INSERT INTO apalis._sqlx_migrations VALUES (20251018165056, 'queue jobs', '2026-12-30 07:45:13.810503+00', true, '\xdd02b7e9c23a7da0f71bff73b469c51b7305d1830e7f4bd6de083c11315e8492801e242755d9981381760a5ace6d8fe7', 777265);
INSERT INTO apalis._sqlx_migrations VALUES (20251018165121, 'notify run at', '2026-12-30 07:45:13.811605+00', true, '\xa99e6c60687ec15c1bf8132763db63a0d9d18e1ee814527254fc95ee733e65bdf2f0ae64ca86cae0d1f232654d189fda', 827800);
INSERT INTO apalis._sqlx_migrations VALUES (20251225090252, 'include primary keys', '2026-12-30 07:45:13.812702+00', true, '\xfd9f16bd772c5682ecb3f6b0a21efed5581a85316770ab8d620b38346e9319ae239ef784e8eb46735d6be735e7b3b5be', 1914425);
INSERT INTO apalis._sqlx_migrations VALUES (20260508093314, 'idempotency key', '2026-12-30 07:45:13.814939+00', true, '\xf2686534e1abbba2fcde715c1ca724e7937a4e1f49d6a9a462ed4f1c2e8b83518f4f78868a111d6451afba770207c2d0', 1506221);
INSERT INTO apalis._sqlx_migrations VALUES (20260605000000, 'confine generate ulid to apalis', '2026-12-30 07:45:13.816791+00', true, '\xc56dbd61156387934579af19b51ba95bd0cbe203f9528f0cd619c191730788858eca89044a7aa0622d308b9a3028e2c5', 1777179);
INSERT INTO apalis._sqlx_migrations VALUES (20260824233636, 'streamline indices', '2026-12-30 07:45:13.818903+00', true, '\x09c57f5bd9cce210564e8b12da0520289290ad729ef4205cdd55bd2a60ac85f889df8c23b20a4a01d959f0c8b5775a6d', 4027121);
INSERT INTO apalis._sqlx_migrations VALUES (20260826101335, 'metadata hstore', '2026-12-30 07:45:13.823247+00', true, '\xcc38c9e6fd38157b443f6dd584e322405d49dedfd3a60867604102078a99320f97279e6c244cb87f84152ab9be7d41be', 10761954);
INSERT INTO apalis._sqlx_migrations VALUES (20260902075949, 'remove pl in get jobs', '2026-12-30 07:45:13.834532+00', true, '\x0dc0483d69bf530508d451bec9346f7d14be68c37308b130910462d130cab0827eb2825d20072105c83ae3a66ed82c6b', 1037092);


--
-- Data for Name: jobs; Type: TABLE DATA; Schema: apalis; Owner: -
--

INSERT INTO apalis.jobs VALUES ('\x7b2267617465776179223a2265706179636f227d', '01MB2YJCPXETNVRQGBET3GZ83R', 'sync', 'Pending', 0, 3, '2026-12-30 07:45:24+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"poll_gateway", "correlation_id"=>"corr_01a2c5e9-32dc-770d-8de6-9a032b5770e2"');
INSERT INTO apalis.jobs VALUES ('\x7b2264656c69766572795f6964223a2230316132633565392d323734362d373563382d383864662d373337393362313237366437222c2274656e616e745f6964223a2230316132633565392d313538352d373335642d616664662d666239616236666139316661227d', '01MB2YJ9T8E5087MVR75RM52WG', 'deliveries', 'Done', 2, 46, '2026-12-30 07:45:21.275844+00', '{"Ok": null}', '2026-12-30 07:45:21.277281+00', NULL, '2026-12-30 07:45:21.286189+00', 0, NULL, '"kind"=>"deliver", "caused_by"=>"01a2c5e9-2728-73a6-a6f6-c7f7f2d9cd4b", "tenant_id"=>"01a2c5e9-1585-735d-afdf-fb9ab6fa91fa", "correlation_id"=>"corr_01a2c5e9-271d-7340-8ce9-d3c79da91572"');
INSERT INTO apalis.jobs VALUES ('\x7b227265636f6e63696c696174696f6e5f6964223a2230316132633565392d323830332d373238632d613432662d323932646162623362393532227d', '01MB2YJA13EJ593Y7TRX83095T', 'sync', 'Failed', 1, 16, '2026-12-30 07:45:24.813399+00', '{"Err": "Stripe is busy or down: A planted fault."}', '2026-12-30 07:45:21.447588+00', NULL, '2026-12-30 07:45:22.713922+00', 0, NULL, '"kind"=>"reconcile", "caused_by"=>"01a2c5e9-280f-75e6-983b-1a4ca1e1f1ff", "correlation_id"=>"corr_01a2c5e9-2801-77a9-8562-0eabdecd416b"');
INSERT INTO apalis.jobs VALUES ('\x7b2267617465776179223a22737472697065222c22746172676574223a7b22737562736372697074696f6e223a227375625f6375735f30227d2c2274656e616e745f6964223a2230316132633565392d306564392d373632642d383661312d616534643966386133613536222c22726f756e64223a226669727374227d', '01MB2YJCNFEG7V2SR022Y3WNRB', 'gateway', 'Pending', 0, 16, '2026-12-30 07:45:24+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"fetch_object", "caused_by"=>"01a2c5e9-3290-71f0-8593-1fcddde8cd8a", "tenant_id"=>"01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56", "correlation_id"=>"corr_01a2c5e9-328e-735e-8da6-640f6f94fd01"');
INSERT INTO apalis.jobs VALUES ('\x7b2267617465776179223a22737472697065222c22746172676574223a7b22696e766f696365223a22696e5f315f6375735f30227d2c2274656e616e745f6964223a2230316132633565392d306564392d373632642d383661312d616534643966386133613536222c22726f756e64223a226669727374227d', '01MB2YJCNFEG7V2SR025SHX4G4', 'gateway', 'Pending', 0, 16, '2026-12-30 07:45:24+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"fetch_object", "caused_by"=>"01a2c5e9-3290-71f0-8593-1fcddde8cd8a", "tenant_id"=>"01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56", "correlation_id"=>"corr_01a2c5e9-328e-735e-8da6-640f6f94fd01"');
INSERT INTO apalis.jobs VALUES ('\x7b7d', '01MB2YJCQ2E7JTJMH78FJN9V40', 'maintenance', 'Pending', 0, 5, '2026-12-30 07:45:24+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"prune", "correlation_id"=>"corr_01a2c5e9-32e0-77c2-8e51-9700f87b9df5"');
INSERT INTO apalis.jobs VALUES ('\x7b227265636f6e63696c696174696f6e5f6964223a2230316132633565392d326433632d373261662d626666312d643031346662656465383732227d', '01MB2YJBBFEMNVD9DTW2GDJYW0', 'sync', 'Failed', 1, 16, '2026-12-30 07:45:25.788192+00', '{"Err": "Stripe is busy or down: A planted fault."}', '2026-12-30 07:45:22.804841+00', NULL, '2026-12-30 07:45:24.071501+00', 0, NULL, '"kind"=>"reconcile", "caused_by"=>"01a2c5e9-2d53-738b-8f08-724489f675c2", "correlation_id"=>"corr_01a2c5e9-2d29-7194-b3e8-29d89c84b611"');
INSERT INTO apalis.jobs VALUES ('\x7b2267617465776179223a22737472697065222c22637573746f6d65725f6964223a226375735f3236227d', '01MB2YJBAGEZYSFZVR7S6PA3PB', 'sync', 'Failed', 1, 16, '2026-12-30 07:45:25.768594+00', '{"Err": "Stripe is busy or down: A planted fault."}', '2026-12-30 07:45:22.775051+00', NULL, '2026-12-30 07:45:24.069902+00', 0, NULL, '"kind"=>"adopt_customer", "caused_by"=>"01a2c5e9-2d3d-70a6-b029-a66146c5e49e", "correlation_id"=>"corr_01a2c5e9-2d29-7194-b3e8-29d89c84b611"');
INSERT INTO apalis.jobs VALUES ('\x7b226163636f756e745f6964223a22616363745f31222c227061796d656e745f6964223a2270695f31222c2273696e6365223a6e756c6c7d', '01MB2YJCMHE7DR1QMGRE7XCKMD', 'sync', 'Pending', 0, 16, '2026-12-30 07:45:24+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"find_sales", "caused_by"=>"01a2c5e9-3287-75d2-8e61-bebe8c1db894", "correlation_id"=>"corr_01a2c5e9-3286-7245-98c7-d3a2b4a6cb10"');
INSERT INTO apalis.jobs VALUES ('\x7b2267617465776179223a226173616173227d', '01MB2YJCPRECYATDN2WYFG688D', 'sync', 'Pending', 0, 3, '2026-12-30 07:45:24+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"poll_gateway", "correlation_id"=>"corr_01a2c5e9-32d6-7586-9b53-50cd05f09d71"');
INSERT INTO apalis.jobs VALUES ('\x7b2267617465776179223a22737472697065222c22637573746f6d65725f6964223a226375735f3236227d', '01MB2YJBAJEF6BTXEZMTC9AGXB', 'sync', 'Failed', 1, 16, '2026-12-30 07:45:26.322115+00', '{"Err": "Stripe is busy or down: A planted fault."}', '2026-12-30 07:45:22.776502+00', NULL, '2026-12-30 07:45:24.071501+00', 0, NULL, '"kind"=>"adopt_customer", "caused_by"=>"01a2c5e9-2d3b-77a8-bc12-f9688648b659", "correlation_id"=>"corr_01a2c5e9-2d29-7194-b3e8-29d89c84b611"');
INSERT INTO apalis.jobs VALUES ('\x7b22657863757365735f686973746f7279223a66616c73652c2274656e616e745f6964223a2230316132633565392d333261312d373739652d396531612d313364366231323733616664222c2267617465776179223a22737472697065222c22637573746f6d65725f6964223a226375735f61646f70746564227d', '01MB2YJCNZEKRST4HHQTXSWY8F', 'gateway', 'Pending', 0, 16, '2026-12-30 07:45:24+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"fetch_customer", "caused_by"=>"01a2c5e9-32aa-76e0-b4f4-bff50747ac0c", "tenant_id"=>"01a2c5e9-32a1-779e-9e1a-13d6b1273afd", "correlation_id"=>"corr_01a2c5e9-329f-76e8-884b-560177bb1e56"');
INSERT INTO apalis.jobs VALUES ('\x7b226163636f756e745f6964223a22616363745f31222c2274656e616e745f6964223a2230316132633565392d323766342d373636652d626161342d383136613831623162333032227d', '01MB2YJB9NERK9GB6TJRZ3N9ZJ', 'sync', 'Pending', 0, 16, '2026-12-30 07:45:22+00', '{"Ok": null}', '2026-12-30 07:45:22.755947+00', NULL, NULL, 0, NULL, '"kind"=>"resync_store", "caused_by"=>"01a2c5e9-2d2c-721e-a680-52c52079e9f0", "tenant_id"=>"01a2c5e9-27f4-766e-baa4-816a81b1b302", "correlation_id"=>"corr_01a2c5e9-2d29-7194-b3e8-29d89c84b611"');


--
-- Data for Name: workers; Type: TABLE DATA; Schema: apalis; Owner: -
--



--
-- Data for Name: _sqlx_migrations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public._sqlx_migrations VALUES (1, 'queue', '2026-12-30 07:45:13.846347+00', true, '\xcd066e9285e39373c6faa758e555f4eed0f0a7be4a23f0257463b77f0cb5f0aa6037b63174273914ffde505bbf836638', 39205559);
INSERT INTO public._sqlx_migrations VALUES (2, 'identity', '2026-12-30 07:45:13.886506+00', true, '\x1bb0e587190e3c614619b831d1f3152ff63876d0f9b92cb29a6b1cc0ca7aa57bd712fc1624cc392bc43e2faf1e9a843e', 29162432);
INSERT INTO public._sqlx_migrations VALUES (3, 'billing', '2026-12-30 07:45:13.916238+00', true, '\x22a325bb449c69e74ff4932f0c83a574e115b6b2dbef0950a5a7051cedd0c97c27e876e8a43769279d7e4f6f2b874334', 63588519);
INSERT INTO public._sqlx_migrations VALUES (4, 'inbox', '2026-12-30 07:45:13.980394+00', true, '\xbdbd1b6bdabd02ef6a74f15c3de0a7a153201748488b6ff399c6264a498f166d97229dd5f5afb96293be807bbc76a9f5', 9196963);
INSERT INTO public._sqlx_migrations VALUES (5, 'host app', '2026-12-30 07:45:13.990086+00', true, '\x5123a89d181dba8a2f6eb11512f0bf544db04a9c35faedea1562fa821317bed483ac48f650e1e9d70c8718f7d180a8d5', 21737728);
INSERT INTO public._sqlx_migrations VALUES (6, 'gateways', '2026-12-30 07:45:14.012393+00', true, '\x406ced5ba4d57d5e7193e21ec3663b64909b9368c554d45c5bf93de460218c47d141620ef21fa892cccee8f35ca92ddc', 18967670);
INSERT INTO public._sqlx_migrations VALUES (7, 'marketplace', '2026-12-30 07:45:14.031876+00', true, '\x592e90648252fc19e99f8a9a2024ea9a2dbc9d015a14026b7351ed16b508048570c9ddf0769bbcc34cf9f06657051369', 10950276);
INSERT INTO public._sqlx_migrations VALUES (8, 'latam', '2026-12-30 07:45:14.043364+00', true, '\x9c20b730c05a9f5e6d894304b39f453a4e04657a0a3b4a7ef94db707fa374a46d3612bc9fde64b85ea3236cd63e8751f', 6631107);
INSERT INTO public._sqlx_migrations VALUES (9, 'backoffice', '2026-12-30 07:45:14.050344+00', true, '\x35002f0c3dcb0ba78b657ec5493f618d4a0f4714f1e33935180b7a16c52afc7fed135ffd8ea923cce77ec68b11c05f9f', 13455728);


--
-- Data for Name: api_keys; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: audit_log; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.audit_log VALUES ('01a2c5e9-0b81-7576-bb2b-6e91cbdbe0f2', NULL, 'created', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', NULL, 'command', NULL, 'first start', NULL, NULL, 'corr_01a2c5e9-0b59-7375-bd26-751ab3fd289f', '2026-12-30 07:45:14.113385+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-0e73-7564-bdd6-48ff0275d9ea', NULL, 'updated', 'clock', NULL, NULL, '{"now": {"new": "2028-01-10T12:00:00Z", "old": "2026-12-30T07:45:14Z"}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-0e64-748d-8f72-b50f54c662e2', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-0ea6-71f5-84de-7b998b6bdc8f', NULL, 'created', 'user', '01a2c5e9-0ea3-77cd-a8d7-283fd5800fe2', 'stripe@example.com', NULL, 'user', '01a2c5e9-0ea3-77cd-a8d7-283fd5800fe2', 'stripe@example.com', '127.0.0.1', NULL, 'corr_01a2c5e9-0e80-7059-bb60-c59006ccc40d', '2026-12-30 07:45:14.918366+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-0ef2-7532-9365-9f1357378c3a', '01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', 'created', 'tenant', '01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', 'stripe', NULL, 'user', '01a2c5e9-0ea3-77cd-a8d7-283fd5800fe2', 'stripe@example.com', '127.0.0.1', NULL, 'corr_01a2c5e9-0ed5-7296-9e55-a8546629afaf', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-0f10-77ea-bb50-c4ac159c3eb1', '01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', 'updated', 'tenant', '01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', 'stripe', '{"settings": {"new": {"features": {}}, "old": {}}}', 'job', '01a2c5e9-0ef6-77a2-b13a-12a45db2fa35', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-0ed5-7296-9e55-a8546629afaf', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-0f32-705a-b9e1-6ad7dd0fa072', '01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', 'updated', 'tenant', '01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', 'stripe', '{"profile": {"new": {"email": null, "phone": null, "address": null, "document": "529.982.247-25", "legal_name": null}, "old": {"email": null, "phone": null, "address": null, "document": null, "legal_name": null}}}', 'user', '01a2c5e9-0ea3-77cd-a8d7-283fd5800fe2', 'stripe@example.com', '127.0.0.1', NULL, 'corr_01a2c5e9-0f0d-74d4-a910-b07bbaaefd01', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-0f4a-72b4-8414-725ae20ebf0a', '01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', 'provisioned', 'tenant', '01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', 'stripe', '{"status": {"new": "active", "old": "provisioning"}, "provisioned_at": {"new": "2028-01-10T12:00:00Z", "old": null}}', 'job', '01a2c5e9-0ef6-77a2-b13a-12a45db2fa35', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-0ed5-7296-9e55-a8546629afaf', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-0f6f-73d7-a19a-04d193f688f9', NULL, 'created', 'plan', '01a2c5e9-0f6d-75e4-a56a-533f1e16ef3d', 'At 10000', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-0f69-760a-8b90-acb3217ac3aa', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-0f7f-7137-a23c-12b2bd485b20', '01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', 'created', 'operation', '01a2c5e9-0f79-714b-88ff-1645c2aecf03', 'stripe', '{"command": {"new": {"card": null, "type": "subscribe", "due_on": ["2028-01-10", "2028-02-10"], "method": "credit_card", "renews": true, "pricing": {"items": [{"per_seat": false, "price_id": "01a2c5e9-0f6d-75e4-a56a-533e3e0edbf0", "quantity": 1, "unit_amount": 10000, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": null}], "currency": "BRL", "discount": null, "interval": {"unit": "month", "count": 1}, "description": "At 10000", "plan_version_id": "01a2c5e9-0f6d-75e4-a56a-53409b3ca3f2"}, "document": "529.982.247-25", "price_id": "01a2c5e9-0f6d-75e4-a56a-533e3e0edbf0", "quantity": 1, "starts_at": "2028-01-10T12:00:00Z", "return_url": null, "trial_days": 0, "replaces_id": null}, "old": null}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-0f72-76a5-924a-10a3705fb06b', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-0fba-755f-b218-1e604ae5c3d6', '01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', 'created', 'subscription', '01a2c5e9-0fb0-77e2-a1a3-2f8be1335df6', 'stripe', '{"status": {"new": "incomplete", "old": null}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-0f72-76a5-924a-10a3705fb06b', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-0fba-755f-b218-1e61ad50332a', '01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', 'created', 'invoice', '01a2c5e9-0fb0-77e2-a1a3-2f8e0838f5a0', 'SIM-in_6', '{"total": {"new": 10000, "old": null}, "status": {"new": "open", "old": null}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-0f72-76a5-924a-10a3705fb06b', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-0fba-755f-b218-1e62f043dcd5', '01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', 'updated', 'tenant', '01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', 'stripe', '{"plan_id": {"new": "01a2c5e9-0f6d-75e4-a56a-533f1e16ef3d", "old": null}, "subscription_id": {"new": "01a2c5e9-0fb0-77e2-a1a3-2f8be1335df6", "old": null}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-0f72-76a5-924a-10a3705fb06b', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-0fba-755f-b218-1e6387c71d3d', '01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', 'posted', 'mail', NULL, 'invoice', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-0f72-76a5-924a-10a3705fb06b', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1040-7375-b2ea-c4ab30bc46af', '01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', 'created', 'payment', '01a2c5e9-103a-72b8-91e3-b93153503b43', 'SIM-in_6', '{"amount": {"new": 10000, "old": null}, "method": {"new": "other", "old": null}}', 'event', '01a2c5e9-102d-7499-8e8d-ba2c7ee872ea', 'payment_intent.succeeded', NULL, NULL, 'corr_01a2c5e9-102c-7090-b216-6e446b0eae1b', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1040-7375-b2ea-c4acdd27517e', '01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', 'paid', 'invoice', '01a2c5e9-0fb0-77e2-a1a3-2f8e0838f5a0', 'SIM-in_6', '{"status": {"new": "paid", "old": "open"}, "paid_at": {"new": "2028-01-10T12:00:00Z", "old": null}, "paid_amount": {"new": 10000, "old": 0}}', 'event', '01a2c5e9-102d-7499-8e8d-ba2c7ee872ea', 'payment_intent.succeeded', NULL, NULL, 'corr_01a2c5e9-102c-7090-b216-6e446b0eae1b', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1040-7375-b2ea-c4ad5f7ba937', '01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', 'posted', 'mail', NULL, 'receipt', NULL, 'event', '01a2c5e9-102d-7499-8e8d-ba2c7ee872ea', 'payment_intent.succeeded', NULL, NULL, 'corr_01a2c5e9-102c-7090-b216-6e446b0eae1b', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1065-722e-9bb5-128c562b7a77', '01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', 'updated', 'payment', '01a2c5e9-103a-72b8-91e3-b93153503b43', 'SIM-in_6', '{"fee": {"new": 339, "old": null}, "method": {"new": "credit_card", "old": "other"}}', 'job', '01a2c5e9-1043-778d-b7c7-6c2af2f0e350', 'fetch_object', NULL, NULL, 'corr_01a2c5e9-102c-7090-b216-6e446b0eae1b', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1073-7765-a658-7880bc152f5c', '01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', 'updated', 'subscription', '01a2c5e9-0fb0-77e2-a1a3-2f8be1335df6', 'stripe', '{"status": {"new": "active", "old": "incomplete"}}', 'job', '01a2c5e9-1057-7516-9916-3f7c6f867469', 'fetch_object', NULL, NULL, 'corr_01a2c5e9-1031-74e1-9f2e-4f2f6c1037ca', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1073-7765-a658-78818de73fea', '01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', 'updated', 'tenant', '01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', 'stripe', '{"access": {"new": "full", "old": "none"}}', 'job', '01a2c5e9-1057-7516-9916-3f7c6f867469', 'fetch_object', NULL, NULL, 'corr_01a2c5e9-1031-74e1-9f2e-4f2f6c1037ca', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-147b-74b4-9f72-8f654eeeba9e', NULL, 'created', 'user', '01a2c5e9-147a-760b-acc9-73e8d08f8d5b', 'epayco@example.com', NULL, 'user', '01a2c5e9-147a-760b-acc9-73e8d08f8d5b', 'epayco@example.com', '127.0.0.1', NULL, 'corr_01a2c5e9-1451-77cb-b2f3-99112125ad69', '2026-12-30 07:45:16.411674+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-14b9-74c9-b523-3df727360ccf', '01a2c5e9-14b1-7500-8d2d-769cca9ffffc', 'created', 'tenant', '01a2c5e9-14b1-7500-8d2d-769cca9ffffc', 'epayco', NULL, 'user', '01a2c5e9-147a-760b-acc9-73e8d08f8d5b', 'epayco@example.com', '127.0.0.1', NULL, 'corr_01a2c5e9-14af-743e-a264-ba9839a6a598', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-14c9-76bf-ad3c-44329f977bb1', '01a2c5e9-14b1-7500-8d2d-769cca9ffffc', 'updated', 'tenant', '01a2c5e9-14b1-7500-8d2d-769cca9ffffc', 'epayco', '{"settings": {"new": {"features": {}}, "old": {}}}', 'job', '01a2c5e9-14bc-72b3-a9f5-541935f4e87e', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-14af-743e-a264-ba9839a6a598', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-14d3-7481-aea3-c25ab57a0244', '01a2c5e9-14b1-7500-8d2d-769cca9ffffc', 'updated', 'tenant', '01a2c5e9-14b1-7500-8d2d-769cca9ffffc', 'epayco', '{"profile": {"new": {"email": null, "phone": null, "address": null, "document": "529.982.247-25", "legal_name": null}, "old": {"email": null, "phone": null, "address": null, "document": null, "legal_name": null}}}', 'user', '01a2c5e9-147a-760b-acc9-73e8d08f8d5b', 'epayco@example.com', '127.0.0.1', NULL, 'corr_01a2c5e9-14c3-7645-b8fb-6336512b94f7', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-14dd-706d-86e9-6f37cfb32104', '01a2c5e9-14b1-7500-8d2d-769cca9ffffc', 'provisioned', 'tenant', '01a2c5e9-14b1-7500-8d2d-769cca9ffffc', 'epayco', '{"status": {"new": "active", "old": "provisioning"}, "provisioned_at": {"new": "2028-01-10T12:00:00Z", "old": null}}', 'job', '01a2c5e9-14bc-72b3-a9f5-541935f4e87e', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-14af-743e-a264-ba9839a6a598', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-14f7-779e-b1c9-b29e67309e8f', NULL, 'created', 'plan', '01a2c5e9-14f6-74da-9310-0a2aff19e3e9', 'At 10000', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-14f4-738a-8a70-9a964d0d6e4e', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-152d-76bb-859d-f58e462e1525', '01a2c5e9-14b1-7500-8d2d-769cca9ffffc', 'created', 'subscription', '01a2c5e9-1524-77ed-91fb-a1fadbf17214', 'epayco', '{"status": {"new": "active", "old": null}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-14fb-773f-bdc2-3ac12a615ef0', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-152d-76bb-859d-f58fce5fc783', '01a2c5e9-14b1-7500-8d2d-769cca9ffffc', 'created', 'payment', '01a2c5e9-1524-77ed-91fb-a1fdfbe94ede', 'subscription0/1000', '{"amount": {"new": 10000, "old": null}, "method": {"new": "credit_card", "old": null}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-14fb-773f-bdc2-3ac12a615ef0', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1502-7679-9a2f-9b0d59b4ea89', '01a2c5e9-14b1-7500-8d2d-769cca9ffffc', 'created', 'operation', '01a2c5e9-1501-75a7-b806-408c62fc9a9d', 'epayco', '{"command": {"new": {"card": {"token": "works", "ip_address": "127.0.0.1"}, "type": "subscribe", "due_on": ["2028-01-10", "2028-02-10"], "method": "credit_card", "renews": true, "pricing": {"items": [{"per_seat": false, "price_id": "01a2c5e9-14f6-74da-9310-0a29e6b66d15", "quantity": 1, "unit_amount": 10000, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": null}], "currency": "BRL", "discount": null, "interval": {"unit": "month", "count": 1}, "description": "At 10000", "plan_version_id": "01a2c5e9-14f7-779e-b1c9-b29dc3c3024f"}, "document": "529.982.247-25", "price_id": "01a2c5e9-14f6-74da-9310-0a29e6b66d15", "quantity": 1, "starts_at": "2028-01-10T12:00:00Z", "return_url": null, "trial_days": 0, "replaces_id": null}, "old": null}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-14fb-773f-bdc2-3ac12a615ef0', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-167d-70e3-a490-2873c161493f', '01a2c5e9-165d-776a-aeda-24fd7639282d', 'created', 'subscription', '01a2c5e9-1675-7115-9809-9058b9346e41', 'credited-changes', '{"status": {"new": "active", "old": null}}', 'job', '01a2c5e9-1666-75e6-9ce1-2aa509d5a377', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-165b-72e9-b45a-6db97e9277bc', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-167d-70e3-a490-2874ef2b6734', '01a2c5e9-165d-776a-aeda-24fd7639282d', 'created', 'invoice', '01a2c5e9-1675-7115-9809-9059b03611fe', 'INV-2028-000001', '{"total": {"new": 10000, "old": null}, "status": {"new": "open", "old": null}}', 'job', '01a2c5e9-1666-75e6-9ce1-2aa509d5a377', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-165b-72e9-b45a-6db97e9277bc', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-167d-70e3-a490-287554b88f5e', '01a2c5e9-165d-776a-aeda-24fd7639282d', 'updated', 'tenant', '01a2c5e9-165d-776a-aeda-24fd7639282d', 'credited-changes', '{"access": {"new": "full", "old": "none"}, "subscription_id": {"new": "01a2c5e9-1675-7115-9809-9058b9346e41", "old": null}}', 'job', '01a2c5e9-1666-75e6-9ce1-2aa509d5a377', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-165b-72e9-b45a-6db97e9277bc', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-167d-70e3-a490-287627e47400', '01a2c5e9-165d-776a-aeda-24fd7639282d', 'posted', 'mail', NULL, 'invoice', NULL, 'job', '01a2c5e9-1666-75e6-9ce1-2aa509d5a377', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-165b-72e9-b45a-6db97e9277bc', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1691-73c2-97b3-2bc6a91902c9', '01a2c5e9-165d-776a-aeda-24fd7639282d', 'provisioned', 'tenant', '01a2c5e9-165d-776a-aeda-24fd7639282d', 'credited-changes', '{"status": {"new": "active", "old": "provisioning"}, "provisioned_at": {"new": "2028-01-10T12:00:00Z", "old": null}}', 'job', '01a2c5e9-1666-75e6-9ce1-2aa509d5a377', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-165b-72e9-b45a-6db97e9277bc', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-16c5-707f-976e-a37aed9e45b3', '01a2c5e9-16c0-7627-8863-bfe2afdffc9e', 'created', 'tenant', '01a2c5e9-16c0-7627-8863-bfe2afdffc9e', 'carried', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-16be-75a5-964c-618b9df3dbe3', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1b82-76f6-b4a5-80299caf6473', '01a2c5e9-1b33-707a-8143-f00b3ccf8447', 'created', 'payment', '01a2c5e9-1b7e-751e-a8ad-9b6055756349', 'INV-2028-000004', '{"amount": {"new": 10000, "old": null}, "method": {"new": "pix", "old": null}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1b79-722b-af3b-c449a55a69dd', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1b82-76f6-b4a5-802ac30bb554', '01a2c5e9-1b33-707a-8143-f00b3ccf8447', 'paid', 'invoice', '01a2c5e9-1b4d-72a2-bb93-813d582b470a', 'INV-2028-000004', '{"status": {"new": "paid", "old": "open"}, "paid_at": {"new": "2028-01-10T12:00:00Z", "old": null}, "paid_amount": {"new": 10000, "old": 0}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1b79-722b-af3b-c449a55a69dd', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1b82-76f6-b4a5-802b23815d73', '01a2c5e9-1b33-707a-8143-f00b3ccf8447', 'posted', 'mail', NULL, 'receipt', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1b79-722b-af3b-c449a55a69dd', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1c5b-740e-b61e-763134969d8a', '01a2c5e9-1bf8-71f8-94cf-da83d6653f1a', 'created', 'payment', '01a2c5e9-1c59-7698-a63b-fe853ad8c8c7', 'INV-2028-000006', '{"amount": {"new": 10000, "old": null}, "method": {"new": "pix", "old": null}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1c52-7018-8293-88de97865484', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1c5b-740e-b61e-7632b3a500b0', '01a2c5e9-1bf8-71f8-94cf-da83d6653f1a', 'paid', 'invoice', '01a2c5e9-1c17-76de-8f65-a66d97a84c20', 'INV-2028-000006', '{"status": {"new": "paid", "old": "open"}, "paid_at": {"new": "2028-01-10T12:00:00Z", "old": null}, "paid_amount": {"new": 10000, "old": 0}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1c52-7018-8293-88de97865484', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1c5b-740e-b61e-76332e310aa3', '01a2c5e9-1bf8-71f8-94cf-da83d6653f1a', 'posted', 'mail', NULL, 'receipt', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1c52-7018-8293-88de97865484', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1c69-775a-b50c-9352af2ed118', NULL, 'created', 'plan', '01a2c5e9-1c67-74ea-9e96-7e29e61e0906', 'At 10000', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1c66-70c3-b877-5dd1b24dff49', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1c84-74b1-995c-cbc8266cfa04', '01a2c5e9-1c70-7352-be58-d894976079d7', 'updated', 'tenant', '01a2c5e9-1c70-7352-be58-d894976079d7', 'moved', '{"settings": {"new": {"features": {}}, "old": {}}}', 'job', '01a2c5e9-1c78-7632-8d43-7626e665428d', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1c6d-706a-b8e4-7ecb98c397ed', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1d48-71c5-b3a7-2e39ebb38edc', '01a2c5e9-1ce5-75f2-87f1-9ba2ab002186', 'created', 'payment', '01a2c5e9-1d45-765c-b906-03613fe99927', 'INV-2028-000008', '{"amount": {"new": 10000, "old": null}, "method": {"new": "pix", "old": null}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1d3e-7637-b392-8987ae50d0b0', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1d48-71c5-b3a7-2e3ab42e2508', '01a2c5e9-1ce5-75f2-87f1-9ba2ab002186', 'paid', 'invoice', '01a2c5e9-1d03-7747-bc3b-5e9ab8a35944', 'INV-2028-000008', '{"status": {"new": "paid", "old": "open"}, "paid_at": {"new": "2028-01-10T12:00:00Z", "old": null}, "paid_amount": {"new": 10000, "old": 0}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1d3e-7637-b392-8987ae50d0b0', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1d48-71c5-b3a7-2e3b37818e5a', '01a2c5e9-1ce5-75f2-87f1-9ba2ab002186', 'posted', 'mail', NULL, 'receipt', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1d3e-7637-b392-8987ae50d0b0', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1d7c-749c-83ab-e3157d2f2729', '01a2c5e9-1d5c-7501-bf50-e8c3f3d26e84', 'created', 'subscription', '01a2c5e9-1d77-7441-b30c-0952ca8df2bd', 'wrong-refunded', '{"status": {"new": "active", "old": null}}', 'job', '01a2c5e9-1d64-72f1-9720-03de35e692ca', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1d59-70fd-ac8d-61d5e93f47c9', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1d7c-749c-83ab-e316e1d4b74f', '01a2c5e9-1d5c-7501-bf50-e8c3f3d26e84', 'created', 'invoice', '01a2c5e9-1d77-7441-b30c-09532a680832', 'INV-2028-000009', '{"total": {"new": 10000, "old": null}, "status": {"new": "open", "old": null}}', 'job', '01a2c5e9-1d64-72f1-9720-03de35e692ca', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1d59-70fd-ac8d-61d5e93f47c9', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1d7c-749c-83ab-e3176d743c9f', '01a2c5e9-1d5c-7501-bf50-e8c3f3d26e84', 'updated', 'tenant', '01a2c5e9-1d5c-7501-bf50-e8c3f3d26e84', 'wrong-refunded', '{"access": {"new": "full", "old": "none"}, "subscription_id": {"new": "01a2c5e9-1d77-7441-b30c-0952ca8df2bd", "old": null}}', 'job', '01a2c5e9-1d64-72f1-9720-03de35e692ca', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1d59-70fd-ac8d-61d5e93f47c9', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1d7c-749c-83ab-e318e3fc2925', '01a2c5e9-1d5c-7501-bf50-e8c3f3d26e84', 'posted', 'mail', NULL, 'invoice', NULL, 'job', '01a2c5e9-1d64-72f1-9720-03de35e692ca', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1d59-70fd-ac8d-61d5e93f47c9', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1dbf-71a5-a14f-499eec85faab', '01a2c5e9-1d5c-7501-bf50-e8c3f3d26e84', 'created', 'payment', '01a2c5e9-1dbc-74e1-bfdd-05d3f6396b38', 'INV-2028-000009', '{"amount": {"new": 10000, "old": null}, "method": {"new": "pix", "old": null}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1db3-7353-9d37-f36cc1f5d39d', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1dbf-71a5-a14f-499f3aa5528e', '01a2c5e9-1d5c-7501-bf50-e8c3f3d26e84', 'paid', 'invoice', '01a2c5e9-1d77-7441-b30c-09532a680832', 'INV-2028-000009', '{"status": {"new": "paid", "old": "open"}, "paid_at": {"new": "2028-01-10T12:00:00Z", "old": null}, "paid_amount": {"new": 10000, "old": 0}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1db3-7353-9d37-f36cc1f5d39d', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1dbf-71a5-a14f-49a0434cc8b3', '01a2c5e9-1d5c-7501-bf50-e8c3f3d26e84', 'posted', 'mail', NULL, 'receipt', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1db3-7353-9d37-f36cc1f5d39d', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1df2-7753-8e20-0eeed26df5e0', '01a2c5e9-1dd4-76b7-9120-4c3874819e69', 'created', 'subscription', '01a2c5e9-1dee-74f7-b66d-eb3a99f71c31', 'wrong-lost-credit', '{"status": {"new": "active", "old": null}}', 'job', '01a2c5e9-1ddd-77e8-8ff4-92f4a6ddaa9f', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1dd1-7109-877b-8e0f0255eba2', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-152d-76bb-859d-f590e53bc2a1', '01a2c5e9-14b1-7500-8d2d-769cca9ffffc', 'created', 'invoice', '01a2c5e9-1524-77ed-91fb-a1fc4d74f3d2', 'subscription0/1000', '{"total": {"new": 10000, "old": null}, "status": {"new": "paid", "old": null}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-14fb-773f-bdc2-3ac12a615ef0', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-152d-76bb-859d-f591ed00570a', '01a2c5e9-14b1-7500-8d2d-769cca9ffffc', 'updated', 'tenant', '01a2c5e9-14b1-7500-8d2d-769cca9ffffc', 'epayco', '{"access": {"new": "full", "old": "none"}, "plan_id": {"new": "01a2c5e9-14f6-74da-9310-0a2aff19e3e9", "old": null}, "subscription_id": {"new": "01a2c5e9-1524-77ed-91fb-a1fadbf17214", "old": null}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-14fb-773f-bdc2-3ac12a615ef0', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-152d-76bb-859d-f592d65aa554', '01a2c5e9-14b1-7500-8d2d-769cca9ffffc', 'posted', 'mail', NULL, 'receipt', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-14fb-773f-bdc2-3ac12a615ef0', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-15a2-73ea-a800-b6d3240dfce5', '01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', 'created', 'operation', '01a2c5e9-15a0-73d7-8270-b167bd539497', 'asaas', '{"command": {"new": {"card": null, "type": "subscribe", "due_on": ["2028-01-10", "2028-02-10"], "method": null, "renews": true, "pricing": {"items": [{"per_seat": false, "price_id": "01a2c5e9-157d-71e0-a150-a286f8d2cf55", "quantity": 1, "unit_amount": 49990, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": null}], "currency": "BRL", "discount": null, "interval": {"unit": "month", "count": 1}, "description": "Team", "plan_version_id": "01a2c5e9-157d-71e0-a150-a288c97abe1f"}, "document": "529.982.247-25", "price_id": "01a2c5e9-157d-71e0-a150-a286f8d2cf55", "quantity": 1, "starts_at": "2028-01-10T12:00:00Z", "return_url": null, "trial_days": 0, "replaces_id": null}, "old": null}}', 'job', '01a2c5e9-158d-7289-9318-f4ec84743e65', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1582-7449-8525-e4ef5bfc92f9', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1ac0-77e7-b339-3d201da61864', '01a2c5e9-16c0-7627-8863-bfe2afdffc9e', 'created', 'payment', '01a2c5e9-1abe-74e2-b34d-72e1e530c596', 'INV-2028-000002', '{"amount": {"new": 10000, "old": null}, "method": {"new": "pix", "old": null}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1ab7-76f9-b0b7-b6e18bfc71ed', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1ac0-77e7-b339-3d21202595b0', '01a2c5e9-16c0-7627-8863-bfe2afdffc9e', 'paid', 'invoice', '01a2c5e9-1a78-758f-9daf-5d879cbf91b7', 'INV-2028-000002', '{"status": {"new": "paid", "old": "open"}, "paid_at": {"new": "2028-01-10T12:00:00Z", "old": null}, "paid_amount": {"new": 10000, "old": 0}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1ab7-76f9-b0b7-b6e18bfc71ed', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1ac0-77e7-b339-3d22a3089697', '01a2c5e9-16c0-7627-8863-bfe2afdffc9e', 'posted', 'mail', NULL, 'receipt', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1ab7-76f9-b0b7-b6e18bfc71ed', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1ace-771d-bdb7-c845ee8e6ba4', NULL, 'created', 'plan', '01a2c5e9-1acc-7174-884c-0d3a9c0ba3b2', 'At 10000', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1aca-76da-b1ee-6589aa12131a', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1ae6-7675-86e4-bb9a841920e4', '01a2c5e9-1ad5-75e8-9217-9c7a717f58a3', 'updated', 'tenant', '01a2c5e9-1ad5-75e8-9217-9c7a717f58a3', 'discounted-changes', '{"settings": {"new": {"features": {}}, "old": {}}}', 'job', '01a2c5e9-1adc-7434-975e-c67e88c9fde3', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1ad2-76c5-a275-c9a867045565', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1bfd-77b4-817e-b19414370c71', '01a2c5e9-1bf8-71f8-94cf-da83d6653f1a', 'created', 'tenant', '01a2c5e9-1bf8-71f8-94cf-da83d6653f1a', 'waiting-changes', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1bf5-71c7-8026-f5854fb879e4', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1c2d-72b5-a492-d95862a9dd97', '01a2c5e9-1bf8-71f8-94cf-da83d6653f1a', 'provisioned', 'tenant', '01a2c5e9-1bf8-71f8-94cf-da83d6653f1a', 'waiting-changes', '{"status": {"new": "active", "old": "provisioning"}, "provisioned_at": {"new": "2028-01-10T12:00:00Z", "old": null}}', 'job', '01a2c5e9-1c02-77b8-ac3b-3aa4e3be0a67', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1bf5-71c7-8026-f5854fb879e4', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1c75-7763-9f67-ffb1d3c8e5c6', '01a2c5e9-1c70-7352-be58-d894976079d7', 'created', 'tenant', '01a2c5e9-1c70-7352-be58-d894976079d7', 'moved', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1c6d-706a-b8e4-7ecb98c397ed', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1ca2-7009-b3fc-4b02409ab43d', '01a2c5e9-1c70-7352-be58-d894976079d7', 'provisioned', 'tenant', '01a2c5e9-1c70-7352-be58-d894976079d7', 'moved', '{"status": {"new": "active", "old": "provisioning"}, "provisioned_at": {"new": "2028-01-10T12:00:00Z", "old": null}}', 'job', '01a2c5e9-1c78-7632-8d43-7626e665428d', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1c6d-706a-b8e4-7ecb98c397ed', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1ceb-714b-bf3f-f9bee70c2c96', '01a2c5e9-1ce5-75f2-87f1-9ba2ab002186', 'created', 'tenant', '01a2c5e9-1ce5-75f2-87f1-9ba2ab002186', 'leaving', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1ce2-7033-bada-155de503e22b', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1e28-717c-9129-724d8bfbddad', '01a2c5e9-1dd4-76b7-9120-4c3874819e69', 'created', 'payment', '01a2c5e9-1e25-751e-a5fc-07dc30e2a7b9', 'INV-2028-000010', '{"amount": {"new": 10000, "old": null}, "method": {"new": "pix", "old": null}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1e1d-70cb-9d4d-5a1f764bbff7', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1e28-717c-9129-724ed5efe205', '01a2c5e9-1dd4-76b7-9120-4c3874819e69', 'paid', 'invoice', '01a2c5e9-1dee-74f7-b66d-eb3bb8b3cd27', 'INV-2028-000010', '{"status": {"new": "paid", "old": "open"}, "paid_at": {"new": "2028-01-10T12:00:00Z", "old": null}, "paid_amount": {"new": 10000, "old": 0}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1e1d-70cb-9d4d-5a1f764bbff7', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1e28-717c-9129-724f2cd0ddb1', '01a2c5e9-1dd4-76b7-9120-4c3874819e69', 'posted', 'mail', NULL, 'receipt', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1e1d-70cb-9d4d-5a1f764bbff7', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1e37-70f2-a7e2-91342a2170bf', NULL, 'created', 'plan', '01a2c5e9-1e35-70fa-990c-e78c0ef1a73a', 'At 10000', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1e32-7058-b0cf-d1cbafaa6a66', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1e54-7415-9905-affd7eb00bb1', '01a2c5e9-1e3f-7383-bec3-52feaad3a7d6', 'updated', 'tenant', '01a2c5e9-1e3f-7383-bec3-52feaad3a7d6', 'wrong-stranded', '{"settings": {"new": {"features": {}}, "old": {}}}', 'job', '01a2c5e9-1e47-7764-a18e-7b7c98cd3419', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1e3c-71c5-b376-811331547f26', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1f2b-74ad-9be0-68a8ba07f91b', '01a2c5e9-1f0f-74b5-950b-88e7c40c081b', 'created', 'subscription', '01a2c5e9-1f26-73f8-92b7-0d8a57ccafa0', 'wrong-kept', '{"status": {"new": "active", "old": null}}', 'job', '01a2c5e9-1f16-76e8-a2e6-84b8a8b28fb5', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1f0d-7788-9bfe-090f03411bcf', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1f2b-74ad-9be0-68a9e5a17e4f', '01a2c5e9-1f0f-74b5-950b-88e7c40c081b', 'created', 'invoice', '01a2c5e9-1f26-73f8-92b7-0d8b9ca840df', 'INV-2028-000013', '{"total": {"new": 10000, "old": null}, "status": {"new": "open", "old": null}}', 'job', '01a2c5e9-1f16-76e8-a2e6-84b8a8b28fb5', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1f0d-7788-9bfe-090f03411bcf', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1f2b-74ad-9be0-68aac7ddaf06', '01a2c5e9-1f0f-74b5-950b-88e7c40c081b', 'updated', 'tenant', '01a2c5e9-1f0f-74b5-950b-88e7c40c081b', 'wrong-kept', '{"access": {"new": "full", "old": "none"}, "subscription_id": {"new": "01a2c5e9-1f26-73f8-92b7-0d8a57ccafa0", "old": null}}', 'job', '01a2c5e9-1f16-76e8-a2e6-84b8a8b28fb5', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1f0d-7788-9bfe-090f03411bcf', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1f2b-74ad-9be0-68ab076f5657', '01a2c5e9-1f0f-74b5-950b-88e7c40c081b', 'posted', 'mail', NULL, 'invoice', NULL, 'job', '01a2c5e9-1f16-76e8-a2e6-84b8a8b28fb5', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1f0d-7788-9bfe-090f03411bcf', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1f39-72e9-b1aa-721974e377ff', '01a2c5e9-1f0f-74b5-950b-88e7c40c081b', 'provisioned', 'tenant', '01a2c5e9-1f0f-74b5-950b-88e7c40c081b', 'wrong-kept', '{"status": {"new": "active", "old": "provisioning"}, "provisioned_at": {"new": "2028-01-10T12:00:00Z", "old": null}}', 'job', '01a2c5e9-1f16-76e8-a2e6-84b8a8b28fb5', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1f0d-7788-9bfe-090f03411bcf', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1f6d-76af-9791-4b4f97392ce6', '01a2c5e9-1f69-711e-8b7b-a7b2af102761', 'created', 'tenant', '01a2c5e9-1f69-711e-8b7b-a7b2af102761', 'wrong-refunded-twice', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1f67-75b9-9f2a-f8b9808b179e', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2006-7592-8f0d-76a9623f8bb6', NULL, 'created', 'plan', '01a2c5e9-2005-7140-afa6-b4e69d604037', 'Team', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-2003-76d4-a8a6-a80e2cc76b79', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-201f-74a2-99a5-052690c91d55', '01a2c5e9-200c-7301-93d1-5e9b43446818', 'updated', 'tenant', '01a2c5e9-200c-7301-93d1-5e9b43446818', 'on-trial', '{"settings": {"new": {"features": {}}, "old": {}}}', 'job', '01a2c5e9-2013-77ef-bb1a-e283de2322db', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-200a-70b2-a2bb-8ccb7564e72b', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-205a-764f-9fd6-a39d3776f53b', '01a2c5e9-2055-702f-9eea-bc5dcb43cb46', 'created', 'tenant', '01a2c5e9-2055-702f-9eea-bc5dcb43cb46', 'yearly', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-2052-7104-a120-fc97ce8dcfc2', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-157e-7506-9a0e-36d1690178df', NULL, 'created', 'plan', '01a2c5e9-157d-71e0-a150-a2877bfe5e40', 'Team', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-157c-7350-ab23-66433461070d', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-159a-71c1-b3ab-f12866ff6fb4', '01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', 'updated', 'tenant', '01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', 'asaas', '{"settings": {"new": {"features": {}}, "old": {}}}', 'job', '01a2c5e9-158d-7289-9318-f4ec84743e65', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1582-7449-8525-e4ef5bfc92f9', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1605-77d6-b26f-f99ba78170eb', '01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', 'provisioned', 'tenant', '01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', 'asaas', '{"status": {"new": "active", "old": "provisioning"}, "provisioned_at": {"new": "2028-01-10T12:00:00Z", "old": null}}', 'job', '01a2c5e9-158d-7289-9318-f4ec84743e65', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1582-7449-8525-e4ef5bfc92f9', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1646-7535-aaa1-3f05a719fed2', '01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', 'updated', 'subscription', '01a2c5e9-15c2-76a0-935f-ecaaa68625ad', 'asaas', '{"status": {"new": "active", "old": "incomplete"}, "period_end": {"new": "2028-02-10T03:00:00Z", "old": null}, "period_start": {"new": "2028-01-10T03:00:00Z", "old": null}}', 'event', '01a2c5e9-1630-7002-858b-579554c9a1a5', 'PAYMENT_RECEIVED', NULL, NULL, 'corr_01a2c5e9-162f-74a4-9075-e74531c49e88', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1646-7535-aaa1-3f06fa9d39e2', '01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', 'created', 'payment', '01a2c5e9-1641-7187-8a7a-45b3f830eb96', '1002', '{"amount": {"new": 49990, "old": null}, "method": {"new": "other", "old": null}}', 'event', '01a2c5e9-1630-7002-858b-579554c9a1a5', 'PAYMENT_RECEIVED', NULL, NULL, 'corr_01a2c5e9-162f-74a4-9075-e74531c49e88', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1646-7535-aaa1-3f0798b8cdb9', '01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', 'paid', 'invoice', '01a2c5e9-15c2-76a0-935f-ecab028fd009', '1002', '{"status": {"new": "paid", "old": "open"}, "paid_at": {"new": "2028-01-10T12:00:00Z", "old": null}, "paid_amount": {"new": 49990, "old": 0}}', 'event', '01a2c5e9-1630-7002-858b-579554c9a1a5', 'PAYMENT_RECEIVED', NULL, NULL, 'corr_01a2c5e9-162f-74a4-9075-e74531c49e88', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1646-7535-aaa1-3f08324fa0a7', '01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', 'updated', 'tenant', '01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', 'asaas', '{"access": {"new": "full", "old": "none"}}', 'event', '01a2c5e9-1630-7002-858b-579554c9a1a5', 'PAYMENT_RECEIVED', NULL, NULL, 'corr_01a2c5e9-162f-74a4-9075-e74531c49e88', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1646-7535-aaa1-3f099633cf8d', '01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', 'posted', 'mail', NULL, 'receipt', NULL, 'event', '01a2c5e9-1630-7002-858b-579554c9a1a5', 'PAYMENT_RECEIVED', NULL, NULL, 'corr_01a2c5e9-162f-74a4-9075-e74531c49e88', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1a7e-7058-b324-72bc1284c7a2', '01a2c5e9-16c0-7627-8863-bfe2afdffc9e', 'created', 'subscription', '01a2c5e9-1a78-758f-9daf-5d86c7f28943', 'carried', '{"status": {"new": "active", "old": null}}', 'job', '01a2c5e9-16c8-724e-86d9-8370ce2c7311', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-16be-75a5-964c-618b9df3dbe3', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1a7e-7058-b324-72bd69651feb', '01a2c5e9-16c0-7627-8863-bfe2afdffc9e', 'created', 'invoice', '01a2c5e9-1a78-758f-9daf-5d879cbf91b7', 'INV-2028-000002', '{"total": {"new": 10000, "old": null}, "status": {"new": "open", "old": null}}', 'job', '01a2c5e9-16c8-724e-86d9-8370ce2c7311', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-16be-75a5-964c-618b9df3dbe3', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1a7e-7058-b324-72be42408124', '01a2c5e9-16c0-7627-8863-bfe2afdffc9e', 'updated', 'tenant', '01a2c5e9-16c0-7627-8863-bfe2afdffc9e', 'carried', '{"access": {"new": "full", "old": "none"}, "subscription_id": {"new": "01a2c5e9-1a78-758f-9daf-5d86c7f28943", "old": null}}', 'job', '01a2c5e9-16c8-724e-86d9-8370ce2c7311', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-16be-75a5-964c-618b9df3dbe3', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1a7e-7058-b324-72bfdd9dffd2', '01a2c5e9-16c0-7627-8863-bfe2afdffc9e', 'posted', 'mail', NULL, 'invoice', NULL, 'job', '01a2c5e9-16c8-724e-86d9-8370ce2c7311', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-16be-75a5-964c-618b9df3dbe3', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1a8f-7456-9f0d-2f28cbde0530', '01a2c5e9-16c0-7627-8863-bfe2afdffc9e', 'provisioned', 'tenant', '01a2c5e9-16c0-7627-8863-bfe2afdffc9e', 'carried', '{"status": {"new": "active", "old": "provisioning"}, "provisioned_at": {"new": "2028-01-10T12:00:00Z", "old": null}}', 'job', '01a2c5e9-16c8-724e-86d9-8370ce2c7311', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-16be-75a5-964c-618b9df3dbe3', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1ada-778e-8815-2c698b4cefd8', '01a2c5e9-1ad5-75e8-9217-9c7a717f58a3', 'created', 'tenant', '01a2c5e9-1ad5-75e8-9217-9c7a717f58a3', 'discounted-changes', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1ad2-76c5-a275-c9a867045565', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1afd-71a5-9e4d-486739fc4a09', '01a2c5e9-1ad5-75e8-9217-9c7a717f58a3', 'provisioned', 'tenant', '01a2c5e9-1ad5-75e8-9217-9c7a717f58a3', 'discounted-changes', '{"status": {"new": "active", "old": "provisioning"}, "provisioned_at": {"new": "2028-01-10T12:00:00Z", "old": null}}', 'job', '01a2c5e9-1adc-7434-975e-c67e88c9fde3', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1ad2-76c5-a275-c9a867045565', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1b52-70ee-8d08-95792f27094f', '01a2c5e9-1b33-707a-8143-f00b3ccf8447', 'created', 'subscription', '01a2c5e9-1b4d-72a2-bb93-813ca0ba91aa', 'partly-paid', '{"status": {"new": "active", "old": null}}', 'job', '01a2c5e9-1b3b-76cf-93f5-74b4e03ca23c', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1b31-761c-a158-b2742a6b6d5b', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1b52-70ee-8d08-957aa23ed62a', '01a2c5e9-1b33-707a-8143-f00b3ccf8447', 'created', 'invoice', '01a2c5e9-1b4d-72a2-bb93-813d582b470a', 'INV-2028-000004', '{"total": {"new": 10000, "old": null}, "status": {"new": "open", "old": null}}', 'job', '01a2c5e9-1b3b-76cf-93f5-74b4e03ca23c', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1b31-761c-a158-b2742a6b6d5b', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1b52-70ee-8d08-957ba85a761e', '01a2c5e9-1b33-707a-8143-f00b3ccf8447', 'updated', 'tenant', '01a2c5e9-1b33-707a-8143-f00b3ccf8447', 'partly-paid', '{"access": {"new": "full", "old": "none"}, "subscription_id": {"new": "01a2c5e9-1b4d-72a2-bb93-813ca0ba91aa", "old": null}}', 'job', '01a2c5e9-1b3b-76cf-93f5-74b4e03ca23c', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1b31-761c-a158-b2742a6b6d5b', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1b52-70ee-8d08-957c34df65ec', '01a2c5e9-1b33-707a-8143-f00b3ccf8447', 'posted', 'mail', NULL, 'invoice', NULL, 'job', '01a2c5e9-1b3b-76cf-93f5-74b4e03ca23c', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1b31-761c-a158-b2742a6b6d5b', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1b62-764d-b432-50d20e057cb0', '01a2c5e9-1b33-707a-8143-f00b3ccf8447', 'provisioned', 'tenant', '01a2c5e9-1b33-707a-8143-f00b3ccf8447', 'partly-paid', '{"status": {"new": "active", "old": "provisioning"}, "provisioned_at": {"new": "2028-01-10T12:00:00Z", "old": null}}', 'job', '01a2c5e9-1b3b-76cf-93f5-74b4e03ca23c', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1b31-761c-a158-b2742a6b6d5b', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1bb1-770a-ae2b-237d058d2fca', '01a2c5e9-1b92-7333-909c-2f8168921743', 'created', 'subscription', '01a2c5e9-1bac-7506-82fd-ab467cd735fb', 'voided', '{"status": {"new": "active", "old": null}}', 'job', '01a2c5e9-1b99-76cf-aeb1-f40f62d0db4f', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1b90-72f2-8376-d3fe03860630', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1bb2-75bf-9234-6c0b37e4aa03', '01a2c5e9-1b92-7333-909c-2f8168921743', 'created', 'invoice', '01a2c5e9-1bad-7728-9a8c-3c1301ff7ac6', 'INV-2028-000005', '{"total": {"new": 10000, "old": null}, "status": {"new": "open", "old": null}}', 'job', '01a2c5e9-1b99-76cf-aeb1-f40f62d0db4f', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1b90-72f2-8376-d3fe03860630', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1bb2-75bf-9234-6c0c704904d9', '01a2c5e9-1b92-7333-909c-2f8168921743', 'updated', 'tenant', '01a2c5e9-1b92-7333-909c-2f8168921743', 'voided', '{"access": {"new": "full", "old": "none"}, "subscription_id": {"new": "01a2c5e9-1bac-7506-82fd-ab467cd735fb", "old": null}}', 'job', '01a2c5e9-1b99-76cf-aeb1-f40f62d0db4f', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1b90-72f2-8376-d3fe03860630', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1bb2-75bf-9234-6c0deefd83f6', '01a2c5e9-1b92-7333-909c-2f8168921743', 'posted', 'mail', NULL, 'invoice', NULL, 'job', '01a2c5e9-1b99-76cf-aeb1-f40f62d0db4f', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1b90-72f2-8376-d3fe03860630', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1bc0-7742-a9aa-65f63fc83131', '01a2c5e9-1b92-7333-909c-2f8168921743', 'provisioned', 'tenant', '01a2c5e9-1b92-7333-909c-2f8168921743', 'voided', '{"status": {"new": "active", "old": "provisioning"}, "provisioned_at": {"new": "2028-01-10T12:00:00Z", "old": null}}', 'job', '01a2c5e9-1b99-76cf-aeb1-f40f62d0db4f', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1b90-72f2-8376-d3fe03860630', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1c1c-73fb-8771-4bb12a5526f5', '01a2c5e9-1bf8-71f8-94cf-da83d6653f1a', 'created', 'subscription', '01a2c5e9-1c17-76de-8f65-a66c434de669', 'waiting-changes', '{"status": {"new": "active", "old": null}}', 'job', '01a2c5e9-1c02-77b8-ac3b-3aa4e3be0a67', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1bf5-71c7-8026-f5854fb879e4', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1c1c-73fb-8771-4bb2bac2d0f3', '01a2c5e9-1bf8-71f8-94cf-da83d6653f1a', 'created', 'invoice', '01a2c5e9-1c17-76de-8f65-a66d97a84c20', 'INV-2028-000006', '{"total": {"new": 10000, "old": null}, "status": {"new": "open", "old": null}}', 'job', '01a2c5e9-1c02-77b8-ac3b-3aa4e3be0a67', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1bf5-71c7-8026-f5854fb879e4', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1c1c-73fb-8771-4bb30145bc79', '01a2c5e9-1bf8-71f8-94cf-da83d6653f1a', 'updated', 'tenant', '01a2c5e9-1bf8-71f8-94cf-da83d6653f1a', 'waiting-changes', '{"access": {"new": "full", "old": "none"}, "subscription_id": {"new": "01a2c5e9-1c17-76de-8f65-a66c434de669", "old": null}}', 'job', '01a2c5e9-1c02-77b8-ac3b-3aa4e3be0a67', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1bf5-71c7-8026-f5854fb879e4', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-158a-76bf-a868-3c980f76c72c', '01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', 'created', 'tenant', '01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', 'asaas', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1582-7449-8525-e4ef5bfc92f9', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-15cc-7582-9656-2ea69aa9e3d1', '01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', 'created', 'subscription', '01a2c5e9-15c2-76a0-935f-ecaaa68625ad', 'asaas', '{"status": {"new": "incomplete", "old": null}}', 'job', '01a2c5e9-158d-7289-9318-f4ec84743e65', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1582-7449-8525-e4ef5bfc92f9', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-15cc-7582-9656-2ea715d89563', '01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', 'created', 'invoice', '01a2c5e9-15c2-76a0-935f-ecab028fd009', '1002', '{"total": {"new": 49990, "old": null}, "status": {"new": "open", "old": null}}', 'job', '01a2c5e9-158d-7289-9318-f4ec84743e65', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1582-7449-8525-e4ef5bfc92f9', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-15cc-7582-9656-2ea84079a5fc', '01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', 'updated', 'tenant', '01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', 'asaas', '{"subscription_id": {"new": "01a2c5e9-15c2-76a0-935f-ecaaa68625ad", "old": null}}', 'job', '01a2c5e9-158d-7289-9318-f4ec84743e65', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1582-7449-8525-e4ef5bfc92f9', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-15cc-7582-9656-2ea97a7be99e', '01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', 'posted', 'mail', NULL, 'invoice', NULL, 'job', '01a2c5e9-158d-7289-9318-f4ec84743e65', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1582-7449-8525-e4ef5bfc92f9', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1657-7179-afbd-56012c3fa40e', NULL, 'created', 'plan', '01a2c5e9-1656-72ee-a970-35a9f117e232', 'At 10000', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1654-761c-b86d-d01cbb70f3e4', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1670-73c9-974b-2a498f53f893', '01a2c5e9-165d-776a-aeda-24fd7639282d', 'updated', 'tenant', '01a2c5e9-165d-776a-aeda-24fd7639282d', 'credited-changes', '{"settings": {"new": {"features": {}}, "old": {}}}', 'job', '01a2c5e9-1666-75e6-9ce1-2aa509d5a377', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-165b-72e9-b45a-6db97e9277bc', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1af0-7198-9981-f205da1fb79d', '01a2c5e9-1ad5-75e8-9217-9c7a717f58a3', 'created', 'subscription', '01a2c5e9-1aeb-701b-ad47-008221f3d4c6', 'discounted-changes', '{"status": {"new": "active", "old": null}}', 'job', '01a2c5e9-1adc-7434-975e-c67e88c9fde3', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1ad2-76c5-a275-c9a867045565', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1af0-7198-9981-f2060e2309f8', '01a2c5e9-1ad5-75e8-9217-9c7a717f58a3', 'created', 'invoice', '01a2c5e9-1aeb-701b-ad47-008337a6bf94', 'INV-2028-000003', '{"total": {"new": 10000, "old": null}, "status": {"new": "open", "old": null}}', 'job', '01a2c5e9-1adc-7434-975e-c67e88c9fde3', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1ad2-76c5-a275-c9a867045565', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1af0-7198-9981-f207b8c29b10', '01a2c5e9-1ad5-75e8-9217-9c7a717f58a3', 'updated', 'tenant', '01a2c5e9-1ad5-75e8-9217-9c7a717f58a3', 'discounted-changes', '{"access": {"new": "full", "old": "none"}, "subscription_id": {"new": "01a2c5e9-1aeb-701b-ad47-008221f3d4c6", "old": null}}', 'job', '01a2c5e9-1adc-7434-975e-c67e88c9fde3', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1ad2-76c5-a275-c9a867045565', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1af0-7198-9981-f2084f035a96', '01a2c5e9-1ad5-75e8-9217-9c7a717f58a3', 'posted', 'mail', NULL, 'invoice', NULL, 'job', '01a2c5e9-1adc-7434-975e-c67e88c9fde3', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1ad2-76c5-a275-c9a867045565', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1b23-738e-b97d-d62a58c46a41', '01a2c5e9-1ad5-75e8-9217-9c7a717f58a3', 'created', 'payment', '01a2c5e9-1b20-7137-8761-f49524da554d', 'INV-2028-000003', '{"amount": {"new": 10000, "old": null}, "method": {"new": "pix", "old": null}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1b19-7670-8b1e-b3897c13930b', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1b23-738e-b97d-d62bb6dbd049', '01a2c5e9-1ad5-75e8-9217-9c7a717f58a3', 'paid', 'invoice', '01a2c5e9-1aeb-701b-ad47-008337a6bf94', 'INV-2028-000003', '{"status": {"new": "paid", "old": "open"}, "paid_at": {"new": "2028-01-10T12:00:00Z", "old": null}, "paid_amount": {"new": 10000, "old": 0}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1b19-7670-8b1e-b3897c13930b', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1b23-738e-b97d-d62c417493fd', '01a2c5e9-1ad5-75e8-9217-9c7a717f58a3', 'posted', 'mail', NULL, 'receipt', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1b19-7670-8b1e-b3897c13930b', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1b2d-752a-a42d-ce2b2db69847', NULL, 'created', 'plan', '01a2c5e9-1b2c-76c6-8757-584aeea15b87', 'At 10000', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1b2a-7505-96f1-6b4c109fc45b', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1b46-735b-8b78-b581a224b7e0', '01a2c5e9-1b33-707a-8143-f00b3ccf8447', 'updated', 'tenant', '01a2c5e9-1b33-707a-8143-f00b3ccf8447', 'partly-paid', '{"settings": {"new": {"features": {}}, "old": {}}}', 'job', '01a2c5e9-1b3b-76cf-93f5-74b4e03ca23c', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1b31-761c-a158-b2742a6b6d5b', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1b8d-7177-857b-82e67aa10c8a', NULL, 'created', 'plan', '01a2c5e9-1b8b-7290-b481-43cd40265ac8', 'At 10000', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1b8a-708e-9294-a844cbefff1b', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1ba7-708c-8a99-3aac17ffe1d0', '01a2c5e9-1b92-7333-909c-2f8168921743', 'updated', 'tenant', '01a2c5e9-1b92-7333-909c-2f8168921743', 'voided', '{"settings": {"new": {"features": {}}, "old": {}}}', 'job', '01a2c5e9-1b99-76cf-aeb1-f40f62d0db4f', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1b90-72f2-8376-d3fe03860630', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1c90-7461-95a4-b508ab28a2c4', '01a2c5e9-1c70-7352-be58-d894976079d7', 'created', 'subscription', '01a2c5e9-1c8b-73a8-8d58-83e5e6859e68', 'moved', '{"status": {"new": "active", "old": null}}', 'job', '01a2c5e9-1c78-7632-8d43-7626e665428d', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1c6d-706a-b8e4-7ecb98c397ed', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1c90-7461-95a4-b50956fa11fc', '01a2c5e9-1c70-7352-be58-d894976079d7', 'created', 'invoice', '01a2c5e9-1c8b-73a8-8d58-83e60f0ec2b3', 'INV-2028-000007', '{"total": {"new": 10000, "old": null}, "status": {"new": "open", "old": null}}', 'job', '01a2c5e9-1c78-7632-8d43-7626e665428d', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1c6d-706a-b8e4-7ecb98c397ed', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1c90-7461-95a4-b50a78c3099d', '01a2c5e9-1c70-7352-be58-d894976079d7', 'updated', 'tenant', '01a2c5e9-1c70-7352-be58-d894976079d7', 'moved', '{"access": {"new": "full", "old": "none"}, "subscription_id": {"new": "01a2c5e9-1c8b-73a8-8d58-83e5e6859e68", "old": null}}', 'job', '01a2c5e9-1c78-7632-8d43-7626e665428d', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1c6d-706a-b8e4-7ecb98c397ed', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1c90-7461-95a4-b50bd3538f43', '01a2c5e9-1c70-7352-be58-d894976079d7', 'posted', 'mail', NULL, 'invoice', NULL, 'job', '01a2c5e9-1c78-7632-8d43-7626e665428d', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1c6d-706a-b8e4-7ecb98c397ed', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1d54-775f-856e-dc82c4a7a59f', NULL, 'created', 'plan', '01a2c5e9-1d53-74ae-b06c-d6eb52f89039', 'At 10000', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1d52-70cc-bc40-370f0f9997d2', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1d70-76c6-9d74-f60f47de02e2', '01a2c5e9-1d5c-7501-bf50-e8c3f3d26e84', 'updated', 'tenant', '01a2c5e9-1d5c-7501-bf50-e8c3f3d26e84', 'wrong-refunded', '{"settings": {"new": {"features": {}}, "old": {}}}', 'job', '01a2c5e9-1d64-72f1-9720-03de35e692ca', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1d59-70fd-ac8d-61d5e93f47c9', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1dcc-77c7-b7f8-30eeed9aa7c1', NULL, 'created', 'plan', '01a2c5e9-1dca-727c-8f9d-0a19727967b3', 'At 10000', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1dc8-7381-ae3e-645533c4eec9', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1e45-77b1-a095-2c939fc38215', '01a2c5e9-1e3f-7383-bec3-52feaad3a7d6', 'created', 'tenant', '01a2c5e9-1e3f-7383-bec3-52feaad3a7d6', 'wrong-stranded', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1e3c-71c5-b376-811331547f26', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1e71-7520-8d49-e2f6f5ea91cf', '01a2c5e9-1e3f-7383-bec3-52feaad3a7d6', 'provisioned', 'tenant', '01a2c5e9-1e3f-7383-bec3-52feaad3a7d6', 'wrong-stranded', '{"status": {"new": "active", "old": "provisioning"}, "provisioned_at": {"new": "2028-01-10T12:00:00Z", "old": null}}', 'job', '01a2c5e9-1e47-7764-a18e-7b7c98cd3419', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1e3c-71c5-b376-811331547f26', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1eb7-747a-920f-76b0c9b995f5', '01a2c5e9-1eb2-71b0-b444-6c91d5cb50fb', 'created', 'tenant', '01a2c5e9-1eb2-71b0-b444-6c91d5cb50fb', 'wrong-courtesy', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1eb0-725a-886d-e7e8bb050ba5', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1edf-75b7-96a3-ca34d40c9587', '01a2c5e9-1eb2-71b0-b444-6c91d5cb50fb', 'provisioned', 'tenant', '01a2c5e9-1eb2-71b0-b444-6c91d5cb50fb', 'wrong-courtesy', '{"status": {"new": "active", "old": "provisioning"}, "provisioned_at": {"new": "2028-01-10T12:00:00Z", "old": null}}', 'job', '01a2c5e9-1eba-7112-bc83-6d86b59b0cdd', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1eb0-725a-886d-e7e8bb050ba5', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1f13-75dd-a72a-631dafe3f219', '01a2c5e9-1f0f-74b5-950b-88e7c40c081b', 'created', 'tenant', '01a2c5e9-1f0f-74b5-950b-88e7c40c081b', 'wrong-kept', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1f0d-7788-9bfe-090f03411bcf', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1f5a-75b4-a37d-bf4d55613560', '01a2c5e9-1f0f-74b5-950b-88e7c40c081b', 'created', 'payment', '01a2c5e9-1f57-7474-8cb1-b34fa4d1ffab', 'INV-2028-000013', '{"amount": {"new": 10000, "old": null}, "method": {"new": "pix", "old": null}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1f52-76e0-8258-1dc976a8b2dd', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-236f-758b-9700-b498c219299f', '01a2c5e9-1dd4-76b7-9120-4c3874819e69', 'posted', 'mail', NULL, 'invoice', NULL, 'schedule', NULL, 'renewals', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1663-7138-8267-ac6340229fc4', '01a2c5e9-165d-776a-aeda-24fd7639282d', 'created', 'tenant', '01a2c5e9-165d-776a-aeda-24fd7639282d', 'credited-changes', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-165b-72e9-b45a-6db97e9277bc', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-16ad-7128-aeeb-9b25f6f549d2', '01a2c5e9-165d-776a-aeda-24fd7639282d', 'created', 'payment', '01a2c5e9-16aa-7113-b457-70446f1e4ba8', 'INV-2028-000001', '{"amount": {"new": 10000, "old": null}, "method": {"new": "pix", "old": null}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-16a4-73f3-9426-65d9e5b6ce3d', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-16ad-7128-aeeb-9b2658a6f4f4', '01a2c5e9-165d-776a-aeda-24fd7639282d', 'paid', 'invoice', '01a2c5e9-1675-7115-9809-9059b03611fe', 'INV-2028-000001', '{"status": {"new": "paid", "old": "open"}, "paid_at": {"new": "2028-01-10T12:00:00Z", "old": null}, "paid_amount": {"new": 10000, "old": 0}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-16a4-73f3-9426-65d9e5b6ce3d', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-16ad-7128-aeeb-9b27d70d9a4f', '01a2c5e9-165d-776a-aeda-24fd7639282d', 'posted', 'mail', NULL, 'receipt', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-16a4-73f3-9426-65d9e5b6ce3d', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-16ba-764c-b206-dd400b23749d', NULL, 'created', 'plan', '01a2c5e9-16b8-745d-983a-a4fffcee38b5', 'At 10000', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-16b7-7148-95ff-035f74821f60', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1a70-7446-b498-c52c33de1ac6', '01a2c5e9-16c0-7627-8863-bfe2afdffc9e', 'updated', 'tenant', '01a2c5e9-16c0-7627-8863-bfe2afdffc9e', 'carried', '{"settings": {"new": {"features": {}}, "old": {}}}', 'job', '01a2c5e9-16c8-724e-86d9-8370ce2c7311', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-16be-75a5-964c-618b9df3dbe3', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1b38-7366-8039-eb0176de00ea', '01a2c5e9-1b33-707a-8143-f00b3ccf8447', 'created', 'tenant', '01a2c5e9-1b33-707a-8143-f00b3ccf8447', 'partly-paid', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1b31-761c-a158-b2742a6b6d5b', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1b97-71bf-8d1c-3b08d4d56c85', '01a2c5e9-1b92-7333-909c-2f8168921743', 'created', 'tenant', '01a2c5e9-1b92-7333-909c-2f8168921743', 'voided', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1b90-72f2-8376-d3fe03860630', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1be5-72dc-bee2-5f11d7755845', '01a2c5e9-1b92-7333-909c-2f8168921743', 'created', 'payment', '01a2c5e9-1be2-7527-beb3-9950a7755e26', 'INV-2028-000005', '{"amount": {"new": 10000, "old": null}, "method": {"new": "pix", "old": null}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1bda-7639-bec0-9072b7a129cc', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1be5-72dc-bee2-5f128439d7fd', '01a2c5e9-1b92-7333-909c-2f8168921743', 'paid', 'invoice', '01a2c5e9-1bad-7728-9a8c-3c1301ff7ac6', 'INV-2028-000005', '{"status": {"new": "paid", "old": "open"}, "paid_at": {"new": "2028-01-10T12:00:00Z", "old": null}, "paid_amount": {"new": 10000, "old": 0}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1bda-7639-bec0-9072b7a129cc', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1be5-72dc-bee2-5f139452145f', '01a2c5e9-1b92-7333-909c-2f8168921743', 'posted', 'mail', NULL, 'receipt', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1bda-7639-bec0-9072b7a129cc', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1bf1-7600-8250-9b5308c85f15', NULL, 'created', 'plan', '01a2c5e9-1bf0-7501-b0ce-f0a631b323db', 'At 10000', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1bee-7239-b710-e8a255bb348a', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1c10-76ff-9250-498dde3569ca', '01a2c5e9-1bf8-71f8-94cf-da83d6653f1a', 'updated', 'tenant', '01a2c5e9-1bf8-71f8-94cf-da83d6653f1a', 'waiting-changes', '{"settings": {"new": {"features": {}}, "old": {}}}', 'job', '01a2c5e9-1c02-77b8-ac3b-3aa4e3be0a67', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1bf5-71c7-8026-f5854fb879e4', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1d0a-731a-91ca-829501e0df01', '01a2c5e9-1ce5-75f2-87f1-9ba2ab002186', 'created', 'subscription', '01a2c5e9-1d03-7747-bc3b-5e9927f729d8', 'leaving', '{"status": {"new": "active", "old": null}}', 'job', '01a2c5e9-1cee-7167-898c-89b10bd05f48', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1ce2-7033-bada-155de503e22b', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1d0a-731a-91ca-8296e09e066d', '01a2c5e9-1ce5-75f2-87f1-9ba2ab002186', 'created', 'invoice', '01a2c5e9-1d03-7747-bc3b-5e9ab8a35944', 'INV-2028-000008', '{"total": {"new": 10000, "old": null}, "status": {"new": "open", "old": null}}', 'job', '01a2c5e9-1cee-7167-898c-89b10bd05f48', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1ce2-7033-bada-155de503e22b', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1d0a-731a-91ca-82974ae65e61', '01a2c5e9-1ce5-75f2-87f1-9ba2ab002186', 'updated', 'tenant', '01a2c5e9-1ce5-75f2-87f1-9ba2ab002186', 'leaving', '{"access": {"new": "full", "old": "none"}, "subscription_id": {"new": "01a2c5e9-1d03-7747-bc3b-5e9927f729d8", "old": null}}', 'job', '01a2c5e9-1cee-7167-898c-89b10bd05f48', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1ce2-7033-bada-155de503e22b', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1d0a-731a-91ca-8298605047be', '01a2c5e9-1ce5-75f2-87f1-9ba2ab002186', 'posted', 'mail', NULL, 'invoice', NULL, 'job', '01a2c5e9-1cee-7167-898c-89b10bd05f48', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1ce2-7033-bada-155de503e22b', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1d1d-7541-81a7-3c48e22be016', '01a2c5e9-1ce5-75f2-87f1-9ba2ab002186', 'provisioned', 'tenant', '01a2c5e9-1ce5-75f2-87f1-9ba2ab002186', 'leaving', '{"status": {"new": "active", "old": "provisioning"}, "provisioned_at": {"new": "2028-01-10T12:00:00Z", "old": null}}', 'job', '01a2c5e9-1cee-7167-898c-89b10bd05f48', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1ce2-7033-bada-155de503e22b', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1d61-757a-a8fc-a1051c4e0a99', '01a2c5e9-1d5c-7501-bf50-e8c3f3d26e84', 'created', 'tenant', '01a2c5e9-1d5c-7501-bf50-e8c3f3d26e84', 'wrong-refunded', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1d59-70fd-ac8d-61d5e93f47c9', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1d8e-777b-86e2-b64b90698edd', '01a2c5e9-1d5c-7501-bf50-e8c3f3d26e84', 'provisioned', 'tenant', '01a2c5e9-1d5c-7501-bf50-e8c3f3d26e84', 'wrong-refunded', '{"status": {"new": "active", "old": "provisioning"}, "provisioned_at": {"new": "2028-01-10T12:00:00Z", "old": null}}', 'job', '01a2c5e9-1d64-72f1-9720-03de35e692ca', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1d59-70fd-ac8d-61d5e93f47c9', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1dda-71ac-b2b7-847875b9453e', '01a2c5e9-1dd4-76b7-9120-4c3874819e69', 'created', 'tenant', '01a2c5e9-1dd4-76b7-9120-4c3874819e69', 'wrong-lost-credit', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1dd1-7109-877b-8e0f0255eba2', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1e02-74c0-9082-4f2f02b329c5', '01a2c5e9-1dd4-76b7-9120-4c3874819e69', 'provisioned', 'tenant', '01a2c5e9-1dd4-76b7-9120-4c3874819e69', 'wrong-lost-credit', '{"status": {"new": "active", "old": "provisioning"}, "provisioned_at": {"new": "2028-01-10T12:00:00Z", "old": null}}', 'job', '01a2c5e9-1ddd-77e8-8ff4-92f4a6ddaa9f', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1dd1-7109-877b-8e0f0255eba2', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1e61-729c-97d6-0f28ec3a5202', '01a2c5e9-1e3f-7383-bec3-52feaad3a7d6', 'created', 'subscription', '01a2c5e9-1e5b-7021-b50a-8d6fdb9c185d', 'wrong-stranded', '{"status": {"new": "active", "old": null}}', 'job', '01a2c5e9-1e47-7764-a18e-7b7c98cd3419', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1e3c-71c5-b376-811331547f26', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1e61-729c-97d6-0f290113df82', '01a2c5e9-1e3f-7383-bec3-52feaad3a7d6', 'created', 'invoice', '01a2c5e9-1e5b-7021-b50a-8d7061ff6dfd', 'INV-2028-000011', '{"total": {"new": 10000, "old": null}, "status": {"new": "open", "old": null}}', 'job', '01a2c5e9-1e47-7764-a18e-7b7c98cd3419', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1e3c-71c5-b376-811331547f26', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1e61-729c-97d6-0f2a86a4d6e7', '01a2c5e9-1e3f-7383-bec3-52feaad3a7d6', 'updated', 'tenant', '01a2c5e9-1e3f-7383-bec3-52feaad3a7d6', 'wrong-stranded', '{"access": {"new": "full", "old": "none"}, "subscription_id": {"new": "01a2c5e9-1e5b-7021-b50a-8d6fdb9c185d", "old": null}}', 'job', '01a2c5e9-1e47-7764-a18e-7b7c98cd3419', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1e3c-71c5-b376-811331547f26', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1e61-729c-97d6-0f2bc221a940', '01a2c5e9-1e3f-7383-bec3-52feaad3a7d6', 'posted', 'mail', NULL, 'invoice', NULL, 'job', '01a2c5e9-1e47-7764-a18e-7b7c98cd3419', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1e3c-71c5-b376-811331547f26', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1f8f-70d1-b38b-f4b989e293ae', '01a2c5e9-1f69-711e-8b7b-a7b2af102761', 'provisioned', 'tenant', '01a2c5e9-1f69-711e-8b7b-a7b2af102761', 'wrong-refunded-twice', '{"status": {"new": "active", "old": "provisioning"}, "provisioned_at": {"new": "2028-01-10T12:00:00Z", "old": null}}', 'job', '01a2c5e9-1f6f-7415-bf92-bef3ba6175eb', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1f67-75b9-9f2a-f8b9808b179e', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1fc8-72c3-8f10-7260243d7c2c', '01a2c5e9-1fc4-7485-b777-1623bf223398', 'created', 'tenant', '01a2c5e9-1fc4-7485-b777-1623bf223398', 'seated-changes', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1fc1-7404-a9d7-d0ad80ac5a50', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1fec-762a-bc6a-5f25570e8152', '01a2c5e9-1fc4-7485-b777-1623bf223398', 'provisioned', 'tenant', '01a2c5e9-1fc4-7485-b777-1623bf223398', 'seated-changes', '{"status": {"new": "active", "old": "provisioning"}, "provisioned_at": {"new": "2028-01-10T12:00:00Z", "old": null}}', 'job', '01a2c5e9-1fca-74a8-9cea-ee6197e09fb3', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1fc1-7404-a9d7-d0ad80ac5a50', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-204f-72df-bae3-47481c044ff6', NULL, 'created', 'plan', '01a2c5e9-204d-769e-996e-bbd5329c6794', 'Team', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-204c-7792-aa8a-d97c2fbe75eb', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1c1c-73fb-8771-4bb46ac38542', '01a2c5e9-1bf8-71f8-94cf-da83d6653f1a', 'posted', 'mail', NULL, 'invoice', NULL, 'job', '01a2c5e9-1c02-77b8-ac3b-3aa4e3be0a67', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1bf5-71c7-8026-f5854fb879e4', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1cd1-7710-8001-817f5232707a', '01a2c5e9-1c70-7352-be58-d894976079d7', 'created', 'payment', '01a2c5e9-1cce-7420-b772-8118102e2da9', 'INV-2028-000007', '{"amount": {"new": 10000, "old": null}, "method": {"new": "pix", "old": null}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1cc7-7286-8fbe-e7f23ff4f285', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1cd1-7710-8001-818028a71f57', '01a2c5e9-1c70-7352-be58-d894976079d7', 'paid', 'invoice', '01a2c5e9-1c8b-73a8-8d58-83e60f0ec2b3', 'INV-2028-000007', '{"status": {"new": "paid", "old": "open"}, "paid_at": {"new": "2028-01-10T12:00:00Z", "old": null}, "paid_amount": {"new": 10000, "old": 0}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1cc7-7286-8fbe-e7f23ff4f285', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1cd1-7710-8001-81817d21c1d8', '01a2c5e9-1c70-7352-be58-d894976079d7', 'posted', 'mail', NULL, 'receipt', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1cc7-7286-8fbe-e7f23ff4f285', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1cde-777a-9f55-4a881f4a8db3', NULL, 'created', 'plan', '01a2c5e9-1cdc-7560-9ddf-cd1f46bc8009', 'At 10000', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1cda-72b6-9bc7-9252634d5964', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1cfb-720b-8565-4eb73c707089', '01a2c5e9-1ce5-75f2-87f1-9ba2ab002186', 'updated', 'tenant', '01a2c5e9-1ce5-75f2-87f1-9ba2ab002186', 'leaving', '{"settings": {"new": {"features": {}}, "old": {}}}', 'job', '01a2c5e9-1cee-7167-898c-89b10bd05f48', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1ce2-7033-bada-155de503e22b', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1de8-73c2-8b96-bd959a869439', '01a2c5e9-1dd4-76b7-9120-4c3874819e69', 'updated', 'tenant', '01a2c5e9-1dd4-76b7-9120-4c3874819e69', 'wrong-lost-credit', '{"settings": {"new": {"features": {}}, "old": {}}}', 'job', '01a2c5e9-1ddd-77e8-8ff4-92f4a6ddaa9f', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1dd1-7109-877b-8e0f0255eba2', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1ea1-7212-82c9-d4287d30f84a', '01a2c5e9-1e3f-7383-bec3-52feaad3a7d6', 'created', 'payment', '01a2c5e9-1e9e-722e-a035-e85e25770c1c', 'INV-2028-000011', '{"amount": {"new": 10000, "old": null}, "method": {"new": "pix", "old": null}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1e98-70b8-b0db-e2293d09da72', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1ea1-7212-82c9-d42977c27171', '01a2c5e9-1e3f-7383-bec3-52feaad3a7d6', 'paid', 'invoice', '01a2c5e9-1e5b-7021-b50a-8d7061ff6dfd', 'INV-2028-000011', '{"status": {"new": "paid", "old": "open"}, "paid_at": {"new": "2028-01-10T12:00:00Z", "old": null}, "paid_amount": {"new": 10000, "old": 0}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1e98-70b8-b0db-e2293d09da72', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1ea1-7212-82c9-d42a225317af', '01a2c5e9-1e3f-7383-bec3-52feaad3a7d6', 'posted', 'mail', NULL, 'receipt', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1e98-70b8-b0db-e2293d09da72', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1eac-704c-966d-ea82a8268406', NULL, 'created', 'plan', '01a2c5e9-1eab-7751-99ff-c3cfb03cd5ce', 'At 10000', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1ea9-7149-90df-052de9fca11e', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1ec5-73bd-bd0d-5832b81e265c', '01a2c5e9-1eb2-71b0-b444-6c91d5cb50fb', 'updated', 'tenant', '01a2c5e9-1eb2-71b0-b444-6c91d5cb50fb', 'wrong-courtesy', '{"settings": {"new": {"features": {}}, "old": {}}}', 'job', '01a2c5e9-1eba-7112-bc83-6d86b59b0cdd', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1eb0-725a-886d-e7e8bb050ba5', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1f81-7174-81bb-d79f960a934e', '01a2c5e9-1f69-711e-8b7b-a7b2af102761', 'created', 'subscription', '01a2c5e9-1f7d-71b6-8ccf-6a9b17cd2faf', 'wrong-refunded-twice', '{"status": {"new": "active", "old": null}}', 'job', '01a2c5e9-1f6f-7415-bf92-bef3ba6175eb', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1f67-75b9-9f2a-f8b9808b179e', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1f81-7174-81bb-d7a0afe6ef0f', '01a2c5e9-1f69-711e-8b7b-a7b2af102761', 'created', 'invoice', '01a2c5e9-1f7d-71b6-8ccf-6a9c68b632b5', 'INV-2028-000014', '{"total": {"new": 10000, "old": null}, "status": {"new": "open", "old": null}}', 'job', '01a2c5e9-1f6f-7415-bf92-bef3ba6175eb', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1f67-75b9-9f2a-f8b9808b179e', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1f81-7174-81bb-d7a14f6093fe', '01a2c5e9-1f69-711e-8b7b-a7b2af102761', 'updated', 'tenant', '01a2c5e9-1f69-711e-8b7b-a7b2af102761', 'wrong-refunded-twice', '{"access": {"new": "full", "old": "none"}, "subscription_id": {"new": "01a2c5e9-1f7d-71b6-8ccf-6a9b17cd2faf", "old": null}}', 'job', '01a2c5e9-1f6f-7415-bf92-bef3ba6175eb', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1f67-75b9-9f2a-f8b9808b179e', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1f81-7174-81bb-d7a2aac57428', '01a2c5e9-1f69-711e-8b7b-a7b2af102761', 'posted', 'mail', NULL, 'invoice', NULL, 'job', '01a2c5e9-1f6f-7415-bf92-bef3ba6175eb', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1f67-75b9-9f2a-f8b9808b179e', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1fb4-73b1-9fba-568beccaf37a', '01a2c5e9-1f69-711e-8b7b-a7b2af102761', 'created', 'payment', '01a2c5e9-1fb2-77ee-89ed-3bb35588bb5c', 'INV-2028-000014', '{"amount": {"new": 10000, "old": null}, "method": {"new": "pix", "old": null}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1fac-76a1-b084-3ea21d2fde84', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1fb4-73b1-9fba-568cf65f41f8', '01a2c5e9-1f69-711e-8b7b-a7b2af102761', 'paid', 'invoice', '01a2c5e9-1f7d-71b6-8ccf-6a9c68b632b5', 'INV-2028-000014', '{"status": {"new": "paid", "old": "open"}, "paid_at": {"new": "2028-01-10T12:00:00Z", "old": null}, "paid_amount": {"new": 10000, "old": 0}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1fac-76a1-b084-3ea21d2fde84', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1fb4-73b1-9fba-568d2e498e2a', '01a2c5e9-1f69-711e-8b7b-a7b2af102761', 'posted', 'mail', NULL, 'receipt', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1fac-76a1-b084-3ea21d2fde84', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1fbf-73fc-834c-8f52d662defa', NULL, 'created', 'plan', '01a2c5e9-1fbe-75fd-b45b-4d5efdc0e0ce', 'Team', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1fbc-72fa-ab91-e0930552efe1', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1fd5-7250-984d-9500cfd6de78', '01a2c5e9-1fc4-7485-b777-1623bf223398', 'updated', 'tenant', '01a2c5e9-1fc4-7485-b777-1623bf223398', 'seated-changes', '{"settings": {"new": {"features": {}}, "old": {}}}', 'job', '01a2c5e9-1fca-74a8-9cea-ee6197e09fb3', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1fc1-7404-a9d7-d0ad80ac5a50', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2071-767f-bd3b-fc3970895477', '01a2c5e9-2055-702f-9eea-bc5dcb43cb46', 'created', 'subscription', '01a2c5e9-206d-72a4-8ae1-80ea29e094f5', 'yearly', '{"status": {"new": "active", "old": null}}', 'job', '01a2c5e9-205c-7208-a7d8-85740da71186', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-2052-7104-a120-fc97ce8dcfc2', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2071-767f-bd3b-fc3a06c15045', '01a2c5e9-2055-702f-9eea-bc5dcb43cb46', 'created', 'invoice', '01a2c5e9-206d-72a4-8ae1-80eb06cb1d53', 'INV-2028-000016', '{"total": {"new": 10000, "old": null}, "status": {"new": "open", "old": null}}', 'job', '01a2c5e9-205c-7208-a7d8-85740da71186', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-2052-7104-a120-fc97ce8dcfc2', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2071-767f-bd3b-fc3bb7675c8a', '01a2c5e9-2055-702f-9eea-bc5dcb43cb46', 'updated', 'tenant', '01a2c5e9-2055-702f-9eea-bc5dcb43cb46', 'yearly', '{"access": {"new": "full", "old": "none"}, "subscription_id": {"new": "01a2c5e9-206d-72a4-8ae1-80ea29e094f5", "old": null}}', 'job', '01a2c5e9-205c-7208-a7d8-85740da71186', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-2052-7104-a120-fc97ce8dcfc2', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2071-767f-bd3b-fc3c67b981ee', '01a2c5e9-2055-702f-9eea-bc5dcb43cb46', 'posted', 'mail', NULL, 'invoice', NULL, 'job', '01a2c5e9-205c-7208-a7d8-85740da71186', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-2052-7104-a120-fc97ce8dcfc2', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-20b8-7579-94b7-eeaa847d27f5', '01a2c5e9-209c-746f-a60e-1a1abe9262b2', 'created', 'subscription', '01a2c5e9-20b4-7266-b9bf-23d88c2cf6fe', 'wrong-extension', '{"status": {"new": "active", "old": null}}', 'job', '01a2c5e9-20a3-72fa-9510-cdf4d614812e', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-2099-730e-a3ef-ad87f6fd952d', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-20b8-7579-94b7-eeab8a6bdbf1', '01a2c5e9-209c-746f-a60e-1a1abe9262b2', 'created', 'invoice', '01a2c5e9-20b4-7266-b9bf-23d991ddd4e8', 'INV-2028-000017', '{"total": {"new": 10000, "old": null}, "status": {"new": "open", "old": null}}', 'job', '01a2c5e9-20a3-72fa-9510-cdf4d614812e', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-2099-730e-a3ef-ad87f6fd952d', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-20b8-7579-94b7-eeac7c72fbf3', '01a2c5e9-209c-746f-a60e-1a1abe9262b2', 'updated', 'tenant', '01a2c5e9-209c-746f-a60e-1a1abe9262b2', 'wrong-extension', '{"access": {"new": "full", "old": "none"}, "subscription_id": {"new": "01a2c5e9-20b4-7266-b9bf-23d88c2cf6fe", "old": null}}', 'job', '01a2c5e9-20a3-72fa-9510-cdf4d614812e', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-2099-730e-a3ef-ad87f6fd952d', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-20b8-7579-94b7-eead033f677e', '01a2c5e9-209c-746f-a60e-1a1abe9262b2', 'posted', 'mail', NULL, 'invoice', NULL, 'job', '01a2c5e9-20a3-72fa-9510-cdf4d614812e', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-2099-730e-a3ef-ad87f6fd952d', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-20e8-7650-9af9-a4bcd98622fd', '01a2c5e9-20e3-7075-942e-366f7c86d797', 'created', 'tenant', '01a2c5e9-20e3-7075-942e-366f7c86d797', 'wrong-date', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-20e0-7227-a17f-894fef6b0387', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1df2-7753-8e20-0eefe924ee44', '01a2c5e9-1dd4-76b7-9120-4c3874819e69', 'created', 'invoice', '01a2c5e9-1dee-74f7-b66d-eb3bb8b3cd27', 'INV-2028-000010', '{"total": {"new": 10000, "old": null}, "status": {"new": "open", "old": null}}', 'job', '01a2c5e9-1ddd-77e8-8ff4-92f4a6ddaa9f', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1dd1-7109-877b-8e0f0255eba2', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1df2-7753-8e20-0ef0ed520108', '01a2c5e9-1dd4-76b7-9120-4c3874819e69', 'updated', 'tenant', '01a2c5e9-1dd4-76b7-9120-4c3874819e69', 'wrong-lost-credit', '{"access": {"new": "full", "old": "none"}, "subscription_id": {"new": "01a2c5e9-1dee-74f7-b66d-eb3a99f71c31", "old": null}}', 'job', '01a2c5e9-1ddd-77e8-8ff4-92f4a6ddaa9f', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1dd1-7109-877b-8e0f0255eba2', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1df2-7753-8e20-0ef1ce78f9da', '01a2c5e9-1dd4-76b7-9120-4c3874819e69', 'posted', 'mail', NULL, 'invoice', NULL, 'job', '01a2c5e9-1ddd-77e8-8ff4-92f4a6ddaa9f', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1dd1-7109-877b-8e0f0255eba2', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1ecf-7392-9669-bacc6e551f46', '01a2c5e9-1eb2-71b0-b444-6c91d5cb50fb', 'created', 'subscription', '01a2c5e9-1ecb-7326-8f39-473c69523a9d', 'wrong-courtesy', '{"status": {"new": "active", "old": null}}', 'job', '01a2c5e9-1eba-7112-bc83-6d86b59b0cdd', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1eb0-725a-886d-e7e8bb050ba5', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1ecf-7392-9669-bacdca2bdbe3', '01a2c5e9-1eb2-71b0-b444-6c91d5cb50fb', 'created', 'invoice', '01a2c5e9-1ecb-7326-8f39-473d39a70f7b', 'INV-2028-000012', '{"total": {"new": 10000, "old": null}, "status": {"new": "open", "old": null}}', 'job', '01a2c5e9-1eba-7112-bc83-6d86b59b0cdd', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1eb0-725a-886d-e7e8bb050ba5', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1ecf-7392-9669-baceaf35e90d', '01a2c5e9-1eb2-71b0-b444-6c91d5cb50fb', 'updated', 'tenant', '01a2c5e9-1eb2-71b0-b444-6c91d5cb50fb', 'wrong-courtesy', '{"access": {"new": "full", "old": "none"}, "subscription_id": {"new": "01a2c5e9-1ecb-7326-8f39-473c69523a9d", "old": null}}', 'job', '01a2c5e9-1eba-7112-bc83-6d86b59b0cdd', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1eb0-725a-886d-e7e8bb050ba5', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1ed0-763e-95ac-8dc4e30130df', '01a2c5e9-1eb2-71b0-b444-6c91d5cb50fb', 'posted', 'mail', NULL, 'invoice', NULL, 'job', '01a2c5e9-1eba-7112-bc83-6d86b59b0cdd', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1eb0-725a-886d-e7e8bb050ba5', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1eff-77d0-acf1-9c47790b7388', '01a2c5e9-1eb2-71b0-b444-6c91d5cb50fb', 'created', 'payment', '01a2c5e9-1efc-70be-b1fd-9bee9c14e8fe', 'INV-2028-000012', '{"amount": {"new": 10000, "old": null}, "method": {"new": "pix", "old": null}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1ef7-70d5-8c4b-7a6a87b6bf5e', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1eff-77d0-acf1-9c48bcc9e8cb', '01a2c5e9-1eb2-71b0-b444-6c91d5cb50fb', 'paid', 'invoice', '01a2c5e9-1ecb-7326-8f39-473d39a70f7b', 'INV-2028-000012', '{"status": {"new": "paid", "old": "open"}, "paid_at": {"new": "2028-01-10T12:00:00Z", "old": null}, "paid_amount": {"new": 10000, "old": 0}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1ef7-70d5-8c4b-7a6a87b6bf5e', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1eff-77d0-acf1-9c4915673a4d', '01a2c5e9-1eb2-71b0-b444-6c91d5cb50fb', 'posted', 'mail', NULL, 'receipt', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1ef7-70d5-8c4b-7a6a87b6bf5e', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1f0a-7287-af2e-d8ad1c89dc74', NULL, 'created', 'plan', '01a2c5e9-1f08-71f8-958c-4d143197ee95', 'At 10000', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1f07-73c0-88c5-9a5ea19de345', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1f21-738c-9929-fa720257f8e3', '01a2c5e9-1f0f-74b5-950b-88e7c40c081b', 'updated', 'tenant', '01a2c5e9-1f0f-74b5-950b-88e7c40c081b', 'wrong-kept', '{"settings": {"new": {"features": {}}, "old": {}}}', 'job', '01a2c5e9-1f16-76e8-a2e6-84b8a8b28fb5', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1f0d-7788-9bfe-090f03411bcf', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1fdf-757f-88df-80b11ec69dce', '01a2c5e9-1fc4-7485-b777-1623bf223398', 'created', 'subscription', '01a2c5e9-1fdb-72ef-b51e-8d51f01eed0f', 'seated-changes', '{"status": {"new": "active", "old": null}}', 'job', '01a2c5e9-1fca-74a8-9cea-ee6197e09fb3', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1fc1-7404-a9d7-d0ad80ac5a50', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1fdf-757f-88df-80b2ca828641', '01a2c5e9-1fc4-7485-b777-1623bf223398', 'created', 'invoice', '01a2c5e9-1fdb-72ef-b51e-8d52bc9ece87', 'INV-2028-000015', '{"total": {"new": 20000, "old": null}, "status": {"new": "open", "old": null}}', 'job', '01a2c5e9-1fca-74a8-9cea-ee6197e09fb3', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1fc1-7404-a9d7-d0ad80ac5a50', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1fdf-757f-88df-80b314ee92c9', '01a2c5e9-1fc4-7485-b777-1623bf223398', 'updated', 'tenant', '01a2c5e9-1fc4-7485-b777-1623bf223398', 'seated-changes', '{"access": {"new": "full", "old": "none"}, "subscription_id": {"new": "01a2c5e9-1fdb-72ef-b51e-8d51f01eed0f", "old": null}}', 'job', '01a2c5e9-1fca-74a8-9cea-ee6197e09fb3', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1fc1-7404-a9d7-d0ad80ac5a50', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1fdf-757f-88df-80b4f6ea1a2d', '01a2c5e9-1fc4-7485-b777-1623bf223398', 'posted', 'mail', NULL, 'invoice', NULL, 'job', '01a2c5e9-1fca-74a8-9cea-ee6197e09fb3', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1fc1-7404-a9d7-d0ad80ac5a50', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2028-709d-853a-2377d9cdf214', '01a2c5e9-200c-7301-93d1-5e9b43446818', 'created', 'subscription', '01a2c5e9-2025-7191-bef9-d306e47e7394', 'on-trial', '{"status": {"new": "trialing", "old": null}}', 'job', '01a2c5e9-2013-77ef-bb1a-e283de2322db', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-200a-70b2-a2bb-8ccb7564e72b', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2028-709d-853a-2378c7e6d704', '01a2c5e9-200c-7301-93d1-5e9b43446818', 'updated', 'tenant', '01a2c5e9-200c-7301-93d1-5e9b43446818', 'on-trial', '{"access": {"new": "full", "old": "none"}, "subscription_id": {"new": "01a2c5e9-2025-7191-bef9-d306e47e7394", "old": null}}', 'job', '01a2c5e9-2013-77ef-bb1a-e283de2322db', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-200a-70b2-a2bb-8ccb7564e72b', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-20a1-737e-85b3-e65a80c84a62', '01a2c5e9-209c-746f-a60e-1a1abe9262b2', 'created', 'tenant', '01a2c5e9-209c-746f-a60e-1a1abe9262b2', 'wrong-extension', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-2099-730e-a3ef-ad87f6fd952d', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-20c6-7063-b8c1-ba7dff04707b', '01a2c5e9-209c-746f-a60e-1a1abe9262b2', 'provisioned', 'tenant', '01a2c5e9-209c-746f-a60e-1a1abe9262b2', 'wrong-extension', '{"status": {"new": "active", "old": "provisioning"}, "provisioned_at": {"new": "2028-01-10T12:00:00Z", "old": null}}', 'job', '01a2c5e9-20a3-72fa-9510-cdf4d614812e', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-2099-730e-a3ef-ad87f6fd952d', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2164-737d-8719-248aa81b6abe', NULL, 'updated', 'plan', '01a2c5e9-1f08-71f8-958c-4d143197ee95', 'At 10000', '{"prices": {"new": [{"id": "01a2c5e9-2161-74c0-9ec6-a75be8ce0678", "amount": 19000, "currency": "BRL", "per_seat": false, "trial_days": 0, "billing_cycle": "monthly"}], "old": [{"id": "01a2c5e9-1f08-71f8-958c-4d138243e3f3", "amount": 10000, "currency": "BRL", "per_seat": false, "trial_days": 0, "billing_cycle": "monthly"}]}, "version": {"new": 2, "old": 1}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-2160-7612-8894-203e66a14e69', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-21c0-71b6-b842-21a8f4b58d13', NULL, 'updated', 'clock', NULL, NULL, '{"now": {"new": "2028-01-25T12:00:00Z", "old": "2028-01-10T12:00:00Z"}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-21ba-703d-9504-e2e0ad208d8b', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-21e6-76f6-97b0-6d982b19dbbf', '01a2c5e9-1fc4-7485-b777-1623bf223398', 'updated', 'subscription', '01a2c5e9-1fdb-72ef-b51e-8d51f01eed0f', 'seated-changes', '{"status": {"new": "past_due", "old": "active"}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-21ba-703d-9504-e2e0ad208d8b', '2028-01-18 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-21e6-76f6-97b0-6d99316d5d67', '01a2c5e9-1fc4-7485-b777-1623bf223398', 'overdue', 'invoice', '01a2c5e9-1fdb-72ef-b51e-8d52bc9ece87', 'INV-2028-000015', '{"status": {"new": "overdue", "old": "open"}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-21ba-703d-9504-e2e0ad208d8b', '2028-01-18 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-21e6-76f6-97b0-6d9a8e795eb4', '01a2c5e9-2055-702f-9eea-bc5dcb43cb46', 'updated', 'subscription', '01a2c5e9-206d-72a4-8ae1-80ea29e094f5', 'yearly', '{"status": {"new": "past_due", "old": "active"}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-21ba-703d-9504-e2e0ad208d8b', '2028-01-18 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-21e6-76f6-97b0-6d9bbc59a827', '01a2c5e9-2055-702f-9eea-bc5dcb43cb46', 'overdue', 'invoice', '01a2c5e9-206d-72a4-8ae1-80eb06cb1d53', 'INV-2028-000016', '{"status": {"new": "overdue", "old": "open"}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-21ba-703d-9504-e2e0ad208d8b', '2028-01-18 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-21e6-76f6-97b0-6d9cc21ddd44', '01a2c5e9-209c-746f-a60e-1a1abe9262b2', 'updated', 'subscription', '01a2c5e9-20b4-7266-b9bf-23d88c2cf6fe', 'wrong-extension', '{"status": {"new": "past_due", "old": "active"}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-21ba-703d-9504-e2e0ad208d8b', '2028-01-18 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-21e6-76f6-97b0-6d9da898e5ff', '01a2c5e9-209c-746f-a60e-1a1abe9262b2', 'overdue', 'invoice', '01a2c5e9-20b4-7266-b9bf-23d991ddd4e8', 'INV-2028-000017', '{"status": {"new": "overdue", "old": "open"}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-21ba-703d-9504-e2e0ad208d8b', '2028-01-18 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1f5a-75b4-a37d-bf4e46a8556d', '01a2c5e9-1f0f-74b5-950b-88e7c40c081b', 'paid', 'invoice', '01a2c5e9-1f26-73f8-92b7-0d8b9ca840df', 'INV-2028-000013', '{"status": {"new": "paid", "old": "open"}, "paid_at": {"new": "2028-01-10T12:00:00Z", "old": null}, "paid_amount": {"new": 10000, "old": 0}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1f52-76e0-8258-1dc976a8b2dd', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1f5a-75b4-a37d-bf4f4ed908a4', '01a2c5e9-1f0f-74b5-950b-88e7c40c081b', 'posted', 'mail', NULL, 'receipt', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1f52-76e0-8258-1dc976a8b2dd', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1f65-71d6-ae4c-c3f1aff5f0ce', NULL, 'created', 'plan', '01a2c5e9-1f64-7341-b9b4-f89e54132e33', 'At 10000', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-1f62-75c7-a6a6-2f77b122b37b', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-1f78-7091-ad3e-9cf988bd46c9', '01a2c5e9-1f69-711e-8b7b-a7b2af102761', 'updated', 'tenant', '01a2c5e9-1f69-711e-8b7b-a7b2af102761', 'wrong-refunded-twice', '{"settings": {"new": {"features": {}}, "old": {}}}', 'job', '01a2c5e9-1f6f-7415-bf92-bef3ba6175eb', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-1f67-75b9-9f2a-f8b9808b179e', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2011-7033-bef5-509a21a52aba', '01a2c5e9-200c-7301-93d1-5e9b43446818', 'created', 'tenant', '01a2c5e9-200c-7301-93d1-5e9b43446818', 'on-trial', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-200a-70b2-a2bb-8ccb7564e72b', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2033-772a-aeda-222eb7f6aa79', '01a2c5e9-200c-7301-93d1-5e9b43446818', 'provisioned', 'tenant', '01a2c5e9-200c-7301-93d1-5e9b43446818', 'on-trial', '{"status": {"new": "active", "old": "provisioning"}, "provisioned_at": {"new": "2028-01-10T12:00:00Z", "old": null}}', 'job', '01a2c5e9-2013-77ef-bb1a-e283de2322db', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-200a-70b2-a2bb-8ccb7564e72b', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2100-71c1-8eb0-210163171c72', '01a2c5e9-20e3-7075-942e-366f7c86d797', 'created', 'subscription', '01a2c5e9-20fb-719f-b012-75ba45df4cbe', 'wrong-date', '{"status": {"new": "active", "old": null}}', 'job', '01a2c5e9-20ea-77bb-956d-ba47b20b4d00', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-20e0-7227-a17f-894fef6b0387', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2100-71c1-8eb0-2102b6db3086', '01a2c5e9-20e3-7075-942e-366f7c86d797', 'created', 'invoice', '01a2c5e9-20fb-719f-b012-75bb3bdcdd3e', 'INV-2028-000018', '{"total": {"new": 10000, "old": null}, "status": {"new": "open", "old": null}}', 'job', '01a2c5e9-20ea-77bb-956d-ba47b20b4d00', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-20e0-7227-a17f-894fef6b0387', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2100-71c1-8eb0-210393c16f2f', '01a2c5e9-20e3-7075-942e-366f7c86d797', 'updated', 'tenant', '01a2c5e9-20e3-7075-942e-366f7c86d797', 'wrong-date', '{"access": {"new": "full", "old": "none"}, "subscription_id": {"new": "01a2c5e9-20fb-719f-b012-75ba45df4cbe", "old": null}}', 'job', '01a2c5e9-20ea-77bb-956d-ba47b20b4d00', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-20e0-7227-a17f-894fef6b0387', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2100-71c1-8eb0-2104105c2f6d', '01a2c5e9-20e3-7075-942e-366f7c86d797', 'posted', 'mail', NULL, 'invoice', NULL, 'job', '01a2c5e9-20ea-77bb-956d-ba47b20b4d00', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-20e0-7227-a17f-894fef6b0387', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2144-75f0-9246-f392d2044b70', '01a2c5e9-1b92-7333-909c-2f8168921743', 'updated', 'tenant', '01a2c5e9-1b92-7333-909c-2f8168921743', 'voided', '{"pending_lines": {"new": [{"line": {"tax": 0, "amount": -3000, "period": null, "discount": 0, "quantity": 1, "is_credit": true, "description": "Set-up", "unit_amount": -3000, "returns_part_of": null}, "currency": "BRL"}], "old": []}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-213f-7032-861c-2503e5934f70', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-21f6-70d9-bafc-e08967e74112', '01a2c5e9-1fc4-7485-b777-1623bf223398', 'chased', 'invoice', '01a2c5e9-1fdb-72ef-b51e-8d52bc9ece87', 'INV-2028-000015', '{"action": {"new": "send_reminder", "old": null}, "days_overdue": {"new": 3, "old": null}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-21ba-703d-9504-e2e0ad208d8b', '2028-01-20 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-21f6-70d9-bafc-e08aa9391ed6', '01a2c5e9-1fc4-7485-b777-1623bf223398', 'posted', 'mail', NULL, 'reminder', NULL, 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-21ba-703d-9504-e2e0ad208d8b', '2028-01-20 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-21f6-70d9-bafc-e08bf740615e', '01a2c5e9-2055-702f-9eea-bc5dcb43cb46', 'chased', 'invoice', '01a2c5e9-206d-72a4-8ae1-80eb06cb1d53', 'INV-2028-000016', '{"action": {"new": "send_reminder", "old": null}, "days_overdue": {"new": 3, "old": null}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-21ba-703d-9504-e2e0ad208d8b', '2028-01-20 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-21f6-70d9-bafc-e08cd9fd3523', '01a2c5e9-2055-702f-9eea-bc5dcb43cb46', 'posted', 'mail', NULL, 'reminder', NULL, 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-21ba-703d-9504-e2e0ad208d8b', '2028-01-20 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-21f6-70d9-bafc-e08d6dc841db', '01a2c5e9-209c-746f-a60e-1a1abe9262b2', 'chased', 'invoice', '01a2c5e9-20b4-7266-b9bf-23d991ddd4e8', 'INV-2028-000017', '{"action": {"new": "send_reminder", "old": null}, "days_overdue": {"new": 3, "old": null}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-21ba-703d-9504-e2e0ad208d8b', '2028-01-20 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-21f6-70d9-bafc-e08e1b788702', '01a2c5e9-209c-746f-a60e-1a1abe9262b2', 'posted', 'mail', NULL, 'reminder', NULL, 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-21ba-703d-9504-e2e0ad208d8b', '2028-01-20 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-236f-758b-9700-b479f8699b42', '01a2c5e9-165d-776a-aeda-24fd7639282d', 'updated', 'subscription', '01a2c5e9-1675-7115-9809-9058b9346e41', 'credited-changes', '{"period_end": {"new": "2028-03-10T12:00:00Z", "old": "2028-02-10T12:00:00Z"}, "period_start": {"new": "2028-02-10T12:00:00Z", "old": "2028-01-10T12:00:00Z"}}', 'schedule', NULL, 'renewals', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-236f-758b-9700-b47af27b19e0', '01a2c5e9-165d-776a-aeda-24fd7639282d', 'created', 'invoice', '01a2c5e9-235f-7409-8dfa-6daea903dcba', 'INV-2028-000019', '{"total": {"new": 0, "old": null}, "status": {"new": "paid", "old": null}}', 'schedule', NULL, 'renewals', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-236f-758b-9700-b47b342cb22f', '01a2c5e9-165d-776a-aeda-24fd7639282d', 'updated', 'tenant', '01a2c5e9-165d-776a-aeda-24fd7639282d', 'credited-changes', '{"pending_lines": {"new": [{"line": {"tax": 0, "amount": -3000, "period": null, "discount": 0, "quantity": 1, "is_credit": true, "description": "Set-up", "unit_amount": -3000, "returns_part_of": null}, "currency": "BRL"}], "old": [{"line": {"tax": 0, "amount": -13000, "period": null, "discount": 0, "quantity": 1, "is_credit": true, "description": "Set-up", "unit_amount": -13000, "returns_part_of": null}, "currency": "BRL"}]}}', 'schedule', NULL, 'renewals', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-236f-758b-9700-b47c12fb1688', '01a2c5e9-16c0-7627-8863-bfe2afdffc9e', 'updated', 'subscription', '01a2c5e9-1a78-758f-9daf-5d86c7f28943', 'carried', '{"period_end": {"new": "2028-03-10T12:00:00Z", "old": "2028-02-10T12:00:00Z"}, "period_start": {"new": "2028-02-10T12:00:00Z", "old": "2028-01-10T12:00:00Z"}}', 'schedule', NULL, 'renewals', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-236f-758b-9700-b47d7573ccee', '01a2c5e9-16c0-7627-8863-bfe2afdffc9e', 'created', 'invoice', '01a2c5e9-235f-7409-8dfa-6db1056f44db', 'INV-2028-000020', '{"total": {"new": 0, "old": null}, "status": {"new": "paid", "old": null}}', 'schedule', NULL, 'renewals', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-236f-758b-9700-b47e301071d1', '01a2c5e9-16c0-7627-8863-bfe2afdffc9e', 'updated', 'tenant', '01a2c5e9-16c0-7627-8863-bfe2afdffc9e', 'carried', '{"pending_lines": {"new": [{"line": {"tax": 0, "amount": -3645, "period": null, "discount": 0, "quantity": 1, "is_credit": true, "description": "Credit from an earlier invoice", "unit_amount": -3645, "returns_part_of": null}, "currency": "BRL"}], "old": [{"line": {"tax": 0, "amount": -5161, "period": {"end": "2028-02-10T12:00:00Z", "start": "2028-01-25T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "Unused time on At 10000 (2028-01-25 – 2028-02-10)", "unit_amount": -5161, "returns_part_of": "01a2c5e9-1a78-758f-9daf-5d879cbf91b7"}, "currency": "BRL"}, {"line": {"tax": 0, "amount": 516, "period": {"end": "2028-02-10T12:00:00Z", "start": "2028-01-25T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "Remaining time on At 1000 (2028-01-25 – 2028-02-10)", "unit_amount": 516, "returns_part_of": null}, "currency": "BRL"}]}}', 'schedule', NULL, 'renewals', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-23eb-7340-af7e-ff1c5bc28982', '01a2c5e9-1b33-707a-8143-f00b3ccf8447', 'overdue', 'invoice', '01a2c5e9-2360-7456-bb37-b04cd008662a', 'INV-2028-000022', '{"status": {"new": "overdue", "old": "open"}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-18 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2067-77d3-86d2-85d8de6cb08b', '01a2c5e9-2055-702f-9eea-bc5dcb43cb46', 'updated', 'tenant', '01a2c5e9-2055-702f-9eea-bc5dcb43cb46', 'yearly', '{"settings": {"new": {"features": {}}, "old": {}}}', 'job', '01a2c5e9-205c-7208-a7d8-85740da71186', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-2052-7104-a120-fc97ce8dcfc2', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2096-71be-8add-1cdf3e420ef9', NULL, 'created', 'plan', '01a2c5e9-2094-73a5-be01-f61604a146c7', 'Team', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-2093-7345-989a-22f837592c57', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-20ae-7530-a8c8-1b06ee7dc5ca', '01a2c5e9-209c-746f-a60e-1a1abe9262b2', 'updated', 'tenant', '01a2c5e9-209c-746f-a60e-1a1abe9262b2', 'wrong-extension', '{"settings": {"new": {"features": {}}, "old": {}}}', 'job', '01a2c5e9-20a3-72fa-9510-cdf4d614812e', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-2099-730e-a3ef-ad87f6fd952d', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-212e-76cf-a81b-d70f1a0d414a', '01a2c5e9-20e3-7075-942e-366f7c86d797', 'created', 'payment', '01a2c5e9-212c-7087-bf31-4907f3e8d99e', 'INV-2028-000018', '{"amount": {"new": 10000, "old": null}, "method": {"new": "pix", "old": null}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-2126-70ba-a8b8-1c51fa682d99', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-212e-76cf-a81b-d71083203725', '01a2c5e9-20e3-7075-942e-366f7c86d797', 'paid', 'invoice', '01a2c5e9-20fb-719f-b012-75bb3bdcdd3e', 'INV-2028-000018', '{"status": {"new": "paid", "old": "open"}, "paid_at": {"new": "2027-01-10T12:00:00Z", "old": null}, "paid_amount": {"new": 10000, "old": 0}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-2126-70ba-a8b8-1c51fa682d99', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-212e-76cf-a81b-d711c8283083', '01a2c5e9-20e3-7075-942e-366f7c86d797', 'posted', 'mail', NULL, 'receipt', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-2126-70ba-a8b8-1c51fa682d99', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-213d-70cd-bb12-9c08189f603e', '01a2c5e9-165d-776a-aeda-24fd7639282d', 'updated', 'tenant', '01a2c5e9-165d-776a-aeda-24fd7639282d', 'credited-changes', '{"pending_lines": {"new": [{"line": {"tax": 0, "amount": -13000, "period": null, "discount": 0, "quantity": 1, "is_credit": true, "description": "Set-up", "unit_amount": -13000, "returns_part_of": null}, "currency": "BRL"}], "old": []}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-2136-7198-99ba-57d1c1b2d231', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2173-72d1-bc5e-419860f67d37', NULL, 'updated', 'plan', '01a2c5e9-1f08-71f8-958c-4d143197ee95', 'At 10000', '{"prices": {"new": [{"id": "01a2c5e9-2171-75d6-8a33-f25599331bbc", "amount": 19000, "currency": "BRL", "per_seat": false, "trial_days": 0, "billing_cycle": "monthly"}], "old": [{"id": "01a2c5e9-2161-74c0-9ec6-a75be8ce0678", "amount": 19000, "currency": "BRL", "per_seat": false, "trial_days": 0, "billing_cycle": "monthly"}]}, "version": {"new": 3, "old": 2}, "features": {"new": [], "old": [{"key": "max_units", "kind": "integer", "value": "200"}]}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-216e-7520-9312-fc422a123d8a', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-220e-774a-a586-6d6ff6ba8322', '01a2c5e9-1fc4-7485-b777-1623bf223398', 'chased', 'invoice', '01a2c5e9-1fdb-72ef-b51e-8d52bc9ece87', 'INV-2028-000015', '{"action": {"new": "send_warning", "old": null}, "days_overdue": {"new": 7, "old": null}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-21ba-703d-9504-e2e0ad208d8b', '2028-01-24 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-220e-774a-a586-6d70ade89de5', '01a2c5e9-1fc4-7485-b777-1623bf223398', 'posted', 'mail', NULL, 'warning', NULL, 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-21ba-703d-9504-e2e0ad208d8b', '2028-01-24 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-220e-774a-a586-6d717c02da81', '01a2c5e9-2055-702f-9eea-bc5dcb43cb46', 'chased', 'invoice', '01a2c5e9-206d-72a4-8ae1-80eb06cb1d53', 'INV-2028-000016', '{"action": {"new": "send_warning", "old": null}, "days_overdue": {"new": 7, "old": null}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-21ba-703d-9504-e2e0ad208d8b', '2028-01-24 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-220e-774a-a586-6d7228379a6a', '01a2c5e9-2055-702f-9eea-bc5dcb43cb46', 'posted', 'mail', NULL, 'warning', NULL, 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-21ba-703d-9504-e2e0ad208d8b', '2028-01-24 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-220e-774a-a586-6d732e606707', '01a2c5e9-209c-746f-a60e-1a1abe9262b2', 'chased', 'invoice', '01a2c5e9-20b4-7266-b9bf-23d991ddd4e8', 'INV-2028-000017', '{"action": {"new": "send_warning", "old": null}, "days_overdue": {"new": 7, "old": null}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-21ba-703d-9504-e2e0ad208d8b', '2028-01-24 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-220e-774a-a586-6d74b9a31b6b', '01a2c5e9-209c-746f-a60e-1a1abe9262b2', 'posted', 'mail', NULL, 'warning', NULL, 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-21ba-703d-9504-e2e0ad208d8b', '2028-01-24 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2249-7774-b0d1-79ef02284c10', '01a2c5e9-16c0-7627-8863-bfe2afdffc9e', 'updated', 'subscription', '01a2c5e9-1a78-758f-9daf-5d86c7f28943', 'carried', '{"items": {"new": [{"per_seat": false, "price_id": "01a2c5e9-2235-7332-b9fc-6a34bb060dc4", "quantity": 1, "unit_amount": 1000, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": null}], "old": [{"per_seat": false, "price_id": "01a2c5e9-16b8-745d-983a-a4fef06bf7ce", "quantity": 1, "unit_amount": 10000, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": null}]}, "plan_version_id": {"new": "01a2c5e9-2235-7332-b9fc-6a36971cc102", "old": "01a2c5e9-16b9-75ce-9e91-71262b33c066"}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-2240-7351-a4c3-d0c722fead7a', '2028-01-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2249-7774-b0d1-79f052e77692', '01a2c5e9-16c0-7627-8863-bfe2afdffc9e', 'updated', 'tenant', '01a2c5e9-16c0-7627-8863-bfe2afdffc9e', 'carried', '{"plan_id": {"new": "01a2c5e9-2235-7332-b9fc-6a3527e3b3f3", "old": "01a2c5e9-16b8-745d-983a-a4fffcee38b5"}, "pending_lines": {"new": [{"line": {"tax": 0, "amount": -5161, "period": {"end": "2028-02-10T12:00:00Z", "start": "2028-01-25T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "Unused time on At 10000 (2028-01-25 – 2028-02-10)", "unit_amount": -5161, "returns_part_of": "01a2c5e9-1a78-758f-9daf-5d879cbf91b7"}, "currency": "BRL"}, {"line": {"tax": 0, "amount": 516, "period": {"end": "2028-02-10T12:00:00Z", "start": "2028-01-25T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "Remaining time on At 1000 (2028-01-25 – 2028-02-10)", "unit_amount": 516, "returns_part_of": null}, "currency": "BRL"}], "old": []}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-2240-7351-a4c3-d0c722fead7a', '2028-01-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2282-7342-8534-4592721f667d', '01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', 'updated', 'subscription', '01a2c5e9-0fb0-77e2-a1a3-2f8be1335df6', 'stripe', '{"period_end": {"new": "2028-03-10T12:00:00Z", "old": "2028-02-10T12:00:00Z"}, "period_start": {"new": "2028-02-10T12:00:00Z", "old": "2028-01-10T12:00:00Z"}}', 'event', '01a2c5e9-2270-7282-bfe8-9e1bd9b8ae2c', 'customer.subscription.updated', NULL, NULL, 'corr_01a2c5e9-2270-7282-bfe8-9e1a278bf870', '2028-01-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-22be-74a1-b38d-f787bbc30020', '01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', 'updated', 'payment', '01a2c5e9-2292-71a4-912a-f94823a012d2', 'SIM-in_17', '{"fee": {"new": 339, "old": null}, "method": {"new": "credit_card", "old": "other"}}', 'job', '01a2c5e9-2299-732d-b013-7341ba7777b0', 'fetch_object', NULL, NULL, 'corr_01a2c5e9-227a-71e2-a3d9-d8d75a68b77a', '2028-01-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-22ec-739a-80f2-25d95cadf11d', '01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', 'created', 'invoice', '01a2c5e9-22ea-7257-aacb-d13ad262daa0', '1004', '{"total": {"new": 49990, "old": null}, "status": {"new": "draft", "old": null}}', 'event', '01a2c5e9-22db-7322-bace-18e611fad871', 'PAYMENT_CREATED', NULL, NULL, 'corr_01a2c5e9-22da-74db-8f5f-5a179b9aee16', '2028-01-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-23eb-7340-af7e-ff1942310ec6', '01a2c5e9-1ad5-75e8-9217-9c7a717f58a3', 'updated', 'subscription', '01a2c5e9-1aeb-701b-ad47-008221f3d4c6', 'discounted-changes', '{"status": {"new": "past_due", "old": "active"}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-18 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-23eb-7340-af7e-ff1ae773e7cc', '01a2c5e9-1ad5-75e8-9217-9c7a717f58a3', 'overdue', 'invoice', '01a2c5e9-235f-7409-8dfa-6db4daea72ca', 'INV-2028-000021', '{"status": {"new": "overdue", "old": "open"}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-18 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-23eb-7340-af7e-ff1bcdef9849', '01a2c5e9-1b33-707a-8143-f00b3ccf8447', 'updated', 'subscription', '01a2c5e9-1b4d-72a2-bb93-813ca0ba91aa', 'partly-paid', '{"status": {"new": "past_due", "old": "active"}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-18 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2081-775f-b12e-43a7e52399a5', '01a2c5e9-2055-702f-9eea-bc5dcb43cb46', 'provisioned', 'tenant', '01a2c5e9-2055-702f-9eea-bc5dcb43cb46', 'yearly', '{"status": {"new": "active", "old": "provisioning"}, "provisioned_at": {"new": "2028-01-10T12:00:00Z", "old": null}}', 'job', '01a2c5e9-205c-7208-a7d8-85740da71186', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-2052-7104-a120-fc97ce8dcfc2', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-20dd-712f-b231-8d4b4847fd54', NULL, 'created', 'plan', '01a2c5e9-20db-7785-970e-7ebc4a824887', 'Team', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-20da-7511-b2cb-f2ba158550ca', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-20f5-73d9-a8ae-b5bfb7dc6605', '01a2c5e9-20e3-7075-942e-366f7c86d797', 'updated', 'tenant', '01a2c5e9-20e3-7075-942e-366f7c86d797', 'wrong-date', '{"settings": {"new": {"features": {}}, "old": {}}}', 'job', '01a2c5e9-20ea-77bb-956d-ba47b20b4d00', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-20e0-7227-a17f-894fef6b0387', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2236-77e6-adca-d68410cd9adc', NULL, 'created', 'plan', '01a2c5e9-2235-7332-b9fc-6a3527e3b3f3', 'At 1000', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-2234-7258-8cec-3656b953f9e8', '2028-01-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2296-7391-82d8-bbc3ff9cc576', '01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', 'created', 'payment', '01a2c5e9-2292-71a4-912a-f94823a012d2', 'SIM-in_17', '{"amount": {"new": 10000, "old": null}, "method": {"new": "other", "old": null}}', 'event', '01a2c5e9-2280-73d7-99ac-b09c9d045f1e', 'invoice.paid', NULL, NULL, 'corr_01a2c5e9-2280-73d7-99ac-b09bc7252c63', '2028-01-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2296-7391-82d8-bbc4839d5487', '01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', 'created', 'invoice', '01a2c5e9-2292-71a4-912a-f9472a788a9e', 'SIM-in_17', '{"total": {"new": 10000, "old": null}, "status": {"new": "paid", "old": null}}', 'event', '01a2c5e9-2280-73d7-99ac-b09c9d045f1e', 'invoice.paid', NULL, NULL, 'corr_01a2c5e9-2280-73d7-99ac-b09bc7252c63', '2028-01-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2296-7391-82d8-bbc5f202419a', '01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', 'posted', 'mail', NULL, 'receipt', NULL, 'event', '01a2c5e9-2280-73d7-99ac-b09c9d045f1e', 'invoice.paid', NULL, NULL, 'corr_01a2c5e9-2280-73d7-99ac-b09bc7252c63', '2028-01-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-22b2-74a3-aa04-aaddc8ee69d2', '01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', 'updated', 'payment', '01a2c5e9-2292-71a4-912a-f94823a012d2', 'SIM-in_17', '{"charge_id": {"new": "ch_22", "old": null}, "gateway_payment_id": {"new": "pi_19", "old": null}}', 'event', '01a2c5e9-2283-7043-8821-22f8bf437c41', 'invoice_payment.paid', NULL, NULL, 'corr_01a2c5e9-2283-7043-8821-22f756ec27df', '2028-01-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-231b-76cf-a788-20411d0b8c81', NULL, 'updated', 'clock', NULL, NULL, '{"now": {"new": "2028-02-25T12:00:00Z", "old": "2028-01-25T12:00:00Z"}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-01-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-232d-715f-92d7-3b8b4f8f9469', '01a2c5e9-1fc4-7485-b777-1623bf223398', 'chased', 'invoice', '01a2c5e9-1fdb-72ef-b51e-8d52bc9ece87', 'INV-2028-000015', '{"action": {"new": "restrict_features", "old": null}, "days_overdue": {"new": 15, "old": null}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-01 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-232d-715f-92d7-3b8cf63c9f70', '01a2c5e9-1fc4-7485-b777-1623bf223398', 'restricted', 'tenant', '01a2c5e9-1fc4-7485-b777-1623bf223398', 'seated-changes', '{"holds": {"new": [{"kind": "dunning", "since": "2028-02-01T03:00:00Z", "access": "restricted", "reason": "Invoice INV-2028-000015 reached 15 days overdue.", "tenant_id": "01a2c5e9-1fc4-7485-b777-1623bf223398"}], "old": []}, "access": {"new": "restricted", "old": "full"}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-01 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-232d-715f-92d7-3b8d90b7e378', '01a2c5e9-1fc4-7485-b777-1623bf223398', 'posted', 'mail', NULL, 'restricted', NULL, 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-01 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-232d-715f-92d7-3b8e92e54d48', '01a2c5e9-2055-702f-9eea-bc5dcb43cb46', 'chased', 'invoice', '01a2c5e9-206d-72a4-8ae1-80eb06cb1d53', 'INV-2028-000016', '{"action": {"new": "restrict_features", "old": null}, "days_overdue": {"new": 15, "old": null}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-01 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-232d-715f-92d7-3b8f33e3a7b2', '01a2c5e9-2055-702f-9eea-bc5dcb43cb46', 'restricted', 'tenant', '01a2c5e9-2055-702f-9eea-bc5dcb43cb46', 'yearly', '{"holds": {"new": [{"kind": "dunning", "since": "2028-02-01T03:00:00Z", "access": "restricted", "reason": "Invoice INV-2028-000016 reached 15 days overdue.", "tenant_id": "01a2c5e9-2055-702f-9eea-bc5dcb43cb46"}], "old": []}, "access": {"new": "restricted", "old": "full"}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-01 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-232d-715f-92d7-3b901d0e63a2', '01a2c5e9-2055-702f-9eea-bc5dcb43cb46', 'posted', 'mail', NULL, 'restricted', NULL, 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-01 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-232d-715f-92d7-3b9135e84d24', '01a2c5e9-209c-746f-a60e-1a1abe9262b2', 'chased', 'invoice', '01a2c5e9-20b4-7266-b9bf-23d991ddd4e8', 'INV-2028-000017', '{"action": {"new": "restrict_features", "old": null}, "days_overdue": {"new": 15, "old": null}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-01 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-232d-715f-92d7-3b92b663a4a1', '01a2c5e9-209c-746f-a60e-1a1abe9262b2', 'restricted', 'tenant', '01a2c5e9-209c-746f-a60e-1a1abe9262b2', 'wrong-extension', '{"holds": {"new": [{"kind": "dunning", "since": "2028-02-01T03:00:00Z", "access": "restricted", "reason": "Invoice INV-2028-000017 reached 15 days overdue.", "tenant_id": "01a2c5e9-209c-746f-a60e-1a1abe9262b2"}], "old": []}, "access": {"new": "restricted", "old": "full"}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-01 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-232d-715f-92d7-3b93df683570', '01a2c5e9-209c-746f-a60e-1a1abe9262b2', 'posted', 'mail', NULL, 'restricted', NULL, 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-01 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2340-7125-b16f-554ca3829082', '01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', 'updated', 'invoice', '01a2c5e9-21a0-77eb-8fa3-28b15d296a67', '1003', '{"status": {"new": "open", "old": "draft"}}', 'schedule', NULL, 'renewals', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-03 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2340-7125-b16f-554d80ce55e9', '01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', 'posted', 'mail', NULL, 'invoice', NULL, 'schedule', NULL, 'renewals', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-03 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-23c6-746e-a1b3-ca80afbe7440', '01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', 'chased', 'invoice', '01a2c5e9-21a0-77eb-8fa3-28b15d296a67', '1003', '{"action": {"new": "send_warning", "old": null}, "days_overdue": {"new": 7, "old": null}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-17 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-23c6-746e-a1b3-ca81e1375897', '01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', 'posted', 'mail', NULL, 'warning', NULL, 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-17 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2514-75c2-a88c-0bba45326438', '01a2c5e9-1b33-707a-8143-f00b3ccf8447', 'refunded', 'payment', '01a2c5e9-1b7e-751e-a8ad-9b6055756349', 'INV-2028-000004', '{"status": {"new": "refunded", "old": "succeeded"}, "refunded_at": {"new": "2028-02-25T12:00:00Z", "old": null}, "refunded_amount": {"new": 1000, "old": 0}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-250b-76e7-9133-9872c43275ca', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2514-75c2-a88c-0bbbe27c5c91', '01a2c5e9-1b33-707a-8143-f00b3ccf8447', 'refunded', 'invoice', '01a2c5e9-1b4d-72a2-bb93-813d582b470a', 'INV-2028-000004', '{"status": {"new": "refunded", "old": "paid"}, "refund_reason": {"new": "Goodwill", "old": null}, "refunded_amount": {"new": 1000, "old": 0}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-250b-76e7-9133-9872c43275ca', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2527-705c-910f-05ccaaed466c', '01a2c5e9-1b92-7333-909c-2f8168921743', 'updated', 'subscription', '01a2c5e9-1bac-7506-82fd-ab467cd735fb', 'voided', '{"status": {"new": "active", "old": "past_due"}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-251e-7267-a9c8-f77fbe6fcd95', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2527-705c-910f-05cd225741a1', '01a2c5e9-1b92-7333-909c-2f8168921743', 'voided', 'invoice', '01a2c5e9-2360-7456-bb37-b04fef628d41', 'INV-2028-000023', '{"status": {"new": "void", "old": "overdue"}, "voided_at": {"new": "2028-02-25T12:00:00Z", "old": null}, "void_reason": {"new": "Goodwill", "old": null}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-251e-7267-a9c8-f77fbe6fcd95', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2527-705c-910f-05ce4e80e166', '01a2c5e9-1b92-7333-909c-2f8168921743', 'updated', 'tenant', '01a2c5e9-1b92-7333-909c-2f8168921743', 'voided', '{"pending_lines": {"new": [{"line": {"tax": 0, "amount": -3000, "period": null, "discount": 0, "quantity": 1, "is_credit": true, "description": "Set-up", "unit_amount": -3000, "returns_part_of": null}, "currency": "BRL"}], "old": []}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-251e-7267-a9c8-f77fbe6fcd95', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-210e-77aa-945a-7fa0fc385938', '01a2c5e9-20e3-7075-942e-366f7c86d797', 'provisioned', 'tenant', '01a2c5e9-20e3-7075-942e-366f7c86d797', 'wrong-date', '{"status": {"new": "active", "old": "provisioning"}, "provisioned_at": {"new": "2028-01-10T12:00:00Z", "old": null}}', 'job', '01a2c5e9-20ea-77bb-956d-ba47b20b4d00', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-20e0-7227-a17f-894fef6b0387', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2154-706c-b94d-b66d93662f32', '01a2c5e9-1ad5-75e8-9217-9c7a717f58a3', 'updated', 'subscription', '01a2c5e9-1aeb-701b-ad47-008221f3d4c6', 'discounted-changes', '{"discount": {"new": {"periods": 3, "reduction": {"basis_points": 2500}, "periods_used": 0}, "old": null}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-214e-7442-9a93-035d51c55064', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-217c-76eb-983d-7beb521e466d', '01a2c5e9-1f0f-74b5-950b-88e7c40c081b', 'updated', 'subscription', '01a2c5e9-1f26-73f8-92b7-0d8a57ccafa0', 'wrong-kept', '{"next_version_id": {"new": "01a2c5e9-2171-75d6-8a33-f254cccdafee", "old": null}}', 'job', '01a2c5e9-2172-7715-bba3-ba32af403208', 'follow_plan', NULL, NULL, 'corr_01a2c5e9-216e-7520-9312-fc422a123d8a', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-217c-76eb-983d-7bec7f9b891d', '01a2c5e9-1f0f-74b5-950b-88e7c40c081b', 'posted', 'mail', NULL, 'plan_changing', NULL, 'job', '01a2c5e9-2172-7715-bba3-ba32af403208', 'follow_plan', NULL, NULL, 'corr_01a2c5e9-216e-7520-9312-fc422a123d8a', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-21a2-702b-8b7b-202d480dad76', '01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', 'created', 'invoice', '01a2c5e9-21a0-77eb-8fa3-28b15d296a67', '1003', '{"total": {"new": 49990, "old": null}, "status": {"new": "draft", "old": null}}', 'event', '01a2c5e9-2192-7248-8be3-cff2d0bb5342', 'PAYMENT_CREATED', NULL, NULL, 'corr_01a2c5e9-2191-7352-81eb-efba5b885ff8', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2252-7034-b9c1-893463becd27', NULL, 'created', 'plan', '01a2c5e9-2251-710b-8266-8ab143b485b9', 'At 6000', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-224f-7003-bdf8-ec112a3a836a', '2028-01-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2309-770c-8eee-72af3e569f1e', '01a2c5e9-14b1-7500-8d2d-769cca9ffffc', 'created', 'payment', '01a2c5e9-2304-7095-bc00-f5591ba846da', 'subscription0/1001', '{"amount": {"new": 10000, "old": null}, "method": {"new": "credit_card", "old": null}}', 'job', '01a2c5e9-22f8-72fd-8caf-059f1608a673', 'fetch_object', NULL, NULL, 'corr_01a2c5e9-22e1-7644-a13d-95c27d62d667', '2028-01-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2309-770c-8eee-72b0937f012a', '01a2c5e9-14b1-7500-8d2d-769cca9ffffc', 'created', 'invoice', '01a2c5e9-2304-7095-bc00-f5584ff8d3dd', 'subscription0/1001', '{"total": {"new": 10000, "old": null}, "status": {"new": "paid", "old": null}}', 'job', '01a2c5e9-22f8-72fd-8caf-059f1608a673', 'fetch_object', NULL, NULL, 'corr_01a2c5e9-22e1-7644-a13d-95c27d62d667', '2028-01-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2309-770c-8eee-72b1d572c200', '01a2c5e9-14b1-7500-8d2d-769cca9ffffc', 'posted', 'mail', NULL, 'receipt', NULL, 'job', '01a2c5e9-22f8-72fd-8caf-059f1608a673', 'fetch_object', NULL, NULL, 'corr_01a2c5e9-22e1-7644-a13d-95c27d62d667', '2028-01-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2352-75da-a522-9a34ba7dfc06', '01a2c5e9-14b1-7500-8d2d-769cca9ffffc', 'updated', 'subscription', '01a2c5e9-1524-77ed-91fb-a1fadbf17214', 'epayco', '{"period_end": {"new": "2028-03-10T03:00:00Z", "old": "2028-02-10T03:00:00Z"}, "period_start": {"new": "2028-02-10T03:00:00Z", "old": "2028-01-10T03:00:00Z"}}', 'schedule', NULL, 'renewals', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-10 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2352-75da-a522-9a350f7cc654', '01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', 'updated', 'subscription', '01a2c5e9-15c2-76a0-935f-ecaaa68625ad', 'asaas', '{"period_end": {"new": "2028-03-10T03:00:00Z", "old": "2028-02-10T03:00:00Z"}, "period_start": {"new": "2028-02-10T03:00:00Z", "old": "2028-01-10T03:00:00Z"}}', 'schedule', NULL, 'renewals', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-10 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2498-7405-ae68-0df27995a5fe', '01a2c5e9-1bf8-71f8-94cf-da83d6653f1a', 'updated', 'subscription', '01a2c5e9-1c17-76de-8f65-a66c434de669', 'waiting-changes', '{"status": {"new": "active", "old": "past_due"}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-248f-71e2-b8d4-1869f53b7840', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2498-7405-ae68-0df36f68e531', '01a2c5e9-1bf8-71f8-94cf-da83d6653f1a', 'created', 'payment', '01a2c5e9-2495-7206-97e9-dc974f5b3449', 'INV-2028-000024', '{"amount": {"new": 10000, "old": null}, "method": {"new": "pix", "old": null}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-248f-71e2-b8d4-1869f53b7840', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2498-7405-ae68-0df46e41d466', '01a2c5e9-1bf8-71f8-94cf-da83d6653f1a', 'paid', 'invoice', '01a2c5e9-2360-7456-bb37-b052d52df7d3', 'INV-2028-000024', '{"status": {"new": "paid", "old": "overdue"}, "paid_at": {"new": "2028-02-25T12:00:00Z", "old": null}, "paid_amount": {"new": 10000, "old": 0}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-248f-71e2-b8d4-1869f53b7840', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2498-7405-ae68-0df560668a5a', '01a2c5e9-1bf8-71f8-94cf-da83d6653f1a', 'posted', 'mail', NULL, 'receipt', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-248f-71e2-b8d4-1869f53b7840', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-24e6-77f5-a0d7-4d46c4b4c90a', '01a2c5e9-1ad5-75e8-9217-9c7a717f58a3', 'updated', 'subscription', '01a2c5e9-1aeb-701b-ad47-008221f3d4c6', 'discounted-changes', '{"status": {"new": "active", "old": "past_due"}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-24dc-73dd-b420-df211fb2afab', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-24e6-77f5-a0d7-4d4794755138', '01a2c5e9-1ad5-75e8-9217-9c7a717f58a3', 'created', 'payment', '01a2c5e9-24e2-762b-bcbe-527e7ed34de7', 'INV-2028-000021', '{"amount": {"new": 7500, "old": null}, "method": {"new": "pix", "old": null}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-24dc-73dd-b420-df211fb2afab', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-24e6-77f5-a0d7-4d489b8406a1', '01a2c5e9-1ad5-75e8-9217-9c7a717f58a3', 'paid', 'invoice', '01a2c5e9-235f-7409-8dfa-6db4daea72ca', 'INV-2028-000021', '{"status": {"new": "paid", "old": "overdue"}, "paid_at": {"new": "2028-02-25T12:00:00Z", "old": null}, "paid_amount": {"new": 7500, "old": 0}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-24dc-73dd-b420-df211fb2afab', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-24e6-77f5-a0d7-4d4933654a77', '01a2c5e9-1ad5-75e8-9217-9c7a717f58a3', 'posted', 'mail', NULL, 'receipt', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-24dc-73dd-b420-df211fb2afab', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-254d-7618-92b5-49efb9fd4a99', '01a2c5e9-1bf8-71f8-94cf-da83d6653f1a', 'updated', 'tenant', '01a2c5e9-1bf8-71f8-94cf-da83d6653f1a', 'waiting-changes', '{"pending_lines": {"new": [{"line": {"tax": 0, "amount": -4828, "period": {"end": "2028-03-10T12:00:00Z", "start": "2028-02-25T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "Unused time on At 10000 (2028-02-25 – 2028-03-10)", "unit_amount": -4828, "returns_part_of": "01a2c5e9-2360-7456-bb37-b052d52df7d3"}, "currency": "BRL"}, {"line": {"tax": 0, "amount": 9655, "period": {"end": "2028-03-10T12:00:00Z", "start": "2028-02-25T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "Remaining time on At 20000 (2028-02-25 – 2028-03-10)", "unit_amount": 9655, "returns_part_of": null}, "currency": "BRL"}, {"line": {"tax": 0, "amount": 4000, "period": null, "discount": 0, "quantity": 1, "is_credit": false, "description": "Set-up", "unit_amount": 4000, "returns_part_of": null}, "currency": "BRL"}], "old": [{"line": {"tax": 0, "amount": -4828, "period": {"end": "2028-03-10T12:00:00Z", "start": "2028-02-25T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "Unused time on At 10000 (2028-02-25 – 2028-03-10)", "unit_amount": -4828, "returns_part_of": "01a2c5e9-2360-7456-bb37-b052d52df7d3"}, "currency": "BRL"}, {"line": {"tax": 0, "amount": 9655, "period": {"end": "2028-03-10T12:00:00Z", "start": "2028-02-25T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "Remaining time on At 20000 (2028-02-25 – 2028-03-10)", "unit_amount": 9655, "returns_part_of": null}, "currency": "BRL"}]}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-2547-7541-89e4-aa69759b4f91', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-257b-747a-adaf-7cc010dd10ee', '01a2c5e9-1fc4-7485-b777-1623bf223398', 'updated', 'member', '01a2c5e9-254f-75fa-b873-f89ffcf529fa', '01a2c5e9-254f-75fa-b873-f89ffcf529fa@example.com', '{"active": {"new": true, "old": false}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-2572-70b8-bd82-9975b41a6b55', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2641-72fe-aa4f-3fcb20dcdcc2', '01a2c5e9-1eb2-71b0-b444-6c91d5cb50fb', 'created', 'subscription', '01a2c5e9-263d-77c7-afe1-14c95542731d', 'wrong-courtesy', '{"status": {"new": "active", "old": null}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-2636-709d-a7c3-b4e8f4e6eaed', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2266-7306-9485-73578eb36779', '01a2c5e9-1dd4-76b7-9120-4c3874819e69', 'updated', 'subscription', '01a2c5e9-1dee-74f7-b66d-eb3a99f71c31', 'wrong-lost-credit', '{"items": {"new": [{"per_seat": false, "price_id": "01a2c5e9-2250-7597-9935-fb6771102c8b", "quantity": 1, "unit_amount": 6000, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": null}], "old": [{"per_seat": false, "price_id": "01a2c5e9-1dca-727c-8f9d-0a186a04d711", "quantity": 1, "unit_amount": 10000, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": null}]}, "plan_version_id": {"new": "01a2c5e9-2251-710b-8266-8ab24186064e", "old": "01a2c5e9-1dca-727c-8f9d-0a1aeba54fda"}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-225d-7561-9a58-1079f799c995', '2028-01-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2266-7306-9485-73584562857f', '01a2c5e9-1dd4-76b7-9120-4c3874819e69', 'updated', 'tenant', '01a2c5e9-1dd4-76b7-9120-4c3874819e69', 'wrong-lost-credit', '{"plan_id": {"new": "01a2c5e9-2251-710b-8266-8ab143b485b9", "old": "01a2c5e9-1dca-727c-8f9d-0a19727967b3"}, "pending_lines": {"new": [{"line": {"tax": 0, "amount": -5161, "period": {"end": "2028-02-10T12:00:00Z", "start": "2028-01-25T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "Unused time on At 10000 (2028-01-25 – 2028-02-10)", "unit_amount": -5161, "returns_part_of": "01a2c5e9-1dee-74f7-b66d-eb3bb8b3cd27"}, "currency": "BRL"}, {"line": {"tax": 0, "amount": 3097, "period": {"end": "2028-02-10T12:00:00Z", "start": "2028-01-25T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "Remaining time on At 6000 (2028-01-25 – 2028-02-10)", "unit_amount": 3097, "returns_part_of": null}, "currency": "BRL"}], "old": []}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-225d-7561-9a58-1079f799c995', '2028-01-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2388-7578-a1d6-e3015b417435', '01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', 'updated', 'subscription', '01a2c5e9-15c2-76a0-935f-ecaaa68625ad', 'asaas', '{"status": {"new": "past_due", "old": "active"}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-11 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2388-7578-a1d6-e302edaf1772', '01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', 'overdue', 'invoice', '01a2c5e9-21a0-77eb-8fa3-28b15d296a67', '1003', '{"status": {"new": "overdue", "old": "open"}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-11 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2396-7558-9578-4f9bb5f8c2ca', '01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', 'chased', 'invoice', '01a2c5e9-21a0-77eb-8fa3-28b15d296a67', '1003', '{"action": {"new": "send_reminder", "old": null}, "days_overdue": {"new": 3, "old": null}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-13 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2396-7558-9578-4f9c2612da4a', '01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', 'posted', 'mail', NULL, 'reminder', NULL, 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-13 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-23b1-75e6-b754-8b08ff9dceb4', '01a2c5e9-1fc4-7485-b777-1623bf223398', 'chased', 'invoice', '01a2c5e9-1fdb-72ef-b51e-8d52bc9ece87', 'INV-2028-000015', '{"action": {"new": "suspend_tenant", "old": null}, "days_overdue": {"new": 30, "old": null}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-16 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-23b1-75e6-b754-8b0959dad2dc', '01a2c5e9-1fc4-7485-b777-1623bf223398', 'suspended', 'tenant', '01a2c5e9-1fc4-7485-b777-1623bf223398', 'seated-changes', '{"holds": {"new": [{"kind": "dunning", "since": "2028-02-16T03:00:00Z", "access": "none", "reason": "Invoice INV-2028-000015 reached 30 days overdue.", "tenant_id": "01a2c5e9-1fc4-7485-b777-1623bf223398"}], "old": [{"kind": "dunning", "since": "2028-02-01T03:00:00Z", "access": "restricted", "reason": "Invoice INV-2028-000015 reached 15 days overdue.", "tenant_id": "01a2c5e9-1fc4-7485-b777-1623bf223398"}]}, "access": {"new": "none", "old": "restricted"}, "status": {"new": "suspended", "old": "active"}, "suspended_reason": {"new": "Invoice INV-2028-000015 reached 30 days overdue.", "old": null}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-16 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-23b1-75e6-b754-8b0ae348f95a', '01a2c5e9-1fc4-7485-b777-1623bf223398', 'posted', 'mail', NULL, 'suspended', NULL, 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-16 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-23b1-75e6-b754-8b0b4a7cd1e1', '01a2c5e9-2055-702f-9eea-bc5dcb43cb46', 'chased', 'invoice', '01a2c5e9-206d-72a4-8ae1-80eb06cb1d53', 'INV-2028-000016', '{"action": {"new": "suspend_tenant", "old": null}, "days_overdue": {"new": 30, "old": null}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-16 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-23b1-75e6-b754-8b0c49cc5026', '01a2c5e9-2055-702f-9eea-bc5dcb43cb46', 'suspended', 'tenant', '01a2c5e9-2055-702f-9eea-bc5dcb43cb46', 'yearly', '{"holds": {"new": [{"kind": "dunning", "since": "2028-02-16T03:00:00Z", "access": "none", "reason": "Invoice INV-2028-000016 reached 30 days overdue.", "tenant_id": "01a2c5e9-2055-702f-9eea-bc5dcb43cb46"}], "old": [{"kind": "dunning", "since": "2028-02-01T03:00:00Z", "access": "restricted", "reason": "Invoice INV-2028-000016 reached 15 days overdue.", "tenant_id": "01a2c5e9-2055-702f-9eea-bc5dcb43cb46"}]}, "access": {"new": "none", "old": "restricted"}, "status": {"new": "suspended", "old": "active"}, "suspended_reason": {"new": "Invoice INV-2028-000016 reached 30 days overdue.", "old": null}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-16 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-23b1-75e6-b754-8b0d1b642f8a', '01a2c5e9-2055-702f-9eea-bc5dcb43cb46', 'posted', 'mail', NULL, 'suspended', NULL, 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-16 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-23b1-75e6-b754-8b0e3fec0dc5', '01a2c5e9-209c-746f-a60e-1a1abe9262b2', 'chased', 'invoice', '01a2c5e9-20b4-7266-b9bf-23d991ddd4e8', 'INV-2028-000017', '{"action": {"new": "suspend_tenant", "old": null}, "days_overdue": {"new": 30, "old": null}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-16 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-23b1-75e6-b754-8b0fe7770de9', '01a2c5e9-209c-746f-a60e-1a1abe9262b2', 'suspended', 'tenant', '01a2c5e9-209c-746f-a60e-1a1abe9262b2', 'wrong-extension', '{"holds": {"new": [{"kind": "dunning", "since": "2028-02-16T03:00:00Z", "access": "none", "reason": "Invoice INV-2028-000017 reached 30 days overdue.", "tenant_id": "01a2c5e9-209c-746f-a60e-1a1abe9262b2"}], "old": [{"kind": "dunning", "since": "2028-02-01T03:00:00Z", "access": "restricted", "reason": "Invoice INV-2028-000017 reached 15 days overdue.", "tenant_id": "01a2c5e9-209c-746f-a60e-1a1abe9262b2"}]}, "access": {"new": "none", "old": "restricted"}, "status": {"new": "suspended", "old": "active"}, "suspended_reason": {"new": "Invoice INV-2028-000017 reached 30 days overdue.", "old": null}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-16 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-23b1-75e6-b754-8b1076817376', '01a2c5e9-209c-746f-a60e-1a1abe9262b2', 'posted', 'mail', NULL, 'suspended', NULL, 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-16 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-242b-7365-9884-9e9dcbed642b', '01a2c5e9-1ad5-75e8-9217-9c7a717f58a3', 'chased', 'invoice', '01a2c5e9-235f-7409-8dfa-6db4daea72ca', 'INV-2028-000021', '{"action": {"new": "send_warning", "old": null}, "days_overdue": {"new": 7, "old": null}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-24 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-242b-7365-9884-9e9e0a2369b8', '01a2c5e9-1ad5-75e8-9217-9c7a717f58a3', 'posted', 'mail', NULL, 'warning', NULL, 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-24 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-242b-7365-9884-9e9f8ece73ec', '01a2c5e9-1b33-707a-8143-f00b3ccf8447', 'chased', 'invoice', '01a2c5e9-2360-7456-bb37-b04cd008662a', 'INV-2028-000022', '{"action": {"new": "send_warning", "old": null}, "days_overdue": {"new": 7, "old": null}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-24 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-242b-7365-9884-9ea0a69a4d55', '01a2c5e9-1b33-707a-8143-f00b3ccf8447', 'posted', 'mail', NULL, 'warning', NULL, 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-24 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-242b-7365-9884-9ea12116b87f', '01a2c5e9-1b92-7333-909c-2f8168921743', 'chased', 'invoice', '01a2c5e9-2360-7456-bb37-b04fef628d41', 'INV-2028-000023', '{"action": {"new": "send_warning", "old": null}, "days_overdue": {"new": 7, "old": null}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-24 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-242b-7365-9884-9ea26aeac528', '01a2c5e9-1b92-7333-909c-2f8168921743', 'posted', 'mail', NULL, 'warning', NULL, 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-24 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-236f-758b-9700-b47f0b492c55', '01a2c5e9-1ad5-75e8-9217-9c7a717f58a3', 'updated', 'subscription', '01a2c5e9-1aeb-701b-ad47-008221f3d4c6', 'discounted-changes', '{"discount": {"new": {"periods": 3, "reduction": {"basis_points": 2500}, "periods_used": 1}, "old": {"periods": 3, "reduction": {"basis_points": 2500}, "periods_used": 0}}, "period_end": {"new": "2028-03-10T12:00:00Z", "old": "2028-02-10T12:00:00Z"}, "period_start": {"new": "2028-02-10T12:00:00Z", "old": "2028-01-10T12:00:00Z"}}', 'schedule', NULL, 'renewals', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-236f-758b-9700-b480c9d75e06', '01a2c5e9-1ad5-75e8-9217-9c7a717f58a3', 'created', 'invoice', '01a2c5e9-235f-7409-8dfa-6db4daea72ca', 'INV-2028-000021', '{"total": {"new": 7500, "old": null}, "status": {"new": "open", "old": null}}', 'schedule', NULL, 'renewals', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-236f-758b-9700-b481bd4603aa', '01a2c5e9-1ad5-75e8-9217-9c7a717f58a3', 'posted', 'mail', NULL, 'invoice', NULL, 'schedule', NULL, 'renewals', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-236f-758b-9700-b4828e766e37', '01a2c5e9-1b33-707a-8143-f00b3ccf8447', 'updated', 'subscription', '01a2c5e9-1b4d-72a2-bb93-813ca0ba91aa', 'partly-paid', '{"period_end": {"new": "2028-03-10T12:00:00Z", "old": "2028-02-10T12:00:00Z"}, "period_start": {"new": "2028-02-10T12:00:00Z", "old": "2028-01-10T12:00:00Z"}}', 'schedule', NULL, 'renewals', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-236f-758b-9700-b4838b4f5a92', '01a2c5e9-1b33-707a-8143-f00b3ccf8447', 'created', 'invoice', '01a2c5e9-2360-7456-bb37-b04cd008662a', 'INV-2028-000022', '{"total": {"new": 10000, "old": null}, "status": {"new": "open", "old": null}}', 'schedule', NULL, 'renewals', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-236f-758b-9700-b4842021b1ce', '01a2c5e9-1b33-707a-8143-f00b3ccf8447', 'posted', 'mail', NULL, 'invoice', NULL, 'schedule', NULL, 'renewals', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-236f-758b-9700-b4854cb8fe35', '01a2c5e9-1b92-7333-909c-2f8168921743', 'updated', 'subscription', '01a2c5e9-1bac-7506-82fd-ab467cd735fb', 'voided', '{"period_end": {"new": "2028-03-10T12:00:00Z", "old": "2028-02-10T12:00:00Z"}, "period_start": {"new": "2028-02-10T12:00:00Z", "old": "2028-01-10T12:00:00Z"}}', 'schedule', NULL, 'renewals', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-236f-758b-9700-b4860d41e515', '01a2c5e9-1b92-7333-909c-2f8168921743', 'created', 'invoice', '01a2c5e9-2360-7456-bb37-b04fef628d41', 'INV-2028-000023', '{"total": {"new": 7000, "old": null}, "status": {"new": "open", "old": null}}', 'schedule', NULL, 'renewals', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-236f-758b-9700-b487f77b77f7', '01a2c5e9-1b92-7333-909c-2f8168921743', 'updated', 'tenant', '01a2c5e9-1b92-7333-909c-2f8168921743', 'voided', '{"pending_lines": {"new": [], "old": [{"line": {"tax": 0, "amount": -3000, "period": null, "discount": 0, "quantity": 1, "is_credit": true, "description": "Set-up", "unit_amount": -3000, "returns_part_of": null}, "currency": "BRL"}]}}', 'schedule', NULL, 'renewals', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-236f-758b-9700-b4888d19bfc2', '01a2c5e9-1b92-7333-909c-2f8168921743', 'posted', 'mail', NULL, 'invoice', NULL, 'schedule', NULL, 'renewals', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-236f-758b-9700-b489873a8018', '01a2c5e9-1bf8-71f8-94cf-da83d6653f1a', 'updated', 'subscription', '01a2c5e9-1c17-76de-8f65-a66c434de669', 'waiting-changes', '{"period_end": {"new": "2028-03-10T12:00:00Z", "old": "2028-02-10T12:00:00Z"}, "period_start": {"new": "2028-02-10T12:00:00Z", "old": "2028-01-10T12:00:00Z"}}', 'schedule', NULL, 'renewals', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-236f-758b-9700-b48a631a6f3b', '01a2c5e9-1bf8-71f8-94cf-da83d6653f1a', 'created', 'invoice', '01a2c5e9-2360-7456-bb37-b052d52df7d3', 'INV-2028-000024', '{"total": {"new": 10000, "old": null}, "status": {"new": "open", "old": null}}', 'schedule', NULL, 'renewals', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-236f-758b-9700-b48b7aec60a6', '01a2c5e9-1bf8-71f8-94cf-da83d6653f1a', 'posted', 'mail', NULL, 'invoice', NULL, 'schedule', NULL, 'renewals', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-236f-758b-9700-b48caab5cbbd', '01a2c5e9-1c70-7352-be58-d894976079d7', 'updated', 'subscription', '01a2c5e9-1c8b-73a8-8d58-83e5e6859e68', 'moved', '{"period_end": {"new": "2028-03-10T12:00:00Z", "old": "2028-02-10T12:00:00Z"}, "period_start": {"new": "2028-02-10T12:00:00Z", "old": "2028-01-10T12:00:00Z"}}', 'schedule', NULL, 'renewals', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-236f-758b-9700-b48dfe55bd97', '01a2c5e9-1c70-7352-be58-d894976079d7', 'created', 'invoice', '01a2c5e9-2361-71bb-962b-fa8552103252', 'INV-2028-000025', '{"total": {"new": 10000, "old": null}, "status": {"new": "open", "old": null}}', 'schedule', NULL, 'renewals', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-236f-758b-9700-b48ec75c0dc5', '01a2c5e9-1c70-7352-be58-d894976079d7', 'posted', 'mail', NULL, 'invoice', NULL, 'schedule', NULL, 'renewals', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-236f-758b-9700-b48fb96edebb', '01a2c5e9-1ce5-75f2-87f1-9ba2ab002186', 'updated', 'subscription', '01a2c5e9-1d03-7747-bc3b-5e9927f729d8', 'leaving', '{"period_end": {"new": "2028-03-10T12:00:00Z", "old": "2028-02-10T12:00:00Z"}, "period_start": {"new": "2028-02-10T12:00:00Z", "old": "2028-01-10T12:00:00Z"}}', 'schedule', NULL, 'renewals', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-236f-758b-9700-b49077d31f9a', '01a2c5e9-1ce5-75f2-87f1-9ba2ab002186', 'created', 'invoice', '01a2c5e9-2361-71bb-962b-fa88eab32a84', 'INV-2028-000026', '{"total": {"new": 10000, "old": null}, "status": {"new": "open", "old": null}}', 'schedule', NULL, 'renewals', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-236f-758b-9700-b4914bbd614a', '01a2c5e9-1ce5-75f2-87f1-9ba2ab002186', 'posted', 'mail', NULL, 'invoice', NULL, 'schedule', NULL, 'renewals', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-236f-758b-9700-b492d646be88', '01a2c5e9-1d5c-7501-bf50-e8c3f3d26e84', 'updated', 'subscription', '01a2c5e9-1d77-7441-b30c-0952ca8df2bd', 'wrong-refunded', '{"period_end": {"new": "2028-03-10T12:00:00Z", "old": "2028-02-10T12:00:00Z"}, "period_start": {"new": "2028-02-10T12:00:00Z", "old": "2028-01-10T12:00:00Z"}}', 'schedule', NULL, 'renewals', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-236f-758b-9700-b493986af614', '01a2c5e9-1d5c-7501-bf50-e8c3f3d26e84', 'created', 'invoice', '01a2c5e9-2361-71bb-962b-fa8b45d40c8d', 'INV-2028-000027', '{"total": {"new": 10000, "old": null}, "status": {"new": "open", "old": null}}', 'schedule', NULL, 'renewals', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-236f-758b-9700-b494675756b6', '01a2c5e9-1d5c-7501-bf50-e8c3f3d26e84', 'posted', 'mail', NULL, 'invoice', NULL, 'schedule', NULL, 'renewals', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-236f-758b-9700-b4956fc7c6d2', '01a2c5e9-1dd4-76b7-9120-4c3874819e69', 'updated', 'subscription', '01a2c5e9-1dee-74f7-b66d-eb3a99f71c31', 'wrong-lost-credit', '{"period_end": {"new": "2028-03-10T12:00:00Z", "old": "2028-02-10T12:00:00Z"}, "period_start": {"new": "2028-02-10T12:00:00Z", "old": "2028-01-10T12:00:00Z"}}', 'schedule', NULL, 'renewals', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-236f-758b-9700-b496fe6be634', '01a2c5e9-1dd4-76b7-9120-4c3874819e69', 'created', 'invoice', '01a2c5e9-2362-74ad-9fc4-edbb88fb3968', 'INV-2028-000028', '{"total": {"new": 3936, "old": null}, "status": {"new": "open", "old": null}}', 'schedule', NULL, 'renewals', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-236f-758b-9700-b497533b2e74', '01a2c5e9-1dd4-76b7-9120-4c3874819e69', 'updated', 'tenant', '01a2c5e9-1dd4-76b7-9120-4c3874819e69', 'wrong-lost-credit', '{"pending_lines": {"new": [], "old": [{"line": {"tax": 0, "amount": -5161, "period": {"end": "2028-02-10T12:00:00Z", "start": "2028-01-25T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "Unused time on At 10000 (2028-01-25 – 2028-02-10)", "unit_amount": -5161, "returns_part_of": "01a2c5e9-1dee-74f7-b66d-eb3bb8b3cd27"}, "currency": "BRL"}, {"line": {"tax": 0, "amount": 3097, "period": {"end": "2028-02-10T12:00:00Z", "start": "2028-01-25T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "Remaining time on At 6000 (2028-01-25 – 2028-02-10)", "unit_amount": 3097, "returns_part_of": null}, "currency": "BRL"}]}}', 'schedule', NULL, 'renewals', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-236f-758b-9700-b499097afce0', '01a2c5e9-1e3f-7383-bec3-52feaad3a7d6', 'updated', 'subscription', '01a2c5e9-1e5b-7021-b50a-8d6fdb9c185d', 'wrong-stranded', '{"period_end": {"new": "2028-03-10T12:00:00Z", "old": "2028-02-10T12:00:00Z"}, "period_start": {"new": "2028-02-10T12:00:00Z", "old": "2028-01-10T12:00:00Z"}}', 'schedule', NULL, 'renewals', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-236f-758b-9700-b49ad64d31db', '01a2c5e9-1e3f-7383-bec3-52feaad3a7d6', 'created', 'invoice', '01a2c5e9-2362-74ad-9fc4-edbe974f7754', 'INV-2028-000029', '{"total": {"new": 10000, "old": null}, "status": {"new": "open", "old": null}}', 'schedule', NULL, 'renewals', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2370-70f2-a065-2b9914ce7378', '01a2c5e9-1e3f-7383-bec3-52feaad3a7d6', 'posted', 'mail', NULL, 'invoice', NULL, 'schedule', NULL, 'renewals', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2370-70f2-a065-2b9a1e7010c4', '01a2c5e9-1eb2-71b0-b444-6c91d5cb50fb', 'updated', 'subscription', '01a2c5e9-1ecb-7326-8f39-473c69523a9d', 'wrong-courtesy', '{"period_end": {"new": "2028-03-10T12:00:00Z", "old": "2028-02-10T12:00:00Z"}, "period_start": {"new": "2028-02-10T12:00:00Z", "old": "2028-01-10T12:00:00Z"}}', 'schedule', NULL, 'renewals', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2370-70f2-a065-2b9bc950dcd7', '01a2c5e9-1eb2-71b0-b444-6c91d5cb50fb', 'created', 'invoice', '01a2c5e9-2362-74ad-9fc4-edc1745576d0', 'INV-2028-000030', '{"total": {"new": 10000, "old": null}, "status": {"new": "open", "old": null}}', 'schedule', NULL, 'renewals', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2370-70f2-a065-2b9c8bd6cefa', '01a2c5e9-1eb2-71b0-b444-6c91d5cb50fb', 'posted', 'mail', NULL, 'invoice', NULL, 'schedule', NULL, 'renewals', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2370-70f2-a065-2b9d52e2b2db', '01a2c5e9-1f0f-74b5-950b-88e7c40c081b', 'updated', 'subscription', '01a2c5e9-1f26-73f8-92b7-0d8a57ccafa0', 'wrong-kept', '{"items": {"new": [{"per_seat": false, "price_id": "01a2c5e9-2171-75d6-8a33-f25599331bbc", "quantity": 1, "unit_amount": 19000, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": null}], "old": [{"per_seat": false, "price_id": "01a2c5e9-1f08-71f8-958c-4d138243e3f3", "quantity": 1, "unit_amount": 10000, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": null}]}, "period_end": {"new": "2028-03-10T12:00:00Z", "old": "2028-02-10T12:00:00Z"}, "period_start": {"new": "2028-02-10T12:00:00Z", "old": "2028-01-10T12:00:00Z"}, "next_version_id": {"new": null, "old": "01a2c5e9-2171-75d6-8a33-f254cccdafee"}, "plan_version_id": {"new": "01a2c5e9-2171-75d6-8a33-f254cccdafee", "old": "01a2c5e9-1f09-7137-99d8-fa0f30c710f8"}}', 'schedule', NULL, 'renewals', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2370-70f2-a065-2b9ecce0ccb5', '01a2c5e9-1f0f-74b5-950b-88e7c40c081b', 'created', 'invoice', '01a2c5e9-2362-74ad-9fc4-edc42a799861', 'INV-2028-000031', '{"total": {"new": 19000, "old": null}, "status": {"new": "open", "old": null}}', 'schedule', NULL, 'renewals', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2370-70f2-a065-2b9f99e9ff6c', '01a2c5e9-1f0f-74b5-950b-88e7c40c081b', 'posted', 'mail', NULL, 'invoice', NULL, 'schedule', NULL, 'renewals', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2370-70f2-a065-2ba028de2650', '01a2c5e9-1f69-711e-8b7b-a7b2af102761', 'updated', 'subscription', '01a2c5e9-1f7d-71b6-8ccf-6a9b17cd2faf', 'wrong-refunded-twice', '{"period_end": {"new": "2028-03-10T12:00:00Z", "old": "2028-02-10T12:00:00Z"}, "period_start": {"new": "2028-02-10T12:00:00Z", "old": "2028-01-10T12:00:00Z"}}', 'schedule', NULL, 'renewals', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2370-70f2-a065-2ba1dd8969d4', '01a2c5e9-1f69-711e-8b7b-a7b2af102761', 'created', 'invoice', '01a2c5e9-2363-7318-91f0-8855bbc1f0c5', 'INV-2028-000032', '{"total": {"new": 10000, "old": null}, "status": {"new": "open", "old": null}}', 'schedule', NULL, 'renewals', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2370-70f2-a065-2ba2ae43ba5f', '01a2c5e9-1f69-711e-8b7b-a7b2af102761', 'posted', 'mail', NULL, 'invoice', NULL, 'schedule', NULL, 'renewals', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2370-70f2-a065-2ba3e6ecf7d6', '01a2c5e9-1fc4-7485-b777-1623bf223398', 'updated', 'subscription', '01a2c5e9-1fdb-72ef-b51e-8d51f01eed0f', 'seated-changes', '{"period_end": {"new": "2028-03-10T12:00:00Z", "old": "2028-02-10T12:00:00Z"}, "period_start": {"new": "2028-02-10T12:00:00Z", "old": "2028-01-10T12:00:00Z"}}', 'schedule', NULL, 'renewals', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2370-70f2-a065-2ba4898afc7c', '01a2c5e9-1fc4-7485-b777-1623bf223398', 'created', 'invoice', '01a2c5e9-2363-7318-91f0-8858010517e0', 'INV-2028-000033', '{"total": {"new": 20000, "old": null}, "status": {"new": "open", "old": null}}', 'schedule', NULL, 'renewals', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2370-70f2-a065-2ba5d2b7d194', '01a2c5e9-1fc4-7485-b777-1623bf223398', 'posted', 'mail', NULL, 'invoice', NULL, 'schedule', NULL, 'renewals', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2370-70f2-a065-2ba6e2dd4c68', '01a2c5e9-20e3-7075-942e-366f7c86d797', 'updated', 'subscription', '01a2c5e9-20fb-719f-b012-75ba45df4cbe', 'wrong-date', '{"period_end": {"new": "2028-03-10T12:00:00Z", "old": "2028-02-10T12:00:00Z"}, "period_start": {"new": "2028-02-10T12:00:00Z", "old": "2028-01-10T12:00:00Z"}}', 'schedule', NULL, 'renewals', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2370-70f2-a065-2ba74eb3a1f9', '01a2c5e9-20e3-7075-942e-366f7c86d797', 'created', 'invoice', '01a2c5e9-2363-7318-91f0-885b2d7e12f8', 'INV-2028-000034', '{"total": {"new": 10000, "old": null}, "status": {"new": "open", "old": null}}', 'schedule', NULL, 'renewals', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2370-70f2-a065-2ba82faa031b', '01a2c5e9-20e3-7075-942e-366f7c86d797', 'posted', 'mail', NULL, 'invoice', NULL, 'schedule', NULL, 'renewals', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-24cc-7622-9a69-218ecc59e9c0', '01a2c5e9-1f69-711e-8b7b-a7b2af102761', 'updated', 'subscription', '01a2c5e9-1f7d-71b6-8ccf-6a9b17cd2faf', 'wrong-refunded-twice', '{"status": {"new": "active", "old": "past_due"}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-24c2-71f2-b4d0-2218e85f6766', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-24cc-7622-9a69-218f477842ad', '01a2c5e9-1f69-711e-8b7b-a7b2af102761', 'created', 'payment', '01a2c5e9-24c8-7055-acce-c628f1582bf3', 'INV-2028-000032', '{"amount": {"new": 10000, "old": null}, "method": {"new": "pix", "old": null}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-24c2-71f2-b4d0-2218e85f6766', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-24cc-7622-9a69-2190e3b3aa45', '01a2c5e9-1f69-711e-8b7b-a7b2af102761', 'paid', 'invoice', '01a2c5e9-2363-7318-91f0-8855bbc1f0c5', 'INV-2028-000032', '{"status": {"new": "paid", "old": "overdue"}, "paid_at": {"new": "2028-02-25T12:00:00Z", "old": null}, "paid_amount": {"new": 10000, "old": 0}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-24c2-71f2-b4d0-2218e85f6766', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-24cc-7622-9a69-2191874dab8c', '01a2c5e9-1f69-711e-8b7b-a7b2af102761', 'posted', 'mail', NULL, 'receipt', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-24c2-71f2-b4d0-2218e85f6766', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-25c5-7579-85a8-c0feb0a6bea4', NULL, 'created', 'plan', '01a2c5e9-25c4-726b-a6ec-c3db4b642aab', 'At 2000', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-25c3-76be-88eb-e123b662d49d', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-262d-7396-8eae-c9af62c1fb08', '01a2c5e9-1e3f-7383-bec3-52feaad3a7d6', 'updated', 'tenant', '01a2c5e9-1e3f-7383-bec3-52feaad3a7d6', 'wrong-stranded', '{"pending_lines": {"new": [{"line": {"tax": 0, "amount": 4000, "period": null, "discount": 0, "quantity": 1, "is_credit": false, "description": "Set-up", "unit_amount": 4000, "returns_part_of": null}, "currency": "BRL"}], "old": []}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-2627-7445-94b3-e496ba19f309', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2641-72fe-aa4f-3fc9b295be89', '01a2c5e9-1eb2-71b0-b444-6c91d5cb50fb', 'requested', 'tenant', '01a2c5e9-1eb2-71b0-b444-6c91d5cb50fb', 'ADMIN.SUBSCRIPTION.ACTIVATE', '{"reason": {"new": "Goodwill", "old": null}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-2636-709d-a7c3-b4e8f4e6eaed', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2641-72fe-aa4f-3fca5655d3e1', '01a2c5e9-1eb2-71b0-b444-6c91d5cb50fb', 'canceled', 'subscription', '01a2c5e9-1ecb-7326-8f39-473c69523a9d', 'wrong-courtesy', '{"status": {"new": "canceled", "old": "past_due"}, "ended_at": {"new": "2028-02-25T12:00:00Z", "old": null}, "canceled_at": {"new": "2028-02-25T12:00:00Z", "old": null}, "cancel_reason": {"new": "A courtesy took its place.", "old": null}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-2636-709d-a7c3-b4e8f4e6eaed', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-23eb-7340-af7e-ff1de3760624', '01a2c5e9-1b92-7333-909c-2f8168921743', 'updated', 'subscription', '01a2c5e9-1bac-7506-82fd-ab467cd735fb', 'voided', '{"status": {"new": "past_due", "old": "active"}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-18 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-23eb-7340-af7e-ff1e979abb02', '01a2c5e9-1b92-7333-909c-2f8168921743', 'overdue', 'invoice', '01a2c5e9-2360-7456-bb37-b04fef628d41', 'INV-2028-000023', '{"status": {"new": "overdue", "old": "open"}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-18 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-23eb-7340-af7e-ff1f945671f9', '01a2c5e9-1bf8-71f8-94cf-da83d6653f1a', 'updated', 'subscription', '01a2c5e9-1c17-76de-8f65-a66c434de669', 'waiting-changes', '{"status": {"new": "past_due", "old": "active"}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-18 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-23eb-7340-af7e-ff20eda2622a', '01a2c5e9-1bf8-71f8-94cf-da83d6653f1a', 'overdue', 'invoice', '01a2c5e9-2360-7456-bb37-b052d52df7d3', 'INV-2028-000024', '{"status": {"new": "overdue", "old": "open"}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-18 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-23eb-7340-af7e-ff2149eb434b', '01a2c5e9-1c70-7352-be58-d894976079d7', 'updated', 'subscription', '01a2c5e9-1c8b-73a8-8d58-83e5e6859e68', 'moved', '{"status": {"new": "past_due", "old": "active"}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-18 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-23eb-7340-af7e-ff22face9871', '01a2c5e9-1c70-7352-be58-d894976079d7', 'overdue', 'invoice', '01a2c5e9-2361-71bb-962b-fa8552103252', 'INV-2028-000025', '{"status": {"new": "overdue", "old": "open"}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-18 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-23eb-7340-af7e-ff238a32b5a1', '01a2c5e9-1ce5-75f2-87f1-9ba2ab002186', 'updated', 'subscription', '01a2c5e9-1d03-7747-bc3b-5e9927f729d8', 'leaving', '{"status": {"new": "past_due", "old": "active"}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-18 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-23eb-7340-af7e-ff24246e6b44', '01a2c5e9-1ce5-75f2-87f1-9ba2ab002186', 'overdue', 'invoice', '01a2c5e9-2361-71bb-962b-fa88eab32a84', 'INV-2028-000026', '{"status": {"new": "overdue", "old": "open"}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-18 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-23eb-7340-af7e-ff2505284389', '01a2c5e9-1d5c-7501-bf50-e8c3f3d26e84', 'updated', 'subscription', '01a2c5e9-1d77-7441-b30c-0952ca8df2bd', 'wrong-refunded', '{"status": {"new": "past_due", "old": "active"}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-18 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-23eb-7340-af7e-ff2692a35edb', '01a2c5e9-1d5c-7501-bf50-e8c3f3d26e84', 'overdue', 'invoice', '01a2c5e9-2361-71bb-962b-fa8b45d40c8d', 'INV-2028-000027', '{"status": {"new": "overdue", "old": "open"}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-18 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-23eb-7340-af7e-ff27dc38f33d', '01a2c5e9-1dd4-76b7-9120-4c3874819e69', 'updated', 'subscription', '01a2c5e9-1dee-74f7-b66d-eb3a99f71c31', 'wrong-lost-credit', '{"status": {"new": "past_due", "old": "active"}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-18 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-23eb-7340-af7e-ff2829cc1ae2', '01a2c5e9-1dd4-76b7-9120-4c3874819e69', 'overdue', 'invoice', '01a2c5e9-2362-74ad-9fc4-edbb88fb3968', 'INV-2028-000028', '{"status": {"new": "overdue", "old": "open"}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-18 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-23eb-7340-af7e-ff29410433b5', '01a2c5e9-1e3f-7383-bec3-52feaad3a7d6', 'updated', 'subscription', '01a2c5e9-1e5b-7021-b50a-8d6fdb9c185d', 'wrong-stranded', '{"status": {"new": "past_due", "old": "active"}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-18 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-23eb-7340-af7e-ff2a1d2a8c0e', '01a2c5e9-1e3f-7383-bec3-52feaad3a7d6', 'overdue', 'invoice', '01a2c5e9-2362-74ad-9fc4-edbe974f7754', 'INV-2028-000029', '{"status": {"new": "overdue", "old": "open"}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-18 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-23eb-7340-af7e-ff2bcbdf72da', '01a2c5e9-1eb2-71b0-b444-6c91d5cb50fb', 'updated', 'subscription', '01a2c5e9-1ecb-7326-8f39-473c69523a9d', 'wrong-courtesy', '{"status": {"new": "past_due", "old": "active"}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-18 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-23eb-7340-af7e-ff2c06b1fe82', '01a2c5e9-1eb2-71b0-b444-6c91d5cb50fb', 'overdue', 'invoice', '01a2c5e9-2362-74ad-9fc4-edc1745576d0', 'INV-2028-000030', '{"status": {"new": "overdue", "old": "open"}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-18 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-23eb-7340-af7e-ff2d0b14c9c9', '01a2c5e9-1f0f-74b5-950b-88e7c40c081b', 'updated', 'subscription', '01a2c5e9-1f26-73f8-92b7-0d8a57ccafa0', 'wrong-kept', '{"status": {"new": "past_due", "old": "active"}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-18 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-23eb-7340-af7e-ff2ee03ce318', '01a2c5e9-1f0f-74b5-950b-88e7c40c081b', 'overdue', 'invoice', '01a2c5e9-2362-74ad-9fc4-edc42a799861', 'INV-2028-000031', '{"status": {"new": "overdue", "old": "open"}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-18 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-23eb-7340-af7e-ff2fcc3c1e49', '01a2c5e9-1f69-711e-8b7b-a7b2af102761', 'updated', 'subscription', '01a2c5e9-1f7d-71b6-8ccf-6a9b17cd2faf', 'wrong-refunded-twice', '{"status": {"new": "past_due", "old": "active"}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-18 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-23eb-7340-af7e-ff3063b0a0ba', '01a2c5e9-1f69-711e-8b7b-a7b2af102761', 'overdue', 'invoice', '01a2c5e9-2363-7318-91f0-8855bbc1f0c5', 'INV-2028-000032', '{"status": {"new": "overdue", "old": "open"}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-18 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-23eb-7340-af7e-ff3165ded158', '01a2c5e9-1fc4-7485-b777-1623bf223398', 'overdue', 'invoice', '01a2c5e9-2363-7318-91f0-8858010517e0', 'INV-2028-000033', '{"status": {"new": "overdue", "old": "open"}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-18 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-23eb-7340-af7e-ff326711e750', '01a2c5e9-20e3-7075-942e-366f7c86d797', 'updated', 'subscription', '01a2c5e9-20fb-719f-b012-75ba45df4cbe', 'wrong-date', '{"status": {"new": "past_due", "old": "active"}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-18 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-23eb-7340-af7e-ff334e380524', '01a2c5e9-20e3-7075-942e-366f7c86d797', 'overdue', 'invoice', '01a2c5e9-2363-7318-91f0-885b2d7e12f8', 'INV-2028-000034', '{"status": {"new": "overdue", "old": "open"}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-18 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2409-77a9-8c21-2c14380e644e', '01a2c5e9-1ad5-75e8-9217-9c7a717f58a3', 'chased', 'invoice', '01a2c5e9-235f-7409-8dfa-6db4daea72ca', 'INV-2028-000021', '{"action": {"new": "send_reminder", "old": null}, "days_overdue": {"new": 3, "old": null}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-20 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2409-77a9-8c21-2c15e18cab25', '01a2c5e9-1ad5-75e8-9217-9c7a717f58a3', 'posted', 'mail', NULL, 'reminder', NULL, 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-20 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2409-77a9-8c21-2c166efcb8ac', '01a2c5e9-1b33-707a-8143-f00b3ccf8447', 'chased', 'invoice', '01a2c5e9-2360-7456-bb37-b04cd008662a', 'INV-2028-000022', '{"action": {"new": "send_reminder", "old": null}, "days_overdue": {"new": 3, "old": null}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-20 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2409-77a9-8c21-2c17105d2e74', '01a2c5e9-1b33-707a-8143-f00b3ccf8447', 'posted', 'mail', NULL, 'reminder', NULL, 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-20 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2409-77a9-8c21-2c185c870133', '01a2c5e9-1b92-7333-909c-2f8168921743', 'chased', 'invoice', '01a2c5e9-2360-7456-bb37-b04fef628d41', 'INV-2028-000023', '{"action": {"new": "send_reminder", "old": null}, "days_overdue": {"new": 3, "old": null}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-20 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2409-77a9-8c21-2c19b5bfdfae', '01a2c5e9-1b92-7333-909c-2f8168921743', 'posted', 'mail', NULL, 'reminder', NULL, 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-20 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2409-77a9-8c21-2c1a312ac138', '01a2c5e9-1bf8-71f8-94cf-da83d6653f1a', 'chased', 'invoice', '01a2c5e9-2360-7456-bb37-b052d52df7d3', 'INV-2028-000024', '{"action": {"new": "send_reminder", "old": null}, "days_overdue": {"new": 3, "old": null}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-20 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2409-77a9-8c21-2c1b0caadfc0', '01a2c5e9-1bf8-71f8-94cf-da83d6653f1a', 'posted', 'mail', NULL, 'reminder', NULL, 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-20 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2409-77a9-8c21-2c1c185b1cde', '01a2c5e9-1c70-7352-be58-d894976079d7', 'chased', 'invoice', '01a2c5e9-2361-71bb-962b-fa8552103252', 'INV-2028-000025', '{"action": {"new": "send_reminder", "old": null}, "days_overdue": {"new": 3, "old": null}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-20 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2409-77a9-8c21-2c1d1783cc0e', '01a2c5e9-1c70-7352-be58-d894976079d7', 'posted', 'mail', NULL, 'reminder', NULL, 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-20 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2409-77a9-8c21-2c1e1c2ba322', '01a2c5e9-1ce5-75f2-87f1-9ba2ab002186', 'chased', 'invoice', '01a2c5e9-2361-71bb-962b-fa88eab32a84', 'INV-2028-000026', '{"action": {"new": "send_reminder", "old": null}, "days_overdue": {"new": 3, "old": null}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-20 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2409-77a9-8c21-2c1f23185b13', '01a2c5e9-1ce5-75f2-87f1-9ba2ab002186', 'posted', 'mail', NULL, 'reminder', NULL, 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-20 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2409-77a9-8c21-2c20dc9d0cf6', '01a2c5e9-1d5c-7501-bf50-e8c3f3d26e84', 'chased', 'invoice', '01a2c5e9-2361-71bb-962b-fa8b45d40c8d', 'INV-2028-000027', '{"action": {"new": "send_reminder", "old": null}, "days_overdue": {"new": 3, "old": null}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-20 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2409-77a9-8c21-2c2102d88fb3', '01a2c5e9-1d5c-7501-bf50-e8c3f3d26e84', 'posted', 'mail', NULL, 'reminder', NULL, 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-20 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2409-77a9-8c21-2c2260f2a4ee', '01a2c5e9-1dd4-76b7-9120-4c3874819e69', 'chased', 'invoice', '01a2c5e9-2362-74ad-9fc4-edbb88fb3968', 'INV-2028-000028', '{"action": {"new": "send_reminder", "old": null}, "days_overdue": {"new": 3, "old": null}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-20 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2409-77a9-8c21-2c23fadb3736', '01a2c5e9-1dd4-76b7-9120-4c3874819e69', 'posted', 'mail', NULL, 'reminder', NULL, 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-20 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2409-77a9-8c21-2c2451e35d2f', '01a2c5e9-1e3f-7383-bec3-52feaad3a7d6', 'chased', 'invoice', '01a2c5e9-2362-74ad-9fc4-edbe974f7754', 'INV-2028-000029', '{"action": {"new": "send_reminder", "old": null}, "days_overdue": {"new": 3, "old": null}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-20 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2409-77a9-8c21-2c25d7ef07bb', '01a2c5e9-1e3f-7383-bec3-52feaad3a7d6', 'posted', 'mail', NULL, 'reminder', NULL, 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-20 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2409-77a9-8c21-2c265425dc70', '01a2c5e9-1eb2-71b0-b444-6c91d5cb50fb', 'chased', 'invoice', '01a2c5e9-2362-74ad-9fc4-edc1745576d0', 'INV-2028-000030', '{"action": {"new": "send_reminder", "old": null}, "days_overdue": {"new": 3, "old": null}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-20 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2409-77a9-8c21-2c27577c0a6d', '01a2c5e9-1eb2-71b0-b444-6c91d5cb50fb', 'posted', 'mail', NULL, 'reminder', NULL, 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-20 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2409-77a9-8c21-2c2853ac93b4', '01a2c5e9-1f0f-74b5-950b-88e7c40c081b', 'chased', 'invoice', '01a2c5e9-2362-74ad-9fc4-edc42a799861', 'INV-2028-000031', '{"action": {"new": "send_reminder", "old": null}, "days_overdue": {"new": 3, "old": null}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-20 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2409-77a9-8c21-2c29e3e5357b', '01a2c5e9-1f0f-74b5-950b-88e7c40c081b', 'posted', 'mail', NULL, 'reminder', NULL, 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-20 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2409-77a9-8c21-2c2a03627758', '01a2c5e9-1f69-711e-8b7b-a7b2af102761', 'chased', 'invoice', '01a2c5e9-2363-7318-91f0-8855bbc1f0c5', 'INV-2028-000032', '{"action": {"new": "send_reminder", "old": null}, "days_overdue": {"new": 3, "old": null}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-20 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2409-77a9-8c21-2c2b517ad5d1', '01a2c5e9-1f69-711e-8b7b-a7b2af102761', 'posted', 'mail', NULL, 'reminder', NULL, 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-20 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2409-77a9-8c21-2c2c338beb33', '01a2c5e9-1fc4-7485-b777-1623bf223398', 'chased', 'invoice', '01a2c5e9-2363-7318-91f0-8858010517e0', 'INV-2028-000033', '{"action": {"new": "send_reminder", "old": null}, "days_overdue": {"new": 3, "old": null}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-20 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2409-77a9-8c21-2c2d432b5a26', '01a2c5e9-1fc4-7485-b777-1623bf223398', 'posted', 'mail', NULL, 'reminder', NULL, 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-20 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2409-77a9-8c21-2c2e9403c99c', '01a2c5e9-20e3-7075-942e-366f7c86d797', 'chased', 'invoice', '01a2c5e9-2363-7318-91f0-885b2d7e12f8', 'INV-2028-000034', '{"action": {"new": "send_reminder", "old": null}, "days_overdue": {"new": 3, "old": null}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-20 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2409-77a9-8c21-2c2f74af585a', '01a2c5e9-20e3-7075-942e-366f7c86d797', 'posted', 'mail', NULL, 'reminder', NULL, 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-20 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2595-7438-8c49-07b007249ce5', NULL, 'updated', 'plan', '01a2c5e9-1c67-74ea-9e96-7e29e61e0906', 'At 10000', '{"prices": {"new": [{"id": "01a2c5e9-2591-74f4-a689-07cb57e8bda7", "amount": 12000, "currency": "BRL", "per_seat": false, "trial_days": 0, "billing_cycle": "monthly"}], "old": [{"id": "01a2c5e9-1c67-74ea-9e96-7e2835b33750", "amount": 10000, "currency": "BRL", "per_seat": false, "trial_days": 0, "billing_cycle": "monthly"}]}, "version": {"new": 2, "old": 1}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-2590-7101-89b4-e29f54929d14', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-25bd-751a-b4f0-b13d973bb2b4', '01a2c5e9-1ce5-75f2-87f1-9ba2ab002186', 'canceled', 'subscription', '01a2c5e9-1d03-7747-bc3b-5e9927f729d8', 'leaving', '{"cancel_at": {"new": "2028-03-10T12:00:00Z", "old": null}, "canceled_at": {"new": "2028-02-25T12:00:00Z", "old": null}, "cancel_reason": {"new": "Goodwill", "old": null}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-25b6-70bc-a4a4-a64c12fafc28', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2621-726d-a50c-a6821281864a', '01a2c5e9-1e3f-7383-bec3-52feaad3a7d6', 'canceled', 'subscription', '01a2c5e9-1e5b-7021-b50a-8d6fdb9c185d', 'wrong-stranded', '{"status": {"new": "canceled", "old": "past_due"}, "ended_at": {"new": "2028-02-25T12:00:00Z", "old": null}, "canceled_at": {"new": "2028-02-25T12:00:00Z", "old": null}, "cancel_reason": {"new": "Goodwill", "old": null}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-2618-748f-af98-35172948766e', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2621-726d-a50c-a683445158ee', '01a2c5e9-1e3f-7383-bec3-52feaad3a7d6', 'updated', 'tenant', '01a2c5e9-1e3f-7383-bec3-52feaad3a7d6', 'wrong-stranded', '{"access": {"new": "none", "old": "full"}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-2618-748f-af98-35172948766e', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-27f9-747b-8246-d4a12b7bb04b', '01a2c5e9-27f4-766e-baa4-816a81b1b302', 'created', 'tenant', '01a2c5e9-27f4-766e-baa4-816a81b1b302', 'shop@example.com', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-27ef-7031-8cab-218fe1665218', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-27ff-749e-96b6-598c4628a95e', '01a2c5e9-27f4-766e-baa4-816a81b1b302', 'created', 'store', NULL, 'acct_1', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-27ef-7031-8cab-218fe1665218', '2026-12-30 07:45:21.407009+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2816-7332-94fe-3b6945d82117', '01a2c5e9-27f4-766e-baa4-816a81b1b302', 'provisioned', 'tenant', '01a2c5e9-27f4-766e-baa4-816a81b1b302', 'shop@example.com', '{"status": {"new": "active", "old": "provisioning"}, "provisioned_at": {"new": "2028-02-25T12:00:00Z", "old": null}}', 'job', '01a2c5e9-27fc-70c2-9356-d9f3af8e558c', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-27ef-7031-8cab-218fe1665218', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-329a-7281-a596-2a435b58f72c', NULL, 'created', 'plan', '01a2c5e9-3299-72c4-88c0-5797f7b53408', 'Team', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-3298-712c-a66c-b6c517cc54e1', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-32ca-7209-b79b-01bc5991d676', '01a2c5e9-32a1-779e-9e1a-13d6b1273afd', 'provisioned', 'tenant', '01a2c5e9-32a1-779e-9e1a-13d6b1273afd', 'adopted', '{"status": {"new": "active", "old": "provisioning"}, "provisioned_at": {"new": "2028-02-25T12:00:00Z", "old": null}}', 'job', '01a2c5e9-32aa-76e0-b4f4-bff50747ac0c', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-329f-76e8-884b-560177bb1e56', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-32de-75c2-9dd4-c413924a5aa8', NULL, 'triggered', 'schedule', NULL, 'epayco-sync', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-32dc-770d-8de6-9a032b5770e2', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-32fd-73fc-b253-4d3423a9d52a', NULL, 'paused', 'queue', NULL, 'dunning', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-32fb-7118-81d9-8f2df72df133', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-3311-71f6-b546-fc1b90db53dd', NULL, 'paused', 'queue', NULL, 'deliveries', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-3310-758e-9e2b-c2b740e9a77a', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-242b-7365-9884-9ea379e1b9e0', '01a2c5e9-1bf8-71f8-94cf-da83d6653f1a', 'chased', 'invoice', '01a2c5e9-2360-7456-bb37-b052d52df7d3', 'INV-2028-000024', '{"action": {"new": "send_warning", "old": null}, "days_overdue": {"new": 7, "old": null}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-24 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-242b-7365-9884-9ea4a88708bf', '01a2c5e9-1bf8-71f8-94cf-da83d6653f1a', 'posted', 'mail', NULL, 'warning', NULL, 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-24 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-242b-7365-9884-9ea5b8a50049', '01a2c5e9-1c70-7352-be58-d894976079d7', 'chased', 'invoice', '01a2c5e9-2361-71bb-962b-fa8552103252', 'INV-2028-000025', '{"action": {"new": "send_warning", "old": null}, "days_overdue": {"new": 7, "old": null}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-24 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-242b-7365-9884-9ea615c08548', '01a2c5e9-1c70-7352-be58-d894976079d7', 'posted', 'mail', NULL, 'warning', NULL, 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-24 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-242b-7365-9884-9ea7aff679e7', '01a2c5e9-1ce5-75f2-87f1-9ba2ab002186', 'chased', 'invoice', '01a2c5e9-2361-71bb-962b-fa88eab32a84', 'INV-2028-000026', '{"action": {"new": "send_warning", "old": null}, "days_overdue": {"new": 7, "old": null}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-24 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-242b-7365-9884-9ea801c194c8', '01a2c5e9-1ce5-75f2-87f1-9ba2ab002186', 'posted', 'mail', NULL, 'warning', NULL, 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-24 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-242b-7365-9884-9ea9c7480aea', '01a2c5e9-1d5c-7501-bf50-e8c3f3d26e84', 'chased', 'invoice', '01a2c5e9-2361-71bb-962b-fa8b45d40c8d', 'INV-2028-000027', '{"action": {"new": "send_warning", "old": null}, "days_overdue": {"new": 7, "old": null}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-24 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-242b-7365-9884-9eaae48c3b1f', '01a2c5e9-1d5c-7501-bf50-e8c3f3d26e84', 'posted', 'mail', NULL, 'warning', NULL, 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-24 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-242b-7365-9884-9eab96912494', '01a2c5e9-1dd4-76b7-9120-4c3874819e69', 'chased', 'invoice', '01a2c5e9-2362-74ad-9fc4-edbb88fb3968', 'INV-2028-000028', '{"action": {"new": "send_warning", "old": null}, "days_overdue": {"new": 7, "old": null}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-24 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-242b-7365-9884-9eac39d06d05', '01a2c5e9-1dd4-76b7-9120-4c3874819e69', 'posted', 'mail', NULL, 'warning', NULL, 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-24 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-242b-7365-9884-9ead59f45b57', '01a2c5e9-1e3f-7383-bec3-52feaad3a7d6', 'chased', 'invoice', '01a2c5e9-2362-74ad-9fc4-edbe974f7754', 'INV-2028-000029', '{"action": {"new": "send_warning", "old": null}, "days_overdue": {"new": 7, "old": null}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-24 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-242b-7365-9884-9eae685aa2d8', '01a2c5e9-1e3f-7383-bec3-52feaad3a7d6', 'posted', 'mail', NULL, 'warning', NULL, 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-24 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-242b-7365-9884-9eaf808da29d', '01a2c5e9-1eb2-71b0-b444-6c91d5cb50fb', 'chased', 'invoice', '01a2c5e9-2362-74ad-9fc4-edc1745576d0', 'INV-2028-000030', '{"action": {"new": "send_warning", "old": null}, "days_overdue": {"new": 7, "old": null}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-24 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-242b-7365-9884-9eb0b44d5d47', '01a2c5e9-1eb2-71b0-b444-6c91d5cb50fb', 'posted', 'mail', NULL, 'warning', NULL, 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-24 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-242b-7365-9884-9eb1a324255c', '01a2c5e9-1f0f-74b5-950b-88e7c40c081b', 'chased', 'invoice', '01a2c5e9-2362-74ad-9fc4-edc42a799861', 'INV-2028-000031', '{"action": {"new": "send_warning", "old": null}, "days_overdue": {"new": 7, "old": null}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-24 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-242b-7365-9884-9eb2bc168772', '01a2c5e9-1f0f-74b5-950b-88e7c40c081b', 'posted', 'mail', NULL, 'warning', NULL, 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-24 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-242b-7365-9884-9eb367e51300', '01a2c5e9-1f69-711e-8b7b-a7b2af102761', 'chased', 'invoice', '01a2c5e9-2363-7318-91f0-8855bbc1f0c5', 'INV-2028-000032', '{"action": {"new": "send_warning", "old": null}, "days_overdue": {"new": 7, "old": null}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-24 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-242b-7365-9884-9eb4864fee27', '01a2c5e9-1f69-711e-8b7b-a7b2af102761', 'posted', 'mail', NULL, 'warning', NULL, 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-24 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-242b-7365-9884-9eb53fed5dff', '01a2c5e9-1fc4-7485-b777-1623bf223398', 'chased', 'invoice', '01a2c5e9-2363-7318-91f0-8858010517e0', 'INV-2028-000033', '{"action": {"new": "send_warning", "old": null}, "days_overdue": {"new": 7, "old": null}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-24 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-242b-7365-9884-9eb6912d9aca', '01a2c5e9-1fc4-7485-b777-1623bf223398', 'posted', 'mail', NULL, 'warning', NULL, 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-24 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-242b-7365-9884-9eb7f0bcf9c4', '01a2c5e9-20e3-7075-942e-366f7c86d797', 'chased', 'invoice', '01a2c5e9-2363-7318-91f0-885b2d7e12f8', 'INV-2028-000034', '{"action": {"new": "send_warning", "old": null}, "days_overdue": {"new": 7, "old": null}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-24 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-242b-7365-9884-9eb869e79bbe', '01a2c5e9-20e3-7075-942e-366f7c86d797', 'posted', 'mail', NULL, 'warning', NULL, 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-24 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2457-76c2-8d25-482ecff42216', '01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', 'chased', 'invoice', '01a2c5e9-21a0-77eb-8fa3-28b15d296a67', '1003', '{"action": {"new": "restrict_features", "old": null}, "days_overdue": {"new": 15, "old": null}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-25 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2457-76c2-8d25-482fcca80ec8', '01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', 'restricted', 'tenant', '01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', 'asaas', '{"holds": {"new": [{"kind": "dunning", "since": "2028-02-25T03:00:00Z", "access": "restricted", "reason": "Invoice 1003 reached 15 days overdue.", "tenant_id": "01a2c5e9-1585-735d-afdf-fb9ab6fa91fa"}], "old": []}, "access": {"new": "restricted", "old": "full"}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-25 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2457-76c2-8d25-483060a3032c', '01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', 'posted', 'mail', NULL, 'restricted', NULL, 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2c5e9-2318-732b-88a7-4d76d2c92dc0', '2028-02-25 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-24b3-74ef-9c7a-e015212faa42', '01a2c5e9-1d5c-7501-bf50-e8c3f3d26e84', 'updated', 'subscription', '01a2c5e9-1d77-7441-b30c-0952ca8df2bd', 'wrong-refunded', '{"status": {"new": "active", "old": "past_due"}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-24a7-7797-8745-e0ae8a4c1aed', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-24b3-74ef-9c7a-e0163d5878bb', '01a2c5e9-1d5c-7501-bf50-e8c3f3d26e84', 'created', 'payment', '01a2c5e9-24ad-7070-a902-c61c9fb945e1', 'INV-2028-000027', '{"amount": {"new": 10000, "old": null}, "method": {"new": "pix", "old": null}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-24a7-7797-8745-e0ae8a4c1aed', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-24b3-74ef-9c7a-e017af2adcf9', '01a2c5e9-1d5c-7501-bf50-e8c3f3d26e84', 'paid', 'invoice', '01a2c5e9-2361-71bb-962b-fa8b45d40c8d', 'INV-2028-000027', '{"status": {"new": "paid", "old": "overdue"}, "paid_at": {"new": "2028-02-25T12:00:00Z", "old": null}, "paid_amount": {"new": 10000, "old": 0}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-24a7-7797-8745-e0ae8a4c1aed', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-24b3-74ef-9c7a-e018915b5e88', '01a2c5e9-1d5c-7501-bf50-e8c3f3d26e84', 'posted', 'mail', NULL, 'receipt', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-24a7-7797-8745-e0ae8a4c1aed', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-24fc-756f-ad28-265fb31aebee', '01a2c5e9-1b33-707a-8143-f00b3ccf8447', 'created', 'payment', '01a2c5e9-24fa-7133-83c9-acdf39b392fa', 'INV-2028-000022', '{"amount": {"new": 3333, "old": null}, "method": {"new": "boleto", "old": null}, "reference": {"new": "B-1", "old": null}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-24f4-72c4-aea5-8cbc092fb394', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-24fc-756f-ad28-2660f2ff678d', '01a2c5e9-1b33-707a-8143-f00b3ccf8447', 'updated', 'invoice', '01a2c5e9-2360-7456-bb37-b04cd008662a', 'INV-2028-000022', '{"paid_amount": {"new": 3333, "old": 0}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-24f4-72c4-aea5-8cbc092fb394', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-24fc-756f-ad28-2661f59942c3', '01a2c5e9-1b33-707a-8143-f00b3ccf8447', 'posted', 'mail', NULL, 'receipt', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-24f4-72c4-aea5-8cbc092fb394', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-252e-71ca-a5ee-143fc178a640', NULL, 'created', 'plan', '01a2c5e9-252d-707b-8e1e-583de19dccc3', 'At 20000', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-252c-7261-a419-aa3becf8e311', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2540-73f4-9e43-b2961adf23fa', '01a2c5e9-1bf8-71f8-94cf-da83d6653f1a', 'updated', 'subscription', '01a2c5e9-1c17-76de-8f65-a66c434de669', 'waiting-changes', '{"items": {"new": [{"per_seat": false, "price_id": "01a2c5e9-252d-707b-8e1e-583cc9ccef87", "quantity": 1, "unit_amount": 20000, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": null}], "old": [{"per_seat": false, "price_id": "01a2c5e9-1bef-708a-9ac2-1b545e85d3ed", "quantity": 1, "unit_amount": 10000, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": null}]}, "plan_version_id": {"new": "01a2c5e9-252d-707b-8e1e-583ed23b5cd0", "old": "01a2c5e9-1bf0-7501-b0ce-f0a74c819646"}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-2537-7555-bda5-58e5a848a5e8', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2541-7111-ab8c-d84f36634d5a', '01a2c5e9-1bf8-71f8-94cf-da83d6653f1a', 'updated', 'tenant', '01a2c5e9-1bf8-71f8-94cf-da83d6653f1a', 'waiting-changes', '{"plan_id": {"new": "01a2c5e9-252d-707b-8e1e-583de19dccc3", "old": "01a2c5e9-1bf0-7501-b0ce-f0a631b323db"}, "pending_lines": {"new": [{"line": {"tax": 0, "amount": -4828, "period": {"end": "2028-03-10T12:00:00Z", "start": "2028-02-25T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "Unused time on At 10000 (2028-02-25 – 2028-03-10)", "unit_amount": -4828, "returns_part_of": "01a2c5e9-2360-7456-bb37-b052d52df7d3"}, "currency": "BRL"}, {"line": {"tax": 0, "amount": 9655, "period": {"end": "2028-03-10T12:00:00Z", "start": "2028-02-25T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "Remaining time on At 20000 (2028-02-25 – 2028-03-10)", "unit_amount": 9655, "returns_part_of": null}, "currency": "BRL"}], "old": []}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-2537-7555-bda5-58e5a848a5e8', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2560-76ba-b590-a9455bb89231', '01a2c5e9-1fc4-7485-b777-1623bf223398', 'updated', 'member', '01a2c5e9-254f-75fa-b873-f89d5206ed1a', '01a2c5e9-254f-75fa-b873-f89d5206ed1a@example.com', '{"active": {"new": true, "old": false}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-2557-747f-846f-0a4737e5fe64', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-25a2-7785-984e-e45f2df6c2fa', '01a2c5e9-1c70-7352-be58-d894976079d7', 'updated', 'subscription', '01a2c5e9-1c8b-73a8-8d58-83e5e6859e68', 'moved', '{"next_version_id": {"new": "01a2c5e9-2593-762e-90ef-fb7696a8d69f", "old": null}}', 'job', '01a2c5e9-2595-7438-8c49-07af71936634', 'follow_plan', NULL, NULL, 'corr_01a2c5e9-2590-7101-89b4-e29f54929d14', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-25a2-7785-984e-e46027dc27f0', '01a2c5e9-1c70-7352-be58-d894976079d7', 'posted', 'mail', NULL, 'plan_changing', NULL, 'job', '01a2c5e9-2595-7438-8c49-07af71936634', 'follow_plan', NULL, NULL, 'corr_01a2c5e9-2590-7101-89b4-e29f54929d14', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-25dc-7331-86bd-cae983a5cbb3', '01a2c5e9-1d5c-7501-bf50-e8c3f3d26e84', 'updated', 'subscription', '01a2c5e9-1d77-7441-b30c-0952ca8df2bd', 'wrong-refunded', '{"items": {"new": [{"per_seat": false, "price_id": "01a2c5e9-25c4-726b-a6ec-c3da43c792fd", "quantity": 1, "unit_amount": 2000, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": null}], "old": [{"per_seat": false, "price_id": "01a2c5e9-1d53-74ae-b06c-d6eafe7c934f", "quantity": 1, "unit_amount": 10000, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": null}]}, "plan_version_id": {"new": "01a2c5e9-25c4-726b-a6ec-c3dce5b215ff", "old": "01a2c5e9-1d53-74ae-b06c-d6ec7ceb143f"}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-25d1-722b-aff3-1af96c17f077', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-25dc-7331-86bd-caea5c2ee14e', '01a2c5e9-1d5c-7501-bf50-e8c3f3d26e84', 'updated', 'tenant', '01a2c5e9-1d5c-7501-bf50-e8c3f3d26e84', 'wrong-refunded', '{"plan_id": {"new": "01a2c5e9-25c4-726b-a6ec-c3db4b642aab", "old": "01a2c5e9-1d53-74ae-b06c-d6eb52f89039"}, "pending_lines": {"new": [{"line": {"tax": 0, "amount": -4828, "period": {"end": "2028-03-10T12:00:00Z", "start": "2028-02-25T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "Unused time on At 10000 (2028-02-25 – 2028-03-10)", "unit_amount": -4828, "returns_part_of": "01a2c5e9-2361-71bb-962b-fa8b45d40c8d"}, "currency": "BRL"}, {"line": {"tax": 0, "amount": 966, "period": {"end": "2028-03-10T12:00:00Z", "start": "2028-02-25T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "Remaining time on At 2000 (2028-02-25 – 2028-03-10)", "unit_amount": 966, "returns_part_of": null}, "currency": "BRL"}], "old": []}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-25d1-722b-aff3-1af96c17f077', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2650-7329-8c73-2215461a485d', NULL, 'created', 'plan', '01a2c5e9-264e-7387-a0d5-d7284a052620', 'At 30000', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-264c-73f1-b220-6d18fa4344b3', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2728-73a6-a6f6-c7f860ffc506', '01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', 'created', 'operation', '01a2c5e9-2726-74d4-a4d3-e3f6eb910c68', 'asaas', '{"command": {"new": {"type": "charge", "amount": 2500, "due_on": "2028-03-03", "currency": "BRL", "description": "Set-up", "invoiced_now": true}, "old": null}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-271d-7340-8ce9-d3c79da91572', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2804-74f2-8fbb-c45ce7a987fa', NULL, 'created', 'reconciliation', '01a2c5e9-2803-728c-a42f-292dabb3b952', 'stripe', '{"repair": {"new": false, "old": null}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-2801-77a9-8562-0eabdecd416b', '2026-12-30 07:45:21.411239+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2d2d-71f9-b0a0-9f455b272f14', NULL, 'triggered', 'schedule', NULL, 'stripe-resync', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-2d29-7194-b3e8-29d89c84b611', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-327f-70a2-bc6f-ef6a57b99fe9', NULL, 'paused', 'queue', NULL, 'maintenance', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-327d-7094-a335-3241c584ef7b', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-32a5-727e-a6cc-64f3a622025d', '01a2c5e9-32a1-779e-9e1a-13d6b1273afd', 'created', 'tenant', '01a2c5e9-32a1-779e-9e1a-13d6b1273afd', 'adopted', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-329f-76e8-884b-560177bb1e56', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-32ea-72fe-a79e-c8b78e2e86d5', NULL, 'paused', 'queue', NULL, 'provisioning', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-32e9-77e9-ae32-637633627bb5', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-256e-733a-a2db-708b4d936665', '01a2c5e9-1fc4-7485-b777-1623bf223398', 'updated', 'member', '01a2c5e9-254f-75fa-b873-f89e1dce6145', '01a2c5e9-254f-75fa-b873-f89e1dce6145@example.com', '{"active": {"new": true, "old": false}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-2565-7427-a66c-7b0cd638469f', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-25f4-7731-90f6-1fe9d8d78127', '01a2c5e9-1d5c-7501-bf50-e8c3f3d26e84', 'refunded', 'payment', '01a2c5e9-24ad-7070-a902-c61c9fb945e1', 'INV-2028-000027', '{"status": {"new": "refunded", "old": "succeeded"}, "refunded_at": {"new": "2028-02-25T12:00:00Z", "old": null}, "refunded_amount": {"new": 10000, "old": 0}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-25ea-7742-b517-ed0c609b801e', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-25f4-7731-90f6-1fea30064429', '01a2c5e9-1d5c-7501-bf50-e8c3f3d26e84', 'refunded', 'invoice', '01a2c5e9-2361-71bb-962b-fa8b45d40c8d', 'INV-2028-000027', '{"status": {"new": "refunded", "old": "paid"}, "refund_reason": {"new": "Goodwill", "old": null}, "refunded_amount": {"new": 10000, "old": 0}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-25ea-7742-b517-ed0c609b801e', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-260a-777d-92eb-f1f587c55082', '01a2c5e9-1dd4-76b7-9120-4c3874819e69', 'updated', 'subscription', '01a2c5e9-1dee-74f7-b66d-eb3a99f71c31', 'wrong-lost-credit', '{"status": {"new": "active", "old": "past_due"}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-2601-77d7-ae38-d4deea554fdb', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-260a-777d-92eb-f1f61cc01a3b', '01a2c5e9-1dd4-76b7-9120-4c3874819e69', 'voided', 'invoice', '01a2c5e9-2362-74ad-9fc4-edbb88fb3968', 'INV-2028-000028', '{"status": {"new": "void", "old": "overdue"}, "voided_at": {"new": "2028-02-25T12:00:00Z", "old": null}, "void_reason": {"new": "Goodwill", "old": null}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-2601-77d7-ae38-d4deea554fdb', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2633-7695-a61b-617a00589a64', NULL, 'created', 'plan', '01a2c5e9-2631-7554-a7e7-1b06c1a27550', 'At 1000', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-2630-7355-b123-5515ff179644', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2664-77ad-a134-25cc12f33a34', '01a2c5e9-1eb2-71b0-b444-6c91d5cb50fb', 'updated', 'subscription', '01a2c5e9-263d-77c7-afe1-14c95542731d', 'wrong-courtesy', '{"items": {"new": [{"per_seat": false, "price_id": "01a2c5e9-264e-7387-a0d5-d727c3b1f28e", "quantity": 1, "unit_amount": 30000, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": null}], "old": [{"per_seat": false, "price_id": "01a2c5e9-2631-7554-a7e7-1b053230f791", "quantity": 1, "unit_amount": 0, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": null}]}, "plan_version_id": {"new": "01a2c5e9-264e-7387-a0d5-d7296af524e0", "old": "01a2c5e9-2632-7178-9e1b-52e59acd3c34"}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-265b-7763-a1a6-6297930d289c', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2664-77ad-a134-25cdca9c03fd', '01a2c5e9-1eb2-71b0-b444-6c91d5cb50fb', 'updated', 'tenant', '01a2c5e9-1eb2-71b0-b444-6c91d5cb50fb', 'wrong-courtesy', '{"plan_id": {"new": "01a2c5e9-264e-7387-a0d5-d7284a052620", "old": "01a2c5e9-2631-7554-a7e7-1b06c1a27550"}, "pending_lines": {"new": [{"line": {"tax": 0, "amount": 30000, "period": {"end": "2029-02-24T12:00:00Z", "start": "2028-02-25T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "Remaining time on At 30000 (2028-02-25 – 2029-02-24)", "unit_amount": 30000, "returns_part_of": null}, "currency": "BRL"}], "old": []}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-265b-7763-a1a6-6297930d289c', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2796-7598-9777-eb0689777e62', NULL, 'created', 'reconciliation', '01a2c5e9-2794-759e-87c9-f09a7bd9546e', 'stripe', '{"repair": {"new": false, "old": null}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-2793-70ef-b4e8-ce9937d6ad93', '2026-12-30 07:45:21.300712+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-280a-7483-8145-135b90efccbb', '01a2c5e9-27f4-766e-baa4-816a81b1b302', 'updated', 'tenant', '01a2c5e9-27f4-766e-baa4-816a81b1b302', 'shop@example.com', '{"settings": {"new": {"features": {}}, "old": {}}}', 'job', '01a2c5e9-27fc-70c2-9356-d9f3af8e558c', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-27ef-7031-8cab-218fe1665218', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2d3d-70a6-b029-a6626ad93de9', NULL, 'created', 'reconciliation', '01a2c5e9-2d3c-72af-bff1-d014fbede872', 'stripe', '{"repair": {"new": true, "old": null}}', 'job', '01a2c5e9-2d2c-721e-a680-52c52079e9f0', 'resync_events', NULL, NULL, 'corr_01a2c5e9-2d29-7194-b3e8-29d89c84b611', '2026-12-30 07:45:22.746365+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-32bb-737d-b6fc-da02ccb48a24', '01a2c5e9-32a1-779e-9e1a-13d6b1273afd', 'updated', 'tenant', '01a2c5e9-32a1-779e-9e1a-13d6b1273afd', 'adopted', '{"settings": {"new": {"features": {}}, "old": {}}}', 'job', '01a2c5e9-32aa-76e0-b4f4-bff50747ac0c', 'provision_tenant', NULL, NULL, 'corr_01a2c5e9-329f-76e8-884b-560177bb1e56', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-32d9-7743-9670-db119f67b368', NULL, 'triggered', 'schedule', NULL, 'asaas-sync', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-32d6-7586-9b53-50cd05f09d71', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-257e-7559-9eeb-63292828ba31', '01a2c5e9-1fc4-7485-b777-1623bf223398', 'updated', 'subscription', '01a2c5e9-1fdb-72ef-b51e-8d51f01eed0f', 'seated-changes', '{"items": {"new": [{"per_seat": true, "price_id": "01a2c5e9-1fbd-7339-b44a-6cde8cd78f79", "quantity": 3, "unit_amount": 10000, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": null}], "old": [{"per_seat": true, "price_id": "01a2c5e9-1fbd-7339-b44a-6cde8cd78f79", "quantity": 2, "unit_amount": 10000, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": null}]}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-2572-70b8-bd82-9975b41a6b55', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-257e-7559-9eeb-632ab128c2ef', '01a2c5e9-1fc4-7485-b777-1623bf223398', 'updated', 'tenant', '01a2c5e9-1fc4-7485-b777-1623bf223398', 'seated-changes', '{"pending_lines": {"new": [{"line": {"tax": 0, "amount": 4828, "period": {"end": "2028-03-10T12:00:00Z", "start": "2028-02-25T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "Remaining time on 1 more of Team (2028-02-25 – 2028-03-10)", "unit_amount": 4828, "returns_part_of": null}, "currency": "BRL"}], "old": []}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-2572-70b8-bd82-9975b41a6b55', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-267c-720d-9c2e-d73fe77d1a98', '01a2c5e9-209c-746f-a60e-1a1abe9262b2', 'requested', 'subscription', '01a2c5e9-20b4-7266-b9bf-23d88c2cf6fe', 'ADMIN.SUBSCRIPTION.EXTEND', '{"reason": {"new": "Goodwill", "old": null}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-2673-7295-981b-722bba04f937', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-267c-720d-9c2e-d7403168a481', '01a2c5e9-209c-746f-a60e-1a1abe9262b2', 'reactivated', 'tenant', '01a2c5e9-209c-746f-a60e-1a1abe9262b2', 'wrong-extension', '{"holds": {"new": [], "old": [{"kind": "dunning", "since": "2028-02-16T03:00:00Z", "access": "none", "reason": "Invoice INV-2028-000017 reached 30 days overdue.", "tenant_id": "01a2c5e9-209c-746f-a60e-1a1abe9262b2"}]}, "access": {"new": "full", "old": "none"}, "status": {"new": "active", "old": "suspended"}, "access_until": {"new": "2029-01-13T12:00:00Z", "old": null}, "suspended_reason": {"new": null, "old": "Invoice INV-2028-000017 reached 30 days overdue."}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-2673-7295-981b-722bba04f937', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-267c-720d-9c2e-d741b4feee5d', '01a2c5e9-209c-746f-a60e-1a1abe9262b2', 'posted', 'mail', NULL, 'restored', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-2673-7295-981b-722bba04f937', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2791-7448-bb95-ae97b387ef2f', NULL, 'updated', 'webhook_endpoint', '01a2c5e9-2717-7743-b1e9-9d783a44afbc', 'http://127.0.0.1:36649', '{"disabled_at": {"new": "2026-12-30T07:45:21.295142Z", "old": null}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-278e-7046-8703-3c02cf8532ca', '2026-12-30 07:45:21.297087+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2d6c-7180-82f0-abbb2dbc2303', '01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', 'updated', 'subscription', '01a2c5e9-0fb0-77e2-a1a3-2f8be1335df6', 'stripe', '{"status": {"new": "past_due", "old": "active"}}', 'job', '01a2c5e9-2d53-738b-8f08-724489f675c2', 'reconcile', NULL, NULL, 'corr_01a2c5e9-2d29-7194-b3e8-29d89c84b611', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-32e2-71e5-a952-2744b6dba990', NULL, 'triggered', 'schedule', NULL, 'prune', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-32e0-77c2-8e51-9700f87b9df5', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2641-72fe-aa4f-3fcc42bcfcd4', '01a2c5e9-1eb2-71b0-b444-6c91d5cb50fb', 'updated', 'tenant', '01a2c5e9-1eb2-71b0-b444-6c91d5cb50fb', 'wrong-courtesy', '{"plan_id": {"new": "01a2c5e9-2631-7554-a7e7-1b06c1a27550", "old": "01a2c5e9-1eab-7751-99ff-c3cfb03cd5ce"}, "access_until": {"new": "2029-02-24T12:00:00Z", "old": null}, "subscription_id": {"new": "01a2c5e9-263d-77c7-afe1-14c95542731d", "old": "01a2c5e9-1ecb-7326-8f39-473c69523a9d"}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-2636-709d-a7c3-b4e8f4e6eaed', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-269c-718f-93f6-8014594e1ca1', '01a2c5e9-1f69-711e-8b7b-a7b2af102761', 'requested', 'subscription', '01a2c5e9-1f7d-71b6-8ccf-6a9b17cd2faf', 'ADMIN.REFUND.MANUAL_REFUND', '{"reason": {"new": "Goodwill", "old": null}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-268e-7318-84a9-60040c3daa27', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-269c-718f-93f6-8015ae213cb7', '01a2c5e9-1f69-711e-8b7b-a7b2af102761', 'refunded', 'payment', '01a2c5e9-24c8-7055-acce-c628f1582bf3', 'INV-2028-000032', '{"status": {"new": "refunded", "old": "succeeded"}, "refunded_at": {"new": "2028-02-25T12:00:00Z", "old": null}, "refunded_amount": {"new": 10000, "old": 0}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-268e-7318-84a9-60040c3daa27', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-269c-718f-93f6-801686ebe99e', '01a2c5e9-1f69-711e-8b7b-a7b2af102761', 'refunded', 'invoice', '01a2c5e9-2363-7318-91f0-8855bbc1f0c5', 'INV-2028-000032', '{"status": {"new": "refunded", "old": "paid"}, "refund_reason": {"new": "Goodwill", "old": null}, "refunded_amount": {"new": 10000, "old": 0}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-268e-7318-84a9-60040c3daa27', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-26b7-76b5-9727-d40db1620410', '01a2c5e9-1f69-711e-8b7b-a7b2af102761', 'requested', 'subscription', '01a2c5e9-1f7d-71b6-8ccf-6a9b17cd2faf', 'ADMIN.REFUND.MANUAL_REFUND', '{"reason": {"new": "Goodwill", "old": null}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-26ab-75f9-9c75-e7f7dd7e9c4a', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-26b7-76b5-9727-d40e75f7d129', '01a2c5e9-1f69-711e-8b7b-a7b2af102761', 'refunded', 'payment', '01a2c5e9-1fb2-77ee-89ed-3bb35588bb5c', 'INV-2028-000014', '{"status": {"new": "refunded", "old": "succeeded"}, "refunded_at": {"new": "2028-02-25T12:00:00Z", "old": null}, "refunded_amount": {"new": 10000, "old": 0}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-26ab-75f9-9c75-e7f7dd7e9c4a', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-26b7-76b5-9727-d40fc82e9852', '01a2c5e9-1f69-711e-8b7b-a7b2af102761', 'refunded', 'invoice', '01a2c5e9-1f7d-71b6-8ccf-6a9c68b632b5', 'INV-2028-000014', '{"status": {"new": "refunded", "old": "paid"}, "refund_reason": {"new": "Goodwill", "old": null}, "refunded_amount": {"new": 10000, "old": 0}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-26ab-75f9-9c75-e7f7dd7e9c4a', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-271a-716e-b9a7-7111e3410c65', NULL, 'created', 'webhook_endpoint', '01a2c5e9-2717-7743-b1e9-9d783a44afbc', 'http://127.0.0.1:36649', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-2715-70e2-abba-71c6b6b4e823', '2026-12-30 07:45:21.178514+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-3270-75b2-b091-6ca7f1d5d012', NULL, 'paused', 'queue', NULL, 'gateway', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-326d-719d-9b7d-8a58c1b9a6fa', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-32a9-7150-a079-9a21d8f9d582', '01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', 'created', 'payment', '01a2c5e9-32a7-7519-9000-37010dcf8c0f', 'ABC-1', '{"amount": {"new": 5000, "old": null}, "method": {"new": "other", "old": null}}', 'event', '01a2c5e9-328f-76bd-aca7-eebb926f4ffd', 'invoice.paid', NULL, NULL, 'corr_01a2c5e9-328e-735e-8da6-640f6f94fd01', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-32a9-7150-a079-9a22467fe5cb', '01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', 'created', 'invoice', '01a2c5e9-32a7-7519-9000-3700bd9db42a', 'ABC-1', '{"total": {"new": 5000, "old": null}, "status": {"new": "paid", "old": null}}', 'event', '01a2c5e9-328f-76bd-aca7-eebb926f4ffd', 'invoice.paid', NULL, NULL, 'corr_01a2c5e9-328e-735e-8da6-640f6f94fd01', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-32a9-7150-a079-9a23ae566cfa', '01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', 'posted', 'mail', NULL, 'receipt', NULL, 'event', '01a2c5e9-328f-76bd-aca7-eebb926f4ffd', 'invoice.paid', NULL, NULL, 'corr_01a2c5e9-328e-735e-8da6-640f6f94fd01', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-32f6-7487-b0ec-816077de9e1d', NULL, 'paused', 'queue', NULL, 'billing', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-32f5-7166-a13c-be62cb0c8356', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-330b-719c-af7d-5e9dfaa840ec', NULL, 'paused', 'queue', NULL, 'sync', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-3309-76aa-ad12-4719b4355fd8', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-331e-74c7-b99f-3b777beecf3b', NULL, 'paused', 'queue', NULL, 'maintenance', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-331c-7044-bee7-2c21eb405686', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2743-72a3-9e9d-aa9802b0998e', '01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', 'created', 'invoice', '01a2c5e9-273f-7254-a01f-6eb264cbc216', '1005', '{"total": {"new": 2500, "old": null}, "status": {"new": "open", "old": null}}', 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-271d-7340-8ce9-d3c79da91572', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2743-72a3-9e9d-aa99162d889d', '01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', 'posted', 'mail', NULL, 'invoice', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-271d-7340-8ce9-d3c79da91572', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2d6b-74a1-8bc2-6ac2fc69502a', '01a2c5e9-2d62-7410-971a-f5c84535c376', 'created', 'tenant', '01a2c5e9-2d62-7410-971a-f5c84535c376', 'cus_26', NULL, 'job', '01a2c5e9-2d50-77fd-97ff-783e4d650ecb', 'adopt_customer', NULL, NULL, 'corr_01a2c5e9-2d29-7194-b3e8-29d89c84b611', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-2d6b-74a1-8bc2-6ac58d947cad', '01a2c5e9-2d62-7410-971a-f5c84535c376', 'provisioned', 'tenant', '01a2c5e9-2d62-7410-971a-f5c84535c376', 'cus_26', '{"status": {"new": "active", "old": "provisioning"}, "provisioned_at": {"new": "2028-02-25T12:00:00Z", "old": null}}', 'job', '01a2c5e9-2d50-77fd-97ff-783e4d650ecb', 'adopt_customer', NULL, NULL, 'corr_01a2c5e9-2d29-7194-b3e8-29d89c84b611', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-3278-7467-927b-808b548de8c6', NULL, 'paused', 'queue', NULL, 'sync', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-3276-74bd-abce-17a93b7493c6', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-32f1-76e5-ac25-f2a745af7f36', NULL, 'paused', 'queue', NULL, 'events', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-32ef-766c-8336-cd2944fbff3f', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-3303-75b4-b1b0-261ca7fb6a4a', NULL, 'paused', 'queue', NULL, 'gateway', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-3302-71a5-9f4b-a0a09d159cef', '2028-02-25 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2c5e9-3318-73b6-88c7-fed2d472c9a4', NULL, 'paused', 'queue', NULL, 'mail', NULL, 'user', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'Admin', '127.0.0.1', NULL, 'corr_01a2c5e9-3316-76b7-8332-73068786006e', '2028-02-25 12:00:00+00');


--
-- Data for Name: deliveries; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.deliveries VALUES ('01a2c5e9-2746-75c8-88df-73793b1276d7', 'webhook', '01a2c5e9-2717-7743-b1e9-9d783a44afbc', '01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', 'invoice.created', '{"created_at":"2028-02-25T12:00:00Z","data":{"invoice":{"amount":25.0,"amount_due":25.0,"billing_profile":{"address":null,"document":"529.982.247-25","email":null,"legal_name":"asaas","phone":null},"currency":"BRL","due_date":"2028-03-03","id":"01a2c5e9-273f-7254-a01f-6eb264cbc216","items":[{"amount":25.0,"description":"Set-up","discount":0.0,"quantity":1,"tax":0.0}],"number":"1005","page_url":"https://billing.example.com/pay/AaLF6Sc_clSgH26yZMvCFgdQBavtupPOt2O7l5C_","paid_at":null,"payment_url":"https://asaas.example/i/pay_5","refunded_amount":0.0,"status":"open","subscription_id":null},"tenant":{"access":"restricted","external_id":null,"holds":[{"kind":"dunning","reason":"Invoice 1003 reached 15 days overdue.","since":"2028-02-25T03:00:00Z"}],"id":"01a2c5e9-1585-735d-afdf-fb9ab6fa91fa","locale":"pt_BR","name":"asaas","plan_slug":"plan-01a2c5e9-157b-73b1-a3c8-b4229b3086cc","slug":"asaas","status":"active","timezone":"America/Sao_Paulo"},"tenant_id":"01a2c5e9-1585-735d-afdf-fb9ab6fa91fa"},"event":"invoice.created","sequence":1}', 'delivered', 21, 'corr_01a2c5e9-271d-7340-8ce9-d3c79da91572', '2026-12-30 07:45:21.208205+00', NULL, NULL);
INSERT INTO public.deliveries VALUES ('01a2c5e9-32ad-70d9-8748-789ff0b9ade9', 'webhook', '01a2c5e9-2717-7743-b1e9-9d783a44afbc', '01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', 'invoice.created', '{"created_at":"2028-02-25T12:00:00Z","data":{"invoice":{"amount":50.0,"amount_due":0.0,"billing_profile":{"address":null,"document":"529.982.247-25","email":null,"legal_name":"stripe","phone":null},"currency":"BRL","due_date":null,"id":"01a2c5e9-32a7-7519-9000-3700bd9db42a","items":[{"amount":50.0,"description":"2 seats","discount":0.0,"quantity":2,"tax":0.0}],"number":"ABC-1","page_url":"https://billing.example.com/pay/AaLF6TKndRmQADcAvZ20KrtM4cao_gOXz6K-6gzZ","paid_at":"2028-01-10T12:00:00Z","payment_url":"https://billing.example.com/pay/AaLF6TKndRmQADcAvZ20KrtM4cao_gOXz6K-6gzZ","refunded_amount":0.0,"status":"paid","subscription_id":null},"tenant":{"access":"full","external_id":null,"holds":[],"id":"01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56","locale":"pt_BR","name":"stripe","plan_slug":"plan-01a2c5e9-0f69-7615-adc4-b7b722a3cb88","slug":"stripe-cd7ce115","status":"active","timezone":"America/Sao_Paulo"},"tenant_id":"01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56"},"event":"invoice.created","sequence":3}', 'failed', 22, 'corr_01a2c5e9-328e-735e-8da6-640f6f94fd01', '2026-12-30 07:45:24.126897+00', NULL, NULL);


--
-- Data for Name: delivery_attempts; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.delivery_attempts VALUES ('01a2c5e9-276a-75bb-a72f-3e2ad1ec0729', '01a2c5e9-2746-75c8-88df-73793b1276d7', 503, 'It answered 503 Service Unavailable. from the receiver', 25, '2026-12-30 07:45:21.257446+00');
INSERT INTO public.delivery_attempts VALUES ('01a2c5e9-2783-776a-815f-3bf7a659dd5b', '01a2c5e9-2746-75c8-88df-73793b1276d7', 200, NULL, 1, '2026-12-30 07:45:21.282553+00');
INSERT INTO public.delivery_attempts VALUES ('01a2c5e9-32b9-728e-8dc8-d4c6865cb1cd', '01a2c5e9-32ad-70d9-8748-789ff0b9ade9', NULL, 'The endpoint is disabled.', 0, '2026-12-30 07:45:24.153085+00');


--
-- Data for Name: disputes; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: dunning_policies; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.dunning_policies VALUES ('01a2c5e9-0b51-739f-b303-3838bfbdceae', 3, 'send_reminder', true, '2026-12-30 07:45:14.064734+00', '2026-12-30 07:45:14.064734+00');
INSERT INTO public.dunning_policies VALUES ('01a2c5e9-0b54-7362-9dcc-86c3c2fc905c', 7, 'send_warning', true, '2026-12-30 07:45:14.064734+00', '2026-12-30 07:45:14.064734+00');
INSERT INTO public.dunning_policies VALUES ('01a2c5e9-0b54-7362-9dcc-86c47169ea3b', 15, 'restrict_features', true, '2026-12-30 07:45:14.064734+00', '2026-12-30 07:45:14.064734+00');
INSERT INTO public.dunning_policies VALUES ('01a2c5e9-0b54-7362-9dcc-86c540f8653b', 30, 'suspend_tenant', true, '2026-12-30 07:45:14.064734+00', '2026-12-30 07:45:14.064734+00');


--
-- Data for Name: dunning_steps; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.dunning_steps VALUES ('01a2c5e9-21f2-7304-9077-0110a29ec2e2', '01a2c5e9-1fc4-7485-b777-1623bf223398', '01a2c5e9-1fdb-72ef-b51e-8d52bc9ece87', '01a2c5e9-0b51-739f-b303-3838bfbdceae', 'send_reminder', 3, 'full', '2028-01-20 03:00:00+00');
INSERT INTO public.dunning_steps VALUES ('01a2c5e9-21f3-7717-82b1-19c83239c476', '01a2c5e9-2055-702f-9eea-bc5dcb43cb46', '01a2c5e9-206d-72a4-8ae1-80eb06cb1d53', '01a2c5e9-0b51-739f-b303-3838bfbdceae', 'send_reminder', 3, 'full', '2028-01-20 03:00:00+00');
INSERT INTO public.dunning_steps VALUES ('01a2c5e9-21f3-7717-82b1-19c9be3bfc01', '01a2c5e9-209c-746f-a60e-1a1abe9262b2', '01a2c5e9-20b4-7266-b9bf-23d991ddd4e8', '01a2c5e9-0b51-739f-b303-3838bfbdceae', 'send_reminder', 3, 'full', '2028-01-20 03:00:00+00');
INSERT INTO public.dunning_steps VALUES ('01a2c5e9-2209-748d-920d-88091ca64656', '01a2c5e9-1fc4-7485-b777-1623bf223398', '01a2c5e9-1fdb-72ef-b51e-8d52bc9ece87', '01a2c5e9-0b54-7362-9dcc-86c3c2fc905c', 'send_warning', 7, 'full', '2028-01-24 03:00:00+00');
INSERT INTO public.dunning_steps VALUES ('01a2c5e9-220a-7628-a6c3-767c0eaa214b', '01a2c5e9-2055-702f-9eea-bc5dcb43cb46', '01a2c5e9-206d-72a4-8ae1-80eb06cb1d53', '01a2c5e9-0b54-7362-9dcc-86c3c2fc905c', 'send_warning', 7, 'full', '2028-01-24 03:00:00+00');
INSERT INTO public.dunning_steps VALUES ('01a2c5e9-220a-7628-a6c3-767dbec6e28b', '01a2c5e9-209c-746f-a60e-1a1abe9262b2', '01a2c5e9-20b4-7266-b9bf-23d991ddd4e8', '01a2c5e9-0b54-7362-9dcc-86c3c2fc905c', 'send_warning', 7, 'full', '2028-01-24 03:00:00+00');
INSERT INTO public.dunning_steps VALUES ('01a2c5e9-2328-7545-887e-7374574cafa8', '01a2c5e9-1fc4-7485-b777-1623bf223398', '01a2c5e9-1fdb-72ef-b51e-8d52bc9ece87', '01a2c5e9-0b54-7362-9dcc-86c47169ea3b', 'restrict_features', 15, 'restricted', '2028-02-01 03:00:00+00');
INSERT INTO public.dunning_steps VALUES ('01a2c5e9-2328-7545-887e-737526c9fde0', '01a2c5e9-2055-702f-9eea-bc5dcb43cb46', '01a2c5e9-206d-72a4-8ae1-80eb06cb1d53', '01a2c5e9-0b54-7362-9dcc-86c47169ea3b', 'restrict_features', 15, 'restricted', '2028-02-01 03:00:00+00');
INSERT INTO public.dunning_steps VALUES ('01a2c5e9-2328-7545-887e-73766a51ece0', '01a2c5e9-209c-746f-a60e-1a1abe9262b2', '01a2c5e9-20b4-7266-b9bf-23d991ddd4e8', '01a2c5e9-0b54-7362-9dcc-86c47169ea3b', 'restrict_features', 15, 'restricted', '2028-02-01 03:00:00+00');
INSERT INTO public.dunning_steps VALUES ('01a2c5e9-2393-7342-b605-cd7fb68e9732', '01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', '01a2c5e9-21a0-77eb-8fa3-28b15d296a67', '01a2c5e9-0b51-739f-b303-3838bfbdceae', 'send_reminder', 3, 'full', '2028-02-13 03:00:00+00');
INSERT INTO public.dunning_steps VALUES ('01a2c5e9-23ac-72e7-a009-d36231212ab6', '01a2c5e9-1fc4-7485-b777-1623bf223398', '01a2c5e9-1fdb-72ef-b51e-8d52bc9ece87', '01a2c5e9-0b54-7362-9dcc-86c540f8653b', 'suspend_tenant', 30, 'none', '2028-02-16 03:00:00+00');
INSERT INTO public.dunning_steps VALUES ('01a2c5e9-23ad-7117-809f-709639ac44af', '01a2c5e9-2055-702f-9eea-bc5dcb43cb46', '01a2c5e9-206d-72a4-8ae1-80eb06cb1d53', '01a2c5e9-0b54-7362-9dcc-86c540f8653b', 'suspend_tenant', 30, 'none', '2028-02-16 03:00:00+00');
INSERT INTO public.dunning_steps VALUES ('01a2c5e9-23ad-7117-809f-7097da1246cb', '01a2c5e9-209c-746f-a60e-1a1abe9262b2', '01a2c5e9-20b4-7266-b9bf-23d991ddd4e8', '01a2c5e9-0b54-7362-9dcc-86c540f8653b', 'suspend_tenant', 30, 'none', '2028-02-16 03:00:00+00');
INSERT INTO public.dunning_steps VALUES ('01a2c5e9-23c2-7396-88c9-91081fc071a2', '01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', '01a2c5e9-21a0-77eb-8fa3-28b15d296a67', '01a2c5e9-0b54-7362-9dcc-86c3c2fc905c', 'send_warning', 7, 'full', '2028-02-17 03:00:00+00');
INSERT INTO public.dunning_steps VALUES ('01a2c5e9-23fd-7062-af73-6fdb25d6fcad', '01a2c5e9-1ad5-75e8-9217-9c7a717f58a3', '01a2c5e9-235f-7409-8dfa-6db4daea72ca', '01a2c5e9-0b51-739f-b303-3838bfbdceae', 'send_reminder', 3, 'full', '2028-02-20 03:00:00+00');
INSERT INTO public.dunning_steps VALUES ('01a2c5e9-23fe-76ca-b7ca-0c57f5ecb5c1', '01a2c5e9-1b33-707a-8143-f00b3ccf8447', '01a2c5e9-2360-7456-bb37-b04cd008662a', '01a2c5e9-0b51-739f-b303-3838bfbdceae', 'send_reminder', 3, 'full', '2028-02-20 03:00:00+00');
INSERT INTO public.dunning_steps VALUES ('01a2c5e9-23fe-76ca-b7ca-0c582483d948', '01a2c5e9-1b92-7333-909c-2f8168921743', '01a2c5e9-2360-7456-bb37-b04fef628d41', '01a2c5e9-0b51-739f-b303-3838bfbdceae', 'send_reminder', 3, 'full', '2028-02-20 03:00:00+00');
INSERT INTO public.dunning_steps VALUES ('01a2c5e9-23fe-76ca-b7ca-0c599e13f311', '01a2c5e9-1bf8-71f8-94cf-da83d6653f1a', '01a2c5e9-2360-7456-bb37-b052d52df7d3', '01a2c5e9-0b51-739f-b303-3838bfbdceae', 'send_reminder', 3, 'full', '2028-02-20 03:00:00+00');
INSERT INTO public.dunning_steps VALUES ('01a2c5e9-23ff-7305-92cc-cbe4741c666b', '01a2c5e9-1c70-7352-be58-d894976079d7', '01a2c5e9-2361-71bb-962b-fa8552103252', '01a2c5e9-0b51-739f-b303-3838bfbdceae', 'send_reminder', 3, 'full', '2028-02-20 03:00:00+00');
INSERT INTO public.dunning_steps VALUES ('01a2c5e9-23ff-7305-92cc-cbe5b7094154', '01a2c5e9-1ce5-75f2-87f1-9ba2ab002186', '01a2c5e9-2361-71bb-962b-fa88eab32a84', '01a2c5e9-0b51-739f-b303-3838bfbdceae', 'send_reminder', 3, 'full', '2028-02-20 03:00:00+00');
INSERT INTO public.dunning_steps VALUES ('01a2c5e9-23ff-7305-92cc-cbe65bf7a94f', '01a2c5e9-1d5c-7501-bf50-e8c3f3d26e84', '01a2c5e9-2361-71bb-962b-fa8b45d40c8d', '01a2c5e9-0b51-739f-b303-3838bfbdceae', 'send_reminder', 3, 'full', '2028-02-20 03:00:00+00');
INSERT INTO public.dunning_steps VALUES ('01a2c5e9-23ff-7305-92cc-cbe72e55b7dd', '01a2c5e9-1dd4-76b7-9120-4c3874819e69', '01a2c5e9-2362-74ad-9fc4-edbb88fb3968', '01a2c5e9-0b51-739f-b303-3838bfbdceae', 'send_reminder', 3, 'full', '2028-02-20 03:00:00+00');
INSERT INTO public.dunning_steps VALUES ('01a2c5e9-2400-715a-89a1-e143fec7dcb7', '01a2c5e9-1e3f-7383-bec3-52feaad3a7d6', '01a2c5e9-2362-74ad-9fc4-edbe974f7754', '01a2c5e9-0b51-739f-b303-3838bfbdceae', 'send_reminder', 3, 'full', '2028-02-20 03:00:00+00');
INSERT INTO public.dunning_steps VALUES ('01a2c5e9-2400-715a-89a1-e1448c076879', '01a2c5e9-1eb2-71b0-b444-6c91d5cb50fb', '01a2c5e9-2362-74ad-9fc4-edc1745576d0', '01a2c5e9-0b51-739f-b303-3838bfbdceae', 'send_reminder', 3, 'full', '2028-02-20 03:00:00+00');
INSERT INTO public.dunning_steps VALUES ('01a2c5e9-2400-715a-89a1-e145b4b01cb7', '01a2c5e9-1f0f-74b5-950b-88e7c40c081b', '01a2c5e9-2362-74ad-9fc4-edc42a799861', '01a2c5e9-0b51-739f-b303-3838bfbdceae', 'send_reminder', 3, 'full', '2028-02-20 03:00:00+00');
INSERT INTO public.dunning_steps VALUES ('01a2c5e9-2400-715a-89a1-e1464ece88c0', '01a2c5e9-1f69-711e-8b7b-a7b2af102761', '01a2c5e9-2363-7318-91f0-8855bbc1f0c5', '01a2c5e9-0b51-739f-b303-3838bfbdceae', 'send_reminder', 3, 'full', '2028-02-20 03:00:00+00');
INSERT INTO public.dunning_steps VALUES ('01a2c5e9-2401-7729-b027-79159303662f', '01a2c5e9-1fc4-7485-b777-1623bf223398', '01a2c5e9-2363-7318-91f0-8858010517e0', '01a2c5e9-0b51-739f-b303-3838bfbdceae', 'send_reminder', 3, 'full', '2028-02-20 03:00:00+00');
INSERT INTO public.dunning_steps VALUES ('01a2c5e9-2401-7729-b027-7916be3ba6a9', '01a2c5e9-20e3-7075-942e-366f7c86d797', '01a2c5e9-2363-7318-91f0-885b2d7e12f8', '01a2c5e9-0b51-739f-b303-3838bfbdceae', 'send_reminder', 3, 'full', '2028-02-20 03:00:00+00');
INSERT INTO public.dunning_steps VALUES ('01a2c5e9-2420-732f-8580-e6db6d8b1e5c', '01a2c5e9-1ad5-75e8-9217-9c7a717f58a3', '01a2c5e9-235f-7409-8dfa-6db4daea72ca', '01a2c5e9-0b54-7362-9dcc-86c3c2fc905c', 'send_warning', 7, 'full', '2028-02-24 03:00:00+00');
INSERT INTO public.dunning_steps VALUES ('01a2c5e9-2421-73dd-97be-e17d7ec15519', '01a2c5e9-1b33-707a-8143-f00b3ccf8447', '01a2c5e9-2360-7456-bb37-b04cd008662a', '01a2c5e9-0b54-7362-9dcc-86c3c2fc905c', 'send_warning', 7, 'full', '2028-02-24 03:00:00+00');
INSERT INTO public.dunning_steps VALUES ('01a2c5e9-2421-73dd-97be-e17e40505086', '01a2c5e9-1b92-7333-909c-2f8168921743', '01a2c5e9-2360-7456-bb37-b04fef628d41', '01a2c5e9-0b54-7362-9dcc-86c3c2fc905c', 'send_warning', 7, 'full', '2028-02-24 03:00:00+00');
INSERT INTO public.dunning_steps VALUES ('01a2c5e9-2421-73dd-97be-e17f908a8594', '01a2c5e9-1bf8-71f8-94cf-da83d6653f1a', '01a2c5e9-2360-7456-bb37-b052d52df7d3', '01a2c5e9-0b54-7362-9dcc-86c3c2fc905c', 'send_warning', 7, 'full', '2028-02-24 03:00:00+00');
INSERT INTO public.dunning_steps VALUES ('01a2c5e9-2421-73dd-97be-e180ef872590', '01a2c5e9-1c70-7352-be58-d894976079d7', '01a2c5e9-2361-71bb-962b-fa8552103252', '01a2c5e9-0b54-7362-9dcc-86c3c2fc905c', 'send_warning', 7, 'full', '2028-02-24 03:00:00+00');
INSERT INTO public.dunning_steps VALUES ('01a2c5e9-2421-73dd-97be-e181688ca9da', '01a2c5e9-1ce5-75f2-87f1-9ba2ab002186', '01a2c5e9-2361-71bb-962b-fa88eab32a84', '01a2c5e9-0b54-7362-9dcc-86c3c2fc905c', 'send_warning', 7, 'full', '2028-02-24 03:00:00+00');
INSERT INTO public.dunning_steps VALUES ('01a2c5e9-2422-7559-862d-4c141b1a9d0a', '01a2c5e9-1d5c-7501-bf50-e8c3f3d26e84', '01a2c5e9-2361-71bb-962b-fa8b45d40c8d', '01a2c5e9-0b54-7362-9dcc-86c3c2fc905c', 'send_warning', 7, 'full', '2028-02-24 03:00:00+00');
INSERT INTO public.dunning_steps VALUES ('01a2c5e9-2422-7559-862d-4c15c6e85553', '01a2c5e9-1dd4-76b7-9120-4c3874819e69', '01a2c5e9-2362-74ad-9fc4-edbb88fb3968', '01a2c5e9-0b54-7362-9dcc-86c3c2fc905c', 'send_warning', 7, 'full', '2028-02-24 03:00:00+00');
INSERT INTO public.dunning_steps VALUES ('01a2c5e9-2422-7559-862d-4c168343e4f1', '01a2c5e9-1e3f-7383-bec3-52feaad3a7d6', '01a2c5e9-2362-74ad-9fc4-edbe974f7754', '01a2c5e9-0b54-7362-9dcc-86c3c2fc905c', 'send_warning', 7, 'full', '2028-02-24 03:00:00+00');
INSERT INTO public.dunning_steps VALUES ('01a2c5e9-2422-7559-862d-4c17f938844f', '01a2c5e9-1eb2-71b0-b444-6c91d5cb50fb', '01a2c5e9-2362-74ad-9fc4-edc1745576d0', '01a2c5e9-0b54-7362-9dcc-86c3c2fc905c', 'send_warning', 7, 'full', '2028-02-24 03:00:00+00');
INSERT INTO public.dunning_steps VALUES ('01a2c5e9-2422-7559-862d-4c183725cdc9', '01a2c5e9-1f0f-74b5-950b-88e7c40c081b', '01a2c5e9-2362-74ad-9fc4-edc42a799861', '01a2c5e9-0b54-7362-9dcc-86c3c2fc905c', 'send_warning', 7, 'full', '2028-02-24 03:00:00+00');
INSERT INTO public.dunning_steps VALUES ('01a2c5e9-2423-7577-be90-aa6f81e2517a', '01a2c5e9-1f69-711e-8b7b-a7b2af102761', '01a2c5e9-2363-7318-91f0-8855bbc1f0c5', '01a2c5e9-0b54-7362-9dcc-86c3c2fc905c', 'send_warning', 7, 'full', '2028-02-24 03:00:00+00');
INSERT INTO public.dunning_steps VALUES ('01a2c5e9-2423-7577-be90-aa70b4713fbd', '01a2c5e9-1fc4-7485-b777-1623bf223398', '01a2c5e9-2363-7318-91f0-8858010517e0', '01a2c5e9-0b54-7362-9dcc-86c3c2fc905c', 'send_warning', 7, 'full', '2028-02-24 03:00:00+00');
INSERT INTO public.dunning_steps VALUES ('01a2c5e9-2423-7577-be90-aa7106bec9b6', '01a2c5e9-20e3-7075-942e-366f7c86d797', '01a2c5e9-2363-7318-91f0-885b2d7e12f8', '01a2c5e9-0b54-7362-9dcc-86c3c2fc905c', 'send_warning', 7, 'full', '2028-02-24 03:00:00+00');
INSERT INTO public.dunning_steps VALUES ('01a2c5e9-244e-7308-a854-b1f29e9b1976', '01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', '01a2c5e9-21a0-77eb-8fa3-28b15d296a67', '01a2c5e9-0b54-7362-9dcc-86c47169ea3b', 'restrict_features', 15, 'restricted', '2028-02-25 03:00:00+00');


--
-- Data for Name: events; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.events VALUES ('01a2c5e9-0fe2-73c8-b466-a08016f4072a', 'stripe', 'evt_cb09087a7401c55b', 'customer.created', 'webhook', 'applied', 'Noted; it changed nothing.', 1, '01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', NULL, 'corr_01a2c5e9-0fe1-7508-94a9-a874219e2fbf', '2026-12-30 07:45:15.234632+00', '2026-12-30 07:45:15.242936+00', '{"created":1831118400,"data":{"object":{"created":1831118400,"email":"stripe@example.com","id":"cus_0","livemode":false,"metadata":{"dunlin_tenant_id":"01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56"},"name":"stripe","object":"customer"}},"id":"evt_cb09087a7401c55b","livemode":false,"object":"event","type":"customer.created"}');
INSERT INTO public.events VALUES ('01a2c5e9-0fea-707e-85f4-6c8f7ac57381', 'stripe', 'evt_e60b68088bf09b2f', 'customer.subscription.created', 'webhook', 'applied', 'Noted; it changed nothing.', 1, '01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', NULL, 'corr_01a2c5e9-0fe9-735e-90eb-2f25a2dae43d', '2026-12-30 07:45:15.242575+00', '2026-12-30 07:45:15.262351+00', '{"created":1831118400,"data":{"object":{"cancel_at":null,"cancel_at_period_end":false,"canceled_at":null,"created":1831118400,"currency":"brl","customer":"cus_0","discounts":[],"id":"sub_4","items":{"data":[{"current_period_end":1833796800,"current_period_start":1831118400,"id":"si_1627029703","price":{"active":true,"created":1831118400,"currency":"brl","id":"price_3","livemode":false,"lookup_key":"dunlin_01a2c5e9-0f6d-75e4-a56a-533e3e0edbf0","object":"price","product":"prod_dunlin_01a2c5e90f6d75e4a56a533f1e16ef3d","recurring":{"interval":"month","interval_count":1},"unit_amount":10000},"quantity":1}]},"livemode":false,"metadata":{"dunlin_operation_id":"01a2c5e9-0f79-714b-88ff-1645c2aecf03"},"object":"subscription","status":"incomplete","trial_end":null}},"id":"evt_e60b68088bf09b2f","livemode":false,"object":"event","type":"customer.subscription.created"}');
INSERT INTO public.events VALUES ('01a2c5e9-0ff4-7200-8016-c0b91a812d72', 'stripe', 'evt_52651e50cb7fafad', 'invoice.finalized', 'webhook', 'applied', 'Noted; it changed nothing.', 1, '01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', NULL, 'corr_01a2c5e9-0ff4-7200-8016-c0b80a535249', '2026-12-30 07:45:15.252896+00', '2026-12-30 07:45:15.262351+00', '{"created":1831118400,"data":{"object":{"amount_due":10000,"amount_paid":0,"attempt_count":0,"billing_reason":"subscription_create","created":1831118400,"currency":"brl","customer":"cus_0","ending_balance":0,"hosted_invoice_url":"https://stripe.example/in_6","id":"in_6","lines":{"data":[{"amount":10000,"description":"A period","period":{"end":1833796800,"start":1831118400},"quantity":1}],"has_more":false},"livemode":false,"number":"SIM-in_6","object":"invoice","parent":{"subscription_details":{"subscription":"sub_4"}},"starting_balance":0,"status":"open","status_transitions":{"finalized_at":1831118400},"subtotal":10000,"total":10000,"total_discount_amounts":[{"amount":0}]}},"id":"evt_52651e50cb7fafad","livemode":false,"object":"event","type":"invoice.finalized"}');
INSERT INTO public.events VALUES ('01a2c5e9-102d-7499-8e8d-ba2c7ee872ea', 'stripe', 'evt_2cfcc17d8fa794c8', 'payment_intent.succeeded', 'webhook', 'applied', 'payment created, invoice paid', 1, '01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', NULL, 'corr_01a2c5e9-102c-7090-b216-6e446b0eae1b', '2026-12-30 07:45:15.309858+00', '2026-12-30 07:45:15.313618+00', '{"created":1831118400,"data":{"object":{"amount":10000,"amount_received":10000,"created":1831118400,"currency":"brl","customer":"cus_0","id":"pi_8","latest_charge":"ch_11","livemode":false,"object":"payment_intent","status":"succeeded"}},"id":"evt_2cfcc17d8fa794c8","livemode":false,"object":"event","type":"payment_intent.succeeded"}');
INSERT INTO public.events VALUES ('01a2c5e9-1032-710d-beea-958a6e9a1ff6', 'stripe', 'evt_eca4cff3a3911657', 'invoice.paid', 'webhook', 'applied', 'Noted; it changed nothing.', 1, '01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', NULL, 'corr_01a2c5e9-1031-74e1-9f2e-4f2f6c1037ca', '2026-12-30 07:45:15.31421+00', '2026-12-30 07:45:15.334128+00', '{"created":1831118400,"data":{"object":{"amount_due":10000,"amount_paid":10000,"attempt_count":1,"billing_reason":"subscription_create","created":1831118400,"currency":"brl","customer":"cus_0","ending_balance":0,"hosted_invoice_url":"https://stripe.example/in_6","id":"in_6","lines":{"data":[{"amount":10000,"description":"A period","period":{"end":1833796800,"start":1831118400},"quantity":1}],"has_more":false},"livemode":false,"number":"SIM-in_6","object":"invoice","parent":{"subscription_details":{"subscription":"sub_4"}},"starting_balance":0,"status":"paid","status_transitions":{"paid_at":1831118400},"subtotal":10000,"total":10000,"total_discount_amounts":[{"amount":0}]}},"id":"evt_eca4cff3a3911657","livemode":false,"object":"event","type":"invoice.paid"}');
INSERT INTO public.events VALUES ('01a2c5e9-103c-70c8-8c5b-0fd0fa620eea', 'stripe', 'evt_98a68845b2d04dfb', 'invoice_payment.paid', 'webhook', 'applied', 'Noted; it changed nothing.', 1, '01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', NULL, 'corr_01a2c5e9-103b-7733-ab26-288edcf6fc28', '2026-12-30 07:45:15.324804+00', '2026-12-30 07:45:15.334128+00', '{"created":1831118400,"data":{"object":{"amount_paid":10000,"created":1831118400,"currency":"brl","id":"inpay_9","invoice":"in_6","livemode":false,"object":"invoice_payment","payment":{"payment_intent":"pi_8","type":"payment_intent"},"status":"paid","status_transitions":{"paid_at":1831118400}}},"id":"evt_98a68845b2d04dfb","livemode":false,"object":"event","type":"invoice_payment.paid"}');
INSERT INTO public.events VALUES ('01a2c5e9-154e-707f-9398-46a9263ebdb4', 'epayco', '1000:accepted', 'transaction.accepted', 'webhook', 'applied', 'A job looks it up.', 1, '01a2c5e9-14b1-7500-8d2d-769cca9ffffc', NULL, 'corr_01a2c5e9-154d-7002-9c4f-d9515bc71128', '2026-12-30 07:45:16.622073+00', '2026-12-30 07:45:16.626612+00', '{"x_amount":"100","x_cod_transaction_state":"1","x_currency_code":"BRL","x_extra1":"subscription0","x_extra2":"customer0","x_ref_payco":"1000","x_response_reason_text":"Fondos insuficientes","x_signature":"c487becaf02da0fd4f9d67a178829469ac60f5d98fb2498f25d9537b08eb2218","x_transaction_date":"2028-01-10 07:00:00","x_transaction_id":"1000"}');
INSERT INTO public.events VALUES ('01a2c5e9-162a-745d-b24e-820bb30aa152', 'asaas', 'evt_17db164c39041c7f&2', 'PAYMENT_CREATED', 'webhook', 'applied', 'Noted; it changed nothing.', 1, '01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', NULL, 'corr_01a2c5e9-1629-74b2-b262-a94e92653119', '2026-12-30 07:45:16.842139+00', '2026-12-30 07:45:16.857935+00', '{"dateCreated":"2028-01-10 09:00:00","event":"PAYMENT_CREATED","id":"evt_17db164c39041c7f&2","payment":{"billingType":"UNDEFINED","customer":"cus_0","dateCreated":"2028-01-10","deleted":false,"description":"Team","dueDate":"2028-01-10","id":"pay_2","invoiceNumber":"1002","invoiceUrl":"https://asaas.example/i/pay_2","object":"payment","status":"PENDING","subscription":"sub_1","value":499.9}}');
INSERT INTO public.events VALUES ('01a2c5e9-227b-711c-ab1b-7ef4f224b861', 'stripe', 'evt_d563a73c561261fb', 'payment_intent.succeeded', 'webhook', 'applied', 'Noted; it changed nothing.', 1, '01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', NULL, 'corr_01a2c5e9-227a-71e2-a3d9-d8d75a68b77a', '2026-12-30 07:45:19.995253+00', '2026-12-30 07:45:20.009452+00', '{"created":1833796800,"data":{"object":{"amount":10000,"amount_received":10000,"created":1833796800,"currency":"brl","customer":"cus_0","id":"pi_19","latest_charge":"ch_22","livemode":false,"object":"payment_intent","status":"succeeded"}},"id":"evt_d563a73c561261fb","livemode":false,"object":"event","type":"payment_intent.succeeded"}');
INSERT INTO public.events VALUES ('01a2c5e9-3286-7245-98c7-d3a3ccea377c', 'stripe', 'evt_b0a83069b0c56ae1', 'payment_intent.succeeded', 'webhook', 'applied', 'Noted; it released no order.', 1, '01a2c5e9-27f4-766e-baa4-816a81b1b302', NULL, 'corr_01a2c5e9-3286-7245-98c7-d3a2b4a6cb10', '2026-12-30 07:45:24.102804+00', '2026-12-30 07:45:24.107451+00', '{"account":"acct_1","created":1831118400,"data":{"object":{"amount":2990,"amount_received":2990,"currency":"brl","id":"pi_1","status":"succeeded"}},"id":"evt_b0a83069b0c56ae1","livemode":false,"object":"event","type":"payment_intent.succeeded"}');
INSERT INTO public.events VALUES ('01a2c5e9-1038-7711-95c5-84e9cce8655c', 'stripe', 'evt_2145e155fef55806', 'customer.subscription.updated', 'webhook', 'applied', 'Noted; it changed nothing.', 1, '01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', NULL, 'corr_01a2c5e9-1037-77eb-a588-366e02b44f50', '2026-12-30 07:45:15.320494+00', '2026-12-30 07:45:15.334128+00', '{"created":1831118400,"data":{"object":{"cancel_at":null,"cancel_at_period_end":false,"canceled_at":null,"created":1831118400,"currency":"brl","customer":"cus_0","discounts":[],"id":"sub_4","items":{"data":[{"current_period_end":1833796800,"current_period_start":1831118400,"id":"si_1627029703","price":{"active":true,"created":1831118400,"currency":"brl","id":"price_3","livemode":false,"lookup_key":"dunlin_01a2c5e9-0f6d-75e4-a56a-533e3e0edbf0","object":"price","product":"prod_dunlin_01a2c5e90f6d75e4a56a533f1e16ef3d","recurring":{"interval":"month","interval_count":1},"unit_amount":10000},"quantity":1}]},"latest_invoice":"in_6","livemode":false,"metadata":{"dunlin_operation_id":"01a2c5e9-0f79-714b-88ff-1645c2aecf03"},"object":"subscription","status":"active","trial_end":null}},"id":"evt_2145e155fef55806","livemode":false,"object":"event","type":"customer.subscription.updated"}');
INSERT INTO public.events VALUES ('01a2c5e9-1624-769c-acb5-121477eaa9a0', 'asaas', 'evt_eca00697d1fbb18&1', 'SUBSCRIPTION_CREATED', 'webhook', 'applied', 'Noted; it changed nothing.', 1, '01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', NULL, 'corr_01a2c5e9-1623-72e3-88be-d80a6af851d1', '2026-12-30 07:45:16.836345+00', '2026-12-30 07:45:16.840961+00', '{"dateCreated":"2028-01-10 09:00:00","event":"SUBSCRIPTION_CREATED","id":"evt_eca00697d1fbb18&1","subscription":{"billingType":"UNDEFINED","customer":"cus_0","cycle":"MONTHLY","dateCreated":"2028-01-10","deleted":false,"description":"Team","externalReference":"dunlin-01a2c5e9-15a0-73d7-8270-b167bd539497","id":"sub_1","nextDueDate":"2028-01-10","object":"subscription","status":"ACTIVE","value":499.9}}');
INSERT INTO public.events VALUES ('01a2c5e9-1630-7002-858b-579554c9a1a5', 'asaas', 'evt_a2802b725b8555d3&3', 'PAYMENT_RECEIVED', 'webhook', 'applied', 'subscription updated, payment created, invoice paid, tenant updated', 1, '01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', NULL, 'corr_01a2c5e9-162f-74a4-9075-e74531c49e88', '2026-12-30 07:45:16.84814+00', '2026-12-30 07:45:16.857935+00', '{"dateCreated":"2028-01-10 09:00:00","event":"PAYMENT_RECEIVED","id":"evt_a2802b725b8555d3&3","payment":{"billingType":"UNDEFINED","confirmedDate":"2028-01-10","customer":"cus_0","dateCreated":"2028-01-10","deleted":false,"description":"Team","dueDate":"2028-01-10","id":"pay_2","invoiceNumber":"1002","invoiceUrl":"https://asaas.example/i/pay_2","netValue":497.9,"object":"payment","status":"RECEIVED","subscription":"sub_1","value":499.9}}');
INSERT INTO public.events VALUES ('01a2c5e9-2192-7248-8be3-cff2d0bb5342', 'asaas', 'evt_70728d48d0b8e2a8&4', 'PAYMENT_CREATED', 'webhook', 'applied', 'invoice created', 1, '01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', NULL, 'corr_01a2c5e9-2191-7352-81eb-efba5b885ff8', '2026-12-30 07:45:19.76201+00', '2026-12-30 07:45:19.76571+00', '{"dateCreated":"2028-01-11 09:00:00","event":"PAYMENT_CREATED","id":"evt_70728d48d0b8e2a8&4","payment":{"billingType":"UNDEFINED","customer":"cus_0","dateCreated":"2028-01-11","deleted":false,"description":"Team","dueDate":"2028-02-10","id":"pay_3","invoiceNumber":"1003","invoiceUrl":"https://asaas.example/i/pay_3","object":"payment","status":"PENDING","subscription":"sub_1","value":499.9}}');
INSERT INTO public.events VALUES ('01a2c5e9-2270-7282-bfe8-9e1bd9b8ae2c', 'stripe', 'evt_6ea2861f59efed4f', 'customer.subscription.updated', 'webhook', 'applied', 'subscription updated', 1, '01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', NULL, 'corr_01a2c5e9-2270-7282-bfe8-9e1a278bf870', '2026-12-30 07:45:19.984917+00', '2026-12-30 07:45:19.988447+00', '{"created":1833796800,"data":{"object":{"cancel_at":null,"cancel_at_period_end":false,"canceled_at":null,"created":1831118400,"currency":"brl","customer":"cus_0","discounts":[],"id":"sub_4","items":{"data":[{"current_period_end":1836302400,"current_period_start":1833796800,"id":"si_1627029703","price":{"active":true,"created":1831118400,"currency":"brl","id":"price_3","livemode":false,"lookup_key":"dunlin_01a2c5e9-0f6d-75e4-a56a-533e3e0edbf0","object":"price","product":"prod_dunlin_01a2c5e90f6d75e4a56a533f1e16ef3d","recurring":{"interval":"month","interval_count":1},"unit_amount":10000},"quantity":1}]},"latest_invoice":"in_6","livemode":false,"metadata":{"dunlin_operation_id":"01a2c5e9-0f79-714b-88ff-1645c2aecf03"},"object":"subscription","status":"active","trial_end":null}},"id":"evt_6ea2861f59efed4f","livemode":false,"object":"event","type":"customer.subscription.updated"}');
INSERT INTO public.events VALUES ('01a2c5e9-2280-73d7-99ac-b09c9d045f1e', 'stripe', 'evt_876f4f3e7d521529', 'invoice.paid', 'webhook', 'applied', 'payment created, invoice created', 1, '01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', NULL, 'corr_01a2c5e9-2280-73d7-99ac-b09bc7252c63', '2026-12-30 07:45:20.000546+00', '2026-12-30 07:45:20.009452+00', '{"created":1833796800,"data":{"object":{"amount_due":10000,"amount_paid":10000,"attempt_count":1,"billing_reason":"subscription_cycle","created":1833796800,"currency":"brl","customer":"cus_0","ending_balance":0,"hosted_invoice_url":"https://stripe.example/in_17","id":"in_17","lines":{"data":[{"amount":10000,"description":"A period","period":{"end":1836302400,"start":1833796800},"quantity":1}],"has_more":false},"livemode":false,"number":"SIM-in_17","object":"invoice","parent":{"subscription_details":{"subscription":"sub_4"}},"starting_balance":0,"status":"paid","status_transitions":{"paid_at":1833796800},"subtotal":10000,"total":10000,"total_discount_amounts":[{"amount":0}]}},"id":"evt_876f4f3e7d521529","livemode":false,"object":"event","type":"invoice.paid"}');
INSERT INTO public.events VALUES ('01a2c5e9-2283-7043-8821-22f8bf437c41', 'stripe', 'evt_9375b271e5195246', 'invoice_payment.paid', 'webhook', 'applied', 'payment updated', 1, '01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', NULL, 'corr_01a2c5e9-2283-7043-8821-22f756ec27df', '2026-12-30 07:45:20.003779+00', '2026-12-30 07:45:20.029379+00', '{"created":1833796800,"data":{"object":{"amount_paid":10000,"created":1833796800,"currency":"brl","id":"inpay_20","invoice":"in_17","livemode":false,"object":"invoice_payment","payment":{"payment_intent":"pi_19","type":"payment_intent"},"status":"paid","status_transitions":{"paid_at":1833796800}}},"id":"evt_9375b271e5195246","livemode":false,"object":"event","type":"invoice_payment.paid"}');
INSERT INTO public.events VALUES ('01a2c5e9-22db-7322-bace-18e611fad871', 'asaas', 'evt_84bd2be0b8e610a5&5', 'PAYMENT_CREATED', 'webhook', 'applied', 'invoice created', 1, '01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', NULL, 'corr_01a2c5e9-22da-74db-8f5f-5a179b9aee16', '2026-12-30 07:45:20.091462+00', '2026-12-30 07:45:20.096627+00', '{"dateCreated":"2028-01-30 09:00:00","event":"PAYMENT_CREATED","id":"evt_84bd2be0b8e610a5&5","payment":{"billingType":"UNDEFINED","customer":"cus_0","dateCreated":"2028-01-30","deleted":false,"description":"Team","dueDate":"2028-03-10","id":"pay_4","invoiceNumber":"1004","invoiceUrl":"https://asaas.example/i/pay_4","object":"payment","status":"PENDING","subscription":"sub_1","value":499.9}}');
INSERT INTO public.events VALUES ('01a2c5e9-22de-7453-9291-5bae02522796', 'asaas', 'evt_e8023198d4dd4b2d&6', 'PAYMENT_OVERDUE', 'webhook', 'applied', 'Noted; it changed nothing.', 1, '01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', NULL, 'corr_01a2c5e9-22de-7453-9291-5badca15f61b', '2026-12-30 07:45:20.094566+00', '2026-12-30 07:45:20.096627+00', '{"dateCreated":"2028-02-11 09:00:00","event":"PAYMENT_OVERDUE","id":"evt_e8023198d4dd4b2d&6","payment":{"billingType":"UNDEFINED","customer":"cus_0","dateCreated":"2028-01-11","deleted":false,"description":"Team","dueDate":"2028-02-10","id":"pay_3","invoiceNumber":"1003","invoiceUrl":"https://asaas.example/i/pay_3","object":"payment","status":"OVERDUE","subscription":"sub_1","value":499.9}}');
INSERT INTO public.events VALUES ('01a2c5e9-2d3b-77a8-bc12-f9676149c90d', 'stripe', 'evt_53d4571534cf020e', 'customer.created', 'resync', 'ignored', 'The customer cus_26 is unknown: no tenant has adopted it.', 1, NULL, 'cus_26', 'corr_01a2c5e9-2d29-7194-b3e8-29d89c84b611', '2026-12-30 07:45:22.746365+00', '2026-12-30 07:45:22.75576+00', '{"created":1835092800,"data":{"object":{"created":1835092800,"id":"cus_26","livemode":false,"object":"customer"}},"id":"evt_53d4571534cf020e","livemode":false,"object":"event","type":"customer.created"}');
INSERT INTO public.events VALUES ('01a2c5e9-2276-76e1-82be-23bb7c03d6d5', 'stripe', 'evt_3002767425f3291d', 'invoice.finalized', 'webhook', 'applied', 'Noted; it changed nothing.', 1, '01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', NULL, 'corr_01a2c5e9-2276-76e1-82be-23ba9f2a0300', '2026-12-30 07:45:19.99069+00', '2026-12-30 07:45:20.009083+00', '{"created":1833796800,"data":{"object":{"amount_due":10000,"amount_paid":0,"attempt_count":0,"billing_reason":"subscription_cycle","created":1833796800,"currency":"brl","customer":"cus_0","ending_balance":0,"hosted_invoice_url":"https://stripe.example/in_17","id":"in_17","lines":{"data":[{"amount":10000,"description":"A period","period":{"end":1836302400,"start":1833796800},"quantity":1}],"has_more":false},"livemode":false,"number":"SIM-in_17","object":"invoice","parent":{"subscription_details":{"subscription":"sub_4"}},"starting_balance":0,"status":"open","status_transitions":{"finalized_at":1833796800},"subtotal":10000,"total":10000,"total_discount_amounts":[{"amount":0}]}},"id":"evt_3002767425f3291d","livemode":false,"object":"event","type":"invoice.finalized"}');
INSERT INTO public.events VALUES ('01a2c5e9-22e2-71bb-a2e1-0b94b949c1a7', 'epayco', '1001:accepted', 'transaction.accepted', 'webhook', 'applied', 'A job looks it up.', 1, '01a2c5e9-14b1-7500-8d2d-769cca9ffffc', NULL, 'corr_01a2c5e9-22e1-7644-a13d-95c27d62d667', '2026-12-30 07:45:20.098314+00', '2026-12-30 07:45:20.113865+00', '{"x_amount":"100","x_cod_transaction_state":"1","x_currency_code":"BRL","x_extra1":"subscription0","x_extra2":"customer0","x_ref_payco":"1001","x_response_reason_text":"Fondos insuficientes","x_signature":"647cdfc23e1516d74eff6f110cc7d2787fe04978ecfd2602042f302fef9dadee","x_transaction_date":"2028-02-10 07:00:00","x_transaction_id":"1001"}');
INSERT INTO public.events VALUES ('01a2c5e9-328b-73ff-85a2-75d57e881821', 'stripe', 'evt_8b895becfa9789fb', 'customer.created', 'webhook', 'applied', 'Noted; it changed nothing.', 1, '01a2c5e9-2d62-7410-971a-f5c84535c376', NULL, 'corr_01a2c5e9-328a-7752-835e-1e2a414db2da', '2026-12-30 07:45:24.107485+00', '2026-12-30 07:45:24.11043+00', '{"created":1831118400,"data":{"object":{"created":1835092800,"id":"cus_26","livemode":false,"object":"customer"}},"id":"evt_8b895becfa9789fb","livemode":false,"object":"event","type":"customer.created"}');
INSERT INTO public.events VALUES ('01a2c5e9-328f-76bd-aca7-eebb926f4ffd', 'stripe', 'evt_99a68cfaf5afdd3c', 'invoice.paid', 'webhook', 'applied', 'payment created, invoice created', 1, '01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', NULL, 'corr_01a2c5e9-328e-735e-8da6-640f6f94fd01', '2026-12-30 07:45:24.111202+00', '2026-12-30 07:45:24.126897+00', '{"created":1831118400,"data":{"object":{"amount_due":5000,"amount_paid":5000,"attempt_count":1,"billing_reason":"subscription_cycle","created":1831118401,"currency":"brl","customer":"cus_0","hosted_invoice_url":null,"id":"in_1_cus_0","lines":{"data":[{"amount":5000,"description":"2 seats","period":{"end":1833796800,"start":1831118400},"quantity":2}]},"number":"ABC-1","status":"paid","subscription":"sub_cus_0","subtotal":5000,"total":5000}},"id":"evt_99a68cfaf5afdd3c","livemode":false,"object":"event","type":"invoice.paid"}');


--
-- Data for Name: feature_flags; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: files; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.files VALUES ('01a2c5e9-26dc-74b2-ad2d-9591b3a79550', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'image/gif', '\x474946383961', NULL, '2026-12-30 07:45:21.117336+00');


--
-- Data for Name: flag_overrides; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: gateway_charges; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.gateway_charges VALUES ('01a2c5e9-0fb0-77e2-a1a3-2f8f3eaed921', '01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', 'stripe', 'pi_8', '{"fee": 339, "method": "credit_card", "paid_at": "2028-01-10T12:00:00Z", "refunds": [], "collects": null, "currency": "BRL", "failures": [], "interest": 0, "received": 10000, "refunded": 0, "charge_id": "ch_11", "invoice_id": "in_6", "canceled_at": "2028-01-10T12:00:00Z", "receipt_url": null, "refunded_at": null, "processing_at": null}');
INSERT INTO public.gateway_charges VALUES ('01a2c5e9-1524-77ed-91fb-a1fb4cebe012', '01a2c5e9-14b1-7500-8d2d-769cca9ffffc', 'epayco', '1000', '{"fee": null, "method": "credit_card", "paid_at": "2028-01-10T12:00:00Z", "refunds": [], "collects": {"at": "2028-01-10T12:00:00Z", "amount": 10000, "subscription_id": "subscription0"}, "currency": "BRL", "failures": [], "interest": 0, "received": 10000, "refunded": 0, "charge_id": null, "invoice_id": "subscription0/1000", "canceled_at": null, "receipt_url": null, "refunded_at": null, "processing_at": null}');
INSERT INTO public.gateway_charges VALUES ('01a2c5e9-1641-7187-8a7a-45b2d3b5cde3', '01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', 'asaas', 'pay_2', '{"fee": 200, "method": null, "paid_at": "2028-01-10T12:00:00Z", "refunds": [], "collects": null, "currency": null, "failures": [], "interest": 0, "received": 49990, "refunded": 0, "charge_id": null, "invoice_id": "pay_2", "canceled_at": null, "receipt_url": null, "refunded_at": null, "processing_at": null}');
INSERT INTO public.gateway_charges VALUES ('01a2c5e9-2292-71a4-912a-f94633a4e6fc', '01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', 'stripe', 'pi_19', '{"fee": 339, "method": "credit_card", "paid_at": "2028-02-10T12:00:00Z", "refunds": [], "collects": null, "currency": "BRL", "failures": [], "interest": 0, "received": 10000, "refunded": 0, "charge_id": "ch_22", "invoice_id": "in_17", "canceled_at": null, "receipt_url": null, "refunded_at": null, "processing_at": null}');
INSERT INTO public.gateway_charges VALUES ('01a2c5e9-2304-7095-bc00-f557cce14716', '01a2c5e9-14b1-7500-8d2d-769cca9ffffc', 'epayco', '1001', '{"fee": null, "method": "credit_card", "paid_at": "2028-02-10T12:00:00Z", "refunds": [], "collects": {"at": "2028-02-10T12:00:00Z", "amount": 10000, "subscription_id": "subscription0"}, "currency": "BRL", "failures": [], "interest": 0, "received": 10000, "refunded": 0, "charge_id": null, "invoice_id": "subscription0/1001", "canceled_at": null, "receipt_url": null, "refunded_at": null, "processing_at": null}');


--
-- Data for Name: gateway_customers; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.gateway_customers VALUES ('stripe', 'cus_0', '01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', '2026-12-30 07:45:15.155947+00');
INSERT INTO public.gateway_customers VALUES ('epayco', 'customer0', '01a2c5e9-14b1-7500-8d2d-769cca9ffffc', '2026-12-30 07:45:16.567868+00');
INSERT INTO public.gateway_customers VALUES ('asaas', 'cus_0', '01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', '2026-12-30 07:45:16.724909+00');
INSERT INTO public.gateway_customers VALUES ('stripe', 'cus_26', '01a2c5e9-2d62-7410-971a-f5c84535c376', '2026-12-30 07:45:22.784585+00');
INSERT INTO public.gateway_customers VALUES ('stripe', 'cus_adopted', '01a2c5e9-32a1-779e-9e1a-13d6b1273afd', '2026-12-30 07:45:24.128508+00');


--
-- Data for Name: gateway_prices; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.gateway_prices VALUES ('stripe', 'price_3', NULL, '01a2c5e9-0f6d-75e4-a56a-53409b3ca3f2', '01a2c5e9-0f6d-75e4-a56a-533e3e0edbf0', false);


--
-- Data for Name: holds; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.holds VALUES ('01a2c5e9-1fc4-7485-b777-1623bf223398', 'dunning', 'none', 'Invoice INV-2028-000015 reached 30 days overdue.', '2028-02-16 03:00:00+00');
INSERT INTO public.holds VALUES ('01a2c5e9-2055-702f-9eea-bc5dcb43cb46', 'dunning', 'none', 'Invoice INV-2028-000016 reached 30 days overdue.', '2028-02-16 03:00:00+00');
INSERT INTO public.holds VALUES ('01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', 'dunning', 'restricted', 'Invoice 1003 reached 15 days overdue.', '2028-02-25 03:00:00+00');


--
-- Data for Name: idempotency_keys; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.idempotency_keys VALUES ('\x1c9aece76929d51aab7a96db046448dfd32a27412611bd14f3a101ed12b25df0', '\xa9cdf1bb07f893e4b681fb5b8b454109fb7725aed80fc4d4a3c7a95ee642745d', '[null, ["01a2c5e9-2726-74d4-a4d3-e3f6eb910c68"]]', '2026-12-31 07:45:21.182578+00');


--
-- Data for Name: installation; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.installation VALUES (true, true, '2028-02-25 12:00:00+00', NULL);


--
-- Data for Name: invoice_numbers; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.invoice_numbers VALUES (2028, 34);


--
-- Data for Name: invoices; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.invoices VALUES ('01a2c5e9-0fb0-77e2-a1a3-2f8e0838f5a0', '01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', '01a2c5e9-0fb0-77e2-a1a3-2f8be1335df6', 'stripe', 'in_6', 'SIM-in_6', 'renewal', 'paid', 'BRL', '[{"tax": 0, "amount": 10000, "period": {"end": "2028-02-10T12:00:00Z", "start": "2028-01-10T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "A period", "unit_amount": 10000, "returns_part_of": null}]', 10000, 0, 0, 10000, 10000, 0, '{"email": null, "phone": null, "address": null, "document": "529.982.247-25", "legal_name": "stripe"}', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-01-10 12:00:00+00', NULL, NULL, '2028-01-10 12:00:00+00', NULL, NULL, NULL, '{"at": "2028-01-10T12:00:00Z", "tax": null, "kind": "renewal", "stage": "paid", "total": 10000, "due_at": null, "number": "SIM-in_6", "paid_at": "2028-01-10T12:00:00Z", "currency": "BRL", "discount": 0, "subtotal": 10000, "voided_at": null, "amount_due": 10000, "created_at": "2028-01-10T12:00:00Z", "amount_paid": 10000, "payment_url": "https://stripe.example/in_6", "attempted_at": null, "has_more_lines": false, "subscription_id": "sub_4", "uncollectible_at": null, "was_paid_elsewhere": false}', '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.invoices VALUES ('01a2c5e9-1524-77ed-91fb-a1fc4d74f3d2', '01a2c5e9-14b1-7500-8d2d-769cca9ffffc', '01a2c5e9-1524-77ed-91fb-a1fadbf17214', 'epayco', 'subscription0/1000', NULL, 'renewal', 'paid', 'BRL', '[{"tax": 0, "amount": 10000, "period": null, "discount": 0, "quantity": 1, "is_credit": false, "description": "At 10000", "unit_amount": 10000, "returns_part_of": null}]', 10000, 0, 0, 10000, 10000, 0, '{"email": null, "phone": null, "address": null, "document": "529.982.247-25", "legal_name": "epayco"}', '2028-01-10 03:00:00+00', '2028-02-10 03:00:00+00', '2028-01-10 12:00:00+00', '2028-01-10', '2028-01-10', '2028-01-10 12:00:00+00', NULL, NULL, NULL, '{"at": "1970-01-01T00:00:00Z", "tax": null, "kind": null, "stage": null, "total": 10000, "due_at": "2028-01-10T12:00:00Z", "number": null, "paid_at": null, "currency": null, "discount": null, "subtotal": null, "voided_at": null, "amount_due": null, "created_at": "2028-01-10T12:00:00Z", "amount_paid": 0, "payment_url": null, "attempted_at": null, "has_more_lines": false, "subscription_id": "subscription0", "uncollectible_at": null, "was_paid_elsewhere": false}', '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.invoices VALUES ('01a2c5e9-15c2-76a0-935f-ecab028fd009', '01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', '01a2c5e9-15c2-76a0-935f-ecaaa68625ad', 'asaas', 'pay_2', '1002', 'renewal', 'paid', 'BRL', '[{"tax": 0, "amount": 49990, "period": null, "discount": 0, "quantity": 1, "is_credit": false, "description": "Team", "unit_amount": 49990, "returns_part_of": null}]', 49990, 0, 0, 49990, 49990, 0, '{"email": null, "phone": null, "address": null, "document": "529.982.247-25", "legal_name": "asaas"}', '2028-01-10 03:00:00+00', '2028-02-10 03:00:00+00', '2028-01-10 12:00:00+00', '2028-01-10', '2028-01-10', '2028-01-10 12:00:00+00', NULL, NULL, NULL, '{"at": "2028-01-10T12:00:00Z", "tax": null, "kind": null, "stage": "paid", "total": 49990, "due_at": "2028-01-10T12:00:00Z", "number": "1002", "paid_at": "2028-01-10T12:00:00Z", "currency": "BRL", "discount": 0, "subtotal": 49990, "voided_at": null, "amount_due": null, "created_at": "2028-01-10T12:00:00Z", "amount_paid": 49990, "payment_url": "https://asaas.example/i/pay_2", "attempted_at": null, "has_more_lines": false, "subscription_id": "sub_1", "uncollectible_at": null, "was_paid_elsewhere": false}', '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.invoices VALUES ('01a2c5e9-1675-7115-9809-9059b03611fe', '01a2c5e9-165d-776a-aeda-24fd7639282d', '01a2c5e9-1675-7115-9809-9058b9346e41', 'manual', NULL, 'INV-2028-000001', 'renewal', 'paid', 'BRL', '[{"tax": 0, "amount": 10000, "period": {"end": "2028-02-10T12:00:00Z", "start": "2028-01-10T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "At 10000 (2028-01-10 – 2028-02-10)", "unit_amount": 10000, "returns_part_of": null}]', 10000, 0, 0, 10000, 10000, 0, '{"email": null, "phone": null, "address": null, "document": null, "legal_name": "credited-changes"}', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-01-17', '2028-01-17', '2028-01-10 12:00:00+00', NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.invoices VALUES ('01a2c5e9-1a78-758f-9daf-5d879cbf91b7', '01a2c5e9-16c0-7627-8863-bfe2afdffc9e', '01a2c5e9-1a78-758f-9daf-5d86c7f28943', 'manual', NULL, 'INV-2028-000002', 'renewal', 'paid', 'BRL', '[{"tax": 0, "amount": 10000, "period": {"end": "2028-02-10T12:00:00Z", "start": "2028-01-10T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "At 10000 (2028-01-10 – 2028-02-10)", "unit_amount": 10000, "returns_part_of": null}]', 10000, 0, 0, 10000, 10000, 0, '{"email": null, "phone": null, "address": null, "document": null, "legal_name": "carried"}', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-01-17', '2028-01-17', '2028-01-10 12:00:00+00', NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.invoices VALUES ('01a2c5e9-1aeb-701b-ad47-008337a6bf94', '01a2c5e9-1ad5-75e8-9217-9c7a717f58a3', '01a2c5e9-1aeb-701b-ad47-008221f3d4c6', 'manual', NULL, 'INV-2028-000003', 'renewal', 'paid', 'BRL', '[{"tax": 0, "amount": 10000, "period": {"end": "2028-02-10T12:00:00Z", "start": "2028-01-10T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "At 10000 (2028-01-10 – 2028-02-10)", "unit_amount": 10000, "returns_part_of": null}]', 10000, 0, 0, 10000, 10000, 0, '{"email": null, "phone": null, "address": null, "document": null, "legal_name": "discounted-changes"}', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-01-17', '2028-01-17', '2028-01-10 12:00:00+00', NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.invoices VALUES ('01a2c5e9-1bad-7728-9a8c-3c1301ff7ac6', '01a2c5e9-1b92-7333-909c-2f8168921743', '01a2c5e9-1bac-7506-82fd-ab467cd735fb', 'manual', NULL, 'INV-2028-000005', 'renewal', 'paid', 'BRL', '[{"tax": 0, "amount": 10000, "period": {"end": "2028-02-10T12:00:00Z", "start": "2028-01-10T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "At 10000 (2028-01-10 – 2028-02-10)", "unit_amount": 10000, "returns_part_of": null}]', 10000, 0, 0, 10000, 10000, 0, '{"email": null, "phone": null, "address": null, "document": null, "legal_name": "voided"}', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-01-17', '2028-01-17', '2028-01-10 12:00:00+00', NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.invoices VALUES ('01a2c5e9-1c17-76de-8f65-a66d97a84c20', '01a2c5e9-1bf8-71f8-94cf-da83d6653f1a', '01a2c5e9-1c17-76de-8f65-a66c434de669', 'manual', NULL, 'INV-2028-000006', 'renewal', 'paid', 'BRL', '[{"tax": 0, "amount": 10000, "period": {"end": "2028-02-10T12:00:00Z", "start": "2028-01-10T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "At 10000 (2028-01-10 – 2028-02-10)", "unit_amount": 10000, "returns_part_of": null}]', 10000, 0, 0, 10000, 10000, 0, '{"email": null, "phone": null, "address": null, "document": null, "legal_name": "waiting-changes"}', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-01-17', '2028-01-17', '2028-01-10 12:00:00+00', NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.invoices VALUES ('01a2c5e9-1b4d-72a2-bb93-813d582b470a', '01a2c5e9-1b33-707a-8143-f00b3ccf8447', '01a2c5e9-1b4d-72a2-bb93-813ca0ba91aa', 'manual', NULL, 'INV-2028-000004', 'renewal', 'refunded', 'BRL', '[{"tax": 0, "amount": 10000, "period": {"end": "2028-02-10T12:00:00Z", "start": "2028-01-10T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "At 10000 (2028-01-10 – 2028-02-10)", "unit_amount": 10000, "returns_part_of": null}]', 10000, 0, 0, 10000, 10000, 1000, '{"email": null, "phone": null, "address": null, "document": null, "legal_name": "partly-paid"}', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-01-17', '2028-01-17', '2028-01-10 12:00:00+00', NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-02-25 12:00:00+00');
INSERT INTO public.invoices VALUES ('01a2c5e9-1c8b-73a8-8d58-83e60f0ec2b3', '01a2c5e9-1c70-7352-be58-d894976079d7', '01a2c5e9-1c8b-73a8-8d58-83e5e6859e68', 'manual', NULL, 'INV-2028-000007', 'renewal', 'paid', 'BRL', '[{"tax": 0, "amount": 10000, "period": {"end": "2028-02-10T12:00:00Z", "start": "2028-01-10T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "At 10000 (2028-01-10 – 2028-02-10)", "unit_amount": 10000, "returns_part_of": null}]', 10000, 0, 0, 10000, 10000, 0, '{"email": null, "phone": null, "address": null, "document": null, "legal_name": "moved"}', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-01-17', '2028-01-17', '2028-01-10 12:00:00+00', NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.invoices VALUES ('01a2c5e9-1d03-7747-bc3b-5e9ab8a35944', '01a2c5e9-1ce5-75f2-87f1-9ba2ab002186', '01a2c5e9-1d03-7747-bc3b-5e9927f729d8', 'manual', NULL, 'INV-2028-000008', 'renewal', 'paid', 'BRL', '[{"tax": 0, "amount": 10000, "period": {"end": "2028-02-10T12:00:00Z", "start": "2028-01-10T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "At 10000 (2028-01-10 – 2028-02-10)", "unit_amount": 10000, "returns_part_of": null}]', 10000, 0, 0, 10000, 10000, 0, '{"email": null, "phone": null, "address": null, "document": null, "legal_name": "leaving"}', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-01-17', '2028-01-17', '2028-01-10 12:00:00+00', NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.invoices VALUES ('01a2c5e9-1e5b-7021-b50a-8d7061ff6dfd', '01a2c5e9-1e3f-7383-bec3-52feaad3a7d6', '01a2c5e9-1e5b-7021-b50a-8d6fdb9c185d', 'manual', NULL, 'INV-2028-000011', 'renewal', 'paid', 'BRL', '[{"tax": 0, "amount": 10000, "period": {"end": "2028-02-10T12:00:00Z", "start": "2028-01-10T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "At 10000 (2028-01-10 – 2028-02-10)", "unit_amount": 10000, "returns_part_of": null}]', 10000, 0, 0, 10000, 10000, 0, '{"email": null, "phone": null, "address": null, "document": null, "legal_name": "wrong-stranded"}', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-01-17', '2028-01-17', '2028-01-10 12:00:00+00', NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.invoices VALUES ('01a2c5e9-206d-72a4-8ae1-80eb06cb1d53', '01a2c5e9-2055-702f-9eea-bc5dcb43cb46', '01a2c5e9-206d-72a4-8ae1-80ea29e094f5', 'manual', NULL, 'INV-2028-000016', 'renewal', 'overdue', 'BRL', '[{"tax": 0, "amount": 10000, "period": {"end": "2029-01-10T12:00:00Z", "start": "2028-01-10T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "Team (2028-01-10 – 2029-01-10)", "unit_amount": 10000, "returns_part_of": null}]', 10000, 0, 0, 10000, 0, 0, '{"email": null, "phone": null, "address": null, "document": null, "legal_name": "yearly"}', '2028-01-10 12:00:00+00', '2029-01-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-01-17', '2028-01-17', NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-02-16 03:00:00+00');
INSERT INTO public.invoices VALUES ('01a2c5e9-2361-71bb-962b-fa8b45d40c8d', '01a2c5e9-1d5c-7501-bf50-e8c3f3d26e84', '01a2c5e9-1d77-7441-b30c-0952ca8df2bd', 'manual', NULL, 'INV-2028-000027', 'renewal', 'refunded', 'BRL', '[{"tax": 0, "amount": 10000, "period": {"end": "2028-03-10T12:00:00Z", "start": "2028-02-10T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "At 10000 (2028-02-10 – 2028-03-10)", "unit_amount": 10000, "returns_part_of": null}]', 10000, 0, 0, 10000, 10000, 10000, '{"email": null, "phone": null, "address": null, "document": null, "legal_name": "wrong-refunded"}', '2028-02-10 12:00:00+00', '2028-03-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-02-17', '2028-02-17', '2028-02-25 12:00:00+00', NULL, NULL, NULL, NULL, '2028-02-10 12:00:00+00', '2028-02-25 12:00:00+00');
INSERT INTO public.invoices VALUES ('01a2c5e9-1f7d-71b6-8ccf-6a9c68b632b5', '01a2c5e9-1f69-711e-8b7b-a7b2af102761', '01a2c5e9-1f7d-71b6-8ccf-6a9b17cd2faf', 'manual', NULL, 'INV-2028-000014', 'renewal', 'refunded', 'BRL', '[{"tax": 0, "amount": 10000, "period": {"end": "2028-02-10T12:00:00Z", "start": "2028-01-10T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "At 10000 (2028-01-10 – 2028-02-10)", "unit_amount": 10000, "returns_part_of": null}]', 10000, 0, 0, 10000, 10000, 10000, '{"email": null, "phone": null, "address": null, "document": null, "legal_name": "wrong-refunded-twice"}', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-01-17', '2028-01-17', '2028-01-10 12:00:00+00', NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-02-25 12:00:00+00');
INSERT INTO public.invoices VALUES ('01a2c5e9-2362-74ad-9fc4-edbe974f7754', '01a2c5e9-1e3f-7383-bec3-52feaad3a7d6', '01a2c5e9-1e5b-7021-b50a-8d6fdb9c185d', 'manual', NULL, 'INV-2028-000029', 'renewal', 'overdue', 'BRL', '[{"tax": 0, "amount": 10000, "period": {"end": "2028-03-10T12:00:00Z", "start": "2028-02-10T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "At 10000 (2028-02-10 – 2028-03-10)", "unit_amount": 10000, "returns_part_of": null}]', 10000, 0, 0, 10000, 0, 0, '{"email": null, "phone": null, "address": null, "document": null, "legal_name": "wrong-stranded"}', '2028-02-10 12:00:00+00', '2028-03-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-02-17', '2028-02-17', NULL, NULL, NULL, NULL, NULL, '2028-02-10 12:00:00+00', '2028-02-24 03:00:00+00');
INSERT INTO public.invoices VALUES ('01a2c5e9-1d77-7441-b30c-09532a680832', '01a2c5e9-1d5c-7501-bf50-e8c3f3d26e84', '01a2c5e9-1d77-7441-b30c-0952ca8df2bd', 'manual', NULL, 'INV-2028-000009', 'renewal', 'paid', 'BRL', '[{"tax": 0, "amount": 10000, "period": {"end": "2028-02-10T12:00:00Z", "start": "2028-01-10T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "At 10000 (2028-01-10 – 2028-02-10)", "unit_amount": 10000, "returns_part_of": null}]', 10000, 0, 0, 10000, 10000, 0, '{"email": null, "phone": null, "address": null, "document": null, "legal_name": "wrong-refunded"}', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-01-17', '2028-01-17', '2028-01-10 12:00:00+00', NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.invoices VALUES ('01a2c5e9-1dee-74f7-b66d-eb3bb8b3cd27', '01a2c5e9-1dd4-76b7-9120-4c3874819e69', '01a2c5e9-1dee-74f7-b66d-eb3a99f71c31', 'manual', NULL, 'INV-2028-000010', 'renewal', 'paid', 'BRL', '[{"tax": 0, "amount": 10000, "period": {"end": "2028-02-10T12:00:00Z", "start": "2028-01-10T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "At 10000 (2028-01-10 – 2028-02-10)", "unit_amount": 10000, "returns_part_of": null}]', 10000, 0, 0, 10000, 10000, 0, '{"email": null, "phone": null, "address": null, "document": null, "legal_name": "wrong-lost-credit"}', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-01-17', '2028-01-17', '2028-01-10 12:00:00+00', NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.invoices VALUES ('01a2c5e9-1ecb-7326-8f39-473d39a70f7b', '01a2c5e9-1eb2-71b0-b444-6c91d5cb50fb', '01a2c5e9-1ecb-7326-8f39-473c69523a9d', 'manual', NULL, 'INV-2028-000012', 'renewal', 'paid', 'BRL', '[{"tax": 0, "amount": 10000, "period": {"end": "2028-02-10T12:00:00Z", "start": "2028-01-10T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "At 10000 (2028-01-10 – 2028-02-10)", "unit_amount": 10000, "returns_part_of": null}]', 10000, 0, 0, 10000, 10000, 0, '{"email": null, "phone": null, "address": null, "document": null, "legal_name": "wrong-courtesy"}', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-01-17', '2028-01-17', '2028-01-10 12:00:00+00', NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.invoices VALUES ('01a2c5e9-273f-7254-a01f-6eb264cbc216', '01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', NULL, 'asaas', 'pay_5', '1005', 'one_off', 'open', 'BRL', '[{"tax": 0, "amount": 2500, "period": null, "discount": 0, "quantity": 1, "is_credit": false, "description": "Set-up", "unit_amount": 2500, "returns_part_of": null}]', 2500, 0, 0, 2500, 0, 0, '{"email": null, "phone": null, "address": null, "document": "529.982.247-25", "legal_name": "asaas"}', NULL, NULL, '2028-02-25 12:00:00+00', '2028-03-03', '2028-03-03', NULL, NULL, NULL, NULL, '{"at": "2028-02-25T12:00:00Z", "tax": null, "kind": null, "stage": "open", "total": 2500, "due_at": "2028-03-03T12:00:00Z", "number": "1005", "paid_at": null, "currency": "BRL", "discount": 0, "subtotal": 2500, "voided_at": null, "amount_due": null, "created_at": "2028-02-25T12:00:00Z", "amount_paid": 0, "payment_url": "https://asaas.example/i/pay_5", "attempted_at": null, "has_more_lines": false, "subscription_id": null, "uncollectible_at": null, "was_paid_elsewhere": false}', '2028-02-25 12:00:00+00', '2028-02-25 12:00:00+00');
INSERT INTO public.invoices VALUES ('01a2c5e9-1fdb-72ef-b51e-8d52bc9ece87', '01a2c5e9-1fc4-7485-b777-1623bf223398', '01a2c5e9-1fdb-72ef-b51e-8d51f01eed0f', 'manual', NULL, 'INV-2028-000015', 'renewal', 'overdue', 'BRL', '[{"tax": 0, "amount": 20000, "period": {"end": "2028-02-10T12:00:00Z", "start": "2028-01-10T12:00:00Z"}, "discount": 0, "quantity": 2, "is_credit": false, "description": "Team (2028-01-10 – 2028-02-10)", "unit_amount": 10000, "returns_part_of": null}]', 20000, 0, 0, 20000, 0, 0, '{"email": null, "phone": null, "address": null, "document": null, "legal_name": "seated-changes"}', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-01-17', '2028-01-17', NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-02-16 03:00:00+00');
INSERT INTO public.invoices VALUES ('01a2c5e9-20b4-7266-b9bf-23d991ddd4e8', '01a2c5e9-209c-746f-a60e-1a1abe9262b2', '01a2c5e9-20b4-7266-b9bf-23d88c2cf6fe', 'manual', NULL, 'INV-2028-000017', 'renewal', 'overdue', 'BRL', '[{"tax": 0, "amount": 10000, "period": {"end": "2029-01-10T12:00:00Z", "start": "2028-01-10T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "Team (2028-01-10 – 2029-01-10)", "unit_amount": 10000, "returns_part_of": null}]', 10000, 0, 0, 10000, 0, 0, '{"email": null, "phone": null, "address": null, "document": null, "legal_name": "wrong-extension"}', '2028-01-10 12:00:00+00', '2029-01-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-01-17', '2028-01-17', NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-02-16 03:00:00+00');
INSERT INTO public.invoices VALUES ('01a2c5e9-1f26-73f8-92b7-0d8b9ca840df', '01a2c5e9-1f0f-74b5-950b-88e7c40c081b', '01a2c5e9-1f26-73f8-92b7-0d8a57ccafa0', 'manual', NULL, 'INV-2028-000013', 'renewal', 'paid', 'BRL', '[{"tax": 0, "amount": 10000, "period": {"end": "2028-02-10T12:00:00Z", "start": "2028-01-10T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "At 10000 (2028-01-10 – 2028-02-10)", "unit_amount": 10000, "returns_part_of": null}]', 10000, 0, 0, 10000, 10000, 0, '{"email": null, "phone": null, "address": null, "document": null, "legal_name": "wrong-kept"}', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-01-17', '2028-01-17', '2028-01-10 12:00:00+00', NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.invoices VALUES ('01a2c5e9-20fb-719f-b012-75bb3bdcdd3e', '01a2c5e9-20e3-7075-942e-366f7c86d797', '01a2c5e9-20fb-719f-b012-75ba45df4cbe', 'manual', NULL, 'INV-2028-000018', 'renewal', 'paid', 'BRL', '[{"tax": 0, "amount": 10000, "period": {"end": "2028-02-10T12:00:00Z", "start": "2028-01-10T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "Team (2028-01-10 – 2028-02-10)", "unit_amount": 10000, "returns_part_of": null}]', 10000, 0, 0, 10000, 10000, 0, '{"email": null, "phone": null, "address": null, "document": null, "legal_name": "wrong-date"}', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-01-17', '2028-01-17', '2027-01-10 12:00:00+00', NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.invoices VALUES ('01a2c5e9-235f-7409-8dfa-6daea903dcba', '01a2c5e9-165d-776a-aeda-24fd7639282d', '01a2c5e9-1675-7115-9809-9058b9346e41', 'manual', NULL, 'INV-2028-000019', 'renewal', 'paid', 'BRL', '[{"tax": 0, "amount": 10000, "period": {"end": "2028-03-10T12:00:00Z", "start": "2028-02-10T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "At 10000 (2028-02-10 – 2028-03-10)", "unit_amount": 10000, "returns_part_of": null}, {"tax": 0, "amount": -10000, "period": null, "discount": 0, "quantity": 1, "is_credit": true, "description": "Set-up", "unit_amount": -10000, "returns_part_of": null}]', 0, 0, 0, 0, 0, 0, '{"email": null, "phone": null, "address": null, "document": null, "legal_name": "credited-changes"}', '2028-02-10 12:00:00+00', '2028-03-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-02-17', '2028-02-17', '2028-02-10 12:00:00+00', NULL, NULL, NULL, NULL, '2028-02-10 12:00:00+00', '2028-02-10 12:00:00+00');
INSERT INTO public.invoices VALUES ('01a2c5e9-235f-7409-8dfa-6db1056f44db', '01a2c5e9-16c0-7627-8863-bfe2afdffc9e', '01a2c5e9-1a78-758f-9daf-5d86c7f28943', 'manual', NULL, 'INV-2028-000020', 'renewal', 'paid', 'BRL', '[{"tax": 0, "amount": 1000, "period": {"end": "2028-03-10T12:00:00Z", "start": "2028-02-10T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "At 1000 (2028-02-10 – 2028-03-10)", "unit_amount": 1000, "returns_part_of": null}, {"tax": 0, "amount": -5161, "period": {"end": "2028-02-10T12:00:00Z", "start": "2028-01-25T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "Unused time on At 10000 (2028-01-25 – 2028-02-10)", "unit_amount": -5161, "returns_part_of": "01a2c5e9-1a78-758f-9daf-5d879cbf91b7"}, {"tax": 0, "amount": 516, "period": {"end": "2028-02-10T12:00:00Z", "start": "2028-01-25T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "Remaining time on At 1000 (2028-01-25 – 2028-02-10)", "unit_amount": 516, "returns_part_of": null}, {"tax": 0, "amount": 3645, "period": null, "discount": 0, "quantity": 1, "is_credit": true, "description": "Carried forward as credit", "unit_amount": 3645, "returns_part_of": null}]', 0, 0, 0, 0, 0, 0, '{"email": null, "phone": null, "address": null, "document": null, "legal_name": "carried"}', '2028-02-10 12:00:00+00', '2028-03-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-02-17', '2028-02-17', '2028-02-10 12:00:00+00', NULL, NULL, NULL, NULL, '2028-02-10 12:00:00+00', '2028-02-10 12:00:00+00');
INSERT INTO public.invoices VALUES ('01a2c5e9-235f-7409-8dfa-6db4daea72ca', '01a2c5e9-1ad5-75e8-9217-9c7a717f58a3', '01a2c5e9-1aeb-701b-ad47-008221f3d4c6', 'manual', NULL, 'INV-2028-000021', 'renewal', 'paid', 'BRL', '[{"tax": 0, "amount": 10000, "period": {"end": "2028-03-10T12:00:00Z", "start": "2028-02-10T12:00:00Z"}, "discount": 2500, "quantity": 1, "is_credit": false, "description": "At 10000 (2028-02-10 – 2028-03-10)", "unit_amount": 10000, "returns_part_of": null}]', 10000, 2500, 0, 7500, 7500, 0, '{"email": null, "phone": null, "address": null, "document": null, "legal_name": "discounted-changes"}', '2028-02-10 12:00:00+00', '2028-03-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-02-17', '2028-02-17', '2028-02-25 12:00:00+00', NULL, NULL, NULL, NULL, '2028-02-10 12:00:00+00', '2028-02-25 12:00:00+00');
INSERT INTO public.invoices VALUES ('01a2c5e9-2292-71a4-912a-f9472a788a9e', '01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', '01a2c5e9-0fb0-77e2-a1a3-2f8be1335df6', 'stripe', 'in_17', 'SIM-in_17', 'renewal', 'paid', 'BRL', '[{"tax": 0, "amount": 10000, "period": {"end": "2028-03-10T12:00:00Z", "start": "2028-02-10T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "A period", "unit_amount": 10000, "returns_part_of": null}]', 10000, 0, 0, 10000, 10000, 0, '{"email": null, "phone": null, "address": null, "document": "529.982.247-25", "legal_name": "stripe"}', '2028-02-10 12:00:00+00', '2028-03-10 12:00:00+00', '2028-02-10 12:00:00+00', NULL, NULL, '2028-02-10 12:00:00+00', NULL, NULL, NULL, '{"at": "2028-02-25T12:00:00Z", "tax": null, "kind": "renewal", "stage": "paid", "total": 10000, "due_at": null, "number": "SIM-in_17", "paid_at": "2028-02-10T12:00:00Z", "currency": "BRL", "discount": 0, "subtotal": 10000, "voided_at": null, "amount_due": 10000, "created_at": "2028-02-10T12:00:00Z", "amount_paid": 10000, "payment_url": "https://stripe.example/in_17", "attempted_at": null, "has_more_lines": false, "subscription_id": "sub_4", "uncollectible_at": null, "was_paid_elsewhere": false}', '2028-02-10 12:00:00+00', '2028-01-25 12:00:00+00');
INSERT INTO public.invoices VALUES ('01a2c5e9-22ea-7257-aacb-d13ad262daa0', '01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', '01a2c5e9-15c2-76a0-935f-ecaaa68625ad', 'asaas', 'pay_4', '1004', 'renewal', 'draft', 'BRL', '[{"tax": 0, "amount": 49990, "period": null, "discount": 0, "quantity": 1, "is_credit": false, "description": "Team", "unit_amount": 49990, "returns_part_of": null}]', 49990, 0, 0, 49990, 0, 0, '{"email": null, "phone": null, "address": null, "document": "529.982.247-25", "legal_name": "asaas"}', '2028-03-10 03:00:00+00', '2028-04-10 03:00:00+00', NULL, '2028-03-10', '2028-03-10', NULL, NULL, NULL, NULL, '{"at": "2028-01-30T12:00:00Z", "tax": null, "kind": null, "stage": "open", "total": 49990, "due_at": "2028-03-10T12:00:00Z", "number": "1004", "paid_at": null, "currency": "BRL", "discount": 0, "subtotal": 49990, "voided_at": null, "amount_due": null, "created_at": "2028-01-30T12:00:00Z", "amount_paid": 0, "payment_url": "https://asaas.example/i/pay_4", "attempted_at": null, "has_more_lines": false, "subscription_id": "sub_1", "uncollectible_at": null, "was_paid_elsewhere": false}', '2028-01-30 12:00:00+00', '2028-01-25 12:00:00+00');
INSERT INTO public.invoices VALUES ('01a2c5e9-2360-7456-bb37-b04fef628d41', '01a2c5e9-1b92-7333-909c-2f8168921743', '01a2c5e9-1bac-7506-82fd-ab467cd735fb', 'manual', NULL, 'INV-2028-000023', 'renewal', 'void', 'BRL', '[{"tax": 0, "amount": 10000, "period": {"end": "2028-03-10T12:00:00Z", "start": "2028-02-10T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "At 10000 (2028-02-10 – 2028-03-10)", "unit_amount": 10000, "returns_part_of": null}, {"tax": 0, "amount": -3000, "period": null, "discount": 0, "quantity": 1, "is_credit": true, "description": "Set-up", "unit_amount": -3000, "returns_part_of": null}]', 7000, 0, 0, 7000, 0, 0, '{"email": null, "phone": null, "address": null, "document": null, "legal_name": "voided"}', '2028-02-10 12:00:00+00', '2028-03-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-02-17', '2028-02-17', NULL, '2028-02-25 12:00:00+00', 'Goodwill', NULL, NULL, '2028-02-10 12:00:00+00', '2028-02-25 12:00:00+00');
INSERT INTO public.invoices VALUES ('01a2c5e9-21a0-77eb-8fa3-28b15d296a67', '01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', '01a2c5e9-15c2-76a0-935f-ecaaa68625ad', 'asaas', 'pay_3', '1003', 'renewal', 'overdue', 'BRL', '[{"tax": 0, "amount": 49990, "period": null, "discount": 0, "quantity": 1, "is_credit": false, "description": "Team", "unit_amount": 49990, "returns_part_of": null}]', 49990, 0, 0, 49990, 0, 0, '{"email": null, "phone": null, "address": null, "document": "529.982.247-25", "legal_name": "asaas"}', '2028-02-10 03:00:00+00', '2028-03-10 03:00:00+00', '2028-02-03 03:00:00+00', '2028-02-10', '2028-02-10', NULL, NULL, NULL, NULL, '{"at": "2028-02-11T12:00:00Z", "tax": null, "kind": null, "stage": "open", "total": 49990, "due_at": "2028-02-10T12:00:00Z", "number": "1003", "paid_at": null, "currency": "BRL", "discount": 0, "subtotal": 49990, "voided_at": null, "amount_due": null, "created_at": "2028-01-11T12:00:00Z", "amount_paid": 0, "payment_url": "https://asaas.example/i/pay_3", "attempted_at": null, "has_more_lines": false, "subscription_id": "sub_1", "uncollectible_at": null, "was_paid_elsewhere": false}', '2028-01-11 12:00:00+00', '2028-02-25 03:00:00+00');
INSERT INTO public.invoices VALUES ('01a2c5e9-2360-7456-bb37-b04cd008662a', '01a2c5e9-1b33-707a-8143-f00b3ccf8447', '01a2c5e9-1b4d-72a2-bb93-813ca0ba91aa', 'manual', NULL, 'INV-2028-000022', 'renewal', 'overdue', 'BRL', '[{"tax": 0, "amount": 10000, "period": {"end": "2028-03-10T12:00:00Z", "start": "2028-02-10T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "At 10000 (2028-02-10 – 2028-03-10)", "unit_amount": 10000, "returns_part_of": null}]', 10000, 0, 0, 10000, 3333, 0, '{"email": null, "phone": null, "address": null, "document": null, "legal_name": "partly-paid"}', '2028-02-10 12:00:00+00', '2028-03-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-02-17', '2028-02-17', NULL, NULL, NULL, NULL, NULL, '2028-02-10 12:00:00+00', '2028-02-25 12:00:00+00');
INSERT INTO public.invoices VALUES ('01a2c5e9-2304-7095-bc00-f5584ff8d3dd', '01a2c5e9-14b1-7500-8d2d-769cca9ffffc', '01a2c5e9-1524-77ed-91fb-a1fadbf17214', 'epayco', 'subscription0/1001', NULL, 'renewal', 'paid', 'BRL', '[{"tax": 0, "amount": 10000, "period": null, "discount": 0, "quantity": 1, "is_credit": false, "description": "At 10000", "unit_amount": 10000, "returns_part_of": null}]', 10000, 0, 0, 10000, 10000, 0, '{"email": null, "phone": null, "address": null, "document": "529.982.247-25", "legal_name": "epayco"}', '2028-02-10 03:00:00+00', '2028-03-10 03:00:00+00', '2028-02-10 12:00:00+00', '2028-02-10', '2028-02-10', '2028-02-10 12:00:00+00', NULL, NULL, NULL, '{"at": "1970-01-01T00:00:00Z", "tax": null, "kind": null, "stage": null, "total": 10000, "due_at": "2028-02-10T12:00:00Z", "number": null, "paid_at": null, "currency": null, "discount": null, "subtotal": null, "voided_at": null, "amount_due": null, "created_at": "2028-02-10T12:00:00Z", "amount_paid": 0, "payment_url": null, "attempted_at": null, "has_more_lines": false, "subscription_id": "subscription0", "uncollectible_at": null, "was_paid_elsewhere": false}', '2028-02-10 12:00:00+00', '2028-01-25 12:00:00+00');
INSERT INTO public.invoices VALUES ('01a2c5e9-2362-74ad-9fc4-edc42a799861', '01a2c5e9-1f0f-74b5-950b-88e7c40c081b', '01a2c5e9-1f26-73f8-92b7-0d8a57ccafa0', 'manual', NULL, 'INV-2028-000031', 'renewal', 'overdue', 'BRL', '[{"tax": 0, "amount": 19000, "period": {"end": "2028-03-10T12:00:00Z", "start": "2028-02-10T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "At 10000 (2028-02-10 – 2028-03-10)", "unit_amount": 19000, "returns_part_of": null}]', 19000, 0, 0, 19000, 0, 0, '{"email": null, "phone": null, "address": null, "document": null, "legal_name": "wrong-kept"}', '2028-02-10 12:00:00+00', '2028-03-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-02-17', '2028-02-17', NULL, NULL, NULL, NULL, NULL, '2028-02-10 12:00:00+00', '2028-02-24 03:00:00+00');
INSERT INTO public.invoices VALUES ('01a2c5e9-2363-7318-91f0-8858010517e0', '01a2c5e9-1fc4-7485-b777-1623bf223398', '01a2c5e9-1fdb-72ef-b51e-8d51f01eed0f', 'manual', NULL, 'INV-2028-000033', 'renewal', 'overdue', 'BRL', '[{"tax": 0, "amount": 20000, "period": {"end": "2028-03-10T12:00:00Z", "start": "2028-02-10T12:00:00Z"}, "discount": 0, "quantity": 2, "is_credit": false, "description": "Team (2028-02-10 – 2028-03-10)", "unit_amount": 10000, "returns_part_of": null}]', 20000, 0, 0, 20000, 0, 0, '{"email": null, "phone": null, "address": null, "document": null, "legal_name": "seated-changes"}', '2028-02-10 12:00:00+00', '2028-03-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-02-17', '2028-02-17', NULL, NULL, NULL, NULL, NULL, '2028-02-10 12:00:00+00', '2028-02-24 03:00:00+00');
INSERT INTO public.invoices VALUES ('01a2c5e9-2363-7318-91f0-885b2d7e12f8', '01a2c5e9-20e3-7075-942e-366f7c86d797', '01a2c5e9-20fb-719f-b012-75ba45df4cbe', 'manual', NULL, 'INV-2028-000034', 'renewal', 'overdue', 'BRL', '[{"tax": 0, "amount": 10000, "period": {"end": "2028-03-10T12:00:00Z", "start": "2028-02-10T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "Team (2028-02-10 – 2028-03-10)", "unit_amount": 10000, "returns_part_of": null}]', 10000, 0, 0, 10000, 0, 0, '{"email": null, "phone": null, "address": null, "document": null, "legal_name": "wrong-date"}', '2028-02-10 12:00:00+00', '2028-03-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-02-17', '2028-02-17', NULL, NULL, NULL, NULL, NULL, '2028-02-10 12:00:00+00', '2028-02-24 03:00:00+00');
INSERT INTO public.invoices VALUES ('01a2c5e9-2363-7318-91f0-8855bbc1f0c5', '01a2c5e9-1f69-711e-8b7b-a7b2af102761', '01a2c5e9-1f7d-71b6-8ccf-6a9b17cd2faf', 'manual', NULL, 'INV-2028-000032', 'renewal', 'refunded', 'BRL', '[{"tax": 0, "amount": 10000, "period": {"end": "2028-03-10T12:00:00Z", "start": "2028-02-10T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "At 10000 (2028-02-10 – 2028-03-10)", "unit_amount": 10000, "returns_part_of": null}]', 10000, 0, 0, 10000, 10000, 10000, '{"email": null, "phone": null, "address": null, "document": null, "legal_name": "wrong-refunded-twice"}', '2028-02-10 12:00:00+00', '2028-03-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-02-17', '2028-02-17', '2028-02-25 12:00:00+00', NULL, NULL, NULL, NULL, '2028-02-10 12:00:00+00', '2028-02-25 12:00:00+00');
INSERT INTO public.invoices VALUES ('01a2c5e9-32a7-7519-9000-3700bd9db42a', '01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', NULL, 'stripe', 'in_1_cus_0', 'ABC-1', 'renewal', 'paid', 'BRL', '[{"tax": 0, "amount": 5000, "period": {"end": "2028-02-10T12:00:00Z", "start": "2028-01-10T12:00:00Z"}, "discount": 0, "quantity": 2, "is_credit": false, "description": "2 seats", "unit_amount": 2500, "returns_part_of": null}]', 5000, 0, 0, 5000, 5000, 0, '{"email": null, "phone": null, "address": null, "document": "529.982.247-25", "legal_name": "stripe"}', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-01-10 12:00:01+00', NULL, NULL, '2028-01-10 12:00:00+00', NULL, NULL, NULL, '{"at": "2028-01-10T12:00:00Z", "tax": null, "kind": "renewal", "stage": "paid", "total": 5000, "due_at": null, "number": "ABC-1", "paid_at": "2028-01-10T12:00:00Z", "currency": "BRL", "discount": null, "subtotal": 5000, "voided_at": null, "amount_due": 5000, "created_at": "2028-01-10T12:00:01Z", "amount_paid": 5000, "payment_url": null, "attempted_at": null, "has_more_lines": false, "subscription_id": "sub_cus_0", "uncollectible_at": null, "was_paid_elsewhere": false}', '2028-01-10 12:00:01+00', '2028-02-25 12:00:00+00');
INSERT INTO public.invoices VALUES ('01a2c5e9-2360-7456-bb37-b052d52df7d3', '01a2c5e9-1bf8-71f8-94cf-da83d6653f1a', '01a2c5e9-1c17-76de-8f65-a66c434de669', 'manual', NULL, 'INV-2028-000024', 'renewal', 'paid', 'BRL', '[{"tax": 0, "amount": 10000, "period": {"end": "2028-03-10T12:00:00Z", "start": "2028-02-10T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "At 10000 (2028-02-10 – 2028-03-10)", "unit_amount": 10000, "returns_part_of": null}]', 10000, 0, 0, 10000, 10000, 0, '{"email": null, "phone": null, "address": null, "document": null, "legal_name": "waiting-changes"}', '2028-02-10 12:00:00+00', '2028-03-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-02-17', '2028-02-17', '2028-02-25 12:00:00+00', NULL, NULL, NULL, NULL, '2028-02-10 12:00:00+00', '2028-02-25 12:00:00+00');
INSERT INTO public.invoices VALUES ('01a2c5e9-2362-74ad-9fc4-edbb88fb3968', '01a2c5e9-1dd4-76b7-9120-4c3874819e69', '01a2c5e9-1dee-74f7-b66d-eb3a99f71c31', 'manual', NULL, 'INV-2028-000028', 'renewal', 'void', 'BRL', '[{"tax": 0, "amount": 6000, "period": {"end": "2028-03-10T12:00:00Z", "start": "2028-02-10T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "At 6000 (2028-02-10 – 2028-03-10)", "unit_amount": 6000, "returns_part_of": null}, {"tax": 0, "amount": -5161, "period": {"end": "2028-02-10T12:00:00Z", "start": "2028-01-25T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "Unused time on At 10000 (2028-01-25 – 2028-02-10)", "unit_amount": -5161, "returns_part_of": "01a2c5e9-1dee-74f7-b66d-eb3bb8b3cd27"}, {"tax": 0, "amount": 3097, "period": {"end": "2028-02-10T12:00:00Z", "start": "2028-01-25T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "Remaining time on At 6000 (2028-01-25 – 2028-02-10)", "unit_amount": 3097, "returns_part_of": null}]', 3936, 0, 0, 3936, 0, 0, '{"email": null, "phone": null, "address": null, "document": null, "legal_name": "wrong-lost-credit"}', '2028-02-10 12:00:00+00', '2028-03-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-02-17', '2028-02-17', NULL, '2028-02-25 12:00:00+00', 'Goodwill', NULL, NULL, '2028-02-10 12:00:00+00', '2028-02-25 12:00:00+00');
INSERT INTO public.invoices VALUES ('01a2c5e9-2361-71bb-962b-fa8552103252', '01a2c5e9-1c70-7352-be58-d894976079d7', '01a2c5e9-1c8b-73a8-8d58-83e5e6859e68', 'manual', NULL, 'INV-2028-000025', 'renewal', 'overdue', 'BRL', '[{"tax": 0, "amount": 10000, "period": {"end": "2028-03-10T12:00:00Z", "start": "2028-02-10T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "At 10000 (2028-02-10 – 2028-03-10)", "unit_amount": 10000, "returns_part_of": null}]', 10000, 0, 0, 10000, 0, 0, '{"email": null, "phone": null, "address": null, "document": null, "legal_name": "moved"}', '2028-02-10 12:00:00+00', '2028-03-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-02-17', '2028-02-17', NULL, NULL, NULL, NULL, NULL, '2028-02-10 12:00:00+00', '2028-02-24 03:00:00+00');
INSERT INTO public.invoices VALUES ('01a2c5e9-2361-71bb-962b-fa88eab32a84', '01a2c5e9-1ce5-75f2-87f1-9ba2ab002186', '01a2c5e9-1d03-7747-bc3b-5e9927f729d8', 'manual', NULL, 'INV-2028-000026', 'renewal', 'overdue', 'BRL', '[{"tax": 0, "amount": 10000, "period": {"end": "2028-03-10T12:00:00Z", "start": "2028-02-10T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "At 10000 (2028-02-10 – 2028-03-10)", "unit_amount": 10000, "returns_part_of": null}]', 10000, 0, 0, 10000, 0, 0, '{"email": null, "phone": null, "address": null, "document": null, "legal_name": "leaving"}', '2028-02-10 12:00:00+00', '2028-03-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-02-17', '2028-02-17', NULL, NULL, NULL, NULL, NULL, '2028-02-10 12:00:00+00', '2028-02-24 03:00:00+00');
INSERT INTO public.invoices VALUES ('01a2c5e9-2362-74ad-9fc4-edc1745576d0', '01a2c5e9-1eb2-71b0-b444-6c91d5cb50fb', '01a2c5e9-1ecb-7326-8f39-473c69523a9d', 'manual', NULL, 'INV-2028-000030', 'renewal', 'overdue', 'BRL', '[{"tax": 0, "amount": 10000, "period": {"end": "2028-03-10T12:00:00Z", "start": "2028-02-10T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "At 10000 (2028-02-10 – 2028-03-10)", "unit_amount": 10000, "returns_part_of": null}]', 10000, 0, 0, 10000, 0, 0, '{"email": null, "phone": null, "address": null, "document": null, "legal_name": "wrong-courtesy"}', '2028-02-10 12:00:00+00', '2028-03-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-02-17', '2028-02-17', NULL, NULL, NULL, NULL, NULL, '2028-02-10 12:00:00+00', '2028-02-24 03:00:00+00');


--
-- Data for Name: job_errors; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.job_errors VALUES ('01MB2YJ9T8E5087MVR75RM52WG', 1, 'Delivery 01a2c5e9-2746-75c8-88df-73793b1276d7: It answered 503 Service Unavailable. from the receiver', '2026-12-30 07:45:21.263288+00');
INSERT INTO public.job_errors VALUES ('01MB2YJA13EJ593Y7TRX83095T', 1, 'Stripe is busy or down: A planted fault.', '2026-12-30 07:45:22.711892+00');
INSERT INTO public.job_errors VALUES ('01MB2YJBAGEZYSFZVR7S6PA3PB', 1, 'Stripe is busy or down: A planted fault.', '2026-12-30 07:45:24.067469+00');
INSERT INTO public.job_errors VALUES ('01MB2YJBAJEF6BTXEZMTC9AGXB', 1, 'Stripe is busy or down: A planted fault.', '2026-12-30 07:45:24.068848+00');
INSERT INTO public.job_errors VALUES ('01MB2YJBBFEMNVD9DTW2GDJYW0', 1, 'Stripe is busy or down: A planted fault.', '2026-12-30 07:45:24.069721+00');


--
-- Data for Name: journal; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.journal VALUES ('01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', '01a2c5e9-0fb0-77e2-a1a3-2f8e0838f5a0', 'stripe', 'billed', 'BRL', 10000, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', '01a2c5e9-103a-72b8-91e3-b93153503b43', 'stripe', 'collected', 'BRL', 10000, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', '01a2c5e9-103a-72b8-91e3-b93153503b43', 'stripe', 'fee', 'BRL', 339, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-14b1-7500-8d2d-769cca9ffffc', '01a2c5e9-1524-77ed-91fb-a1fc4d74f3d2', 'epayco', 'billed', 'BRL', 10000, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-14b1-7500-8d2d-769cca9ffffc', '01a2c5e9-1524-77ed-91fb-a1fdfbe94ede', 'epayco', 'collected', 'BRL', 10000, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', '01a2c5e9-15c2-76a0-935f-ecab028fd009', 'asaas', 'billed', 'BRL', 49990, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', '01a2c5e9-1641-7187-8a7a-45b3f830eb96', 'asaas', 'collected', 'BRL', 49990, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', '01a2c5e9-1641-7187-8a7a-45b3f830eb96', 'asaas', 'fee', 'BRL', 200, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-165d-776a-aeda-24fd7639282d', '01a2c5e9-1675-7115-9809-9059b03611fe', 'manual', 'billed', 'BRL', 10000, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-165d-776a-aeda-24fd7639282d', '01a2c5e9-16aa-7113-b457-70446f1e4ba8', 'manual', 'collected', 'BRL', 10000, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-16c0-7627-8863-bfe2afdffc9e', '01a2c5e9-1a78-758f-9daf-5d879cbf91b7', 'manual', 'billed', 'BRL', 10000, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-16c0-7627-8863-bfe2afdffc9e', '01a2c5e9-1abe-74e2-b34d-72e1e530c596', 'manual', 'collected', 'BRL', 10000, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-1ad5-75e8-9217-9c7a717f58a3', '01a2c5e9-1aeb-701b-ad47-008337a6bf94', 'manual', 'billed', 'BRL', 10000, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-1ad5-75e8-9217-9c7a717f58a3', '01a2c5e9-1b20-7137-8761-f49524da554d', 'manual', 'collected', 'BRL', 10000, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-1b33-707a-8143-f00b3ccf8447', '01a2c5e9-1b4d-72a2-bb93-813d582b470a', 'manual', 'billed', 'BRL', 10000, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-1b33-707a-8143-f00b3ccf8447', '01a2c5e9-1b7e-751e-a8ad-9b6055756349', 'manual', 'collected', 'BRL', 10000, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-1b92-7333-909c-2f8168921743', '01a2c5e9-1bad-7728-9a8c-3c1301ff7ac6', 'manual', 'billed', 'BRL', 10000, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-1b92-7333-909c-2f8168921743', '01a2c5e9-1be2-7527-beb3-9950a7755e26', 'manual', 'collected', 'BRL', 10000, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-1bf8-71f8-94cf-da83d6653f1a', '01a2c5e9-1c17-76de-8f65-a66d97a84c20', 'manual', 'billed', 'BRL', 10000, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-1bf8-71f8-94cf-da83d6653f1a', '01a2c5e9-1c59-7698-a63b-fe853ad8c8c7', 'manual', 'collected', 'BRL', 10000, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-1c70-7352-be58-d894976079d7', '01a2c5e9-1c8b-73a8-8d58-83e60f0ec2b3', 'manual', 'billed', 'BRL', 10000, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-1c70-7352-be58-d894976079d7', '01a2c5e9-1cce-7420-b772-8118102e2da9', 'manual', 'collected', 'BRL', 10000, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-1ce5-75f2-87f1-9ba2ab002186', '01a2c5e9-1d03-7747-bc3b-5e9ab8a35944', 'manual', 'billed', 'BRL', 10000, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-1ce5-75f2-87f1-9ba2ab002186', '01a2c5e9-1d45-765c-b906-03613fe99927', 'manual', 'collected', 'BRL', 10000, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-1d5c-7501-bf50-e8c3f3d26e84', '01a2c5e9-1d77-7441-b30c-09532a680832', 'manual', 'billed', 'BRL', 10000, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-1d5c-7501-bf50-e8c3f3d26e84', '01a2c5e9-1dbc-74e1-bfdd-05d3f6396b38', 'manual', 'collected', 'BRL', 10000, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-1dd4-76b7-9120-4c3874819e69', '01a2c5e9-1dee-74f7-b66d-eb3bb8b3cd27', 'manual', 'billed', 'BRL', 10000, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-1dd4-76b7-9120-4c3874819e69', '01a2c5e9-1e25-751e-a5fc-07dc30e2a7b9', 'manual', 'collected', 'BRL', 10000, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-1e3f-7383-bec3-52feaad3a7d6', '01a2c5e9-1e5b-7021-b50a-8d7061ff6dfd', 'manual', 'billed', 'BRL', 10000, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-1e3f-7383-bec3-52feaad3a7d6', '01a2c5e9-1e9e-722e-a035-e85e25770c1c', 'manual', 'collected', 'BRL', 10000, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-1eb2-71b0-b444-6c91d5cb50fb', '01a2c5e9-1ecb-7326-8f39-473d39a70f7b', 'manual', 'billed', 'BRL', 10000, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-1eb2-71b0-b444-6c91d5cb50fb', '01a2c5e9-1efc-70be-b1fd-9bee9c14e8fe', 'manual', 'collected', 'BRL', 10000, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-1f0f-74b5-950b-88e7c40c081b', '01a2c5e9-1f26-73f8-92b7-0d8b9ca840df', 'manual', 'billed', 'BRL', 10000, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-1f0f-74b5-950b-88e7c40c081b', '01a2c5e9-1f57-7474-8cb1-b34fa4d1ffab', 'manual', 'collected', 'BRL', 10000, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-1f69-711e-8b7b-a7b2af102761', '01a2c5e9-1f7d-71b6-8ccf-6a9c68b632b5', 'manual', 'billed', 'BRL', 10000, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-1f69-711e-8b7b-a7b2af102761', '01a2c5e9-1fb2-77ee-89ed-3bb35588bb5c', 'manual', 'collected', 'BRL', 10000, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-1fc4-7485-b777-1623bf223398', '01a2c5e9-1fdb-72ef-b51e-8d52bc9ece87', 'manual', 'billed', 'BRL', 20000, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-2055-702f-9eea-bc5dcb43cb46', '01a2c5e9-206d-72a4-8ae1-80eb06cb1d53', 'manual', 'billed', 'BRL', 10000, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-209c-746f-a60e-1a1abe9262b2', '01a2c5e9-20b4-7266-b9bf-23d991ddd4e8', 'manual', 'billed', 'BRL', 10000, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-20e3-7075-942e-366f7c86d797', '01a2c5e9-20fb-719f-b012-75bb3bdcdd3e', 'manual', 'billed', 'BRL', 10000, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-20e3-7075-942e-366f7c86d797', '01a2c5e9-212c-7087-bf31-4907f3e8d99e', 'manual', 'collected', 'BRL', 10000, '2027-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', '01a2c5e9-2292-71a4-912a-f9472a788a9e', 'stripe', 'billed', 'BRL', 10000, '2028-02-10 12:00:00+00', '2028-01-25 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', '01a2c5e9-2292-71a4-912a-f94823a012d2', 'stripe', 'collected', 'BRL', 10000, '2028-02-10 12:00:00+00', '2028-01-25 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', '01a2c5e9-2292-71a4-912a-f94823a012d2', 'stripe', 'fee', 'BRL', 339, '2028-02-10 12:00:00+00', '2028-01-25 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-14b1-7500-8d2d-769cca9ffffc', '01a2c5e9-2304-7095-bc00-f5584ff8d3dd', 'epayco', 'billed', 'BRL', 10000, '2028-02-10 12:00:00+00', '2028-01-25 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-14b1-7500-8d2d-769cca9ffffc', '01a2c5e9-2304-7095-bc00-f5591ba846da', 'epayco', 'collected', 'BRL', 10000, '2028-02-10 12:00:00+00', '2028-01-25 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', '01a2c5e9-21a0-77eb-8fa3-28b15d296a67', 'asaas', 'billed', 'BRL', 49990, '2028-02-03 03:00:00+00', '2028-02-03 03:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-1ad5-75e8-9217-9c7a717f58a3', '01a2c5e9-235f-7409-8dfa-6db4daea72ca', 'manual', 'billed', 'BRL', 7500, '2028-02-10 12:00:00+00', '2028-02-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-1b33-707a-8143-f00b3ccf8447', '01a2c5e9-2360-7456-bb37-b04cd008662a', 'manual', 'billed', 'BRL', 10000, '2028-02-10 12:00:00+00', '2028-02-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-1b92-7333-909c-2f8168921743', '01a2c5e9-2360-7456-bb37-b04fef628d41', 'manual', 'billed', 'BRL', 7000, '2028-02-10 12:00:00+00', '2028-02-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-1bf8-71f8-94cf-da83d6653f1a', '01a2c5e9-2360-7456-bb37-b052d52df7d3', 'manual', 'billed', 'BRL', 10000, '2028-02-10 12:00:00+00', '2028-02-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-1c70-7352-be58-d894976079d7', '01a2c5e9-2361-71bb-962b-fa8552103252', 'manual', 'billed', 'BRL', 10000, '2028-02-10 12:00:00+00', '2028-02-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-1ce5-75f2-87f1-9ba2ab002186', '01a2c5e9-2361-71bb-962b-fa88eab32a84', 'manual', 'billed', 'BRL', 10000, '2028-02-10 12:00:00+00', '2028-02-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-1d5c-7501-bf50-e8c3f3d26e84', '01a2c5e9-2361-71bb-962b-fa8b45d40c8d', 'manual', 'billed', 'BRL', 10000, '2028-02-10 12:00:00+00', '2028-02-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-1dd4-76b7-9120-4c3874819e69', '01a2c5e9-2362-74ad-9fc4-edbb88fb3968', 'manual', 'billed', 'BRL', 3936, '2028-02-10 12:00:00+00', '2028-02-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-1e3f-7383-bec3-52feaad3a7d6', '01a2c5e9-2362-74ad-9fc4-edbe974f7754', 'manual', 'billed', 'BRL', 10000, '2028-02-10 12:00:00+00', '2028-02-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-1eb2-71b0-b444-6c91d5cb50fb', '01a2c5e9-2362-74ad-9fc4-edc1745576d0', 'manual', 'billed', 'BRL', 10000, '2028-02-10 12:00:00+00', '2028-02-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-1f0f-74b5-950b-88e7c40c081b', '01a2c5e9-2362-74ad-9fc4-edc42a799861', 'manual', 'billed', 'BRL', 19000, '2028-02-10 12:00:00+00', '2028-02-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-1f69-711e-8b7b-a7b2af102761', '01a2c5e9-2363-7318-91f0-8855bbc1f0c5', 'manual', 'billed', 'BRL', 10000, '2028-02-10 12:00:00+00', '2028-02-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-1fc4-7485-b777-1623bf223398', '01a2c5e9-2363-7318-91f0-8858010517e0', 'manual', 'billed', 'BRL', 20000, '2028-02-10 12:00:00+00', '2028-02-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-20e3-7075-942e-366f7c86d797', '01a2c5e9-2363-7318-91f0-885b2d7e12f8', 'manual', 'billed', 'BRL', 10000, '2028-02-10 12:00:00+00', '2028-02-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-1bf8-71f8-94cf-da83d6653f1a', '01a2c5e9-2495-7206-97e9-dc974f5b3449', 'manual', 'collected', 'BRL', 10000, '2028-02-25 12:00:00+00', '2028-02-25 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-1d5c-7501-bf50-e8c3f3d26e84', '01a2c5e9-24ad-7070-a902-c61c9fb945e1', 'manual', 'collected', 'BRL', 10000, '2028-02-25 12:00:00+00', '2028-02-25 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-1f69-711e-8b7b-a7b2af102761', '01a2c5e9-24c8-7055-acce-c628f1582bf3', 'manual', 'collected', 'BRL', 10000, '2028-02-25 12:00:00+00', '2028-02-25 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-1ad5-75e8-9217-9c7a717f58a3', '01a2c5e9-24e2-762b-bcbe-527e7ed34de7', 'manual', 'collected', 'BRL', 7500, '2028-02-25 12:00:00+00', '2028-02-25 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-1b33-707a-8143-f00b3ccf8447', '01a2c5e9-24fa-7133-83c9-acdf39b392fa', 'manual', 'collected', 'BRL', 3333, '2028-02-25 12:00:00+00', '2028-02-25 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-1b33-707a-8143-f00b3ccf8447', '01a2c5e9-2511-73c9-b532-6860a53a6ee0', 'manual', 'refund', 'BRL', 1000, '2028-02-25 12:00:00+00', '2028-02-25 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-1b92-7333-909c-2f8168921743', '01a2c5e9-2360-7456-bb37-b04fef628d41', 'manual', 'voided', 'BRL', 7000, '2028-02-25 12:00:00+00', '2028-02-25 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-1d5c-7501-bf50-e8c3f3d26e84', '01a2c5e9-25f1-760f-8edd-a97f9ecd4a5a', 'manual', 'refund', 'BRL', 10000, '2028-02-25 12:00:00+00', '2028-02-25 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-1dd4-76b7-9120-4c3874819e69', '01a2c5e9-2362-74ad-9fc4-edbb88fb3968', 'manual', 'voided', 'BRL', 3936, '2028-02-25 12:00:00+00', '2028-02-25 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-1f69-711e-8b7b-a7b2af102761', '01a2c5e9-2698-7746-bd09-63859ec55379', 'manual', 'refund', 'BRL', 10000, '2028-02-25 12:00:00+00', '2028-02-25 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-1f69-711e-8b7b-a7b2af102761', '01a2c5e9-26b4-7606-8354-30b526b4f586', 'manual', 'refund', 'BRL', 10000, '2028-02-25 12:00:00+00', '2028-02-25 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', '01a2c5e9-273f-7254-a01f-6eb264cbc216', 'asaas', 'billed', 'BRL', 2500, '2028-02-25 12:00:00+00', '2028-02-25 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', '01a2c5e9-32a7-7519-9000-3700bd9db42a', 'stripe', 'billed', 'BRL', 5000, '2028-01-10 12:00:01+00', '2028-02-25 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', '01a2c5e9-32a7-7519-9000-37010dcf8c0f', 'stripe', 'collected', 'BRL', 5000, '2028-01-10 12:00:00+00', '2028-02-25 12:00:00+00');


--
-- Data for Name: logins; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.logins VALUES ('01a2c5e9-0e59-7054-9156-e78e64dad84c', '01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', '\xdd997907adc905bd1433e9ccbc22aaa7f3c8d6371c42fe57897ced9f37aaf2e2', '2027-01-29 07:45:14.841212+00', '2026-12-30 07:45:14.841576+00');
INSERT INTO public.logins VALUES ('01a2c5e9-0ed0-75e8-9288-faab149f0be6', '01a2c5e9-0ea3-77cd-a8d7-283fd5800fe2', '\x1c8a26b0272d87e5521ccd68efdd406cbef5d3785d7ae090d791106b14579144', '2027-01-06 07:45:14.960822+00', '2026-12-30 07:45:14.96153+00');
INSERT INTO public.logins VALUES ('01a2c5e9-14aa-75b3-9755-198ef90587f8', '01a2c5e9-147a-760b-acc9-73e8d08f8d5b', '\x4826f3e942d2668df384fa0a8675758d497a9aa4a53a277d86ba1168ed082c20', '2027-01-06 07:45:16.459487+00', '2026-12-30 07:45:16.459961+00');


--
-- Data for Name: mails; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.mails VALUES ('01a2c5e9-0fbb-7612-99d4-5e2b2d39e191', '01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', 'stripe@example.com', 'pt_BR', '{"day": null, "kind": "invoice", "count": null, "price": null, "account": "stripe", "invoice": {"id": "01a2c5e9-0fb0-77e2-a1a3-2f8e0838f5a0", "amount": 10000, "number": "SIM-in_6", "currency": "BRL", "due_date": null, "page_url": "https://billing.example.com/pay/AaLF6Q-wd-Khoy-OCDj1oNe6VmMdTmzXwIcqVlCl", "payment_url": "https://stripe.example/in_6"}}', NULL, '2026-12-30 07:45:15.204443+00');
INSERT INTO public.mails VALUES ('01a2c5e9-1041-7694-8bb8-7fc63e91a4ab', '01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', 'stripe@example.com', 'pt_BR', '{"day": null, "kind": "receipt", "count": null, "price": null, "account": "stripe", "invoice": {"id": "01a2c5e9-0fb0-77e2-a1a3-2f8e0838f5a0", "amount": 10000, "number": "SIM-in_6", "currency": "BRL", "due_date": null, "page_url": "https://billing.example.com/pay/AaLF6Q-wd-Khoy-OCDj1oNe6VmMdTmzXwIcqVlCl", "payment_url": "https://stripe.example/in_6"}}', NULL, '2026-12-30 07:45:15.346617+00');
INSERT INTO public.mails VALUES ('01a2c5e9-152f-7479-aa23-5b645a8aa72b', '01a2c5e9-14b1-7500-8d2d-769cca9ffffc', 'epayco@example.com', 'pt_BR', '{"day": null, "kind": "receipt", "count": null, "price": null, "account": "epayco", "invoice": {"id": "01a2c5e9-1524-77ed-91fb-a1fc4d74f3d2", "amount": 10000, "number": "subscription0/1000", "currency": "BRL", "due_date": "2028-01-10", "page_url": "https://billing.example.com/pay/AaLF6RUkd-2R-6H8TXTz0pkBhScc55y33KY74mbe", "payment_url": null}}', NULL, '2026-12-30 07:45:16.601113+00');
INSERT INTO public.mails VALUES ('01a2c5e9-15ce-740c-b441-6519f3538858', '01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', 'asaas@example.com', 'pt_BR', '{"day": null, "kind": "invoice", "count": null, "price": null, "account": "asaas", "invoice": {"id": "01a2c5e9-15c2-76a0-935f-ecab028fd009", "amount": 49990, "number": "1002", "currency": "BRL", "due_date": "2028-01-10", "page_url": "https://billing.example.com/pay/AaLF6RXCdqCTX-yrAo_QCVQLAu7ftZuhqmN0QLPJ", "payment_url": "https://asaas.example/i/pay_2"}}', NULL, '2026-12-30 07:45:16.759605+00');
INSERT INTO public.mails VALUES ('01a2c5e9-1603-75d8-93f3-cbb1baf19477', '01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', 'asaas@example.com', 'pt_BR', '{"day": null, "kind": "invitation", "count": null, "price": null, "account": "asaas", "invoice": null}', NULL, '2026-12-30 07:45:16.812411+00');
INSERT INTO public.mails VALUES ('01a2c5e9-1647-74d0-91e6-8dc8a158c163', '01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', 'asaas@example.com', 'pt_BR', '{"day": null, "kind": "receipt", "count": null, "price": null, "account": "asaas", "invoice": {"id": "01a2c5e9-15c2-76a0-935f-ecab028fd009", "amount": 49990, "number": "1002", "currency": "BRL", "due_date": "2028-01-10", "page_url": "https://billing.example.com/pay/AaLF6RXCdqCTX-yrAo_QCVQLAu7ftZuhqmN0QLPJ", "payment_url": "https://asaas.example/i/pay_2"}}', NULL, '2026-12-30 07:45:16.877461+00');
INSERT INTO public.mails VALUES ('01a2c5e9-167e-76f7-8605-251596644806', '01a2c5e9-165d-776a-aeda-24fd7639282d', 'credited-changes@example.com', 'pt_BR', '{"day": null, "kind": "invoice", "count": null, "price": null, "account": "credited-changes", "invoice": {"id": "01a2c5e9-1675-7115-9809-9059b03611fe", "amount": 10000, "number": "INV-2028-000001", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaLF6RZ1cRWYCZBZsDYR_gfpGlQ0I3iBEhqVMTE0", "payment_url": null}}', NULL, '2026-12-30 07:45:16.933127+00');
INSERT INTO public.mails VALUES ('01a2c5e9-168f-77b9-81aa-71816be2bc48', '01a2c5e9-165d-776a-aeda-24fd7639282d', 'credited-changes@example.com', 'pt_BR', '{"day": null, "kind": "invitation", "count": null, "price": null, "account": "credited-changes", "invoice": null}', NULL, '2026-12-30 07:45:16.953837+00');
INSERT INTO public.mails VALUES ('01a2c5e9-16ae-707c-a427-01148fe63147', '01a2c5e9-165d-776a-aeda-24fd7639282d', 'credited-changes@example.com', 'pt_BR', '{"day": null, "kind": "receipt", "count": null, "price": null, "account": "credited-changes", "invoice": {"id": "01a2c5e9-1675-7115-9809-9059b03611fe", "amount": 10000, "number": "INV-2028-000001", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaLF6RZ1cRWYCZBZsDYR_gfpGlQ0I3iBEhqVMTE0", "payment_url": null}}', NULL, '2026-12-30 07:45:16.980503+00');
INSERT INTO public.mails VALUES ('01a2c5e9-1a80-7270-8835-04acdddb8925', '01a2c5e9-16c0-7627-8863-bfe2afdffc9e', 'carried@example.com', 'pt_BR', '{"day": null, "kind": "invoice", "count": null, "price": null, "account": "carried", "invoice": {"id": "01a2c5e9-1a78-758f-9daf-5d879cbf91b7", "amount": 10000, "number": "INV-2028-000002", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaLF6Rp4dY-dr12HnL-Rt6-T6cjsQzqQ4NWwsQB3", "payment_url": null}}', NULL, '2026-12-30 07:45:17.959883+00');
INSERT INTO public.mails VALUES ('01a2c5e9-1a8d-7039-b7ad-d49e0966cefc', '01a2c5e9-16c0-7627-8863-bfe2afdffc9e', 'carried@example.com', 'pt_BR', '{"day": null, "kind": "invitation", "count": null, "price": null, "account": "carried", "invoice": null}', NULL, '2026-12-30 07:45:17.97984+00');
INSERT INTO public.mails VALUES ('01a2c5e9-1ac2-741e-a7ef-8ef984690eef', '01a2c5e9-16c0-7627-8863-bfe2afdffc9e', 'carried@example.com', 'pt_BR', '{"day": null, "kind": "receipt", "count": null, "price": null, "account": "carried", "invoice": {"id": "01a2c5e9-1a78-758f-9daf-5d879cbf91b7", "amount": 10000, "number": "INV-2028-000002", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaLF6Rp4dY-dr12HnL-Rt6-T6cjsQzqQ4NWwsQB3", "payment_url": null}}', NULL, '2026-12-30 07:45:18.026229+00');
INSERT INTO public.mails VALUES ('01a2c5e9-1af1-72e2-8dea-c1a7c154f6eb', '01a2c5e9-1ad5-75e8-9217-9c7a717f58a3', 'discounted-changes@example.com', 'pt_BR', '{"day": null, "kind": "invoice", "count": null, "price": null, "account": "discounted-changes", "invoice": {"id": "01a2c5e9-1aeb-701b-ad47-008337a6bf94", "amount": 10000, "number": "INV-2028-000003", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaLF6RrrcButRwCDN6a_lK7i5kp1shAOj21kCcq4", "payment_url": null}}', NULL, '2026-12-30 07:45:18.072341+00');
INSERT INTO public.mails VALUES ('01a2c5e9-1afb-7636-8602-ccdcc3b95d1b', '01a2c5e9-1ad5-75e8-9217-9c7a717f58a3', 'discounted-changes@example.com', 'pt_BR', '{"day": null, "kind": "invitation", "count": null, "price": null, "account": "discounted-changes", "invoice": null}', NULL, '2026-12-30 07:45:18.092574+00');
INSERT INTO public.mails VALUES ('01a2c5e9-1b23-738e-b97d-d62d8a0f0635', '01a2c5e9-1ad5-75e8-9217-9c7a717f58a3', 'discounted-changes@example.com', 'pt_BR', '{"day": null, "kind": "receipt", "count": null, "price": null, "account": "discounted-changes", "invoice": {"id": "01a2c5e9-1aeb-701b-ad47-008337a6bf94", "amount": 10000, "number": "INV-2028-000003", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaLF6RrrcButRwCDN6a_lK7i5kp1shAOj21kCcq4", "payment_url": null}}', NULL, '2026-12-30 07:45:18.123437+00');
INSERT INTO public.mails VALUES ('01a2c5e9-1b53-7677-b1b3-f4459e9f9b7c', '01a2c5e9-1b33-707a-8143-f00b3ccf8447', 'partly-paid@example.com', 'pt_BR', '{"day": null, "kind": "invoice", "count": null, "price": null, "account": "partly-paid", "invoice": {"id": "01a2c5e9-1b4d-72a2-bb93-813d582b470a", "amount": 10000, "number": "INV-2028-000004", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaLF6RtNcqK7k4E9WCtHCn73020R4_E7AlDNftWV", "payment_url": null}}', NULL, '2026-12-30 07:45:18.170341+00');
INSERT INTO public.mails VALUES ('01a2c5e9-1b5f-7637-a48e-728ad16f1134', '01a2c5e9-1b33-707a-8143-f00b3ccf8447', 'partly-paid@example.com', 'pt_BR', '{"day": null, "kind": "invitation", "count": null, "price": null, "account": "partly-paid", "invoice": null}', NULL, '2026-12-30 07:45:18.1909+00');
INSERT INTO public.mails VALUES ('01a2c5e9-1bb3-74e9-8609-11d1c3a51698', '01a2c5e9-1b92-7333-909c-2f8168921743', 'voided@example.com', 'pt_BR', '{"day": null, "kind": "invoice", "count": null, "price": null, "account": "voided", "invoice": {"id": "01a2c5e9-1bad-7728-9a8c-3c1301ff7ac6", "amount": 10000, "number": "INV-2028-000005", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaLF6RutdyiajDwTAf96xtBBOJUsz3pRs9aGC8h5", "payment_url": null}}', NULL, '2026-12-30 07:45:18.265449+00');
INSERT INTO public.mails VALUES ('01a2c5e9-1bbe-71ce-816b-749f9679bd42', '01a2c5e9-1b92-7333-909c-2f8168921743', 'voided@example.com', 'pt_BR', '{"day": null, "kind": "invitation", "count": null, "price": null, "account": "voided", "invoice": null}', NULL, '2026-12-30 07:45:18.286883+00');
INSERT INTO public.mails VALUES ('01a2c5e9-1c1d-77e3-9489-7dd634e31303', '01a2c5e9-1bf8-71f8-94cf-da83d6653f1a', 'waiting-changes@example.com', 'pt_BR', '{"day": null, "kind": "invoice", "count": null, "price": null, "account": "waiting-changes", "invoice": {"id": "01a2c5e9-1c17-76de-8f65-a66d97a84c20", "amount": 10000, "number": "INV-2028-000006", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaLF6RwXdt6PZaZtl6hMIPJJRGRnzmSmDi4kza28", "payment_url": null}}', NULL, '2026-12-30 07:45:18.373725+00');
INSERT INTO public.mails VALUES ('01a2c5e9-1cd2-76fb-ad03-c8d7b6c03afa', '01a2c5e9-1c70-7352-be58-d894976079d7', 'moved@example.com', 'pt_BR', '{"day": null, "kind": "receipt", "count": null, "price": null, "account": "moved", "invoice": {"id": "01a2c5e9-1c8b-73a8-8d58-83e60f0ec2b3", "amount": 10000, "number": "INV-2028-000007", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaLF6RyLc6iNWIPmDw7Cs_nF_AZnnY7Z854yM5aa", "payment_url": null}}', NULL, '2026-12-30 07:45:18.55415+00');
INSERT INTO public.mails VALUES ('01a2c5e9-1ea2-774a-8038-f1a1a79dcc8c', '01a2c5e9-1e3f-7383-bec3-52feaad3a7d6', 'wrong-stranded@example.com', 'pt_BR', '{"day": null, "kind": "receipt", "count": null, "price": null, "account": "wrong-stranded", "invoice": {"id": "01a2c5e9-1e5b-7021-b50a-8d7061ff6dfd", "amount": 10000, "number": "INV-2028-000011", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaLF6R5bcCG1Co1wYf9t_et03Vtq1HFD64ptTub5", "payment_url": null}}', NULL, '2026-12-30 07:45:19.017655+00');
INSERT INTO public.mails VALUES ('01a2c5e9-1f82-75e2-adf6-ceb9a6ea0e85', '01a2c5e9-1f69-711e-8b7b-a7b2af102761', 'wrong-refunded-twice@example.com', 'pt_BR', '{"day": null, "kind": "invoice", "count": null, "price": null, "account": "wrong-refunded-twice", "invoice": {"id": "01a2c5e9-1f7d-71b6-8ccf-6a9c68b632b5", "amount": 10000, "number": "INV-2028-000014", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaLF6R99cbaMz2qcaLYytSNlVmqjj8_et7SYvlNa", "payment_url": null}}', NULL, '2026-12-30 07:45:19.2413+00');
INSERT INTO public.mails VALUES ('01a2c5e9-1fb5-74fa-8be3-f05a4ec79b42', '01a2c5e9-1f69-711e-8b7b-a7b2af102761', 'wrong-refunded-twice@example.com', 'pt_BR', '{"day": null, "kind": "receipt", "count": null, "price": null, "account": "wrong-refunded-twice", "invoice": {"id": "01a2c5e9-1f7d-71b6-8ccf-6a9c68b632b5", "amount": 10000, "number": "INV-2028-000014", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaLF6R99cbaMz2qcaLYytSNlVmqjj8_et7SYvlNa", "payment_url": null}}', NULL, '2026-12-30 07:45:19.290985+00');
INSERT INTO public.mails VALUES ('01a2c5e9-2072-7275-aba4-816e961cb466', '01a2c5e9-2055-702f-9eea-bc5dcb43cb46', 'yearly@example.com', 'en', '{"day": null, "kind": "invoice", "count": null, "price": null, "account": "yearly", "invoice": {"id": "01a2c5e9-206d-72a4-8ae1-80eb06cb1d53", "amount": 10000, "number": "INV-2028-000016", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaLF6SBtcqSK4YDrBssdU8T6o6CX6FLmz-j1vQ9d", "payment_url": null}}', NULL, '2026-12-30 07:45:19.482085+00');
INSERT INTO public.mails VALUES ('01a2c5e9-20b9-730f-b90b-7d46526d9999', '01a2c5e9-209c-746f-a60e-1a1abe9262b2', 'wrong-extension@example.com', 'pt_BR', '{"day": null, "kind": "invoice", "count": null, "price": null, "account": "wrong-extension", "invoice": {"id": "01a2c5e9-20b4-7266-b9bf-23d991ddd4e8", "amount": 10000, "number": "INV-2028-000017", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaLF6SC0cma5vyPZkd3U6Ajk4aYx8NZtxA3l2O1u", "payment_url": null}}', NULL, '2026-12-30 07:45:19.552843+00');
INSERT INTO public.mails VALUES ('01a2c5e9-210c-77ac-b5a2-0e2492cf54e1', '01a2c5e9-20e3-7075-942e-366f7c86d797', 'wrong-date@example.com', 'pt_BR', '{"day": null, "kind": "invitation", "count": null, "price": null, "account": "wrong-date", "invoice": null}', NULL, '2026-12-30 07:45:19.643795+00');
INSERT INTO public.mails VALUES ('01a2c5e9-217c-76eb-983d-7bed1f152d73', '01a2c5e9-1f0f-74b5-950b-88e7c40c081b', 'wrong-kept@example.com', 'pt_BR', '{"day": "2028-02-10", "kind": "plan_changing", "count": null, "price": [19000, "BRL"], "account": "wrong-kept", "invoice": null}', NULL, '2026-12-30 07:45:19.746059+00');
INSERT INTO public.mails VALUES ('01a2c5e9-230a-7277-91d3-b2f250679729', '01a2c5e9-14b1-7500-8d2d-769cca9ffffc', 'epayco@example.com', 'pt_BR', '{"day": null, "kind": "receipt", "count": null, "price": null, "account": "epayco", "invoice": {"id": "01a2c5e9-2304-7095-bc00-f5584ff8d3dd", "amount": 10000, "number": "subscription0/1001", "currency": "BRL", "due_date": "2028-02-10", "page_url": "https://billing.example.com/pay/AaLF6SMEcJW8APVYT_jT3Qk5MfjUpayv9p9OgC7a", "payment_url": null}}', NULL, '2026-12-30 07:45:20.14366+00');
INSERT INTO public.mails VALUES ('01a2c5e9-242d-72d0-9891-a770ad348186', '01a2c5e9-1c70-7352-be58-d894976079d7', 'moved@example.com', 'pt_BR', '{"day": null, "kind": "warning", "count": null, "price": null, "account": "moved", "invoice": {"id": "01a2c5e9-2361-71bb-962b-fa8552103252", "amount": 10000, "number": "INV-2028-000025", "currency": "BRL", "due_date": "2028-02-17", "page_url": "https://billing.example.com/pay/AaLF6SNhcbuWK_qFUhAyUjUPIsG3wH5kpGrs49sB", "payment_url": null}}', NULL, '2026-12-30 07:45:20.477429+00');
INSERT INTO public.mails VALUES ('01a2c5e9-2499-747a-925e-ef9a9a584a60', '01a2c5e9-1bf8-71f8-94cf-da83d6653f1a', 'waiting-changes@example.com', 'pt_BR', '{"day": null, "kind": "receipt", "count": null, "price": null, "account": "waiting-changes", "invoice": {"id": "01a2c5e9-2360-7456-bb37-b052d52df7d3", "amount": 10000, "number": "INV-2028-000024", "currency": "BRL", "due_date": "2028-02-17", "page_url": "https://billing.example.com/pay/AaLF6SNgdFa7N7BS1S3305wyED8yGJ6vpc5AHRvH", "payment_url": null}}', NULL, '2026-12-30 07:45:20.545435+00');
INSERT INTO public.mails VALUES ('01a2c5e9-24e7-709e-a5ef-e445b0a5e538', '01a2c5e9-1ad5-75e8-9217-9c7a717f58a3', 'discounted-changes@example.com', 'pt_BR', '{"day": null, "kind": "receipt", "count": null, "price": null, "account": "discounted-changes", "invoice": {"id": "01a2c5e9-235f-7409-8dfa-6db4daea72ca", "amount": 7500, "number": "INV-2028-000021", "currency": "BRL", "due_date": "2028-02-17", "page_url": "https://billing.example.com/pay/AaLF6SNfdAmN-m202upyyvMcnUir9jW3Wm7-btOf", "payment_url": null}}', NULL, '2026-12-30 07:45:20.623188+00');
INSERT INTO public.mails VALUES ('01a2c5e9-267d-716e-8c8c-0be35bd71cd6', '01a2c5e9-209c-746f-a60e-1a1abe9262b2', 'wrong-extension@example.com', 'pt_BR', '{"day": null, "kind": "restored", "count": null, "price": null, "account": "wrong-extension", "invoice": null}', NULL, '2026-12-30 07:45:21.027611+00');
INSERT INTO public.mails VALUES ('01a2c5e9-1b83-751e-82f7-9caf47a17a11', '01a2c5e9-1b33-707a-8143-f00b3ccf8447', 'partly-paid@example.com', 'pt_BR', '{"day": null, "kind": "receipt", "count": null, "price": null, "account": "partly-paid", "invoice": {"id": "01a2c5e9-1b4d-72a2-bb93-813d582b470a", "amount": 10000, "number": "INV-2028-000004", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaLF6RtNcqK7k4E9WCtHCn73020R4_E7AlDNftWV", "payment_url": null}}', NULL, '2026-12-30 07:45:18.217983+00');
INSERT INTO public.mails VALUES ('01a2c5e9-1c5d-7055-8a0e-291e667abc52', '01a2c5e9-1bf8-71f8-94cf-da83d6653f1a', 'waiting-changes@example.com', 'pt_BR', '{"day": null, "kind": "receipt", "count": null, "price": null, "account": "waiting-changes", "invoice": {"id": "01a2c5e9-1c17-76de-8f65-a66d97a84c20", "amount": 10000, "number": "INV-2028-000006", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaLF6RwXdt6PZaZtl6hMIPJJRGRnzmSmDi4kza28", "payment_url": null}}', NULL, '2026-12-30 07:45:18.437433+00');
INSERT INTO public.mails VALUES ('01a2c5e9-1d49-715a-9a18-e87a51a31176', '01a2c5e9-1ce5-75f2-87f1-9ba2ab002186', 'leaving@example.com', 'pt_BR', '{"day": null, "kind": "receipt", "count": null, "price": null, "account": "leaving", "invoice": {"id": "01a2c5e9-1d03-7747-bc3b-5e9ab8a35944", "amount": 10000, "number": "INV-2028-000008", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaLF6R0Dd0e8O16auKNZRL0iyhCJE2HbDJqGtzFB", "payment_url": null}}', NULL, '2026-12-30 07:45:18.675764+00');
INSERT INTO public.mails VALUES ('01a2c5e9-1d7e-77ef-87ab-887caeb019c5', '01a2c5e9-1d5c-7501-bf50-e8c3f3d26e84', 'wrong-refunded@example.com', 'pt_BR', '{"day": null, "kind": "invoice", "count": null, "price": null, "account": "wrong-refunded", "invoice": {"id": "01a2c5e9-1d77-7441-b30c-09532a680832", "amount": 10000, "number": "INV-2028-000009", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaLF6R13dEGzDAlTKmgIMp8y3fqNiG6FsnH3fQOr", "payment_url": null}}', NULL, '2026-12-30 07:45:18.725024+00');
INSERT INTO public.mails VALUES ('01a2c5e9-1dc0-749e-8660-77e2ef37e7b3', '01a2c5e9-1d5c-7501-bf50-e8c3f3d26e84', 'wrong-refunded@example.com', 'pt_BR', '{"day": null, "kind": "receipt", "count": null, "price": null, "account": "wrong-refunded", "invoice": {"id": "01a2c5e9-1d77-7441-b30c-09532a680832", "amount": 10000, "number": "INV-2028-000009", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaLF6R13dEGzDAlTKmgIMp8y3fqNiG6FsnH3fQOr", "payment_url": null}}', NULL, '2026-12-30 07:45:18.796239+00');
INSERT INTO public.mails VALUES ('01a2c5e9-1df3-710a-8e69-d0522661356b', '01a2c5e9-1dd4-76b7-9120-4c3874819e69', 'wrong-lost-credit@example.com', 'pt_BR', '{"day": null, "kind": "invoice", "count": null, "price": null, "account": "wrong-lost-credit", "invoice": {"id": "01a2c5e9-1dee-74f7-b66d-eb3bb8b3cd27", "amount": 10000, "number": "INV-2028-000010", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaLF6R3udPe2bes7uLPNJ5_ymHw_wDMX318L-QIm", "payment_url": null}}', NULL, '2026-12-30 07:45:18.843567+00');
INSERT INTO public.mails VALUES ('01a2c5e9-1ed0-763e-95ac-8dc517a227ee', '01a2c5e9-1eb2-71b0-b444-6c91d5cb50fb', 'wrong-courtesy@example.com', 'pt_BR', '{"day": null, "kind": "invoice", "count": null, "price": null, "account": "wrong-courtesy", "invoice": {"id": "01a2c5e9-1ecb-7326-8f39-473d39a70f7b", "amount": 10000, "number": "INV-2028-000012", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaLF6R7LcyaPOUc9OacPewB1FLA1pQRYKuUo8w8N", "payment_url": null}}', NULL, '2026-12-30 07:45:19.064614+00');
INSERT INTO public.mails VALUES ('01a2c5e9-1eff-77d0-acf1-9c4a9b94bc9e', '01a2c5e9-1eb2-71b0-b444-6c91d5cb50fb', 'wrong-courtesy@example.com', 'pt_BR', '{"day": null, "kind": "receipt", "count": null, "price": null, "account": "wrong-courtesy", "invoice": {"id": "01a2c5e9-1ecb-7326-8f39-473d39a70f7b", "amount": 10000, "number": "INV-2028-000012", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaLF6R7LcyaPOUc9OacPewB1FLA1pQRYKuUo8w8N", "payment_url": null}}', NULL, '2026-12-30 07:45:19.110682+00');
INSERT INTO public.mails VALUES ('01a2c5e9-1fe0-72b4-bf83-6eaffd8ee10d', '01a2c5e9-1fc4-7485-b777-1623bf223398', 'seated-changes@example.com', 'pt_BR', '{"day": null, "kind": "invoice", "count": null, "price": null, "account": "seated-changes", "invoice": {"id": "01a2c5e9-1fdb-72ef-b51e-8d52bc9ece87", "amount": 20000, "number": "INV-2028-000015", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaLF6R_bcu-1Ho1SvJ7Oh8uWzmDU-Te_acukQM8g", "payment_url": null}}', NULL, '2026-12-30 07:45:19.335023+00');
INSERT INTO public.mails VALUES ('01a2c5e9-20c4-74e3-99df-3c8d540f66aa', '01a2c5e9-209c-746f-a60e-1a1abe9262b2', 'wrong-extension@example.com', 'pt_BR', '{"day": null, "kind": "invitation", "count": null, "price": null, "account": "wrong-extension", "invoice": null}', NULL, '2026-12-30 07:45:19.571924+00');
INSERT INTO public.mails VALUES ('01a2c5e9-2396-7558-9578-4f9d6a085ded', '01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', 'asaas@example.com', 'pt_BR', '{"day": null, "kind": "reminder", "count": null, "price": null, "account": "asaas", "invoice": {"id": "01a2c5e9-21a0-77eb-8fa3-28b15d296a67", "amount": 49990, "number": "1003", "currency": "BRL", "due_date": "2028-02-10", "page_url": "https://billing.example.com/pay/AaLF6SGgd-uPoyixXSlqZ1tDTgXVKFmXcSlMTyj_", "payment_url": "https://asaas.example/i/pay_3"}}', NULL, '2026-12-30 07:45:20.30179+00');
INSERT INTO public.mails VALUES ('01a2c5e9-23b2-747b-8350-465b89c339b4', '01a2c5e9-1fc4-7485-b777-1623bf223398', 'seated-changes@example.com', 'pt_BR', '{"day": null, "kind": "suspended", "count": null, "price": null, "account": "seated-changes", "invoice": {"id": "01a2c5e9-1fdb-72ef-b51e-8d52bc9ece87", "amount": 20000, "number": "INV-2028-000015", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaLF6R_bcu-1Ho1SvJ7Oh8uWzmDU-Te_acukQM8g", "payment_url": null}}', NULL, '2026-12-30 07:45:20.315182+00');
INSERT INTO public.mails VALUES ('01a2c5e9-23b2-747b-8350-465cb9288f26', '01a2c5e9-2055-702f-9eea-bc5dcb43cb46', 'yearly@example.com', 'en', '{"day": null, "kind": "suspended", "count": null, "price": null, "account": "yearly", "invoice": {"id": "01a2c5e9-206d-72a4-8ae1-80eb06cb1d53", "amount": 10000, "number": "INV-2028-000016", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaLF6SBtcqSK4YDrBssdU8T6o6CX6FLmz-j1vQ9d", "payment_url": null}}', NULL, '2026-12-30 07:45:20.320093+00');
INSERT INTO public.mails VALUES ('01a2c5e9-23b2-747b-8350-465df60c4c7c', '01a2c5e9-209c-746f-a60e-1a1abe9262b2', 'wrong-extension@example.com', 'pt_BR', '{"day": null, "kind": "suspended", "count": null, "price": null, "account": "wrong-extension", "invoice": {"id": "01a2c5e9-20b4-7266-b9bf-23d991ddd4e8", "amount": 10000, "number": "INV-2028-000017", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaLF6SC0cma5vyPZkd3U6Ajk4aYx8NZtxA3l2O1u", "payment_url": null}}', NULL, '2026-12-30 07:45:20.328555+00');
INSERT INTO public.mails VALUES ('01a2c5e9-242d-72d0-9891-a76c9d7ad479', '01a2c5e9-1ad5-75e8-9217-9c7a717f58a3', 'discounted-changes@example.com', 'pt_BR', '{"day": null, "kind": "warning", "count": null, "price": null, "account": "discounted-changes", "invoice": {"id": "01a2c5e9-235f-7409-8dfa-6db4daea72ca", "amount": 7500, "number": "INV-2028-000021", "currency": "BRL", "due_date": "2028-02-17", "page_url": "https://billing.example.com/pay/AaLF6SNfdAmN-m202upyyvMcnUir9jW3Wm7-btOf", "payment_url": null}}', NULL, '2026-12-30 07:45:20.468074+00');
INSERT INTO public.mails VALUES ('01a2c5e9-1be6-75c3-acdc-aa2a18ed07f3', '01a2c5e9-1b92-7333-909c-2f8168921743', 'voided@example.com', 'pt_BR', '{"day": null, "kind": "receipt", "count": null, "price": null, "account": "voided", "invoice": {"id": "01a2c5e9-1bad-7728-9a8c-3c1301ff7ac6", "amount": 10000, "number": "INV-2028-000005", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaLF6RutdyiajDwTAf96xtBBOJUsz3pRs9aGC8h5", "payment_url": null}}', NULL, '2026-12-30 07:45:18.318242+00');
INSERT INTO public.mails VALUES ('01a2c5e9-1d0b-70e1-855b-2b26985adf9e', '01a2c5e9-1ce5-75f2-87f1-9ba2ab002186', 'leaving@example.com', 'pt_BR', '{"day": null, "kind": "invoice", "count": null, "price": null, "account": "leaving", "invoice": {"id": "01a2c5e9-1d03-7747-bc3b-5e9ab8a35944", "amount": 10000, "number": "INV-2028-000008", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaLF6R0Dd0e8O16auKNZRL0iyhCJE2HbDJqGtzFB", "payment_url": null}}', NULL, '2026-12-30 07:45:18.611177+00');
INSERT INTO public.mails VALUES ('01a2c5e9-1d1b-7687-be96-b2b8e94a7542', '01a2c5e9-1ce5-75f2-87f1-9ba2ab002186', 'leaving@example.com', 'pt_BR', '{"day": null, "kind": "invitation", "count": null, "price": null, "account": "leaving", "invoice": null}', NULL, '2026-12-30 07:45:18.632202+00');
INSERT INTO public.mails VALUES ('01a2c5e9-1d8b-76bc-a799-d1045f02f4ee', '01a2c5e9-1d5c-7501-bf50-e8c3f3d26e84', 'wrong-refunded@example.com', 'pt_BR', '{"day": null, "kind": "invitation", "count": null, "price": null, "account": "wrong-refunded", "invoice": null}', NULL, '2026-12-30 07:45:18.746907+00');
INSERT INTO public.mails VALUES ('01a2c5e9-1e00-70f2-90f6-9a8e32d2cce1', '01a2c5e9-1dd4-76b7-9120-4c3874819e69', 'wrong-lost-credit@example.com', 'pt_BR', '{"day": null, "kind": "invitation", "count": null, "price": null, "account": "wrong-lost-credit", "invoice": null}', NULL, '2026-12-30 07:45:18.857035+00');
INSERT INTO public.mails VALUES ('01a2c5e9-1e62-750d-a66c-3f7c96ff2a6a', '01a2c5e9-1e3f-7383-bec3-52feaad3a7d6', 'wrong-stranded@example.com', 'pt_BR', '{"day": null, "kind": "invoice", "count": null, "price": null, "account": "wrong-stranded", "invoice": {"id": "01a2c5e9-1e5b-7021-b50a-8d7061ff6dfd", "amount": 10000, "number": "INV-2028-000011", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaLF6R5bcCG1Co1wYf9t_et03Vtq1HFD64ptTub5", "payment_url": null}}', NULL, '2026-12-30 07:45:18.952613+00');
INSERT INTO public.mails VALUES ('01a2c5e9-1f8d-70e9-a0c8-42f963d3fc79', '01a2c5e9-1f69-711e-8b7b-a7b2af102761', 'wrong-refunded-twice@example.com', 'pt_BR', '{"day": null, "kind": "invitation", "count": null, "price": null, "account": "wrong-refunded-twice", "invoice": null}', NULL, '2026-12-30 07:45:19.261298+00');
INSERT INTO public.mails VALUES ('01a2c5e9-1fea-73ba-81c4-8752c51d4aee', '01a2c5e9-1fc4-7485-b777-1623bf223398', 'seated-changes@example.com', 'pt_BR', '{"day": null, "kind": "invitation", "count": null, "price": null, "account": "seated-changes", "invoice": null}', NULL, '2026-12-30 07:45:19.354517+00');
INSERT INTO public.mails VALUES ('01a2c5e9-212f-7503-b9e6-3c4e56146c8a', '01a2c5e9-20e3-7075-942e-366f7c86d797', 'wrong-date@example.com', 'pt_BR', '{"day": null, "kind": "receipt", "count": null, "price": null, "account": "wrong-date", "invoice": {"id": "01a2c5e9-20fb-719f-b012-75bb3bdcdd3e", "amount": 10000, "number": "INV-2028-000018", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaLF6SD7cZ-wEnW7O9zdPleGc2-qvNAwF3DEyet3", "payment_url": null}}', NULL, '2026-12-30 07:45:19.670632+00');
INSERT INTO public.mails VALUES ('01a2c5e9-220f-75d5-a924-6f374e09dbb9', '01a2c5e9-1fc4-7485-b777-1623bf223398', 'seated-changes@example.com', 'pt_BR', '{"day": null, "kind": "warning", "count": null, "price": null, "account": "seated-changes", "invoice": {"id": "01a2c5e9-1fdb-72ef-b51e-8d52bc9ece87", "amount": 20000, "number": "INV-2028-000015", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaLF6R_bcu-1Ho1SvJ7Oh8uWzmDU-Te_acukQM8g", "payment_url": null}}', NULL, '2026-12-30 07:45:19.914072+00');
INSERT INTO public.mails VALUES ('01a2c5e9-220f-75d5-a924-6f39e881f522', '01a2c5e9-209c-746f-a60e-1a1abe9262b2', 'wrong-extension@example.com', 'pt_BR', '{"day": null, "kind": "warning", "count": null, "price": null, "account": "wrong-extension", "invoice": {"id": "01a2c5e9-20b4-7266-b9bf-23d991ddd4e8", "amount": 10000, "number": "INV-2028-000017", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaLF6SC0cma5vyPZkd3U6Ajk4aYx8NZtxA3l2O1u", "payment_url": null}}', NULL, '2026-12-30 07:45:19.916851+00');
INSERT INTO public.mails VALUES ('01a2c5e9-220f-75d5-a924-6f38b295dbfb', '01a2c5e9-2055-702f-9eea-bc5dcb43cb46', 'yearly@example.com', 'en', '{"day": null, "kind": "warning", "count": null, "price": null, "account": "yearly", "invoice": {"id": "01a2c5e9-206d-72a4-8ae1-80eb06cb1d53", "amount": 10000, "number": "INV-2028-000016", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaLF6SBtcqSK4YDrBssdU8T6o6CX6FLmz-j1vQ9d", "payment_url": null}}', NULL, '2026-12-30 07:45:19.916883+00');
INSERT INTO public.mails VALUES ('01a2c5e9-240c-76cc-8b66-4605d587d82c', '01a2c5e9-1ad5-75e8-9217-9c7a717f58a3', 'discounted-changes@example.com', 'pt_BR', '{"day": null, "kind": "reminder", "count": null, "price": null, "account": "discounted-changes", "invoice": {"id": "01a2c5e9-235f-7409-8dfa-6db4daea72ca", "amount": 7500, "number": "INV-2028-000021", "currency": "BRL", "due_date": "2028-02-17", "page_url": "https://billing.example.com/pay/AaLF6SNfdAmN-m202upyyvMcnUir9jW3Wm7-btOf", "payment_url": null}}', NULL, '2026-12-30 07:45:20.404279+00');
INSERT INTO public.mails VALUES ('01a2c5e9-240c-76cc-8b66-46066401a04d', '01a2c5e9-1b33-707a-8143-f00b3ccf8447', 'partly-paid@example.com', 'pt_BR', '{"day": null, "kind": "reminder", "count": null, "price": null, "account": "partly-paid", "invoice": {"id": "01a2c5e9-2360-7456-bb37-b04cd008662a", "amount": 10000, "number": "INV-2028-000022", "currency": "BRL", "due_date": "2028-02-17", "page_url": "https://billing.example.com/pay/AaLF6SNgdFa7N7BM0AhmKtUsQ59Y5G-u04Xr443x", "payment_url": null}}', NULL, '2026-12-30 07:45:20.409306+00');
INSERT INTO public.mails VALUES ('01a2c5e9-240c-76cc-8b66-4607e70dcacd', '01a2c5e9-1b92-7333-909c-2f8168921743', 'voided@example.com', 'pt_BR', '{"day": null, "kind": "reminder", "count": null, "price": null, "account": "voided", "invoice": {"id": "01a2c5e9-2360-7456-bb37-b04fef628d41", "amount": 7000, "number": "INV-2028-000023", "currency": "BRL", "due_date": "2028-02-17", "page_url": "https://billing.example.com/pay/AaLF6SNgdFa7N7BP72KNQSxO9COLFkf0XA9pw9-R", "payment_url": null}}', NULL, '2026-12-30 07:45:20.414915+00');
INSERT INTO public.mails VALUES ('01a2c5e9-240c-76cc-8b66-4608867a1756', '01a2c5e9-1bf8-71f8-94cf-da83d6653f1a', 'waiting-changes@example.com', 'pt_BR', '{"day": null, "kind": "reminder", "count": null, "price": null, "account": "waiting-changes", "invoice": {"id": "01a2c5e9-2360-7456-bb37-b052d52df7d3", "amount": 10000, "number": "INV-2028-000024", "currency": "BRL", "due_date": "2028-02-17", "page_url": "https://billing.example.com/pay/AaLF6SNgdFa7N7BS1S3305wyED8yGJ6vpc5AHRvH", "payment_url": null}}', NULL, '2026-12-30 07:45:20.421741+00');
INSERT INTO public.mails VALUES ('01a2c5e9-1c2b-77db-9c85-00ebed41fc30', '01a2c5e9-1bf8-71f8-94cf-da83d6653f1a', 'waiting-changes@example.com', 'pt_BR', '{"day": null, "kind": "invitation", "count": null, "price": null, "account": "waiting-changes", "invoice": null}', NULL, '2026-12-30 07:45:18.394504+00');
INSERT INTO public.mails VALUES ('01a2c5e9-1c9f-7754-a857-b833a939bd37', '01a2c5e9-1c70-7352-be58-d894976079d7', 'moved@example.com', 'pt_BR', '{"day": null, "kind": "invitation", "count": null, "price": null, "account": "moved", "invoice": null}', NULL, '2026-12-30 07:45:18.512165+00');
INSERT INTO public.mails VALUES ('01a2c5e9-1e29-70e4-ac06-14ce2845cff2', '01a2c5e9-1dd4-76b7-9120-4c3874819e69', 'wrong-lost-credit@example.com', 'pt_BR', '{"day": null, "kind": "receipt", "count": null, "price": null, "account": "wrong-lost-credit", "invoice": {"id": "01a2c5e9-1dee-74f7-b66d-eb3bb8b3cd27", "amount": 10000, "number": "INV-2028-000010", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaLF6R3udPe2bes7uLPNJ5_ymHw_wDMX318L-QIm", "payment_url": null}}', NULL, '2026-12-30 07:45:18.899946+00');
INSERT INTO public.mails VALUES ('01a2c5e9-1f2c-77b9-826e-eb1d8df1a155', '01a2c5e9-1f0f-74b5-950b-88e7c40c081b', 'wrong-kept@example.com', 'pt_BR', '{"day": null, "kind": "invoice", "count": null, "price": null, "account": "wrong-kept", "invoice": {"id": "01a2c5e9-1f26-73f8-92b7-0d8b9ca840df", "amount": 10000, "number": "INV-2028-000013", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaLF6R8mc_iStw2LnKhA35EyAZ7QxtUlkKRyv1lc", "payment_url": null}}', NULL, '2026-12-30 07:45:19.154384+00');
INSERT INTO public.mails VALUES ('01a2c5e9-1f37-7124-ace9-73aaa54be6f8', '01a2c5e9-1f0f-74b5-950b-88e7c40c081b', 'wrong-kept@example.com', 'pt_BR', '{"day": null, "kind": "invitation", "count": null, "price": null, "account": "wrong-kept", "invoice": null}', NULL, '2026-12-30 07:45:19.174042+00');
INSERT INTO public.mails VALUES ('01a2c5e9-207f-73d3-97dc-0ba9751321d4', '01a2c5e9-2055-702f-9eea-bc5dcb43cb46', 'yearly@example.com', 'en', '{"day": null, "kind": "invitation", "count": null, "price": null, "account": "yearly", "invoice": null}', NULL, '2026-12-30 07:45:19.501172+00');
INSERT INTO public.mails VALUES ('01a2c5e9-2297-774c-9c93-d8893d675491', '01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', 'stripe@example.com', 'pt_BR', '{"day": null, "kind": "receipt", "count": null, "price": null, "account": "stripe", "invoice": {"id": "01a2c5e9-2292-71a4-912a-f9472a788a9e", "amount": 10000, "number": "SIM-in_17", "currency": "BRL", "due_date": null, "page_url": "https://billing.example.com/pay/AaLF6SKScaSRKvlHKniKnsLrdB2BW8RtgwshiRsA", "payment_url": "https://stripe.example/in_17"}}', NULL, '2026-12-30 07:45:20.035711+00');
INSERT INTO public.mails VALUES ('01a2c5e9-232e-7419-be14-8c7a9b3f7f28', '01a2c5e9-1fc4-7485-b777-1623bf223398', 'seated-changes@example.com', 'pt_BR', '{"day": null, "kind": "restricted", "count": null, "price": null, "account": "seated-changes", "invoice": {"id": "01a2c5e9-1fdb-72ef-b51e-8d52bc9ece87", "amount": 20000, "number": "INV-2028-000015", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaLF6R_bcu-1Ho1SvJ7Oh8uWzmDU-Te_acukQM8g", "payment_url": null}}', NULL, '2026-12-30 07:45:20.18241+00');
INSERT INTO public.mails VALUES ('01a2c5e9-232e-7419-be14-8c7ba34d22a5', '01a2c5e9-2055-702f-9eea-bc5dcb43cb46', 'yearly@example.com', 'en', '{"day": null, "kind": "restricted", "count": null, "price": null, "account": "yearly", "invoice": {"id": "01a2c5e9-206d-72a4-8ae1-80eb06cb1d53", "amount": 10000, "number": "INV-2028-000016", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaLF6SBtcqSK4YDrBssdU8T6o6CX6FLmz-j1vQ9d", "payment_url": null}}', NULL, '2026-12-30 07:45:20.184744+00');
INSERT INTO public.mails VALUES ('01a2c5e9-232e-7419-be14-8c7c97da6782', '01a2c5e9-209c-746f-a60e-1a1abe9262b2', 'wrong-extension@example.com', 'pt_BR', '{"day": null, "kind": "restricted", "count": null, "price": null, "account": "wrong-extension", "invoice": {"id": "01a2c5e9-20b4-7266-b9bf-23d991ddd4e8", "amount": 10000, "number": "INV-2028-000017", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaLF6SC0cma5vyPZkd3U6Ajk4aYx8NZtxA3l2O1u", "payment_url": null}}', NULL, '2026-12-30 07:45:20.186369+00');
INSERT INTO public.mails VALUES ('01a2c5e9-2341-7133-b0f7-68d0616c5a4d', '01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', 'asaas@example.com', 'pt_BR', '{"day": null, "kind": "invoice", "count": null, "price": null, "account": "asaas", "invoice": {"id": "01a2c5e9-21a0-77eb-8fa3-28b15d296a67", "amount": 49990, "number": "1003", "currency": "BRL", "due_date": "2028-02-10", "page_url": "https://billing.example.com/pay/AaLF6SGgd-uPoyixXSlqZ1tDTgXVKFmXcSlMTyj_", "payment_url": "https://asaas.example/i/pay_3"}}', NULL, '2026-12-30 07:45:20.201878+00');
INSERT INTO public.mails VALUES ('01a2c5e9-23c8-70b4-866e-afb8f6e599a2', '01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', 'asaas@example.com', 'pt_BR', '{"day": null, "kind": "warning", "count": null, "price": null, "account": "asaas", "invoice": {"id": "01a2c5e9-21a0-77eb-8fa3-28b15d296a67", "amount": 49990, "number": "1003", "currency": "BRL", "due_date": "2028-02-10", "page_url": "https://billing.example.com/pay/AaLF6SGgd-uPoyixXSlqZ1tDTgXVKFmXcSlMTyj_", "payment_url": "https://asaas.example/i/pay_3"}}', NULL, '2026-12-30 07:45:20.336268+00');
INSERT INTO public.mails VALUES ('01a2c5e9-2d3e-72d8-803b-1f46be41ec15', NULL, 'root@example.com', 'en', '{"day": "2028-01-10", "kind": "events_lost", "count": null, "price": null, "account": "stripe", "invoice": null}', NULL, '2026-12-30 07:45:22.760612+00');
INSERT INTO public.mails VALUES ('01a2c5e9-1c92-724c-a795-b7c2ff230b4f', '01a2c5e9-1c70-7352-be58-d894976079d7', 'moved@example.com', 'pt_BR', '{"day": null, "kind": "invoice", "count": null, "price": null, "account": "moved", "invoice": {"id": "01a2c5e9-1c8b-73a8-8d58-83e60f0ec2b3", "amount": 10000, "number": "INV-2028-000007", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaLF6RyLc6iNWIPmDw7Cs_nF_AZnnY7Z854yM5aa", "payment_url": null}}', NULL, '2026-12-30 07:45:18.48947+00');
INSERT INTO public.mails VALUES ('01a2c5e9-1e6f-76f4-b404-33d45f3f9655', '01a2c5e9-1e3f-7383-bec3-52feaad3a7d6', 'wrong-stranded@example.com', 'pt_BR', '{"day": null, "kind": "invitation", "count": null, "price": null, "account": "wrong-stranded", "invoice": null}', NULL, '2026-12-30 07:45:18.974877+00');
INSERT INTO public.mails VALUES ('01a2c5e9-1edd-725e-9e97-e3c3f83480b3', '01a2c5e9-1eb2-71b0-b444-6c91d5cb50fb', 'wrong-courtesy@example.com', 'pt_BR', '{"day": null, "kind": "invitation", "count": null, "price": null, "account": "wrong-courtesy", "invoice": null}', NULL, '2026-12-30 07:45:19.084235+00');
INSERT INTO public.mails VALUES ('01a2c5e9-1f5b-74da-9a0b-81909e5d3913', '01a2c5e9-1f0f-74b5-950b-88e7c40c081b', 'wrong-kept@example.com', 'pt_BR', '{"day": null, "kind": "receipt", "count": null, "price": null, "account": "wrong-kept", "invoice": {"id": "01a2c5e9-1f26-73f8-92b7-0d8b9ca840df", "amount": 10000, "number": "INV-2028-000013", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaLF6R8mc_iStw2LnKhA35EyAZ7QxtUlkKRyv1lc", "payment_url": null}}', NULL, '2026-12-30 07:45:19.202389+00');
INSERT INTO public.mails VALUES ('01a2c5e9-2031-7445-8413-4aedb7849025', '01a2c5e9-200c-7301-93d1-5e9b43446818', 'on-trial@example.com', 'es', '{"day": null, "kind": "invitation", "count": null, "price": null, "account": "on-trial", "invoice": null}', NULL, '2026-12-30 07:45:19.41746+00');
INSERT INTO public.mails VALUES ('01a2c5e9-2101-761f-9dd0-7179a63ac179', '01a2c5e9-20e3-7075-942e-366f7c86d797', 'wrong-date@example.com', 'pt_BR', '{"day": null, "kind": "invoice", "count": null, "price": null, "account": "wrong-date", "invoice": {"id": "01a2c5e9-20fb-719f-b012-75bb3bdcdd3e", "amount": 10000, "number": "INV-2028-000018", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaLF6SD7cZ-wEnW7O9zdPleGc2-qvNAwF3DEyet3", "payment_url": null}}', NULL, '2026-12-30 07:45:19.624831+00');
INSERT INTO public.mails VALUES ('01a2c5e9-21f7-7497-8140-7cacfe1c5916', '01a2c5e9-1fc4-7485-b777-1623bf223398', 'seated-changes@example.com', 'pt_BR', '{"day": null, "kind": "reminder", "count": null, "price": null, "account": "seated-changes", "invoice": {"id": "01a2c5e9-1fdb-72ef-b51e-8d52bc9ece87", "amount": 20000, "number": "INV-2028-000015", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaLF6R_bcu-1Ho1SvJ7Oh8uWzmDU-Te_acukQM8g", "payment_url": null}}', NULL, '2026-12-30 07:45:19.873343+00');
INSERT INTO public.mails VALUES ('01a2c5e9-21f7-7497-8140-7cad0150d472', '01a2c5e9-2055-702f-9eea-bc5dcb43cb46', 'yearly@example.com', 'en', '{"day": null, "kind": "reminder", "count": null, "price": null, "account": "yearly", "invoice": {"id": "01a2c5e9-206d-72a4-8ae1-80eb06cb1d53", "amount": 10000, "number": "INV-2028-000016", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaLF6SBtcqSK4YDrBssdU8T6o6CX6FLmz-j1vQ9d", "payment_url": null}}', NULL, '2026-12-30 07:45:19.874014+00');
INSERT INTO public.mails VALUES ('01a2c5e9-21f7-7497-8140-7cae8947b14b', '01a2c5e9-209c-746f-a60e-1a1abe9262b2', 'wrong-extension@example.com', 'pt_BR', '{"day": null, "kind": "reminder", "count": null, "price": null, "account": "wrong-extension", "invoice": {"id": "01a2c5e9-20b4-7266-b9bf-23d991ddd4e8", "amount": 10000, "number": "INV-2028-000017", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaLF6SC0cma5vyPZkd3U6Ajk4aYx8NZtxA3l2O1u", "payment_url": null}}', NULL, '2026-12-30 07:45:19.875452+00');
INSERT INTO public.mails VALUES ('01a2c5e9-2373-73a0-bddc-a3e8a28c2483', '01a2c5e9-1ad5-75e8-9217-9c7a717f58a3', 'discounted-changes@example.com', 'pt_BR', '{"day": null, "kind": "invoice", "count": null, "price": null, "account": "discounted-changes", "invoice": {"id": "01a2c5e9-235f-7409-8dfa-6db4daea72ca", "amount": 7500, "number": "INV-2028-000021", "currency": "BRL", "due_date": "2028-02-17", "page_url": "https://billing.example.com/pay/AaLF6SNfdAmN-m202upyyvMcnUir9jW3Wm7-btOf", "payment_url": null}}', NULL, '2026-12-30 07:45:20.25141+00');
INSERT INTO public.mails VALUES ('01a2c5e9-2373-73a0-bddc-a3e941cbbf8a', '01a2c5e9-1b33-707a-8143-f00b3ccf8447', 'partly-paid@example.com', 'pt_BR', '{"day": null, "kind": "invoice", "count": null, "price": null, "account": "partly-paid", "invoice": {"id": "01a2c5e9-2360-7456-bb37-b04cd008662a", "amount": 10000, "number": "INV-2028-000022", "currency": "BRL", "due_date": "2028-02-17", "page_url": "https://billing.example.com/pay/AaLF6SNgdFa7N7BM0AhmKtUsQ59Y5G-u04Xr443x", "payment_url": null}}', NULL, '2026-12-30 07:45:20.25627+00');
INSERT INTO public.mails VALUES ('01a2c5e9-2373-73a0-bddc-a3ea0d0792ac', '01a2c5e9-1b92-7333-909c-2f8168921743', 'voided@example.com', 'pt_BR', '{"day": null, "kind": "invoice", "count": null, "price": null, "account": "voided", "invoice": {"id": "01a2c5e9-2360-7456-bb37-b04fef628d41", "amount": 7000, "number": "INV-2028-000023", "currency": "BRL", "due_date": "2028-02-17", "page_url": "https://billing.example.com/pay/AaLF6SNgdFa7N7BP72KNQSxO9COLFkf0XA9pw9-R", "payment_url": null}}', NULL, '2026-12-30 07:45:20.258981+00');
INSERT INTO public.mails VALUES ('01a2c5e9-2373-73a0-bddc-a3eb27d3209e', '01a2c5e9-1bf8-71f8-94cf-da83d6653f1a', 'waiting-changes@example.com', 'pt_BR', '{"day": null, "kind": "invoice", "count": null, "price": null, "account": "waiting-changes", "invoice": {"id": "01a2c5e9-2360-7456-bb37-b052d52df7d3", "amount": 10000, "number": "INV-2028-000024", "currency": "BRL", "due_date": "2028-02-17", "page_url": "https://billing.example.com/pay/AaLF6SNgdFa7N7BS1S3305wyED8yGJ6vpc5AHRvH", "payment_url": null}}', NULL, '2026-12-30 07:45:20.259548+00');
INSERT INTO public.mails VALUES ('01a2c5e9-2373-73a0-bddc-a3ec6c0569bd', '01a2c5e9-1c70-7352-be58-d894976079d7', 'moved@example.com', 'pt_BR', '{"day": null, "kind": "invoice", "count": null, "price": null, "account": "moved", "invoice": {"id": "01a2c5e9-2361-71bb-962b-fa8552103252", "amount": 10000, "number": "INV-2028-000025", "currency": "BRL", "due_date": "2028-02-17", "page_url": "https://billing.example.com/pay/AaLF6SNhcbuWK_qFUhAyUjUPIsG3wH5kpGrs49sB", "payment_url": null}}', NULL, '2026-12-30 07:45:20.263171+00');
INSERT INTO public.mails VALUES ('01a2c5e9-2373-73a0-bddc-a3ed0e0cafe9', '01a2c5e9-1ce5-75f2-87f1-9ba2ab002186', 'leaving@example.com', 'pt_BR', '{"day": null, "kind": "invoice", "count": null, "price": null, "account": "leaving", "invoice": {"id": "01a2c5e9-2361-71bb-962b-fa88eab32a84", "amount": 10000, "number": "INV-2028-000026", "currency": "BRL", "due_date": "2028-02-17", "page_url": "https://billing.example.com/pay/AaLF6SNhcbuWK_qI6rMqhDlzNBW6Vk4PZUmT-JvY", "payment_url": null}}', NULL, '2026-12-30 07:45:20.266696+00');
INSERT INTO public.mails VALUES ('01a2c5e9-2373-73a0-bddc-a3eed9f6e361', '01a2c5e9-1d5c-7501-bf50-e8c3f3d26e84', 'wrong-refunded@example.com', 'pt_BR', '{"day": null, "kind": "invoice", "count": null, "price": null, "account": "wrong-refunded", "invoice": {"id": "01a2c5e9-2361-71bb-962b-fa8b45d40c8d", "amount": 10000, "number": "INV-2028-000027", "currency": "BRL", "due_date": "2028-02-17", "page_url": "https://billing.example.com/pay/AaLF6SNhcbuWK_qLRdQMjTnuwNThgt72lUZ0F4Wt", "payment_url": null}}', NULL, '2026-12-30 07:45:20.271894+00');
INSERT INTO public.mails VALUES ('01a2c5e9-2373-73a0-bddc-a3efa2d03cd3', '01a2c5e9-1dd4-76b7-9120-4c3874819e69', 'wrong-lost-credit@example.com', 'pt_BR', '{"day": null, "kind": "invoice", "count": null, "price": null, "account": "wrong-lost-credit", "invoice": {"id": "01a2c5e9-2362-74ad-9fc4-edbb88fb3968", "amount": 3936, "number": "INV-2028-000028", "currency": "BRL", "due_date": "2028-02-17", "page_url": "https://billing.example.com/pay/AaLF6SNidK2fxO27iPs5aAoEcyTbM5zw5oiCpHIT", "payment_url": null}}', NULL, '2026-12-30 07:45:20.274316+00');
INSERT INTO public.mails VALUES ('01a2c5e9-2373-73a0-bddc-a3f051bc409a', '01a2c5e9-1e3f-7383-bec3-52feaad3a7d6', 'wrong-stranded@example.com', 'pt_BR', '{"day": null, "kind": "invoice", "count": null, "price": null, "account": "wrong-stranded", "invoice": {"id": "01a2c5e9-2362-74ad-9fc4-edbe974f7754", "amount": 10000, "number": "INV-2028-000029", "currency": "BRL", "due_date": "2028-02-17", "page_url": "https://billing.example.com/pay/AaLF6SNidK2fxO2-l093VCFz2bTOCwaWdncCNyRs", "payment_url": null}}', NULL, '2026-12-30 07:45:20.276896+00');
INSERT INTO public.mails VALUES ('01a2c5e9-2373-73a0-bddc-a3f157fa492e', '01a2c5e9-1eb2-71b0-b444-6c91d5cb50fb', 'wrong-courtesy@example.com', 'pt_BR', '{"day": null, "kind": "invoice", "count": null, "price": null, "account": "wrong-courtesy", "invoice": {"id": "01a2c5e9-2362-74ad-9fc4-edc1745576d0", "amount": 10000, "number": "INV-2028-000030", "currency": "BRL", "due_date": "2028-02-17", "page_url": "https://billing.example.com/pay/AaLF6SNidK2fxO3BdFV20P4-KuH7KSq6PDG0qD9t", "payment_url": null}}', NULL, '2026-12-30 07:45:20.289263+00');
INSERT INTO public.mails VALUES ('01a2c5e9-2373-73a0-bddc-a3f37bdb6ee0', '01a2c5e9-1f69-711e-8b7b-a7b2af102761', 'wrong-refunded-twice@example.com', 'pt_BR', '{"day": null, "kind": "invoice", "count": null, "price": null, "account": "wrong-refunded-twice", "invoice": {"id": "01a2c5e9-2363-7318-91f0-8855bbc1f0c5", "amount": 10000, "number": "INV-2028-000032", "currency": "BRL", "due_date": "2028-02-17", "page_url": "https://billing.example.com/pay/AaLF6SNjcxiR8IhVu8HwxYCqSet82QrmJHJDUmYv", "payment_url": null}}', NULL, '2026-12-30 07:45:20.289956+00');
INSERT INTO public.mails VALUES ('01a2c5e9-2373-73a0-bddc-a3f2d23d99e2', '01a2c5e9-1f0f-74b5-950b-88e7c40c081b', 'wrong-kept@example.com', 'pt_BR', '{"day": null, "kind": "invoice", "count": null, "price": null, "account": "wrong-kept", "invoice": {"id": "01a2c5e9-2362-74ad-9fc4-edc42a799861", "amount": 19000, "number": "INV-2028-000031", "currency": "BRL", "due_date": "2028-02-17", "page_url": "https://billing.example.com/pay/AaLF6SNidK2fxO3EKnmYYYkKgKVxaW9_Vq9Bj9fs", "payment_url": null}}', NULL, '2026-12-30 07:45:20.291579+00');
INSERT INTO public.mails VALUES ('01a2c5e9-2373-73a0-bddc-a3f43d1298e1', '01a2c5e9-1fc4-7485-b777-1623bf223398', 'seated-changes@example.com', 'pt_BR', '{"day": null, "kind": "invoice", "count": null, "price": null, "account": "seated-changes", "invoice": {"id": "01a2c5e9-2363-7318-91f0-8858010517e0", "amount": 20000, "number": "INV-2028-000033", "currency": "BRL", "due_date": "2028-02-17", "page_url": "https://billing.example.com/pay/AaLF6SNjcxiR8IhYAQUX4CaFPSWomyiyq5mqmJKJ", "payment_url": null}}', NULL, '2026-12-30 07:45:20.295222+00');
INSERT INTO public.mails VALUES ('01a2c5e9-2373-73a0-bddc-a3f5d43a6f81', '01a2c5e9-20e3-7075-942e-366f7c86d797', 'wrong-date@example.com', 'pt_BR', '{"day": null, "kind": "invoice", "count": null, "price": null, "account": "wrong-date", "invoice": {"id": "01a2c5e9-2363-7318-91f0-885b2d7e12f8", "amount": 10000, "number": "INV-2028-000034", "currency": "BRL", "due_date": "2028-02-17", "page_url": "https://billing.example.com/pay/AaLF6SNjcxiR8IhbLX4S-F225fYmglA93Wp9O91O", "payment_url": null}}', NULL, '2026-12-30 07:45:20.300251+00');
INSERT INTO public.mails VALUES ('01a2c5e9-240c-76cc-8b66-460920f9eed5', '01a2c5e9-1c70-7352-be58-d894976079d7', 'moved@example.com', 'pt_BR', '{"day": null, "kind": "reminder", "count": null, "price": null, "account": "moved", "invoice": {"id": "01a2c5e9-2361-71bb-962b-fa8552103252", "amount": 10000, "number": "INV-2028-000025", "currency": "BRL", "due_date": "2028-02-17", "page_url": "https://billing.example.com/pay/AaLF6SNhcbuWK_qFUhAyUjUPIsG3wH5kpGrs49sB", "payment_url": null}}', NULL, '2026-12-30 07:45:20.42376+00');
INSERT INTO public.mails VALUES ('01a2c5e9-24cd-73e1-b00a-8417b906c457', '01a2c5e9-1f69-711e-8b7b-a7b2af102761', 'wrong-refunded-twice@example.com', 'pt_BR', '{"day": null, "kind": "receipt", "count": null, "price": null, "account": "wrong-refunded-twice", "invoice": {"id": "01a2c5e9-2363-7318-91f0-8855bbc1f0c5", "amount": 10000, "number": "INV-2028-000032", "currency": "BRL", "due_date": "2028-02-17", "page_url": "https://billing.example.com/pay/AaLF6SNjcxiR8IhVu8HwxYCqSet82QrmJHJDUmYv", "payment_url": null}}', NULL, '2026-12-30 07:45:20.598066+00');
INSERT INTO public.mails VALUES ('01a2c5e9-32aa-76e0-b4f4-bff427d332ad', '01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', 'stripe@example.com', 'pt_BR', '{"day": null, "kind": "receipt", "count": null, "price": null, "account": "stripe", "invoice": {"id": "01a2c5e9-32a7-7519-9000-3700bd9db42a", "amount": 5000, "number": "ABC-1", "currency": "BRL", "due_date": null, "page_url": "https://billing.example.com/pay/AaLF6TKndRmQADcAvZ20KrtM4cao_gOXz6K-6gzZ", "payment_url": null}}', NULL, '2026-12-30 07:45:24.154449+00');
INSERT INTO public.mails VALUES ('01a2c5e9-240c-76cc-8b66-460a6ec00070', '01a2c5e9-1ce5-75f2-87f1-9ba2ab002186', 'leaving@example.com', 'pt_BR', '{"day": null, "kind": "reminder", "count": null, "price": null, "account": "leaving", "invoice": {"id": "01a2c5e9-2361-71bb-962b-fa88eab32a84", "amount": 10000, "number": "INV-2028-000026", "currency": "BRL", "due_date": "2028-02-17", "page_url": "https://billing.example.com/pay/AaLF6SNhcbuWK_qI6rMqhDlzNBW6Vk4PZUmT-JvY", "payment_url": null}}', NULL, '2026-12-30 07:45:20.423819+00');
INSERT INTO public.mails VALUES ('01a2c5e9-240c-76cc-8b66-460bccda1423', '01a2c5e9-1d5c-7501-bf50-e8c3f3d26e84', 'wrong-refunded@example.com', 'pt_BR', '{"day": null, "kind": "reminder", "count": null, "price": null, "account": "wrong-refunded", "invoice": {"id": "01a2c5e9-2361-71bb-962b-fa8b45d40c8d", "amount": 10000, "number": "INV-2028-000027", "currency": "BRL", "due_date": "2028-02-17", "page_url": "https://billing.example.com/pay/AaLF6SNhcbuWK_qLRdQMjTnuwNThgt72lUZ0F4Wt", "payment_url": null}}', NULL, '2026-12-30 07:45:20.427786+00');
INSERT INTO public.mails VALUES ('01a2c5e9-240c-76cc-8b66-460c53e2b0b0', '01a2c5e9-1dd4-76b7-9120-4c3874819e69', 'wrong-lost-credit@example.com', 'pt_BR', '{"day": null, "kind": "reminder", "count": null, "price": null, "account": "wrong-lost-credit", "invoice": {"id": "01a2c5e9-2362-74ad-9fc4-edbb88fb3968", "amount": 3936, "number": "INV-2028-000028", "currency": "BRL", "due_date": "2028-02-17", "page_url": "https://billing.example.com/pay/AaLF6SNidK2fxO27iPs5aAoEcyTbM5zw5oiCpHIT", "payment_url": null}}', NULL, '2026-12-30 07:45:20.435785+00');
INSERT INTO public.mails VALUES ('01a2c5e9-240c-76cc-8b66-460d843a4fa7', '01a2c5e9-1e3f-7383-bec3-52feaad3a7d6', 'wrong-stranded@example.com', 'pt_BR', '{"day": null, "kind": "reminder", "count": null, "price": null, "account": "wrong-stranded", "invoice": {"id": "01a2c5e9-2362-74ad-9fc4-edbe974f7754", "amount": 10000, "number": "INV-2028-000029", "currency": "BRL", "due_date": "2028-02-17", "page_url": "https://billing.example.com/pay/AaLF6SNidK2fxO2-l093VCFz2bTOCwaWdncCNyRs", "payment_url": null}}', NULL, '2026-12-30 07:45:20.439556+00');
INSERT INTO public.mails VALUES ('01a2c5e9-240c-76cc-8b66-460e22d1757a', '01a2c5e9-1eb2-71b0-b444-6c91d5cb50fb', 'wrong-courtesy@example.com', 'pt_BR', '{"day": null, "kind": "reminder", "count": null, "price": null, "account": "wrong-courtesy", "invoice": {"id": "01a2c5e9-2362-74ad-9fc4-edc1745576d0", "amount": 10000, "number": "INV-2028-000030", "currency": "BRL", "due_date": "2028-02-17", "page_url": "https://billing.example.com/pay/AaLF6SNidK2fxO3BdFV20P4-KuH7KSq6PDG0qD9t", "payment_url": null}}', NULL, '2026-12-30 07:45:20.44332+00');
INSERT INTO public.mails VALUES ('01a2c5e9-240c-76cc-8b66-460ffda49b38', '01a2c5e9-1f0f-74b5-950b-88e7c40c081b', 'wrong-kept@example.com', 'pt_BR', '{"day": null, "kind": "reminder", "count": null, "price": null, "account": "wrong-kept", "invoice": {"id": "01a2c5e9-2362-74ad-9fc4-edc42a799861", "amount": 19000, "number": "INV-2028-000031", "currency": "BRL", "due_date": "2028-02-17", "page_url": "https://billing.example.com/pay/AaLF6SNidK2fxO3EKnmYYYkKgKVxaW9_Vq9Bj9fs", "payment_url": null}}', NULL, '2026-12-30 07:45:20.448389+00');
INSERT INTO public.mails VALUES ('01a2c5e9-240c-76cc-8b66-46104be8fa72', '01a2c5e9-1f69-711e-8b7b-a7b2af102761', 'wrong-refunded-twice@example.com', 'pt_BR', '{"day": null, "kind": "reminder", "count": null, "price": null, "account": "wrong-refunded-twice", "invoice": {"id": "01a2c5e9-2363-7318-91f0-8855bbc1f0c5", "amount": 10000, "number": "INV-2028-000032", "currency": "BRL", "due_date": "2028-02-17", "page_url": "https://billing.example.com/pay/AaLF6SNjcxiR8IhVu8HwxYCqSet82QrmJHJDUmYv", "payment_url": null}}', NULL, '2026-12-30 07:45:20.453347+00');
INSERT INTO public.mails VALUES ('01a2c5e9-240c-76cc-8b66-46111b194bfc', '01a2c5e9-1fc4-7485-b777-1623bf223398', 'seated-changes@example.com', 'pt_BR', '{"day": null, "kind": "reminder", "count": null, "price": null, "account": "seated-changes", "invoice": {"id": "01a2c5e9-2363-7318-91f0-8858010517e0", "amount": 20000, "number": "INV-2028-000033", "currency": "BRL", "due_date": "2028-02-17", "page_url": "https://billing.example.com/pay/AaLF6SNjcxiR8IhYAQUX4CaFPSWomyiyq5mqmJKJ", "payment_url": null}}', NULL, '2026-12-30 07:45:20.455177+00');
INSERT INTO public.mails VALUES ('01a2c5e9-240c-76cc-8b66-4612ca072081', '01a2c5e9-20e3-7075-942e-366f7c86d797', 'wrong-date@example.com', 'pt_BR', '{"day": null, "kind": "reminder", "count": null, "price": null, "account": "wrong-date", "invoice": {"id": "01a2c5e9-2363-7318-91f0-885b2d7e12f8", "amount": 10000, "number": "INV-2028-000034", "currency": "BRL", "due_date": "2028-02-17", "page_url": "https://billing.example.com/pay/AaLF6SNjcxiR8IhbLX4S-F225fYmglA93Wp9O91O", "payment_url": null}}', NULL, '2026-12-30 07:45:20.458872+00');
INSERT INTO public.mails VALUES ('01a2c5e9-2743-72a3-9e9d-aa9a0db9de43', '01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', 'asaas@example.com', 'pt_BR', '{"day": null, "kind": "invoice", "count": null, "price": null, "account": "asaas", "invoice": {"id": "01a2c5e9-273f-7254-a01f-6eb264cbc216", "amount": 2500, "number": "1005", "currency": "BRL", "due_date": "2028-03-03", "page_url": "https://billing.example.com/pay/AaLF6Sc_clSgH26yZMvCFgdQBavtupPOt2O7l5C_", "payment_url": "https://asaas.example/i/pay_5"}}', NULL, '2026-12-30 07:45:21.231467+00');
INSERT INTO public.mails VALUES ('01a2c5e9-32c8-7203-b41b-445e9844292c', '01a2c5e9-32a1-779e-9e1a-13d6b1273afd', 'adopted@example.com', 'pt_BR', '{"day": null, "kind": "invitation", "count": null, "price": null, "account": "adopted", "invoice": null}', NULL, '2026-12-30 07:45:24.175958+00');
INSERT INTO public.mails VALUES ('01a2c5e9-242d-72d0-9891-a76d7f72f2bb', '01a2c5e9-1b33-707a-8143-f00b3ccf8447', 'partly-paid@example.com', 'pt_BR', '{"day": null, "kind": "warning", "count": null, "price": null, "account": "partly-paid", "invoice": {"id": "01a2c5e9-2360-7456-bb37-b04cd008662a", "amount": 10000, "number": "INV-2028-000022", "currency": "BRL", "due_date": "2028-02-17", "page_url": "https://billing.example.com/pay/AaLF6SNgdFa7N7BM0AhmKtUsQ59Y5G-u04Xr443x", "payment_url": null}}', NULL, '2026-12-30 07:45:20.468592+00');
INSERT INTO public.mails VALUES ('01a2c5e9-242d-72d0-9891-a76e1fa46c2a', '01a2c5e9-1b92-7333-909c-2f8168921743', 'voided@example.com', 'pt_BR', '{"day": null, "kind": "warning", "count": null, "price": null, "account": "voided", "invoice": {"id": "01a2c5e9-2360-7456-bb37-b04fef628d41", "amount": 7000, "number": "INV-2028-000023", "currency": "BRL", "due_date": "2028-02-17", "page_url": "https://billing.example.com/pay/AaLF6SNgdFa7N7BP72KNQSxO9COLFkf0XA9pw9-R", "payment_url": null}}', NULL, '2026-12-30 07:45:20.469466+00');
INSERT INTO public.mails VALUES ('01a2c5e9-242d-72d0-9891-a76fedebfa8a', '01a2c5e9-1bf8-71f8-94cf-da83d6653f1a', 'waiting-changes@example.com', 'pt_BR', '{"day": null, "kind": "warning", "count": null, "price": null, "account": "waiting-changes", "invoice": {"id": "01a2c5e9-2360-7456-bb37-b052d52df7d3", "amount": 10000, "number": "INV-2028-000024", "currency": "BRL", "due_date": "2028-02-17", "page_url": "https://billing.example.com/pay/AaLF6SNgdFa7N7BS1S3305wyED8yGJ6vpc5AHRvH", "payment_url": null}}', NULL, '2026-12-30 07:45:20.470948+00');
INSERT INTO public.mails VALUES ('01a2c5e9-242d-72d0-9891-a77134ae4f1d', '01a2c5e9-1ce5-75f2-87f1-9ba2ab002186', 'leaving@example.com', 'pt_BR', '{"day": null, "kind": "warning", "count": null, "price": null, "account": "leaving", "invoice": {"id": "01a2c5e9-2361-71bb-962b-fa88eab32a84", "amount": 10000, "number": "INV-2028-000026", "currency": "BRL", "due_date": "2028-02-17", "page_url": "https://billing.example.com/pay/AaLF6SNhcbuWK_qI6rMqhDlzNBW6Vk4PZUmT-JvY", "payment_url": null}}', NULL, '2026-12-30 07:45:20.481926+00');
INSERT INTO public.mails VALUES ('01a2c5e9-242d-72d0-9891-a7721185a92d', '01a2c5e9-1d5c-7501-bf50-e8c3f3d26e84', 'wrong-refunded@example.com', 'pt_BR', '{"day": null, "kind": "warning", "count": null, "price": null, "account": "wrong-refunded", "invoice": {"id": "01a2c5e9-2361-71bb-962b-fa8b45d40c8d", "amount": 10000, "number": "INV-2028-000027", "currency": "BRL", "due_date": "2028-02-17", "page_url": "https://billing.example.com/pay/AaLF6SNhcbuWK_qLRdQMjTnuwNThgt72lUZ0F4Wt", "payment_url": null}}', NULL, '2026-12-30 07:45:20.483496+00');
INSERT INTO public.mails VALUES ('01a2c5e9-242d-72d0-9891-a7737e29e0c9', '01a2c5e9-1dd4-76b7-9120-4c3874819e69', 'wrong-lost-credit@example.com', 'pt_BR', '{"day": null, "kind": "warning", "count": null, "price": null, "account": "wrong-lost-credit", "invoice": {"id": "01a2c5e9-2362-74ad-9fc4-edbb88fb3968", "amount": 3936, "number": "INV-2028-000028", "currency": "BRL", "due_date": "2028-02-17", "page_url": "https://billing.example.com/pay/AaLF6SNidK2fxO27iPs5aAoEcyTbM5zw5oiCpHIT", "payment_url": null}}', NULL, '2026-12-30 07:45:20.486659+00');
INSERT INTO public.mails VALUES ('01a2c5e9-242d-72d0-9891-a774b80d1669', '01a2c5e9-1e3f-7383-bec3-52feaad3a7d6', 'wrong-stranded@example.com', 'pt_BR', '{"day": null, "kind": "warning", "count": null, "price": null, "account": "wrong-stranded", "invoice": {"id": "01a2c5e9-2362-74ad-9fc4-edbe974f7754", "amount": 10000, "number": "INV-2028-000029", "currency": "BRL", "due_date": "2028-02-17", "page_url": "https://billing.example.com/pay/AaLF6SNidK2fxO2-l093VCFz2bTOCwaWdncCNyRs", "payment_url": null}}', NULL, '2026-12-30 07:45:20.490884+00');
INSERT INTO public.mails VALUES ('01a2c5e9-242d-72d0-9891-a7756a316ea2', '01a2c5e9-1eb2-71b0-b444-6c91d5cb50fb', 'wrong-courtesy@example.com', 'pt_BR', '{"day": null, "kind": "warning", "count": null, "price": null, "account": "wrong-courtesy", "invoice": {"id": "01a2c5e9-2362-74ad-9fc4-edc1745576d0", "amount": 10000, "number": "INV-2028-000030", "currency": "BRL", "due_date": "2028-02-17", "page_url": "https://billing.example.com/pay/AaLF6SNidK2fxO3BdFV20P4-KuH7KSq6PDG0qD9t", "payment_url": null}}', NULL, '2026-12-30 07:45:20.494379+00');
INSERT INTO public.mails VALUES ('01a2c5e9-242d-72d0-9891-a776c950791c', '01a2c5e9-1f0f-74b5-950b-88e7c40c081b', 'wrong-kept@example.com', 'pt_BR', '{"day": null, "kind": "warning", "count": null, "price": null, "account": "wrong-kept", "invoice": {"id": "01a2c5e9-2362-74ad-9fc4-edc42a799861", "amount": 19000, "number": "INV-2028-000031", "currency": "BRL", "due_date": "2028-02-17", "page_url": "https://billing.example.com/pay/AaLF6SNidK2fxO3EKnmYYYkKgKVxaW9_Vq9Bj9fs", "payment_url": null}}', NULL, '2026-12-30 07:45:20.497501+00');
INSERT INTO public.mails VALUES ('01a2c5e9-242d-72d0-9891-a7773186bad4', '01a2c5e9-1f69-711e-8b7b-a7b2af102761', 'wrong-refunded-twice@example.com', 'pt_BR', '{"day": null, "kind": "warning", "count": null, "price": null, "account": "wrong-refunded-twice", "invoice": {"id": "01a2c5e9-2363-7318-91f0-8855bbc1f0c5", "amount": 10000, "number": "INV-2028-000032", "currency": "BRL", "due_date": "2028-02-17", "page_url": "https://billing.example.com/pay/AaLF6SNjcxiR8IhVu8HwxYCqSet82QrmJHJDUmYv", "payment_url": null}}', NULL, '2026-12-30 07:45:20.501239+00');
INSERT INTO public.mails VALUES ('01a2c5e9-242d-72d0-9891-a77862d5e69b', '01a2c5e9-1fc4-7485-b777-1623bf223398', 'seated-changes@example.com', 'pt_BR', '{"day": null, "kind": "warning", "count": null, "price": null, "account": "seated-changes", "invoice": {"id": "01a2c5e9-2363-7318-91f0-8858010517e0", "amount": 20000, "number": "INV-2028-000033", "currency": "BRL", "due_date": "2028-02-17", "page_url": "https://billing.example.com/pay/AaLF6SNjcxiR8IhYAQUX4CaFPSWomyiyq5mqmJKJ", "payment_url": null}}', NULL, '2026-12-30 07:45:20.505611+00');
INSERT INTO public.mails VALUES ('01a2c5e9-242d-72d0-9891-a779d1341c1f', '01a2c5e9-20e3-7075-942e-366f7c86d797', 'wrong-date@example.com', 'pt_BR', '{"day": null, "kind": "warning", "count": null, "price": null, "account": "wrong-date", "invoice": {"id": "01a2c5e9-2363-7318-91f0-885b2d7e12f8", "amount": 10000, "number": "INV-2028-000034", "currency": "BRL", "due_date": "2028-02-17", "page_url": "https://billing.example.com/pay/AaLF6SNjcxiR8IhbLX4S-F225fYmglA93Wp9O91O", "payment_url": null}}', NULL, '2026-12-30 07:45:20.506339+00');
INSERT INTO public.mails VALUES ('01a2c5e9-2459-71cb-b36c-2ea70ec16a5e', '01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', 'asaas@example.com', 'pt_BR', '{"day": null, "kind": "restricted", "count": null, "price": null, "account": "asaas", "invoice": {"id": "01a2c5e9-21a0-77eb-8fa3-28b15d296a67", "amount": 49990, "number": "1003", "currency": "BRL", "due_date": "2028-02-10", "page_url": "https://billing.example.com/pay/AaLF6SGgd-uPoyixXSlqZ1tDTgXVKFmXcSlMTyj_", "payment_url": "https://asaas.example/i/pay_3"}}', NULL, '2026-12-30 07:45:20.509203+00');
INSERT INTO public.mails VALUES ('01a2c5e9-24b4-7157-8324-fbd68c6d21d7', '01a2c5e9-1d5c-7501-bf50-e8c3f3d26e84', 'wrong-refunded@example.com', 'pt_BR', '{"day": null, "kind": "receipt", "count": null, "price": null, "account": "wrong-refunded", "invoice": {"id": "01a2c5e9-2361-71bb-962b-fa8b45d40c8d", "amount": 10000, "number": "INV-2028-000027", "currency": "BRL", "due_date": "2028-02-17", "page_url": "https://billing.example.com/pay/AaLF6SNhcbuWK_qLRdQMjTnuwNThgt72lUZ0F4Wt", "payment_url": null}}', NULL, '2026-12-30 07:45:20.573077+00');
INSERT INTO public.mails VALUES ('01a2c5e9-24fd-709f-bfc0-f4acb9389974', '01a2c5e9-1b33-707a-8143-f00b3ccf8447', 'partly-paid@example.com', 'pt_BR', '{"day": null, "kind": "receipt", "count": null, "price": null, "account": "partly-paid", "invoice": {"id": "01a2c5e9-2360-7456-bb37-b04cd008662a", "amount": 3333, "number": "INV-2028-000022", "currency": "BRL", "due_date": "2028-02-17", "page_url": "https://billing.example.com/pay/AaLF6SNgdFa7N7BM0AhmKtUsQ59Y5G-u04Xr443x", "payment_url": null}}', NULL, '2026-12-30 07:45:20.645122+00');
INSERT INTO public.mails VALUES ('01a2c5e9-25a3-747b-91ce-f71fce8fc380', '01a2c5e9-1c70-7352-be58-d894976079d7', 'moved@example.com', 'pt_BR', '{"day": "2028-03-10", "kind": "plan_changing", "count": null, "price": [12000, "BRL"], "account": "moved", "invoice": null}', NULL, '2026-12-30 07:45:20.810137+00');


--
-- Data for Name: memberships; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.memberships VALUES ('01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', '01a2c5e9-0ea3-77cd-a8d7-283fd5800fe2', 'owner', true, '2028-01-10 12:00:00+00', '2026-12-30 07:45:14.968799+00');
INSERT INTO public.memberships VALUES ('01a2c5e9-14b1-7500-8d2d-769cca9ffffc', '01a2c5e9-147a-760b-acc9-73e8d08f8d5b', 'owner', true, '2028-01-10 12:00:00+00', '2026-12-30 07:45:16.46539+00');
INSERT INTO public.memberships VALUES ('01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', '01a2c5e9-158b-77a4-a22d-b5d3ac8d6e84', 'owner', true, NULL, '2026-12-30 07:45:16.675718+00');
INSERT INTO public.memberships VALUES ('01a2c5e9-165d-776a-aeda-24fd7639282d', '01a2c5e9-1664-71a5-9703-345332d46c09', 'owner', true, NULL, '2026-12-30 07:45:16.89242+00');
INSERT INTO public.memberships VALUES ('01a2c5e9-16c0-7627-8863-bfe2afdffc9e', '01a2c5e9-16c5-707f-976e-a37bb8648e6f', 'owner', true, NULL, '2026-12-30 07:45:16.991189+00');
INSERT INTO public.memberships VALUES ('01a2c5e9-1ad5-75e8-9217-9c7a717f58a3', '01a2c5e9-1ada-778e-8815-2c6ae924e8d5', 'owner', true, NULL, '2026-12-30 07:45:18.035708+00');
INSERT INTO public.memberships VALUES ('01a2c5e9-1b33-707a-8143-f00b3ccf8447', '01a2c5e9-1b39-73a5-a021-202ddcff166c', 'owner', true, NULL, '2026-12-30 07:45:18.130415+00');
INSERT INTO public.memberships VALUES ('01a2c5e9-1b92-7333-909c-2f8168921743', '01a2c5e9-1b97-71bf-8d1c-3b0953dd71bd', 'owner', true, NULL, '2026-12-30 07:45:18.225361+00');
INSERT INTO public.memberships VALUES ('01a2c5e9-1bf8-71f8-94cf-da83d6653f1a', '01a2c5e9-1bfe-701d-a43e-5813000ecc45', 'owner', true, NULL, '2026-12-30 07:45:18.327055+00');
INSERT INTO public.memberships VALUES ('01a2c5e9-1c70-7352-be58-d894976079d7', '01a2c5e9-1c76-7776-a855-29dd9e9094ac', 'owner', true, NULL, '2026-12-30 07:45:18.446749+00');
INSERT INTO public.memberships VALUES ('01a2c5e9-1ce5-75f2-87f1-9ba2ab002186', '01a2c5e9-1ceb-714b-bf3f-f9bf570c0f27', 'owner', true, NULL, '2026-12-30 07:45:18.563472+00');
INSERT INTO public.memberships VALUES ('01a2c5e9-1d5c-7501-bf50-e8c3f3d26e84', '01a2c5e9-1d62-70fa-9e28-e699eb90cc78', 'owner', true, NULL, '2026-12-30 07:45:18.682579+00');
INSERT INTO public.memberships VALUES ('01a2c5e9-1dd4-76b7-9120-4c3874819e69', '01a2c5e9-1ddb-745c-ac84-1c7fb2016b65', 'owner', true, NULL, '2026-12-30 07:45:18.803062+00');
INSERT INTO public.memberships VALUES ('01a2c5e9-1e3f-7383-bec3-52feaad3a7d6', '01a2c5e9-1e45-77b1-a095-2c9488181edc', 'owner', true, NULL, '2026-12-30 07:45:18.909727+00');
INSERT INTO public.memberships VALUES ('01a2c5e9-1eb2-71b0-b444-6c91d5cb50fb', '01a2c5e9-1eb7-747a-920f-76b104f42b5d', 'owner', true, NULL, '2026-12-30 07:45:19.025364+00');
INSERT INTO public.memberships VALUES ('01a2c5e9-1f0f-74b5-950b-88e7c40c081b', '01a2c5e9-1f14-723a-9b98-e1c72dc08f75', 'owner', true, NULL, '2026-12-30 07:45:19.11812+00');
INSERT INTO public.memberships VALUES ('01a2c5e9-1f69-711e-8b7b-a7b2af102761', '01a2c5e9-1f6e-728f-89d4-d681850704a7', 'owner', true, NULL, '2026-12-30 07:45:19.208769+00');
INSERT INTO public.memberships VALUES ('01a2c5e9-1fc4-7485-b777-1623bf223398', '01a2c5e9-1fc9-776e-b37e-5042055bea7b', 'owner', true, NULL, '2026-12-30 07:45:19.298963+00');
INSERT INTO public.memberships VALUES ('01a2c5e9-200c-7301-93d1-5e9b43446818', '01a2c5e9-2012-7416-b072-c790db4ab601', 'owner', true, NULL, '2026-12-30 07:45:19.371316+00');
INSERT INTO public.memberships VALUES ('01a2c5e9-2055-702f-9eea-bc5dcb43cb46', '01a2c5e9-205a-764f-9fd6-a39ed3246c74', 'owner', true, NULL, '2026-12-30 07:45:19.444093+00');
INSERT INTO public.memberships VALUES ('01a2c5e9-209c-746f-a60e-1a1abe9262b2', '01a2c5e9-20a2-7370-b491-044e77637f23', 'owner', true, NULL, '2026-12-30 07:45:19.51493+00');
INSERT INTO public.memberships VALUES ('01a2c5e9-20e3-7075-942e-366f7c86d797', '01a2c5e9-20e8-7650-9af9-a4bddf8c4b5e', 'owner', true, NULL, '2026-12-30 07:45:19.585946+00');
INSERT INTO public.memberships VALUES ('01a2c5e9-1fc4-7485-b777-1623bf223398', '01a2c5e9-254f-75fa-b873-f89d5206ed1a', 'member', true, '2026-12-30 07:45:20.720107+00', '2026-12-30 07:45:20.720107+00');
INSERT INTO public.memberships VALUES ('01a2c5e9-1fc4-7485-b777-1623bf223398', '01a2c5e9-254f-75fa-b873-f89e1dce6145', 'member', true, '2026-12-30 07:45:20.723195+00', '2026-12-30 07:45:20.723195+00');
INSERT INTO public.memberships VALUES ('01a2c5e9-1fc4-7485-b777-1623bf223398', '01a2c5e9-254f-75fa-b873-f89ffcf529fa', 'member', true, '2026-12-30 07:45:20.725859+00', '2026-12-30 07:45:20.725859+00');
INSERT INTO public.memberships VALUES ('01a2c5e9-27f4-766e-baa4-816a81b1b302', '01a2c5e9-27f1-7402-94b7-5ea19db24053', 'owner', true, '2028-02-25 12:00:00+00', '2026-12-30 07:45:21.393172+00');
INSERT INTO public.memberships VALUES ('01a2c5e9-32a1-779e-9e1a-13d6b1273afd', '01a2c5e9-32a8-7579-8aca-d30c94002eef', 'owner', true, NULL, '2026-12-30 07:45:24.128508+00');


--
-- Data for Name: operations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.operations VALUES ('01a2c5e9-0f79-714b-88ff-1645c2aecf03', 0, '01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', 'stripe', '01a2c5e9-0fb0-77e2-a1a3-2f8be1335df6', NULL, '{"card": null, "type": "subscribe", "due_on": ["2028-01-10", "2028-02-10"], "method": "credit_card", "renews": true, "pricing": {"items": [{"per_seat": false, "price_id": "01a2c5e9-0f6d-75e4-a56a-533e3e0edbf0", "quantity": 1, "unit_amount": 10000, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": null}], "currency": "BRL", "discount": null, "interval": {"unit": "month", "count": 1}, "description": "At 10000", "plan_version_id": "01a2c5e9-0f6d-75e4-a56a-53409b3ca3f2"}, "document": "529.982.247-25", "price_id": "01a2c5e9-0f6d-75e4-a56a-533e3e0edbf0", "quantity": 1, "starts_at": "2028-01-10T12:00:00Z", "return_url": null, "trial_days": 0, "replaces_id": null}', 'succeeded', NULL, '2026-12-30 07:45:15.143803+00', '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.operations VALUES ('01a2c5e9-1501-75a7-b806-408c62fc9a9d', 0, '01a2c5e9-14b1-7500-8d2d-769cca9ffffc', 'epayco', '01a2c5e9-1524-77ed-91fb-a1fadbf17214', NULL, '{"card": {"token": "works", "ip_address": "127.0.0.1"}, "type": "subscribe", "due_on": ["2028-01-10", "2028-02-10"], "method": "credit_card", "renews": true, "pricing": {"items": [{"per_seat": false, "price_id": "01a2c5e9-14f6-74da-9310-0a29e6b66d15", "quantity": 1, "unit_amount": 10000, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": null}], "currency": "BRL", "discount": null, "interval": {"unit": "month", "count": 1}, "description": "At 10000", "plan_version_id": "01a2c5e9-14f7-779e-b1c9-b29dc3c3024f"}, "document": "529.982.247-25", "price_id": "01a2c5e9-14f6-74da-9310-0a29e6b66d15", "quantity": 1, "starts_at": "2028-01-10T12:00:00Z", "return_url": null, "trial_days": 0, "replaces_id": null}', 'succeeded', NULL, '2026-12-30 07:45:16.558142+00', '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.operations VALUES ('01a2c5e9-15a0-73d7-8270-b167bd539497', 0, '01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', 'asaas', '01a2c5e9-15c2-76a0-935f-ecaaa68625ad', NULL, '{"card": null, "type": "subscribe", "due_on": ["2028-01-10", "2028-02-10"], "method": null, "renews": true, "pricing": {"items": [{"per_seat": false, "price_id": "01a2c5e9-157d-71e0-a150-a286f8d2cf55", "quantity": 1, "unit_amount": 49990, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": null}], "currency": "BRL", "discount": null, "interval": {"unit": "month", "count": 1}, "description": "Team", "plan_version_id": "01a2c5e9-157d-71e0-a150-a288c97abe1f"}, "document": "529.982.247-25", "price_id": "01a2c5e9-157d-71e0-a150-a286f8d2cf55", "quantity": 1, "starts_at": "2028-01-10T12:00:00Z", "return_url": null, "trial_days": 0, "replaces_id": null}', 'succeeded', NULL, '2026-12-30 07:45:16.715106+00', '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.operations VALUES ('01a2c5e9-2726-74d4-a4d3-e3f6eb910c68', 0, '01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', 'asaas', NULL, '01a2c5e9-273f-7254-a01f-6eb264cbc216', '{"type": "charge", "amount": 2500, "due_on": "2028-03-03", "currency": "BRL", "description": "Set-up", "invoiced_now": true}', 'succeeded', NULL, '2026-12-30 07:45:21.201392+00', '2028-02-25 12:00:00+00', '2028-02-25 12:00:00+00');


--
-- Data for Name: orders; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.orders VALUES ('01a2c5e9-328f-76bd-aca7-eeba053c3d38', 'acct_1', 'pi_1', NULL, NULL, 'paid', 'BRL', 2990, NULL, '2026-12-30 07:45:24.107451+00');


--
-- Data for Name: paused_queues; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.paused_queues VALUES ('gateway');
INSERT INTO public.paused_queues VALUES ('sync');
INSERT INTO public.paused_queues VALUES ('maintenance');
INSERT INTO public.paused_queues VALUES ('provisioning');
INSERT INTO public.paused_queues VALUES ('events');
INSERT INTO public.paused_queues VALUES ('billing');
INSERT INTO public.paused_queues VALUES ('dunning');
INSERT INTO public.paused_queues VALUES ('deliveries');
INSERT INTO public.paused_queues VALUES ('mail');


--
-- Data for Name: payment_codes; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.payment_codes VALUES ('01a2c5e9-21a0-77eb-8fa3-28b15d296a67', 49990, '{"pix_text": "00020126580014br.gov.bcb.pix0136pay_36304ABCD", "boleto_url": null, "boleto_line": "00190000090275928800021932978170187890000010000", "pix_expires_at": "2029-01-11T02:59:59Z"}', '2026-12-30 07:45:21.100248+00');


--
-- Data for Name: payments; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.payments VALUES ('01a2c5e9-103a-72b8-91e3-b93153503b43', '01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', '01a2c5e9-0fb0-77e2-a1a3-2f8e0838f5a0', 'stripe', 'pi_8', 'succeeded', 'credit_card', 'BRL', 10000, 339, 0, 0, NULL, NULL, 'ch_11', NULL, NULL, '2028-01-10 12:00:00+00', NULL, NULL, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.payments VALUES ('01a2c5e9-1524-77ed-91fb-a1fdfbe94ede', '01a2c5e9-14b1-7500-8d2d-769cca9ffffc', '01a2c5e9-1524-77ed-91fb-a1fc4d74f3d2', 'epayco', '1000', 'succeeded', 'credit_card', 'BRL', 10000, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', NULL, NULL, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.payments VALUES ('01a2c5e9-1641-7187-8a7a-45b3f830eb96', '01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', '01a2c5e9-15c2-76a0-935f-ecab028fd009', 'asaas', 'pay_2', 'succeeded', 'other', 'BRL', 49990, 200, 0, 0, NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', NULL, NULL, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.payments VALUES ('01a2c5e9-16aa-7113-b457-70446f1e4ba8', '01a2c5e9-165d-776a-aeda-24fd7639282d', '01a2c5e9-1675-7115-9809-9059b03611fe', 'manual', NULL, 'succeeded', 'pix', 'BRL', 10000, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', NULL, NULL, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.payments VALUES ('01a2c5e9-1abe-74e2-b34d-72e1e530c596', '01a2c5e9-16c0-7627-8863-bfe2afdffc9e', '01a2c5e9-1a78-758f-9daf-5d879cbf91b7', 'manual', NULL, 'succeeded', 'pix', 'BRL', 10000, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', NULL, NULL, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.payments VALUES ('01a2c5e9-1b20-7137-8761-f49524da554d', '01a2c5e9-1ad5-75e8-9217-9c7a717f58a3', '01a2c5e9-1aeb-701b-ad47-008337a6bf94', 'manual', NULL, 'succeeded', 'pix', 'BRL', 10000, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', NULL, NULL, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.payments VALUES ('01a2c5e9-1be2-7527-beb3-9950a7755e26', '01a2c5e9-1b92-7333-909c-2f8168921743', '01a2c5e9-1bad-7728-9a8c-3c1301ff7ac6', 'manual', NULL, 'succeeded', 'pix', 'BRL', 10000, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', NULL, NULL, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.payments VALUES ('01a2c5e9-1c59-7698-a63b-fe853ad8c8c7', '01a2c5e9-1bf8-71f8-94cf-da83d6653f1a', '01a2c5e9-1c17-76de-8f65-a66d97a84c20', 'manual', NULL, 'succeeded', 'pix', 'BRL', 10000, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', NULL, NULL, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.payments VALUES ('01a2c5e9-1cce-7420-b772-8118102e2da9', '01a2c5e9-1c70-7352-be58-d894976079d7', '01a2c5e9-1c8b-73a8-8d58-83e60f0ec2b3', 'manual', NULL, 'succeeded', 'pix', 'BRL', 10000, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', NULL, NULL, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.payments VALUES ('01a2c5e9-1d45-765c-b906-03613fe99927', '01a2c5e9-1ce5-75f2-87f1-9ba2ab002186', '01a2c5e9-1d03-7747-bc3b-5e9ab8a35944', 'manual', NULL, 'succeeded', 'pix', 'BRL', 10000, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', NULL, NULL, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.payments VALUES ('01a2c5e9-1dbc-74e1-bfdd-05d3f6396b38', '01a2c5e9-1d5c-7501-bf50-e8c3f3d26e84', '01a2c5e9-1d77-7441-b30c-09532a680832', 'manual', NULL, 'succeeded', 'pix', 'BRL', 10000, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', NULL, NULL, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.payments VALUES ('01a2c5e9-1e25-751e-a5fc-07dc30e2a7b9', '01a2c5e9-1dd4-76b7-9120-4c3874819e69', '01a2c5e9-1dee-74f7-b66d-eb3bb8b3cd27', 'manual', NULL, 'succeeded', 'pix', 'BRL', 10000, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', NULL, NULL, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.payments VALUES ('01a2c5e9-1e9e-722e-a035-e85e25770c1c', '01a2c5e9-1e3f-7383-bec3-52feaad3a7d6', '01a2c5e9-1e5b-7021-b50a-8d7061ff6dfd', 'manual', NULL, 'succeeded', 'pix', 'BRL', 10000, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', NULL, NULL, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.payments VALUES ('01a2c5e9-1efc-70be-b1fd-9bee9c14e8fe', '01a2c5e9-1eb2-71b0-b444-6c91d5cb50fb', '01a2c5e9-1ecb-7326-8f39-473d39a70f7b', 'manual', NULL, 'succeeded', 'pix', 'BRL', 10000, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', NULL, NULL, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.payments VALUES ('01a2c5e9-1f57-7474-8cb1-b34fa4d1ffab', '01a2c5e9-1f0f-74b5-950b-88e7c40c081b', '01a2c5e9-1f26-73f8-92b7-0d8b9ca840df', 'manual', NULL, 'succeeded', 'pix', 'BRL', 10000, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', NULL, NULL, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.payments VALUES ('01a2c5e9-212c-7087-bf31-4907f3e8d99e', '01a2c5e9-20e3-7075-942e-366f7c86d797', '01a2c5e9-20fb-719f-b012-75bb3bdcdd3e', 'manual', NULL, 'succeeded', 'pix', 'BRL', 10000, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, '2027-01-10 12:00:00+00', NULL, NULL, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.payments VALUES ('01a2c5e9-2292-71a4-912a-f94823a012d2', '01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', '01a2c5e9-2292-71a4-912a-f9472a788a9e', 'stripe', 'pi_19', 'succeeded', 'credit_card', 'BRL', 10000, 339, 0, 0, NULL, NULL, 'ch_22', NULL, NULL, '2028-02-10 12:00:00+00', NULL, NULL, '2028-01-25 12:00:00+00', '2028-01-25 12:00:00+00');
INSERT INTO public.payments VALUES ('01a2c5e9-2304-7095-bc00-f5591ba846da', '01a2c5e9-14b1-7500-8d2d-769cca9ffffc', '01a2c5e9-2304-7095-bc00-f5584ff8d3dd', 'epayco', '1001', 'succeeded', 'credit_card', 'BRL', 10000, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, '2028-02-10 12:00:00+00', NULL, NULL, '2028-01-25 12:00:00+00', '2028-01-25 12:00:00+00');
INSERT INTO public.payments VALUES ('01a2c5e9-2495-7206-97e9-dc974f5b3449', '01a2c5e9-1bf8-71f8-94cf-da83d6653f1a', '01a2c5e9-2360-7456-bb37-b052d52df7d3', 'manual', NULL, 'succeeded', 'pix', 'BRL', 10000, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, '2028-02-25 12:00:00+00', NULL, NULL, '2028-02-25 12:00:00+00', '2028-02-25 12:00:00+00');
INSERT INTO public.payments VALUES ('01a2c5e9-24e2-762b-bcbe-527e7ed34de7', '01a2c5e9-1ad5-75e8-9217-9c7a717f58a3', '01a2c5e9-235f-7409-8dfa-6db4daea72ca', 'manual', NULL, 'succeeded', 'pix', 'BRL', 7500, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, '2028-02-25 12:00:00+00', NULL, NULL, '2028-02-25 12:00:00+00', '2028-02-25 12:00:00+00');
INSERT INTO public.payments VALUES ('01a2c5e9-24fa-7133-83c9-acdf39b392fa', '01a2c5e9-1b33-707a-8143-f00b3ccf8447', '01a2c5e9-2360-7456-bb37-b04cd008662a', 'manual', NULL, 'succeeded', 'boleto', 'BRL', 3333, NULL, 0, 0, NULL, 'B-1', NULL, NULL, NULL, '2028-02-25 12:00:00+00', NULL, NULL, '2028-02-25 12:00:00+00', '2028-02-25 12:00:00+00');
INSERT INTO public.payments VALUES ('01a2c5e9-1b7e-751e-a8ad-9b6055756349', '01a2c5e9-1b33-707a-8143-f00b3ccf8447', '01a2c5e9-1b4d-72a2-bb93-813d582b470a', 'manual', NULL, 'refunded', 'pix', 'BRL', 10000, NULL, 0, 1000, NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', NULL, '2028-02-25 12:00:00+00', '2028-01-10 12:00:00+00', '2028-02-25 12:00:00+00');
INSERT INTO public.payments VALUES ('01a2c5e9-24ad-7070-a902-c61c9fb945e1', '01a2c5e9-1d5c-7501-bf50-e8c3f3d26e84', '01a2c5e9-2361-71bb-962b-fa8b45d40c8d', 'manual', NULL, 'refunded', 'pix', 'BRL', 10000, NULL, 0, 10000, NULL, NULL, NULL, NULL, NULL, '2028-02-25 12:00:00+00', NULL, '2028-02-25 12:00:00+00', '2028-02-25 12:00:00+00', '2028-02-25 12:00:00+00');
INSERT INTO public.payments VALUES ('01a2c5e9-24c8-7055-acce-c628f1582bf3', '01a2c5e9-1f69-711e-8b7b-a7b2af102761', '01a2c5e9-2363-7318-91f0-8855bbc1f0c5', 'manual', NULL, 'refunded', 'pix', 'BRL', 10000, NULL, 0, 10000, NULL, NULL, NULL, NULL, NULL, '2028-02-25 12:00:00+00', NULL, '2028-02-25 12:00:00+00', '2028-02-25 12:00:00+00', '2028-02-25 12:00:00+00');
INSERT INTO public.payments VALUES ('01a2c5e9-1fb2-77ee-89ed-3bb35588bb5c', '01a2c5e9-1f69-711e-8b7b-a7b2af102761', '01a2c5e9-1f7d-71b6-8ccf-6a9c68b632b5', 'manual', NULL, 'refunded', 'pix', 'BRL', 10000, NULL, 0, 10000, NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', NULL, '2028-02-25 12:00:00+00', '2028-01-10 12:00:00+00', '2028-02-25 12:00:00+00');
INSERT INTO public.payments VALUES ('01a2c5e9-32a7-7519-9000-37010dcf8c0f', '01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', '01a2c5e9-32a7-7519-9000-3700bd9db42a', 'stripe', NULL, 'succeeded', 'other', 'BRL', 5000, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', NULL, NULL, '2028-02-25 12:00:00+00', '2028-02-25 12:00:00+00');


--
-- Data for Name: plan_versions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.plan_versions VALUES ('01a2c5e9-0f6d-75e4-a56a-53409b3ca3f2', '01a2c5e9-0f6d-75e4-a56a-533f1e16ef3d', 1, '[{"id": "01a2c5e9-0f6d-75e4-a56a-533e3e0edbf0", "amount": 10000, "currency": "BRL", "per_seat": false, "trial_days": 0, "billing_cycle": "monthly"}]', '[{"key": "max_units", "kind": "integer", "value": "200"}]', true, false, '2028-01-10 12:00:00+00');
INSERT INTO public.plan_versions VALUES ('01a2c5e9-14f7-779e-b1c9-b29dc3c3024f', '01a2c5e9-14f6-74da-9310-0a2aff19e3e9', 1, '[{"id": "01a2c5e9-14f6-74da-9310-0a29e6b66d15", "amount": 10000, "currency": "BRL", "per_seat": false, "trial_days": 0, "billing_cycle": "monthly"}]', '[{"key": "max_units", "kind": "integer", "value": "200"}]', true, false, '2028-01-10 12:00:00+00');
INSERT INTO public.plan_versions VALUES ('01a2c5e9-157d-71e0-a150-a288c97abe1f', '01a2c5e9-157d-71e0-a150-a2877bfe5e40', 1, '[{"id": "01a2c5e9-157d-71e0-a150-a286f8d2cf55", "amount": 49990, "currency": "BRL", "per_seat": false, "trial_days": 0, "billing_cycle": "monthly"}]', '[{"key": "max_units", "kind": "integer", "value": "200"}]', true, false, '2028-01-10 12:00:00+00');
INSERT INTO public.plan_versions VALUES ('01a2c5e9-1656-72ee-a970-35aa07348c5e', '01a2c5e9-1656-72ee-a970-35a9f117e232', 1, '[{"id": "01a2c5e9-1655-7791-851f-16dfcc41c0b9", "amount": 10000, "currency": "BRL", "per_seat": false, "trial_days": 0, "billing_cycle": "monthly"}]', '[{"key": "max_units", "kind": "integer", "value": "200"}]', true, false, '2028-01-10 12:00:00+00');
INSERT INTO public.plan_versions VALUES ('01a2c5e9-16b9-75ce-9e91-71262b33c066', '01a2c5e9-16b8-745d-983a-a4fffcee38b5', 1, '[{"id": "01a2c5e9-16b8-745d-983a-a4fef06bf7ce", "amount": 10000, "currency": "BRL", "per_seat": false, "trial_days": 0, "billing_cycle": "monthly"}]', '[{"key": "max_units", "kind": "integer", "value": "200"}]', true, false, '2028-01-10 12:00:00+00');
INSERT INTO public.plan_versions VALUES ('01a2c5e9-1acd-716c-bb10-c9d7ce16e688', '01a2c5e9-1acc-7174-884c-0d3a9c0ba3b2', 1, '[{"id": "01a2c5e9-1acc-7174-884c-0d3914864dcf", "amount": 10000, "currency": "BRL", "per_seat": false, "trial_days": 0, "billing_cycle": "monthly"}]', '[{"key": "max_units", "kind": "integer", "value": "200"}]', true, false, '2028-01-10 12:00:00+00');
INSERT INTO public.plan_versions VALUES ('01a2c5e9-1b2c-76c6-8757-584b3c7dd3a1', '01a2c5e9-1b2c-76c6-8757-584aeea15b87', 1, '[{"id": "01a2c5e9-1b2b-77a2-9f6c-24b3f1f48a04", "amount": 10000, "currency": "BRL", "per_seat": false, "trial_days": 0, "billing_cycle": "monthly"}]', '[{"key": "max_units", "kind": "integer", "value": "200"}]', true, false, '2028-01-10 12:00:00+00');
INSERT INTO public.plan_versions VALUES ('01a2c5e9-1b8c-72ed-8e9f-4e4ee65142e3', '01a2c5e9-1b8b-7290-b481-43cd40265ac8', 1, '[{"id": "01a2c5e9-1b8b-7290-b481-43cc40a98ea8", "amount": 10000, "currency": "BRL", "per_seat": false, "trial_days": 0, "billing_cycle": "monthly"}]', '[{"key": "max_units", "kind": "integer", "value": "200"}]', true, false, '2028-01-10 12:00:00+00');
INSERT INTO public.plan_versions VALUES ('01a2c5e9-1bf0-7501-b0ce-f0a74c819646', '01a2c5e9-1bf0-7501-b0ce-f0a631b323db', 1, '[{"id": "01a2c5e9-1bef-708a-9ac2-1b545e85d3ed", "amount": 10000, "currency": "BRL", "per_seat": false, "trial_days": 0, "billing_cycle": "monthly"}]', '[{"key": "max_units", "kind": "integer", "value": "200"}]', true, false, '2028-01-10 12:00:00+00');
INSERT INTO public.plan_versions VALUES ('01a2c5e9-1c68-7252-bee0-711c3ac78400', '01a2c5e9-1c67-74ea-9e96-7e29e61e0906', 1, '[{"id": "01a2c5e9-1c67-74ea-9e96-7e2835b33750", "amount": 10000, "currency": "BRL", "per_seat": false, "trial_days": 0, "billing_cycle": "monthly"}]', '[{"key": "max_units", "kind": "integer", "value": "200"}]', true, false, '2028-01-10 12:00:00+00');
INSERT INTO public.plan_versions VALUES ('01a2c5e9-1cdc-7560-9ddf-cd203df99ad3', '01a2c5e9-1cdc-7560-9ddf-cd1f46bc8009', 1, '[{"id": "01a2c5e9-1cdc-7560-9ddf-cd1ef9087fa3", "amount": 10000, "currency": "BRL", "per_seat": false, "trial_days": 0, "billing_cycle": "monthly"}]', '[{"key": "max_units", "kind": "integer", "value": "200"}]', true, false, '2028-01-10 12:00:00+00');
INSERT INTO public.plan_versions VALUES ('01a2c5e9-1d53-74ae-b06c-d6ec7ceb143f', '01a2c5e9-1d53-74ae-b06c-d6eb52f89039', 1, '[{"id": "01a2c5e9-1d53-74ae-b06c-d6eafe7c934f", "amount": 10000, "currency": "BRL", "per_seat": false, "trial_days": 0, "billing_cycle": "monthly"}]', '[{"key": "max_units", "kind": "integer", "value": "200"}]', true, false, '2028-01-10 12:00:00+00');
INSERT INTO public.plan_versions VALUES ('01a2c5e9-1dca-727c-8f9d-0a1aeba54fda', '01a2c5e9-1dca-727c-8f9d-0a19727967b3', 1, '[{"id": "01a2c5e9-1dca-727c-8f9d-0a186a04d711", "amount": 10000, "currency": "BRL", "per_seat": false, "trial_days": 0, "billing_cycle": "monthly"}]', '[{"key": "max_units", "kind": "integer", "value": "200"}]', true, false, '2028-01-10 12:00:00+00');
INSERT INTO public.plan_versions VALUES ('01a2c5e9-1e36-73da-8389-3997a3f03e56', '01a2c5e9-1e35-70fa-990c-e78c0ef1a73a', 1, '[{"id": "01a2c5e9-1e35-70fa-990c-e78bd21d199c", "amount": 10000, "currency": "BRL", "per_seat": false, "trial_days": 0, "billing_cycle": "monthly"}]', '[{"key": "max_units", "kind": "integer", "value": "200"}]', true, false, '2028-01-10 12:00:00+00');
INSERT INTO public.plan_versions VALUES ('01a2c5e9-1eab-7751-99ff-c3d02f34b4e9', '01a2c5e9-1eab-7751-99ff-c3cfb03cd5ce', 1, '[{"id": "01a2c5e9-1eaa-76e4-82b6-b01ff0725345", "amount": 10000, "currency": "BRL", "per_seat": false, "trial_days": 0, "billing_cycle": "monthly"}]', '[{"key": "max_units", "kind": "integer", "value": "200"}]', true, false, '2028-01-10 12:00:00+00');
INSERT INTO public.plan_versions VALUES ('01a2c5e9-1f09-7137-99d8-fa0f30c710f8', '01a2c5e9-1f08-71f8-958c-4d143197ee95', 1, '[{"id": "01a2c5e9-1f08-71f8-958c-4d138243e3f3", "amount": 10000, "currency": "BRL", "per_seat": false, "trial_days": 0, "billing_cycle": "monthly"}]', '[{"key": "max_units", "kind": "integer", "value": "200"}]', true, false, '2028-01-10 12:00:00+00');
INSERT INTO public.plan_versions VALUES ('01a2c5e9-1f64-7341-b9b4-f89fb37c922e', '01a2c5e9-1f64-7341-b9b4-f89e54132e33', 1, '[{"id": "01a2c5e9-1f64-7341-b9b4-f89d4b9e72a3", "amount": 10000, "currency": "BRL", "per_seat": false, "trial_days": 0, "billing_cycle": "monthly"}]', '[{"key": "max_units", "kind": "integer", "value": "200"}]', true, false, '2028-01-10 12:00:00+00');
INSERT INTO public.plan_versions VALUES ('01a2c5e9-1fbe-75fd-b45b-4d5f55978488', '01a2c5e9-1fbe-75fd-b45b-4d5efdc0e0ce', 1, '[{"id": "01a2c5e9-1fbd-7339-b44a-6cde8cd78f79", "amount": 10000, "currency": "BRL", "per_seat": true, "trial_days": 0, "billing_cycle": "monthly"}]', '[{"key": "max_units", "kind": "integer", "value": "200"}]', true, false, '2028-01-10 12:00:00+00');
INSERT INTO public.plan_versions VALUES ('01a2c5e9-2005-7140-afa6-b4e708c101a3', '01a2c5e9-2005-7140-afa6-b4e69d604037', 1, '[{"id": "01a2c5e9-2004-7117-8b8f-54b63d464e33", "amount": 10000, "currency": "BRL", "per_seat": false, "trial_days": 60, "billing_cycle": "monthly"}]', '[{"key": "max_units", "kind": "integer", "value": "200"}]', true, false, '2028-01-10 12:00:00+00');
INSERT INTO public.plan_versions VALUES ('01a2c5e9-204e-76f8-9a09-5d6eb6997538', '01a2c5e9-204d-769e-996e-bbd5329c6794', 1, '[{"id": "01a2c5e9-204d-769e-996e-bbd461650844", "amount": 10000, "currency": "BRL", "per_seat": false, "trial_days": 0, "billing_cycle": "yearly"}]', '[{"key": "max_units", "kind": "integer", "value": "200"}]', true, false, '2028-01-10 12:00:00+00');
INSERT INTO public.plan_versions VALUES ('01a2c5e9-2095-768f-bae9-b18bf979d6f2', '01a2c5e9-2094-73a5-be01-f61604a146c7', 1, '[{"id": "01a2c5e9-2094-73a5-be01-f615b77bd15f", "amount": 10000, "currency": "BRL", "per_seat": false, "trial_days": 0, "billing_cycle": "yearly"}]', '[{"key": "max_units", "kind": "integer", "value": "200"}]', true, false, '2028-01-10 12:00:00+00');
INSERT INTO public.plan_versions VALUES ('01a2c5e9-20dc-753a-bb9f-c54fbbdba72c', '01a2c5e9-20db-7785-970e-7ebc4a824887', 1, '[{"id": "01a2c5e9-20db-7785-970e-7ebb219078a6", "amount": 10000, "currency": "BRL", "per_seat": false, "trial_days": 0, "billing_cycle": "monthly"}]', '[{"key": "max_units", "kind": "integer", "value": "200"}]', true, false, '2028-01-10 12:00:00+00');
INSERT INTO public.plan_versions VALUES ('01a2c5e9-2162-762b-817b-d9d780c07f26', '01a2c5e9-1f08-71f8-958c-4d143197ee95', 2, '[{"id": "01a2c5e9-2161-74c0-9ec6-a75be8ce0678", "amount": 19000, "currency": "BRL", "per_seat": false, "trial_days": 0, "billing_cycle": "monthly"}]', '[{"key": "max_units", "kind": "integer", "value": "200"}]', false, false, '2028-01-10 12:00:00+00');
INSERT INTO public.plan_versions VALUES ('01a2c5e9-2171-75d6-8a33-f254cccdafee', '01a2c5e9-1f08-71f8-958c-4d143197ee95', 3, '[{"id": "01a2c5e9-2171-75d6-8a33-f25599331bbc", "amount": 19000, "currency": "BRL", "per_seat": false, "trial_days": 0, "billing_cycle": "monthly"}]', '[]', true, false, '2028-01-10 12:00:00+00');
INSERT INTO public.plan_versions VALUES ('01a2c5e9-2235-7332-b9fc-6a36971cc102', '01a2c5e9-2235-7332-b9fc-6a3527e3b3f3', 1, '[{"id": "01a2c5e9-2235-7332-b9fc-6a34bb060dc4", "amount": 1000, "currency": "BRL", "per_seat": false, "trial_days": 0, "billing_cycle": "monthly"}]', '[{"key": "max_units", "kind": "integer", "value": "200"}]', true, false, '2028-01-25 12:00:00+00');
INSERT INTO public.plan_versions VALUES ('01a2c5e9-2251-710b-8266-8ab24186064e', '01a2c5e9-2251-710b-8266-8ab143b485b9', 1, '[{"id": "01a2c5e9-2250-7597-9935-fb6771102c8b", "amount": 6000, "currency": "BRL", "per_seat": false, "trial_days": 0, "billing_cycle": "monthly"}]', '[{"key": "max_units", "kind": "integer", "value": "200"}]', true, false, '2028-01-25 12:00:00+00');
INSERT INTO public.plan_versions VALUES ('01a2c5e9-252d-707b-8e1e-583ed23b5cd0', '01a2c5e9-252d-707b-8e1e-583de19dccc3', 1, '[{"id": "01a2c5e9-252d-707b-8e1e-583cc9ccef87", "amount": 20000, "currency": "BRL", "per_seat": false, "trial_days": 0, "billing_cycle": "monthly"}]', '[{"key": "max_units", "kind": "integer", "value": "200"}]', true, false, '2028-02-25 12:00:00+00');
INSERT INTO public.plan_versions VALUES ('01a2c5e9-2593-762e-90ef-fb7696a8d69f', '01a2c5e9-1c67-74ea-9e96-7e29e61e0906', 2, '[{"id": "01a2c5e9-2591-74f4-a689-07cb57e8bda7", "amount": 12000, "currency": "BRL", "per_seat": false, "trial_days": 0, "billing_cycle": "monthly"}]', '[{"key": "max_units", "kind": "integer", "value": "200"}]', true, false, '2028-02-25 12:00:00+00');
INSERT INTO public.plan_versions VALUES ('01a2c5e9-329a-7281-a596-2a429c863e1f', '01a2c5e9-3299-72c4-88c0-5797f7b53408', 1, '[{"id": "01a2c5e9-3299-72c4-88c0-57965b5d25cd", "amount": 49990, "currency": "BRL", "per_seat": false, "trial_days": 0, "billing_cycle": "monthly"}]', '[{"key": "max_units", "kind": "integer", "value": "200"}]', true, false, '2028-02-25 12:00:00+00');
INSERT INTO public.plan_versions VALUES ('01a2c5e9-25c4-726b-a6ec-c3dce5b215ff', '01a2c5e9-25c4-726b-a6ec-c3db4b642aab', 1, '[{"id": "01a2c5e9-25c4-726b-a6ec-c3da43c792fd", "amount": 2000, "currency": "BRL", "per_seat": false, "trial_days": 0, "billing_cycle": "monthly"}]', '[{"key": "max_units", "kind": "integer", "value": "200"}]', true, false, '2028-02-25 12:00:00+00');
INSERT INTO public.plan_versions VALUES ('01a2c5e9-2632-7178-9e1b-52e59acd3c34', '01a2c5e9-2631-7554-a7e7-1b06c1a27550', 1, '[{"id": "01a2c5e9-2631-7554-a7e7-1b053230f791", "amount": 1000, "currency": "BRL", "per_seat": false, "trial_days": 0, "billing_cycle": "monthly"}]', '[{"key": "max_units", "kind": "integer", "value": "200"}]', true, false, '2028-02-25 12:00:00+00');
INSERT INTO public.plan_versions VALUES ('01a2c5e9-264e-7387-a0d5-d7296af524e0', '01a2c5e9-264e-7387-a0d5-d7284a052620', 1, '[{"id": "01a2c5e9-264e-7387-a0d5-d727c3b1f28e", "amount": 30000, "currency": "BRL", "per_seat": false, "trial_days": 0, "billing_cycle": "monthly"}]', '[{"key": "max_units", "kind": "integer", "value": "200"}]', true, false, '2028-02-25 12:00:00+00');


--
-- Data for Name: plans; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.plans VALUES ('01a2c5e9-0f6d-75e4-a56a-533f1e16ef3d', 'At 10000', 'plan-01a2c5e9-0f69-7615-adc4-b7b722a3cb88', NULL, true, NULL, false, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.plans VALUES ('01a2c5e9-14f6-74da-9310-0a2aff19e3e9', 'At 10000', 'plan-01a2c5e9-14f3-73e3-a40b-d982129fffbb', NULL, true, NULL, false, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.plans VALUES ('01a2c5e9-157d-71e0-a150-a2877bfe5e40', 'Team', 'plan-01a2c5e9-157b-73b1-a3c8-b4229b3086cc', NULL, false, NULL, false, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.plans VALUES ('01a2c5e9-1656-72ee-a970-35a9f117e232', 'At 10000', 'plan-01a2c5e9-1653-74e2-b015-507cd328ee18', NULL, true, NULL, false, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.plans VALUES ('01a2c5e9-16b8-745d-983a-a4fffcee38b5', 'At 10000', 'plan-01a2c5e9-16b6-7088-8d52-22e802633075', NULL, true, NULL, false, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.plans VALUES ('01a2c5e9-1acc-7174-884c-0d3a9c0ba3b2', 'At 10000', 'plan-01a2c5e9-1ac9-75d1-94d4-70874776bbd5', NULL, true, NULL, false, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.plans VALUES ('01a2c5e9-1b2c-76c6-8757-584aeea15b87', 'At 10000', 'plan-01a2c5e9-1b2a-70f2-841f-cbfdf9544d78', NULL, true, NULL, false, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.plans VALUES ('01a2c5e9-1b8b-7290-b481-43cd40265ac8', 'At 10000', 'plan-01a2c5e9-1b89-767e-a990-b2cac842c762', NULL, true, NULL, false, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.plans VALUES ('01a2c5e9-1bf0-7501-b0ce-f0a631b323db', 'At 10000', 'plan-01a2c5e9-1bed-70ba-b776-b4a453e9a76c', NULL, true, NULL, false, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.plans VALUES ('01a2c5e9-1cdc-7560-9ddf-cd1f46bc8009', 'At 10000', 'plan-01a2c5e9-1cd8-74ea-885c-82dc4c67f5f9', NULL, true, NULL, false, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.plans VALUES ('01a2c5e9-1d53-74ae-b06c-d6eb52f89039', 'At 10000', 'plan-01a2c5e9-1d51-73df-b628-cdbe8e559483', NULL, true, NULL, false, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.plans VALUES ('01a2c5e9-1dca-727c-8f9d-0a19727967b3', 'At 10000', 'plan-01a2c5e9-1dc8-766c-9f0c-c572fdea71fd', NULL, true, NULL, false, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.plans VALUES ('01a2c5e9-1e35-70fa-990c-e78c0ef1a73a', 'At 10000', 'plan-01a2c5e9-1e32-703c-bf71-74684d7c5698', NULL, true, NULL, false, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.plans VALUES ('01a2c5e9-1eab-7751-99ff-c3cfb03cd5ce', 'At 10000', 'plan-01a2c5e9-1ea8-70a5-a92d-4da269c52ad0', NULL, true, NULL, false, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.plans VALUES ('01a2c5e9-1f64-7341-b9b4-f89e54132e33', 'At 10000', 'plan-01a2c5e9-1f61-73fe-852e-da868b7a68d6', NULL, true, NULL, false, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.plans VALUES ('01a2c5e9-1fbe-75fd-b45b-4d5efdc0e0ce', 'Team', 'plan-01a2c5e9-1fbc-7584-9822-32af73640977', NULL, false, NULL, false, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.plans VALUES ('01a2c5e9-2005-7140-afa6-b4e69d604037', 'Team', 'plan-01a2c5e9-2002-7220-adfb-f92a5ea9702c', NULL, false, NULL, false, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.plans VALUES ('01a2c5e9-204d-769e-996e-bbd5329c6794', 'Team', 'plan-01a2c5e9-204b-7187-bc93-d5d9f2ddd99d', NULL, false, NULL, false, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.plans VALUES ('01a2c5e9-2094-73a5-be01-f61604a146c7', 'Team', 'plan-01a2c5e9-2092-7080-b746-706e6bb09601', NULL, false, NULL, false, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.plans VALUES ('01a2c5e9-20db-7785-970e-7ebc4a824887', 'Team', 'plan-01a2c5e9-20d9-736f-9119-602b2f8b3b8e', NULL, false, NULL, false, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.plans VALUES ('01a2c5e9-1f08-71f8-958c-4d143197ee95', 'At 10000', 'plan-01a2c5e9-1f06-74fd-955d-0d9ba3bd310b', NULL, true, NULL, false, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.plans VALUES ('01a2c5e9-2235-7332-b9fc-6a3527e3b3f3', 'At 1000', 'plan-01a2c5e9-2233-7688-b3c4-52ab8a2abef2', NULL, true, NULL, false, '2028-01-25 12:00:00+00', '2028-01-25 12:00:00+00');
INSERT INTO public.plans VALUES ('01a2c5e9-2251-710b-8266-8ab143b485b9', 'At 6000', 'plan-01a2c5e9-224e-7214-b8c3-50a88c629f8c', NULL, true, NULL, false, '2028-01-25 12:00:00+00', '2028-01-25 12:00:00+00');
INSERT INTO public.plans VALUES ('01a2c5e9-252d-707b-8e1e-583de19dccc3', 'At 20000', 'plan-01a2c5e9-252b-7081-9e0d-fc9f2db00da0', NULL, true, NULL, false, '2028-02-25 12:00:00+00', '2028-02-25 12:00:00+00');
INSERT INTO public.plans VALUES ('01a2c5e9-1c67-74ea-9e96-7e29e61e0906', 'At 10000', 'plan-01a2c5e9-1c64-76a9-948e-ffd14fe56d40', NULL, true, NULL, false, '2028-01-10 12:00:00+00', '2028-02-25 12:00:00+00');
INSERT INTO public.plans VALUES ('01a2c5e9-25c4-726b-a6ec-c3db4b642aab', 'At 2000', 'plan-01a2c5e9-25c2-731e-9863-1034b2c16730', NULL, true, NULL, false, '2028-02-25 12:00:00+00', '2028-02-25 12:00:00+00');
INSERT INTO public.plans VALUES ('01a2c5e9-2631-7554-a7e7-1b06c1a27550', 'At 1000', 'plan-01a2c5e9-262f-734b-93ca-63d972ab8cf2', NULL, true, NULL, false, '2028-02-25 12:00:00+00', '2028-02-25 12:00:00+00');
INSERT INTO public.plans VALUES ('01a2c5e9-264e-7387-a0d5-d7284a052620', 'At 30000', 'plan-01a2c5e9-264c-767d-8613-ffb30b56b46e', NULL, true, NULL, false, '2028-02-25 12:00:00+00', '2028-02-25 12:00:00+00');
INSERT INTO public.plans VALUES ('01a2c5e9-3299-72c4-88c0-5797f7b53408', 'Team', 'plan-01a2c5e9-3294-752c-914d-8434738d0a12', NULL, false, NULL, false, '2028-02-25 12:00:00+00', '2028-02-25 12:00:00+00');


--
-- Data for Name: provisionings; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.provisionings VALUES ('01a2c5e9-20e3-7075-942e-366f7c86d797', '01a2c5e9-20e8-7650-9af9-a4bddf8c4b5e', 'manual', false, '01a2c5e9-20db-7785-970e-7ebb219078a6', 1, '{settings,gateway_customer,subscription,invitation}');
INSERT INTO public.provisionings VALUES ('01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', '01a2c5e9-0ea3-77cd-a8d7-283fd5800fe2', 'manual', false, NULL, 1, '{settings,gateway_customer,subscription,invitation}');
INSERT INTO public.provisionings VALUES ('01a2c5e9-1dd4-76b7-9120-4c3874819e69', '01a2c5e9-1ddb-745c-ac84-1c7fb2016b65', 'manual', false, '01a2c5e9-1dca-727c-8f9d-0a186a04d711', 1, '{settings,gateway_customer,subscription,invitation}');
INSERT INTO public.provisionings VALUES ('01a2c5e9-14b1-7500-8d2d-769cca9ffffc', '01a2c5e9-147a-760b-acc9-73e8d08f8d5b', 'manual', false, NULL, 1, '{settings,gateway_customer,subscription,invitation}');
INSERT INTO public.provisionings VALUES ('01a2c5e9-1e3f-7383-bec3-52feaad3a7d6', '01a2c5e9-1e45-77b1-a095-2c9488181edc', 'manual', false, '01a2c5e9-1e35-70fa-990c-e78bd21d199c', 1, '{settings,gateway_customer,subscription,invitation}');
INSERT INTO public.provisionings VALUES ('01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', '01a2c5e9-158b-77a4-a22d-b5d3ac8d6e84', 'asaas', false, '01a2c5e9-157d-71e0-a150-a286f8d2cf55', 1, '{settings,gateway_customer,subscription,invitation}');
INSERT INTO public.provisionings VALUES ('01a2c5e9-27f4-766e-baa4-816a81b1b302', '01a2c5e9-27f1-7402-94b7-5ea19db24053', 'manual', false, NULL, 1, '{settings,gateway_customer,subscription,invitation}');
INSERT INTO public.provisionings VALUES ('01a2c5e9-165d-776a-aeda-24fd7639282d', '01a2c5e9-1664-71a5-9703-345332d46c09', 'manual', false, '01a2c5e9-1655-7791-851f-16dfcc41c0b9', 1, '{settings,gateway_customer,subscription,invitation}');
INSERT INTO public.provisionings VALUES ('01a2c5e9-1eb2-71b0-b444-6c91d5cb50fb', '01a2c5e9-1eb7-747a-920f-76b104f42b5d', 'manual', false, '01a2c5e9-1eaa-76e4-82b6-b01ff0725345', 1, '{settings,gateway_customer,subscription,invitation}');
INSERT INTO public.provisionings VALUES ('01a2c5e9-16c0-7627-8863-bfe2afdffc9e', '01a2c5e9-16c5-707f-976e-a37bb8648e6f', 'manual', false, '01a2c5e9-16b8-745d-983a-a4fef06bf7ce', 1, '{settings,gateway_customer,subscription,invitation}');
INSERT INTO public.provisionings VALUES ('01a2c5e9-1ad5-75e8-9217-9c7a717f58a3', '01a2c5e9-1ada-778e-8815-2c6ae924e8d5', 'manual', false, '01a2c5e9-1acc-7174-884c-0d3914864dcf', 1, '{settings,gateway_customer,subscription,invitation}');
INSERT INTO public.provisionings VALUES ('01a2c5e9-1f0f-74b5-950b-88e7c40c081b', '01a2c5e9-1f14-723a-9b98-e1c72dc08f75', 'manual', false, '01a2c5e9-1f08-71f8-958c-4d138243e3f3', 1, '{settings,gateway_customer,subscription,invitation}');
INSERT INTO public.provisionings VALUES ('01a2c5e9-32a1-779e-9e1a-13d6b1273afd', '01a2c5e9-32a8-7579-8aca-d30c94002eef', 'stripe', true, '01a2c5e9-3299-72c4-88c0-57965b5d25cd', 1, '{settings,gateway_customer,subscription,invitation}');
INSERT INTO public.provisionings VALUES ('01a2c5e9-1b33-707a-8143-f00b3ccf8447', '01a2c5e9-1b39-73a5-a021-202ddcff166c', 'manual', false, '01a2c5e9-1b2b-77a2-9f6c-24b3f1f48a04', 1, '{settings,gateway_customer,subscription,invitation}');
INSERT INTO public.provisionings VALUES ('01a2c5e9-1f69-711e-8b7b-a7b2af102761', '01a2c5e9-1f6e-728f-89d4-d681850704a7', 'manual', false, '01a2c5e9-1f64-7341-b9b4-f89d4b9e72a3', 1, '{settings,gateway_customer,subscription,invitation}');
INSERT INTO public.provisionings VALUES ('01a2c5e9-1b92-7333-909c-2f8168921743', '01a2c5e9-1b97-71bf-8d1c-3b0953dd71bd', 'manual', false, '01a2c5e9-1b8b-7290-b481-43cc40a98ea8', 1, '{settings,gateway_customer,subscription,invitation}');
INSERT INTO public.provisionings VALUES ('01a2c5e9-1bf8-71f8-94cf-da83d6653f1a', '01a2c5e9-1bfe-701d-a43e-5813000ecc45', 'manual', false, '01a2c5e9-1bef-708a-9ac2-1b545e85d3ed', 1, '{settings,gateway_customer,subscription,invitation}');
INSERT INTO public.provisionings VALUES ('01a2c5e9-1fc4-7485-b777-1623bf223398', '01a2c5e9-1fc9-776e-b37e-5042055bea7b', 'manual', false, '01a2c5e9-1fbd-7339-b44a-6cde8cd78f79', 2, '{settings,gateway_customer,subscription,invitation}');
INSERT INTO public.provisionings VALUES ('01a2c5e9-1c70-7352-be58-d894976079d7', '01a2c5e9-1c76-7776-a855-29dd9e9094ac', 'manual', false, '01a2c5e9-1c67-74ea-9e96-7e2835b33750', 1, '{settings,gateway_customer,subscription,invitation}');
INSERT INTO public.provisionings VALUES ('01a2c5e9-1ce5-75f2-87f1-9ba2ab002186', '01a2c5e9-1ceb-714b-bf3f-f9bf570c0f27', 'manual', false, '01a2c5e9-1cdc-7560-9ddf-cd1ef9087fa3', 1, '{settings,gateway_customer,subscription,invitation}');
INSERT INTO public.provisionings VALUES ('01a2c5e9-200c-7301-93d1-5e9b43446818', '01a2c5e9-2012-7416-b072-c790db4ab601', 'manual', false, '01a2c5e9-2004-7117-8b8f-54b63d464e33', 1, '{settings,gateway_customer,subscription,invitation}');
INSERT INTO public.provisionings VALUES ('01a2c5e9-1d5c-7501-bf50-e8c3f3d26e84', '01a2c5e9-1d62-70fa-9e28-e699eb90cc78', 'manual', false, '01a2c5e9-1d53-74ae-b06c-d6eafe7c934f', 1, '{settings,gateway_customer,subscription,invitation}');
INSERT INTO public.provisionings VALUES ('01a2c5e9-2055-702f-9eea-bc5dcb43cb46', '01a2c5e9-205a-764f-9fd6-a39ed3246c74', 'manual', false, '01a2c5e9-204d-769e-996e-bbd461650844', 1, '{settings,gateway_customer,subscription,invitation}');
INSERT INTO public.provisionings VALUES ('01a2c5e9-209c-746f-a60e-1a1abe9262b2', '01a2c5e9-20a2-7370-b491-044e77637f23', 'manual', false, '01a2c5e9-2094-73a5-be01-f615b77bd15f', 1, '{settings,gateway_customer,subscription,invitation}');


--
-- Data for Name: queue_minutes; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.queue_minutes VALUES ('2026-12-30 07:45:00+00', 'gateway', 13, 0, 73);
INSERT INTO public.queue_minutes VALUES ('2026-12-30 07:45:00+00', 'billing', 2, 0, 8);
INSERT INTO public.queue_minutes VALUES ('2026-12-30 07:45:00+00', 'mail', 130, 0, 2140);
INSERT INTO public.queue_minutes VALUES ('2026-12-30 07:45:00+00', 'sync', 12, 4, 109);
INSERT INTO public.queue_minutes VALUES ('2026-12-30 07:45:00+00', 'events', 25, 0, 233);
INSERT INTO public.queue_minutes VALUES ('2026-12-30 07:45:00+00', 'deliveries', 2, 1, 64);
INSERT INTO public.queue_minutes VALUES ('2026-12-30 07:45:00+00', 'provisioning', 24, 0, 1055);


--
-- Data for Name: rate_limits; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.rate_limits VALUES ('\x1fe6ed00d462324685b2967ca09ac6197d822348b3815d3780938314c7220b0b', 0, '2026-12-30 07:46:14.922528+00');
INSERT INTO public.rate_limits VALUES ('\xd7f766af4ef20152e1b6af7a0d3366ae1db3a556be0aaa4b297f30a3159d51ba', 1, '2026-12-30 08:45:14.96791+00');
INSERT INTO public.rate_limits VALUES ('\x866bc44c94f290e9ad6b46f30b6b8cc66cde9cc6d6f6c11c1a8ac83e25fdfe34', 2, '2026-12-30 08:45:14.882166+00');
INSERT INTO public.rate_limits VALUES ('\x5862f7bb1df8ba655364420fd2026e763a10f89369910c6b50e6b168d36ee016', 0, '2026-12-30 07:46:14.921644+00');
INSERT INTO public.rate_limits VALUES ('\x3108b0fd87b8e98093578229a00b4387d2e5ae6f9f31b858e45109acac5a0d31', 0, '2026-12-30 07:46:16.417574+00');
INSERT INTO public.rate_limits VALUES ('\x0e506ec30e3cdbb44372f81eefd67fe6027f5a6600e06238be8d3cd98c706149', 1, '2026-12-30 08:45:16.464498+00');
INSERT INTO public.rate_limits VALUES ('\x799aa0305665d45277f80ebf017a8d2f830ce261d048ea3748de9060e591db55', 1, '2026-12-30 07:46:14.782358+00');
INSERT INTO public.rate_limits VALUES ('\x8ea6a33c9b88a7c2507f56f73236e633bfb8e50710810517c3c88ceca121bac3', 1, '2026-12-30 07:46:14.788731+00');
INSERT INTO public.rate_limits VALUES ('\x2467b27631ce807f46760f38a51e54a40395458ca890c524c2c93895c7456d21', 1, '2026-12-30 07:46:14.791273+00');


--
-- Data for Name: reconciliation_differences; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.reconciliation_differences VALUES ('01a2c5e9-2794-759e-87c9-f09a7bd9546e', 'customer', 'cus_26', 'exists', NULL, 'false', 'true', false);
INSERT INTO public.reconciliation_differences VALUES ('01a2c5e9-2794-759e-87c9-f09a7bd9546e', 'subscription', 'sub_4', 'status', '01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', '"active"', '"past_due"', false);
INSERT INTO public.reconciliation_differences VALUES ('01a2c5e9-2803-728c-a42f-292dabb3b952', 'customer', 'cus_26', 'exists', NULL, 'false', 'true', false);
INSERT INTO public.reconciliation_differences VALUES ('01a2c5e9-2803-728c-a42f-292dabb3b952', 'subscription', 'sub_4', 'status', '01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', '"active"', '"past_due"', false);
INSERT INTO public.reconciliation_differences VALUES ('01a2c5e9-2d3c-72af-bff1-d014fbede872', 'customer', 'cus_26', 'exists', NULL, 'false', 'true', true);
INSERT INTO public.reconciliation_differences VALUES ('01a2c5e9-2d3c-72af-bff1-d014fbede872', 'subscription', 'sub_4', 'status', '01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', '"active"', '"past_due"', true);


--
-- Data for Name: reconciliation_sightings; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.reconciliation_sightings VALUES ('01a2c5e9-2803-728c-a42f-292dabb3b952', 'cus_26');
INSERT INTO public.reconciliation_sightings VALUES ('01a2c5e9-2803-728c-a42f-292dabb3b952', 'cus_0');
INSERT INTO public.reconciliation_sightings VALUES ('01a2c5e9-2803-728c-a42f-292dabb3b952', 'sub_4');
INSERT INTO public.reconciliation_sightings VALUES ('01a2c5e9-2d3c-72af-bff1-d014fbede872', 'cus_26');
INSERT INTO public.reconciliation_sightings VALUES ('01a2c5e9-2d3c-72af-bff1-d014fbede872', 'cus_0');
INSERT INTO public.reconciliation_sightings VALUES ('01a2c5e9-2d3c-72af-bff1-d014fbede872', 'sub_4');


--
-- Data for Name: reconciliations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.reconciliations VALUES ('01a2c5e9-2794-759e-87c9-f09a7bd9546e', 'stripe', false, 'refunds', NULL, 7, NULL, '2026-12-30 07:45:21.300712+00', '2026-12-30 07:45:21.366265+00');
INSERT INTO public.reconciliations VALUES ('01a2c5e9-2803-728c-a42f-292dabb3b952', 'stripe', false, 'invoices', NULL, 3, 'A newer one took its place.', '2026-12-30 07:45:21.411239+00', '2026-12-30 07:45:22.746365+00');
INSERT INTO public.reconciliations VALUES ('01a2c5e9-2d3c-72af-bff1-d014fbede872', 'stripe', true, 'invoices', NULL, 3, NULL, '2026-12-30 07:45:22.746365+00', NULL);


--
-- Data for Name: refunds; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.refunds VALUES ('01a2c5e9-2511-73c9-b532-6860a53a6ee0', '01a2c5e9-1b33-707a-8143-f00b3ccf8447', '01a2c5e9-1b7e-751e-a8ad-9b6055756349', NULL, 'succeeded', 1000, 'Goodwill', NULL, '2028-02-25 12:00:00+00');
INSERT INTO public.refunds VALUES ('01a2c5e9-25f1-760f-8edd-a97f9ecd4a5a', '01a2c5e9-1d5c-7501-bf50-e8c3f3d26e84', '01a2c5e9-24ad-7070-a902-c61c9fb945e1', NULL, 'succeeded', 10000, 'Goodwill', NULL, '2028-02-25 12:00:00+00');
INSERT INTO public.refunds VALUES ('01a2c5e9-2698-7746-bd09-63859ec55379', '01a2c5e9-1f69-711e-8b7b-a7b2af102761', '01a2c5e9-24c8-7055-acce-c628f1582bf3', NULL, 'succeeded', 10000, 'Goodwill', NULL, '2028-02-25 12:00:00+00');
INSERT INTO public.refunds VALUES ('01a2c5e9-26b4-7606-8354-30b526b4f586', '01a2c5e9-1f69-711e-8b7b-a7b2af102761', '01a2c5e9-1fb2-77ee-89ed-3bb35588bb5c', NULL, 'succeeded', 10000, 'Goodwill', NULL, '2028-02-25 12:00:00+00');


--
-- Data for Name: rejected_webhooks; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.rejected_webhooks VALUES (1, 'stripe', 'The Stripe-Signature header is missing.', '127.0.0.1', 'corr_01a2c5e9-26e0-7643-bea7-39cedbb3b1f2', '2026-12-30 07:45:21.121014+00');


--
-- Data for Name: resources; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: resync_positions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.resync_positions VALUES ('stripe', '', '2028-02-25 12:00:00+00', NULL, NULL, NULL);
INSERT INTO public.resync_positions VALUES ('stripe', 'acct_1', '2028-02-25 12:00:00+00', NULL, NULL, NULL);


--
-- Data for Name: schedule_runs; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.schedule_runs VALUES ('stripe-resync', NULL, '2026-12-30 07:45:22.731535+00');
INSERT INTO public.schedule_runs VALUES ('asaas-sync', NULL, '2026-12-30 07:45:24.183968+00');
INSERT INTO public.schedule_runs VALUES ('epayco-sync', NULL, '2026-12-30 07:45:24.188983+00');
INSERT INTO public.schedule_runs VALUES ('prune', NULL, '2026-12-30 07:45:24.193308+00');


--
-- Data for Name: second_factors; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: stores; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.stores VALUES ('acct_1', '01a2c5e9-27f4-766e-baa4-816a81b1b302', '01a2c5e9-27f1-7402-94b7-5ea19db24053', 'shop@example.com', NULL, true, NULL, NULL, NULL, NULL, NULL, NULL, NULL, DEFAULT, '2026-12-30 07:45:21.393172+00', '2026-12-30 07:45:21.393172+00');


--
-- Data for Name: subscription_history; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.subscription_history VALUES ('01a2c5e9-0fb0-77e2-a1a3-2f8d0c7b372a', '01a2c5e9-0fb0-77e2-a1a3-2f8be1335df6', '2028-01-10 12:00:00+00', 'incomplete', '01a2c5e9-0f6d-75e4-a56a-53409b3ca3f2', 'BRL', 'month', 1, 10000, 0, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2c5e9-1012-7168-8182-921d5bb2739c', '01a2c5e9-0fb0-77e2-a1a3-2f8be1335df6', '2028-01-10 12:00:00+00', 'incomplete', '01a2c5e9-0f6d-75e4-a56a-53409b3ca3f2', 'BRL', 'month', 1, 10000, 0, 1, 'evt_e60b68088bf09b2f');
INSERT INTO public.subscription_history VALUES ('01a2c5e9-1052-7557-8e07-2e91439e7554', '01a2c5e9-0fb0-77e2-a1a3-2f8be1335df6', '2028-01-10 12:00:00+00', 'active', '01a2c5e9-0f6d-75e4-a56a-53409b3ca3f2', 'BRL', 'month', 1, 10000, 10000, 1, 'evt_2145e155fef55806');
INSERT INTO public.subscription_history VALUES ('01a2c5e9-106e-74ca-9597-9bbdd0097196', '01a2c5e9-0fb0-77e2-a1a3-2f8be1335df6', '2028-01-10 12:00:00+00', 'active', '01a2c5e9-0f6d-75e4-a56a-53409b3ca3f2', 'BRL', 'month', 1, 10000, 10000, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2c5e9-1524-77ed-91fb-a1fe6883f296', '01a2c5e9-1524-77ed-91fb-a1fadbf17214', '2028-01-10 12:00:00+00', 'active', '01a2c5e9-14f7-779e-b1c9-b29dc3c3024f', 'BRL', 'month', 1, 10000, 10000, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2c5e9-15c3-708f-bda0-4f939188c659', '01a2c5e9-15c2-76a0-935f-ecaaa68625ad', '2028-01-10 12:00:00+00', 'incomplete', '01a2c5e9-157d-71e0-a150-a288c97abe1f', 'BRL', 'month', 1, 49990, 0, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2c5e9-1642-7340-bb05-f12cb3c49091', '01a2c5e9-15c2-76a0-935f-ecaaa68625ad', '2028-01-10 12:00:00+00', 'active', '01a2c5e9-157d-71e0-a150-a288c97abe1f', 'BRL', 'month', 1, 49990, 49990, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2c5e9-1675-7115-9809-905ae78fc0e4', '01a2c5e9-1675-7115-9809-9058b9346e41', '2028-01-10 12:00:00+00', 'active', '01a2c5e9-1656-72ee-a970-35aa07348c5e', 'BRL', 'month', 1, 10000, 10000, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2c5e9-1a78-758f-9daf-5d8862061290', '01a2c5e9-1a78-758f-9daf-5d86c7f28943', '2028-01-10 12:00:00+00', 'active', '01a2c5e9-16b9-75ce-9e91-71262b33c066', 'BRL', 'month', 1, 10000, 10000, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2c5e9-1aec-7345-b048-fe1fe86dea99', '01a2c5e9-1aeb-701b-ad47-008221f3d4c6', '2028-01-10 12:00:00+00', 'active', '01a2c5e9-1acd-716c-bb10-c9d7ce16e688', 'BRL', 'month', 1, 10000, 10000, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2c5e9-1b4d-72a2-bb93-813e29f7facf', '01a2c5e9-1b4d-72a2-bb93-813ca0ba91aa', '2028-01-10 12:00:00+00', 'active', '01a2c5e9-1b2c-76c6-8757-584b3c7dd3a1', 'BRL', 'month', 1, 10000, 10000, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2c5e9-1bad-7728-9a8c-3c14218cbe5f', '01a2c5e9-1bac-7506-82fd-ab467cd735fb', '2028-01-10 12:00:00+00', 'active', '01a2c5e9-1b8c-72ed-8e9f-4e4ee65142e3', 'BRL', 'month', 1, 10000, 10000, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2c5e9-1c17-76de-8f65-a66e44027af8', '01a2c5e9-1c17-76de-8f65-a66c434de669', '2028-01-10 12:00:00+00', 'active', '01a2c5e9-1bf0-7501-b0ce-f0a74c819646', 'BRL', 'month', 1, 10000, 10000, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2c5e9-1c8b-73a8-8d58-83e74bd55e5f', '01a2c5e9-1c8b-73a8-8d58-83e5e6859e68', '2028-01-10 12:00:00+00', 'active', '01a2c5e9-1c68-7252-bee0-711c3ac78400', 'BRL', 'month', 1, 10000, 10000, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2c5e9-1d03-7747-bc3b-5e9b2a8631b1', '01a2c5e9-1d03-7747-bc3b-5e9927f729d8', '2028-01-10 12:00:00+00', 'active', '01a2c5e9-1cdc-7560-9ddf-cd203df99ad3', 'BRL', 'month', 1, 10000, 10000, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2c5e9-1d77-7441-b30c-0954e4d9752d', '01a2c5e9-1d77-7441-b30c-0952ca8df2bd', '2028-01-10 12:00:00+00', 'active', '01a2c5e9-1d53-74ae-b06c-d6ec7ceb143f', 'BRL', 'month', 1, 10000, 10000, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2c5e9-1dee-74f7-b66d-eb3cfe377f1d', '01a2c5e9-1dee-74f7-b66d-eb3a99f71c31', '2028-01-10 12:00:00+00', 'active', '01a2c5e9-1dca-727c-8f9d-0a1aeba54fda', 'BRL', 'month', 1, 10000, 10000, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2c5e9-1e5c-742b-83e1-9729eb22f13a', '01a2c5e9-1e5b-7021-b50a-8d6fdb9c185d', '2028-01-10 12:00:00+00', 'active', '01a2c5e9-1e36-73da-8389-3997a3f03e56', 'BRL', 'month', 1, 10000, 10000, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2c5e9-1ecb-7326-8f39-473e98c6a465', '01a2c5e9-1ecb-7326-8f39-473c69523a9d', '2028-01-10 12:00:00+00', 'active', '01a2c5e9-1eab-7751-99ff-c3d02f34b4e9', 'BRL', 'month', 1, 10000, 10000, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2c5e9-1f27-76a9-bf07-f2e829c1e58b', '01a2c5e9-1f26-73f8-92b7-0d8a57ccafa0', '2028-01-10 12:00:00+00', 'active', '01a2c5e9-1f09-7137-99d8-fa0f30c710f8', 'BRL', 'month', 1, 10000, 10000, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2c5e9-1f7d-71b6-8ccf-6a9d7a816c55', '01a2c5e9-1f7d-71b6-8ccf-6a9b17cd2faf', '2028-01-10 12:00:00+00', 'active', '01a2c5e9-1f64-7341-b9b4-f89fb37c922e', 'BRL', 'month', 1, 10000, 10000, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2c5e9-1fdb-72ef-b51e-8d534678dc61', '01a2c5e9-1fdb-72ef-b51e-8d51f01eed0f', '2028-01-10 12:00:00+00', 'active', '01a2c5e9-1fbe-75fd-b45b-4d5f55978488', 'BRL', 'month', 1, 20000, 20000, 2, NULL);
INSERT INTO public.subscription_history VALUES ('01a2c5e9-2025-7191-bef9-d307b786411b', '01a2c5e9-2025-7191-bef9-d306e47e7394', '2028-01-10 12:00:00+00', 'trialing', '01a2c5e9-2005-7140-afa6-b4e708c101a3', 'BRL', 'month', 1, 10000, 0, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2c5e9-206e-76ac-844a-7a3eae623b03', '01a2c5e9-206d-72a4-8ae1-80ea29e094f5', '2028-01-10 12:00:00+00', 'active', '01a2c5e9-204e-76f8-9a09-5d6eb6997538', 'BRL', 'year', 1, 10000, 833, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2c5e9-20b4-7266-b9bf-23dadd18976a', '01a2c5e9-20b4-7266-b9bf-23d88c2cf6fe', '2028-01-10 12:00:00+00', 'active', '01a2c5e9-2095-768f-bae9-b18bf979d6f2', 'BRL', 'year', 1, 10000, 833, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2c5e9-20fb-719f-b012-75bca32913cd', '01a2c5e9-20fb-719f-b012-75ba45df4cbe', '2028-01-10 12:00:00+00', 'active', '01a2c5e9-20dc-753a-bb9f-c54fbbdba72c', 'BRL', 'month', 1, 10000, 10000, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2c5e9-21df-768f-9858-8986357ba0cd', '01a2c5e9-1fdb-72ef-b51e-8d51f01eed0f', '2028-01-18 03:00:00+00', 'past_due', '01a2c5e9-1fbe-75fd-b45b-4d5f55978488', 'BRL', 'month', 1, 20000, 20000, 2, NULL);
INSERT INTO public.subscription_history VALUES ('01a2c5e9-21e0-7315-b759-ac33f0275b46', '01a2c5e9-206d-72a4-8ae1-80ea29e094f5', '2028-01-18 03:00:00+00', 'past_due', '01a2c5e9-204e-76f8-9a09-5d6eb6997538', 'BRL', 'year', 1, 10000, 833, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2c5e9-21e0-7315-b759-ac35e711ed11', '01a2c5e9-20b4-7266-b9bf-23d88c2cf6fe', '2028-01-18 03:00:00+00', 'past_due', '01a2c5e9-2095-768f-bae9-b18bf979d6f2', 'BRL', 'year', 1, 10000, 833, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2c5e9-2246-74ec-aea1-a8b4f3a4f323', '01a2c5e9-1a78-758f-9daf-5d86c7f28943', '2028-01-25 12:00:00+00', 'active', '01a2c5e9-2235-7332-b9fc-6a36971cc102', 'BRL', 'month', 1, 1000, 1000, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2c5e9-2264-7012-9a33-6010f762cde5', '01a2c5e9-1dee-74f7-b66d-eb3a99f71c31', '2028-01-25 12:00:00+00', 'active', '01a2c5e9-2251-710b-8266-8ab24186064e', 'BRL', 'month', 1, 6000, 6000, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2c5e9-227e-7549-b5be-37a012dd3ba6', '01a2c5e9-0fb0-77e2-a1a3-2f8be1335df6', '2028-02-10 12:00:00+00', 'active', '01a2c5e9-0f6d-75e4-a56a-53409b3ca3f2', 'BRL', 'month', 1, 10000, 10000, 1, 'evt_6ea2861f59efed4f');
INSERT INTO public.subscription_history VALUES ('01a2c5e9-2363-7318-91f0-88534733dbfa', '01a2c5e9-1f26-73f8-92b7-0d8a57ccafa0', '2028-02-10 12:00:00+00', 'active', '01a2c5e9-2171-75d6-8a33-f254cccdafee', 'BRL', 'month', 1, 19000, 19000, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2c5e9-2386-7643-8c66-024bdb1b8c27', '01a2c5e9-15c2-76a0-935f-ecaaa68625ad', '2028-02-11 03:00:00+00', 'past_due', '01a2c5e9-157d-71e0-a150-a288c97abe1f', 'BRL', 'month', 1, 49990, 49990, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2c5e9-23db-701f-ad21-aeb8166b0667', '01a2c5e9-1aeb-701b-ad47-008221f3d4c6', '2028-02-18 03:00:00+00', 'past_due', '01a2c5e9-1acd-716c-bb10-c9d7ce16e688', 'BRL', 'month', 1, 10000, 10000, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2c5e9-23db-701f-ad21-aebaaa1941a2', '01a2c5e9-1b4d-72a2-bb93-813ca0ba91aa', '2028-02-18 03:00:00+00', 'past_due', '01a2c5e9-1b2c-76c6-8757-584b3c7dd3a1', 'BRL', 'month', 1, 10000, 10000, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2c5e9-23dc-75c6-8fb4-99514e5037f5', '01a2c5e9-1bac-7506-82fd-ab467cd735fb', '2028-02-18 03:00:00+00', 'past_due', '01a2c5e9-1b8c-72ed-8e9f-4e4ee65142e3', 'BRL', 'month', 1, 10000, 10000, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2c5e9-23dc-75c6-8fb4-9953dd9ea9e5', '01a2c5e9-1c17-76de-8f65-a66c434de669', '2028-02-18 03:00:00+00', 'past_due', '01a2c5e9-1bf0-7501-b0ce-f0a74c819646', 'BRL', 'month', 1, 10000, 10000, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2c5e9-23dd-752c-b87c-c2d326b54913', '01a2c5e9-1c8b-73a8-8d58-83e5e6859e68', '2028-02-18 03:00:00+00', 'past_due', '01a2c5e9-1c68-7252-bee0-711c3ac78400', 'BRL', 'month', 1, 10000, 10000, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2c5e9-23dd-752c-b87c-c2d5049af9db', '01a2c5e9-1d03-7747-bc3b-5e9927f729d8', '2028-02-18 03:00:00+00', 'past_due', '01a2c5e9-1cdc-7560-9ddf-cd203df99ad3', 'BRL', 'month', 1, 10000, 10000, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2c5e9-23de-776f-8c4b-555c5fb5df9e', '01a2c5e9-1d77-7441-b30c-0952ca8df2bd', '2028-02-18 03:00:00+00', 'past_due', '01a2c5e9-1d53-74ae-b06c-d6ec7ceb143f', 'BRL', 'month', 1, 10000, 10000, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2c5e9-23de-776f-8c4b-555e43c07037', '01a2c5e9-1dee-74f7-b66d-eb3a99f71c31', '2028-02-18 03:00:00+00', 'past_due', '01a2c5e9-2251-710b-8266-8ab24186064e', 'BRL', 'month', 1, 6000, 6000, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2c5e9-23df-736a-acb9-b67f4c50a495', '01a2c5e9-1e5b-7021-b50a-8d6fdb9c185d', '2028-02-18 03:00:00+00', 'past_due', '01a2c5e9-1e36-73da-8389-3997a3f03e56', 'BRL', 'month', 1, 10000, 10000, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2c5e9-23df-736a-acb9-b68105976028', '01a2c5e9-1ecb-7326-8f39-473c69523a9d', '2028-02-18 03:00:00+00', 'past_due', '01a2c5e9-1eab-7751-99ff-c3d02f34b4e9', 'BRL', 'month', 1, 10000, 10000, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2c5e9-23e0-7688-8ef1-703f43e40a00', '01a2c5e9-1f26-73f8-92b7-0d8a57ccafa0', '2028-02-18 03:00:00+00', 'past_due', '01a2c5e9-2171-75d6-8a33-f254cccdafee', 'BRL', 'month', 1, 19000, 19000, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2c5e9-23e0-7688-8ef1-70417edcc0e5', '01a2c5e9-1f7d-71b6-8ccf-6a9b17cd2faf', '2028-02-18 03:00:00+00', 'past_due', '01a2c5e9-1f64-7341-b9b4-f89fb37c922e', 'BRL', 'month', 1, 10000, 10000, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2c5e9-23e1-70a0-b8b4-e1f64de967c0', '01a2c5e9-20fb-719f-b012-75ba45df4cbe', '2028-02-18 03:00:00+00', 'past_due', '01a2c5e9-20dc-753a-bb9f-c54fbbdba72c', 'BRL', 'month', 1, 10000, 10000, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2c5e9-2495-7206-97e9-dc986f8d2013', '01a2c5e9-1c17-76de-8f65-a66c434de669', '2028-02-25 12:00:00+00', 'active', '01a2c5e9-1bf0-7501-b0ce-f0a74c819646', 'BRL', 'month', 1, 10000, 10000, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2c5e9-24ae-74f7-9dd1-1ea9a7e9c780', '01a2c5e9-1d77-7441-b30c-0952ca8df2bd', '2028-02-25 12:00:00+00', 'active', '01a2c5e9-1d53-74ae-b06c-d6ec7ceb143f', 'BRL', 'month', 1, 10000, 10000, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2c5e9-24c9-75d6-8f5c-29633d7a9eb7', '01a2c5e9-1f7d-71b6-8ccf-6a9b17cd2faf', '2028-02-25 12:00:00+00', 'active', '01a2c5e9-1f64-7341-b9b4-f89fb37c922e', 'BRL', 'month', 1, 10000, 10000, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2c5e9-24e2-762b-bcbe-527f1b9c0561', '01a2c5e9-1aeb-701b-ad47-008221f3d4c6', '2028-02-25 12:00:00+00', 'active', '01a2c5e9-1acd-716c-bb10-c9d7ce16e688', 'BRL', 'month', 1, 10000, 10000, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2c5e9-2524-75ea-89f8-7449a1d74ba1', '01a2c5e9-1bac-7506-82fd-ab467cd735fb', '2028-02-25 12:00:00+00', 'active', '01a2c5e9-1b8c-72ed-8e9f-4e4ee65142e3', 'BRL', 'month', 1, 10000, 10000, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2c5e9-253d-7018-9480-715d736e96a9', '01a2c5e9-1c17-76de-8f65-a66c434de669', '2028-02-25 12:00:00+00', 'active', '01a2c5e9-252d-707b-8e1e-583ed23b5cd0', 'BRL', 'month', 1, 20000, 20000, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2c5e9-257c-71c6-832a-bd076724d16d', '01a2c5e9-1fdb-72ef-b51e-8d51f01eed0f', '2028-02-25 12:00:00+00', 'past_due', '01a2c5e9-1fbe-75fd-b45b-4d5f55978488', 'BRL', 'month', 1, 30000, 30000, 3, NULL);
INSERT INTO public.subscription_history VALUES ('01a2c5e9-25d9-75b2-98e4-7316111716b0', '01a2c5e9-1d77-7441-b30c-0952ca8df2bd', '2028-02-25 12:00:00+00', 'active', '01a2c5e9-25c4-726b-a6ec-c3dce5b215ff', 'BRL', 'month', 1, 2000, 2000, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2c5e9-2608-7441-a01d-d35eab768acc', '01a2c5e9-1dee-74f7-b66d-eb3a99f71c31', '2028-02-25 12:00:00+00', 'active', '01a2c5e9-2251-710b-8266-8ab24186064e', 'BRL', 'month', 1, 6000, 6000, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2c5e9-261f-73d5-bb5d-cf5b41812e1b', '01a2c5e9-1e5b-7021-b50a-8d6fdb9c185d', '2028-02-25 12:00:00+00', 'canceled', '01a2c5e9-1e36-73da-8389-3997a3f03e56', 'BRL', 'month', 1, 10000, 0, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2c5e9-263d-77c7-afe1-14ca80b41ef2', '01a2c5e9-1ecb-7326-8f39-473c69523a9d', '2028-02-25 12:00:00+00', 'canceled', '01a2c5e9-1eab-7751-99ff-c3d02f34b4e9', 'BRL', 'month', 1, 10000, 0, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2c5e9-263d-77c7-afe1-14cc20bf9230', '01a2c5e9-263d-77c7-afe1-14c95542731d', '2028-02-25 12:00:00+00', 'active', '01a2c5e9-2632-7178-9e1b-52e59acd3c34', 'BRL', 'month', 1, 0, 0, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2c5e9-2662-7622-a4b3-dd2c1b557a98', '01a2c5e9-263d-77c7-afe1-14c95542731d', '2028-02-25 12:00:00+00', 'active', '01a2c5e9-264e-7387-a0d5-d7296af524e0', 'BRL', 'month', 1, 30000, 30000, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2c5e9-2d6b-74a1-8bc2-6ac356970ae2', '01a2c5e9-0fb0-77e2-a1a3-2f8be1335df6', '2028-02-25 12:00:00+00', 'past_due', '01a2c5e9-0f6d-75e4-a56a-53409b3ca3f2', 'BRL', 'month', 1, 10000, 10000, 1, NULL);


--
-- Data for Name: subscriptions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.subscriptions VALUES ('01a2c5e9-1a78-758f-9daf-5d86c7f28943', '01a2c5e9-16c0-7627-8863-bfe2afdffc9e', '01a2c5e9-2235-7332-b9fc-6a36971cc102', NULL, 'manual', NULL, 'active', 'BRL', 'month', 1, '[{"per_seat": false, "price_id": "01a2c5e9-2235-7332-b9fc-6a34bb060dc4", "quantity": 1, "unit_amount": 1000, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": null}]', NULL, 1000, '01a2c5e9-235f-7409-8dfa-6db1056f44db', 0, NULL, NULL, true, '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-03-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2028-03-10 12:00:00+00', '[]', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00');
INSERT INTO public.subscriptions VALUES ('01a2c5e9-206d-72a4-8ae1-80ea29e094f5', '01a2c5e9-2055-702f-9eea-bc5dcb43cb46', '01a2c5e9-204e-76f8-9a09-5d6eb6997538', NULL, 'manual', NULL, 'past_due', 'BRL', 'year', 1, '[{"per_seat": false, "price_id": "01a2c5e9-204d-769e-996e-bbd461650844", "quantity": 1, "unit_amount": 10000, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": null}]', NULL, 10000, '01a2c5e9-206d-72a4-8ae1-80eb06cb1d53', 0, NULL, NULL, true, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00', '2029-01-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2029-01-10 12:00:00+00', '[]', '2028-01-10 12:00:00+00', '2028-01-18 03:00:00+00');
INSERT INTO public.subscriptions VALUES ('01a2c5e9-1b4d-72a2-bb93-813ca0ba91aa', '01a2c5e9-1b33-707a-8143-f00b3ccf8447', '01a2c5e9-1b2c-76c6-8757-584b3c7dd3a1', NULL, 'manual', NULL, 'past_due', 'BRL', 'month', 1, '[{"per_seat": false, "price_id": "01a2c5e9-1b2b-77a2-9f6c-24b3f1f48a04", "quantity": 1, "unit_amount": 10000, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": null}]', NULL, 10000, '01a2c5e9-2360-7456-bb37-b04cd008662a', 0, NULL, NULL, true, '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-03-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2028-03-10 12:00:00+00', '[]', '2028-01-10 12:00:00+00', '2028-02-18 03:00:00+00');
INSERT INTO public.subscriptions VALUES ('01a2c5e9-1aeb-701b-ad47-008221f3d4c6', '01a2c5e9-1ad5-75e8-9217-9c7a717f58a3', '01a2c5e9-1acd-716c-bb10-c9d7ce16e688', NULL, 'manual', NULL, 'active', 'BRL', 'month', 1, '[{"per_seat": false, "price_id": "01a2c5e9-1acc-7174-884c-0d3914864dcf", "quantity": 1, "unit_amount": 10000, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": null}]', '{"periods": 3, "reduction": {"basis_points": 2500}, "periods_used": 1}', 7500, '01a2c5e9-235f-7409-8dfa-6db4daea72ca', 0, NULL, NULL, true, '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-03-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2028-03-10 12:00:00+00', '[]', '2028-01-10 12:00:00+00', '2028-02-25 12:00:00+00');
INSERT INTO public.subscriptions VALUES ('01a2c5e9-1bac-7506-82fd-ab467cd735fb', '01a2c5e9-1b92-7333-909c-2f8168921743', '01a2c5e9-1b8c-72ed-8e9f-4e4ee65142e3', NULL, 'manual', NULL, 'active', 'BRL', 'month', 1, '[{"per_seat": false, "price_id": "01a2c5e9-1b8b-7290-b481-43cc40a98ea8", "quantity": 1, "unit_amount": 10000, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": null}]', NULL, 3000, '01a2c5e9-2360-7456-bb37-b04fef628d41', 0, NULL, NULL, true, '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-03-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2028-03-10 12:00:00+00', '[]', '2028-01-10 12:00:00+00', '2028-02-25 12:00:00+00');
INSERT INTO public.subscriptions VALUES ('01a2c5e9-1c17-76de-8f65-a66c434de669', '01a2c5e9-1bf8-71f8-94cf-da83d6653f1a', '01a2c5e9-252d-707b-8e1e-583ed23b5cd0', NULL, 'manual', NULL, 'active', 'BRL', 'month', 1, '[{"per_seat": false, "price_id": "01a2c5e9-252d-707b-8e1e-583cc9ccef87", "quantity": 1, "unit_amount": 20000, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": null}]', NULL, 20000, NULL, 0, NULL, NULL, true, '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-03-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2028-03-10 12:00:00+00', '[]', '2028-01-10 12:00:00+00', '2028-02-25 12:00:00+00');
INSERT INTO public.subscriptions VALUES ('01a2c5e9-1dee-74f7-b66d-eb3a99f71c31', '01a2c5e9-1dd4-76b7-9120-4c3874819e69', '01a2c5e9-2251-710b-8266-8ab24186064e', NULL, 'manual', NULL, 'active', 'BRL', 'month', 1, '[{"per_seat": false, "price_id": "01a2c5e9-2250-7597-9935-fb6771102c8b", "quantity": 1, "unit_amount": 6000, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": null}]', NULL, 2064, '01a2c5e9-2362-74ad-9fc4-edbb88fb3968', 0, NULL, NULL, true, '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-03-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2028-03-10 12:00:00+00', '[]', '2028-01-10 12:00:00+00', '2028-02-25 12:00:00+00');
INSERT INTO public.subscriptions VALUES ('01a2c5e9-1e5b-7021-b50a-8d6fdb9c185d', '01a2c5e9-1e3f-7383-bec3-52feaad3a7d6', '01a2c5e9-1e36-73da-8389-3997a3f03e56', NULL, 'manual', NULL, 'canceled', 'BRL', 'month', 1, '[{"per_seat": false, "price_id": "01a2c5e9-1e35-70fa-990c-e78bd21d199c", "quantity": 1, "unit_amount": 10000, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": null}]', NULL, 10000, '01a2c5e9-2362-74ad-9fc4-edbe974f7754', 0, NULL, NULL, true, '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-03-10 12:00:00+00', NULL, NULL, '2028-02-25 12:00:00+00', 'Goodwill', '2028-02-25 12:00:00+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '2028-01-10 12:00:00+00', '2028-02-25 12:00:00+00');
INSERT INTO public.subscriptions VALUES ('01a2c5e9-1ecb-7326-8f39-473c69523a9d', '01a2c5e9-1eb2-71b0-b444-6c91d5cb50fb', '01a2c5e9-1eab-7751-99ff-c3d02f34b4e9', NULL, 'manual', NULL, 'canceled', 'BRL', 'month', 1, '[{"per_seat": false, "price_id": "01a2c5e9-1eaa-76e4-82b6-b01ff0725345", "quantity": 1, "unit_amount": 10000, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": null}]', NULL, 10000, '01a2c5e9-2362-74ad-9fc4-edc1745576d0', 0, NULL, NULL, true, '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-03-10 12:00:00+00', NULL, NULL, '2028-02-25 12:00:00+00', 'A courtesy took its place.', '2028-02-25 12:00:00+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '2028-01-10 12:00:00+00', '2028-02-25 12:00:00+00');
INSERT INTO public.subscriptions VALUES ('01a2c5e9-20b4-7266-b9bf-23d88c2cf6fe', '01a2c5e9-209c-746f-a60e-1a1abe9262b2', '01a2c5e9-2095-768f-bae9-b18bf979d6f2', NULL, 'manual', NULL, 'past_due', 'BRL', 'year', 1, '[{"per_seat": false, "price_id": "01a2c5e9-2094-73a5-be01-f615b77bd15f", "quantity": 1, "unit_amount": 10000, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": null}]', NULL, 10000, '01a2c5e9-20b4-7266-b9bf-23d991ddd4e8', 0, NULL, NULL, true, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00', '2029-01-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2029-01-10 12:00:00+00', '[]', '2028-01-10 12:00:00+00', '2028-02-25 12:00:00+00');
INSERT INTO public.subscriptions VALUES ('01a2c5e9-2025-7191-bef9-d306e47e7394', '01a2c5e9-200c-7301-93d1-5e9b43446818', '01a2c5e9-2005-7140-afa6-b4e708c101a3', NULL, 'manual', NULL, 'trialing', 'BRL', 'month', 1, '[{"per_seat": false, "price_id": "01a2c5e9-2004-7117-8b8f-54b63d464e33", "quantity": 1, "unit_amount": 10000, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": null}]', NULL, 0, NULL, 0, NULL, NULL, true, '2028-03-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-03-10 12:00:00+00', '2028-03-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2028-03-10 12:00:00+00', '[]', '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.subscriptions VALUES ('01a2c5e9-1524-77ed-91fb-a1fadbf17214', '01a2c5e9-14b1-7500-8d2d-769cca9ffffc', '01a2c5e9-14f7-779e-b1c9-b29dc3c3024f', NULL, 'epayco', 'subscription0', 'active', 'BRL', 'month', 1, '[{"per_seat": false, "price_id": "01a2c5e9-14f6-74da-9310-0a29e6b66d15", "quantity": 1, "unit_amount": 10000, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": null}]', NULL, 0, NULL, 0, NULL, 'credit_card', true, '2028-01-10 12:00:00+00', '2028-02-10 03:00:00+00', '2028-03-10 03:00:00+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2028-03-10 03:00:00+00', '[{"at": "2028-02-25T12:00:00Z", "terms": {"items": [{"per_seat": false, "price_id": null, "quantity": 1, "unit_amount": 10000, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": null}], "currency": "BRL", "interval": {"unit": "month", "count": 1}}, "anchor": null, "ending": null, "method": "credit_card", "period": null, "status": "active", "event_id": "fetch_01a2c5e9-22fd-76ff-8a10-9e145fe63462", "previous": {"status": null, "price_id": null, "quantity": null, "ends_with_period": null}, "discounts": null, "created_at": null, "is_fetched": true, "trial_ends_at": null}]', '2028-01-10 12:00:00+00', '2028-02-10 03:00:00+00');
INSERT INTO public.subscriptions VALUES ('01a2c5e9-1675-7115-9809-9058b9346e41', '01a2c5e9-165d-776a-aeda-24fd7639282d', '01a2c5e9-1656-72ee-a970-35aa07348c5e', NULL, 'manual', NULL, 'active', 'BRL', 'month', 1, '[{"per_seat": false, "price_id": "01a2c5e9-1655-7791-851f-16dfcc41c0b9", "quantity": 1, "unit_amount": 10000, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": null}]', NULL, 10000, '01a2c5e9-235f-7409-8dfa-6daea903dcba', 0, NULL, NULL, true, '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-03-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2028-03-10 12:00:00+00', '[]', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00');
INSERT INTO public.subscriptions VALUES ('01a2c5e9-1f26-73f8-92b7-0d8a57ccafa0', '01a2c5e9-1f0f-74b5-950b-88e7c40c081b', '01a2c5e9-2171-75d6-8a33-f254cccdafee', NULL, 'manual', NULL, 'past_due', 'BRL', 'month', 1, '[{"per_seat": false, "price_id": "01a2c5e9-2171-75d6-8a33-f25599331bbc", "quantity": 1, "unit_amount": 19000, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": null}]', NULL, 19000, '01a2c5e9-2362-74ad-9fc4-edc42a799861', 0, NULL, NULL, true, '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-03-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2028-03-10 12:00:00+00', '[]', '2028-01-10 12:00:00+00', '2028-02-18 03:00:00+00');
INSERT INTO public.subscriptions VALUES ('01a2c5e9-1c8b-73a8-8d58-83e5e6859e68', '01a2c5e9-1c70-7352-be58-d894976079d7', '01a2c5e9-1c68-7252-bee0-711c3ac78400', '01a2c5e9-2593-762e-90ef-fb7696a8d69f', 'manual', NULL, 'past_due', 'BRL', 'month', 1, '[{"per_seat": false, "price_id": "01a2c5e9-1c67-74ea-9e96-7e2835b33750", "quantity": 1, "unit_amount": 10000, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": null}]', NULL, 10000, '01a2c5e9-2361-71bb-962b-fa8552103252', 0, NULL, NULL, true, '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-03-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2028-03-10 12:00:00+00', '[]', '2028-01-10 12:00:00+00', '2028-02-25 12:00:00+00');
INSERT INTO public.subscriptions VALUES ('01a2c5e9-1d03-7747-bc3b-5e9927f729d8', '01a2c5e9-1ce5-75f2-87f1-9ba2ab002186', '01a2c5e9-1cdc-7560-9ddf-cd203df99ad3', NULL, 'manual', NULL, 'past_due', 'BRL', 'month', 1, '[{"per_seat": false, "price_id": "01a2c5e9-1cdc-7560-9ddf-cd1ef9087fa3", "quantity": 1, "unit_amount": 10000, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": null}]', NULL, 10000, '01a2c5e9-2361-71bb-962b-fa88eab32a84', 0, NULL, NULL, true, '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-03-10 12:00:00+00', NULL, '2028-03-10 12:00:00+00', '2028-02-25 12:00:00+00', 'Goodwill', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2028-03-10 12:00:00+00', '[]', '2028-01-10 12:00:00+00', '2028-02-25 12:00:00+00');
INSERT INTO public.subscriptions VALUES ('01a2c5e9-1d77-7441-b30c-0952ca8df2bd', '01a2c5e9-1d5c-7501-bf50-e8c3f3d26e84', '01a2c5e9-25c4-726b-a6ec-c3dce5b215ff', NULL, 'manual', NULL, 'active', 'BRL', 'month', 1, '[{"per_seat": false, "price_id": "01a2c5e9-25c4-726b-a6ec-c3da43c792fd", "quantity": 1, "unit_amount": 2000, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": null}]', NULL, 2000, NULL, 0, NULL, NULL, true, '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-03-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2028-03-10 12:00:00+00', '[]', '2028-01-10 12:00:00+00', '2028-02-25 12:00:00+00');
INSERT INTO public.subscriptions VALUES ('01a2c5e9-1f7d-71b6-8ccf-6a9b17cd2faf', '01a2c5e9-1f69-711e-8b7b-a7b2af102761', '01a2c5e9-1f64-7341-b9b4-f89fb37c922e', NULL, 'manual', NULL, 'active', 'BRL', 'month', 1, '[{"per_seat": false, "price_id": "01a2c5e9-1f64-7341-b9b4-f89d4b9e72a3", "quantity": 1, "unit_amount": 10000, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": null}]', NULL, 0, '01a2c5e9-2363-7318-91f0-8855bbc1f0c5', 0, NULL, NULL, true, '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-03-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2028-03-10 12:00:00+00', '[]', '2028-01-10 12:00:00+00', '2028-02-25 12:00:00+00');
INSERT INTO public.subscriptions VALUES ('01a2c5e9-0fb0-77e2-a1a3-2f8be1335df6', '01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', '01a2c5e9-0f6d-75e4-a56a-53409b3ca3f2', NULL, 'stripe', 'sub_4', 'past_due', 'BRL', 'month', 1, '[{"per_seat": false, "price_id": "01a2c5e9-0f6d-75e4-a56a-533e3e0edbf0", "quantity": 1, "unit_amount": 10000, "gateway_item_id": "si_1627029703", "plan_version_id": "01a2c5e9-0f6d-75e4-a56a-53409b3ca3f2", "gateway_price_id": "price_3"}]', NULL, 0, NULL, 0, NULL, 'credit_card', true, '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-03-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[{"at": "2028-02-25T12:00:00Z", "terms": {"items": [{"per_seat": false, "price_id": "01a2c5e9-0f6d-75e4-a56a-533e3e0edbf0", "quantity": 1, "unit_amount": 10000, "gateway_item_id": "si_1627029703", "plan_version_id": "01a2c5e9-0f6d-75e4-a56a-53409b3ca3f2", "gateway_price_id": "price_3"}], "currency": "BRL", "interval": {"unit": "month", "count": 1}}, "anchor": null, "ending": {"reason": null, "ended_at": null, "cancel_at": null, "canceled_at": null, "at_period_end": false}, "method": null, "period": {"end": "2028-03-10T12:00:00Z", "start": "2028-02-10T12:00:00Z"}, "status": "past_due", "event_id": "fetch_01a2c5e9-2d61-7196-9e03-5921907a334f", "previous": {"status": null, "price_id": null, "quantity": null, "ends_with_period": null}, "discounts": [], "created_at": "2028-01-10T12:00:00Z", "is_fetched": true, "trial_ends_at": null}]', '2028-01-10 12:00:00+00', '2028-02-25 12:00:00+00');
INSERT INTO public.subscriptions VALUES ('01a2c5e9-15c2-76a0-935f-ecaaa68625ad', '01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', '01a2c5e9-157d-71e0-a150-a288c97abe1f', NULL, 'asaas', 'sub_1', 'past_due', 'BRL', 'month', 1, '[{"per_seat": false, "price_id": "01a2c5e9-157d-71e0-a150-a286f8d2cf55", "quantity": 1, "unit_amount": 49990, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": null}]', NULL, 0, NULL, 0, NULL, NULL, true, '2028-01-10 12:00:00+00', '2028-02-10 03:00:00+00', '2028-03-10 03:00:00+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2028-03-03 03:00:00+00', '[{"at": "2028-01-10T12:00:00Z", "terms": {"items": [{"per_seat": false, "price_id": null, "quantity": 1, "unit_amount": 49990, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": "team:monthly:49990"}], "currency": "BRL", "interval": {"unit": "month", "count": 1}}, "anchor": null, "ending": null, "method": null, "period": null, "status": "active", "event_id": "fetch_01a2c5e9-15b8-74cb-826b-fc53320ec909", "previous": {"status": null, "price_id": null, "quantity": null, "ends_with_period": null}, "discounts": null, "created_at": "2028-01-10T03:00:00Z", "is_fetched": true, "trial_ends_at": null}, {"at": "2028-01-10T12:00:00Z", "terms": {"items": [{"per_seat": false, "price_id": null, "quantity": 1, "unit_amount": 49990, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": "team:monthly:49990"}], "currency": "BRL", "interval": {"unit": "month", "count": 1}}, "anchor": null, "ending": null, "method": null, "period": null, "status": "active", "event_id": "evt_eca00697d1fbb18&1", "previous": {"status": null, "price_id": null, "quantity": null, "ends_with_period": null}, "discounts": null, "created_at": "2028-01-10T03:00:00Z", "is_fetched": false, "trial_ends_at": null}]', '2028-01-10 12:00:00+00', '2028-02-11 03:00:00+00');
INSERT INTO public.subscriptions VALUES ('01a2c5e9-20fb-719f-b012-75ba45df4cbe', '01a2c5e9-20e3-7075-942e-366f7c86d797', '01a2c5e9-20dc-753a-bb9f-c54fbbdba72c', NULL, 'manual', NULL, 'past_due', 'BRL', 'month', 1, '[{"per_seat": false, "price_id": "01a2c5e9-20db-7785-970e-7ebb219078a6", "quantity": 1, "unit_amount": 10000, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": null}]', NULL, 10000, '01a2c5e9-2363-7318-91f0-885b2d7e12f8', 0, NULL, NULL, true, '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-03-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2028-03-10 12:00:00+00', '[]', '2028-01-10 12:00:00+00', '2028-02-18 03:00:00+00');
INSERT INTO public.subscriptions VALUES ('01a2c5e9-1fdb-72ef-b51e-8d51f01eed0f', '01a2c5e9-1fc4-7485-b777-1623bf223398', '01a2c5e9-1fbe-75fd-b45b-4d5f55978488', NULL, 'manual', NULL, 'past_due', 'BRL', 'month', 1, '[{"per_seat": true, "price_id": "01a2c5e9-1fbd-7339-b44a-6cde8cd78f79", "quantity": 3, "unit_amount": 10000, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": null}]', NULL, 30000, '01a2c5e9-2363-7318-91f0-8858010517e0', 2, '2028-03-10 12:00:00+00', NULL, true, '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-03-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2028-03-10 12:00:00+00', '[]', '2028-01-10 12:00:00+00', '2028-02-25 12:00:00+00');
INSERT INTO public.subscriptions VALUES ('01a2c5e9-263d-77c7-afe1-14c95542731d', '01a2c5e9-1eb2-71b0-b444-6c91d5cb50fb', '01a2c5e9-264e-7387-a0d5-d7296af524e0', NULL, 'manual', NULL, 'active', 'BRL', 'month', 1, '[{"per_seat": false, "price_id": "01a2c5e9-264e-7387-a0d5-d727c3b1f28e", "quantity": 1, "unit_amount": 30000, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": null}]', NULL, 30000, NULL, 0, NULL, NULL, false, '2029-02-24 12:00:00+00', '2028-02-25 12:00:00+00', '2029-02-24 12:00:00+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2029-02-19 12:00:00+00', '[]', '2028-02-25 12:00:00+00', '2028-02-25 12:00:00+00');


--
-- Data for Name: summaries; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.summaries VALUES ('01a2c5e9-0fb0-77e2-a1a3-2f8be1335df6', '01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', '01a2c5e9-0f6d-75e4-a56a-53409b3ca3f2', 'stripe', 'active', 'credit_card', 'BRL', 10000, 10000, 10000, 20000, 0, false, 0, 0, '2028-02-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-03-10 12:00:00+00');
INSERT INTO public.summaries VALUES ('01a2c5e9-1524-77ed-91fb-a1fadbf17214', '01a2c5e9-14b1-7500-8d2d-769cca9ffffc', '01a2c5e9-14f7-779e-b1c9-b29dc3c3024f', 'epayco', 'active', 'credit_card', 'BRL', 10000, 10000, 10000, 20000, 0, false, 0, 0, '2028-02-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-03-10 03:00:00+00');
INSERT INTO public.summaries VALUES ('01a2c5e9-1aeb-701b-ad47-008221f3d4c6', '01a2c5e9-1ad5-75e8-9217-9c7a717f58a3', '01a2c5e9-1acd-716c-bb10-c9d7ce16e688', 'manual', 'active', 'pix', 'BRL', 10000, 10000, 10000, 17500, 0, false, 0, 0, '2028-02-25 12:00:00+00', '2028-01-10 12:00:00+00', '2028-03-10 12:00:00+00');
INSERT INTO public.summaries VALUES ('01a2c5e9-1b4d-72a2-bb93-813ca0ba91aa', '01a2c5e9-1b33-707a-8143-f00b3ccf8447', '01a2c5e9-1b2c-76c6-8757-584b3c7dd3a1', 'manual', 'active', 'boleto', 'BRL', 10000, 10000, 10000, 13333, 1000, false, 0, 0, '2028-02-25 12:00:00+00', '2028-01-10 12:00:00+00', '2028-03-10 12:00:00+00');
INSERT INTO public.summaries VALUES ('01a2c5e9-1c17-76de-8f65-a66c434de669', '01a2c5e9-1bf8-71f8-94cf-da83d6653f1a', '01a2c5e9-252d-707b-8e1e-583ed23b5cd0', 'manual', 'active', 'pix', 'BRL', 20000, 20000, 20000, 20000, 0, false, 0, 0, '2028-02-25 12:00:00+00', '2028-01-10 12:00:00+00', '2028-03-10 12:00:00+00');
INSERT INTO public.summaries VALUES ('01a2c5e9-1fdb-72ef-b51e-8d51f01eed0f', '01a2c5e9-1fc4-7485-b777-1623bf223398', '01a2c5e9-1fbe-75fd-b45b-4d5f55978488', 'manual', 'suspended', 'other', 'BRL', 30000, 0, 30000, 0, 0, false, 0, 0, NULL, '2028-01-10 12:00:00+00', '2028-03-10 12:00:00+00');
INSERT INTO public.summaries VALUES ('01a2c5e9-1d77-7441-b30c-0952ca8df2bd', '01a2c5e9-1d5c-7501-bf50-e8c3f3d26e84', '01a2c5e9-25c4-726b-a6ec-c3dce5b215ff', 'manual', 'active', 'pix', 'BRL', 2000, 2000, 2000, 20000, 10000, false, 0, 0, '2028-02-25 12:00:00+00', '2028-01-10 12:00:00+00', '2028-03-10 12:00:00+00');
INSERT INTO public.summaries VALUES ('01a2c5e9-15c2-76a0-935f-ecaaa68625ad', '01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', '01a2c5e9-157d-71e0-a150-a288c97abe1f', 'asaas', 'active', 'other', 'BRL', 49990, 49990, 49990, 49990, 0, false, 0, 0, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-03-10 03:00:00+00');
INSERT INTO public.summaries VALUES ('01a2c5e9-1e5b-7021-b50a-8d6fdb9c185d', '01a2c5e9-1e3f-7383-bec3-52feaad3a7d6', '01a2c5e9-1e36-73da-8389-3997a3f03e56', 'manual', 'cancelled', 'pix', 'BRL', 10000, 0, 0, 10000, 0, false, 0, 0, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-02-25 12:00:00+00');
INSERT INTO public.summaries VALUES ('01a2c5e9-1ecb-7326-8f39-473c69523a9d', '01a2c5e9-1eb2-71b0-b444-6c91d5cb50fb', '01a2c5e9-1eab-7751-99ff-c3d02f34b4e9', 'manual', 'cancelled', 'pix', 'BRL', 10000, 0, 0, 10000, 0, false, 0, 0, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-02-25 12:00:00+00');
INSERT INTO public.summaries VALUES ('01a2c5e9-263d-77c7-afe1-14c95542731d', '01a2c5e9-1eb2-71b0-b444-6c91d5cb50fb', '01a2c5e9-264e-7387-a0d5-d7296af524e0', 'manual', 'active', 'other', 'BRL', 30000, 30000, 30000, 0, 0, false, 0, 0, NULL, '2028-02-25 12:00:00+00', '2029-02-24 12:00:00+00');
INSERT INTO public.summaries VALUES ('01a2c5e9-2025-7191-bef9-d306e47e7394', '01a2c5e9-200c-7301-93d1-5e9b43446818', '01a2c5e9-2005-7140-afa6-b4e708c101a3', 'manual', 'active', 'other', 'BRL', 10000, 0, 0, 0, 0, false, 0, 0, NULL, '2028-01-10 12:00:00+00', '2028-03-10 12:00:00+00');
INSERT INTO public.summaries VALUES ('01a2c5e9-20b4-7266-b9bf-23d88c2cf6fe', '01a2c5e9-209c-746f-a60e-1a1abe9262b2', '01a2c5e9-2095-768f-bae9-b18bf979d6f2', 'manual', 'active', 'other', 'BRL', 10000, 0, 833, 0, 0, false, 0, 0, NULL, '2028-01-10 12:00:00+00', '2029-01-13 12:00:00+00');
INSERT INTO public.summaries VALUES ('01a2c5e9-1f7d-71b6-8ccf-6a9b17cd2faf', '01a2c5e9-1f69-711e-8b7b-a7b2af102761', '01a2c5e9-1f64-7341-b9b4-f89fb37c922e', 'manual', 'active', 'pix', 'BRL', 10000, 10000, 10000, 20000, 20000, false, 0, 0, '2028-02-25 12:00:00+00', '2028-01-10 12:00:00+00', '2028-03-10 12:00:00+00');
INSERT INTO public.summaries VALUES ('01a2c5e9-1675-7115-9809-9058b9346e41', '01a2c5e9-165d-776a-aeda-24fd7639282d', '01a2c5e9-1656-72ee-a970-35aa07348c5e', 'manual', 'active', 'pix', 'BRL', 10000, 10000, 10000, 10000, 0, false, 0, 0, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-03-10 12:00:00+00');
INSERT INTO public.summaries VALUES ('01a2c5e9-1a78-758f-9daf-5d86c7f28943', '01a2c5e9-16c0-7627-8863-bfe2afdffc9e', '01a2c5e9-2235-7332-b9fc-6a36971cc102', 'manual', 'active', 'pix', 'BRL', 1000, 1000, 1000, 10000, 0, false, 0, 0, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-03-10 12:00:00+00');
INSERT INTO public.summaries VALUES ('01a2c5e9-1bac-7506-82fd-ab467cd735fb', '01a2c5e9-1b92-7333-909c-2f8168921743', '01a2c5e9-1b8c-72ed-8e9f-4e4ee65142e3', 'manual', 'active', 'pix', 'BRL', 10000, 10000, 10000, 10000, 0, false, 0, 0, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-03-10 12:00:00+00');
INSERT INTO public.summaries VALUES ('01a2c5e9-1c8b-73a8-8d58-83e5e6859e68', '01a2c5e9-1c70-7352-be58-d894976079d7', '01a2c5e9-1c68-7252-bee0-711c3ac78400', 'manual', 'active', 'pix', 'BRL', 10000, 10000, 10000, 10000, 0, false, 0, 0, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-03-10 12:00:00+00');
INSERT INTO public.summaries VALUES ('01a2c5e9-1d03-7747-bc3b-5e9927f729d8', '01a2c5e9-1ce5-75f2-87f1-9ba2ab002186', '01a2c5e9-1cdc-7560-9ddf-cd203df99ad3', 'manual', 'active', 'pix', 'BRL', 10000, 10000, 10000, 10000, 0, false, 0, 0, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-03-10 12:00:00+00');
INSERT INTO public.summaries VALUES ('01a2c5e9-1dee-74f7-b66d-eb3a99f71c31', '01a2c5e9-1dd4-76b7-9120-4c3874819e69', '01a2c5e9-2251-710b-8266-8ab24186064e', 'manual', 'active', 'pix', 'BRL', 6000, 6000, 6000, 10000, 0, false, 0, 0, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-03-10 12:00:00+00');
INSERT INTO public.summaries VALUES ('01a2c5e9-1f26-73f8-92b7-0d8a57ccafa0', '01a2c5e9-1f0f-74b5-950b-88e7c40c081b', '01a2c5e9-2171-75d6-8a33-f254cccdafee', 'manual', 'active', 'pix', 'BRL', 19000, 19000, 19000, 10000, 0, false, 0, 0, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-03-10 12:00:00+00');
INSERT INTO public.summaries VALUES ('01a2c5e9-20fb-719f-b012-75ba45df4cbe', '01a2c5e9-20e3-7075-942e-366f7c86d797', '01a2c5e9-20dc-753a-bb9f-c54fbbdba72c', 'manual', 'active', 'pix', 'BRL', 10000, 10000, 10000, 10000, 0, false, 0, 0, '2027-01-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-03-10 12:00:00+00');
INSERT INTO public.summaries VALUES ('01a2c5e9-206d-72a4-8ae1-80ea29e094f5', '01a2c5e9-2055-702f-9eea-bc5dcb43cb46', '01a2c5e9-204e-76f8-9a09-5d6eb6997538', 'manual', 'suspended', 'other', 'BRL', 10000, 0, 833, 0, 0, false, 0, 0, NULL, '2028-01-10 12:00:00+00', '2029-01-10 12:00:00+00');


--
-- Data for Name: tenant_metrics; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: tenants; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.tenants VALUES ('01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', 'stripe', 'stripe-cd7ce115', NULL, NULL, NULL, 'BR', 'America/Sao_Paulo', 'pt_BR', '{"features": {}}', '{"email": null, "phone": null, "address": null, "document": "529.982.247-25", "legal_name": null}', '[]', 'stripe
stripe-cd7ce115
', '01a2c5e9-0f6d-75e4-a56a-533f1e16ef3d', '01a2c5e9-0fb0-77e2-a1a3-2f8be1335df6', 'active', 'full', 'full', NULL, NULL, '2028-01-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.tenants VALUES ('01a2c5e9-14b1-7500-8d2d-769cca9ffffc', 'epayco', 'epayco-204f96bd', NULL, NULL, NULL, 'BR', 'America/Sao_Paulo', 'pt_BR', '{"features": {}}', '{"email": null, "phone": null, "address": null, "document": "529.982.247-25", "legal_name": null}', '[]', 'epayco
epayco-204f96bd
', '01a2c5e9-14f6-74da-9310-0a2aff19e3e9', '01a2c5e9-1524-77ed-91fb-a1fadbf17214', 'active', 'full', 'full', NULL, NULL, '2028-01-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.tenants VALUES ('01a2c5e9-200c-7301-93d1-5e9b43446818', 'on-trial', 'on-trial', NULL, NULL, NULL, 'BR', 'America/Sao_Paulo', 'es', '{"features": {}}', '{"email": null, "phone": null, "address": null, "document": null, "legal_name": null}', '[]', 'on-trial
on-trial
', '01a2c5e9-2005-7140-afa6-b4e69d604037', '01a2c5e9-2025-7191-bef9-d306e47e7394', 'active', 'full', 'full', NULL, NULL, '2028-01-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.tenants VALUES ('01a2c5e9-16c0-7627-8863-bfe2afdffc9e', 'carried', 'carried', NULL, NULL, NULL, 'BR', 'America/Sao_Paulo', 'pt_BR', '{"features": {}}', '{"email": null, "phone": null, "address": null, "document": null, "legal_name": null}', '[{"line": {"tax": 0, "amount": -3645, "period": null, "discount": 0, "quantity": 1, "is_credit": true, "description": "Credit from an earlier invoice", "unit_amount": -3645, "returns_part_of": null}, "currency": "BRL"}]', 'carried
carried
', '01a2c5e9-2235-7332-b9fc-6a3527e3b3f3', '01a2c5e9-1a78-758f-9daf-5d86c7f28943', 'active', 'full', 'full', NULL, NULL, '2028-01-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00');
INSERT INTO public.tenants VALUES ('01a2c5e9-1c70-7352-be58-d894976079d7', 'moved', 'moved', NULL, NULL, NULL, 'BR', 'America/Sao_Paulo', 'pt_BR', '{"features": {}}', '{"email": null, "phone": null, "address": null, "document": null, "legal_name": null}', '[]', 'moved
moved
', '01a2c5e9-1c67-74ea-9e96-7e29e61e0906', '01a2c5e9-1c8b-73a8-8d58-83e5e6859e68', 'active', 'full', 'full', NULL, '2028-03-03 03:00:00+00', '2028-01-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.tenants VALUES ('01a2c5e9-1ce5-75f2-87f1-9ba2ab002186', 'leaving', 'leaving', NULL, NULL, NULL, 'BR', 'America/Sao_Paulo', 'pt_BR', '{"features": {}}', '{"email": null, "phone": null, "address": null, "document": null, "legal_name": null}', '[]', 'leaving
leaving
', '01a2c5e9-1cdc-7560-9ddf-cd1f46bc8009', '01a2c5e9-1d03-7747-bc3b-5e9927f729d8', 'active', 'full', 'full', NULL, '2028-03-03 03:00:00+00', '2028-01-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.tenants VALUES ('01a2c5e9-20e3-7075-942e-366f7c86d797', 'wrong-date', 'wrong-date', NULL, NULL, NULL, 'BR', 'America/Sao_Paulo', 'pt_BR', '{"features": {}}', '{"email": null, "phone": null, "address": null, "document": null, "legal_name": null}', '[]', 'wrong-date
wrong-date
', '01a2c5e9-20db-7785-970e-7ebc4a824887', '01a2c5e9-20fb-719f-b012-75ba45df4cbe', 'active', 'full', 'full', NULL, '2028-03-03 03:00:00+00', '2028-01-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.tenants VALUES ('01a2c5e9-1b92-7333-909c-2f8168921743', 'voided', 'voided', NULL, NULL, NULL, 'BR', 'America/Sao_Paulo', 'pt_BR', '{"features": {}}', '{"email": null, "phone": null, "address": null, "document": null, "legal_name": null}', '[{"line": {"tax": 0, "amount": -3000, "period": null, "discount": 0, "quantity": 1, "is_credit": true, "description": "Set-up", "unit_amount": -3000, "returns_part_of": null}, "currency": "BRL"}]', 'voided
voided
', '01a2c5e9-1b8b-7290-b481-43cd40265ac8', '01a2c5e9-1bac-7506-82fd-ab467cd735fb', 'active', 'full', 'full', NULL, '2028-03-03 03:00:00+00', '2028-01-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-02-25 12:00:00+00');
INSERT INTO public.tenants VALUES ('01a2c5e9-1d5c-7501-bf50-e8c3f3d26e84', 'wrong-refunded', 'wrong-refunded', NULL, NULL, NULL, 'BR', 'America/Sao_Paulo', 'pt_BR', '{"features": {}}', '{"email": null, "phone": null, "address": null, "document": null, "legal_name": null}', '[{"line": {"tax": 0, "amount": -4828, "period": {"end": "2028-03-10T12:00:00Z", "start": "2028-02-25T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "Unused time on At 10000 (2028-02-25 – 2028-03-10)", "unit_amount": -4828, "returns_part_of": "01a2c5e9-2361-71bb-962b-fa8b45d40c8d"}, "currency": "BRL"}, {"line": {"tax": 0, "amount": 966, "period": {"end": "2028-03-10T12:00:00Z", "start": "2028-02-25T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "Remaining time on At 2000 (2028-02-25 – 2028-03-10)", "unit_amount": 966, "returns_part_of": null}, "currency": "BRL"}]', 'wrong-refunded
wrong-refunded
', '01a2c5e9-25c4-726b-a6ec-c3db4b642aab', '01a2c5e9-1d77-7441-b30c-0952ca8df2bd', 'active', 'full', 'full', NULL, '2028-03-03 03:00:00+00', '2028-01-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-02-25 12:00:00+00');
INSERT INTO public.tenants VALUES ('01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', 'asaas', 'asaas', NULL, '52998224725', NULL, 'BR', 'America/Sao_Paulo', 'pt_BR', '{"features": {}}', '{"email": null, "phone": null, "address": null, "document": null, "legal_name": null}', '[]', 'asaas
asaas
52998224725', '01a2c5e9-157d-71e0-a150-a2877bfe5e40', '01a2c5e9-15c2-76a0-935f-ecaaa68625ad', 'active', 'restricted', 'restricted', NULL, '2028-03-04 03:00:00+00', '2028-01-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-02-25 03:00:00+00');
INSERT INTO public.tenants VALUES ('01a2c5e9-165d-776a-aeda-24fd7639282d', 'credited-changes', 'credited-changes', NULL, NULL, NULL, 'BR', 'America/Sao_Paulo', 'pt_BR', '{"features": {}}', '{"email": null, "phone": null, "address": null, "document": null, "legal_name": null}', '[{"line": {"tax": 0, "amount": -3000, "period": null, "discount": 0, "quantity": 1, "is_credit": true, "description": "Set-up", "unit_amount": -3000, "returns_part_of": null}, "currency": "BRL"}]', 'credited-changes
credited-changes
', '01a2c5e9-1656-72ee-a970-35a9f117e232', '01a2c5e9-1675-7115-9809-9058b9346e41', 'active', 'full', 'full', NULL, NULL, '2028-01-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00');
INSERT INTO public.tenants VALUES ('01a2c5e9-2055-702f-9eea-bc5dcb43cb46', 'yearly', 'yearly', NULL, NULL, NULL, 'BR', 'America/Sao_Paulo', 'en', '{"features": {}}', '{"email": null, "phone": null, "address": null, "document": null, "legal_name": null}', '[]', 'yearly
yearly
', '01a2c5e9-204d-769e-996e-bbd5329c6794', '01a2c5e9-206d-72a4-8ae1-80ea29e094f5', 'suspended', 'none', 'none', NULL, NULL, '2028-01-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-02-16 03:00:00+00');
INSERT INTO public.tenants VALUES ('01a2c5e9-1ad5-75e8-9217-9c7a717f58a3', 'discounted-changes', 'discounted-changes', NULL, NULL, NULL, 'BR', 'America/Sao_Paulo', 'pt_BR', '{"features": {}}', '{"email": null, "phone": null, "address": null, "document": null, "legal_name": null}', '[]', 'discounted-changes
discounted-changes
', '01a2c5e9-1acc-7174-884c-0d3a9c0ba3b2', '01a2c5e9-1aeb-701b-ad47-008221f3d4c6', 'active', 'full', 'full', NULL, '2028-03-03 03:00:00+00', '2028-01-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.tenants VALUES ('01a2c5e9-1b33-707a-8143-f00b3ccf8447', 'partly-paid', 'partly-paid', NULL, NULL, NULL, 'BR', 'America/Sao_Paulo', 'pt_BR', '{"features": {}}', '{"email": null, "phone": null, "address": null, "document": null, "legal_name": null}', '[]', 'partly-paid
partly-paid
', '01a2c5e9-1b2c-76c6-8757-584aeea15b87', '01a2c5e9-1b4d-72a2-bb93-813ca0ba91aa', 'active', 'full', 'full', NULL, '2028-03-03 03:00:00+00', '2028-01-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.tenants VALUES ('01a2c5e9-1dd4-76b7-9120-4c3874819e69', 'wrong-lost-credit', 'wrong-lost-credit', NULL, NULL, NULL, 'BR', 'America/Sao_Paulo', 'pt_BR', '{"features": {}}', '{"email": null, "phone": null, "address": null, "document": null, "legal_name": null}', '[]', 'wrong-lost-credit
wrong-lost-credit
', '01a2c5e9-2251-710b-8266-8ab143b485b9', '01a2c5e9-1dee-74f7-b66d-eb3a99f71c31', 'active', 'full', 'full', NULL, '2028-03-03 03:00:00+00', '2028-01-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00');
INSERT INTO public.tenants VALUES ('01a2c5e9-1fc4-7485-b777-1623bf223398', 'seated-changes', 'seated-changes', NULL, NULL, NULL, 'BR', 'America/Sao_Paulo', 'pt_BR', '{"features": {}}', '{"email": null, "phone": null, "address": null, "document": null, "legal_name": null}', '[{"line": {"tax": 0, "amount": 4828, "period": {"end": "2028-03-10T12:00:00Z", "start": "2028-02-25T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "Remaining time on 1 more of Team (2028-02-25 – 2028-03-10)", "unit_amount": 4828, "returns_part_of": null}, "currency": "BRL"}]', 'seated-changes
seated-changes
', '01a2c5e9-1fbe-75fd-b45b-4d5efdc0e0ce', '01a2c5e9-1fdb-72ef-b51e-8d51f01eed0f', 'suspended', 'none', 'none', NULL, '2028-03-03 03:00:00+00', '2028-01-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-02-25 12:00:00+00');
INSERT INTO public.tenants VALUES ('01a2c5e9-209c-746f-a60e-1a1abe9262b2', 'wrong-extension', 'wrong-extension', NULL, NULL, NULL, 'BR', 'America/Sao_Paulo', 'pt_BR', '{"features": {}}', '{"email": null, "phone": null, "address": null, "document": null, "legal_name": null}', '[]', 'wrong-extension
wrong-extension
', '01a2c5e9-2094-73a5-be01-f61604a146c7', '01a2c5e9-20b4-7266-b9bf-23d88c2cf6fe', 'active', 'full', 'full', '2029-01-13 12:00:00+00', '2029-01-13 12:00:00+00', '2028-01-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-02-25 12:00:00+00');
INSERT INTO public.tenants VALUES ('01a2c5e9-2d62-7410-971a-f5c84535c376', 'cus_26', 'cus-26-4b67e0e9', NULL, NULL, NULL, 'BR', 'America/Sao_Paulo', 'pt_BR', '{}', '{"email": null, "phone": null, "address": null, "document": null, "legal_name": null}', '[]', 'cus_26
cus-26-4b67e0e9
', NULL, NULL, 'active', 'none', 'full', NULL, NULL, '2028-02-25 12:00:00+00', NULL, NULL, NULL, NULL, NULL, '2028-02-25 12:00:00+00', '2028-02-25 12:00:00+00');
INSERT INTO public.tenants VALUES ('01a2c5e9-1f0f-74b5-950b-88e7c40c081b', 'wrong-kept', 'wrong-kept', NULL, NULL, NULL, 'BR', 'America/Sao_Paulo', 'pt_BR', '{"features": {}}', '{"email": null, "phone": null, "address": null, "document": null, "legal_name": null}', '[]', 'wrong-kept
wrong-kept
', '01a2c5e9-1f08-71f8-958c-4d143197ee95', '01a2c5e9-1f26-73f8-92b7-0d8a57ccafa0', 'active', 'full', 'full', NULL, '2028-03-03 03:00:00+00', '2028-01-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.tenants VALUES ('01a2c5e9-1f69-711e-8b7b-a7b2af102761', 'wrong-refunded-twice', 'wrong-refunded-twice', NULL, NULL, NULL, 'BR', 'America/Sao_Paulo', 'pt_BR', '{"features": {}}', '{"email": null, "phone": null, "address": null, "document": null, "legal_name": null}', '[]', 'wrong-refunded-twice
wrong-refunded-twice
', '01a2c5e9-1f64-7341-b9b4-f89e54132e33', '01a2c5e9-1f7d-71b6-8ccf-6a9b17cd2faf', 'active', 'full', 'full', NULL, '2028-03-03 03:00:00+00', '2028-01-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.tenants VALUES ('01a2c5e9-1bf8-71f8-94cf-da83d6653f1a', 'waiting-changes', 'waiting-changes', NULL, NULL, NULL, 'BR', 'America/Sao_Paulo', 'pt_BR', '{"features": {}}', '{"email": null, "phone": null, "address": null, "document": null, "legal_name": null}', '[{"line": {"tax": 0, "amount": -4828, "period": {"end": "2028-03-10T12:00:00Z", "start": "2028-02-25T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "Unused time on At 10000 (2028-02-25 – 2028-03-10)", "unit_amount": -4828, "returns_part_of": "01a2c5e9-2360-7456-bb37-b052d52df7d3"}, "currency": "BRL"}, {"line": {"tax": 0, "amount": 9655, "period": {"end": "2028-03-10T12:00:00Z", "start": "2028-02-25T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "Remaining time on At 20000 (2028-02-25 – 2028-03-10)", "unit_amount": 9655, "returns_part_of": null}, "currency": "BRL"}, {"line": {"tax": 0, "amount": 4000, "period": null, "discount": 0, "quantity": 1, "is_credit": false, "description": "Set-up", "unit_amount": 4000, "returns_part_of": null}, "currency": "BRL"}]', 'waiting-changes
waiting-changes
', '01a2c5e9-252d-707b-8e1e-583de19dccc3', '01a2c5e9-1c17-76de-8f65-a66c434de669', 'active', 'full', 'full', NULL, '2028-03-03 03:00:00+00', '2028-01-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-02-25 12:00:00+00');
INSERT INTO public.tenants VALUES ('01a2c5e9-1eb2-71b0-b444-6c91d5cb50fb', 'wrong-courtesy', 'wrong-courtesy', NULL, NULL, NULL, 'BR', 'America/Sao_Paulo', 'pt_BR', '{"features": {}}', '{"email": null, "phone": null, "address": null, "document": null, "legal_name": null}', '[{"line": {"tax": 0, "amount": 30000, "period": {"end": "2029-02-24T12:00:00Z", "start": "2028-02-25T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "Remaining time on At 30000 (2028-02-25 – 2029-02-24)", "unit_amount": 30000, "returns_part_of": null}, "currency": "BRL"}]', 'wrong-courtesy
wrong-courtesy
', '01a2c5e9-264e-7387-a0d5-d7284a052620', '01a2c5e9-263d-77c7-afe1-14c95542731d', 'active', 'full', 'full', '2029-02-24 12:00:00+00', '2028-03-03 03:00:00+00', '2028-01-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-02-25 12:00:00+00');
INSERT INTO public.tenants VALUES ('01a2c5e9-1e3f-7383-bec3-52feaad3a7d6', 'wrong-stranded', 'wrong-stranded', NULL, NULL, NULL, 'BR', 'America/Sao_Paulo', 'pt_BR', '{"features": {}}', '{"email": null, "phone": null, "address": null, "document": null, "legal_name": null}', '[{"line": {"tax": 0, "amount": 4000, "period": null, "discount": 0, "quantity": 1, "is_credit": false, "description": "Set-up", "unit_amount": 4000, "returns_part_of": null}, "currency": "BRL"}]', 'wrong-stranded
wrong-stranded
', '01a2c5e9-1e35-70fa-990c-e78c0ef1a73a', '01a2c5e9-1e5b-7021-b50a-8d6fdb9c185d', 'active', 'none', 'full', NULL, '2028-03-03 03:00:00+00', '2028-01-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-02-25 12:00:00+00');
INSERT INTO public.tenants VALUES ('01a2c5e9-27f4-766e-baa4-816a81b1b302', 'shop@example.com', 'shop-example-com-50f2ff75', NULL, NULL, NULL, 'BR', 'America/Sao_Paulo', 'pt_BR', '{"features": {}}', '{"email": null, "phone": null, "address": null, "document": null, "legal_name": null}', '[]', 'shop@example.com
shop-example-com-50f2ff75
', NULL, NULL, 'active', 'none', 'full', NULL, NULL, '2028-02-25 12:00:00+00', NULL, NULL, NULL, NULL, NULL, '2028-02-25 12:00:00+00', '2028-02-25 12:00:00+00');
INSERT INTO public.tenants VALUES ('01a2c5e9-32a1-779e-9e1a-13d6b1273afd', 'adopted', 'adopted', NULL, NULL, NULL, 'BR', 'America/Sao_Paulo', 'pt_BR', '{"features": {}}', '{"email": null, "phone": null, "address": null, "document": null, "legal_name": null}', '[]', 'adopted
adopted
', '01a2c5e9-3299-72c4-88c0-5797f7b53408', NULL, 'active', 'none', 'full', NULL, NULL, '2028-02-25 12:00:00+00', NULL, NULL, NULL, NULL, NULL, '2028-02-25 12:00:00+00', '2028-02-25 12:00:00+00');


--
-- Data for Name: user_tokens; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.user_tokens VALUES ('\x57a4be7795d4a748046b457cf094370c1e3dafbbe00c9227101095c9155b0728', '01a2c5e9-158b-77a4-a22d-b5d3ac8d6e84', 'invitation', '01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', '2027-01-06 07:45:16.800926+00');
INSERT INTO public.user_tokens VALUES ('\x31b20a5a723d71b6d7183ef0ceb5a184931b003c9035e3d92ad87e08af0879d2', '01a2c5e9-1664-71a5-9703-345332d46c09', 'invitation', '01a2c5e9-165d-776a-aeda-24fd7639282d', '2027-01-06 07:45:16.940562+00');
INSERT INTO public.user_tokens VALUES ('\x5c37744e6aec8d567b9673f3e11ad3f2fab2aa92e0a1c6a7532b51c050309500', '01a2c5e9-16c5-707f-976e-a37bb8648e6f', 'invitation', '01a2c5e9-16c0-7627-8863-bfe2afdffc9e', '2027-01-06 07:45:17.96454+00');
INSERT INTO public.user_tokens VALUES ('\xa6d41ab9de1362e5f92afe269b0145b3faadee497dcbe4a4e4d3736933d55043', '01a2c5e9-1ada-778e-8815-2c6ae924e8d5', 'invitation', '01a2c5e9-1ad5-75e8-9217-9c7a717f58a3', '2027-01-06 07:45:18.074931+00');
INSERT INTO public.user_tokens VALUES ('\x2393bc0cc85cb365d46833fb326c47ff47a76309ef8eedde4cb414ca11568f62', '01a2c5e9-1b39-73a5-a021-202ddcff166c', 'invitation', '01a2c5e9-1b33-707a-8143-f00b3ccf8447', '2027-01-06 07:45:18.175342+00');
INSERT INTO public.user_tokens VALUES ('\x45ed6481194906a7a40774988da0cd5829e2d40fe209496433c6b3049417c94a', '01a2c5e9-1b97-71bf-8d1c-3b0953dd71bd', 'invitation', '01a2c5e9-1b92-7333-909c-2f8168921743', '2027-01-06 07:45:18.27013+00');
INSERT INTO public.user_tokens VALUES ('\x4c9c360571c0685e72a793214e9b8bb801c9f1f371788eff101e223c67c6f59e', '01a2c5e9-1bfe-701d-a43e-5813000ecc45', 'invitation', '01a2c5e9-1bf8-71f8-94cf-da83d6653f1a', '2027-01-06 07:45:18.37678+00');
INSERT INTO public.user_tokens VALUES ('\x08ae4a6285fa5648ea1f6a6075507cd8a6a38598f642d4ad661d7cf293d443f2', '01a2c5e9-1c76-7776-a855-29dd9e9094ac', 'invitation', '01a2c5e9-1c70-7352-be58-d894976079d7', '2027-01-06 07:45:18.495354+00');
INSERT INTO public.user_tokens VALUES ('\x52d72802f849472fdead1ba292e571356c3d878948488d370b6895e99adb8077', '01a2c5e9-1ceb-714b-bf3f-f9bf570c0f27', 'invitation', '01a2c5e9-1ce5-75f2-87f1-9ba2ab002186', '2027-01-06 07:45:18.616432+00');
INSERT INTO public.user_tokens VALUES ('\xe60b165eed03014df3d6dd6ae8167ed22f8dbedc8d765467311e1bf98e62fab0', '01a2c5e9-1d62-70fa-9e28-e699eb90cc78', 'invitation', '01a2c5e9-1d5c-7501-bf50-e8c3f3d26e84', '2027-01-06 07:45:18.731083+00');
INSERT INTO public.user_tokens VALUES ('\xc3b875b107afd97cc470e0f527a427c38f2933b6e1549ba26d720a85cee060c4', '01a2c5e9-1ddb-745c-ac84-1c7fb2016b65', 'invitation', '01a2c5e9-1dd4-76b7-9120-4c3874819e69', '2027-01-06 07:45:18.847487+00');
INSERT INTO public.user_tokens VALUES ('\x41f5b41853e49ebf6c77c5e080cc1eb31e224552535dee34a4238ddf1ddbe6fd', '01a2c5e9-1e45-77b1-a095-2c9488181edc', 'invitation', '01a2c5e9-1e3f-7383-bec3-52feaad3a7d6', '2027-01-06 07:45:18.957114+00');
INSERT INTO public.user_tokens VALUES ('\xe6d0bd249b4e4928cd0e720a706e8823f21bd4465d847454bd180975b8f67485', '01a2c5e9-1eb7-747a-920f-76b104f42b5d', 'invitation', '01a2c5e9-1eb2-71b0-b444-6c91d5cb50fb', '2027-01-06 07:45:19.068649+00');
INSERT INTO public.user_tokens VALUES ('\x09674708e1a5a76723be3f91c326d36f5fd3182a1e85a8cb00111a0832269482', '01a2c5e9-1f14-723a-9b98-e1c72dc08f75', 'invitation', '01a2c5e9-1f0f-74b5-950b-88e7c40c081b', '2027-01-06 07:45:19.158831+00');
INSERT INTO public.user_tokens VALUES ('\xb248119f39e56637c46e3231aca196a53f366695df61942ecc0df4fe5823dea4', '01a2c5e9-1f6e-728f-89d4-d681850704a7', 'invitation', '01a2c5e9-1f69-711e-8b7b-a7b2af102761', '2027-01-06 07:45:19.244878+00');
INSERT INTO public.user_tokens VALUES ('\x64ef1cdfc433a5e1ab11584994259ff7ac79ddacccf52c628b53eba7017a3dfc', '01a2c5e9-1fc9-776e-b37e-5042055bea7b', 'invitation', '01a2c5e9-1fc4-7485-b777-1623bf223398', '2027-01-06 07:45:19.338119+00');
INSERT INTO public.user_tokens VALUES ('\x8d98dea503956d3d6e230387fe009b5fa87cd6b1181a346d5b1da4174295e22b', '01a2c5e9-2012-7416-b072-c790db4ab601', 'invitation', '01a2c5e9-200c-7301-93d1-5e9b43446818', '2027-01-06 07:45:19.409117+00');
INSERT INTO public.user_tokens VALUES ('\x22eea825fc54639dfac0644cc413a0585a529c48839b346f86ee9fc463b5e340', '01a2c5e9-205a-764f-9fd6-a39ed3246c74', 'invitation', '01a2c5e9-2055-702f-9eea-bc5dcb43cb46', '2027-01-06 07:45:19.486825+00');
INSERT INTO public.user_tokens VALUES ('\x3f1a8319c158d6a831e9de347224541e8742e92dd8fe8819857d9e83271af2f1', '01a2c5e9-20a2-7370-b491-044e77637f23', 'invitation', '01a2c5e9-209c-746f-a60e-1a1abe9262b2', '2027-01-06 07:45:19.555813+00');
INSERT INTO public.user_tokens VALUES ('\x3303a9424326049551499d172e0c285c9a0442e894df1440823c4936a49d33a3', '01a2c5e9-20e8-7650-9af9-a4bddf8c4b5e', 'invitation', '01a2c5e9-20e3-7075-942e-366f7c86d797', '2027-01-06 07:45:19.627672+00');
INSERT INTO public.user_tokens VALUES ('\xce9443c9464aad682065a8d1bbd1df34258ab63acb0b417834084a410ec7b3d2', '01a2c5e9-32a8-7579-8aca-d30c94002eef', 'invitation', '01a2c5e9-32a1-779e-9e1a-13d6b1273afd', '2027-01-06 07:45:24.167756+00');


--
-- Data for Name: users; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.users VALUES ('01a2c5e9-0b7b-7664-b20a-a9d77c333fdf', 'root@example.com', 'Admin', 'super_admin', 'en', '$argon2id$v=19$m=19456,t=2,p=1$PJj07Oz36eCOnpeAPyHYXg$OPBKntJ69e3D9on1zcLmDd0tiAOdohtAcebqVwJsRq0', NULL, '2026-12-30 07:45:14.10731+00', NULL, '2026-12-30 07:45:14.841576+00', '2026-12-30 07:45:14.10731+00', '2026-12-30 07:45:14.10731+00', NULL, NULL);
INSERT INTO public.users VALUES ('01a2c5e9-0ea3-77cd-a8d7-283fd5800fe2', 'stripe@example.com', 'stripe@example.com', NULL, 'pt_BR', '$argon2id$v=19$m=19456,t=2,p=1$20SMnIkTYk9/zJZ3U5jsDA$2TXX6YKtmJZ+02R1fVTL47X3Nqyr/QzMnK/K9sMpJqY', NULL, NULL, NULL, '2026-12-30 07:45:14.96153+00', '2026-12-30 07:45:14.915345+00', '2026-12-30 07:45:14.915345+00', NULL, NULL);
INSERT INTO public.users VALUES ('01a2c5e9-147a-760b-acc9-73e8d08f8d5b', 'epayco@example.com', 'epayco@example.com', NULL, 'pt_BR', '$argon2id$v=19$m=19456,t=2,p=1$YUC+R357aWUaZqOaHqhWJQ$YVdTKRba/VlNNAF8/onxkP/CqAT3O6NqayDJ7Qrc4ik', NULL, NULL, NULL, '2026-12-30 07:45:16.459961+00', '2026-12-30 07:45:16.410323+00', '2026-12-30 07:45:16.410323+00', NULL, NULL);
INSERT INTO public.users VALUES ('01a2c5e9-158b-77a4-a22d-b5d3ac8d6e84', 'asaas@example.com', 'Ana', NULL, 'pt_BR', NULL, '2026-12-30 07:45:16.794553+00', NULL, NULL, NULL, '2026-12-30 07:45:16.675718+00', '2026-12-30 07:45:16.675718+00', NULL, NULL);
INSERT INTO public.users VALUES ('01a2c5e9-1664-71a5-9703-345332d46c09', 'credited-changes@example.com', 'Ana', NULL, 'pt_BR', NULL, '2026-12-30 07:45:16.931189+00', NULL, NULL, NULL, '2026-12-30 07:45:16.89242+00', '2026-12-30 07:45:16.89242+00', NULL, NULL);
INSERT INTO public.users VALUES ('01a2c5e9-16c5-707f-976e-a37bb8648e6f', 'carried@example.com', 'Ana', NULL, 'pt_BR', NULL, '2026-12-30 07:45:17.957054+00', NULL, NULL, NULL, '2026-12-30 07:45:16.991189+00', '2026-12-30 07:45:16.991189+00', NULL, NULL);
INSERT INTO public.users VALUES ('01a2c5e9-1ada-778e-8815-2c6ae924e8d5', 'discounted-changes@example.com', 'Ana', NULL, 'pt_BR', NULL, '2026-12-30 07:45:18.069121+00', NULL, NULL, NULL, '2026-12-30 07:45:18.035708+00', '2026-12-30 07:45:18.035708+00', NULL, NULL);
INSERT INTO public.users VALUES ('01a2c5e9-1b39-73a5-a021-202ddcff166c', 'partly-paid@example.com', 'Ana', NULL, 'pt_BR', NULL, '2026-12-30 07:45:18.167763+00', NULL, NULL, NULL, '2026-12-30 07:45:18.130415+00', '2026-12-30 07:45:18.130415+00', NULL, NULL);
INSERT INTO public.users VALUES ('01a2c5e9-1b97-71bf-8d1c-3b0953dd71bd', 'voided@example.com', 'Ana', NULL, 'pt_BR', NULL, '2026-12-30 07:45:18.263775+00', NULL, NULL, NULL, '2026-12-30 07:45:18.225361+00', '2026-12-30 07:45:18.225361+00', NULL, NULL);
INSERT INTO public.users VALUES ('01a2c5e9-1bfe-701d-a43e-5813000ecc45', 'waiting-changes@example.com', 'Ana', NULL, 'pt_BR', NULL, '2026-12-30 07:45:18.369645+00', NULL, NULL, NULL, '2026-12-30 07:45:18.327055+00', '2026-12-30 07:45:18.327055+00', NULL, NULL);
INSERT INTO public.users VALUES ('01a2c5e9-1c76-7776-a855-29dd9e9094ac', 'moved@example.com', 'Ana', NULL, 'pt_BR', NULL, '2026-12-30 07:45:18.486478+00', NULL, NULL, NULL, '2026-12-30 07:45:18.446749+00', '2026-12-30 07:45:18.446749+00', NULL, NULL);
INSERT INTO public.users VALUES ('01a2c5e9-1ceb-714b-bf3f-f9bf570c0f27', 'leaving@example.com', 'Ana', NULL, 'pt_BR', NULL, '2026-12-30 07:45:18.608406+00', NULL, NULL, NULL, '2026-12-30 07:45:18.563472+00', '2026-12-30 07:45:18.563472+00', NULL, NULL);
INSERT INTO public.users VALUES ('01a2c5e9-1d62-70fa-9e28-e699eb90cc78', 'wrong-refunded@example.com', 'Ana', NULL, 'pt_BR', NULL, '2026-12-30 07:45:18.722522+00', NULL, NULL, NULL, '2026-12-30 07:45:18.682579+00', '2026-12-30 07:45:18.682579+00', NULL, NULL);
INSERT INTO public.users VALUES ('01a2c5e9-1ddb-745c-ac84-1c7fb2016b65', 'wrong-lost-credit@example.com', 'Ana', NULL, 'pt_BR', NULL, '2026-12-30 07:45:18.839724+00', NULL, NULL, NULL, '2026-12-30 07:45:18.803062+00', '2026-12-30 07:45:18.803062+00', NULL, NULL);
INSERT INTO public.users VALUES ('01a2c5e9-1e45-77b1-a095-2c9488181edc', 'wrong-stranded@example.com', 'Ana', NULL, 'pt_BR', NULL, '2026-12-30 07:45:18.950159+00', NULL, NULL, NULL, '2026-12-30 07:45:18.909727+00', '2026-12-30 07:45:18.909727+00', NULL, NULL);
INSERT INTO public.users VALUES ('01a2c5e9-1eb7-747a-920f-76b104f42b5d', 'wrong-courtesy@example.com', 'Ana', NULL, 'pt_BR', NULL, '2026-12-30 07:45:19.061326+00', NULL, NULL, NULL, '2026-12-30 07:45:19.025364+00', '2026-12-30 07:45:19.025364+00', NULL, NULL);
INSERT INTO public.users VALUES ('01a2c5e9-1f14-723a-9b98-e1c72dc08f75', 'wrong-kept@example.com', 'Ana', NULL, 'pt_BR', NULL, '2026-12-30 07:45:19.152944+00', NULL, NULL, NULL, '2026-12-30 07:45:19.11812+00', '2026-12-30 07:45:19.11812+00', NULL, NULL);
INSERT INTO public.users VALUES ('01a2c5e9-1f6e-728f-89d4-d681850704a7', 'wrong-refunded-twice@example.com', 'Ana', NULL, 'pt_BR', NULL, '2026-12-30 07:45:19.237922+00', NULL, NULL, NULL, '2026-12-30 07:45:19.208769+00', '2026-12-30 07:45:19.208769+00', NULL, NULL);
INSERT INTO public.users VALUES ('01a2c5e9-1fc9-776e-b37e-5042055bea7b', 'seated-changes@example.com', 'Ana', NULL, 'pt_BR', NULL, '2026-12-30 07:45:19.331323+00', NULL, NULL, NULL, '2026-12-30 07:45:19.298963+00', '2026-12-30 07:45:19.298963+00', NULL, NULL);
INSERT INTO public.users VALUES ('01a2c5e9-2012-7416-b072-c790db4ab601', 'on-trial@example.com', 'Ana', NULL, 'es', NULL, '2026-12-30 07:45:19.403772+00', NULL, NULL, NULL, '2026-12-30 07:45:19.371316+00', '2026-12-30 07:45:19.371316+00', NULL, NULL);
INSERT INTO public.users VALUES ('01a2c5e9-205a-764f-9fd6-a39ed3246c74', 'yearly@example.com', 'Ana', NULL, 'en', NULL, '2026-12-30 07:45:19.479022+00', NULL, NULL, NULL, '2026-12-30 07:45:19.444093+00', '2026-12-30 07:45:19.444093+00', NULL, NULL);
INSERT INTO public.users VALUES ('01a2c5e9-20a2-7370-b491-044e77637f23', 'wrong-extension@example.com', 'Ana', NULL, 'pt_BR', NULL, '2026-12-30 07:45:19.549347+00', NULL, NULL, NULL, '2026-12-30 07:45:19.51493+00', '2026-12-30 07:45:19.51493+00', NULL, NULL);
INSERT INTO public.users VALUES ('01a2c5e9-20e8-7650-9af9-a4bddf8c4b5e', 'wrong-date@example.com', 'Ana', NULL, 'pt_BR', NULL, '2026-12-30 07:45:19.621389+00', NULL, NULL, NULL, '2026-12-30 07:45:19.585946+00', '2026-12-30 07:45:19.585946+00', NULL, NULL);
INSERT INTO public.users VALUES ('01a2c5e9-254f-75fa-b873-f89d5206ed1a', '01a2c5e9-254f-75fa-b873-f89d5206ed1a@example.com', 'Ana', NULL, 'en', NULL, NULL, NULL, NULL, NULL, '2026-12-30 07:45:20.720107+00', '2026-12-30 07:45:20.720107+00', NULL, NULL);
INSERT INTO public.users VALUES ('01a2c5e9-254f-75fa-b873-f89e1dce6145', '01a2c5e9-254f-75fa-b873-f89e1dce6145@example.com', 'Ana', NULL, 'en', NULL, NULL, NULL, NULL, NULL, '2026-12-30 07:45:20.723195+00', '2026-12-30 07:45:20.723195+00', NULL, NULL);
INSERT INTO public.users VALUES ('01a2c5e9-254f-75fa-b873-f89ffcf529fa', '01a2c5e9-254f-75fa-b873-f89ffcf529fa@example.com', 'Ana', NULL, 'en', NULL, NULL, NULL, NULL, NULL, '2026-12-30 07:45:20.725859+00', '2026-12-30 07:45:20.725859+00', NULL, NULL);
INSERT INTO public.users VALUES ('01a2c5e9-27f1-7402-94b7-5ea19db24053', 'shop@example.com', 'shop@example.com', NULL, 'pt_BR', NULL, NULL, NULL, NULL, NULL, '2026-12-30 07:45:21.393172+00', '2026-12-30 07:45:21.393172+00', NULL, NULL);
INSERT INTO public.users VALUES ('01a2c5e9-32a8-7579-8aca-d30c94002eef', 'adopted@example.com', 'Ana', NULL, 'pt_BR', NULL, '2026-12-30 07:45:24.162055+00', NULL, NULL, NULL, '2026-12-30 07:45:24.128508+00', '2026-12-30 07:45:24.128508+00', NULL, NULL);


--
-- Data for Name: webhook_endpoints; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.webhook_endpoints VALUES ('01a2c5e9-2717-7743-b1e9-9d783a44afbc', 'http://127.0.0.1:36649/hook', NULL, '{invoice.created}', 'dce80344.LTUx9TSg3dBl4uwDMrfI_nrt7DT9M1NthIbOmEkynFtSen761lZVXF7kdHFThiVJ6OXuNyQ1pVCsdr6Lg-XqyiJPGZJphHtvNMdOBP80DQWLykgMxANG7tl4', NULL, NULL, '2026-12-30 07:45:21.282553+00', '2026-12-30 07:45:21.295142+00', NULL, '2026-12-30 07:45:21.175321+00', '2026-12-30 07:45:21.295142+00');


--
-- Data for Name: webhook_sequences; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.webhook_sequences VALUES ('01a2c5e9-1585-735d-afdf-fb9ab6fa91fa', 1);
INSERT INTO public.webhook_sequences VALUES ('01a2c5e9-27f4-766e-baa4-816a81b1b302', 2);
INSERT INTO public.webhook_sequences VALUES ('01a2c5e9-2d62-7410-971a-f5c84535c376', 2);
INSERT INTO public.webhook_sequences VALUES ('01a2c5e9-0ed9-762d-86a1-ae4d9f8a3a56', 4);
INSERT INTO public.webhook_sequences VALUES ('01a2c5e9-32a1-779e-9e1a-13d6b1273afd', 2);


--
-- Name: rejected_webhook_slots; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.rejected_webhook_slots', 1, true);


--
-- Name: _sqlx_migrations _sqlx_migrations_pkey; Type: CONSTRAINT; Schema: apalis; Owner: -
--

ALTER TABLE ONLY apalis._sqlx_migrations
    ADD CONSTRAINT _sqlx_migrations_pkey PRIMARY KEY (version);


--
-- Name: jobs jobs_pkey; Type: CONSTRAINT; Schema: apalis; Owner: -
--

ALTER TABLE ONLY apalis.jobs
    ADD CONSTRAINT jobs_pkey PRIMARY KEY (id);


--
-- Name: workers workers_pkey; Type: CONSTRAINT; Schema: apalis; Owner: -
--

ALTER TABLE ONLY apalis.workers
    ADD CONSTRAINT workers_pkey PRIMARY KEY (id);


--
-- Name: _sqlx_migrations _sqlx_migrations_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public._sqlx_migrations
    ADD CONSTRAINT _sqlx_migrations_pkey PRIMARY KEY (version);


--
-- Name: api_keys api_keys_hash_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.api_keys
    ADD CONSTRAINT api_keys_hash_key UNIQUE (hash);


--
-- Name: api_keys api_keys_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.api_keys
    ADD CONSTRAINT api_keys_pkey PRIMARY KEY (id);


--
-- Name: audit_log audit_log_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.audit_log
    ADD CONSTRAINT audit_log_pkey PRIMARY KEY (id);


--
-- Name: deliveries deliveries_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.deliveries
    ADD CONSTRAINT deliveries_pkey PRIMARY KEY (id);


--
-- Name: delivery_attempts delivery_attempts_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.delivery_attempts
    ADD CONSTRAINT delivery_attempts_pkey PRIMARY KEY (id);


--
-- Name: disputes disputes_gateway_dispute_id_gateway_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.disputes
    ADD CONSTRAINT disputes_gateway_dispute_id_gateway_key UNIQUE (gateway_dispute_id, gateway);


--
-- Name: disputes disputes_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.disputes
    ADD CONSTRAINT disputes_pkey PRIMARY KEY (id);


--
-- Name: dunning_policies dunning_policies_days_overdue_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.dunning_policies
    ADD CONSTRAINT dunning_policies_days_overdue_key UNIQUE (days_overdue);


--
-- Name: dunning_policies dunning_policies_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.dunning_policies
    ADD CONSTRAINT dunning_policies_pkey PRIMARY KEY (id);


--
-- Name: dunning_steps dunning_steps_invoice_id_policy_id_action_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.dunning_steps
    ADD CONSTRAINT dunning_steps_invoice_id_policy_id_action_key UNIQUE (invoice_id, policy_id, action);


--
-- Name: dunning_steps dunning_steps_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.dunning_steps
    ADD CONSTRAINT dunning_steps_pkey PRIMARY KEY (id);


--
-- Name: events events_gateway_event_id_gateway_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.events
    ADD CONSTRAINT events_gateway_event_id_gateway_key UNIQUE (gateway_event_id, gateway);


--
-- Name: events events_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.events
    ADD CONSTRAINT events_pkey PRIMARY KEY (id);


--
-- Name: feature_flags feature_flags_key_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.feature_flags
    ADD CONSTRAINT feature_flags_key_key UNIQUE (key);


--
-- Name: feature_flags feature_flags_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.feature_flags
    ADD CONSTRAINT feature_flags_pkey PRIMARY KEY (id);


--
-- Name: files files_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.files
    ADD CONSTRAINT files_pkey PRIMARY KEY (id);


--
-- Name: files files_public_token_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.files
    ADD CONSTRAINT files_public_token_key UNIQUE (public_token);


--
-- Name: flag_overrides flag_overrides_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.flag_overrides
    ADD CONSTRAINT flag_overrides_pkey PRIMARY KEY (id);


--
-- Name: flag_overrides flag_overrides_tenant_id_flag_id_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.flag_overrides
    ADD CONSTRAINT flag_overrides_tenant_id_flag_id_key UNIQUE (tenant_id, flag_id);


--
-- Name: gateway_charges gateway_charges_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.gateway_charges
    ADD CONSTRAINT gateway_charges_pkey PRIMARY KEY (id);


--
-- Name: gateway_charges gateway_charges_tenant_id_gateway_gateway_payment_id_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.gateway_charges
    ADD CONSTRAINT gateway_charges_tenant_id_gateway_gateway_payment_id_key UNIQUE (tenant_id, gateway, gateway_payment_id);


--
-- Name: gateway_customers gateway_customers_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.gateway_customers
    ADD CONSTRAINT gateway_customers_pkey PRIMARY KEY (customer_id, gateway);


--
-- Name: gateway_customers gateway_customers_tenant_id_gateway_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.gateway_customers
    ADD CONSTRAINT gateway_customers_tenant_id_gateway_key UNIQUE (tenant_id, gateway);


--
-- Name: gateway_prices gateway_prices_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.gateway_prices
    ADD CONSTRAINT gateway_prices_pkey PRIMARY KEY (gateway_price_id, gateway);


--
-- Name: holds holds_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.holds
    ADD CONSTRAINT holds_pkey PRIMARY KEY (tenant_id, kind);


--
-- Name: idempotency_keys idempotency_keys_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.idempotency_keys
    ADD CONSTRAINT idempotency_keys_pkey PRIMARY KEY (key);


--
-- Name: installation installation_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.installation
    ADD CONSTRAINT installation_pkey PRIMARY KEY (only_row);


--
-- Name: invoice_numbers invoice_numbers_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.invoice_numbers
    ADD CONSTRAINT invoice_numbers_pkey PRIMARY KEY (year);


--
-- Name: invoices invoices_gateway_invoice_id_gateway_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.invoices
    ADD CONSTRAINT invoices_gateway_invoice_id_gateway_key UNIQUE (gateway_invoice_id, gateway);


--
-- Name: invoices invoices_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.invoices
    ADD CONSTRAINT invoices_pkey PRIMARY KEY (id);


--
-- Name: job_errors job_errors_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.job_errors
    ADD CONSTRAINT job_errors_pkey PRIMARY KEY (job_id, attempt);


--
-- Name: logins logins_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.logins
    ADD CONSTRAINT logins_pkey PRIMARY KEY (id);


--
-- Name: logins logins_refresh_hash_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.logins
    ADD CONSTRAINT logins_refresh_hash_key UNIQUE (refresh_hash);


--
-- Name: mails mails_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.mails
    ADD CONSTRAINT mails_pkey PRIMARY KEY (id);


--
-- Name: memberships memberships_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.memberships
    ADD CONSTRAINT memberships_pkey PRIMARY KEY (tenant_id, user_id);


--
-- Name: operations operations_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.operations
    ADD CONSTRAINT operations_pkey PRIMARY KEY (id);


--
-- Name: orders orders_account_id_payment_id_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.orders
    ADD CONSTRAINT orders_account_id_payment_id_key UNIQUE (account_id, payment_id);


--
-- Name: orders orders_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.orders
    ADD CONSTRAINT orders_pkey PRIMARY KEY (id);


--
-- Name: paused_queues paused_queues_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.paused_queues
    ADD CONSTRAINT paused_queues_pkey PRIMARY KEY (name);


--
-- Name: payment_codes payment_codes_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.payment_codes
    ADD CONSTRAINT payment_codes_pkey PRIMARY KEY (invoice_id);


--
-- Name: payments payments_invoice_id_attempt_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.payments
    ADD CONSTRAINT payments_invoice_id_attempt_key UNIQUE (invoice_id, attempt);


--
-- Name: payments payments_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.payments
    ADD CONSTRAINT payments_pkey PRIMARY KEY (id);


--
-- Name: plan_versions plan_versions_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.plan_versions
    ADD CONSTRAINT plan_versions_pkey PRIMARY KEY (id);


--
-- Name: plan_versions plan_versions_plan_id_version_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.plan_versions
    ADD CONSTRAINT plan_versions_plan_id_version_key UNIQUE (plan_id, version);


--
-- Name: plans plans_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.plans
    ADD CONSTRAINT plans_pkey PRIMARY KEY (id);


--
-- Name: plans plans_slug_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.plans
    ADD CONSTRAINT plans_slug_key UNIQUE (slug);


--
-- Name: provisionings provisionings_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.provisionings
    ADD CONSTRAINT provisionings_pkey PRIMARY KEY (tenant_id);


--
-- Name: queue_minutes queue_minutes_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.queue_minutes
    ADD CONSTRAINT queue_minutes_pkey PRIMARY KEY (minute, queue);


--
-- Name: rate_limits rate_limits_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.rate_limits
    ADD CONSTRAINT rate_limits_pkey PRIMARY KEY (key);


--
-- Name: reconciliation_differences reconciliation_differences_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.reconciliation_differences
    ADD CONSTRAINT reconciliation_differences_pkey PRIMARY KEY (reconciliation_id, object_type, gateway_id, field);


--
-- Name: reconciliation_sightings reconciliation_sightings_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.reconciliation_sightings
    ADD CONSTRAINT reconciliation_sightings_pkey PRIMARY KEY (reconciliation_id, gateway_id);


--
-- Name: reconciliations reconciliations_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.reconciliations
    ADD CONSTRAINT reconciliations_pkey PRIMARY KEY (id);


--
-- Name: refunds refunds_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.refunds
    ADD CONSTRAINT refunds_pkey PRIMARY KEY (id);


--
-- Name: rejected_webhooks rejected_webhooks_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.rejected_webhooks
    ADD CONSTRAINT rejected_webhooks_pkey PRIMARY KEY (slot);


--
-- Name: resources resources_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.resources
    ADD CONSTRAINT resources_pkey PRIMARY KEY (tenant_id, kind, external_id);


--
-- Name: resync_positions resync_positions_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.resync_positions
    ADD CONSTRAINT resync_positions_pkey PRIMARY KEY (gateway, account);


--
-- Name: schedule_runs schedule_runs_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.schedule_runs
    ADD CONSTRAINT schedule_runs_pkey PRIMARY KEY (name);


--
-- Name: second_factors second_factors_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.second_factors
    ADD CONSTRAINT second_factors_pkey PRIMARY KEY (user_id);


--
-- Name: stores stores_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.stores
    ADD CONSTRAINT stores_pkey PRIMARY KEY (account_id);


--
-- Name: subscription_history subscription_history_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.subscription_history
    ADD CONSTRAINT subscription_history_pkey PRIMARY KEY (id);


--
-- Name: subscription_history subscription_history_subscription_id_gateway_event_id_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.subscription_history
    ADD CONSTRAINT subscription_history_subscription_id_gateway_event_id_key UNIQUE (subscription_id, gateway_event_id);


--
-- Name: subscriptions subscriptions_gateway_subscription_id_gateway_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.subscriptions
    ADD CONSTRAINT subscriptions_gateway_subscription_id_gateway_key UNIQUE (gateway_subscription_id, gateway);


--
-- Name: subscriptions subscriptions_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.subscriptions
    ADD CONSTRAINT subscriptions_pkey PRIMARY KEY (id);


--
-- Name: summaries summaries_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.summaries
    ADD CONSTRAINT summaries_pkey PRIMARY KEY (subscription_id);


--
-- Name: tenant_metrics tenant_metrics_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.tenant_metrics
    ADD CONSTRAINT tenant_metrics_pkey PRIMARY KEY (tenant_id);


--
-- Name: tenants tenants_document_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.tenants
    ADD CONSTRAINT tenants_document_key UNIQUE (document);


--
-- Name: tenants tenants_external_id_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.tenants
    ADD CONSTRAINT tenants_external_id_key UNIQUE (external_id);


--
-- Name: tenants tenants_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.tenants
    ADD CONSTRAINT tenants_pkey PRIMARY KEY (id);


--
-- Name: tenants tenants_slug_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.tenants
    ADD CONSTRAINT tenants_slug_key UNIQUE (slug);


--
-- Name: user_tokens user_tokens_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.user_tokens
    ADD CONSTRAINT user_tokens_pkey PRIMARY KEY (hash);


--
-- Name: users users_email_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_email_key UNIQUE (email);


--
-- Name: users users_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_pkey PRIMARY KEY (id);


--
-- Name: users users_username_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_username_key UNIQUE (username);


--
-- Name: webhook_endpoints webhook_endpoints_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.webhook_endpoints
    ADD CONSTRAINT webhook_endpoints_pkey PRIMARY KEY (id);


--
-- Name: webhook_sequences webhook_sequences_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.webhook_sequences
    ADD CONSTRAINT webhook_sequences_pkey PRIMARY KEY (tenant_id);


--
-- Name: idx_apalis_workers_last_seen; Type: INDEX; Schema: apalis; Owner: -
--

CREATE INDEX idx_apalis_workers_last_seen ON apalis.workers USING btree (last_seen);


--
-- Name: idx_apalis_workers_worker_type; Type: INDEX; Schema: apalis; Owner: -
--

CREATE INDEX idx_apalis_workers_worker_type ON apalis.workers USING btree (worker_type);


--
-- Name: jobs_by_cause; Type: INDEX; Schema: apalis; Owner: -
--

CREATE INDEX jobs_by_cause ON apalis.jobs USING btree (((metadata OPERATOR(public.->) 'caused_by'::text)), id) WHERE ((metadata OPERATOR(public.->) 'caused_by'::text) IS NOT NULL);


--
-- Name: jobs_by_correlation; Type: INDEX; Schema: apalis; Owner: -
--

CREATE INDEX jobs_by_correlation ON apalis.jobs USING btree (((metadata OPERATOR(public.->) 'correlation_id'::text)));


--
-- Name: jobs_by_kind; Type: INDEX; Schema: apalis; Owner: -
--

CREATE INDEX jobs_by_kind ON apalis.jobs USING btree (((metadata OPERATOR(public.->) 'kind'::text)), id);


--
-- Name: jobs_by_queue; Type: INDEX; Schema: apalis; Owner: -
--

CREATE INDEX jobs_by_queue ON apalis.jobs USING btree (job_type, id);


--
-- Name: jobs_by_tenant; Type: INDEX; Schema: apalis; Owner: -
--

CREATE INDEX jobs_by_tenant ON apalis.jobs USING btree (((metadata OPERATOR(public.->) 'tenant_id'::text)), id) WHERE ((metadata OPERATOR(public.->) 'tenant_id'::text) IS NOT NULL);


--
-- Name: jobs_due; Type: INDEX; Schema: apalis; Owner: -
--

CREATE INDEX jobs_due ON apalis.jobs USING btree (job_type, run_at, id) WHERE ((status = 'Pending'::text) OR ((status = 'Failed'::text) AND (attempts < max_attempts)));


--
-- Name: jobs_held; Type: INDEX; Schema: apalis; Owner: -
--

CREATE INDEX jobs_held ON apalis.jobs USING btree (lock_by) WHERE (status = ANY (ARRAY['Queued'::text, 'Running'::text]));


--
-- Name: jobs_not_done; Type: INDEX; Schema: apalis; Owner: -
--

CREATE INDEX jobs_not_done ON apalis.jobs USING btree (id) WHERE (status <> 'Done'::text);


--
-- Name: lsidx; Type: INDEX; Schema: apalis; Owner: -
--

CREATE INDEX lsidx ON apalis.workers USING btree (last_seen);


--
-- Name: unique_worker_id; Type: INDEX; Schema: apalis; Owner: -
--

CREATE UNIQUE INDEX unique_worker_id ON apalis.workers USING btree (id);


--
-- Name: wtidx; Type: INDEX; Schema: apalis; Owner: -
--

CREATE INDEX wtidx ON apalis.workers USING btree (worker_type);


--
-- Name: audit_log_about_users; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX audit_log_about_users ON public.audit_log USING btree (entity_id) WHERE (entity_type = 'user'::text);


--
-- Name: audit_log_by_correlation; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX audit_log_by_correlation ON public.audit_log USING btree (correlation_id);


--
-- Name: audit_log_by_tenant; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX audit_log_by_tenant ON public.audit_log USING btree (tenant_id, id);


--
-- Name: audit_log_by_user; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX audit_log_by_user ON public.audit_log USING btree (actor_id, id) WHERE (actor_kind = ANY (ARRAY['user'::public.actor_kind, 'api_key'::public.actor_kind]));


--
-- Name: audit_log_requests; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX audit_log_requests ON public.audit_log USING btree (id) WHERE (action = 'requested'::text);


--
-- Name: deliveries_by_endpoint; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX deliveries_by_endpoint ON public.deliveries USING btree (endpoint_id, id);


--
-- Name: deliveries_by_tenant; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX deliveries_by_tenant ON public.deliveries USING btree (tenant_id, id);


--
-- Name: deliveries_one_an_order; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX deliveries_one_an_order ON public.deliveries USING btree (account_id, order_id) WHERE (account_id IS NOT NULL);


--
-- Name: deliveries_one_hook; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX deliveries_one_hook ON public.deliveries USING btree (tenant_id) WHERE (kind = 'provisioning_hook'::public.delivery_kind);


--
-- Name: deliveries_unfinished; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX deliveries_unfinished ON public.deliveries USING btree (status, id) WHERE (status <> 'delivered'::public.delivery_status);


--
-- Name: delivery_attempts_by_delivery; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX delivery_attempts_by_delivery ON public.delivery_attempts USING btree (delivery_id);


--
-- Name: disputes_by_tenant; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX disputes_by_tenant ON public.disputes USING btree (tenant_id);


--
-- Name: dunning_steps_by_tenant; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX dunning_steps_by_tenant ON public.dunning_steps USING btree (tenant_id);


--
-- Name: events_by_tenant; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX events_by_tenant ON public.events USING btree (tenant_id, id) WHERE (tenant_id IS NOT NULL);


--
-- Name: events_by_type; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX events_by_type ON public.events USING btree (type, id);


--
-- Name: events_unapplied; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX events_unapplied ON public.events USING btree (status, id) WHERE (status <> 'applied'::public.event_status);


--
-- Name: events_waiting; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX events_waiting ON public.events USING btree (waits_for) WHERE (waits_for IS NOT NULL);


--
-- Name: files_by_owner; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX files_by_owner ON public.files USING btree (owner_id);


--
-- Name: flag_overrides_by_flag; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX flag_overrides_by_flag ON public.flag_overrides USING btree (flag_id, id);


--
-- Name: gateway_charges_being_processed; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX gateway_charges_being_processed ON public.gateway_charges USING btree (gateway) WHERE (((report ->> 'processing_at'::text) IS NOT NULL) AND ((report ->> 'received'::text) = '0'::text) AND ((report -> 'failures'::text) = '[]'::jsonb));


--
-- Name: gateway_charges_by_gateway_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX gateway_charges_by_gateway_id ON public.gateway_charges USING btree (gateway_payment_id);


--
-- Name: gateway_prices_by_price; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX gateway_prices_by_price ON public.gateway_prices USING btree (price_id);


--
-- Name: invoices_by_creation; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX invoices_by_creation ON public.invoices USING btree (created_at, id);


--
-- Name: invoices_by_status; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX invoices_by_status ON public.invoices USING btree (status, created_at, id);


--
-- Name: invoices_by_tenant; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX invoices_by_tenant ON public.invoices USING btree (tenant_id);


--
-- Name: invoices_gateways_numbers; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX invoices_gateways_numbers ON public.invoices USING btree (number) WHERE (gateway <> 'manual'::public.gateway);


--
-- Name: invoices_one_renewal_a_period; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX invoices_one_renewal_a_period ON public.invoices USING btree (subscription_id, period_start) WHERE ((gateway = 'manual'::public.gateway) AND (kind = 'renewal'::public.invoice_kind));


--
-- Name: invoices_own_numbers; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX invoices_own_numbers ON public.invoices USING btree (number) WHERE (gateway = 'manual'::public.gateway);


--
-- Name: journal_by_tenant; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX journal_by_tenant ON public.journal USING btree (tenant_id);


--
-- Name: journal_by_time; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX journal_by_time ON public.journal USING btree (at);


--
-- Name: logins_by_user; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX logins_by_user ON public.logins USING btree (user_id);


--
-- Name: mails_by_tenant; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX mails_by_tenant ON public.mails USING btree (tenant_id, id);


--
-- Name: memberships_by_user; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX memberships_by_user ON public.memberships USING btree (user_id);


--
-- Name: memberships_of_owners; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX memberships_of_owners ON public.memberships USING btree (tenant_id, created_at, user_id) WHERE ((role = 'owner'::public.member_role) AND active);


--
-- Name: operations_by_tenant; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX operations_by_tenant ON public.operations USING btree (tenant_id);


--
-- Name: operations_in_line; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX operations_in_line ON public.operations USING btree (tenant_id, "position") WHERE (status = 'pending'::public.operation_status);


--
-- Name: orders_by_order_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX orders_by_order_id ON public.orders USING btree (account_id, order_id);


--
-- Name: orders_by_store; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX orders_by_store ON public.orders USING btree (account_id, id);


--
-- Name: orders_to_release; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX orders_to_release ON public.orders USING btree (account_id) WHERE ((status = 'paid'::public.order_status) AND (order_id IS NOT NULL) AND (released_at IS NULL));


--
-- Name: payments_by_creation; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX payments_by_creation ON public.payments USING btree (created_at, id);


--
-- Name: payments_by_method; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX payments_by_method ON public.payments USING btree (method, created_at, id);


--
-- Name: payments_by_status; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX payments_by_status ON public.payments USING btree (status, created_at, id);


--
-- Name: payments_by_tenant; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX payments_by_tenant ON public.payments USING btree (tenant_id);


--
-- Name: payments_by_time; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX payments_by_time ON public.payments USING btree (COALESCE(paid_at, failed_at, created_at));


--
-- Name: payments_counted_once; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX payments_counted_once ON public.payments USING btree (gateway, gateway_payment_id) WHERE (status <> 'failed'::public.payment_status);


--
-- Name: reconciliations_one_at_a_time; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX reconciliations_one_at_a_time ON public.reconciliations USING btree (gateway) WHERE (finished_at IS NULL);


--
-- Name: refunds_by_tenant; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX refunds_by_tenant ON public.refunds USING btree (tenant_id);


--
-- Name: stores_by_tenant; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX stores_by_tenant ON public.stores USING btree (tenant_id);


--
-- Name: stores_by_user; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX stores_by_user ON public.stores USING btree (user_id);


--
-- Name: stores_store_domain_key; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX stores_store_domain_key ON public.stores USING btree (regexp_replace(domain, '^https?://'::text, ''::text));


--
-- Name: subscriptions_by_creation; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX subscriptions_by_creation ON public.subscriptions USING btree (created_at, id);


--
-- Name: subscriptions_by_status; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX subscriptions_by_status ON public.subscriptions USING btree (status, created_at, id);


--
-- Name: subscriptions_by_tenant; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX subscriptions_by_tenant ON public.subscriptions USING btree (tenant_id);


--
-- Name: subscriptions_one_manual; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX subscriptions_one_manual ON public.subscriptions USING btree (tenant_id) WHERE ((gateway = 'manual'::public.gateway) AND (ended_at IS NULL));


--
-- Name: subscriptions_renewing; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX subscriptions_renewing ON public.subscriptions USING btree (renewal_due_at) WHERE (renewal_due_at IS NOT NULL);


--
-- Name: summaries_by_tenant; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX summaries_by_tenant ON public.summaries USING btree (tenant_id);


--
-- Name: tenants_by_billing_address; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX tenants_by_billing_address ON public.tenants USING btree (lower((profile ->> 'email'::text))) WHERE (lower((profile ->> 'email'::text)) IS NOT NULL);


--
-- Name: tenants_by_creation; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX tenants_by_creation ON public.tenants USING btree (created_at, id);


--
-- Name: tenants_by_name; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX tenants_by_name ON public.tenants USING btree (search_text, id);


--
-- Name: tenants_by_status; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX tenants_by_status ON public.tenants USING btree (status, id);


--
-- Name: tenants_dunning_due; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX tenants_dunning_due ON public.tenants USING btree (dunning_due_at) WHERE (dunning_due_at IS NOT NULL);


--
-- Name: tenants_search; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX tenants_search ON public.tenants USING gin (search_text public.gin_trgm_ops);


--
-- Name: tenants_to_erase; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX tenants_to_erase ON public.tenants USING btree (retained_until) WHERE ((retained_until IS NOT NULL) AND (erased_at IS NULL));


--
-- Name: user_tokens_by_user; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX user_tokens_by_user ON public.user_tokens USING btree (user_id);


--
-- Name: users_by_avatar; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX users_by_avatar ON public.users USING btree (avatar_id) WHERE (avatar_id IS NOT NULL);


--
-- Name: users_by_text; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX users_by_text ON public.users USING gin ((((email || ' '::text) || lower(name))) public.gin_trgm_ops);


--
-- Name: users_staff; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX users_staff ON public.users USING btree (role) WHERE (role IS NOT NULL);


--
-- Name: jobs notify_workers; Type: TRIGGER; Schema: apalis; Owner: -
--

CREATE TRIGGER notify_workers AFTER INSERT ON apalis.jobs FOR EACH ROW EXECUTE FUNCTION apalis.notify_new_jobs();


--
-- Name: deliveries deliveries_account_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.deliveries
    ADD CONSTRAINT deliveries_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.stores(account_id) ON DELETE CASCADE;


--
-- Name: deliveries deliveries_endpoint_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.deliveries
    ADD CONSTRAINT deliveries_endpoint_id_fkey FOREIGN KEY (endpoint_id) REFERENCES public.webhook_endpoints(id) ON DELETE CASCADE;


--
-- Name: deliveries deliveries_tenant_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.deliveries
    ADD CONSTRAINT deliveries_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id);


--
-- Name: delivery_attempts delivery_attempts_delivery_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.delivery_attempts
    ADD CONSTRAINT delivery_attempts_delivery_id_fkey FOREIGN KEY (delivery_id) REFERENCES public.deliveries(id) ON DELETE CASCADE;


--
-- Name: disputes disputes_flagged_subscription_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.disputes
    ADD CONSTRAINT disputes_flagged_subscription_id_fkey FOREIGN KEY (flagged_subscription_id) REFERENCES public.subscriptions(id);


--
-- Name: disputes disputes_tenant_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.disputes
    ADD CONSTRAINT disputes_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id);


--
-- Name: dunning_steps dunning_steps_invoice_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.dunning_steps
    ADD CONSTRAINT dunning_steps_invoice_id_fkey FOREIGN KEY (invoice_id) REFERENCES public.invoices(id);


--
-- Name: dunning_steps dunning_steps_policy_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.dunning_steps
    ADD CONSTRAINT dunning_steps_policy_id_fkey FOREIGN KEY (policy_id) REFERENCES public.dunning_policies(id);


--
-- Name: dunning_steps dunning_steps_tenant_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.dunning_steps
    ADD CONSTRAINT dunning_steps_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id);


--
-- Name: files files_owner_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.files
    ADD CONSTRAINT files_owner_id_fkey FOREIGN KEY (owner_id) REFERENCES public.users(id) ON DELETE CASCADE;


--
-- Name: flag_overrides flag_overrides_flag_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.flag_overrides
    ADD CONSTRAINT flag_overrides_flag_id_fkey FOREIGN KEY (flag_id) REFERENCES public.feature_flags(id);


--
-- Name: flag_overrides flag_overrides_tenant_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.flag_overrides
    ADD CONSTRAINT flag_overrides_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id);


--
-- Name: gateway_charges gateway_charges_tenant_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.gateway_charges
    ADD CONSTRAINT gateway_charges_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id);


--
-- Name: gateway_customers gateway_customers_tenant_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.gateway_customers
    ADD CONSTRAINT gateway_customers_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id);


--
-- Name: gateway_prices gateway_prices_plan_version_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.gateway_prices
    ADD CONSTRAINT gateway_prices_plan_version_id_fkey FOREIGN KEY (plan_version_id) REFERENCES public.plan_versions(id);


--
-- Name: holds holds_tenant_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.holds
    ADD CONSTRAINT holds_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id);


--
-- Name: invoices invoices_subscription_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.invoices
    ADD CONSTRAINT invoices_subscription_id_fkey FOREIGN KEY (subscription_id) REFERENCES public.subscriptions(id);


--
-- Name: invoices invoices_tenant_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.invoices
    ADD CONSTRAINT invoices_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id);


--
-- Name: job_errors job_errors_job_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.job_errors
    ADD CONSTRAINT job_errors_job_id_fkey FOREIGN KEY (job_id) REFERENCES apalis.jobs(id) ON DELETE CASCADE;


--
-- Name: logins logins_user_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.logins
    ADD CONSTRAINT logins_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id) ON DELETE CASCADE;


--
-- Name: memberships memberships_tenant_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.memberships
    ADD CONSTRAINT memberships_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id);


--
-- Name: memberships memberships_user_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.memberships
    ADD CONSTRAINT memberships_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id);


--
-- Name: operations operations_invoice_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.operations
    ADD CONSTRAINT operations_invoice_id_fkey FOREIGN KEY (invoice_id) REFERENCES public.invoices(id);


--
-- Name: operations operations_subscription_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.operations
    ADD CONSTRAINT operations_subscription_id_fkey FOREIGN KEY (subscription_id) REFERENCES public.subscriptions(id);


--
-- Name: operations operations_tenant_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.operations
    ADD CONSTRAINT operations_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id);


--
-- Name: orders orders_account_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.orders
    ADD CONSTRAINT orders_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.stores(account_id) ON DELETE CASCADE;


--
-- Name: payment_codes payment_codes_invoice_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.payment_codes
    ADD CONSTRAINT payment_codes_invoice_id_fkey FOREIGN KEY (invoice_id) REFERENCES public.invoices(id);


--
-- Name: payments payments_invoice_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.payments
    ADD CONSTRAINT payments_invoice_id_fkey FOREIGN KEY (invoice_id) REFERENCES public.invoices(id);


--
-- Name: payments payments_tenant_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.payments
    ADD CONSTRAINT payments_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id);


--
-- Name: plan_versions plan_versions_plan_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.plan_versions
    ADD CONSTRAINT plan_versions_plan_id_fkey FOREIGN KEY (plan_id) REFERENCES public.plans(id);


--
-- Name: provisionings provisionings_owner_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.provisionings
    ADD CONSTRAINT provisionings_owner_id_fkey FOREIGN KEY (owner_id) REFERENCES public.users(id);


--
-- Name: provisionings provisionings_tenant_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.provisionings
    ADD CONSTRAINT provisionings_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id);


--
-- Name: reconciliation_differences reconciliation_differences_reconciliation_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.reconciliation_differences
    ADD CONSTRAINT reconciliation_differences_reconciliation_id_fkey FOREIGN KEY (reconciliation_id) REFERENCES public.reconciliations(id) ON DELETE CASCADE;


--
-- Name: reconciliation_sightings reconciliation_sightings_reconciliation_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.reconciliation_sightings
    ADD CONSTRAINT reconciliation_sightings_reconciliation_id_fkey FOREIGN KEY (reconciliation_id) REFERENCES public.reconciliations(id) ON DELETE CASCADE;


--
-- Name: refunds refunds_payment_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.refunds
    ADD CONSTRAINT refunds_payment_id_fkey FOREIGN KEY (payment_id) REFERENCES public.payments(id);


--
-- Name: refunds refunds_tenant_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.refunds
    ADD CONSTRAINT refunds_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id);


--
-- Name: resources resources_tenant_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.resources
    ADD CONSTRAINT resources_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id);


--
-- Name: second_factors second_factors_user_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.second_factors
    ADD CONSTRAINT second_factors_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id) ON DELETE CASCADE;


--
-- Name: stores stores_tenant_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.stores
    ADD CONSTRAINT stores_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id);


--
-- Name: stores stores_user_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.stores
    ADD CONSTRAINT stores_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id) ON DELETE SET NULL;


--
-- Name: subscription_history subscription_history_subscription_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.subscription_history
    ADD CONSTRAINT subscription_history_subscription_id_fkey FOREIGN KEY (subscription_id) REFERENCES public.subscriptions(id);


--
-- Name: subscriptions subscriptions_next_version_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.subscriptions
    ADD CONSTRAINT subscriptions_next_version_id_fkey FOREIGN KEY (next_version_id) REFERENCES public.plan_versions(id);


--
-- Name: subscriptions subscriptions_plan_version_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.subscriptions
    ADD CONSTRAINT subscriptions_plan_version_id_fkey FOREIGN KEY (plan_version_id) REFERENCES public.plan_versions(id);


--
-- Name: subscriptions subscriptions_tenant_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.subscriptions
    ADD CONSTRAINT subscriptions_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id);


--
-- Name: summaries summaries_subscription_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.summaries
    ADD CONSTRAINT summaries_subscription_id_fkey FOREIGN KEY (subscription_id) REFERENCES public.subscriptions(id);


--
-- Name: tenant_metrics tenant_metrics_tenant_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.tenant_metrics
    ADD CONSTRAINT tenant_metrics_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id);


--
-- Name: tenants tenants_plan_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.tenants
    ADD CONSTRAINT tenants_plan_id_fkey FOREIGN KEY (plan_id) REFERENCES public.plans(id);


--
-- Name: tenants tenants_subscription_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.tenants
    ADD CONSTRAINT tenants_subscription_id_fkey FOREIGN KEY (subscription_id) REFERENCES public.subscriptions(id);


--
-- Name: user_tokens user_tokens_user_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.user_tokens
    ADD CONSTRAINT user_tokens_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id) ON DELETE CASCADE;


--
-- Name: users users_avatar_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_avatar_id_fkey FOREIGN KEY (avatar_id) REFERENCES public.files(id) ON DELETE SET NULL;


--
-- Name: webhook_sequences webhook_sequences_tenant_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.webhook_sequences
    ADD CONSTRAINT webhook_sequences_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id);


--
-- PostgreSQL database dump complete
--


