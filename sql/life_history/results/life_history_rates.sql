-- The M and F that a Tier 5 harvest rule can take. One row is a rule and species.
-- section [none]: The kind of rule: natural_mortality or demography.
-- m [per year]: Natural mortality.
-- f [per year]: The sustainable fishing mortality of a demography rule; else NULL.
create view life_history_rates as
select
    study,
    'natural_mortality' as section,
    rule,
    species,
    m,
    cast(null as double) as f,
    cast(null as varchar) as reason
from natural_mortality_rates
union all
select
    study,
    'demography' as section,
    rule,
    species,
    m,
    sustainable_f as f,
    case when sustainable_f is null then reason end as reason
from demography_estimates;
