-- Sums a rule's strata by year, and subtracts the catch that is already accounted for.
-- stores: stored_survey_bycatch_estimates
-- for each: survey_bycatch
with years as (
    select
        species,
        measure,
        year,
        case when bool_or(rate is not null) or count(estimate) = count(*) then sum(estimate) end
            as gross,
        -- Where one set holds all the catch, the others' variance of 0 would claim certainty.
        case
            when sum(variance) > 0 or count(*) filter (estimate > 0 and variance is null) = 0
                then sum(variance)
        end as gross_variance,
        sum(stations) as sets,
        list_unique(flatten(list(vessel_ids) filter (estimate is not null))) as known_vessels,
        sum(fleet_hooks) filter (estimate is not null) as hooks,
        coalesce(
            coalesce(sum(landed_kg) filter (estimate is null), 0) / nullif(sum(landed_kg), 0),
            coalesce(sum(fleet_hooks) filter (estimate is null), 0) / nullif(sum(fleet_hooks), 0)
        ) as unobserved_share,
        count(estimate) filter (variance is null) as strata_without_variance,
        min(reason) filter (estimate is null) as why_no_estimate
    from survey_bycatch_strata
    where study = $study and rule = $rule
    group by species, measure, year
),

recorded as (
    select
        s.species,
        c.year,
        survey_mean_kg(w.female_kg, w.male_kg, w.female_share) as mean_kg,
        coalesce(c.number, c.catch_t * 1000 / mean_kg, case when c.catch_t = 0 then 0 end)
            as animals,
        coalesce(c.catch_t * 1000, c.number * mean_kg, case when c.number = 0 then 0 end) as kg
    from survey_bycatch_rules as r
    cross join catch_selected(r.study, r.accounted_filters) as c
    inner join survey_rule_species as s
        on r.study = s.study and r.rule = s.rule and c.species = s.member
    left join survey_mean_weights as w
        on r.study = w.study and r.rule = w.rule and s.species = w.species
    where r.study = $study and r.rule = $rule and s.section = 'survey_bycatch'
        and r.accounted_filters is not null
),

netted as (
    select
        y.*,
        if(y.measure = 'number', c.animals, c.kg) as amount,
        c.year is not null and amount is null as is_unknown
    from years as y
    left join recorded as c using (species, year)
),

spread as (
    select
        * exclude (amount, is_unknown),
        case when not bool_or(is_unknown) then coalesce(sum(amount), 0) end as accounted,
        survey_error_factor(sqrt(gross_variance) / nullif(gross, 0)) as factor
    from netted
    group by all
)

select
    species,
    measure,
    year,
    gross,
    accounted,
    gross - accounted as net,
    net < 0 as overlap_exceeds,
    if(net < 0, 0, net) as estimate,
    case when net is not null then gross_variance end as variance,
    sqrt(variance) / nullif(estimate, 0) as cv,
    if(gross / factor < accounted, 0, gross / factor - accounted) as ci_low,
    if(gross * factor < accounted, 0, gross * factor - accounted) as ci_high,
    sets as stations,
    hooks as fleet_hooks,
    nullif(known_vessels, 0) as vessels,
    unobserved_share,
    strata_without_variance,
    case
        when gross is null then why_no_estimate
        when accounted is null then 'The catch already accounted for is not known in this measure.'
        when gross_variance is null then 'Strata with one set give no variance.'
        when gross = 0 then 'The survey caught none, which gives no interval.'
    end as reason
from spread
order by species, measure, year;
