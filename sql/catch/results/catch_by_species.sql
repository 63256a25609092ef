-- Annual catch of each species, without the animals released alive. It is NULL, with the reason,
-- if a part of it is not known. One row is a region, vintage, year and species.
-- is_latest [none]: Whether this is the region's latest vintage.
-- catch_t [t]: Catch by weight.
-- number [animals]: Catch by number.
-- share [proportion]: The species' share of the year's catch of the species that have a weight.
-- known_t [t]: The parts of the catch that have a weight; the catch is at least this.
-- live_discards_t [t]: Weight released alive; NULL if it is not given, or not all of it.
-- live_discards_number [animals]: Number released alive; NULL if it is not given, or not all of it.
-- has_live_discards [none]: Whether the history has live discards, which the catch does not hold.
-- is_total [none]: Whether this is a total of the other species, such as All sharks.
create view catch_by_species as
with sums as (
    select
        study,
        region,
        vintage,
        is_latest,
        year,
        species,
        component <> 'live_discards' as is_counted,
        bool_and(is_species_total) as is_total,
        complete_sum(catch_t) as whole_t,
        complete_sum(number) as animals,
        sum(catch_t) as known_t,
        list(distinct method) as methods,
        bool_or(partial_year) as partial_year,
        min({ 'file': file, 'line': line }) filter (where catch_t is null) as gap
    from internal.catch_all_sorted
    where adds_up_in_region
    group by study, region, vintage, is_latest, year, species, component <> 'live_discards'
),

annual as (
    select
        study,
        region,
        vintage,
        is_latest,
        year,
        species,
        max(whole_t) filter (where is_counted) as catch_t,
        max(animals) filter (where is_counted) as number,
        max(known_t) filter (where is_counted) as known_t,
        max(whole_t) filter (where not is_counted) as live_discards_t,
        max(animals) filter (where not is_counted) as live_discards_number,
        nullif(array_to_string(list_sort(list_distinct(flatten(list(methods)))), ', '), '')
            as method,
        bool_or(partial_year) as partial_year,
        bool_or(is_counted) as has_catch,
        bool_or(is_total) as is_total,
        bool_or(not is_counted and coalesce(whole_t, animals, 1) > 0) as has_live_discards,
        min(gap) filter (where is_counted) as gap
    from sums
    group by study, region, vintage, is_latest, year, species
)

select
    study,
    region,
    vintage,
    is_latest,
    year,
    species,
    catch_t,
    number,
    catch_t / nullif(
        sum(catch_t) filter (where not is_total) over (partition by study, region, vintage, year), 0
    ) as share,
    method,
    partial_year,
    case
        when not has_catch then 'Only live discards were reported'
        when known_t is null then 'No weight was reported'
        when catch_t is null
            then format('A part of the catch has no weight: {}, line {}', gap['file'], gap['line'])
    end as reason,
    known_t,
    live_discards_t,
    live_discards_number,
    has_live_discards,
    is_total
from annual;
