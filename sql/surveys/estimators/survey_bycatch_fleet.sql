-- The fleet of each [[survey_bycatch]] rule: logbook hooks and landings raised to the tickets of
-- their year and area. One row is a year, area and depth bin. Without tickets, logbooks stand as
-- they are; tickets without logbooks have no hooks, nor a depth bin if the rule has several.
--
-- E = logbook hooks × ticket landings / logbook landings (Tribuzio et al. 2009, Appendix A).
--
-- depth_bin [none]: Number of the depth bin, from 0.
-- logbook_hooks [hooks]: Hooks in the logbooks.
-- logbook_kg [kg]: Landings in the logbooks.
-- ticket_kg [kg]: Landings on the tickets of the whole year and area.
-- raising_factor [ratio]: Ticket landings over logbook landings in the year and area.
-- fleet_hooks [hooks]: Logbook hooks, raised.
-- landed_kg [kg]: Ticket landings, split by depth as the logbooks are.
-- vessel_ids [none]: The vessels in the stratum's logbooks, or else on its tickets.
create view survey_bycatch_fleet as
with counted as (
    select
        r.study,
        r.rule,
        f.kind,
        f.year,
        f.area,
        f.depth_bin,
        case when len(r.depth_breaks_m) = 0 then 0 end as only_bin,
        sum(coalesce(
            internal.unless_repeated(f.hooks, 'hooks', f.repeated),
            internal.unless_repeated(f.skates, 'skates', f.repeated) * r.hooks_per_skate
        )) as hooks,
        sum(internal.unless_repeated(f.landed_kg, 'landed_kg', f.repeated)) as landed_kg,
        list_distinct(list(f.vessel)) as vessel_ids
    from survey_bycatch_rules as r
    inner join internal.survey_bycatch_fleet_rows as f using (study, rule)
    where f.why_left_out is null
    group by all
),

logged as (
    select * from counted
    where kind = 'longline_logbooks'
),

ticketed as (
    select * from counted
    where kind = 'longline_tickets'
),

joined as (
    select
        coalesce(l.study, t.study) as study,
        coalesce(l.rule, t.rule) as rule,
        coalesce(l.year, t.year) as year,
        coalesce(l.area, t.area) as area,
        coalesce(l.depth_bin, t.only_bin) as depth_bin,
        l.hooks as logbook_hooks,
        l.landed_kg as logbook_kg,
        t.landed_kg as ticket_kg,
        list_sort(coalesce(nullif(l.vessel_ids, []), t.vessel_ids)) as vessel_ids
    from logged as l
    full join ticketed as t
        on l.study = t.study and l.rule = t.rule and l.year = t.year
            and l.area is not distinct from t.area
)

select
    study,
    rule,
    year,
    area,
    depth_bin,
    logbook_hooks,
    logbook_kg,
    ticket_kg,
    vessel_ids,
    case
        when ticket_kg is null then 1
        else ticket_kg / nullif(sum(logbook_kg) over same_area, 0)
    end as raising_factor,
    logbook_hooks * raising_factor as fleet_hooks,
    coalesce(logbook_kg * raising_factor, ticket_kg / count(*) over same_area) as landed_kg
from joined
window same_area as (partition by study, rule, year, area);
