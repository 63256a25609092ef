-- The landings that each filter selects. One row is a fleet (0 for the rule), species, measure and
-- year.
-- landings [as measure]: Landed catch.
create view internal.removal_landed as
with landed as (
    select
        h.*,
        r.absent_landings = 'unknown'
        and count(distinct h.region) over (partition by study, rule, fleet_number, species, year)
        < count(distinct h.region) over (partition by study, rule, fleet_number, species)
            as lacks_region,
        unnest(['number', 'weight_kg']) as measure,
        unnest([h.number, h.weight_kg]) as amount
    from internal.removal_history_rows as h
    inner join main.removal_rules as r using (study, rule)
    where h.taken_as = 'landings' and h.outcome = 'used'
)

select
    study,
    rule,
    fleet_number,
    species,
    measure,
    year,
    case when not lacks_region then complete_sum(amount) end as landings,
    max(vintage) as vintage,
    coalesce(bool_or(partial_year), false) as partial_year,
    case
        when lacks_region then 'No landings are on record for one of the regions.'
        when count(amount) < count(*)
            then concat('The landings are not all given by ', replace(measure, '_kg', ''), '.')
    end as reason
from landed
group by study, rule, fleet_number, species, measure, year, lacks_region;
