-- Rates from a meta-analysis or from tags, whose scenarios are their 95% limits. One row is a rule.
-- By the delta method, a pooled logit with the error s gives the rate p the error p (1 − p) s.
-- low [proportion]: Rate of the low scenario.
-- base [proportion]: Rate of the base scenario.
-- high [proportion]: Rate of the high scenario.
-- se [proportion]: Standard error of base; from the limits where the fit has none.
-- error_group [none]: Rates with the same error_group share their error.
create view mortality_fitted_rates as
with fits as (
    select
        study,
        rule,
        cast(null as varchar) as species,
        ci_low as low,
        rate as base,
        ci_high as high,
        rate * (1 - rate) * se as se,
        concat('meta ', rule) as error_group,
        reason
    from mortality_meta_fits
    where left_out is null
    union all
    select
        r.study,
        r.rule,
        f.species,
        f.prm_ci_low as low,
        f.prm as base,
        f.prm_ci_high as high,
        f.prm_se as se,
        concat_ws(' ', 'tags', f.rule, f.level) as error_group,
        f.reason
    from mortality_rules as r
    inner join survival_fits as f
        on
            r.study = f.study
            and coalesce(r.survival_rule, f.rule) = f.rule
            and (r.level is null or r.level = f.level)
    where r.method = 'tags'
)

select
    study,
    rule,
    species,
    low,
    base,
    high,
    coalesce(se, (high - low) / (2 * z_95())) as se,
    error_group,
    case when base is null then reason end as reason
from fits;
