-- Estimates that a mortality rule leaves out, may count twice, or averages across gears.
-- check: warns
-- needs: mortality
with inputs as materialized (
    select
        i.*,
        r.method,
        r.method = 'meta' and i.term = 'rate' as is_pooled
    from mortality_inputs as i
    inner join mortality_rules as r on i.study = r.study and i.rule = r.rule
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
where is_pooled or method in ('scaled', 'at_vessel_plus') or term = 'hook_and_line'
group by rule, term
having count(distinct gear) > 1
order by all;
