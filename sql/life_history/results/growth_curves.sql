-- Length at each whole age, up to the greatest age, or else until the species' curves level.
-- One row is an age on the curve of one life-history row.
-- rule [none]: NULL, as a curve needs no rule.
-- age [years]: Age.
-- length_cm [cm]: Length, measured as length_type says.
create view growth_curves as
with curves as (
    select
        *,
        coalesce(
            max_age_upper_years,
            max_age_years,
            max(t0_years + 3 / k_per_year) over (partition by study, species)
        ) as last_age
    from life_history
    where l_inf_cm > 0 and k_per_year > 0 and abs(t0_years) < 1000
),

ages as (
    select
        *,
        unnest(generate_series(0, cast(least(last_age, 1000) as integer))) as age
    from curves
)

select
    study,
    cast(null as varchar) as rule,
    species,
    sex,
    area,
    source,
    growth_model,
    length_type,
    cast(age as integer) as age,
    case growth_model
        when 'gompertz' then gompertz_length(age, l_inf_cm, k_per_year, t0_years)
        when 'logistic' then logistic_length(age, l_inf_cm, k_per_year, t0_years)
        else von_bertalanffy_length(age, l_inf_cm, k_per_year, t0_years)
    end as length_cm,
    file,
    line
from ages;
