-- Applies each rule's where to the effective stations, and settles their hooks. Where catch files
-- give the hooks counted, a set that is in none of them caught nothing, and takes the mean hooks
-- of its survey and year unless the rule drops it.
-- stores: stored_survey_hauls
-- needs: swept_area, survey_cpue, survey_bycatch
with selections as (
    select
        *,
        len(filters) + len(by_columns) > 0 as reads_fields
    from survey_selections
    where study = $study
),

-- Fields are slow to build, so rules that need none do without.
taken as (
    select
        r.*,
        s.* exclude (study, attributes, fields),
        null as by_label
    from selections as r
    inner join survey_stations as s on r.study = s.study
    where not r.reads_fields
    union all
    select
        r.*,
        s.* exclude (study, attributes, fields),
        array_to_string([concat(c, '=', field(s.fields, c)) for c in r.by_columns], ', ')
            as by_label
    from selections as r
    inner join survey_stations as s on r.study = s.study
    where r.reads_fields and passes(s.fields, r.filters)
),

from_catch as (
    select
        r.section,
        r.rule,
        m.station_part_id as part_id,
        m.station_line as line,
        max(m.hooks) as catch_hooks,
        min(m.hooks_observed) as catch_observed,
        sum(m.number) filter (list_contains(r.ineffective_codes, m.species)) as ineffective,
        max(m.hooks_observed) filter (list_contains(r.ineffective_codes, m.species)) as out_of
    from selections as r
    inner join survey_catch_matches as m on r.study = m.study
    group by all
),

counted as (
    select
        *,
        coalesce(hooks, catch_hooks) as given_hooks,
        coalesce(hooks_observed, catch_observed) as given_observed,
        avg(catch_hooks) over same_year as mean_hooks,
        avg(catch_observed) over same_year as mean_observed,
        coalesce(given_observed, case when mean_observed is null then given_hooks end) as known,
        coalesce(mean_observed, mean_hooks) as usual,
        coalesce(known, case when assumes_hooks then usual end) as observed
    from taken
    left join from_catch using (section, rule, part_id, line)
    where coalesce(effective, true)
    window same_year as (partition by section, rule, survey, year)
)

select
    section,
    rule,
    survey,
    design,
    year,
    haul,
    area,
    if(section = 'survey_cpue', nullif(by_label, ''), stratum) as stratum,
    depth_m,
    swept_km2,
    coalesce(given_hooks, mean_hooks, observed) as hooks,
    observed as hooks_observed,
    observed - coalesce(
        hooks_ineffective, ineffective * coalesce(observed / nullif(out_of, 0), 1), 0
    ) as hooks_effective,
    known is null and observed is not null as hooks_assumed,
    observed is null and usual is not null as lacks_hooks,
    if(target_kg > 0, nullif(target_number, 0), target_number) as target_number,
    if(counted.target_number > 0, nullif(target_kg, 0), target_kg) as target_kg,
    file,
    line,
    part_id as station_part_id
from counted
order by section, rule, part_id, line;
