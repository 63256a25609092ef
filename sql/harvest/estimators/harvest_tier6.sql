-- The limits of Tier 6 rules, with what they come from. One row is a species or complex.
-- unrounded_ofl_t [t]: The OFL before round_ofl.
create view harvest_tier6 as
select
    t.study,
    t.rule,
    t.species,
    t.first_year,
    r.last_year,
    r.statistic,
    r.percentile,
    t.catch_statistic_t,
    r.scalar,
    t.ofl_t,
    r.abc_fraction,
    t.abc_t,
    t.partial_year,
    t.reason,
    r.orcs_score,
    r.orcs_status,
    t.catch_statistic_t * r.scalar as unrounded_ofl_t
from harvest_tier6_vintages as t
inner join harvest_rules as r on t.study = r.study and t.rule = r.rule
where t.compared_vintage is null;
