-- The biomass that Tier 5 uses: the last year of each survey's latest design, summed over the
-- rule's surveys. One row is a species. A survey that never caught the species adds nothing.
-- year [year]: The last year of any of the surveys.
-- variance_t2 [t^2]: Variance of the biomass, by the delta method.
-- surveys [surveys]: Surveys that add to the biomass.
create view biomass_latest as
select
    t.study,
    t.rule,
    t.species,
    max(t.year) as year,
    sum(t.biomass_t) as biomass_t,
    case
        when count(t.log_se) = count(t.biomass_t) then sum(power(t.biomass_t * t.log_se, 2))
    end as variance_t2,
    count(t.biomass_t) as surveys,
    case
        when count(t.biomass_t) = 0 then min(t.reason)
        else min(t.reason) filter (t.biomass_t is not null)
    end as reason
from biomass_trends as t
where t.is_latest
group by t.study, t.rule, t.species;
