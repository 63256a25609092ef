-- Rows that are added together although they may be the same catch.
-- check: warns
-- needs: catch_history, research_catches
with given as (
    select
        species,
        concat_ws('|', 'fishery=' || fishery, component) as detail,
        region,
        vintage,
        year,
        catch_t,
        number,
        attributes,
        file,
        line
    from catch_history
    where study = $study
    union all by name
    select
        concat_ws(' in ', species, coalesce(survey, 'the surveys')) as species,
        region,
        year,
        catch_t,
        number,
        attributes,
        file,
        line
    from research_catches
    where study = $study
),

cells as (
    select
        species,
        region,
        vintage,
        year,
        max({ 'file': file, 'line': line }) as place
    from given
    where coalesce(catch_t, number) is not null
    group by species, detail, region, vintage, year, catch_t is null
    having count(distinct attributes) < count(*)
        or count(distinct list_sort(map_keys(attributes))) > 1
        -- They may be extracts whose date was not mapped to `vintage`.
        or count(distinct [
            entry for entry in map_entries(attributes)
            if regexp_matches(entry['key'], 'vintage|extract|as_?of|version|revis|source')
        ]) > 1
)

select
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
from cells
group by species, region, vintage
order by message;
