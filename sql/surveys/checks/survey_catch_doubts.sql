-- Counts the catch rows that were dropped for having no haul, and finds years of a survey that no
-- catch file mentions, whose hauls all count as zeros.
-- check: warns
-- needs: survey_catch
with matches as (
    select * from survey_catch_matches
    where study = $study
),

years as (
    select
        s.survey,
        s.year,
        count(m.line) > 0 or min(f.file) is not null as has_catch
    from survey_stations as s
    left join matches as m on s.part_id = m.station_part_id and s.line = m.station_line
    left join wide_species as f on s.study = f.study and s.file = f.file
    where s.study = $study and s.swept_km2 is not null
    group by s.survey, s.year
)

select
    format('{} catch rows fit no haul of the survey, and were left out', count(*)) as message,
    'If that was not meant, check the ids and remove unmatched = "drop"' as remedy,
    file,
    min(line) as line
from matches
where station_line is null
group by file
union all
select
    format(
        'No catch file has a row for {} in {}, so every haul counts as a zero',
        coalesce(survey, 'the survey'),
        string_agg(year, ', ' order by year)
    ) as message,
    'If the catch files do not cover those years, leave their stations out with `where`' as remedy,
    null as file,
    null as line
from years
where not has_catch
group by survey
order by all;
