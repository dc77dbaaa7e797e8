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

INSERT INTO apalis._sqlx_migrations VALUES (20220530084123, 'jobs workers', '2026-12-25 17:38:25.65522+00', true, '\xd0839c6f57a379769dc27ccd581feb3d2709239c8f138e05271c9e3c760c4517a78a4d8912ab3d63b074b28d15ec74e9', 28087548);
INSERT INTO apalis._sqlx_migrations VALUES (20220709210445, 'add job fn', '2026-12-25 17:38:25.686121+00', true, '\x14f906e53a627f1b27996e74e8e69dbc29ee70519e7af4f0032a27c75ed706a34af8bafecc8f8572855f314cbc5a7ba9', 6645021);
INSERT INTO apalis._sqlx_migrations VALUES (20230330210841, 'replace add job fn', '2026-12-25 17:38:25.691302+00', true, '\xd9b6e57e6de60db1647e2447cf36bf0eafbec266f1d482bd196affc97617efbc4c07bad826706c7b3a0b3960cf9f727b', 14907143);
INSERT INTO apalis._sqlx_migrations VALUES (20230408110421, 'drop old push job', '2026-12-25 17:38:25.706668+00', true, '\x3656a91fe9c652ca23df775a601409a9252357f47088d6bcf2025fda2dd67e50c99ad94d1d2ca569c91c343189c58e33', 3529238);
INSERT INTO apalis._sqlx_migrations VALUES (20230408234928, 'add get jobs fn ', '2026-12-25 17:38:25.710573+00', true, '\x176c3acaf1097ff45da76d4c746af766640027b6721a056b3fc3fcc4ab8192344920b4415e8dae46f5136ee223ed5f6b', 1090816);
INSERT INTO apalis._sqlx_migrations VALUES (20240225141841, 'replace add job fn remove jid', '2026-12-25 17:38:25.711946+00', true, '\xc53560b7a312915d696ed6c7e18bda478d9bf1278c4d59e3c53b47c45d8a903f089c728a5ff2e131cd5b629cdfe7d4cb', 6259648);
INSERT INTO apalis._sqlx_migrations VALUES (20250210092135, 'include failed in get jobs', '2026-12-25 17:38:25.718635+00', true, '\x810786bd8f1007bf523bec8ed9de0a9ae789e634e5434a1a5cc9c1b766bd758b4d37912ef390dcf95e8de23910eeef55', 3923537);
INSERT INTO apalis._sqlx_migrations VALUES (20250223193249, 'fix get jobs conditional', '2026-12-25 17:38:25.722798+00', true, '\xcfda3f3d62b4122b6321af0e45ba162fd3ad5d07f95e4eefe858600551167e31454ebd57d45b62e880336fcfef3ef2a7', 1081778);
INSERT INTO apalis._sqlx_migrations VALUES (20250307001101, 'add job priority', '2026-12-25 17:38:25.724119+00', true, '\xb5d318f2da5e909d66db190f58b76ae52f6808733d2a88d180555430d28518fee783fb0ff1e1c37ed1dc79627abd9694', 6164219);
INSERT INTO apalis._sqlx_migrations VALUES (20250404160441, 'cleanup old push jobs fn', '2026-12-25 17:38:25.730916+00', true, '\x962242ef0971de54905cafbdefe26a3c1f32c1c52ef13b6937c2920445b1ce97cd2dcf7db9c293becc95dc55412e7a15', 1078152);
INSERT INTO apalis._sqlx_migrations VALUES (20250722071207, 'improve notify', '2026-12-25 17:38:25.732283+00', true, '\xb3a1f712f8fbdfe38004134d8f55e49857b764f3277f38dd9d13299d5e0afbc895005b62fa0355b8a0d8595a38be6db7', 2277932);
INSERT INTO apalis._sqlx_migrations VALUES (20251018164839, 'update result', '2026-12-25 17:38:25.734811+00', true, '\xe4e3d1efc77746e4db164b49017c90785613b35520da84f9a5a3f8981d60420d9dec3c94af9e8632ab711ffac7c1e199', 17132776);
INSERT INTO apalis._sqlx_migrations VALUES (20251018164912, 'add metadata', '2026-12-25 17:38:25.754809+00', true, '\x803a4510201392a36e20ef81c9b05230ffa734a292c875f87ea65bc73944642b1d260a38741c4bdb88c0096338c152c0', 1374157);
INSERT INTO apalis._sqlx_migrations VALUES (20251018165007, 'move to bytes', '2026-12-25 17:38:25.75827+00', true, '\xdcbb8181c56cc4b9511ddc940f81f5bb9420436d0f4edf1bc9978011324e6b8d5437c50830b8651e2168608d04977272', 11190224);
INSERT INTO apalis._sqlx_migrations VALUES (20251018165033, 'add started at', '2026-12-25 17:38:25.769839+00', true, '\x21b1264f3881a4cf4fb209ff2cc75c21946441691745d7cbc9ab1dd812a1e1c08648e47ea8b4de060784da581dab2246', 5358107);
INSERT INTO apalis._sqlx_migrations VALUES (20251018165056, 'queue jobs', '2026-12-25 17:38:25.775567+00', true, '\xdd02b7e9c23a7da0f71bff73b469c51b7305d1830e7f4bd6de083c11315e8492801e242755d9981381760a5ace6d8fe7', 1362796);
INSERT INTO apalis._sqlx_migrations VALUES (20251018165121, 'notify run at', '2026-12-25 17:38:25.777188+00', true, '\xa99e6c60687ec15c1bf8132763db63a0d9d18e1ee814527254fc95ee733e65bdf2f0ae64ca86cae0d1f232654d189fda', 1502067);
INSERT INTO apalis._sqlx_migrations VALUES (20251225090252, 'include primary keys', '2026-12-25 17:38:25.778928+00', true, '\xfd9f16bd772c5682ecb3f6b0a21efed5581a85316770ab8d620b38346e9319ae239ef784e8eb46735d6be735e7b3b5be', 7727200);
INSERT INTO apalis._sqlx_migrations VALUES (20260508093314, 'idempotency key', '2026-12-25 17:38:25.787048+00', true, '\xf2686534e1abbba2fcde715c1ca724e7937a4e1f49d6a9a462ed4f1c2e8b83518f4f78868a111d6451afba770207c2d0', 1693115);
INSERT INTO apalis._sqlx_migrations VALUES (20260605000000, 'confine generate ulid to apalis', '2026-12-25 17:38:25.789004+00', true, '\xc56dbd61156387934579af19b51ba95bd0cbe203f9528f0cd619c191730788858eca89044a7aa0622d308b9a3028e2c5', 9318483);
INSERT INTO apalis._sqlx_migrations VALUES (20260824233636, 'streamline indices', '2026-12-25 17:38:25.798899+00', true, '\x09c57f5bd9cce210564e8b12da0520289290ad729ef4205cdd55bd2a60ac85f889df8c23b20a4a01d959f0c8b5775a6d', 12652074);
INSERT INTO apalis._sqlx_migrations VALUES (20260826101335, 'metadata hstore', '2026-12-25 17:38:25.812054+00', true, '\xcc38c9e6fd38157b443f6dd584e322405d49dedfd3a60867604102078a99320f97279e6c244cb87f84152ab9be7d41be', 34663989);
INSERT INTO apalis._sqlx_migrations VALUES (20260902075949, 'remove pl in get jobs', '2026-12-25 17:38:25.847451+00', true, '\x0dc0483d69bf530508d451bec9346f7d14be68c37308b130910462d130cab0827eb2825d20072105c83ae3a66ed82c6b', 6988494);


--
-- Data for Name: jobs; Type: TABLE DATA; Schema: apalis; Owner: -
--

INSERT INTO apalis.jobs VALUES ('\x7b2274656e616e745f6964223a2230316132616534382d376264322d373232362d383166632d656663653665386531356238227d', '01MAQ4GYZ8EXAAS6RP0SFQ2RQ6', 'provisioning', 'Done', 1, 23, '2026-12-25 17:38:35+00', '{"Ok": null}', '2026-12-25 17:38:35.654829+00', NULL, '2026-12-25 17:38:35.818632+00', 0, NULL, '"kind"=>"provision_tenant", "tenant_id"=>"01a2ae48-7bd2-7226-81fc-efce6e8e15b8", "correlation_id"=>"corr_01a2ae48-7bc2-7584-8a06-57830a76add0"');
INSERT INTO apalis.jobs VALUES ('\x7b226576656e745f696473223a5b2230316132616534382d376330652d373664332d396462662d353630633930363234636664225d7d', '01MAQ4GZ0JEP1RPMJM9RJMM275', 'events', 'Done', 1, 16, '2026-12-25 17:38:35+00', '{"Ok": null}', '2026-12-25 17:38:35.695607+00', NULL, '2026-12-25 17:38:35.765394+00', 0, NULL, '"kind"=>"apply_events", "correlation_id"=>"corr_01a2ae48-7c0d-754c-a4fe-b2e53c5e69d6"');
INSERT INTO apalis.jobs VALUES ('\x7b226576656e745f696473223a5b2230316132616534382d376363382d373734632d383830622d393861663462326663343533225d7d', '01MAQ4GZ69EHBRGCSJY0VSEDPX', 'events', 'Done', 1, 16, '2026-12-25 17:38:35+00', '{"Ok": null}', '2026-12-25 17:38:35.856768+00', NULL, '2026-12-25 17:38:36.926258+00', 0, NULL, '"kind"=>"apply_events", "correlation_id"=>"corr_01a2ae48-7cc6-70d5-a2ac-bc3ed11879ad"');
INSERT INTO apalis.jobs VALUES ('\x7b7d', '01MAQ4H71JEQT862VFGKAVS0A4', 'maintenance', 'Pending', 0, 5, '2026-12-25 17:38:43+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"erase_tenants", "correlation_id"=>"corr_01a2ae48-9c28-709c-a6a5-2a90115f3c7f"');
INSERT INTO apalis.jobs VALUES ('\x7b2267617465776179223a22737472697065222c22746172676574223a7b227061796d656e74223a2270695f315f6375735f61227d2c2274656e616e745f6964223a2230316132616534382d366333652d373466392d393464622d623664663565636634333961222c22726f756e64223a226669727374227d', '01MAQ4GZ8BEJE8B7KNXDP5TABT', 'gateway', 'Done', 1, 16, '2026-12-25 17:38:35+00', '{"Ok": null}', '2026-12-25 17:38:35.923822+00', NULL, '2026-12-25 17:38:35.94622+00', 0, NULL, '"kind"=>"fetch_object", "caused_by"=>"01a2ae48-7cc9-7457-8833-32f0379736dd", "tenant_id"=>"01a2ae48-6c3e-74f9-94db-b6df5ecf439a", "correlation_id"=>"corr_01a2ae48-7cc6-70d5-a2ac-bc3ed11879ad"');
INSERT INTO apalis.jobs VALUES ('\x7b226576656e745f696473223a5b2230316132616534382d383131312d373035622d383264312d663335633630366633313333225d7d', '01MAQ4H08VEEXVF0KTX4DARZTG', 'events', 'Done', 1, 16, '2026-12-25 17:38:36+00', '{"Ok": null}', '2026-12-25 17:38:36.959234+00', NULL, '2026-12-25 17:38:37.083505+00', 0, NULL, '"kind"=>"apply_events", "correlation_id"=>"corr_01a2ae48-810e-717e-a7d4-3b7adb2d7b44"');
INSERT INTO apalis.jobs VALUES ('\x7b2264656c69766572795f6964223a2230316132616534382d383564312d373430632d383431332d373363316338313030346434222c2274656e616e745f6964223a2230316132616534382d383539662d373536352d393734622d353466363763323836316531227d', '01MAQ4H1ESEYN9XTAJR754SFS0', 'deliveries', 'Pending', 0, 46, '2026-12-25 17:38:38+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"deliver", "tenant_id"=>"01a2ae48-859f-7565-974b-54f67c2861e1", "correlation_id"=>"corr_01a2ae48-8581-7116-9ca3-7e1d2921b186"');
INSERT INTO apalis.jobs VALUES ('\x7b2274656e616e745f6964223a2230316132616534382d383539662d373536352d393734622d353466363763323836316531227d', '01MAQ4H1FYE70VDK5ZDE7MHG5R', 'provisioning', 'Pending', 0, 23, '2026-12-25 17:38:38+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"provision_tenant", "tenant_id"=>"01a2ae48-859f-7565-974b-54f67c2861e1", "correlation_id"=>"corr_01a2ae48-8581-7116-9ca3-7e1d2921b186"');
INSERT INTO apalis.jobs VALUES ('\x7b2264656c69766572795f6964223a2230316132616534382d383736632d373236662d616164332d336436306537636135393464222c2274656e616e745f6964223a2230316132616534382d363864362d373335332d623733342d316665383465306365353438227d', '01MAQ4H1VJEX6ACKYDYW83BVKJ', 'deliveries', 'Pending', 0, 46, '2026-12-25 17:38:38+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"deliver", "tenant_id"=>"01a2ae48-68d6-7353-b734-1fe84e0ce548", "correlation_id"=>"corr_01a2ae48-8711-73ff-9884-0191a642a675"');
INSERT INTO apalis.jobs VALUES ('\x7b2264656c69766572795f6964223a2230316132616534382d383736632d373236662d616164332d336436313662636533323233222c2274656e616e745f6964223a2230316132616534382d363864362d373335332d623733342d316665383465306365353438227d', '01MAQ4H1VJEX6ACKYDZ02GNGDD', 'deliveries', 'Pending', 0, 46, '2026-12-25 17:38:38+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"deliver", "tenant_id"=>"01a2ae48-68d6-7353-b734-1fe84e0ce548", "correlation_id"=>"corr_01a2ae48-8711-73ff-9884-0191a642a675"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132616534382d383138662d373032612d393435332d623133346236376537333639222c2274656e616e745f6964223a2230316132616534382d366333652d373466392d393464622d623664663565636634333961227d', '01MAQ4H0CJEWPSDH0N68WY4P0X', 'mail', 'Done', 1, 16, '2026-12-25 17:38:37+00', '{"Ok": null}', '2026-12-25 17:38:37.646749+00', NULL, '2026-12-25 17:38:37.670202+00', 0, NULL, '"kind"=>"send_mail", "caused_by"=>"01a2ae48-811b-73bb-b782-7ae91aac7f50", "tenant_id"=>"01a2ae48-6c3e-74f9-94db-b6df5ecf439a", "correlation_id"=>"corr_01a2ae48-810e-717e-a7d4-3b7adb2d7b44"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132616534382d383137612d373735392d396236642d363363393766643165616432222c2274656e616e745f6964223a2230316132616534382d366333652d373466392d393464622d623664663565636634333961227d', '01MAQ4H0C3EMS807B3FRNS3YYT', 'mail', 'Done', 1, 16, '2026-12-25 17:38:37+00', '{"Ok": null}', '2026-12-25 17:38:37.638796+00', NULL, '2026-12-25 17:38:37.686322+00', 0, NULL, '"kind"=>"send_mail", "caused_by"=>"01a2ae48-811b-73bb-b782-7ae91aac7f50", "tenant_id"=>"01a2ae48-6c3e-74f9-94db-b6df5ecf439a", "correlation_id"=>"corr_01a2ae48-810e-717e-a7d4-3b7adb2d7b44"');
INSERT INTO apalis.jobs VALUES ('\x7b226f7065726174696f6e5f6964223a2230316132616534382d383764352d373761382d383438352d643864363066653536303232222c2274656e616e745f6964223a2230316132616534382d363864362d373335332d623733342d316665383465306365353438227d', '01MAQ4H1Z8EZGSAM4X8N90Z3CN', 'gateway', 'Pending', 0, 200, '2026-12-25 17:38:38+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"perform_operation", "tenant_id"=>"01a2ae48-68d6-7353-b734-1fe84e0ce548", "correlation_id"=>"corr_01a2ae48-87a6-7440-9b1a-d18c642f1790"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132616534382d383638662d373437372d623266392d613239613236393337366362222c2274656e616e745f6964223a2230316132616534382d363632332d373366322d383765342d303062323964353237383231227d', '01MAQ4H1MJETCAEC70WA47CS7Q', 'mail', 'Pending', 0, 16, '2026-12-25 17:38:38+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"send_mail", "tenant_id"=>"01a2ae48-6623-73f2-87e4-00b29d527821", "correlation_id"=>"corr_01a2ae48-8650-7171-9d06-8c424770993d"');
INSERT INTO apalis.jobs VALUES ('\x7b2264656c69766572795f6964223a2230316132616534382d383661302d373033392d396262612d303138306531643462346638222c2274656e616e745f6964223a2230316132616534382d363632332d373366322d383765342d303062323964353237383231227d', '01MAQ4H1N9EKHASZ6Z1NMM95T3', 'deliveries', 'Pending', 0, 46, '2026-12-25 17:38:38+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"deliver", "tenant_id"=>"01a2ae48-6623-73f2-87e4-00b29d527821", "correlation_id"=>"corr_01a2ae48-8650-7171-9d06-8c424770993d"');
INSERT INTO apalis.jobs VALUES ('\x7b2274656e616e745f6964223a2230316132616534382d363632332d373366322d383765342d303062323964353237383231227d', '01MAQ4H6XNEP398KJED4ASX8YK', 'billing', 'Pending', 0, 16, '2026-12-25 17:38:43+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"enforce_quotas", "tenant_id"=>"01a2ae48-6623-73f2-87e4-00b29d527821", "correlation_id"=>"corr_01a2ae48-9b94-7441-87bb-80a2c5c610d6"');
INSERT INTO apalis.jobs VALUES ('\x7b22706c616e5f6964223a2230316132616534382d363564652d373665662d616332652d396636643762356564396231227d', '01MAQ4H6XTESSV2KP6MRAPFW9C', 'billing', 'Pending', 0, 16, '2026-12-25 17:38:43+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"follow_plan", "correlation_id"=>"corr_01a2ae48-9b94-7441-87bb-80a2c5c610d6"');
INSERT INTO apalis.jobs VALUES ('\x7b7d', '01MAQ4H701EX1R83SXXGPVH2X8', 'dunning', 'Pending', 0, 5, '2026-12-25 17:38:43+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"chase_invoices", "correlation_id"=>"corr_01a2ae48-9bec-72ff-be9b-3acb6bc453b6"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132616534382d363764662d373062322d396539622d626432316562616636313837222c2274656e616e745f6964223a2230316132616534382d363632332d373366322d383765342d303062323964353237383231227d', '01MAQ4GSZ8EXMR8RVKGX4EHK8Y', 'mail', 'Done', 1, 16, '2026-12-25 17:38:30+00', '{"Ok": null}', '2026-12-25 17:38:30.514325+00', NULL, '2026-12-25 17:38:30.59147+00', 0, NULL, '"kind"=>"send_mail", "caused_by"=>"01a2ae48-66c3-743b-9d5b-36298ce92c3d", "tenant_id"=>"01a2ae48-6623-73f2-87e4-00b29d527821", "correlation_id"=>"corr_01a2ae48-6604-7362-a894-18df372c3a6d"');
INSERT INTO apalis.jobs VALUES ('\x7b2274656e616e745f6964223a2230316132616534382d363632332d373366322d383765342d303062323964353237383231227d', '01MAQ4GSP3EGXSTPSP566EJB1X', 'provisioning', 'Done', 1, 23, '2026-12-25 17:38:30+00', '{"Ok": null}', '2026-12-25 17:38:30.25901+00', NULL, '2026-12-25 17:38:30.671625+00', 0, NULL, '"kind"=>"provision_tenant", "tenant_id"=>"01a2ae48-6623-73f2-87e4-00b29d527821", "correlation_id"=>"corr_01a2ae48-6604-7362-a894-18df372c3a6d"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132616534382d363835662d373437372d386638382d343237633939343561303830222c2274656e616e745f6964223a2230316132616534382d363632332d373366322d383765342d303062323964353237383231227d', '01MAQ4GT32EXR8TEGBJ2MFP8HC', 'mail', 'Done', 1, 16, '2026-12-25 17:38:30+00', '{"Ok": null}', '2026-12-25 17:38:30.670627+00', NULL, '2026-12-25 17:38:30.703074+00', 0, NULL, '"kind"=>"send_mail", "caused_by"=>"01a2ae48-66c3-743b-9d5b-36298ce92c3d", "tenant_id"=>"01a2ae48-6623-73f2-87e4-00b29d527821", "correlation_id"=>"corr_01a2ae48-6604-7362-a894-18df372c3a6d"');
INSERT INTO apalis.jobs VALUES ('\x7b2274656e616e745f6964223a2230316132616534382d363864362d373335332d623733342d316665383465306365353438227d', '01MAQ4GT8EEDMSJEWDYRPSZ987', 'provisioning', 'Done', 1, 23, '2026-12-25 17:38:30+00', '{"Ok": null}', '2026-12-25 17:38:30.826969+00', NULL, '2026-12-25 17:38:31.179732+00', 0, NULL, '"kind"=>"provision_tenant", "tenant_id"=>"01a2ae48-68d6-7353-b734-1fe84e0ce548", "correlation_id"=>"corr_01a2ae48-68c6-73de-83f2-bf06378cbd0d"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132616534382d366130632d373566332d383030642d653132326166353765643532222c2274656e616e745f6964223a2230316132616534382d363864362d373335332d623733342d316665383465306365353438227d', '01MAQ4GTGFER4RQ1FQATK285SB', 'mail', 'Done', 1, 16, '2026-12-25 17:38:31+00', '{"Ok": null}', '2026-12-25 17:38:31.179653+00', NULL, '2026-12-25 17:38:31.234253+00', 0, NULL, '"kind"=>"send_mail", "caused_by"=>"01a2ae48-690e-7369-993b-8df62d9fa507", "tenant_id"=>"01a2ae48-68d6-7353-b734-1fe84e0ce548", "correlation_id"=>"corr_01a2ae48-68c6-73de-83f2-bf06378cbd0d"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132616534382d366137342d373437652d613462662d633036303761613663653537222c2274656e616e745f6964223a2230316132616534382d363864362d373335332d623733342d316665383465306365353438227d', '01MAQ4GTKTE8ZSTRCZ1VY90KS6', 'mail', 'Done', 1, 16, '2026-12-25 17:38:31+00', '{"Ok": null}', '2026-12-25 17:38:31.192445+00', NULL, '2026-12-25 17:38:31.234253+00', 0, NULL, '"kind"=>"send_mail", "caused_by"=>"01a2ae48-690e-7369-993b-8df62d9fa507", "tenant_id"=>"01a2ae48-68d6-7353-b734-1fe84e0ce548", "correlation_id"=>"corr_01a2ae48-68c6-73de-83f2-bf06378cbd0d"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132616534382d366234312d373338352d616538652d356361373465353834323231222c2274656e616e745f6964223a2230316132616534382d363632332d373366322d383765342d303062323964353237383231227d', '01MAQ4GTT7ENJTGDS7KJC8BG2G', 'mail', 'Done', 1, 16, '2026-12-25 17:38:31+00', '{"Ok": null}', '2026-12-25 17:38:31.396154+00', NULL, '2026-12-25 17:38:31.438379+00', 0, NULL, '"kind"=>"send_mail", "tenant_id"=>"01a2ae48-6623-73f2-87e4-00b29d527821", "correlation_id"=>"corr_01a2ae48-6af3-7165-ae8f-54d05c4871a4"');
INSERT INTO apalis.jobs VALUES ('\x7b2274656e616e745f6964223a2230316132616534382d366333652d373466392d393464622d623664663565636634333961227d', '01MAQ4GV76E08B4QM2GW3R0T6A', 'provisioning', 'Done', 1, 23, '2026-12-25 17:38:31+00', '{"Ok": null}', '2026-12-25 17:38:31.82738+00', NULL, '2026-12-25 17:38:31.988455+00', 0, NULL, '"kind"=>"provision_tenant", "tenant_id"=>"01a2ae48-6c3e-74f9-94db-b6df5ecf439a", "correlation_id"=>"corr_01a2ae48-6c24-74ec-a725-011283b964b1"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132616534382d366439332d373439652d393665362d626134303862323265346362222c2274656e616e745f6964223a2230316132616534382d366333652d373466392d393464622d623664663565636634333961227d', '01MAQ4GVCMED79ERMFV9XTCNW0', 'mail', 'Done', 1, 16, '2026-12-25 17:38:31+00', '{"Ok": null}', '2026-12-25 17:38:31.97746+00', NULL, '2026-12-25 17:38:32.018205+00', 0, NULL, '"kind"=>"send_mail", "caused_by"=>"01a2ae48-6ce6-7010-b25e-8287078068ca", "tenant_id"=>"01a2ae48-6c3e-74f9-94db-b6df5ecf439a", "correlation_id"=>"corr_01a2ae48-6c24-74ec-a725-011283b964b1"');
INSERT INTO apalis.jobs VALUES ('\x7b22657863757365735f686973746f7279223a66616c73652c2274656e616e745f6964223a2230316132616534382d366333652d373466392d393464622d623664663565636634333961222c2267617465776179223a22737472697065222c22637573746f6d65725f6964223a226375735f61227d', '01MAQ4GVABEWHRT54N9QX16N0K', 'gateway', 'Done', 1, 16, '2026-12-25 17:38:31+00', '{"Ok": null}', '2026-12-25 17:38:31.891357+00', NULL, '2026-12-25 17:38:33.527365+00', 0, NULL, '"kind"=>"fetch_customer", "caused_by"=>"01a2ae48-6ce6-7010-b25e-8287078068ca", "tenant_id"=>"01a2ae48-6c3e-74f9-94db-b6df5ecf439a", "correlation_id"=>"corr_01a2ae48-6c24-74ec-a725-011283b964b1"');
INSERT INTO apalis.jobs VALUES ('\x7b226576656e745f696473223a5b2230316132616534382d373364652d373730312d613463322d303161356462373036313832225d7d', '01MAQ4GWZ8EJ9B8SX46TT273PN', 'events', 'Done', 1, 16, '2026-12-25 17:38:33+00', '{"Ok": null}', '2026-12-25 17:38:33.578333+00', NULL, '2026-12-25 17:38:33.708125+00', 0, NULL, '"kind"=>"apply_events", "correlation_id"=>"corr_01a2ae48-73d7-71d3-88aa-afe0d63def51"');
INSERT INTO apalis.jobs VALUES ('\x7b226576656e745f696473223a5b2230316132616534382d373438652d373266392d386562612d643065623861656238343761225d7d', '01MAQ4GX4QEXYBKZPTQWX8ZW0V', 'events', 'Done', 1, 16, '2026-12-25 17:38:33+00', '{"Ok": null}', '2026-12-25 17:38:33.759456+00', NULL, '2026-12-25 17:38:33.870544+00', 0, NULL, '"kind"=>"apply_events", "correlation_id"=>"corr_01a2ae48-7487-770a-8f6b-aea1c1a248c7"');
INSERT INTO apalis.jobs VALUES ('\x7b2267617465776179223a22737472697065222c22746172676574223a7b22696e766f696365223a22696e5f315f6375735f61227d2c2274656e616e745f6964223a2230316132616534382d366333652d373466392d393464622d623664663565636634333961222c22726f756e64223a226669727374227d', '01MAQ4GX7QE0P91MV7SJHP6S3Y', 'gateway', 'Done', 1, 16, '2026-12-25 17:38:33+00', '{"Ok": null}', '2026-12-25 17:38:33.858204+00', NULL, '2026-12-25 17:38:33.886311+00', 0, NULL, '"kind"=>"fetch_object", "caused_by"=>"01a2ae48-7497-777c-b9fe-dabf3a8ff01b", "tenant_id"=>"01a2ae48-6c3e-74f9-94db-b6df5ecf439a", "correlation_id"=>"corr_01a2ae48-7487-770a-8f6b-aea1c1a248c7"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132616534382d373465622d373164652d613534372d613438323761313933323331222c2274656e616e745f6964223a2230316132616534382d366333652d373466392d393464622d623664663565636634333961227d', '01MAQ4GX7FE61TKVRFDW6MTNNG', 'mail', 'Done', 1, 16, '2026-12-25 17:38:33+00', '{"Ok": null}', '2026-12-25 17:38:33.861214+00', NULL, '2026-12-25 17:38:33.902519+00', 0, NULL, '"kind"=>"send_mail", "caused_by"=>"01a2ae48-7497-777c-b9fe-dabf3a8ff01b", "tenant_id"=>"01a2ae48-6c3e-74f9-94db-b6df5ecf439a", "correlation_id"=>"corr_01a2ae48-7487-770a-8f6b-aea1c1a248c7"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132616534382d373634652d373639632d383765382d626165383466656164376138222c2274656e616e745f6964223a2230316132616534382d363864362d373335332d623733342d316665383465306365353438227d', '01MAQ4GXJFERYBJSF3VGG1MKKE', 'mail', 'Done', 1, 16, '2026-12-25 17:38:34+00', '{"Ok": null}', '2026-12-25 17:38:34.199859+00', NULL, '2026-12-25 17:38:34.237433+00', 0, NULL, '"kind"=>"send_mail", "tenant_id"=>"01a2ae48-68d6-7353-b734-1fe84e0ce548", "correlation_id"=>"corr_01a2ae48-753e-77da-bd96-5d600bf2f94c"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132616534382d373663662d373337332d616666372d643630626238333236313563222c2274656e616e745f6964223a2230316132616534382d363864362d373335332d623733342d316665383465306365353438227d', '01MAQ4GXPJEV2SG2FGBXJ4DKGJ', 'mail', 'Done', 1, 16, '2026-12-25 17:38:34+00', '{"Ok": null}', '2026-12-25 17:38:34.331719+00', NULL, '2026-12-25 17:38:34.579309+00', 0, NULL, '"kind"=>"send_mail", "tenant_id"=>"01a2ae48-68d6-7353-b734-1fe84e0ce548", "correlation_id"=>"corr_01a2ae48-753e-77da-bd96-5d600bf2f94c"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132616534382d373762302d373064362d626137302d643033386562643434373865222c2274656e616e745f6964223a2230316132616534382d363864362d373335332d623733342d316665383465306365353438227d', '01MAQ4GXXQEBZRQCWWT9AKSG3R', 'mail', 'Done', 1, 16, '2026-12-25 17:38:34+00', '{"Ok": null}', '2026-12-25 17:38:34.587994+00', NULL, '2026-12-25 17:38:34.631952+00', 0, NULL, '"kind"=>"send_mail", "tenant_id"=>"01a2ae48-68d6-7353-b734-1fe84e0ce548", "correlation_id"=>"corr_01a2ae48-753e-77da-bd96-5d600bf2f94c"');
INSERT INTO apalis.jobs VALUES ('\x7b226576656e745f696473223a5b2230316132616534382d383633302d373361312d393234382d646133633264336161653136225d7d', '01MAQ4H1HPE7GRAFA086X2436Q', 'events', 'Pending', 0, 16, '2026-12-25 17:38:38+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"apply_events", "correlation_id"=>"corr_01a2ae48-862e-76bf-b5c0-20f73b0a1095"');
INSERT INTO apalis.jobs VALUES ('\x7b7d', '01MAQ4H6YVENB9MD24E8BX4PDC', 'billing', 'Pending', 0, 5, '2026-12-25 17:38:43+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"renew_subscriptions", "correlation_id"=>"corr_01a2ae48-9bd0-7229-a5f7-289f9afeee5a"');
INSERT INTO apalis.jobs VALUES ('\x7b7d', '01MAQ4H70VEEERSXD9RNHRRXBC', 'maintenance', 'Pending', 0, 5, '2026-12-25 17:38:43+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"resume_operations", "correlation_id"=>"corr_01a2ae48-9c11-739c-b872-522185c9aebc"');
INSERT INTO apalis.jobs VALUES ('\x7b2267617465776179223a22737472697065227d', '01MAQ4H723EJ9SWHK59TZWM8GM', 'sync', 'Pending', 0, 5, '2026-12-25 17:38:43+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"resync_events", "correlation_id"=>"corr_01a2ae48-9c3c-7326-a99e-a7ba36ec0339"');


--
-- Data for Name: workers; Type: TABLE DATA; Schema: apalis; Owner: -
--



--
-- Data for Name: _sqlx_migrations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public._sqlx_migrations VALUES (1, 'queue', '2026-12-25 17:38:25.89082+00', true, '\x79a7074f1a392f145b1fd6f0ff73712a3887128ee19d3bdb3f3fc0283d6e7835f15eca09eba8a12a6e395cba5f7204f8', 35204583);
INSERT INTO public._sqlx_migrations VALUES (2, 'identity', '2026-12-25 17:38:25.926893+00', true, '\x1bb0e587190e3c614619b831d1f3152ff63876d0f9b92cb29a6b1cc0ca7aa57bd712fc1624cc392bc43e2faf1e9a843e', 54315839);
INSERT INTO public._sqlx_migrations VALUES (3, 'billing', '2026-12-25 17:38:25.981807+00', true, '\x22a325bb449c69e74ff4932f0c83a574e115b6b2dbef0950a5a7051cedd0c97c27e876e8a43769279d7e4f6f2b874334', 98458022);
INSERT INTO public._sqlx_migrations VALUES (4, 'inbox', '2026-12-25 17:38:26.08078+00', true, '\xbdbd1b6bdabd02ef6a74f15c3de0a7a153201748488b6ff399c6264a498f166d97229dd5f5afb96293be807bbc76a9f5', 21421257);
INSERT INTO public._sqlx_migrations VALUES (5, 'host app', '2026-12-25 17:38:26.102735+00', true, '\x5123a89d181dba8a2f6eb11512f0bf544db04a9c35faedea1562fa821317bed483ac48f650e1e9d70c8718f7d180a8d5', 27883595);
INSERT INTO public._sqlx_migrations VALUES (6, 'gateways', '2026-12-25 17:38:26.131162+00', true, '\x406ced5ba4d57d5e7193e21ec3663b64909b9368c554d45c5bf93de460218c47d141620ef21fa892cccee8f35ca92ddc', 20737836);
INSERT INTO public._sqlx_migrations VALUES (7, 'marketplace', '2026-12-25 17:38:26.152439+00', true, '\x592e90648252fc19e99f8a9a2024ea9a2dbc9d015a14026b7351ed16b508048570c9ddf0769bbcc34cf9f06657051369', 12210526);
INSERT INTO public._sqlx_migrations VALUES (8, 'latam', '2026-12-25 17:38:26.164994+00', true, '\x9c20b730c05a9f5e6d894304b39f453a4e04657a0a3b4a7ef94db707fa374a46d3612bc9fde64b85ea3236cd63e8751f', 6297248);
INSERT INTO public._sqlx_migrations VALUES (9, 'backoffice', '2026-12-25 17:38:26.171667+00', true, '\x35002f0c3dcb0ba78b657ec5493f618d4a0f4714f1e33935180b7a16c52afc7fed135ffd8ea923cce77ec68b11c05f9f', 15911406);


--
-- Data for Name: api_keys; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.api_keys VALUES ('01a2ae48-65c2-7777-a54e-2372ad1b65c7', 'Host app', 'admin', '\xc5d9e2d59b4b806b5041451a50207bbc9122f538219ac2e27eded404d768c1fc', 'dunlin_f9e9', NULL, '2026-12-25 17:38:29.948414+00');


--
-- Data for Name: audit_log; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.audit_log VALUES ('01a2ae48-5b83-75fc-b537-6ec6ac98319d', NULL, 'created', 'user', '01a2ae48-5b72-7341-9ceb-87dc463acaa9', 'Admin', NULL, 'command', NULL, 'first start', NULL, NULL, 'corr_01a2ae48-5a89-7466-b803-c3367ea92b9d', '2026-12-25 17:38:27.33176+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-6567-72e6-96a1-8a51f2b4ebaa', NULL, 'updated', 'clock', NULL, NULL, '{"now": {"new": "2028-01-10T12:00:00Z", "old": "2026-12-25T17:38:29Z"}}', 'user', '01a2ae48-5b72-7341-9ceb-87dc463acaa9', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae48-6541-7765-85c6-3446bcb9fd71', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-65cb-77c3-b63a-15ce6259f37a', NULL, 'created', 'api_key', '01a2ae48-65c2-7777-a54e-2372ad1b65c7', 'Host app', '{"role": {"new": "admin", "old": null}}', 'user', '01a2ae48-5b72-7341-9ceb-87dc463acaa9', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae48-65ae-75e4-8c1f-60387731da89', '2026-12-25 17:38:29.963929+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-65ec-7194-930c-12b63cc692b5', NULL, 'created', 'plan', '01a2ae48-65de-76ef-ac2e-9f6d7b5ed9b1', 'Team', NULL, 'user', '01a2ae48-5b72-7341-9ceb-87dc463acaa9', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae48-65d5-721d-876b-9aad4db14cd6', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-66a7-7523-a95d-4461d0be647f', '01a2ae48-6623-73f2-87e4-00b29d527821', 'created', 'tenant', '01a2ae48-6623-73f2-87e4-00b29d527821', 'paying', NULL, 'user', '01a2ae48-5b72-7341-9ceb-87dc463acaa9', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae48-6604-7362-a894-18df372c3a6d', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-677e-76f8-927d-f006433bc9e5', '01a2ae48-6623-73f2-87e4-00b29d527821', 'updated', 'tenant', '01a2ae48-6623-73f2-87e4-00b29d527821', 'paying', '{"settings": {"new": {"features": {}}, "old": {}}}', 'job', '01a2ae48-66c3-743b-9d5b-36298ce92c3d', 'provision_tenant', NULL, NULL, 'corr_01a2ae48-6604-7362-a894-18df372c3a6d', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-67d6-72d3-b12c-96af9ad3065a', '01a2ae48-6623-73f2-87e4-00b29d527821', 'created', 'subscription', '01a2ae48-67a7-70f5-a11f-de30c49acb8f', 'paying', '{"status": {"new": "active", "old": null}}', 'job', '01a2ae48-66c3-743b-9d5b-36298ce92c3d', 'provision_tenant', NULL, NULL, 'corr_01a2ae48-6604-7362-a894-18df372c3a6d', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-67d6-72d3-b12c-96b016437da9', '01a2ae48-6623-73f2-87e4-00b29d527821', 'created', 'invoice', '01a2ae48-67a7-70f5-a11f-de31f3a8e3df', 'INV-2028-000001', '{"total": {"new": 49990, "old": null}, "status": {"new": "open", "old": null}}', 'job', '01a2ae48-66c3-743b-9d5b-36298ce92c3d', 'provision_tenant', NULL, NULL, 'corr_01a2ae48-6604-7362-a894-18df372c3a6d', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-67d6-72d3-b12c-96b155042ee4', '01a2ae48-6623-73f2-87e4-00b29d527821', 'updated', 'tenant', '01a2ae48-6623-73f2-87e4-00b29d527821', 'paying', '{"access": {"new": "full", "old": "none"}, "subscription_id": {"new": "01a2ae48-67a7-70f5-a11f-de30c49acb8f", "old": null}}', 'job', '01a2ae48-66c3-743b-9d5b-36298ce92c3d', 'provision_tenant', NULL, NULL, 'corr_01a2ae48-6604-7362-a894-18df372c3a6d', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-67d6-72d3-b12c-96b2ad50fe38', '01a2ae48-6623-73f2-87e4-00b29d527821', 'posted', 'mail', NULL, 'invoice', NULL, 'job', '01a2ae48-66c3-743b-9d5b-36298ce92c3d', 'provision_tenant', NULL, NULL, 'corr_01a2ae48-6604-7362-a894-18df372c3a6d', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-686e-7500-8bf8-debde2f0ca7d', '01a2ae48-6623-73f2-87e4-00b29d527821', 'provisioned', 'tenant', '01a2ae48-6623-73f2-87e4-00b29d527821', 'paying', '{"status": {"new": "active", "old": "provisioning"}, "provisioned_at": {"new": "2028-01-10T12:00:00Z", "old": null}}', 'job', '01a2ae48-66c3-743b-9d5b-36298ce92c3d', 'provision_tenant', NULL, NULL, 'corr_01a2ae48-6604-7362-a894-18df372c3a6d', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-68fb-74d4-84a1-20a1bd745160', '01a2ae48-68d6-7353-b734-1fe84e0ce548', 'created', 'tenant', '01a2ae48-68d6-7353-b734-1fe84e0ce548', 'late', NULL, 'user', '01a2ae48-5b72-7341-9ceb-87dc463acaa9', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae48-68c6-73de-83f2-bf06378cbd0d', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-69ab-70e6-8fb6-1dcaa19a0e0e', '01a2ae48-68d6-7353-b734-1fe84e0ce548', 'updated', 'tenant', '01a2ae48-68d6-7353-b734-1fe84e0ce548', 'late', '{"settings": {"new": {"features": {}}, "old": {}}}', 'job', '01a2ae48-690e-7369-993b-8df62d9fa507', 'provision_tenant', NULL, NULL, 'corr_01a2ae48-68c6-73de-83f2-bf06378cbd0d', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-6a07-7239-bada-93a844af174b', '01a2ae48-68d6-7353-b734-1fe84e0ce548', 'created', 'subscription', '01a2ae48-69d2-75db-95f6-0f6119747196', 'late', '{"status": {"new": "active", "old": null}}', 'job', '01a2ae48-690e-7369-993b-8df62d9fa507', 'provision_tenant', NULL, NULL, 'corr_01a2ae48-68c6-73de-83f2-bf06378cbd0d', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-6a07-7239-bada-93a9942f910f', '01a2ae48-68d6-7353-b734-1fe84e0ce548', 'created', 'invoice', '01a2ae48-69d2-75db-95f6-0f62dad37803', 'INV-2028-000002', '{"total": {"new": 49990, "old": null}, "status": {"new": "open", "old": null}}', 'job', '01a2ae48-690e-7369-993b-8df62d9fa507', 'provision_tenant', NULL, NULL, 'corr_01a2ae48-68c6-73de-83f2-bf06378cbd0d', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-6a07-7239-bada-93aadc8c2465', '01a2ae48-68d6-7353-b734-1fe84e0ce548', 'updated', 'tenant', '01a2ae48-68d6-7353-b734-1fe84e0ce548', 'late', '{"access": {"new": "full", "old": "none"}, "subscription_id": {"new": "01a2ae48-69d2-75db-95f6-0f6119747196", "old": null}}', 'job', '01a2ae48-690e-7369-993b-8df62d9fa507', 'provision_tenant', NULL, NULL, 'corr_01a2ae48-68c6-73de-83f2-bf06378cbd0d', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-6a07-7239-bada-93ab0a101ce6', '01a2ae48-68d6-7353-b734-1fe84e0ce548', 'posted', 'mail', NULL, 'invoice', NULL, 'job', '01a2ae48-690e-7369-993b-8df62d9fa507', 'provision_tenant', NULL, NULL, 'corr_01a2ae48-68c6-73de-83f2-bf06378cbd0d', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-6a82-7135-9d3d-0913d2bf466c', '01a2ae48-68d6-7353-b734-1fe84e0ce548', 'provisioned', 'tenant', '01a2ae48-68d6-7353-b734-1fe84e0ce548', 'late', '{"status": {"new": "active", "old": "provisioning"}, "provisioned_at": {"new": "2028-01-10T12:00:00Z", "old": null}}', 'job', '01a2ae48-690e-7369-993b-8df62d9fa507', 'provision_tenant', NULL, NULL, 'corr_01a2ae48-68c6-73de-83f2-bf06378cbd0d', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-6b38-7698-8ff4-a2408051384c', '01a2ae48-6623-73f2-87e4-00b29d527821', 'created', 'payment', '01a2ae48-6b23-7034-bee1-28d4580720fb', 'INV-2028-000001', '{"amount": {"new": 49990, "old": null}, "method": {"new": "pix", "old": null}}', 'user', '01a2ae48-5b72-7341-9ceb-87dc463acaa9', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae48-6af3-7165-ae8f-54d05c4871a4', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-6b38-7698-8ff4-a24116b31f98', '01a2ae48-6623-73f2-87e4-00b29d527821', 'paid', 'invoice', '01a2ae48-67a7-70f5-a11f-de31f3a8e3df', 'INV-2028-000001', '{"status": {"new": "paid", "old": "open"}, "paid_at": {"new": "2028-01-10T12:00:00Z", "old": null}, "paid_amount": {"new": 49990, "old": 0}}', 'user', '01a2ae48-5b72-7341-9ceb-87dc463acaa9', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae48-6af3-7165-ae8f-54d05c4871a4', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-6b38-7698-8ff4-a24274a1f7cd', '01a2ae48-6623-73f2-87e4-00b29d527821', 'posted', 'mail', NULL, 'receipt', NULL, 'user', '01a2ae48-5b72-7341-9ceb-87dc463acaa9', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae48-6af3-7165-ae8f-54d05c4871a4', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-6be6-76f1-964b-467b280c1765', '01a2ae48-6623-73f2-87e4-00b29d527821', 'refunded', 'payment', '01a2ae48-6b23-7034-bee1-28d4580720fb', 'INV-2028-000001', '{"status": {"new": "refunded", "old": "succeeded"}, "refunded_at": {"new": "2028-01-10T12:00:00Z", "old": null}, "refunded_amount": {"new": 1000, "old": 0}}', 'user', '01a2ae48-5b72-7341-9ceb-87dc463acaa9', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae48-6bb3-74ad-9c55-94098a40a284', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-6be6-76f1-964b-467c63d1e188', '01a2ae48-6623-73f2-87e4-00b29d527821', 'refunded', 'invoice', '01a2ae48-67a7-70f5-a11f-de31f3a8e3df', 'INV-2028-000001', '{"status": {"new": "refunded", "old": "paid"}, "refund_reason": {"new": "Outage", "old": null}, "refunded_amount": {"new": 1000, "old": 0}}', 'user', '01a2ae48-5b72-7341-9ceb-87dc463acaa9', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae48-6bb3-74ad-9c55-94098a40a284', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-6c13-7316-b3e7-aa9db18665b8', NULL, 'created', 'plan', '01a2ae48-6c0a-70ff-93dd-f72b68eb3d07', 'Team', NULL, 'user', '01a2ae48-5b72-7341-9ceb-87dc463acaa9', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae48-6bfe-7262-88b6-b96201773c32', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-6cc2-73bc-9096-a502b694d0f0', '01a2ae48-6c3e-74f9-94db-b6df5ecf439a', 'created', 'tenant', '01a2ae48-6c3e-74f9-94db-b6df5ecf439a', 'cus_a', NULL, 'user', '01a2ae48-5b72-7341-9ceb-87dc463acaa9', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae48-6c24-74ec-a725-011283b964b1', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-6d33-7775-8458-b59f61717d3f', '01a2ae48-6c3e-74f9-94db-b6df5ecf439a', 'updated', 'tenant', '01a2ae48-6c3e-74f9-94db-b6df5ecf439a', 'cus_a', '{"settings": {"new": {"features": {}}, "old": {}}}', 'job', '01a2ae48-6ce6-7010-b25e-8287078068ca', 'provision_tenant', NULL, NULL, 'corr_01a2ae48-6c24-74ec-a725-011283b964b1', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-6d9f-75b3-8c10-6e7beab51bfe', '01a2ae48-6c3e-74f9-94db-b6df5ecf439a', 'provisioned', 'tenant', '01a2ae48-6c3e-74f9-94db-b6df5ecf439a', 'cus_a', '{"status": {"new": "active", "old": "provisioning"}, "provisioned_at": {"new": "2028-01-10T12:00:00Z", "old": null}}', 'job', '01a2ae48-6ce6-7010-b25e-8287078068ca', 'provision_tenant', NULL, NULL, 'corr_01a2ae48-6c24-74ec-a725-011283b964b1', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-745e-7438-98a4-cfeee70535e5', '01a2ae48-6c3e-74f9-94db-b6df5ecf439a', 'created', 'subscription', '01a2ae48-742a-77b8-b8bc-94eb86703f93', 'cus_a', '{"status": {"new": "active", "old": null}}', 'event', '01a2ae48-73de-7701-a4c2-01a5db706182', 'customer.subscription.created', NULL, NULL, 'corr_01a2ae48-73d7-71d3-88aa-afe0d63def51', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-745e-7438-98a4-cfeff49be65e', '01a2ae48-6c3e-74f9-94db-b6df5ecf439a', 'updated', 'tenant', '01a2ae48-6c3e-74f9-94db-b6df5ecf439a', 'cus_a', '{"access": {"new": "full", "old": "none"}, "subscription_id": {"new": "01a2ae48-742a-77b8-b8bc-94eb86703f93", "old": null}}', 'event', '01a2ae48-73de-7701-a4c2-01a5db706182', 'customer.subscription.created', NULL, NULL, 'corr_01a2ae48-73d7-71d3-88aa-afe0d63def51', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-75c3-767e-b26d-d0e265288d9a', '01a2ae48-68d6-7353-b734-1fe84e0ce548', 'updated', 'subscription', '01a2ae48-69d2-75db-95f6-0f6119747196', 'late', '{"status": {"new": "past_due", "old": "active"}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2ae48-753e-77da-bd96-5d600bf2f94c', '2028-01-18 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-74e6-7121-8d60-bedbbb43db44', '01a2ae48-6c3e-74f9-94db-b6df5ecf439a', 'created', 'payment', '01a2ae48-74cb-71df-812c-d8be673327c5', 'ABC-1', '{"amount": {"new": 5000, "old": null}, "method": {"new": "other", "old": null}}', 'event', '01a2ae48-748e-72f9-8eba-d0eb8aeb847a', 'invoice.paid', NULL, NULL, 'corr_01a2ae48-7487-770a-8f6b-aea1c1a248c7', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-74e6-7121-8d60-bedc442d4946', '01a2ae48-6c3e-74f9-94db-b6df5ecf439a', 'created', 'invoice', '01a2ae48-74cb-71df-812c-d8bd8d572dc0', 'ABC-1', '{"total": {"new": 5000, "old": null}, "status": {"new": "paid", "old": null}}', 'event', '01a2ae48-748e-72f9-8eba-d0eb8aeb847a', 'invoice.paid', NULL, NULL, 'corr_01a2ae48-7487-770a-8f6b-aea1c1a248c7', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-74e7-7137-874f-22e777922a7f', '01a2ae48-6c3e-74f9-94db-b6df5ecf439a', 'posted', 'mail', NULL, 'receipt', NULL, 'event', '01a2ae48-748e-72f9-8eba-d0eb8aeb847a', 'invoice.paid', NULL, NULL, 'corr_01a2ae48-7487-770a-8f6b-aea1c1a248c7', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-754f-76aa-b55a-28f030127121', NULL, 'updated', 'clock', NULL, NULL, '{"now": {"new": "2028-02-04T12:00:00Z", "old": "2028-01-10T12:00:00Z"}}', 'user', '01a2ae48-5b72-7341-9ceb-87dc463acaa9', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae48-753e-77da-bd96-5d600bf2f94c', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-7646-703a-89ad-a7bc49baee26', '01a2ae48-68d6-7353-b734-1fe84e0ce548', 'chased', 'invoice', '01a2ae48-69d2-75db-95f6-0f62dad37803', 'INV-2028-000002', '{"action": {"new": "send_reminder", "old": null}, "days_overdue": {"new": 3, "old": null}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2ae48-753e-77da-bd96-5d600bf2f94c', '2028-01-20 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-7647-71d4-891b-c9b6590547dc', '01a2ae48-68d6-7353-b734-1fe84e0ce548', 'posted', 'mail', NULL, 'reminder', NULL, 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2ae48-753e-77da-bd96-5d600bf2f94c', '2028-01-20 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-7b07-759b-9689-8c7831db745a', NULL, 'updated', 'user', '01a2ae48-7997-76ae-94ed-859fb99a7b60', 'Admin', '{"has_second_factor": {"new": true, "old": false}}', 'user', '01a2ae48-7997-76ae-94ed-859fb99a7b60', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae48-7ae8-760d-85f9-65ddc282ea32', '2026-12-25 17:38:35.399152+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-7b4e-7780-b431-8ea865c1abfb', '01a2ae48-6623-73f2-87e4-00b29d527821', 'updated', 'feature_flag', '01a2ae48-7b1c-728a-924e-0d30f3cb7499', 'bulk', '{"reason": {"new": "A pilot", "old": null}, "override": {"new": true, "old": null}}', 'user', '01a2ae48-5b72-7341-9ceb-87dc463acaa9', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae48-7b37-7575-9add-16749fc2be6f', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-7d06-711f-9db9-74b83c301d00', '01a2ae48-6c3e-74f9-94db-b6df5ecf439a', 'updated', 'payment', '01a2ae48-74cb-71df-812c-d8be673327c5', 'ABC-1', '{"gateway_payment_id": {"new": "pi_1_cus_a", "old": null}}', 'event', '01a2ae48-7cc8-774c-880b-98af4b2fc453', 'invoice_payment.paid', NULL, NULL, 'corr_01a2ae48-7cc6-70d5-a2ac-bc3ed11879ad', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-8507-76ac-9150-cda7910b94ea', NULL, 'paused', 'queue', NULL, 'sync', NULL, 'user', '01a2ae48-5b72-7341-9ceb-87dc463acaa9', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae48-84fb-7747-91c4-17f9575c9ebd', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-85c4-704c-8041-782b650706bd', '01a2ae48-859f-7565-974b-54f67c2861e1', 'created', 'tenant', '01a2ae48-859f-7565-974b-54f67c2861e1', 'new', NULL, 'user', '01a2ae48-5b72-7341-9ceb-87dc463acaa9', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae48-8581-7116-9ca3-7e1d2921b186', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-875c-71b3-bbc3-fc9bd400d733', '01a2ae48-68d6-7353-b734-1fe84e0ce548', 'canceled', 'subscription', '01a2ae48-69d2-75db-95f6-0f6119747196', 'late', '{"status": {"new": "canceled", "old": "past_due"}, "ended_at": {"new": "2028-02-04T12:00:00Z", "old": null}, "canceled_at": {"new": "2028-02-04T12:00:00Z", "old": null}, "cancel_reason": {"new": "Moving", "old": null}}', 'user', '01a2ae48-5b72-7341-9ceb-87dc463acaa9', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae48-8711-73ff-9884-0191a642a675', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-875c-71b3-bbc3-fc9c5e01f4ea', '01a2ae48-68d6-7353-b734-1fe84e0ce548', 'updated', 'tenant', '01a2ae48-68d6-7353-b734-1fe84e0ce548', 'late', '{"access": {"new": "none", "old": "restricted"}}', 'user', '01a2ae48-5b72-7341-9ceb-87dc463acaa9', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae48-8711-73ff-9884-0191a642a675', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-75c3-767e-b26d-d0e34efe3e3e', '01a2ae48-68d6-7353-b734-1fe84e0ce548', 'overdue', 'invoice', '01a2ae48-69d2-75db-95f6-0f62dad37803', 'INV-2028-000002', '{"status": {"new": "overdue", "old": "open"}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2ae48-753e-77da-bd96-5d600bf2f94c', '2028-01-18 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-7b68-748f-8a25-2f1097fe671a', '01a2ae48-6623-73f2-87e4-00b29d527821', 'updated', 'metrics', '01a2ae48-6623-73f2-87e4-00b29d527821', 'paying', '{"units_count": {"new": 120, "old": null}}', 'user', '01a2ae48-5b72-7341-9ceb-87dc463acaa9', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae48-7b56-721f-b10c-bcb90b9a9005', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-8184-7627-8061-08d174405235', '01a2ae48-6c3e-74f9-94db-b6df5ecf439a', 'created', 'dispute', '01a2ae48-8151-7789-b928-98cdaba99108', 'cus_a', '{"amount": {"new": 5000, "old": null}, "status": {"new": "needs_response", "old": null}}', 'event', '01a2ae48-8111-705b-82d1-f35c606f3133', 'charge.dispute.created', NULL, NULL, 'corr_01a2ae48-810e-717e-a7d4-3b7adb2d7b44', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-8185-712f-9436-c3bb0b5d8799', '01a2ae48-6c3e-74f9-94db-b6df5ecf439a', 'suspended', 'tenant', '01a2ae48-6c3e-74f9-94db-b6df5ecf439a', 'cus_a', '{"holds": {"new": [{"kind": "chargeback", "since": "2028-02-04T12:00:00Z", "access": "none", "reason": "A payment of 50.00 BRL was disputed.", "tenant_id": "01a2ae48-6c3e-74f9-94db-b6df5ecf439a"}], "old": []}, "access": {"new": "none", "old": "full"}, "status": {"new": "suspended", "old": "active"}, "suspended_reason": {"new": "A payment of 50.00 BRL was disputed.", "old": null}}', 'event', '01a2ae48-8111-705b-82d1-f35c606f3133', 'charge.dispute.created', NULL, NULL, 'corr_01a2ae48-810e-717e-a7d4-3b7adb2d7b44', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-8185-712f-9436-c3bccd9f400a', '01a2ae48-6c3e-74f9-94db-b6df5ecf439a', 'posted', 'mail', NULL, 'suspended', NULL, 'event', '01a2ae48-8111-705b-82d1-f35c606f3133', 'charge.dispute.created', NULL, NULL, 'corr_01a2ae48-810e-717e-a7d4-3b7adb2d7b44', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-846c-72f3-9a82-a6b13c273d3a', NULL, 'paused', 'queue', NULL, 'events', NULL, 'user', '01a2ae48-5b72-7341-9ceb-87dc463acaa9', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae48-8463-74f0-8cd0-dd64da1b076a', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-852b-7719-9814-ae205e25c281', NULL, 'paused', 'queue', NULL, 'deliveries', NULL, 'user', '01a2ae48-5b72-7341-9ceb-87dc463acaa9', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae48-851a-7029-a84d-ac281bdb408b', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-87ef-7182-841b-d95ca354a424', '01a2ae48-68d6-7353-b734-1fe84e0ce548', 'created', 'operation', '01a2ae48-87d5-77a8-8485-d8d60fe56022', 'late', '{"command": {"new": {"card": null, "type": "subscribe", "due_on": ["2028-02-04", "2028-03-04"], "method": null, "renews": true, "pricing": {"items": [{"per_seat": false, "price_id": "01a2ae48-65db-73ed-8b37-6d33dea60bdd", "quantity": 1, "unit_amount": 49990, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": null}], "currency": "BRL", "discount": null, "interval": {"unit": "month", "count": 1}, "description": "Team", "plan_version_id": "01a2ae48-65e2-7434-ab37-81d78e29aa96"}, "document": null, "price_id": "01a2ae48-65db-73ed-8b37-6d33dea60bdd", "quantity": 1, "starts_at": "2028-02-04T12:00:00Z", "return_url": null, "trial_days": 0, "replaces_id": null}, "old": null}}', 'user', '01a2ae48-5b72-7341-9ceb-87dc463acaa9', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae48-87a6-7440-9b1a-d18c642f1790', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-76c8-74b6-9c15-9dca4b2c345b', '01a2ae48-68d6-7353-b734-1fe84e0ce548', 'chased', 'invoice', '01a2ae48-69d2-75db-95f6-0f62dad37803', 'INV-2028-000002', '{"action": {"new": "send_warning", "old": null}, "days_overdue": {"new": 7, "old": null}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2ae48-753e-77da-bd96-5d600bf2f94c', '2028-01-24 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-76c8-74b6-9c15-9dcbb856ce7e', '01a2ae48-68d6-7353-b734-1fe84e0ce548', 'posted', 'mail', NULL, 'warning', NULL, 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2ae48-753e-77da-bd96-5d600bf2f94c', '2028-01-24 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-77a5-775f-b93a-fa600a72581a', '01a2ae48-68d6-7353-b734-1fe84e0ce548', 'chased', 'invoice', '01a2ae48-69d2-75db-95f6-0f62dad37803', 'INV-2028-000002', '{"action": {"new": "restrict_features", "old": null}, "days_overdue": {"new": 15, "old": null}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2ae48-753e-77da-bd96-5d600bf2f94c', '2028-02-01 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-77a5-775f-b93a-fa619bbbff65', '01a2ae48-68d6-7353-b734-1fe84e0ce548', 'restricted', 'tenant', '01a2ae48-68d6-7353-b734-1fe84e0ce548', 'late', '{"holds": {"new": [{"kind": "dunning", "since": "2028-02-01T03:00:00Z", "access": "restricted", "reason": "Invoice INV-2028-000002 reached 15 days overdue.", "tenant_id": "01a2ae48-68d6-7353-b734-1fe84e0ce548"}], "old": []}, "access": {"new": "restricted", "old": "full"}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2ae48-753e-77da-bd96-5d600bf2f94c', '2028-02-01 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-77a6-70f9-9868-2ff9ba1f59a2', '01a2ae48-68d6-7353-b734-1fe84e0ce548', 'posted', 'mail', NULL, 'restricted', NULL, 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2ae48-753e-77da-bd96-5d600bf2f94c', '2028-02-01 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-79a3-725b-b18d-c398ae180824', NULL, 'created', 'user', '01a2ae48-7997-76ae-94ed-859fb99a7b60', 'Admin', NULL, 'command', NULL, 'dunlin admin create', NULL, NULL, 'corr_01a2ae48-7957-740d-a7c6-26350828022e', '2026-12-25 17:38:35.043585+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-7b27-758a-b864-e8612e33bb79', NULL, 'created', 'feature_flag', '01a2ae48-7b1c-728a-924e-0d30f3cb7499', 'bulk', NULL, 'user', '01a2ae48-5b72-7341-9ceb-87dc463acaa9', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae48-7b1a-710a-92fb-ab4627559d20', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-7c5e-7422-b38f-6d640f0d0ad4', '01a2ae48-7bd2-7226-81fc-efce6e8e15b8', 'updated', 'tenant', '01a2ae48-7bd2-7226-81fc-efce6e8e15b8', 'shop@example.com', '{"settings": {"new": {"features": {}}, "old": {}}}', 'job', '01a2ae48-7be8-7754-ac9b-16065f7162e6', 'provision_tenant', NULL, NULL, 'corr_01a2ae48-7bc2-7584-8a06-57830a76add0', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-7ca2-770c-bf85-e0d30f300915', '01a2ae48-7bd2-7226-81fc-efce6e8e15b8', 'provisioned', 'tenant', '01a2ae48-7bd2-7226-81fc-efce6e8e15b8', 'shop@example.com', '{"status": {"new": "active", "old": "provisioning"}, "provisioned_at": {"new": "2028-02-04T12:00:00Z", "old": null}}', 'job', '01a2ae48-7be8-7754-ac9b-16065f7162e6', 'provision_tenant', NULL, NULL, 'corr_01a2ae48-7bc2-7584-8a06-57830a76add0', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-841c-70c7-a9df-70e9cc66014d', NULL, 'created', 'webhook_endpoint', '01a2ae48-8413-725d-9d3f-343610a7db82', 'http://127.0.0.1:33251', NULL, 'user', '01a2ae48-5b72-7341-9ceb-87dc463acaa9', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae48-840c-75f6-b243-1fe139fb6ca2', '2026-12-25 17:38:37.724398+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-8452-71ab-9aab-d1a3f8e7aecf', NULL, 'paused', 'queue', NULL, 'provisioning', NULL, 'user', '01a2ae48-5b72-7341-9ceb-87dc463acaa9', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae48-8448-74c7-8c15-64e94ed33c61', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-8492-743c-93df-716c2b7b9ddd', NULL, 'paused', 'queue', NULL, 'billing', NULL, 'user', '01a2ae48-5b72-7341-9ceb-87dc463acaa9', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae48-8483-7690-9ac2-bfc39ec15ed0', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-84bb-7308-bc44-df995a35a6cc', NULL, 'paused', 'queue', NULL, 'dunning', NULL, 'user', '01a2ae48-5b72-7341-9ceb-87dc463acaa9', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae48-84ac-774a-92f5-11b54b6158b8', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-8547-7518-8ba0-ae2746d21dd2', NULL, 'paused', 'queue', NULL, 'mail', NULL, 'user', '01a2ae48-5b72-7341-9ceb-87dc463acaa9', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae48-853b-72c7-8505-49ac6e386b56', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-856f-7036-97bc-b52a57b9ca0f', NULL, 'paused', 'queue', NULL, 'maintenance', NULL, 'user', '01a2ae48-5b72-7341-9ceb-87dc463acaa9', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae48-855f-778e-b489-a9fa92395de7', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-9bdc-76f5-81f0-90e960c4b12b', NULL, 'triggered', 'schedule', NULL, 'renewals', NULL, 'user', '01a2ae48-5b72-7341-9ceb-87dc463acaa9', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae48-9bd0-7229-a5f7-289f9afeee5a', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-9c1e-7784-a96a-f62b98582337', NULL, 'triggered', 'schedule', NULL, 'operations', NULL, 'user', '01a2ae48-5b72-7341-9ceb-87dc463acaa9', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae48-9c11-739c-b872-522185c9aebc', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-9c33-719c-9424-7ca24271024e', NULL, 'triggered', 'schedule', NULL, 'erasure', NULL, 'user', '01a2ae48-5b72-7341-9ceb-87dc463acaa9', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae48-9c28-709c-a6a5-2a90115f3c7f', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-9c44-73ec-9760-f78bca2f76bf', NULL, 'triggered', 'schedule', NULL, 'stripe-resync', NULL, 'user', '01a2ae48-5b72-7341-9ceb-87dc463acaa9', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae48-9c3c-7326-a99e-a7ba36ec0339', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-7be2-768a-a96b-3dc5a39ccae4', '01a2ae48-7bd2-7226-81fc-efce6e8e15b8', 'created', 'tenant', '01a2ae48-7bd2-7226-81fc-efce6e8e15b8', 'shop@example.com', NULL, 'user', '01a2ae48-5b72-7341-9ceb-87dc463acaa9', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae48-7bc2-7584-8a06-57830a76add0', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-7bfa-7558-a764-c62e5384d047', '01a2ae48-7bd2-7226-81fc-efce6e8e15b8', 'created', 'store', NULL, 'acct_1', '{"domain": {"new": "http://127.0.0.1:33251/hook", "old": null}}', 'user', '01a2ae48-5b72-7341-9ceb-87dc463acaa9', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae48-7bc2-7584-8a06-57830a76add0', '2026-12-25 17:38:35.642943+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-84df-74cd-9d95-d101f5411291', NULL, 'paused', 'queue', NULL, 'gateway', NULL, 'user', '01a2ae48-5b72-7341-9ceb-87dc463acaa9', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae48-84d2-7647-956d-02aa6008107a', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-868b-7047-baa0-6cf4e43b214c', '01a2ae48-6623-73f2-87e4-00b29d527821', 'created', 'invoice', '01a2ae48-867e-7788-8109-3ccf8f4494f0', 'INV-2028-000003', '{"total": {"new": 2500, "old": null}, "status": {"new": "open", "old": null}}', 'user', '01a2ae48-5b72-7341-9ceb-87dc463acaa9', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae48-8650-7171-9d06-8c424770993d', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-868c-75b9-8b7b-a6306ac9efc7', '01a2ae48-6623-73f2-87e4-00b29d527821', 'posted', 'mail', NULL, 'invoice', NULL, 'user', '01a2ae48-5b72-7341-9ceb-87dc463acaa9', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae48-8650-7171-9d06-8c424770993d', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-9bbb-775f-afb3-191c82381c64', NULL, 'updated', 'plan', '01a2ae48-65de-76ef-ac2e-9f6d7b5ed9b1', 'Team', '{"prices": {"new": [{"id": "01a2ae48-9b9b-727f-a31a-9af8086cceb6", "amount": 59990, "currency": "BRL", "per_seat": false, "trial_days": 0, "billing_cycle": "monthly"}], "old": [{"id": "01a2ae48-65db-73ed-8b37-6d33dea60bdd", "amount": 49990, "currency": "BRL", "per_seat": false, "trial_days": 0, "billing_cycle": "monthly"}]}, "version": {"new": 2, "old": 1}}', 'user', '01a2ae48-5b72-7341-9ceb-87dc463acaa9', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae48-9b94-7441-87bb-80a2c5c610d6', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2ae48-9c07-765f-8165-c5b50b16d654', NULL, 'triggered', 'schedule', NULL, 'dunning', NULL, 'user', '01a2ae48-5b72-7341-9ceb-87dc463acaa9', 'Admin', '127.0.0.1', NULL, 'corr_01a2ae48-9bec-72ff-be9b-3acb6bc453b6', '2028-02-04 12:00:00+00');


--
-- Data for Name: deliveries; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.deliveries VALUES ('01a2ae48-85d1-740c-8413-73c1c81004d4', 'webhook', '01a2ae48-8413-725d-9d3f-343610a7db82', '01a2ae48-859f-7565-974b-54f67c2861e1', 'tenant.created', '{"created_at":"2028-02-04T12:00:00Z","data":{"tenant":{"access":"none","external_id":null,"holds":[],"id":"01a2ae48-859f-7565-974b-54f67c2861e1","locale":"pt_BR","name":"new","plan_slug":"plan-01a2ae48-65d3-710d-b25e-8f2c23d33aab","slug":"new","status":"provisioning","timezone":"America/Sao_Paulo"},"tenant_id":"01a2ae48-859f-7565-974b-54f67c2861e1"},"event":"tenant.created","sequence":1}', 'pending', 23, 'corr_01a2ae48-8581-7116-9ca3-7e1d2921b186', '2026-12-25 17:38:38.091929+00', NULL, NULL);
INSERT INTO public.deliveries VALUES ('01a2ae48-86a0-7039-9bba-0180e1d4b4f8', 'webhook', '01a2ae48-8413-725d-9d3f-343610a7db82', '01a2ae48-6623-73f2-87e4-00b29d527821', 'invoice.created', '{"created_at":"2028-02-04T12:00:00Z","data":{"invoice":{"amount":25.0,"amount_due":25.0,"billing_profile":{"address":null,"document":null,"email":null,"legal_name":"paying","phone":null},"currency":"BRL","due_date":"2028-02-11","id":"01a2ae48-867e-7788-8109-3ccf8f4494f0","items":[{"amount":25.0,"description":"Set-up","discount":0.0,"quantity":1,"tax":0.0}],"number":"INV-2028-000003","page_url":"https://billing.example.com/pay/AaKuSIZ-d4iBCTzPj0SU8A4V39f4rYnmbqVV6nhd","paid_at":null,"payment_url":"https://billing.example.com/pay/AaKuSIZ-d4iBCTzPj0SU8A4V39f4rYnmbqVV6nhd","refunded_amount":0.0,"status":"open","subscription_id":null},"tenant":{"access":"full","external_id":null,"holds":[],"id":"01a2ae48-6623-73f2-87e4-00b29d527821","locale":"pt_BR","name":"paying","plan_slug":"plan-01a2ae48-65d3-710d-b25e-8f2c23d33aab","slug":"paying","status":"active","timezone":"America/Sao_Paulo"},"tenant_id":"01a2ae48-6623-73f2-87e4-00b29d527821"},"event":"invoice.created","sequence":1}', 'pending', 23, 'corr_01a2ae48-8650-7171-9d06-8c424770993d', '2026-12-25 17:38:38.306311+00', NULL, NULL);
INSERT INTO public.deliveries VALUES ('01a2ae48-876c-726f-aad3-3d60e7ca594d', 'webhook', '01a2ae48-8413-725d-9d3f-343610a7db82', '01a2ae48-68d6-7353-b734-1fe84e0ce548', 'subscription.ended', '{"created_at":"2028-02-04T12:00:00Z","data":{"subscription":{"amount":499.9,"billing_cycle":"monthly","cancel_at_period_end":false,"cancel_reason":"Moving","currency":"BRL","current_period_end":"2028-02-10T11:59:59Z","current_period_start":"2028-01-10T12:00:00Z","ended_at":"2028-02-04T12:00:00Z","gateway":"manual","id":"01a2ae48-69d2-75db-95f6-0f6119747196","plan_id":"01a2ae48-65de-76ef-ac2e-9f6d7b5ed9b1","plan_slug":"plan-01a2ae48-65d3-710d-b25e-8f2c23d33aab","quantity":1,"status":"canceled","trial_ends_at":null},"tenant":{"access":"none","external_id":null,"holds":[{"kind":"dunning","reason":"Invoice INV-2028-000002 reached 15 days overdue.","since":"2028-02-01T03:00:00Z"}],"id":"01a2ae48-68d6-7353-b734-1fe84e0ce548","locale":"pt_BR","name":"late","plan_slug":"plan-01a2ae48-65d3-710d-b25e-8f2c23d33aab","slug":"late","status":"active","timezone":"America/Sao_Paulo"},"tenant_id":"01a2ae48-68d6-7353-b734-1fe84e0ce548"},"event":"subscription.ended","sequence":1}', 'pending', 23, 'corr_01a2ae48-8711-73ff-9884-0191a642a675', '2026-12-25 17:38:38.493113+00', NULL, NULL);
INSERT INTO public.deliveries VALUES ('01a2ae48-876c-726f-aad3-3d616bce3223', 'webhook', '01a2ae48-8413-725d-9d3f-343610a7db82', '01a2ae48-68d6-7353-b734-1fe84e0ce548', 'access.changed', '{"created_at":"2028-02-04T12:00:00Z","data":{"access":"none","previous_access":"restricted","tenant":{"access":"none","external_id":null,"holds":[{"kind":"dunning","reason":"Invoice INV-2028-000002 reached 15 days overdue.","since":"2028-02-01T03:00:00Z"}],"id":"01a2ae48-68d6-7353-b734-1fe84e0ce548","locale":"pt_BR","name":"late","plan_slug":"plan-01a2ae48-65d3-710d-b25e-8f2c23d33aab","slug":"late","status":"active","timezone":"America/Sao_Paulo"},"tenant_id":"01a2ae48-68d6-7353-b734-1fe84e0ce548"},"event":"access.changed","sequence":2}', 'pending', 23, 'corr_01a2ae48-8711-73ff-9884-0191a642a675', '2026-12-25 17:38:38.493113+00', NULL, NULL);


--
-- Data for Name: delivery_attempts; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: disputes; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.disputes VALUES ('01a2ae48-8151-7789-b928-98cdaba99108', '01a2ae48-6c3e-74f9-94db-b6df5ecf439a', 'stripe', 'dp_1', 'pi_1_cus_a', 'needs_response', 'BRL', 5000, NULL, NULL, '2028-01-10 12:00:01+00', '2028-01-10 12:00:01+00', '2028-01-10 12:00:01+00', '2028-02-04 12:00:00+00', NULL, NULL);


--
-- Data for Name: dunning_policies; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.dunning_policies VALUES ('01a2ae48-570d-717d-a974-5b0588efb359', 3, 'send_reminder', true, '2026-12-25 17:38:26.188692+00', '2026-12-25 17:38:26.188692+00');
INSERT INTO public.dunning_policies VALUES ('01a2ae48-5712-739d-a975-2fe8a9ce1431', 7, 'send_warning', true, '2026-12-25 17:38:26.188692+00', '2026-12-25 17:38:26.188692+00');
INSERT INTO public.dunning_policies VALUES ('01a2ae48-5712-739d-a975-2fe939408aa6', 15, 'restrict_features', true, '2026-12-25 17:38:26.188692+00', '2026-12-25 17:38:26.188692+00');
INSERT INTO public.dunning_policies VALUES ('01a2ae48-5713-72b0-9575-b8b8282ccc84', 30, 'suspend_tenant', true, '2026-12-25 17:38:26.188692+00', '2026-12-25 17:38:26.188692+00');


--
-- Data for Name: dunning_steps; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.dunning_steps VALUES ('01a2ae48-7632-7752-99bd-35682db37bbd', '01a2ae48-68d6-7353-b734-1fe84e0ce548', '01a2ae48-69d2-75db-95f6-0f62dad37803', '01a2ae48-570d-717d-a974-5b0588efb359', 'send_reminder', 3, 'full', '2028-01-20 03:00:00+00');
INSERT INTO public.dunning_steps VALUES ('01a2ae48-76b7-764a-bfcf-22395c3780c0', '01a2ae48-68d6-7353-b734-1fe84e0ce548', '01a2ae48-69d2-75db-95f6-0f62dad37803', '01a2ae48-5712-739d-a975-2fe8a9ce1431', 'send_warning', 7, 'full', '2028-01-24 03:00:00+00');
INSERT INTO public.dunning_steps VALUES ('01a2ae48-7783-747e-9206-ca683ca87c94', '01a2ae48-68d6-7353-b734-1fe84e0ce548', '01a2ae48-69d2-75db-95f6-0f62dad37803', '01a2ae48-5712-739d-a975-2fe939408aa6', 'restrict_features', 15, 'restricted', '2028-02-01 03:00:00+00');


--
-- Data for Name: events; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.events VALUES ('01a2ae48-73de-7701-a4c2-01a5db706182', 'stripe', 'evt_28014e26d33d53b3', 'customer.subscription.created', 'webhook', 'applied', 'subscription created, tenant updated', 1, '01a2ae48-6c3e-74f9-94db-b6df5ecf439a', NULL, 'corr_01a2ae48-73d7-71d3-88aa-afe0d63def51', '2026-12-25 17:38:33.56321+00', '2026-12-25 17:38:33.591356+00', '{"created":1831118400,"data":{"object":{"cancel_at_period_end":false,"created":1831118400,"current_period_end":1833796800,"current_period_start":1831118400,"customer":"cus_a","id":"sub_cus_a","items":{"data":[{"id":"si_1","price":{"currency":"brl","id":"price_team","recurring":{"interval":"month","interval_count":1},"unit_amount":2500},"quantity":2}]},"status":"active"}},"id":"evt_28014e26d33d53b3","livemode":false,"object":"event","type":"customer.subscription.created"}');
INSERT INTO public.events VALUES ('01a2ae48-748e-72f9-8eba-d0eb8aeb847a', 'stripe', 'evt_2fd656e4f6e94075', 'invoice.paid', 'webhook', 'applied', 'payment created, invoice created', 1, '01a2ae48-6c3e-74f9-94db-b6df5ecf439a', NULL, 'corr_01a2ae48-7487-770a-8f6b-aea1c1a248c7', '2026-12-25 17:38:33.742465+00', '2026-12-25 17:38:33.770643+00', '{"created":1831118400,"data":{"object":{"amount_due":5000,"amount_paid":5000,"attempt_count":1,"billing_reason":"subscription_cycle","created":1831118401,"currency":"brl","customer":"cus_a","hosted_invoice_url":"https://invoice.example/pay","id":"in_1_cus_a","lines":{"data":[{"amount":5000,"description":"2 seats","period":{"end":1833796800,"start":1831118400},"quantity":2}]},"number":"ABC-1","status":"paid","subscription":"sub_cus_a","subtotal":5000,"total":5000}},"id":"evt_2fd656e4f6e94075","livemode":false,"object":"event","type":"invoice.paid"}');
INSERT INTO public.events VALUES ('01a2ae48-7c0e-76d3-9dbf-560c90624cfd', 'stripe', 'evt_bb52d491e3f2b90a', 'checkout.session.completed', 'webhook', 'applied', 'Noted; it released no order.', 1, '01a2ae48-7bd2-7226-81fc-efce6e8e15b8', NULL, 'corr_01a2ae48-7c0d-754c-a4fe-b2e53c5e69d6', '2026-12-25 17:38:35.662377+00', '2026-12-25 17:38:35.69896+00', '{"account":"acct_1","created":1831118400,"data":{"object":{"amount_total":2990,"client_reference_id":"1042","currency":"brl","id":"cs_1","mode":"payment","payment_intent":"pi_1","payment_status":"unpaid"}},"id":"evt_bb52d491e3f2b90a","livemode":false,"object":"event","type":"checkout.session.completed"}');
INSERT INTO public.events VALUES ('01a2ae48-7cc8-774c-880b-98af4b2fc453', 'stripe', 'evt_5d8ddb625849b5d9', 'invoice_payment.paid', 'webhook', 'applied', 'payment updated', 1, '01a2ae48-6c3e-74f9-94db-b6df5ecf439a', NULL, 'corr_01a2ae48-7cc6-70d5-a2ac-bc3ed11879ad', '2026-12-25 17:38:35.847929+00', '2026-12-25 17:38:35.864769+00', '{"created":1831118400,"data":{"object":{"amount_paid":5000,"currency":"brl","id":"inpay_1_cus_a","invoice":"in_1_cus_a","payment":{"payment_intent":"pi_1_cus_a","type":"payment_intent"},"status":"paid"}},"id":"evt_5d8ddb625849b5d9","livemode":false,"object":"event","type":"invoice_payment.paid"}');
INSERT INTO public.events VALUES ('01a2ae48-8111-705b-82d1-f35c606f3133', 'stripe', 'evt_19da3d36c8dcabe4', 'charge.dispute.created', 'webhook', 'applied', 'dispute created, tenant suspended', 1, '01a2ae48-6c3e-74f9-94db-b6df5ecf439a', NULL, 'corr_01a2ae48-810e-717e-a7d4-3b7adb2d7b44', '2026-12-25 17:38:36.944869+00', '2026-12-25 17:38:36.974244+00', '{"created":1831118401,"data":{"object":{"amount":5000,"charge":"ch_1_cus_a","currency":"brl","id":"dp_1","payment_intent":"pi_1_cus_a","status":"needs_response"}},"id":"evt_19da3d36c8dcabe4","livemode":false,"object":"event","type":"charge.dispute.created"}');
INSERT INTO public.events VALUES ('01a2ae48-8630-73a1-9248-da3c2d3aae16', 'stripe', 'evt_b214887a6a9adfcd', 'invoice.paid', 'webhook', 'pending', NULL, 0, NULL, NULL, 'corr_01a2ae48-862e-76bf-b5c0-20f73b0a1095', '2026-12-25 17:38:38.256081+00', NULL, '{"created":1831118400,"data":{"object":{"amount_due":5000,"amount_paid":5000,"attempt_count":1,"billing_reason":"subscription_cycle","created":1831118402,"currency":"brl","customer":"cus_a","hosted_invoice_url":"https://invoice.example/pay","id":"in_2_cus_a","lines":{"data":[{"amount":5000,"description":"2 seats","period":{"end":1833796800,"start":1831118400},"quantity":2}]},"number":"ABC-2","status":"paid","subscription":"sub_cus_a","subtotal":5000,"total":5000}},"id":"evt_b214887a6a9adfcd","livemode":false,"object":"event","type":"invoice.paid"}');


--
-- Data for Name: feature_flags; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.feature_flags VALUES ('01a2ae48-7b1c-728a-924e-0d30f3cb7499', 'bulk', 'Bulk', NULL, false, '2026-12-25 17:38:35.420671+00', '2026-12-25 17:38:35.420671+00');


--
-- Data for Name: files; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: flag_overrides; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.flag_overrides VALUES ('01a2ae48-7b3e-764f-bf5d-c56ae862b194', '01a2ae48-7b1c-728a-924e-0d30f3cb7499', '01a2ae48-6623-73f2-87e4-00b29d527821', true, 'A pilot', '01a2ae48-5b72-7341-9ceb-87dc463acaa9', 'Admin', '2026-12-25 17:38:35.455106+00');


--
-- Data for Name: gateway_charges; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.gateway_charges VALUES ('01a2ae48-7cfb-7735-bed9-5d6083a2ea96', '01a2ae48-6c3e-74f9-94db-b6df5ecf439a', 'stripe', 'pi_1_cus_a', '{"fee": null, "method": null, "paid_at": "2028-01-10T12:00:00Z", "refunds": [], "collects": null, "currency": "BRL", "failures": [], "interest": 0, "received": 5000, "refunded": 0, "charge_id": null, "invoice_id": "in_1_cus_a", "canceled_at": null, "receipt_url": null, "refunded_at": null, "processing_at": null}');


--
-- Data for Name: gateway_customers; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.gateway_customers VALUES ('stripe', 'cus_a', '01a2ae48-6c3e-74f9-94db-b6df5ecf439a', '2026-12-25 17:38:31.595611+00');


--
-- Data for Name: gateway_prices; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: holds; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.holds VALUES ('01a2ae48-68d6-7353-b734-1fe84e0ce548', 'dunning', 'restricted', 'Invoice INV-2028-000002 reached 15 days overdue.', '2028-02-01 03:00:00+00');
INSERT INTO public.holds VALUES ('01a2ae48-6c3e-74f9-94db-b6df5ecf439a', 'chargeback', 'none', 'A payment of 50.00 BRL was disputed.', '2028-02-04 12:00:00+00');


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

INSERT INTO public.invoices VALUES ('01a2ae48-67a7-70f5-a11f-de31f3a8e3df', '01a2ae48-6623-73f2-87e4-00b29d527821', '01a2ae48-67a7-70f5-a11f-de30c49acb8f', 'manual', NULL, 'INV-2028-000001', 'renewal', 'refunded', 'BRL', '[{"tax": 0, "amount": 49990, "period": {"end": "2028-02-10T12:00:00Z", "start": "2028-01-10T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "Team (2028-01-10 – 2028-02-10)", "unit_amount": 49990, "returns_part_of": null}]', 49990, 0, 0, 49990, 49990, 1000, '{"email": null, "phone": null, "address": null, "document": null, "legal_name": "paying"}', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-01-17', '2028-01-17', '2028-01-10 12:00:00+00', NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.invoices VALUES ('01a2ae48-74cb-71df-812c-d8bd8d572dc0', '01a2ae48-6c3e-74f9-94db-b6df5ecf439a', '01a2ae48-742a-77b8-b8bc-94eb86703f93', 'stripe', 'in_1_cus_a', 'ABC-1', 'renewal', 'paid', 'BRL', '[{"tax": 0, "amount": 5000, "period": {"end": "2028-02-10T12:00:00Z", "start": "2028-01-10T12:00:00Z"}, "discount": 0, "quantity": 2, "is_credit": false, "description": "2 seats", "unit_amount": 2500, "returns_part_of": null}]', 5000, 0, 0, 5000, 5000, 0, '{"email": null, "phone": null, "address": null, "document": null, "legal_name": "cus_a"}', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-01-10 12:00:01+00', NULL, NULL, '2028-01-10 12:00:00+00', NULL, NULL, NULL, '{"at": "2028-01-10T12:00:00Z", "tax": null, "kind": "renewal", "stage": "paid", "total": 5000, "due_at": null, "number": "ABC-1", "paid_at": "2028-01-10T12:00:00Z", "currency": "BRL", "discount": null, "subtotal": 5000, "voided_at": null, "amount_due": 5000, "created_at": "2028-01-10T12:00:01Z", "amount_paid": 5000, "payment_url": "https://invoice.example/pay", "attempted_at": null, "has_more_lines": false, "subscription_id": "sub_cus_a", "uncollectible_at": null, "was_paid_elsewhere": false}', '2028-01-10 12:00:01+00', '2028-01-10 12:00:00+00');
INSERT INTO public.invoices VALUES ('01a2ae48-69d2-75db-95f6-0f62dad37803', '01a2ae48-68d6-7353-b734-1fe84e0ce548', '01a2ae48-69d2-75db-95f6-0f6119747196', 'manual', NULL, 'INV-2028-000002', 'renewal', 'overdue', 'BRL', '[{"tax": 0, "amount": 49990, "period": {"end": "2028-02-10T12:00:00Z", "start": "2028-01-10T12:00:00Z"}, "discount": 0, "quantity": 1, "is_credit": false, "description": "Team (2028-01-10 – 2028-02-10)", "unit_amount": 49990, "returns_part_of": null}]', 49990, 0, 0, 49990, 0, 0, '{"email": null, "phone": null, "address": null, "document": null, "legal_name": "late"}', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-01-17', '2028-01-17', NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-02-01 03:00:00+00');
INSERT INTO public.invoices VALUES ('01a2ae48-867e-7788-8109-3ccf8f4494f0', '01a2ae48-6623-73f2-87e4-00b29d527821', NULL, 'manual', NULL, 'INV-2028-000003', 'one_off', 'open', 'BRL', '[{"tax": 0, "amount": 2500, "period": null, "discount": 0, "quantity": 1, "is_credit": false, "description": "Set-up", "unit_amount": 2500, "returns_part_of": null}]', 2500, 0, 0, 2500, 0, 0, '{"email": null, "phone": null, "address": null, "document": null, "legal_name": "paying"}', NULL, NULL, '2028-02-04 12:00:00+00', '2028-02-11', '2028-02-11', NULL, NULL, NULL, NULL, NULL, '2028-02-04 12:00:00+00', '2028-02-04 12:00:00+00');


--
-- Data for Name: job_errors; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: journal; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.journal VALUES ('01a2ae48-6623-73f2-87e4-00b29d527821', '01a2ae48-67a7-70f5-a11f-de31f3a8e3df', 'manual', 'billed', 'BRL', 49990, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2ae48-68d6-7353-b734-1fe84e0ce548', '01a2ae48-69d2-75db-95f6-0f62dad37803', 'manual', 'billed', 'BRL', 49990, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2ae48-6623-73f2-87e4-00b29d527821', '01a2ae48-6b23-7034-bee1-28d4580720fb', 'manual', 'collected', 'BRL', 49990, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2ae48-6623-73f2-87e4-00b29d527821', '01a2ae48-6bcf-75d8-b350-46f0469b4ee8', 'manual', 'refund', 'BRL', 1000, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2ae48-6c3e-74f9-94db-b6df5ecf439a', '01a2ae48-74cb-71df-812c-d8bd8d572dc0', 'stripe', 'billed', 'BRL', 5000, '2028-01-10 12:00:01+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2ae48-6c3e-74f9-94db-b6df5ecf439a', '01a2ae48-74cb-71df-812c-d8be673327c5', 'stripe', 'collected', 'BRL', 5000, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2ae48-6c3e-74f9-94db-b6df5ecf439a', '01a2ae48-8151-7789-b928-98cdaba99108', 'stripe', 'chargeback', 'BRL', 5000, '2028-01-10 12:00:01+00', '2028-02-04 12:00:00+00');
INSERT INTO public.journal VALUES ('01a2ae48-6623-73f2-87e4-00b29d527821', '01a2ae48-867e-7788-8109-3ccf8f4494f0', 'manual', 'billed', 'BRL', 2500, '2028-02-04 12:00:00+00', '2028-02-04 12:00:00+00');


--
-- Data for Name: logins; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.logins VALUES ('01a2ae48-652e-71b9-85f8-47fbd96a0ac1', '01a2ae48-5b72-7341-9ceb-87dc463acaa9', '\x7c40c1ea00b4e5c30e967887176872e6e70e6af4bbf89429eea5d7bff008a52d', '2027-01-24 17:38:29.806728+00', '2026-12-25 17:38:29.810669+00');
INSERT INTO public.logins VALUES ('01a2ae48-7aa7-762c-b2c8-e84962ad4325', '01a2ae48-7997-76ae-94ed-859fb99a7b60', '\x2ef11ddb739f3dc580bad41bfe0a5d9df11b694cf2dc640c96679aba798b377e', '2027-01-24 17:38:35.303119+00', '2026-12-25 17:38:35.306679+00');


--
-- Data for Name: mails; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.mails VALUES ('01a2ae48-67df-70b2-9e9b-bd21ebaf6187', '01a2ae48-6623-73f2-87e4-00b29d527821', 'paying@example.com', 'pt_BR', '{"day": null, "kind": "invoice", "count": null, "price": null, "account": "paying", "invoice": {"id": "01a2ae48-67a7-70f5-a11f-de31f3a8e3df", "amount": 49990, "number": "INV-2028-000001", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaKuSGencPWhH94x86jj35ZoyyBwDdei0puc9ghu", "payment_url": null}}', NULL, '2026-12-25 17:38:30.57977+00');
INSERT INTO public.mails VALUES ('01a2ae48-685f-7477-8f88-427c9945a080', '01a2ae48-6623-73f2-87e4-00b29d527821', 'paying@example.com', 'pt_BR', '{"day": null, "kind": "invitation", "count": null, "price": null, "account": "paying", "invoice": null}', NULL, '2026-12-25 17:38:30.698694+00');
INSERT INTO public.mails VALUES ('01a2ae48-6a0c-75f3-800d-e122af57ed52', '01a2ae48-68d6-7353-b734-1fe84e0ce548', 'late@example.com', 'pt_BR', '{"day": null, "kind": "invoice", "count": null, "price": null, "account": "late", "invoice": {"id": "01a2ae48-69d2-75db-95f6-0f62dad37803", "amount": 49990, "number": "INV-2028-000002", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaKuSGnSdduV9g9i2tN4Ayn5ee39o44CCVv9a92g", "payment_url": null}}', NULL, '2026-12-25 17:38:31.222874+00');
INSERT INTO public.mails VALUES ('01a2ae48-6a74-747e-a4bf-c0607aa6ce57', '01a2ae48-68d6-7353-b734-1fe84e0ce548', 'late@example.com', 'pt_BR', '{"day": null, "kind": "invitation", "count": null, "price": null, "account": "late", "invoice": null}', NULL, '2026-12-25 17:38:31.230733+00');
INSERT INTO public.mails VALUES ('01a2ae48-6b41-7385-ae8e-5ca74e584221', '01a2ae48-6623-73f2-87e4-00b29d527821', 'paying@example.com', 'pt_BR', '{"day": null, "kind": "receipt", "count": null, "price": null, "account": "paying", "invoice": {"id": "01a2ae48-67a7-70f5-a11f-de31f3a8e3df", "amount": 49990, "number": "INV-2028-000001", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaKuSGencPWhH94x86jj35ZoyyBwDdei0puc9ghu", "payment_url": null}}', NULL, '2026-12-25 17:38:31.429814+00');
INSERT INTO public.mails VALUES ('01a2ae48-6d93-749e-96e6-ba408b22e4cb', '01a2ae48-6c3e-74f9-94db-b6df5ecf439a', 'cus_a@example.com', 'pt_BR', '{"day": null, "kind": "invitation", "count": null, "price": null, "account": "cus_a", "invoice": null}', NULL, '2026-12-25 17:38:32.014779+00');
INSERT INTO public.mails VALUES ('01a2ae48-74eb-71de-a547-a4827a193231', '01a2ae48-6c3e-74f9-94db-b6df5ecf439a', 'cus_a@example.com', 'pt_BR', '{"day": null, "kind": "receipt", "count": null, "price": null, "account": "cus_a", "invoice": {"id": "01a2ae48-74cb-71df-812c-d8bd8d572dc0", "amount": 5000, "number": "ABC-1", "currency": "BRL", "due_date": null, "page_url": "https://billing.example.com/pay/AaKuSHTLcd-BLNi9jVctwKn7pG1ZcIS7I_d6KZsJ", "payment_url": "https://invoice.example/pay"}}', NULL, '2026-12-25 17:38:33.896986+00');
INSERT INTO public.mails VALUES ('01a2ae48-764e-769c-87e8-bae84fead7a8', '01a2ae48-68d6-7353-b734-1fe84e0ce548', 'late@example.com', 'pt_BR', '{"day": null, "kind": "reminder", "count": null, "price": null, "account": "late", "invoice": {"id": "01a2ae48-69d2-75db-95f6-0f62dad37803", "amount": 49990, "number": "INV-2028-000002", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaKuSGnSdduV9g9i2tN4Ayn5ee39o44CCVv9a92g", "payment_url": null}}', NULL, '2026-12-25 17:38:34.23616+00');
INSERT INTO public.mails VALUES ('01a2ae48-76cf-7373-aff7-d60bb832615c', '01a2ae48-68d6-7353-b734-1fe84e0ce548', 'late@example.com', 'pt_BR', '{"day": null, "kind": "warning", "count": null, "price": null, "account": "late", "invoice": {"id": "01a2ae48-69d2-75db-95f6-0f62dad37803", "amount": 49990, "number": "INV-2028-000002", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaKuSGnSdduV9g9i2tN4Ayn5ee39o44CCVv9a92g", "payment_url": null}}', NULL, '2026-12-25 17:38:34.363417+00');
INSERT INTO public.mails VALUES ('01a2ae48-77b0-70d6-ba70-d038ebd4478e', '01a2ae48-68d6-7353-b734-1fe84e0ce548', 'late@example.com', 'pt_BR', '{"day": null, "kind": "restricted", "count": null, "price": null, "account": "late", "invoice": {"id": "01a2ae48-69d2-75db-95f6-0f62dad37803", "amount": 49990, "number": "INV-2028-000002", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaKuSGnSdduV9g9i2tN4Ayn5ee39o44CCVv9a92g", "payment_url": null}}', NULL, '2026-12-25 17:38:34.628435+00');
INSERT INTO public.mails VALUES ('01a2ae48-818f-702a-9453-b134b67e7369', '01a2ae48-6c3e-74f9-94db-b6df5ecf439a', 'cus_a@example.com', 'pt_BR', '{"day": null, "kind": "suspended", "count": null, "price": null, "account": "cus_a", "invoice": null}', NULL, '2026-12-25 17:38:37.666296+00');
INSERT INTO public.mails VALUES ('01a2ae48-817a-7759-9b6d-63c97fd1ead2', '01a2ae48-6c3e-74f9-94db-b6df5ecf439a', 'root@example.com', 'en', '{"day": null, "kind": "chargeback", "count": null, "price": [5000, "BRL"], "account": "cus_a", "invoice": null}', NULL, '2026-12-25 17:38:37.672099+00');
INSERT INTO public.mails VALUES ('01a2ae48-868f-7477-b2f9-a29a269376cb', '01a2ae48-6623-73f2-87e4-00b29d527821', 'paying@example.com', 'pt_BR', '{"day": null, "kind": "invoice", "count": null, "price": null, "account": "paying", "invoice": {"id": "01a2ae48-867e-7788-8109-3ccf8f4494f0", "amount": 2500, "number": "INV-2028-000003", "currency": "BRL", "due_date": "2028-02-11", "page_url": "https://billing.example.com/pay/AaKuSIZ-d4iBCTzPj0SU8A4V39f4rYnmbqVV6nhd", "payment_url": null}}', NULL, NULL);


--
-- Data for Name: memberships; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.memberships VALUES ('01a2ae48-6623-73f2-87e4-00b29d527821', '01a2ae48-66ae-7085-a30c-3ad5051dfcff', 'owner', true, NULL, '2026-12-25 17:38:30.02806+00');
INSERT INTO public.memberships VALUES ('01a2ae48-68d6-7353-b734-1fe84e0ce548', '01a2ae48-6903-7073-99a8-2c84b36dff68', 'owner', true, NULL, '2026-12-25 17:38:30.731256+00');
INSERT INTO public.memberships VALUES ('01a2ae48-6c3e-74f9-94db-b6df5ecf439a', '01a2ae48-6cd0-708f-94a0-540a3f5385d6', 'owner', true, NULL, '2026-12-25 17:38:31.595611+00');
INSERT INTO public.memberships VALUES ('01a2ae48-7bd2-7226-81fc-efce6e8e15b8', '01a2ae48-7bca-7609-8e8a-94921ce38bb3', 'owner', true, '2028-02-04 12:00:00+00', '2026-12-25 17:38:35.588917+00');
INSERT INTO public.memberships VALUES ('01a2ae48-859f-7565-974b-54f67c2861e1', '01a2ae48-85de-7744-9213-98040787b301', 'owner', true, NULL, '2026-12-25 17:38:38.091929+00');


--
-- Data for Name: operations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.operations VALUES ('01a2ae48-87d5-77a8-8485-d8d60fe56022', 0, '01a2ae48-68d6-7353-b734-1fe84e0ce548', 'stripe', NULL, NULL, '{"card": null, "type": "subscribe", "due_on": ["2028-02-04", "2028-03-04"], "method": null, "renews": true, "pricing": {"items": [{"per_seat": false, "price_id": "01a2ae48-65db-73ed-8b37-6d33dea60bdd", "quantity": 1, "unit_amount": 49990, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": null}], "currency": "BRL", "discount": null, "interval": {"unit": "month", "count": 1}, "description": "Team", "plan_version_id": "01a2ae48-65e2-7434-ab37-81d78e29aa96"}, "document": null, "price_id": "01a2ae48-65db-73ed-8b37-6d33dea60bdd", "quantity": 1, "starts_at": "2028-02-04T12:00:00Z", "return_url": null, "trial_days": 0, "replaces_id": null}', 'pending', NULL, NULL, NULL, '2028-02-04 12:00:00+00');


--
-- Data for Name: orders; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.orders VALUES ('01a2ae48-7c44-742c-a7aa-9d7b88aaca74', 'acct_1', 'pi_1', 'cs_1', '1042', 'pending', 'BRL', 2990, NULL, '2026-12-25 17:38:35.69896+00');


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

INSERT INTO public.payments VALUES ('01a2ae48-6b23-7034-bee1-28d4580720fb', '01a2ae48-6623-73f2-87e4-00b29d527821', '01a2ae48-67a7-70f5-a11f-de31f3a8e3df', 'manual', NULL, 'refunded', 'pix', 'BRL', 49990, NULL, 0, 1000, NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', NULL, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.payments VALUES ('01a2ae48-74cb-71df-812c-d8be673327c5', '01a2ae48-6c3e-74f9-94db-b6df5ecf439a', '01a2ae48-74cb-71df-812c-d8bd8d572dc0', 'stripe', 'pi_1_cus_a', 'succeeded', 'other', 'BRL', 5000, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', NULL, NULL, '2028-01-10 12:00:00+00', '2028-02-04 12:00:00+00');


--
-- Data for Name: plan_versions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.plan_versions VALUES ('01a2ae48-65e2-7434-ab37-81d78e29aa96', '01a2ae48-65de-76ef-ac2e-9f6d7b5ed9b1', 1, '[{"id": "01a2ae48-65db-73ed-8b37-6d33dea60bdd", "amount": 49990, "currency": "BRL", "per_seat": false, "trial_days": 0, "billing_cycle": "monthly"}]', '[{"key": "max_units", "kind": "integer", "value": "200"}]', true, false, '2028-01-10 12:00:00+00');
INSERT INTO public.plan_versions VALUES ('01a2ae48-6c0b-74a2-89f2-4edaebcff38b', '01a2ae48-6c0a-70ff-93dd-f72b68eb3d07', 1, '[{"id": "01a2ae48-6c04-720b-ae70-b8d050f84ec0", "amount": 49990, "currency": "BRL", "per_seat": false, "trial_days": 0, "billing_cycle": "monthly"}]', '[{"key": "max_units", "kind": "integer", "value": "200"}]', true, false, '2028-01-10 12:00:00+00');
INSERT INTO public.plan_versions VALUES ('01a2ae48-9baa-7150-b1fb-c39db4bf1aef', '01a2ae48-65de-76ef-ac2e-9f6d7b5ed9b1', 2, '[{"id": "01a2ae48-9b9b-727f-a31a-9af8086cceb6", "amount": 59990, "currency": "BRL", "per_seat": false, "trial_days": 0, "billing_cycle": "monthly"}]', '[{"key": "max_units", "kind": "integer", "value": "200"}]', true, false, '2028-02-04 12:00:00+00');


--
-- Data for Name: plans; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.plans VALUES ('01a2ae48-6c0a-70ff-93dd-f72b68eb3d07', 'Team', 'plan-01a2ae48-6bfa-75c9-bf4a-8c75700e7c20', NULL, false, NULL, false, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.plans VALUES ('01a2ae48-65de-76ef-ac2e-9f6d7b5ed9b1', 'Team', 'plan-01a2ae48-65d3-710d-b25e-8f2c23d33aab', NULL, false, NULL, false, '2028-01-10 12:00:00+00', '2028-02-04 12:00:00+00');


--
-- Data for Name: provisionings; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.provisionings VALUES ('01a2ae48-6623-73f2-87e4-00b29d527821', '01a2ae48-66ae-7085-a30c-3ad5051dfcff', 'manual', false, '01a2ae48-65db-73ed-8b37-6d33dea60bdd', 1, '{settings,gateway_customer,subscription,invitation}');
INSERT INTO public.provisionings VALUES ('01a2ae48-68d6-7353-b734-1fe84e0ce548', '01a2ae48-6903-7073-99a8-2c84b36dff68', 'manual', false, '01a2ae48-65db-73ed-8b37-6d33dea60bdd', 1, '{settings,gateway_customer,subscription,invitation}');
INSERT INTO public.provisionings VALUES ('01a2ae48-6c3e-74f9-94db-b6df5ecf439a', '01a2ae48-6cd0-708f-94a0-540a3f5385d6', 'stripe', true, '01a2ae48-6c04-720b-ae70-b8d050f84ec0', 1, '{settings,gateway_customer,subscription,invitation}');
INSERT INTO public.provisionings VALUES ('01a2ae48-7bd2-7226-81fc-efce6e8e15b8', '01a2ae48-7bca-7609-8e8a-94921ce38bb3', 'manual', false, NULL, 1, '{settings,gateway_customer,subscription,invitation}');
INSERT INTO public.provisionings VALUES ('01a2ae48-859f-7565-974b-54f67c2861e1', '01a2ae48-85de-7744-9213-98040787b301', 'manual', false, '01a2ae48-65db-73ed-8b37-6d33dea60bdd', 1, '{}');


--
-- Data for Name: queue_minutes; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.queue_minutes VALUES ('2026-12-25 17:38:00+00', 'provisioning', 4, 0, 175);
INSERT INTO public.queue_minutes VALUES ('2026-12-25 17:38:00+00', 'gateway', 3, 0, 47);
INSERT INTO public.queue_minutes VALUES ('2026-12-25 17:38:00+00', 'mail', 12, 0, 1590);
INSERT INTO public.queue_minutes VALUES ('2026-12-25 17:38:00+00', 'events', 5, 0, 89);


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

INSERT INTO public.refunds VALUES ('01a2ae48-6bcf-75d8-b350-46f0469b4ee8', '01a2ae48-6623-73f2-87e4-00b29d527821', '01a2ae48-6b23-7034-bee1-28d4580720fb', NULL, 'succeeded', 1000, 'Outage', NULL, '2028-01-10 12:00:00+00');


--
-- Data for Name: rejected_webhooks; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: resources; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.resources VALUES ('01a2ae48-6623-73f2-87e4-00b29d527821', 'projects', 'one', '{}', '{}', NULL, '2028-02-04 12:00:00+00', '2028-02-04 12:00:00+00');


--
-- Data for Name: resync_positions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.resync_positions VALUES ('stripe', '', '2028-01-10 12:00:00+00', NULL, NULL, NULL);
INSERT INTO public.resync_positions VALUES ('stripe', 'acct_1', '2026-12-25 17:38:35.588917+00', NULL, NULL, NULL);


--
-- Data for Name: schedule_runs; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.schedule_runs VALUES ('renewals', NULL, '2026-12-25 17:38:43.798913+00');
INSERT INTO public.schedule_runs VALUES ('dunning', NULL, '2026-12-25 17:38:43.826767+00');
INSERT INTO public.schedule_runs VALUES ('operations', NULL, '2026-12-25 17:38:43.866653+00');
INSERT INTO public.schedule_runs VALUES ('erasure', NULL, '2026-12-25 17:38:43.88681+00');
INSERT INTO public.schedule_runs VALUES ('stripe-resync', NULL, '2026-12-25 17:38:43.902103+00');


--
-- Data for Name: second_factors; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.second_factors VALUES ('01a2ae48-7997-76ae-94ed-859fb99a7b60', 'dce80344.wXgttFQEdlTIFd_lvZNfPpJSCYmYWvfrUGOqiKD-OqXMA5BKcIaVE_BFb_4IunnLpj2GsDa9cjSainfod7cxAKWJgGT4lv2B', '2026-12-25 17:38:35.378519+00', 59940677);


--
-- Data for Name: stores; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.stores VALUES ('acct_1', '01a2ae48-7bd2-7226-81fc-efce6e8e15b8', '01a2ae48-7bca-7609-8e8a-94921ce38bb3', 'shop@example.com', 'http://127.0.0.1:33251/hook', true, NULL, NULL, NULL, NULL, NULL, NULL, NULL, DEFAULT, '2026-12-25 17:38:35.588917+00', '2026-12-25 17:38:35.588917+00');


--
-- Data for Name: subscription_history; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.subscription_history VALUES ('01a2ae48-67a7-70f5-a11f-de3250875d8e', '01a2ae48-67a7-70f5-a11f-de30c49acb8f', '2028-01-10 12:00:00+00', 'active', '01a2ae48-65e2-7434-ab37-81d78e29aa96', 'BRL', 'month', 1, 49990, 49990, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2ae48-69d3-76c5-a7c1-6b9548b4cf7e', '01a2ae48-69d2-75db-95f6-0f6119747196', '2028-01-10 12:00:00+00', 'active', '01a2ae48-65e2-7434-ab37-81d78e29aa96', 'BRL', 'month', 1, 49990, 49990, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2ae48-742a-77b8-b8bc-94ecfc3d6c19', '01a2ae48-742a-77b8-b8bc-94eb86703f93', '2028-01-10 12:00:00+00', 'active', '01a2ae48-6c0b-74a2-89f2-4edaebcff38b', 'BRL', 'month', 1, 5000, 5000, 2, 'evt_28014e26d33d53b3');
INSERT INTO public.subscription_history VALUES ('01a2ae48-75a8-714e-9072-7ffc328b51df', '01a2ae48-69d2-75db-95f6-0f6119747196', '2028-01-18 03:00:00+00', 'past_due', '01a2ae48-65e2-7434-ab37-81d78e29aa96', 'BRL', 'month', 1, 49990, 49990, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2ae48-8749-72e1-b762-878aa446a690', '01a2ae48-69d2-75db-95f6-0f6119747196', '2028-02-04 12:00:00+00', 'canceled', '01a2ae48-65e2-7434-ab37-81d78e29aa96', 'BRL', 'month', 1, 49990, 0, 1, NULL);


--
-- Data for Name: subscriptions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.subscriptions VALUES ('01a2ae48-67a7-70f5-a11f-de30c49acb8f', '01a2ae48-6623-73f2-87e4-00b29d527821', '01a2ae48-65e2-7434-ab37-81d78e29aa96', NULL, 'manual', NULL, 'active', 'BRL', 'month', 1, '[{"per_seat": false, "price_id": "01a2ae48-65db-73ed-8b37-6d33dea60bdd", "quantity": 1, "unit_amount": 49990, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": null}]', NULL, 48990, '01a2ae48-67a7-70f5-a11f-de31f3a8e3df', 0, NULL, NULL, true, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2028-02-10 12:00:00+00', '[]', '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.subscriptions VALUES ('01a2ae48-742a-77b8-b8bc-94eb86703f93', '01a2ae48-6c3e-74f9-94db-b6df5ecf439a', '01a2ae48-6c0b-74a2-89f2-4edaebcff38b', NULL, 'stripe', 'sub_cus_a', 'active', 'BRL', 'month', 1, '[{"per_seat": true, "price_id": null, "quantity": 2, "unit_amount": 2500, "gateway_item_id": "si_1", "plan_version_id": null, "gateway_price_id": "price_team"}]', NULL, 0, NULL, 0, NULL, NULL, true, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[{"at": "2028-01-10T12:00:00Z", "terms": {"items": [{"per_seat": true, "price_id": null, "quantity": 2, "unit_amount": 2500, "gateway_item_id": "si_1", "plan_version_id": null, "gateway_price_id": "price_team"}], "currency": "BRL", "interval": {"unit": "month", "count": 1}}, "anchor": null, "ending": {"reason": null, "ended_at": null, "cancel_at": null, "canceled_at": null, "at_period_end": false}, "method": null, "period": {"end": "2028-02-10T12:00:00Z", "start": "2028-01-10T12:00:00Z"}, "status": "active", "event_id": "evt_28014e26d33d53b3", "previous": {"status": null, "price_id": null, "quantity": null, "ends_with_period": null}, "discounts": null, "created_at": "2028-01-10T12:00:00Z", "is_fetched": false, "trial_ends_at": null}]', '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.subscriptions VALUES ('01a2ae48-69d2-75db-95f6-0f6119747196', '01a2ae48-68d6-7353-b734-1fe84e0ce548', '01a2ae48-65e2-7434-ab37-81d78e29aa96', NULL, 'manual', NULL, 'canceled', 'BRL', 'month', 1, '[{"per_seat": false, "price_id": "01a2ae48-65db-73ed-8b37-6d33dea60bdd", "quantity": 1, "unit_amount": 49990, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": null}]', NULL, 49990, '01a2ae48-69d2-75db-95f6-0f62dad37803', 0, NULL, NULL, true, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', NULL, NULL, '2028-02-04 12:00:00+00', 'Moving', '2028-02-04 12:00:00+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '2028-01-10 12:00:00+00', '2028-02-04 12:00:00+00');


--
-- Data for Name: summaries; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.summaries VALUES ('01a2ae48-67a7-70f5-a11f-de30c49acb8f', '01a2ae48-6623-73f2-87e4-00b29d527821', '01a2ae48-65e2-7434-ab37-81d78e29aa96', 'manual', 'active', 'pix', 'BRL', 49990, 49990, 49990, 49990, 1000, false, 0, 0, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00');
INSERT INTO public.summaries VALUES ('01a2ae48-742a-77b8-b8bc-94eb86703f93', '01a2ae48-6c3e-74f9-94db-b6df5ecf439a', '01a2ae48-6c0b-74a2-89f2-4edaebcff38b', 'stripe', 'suspended', 'other', 'BRL', 5000, 0, 5000, 5000, 0, true, 1, 0, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00');
INSERT INTO public.summaries VALUES ('01a2ae48-69d2-75db-95f6-0f6119747196', '01a2ae48-68d6-7353-b734-1fe84e0ce548', '01a2ae48-65e2-7434-ab37-81d78e29aa96', 'manual', 'cancelled', 'other', 'BRL', 49990, 0, 0, 0, 0, false, 0, 0, NULL, '2028-01-10 12:00:00+00', '2028-02-04 12:00:00+00');


--
-- Data for Name: tenant_metrics; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.tenant_metrics VALUES ('01a2ae48-6623-73f2-87e4-00b29d527821', '{"units_count": 120}', '2028-02-04 12:00:00+00');


--
-- Data for Name: tenants; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.tenants VALUES ('01a2ae48-7bd2-7226-81fc-efce6e8e15b8', 'shop@example.com', 'shop-example-com-ceb6ced0', NULL, NULL, NULL, 'BR', 'America/Sao_Paulo', 'pt_BR', '{"features": {}}', '{"email": null, "phone": null, "address": null, "document": null, "legal_name": null}', '[]', 'shop@example.com
shop-example-com-ceb6ced0
', NULL, NULL, 'active', 'none', 'full', NULL, NULL, '2028-02-04 12:00:00+00', NULL, NULL, NULL, NULL, NULL, '2028-02-04 12:00:00+00', '2028-02-04 12:00:00+00');
INSERT INTO public.tenants VALUES ('01a2ae48-6c3e-74f9-94db-b6df5ecf439a', 'cus_a', 'cus_a', NULL, NULL, NULL, 'BR', 'America/Sao_Paulo', 'pt_BR', '{"features": {}}', '{"email": null, "phone": null, "address": null, "document": null, "legal_name": null}', '[]', 'cus_a
cus_a
', '01a2ae48-6c0a-70ff-93dd-f72b68eb3d07', '01a2ae48-742a-77b8-b8bc-94eb86703f93', 'suspended', 'none', 'none', NULL, NULL, '2028-01-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-02-04 12:00:00+00');
INSERT INTO public.tenants VALUES ('01a2ae48-859f-7565-974b-54f67c2861e1', 'new', 'new', NULL, NULL, NULL, 'BR', 'America/Sao_Paulo', 'pt_BR', '{}', '{"email": null, "phone": null, "address": null, "document": null, "legal_name": null}', '[]', 'new
new
', '01a2ae48-65de-76ef-ac2e-9f6d7b5ed9b1', NULL, 'provisioning', 'none', 'full', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2028-02-04 12:00:00+00', '2028-02-04 12:00:00+00');
INSERT INTO public.tenants VALUES ('01a2ae48-6623-73f2-87e4-00b29d527821', 'paying', 'paying', NULL, NULL, NULL, 'BR', 'America/Sao_Paulo', 'pt_BR', '{"features": {}}', '{"email": null, "phone": null, "address": null, "document": null, "legal_name": null}', '[]', 'paying
paying
', '01a2ae48-65de-76ef-ac2e-9f6d7b5ed9b1', '01a2ae48-67a7-70f5-a11f-de30c49acb8f', 'active', 'full', 'full', NULL, '2028-02-12 03:00:00+00', '2028-01-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.tenants VALUES ('01a2ae48-68d6-7353-b734-1fe84e0ce548', 'late', 'late', NULL, NULL, NULL, 'BR', 'America/Sao_Paulo', 'pt_BR', '{"features": {}}', '{"email": null, "phone": null, "address": null, "document": null, "legal_name": null}', '[]', 'late
late
', '01a2ae48-65de-76ef-ac2e-9f6d7b5ed9b1', '01a2ae48-69d2-75db-95f6-0f6119747196', 'active', 'none', 'restricted', NULL, '2028-02-16 03:00:00+00', '2028-01-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-02-04 12:00:00+00');


--
-- Data for Name: user_tokens; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.user_tokens VALUES ('\x52cd7b6d7fa66e16dad8b66923ab2a69b6f2e5d2d1942c9f094812c2d0b1e298', '01a2ae48-66ae-7085-a30c-3ad5051dfcff', 'invitation', '01a2ae48-6623-73f2-87e4-00b29d527821', '2027-01-01 17:38:30.610752+00');
INSERT INTO public.user_tokens VALUES ('\x61cf483933935190af265fc9cb0fd24e431ad600e35950c55028d15ce4afc192', '01a2ae48-6903-7073-99a8-2c84b36dff68', 'invitation', '01a2ae48-68d6-7353-b734-1fe84e0ce548', '2027-01-01 17:38:31.148271+00');
INSERT INTO public.user_tokens VALUES ('\x430ebce201dcbc5a2534d6d47655a3ea56f508e881180b45f2b29c2be9b4b295', '01a2ae48-6cd0-708f-94a0-540a3f5385d6', 'invitation', '01a2ae48-6c3e-74f9-94db-b6df5ecf439a', '2027-01-01 17:38:31.950779+00');
INSERT INTO public.user_tokens VALUES ('\xe42674931defb86c92b017a328f1b5b9a0515672d0592c49548f60ab45e1f9f3', '01a2ae48-7997-76ae-94ed-859fb99a7b60', 'recovery_code', NULL, '2126-12-01 17:38:35.383007+00');
INSERT INTO public.user_tokens VALUES ('\xbbb8ab9ed70c1f21054ded707e9a7c6502c67cbd6bb2a4172ddcce89bb1b2c77', '01a2ae48-7997-76ae-94ed-859fb99a7b60', 'recovery_code', NULL, '2126-12-01 17:38:35.386353+00');
INSERT INTO public.user_tokens VALUES ('\x9034691c4a8e4a9d2535c3cb1cc82cb670842aec95b0f9fc52b406d369ffe7ce', '01a2ae48-7997-76ae-94ed-859fb99a7b60', 'recovery_code', NULL, '2126-12-01 17:38:35.386914+00');
INSERT INTO public.user_tokens VALUES ('\xb7c17c1797e6ca4dcde7c30f5cc8ba6a143606365688a5b928cc7df39b86d99e', '01a2ae48-7997-76ae-94ed-859fb99a7b60', 'recovery_code', NULL, '2126-12-01 17:38:35.387315+00');
INSERT INTO public.user_tokens VALUES ('\xdf2617023f43486e108d5ed80d41d0bded2bc0a6d9fe496d40b00680e758ee84', '01a2ae48-7997-76ae-94ed-859fb99a7b60', 'recovery_code', NULL, '2126-12-01 17:38:35.390322+00');
INSERT INTO public.user_tokens VALUES ('\x6f896fa41c1a99a642cdbef2f47ffc935ab484d4bd726cf3a250b26134057816', '01a2ae48-7997-76ae-94ed-859fb99a7b60', 'recovery_code', NULL, '2126-12-01 17:38:35.390955+00');
INSERT INTO public.user_tokens VALUES ('\x8c2549ac4206aeb347c33ddf83a74d1c7e00c952d424f79e56a2209d9bc4c7ec', '01a2ae48-7997-76ae-94ed-859fb99a7b60', 'recovery_code', NULL, '2126-12-01 17:38:35.391288+00');
INSERT INTO public.user_tokens VALUES ('\x319b1d121429d15c86134ec2b10373676edd8d6a5227ec4629bc1b9b1a55d6e0', '01a2ae48-7997-76ae-94ed-859fb99a7b60', 'recovery_code', NULL, '2126-12-01 17:38:35.394329+00');
INSERT INTO public.user_tokens VALUES ('\xbd63a6a57c598518e0634d12769ad9737b672bc76a6da764c408b47c414cf97f', '01a2ae48-7997-76ae-94ed-859fb99a7b60', 'recovery_code', NULL, '2126-12-01 17:38:35.3947+00');
INSERT INTO public.user_tokens VALUES ('\x672c9d4de56a8db9c128a1e7b9323fbc8eecb82b381cde2fcac36922064bae75', '01a2ae48-7997-76ae-94ed-859fb99a7b60', 'recovery_code', NULL, '2126-12-01 17:38:35.395013+00');


--
-- Data for Name: users; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.users VALUES ('01a2ae48-5b72-7341-9ceb-87dc463acaa9', 'root@example.com', 'Admin', 'super_admin', 'en', '$argon2id$v=19$m=19456,t=2,p=1$O9Jr6S5uXHts1hw6yXbXgA$8DjfX4NLHxK3tkTmACUJQ6vUM/mQBFrs0LVj8Mmhu+0', NULL, '2026-12-25 17:38:27.314321+00', NULL, '2026-12-25 17:38:29.810669+00', '2026-12-25 17:38:27.314321+00', '2026-12-25 17:38:27.314321+00', NULL, NULL);
INSERT INTO public.users VALUES ('01a2ae48-66ae-7085-a30c-3ad5051dfcff', 'paying@example.com', 'Ana', NULL, 'pt_BR', NULL, '2026-12-25 17:38:30.563623+00', NULL, NULL, NULL, '2026-12-25 17:38:30.02806+00', '2026-12-25 17:38:30.02806+00', NULL, NULL);
INSERT INTO public.users VALUES ('01a2ae48-6903-7073-99a8-2c84b36dff68', 'late@example.com', 'Ana', NULL, 'pt_BR', NULL, '2026-12-25 17:38:31.087885+00', NULL, NULL, NULL, '2026-12-25 17:38:30.731256+00', '2026-12-25 17:38:30.731256+00', NULL, NULL);
INSERT INTO public.users VALUES ('01a2ae48-6cd0-708f-94a0-540a3f5385d6', 'cus_a@example.com', 'Ana', NULL, 'pt_BR', NULL, '2026-12-25 17:38:31.901262+00', NULL, NULL, NULL, '2026-12-25 17:38:31.595611+00', '2026-12-25 17:38:31.595611+00', NULL, NULL);
INSERT INTO public.users VALUES ('01a2ae48-7997-76ae-94ed-859fb99a7b60', 'support@staff.example', 'Admin', 'support', 'en', '$argon2id$v=19$m=19456,t=2,p=1$KWjam7KsTf3RkJINLNk2XQ$xsq+Erv/40GoZlz+KpxQoM4062nqDvDjo2kCv8ctpps', NULL, '2026-12-25 17:38:35.031202+00', NULL, '2026-12-25 17:38:35.306679+00', '2026-12-25 17:38:35.031202+00', '2026-12-25 17:38:35.031202+00', NULL, NULL);
INSERT INTO public.users VALUES ('01a2ae48-7bca-7609-8e8a-94921ce38bb3', 'shop@example.com', 'shop@example.com', NULL, 'pt_BR', NULL, NULL, NULL, NULL, NULL, '2026-12-25 17:38:35.588917+00', '2026-12-25 17:38:35.588917+00', NULL, NULL);
INSERT INTO public.users VALUES ('01a2ae48-85de-7744-9213-98040787b301', 'new@example.com', 'Ana', NULL, 'pt_BR', NULL, NULL, NULL, NULL, NULL, '2026-12-25 17:38:38.091929+00', '2026-12-25 17:38:38.091929+00', NULL, NULL);


--
-- Data for Name: webhook_endpoints; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.webhook_endpoints VALUES ('01a2ae48-8413-725d-9d3f-343610a7db82', 'http://127.0.0.1:33251/hook', NULL, NULL, 'dce80344.FVOpBxfQzh36H7v92OZl_RpUUQ-ZzB0kGnQatu6yqIwAgyzzdSJ2B7HuYexOrAdAZZpURQYXTker2TFSmWRLiu_yp5EL6Jb-KF5nXAFDMd_Abvhxq-JuOM2X', NULL, NULL, NULL, NULL, NULL, '2026-12-25 17:38:37.715549+00', '2026-12-25 17:38:37.715549+00');


--
-- Data for Name: webhook_sequences; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.webhook_sequences VALUES ('01a2ae48-859f-7565-974b-54f67c2861e1', 1);
INSERT INTO public.webhook_sequences VALUES ('01a2ae48-6623-73f2-87e4-00b29d527821', 1);
INSERT INTO public.webhook_sequences VALUES ('01a2ae48-68d6-7353-b734-1fe84e0ce548', 2);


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


