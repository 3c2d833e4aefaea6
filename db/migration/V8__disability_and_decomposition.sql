-- The disability and decomposition jobs. Their figures are unrounded, and their settings are in run_setting.

-- Where it has no figures, the reason says why.
CREATE TABLE disability_premium (
    run_id              INTEGER NOT NULL REFERENCES run,
    row_no              INTEGER NOT NULL,
    entry_age           INTEGER NOT NULL,
    alpha               DOUBLE PRECISION,
    beta                DOUBLE PRECISION,
    c                   DOUBLE PRECISION,
    premium             DOUBLE PRECISION,
    premium_second_kind DOUBLE PRECISION,
    premium_order_1     DOUBLE PRECISION,
    premium_order_2     DOUBLE PRECISION,
    premium_order_3     DOUBLE PRECISION,
    reason              VARCHAR,
    PRIMARY KEY (run_id, row_no)
);

CREATE TABLE disability_year (
    run_id           INTEGER NOT NULL REFERENCES run,
    entry_age        INTEGER NOT NULL,
    elapsed          INTEGER NOT NULL,
    incidence        DOUBLE PRECISION,
    active_share     DOUBLE PRECISION NOT NULL,
    old_age_premium  DOUBLE PRECISION NOT NULL,
    rider_premium    DOUBLE PRECISION NOT NULL,
    old_age_reserve  DOUBLE PRECISION NOT NULL,
    rider_reserve    DOUBLE PRECISION NOT NULL,
    claims_reserve   DOUBLE PRECISION NOT NULL,
    active_reserve   DOUBLE PRECISION NOT NULL,
    disabled_reserve DOUBLE PRECISION NOT NULL,
    PRIMARY KEY (run_id, entry_age, elapsed)
);

CREATE TABLE decomposition_event (
    run_id      INTEGER NOT NULL REFERENCES run,
    event_no    INTEGER NOT NULL,
    event       VARCHAR NOT NULL,
    -- These two are NULL for the sum at the term, which has no intensity.
    kind        VARCHAR,
    cost_change DOUBLE PRECISION,
    PRIMARY KEY (run_id, event_no)
);

CREATE TABLE decomposition_share (
    run_id   INTEGER NOT NULL REFERENCES run,
    step     INTEGER NOT NULL,
    event_no INTEGER NOT NULL,
    elapsed  DOUBLE PRECISION NOT NULL,
    share    DOUBLE PRECISION NOT NULL,
    reserve  DOUBLE PRECISION NOT NULL,
    PRIMARY KEY (run_id, step, event_no)
);

CREATE VIEW disability_results AS
SELECT x.run_id, x.entry_age, x.alpha, x.beta, x.c, x.premium, x.premium_order_1, x.premium_order_2, x.premium_order_3,
       x.premium_order_1 / NULLIF(x.premium, 0) - 1 AS error_order_1,
       x.premium_order_2 / NULLIF(x.premium, 0) - 1 AS error_order_2,
       x.premium_order_3 / NULLIF(x.premium, 0) - 1 AS error_order_3,
       x.premium_second_kind, x.premium / NULLIF(x.premium_second_kind, 0) - 1 AS overstatement, x.reason
FROM disability_premium x
JOIN run r ON r.run_id = x.run_id AND r.status = 'COMPLETED';

CREATE VIEW second_kind_rates AS
SELECT x.run_id, x.entry_age, x.elapsed, x.incidence, x.active_share, x.incidence * x.active_share AS second_kind
FROM disability_year x
JOIN run r ON r.run_id = x.run_id AND r.status = 'COMPLETED'
WHERE x.incidence IS NOT NULL;

CREATE VIEW disability_parts AS
SELECT x.run_id, x.entry_age, x.elapsed, x.old_age_premium, x.rider_premium, x.old_age_reserve, x.rider_reserve,
       x.claims_reserve, x.old_age_reserve + x.rider_reserve + x.claims_reserve AS reserve_per_living,
       x.active_share, x.active_reserve, x.disabled_reserve
FROM disability_year x
JOIN run r ON r.run_id = x.run_id AND r.status = 'COMPLETED';

CREATE VIEW decomposition_results AS
SELECT s.run_id, s.elapsed, e.event, s.share, s.reserve
FROM decomposition_share s
JOIN run r ON r.run_id = s.run_id AND r.status = 'COMPLETED'
JOIN decomposition_event e ON e.run_id = s.run_id AND e.event_no = s.event_no;

CREATE VIEW decomposition_events AS
SELECT e.run_id, e.event, e.kind, s.share, s.reserve AS cost, e.cost_change, e.cost_change < 0 AS cost_falls
FROM decomposition_event e
JOIN run r ON r.run_id = e.run_id AND r.status = 'COMPLETED'
JOIN decomposition_share s ON s.run_id = e.run_id AND s.step = 0 AND s.event_no = e.event_no;
