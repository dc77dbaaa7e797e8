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

INSERT INTO apalis._sqlx_migrations VALUES (20220530084123, 'jobs workers', '2026-12-25 21:24:04.058155+00', true, '\xd0839c6f57a379769dc27ccd581feb3d2709239c8f138e05271c9e3c760c4517a78a4d8912ab3d63b074b28d15ec74e9', 8377416);
INSERT INTO apalis._sqlx_migrations VALUES (20220709210445, 'add job fn', '2026-12-25 21:24:04.067727+00', true, '\x14f906e53a627f1b27996e74e8e69dbc29ee70519e7af4f0032a27c75ed706a34af8bafecc8f8572855f314cbc5a7ba9', 1137845);
INSERT INTO apalis._sqlx_migrations VALUES (20230330210841, 'replace add job fn', '2026-12-25 21:24:04.068746+00', true, '\xd9b6e57e6de60db1647e2447cf36bf0eafbec266f1d482bd196affc97617efbc4c07bad826706c7b3a0b3960cf9f727b', 11441558);
INSERT INTO apalis._sqlx_migrations VALUES (20230408110421, 'drop old push job', '2026-12-25 21:24:04.080869+00', true, '\x3656a91fe9c652ca23df775a601409a9252357f47088d6bcf2025fda2dd67e50c99ad94d1d2ca569c91c343189c58e33', 2518570);
INSERT INTO apalis._sqlx_migrations VALUES (20230408234928, 'add get jobs fn ', '2026-12-25 21:24:04.084814+00', true, '\x176c3acaf1097ff45da76d4c746af766640027b6721a056b3fc3fcc4ab8192344920b4415e8dae46f5136ee223ed5f6b', 2274247);
INSERT INTO apalis._sqlx_migrations VALUES (20240225141841, 'replace add job fn remove jid', '2026-12-25 21:24:04.087743+00', true, '\xc53560b7a312915d696ed6c7e18bda478d9bf1278c4d59e3c53b47c45d8a903f089c728a5ff2e131cd5b629cdfe7d4cb', 1866936);
INSERT INTO apalis._sqlx_migrations VALUES (20250210092135, 'include failed in get jobs', '2026-12-25 21:24:04.089727+00', true, '\x810786bd8f1007bf523bec8ed9de0a9ae789e634e5434a1a5cc9c1b766bd758b4d37912ef390dcf95e8de23910eeef55', 5232652);
INSERT INTO apalis._sqlx_migrations VALUES (20250223193249, 'fix get jobs conditional', '2026-12-25 21:24:04.095236+00', true, '\xcfda3f3d62b4122b6321af0e45ba162fd3ad5d07f95e4eefe858600551167e31454ebd57d45b62e880336fcfef3ef2a7', 1166146);
INSERT INTO apalis._sqlx_migrations VALUES (20250307001101, 'add job priority', '2026-12-25 21:24:04.096599+00', true, '\xb5d318f2da5e909d66db190f58b76ae52f6808733d2a88d180555430d28518fee783fb0ff1e1c37ed1dc79627abd9694', 1349239);
INSERT INTO apalis._sqlx_migrations VALUES (20250404160441, 'cleanup old push jobs fn', '2026-12-25 21:24:04.098813+00', true, '\x962242ef0971de54905cafbdefe26a3c1f32c1c52ef13b6937c2920445b1ce97cd2dcf7db9c293becc95dc55412e7a15', 1068591);
INSERT INTO apalis._sqlx_migrations VALUES (20250722071207, 'improve notify', '2026-12-25 21:24:04.100014+00', true, '\xb3a1f712f8fbdfe38004134d8f55e49857b764f3277f38dd9d13299d5e0afbc895005b62fa0355b8a0d8595a38be6db7', 922784);
INSERT INTO apalis._sqlx_migrations VALUES (20251018164839, 'update result', '2026-12-25 21:24:04.101078+00', true, '\xe4e3d1efc77746e4db164b49017c90785613b35520da84f9a5a3f8981d60420d9dec3c94af9e8632ab711ffac7c1e199', 3521314);
INSERT INTO apalis._sqlx_migrations VALUES (20251018164912, 'add metadata', '2026-12-25 21:24:04.104914+00', true, '\x803a4510201392a36e20ef81c9b05230ffa734a292c875f87ea65bc73944642b1d260a38741c4bdb88c0096338c152c0', 699292);
INSERT INTO apalis._sqlx_migrations VALUES (20251018165007, 'move to bytes', '2026-12-25 21:24:04.105737+00', true, '\xdcbb8181c56cc4b9511ddc940f81f5bb9420436d0f4edf1bc9978011324e6b8d5437c50830b8651e2168608d04977272', 3655073);
INSERT INTO apalis._sqlx_migrations VALUES (20251018165033, 'add started at', '2026-12-25 21:24:04.109715+00', true, '\x21b1264f3881a4cf4fb209ff2cc75c21946441691745d7cbc9ab1dd812a1e1c08648e47ea8b4de060784da581dab2246', 2213917);
INSERT INTO apalis._sqlx_migrations VALUES (20251018165056, 'queue jobs', '2026-12-25 21:24:04.112123+00', true, '\xdd02b7e9c23a7da0f71bff73b469c51b7305d1830e7f4bd6de083c11315e8492801e242755d9981381760a5ace6d8fe7', 781815);
INSERT INTO apalis._sqlx_migrations VALUES (20251018165121, 'notify run at', '2026-12-25 21:24:04.114371+00', true, '\xa99e6c60687ec15c1bf8132763db63a0d9d18e1ee814527254fc95ee733e65bdf2f0ae64ca86cae0d1f232654d189fda', 2562686);
INSERT INTO apalis._sqlx_migrations VALUES (20251225090252, 'include primary keys', '2026-12-25 21:24:04.11795+00', true, '\xfd9f16bd772c5682ecb3f6b0a21efed5581a85316770ab8d620b38346e9319ae239ef784e8eb46735d6be735e7b3b5be', 4889020);
INSERT INTO apalis._sqlx_migrations VALUES (20260508093314, 'idempotency key', '2026-12-25 21:24:04.122203+00', true, '\xf2686534e1abbba2fcde715c1ca724e7937a4e1f49d6a9a462ed4f1c2e8b83518f4f78868a111d6451afba770207c2d0', 8297206);
INSERT INTO apalis._sqlx_migrations VALUES (20260605000000, 'confine generate ulid to apalis', '2026-12-25 21:24:04.131099+00', true, '\xc56dbd61156387934579af19b51ba95bd0cbe203f9528f0cd619c191730788858eca89044a7aa0622d308b9a3028e2c5', 3667211);
INSERT INTO apalis._sqlx_migrations VALUES (20260824233636, 'streamline indices', '2026-12-25 21:24:04.13522+00', true, '\x09c57f5bd9cce210564e8b12da0520289290ad729ef4205cdd55bd2a60ac85f889df8c23b20a4a01d959f0c8b5775a6d', 5159354);
INSERT INTO apalis._sqlx_migrations VALUES (20260826101335, 'metadata hstore', '2026-12-25 21:24:04.140579+00', true, '\xcc38c9e6fd38157b443f6dd584e322405d49dedfd3a60867604102078a99320f97279e6c244cb87f84152ab9be7d41be', 25923720);
INSERT INTO apalis._sqlx_migrations VALUES (20260902075949, 'remove pl in get jobs', '2026-12-25 21:24:04.167097+00', true, '\x0dc0483d69bf530508d451bec9346f7d14be68c37308b130910462d130cab0827eb2825d20072105c83ae3a66ed82c6b', 2081804);


--
-- Data for Name: jobs; Type: TABLE DATA; Schema: apalis; Owner: -
--

INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132616631362d663337652d373761652d393133382d656537393333376535316338222c2274656e616e745f6964223a2230316132616631362d663032322d373735352d383739372d396566393033383765373063227d', '01MAQHDWVZEWFR5ZCM73N57SQN', 'mail', 'Done', 1, 16, '2026-12-25 21:24:06+00', '{"Ok": null}', '2026-12-25 21:24:06.657166+00', NULL, '2026-12-25 21:24:06.71289+00', 0, NULL, '"kind"=>"send_mail", "tenant_id"=>"01a2af16-f022-7755-8797-9ef90387e70c", "correlation_id"=>"corr_01a2af16-f309-732b-b595-1b4a5d3454bc"');
INSERT INTO apalis.jobs VALUES ('\x7b226576656e745f696473223a5b2230316132616631362d663464302d373635342d616334342d333232623532313235396439225d7d', '01MAQHDX6ME5Y9PGKYJBRR4KM5', 'events', 'Done', 1, 16, '2026-12-25 21:24:06+00', '{"Ok": null}', '2026-12-25 21:24:06.99738+00', NULL, '2026-12-25 21:24:08.019042+00', 0, NULL, '"kind"=>"apply_events", "correlation_id"=>"corr_01a2af16-f4cf-73c0-a20b-917cc22ac58d"');
INSERT INTO apalis.jobs VALUES ('\x7b226576656e745f696473223a5b2230316132616631362d663864392d373539372d386666642d616630323037303134373366225d7d', '01MAQHDY6TEPB8YFAF5SNTVD8D', 'events', 'Done', 1, 16, '2026-12-25 21:24:08+00', '{"Ok": null}', '2026-12-25 21:24:08.02887+00', NULL, '2026-12-25 21:24:08.060422+00', 0, NULL, '"kind"=>"apply_events", "correlation_id"=>"corr_01a2af16-f8d8-76ab-95ef-dbc2a672a839"');
INSERT INTO apalis.jobs VALUES ('\x7b2267617465776179223a22737472697065222c22746172676574223a7b227061796d656e74223a2270695f315f6375735f61227d2c2274656e616e745f6964223a2230316132616631362d663133632d373036312d613437392d643466636439643533393462222c22726f756e64223a226669727374227d', '01MAQHDY7REQAV13CVSSM769Q2', 'gateway', 'Done', 1, 16, '2026-12-25 21:24:08+00', '{"Ok": null}', '2026-12-25 21:24:08.059737+00', NULL, '2026-12-25 21:24:08.066946+00', 0, NULL, '"kind"=>"fetch_object", "caused_by"=>"01a2af16-f8da-7596-8f3d-4f2e6badb50d", "tenant_id"=>"01a2af16-f13c-7061-a479-d4fcd9d5394b", "correlation_id"=>"corr_01a2af16-f8d8-76ab-95ef-dbc2a672a839"');
INSERT INTO apalis.jobs VALUES ('\x7b226576656e745f696473223a5b2230316132616631362d663931362d373463632d383163632d346664613163306161326630225d7d', '01MAQHDY8PEK683K2FVECK22DH', 'events', 'Done', 1, 16, '2026-12-25 21:24:08+00', '{"Ok": null}', '2026-12-25 21:24:08.089455+00', NULL, '2026-12-25 21:24:08.1331+00', 0, NULL, '"kind"=>"apply_events", "correlation_id"=>"corr_01a2af16-f914-750f-8708-262f02c9516e"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132616631362d663934312d373439622d613637642d633536343038663461636230222c2274656e616e745f6964223a2230316132616631362d663133632d373036312d613437392d643466636439643533393462227d', '01MAQHDYA2ESRTRPN7NF26PNVA', 'mail', 'Done', 1, 16, '2026-12-25 21:24:08+00', '{"Ok": null}', '2026-12-25 21:24:08.134952+00', NULL, '2026-12-25 21:24:08.244583+00', 0, NULL, '"kind"=>"send_mail", "caused_by"=>"01a2af16-f916-74cc-81cc-4fdb993109b1", "tenant_id"=>"01a2af16-f13c-7061-a479-d4fcd9d5394b", "correlation_id"=>"corr_01a2af16-f914-750f-8708-262f02c9516e"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132616631362d663933382d373230332d626234612d636434336265336263663434222c2274656e616e745f6964223a2230316132616631362d663133632d373036312d613437392d643466636439643533393462227d', '01MAQHDY9TEVH8YG84NVQ71J52', 'mail', 'Done', 1, 16, '2026-12-25 21:24:08+00', '{"Ok": null}', '2026-12-25 21:24:08.132904+00', NULL, '2026-12-25 21:24:08.248869+00', 0, NULL, '"kind"=>"send_mail", "caused_by"=>"01a2af16-f916-74cc-81cc-4fdb993109b1", "tenant_id"=>"01a2af16-f13c-7061-a479-d4fcd9d5394b", "correlation_id"=>"corr_01a2af16-f914-750f-8708-262f02c9516e"');
INSERT INTO apalis.jobs VALUES ('\x7b7d', '01MAQHFSAREM8VN7D3XRFGV213', 'billing', 'Pending', 0, 5, '2026-12-25 21:25:08+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"renew_subscriptions", "correlation_id"=>"corr_01a2af17-e556-764d-a64e-694fe52fbd39"');
INSERT INTO apalis.jobs VALUES ('\x7b2274656e616e745f6964223a2230316132616631362d666132612d373237372d613938372d653964636337643866313535227d', '01MAQHDYJAE5YSBYJWS8F18XGS', 'provisioning', 'Pending', 0, 23, '2026-12-25 21:24:08+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"provision_tenant", "tenant_id"=>"01a2af16-fa2a-7277-a987-e9dcc7d8f155", "correlation_id"=>"corr_01a2af16-fa26-7792-8e03-26bc7479166b"');
INSERT INTO apalis.jobs VALUES ('\x7b2264656c69766572795f6964223a2230316132616631362d666161352d373665632d623963322d643263656161663339613937222c2274656e616e745f6964223a2230316132616631362d663032322d373735352d383739372d396566393033383765373063227d', '01MAQHDYN6EG48JHS4BPRQYGS1', 'deliveries', 'Pending', 0, 46, '2026-12-25 21:24:08+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"deliver", "tenant_id"=>"01a2af16-f022-7755-8797-9ef90387e70c", "correlation_id"=>"corr_01a2af16-fa8a-762f-a5ad-c6dbff58f6db"');
INSERT INTO apalis.jobs VALUES ('\x7b2264656c69766572795f6964223a2230316132616631362d666161352d373665632d623963322d643263663161393238313736222c2274656e616e745f6964223a2230316132616631362d663032322d373735352d383739372d396566393033383765373063227d', '01MAQHDYN6EG48JHS4BS5KKW73', 'deliveries', 'Pending', 0, 46, '2026-12-25 21:24:08+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"deliver", "tenant_id"=>"01a2af16-f022-7755-8797-9ef90387e70c", "correlation_id"=>"corr_01a2af16-fa8a-762f-a5ad-c6dbff58f6db"');
INSERT INTO apalis.jobs VALUES ('\x7b2274656e616e745f6964223a2230316132616631362d656631642d373765302d613937622d386266626639623632636265227d', '01MAQHFSAGEFVR84Z2AV9PEVCD', 'billing', 'Pending', 0, 16, '2026-12-25 21:25:08+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"enforce_quotas", "tenant_id"=>"01a2af16-ef1d-77e0-a97b-8bfbf9b62cbe", "correlation_id"=>"corr_01a2af17-e547-7052-9570-479d76037cfd"');
INSERT INTO apalis.jobs VALUES ('\x7b22706c616e5f6964223a2230316132616631362d656631302d373562352d626434322d623461643636646363353264227d', '01MAQHFSAHE7JTMDKDM60WY1QP', 'billing', 'Pending', 0, 16, '2026-12-25 21:25:08+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"follow_plan", "correlation_id"=>"corr_01a2af17-e547-7052-9570-479d76037cfd"');
INSERT INTO apalis.jobs VALUES ('\x7b7d', '01MAQHFSAZERQSXCFNSWKGMZ9Z', 'dunning', 'Pending', 0, 5, '2026-12-25 21:25:08+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"chase_invoices", "correlation_id"=>"corr_01a2af17-e55d-76bc-ac80-0c3f02b5453d"');
INSERT INTO apalis.jobs VALUES ('\x7b226576656e745f696473223a5b2230316132616631362d666135372d373038662d613838342d383636636631356531366339225d7d', '01MAQHDYJREQET6XZAZYX7K9B6', 'events', 'Pending', 0, 16, '2026-12-25 21:24:08+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"apply_events", "correlation_id"=>"corr_01a2af16-fa56-72a1-bdbc-7103e1c370fc"');
INSERT INTO apalis.jobs VALUES ('\x7b2267617465776179223a22737472697065227d', '01MAQHFSBKEG5BP0T8PEYFJHWG', 'sync', 'Pending', 0, 5, '2026-12-25 21:25:08+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"resync_events", "correlation_id"=>"corr_01a2af17-e571-721b-9e2d-4c9aa88dc90e"');
INSERT INTO apalis.jobs VALUES ('\x7b2274656e616e745f6964223a2230316132616631362d656631642d373765302d613937622d386266626639623632636265227d', '01MAQHDVT3E7ASBPCMVTKXAJGF', 'provisioning', 'Done', 1, 23, '2026-12-25 21:24:05+00', '{"Ok": null}', '2026-12-25 21:24:05.590198+00', NULL, '2026-12-25 21:24:05.721937+00', 0, NULL, '"kind"=>"provision_tenant", "tenant_id"=>"01a2af16-ef1d-77e0-a97b-8bfbf9b62cbe", "correlation_id"=>"corr_01a2af16-ef18-73c9-a654-027921d0b887"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132616631362d656662302d373133372d383530382d653037353365383235656533222c2274656e616e745f6964223a2230316132616631362d656631642d373765302d613937622d386266626639623632636265227d', '01MAQHDVXJERZTBAMD8X9M6P19', 'mail', 'Done', 1, 16, '2026-12-25 21:24:05+00', '{"Ok": null}', '2026-12-25 21:24:05.685419+00', NULL, '2026-12-25 21:24:05.732644+00', 0, NULL, '"kind"=>"send_mail", "caused_by"=>"01a2af16-ef43-71d5-95d9-94dea7d54a0f", "tenant_id"=>"01a2af16-ef1d-77e0-a97b-8bfbf9b62cbe", "correlation_id"=>"corr_01a2af16-ef18-73c9-a654-027921d0b887"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132616631362d656663632d373164322d623631322d393835336234363537363732222c2274656e616e745f6964223a2230316132616631362d656631642d373765302d613937622d386266626639623632636265227d', '01MAQHDVYDEVTTEDXRXGRFZM64', 'mail', 'Done', 1, 16, '2026-12-25 21:24:05+00', '{"Ok": null}', '2026-12-25 21:24:05.722002+00', NULL, '2026-12-25 21:24:05.773217+00', 0, NULL, '"kind"=>"send_mail", "caused_by"=>"01a2af16-ef43-71d5-95d9-94dea7d54a0f", "tenant_id"=>"01a2af16-ef1d-77e0-a97b-8bfbf9b62cbe", "correlation_id"=>"corr_01a2af16-ef18-73c9-a654-027921d0b887"');
INSERT INTO apalis.jobs VALUES ('\x7b2274656e616e745f6964223a2230316132616631362d663032322d373735352d383739372d396566393033383765373063227d', '01MAQHDW2BES5A2CV6MQV2WACZ', 'provisioning', 'Done', 1, 23, '2026-12-25 21:24:05+00', '{"Ok": null}', '2026-12-25 21:24:05.853061+00', NULL, '2026-12-25 21:24:05.933383+00', 0, NULL, '"kind"=>"provision_tenant", "tenant_id"=>"01a2af16-f022-7755-8797-9ef90387e70c", "correlation_id"=>"corr_01a2af16-f01c-76a8-ab9c-bb77f9b14b6d"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132616631362d663061372d373239382d386466332d623430386433656662633465222c2274656e616e745f6964223a2230316132616631362d663032322d373735352d383739372d396566393033383765373063227d', '01MAQHDW58EQH9JH435D0FK6B7', 'mail', 'Done', 1, 16, '2026-12-25 21:24:05+00', '{"Ok": null}', '2026-12-25 21:24:05.933445+00', NULL, '2026-12-25 21:24:05.950449+00', 0, NULL, '"kind"=>"send_mail", "caused_by"=>"01a2af16-f04b-764a-a133-66a5f62e299f", "tenant_id"=>"01a2af16-f022-7755-8797-9ef90387e70c", "correlation_id"=>"corr_01a2af16-f01c-76a8-ab9c-bb77f9b14b6d"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132616631362d663038302d373736382d393362612d656438393337313864653162222c2274656e616e745f6964223a2230316132616631362d663032322d373735352d383739372d396566393033383765373063227d', '01MAQHDW41EWRT8RE18NBZXC3B', 'mail', 'Done', 1, 16, '2026-12-25 21:24:05+00', '{"Ok": null}', '2026-12-25 21:24:05.89794+00', NULL, '2026-12-25 21:24:05.952199+00', 0, NULL, '"kind"=>"send_mail", "caused_by"=>"01a2af16-f04b-764a-a133-66a5f62e299f", "tenant_id"=>"01a2af16-f022-7755-8797-9ef90387e70c", "correlation_id"=>"corr_01a2af16-f01c-76a8-ab9c-bb77f9b14b6d"');
INSERT INTO apalis.jobs VALUES ('\x7b2274656e616e745f6964223a2230316132616631362d663133632d373036312d613437392d643466636439643533393462227d', '01MAQHDWA8EXMVS2AXYHDCFFC7', 'provisioning', 'Done', 1, 23, '2026-12-25 21:24:06+00', '{"Ok": null}', '2026-12-25 21:24:06.096695+00', NULL, '2026-12-25 21:24:06.131474+00', 0, NULL, '"kind"=>"provision_tenant", "tenant_id"=>"01a2af16-f13c-7061-a479-d4fcd9d5394b", "correlation_id"=>"corr_01a2af16-f137-71e7-ad2c-69db3fc1b180"');
INSERT INTO apalis.jobs VALUES ('\x7b22657863757365735f686973746f7279223a66616c73652c2274656e616e745f6964223a2230316132616631362d663133632d373036312d613437392d643466636439643533393462222c2267617465776179223a22737472697065222c22637573746f6d65725f6964223a226375735f61227d', '01MAQHDWB0ED3V76JPY2W6Y4JV', 'gateway', 'Done', 1, 16, '2026-12-25 21:24:06+00', '{"Ok": null}', '2026-12-25 21:24:06.11429+00', NULL, '2026-12-25 21:24:06.173349+00', 0, NULL, '"kind"=>"fetch_customer", "caused_by"=>"01a2af16-f148-7769-bc89-5df45ac7bd87", "tenant_id"=>"01a2af16-f13c-7061-a479-d4fcd9d5394b", "correlation_id"=>"corr_01a2af16-f137-71e7-ad2c-69db3fc1b180"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132616631362d663066332d373230382d393334382d343335383763323939633738222c2274656e616e745f6964223a2230316132616631362d656631642d373765302d613937622d386266626639623632636265227d', '01MAQHDW7ME42TFVSRXS6WHWAE', 'mail', 'Done', 1, 16, '2026-12-25 21:24:06+00', '{"Ok": null}', '2026-12-25 21:24:06.131077+00', NULL, '2026-12-25 21:24:06.285358+00', 0, NULL, '"kind"=>"send_mail", "tenant_id"=>"01a2af16-ef1d-77e0-a97b-8bfbf9b62cbe", "correlation_id"=>"corr_01a2af16-f0d9-7586-9a3f-7cbe320decdf"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132616631362d663136662d373532662d386263302d386439636138373663386534222c2274656e616e745f6964223a2230316132616631362d663133632d373036312d613437392d643466636439643533393462227d', '01MAQHDWBFEMQRQG4DKQFHK8ES', 'mail', 'Done', 1, 16, '2026-12-25 21:24:06+00', '{"Ok": null}', '2026-12-25 21:24:06.13242+00', NULL, '2026-12-25 21:24:06.287619+00', 0, NULL, '"kind"=>"send_mail", "caused_by"=>"01a2af16-f148-7769-bc89-5df45ac7bd87", "tenant_id"=>"01a2af16-f13c-7061-a479-d4fcd9d5394b", "correlation_id"=>"corr_01a2af16-f137-71e7-ad2c-69db3fc1b180"');
INSERT INTO apalis.jobs VALUES ('\x7b226576656e745f696473223a5b2230316132616631362d663231372d373061332d386264392d323935643161613734626534225d7d', '01MAQHDWGVECWS0HKB6TWFSGDW', 'events', 'Done', 1, 16, '2026-12-25 21:24:06+00', '{"Ok": null}', '2026-12-25 21:24:06.300959+00', NULL, '2026-12-25 21:24:06.322742+00', 0, NULL, '"kind"=>"apply_events", "correlation_id"=>"corr_01a2af16-f215-74b5-82e6-e9c51a742114"');
INSERT INTO apalis.jobs VALUES ('\x7b226576656e745f696473223a5b2230316132616631362d663234332d373333642d383366302d666330393462623731333861225d7d', '01MAQHDWJ6EDHRGVM2CKQCGXAJ', 'events', 'Done', 1, 16, '2026-12-25 21:24:06+00', '{"Ok": null}', '2026-12-25 21:24:06.344028+00', NULL, '2026-12-25 21:24:06.377111+00', 0, NULL, '"kind"=>"apply_events", "correlation_id"=>"corr_01a2af16-f242-705a-986d-ce806d94bb10"');
INSERT INTO apalis.jobs VALUES ('\x7b2267617465776179223a22737472697065222c22746172676574223a7b22696e766f696365223a22696e5f315f6375735f61227d2c2274656e616e745f6964223a2230316132616631362d663133632d373036312d613437392d643466636439643533393462222c22726f756e64223a226669727374227d', '01MAQHDWK3ENXT4XNH99D3RZDM', 'gateway', 'Done', 1, 16, '2026-12-25 21:24:06+00', '{"Ok": null}', '2026-12-25 21:24:06.375706+00', NULL, '2026-12-25 21:24:06.39696+00', 0, NULL, '"kind"=>"fetch_object", "caused_by"=>"01a2af16-f246-7363-886e-8264eec87552", "tenant_id"=>"01a2af16-f13c-7061-a479-d4fcd9d5394b", "correlation_id"=>"corr_01a2af16-f242-705a-986d-ce806d94bb10"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132616631362d663235652d373236362d383130322d396662376264333465356464222c2274656e616e745f6964223a2230316132616631362d663133632d373036312d613437392d643466636439643533393462227d', '01MAQHDWK0EZBR3XZDBRG79A82', 'mail', 'Done', 1, 16, '2026-12-25 21:24:06+00', '{"Ok": null}', '2026-12-25 21:24:06.374654+00', NULL, '2026-12-25 21:24:06.52187+00', 0, NULL, '"kind"=>"send_mail", "caused_by"=>"01a2af16-f246-7363-886e-8264eec87552", "tenant_id"=>"01a2af16-f13c-7061-a479-d4fcd9d5394b", "correlation_id"=>"corr_01a2af16-f242-705a-986d-ce806d94bb10"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132616631362d663336392d373262302d623639612d303538396163663335393036222c2274656e616e745f6964223a2230316132616631362d663032322d373735352d383739372d396566393033383765373063227d', '01MAQHDWV9EARBD6G5HB0ZVVVY', 'mail', 'Done', 1, 16, '2026-12-25 21:24:06+00', '{"Ok": null}', '2026-12-25 21:24:06.636119+00', NULL, '2026-12-25 21:24:06.711263+00', 0, NULL, '"kind"=>"send_mail", "tenant_id"=>"01a2af16-f022-7755-8797-9ef90387e70c", "correlation_id"=>"corr_01a2af16-f309-732b-b595-1b4a5d3454bc"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132616631362d663334612d373665332d383638312d663862323461323231373734222c2274656e616e745f6964223a2230316132616631362d663032322d373735352d383739372d396566393033383765373063227d', '01MAQHDWTBE37VHZJ4YCH44844', 'mail', 'Done', 1, 16, '2026-12-25 21:24:06+00', '{"Ok": null}', '2026-12-25 21:24:06.610234+00', NULL, '2026-12-25 21:24:06.71289+00', 0, NULL, '"kind"=>"send_mail", "tenant_id"=>"01a2af16-f022-7755-8797-9ef90387e70c", "correlation_id"=>"corr_01a2af16-f309-732b-b595-1b4a5d3454bc"');
INSERT INTO apalis.jobs VALUES ('\x7b2274656e616e745f6964223a2230316132616631362d663462632d373237322d383466352d633437663136616237336232227d', '01MAQHDX65E3DSN682NKQS40K9', 'provisioning', 'Done', 1, 23, '2026-12-25 21:24:06+00', '{"Ok": null}', '2026-12-25 21:24:06.989517+00', NULL, '2026-12-25 21:24:07.044543+00', 0, NULL, '"kind"=>"provision_tenant", "tenant_id"=>"01a2af16-f4bc-7272-84f5-c47f16ab73b2", "correlation_id"=>"corr_01a2af16-f4b7-7042-8fc6-a3dc0315ee6a"');
INSERT INTO apalis.jobs VALUES ('\x7b2264656c69766572795f6964223a2230316132616631362d666133662d373438302d613362342d326262383338303534303761222c2274656e616e745f6964223a2230316132616631362d666132612d373237372d613938372d653964636337643866313535227d', '01MAQHDYJ2EGY8PKPYT4864YS8', 'deliveries', 'Pending', 0, 46, '2026-12-25 21:24:08+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"deliver", "tenant_id"=>"01a2af16-fa2a-7277-a987-e9dcc7d8f155", "correlation_id"=>"corr_01a2af16-fa26-7792-8e03-26bc7479166b"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132616631362d666136622d373235332d383066642d613033623362313364663164222c2274656e616e745f6964223a2230316132616631362d656631642d373765302d613937622d386266626639623632636265227d', '01MAQHDYKBE99R1ZD07H6ENY18', 'mail', 'Pending', 0, 16, '2026-12-25 21:24:08+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"send_mail", "tenant_id"=>"01a2af16-ef1d-77e0-a97b-8bfbf9b62cbe", "correlation_id"=>"corr_01a2af16-fa5c-72af-85de-9a7dcaa57745"');
INSERT INTO apalis.jobs VALUES ('\x7b2264656c69766572795f6964223a2230316132616631362d666136652d373533332d396666612d613334366336316334343238222c2274656e616e745f6964223a2230316132616631362d656631642d373765302d613937622d386266626639623632636265227d', '01MAQHDYKHERRBCKQSBNA00AC4', 'deliveries', 'Pending', 0, 46, '2026-12-25 21:24:08+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"deliver", "tenant_id"=>"01a2af16-ef1d-77e0-a97b-8bfbf9b62cbe", "correlation_id"=>"corr_01a2af16-fa5c-72af-85de-9a7dcaa57745"');
INSERT INTO apalis.jobs VALUES ('\x7b7d', '01MAQHFSB5E74B04DZHVFM0PGK', 'maintenance', 'Pending', 0, 5, '2026-12-25 21:25:08+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"resume_operations", "correlation_id"=>"corr_01a2af17-e563-7546-b1f7-c61fc4b23acc"');
INSERT INTO apalis.jobs VALUES ('\x7b226f7065726174696f6e5f6964223a2230316132616631362d666163622d373034622d613230642d323230346238396235396436222c2274656e616e745f6964223a2230316132616631362d663032322d373735352d383739372d396566393033383765373063227d', '01MAQHDYPEEA9V3QZN8SH69CNK', 'gateway', 'Pending', 0, 200, '2026-12-25 21:24:08+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"perform_operation", "tenant_id"=>"01a2af16-f022-7755-8797-9ef90387e70c", "correlation_id"=>"corr_01a2af16-fab3-779f-8c4f-9ad79b69b877"');
INSERT INTO apalis.jobs VALUES ('\x7b7d', '01MAQHFSBDE6TV7CNRRXC3KT3B', 'maintenance', 'Pending', 0, 5, '2026-12-25 21:25:08+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"erase_tenants", "correlation_id"=>"corr_01a2af17-e56b-710f-b296-9db22293b398"');


--
-- Data for Name: workers; Type: TABLE DATA; Schema: apalis; Owner: -
--



--
-- Data for Name: _sqlx_migrations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public._sqlx_migrations VALUES (1, 'queue', '2026-12-25 21:24:04.186993+00', true, '\xcd066e9285e39373c6faa758e555f4eed0f0a7be4a23f0257463b77f0cb5f0aa6037b63174273914ffde505bbf836638', 15678688);
INSERT INTO public._sqlx_migrations VALUES (2, 'identity', '2026-12-25 21:24:04.205039+00', true, '\x1bb0e587190e3c614619b831d1f3152ff63876d0f9b92cb29a6b1cc0ca7aa57bd712fc1624cc392bc43e2faf1e9a843e', 61790327);
INSERT INTO public._sqlx_migrations VALUES (3, 'billing', '2026-12-25 21:24:04.268168+00', true, '\x22a325bb449c69e74ff4932f0c83a574e115b6b2dbef0950a5a7051cedd0c97c27e876e8a43769279d7e4f6f2b874334', 50135415);
INSERT INTO public._sqlx_migrations VALUES (4, 'inbox', '2026-12-25 21:24:04.318808+00', true, '\xbdbd1b6bdabd02ef6a74f15c3de0a7a153201748488b6ff399c6264a498f166d97229dd5f5afb96293be807bbc76a9f5', 7481160);
INSERT INTO public._sqlx_migrations VALUES (5, 'host app', '2026-12-25 21:24:04.326599+00', true, '\x5123a89d181dba8a2f6eb11512f0bf544db04a9c35faedea1562fa821317bed483ac48f650e1e9d70c8718f7d180a8d5', 11876561);
INSERT INTO public._sqlx_migrations VALUES (6, 'gateways', '2026-12-25 21:24:04.338904+00', true, '\x406ced5ba4d57d5e7193e21ec3663b64909b9368c554d45c5bf93de460218c47d141620ef21fa892cccee8f35ca92ddc', 12686863);
INSERT INTO public._sqlx_migrations VALUES (7, 'marketplace', '2026-12-25 21:24:04.351907+00', true, '\x592e90648252fc19e99f8a9a2024ea9a2dbc9d015a14026b7351ed16b508048570c9ddf0769bbcc34cf9f06657051369', 8959032);
INSERT INTO public._sqlx_migrations VALUES (8, 'latam', '2026-12-25 21:24:04.361106+00', true, '\x9c20b730c05a9f5e6d894304b39f453a4e04657a0a3b4a7ef94db707fa374a46d3612bc9fde64b85ea3236cd63e8751f', 4425130);
INSERT INTO public._sqlx_migrations VALUES (9, 'backoffice', '2026-12-25 21:24:04.365797+00', true, '\x35002f0c3dcb0ba78b657ec5493f618d4a0f4714f1e33935180b7a16c52afc7fed135ffd8ea923cce77ec68b11c05f9f', 10015595);


--
-- Data for Name: api_keys; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.api_keys VALUES ('01a2af16-ef02-7627-843e-9b1d2a6079d7', 'Host app', 'admin', '\xebf6ff062b094471823c0e973bbf33eb0035b4367ed5828ed93e597062a5cd83', 'dunlin_dd7d', NULL, '2026-12-25 21:24:05.506444+00');


--
-- Data for Name: audit_log; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.audit_log VALUES ('01a2af16-eba6-717a-a4db-eeaa21432106', NULL, 'created', 'user', '01a2af16-eb9d-76c9-b344-8db4f537be33', 'Admin', NULL, 'command', NULL, 'first start', NULL, NULL, 'corr_01a2af16-eb70-748a-96c8-11a2f0c8f317', '2026-12-25 21:24:04.646383+00');
INSERT INTO public.audit_log VALUES ('01a2af16-eee4-711b-8406-c1657a05dd0c', NULL, 'updated', 'clock', NULL, NULL, '{"now": {"new": "2028-01-10T12:00:00Z", "old": "2026-12-25T21:24:05Z"}}', 'user', '01a2af16-eb9d-76c9-b344-8db4f537be33', 'Admin', '127.0.0.1', NULL, 'corr_01a2af16-eedd-7183-8e16-1bc1e591e83f', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af16-ef05-74ce-8b33-bc159b1ae414', NULL, 'created', 'api_key', '01a2af16-ef02-7627-843e-9b1d2a6079d7', 'Host app', '{"role": {"new": "admin", "old": null}}', 'user', '01a2af16-eb9d-76c9-b344-8db4f537be33', 'Admin', '127.0.0.1', NULL, 'corr_01a2af16-eefe-7331-b62d-05ef47f6b46c', '2026-12-25 21:24:05.509856+00');
INSERT INTO public.audit_log VALUES ('01a2af16-ef13-76ee-bd85-c072ea5c59a2', NULL, 'created', 'plan', '01a2af16-ef10-75b5-bd42-b4ad66dcc52d', 'Team', NULL, 'user', '01a2af16-eb9d-76c9-b344-8db4f537be33', 'Admin', '127.0.0.1', NULL, 'corr_01a2af16-ef0b-7755-8602-b8bf5ec3edef', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af16-ef3b-7043-8839-0f92ccf8ca7f', '01a2af16-ef1d-77e0-a97b-8bfbf9b62cbe', 'created', 'tenant', '01a2af16-ef1d-77e0-a97b-8bfbf9b62cbe', 'paying', NULL, 'user', '01a2af16-eb9d-76c9-b344-8db4f537be33', 'Admin', '127.0.0.1', NULL, 'corr_01a2af16-ef18-73c9-a654-027921d0b887', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af16-ef8c-7099-9be6-0594557fb647', '01a2af16-ef1d-77e0-a97b-8bfbf9b62cbe', 'updated', 'tenant', '01a2af16-ef1d-77e0-a97b-8bfbf9b62cbe', 'paying', '{"settings": {"new": {"features": {}}, "old": {}}}', 'job', '01a2af16-ef43-71d5-95d9-94dea7d54a0f', 'provision_tenant', NULL, NULL, 'corr_01a2af16-ef18-73c9-a654-027921d0b887', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af16-efae-7638-897f-9853610ff0ea', '01a2af16-ef1d-77e0-a97b-8bfbf9b62cbe', 'created', 'subscription', '01a2af16-ef9e-7150-90f2-ddcfe14e5b86', 'paying', '{"status": {"new": "active", "old": null}}', 'job', '01a2af16-ef43-71d5-95d9-94dea7d54a0f', 'provision_tenant', NULL, NULL, 'corr_01a2af16-ef18-73c9-a654-027921d0b887', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af16-efae-7638-897f-9854ffc398de', '01a2af16-ef1d-77e0-a97b-8bfbf9b62cbe', 'created', 'invoice', '01a2af16-ef9e-7150-90f2-ddd0280ff83e', 'INV-2028-000001', '{"total": {"new": 49990, "old": null}, "status": {"new": "open", "old": null}}', 'job', '01a2af16-ef43-71d5-95d9-94dea7d54a0f', 'provision_tenant', NULL, NULL, 'corr_01a2af16-ef18-73c9-a654-027921d0b887', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af16-efae-7638-897f-9855105590b4', '01a2af16-ef1d-77e0-a97b-8bfbf9b62cbe', 'updated', 'tenant', '01a2af16-ef1d-77e0-a97b-8bfbf9b62cbe', 'paying', '{"access": {"new": "full", "old": "none"}, "subscription_id": {"new": "01a2af16-ef9e-7150-90f2-ddcfe14e5b86", "old": null}}', 'job', '01a2af16-ef43-71d5-95d9-94dea7d54a0f', 'provision_tenant', NULL, NULL, 'corr_01a2af16-ef18-73c9-a654-027921d0b887', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af16-efae-7638-897f-985617541de0', '01a2af16-ef1d-77e0-a97b-8bfbf9b62cbe', 'posted', 'mail', NULL, 'invoice', NULL, 'job', '01a2af16-ef43-71d5-95d9-94dea7d54a0f', 'provision_tenant', NULL, NULL, 'corr_01a2af16-ef18-73c9-a654-027921d0b887', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af16-efd4-72c1-a500-ae8417535ad7', '01a2af16-ef1d-77e0-a97b-8bfbf9b62cbe', 'provisioned', 'tenant', '01a2af16-ef1d-77e0-a97b-8bfbf9b62cbe', 'paying', '{"status": {"new": "active", "old": "provisioning"}, "provisioned_at": {"new": "2028-01-10T12:00:00Z", "old": null}}', 'job', '01a2af16-ef43-71d5-95d9-94dea7d54a0f', 'provision_tenant', NULL, NULL, 'corr_01a2af16-ef18-73c9-a654-027921d0b887', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af16-f03e-75d7-80d9-98c48fc072eb', '01a2af16-f022-7755-8797-9ef90387e70c', 'created', 'tenant', '01a2af16-f022-7755-8797-9ef90387e70c', 'late', NULL, 'user', '01a2af16-eb9d-76c9-b344-8db4f537be33', 'Admin', '127.0.0.1', NULL, 'corr_01a2af16-f01c-76a8-ab9c-bb77f9b14b6d', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af16-f067-705c-8460-fbf72f3eb4b3', '01a2af16-f022-7755-8797-9ef90387e70c', 'updated', 'tenant', '01a2af16-f022-7755-8797-9ef90387e70c', 'late', '{"settings": {"new": {"features": {}}, "old": {}}}', 'job', '01a2af16-f04b-764a-a133-66a5f62e299f', 'provision_tenant', NULL, NULL, 'corr_01a2af16-f01c-76a8-ab9c-bb77f9b14b6d', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af16-f07f-7539-9519-39305d3dde04', '01a2af16-f022-7755-8797-9ef90387e70c', 'created', 'subscription', '01a2af16-f072-7324-89b6-ea3afddd2fb7', 'late', '{"status": {"new": "active", "old": null}}', 'job', '01a2af16-f04b-764a-a133-66a5f62e299f', 'provision_tenant', NULL, NULL, 'corr_01a2af16-f01c-76a8-ab9c-bb77f9b14b6d', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af16-f07f-7539-9519-393126fe19d3', '01a2af16-f022-7755-8797-9ef90387e70c', 'created', 'invoice', '01a2af16-f073-7182-82d8-9e9b9a5ef772', 'INV-2028-000002', '{"total": {"new": 49990, "old": null}, "status": {"new": "open", "old": null}}', 'job', '01a2af16-f04b-764a-a133-66a5f62e299f', 'provision_tenant', NULL, NULL, 'corr_01a2af16-f01c-76a8-ab9c-bb77f9b14b6d', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af16-f07f-7539-9519-39320d7dfd98', '01a2af16-f022-7755-8797-9ef90387e70c', 'updated', 'tenant', '01a2af16-f022-7755-8797-9ef90387e70c', 'late', '{"access": {"new": "full", "old": "none"}, "subscription_id": {"new": "01a2af16-f072-7324-89b6-ea3afddd2fb7", "old": null}}', 'job', '01a2af16-f04b-764a-a133-66a5f62e299f', 'provision_tenant', NULL, NULL, 'corr_01a2af16-f01c-76a8-ab9c-bb77f9b14b6d', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af16-f07f-7539-9519-39331fb5178b', '01a2af16-f022-7755-8797-9ef90387e70c', 'posted', 'mail', NULL, 'invoice', NULL, 'job', '01a2af16-f04b-764a-a133-66a5f62e299f', 'provision_tenant', NULL, NULL, 'corr_01a2af16-f01c-76a8-ab9c-bb77f9b14b6d', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af16-f0ab-71e2-964c-edbec3e563b9', '01a2af16-f022-7755-8797-9ef90387e70c', 'provisioned', 'tenant', '01a2af16-f022-7755-8797-9ef90387e70c', 'late', '{"status": {"new": "active", "old": "provisioning"}, "provisioned_at": {"new": "2028-01-10T12:00:00Z", "old": null}}', 'job', '01a2af16-f04b-764a-a133-66a5f62e299f', 'provision_tenant', NULL, NULL, 'corr_01a2af16-f01c-76a8-ab9c-bb77f9b14b6d', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af16-f0f1-71da-97f0-075d19516d56', '01a2af16-ef1d-77e0-a97b-8bfbf9b62cbe', 'created', 'payment', '01a2af16-f0e7-70cc-bc94-cbddf35f7f0b', 'INV-2028-000001', '{"amount": {"new": 49990, "old": null}, "method": {"new": "pix", "old": null}}', 'user', '01a2af16-eb9d-76c9-b344-8db4f537be33', 'Admin', '127.0.0.1', NULL, 'corr_01a2af16-f0d9-7586-9a3f-7cbe320decdf', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af16-f0f1-71da-97f0-075e938a7b46', '01a2af16-ef1d-77e0-a97b-8bfbf9b62cbe', 'paid', 'invoice', '01a2af16-ef9e-7150-90f2-ddd0280ff83e', 'INV-2028-000001', '{"status": {"new": "paid", "old": "open"}, "paid_at": {"new": "2028-01-10T12:00:00Z", "old": null}, "paid_amount": {"new": 49990, "old": 0}}', 'user', '01a2af16-eb9d-76c9-b344-8db4f537be33', 'Admin', '127.0.0.1', NULL, 'corr_01a2af16-f0d9-7586-9a3f-7cbe320decdf', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af16-f0f1-71da-97f0-075f94d3459b', '01a2af16-ef1d-77e0-a97b-8bfbf9b62cbe', 'posted', 'mail', NULL, 'receipt', NULL, 'user', '01a2af16-eb9d-76c9-b344-8db4f537be33', 'Admin', '127.0.0.1', NULL, 'corr_01a2af16-f0d9-7586-9a3f-7cbe320decdf', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af16-f124-7125-9625-732b2a5c9dd1', '01a2af16-ef1d-77e0-a97b-8bfbf9b62cbe', 'refunded', 'payment', '01a2af16-f0e7-70cc-bc94-cbddf35f7f0b', 'INV-2028-000001', '{"status": {"new": "refunded", "old": "succeeded"}, "refunded_at": {"new": "2028-01-10T12:00:00Z", "old": null}, "refunded_amount": {"new": 1000, "old": 0}}', 'user', '01a2af16-eb9d-76c9-b344-8db4f537be33', 'Admin', '127.0.0.1', NULL, 'corr_01a2af16-f112-7220-8c91-7454f6a953f4', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af16-f124-7125-9625-732caca63fe6', '01a2af16-ef1d-77e0-a97b-8bfbf9b62cbe', 'refunded', 'invoice', '01a2af16-ef9e-7150-90f2-ddd0280ff83e', 'INV-2028-000001', '{"status": {"new": "refunded", "old": "paid"}, "refund_reason": {"new": "Outage", "old": null}, "refunded_amount": {"new": 1000, "old": 0}}', 'user', '01a2af16-eb9d-76c9-b344-8db4f537be33', 'Admin', '127.0.0.1', NULL, 'corr_01a2af16-f112-7220-8c91-7454f6a953f4', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af16-f132-7593-81f8-c6f1661a2dfa', NULL, 'created', 'plan', '01a2af16-f130-7571-a4fe-85ebb0ea04b8', 'Team', NULL, 'user', '01a2af16-eb9d-76c9-b344-8db4f537be33', 'Admin', '127.0.0.1', NULL, 'corr_01a2af16-f12e-75b8-923f-ee21ab8dfade', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af16-f142-74af-bd41-d059fdc5a8c2', '01a2af16-f13c-7061-a479-d4fcd9d5394b', 'created', 'tenant', '01a2af16-f13c-7061-a479-d4fcd9d5394b', 'cus_a', NULL, 'user', '01a2af16-eb9d-76c9-b344-8db4f537be33', 'Admin', '127.0.0.1', NULL, 'corr_01a2af16-f137-71e7-ad2c-69db3fc1b180', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af16-f15b-75ed-84b2-300f497b64f8', '01a2af16-f13c-7061-a479-d4fcd9d5394b', 'updated', 'tenant', '01a2af16-f13c-7061-a479-d4fcd9d5394b', 'cus_a', '{"settings": {"new": {"features": {}}, "old": {}}}', 'job', '01a2af16-f148-7769-bc89-5df45ac7bd87', 'provision_tenant', NULL, NULL, 'corr_01a2af16-f137-71e7-ad2c-69db3fc1b180', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af16-f171-7249-a216-24b590f053ff', '01a2af16-f13c-7061-a479-d4fcd9d5394b', 'provisioned', 'tenant', '01a2af16-f13c-7061-a479-d4fcd9d5394b', 'cus_a', '{"status": {"new": "active", "old": "provisioning"}, "provisioned_at": {"new": "2028-01-10T12:00:00Z", "old": null}}', 'job', '01a2af16-f148-7769-bc89-5df45ac7bd87', 'provision_tenant', NULL, NULL, 'corr_01a2af16-f137-71e7-ad2c-69db3fc1b180', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af16-f22f-750d-8b5d-533b79528bc8', '01a2af16-f13c-7061-a479-d4fcd9d5394b', 'created', 'subscription', '01a2af16-f229-703c-b426-5afc7a43d847', 'cus_a', '{"status": {"new": "active", "old": null}}', 'event', '01a2af16-f217-70a3-8bd9-295d1aa74be4', 'customer.subscription.created', NULL, NULL, 'corr_01a2af16-f215-74b5-82e6-e9c51a742114', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af16-f22f-750d-8b5d-533c31adc825', '01a2af16-f13c-7061-a479-d4fcd9d5394b', 'updated', 'tenant', '01a2af16-f13c-7061-a479-d4fcd9d5394b', 'cus_a', '{"access": {"new": "full", "old": "none"}, "subscription_id": {"new": "01a2af16-f229-703c-b426-5afc7a43d847", "old": null}}', 'event', '01a2af16-f217-70a3-8bd9-295d1aa74be4', 'customer.subscription.created', NULL, NULL, 'corr_01a2af16-f215-74b5-82e6-e9c51a742114', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af16-f493-709c-b6ec-cd61417c7e43', NULL, 'created', 'feature_flag', '01a2af16-f48f-771f-a5fe-28f0fa6288df', 'bulk', NULL, 'user', '01a2af16-eb9d-76c9-b344-8db4f537be33', 'Admin', '127.0.0.1', NULL, 'corr_01a2af16-f48e-71d8-8741-18d24646058b', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af16-f25b-7690-843c-84a25fa7d8ed', '01a2af16-f13c-7061-a479-d4fcd9d5394b', 'created', 'payment', '01a2af16-f254-7175-8442-781a64689d74', 'ABC-1', '{"amount": {"new": 5000, "old": null}, "method": {"new": "other", "old": null}}', 'event', '01a2af16-f243-733d-83f0-fc094bb7138a', 'invoice.paid', NULL, NULL, 'corr_01a2af16-f242-705a-986d-ce806d94bb10', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af16-f25b-7690-843c-84a3f459e40e', '01a2af16-f13c-7061-a479-d4fcd9d5394b', 'created', 'invoice', '01a2af16-f254-7175-8442-7819ac79cc4e', 'ABC-1', '{"total": {"new": 5000, "old": null}, "status": {"new": "paid", "old": null}}', 'event', '01a2af16-f243-733d-83f0-fc094bb7138a', 'invoice.paid', NULL, NULL, 'corr_01a2af16-f242-705a-986d-ce806d94bb10', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af16-f25b-7690-843c-84a4e61ed211', '01a2af16-f13c-7061-a479-d4fcd9d5394b', 'posted', 'mail', NULL, 'receipt', NULL, 'event', '01a2af16-f243-733d-83f0-fc094bb7138a', 'invoice.paid', NULL, NULL, 'corr_01a2af16-f242-705a-986d-ce806d94bb10', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af16-f310-706f-ab42-05e82c9b68a4', NULL, 'updated', 'clock', NULL, NULL, '{"now": {"new": "2028-02-04T12:00:00Z", "old": "2028-01-10T12:00:00Z"}}', 'user', '01a2af16-eb9d-76c9-b344-8db4f537be33', 'Admin', '127.0.0.1', NULL, 'corr_01a2af16-f309-732b-b595-1b4a5d3454bc', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af16-f333-7427-9357-478683ec2807', '01a2af16-f022-7755-8797-9ef90387e70c', 'updated', 'subscription', '01a2af16-f072-7324-89b6-ea3afddd2fb7', 'late', '{"status": {"new": "past_due", "old": "active"}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2af16-f309-732b-b595-1b4a5d3454bc', '2028-01-18 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af16-f333-7427-9357-4787691e1382', '01a2af16-f022-7755-8797-9ef90387e70c', 'overdue', 'invoice', '01a2af16-f073-7182-82d8-9e9b9a5ef772', 'INV-2028-000002', '{"status": {"new": "overdue", "old": "open"}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2af16-f309-732b-b595-1b4a5d3454bc', '2028-01-18 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af16-f347-715a-aaee-975ce25f562e', '01a2af16-f022-7755-8797-9ef90387e70c', 'chased', 'invoice', '01a2af16-f073-7182-82d8-9e9b9a5ef772', 'INV-2028-000002', '{"action": {"new": "send_reminder", "old": null}, "days_overdue": {"new": 3, "old": null}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2af16-f309-732b-b595-1b4a5d3454bc', '2028-01-20 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af16-f347-715a-aaee-975d0a582343', '01a2af16-f022-7755-8797-9ef90387e70c', 'posted', 'mail', NULL, 'reminder', NULL, 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2af16-f309-732b-b595-1b4a5d3454bc', '2028-01-20 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af16-f37d-7435-9bc4-9188250c630e', '01a2af16-f022-7755-8797-9ef90387e70c', 'chased', 'invoice', '01a2af16-f073-7182-82d8-9e9b9a5ef772', 'INV-2028-000002', '{"action": {"new": "restrict_features", "old": null}, "days_overdue": {"new": 15, "old": null}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2af16-f309-732b-b595-1b4a5d3454bc', '2028-02-01 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af16-f37d-7435-9bc4-9189431e722e', '01a2af16-f022-7755-8797-9ef90387e70c', 'restricted', 'tenant', '01a2af16-f022-7755-8797-9ef90387e70c', 'late', '{"holds": {"new": [{"kind": "dunning", "since": "2028-02-01T03:00:00Z", "access": "restricted", "reason": "Invoice INV-2028-000002 reached 15 days overdue.", "tenant_id": "01a2af16-f022-7755-8797-9ef90387e70c"}], "old": []}, "access": {"new": "restricted", "old": "full"}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2af16-f309-732b-b595-1b4a5d3454bc', '2028-02-01 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af16-f37d-7435-9bc4-918afcbcd276', '01a2af16-f022-7755-8797-9ef90387e70c', 'posted', 'mail', NULL, 'restricted', NULL, 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2af16-f309-732b-b595-1b4a5d3454bc', '2028-02-01 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af16-f4a4-7617-b2c8-6c1521397266', '01a2af16-ef1d-77e0-a97b-8bfbf9b62cbe', 'updated', 'metrics', '01a2af16-ef1d-77e0-a97b-8bfbf9b62cbe', 'paying', '{"units_count": {"new": 120, "old": null}}', 'user', '01a2af16-eb9d-76c9-b344-8db4f537be33', 'Admin', '127.0.0.1', NULL, 'corr_01a2af16-f49f-71cc-ad8e-88517c735128', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af16-f4dd-7547-88dc-23f643c19c69', '01a2af16-f4bc-7272-84f5-c47f16ab73b2', 'updated', 'tenant', '01a2af16-f4bc-7272-84f5-c47f16ab73b2', 'shop@example.com', '{"settings": {"new": {"features": {}}, "old": {}}}', 'job', '01a2af16-f4c5-70db-9a99-02acef920269', 'provision_tenant', NULL, NULL, 'corr_01a2af16-f4b7-7042-8fc6-a3dc0315ee6a', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af16-f9f5-7449-8a9d-5e09c4cf8004', NULL, 'paused', 'queue', NULL, 'dunning', NULL, 'user', '01a2af16-eb9d-76c9-b344-8db4f537be33', 'Admin', '127.0.0.1', NULL, 'corr_01a2af16-f9f2-74e1-ac95-0c85b02e5f0b', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af16-fa03-7690-8d1e-43845d272965', NULL, 'paused', 'queue', NULL, 'gateway', NULL, 'user', '01a2af16-eb9d-76c9-b344-8db4f537be33', 'Admin', '127.0.0.1', NULL, 'corr_01a2af16-fa01-71d6-a97d-21dec67691b1', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af16-fa21-74e3-9dbe-4840c09f9c86', NULL, 'paused', 'queue', NULL, 'maintenance', NULL, 'user', '01a2af16-eb9d-76c9-b344-8db4f537be33', 'Admin', '127.0.0.1', NULL, 'corr_01a2af16-fa1e-7478-896c-87751570e210', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af16-fa33-72fb-af0d-1c38e3d8dbc2', '01a2af16-fa2a-7277-a987-e9dcc7d8f155', 'created', 'tenant', '01a2af16-fa2a-7277-a987-e9dcc7d8f155', 'new', NULL, 'user', '01a2af16-eb9d-76c9-b344-8db4f537be33', 'Admin', '127.0.0.1', NULL, 'corr_01a2af16-fa26-7792-8e03-26bc7479166b', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af16-faa3-718c-a344-51ec1d4e2c07', '01a2af16-f022-7755-8797-9ef90387e70c', 'canceled', 'subscription', '01a2af16-f072-7324-89b6-ea3afddd2fb7', 'late', '{"status": {"new": "canceled", "old": "past_due"}, "ended_at": {"new": "2028-02-04T12:00:00Z", "old": null}, "canceled_at": {"new": "2028-02-04T12:00:00Z", "old": null}, "cancel_reason": {"new": "Moving", "old": null}}', 'user', '01a2af16-eb9d-76c9-b344-8db4f537be33', 'Admin', '127.0.0.1', NULL, 'corr_01a2af16-fa8a-762f-a5ad-c6dbff58f6db', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af16-faa3-718c-a344-51edb45d79e1', '01a2af16-f022-7755-8797-9ef90387e70c', 'updated', 'tenant', '01a2af16-f022-7755-8797-9ef90387e70c', 'late', '{"access": {"new": "none", "old": "restricted"}}', 'user', '01a2af16-eb9d-76c9-b344-8db4f537be33', 'Admin', '127.0.0.1', NULL, 'corr_01a2af16-fa8a-762f-a5ad-c6dbff58f6db', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af17-e551-71e5-aa36-6da2eb675acf', NULL, 'updated', 'plan', '01a2af16-ef10-75b5-bd42-b4ad66dcc52d', 'Team', '{"prices": {"new": [{"id": "01a2af17-e549-73df-8649-d57c2450cd58", "amount": 59990, "currency": "BRL", "per_seat": false, "trial_days": 0, "billing_cycle": "monthly"}], "old": [{"id": "01a2af16-ef10-75b5-bd42-b4acf6bdab16", "amount": 49990, "currency": "BRL", "per_seat": false, "trial_days": 0, "billing_cycle": "monthly"}]}, "version": {"new": 2, "old": 1}}', 'user', '01a2af16-eb9d-76c9-b344-8db4f537be33', 'Admin', '127.0.0.1', NULL, 'corr_01a2af17-e547-7052-9570-479d76037cfd', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af17-e560-7025-9bcc-1f3588456d6d', NULL, 'triggered', 'schedule', NULL, 'dunning', NULL, 'user', '01a2af16-eb9d-76c9-b344-8db4f537be33', 'Admin', '127.0.0.1', NULL, 'corr_01a2af17-e55d-76bc-ac80-0c3f02b5453d', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af17-e574-7309-9233-23aa9e669311', NULL, 'triggered', 'schedule', NULL, 'stripe-resync', NULL, 'user', '01a2af16-eb9d-76c9-b344-8db4f537be33', 'Admin', '127.0.0.1', NULL, 'corr_01a2af17-e571-721b-9e2d-4c9aa88dc90e', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af16-f368-7050-acf5-a0b36d1a32a4', '01a2af16-f022-7755-8797-9ef90387e70c', 'chased', 'invoice', '01a2af16-f073-7182-82d8-9e9b9a5ef772', 'INV-2028-000002', '{"action": {"new": "send_warning", "old": null}, "days_overdue": {"new": 7, "old": null}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2af16-f309-732b-b595-1b4a5d3454bc', '2028-01-24 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af16-f368-7050-acf5-a0b40a9a4150', '01a2af16-f022-7755-8797-9ef90387e70c', 'posted', 'mail', NULL, 'warning', NULL, 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2af16-f309-732b-b595-1b4a5d3454bc', '2028-01-24 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af16-f430-70f6-b151-f2dd86443309', NULL, 'created', 'user', '01a2af16-f425-7182-b7e7-249e609e6285', 'Admin', NULL, 'command', NULL, 'dunlin admin create', NULL, NULL, 'corr_01a2af16-f400-733d-a719-2b2ce851c868', '2026-12-25 21:24:06.832281+00');
INSERT INTO public.audit_log VALUES ('01a2af16-f489-753c-8221-13e275b66e8b', NULL, 'updated', 'user', '01a2af16-f425-7182-b7e7-249e609e6285', 'Admin', '{"has_second_factor": {"new": true, "old": false}}', 'user', '01a2af16-f425-7182-b7e7-249e609e6285', 'Admin', '127.0.0.1', NULL, 'corr_01a2af16-f47d-75d9-88d0-2262f3c8427f', '2026-12-25 21:24:06.921986+00');
INSERT INTO public.audit_log VALUES ('01a2af16-f49d-7243-8f3d-046c026b230d', '01a2af16-ef1d-77e0-a97b-8bfbf9b62cbe', 'updated', 'feature_flag', '01a2af16-f48f-771f-a5fe-28f0fa6288df', 'bulk', '{"reason": {"new": "A pilot", "old": null}, "override": {"new": true, "old": null}}', 'user', '01a2af16-eb9d-76c9-b344-8db4f537be33', 'Admin', '127.0.0.1', NULL, 'corr_01a2af16-f495-749e-a077-66da2609d74c', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af16-f502-728e-9a58-64e3e6ff3d95', '01a2af16-f4bc-7272-84f5-c47f16ab73b2', 'provisioned', 'tenant', '01a2af16-f4bc-7272-84f5-c47f16ab73b2', 'shop@example.com', '{"status": {"new": "active", "old": "provisioning"}, "provisioned_at": {"new": "2028-02-04T12:00:00Z", "old": null}}', 'job', '01a2af16-f4c5-70db-9a99-02acef920269', 'provision_tenant', NULL, NULL, 'corr_01a2af16-f4b7-7042-8fc6-a3dc0315ee6a', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af16-f8f4-7201-a4a8-3a9781bf0d73', '01a2af16-f13c-7061-a479-d4fcd9d5394b', 'updated', 'payment', '01a2af16-f254-7175-8442-781a64689d74', 'ABC-1', '{"gateway_payment_id": {"new": "pi_1_cus_a", "old": null}}', 'event', '01a2af16-f8d9-7597-8ffd-af020701473f', 'invoice_payment.paid', NULL, NULL, 'corr_01a2af16-f8d8-76ab-95ef-dbc2a672a839', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af16-f93f-73e7-9d3f-2ff30df10f52', '01a2af16-f13c-7061-a479-d4fcd9d5394b', 'created', 'dispute', '01a2af16-f92c-7715-9e2f-5fec7636f6e8', 'cus_a', '{"amount": {"new": 5000, "old": null}, "status": {"new": "needs_response", "old": null}}', 'event', '01a2af16-f916-74cc-81cc-4fda1c0aa2f0', 'charge.dispute.created', NULL, NULL, 'corr_01a2af16-f914-750f-8708-262f02c9516e', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af16-f93f-73e7-9d3f-2ff47a1c424d', '01a2af16-f13c-7061-a479-d4fcd9d5394b', 'suspended', 'tenant', '01a2af16-f13c-7061-a479-d4fcd9d5394b', 'cus_a', '{"holds": {"new": [{"kind": "chargeback", "since": "2028-02-04T12:00:00Z", "access": "none", "reason": "A payment of 50.00 BRL was disputed.", "tenant_id": "01a2af16-f13c-7061-a479-d4fcd9d5394b"}], "old": []}, "access": {"new": "none", "old": "full"}, "status": {"new": "suspended", "old": "active"}, "suspended_reason": {"new": "A payment of 50.00 BRL was disputed.", "old": null}}', 'event', '01a2af16-f916-74cc-81cc-4fda1c0aa2f0', 'charge.dispute.created', NULL, NULL, 'corr_01a2af16-f914-750f-8708-262f02c9516e', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af16-f93f-73e7-9d3f-2ff5234663c8', '01a2af16-f13c-7061-a479-d4fcd9d5394b', 'posted', 'mail', NULL, 'suspended', NULL, 'event', '01a2af16-f916-74cc-81cc-4fda1c0aa2f0', 'charge.dispute.created', NULL, NULL, 'corr_01a2af16-f914-750f-8708-262f02c9516e', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af16-f9c7-75bf-9045-e8081eaf1baa', NULL, 'created', 'webhook_endpoint', '01a2af16-f9c4-70ec-bb90-3e4d9a95ec9a', 'http://127.0.0.1:34109', NULL, 'user', '01a2af16-eb9d-76c9-b344-8db4f537be33', 'Admin', '127.0.0.1', NULL, 'corr_01a2af16-f9c2-7511-ad0f-4c14c5856039', '2026-12-25 21:24:08.263536+00');
INSERT INTO public.audit_log VALUES ('01a2af16-f9d2-7454-9ec4-520f24303c9f', NULL, 'paused', 'queue', NULL, 'provisioning', NULL, 'user', '01a2af16-eb9d-76c9-b344-8db4f537be33', 'Admin', '127.0.0.1', NULL, 'corr_01a2af16-f9d0-764c-9c66-15a626b7c0a9', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af16-f9dc-74a4-b0e9-463fca5713dd', NULL, 'paused', 'queue', NULL, 'events', NULL, 'user', '01a2af16-eb9d-76c9-b344-8db4f537be33', 'Admin', '127.0.0.1', NULL, 'corr_01a2af16-f9d9-7657-8d1a-1cd3a8e491e8', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af16-fa0b-71a8-930c-f1cef3034f18', NULL, 'paused', 'queue', NULL, 'sync', NULL, 'user', '01a2af16-eb9d-76c9-b344-8db4f537be33', 'Admin', '127.0.0.1', NULL, 'corr_01a2af16-fa08-71a6-b0eb-0d138ccf27a0', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af16-fa13-769b-802c-fc925a40188c', NULL, 'paused', 'queue', NULL, 'deliveries', NULL, 'user', '01a2af16-eb9d-76c9-b344-8db4f537be33', 'Admin', '127.0.0.1', NULL, 'corr_01a2af16-fa11-70ce-9b5b-df9e41ed68bc', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af16-fa6a-7642-ba09-6abad330a8c6', '01a2af16-ef1d-77e0-a97b-8bfbf9b62cbe', 'created', 'invoice', '01a2af16-fa64-7370-b78c-d3347465b5d7', 'INV-2028-000003', '{"total": {"new": 2500, "old": null}, "status": {"new": "open", "old": null}}', 'user', '01a2af16-eb9d-76c9-b344-8db4f537be33', 'Admin', '127.0.0.1', NULL, 'corr_01a2af16-fa5c-72af-85de-9a7dcaa57745', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af16-fa6a-7642-ba09-6abb63a219a9', '01a2af16-ef1d-77e0-a97b-8bfbf9b62cbe', 'posted', 'mail', NULL, 'invoice', NULL, 'user', '01a2af16-eb9d-76c9-b344-8db4f537be33', 'Admin', '127.0.0.1', NULL, 'corr_01a2af16-fa5c-72af-85de-9a7dcaa57745', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af16-fad0-770b-bbd8-6db79ddd5eaa', '01a2af16-f022-7755-8797-9ef90387e70c', 'created', 'operation', '01a2af16-facb-704b-a20d-2204b89b59d6', 'late', '{"command": {"new": {"card": null, "type": "subscribe", "due_on": ["2028-02-04", "2028-03-04"], "method": null, "renews": true, "pricing": {"items": [{"per_seat": false, "price_id": "01a2af16-ef10-75b5-bd42-b4acf6bdab16", "quantity": 1, "unit_amount": 49990, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": null}], "currency": "BRL", "discount": null, "interval": {"unit": "month", "count": 1}, "description": "Team", "plan_version_id": "01a2af16-ef11-74de-a978-2a071fe8347a"}, "document": null, "price_id": "01a2af16-ef10-75b5-bd42-b4acf6bdab16", "quantity": 1, "starts_at": "2028-02-04T12:00:00Z", "return_url": null, "trial_days": 0, "replaces_id": null}, "old": null}}', 'user', '01a2af16-eb9d-76c9-b344-8db4f537be33', 'Admin', '127.0.0.1', NULL, 'corr_01a2af16-fab3-779f-8c4f-9ad79b69b877', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af17-e559-762c-af52-d4654c201705', NULL, 'triggered', 'schedule', NULL, 'renewals', NULL, 'user', '01a2af16-eb9d-76c9-b344-8db4f537be33', 'Admin', '127.0.0.1', NULL, 'corr_01a2af17-e556-764d-a64e-694fe52fbd39', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af17-e56e-720b-bf57-c338cc01c0bb', NULL, 'triggered', 'schedule', NULL, 'erasure', NULL, 'user', '01a2af16-eb9d-76c9-b344-8db4f537be33', 'Admin', '127.0.0.1', NULL, 'corr_01a2af17-e56b-710f-b296-9db22293b398', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af16-f4c3-745f-bd58-cae46b214a29', '01a2af16-f4bc-7272-84f5-c47f16ab73b2', 'created', 'tenant', '01a2af16-f4bc-7272-84f5-c47f16ab73b2', 'shop@example.com', NULL, 'user', '01a2af16-eb9d-76c9-b344-8db4f537be33', 'Admin', '127.0.0.1', NULL, 'corr_01a2af16-f4b7-7042-8fc6-a3dc0315ee6a', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af16-f4cb-7087-bd25-5200debf6ca8', '01a2af16-f4bc-7272-84f5-c47f16ab73b2', 'created', 'store', NULL, 'acct_1', '{"domain": {"new": "http://127.0.0.1:34109/hook", "old": null}}', 'user', '01a2af16-eb9d-76c9-b344-8db4f537be33', 'Admin', '127.0.0.1', NULL, 'corr_01a2af16-f4b7-7042-8fc6-a3dc0315ee6a', '2026-12-25 21:24:06.987686+00');
INSERT INTO public.audit_log VALUES ('01a2af16-f9e6-754b-9f7c-587c21603d63', NULL, 'paused', 'queue', NULL, 'billing', NULL, 'user', '01a2af16-eb9d-76c9-b344-8db4f537be33', 'Admin', '127.0.0.1', NULL, 'corr_01a2af16-f9e3-70f7-a3ea-8620473d00c7', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af16-fa19-71d4-907e-a2d96412d63f', NULL, 'paused', 'queue', NULL, 'mail', NULL, 'user', '01a2af16-eb9d-76c9-b344-8db4f537be33', 'Admin', '127.0.0.1', NULL, 'corr_01a2af16-fa18-7692-b0e5-e5bcadfeedc2', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2af17-e566-76e7-9840-dfd67bf621b5', NULL, 'triggered', 'schedule', NULL, 'operations', NULL, 'user', '01a2af16-eb9d-76c9-b344-8db4f537be33', 'Admin', '127.0.0.1', NULL, 'corr_01a2af17-e563-7546-b1f7-c61fc4b23acc', '2028-02-04 12:00:00+00');


--
-- Data for Name: deliveries; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.deliveries VALUES ('01a2af16-fa3f-7480-a3b4-2bb83805407a', 'webhook', '01a2af16-f9c4-70ec-bb90-3e4d9a95ec9a', '01a2af16-fa2a-7277-a987-e9dcc7d8f155', 'tenant.created', '{"created_at":"2028-02-04T12:00:00Z","data":{"tenant":{"access":"none","external_id":null,"holds":[],"id":"01a2af16-fa2a-7277-a987-e9dcc7d8f155","locale":"pt_BR","name":"new","plan_slug":"plan-01a2af16-ef0a-76a2-b6ad-de431feeb718","slug":"new","status":"provisioning","timezone":"America/Sao_Paulo"},"tenant_id":"01a2af16-fa2a-7277-a987-e9dcc7d8f155"},"event":"tenant.created","sequence":1}', 'pending', 23, 'corr_01a2af16-fa26-7792-8e03-26bc7479166b', '2026-12-25 21:24:08.360176+00', NULL, NULL);
INSERT INTO public.deliveries VALUES ('01a2af16-fa6e-7533-9ffa-a346c61c4428', 'webhook', '01a2af16-f9c4-70ec-bb90-3e4d9a95ec9a', '01a2af16-ef1d-77e0-a97b-8bfbf9b62cbe', 'invoice.created', '{"created_at":"2028-02-04T12:00:00Z","data":{"invoice":{"amount":25.0,"amount_due":25.0,"billing_profile":{"address":null,"document":null,"email":null,"legal_name":"paying","phone":null},"currency":"BRL","due_date":"2028-02-11","id":"01a2af16-fa64-7370-b78c-d3347465b5d7","items":[{"amount":25.0,"description":"Set-up","discount":0.0,"quantity":1,"tax":0.0}],"number":"INV-2028-000003","page_url":"https://billing.example.com/pay/AaKvFvpkc3C3jNM0dGW11zDzL-vUysvLZsGxydgv","paid_at":null,"payment_url":"https://billing.example.com/pay/AaKvFvpkc3C3jNM0dGW11zDzL-vUysvLZsGxydgv","refunded_amount":0.0,"status":"open","subscription_id":null},"tenant":{"access":"full","external_id":null,"holds":[],"id":"01a2af16-ef1d-77e0-a97b-8bfbf9b62cbe","locale":"pt_BR","name":"paying","plan_slug":"plan-01a2af16-ef0a-76a2-b6ad-de431feeb718","slug":"paying","status":"active","timezone":"America/Sao_Paulo"},"tenant_id":"01a2af16-ef1d-77e0-a97b-8bfbf9b62cbe"},"event":"invoice.created","sequence":1}', 'pending', 23, 'corr_01a2af16-fa5c-72af-85de-9a7dcaa57745', '2026-12-25 21:24:08.413808+00', NULL, NULL);
INSERT INTO public.deliveries VALUES ('01a2af16-faa5-76ec-b9c2-d2ceaaf39a97', 'webhook', '01a2af16-f9c4-70ec-bb90-3e4d9a95ec9a', '01a2af16-f022-7755-8797-9ef90387e70c', 'subscription.ended', '{"created_at":"2028-02-04T12:00:00Z","data":{"subscription":{"amount":499.9,"billing_cycle":"monthly","cancel_at_period_end":false,"cancel_reason":"Moving","currency":"BRL","current_period_end":"2028-02-10T11:59:59Z","current_period_start":"2028-01-10T12:00:00Z","ended_at":"2028-02-04T12:00:00Z","gateway":"manual","id":"01a2af16-f072-7324-89b6-ea3afddd2fb7","plan_id":"01a2af16-ef10-75b5-bd42-b4ad66dcc52d","plan_slug":"plan-01a2af16-ef0a-76a2-b6ad-de431feeb718","quantity":1,"status":"canceled","trial_ends_at":null},"tenant":{"access":"none","external_id":null,"holds":[{"kind":"dunning","reason":"Invoice INV-2028-000002 reached 15 days overdue.","since":"2028-02-01T03:00:00Z"}],"id":"01a2af16-f022-7755-8797-9ef90387e70c","locale":"pt_BR","name":"late","plan_slug":"plan-01a2af16-ef0a-76a2-b6ad-de431feeb718","slug":"late","status":"active","timezone":"America/Sao_Paulo"},"tenant_id":"01a2af16-f022-7755-8797-9ef90387e70c"},"event":"subscription.ended","sequence":1}', 'pending', 23, 'corr_01a2af16-fa8a-762f-a5ad-c6dbff58f6db', '2026-12-25 21:24:08.461806+00', NULL, NULL);
INSERT INTO public.deliveries VALUES ('01a2af16-faa5-76ec-b9c2-d2cf1a928176', 'webhook', '01a2af16-f9c4-70ec-bb90-3e4d9a95ec9a', '01a2af16-f022-7755-8797-9ef90387e70c', 'access.changed', '{"created_at":"2028-02-04T12:00:00Z","data":{"access":"none","previous_access":"restricted","tenant":{"access":"none","external_id":null,"holds":[{"kind":"dunning","reason":"Invoice INV-2028-000002 reached 15 days overdue.","since":"2028-02-01T03:00:00Z"}],"id":"01a2af16-f022-7755-8797-9ef90387e70c","locale":"pt_BR","name":"late","plan_slug":"plan-01a2af16-ef0a-76a2-b6ad-de431feeb718","slug":"late","status":"active","timezone":"America/Sao_Paulo"},"tenant_id":"01a2af16-f022-7755-8797-9ef90387e70c"},"event":"access.changed","sequence":2}', 'pending', 23, 'corr_01a2af16-fa8a-762f-a5ad-c6dbff58f6db', '2026-12-25 21:24:08.461806+00', NULL, NULL);


--
-- Data for Name: delivery_attempts; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: disputes; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.disputes VALUES ('01a2af16-f92c-7715-9e2f-5fec7636f6e8', '01a2af16-f13c-7061-a479-d4fcd9d5394b', 'stripe', 'dp_1', 'pi_1_cus_a', 'needs_response', 'BRL', 5000, NULL, NULL, '2028-01-10 12:00:01+00', '2028-01-10 12:00:01+00', '2028-01-10 12:00:01+00', '2028-02-04 12:00:00+00', NULL, NULL);


--
-- Data for Name: dunning_policies; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.dunning_policies VALUES ('01a2af16-ea99-7595-9c53-d212012f827f', 3, 'send_reminder', true, '2026-12-25 21:24:04.376539+00', '2026-12-25 21:24:04.376539+00');
INSERT INTO public.dunning_policies VALUES ('01a2af16-ea9b-74b8-9123-7b53043df6ba', 7, 'send_warning', true, '2026-12-25 21:24:04.376539+00', '2026-12-25 21:24:04.376539+00');
INSERT INTO public.dunning_policies VALUES ('01a2af16-ea9c-74a3-97aa-6789a937daac', 15, 'restrict_features', true, '2026-12-25 21:24:04.376539+00', '2026-12-25 21:24:04.376539+00');
INSERT INTO public.dunning_policies VALUES ('01a2af16-ea9c-74a3-97aa-678a3cfb6f31', 30, 'suspend_tenant', true, '2026-12-25 21:24:04.376539+00', '2026-12-25 21:24:04.376539+00');


--
-- Data for Name: dunning_steps; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.dunning_steps VALUES ('01a2af16-f344-75d8-95f6-5907cce957ee', '01a2af16-f022-7755-8797-9ef90387e70c', '01a2af16-f073-7182-82d8-9e9b9a5ef772', '01a2af16-ea99-7595-9c53-d212012f827f', 'send_reminder', 3, 'full', '2028-01-20 03:00:00+00');
INSERT INTO public.dunning_steps VALUES ('01a2af16-f363-73ea-aa59-68be3a65904b', '01a2af16-f022-7755-8797-9ef90387e70c', '01a2af16-f073-7182-82d8-9e9b9a5ef772', '01a2af16-ea9b-74b8-9123-7b53043df6ba', 'send_warning', 7, 'full', '2028-01-24 03:00:00+00');
INSERT INTO public.dunning_steps VALUES ('01a2af16-f376-770e-9005-c7d2feceb8e1', '01a2af16-f022-7755-8797-9ef90387e70c', '01a2af16-f073-7182-82d8-9e9b9a5ef772', '01a2af16-ea9c-74a3-97aa-6789a937daac', 'restrict_features', 15, 'restricted', '2028-02-01 03:00:00+00');


--
-- Data for Name: events; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.events VALUES ('01a2af16-f217-70a3-8bd9-295d1aa74be4', 'stripe', 'evt_a69f300f862d2f2e', 'customer.subscription.created', 'webhook', 'applied', 'subscription created, tenant updated', 1, '01a2af16-f13c-7061-a479-d4fcd9d5394b', NULL, 'corr_01a2af16-f215-74b5-82e6-e9c51a742114', '2026-12-25 21:24:06.295398+00', '2026-12-25 21:24:06.302742+00', '{"created":1831118400,"data":{"object":{"cancel_at_period_end":false,"created":1831118400,"current_period_end":1833796800,"current_period_start":1831118400,"customer":"cus_a","id":"sub_cus_a","items":{"data":[{"id":"si_1","price":{"currency":"brl","id":"price_team","recurring":{"interval":"month","interval_count":1},"unit_amount":2500},"quantity":2}]},"status":"active"}},"id":"evt_a69f300f862d2f2e","livemode":false,"object":"event","type":"customer.subscription.created"}');
INSERT INTO public.events VALUES ('01a2af16-f243-733d-83f0-fc094bb7138a', 'stripe', 'evt_12362da7ba5df994', 'invoice.paid', 'webhook', 'applied', 'payment created, invoice created', 1, '01a2af16-f13c-7061-a479-d4fcd9d5394b', NULL, 'corr_01a2af16-f242-705a-986d-ce806d94bb10', '2026-12-25 21:24:06.339448+00', '2026-12-25 21:24:06.345164+00', '{"created":1831118400,"data":{"object":{"amount_due":5000,"amount_paid":5000,"attempt_count":1,"billing_reason":"subscription_cycle","created":1831118401,"currency":"brl","customer":"cus_a","hosted_invoice_url":"https://invoice.example/pay","id":"in_1_cus_a","lines":{"data":[{"amount":5000,"description":"2 seats","period":{"end":1833796800,"start":1831118400},"quantity":2}]},"number":"ABC-1","status":"paid","subscription":"sub_cus_a","subtotal":5000,"total":5000}},"id":"evt_12362da7ba5df994","livemode":false,"object":"event","type":"invoice.paid"}');
INSERT INTO public.events VALUES ('01a2af16-f4d0-7654-ac44-322b521259d9', 'stripe', 'evt_b6e8dcf516b17be8', 'checkout.session.completed', 'webhook', 'applied', 'Noted; it released no order.', 1, '01a2af16-f4bc-7272-84f5-c47f16ab73b2', NULL, 'corr_01a2af16-f4cf-73c0-a20b-917cc22ac58d', '2026-12-25 21:24:06.992301+00', '2026-12-25 21:24:06.999413+00', '{"account":"acct_1","created":1831118400,"data":{"object":{"amount_total":2990,"client_reference_id":"1042","currency":"brl","id":"cs_1","mode":"payment","payment_intent":"pi_1","payment_status":"unpaid"}},"id":"evt_b6e8dcf516b17be8","livemode":false,"object":"event","type":"checkout.session.completed"}');
INSERT INTO public.events VALUES ('01a2af16-f8d9-7597-8ffd-af020701473f', 'stripe', 'evt_ce8e6fe6ac339c75', 'invoice_payment.paid', 'webhook', 'applied', 'payment updated', 1, '01a2af16-f13c-7061-a479-d4fcd9d5394b', NULL, 'corr_01a2af16-f8d8-76ab-95ef-dbc2a672a839', '2026-12-25 21:24:08.025721+00', '2026-12-25 21:24:08.031666+00', '{"created":1831118400,"data":{"object":{"amount_paid":5000,"currency":"brl","id":"inpay_1_cus_a","invoice":"in_1_cus_a","payment":{"payment_intent":"pi_1_cus_a","type":"payment_intent"},"status":"paid"}},"id":"evt_ce8e6fe6ac339c75","livemode":false,"object":"event","type":"invoice_payment.paid"}');
INSERT INTO public.events VALUES ('01a2af16-f916-74cc-81cc-4fda1c0aa2f0', 'stripe', 'evt_c22cc5df66e80470', 'charge.dispute.created', 'webhook', 'applied', 'dispute created, tenant suspended', 1, '01a2af16-f13c-7061-a479-d4fcd9d5394b', NULL, 'corr_01a2af16-f914-750f-8708-262f02c9516e', '2026-12-25 21:24:08.086013+00', '2026-12-25 21:24:08.092995+00', '{"created":1831118401,"data":{"object":{"amount":5000,"charge":"ch_1_cus_a","currency":"brl","id":"dp_1","payment_intent":"pi_1_cus_a","status":"needs_response"}},"id":"evt_c22cc5df66e80470","livemode":false,"object":"event","type":"charge.dispute.created"}');
INSERT INTO public.events VALUES ('01a2af16-fa57-708f-a884-866cf15e16c9', 'stripe', 'evt_39470cb67708cafe', 'invoice.paid', 'webhook', 'pending', NULL, 0, NULL, NULL, 'corr_01a2af16-fa56-72a1-bdbc-7103e1c370fc', '2026-12-25 21:24:08.407387+00', NULL, '{"created":1831118400,"data":{"object":{"amount_due":5000,"amount_paid":5000,"attempt_count":1,"billing_reason":"subscription_cycle","created":1831118402,"currency":"brl","customer":"cus_a","hosted_invoice_url":"https://invoice.example/pay","id":"in_2_cus_a","lines":{"data":[{"amount":5000,"description":"2 seats","period":{"end":1833796800,"start":1831118400},"quantity":2}]},"number":"ABC-2","status":"paid","subscription":"sub_cus_a","subtotal":5000,"total":5000}},"id":"evt_39470cb67708cafe","livemode":false,"object":"event","type":"invoice.paid"}');


--
-- Data for Name: feature_flags; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.feature_flags VALUES ('01a2af16-f48f-771f-a5fe-28f0fa6288df', 'bulk', 'Bulk', NULL, false, '2026-12-25 21:24:06.92782+00', '2026-12-25 21:24:06.92782+00');


--
-- Data for Name: files; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: flag_overrides; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.flag_overrides VALUES ('01a2af16-f497-768e-8cf6-7b33bfb29519', '01a2af16-f48f-771f-a5fe-28f0fa6288df', '01a2af16-ef1d-77e0-a97b-8bfbf9b62cbe', true, 'A pilot', '01a2af16-eb9d-76c9-b344-8db4f537be33', 'Admin', '2026-12-25 21:24:06.935797+00');


--
-- Data for Name: gateway_charges; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.gateway_charges VALUES ('01a2af16-f8eb-770b-9761-65bb5b5f2601', '01a2af16-f13c-7061-a479-d4fcd9d5394b', 'stripe', 'pi_1_cus_a', '{"fee": null, "method": null, "paid_at": "2028-01-10T12:00:00Z", "refunds": [], "collects": null, "currency": "BRL", "failures": [], "interest": 0, "received": 5000, "refunded": 0, "charge_id": null, "invoice_id": "in_1_cus_a", "canceled_at": null, "receipt_url": null, "refunded_at": null, "processing_at": null}');


--
-- Data for Name: gateway_customers; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.gateway_customers VALUES ('stripe', 'cus_a', '01a2af16-f13c-7061-a479-d4fcd9d5394b', '2026-12-25 21:24:06.075029+00');


--
-- Data for Name: gateway_prices; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: holds; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.holds VALUES ('01a2af16-f022-7755-8797-9ef90387e70c', 'dunning', 'restricted', 'Invoice INV-2028-000002 reached 15 days overdue.', '2028-02-01 03:00:00+00');
INSERT INTO public.holds VALUES ('01a2af16-f13c-7061-a479-d4fcd9d5394b', 'chargeback', 'none', 'A payment of 50.00 BRL was disputed.', '2028-02-04 12:00:00+00');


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

INSERT INTO public.invoices VALUES ('01a2af16-ef9e-7150-90f2-ddd0280ff83e', '01a2af16-ef1d-77e0-a97b-8bfbf9b62cbe', '01a2af16-ef9e-7150-90f2-ddcfe14e5b86', 'manual', NULL, 'INV-2028-000001', 'renewal', 'refunded', 'BRL', '[{"tax": 0, "amount": 49990, "period": {"end": "2028-02-10T12:00:00Z", "start": "2028-01-10T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "Team (2028-01-10 – 2028-02-10)", "unit_amount": 49990, "returns_part_of": null}]', 49990, 0, 0, 49990, 49990, 1000, '{"email": null, "phone": null, "address": null, "document": null, "legal_name": "paying"}', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-01-17', '2028-01-17', '2028-01-10 12:00:00+00', NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.invoices VALUES ('01a2af16-f254-7175-8442-7819ac79cc4e', '01a2af16-f13c-7061-a479-d4fcd9d5394b', '01a2af16-f229-703c-b426-5afc7a43d847', 'stripe', 'in_1_cus_a', 'ABC-1', 'renewal', 'paid', 'BRL', '[{"tax": 0, "amount": 5000, "period": {"end": "2028-02-10T12:00:00Z", "start": "2028-01-10T12:00:00Z"}, "discount": 0, "quantity": 2, "is_credit": false, "description": "2 seats", "unit_amount": 2500, "returns_part_of": null}]', 5000, 0, 0, 5000, 5000, 0, '{"email": null, "phone": null, "address": null, "document": null, "legal_name": "cus_a"}', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-01-10 12:00:01+00', NULL, NULL, '2028-01-10 12:00:00+00', NULL, NULL, NULL, '{"at": "2028-01-10T12:00:00Z", "tax": null, "kind": "renewal", "stage": "paid", "total": 5000, "due_at": null, "number": "ABC-1", "paid_at": "2028-01-10T12:00:00Z", "currency": "BRL", "discount": null, "subtotal": 5000, "voided_at": null, "amount_due": 5000, "created_at": "2028-01-10T12:00:01Z", "amount_paid": 5000, "payment_url": "https://invoice.example/pay", "attempted_at": null, "has_more_lines": false, "subscription_id": "sub_cus_a", "uncollectible_at": null, "was_paid_elsewhere": false}', '2028-01-10 12:00:01+00', '2028-01-10 12:00:00+00');
INSERT INTO public.invoices VALUES ('01a2af16-f073-7182-82d8-9e9b9a5ef772', '01a2af16-f022-7755-8797-9ef90387e70c', '01a2af16-f072-7324-89b6-ea3afddd2fb7', 'manual', NULL, 'INV-2028-000002', 'renewal', 'overdue', 'BRL', '[{"tax": 0, "amount": 49990, "period": {"end": "2028-02-10T12:00:00Z", "start": "2028-01-10T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "Team (2028-01-10 – 2028-02-10)", "unit_amount": 49990, "returns_part_of": null}]', 49990, 0, 0, 49990, 0, 0, '{"email": null, "phone": null, "address": null, "document": null, "legal_name": "late"}', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-01-17', '2028-01-17', NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-02-01 03:00:00+00');
INSERT INTO public.invoices VALUES ('01a2af16-fa64-7370-b78c-d3347465b5d7', '01a2af16-ef1d-77e0-a97b-8bfbf9b62cbe', NULL, 'manual', NULL, 'INV-2028-000003', 'one_off', 'open', 'BRL', '[{"tax": 0, "amount": 2500, "period": null, "discount": 0, "quantity": 1, "is_credit": false, "description": "Set-up", "unit_amount": 2500, "returns_part_of": null}]', 2500, 0, 0, 2500, 0, 0, '{"email": null, "phone": null, "address": null, "document": null, "legal_name": "paying"}', NULL, NULL, '2028-02-04 12:00:00+00', '2028-02-11', '2028-02-11', NULL, NULL, NULL, NULL, NULL, '2028-02-04 12:00:00+00', '2028-02-04 12:00:00+00');


--
-- Data for Name: job_errors; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: journal; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.journal VALUES ('01a2af16-ef1d-77e0-a97b-8bfbf9b62cbe', '01a2af16-ef9e-7150-90f2-ddd0280ff83e', 'manual', 'billed', 'BRL', 49990, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2af16-f022-7755-8797-9ef90387e70c', '01a2af16-f073-7182-82d8-9e9b9a5ef772', 'manual', 'billed', 'BRL', 49990, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2af16-ef1d-77e0-a97b-8bfbf9b62cbe', '01a2af16-f0e7-70cc-bc94-cbddf35f7f0b', 'manual', 'collected', 'BRL', 49990, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2af16-ef1d-77e0-a97b-8bfbf9b62cbe', '01a2af16-f11d-7232-90f1-6b9b843ed240', 'manual', 'refund', 'BRL', 1000, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2af16-f13c-7061-a479-d4fcd9d5394b', '01a2af16-f254-7175-8442-7819ac79cc4e', 'stripe', 'billed', 'BRL', 5000, '2028-01-10 12:00:01+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2af16-f13c-7061-a479-d4fcd9d5394b', '01a2af16-f254-7175-8442-781a64689d74', 'stripe', 'collected', 'BRL', 5000, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2af16-f13c-7061-a479-d4fcd9d5394b', '01a2af16-f92c-7715-9e2f-5fec7636f6e8', 'stripe', 'chargeback', 'BRL', 5000, '2028-01-10 12:00:01+00', '2028-02-04 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2af16-ef1d-77e0-a97b-8bfbf9b62cbe', '01a2af16-fa64-7370-b78c-d3347465b5d7', 'manual', 'billed', 'BRL', 2500, '2028-02-04 12:00:00+00', '2028-02-04 12:00:00+00');


--
-- Data for Name: logins; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.logins VALUES ('01a2af16-eed8-7245-b642-58d67e1e47e4', '01a2af16-eb9d-76c9-b344-8db4f537be33', '\xbb3cc8e8f65544e6d7c91c929ec8608c450d3ba0db0a0ee3c1d040396cfa5dc1', '2027-01-24 21:24:05.464378+00', '2026-12-25 21:24:05.464812+00');
INSERT INTO public.logins VALUES ('01a2af16-f467-7136-8984-5d7a8ee61ab7', '01a2af16-f425-7182-b7e7-249e609e6285', '\x3f52594d7136e40fac2483ddf700ccd6b6d26d8e1a0341bb382c736031afe7ef', '2027-01-24 21:24:06.887775+00', '2026-12-25 21:24:06.888359+00');


--
-- Data for Name: mails; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.mails VALUES ('01a2af16-efb0-7137-8508-e0753e825ee3', '01a2af16-ef1d-77e0-a97b-8bfbf9b62cbe', 'paying@example.com', 'pt_BR', '{"day": null, "kind": "invoice", "count": null, "price": null, "account": "paying", "invoice": {"id": "01a2af16-ef9e-7150-90f2-ddd0280ff83e", "amount": 49990, "number": "INV-2028-000001", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaKvFu-ecVCQ8t3QKA_4PlNii39-IfTPlyOziOUe", "payment_url": null}}', NULL, '2026-12-25 21:24:05.731353+00');
INSERT INTO public.mails VALUES ('01a2af16-efcc-71d2-b612-9853b4657672', '01a2af16-ef1d-77e0-a97b-8bfbf9b62cbe', 'paying@example.com', 'pt_BR', '{"day": null, "kind": "invitation", "count": null, "price": null, "account": "paying", "invoice": null}', NULL, '2026-12-25 21:24:05.770735+00');
INSERT INTO public.mails VALUES ('01a2af16-f0a7-7298-8df3-b408d3efbc4e', '01a2af16-f022-7755-8797-9ef90387e70c', 'late@example.com', 'pt_BR', '{"day": null, "kind": "invitation", "count": null, "price": null, "account": "late", "invoice": null}', NULL, '2026-12-25 21:24:05.94831+00');
INSERT INTO public.mails VALUES ('01a2af16-f080-7768-93ba-ed893718de1b', '01a2af16-f022-7755-8797-9ef90387e70c', 'late@example.com', 'pt_BR', '{"day": null, "kind": "invoice", "count": null, "price": null, "account": "late", "invoice": {"id": "01a2af16-f073-7182-82d8-9e9b9a5ef772", "amount": 49990, "number": "INV-2028-000002", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaKvFvBzcYKC2J6bml73cg5zuE73khlcXuqRLFyC", "payment_url": null}}', NULL, '2026-12-25 21:24:05.949791+00');
INSERT INTO public.mails VALUES ('01a2af16-f16f-752f-8bc0-8d9ca876c8e4', '01a2af16-f13c-7061-a479-d4fcd9d5394b', 'cus_a@example.com', 'pt_BR', '{"day": null, "kind": "invitation", "count": null, "price": null, "account": "cus_a", "invoice": null}', NULL, '2026-12-25 21:24:06.284127+00');
INSERT INTO public.mails VALUES ('01a2af16-f0f3-7208-9348-43587c299c78', '01a2af16-ef1d-77e0-a97b-8bfbf9b62cbe', 'paying@example.com', 'pt_BR', '{"day": null, "kind": "receipt", "count": null, "price": null, "account": "paying", "invoice": {"id": "01a2af16-ef9e-7150-90f2-ddd0280ff83e", "amount": 49990, "number": "INV-2028-000001", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaKvFu-ecVCQ8t3QKA_4PlNii39-IfTPlyOziOUe", "payment_url": null}}', NULL, '2026-12-25 21:24:06.284201+00');
INSERT INTO public.mails VALUES ('01a2af16-f25e-7266-8102-9fb7bd34e5dd', '01a2af16-f13c-7061-a479-d4fcd9d5394b', 'cus_a@example.com', 'pt_BR', '{"day": null, "kind": "receipt", "count": null, "price": null, "account": "cus_a", "invoice": {"id": "01a2af16-f254-7175-8442-7819ac79cc4e", "amount": 5000, "number": "ABC-1", "currency": "BRL", "due_date": null, "page_url": "https://billing.example.com/pay/AaKvFvJUcXWEQngZrHnMTpX7pQ_MWs7NYgAhPHns", "payment_url": "https://invoice.example/pay"}}', NULL, '2026-12-25 21:24:06.520734+00');
INSERT INTO public.mails VALUES ('01a2af16-f369-72b0-b69a-0589acf35906', '01a2af16-f022-7755-8797-9ef90387e70c', 'late@example.com', 'pt_BR', '{"day": null, "kind": "warning", "count": null, "price": null, "account": "late", "invoice": {"id": "01a2af16-f073-7182-82d8-9e9b9a5ef772", "amount": 49990, "number": "INV-2028-000002", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaKvFvBzcYKC2J6bml73cg5zuE73khlcXuqRLFyC", "payment_url": null}}', NULL, '2026-12-25 21:24:06.710241+00');
INSERT INTO public.mails VALUES ('01a2af16-f34a-76e3-8681-f8b24a221774', '01a2af16-f022-7755-8797-9ef90387e70c', 'late@example.com', 'pt_BR', '{"day": null, "kind": "reminder", "count": null, "price": null, "account": "late", "invoice": {"id": "01a2af16-f073-7182-82d8-9e9b9a5ef772", "amount": 49990, "number": "INV-2028-000002", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaKvFvBzcYKC2J6bml73cg5zuE73khlcXuqRLFyC", "payment_url": null}}', NULL, '2026-12-25 21:24:06.71076+00');
INSERT INTO public.mails VALUES ('01a2af16-f37e-77ae-9138-ee79337e51c8', '01a2af16-f022-7755-8797-9ef90387e70c', 'late@example.com', 'pt_BR', '{"day": null, "kind": "restricted", "count": null, "price": null, "account": "late", "invoice": {"id": "01a2af16-f073-7182-82d8-9e9b9a5ef772", "amount": 49990, "number": "INV-2028-000002", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaKvFvBzcYKC2J6bml73cg5zuE73khlcXuqRLFyC", "payment_url": null}}', NULL, '2026-12-25 21:24:06.711341+00');
INSERT INTO public.mails VALUES ('01a2af16-f941-749b-a67d-c56408f4acb0', '01a2af16-f13c-7061-a479-d4fcd9d5394b', 'cus_a@example.com', 'pt_BR', '{"day": null, "kind": "suspended", "count": null, "price": null, "account": "cus_a", "invoice": null}', NULL, '2026-12-25 21:24:08.243762+00');
INSERT INTO public.mails VALUES ('01a2af16-f938-7203-bb4a-cd43be3bcf44', '01a2af16-f13c-7061-a479-d4fcd9d5394b', 'root@example.com', 'en', '{"day": null, "kind": "chargeback", "count": null, "price": [5000, "BRL"], "account": "cus_a", "invoice": null}', NULL, '2026-12-25 21:24:08.243821+00');
INSERT INTO public.mails VALUES ('01a2af16-fa6b-7253-80fd-a03b3b13df1d', '01a2af16-ef1d-77e0-a97b-8bfbf9b62cbe', 'paying@example.com', 'pt_BR', '{"day": null, "kind": "invoice", "count": null, "price": null, "account": "paying", "invoice": {"id": "01a2af16-fa64-7370-b78c-d3347465b5d7", "amount": 2500, "number": "INV-2028-000003", "currency": "BRL", "due_date": "2028-02-11", "page_url": "https://billing.example.com/pay/AaKvFvpkc3C3jNM0dGW11zDzL-vUysvLZsGxydgv", "payment_url": null}}', NULL, NULL);


--
-- Data for Name: memberships; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.memberships VALUES ('01a2af16-ef1d-77e0-a97b-8bfbf9b62cbe', '01a2af16-ef3c-7578-9e32-255da812b16b', 'owner', true, NULL, '2026-12-25 21:24:05.529799+00');
INSERT INTO public.memberships VALUES ('01a2af16-f022-7755-8797-9ef90387e70c', '01a2af16-f041-77cd-9797-375efa86d0af', 'owner', true, NULL, '2026-12-25 21:24:05.790552+00');
INSERT INTO public.memberships VALUES ('01a2af16-f13c-7061-a479-d4fcd9d5394b', '01a2af16-f145-7738-ba0c-5254a7933005', 'owner', true, NULL, '2026-12-25 21:24:06.075029+00');
INSERT INTO public.memberships VALUES ('01a2af16-f4bc-7272-84f5-c47f16ab73b2', '01a2af16-f4b8-7039-8f74-25fdfccbc882', 'owner', true, '2028-02-04 12:00:00+00', '2026-12-25 21:24:06.968793+00');
INSERT INTO public.memberships VALUES ('01a2af16-fa2a-7277-a987-e9dcc7d8f155', '01a2af16-fa44-717d-b35a-9823c614de58', 'owner', true, NULL, '2026-12-25 21:24:08.360176+00');


--
-- Data for Name: operations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.operations VALUES ('01a2af16-facb-704b-a20d-2204b89b59d6', 0, '01a2af16-f022-7755-8797-9ef90387e70c', 'stripe', NULL, NULL, '{"card": null, "type": "subscribe", "due_on": ["2028-02-04", "2028-03-04"], "method": null, "renews": true, "pricing": {"items": [{"per_seat": false, "price_id": "01a2af16-ef10-75b5-bd42-b4acf6bdab16", "quantity": 1, "unit_amount": 49990, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": null}], "currency": "BRL", "discount": null, "interval": {"unit": "month", "count": 1}, "description": "Team", "plan_version_id": "01a2af16-ef11-74de-a978-2a071fe8347a"}, "document": null, "price_id": "01a2af16-ef10-75b5-bd42-b4acf6bdab16", "quantity": 1, "starts_at": "2028-02-04T12:00:00Z", "return_url": null, "trial_days": 0, "replaces_id": null}', 'pending', NULL, NULL, NULL, '2028-02-04 12:00:00+00');


--
-- Data for Name: orders; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.orders VALUES ('01a2af16-f4db-7745-aa11-f46c9a35df72', 'acct_1', 'pi_1', 'cs_1', '1042', 'pending', 'BRL', 2990, NULL, '2026-12-25 21:24:06.999413+00');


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

INSERT INTO public.payments VALUES ('01a2af16-f0e7-70cc-bc94-cbddf35f7f0b', '01a2af16-ef1d-77e0-a97b-8bfbf9b62cbe', '01a2af16-ef9e-7150-90f2-ddd0280ff83e', 'manual', NULL, 'refunded', 'pix', 'BRL', 49990, NULL, 0, 1000, NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', NULL, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.payments VALUES ('01a2af16-f254-7175-8442-781a64689d74', '01a2af16-f13c-7061-a479-d4fcd9d5394b', '01a2af16-f254-7175-8442-7819ac79cc4e', 'stripe', 'pi_1_cus_a', 'succeeded', 'other', 'BRL', 5000, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', NULL, NULL, '2028-01-10 12:00:00+00', '2028-02-04 12:00:00+00');


--
-- Data for Name: plan_versions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.plan_versions VALUES ('01a2af16-ef11-74de-a978-2a071fe8347a', '01a2af16-ef10-75b5-bd42-b4ad66dcc52d', 1, '[{"id": "01a2af16-ef10-75b5-bd42-b4acf6bdab16", "amount": 49990, "currency": "BRL", "per_seat": false, "trial_days": 0, "billing_cycle": "monthly"}]', '[{"key": "max_units", "kind": "integer", "value": "200"}]', true, false, '2028-01-10 12:00:00+00');
INSERT INTO public.plan_versions VALUES ('01a2af16-f131-73e0-9d54-2d5d000f940f', '01a2af16-f130-7571-a4fe-85ebb0ea04b8', 1, '[{"id": "01a2af16-f130-7571-a4fe-85ea6d71ed7f", "amount": 49990, "currency": "BRL", "per_seat": false, "trial_days": 0, "billing_cycle": "monthly"}]', '[{"key": "max_units", "kind": "integer", "value": "200"}]', true, false, '2028-01-10 12:00:00+00');
INSERT INTO public.plan_versions VALUES ('01a2af17-e54c-72d2-aa85-47a51e503529', '01a2af16-ef10-75b5-bd42-b4ad66dcc52d', 2, '[{"id": "01a2af17-e549-73df-8649-d57c2450cd58", "amount": 59990, "currency": "BRL", "per_seat": false, "trial_days": 0, "billing_cycle": "monthly"}]', '[{"key": "max_units", "kind": "integer", "value": "200"}]', true, false, '2028-02-04 12:00:00+00');


--
-- Data for Name: plans; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.plans VALUES ('01a2af16-f130-7571-a4fe-85ebb0ea04b8', 'Team', 'plan-01a2af16-f12d-76b6-869f-01ec5a3b826f', NULL, false, NULL, false, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.plans VALUES ('01a2af16-ef10-75b5-bd42-b4ad66dcc52d', 'Team', 'plan-01a2af16-ef0a-76a2-b6ad-de431feeb718', NULL, false, NULL, false, '2028-01-10 12:00:00+00', '2028-02-04 12:00:00+00');


--
-- Data for Name: provisionings; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.provisionings VALUES ('01a2af16-ef1d-77e0-a97b-8bfbf9b62cbe', '01a2af16-ef3c-7578-9e32-255da812b16b', 'manual', false, '01a2af16-ef10-75b5-bd42-b4acf6bdab16', 1, '{settings,gateway_customer,subscription,invitation}');
INSERT INTO public.provisionings VALUES ('01a2af16-f022-7755-8797-9ef90387e70c', '01a2af16-f041-77cd-9797-375efa86d0af', 'manual', false, '01a2af16-ef10-75b5-bd42-b4acf6bdab16', 1, '{settings,gateway_customer,subscription,invitation}');
INSERT INTO public.provisionings VALUES ('01a2af16-f13c-7061-a479-d4fcd9d5394b', '01a2af16-f145-7738-ba0c-5254a7933005', 'stripe', true, '01a2af16-f130-7571-a4fe-85ea6d71ed7f', 1, '{settings,gateway_customer,subscription,invitation}');
INSERT INTO public.provisionings VALUES ('01a2af16-f4bc-7272-84f5-c47f16ab73b2', '01a2af16-f4b8-7039-8f74-25fdfccbc882', 'manual', false, NULL, 1, '{settings,gateway_customer,subscription,invitation}');
INSERT INTO public.provisionings VALUES ('01a2af16-fa2a-7277-a987-e9dcc7d8f155', '01a2af16-fa44-717d-b35a-9823c614de58', 'manual', false, '01a2af16-ef10-75b5-bd42-b4acf6bdab16', 1, '{}');


--
-- Data for Name: queue_minutes; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.queue_minutes VALUES ('2026-12-25 21:24:00+00', 'provisioning', 4, 0, 63);
INSERT INTO public.queue_minutes VALUES ('2026-12-25 21:24:00+00', 'gateway', 3, 0, 15);
INSERT INTO public.queue_minutes VALUES ('2026-12-25 21:24:00+00', 'mail', 12, 0, 215);
INSERT INTO public.queue_minutes VALUES ('2026-12-25 21:24:00+00', 'events', 5, 0, 16);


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

INSERT INTO public.refunds VALUES ('01a2af16-f11d-7232-90f1-6b9b843ed240', '01a2af16-ef1d-77e0-a97b-8bfbf9b62cbe', '01a2af16-f0e7-70cc-bc94-cbddf35f7f0b', NULL, 'succeeded', 1000, 'Outage', NULL, '2028-01-10 12:00:00+00');


--
-- Data for Name: rejected_webhooks; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: resources; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.resources VALUES ('01a2af16-ef1d-77e0-a97b-8bfbf9b62cbe', 'projects', 'one', '{}', '{}', NULL, '2028-02-04 12:00:00+00', '2028-02-04 12:00:00+00');


--
-- Data for Name: resync_positions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.resync_positions VALUES ('stripe', '', '2028-01-10 12:00:00+00', NULL, NULL, NULL);
INSERT INTO public.resync_positions VALUES ('stripe', 'acct_1', '2026-12-25 21:24:06.968793+00', NULL, NULL, NULL);


--
-- Data for Name: schedule_runs; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.schedule_runs VALUES ('renewals', NULL, '2026-12-25 21:25:08.567878+00');
INSERT INTO public.schedule_runs VALUES ('dunning', NULL, '2026-12-25 21:25:08.574889+00');
INSERT INTO public.schedule_runs VALUES ('operations', NULL, '2026-12-25 21:25:08.580667+00');
INSERT INTO public.schedule_runs VALUES ('erasure', NULL, '2026-12-25 21:25:08.588351+00');
INSERT INTO public.schedule_runs VALUES ('stripe-resync', NULL, '2026-12-25 21:25:08.59439+00');


--
-- Data for Name: second_factors; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.second_factors VALUES ('01a2af16-f425-7182-b7e7-249e609e6285', 'dce80344.Qby9rdNtgpkXP--88wU7_KHpti1_pt3u8DKVVVUaQ5bXw_D33d_03Kmp6DgJ75WTnKbX9rBgTqpqPjBQMuJpDO3r0gpob7Fq', '2026-12-25 21:24:06.911699+00', 59941128);


--
-- Data for Name: stores; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.stores VALUES ('acct_1', '01a2af16-f4bc-7272-84f5-c47f16ab73b2', '01a2af16-f4b8-7039-8f74-25fdfccbc882', 'shop@example.com', 'http://127.0.0.1:34109/hook', true, NULL, NULL, NULL, NULL, NULL, NULL, NULL, DEFAULT, '2026-12-25 21:24:06.968793+00', '2026-12-25 21:24:06.968793+00');


--
-- Data for Name: subscription_history; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.subscription_history VALUES ('01a2af16-ef9e-7150-90f2-ddd171b9e216', '01a2af16-ef9e-7150-90f2-ddcfe14e5b86', '2028-01-10 12:00:00+00', 'active', '01a2af16-ef11-74de-a978-2a071fe8347a', 'BRL', 'month', 1, 49990, 49990, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2af16-f073-7182-82d8-9e9cac91af7f', '01a2af16-f072-7324-89b6-ea3afddd2fb7', '2028-01-10 12:00:00+00', 'active', '01a2af16-ef11-74de-a978-2a071fe8347a', 'BRL', 'month', 1, 49990, 49990, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2af16-f229-703c-b426-5afde4b4ae8e', '01a2af16-f229-703c-b426-5afc7a43d847', '2028-01-10 12:00:00+00', 'active', '01a2af16-f131-73e0-9d54-2d5d000f940f', 'BRL', 'month', 1, 5000, 5000, 2, 'evt_a69f300f862d2f2e');
INSERT INTO public.subscription_history VALUES ('01a2af16-f32d-7116-a726-88b6270fb5f2', '01a2af16-f072-7324-89b6-ea3afddd2fb7', '2028-01-18 03:00:00+00', 'past_due', '01a2af16-ef11-74de-a978-2a071fe8347a', 'BRL', 'month', 1, 49990, 49990, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2af16-fa98-755e-95b8-30baddb4ce63', '01a2af16-f072-7324-89b6-ea3afddd2fb7', '2028-02-04 12:00:00+00', 'canceled', '01a2af16-ef11-74de-a978-2a071fe8347a', 'BRL', 'month', 1, 49990, 0, 1, NULL);


--
-- Data for Name: subscriptions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.subscriptions VALUES ('01a2af16-ef9e-7150-90f2-ddcfe14e5b86', '01a2af16-ef1d-77e0-a97b-8bfbf9b62cbe', '01a2af16-ef11-74de-a978-2a071fe8347a', NULL, 'manual', NULL, 'active', 'BRL', 'month', 1, '[{"per_seat": false, "price_id": "01a2af16-ef10-75b5-bd42-b4acf6bdab16", "quantity": 1, "unit_amount": 49990, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": null}]', NULL, 48990, '01a2af16-ef9e-7150-90f2-ddd0280ff83e', 0, NULL, NULL, true, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2028-02-10 12:00:00+00', '[]', '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.subscriptions VALUES ('01a2af16-f229-703c-b426-5afc7a43d847', '01a2af16-f13c-7061-a479-d4fcd9d5394b', '01a2af16-f131-73e0-9d54-2d5d000f940f', NULL, 'stripe', 'sub_cus_a', 'active', 'BRL', 'month', 1, '[{"per_seat": true, "price_id": null, "quantity": 2, "unit_amount": 2500, "gateway_item_id": "si_1", "plan_version_id": null, "gateway_price_id": "price_team"}]', NULL, 0, NULL, 0, NULL, NULL, true, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[{"at": "2028-01-10T12:00:00Z", "terms": {"items": [{"per_seat": true, "price_id": null, "quantity": 2, "unit_amount": 2500, "gateway_item_id": "si_1", "plan_version_id": null, "gateway_price_id": "price_team"}], "currency": "BRL", "interval": {"unit": "month", "count": 1}}, "anchor": null, "ending": {"reason": null, "ended_at": null, "cancel_at": null, "canceled_at": null, "at_period_end": false}, "method": null, "period": {"end": "2028-02-10T12:00:00Z", "start": "2028-01-10T12:00:00Z"}, "status": "active", "event_id": "evt_a69f300f862d2f2e", "previous": {"status": null, "price_id": null, "quantity": null, "ends_with_period": null}, "discounts": null, "created_at": "2028-01-10T12:00:00Z", "is_fetched": false, "trial_ends_at": null}]', '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.subscriptions VALUES ('01a2af16-f072-7324-89b6-ea3afddd2fb7', '01a2af16-f022-7755-8797-9ef90387e70c', '01a2af16-ef11-74de-a978-2a071fe8347a', NULL, 'manual', NULL, 'canceled', 'BRL', 'month', 1, '[{"per_seat": false, "price_id": "01a2af16-ef10-75b5-bd42-b4acf6bdab16", "quantity": 1, "unit_amount": 49990, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": null}]', NULL, 49990, '01a2af16-f073-7182-82d8-9e9b9a5ef772', 0, NULL, NULL, true, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', NULL, NULL, '2028-02-04 12:00:00+00', 'Moving', '2028-02-04 12:00:00+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '2028-01-10 12:00:00+00', '2028-02-04 12:00:00+00');


--
-- Data for Name: summaries; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.summaries VALUES ('01a2af16-ef9e-7150-90f2-ddcfe14e5b86', '01a2af16-ef1d-77e0-a97b-8bfbf9b62cbe', '01a2af16-ef11-74de-a978-2a071fe8347a', 'manual', 'active', 'pix', 'BRL', 49990, 49990, 49990, 49990, 1000, false, 0, 0, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00');
INSERT INTO public.summaries VALUES ('01a2af16-f229-703c-b426-5afc7a43d847', '01a2af16-f13c-7061-a479-d4fcd9d5394b', '01a2af16-f131-73e0-9d54-2d5d000f940f', 'stripe', 'suspended', 'other', 'BRL', 5000, 0, 5000, 5000, 0, true, 1, 0, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00');
INSERT INTO public.summaries VALUES ('01a2af16-f072-7324-89b6-ea3afddd2fb7', '01a2af16-f022-7755-8797-9ef90387e70c', '01a2af16-ef11-74de-a978-2a071fe8347a', 'manual', 'cancelled', 'other', 'BRL', 49990, 0, 0, 0, 0, false, 0, 0, NULL, '2028-01-10 12:00:00+00', '2028-02-04 12:00:00+00');


--
-- Data for Name: tenant_metrics; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.tenant_metrics VALUES ('01a2af16-ef1d-77e0-a97b-8bfbf9b62cbe', '{"units_count": 120}', '2028-02-04 12:00:00+00');


--
-- Data for Name: tenants; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.tenants VALUES ('01a2af16-f4bc-7272-84f5-c47f16ab73b2', 'shop@example.com', 'shop-example-com-7b8457cf', NULL, NULL, NULL, 'BR', 'America/Sao_Paulo', 'pt_BR', '{"features": {}}', '{"email": null, "phone": null, "address": null, "document": null, "legal_name": null}', '[]', 'shop@example.com
shop-example-com-7b8457cf
', NULL, NULL, 'active', 'none', 'full', NULL, NULL, '2028-02-04 12:00:00+00', NULL, NULL, NULL, NULL, NULL, '2028-02-04 12:00:00+00', '2028-02-04 12:00:00+00');
INSERT INTO public.tenants VALUES ('01a2af16-f13c-7061-a479-d4fcd9d5394b', 'cus_a', 'cus_a', NULL, NULL, NULL, 'BR', 'America/Sao_Paulo', 'pt_BR', '{"features": {}}', '{"email": null, "phone": null, "address": null, "document": null, "legal_name": null}', '[]', 'cus_a
cus_a
', '01a2af16-f130-7571-a4fe-85ebb0ea04b8', '01a2af16-f229-703c-b426-5afc7a43d847', 'suspended', 'none', 'none', NULL, NULL, '2028-01-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-02-04 12:00:00+00');
INSERT INTO public.tenants VALUES ('01a2af16-fa2a-7277-a987-e9dcc7d8f155', 'new', 'new', NULL, NULL, NULL, 'BR', 'America/Sao_Paulo', 'pt_BR', '{}', '{"email": null, "phone": null, "address": null, "document": null, "legal_name": null}', '[]', 'new
new
', '01a2af16-ef10-75b5-bd42-b4ad66dcc52d', NULL, 'provisioning', 'none', 'full', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2028-02-04 12:00:00+00', '2028-02-04 12:00:00+00');
INSERT INTO public.tenants VALUES ('01a2af16-ef1d-77e0-a97b-8bfbf9b62cbe', 'paying', 'paying', NULL, NULL, NULL, 'BR', 'America/Sao_Paulo', 'pt_BR', '{"features": {}}', '{"email": null, "phone": null, "address": null, "document": null, "legal_name": null}', '[]', 'paying
paying
', '01a2af16-ef10-75b5-bd42-b4ad66dcc52d', '01a2af16-ef9e-7150-90f2-ddcfe14e5b86', 'active', 'full', 'full', NULL, '2028-02-12 03:00:00+00', '2028-01-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.tenants VALUES ('01a2af16-f022-7755-8797-9ef90387e70c', 'late', 'late', NULL, NULL, NULL, 'BR', 'America/Sao_Paulo', 'pt_BR', '{"features": {}}', '{"email": null, "phone": null, "address": null, "document": null, "legal_name": null}', '[]', 'late
late
', '01a2af16-ef10-75b5-bd42-b4ad66dcc52d', '01a2af16-f072-7324-89b6-ea3afddd2fb7', 'active', 'none', 'restricted', NULL, '2028-02-16 03:00:00+00', '2028-01-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-02-04 12:00:00+00');


--
-- Data for Name: user_tokens; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.user_tokens VALUES ('\x011076ec2dac194d7792d0a8ec1556af4b44e81b52d6b8872d2101c4ec6ba023', '01a2af16-ef3c-7578-9e32-255da812b16b', 'invitation', '01a2af16-ef1d-77e0-a97b-8bfbf9b62cbe', '2027-01-01 21:24:05.702195+00');
INSERT INTO public.user_tokens VALUES ('\xe746458224db289cd2c9853d1fed6d0490e0a0c170a2614464a5b66e0ebfeb0f', '01a2af16-f041-77cd-9797-375efa86d0af', 'invitation', '01a2af16-f022-7755-8797-9ef90387e70c', '2027-01-01 21:24:05.926682+00');
INSERT INTO public.user_tokens VALUES ('\x63bd3d7c6009d8accaac4d778e5c4f22f51348124c91a7ad3d0f3c35b8561e1b', '01a2af16-f145-7738-ba0c-5254a7933005', 'invitation', '01a2af16-f13c-7061-a479-d4fcd9d5394b', '2027-01-01 21:24:06.123917+00');
INSERT INTO public.user_tokens VALUES ('\xfb0b87a8bc816cf7efc9117d44b7041ce4c02b8dbc08140670dcd8ff39ac4155', '01a2af16-f425-7182-b7e7-249e609e6285', 'recovery_code', NULL, '2126-12-01 21:24:06.914721+00');
INSERT INTO public.user_tokens VALUES ('\x8df882f35de5eda2fdfb30b236bee323c93945f71d2b57000f3bde438d6071bd', '01a2af16-f425-7182-b7e7-249e609e6285', 'recovery_code', NULL, '2126-12-01 21:24:06.916923+00');
INSERT INTO public.user_tokens VALUES ('\x94f16dc5db40e5bd9cbb41a13edf300cf54c6692522448b645a5d6c82b06880a', '01a2af16-f425-7182-b7e7-249e609e6285', 'recovery_code', NULL, '2126-12-01 21:24:06.917284+00');
INSERT INTO public.user_tokens VALUES ('\xd57568dfa9caa67f5219ec28fa5057acd7285e9941fc0cc36498ea442628d120', '01a2af16-f425-7182-b7e7-249e609e6285', 'recovery_code', NULL, '2126-12-01 21:24:06.917579+00');
INSERT INTO public.user_tokens VALUES ('\x51edcecd4933cec0fe9e8d2ebc6ce4169feecf3e5e59f05c2e11bd58819fa419', '01a2af16-f425-7182-b7e7-249e609e6285', 'recovery_code', NULL, '2126-12-01 21:24:06.917871+00');
INSERT INTO public.user_tokens VALUES ('\x1d0bd12b3d052ca471c731f50dafe5da79255c7324011c057d5d0b37acc8e2de', '01a2af16-f425-7182-b7e7-249e609e6285', 'recovery_code', NULL, '2126-12-01 21:24:06.918163+00');
INSERT INTO public.user_tokens VALUES ('\x288126fab06d0e788580bc9b1d1c64406625720879f597888178b42dc3daa790', '01a2af16-f425-7182-b7e7-249e609e6285', 'recovery_code', NULL, '2126-12-01 21:24:06.91852+00');
INSERT INTO public.user_tokens VALUES ('\xcd7b3808b02a0302b2d954d0b79ff04f6c44e9fe76353eaa7c97cbb7709236b9', '01a2af16-f425-7182-b7e7-249e609e6285', 'recovery_code', NULL, '2126-12-01 21:24:06.918773+00');
INSERT INTO public.user_tokens VALUES ('\x6006b19e8d1e97a86d201a9f3822fdc550e2e136c7123fc7e1e306a82d45d793', '01a2af16-f425-7182-b7e7-249e609e6285', 'recovery_code', NULL, '2126-12-01 21:24:06.919024+00');
INSERT INTO public.user_tokens VALUES ('\xc259031916ec8de013788a7b56f4a6269c5723546e945f791d5dd520082f7f05', '01a2af16-f425-7182-b7e7-249e609e6285', 'recovery_code', NULL, '2126-12-01 21:24:06.919274+00');


--
-- Data for Name: users; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.users VALUES ('01a2af16-eb9d-76c9-b344-8db4f537be33', 'root@example.com', 'Admin', 'super_admin', 'en', '$argon2id$v=19$m=19456,t=2,p=1$zcqCu07Btu8DraNOq6ltvw$dmVaiS9qzU8xshXfc2tRB/EIamSuURFovc5W0a7YASA', NULL, '2026-12-25 21:24:04.637806+00', NULL, '2026-12-25 21:24:05.464812+00', '2026-12-25 21:24:04.637806+00', '2026-12-25 21:24:04.637806+00', NULL, NULL);
INSERT INTO public.users VALUES ('01a2af16-ef3c-7578-9e32-255da812b16b', 'paying@example.com', 'Ana', NULL, 'pt_BR', NULL, '2026-12-25 21:24:05.692046+00', NULL, NULL, NULL, '2026-12-25 21:24:05.529799+00', '2026-12-25 21:24:05.529799+00', NULL, NULL);
INSERT INTO public.users VALUES ('01a2af16-f041-77cd-9797-375efa86d0af', 'late@example.com', 'Ana', NULL, 'pt_BR', NULL, '2026-12-25 21:24:05.911763+00', NULL, NULL, NULL, '2026-12-25 21:24:05.790552+00', '2026-12-25 21:24:05.790552+00', NULL, NULL);
INSERT INTO public.users VALUES ('01a2af16-f145-7738-ba0c-5254a7933005', 'cus_a@example.com', 'Ana', NULL, 'pt_BR', NULL, '2026-12-25 21:24:06.116428+00', NULL, NULL, NULL, '2026-12-25 21:24:06.075029+00', '2026-12-25 21:24:06.075029+00', NULL, NULL);
INSERT INTO public.users VALUES ('01a2af16-f425-7182-b7e7-249e609e6285', 'support@staff.example', 'Admin', 'support', 'en', '$argon2id$v=19$m=19456,t=2,p=1$LHUKQ5OMyaQQJq9LuC26Ew$NgDGnPDAI5JlNPi6sL5zQzv6NWumrZbiKgERmLaQW20', NULL, '2026-12-25 21:24:06.820929+00', NULL, '2026-12-25 21:24:06.888359+00', '2026-12-25 21:24:06.820929+00', '2026-12-25 21:24:06.820929+00', NULL, NULL);
INSERT INTO public.users VALUES ('01a2af16-f4b8-7039-8f74-25fdfccbc882', 'shop@example.com', 'shop@example.com', NULL, 'pt_BR', NULL, NULL, NULL, NULL, NULL, '2026-12-25 21:24:06.968793+00', '2026-12-25 21:24:06.968793+00', NULL, NULL);
INSERT INTO public.users VALUES ('01a2af16-fa44-717d-b35a-9823c614de58', 'new@example.com', 'Ana', NULL, 'pt_BR', NULL, NULL, NULL, NULL, NULL, '2026-12-25 21:24:08.360176+00', '2026-12-25 21:24:08.360176+00', NULL, NULL);


--
-- Data for Name: webhook_endpoints; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.webhook_endpoints VALUES ('01a2af16-f9c4-70ec-bb90-3e4d9a95ec9a', 'http://127.0.0.1:34109/hook', NULL, NULL, 'dce80344.z_BOfOKOmuITAWeCm62kUuE6tt69qciIia0XolvEQMVLR9yCQDjhbDuwTQkJt0e51LUrfb08v9ruGP_-u-Xnw8N-od2yj4xTQfqn0u0I-TRmPa--P-AWvYJ3', NULL, NULL, NULL, NULL, NULL, '2026-12-25 21:24:08.260774+00', '2026-12-25 21:24:08.260774+00');


--
-- Data for Name: webhook_sequences; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.webhook_sequences VALUES ('01a2af16-fa2a-7277-a987-e9dcc7d8f155', 1);
INSERT INTO public.webhook_sequences VALUES ('01a2af16-ef1d-77e0-a97b-8bfbf9b62cbe', 1);
INSERT INTO public.webhook_sequences VALUES ('01a2af16-f022-7755-8797-9ef90387e70c', 2);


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


