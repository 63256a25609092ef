-- Landings from the catch history. A mean weight fills in whichever measure a row lacks.
-- stores: stored_removal_landings
-- for each: removals
-- only if: has_landings
with landed as (
    select
        r.absent_landings,
        c.region,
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
),

regions as (
    select
        *,
        absent_landings = 'unknown'
        and count(distinct region) over (partition by species, year)
        < count(distinct region) over (partition by species) as lacks_region
    from landed
)

select
    species,
    measure,
    year,
    if(lacks_region, null, complete_sum(amount)) as landings,
    max(vintage) as vintage,
    coalesce(bool_or(partial_year), false) as partial_year,
    case
        when lacks_region then 'No landings are on record for one of the regions.'
        when count(amount) < count(*)
            then concat('The landings are not all given by ', replace(measure, '_kg', ''), '.')
    end as reason
from regions
group by species, measure, year, lacks_region
order by species, measure, year;
