-- The ABC split by area: in the shares that a rule states or, under Tier 5, in those of the latest
-- smoothed biomass. One row is a species in an area. A rule that splits nothing has no rows.
--
-- ABC[area] = ABC × B[area] / Σ B[area]
--
-- species [none]: Species; NULL for those that have only a limit in common.
-- area [none]: Area of the survey, or as the rule names it; NULL for what is not split.
-- share [proportion]: The area's share of the species' ABC.
-- abc_t [t]: The area's part of the acceptable biological catch.
create view harvest_areas as
with latest as (
    select
        r.study,
        r.rule,
        f.species,
        coalesce(f.area, f.survey) as area,
        -- An area has no trend only if none of its surveys caught the species.
        coalesce(f.biomass_t, 0) as biomass_t
    from harvest_rules as r
    inner join biomass_fits as f on r.study = f.study and r.biomass_rule = f.rule
    anti join internal.harvest_area_shares as a on r.study = a.study and r.rule = a.rule
    where f.is_latest_design and not f.is_total
    qualify f.year = max(f.year) over (partition by r.study, r.rule, f.survey, f.species)
),

by_biomass as (
    select
        study,
        rule,
        species,
        area,
        quotient(sum(biomass_t), sum(sum(biomass_t)) over same_species) as share
    from latest
    group by study, rule, species, area
    window same_species as (partition by study, rule, species)
    qualify count(*) over same_species > 1
),

parts as (
    select
        t.study,
        t.rule,
        t.species,
        coalesce(own.area, stated.area, b.area) as area,
        t.abc_t * case when coalesce(own.area, stated.area, b.area) is null then 1 else
                coalesce(own.share, stated.share, b.share)
        end as abc_t,
        t.reason
    from internal.harvest_terms as t
    left join internal.harvest_area_shares as own on t.study = own.study and t.rule = own.rule
    left join internal.harvest_area_shares as stated
        on t.study = stated.study and t.member = stated.rule and own.area is null
    left join by_biomass as b
        on t.study = b.study and t.member = b.rule and own.area is null
            and t.member_species is not distinct from b.species
    where t.part_of is null and t.weight > 0
)

select
    study,
    rule,
    species,
    area,
    quotient(complete_sum(abc_t), sum(sum(abc_t)) over (partition by study, rule, species))
        as share,
    complete_sum(abc_t) as abc_t,
    case when area is null then 'This part is not split: give `area_shares`' else min(reason) end
        as reason
from parts
group by study, rule, species, area
qualify count(area) over (partition by study, rule) > 0;
