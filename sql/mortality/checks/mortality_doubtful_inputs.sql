-- Estimates that a mortality rule leaves out, may count twice, or takes from other gears
-- or species than are meant.
-- check: warns
-- needs: mortality_terms
with inputs as materialized (
    select
        i.*,
        r.method,
        r.species as named_species,
        r.by_column,
        list_contains([f['column_name'] for f in t.filters], 'species') as species_are_chosen,
        r.method = 'meta' and i.term = 'rate' as is_pooled
    from mortality_inputs as i
    inner join mortality_rules as r on i.study = r.study and i.rule = r.rule
    inner join mortality_terms as t on i.study = t.study and i.rule = t.rule and i.term = t.term
    where i.study = $study
),

of_estimates as (
    select
        *,
        case
            when is_pooled and effective_n is null
                then ['has no n or limits, and is not pooled', 'Give n, or both limits']
            when setting in ('assumed', 'meta_analysis')
                then ['rests on other published rates', 'Leave it out by its setting']
            when method = 'sedar' and term = 'rate'
                and gear not in ('gillnet', 'longline', 'trawl', 'hook_and_line')
                then ['is of a gear that sedar does not use', 'Translate its gear with `values`']
            when count(*) over twins > 1 and n is not null
                or min(evidence) over same_source <> max(evidence) over same_source
                then ['seems to enter twice', 'Narrow the filter, or remove the repeat']
        end as doubt
    from inputs
    window
        same_source as (partition by rule, term, source, species, gear),
        twins as (partition by rule, term, source, species, gear, n, rate)
)

select
    rule,
    concat('The estimate of ', source, ' ', doubt[1]) as message,
    doubt[2] as remedy,
    file,
    line
from of_estimates
where doubt is not null
union all
select
    rule,
    'One mean covers the gears ' || string_agg(distinct gear, ', ' order by gear) as message,
    'Add gear to the filter, unless this is meant' as remedy,
    null as file,
    null as line
from inputs
where (is_pooled and by_column is distinct from 'gear')
    or method in ('scaled', 'at_vessel_plus')
    or term = 'hook_and_line'
group by rule, term
having count(distinct gear) > 1
union all
select
    rule,
    'The rate of ' || array_to_string(named_species, ' and ') || ' rests on estimates of '
    || string_agg(distinct species, ', ' order by species) as message,
    'Name the species that should enter, as in where = { species = ["A", "B"] }' as remedy,
    null as file,
    null as line
from inputs
where
    term = 'rate' and len(named_species) > 0 and not species_are_chosen
    and not list_contains([lower(named) for named in named_species], lower(species))
    and (effective_n is not null or not is_pooled)
group by rule, named_species
order by all;
