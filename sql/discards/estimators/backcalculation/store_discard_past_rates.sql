-- The observed ratios from which years without observers are back-calculated. A stratum with no
-- denominator and no discards has a rate of 0 in the mean of strata. A year's rate weights its
-- strata by the fleet's denominator, as its estimate does.
-- stores: stored_discard_past_rates
-- for each: discards
-- only if: backcalculate
with strata as (
    select
        s.species,
        s.measure,
        s.fate,
        d.rate_group,
        s.year,
        s.stratum,
        s.observed,
        s.denominator_observed as denominator,
        if(s.observed = 0, 0, quotient(s.observed, s.denominator_observed)) as rate,
        s.denominator_fleet,
        r.backcalculate_rate
    from discard_sums as s
    inner join discard_designs as d using (study, rule, year, stratum)
    inner join discard_rules as r using (study, rule)
    where s.study = $study and s.rule = $rule and internal.is_observed(s.units_observed)
        and coalesce(s.year between r.reference_from and r.reference_to, true)
)

select
    species,
    measure,
    fate,
    rate_group,
    year,
    stratum,
    observed,
    denominator,
    rate
from strata
where backcalculate_rate = 'pooled'
    or backcalculate_rate = 'mean_of_strata' and (denominator > 0 or observed = 0)
union all
select
    species,
    measure,
    fate,
    rate_group,
    year,
    null as stratum,
    complete_sum(observed) as observed,
    sum(denominator) as denominator,
    case
        when count(observed) = count(*)
            then coalesce(
                    quotient(sum(rate * denominator_fleet), sum(denominator_fleet)),
                    sum(observed) / sum(denominator)
                )
    end as rate
from strata
where backcalculate_rate = 'median_of_years' and denominator > 0
group by species, measure, fate, rate_group, year;
