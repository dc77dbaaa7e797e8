-- A restore begins a new series, so that no number that a customer holds is given out again.
ALTER TABLE installation ADD invoice_series text NOT NULL DEFAULT '';
ALTER TABLE invoice_numbers
    ADD series text NOT NULL DEFAULT '',
    DROP CONSTRAINT invoice_numbers_pkey,
    ADD PRIMARY KEY (series, year);

-- Whether its job was canceled before the last step.
ALTER TABLE provisionings ADD has_failed boolean NOT NULL DEFAULT false;
CREATE INDEX provisionings_failed ON provisionings (tenant_id) WHERE has_failed;

UPDATE provisionings SET has_failed = true
WHERE 'invitation' <> ALL(steps_done) AND NOT EXISTS (
    SELECT FROM apalis.jobs
    WHERE metadata -> 'tenant_id' = tenant_id::text AND metadata -> 'kind' = 'provision_tenant'
      AND state_of(jobs) <> 'canceled'
);

-- So that a link that is opened again can say that it was accepted.
ALTER TYPE token_purpose ADD VALUE 'accepted_invitation';

CREATE INDEX invoices_unfinalized ON invoices (tenant_id)
    WHERE status = 'draft' AND snapshot ->> 'finalization_error' IS NOT NULL;
