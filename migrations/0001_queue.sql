-- Changes to the schema that apalis creates, and the tables that Dunlin keeps beside it.
-- docs/queue.md gives the reason for each.

DROP INDEX apalis.lidx, apalis.idx_apalis_jobs_lock_by, apalis.unique_job_id,
    apalis.idx_apalis_jobs_fetch_partial, apalis.idx_jobs_idempotency_key;

CREATE TABLE paused_queues (
    name text PRIMARY KEY
);

CREATE TABLE job_errors (
    job_id text NOT NULL REFERENCES apalis.jobs (id) ON DELETE CASCADE,
    attempt integer NOT NULL,
    error text NOT NULL,
    at timestamptz NOT NULL DEFAULT now(),
    PRIMARY KEY (job_id, attempt)
);

-- What the workers did in each minute, so that no chart has to read the finished jobs.
CREATE TABLE queue_minutes (
    minute timestamptz NOT NULL,
    queue text NOT NULL,
    done bigint NOT NULL,
    failed bigint NOT NULL,
    waited_milliseconds bigint NOT NULL,
    PRIMARY KEY (minute, queue)
);

CREATE TABLE schedule_runs (
    name text PRIMARY KEY,
    last_tick_at timestamptz,
    last_run_at timestamptz NOT NULL DEFAULT now()
);

-- As shipped, but it skips paused queues, keeps jobs of one second in order, and keeps its plan.
-- After a burst the statistics still say that nothing waits, and each fetch would sort the backlog.
CREATE OR REPLACE FUNCTION apalis.get_jobs(
    worker_id text,
    v_job_type text,
    v_job_count integer DEFAULT 5
)
RETURNS SETOF apalis.jobs
LANGUAGE plpgsql
SET enable_sort = off
SET plan_cache_mode = force_generic_plan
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

CREATE INDEX jobs_due ON apalis.jobs (job_type, run_at, id)
    WHERE status = 'Pending' OR (status = 'Failed' AND attempts < max_attempts);
CREATE INDEX jobs_held ON apalis.jobs (lock_by) WHERE status IN ('Queued', 'Running');
CREATE INDEX jobs_by_tenant ON apalis.jobs ((metadata -> 'tenant_id'), id)
    WHERE metadata -> 'tenant_id' IS NOT NULL;
CREATE INDEX jobs_by_correlation ON apalis.jobs ((metadata -> 'correlation_id'));
CREATE INDEX jobs_by_cause ON apalis.jobs ((metadata -> 'caused_by'), id)
    WHERE metadata -> 'caused_by' IS NOT NULL;
CREATE INDEX jobs_by_queue ON apalis.jobs (job_type, id);
CREATE INDEX jobs_by_kind ON apalis.jobs ((metadata -> 'kind'), id);
CREATE INDEX jobs_not_done ON apalis.jobs (id) WHERE status <> 'Done';

-- Without an index over every `lock_by`, this key would scan all jobs to forget one worker.
ALTER TABLE apalis.jobs DROP CONSTRAINT fk_worker_lock_by;

CREATE TYPE job_state AS ENUM (
    'waiting', 'scheduled', 'running', 'retrying', 'dead', 'canceled', 'done'
);

CREATE FUNCTION state_of(job apalis.jobs) RETURNS job_state
LANGUAGE sql STABLE
RETURN (
    CASE
        WHEN job.status = 'Done' THEN 'done'
        WHEN job.status IN ('Queued', 'Running') THEN 'running'
        WHEN job.status = 'Pending' AND job.run_at > now() THEN 'scheduled'
        WHEN job.status = 'Pending' THEN 'waiting'
        WHEN job.status = 'Failed' AND job.attempts < job.max_attempts THEN 'retrying'
        WHEN job.last_result = '"canceled"' THEN 'canceled'
        ELSE 'dead'
    END
)::job_state;

-- The jobs that match every field of a filter that is not null.
CREATE FUNCTION jobs_matching(filter jsonb) RETURNS SETOF apalis.jobs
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

-- Four heartbeats: the silence after which a worker's jobs go to the others.
CREATE VIEW live_workers AS
    SELECT id, worker_type, last_seen
    FROM apalis.workers
    WHERE last_seen > now() - interval '20 seconds';
