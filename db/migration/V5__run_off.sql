-- The helper sums that a valuation leaves for later years, and the run-off job. Money is in whole cents.

-- A group's sums from one number of years after the balance date through another.
CREATE TABLE group_outlook (
    -- The run's id times 2^32, plus a running number.
    outlook_key      BIGINT PRIMARY KEY,
    currency         VARCHAR NOT NULL,
    tariff           VARCHAR NOT NULL,
    product          VARCHAR NOT NULL,
    -- At the balance date; negative before the start.
    elapsed_years    INTEGER NOT NULL,
    from_year        INTEGER NOT NULL,
    to_year          INTEGER NOT NULL,
    policies         BIGINT  NOT NULL,
    sum_insured      BIGINT  NOT NULL,
    mean_elapsed     DOUBLE PRECISION NOT NULL,
    phi_sum_k        DOUBLE PRECISION NOT NULL,
    phi_sum_g        DOUBLE PRECISION NOT NULL,
    phi_sum_h        DOUBLE PRECISION NOT NULL,
    prepaid          BIGINT  NOT NULL,
    carried_policies BIGINT  NOT NULL,
    carried_reserve  BIGINT  NOT NULL
);

CREATE TABLE run_off_result (
    run_id           INTEGER NOT NULL REFERENCES run,
    years_ahead      INTEGER NOT NULL,
    currency         VARCHAR NOT NULL,
    tariff           VARCHAR NOT NULL,
    product          VARCHAR NOT NULL,
    balance_date     DATE    NOT NULL,
    policies         BIGINT  NOT NULL,
    sum_insured      BIGINT  NOT NULL,
    phi_reserve      BIGINT  NOT NULL,
    carried_policies BIGINT  NOT NULL,
    carried_reserve  BIGINT  NOT NULL,
    PRIMARY KEY (run_id, years_ahead, currency, tariff, product)
);

CREATE VIEW group_outlooks AS
SELECT v.run_id, NULLIF(o.currency, '') AS currency, o.tariff, o.product, o.elapsed_years, o.from_year, o.to_year,
       o.policies, CAST(o.sum_insured * 0.01 AS DECIMAL(19, 2)) AS sum_insured, o.mean_elapsed,
       o.phi_sum_k, o.phi_sum_g, o.phi_sum_h, CAST(o.prepaid * 0.01 AS DECIMAL(19, 2)) AS phi_prepaid,
       o.carried_policies, CAST(o.carried_reserve * 0.01 AS DECIMAL(19, 2)) AS carried_reserve
FROM valuation v
JOIN run r ON r.run_id = v.run_id AND r.status = 'COMPLETED'
JOIN group_outlook o ON o.outlook_key BETWEEN v.result_base AND v.result_base + 4294967295;

CREATE VIEW run_off_results AS
SELECT x.run_id, x.years_ahead, x.balance_date, NULLIF(x.currency, '') AS currency, x.tariff, x.product, x.policies,
       CAST(x.sum_insured * 0.01 AS DECIMAL(19, 2)) AS sum_insured,
       CAST(x.phi_reserve * 0.01 AS DECIMAL(19, 2)) AS phi_reserve,
       x.carried_policies, CAST(x.carried_reserve * 0.01 AS DECIMAL(19, 2)) AS carried_reserve
FROM run_off_result x
JOIN run r ON r.run_id = x.run_id AND r.status = 'COMPLETED';
