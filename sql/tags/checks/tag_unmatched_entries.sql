-- Rules, ids and species that match nothing, which is usually a slip in spelling.
-- check: warns
-- needs: fates, maturity_lengths, depths
select
    r.rule,
    'This fates rule selects no tag that has depths' as message,
    'Check its `where` against the tags' as remedy,
    null as file,
    cast(null as integer) as line
from fate_rules as r
anti join fate_settings as s on r.study = s.study and r.rule = s.rule
where r.study = $study
union all
select
    null as rule,
    'Tag ' || f.tag || ' has depths but no row among the tags, so it counts as one more animal'
        as message,
    'Give it a row, or make the ids agree with set = { tag = "ID" }' as remedy,
    f.file,
    f.line
from tag_findings as f
anti join tags as t on f.study = t.study and f.tag = t.tag
where f.study = $study
    and exists (
        select 1 from tags as e
        anti join tag_findings as g on e.study = g.study and e.tag = g.tag
        where e.study = $study
    )
union all
select
    null as rule,
    'There is no length at maturity for ' || coalesce(o.species, 'animals without a species')
    || ', so they have no life stage' as message,
    'Add it, or make the spellings agree' as remedy,
    min(o.file) as file,
    min(o.line) as line
from tag_outcomes as o
anti join maturity_lengths as m on o.study = m.study and o.species = m.species
where o.study = $study
    and o.fork_length_cm is not null
    and o.life_stage is null
    and o.study in (select study from maturity_lengths)
group by o.species
order by message;
