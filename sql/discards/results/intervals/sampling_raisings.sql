-- What an animal seen in one stratum adds to a year's estimate, through all the pools that use it.
-- One row is a rule, species, measure, year and donor stratum.
-- raising [ratio]: What one more animal seen in the donor adds to the year's estimate.
-- is_pooled [none]: Whether the donor is in a pool of several strata.
create view sampling_raisings as
select
    study,
    rule,
    species,
    measure,
    year,
    donor_year,
    donor_stratum,
    sum(raising order by pool) as raising,
    bool_or(is_pooled) as is_pooled,
    max(unobserved) as unobserved
from internal.pool_terms
group by study, rule, species, measure, year, donor_year, donor_stratum;
