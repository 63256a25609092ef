-- A haul's amount. Where the unit is the trip, the trip's amount is shared out over its hauls: by
-- their own amounts if all have one, else evenly.
create macro haul_share(unit, of_haul, of_trip, of_all_hauls, hauls) as
case
    when unit = 'trip' and of_trip is not null
        then of_trip * coalesce(quotient(of_haul, of_all_hauls), 1 / hauls)
    when hauls = 1 then coalesce(of_haul, of_trip)
    else of_haul
end;
