-- The chance that a stratum's observers would see no animal, at the stratum's rate and clumping
-- over all years. One row is a rule, species, fate and observed stratum.
-- observed [animals]: Animals seen discarded.
-- units [units]: Trips or hauls observed, or clusters if the rule has them.
-- usual_rate [animals]: Mean number on one of those, over all years.
-- dispersion [ratio]: Variance of that number over its mean.
-- chance_of_none [proportion]: Chance of seeing none.
create view sampling_stratum_chances as
with strata as (
    select
        *,
        sum(clusters_observed) over series as all_units,
        quotient(sum(observed) over series, all_units) as usual_rate,
        case
            when count(squares) over series = count(*) over series
                then quotient(
                        sum(squares) over series - all_units * usual_rate * usual_rate,
                        (all_units - 1) * usual_rate
                    )
        end as dispersion
    from sampling_spreads
    where measure = 'number' and observed is not null
    window series as (partition by study, rule, species, fate, stratum)
)

select
    study,
    rule,
    species,
    fate,
    year,
    stratum,
    observed,
    coalesce(clusters_observed, units_observed) as units,
    usual_rate,
    dispersion,
    case
        when usual_rate = 0 then 1 else chance_of_none(clusters_observed, usual_rate, dispersion)
    end
        as chance_of_none,
    case
        when usual_rate = 0 then 'None was seen in any year'
        when dispersion is null
            then 'Clumping needs the records of two units or more, under a ratio estimator'
    end as reason
from strata;
