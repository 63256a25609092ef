-- The value of the sampling unit itself, or else of its trip or haul.
create macro inherited_value(unit, of_haul, of_trip) as
case when unit = 'trip' then coalesce(of_trip, of_haul) else coalesce(of_haul, of_trip) end;
