-- A small policy administration. All of it is synthetic.
DROP ALL OBJECTS;

CREATE TABLE person (person_no INTEGER PRIMARY KEY, sex CHAR(1), born DATE);
CREATE TABLE contract (
    contract_no CHAR(8) PRIMARY KEY,
    person_no   INTEGER REFERENCES person,
    tariff      VARCHAR,
    kind        CHAR(3),
    starts      DATE,
    years       INTEGER,
    amount      NUMERIC(12, 2),
    cancelled   BOOLEAN
);

INSERT INTO person VALUES
    (1, 'M', '1968-04-12'), (2, 'W', '1975-11-30'), (3, 'W', '1983-02-07'), (4, 'M', '1990-08-19'),
    (5, 'W', '1959-06-25'), (6, 'M', '1979-01-03');

INSERT INTO contract VALUES
    ('00010017', 1, 'K1995', 'GEM', '1998-05-01', 35,  80000.00, FALSE),
    ('00010234', 2, 'K2004', 'GEM', '2005-12-01', 30,  45000.00, FALSE),
    ('00010235', 2, 'K2004', 'RIS', '2005-12-01', 25, 200000.00, FALSE),
    ('00010871', 3, 'K2007', 'GEM', '2011-03-01', 37,  60000.00, FALSE),
    ('00011302', 4, 'K2015', 'RIS', '2019-09-01', 30, 350000.00, FALSE),
    ('00011303', 4, 'K2015', 'GEM', '2019-09-01', 36,  25000.00, TRUE),
    ('00010009', 5, 'K1995', 'ERL', '1996-07-01', 31,  37500.50, FALSE),
    ('00011650', 6, 'K2022', 'GEM', '2023-02-01', 21, 120000.00, FALSE),
    ('00011651', 6, 'K2022', 'RIS', '2023-02-01', 15, 500000.00, FALSE);
