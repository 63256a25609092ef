-- The covariance of one gear's D + mL with that of the fleet's other gears: the sum of
-- w₁ w₂ Cov(X₁, X₂), where X is D or L, and w is 1 for D and m for L. For a limit, r d₁ d₂ takes the
-- place of the covariance, with the correlation r and the distances d to the parts' own limits
-- (Zou and Donner 2008).
-- One row is a cell and scenario whose strata share samples with another gear's.
-- gear_covariance [measure squared]: Covariance of D + mL with the fleet's other gears, from shared
--   samples. It counts in the variance of a sum over gears.
-- gear_below [measure squared]: What that adds to the square of the distance to the lower limit.
-- gear_above [measure squared]: The same for the upper limit.
create view removal_between_gears as
with terms as materialized (
    select * from removal_terms
),

pairs as (
    select
        t.study,
        t.rule,
        t.fleet_number,
        t.gear,
        t.species,
        t.measure,
        t.year,
        t.scenario,
        c.covariance,
        c.below_product,
        c.above_product,
        case when c.fate = 'dead' then t.dead_factor else t.live_factor * t.mortality end
        * case when c.other_fate = 'dead' then o.dead_factor else o.live_factor * o.mortality end
            as weight
    from removal_gear_covariances as c
    inner join terms as t
        on
            c.study = t.study and c.rule = t.rule and c.fleet_number = t.fleet_number
            and c.species = t.species and c.measure = t.source_measure and c.year = t.year
            and c.gear is not distinct from t.gear
    inner join terms as o
        on
            t.study = o.study and t.rule = o.rule and t.fleet_number = o.fleet_number
            and t.species = o.species and t.measure = o.measure and t.year = o.year
            and t.scenario = o.scenario and c.other_gear is not distinct from o.gear
)

select
    * exclude (covariance, below_product, above_product, weight),
    sum(weight * covariance) as gear_covariance,
    sum(weight * below_product) as gear_below,
    sum(weight * above_product) as gear_above
from pairs
group by all;
