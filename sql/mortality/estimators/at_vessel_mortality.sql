-- The share of the observed catch that was dead at the vessel. One row is a discards rule, species
-- and gear. Animals of one trip, or cluster, are not independent, so Wilson's interval uses the
-- number of independent animals that would give the variance seen between trips.
-- Wilson (1927), with the variance of a ratio of Cochran (1977). For d dead of a animals in each of
-- m trips: p = Σd / Σa, v = m / (m − 1) × Σ(d − p a)² / (Σa)², and effective_n = p (1 − p) / v.
-- gear [none]: Fishing gear; NULL if the records have none.
-- basis [none]: status_at_haul; or fate, the dead share of discards, where over twice as many animals have that.
-- n [animals]: Animals whose state is known.
-- deaths [animals]: Those that were dead.
-- unknown [animals]: Animals left out because their state is not known.
-- clusters [clusters]: Trips with such animals; or hauls, or the rule's clusters.
-- rate [proportion]: deaths / n.
-- effective_n [animals]: The number of independent animals with the same variance; at most n.
-- ci_low [proportion]: Lower 95% limit of the rate.
-- ci_high [proportion]: Upper 95% limit of the rate.
create view at_vessel_mortality as
with records as (
    select
        c.study,
        c.rule,
        c.species,
        c.gear,
        c.number,
        coalesce(
            'vessel ' || case when r.cluster = 'vessel' then c.vessel end,
            'trip ' || c.trip,
            'unit ' || c.unit_id
        ) as cluster_name,
        -- Some programmes note a status only where the fate is unknown: those few are no sample.
        coalesce(
            2 * sum(case when c.status_at_haul in ('alive', 'dead') then c.number end) over alike
            >= sum(case when c.fate_given in ('live', 'dead') then c.number else 0 end) over alike,
            false
        ) as has_status,
        case
            when has_status then nullif(c.status_at_haul, 'unknown') = 'dead'
            when c.fate_given in ('live', 'dead') then c.fate_given = 'dead'
        end as is_dead
    from discard_records as c
    inner join discard_rules as r on c.study = r.study and c.rule = r.rule
    where c.dropped_by is null and c.number > 0
    window alike as (partition by c.study, c.rule, c.species, c.gear)
),

by_cluster as (
    select
        study,
        rule,
        species,
        gear,
        cluster_name,
        case when has_status then 'status_at_haul' else 'fate' end as basis,
        sum(case when is_dead is null then 0 else number end) as animals,
        sum(case when is_dead then number else 0 end) as dead,
        sum(case when is_dead is null then number else 0 end) as unknown
    from records
    group by all
),

summed as (
    select
        study,
        rule,
        species,
        gear,
        basis,
        sum(animals) as n,
        sum(dead) as deaths,
        sum(unknown) as unknown,
        count(*) filter (where animals > 0) as clusters,
        sum(dead) / nullif(sum(animals), 0) as rate,
        sum(dead * dead) - 2 * rate * sum(dead * animals) + rate * rate * sum(animals * animals)
            as squares,
        -- With no spread to measure, assume the worst: the animals of a trip share one fate.
        case
            when clusters < 2 or rate in (0, 1) then n * n / nullif(sum(animals * animals), 0)
            else least(
                    n,
                    rate * (1 - rate) * n * n * (clusters - 1) / clusters / greatest(squares, 1e-9)
                )
        end as effective_n
    from by_cluster
    group by study, rule, species, gear, basis
)

select
    * exclude (squares),
    wilson_limit(rate, effective_n, -1) as ci_low,
    wilson_limit(rate, effective_n, 1) as ci_high,
    case when rate is null then 'No animal''s state at the vessel was recorded.' end as reason
from summed;
