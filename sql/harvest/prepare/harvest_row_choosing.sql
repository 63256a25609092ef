-- The catch history that a Tier 6 rule selects, and the same selection in every vintage.
-- stores: stored_harvest_rows
-- for each: harvest
-- only if: uses_history
with selections as (
    select
        filters,
        unnest([true, false]) as is_own
    from harvest_rules
    where study = $study and rule = $rule
)

select
    s.is_own,
    c.region,
    c.vintage,
    c.species,
    c.year,
    c.fishery,
    c.component,
    c.catch_t,
    c.number,
    c.partial_year,
    case
        when c.is_species_total and (c.is_latest or not s.is_own) then 'a total of other rows'
        when s.is_own or c.is_latest then c.outcome
        when c.is_counted then 'used'
        else 'not counted'
    end as outcome,
    c.file,
    c.line,
    c.part_id as source_part_id
from selections as s
cross join
    lateral (
        select * from internal.catch_sorted(
                $study,
                list_filter(
                    s.filters, lambda wanted: s.is_own or wanted['column_name'] <> 'vintage'
                )
            )
    ) as c
where s.is_own or c.vintage is not null
order by all;
