-- Sums the strata of each year, leaving out those with no estimate and saying what share that is.
-- A missing value is another matter: it falls where there are discards, so the year is lost too.
-- stores: stored_discard_years
-- for each: discards
with strata as (
    select
        * exclude (fate),
        unnest([fate, 'total']) as fate,
        s.fate as own_fate
    from discard_strata as s
    where study = $study and rule = $rule
),

sums as (
    select
        species,
        measure,
        fate,
        year,
        count(distinct own_fate) as fates,
        bool_or(is_incomplete) as is_incomplete,
        case when not bool_or(is_incomplete) then sum(estimate) end as year_estimate,
        -- A variance of 0 from the empty strata says nothing of the discards in the others.
        bool_or(adds_variance)
        and count(distinct own_fate) filter (where estimate > 0)
        = count(distinct own_fate) filter (where estimate > 0 and adds_variance) as has_variance,
        list(distinct basis) as bases,
        max(variance_basis) as variance_basis,
        case
            when bool_and(observed is not null or not internal.is_observed(units_observed))
                then sum(observed)
        end as observed,
        complete_sum(units_observed) // fates as units_observed,
        case
            when count(units_fleet) = count(denominator_fleet) then sum(units_fleet) / fates
        end as units_fleet,
        sum(denominator_fleet) / fates as denominator_fleet,
        quotient(
            sum(
                case
                    when estimate is null then denominator_fleet else coalesce(fleet_left_out, 0)
                end
            ),
            sum(denominator_fleet)
        )
            as unobserved_share,
        count(distinct stratum) filter (where estimate is not null and not adds_variance)
            as strata_without_variance,
        min(reason) filter (where is_incomplete) as reason_incomplete,
        arg_max(reason, (coalesce(denominator_fleet, -1), reason)) as reason_no_estimate,
        arg_max(reason, (estimate, reason))
        filter (where estimate is not null and not adds_variance) as reason_no_variance
    from strata
    group by species, measure, fate, year
),

terms as (
    select
        *,
        unnest(case when fate_a = fate_b then [fate_a, 'total'] else ['total'] end) as fate
    from discard_covariance_terms
    where study = $study and rule = $rule
),

variances as (
    select
        species,
        measure,
        fate,
        year,
        count(covariance) < count(*) as is_unknown,
        greatest(sum(covariance), 0) as variance
    from terms
    group by species, measure, fate, year
),

vessels as (
    select distinct
        year,
        vessels_observed_in_year as vessels_observed,
        vessels_fleet_in_year as vessels_fleet
    from discard_designs
    where study = $study and rule = $rule
),

years as (
    select
        * exclude (variance),
        case
            when year_estimate is not null and has_variance and is_unknown is not true
                then coalesce(variance, 0)
        end as year_variance
    from sums
    left join variances using (species, measure, fate, year)
    inner join vessels using (year)
)

select
    species,
    measure,
    fate,
    year,
    year_estimate as estimate,
    year_variance as variance,
    case
        when 'backcalculated' in bases then 'backcalculated'
        when 'modelled' in bases then 'modelled'
        when 'pooled' in bases then 'pooled'
        when 'observed' in bases then 'observed'
        else 'unobserved'
    end as basis,
    case when year_variance is not null then variance_basis end as variance_basis,
    observed,
    units_observed,
    units_fleet,
    denominator_fleet,
    unobserved_share,
    strata_without_variance,
    vessels_observed,
    vessels_fleet,
    case
        when is_incomplete then reason_incomplete
        when year_estimate is null then reason_no_estimate
        when not has_variance then coalesce(reason_no_variance, 'One unit gives no variance')
        when is_unknown then 'The covariance of live and dead discards was not supplied'
    end as reason
from years;
