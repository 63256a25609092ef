-- The units to observe for a coefficient of variation, not rounded: A / ((cv D)^2 + A / N), where
-- the variance of the estimate D from n units is A (1 / n - 1 / N).
create macro units_needed(unit_variance, estimate, units_fleet, cv) as
quotient(unit_variance, pow(cv * estimate, 2) + quotient(unit_variance, units_fleet));
