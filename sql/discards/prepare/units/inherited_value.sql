-- The value of the sampling unit itself, or else of its trip or haul. A haul's own date always wins.
create macro inherited_value(unit, column_name, of_haul, of_trip) as
case
    when unit = 'trip' and column_name not in ('year', 'quarter', 'month', 'date')
        then coalesce(of_trip, of_haul)
    else coalesce(of_haul, of_trip)
end;
