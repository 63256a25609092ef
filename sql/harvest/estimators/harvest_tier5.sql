-- Tier 5: OFL = F × biomass / catchability. One row is a species.
-- stock_biomass_t [t]: Survey biomass divided by catchability.
-- ofl_t [t]: Overfishing level.
-- ofl_ci_low [t]: Lower 95% limit of the OFL, from the error of the biomass alone.
-- ofl_ci_high [t]: Upper 95% limit of the OFL, from the error of the biomass alone.
-- abc_t [t]: Acceptable biological catch.
create view harvest_tier5 as
with stocks as (
    select
        *,
        biomass_t / nullif(catchability, 0) as stock_biomass_t,
        exp(z_95() * sqrt(variance_t2) / nullif(biomass_t, 0)) as error_factor
    from harvest_stocks
)

select
    s.study,
    s.rule,
    s.species,
    s.year,
    s.biomass_t,
    s.catchability,
    s.stock_biomass_t,
    s.m,
    s.f,
    s.f_source,
    s.f * s.stock_biomass_t as ofl_t,
    ofl_t / s.error_factor as ofl_ci_low,
    ofl_t * s.error_factor as ofl_ci_high,
    r.abc_fraction,
    ofl_t * r.abc_fraction as abc_t,
    s.reason
from stocks as s
inner join harvest_rules as r on s.study = r.study and s.rule = r.rule;
