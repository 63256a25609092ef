-- Bycatch in each stratum of the fleet (Tribuzio et al. 2009, Appendix A).
--
-- C = r E and V(C) = V(r) E². r is the mean catch per effective hook and E the fleet's hooks, or r is
-- the survey's catch per kg of target and E the landings. Catch counted on part of a set is raised
-- to all of it.
--
-- stores: stored_survey_bycatch_strata
-- for each: survey_bycatch
with sets as (
    select
        s.*,
        m.measure,
        case m.measure when 'number' then s.number else s.weight_kg end as caught,
        caught * coalesce(s.hooks / s.hooks_observed, 1) as on_whole_set
    from survey_bycatch_stations as s
    cross join (values ('number'), ('weight_kg')) as m (measure)
    where s.study = $study and s.rule = $rule
),

measures as (
    select
        s.species,
        s.measure
    from sets as s
    left join survey_mean_weights as w using (study, rule, species)
    group by s.species, s.measure
    having
        case s.measure
            when 'number' then bool_or(s.number > 0) or not bool_or(s.weight_kg > 0)
            else bool_or(s.weight_kg > 0 or w.species is not null)
        end
),

rates as (
    select
        species,
        measure,
        year,
        area,
        depth_bin,
        count(*) as stations,
        count(caught) = count(*) as is_complete,
        avg(caught / hooks_effective) as per_hook,
        var_samp(caught / hooks_effective) / count(*) as per_hook_variance,
        sum(on_whole_set) / nullif(sum(target_kg), 0) as per_kg,
        survey_ratio_variance(on_whole_set, target_kg) as per_kg_variance
    from sets
    group by species, measure, year, area, depth_bin
),

cells as (
    select
        m.species,
        m.measure,
        f.year,
        f.area,
        coalesce(r.depth_breaks_m[f.depth_bin], 0 * f.depth_bin) as depth_from_m,
        r.depth_breaks_m[f.depth_bin + 1] as depth_to_m,
        f.fleet_hooks,
        f.landed_kg,
        f.vessel_ids,
        coalesce(s.stations, 0) as stations,
        s.is_complete,
        r.method = 'hooks' as by_hooks,
        case
            when f.depth_bin is null or (f.raising_factor is null and len(r.depth_breaks_m) > 0)
                then null
            else if(by_hooks, f.fleet_hooks, f.landed_kg)
        end as effort,
        case when s.is_complete then if(by_hooks, s.per_hook, s.per_kg) end as rate,
        if(by_hooks, s.per_hook_variance, s.per_kg_variance) as rate_variance
    from survey_bycatch_fleet as f
    inner join survey_bycatch_rules as r using (study, rule)
    cross join measures as m
    left join rates as s
        on m.species = s.species and m.measure = s.measure and f.year = s.year
            and f.area is not distinct from s.area and f.depth_bin = s.depth_bin
    where f.study = $study and f.rule = $rule
)

select
    species,
    measure,
    year,
    area,
    depth_from_m,
    depth_to_m,
    fleet_hooks,
    landed_kg,
    vessel_ids,
    stations,
    rate,
    case when effort = 0 then 0 else rate * effort end as estimate,
    case when effort = 0 then 0 when rate is not null then rate_variance * effort * effort end
        as variance,
    case
        when effort = 0 then null
        when effort is null then 'No logbook landings place these tickets.'
        when stations = 0 then 'No survey set stands for the fleet here.'
        when not is_complete then 'Some survey catch was not recorded in this measure.'
        when rate is null then 'The survey caught none of the target here.'
        when stations = 1 then 'One set gives no variance.'
    end as reason
from cells
order by all;
