-- How each model fits the observed units. One row is a model and a unit in its fit.
-- trip [none]: Id of the trip.
-- haul [none]: Id of the haul, where the unit is one haul.
-- observed [measure]: The unit's catch.
-- fitted [measure]: The catch that the model predicts for it.
-- quantile_residual [none]: The normal score of the catch in its fitted distribution, jittered where that is discrete. These are standard normal if the model is right.
create view model_residuals as
with by_unit as (
    select
        r.study,
        r.rule,
        r.section,
        r.species,
        r.measure,
        r.fate,
        r.year,
        unnest(u.trips) as trip,
        unnest(u.hauls) as haul,
        unnest(r.observed) as observed,
        unnest(r.fitted) as fitted,
        unnest(r.quantile_residuals) as quantile_residual,
        unnest(u.files) as file,
        unnest(u.lines) as line
    from internal.model_residual_lists as r
    inner join internal.model_units as u using (study, rule, section, year)
)

select * from by_unit
where fitted > 0;
