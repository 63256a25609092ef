-- The groups of species of each [[biomass]] rule: those of its [[swept_area]] rule, or those that
-- its published estimates show. One row is a group.
-- members [none]: The species of the group.
create view internal.biomass_groups as
select
    r.study,
    r.rule,
    g.species_group as species,
    list(g.species order by g.species) as members
from main.biomass_rules as r
inner join main.survey_groups as g on r.study = g.study and r.swept_area = g.rule
where g.section = 'swept_area'
group by all
union all
select
    study,
    rule,
    species,
    members
from internal.biomass_species_sums
where is_group;
