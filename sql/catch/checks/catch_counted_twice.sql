-- A species, fishery or label whose catch is always that of all the others, and is added to them.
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
        labels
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
order by message;
