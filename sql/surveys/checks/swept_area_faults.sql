-- Each haul of a swept-area estimate has an area swept, and fits one stratum.
-- check: blocks
-- for each: swept_area
with hauls as (
    select
        file,
        line,
        stratum,
        swept_km2,
        count(nullif(area_km2, 0)) as strata
    from swept_area_hauls
    where study = $study and rule = $rule
    group by station_part_id, file, line, stratum, swept_km2
)

select
    if(
        strata = 0,
        'No row of survey_strata gives the size of this stratum',
        'Several rows of survey_strata fit this stratum'
    ) as message,
    if(
        strata = 0,
        'Add it, spell the survey alike in both files, or leave the haul out with `where`',
        'Remove the repeat, or give both files their `survey` or `design`'
    ) as remedy,
    file,
    min(line) as line,
    'stratum' as column_name,
    stratum as value
from hauls
where strata <> 1
group by file, stratum, strata
union all
select
    'This haul has no area swept' as message,
    'Give swept_km2 (or swept_ha), or leave the haul out with `where`' as remedy,
    file,
    line,
    'swept_km2' as column_name,
    cast(swept_km2 as varchar) as value
from hauls
where coalesce(swept_km2, 0) = 0
order by file, line;
