-- Each catch row fits one haul, and no two files give the same catch.
-- check: blocks
-- needs: survey_catch
with matches as (
    select
        m.*,
        s.drops_unmatched,
        count(m.station_line) over (partition by m.part_id, m.line, m.species) as fits,
        count(distinct concat(m.year, m.survey)) over (partition by m.part_id, m.line)
            as survey_years,
        min(m.part_id)
            over (partition by m.station_part_id, m.station_line, m.species)
            as first_part
    from survey_catch_matches as m
    inner join sources as s on m.part_id = s.part_id
    where m.study = $study
),

faulty_catch as (
    select distinct
        case
            when fits = 0 then 'This catch is on a haul that no file of survey_stations has'
            when survey_years > 1 then 'Several surveys or years have a haul with this id'
            else 'Another data block already gives the catch of ' || species || ' on this haul'
        end as message,
        case
            when fits = 0 then 'Add the haul, or leave such rows out with unmatched = "drop"'
            when survey_years > 1 then 'Give the catch its `survey` and `year`'
            else 'Leave one of the two out with `where`'
        end as remedy,
        file,
        line,
        'haul' as column_name,
        haul as value
    from matches
    where if(fits = 0, not drops_unmatched, survey_years > 1 or part_id > first_part)
)

select * from faulty_catch
order by file, line;
