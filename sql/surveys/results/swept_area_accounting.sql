-- What became of the hauls, the catch and the strata under a [[swept_area]] rule.
-- stores: stored_rule_accounts
-- for each: swept_area
with asked (study, section, rule) as ( -- noqa: ST03
    values ($study, 'swept_area', $rule)
),

entered as ( -- noqa: ST03
    select
        station_part_id,
        line,
        species,
        case
            when not is_recorded then 'a record of the haul is blank'
            when bool_or(is_recorded and weight_kg is null)
                    over (partition by survey, design, year, stratum, species)
                then 'catch in the stratum was not weighed'
            else 'used'
        end as outcome
    from survey_haul_catches
    where study = $study and section = 'swept_area' and rule = $rule
),

hauled as (
    select distinct
        stratum_file as file,
        stratum_line as line,
        area_km2
    from swept_area_hauls
    where study = $study and rule = $rule
),

records as ( -- noqa: ST03
    select * from $survey_station_accounts
    union all
    select
        'survey_strata' as kind,
        s.file,
        'area_km2' as measure,
        s.area_km2 as amount,
        if(h.line is null, 'no haul of the rule lies in it', 'used') as outcome
    from survey_strata as s
    left join hauled as h using (file, line, area_km2)
    where s.study = $study
)

select * from $survey_record_accounts
order by all;
