-- The distance from a sum of two estimates to its limit, from the distance of each to its own:
-- the method of variance estimates recovery.
create macro removal_distance(one, other, correlation) as
sqrt(abs(pow(one, 2) + pow(other, 2) + 2 * correlation * one * other));
