-- The company, tax, and revenue that is earned over time.

ALTER TYPE locale ADD VALUE 'de';
ALTER TYPE locale ADD VALUE 'fr';
ALTER TYPE ledger_account ADD VALUE 'unbilled' AFTER 'receivable';
ALTER TYPE ledger_account ADD VALUE 'deferred_revenue' BEFORE 'tax';
ALTER TYPE ledger_account ADD VALUE 'uncollected_tax' AFTER 'bad_debt';
ALTER TYPE entry_kind ADD VALUE 'recognition';

-- Only what staff have entered. The settings stand in for the rest.
ALTER TABLE installation ADD company jsonb NOT NULL DEFAULT '{}';

CREATE TABLE logo (
    is_only_row boolean PRIMARY KEY DEFAULT true CHECK (is_only_row),
    bytes bytea NOT NULL
);

CREATE TABLE tax_rates (
    id uuid PRIMARY KEY,
    name text NOT NULL,
    -- Text, as a decimal is in JSON.
    percent text NOT NULL CHECK (percent::numeric BETWEEN 0 AND 100),
    country text NOT NULL,
    region text,
    first_day date,
    last_day date CHECK (last_day >= first_day),
    created_at timestamptz NOT NULL,
    updated_at timestamptz NOT NULL
);

CREATE TYPE vat_id_status AS ENUM ('unchecked', 'valid', 'invalid');

ALTER TABLE tenants
    ADD is_country_given boolean NOT NULL DEFAULT false,
    ADD is_taxed_without_country boolean NOT NULL DEFAULT false,
    ADD vat_id_status vat_id_status,
    ADD had_vat_id_rejected boolean NOT NULL DEFAULT false;
-- An earlier tenant that was given no country has BR.
UPDATE tenants SET is_country_given = true WHERE country <> 'BR';
CREATE INDEX tenants_taxed_without_country ON tenants (id) WHERE is_taxed_without_country;

CREATE INDEX tenants_by_vat_id_status ON tenants (vat_id_status) WHERE vat_id_status IS NOT NULL;

-- What VIES answered.
CREATE TABLE vat_checks (
    id uuid PRIMARY KEY,
    tenant_id uuid NOT NULL REFERENCES tenants,
    vat_id text NOT NULL,
    is_valid boolean NOT NULL,
    name text,
    address text,
    consultation_number text,
    checked_at timestamptz NOT NULL
);
CREATE INDEX vat_checks_by_tenant ON vat_checks (tenant_id, id);

ALTER TABLE subscription_items ADD tax_inclusive boolean NOT NULL DEFAULT false;
ALTER TABLE invoice_lines
    ADD tax_inclusive boolean NOT NULL DEFAULT false,
    ADD tax_treatment jsonb,
    ADD included_tax bigint NOT NULL DEFAULT 0,
    ADD promotional_credit bigint NOT NULL DEFAULT 0;
ALTER TABLE pending_lines
    ADD tax_inclusive boolean NOT NULL DEFAULT false,
    ADD tax_treatment jsonb,
    ADD included_tax bigint NOT NULL DEFAULT 0,
    ADD promotional_credit bigint NOT NULL DEFAULT 0,
    ADD is_accrued boolean NOT NULL DEFAULT false;

-- The ledger has an earlier invoice's revenue on the day of its issue, until the renewals sweep spreads it.
ALTER TABLE invoices
    ADD taxes jsonb NOT NULL DEFAULT '[]',
    ADD seller jsonb,
    ADD is_revenue_spread boolean NOT NULL DEFAULT false;
CREATE INDEX invoices_with_revenue_to_spread ON invoices (tenant_id) WHERE NOT is_revenue_spread;
CREATE TRIGGER issued_invoices_keep_tax_and_seller BEFORE UPDATE ON invoices FOR EACH ROW
    WHEN (OLD.gateway = 'manual' AND (OLD.taxes, OLD.seller) IS DISTINCT FROM (NEW.taxes, NEW.seller))
    EXECUTE FUNCTION refuse_change_of_invoice();

ALTER TABLE credit_notes ADD taxes jsonb NOT NULL DEFAULT '[]', ADD seller jsonb;

CREATE TYPE tax_scheme AS ENUM (
    'domestic', 'oss', 'abroad', 'reverse_charge', 'exempt', 'outside_eu', 'untaxed', 'prepayment'
);

-- What an entry of the ledger adds to the sales and the tax at one rate. A sale without tax has a row too.
CREATE TABLE tax_postings (
    posted_at timestamptz NOT NULL,
    entry_id uuid NOT NULL,
    tenant_id uuid NOT NULL,
    currency text NOT NULL,
    scheme tax_scheme NOT NULL,
    country text,
    region text,
    name text,
    percent text NOT NULL,
    vat_id text,
    base bigint NOT NULL,
    tax bigint NOT NULL,
    -- The same in the company's currency, if the document has an exchange rate.
    converted_currency text,
    converted_base bigint,
    converted_tax bigint
);
CREATE INDEX tax_postings_by_time ON tax_postings (posted_at);
CREATE TRIGGER tax_postings_do_not_change BEFORE UPDATE OR DELETE OR TRUNCATE ON tax_postings
    EXECUTE FUNCTION refuse_change('The ledger is only ever added to.');
