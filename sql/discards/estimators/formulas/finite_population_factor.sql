-- 1 - n / N. It is dropped where N is unknown, or where more units were observed than N.
create macro finite_population_factor(units_observed, units_fleet) as
case when units_observed <= units_fleet then 1 - quotient(units_observed, units_fleet) else 1 end;
