-- What became of the catch that a map could show.
-- stores: stored_rule_accounts
-- for each: map
-- only if: shows_catch_seen
with outcomes as (
    select
        part_id,
        line,
        species,
        fate,
        max(case when outcome = 'used' and raising is null then 'place not known' else outcome end)
            as outcome
    from internal.map_catch
    where study = $study and rule = $rule and is_first
    group by all
),

measured as (
    select
        c.file,
        coalesce(o.outcome, 'the same animals as another row') as outcome,
        unnest(['number', 'weight_kg']) as measure,
        unnest([c.number, c.weight_kg]) as amount
    from catch as c
    left join outcomes as o using (part_id, line, species, fate)
    where c.study = $study
)

select
    'map' as section,
    'catch' as kind,
    file,
    measure,
    outcome,
    count(*) as rows,
    sum(amount) as amount
from measured
group by all
order by all;
