-- What became of the published estimates under a [[biomass]] rule.
-- stores: stored_rule_accounts
-- for each: biomass
-- only if: is_published
select
    'biomass' as section,
    'survey_biomass' as kind,
    b.file,
    'biomass_t' as measure,
    case
        when not passes(b.fields, r.filters) then 'not selected by where'
        when b.year > r.to_year then 'after to_year'
        when i.is_sum_of_areas then 'the total of the other areas'
        when i.reason is not null then 'hauls caught the species, but there is no estimate'
        when i.biomass_t is null then 'not surveyed'
        when i.biomass_t = 0 then 'none caught, which the smoother takes as missing'
        else 'used'
    end as outcome,
    count(*) as rows,
    sum(b.biomass_t) as amount
from biomass_rules as r
inner join survey_biomass as b on r.study = b.study
left join internal.biomass_inputs as i
    on r.study = i.study and r.rule = i.rule and b.part_id = i.source_part_id and b.line = i.line
        and b.year = i.year and b.species is not distinct from i.species
where r.study = $study and r.rule = $rule
group by all
order by all;
