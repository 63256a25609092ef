-- What became of the catch under a [[lengths]] rule.
-- stores: stored_rule_accounts
-- for each: lengths
with measured as (
    select distinct
        part_id,
        line,
        species
    from measured_animals
    where study = $study and rule = $rule
)

select
    'lengths' as section,
    'catch' as kind,
    c.file,
    'number' as measure,
    case
        when m.line is not null then 'used'
        when coalesce(c.fork_length_cm, c.total_length_cm, c.precaudal_length_cm) is null
            then 'not measured'
        when c.fork_length_cm is null then 'not selected, or with no relation to fork length'
        else 'not selected by `where`'
    end as outcome,
    count(*) as rows, -- noqa: RF04
    sum(c.number) as amount
from catch as c
left join measured as m on c.part_id = m.part_id and c.line = m.line and c.species = m.species
where c.study = $study
group by all
order by all;
