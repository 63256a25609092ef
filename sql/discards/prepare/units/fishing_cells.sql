-- The named columns of a row of fishing, as a list of texts. It reads only those, where the map
-- `fields` spells out all of them: on a million rows that is a hundred times slower.
create macro fishing_cells(
    column_names, trip, vessel, date, year, quarter, month, area, gear, target,
    kept_kg, effort, trips, hauls, attributes
) as
[
    case column_name
        when 'area' then area
        when 'gear' then gear
        when 'quarter' then cast(quarter as varchar)
        when 'target' then target
        when 'month' then cast(month as varchar)
        when 'year' then cast(year as varchar)
        when 'vessel' then vessel
        when 'trip' then trip
        when 'date' then cast(date as varchar)
        else coalesce(
                field(attributes, column_name),
                cast(
                    case column_name
                        when 'kept_kg' then kept_kg
                        when 'effort' then effort
                        when 'trips' then trips
                        when 'hauls' then hauls
                    end as varchar
                )
            )
    end
    for column_name in column_names
];
