-- What became of each row of releases, catch history and mean weights under a rule.
-- stores: stored_rule_accounts
-- for each: removals
-- only if: uses_records
with fleets as materialized (
    select * from removal_fleets
    where study = $study and rule = $rule
),

cells as materialized (
    select * from removal_cells
    where study = $study and rule = $rule
),

-- The measures in which each fleet's rows reach a total.
summed as (
    select distinct
        fleet_number,
        species,
        year,
        source_measure as measure
    from cells
),

releases_taken as (
    select
        part_id,
        line,
        species,
        year,
        list(s.measure) as measures,
        if(count(s.year) > 0, 'used', 'outside the years of the rule') as outcome
    from removal_release_rows as r
    left join summed as s using (fleet_number, species, year)
    where r.study = $study and r.rule = $rule
    group by all
),

history_taken as (
    select
        h.source_part_id as part_id,
        h.line,
        species,
        year,
        h.component,
        flatten(list(if(h.taken_as = 'discards', [s.measure], ['number', 'weight_kg'])))
            as measures,
        arg_min(h.outcome, (h.outcome <> 'used', h.taken_as = 'nothing', h.outcome)) as selected,
        if(
            selected = 'used' and species not in (select c.species from cells as c)
            and not bool_or(h.fleet_number > 0 and h.outcome = 'used'),
            'of a species that no fleet has',
            selected
        ) as outcome
    from internal.removal_history_rows as h
    left join summed as s using (fleet_number, species, year)
    where h.study = $study and h.rule = $rule
    group by h.source_part_id, h.line, species, year, h.component
),

amounts as (
    select
        'releases' as kind,
        r.file,
        coalesce(t.outcome, if(u.line is null, null, 'a total of other rows')) as outcome,
        t.measures,
        unnest(['number', 'weight_kg']) as measure,
        unnest([r.number, r.weight_kg]) as amount
    from releases as r
    left join releases_taken as t using (part_id, line, species, year)
    left join internal.uncounted_rows as u using (part_id, line, species, year)
    where r.study = $study and exists (
            select 1 from fleets
            where source_kind = 'releases'
        )
    union all
    select
        'catch_history' as kind,
        c.file,
        t.outcome,
        [replace(name, 'weight_kg', 'catch_t') for name in t.measures] as measures,
        unnest(['number', 'catch_t']) as measure,
        unnest([c.number, c.catch_t]) as amount
    from catch_history as c
    left join history_taken as t using (part_id, line, species, year, component)
    where c.study = $study and exists (select 1 from history_taken)
    union all
    select
        'mean_weights' as kind,
        w.file,
        case
            when not bool_or(passes(w.fields, f.weight_filters)) then null
            when concat_ws(':', w.part_id, w.line, w.species) in (
                    select unnest(c.weight_rows) from cells as c
                ) then 'used'
            else 'fits no estimate, or another row fits better'
        end as outcome,
        ['mean_weight_kg'] as measures,
        'mean_weight_kg' as measure,
        w.mean_weight_kg as amount
    from mean_weights as w
    inner join fleets as f on w.study = f.study and f.weight_filters is not null
    group by w.file, w.part_id, w.line, w.species, w.year, w.mean_weight_kg
)

select
    'removals' as section,
    kind,
    file,
    measure,
    case
        when outcome is null then 'not selected'
        when outcome = 'used' and not list_contains(measures, measure)
            then 'replaced by the other measure and a mean weight'
        else outcome
    end as outcome,
    count(*) as rows,
    sum(amount) as amount
from (
    select * from amounts
    qualify count(amount) over (partition by kind, file, measure) > 0
) as given
group by all
order by all;
