-- The biomass that Tier 5 uses: the last year of each survey's latest design, summed over the
-- rule's surveys. One row is a species. A survey that never caught the species adds nothing, and
-- one whose catch is unknown in every year makes the sum unknown.
-- year [year]: The last year of any of the surveys.
-- variance_t2 [t^2]: Variance of the biomass, by the delta method.
-- surveys [surveys]: Surveys that add to the biomass.
-- reason [none]: Why a value could not be estimated, or which of the latest surveys were left out.
create view biomass_latest as
with sums as (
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
    group by t.study, t.rule, t.species
),

gaps as (
    select
        study,
        rule,
        species,
        max(year) as year,
        bool_or(is_unknown) as is_unknown,
        string_agg(reason, ' ' order by reason) as reason
    from internal.biomass_gaps
    group by all
)

select
    coalesce(s.study, g.study) as study,
    coalesce(s.rule, g.rule) as rule,
    coalesce(s.species, g.species) as species,
    coalesce(s.year, g.year) as year,
    case when g.is_unknown is not true then s.biomass_t end as biomass_t,
    case when g.is_unknown is not true then s.variance_t2 end as variance_t2,
    coalesce(s.surveys, 0) as surveys,
    case
        when g.is_unknown then g.reason
        else nullif(concat_ws(' ', g.reason, s.reason), '')
    end as reason
from sums as s
full join gaps as g
    on s.study = g.study and s.rule = g.rule and s.species is not distinct from g.species;
