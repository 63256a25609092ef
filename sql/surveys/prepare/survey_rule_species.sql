-- What each rule on survey stations estimates: its groups, and the species that it lists, or else
-- all that are in no group. One row is a species as it is reported, and one of its members.
-- species [none]: The species or group, as the results name it.
-- member [none]: The species, as the catch files name it.
create view survey_rule_species as
with present as (
    select distinct
        study,
        species
    from survey_species
)

select
    r.study,
    r.section,
    r.rule,
    p.species,
    p.species as member
from survey_selections as r
inner join present as p on r.study = p.study
left join survey_groups as g
    on r.study = g.study and r.section = g.section and r.rule = g.rule and p.species = g.species
where coalesce(
        list_contains(r.listed_species, p.species),
        g.species is null
        and not list_contains(list_concat(r.ineffective_codes, r.empty_codes), p.species)
    )
union
select
    study,
    section,
    rule,
    species_group as species,
    species as member
from survey_groups;
