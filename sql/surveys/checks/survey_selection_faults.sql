-- A rule on survey stations selects some hauls, and names only species that the catch files have.
-- check: blocks
-- needs: swept_area, survey_cpue, survey_bycatch
with selections as (
    select * from survey_selections
    where study = $study
),

known as (
    select distinct species
    from survey_species
    where study = $study
),

named as (
    select
        rule,
        'species' as column_name,
        unnest(listed_species) as species
    from selections
    union all
    select
        rule,
        'groups' as column_name,
        species
    from survey_groups
    where study = $study
),

reached as (
    select distinct
        r.section,
        r.rule
    from survey_hauls as r
    inner join survey_species as k
        on r.study = k.study and r.file = k.file and r.survey is not distinct from k.survey
    inner join survey_rule_species as w
        on r.study = w.study and r.section = w.section and r.rule = w.rule and k.species = w.member
    where r.study = $study and (r.section <> 'survey_cpue' or r.hooks_effective > 0)
)

select
    r.rule,
    'This rule selects no effective haul at which its species'
    || if(r.section = 'survey_cpue', ' and its `hooks`', '') || ' were recorded' as message,
    'Check its `where`, and that the study has survey_stations and their catch' as remedy,
    null as column_name,
    null as value
from selections as r
anti join reached using (section, rule)
union all
select
    n.rule,
    'No file of survey catch has this species' as message,
    'Spell it as the file does' as remedy,
    n.column_name,
    n.species as value
from named as n
anti join known using (species)
union all
select distinct
    g.rule,
    'A group cannot have the name of a species' as message,
    'Rename the group' as remedy,
    'groups' as column_name,
    g.species_group as value
from survey_groups as g
inner join known as k on g.species_group = k.species
where g.study = $study
order by all;
