-- apalis announces each new job by its id. A queue's name is enough, and once for each statement.
DROP TRIGGER notify_workers ON apalis.jobs;

CREATE FUNCTION announce_jobs() RETURNS trigger
LANGUAGE plpgsql
AS $$
BEGIN
    PERFORM pg_notify('apalis::job::insert', json_build_object('job_type', job_type)::text)
    FROM (SELECT DISTINCT job_type FROM added WHERE run_at <= now()) AS queues;
    RETURN NULL;
END
$$;

CREATE TRIGGER notify_workers AFTER INSERT ON apalis.jobs
    REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION announce_jobs();
