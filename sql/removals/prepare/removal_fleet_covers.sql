-- Whether a row of removal_fleets takes in a species and year.
create macro removal_fleet_covers(fleet, species, year) as
(len(fleet['species']) = 0 or list_contains(fleet['species'], species))
and year between coalesce(fleet['first_year'], year) and coalesce(fleet['last_year'], year);
