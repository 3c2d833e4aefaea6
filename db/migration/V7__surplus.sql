-- The surplus job. Money is in whole cents. Its settings are in run_setting.

-- A cell of a grid. Where it has no figures, or lacks one, the reason says why.
CREATE TABLE surplus_cell (
    run_id       INTEGER NOT NULL REFERENCES run,
    entry_age    INTEGER NOT NULL,
    term         INTEGER NOT NULL,
    lapse_factor DOUBLE PRECISION NOT NULL,
    premium      BIGINT,
    interest     BIGINT,
    mortality    BIGINT,
    expenses     BIGINT,
    lapses       BIGINT,
    bonus        BIGINT,
    dividend     BIGINT,
    reason       VARCHAR,
    PRIMARY KEY (run_id, term, entry_age, lapse_factor)
);

CREATE TABLE surplus_peak (
    run_id       INTEGER NOT NULL REFERENCES run,
    entry_age    INTEGER NOT NULL,
    lapse_factor DOUBLE PRECISION NOT NULL,
    term         INTEGER NOT NULL,
    surplus      BIGINT  NOT NULL,
    divisor_term INTEGER NOT NULL,
    PRIMARY KEY (run_id, entry_age, lapse_factor)
);

-- A lapse factor of a run on a stored book.
CREATE TABLE lapse_case (
    case_id      INTEGER PRIMARY KEY,
    run_id       INTEGER NOT NULL REFERENCES run,
    lapse_factor DOUBLE PRECISION NOT NULL,
    -- Where the keys of its results start: the id times 2^32.
    result_base  BIGINT  NOT NULL
);

CREATE TABLE surplus_result (
    result_key       BIGINT PRIMARY KEY,
    interest         BIGINT NOT NULL,
    mortality        BIGINT NOT NULL,
    expenses         BIGINT NOT NULL,
    lapses           BIGINT NOT NULL,
    bonus_divisor    BIGINT NOT NULL,
    dividend_divisor BIGINT NOT NULL
);

-- Added to with each chunk.
CREATE TABLE surplus_total (
    case_id          INTEGER NOT NULL REFERENCES lapse_case,
    currency         VARCHAR NOT NULL,
    tariff           VARCHAR NOT NULL,
    policy_rows      BIGINT  NOT NULL,
    policies         BIGINT  NOT NULL,
    left_out         BIGINT  NOT NULL,
    sum_insured      BIGINT  NOT NULL,
    balance_reserve  BIGINT  NOT NULL,
    interest         BIGINT  NOT NULL,
    mortality        BIGINT  NOT NULL,
    expenses         BIGINT  NOT NULL,
    lapses           BIGINT  NOT NULL,
    bonus_divisor    BIGINT  NOT NULL,
    dividend_divisor BIGINT  NOT NULL,
    PRIMARY KEY (case_id, currency, tariff)
);

CREATE VIEW surplus_results AS
SELECT x.run_id, x.entry_age, x.term, x.lapse_factor,
       CAST(x.premium * 0.01 AS DECIMAL(19, 2)) AS premium,
       CAST((x.interest + x.mortality + x.expenses + x.lapses) * 0.01 AS DECIMAL(19, 2)) AS surplus,
       CAST(x.interest * 0.01 AS DECIMAL(19, 2)) AS from_interest,
       CAST(x.mortality * 0.01 AS DECIMAL(19, 2)) AS from_mortality,
       CAST(x.expenses * 0.01 AS DECIMAL(19, 2)) AS from_expenses,
       CAST(x.lapses * 0.01 AS DECIMAL(19, 2)) AS from_lapses,
       CAST(x.bonus * 0.01 AS DECIMAL(19, 2)) AS bonus,
       CAST(x.dividend * 0.01 AS DECIMAL(19, 2)) AS dividend, x.reason
FROM surplus_cell x
JOIN run r ON r.run_id = x.run_id AND r.status = 'COMPLETED';

CREATE VIEW surplus_peaks AS
SELECT x.run_id, x.entry_age, x.lapse_factor, x.term, CAST(x.surplus * 0.01 AS DECIMAL(19, 2)) AS surplus,
       x.divisor_term
FROM surplus_peak x
JOIN run r ON r.run_id = x.run_id AND r.status = 'COMPLETED';

CREATE VIEW surplus_policies AS
SELECT c.run_id, c.lapse_factor, p.policy_id, p.policy_key - v.policy_base AS line, p.policy_key AS row_id,
       p.tariff, p.currency,
       CAST((x.interest + x.mortality + x.expenses + x.lapses) * 0.01 AS DECIMAL(19, 2)) AS surplus,
       CAST(x.interest * 0.01 AS DECIMAL(19, 2)) AS from_interest,
       CAST(x.mortality * 0.01 AS DECIMAL(19, 2)) AS from_mortality,
       CAST(x.expenses * 0.01 AS DECIMAL(19, 2)) AS from_expenses,
       CAST(x.lapses * 0.01 AS DECIMAL(19, 2)) AS from_lapses,
       CAST(x.bonus_divisor * 0.01 AS DECIMAL(19, 2)) AS bonus_divisor,
       CAST(x.dividend_divisor * 0.01 AS DECIMAL(19, 2)) AS dividend_divisor,
       CAST(x.interest + x.mortality + x.expenses + x.lapses AS DOUBLE PRECISION)
           / CAST(NULLIF(x.bonus_divisor, 0) AS DOUBLE PRECISION) AS bonus_rate,
       CAST(x.interest + x.mortality + x.expenses + x.lapses AS DOUBLE PRECISION)
           / CAST(NULLIF(x.dividend_divisor, 0) AS DOUBLE PRECISION) AS dividend_rate
FROM lapse_case c
JOIN run r ON r.run_id = c.run_id AND r.status = 'COMPLETED'
JOIN valuation v ON v.run_id = r.base_run_id
JOIN policy p ON p.policy_key BETWEEN v.policy_base AND v.policy_base + 4294967295
JOIN surplus_result x ON x.result_key = p.policy_key - v.policy_base + c.result_base;

CREATE VIEW surplus_totals AS
SELECT c.run_id, c.lapse_factor, NULLIF(x.currency, '') AS currency, x.tariff, x.policies, x.left_out,
       CAST(x.sum_insured * 0.01 AS DECIMAL(19, 2)) AS sum_insured,
       CAST(x.balance_reserve * 0.01 AS DECIMAL(19, 2)) AS balance_reserve,
       CAST((x.interest + x.mortality + x.expenses + x.lapses) * 0.01 AS DECIMAL(19, 2)) AS surplus,
       CAST(x.interest * 0.01 AS DECIMAL(19, 2)) AS from_interest,
       CAST(x.mortality * 0.01 AS DECIMAL(19, 2)) AS from_mortality,
       CAST(x.expenses * 0.01 AS DECIMAL(19, 2)) AS from_expenses,
       CAST(x.lapses * 0.01 AS DECIMAL(19, 2)) AS from_lapses,
       CAST(x.bonus_divisor * 0.01 AS DECIMAL(19, 2)) AS bonus_divisor,
       CAST(x.dividend_divisor * 0.01 AS DECIMAL(19, 2)) AS dividend_divisor,
       CAST(x.interest + x.mortality + x.expenses + x.lapses AS DOUBLE PRECISION)
           / CAST(NULLIF(x.bonus_divisor, 0) AS DOUBLE PRECISION) AS bonus_rate,
       CAST(x.interest + x.mortality + x.expenses + x.lapses AS DOUBLE PRECISION)
           / CAST(NULLIF(x.dividend_divisor, 0) AS DOUBLE PRECISION) AS dividend_rate
FROM lapse_case c
JOIN run r ON r.run_id = c.run_id AND r.status = 'COMPLETED'
JOIN surplus_total x ON x.case_id = c.case_id;
