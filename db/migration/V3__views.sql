-- The views are the store's interface; docs/views.md describes them. Results show for completed runs only.
-- The per-policy views go from the run to its snapshot's key range and from there to the result, so that a condition
-- on policy_id is tested before the result is fetched, and one on row_id is a single look-up.

CREATE VIEW runs AS
SELECT r.run_id, r.name, r.job, r.valuation_date, r.status, r.base_run_id, r.opening_run_id,
       c.valued AS policies, c.rejected, c.matured, c.not_started,
       CASE WHEN s.complete THEN s.rows_read END AS rows_read,
       v.day_count, v.max_rejected, v.tolerance,
       CAST(v.premium_tolerance * 0.01 AS DECIMAL(19, 2)) AS premium_tolerance, v.premium_tolerance_share,
       CAST(v.retention * 0.01 AS DECIMAL(19, 2)) AS retention,
       v.snapshot_id, s.source AS portfolio, s.source_sha256 AS portfolio_sha256, s.reading AS portfolio_reading,
       r.calculation_version, r.started_at, r.completed_at, r.failure, l.seal
FROM run r
LEFT JOIN valuation v ON v.run_id = r.run_id
LEFT JOIN snapshot s ON s.snapshot_id = v.snapshot_id
LEFT JOIN reconciliation c ON c.run_id = r.run_id
LEFT JOIN seal_link l ON l.run_id = r.run_id AND l.event = 'completed';

CREATE VIEW run_settings AS
SELECT run_id, name, shown AS setting FROM run_setting;

CREATE VIEW run_inputs AS
SELECT run_id, name, shown AS input, sha256 FROM run_setting WHERE sha256 IS NOT NULL;

CREATE VIEW run_attempts AS
SELECT run_id, attempt, run_by, host, program_version, program_commit, started_at FROM run_attempt;

CREATE VIEW run_steps AS
SELECT run_id, attempt, step_no, step, status, started_at, ended_at, seconds FROM run_step;

CREATE VIEW seals AS
SELECT link_no, run_id, event, sealed_at, sealed_by, contents, previous, seal FROM seal_link;

CREATE VIEW policies AS
SELECT v.run_id, p.policy_id, p.policy_key - v.policy_base AS line, p.policy_key AS row_id,
       p.tariff, p.product, p.sex, p.entry_age, p.birth_date, p.start_date, p.elapsed_months, p.term, p.premium_term,
       COALESCE(p.premium_frequency, 1) AS premium_frequency, COALESCE(p.payment_frequency, 1) AS payment_frequency,
       COALESCE(p.deferral, 0) AS deferral, COALESCE(p.extra_mortality, 0) AS extra_mortality,
       p.sex_2, p.entry_age_2, p.birth_date_2, CASE WHEN p.in_claim THEN 'claim' ELSE 'active' END AS status,
       COALESCE(p.policy_count, 1) AS policy_count, p.currency,
       CAST(p.sum_insured * 0.01 AS DECIMAL(19, 2)) AS sum_insured,
       CAST(p.contract_premium * 0.01 AS DECIMAL(19, 2)) AS contract_premium
FROM valuation v
JOIN run r ON r.run_id = v.run_id AND r.status = 'COMPLETED'
JOIN policy p ON p.policy_key BETWEEN v.policy_base AND v.policy_base + 4294967295;

CREATE VIEW policy_results AS
SELECT v.run_id, p.policy_id, p.policy_key - v.policy_base AS line, p.policy_key AS row_id,
       p.tariff, p.product, p.currency, x.policy_count, x.elapsed, x.paying,
       CAST(x.sum_insured * 0.01 AS DECIMAL(19, 2)) AS sum_insured,
       CAST((x.savings_premium + x.risk_premium + x.survival_premium) * 0.01 AS DECIMAL(19, 2)) AS net_premium,
       CAST((x.savings_reserve + x.risk_reserve + x.survival_reserve) * 0.01 AS DECIMAL(19, 2)) AS net_reserve,
       CAST(x.savings_premium * 0.01 AS DECIMAL(19, 2)) AS savings_premium,
       CAST(x.risk_premium * 0.01 AS DECIMAL(19, 2)) AS risk_premium,
       CAST(x.survival_premium * 0.01 AS DECIMAL(19, 2)) AS survival_premium,
       CAST(x.savings_reserve * 0.01 AS DECIMAL(19, 2)) AS savings_reserve,
       CAST(x.risk_reserve * 0.01 AS DECIMAL(19, 2)) AS risk_reserve,
       CAST(x.survival_reserve * 0.01 AS DECIMAL(19, 2)) AS survival_reserve,
       CAST(x.sum_at_risk * 0.01 AS DECIMAL(19, 2)) AS sum_at_risk,
       CAST(x.f_reserve * 0.01 AS DECIMAL(19, 2)) AS f_reserve,
       CAST(x.phi_reserve * 0.01 AS DECIMAL(19, 2)) AS phi_reserve,
       CAST(x.gross_premium * 0.01 AS DECIMAL(19, 2)) AS gross_premium,
       CAST(x.zillmer_premium * 0.01 AS DECIMAL(19, 2)) AS zillmer_premium,
       CAST(x.zillmer_reserve * 0.01 AS DECIMAL(19, 2)) AS zillmer_reserve,
       CAST(x.expense_reserve * 0.01 AS DECIMAL(19, 2)) AS expense_reserve,
       CAST(GREATEST(0, x.zillmer_reserve + x.expense_reserve) * 0.01 AS DECIMAL(19, 2)) AS balance_reserve,
       CAST(x.unearned_premium * 0.01 AS DECIMAL(19, 2)) AS unearned_premium,
       CAST(x.prepaid * 0.01 AS DECIMAL(19, 2)) AS prepaid_annuity,
       CAST(x.surrender_value * 0.01 AS DECIMAL(19, 2)) AS surrender_value
FROM valuation v
JOIN run r ON r.run_id = v.run_id AND r.status = 'COMPLETED'
JOIN policy p ON p.policy_key BETWEEN v.policy_base AND v.policy_base + 4294967295
JOIN policy_result x ON x.result_key = p.policy_key - v.policy_base + v.result_base;

CREATE VIEW policy_helpers AS
SELECT v.run_id, p.policy_id, p.policy_key - v.policy_base AS line, p.policy_key AS row_id,
       h.f_f, h.f_g, h.f_h, h.phi, h.phi_k, h.phi_g, h.phi_h, h.zone_from, h.zone_to
FROM valuation v
JOIN run r ON r.run_id = v.run_id AND r.status = 'COMPLETED'
JOIN policy p ON p.policy_key BETWEEN v.policy_base AND v.policy_base + 4294967295
JOIN policy_result x ON x.result_key = p.policy_key - v.policy_base + v.result_base
JOIN helper_set h ON h.helper_key = v.result_base + x.helper_line;

CREATE VIEW group_results AS
SELECT g.run_id, NULLIF(g.currency, '') AS currency, g.tariff, g.product, g.elapsed_years, g.mean_elapsed, g.policies,
       CAST(g.sum_insured * 0.01 AS DECIMAL(19, 2)) AS sum_insured,
       CAST((g.savings_premium + g.risk_premium + g.survival_premium) * 0.01 AS DECIMAL(19, 2)) AS premium_income,
       CAST((g.savings_reserve + g.risk_reserve + g.survival_reserve) * 0.01 AS DECIMAL(19, 2)) AS net_reserve,
       CAST(g.f_reserve * 0.01 AS DECIMAL(19, 2)) AS f_reserve,
       CAST(g.fixed_phi_reserve * 0.01 AS DECIMAL(19, 2)) AS fixed_phi_reserve,
       CAST(g.phi_reserve * 0.01 AS DECIMAL(19, 2)) AS phi_reserve,
       CAST(g.savings_reserve * 0.01 AS DECIMAL(19, 2)) AS savings_reserve,
       CAST(g.risk_reserve * 0.01 AS DECIMAL(19, 2)) AS risk_reserve,
       CAST(g.survival_reserve * 0.01 AS DECIMAL(19, 2)) AS survival_reserve,
       CAST(g.sum_at_risk * 0.01 AS DECIMAL(19, 2)) AS sum_at_risk,
       CAST(g.gross_premium * 0.01 AS DECIMAL(19, 2)) AS gross_premium_income,
       CAST(g.zillmer_reserve * 0.01 AS DECIMAL(19, 2)) AS zillmer_reserve,
       CAST(g.expense_reserve * 0.01 AS DECIMAL(19, 2)) AS expense_reserve,
       CAST(g.balance_reserve * 0.01 AS DECIMAL(19, 2)) AS balance_reserve,
       CAST(g.unearned_premium * 0.01 AS DECIMAL(19, 2)) AS unearned_premium,
       CAST(g.phi_prepaid * 0.01 AS DECIMAL(19, 2)) AS phi_prepaid,
       g.f_sum_g, g.f_sum_h, g.f_sum_g_negative, g.f_sum_h_negative, t.phi, g.phi_sum_k, g.phi_sum_g, g.phi_sum_h,
       g.f_carried_policies, g.fixed_phi_carried_policies, g.phi_carried_policies,
       CAST(g.f_carried_reserve * 0.01 AS DECIMAL(19, 2)) AS f_carried_reserve,
       CAST(g.fixed_phi_carried_reserve * 0.01 AS DECIMAL(19, 2)) AS fixed_phi_carried_reserve,
       CAST(g.phi_carried_reserve * 0.01 AS DECIMAL(19, 2)) AS phi_carried_reserve
FROM group_result g
JOIN run r ON r.run_id = g.run_id AND r.status = 'COMPLETED'
JOIN run_tariff t ON t.run_id = g.run_id AND t.tariff = g.tariff;

CREATE VIEW excluded_policies AS
SELECT v.run_id, p.policy_id, p.policy_key - v.policy_base AS line, p.policy_key AS row_id, x.reason, p.currency,
       CAST(x.sum_insured * 0.01 AS DECIMAL(19, 2)) AS sum_insured
FROM valuation v
JOIN run r ON r.run_id = v.run_id AND r.status = 'COMPLETED'
JOIN policy p ON p.policy_key BETWEEN v.policy_base AND v.policy_base + 4294967295
JOIN policy_exclusion x ON x.result_key = p.policy_key - v.policy_base + v.result_base
WHERE x.reason <> 'rejected';

-- The premiums are those of one policy.
CREATE VIEW premium_differences AS
SELECT v.run_id, p.policy_id, p.policy_key - v.policy_base AS line, p.policy_key AS row_id,
       p.tariff, p.product, p.currency,
       CAST(p.contract_premium * 0.01 AS DECIMAL(19, 2)) AS contract_premium,
       CAST(x.gross_premium / x.policy_count * 0.01 AS DECIMAL(19, 2)) AS gross_premium,
       CAST((p.contract_premium - x.gross_premium / x.policy_count) * 0.01 AS DECIMAL(19, 2)) AS difference
FROM valuation v
JOIN run r ON r.run_id = v.run_id AND r.status = 'COMPLETED'
JOIN policy p ON p.policy_key BETWEEN v.policy_base AND v.policy_base + 4294967295
JOIN policy_result x ON x.result_key = p.policy_key - v.policy_base + v.result_base
WHERE NOT x.premium_agrees;

CREATE VIEW reinsurance_results AS
SELECT v.run_id, p.policy_id, c.result_key - v.result_base AS line, p.policy_key AS row_id,
       p.tariff, p.product, p.currency, p.sex, p.entry_age, p.birth_date, p.start_date, c.policy_count, x.elapsed,
       CAST(x.sum_insured * 0.01 AS DECIMAL(19, 2)) AS sum_insured,
       CAST(x.sum_at_risk * 0.01 AS DECIMAL(19, 2)) AS sum_at_risk,
       CAST(c.annuity * 0.01 AS DECIMAL(19, 2)) AS annuity,
       CAST(c.ceded_annuity * 0.01 AS DECIMAL(19, 2)) AS ceded_annuity,
       c.ceded_term, c.paying,
       CAST(c.ceded_premium * 0.01 AS DECIMAL(19, 2)) AS ceded_premium,
       CAST(c.ceded_sum_at_risk * 0.01 AS DECIMAL(19, 2)) AS ceded_sum_at_risk,
       CAST(c.ceded_reserve * 0.01 AS DECIMAL(19, 2)) AS ceded_reserve,
       CAST(c.shortfall * 0.01 AS DECIMAL(19, 2)) AS shortfall
FROM valuation v
JOIN run r ON r.run_id = v.run_id AND r.status = 'COMPLETED'
JOIN cession c ON c.result_key BETWEEN v.result_base AND v.result_base + 4294967295
JOIN policy p ON p.policy_key = c.result_key - v.result_base + v.policy_base
JOIN policy_result x ON x.result_key = c.result_key;

-- Of every run, completed or not.
CREATE VIEW rejected_policies AS
SELECT v.run_id, f.policy_key - v.policy_base AS line, f.policy_id, f.field, f.reason
FROM valuation v
JOIN row_fault f ON f.policy_key BETWEEN v.policy_base AND v.policy_base + 4294967295
UNION ALL
SELECT v.run_id, f.result_key - v.result_base AS line, f.policy_id, f.field, f.reason
FROM valuation v
JOIN policy_fault f ON f.result_key BETWEEN v.result_base AND v.result_base + 4294967295;

CREATE VIEW run_tariffs AS
SELECT run_id, tariff, interest, phi, male_table_id, female_table_id,
       alpha, alpha_base, zillmer, beta, gamma, premium_basis, age_rule,
       surrender_factor, surrender_deduction, surrender_floor, surrender_wait_share, surrender_wait_years,
       male_incidence_table_id, female_incidence_table_id, male_disabled_table_id, female_disabled_table_id
FROM run_tariff;

CREATE VIEW table_rates AS
SELECT t.table_id, t.title, t.source_sha256, q.kind, q.age, q.step, q.rate
FROM rate_table t
JOIN table_rate q ON q.table_id = t.table_id;
