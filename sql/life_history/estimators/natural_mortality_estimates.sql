-- Every estimate of natural mortality, side by side: by formula, as published, and from tags.
-- One row is a method applied to one life-history row, or one survival fit that estimated M.
-- rule [none]: The survival rule of an estimate from tags; else NULL.
-- method [none]: Name of the formula; or published, or tags.
-- basis [none]: What it rests on: max_age, maturity, growth, weight, gsi, published or tags.
-- m [per year]: Natural mortality.
-- ci_low [per year]: Lower 95% limit of an estimate from tags.
-- ci_high [per year]: Upper 95% limit of an estimate from tags.
-- source [none]: Where the parameters were published; for tags, the level of the fit.
create view natural_mortality_estimates as
with by_formula as (
    select
        *,
        unnest(list_append(
            natural_mortality_formulas(
                (max_age_years + coalesce(max_age_upper_years, max_age_years)) / 2,
                age_at_maturity_years,
                case when growth_model = 'von_bertalanffy' then k_per_year end,
                l_inf_cm,
                weight_kg,
                gsi
            ),
            { 'method': 'published', 'basis': 'published', 'm': m_per_year }
        )) as estimate
    from life_history
)

select
    study,
    cast(null as varchar) as rule,
    species,
    sex,
    area,
    source,
    estimate['method'] as method,
    estimate['basis'] as basis,
    estimate['m'] as m,
    cast(null as double) as ci_low,
    cast(null as double) as ci_high,
    fields,
    file,
    line
from by_formula
where estimate['m'] is not null
union all
select
    study,
    rule,
    species,
    null as sex,
    null as area,
    level as source,
    'tags' as method,
    'tags' as basis,
    m,
    m_ci_low as ci_low,
    m_ci_high as ci_high,
    map(['species'], [species]) as fields,
    null as file,
    null as line
from survival_fits
where natural_mortality <> 'none' and m > 0;
