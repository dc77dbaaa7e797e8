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

INSERT INTO apalis._sqlx_migrations VALUES (20220530084123, 'jobs workers', '2026-12-25 19:47:57.886894+00', true, '\xd0839c6f57a379769dc27ccd581feb3d2709239c8f138e05271c9e3c760c4517a78a4d8912ab3d63b074b28d15ec74e9', 13801720);
INSERT INTO apalis._sqlx_migrations VALUES (20220709210445, 'add job fn', '2026-12-25 19:47:57.901571+00', true, '\x14f906e53a627f1b27996e74e8e69dbc29ee70519e7af4f0032a27c75ed706a34af8bafecc8f8572855f314cbc5a7ba9', 1680542);
INSERT INTO apalis._sqlx_migrations VALUES (20230330210841, 'replace add job fn', '2026-12-25 19:47:57.903538+00', true, '\xd9b6e57e6de60db1647e2447cf36bf0eafbec266f1d482bd196affc97617efbc4c07bad826706c7b3a0b3960cf9f727b', 8696457);
INSERT INTO apalis._sqlx_migrations VALUES (20230408110421, 'drop old push job', '2026-12-25 19:47:57.912744+00', true, '\x3656a91fe9c652ca23df775a601409a9252357f47088d6bcf2025fda2dd67e50c99ad94d1d2ca569c91c343189c58e33', 1416877);
INSERT INTO apalis._sqlx_migrations VALUES (20230408234928, 'add get jobs fn ', '2026-12-25 19:47:57.914461+00', true, '\x176c3acaf1097ff45da76d4c746af766640027b6721a056b3fc3fcc4ab8192344920b4415e8dae46f5136ee223ed5f6b', 1132384);
INSERT INTO apalis._sqlx_migrations VALUES (20240225141841, 'replace add job fn remove jid', '2026-12-25 19:47:57.915915+00', true, '\xc53560b7a312915d696ed6c7e18bda478d9bf1278c4d59e3c53b47c45d8a903f089c728a5ff2e131cd5b629cdfe7d4cb', 2044984);
INSERT INTO apalis._sqlx_migrations VALUES (20250210092135, 'include failed in get jobs', '2026-12-25 19:47:57.918368+00', true, '\x810786bd8f1007bf523bec8ed9de0a9ae789e634e5434a1a5cc9c1b766bd758b4d37912ef390dcf95e8de23910eeef55', 1085315);
INSERT INTO apalis._sqlx_migrations VALUES (20250223193249, 'fix get jobs conditional', '2026-12-25 19:47:57.919689+00', true, '\xcfda3f3d62b4122b6321af0e45ba162fd3ad5d07f95e4eefe858600551167e31454ebd57d45b62e880336fcfef3ef2a7', 1055610);
INSERT INTO apalis._sqlx_migrations VALUES (20250307001101, 'add job priority', '2026-12-25 19:47:57.921036+00', true, '\xb5d318f2da5e909d66db190f58b76ae52f6808733d2a88d180555430d28518fee783fb0ff1e1c37ed1dc79627abd9694', 1677125);
INSERT INTO apalis._sqlx_migrations VALUES (20250404160441, 'cleanup old push jobs fn', '2026-12-25 19:47:57.922969+00', true, '\x962242ef0971de54905cafbdefe26a3c1f32c1c52ef13b6937c2920445b1ce97cd2dcf7db9c293becc95dc55412e7a15', 696847);
INSERT INTO apalis._sqlx_migrations VALUES (20250722071207, 'improve notify', '2026-12-25 19:47:57.923897+00', true, '\xb3a1f712f8fbdfe38004134d8f55e49857b764f3277f38dd9d13299d5e0afbc895005b62fa0355b8a0d8595a38be6db7', 1225979);
INSERT INTO apalis._sqlx_migrations VALUES (20251018164839, 'update result', '2026-12-25 19:47:57.925356+00', true, '\xe4e3d1efc77746e4db164b49017c90785613b35520da84f9a5a3f8981d60420d9dec3c94af9e8632ab711ffac7c1e199', 6142228);
INSERT INTO apalis._sqlx_migrations VALUES (20251018164912, 'add metadata', '2026-12-25 19:47:57.931929+00', true, '\x803a4510201392a36e20ef81c9b05230ffa734a292c875f87ea65bc73944642b1d260a38741c4bdb88c0096338c152c0', 1082910);
INSERT INTO apalis._sqlx_migrations VALUES (20251018165007, 'move to bytes', '2026-12-25 19:47:57.933253+00', true, '\xdcbb8181c56cc4b9511ddc940f81f5bb9420436d0f4edf1bc9978011324e6b8d5437c50830b8651e2168608d04977272', 5924238);
INSERT INTO apalis._sqlx_migrations VALUES (20251018165033, 'add started at', '2026-12-25 19:47:57.939591+00', true, '\x21b1264f3881a4cf4fb209ff2cc75c21946441691745d7cbc9ab1dd812a1e1c08648e47ea8b4de060784da581dab2246', 1007479);
INSERT INTO apalis._sqlx_migrations VALUES (20251018165056, 'queue jobs', '2026-12-25 19:47:57.940892+00', true, '\xdd02b7e9c23a7da0f71bff73b469c51b7305d1830e7f4bd6de083c11315e8492801e242755d9981381760a5ace6d8fe7', 1155217);
INSERT INTO apalis._sqlx_migrations VALUES (20251018165121, 'notify run at', '2026-12-25 19:47:57.942345+00', true, '\xa99e6c60687ec15c1bf8132763db63a0d9d18e1ee814527254fc95ee733e65bdf2f0ae64ca86cae0d1f232654d189fda', 1418179);
INSERT INTO apalis._sqlx_migrations VALUES (20251225090252, 'include primary keys', '2026-12-25 19:47:57.94402+00', true, '\xfd9f16bd772c5682ecb3f6b0a21efed5581a85316770ab8d620b38346e9319ae239ef784e8eb46735d6be735e7b3b5be', 2169598);
INSERT INTO apalis._sqlx_migrations VALUES (20260508093314, 'idempotency key', '2026-12-25 19:47:57.946457+00', true, '\xf2686534e1abbba2fcde715c1ca724e7937a4e1f49d6a9a462ed4f1c2e8b83518f4f78868a111d6451afba770207c2d0', 1396880);
INSERT INTO apalis._sqlx_migrations VALUES (20260605000000, 'confine generate ulid to apalis', '2026-12-25 19:47:57.948127+00', true, '\xc56dbd61156387934579af19b51ba95bd0cbe203f9528f0cd619c191730788858eca89044a7aa0622d308b9a3028e2c5', 2369302);
INSERT INTO apalis._sqlx_migrations VALUES (20260824233636, 'streamline indices', '2026-12-25 19:47:57.950758+00', true, '\x09c57f5bd9cce210564e8b12da0520289290ad729ef4205cdd55bd2a60ac85f889df8c23b20a4a01d959f0c8b5775a6d', 4550833);
INSERT INTO apalis._sqlx_migrations VALUES (20260826101335, 'metadata hstore', '2026-12-25 19:47:57.955642+00', true, '\xcc38c9e6fd38157b443f6dd584e322405d49dedfd3a60867604102078a99320f97279e6c244cb87f84152ab9be7d41be', 20391898);
INSERT INTO apalis._sqlx_migrations VALUES (20260902075949, 'remove pl in get jobs', '2026-12-25 19:47:57.976715+00', true, '\x0dc0483d69bf530508d451bec9346f7d14be68c37308b130910462d130cab0827eb2825d20072105c83ae3a66ed82c6b', 2509827);


--
-- Data for Name: jobs; Type: TABLE DATA; Schema: apalis; Owner: -
--

INSERT INTO apalis.jobs VALUES ('\x7b2274656e616e745f6964223a2230316132616562652d663739352d373631322d616230302d643139343065666233376435227d', '01MAQBXXX0EPVRCRMPSVRME02K', 'provisioning', 'Done', 1, 23, '2026-12-25 19:48:00+00', '{"Ok": null}', '2026-12-25 19:48:00.551188+00', NULL, '2026-12-25 19:48:00.597891+00', 0, NULL, '"kind"=>"provision_tenant", "tenant_id"=>"01a2aebe-f795-7612-ab00-d1940efb37d5", "correlation_id"=>"corr_01a2aebe-f78e-74b9-86b0-c7fbdc02e1d7"');
INSERT INTO apalis.jobs VALUES ('\x7b226576656e745f696473223a5b2230316132616562652d663761642d373437662d616365392d366231616163386134636135225d7d', '01MAQBXXXKEX19A4B5VFN26AT2', 'events', 'Done', 1, 16, '2026-12-25 19:48:00+00', '{"Ok": null}', '2026-12-25 19:48:00.57544+00', NULL, '2026-12-25 19:48:00.601834+00', 0, NULL, '"kind"=>"apply_events", "correlation_id"=>"corr_01a2aebe-f7ac-74c6-a47d-b2ef774a61ec"');
INSERT INTO apalis.jobs VALUES ('\x7b226576656e745f696473223a5b2230316132616562652d663765372d373331392d623766612d323736363538663664633761225d7d', '01MAQBXXZ8EC4A8KNREVE79TGK', 'events', 'Done', 1, 16, '2026-12-25 19:48:00+00', '{"Ok": null}', '2026-12-25 19:48:00.617907+00', NULL, '2026-12-25 19:48:00.640657+00', 0, NULL, '"kind"=>"apply_events", "correlation_id"=>"corr_01a2aebe-f7e6-738c-ba25-e06a6aa3aea5"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132616562652d663930642d373536642d613237382d383461383936656361333635222c2274656e616e745f6964223a2230316132616562652d663335372d373262392d396362312d626330373164616637623433227d', '01MAQBXY8EE6TAYT0R6F1CAD38', 'mail', 'Pending', 0, 16, '2026-12-25 19:48:00+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"send_mail", "tenant_id"=>"01a2aebe-f357-72b9-9cb1-bc071daf7b43", "correlation_id"=>"corr_01a2aebe-f8e4-7130-9a67-4c0963e9be4a"');
INSERT INTO apalis.jobs VALUES ('\x7b2264656c69766572795f6964223a2230316132616562652d663931322d373035372d383632392d346262366662373732396463222c2274656e616e745f6964223a2230316132616562652d663335372d373262392d396362312d626330373164616637623433227d', '01MAQBXY8MEMZV7YG6YSHTZZ7R', 'deliveries', 'Pending', 0, 46, '2026-12-25 19:48:00+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"deliver", "tenant_id"=>"01a2aebe-f357-72b9-9cb1-bc071daf7b43", "correlation_id"=>"corr_01a2aebe-f8e4-7130-9a67-4c0963e9be4a"');
INSERT INTO apalis.jobs VALUES ('\x7b7d', '01MAQBZRYYEXSAF782JFK3TWMJ', 'dunning', 'Pending', 0, 5, '2026-12-25 19:49:01+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"chase_invoices", "correlation_id"=>"corr_01a2aebf-e3db-7695-8c63-5d2fa1030b5d"');
INSERT INTO apalis.jobs VALUES ('\x7b2267617465776179223a22737472697065227d', '01MAQBZRZHEJ18TSMR10RWPTFR', 'sync', 'Pending', 0, 5, '2026-12-25 19:49:01+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"resync_events", "correlation_id"=>"corr_01a2aebf-e3f0-746c-bb2d-c3d2f9218dc0"');
INSERT INTO apalis.jobs VALUES ('\x7b2267617465776179223a22737472697065222c22746172676574223a7b227061796d656e74223a2270695f315f6375735f61227d2c2274656e616e745f6964223a2230316132616562652d663530362d373738662d623466612d396464613935326664396662222c22726f756e64223a226669727374227d', '01MAQBXXZVECPSCS82D3VFDW5J', 'gateway', 'Done', 1, 16, '2026-12-25 19:48:00+00', '{"Ok": null}', '2026-12-25 19:48:00.639062+00', NULL, '2026-12-25 19:48:00.644351+00', 0, NULL, '"kind"=>"fetch_object", "caused_by"=>"01a2aebe-f7e8-7308-a44e-b876dc74ea13", "tenant_id"=>"01a2aebe-f506-778f-b4fa-9dda952fd9fb", "correlation_id"=>"corr_01a2aebe-f7e6-738c-ba25-e06a6aa3aea5"');
INSERT INTO apalis.jobs VALUES ('\x7b226576656e745f696473223a5b2230316132616562652d663831302d373662352d386433362d313338616338383633363231225d7d', '01MAQBXY0HE99TXH23CJ9AAZJG', 'events', 'Done', 1, 16, '2026-12-25 19:48:00+00', '{"Ok": null}', '2026-12-25 19:48:00.660101+00', NULL, '2026-12-25 19:48:00.688956+00', 0, NULL, '"kind"=>"apply_events", "correlation_id"=>"corr_01a2aebe-f80f-7701-b7f3-8b153846a9ac"');
INSERT INTO apalis.jobs VALUES ('\x7b226f7065726174696f6e5f6964223a2230316132616562652d663935632d373339362d383165382d663635643536656666383639222c2274656e616e745f6964223a2230316132616562652d663434312d373634312d393837302d613832336132663430363434227d', '01MAQBXYAZE4JVW0M52F57NQQ9', 'gateway', 'Pending', 0, 200, '2026-12-25 19:48:00+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"perform_operation", "tenant_id"=>"01a2aebe-f441-7641-9870-a823a2f40644", "correlation_id"=>"corr_01a2aebe-f952-7614-9e3d-861f1650e116"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132616562652d663832382d373231632d623364642d353336613838386532633632222c2274656e616e745f6964223a2230316132616562652d663530362d373738662d623466612d396464613935326664396662227d', '01MAQBXY19ESG88G1ZR922SJZT', 'mail', 'Done', 1, 16, '2026-12-25 19:48:00+00', '{"Ok": null}', '2026-12-25 19:48:00.686546+00', NULL, '2026-12-25 19:48:00.698544+00', 0, NULL, '"kind"=>"send_mail", "caused_by"=>"01a2aebe-f811-7253-aec4-436492a57e50", "tenant_id"=>"01a2aebe-f506-778f-b4fa-9dda952fd9fb", "correlation_id"=>"corr_01a2aebe-f80f-7701-b7f3-8b153846a9ac"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132616562652d663832622d373233652d626530622d626230336437333063323537222c2274656e616e745f6964223a2230316132616562652d663530362d373738662d623466612d396464613935326664396662227d', '01MAQBXY1CENAVDZ5VDJXQXZMB', 'mail', 'Done', 1, 16, '2026-12-25 19:48:00+00', '{"Ok": null}', '2026-12-25 19:48:00.688336+00', NULL, '2026-12-25 19:48:00.698544+00', 0, NULL, '"kind"=>"send_mail", "caused_by"=>"01a2aebe-f811-7253-aec4-436492a57e50", "tenant_id"=>"01a2aebe-f506-778f-b4fa-9dda952fd9fb", "correlation_id"=>"corr_01a2aebe-f80f-7701-b7f3-8b153846a9ac"');
INSERT INTO apalis.jobs VALUES ('\x7b2264656c69766572795f6964223a2230316132616562652d663863362d373664312d393261642d626462633233386535306166222c2274656e616e745f6964223a2230316132616562652d663862622d373039332d386534612d393964373265643763633664227d', '01MAQBXY69E0XRMCFXP3X51S1F', 'deliveries', 'Pending', 0, 46, '2026-12-25 19:48:00+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"deliver", "tenant_id"=>"01a2aebe-f8bb-7093-8e4a-99d72ed7cc6d", "correlation_id"=>"corr_01a2aebe-f8b6-709f-86c8-f715720c10ee"');
INSERT INTO apalis.jobs VALUES ('\x7b2274656e616e745f6964223a2230316132616562652d663862622d373039332d386534612d393964373265643763633664227d', '01MAQBXY6DE6Y8FXPXC8QJJKF1', 'provisioning', 'Pending', 0, 23, '2026-12-25 19:48:00+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"provision_tenant", "tenant_id"=>"01a2aebe-f8bb-7093-8e4a-99d72ed7cc6d", "correlation_id"=>"corr_01a2aebe-f8b6-709f-86c8-f715720c10ee"');
INSERT INTO apalis.jobs VALUES ('\x7b226576656e745f696473223a5b2230316132616562652d663864372d373164332d386232662d653139656438306131626231225d7d', '01MAQBXY6VEC7AWJW6JM642DN7', 'events', 'Pending', 0, 16, '2026-12-25 19:48:00+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"apply_events", "correlation_id"=>"corr_01a2aebe-f8d6-7361-955f-0e47f2821fb4"');
INSERT INTO apalis.jobs VALUES ('\x7b7d', '01MAQBZRYQE5P8260QHPQPBZ6V', 'billing', 'Pending', 0, 5, '2026-12-25 19:49:01+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"renew_subscriptions", "correlation_id"=>"corr_01a2aebf-e3d3-76bb-a32e-5cbded9d7917"');
INSERT INTO apalis.jobs VALUES ('\x7b7d', '01MAQBZRZBE2BR5NTFGVBQEFYF', 'maintenance', 'Pending', 0, 5, '2026-12-25 19:49:01+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"erase_tenants", "correlation_id"=>"corr_01a2aebf-e3e9-77f5-809a-71bee21f980b"');
INSERT INTO apalis.jobs VALUES ('\x7b2264656c69766572795f6964223a2230316132616562652d663934352d373134612d386332352d626662616161306339643432222c2274656e616e745f6964223a2230316132616562652d663434312d373634312d393837302d613832336132663430363434227d', '01MAQBXYA8EMC88RHQ8X1C7B3T', 'deliveries', 'Pending', 0, 46, '2026-12-25 19:48:00+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"deliver", "tenant_id"=>"01a2aebe-f441-7641-9870-a823a2f40644", "correlation_id"=>"corr_01a2aebe-f932-735e-936d-8e113d23e005"');
INSERT INTO apalis.jobs VALUES ('\x7b2274656e616e745f6964223a2230316132616562652d663335372d373262392d396362312d626330373164616637623433227d', '01MAQBZRYDEHY8ZRD620M644V9', 'billing', 'Pending', 0, 16, '2026-12-25 19:49:01+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"enforce_quotas", "tenant_id"=>"01a2aebe-f357-72b9-9cb1-bc071daf7b43", "correlation_id"=>"corr_01a2aebf-e3c4-7431-b55b-40894d2e7217"');
INSERT INTO apalis.jobs VALUES ('\x7b22706c616e5f6964223a2230316132616562652d663334322d373332372d623632352d613638313963366235613030227d', '01MAQBZRYEEH0TTANBAFC4Q2PW', 'billing', 'Pending', 0, 16, '2026-12-25 19:49:01+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"follow_plan", "correlation_id"=>"corr_01a2aebf-e3c4-7431-b55b-40894d2e7217"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132616562652d663365372d373164302d626565322d326264353039663131386335222c2274656e616e745f6964223a2230316132616562652d663335372d373262392d396362312d626330373164616637623433227d', '01MAQBXWZ8ETQVPJTE1S1ZHY85', 'mail', 'Done', 1, 16, '2026-12-25 19:47:59+00', '{"Ok": null}', '2026-12-25 19:47:59.595603+00', NULL, '2026-12-25 19:47:59.607368+00', 0, NULL, '"kind"=>"send_mail", "caused_by"=>"01a2aebe-f38b-75d4-8529-31dabd7ec30f", "tenant_id"=>"01a2aebe-f357-72b9-9cb1-bc071daf7b43", "correlation_id"=>"corr_01a2aebe-f34f-73d0-9012-02dd26f21357"');
INSERT INTO apalis.jobs VALUES ('\x7b2274656e616e745f6964223a2230316132616562652d663335372d373262392d396362312d626330373164616637623433227d', '01MAQBXWWBEQA8AA9HVAYQXGRF', 'provisioning', 'Done', 1, 23, '2026-12-25 19:47:59+00', '{"Ok": null}', '2026-12-25 19:47:59.518184+00', NULL, '2026-12-25 19:47:59.663327+00', 0, NULL, '"kind"=>"provision_tenant", "tenant_id"=>"01a2aebe-f357-72b9-9cb1-bc071daf7b43", "correlation_id"=>"corr_01a2aebe-f34f-73d0-9012-02dd26f21357"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132616562652d663431662d373339372d616538322d366237306566393030653165222c2274656e616e745f6964223a2230316132616562652d663335372d373262392d396362312d626330373164616637623433227d', '01MAQBXX11E4DVSYZS9BEC7ZM6', 'mail', 'Done', 1, 16, '2026-12-25 19:47:59+00', '{"Ok": null}', '2026-12-25 19:47:59.661774+00', NULL, '2026-12-25 19:47:59.669176+00', 0, NULL, '"kind"=>"send_mail", "caused_by"=>"01a2aebe-f38b-75d4-8529-31dabd7ec30f", "tenant_id"=>"01a2aebe-f357-72b9-9cb1-bc071daf7b43", "correlation_id"=>"corr_01a2aebe-f34f-73d0-9012-02dd26f21357"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132616562652d663437332d373638662d623130612d656364366361353064356664222c2274656e616e745f6964223a2230316132616562652d663434312d373634312d393837302d613832336132663430363434227d', '01MAQBXX3KET7V22QCTXDZNHRP', 'mail', 'Done', 1, 16, '2026-12-25 19:47:59+00', '{"Ok": null}', '2026-12-25 19:47:59.734418+00', NULL, '2026-12-25 19:47:59.743921+00', 0, NULL, '"kind"=>"send_mail", "caused_by"=>"01a2aebe-f44c-71aa-adb5-2399ee4a13d7", "tenant_id"=>"01a2aebe-f441-7641-9870-a823a2f40644", "correlation_id"=>"corr_01a2aebe-f43d-7639-90d5-27b6d0ef3f8f"');
INSERT INTO apalis.jobs VALUES ('\x7b2274656e616e745f6964223a2230316132616562652d663434312d373634312d393837302d613832336132663430363434227d', '01MAQBXX2CE6NAVD93K7Q4M4YQ', 'provisioning', 'Done', 1, 23, '2026-12-25 19:47:59+00', '{"Ok": null}', '2026-12-25 19:47:59.700822+00', NULL, '2026-12-25 19:47:59.755607+00', 0, NULL, '"kind"=>"provision_tenant", "tenant_id"=>"01a2aebe-f441-7641-9870-a823a2f40644", "correlation_id"=>"corr_01a2aebe-f43d-7639-90d5-27b6d0ef3f8f"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132616562652d663438372d373262382d393036362d356533326166336133346232222c2274656e616e745f6964223a2230316132616562652d663434312d373634312d393837302d613832336132663430363434227d', '01MAQBXX48EGW89YYB6XGVNM03', 'mail', 'Done', 1, 16, '2026-12-25 19:47:59+00', '{"Ok": null}', '2026-12-25 19:47:59.755709+00', NULL, '2026-12-25 19:47:59.763014+00', 0, NULL, '"kind"=>"send_mail", "caused_by"=>"01a2aebe-f44c-71aa-adb5-2399ee4a13d7", "tenant_id"=>"01a2aebe-f441-7641-9870-a823a2f40644", "correlation_id"=>"corr_01a2aebe-f43d-7639-90d5-27b6d0ef3f8f"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132616562652d663462622d373231362d623963642d653036386262653465333363222c2274656e616e745f6964223a2230316132616562652d663335372d373262392d396362312d626330373164616637623433227d', '01MAQBXX5WEKY9TDA3V27EMYQ5', 'mail', 'Done', 1, 16, '2026-12-25 19:47:59+00', '{"Ok": null}', '2026-12-25 19:47:59.813338+00', NULL, '2026-12-25 19:47:59.820962+00', 0, NULL, '"kind"=>"send_mail", "tenant_id"=>"01a2aebe-f357-72b9-9cb1-bc071daf7b43", "correlation_id"=>"corr_01a2aebe-f4a7-7679-ac0e-adc29e406fe7"');
INSERT INTO apalis.jobs VALUES ('\x7b2274656e616e745f6964223a2230316132616562652d663530362d373738662d623466612d396464613935326664396662227d', '01MAQBXX8HEYQBM5SZG60HE3QD', 'provisioning', 'Done', 1, 23, '2026-12-25 19:47:59+00', '{"Ok": null}', '2026-12-25 19:47:59.894887+00', NULL, '2026-12-25 19:47:59.929437+00', 0, NULL, '"kind"=>"provision_tenant", "tenant_id"=>"01a2aebe-f506-778f-b4fa-9dda952fd9fb", "correlation_id"=>"corr_01a2aebe-f501-74fb-bca7-55c0a9be41dd"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132616562652d663533332d373032322d616363382d636332313463373362333365222c2274656e616e745f6964223a2230316132616562652d663530362d373738662d623466612d396464613935326664396662227d', '01MAQBXX9MEZX8NJBM36FYVPTS', 'mail', 'Done', 1, 16, '2026-12-25 19:47:59+00', '{"Ok": null}', '2026-12-25 19:47:59.929326+00', NULL, '2026-12-25 19:47:59.93935+00', 0, NULL, '"kind"=>"send_mail", "caused_by"=>"01a2aebe-f511-77ae-ba17-3f8181170eed", "tenant_id"=>"01a2aebe-f506-778f-b4fa-9dda952fd9fb", "correlation_id"=>"corr_01a2aebe-f501-74fb-bca7-55c0a9be41dd"');
INSERT INTO apalis.jobs VALUES ('\x7b22657863757365735f686973746f7279223a66616c73652c2274656e616e745f6964223a2230316132616562652d663530362d373738662d623466612d396464613935326664396662222c2267617465776179223a22737472697065222c22637573746f6d65725f6964223a226375735f61227d', '01MAQBXX94EEWAMAW0FNMCK87H', 'gateway', 'Done', 1, 16, '2026-12-25 19:47:59+00', '{"Ok": null}', '2026-12-25 19:47:59.910393+00', NULL, '2026-12-25 19:47:59.961874+00', 0, NULL, '"kind"=>"fetch_customer", "caused_by"=>"01a2aebe-f511-77ae-ba17-3f8181170eed", "tenant_id"=>"01a2aebe-f506-778f-b4fa-9dda952fd9fb", "correlation_id"=>"corr_01a2aebe-f501-74fb-bca7-55c0a9be41dd"');
INSERT INTO apalis.jobs VALUES ('\x7b226576656e745f696473223a5b2230316132616562652d663535652d373764632d616230652d643037396537386436333136225d7d', '01MAQBXXB2EJG95633WHDFA8BW', 'events', 'Done', 1, 16, '2026-12-25 19:47:59+00', '{"Ok": null}', '2026-12-25 19:47:59.972111+00', NULL, '2026-12-25 19:47:59.997028+00', 0, NULL, '"kind"=>"apply_events", "correlation_id"=>"corr_01a2aebe-f55d-7671-be2f-2c43b56fc0d5"');
INSERT INTO apalis.jobs VALUES ('\x7b226576656e745f696473223a5b2230316132616562652d663538622d373230342d613763322d336434386265363831373361225d7d', '01MAQBXXCFEV581YVBVYEHQWQQ', 'events', 'Done', 1, 16, '2026-12-25 19:48:00+00', '{"Ok": null}', '2026-12-25 19:48:00.017226+00', NULL, '2026-12-25 19:48:00.042478+00', 0, NULL, '"kind"=>"apply_events", "correlation_id"=>"corr_01a2aebe-f58a-743d-b997-db22377b46e1"');
INSERT INTO apalis.jobs VALUES ('\x7b2267617465776179223a22737472697065222c22746172676574223a7b22696e766f696365223a22696e5f315f6375735f61227d2c2274656e616e745f6964223a2230316132616562652d663530362d373738662d623466612d396464613935326664396662222c22726f756e64223a226669727374227d', '01MAQBXXD8EEJBJQ76CN6JK7Y4', 'gateway', 'Done', 1, 16, '2026-12-25 19:48:00+00', '{"Ok": null}', '2026-12-25 19:48:00.041238+00', NULL, '2026-12-25 19:48:00.046823+00', 0, NULL, '"kind"=>"fetch_object", "caused_by"=>"01a2aebe-f58f-76ca-80fb-6bdf9d1bf2f7", "tenant_id"=>"01a2aebe-f506-778f-b4fa-9dda952fd9fb", "correlation_id"=>"corr_01a2aebe-f58a-743d-b997-db22377b46e1"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132616562652d663561352d373464662d396334342d383764393830313439366664222c2274656e616e745f6964223a2230316132616562652d663530362d373738662d623466612d396464613935326664396662227d', '01MAQBXXD6EZS9S34C5AZNDY5Z', 'mail', 'Done', 1, 16, '2026-12-25 19:48:00+00', '{"Ok": null}', '2026-12-25 19:48:00.043975+00', NULL, '2026-12-25 19:48:00.050142+00', 0, NULL, '"kind"=>"send_mail", "caused_by"=>"01a2aebe-f58f-76ca-80fb-6bdf9d1bf2f7", "tenant_id"=>"01a2aebe-f506-778f-b4fa-9dda952fd9fb", "correlation_id"=>"corr_01a2aebe-f58a-743d-b997-db22377b46e1"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132616562652d663565642d373738612d616136362d356437623666386431396238222c2274656e616e745f6964223a2230316132616562652d663434312d373634312d393837302d613832336132663430363434227d', '01MAQBXXFEEV7RPJMTGYYPNPB9', 'mail', 'Done', 1, 16, '2026-12-25 19:48:00+00', '{"Ok": null}', '2026-12-25 19:48:00.118198+00', NULL, '2026-12-25 19:48:00.127958+00', 0, NULL, '"kind"=>"send_mail", "tenant_id"=>"01a2aebe-f441-7641-9870-a823a2f40644", "correlation_id"=>"corr_01a2aebe-f5b6-73c6-be2d-3d8cdf7b08b6"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132616562652d663631362d373465332d393231382d333365306336323166323431222c2274656e616e745f6964223a2230316132616562652d663434312d373634312d393837302d613832336132663430363434227d', '01MAQBXXGQE45TP3F7BJ4K98ZP', 'mail', 'Done', 1, 16, '2026-12-25 19:48:00+00', '{"Ok": null}', '2026-12-25 19:48:00.153405+00', NULL, '2026-12-25 19:48:00.164373+00', 0, NULL, '"kind"=>"send_mail", "tenant_id"=>"01a2aebe-f441-7641-9870-a823a2f40644", "correlation_id"=>"corr_01a2aebe-f5b6-73c6-be2d-3d8cdf7b08b6"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132616562652d663633332d373737382d396363662d613634613866366564333637222c2274656e616e745f6964223a2230316132616562652d663434312d373634312d393837302d613832336132663430363434227d', '01MAQBXXHKEXW9SKX69FKMFEJF', 'mail', 'Done', 1, 16, '2026-12-25 19:48:00+00', '{"Ok": null}', '2026-12-25 19:48:00.181803+00', NULL, '2026-12-25 19:48:00.188565+00', 0, NULL, '"kind"=>"send_mail", "tenant_id"=>"01a2aebe-f441-7641-9870-a823a2f40644", "correlation_id"=>"corr_01a2aebe-f5b6-73c6-be2d-3d8cdf7b08b6"');
INSERT INTO apalis.jobs VALUES ('\x7b2264656c69766572795f6964223a2230316132616562652d663934352d373134612d386332352d626662393062646234653833222c2274656e616e745f6964223a2230316132616562652d663434312d373634312d393837302d613832336132663430363434227d', '01MAQBXYA8EMC88RHQ8SGKBF0D', 'deliveries', 'Pending', 0, 46, '2026-12-25 19:48:00+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"deliver", "tenant_id"=>"01a2aebe-f441-7641-9870-a823a2f40644", "correlation_id"=>"corr_01a2aebe-f932-735e-936d-8e113d23e005"');
INSERT INTO apalis.jobs VALUES ('\x7b7d', '01MAQBZRZ5E2GTNJ5FMC9CFQX0', 'maintenance', 'Pending', 0, 5, '2026-12-25 19:49:01+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"resume_operations", "correlation_id"=>"corr_01a2aebf-e3e2-7002-9ae2-129df73e2ffd"');


--
-- Data for Name: workers; Type: TABLE DATA; Schema: apalis; Owner: -
--



--
-- Data for Name: _sqlx_migrations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public._sqlx_migrations VALUES (1, 'queue', '2026-12-25 19:47:58.000063+00', true, '\xcd066e9285e39373c6faa758e555f4eed0f0a7be4a23f0257463b77f0cb5f0aa6037b63174273914ffde505bbf836638', 28517303);
INSERT INTO public._sqlx_migrations VALUES (2, 'identity', '2026-12-25 19:47:58.029637+00', true, '\x1bb0e587190e3c614619b831d1f3152ff63876d0f9b92cb29a6b1cc0ca7aa57bd712fc1624cc392bc43e2faf1e9a843e', 36285370);
INSERT INTO public._sqlx_migrations VALUES (3, 'billing', '2026-12-25 19:47:58.066819+00', true, '\x22a325bb449c69e74ff4932f0c83a574e115b6b2dbef0950a5a7051cedd0c97c27e876e8a43769279d7e4f6f2b874334', 71503579);
INSERT INTO public._sqlx_migrations VALUES (4, 'inbox', '2026-12-25 19:47:58.13897+00', true, '\xbdbd1b6bdabd02ef6a74f15c3de0a7a153201748488b6ff399c6264a498f166d97229dd5f5afb96293be807bbc76a9f5', 8514856);
INSERT INTO public._sqlx_migrations VALUES (5, 'host app', '2026-12-25 19:47:58.148371+00', true, '\x5123a89d181dba8a2f6eb11512f0bf544db04a9c35faedea1562fa821317bed483ac48f650e1e9d70c8718f7d180a8d5', 23643374);
INSERT INTO public._sqlx_migrations VALUES (6, 'gateways', '2026-12-25 19:47:58.172913+00', true, '\x406ced5ba4d57d5e7193e21ec3663b64909b9368c554d45c5bf93de460218c47d141620ef21fa892cccee8f35ca92ddc', 23779489);
INSERT INTO public._sqlx_migrations VALUES (7, 'marketplace', '2026-12-25 19:47:58.197469+00', true, '\x592e90648252fc19e99f8a9a2024ea9a2dbc9d015a14026b7351ed16b508048570c9ddf0769bbcc34cf9f06657051369', 12587593);
INSERT INTO public._sqlx_migrations VALUES (8, 'latam', '2026-12-25 19:47:58.210635+00', true, '\x9c20b730c05a9f5e6d894304b39f453a4e04657a0a3b4a7ef94db707fa374a46d3612bc9fde64b85ea3236cd63e8751f', 6984036);
INSERT INTO public._sqlx_migrations VALUES (9, 'backoffice', '2026-12-25 19:47:58.218152+00', true, '\x35002f0c3dcb0ba78b657ec5493f618d4a0f4714f1e33935180b7a16c52afc7fed135ffd8ea923cce77ec68b11c05f9f', 15579703);


--
-- Data for Name: api_keys; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.api_keys VALUES ('01a2aebe-f338-7541-b968-4b60b2c9654a', 'Host app', 'admin', '\x6174226146cae0891c7f628aaad6e3126118f9ea7e0a3e2d78178552031f34e5', 'dunlin_5d7e', NULL, '2026-12-25 19:47:59.416261+00');


--
-- Data for Name: audit_log; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.audit_log VALUES ('01a2aebe-efbf-7455-8cc7-6753772c721a', NULL, 'created', 'user', '01a2aebe-efb6-77dd-bd3d-02078f35b9c8', 'Admin', NULL, 'command', NULL, 'first start', NULL, NULL, 'corr_01a2aebe-ef87-7399-8fa7-34d6d5c65e30', '2026-12-25 19:47:58.527115+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f317-7436-8dfe-6f6cda733c6a', NULL, 'updated', 'clock', NULL, NULL, '{"now": {"new": "2028-01-10T12:00:00Z", "old": "2026-12-25T19:47:59Z"}}', 'user', '01a2aebe-efb6-77dd-bd3d-02078f35b9c8', 'Admin', '127.0.0.1', NULL, 'corr_01a2aebe-f30b-763a-8b56-dc619e2808ee', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f33b-72f6-a036-ae2cd828cbb9', NULL, 'created', 'api_key', '01a2aebe-f338-7541-b968-4b60b2c9654a', 'Host app', '{"role": {"new": "admin", "old": null}}', 'user', '01a2aebe-efb6-77dd-bd3d-02078f35b9c8', 'Admin', '127.0.0.1', NULL, 'corr_01a2aebe-f32e-76d6-82d9-db881720f43c', '2026-12-25 19:47:59.419889+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f346-7640-8f3c-fd11599e2d67', NULL, 'created', 'plan', '01a2aebe-f342-7327-b625-a6819c6b5a00', 'Team', NULL, 'user', '01a2aebe-efb6-77dd-bd3d-02078f35b9c8', 'Admin', '127.0.0.1', NULL, 'corr_01a2aebe-f340-70e7-8aa0-8430d66e9d1b', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f381-722b-90f7-9bb9ffdb76b6', '01a2aebe-f357-72b9-9cb1-bc071daf7b43', 'created', 'tenant', '01a2aebe-f357-72b9-9cb1-bc071daf7b43', 'paying', NULL, 'user', '01a2aebe-efb6-77dd-bd3d-02078f35b9c8', 'Admin', '127.0.0.1', NULL, 'corr_01a2aebe-f34f-73d0-9012-02dd26f21357', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f3cc-737d-9ccb-2d2aedee6915', '01a2aebe-f357-72b9-9cb1-bc071daf7b43', 'updated', 'tenant', '01a2aebe-f357-72b9-9cb1-bc071daf7b43', 'paying', '{"settings": {"new": {"features": {}}, "old": {}}}', 'job', '01a2aebe-f38b-75d4-8529-31dabd7ec30f', 'provision_tenant', NULL, NULL, 'corr_01a2aebe-f34f-73d0-9012-02dd26f21357', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f3e6-714b-8f93-d21bf3a07fcb', '01a2aebe-f357-72b9-9cb1-bc071daf7b43', 'created', 'subscription', '01a2aebe-f3d8-737e-acd0-3be942aefae8', 'paying', '{"status": {"new": "active", "old": null}}', 'job', '01a2aebe-f38b-75d4-8529-31dabd7ec30f', 'provision_tenant', NULL, NULL, 'corr_01a2aebe-f34f-73d0-9012-02dd26f21357', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f3e6-714b-8f93-d21c9c74fa99', '01a2aebe-f357-72b9-9cb1-bc071daf7b43', 'created', 'invoice', '01a2aebe-f3d8-737e-acd0-3bea0fedd452', 'INV-2028-000001', '{"total": {"new": 49990, "old": null}, "status": {"new": "open", "old": null}}', 'job', '01a2aebe-f38b-75d4-8529-31dabd7ec30f', 'provision_tenant', NULL, NULL, 'corr_01a2aebe-f34f-73d0-9012-02dd26f21357', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f3e6-714b-8f93-d21d21ba0cb3', '01a2aebe-f357-72b9-9cb1-bc071daf7b43', 'updated', 'tenant', '01a2aebe-f357-72b9-9cb1-bc071daf7b43', 'paying', '{"access": {"new": "full", "old": "none"}, "subscription_id": {"new": "01a2aebe-f3d8-737e-acd0-3be942aefae8", "old": null}}', 'job', '01a2aebe-f38b-75d4-8529-31dabd7ec30f', 'provision_tenant', NULL, NULL, 'corr_01a2aebe-f34f-73d0-9012-02dd26f21357', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f3e6-714b-8f93-d21e672081dd', '01a2aebe-f357-72b9-9cb1-bc071daf7b43', 'posted', 'mail', NULL, 'invoice', NULL, 'job', '01a2aebe-f38b-75d4-8529-31dabd7ec30f', 'provision_tenant', NULL, NULL, 'corr_01a2aebe-f34f-73d0-9012-02dd26f21357', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f42a-729a-8376-81314e9b02e0', '01a2aebe-f357-72b9-9cb1-bc071daf7b43', 'provisioned', 'tenant', '01a2aebe-f357-72b9-9cb1-bc071daf7b43', 'paying', '{"status": {"new": "active", "old": "provisioning"}, "provisioned_at": {"new": "2028-01-10T12:00:00Z", "old": null}}', 'job', '01a2aebe-f38b-75d4-8529-31dabd7ec30f', 'provision_tenant', NULL, NULL, 'corr_01a2aebe-f34f-73d0-9012-02dd26f21357', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f448-76c1-90b2-256866033fae', '01a2aebe-f441-7641-9870-a823a2f40644', 'created', 'tenant', '01a2aebe-f441-7641-9870-a823a2f40644', 'late', NULL, 'user', '01a2aebe-efb6-77dd-bd3d-02078f35b9c8', 'Admin', '127.0.0.1', NULL, 'corr_01a2aebe-f43d-7639-90d5-27b6d0ef3f8f', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f45d-75db-8813-90a18dd6ef7f', '01a2aebe-f441-7641-9870-a823a2f40644', 'updated', 'tenant', '01a2aebe-f441-7641-9870-a823a2f40644', 'late', '{"settings": {"new": {"features": {}}, "old": {}}}', 'job', '01a2aebe-f44c-71aa-adb5-2399ee4a13d7', 'provision_tenant', NULL, NULL, 'corr_01a2aebe-f43d-7639-90d5-27b6d0ef3f8f', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f471-73ec-8ed0-56e324d11a34', '01a2aebe-f441-7641-9870-a823a2f40644', 'created', 'subscription', '01a2aebe-f465-74e8-af19-b027dc156297', 'late', '{"status": {"new": "active", "old": null}}', 'job', '01a2aebe-f44c-71aa-adb5-2399ee4a13d7', 'provision_tenant', NULL, NULL, 'corr_01a2aebe-f43d-7639-90d5-27b6d0ef3f8f', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f471-73ec-8ed0-56e4a667902e', '01a2aebe-f441-7641-9870-a823a2f40644', 'created', 'invoice', '01a2aebe-f465-74e8-af19-b028a3b644ba', 'INV-2028-000002', '{"total": {"new": 49990, "old": null}, "status": {"new": "open", "old": null}}', 'job', '01a2aebe-f44c-71aa-adb5-2399ee4a13d7', 'provision_tenant', NULL, NULL, 'corr_01a2aebe-f43d-7639-90d5-27b6d0ef3f8f', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f471-73ec-8ed0-56e57e7b580a', '01a2aebe-f441-7641-9870-a823a2f40644', 'updated', 'tenant', '01a2aebe-f441-7641-9870-a823a2f40644', 'late', '{"access": {"new": "full", "old": "none"}, "subscription_id": {"new": "01a2aebe-f465-74e8-af19-b027dc156297", "old": null}}', 'job', '01a2aebe-f44c-71aa-adb5-2399ee4a13d7', 'provision_tenant', NULL, NULL, 'corr_01a2aebe-f43d-7639-90d5-27b6d0ef3f8f', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f471-73ec-8ed0-56e6c4490ab8', '01a2aebe-f441-7641-9870-a823a2f40644', 'posted', 'mail', NULL, 'invoice', NULL, 'job', '01a2aebe-f44c-71aa-adb5-2399ee4a13d7', 'provision_tenant', NULL, NULL, 'corr_01a2aebe-f43d-7639-90d5-27b6d0ef3f8f', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f48a-7034-8c03-95775d12fae9', '01a2aebe-f441-7641-9870-a823a2f40644', 'provisioned', 'tenant', '01a2aebe-f441-7641-9870-a823a2f40644', 'late', '{"status": {"new": "active", "old": "provisioning"}, "provisioned_at": {"new": "2028-01-10T12:00:00Z", "old": null}}', 'job', '01a2aebe-f44c-71aa-adb5-2399ee4a13d7', 'provision_tenant', NULL, NULL, 'corr_01a2aebe-f43d-7639-90d5-27b6d0ef3f8f', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f4b8-7715-b0be-302e49d586bf', '01a2aebe-f357-72b9-9cb1-bc071daf7b43', 'created', 'payment', '01a2aebe-f4b1-77e8-88de-f9b3174ab747', 'INV-2028-000001', '{"amount": {"new": 49990, "old": null}, "method": {"new": "pix", "old": null}}', 'user', '01a2aebe-efb6-77dd-bd3d-02078f35b9c8', 'Admin', '127.0.0.1', NULL, 'corr_01a2aebe-f4a7-7679-ac0e-adc29e406fe7', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f4b8-7715-b0be-302f7a0d7549', '01a2aebe-f357-72b9-9cb1-bc071daf7b43', 'paid', 'invoice', '01a2aebe-f3d8-737e-acd0-3bea0fedd452', 'INV-2028-000001', '{"status": {"new": "paid", "old": "open"}, "paid_at": {"new": "2028-01-10T12:00:00Z", "old": null}, "paid_amount": {"new": 49990, "old": 0}}', 'user', '01a2aebe-efb6-77dd-bd3d-02078f35b9c8', 'Admin', '127.0.0.1', NULL, 'corr_01a2aebe-f4a7-7679-ac0e-adc29e406fe7', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f4b8-7715-b0be-30303242499d', '01a2aebe-f357-72b9-9cb1-bc071daf7b43', 'posted', 'mail', NULL, 'receipt', NULL, 'user', '01a2aebe-efb6-77dd-bd3d-02078f35b9c8', 'Admin', '127.0.0.1', NULL, 'corr_01a2aebe-f4a7-7679-ac0e-adc29e406fe7', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f4f1-732d-9a5a-7b04bc4ecc91', '01a2aebe-f357-72b9-9cb1-bc071daf7b43', 'refunded', 'payment', '01a2aebe-f4b1-77e8-88de-f9b3174ab747', 'INV-2028-000001', '{"status": {"new": "refunded", "old": "succeeded"}, "refunded_at": {"new": "2028-01-10T12:00:00Z", "old": null}, "refunded_amount": {"new": 1000, "old": 0}}', 'user', '01a2aebe-efb6-77dd-bd3d-02078f35b9c8', 'Admin', '127.0.0.1', NULL, 'corr_01a2aebe-f4e2-7779-b7a8-33d29d7259be', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f4f1-732d-9a5a-7b054571a246', '01a2aebe-f357-72b9-9cb1-bc071daf7b43', 'refunded', 'invoice', '01a2aebe-f3d8-737e-acd0-3bea0fedd452', 'INV-2028-000001', '{"status": {"new": "refunded", "old": "paid"}, "refund_reason": {"new": "Outage", "old": null}, "refunded_amount": {"new": 1000, "old": 0}}', 'user', '01a2aebe-efb6-77dd-bd3d-02078f35b9c8', 'Admin', '127.0.0.1', NULL, 'corr_01a2aebe-f4e2-7779-b7a8-33d29d7259be', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f4fd-718e-914d-b9877dd45f19', NULL, 'created', 'plan', '01a2aebe-f4fb-72a9-97e3-25ee317e8026', 'Team', NULL, 'user', '01a2aebe-efb6-77dd-bd3d-02078f35b9c8', 'Admin', '127.0.0.1', NULL, 'corr_01a2aebe-f4f8-72be-9e05-bb1230b63a0b', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f50d-7256-a647-60c80e9f35de', '01a2aebe-f506-778f-b4fa-9dda952fd9fb', 'created', 'tenant', '01a2aebe-f506-778f-b4fa-9dda952fd9fb', 'cus_a', NULL, 'user', '01a2aebe-efb6-77dd-bd3d-02078f35b9c8', 'Admin', '127.0.0.1', NULL, 'corr_01a2aebe-f501-74fb-bca7-55c0a9be41dd', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f520-745f-adbc-d1901876761b', '01a2aebe-f506-778f-b4fa-9dda952fd9fb', 'updated', 'tenant', '01a2aebe-f506-778f-b4fa-9dda952fd9fb', 'cus_a', '{"settings": {"new": {"features": {}}, "old": {}}}', 'job', '01a2aebe-f511-77ae-ba17-3f8181170eed', 'provision_tenant', NULL, NULL, 'corr_01a2aebe-f501-74fb-bca7-55c0a9be41dd', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f538-7290-8451-2f1256567135', '01a2aebe-f506-778f-b4fa-9dda952fd9fb', 'provisioned', 'tenant', '01a2aebe-f506-778f-b4fa-9dda952fd9fb', 'cus_a', '{"status": {"new": "active", "old": "provisioning"}, "provisioned_at": {"new": "2028-01-10T12:00:00Z", "old": null}}', 'job', '01a2aebe-f511-77ae-ba17-3f8181170eed', 'provision_tenant', NULL, NULL, 'corr_01a2aebe-f501-74fb-bca7-55c0a9be41dd', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f578-7030-9b63-ac3d36e305ba', '01a2aebe-f506-778f-b4fa-9dda952fd9fb', 'created', 'subscription', '01a2aebe-f56f-7178-b8d4-6c1435c119e5', 'cus_a', '{"status": {"new": "active", "old": null}}', 'event', '01a2aebe-f55e-77dc-ab0e-d079e78d6316', 'customer.subscription.created', NULL, NULL, 'corr_01a2aebe-f55d-7671-be2f-2c43b56fc0d5', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f579-76b3-96fc-d40bcb85974a', '01a2aebe-f506-778f-b4fa-9dda952fd9fb', 'updated', 'tenant', '01a2aebe-f506-778f-b4fa-9dda952fd9fb', 'cus_a', '{"access": {"new": "full", "old": "none"}, "subscription_id": {"new": "01a2aebe-f56f-7178-b8d4-6c1435c119e5", "old": null}}', 'event', '01a2aebe-f55e-77dc-ab0e-d079e78d6316', 'customer.subscription.created', NULL, NULL, 'corr_01a2aebe-f55d-7671-be2f-2c43b56fc0d5', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f5d8-76e8-a7e0-2bfd2e36df9b', '01a2aebe-f441-7641-9870-a823a2f40644', 'updated', 'subscription', '01a2aebe-f465-74e8-af19-b027dc156297', 'late', '{"status": {"new": "past_due", "old": "active"}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2aebe-f5b6-73c6-be2d-3d8cdf7b08b6', '2028-01-18 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f5a3-7005-a656-7cf33139dc6b', '01a2aebe-f506-778f-b4fa-9dda952fd9fb', 'created', 'payment', '01a2aebe-f59d-7733-940e-1526486423a8', 'ABC-1', '{"amount": {"new": 5000, "old": null}, "method": {"new": "other", "old": null}}', 'event', '01a2aebe-f58b-7204-a7c2-3d48be68173a', 'invoice.paid', NULL, NULL, 'corr_01a2aebe-f58a-743d-b997-db22377b46e1', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f5a3-7005-a656-7cf423c768e3', '01a2aebe-f506-778f-b4fa-9dda952fd9fb', 'created', 'invoice', '01a2aebe-f59d-7733-940e-1525ccac1c66', 'ABC-1', '{"total": {"new": 5000, "old": null}, "status": {"new": "paid", "old": null}}', 'event', '01a2aebe-f58b-7204-a7c2-3d48be68173a', 'invoice.paid', NULL, NULL, 'corr_01a2aebe-f58a-743d-b997-db22377b46e1', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f5a3-7005-a656-7cf5c0b9ea37', '01a2aebe-f506-778f-b4fa-9dda952fd9fb', 'posted', 'mail', NULL, 'receipt', NULL, 'event', '01a2aebe-f58b-7204-a7c2-3d48be68173a', 'invoice.paid', NULL, NULL, 'corr_01a2aebe-f58a-743d-b997-db22377b46e1', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f5bd-7798-ae38-a50bfcf403b3', NULL, 'updated', 'clock', NULL, NULL, '{"now": {"new": "2028-02-04T12:00:00Z", "old": "2028-01-10T12:00:00Z"}}', 'user', '01a2aebe-efb6-77dd-bd3d-02078f35b9c8', 'Admin', '127.0.0.1', NULL, 'corr_01a2aebe-f5b6-73c6-be2d-3d8cdf7b08b6', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f777-739a-a237-e1918e9e940d', '01a2aebe-f357-72b9-9cb1-bc071daf7b43', 'updated', 'metrics', '01a2aebe-f357-72b9-9cb1-bc071daf7b43', 'paying', '{"units_count": {"new": 120, "old": null}}', 'user', '01a2aebe-efb6-77dd-bd3d-02078f35b9c8', 'Admin', '127.0.0.1', NULL, 'corr_01a2aebe-f770-7251-8409-43a67e99ce2d', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f79e-72d7-bda2-1dd60c6d0121', '01a2aebe-f795-7612-ab00-d1940efb37d5', 'created', 'tenant', '01a2aebe-f795-7612-ab00-d1940efb37d5', 'shop@example.com', NULL, 'user', '01a2aebe-efb6-77dd-bd3d-02078f35b9c8', 'Admin', '127.0.0.1', NULL, 'corr_01a2aebe-f78e-74b9-86b0-c7fbdc02e1d7', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f7a5-735f-b90b-604464a36cc3', '01a2aebe-f795-7612-ab00-d1940efb37d5', 'created', 'store', NULL, 'acct_1', '{"domain": {"new": "http://127.0.0.1:34341/hook", "old": null}}', 'user', '01a2aebe-efb6-77dd-bd3d-02078f35b9c8', 'Admin', '127.0.0.1', NULL, 'corr_01a2aebe-f78e-74b9-86b0-c7fbdc02e1d7', '2026-12-25 19:48:00.549533+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f7d4-73af-a6fe-a9782b13524f', '01a2aebe-f795-7612-ab00-d1940efb37d5', 'provisioned', 'tenant', '01a2aebe-f795-7612-ab00-d1940efb37d5', 'shop@example.com', '{"status": {"new": "active", "old": "provisioning"}, "provisioned_at": {"new": "2028-02-04T12:00:00Z", "old": null}}', 'job', '01a2aebe-f7a0-75b7-8662-96cef1470053', 'provision_tenant', NULL, NULL, 'corr_01a2aebe-f78e-74b9-86b0-c7fbdc02e1d7', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebf-e3e6-7312-98e2-b98988c4e53c', NULL, 'triggered', 'schedule', NULL, 'operations', NULL, 'user', '01a2aebe-efb6-77dd-bd3d-02078f35b9c8', 'Admin', '127.0.0.1', NULL, 'corr_01a2aebf-e3e2-7002-9ae2-129df73e2ffd', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f5d8-76e8-a7e0-2bfef98a98d1', '01a2aebe-f441-7641-9870-a823a2f40644', 'overdue', 'invoice', '01a2aebe-f465-74e8-af19-b028a3b644ba', 'INV-2028-000002', '{"status": {"new": "overdue", "old": "open"}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2aebe-f5b6-73c6-be2d-3d8cdf7b08b6', '2028-01-18 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f5eb-73c3-8a66-66e5fa0c82ab', '01a2aebe-f441-7641-9870-a823a2f40644', 'chased', 'invoice', '01a2aebe-f465-74e8-af19-b028a3b644ba', 'INV-2028-000002', '{"action": {"new": "send_reminder", "old": null}, "days_overdue": {"new": 3, "old": null}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2aebe-f5b6-73c6-be2d-3d8cdf7b08b6', '2028-01-20 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f5eb-73c3-8a66-66e686b36cd9', '01a2aebe-f441-7641-9870-a823a2f40644', 'posted', 'mail', NULL, 'reminder', NULL, 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2aebe-f5b6-73c6-be2d-3d8cdf7b08b6', '2028-01-20 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f615-71a7-9595-3a0ad3f264c7', '01a2aebe-f441-7641-9870-a823a2f40644', 'chased', 'invoice', '01a2aebe-f465-74e8-af19-b028a3b644ba', 'INV-2028-000002', '{"action": {"new": "send_warning", "old": null}, "days_overdue": {"new": 7, "old": null}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2aebe-f5b6-73c6-be2d-3d8cdf7b08b6', '2028-01-24 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f615-71a7-9595-3a0ba6de9940', '01a2aebe-f441-7641-9870-a823a2f40644', 'posted', 'mail', NULL, 'warning', NULL, 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2aebe-f5b6-73c6-be2d-3d8cdf7b08b6', '2028-01-24 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f755-7627-a3ef-0967bc145de5', NULL, 'updated', 'user', '01a2aebe-f6e0-76f1-8287-ff142d7624d0', 'Admin', '{"has_second_factor": {"new": true, "old": false}}', 'user', '01a2aebe-f6e0-76f1-8287-ff142d7624d0', 'Admin', '127.0.0.1', NULL, 'corr_01a2aebe-f749-7621-9cdd-2d3521caa9b1', '2026-12-25 19:48:00.46986+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f870-7183-aa8e-d3732224dc49', NULL, 'paused', 'queue', NULL, 'events', NULL, 'user', '01a2aebe-efb6-77dd-bd3d-02078f35b9c8', 'Admin', '127.0.0.1', NULL, 'corr_01a2aebe-f86a-77d2-85f2-5e61327b9f3f', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f88f-715d-8d4f-d2611b302857', NULL, 'paused', 'queue', NULL, 'gateway', NULL, 'user', '01a2aebe-efb6-77dd-bd3d-02078f35b9c8', 'Admin', '127.0.0.1', NULL, 'corr_01a2aebe-f88c-7237-b01c-cfe42163e807', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f8a8-769c-86f8-cd25489ae321', NULL, 'paused', 'queue', NULL, 'mail', NULL, 'user', '01a2aebe-efb6-77dd-bd3d-02078f35b9c8', 'Admin', '127.0.0.1', NULL, 'corr_01a2aebe-f8a5-73c6-920b-aa398fb7399d', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f942-747c-8b4a-d08a9827b529', '01a2aebe-f441-7641-9870-a823a2f40644', 'canceled', 'subscription', '01a2aebe-f465-74e8-af19-b027dc156297', 'late', '{"status": {"new": "canceled", "old": "past_due"}, "ended_at": {"new": "2028-02-04T12:00:00Z", "old": null}, "canceled_at": {"new": "2028-02-04T12:00:00Z", "old": null}, "cancel_reason": {"new": "Moving", "old": null}}', 'user', '01a2aebe-efb6-77dd-bd3d-02078f35b9c8', 'Admin', '127.0.0.1', NULL, 'corr_01a2aebe-f932-735e-936d-8e113d23e005', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f942-747c-8b4a-d08b22e21b17', '01a2aebe-f441-7641-9870-a823a2f40644', 'updated', 'tenant', '01a2aebe-f441-7641-9870-a823a2f40644', 'late', '{"access": {"new": "none", "old": "restricted"}}', 'user', '01a2aebe-efb6-77dd-bd3d-02078f35b9c8', 'Admin', '127.0.0.1', NULL, 'corr_01a2aebe-f932-735e-936d-8e113d23e005', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebf-e3ce-7441-ad2a-ab54af98ba30', NULL, 'updated', 'plan', '01a2aebe-f342-7327-b625-a6819c6b5a00', 'Team', '{"prices": {"new": [{"id": "01a2aebf-e3c7-7516-b8dc-bfe0eceb0d8e", "amount": 59990, "currency": "BRL", "per_seat": false, "trial_days": 0, "billing_cycle": "monthly"}], "old": [{"id": "01a2aebe-f342-7327-b625-a680186bc19d", "amount": 49990, "currency": "BRL", "per_seat": false, "trial_days": 0, "billing_cycle": "monthly"}]}, "version": {"new": 2, "old": 1}}', 'user', '01a2aebe-efb6-77dd-bd3d-02078f35b9c8', 'Admin', '127.0.0.1', NULL, 'corr_01a2aebf-e3c4-7431-b55b-40894d2e7217', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f631-7705-808e-6706c7119a6b', '01a2aebe-f441-7641-9870-a823a2f40644', 'chased', 'invoice', '01a2aebe-f465-74e8-af19-b028a3b644ba', 'INV-2028-000002', '{"action": {"new": "restrict_features", "old": null}, "days_overdue": {"new": 15, "old": null}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2aebe-f5b6-73c6-be2d-3d8cdf7b08b6', '2028-02-01 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f631-7705-808e-670782ab86de', '01a2aebe-f441-7641-9870-a823a2f40644', 'restricted', 'tenant', '01a2aebe-f441-7641-9870-a823a2f40644', 'late', '{"holds": {"new": [{"kind": "dunning", "since": "2028-02-01T03:00:00Z", "access": "restricted", "reason": "Invoice INV-2028-000002 reached 15 days overdue.", "tenant_id": "01a2aebe-f441-7641-9870-a823a2f40644"}], "old": []}, "access": {"new": "restricted", "old": "full"}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2aebe-f5b6-73c6-be2d-3d8cdf7b08b6', '2028-02-01 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f631-7705-808e-670834b40308', '01a2aebe-f441-7641-9870-a823a2f40644', 'posted', 'mail', NULL, 'restricted', NULL, 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2aebe-f5b6-73c6-be2d-3d8cdf7b08b6', '2028-02-01 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f6ea-749b-b58a-b0feee88a402', NULL, 'created', 'user', '01a2aebe-f6e0-76f1-8287-ff142d7624d0', 'Admin', NULL, 'command', NULL, 'dunlin admin create', NULL, NULL, 'corr_01a2aebe-f6a1-74cb-9213-da69caca75cc', '2026-12-25 19:48:00.362531+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f762-73b4-a6fc-b8f5495151bd', NULL, 'created', 'feature_flag', '01a2aebe-f75e-710d-8bc1-bd1dbe15ac29', 'bulk', NULL, 'user', '01a2aebe-efb6-77dd-bd3d-02078f35b9c8', 'Admin', '127.0.0.1', NULL, 'corr_01a2aebe-f75a-708d-98de-58d5f16e01e0', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f7bf-7527-8c99-7ca2e1caad5c', '01a2aebe-f795-7612-ab00-d1940efb37d5', 'updated', 'tenant', '01a2aebe-f795-7612-ab00-d1940efb37d5', 'shop@example.com', '{"settings": {"new": {"features": {}}, "old": {}}}', 'job', '01a2aebe-f7a0-75b7-8662-96cef1470053', 'provision_tenant', NULL, NULL, 'corr_01a2aebe-f78e-74b9-86b0-c7fbdc02e1d7', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f7fa-74ab-b546-c6a806eae918', '01a2aebe-f506-778f-b4fa-9dda952fd9fb', 'updated', 'payment', '01a2aebe-f59d-7733-940e-1526486423a8', 'ABC-1', '{"gateway_payment_id": {"new": "pi_1_cus_a", "old": null}}', 'event', '01a2aebe-f7e7-7319-b7fa-276658f6dc7a', 'invoice_payment.paid', NULL, NULL, 'corr_01a2aebe-f7e6-738c-ba25-e06a6aa3aea5', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f87c-70f2-aa46-934506c314a7', NULL, 'paused', 'queue', NULL, 'billing', NULL, 'user', '01a2aebe-efb6-77dd-bd3d-02078f35b9c8', 'Admin', '127.0.0.1', NULL, 'corr_01a2aebe-f879-73ca-a54c-9a52768ff12d', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f897-750e-9606-b61fd2ef70aa', NULL, 'paused', 'queue', NULL, 'sync', NULL, 'user', '01a2aebe-efb6-77dd-bd3d-02078f35b9c8', 'Admin', '127.0.0.1', NULL, 'corr_01a2aebe-f895-732a-a691-57990cc71859', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f8b0-7178-adae-689b759379a2', NULL, 'paused', 'queue', NULL, 'maintenance', NULL, 'user', '01a2aebe-efb6-77dd-bd3d-02078f35b9c8', 'Admin', '127.0.0.1', NULL, 'corr_01a2aebe-f8ad-7770-96b3-023b5d2f4be1', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f90b-72ab-85cf-390f059bb0d9', '01a2aebe-f357-72b9-9cb1-bc071daf7b43', 'created', 'invoice', '01a2aebe-f903-71bb-8c77-8de4d4c0c545', 'INV-2028-000003', '{"total": {"new": 2500, "old": null}, "status": {"new": "open", "old": null}}', 'user', '01a2aebe-efb6-77dd-bd3d-02078f35b9c8', 'Admin', '127.0.0.1', NULL, 'corr_01a2aebe-f8e4-7130-9a67-4c0963e9be4a', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f90b-72ab-85cf-3910beba7d66', '01a2aebe-f357-72b9-9cb1-bc071daf7b43', 'posted', 'mail', NULL, 'invoice', NULL, 'user', '01a2aebe-efb6-77dd-bd3d-02078f35b9c8', 'Admin', '127.0.0.1', NULL, 'corr_01a2aebe-f8e4-7130-9a67-4c0963e9be4a', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f960-75da-9f90-26c70ff9c118', '01a2aebe-f441-7641-9870-a823a2f40644', 'created', 'operation', '01a2aebe-f95c-7396-81e8-f65d56eff869', 'late', '{"command": {"new": {"card": null, "type": "subscribe", "due_on": ["2028-02-04", "2028-03-04"], "method": null, "renews": true, "pricing": {"items": [{"per_seat": false, "price_id": "01a2aebe-f342-7327-b625-a680186bc19d", "quantity": 1, "unit_amount": 49990, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": null}], "currency": "BRL", "discount": null, "interval": {"unit": "month", "count": 1}, "description": "Team", "plan_version_id": "01a2aebe-f343-70c3-8ee8-491351b7660d"}, "document": null, "price_id": "01a2aebe-f342-7327-b625-a680186bc19d", "quantity": 1, "starts_at": "2028-02-04T12:00:00Z", "return_url": null, "trial_days": 0, "replaces_id": null}, "old": null}}', 'user', '01a2aebe-efb6-77dd-bd3d-02078f35b9c8', 'Admin', '127.0.0.1', NULL, 'corr_01a2aebe-f952-7614-9e3d-861f1650e116', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebf-e3df-7461-964b-4b59e08daaba', NULL, 'triggered', 'schedule', NULL, 'dunning', NULL, 'user', '01a2aebe-efb6-77dd-bd3d-02078f35b9c8', 'Admin', '127.0.0.1', NULL, 'corr_01a2aebf-e3db-7695-8c63-5d2fa1030b5d', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebf-e3f2-768f-bc7c-bd2e7a6e395c', NULL, 'triggered', 'schedule', NULL, 'stripe-resync', NULL, 'user', '01a2aebe-efb6-77dd-bd3d-02078f35b9c8', 'Admin', '127.0.0.1', NULL, 'corr_01a2aebf-e3f0-746c-bb2d-c3d2f9218dc0', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f76d-7055-a786-b3cbb7c0ec42', '01a2aebe-f357-72b9-9cb1-bc071daf7b43', 'updated', 'feature_flag', '01a2aebe-f75e-710d-8bc1-bd1dbe15ac29', 'bulk', '{"reason": {"new": "A pilot", "old": null}, "override": {"new": true, "old": null}}', 'user', '01a2aebe-efb6-77dd-bd3d-02078f35b9c8', 'Admin', '127.0.0.1', NULL, 'corr_01a2aebe-f766-773f-909c-c0705df0c975', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f82a-755f-a208-36efeea9345a', '01a2aebe-f506-778f-b4fa-9dda952fd9fb', 'created', 'dispute', '01a2aebe-f820-75b1-980d-4734f9d1282b', 'cus_a', '{"amount": {"new": 5000, "old": null}, "status": {"new": "needs_response", "old": null}}', 'event', '01a2aebe-f810-76b5-8d36-138ac8863621', 'charge.dispute.created', NULL, NULL, 'corr_01a2aebe-f80f-7701-b7f3-8b153846a9ac', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f82a-755f-a208-36f07bd492b5', '01a2aebe-f506-778f-b4fa-9dda952fd9fb', 'suspended', 'tenant', '01a2aebe-f506-778f-b4fa-9dda952fd9fb', 'cus_a', '{"holds": {"new": [{"kind": "chargeback", "since": "2028-02-04T12:00:00Z", "access": "none", "reason": "A payment of 50.00 BRL was disputed.", "tenant_id": "01a2aebe-f506-778f-b4fa-9dda952fd9fb"}], "old": []}, "access": {"new": "none", "old": "full"}, "status": {"new": "suspended", "old": "active"}, "suspended_reason": {"new": "A payment of 50.00 BRL was disputed.", "old": null}}', 'event', '01a2aebe-f810-76b5-8d36-138ac8863621', 'charge.dispute.created', NULL, NULL, 'corr_01a2aebe-f80f-7701-b7f3-8b153846a9ac', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f82a-755f-a208-36f1c145cc5b', '01a2aebe-f506-778f-b4fa-9dda952fd9fb', 'posted', 'mail', NULL, 'suspended', NULL, 'event', '01a2aebe-f810-76b5-8d36-138ac8863621', 'charge.dispute.created', NULL, NULL, 'corr_01a2aebe-f80f-7701-b7f3-8b153846a9ac', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f84e-76d8-aa03-7657a617a7de', NULL, 'created', 'webhook_endpoint', '01a2aebe-f84b-75c0-896f-4d95a5cde8de', 'http://127.0.0.1:34341', NULL, 'user', '01a2aebe-efb6-77dd-bd3d-02078f35b9c8', 'Admin', '127.0.0.1', NULL, 'corr_01a2aebe-f848-7031-82d4-16c3a49de93b', '2026-12-25 19:48:00.718891+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f85f-7207-8869-b881b950d5ba', NULL, 'paused', 'queue', NULL, 'provisioning', NULL, 'user', '01a2aebe-efb6-77dd-bd3d-02078f35b9c8', 'Admin', '127.0.0.1', NULL, 'corr_01a2aebe-f85c-760b-880b-8f81aca1d21f', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f885-730c-a57e-dabb2a559e8b', NULL, 'paused', 'queue', NULL, 'dunning', NULL, 'user', '01a2aebe-efb6-77dd-bd3d-02078f35b9c8', 'Admin', '127.0.0.1', NULL, 'corr_01a2aebe-f882-7047-9c7f-76a5f3c0ea04', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f89f-7785-b539-300af02a8092', NULL, 'paused', 'queue', NULL, 'deliveries', NULL, 'user', '01a2aebe-efb6-77dd-bd3d-02078f35b9c8', 'Admin', '127.0.0.1', NULL, 'corr_01a2aebe-f89d-77be-a2aa-68c7f78c584b', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebe-f8c2-75ea-8cf6-25f368149c31', '01a2aebe-f8bb-7093-8e4a-99d72ed7cc6d', 'created', 'tenant', '01a2aebe-f8bb-7093-8e4a-99d72ed7cc6d', 'new', NULL, 'user', '01a2aebe-efb6-77dd-bd3d-02078f35b9c8', 'Admin', '127.0.0.1', NULL, 'corr_01a2aebe-f8b6-709f-86c8-f715720c10ee', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebf-e3d8-7419-b376-31b00c946e30', NULL, 'triggered', 'schedule', NULL, 'renewals', NULL, 'user', '01a2aebe-efb6-77dd-bd3d-02078f35b9c8', 'Admin', '127.0.0.1', NULL, 'corr_01a2aebf-e3d3-76bb-a32e-5cbded9d7917', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2aebf-e3ec-7364-9452-f7165f3d0cac', NULL, 'triggered', 'schedule', NULL, 'erasure', NULL, 'user', '01a2aebe-efb6-77dd-bd3d-02078f35b9c8', 'Admin', '127.0.0.1', NULL, 'corr_01a2aebf-e3e9-77f5-809a-71bee21f980b', '2028-02-04 12:00:00+00');


--
-- Data for Name: deliveries; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.deliveries VALUES ('01a2aebe-f8c6-76d1-92ad-bdbc238e50af', 'webhook', '01a2aebe-f84b-75c0-896f-4d95a5cde8de', '01a2aebe-f8bb-7093-8e4a-99d72ed7cc6d', 'tenant.created', '{"created_at":"2028-02-04T12:00:00Z","data":{"tenant":{"access":"none","external_id":null,"holds":[],"id":"01a2aebe-f8bb-7093-8e4a-99d72ed7cc6d","locale":"pt_BR","name":"new","plan_slug":"plan-01a2aebe-f33f-72a8-ac25-e2041a0a3d89","slug":"new","status":"provisioning","timezone":"America/Sao_Paulo"},"tenant_id":"01a2aebe-f8bb-7093-8e4a-99d72ed7cc6d"},"event":"tenant.created","sequence":1}', 'pending', 23, 'corr_01a2aebe-f8b6-709f-86c8-f715720c10ee', '2026-12-25 19:48:00.824653+00', NULL, NULL);
INSERT INTO public.deliveries VALUES ('01a2aebe-f912-7057-8629-4bb6fb7729dc', 'webhook', '01a2aebe-f84b-75c0-896f-4d95a5cde8de', '01a2aebe-f357-72b9-9cb1-bc071daf7b43', 'invoice.created', '{"created_at":"2028-02-04T12:00:00Z","data":{"invoice":{"amount":25.0,"amount_due":25.0,"billing_profile":{"address":null,"document":null,"email":null,"legal_name":"paying","phone":null},"currency":"BRL","due_date":"2028-02-11","id":"01a2aebe-f903-71bb-8c77-8de4d4c0c545","items":[{"amount":25.0,"description":"Set-up","discount":0.0,"quantity":1,"tax":0.0}],"number":"INV-2028-000003","page_url":"https://billing.example.com/pay/AaKuvvkDcbuMd43k1MDFRfdYdBVtOtvF546Srq2r","paid_at":null,"payment_url":"https://billing.example.com/pay/AaKuvvkDcbuMd43k1MDFRfdYdBVtOtvF546Srq2r","refunded_amount":0.0,"status":"open","subscription_id":null},"tenant":{"access":"full","external_id":null,"holds":[],"id":"01a2aebe-f357-72b9-9cb1-bc071daf7b43","locale":"pt_BR","name":"paying","plan_slug":"plan-01a2aebe-f33f-72a8-ac25-e2041a0a3d89","slug":"paying","status":"active","timezone":"America/Sao_Paulo"},"tenant_id":"01a2aebe-f357-72b9-9cb1-bc071daf7b43"},"event":"invoice.created","sequence":1}', 'pending', 23, 'corr_01a2aebe-f8e4-7130-9a67-4c0963e9be4a', '2026-12-25 19:48:00.870377+00', NULL, NULL);
INSERT INTO public.deliveries VALUES ('01a2aebe-f945-714a-8c25-bfb90bdb4e83', 'webhook', '01a2aebe-f84b-75c0-896f-4d95a5cde8de', '01a2aebe-f441-7641-9870-a823a2f40644', 'subscription.ended', '{"created_at":"2028-02-04T12:00:00Z","data":{"subscription":{"amount":499.9,"billing_cycle":"monthly","cancel_at_period_end":false,"cancel_reason":"Moving","currency":"BRL","current_period_end":"2028-02-10T11:59:59Z","current_period_start":"2028-01-10T12:00:00Z","ended_at":"2028-02-04T12:00:00Z","gateway":"manual","id":"01a2aebe-f465-74e8-af19-b027dc156297","plan_id":"01a2aebe-f342-7327-b625-a6819c6b5a00","plan_slug":"plan-01a2aebe-f33f-72a8-ac25-e2041a0a3d89","quantity":1,"status":"canceled","trial_ends_at":null},"tenant":{"access":"none","external_id":null,"holds":[{"kind":"dunning","reason":"Invoice INV-2028-000002 reached 15 days overdue.","since":"2028-02-01T03:00:00Z"}],"id":"01a2aebe-f441-7641-9870-a823a2f40644","locale":"pt_BR","name":"late","plan_slug":"plan-01a2aebe-f33f-72a8-ac25-e2041a0a3d89","slug":"late","status":"active","timezone":"America/Sao_Paulo"},"tenant_id":"01a2aebe-f441-7641-9870-a823a2f40644"},"event":"subscription.ended","sequence":1}', 'pending', 23, 'corr_01a2aebe-f932-735e-936d-8e113d23e005', '2026-12-25 19:48:00.949446+00', NULL, NULL);
INSERT INTO public.deliveries VALUES ('01a2aebe-f945-714a-8c25-bfbaaa0c9d42', 'webhook', '01a2aebe-f84b-75c0-896f-4d95a5cde8de', '01a2aebe-f441-7641-9870-a823a2f40644', 'access.changed', '{"created_at":"2028-02-04T12:00:00Z","data":{"access":"none","previous_access":"restricted","tenant":{"access":"none","external_id":null,"holds":[{"kind":"dunning","reason":"Invoice INV-2028-000002 reached 15 days overdue.","since":"2028-02-01T03:00:00Z"}],"id":"01a2aebe-f441-7641-9870-a823a2f40644","locale":"pt_BR","name":"late","plan_slug":"plan-01a2aebe-f33f-72a8-ac25-e2041a0a3d89","slug":"late","status":"active","timezone":"America/Sao_Paulo"},"tenant_id":"01a2aebe-f441-7641-9870-a823a2f40644"},"event":"access.changed","sequence":2}', 'pending', 23, 'corr_01a2aebe-f932-735e-936d-8e113d23e005', '2026-12-25 19:48:00.949446+00', NULL, NULL);


--
-- Data for Name: delivery_attempts; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: disputes; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.disputes VALUES ('01a2aebe-f820-75b1-980d-4734f9d1282b', '01a2aebe-f506-778f-b4fa-9dda952fd9fb', 'stripe', 'dp_1', 'pi_1_cus_a', 'needs_response', 'BRL', 5000, NULL, NULL, '2028-01-10 12:00:01+00', '2028-01-10 12:00:01+00', '2028-01-10 12:00:01+00', '2028-02-04 12:00:00+00', NULL, NULL);


--
-- Data for Name: dunning_policies; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.dunning_policies VALUES ('01a2aebe-ee9d-72c2-aa66-a537dd28a9ab', 3, 'send_reminder', true, '2026-12-25 19:47:58.235827+00', '2026-12-25 19:47:58.235827+00');
INSERT INTO public.dunning_policies VALUES ('01a2aebe-eea4-758f-8167-477969d3996d', 7, 'send_warning', true, '2026-12-25 19:47:58.235827+00', '2026-12-25 19:47:58.235827+00');
INSERT INTO public.dunning_policies VALUES ('01a2aebe-eea4-758f-8167-477a90eaeefc', 15, 'restrict_features', true, '2026-12-25 19:47:58.235827+00', '2026-12-25 19:47:58.235827+00');
INSERT INTO public.dunning_policies VALUES ('01a2aebe-eea5-75b9-8bba-d208dbfc6584', 30, 'suspend_tenant', true, '2026-12-25 19:47:58.235827+00', '2026-12-25 19:47:58.235827+00');


--
-- Data for Name: dunning_steps; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.dunning_steps VALUES ('01a2aebe-f5e6-7084-bc39-e299856ef336', '01a2aebe-f441-7641-9870-a823a2f40644', '01a2aebe-f465-74e8-af19-b028a3b644ba', '01a2aebe-ee9d-72c2-aa66-a537dd28a9ab', 'send_reminder', 3, 'full', '2028-01-20 03:00:00+00');
INSERT INTO public.dunning_steps VALUES ('01a2aebe-f611-76d6-a5d4-7d795a932bea', '01a2aebe-f441-7641-9870-a823a2f40644', '01a2aebe-f465-74e8-af19-b028a3b644ba', '01a2aebe-eea4-758f-8167-477969d3996d', 'send_warning', 7, 'full', '2028-01-24 03:00:00+00');
INSERT INTO public.dunning_steps VALUES ('01a2aebe-f62a-752e-9e6b-a17b1c9fad65', '01a2aebe-f441-7641-9870-a823a2f40644', '01a2aebe-f465-74e8-af19-b028a3b644ba', '01a2aebe-eea4-758f-8167-477a90eaeefc', 'restrict_features', 15, 'restricted', '2028-02-01 03:00:00+00');


--
-- Data for Name: events; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.events VALUES ('01a2aebe-f55e-77dc-ab0e-d079e78d6316', 'stripe', 'evt_d3072dd6cd8f1d7b', 'customer.subscription.created', 'webhook', 'applied', 'subscription created, tenant updated', 1, '01a2aebe-f506-778f-b4fa-9dda952fd9fb', NULL, 'corr_01a2aebe-f55d-7671-be2f-2c43b56fc0d5', '2026-12-25 19:47:59.966691+00', '2026-12-25 19:47:59.973268+00', '{"created":1831118400,"data":{"object":{"cancel_at_period_end":false,"created":1831118400,"current_period_end":1833796800,"current_period_start":1831118400,"customer":"cus_a","id":"sub_cus_a","items":{"data":[{"id":"si_1","price":{"currency":"brl","id":"price_team","recurring":{"interval":"month","interval_count":1},"unit_amount":2500},"quantity":2}]},"status":"active"}},"id":"evt_d3072dd6cd8f1d7b","livemode":false,"object":"event","type":"customer.subscription.created"}');
INSERT INTO public.events VALUES ('01a2aebe-f58b-7204-a7c2-3d48be68173a', 'stripe', 'evt_bd91b2fdad82188f', 'invoice.paid', 'webhook', 'applied', 'payment created, invoice created', 1, '01a2aebe-f506-778f-b4fa-9dda952fd9fb', NULL, 'corr_01a2aebe-f58a-743d-b997-db22377b46e1', '2026-12-25 19:48:00.011546+00', '2026-12-25 19:48:00.019518+00', '{"created":1831118400,"data":{"object":{"amount_due":5000,"amount_paid":5000,"attempt_count":1,"billing_reason":"subscription_cycle","created":1831118401,"currency":"brl","customer":"cus_a","hosted_invoice_url":"https://invoice.example/pay","id":"in_1_cus_a","lines":{"data":[{"amount":5000,"description":"2 seats","period":{"end":1833796800,"start":1831118400},"quantity":2}]},"number":"ABC-1","status":"paid","subscription":"sub_cus_a","subtotal":5000,"total":5000}},"id":"evt_bd91b2fdad82188f","livemode":false,"object":"event","type":"invoice.paid"}');
INSERT INTO public.events VALUES ('01a2aebe-f7ad-747f-ace9-6b1aac8a4ca5', 'stripe', 'evt_1530caa8ba2da29f', 'checkout.session.completed', 'webhook', 'applied', 'Noted; it released no order.', 1, '01a2aebe-f795-7612-ab00-d1940efb37d5', NULL, 'corr_01a2aebe-f7ac-74c6-a47d-b2ef774a61ec', '2026-12-25 19:48:00.557773+00', '2026-12-25 19:48:00.577275+00', '{"account":"acct_1","created":1831118400,"data":{"object":{"amount_total":2990,"client_reference_id":"1042","currency":"brl","id":"cs_1","mode":"payment","payment_intent":"pi_1","payment_status":"unpaid"}},"id":"evt_1530caa8ba2da29f","livemode":false,"object":"event","type":"checkout.session.completed"}');
INSERT INTO public.events VALUES ('01a2aebe-f7e7-7319-b7fa-276658f6dc7a', 'stripe', 'evt_fa489b4d0d316abd', 'invoice_payment.paid', 'webhook', 'applied', 'payment updated', 1, '01a2aebe-f506-778f-b4fa-9dda952fd9fb', NULL, 'corr_01a2aebe-f7e6-738c-ba25-e06a6aa3aea5', '2026-12-25 19:48:00.615191+00', '2026-12-25 19:48:00.620309+00', '{"created":1831118400,"data":{"object":{"amount_paid":5000,"currency":"brl","id":"inpay_1_cus_a","invoice":"in_1_cus_a","payment":{"payment_intent":"pi_1_cus_a","type":"payment_intent"},"status":"paid"}},"id":"evt_fa489b4d0d316abd","livemode":false,"object":"event","type":"invoice_payment.paid"}');
INSERT INTO public.events VALUES ('01a2aebe-f810-76b5-8d36-138ac8863621', 'stripe', 'evt_81391c513ac5470b', 'charge.dispute.created', 'webhook', 'applied', 'dispute created, tenant suspended', 1, '01a2aebe-f506-778f-b4fa-9dda952fd9fb', NULL, 'corr_01a2aebe-f80f-7701-b7f3-8b153846a9ac', '2026-12-25 19:48:00.656525+00', '2026-12-25 19:48:00.663242+00', '{"created":1831118401,"data":{"object":{"amount":5000,"charge":"ch_1_cus_a","currency":"brl","id":"dp_1","payment_intent":"pi_1_cus_a","status":"needs_response"}},"id":"evt_81391c513ac5470b","livemode":false,"object":"event","type":"charge.dispute.created"}');
INSERT INTO public.events VALUES ('01a2aebe-f8d7-71d3-8b2f-e19ed80a1bb1', 'stripe', 'evt_2b19aefe7e3145b5', 'invoice.paid', 'webhook', 'pending', NULL, 0, NULL, NULL, 'corr_01a2aebe-f8d6-7361-955f-0e47f2821fb4', '2026-12-25 19:48:00.855464+00', NULL, '{"created":1831118400,"data":{"object":{"amount_due":5000,"amount_paid":5000,"attempt_count":1,"billing_reason":"subscription_cycle","created":1831118402,"currency":"brl","customer":"cus_a","hosted_invoice_url":"https://invoice.example/pay","id":"in_2_cus_a","lines":{"data":[{"amount":5000,"description":"2 seats","period":{"end":1833796800,"start":1831118400},"quantity":2}]},"number":"ABC-2","status":"paid","subscription":"sub_cus_a","subtotal":5000,"total":5000}},"id":"evt_2b19aefe7e3145b5","livemode":false,"object":"event","type":"invoice.paid"}');


--
-- Data for Name: feature_flags; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.feature_flags VALUES ('01a2aebe-f75e-710d-8bc1-bd1dbe15ac29', 'bulk', 'Bulk', NULL, false, '2026-12-25 19:48:00.478404+00', '2026-12-25 19:48:00.478404+00');


--
-- Data for Name: files; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: flag_overrides; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.flag_overrides VALUES ('01a2aebe-f767-7576-a792-e9784b96ad79', '01a2aebe-f75e-710d-8bc1-bd1dbe15ac29', '01a2aebe-f357-72b9-9cb1-bc071daf7b43', true, 'A pilot', '01a2aebe-efb6-77dd-bd3d-02078f35b9c8', 'Admin', '2026-12-25 19:48:00.487607+00');


--
-- Data for Name: gateway_charges; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.gateway_charges VALUES ('01a2aebe-f7f6-7764-91d0-598ee68b163f', '01a2aebe-f506-778f-b4fa-9dda952fd9fb', 'stripe', 'pi_1_cus_a', '{"fee": null, "method": null, "paid_at": "2028-01-10T12:00:00Z", "refunds": [], "collects": null, "currency": "BRL", "failures": [], "interest": 0, "received": 5000, "refunded": 0, "charge_id": null, "invoice_id": "in_1_cus_a", "canceled_at": null, "receipt_url": null, "refunded_at": null, "processing_at": null}');


--
-- Data for Name: gateway_customers; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.gateway_customers VALUES ('stripe', 'cus_a', '01a2aebe-f506-778f-b4fa-9dda952fd9fb', '2026-12-25 19:47:59.876102+00');


--
-- Data for Name: gateway_prices; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: holds; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.holds VALUES ('01a2aebe-f441-7641-9870-a823a2f40644', 'dunning', 'restricted', 'Invoice INV-2028-000002 reached 15 days overdue.', '2028-02-01 03:00:00+00');
INSERT INTO public.holds VALUES ('01a2aebe-f506-778f-b4fa-9dda952fd9fb', 'chargeback', 'none', 'A payment of 50.00 BRL was disputed.', '2028-02-04 12:00:00+00');


--
-- Data for Name: idempotency_keys; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: installation; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.installation VALUES (true, true, '2028-02-04 12:00:00+00', NULL);


--
-- Data for Name: invoice_numbers; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.invoice_numbers VALUES (2028, 3);


--
-- Data for Name: invoices; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.invoices VALUES ('01a2aebe-f3d8-737e-acd0-3bea0fedd452', '01a2aebe-f357-72b9-9cb1-bc071daf7b43', '01a2aebe-f3d8-737e-acd0-3be942aefae8', 'manual', NULL, 'INV-2028-000001', 'renewal', 'refunded', 'BRL', '[{"tax": 0, "amount": 49990, "period": {"end": "2028-02-10T12:00:00Z", "start": "2028-01-10T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "Team (2028-01-10 – 2028-02-10)", "unit_amount": 49990, "returns_part_of": null}]', 49990, 0, 0, 49990, 49990, 1000, '{"email": null, "phone": null, "address": null, "document": null, "legal_name": "paying"}', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-01-17', '2028-01-17', '2028-01-10 12:00:00+00', NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.invoices VALUES ('01a2aebe-f59d-7733-940e-1525ccac1c66', '01a2aebe-f506-778f-b4fa-9dda952fd9fb', '01a2aebe-f56f-7178-b8d4-6c1435c119e5', 'stripe', 'in_1_cus_a', 'ABC-1', 'renewal', 'paid', 'BRL', '[{"tax": 0, "amount": 5000, "period": {"end": "2028-02-10T12:00:00Z", "start": "2028-01-10T12:00:00Z"}, "discount": 0, "quantity": 2, "is_credit": false, "description": "2 seats", "unit_amount": 2500, "returns_part_of": null}]', 5000, 0, 0, 5000, 5000, 0, '{"email": null, "phone": null, "address": null, "document": null, "legal_name": "cus_a"}', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-01-10 12:00:01+00', NULL, NULL, '2028-01-10 12:00:00+00', NULL, NULL, NULL, '{"at": "2028-01-10T12:00:00Z", "tax": null, "kind": "renewal", "stage": "paid", "total": 5000, "due_at": null, "number": "ABC-1", "paid_at": "2028-01-10T12:00:00Z", "currency": "BRL", "discount": null, "subtotal": 5000, "voided_at": null, "amount_due": 5000, "created_at": "2028-01-10T12:00:01Z", "amount_paid": 5000, "payment_url": "https://invoice.example/pay", "attempted_at": null, "has_more_lines": false, "subscription_id": "sub_cus_a", "uncollectible_at": null, "was_paid_elsewhere": false}', '2028-01-10 12:00:01+00', '2028-01-10 12:00:00+00');
INSERT INTO public.invoices VALUES ('01a2aebe-f465-74e8-af19-b028a3b644ba', '01a2aebe-f441-7641-9870-a823a2f40644', '01a2aebe-f465-74e8-af19-b027dc156297', 'manual', NULL, 'INV-2028-000002', 'renewal', 'overdue', 'BRL', '[{"tax": 0, "amount": 49990, "period": {"end": "2028-02-10T12:00:00Z", "start": "2028-01-10T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "Team (2028-01-10 – 2028-02-10)", "unit_amount": 49990, "returns_part_of": null}]', 49990, 0, 0, 49990, 0, 0, '{"email": null, "phone": null, "address": null, "document": null, "legal_name": "late"}', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-01-17', '2028-01-17', NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-02-01 03:00:00+00');
INSERT INTO public.invoices VALUES ('01a2aebe-f903-71bb-8c77-8de4d4c0c545', '01a2aebe-f357-72b9-9cb1-bc071daf7b43', NULL, 'manual', NULL, 'INV-2028-000003', 'one_off', 'open', 'BRL', '[{"tax": 0, "amount": 2500, "period": null, "discount": 0, "quantity": 1, "is_credit": false, "description": "Set-up", "unit_amount": 2500, "returns_part_of": null}]', 2500, 0, 0, 2500, 0, 0, '{"email": null, "phone": null, "address": null, "document": null, "legal_name": "paying"}', NULL, NULL, '2028-02-04 12:00:00+00', '2028-02-11', '2028-02-11', NULL, NULL, NULL, NULL, NULL, '2028-02-04 12:00:00+00', '2028-02-04 12:00:00+00');


--
-- Data for Name: job_errors; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: journal; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.journal VALUES ('01a2aebe-f357-72b9-9cb1-bc071daf7b43', '01a2aebe-f3d8-737e-acd0-3bea0fedd452', 'manual', 'billed', 'BRL', 49990, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2aebe-f441-7641-9870-a823a2f40644', '01a2aebe-f465-74e8-af19-b028a3b644ba', 'manual', 'billed', 'BRL', 49990, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2aebe-f357-72b9-9cb1-bc071daf7b43', '01a2aebe-f4b1-77e8-88de-f9b3174ab747', 'manual', 'collected', 'BRL', 49990, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2aebe-f357-72b9-9cb1-bc071daf7b43', '01a2aebe-f4ea-7292-899c-e4571d452d72', 'manual', 'refund', 'BRL', 1000, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2aebe-f506-778f-b4fa-9dda952fd9fb', '01a2aebe-f59d-7733-940e-1525ccac1c66', 'stripe', 'billed', 'BRL', 5000, '2028-01-10 12:00:01+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2aebe-f506-778f-b4fa-9dda952fd9fb', '01a2aebe-f59d-7733-940e-1526486423a8', 'stripe', 'collected', 'BRL', 5000, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2aebe-f506-778f-b4fa-9dda952fd9fb', '01a2aebe-f820-75b1-980d-4734f9d1282b', 'stripe', 'chargeback', 'BRL', 5000, '2028-01-10 12:00:01+00', '2028-02-04 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2aebe-f357-72b9-9cb1-bc071daf7b43', '01a2aebe-f903-71bb-8c77-8de4d4c0c545', 'manual', 'billed', 'BRL', 2500, '2028-02-04 12:00:00+00', '2028-02-04 12:00:00+00');


--
-- Data for Name: logins; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.logins VALUES ('01a2aebe-f302-7618-9f07-f12d316c2688', '01a2aebe-efb6-77dd-bd3d-02078f35b9c8', '\x3039f5704c028172906a4efb442d567b81644bdcda65bfd784b0847c06b832f8', '2027-01-24 19:47:59.362321+00', '2026-12-25 19:47:59.363355+00');
INSERT INTO public.logins VALUES ('01a2aebe-f734-76ef-931d-8e8188a3e94e', '01a2aebe-f6e0-76f1-8287-ff142d7624d0', '\xd1469f9acffce2aeceeb79c85d362c4c669a828b0d11ae5990cd2a29a760ac88', '2027-01-24 19:48:00.436975+00', '2026-12-25 19:48:00.438096+00');


--
-- Data for Name: mails; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.mails VALUES ('01a2aebe-f3e7-71d0-bee2-2bd509f118c5', '01a2aebe-f357-72b9-9cb1-bc071daf7b43', 'paying@example.com', 'pt_BR', '{"day": null, "kind": "invoice", "count": null, "price": null, "account": "paying", "invoice": {"id": "01a2aebe-f3d8-737e-acd0-3bea0fedd452", "amount": 49990, "number": "INV-2028-000001", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaKuvvPYc36s0DvqD-3UUpn1W7Jn3m9VUdN5Zt68", "payment_url": null}}', NULL, '2026-12-25 19:47:59.606208+00');
INSERT INTO public.mails VALUES ('01a2aebe-f41f-7397-ae82-6b70ef900e1e', '01a2aebe-f357-72b9-9cb1-bc071daf7b43', 'paying@example.com', 'pt_BR', '{"day": null, "kind": "invitation", "count": null, "price": null, "account": "paying", "invoice": null}', NULL, '2026-12-25 19:47:59.668378+00');
INSERT INTO public.mails VALUES ('01a2aebe-f473-768f-b10a-ecd6ca50d5fd', '01a2aebe-f441-7641-9870-a823a2f40644', 'late@example.com', 'pt_BR', '{"day": null, "kind": "invoice", "count": null, "price": null, "account": "late", "invoice": {"id": "01a2aebe-f465-74e8-af19-b028a3b644ba", "amount": 49990, "number": "INV-2028-000002", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaKuvvRldOivGbAoo7ZEurp1ziIz7jWYxy4aOGGH", "payment_url": null}}', NULL, '2026-12-25 19:47:59.74303+00');
INSERT INTO public.mails VALUES ('01a2aebe-f487-72b8-9066-5e32af3a34b2', '01a2aebe-f441-7641-9870-a823a2f40644', 'late@example.com', 'pt_BR', '{"day": null, "kind": "invitation", "count": null, "price": null, "account": "late", "invoice": null}', NULL, '2026-12-25 19:47:59.76221+00');
INSERT INTO public.mails VALUES ('01a2aebe-f4bb-7216-b9cd-e068bbe4e33c', '01a2aebe-f357-72b9-9cb1-bc071daf7b43', 'paying@example.com', 'pt_BR', '{"day": null, "kind": "receipt", "count": null, "price": null, "account": "paying", "invoice": {"id": "01a2aebe-f3d8-737e-acd0-3bea0fedd452", "amount": 49990, "number": "INV-2028-000001", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaKuvvPYc36s0DvqD-3UUpn1W7Jn3m9VUdN5Zt68", "payment_url": null}}', NULL, '2026-12-25 19:47:59.819893+00');
INSERT INTO public.mails VALUES ('01a2aebe-f533-7022-acc8-cc214c73b33e', '01a2aebe-f506-778f-b4fa-9dda952fd9fb', 'cus_a@example.com', 'pt_BR', '{"day": null, "kind": "invitation", "count": null, "price": null, "account": "cus_a", "invoice": null}', NULL, '2026-12-25 19:47:59.938313+00');
INSERT INTO public.mails VALUES ('01a2aebe-f5a5-74df-9c44-87d9801496fd', '01a2aebe-f506-778f-b4fa-9dda952fd9fb', 'cus_a@example.com', 'pt_BR', '{"day": null, "kind": "receipt", "count": null, "price": null, "account": "cus_a", "invoice": {"id": "01a2aebe-f59d-7733-940e-1525ccac1c66", "amount": 5000, "number": "ABC-1", "currency": "BRL", "due_date": null, "page_url": "https://billing.example.com/pay/AaKuvvWddzOUDhUlzKwcZkcDD1qvkV4hLPpDiHOv", "payment_url": "https://invoice.example/pay"}}', NULL, '2026-12-25 19:48:00.049293+00');
INSERT INTO public.mails VALUES ('01a2aebe-f5ed-778a-aa66-5d7b6f8d19b8', '01a2aebe-f441-7641-9870-a823a2f40644', 'late@example.com', 'pt_BR', '{"day": null, "kind": "reminder", "count": null, "price": null, "account": "late", "invoice": {"id": "01a2aebe-f465-74e8-af19-b028a3b644ba", "amount": 49990, "number": "INV-2028-000002", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaKuvvRldOivGbAoo7ZEurp1ziIz7jWYxy4aOGGH", "payment_url": null}}', NULL, '2026-12-25 19:48:00.126981+00');
INSERT INTO public.mails VALUES ('01a2aebe-f616-74e3-9218-33e0c621f241', '01a2aebe-f441-7641-9870-a823a2f40644', 'late@example.com', 'pt_BR', '{"day": null, "kind": "warning", "count": null, "price": null, "account": "late", "invoice": {"id": "01a2aebe-f465-74e8-af19-b028a3b644ba", "amount": 49990, "number": "INV-2028-000002", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaKuvvRldOivGbAoo7ZEurp1ziIz7jWYxy4aOGGH", "payment_url": null}}', NULL, '2026-12-25 19:48:00.163583+00');
INSERT INTO public.mails VALUES ('01a2aebe-f633-7778-9ccf-a64a8f6ed367', '01a2aebe-f441-7641-9870-a823a2f40644', 'late@example.com', 'pt_BR', '{"day": null, "kind": "restricted", "count": null, "price": null, "account": "late", "invoice": {"id": "01a2aebe-f465-74e8-af19-b028a3b644ba", "amount": 49990, "number": "INV-2028-000002", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaKuvvRldOivGbAoo7ZEurp1ziIz7jWYxy4aOGGH", "payment_url": null}}', NULL, '2026-12-25 19:48:00.187866+00');
INSERT INTO public.mails VALUES ('01a2aebe-f82b-723e-be0b-bb03d730c257', '01a2aebe-f506-778f-b4fa-9dda952fd9fb', 'cus_a@example.com', 'pt_BR', '{"day": null, "kind": "suspended", "count": null, "price": null, "account": "cus_a", "invoice": null}', NULL, '2026-12-25 19:48:00.69684+00');
INSERT INTO public.mails VALUES ('01a2aebe-f828-721c-b3dd-536a888e2c62', '01a2aebe-f506-778f-b4fa-9dda952fd9fb', 'root@example.com', 'en', '{"day": null, "kind": "chargeback", "count": null, "price": [5000, "BRL"], "account": "cus_a", "invoice": null}', NULL, '2026-12-25 19:48:00.6973+00');
INSERT INTO public.mails VALUES ('01a2aebe-f90d-756d-a278-84a896eca365', '01a2aebe-f357-72b9-9cb1-bc071daf7b43', 'paying@example.com', 'pt_BR', '{"day": null, "kind": "invoice", "count": null, "price": null, "account": "paying", "invoice": {"id": "01a2aebe-f903-71bb-8c77-8de4d4c0c545", "amount": 2500, "number": "INV-2028-000003", "currency": "BRL", "due_date": "2028-02-11", "page_url": "https://billing.example.com/pay/AaKuvvkDcbuMd43k1MDFRfdYdBVtOtvF546Srq2r", "payment_url": null}}', NULL, NULL);


--
-- Data for Name: memberships; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.memberships VALUES ('01a2aebe-f357-72b9-9cb1-bc071daf7b43', '01a2aebe-f383-7434-8bb2-9268d7d2ba9b', 'owner', true, NULL, '2026-12-25 19:47:59.442337+00');
INSERT INTO public.memberships VALUES ('01a2aebe-f441-7641-9870-a823a2f40644', '01a2aebe-f448-76c1-90b2-25698bde2490', 'owner', true, NULL, '2026-12-25 19:47:59.679662+00');
INSERT INTO public.memberships VALUES ('01a2aebe-f506-778f-b4fa-9dda952fd9fb', '01a2aebe-f50f-7011-9392-b081ce2802ab', 'owner', true, NULL, '2026-12-25 19:47:59.876102+00');
INSERT INTO public.memberships VALUES ('01a2aebe-f795-7612-ab00-d1940efb37d5', '01a2aebe-f791-765e-8eb5-cf0fa097d9b7', 'owner', true, '2028-02-04 12:00:00+00', '2026-12-25 19:48:00.529278+00');
INSERT INTO public.memberships VALUES ('01a2aebe-f8bb-7093-8e4a-99d72ed7cc6d', '01a2aebe-f8ca-75ce-a9d5-f6b3c408ae9f', 'owner', true, NULL, '2026-12-25 19:48:00.824653+00');


--
-- Data for Name: operations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.operations VALUES ('01a2aebe-f95c-7396-81e8-f65d56eff869', 0, '01a2aebe-f441-7641-9870-a823a2f40644', 'stripe', NULL, NULL, '{"card": null, "type": "subscribe", "due_on": ["2028-02-04", "2028-03-04"], "method": null, "renews": true, "pricing": {"items": [{"per_seat": false, "price_id": "01a2aebe-f342-7327-b625-a680186bc19d", "quantity": 1, "unit_amount": 49990, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": null}], "currency": "BRL", "discount": null, "interval": {"unit": "month", "count": 1}, "description": "Team", "plan_version_id": "01a2aebe-f343-70c3-8ee8-491351b7660d"}, "document": null, "price_id": "01a2aebe-f342-7327-b625-a680186bc19d", "quantity": 1, "starts_at": "2028-02-04T12:00:00Z", "return_url": null, "trial_days": 0, "replaces_id": null}', 'pending', NULL, NULL, NULL, '2028-02-04 12:00:00+00');


--
-- Data for Name: orders; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.orders VALUES ('01a2aebe-f7c6-7739-a16a-faec7f96814b', 'acct_1', 'pi_1', 'cs_1', '1042', 'pending', 'BRL', 2990, NULL, '2026-12-25 19:48:00.577275+00');


--
-- Data for Name: paused_queues; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.paused_queues VALUES ('provisioning');
INSERT INTO public.paused_queues VALUES ('events');
INSERT INTO public.paused_queues VALUES ('billing');
INSERT INTO public.paused_queues VALUES ('dunning');
INSERT INTO public.paused_queues VALUES ('gateway');
INSERT INTO public.paused_queues VALUES ('sync');
INSERT INTO public.paused_queues VALUES ('deliveries');
INSERT INTO public.paused_queues VALUES ('mail');
INSERT INTO public.paused_queues VALUES ('maintenance');


--
-- Data for Name: payment_codes; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: payments; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.payments VALUES ('01a2aebe-f4b1-77e8-88de-f9b3174ab747', '01a2aebe-f357-72b9-9cb1-bc071daf7b43', '01a2aebe-f3d8-737e-acd0-3bea0fedd452', 'manual', NULL, 'refunded', 'pix', 'BRL', 49990, NULL, 0, 1000, NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', NULL, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.payments VALUES ('01a2aebe-f59d-7733-940e-1526486423a8', '01a2aebe-f506-778f-b4fa-9dda952fd9fb', '01a2aebe-f59d-7733-940e-1525ccac1c66', 'stripe', 'pi_1_cus_a', 'succeeded', 'other', 'BRL', 5000, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', NULL, NULL, '2028-01-10 12:00:00+00', '2028-02-04 12:00:00+00');


--
-- Data for Name: plan_versions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.plan_versions VALUES ('01a2aebe-f343-70c3-8ee8-491351b7660d', '01a2aebe-f342-7327-b625-a6819c6b5a00', 1, '[{"id": "01a2aebe-f342-7327-b625-a680186bc19d", "amount": 49990, "currency": "BRL", "per_seat": false, "trial_days": 0, "billing_cycle": "monthly"}]', '[{"key": "max_units", "kind": "integer", "value": "200"}]', true, false, '2028-01-10 12:00:00+00');
INSERT INTO public.plan_versions VALUES ('01a2aebe-f4fc-76eb-afa5-04f9fe04052c', '01a2aebe-f4fb-72a9-97e3-25ee317e8026', 1, '[{"id": "01a2aebe-f4fb-72a9-97e3-25ed2aa429cc", "amount": 49990, "currency": "BRL", "per_seat": false, "trial_days": 0, "billing_cycle": "monthly"}]', '[{"key": "max_units", "kind": "integer", "value": "200"}]', true, false, '2028-01-10 12:00:00+00');
INSERT INTO public.plan_versions VALUES ('01a2aebf-e3c9-7786-9de9-fb88df89c79b', '01a2aebe-f342-7327-b625-a6819c6b5a00', 2, '[{"id": "01a2aebf-e3c7-7516-b8dc-bfe0eceb0d8e", "amount": 59990, "currency": "BRL", "per_seat": false, "trial_days": 0, "billing_cycle": "monthly"}]', '[{"key": "max_units", "kind": "integer", "value": "200"}]', true, false, '2028-02-04 12:00:00+00');


--
-- Data for Name: plans; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.plans VALUES ('01a2aebe-f4fb-72a9-97e3-25ee317e8026', 'Team', 'plan-01a2aebe-f4f8-7516-a7a4-18e8d1faf5af', NULL, false, NULL, false, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.plans VALUES ('01a2aebe-f342-7327-b625-a6819c6b5a00', 'Team', 'plan-01a2aebe-f33f-72a8-ac25-e2041a0a3d89', NULL, false, NULL, false, '2028-01-10 12:00:00+00', '2028-02-04 12:00:00+00');


--
-- Data for Name: provisionings; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.provisionings VALUES ('01a2aebe-f357-72b9-9cb1-bc071daf7b43', '01a2aebe-f383-7434-8bb2-9268d7d2ba9b', 'manual', false, '01a2aebe-f342-7327-b625-a680186bc19d', 1, '{settings,gateway_customer,subscription,invitation}');
INSERT INTO public.provisionings VALUES ('01a2aebe-f441-7641-9870-a823a2f40644', '01a2aebe-f448-76c1-90b2-25698bde2490', 'manual', false, '01a2aebe-f342-7327-b625-a680186bc19d', 1, '{settings,gateway_customer,subscription,invitation}');
INSERT INTO public.provisionings VALUES ('01a2aebe-f506-778f-b4fa-9dda952fd9fb', '01a2aebe-f50f-7011-9392-b081ce2802ab', 'stripe', true, '01a2aebe-f4fb-72a9-97e3-25ed2aa429cc', 1, '{settings,gateway_customer,subscription,invitation}');
INSERT INTO public.provisionings VALUES ('01a2aebe-f795-7612-ab00-d1940efb37d5', '01a2aebe-f791-765e-8eb5-cf0fa097d9b7', 'manual', false, NULL, 1, '{settings,gateway_customer,subscription,invitation}');
INSERT INTO public.provisionings VALUES ('01a2aebe-f8bb-7093-8e4a-99d72ed7cc6d', '01a2aebe-f8ca-75ce-a9d5-f6b3c408ae9f', 'manual', false, '01a2aebe-f342-7327-b625-a680186bc19d', 1, '{}');


--
-- Data for Name: queue_minutes; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.queue_minutes VALUES ('2026-12-25 19:48:00+00', 'gateway', 3, 0, 10);
INSERT INTO public.queue_minutes VALUES ('2026-12-25 19:48:00+00', 'provisioning', 4, 0, 46);
INSERT INTO public.queue_minutes VALUES ('2026-12-25 19:48:00+00', 'mail', 12, 0, 81);
INSERT INTO public.queue_minutes VALUES ('2026-12-25 19:48:00+00', 'events', 5, 0, 27);


--
-- Data for Name: rate_limits; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: reconciliation_differences; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: reconciliation_sightings; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: reconciliations; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: refunds; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.refunds VALUES ('01a2aebe-f4ea-7292-899c-e4571d452d72', '01a2aebe-f357-72b9-9cb1-bc071daf7b43', '01a2aebe-f4b1-77e8-88de-f9b3174ab747', NULL, 'succeeded', 1000, 'Outage', NULL, '2028-01-10 12:00:00+00');


--
-- Data for Name: rejected_webhooks; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: resources; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.resources VALUES ('01a2aebe-f357-72b9-9cb1-bc071daf7b43', 'projects', 'one', '{}', '{}', NULL, '2028-02-04 12:00:00+00', '2028-02-04 12:00:00+00');


--
-- Data for Name: resync_positions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.resync_positions VALUES ('stripe', '', '2028-01-10 12:00:00+00', NULL, NULL, NULL);
INSERT INTO public.resync_positions VALUES ('stripe', 'acct_1', '2026-12-25 19:48:00.529278+00', NULL, NULL, NULL);


--
-- Data for Name: schedule_runs; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.schedule_runs VALUES ('renewals', NULL, '2026-12-25 19:49:01.013663+00');
INSERT INTO public.schedule_runs VALUES ('dunning', NULL, '2026-12-25 19:49:01.021039+00');
INSERT INTO public.schedule_runs VALUES ('operations', NULL, '2026-12-25 19:49:01.028214+00');
INSERT INTO public.schedule_runs VALUES ('erasure', NULL, '2026-12-25 19:49:01.035242+00');
INSERT INTO public.schedule_runs VALUES ('stripe-resync', NULL, '2026-12-25 19:49:01.041229+00');


--
-- Data for Name: second_factors; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.second_factors VALUES ('01a2aebe-f6e0-76f1-8287-ff142d7624d0', 'dce80344.00ria-MV39wj9JOditbYUcozlw7ClhTOu4iri8aHoddz4mfI7kDDajarKYGGJhm_nkHMHQT7z-ScS4bOWRM_YUlpxeEifArh', '2026-12-25 19:48:00.459923+00', 59940936);


--
-- Data for Name: stores; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.stores VALUES ('acct_1', '01a2aebe-f795-7612-ab00-d1940efb37d5', '01a2aebe-f791-765e-8eb5-cf0fa097d9b7', 'shop@example.com', 'http://127.0.0.1:34341/hook', true, NULL, NULL, NULL, NULL, NULL, NULL, NULL, DEFAULT, '2026-12-25 19:48:00.529278+00', '2026-12-25 19:48:00.529278+00');


--
-- Data for Name: subscription_history; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.subscription_history VALUES ('01a2aebe-f3d9-72dc-b76e-93c18aa7c4e5', '01a2aebe-f3d8-737e-acd0-3be942aefae8', '2028-01-10 12:00:00+00', 'active', '01a2aebe-f343-70c3-8ee8-491351b7660d', 'BRL', 'month', 1, 49990, 49990, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2aebe-f465-74e8-af19-b029fa269da4', '01a2aebe-f465-74e8-af19-b027dc156297', '2028-01-10 12:00:00+00', 'active', '01a2aebe-f343-70c3-8ee8-491351b7660d', 'BRL', 'month', 1, 49990, 49990, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2aebe-f56f-7178-b8d4-6c15fd6392f4', '01a2aebe-f56f-7178-b8d4-6c1435c119e5', '2028-01-10 12:00:00+00', 'active', '01a2aebe-f4fc-76eb-afa5-04f9fe04052c', 'BRL', 'month', 1, 5000, 5000, 2, 'evt_d3072dd6cd8f1d7b');
INSERT INTO public.subscription_history VALUES ('01a2aebe-f5d1-76c7-a7e6-94e90beb3dbc', '01a2aebe-f465-74e8-af19-b027dc156297', '2028-01-18 03:00:00+00', 'past_due', '01a2aebe-f343-70c3-8ee8-491351b7660d', 'BRL', 'month', 1, 49990, 49990, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2aebe-f93d-721c-a31d-1272a1455418', '01a2aebe-f465-74e8-af19-b027dc156297', '2028-02-04 12:00:00+00', 'canceled', '01a2aebe-f343-70c3-8ee8-491351b7660d', 'BRL', 'month', 1, 49990, 0, 1, NULL);


--
-- Data for Name: subscriptions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.subscriptions VALUES ('01a2aebe-f3d8-737e-acd0-3be942aefae8', '01a2aebe-f357-72b9-9cb1-bc071daf7b43', '01a2aebe-f343-70c3-8ee8-491351b7660d', NULL, 'manual', NULL, 'active', 'BRL', 'month', 1, '[{"per_seat": false, "price_id": "01a2aebe-f342-7327-b625-a680186bc19d", "quantity": 1, "unit_amount": 49990, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": null}]', NULL, 48990, '01a2aebe-f3d8-737e-acd0-3bea0fedd452', 0, NULL, NULL, true, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2028-02-10 12:00:00+00', '[]', '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.subscriptions VALUES ('01a2aebe-f56f-7178-b8d4-6c1435c119e5', '01a2aebe-f506-778f-b4fa-9dda952fd9fb', '01a2aebe-f4fc-76eb-afa5-04f9fe04052c', NULL, 'stripe', 'sub_cus_a', 'active', 'BRL', 'month', 1, '[{"per_seat": true, "price_id": null, "quantity": 2, "unit_amount": 2500, "gateway_item_id": "si_1", "plan_version_id": null, "gateway_price_id": "price_team"}]', NULL, 0, NULL, 0, NULL, NULL, true, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[{"at": "2028-01-10T12:00:00Z", "terms": {"items": [{"per_seat": true, "price_id": null, "quantity": 2, "unit_amount": 2500, "gateway_item_id": "si_1", "plan_version_id": null, "gateway_price_id": "price_team"}], "currency": "BRL", "interval": {"unit": "month", "count": 1}}, "anchor": null, "ending": {"reason": null, "ended_at": null, "cancel_at": null, "canceled_at": null, "at_period_end": false}, "method": null, "period": {"end": "2028-02-10T12:00:00Z", "start": "2028-01-10T12:00:00Z"}, "status": "active", "event_id": "evt_d3072dd6cd8f1d7b", "previous": {"status": null, "price_id": null, "quantity": null, "ends_with_period": null}, "discounts": null, "created_at": "2028-01-10T12:00:00Z", "is_fetched": false, "trial_ends_at": null}]', '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.subscriptions VALUES ('01a2aebe-f465-74e8-af19-b027dc156297', '01a2aebe-f441-7641-9870-a823a2f40644', '01a2aebe-f343-70c3-8ee8-491351b7660d', NULL, 'manual', NULL, 'canceled', 'BRL', 'month', 1, '[{"per_seat": false, "price_id": "01a2aebe-f342-7327-b625-a680186bc19d", "quantity": 1, "unit_amount": 49990, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": null}]', NULL, 49990, '01a2aebe-f465-74e8-af19-b028a3b644ba', 0, NULL, NULL, true, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', NULL, NULL, '2028-02-04 12:00:00+00', 'Moving', '2028-02-04 12:00:00+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '2028-01-10 12:00:00+00', '2028-02-04 12:00:00+00');


--
-- Data for Name: summaries; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.summaries VALUES ('01a2aebe-f3d8-737e-acd0-3be942aefae8', '01a2aebe-f357-72b9-9cb1-bc071daf7b43', '01a2aebe-f343-70c3-8ee8-491351b7660d', 'manual', 'active', 'pix', 'BRL', 49990, 49990, 49990, 49990, 1000, false, 0, 0, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00');
INSERT INTO public.summaries VALUES ('01a2aebe-f56f-7178-b8d4-6c1435c119e5', '01a2aebe-f506-778f-b4fa-9dda952fd9fb', '01a2aebe-f4fc-76eb-afa5-04f9fe04052c', 'stripe', 'suspended', 'other', 'BRL', 5000, 0, 5000, 5000, 0, true, 1, 0, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00');
INSERT INTO public.summaries VALUES ('01a2aebe-f465-74e8-af19-b027dc156297', '01a2aebe-f441-7641-9870-a823a2f40644', '01a2aebe-f343-70c3-8ee8-491351b7660d', 'manual', 'cancelled', 'other', 'BRL', 49990, 0, 0, 0, 0, false, 0, 0, NULL, '2028-01-10 12:00:00+00', '2028-02-04 12:00:00+00');


--
-- Data for Name: tenant_metrics; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.tenant_metrics VALUES ('01a2aebe-f357-72b9-9cb1-bc071daf7b43', '{"units_count": 120}', '2028-02-04 12:00:00+00');


--
-- Data for Name: tenants; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.tenants VALUES ('01a2aebe-f795-7612-ab00-d1940efb37d5', 'shop@example.com', 'shop-example-com-b9b1d59b', NULL, NULL, NULL, 'BR', 'America/Sao_Paulo', 'pt_BR', '{"features": {}}', '{"email": null, "phone": null, "address": null, "document": null, "legal_name": null}', '[]', 'shop@example.com
shop-example-com-b9b1d59b
', NULL, NULL, 'active', 'none', 'full', NULL, NULL, '2028-02-04 12:00:00+00', NULL, NULL, NULL, NULL, NULL, '2028-02-04 12:00:00+00', '2028-02-04 12:00:00+00');
INSERT INTO public.tenants VALUES ('01a2aebe-f506-778f-b4fa-9dda952fd9fb', 'cus_a', 'cus_a', NULL, NULL, NULL, 'BR', 'America/Sao_Paulo', 'pt_BR', '{"features": {}}', '{"email": null, "phone": null, "address": null, "document": null, "legal_name": null}', '[]', 'cus_a
cus_a
', '01a2aebe-f4fb-72a9-97e3-25ee317e8026', '01a2aebe-f56f-7178-b8d4-6c1435c119e5', 'suspended', 'none', 'none', NULL, NULL, '2028-01-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-02-04 12:00:00+00');
INSERT INTO public.tenants VALUES ('01a2aebe-f8bb-7093-8e4a-99d72ed7cc6d', 'new', 'new', NULL, NULL, NULL, 'BR', 'America/Sao_Paulo', 'pt_BR', '{}', '{"email": null, "phone": null, "address": null, "document": null, "legal_name": null}', '[]', 'new
new
', '01a2aebe-f342-7327-b625-a6819c6b5a00', NULL, 'provisioning', 'none', 'full', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2028-02-04 12:00:00+00', '2028-02-04 12:00:00+00');
INSERT INTO public.tenants VALUES ('01a2aebe-f357-72b9-9cb1-bc071daf7b43', 'paying', 'paying', NULL, NULL, NULL, 'BR', 'America/Sao_Paulo', 'pt_BR', '{"features": {}}', '{"email": null, "phone": null, "address": null, "document": null, "legal_name": null}', '[]', 'paying
paying
', '01a2aebe-f342-7327-b625-a6819c6b5a00', '01a2aebe-f3d8-737e-acd0-3be942aefae8', 'active', 'full', 'full', NULL, '2028-02-12 03:00:00+00', '2028-01-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.tenants VALUES ('01a2aebe-f441-7641-9870-a823a2f40644', 'late', 'late', NULL, NULL, NULL, 'BR', 'America/Sao_Paulo', 'pt_BR', '{"features": {}}', '{"email": null, "phone": null, "address": null, "document": null, "legal_name": null}', '[]', 'late
late
', '01a2aebe-f342-7327-b625-a6819c6b5a00', '01a2aebe-f465-74e8-af19-b027dc156297', 'active', 'none', 'restricted', NULL, '2028-02-16 03:00:00+00', '2028-01-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-02-04 12:00:00+00');


--
-- Data for Name: user_tokens; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.user_tokens VALUES ('\x962d85072b1078347af20fe8e6c160b02f99441ecfe6cc5e1d6818fba7a57f91', '01a2aebe-f383-7434-8bb2-9268d7d2ba9b', 'invitation', '01a2aebe-f357-72b9-9cb1-bc071daf7b43', '2027-01-01 19:47:59.644136+00');
INSERT INTO public.user_tokens VALUES ('\xcbe303b1223824df99d91533bcd50ce4546c72b4eb61e2dcfd2d4872ef9aa587', '01a2aebe-f448-76c1-90b2-25698bde2490', 'invitation', '01a2aebe-f441-7641-9870-a823a2f40644', '2027-01-01 19:47:59.748368+00');
INSERT INTO public.user_tokens VALUES ('\xc280b6a09d2a154e533eae19051ba68b503554a839e8a8ef76ebfd429476c3ed', '01a2aebe-f50f-7011-9392-b081ce2802ab', 'invitation', '01a2aebe-f506-778f-b4fa-9dda952fd9fb', '2027-01-01 19:47:59.922611+00');
INSERT INTO public.user_tokens VALUES ('\x64cd841689bdb98a62c0762a1a7b80c26cf8c457b4d238ad861f1f7eb7f54091', '01a2aebe-f6e0-76f1-8287-ff142d7624d0', 'recovery_code', NULL, '2126-12-01 19:48:00.462925+00');
INSERT INTO public.user_tokens VALUES ('\xf0b06cc076a986969c88081f1fe1e8e136a2f65b2b6acd707dd0fa240727aede', '01a2aebe-f6e0-76f1-8287-ff142d7624d0', 'recovery_code', NULL, '2126-12-01 19:48:00.465843+00');
INSERT INTO public.user_tokens VALUES ('\x4dad6e27e6df99609d4eafe26baafd0e91708508b8b9a46f36af3248dee5d164', '01a2aebe-f6e0-76f1-8287-ff142d7624d0', 'recovery_code', NULL, '2126-12-01 19:48:00.466268+00');
INSERT INTO public.user_tokens VALUES ('\x598dfb6c18947db3828e8837139aa591587c5a87ee95906ef5a5acdf4483d31c', '01a2aebe-f6e0-76f1-8287-ff142d7624d0', 'recovery_code', NULL, '2126-12-01 19:48:00.466691+00');
INSERT INTO public.user_tokens VALUES ('\xc4d8763c74241cd9eea84c4a282ba5526908e09ae089f01d2a8bf6917878bbcd', '01a2aebe-f6e0-76f1-8287-ff142d7624d0', 'recovery_code', NULL, '2126-12-01 19:48:00.467113+00');
INSERT INTO public.user_tokens VALUES ('\xd9c90651e637607c248748c32b16adba6e29d5650088b0b4a1dc4b34acf091a6', '01a2aebe-f6e0-76f1-8287-ff142d7624d0', 'recovery_code', NULL, '2126-12-01 19:48:00.467509+00');
INSERT INTO public.user_tokens VALUES ('\x4efdbb59ef55a9c2304532b8153c9f964daed967f4b29eeab17307770cf25711', '01a2aebe-f6e0-76f1-8287-ff142d7624d0', 'recovery_code', NULL, '2126-12-01 19:48:00.467938+00');
INSERT INTO public.user_tokens VALUES ('\xfe80173e1cbfe78968b4dd28ff10d2d33f0369363b2bdb652bca81a446170dbd', '01a2aebe-f6e0-76f1-8287-ff142d7624d0', 'recovery_code', NULL, '2126-12-01 19:48:00.468257+00');
INSERT INTO public.user_tokens VALUES ('\xfa153d7d1ed13d94274022d8634eaeb9b53b7f156ca112bf1cb0e10be923dcbe', '01a2aebe-f6e0-76f1-8287-ff142d7624d0', 'recovery_code', NULL, '2126-12-01 19:48:00.468561+00');
INSERT INTO public.user_tokens VALUES ('\x3005ff1f63d13d94e05f93de84864b3380c44ccbc72d3698e06a4655cf87e682', '01a2aebe-f6e0-76f1-8287-ff142d7624d0', 'recovery_code', NULL, '2126-12-01 19:48:00.468894+00');


--
-- Data for Name: users; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.users VALUES ('01a2aebe-efb6-77dd-bd3d-02078f35b9c8', 'root@example.com', 'Admin', 'super_admin', 'en', '$argon2id$v=19$m=19456,t=2,p=1$VQ5CdcCw4A3SsME887F5Zg$+1a3tABxf7DGjc/U2nV9RmG+ea1J2SfV46Z3M0N9JUQ', NULL, '2026-12-25 19:47:58.518261+00', NULL, '2026-12-25 19:47:59.363355+00', '2026-12-25 19:47:58.518261+00', '2026-12-25 19:47:58.518261+00', NULL, NULL);
INSERT INTO public.users VALUES ('01a2aebe-f383-7434-8bb2-9268d7d2ba9b', 'paying@example.com', 'Ana', NULL, 'pt_BR', NULL, '2026-12-25 19:47:59.603725+00', NULL, NULL, NULL, '2026-12-25 19:47:59.442337+00', '2026-12-25 19:47:59.442337+00', NULL, NULL);
INSERT INTO public.users VALUES ('01a2aebe-f448-76c1-90b2-25698bde2490', 'late@example.com', 'Ana', NULL, 'pt_BR', NULL, '2026-12-25 19:47:59.737827+00', NULL, NULL, NULL, '2026-12-25 19:47:59.679662+00', '2026-12-25 19:47:59.679662+00', NULL, NULL);
INSERT INTO public.users VALUES ('01a2aebe-f50f-7011-9392-b081ce2802ab', 'cus_a@example.com', 'Ana', NULL, 'pt_BR', NULL, '2026-12-25 19:47:59.915814+00', NULL, NULL, NULL, '2026-12-25 19:47:59.876102+00', '2026-12-25 19:47:59.876102+00', NULL, NULL);
INSERT INTO public.users VALUES ('01a2aebe-f6e0-76f1-8287-ff142d7624d0', 'support@staff.example', 'Admin', 'support', 'en', '$argon2id$v=19$m=19456,t=2,p=1$toVRQJ7fmUiSxADxg8F2cw$PVrJrieDBd0XmgYGJWoeASdzGPxIXK5wZ0MrMP7/qY4', NULL, '2026-12-25 19:48:00.352002+00', NULL, '2026-12-25 19:48:00.438096+00', '2026-12-25 19:48:00.352002+00', '2026-12-25 19:48:00.352002+00', NULL, NULL);
INSERT INTO public.users VALUES ('01a2aebe-f791-765e-8eb5-cf0fa097d9b7', 'shop@example.com', 'shop@example.com', NULL, 'pt_BR', NULL, NULL, NULL, NULL, NULL, '2026-12-25 19:48:00.529278+00', '2026-12-25 19:48:00.529278+00', NULL, NULL);
INSERT INTO public.users VALUES ('01a2aebe-f8ca-75ce-a9d5-f6b3c408ae9f', 'new@example.com', 'Ana', NULL, 'pt_BR', NULL, NULL, NULL, NULL, NULL, '2026-12-25 19:48:00.824653+00', '2026-12-25 19:48:00.824653+00', NULL, NULL);


--
-- Data for Name: webhook_endpoints; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.webhook_endpoints VALUES ('01a2aebe-f84b-75c0-896f-4d95a5cde8de', 'http://127.0.0.1:34341/hook', NULL, NULL, 'dce80344.DLsQK773nuuhbcJKiJdTW6dNXgzz6Ck6BbAkOImjSlCslToHmT6GOyVXOw-0RveuiR9xBPLRLiaQ_O5UsAaI7h1WkwkCL9GAxOn1ieaWIGZKndGvhBD7E7Na', NULL, NULL, NULL, NULL, NULL, '2026-12-25 19:48:00.715239+00', '2026-12-25 19:48:00.715239+00');


--
-- Data for Name: webhook_sequences; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.webhook_sequences VALUES ('01a2aebe-f8bb-7093-8e4a-99d72ed7cc6d', 1);
INSERT INTO public.webhook_sequences VALUES ('01a2aebe-f357-72b9-9cb1-bc071daf7b43', 1);
INSERT INTO public.webhook_sequences VALUES ('01a2aebe-f441-7641-9870-a823a2f40644', 2);


--
-- Name: rejected_webhook_slots; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.rejected_webhook_slots', 1, false);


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


