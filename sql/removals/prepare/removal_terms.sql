-- D, L and m with their errors, in the measure of the total. One row is a cell and scenario.
-- scenario [none]: low, base or high: which post-release mortality applies.
-- mortality [proportion]: Post-release mortality, m.
-- mortality_se [proportion]: Standard error of m.
-- mortality_below [proportion]: Distance from m down to its lower 95% limit.
-- mortality_above [proportion]: Distance from m up to its upper 95% limit.
-- weight_cv [ratio]: Coefficient of variation of the mean weight; 0 where none was used.
create view removal_terms as
with scenarios as (
    select
        *,
        unnest(['low', 'base', 'high']) as scenario,
        unnest([low, base, high]) as mortality,
        -- The limits of a rate are set on the logit scale. That overshoots beside 0 and 1, so
        -- neither is further than the whole width of the normal interval.
        2 * z_95() * se as widest,
        exp(least(z_95() * se / nullif(base * (1 - base), 0), 30)) as odds_spread
    from removal_cells
),

limits as (
    select
        *,
        case when 0 < base and base < 1 then base - base / (base + (1 - base) * odds_spread) end
            as to_lower,
        case
            when 0 < base and base < 1
                then base * odds_spread / (1 - base + base * odds_spread) - base
        end as to_upper
    from scenarios
)

select
    c.study,
    c.rule,
    c.fleet_number,
    f.fleet,
    f.source_kind,
    f.source_rule,
    f.mortality_rule,
    c.gear,
    c.species,
    c.measure,
    c.year,
    c.scenario,
    c.source_measure,
    c.dead_factor,
    c.live_factor,
    c.dead_factor * i.dead_discards as dead_discards,
    c.live_factor * i.live_discards as live_discards,
    pow(c.dead_factor, 2) * i.dead_variance as dead_variance,
    pow(c.live_factor, 2) * i.live_variance as live_variance,
    c.dead_factor * c.live_factor * i.covariance as covariance,
    c.dead_factor * i.dead_below as dead_below,
    -- Under normal limits, a fate with no variance keeps its own upper limit only where the total
    -- would otherwise have an interval of no width.
    c.dead_factor * case
        when i.is_normal and i.dead_variance = 0 and c.mortality * i.live_variance > 0 then 0
        else i.dead_above
    end as dead_above,
    c.live_factor * i.live_below as live_below,
    c.live_factor * case
        when i.is_normal and i.live_variance = 0 and i.dead_variance > 0 then 0
        else i.live_above
    end as live_above,
    c.mortality,
    c.se as mortality_se,
    case
        when c.se is not null then least(c.to_lower, c.widest, c.mortality)
    end as mortality_below,
    case
        when c.se is not null then least(c.to_upper, c.widest, 1 - c.mortality)
    end as mortality_above,
    c.error_group,
    case when c.measure = c.source_measure then 0 else f.mean_weight_cv end as weight_cv,
    i.basis,
    i.unobserved_share,
    i.strata_without_variance,
    case
        when c.dead_factor * i.dead_discards + c.live_factor * i.live_discards is null
            then coalesce(c.reason, 'It has no estimate.')
        when
            c.mortality is null
            then concat_ws(' ', 'Its rate has no such scenario.', c.rate_reason)
        when i.dead_variance + i.live_variance is null
            then coalesce(c.reason, 'Its estimate has no variance.')
        when i.covariance is null then 'The covariance of its live and dead discards is not known.'
        when c.se is null then concat_ws(' ', 'Its rate has no standard error.', c.rate_reason)
        when i.dead_above + i.live_above is null then 'Its estimate has no interval.'
    end as reason,
    coalesce(i.partial_year, false) as partial_year
from limits as c
inner join removal_fleets as f
    on c.study = f.study and c.rule = f.rule and c.fleet_number = f.fleet_number
left join removal_inputs as i
    on
        c.study = i.study and c.rule = i.rule and c.fleet_number = i.fleet_number
        and c.gear is not distinct from i.gear and c.species = i.species
        and c.source_measure = i.measure and c.year = i.year;
