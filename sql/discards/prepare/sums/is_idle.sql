-- Whether the fleet totals say that there was no fishing, and no observer saw any.
create macro is_idle(units_observed, units_fleet, denominator_fleet) as
coalesce(units_observed = 0 and denominator_fleet = 0 and coalesce(units_fleet, 0) = 0, false);
