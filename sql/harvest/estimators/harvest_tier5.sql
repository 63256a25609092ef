-- Tier 5 of the North Pacific Fishery Management Council's groundfish plans.
-- One row is a species.
--
-- OFL = F B / q, with limits OFL × exp(± z √V(B) / B); ABC = abc_fraction × OFL.
--
-- stock_biomass_t [t]: Survey biomass divided by catchability.
-- ofl_t [t]: Overfishing level.
-- ofl_ci_low [t]: Lower 95% limit of the OFL, from the error of the biomass alone.
-- ofl_ci_high [t]: Upper 95% limit of the OFL, from the error of the biomass alone.
-- abc_t [t]: Acceptable biological catch.
-- reason [none]: Why a value could not be estimated, or which of the latest surveys were left out.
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
    internal.harvest_rounded(s.f * s.stock_biomass_t, r.round_ofl) as ofl_t,
    s.f * s.stock_biomass_t / s.error_factor as ofl_ci_low,
    s.f * s.stock_biomass_t * s.error_factor as ofl_ci_high,
    r.abc_fraction,
    internal.harvest_rounded(ofl_t * r.abc_fraction, r.round_ofl) as abc_t,
    coalesce(s.reason, s.biomass_reason) as reason,
    s.part_of
from stocks as s
inner join harvest_rules as r on s.study = r.study and s.rule = r.rule;
