-- The chance that a year's observers would see no animal, at each stratum's rate and clumping over
-- all years. One row is a rule, species, fate and observed year.
-- chance_of_none [proportion]: Chance of seeing none.
-- units_to_see_one [units]: Units, spread over the strata as these were, that would see at least one in 95% of years.
create view sampling_chance_of_none as
with years as (
    select
        study,
        rule,
        species,
        fate,
        year,
        sum(observed) as observed,
        cast(sum(units) as bigint) as units,
        bool_or(usual_rate is distinct from 0) as is_ever_seen,
        -- Summed for one unit at a time, as the chance for all of them may be too small to hold.
        complete_sum(
            case
                when usual_rate = 0 then 0
                when dispersion is not null
                    then units * ln(greatest(chance_of_none(1, usual_rate, dispersion), 1e-300))
            end
        ) as log_chance,
        min(reason) filter (where chance_of_none is null) as reason
    from sampling_stratum_chances
    group by study, rule, species, fate, year
)

select
    study,
    rule,
    species,
    fate,
    year,
    observed,
    units,
    case when is_ever_seen then exp(log_chance) end as chance_of_none,
    ceil(quotient(units * ln(0.05), log_chance)) as units_to_see_one,
    case when is_ever_seen then reason else 'None was seen in any year' end as reason
from years;
