-- How much of the fleet was observed. One row is a rule and stratum.
-- coverage [proportion]: n / N, the share of the fleet's trips or hauls that were observed.
-- denominator_coverage [proportion]: The share of the fleet's denominator that was observed.
create view sampling_coverage as
select
    study,
    rule,
    year,
    stratum,
    keys,
    units_observed,
    units_fleet,
    quotient(units_observed, units_fleet) as coverage,
    quotient(case when units_observed = 0 then 0 else denominator_observed end, denominator_fleet)
        as denominator_coverage,
    vessels_observed,
    vessels_fleet,
    case
        when denominator_fleet is null then 'There is no fleet total for this stratum'
        when denominator_fleet = 0 or units_fleet = 0 then 'The fleet total is 0'
        when units_fleet is null then 'The fleet''s number of units is not given'
    end as reason
from discard_designs;
