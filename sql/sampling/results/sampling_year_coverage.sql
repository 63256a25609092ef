-- How much of the fleet was observed in a year, in the strata that have a fleet total. One row is
-- a rule and year.
-- strata [strata]: Strata that have a fleet total.
-- strata_unobserved [strata]: Those of them in which nothing was observed.
-- coverage [proportion]: n / N, the share of the fleet's trips or hauls that were observed.
-- denominator_coverage [proportion]: The share of the fleet's denominator that was observed.
create view sampling_year_coverage as
select
    study,
    rule,
    year,
    count(*) as strata,
    count(*) filter (where units_observed = 0) as strata_unobserved,
    cast(complete_sum(units_observed) as bigint) as units_observed,
    complete_sum(units_fleet) as units_fleet,
    quotient(complete_sum(units_observed), complete_sum(units_fleet)) as coverage,
    quotient(
        sum(case when units_observed = 0 then 0 else denominator_observed end),
        sum(denominator_fleet)
    )
        as denominator_coverage,
    min(vessels_observed_in_year) as vessels_observed,
    min(vessels_fleet_in_year) as vessels_fleet,
    case
        when sum(denominator_fleet) = 0 then 'The fleet total is 0'
        when count(units_fleet) < count(*) then 'The fleet''s number of units is not given'
    end as reason
from discard_designs
where denominator_fleet is not null
group by study, rule, year;
