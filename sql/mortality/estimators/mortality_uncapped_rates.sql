-- Each method's result as it comes out, perhaps outside 0 to 1. One row is a rule and gear.
-- Courtney (2014), SEDAR39-DW-21: mean_se is mean ± multiplier × se; range is the least, midpoint
-- and greatest; scaled is delayed × ratio; at_vessel_plus is at_vessel + added.
-- gear [none]: Fishing gear; NULL for any.
-- low [proportion]: Rate of the low scenario.
-- base [proportion]: Rate of the base scenario.
-- high [proportion]: Rate of the high scenario.
-- se [proportion]: Standard error of base.
-- se_basis [none]: Where se comes from: given, taken_as_exact, between_estimates, delta_method,
--   uniform_over_range or fit.
-- error_group [none]: Rates with the same error_group share their error.
create view mortality_uncapped_rates as
with summarised as (
    select
        m.*,
        r.method,
        r.multiplier,
        case when m.k > 1 then rounded_rate(m.lowest, r.round_to) end as range_low,
        case when m.k > 1 then rounded_rate(m.highest, r.round_to) end as range_high
    from mortality_means as m
    inner join mortality_rules as r on m.study = r.study and m.rule = r.rule
    where m.term = 'rate' and r.method in ('mean_se', 'range')
),

adjusted as (
    select
        *,
        case when method = 'scaled' then delayed * ratio else at_vessel + added end as rate
    from mortality_arithmetic
    where method <> 'sedar'
)

select
    study,
    rule,
    nullif(gear, 'any gear') as gear,
    low,
    base,
    high,
    coalesce(se, 0) as se,
    case when se is null then 'taken_as_exact' else 'given' end as se_basis,
    concat_ws(' ', 'fixed', rule, gear) as error_group
from mortality_fixed_rates
union all by name
select
    study,
    rule,
    gear,
    case when method = 'range' then range_low else mean - multiplier * se end as low,
    case
        when method = 'range' then coalesce((range_low + range_high) / 2, mean)
        else mean
    end as base,
    case when method = 'range' then range_high else mean + multiplier * se end as high,
    case
        when highest = lowest then null
        when method = 'range' then (highest - lowest) / sqrt(12)
        else se
    end as se,
    case when method = 'range' then 'uniform_over_range' else 'between_estimates' end as se_basis,
    concat_ws(' ', method, rule, gear) as error_group,
    case when k = 1 then 'One estimate has no spread.' end as reason
from summarised
union all by name
select
    * exclude (error_source),
    'delta_method' as se_basis,
    concat_ws(' ', 'sedar', rule, error_source) as error_group
from mortality_sedar_rates
union all by name
select
    study,
    rule,
    rate as low,
    rate as base,
    rate as high,
    case
        when method = 'scaled' then sqrt(pow(ratio * delayed_se, 2) + pow(delayed * ratio_se, 2))
        else sum_se
    end as se,
    'delta_method' as se_basis,
    concat_ws(' ', method, rule) as error_group,
    case when rate is null then 'The reference at-vessel rate is 0.' end as reason
from adjusted
union all by name
select
    *,
    'fit' as se_basis
from mortality_fitted_rates;
