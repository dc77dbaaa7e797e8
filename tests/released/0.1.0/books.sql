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

INSERT INTO apalis._sqlx_migrations VALUES (20220530084123, 'jobs workers', '2026-12-25 16:23:24.547068+00', true, '\xd0839c6f57a379769dc27ccd581feb3d2709239c8f138e05271c9e3c760c4517a78a4d8912ab3d63b074b28d15ec74e9', 15328333);
INSERT INTO apalis._sqlx_migrations VALUES (20220709210445, 'add job fn', '2026-12-25 16:23:24.563104+00', true, '\x14f906e53a627f1b27996e74e8e69dbc29ee70519e7af4f0032a27c75ed706a34af8bafecc8f8572855f314cbc5a7ba9', 978295);
INSERT INTO apalis._sqlx_migrations VALUES (20230330210841, 'replace add job fn', '2026-12-25 16:23:24.564336+00', true, '\xd9b6e57e6de60db1647e2447cf36bf0eafbec266f1d482bd196affc97617efbc4c07bad826706c7b3a0b3960cf9f727b', 15881981);
INSERT INTO apalis._sqlx_migrations VALUES (20230408110421, 'drop old push job', '2026-12-25 16:23:24.580512+00', true, '\x3656a91fe9c652ca23df775a601409a9252357f47088d6bcf2025fda2dd67e50c99ad94d1d2ca569c91c343189c58e33', 851748);
INSERT INTO apalis._sqlx_migrations VALUES (20230408234928, 'add get jobs fn ', '2026-12-25 16:23:24.581614+00', true, '\x176c3acaf1097ff45da76d4c746af766640027b6721a056b3fc3fcc4ab8192344920b4415e8dae46f5136ee223ed5f6b', 5168622);
INSERT INTO apalis._sqlx_migrations VALUES (20240225141841, 'replace add job fn remove jid', '2026-12-25 16:23:24.587096+00', true, '\xc53560b7a312915d696ed6c7e18bda478d9bf1278c4d59e3c53b47c45d8a903f089c728a5ff2e131cd5b629cdfe7d4cb', 1406217);
INSERT INTO apalis._sqlx_migrations VALUES (20250210092135, 'include failed in get jobs', '2026-12-25 16:23:24.588737+00', true, '\x810786bd8f1007bf523bec8ed9de0a9ae789e634e5434a1a5cc9c1b766bd758b4d37912ef390dcf95e8de23910eeef55', 706846);
INSERT INTO apalis._sqlx_migrations VALUES (20250223193249, 'fix get jobs conditional', '2026-12-25 16:23:24.589582+00', true, '\xcfda3f3d62b4122b6321af0e45ba162fd3ad5d07f95e4eefe858600551167e31454ebd57d45b62e880336fcfef3ef2a7', 699963);
INSERT INTO apalis._sqlx_migrations VALUES (20250307001101, 'add job priority', '2026-12-25 16:23:24.590421+00', true, '\xb5d318f2da5e909d66db190f58b76ae52f6808733d2a88d180555430d28518fee783fb0ff1e1c37ed1dc79627abd9694', 1313413);
INSERT INTO apalis._sqlx_migrations VALUES (20250404160441, 'cleanup old push jobs fn', '2026-12-25 16:23:24.591991+00', true, '\x962242ef0971de54905cafbdefe26a3c1f32c1c52ef13b6937c2920445b1ce97cd2dcf7db9c293becc95dc55412e7a15', 527159);
INSERT INTO apalis._sqlx_migrations VALUES (20250722071207, 'improve notify', '2026-12-25 16:23:24.592614+00', true, '\xb3a1f712f8fbdfe38004134d8f55e49857b764f3277f38dd9d13299d5e0afbc895005b62fa0355b8a0d8595a38be6db7', 1749100);
INSERT INTO apalis._sqlx_migrations VALUES (20251018164839, 'update result', '2026-12-25 16:23:24.594557+00', true, '\xe4e3d1efc77746e4db164b49017c90785613b35520da84f9a5a3f8981d60420d9dec3c94af9e8632ab711ffac7c1e199', 11749803);
INSERT INTO apalis._sqlx_migrations VALUES (20251018164912, 'add metadata', '2026-12-25 16:23:24.606873+00', true, '\x803a4510201392a36e20ef81c9b05230ffa734a292c875f87ea65bc73944642b1d260a38741c4bdb88c0096338c152c0', 772268);
INSERT INTO apalis._sqlx_migrations VALUES (20251018165007, 'move to bytes', '2026-12-25 16:23:24.607864+00', true, '\xdcbb8181c56cc4b9511ddc940f81f5bb9420436d0f4edf1bc9978011324e6b8d5437c50830b8651e2168608d04977272', 8537980);
INSERT INTO apalis._sqlx_migrations VALUES (20251018165033, 'add started at', '2026-12-25 16:23:24.616702+00', true, '\x21b1264f3881a4cf4fb209ff2cc75c21946441691745d7cbc9ab1dd812a1e1c08648e47ea8b4de060784da581dab2246', 649227);
INSERT INTO apalis._sqlx_migrations VALUES (20251018165056, 'queue jobs', '2026-12-25 16:23:24.61753+00', true, '\xdd02b7e9c23a7da0f71bff73b469c51b7305d1830e7f4bd6de083c11315e8492801e242755d9981381760a5ace6d8fe7', 870322);
INSERT INTO apalis._sqlx_migrations VALUES (20251018165121, 'notify run at', '2026-12-25 16:23:24.618596+00', true, '\xa99e6c60687ec15c1bf8132763db63a0d9d18e1ee814527254fc95ee733e65bdf2f0ae64ca86cae0d1f232654d189fda', 942377);
INSERT INTO apalis._sqlx_migrations VALUES (20251225090252, 'include primary keys', '2026-12-25 16:23:24.619759+00', true, '\xfd9f16bd772c5682ecb3f6b0a21efed5581a85316770ab8d620b38346e9319ae239ef784e8eb46735d6be735e7b3b5be', 2671500);
INSERT INTO apalis._sqlx_migrations VALUES (20260508093314, 'idempotency key', '2026-12-25 16:23:24.622675+00', true, '\xf2686534e1abbba2fcde715c1ca724e7937a4e1f49d6a9a462ed4f1c2e8b83518f4f78868a111d6451afba770207c2d0', 1122665);
INSERT INTO apalis._sqlx_migrations VALUES (20260605000000, 'confine generate ulid to apalis', '2026-12-25 16:23:24.623956+00', true, '\xc56dbd61156387934579af19b51ba95bd0cbe203f9528f0cd619c191730788858eca89044a7aa0622d308b9a3028e2c5', 2473729);
INSERT INTO apalis._sqlx_migrations VALUES (20260824233636, 'streamline indices', '2026-12-25 16:23:24.626665+00', true, '\x09c57f5bd9cce210564e8b12da0520289290ad729ef4205cdd55bd2a60ac85f889df8c23b20a4a01d959f0c8b5775a6d', 8489900);
INSERT INTO apalis._sqlx_migrations VALUES (20260826101335, 'metadata hstore', '2026-12-25 16:23:24.635441+00', true, '\xcc38c9e6fd38157b443f6dd584e322405d49dedfd3a60867604102078a99320f97279e6c244cb87f84152ab9be7d41be', 25511257);
INSERT INTO apalis._sqlx_migrations VALUES (20260902075949, 'remove pl in get jobs', '2026-12-25 16:23:24.661368+00', true, '\x0dc0483d69bf530508d451bec9346f7d14be68c37308b130910462d130cab0827eb2825d20072105c83ae3a66ed82c6b', 1245205);


--
-- Data for Name: jobs; Type: TABLE DATA; Schema: apalis; Owner: -
--

INSERT INTO apalis.jobs VALUES ('\x7b226576656e745f696473223a5b2230316132616530332d623634622d373266662d623131622d313637323266643330353039225d7d', '01MAQ07DJDEW2RSZD1A5YVJ5JM', 'events', 'Done', 1, 16, '2026-12-25 16:23:28+00', '{"Ok": null}', '2026-12-25 16:23:28.591271+00', NULL, '2026-12-25 16:23:28.632008+00', 0, NULL, '"kind"=>"apply_events", "correlation_id"=>"corr_01a2ae03-b64a-70ef-b83d-ad2fe9f1512a"');
INSERT INTO apalis.jobs VALUES ('\x7b2274656e616e745f6964223a2230316132616530332d623565392d373433332d383139382d643337323539313466383764227d', '01MAQ07DHFEKXT6G4144R8ZPE2', 'provisioning', 'Done', 1, 23, '2026-12-25 16:23:28+00', '{"Ok": null}', '2026-12-25 16:23:28.578778+00', NULL, '2026-12-25 16:23:28.677132+00', 0, NULL, '"kind"=>"provision_tenant", "tenant_id"=>"01a2ae03-b5e9-7433-8198-d3725914f87d", "correlation_id"=>"corr_01a2ae03-b5dd-75a6-8d0a-ecaf32458b29"');
INSERT INTO apalis.jobs VALUES ('\x7b226576656e745f696473223a5b2230316132616530332d623662352d373565332d383537392d373434343066333361643039225d7d', '01MAQ07DNVEW3AZ6J88NV61KYX', 'events', 'Done', 1, 16, '2026-12-25 16:23:28+00', '{"Ok": null}', '2026-12-25 16:23:28.701058+00', NULL, '2026-12-25 16:23:28.720328+00', 0, NULL, '"kind"=>"apply_events", "correlation_id"=>"corr_01a2ae03-b6b4-76f8-a9f8-f0d9bb3dec1c"');
INSERT INTO apalis.jobs VALUES ('\x7b226576656e745f696473223a5b2230316132616530332d623665652d373738622d383436322d383737313830343465306335225d7d', '01MAQ07DQFE49SD1FB2D8ZF19J', 'events', 'Done', 1, 16, '2026-12-25 16:23:28+00', '{"Ok": null}', '2026-12-25 16:23:28.752822+00', NULL, '2026-12-25 16:23:28.771759+00', 0, NULL, '"kind"=>"apply_events", "correlation_id"=>"corr_01a2ae03-b6eb-77b1-83c2-04e5d54aca08"');
INSERT INTO apalis.jobs VALUES ('\x7b2267617465776179223a22737472697065222c22746172676574223a7b227061796d656e74223a2270695f315f6375735f61227d2c2274656e616e745f6964223a2230316132616530332d623033332d373666622d616336352d393833353933373834386262222c22726f756e64223a226669727374227d', '01MAQ07DPEEJ4VQ92A3YQPJH62', 'gateway', 'Done', 1, 16, '2026-12-25 16:23:28+00', '{"Ok": null}', '2026-12-25 16:23:28.720441+00', NULL, '2026-12-25 16:23:28.729867+00', 0, NULL, '"kind"=>"fetch_object", "caused_by"=>"01a2ae03-b6bb-7706-af9a-48457660cfdd", "tenant_id"=>"01a2ae03-b033-76fb-ac65-9835937848bb", "correlation_id"=>"corr_01a2ae03-b6b4-76f8-a9f8-f0d9bb3dec1c"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132616530332d623763642d373561302d393163372d636136353734636537646166222c2274656e616e745f6964223a2230316132616530332d616531662d373730662d613832622d373161393131393433633062227d', '01MAQ07DYDEPG93HYACTYKN7NF', 'mail', 'Pending', 0, 16, '2026-12-25 16:23:28+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"send_mail", "tenant_id"=>"01a2ae03-ae1f-770f-a82b-71a911943c0b", "correlation_id"=>"corr_01a2ae03-b7c0-7041-97d7-94fb6a64cd1e"');
INSERT INTO apalis.jobs VALUES ('\x7b2264656c69766572795f6964223a2230316132616530332d623764302d373664312d393033642d303437313334303566626665222c2274656e616e745f6964223a2230316132616530332d616531662d373730662d613832622d373161393131393433633062227d', '01MAQ07DYJET2T76AVQE5SN7BY', 'deliveries', 'Pending', 0, 46, '2026-12-25 16:23:28+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"deliver", "tenant_id"=>"01a2ae03-ae1f-770f-a82b-71a911943c0b", "correlation_id"=>"corr_01a2ae03-b7c0-7041-97d7-94fb6a64cd1e"');
INSERT INTO apalis.jobs VALUES ('\x7b2274656e616e745f6964223a2230316132616530332d616531662d373730662d613832622d373161393131393433633062227d', '01MAQ07JYMEZVBCFD0PJVK6Z04', 'billing', 'Pending', 0, 16, '2026-12-25 16:23:34+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"enforce_quotas", "tenant_id"=>"01a2ae03-ae1f-770f-a82b-71a911943c0b", "correlation_id"=>"corr_01a2ae03-cbca-7777-8295-4dc21ebdb918"');
INSERT INTO apalis.jobs VALUES ('\x7b22706c616e5f6964223a2230316132616530332d616530612d373534332d626364352d613031616637326330633437227d', '01MAQ07JYNE3W86E5TDJH3X0PD', 'billing', 'Pending', 0, 16, '2026-12-25 16:23:34+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"follow_plan", "correlation_id"=>"corr_01a2ae03-cbca-7777-8295-4dc21ebdb918"');
INSERT INTO apalis.jobs VALUES ('\x7b2274656e616e745f6964223a2230316132616530332d623739372d373336362d393261352d653433313135393736393766227d', '01MAQ07DXBEJCRPE96GX1D2ESF', 'provisioning', 'Pending', 0, 23, '2026-12-25 16:23:28+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"provision_tenant", "tenant_id"=>"01a2ae03-b797-7366-92a5-e4311597697f", "correlation_id"=>"corr_01a2ae03-b793-770b-834d-30805abd77e4"');
INSERT INTO apalis.jobs VALUES ('\x7b7d', '01MAQ07JZ4EH1VMKVR53MSEZY5', 'billing', 'Pending', 0, 5, '2026-12-25 16:23:34+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"renew_subscriptions", "correlation_id"=>"corr_01a2ae03-cbdc-7357-9c8f-fb03444f5893"');
INSERT INTO apalis.jobs VALUES ('\x7b7d', '01MAQ07JZZEBFRHK1NMMEYG74D', 'maintenance', 'Pending', 0, 5, '2026-12-25 16:23:34+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"erase_tenants", "correlation_id"=>"corr_01a2ae03-cbfd-74df-9a52-228ca6af7d77"');
INSERT INTO apalis.jobs VALUES ('\x7b226576656e745f696473223a5b2230316132616530332d623762622d373439302d396462312d393633663563323334376333225d7d', '01MAQ07DXWED184MACVMEWA3FD', 'events', 'Pending', 0, 16, '2026-12-25 16:23:28+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"apply_events", "correlation_id"=>"corr_01a2ae03-b7ba-7508-b5fe-40533ff21232"');
INSERT INTO apalis.jobs VALUES ('\x7b7d', '01MAQ07JZDEE8RGV9EJEM49C2V', 'dunning', 'Pending', 0, 5, '2026-12-25 16:23:34+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"chase_invoices", "correlation_id"=>"corr_01a2ae03-cbe9-759a-99c1-ec44a6fa09d8"');
INSERT INTO apalis.jobs VALUES ('\x7b2267617465776179223a22737472697065227d', '01MAQ07K04EE0B41ZPXDXBKRJF', 'sync', 'Pending', 0, 5, '2026-12-25 16:23:34+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"resync_events", "correlation_id"=>"corr_01a2ae03-cc02-75d9-89e1-fd6e0c753dee"');
INSERT INTO apalis.jobs VALUES ('\x7b2274656e616e745f6964223a2230316132616530332d616531662d373730662d613832622d373161393131393433633062227d', '01MAQ07BJGE1E9NGKFJEZMEB2N', 'provisioning', 'Done', 1, 23, '2026-12-25 16:23:26+00', '{"Ok": null}', '2026-12-25 16:23:26.565241+00', NULL, '2026-12-25 16:23:26.723066+00', 0, NULL, '"kind"=>"provision_tenant", "tenant_id"=>"01a2ae03-ae1f-770f-a82b-71a911943c0b", "correlation_id"=>"corr_01a2ae03-ae19-7699-8dfc-ed64384b6d99"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132616530332d616564342d373733382d613734642d336463303033326237353637222c2274656e616e745f6964223a2230316132616530332d616531662d373730662d613832622d373161393131393433633062227d', '01MAQ07BPPE5SA2V59JQ0B90C5', 'mail', 'Done', 1, 16, '2026-12-25 16:23:26+00', '{"Ok": null}', '2026-12-25 16:23:26.687818+00', NULL, '2026-12-25 16:23:26.732535+00', 0, NULL, '"kind"=>"send_mail", "caused_by"=>"01a2ae03-ae50-705c-9ac2-6f93bf472c55", "tenant_id"=>"01a2ae03-ae1f-770f-a82b-71a911943c0b", "correlation_id"=>"corr_01a2ae03-ae19-7699-8dfc-ed64384b6d99"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132616530332d616566382d373164352d383564342d336533626164363931386339222c2274656e616e745f6964223a2230316132616530332d616531662d373730662d613832622d373161393131393433633062227d', '01MAQ07BQSER1T3MKV5EHAT1RT', 'mail', 'Done', 1, 16, '2026-12-25 16:23:26+00', '{"Ok": null}', '2026-12-25 16:23:26.723383+00', NULL, '2026-12-25 16:23:26.732535+00', 0, NULL, '"kind"=>"send_mail", "caused_by"=>"01a2ae03-ae50-705c-9ac2-6f93bf472c55", "tenant_id"=>"01a2ae03-ae1f-770f-a82b-71a911943c0b", "correlation_id"=>"corr_01a2ae03-ae19-7699-8dfc-ed64384b6d99"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132616530332d616639372d373063622d613737332d623236303933623136383764222c2274656e616e745f6964223a2230316132616530332d616632392d373061332d393731342d313561616262356666383433227d', '01MAQ07BWREYGRV9JJFYXAWC54', 'mail', 'Done', 1, 16, '2026-12-25 16:23:26+00', '{"Ok": null}', '2026-12-25 16:23:26.879857+00', NULL, '2026-12-25 16:23:26.890706+00', 0, NULL, '"kind"=>"send_mail", "caused_by"=>"01a2ae03-af38-7420-93ae-30ca73ef99fe", "tenant_id"=>"01a2ae03-af29-70a3-9714-15aabb5ff843", "correlation_id"=>"corr_01a2ae03-af1f-777d-81fa-9e44d82c59bf"');
INSERT INTO apalis.jobs VALUES ('\x7b2274656e616e745f6964223a2230316132616530332d616632392d373061332d393731342d313561616262356666383433227d', '01MAQ07BSREGG97BHGS9SYZ6FY', 'provisioning', 'Done', 1, 23, '2026-12-25 16:23:26+00', '{"Ok": null}', '2026-12-25 16:23:26.791396+00', NULL, '2026-12-25 16:23:26.911515+00', 0, NULL, '"kind"=>"provision_tenant", "tenant_id"=>"01a2ae03-af29-70a3-9714-15aabb5ff843", "correlation_id"=>"corr_01a2ae03-af1f-777d-81fa-9e44d82c59bf"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132616530332d616662392d373364662d626438652d346330393863666334343937222c2274656e616e745f6964223a2230316132616530332d616632392d373061332d393731342d313561616262356666383433227d', '01MAQ07BXTE1FSPTPCPWC8HS5Z', 'mail', 'Done', 1, 16, '2026-12-25 16:23:26+00', '{"Ok": null}', '2026-12-25 16:23:26.91013+00', NULL, '2026-12-25 16:23:26.918685+00', 0, NULL, '"kind"=>"send_mail", "caused_by"=>"01a2ae03-af38-7420-93ae-30ca73ef99fe", "tenant_id"=>"01a2ae03-af29-70a3-9714-15aabb5ff843", "correlation_id"=>"corr_01a2ae03-af1f-777d-81fa-9e44d82c59bf"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132616530332d616666362d373462342d383561372d623264616130373232326533222c2274656e616e745f6964223a2230316132616530332d616531662d373730662d613832622d373161393131393433633062227d', '01MAQ07BZQEM18JAYC87SDYCGF', 'mail', 'Done', 1, 16, '2026-12-25 16:23:26+00', '{"Ok": null}', '2026-12-25 16:23:26.969236+00', NULL, '2026-12-25 16:23:26.98008+00', 0, NULL, '"kind"=>"send_mail", "tenant_id"=>"01a2ae03-ae1f-770f-a82b-71a911943c0b", "correlation_id"=>"corr_01a2ae03-afe6-7352-8736-85794502bcfb"');
INSERT INTO apalis.jobs VALUES ('\x7b2274656e616e745f6964223a2230316132616530332d623033332d373666622d616336352d393833353933373834386262227d', '01MAQ07C21E32T5TJHA0RHA7WZ', 'provisioning', 'Done', 1, 23, '2026-12-25 16:23:27+00', '{"Ok": null}', '2026-12-25 16:23:27.053023+00', NULL, '2026-12-25 16:23:27.087758+00', 0, NULL, '"kind"=>"provision_tenant", "tenant_id"=>"01a2ae03-b033-76fb-ac65-9835937848bb", "correlation_id"=>"corr_01a2ae03-b030-7318-bc67-1feebeb718d0"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132616530332d623036612d373531632d386261372d373935343333366638353139222c2274656e616e745f6964223a2230316132616530332d623033332d373666622d616336352d393833353933373834386262227d', '01MAQ07C3BEWM9JSATKDDPQMBX', 'mail', 'Done', 1, 16, '2026-12-25 16:23:27+00', '{"Ok": null}', '2026-12-25 16:23:27.087549+00', NULL, '2026-12-25 16:23:27.103976+00', 0, NULL, '"kind"=>"send_mail", "caused_by"=>"01a2ae03-b041-70c5-a2ea-515031151f9f", "tenant_id"=>"01a2ae03-b033-76fb-ac65-9835937848bb", "correlation_id"=>"corr_01a2ae03-b030-7318-bc67-1feebeb718d0"');
INSERT INTO apalis.jobs VALUES ('\x7b22657863757365735f686973746f7279223a66616c73652c2274656e616e745f6964223a2230316132616530332d623033332d373666622d616336352d393833353933373834386262222c2267617465776179223a22737472697065222c22637573746f6d65725f6964223a226375735f61227d', '01MAQ07C2XEPM8D6FPY9GM4KHX', 'gateway', 'Done', 1, 16, '2026-12-25 16:23:27+00', '{"Ok": null}', '2026-12-25 16:23:27.071281+00', NULL, '2026-12-25 16:23:27.387951+00', 0, NULL, '"kind"=>"fetch_customer", "caused_by"=>"01a2ae03-b041-70c5-a2ea-515031151f9f", "tenant_id"=>"01a2ae03-b033-76fb-ac65-9835937848bb", "correlation_id"=>"corr_01a2ae03-b030-7318-bc67-1feebeb718d0"');
INSERT INTO apalis.jobs VALUES ('\x7b226576656e745f696473223a5b2230316132616530332d623161352d373131662d383836302d346238396238323030633266225d7d', '01MAQ07CDCE30VH8DJQJ0PAR62', 'events', 'Done', 1, 16, '2026-12-25 16:23:27+00', '{"Ok": null}', '2026-12-25 16:23:27.407056+00', NULL, '2026-12-25 16:23:27.435679+00', 0, NULL, '"kind"=>"apply_events", "correlation_id"=>"corr_01a2ae03-b1a4-743a-a657-820f9eaa624b"');
INSERT INTO apalis.jobs VALUES ('\x7b226576656e745f696473223a5b2230316132616530332d623164622d373031302d383463652d663365333564376438613539225d7d', '01MAQ07CF2ESKB7TBWY2VVG1EY', 'events', 'Done', 1, 16, '2026-12-25 16:23:27+00', '{"Ok": null}', '2026-12-25 16:23:27.460477+00', NULL, '2026-12-25 16:23:27.488701+00', 0, NULL, '"kind"=>"apply_events", "correlation_id"=>"corr_01a2ae03-b1da-7622-ae16-b94d4deaefb6"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132616530332d623166382d373566312d396165652d613066666635306232306464222c2274656e616e745f6964223a2230316132616530332d623033332d373666622d616336352d393833353933373834386262227d', '01MAQ07CFSEDW8V930ZSQZBYNV', 'mail', 'Done', 1, 16, '2026-12-25 16:23:27+00', '{"Ok": null}', '2026-12-25 16:23:27.486489+00', NULL, '2026-12-25 16:23:27.498495+00', 0, NULL, '"kind"=>"send_mail", "caused_by"=>"01a2ae03-b1e2-7666-b3e9-7cf0b7b805de", "tenant_id"=>"01a2ae03-b033-76fb-ac65-9835937848bb", "correlation_id"=>"corr_01a2ae03-b1da-7622-ae16-b94d4deaefb6"');
INSERT INTO apalis.jobs VALUES ('\x7b2267617465776179223a22737472697065222c22746172676574223a7b22696e766f696365223a22696e5f315f6375735f61227d2c2274656e616e745f6964223a2230316132616530332d623033332d373666622d616336352d393833353933373834386262222c22726f756e64223a226669727374227d', '01MAQ07CFXEAASXEKDDBF3EQFA', 'gateway', 'Done', 1, 16, '2026-12-25 16:23:27+00', '{"Ok": null}', '2026-12-25 16:23:27.491882+00', NULL, '2026-12-25 16:23:27.510842+00', 0, NULL, '"kind"=>"fetch_object", "caused_by"=>"01a2ae03-b1e2-7666-b3e9-7cf0b7b805de", "tenant_id"=>"01a2ae03-b033-76fb-ac65-9835937848bb", "correlation_id"=>"corr_01a2ae03-b1da-7622-ae16-b94d4deaefb6"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132616530332d623236352d373235382d623038622d336235663234306330643363222c2274656e616e745f6964223a2230316132616530332d616632392d373061332d393731342d313561616262356666383433227d', '01MAQ07CK6EQHB08WQJC87QPNK', 'mail', 'Done', 1, 16, '2026-12-25 16:23:27+00', '{"Ok": null}', '2026-12-25 16:23:27.592727+00', NULL, '2026-12-25 16:23:27.954028+00', 0, NULL, '"kind"=>"send_mail", "tenant_id"=>"01a2ae03-af29-70a3-9714-15aabb5ff843", "correlation_id"=>"corr_01a2ae03-b21d-7648-8caa-7ba2f1020ae6"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132616530332d623239662d373436392d393062352d373761303239366165646232222c2274656e616e745f6964223a2230316132616530332d616632392d373061332d393731342d313561616262356666383433227d', '01MAQ07CN1E7ZTGGAJ8MDFH3HT', 'mail', 'Done', 1, 16, '2026-12-25 16:23:27+00', '{"Ok": null}', '2026-12-25 16:23:27.653507+00', NULL, '2026-12-25 16:23:28.004855+00', 0, NULL, '"kind"=>"send_mail", "tenant_id"=>"01a2ae03-af29-70a3-9714-15aabb5ff843", "correlation_id"=>"corr_01a2ae03-b21d-7648-8caa-7ba2f1020ae6"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132616530332d623263312d373765662d393937352d303764613636373835333063222c2274656e616e745f6964223a2230316132616530332d616632392d373061332d393731342d313561616262356666383433227d', '01MAQ07CP2EC3TMTR86J9WBYEG', 'mail', 'Done', 1, 16, '2026-12-25 16:23:27+00', '{"Ok": null}', '2026-12-25 16:23:27.685137+00', NULL, '2026-12-25 16:23:28.036371+00', 0, NULL, '"kind"=>"send_mail", "tenant_id"=>"01a2ae03-af29-70a3-9714-15aabb5ff843", "correlation_id"=>"corr_01a2ae03-b21d-7648-8caa-7ba2f1020ae6"');
INSERT INTO apalis.jobs VALUES ('\x7b7d', '01MAQ07JZREFWS6VBDXZD83NVC', 'maintenance', 'Pending', 0, 5, '2026-12-25 16:23:34+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"resume_operations", "correlation_id"=>"corr_01a2ae03-cbf3-7191-91bf-57930512c4a9"');
INSERT INTO apalis.jobs VALUES ('\x7b2264656c69766572795f6964223a2230316132616530332d623761362d373633662d386463622d343833613538306338613834222c2274656e616e745f6964223a2230316132616530332d623739372d373336362d393261352d653433313135393736393766227d', '01MAQ07DX8E8KAACWD1KS8R0M7', 'deliveries', 'Pending', 0, 46, '2026-12-25 16:23:28+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"deliver", "tenant_id"=>"01a2ae03-b797-7366-92a5-e4311597697f", "correlation_id"=>"corr_01a2ae03-b793-770b-834d-30805abd77e4"');
INSERT INTO apalis.jobs VALUES ('\x7b2264656c69766572795f6964223a2230316132616530332d623766382d373237642d393737662d636530373865336239656635222c2274656e616e745f6964223a2230316132616530332d616632392d373061332d393731342d313561616262356666383433227d', '01MAQ07DZVE25BVEE5S28JW7CJ', 'deliveries', 'Pending', 0, 46, '2026-12-25 16:23:29+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"deliver", "tenant_id"=>"01a2ae03-af29-70a3-9714-15aabb5ff843", "correlation_id"=>"corr_01a2ae03-b7e8-7284-ae78-e4a561eb90ca"');
INSERT INTO apalis.jobs VALUES ('\x7b2264656c69766572795f6964223a2230316132616530332d623766382d373237642d393737662d636530383838623633393930222c2274656e616e745f6964223a2230316132616530332d616632392d373061332d393731342d313561616262356666383433227d', '01MAQ07DZVE25BVEE5S59MCDTX', 'deliveries', 'Pending', 0, 46, '2026-12-25 16:23:29+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"deliver", "tenant_id"=>"01a2ae03-af29-70a3-9714-15aabb5ff843", "correlation_id"=>"corr_01a2ae03-b7e8-7284-ae78-e4a561eb90ca"');
INSERT INTO apalis.jobs VALUES ('\x7b226f7065726174696f6e5f6964223a2230316132616530332d623831342d373363352d613633392d666138316438636339323530222c2274656e616e745f6964223a2230316132616530332d616632392d373061332d393731342d313561616262356666383433227d', '01MAQ07E0PEFC8SC1RWAEC7CC6', 'gateway', 'Pending', 0, 200, '2026-12-25 16:23:29+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"perform_operation", "tenant_id"=>"01a2ae03-af29-70a3-9714-15aabb5ff843", "correlation_id"=>"corr_01a2ae03-b80b-7461-88c4-8859c7905960"');


--
-- Data for Name: workers; Type: TABLE DATA; Schema: apalis; Owner: -
--



--
-- Data for Name: _sqlx_migrations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public._sqlx_migrations VALUES (1, 'queue', '2026-12-25 16:23:24.683117+00', true, '\x79a7074f1a392f145b1fd6f0ff73712a3887128ee19d3bdb3f3fc0283d6e7835f15eca09eba8a12a6e395cba5f7204f8', 28947761);
INSERT INTO public._sqlx_migrations VALUES (2, 'identity', '2026-12-25 16:23:24.71286+00', true, '\x1bb0e587190e3c614619b831d1f3152ff63876d0f9b92cb29a6b1cc0ca7aa57bd712fc1624cc392bc43e2faf1e9a843e', 46693987);
INSERT INTO public._sqlx_migrations VALUES (3, 'billing', '2026-12-25 16:23:24.76289+00', true, '\x22a325bb449c69e74ff4932f0c83a574e115b6b2dbef0950a5a7051cedd0c97c27e876e8a43769279d7e4f6f2b874334', 100297431);
INSERT INTO public._sqlx_migrations VALUES (4, 'inbox', '2026-12-25 16:23:24.863584+00', true, '\xbdbd1b6bdabd02ef6a74f15c3de0a7a153201748488b6ff399c6264a498f166d97229dd5f5afb96293be807bbc76a9f5', 15524771);
INSERT INTO public._sqlx_migrations VALUES (5, 'host app', '2026-12-25 16:23:24.8821+00', true, '\x5123a89d181dba8a2f6eb11512f0bf544db04a9c35faedea1562fa821317bed483ac48f650e1e9d70c8718f7d180a8d5', 31824585);
INSERT INTO public._sqlx_migrations VALUES (6, 'gateways', '2026-12-25 16:23:24.911775+00', true, '\x406ced5ba4d57d5e7193e21ec3663b64909b9368c554d45c5bf93de460218c47d141620ef21fa892cccee8f35ca92ddc', 26618182);
INSERT INTO public._sqlx_migrations VALUES (7, 'marketplace', '2026-12-25 16:23:24.93897+00', true, '\x592e90648252fc19e99f8a9a2024ea9a2dbc9d015a14026b7351ed16b508048570c9ddf0769bbcc34cf9f06657051369', 13152162);
INSERT INTO public._sqlx_migrations VALUES (8, 'latam', '2026-12-25 16:23:24.952383+00', true, '\x9c20b730c05a9f5e6d894304b39f453a4e04657a0a3b4a7ef94db707fa374a46d3612bc9fde64b85ea3236cd63e8751f', 8899868);
INSERT INTO public._sqlx_migrations VALUES (9, 'backoffice', '2026-12-25 16:23:24.961521+00', true, '\x35002f0c3dcb0ba78b657ec5493f618d4a0f4714f1e33935180b7a16c52afc7fed135ffd8ea923cce77ec68b11c05f9f', 18681540);


--
-- Data for Name: api_keys; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.api_keys VALUES ('01a2ae03-adfe-77e2-9e63-547b35e738c0', 'Host app', 'admin', '\x13f4821fd16d1c9dda9729eb414339cd36a6523ff1368ee90ef88ae9efecd0e6', 'dunlin_57d8', NULL, '2026-12-25 16:23:26.462405+00');


--
-- Data for Name: audit_log; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.audit_log VALUES ('01a2ae03-a974-707c-9589-edc6c4af8b37', NULL, 'created', 'user', '01a2ae03-a966-778c-9ef0-74ac94a97759', 'Admin', NULL, 'command', NULL, 'first start', NULL, NULL, 'corr_01a2ae03-a935-7674-8571-065559bfa056', '2026-12-25 16:23:25.299996+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-add0-7675-abad-37699b27b644', NULL, 'updated', 'clock', NULL, NULL, '{"now": {"new": "2028-01-10T12:00:00Z", "old": "2026-12-25T16:23:26Z"}}', 'user', '01a2ae03-a966-778c-9ef0-74ac94a97759', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae03-adc3-765d-9ea5-79b5dac4cb32', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-ae03-766a-875a-b2773c1c6c72', NULL, 'created', 'api_key', '01a2ae03-adfe-77e2-9e63-547b35e738c0', 'Host app', '{"role": {"new": "admin", "old": null}}', 'user', '01a2ae03-a966-778c-9ef0-74ac94a97759', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae03-adf4-7188-9112-d421e9f45934', '2026-12-25 16:23:26.4677+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-ae0d-71bb-aa22-4e828fb05f00', NULL, 'created', 'plan', '01a2ae03-ae0a-7543-bcd5-a01af72c0c47', 'Team', NULL, 'user', '01a2ae03-a966-778c-9ef0-74ac94a97759', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae03-ae07-7025-a32d-de82a0d54d1d', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-ae46-711a-9edd-710bc5996767', '01a2ae03-ae1f-770f-a82b-71a911943c0b', 'created', 'tenant', '01a2ae03-ae1f-770f-a82b-71a911943c0b', 'paying', NULL, 'user', '01a2ae03-a966-778c-9ef0-74ac94a97759', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae03-ae19-7699-8dfc-ed64384b6d99', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-ae9e-7115-9da5-fab5228459cd', '01a2ae03-ae1f-770f-a82b-71a911943c0b', 'updated', 'tenant', '01a2ae03-ae1f-770f-a82b-71a911943c0b', 'paying', '{"settings": {"new": {"features": {}}, "old": {}}}', 'job', '01a2ae03-ae50-705c-9ac2-6f93bf472c55', 'provision_tenant', NULL, NULL, 'corr_01a2ae03-ae19-7699-8dfc-ed64384b6d99', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-aed1-704d-89f6-3a2fae3caa19', '01a2ae03-ae1f-770f-a82b-71a911943c0b', 'created', 'subscription', '01a2ae03-aec2-7054-a205-b601da67b534', 'paying', '{"status": {"new": "active", "old": null}}', 'job', '01a2ae03-ae50-705c-9ac2-6f93bf472c55', 'provision_tenant', NULL, NULL, 'corr_01a2ae03-ae19-7699-8dfc-ed64384b6d99', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-aed2-72e3-b644-a59813e26eac', '01a2ae03-ae1f-770f-a82b-71a911943c0b', 'created', 'invoice', '01a2ae03-aec2-7054-a205-b6027da11850', 'INV-2028-000001', '{"total": {"new": 49990, "old": null}, "status": {"new": "open", "old": null}}', 'job', '01a2ae03-ae50-705c-9ac2-6f93bf472c55', 'provision_tenant', NULL, NULL, 'corr_01a2ae03-ae19-7699-8dfc-ed64384b6d99', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-aed2-72e3-b644-a599bc026a4a', '01a2ae03-ae1f-770f-a82b-71a911943c0b', 'updated', 'tenant', '01a2ae03-ae1f-770f-a82b-71a911943c0b', 'paying', '{"access": {"new": "full", "old": "none"}, "subscription_id": {"new": "01a2ae03-aec2-7054-a205-b601da67b534", "old": null}}', 'job', '01a2ae03-ae50-705c-9ac2-6f93bf472c55', 'provision_tenant', NULL, NULL, 'corr_01a2ae03-ae19-7699-8dfc-ed64384b6d99', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-aed2-72e3-b644-a59af228a8e4', '01a2ae03-ae1f-770f-a82b-71a911943c0b', 'posted', 'mail', NULL, 'invoice', NULL, 'job', '01a2ae03-ae50-705c-9ac2-6f93bf472c55', 'provision_tenant', NULL, NULL, 'corr_01a2ae03-ae19-7699-8dfc-ed64384b6d99', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-aefe-7125-9541-e3eb948cc2d0', '01a2ae03-ae1f-770f-a82b-71a911943c0b', 'provisioned', 'tenant', '01a2ae03-ae1f-770f-a82b-71a911943c0b', 'paying', '{"status": {"new": "active", "old": "provisioning"}, "provisioned_at": {"new": "2028-01-10T12:00:00Z", "old": null}}', 'job', '01a2ae03-ae50-705c-9ac2-6f93bf472c55', 'provision_tenant', NULL, NULL, 'corr_01a2ae03-ae19-7699-8dfc-ed64384b6d99', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-af2e-75c9-bf4e-14555ec65bd4', '01a2ae03-af29-70a3-9714-15aabb5ff843', 'created', 'tenant', '01a2ae03-af29-70a3-9714-15aabb5ff843', 'late', NULL, 'user', '01a2ae03-a966-778c-9ef0-74ac94a97759', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae03-af1f-777d-81fa-9e44d82c59bf', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-af7b-76c5-aaba-ae4f722f32cd', '01a2ae03-af29-70a3-9714-15aabb5ff843', 'updated', 'tenant', '01a2ae03-af29-70a3-9714-15aabb5ff843', 'late', '{"settings": {"new": {"features": {}}, "old": {}}}', 'job', '01a2ae03-af38-7420-93ae-30ca73ef99fe', 'provision_tenant', NULL, NULL, 'corr_01a2ae03-af1f-777d-81fa-9e44d82c59bf', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-af94-728e-80a7-79ffff674d30', '01a2ae03-af29-70a3-9714-15aabb5ff843', 'created', 'subscription', '01a2ae03-af85-7508-9380-387666ffcdb8', 'late', '{"status": {"new": "active", "old": null}}', 'job', '01a2ae03-af38-7420-93ae-30ca73ef99fe', 'provision_tenant', NULL, NULL, 'corr_01a2ae03-af1f-777d-81fa-9e44d82c59bf', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-af94-728e-80a7-7a00d58ce067', '01a2ae03-af29-70a3-9714-15aabb5ff843', 'created', 'invoice', '01a2ae03-af85-7508-9380-38773806f7ff', 'INV-2028-000002', '{"total": {"new": 49990, "old": null}, "status": {"new": "open", "old": null}}', 'job', '01a2ae03-af38-7420-93ae-30ca73ef99fe', 'provision_tenant', NULL, NULL, 'corr_01a2ae03-af1f-777d-81fa-9e44d82c59bf', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-af94-728e-80a7-7a01d697d906', '01a2ae03-af29-70a3-9714-15aabb5ff843', 'updated', 'tenant', '01a2ae03-af29-70a3-9714-15aabb5ff843', 'late', '{"access": {"new": "full", "old": "none"}, "subscription_id": {"new": "01a2ae03-af85-7508-9380-387666ffcdb8", "old": null}}', 'job', '01a2ae03-af38-7420-93ae-30ca73ef99fe', 'provision_tenant', NULL, NULL, 'corr_01a2ae03-af1f-777d-81fa-9e44d82c59bf', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-af94-728e-80a7-7a02b9ed4bc5', '01a2ae03-af29-70a3-9714-15aabb5ff843', 'posted', 'mail', NULL, 'invoice', NULL, 'job', '01a2ae03-af38-7420-93ae-30ca73ef99fe', 'provision_tenant', NULL, NULL, 'corr_01a2ae03-af1f-777d-81fa-9e44d82c59bf', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-afbc-752e-93d4-948e9d632184', '01a2ae03-af29-70a3-9714-15aabb5ff843', 'provisioned', 'tenant', '01a2ae03-af29-70a3-9714-15aabb5ff843', 'late', '{"status": {"new": "active", "old": "provisioning"}, "provisioned_at": {"new": "2028-01-10T12:00:00Z", "old": null}}', 'job', '01a2ae03-af38-7420-93ae-30ca73ef99fe', 'provision_tenant', NULL, NULL, 'corr_01a2ae03-af1f-777d-81fa-9e44d82c59bf', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-aff5-74b5-91d1-56d6b7ef09bc', '01a2ae03-ae1f-770f-a82b-71a911943c0b', 'created', 'payment', '01a2ae03-afee-71e7-afec-5dc9339ed383', 'INV-2028-000001', '{"amount": {"new": 49990, "old": null}, "method": {"new": "pix", "old": null}}', 'user', '01a2ae03-a966-778c-9ef0-74ac94a97759', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae03-afe6-7352-8736-85794502bcfb', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-aff5-74b5-91d1-56d753d5bcea', '01a2ae03-ae1f-770f-a82b-71a911943c0b', 'paid', 'invoice', '01a2ae03-aec2-7054-a205-b6027da11850', 'INV-2028-000001', '{"status": {"new": "paid", "old": "open"}, "paid_at": {"new": "2028-01-10T12:00:00Z", "old": null}, "paid_amount": {"new": 49990, "old": 0}}', 'user', '01a2ae03-a966-778c-9ef0-74ac94a97759', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae03-afe6-7352-8736-85794502bcfb', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-aff5-74b5-91d1-56d8eb011138', '01a2ae03-ae1f-770f-a82b-71a911943c0b', 'posted', 'mail', NULL, 'receipt', NULL, 'user', '01a2ae03-a966-778c-9ef0-74ac94a97759', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae03-afe6-7352-8736-85794502bcfb', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-b020-7597-a885-1558310d497d', '01a2ae03-ae1f-770f-a82b-71a911943c0b', 'refunded', 'payment', '01a2ae03-afee-71e7-afec-5dc9339ed383', 'INV-2028-000001', '{"status": {"new": "refunded", "old": "succeeded"}, "refunded_at": {"new": "2028-01-10T12:00:00Z", "old": null}, "refunded_amount": {"new": 1000, "old": 0}}', 'user', '01a2ae03-a966-778c-9ef0-74ac94a97759', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae03-b012-7487-97c5-a1d4be071a76', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-b020-7597-a885-1559066a0d22', '01a2ae03-ae1f-770f-a82b-71a911943c0b', 'refunded', 'invoice', '01a2ae03-aec2-7054-a205-b6027da11850', 'INV-2028-000001', '{"status": {"new": "refunded", "old": "paid"}, "refund_reason": {"new": "Outage", "old": null}, "refunded_amount": {"new": 1000, "old": 0}}', 'user', '01a2ae03-a966-778c-9ef0-74ac94a97759', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae03-b012-7487-97c5-a1d4be071a76', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-b02b-7134-974d-c6f4a35b14e1', NULL, 'created', 'plan', '01a2ae03-b029-7529-9c3a-cd13268443d4', 'Team', NULL, 'user', '01a2ae03-a966-778c-9ef0-74ac94a97759', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae03-b027-71c3-8958-c0e560c3c000', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-b03a-7160-94fb-0e028464cf0b', '01a2ae03-b033-76fb-ac65-9835937848bb', 'created', 'tenant', '01a2ae03-b033-76fb-ac65-9835937848bb', 'cus_a', NULL, 'user', '01a2ae03-a966-778c-9ef0-74ac94a97759', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae03-b030-7318-bc67-1feebeb718d0', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-b059-76be-a2cc-6f9fba1920c9', '01a2ae03-b033-76fb-ac65-9835937848bb', 'updated', 'tenant', '01a2ae03-b033-76fb-ac65-9835937848bb', 'cus_a', '{"settings": {"new": {"features": {}}, "old": {}}}', 'job', '01a2ae03-b041-70c5-a2ea-515031151f9f', 'provision_tenant', NULL, NULL, 'corr_01a2ae03-b030-7318-bc67-1feebeb718d0', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-b06d-7691-aea2-4d300dd45042', '01a2ae03-b033-76fb-ac65-9835937848bb', 'provisioned', 'tenant', '01a2ae03-b033-76fb-ac65-9835937848bb', 'cus_a', '{"status": {"new": "active", "old": "provisioning"}, "provisioned_at": {"new": "2028-01-10T12:00:00Z", "old": null}}', 'job', '01a2ae03-b041-70c5-a2ea-515031151f9f', 'provision_tenant', NULL, NULL, 'corr_01a2ae03-b030-7318-bc67-1feebeb718d0', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-b1c7-707e-950c-9348387030a3', '01a2ae03-b033-76fb-ac65-9835937848bb', 'created', 'subscription', '01a2ae03-b1bd-744d-b703-24073b8a06ef', 'cus_a', '{"status": {"new": "active", "old": null}}', 'event', '01a2ae03-b1a5-711f-8860-4b89b8200c2f', 'customer.subscription.created', NULL, NULL, 'corr_01a2ae03-b1a4-743a-a657-820f9eaa624b', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-b1c7-707e-950c-9349c5348f10', '01a2ae03-b033-76fb-ac65-9835937848bb', 'updated', 'tenant', '01a2ae03-b033-76fb-ac65-9835937848bb', 'cus_a', '{"access": {"new": "full", "old": "none"}, "subscription_id": {"new": "01a2ae03-b1bd-744d-b703-24073b8a06ef", "old": null}}', 'event', '01a2ae03-b1a5-711f-8860-4b89b8200c2f', 'customer.subscription.created', NULL, NULL, 'corr_01a2ae03-b1a4-743a-a657-820f9eaa624b', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-b77a-744f-9c94-506e176666ea', NULL, 'paused', 'queue', NULL, 'deliveries', NULL, 'user', '01a2ae03-a966-778c-9ef0-74ac94a97759', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae03-b777-7288-b31f-afc7e8ddcc38', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-b1f6-72c6-ac26-6649bbcff31e', '01a2ae03-b033-76fb-ac65-9835937848bb', 'created', 'payment', '01a2ae03-b1f2-7359-aea8-6e61c4a87a8e', 'ABC-1', '{"amount": {"new": 5000, "old": null}, "method": {"new": "other", "old": null}}', 'event', '01a2ae03-b1db-7010-84ce-f3e35d7d8a59', 'invoice.paid', NULL, NULL, 'corr_01a2ae03-b1da-7622-ae16-b94d4deaefb6', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-b1f7-715a-b27f-408a641ada7f', '01a2ae03-b033-76fb-ac65-9835937848bb', 'created', 'invoice', '01a2ae03-b1f2-7359-aea8-6e6055984ac0', 'ABC-1', '{"total": {"new": 5000, "old": null}, "status": {"new": "paid", "old": null}}', 'event', '01a2ae03-b1db-7010-84ce-f3e35d7d8a59', 'invoice.paid', NULL, NULL, 'corr_01a2ae03-b1da-7622-ae16-b94d4deaefb6', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-b1f7-715a-b27f-408b5e3b1a18', '01a2ae03-b033-76fb-ac65-9835937848bb', 'posted', 'mail', NULL, 'receipt', NULL, 'event', '01a2ae03-b1db-7010-84ce-f3e35d7d8a59', 'invoice.paid', NULL, NULL, 'corr_01a2ae03-b1da-7622-ae16-b94d4deaefb6', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-b225-7658-a5ea-5f0e124c447d', NULL, 'updated', 'clock', NULL, NULL, '{"now": {"new": "2028-02-04T12:00:00Z", "old": "2028-01-10T12:00:00Z"}}', 'user', '01a2ae03-a966-778c-9ef0-74ac94a97759', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae03-b21d-7648-8caa-7ba2f1020ae6', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-b248-71c5-8789-a318b196ae7c', '01a2ae03-af29-70a3-9714-15aabb5ff843', 'updated', 'subscription', '01a2ae03-af85-7508-9380-387666ffcdb8', 'late', '{"status": {"new": "past_due", "old": "active"}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2ae03-b21d-7648-8caa-7ba2f1020ae6', '2028-01-18 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-b248-71c5-8789-a3194a0b20ca', '01a2ae03-af29-70a3-9714-15aabb5ff843', 'overdue', 'invoice', '01a2ae03-af85-7508-9380-38773806f7ff', 'INV-2028-000002', '{"status": {"new": "overdue", "old": "open"}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2ae03-b21d-7648-8caa-7ba2f1020ae6', '2028-01-18 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-b297-7479-94b5-cd16754bb53f', '01a2ae03-af29-70a3-9714-15aabb5ff843', 'chased', 'invoice', '01a2ae03-af85-7508-9380-38773806f7ff', 'INV-2028-000002', '{"action": {"new": "send_warning", "old": null}, "days_overdue": {"new": 7, "old": null}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2ae03-b21d-7648-8caa-7ba2f1020ae6', '2028-01-24 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-b297-7479-94b5-cd1704b4f62e', '01a2ae03-af29-70a3-9714-15aabb5ff843', 'posted', 'mail', NULL, 'warning', NULL, 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2ae03-b21d-7648-8caa-7ba2f1020ae6', '2028-01-24 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-b6cd-70db-b426-39f841de0b48', '01a2ae03-b033-76fb-ac65-9835937848bb', 'updated', 'payment', '01a2ae03-b1f2-7359-aea8-6e61c4a87a8e', 'ABC-1', '{"gateway_payment_id": {"new": "pi_1_cus_a", "old": null}}', 'event', '01a2ae03-b6b5-75e3-8579-74440f33ad09', 'invoice_payment.paid', NULL, NULL, 'corr_01a2ae03-b6b4-76f8-a9f8-f0d9bb3dec1c', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-b7cb-7663-9d17-5e05f57d0299', '01a2ae03-ae1f-770f-a82b-71a911943c0b', 'created', 'invoice', '01a2ae03-b7c7-70f1-8cac-0937ae508647', 'INV-2028-000003', '{"total": {"new": 2500, "old": null}, "status": {"new": "open", "old": null}}', 'user', '01a2ae03-a966-778c-9ef0-74ac94a97759', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae03-b7c0-7041-97d7-94fb6a64cd1e', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-b7cb-7663-9d17-5e0656140e1b', '01a2ae03-ae1f-770f-a82b-71a911943c0b', 'posted', 'mail', NULL, 'invoice', NULL, 'user', '01a2ae03-a966-778c-9ef0-74ac94a97759', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae03-b7c0-7041-97d7-94fb6a64cd1e', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-cbd6-7284-b8a6-4960f81115d0', NULL, 'updated', 'plan', '01a2ae03-ae0a-7543-bcd5-a01af72c0c47', 'Team', '{"prices": {"new": [{"id": "01a2ae03-cbcc-71fa-84c9-8af9f7c51eb1", "amount": 59990, "currency": "BRL", "per_seat": false, "trial_days": 0, "billing_cycle": "monthly"}], "old": [{"id": "01a2ae03-ae0a-7543-bcd5-a01906967f3a", "amount": 49990, "currency": "BRL", "per_seat": false, "trial_days": 0, "billing_cycle": "monthly"}]}, "version": {"new": 2, "old": 1}}', 'user', '01a2ae03-a966-778c-9ef0-74ac94a97759', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae03-cbca-7777-8295-4dc21ebdb918', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-b263-77f8-98cf-bab4dd89c9d6', '01a2ae03-af29-70a3-9714-15aabb5ff843', 'chased', 'invoice', '01a2ae03-af85-7508-9380-38773806f7ff', 'INV-2028-000002', '{"action": {"new": "send_reminder", "old": null}, "days_overdue": {"new": 3, "old": null}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2ae03-b21d-7648-8caa-7ba2f1020ae6', '2028-01-20 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-b263-77f8-98cf-bab557dd4488', '01a2ae03-af29-70a3-9714-15aabb5ff843', 'posted', 'mail', NULL, 'reminder', NULL, 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2ae03-b21d-7648-8caa-7ba2f1020ae6', '2028-01-20 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-b5ab-74d0-ab49-8a7eabda291e', '01a2ae03-ae1f-770f-a82b-71a911943c0b', 'updated', 'feature_flag', '01a2ae03-b59c-707f-b5af-c94707c8bef6', 'bulk', '{"reason": {"new": "A pilot", "old": null}, "override": {"new": true, "old": null}}', 'user', '01a2ae03-a966-778c-9ef0-74ac94a97759', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae03-b5a4-70e0-80dc-2d11f1185a50', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-b742-71f5-83c1-7dff9992f2a7', NULL, 'paused', 'queue', NULL, 'events', NULL, 'user', '01a2ae03-a966-778c-9ef0-74ac94a97759', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae03-b73f-7640-bd03-d75e35c2f4e8', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-b764-73ca-9924-fc48519b108c', NULL, 'paused', 'queue', NULL, 'gateway', NULL, 'user', '01a2ae03-a966-778c-9ef0-74ac94a97759', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae03-b762-704a-a14b-2ab2a4d028c8', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-b782-7023-80ff-0ccddf43decd', NULL, 'paused', 'queue', NULL, 'mail', NULL, 'user', '01a2ae03-a966-778c-9ef0-74ac94a97759', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae03-b780-7420-9235-eb74000eb3ec', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-b2bf-7480-8910-3de9635e56a9', '01a2ae03-af29-70a3-9714-15aabb5ff843', 'chased', 'invoice', '01a2ae03-af85-7508-9380-38773806f7ff', 'INV-2028-000002', '{"action": {"new": "restrict_features", "old": null}, "days_overdue": {"new": 15, "old": null}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2ae03-b21d-7648-8caa-7ba2f1020ae6', '2028-02-01 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-b2bf-7480-8910-3dea021646fa', '01a2ae03-af29-70a3-9714-15aabb5ff843', 'restricted', 'tenant', '01a2ae03-af29-70a3-9714-15aabb5ff843', 'late', '{"holds": {"new": [{"kind": "dunning", "since": "2028-02-01T03:00:00Z", "access": "restricted", "reason": "Invoice INV-2028-000002 reached 15 days overdue.", "tenant_id": "01a2ae03-af29-70a3-9714-15aabb5ff843"}], "old": []}, "access": {"new": "restricted", "old": "full"}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2ae03-b21d-7648-8caa-7ba2f1020ae6', '2028-02-01 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-b2bf-7480-8910-3deba166224f', '01a2ae03-af29-70a3-9714-15aabb5ff843', 'posted', 'mail', NULL, 'restricted', NULL, 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2ae03-b21d-7648-8caa-7ba2f1020ae6', '2028-02-01 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-b50e-7589-a516-b88b1e19a062', NULL, 'created', 'user', '01a2ae03-b4fe-763c-b8d5-2d983ee1a500', 'Admin', NULL, 'command', NULL, 'dunlin admin create', NULL, NULL, 'corr_01a2ae03-b4bb-76e9-87e3-8d7227101ff4', '2026-12-25 16:23:28.270233+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-b596-7585-a7cb-e5e3adb183ad', NULL, 'updated', 'user', '01a2ae03-b4fe-763c-b8d5-2d983ee1a500', 'Admin', '{"has_second_factor": {"new": true, "old": false}}', 'user', '01a2ae03-b4fe-763c-b8d5-2d983ee1a500', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae03-b58d-7028-8ba5-3d330a4db701', '2026-12-25 16:23:28.40648+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-b5a0-719a-a0aa-0e31f8bd95b1', NULL, 'created', 'feature_flag', '01a2ae03-b59c-707f-b5af-c94707c8bef6', 'bulk', NULL, 'user', '01a2ae03-a966-778c-9ef0-74ac94a97759', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae03-b59a-770c-9b33-3c212c6bae76', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-b5bd-76c1-9bd8-7010afc8a949', '01a2ae03-ae1f-770f-a82b-71a911943c0b', 'updated', 'metrics', '01a2ae03-ae1f-770f-a82b-71a911943c0b', 'paying', '{"units_count": {"new": 120, "old": null}}', 'user', '01a2ae03-a966-778c-9ef0-74ac94a97759', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae03-b5b0-7426-a2b1-4b30a742f23d', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-b626-771b-a8f6-9c96d9942425', '01a2ae03-b5e9-7433-8198-d3725914f87d', 'created', 'tenant', '01a2ae03-b5e9-7433-8198-d3725914f87d', 'shop@example.com', NULL, 'user', '01a2ae03-a966-778c-9ef0-74ac94a97759', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae03-b5dd-75a6-8d0a-ecaf32458b29', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-b640-75c4-beb9-4c6971f91dc2', '01a2ae03-b5e9-7433-8198-d3725914f87d', 'created', 'store', NULL, 'acct_1', '{"domain": {"new": "http://127.0.0.1:33647/hook", "old": null}}', 'user', '01a2ae03-a966-778c-9ef0-74ac94a97759', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae03-b5dd-75a6-8d0a-ecaf32458b29', '2026-12-25 16:23:28.576976+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-b686-72c0-a91e-87f8083b0e26', '01a2ae03-b5e9-7433-8198-d3725914f87d', 'updated', 'tenant', '01a2ae03-b5e9-7433-8198-d3725914f87d', 'shop@example.com', '{"settings": {"new": {"features": {}}, "old": {}}}', 'job', '01a2ae03-b62f-74fb-a340-8121308fd9c2', 'provision_tenant', NULL, NULL, 'corr_01a2ae03-b5dd-75a6-8d0a-ecaf32458b29', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-b6a2-7708-ab5a-1105d530be4d', '01a2ae03-b5e9-7433-8198-d3725914f87d', 'provisioned', 'tenant', '01a2ae03-b5e9-7433-8198-d3725914f87d', 'shop@example.com', '{"status": {"new": "active", "old": "provisioning"}, "provisioned_at": {"new": "2028-02-04T12:00:00Z", "old": null}}', 'job', '01a2ae03-b62f-74fb-a340-8121308fd9c2', 'provision_tenant', NULL, NULL, 'corr_01a2ae03-b5dd-75a6-8d0a-ecaf32458b29', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-b721-72df-a761-942df559cd65', NULL, 'created', 'webhook_endpoint', '01a2ae03-b716-713c-8caf-f965be02a062', 'http://127.0.0.1:33647', NULL, 'user', '01a2ae03-a966-778c-9ef0-74ac94a97759', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae03-b714-72e4-ac4a-4ddce9f527fe', '2026-12-25 16:23:28.801015+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-b736-72c5-86e1-305919b78a7a', NULL, 'paused', 'queue', NULL, 'provisioning', NULL, 'user', '01a2ae03-a966-778c-9ef0-74ac94a97759', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae03-b733-77eb-aba0-916409ddadfa', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-b750-70b9-bb08-42f5bdd618f3', NULL, 'paused', 'queue', NULL, 'billing', NULL, 'user', '01a2ae03-a966-778c-9ef0-74ac94a97759', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae03-b74b-76d1-ab3a-1883e6eed4d3', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-b758-7391-998f-5596337df8c8', NULL, 'paused', 'queue', NULL, 'dunning', NULL, 'user', '01a2ae03-a966-778c-9ef0-74ac94a97759', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae03-b756-743c-87f2-ab234519cac9', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-b772-75bb-a4d8-b889e5c603f8', NULL, 'paused', 'queue', NULL, 'sync', NULL, 'user', '01a2ae03-a966-778c-9ef0-74ac94a97759', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae03-b76f-73f9-870a-b6a16a29f029', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-b78d-72d4-a953-e36c369d22a5', NULL, 'paused', 'queue', NULL, 'maintenance', NULL, 'user', '01a2ae03-a966-778c-9ef0-74ac94a97759', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae03-b78b-701f-90bf-c3dd111e7472', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-b7a3-74d8-8551-92779e40a37b', '01a2ae03-b797-7366-92a5-e4311597697f', 'created', 'tenant', '01a2ae03-b797-7366-92a5-e4311597697f', 'new', NULL, 'user', '01a2ae03-a966-778c-9ef0-74ac94a97759', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae03-b793-770b-834d-30805abd77e4', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-b7f4-7240-ab90-39a96d8f251a', '01a2ae03-af29-70a3-9714-15aabb5ff843', 'canceled', 'subscription', '01a2ae03-af85-7508-9380-387666ffcdb8', 'late', '{"status": {"new": "canceled", "old": "past_due"}, "ended_at": {"new": "2028-02-04T12:00:00Z", "old": null}, "canceled_at": {"new": "2028-02-04T12:00:00Z", "old": null}, "cancel_reason": {"new": "Moving", "old": null}}', 'user', '01a2ae03-a966-778c-9ef0-74ac94a97759', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae03-b7e8-7284-ae78-e4a561eb90ca', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-b7f4-7240-ab90-39aa74e5574a', '01a2ae03-af29-70a3-9714-15aabb5ff843', 'updated', 'tenant', '01a2ae03-af29-70a3-9714-15aabb5ff843', 'late', '{"access": {"new": "none", "old": "restricted"}}', 'user', '01a2ae03-a966-778c-9ef0-74ac94a97759', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae03-b7e8-7284-ae78-e4a561eb90ca', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-b81d-717d-bc16-d658c66163a3', '01a2ae03-af29-70a3-9714-15aabb5ff843', 'created', 'operation', '01a2ae03-b814-73c5-a639-fa81d8cc9250', 'late', '{"command": {"new": {"card": null, "type": "subscribe", "due_on": ["2028-02-04", "2028-03-04"], "method": null, "renews": true, "pricing": {"items": [{"per_seat": false, "price_id": "01a2ae03-ae0a-7543-bcd5-a01906967f3a", "quantity": 1, "unit_amount": 49990, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": null}], "currency": "BRL", "discount": null, "interval": {"unit": "month", "count": 1}, "description": "Team", "plan_version_id": "01a2ae03-ae0b-752d-b323-50b75b81a592"}, "document": null, "price_id": "01a2ae03-ae0a-7543-bcd5-a01906967f3a", "quantity": 1, "starts_at": "2028-02-04T12:00:00Z", "return_url": null, "trial_days": 0, "replaces_id": null}, "old": null}}', 'user', '01a2ae03-a966-778c-9ef0-74ac94a97759', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae03-b80b-7461-88c4-8859c7905960', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-cbe5-7505-88ad-8753ed2a1523', NULL, 'triggered', 'schedule', NULL, 'renewals', NULL, 'user', '01a2ae03-a966-778c-9ef0-74ac94a97759', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae03-cbdc-7357-9c8f-fb03444f5893', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-cbf9-7540-aeba-864f6a246b1f', NULL, 'triggered', 'schedule', NULL, 'operations', NULL, 'user', '01a2ae03-a966-778c-9ef0-74ac94a97759', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae03-cbf3-7191-91bf-57930512c4a9', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-cc00-76a8-9112-363dc5e63f3f', NULL, 'triggered', 'schedule', NULL, 'erasure', NULL, 'user', '01a2ae03-a966-778c-9ef0-74ac94a97759', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae03-cbfd-74df-9a52-228ca6af7d77', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-cbee-7660-9ac6-8e7c7dee74de', NULL, 'triggered', 'schedule', NULL, 'dunning', NULL, 'user', '01a2ae03-a966-778c-9ef0-74ac94a97759', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae03-cbe9-759a-99c1-ec44a6fa09d8', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae03-cc05-76b4-ab57-e72572f21454', NULL, 'triggered', 'schedule', NULL, 'stripe-resync', NULL, 'user', '01a2ae03-a966-778c-9ef0-74ac94a97759', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae03-cc02-75d9-89e1-fd6e0c753dee', '2028-02-04 12:00:00+00');


--
-- Data for Name: deliveries; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.deliveries VALUES ('01a2ae03-b7a6-763f-8dcb-483a580c8a84', 'webhook', '01a2ae03-b716-713c-8caf-f965be02a062', '01a2ae03-b797-7366-92a5-e4311597697f', 'tenant.created', '{"created_at":"2028-02-04T12:00:00Z","data":{"tenant":{"access":"none","external_id":null,"holds":[],"id":"01a2ae03-b797-7366-92a5-e4311597697f","locale":"pt_BR","name":"new","plan_slug":"plan-01a2ae03-ae06-7222-884c-75376ebdcd0b","slug":"new","status":"provisioning","timezone":"America/Sao_Paulo"},"tenant_id":"01a2ae03-b797-7366-92a5-e4311597697f"},"event":"tenant.created","sequence":1}', 'pending', 23, 'corr_01a2ae03-b793-770b-834d-30805abd77e4', '2026-12-25 16:23:28.918004+00', NULL, NULL);
INSERT INTO public.deliveries VALUES ('01a2ae03-b7d0-76d1-903d-04713405fbfe', 'webhook', '01a2ae03-b716-713c-8caf-f965be02a062', '01a2ae03-ae1f-770f-a82b-71a911943c0b', 'invoice.created', '{"created_at":"2028-02-04T12:00:00Z","data":{"invoice":{"amount":25.0,"amount_due":25.0,"billing_profile":{"address":null,"document":null,"email":null,"legal_name":"paying","phone":null},"currency":"BRL","due_date":"2028-02-11","id":"01a2ae03-b7c7-70f1-8cac-0937ae508647","items":[{"amount":25.0,"description":"Set-up","discount":0.0,"quantity":1,"tax":0.0}],"number":"INV-2028-000003","page_url":"https://billing.example.com/pay/AaKuA7fHcPGMrAk3rlCGR77wAnTM7HPl2R0o4eXK","paid_at":null,"payment_url":"https://billing.example.com/pay/AaKuA7fHcPGMrAk3rlCGR77wAnTM7HPl2R0o4eXK","refunded_amount":0.0,"status":"open","subscription_id":null},"tenant":{"access":"full","external_id":null,"holds":[],"id":"01a2ae03-ae1f-770f-a82b-71a911943c0b","locale":"pt_BR","name":"paying","plan_slug":"plan-01a2ae03-ae06-7222-884c-75376ebdcd0b","slug":"paying","status":"active","timezone":"America/Sao_Paulo"},"tenant_id":"01a2ae03-ae1f-770f-a82b-71a911943c0b"},"event":"invoice.created","sequence":1}', 'pending', 23, 'corr_01a2ae03-b7c0-7041-97d7-94fb6a64cd1e', '2026-12-25 16:23:28.962118+00', NULL, NULL);
INSERT INTO public.deliveries VALUES ('01a2ae03-b7f8-727d-977f-ce078e3b9ef5', 'webhook', '01a2ae03-b716-713c-8caf-f965be02a062', '01a2ae03-af29-70a3-9714-15aabb5ff843', 'subscription.ended', '{"created_at":"2028-02-04T12:00:00Z","data":{"subscription":{"amount":499.9,"billing_cycle":"monthly","cancel_at_period_end":false,"cancel_reason":"Moving","currency":"BRL","current_period_end":"2028-02-10T11:59:59Z","current_period_start":"2028-01-10T12:00:00Z","ended_at":"2028-02-04T12:00:00Z","gateway":"manual","id":"01a2ae03-af85-7508-9380-387666ffcdb8","plan_id":"01a2ae03-ae0a-7543-bcd5-a01af72c0c47","plan_slug":"plan-01a2ae03-ae06-7222-884c-75376ebdcd0b","quantity":1,"status":"canceled","trial_ends_at":null},"tenant":{"access":"none","external_id":null,"holds":[{"kind":"dunning","reason":"Invoice INV-2028-000002 reached 15 days overdue.","since":"2028-02-01T03:00:00Z"}],"id":"01a2ae03-af29-70a3-9714-15aabb5ff843","locale":"pt_BR","name":"late","plan_slug":"plan-01a2ae03-ae06-7222-884c-75376ebdcd0b","slug":"late","status":"active","timezone":"America/Sao_Paulo"},"tenant_id":"01a2ae03-af29-70a3-9714-15aabb5ff843"},"event":"subscription.ended","sequence":1}', 'pending', 23, 'corr_01a2ae03-b7e8-7284-ae78-e4a561eb90ca', '2026-12-25 16:23:29.002837+00', NULL, NULL);
INSERT INTO public.deliveries VALUES ('01a2ae03-b7f8-727d-977f-ce0888b63990', 'webhook', '01a2ae03-b716-713c-8caf-f965be02a062', '01a2ae03-af29-70a3-9714-15aabb5ff843', 'access.changed', '{"created_at":"2028-02-04T12:00:00Z","data":{"access":"none","previous_access":"restricted","tenant":{"access":"none","external_id":null,"holds":[{"kind":"dunning","reason":"Invoice INV-2028-000002 reached 15 days overdue.","since":"2028-02-01T03:00:00Z"}],"id":"01a2ae03-af29-70a3-9714-15aabb5ff843","locale":"pt_BR","name":"late","plan_slug":"plan-01a2ae03-ae06-7222-884c-75376ebdcd0b","slug":"late","status":"active","timezone":"America/Sao_Paulo"},"tenant_id":"01a2ae03-af29-70a3-9714-15aabb5ff843"},"event":"access.changed","sequence":2}', 'pending', 23, 'corr_01a2ae03-b7e8-7284-ae78-e4a561eb90ca', '2026-12-25 16:23:29.002837+00', NULL, NULL);


--
-- Data for Name: delivery_attempts; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: disputes; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: dunning_policies; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.dunning_policies VALUES ('01a2ae03-a837-705e-a2cb-57668ca061f5', 3, 'send_reminder', true, '2026-12-25 16:23:24.982813+00', '2026-12-25 16:23:24.982813+00');
INSERT INTO public.dunning_policies VALUES ('01a2ae03-a83f-73f2-925f-d1ef0c1520a4', 7, 'send_warning', true, '2026-12-25 16:23:24.982813+00', '2026-12-25 16:23:24.982813+00');
INSERT INTO public.dunning_policies VALUES ('01a2ae03-a83f-73f2-925f-d1f055adb05a', 15, 'restrict_features', true, '2026-12-25 16:23:24.982813+00', '2026-12-25 16:23:24.982813+00');
INSERT INTO public.dunning_policies VALUES ('01a2ae03-a83f-73f2-925f-d1f1d4aae94d', 30, 'suspend_tenant', true, '2026-12-25 16:23:24.982813+00', '2026-12-25 16:23:24.982813+00');


--
-- Data for Name: dunning_steps; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.dunning_steps VALUES ('01a2ae03-b25b-72e8-a914-d26e52926fc7', '01a2ae03-af29-70a3-9714-15aabb5ff843', '01a2ae03-af85-7508-9380-38773806f7ff', '01a2ae03-a837-705e-a2cb-57668ca061f5', 'send_reminder', 3, 'full', '2028-01-20 03:00:00+00');
INSERT INTO public.dunning_steps VALUES ('01a2ae03-b279-77d7-95e9-3d43faa356ca', '01a2ae03-af29-70a3-9714-15aabb5ff843', '01a2ae03-af85-7508-9380-38773806f7ff', '01a2ae03-a83f-73f2-925f-d1ef0c1520a4', 'send_warning', 7, 'full', '2028-01-24 03:00:00+00');
INSERT INTO public.dunning_steps VALUES ('01a2ae03-b2b8-7643-8939-314c5a7a507c', '01a2ae03-af29-70a3-9714-15aabb5ff843', '01a2ae03-af85-7508-9380-38773806f7ff', '01a2ae03-a83f-73f2-925f-d1f055adb05a', 'restrict_features', 15, 'restricted', '2028-02-01 03:00:00+00');


--
-- Data for Name: events; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.events VALUES ('01a2ae03-b1a5-711f-8860-4b89b8200c2f', 'stripe', 'evt_9629774a5e487c1c', 'customer.subscription.created', 'webhook', 'applied', 'subscription created, tenant updated', 1, '01a2ae03-b033-76fb-ac65-9835937848bb', NULL, 'corr_01a2ae03-b1a4-743a-a657-820f9eaa624b', '2026-12-25 16:23:27.397747+00', '2026-12-25 16:23:27.409691+00', '{"created":1831118400,"data":{"object":{"cancel_at_period_end":false,"created":1831118400,"current_period_end":1833796800,"current_period_start":1831118400,"customer":"cus_a","id":"sub_cus_a","items":{"data":[{"id":"si_1","price":{"currency":"brl","id":"price_team","recurring":{"interval":"month","interval_count":1},"unit_amount":2500},"quantity":2}]},"status":"active"}},"id":"evt_9629774a5e487c1c","livemode":false,"object":"event","type":"customer.subscription.created"}');
INSERT INTO public.events VALUES ('01a2ae03-b1db-7010-84ce-f3e35d7d8a59', 'stripe', 'evt_f450b0fcf47e5f98', 'invoice.paid', 'webhook', 'applied', 'payment created, invoice created', 1, '01a2ae03-b033-76fb-ac65-9835937848bb', NULL, 'corr_01a2ae03-b1da-7622-ae16-b94d4deaefb6', '2026-12-25 16:23:27.451628+00', '2026-12-25 16:23:27.464899+00', '{"created":1831118400,"data":{"object":{"amount_due":5000,"amount_paid":5000,"attempt_count":1,"billing_reason":"subscription_cycle","created":1831118401,"currency":"brl","customer":"cus_a","hosted_invoice_url":"https://invoice.example/pay","id":"in_1_cus_a","lines":{"data":[{"amount":5000,"description":"2 seats","period":{"end":1833796800,"start":1831118400},"quantity":2}]},"number":"ABC-1","status":"paid","subscription":"sub_cus_a","subtotal":5000,"total":5000}},"id":"evt_f450b0fcf47e5f98","livemode":false,"object":"event","type":"invoice.paid"}');
INSERT INTO public.events VALUES ('01a2ae03-b64b-72ff-b11b-16722fd30509', 'stripe', 'evt_9cbfb86d3b48e074', 'checkout.session.completed', 'webhook', 'applied', 'Noted; it released no order.', 1, '01a2ae03-b5e9-7433-8198-d3725914f87d', NULL, 'corr_01a2ae03-b64a-70ef-b83d-ad2fe9f1512a', '2026-12-25 16:23:28.587289+00', '2026-12-25 16:23:28.596327+00', '{"account":"acct_1","created":1831118400,"data":{"object":{"amount_total":2990,"client_reference_id":"1042","currency":"brl","id":"cs_1","mode":"payment","payment_intent":"pi_1","payment_status":"unpaid"}},"id":"evt_9cbfb86d3b48e074","livemode":false,"object":"event","type":"checkout.session.completed"}');
INSERT INTO public.events VALUES ('01a2ae03-b6b5-75e3-8579-74440f33ad09', 'stripe', 'evt_496c4a374abc07ae', 'invoice_payment.paid', 'webhook', 'applied', 'payment updated', 1, '01a2ae03-b033-76fb-ac65-9835937848bb', NULL, 'corr_01a2ae03-b6b4-76f8-a9f8-f0d9bb3dec1c', '2026-12-25 16:23:28.693528+00', '2026-12-25 16:23:28.704925+00', '{"created":1831118400,"data":{"object":{"amount_paid":5000,"currency":"brl","id":"inpay_1_cus_a","invoice":"in_1_cus_a","payment":{"payment_intent":"pi_1_cus_a","type":"payment_intent"},"status":"paid"}},"id":"evt_496c4a374abc07ae","livemode":false,"object":"event","type":"invoice_payment.paid"}');
INSERT INTO public.events VALUES ('01a2ae03-b6ee-778b-8462-87718044e0c5', 'stripe', 'evt_023e1455810e73ba', 'charge.dispute.created', 'webhook', 'ignored', 'It names no customer.', 1, NULL, NULL, 'corr_01a2ae03-b6eb-77b1-83c2-04e5d54aca08', '2026-12-25 16:23:28.748566+00', '2026-12-25 16:23:28.758161+00', '{"created":1831118401,"data":{"object":{"amount":5000,"currency":"brl","id":"dp_1","payment_intent":"pi_1_cus_a","status":"needs_response"}},"id":"evt_023e1455810e73ba","livemode":false,"object":"event","type":"charge.dispute.created"}');
INSERT INTO public.events VALUES ('01a2ae03-b7bb-7490-9db1-963f5c2347c3', 'stripe', 'evt_b4f22de67e6ac42c', 'invoice.paid', 'webhook', 'pending', NULL, 0, NULL, NULL, 'corr_01a2ae03-b7ba-7508-b5fe-40533ff21232', '2026-12-25 16:23:28.955791+00', NULL, '{"created":1831118400,"data":{"object":{"amount_due":5000,"amount_paid":5000,"attempt_count":1,"billing_reason":"subscription_cycle","created":1831118402,"currency":"brl","customer":"cus_a","hosted_invoice_url":"https://invoice.example/pay","id":"in_2_cus_a","lines":{"data":[{"amount":5000,"description":"2 seats","period":{"end":1833796800,"start":1831118400},"quantity":2}]},"number":"ABC-2","status":"paid","subscription":"sub_cus_a","subtotal":5000,"total":5000}},"id":"evt_b4f22de67e6ac42c","livemode":false,"object":"event","type":"invoice.paid"}');


--
-- Data for Name: feature_flags; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.feature_flags VALUES ('01a2ae03-b59c-707f-b5af-c94707c8bef6', 'bulk', 'Bulk', NULL, false, '2026-12-25 16:23:28.412594+00', '2026-12-25 16:23:28.412594+00');


--
-- Data for Name: files; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: flag_overrides; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.flag_overrides VALUES ('01a2ae03-b5a5-7530-a701-d1f6ca42655f', '01a2ae03-b59c-707f-b5af-c94707c8bef6', '01a2ae03-ae1f-770f-a82b-71a911943c0b', true, 'A pilot', '01a2ae03-a966-778c-9ef0-74ac94a97759', 'Admin', '2026-12-25 16:23:28.42204+00');


--
-- Data for Name: gateway_charges; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.gateway_charges VALUES ('01a2ae03-b6c9-7718-aaee-cceba9a83fc8', '01a2ae03-b033-76fb-ac65-9835937848bb', 'stripe', 'pi_1_cus_a', '{"fee": null, "method": null, "paid_at": "2028-01-10T12:00:00Z", "refunds": [], "collects": null, "currency": "BRL", "failures": [], "interest": 0, "received": 5000, "refunded": 0, "charge_id": null, "invoice_id": "in_1_cus_a", "canceled_at": null, "receipt_url": null, "refunded_at": null, "processing_at": null}');


--
-- Data for Name: gateway_customers; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.gateway_customers VALUES ('stripe', 'cus_a', '01a2ae03-b033-76fb-ac65-9835937848bb', '2026-12-25 16:23:27.025943+00');


--
-- Data for Name: gateway_prices; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: holds; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.holds VALUES ('01a2ae03-af29-70a3-9714-15aabb5ff843', 'dunning', 'restricted', 'Invoice INV-2028-000002 reached 15 days overdue.', '2028-02-01 03:00:00+00');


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

INSERT INTO public.invoices VALUES ('01a2ae03-aec2-7054-a205-b6027da11850', '01a2ae03-ae1f-770f-a82b-71a911943c0b', '01a2ae03-aec2-7054-a205-b601da67b534', 'manual', NULL, 'INV-2028-000001', 'renewal', 'refunded', 'BRL', '[{"tax": 0, "amount": 49990, "period": {"end": "2028-02-10T12:00:00Z", "start": "2028-01-10T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "Team (2028-01-10 – 2028-02-10)", "unit_amount": 49990, "returns_part_of": null}]', 49990, 0, 0, 49990, 49990, 1000, '{"email": null, "phone": null, "address": null, "document": null, "legal_name": "paying"}', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-01-17', '2028-01-17', '2028-01-10 12:00:00+00', NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.invoices VALUES ('01a2ae03-b1f2-7359-aea8-6e6055984ac0', '01a2ae03-b033-76fb-ac65-9835937848bb', '01a2ae03-b1bd-744d-b703-24073b8a06ef', 'stripe', 'in_1_cus_a', 'ABC-1', 'renewal', 'paid', 'BRL', '[{"tax": 0, "amount": 5000, "period": {"end": "2028-02-10T12:00:00Z", "start": "2028-01-10T12:00:00Z"}, "discount": 0, "quantity": 2, "is_credit": false, "description": "2 seats", "unit_amount": 2500, "returns_part_of": null}]', 5000, 0, 0, 5000, 5000, 0, '{"email": null, "phone": null, "address": null, "document": null, "legal_name": "cus_a"}', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-01-10 12:00:01+00', NULL, NULL, '2028-01-10 12:00:00+00', NULL, NULL, NULL, '{"at": "2028-01-10T12:00:00Z", "tax": null, "kind": "renewal", "stage": "paid", "total": 5000, "due_at": null, "number": "ABC-1", "paid_at": "2028-01-10T12:00:00Z", "currency": "BRL", "discount": null, "subtotal": 5000, "voided_at": null, "amount_due": 5000, "created_at": "2028-01-10T12:00:01Z", "amount_paid": 5000, "payment_url": "https://invoice.example/pay", "attempted_at": null, "has_more_lines": false, "subscription_id": "sub_cus_a", "uncollectible_at": null, "was_paid_elsewhere": false}', '2028-01-10 12:00:01+00', '2028-01-10 12:00:00+00');
INSERT INTO public.invoices VALUES ('01a2ae03-af85-7508-9380-38773806f7ff', '01a2ae03-af29-70a3-9714-15aabb5ff843', '01a2ae03-af85-7508-9380-387666ffcdb8', 'manual', NULL, 'INV-2028-000002', 'renewal', 'overdue', 'BRL', '[{"tax": 0, "amount": 49990, "period": {"end": "2028-02-10T12:00:00Z", "start": "2028-01-10T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "Team (2028-01-10 – 2028-02-10)", "unit_amount": 49990, "returns_part_of": null}]', 49990, 0, 0, 49990, 0, 0, '{"email": null, "phone": null, "address": null, "document": null, "legal_name": "late"}', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-01-17', '2028-01-17', NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-02-01 03:00:00+00');
INSERT INTO public.invoices VALUES ('01a2ae03-b7c7-70f1-8cac-0937ae508647', '01a2ae03-ae1f-770f-a82b-71a911943c0b', NULL, 'manual', NULL, 'INV-2028-000003', 'one_off', 'open', 'BRL', '[{"tax": 0, "amount": 2500, "period": null, "discount": 0, "quantity": 1, "is_credit": false, "description": "Set-up", "unit_amount": 2500, "returns_part_of": null}]', 2500, 0, 0, 2500, 0, 0, '{"email": null, "phone": null, "address": null, "document": null, "legal_name": "paying"}', NULL, NULL, '2028-02-04 12:00:00+00', '2028-02-11', '2028-02-11', NULL, NULL, NULL, NULL, NULL, '2028-02-04 12:00:00+00', '2028-02-04 12:00:00+00');


--
-- Data for Name: job_errors; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: journal; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.journal VALUES ('01a2ae03-ae1f-770f-a82b-71a911943c0b', '01a2ae03-aec2-7054-a205-b6027da11850', 'manual', 'billed', 'BRL', 49990, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2ae03-af29-70a3-9714-15aabb5ff843', '01a2ae03-af85-7508-9380-38773806f7ff', 'manual', 'billed', 'BRL', 49990, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2ae03-ae1f-770f-a82b-71a911943c0b', '01a2ae03-afee-71e7-afec-5dc9339ed383', 'manual', 'collected', 'BRL', 49990, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2ae03-ae1f-770f-a82b-71a911943c0b', '01a2ae03-b01b-75cb-95e1-e08d97c131b6', 'manual', 'refund', 'BRL', 1000, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2ae03-b033-76fb-ac65-9835937848bb', '01a2ae03-b1f2-7359-aea8-6e6055984ac0', 'stripe', 'billed', 'BRL', 5000, '2028-01-10 12:00:01+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2ae03-b033-76fb-ac65-9835937848bb', '01a2ae03-b1f2-7359-aea8-6e61c4a87a8e', 'stripe', 'collected', 'BRL', 5000, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2ae03-ae1f-770f-a82b-71a911943c0b', '01a2ae03-b7c7-70f1-8cac-0937ae508647', 'manual', 'billed', 'BRL', 2500, '2028-02-04 12:00:00+00', '2028-02-04 12:00:00+00');


--
-- Data for Name: logins; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.logins VALUES ('01a2ae03-adbd-7129-a1fa-53aae3a81e3c', '01a2ae03-a966-778c-9ef0-74ac94a97759', '\x2e41168ac7fbb7322aba94faa2b9c3672e87655e378e2db64e5266aa5d3af130', '2027-01-24 16:23:26.398008+00', '2026-12-25 16:23:26.398661+00');
INSERT INTO public.logins VALUES ('01a2ae03-b577-73a0-b34e-48ff82681c51', '01a2ae03-b4fe-763c-b8d5-2d983ee1a500', '\x8f13933df802115be155e2ceda069a289970dc1bc3ffb020011c7942cd550d18', '2027-01-24 16:23:28.37522+00', '2026-12-25 16:23:28.375405+00');


--
-- Data for Name: mails; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.mails VALUES ('01a2ae03-aed4-7738-a74d-3dc0032b7567', '01a2ae03-ae1f-770f-a82b-71a911943c0b', 'paying@example.com', 'pt_BR', '{"day": null, "kind": "invoice", "count": null, "price": null, "account": "paying", "invoice": {"id": "01a2ae03-aec2-7054-a205-b6027da11850", "amount": 49990, "number": "INV-2028-000001", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaKuA67CcFSiBbYCfaEYUKQTka_7PrpkGvSFDwOz", "payment_url": null}}', NULL, '2026-12-25 16:23:26.723246+00');
INSERT INTO public.mails VALUES ('01a2ae03-aef8-71d5-85d4-3e3bad6918c9', '01a2ae03-ae1f-770f-a82b-71a911943c0b', 'paying@example.com', 'pt_BR', '{"day": null, "kind": "invitation", "count": null, "price": null, "account": "paying", "invoice": null}', NULL, '2026-12-25 16:23:26.731316+00');
INSERT INTO public.mails VALUES ('01a2ae03-af97-70cb-a773-b26093b1687d', '01a2ae03-af29-70a3-9714-15aabb5ff843', 'late@example.com', 'pt_BR', '{"day": null, "kind": "invoice", "count": null, "price": null, "account": "late", "invoice": {"id": "01a2ae03-af85-7508-9380-38773806f7ff", "amount": 49990, "number": "INV-2028-000002", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaKuA6-FdQiTgDh3OAb3_yIrZQNHAapx7JuuPdwa", "payment_url": null}}', NULL, '2026-12-25 16:23:26.889745+00');
INSERT INTO public.mails VALUES ('01a2ae03-afb9-73df-bd8e-4c098cfc4497', '01a2ae03-af29-70a3-9714-15aabb5ff843', 'late@example.com', 'pt_BR', '{"day": null, "kind": "invitation", "count": null, "price": null, "account": "late", "invoice": null}', NULL, '2026-12-25 16:23:26.917718+00');
INSERT INTO public.mails VALUES ('01a2ae03-aff6-74b4-85a7-b2daa07222e3', '01a2ae03-ae1f-770f-a82b-71a911943c0b', 'paying@example.com', 'pt_BR', '{"day": null, "kind": "receipt", "count": null, "price": null, "account": "paying", "invoice": {"id": "01a2ae03-aec2-7054-a205-b6027da11850", "amount": 49990, "number": "INV-2028-000001", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaKuA67CcFSiBbYCfaEYUKQTka_7PrpkGvSFDwOz", "payment_url": null}}', NULL, '2026-12-25 16:23:26.979054+00');
INSERT INTO public.mails VALUES ('01a2ae03-b06a-751c-8ba7-7954336f8519', '01a2ae03-b033-76fb-ac65-9835937848bb', 'cus_a@example.com', 'pt_BR', '{"day": null, "kind": "invitation", "count": null, "price": null, "account": "cus_a", "invoice": null}', NULL, '2026-12-25 16:23:27.102544+00');
INSERT INTO public.mails VALUES ('01a2ae03-b1f8-75f1-9aee-a0fff50b20dd', '01a2ae03-b033-76fb-ac65-9835937848bb', 'cus_a@example.com', 'pt_BR', '{"day": null, "kind": "receipt", "count": null, "price": null, "account": "cus_a", "invoice": {"id": "01a2ae03-b1f2-7359-aea8-6e6055984ac0", "amount": 5000, "number": "ABC-1", "currency": "BRL", "due_date": null, "page_url": "https://billing.example.com/pay/AaKuA7Hyc1muqG5gVZhKwENdbsqbko1-7vs6M1sw", "payment_url": "https://invoice.example/pay"}}', NULL, '2026-12-25 16:23:27.497521+00');
INSERT INTO public.mails VALUES ('01a2ae03-b265-7258-b08b-3b5f240c0d3c', '01a2ae03-af29-70a3-9714-15aabb5ff843', 'late@example.com', 'pt_BR', '{"day": null, "kind": "reminder", "count": null, "price": null, "account": "late", "invoice": {"id": "01a2ae03-af85-7508-9380-38773806f7ff", "amount": 49990, "number": "INV-2028-000002", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaKuA6-FdQiTgDh3OAb3_yIrZQNHAapx7JuuPdwa", "payment_url": null}}', NULL, '2026-12-25 16:23:27.952624+00');
INSERT INTO public.mails VALUES ('01a2ae03-b29f-7469-90b5-77a0296aedb2', '01a2ae03-af29-70a3-9714-15aabb5ff843', 'late@example.com', 'pt_BR', '{"day": null, "kind": "warning", "count": null, "price": null, "account": "late", "invoice": {"id": "01a2ae03-af85-7508-9380-38773806f7ff", "amount": 49990, "number": "INV-2028-000002", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaKuA6-FdQiTgDh3OAb3_yIrZQNHAapx7JuuPdwa", "payment_url": null}}', NULL, '2026-12-25 16:23:28.001953+00');
INSERT INTO public.mails VALUES ('01a2ae03-b2c1-77ef-9975-07da6678530c', '01a2ae03-af29-70a3-9714-15aabb5ff843', 'late@example.com', 'pt_BR', '{"day": null, "kind": "restricted", "count": null, "price": null, "account": "late", "invoice": {"id": "01a2ae03-af85-7508-9380-38773806f7ff", "amount": 49990, "number": "INV-2028-000002", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaKuA6-FdQiTgDh3OAb3_yIrZQNHAapx7JuuPdwa", "payment_url": null}}', NULL, '2026-12-25 16:23:28.034692+00');
INSERT INTO public.mails VALUES ('01a2ae03-b7cd-75a0-91c7-ca6574ce7daf', '01a2ae03-ae1f-770f-a82b-71a911943c0b', 'paying@example.com', 'pt_BR', '{"day": null, "kind": "invoice", "count": null, "price": null, "account": "paying", "invoice": {"id": "01a2ae03-b7c7-70f1-8cac-0937ae508647", "amount": 2500, "number": "INV-2028-000003", "currency": "BRL", "due_date": "2028-02-11", "page_url": "https://billing.example.com/pay/AaKuA7fHcPGMrAk3rlCGR77wAnTM7HPl2R0o4eXK", "payment_url": null}}', NULL, NULL);


--
-- Data for Name: memberships; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.memberships VALUES ('01a2ae03-ae1f-770f-a82b-71a911943c0b', '01a2ae03-ae47-75ba-9150-89bd47904605', 'owner', true, NULL, '2026-12-25 16:23:26.491476+00');
INSERT INTO public.memberships VALUES ('01a2ae03-af29-70a3-9714-15aabb5ff843', '01a2ae03-af30-70f0-bfcd-3362be53a904', 'owner', true, NULL, '2026-12-25 16:23:26.759281+00');
INSERT INTO public.memberships VALUES ('01a2ae03-b033-76fb-ac65-9835937848bb', '01a2ae03-b03c-706c-8064-9572a5afae96', 'owner', true, NULL, '2026-12-25 16:23:27.025943+00');
INSERT INTO public.memberships VALUES ('01a2ae03-b5e9-7433-8198-d3725914f87d', '01a2ae03-b5e0-75e8-b280-bd35e6352800', 'owner', true, '2028-02-04 12:00:00+00', '2026-12-25 16:23:28.480114+00');
INSERT INTO public.memberships VALUES ('01a2ae03-b797-7366-92a5-e4311597697f', '01a2ae03-b7a9-7520-a5fd-f5818e0d8235', 'owner', true, NULL, '2026-12-25 16:23:28.918004+00');


--
-- Data for Name: operations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.operations VALUES ('01a2ae03-b814-73c5-a639-fa81d8cc9250', 0, '01a2ae03-af29-70a3-9714-15aabb5ff843', 'stripe', NULL, NULL, '{"card": null, "type": "subscribe", "due_on": ["2028-02-04", "2028-03-04"], "method": null, "renews": true, "pricing": {"items": [{"per_seat": false, "price_id": "01a2ae03-ae0a-7543-bcd5-a01906967f3a", "quantity": 1, "unit_amount": 49990, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": null}], "currency": "BRL", "discount": null, "interval": {"unit": "month", "count": 1}, "description": "Team", "plan_version_id": "01a2ae03-ae0b-752d-b323-50b75b81a592"}, "document": null, "price_id": "01a2ae03-ae0a-7543-bcd5-a01906967f3a", "quantity": 1, "starts_at": "2028-02-04T12:00:00Z", "return_url": null, "trial_days": 0, "replaces_id": null}', 'pending', NULL, NULL, NULL, '2028-02-04 12:00:00+00');


--
-- Data for Name: orders; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.orders VALUES ('01a2ae03-b659-74b6-85a6-94071073ae31', 'acct_1', 'pi_1', 'cs_1', '1042', 'pending', 'BRL', 2990, NULL, '2026-12-25 16:23:28.596327+00');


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

INSERT INTO public.payments VALUES ('01a2ae03-afee-71e7-afec-5dc9339ed383', '01a2ae03-ae1f-770f-a82b-71a911943c0b', '01a2ae03-aec2-7054-a205-b6027da11850', 'manual', NULL, 'refunded', 'pix', 'BRL', 49990, NULL, 0, 1000, NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', NULL, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.payments VALUES ('01a2ae03-b1f2-7359-aea8-6e61c4a87a8e', '01a2ae03-b033-76fb-ac65-9835937848bb', '01a2ae03-b1f2-7359-aea8-6e6055984ac0', 'stripe', 'pi_1_cus_a', 'succeeded', 'other', 'BRL', 5000, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', NULL, NULL, '2028-01-10 12:00:00+00', '2028-02-04 12:00:00+00');


--
-- Data for Name: plan_versions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.plan_versions VALUES ('01a2ae03-ae0b-752d-b323-50b75b81a592', '01a2ae03-ae0a-7543-bcd5-a01af72c0c47', 1, '[{"id": "01a2ae03-ae0a-7543-bcd5-a01906967f3a", "amount": 49990, "currency": "BRL", "per_seat": false, "trial_days": 0, "billing_cycle": "monthly"}]', '[{"key": "max_units", "kind": "integer", "value": "200"}]', true, false, '2028-01-10 12:00:00+00');
INSERT INTO public.plan_versions VALUES ('01a2ae03-b029-7529-9c3a-cd14ebf6c325', '01a2ae03-b029-7529-9c3a-cd13268443d4', 1, '[{"id": "01a2ae03-b029-7529-9c3a-cd12eb278dee", "amount": 49990, "currency": "BRL", "per_seat": false, "trial_days": 0, "billing_cycle": "monthly"}]', '[{"key": "max_units", "kind": "integer", "value": "200"}]', true, false, '2028-01-10 12:00:00+00');
INSERT INTO public.plan_versions VALUES ('01a2ae03-cbce-71c5-9c7e-556d845286d2', '01a2ae03-ae0a-7543-bcd5-a01af72c0c47', 2, '[{"id": "01a2ae03-cbcc-71fa-84c9-8af9f7c51eb1", "amount": 59990, "currency": "BRL", "per_seat": false, "trial_days": 0, "billing_cycle": "monthly"}]', '[{"key": "max_units", "kind": "integer", "value": "200"}]', true, false, '2028-02-04 12:00:00+00');


--
-- Data for Name: plans; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.plans VALUES ('01a2ae03-b029-7529-9c3a-cd13268443d4', 'Team', 'plan-01a2ae03-b026-748f-ac54-c8d3cd016100', NULL, false, NULL, false, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.plans VALUES ('01a2ae03-ae0a-7543-bcd5-a01af72c0c47', 'Team', 'plan-01a2ae03-ae06-7222-884c-75376ebdcd0b', NULL, false, NULL, false, '2028-01-10 12:00:00+00', '2028-02-04 12:00:00+00');


--
-- Data for Name: provisionings; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.provisionings VALUES ('01a2ae03-ae1f-770f-a82b-71a911943c0b', '01a2ae03-ae47-75ba-9150-89bd47904605', 'manual', false, '01a2ae03-ae0a-7543-bcd5-a01906967f3a', 1, '{settings,gateway_customer,subscription,invitation}');
INSERT INTO public.provisionings VALUES ('01a2ae03-af29-70a3-9714-15aabb5ff843', '01a2ae03-af30-70f0-bfcd-3362be53a904', 'manual', false, '01a2ae03-ae0a-7543-bcd5-a01906967f3a', 1, '{settings,gateway_customer,subscription,invitation}');
INSERT INTO public.provisionings VALUES ('01a2ae03-b033-76fb-ac65-9835937848bb', '01a2ae03-b03c-706c-8064-9572a5afae96', 'stripe', true, '01a2ae03-b029-7529-9c3a-cd12eb278dee', 1, '{settings,gateway_customer,subscription,invitation}');
INSERT INTO public.provisionings VALUES ('01a2ae03-b5e9-7433-8198-d3725914f87d', '01a2ae03-b5e0-75e8-b280-bd35e6352800', 'manual', false, NULL, 1, '{settings,gateway_customer,subscription,invitation}');
INSERT INTO public.provisionings VALUES ('01a2ae03-b797-7366-92a5-e4311597697f', '01a2ae03-b7a9-7520-a5fd-f5818e0d8235', 'manual', false, '01a2ae03-ae0a-7543-bcd5-a01906967f3a', 1, '{}');


--
-- Data for Name: queue_minutes; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.queue_minutes VALUES ('2026-12-25 16:23:00+00', 'mail', 10, 0, 79);
INSERT INTO public.queue_minutes VALUES ('2026-12-25 16:23:00+00', 'events', 5, 0, 24);
INSERT INTO public.queue_minutes VALUES ('2026-12-25 16:23:00+00', 'gateway', 3, 0, 18);
INSERT INTO public.queue_minutes VALUES ('2026-12-25 16:23:00+00', 'provisioning', 4, 0, 79);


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

INSERT INTO public.refunds VALUES ('01a2ae03-b01b-75cb-95e1-e08d97c131b6', '01a2ae03-ae1f-770f-a82b-71a911943c0b', '01a2ae03-afee-71e7-afec-5dc9339ed383', NULL, 'succeeded', 1000, 'Outage', NULL, '2028-01-10 12:00:00+00');


--
-- Data for Name: rejected_webhooks; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: resources; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.resources VALUES ('01a2ae03-ae1f-770f-a82b-71a911943c0b', 'projects', 'one', '{}', '{}', NULL, '2028-02-04 12:00:00+00', '2028-02-04 12:00:00+00');


--
-- Data for Name: resync_positions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.resync_positions VALUES ('stripe', '', '2028-01-10 12:00:00+00', NULL, NULL, NULL);
INSERT INTO public.resync_positions VALUES ('stripe', 'acct_1', '2026-12-25 16:23:28.480114+00', NULL, NULL, NULL);


--
-- Data for Name: schedule_runs; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.schedule_runs VALUES ('renewals', NULL, '2026-12-25 16:23:34.114863+00');
INSERT INTO public.schedule_runs VALUES ('dunning', NULL, '2026-12-25 16:23:34.122807+00');
INSERT INTO public.schedule_runs VALUES ('operations', NULL, '2026-12-25 16:23:34.134947+00');
INSERT INTO public.schedule_runs VALUES ('erasure', NULL, '2026-12-25 16:23:34.142683+00');
INSERT INTO public.schedule_runs VALUES ('stripe-resync', NULL, '2026-12-25 16:23:34.148158+00');


--
-- Data for Name: second_factors; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.second_factors VALUES ('01a2ae03-b4fe-763c-b8d5-2d983ee1a500', 'dce80344.I80oXAqrW0KQqSPI5D8_zl8vcTaLtaUNMonzdaRY1AUFJI22LV6QFUHIEGMslooR7DDM1d9ilRZfYrDhmV3m3CGa_T4wnQv0', '2026-12-25 16:23:28.400014+00', 59940526);


--
-- Data for Name: stores; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.stores VALUES ('acct_1', '01a2ae03-b5e9-7433-8198-d3725914f87d', '01a2ae03-b5e0-75e8-b280-bd35e6352800', 'shop@example.com', 'http://127.0.0.1:33647/hook', true, NULL, NULL, NULL, NULL, NULL, NULL, NULL, DEFAULT, '2026-12-25 16:23:28.480114+00', '2026-12-25 16:23:28.480114+00');


--
-- Data for Name: subscription_history; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.subscription_history VALUES ('01a2ae03-aec3-7317-8c68-816957760e7f', '01a2ae03-aec2-7054-a205-b601da67b534', '2028-01-10 12:00:00+00', 'active', '01a2ae03-ae0b-752d-b323-50b75b81a592', 'BRL', 'month', 1, 49990, 49990, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2ae03-af86-7276-86b0-f77802144a63', '01a2ae03-af85-7508-9380-387666ffcdb8', '2028-01-10 12:00:00+00', 'active', '01a2ae03-ae0b-752d-b323-50b75b81a592', 'BRL', 'month', 1, 49990, 49990, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2ae03-b1bd-744d-b703-2408151d897d', '01a2ae03-b1bd-744d-b703-24073b8a06ef', '2028-01-10 12:00:00+00', 'active', '01a2ae03-b029-7529-9c3a-cd14ebf6c325', 'BRL', 'month', 1, 5000, 5000, 2, 'evt_9629774a5e487c1c');
INSERT INTO public.subscription_history VALUES ('01a2ae03-b244-7293-8b56-3050988143d2', '01a2ae03-af85-7508-9380-387666ffcdb8', '2028-01-18 03:00:00+00', 'past_due', '01a2ae03-ae0b-752d-b323-50b75b81a592', 'BRL', 'month', 1, 49990, 49990, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2ae03-b7f1-72e4-8455-5eb1ab936ed7', '01a2ae03-af85-7508-9380-387666ffcdb8', '2028-02-04 12:00:00+00', 'canceled', '01a2ae03-ae0b-752d-b323-50b75b81a592', 'BRL', 'month', 1, 49990, 0, 1, NULL);


--
-- Data for Name: subscriptions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.subscriptions VALUES ('01a2ae03-aec2-7054-a205-b601da67b534', '01a2ae03-ae1f-770f-a82b-71a911943c0b', '01a2ae03-ae0b-752d-b323-50b75b81a592', NULL, 'manual', NULL, 'active', 'BRL', 'month', 1, '[{"per_seat": false, "price_id": "01a2ae03-ae0a-7543-bcd5-a01906967f3a", "quantity": 1, "unit_amount": 49990, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": null}]', NULL, 48990, '01a2ae03-aec2-7054-a205-b6027da11850', 0, NULL, NULL, true, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2028-02-10 12:00:00+00', '[]', '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.subscriptions VALUES ('01a2ae03-b1bd-744d-b703-24073b8a06ef', '01a2ae03-b033-76fb-ac65-9835937848bb', '01a2ae03-b029-7529-9c3a-cd14ebf6c325', NULL, 'stripe', 'sub_cus_a', 'active', 'BRL', 'month', 1, '[{"per_seat": true, "price_id": null, "quantity": 2, "unit_amount": 2500, "gateway_item_id": "si_1", "plan_version_id": null, "gateway_price_id": "price_team"}]', NULL, 0, NULL, 0, NULL, NULL, true, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[{"at": "2028-01-10T12:00:00Z", "terms": {"items": [{"per_seat": true, "price_id": null, "quantity": 2, "unit_amount": 2500, "gateway_item_id": "si_1", "plan_version_id": null, "gateway_price_id": "price_team"}], "currency": "BRL", "interval": {"unit": "month", "count": 1}}, "anchor": null, "ending": {"reason": null, "ended_at": null, "cancel_at": null, "canceled_at": null, "at_period_end": false}, "method": null, "period": {"end": "2028-02-10T12:00:00Z", "start": "2028-01-10T12:00:00Z"}, "status": "active", "event_id": "evt_9629774a5e487c1c", "previous": {"status": null, "price_id": null, "quantity": null, "ends_with_period": null}, "discounts": null, "created_at": "2028-01-10T12:00:00Z", "is_fetched": false, "trial_ends_at": null}]', '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.subscriptions VALUES ('01a2ae03-af85-7508-9380-387666ffcdb8', '01a2ae03-af29-70a3-9714-15aabb5ff843', '01a2ae03-ae0b-752d-b323-50b75b81a592', NULL, 'manual', NULL, 'canceled', 'BRL', 'month', 1, '[{"per_seat": false, "price_id": "01a2ae03-ae0a-7543-bcd5-a01906967f3a", "quantity": 1, "unit_amount": 49990, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": null}]', NULL, 49990, '01a2ae03-af85-7508-9380-38773806f7ff', 0, NULL, NULL, true, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', NULL, NULL, '2028-02-04 12:00:00+00', 'Moving', '2028-02-04 12:00:00+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '2028-01-10 12:00:00+00', '2028-02-04 12:00:00+00');


--
-- Data for Name: summaries; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.summaries VALUES ('01a2ae03-aec2-7054-a205-b601da67b534', '01a2ae03-ae1f-770f-a82b-71a911943c0b', '01a2ae03-ae0b-752d-b323-50b75b81a592', 'manual', 'active', 'pix', 'BRL', 49990, 49990, 49990, 49990, 1000, false, 0, 0, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00');
INSERT INTO public.summaries VALUES ('01a2ae03-b1bd-744d-b703-24073b8a06ef', '01a2ae03-b033-76fb-ac65-9835937848bb', '01a2ae03-b029-7529-9c3a-cd14ebf6c325', 'stripe', 'active', 'other', 'BRL', 5000, 5000, 5000, 5000, 0, false, 0, 0, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00');
INSERT INTO public.summaries VALUES ('01a2ae03-af85-7508-9380-387666ffcdb8', '01a2ae03-af29-70a3-9714-15aabb5ff843', '01a2ae03-ae0b-752d-b323-50b75b81a592', 'manual', 'cancelled', 'other', 'BRL', 49990, 0, 0, 0, 0, false, 0, 0, NULL, '2028-01-10 12:00:00+00', '2028-02-04 12:00:00+00');


--
-- Data for Name: tenant_metrics; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.tenant_metrics VALUES ('01a2ae03-ae1f-770f-a82b-71a911943c0b', '{"units_count": 120}', '2028-02-04 12:00:00+00');


--
-- Data for Name: tenants; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.tenants VALUES ('01a2ae03-b033-76fb-ac65-9835937848bb', 'cus_a', 'cus_a', NULL, NULL, NULL, 'BR', 'America/Sao_Paulo', 'pt_BR', '{"features": {}}', '{"email": null, "phone": null, "address": null, "document": null, "legal_name": null}', '[]', 'cus_a
cus_a
', '01a2ae03-b029-7529-9c3a-cd13268443d4', '01a2ae03-b1bd-744d-b703-24073b8a06ef', 'active', 'full', 'full', NULL, NULL, '2028-01-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.tenants VALUES ('01a2ae03-b5e9-7433-8198-d3725914f87d', 'shop@example.com', 'shop-example-com-999fbe20', NULL, NULL, NULL, 'BR', 'America/Sao_Paulo', 'pt_BR', '{"features": {}}', '{"email": null, "phone": null, "address": null, "document": null, "legal_name": null}', '[]', 'shop@example.com
shop-example-com-999fbe20
', NULL, NULL, 'active', 'none', 'full', NULL, NULL, '2028-02-04 12:00:00+00', NULL, NULL, NULL, NULL, NULL, '2028-02-04 12:00:00+00', '2028-02-04 12:00:00+00');
INSERT INTO public.tenants VALUES ('01a2ae03-b797-7366-92a5-e4311597697f', 'new', 'new', NULL, NULL, NULL, 'BR', 'America/Sao_Paulo', 'pt_BR', '{}', '{"email": null, "phone": null, "address": null, "document": null, "legal_name": null}', '[]', 'new
new
', '01a2ae03-ae0a-7543-bcd5-a01af72c0c47', NULL, 'provisioning', 'none', 'full', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2028-02-04 12:00:00+00', '2028-02-04 12:00:00+00');
INSERT INTO public.tenants VALUES ('01a2ae03-ae1f-770f-a82b-71a911943c0b', 'paying', 'paying', NULL, NULL, NULL, 'BR', 'America/Sao_Paulo', 'pt_BR', '{"features": {}}', '{"email": null, "phone": null, "address": null, "document": null, "legal_name": null}', '[]', 'paying
paying
', '01a2ae03-ae0a-7543-bcd5-a01af72c0c47', '01a2ae03-aec2-7054-a205-b601da67b534', 'active', 'full', 'full', NULL, '2028-02-12 03:00:00+00', '2028-01-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.tenants VALUES ('01a2ae03-af29-70a3-9714-15aabb5ff843', 'late', 'late', NULL, NULL, NULL, 'BR', 'America/Sao_Paulo', 'pt_BR', '{"features": {}}', '{"email": null, "phone": null, "address": null, "document": null, "legal_name": null}', '[]', 'late
late
', '01a2ae03-ae0a-7543-bcd5-a01af72c0c47', '01a2ae03-af85-7508-9380-387666ffcdb8', 'active', 'none', 'restricted', NULL, '2028-02-16 03:00:00+00', '2028-01-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-02-04 12:00:00+00');


--
-- Data for Name: user_tokens; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.user_tokens VALUES ('\xba784703ad733c5c1a3bc3865490a7065f20bf0771ba37506eaefa03afc150e0', '01a2ae03-ae47-75ba-9150-89bd47904605', 'invitation', '01a2ae03-ae1f-770f-a82b-71a911943c0b', '2027-01-01 16:23:26.708357+00');
INSERT INTO public.user_tokens VALUES ('\x768e9e8d4c6210d1223189f4930c440116fd94aec34b07fbd877cc3d2ea827f0', '01a2ae03-af30-70f0-bfcd-3362be53a904', 'invitation', '01a2ae03-af29-70a3-9714-15aabb5ff843', '2027-01-01 16:23:26.903091+00');
INSERT INTO public.user_tokens VALUES ('\xef05b68a3e5e1a8a6a15fb4bccf4402e278c4ee9494891afe3bc73d9485a9d14', '01a2ae03-b03c-706c-8064-9572a5afae96', 'invitation', '01a2ae03-b033-76fb-ac65-9835937848bb', '2027-01-01 16:23:27.081469+00');
INSERT INTO public.user_tokens VALUES ('\x1cbc8df4703f186cc9648026a0364e9cbf2055a444cfd67cad28a3e3ba55806d', '01a2ae03-b4fe-763c-b8d5-2d983ee1a500', 'recovery_code', NULL, '2126-12-01 16:23:28.402608+00');
INSERT INTO public.user_tokens VALUES ('\xdf4e8f5bd91b3f469b742f12f7d3df99298db9594efc2679efa60c4f4bda3ce7', '01a2ae03-b4fe-763c-b8d5-2d983ee1a500', 'recovery_code', NULL, '2126-12-01 16:23:28.403053+00');
INSERT INTO public.user_tokens VALUES ('\x86363824413778643b5f8db8e1ffb85fe00e58b6590f4eae86f7986ed0e905dd', '01a2ae03-b4fe-763c-b8d5-2d983ee1a500', 'recovery_code', NULL, '2126-12-01 16:23:28.403409+00');
INSERT INTO public.user_tokens VALUES ('\xf093d9d3d40f379096faf0eaafbd972ec2732782863f326ac39dc5d80396308b', '01a2ae03-b4fe-763c-b8d5-2d983ee1a500', 'recovery_code', NULL, '2126-12-01 16:23:28.403787+00');
INSERT INTO public.user_tokens VALUES ('\x69db67aaab8350956ebd2753bfba1a840883fcde8b016a0e6375817a4e3b5c96', '01a2ae03-b4fe-763c-b8d5-2d983ee1a500', 'recovery_code', NULL, '2126-12-01 16:23:28.404185+00');
INSERT INTO public.user_tokens VALUES ('\xe601f549ed0ab306acce817fc0c84fca79823f099c9119fa81d179f344fd3a9b', '01a2ae03-b4fe-763c-b8d5-2d983ee1a500', 'recovery_code', NULL, '2126-12-01 16:23:28.404595+00');
INSERT INTO public.user_tokens VALUES ('\x7201b90959aa318f93399caa6d85d8419ae0ba348afa6f40af11989b70541c4a', '01a2ae03-b4fe-763c-b8d5-2d983ee1a500', 'recovery_code', NULL, '2126-12-01 16:23:28.404863+00');
INSERT INTO public.user_tokens VALUES ('\x4fd8f287eb022f45ed0a052281e3db7b11a77467c0237e918aa41dad11e04855', '01a2ae03-b4fe-763c-b8d5-2d983ee1a500', 'recovery_code', NULL, '2126-12-01 16:23:28.405111+00');
INSERT INTO public.user_tokens VALUES ('\xf5f82b9dcaf72cd9f462fd1eb9a0d15b21967a9f703d76e0a6c4b3f5f7ea1d70', '01a2ae03-b4fe-763c-b8d5-2d983ee1a500', 'recovery_code', NULL, '2126-12-01 16:23:28.405362+00');
INSERT INTO public.user_tokens VALUES ('\x4cd58ef8dfb2b00afccbf2fc88243eeddb438531275039d1abcd41ae8fc37b3c', '01a2ae03-b4fe-763c-b8d5-2d983ee1a500', 'recovery_code', NULL, '2126-12-01 16:23:28.405643+00');


--
-- Data for Name: users; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.users VALUES ('01a2ae03-a966-778c-9ef0-74ac94a97759', 'root@example.com', 'Admin', 'super_admin', 'en', '$argon2id$v=19$m=19456,t=2,p=1$uBHfdpCGlJyjHw9I7mxgLg$D/C43tFs3j9Et29UzJiFVhq/aKHm689DaG/4yaRBD/A', NULL, '2026-12-25 16:23:25.286374+00', NULL, '2026-12-25 16:23:26.398661+00', '2026-12-25 16:23:25.286374+00', '2026-12-25 16:23:25.286374+00', NULL, NULL);
INSERT INTO public.users VALUES ('01a2ae03-ae47-75ba-9150-89bd47904605', 'paying@example.com', 'Ana', NULL, 'pt_BR', NULL, '2026-12-25 16:23:26.691198+00', NULL, NULL, NULL, '2026-12-25 16:23:26.491476+00', '2026-12-25 16:23:26.491476+00', NULL, NULL);
INSERT INTO public.users VALUES ('01a2ae03-af30-70f0-bfcd-3362be53a904', 'late@example.com', 'Ana', NULL, 'pt_BR', NULL, '2026-12-25 16:23:26.883447+00', NULL, NULL, NULL, '2026-12-25 16:23:26.759281+00', '2026-12-25 16:23:26.759281+00', NULL, NULL);
INSERT INTO public.users VALUES ('01a2ae03-b03c-706c-8064-9572a5afae96', 'cus_a@example.com', 'Ana', NULL, 'pt_BR', NULL, '2026-12-25 16:23:27.073892+00', NULL, NULL, NULL, '2026-12-25 16:23:27.025943+00', '2026-12-25 16:23:27.025943+00', NULL, NULL);
INSERT INTO public.users VALUES ('01a2ae03-b4fe-763c-b8d5-2d983ee1a500', 'support@staff.example', 'Admin', 'support', 'en', '$argon2id$v=19$m=19456,t=2,p=1$rttuCZcyG42oUpNGR+Mj9Q$c5qwF7veT7fFk6ivzfGJLkcTyUnnmoHC1uSyfr4BlaE', NULL, '2026-12-25 16:23:28.24984+00', NULL, '2026-12-25 16:23:28.375405+00', '2026-12-25 16:23:28.24984+00', '2026-12-25 16:23:28.24984+00', NULL, NULL);
INSERT INTO public.users VALUES ('01a2ae03-b5e0-75e8-b280-bd35e6352800', 'shop@example.com', 'shop@example.com', NULL, 'pt_BR', NULL, NULL, NULL, NULL, NULL, '2026-12-25 16:23:28.480114+00', '2026-12-25 16:23:28.480114+00', NULL, NULL);
INSERT INTO public.users VALUES ('01a2ae03-b7a9-7520-a5fd-f5818e0d8235', 'new@example.com', 'Ana', NULL, 'pt_BR', NULL, NULL, NULL, NULL, NULL, '2026-12-25 16:23:28.918004+00', '2026-12-25 16:23:28.918004+00', NULL, NULL);


--
-- Data for Name: webhook_endpoints; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.webhook_endpoints VALUES ('01a2ae03-b716-713c-8caf-f965be02a062', 'http://127.0.0.1:33647/hook', NULL, NULL, 'dce80344.ZNuaB4ZyOe6KPXCo-fCpGyoxV0cJfI9e_UItj8sU6ckaLz2Wx4VXx8NeHjh7DJHvYAUpZxsNzrOVLL8xG9TvgGp3o5qUbFN3Nf0akHydpDN31qqZywdbat_W', NULL, NULL, NULL, NULL, NULL, '2026-12-25 16:23:28.79104+00', '2026-12-25 16:23:28.79104+00');


--
-- Data for Name: webhook_sequences; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.webhook_sequences VALUES ('01a2ae03-b797-7366-92a5-e4311597697f', 1);
INSERT INTO public.webhook_sequences VALUES ('01a2ae03-ae1f-770f-a82b-71a911943c0b', 1);
INSERT INTO public.webhook_sequences VALUES ('01a2ae03-af29-70a3-9714-15aabb5ff843', 2);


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


