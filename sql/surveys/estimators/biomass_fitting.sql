-- Smooths each survey, design and species on its own. Only a survey's latest design is carried
-- forward to the rule's to_year.
--
-- ln B[t+1] = ln B[t] + N(0, σ²), observed with variance ln(1 + CV²). This is the random-effects
-- model of Alaska's Tier 5 assessments, as in the R package rema.
--
-- stores: stored_biomass_fits
-- for each: biomass
with series as (
    select
        o.survey,
        o.design,
        o.species,
        r.to_year,
        min(o.year) as first_year,
        max(o.year) as last_year,
        list(o.year) as years,
        list(o.biomass_t) as amounts,
        list(o.cv) as cvs,
        list(o.area) as areas
    from internal.biomass_inputs as o
    inner join biomass_rules as r using (study, rule)
    where o.study = $study and o.rule = $rule and o.biomass_t is not null and not o.is_sum_of_areas
    group by all
),

ranked as (
    select
        *,
        row_number() over (
            partition by survey, species order by last_year desc, first_year desc, design asc
        ) = 1 as is_latest_design
    from series
),

fitted as (
    select
        survey,
        design,
        species,
        is_latest_design,
        unnest(
            random_walk_smooth(
                years, amounts, cvs, areas, case when is_latest_design then to_year end
            )
        ) as fit
    from ranked
)

select
    survey,
    design,
    species,
    is_latest_design,
    fit.is_total,
    fit.area,
    fit.year,
    fit.biomass as biomass_t,
    fit.log_se,
    fit.ci_low,
    fit.ci_high,
    fit.process_sd,
    fit.reason
from fitted
order by all;
