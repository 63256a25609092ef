-- Strata whose estimate is missing or rests on an assumption. Each kind is one warning for a rule,
-- which names the first few strata.
-- check: warns
-- needs: discards
with strata as (
    select
        *,
        bool_or(units_observed > 0) over (partition by rule, species, year) as is_year_observed
    from discard_strata
    where study = $study
),

outcomes as (
    select
        rule,
        year,
        stratum,
        bool_or(basis = 'unobserved') as is_unobserved,
        bool_or(basis = 'unobserved' and reason like '%recorded') as is_unrecorded,
        bool_or(pool_denominator = 0) as has_no_denominator,
        -- A year that is wholly back-calculated has its own bootstrap.
        bool_or(
            estimate is not null and not adds_variance
            and (basis <> 'backcalculated' or is_year_observed)
        ) as lacks_variance,
        bool_or(variance = 0 and estimate > 0 and units_observed < units_fleet) as is_flat,
        bool_or(basis = 'pooled' and estimate < observed * (1 - 1e-9)) as is_under_seen,
        min(pool_units) as pool_units
    from strata
    group by rule, year, stratum
),

settings as (
    select
        r.*,
        e.basis is null as is_design_based,
        replace(replace(r.per, 'kept_kg', 'kept weight'), '_', ' ') as denominator
    from discard_rules as r
    inner join internal.discard_estimators as e on r.estimator = e.estimator
),

findings as (
    select
        d.rule,
        d.year || if(d.stratum = 'all', '', ' ' || d.stratum) as place,
        unnest([
            if(d.denominator_fleet is null, [
                'strata_without_fleet',
                'Observed strata have no fleet total, so their discards are not estimated',
                'Add them to the fleet totals, and check that both files spell them alike'
            ], null),
            if(d.units_observed > d.units_fleet, [
                'more_units_than_fleet',
                'More ' || r.unit || 's were observed than the fleet made,'
                || ' so the finite-population factor is dropped',
                'Check the fleet totals, which may be incomplete'
            ], null),
            if(d.denominator_observed > d.denominator_fleet + 1e-6 and r.per <> r.unit || 's', [
                'more_denominator_than_fleet',
                'Observers saw more ' || r.denominator || ' than the fleet has in all',
                'Check that both are in the same units, and that the fleet totals are complete'
            ], null),
            if(
                o.is_unobserved
                and d.denominator_fleet > 0
                and (r.is_design_based or o.is_unrecorded),
                [
                    'unobserved_strata',
                    if(
                        o.is_unrecorded and d.units_observed > 0,
                        'A species was not yet recorded, so it has no estimate in these strata',
                        'Unobserved strata have no estimate, and are left out of their years'
                    ),
                    'See unobserved_share; `pool` or `backcalculate` can fill them'
                    || if(r.is_design_based, '', ', but only with estimator = "ratio"')
                ], null
            ),
            if(o.has_no_denominator and d.denominator_fleet > 0, [
                'strata_without_denominator',
                'The observed '
                || r.denominator
                || ' is 0, so these strata are left out of their years',
                'See unobserved_share; `pool` or another denominator can fill them'
            ], null),
            if(o.lacks_variance and r.is_design_based, [
                'strata_without_variance',
                'These strata have no variance, so that of their year is too low or unknown',
                'See `reason` in discard_strata; `pool` or wider strata can give them one'
            ], null),
            if(o.is_flat and r.is_design_based, [
                'strata_without_spread',
                'Every observed ' || r.unit || ' had the same rate, so the variance by formula is 0'
                || ' though the estimate is not exact',
                'Quote the limits, and not the CV; `pool` or wider strata can give a variance'
            ], null),
            if(
                d.denominator_fleet = 0
                and d.kept_kg_fleet > 0
                and r.per in ('trips', 'hauls', 'effort'),
                [
                    'fleet_zero_contradicted',
                    'The fleet kept fish with no ' || r.per || ', so its discards count as 0',
                    'Give the missing ' || r.per || ', or raise by kept weight'
                ], null
            ),
            if(o.pool_units < r.pool_min_units and d.denominator_fleet > 0, [
                'short_pools',
                'Pools have fewer than ' || r.pool_min_units || ' units after the last step',
                'Add a step to `pool`'
            ], null),
            if(o.is_under_seen, [
                'pooled_below_observed',
                'A pool''s rate gives fewer discards than observers saw in these strata',
                'Lower `min_units`, as they are well covered or unlike their lenders'
            ], null),
            if(
                d.units_fleet is null and d.units_observed > 0 and d.denominator_fleet > 0
                and r.is_design_based, [
                    'fleet_units_unknown',
                    'The fleet''s number of ' || r.unit || 's is unknown, so it is taken as its '
                    || r.denominator || ' over the observed mean',
                    'Give `' || r.unit || 's` in the fleet totals'
                ], null
            )
        ]) as finding
    from discard_designs as d
    inner join settings as r using (study, rule)
    left join outcomes as o using (rule, year, stratum)
    where d.study = $study
)

select
    rule,
    finding[1] as code,
    finding[2] || ': ' || array_to_string(min(place, 5), '; ')
    || if(count(*) > 5, '; and ' || (count(*) - 5) || ' more', '') as message,
    finding[3] as remedy
from findings
where finding is not null
group by rule, finding
order by rule, finding;
