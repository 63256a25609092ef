-- Mortality from tank trials and condition scores. One row is a source, species and gear.
-- A trial's rate is the unweighted mean of its treatments; scored animals each count once.
-- n [animals]: Number at the start.
-- n_alive [animals]: Number alive at the vessel whose delayed mortality is known.
-- at_vessel [proportion]: At-vessel mortality.
-- delayed [proportion]: Delayed mortality of those alive at the vessel.
-- total [proportion]: at_vessel + delayed × (1 − at_vessel).
create view mortality_by_source as
with by_metric as (
    select
        study,
        evidence,
        source,
        species,
        gear,
        metric,
        cast(sum(n) as integer) as n,
        sum(weight * rate) / sum(weight) as rate
    from mortality_records
    where evidence <> 'literature'
    group by all
)

select
    study,
    evidence,
    source,
    species,
    gear,
    max(n) filter (where metric = 'at_vessel') as n,
    max(n) filter (where metric = 'delayed') as n_alive,
    max(rate) filter (where metric = 'at_vessel') as at_vessel,
    max(rate) filter (where metric = 'delayed') as delayed,
    total_mortality(at_vessel, delayed) as total,
    case when delayed is null then 'No live animal was held or fully scored.' end as reason
from by_metric
group by study, evidence, source, species, gear;
