-- Who lends units to each pool. Strata of a year that have the same pool are listed under the first
-- of them; see discard_borrowers. One row is a rule, species, pool and lender.
-- stratum [none]: The stratum under which the pool is listed.
-- donor_year [year]: Year of the stratum that lends its units.
-- donor_stratum [none]: The stratum that lends its units.
-- step [none]: The step of the pool that brought it in, from 1.
create view internal.discard_lenders as
select
    p.study,
    p.name as rule,
    t.species,
    t.year,
    t.stratum,
    t.donor_year,
    t.donor_stratum,
    t.step
from main.stored_discard_pools as t
inner join main.current_parts as p on t.part_id = p.part_id;
