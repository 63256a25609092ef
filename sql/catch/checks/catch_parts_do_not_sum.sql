-- Parts that do not add up to the total given beside them: fisheries, landings and discards, or the
-- species on a line of a wide file.
-- check: warns
-- needs: catch_history
with weights as materialized (
    select
        *,
        min(catch_rounding_t(catch_t))
            over (partition by part_id, region, vintage, year, species) as rounding_t
    from internal.catch_keyed($study, internal.catch_anything())
    where catch_t is not null and not is_set_aside
),

splits as (
    select -- noqa: AM07
        *,
        'fisheries' as parts,
        nullif(component, 'total') as within,
        if(component = 'total', whole_series, series) as shared,
        fishery as part
    from weights
    union all
    select
        *,
        'landings and discards' as parts,
        fishery as within,
        if(fishery is null, whole_series, series) as shared,
        nullif(component, 'total') as part
    from weights
    where component <> 'live_discards'
),

years as (
    select
        region,
        vintage,
        species,
        parts,
        within,
        year,
        shared,
        sum(catch_t) filter (where part is null) as total_t,
        sum(catch_t) filter (where part is not null) as parts_t,
        min({ 'file': file, 'line': line }) filter (where part is not null) as place
    from splits
    group by region, vintage, species, parts, within, year, shared
    qualify catch_sums_differ(parts_t, total_t, sum(rounding_t))
        -- One part alone does not claim to be the whole. But the total may be a part that lost its
        -- name, where other years have no total, or may be another's, where it has more labels.
        and (
            count(distinct part) > 1 or parts_t > total_t
            or bool_or(total_t is null and count(distinct part) > 1)
                over (partition by region, vintage, species, parts, within, shared)
            or max(len(labels)) filter (where part is null) > len(shared)
        )
)

select -- noqa: AM07
    'catch_parts_do_not_sum' as code,
    format(
        'The {} of {}{}{}{} do not add up to the total: {}',
        parts,
        species,
        concat(' (' || within || ')'),
        internal.catch_label_words(shared),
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
group by region, vintage, species, parts, within, shared
union all by name
select
    'catch_row_does_not_sum' as code,
    format(
        'The species of {} add up to {} t, but the line gives a total of {} t',
        year,
        catch_amount(sum(catch_t)),
        catch_amount(row_total_t)
    ) as message,
    'Check the line, that `wide` names every species, and that the total has the same unit'
        as remedy,
    file,
    line
from catch_history
where study = $study and row_total_t is not null
group by file, line, year, row_total_t
having count(*) > 1
    and catch_sums_differ(
        sum(catch_t),
        row_total_t,
        count(*) * min(catch_rounding_t(catch_t)) + catch_rounding_t(row_total_t)
    )
order by message;
