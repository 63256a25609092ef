-- Rows that are added together although they look like the same catch: a species, fishery or label
-- whose catch is always that of all the others, and rows that differ only in where they came from.
-- check: warns
-- needs: catch_history
with counted as materialized (
    select
        region,
        vintage,
        year,
        species,
        fishery,
        component,
        catch_t,
        labels,
        is_whole,
        has_twin,
        hash(part_id, field(attributes, 'source_table')) as origin,
        { 'file': file, 'line': line } as place
    from internal.catch_sorted($study, internal.catch_anything())
    where is_counted and not (is_blank or is_species_total)
),

members as (
    select
        region,
        vintage,
        year,
        unnest([null, species]) as within,
        unnest([
            species,
            concat(
                species,
                ', ' || fishery,
                ', ' || nullif(component, 'total'),
                internal.catch_label_words(labels)
            )
        ]) as member,
        component = 'total' as is_total,
        catch_t
    from counted
    where catch_t is not null
),

compared as (
    select
        * exclude (catch_t, is_total),
        sum(catch_t) as own_t,
        sum(own_t) over annual - own_t as others_t,
        count(*) over annual as member_count,
        member_count * min(catch_rounding_t(own_t)) over annual as rounding_t,
        -- Landings may well equal discards, but only a total can hold both.
        bool_or(is_total) or not bool_or(bool_or(is_total)) over annual as may_be_total
    from members
    group by region, vintage, year, within, member
    window annual as (partition by region, vintage, year, within)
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

select -- noqa: AM07
    if(within is null, 'catch_total_as_species', 'catch_total_as_part') as code,
    format(
        'In every year, the catch of {}{} is the sum of the other {}',
        member,
        catch_place(region, vintage),
        if(within is null, 'species', 'rows')
    ) as message,
    'If it is their total, it is counted twice: leave it out with `where` in its [[data]] block'
        as remedy,
    member as value
from compared
group by region, vintage, within, member
having min(member_count) > 2
    and bool_and(may_be_total)
    and sum(own_t) > 5 * sum(rounding_t)
    and not bool_or(catch_sums_differ(others_t, own_t, rounding_t))
union all by name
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
