-- Each map, with its unit of effort chosen from what the study's files hold. One row is a map.
-- effort_unit [none]: The rule's per, or its default.
-- wanted [none]: The columns that it reads: latitude, longitude, area, and those of its filters.
create view internal.map_settings as
with loaded as (
    select
        study,
        bool_or(kind = 'hauls') as has_hauls,
        coalesce(flatten(list(column_names) filter (where kind = 'fleet_totals')), []) as fleet
    from main.sources
    group by study
)

select
    r.*,
    case
        when r.per is not null then r.per
        when r.shows in ('survey', 'tags', 'areas') then null
        when not list_contains(r.sides, 'fleet')
            then case when l.has_hauls then 'hauls' else 'trips' end
        when r.shows = 'fleet_effort' and list_contains(l.fleet, 'effort') then 'effort'
        when r.shows = 'coverage' and l.has_hauls and list_contains(l.fleet, 'hauls') then 'hauls'
        when list_has_any(l.fleet, ['trip', 'trips']) then 'trips'
        when list_contains(l.fleet, 'hauls') then 'hauls'
        when list_contains(l.fleet, 'effort') then 'effort'
        else 'kept_kg'
    end as effort_unit,
    list_concat(
        [r.latitude_column, r.longitude_column, r.area_column],
        [one['column_name'] for one in r.filters]
    ) as wanted
from main.map_rules as r
left join loaded as l on r.study = l.study;
