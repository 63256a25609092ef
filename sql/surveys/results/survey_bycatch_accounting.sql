-- What became of the sets, their catch, the logbooks and the tickets under a [[survey_bycatch]] rule.
-- stores: stored_rule_accounts
-- for each: survey_bycatch
with asked (study, section, rule) as ( -- noqa: ST03
    values ($study, 'survey_bycatch', $rule)
),

strata as (
    select
        s.species,
        s.year,
        s.area,
        survey_depth_bin(s.depth_from_m, r.depth_breaks_m) as depth_bin,
        bool_or(s.estimate is not null) as has_estimate
    from survey_bycatch_strata as s
    inner join survey_bycatch_rules as r using (study, rule)
    where s.study = $study and s.rule = $rule
    group by all
),

entered as ( -- noqa: ST03
    select
        s.station_part_id,
        s.line,
        s.species,
        case
            when s.outcome <> 'used' then s.outcome
            when f.year is null then 'the fleet did not fish in the stratum'
            when f.has_estimate then 'used'
            else 'the stratum has no estimate'
        end as outcome
    from internal.survey_bycatch_sets as s
    left join strata as f
        on s.species = f.species and s.year = f.year and s.area is not distinct from f.area
            and s.depth_bin = f.depth_bin
    where s.study = $study and s.rule = $rule
),

records as ( -- noqa: ST03
    select * from $survey_station_accounts
    union all
    select
        f.kind,
        f.file,
        m.measure,
        case m.measure when 'skates' then f.skates when 'hooks' then f.hooks else f.landed_kg end
            as amount,
        case
            when f.why_left_out is not null then f.why_left_out
            when
                list_contains(f.repeated, m.measure)
                then 'repeated from the row of another species'
            when exists (
                    select 1 from strata as s
                    where s.has_estimate and s.year = f.year and s.area is not distinct from f.area
                        and coalesce(s.depth_bin = f.depth_bin, true)
                ) then 'used'
            else 'the stratum has no estimate'
        end as outcome
    from internal.survey_bycatch_fleet_rows as f
    inner join (values ('skates'), ('hooks'), ('landed_kg')) as m (measure)
        on f.kind = 'longline_logbooks' or m.measure = 'landed_kg'
    where f.study = $study and f.rule = $rule
)

select * from $survey_record_accounts
order by all;
