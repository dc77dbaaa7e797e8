-- Until the first check, its age counts from here.
ALTER TABLE installation ADD books_checked_at timestamptz NOT NULL DEFAULT now();
CREATE INDEX attempts_by_end ON attempts (finished_at) WHERE finished_at IS NOT NULL AND method_id IS NOT NULL;
