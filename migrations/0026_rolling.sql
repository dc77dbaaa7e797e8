-- Before a migration changes a table, it calls this for the processes of the release before, which
-- look into the schema `release` first. docs/architecture.md has the rule.
CREATE PROCEDURE keep_table_for(release text, kept text)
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

-- A partition belongs beside the table itself, whichever release asks for it.
DO $$
BEGIN
    EXECUTE format('ALTER FUNCTION add_usage_partition SET search_path = %I', current_schema());
    EXECUTE format('ALTER FUNCTION drop_usage_partitions SET search_path = %I', current_schema());
END
$$;
