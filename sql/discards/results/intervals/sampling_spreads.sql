-- How the discards of a stratum's observed units vary. One row is a rule, species, measure, fate
-- and observed stratum. For both fates together, largest and positives are upper bounds.
-- fate [none]: live, dead, or total for both together.
-- residual_squares [measure squared]: Sum over units or clusters of (d - rk) squared; NULL from observer totals.
-- squares [measure squared]: Sum of d squared; NULL from observer totals, and for a delta-lognormal rule.
create view sampling_spreads as
with by_fate as (
    select
        * exclude (fate),
        unnest([fate, 'total']) as fate
    from discard_sums
    where units_observed > 0
),

sums as (
    select
        study,
        rule,
        species,
        measure,
        fate,
        year,
        stratum,
        min(units_observed) as units_observed,
        min(clusters_observed) as clusters_observed,
        min(denominator_observed) as denominator_observed,
        complete_sum(observed) as observed,
        complete_sum(largest) as largest,
        cast(complete_sum(positives) as bigint) as positives,
        complete_sum(sum_y) as y,
        complete_sum(sum_yy + case when fate = 'total' then sum_y_other else 0 end) as yy,
        complete_sum(sum_yz) as yz,
        min(sum_z) as z,
        min(sum_zz) as zz
    from by_fate
    group by study, rule, species, measure, fate, year, stratum
)

select
    s.study,
    s.rule,
    s.species,
    s.measure,
    s.fate,
    s.year,
    s.stratum,
    s.units_observed,
    s.clusters_observed,
    s.denominator_observed,
    s.observed,
    case when s.largest > s.observed then s.observed else s.largest end as largest,
    case when s.positives is not null then least(s.positives, s.clusters_observed) end
        as positives,
    -- A delta-lognormal rule sums rates; the mean denominator turns them back into discards.
    abs(residual_products(s.yy, s.yz, s.yz, s.zz, quotient(s.y, s.z), quotient(s.y, s.z)))
    * pow(quotient(s.denominator_observed, s.z), 2) as residual_squares,
    case when not e.averages_rates then s.yy end as squares
from sums as s
inner join discard_rules as r using (study, rule)
inner join internal.discard_estimators as e on r.estimator = e.estimator;
