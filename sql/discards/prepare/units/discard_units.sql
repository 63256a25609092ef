-- The sampling units that count in a rule's n. One row is a rule and a trip or haul.
-- haul [none]: Id of the haul, where the unit is one haul.
create view discard_units as
select
    study,
    rule,
    unit_id,
    cluster_id,
    year,
    stratum,
    trip,
    case when count(*) = 1 then min(haul) end as haul,
    min(vessel) as vessel,
    sum(denominator) as denominator,
    complete_sum(kept_kg) as kept_kg,
    min(file) as file,
    min(line) as line
from discard_efforts
where sampled_fraction > 0
group by study, rule, unit_id, cluster_id, year, stratum, trip;
