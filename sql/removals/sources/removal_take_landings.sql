-- Landings from the catch history. A mean weight fills in whichever measure a row lacks.
-- stores: stored_removal_landings
-- for each: removals
-- only if: has_landings
with landed as (
    select
        c.species,
        c.year,
        c.vintage,
        c.partial_year,
        unnest(['number', 'weight_kg']) as measure,
        unnest([
            coalesce(c.number, 1000 * c.catch_t / w.mean_weight_kg),
            coalesce(1000 * c.catch_t, c.number * w.mean_weight_kg)
        ]) as amount
    from removal_rules as r
    cross join
        catch_selected(r.study, list_concat(r.filters, catch_where('component', ['landings']))) as c
    left join removal_given_weights as w
        on
            r.study = w.study and r.rule = w.rule and w.fleet_number = 0
            and (w.species is null or c.species = w.species)
    where
        r.study = $study and r.rule = $rule
        and c.year between coalesce(r.first_year, c.year) and coalesce(r.last_year, c.year)
)

select
    species,
    measure,
    year,
    complete_sum(amount) as landings,
    cast(max(vintage) as varchar) as vintage,
    coalesce(bool_or(partial_year), false) as partial_year,
    case
        when count(amount) < count(*)
            then concat('The landings are not all given by ', if(measure = 'number', measure, 'weight'), '.')
    end as reason
from landed
group by species, measure, year
order by species, measure, year;
