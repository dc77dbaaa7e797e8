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
    'command',
    'payer'
);


--
-- Name: aggregation; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.aggregation AS ENUM (
    'count',
    'sum',
    'max',
    'latest',
    'unique',
    'time_weighted'
);


--
-- Name: anchoring; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.anchoring AS ENUM (
    'start',
    'calendar'
);


--
-- Name: attempt_cause; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.attempt_cause AS ENUM (
    'first',
    'retry',
    'other_method',
    'new_method',
    'request',
    'page'
);


--
-- Name: attempt_status; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.attempt_status AS ENUM (
    'pending',
    'open',
    'processing',
    'unknown',
    'succeeded',
    'failed',
    'canceled'
);


--
-- Name: back_office_status; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.back_office_status AS ENUM (
    'active',
    'pending',
    'suspended',
    'cancelled',
    'expired'
);


--
-- Name: bank_transaction_status; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.bank_transaction_status AS ENUM (
    'unmatched',
    'matched',
    'ignored'
);


--
-- Name: biller; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.biller AS ENUM (
    'dunlin',
    'gateway'
);


--
-- Name: cancellation_reason; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.cancellation_reason AS ENUM (
    'too_expensive',
    'missing_features',
    'not_used',
    'switched',
    'too_hard',
    'other'
);


--
-- Name: credit_origin; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.credit_origin AS ENUM (
    'goodwill',
    'returned_goodwill',
    'overpayment',
    'credit_note',
    'unused_time',
    'void',
    'gateway',
    'failed_refund',
    'promotional',
    'prepaid',
    'monthly',
    'opening'
);


--
-- Name: decline; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.decline AS ENUM (
    'gateway_error',
    'declined',
    'insufficient_funds',
    'expired_card',
    'authentication_required',
    'unusable'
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
    'opening_balance',
    'invoice',
    'credit_granted',
    'collection',
    'payment',
    'interest',
    'fee',
    'credit_note',
    'credit_applied',
    'credit_moved',
    'refund',
    'chargeback',
    'void',
    'reversal',
    'overpayment',
    'write_off',
    'credit_expired',
    'recognition'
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
    'epayco',
    'sandbox'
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
    'one_off',
    'opening'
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
    'void',
    'written_off'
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
    'usage',
    'support',
    'admin',
    'super_admin'
);


--
-- Name: ledger_account; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.ledger_account AS ENUM (
    'cash',
    'clearing',
    'receivable',
    'unbilled',
    'credit',
    'gateway_credit',
    'deferred_revenue',
    'tax',
    'opening_balances',
    'revenue',
    'interest',
    'credit_notes',
    'refunds',
    'voids',
    'goodwill',
    'chargebacks',
    'bad_debt',
    'uncollected_tax',
    'fees'
);


--
-- Name: line_kind; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.line_kind AS ENUM (
    'subscription',
    'remaining_time',
    'unused_time',
    'credit_taken_back',
    'charge',
    'credit',
    'minimum',
    'setup',
    'usage'
);


--
-- Name: locale; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.locale AS ENUM (
    'pt_BR',
    'es',
    'en',
    'de',
    'fr'
);


--
-- Name: member_role; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.member_role AS ENUM (
    'member',
    'owner'
);


--
-- Name: method_type; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.method_type AS ENUM (
    'card',
    'sepa_debit',
    'ach_debit'
);


--
-- Name: offer_kind; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.offer_kind AS ENUM (
    'pause',
    'coupon',
    'plan'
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
-- Name: pass_kind; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.pass_kind AS ENUM (
    'link',
    'mailed_link',
    'session'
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
    'refunded',
    'reversed'
);


--
-- Name: period; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.period AS (
	start timestamp with time zone,
	"end" timestamp with time zone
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
-- Name: statement_format; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.statement_format AS ENUM (
    'camt',
    'ofx',
    'csv'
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
    'expired',
    'scheduled'
);


--
-- Name: tax_scheme; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.tax_scheme AS ENUM (
    'domestic',
    'oss',
    'abroad',
    'reverse_charge',
    'exempt',
    'outside_eu',
    'untaxed',
    'prepayment'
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
    'recovery_code',
    'accepted_invitation'
);


--
-- Name: usage_refusal; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.usage_refusal AS ENUM (
    'invalid_event',
    'unknown_tenant',
    'too_old',
    'too_far_ahead',
    'bad_value',
    'id_reused',
    'too_many_values',
    'too_many_reservations',
    'no_access',
    'limit_reached',
    'cap_reached',
    'no_credit'
);


--
-- Name: usage_status; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.usage_status AS ENUM (
    'accepted',
    'voided',
    'reserved',
    'refused',
    'rejected'
);


--
-- Name: vat_id_status; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.vat_id_status AS ENUM (
    'unchecked',
    'valid',
    'invalid'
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
-- Name: add_usage_partition(timestamp with time zone); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.add_usage_partition(moment timestamp with time zone) RETURNS void
    LANGUAGE plpgsql
    SET "TimeZone" TO 'UTC'
    SET search_path TO 'public'
    AS $$
DECLARE
    month timestamptz := date_trunc('month', moment);
    partition text := 'usage_events_' || to_char(month, 'YYYY_MM');
BEGIN
    PERFORM pg_advisory_xact_lock(hashtext(partition));
    IF NOT EXISTS (SELECT FROM pg_class WHERE relname = partition AND relnamespace = current_schema()::regnamespace) THEN
        EXECUTE format('CREATE TABLE %I (LIKE usage_events)', partition);
        EXECUTE format('ALTER TABLE usage_events ATTACH PARTITION %I FOR VALUES FROM (%L) TO (%L)',
            partition, month, month + interval '1 month');
    END IF;
END $$;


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
    credit_applied bigint DEFAULT 0 NOT NULL,
    credited_amount bigint DEFAULT 0 NOT NULL,
    credited_before_payment bigint DEFAULT 0 NOT NULL,
    credited_after_payment bigint DEFAULT 0 NOT NULL,
    written_off_at timestamp with time zone,
    write_off_reason text,
    reopened_at timestamp with time zone,
    next_attempt_at timestamp with time zone,
    taxes jsonb DEFAULT '[]'::jsonb NOT NULL,
    seller jsonb,
    is_revenue_spread boolean DEFAULT false NOT NULL,
    CONSTRAINT invoices_check CHECK (((refunded_amount >= 0) AND (refunded_amount <= paid_amount))),
    CONSTRAINT invoices_check1 CHECK (((gateway <> 'manual'::public.gateway) OR ((number IS NOT NULL) AND ((paid_amount >= 0) AND (paid_amount <= total))))),
    CONSTRAINT invoices_credited_within_total CHECK (((gateway <> 'manual'::public.gateway) OR ((credited_amount <= total) AND (((paid_amount + credit_applied) + credited_before_payment) <= total))))
);


--
-- Name: amount_due(public.invoices); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.amount_due(invoice public.invoices) RETURNS bigint
    LANGUAGE sql IMMUTABLE
    AS $$
    SELECT CASE WHEN invoice.status IN ('open', 'overdue') THEN greatest(0, coalesce(
        (invoice.snapshot ->> 'amount_due')::bigint,
        invoice.total - invoice.credit_applied - invoice.credited_before_payment
    ) - invoice.paid_amount) ELSE 0 END
$$;


--
-- Name: announce_jobs(); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.announce_jobs() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
    PERFORM pg_notify('apalis::job::insert', json_build_object('job_type', job_type)::text)
    FROM (SELECT DISTINCT job_type FROM added WHERE run_at <= now()) AS queues;
    RETURN NULL;
END
$$;


--
-- Name: drop_usage_partitions(timestamp with time zone); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.drop_usage_partitions(moment timestamp with time zone) RETURNS void
    LANGUAGE plpgsql
    SET "TimeZone" TO 'UTC'
    SET search_path TO 'public'
    AS $$
DECLARE
    partition text;
BEGIN
    FOR partition IN
        SELECT relname FROM pg_inherits JOIN pg_class ON oid = inhrelid
        WHERE inhparent = 'usage_events'::regclass AND relname < 'usage_events_' || to_char(moment, 'YYYY_MM')
    LOOP
        EXECUTE format('DROP TABLE %I', partition);
    END LOOP;
END $$;


--
-- Name: invoices_matching(uuid, public.invoice_status, timestamp with time zone, timestamp with time zone, text); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.invoices_matching(tenant uuid, wanted public.invoice_status, since timestamp with time zone, until timestamp with time zone, search text) RETURNS SETOF public.invoices
    LANGUAGE sql STABLE
    AS $$
    SELECT * FROM invoices
    WHERE (tenant IS NULL OR tenant_id = tenant) AND (wanted IS NULL OR status = wanted)
        AND (since IS NULL OR created_at >= since) AND (until IS NULL OR created_at < until)
        AND (
            search IS NULL OR strpos(upper(number), upper(search)) > 0 OR search IN (gateway_invoice_id, id::text)
            OR search ~* '^RF\d\d' AND gateway = 'manual'
                AND upper(substr(replace(search, ' ', ''), 5)) = upper(right(regexp_replace(number, '[^[:alnum:]]', '', 'g'), 21))
        )
$$;


--
-- Name: items_of(uuid); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.items_of(subscription uuid) RETURNS json
    LANGUAGE plpgsql STABLE
    AS $$ BEGIN
    RETURN array_to_json(ARRAY(SELECT item FROM subscription_items AS item WHERE subscription_id = subscription ORDER BY position));
END $$;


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
-- Name: keep_table_for(text, text); Type: PROCEDURE; Schema: public; Owner: -
--

CREATE PROCEDURE public.keep_table_for(IN release text, IN kept text)
    LANGUAGE plpgsql
    AS $$
DECLARE
    path text := current_setting('search_path');
    -- Those that take or return its rows, whose type is about to change.
    functions text[] := ARRAY(
        SELECT regexp_replace(pg_get_functiondef(oid), 'FUNCTION [^.]+', 'FUNCTION ' || release)
        FROM pg_proc
        WHERE kept::regtype = ANY (proargtypes::oid[] || prorettype)
    );
    definition text;
BEGIN
    IF to_regclass(format('%I.%I', release, kept)) IS NOT NULL THEN
        RETURN;
    END IF;
    EXECUTE format('CREATE VIEW %I.%I AS TABLE %I', release, kept, kept);
    PERFORM set_config('search_path', release || ', ' || path, true);
    FOREACH definition IN ARRAY functions LOOP
        EXECUTE definition;
    END LOOP;
    PERFORM set_config('search_path', path, true);
END
$$;


--
-- Name: lines_of(uuid); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.lines_of(invoice uuid) RETURNS json
    LANGUAGE plpgsql STABLE
    AS $$ BEGIN
    RETURN array_to_json(ARRAY(SELECT line FROM invoice_lines AS line WHERE invoice_id = invoice ORDER BY position));
END $$;


--
-- Name: lines_of_credit_note(uuid); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.lines_of_credit_note(note uuid) RETURNS jsonb
    LANGUAGE plpgsql STABLE
    AS $$ BEGIN
    RETURN (SELECT coalesce(jsonb_agg(entry ORDER BY position), '[]') FROM credit_note_lines AS entry
        WHERE credit_note_id = note);
END $$;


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
    reversed_at timestamp with time zone,
    reversal_reason text,
    attempt_id uuid,
    CONSTRAINT payments_amount_check CHECK ((amount >= 0)),
    CONSTRAINT payments_check CHECK (((refunded_amount >= 0) AND (refunded_amount <= amount)))
);


--
-- Name: payments_matching(uuid, uuid, public.payment_status, public.payment_method, timestamp with time zone, timestamp with time zone, text); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.payments_matching(tenant uuid, invoice uuid, wanted public.payment_status, paid_by public.payment_method, since timestamp with time zone, until timestamp with time zone, search text) RETURNS SETOF public.payments
    LANGUAGE sql STABLE
    AS $$
    SELECT * FROM payments
    WHERE (tenant IS NULL OR tenant_id = tenant)
        AND (invoice IS NULL OR invoice_id = invoice OR id = ANY(ARRAY(SELECT payment_id FROM allocations WHERE invoice_id = invoice)))
        AND (wanted IS NULL OR status = wanted) AND (paid_by IS NULL OR method = paid_by)
        AND (since IS NULL OR coalesce(paid_at, failed_at, created_at) >= since)
        AND (until IS NULL OR coalesce(paid_at, failed_at, created_at) < until)
        AND (search IS NULL OR strpos(upper(reference), upper(search)) > 0 OR search IN (gateway_payment_id, charge_id, id::text))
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
-- Name: refuse_change(); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.refuse_change() RETURNS trigger
    LANGUAGE plpgsql
    AS $$ BEGIN
    RAISE check_violation USING MESSAGE = TG_ARGV[0];
END $$;


--
-- Name: refuse_change_of_invoice(); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.refuse_change_of_invoice() RETURNS trigger
    LANGUAGE plpgsql
    AS $$ BEGIN
    RAISE check_violation USING MESSAGE = 'An issued invoice cannot change.';
END $$;


--
-- Name: refuse_change_of_line(); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.refuse_change_of_line() RETURNS trigger
    LANGUAGE plpgsql
    AS $$ BEGIN
    IF (TG_OP = 'DELETE' OR to_jsonb(NEW) <> to_jsonb(OLD) || '{"description": "Erased"}')
        AND (SELECT gateway FROM invoices WHERE id = OLD.invoice_id) = 'manual'
    THEN
        RAISE check_violation USING MESSAGE = 'An issued invoice cannot change.';
    END IF;
    RETURN NULL;
END $$;


--
-- Name: require_sound_entries(); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.require_sound_entries() RETURNS trigger
    LANGUAGE plpgsql
    AS $$ BEGIN
    IF EXISTS (SELECT FROM added GROUP BY entry_id, currency, posted_at HAVING sum(amount) <> 0) THEN
        RAISE check_violation USING MESSAGE = 'An entry''s debits must equal its credits.';
    END IF;
    IF EXISTS (SELECT FROM added WHERE posted_at < (SELECT max(ends_at) FROM locked_months)) THEN
        RAISE check_violation USING MESSAGE = 'Nothing can be posted in a locked month.';
    END IF;
    RETURN NULL;
END $$;


--
-- Name: require_whole_invoices(); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.require_whole_invoices() RETURNS trigger
    LANGUAGE plpgsql
    AS $$ BEGIN
    IF EXISTS (
        SELECT FROM (SELECT invoice_id, min(position) AS first, sum(amount) FROM added GROUP BY invoice_id) AS lines
        WHERE (SELECT gateway = 'manual' AND (first > 0 OR subtotal <> sum) FROM invoices WHERE id = invoice_id)
    ) THEN
        RAISE check_violation USING MESSAGE = 'An issued invoice cannot change.';
    END IF;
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
-- Name: allocations; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.allocations (
    id uuid NOT NULL,
    tenant_id uuid NOT NULL,
    invoice_id uuid NOT NULL,
    payment_id uuid,
    grant_id uuid,
    amount bigint NOT NULL,
    at timestamp with time zone NOT NULL,
    reversed_at timestamp with time zone,
    CONSTRAINT allocations_amount_check CHECK ((amount > 0)),
    CONSTRAINT allocations_check CHECK ((num_nonnulls(payment_id, grant_id) = 1))
);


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
-- Name: attempts; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.attempts (
    id uuid NOT NULL,
    tenant_id uuid NOT NULL,
    invoice_id uuid,
    carried_ids uuid[] NOT NULL,
    upgrade jsonb,
    gateway public.gateway NOT NULL,
    gateway_id text,
    page_url text,
    method_id uuid,
    saves_method boolean NOT NULL,
    cause public.attempt_cause NOT NULL,
    retry_day integer,
    currency text NOT NULL,
    amount bigint NOT NULL,
    status public.attempt_status NOT NULL,
    decline public.decline,
    created_at timestamp with time zone NOT NULL,
    finished_at timestamp with time zone,
    CONSTRAINT attempts_amount_check CHECK ((amount > 0)),
    CONSTRAINT attempts_check CHECK ((num_nonnulls(invoice_id, upgrade) > 0))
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
-- Name: bank_transactions; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.bank_transactions (
    id uuid NOT NULL,
    format public.statement_format NOT NULL,
    account text NOT NULL,
    bank_id text NOT NULL,
    booked_on date NOT NULL,
    amount bigint NOT NULL,
    currency text NOT NULL,
    payer text NOT NULL,
    payer_account text NOT NULL,
    text text NOT NULL,
    status public.bank_transaction_status NOT NULL,
    note text,
    tenant_id uuid,
    payment_id uuid,
    CONSTRAINT bank_transactions_amount_check CHECK ((amount > 0)),
    CONSTRAINT bank_transactions_check CHECK ((((status = 'matched'::public.bank_transaction_status) = (payment_id IS NOT NULL)) AND ((payment_id IS NULL) = (tenant_id IS NULL))))
);


--
-- Name: cancellations; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.cancellations (
    id uuid NOT NULL,
    tenant_id uuid NOT NULL,
    subscription_id uuid NOT NULL,
    reason public.cancellation_reason NOT NULL,
    comment text,
    offer public.offer_kind,
    has_stayed boolean NOT NULL,
    created_at timestamp with time zone NOT NULL,
    CONSTRAINT cancellations_check CHECK (((offer IS NOT NULL) OR (NOT has_stayed)))
);


--
-- Name: coupon_redemptions; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.coupon_redemptions (
    tenant_id uuid NOT NULL,
    coupon_id uuid NOT NULL,
    redeemed_at timestamp with time zone NOT NULL
);


--
-- Name: coupons; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.coupons (
    id uuid NOT NULL,
    code text NOT NULL,
    reduction jsonb NOT NULL,
    currency text,
    once boolean NOT NULL,
    months integer,
    max_redemptions bigint,
    expires_at timestamp with time zone,
    plan_ids uuid[] NOT NULL,
    is_active boolean NOT NULL,
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    times_redeemed bigint NOT NULL,
    CONSTRAINT coupons_check CHECK (((currency IS NOT NULL) = (reduction ? 'amount'::text))),
    CONSTRAINT coupons_check1 CHECK ((((months > 0) AND (NOT once)) OR (months IS NULL))),
    CONSTRAINT coupons_max_redemptions_check CHECK ((max_redemptions > 0)),
    CONSTRAINT coupons_times_redeemed_check CHECK ((times_redeemed >= 0))
);


--
-- Name: credit_grants; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.credit_grants (
    id uuid NOT NULL,
    tenant_id uuid NOT NULL,
    origin public.credit_origin NOT NULL,
    description text NOT NULL,
    payment_id uuid,
    invoice_id uuid,
    currency text NOT NULL,
    amount bigint NOT NULL,
    remaining bigint NOT NULL,
    moved bigint NOT NULL,
    revoked bigint NOT NULL,
    refused_by_gateway boolean NOT NULL,
    created_at timestamp with time zone NOT NULL,
    starts_at timestamp with time zone,
    expires_at timestamp with time zone,
    expired bigint DEFAULT 0 NOT NULL,
    priority integer DEFAULT 50 NOT NULL,
    CONSTRAINT credit_grants_amount_check CHECK ((amount > 0)),
    CONSTRAINT credit_grants_check CHECK (((remaining >= 0) AND (remaining <= amount))),
    CONSTRAINT credit_grants_expired_check CHECK ((expired >= 0))
);


--
-- Name: credit_note_lines; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.credit_note_lines (
    credit_note_id uuid NOT NULL,
    "position" integer NOT NULL,
    line integer,
    description text NOT NULL,
    amount bigint NOT NULL
);


--
-- Name: credit_notes; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.credit_notes (
    id uuid NOT NULL,
    tenant_id uuid NOT NULL,
    invoice_id uuid,
    gateway public.gateway NOT NULL,
    gateway_credit_note_id text,
    number text NOT NULL,
    currency text NOT NULL,
    amount bigint NOT NULL,
    tax bigint NOT NULL,
    applied bigint NOT NULL,
    credited bigint NOT NULL,
    refunded bigint NOT NULL,
    reason text NOT NULL,
    profile jsonb NOT NULL,
    voided_at timestamp with time zone,
    created_at timestamp with time zone NOT NULL,
    taxes jsonb DEFAULT '[]'::jsonb NOT NULL,
    seller jsonb,
    CONSTRAINT credit_notes_check CHECK ((amount = ((applied + credited) + refunded)))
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
    updated_at timestamp with time zone NOT NULL,
    is_country_given boolean DEFAULT false NOT NULL,
    is_taxed_without_country boolean DEFAULT false NOT NULL,
    vat_id_status public.vat_id_status,
    had_vat_id_rejected boolean DEFAULT false NOT NULL,
    awaits_go_live boolean DEFAULT false NOT NULL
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
-- Name: import_files; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.import_files (
    id uuid NOT NULL,
    bytes bytea NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);


--
-- Name: imported_tenants; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.imported_tenants (
    tenant_id uuid NOT NULL,
    import_id uuid NOT NULL,
    "row" integer NOT NULL,
    opening_balance jsonb NOT NULL,
    gateway public.gateway,
    customer_id text,
    new_user_id uuid
);


--
-- Name: imports; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.imports (
    id uuid NOT NULL,
    tenants integer NOT NULL,
    created_at timestamp with time zone NOT NULL,
    live_at timestamp with time zone
);


--
-- Name: installation; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.installation (
    only_row boolean DEFAULT true NOT NULL,
    sandbox boolean NOT NULL,
    clock timestamp with time zone,
    default_gateway public.gateway,
    invoice_series text DEFAULT ''::text NOT NULL,
    credit_note_series text DEFAULT ''::text NOT NULL,
    books_problems text[] DEFAULT '{}'::text[] NOT NULL,
    retry_days integer[] DEFAULT '{1,3,7,14}'::integer[] NOT NULL,
    company jsonb DEFAULT '{}'::jsonb NOT NULL,
    portal jsonb DEFAULT '{}'::jsonb NOT NULL,
    books_checked_at timestamp with time zone DEFAULT now() NOT NULL,
    CONSTRAINT installation_check CHECK ((sandbox OR (clock IS NULL))),
    CONSTRAINT installation_only_row_check CHECK (only_row)
);


--
-- Name: invoice_lines; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.invoice_lines (
    invoice_id uuid NOT NULL,
    "position" integer NOT NULL,
    kind public.line_kind NOT NULL,
    description text NOT NULL,
    quantity bigint NOT NULL,
    unit_amount bigint NOT NULL,
    amount bigint NOT NULL,
    discount bigint NOT NULL,
    tax bigint NOT NULL,
    period public.period,
    calculation jsonb,
    returns_part_of uuid,
    item_key text,
    breakdown jsonb,
    tax_inclusive boolean DEFAULT false NOT NULL,
    tax_treatment jsonb,
    included_tax bigint DEFAULT 0 NOT NULL,
    promotional_credit bigint DEFAULT 0 NOT NULL
);


--
-- Name: invoice_numbers; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.invoice_numbers (
    year integer NOT NULL,
    last bigint NOT NULL,
    series text DEFAULT ''::text NOT NULL,
    prefix text DEFAULT 'INV'::text NOT NULL,
    skipped bigint DEFAULT 0 NOT NULL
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
-- Name: live_workers; Type: VIEW; Schema: public; Owner: -
--

CREATE VIEW public.live_workers AS
 SELECT workers.id,
    workers.worker_type,
    workers.last_seen
   FROM apalis.workers
  WHERE (workers.last_seen > (now() - '00:00:20'::interval));


--
-- Name: locked_months; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.locked_months (
    month date NOT NULL,
    ends_at timestamp with time zone NOT NULL,
    locked_at timestamp with time zone NOT NULL
);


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
-- Name: logo; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.logo (
    is_only_row boolean DEFAULT true NOT NULL,
    bytes bytea NOT NULL,
    CONSTRAINT logo_is_only_row_check CHECK (is_only_row)
);


--
-- Name: mail_templates; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.mail_templates (
    kind text NOT NULL,
    is_enabled boolean NOT NULL,
    wordings jsonb NOT NULL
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
    sent_at timestamp with time zone,
    subject text,
    text text
);


--
-- Name: meters; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.meters (
    id uuid NOT NULL,
    key text NOT NULL,
    name text NOT NULL,
    event text NOT NULL,
    aggregation public.aggregation NOT NULL,
    property text,
    created_at timestamp with time zone NOT NULL
);


--
-- Name: method_setups; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.method_setups (
    id uuid NOT NULL,
    tenant_id uuid NOT NULL,
    gateway public.gateway NOT NULL,
    return_url text,
    expires_at timestamp with time zone NOT NULL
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
    created_at timestamp with time zone NOT NULL,
    is_stuck boolean DEFAULT false NOT NULL,
    awaits_payment boolean DEFAULT false NOT NULL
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
    fetched_at timestamp with time zone DEFAULT now() NOT NULL,
    gateway_id text
);


--
-- Name: pending_lines; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.pending_lines (
    id uuid NOT NULL,
    tenant_id uuid NOT NULL,
    "position" integer NOT NULL,
    currency text NOT NULL,
    kind public.line_kind NOT NULL,
    description text NOT NULL,
    quantity bigint NOT NULL,
    unit_amount bigint NOT NULL,
    amount bigint NOT NULL,
    discount bigint NOT NULL,
    tax bigint NOT NULL,
    period public.period,
    calculation jsonb,
    returns_part_of uuid,
    item_key text,
    breakdown jsonb,
    tax_inclusive boolean DEFAULT false NOT NULL,
    tax_treatment jsonb,
    included_tax bigint DEFAULT 0 NOT NULL,
    promotional_credit bigint DEFAULT 0 NOT NULL,
    is_accrued boolean DEFAULT false NOT NULL
);


--
-- Name: plan_change_previews; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.plan_change_previews (
    subscription_id uuid NOT NULL,
    change jsonb NOT NULL,
    price bigint NOT NULL,
    total bigint NOT NULL,
    gateway_total bigint NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL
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
    created_at timestamp with time zone NOT NULL,
    moved_price_ids uuid[] DEFAULT '{}'::uuid[] NOT NULL,
    moves_features boolean DEFAULT false NOT NULL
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
-- Name: portal_passes; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.portal_passes (
    hash bytea NOT NULL,
    kind public.pass_kind NOT NULL,
    tenant_id uuid NOT NULL,
    user_id uuid,
    is_read_only boolean NOT NULL,
    may_switch boolean NOT NULL,
    return_url text,
    expires_at timestamp with time zone NOT NULL,
    issuer_id uuid
);


--
-- Name: postings; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.postings (
    posted_at timestamp with time zone NOT NULL,
    amount bigint NOT NULL,
    account public.ledger_account NOT NULL,
    gateway public.gateway NOT NULL,
    kind public.entry_kind NOT NULL,
    "position" integer NOT NULL,
    occurred_at timestamp with time zone NOT NULL,
    recorded_at timestamp with time zone NOT NULL,
    entry_id uuid NOT NULL,
    tenant_id uuid NOT NULL,
    source_id uuid NOT NULL,
    currency text NOT NULL,
    invoice_id uuid,
    CONSTRAINT postings_amount_check CHECK ((amount <> 0))
);


--
-- Name: provisionings; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.provisionings (
    tenant_id uuid NOT NULL,
    owner_id uuid,
    gateway public.gateway NOT NULL,
    adopts_customer boolean NOT NULL,
    price_id uuid,
    quantity bigint NOT NULL,
    steps_done public.provisioning_step[] DEFAULT '{}'::public.provisioning_step[] NOT NULL,
    has_failed boolean DEFAULT false NOT NULL,
    biller public.biller,
    terms jsonb DEFAULT '{}'::jsonb NOT NULL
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
-- Name: reconciled_objects; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.reconciled_objects (
    reconciliation_id uuid NOT NULL,
    gateway_id text NOT NULL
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
    line integer,
    invoice_id uuid,
    credit_note_id uuid,
    grant_id uuid,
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
-- Name: saved_methods; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.saved_methods (
    id uuid NOT NULL,
    tenant_id uuid NOT NULL,
    gateway public.gateway NOT NULL,
    gateway_method_id text NOT NULL,
    kind public.method_type NOT NULL,
    brand text,
    last4 text,
    expires_on date,
    ip_address text,
    is_default boolean NOT NULL,
    last_decline public.decline,
    failed_at timestamp with time zone[] NOT NULL,
    reminded_at timestamp with time zone,
    removed_at timestamp with time zone,
    created_at timestamp with time zone NOT NULL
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
    updated_at timestamp with time zone DEFAULT now() NOT NULL,
    resynced_at timestamp with time zone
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
-- Name: subscription_items; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.subscription_items (
    subscription_id uuid NOT NULL,
    "position" integer NOT NULL,
    unit_amount bigint NOT NULL,
    quantity bigint NOT NULL,
    per_seat boolean NOT NULL,
    price_id uuid,
    plan_version_id uuid,
    gateway_item_id text,
    gateway_price_id text,
    valuation jsonb NOT NULL,
    component jsonb,
    is_negotiated boolean DEFAULT false NOT NULL,
    minimum bigint,
    minimum_seats bigint,
    tax_inclusive boolean DEFAULT false NOT NULL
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
    discount jsonb,
    billed_rate bigint NOT NULL,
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
    timezone text DEFAULT 'UTC'::text NOT NULL,
    billed_rates jsonb DEFAULT '[]'::jsonb NOT NULL,
    period_discount jsonb,
    next_price_id uuid,
    period_price_id uuid,
    features_version_id uuid,
    collection_pause jsonb,
    ends_with_plan boolean DEFAULT false NOT NULL,
    collects_at public.gateway,
    taken_over_from public.gateway,
    anchoring public.anchoring DEFAULT 'start'::public.anchoring NOT NULL,
    pause jsonb,
    scheduled_changes jsonb DEFAULT '[]'::jsonb NOT NULL,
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
    back_office_status public.back_office_status NOT NULL,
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
-- Name: tax_postings; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.tax_postings (
    posted_at timestamp with time zone NOT NULL,
    entry_id uuid NOT NULL,
    tenant_id uuid NOT NULL,
    currency text NOT NULL,
    scheme public.tax_scheme NOT NULL,
    country text,
    region text,
    name text,
    percent text NOT NULL,
    vat_id text,
    base bigint NOT NULL,
    tax bigint NOT NULL,
    converted_currency text,
    converted_base bigint,
    converted_tax bigint
);


--
-- Name: tax_rates; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.tax_rates (
    id uuid NOT NULL,
    name text NOT NULL,
    percent text NOT NULL,
    country text NOT NULL,
    region text,
    first_day date,
    last_day date,
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    CONSTRAINT tax_rates_check CHECK ((last_day >= first_day)),
    CONSTRAINT tax_rates_percent_check CHECK ((((percent)::numeric >= (0)::numeric) AND ((percent)::numeric <= (100)::numeric)))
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
-- Name: usage_accounts; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.usage_accounts (
    tenant_id uuid NOT NULL,
    state text,
    due_at timestamp with time zone,
    is_erased boolean DEFAULT false NOT NULL
)
WITH (fillfactor='40', toast_tuple_target='8160');


--
-- Name: usage_events; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.usage_events (
    number bigint NOT NULL,
    at timestamp with time zone NOT NULL,
    received_at timestamp with time zone NOT NULL,
    tenant_id uuid,
    period_id uuid,
    "position" bigint,
    status public.usage_status NOT NULL,
    refusal public.usage_refusal,
    id text NOT NULL COLLATE pg_catalog."C",
    name text NOT NULL,
    properties text NOT NULL,
    message text,
    remaining text
)
PARTITION BY RANGE (received_at);


--
-- Name: usage_events_number_seq; Type: SEQUENCE; Schema: public; Owner: -
--

CREATE SEQUENCE public.usage_events_number_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;


--
-- Name: usage_events_number_seq; Type: SEQUENCE OWNED BY; Schema: public; Owner: -
--

ALTER SEQUENCE public.usage_events_number_seq OWNED BY public.usage_events.number;


--
-- Name: usage_periods; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.usage_periods (
    id uuid NOT NULL,
    tenant_id uuid NOT NULL,
    ends_at timestamp with time zone NOT NULL,
    period jsonb NOT NULL
);


--
-- Name: usage_values; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.usage_values (
    tenant_id uuid NOT NULL,
    period_id uuid NOT NULL,
    meter text NOT NULL,
    price_group text NOT NULL,
    value text NOT NULL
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
-- Name: vat_checks; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.vat_checks (
    id uuid NOT NULL,
    tenant_id uuid NOT NULL,
    vat_id text NOT NULL,
    is_valid boolean NOT NULL,
    name text,
    address text,
    consultation_number text,
    checked_at timestamp with time zone NOT NULL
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
-- Name: usage_events number; Type: DEFAULT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.usage_events ALTER COLUMN number SET DEFAULT nextval('public.usage_events_number_seq'::regclass);


--
-- Data for Name: _sqlx_migrations; Type: TABLE DATA; Schema: apalis; Owner: -
--

INSERT INTO apalis._sqlx_migrations VALUES (20220530084123, 'jobs workers', '2027-01-02 13:28:46.181402+00', true, '\xd0839c6f57a379769dc27ccd581feb3d2709239c8f138e05271c9e3c760c4517a78a4d8912ab3d63b074b28d15ec74e9', 19843744);
INSERT INTO apalis._sqlx_migrations VALUES (20220709210445, 'add job fn', '2027-01-02 13:28:46.202546+00', true, '\x14f906e53a627f1b27996e74e8e69dbc29ee70519e7af4f0032a27c75ed706a34af8bafecc8f8572855f314cbc5a7ba9', 8058577);
INSERT INTO apalis._sqlx_migrations VALUES (20230330210841, 'replace add job fn', '2027-01-02 13:28:46.214968+00', true, '\xd9b6e57e6de60db1647e2447cf36bf0eafbec266f1d482bd196affc97617efbc4c07bad826706c7b3a0b3960cf9f727b', 11580904);
INSERT INTO apalis._sqlx_migrations VALUES (20230408110421, 'drop old push job', '2027-01-02 13:28:46.226916+00', true, '\x3656a91fe9c652ca23df775a601409a9252357f47088d6bcf2025fda2dd67e50c99ad94d1d2ca569c91c343189c58e33', 2126229);
INSERT INTO apalis._sqlx_migrations VALUES (20230408234928, 'add get jobs fn ', '2027-01-02 13:28:46.229413+00', true, '\x176c3acaf1097ff45da76d4c746af766640027b6721a056b3fc3fcc4ab8192344920b4415e8dae46f5136ee223ed5f6b', 8085537);
INSERT INTO apalis._sqlx_migrations VALUES (20240225141841, 'replace add job fn remove jid', '2027-01-02 13:28:46.239567+00', true, '\xc53560b7a312915d696ed6c7e18bda478d9bf1278c4d59e3c53b47c45d8a903f089c728a5ff2e131cd5b629cdfe7d4cb', 12844123);
INSERT INTO apalis._sqlx_migrations VALUES (20250210092135, 'include failed in get jobs', '2027-01-02 13:28:46.25522+00', true, '\x810786bd8f1007bf523bec8ed9de0a9ae789e634e5434a1a5cc9c1b766bd758b4d37912ef390dcf95e8de23910eeef55', 1890396);
INSERT INTO apalis._sqlx_migrations VALUES (20250223193249, 'fix get jobs conditional', '2027-01-02 13:28:46.262348+00', true, '\xcfda3f3d62b4122b6321af0e45ba162fd3ad5d07f95e4eefe858600551167e31454ebd57d45b62e880336fcfef3ef2a7', 9260441);
INSERT INTO apalis._sqlx_migrations VALUES (20250307001101, 'add job priority', '2027-01-02 13:28:46.273149+00', true, '\xb5d318f2da5e909d66db190f58b76ae52f6808733d2a88d180555430d28518fee783fb0ff1e1c37ed1dc79627abd9694', 4327167);
INSERT INTO apalis._sqlx_migrations VALUES (20250404160441, 'cleanup old push jobs fn', '2027-01-02 13:28:46.285146+00', true, '\x962242ef0971de54905cafbdefe26a3c1f32c1c52ef13b6937c2920445b1ce97cd2dcf7db9c293becc95dc55412e7a15', 786015);
INSERT INTO apalis._sqlx_migrations VALUES (20250722071207, 'improve notify', '2027-01-02 13:28:46.286074+00', true, '\xb3a1f712f8fbdfe38004134d8f55e49857b764f3277f38dd9d13299d5e0afbc895005b62fa0355b8a0d8595a38be6db7', 1061942);
INSERT INTO apalis._sqlx_migrations VALUES (20251018164839, 'update result', '2027-01-02 13:28:46.287272+00', true, '\xe4e3d1efc77746e4db164b49017c90785613b35520da84f9a5a3f8981d60420d9dec3c94af9e8632ab711ffac7c1e199', 13495316);
INSERT INTO apalis._sqlx_migrations VALUES (20251018164912, 'add metadata', '2027-01-02 13:28:46.305005+00', true, '\x803a4510201392a36e20ef81c9b05230ffa734a292c875f87ea65bc73944642b1d260a38741c4bdb88c0096338c152c0', 1826937);
INSERT INTO apalis._sqlx_migrations VALUES (20251018165007, 'move to bytes', '2027-01-02 13:28:46.306298+00', true, '\xdcbb8181c56cc4b9511ddc940f81f5bb9420436d0f4edf1bc9978011324e6b8d5437c50830b8651e2168608d04977272', 10766917);
INSERT INTO apalis._sqlx_migrations VALUES (20251018165033, 'add started at', '2027-01-02 13:28:46.317332+00', true, '\x21b1264f3881a4cf4fb209ff2cc75c21946441691745d7cbc9ab1dd812a1e1c08648e47ea8b4de060784da581dab2246', 1244294);
INSERT INTO apalis._sqlx_migrations VALUES (20251018165056, 'queue jobs', '2027-01-02 13:28:46.320328+00', true, '\xdd02b7e9c23a7da0f71bff73b469c51b7305d1830e7f4bd6de083c11315e8492801e242755d9981381760a5ace6d8fe7', 6261877);
INSERT INTO apalis._sqlx_migrations VALUES (20251018165121, 'notify run at', '2027-01-02 13:28:46.327236+00', true, '\xa99e6c60687ec15c1bf8132763db63a0d9d18e1ee814527254fc95ee733e65bdf2f0ae64ca86cae0d1f232654d189fda', 1543285);
INSERT INTO apalis._sqlx_migrations VALUES (20251225090252, 'include primary keys', '2027-01-02 13:28:46.329005+00', true, '\xfd9f16bd772c5682ecb3f6b0a21efed5581a85316770ab8d620b38346e9319ae239ef784e8eb46735d6be735e7b3b5be', 5865854);
INSERT INTO apalis._sqlx_migrations VALUES (20260508093314, 'idempotency key', '2027-01-02 13:28:46.335246+00', true, '\xf2686534e1abbba2fcde715c1ca724e7937a4e1f49d6a9a462ed4f1c2e8b83518f4f78868a111d6451afba770207c2d0', 5881633);
INSERT INTO apalis._sqlx_migrations VALUES (20260605000000, 'confine generate ulid to apalis', '2027-01-02 13:28:46.341527+00', true, '\xc56dbd61156387934579af19b51ba95bd0cbe203f9528f0cd619c191730788858eca89044a7aa0622d308b9a3028e2c5', 7066667);
INSERT INTO apalis._sqlx_migrations VALUES (20260824233636, 'streamline indices', '2027-01-02 13:28:46.348876+00', true, '\x09c57f5bd9cce210564e8b12da0520289290ad729ef4205cdd55bd2a60ac85f889df8c23b20a4a01d959f0c8b5775a6d', 14835069);
INSERT INTO apalis._sqlx_migrations VALUES (20260826101335, 'metadata hstore', '2027-01-02 13:28:46.367566+00', true, '\xcc38c9e6fd38157b443f6dd584e322405d49dedfd3a60867604102078a99320f97279e6c244cb87f84152ab9be7d41be', 44644346);
INSERT INTO apalis._sqlx_migrations VALUES (20260902075949, 'remove pl in get jobs', '2027-01-02 13:28:46.412321+00', true, '\x0dc0483d69bf530508d451bec9346f7d14be68c37308b130910462d130cab0827eb2825d20072105c83ae3a66ed82c6b', 3357819);


--
-- Data for Name: jobs; Type: TABLE DATA; Schema: apalis; Owner: -
--

INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132643639362d653931632d373439392d613537372d653764323036623732323762222c2274656e616e745f6964223a2230316132643639362d646332312d373363362d386431382d343033346332336233343765227d', '01MBB9DT95EX393AC5E32F7R5C', 'mail', 'Done', 1, 16, '2027-01-02 13:29:04+00', '{"Ok": null}', '2027-01-02 13:29:04.523124+00', NULL, '2027-01-02 13:29:04.587284+00', 0, NULL, '"kind"=>"send_mail", "tenant_id"=>"01a2d696-dc21-73c6-8d18-4034c23b347e", "correlation_id"=>"corr_01a2d696-e6b8-755f-a2e1-c3d5cbe1074f"');
INSERT INTO apalis.jobs VALUES ('\x7b226576656e745f696473223a5b2230316132643639362d656633662d373230622d626237302d306431666537306637306539225d7d', '01MBB9DVT6EF89DM07A604VH57', 'events', 'Done', 1, 16, '2027-01-02 13:29:05+00', '{"Ok": null}', '2027-01-02 13:29:05.617585+00', NULL, '2027-01-02 13:29:05.698124+00', 0, NULL, '"kind"=>"apply_events", "correlation_id"=>"corr_01a2d696-ef37-7314-a56b-53aca1f7f8c3"');
INSERT INTO apalis.jobs VALUES ('\x7b2274656e616e745f6964223a2230316132643639362d656539362d373436652d393463342d346536653566393132373937227d', '01MBB9DVR6EPBA8SZ4077628Y4', 'provisioning', 'Done', 1, 23, '2027-01-02 13:29:05+00', '{"Ok": null}', '2027-01-02 13:29:05.584239+00', NULL, '2027-01-02 13:29:05.729157+00', 0, NULL, '"kind"=>"provision_tenant", "tenant_id"=>"01a2d696-ee96-746e-94c4-4e6e5f912797", "correlation_id"=>"corr_01a2d696-ee49-775f-a660-b45f0d5e3b9e"');
INSERT INTO apalis.jobs VALUES ('\x7b226576656e745f696473223a5b2230316132643639362d656663382d373233372d616637382d316232636264393764666433225d7d', '01MBB9DVYHEBAVMZ6AB7193XZN', 'events', 'Done', 1, 16, '2027-01-02 13:29:05+00', '{"Ok": null}', '2027-01-02 13:29:05.751607+00', NULL, '2027-01-02 13:29:05.860615+00', 0, NULL, '"kind"=>"apply_events", "correlation_id"=>"corr_01a2d696-efc7-74d2-aff9-92e5a87849be"');
INSERT INTO apalis.jobs VALUES ('\x7b226576656e745f696473223a5b2230316132643639362d663037332d373463662d383365382d343866663539303330323139225d7d', '01MBB9DW3PER3RV4Q1CKWNNPM5', 'events', 'Done', 1, 16, '2027-01-02 13:29:05+00', '{"Ok": null}', '2027-01-02 13:29:05.916835+00', NULL, '2027-01-02 13:29:06.03303+00', 0, NULL, '"kind"=>"apply_events", "correlation_id"=>"corr_01a2d696-f071-767a-94dc-7a0e8d9e30b1"');
INSERT INTO apalis.jobs VALUES ('\x7b2267617465776179223a22737472697065222c22746172676574223a7b227061796d656e74223a2270695f315f6375735f61227d2c2274656e616e745f6964223a2230316132643639362d653237322d373436352d396264642d356662626330653466666531222c22726f756e64223a226669727374227d', '01MBB9DW1TEYY9ACAD9K437WW9', 'gateway', 'Done', 1, 16, '2027-01-02 13:29:05+00', '{"Ok": null}', '2027-01-02 13:29:05.854727+00', NULL, '2027-01-02 13:29:05.869896+00', 0, NULL, '"kind"=>"fetch_object", "caused_by"=>"01a2d696-efd1-72d5-ba7c-ca59c291f7f5", "tenant_id"=>"01a2d696-e272-7465-9bdd-5fbbc0e4ffe1", "correlation_id"=>"corr_01a2d696-efc7-74d2-aff9-92e5a87849be"');
INSERT INTO apalis.jobs VALUES ('\x7b2264656c69766572795f6964223a2230316132643639362d663731342d373363312d386139362d343663633332343230383466222c2274656e616e745f6964223a2230316132643639362d663666362d373366312d613261662d383634643430613134373062227d', '01MBB9DXS0ENAR3HSYN7J37A2V', 'deliveries', 'Pending', 0, 46, '2027-01-02 13:29:07+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"deliver", "tenant_id"=>"01a2d696-f6f6-73f1-a2af-864d40a1470b", "correlation_id"=>"corr_01a2d696-f6e6-71e7-9aba-770e8697d7cc"');
INSERT INTO apalis.jobs VALUES ('\x7b2274656e616e745f6964223a2230316132643639362d663666362d373366312d613261662d383634643430613134373062227d', '01MBB9DXSCES599KTRHVCQPT0C', 'provisioning', 'Pending', 0, 23, '2027-01-02 13:29:07+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"provision_tenant", "tenant_id"=>"01a2d696-f6f6-73f1-a2af-864d40a1470b", "correlation_id"=>"corr_01a2d696-f6e6-71e7-9aba-770e8697d7cc"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132643639362d663065322d373436312d616331312d616461383130363436316334222c2274656e616e745f6964223a2230316132643639362d653237322d373436352d396264642d356662626330653466666531227d', '01MBB9DW74E5HSVQ4BJYYFCSYJ', 'mail', 'Done', 1, 16, '2027-01-02 13:29:06+00', '{"Ok": null}', '2027-01-02 13:29:06.965511+00', NULL, '2027-01-02 13:29:07.005075+00', 0, NULL, '"kind"=>"send_mail", "caused_by"=>"01a2d696-f076-7607-8d92-e164f95ada85", "tenant_id"=>"01a2d696-e272-7465-9bdd-5fbbc0e4ffe1", "correlation_id"=>"corr_01a2d696-f071-767a-94dc-7a0e8d9e30b1"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132643639362d663065362d373237632d616433612d633863383430316464303335222c2274656e616e745f6964223a2230316132643639362d653237322d373436352d396264642d356662626330653466666531227d', '01MBB9DW78EAST9WHM0PZ7A499', 'mail', 'Done', 1, 16, '2027-01-02 13:29:06+00', '{"Ok": null}', '2027-01-02 13:29:06.975338+00', NULL, '2027-01-02 13:29:07.139625+00', 0, NULL, '"kind"=>"send_mail", "caused_by"=>"01a2d696-f076-7607-8d92-e164f95ada85", "tenant_id"=>"01a2d696-e272-7465-9bdd-5fbbc0e4ffe1", "correlation_id"=>"corr_01a2d696-f071-767a-94dc-7a0e8d9e30b1"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132643639362d663862392d373136632d613965322d623764623538393730396162222c2274656e616e745f6964223a2230316132643639362d646332312d373363362d386431382d343033346332336233343765227d', '01MBB9DY5SE5PAKRNQVKQ5GJHG', 'mail', 'Pending', 0, 16, '2027-01-02 13:29:08+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"send_mail", "tenant_id"=>"01a2d696-dc21-73c6-8d18-4034c23b347e", "correlation_id"=>"corr_01a2d696-f861-76ad-99f5-cbd425cec427"');
INSERT INTO apalis.jobs VALUES ('\x7b2264656c69766572795f6964223a2230316132643639362d663862632d373330322d393238392d663538313962323731383330222c2274656e616e745f6964223a2230316132643639362d646332312d373363362d386431382d343033346332336233343765227d', '01MBB9DY5ZEER9RADHBFXNYQ5P', 'deliveries', 'Pending', 0, 46, '2027-01-02 13:29:08+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"deliver", "tenant_id"=>"01a2d696-dc21-73c6-8d18-4034c23b347e", "correlation_id"=>"corr_01a2d696-f861-76ad-99f5-cbd425cec427"');
INSERT INTO apalis.jobs VALUES ('\x7b2264656c69766572795f6964223a2230316132643639362d663862632d373330322d393238392d663538326538376464323861222c2274656e616e745f6964223a2230316132643639362d646332312d373363362d386431382d343033346332336233343765227d', '01MBB9DY5ZEER9RADHBJG9M1V1', 'deliveries', 'Pending', 0, 46, '2027-01-02 13:29:08+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"deliver", "tenant_id"=>"01a2d696-dc21-73c6-8d18-4034c23b347e", "correlation_id"=>"corr_01a2d696-f861-76ad-99f5-cbd425cec427"');
INSERT INTO apalis.jobs VALUES ('\x7b2264656c69766572795f6964223a2230316132643639362d663862632d373330322d393238392d663538336433303130663336222c2274656e616e745f6964223a2230316132643639362d646332312d373363362d386431382d343033346332336233343765227d', '01MBB9DY5ZEER9RADHBM4YAMJ7', 'deliveries', 'Pending', 0, 46, '2027-01-02 13:29:08+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"deliver", "tenant_id"=>"01a2d696-dc21-73c6-8d18-4034c23b347e", "correlation_id"=>"corr_01a2d696-f861-76ad-99f5-cbd425cec427"');
INSERT INTO apalis.jobs VALUES ('\x7b2274656e616e745f6964223a2230316132643639362d643863662d373263392d393835382d343530373639383366666332227d', '01MBB9DPAWEGWT5WBPHN6T7SDR', 'provisioning', 'Done', 1, 23, '2027-01-02 13:28:59+00', '{"Ok": null}', '2027-01-02 13:29:00.027193+00', NULL, '2027-01-02 13:29:00.558638+00', 0, NULL, '"kind"=>"provision_tenant", "tenant_id"=>"01a2d696-d8cf-72c9-9858-45076983ffc2", "correlation_id"=>"corr_01a2d696-d8b1-752b-b4c9-232541620a5b"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132643639362d646235662d373331362d616136372d313765386534353334666539222c2274656e616e745f6964223a2230316132643639362d643863662d373263392d393835382d343530373639383366666332227d', '01MBB9DPV1E41TPN8VEVD7476P', 'mail', 'Done', 1, 16, '2027-01-02 13:29:00+00', '{"Ok": null}', '2027-01-02 13:29:00.557069+00', NULL, '2027-01-02 13:29:00.621274+00', 0, NULL, '"kind"=>"send_mail", "caused_by"=>"01a2d696-d95c-7439-a2f1-768d4da3e5b8", "tenant_id"=>"01a2d696-d8cf-72c9-9858-45076983ffc2", "correlation_id"=>"corr_01a2d696-d8b1-752b-b4c9-232541620a5b"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132643639362d646137632d373432662d386534642d323065393830356338393639222c2274656e616e745f6964223a2230316132643639362d643863662d373263392d393835382d343530373639383366666332227d', '01MBB9DPM1E9F8SDZKTWBP66XT', 'mail', 'Done', 1, 16, '2027-01-02 13:29:00+00', '{"Ok": null}', '2027-01-02 13:29:00.296905+00', NULL, '2027-01-02 13:29:00.636178+00', 0, NULL, '"kind"=>"send_mail", "caused_by"=>"01a2d696-d95c-7439-a2f1-768d4da3e5b8", "tenant_id"=>"01a2d696-d8cf-72c9-9858-45076983ffc2", "correlation_id"=>"corr_01a2d696-d8b1-752b-b4c9-232541620a5b"');
INSERT INTO apalis.jobs VALUES ('\x7b2274656e616e745f6964223a2230316132643639362d646332312d373363362d386431382d343033346332336233343765227d', '01MBB9DQ7ZEPWAPNY4AMWQ3R0M', 'provisioning', 'Done', 1, 23, '2027-01-02 13:29:00+00', '{"Ok": null}', '2027-01-02 13:29:00.97656+00', NULL, '2027-01-02 13:29:01.189082+00', 0, NULL, '"kind"=>"provision_tenant", "tenant_id"=>"01a2d696-dc21-73c6-8d18-4034c23b347e", "correlation_id"=>"corr_01a2d696-dbf2-73d9-a831-0b4b3f47c5fb"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132643639362d646466352d373634362d386133662d373362323036656466333761222c2274656e616e745f6964223a2230316132643639362d646332312d373363362d386431382d343033346332336233343765227d', '01MBB9DQFPE4SRJ1Q2XYEXAC6R', 'mail', 'Done', 1, 16, '2027-01-02 13:29:01+00', '{"Ok": null}', '2027-01-02 13:29:01.187952+00', NULL, '2027-01-02 13:29:01.247397+00', 0, NULL, '"kind"=>"send_mail", "caused_by"=>"01a2d696-dcff-75b8-ab57-c4553971e014", "tenant_id"=>"01a2d696-dc21-73c6-8d18-4034c23b347e", "correlation_id"=>"corr_01a2d696-dbf2-73d9-a831-0b4b3f47c5fb"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132643639362d646461382d373466392d393335392d623033633732396236306438222c2274656e616e745f6964223a2230316132643639362d646332312d373363362d386431382d343033346332336233343765227d', '01MBB9DQDFEZ8VGYJMJHM2GCGT', 'mail', 'Done', 1, 16, '2027-01-02 13:29:01+00', '{"Ok": null}', '2027-01-02 13:29:01.127494+00', NULL, '2027-01-02 13:29:01.483061+00', 0, NULL, '"kind"=>"send_mail", "caused_by"=>"01a2d696-dcff-75b8-ab57-c4553971e014", "tenant_id"=>"01a2d696-dc21-73c6-8d18-4034c23b347e", "correlation_id"=>"corr_01a2d696-dbf2-73d9-a831-0b4b3f47c5fb"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132643639362d646661632d373065382d383436662d666364333732373166613162222c2274656e616e745f6964223a2230316132643639362d643863662d373263392d393835382d343530373639383366666332227d', '01MBB9DQXCE3M88VZWTK8PB6AY', 'mail', 'Done', 1, 16, '2027-01-02 13:29:01+00', '{"Ok": null}', '2027-01-02 13:29:01.616872+00', NULL, '2027-01-02 13:29:01.872161+00', 0, NULL, '"kind"=>"send_mail", "tenant_id"=>"01a2d696-d8cf-72c9-9858-45076983ffc2", "correlation_id"=>"corr_01a2d696-df5a-7414-bf4d-1c8a49e65a47"');
INSERT INTO apalis.jobs VALUES ('\x7b2274656e616e745f6964223a2230316132643639362d653237322d373436352d396264642d356662626330653466666531227d', '01MBB9DRPXE61AQ2NYXX2ENB00', 'provisioning', 'Done', 1, 23, '2027-01-02 13:29:02+00', '{"Ok": null}', '2027-01-02 13:29:02.484471+00', NULL, '2027-01-02 13:29:02.769892+00', 0, NULL, '"kind"=>"provision_tenant", "tenant_id"=>"01a2d696-e272-7465-9bdd-5fbbc0e4ffe1", "correlation_id"=>"corr_01a2d696-e25c-729b-bd4d-fb54b3a4dcfb"');
INSERT INTO apalis.jobs VALUES ('\x7b22657863757365735f686973746f7279223a66616c73652c2274656e616e745f6964223a2230316132643639362d653237322d373436352d396264642d356662626330653466666531222c2267617465776179223a22737472697065222c22637573746f6d65725f6964223a226375735f61227d', '01MBB9DRVKE2JTWD9N12H1FQMZ', 'gateway', 'Done', 1, 16, '2027-01-02 13:29:02+00', '{"Ok": null}', '2027-01-02 13:29:02.582666+00', NULL, '2027-01-02 13:29:02.769209+00', 0, NULL, '"kind"=>"fetch_customer", "caused_by"=>"01a2d696-e2dd-7182-ab8a-beef44eaac00", "tenant_id"=>"01a2d696-e272-7465-9bdd-5fbbc0e4ffe1", "correlation_id"=>"corr_01a2d696-e25c-729b-bd4d-fb54b3a4dcfb"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132643639362d653366622d373563632d383735612d313464616633333839323965222c2274656e616e745f6964223a2230316132643639362d653237322d373436352d396264642d356662626330653466666531227d', '01MBB9DRZYEB3A1ZC06QKF1PMS', 'mail', 'Done', 1, 16, '2027-01-02 13:29:02+00', '{"Ok": null}', '2027-01-02 13:29:02.781964+00', NULL, '2027-01-02 13:29:02.848151+00', 0, NULL, '"kind"=>"send_mail", "caused_by"=>"01a2d696-e2dd-7182-ab8a-beef44eaac00", "tenant_id"=>"01a2d696-e272-7465-9bdd-5fbbc0e4ffe1", "correlation_id"=>"corr_01a2d696-e25c-729b-bd4d-fb54b3a4dcfb"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132643639362d653137612d373061612d623465322d333737343239653239663864222c2274656e616e745f6964223a2230316132643639362d643863662d373263392d393835382d343530373639383366666332227d', '01MBB9DRCGENASZJ6SVXCX3CH4', 'mail', 'Done', 1, 16, '2027-01-02 13:29:02+00', '{"Ok": null}', '2027-01-02 13:29:02.654212+00', NULL, '2027-01-02 13:29:02.95884+00', 0, NULL, '"kind"=>"send_mail", "tenant_id"=>"01a2d696-d8cf-72c9-9858-45076983ffc2", "correlation_id"=>"corr_01a2d696-e05f-77b0-b084-d58c52c9f475"');
INSERT INTO apalis.jobs VALUES ('\x7b226576656e745f696473223a5b2230316132643639362d653530372d373331652d613431312d333739323338383834393563225d7d', '01MBB9DS8NEV0905RRHPZ6KEBG', 'events', 'Done', 1, 16, '2027-01-02 13:29:02+00', '{"Ok": null}', '2027-01-02 13:29:03.007889+00', NULL, '2027-01-02 13:29:03.187562+00', 0, NULL, '"kind"=>"apply_events", "correlation_id"=>"corr_01a2d696-e4fd-705b-9e6d-e455401ad42f"');
INSERT INTO apalis.jobs VALUES ('\x7b226576656e745f696473223a5b2230316132643639362d653566352d373233312d393738362d306666636537343033336430225d7d', '01MBB9DSFZEX8RCEP5T27PVMAK', 'events', 'Done', 1, 16, '2027-01-02 13:29:03+00', '{"Ok": null}', '2027-01-02 13:29:03.234059+00', NULL, '2027-01-02 13:29:03.321649+00', 0, NULL, '"kind"=>"apply_events", "correlation_id"=>"corr_01a2d696-e5e9-70d3-a11b-cf861f9fc751"');
INSERT INTO apalis.jobs VALUES ('\x7b2267617465776179223a22737472697065222c22746172676574223a7b22696e766f696365223a22696e5f315f6375735f61227d2c2274656e616e745f6964223a2230316132643639362d653237322d373436352d396264642d356662626330653466666531222c22726f756e64223a226669727374227d', '01MBB9DSJ4ESSBKT2EJ7GAZFNS', 'gateway', 'Done', 1, 16, '2027-01-02 13:29:03+00', '{"Ok": null}', '2027-01-02 13:29:03.319541+00', NULL, '2027-01-02 13:29:03.350758+00', 0, NULL, '"kind"=>"fetch_object", "caused_by"=>"01a2d696-e5ff-7751-863a-c5d08f6dd153", "tenant_id"=>"01a2d696-e272-7465-9bdd-5fbbc0e4ffe1", "correlation_id"=>"corr_01a2d696-e5e9-70d3-a11b-cf861f9fc751"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132643639362d653633652d373664342d393161642d383231663031633938336639222c2274656e616e745f6964223a2230316132643639362d653237322d373436352d396264642d356662626330653466666531227d', '01MBB9DSJ0EERBA7MGJ199AAEK', 'mail', 'Done', 1, 16, '2027-01-02 13:29:03+00', '{"Ok": null}', '2027-01-02 13:29:03.327687+00', NULL, '2027-01-02 13:29:03.39404+00', 0, NULL, '"kind"=>"send_mail", "caused_by"=>"01a2d696-e5ff-7751-863a-c5d08f6dd153", "tenant_id"=>"01a2d696-e272-7465-9bdd-5fbbc0e4ffe1", "correlation_id"=>"corr_01a2d696-e5e9-70d3-a11b-cf861f9fc751"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132643639362d653738352d373138372d616639612d336634383332613439643663222c2274656e616e745f6964223a2230316132643639362d646332312d373363362d386431382d343033346332336233343765227d', '01MBB9DSW6EY9SGCX89BHMEAZT', 'mail', 'Done', 1, 16, '2027-01-02 13:29:03+00', '{"Ok": null}', '2027-01-02 13:29:03.631395+00', NULL, '2027-01-02 13:29:03.740366+00', 0, NULL, '"kind"=>"send_mail", "tenant_id"=>"01a2d696-dc21-73c6-8d18-4034c23b347e", "correlation_id"=>"corr_01a2d696-e6b8-755f-a2e1-c3d5cbe1074f"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132643639362d653839642d373235382d616537332d623632376666306266346337222c2274656e616e745f6964223a2230316132643639362d646332312d373363362d386431382d343033346332336233343765227d', '01MBB9DT50EAYBTXRJ4G7WJ4P0', 'mail', 'Done', 1, 16, '2027-01-02 13:29:03+00', '{"Ok": null}', '2027-01-02 13:29:03.930262+00', NULL, '2027-01-02 13:29:03.964166+00', 0, NULL, '"kind"=>"send_mail", "tenant_id"=>"01a2d696-dc21-73c6-8d18-4034c23b347e", "correlation_id"=>"corr_01a2d696-e6b8-755f-a2e1-c3d5cbe1074f"');
INSERT INTO apalis.jobs VALUES ('\x7b226576656e745f696473223a5b2230316132643639362d663733392d373330392d393563352d306461643639633662353964225d7d', '01MBB9DXSYEWYAA0H46BS8AP82', 'events', 'Pending', 0, 16, '2027-01-02 13:29:07+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"apply_events", "correlation_id"=>"corr_01a2d696-f738-769c-bbc3-0ae49c2faab0"');
INSERT INTO apalis.jobs VALUES ('\x7b226d61696c5f6964223a2230316132643639362d663761622d373365362d616362322d353139616563373332376232222c2274656e616e745f6964223a2230316132643639362d643863662d373263392d393835382d343530373639383366666332227d', '01MBB9DXXEEWA8K2CXJDZA5EXM', 'mail', 'Pending', 0, 16, '2027-01-02 13:29:07+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"send_mail", "tenant_id"=>"01a2d696-d8cf-72c9-9858-45076983ffc2", "correlation_id"=>"corr_01a2d696-f74a-7006-a2a0-f530e15f95cd"');
INSERT INTO apalis.jobs VALUES ('\x7b2264656c69766572795f6964223a2230316132643639362d663763342d373261642d396231382d373238303931386365663831222c2274656e616e745f6964223a2230316132643639362d643863662d373263392d393835382d343530373639383366666332227d', '01MBB9DXYMEMJASZDT3KCW1GGQ', 'deliveries', 'Pending', 0, 46, '2027-01-02 13:29:07+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"deliver", "tenant_id"=>"01a2d696-d8cf-72c9-9858-45076983ffc2", "correlation_id"=>"corr_01a2d696-f74a-7006-a2a0-f530e15f95cd"');
INSERT INTO apalis.jobs VALUES ('\x7b226f7065726174696f6e5f6964223a2230316132643639362d663931372d373761312d623664362d373136313432363134613538222c2274656e616e745f6964223a2230316132643639362d646332312d373363362d386431382d343033346332336233343765227d', '01MBB9DY90EJR8REGNRAT1AJ7R', 'gateway', 'Pending', 0, 200, '2027-01-02 13:29:08+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"perform_operation", "tenant_id"=>"01a2d696-dc21-73c6-8d18-4034c23b347e", "correlation_id"=>"corr_01a2d696-f8ff-7049-9228-18152aa0b280"');
INSERT INTO apalis.jobs VALUES ('\x7b2274656e616e745f6964223a2230316132643639362d643863662d373263392d393835382d343530373639383366666332227d', '01MBB9FRZEE5X9P7VJ4NY2D662', 'billing', 'Pending', 0, 16, '2027-01-02 13:30:08+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"enforce_quotas", "tenant_id"=>"01a2d696-d8cf-72c9-9858-45076983ffc2", "correlation_id"=>"corr_01a2d697-e3c4-71ca-9507-e15f4b0c3acc"');
INSERT INTO apalis.jobs VALUES ('\x7b22706c616e5f6964223a2230316132643639362d643839322d373239652d383362652d363364326463386334373461227d', '01MBB9FRZJEP6RRHKKSCE48CZP', 'billing', 'Pending', 0, 16, '2027-01-02 13:30:08+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"follow_plan", "correlation_id"=>"corr_01a2d697-e3c4-71ca-9507-e15f4b0c3acc"');
INSERT INTO apalis.jobs VALUES ('\x7b7d', '01MBB9FS0SE9K8Z6D8DE41FH11', 'billing', 'Pending', 0, 5, '2027-01-02 13:30:08+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"renew_subscriptions", "correlation_id"=>"corr_01a2d697-e411-701d-b589-09727bb5577a"');
INSERT INTO apalis.jobs VALUES ('\x7b7d', '01MBB9FS19ETYV6BSQA6XM8FVE', 'dunning', 'Pending', 0, 5, '2027-01-02 13:30:08+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"chase_invoices", "correlation_id"=>"corr_01a2d697-e425-7406-9959-feda798b655e"');
INSERT INTO apalis.jobs VALUES ('\x7b7d', '01MBB9FS20E1N8256C4NV196Z0', 'maintenance', 'Pending', 0, 5, '2027-01-02 13:30:08+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"resume_operations", "correlation_id"=>"corr_01a2d697-e439-756c-a1f2-9d0398bd4d1b"');
INSERT INTO apalis.jobs VALUES ('\x7b7d', '01MBB9FS2PE9HAPP4EE7PHKWQF', 'maintenance', 'Pending', 0, 5, '2027-01-02 13:30:08+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"erase_tenants", "correlation_id"=>"corr_01a2d697-e44b-7532-81ea-78ed333b4cac"');
INSERT INTO apalis.jobs VALUES ('\x7b2267617465776179223a22737472697065227d', '01MBB9FS38EFTVN2X37S52GNT1', 'sync', 'Pending', 0, 5, '2027-01-02 13:30:08+00', NULL, NULL, NULL, NULL, 0, NULL, '"kind"=>"resync_events", "correlation_id"=>"corr_01a2d697-e463-758c-8410-2672305ce566"');


--
-- Data for Name: workers; Type: TABLE DATA; Schema: apalis; Owner: -
--



--
-- Data for Name: _sqlx_migrations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public._sqlx_migrations VALUES (1, 'queue', '2027-01-02 13:28:46.432282+00', true, '\xcd066e9285e39373c6faa758e555f4eed0f0a7be4a23f0257463b77f0cb5f0aa6037b63174273914ffde505bbf836638', 79802949);
INSERT INTO public._sqlx_migrations VALUES (2, 'identity', '2027-01-02 13:28:46.520585+00', true, '\x1bb0e587190e3c614619b831d1f3152ff63876d0f9b92cb29a6b1cc0ca7aa57bd712fc1624cc392bc43e2faf1e9a843e', 91856390);
INSERT INTO public._sqlx_migrations VALUES (3, 'billing', '2027-01-02 13:28:46.613789+00', true, '\x22a325bb449c69e74ff4932f0c83a574e115b6b2dbef0950a5a7051cedd0c97c27e876e8a43769279d7e4f6f2b874334', 88856182);
INSERT INTO public._sqlx_migrations VALUES (4, 'inbox', '2027-01-02 13:28:46.705084+00', true, '\xbdbd1b6bdabd02ef6a74f15c3de0a7a153201748488b6ff399c6264a498f166d97229dd5f5afb96293be807bbc76a9f5', 13407671);
INSERT INTO public._sqlx_migrations VALUES (5, 'host app', '2027-01-02 13:28:46.718929+00', true, '\x5123a89d181dba8a2f6eb11512f0bf544db04a9c35faedea1562fa821317bed483ac48f650e1e9d70c8718f7d180a8d5', 34759815);
INSERT INTO public._sqlx_migrations VALUES (6, 'gateways', '2027-01-02 13:28:46.754529+00', true, '\x406ced5ba4d57d5e7193e21ec3663b64909b9368c554d45c5bf93de460218c47d141620ef21fa892cccee8f35ca92ddc', 32060111);
INSERT INTO public._sqlx_migrations VALUES (7, 'marketplace', '2027-01-02 13:28:46.787585+00', true, '\x592e90648252fc19e99f8a9a2024ea9a2dbc9d015a14026b7351ed16b508048570c9ddf0769bbcc34cf9f06657051369', 13849199);
INSERT INTO public._sqlx_migrations VALUES (8, 'latam', '2027-01-02 13:28:46.801754+00', true, '\x9c20b730c05a9f5e6d894304b39f453a4e04657a0a3b4a7ef94db707fa374a46d3612bc9fde64b85ea3236cd63e8751f', 8439511);
INSERT INTO public._sqlx_migrations VALUES (9, 'backoffice', '2027-01-02 13:28:46.81049+00', true, '\x35002f0c3dcb0ba78b657ec5493f618d4a0f4714f1e33935180b7a16c52afc7fed135ffd8ea923cce77ec68b11c05f9f', 24742213);
INSERT INTO public._sqlx_migrations VALUES (10, 'proration', '2027-01-02 13:28:46.837398+00', true, '\x9d30fc4ddd222bca4b159eb3a632e91913ebb23a305184f327c9cf33456251009bb688c5cf93e4fd647a541f371010e7', 11981676);
INSERT INTO public._sqlx_migrations VALUES (11, 'gateway state', '2027-01-02 13:28:46.849951+00', true, '\x827a09f115af81db440875e49218e6ff4bca67f3d73437c7ce80405f8f683498c654c7efc0265c9522367008be32c2a0', 7185639);
INSERT INTO public._sqlx_migrations VALUES (12, 'operations', '2027-01-02 13:28:46.857291+00', true, '\x565ba5afa1a22cb015995a5e7e1fa954c16ccb01b34ceba4b5ca1a1ac453294b2e0691c8b25c19e67f61e26badd07098', 8937947);
INSERT INTO public._sqlx_migrations VALUES (13, 'rows', '2027-01-02 13:28:46.867377+00', true, '\x2e7483bece27651d32b16bc3047cb6bce316155ae6c65bfa51dddac4f64f50eab2ad49cb2735308b10b9b16eeb57f734', 24140985);
INSERT INTO public._sqlx_migrations VALUES (14, 'statuses', '2027-01-02 13:28:46.891976+00', true, '\x1dbaab4df89d305867c6af480d303ef49d3119849529842221765847651a5f2f530c3973d4b86bb1e93f9936121734d6', 525676);
INSERT INTO public._sqlx_migrations VALUES (15, 'books', '2027-01-02 13:28:46.892706+00', true, '\xf0a9f68433e08a78dd1827953460c8d11d83264cf2609e9c9229db28a50cdf3cc646be8c73685f1c5397b1664325dc17', 46816471);
INSERT INTO public._sqlx_migrations VALUES (16, 'collection values', '2027-01-02 13:28:46.941168+00', true, '\x73894fa87e32a2dbc8dbfdbe3cb0a2394120fff83b8a10dfc66788f94c9d25df7e78cb892d117aac75bf1889453e0212', 2516871);
INSERT INTO public._sqlx_migrations VALUES (17, 'collection', '2027-01-02 13:28:46.944166+00', true, '\x639bf662dad1f5b22c1c7354e5b2bc5af1318de7e6e5b3aa874e5e908219835a4f1453033e9c7a51f07eb252be04a99f', 29542758);
INSERT INTO public._sqlx_migrations VALUES (18, 'pricing', '2027-01-02 13:28:46.974143+00', true, '\x03a68d6fa65275bc319911d8dfa57a5e0079452bc6cd0738a21c789c0f0af3054a22eb915f8cca8829388e29d97c0ddd', 16297361);
INSERT INTO public._sqlx_migrations VALUES (19, 'usage', '2027-01-02 13:28:46.991473+00', true, '\xe16b33b0e5e4915d1c16408d2b22210a8611401fb1c81e8df0ecc05615543dd55efe0384640b7eb5ef795cecd0dfa328', 21888871);
INSERT INTO public._sqlx_migrations VALUES (20, 'tax', '2027-01-02 13:28:47.014165+00', true, '\xa8febc1a6c4a502bf13da7a5c9aa2d71e95568910989c86e37fe60627d3de5f7c07e327b49be705b93535c619c0d4bc3', 35894663);
INSERT INTO public._sqlx_migrations VALUES (21, 'portal', '2027-01-02 13:28:47.050888+00', true, '\xbf071fc2e4999a804b2df261def3200614b00e87ba8fb26837e8f2d6b933835a7b122d405b277c8da521410e6ae5e03d', 55881626);
INSERT INTO public._sqlx_migrations VALUES (22, 'operate values', '2027-01-02 13:28:47.10754+00', true, '\xf21a257b07c616393c0f26b158545f84c153d1613193954dcebb8badc4951ff903175bfe4cfc1d7e9909b5186479ecbf', 6161338);
INSERT INTO public._sqlx_migrations VALUES (23, 'operate', '2027-01-02 13:28:47.117121+00', true, '\xbeb3dbfa7fbd5a43522cc9ee92e13e21f9926e14ed40a79f21a15d54bfbd5b150321467278c777ca40ee3332502412b0', 57486948);
INSERT INTO public._sqlx_migrations VALUES (24, 'watching', '2027-01-02 13:28:47.175632+00', true, '\xb073220b2afef318c6948f756485500e5141c17e73d6cf81c1a5eb5ba00c01cb294b48e8eb454c3f056efda0c6a29666', 7142989);
INSERT INTO public._sqlx_migrations VALUES (25, 'speed', '2027-01-02 13:28:47.18884+00', true, '\xd1d7a4e30de8dfa1d769eb92ea4649888cd56ad6e89601caa812f717d87ea72923261e0f339c6e7a2d18dbf29a4be077', 3339184);
INSERT INTO public._sqlx_migrations VALUES (26, 'rolling', '2027-01-02 13:28:47.193633+00', true, '\xc8dd5a6fdea2202a832d262c1b707919ae01847eb93b3d650a79bd0f13ba9dcd646d357594a22302193b319272f48f2f', 4790536);


--
-- Data for Name: allocations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.allocations VALUES ('01a2d696-df84-7229-ac32-1c8004edc1bc', '01a2d696-d8cf-72c9-9858-45076983ffc2', '01a2d696-da41-77fc-9b59-686f03dd953c', '01a2d696-df84-7229-ac32-1c7f13754229', NULL, 49990, '2028-01-10 12:00:00+00', NULL);


--
-- Data for Name: api_keys; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.api_keys VALUES ('01a2d696-d871-73fd-b371-fa953753b6a1', 'Host app', 'admin', '\x0b0544d7e77bf9d9ec7c97f38b79be33f203597051dbb216fd601edb57bc6a7e', 'dunlin_0409', NULL, '2027-01-02 13:28:59.76046+00');


--
-- Data for Name: attempts; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: audit_log; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.audit_log VALUES ('01a2d696-d491-765d-b487-121163b4b9ee', NULL, 'created', 'user', '01a2d696-d481-751b-a738-30a400d4f84b', 'Admin', NULL, 'command', NULL, 'first start', NULL, NULL, 'corr_01a2d696-d43b-7547-a807-7fb5b25b179a', '2027-01-02 13:28:58.769921+00');
INSERT INTO public.audit_log VALUES ('01a2d696-d83c-7544-92e1-4d6041ee38e3', NULL, 'updated', 'clock', NULL, NULL, '{"now": {"new": "2028-01-10T12:00:00Z", "old": "2027-01-02T13:28:59Z"}}', 'user', '01a2d696-d481-751b-a738-30a400d4f84b', 'Admin', '127.0.0.1', NULL, 'corr_01a2d696-d824-76ed-9330-7796182d9bc6', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-d873-72c6-90bc-ac08e32f5c61', NULL, 'created', 'api_key', '01a2d696-d871-73fd-b371-fa953753b6a1', 'Host app', '{"role": {"new": "admin", "old": null}}', 'user', '01a2d696-d481-751b-a738-30a400d4f84b', 'Admin', '127.0.0.1', NULL, 'corr_01a2d696-d863-7289-8db8-53bb987c262d', '2027-01-02 13:28:59.763401+00');
INSERT INTO public.audit_log VALUES ('01a2d696-d8a7-71e7-89f0-a36cd4b84b38', NULL, 'created', 'plan', '01a2d696-d892-729e-83be-63d2dc8c474a', 'Team', NULL, 'user', '01a2d696-d481-751b-a738-30a400d4f84b', 'Admin', '127.0.0.1', NULL, 'corr_01a2d696-d87d-754c-b423-fbb1fe3531d1', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-d948-75ae-adf3-71dccc4a4ab8', '01a2d696-d8cf-72c9-9858-45076983ffc2', 'created', 'tenant', '01a2d696-d8cf-72c9-9858-45076983ffc2', 'paying', NULL, 'user', '01a2d696-d481-751b-a738-30a400d4f84b', 'Admin', '127.0.0.1', NULL, 'corr_01a2d696-d8b1-752b-b4c9-232541620a5b', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-da10-735e-8438-a95f3ccc568b', '01a2d696-d8cf-72c9-9858-45076983ffc2', 'updated', 'tenant', '01a2d696-d8cf-72c9-9858-45076983ffc2', 'paying', '{"settings": {"new": {"features": {}}, "old": {}}}', 'job', '01a2d696-d95c-7439-a2f1-768d4da3e5b8', 'provision_tenant', NULL, NULL, 'corr_01a2d696-d8b1-752b-b4c9-232541620a5b', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-da76-77f7-a9bb-be77084f97ae', '01a2d696-d8cf-72c9-9858-45076983ffc2', 'created', 'subscription', '01a2d696-da41-77fc-9b59-686e285ddf21', 'paying', '{"status": {"new": "active", "old": null}}', 'job', '01a2d696-d95c-7439-a2f1-768d4da3e5b8', 'provision_tenant', NULL, NULL, 'corr_01a2d696-d8b1-752b-b4c9-232541620a5b', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-da76-77f7-a9bb-be781be8c7d9', '01a2d696-d8cf-72c9-9858-45076983ffc2', 'created', 'invoice', '01a2d696-da41-77fc-9b59-686f03dd953c', 'INV-2028-000001', '{"total": {"new": 49990, "old": null}, "status": {"new": "open", "old": null}}', 'job', '01a2d696-d95c-7439-a2f1-768d4da3e5b8', 'provision_tenant', NULL, NULL, 'corr_01a2d696-d8b1-752b-b4c9-232541620a5b', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-da76-77f7-a9bb-be797494e1a7', '01a2d696-d8cf-72c9-9858-45076983ffc2', 'updated', 'tenant', '01a2d696-d8cf-72c9-9858-45076983ffc2', 'paying', '{"access": {"new": "full", "old": "none"}, "subscription_id": {"new": "01a2d696-da41-77fc-9b59-686e285ddf21", "old": null}}', 'job', '01a2d696-d95c-7439-a2f1-768d4da3e5b8', 'provision_tenant', NULL, NULL, 'corr_01a2d696-d8b1-752b-b4c9-232541620a5b', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-da76-77f7-a9bb-be7aaa09cd22', '01a2d696-d8cf-72c9-9858-45076983ffc2', 'posted', 'mail', NULL, 'invoice', NULL, 'job', '01a2d696-d95c-7439-a2f1-768d4da3e5b8', 'provision_tenant', NULL, NULL, 'corr_01a2d696-d8b1-752b-b4c9-232541620a5b', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-db7c-761d-ac4c-dd7cf8d4d596', '01a2d696-d8cf-72c9-9858-45076983ffc2', 'provisioned', 'tenant', '01a2d696-d8cf-72c9-9858-45076983ffc2', 'paying', '{"status": {"new": "active", "old": "provisioning"}, "provisioned_at": {"new": "2028-01-10T12:00:00Z", "old": null}}', 'job', '01a2d696-d95c-7439-a2f1-768d4da3e5b8', 'provision_tenant', NULL, NULL, 'corr_01a2d696-d8b1-752b-b4c9-232541620a5b', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-dcc4-77be-bcf7-481ba43d39f7', '01a2d696-dc21-73c6-8d18-4034c23b347e', 'created', 'tenant', '01a2d696-dc21-73c6-8d18-4034c23b347e', 'late', NULL, 'user', '01a2d696-d481-751b-a738-30a400d4f84b', 'Admin', '127.0.0.1', NULL, 'corr_01a2d696-dbf2-73d9-a831-0b4b3f47c5fb', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-dd56-76c5-a267-8d26ddefe8f9', '01a2d696-dc21-73c6-8d18-4034c23b347e', 'updated', 'tenant', '01a2d696-dc21-73c6-8d18-4034c23b347e', 'late', '{"settings": {"new": {"features": {}}, "old": {}}}', 'job', '01a2d696-dcff-75b8-ab57-c4553971e014', 'provision_tenant', NULL, NULL, 'corr_01a2d696-dbf2-73d9-a831-0b4b3f47c5fb', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-dda1-716d-9cff-76e9e9b98be6', '01a2d696-dc21-73c6-8d18-4034c23b347e', 'created', 'subscription', '01a2d696-dd70-7144-a350-9c3710e12dd4', 'late', '{"status": {"new": "active", "old": null}}', 'job', '01a2d696-dcff-75b8-ab57-c4553971e014', 'provision_tenant', NULL, NULL, 'corr_01a2d696-dbf2-73d9-a831-0b4b3f47c5fb', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-dda1-716d-9cff-76ea324bc873', '01a2d696-dc21-73c6-8d18-4034c23b347e', 'created', 'invoice', '01a2d696-dd70-7144-a350-9c38c16bbf90', 'INV-2028-000002', '{"total": {"new": 49990, "old": null}, "status": {"new": "open", "old": null}}', 'job', '01a2d696-dcff-75b8-ab57-c4553971e014', 'provision_tenant', NULL, NULL, 'corr_01a2d696-dbf2-73d9-a831-0b4b3f47c5fb', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-dda1-716d-9cff-76eb523593a8', '01a2d696-dc21-73c6-8d18-4034c23b347e', 'updated', 'tenant', '01a2d696-dc21-73c6-8d18-4034c23b347e', 'late', '{"access": {"new": "full", "old": "none"}, "subscription_id": {"new": "01a2d696-dd70-7144-a350-9c3710e12dd4", "old": null}}', 'job', '01a2d696-dcff-75b8-ab57-c4553971e014', 'provision_tenant', NULL, NULL, 'corr_01a2d696-dbf2-73d9-a831-0b4b3f47c5fb', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-dda1-716d-9cff-76ec759db107', '01a2d696-dc21-73c6-8d18-4034c23b347e', 'posted', 'mail', NULL, 'invoice', NULL, 'job', '01a2d696-dcff-75b8-ab57-c4553971e014', 'provision_tenant', NULL, NULL, 'corr_01a2d696-dbf2-73d9-a831-0b4b3f47c5fb', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-ddff-7078-82c1-0aca4a41265a', '01a2d696-dc21-73c6-8d18-4034c23b347e', 'provisioned', 'tenant', '01a2d696-dc21-73c6-8d18-4034c23b347e', 'late', '{"status": {"new": "active", "old": "provisioning"}, "provisioned_at": {"new": "2028-01-10T12:00:00Z", "old": null}}', 'job', '01a2d696-dcff-75b8-ab57-c4553971e014', 'provision_tenant', NULL, NULL, 'corr_01a2d696-dbf2-73d9-a831-0b4b3f47c5fb', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-dfa3-7491-a84b-f4c2f998b7d4', '01a2d696-d8cf-72c9-9858-45076983ffc2', 'created', 'payment', '01a2d696-df84-7229-ac32-1c7f13754229', 'INV-2028-000001', '{"amount": {"new": 49990, "old": null}, "method": {"new": "pix", "old": null}}', 'user', '01a2d696-d481-751b-a738-30a400d4f84b', 'Admin', '127.0.0.1', NULL, 'corr_01a2d696-df5a-7414-bf4d-1c8a49e65a47', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-dfa4-7506-b9e5-eba1ca79b1ff', '01a2d696-d8cf-72c9-9858-45076983ffc2', 'paid', 'invoice', '01a2d696-da41-77fc-9b59-686f03dd953c', 'INV-2028-000001', '{"status": {"new": "paid", "old": "open"}, "paid_at": {"new": "2028-01-10T12:00:00Z", "old": null}, "paid_amount": {"new": 49990, "old": 0}}', 'user', '01a2d696-d481-751b-a738-30a400d4f84b', 'Admin', '127.0.0.1', NULL, 'corr_01a2d696-df5a-7414-bf4d-1c8a49e65a47', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-dfa4-7506-b9e5-eba28fe6ea0c', '01a2d696-d8cf-72c9-9858-45076983ffc2', 'posted', 'mail', NULL, 'receipt', NULL, 'user', '01a2d696-d481-751b-a738-30a400d4f84b', 'Admin', '127.0.0.1', NULL, 'corr_01a2d696-df5a-7414-bf4d-1c8a49e65a47', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-e15a-720f-8c57-8da75458ef8e', '01a2d696-d8cf-72c9-9858-45076983ffc2', 'refunded', 'payment', '01a2d696-df84-7229-ac32-1c7f13754229', 'INV-2028-000001', '{"status": {"new": "refunded", "old": "succeeded"}, "refunded_at": {"new": "2028-01-10T12:00:00Z", "old": null}, "refunded_amount": {"new": 1000, "old": 0}}', 'user', '01a2d696-d481-751b-a738-30a400d4f84b', 'Admin', '127.0.0.1', NULL, 'corr_01a2d696-e05f-77b0-b084-d58c52c9f475', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-e15a-720f-8c57-8da874bfa8bf', '01a2d696-d8cf-72c9-9858-45076983ffc2', 'created', 'credit_note', '01a2d696-e10d-77aa-9b05-9ca77a456a4d', 'CN-2028-000001', '{"amount": {"new": 1000, "old": null}, "reason": {"new": "Outage", "old": null}}', 'user', '01a2d696-d481-751b-a738-30a400d4f84b', 'Admin', '127.0.0.1', NULL, 'corr_01a2d696-e05f-77b0-b084-d58c52c9f475', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-e15a-720f-8c57-8da964305783', '01a2d696-d8cf-72c9-9858-45076983ffc2', 'refunded', 'invoice', '01a2d696-da41-77fc-9b59-686f03dd953c', 'INV-2028-000001', '{"status": {"new": "refunded", "old": "paid"}, "refund_reason": {"new": "Outage", "old": null}, "credited_amount": {"new": 1000, "old": 0}, "refunded_amount": {"new": 1000, "old": 0}}', 'user', '01a2d696-d481-751b-a738-30a400d4f84b', 'Admin', '127.0.0.1', NULL, 'corr_01a2d696-e05f-77b0-b084-d58c52c9f475', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-e15a-720f-8c57-8daa13fab5d8', '01a2d696-d8cf-72c9-9858-45076983ffc2', 'posted', 'mail', NULL, 'refund', NULL, 'user', '01a2d696-d481-751b-a738-30a400d4f84b', 'Admin', '127.0.0.1', NULL, 'corr_01a2d696-e05f-77b0-b084-d58c52c9f475', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-e23e-7260-8d70-8d2c65e38b77', NULL, 'created', 'plan', '01a2d696-e222-76c3-b388-3f03a94f8aa0', 'Team', NULL, 'user', '01a2d696-d481-751b-a738-30a400d4f84b', 'Admin', '127.0.0.1', NULL, 'corr_01a2d696-e216-7625-9599-13244d85111b', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-e2c6-74c8-9b28-7f5329ae7403', '01a2d696-e272-7465-9bdd-5fbbc0e4ffe1', 'created', 'tenant', '01a2d696-e272-7465-9bdd-5fbbc0e4ffe1', 'cus_a', NULL, 'user', '01a2d696-d481-751b-a738-30a400d4f84b', 'Admin', '127.0.0.1', NULL, 'corr_01a2d696-e25c-729b-bd4d-fb54b3a4dcfb', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-e35e-749b-bcbc-36e6a89c6b7e', '01a2d696-e272-7465-9bdd-5fbbc0e4ffe1', 'updated', 'tenant', '01a2d696-e272-7465-9bdd-5fbbc0e4ffe1', 'cus_a', '{"settings": {"new": {"features": {}}, "old": {}}}', 'job', '01a2d696-e2dd-7182-ab8a-beef44eaac00', 'provision_tenant', NULL, NULL, 'corr_01a2d696-e25c-729b-bd4d-fb54b3a4dcfb', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-e419-77bb-bd8e-042a005de13e', '01a2d696-e272-7465-9bdd-5fbbc0e4ffe1', 'provisioned', 'tenant', '01a2d696-e272-7465-9bdd-5fbbc0e4ffe1', 'cus_a', '{"status": {"new": "active", "old": "provisioning"}, "provisioned_at": {"new": "2028-01-10T12:00:00Z", "old": null}}', 'job', '01a2d696-e2dd-7182-ab8a-beef44eaac00', 'provision_tenant', NULL, NULL, 'corr_01a2d696-e25c-729b-bd4d-fb54b3a4dcfb', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-e5ba-737a-bd4d-c49b07f6d145', '01a2d696-e272-7465-9bdd-5fbbc0e4ffe1', 'created', 'subscription', '01a2d696-e579-773a-a7a8-f498ee8dd9a7', 'cus_a', '{"status": {"new": "active", "old": null}}', 'event', '01a2d696-e507-731e-a411-37923888495c', 'customer.subscription.created', NULL, NULL, 'corr_01a2d696-e4fd-705b-9e6d-e455401ad42f', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-e5ba-737a-bd4d-c49c21a763ca', '01a2d696-e272-7465-9bdd-5fbbc0e4ffe1', 'updated', 'tenant', '01a2d696-e272-7465-9bdd-5fbbc0e4ffe1', 'cus_a', '{"access": {"new": "full", "old": "none"}, "subscription_id": {"new": "01a2d696-e579-773a-a7a8-f498ee8dd9a7", "old": null}}', 'event', '01a2d696-e507-731e-a411-37923888495c', 'customer.subscription.created', NULL, NULL, 'corr_01a2d696-e4fd-705b-9e6d-e455401ad42f', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-e6cf-72b9-9d41-c06f328370d1', NULL, 'updated', 'clock', NULL, NULL, '{"now": {"new": "2028-02-04T12:00:00Z", "old": "2028-01-10T12:00:00Z"}}', 'user', '01a2d696-d481-751b-a738-30a400d4f84b', 'Admin', '127.0.0.1', NULL, 'corr_01a2d696-e6b8-755f-a2e1-c3d5cbe1074f', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-e916-7170-bcc5-c03bdd24f121', '01a2d696-dc21-73c6-8d18-4034c23b347e', 'chased', 'invoice', '01a2d696-dd70-7144-a350-9c38c16bbf90', 'INV-2028-000002', '{"action": {"new": "restrict_features", "old": null}, "days_overdue": {"new": 15, "old": null}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2d696-e6b8-755f-a2e1-c3d5cbe1074f', '2028-02-01 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-e916-7170-bcc5-c03c1b1b5412', '01a2d696-dc21-73c6-8d18-4034c23b347e', 'restricted', 'tenant', '01a2d696-dc21-73c6-8d18-4034c23b347e', 'late', '{"holds": {"new": [{"kind": "dunning", "since": "2028-02-01T03:00:00Z", "access": "restricted", "reason": "Invoice INV-2028-000002 reached 15 days overdue.", "tenant_id": "01a2d696-dc21-73c6-8d18-4034c23b347e"}], "old": []}, "access": {"new": "restricted", "old": "full"}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2d696-e6b8-755f-a2e1-c3d5cbe1074f', '2028-02-01 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-e916-7170-bcc5-c03d2f788772', '01a2d696-dc21-73c6-8d18-4034c23b347e', 'posted', 'mail', NULL, 'restricted', NULL, 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2d696-e6b8-755f-a2e1-c3d5cbe1074f', '2028-02-01 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-ef7c-721e-8c08-5bd5420d7498', '01a2d696-ee96-746e-94c4-4e6e5f912797', 'updated', 'tenant', '01a2d696-ee96-746e-94c4-4e6e5f912797', 'shop@example.com', '{"settings": {"new": {"features": {}}, "old": {}}}', 'job', '01a2d696-ef06-7596-a467-e401ce6123c4', 'provision_tenant', NULL, NULL, 'corr_01a2d696-ee49-775f-a660-b45f0d5e3b9e', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-f5ee-75bf-89b9-d78ba21f94b9', NULL, 'paused', 'queue', NULL, 'billing', NULL, 'user', '01a2d696-d481-751b-a738-30a400d4f84b', 'Admin', '127.0.0.1', NULL, 'corr_01a2d696-f5e9-757f-8c5f-cdceb9c10f8c', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-f656-70a3-941e-5c3a9c7566e6', NULL, 'paused', 'queue', NULL, 'sync', NULL, 'user', '01a2d696-d481-751b-a738-30a400d4f84b', 'Admin', '127.0.0.1', NULL, 'corr_01a2d696-f64f-739a-a565-b7ba222ce4c7', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-f6b8-71e9-bb7c-9d73b0b4c63b', NULL, 'paused', 'queue', NULL, 'maintenance', NULL, 'user', '01a2d696-d481-751b-a738-30a400d4f84b', 'Admin', '127.0.0.1', NULL, 'corr_01a2d696-f69f-72fb-8394-8911365c6889', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-e63a-772e-9966-a6d2ebbef5aa', '01a2d696-e272-7465-9bdd-5fbbc0e4ffe1', 'created', 'payment', '01a2d696-e61d-763d-b033-5245c4bde6a5', 'ABC-1', '{"amount": {"new": 5000, "old": null}, "method": {"new": "other", "old": null}}', 'event', '01a2d696-e5f5-7231-9786-0ffce74033d0', 'invoice.paid', NULL, NULL, 'corr_01a2d696-e5e9-70d3-a11b-cf861f9fc751', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-e63b-7329-ad46-34128f2e2ced', '01a2d696-e272-7465-9bdd-5fbbc0e4ffe1', 'created', 'invoice', '01a2d696-e61d-763d-b033-52447f9c39cc', 'ABC-1', '{"total": {"new": 5000, "old": null}, "status": {"new": "paid", "old": null}}', 'event', '01a2d696-e5f5-7231-9786-0ffce74033d0', 'invoice.paid', NULL, NULL, 'corr_01a2d696-e5e9-70d3-a11b-cf861f9fc751', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-e63b-7329-ad46-34131b3596ea', '01a2d696-e272-7465-9bdd-5fbbc0e4ffe1', 'posted', 'mail', NULL, 'receipt', NULL, 'event', '01a2d696-e5f5-7231-9786-0ffce74033d0', 'invoice.paid', NULL, NULL, 'corr_01a2d696-e5e9-70d3-a11b-cf861f9fc751', '2028-01-10 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-e73d-742b-adca-c96a8dc41f4d', '01a2d696-dc21-73c6-8d18-4034c23b347e', 'updated', 'subscription', '01a2d696-dd70-7144-a350-9c3710e12dd4', 'late', '{"status": {"new": "past_due", "old": "active"}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2d696-e6b8-755f-a2e1-c3d5cbe1074f', '2028-01-18 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-e73d-742b-adca-c96bdf23e7a8', '01a2d696-dc21-73c6-8d18-4034c23b347e', 'overdue', 'invoice', '01a2d696-dd70-7144-a350-9c38c16bbf90', 'INV-2028-000002', '{"status": {"new": "overdue", "old": "open"}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2d696-e6b8-755f-a2e1-c3d5cbe1074f', '2028-01-18 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-edd2-7564-ab14-2962f4a773ae', NULL, 'created', 'feature_flag', '01a2d696-edc6-76cc-b077-4017bbfc4dec', 'bulk', NULL, 'user', '01a2d696-d481-751b-a738-30a400d4f84b', 'Admin', '127.0.0.1', NULL, 'corr_01a2d696-edc3-7420-afca-a9004311a7ed', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-efbc-71a4-a2a1-18004d89d4f0', '01a2d696-ee96-746e-94c4-4e6e5f912797', 'provisioned', 'tenant', '01a2d696-ee96-746e-94c4-4e6e5f912797', 'shop@example.com', '{"status": {"new": "active", "old": "provisioning"}, "provisioned_at": {"new": "2028-02-04T12:00:00Z", "old": null}}', 'job', '01a2d696-ef06-7596-a467-e401ce6123c4', 'provision_tenant', NULL, NULL, 'corr_01a2d696-ee49-775f-a660-b45f0d5e3b9e', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-f5c0-759d-bdc5-15dfc17022f3', NULL, 'paused', 'queue', NULL, 'provisioning', NULL, 'user', '01a2d696-d481-751b-a738-30a400d4f84b', 'Admin', '127.0.0.1', NULL, 'corr_01a2d696-f5b0-74e0-ad5e-6d33e77fb959', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-f60f-753c-b628-c92ec563a6ef', NULL, 'paused', 'queue', NULL, 'dunning', NULL, 'user', '01a2d696-d481-751b-a738-30a400d4f84b', 'Admin', '127.0.0.1', NULL, 'corr_01a2d696-f603-7293-8cc1-50e8b9c06c1c', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-e781-7172-bf0b-c4ba28d90ea7', '01a2d696-dc21-73c6-8d18-4034c23b347e', 'chased', 'invoice', '01a2d696-dd70-7144-a350-9c38c16bbf90', 'INV-2028-000002', '{"action": {"new": "send_reminder", "old": null}, "days_overdue": {"new": 3, "old": null}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2d696-e6b8-755f-a2e1-c3d5cbe1074f', '2028-01-20 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-e781-7172-bf0b-c4bbb72d1a27', '01a2d696-dc21-73c6-8d18-4034c23b347e', 'posted', 'mail', NULL, 'reminder', NULL, 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2d696-e6b8-755f-a2e1-c3d5cbe1074f', '2028-01-20 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-e892-75d7-87c7-cf9ef3a09d8f', '01a2d696-dc21-73c6-8d18-4034c23b347e', 'chased', 'invoice', '01a2d696-dd70-7144-a350-9c38c16bbf90', 'INV-2028-000002', '{"action": {"new": "send_warning", "old": null}, "days_overdue": {"new": 7, "old": null}}', 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2d696-e6b8-755f-a2e1-c3d5cbe1074f', '2028-01-24 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-e892-75d7-87c7-cf9faee3a696', '01a2d696-dc21-73c6-8d18-4034c23b347e', 'posted', 'mail', NULL, 'warning', NULL, 'schedule', NULL, 'dunning', NULL, NULL, 'corr_01a2d696-e6b8-755f-a2e1-c3d5cbe1074f', '2028-01-24 03:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-ece6-72b1-a92f-7b96272cb8f4', NULL, 'created', 'user', '01a2d696-ecc3-76c8-a21a-62b5bfff9df4', 'Admin', NULL, 'command', NULL, 'dunlin admin create', NULL, NULL, 'corr_01a2d696-ec4e-75d1-b4b7-2218734b0ab8', '2027-01-02 13:29:04.998859+00');
INSERT INTO public.audit_log VALUES ('01a2d696-edbf-75fd-9028-0dfae6a64467', NULL, 'updated', 'user', '01a2d696-ecc3-76c8-a21a-62b5bfff9df4', 'Admin', '{"has_second_factor": {"new": true, "old": false}}', 'user', '01a2d696-ecc3-76c8-a21a-62b5bfff9df4', 'Admin', '127.0.0.1', NULL, 'corr_01a2d696-edaa-7635-9a4a-4b9e49a1dba9', '2027-01-02 13:29:05.215083+00');
INSERT INTO public.audit_log VALUES ('01a2d696-edf3-7630-a5d8-f937d9273d3c', '01a2d696-d8cf-72c9-9858-45076983ffc2', 'updated', 'feature_flag', '01a2d696-edc6-76cc-b077-4017bbfc4dec', 'bulk', '{"reason": {"new": "A pilot", "old": null}, "override": {"new": true, "old": null}}', 'user', '01a2d696-d481-751b-a738-30a400d4f84b', 'Admin', '127.0.0.1', NULL, 'corr_01a2d696-edd7-71c1-b533-6ebd7eaed963', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-f0dc-72a0-8217-1ceceff41030', '01a2d696-e272-7465-9bdd-5fbbc0e4ffe1', 'created', 'dispute', '01a2d696-f0b4-7356-9167-2cff7f0bbef9', 'cus_a', '{"amount": {"new": 5000, "old": null}, "status": {"new": "needs_response", "old": null}}', 'event', '01a2d696-f073-74cf-83e8-48ff59030219', 'charge.dispute.created', NULL, NULL, 'corr_01a2d696-f071-767a-94dc-7a0e8d9e30b1', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-f0dd-707f-ae11-f05ceb1a51b9', '01a2d696-e272-7465-9bdd-5fbbc0e4ffe1', 'suspended', 'tenant', '01a2d696-e272-7465-9bdd-5fbbc0e4ffe1', 'cus_a', '{"holds": {"new": [{"kind": "chargeback", "since": "2028-02-04T12:00:00Z", "access": "none", "reason": "A payment of 50.00 BRL was disputed.", "tenant_id": "01a2d696-e272-7465-9bdd-5fbbc0e4ffe1"}], "old": []}, "access": {"new": "none", "old": "full"}, "status": {"new": "suspended", "old": "active"}, "suspended_reason": {"new": "A payment of 50.00 BRL was disputed.", "old": null}}', 'event', '01a2d696-f073-74cf-83e8-48ff59030219', 'charge.dispute.created', NULL, NULL, 'corr_01a2d696-f071-767a-94dc-7a0e8d9e30b1', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-f0dd-707f-ae11-f05d94ee8444', '01a2d696-e272-7465-9bdd-5fbbc0e4ffe1', 'posted', 'mail', NULL, 'suspended', NULL, 'event', '01a2d696-f073-74cf-83e8-48ff59030219', 'charge.dispute.created', NULL, NULL, 'corr_01a2d696-f071-767a-94dc-7a0e8d9e30b1', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-f580-7494-ac19-62887ba3b330', NULL, 'created', 'webhook_endpoint', '01a2d696-f574-7793-be0a-6a890c305375', 'http://127.0.0.1:39411', NULL, 'user', '01a2d696-d481-751b-a738-30a400d4f84b', 'Admin', '127.0.0.1', NULL, 'corr_01a2d696-f560-74d4-a790-54ba039438fb', '2027-01-02 13:29:07.189902+00');
INSERT INTO public.audit_log VALUES ('01a2d696-f635-72d6-89f9-d8db15e1aeee', NULL, 'paused', 'queue', NULL, 'gateway', NULL, 'user', '01a2d696-d481-751b-a738-30a400d4f84b', 'Admin', '127.0.0.1', NULL, 'corr_01a2d696-f629-7118-b820-f45776747fd8', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-f675-7451-83b0-1b25661298f6', NULL, 'paused', 'queue', NULL, 'deliveries', NULL, 'user', '01a2d696-d481-751b-a738-30a400d4f84b', 'Admin', '127.0.0.1', NULL, 'corr_01a2d696-f66a-700c-8311-575bbb3070ee', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-f695-774c-82b5-3c5df5b167a6', NULL, 'paused', 'queue', NULL, 'mail', NULL, 'user', '01a2d696-d481-751b-a738-30a400d4f84b', 'Admin', '127.0.0.1', NULL, 'corr_01a2d696-f68e-7594-b1da-0526471c56dd', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-f8b7-746e-b86d-18ec20032314', '01a2d696-dc21-73c6-8d18-4034c23b347e', 'canceled', 'subscription', '01a2d696-dd70-7144-a350-9c3710e12dd4', 'late', '{"status": {"new": "canceled", "old": "past_due"}, "ended_at": {"new": "2028-02-04T12:00:00Z", "old": null}, "canceled_at": {"new": "2028-02-04T12:00:00Z", "old": null}, "cancel_reason": {"new": "Moving", "old": null}}', 'user', '01a2d696-d481-751b-a738-30a400d4f84b', 'Admin', '127.0.0.1', NULL, 'corr_01a2d696-f861-76ad-99f5-cbd425cec427', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-f8b7-746e-b86d-18ed62cb7627', '01a2d696-dc21-73c6-8d18-4034c23b347e', 'updated', 'tenant', '01a2d696-dc21-73c6-8d18-4034c23b347e', 'late', '{"access": {"new": "none", "old": "restricted"}}', 'user', '01a2d696-d481-751b-a738-30a400d4f84b', 'Admin', '127.0.0.1', NULL, 'corr_01a2d696-f861-76ad-99f5-cbd425cec427', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-f8b7-746e-b86d-18ee70300cc2', '01a2d696-dc21-73c6-8d18-4034c23b347e', 'posted', 'mail', NULL, 'cancellation', NULL, 'user', '01a2d696-d481-751b-a738-30a400d4f84b', 'Admin', '127.0.0.1', NULL, 'corr_01a2d696-f861-76ad-99f5-cbd425cec427', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-ee01-762a-b0c9-9d8dba7809e5', '01a2d696-d8cf-72c9-9858-45076983ffc2', 'updated', 'metrics', '01a2d696-d8cf-72c9-9858-45076983ffc2', 'paying', '{"units_count": {"new": 120, "old": null}}', 'user', '01a2d696-d481-751b-a738-30a400d4f84b', 'Admin', '127.0.0.1', NULL, 'corr_01a2d696-edf7-70a7-bf7e-07eadd72eef7', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-f798-7011-a801-0841c066a90e', '01a2d696-d8cf-72c9-9858-45076983ffc2', 'created', 'invoice', '01a2d696-f772-7403-925e-78519f320be9', 'INV-2028-000003', '{"total": {"new": 2500, "old": null}, "status": {"new": "open", "old": null}}', 'user', '01a2d696-d481-751b-a738-30a400d4f84b', 'Admin', '127.0.0.1', NULL, 'corr_01a2d696-f74a-7006-a2a0-f530e15f95cd', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-f798-7011-a801-084247c02d14', '01a2d696-d8cf-72c9-9858-45076983ffc2', 'posted', 'mail', NULL, 'invoice', NULL, 'user', '01a2d696-d481-751b-a738-30a400d4f84b', 'Admin', '127.0.0.1', NULL, 'corr_01a2d696-f74a-7006-a2a0-f530e15f95cd', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-f91f-7492-8b5a-2fb2670c23cc', '01a2d696-dc21-73c6-8d18-4034c23b347e', 'created', 'operation', '01a2d696-f917-77a1-b6d6-716142614a58', 'late', '{"command": {"new": {"card": null, "type": "subscribe", "anchor": "start", "due_on": ["2028-02-04", "2028-03-04"], "method": null, "renews": true, "pricing": {"items": [{"minimum": null, "per_seat": false, "price_id": "01a2d696-d88f-714e-af44-91a403688a2f", "quantity": 1, "component": null, "valuation": {"gap": null, "basis": null, "total": null, "lasting_total": null}, "unit_amount": 49990, "is_negotiated": false, "minimum_seats": null, "tax_inclusive": false, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": null}], "currency": "BRL", "discount": null, "interval": {"unit": "month", "count": 1}, "description": "Team", "plan_version_id": "01a2d696-d893-71e2-8841-269c7a356abd"}, "document": null, "price_id": "01a2d696-d88f-714e-af44-91a403688a2f", "quantity": 1, "starts_at": "2028-02-04T12:00:00Z", "return_url": null, "trial_days": 0, "replaces_id": null}, "old": null}}', 'user', '01a2d696-d481-751b-a738-30a400d4f84b', 'Admin', '127.0.0.1', NULL, 'corr_01a2d696-f8ff-7049-9228-18152aa0b280', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-eef5-7252-a44b-49968cbbc03b', '01a2d696-ee96-746e-94c4-4e6e5f912797', 'created', 'tenant', '01a2d696-ee96-746e-94c4-4e6e5f912797', 'shop@example.com', NULL, 'user', '01a2d696-d481-751b-a738-30a400d4f84b', 'Admin', '127.0.0.1', NULL, 'corr_01a2d696-ee49-775f-a660-b45f0d5e3b9e', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-ef21-7131-85f4-39ce0a7d5a74', '01a2d696-ee96-746e-94c4-4e6e5f912797', 'created', 'store', NULL, 'acct_1', '{"domain": {"new": "http://127.0.0.1:39411/hook", "old": null}}', 'user', '01a2d696-d481-751b-a738-30a400d4f84b', 'Admin', '127.0.0.1', NULL, 'corr_01a2d696-ee49-775f-a660-b45f0d5e3b9e', '2027-01-02 13:29:05.569474+00');
INSERT INTO public.audit_log VALUES ('01a2d696-f032-7296-a143-444451481d98', '01a2d696-e272-7465-9bdd-5fbbc0e4ffe1', 'updated', 'payment', '01a2d696-e61d-763d-b033-5245c4bde6a5', 'ABC-1', '{"gateway_payment_id": {"new": "pi_1_cus_a", "old": null}}', 'event', '01a2d696-efc8-7237-af78-1b2cbd97dfd3', 'invoice_payment.paid', NULL, NULL, 'corr_01a2d696-efc7-74d2-aff9-92e5a87849be', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-f5d8-777d-8cdb-6bffd0cf454b', NULL, 'paused', 'queue', NULL, 'events', NULL, 'user', '01a2d696-d481-751b-a738-30a400d4f84b', 'Admin', '127.0.0.1', NULL, 'corr_01a2d696-f5cf-76b9-bb11-cf29987627a0', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d696-f710-71df-b5f6-a6a451407fcd', '01a2d696-f6f6-73f1-a2af-864d40a1470b', 'created', 'tenant', '01a2d696-f6f6-73f1-a2af-864d40a1470b', 'new', NULL, 'user', '01a2d696-d481-751b-a738-30a400d4f84b', 'Admin', '127.0.0.1', NULL, 'corr_01a2d696-f6e6-71e7-9aba-770e8697d7cc', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d697-e3f8-7013-aae6-067573db6ee3', NULL, 'updated', 'plan', '01a2d696-d892-729e-83be-63d2dc8c474a', 'Team', '{"prices": {"new": [{"id": "01a2d697-e3e3-70e7-b68a-709e7f058601", "amount": 59990, "minimum": 0, "currency": "BRL", "per_seat": false, "components": [], "trial_days": 0, "seat_pricing": null, "billing_cycle": "monthly"}], "old": [{"id": "01a2d696-d88f-714e-af44-91a403688a2f", "amount": 49990, "minimum": 0, "currency": "BRL", "per_seat": false, "components": [], "trial_days": 0, "seat_pricing": null, "billing_cycle": "monthly"}]}, "version": {"new": 2, "old": 1}}', 'user', '01a2d696-d481-751b-a738-30a400d4f84b', 'Admin', '127.0.0.1', NULL, 'corr_01a2d697-e3c4-71ca-9507-e15f4b0c3acc', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d697-e41c-7407-ae0a-8d497501d2fc', NULL, 'triggered', 'schedule', NULL, 'renewals', NULL, 'user', '01a2d696-d481-751b-a738-30a400d4f84b', 'Admin', '127.0.0.1', NULL, 'corr_01a2d697-e411-701d-b589-09727bb5577a', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d697-e42b-7598-a2f3-b55b06a2a6d2', NULL, 'triggered', 'schedule', NULL, 'dunning', NULL, 'user', '01a2d696-d481-751b-a738-30a400d4f84b', 'Admin', '127.0.0.1', NULL, 'corr_01a2d697-e425-7406-9959-feda798b655e', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d697-e441-7594-a9ff-9243fa9f2e58', NULL, 'triggered', 'schedule', NULL, 'operations', NULL, 'user', '01a2d696-d481-751b-a738-30a400d4f84b', 'Admin', '127.0.0.1', NULL, 'corr_01a2d697-e439-756c-a1f2-9d0398bd4d1b', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d697-e45a-72f6-ba03-52bc48bfc15a', NULL, 'triggered', 'schedule', NULL, 'erasure', NULL, 'user', '01a2d696-d481-751b-a738-30a400d4f84b', 'Admin', '127.0.0.1', NULL, 'corr_01a2d697-e44b-7532-81ea-78ed333b4cac', '2028-02-04 12:00:00+00');
INSERT INTO public.audit_log VALUES ('01a2d697-e46e-71d5-8869-6bf0ae82a52e', NULL, 'triggered', 'schedule', NULL, 'stripe-resync', NULL, 'user', '01a2d696-d481-751b-a738-30a400d4f84b', 'Admin', '127.0.0.1', NULL, 'corr_01a2d697-e463-758c-8410-2672305ce566', '2028-02-04 12:00:00+00');


--
-- Data for Name: bank_transactions; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: cancellations; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: coupon_redemptions; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: coupons; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: credit_grants; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: credit_note_lines; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.credit_note_lines VALUES ('01a2d696-e10d-77aa-9b05-9ca77a456a4d', 0, 0, 'Team (2028-01-10 – 2028-02-09)', 1000);


--
-- Data for Name: credit_notes; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.credit_notes VALUES ('01a2d696-e10d-77aa-9b05-9ca77a456a4d', '01a2d696-d8cf-72c9-9858-45076983ffc2', '01a2d696-da41-77fc-9b59-686f03dd953c', 'manual', NULL, 'CN-2028-000001', 'BRL', 1000, 0, 0, 0, 1000, 'Outage', '{"email": null, "phone": null, "vat_id": null, "address": null, "country": null, "document": null, "legal_name": "paying", "days_until_due": null, "purchase_order": null, "tax_exempt_reason": null}', NULL, '2028-01-10 12:00:00+00', '[]', '{"iban": null, "email": null, "phone": null, "vat_id": null, "address": null, "country": "BR", "document": null, "timezone": null, "legal_name": "Andorinha Software", "exchange_rate": null}');


--
-- Data for Name: deliveries; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.deliveries VALUES ('01a2d696-f714-73c1-8a96-46cc3242084f', 'webhook', '01a2d696-f574-7793-be0a-6a890c305375', '01a2d696-f6f6-73f1-a2af-864d40a1470b', 'tenant.created', '{"created_at":"2028-02-04T12:00:00Z","data":{"tenant":{"access":"none","external_id":null,"holds":[],"id":"01a2d696-f6f6-73f1-a2af-864d40a1470b","locale":"pt_BR","name":"new","plan_slug":"plan-01a2d696-d87c-7443-8f46-63355b6d4a8c","slug":"new","status":"provisioning","timezone":"America/Sao_Paulo"},"tenant_id":"01a2d696-f6f6-73f1-a2af-864d40a1470b"},"event":"tenant.created","sequence":1}', 'pending', 23, 'corr_01a2d696-f6e6-71e7-9aba-770e8697d7cc', '2027-01-02 13:29:07.57079+00', NULL, NULL);
INSERT INTO public.deliveries VALUES ('01a2d696-f7c4-72ad-9b18-7280918cef81', 'webhook', '01a2d696-f574-7793-be0a-6a890c305375', '01a2d696-d8cf-72c9-9858-45076983ffc2', 'invoice.created', '{"created_at":"2028-02-04T12:00:00Z","data":{"invoice":{"amount":25.0,"amount_due":25.0,"billing_profile":{"address":null,"cc":[],"country":null,"days_until_due":null,"document":null,"email":null,"legal_name":"paying","phone":null,"purchase_order":null,"tax_exempt":false,"tax_exempt_reason":null,"vat_id":null},"credit_applied":0.0,"credited_amount":0.0,"currency":"BRL","due_date":"2028-02-11","id":"01a2d696-f772-7403-925e-78519f320be9","items":[{"amount":25.0,"description":"Set-up","discount":0.0,"quantity":1,"tax":0.0}],"kind":"one_off","next_attempt_at":null,"number":"INV-2028-000003","page_url":"https://billing.example.com/pay/AaLWlvdydAOSXnhRnzIL6QCh3cqLg2pcqTe6fRER","paid_at":null,"payment_reference":"RF37INV2028000003","payment_url":"https://billing.example.com/pay/AaLWlvdydAOSXnhRnzIL6QCh3cqLg2pcqTe6fRER","refunded_amount":0.0,"status":"open","subscription_id":null,"tax":0.0,"tax_note":null,"taxes":[],"total":25.0},"tenant":{"access":"full","external_id":null,"holds":[],"id":"01a2d696-d8cf-72c9-9858-45076983ffc2","locale":"pt_BR","name":"paying","plan_slug":"plan-01a2d696-d87c-7443-8f46-63355b6d4a8c","slug":"paying","status":"active","timezone":"America/Sao_Paulo"},"tenant_id":"01a2d696-d8cf-72c9-9858-45076983ffc2"},"event":"invoice.created","sequence":1}', 'pending', 23, 'corr_01a2d696-f74a-7006-a2a0-f530e15f95cd', '2027-01-02 13:29:07.67069+00', NULL, NULL);
INSERT INTO public.deliveries VALUES ('01a2d696-f8bc-7302-9289-f5819b271830', 'webhook', '01a2d696-f574-7793-be0a-6a890c305375', '01a2d696-dc21-73c6-8d18-4034c23b347e', 'subscription.ended', '{"created_at":"2028-02-04T12:00:00Z","data":{"subscription":{"amount":499.9,"billing":"dunlin","billing_cycle":"monthly","cancel_at_period_end":false,"cancel_reason":"Moving","coupon":null,"currency":"BRL","current_period_end":"2028-02-10T11:59:59Z","current_period_start":"2028-01-10T12:00:00Z","ended_at":"2028-02-04T12:00:00Z","gateway":"manual","id":"01a2d696-dd70-7144-a350-9c3710e12dd4","items":[{"amount":499.9,"key":"base","kind":"base","quantity":"1"}],"pause":null,"plan_id":"01a2d696-d892-729e-83be-63d2dc8c474a","plan_slug":"plan-01a2d696-d87c-7443-8f46-63355b6d4a8c","quantity":1,"scheduled_changes":[],"status":"canceled","trial_ends_at":null},"tenant":{"access":"none","external_id":null,"holds":[{"kind":"dunning","reason":"Invoice INV-2028-000002 reached 15 days overdue.","since":"2028-02-01T03:00:00Z"}],"id":"01a2d696-dc21-73c6-8d18-4034c23b347e","locale":"pt_BR","name":"late","plan_slug":"plan-01a2d696-d87c-7443-8f46-63355b6d4a8c","slug":"late","status":"active","timezone":"America/Sao_Paulo"},"tenant_id":"01a2d696-dc21-73c6-8d18-4034c23b347e"},"event":"subscription.ended","sequence":1}', 'pending', 23, 'corr_01a2d696-f861-76ad-99f5-cbd425cec427', '2027-01-02 13:29:07.969046+00', NULL, NULL);
INSERT INTO public.deliveries VALUES ('01a2d696-f8bc-7302-9289-f582e87dd28a', 'webhook', '01a2d696-f574-7793-be0a-6a890c305375', '01a2d696-dc21-73c6-8d18-4034c23b347e', 'access.changed', '{"created_at":"2028-02-04T12:00:00Z","data":{"access":"none","previous_access":"restricted","tenant":{"access":"none","external_id":null,"holds":[{"kind":"dunning","reason":"Invoice INV-2028-000002 reached 15 days overdue.","since":"2028-02-01T03:00:00Z"}],"id":"01a2d696-dc21-73c6-8d18-4034c23b347e","locale":"pt_BR","name":"late","plan_slug":"plan-01a2d696-d87c-7443-8f46-63355b6d4a8c","slug":"late","status":"active","timezone":"America/Sao_Paulo"},"tenant_id":"01a2d696-dc21-73c6-8d18-4034c23b347e"},"event":"access.changed","sequence":2}', 'pending', 23, 'corr_01a2d696-f861-76ad-99f5-cbd425cec427', '2027-01-02 13:29:07.969046+00', NULL, NULL);
INSERT INTO public.deliveries VALUES ('01a2d696-f8bc-7302-9289-f583d3010f36', 'webhook', '01a2d696-f574-7793-be0a-6a890c305375', '01a2d696-dc21-73c6-8d18-4034c23b347e', 'entitlements.changed', '{"created_at":"2028-02-04T12:00:00Z","data":{"tenant":{"access":"none","external_id":null,"holds":[{"kind":"dunning","reason":"Invoice INV-2028-000002 reached 15 days overdue.","since":"2028-02-01T03:00:00Z"}],"id":"01a2d696-dc21-73c6-8d18-4034c23b347e","locale":"pt_BR","name":"late","plan_slug":"plan-01a2d696-d87c-7443-8f46-63355b6d4a8c","slug":"late","status":"active","timezone":"America/Sao_Paulo"},"tenant_id":"01a2d696-dc21-73c6-8d18-4034c23b347e"},"event":"entitlements.changed","sequence":3}', 'pending', 23, 'corr_01a2d696-f861-76ad-99f5-cbd425cec427', '2027-01-02 13:29:07.969046+00', NULL, NULL);


--
-- Data for Name: delivery_attempts; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: disputes; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.disputes VALUES ('01a2d696-f0b4-7356-9167-2cff7f0bbef9', '01a2d696-e272-7465-9bdd-5fbbc0e4ffe1', 'stripe', 'dp_1', 'pi_1_cus_a', 'needs_response', 'BRL', 5000, NULL, NULL, '2028-01-10 12:00:01+00', '2028-01-10 12:00:01+00', '2028-01-10 12:00:01+00', '2028-02-04 12:00:00+00', NULL, NULL);


--
-- Data for Name: dunning_policies; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.dunning_policies VALUES ('01a2d696-a770-7678-8d7d-ea9c5f6e6f0f', 3, 'send_reminder', true, '2027-01-02 13:28:47.210532+00', '2027-01-02 13:28:47.210532+00');
INSERT INTO public.dunning_policies VALUES ('01a2d696-a784-729f-a1e3-fdd86de9f8de', 7, 'send_warning', true, '2027-01-02 13:28:47.210532+00', '2027-01-02 13:28:47.210532+00');
INSERT INTO public.dunning_policies VALUES ('01a2d696-a785-742a-8ef4-748c5c30c4f4', 15, 'restrict_features', true, '2027-01-02 13:28:47.210532+00', '2027-01-02 13:28:47.210532+00');
INSERT INTO public.dunning_policies VALUES ('01a2d696-a785-742a-8ef4-748d897a6d9c', 30, 'suspend_tenant', true, '2027-01-02 13:28:47.210532+00', '2027-01-02 13:28:47.210532+00');


--
-- Data for Name: dunning_steps; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.dunning_steps VALUES ('01a2d696-e769-71f7-ace6-5dade4efe03a', '01a2d696-dc21-73c6-8d18-4034c23b347e', '01a2d696-dd70-7144-a350-9c38c16bbf90', '01a2d696-a770-7678-8d7d-ea9c5f6e6f0f', 'send_reminder', 3, 'full', '2028-01-20 03:00:00+00');
INSERT INTO public.dunning_steps VALUES ('01a2d696-e878-7006-b4e4-3fa833a93fb0', '01a2d696-dc21-73c6-8d18-4034c23b347e', '01a2d696-dd70-7144-a350-9c38c16bbf90', '01a2d696-a784-729f-a1e3-fdd86de9f8de', 'send_warning', 7, 'full', '2028-01-24 03:00:00+00');
INSERT INTO public.dunning_steps VALUES ('01a2d696-e909-772e-bd1e-178a259c5633', '01a2d696-dc21-73c6-8d18-4034c23b347e', '01a2d696-dd70-7144-a350-9c38c16bbf90', '01a2d696-a785-742a-8ef4-748c5c30c4f4', 'restrict_features', 15, 'restricted', '2028-02-01 03:00:00+00');


--
-- Data for Name: events; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.events VALUES ('01a2d696-e507-731e-a411-37923888495c', 'stripe', 'evt_8ffe345d24cf6d67', 'customer.subscription.created', 'webhook', 'applied', 'subscription created, tenant updated', 1, '01a2d696-e272-7465-9bdd-5fbbc0e4ffe1', NULL, 'corr_01a2d696-e4fd-705b-9e6d-e455401ad42f', '2027-01-02 13:29:02.97591+00', '2027-01-02 13:29:03.011667+00', '{"created":1831118400,"data":{"object":{"cancel_at_period_end":false,"created":1831118400,"current_period_end":1833796800,"current_period_start":1831118400,"customer":"cus_a","id":"sub_cus_a","items":{"data":[{"id":"si_1","price":{"currency":"brl","id":"price_team","recurring":{"interval":"month","interval_count":1},"unit_amount":2500},"quantity":2}]},"status":"active"}},"id":"evt_8ffe345d24cf6d67","livemode":false,"object":"event","type":"customer.subscription.created"}');
INSERT INTO public.events VALUES ('01a2d696-e5f5-7231-9786-0ffce74033d0', 'stripe', 'evt_d159cca762df9621', 'invoice.paid', 'webhook', 'applied', 'payment created, invoice created', 1, '01a2d696-e272-7465-9bdd-5fbbc0e4ffe1', NULL, 'corr_01a2d696-e5e9-70d3-a11b-cf861f9fc751', '2027-01-02 13:29:03.221181+00', '2027-01-02 13:29:03.238097+00', '{"created":1831118400,"data":{"object":{"amount_due":5000,"amount_paid":5000,"attempt_count":1,"billing_reason":"subscription_cycle","created":1831118401,"currency":"brl","customer":"cus_a","hosted_invoice_url":"https://invoice.example/pay","id":"in_1_cus_a","lines":{"data":[{"amount":5000,"description":"2 seats","period":{"end":1833796800,"start":1831118400},"quantity":2}]},"number":"ABC-1","status":"paid","subscription":"sub_cus_a","subtotal":5000,"total":5000}},"id":"evt_d159cca762df9621","livemode":false,"object":"event","type":"invoice.paid"}');
INSERT INTO public.events VALUES ('01a2d696-ef3f-720b-bb70-0d1fe70f70e9', 'stripe', 'evt_dbb6b36339128787', 'checkout.session.completed', 'webhook', 'applied', 'Noted; it released no order.', 1, '01a2d696-ee96-746e-94c4-4e6e5f912797', NULL, 'corr_01a2d696-ef37-7314-a56b-53aca1f7f8c3', '2027-01-02 13:29:05.599478+00', '2027-01-02 13:29:05.621888+00', '{"account":"acct_1","created":1831118400,"data":{"object":{"amount_total":2990,"client_reference_id":"1042","currency":"brl","id":"cs_1","mode":"payment","payment_intent":"pi_1","payment_status":"unpaid"}},"id":"evt_dbb6b36339128787","livemode":false,"object":"event","type":"checkout.session.completed"}');
INSERT INTO public.events VALUES ('01a2d696-efc8-7237-af78-1b2cbd97dfd3', 'stripe', 'evt_d65caff6fcfa70ef', 'invoice_payment.paid', 'webhook', 'applied', 'payment updated', 1, '01a2d696-e272-7465-9bdd-5fbbc0e4ffe1', NULL, 'corr_01a2d696-efc7-74d2-aff9-92e5a87849be', '2027-01-02 13:29:05.736068+00', '2027-01-02 13:29:05.753986+00', '{"created":1831118400,"data":{"object":{"amount_paid":5000,"currency":"brl","id":"inpay_1_cus_a","invoice":"in_1_cus_a","payment":{"payment_intent":"pi_1_cus_a","type":"payment_intent"},"status":"paid"}},"id":"evt_d65caff6fcfa70ef","livemode":false,"object":"event","type":"invoice_payment.paid"}');
INSERT INTO public.events VALUES ('01a2d696-f073-74cf-83e8-48ff59030219', 'stripe', 'evt_2eed94e065d8925f', 'charge.dispute.created', 'webhook', 'applied', 'dispute created, tenant suspended', 1, '01a2d696-e272-7465-9bdd-5fbbc0e4ffe1', NULL, 'corr_01a2d696-f071-767a-94dc-7a0e8d9e30b1', '2027-01-02 13:29:05.907351+00', '2027-01-02 13:29:05.921398+00', '{"created":1831118401,"data":{"object":{"amount":5000,"charge":"ch_1_cus_a","currency":"brl","id":"dp_1","payment_intent":"pi_1_cus_a","status":"needs_response"}},"id":"evt_2eed94e065d8925f","livemode":false,"object":"event","type":"charge.dispute.created"}');
INSERT INTO public.events VALUES ('01a2d696-f739-7309-95c5-0dad69c6b59d', 'stripe', 'evt_a287b931764cde2a', 'invoice.paid', 'webhook', 'pending', NULL, 0, NULL, NULL, 'corr_01a2d696-f738-769c-bbc3-0ae49c2faab0', '2027-01-02 13:29:07.64104+00', NULL, '{"created":1831118400,"data":{"object":{"amount_due":5000,"amount_paid":5000,"attempt_count":1,"billing_reason":"subscription_cycle","created":1831118402,"currency":"brl","customer":"cus_a","hosted_invoice_url":"https://invoice.example/pay","id":"in_2_cus_a","lines":{"data":[{"amount":5000,"description":"2 seats","period":{"end":1833796800,"start":1831118400},"quantity":2}]},"number":"ABC-2","status":"paid","subscription":"sub_cus_a","subtotal":5000,"total":5000}},"id":"evt_a287b931764cde2a","livemode":false,"object":"event","type":"invoice.paid"}');


--
-- Data for Name: feature_flags; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.feature_flags VALUES ('01a2d696-edc6-76cc-b077-4017bbfc4dec', 'bulk', 'Bulk', NULL, false, '2027-01-02 13:29:05.223105+00', '2027-01-02 13:29:05.223105+00');


--
-- Data for Name: files; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: flag_overrides; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.flag_overrides VALUES ('01a2d696-eddc-77c8-a4d1-4dc4329198b8', '01a2d696-edc6-76cc-b077-4017bbfc4dec', '01a2d696-d8cf-72c9-9858-45076983ffc2', true, 'A pilot', '01a2d696-d481-751b-a738-30a400d4f84b', 'Admin', '2027-01-02 13:29:05.244663+00');


--
-- Data for Name: gateway_charges; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.gateway_charges VALUES ('01a2d696-f025-71ee-8556-f40c97178e31', '01a2d696-e272-7465-9bdd-5fbbc0e4ffe1', 'stripe', 'pi_1_cus_a', '{"fee": null, "method": null, "decline": null, "paid_at": "2028-01-10T12:00:00Z", "refunds": [], "collects": null, "currency": "BRL", "failures": [], "interest": 0, "received": 5000, "refunded": 0, "charge_id": null, "attempt_id": null, "invoice_id": "in_1_cus_a", "canceled_at": null, "receipt_url": null, "refunded_at": null, "returned_at": null, "is_withdrawn": false, "saved_method": null, "processing_at": null}');


--
-- Data for Name: gateway_customers; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.gateway_customers VALUES ('stripe', 'cus_a', '01a2d696-e272-7465-9bdd-5fbbc0e4ffe1', '2027-01-02 13:29:02.312156+00');


--
-- Data for Name: gateway_prices; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: holds; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.holds VALUES ('01a2d696-dc21-73c6-8d18-4034c23b347e', 'dunning', 'restricted', 'Invoice INV-2028-000002 reached 15 days overdue.', '2028-02-01 03:00:00+00');
INSERT INTO public.holds VALUES ('01a2d696-e272-7465-9bdd-5fbbc0e4ffe1', 'chargeback', 'none', 'A payment of 50.00 BRL was disputed.', '2028-02-04 12:00:00+00');


--
-- Data for Name: idempotency_keys; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: import_files; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: imported_tenants; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: imports; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: installation; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.installation VALUES (true, true, '2028-02-04 12:00:00+00', NULL, '', '', '{}', '{1,3,7,14}', '{}', '{}', '2027-01-02 13:28:47.210532+00');


--
-- Data for Name: invoice_lines; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.invoice_lines VALUES ('01a2d696-da41-77fc-9b59-686f03dd953c', 0, 'subscription', 'Team (2028-01-10 – 2028-02-09)', 1, 49990, 49990, 0, 0, '("2028-01-10 12:00:00+00","2028-02-10 12:00:00+00")', '{"item": null, "plan": "Team", "type": "whole_period"}', NULL, 'base', '{"rate": 49990, "share": null, "rating": {"exact": "499.90", "tiers": [{"quantity": "1", "flat_price": "0", "unit_price": "499.90", "package_size": null}], "included": "0", "quantity": "1"}, "minimum": null, "discount": null, "previous": null}', false, NULL, 0, 0);
INSERT INTO public.invoice_lines VALUES ('01a2d696-dd70-7144-a350-9c38c16bbf90', 0, 'subscription', 'Team (2028-01-10 – 2028-02-09)', 1, 49990, 49990, 0, 0, '("2028-01-10 12:00:00+00","2028-02-10 12:00:00+00")', '{"item": null, "plan": "Team", "type": "whole_period"}', NULL, 'base', '{"rate": 49990, "share": null, "rating": {"exact": "499.90", "tiers": [{"quantity": "1", "flat_price": "0", "unit_price": "499.90", "package_size": null}], "included": "0", "quantity": "1"}, "minimum": null, "discount": null, "previous": null}', false, NULL, 0, 0);
INSERT INTO public.invoice_lines VALUES ('01a2d696-e61d-763d-b033-52447f9c39cc', 0, 'subscription', '2 seats', 2, 2500, 5000, 0, 0, '("2028-01-10 12:00:00+00","2028-02-10 12:00:00+00")', NULL, NULL, NULL, NULL, false, NULL, 0, 0);
INSERT INTO public.invoice_lines VALUES ('01a2d696-f772-7403-925e-78519f320be9', 0, 'charge', 'Set-up', 1, 2500, 2500, 0, 0, NULL, NULL, NULL, NULL, NULL, false, NULL, 0, 0);


--
-- Data for Name: invoice_numbers; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.invoice_numbers VALUES (2028, 1, '', 'CN', 0);
INSERT INTO public.invoice_numbers VALUES (2028, 3, '', 'INV', 0);


--
-- Data for Name: invoices; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.invoices VALUES ('01a2d696-da41-77fc-9b59-686f03dd953c', '01a2d696-d8cf-72c9-9858-45076983ffc2', '01a2d696-da41-77fc-9b59-686e285ddf21', 'manual', NULL, 'INV-2028-000001', 'renewal', 'refunded', 'BRL', 49990, 0, 0, 49990, 49990, 1000, '{"email": null, "phone": null, "vat_id": null, "address": null, "country": null, "document": null, "legal_name": "paying", "days_until_due": null, "purchase_order": null, "tax_exempt_reason": null}', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-01-17', '2028-01-17', '2028-01-10 12:00:00+00', NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00', 0, 1000, 0, 0, NULL, NULL, NULL, NULL, '[]', '{"iban": null, "email": null, "phone": null, "vat_id": null, "address": null, "country": "BR", "document": null, "timezone": null, "legal_name": "Andorinha Software", "exchange_rate": null}', true);
INSERT INTO public.invoices VALUES ('01a2d696-e61d-763d-b033-52447f9c39cc', '01a2d696-e272-7465-9bdd-5fbbc0e4ffe1', '01a2d696-e579-773a-a7a8-f498ee8dd9a7', 'stripe', 'in_1_cus_a', 'ABC-1', 'renewal', 'paid', 'BRL', 5000, 0, 0, 5000, 5000, 0, '{"email": null, "phone": null, "vat_id": null, "address": null, "country": null, "document": null, "legal_name": "cus_a", "days_until_due": null, "purchase_order": null, "tax_exempt_reason": null}', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-01-10 12:00:01+00', NULL, NULL, '2028-01-10 12:00:00+00', NULL, NULL, NULL, '{"at": "2028-01-10T12:00:00Z", "tax": null, "kind": "renewal", "stage": "paid", "total": 5000, "due_at": null, "number": "ABC-1", "paid_at": "2028-01-10T12:00:00Z", "currency": "BRL", "discount": 0, "subtotal": 5000, "voided_at": null, "amount_due": 5000, "created_at": "2028-01-10T12:00:01Z", "is_fetched": false, "amount_paid": 5000, "credit_left": null, "payment_url": "https://invoice.example/pay", "attempted_at": null, "credit_notes": null, "has_more_lines": false, "is_billed_again": false, "is_failed_first": false, "subscription_id": "sub_cus_a", "uncollectible_at": null, "finalization_error": null, "was_paid_elsewhere": false}', '2028-01-10 12:00:01+00', '2028-01-10 12:00:00+00', 0, 0, 0, 0, NULL, NULL, NULL, NULL, '[]', NULL, true);
INSERT INTO public.invoices VALUES ('01a2d696-dd70-7144-a350-9c38c16bbf90', '01a2d696-dc21-73c6-8d18-4034c23b347e', '01a2d696-dd70-7144-a350-9c3710e12dd4', 'manual', NULL, 'INV-2028-000002', 'renewal', 'overdue', 'BRL', 49990, 0, 0, 49990, 0, 0, '{"email": null, "phone": null, "vat_id": null, "address": null, "country": null, "document": null, "legal_name": "late", "days_until_due": null, "purchase_order": null, "tax_exempt_reason": null}', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-01-17', '2028-01-17', NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-02-01 03:00:00+00', 0, 0, 0, 0, NULL, NULL, NULL, NULL, '[]', '{"iban": null, "email": null, "phone": null, "vat_id": null, "address": null, "country": "BR", "document": null, "timezone": null, "legal_name": "Andorinha Software", "exchange_rate": null}', true);
INSERT INTO public.invoices VALUES ('01a2d696-f772-7403-925e-78519f320be9', '01a2d696-d8cf-72c9-9858-45076983ffc2', NULL, 'manual', NULL, 'INV-2028-000003', 'one_off', 'open', 'BRL', 2500, 0, 0, 2500, 0, 0, '{"email": null, "phone": null, "vat_id": null, "address": null, "country": null, "document": null, "legal_name": "paying", "days_until_due": null, "purchase_order": null, "tax_exempt_reason": null}', NULL, NULL, '2028-02-04 12:00:00+00', '2028-02-11', '2028-02-11', NULL, NULL, NULL, NULL, NULL, '2028-02-04 12:00:00+00', '2028-02-04 12:00:00+00', 0, 0, 0, 0, NULL, NULL, NULL, NULL, '[]', '{"iban": null, "email": null, "phone": null, "vat_id": null, "address": null, "country": "BR", "document": null, "timezone": null, "legal_name": "Andorinha Software", "exchange_rate": null}', true);


--
-- Data for Name: job_errors; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: locked_months; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: logins; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.logins VALUES ('01a2d696-d802-7356-bde9-208ab16e93c3', '01a2d696-d481-751b-a738-30a400d4f84b', '\x35f2f70809ce2751b42fb7fccc66003d66809a2f66749378aeac77ff345e4813', '2027-02-01 13:28:59.650418+00', '2027-01-02 13:28:59.656052+00');
INSERT INTO public.logins VALUES ('01a2d696-ed65-753e-ad70-71da29144341', '01a2d696-ecc3-76c8-a21a-62b5bfff9df4', '\x00de07e7198b4e85405dc5ce8f395f4e2f7563f8671e133e034966119d50fa5f', '2027-02-01 13:29:05.125898+00', '2027-01-02 13:29:05.127554+00');


--
-- Data for Name: logo; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: mail_templates; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: mails; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.mails VALUES ('01a2d696-db5f-7316-aa67-17e8e4534fe9', '01a2d696-d8cf-72c9-9858-45076983ffc2', 'paying@example.com', 'pt_BR', '{"day": null, "kind": "invitation", "count": null, "price": null, "method": null, "reason": null, "account": "paying", "decline": null, "invoice": null, "also_owed": [], "credit_note": null}', NULL, '2027-01-02 13:29:00.620179+00', 'Seu convite para paying', 'Você recebeu um convite para paying. Abra o link em até 7 dias para aceitar e escolher sua senha.
');
INSERT INTO public.mails VALUES ('01a2d696-da7c-742f-8e4d-20e9805c8969', '01a2d696-d8cf-72c9-9858-45076983ffc2', 'paying@example.com', 'pt_BR', '{"day": null, "kind": "invoice", "count": null, "price": null, "method": null, "reason": null, "account": "paying", "decline": null, "invoice": {"id": "01a2d696-da41-77fc-9b59-686f03dd953c", "amount": 49990, "number": "INV-2028-000001", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaLWltpBd_ybWWhvA92VPAZwBGpe7PYZCatN1FdL"}, "also_owed": [], "credit_note": null}', NULL, '2027-01-02 13:29:00.631878+00', 'Fatura INV-2028-000001 de paying', 'A fatura INV-2028-000001 de paying foi emitida.

Fatura: INV-2028-000001
Valor em aberto: R$ 499,90
Vencimento: 17/01/2028

Ver a fatura:
https://billing.example.com/pay/AaLWltpBd_ybWWhvA92VPAZwBGpe7PYZCatN1FdL
');
INSERT INTO public.mails VALUES ('01a2d696-ddf5-7646-8a3f-73b206edf37a', '01a2d696-dc21-73c6-8d18-4034c23b347e', 'late@example.com', 'pt_BR', '{"day": null, "kind": "invitation", "count": null, "price": null, "method": null, "reason": null, "account": "late", "decline": null, "invoice": null, "also_owed": [], "credit_note": null}', NULL, '2027-01-02 13:29:01.244847+00', 'Seu convite para late', 'Você recebeu um convite para late. Abra o link em até 7 dias para aceitar e escolher sua senha.
');
INSERT INTO public.mails VALUES ('01a2d696-dda8-74f9-9359-b03c729b60d8', '01a2d696-dc21-73c6-8d18-4034c23b347e', 'late@example.com', 'pt_BR', '{"day": null, "kind": "invoice", "count": null, "price": null, "method": null, "reason": null, "account": "late", "decline": null, "invoice": {"id": "01a2d696-dd70-7144-a350-9c38c16bbf90", "amount": 49990, "number": "INV-2028-000002", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaLWlt1wcUSjUJw4wWu_kIUz5LISsLsCVdkFINkV"}, "also_owed": [], "credit_note": null}', NULL, '2027-01-02 13:29:01.477799+00', 'Fatura INV-2028-000002 de late', 'A fatura INV-2028-000002 de late foi emitida.

Fatura: INV-2028-000002
Valor em aberto: R$ 499,90
Vencimento: 17/01/2028

Ver a fatura:
https://billing.example.com/pay/AaLWlt1wcUSjUJw4wWu_kIUz5LISsLsCVdkFINkV
');
INSERT INTO public.mails VALUES ('01a2d696-dfac-70e8-846f-fcd37271fa1b', '01a2d696-d8cf-72c9-9858-45076983ffc2', 'paying@example.com', 'pt_BR', '{"day": null, "kind": "receipt", "count": null, "price": null, "method": null, "reason": null, "account": "paying", "decline": null, "invoice": {"id": "01a2d696-da41-77fc-9b59-686f03dd953c", "amount": 49990, "number": "INV-2028-000001", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaLWltpBd_ybWWhvA92VPAZwBGpe7PYZCatN1FdL"}, "also_owed": [], "credit_note": null}', NULL, '2027-01-02 13:29:01.86117+00', 'Recibo da fatura INV-2028-000001', 'Recebemos um pagamento da fatura INV-2028-000001 de paying. Agradecemos!

Fatura: INV-2028-000001
Valor pago: R$ 499,90

Ver a fatura:
https://billing.example.com/pay/AaLWltpBd_ybWWhvA92VPAZwBGpe7PYZCatN1FdL
');
INSERT INTO public.mails VALUES ('01a2d696-e3fb-75cc-875a-14daf338929e', '01a2d696-e272-7465-9bdd-5fbbc0e4ffe1', 'cus_a@example.com', 'pt_BR', '{"day": null, "kind": "invitation", "count": null, "price": null, "method": null, "reason": null, "account": "cus_a", "decline": null, "invoice": null, "also_owed": [], "credit_note": null}', NULL, '2027-01-02 13:29:02.841337+00', 'Seu convite para cus_a', 'Você recebeu um convite para cus_a. Abra o link em até 7 dias para aceitar e escolher sua senha.
');
INSERT INTO public.mails VALUES ('01a2d696-e17a-70aa-b4e2-377429e29f8d', '01a2d696-d8cf-72c9-9858-45076983ffc2', 'paying@example.com', 'pt_BR', '{"day": null, "kind": "refund", "count": null, "price": [1000, "BRL"], "method": null, "reason": null, "account": "paying", "decline": null, "invoice": {"id": "01a2d696-da41-77fc-9b59-686f03dd953c", "amount": 0, "number": "INV-2028-000001", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaLWltpBd_ybWWhvA92VPAZwBGpe7PYZCatN1FdL"}, "also_owed": [], "credit_note": {"id": "01a2d696-e10d-77aa-9b05-9ca77a456a4d", "number": "CN-2028-000001", "applied": 0, "pdf_url": "https://billing.example.com/credit-notes/AaLWluENd6qbBZynekVqTdlAONP0PZ7H9_SBDjVd", "credited": 0, "currency": "BRL", "refunded": 1000}}', NULL, '2027-01-02 13:29:02.955179+00', 'Reembolso de R$ 10,00 para paying', 'Estamos reembolsando R$ 10,00 a paying. O valor pode levar alguns dias para chegar.

Nota de crédito: CN-2028-000001
Reembolsado: R$ 10,00
Fatura: INV-2028-000001

Ver a nota de crédito:
https://billing.example.com/credit-notes/AaLWluENd6qbBZynekVqTdlAONP0PZ7H9_SBDjVd
');
INSERT INTO public.mails VALUES ('01a2d696-e63e-76d4-91ad-821f01c983f9', '01a2d696-e272-7465-9bdd-5fbbc0e4ffe1', 'cus_a@example.com', 'pt_BR', '{"day": null, "kind": "receipt", "count": null, "price": null, "method": null, "reason": null, "account": "cus_a", "decline": null, "invoice": {"id": "01a2d696-e61d-763d-b033-52447f9c39cc", "amount": 5000, "number": "ABC-1", "currency": "BRL", "due_date": null, "page_url": "https://billing.example.com/pay/AaLWluYddj2wM1JEf5w5zC21sS7ScGyfruiBgV6k"}, "also_owed": [], "credit_note": null}', NULL, '2027-01-02 13:29:03.391406+00', 'Recibo da fatura ABC-1', 'Recebemos um pagamento da fatura ABC-1 de cus_a. Agradecemos!

Fatura: ABC-1
Valor pago: R$ 50,00

Ver a fatura:
https://billing.example.com/pay/AaLWluYddj2wM1JEf5w5zC21sS7ScGyfruiBgV6k
');
INSERT INTO public.mails VALUES ('01a2d696-e785-7187-af9a-3f4832a49d6c', '01a2d696-dc21-73c6-8d18-4034c23b347e', 'late@example.com', 'pt_BR', '{"day": null, "kind": "reminder", "count": null, "price": null, "method": null, "reason": null, "account": "late", "decline": null, "invoice": {"id": "01a2d696-dd70-7144-a350-9c38c16bbf90", "amount": 49990, "number": "INV-2028-000002", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaLWlt1wcUSjUJw4wWu_kIUz5LISsLsCVdkFINkV"}, "also_owed": [], "credit_note": null}', NULL, '2027-01-02 13:29:03.731723+00', 'Lembrete: a fatura INV-2028-000002 está vencida', 'A fatura INV-2028-000002 de late está vencida. Se você acabou de pagar, desconsidere esta mensagem.

Fatura: INV-2028-000002
Valor em aberto: R$ 499,90
Vencimento: 17/01/2028

Ver a fatura:
https://billing.example.com/pay/AaLWlt1wcUSjUJw4wWu_kIUz5LISsLsCVdkFINkV
');
INSERT INTO public.mails VALUES ('01a2d696-e89d-7258-ae73-b627ff0bf4c7', '01a2d696-dc21-73c6-8d18-4034c23b347e', 'late@example.com', 'pt_BR', '{"day": null, "kind": "warning", "count": null, "price": null, "method": null, "reason": null, "account": "late", "decline": null, "invoice": {"id": "01a2d696-dd70-7144-a350-9c38c16bbf90", "amount": 49990, "number": "INV-2028-000002", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaLWlt1wcUSjUJw4wWu_kIUz5LISsLsCVdkFINkV"}, "also_owed": [], "credit_note": null}', NULL, '2027-01-02 13:29:03.962184+00', 'Aviso: a fatura INV-2028-000002 continua em aberto', 'A fatura INV-2028-000002 de late continua em aberto. Pague o quanto antes para manter sua conta em dia.

Fatura: INV-2028-000002
Valor em aberto: R$ 499,90
Vencimento: 17/01/2028

Ver a fatura:
https://billing.example.com/pay/AaLWlt1wcUSjUJw4wWu_kIUz5LISsLsCVdkFINkV
');
INSERT INTO public.mails VALUES ('01a2d696-e91c-7499-a577-e7d206b7227b', '01a2d696-dc21-73c6-8d18-4034c23b347e', 'late@example.com', 'pt_BR', '{"day": null, "kind": "restricted", "count": null, "price": null, "method": null, "reason": null, "account": "late", "decline": null, "invoice": {"id": "01a2d696-dd70-7144-a350-9c38c16bbf90", "amount": 49990, "number": "INV-2028-000002", "currency": "BRL", "due_date": "2028-01-17", "page_url": "https://billing.example.com/pay/AaLWlt1wcUSjUJw4wWu_kIUz5LISsLsCVdkFINkV"}, "also_owed": [], "credit_note": null}', NULL, '2027-01-02 13:29:04.586081+00', 'O acesso de late está restrito', 'Alguns recursos de late estão indisponíveis por causa de uma fatura vencida. Eles voltam assim que todas as faturas vencidas forem pagas.

Fatura: INV-2028-000002
Valor em aberto: R$ 499,90
Vencimento: 17/01/2028

Ver a fatura:
https://billing.example.com/pay/AaLWlt1wcUSjUJw4wWu_kIUz5LISsLsCVdkFINkV
');
INSERT INTO public.mails VALUES ('01a2d696-f0e2-7461-ac11-ada8106461c4', '01a2d696-e272-7465-9bdd-5fbbc0e4ffe1', 'root@example.com', 'en', '{"day": null, "kind": "chargeback", "count": null, "price": [5000, "BRL"], "method": null, "reason": null, "account": "cus_a", "decline": null, "invoice": null, "also_owed": [], "credit_note": null}', NULL, '2027-01-02 13:29:06.996308+00', 'Chargeback: cus_a', 'A payment of R$ 50.00 by cus_a is disputed, and its access is blocked. The list of disputes has the deadline.
');
INSERT INTO public.mails VALUES ('01a2d696-f0e6-727c-ad3a-c8c8401dd035', '01a2d696-e272-7465-9bdd-5fbbc0e4ffe1', 'cus_a@example.com', 'pt_BR', '{"day": null, "kind": "suspended", "count": null, "price": null, "method": null, "reason": null, "account": "cus_a", "decline": null, "invoice": null, "also_owed": [], "credit_note": null}', NULL, '2027-01-02 13:29:07.132489+00', 'O acesso de cus_a está suspenso', 'O acesso de cus_a está suspenso. Pague as faturas vencidas, se houver, ou responda a esta mensagem para obter ajuda.
');
INSERT INTO public.mails VALUES ('01a2d696-f8b9-716c-a9e2-b7db589709ab', '01a2d696-dc21-73c6-8d18-4034c23b347e', 'late@example.com', 'pt_BR', '{"day": "2028-02-04", "kind": "cancellation", "count": null, "price": null, "method": null, "reason": null, "account": "late", "decline": null, "invoice": null, "also_owed": [], "credit_note": null}', NULL, NULL, NULL, NULL);
INSERT INTO public.mails VALUES ('01a2d696-f7ab-73e6-acb2-519aec7327b2', '01a2d696-d8cf-72c9-9858-45076983ffc2', 'paying@example.com', 'pt_BR', '{"day": null, "kind": "invoice", "count": null, "price": null, "method": null, "reason": null, "account": "paying", "decline": null, "invoice": {"id": "01a2d696-f772-7403-925e-78519f320be9", "amount": 2500, "number": "INV-2028-000003", "currency": "BRL", "due_date": "2028-02-11", "page_url": "https://billing.example.com/pay/AaLWlvdydAOSXnhRnzIL6QCh3cqLg2pcqTe6fRER"}, "also_owed": [], "credit_note": null}', NULL, NULL, NULL, NULL);


--
-- Data for Name: memberships; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.memberships VALUES ('01a2d696-d8cf-72c9-9858-45076983ffc2', '01a2d696-d94c-7070-86ab-cf78059bb4a3', 'owner', true, NULL, '2027-01-02 13:28:59.850686+00');
INSERT INTO public.memberships VALUES ('01a2d696-dc21-73c6-8d18-4034c23b347e', '01a2d696-dcc8-74bf-bf62-402da63611a2', 'owner', true, NULL, '2027-01-02 13:29:00.66389+00');
INSERT INTO public.memberships VALUES ('01a2d696-e272-7465-9bdd-5fbbc0e4ffe1', '01a2d696-e2d4-769c-8279-32d6f28d7173', 'owner', true, NULL, '2027-01-02 13:29:02.312156+00');
INSERT INTO public.memberships VALUES ('01a2d696-ee96-746e-94c4-4e6e5f912797', '01a2d696-ee7d-7148-b147-46c169d0deb2', 'owner', true, '2028-02-04 12:00:00+00', '2027-01-02 13:29:05.383262+00');
INSERT INTO public.memberships VALUES ('01a2d696-f6f6-73f1-a2af-864d40a1470b', '01a2d696-f723-7222-9b50-03aa01906e07', 'owner', true, NULL, '2027-01-02 13:29:07.57079+00');


--
-- Data for Name: meters; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: method_setups; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: operations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.operations VALUES ('01a2d696-f917-77a1-b6d6-716142614a58', 0, '01a2d696-dc21-73c6-8d18-4034c23b347e', 'stripe', NULL, NULL, '{"card": null, "type": "subscribe", "anchor": "start", "due_on": ["2028-02-04", "2028-03-04"], "method": null, "renews": true, "pricing": {"items": [{"minimum": null, "per_seat": false, "price_id": "01a2d696-d88f-714e-af44-91a403688a2f", "quantity": 1, "component": null, "valuation": {"gap": null, "basis": null, "total": null, "lasting_total": null}, "unit_amount": 49990, "is_negotiated": false, "minimum_seats": null, "tax_inclusive": false, "gateway_item_id": null, "plan_version_id": null, "gateway_price_id": null}], "currency": "BRL", "discount": null, "interval": {"unit": "month", "count": 1}, "description": "Team", "plan_version_id": "01a2d696-d893-71e2-8841-269c7a356abd"}, "document": null, "price_id": "01a2d696-d88f-714e-af44-91a403688a2f", "quantity": 1, "starts_at": "2028-02-04T12:00:00Z", "return_url": null, "trial_days": 0, "replaces_id": null}', 'pending', NULL, NULL, NULL, '2028-02-04 12:00:00+00', false, false);


--
-- Data for Name: orders; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.orders VALUES ('01a2d696-ef63-71af-9959-390d4127711a', 'acct_1', 'pi_1', 'cs_1', '1042', 'pending', 'BRL', 2990, NULL, '2027-01-02 13:29:05.621888+00');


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

INSERT INTO public.payments VALUES ('01a2d696-df84-7229-ac32-1c7f13754229', '01a2d696-d8cf-72c9-9858-45076983ffc2', '01a2d696-da41-77fc-9b59-686f03dd953c', 'manual', NULL, 'refunded', 'pix', 'BRL', 49990, NULL, 0, 1000, NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', NULL, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00', NULL, NULL, NULL);
INSERT INTO public.payments VALUES ('01a2d696-e61d-763d-b033-5245c4bde6a5', '01a2d696-e272-7465-9bdd-5fbbc0e4ffe1', '01a2d696-e61d-763d-b033-52447f9c39cc', 'stripe', 'pi_1_cus_a', 'succeeded', 'other', 'BRL', 5000, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', NULL, NULL, '2028-01-10 12:00:00+00', '2028-02-04 12:00:00+00', NULL, NULL, NULL);


--
-- Data for Name: pending_lines; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: plan_change_previews; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: plan_versions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.plan_versions VALUES ('01a2d696-d893-71e2-8841-269c7a356abd', '01a2d696-d892-729e-83be-63d2dc8c474a', 1, '[{"id": "01a2d696-d88f-714e-af44-91a403688a2f", "amount": 49990, "minimum": 0, "currency": "BRL", "per_seat": false, "components": [], "trial_days": 0, "seat_pricing": null, "billing_cycle": "monthly"}]', '[{"key": "max_units", "kind": "integer", "value": "200"}]', true, false, '2028-01-10 12:00:00+00', '{}', false);
INSERT INTO public.plan_versions VALUES ('01a2d696-e224-723b-b9bb-6261d077fd15', '01a2d696-e222-76c3-b388-3f03a94f8aa0', 1, '[{"id": "01a2d696-e21e-70e8-999d-2276d7bb73f1", "amount": 49990, "minimum": 0, "currency": "BRL", "per_seat": false, "components": [], "trial_days": 0, "seat_pricing": null, "billing_cycle": "monthly"}]', '[{"key": "max_units", "kind": "integer", "value": "200"}]', true, false, '2028-01-10 12:00:00+00', '{}', false);
INSERT INTO public.plan_versions VALUES ('01a2d697-e3e6-739f-a18e-29e607b52d29', '01a2d696-d892-729e-83be-63d2dc8c474a', 2, '[{"id": "01a2d697-e3e3-70e7-b68a-709e7f058601", "amount": 59990, "minimum": 0, "currency": "BRL", "per_seat": false, "components": [], "trial_days": 0, "seat_pricing": null, "billing_cycle": "monthly"}]', '[{"key": "max_units", "kind": "integer", "value": "200"}]', true, false, '2028-02-04 12:00:00+00', '{01a2d697-e3e3-70e7-b68a-709e7f058601}', false);


--
-- Data for Name: plans; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.plans VALUES ('01a2d696-e222-76c3-b388-3f03a94f8aa0', 'Team', 'plan-01a2d696-e20d-77c4-ba87-1bdb9be0f380', NULL, false, NULL, false, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00');
INSERT INTO public.plans VALUES ('01a2d696-d892-729e-83be-63d2dc8c474a', 'Team', 'plan-01a2d696-d87c-7443-8f46-63355b6d4a8c', NULL, false, NULL, false, '2028-01-10 12:00:00+00', '2028-02-04 12:00:00+00');


--
-- Data for Name: portal_passes; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: postings; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.postings VALUES ('2028-01-10 12:00:00+00', 49990, 'receivable', 'manual', 'invoice', 0, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00', '01a2d696-da57-77a9-a3c1-e1b997a4666b', '01a2d696-d8cf-72c9-9858-45076983ffc2', '01a2d696-da41-77fc-9b59-686f03dd953c', 'BRL', '01a2d696-da41-77fc-9b59-686f03dd953c');
INSERT INTO public.postings VALUES ('2028-01-10 12:00:00+00', -49990, 'deferred_revenue', 'manual', 'invoice', 1, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00', '01a2d696-da57-77a9-a3c1-e1b997a4666b', '01a2d696-d8cf-72c9-9858-45076983ffc2', '01a2d696-da41-77fc-9b59-686f03dd953c', 'BRL', '01a2d696-da41-77fc-9b59-686f03dd953c');
INSERT INTO public.postings VALUES ('2028-01-31 15:00:00+00', 35477, 'deferred_revenue', 'manual', 'recognition', 0, '2028-01-31 15:00:00+00', '2028-01-10 12:00:00+00', '01a2d696-da57-77a9-a3c1-e1bae2edd5ff', '01a2d696-d8cf-72c9-9858-45076983ffc2', '01a2d696-da41-77fc-9b59-686f03dd953c', 'BRL', '01a2d696-da41-77fc-9b59-686f03dd953c');
INSERT INTO public.postings VALUES ('2028-01-31 15:00:00+00', -35477, 'revenue', 'manual', 'recognition', 1, '2028-01-31 15:00:00+00', '2028-01-10 12:00:00+00', '01a2d696-da57-77a9-a3c1-e1bae2edd5ff', '01a2d696-d8cf-72c9-9858-45076983ffc2', '01a2d696-da41-77fc-9b59-686f03dd953c', 'BRL', '01a2d696-da41-77fc-9b59-686f03dd953c');
INSERT INTO public.postings VALUES ('2028-02-09 15:00:00+00', 14513, 'deferred_revenue', 'manual', 'recognition', 0, '2028-02-09 15:00:00+00', '2028-01-10 12:00:00+00', '01a2d696-da57-77a9-a3c1-e1bba6dbb07a', '01a2d696-d8cf-72c9-9858-45076983ffc2', '01a2d696-da41-77fc-9b59-686f03dd953c', 'BRL', '01a2d696-da41-77fc-9b59-686f03dd953c');
INSERT INTO public.postings VALUES ('2028-02-09 15:00:00+00', -14513, 'revenue', 'manual', 'recognition', 1, '2028-02-09 15:00:00+00', '2028-01-10 12:00:00+00', '01a2d696-da57-77a9-a3c1-e1bba6dbb07a', '01a2d696-d8cf-72c9-9858-45076983ffc2', '01a2d696-da41-77fc-9b59-686f03dd953c', 'BRL', '01a2d696-da41-77fc-9b59-686f03dd953c');
INSERT INTO public.postings VALUES ('2028-01-10 12:00:00+00', 49990, 'receivable', 'manual', 'invoice', 0, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00', '01a2d696-dd89-715d-aa83-58be3e838a99', '01a2d696-dc21-73c6-8d18-4034c23b347e', '01a2d696-dd70-7144-a350-9c38c16bbf90', 'BRL', '01a2d696-dd70-7144-a350-9c38c16bbf90');
INSERT INTO public.postings VALUES ('2028-01-10 12:00:00+00', -49990, 'deferred_revenue', 'manual', 'invoice', 1, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00', '01a2d696-dd89-715d-aa83-58be3e838a99', '01a2d696-dc21-73c6-8d18-4034c23b347e', '01a2d696-dd70-7144-a350-9c38c16bbf90', 'BRL', '01a2d696-dd70-7144-a350-9c38c16bbf90');
INSERT INTO public.postings VALUES ('2028-01-31 15:00:00+00', 35477, 'deferred_revenue', 'manual', 'recognition', 0, '2028-01-31 15:00:00+00', '2028-01-10 12:00:00+00', '01a2d696-dd89-715d-aa83-58bfce928213', '01a2d696-dc21-73c6-8d18-4034c23b347e', '01a2d696-dd70-7144-a350-9c38c16bbf90', 'BRL', '01a2d696-dd70-7144-a350-9c38c16bbf90');
INSERT INTO public.postings VALUES ('2028-01-31 15:00:00+00', -35477, 'revenue', 'manual', 'recognition', 1, '2028-01-31 15:00:00+00', '2028-01-10 12:00:00+00', '01a2d696-dd89-715d-aa83-58bfce928213', '01a2d696-dc21-73c6-8d18-4034c23b347e', '01a2d696-dd70-7144-a350-9c38c16bbf90', 'BRL', '01a2d696-dd70-7144-a350-9c38c16bbf90');
INSERT INTO public.postings VALUES ('2028-02-09 15:00:00+00', 14513, 'deferred_revenue', 'manual', 'recognition', 0, '2028-02-09 15:00:00+00', '2028-01-10 12:00:00+00', '01a2d696-dd89-715d-aa83-58c0e87943d3', '01a2d696-dc21-73c6-8d18-4034c23b347e', '01a2d696-dd70-7144-a350-9c38c16bbf90', 'BRL', '01a2d696-dd70-7144-a350-9c38c16bbf90');
INSERT INTO public.postings VALUES ('2028-02-09 15:00:00+00', -14513, 'revenue', 'manual', 'recognition', 1, '2028-02-09 15:00:00+00', '2028-01-10 12:00:00+00', '01a2d696-dd89-715d-aa83-58c0e87943d3', '01a2d696-dc21-73c6-8d18-4034c23b347e', '01a2d696-dd70-7144-a350-9c38c16bbf90', 'BRL', '01a2d696-dd70-7144-a350-9c38c16bbf90');
INSERT INTO public.postings VALUES ('2028-01-10 12:00:00+00', 49990, 'cash', 'manual', 'payment', 0, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00', '01a2d696-df8a-738f-bedc-8051679d3e95', '01a2d696-d8cf-72c9-9858-45076983ffc2', '01a2d696-df84-7229-ac32-1c7f13754229', 'BRL', NULL);
INSERT INTO public.postings VALUES ('2028-01-10 12:00:00+00', -49990, 'receivable', 'manual', 'payment', 1, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00', '01a2d696-df8a-738f-bedc-8051679d3e95', '01a2d696-d8cf-72c9-9858-45076983ffc2', '01a2d696-df84-7229-ac32-1c7f13754229', 'BRL', '01a2d696-da41-77fc-9b59-686f03dd953c');
INSERT INTO public.postings VALUES ('2028-01-10 12:00:00+00', 1000, 'deferred_revenue', 'manual', 'credit_note', 0, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00', '01a2d696-e124-74fb-a797-7535ab475f0a', '01a2d696-d8cf-72c9-9858-45076983ffc2', '01a2d696-e10d-77aa-9b05-9ca77a456a4d', 'BRL', '01a2d696-da41-77fc-9b59-686f03dd953c');
INSERT INTO public.postings VALUES ('2028-01-10 12:00:00+00', -1000, 'credit', 'manual', 'credit_note', 1, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00', '01a2d696-e124-74fb-a797-7535ab475f0a', '01a2d696-d8cf-72c9-9858-45076983ffc2', '01a2d696-e10d-77aa-9b05-9ca77a456a4d', 'BRL', '01a2d696-da41-77fc-9b59-686f03dd953c');
INSERT INTO public.postings VALUES ('2028-01-10 12:00:00+00', 1000, 'credit', 'manual', 'refund', 0, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00', '01a2d696-e124-74fb-a797-753645b0e599', '01a2d696-d8cf-72c9-9858-45076983ffc2', '01a2d696-e10d-77aa-9b05-9ca833728c57', 'BRL', '01a2d696-da41-77fc-9b59-686f03dd953c');
INSERT INTO public.postings VALUES ('2028-01-10 12:00:00+00', -1000, 'cash', 'manual', 'refund', 1, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00', '01a2d696-e124-74fb-a797-753645b0e599', '01a2d696-d8cf-72c9-9858-45076983ffc2', '01a2d696-e10d-77aa-9b05-9ca833728c57', 'BRL', '01a2d696-da41-77fc-9b59-686f03dd953c');
INSERT INTO public.postings VALUES ('2028-01-31 15:00:00+00', 710, 'revenue', 'manual', 'recognition', 0, '2028-01-31 15:00:00+00', '2028-01-10 12:00:00+00', '01a2d696-e124-74fb-a797-753791c09cc4', '01a2d696-d8cf-72c9-9858-45076983ffc2', '01a2d696-da41-77fc-9b59-686f03dd953c', 'BRL', '01a2d696-da41-77fc-9b59-686f03dd953c');
INSERT INTO public.postings VALUES ('2028-01-31 15:00:00+00', -710, 'deferred_revenue', 'manual', 'recognition', 1, '2028-01-31 15:00:00+00', '2028-01-10 12:00:00+00', '01a2d696-e124-74fb-a797-753791c09cc4', '01a2d696-d8cf-72c9-9858-45076983ffc2', '01a2d696-da41-77fc-9b59-686f03dd953c', 'BRL', '01a2d696-da41-77fc-9b59-686f03dd953c');
INSERT INTO public.postings VALUES ('2028-02-09 15:00:00+00', 290, 'revenue', 'manual', 'recognition', 0, '2028-02-09 15:00:00+00', '2028-01-10 12:00:00+00', '01a2d696-e124-74fb-a797-7538216f0504', '01a2d696-d8cf-72c9-9858-45076983ffc2', '01a2d696-da41-77fc-9b59-686f03dd953c', 'BRL', '01a2d696-da41-77fc-9b59-686f03dd953c');
INSERT INTO public.postings VALUES ('2028-02-09 15:00:00+00', -290, 'deferred_revenue', 'manual', 'recognition', 1, '2028-02-09 15:00:00+00', '2028-01-10 12:00:00+00', '01a2d696-e124-74fb-a797-7538216f0504', '01a2d696-d8cf-72c9-9858-45076983ffc2', '01a2d696-da41-77fc-9b59-686f03dd953c', 'BRL', '01a2d696-da41-77fc-9b59-686f03dd953c');
INSERT INTO public.postings VALUES ('2028-01-10 12:00:00+00', 5000, 'cash', 'stripe', 'payment', 0, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00', '01a2d696-e627-739e-9d9b-5a0f4a58ffc0', '01a2d696-e272-7465-9bdd-5fbbc0e4ffe1', '01a2d696-e61d-763d-b033-5245c4bde6a5', 'BRL', '01a2d696-e61d-763d-b033-52447f9c39cc');
INSERT INTO public.postings VALUES ('2028-01-10 12:00:00+00', -5000, 'receivable', 'stripe', 'payment', 1, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00', '01a2d696-e627-739e-9d9b-5a0f4a58ffc0', '01a2d696-e272-7465-9bdd-5fbbc0e4ffe1', '01a2d696-e61d-763d-b033-5245c4bde6a5', 'BRL', '01a2d696-e61d-763d-b033-52447f9c39cc');
INSERT INTO public.postings VALUES ('2028-01-10 12:00:01+00', 5000, 'receivable', 'stripe', 'invoice', 0, '2028-01-10 12:00:01+00', '2028-01-10 12:00:00+00', '01a2d696-e627-739e-9d9b-5a10b1338941', '01a2d696-e272-7465-9bdd-5fbbc0e4ffe1', '01a2d696-e61d-763d-b033-52447f9c39cc', 'BRL', '01a2d696-e61d-763d-b033-52447f9c39cc');
INSERT INTO public.postings VALUES ('2028-01-10 12:00:01+00', -5000, 'deferred_revenue', 'stripe', 'invoice', 1, '2028-01-10 12:00:01+00', '2028-01-10 12:00:00+00', '01a2d696-e627-739e-9d9b-5a10b1338941', '01a2d696-e272-7465-9bdd-5fbbc0e4ffe1', '01a2d696-e61d-763d-b033-52447f9c39cc', 'BRL', '01a2d696-e61d-763d-b033-52447f9c39cc');
INSERT INTO public.postings VALUES ('2028-01-31 15:00:00+00', 3548, 'deferred_revenue', 'stripe', 'recognition', 0, '2028-01-31 15:00:00+00', '2028-01-10 12:00:00+00', '01a2d696-e627-739e-9d9b-5a11ec5d0dd6', '01a2d696-e272-7465-9bdd-5fbbc0e4ffe1', '01a2d696-e61d-763d-b033-52447f9c39cc', 'BRL', '01a2d696-e61d-763d-b033-52447f9c39cc');
INSERT INTO public.postings VALUES ('2028-01-31 15:00:00+00', -3548, 'revenue', 'stripe', 'recognition', 1, '2028-01-31 15:00:00+00', '2028-01-10 12:00:00+00', '01a2d696-e627-739e-9d9b-5a11ec5d0dd6', '01a2d696-e272-7465-9bdd-5fbbc0e4ffe1', '01a2d696-e61d-763d-b033-52447f9c39cc', 'BRL', '01a2d696-e61d-763d-b033-52447f9c39cc');
INSERT INTO public.postings VALUES ('2028-02-09 15:00:00+00', 1452, 'deferred_revenue', 'stripe', 'recognition', 0, '2028-02-09 15:00:00+00', '2028-01-10 12:00:00+00', '01a2d696-e627-739e-9d9b-5a12174ba7af', '01a2d696-e272-7465-9bdd-5fbbc0e4ffe1', '01a2d696-e61d-763d-b033-52447f9c39cc', 'BRL', '01a2d696-e61d-763d-b033-52447f9c39cc');
INSERT INTO public.postings VALUES ('2028-02-09 15:00:00+00', -1452, 'revenue', 'stripe', 'recognition', 1, '2028-02-09 15:00:00+00', '2028-01-10 12:00:00+00', '01a2d696-e627-739e-9d9b-5a12174ba7af', '01a2d696-e272-7465-9bdd-5fbbc0e4ffe1', '01a2d696-e61d-763d-b033-52447f9c39cc', 'BRL', '01a2d696-e61d-763d-b033-52447f9c39cc');
INSERT INTO public.postings VALUES ('2028-01-10 12:00:01+00', 5000, 'deferred_revenue', 'stripe', 'chargeback', 0, '2028-01-10 12:00:01+00', '2028-02-04 12:00:00+00', '01a2d696-f0cd-7060-bb45-69a0069795cf', '01a2d696-e272-7465-9bdd-5fbbc0e4ffe1', '01a2d696-f0b4-7356-9167-2cff7f0bbef9', 'BRL', '01a2d696-e61d-763d-b033-52447f9c39cc');
INSERT INTO public.postings VALUES ('2028-01-10 12:00:01+00', 5000, 'chargebacks', 'stripe', 'chargeback', 1, '2028-01-10 12:00:01+00', '2028-02-04 12:00:00+00', '01a2d696-f0cd-7060-bb45-69a0069795cf', '01a2d696-e272-7465-9bdd-5fbbc0e4ffe1', '01a2d696-f0b4-7356-9167-2cff7f0bbef9', 'BRL', NULL);
INSERT INTO public.postings VALUES ('2028-01-10 12:00:01+00', -5000, 'cash', 'stripe', 'chargeback', 2, '2028-01-10 12:00:01+00', '2028-02-04 12:00:00+00', '01a2d696-f0cd-7060-bb45-69a0069795cf', '01a2d696-e272-7465-9bdd-5fbbc0e4ffe1', '01a2d696-f0b4-7356-9167-2cff7f0bbef9', 'BRL', NULL);
INSERT INTO public.postings VALUES ('2028-01-10 12:00:01+00', -5000, 'chargebacks', 'stripe', 'chargeback', 3, '2028-01-10 12:00:01+00', '2028-02-04 12:00:00+00', '01a2d696-f0cd-7060-bb45-69a0069795cf', '01a2d696-e272-7465-9bdd-5fbbc0e4ffe1', '01a2d696-f0b4-7356-9167-2cff7f0bbef9', 'BRL', '01a2d696-e61d-763d-b033-52447f9c39cc');
INSERT INTO public.postings VALUES ('2028-01-31 15:00:00+00', 3548, 'revenue', 'stripe', 'recognition', 0, '2028-01-31 15:00:00+00', '2028-02-04 12:00:00+00', '01a2d696-f0cd-7060-bb45-69a17f6e883d', '01a2d696-e272-7465-9bdd-5fbbc0e4ffe1', '01a2d696-e61d-763d-b033-52447f9c39cc', 'BRL', '01a2d696-e61d-763d-b033-52447f9c39cc');
INSERT INTO public.postings VALUES ('2028-01-31 15:00:00+00', -3548, 'deferred_revenue', 'stripe', 'recognition', 1, '2028-01-31 15:00:00+00', '2028-02-04 12:00:00+00', '01a2d696-f0cd-7060-bb45-69a17f6e883d', '01a2d696-e272-7465-9bdd-5fbbc0e4ffe1', '01a2d696-e61d-763d-b033-52447f9c39cc', 'BRL', '01a2d696-e61d-763d-b033-52447f9c39cc');
INSERT INTO public.postings VALUES ('2028-02-09 15:00:00+00', 1452, 'revenue', 'stripe', 'recognition', 0, '2028-02-09 15:00:00+00', '2028-02-04 12:00:00+00', '01a2d696-f0cd-7060-bb45-69a2ec112ead', '01a2d696-e272-7465-9bdd-5fbbc0e4ffe1', '01a2d696-e61d-763d-b033-52447f9c39cc', 'BRL', '01a2d696-e61d-763d-b033-52447f9c39cc');
INSERT INTO public.postings VALUES ('2028-02-09 15:00:00+00', -1452, 'deferred_revenue', 'stripe', 'recognition', 1, '2028-02-09 15:00:00+00', '2028-02-04 12:00:00+00', '01a2d696-f0cd-7060-bb45-69a2ec112ead', '01a2d696-e272-7465-9bdd-5fbbc0e4ffe1', '01a2d696-e61d-763d-b033-52447f9c39cc', 'BRL', '01a2d696-e61d-763d-b033-52447f9c39cc');
INSERT INTO public.postings VALUES ('2028-02-04 12:00:00+00', 2500, 'receivable', 'manual', 'invoice', 0, '2028-02-04 12:00:00+00', '2028-02-04 12:00:00+00', '01a2d696-f779-7539-b6f1-a67c20222570', '01a2d696-d8cf-72c9-9858-45076983ffc2', '01a2d696-f772-7403-925e-78519f320be9', 'BRL', '01a2d696-f772-7403-925e-78519f320be9');
INSERT INTO public.postings VALUES ('2028-02-04 12:00:00+00', -2500, 'revenue', 'manual', 'invoice', 1, '2028-02-04 12:00:00+00', '2028-02-04 12:00:00+00', '01a2d696-f779-7539-b6f1-a67c20222570', '01a2d696-d8cf-72c9-9858-45076983ffc2', '01a2d696-f772-7403-925e-78519f320be9', 'BRL', '01a2d696-f772-7403-925e-78519f320be9');


--
-- Data for Name: provisionings; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.provisionings VALUES ('01a2d696-d8cf-72c9-9858-45076983ffc2', '01a2d696-d94c-7070-86ab-cf78059bb4a3', 'manual', false, '01a2d696-d88f-714e-af44-91a403688a2f', 1, '{settings,gateway_customer,subscription,invitation}', false, NULL, '{"items": [], "anchor": "start", "discount": null, "starts_at": null}');
INSERT INTO public.provisionings VALUES ('01a2d696-dc21-73c6-8d18-4034c23b347e', '01a2d696-dcc8-74bf-bf62-402da63611a2', 'manual', false, '01a2d696-d88f-714e-af44-91a403688a2f', 1, '{settings,gateway_customer,subscription,invitation}', false, NULL, '{"items": [], "anchor": "start", "discount": null, "starts_at": null}');
INSERT INTO public.provisionings VALUES ('01a2d696-e272-7465-9bdd-5fbbc0e4ffe1', '01a2d696-e2d4-769c-8279-32d6f28d7173', 'stripe', true, '01a2d696-e21e-70e8-999d-2276d7bb73f1', 1, '{settings,gateway_customer,subscription,invitation}', false, NULL, '{"items": [], "anchor": "start", "discount": null, "starts_at": null}');
INSERT INTO public.provisionings VALUES ('01a2d696-ee96-746e-94c4-4e6e5f912797', '01a2d696-ee7d-7148-b147-46c169d0deb2', 'manual', false, NULL, 1, '{settings,gateway_customer,subscription,invitation}', false, NULL, '{"items": [], "anchor": "start", "discount": null, "starts_at": null}');
INSERT INTO public.provisionings VALUES ('01a2d696-f6f6-73f1-a2af-864d40a1470b', '01a2d696-f723-7222-9b50-03aa01906e07', 'manual', false, '01a2d696-d88f-714e-af44-91a403688a2f', 1, '{}', false, NULL, '{"items": [], "anchor": "start", "discount": null, "starts_at": null}');


--
-- Data for Name: queue_minutes; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.queue_minutes VALUES ('2027-01-02 13:29:00+00', 'provisioning', 4, 0, 186);
INSERT INTO public.queue_minutes VALUES ('2027-01-02 13:29:00+00', 'gateway', 3, 0, 33);
INSERT INTO public.queue_minutes VALUES ('2027-01-02 13:29:00+00', 'events', 5, 0, 46);
INSERT INTO public.queue_minutes VALUES ('2027-01-02 13:29:00+00', 'mail', 13, 0, 3201);


--
-- Data for Name: rate_limits; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: reconciled_objects; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: reconciliation_differences; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: reconciliations; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: refunds; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.refunds VALUES ('01a2d696-e10d-77aa-9b05-9ca833728c57', '01a2d696-d8cf-72c9-9858-45076983ffc2', '01a2d696-df84-7229-ac32-1c7f13754229', NULL, 'succeeded', 1000, 'Outage', NULL, '2028-01-10 12:00:00+00', NULL, '01a2d696-da41-77fc-9b59-686f03dd953c', '01a2d696-e10d-77aa-9b05-9ca77a456a4d', NULL);


--
-- Data for Name: rejected_webhooks; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: resources; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.resources VALUES ('01a2d696-d8cf-72c9-9858-45076983ffc2', 'projects', 'one', '{}', '{}', NULL, '2028-02-04 12:00:00+00', '2028-02-04 12:00:00+00');


--
-- Data for Name: resync_positions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.resync_positions VALUES ('stripe', '', '2028-01-10 12:00:00+00', NULL, NULL, NULL);
INSERT INTO public.resync_positions VALUES ('stripe', 'acct_1', '2027-01-02 13:29:05.383262+00', NULL, NULL, NULL);


--
-- Data for Name: saved_methods; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: schedule_runs; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.schedule_runs VALUES ('renewals', NULL, '2027-01-02 13:30:08.280132+00');
INSERT INTO public.schedule_runs VALUES ('dunning', NULL, '2027-01-02 13:30:08.295152+00');
INSERT INTO public.schedule_runs VALUES ('operations', NULL, '2027-01-02 13:30:08.31477+00');
INSERT INTO public.schedule_runs VALUES ('erasure', NULL, '2027-01-02 13:30:08.33459+00');
INSERT INTO public.schedule_runs VALUES ('stripe-resync', NULL, '2027-01-02 13:30:08.35697+00');


--
-- Data for Name: second_factors; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.second_factors VALUES ('01a2d696-ecc3-76c8-a21a-62b5bfff9df4', 'dce80344.PaMngiS8fU3eBPaIsKxzaeQ-CPZ1Brk0_3xMBPGXki1-qGZgguELBB9XYV6Et4YQhsA_No5UpD1WH3SkfwAMgDio9PwLqptL', '2027-01-02 13:29:05.198923+00', 59963218);


--
-- Data for Name: stores; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.stores VALUES ('acct_1', '01a2d696-ee96-746e-94c4-4e6e5f912797', '01a2d696-ee7d-7148-b147-46c169d0deb2', 'shop@example.com', 'http://127.0.0.1:39411/hook', true, NULL, NULL, NULL, NULL, NULL, NULL, NULL, DEFAULT, '2027-01-02 13:29:05.383262+00', '2027-01-02 13:29:05.383262+00', NULL);


--
-- Data for Name: subscription_history; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.subscription_history VALUES ('01a2d696-da46-7590-8fcc-02d4bc6562f9', '01a2d696-da41-77fc-9b59-686e285ddf21', '2028-01-10 12:00:00+00', 'active', '01a2d696-d893-71e2-8841-269c7a356abd', 'BRL', 'month', 1, 49990, 49990, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2d696-dd75-71fe-b45c-b81cdf56905a', '01a2d696-dd70-7144-a350-9c3710e12dd4', '2028-01-10 12:00:00+00', 'active', '01a2d696-d893-71e2-8841-269c7a356abd', 'BRL', 'month', 1, 49990, 49990, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2d696-e579-773a-a7a8-f4995dbb78bd', '01a2d696-e579-773a-a7a8-f498ee8dd9a7', '2028-01-10 12:00:00+00', 'active', '01a2d696-e224-723b-b9bb-6261d077fd15', 'BRL', 'month', 1, 5000, 5000, 2, 'evt_8ffe345d24cf6d67');
INSERT INTO public.subscription_history VALUES ('01a2d696-e729-76cc-860e-c6551e0dfd48', '01a2d696-dd70-7144-a350-9c3710e12dd4', '2028-01-18 03:00:00+00', 'past_due', '01a2d696-d893-71e2-8841-269c7a356abd', 'BRL', 'month', 1, 49990, 49990, 1, NULL);
INSERT INTO public.subscription_history VALUES ('01a2d696-f8b2-76e3-9bc3-e5d1bc11fb77', '01a2d696-dd70-7144-a350-9c3710e12dd4', '2028-02-04 12:00:00+00', 'canceled', '01a2d696-d893-71e2-8841-269c7a356abd', 'BRL', 'month', 1, 49990, 0, 1, NULL);


--
-- Data for Name: subscription_items; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.subscription_items VALUES ('01a2d696-da41-77fc-9b59-686e285ddf21', 0, 49990, 1, false, '01a2d696-d88f-714e-af44-91a403688a2f', NULL, NULL, NULL, '{"gap": null, "basis": null, "total": null, "lasting_total": null}', NULL, false, NULL, NULL, false);
INSERT INTO public.subscription_items VALUES ('01a2d696-dd70-7144-a350-9c3710e12dd4', 0, 49990, 1, false, '01a2d696-d88f-714e-af44-91a403688a2f', NULL, NULL, NULL, '{"gap": null, "basis": null, "total": null, "lasting_total": null}', NULL, false, NULL, NULL, false);
INSERT INTO public.subscription_items VALUES ('01a2d696-e579-773a-a7a8-f498ee8dd9a7', 0, 2500, 2, true, NULL, NULL, 'si_1', 'price_team', '{"gap": null, "basis": null, "total": null, "lasting_total": null}', NULL, false, NULL, NULL, false);


--
-- Data for Name: subscriptions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.subscriptions VALUES ('01a2d696-da41-77fc-9b59-686e285ddf21', '01a2d696-d8cf-72c9-9858-45076983ffc2', '01a2d696-d893-71e2-8841-269c7a356abd', NULL, 'manual', NULL, 'active', 'BRL', 'month', 1, NULL, 0, 0, NULL, NULL, true, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2028-02-10 12:00:00+00', '[]', '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00', 'America/Sao_Paulo', '[{"rate": 48990, "item_key": "base", "source_id": "01a2d696-da41-77fc-9b59-686f03dd953c"}]', NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, 'start', NULL, '[]');
INSERT INTO public.subscriptions VALUES ('01a2d696-e579-773a-a7a8-f498ee8dd9a7', '01a2d696-e272-7465-9bdd-5fbbc0e4ffe1', '01a2d696-e224-723b-b9bb-6261d077fd15', NULL, 'stripe', 'sub_cus_a', 'active', 'BRL', 'month', 1, NULL, 0, 0, NULL, NULL, true, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[{"at": "2028-01-10T12:00:00Z", "terms": {"items": [{"minimum": null, "per_seat": true, "price_id": null, "quantity": 2, "component": null, "valuation": {"gap": null, "basis": null, "total": null, "lasting_total": null}, "unit_amount": 2500, "is_negotiated": false, "minimum_seats": null, "tax_inclusive": false, "gateway_item_id": "si_1", "plan_version_id": null, "gateway_price_id": "price_team"}], "currency": "BRL", "interval": {"unit": "month", "count": 1}, "collection_pause": null, "credits_as_billed": false}, "anchor": null, "ending": {"reason": null, "ended_at": null, "cancel_at": null, "canceled_at": null, "at_period_end": false}, "method": null, "period": {"end": "2028-02-10T12:00:00Z", "start": "2028-01-10T12:00:00Z"}, "status": "active", "event_id": "evt_8ffe345d24cf6d67", "previous": {"status": null, "price_id": null, "quantity": null, "ends_with_period": null}, "discounts": null, "created_at": "2028-01-10T12:00:00Z", "is_fetched": false, "trial_ends_at": null}]', '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00', 'America/Sao_Paulo', '[]', NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, 'start', NULL, '[]');
INSERT INTO public.subscriptions VALUES ('01a2d696-dd70-7144-a350-9c3710e12dd4', '01a2d696-dc21-73c6-8d18-4034c23b347e', '01a2d696-d893-71e2-8841-269c7a356abd', NULL, 'manual', NULL, 'canceled', 'BRL', 'month', 1, NULL, 0, 0, NULL, NULL, true, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00', NULL, NULL, '2028-02-04 12:00:00+00', 'Moving', '2028-02-04 12:00:00+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '2028-01-10 12:00:00+00', '2028-02-04 12:00:00+00', 'America/Sao_Paulo', '[{"rate": 49990, "item_key": "base", "source_id": "01a2d696-dd70-7144-a350-9c38c16bbf90"}]', NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, 'start', NULL, '[]');


--
-- Data for Name: summaries; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.summaries VALUES ('01a2d696-da41-77fc-9b59-686e285ddf21', '01a2d696-d8cf-72c9-9858-45076983ffc2', '01a2d696-d893-71e2-8841-269c7a356abd', 'manual', 'active', 'pix', 'BRL', 49990, 49990, 49990, 49990, 1000, false, 0, 0, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00');
INSERT INTO public.summaries VALUES ('01a2d696-e579-773a-a7a8-f498ee8dd9a7', '01a2d696-e272-7465-9bdd-5fbbc0e4ffe1', '01a2d696-e224-723b-b9bb-6261d077fd15', 'stripe', 'suspended', 'other', 'BRL', 5000, 0, 5000, 5000, 0, true, 1, 0, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00', '2028-02-10 12:00:00+00');
INSERT INTO public.summaries VALUES ('01a2d696-dd70-7144-a350-9c3710e12dd4', '01a2d696-dc21-73c6-8d18-4034c23b347e', '01a2d696-d893-71e2-8841-269c7a356abd', 'manual', 'cancelled', 'other', 'BRL', 49990, 0, 0, 0, 0, false, 0, 0, NULL, '2028-01-10 12:00:00+00', '2028-02-04 12:00:00+00');


--
-- Data for Name: tax_postings; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: tax_rates; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: tenant_metrics; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.tenant_metrics VALUES ('01a2d696-d8cf-72c9-9858-45076983ffc2', '{"units_count": 120}', '2028-02-04 12:00:00+00');


--
-- Data for Name: tenants; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.tenants VALUES ('01a2d696-e272-7465-9bdd-5fbbc0e4ffe1', 'cus_a', 'cus_a', NULL, NULL, NULL, 'BR', 'America/Sao_Paulo', 'pt_BR', '{"features": {}}', '{"email": null, "phone": null, "vat_id": null, "address": null, "country": null, "document": null, "legal_name": null, "days_until_due": null, "purchase_order": null, "tax_exempt_reason": null}', 'cus_a
cus_a



', '01a2d696-e222-76c3-b388-3f03a94f8aa0', '01a2d696-e579-773a-a7a8-f498ee8dd9a7', 'suspended', 'none', 'none', NULL, NULL, '2028-01-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-02-04 12:00:00+00', false, false, NULL, false, false);
INSERT INTO public.tenants VALUES ('01a2d696-f6f6-73f1-a2af-864d40a1470b', 'new', 'new', NULL, NULL, NULL, 'BR', 'America/Sao_Paulo', 'pt_BR', '{}', '{"email": null, "phone": null, "vat_id": null, "address": null, "country": null, "document": null, "legal_name": null, "days_until_due": null, "purchase_order": null, "tax_exempt_reason": null}', 'new
new



', '01a2d696-d892-729e-83be-63d2dc8c474a', NULL, 'provisioning', 'none', 'full', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2028-02-04 12:00:00+00', '2028-02-04 12:00:00+00', false, false, NULL, false, false);
INSERT INTO public.tenants VALUES ('01a2d696-d8cf-72c9-9858-45076983ffc2', 'paying', 'paying', NULL, NULL, NULL, 'BR', 'America/Sao_Paulo', 'pt_BR', '{"features": {}}', '{"email": null, "phone": null, "vat_id": null, "address": null, "country": null, "document": null, "legal_name": null, "days_until_due": null, "purchase_order": null, "tax_exempt_reason": null}', 'paying
paying



', '01a2d696-d892-729e-83be-63d2dc8c474a', '01a2d696-da41-77fc-9b59-686e285ddf21', 'active', 'full', 'full', NULL, '2028-02-12 03:00:00+00', '2028-01-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-01-10 12:00:00+00', false, false, NULL, false, false);
INSERT INTO public.tenants VALUES ('01a2d696-dc21-73c6-8d18-4034c23b347e', 'late', 'late', NULL, NULL, NULL, 'BR', 'America/Sao_Paulo', 'pt_BR', '{"features": {}}', '{"email": null, "phone": null, "vat_id": null, "address": null, "country": null, "document": null, "legal_name": null, "days_until_due": null, "purchase_order": null, "tax_exempt_reason": null}', 'late
late



', '01a2d696-d892-729e-83be-63d2dc8c474a', '01a2d696-dd70-7144-a350-9c3710e12dd4', 'active', 'none', 'restricted', NULL, '2028-02-16 03:00:00+00', '2028-01-10 12:00:00+00', NULL, NULL, NULL, NULL, NULL, '2028-01-10 12:00:00+00', '2028-02-04 12:00:00+00', false, false, NULL, false, false);
INSERT INTO public.tenants VALUES ('01a2d696-ee96-746e-94c4-4e6e5f912797', 'shop@example.com', 'shop-example-com-a5847ed2', NULL, NULL, NULL, 'BR', 'America/Sao_Paulo', 'pt_BR', '{"features": {}}', '{"email": null, "phone": null, "vat_id": null, "address": null, "country": null, "document": null, "legal_name": null, "days_until_due": null, "purchase_order": null, "tax_exempt_reason": null}', 'shop@example.com
shop-example-com-a5847ed2



', NULL, NULL, 'active', 'none', 'full', NULL, NULL, '2028-02-04 12:00:00+00', NULL, NULL, NULL, NULL, NULL, '2028-02-04 12:00:00+00', '2028-02-04 12:00:00+00', false, false, NULL, false, false);


--
-- Data for Name: usage_accounts; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.usage_accounts VALUES ('01a2d696-d8cf-72c9-9858-45076983ffc2', NULL, NULL, false);
INSERT INTO public.usage_accounts VALUES ('01a2d696-dc21-73c6-8d18-4034c23b347e', NULL, NULL, false);
INSERT INTO public.usage_accounts VALUES ('01a2d696-e272-7465-9bdd-5fbbc0e4ffe1', NULL, NULL, false);
INSERT INTO public.usage_accounts VALUES ('01a2d696-ee96-746e-94c4-4e6e5f912797', NULL, NULL, false);
INSERT INTO public.usage_accounts VALUES ('01a2d696-f6f6-73f1-a2af-864d40a1470b', NULL, NULL, false);


--
-- Data for Name: usage_periods; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: usage_values; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: user_tokens; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.user_tokens VALUES ('\xe0ccb0698489ffd48fb4ee9306594ae3fe17fbe157614d9e3d76907ef8ee51f1', '01a2d696-d94c-7070-86ab-cf78059bb4a3', 'invitation', '01a2d696-d8cf-72c9-9858-45076983ffc2', '2027-01-09 13:29:00.498969+00');
INSERT INTO public.user_tokens VALUES ('\x7296614abe8ffc9007fc1038bb3a31ebd820ec180dbe9f11600997be7ad5ce90', '01a2d696-dcc8-74bf-bf62-402da63611a2', 'invitation', '01a2d696-dc21-73c6-8d18-4034c23b347e', '2027-01-09 13:29:01.167155+00');
INSERT INTO public.user_tokens VALUES ('\xe2b9ebe7c0346045442712468e6dcc799f139332e99dbd65c62d16ca696dc514', '01a2d696-e2d4-769c-8279-32d6f28d7173', 'invitation', '01a2d696-e272-7465-9bdd-5fbbc0e4ffe1', '2027-01-09 13:29:02.701846+00');
INSERT INTO public.user_tokens VALUES ('\x494e26662e17c65b991ea69dce1a2ea986291c8ad1e33f69bfa70bdf3ac9f393', '01a2d696-ecc3-76c8-a21a-62b5bfff9df4', 'recovery_code', NULL, '2126-12-09 13:29:05.208994+00');
INSERT INTO public.user_tokens VALUES ('\x66901a8cd19343b2379653cf744cf90ee12334de5d33c1df644a5234d43c91d2', '01a2d696-ecc3-76c8-a21a-62b5bfff9df4', 'recovery_code', NULL, '2126-12-09 13:29:05.210624+00');
INSERT INTO public.user_tokens VALUES ('\x1a217514030cabacc029126709bd8e9a0a61b11137f818801c6c05470c851f46', '01a2d696-ecc3-76c8-a21a-62b5bfff9df4', 'recovery_code', NULL, '2126-12-09 13:29:05.211047+00');
INSERT INTO public.user_tokens VALUES ('\xbddae2bca4ec9c20875d17710b8db2a54ab99563e2e5df5f1318c22ec6bcd491', '01a2d696-ecc3-76c8-a21a-62b5bfff9df4', 'recovery_code', NULL, '2126-12-09 13:29:05.211666+00');
INSERT INTO public.user_tokens VALUES ('\x9b77a201c83b0a099e31c4e31da9edadc42db58bc023bf413f90ec5f39a71ad0', '01a2d696-ecc3-76c8-a21a-62b5bfff9df4', 'recovery_code', NULL, '2126-12-09 13:29:05.21203+00');
INSERT INTO public.user_tokens VALUES ('\xec300058a83f6ad01ac7bc8bc74ca50d74c7e3b2f5505076f6c0314851fef309', '01a2d696-ecc3-76c8-a21a-62b5bfff9df4', 'recovery_code', NULL, '2126-12-09 13:29:05.21251+00');
INSERT INTO public.user_tokens VALUES ('\xe2a721c644a5b593e749053da64b36ed617034a2693cbf58a6e74e6fda1e7925', '01a2d696-ecc3-76c8-a21a-62b5bfff9df4', 'recovery_code', NULL, '2126-12-09 13:29:05.21281+00');
INSERT INTO public.user_tokens VALUES ('\x7f1b5d3dbe6da9fb3cc0435238e335c0ecc03c00e7bb794b2ab8f9699c2d6ed1', '01a2d696-ecc3-76c8-a21a-62b5bfff9df4', 'recovery_code', NULL, '2126-12-09 13:29:05.213089+00');
INSERT INTO public.user_tokens VALUES ('\x5befcb206db49d554b06ef84ca39aae1145c2547d40a903d7a42b051766e0f04', '01a2d696-ecc3-76c8-a21a-62b5bfff9df4', 'recovery_code', NULL, '2126-12-09 13:29:05.213378+00');
INSERT INTO public.user_tokens VALUES ('\x205d501ee99cd75b3d4a5b8cd5fc90246fe16ce18a78a9be142a7d3c460096c9', '01a2d696-ecc3-76c8-a21a-62b5bfff9df4', 'recovery_code', NULL, '2126-12-09 13:29:05.213752+00');


--
-- Data for Name: users; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.users VALUES ('01a2d696-d481-751b-a738-30a400d4f84b', 'root@example.com', 'Admin', 'super_admin', 'en', '$argon2id$v=19$m=19456,t=2,p=1$M8Q+/XnawY7XYZHb+Wq//g$tTSqRM0g9DlvlijwAH/nMqk6vLJ3/EG5cdhdsA7/QyM', NULL, '2027-01-02 13:28:58.753047+00', NULL, '2027-01-02 13:28:59.656052+00', '2027-01-02 13:28:58.753047+00', '2027-01-02 13:28:58.753047+00', NULL, NULL);
INSERT INTO public.users VALUES ('01a2d696-d94c-7070-86ab-cf78059bb4a3', 'paying@example.com', 'Ana', NULL, 'pt_BR', NULL, '2027-01-02 13:29:00.302494+00', NULL, NULL, NULL, '2027-01-02 13:28:59.850686+00', '2027-01-02 13:28:59.850686+00', NULL, NULL);
INSERT INTO public.users VALUES ('01a2d696-dcc8-74bf-bf62-402da63611a2', 'late@example.com', 'Ana', NULL, 'pt_BR', NULL, '2027-01-02 13:29:01.132071+00', NULL, NULL, NULL, '2027-01-02 13:29:00.66389+00', '2027-01-02 13:29:00.66389+00', NULL, NULL);
INSERT INTO public.users VALUES ('01a2d696-e2d4-769c-8279-32d6f28d7173', 'cus_a@example.com', 'Ana', NULL, 'pt_BR', NULL, '2027-01-02 13:29:02.597866+00', NULL, NULL, NULL, '2027-01-02 13:29:02.312156+00', '2027-01-02 13:29:02.312156+00', NULL, NULL);
INSERT INTO public.users VALUES ('01a2d696-ecc3-76c8-a21a-62b5bfff9df4', 'support@staff.example', 'Admin', 'support', 'en', '$argon2id$v=19$m=19456,t=2,p=1$ilN9u3fd8rnmTEkJKz+DvA$JhAfO5yz5ctUr548gvGe3dyU6y2tH36jKvlurpPVQ28', NULL, '2027-01-02 13:29:04.962968+00', NULL, '2027-01-02 13:29:05.127554+00', '2027-01-02 13:29:04.962968+00', '2027-01-02 13:29:04.962968+00', NULL, NULL);
INSERT INTO public.users VALUES ('01a2d696-ee7d-7148-b147-46c169d0deb2', 'shop@example.com', 'shop@example.com', NULL, 'pt_BR', NULL, NULL, NULL, NULL, NULL, '2027-01-02 13:29:05.383262+00', '2027-01-02 13:29:05.383262+00', NULL, NULL);
INSERT INTO public.users VALUES ('01a2d696-f723-7222-9b50-03aa01906e07', 'new@example.com', 'Ana', NULL, 'pt_BR', NULL, NULL, NULL, NULL, NULL, '2027-01-02 13:29:07.57079+00', '2027-01-02 13:29:07.57079+00', NULL, NULL);


--
-- Data for Name: vat_checks; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: webhook_endpoints; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.webhook_endpoints VALUES ('01a2d696-f574-7793-be0a-6a890c305375', 'http://127.0.0.1:39411/hook', NULL, NULL, 'dce80344.zeFr3xI-1fejkDfosUUyHbDHe66zxlg3pHFbrjHVySJcUAMfQkzuuOTmeWKwKHuKCHHUdhkBTaUiZL63HZGu0yZ2-i6EOSjB5Kh2maCupK2ZlNevxJ18UywI', NULL, NULL, NULL, NULL, NULL, '2027-01-02 13:29:07.189902+00', '2027-01-02 13:29:07.189902+00');


--
-- Data for Name: webhook_sequences; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.webhook_sequences VALUES ('01a2d696-f6f6-73f1-a2af-864d40a1470b', 1);
INSERT INTO public.webhook_sequences VALUES ('01a2d696-d8cf-72c9-9858-45076983ffc2', 1);
INSERT INTO public.webhook_sequences VALUES ('01a2d696-dc21-73c6-8d18-4034c23b347e', 3);


--
-- Name: rejected_webhook_slots; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.rejected_webhook_slots', 1, false);


--
-- Name: usage_events_number_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.usage_events_number_seq', 1, false);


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
-- Name: allocations allocations_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.allocations
    ADD CONSTRAINT allocations_pkey PRIMARY KEY (id);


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
-- Name: attempts attempts_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.attempts
    ADD CONSTRAINT attempts_pkey PRIMARY KEY (id);


--
-- Name: audit_log audit_log_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.audit_log
    ADD CONSTRAINT audit_log_pkey PRIMARY KEY (id);


--
-- Name: bank_transactions bank_transactions_payment_id_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.bank_transactions
    ADD CONSTRAINT bank_transactions_payment_id_key UNIQUE (payment_id);


--
-- Name: bank_transactions bank_transactions_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.bank_transactions
    ADD CONSTRAINT bank_transactions_pkey PRIMARY KEY (id);


--
-- Name: cancellations cancellations_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.cancellations
    ADD CONSTRAINT cancellations_pkey PRIMARY KEY (id);


--
-- Name: coupon_redemptions coupon_redemptions_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.coupon_redemptions
    ADD CONSTRAINT coupon_redemptions_pkey PRIMARY KEY (tenant_id, coupon_id);


--
-- Name: coupons coupons_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.coupons
    ADD CONSTRAINT coupons_pkey PRIMARY KEY (id);


--
-- Name: credit_grants credit_grants_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.credit_grants
    ADD CONSTRAINT credit_grants_pkey PRIMARY KEY (id);


--
-- Name: credit_note_lines credit_note_lines_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.credit_note_lines
    ADD CONSTRAINT credit_note_lines_pkey PRIMARY KEY (credit_note_id, "position");


--
-- Name: credit_notes credit_notes_gateway_credit_note_id_gateway_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.credit_notes
    ADD CONSTRAINT credit_notes_gateway_credit_note_id_gateway_key UNIQUE (gateway_credit_note_id, gateway);


--
-- Name: credit_notes credit_notes_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.credit_notes
    ADD CONSTRAINT credit_notes_pkey PRIMARY KEY (id);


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
-- Name: dunning_steps dunning_steps_invoice_id_policy_id_action_at_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.dunning_steps
    ADD CONSTRAINT dunning_steps_invoice_id_policy_id_action_at_key UNIQUE (invoice_id, policy_id, action, at);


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
-- Name: import_files import_files_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.import_files
    ADD CONSTRAINT import_files_pkey PRIMARY KEY (id);


--
-- Name: imported_tenants imported_tenants_customer_id_gateway_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.imported_tenants
    ADD CONSTRAINT imported_tenants_customer_id_gateway_key UNIQUE (customer_id, gateway);


--
-- Name: imported_tenants imported_tenants_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.imported_tenants
    ADD CONSTRAINT imported_tenants_pkey PRIMARY KEY (tenant_id);


--
-- Name: imports imports_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.imports
    ADD CONSTRAINT imports_pkey PRIMARY KEY (id);


--
-- Name: installation installation_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.installation
    ADD CONSTRAINT installation_pkey PRIMARY KEY (only_row);


--
-- Name: invoice_lines invoice_lines_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.invoice_lines
    ADD CONSTRAINT invoice_lines_pkey PRIMARY KEY (invoice_id, "position");


--
-- Name: invoice_numbers invoice_numbers_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.invoice_numbers
    ADD CONSTRAINT invoice_numbers_pkey PRIMARY KEY (prefix, series, year);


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
-- Name: locked_months locked_months_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.locked_months
    ADD CONSTRAINT locked_months_pkey PRIMARY KEY (month);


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
-- Name: logo logo_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.logo
    ADD CONSTRAINT logo_pkey PRIMARY KEY (is_only_row);


--
-- Name: mail_templates mail_templates_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.mail_templates
    ADD CONSTRAINT mail_templates_pkey PRIMARY KEY (kind);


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
-- Name: meters meters_key_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.meters
    ADD CONSTRAINT meters_key_key UNIQUE (key);


--
-- Name: meters meters_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.meters
    ADD CONSTRAINT meters_pkey PRIMARY KEY (id);


--
-- Name: method_setups method_setups_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.method_setups
    ADD CONSTRAINT method_setups_pkey PRIMARY KEY (id);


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
-- Name: pending_lines pending_lines_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.pending_lines
    ADD CONSTRAINT pending_lines_pkey PRIMARY KEY (id);


--
-- Name: pending_lines pending_lines_tenant_id_position_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.pending_lines
    ADD CONSTRAINT pending_lines_tenant_id_position_key UNIQUE (tenant_id, "position");


--
-- Name: plan_change_previews plan_change_previews_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.plan_change_previews
    ADD CONSTRAINT plan_change_previews_pkey PRIMARY KEY (subscription_id, change);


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
-- Name: portal_passes portal_passes_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.portal_passes
    ADD CONSTRAINT portal_passes_pkey PRIMARY KEY (hash);


--
-- Name: postings postings_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.postings
    ADD CONSTRAINT postings_pkey PRIMARY KEY (posted_at, entry_id, "position");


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
-- Name: reconciled_objects reconciliation_sightings_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.reconciled_objects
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
-- Name: saved_methods saved_methods_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.saved_methods
    ADD CONSTRAINT saved_methods_pkey PRIMARY KEY (id);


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
-- Name: subscription_items subscription_items_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.subscription_items
    ADD CONSTRAINT subscription_items_pkey PRIMARY KEY (subscription_id, "position");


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
-- Name: tax_rates tax_rates_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.tax_rates
    ADD CONSTRAINT tax_rates_pkey PRIMARY KEY (id);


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
-- Name: usage_accounts usage_accounts_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.usage_accounts
    ADD CONSTRAINT usage_accounts_pkey PRIMARY KEY (tenant_id);


--
-- Name: usage_periods usage_periods_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.usage_periods
    ADD CONSTRAINT usage_periods_pkey PRIMARY KEY (id);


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
-- Name: vat_checks vat_checks_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.vat_checks
    ADD CONSTRAINT vat_checks_pkey PRIMARY KEY (id);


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
-- Name: allocations_by_invoice; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX allocations_by_invoice ON public.allocations USING btree (invoice_id);


--
-- Name: allocations_by_payment; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX allocations_by_payment ON public.allocations USING btree (payment_id);


--
-- Name: attempts_by_end; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX attempts_by_end ON public.attempts USING btree (finished_at) WHERE ((finished_at IS NOT NULL) AND (method_id IS NOT NULL));


--
-- Name: attempts_by_invoice; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX attempts_by_invoice ON public.attempts USING btree (invoice_id);


--
-- Name: attempts_by_tenant; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX attempts_by_tenant ON public.attempts USING btree (tenant_id);


--
-- Name: attempts_under_way; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX attempts_under_way ON public.attempts USING btree (tenant_id) WHERE (finished_at IS NULL);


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
-- Name: bank_transactions_by_day; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX bank_transactions_by_day ON public.bank_transactions USING btree (booked_on, id);


--
-- Name: bank_transactions_by_tenant; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX bank_transactions_by_tenant ON public.bank_transactions USING btree (tenant_id);


--
-- Name: bank_transactions_unmatched; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX bank_transactions_unmatched ON public.bank_transactions USING btree (booked_on, id) WHERE (status = 'unmatched'::public.bank_transaction_status);


--
-- Name: cancellations_by_tenant; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX cancellations_by_tenant ON public.cancellations USING btree (tenant_id);


--
-- Name: coupon_redemptions_by_coupon; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX coupon_redemptions_by_coupon ON public.coupon_redemptions USING btree (coupon_id, redeemed_at);


--
-- Name: coupons_code_key; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX coupons_code_key ON public.coupons USING btree (upper(code));


--
-- Name: credit_grants_by_invoice; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX credit_grants_by_invoice ON public.credit_grants USING btree (invoice_id) WHERE (invoice_id IS NOT NULL);


--
-- Name: credit_grants_by_tenant; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX credit_grants_by_tenant ON public.credit_grants USING btree (tenant_id);


--
-- Name: credit_grants_live; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX credit_grants_live ON public.credit_grants USING btree (tenant_id) WHERE (remaining > 0);


--
-- Name: credit_notes_by_creation; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX credit_notes_by_creation ON public.credit_notes USING btree (created_at, id);


--
-- Name: credit_notes_by_invoice; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX credit_notes_by_invoice ON public.credit_notes USING btree (invoice_id);


--
-- Name: credit_notes_by_tenant; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX credit_notes_by_tenant ON public.credit_notes USING btree (tenant_id);


--
-- Name: credit_notes_own_numbers; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX credit_notes_own_numbers ON public.credit_notes USING btree (number) WHERE (gateway = 'manual'::public.gateway);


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
-- Name: gateway_charges_by_attempt; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX gateway_charges_by_attempt ON public.gateway_charges USING btree (((report ->> 'attempt_id'::text))) WHERE ((report ->> 'attempt_id'::text) IS NOT NULL);


--
-- Name: gateway_charges_by_gateway_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX gateway_charges_by_gateway_id ON public.gateway_charges USING btree (gateway_payment_id);


--
-- Name: gateway_charges_by_invoice; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX gateway_charges_by_invoice ON public.gateway_charges USING btree (((report ->> 'invoice_id'::text)));


--
-- Name: gateway_prices_by_price; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX gateway_prices_by_price ON public.gateway_prices USING btree (price_id);


--
-- Name: imported_tenants_by_import; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX imported_tenants_by_import ON public.imported_tenants USING btree (import_id, tenant_id);


--
-- Name: invoice_lines_by_source; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX invoice_lines_by_source ON public.invoice_lines USING btree (returns_part_of) WHERE (returns_part_of IS NOT NULL);


--
-- Name: invoices_by_creation; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX invoices_by_creation ON public.invoices USING btree (created_at, id);


--
-- Name: invoices_by_period; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX invoices_by_period ON public.invoices USING btree (subscription_id, COALESCE(period_end, created_at)) WHERE (subscription_id IS NOT NULL);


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
-- Name: invoices_of_changes; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX invoices_of_changes ON public.invoices USING btree (subscription_id, created_at) WHERE (kind = 'change'::public.invoice_kind);


--
-- Name: invoices_one_renewal_a_period; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX invoices_one_renewal_a_period ON public.invoices USING btree (subscription_id, period_start) WHERE ((gateway = 'manual'::public.gateway) AND (kind = 'renewal'::public.invoice_kind));


--
-- Name: invoices_open; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX invoices_open ON public.invoices USING btree (tenant_id) WHERE ((status = ANY (ARRAY['draft'::public.invoice_status, 'open'::public.invoice_status, 'overdue'::public.invoice_status, 'written_off'::public.invoice_status])) OR ((status = 'void'::public.invoice_status) AND (voided_at IS NULL)));


--
-- Name: invoices_own_numbers; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX invoices_own_numbers ON public.invoices USING btree (number) WHERE (gateway = 'manual'::public.gateway);


--
-- Name: invoices_unfinalized; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX invoices_unfinalized ON public.invoices USING btree (tenant_id) WHERE ((status = 'draft'::public.invoice_status) AND ((snapshot ->> 'finalization_error'::text) IS NOT NULL));


--
-- Name: invoices_with_revenue_to_spread; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX invoices_with_revenue_to_spread ON public.invoices USING btree (tenant_id) WHERE (NOT is_revenue_spread);


--
-- Name: invoices_without_subscription; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX invoices_without_subscription ON public.invoices USING btree (((snapshot ->> 'subscription_id'::text))) WHERE ((subscription_id IS NULL) AND ((snapshot ->> 'subscription_id'::text) IS NOT NULL));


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
-- Name: one_offer_for_each_tenant; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX one_offer_for_each_tenant ON public.cancellations USING btree (tenant_id) WHERE has_stayed;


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
-- Name: payments_by_attempt; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX payments_by_attempt ON public.payments USING btree (attempt_id) WHERE (attempt_id IS NOT NULL);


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

CREATE INDEX payments_by_tenant ON public.payments USING btree (tenant_id, paid_at);


--
-- Name: payments_by_time; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX payments_by_time ON public.payments USING btree (COALESCE(paid_at, failed_at, created_at));


--
-- Name: payments_counted_once; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX payments_counted_once ON public.payments USING btree (gateway, gateway_payment_id) WHERE (status <> 'failed'::public.payment_status);


--
-- Name: payments_without_invoice; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX payments_without_invoice ON public.payments USING btree (tenant_id) WHERE (invoice_id IS NULL);


--
-- Name: portal_passes_by_issuer; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX portal_passes_by_issuer ON public.portal_passes USING btree (issuer_id) WHERE (issuer_id IS NOT NULL);


--
-- Name: portal_passes_by_user; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX portal_passes_by_user ON public.portal_passes USING btree (user_id) WHERE (user_id IS NOT NULL);


--
-- Name: postings_by_tenant; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX postings_by_tenant ON public.postings USING btree (tenant_id);


--
-- Name: provisionings_failed; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX provisionings_failed ON public.provisionings USING btree (tenant_id) WHERE has_failed;


--
-- Name: reconciliations_one_at_a_time; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX reconciliations_one_at_a_time ON public.reconciliations USING btree (gateway) WHERE (finished_at IS NULL);


--
-- Name: refunds_by_invoice; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX refunds_by_invoice ON public.refunds USING btree (invoice_id);


--
-- Name: refunds_by_payment; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX refunds_by_payment ON public.refunds USING btree (payment_id);


--
-- Name: refunds_by_tenant; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX refunds_by_tenant ON public.refunds USING btree (tenant_id);


--
-- Name: saved_methods_by_tenant; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX saved_methods_by_tenant ON public.saved_methods USING btree (tenant_id);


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
-- Name: subscription_items_of_unknown_amount; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX subscription_items_of_unknown_amount ON public.subscription_items USING btree (subscription_id) WHERE ((valuation ->> 'gap'::text) IS NOT NULL);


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
-- Name: subscriptions_unconfirmed; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX subscriptions_unconfirmed ON public.subscriptions USING btree (id) WHERE ((gateway = 'epayco'::public.gateway) AND (ended_at IS NULL) AND (reminded_at >= period_end));


--
-- Name: summaries_by_tenant; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX summaries_by_tenant ON public.summaries USING btree (tenant_id);


--
-- Name: tax_postings_by_time; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX tax_postings_by_time ON public.tax_postings USING btree (posted_at);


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
-- Name: tenants_by_vat_id_status; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX tenants_by_vat_id_status ON public.tenants USING btree (vat_id_status) WHERE (vat_id_status IS NOT NULL);


--
-- Name: tenants_dunning_due; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX tenants_dunning_due ON public.tenants USING btree (dunning_due_at) WHERE (dunning_due_at IS NOT NULL);


--
-- Name: tenants_search; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX tenants_search ON public.tenants USING gin (search_text public.gin_trgm_ops);


--
-- Name: tenants_taxed_without_country; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX tenants_taxed_without_country ON public.tenants USING btree (id) WHERE is_taxed_without_country;


--
-- Name: tenants_to_erase; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX tenants_to_erase ON public.tenants USING btree (retained_until) WHERE ((retained_until IS NOT NULL) AND (erased_at IS NULL));


--
-- Name: usage_accounts_due; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX usage_accounts_due ON public.usage_accounts USING btree (due_at) WHERE (due_at IS NOT NULL);


--
-- Name: usage_events_by_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX usage_events_by_id ON ONLY public.usage_events USING btree (tenant_id, id);


--
-- Name: usage_events_by_time; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX usage_events_by_time ON ONLY public.usage_events USING btree (tenant_id, at);


--
-- Name: usage_events_in_order; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX usage_events_in_order ON ONLY public.usage_events USING btree (number);


--
-- Name: usage_periods_by_tenant; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX usage_periods_by_tenant ON public.usage_periods USING btree (tenant_id, ends_at);


--
-- Name: usage_values_by_value; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX usage_values_by_value ON public.usage_values USING btree (tenant_id, md5(value));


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
-- Name: vat_checks_by_tenant; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX vat_checks_by_tenant ON public.vat_checks USING btree (tenant_id, id);


--
-- Name: jobs notify_workers; Type: TRIGGER; Schema: apalis; Owner: -
--

CREATE TRIGGER notify_workers AFTER INSERT ON apalis.jobs REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION public.announce_jobs();


--
-- Name: credit_note_lines credit_note_lines_do_not_change; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER credit_note_lines_do_not_change BEFORE UPDATE ON public.credit_note_lines FOR EACH ROW WHEN ((to_jsonb(new.*) <> (to_jsonb(old.*) || '{"description": "Erased"}'::jsonb))) EXECUTE FUNCTION public.refuse_change('An issued credit note cannot change.');


--
-- Name: credit_note_lines credit_note_lines_stay; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER credit_note_lines_stay BEFORE DELETE ON public.credit_note_lines FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change('An issued credit note cannot change.');


--
-- Name: postings entries_are_sound; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER entries_are_sound AFTER INSERT ON public.postings REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION public.require_sound_entries();


--
-- Name: credit_notes issued_credit_notes_do_not_change; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER issued_credit_notes_do_not_change BEFORE UPDATE ON public.credit_notes FOR EACH ROW WHEN (((old.gateway = 'manual'::public.gateway) AND ((to_jsonb(new.*) - 'profile'::text) <> ((to_jsonb(old.*) - 'profile'::text) || '{"reason": "Erased"}'::jsonb)))) EXECUTE FUNCTION public.refuse_change('An issued credit note cannot change.');


--
-- Name: credit_notes issued_credit_notes_stay; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER issued_credit_notes_stay BEFORE DELETE ON public.credit_notes FOR EACH ROW WHEN ((old.gateway = 'manual'::public.gateway)) EXECUTE FUNCTION public.refuse_change('An issued credit note cannot change.');


--
-- Name: invoices issued_invoices_do_not_change; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER issued_invoices_do_not_change BEFORE UPDATE ON public.invoices FOR EACH ROW WHEN (((old.gateway = 'manual'::public.gateway) AND ((((((((((((((old.tenant_id IS DISTINCT FROM new.tenant_id) OR (old.gateway IS DISTINCT FROM new.gateway)) OR (old.number IS DISTINCT FROM new.number)) OR (old.kind IS DISTINCT FROM new.kind)) OR (old.currency IS DISTINCT FROM new.currency)) OR (old.subtotal IS DISTINCT FROM new.subtotal)) OR (old.discount IS DISTINCT FROM new.discount)) OR (old.tax IS DISTINCT FROM new.tax)) OR (old.total IS DISTINCT FROM new.total)) OR (old.period_start IS DISTINCT FROM new.period_start)) OR (old.period_end IS DISTINCT FROM new.period_end)) OR (old.due_date IS DISTINCT FROM new.due_date)) OR (old.created_at IS DISTINCT FROM new.created_at)) OR ((jsonb_strip_nulls(new.profile) <> jsonb_strip_nulls(old.profile)) AND (jsonb_strip_nulls(new.profile) <> '{}'::jsonb))))) EXECUTE FUNCTION public.refuse_change_of_invoice();


--
-- Name: invoices issued_invoices_keep_tax_and_seller; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER issued_invoices_keep_tax_and_seller BEFORE UPDATE ON public.invoices FOR EACH ROW WHEN (((old.gateway = 'manual'::public.gateway) AND ((old.taxes IS DISTINCT FROM new.taxes) OR (old.seller IS DISTINCT FROM new.seller)))) EXECUTE FUNCTION public.refuse_change_of_invoice();


--
-- Name: invoices issued_invoices_stay; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER issued_invoices_stay BEFORE DELETE ON public.invoices FOR EACH ROW WHEN ((old.gateway = 'manual'::public.gateway)) EXECUTE FUNCTION public.refuse_change_of_invoice();


--
-- Name: invoice_lines issued_lines_come_together; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER issued_lines_come_together AFTER INSERT ON public.invoice_lines REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION public.require_whole_invoices();


--
-- Name: invoice_lines issued_lines_do_not_change; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER issued_lines_do_not_change AFTER DELETE OR UPDATE ON public.invoice_lines FOR EACH ROW EXECUTE FUNCTION public.refuse_change_of_line();


--
-- Name: locked_months locked_months_stay; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER locked_months_stay BEFORE DELETE OR UPDATE OR TRUNCATE ON public.locked_months FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change('A locked month stays locked.');


--
-- Name: postings postings_do_not_change; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER postings_do_not_change BEFORE DELETE OR UPDATE OR TRUNCATE ON public.postings FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change('The ledger is only ever added to.');


--
-- Name: tax_postings tax_postings_do_not_change; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER tax_postings_do_not_change BEFORE DELETE OR UPDATE OR TRUNCATE ON public.tax_postings FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change('The ledger is only ever added to.');


--
-- Name: allocations allocations_grant_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.allocations
    ADD CONSTRAINT allocations_grant_id_fkey FOREIGN KEY (grant_id) REFERENCES public.credit_grants(id);


--
-- Name: allocations allocations_invoice_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.allocations
    ADD CONSTRAINT allocations_invoice_id_fkey FOREIGN KEY (invoice_id) REFERENCES public.invoices(id);


--
-- Name: allocations allocations_payment_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.allocations
    ADD CONSTRAINT allocations_payment_id_fkey FOREIGN KEY (payment_id) REFERENCES public.payments(id);


--
-- Name: allocations allocations_tenant_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.allocations
    ADD CONSTRAINT allocations_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id);


--
-- Name: attempts attempts_invoice_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.attempts
    ADD CONSTRAINT attempts_invoice_id_fkey FOREIGN KEY (invoice_id) REFERENCES public.invoices(id);


--
-- Name: attempts attempts_method_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.attempts
    ADD CONSTRAINT attempts_method_id_fkey FOREIGN KEY (method_id) REFERENCES public.saved_methods(id);


--
-- Name: attempts attempts_tenant_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.attempts
    ADD CONSTRAINT attempts_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id);


--
-- Name: bank_transactions bank_transactions_payment_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.bank_transactions
    ADD CONSTRAINT bank_transactions_payment_id_fkey FOREIGN KEY (payment_id) REFERENCES public.payments(id);


--
-- Name: bank_transactions bank_transactions_tenant_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.bank_transactions
    ADD CONSTRAINT bank_transactions_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id);


--
-- Name: cancellations cancellations_subscription_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.cancellations
    ADD CONSTRAINT cancellations_subscription_id_fkey FOREIGN KEY (subscription_id) REFERENCES public.subscriptions(id);


--
-- Name: cancellations cancellations_tenant_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.cancellations
    ADD CONSTRAINT cancellations_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id);


--
-- Name: coupon_redemptions coupon_redemptions_coupon_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.coupon_redemptions
    ADD CONSTRAINT coupon_redemptions_coupon_id_fkey FOREIGN KEY (coupon_id) REFERENCES public.coupons(id);


--
-- Name: coupon_redemptions coupon_redemptions_tenant_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.coupon_redemptions
    ADD CONSTRAINT coupon_redemptions_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id);


--
-- Name: credit_grants credit_grants_invoice_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.credit_grants
    ADD CONSTRAINT credit_grants_invoice_id_fkey FOREIGN KEY (invoice_id) REFERENCES public.invoices(id);


--
-- Name: credit_grants credit_grants_payment_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.credit_grants
    ADD CONSTRAINT credit_grants_payment_id_fkey FOREIGN KEY (payment_id) REFERENCES public.payments(id);


--
-- Name: credit_grants credit_grants_tenant_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.credit_grants
    ADD CONSTRAINT credit_grants_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id);


--
-- Name: credit_note_lines credit_note_lines_credit_note_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.credit_note_lines
    ADD CONSTRAINT credit_note_lines_credit_note_id_fkey FOREIGN KEY (credit_note_id) REFERENCES public.credit_notes(id);


--
-- Name: credit_notes credit_notes_invoice_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.credit_notes
    ADD CONSTRAINT credit_notes_invoice_id_fkey FOREIGN KEY (invoice_id) REFERENCES public.invoices(id);


--
-- Name: credit_notes credit_notes_tenant_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.credit_notes
    ADD CONSTRAINT credit_notes_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id);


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
-- Name: imported_tenants imported_tenants_import_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.imported_tenants
    ADD CONSTRAINT imported_tenants_import_id_fkey FOREIGN KEY (import_id) REFERENCES public.imports(id);


--
-- Name: imported_tenants imported_tenants_new_user_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.imported_tenants
    ADD CONSTRAINT imported_tenants_new_user_id_fkey FOREIGN KEY (new_user_id) REFERENCES public.users(id) ON DELETE SET NULL;


--
-- Name: imported_tenants imported_tenants_tenant_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.imported_tenants
    ADD CONSTRAINT imported_tenants_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id);


--
-- Name: invoice_lines invoice_lines_invoice_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.invoice_lines
    ADD CONSTRAINT invoice_lines_invoice_id_fkey FOREIGN KEY (invoice_id) REFERENCES public.invoices(id);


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
-- Name: method_setups method_setups_tenant_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.method_setups
    ADD CONSTRAINT method_setups_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id);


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
-- Name: payments payments_attempt_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.payments
    ADD CONSTRAINT payments_attempt_id_fkey FOREIGN KEY (attempt_id) REFERENCES public.attempts(id);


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
-- Name: pending_lines pending_lines_tenant_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.pending_lines
    ADD CONSTRAINT pending_lines_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id);


--
-- Name: plan_change_previews plan_change_previews_subscription_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.plan_change_previews
    ADD CONSTRAINT plan_change_previews_subscription_id_fkey FOREIGN KEY (subscription_id) REFERENCES public.subscriptions(id);


--
-- Name: plan_versions plan_versions_plan_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.plan_versions
    ADD CONSTRAINT plan_versions_plan_id_fkey FOREIGN KEY (plan_id) REFERENCES public.plans(id);


--
-- Name: portal_passes portal_passes_tenant_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.portal_passes
    ADD CONSTRAINT portal_passes_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id);


--
-- Name: portal_passes portal_passes_user_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.portal_passes
    ADD CONSTRAINT portal_passes_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id) ON DELETE CASCADE;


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
-- Name: reconciled_objects reconciliation_sightings_reconciliation_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.reconciled_objects
    ADD CONSTRAINT reconciliation_sightings_reconciliation_id_fkey FOREIGN KEY (reconciliation_id) REFERENCES public.reconciliations(id) ON DELETE CASCADE;


--
-- Name: refunds refunds_credit_note_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.refunds
    ADD CONSTRAINT refunds_credit_note_id_fkey FOREIGN KEY (credit_note_id) REFERENCES public.credit_notes(id);


--
-- Name: refunds refunds_grant_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.refunds
    ADD CONSTRAINT refunds_grant_id_fkey FOREIGN KEY (grant_id) REFERENCES public.credit_grants(id);


--
-- Name: refunds refunds_invoice_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.refunds
    ADD CONSTRAINT refunds_invoice_id_fkey FOREIGN KEY (invoice_id) REFERENCES public.invoices(id);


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
-- Name: saved_methods saved_methods_tenant_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.saved_methods
    ADD CONSTRAINT saved_methods_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id);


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
-- Name: subscription_items subscription_items_subscription_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.subscription_items
    ADD CONSTRAINT subscription_items_subscription_id_fkey FOREIGN KEY (subscription_id) REFERENCES public.subscriptions(id);


--
-- Name: subscriptions subscriptions_features_version_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.subscriptions
    ADD CONSTRAINT subscriptions_features_version_id_fkey FOREIGN KEY (features_version_id) REFERENCES public.plan_versions(id);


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
-- Name: usage_accounts usage_accounts_tenant_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.usage_accounts
    ADD CONSTRAINT usage_accounts_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id);


--
-- Name: usage_periods usage_periods_tenant_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.usage_periods
    ADD CONSTRAINT usage_periods_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.usage_accounts(tenant_id);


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
-- Name: vat_checks vat_checks_tenant_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.vat_checks
    ADD CONSTRAINT vat_checks_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id);


--
-- Name: webhook_sequences webhook_sequences_tenant_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.webhook_sequences
    ADD CONSTRAINT webhook_sequences_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id);


--
-- PostgreSQL database dump complete
--


