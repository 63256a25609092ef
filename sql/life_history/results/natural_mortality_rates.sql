-- The natural mortality that each rule settles on. Estimates are combined within a method first,
-- so that a method does not count for more by having more sources. One row is a rule and species.
-- m [per year]: Natural mortality.
-- low [per year]: The least estimate taken in, or lower limit from tags.
-- high [per year]: The greatest estimate taken in, or upper limit from tags.
-- methods [none]: The methods that gave an estimate.
-- estimates [estimates]: Number of estimates taken in.
create view natural_mortality_rates as
with by_method as (
    select
        study,
        rule,
        species,
        method,
        combine,
        natural_mortality_combined(combine, m) as m,
        min(coalesce(nullif(ci_low, 0), m)) as low,
        max(coalesce(ci_high, m)) as high,
        count(*) as estimates
    from natural_mortality_choices
    group by study, rule, species, method, combine
)

select
    study,
    rule,
    species,
    natural_mortality_combined(combine, m) as m,
    min(low) as low,
    max(high) as high,
    list(method order by method) as methods,
    cast(sum(estimates) as integer) as estimates
from by_method
group by study, rule, species;
