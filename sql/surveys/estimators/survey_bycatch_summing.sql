-- Sums a rule's strata by year, and subtracts the catch that is already accounted for (Tribuzio et
-- al. 2009, Appendix A).
--
-- C = Σ r E and V(C) = Σ V(r) E² + (c C)², where c is the CV of the mean weight, if one was used.
--
-- stores: stored_survey_bycatch_estimates
-- for each: survey_bycatch
with years as (
    select
        species,
        measure,
        year,
        case when bool_or(rate is not null) or count(estimate) = count(*) then sum(estimate) end
            as gross,
        -- A variance of 0 would claim certainty, where one set holds all the catch or all agree.
        case when gross = 0 or sqrt(sum(variance)) > 1e-9 * gross then sum(variance) end
            as sampling_variance,
        sum(stations) as sets,
        list_unique(flatten(list(vessel_ids) filter (estimate is not null))) as known_vessels,
        sum(fleet_hooks) filter (estimate is not null) as hooks,
        case
            when count(*) filter (estimate is null and coalesce(landed_kg, 0) = 0) = 0
                and sum(landed_kg) > 0
                then coalesce(sum(landed_kg) filter (estimate is null), 0) / sum(landed_kg)
            else quotient(coalesce(sum(fleet_hooks) filter (estimate is null), 0), sum(fleet_hooks))
        end as unobserved_share,
        count(estimate) filter (variance is null) as strata_without_variance,
        min(reason) filter (estimate is null) as why_no_estimate
    from survey_bycatch_strata
    where study = $study and rule = $rule
    group by species, measure, year
),

-- Where mean weights differ by depth, the year's own is its weight over its number.
weights as (
    select
        y.species,
        y.year,
        coalesce(
            quotient(
                max(y.gross) filter (y.measure = 'weight_kg'),
                max(y.gross) filter (y.measure = 'number')
            ),
            avg(survey_mean_kg(w.female_kg, w.male_kg, w.female_share))
        ) as mean_kg,
        max(w.cv) as weight_cv
    from years as y
    inner join survey_mean_weights as w on y.species = w.species
    where w.study = $study and w.rule = $rule
    group by y.species, y.year
),

recorded as (
    select
        s.species,
        c.year,
        complete_sum(coalesce(c.number, c.catch_t * 1000 / w.mean_kg, if(c.catch_t = 0, 0, null)))
            as animals,
        complete_sum(coalesce(c.catch_t * 1000, c.number * w.mean_kg, if(c.number = 0, 0, null)))
            as kg
    from survey_bycatch_rules as r
    cross join catch_selected(r.study, r.accounted_filters) as c
    inner join survey_rule_species as s
        on r.study = s.study and r.rule = s.rule and c.species = s.member
    left join weights as w on s.species = w.species and c.year = w.year
    where r.study = $study and r.rule = $rule and s.section = 'survey_bycatch'
        and r.accounted_filters is not null
    group by s.species, c.year
),

spread as (
    select
        y.*,
        case when c.year is null then 0 when y.measure = 'number' then c.animals else c.kg end
            as accounted,
        y.sampling_variance
        + if(y.measure = 'number', 0, power(coalesce(w.weight_cv, 0) * y.gross, 2))
            as gross_variance,
        survey_error_factor(sqrt(gross_variance) / nullif(y.gross, 0)) as factor,
        y.gross * factor <= accounted as is_all_accounted
    from years as y
    left join recorded as c using (species, year)
    left join weights as w using (species, year)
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
    case when not is_all_accounted then greatest(gross / factor - accounted, 0) end as ci_low,
    case when not is_all_accounted then gross * factor - accounted end as ci_high,
    sets as stations,
    hooks as fleet_hooks,
    nullif(known_vessels, 0) as vessels,
    unobserved_share,
    strata_without_variance,
    case
        when gross is null then why_no_estimate
        when accounted is null then 'The catch already accounted for is not known in this measure.'
        when gross_variance is null and strata_without_variance > 0
            then 'Strata with one set give no variance.'
        when gross_variance is null then 'The sets do not differ, which gives no variance.'
        when is_all_accounted then 'More is accounted for than the upper limit of the estimate.'
        when gross = 0 then 'The survey caught none, which gives no interval.'
    end as reason
from spread
order by species, measure, year;
