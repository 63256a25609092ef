-- What became of the sets and their catch under a [[survey_cpue]] rule.
-- stores: stored_rule_accounts
-- for each: survey_cpue
with asked (study, section, rule) as ( -- noqa: ST03
    values ($study, 'survey_cpue', $rule)
),

entered as ( -- noqa: ST03
    select
        station_part_id,
        line,
        species,
        case
            when coalesce(hooks_effective, 0) <= 0 then 'the set has no count of effective hooks'
            when not is_recorded then 'a record of the haul is blank'
            when bool_or(is_recorded and number is null)
                    over (partition by survey, design, year, stratum, species)
                then 'catch in the year was not counted'
            else 'used'
        end as outcome
    from survey_haul_catches
    where study = $study and section = 'survey_cpue' and rule = $rule
),

records as ( -- noqa: ST03
    select * from $survey_station_accounts
)

select * from $survey_record_accounts
order by all;
