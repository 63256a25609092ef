-- The fleet's discards in each stratum: the rate times K, with variance K^2 times the rate's.
-- One row is a rule, species, fate, measure and stratum.
-- observed [measure]: Sum of d, the discards on the observed units; NULL if there were none.
-- estimate [measure]: The fleet's discards.
-- variance [measure squared]: Variance of the estimate.
-- basis [none]: observed, pooled (it borrows units), modelled, backcalculated or unobserved.
-- variance_basis [none]: formula, or supplied where it is a published value; NULL without one.
-- pool [none]: Names the row of discard_rates that gives the rate.
-- is_incomplete [none]: Whether the estimate is lost to a missing value among the discards.
-- adds_variance [none]: Whether the stratum's sampling error counts in the year's variance.
-- fleet_left_out [per]: The part of K that a model cannot predict, and its estimate leaves out.
create view discard_strata as
with rated as (
    select
        s.*,
        d.keys,
        d.gear,
        d.rate_group,
        d.vessels_observed,
        d.vessels_fleet,
        p.pool,
        p.pool_units,
        p.pool_observed,
        p.pool_denominator,
        p.fleet_left_out,
        p.reason as rate_reason,
        e.spans_year,
        coalesce(p.rate, b.rate) as rate,
        case
            when e.basis is not null and p.pool is not null then e.basis
            when e.spans_year and s.units_observed > 0 then 'observed'
            when p.pool_units > s.units_observed then 'pooled'
            when internal.is_observed(s.units_observed) then 'observed'
            when b.rates_used > 0 then 'backcalculated'
            else 'unobserved'
        end as basis,
        e.takes_supplied_variance and coalesce(p.pool_units = s.units_observed, true)
        and p.rate is not null
        and s.supplied_variance is not null and s.denominator_fleet is not null as is_supplied,
        p.rate_variance * s.denominator_fleet * s.denominator_fleet as formula_variance,
        coalesce(
            b.is_incomplete,
            p.pool is not null
            and (p.pool_observed is null or p.rate is null and p.pool_denominator > 0)
        ) as is_incomplete
    from discard_sums as s
    inner join discard_rules as r on s.study = r.study and s.rule = r.rule
    inner join internal.discard_estimators as e on r.estimator = e.estimator
    inner join discard_designs as d
        on s.study = d.study and s.rule = d.rule and s.year = d.year and s.stratum = d.stratum
    left join discard_rates as p
        on s.study = p.study and s.rule = p.rule and s.species = p.species
            and s.measure = p.measure and s.fate = p.fate and s.year = p.year
            and p.pool = case when e.spans_year then 'all' else s.stratum end
    left join discard_backcalculation_rates as b
        on s.study = b.study and s.rule = b.rule and s.species = b.species
            and s.measure = b.measure and s.fate = b.fate
            and b.rate_group = case
                when p.pool is null and s.units_observed = 0
                    and s.year between r.backcalculate_from and r.backcalculate_to
                    then d.rate_group
            end
)

select
    study,
    rule,
    species,
    fate,
    measure,
    year,
    stratum,
    keys,
    units_observed,
    units_fleet,
    case when internal.is_observed(units_observed) then observed end as observed,
    rate,
    rate * denominator_fleet as estimate,
    case when is_supplied then supplied_variance else formula_variance end as variance,
    basis,
    case
        when is_supplied then 'supplied'
        when formula_variance is not null then 'formula'
    end as variance_basis,
    case when internal.is_observed(units_observed) then denominator_observed end
        as denominator_observed,
    denominator_fleet,
    gear,
    pool,
    pool_units,
    pool_observed,
    pool_denominator,
    rate_group,
    vessels_observed,
    vessels_fleet,
    is_incomplete and denominator_fleet is not null as is_incomplete,
    (is_supplied or formula_variance is not null)
    and not (spans_year and clusters_observed = 1) as adds_variance,
    case
        when denominator_fleet is null then 'There is no fleet total for this stratum'
        when basis = 'unobserved' and is_idle(units_observed, units_fleet, denominator_fleet)
            then 'The fleet did not fish'
        when basis = 'unobserved' and not is_recorded then 'The species was not yet recorded'
        when basis = 'unobserved' then 'Nothing was observed'
        when basis = 'backcalculated' and rate is null
            then 'A value that the back-calculation needs is missing'
        when basis = 'backcalculated' then 'A back-calculated rate has no variance by formula'
        when not is_supplied then rate_reason
    end as reason,
    fleet_left_out
from rated
order by study asc, rule asc, species asc, measure asc, year asc, stratum asc, fate desc;
