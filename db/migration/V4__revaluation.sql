-- The revaluation job. Money is in whole cents.

CREATE TABLE scenario (
    scenario_id      INTEGER PRIMARY KEY,
    run_id           INTEGER NOT NULL REFERENCES run,
    name             VARCHAR NOT NULL,
    -- The name of the range that it is a step of.
    series           VARCHAR,
    description      VARCHAR NOT NULL,
    years            INTEGER,
    only_lower       BOOLEAN NOT NULL,
    premiums         VARCHAR NOT NULL,
    male_table_id    INTEGER REFERENCES rate_table,
    female_table_id  INTEGER REFERENCES rate_table,
    mortality_factor DOUBLE PRECISION NOT NULL,
    -- Where the keys of its results start: the id times 2^32.
    result_base      BIGINT  NOT NULL,
    UNIQUE (run_id, name)
);

-- One row for a flat rate, and none where the tariffs keep theirs.
CREATE TABLE scenario_rate (
    scenario_id INTEGER NOT NULL REFERENCES scenario,
    term        INTEGER NOT NULL,
    spot_rate   DOUBLE PRECISION NOT NULL,
    PRIMARY KEY (scenario_id, term)
);

-- No rows where all tariffs change.
CREATE TABLE scenario_tariff (
    scenario_id INTEGER NOT NULL REFERENCES scenario,
    tariff      VARCHAR NOT NULL,
    PRIMARY KEY (scenario_id, tariff)
);

CREATE TABLE revaluation_result (
    result_key         BIGINT PRIMARY KEY,
    savings_premium    BIGINT NOT NULL,
    risk_premium       BIGINT NOT NULL,
    survival_premium   BIGINT NOT NULL,
    savings_reserve    BIGINT NOT NULL,
    risk_reserve       BIGINT NOT NULL,
    survival_reserve   BIGINT NOT NULL,
    balance_reserve    BIGINT NOT NULL,
    additional_reserve BIGINT NOT NULL,
    shortcut_reserve   BIGINT NOT NULL
);

-- Added to with each chunk.
CREATE TABLE revaluation_total (
    scenario_id          INTEGER NOT NULL REFERENCES scenario,
    currency             VARCHAR NOT NULL,
    tariff               VARCHAR NOT NULL,
    policies             BIGINT  NOT NULL,
    base_net_reserve     BIGINT  NOT NULL,
    base_balance_reserve BIGINT  NOT NULL,
    net_reserve          BIGINT  NOT NULL,
    balance_reserve      BIGINT  NOT NULL,
    additional_reserve   BIGINT  NOT NULL,
    shortcut_reserve     BIGINT  NOT NULL,
    PRIMARY KEY (scenario_id, currency, tariff)
);

CREATE VIEW revaluation_scenarios AS
SELECT s.run_id, s.name AS scenario, s.series, s.description, s.years, s.only_lower, s.premiums,
       s.male_table_id, s.female_table_id, s.mortality_factor, q.term, q.spot_rate
FROM scenario s
LEFT JOIN scenario_rate q ON q.scenario_id = s.scenario_id;

CREATE VIEW revaluation_results AS
SELECT s.run_id, s.name AS scenario, p.policy_id, p.policy_key - v.policy_base AS line, p.policy_key AS row_id,
       p.tariff, p.product, p.currency,
       CAST((b.savings_reserve + b.risk_reserve + b.survival_reserve) * 0.01 AS DECIMAL(19, 2)) AS base_net_reserve,
       CAST(GREATEST(0, b.zillmer_reserve + b.expense_reserve) * 0.01 AS DECIMAL(19, 2)) AS base_balance_reserve,
       CAST((x.savings_reserve + x.risk_reserve + x.survival_reserve) * 0.01 AS DECIMAL(19, 2)) AS net_reserve,
       CAST(x.balance_reserve * 0.01 AS DECIMAL(19, 2)) AS balance_reserve,
       CAST(x.additional_reserve * 0.01 AS DECIMAL(19, 2)) AS additional_reserve,
       CAST(x.shortcut_reserve * 0.01 AS DECIMAL(19, 2)) AS shortcut_reserve,
       CAST((x.shortcut_reserve - x.savings_reserve - x.risk_reserve - x.survival_reserve) * 0.01 AS DECIMAL(19, 2))
           AS shortcut_error,
       CAST(x.savings_reserve * 0.01 AS DECIMAL(19, 2)) AS savings_reserve,
       CAST(x.risk_reserve * 0.01 AS DECIMAL(19, 2)) AS risk_reserve,
       CAST((x.savings_premium + x.risk_premium + x.survival_premium) * 0.01 AS DECIMAL(19, 2)) AS net_premium,
       CAST(x.savings_premium * 0.01 AS DECIMAL(19, 2)) AS savings_premium,
       CAST(x.risk_premium * 0.01 AS DECIMAL(19, 2)) AS risk_premium
FROM scenario s
JOIN run r ON r.run_id = s.run_id AND r.status = 'COMPLETED'
JOIN valuation v ON v.run_id = r.base_run_id
JOIN policy p ON p.policy_key BETWEEN v.policy_base AND v.policy_base + 4294967295
JOIN revaluation_result x ON x.result_key = p.policy_key - v.policy_base + s.result_base
JOIN policy_result b ON b.result_key = p.policy_key - v.policy_base + v.result_base;

CREATE VIEW revaluation_totals AS
SELECT s.run_id, s.name AS scenario, NULLIF(t.currency, '') AS currency, t.tariff, t.policies,
       CAST(t.base_net_reserve * 0.01 AS DECIMAL(19, 2)) AS base_net_reserve,
       CAST(t.base_balance_reserve * 0.01 AS DECIMAL(19, 2)) AS base_balance_reserve,
       CAST(t.net_reserve * 0.01 AS DECIMAL(19, 2)) AS net_reserve,
       CAST(t.balance_reserve * 0.01 AS DECIMAL(19, 2)) AS balance_reserve,
       CAST(t.additional_reserve * 0.01 AS DECIMAL(19, 2)) AS additional_reserve,
       CAST(t.shortcut_reserve * 0.01 AS DECIMAL(19, 2)) AS shortcut_reserve,
       CAST((t.shortcut_reserve - t.net_reserve) * 0.01 AS DECIMAL(19, 2)) AS shortcut_error
FROM scenario s
JOIN run r ON r.run_id = s.run_id AND r.status = 'COMPLETED'
JOIN revaluation_total t ON t.scenario_id = s.scenario_id;

-- Central differences of the net reserve, from the neighbouring rates of a range.
CREATE VIEW revaluation_sensitivities AS
SELECT run_id, series, scenario, NULLIF(currency, '') AS currency, interest,
       CAST(net * 0.01 AS DECIMAL(19, 2)) AS net_reserve,
       CAST(balance * 0.01 AS DECIMAL(19, 2)) AS balance_reserve,
       CAST(additional * 0.01 AS DECIMAL(19, 2)) AS additional_reserve,
       CAST(below - above AS DOUBLE PRECISION) / (2 * step * CAST(NULLIF(net, 0) AS DOUBLE PRECISION)) AS duration,
       CAST(below - 2 * net + above AS DOUBLE PRECISION) / (step * step * CAST(NULLIF(net, 0) AS DOUBLE PRECISION))
           AS convexity
FROM (SELECT run_id, series, scenario, currency, interest, net, balance, additional,
             LAG(net) OVER steps AS below, LEAD(net) OVER steps AS above, LEAD(interest) OVER steps - interest AS step
      FROM (SELECT s.run_id, s.series, s.name AS scenario, t.currency, q.spot_rate AS interest,
                   SUM(t.net_reserve) AS net, SUM(t.balance_reserve) AS balance, SUM(t.additional_reserve) AS additional
            FROM scenario s
            JOIN run r ON r.run_id = s.run_id AND r.status = 'COMPLETED'
            JOIN scenario_rate q ON q.scenario_id = s.scenario_id
            JOIN revaluation_total t ON t.scenario_id = s.scenario_id
            WHERE s.series IS NOT NULL
            GROUP BY s.run_id, s.series, s.name, t.currency, q.spot_rate) totals
      WINDOW steps AS (PARTITION BY run_id, series, currency ORDER BY interest)) neighbours;
