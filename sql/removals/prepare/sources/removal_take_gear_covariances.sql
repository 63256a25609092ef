-- The covariances between a fleet's gears, which pooled strata and the combined ratio cause.
-- stores: stored_removal_gear_covariances
-- for each: removals
-- only if: splits_discards
with parts as materialized (
    select * from removal_discard_parts
    where study = $study and rule = $rule and is_split
)

select
    a.fleet_number,
    a.species,
    a.measure,
    a.year,
    a.gear,
    a.fate,
    b.gear as other_gear,
    b.fate as other_fate,
    c.covariance * a.error_scale * b.error_scale as covariance,
    a.below * b.below * c.covariance * a.error_scale * b.error_scale
    / nullif(sqrt(a.variance * b.variance), 0) as below_product,
    a.above * b.above * c.covariance * a.error_scale * b.error_scale
    / nullif(sqrt(a.variance * b.variance), 0) as above_product
from parts as a
inner join parts as b using (fleet_number, species, measure, year)
inner join discard_covariances as c
    on
        a.study = c.study and a.source_rule = c.rule and a.species = c.species
        and a.measure = c.measure and a.year = c.year and a.fate = c.fate_a and b.fate = c.fate_b
        and a.gear is not distinct from c.gear_a and b.gear is not distinct from c.gear_b
where a.gear is distinct from b.gear and c.covariance <> 0
order by all;
