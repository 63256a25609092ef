-- The discard estimates that each fleet takes: the year's, or each gear's share of it. The year's
-- variance may be resampled, and each gear's limits lie as many standard errors out as the year's.
-- One row is a fleet, gear, species, measure, year and fate.
-- gear [none]: The fleet's gear if it has one, else that of the strata.
-- is_closed [none]: Whether the fleet did not fish in this year, and so adds exactly 0.
-- is_split [none]: Whether the year is split between gears.
-- error_scale [ratio]: The year's standard error over that by formula; 1 unless it was resampled.
-- below [as measure]: Distance to the lower 95% limit.
-- above [as measure]: Distance to the upper 95% limit.
create view removal_discard_parts as
with gear_variances as (
    select
        study,
        rule,
        species,
        measure,
        year,
        fate_a as fate,
        gear_a as gear,
        max(covariance) filter (where gear_a is not distinct from gear_b) as own,
        sum(covariance) as with_all_gears
    from discard_covariances
    where fate_a = fate_b
    group by all
),

-- A gear that did not fish takes no share, and is listed only if no gear did.
fishing_gears as (
    select * from discard_gears
    qualify
        not is_idle
        or bool_and(is_idle) over (partition by study, rule, species, measure, year, fate)
),

gears as (
    select
        g.*,
        v.own,
        count(*) over same_year as gear_count,
        sum(v.with_all_gears) over same_year as formula_variance,
        coalesce(
            case when gear_count > 1 and formula_variance > 0 then v.own / formula_variance end,
            1 / gear_count
        ) as share
    from fishing_gears as g
    left join gear_variances as v
        on
            g.study = v.study and g.rule = v.rule and g.species = v.species
            and g.measure = v.measure and g.year = v.year and g.fate = v.fate
            and g.gear is not distinct from v.gear
    window same_year as (partition by g.study, g.rule, g.species, g.measure, g.year, g.fate)
)

select
    f.study,
    f.rule,
    f.fleet_number,
    f.source_rule,
    coalesce(f.gear, g.gear) as gear,
    e.species,
    e.measure,
    e.year,
    e.fate,
    is_idle(e.units_observed, e.units_fleet, e.denominator_fleet) as is_closed,
    coalesce(g.gear_count > 1, false) as is_split,
    case
        when g.formula_variance > 0 then sqrt(e.variance / g.formula_variance)
        else 1
    end as error_scale,
    case when is_closed then 0 when is_split then g.estimate else e.estimate end as estimate,
    case
        when is_closed then 0
        when is_split then g.own * pow(error_scale, 2)
        else e.variance
    end as variance,
    case when is_closed then 0 else e.estimate - e.ci_low end * sqrt(coalesce(g.share, 1)) as below,
    case when is_closed then 0 else e.ci_high - e.estimate end * sqrt(coalesce(g.share, 1))
        as above,
    e.reason
from removal_fleets as f
inner join discard_estimates as e on f.study = e.study and f.source_rule = e.rule
left join gears as g
    on
        f.gear is null and e.study = g.study and e.rule = g.rule and e.species = g.species
        and e.measure = g.measure and e.year = g.year and e.fate = g.fate
where f.source_kind = 'discards' and removal_fleet_covers(f, e.species, e.year);
