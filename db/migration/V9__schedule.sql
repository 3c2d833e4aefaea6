-- What the scheduler has done. Only the holder of the store's write lock changes these tables.

-- A job at one of its dates, or a follow-up of that.
CREATE TABLE scheduled_run (
    name           VARCHAR NOT NULL,
    valuation_date DATE    NOT NULL,
    -- The follow-up's file; empty for the job itself.
    follow_up      VARCHAR NOT NULL,
    due_at         TIMESTAMP WITH TIME ZONE NOT NULL,
    status         VARCHAR NOT NULL,
    -- Committed with the run's own row, so that a run which completed is found again after a kill.
    run_id         INTEGER REFERENCES run,
    failures       INTEGER NOT NULL,
    detail         VARCHAR NOT NULL,
    -- The size and time of each file that the last attempt saw.
    inputs         VARCHAR NOT NULL,
    changed_at     TIMESTAMP WITH TIME ZONE NOT NULL,
    PRIMARY KEY (name, valuation_date, follow_up)
);

-- A notification that no scheduler is to repeat for now.
CREATE TABLE schedule_notice (
    fingerprint VARCHAR PRIMARY KEY,
    quiet_until TIMESTAMP WITH TIME ZONE NOT NULL
);

CREATE VIEW scheduled_runs AS
SELECT name, valuation_date, NULLIF(follow_up, '') AS follow_up, due_at, status, run_id, failures,
       NULLIF(detail, '') AS detail, changed_at
FROM scheduled_run;
