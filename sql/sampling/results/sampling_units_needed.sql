-- The units to observe in a stratum for its estimate to reach a target CV. One row is a rule,
-- species, measure, fate, observed stratum and target.
-- target_cv [proportion]: The coefficient of variation to plan for.
-- units_needed [units]: Trips or hauls to observe, rounded up; at least 2, and at most all.
-- coverage_needed [proportion]: Their share of the fleet's.
create view sampling_units_needed as
with targets as (
    select
        v.*,
        unnest(s.target_cvs) as target_cv
    from sampling_unit_variances as v
    inner join sampling_settings as s using (study)
),

needs as (
    select
        *,
        case
            when is_clustered then quotient(unit_variance, pow(target_cv * estimate, 2))
            else units_needed(unit_variance, estimate, units_fleet, target_cv)
        end as unrounded,
        case
            when estimate > 0 and unrounded is not null
                then least(greatest(ceil(round(unrounded, 9)), 2), ceil(units_fleet))
        end as rounded
    from targets
)

select
    study,
    rule,
    species,
    measure,
    fate,
    year,
    stratum,
    target_cv,
    units_observed,
    units_fleet,
    rounded as units_needed,
    case when rounded is not null then least(quotient(rounded, units_fleet), 1) end
        as coverage_needed,
    case
        when estimate is null then 'The stratum has no estimate of its own'
        when estimate = 0 then 'None was seen, so there is no CV'
        when rounded is null then 'The stratum has no variance'
    end as reason
from needs;
