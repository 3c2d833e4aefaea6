-- The movement job. Money is in whole cents. Keys are the run's id times 2^32, plus a line.

CREATE TABLE movement (
    run_id      INTEGER PRIMARY KEY REFERENCES run,
    exits_known BOOLEAN NOT NULL,
    age_band    INTEGER NOT NULL,
    result_base BIGINT  NOT NULL
);

CREATE TABLE movement_exit (
    exit_key    BIGINT PRIMARY KEY,
    policy_id   VARCHAR NOT NULL,
    exit_date   DATE    NOT NULL,
    cause       VARCHAR NOT NULL,
    amount_paid BIGINT  NOT NULL,
    applied     BOOLEAN DEFAULT FALSE NOT NULL
);

CREATE INDEX movement_exit_by_use ON movement_exit (applied, exit_key);

-- The lines of the opening portfolio come first, and those of the closing one follow.
CREATE TABLE movement_result (
    result_key       BIGINT PRIMARY KEY,
    policy_id        VARCHAR NOT NULL,
    currency         VARCHAR NOT NULL,
    tariff           VARCHAR NOT NULL,
    product          VARCHAR NOT NULL,
    event            VARCHAR NOT NULL,
    age              INTEGER NOT NULL,
    opening_policies BIGINT  NOT NULL,
    closing_policies BIGINT  NOT NULL,
    opening_reserve  BIGINT  NOT NULL,
    premiums         BIGINT  NOT NULL,
    interest         BIGINT  NOT NULL,
    risk_premiums    BIGINT  NOT NULL,
    benefits         BIGINT  NOT NULL,
    new_business     BIGINT  NOT NULL,
    maturities       BIGINT  NOT NULL,
    deaths           BIGINT  NOT NULL,
    disablements     BIGINT  NOT NULL,
    lapses           BIGINT  NOT NULL,
    other_exits      BIGINT  NOT NULL,
    alterations      BIGINT  NOT NULL,
    change_of_basis  BIGINT  NOT NULL,
    unexplained      BIGINT  NOT NULL,
    closing_reserve  BIGINT  NOT NULL,
    amount_paid      BIGINT  NOT NULL,
    sum_at_risk      BIGINT  NOT NULL,
    claims_at_risk   BIGINT  NOT NULL
);

-- Added to with each chunk.
CREATE TABLE movement_total (
    run_id           INTEGER NOT NULL REFERENCES run,
    currency         VARCHAR NOT NULL,
    tariff           VARCHAR NOT NULL,
    event            VARCHAR NOT NULL,
    cover            VARCHAR NOT NULL,
    age_from         INTEGER NOT NULL,
    opening_policies BIGINT  NOT NULL,
    closing_policies BIGINT  NOT NULL,
    opening_reserve  BIGINT  NOT NULL,
    premiums         BIGINT  NOT NULL,
    interest         BIGINT  NOT NULL,
    risk_premiums    BIGINT  NOT NULL,
    benefits         BIGINT  NOT NULL,
    new_business     BIGINT  NOT NULL,
    maturities       BIGINT  NOT NULL,
    deaths           BIGINT  NOT NULL,
    disablements     BIGINT  NOT NULL,
    lapses           BIGINT  NOT NULL,
    other_exits      BIGINT  NOT NULL,
    alterations      BIGINT  NOT NULL,
    change_of_basis  BIGINT  NOT NULL,
    unexplained      BIGINT  NOT NULL,
    closing_reserve  BIGINT  NOT NULL,
    amount_paid      BIGINT  NOT NULL,
    sum_at_risk      BIGINT  NOT NULL,
    claims_at_risk   BIGINT  NOT NULL,
    PRIMARY KEY (run_id, currency, tariff, event, cover, age_from)
);

CREATE VIEW movement_results AS
SELECT m.run_id, x.policy_id, NULLIF(x.currency, '') AS currency, x.tariff, x.product, x.event, x.age,
       x.opening_policies,
       x.closing_policies,
       CAST(x.opening_reserve * 0.01 AS DECIMAL(19, 2)) AS opening_reserve,
       CAST(x.premiums * 0.01 AS DECIMAL(19, 2)) AS premiums,
       CAST(x.interest * 0.01 AS DECIMAL(19, 2)) AS interest,
       CAST(x.risk_premiums * 0.01 AS DECIMAL(19, 2)) AS risk_premiums,
       CAST(x.benefits * 0.01 AS DECIMAL(19, 2)) AS benefits,
       CAST(x.new_business * 0.01 AS DECIMAL(19, 2)) AS new_business,
       CAST(x.maturities * 0.01 AS DECIMAL(19, 2)) AS maturities,
       CAST(x.deaths * 0.01 AS DECIMAL(19, 2)) AS deaths,
       CAST(x.disablements * 0.01 AS DECIMAL(19, 2)) AS disablements,
       CAST(x.lapses * 0.01 AS DECIMAL(19, 2)) AS lapses,
       CAST(x.other_exits * 0.01 AS DECIMAL(19, 2)) AS other_exits,
       CAST(x.alterations * 0.01 AS DECIMAL(19, 2)) AS alterations,
       CAST(x.change_of_basis * 0.01 AS DECIMAL(19, 2)) AS change_of_basis,
       CAST(x.unexplained * 0.01 AS DECIMAL(19, 2)) AS unexplained,
       CAST(x.closing_reserve * 0.01 AS DECIMAL(19, 2)) AS closing_reserve,
       CAST(x.amount_paid * 0.01 AS DECIMAL(19, 2)) AS amount_paid,
       CAST(x.sum_at_risk * 0.01 AS DECIMAL(19, 2)) AS sum_at_risk,
       CAST(x.claims_at_risk * 0.01 AS DECIMAL(19, 2)) AS claims_at_risk
FROM movement m
JOIN run r ON r.run_id = m.run_id AND r.status = 'COMPLETED'
JOIN movement_result x ON x.result_key BETWEEN m.result_base AND m.result_base + 4294967295;

CREATE VIEW movement_totals AS
SELECT x.run_id, NULLIF(x.currency, '') AS currency, x.tariff,
       SUM(x.opening_policies) AS opening_policies,
       SUM(x.closing_policies) AS closing_policies,
       CAST(SUM(x.opening_reserve) * 0.01 AS DECIMAL(19, 2)) AS opening_reserve,
       CAST(SUM(x.premiums) * 0.01 AS DECIMAL(19, 2)) AS premiums,
       CAST(SUM(x.interest) * 0.01 AS DECIMAL(19, 2)) AS interest,
       CAST(SUM(x.risk_premiums) * 0.01 AS DECIMAL(19, 2)) AS risk_premiums,
       CAST(SUM(x.benefits) * 0.01 AS DECIMAL(19, 2)) AS benefits,
       CAST(SUM(x.new_business) * 0.01 AS DECIMAL(19, 2)) AS new_business,
       CAST(SUM(x.maturities) * 0.01 AS DECIMAL(19, 2)) AS maturities,
       CAST(SUM(x.deaths) * 0.01 AS DECIMAL(19, 2)) AS deaths,
       CAST(SUM(x.disablements) * 0.01 AS DECIMAL(19, 2)) AS disablements,
       CAST(SUM(x.lapses) * 0.01 AS DECIMAL(19, 2)) AS lapses,
       CAST(SUM(x.other_exits) * 0.01 AS DECIMAL(19, 2)) AS other_exits,
       CAST(SUM(x.alterations) * 0.01 AS DECIMAL(19, 2)) AS alterations,
       CAST(SUM(x.change_of_basis) * 0.01 AS DECIMAL(19, 2)) AS change_of_basis,
       CAST(SUM(x.unexplained) * 0.01 AS DECIMAL(19, 2)) AS unexplained,
       CAST(SUM(x.closing_reserve) * 0.01 AS DECIMAL(19, 2)) AS closing_reserve,
       CAST(SUM(x.amount_paid) * 0.01 AS DECIMAL(19, 2)) AS amount_paid
FROM movement_total x
JOIN run r ON r.run_id = x.run_id AND r.status = 'COMPLETED'
GROUP BY x.run_id, x.currency, x.tariff;

-- Without exits the claims are not known, and neither is the profit.
CREATE VIEW movement_mortality AS
SELECT run_id, NULLIF(currency, '') AS currency, cover, age_from, age_to,
       CAST(at_risk * 0.01 AS DECIMAL(19, 2)) AS sum_at_risk,
       CAST(income * 0.01 AS DECIMAL(19, 2)) AS risk_premiums,
       CAST(claims * 0.01 AS DECIMAL(19, 2)) AS claims_at_risk,
       CAST((income - claims) * 0.01 AS DECIMAL(19, 2)) AS mortality_profit,
       CAST(income AS DOUBLE PRECISION) / CAST(NULLIF(at_risk, 0) AS DOUBLE PRECISION) AS expected_rate,
       CAST(claims AS DOUBLE PRECISION) / CAST(NULLIF(at_risk, 0) AS DOUBLE PRECISION) AS actual_rate
FROM (SELECT x.run_id, x.currency, x.cover, x.age_from, x.age_from + m.age_band - 1 AS age_to,
             SUM(x.sum_at_risk) AS at_risk, -SUM(x.risk_premiums) AS income,
             CASE WHEN m.exits_known THEN SUM(x.claims_at_risk) END AS claims
      FROM movement_total x
      JOIN movement m ON m.run_id = x.run_id
      JOIN run r ON r.run_id = x.run_id AND r.status = 'COMPLETED'
      GROUP BY x.run_id, x.currency, x.cover, x.age_from, m.age_band, m.exits_known) bands;

CREATE VIEW movement_exits AS
SELECT m.run_id, e.exit_key - m.result_base AS line, e.policy_id, e.exit_date, e.cause,
       CAST(e.amount_paid * 0.01 AS DECIMAL(19, 2)) AS amount_paid, e.applied
FROM movement m
JOIN run r ON r.run_id = m.run_id AND r.status = 'COMPLETED'
JOIN movement_exit e ON e.exit_key BETWEEN m.result_base AND m.result_base + 4294967295;
