-- Catch by fishery, or landings and discards, that do not add up to the total given beside them.
-- check: warns
-- needs: catch_history
with weights as (
    select
        *,
        min(catch_rounding_t(catch_t))
            over (partition by part_id, region, vintage, year, species) as rounding_t
    from catch_history
    where study = $study and catch_t is not null
),

splits as (
    select
        *,
        'fisheries' as parts,
        nullif(component, 'total') as within,
        fishery as part
    from weights
    union all
    select
        *,
        'landings and discards' as parts,
        fishery as within,
        nullif(component, 'total') as part
    from weights
),

years as (
    select
        region,
        vintage,
        species,
        parts,
        within,
        year,
        sum(catch_t) filter (where part is null) as total_t,
        sum(catch_t) filter (where part is not null) as parts_t,
        min({ 'file': file, 'line': line }) filter (where part is not null) as place
    from splits
    group by region, vintage, species, parts, within, year
    having catch_sums_differ(parts_t, total_t, sum(rounding_t))
        -- One part alone does not claim to be the whole.
        and (count(distinct part) > 1 or parts_t > total_t)
)

select
    format(
        'The {} of {}{}{} do not add up to the total: {}',
        parts,
        species,
        concat(' (' || within || ')'),
        catch_place(region, vintage),
        string_agg(
            format('{} against {} t in {}', catch_amount(parts_t), catch_amount(total_t), year),
            '; ' order by year
        )
    ) as message,
    'Check both against their source; the total is what is used. A row with no fishery is taken'
    || ' as the total, so give an unknown fishery a name' as remedy,
    arg_min(place, year)['file'] as file,
    arg_min(place, year)['line'] as line,
    species as value
from years
group by region, vintage, species, parts, within
order by message;
