-- Rows that are added together although they differ only in where they came from.
-- check: warns
-- needs: catch_history
with counted as materialized (
    select
        *,
        hash(part_id, field(attributes, 'source_table')) as origin,
        { 'file': file, 'line': line } as place
    from internal.catch_sorted($study, internal.catch_anything())
    where is_counted and not (is_blank or is_species_total)
),

alike as (
    select -- noqa: AM07
        region,
        vintage,
        species,
        year,
        max(place) as place
    from counted
    group by
        region, vintage, species, year, catch_t = 0 and has_twin,
        [
            label for label in labels
            if not regexp_matches(label['key'], 'vintage|extract|as_?of|version|revis|source')
        ]
    having count(distinct hash(labels)) > 1
        and (count(distinct hash(fishery, component)) < count(*) or bool_or(is_whole))
    union all
    select
        region,
        vintage,
        species,
        year,
        max(place) as place
    from counted
    where not has_twin
    group by region, vintage, species, year, fishery, component
    -- A row that names nothing may be the sum of those that do, or repeat one by number alone.
    having (min(len(labels)) = 0 and max(len(labels)) > 0)
        or (count(distinct hash(labels)) = 1 and count(distinct origin) > 1)
)

select
    'catch_rows_added' as code,
    format(
        'Several rows give the catch of {}{} in {}, and they are added together',
        species,
        catch_place(region, vintage),
        string_agg(distinct cast(year as varchar), ', ' order by cast(year as varchar))
    ) as message,
    'Remove any repeat. If they are two extracts, map the date of each to `vintage`' as remedy,
    min(place)['file'] as file,
    min(place)['line'] as line,
    species as value
from alike
group by species, region, vintage
order by message;
