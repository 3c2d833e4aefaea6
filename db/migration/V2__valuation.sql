-- Inputs, runs and results. These tables are private; users query the views.
--
-- Money is in whole cents. The tables with a row for each policy have a single BIGINT key and no other index or
-- foreign key, since those would double the time of a run: the key is the id of the snapshot or run times 2^32, plus
-- the policy's line. One snapshot's or run's rows are therefore one range of keys.

-- A portfolio as it was read. It depends on neither the tariffs nor the date, so many runs can share it.
CREATE TABLE snapshot (
    snapshot_id        INTEGER PRIMARY KEY,
    -- NULL once a run on it has failed to reconcile, so that the file is loaded afresh.
    fingerprint        VARCHAR UNIQUE,
    source             VARCHAR NOT NULL,
    source_sha256      VARCHAR NOT NULL,
    ignored_columns    VARCHAR NOT NULL,
    -- Its encoding, columns and formats as they were understood; known once it is complete.
    reading            VARCHAR,
    -- The number of its rows in policy_index.
    index_pages        INTEGER,
    -- How far the load has come, and its control totals; they are committed with each chunk.
    complete           BOOLEAN DEFAULT FALSE NOT NULL,
    last_line          INTEGER DEFAULT 0 NOT NULL,
    rows_read          BIGINT  DEFAULT 0 NOT NULL,
    sum_insured_read   BIGINT  DEFAULT 0 NOT NULL,
    faulty_sum_insured BIGINT  DEFAULT 0 NOT NULL
);

CREATE TABLE policy (
    policy_key        BIGINT PRIMARY KEY,
    policy_id         VARCHAR NOT NULL,
    tariff            VARCHAR NOT NULL,
    product           VARCHAR NOT NULL,
    term              INTEGER,
    premium_term      INTEGER,
    -- From here on, NULL stands for the column's default.
    premium_frequency INTEGER,
    deferral          INTEGER,
    payment_frequency INTEGER,
    extra_mortality   DOUBLE PRECISION,
    in_claim          BOOLEAN,
    sex               VARCHAR,
    entry_age         INTEGER,
    birth_date        DATE,
    sex_2             VARCHAR,
    entry_age_2       INTEGER,
    birth_date_2      DATE,
    start_date        DATE,
    elapsed_months    INTEGER,
    sum_insured       BIGINT NOT NULL,
    policy_count      INTEGER,
    currency          VARCHAR,
    contract_premium  BIGINT
);

-- The rows that are no policy on any tariff.
CREATE TABLE row_fault (
    policy_key BIGINT  NOT NULL,
    fault_no   INTEGER NOT NULL,
    policy_id  VARCHAR NOT NULL,
    field      VARCHAR NOT NULL,
    reason     VARCHAR NOT NULL,
    PRIMARY KEY (policy_key, fault_no)
);

-- Finds a line by its policy id, at a fraction of an index's cost: pairs of an id's hash and its line, in pages by hash.
CREATE TABLE policy_index (
    page_key BIGINT PRIMARY KEY,
    entries  BYTEA NOT NULL
);

CREATE TABLE rate_table (
    table_id      INTEGER PRIMARY KEY,
    fingerprint   VARCHAR NOT NULL UNIQUE,
    title         VARCHAR NOT NULL,
    source_sha256 VARCHAR NOT NULL
);

CREATE TABLE table_rate (
    table_id INTEGER NOT NULL REFERENCES rate_table,
    kind     VARCHAR NOT NULL,
    age      INTEGER NOT NULL,
    step     INTEGER NOT NULL,
    rate     DOUBLE PRECISION NOT NULL,
    PRIMARY KEY (table_id, kind, age, step)
);

-- What every kind of job has.
CREATE TABLE run (
    run_id              INTEGER PRIMARY KEY,
    fingerprint         VARCHAR NOT NULL,
    -- Started by --again.
    forced              BOOLEAN NOT NULL,
    name                VARCHAR NOT NULL,
    job                 VARCHAR NOT NULL,
    valuation_date      DATE,
    -- The valuation that it builds on, and for a movement the earlier one too.
    base_run_id         INTEGER REFERENCES run,
    opening_run_id      INTEGER REFERENCES run,
    calculation_version INTEGER NOT NULL,
    status              VARCHAR NOT NULL,
    failure             VARCHAR,
    started_at          TIMESTAMP WITH TIME ZONE NOT NULL,
    completed_at        TIMESTAMP WITH TIME ZONE
);

-- The job file's keys as they were understood. Together they are what the fingerprint is made of.
CREATE TABLE run_setting (
    run_id INTEGER NOT NULL REFERENCES run,
    name   VARCHAR NOT NULL,
    shown  VARCHAR NOT NULL,
    exact  VARCHAR NOT NULL,
    -- Of the file or table that it names.
    sha256 VARCHAR,
    PRIMARY KEY (run_id, name)
);

CREATE TABLE run_attempt (
    run_id          INTEGER NOT NULL REFERENCES run,
    attempt         INTEGER NOT NULL,
    run_by          VARCHAR NOT NULL,
    host            VARCHAR NOT NULL,
    program_version VARCHAR NOT NULL,
    program_commit  VARCHAR,
    started_at      TIMESTAMP WITH TIME ZONE NOT NULL,
    PRIMARY KEY (run_id, attempt)
);

CREATE TABLE run_step (
    run_id     INTEGER NOT NULL REFERENCES run,
    attempt    INTEGER NOT NULL,
    step_no    INTEGER NOT NULL,
    step       VARCHAR NOT NULL,
    status     VARCHAR NOT NULL,
    started_at TIMESTAMP WITH TIME ZONE NOT NULL,
    ended_at   TIMESTAMP WITH TIME ZONE,
    seconds    DOUBLE PRECISION,
    -- What its progress is measured against.
    lines      BIGINT,
    PRIMARY KEY (run_id, attempt, step_no)
);

-- The digest of a table's rows within a range of keys. See Seals for how these three tables make a seal.
CREATE TABLE seal_block (
    table_name   VARCHAR NOT NULL,
    first_key    BIGINT  NOT NULL,
    last_key     BIGINT  NOT NULL,
    column_names VARCHAR NOT NULL,
    digest       VARCHAR NOT NULL,
    -- Each row's line and checksum, which say which row differs when the digest does.
    marks        BYTEA   NOT NULL,
    PRIMARY KEY (table_name, first_key)
);

CREATE TABLE seal_part (
    link_no    INTEGER NOT NULL,
    table_name VARCHAR NOT NULL,
    first_key  BIGINT  NOT NULL,
    last_key   BIGINT  NOT NULL,
    key_column VARCHAR NOT NULL,
    digest     VARCHAR NOT NULL,
    PRIMARY KEY (link_no, table_name, first_key)
);

CREATE TABLE seal_link (
    link_no   INTEGER PRIMARY KEY,
    run_id    INTEGER NOT NULL,
    event     VARCHAR NOT NULL,
    sealed_at VARCHAR NOT NULL,
    sealed_by VARCHAR NOT NULL,
    contents  VARCHAR NOT NULL,
    previous  VARCHAR NOT NULL,
    seal      VARCHAR NOT NULL,
    UNIQUE (run_id, event)
);

-- On a server, the passwords of the two accounts that may only select.
CREATE TABLE account (
    name     VARCHAR PRIMARY KEY,
    password VARCHAR NOT NULL
);

CREATE TABLE valuation (
    run_id                  INTEGER PRIMARY KEY REFERENCES run,
    snapshot_id             INTEGER NOT NULL REFERENCES snapshot,
    day_count               VARCHAR NOT NULL,
    max_rejected            INTEGER NOT NULL,
    tolerance               DOUBLE PRECISION,
    premium_tolerance       BIGINT  NOT NULL,
    premium_tolerance_share DOUBLE PRECISION NOT NULL,
    retention               BIGINT,
    -- Where the run's and the snapshot's keys start.
    result_base             BIGINT  NOT NULL,
    policy_base             BIGINT  NOT NULL
);

-- What became of the rows read; written when the run is reconciled. A run on a valuation takes over its counts.
CREATE TABLE reconciliation (
    run_id                  INTEGER PRIMARY KEY REFERENCES run,
    valued                  BIGINT NOT NULL,
    valued_sum_insured      BIGINT NOT NULL,
    matured                 BIGINT NOT NULL,
    matured_sum_insured     BIGINT NOT NULL,
    not_started             BIGINT NOT NULL,
    not_started_sum_insured BIGINT NOT NULL,
    rejected                BIGINT NOT NULL,
    rejected_sum_insured    BIGINT NOT NULL
);

CREATE TABLE run_tariff (
    run_id                    INTEGER NOT NULL REFERENCES run,
    tariff                    VARCHAR NOT NULL,
    interest                  DOUBLE PRECISION NOT NULL,
    phi                       DOUBLE PRECISION NOT NULL,
    male_table_id             INTEGER NOT NULL REFERENCES rate_table,
    female_table_id           INTEGER NOT NULL REFERENCES rate_table,
    alpha                     DOUBLE PRECISION NOT NULL,
    alpha_base                VARCHAR NOT NULL,
    zillmer                   DOUBLE PRECISION NOT NULL,
    beta                      DOUBLE PRECISION NOT NULL,
    gamma                     DOUBLE PRECISION NOT NULL,
    premium_basis             VARCHAR NOT NULL,
    age_rule                  VARCHAR NOT NULL,
    surrender_factor          DOUBLE PRECISION NOT NULL,
    surrender_deduction       DOUBLE PRECISION NOT NULL,
    surrender_floor           DOUBLE PRECISION NOT NULL,
    surrender_wait_share      DOUBLE PRECISION NOT NULL,
    surrender_wait_years      DOUBLE PRECISION NOT NULL,
    male_incidence_table_id   INTEGER REFERENCES rate_table,
    female_incidence_table_id INTEGER REFERENCES rate_table,
    male_disabled_table_id    INTEGER REFERENCES rate_table,
    female_disabled_table_id  INTEGER REFERENCES rate_table,
    PRIMARY KEY (run_id, tariff)
);

-- A range of lines for one worker, how far it has come, and its control total; committed with each chunk.
CREATE TABLE run_partition (
    run_id          INTEGER NOT NULL REFERENCES run,
    first_line      INTEGER NOT NULL,
    last_line       INTEGER NOT NULL,
    done_line       INTEGER NOT NULL,
    valued          BIGINT DEFAULT 0 NOT NULL,
    net_reserve     BIGINT DEFAULT 0 NOT NULL,
    balance_reserve BIGINT DEFAULT 0 NOT NULL,
    cessions        BIGINT DEFAULT 0 NOT NULL,
    PRIMARY KEY (run_id, first_line)
);

-- What a partition adds to its groups, kept from its end until the run is reconciled.
CREATE TABLE partition_sums (
    partition_key BIGINT PRIMARY KEY,
    sums          BYTEA NOT NULL
);

-- The lines of a group within one partition, as differences; keyed like the first of them.
CREATE TABLE group_member (
    member_key    BIGINT PRIMARY KEY,
    currency      VARCHAR NOT NULL,
    tariff        VARCHAR NOT NULL,
    product       VARCHAR NOT NULL,
    elapsed_years INTEGER NOT NULL,
    lines         BYTEA   NOT NULL
);

CREATE INDEX group_member_by_group ON group_member (tariff, product, elapsed_years, currency, member_key);

-- Helper numbers per unit of sum insured, shared by the policies that have the same; keyed like the first to use them.
CREATE TABLE helper_set (
    helper_key   BIGINT PRIMARY KEY,
    currency     VARCHAR NOT NULL,
    tariff       VARCHAR NOT NULL,
    product      VARCHAR NOT NULL,
    closing_rate BOOLEAN NOT NULL,
    f_f          DOUBLE PRECISION,
    f_g          DOUBLE PRECISION,
    f_h          DOUBLE PRECISION,
    zone_from    INTEGER,
    zone_to      INTEGER,
    phi          DOUBLE PRECISION,
    phi_k        DOUBLE PRECISION,
    phi_g        DOUBLE PRECISION,
    phi_h        DOUBLE PRECISION
);

CREATE TABLE policy_result (
    result_key       BIGINT PRIMARY KEY,
    helper_line      INTEGER NOT NULL,
    elapsed          DOUBLE PRECISION NOT NULL,
    paying           BOOLEAN NOT NULL,
    sum_insured      BIGINT  NOT NULL,
    savings_premium  BIGINT  NOT NULL,
    risk_premium     BIGINT  NOT NULL,
    survival_premium BIGINT  NOT NULL,
    savings_reserve  BIGINT  NOT NULL,
    risk_reserve     BIGINT  NOT NULL,
    survival_reserve BIGINT  NOT NULL,
    sum_at_risk      BIGINT  NOT NULL,
    f_reserve        BIGINT,
    phi_reserve      BIGINT,
    policy_count     INTEGER NOT NULL,
    prepaid          BIGINT  NOT NULL,
    gross_premium    BIGINT  NOT NULL,
    zillmer_premium  BIGINT  NOT NULL,
    zillmer_reserve  BIGINT  NOT NULL,
    expense_reserve  BIGINT  NOT NULL,
    unearned_premium BIGINT  NOT NULL,
    premium_agrees   BOOLEAN,
    surrender_value  BIGINT
);

-- The policies that cede something, or exceed the retention.
CREATE TABLE cession (
    result_key        BIGINT PRIMARY KEY,
    currency          VARCHAR NOT NULL,
    policy_count      INTEGER NOT NULL,
    annuity           BIGINT,
    ceded_annuity     BIGINT,
    ceded_term        INTEGER NOT NULL,
    paying            BOOLEAN NOT NULL,
    ceded_premium     BIGINT  NOT NULL,
    ceded_sum_at_risk BIGINT  NOT NULL,
    ceded_reserve     BIGINT  NOT NULL,
    shortfall         BIGINT  NOT NULL
);

CREATE TABLE cession_total (
    run_id            INTEGER NOT NULL REFERENCES run,
    currency          VARCHAR NOT NULL,
    cessions          BIGINT  NOT NULL,
    paying_policies   BIGINT  NOT NULL,
    premium_income    BIGINT  NOT NULL,
    ceded_sum_at_risk BIGINT  NOT NULL,
    ceded_reserve     BIGINT  NOT NULL,
    short_policies    BIGINT  NOT NULL,
    shortfall         BIGINT  NOT NULL,
    PRIMARY KEY (run_id, currency)
);

-- A stored policy has a row either in policy_result or here.
CREATE TABLE policy_exclusion (
    result_key  BIGINT PRIMARY KEY,
    reason      VARCHAR NOT NULL,
    sum_insured BIGINT  NOT NULL
);

CREATE INDEX policy_exclusion_by_reason ON policy_exclusion (reason, result_key);

-- Why a policy was rejected on this run's tariffs.
CREATE TABLE policy_fault (
    result_key BIGINT  NOT NULL,
    fault_no   INTEGER NOT NULL,
    policy_id  VARCHAR NOT NULL,
    field      VARCHAR NOT NULL,
    reason     VARCHAR NOT NULL,
    PRIMARY KEY (result_key, fault_no)
);

CREATE TABLE group_result (
    run_id                     INTEGER NOT NULL REFERENCES run,
    currency                   VARCHAR NOT NULL,
    tariff                     VARCHAR NOT NULL,
    product                    VARCHAR NOT NULL,
    elapsed_years              INTEGER NOT NULL,
    closing_rate_rows          BIGINT  NOT NULL,
    premiums_compared          BIGINT  NOT NULL,
    premiums_differing         BIGINT  NOT NULL,
    policy_rows                BIGINT  NOT NULL,
    mean_elapsed               DOUBLE PRECISION NOT NULL,
    policies                   BIGINT  NOT NULL,
    sum_insured                BIGINT  NOT NULL,
    savings_premium            BIGINT  NOT NULL,
    risk_premium               BIGINT  NOT NULL,
    survival_premium           BIGINT  NOT NULL,
    savings_reserve            BIGINT  NOT NULL,
    risk_reserve               BIGINT  NOT NULL,
    survival_reserve           BIGINT  NOT NULL,
    sum_at_risk                BIGINT  NOT NULL,
    gross_premium              BIGINT  NOT NULL,
    zillmer_reserve            BIGINT  NOT NULL,
    expense_reserve            BIGINT  NOT NULL,
    balance_reserve            BIGINT  NOT NULL,
    unearned_premium           BIGINT  NOT NULL,
    -- The helper sums are in currency units, unrounded.
    f_sum_g                    DOUBLE PRECISION NOT NULL,
    f_sum_h                    DOUBLE PRECISION NOT NULL,
    f_sum_g_negative           DOUBLE PRECISION NOT NULL,
    f_sum_h_negative           DOUBLE PRECISION NOT NULL,
    phi_sum_k                  DOUBLE PRECISION NOT NULL,
    phi_sum_g                  DOUBLE PRECISION NOT NULL,
    phi_sum_h                  DOUBLE PRECISION NOT NULL,
    phi_prepaid                BIGINT  NOT NULL,
    f_reserve                  BIGINT  NOT NULL,
    f_carried_policies         BIGINT  NOT NULL,
    f_carried_reserve          BIGINT  NOT NULL,
    fixed_phi_reserve          BIGINT  NOT NULL,
    fixed_phi_carried_policies BIGINT  NOT NULL,
    fixed_phi_carried_reserve  BIGINT  NOT NULL,
    phi_reserve                BIGINT  NOT NULL,
    phi_carried_policies       BIGINT  NOT NULL,
    phi_carried_reserve        BIGINT  NOT NULL,
    PRIMARY KEY (run_id, currency, tariff, product, elapsed_years)
);
