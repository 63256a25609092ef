-- The build's own queries, run for the rule that ratio_by makes up. Each named step stands in for
-- the stored view of that name, so ratio_by has no formula of its own.
-- part of: ratio_by

-- noqa: disable=ST03
with discard_efforts as materialized (
    select * from $store_discard_trips, asked
    union all by name
    select * from $store_discard_hauls, asked
),

discard_cells as materialized (select * from $store_discard_cells, asked),

discard_fleets as materialized (select * from $store_discard_fleets, asked),

discard_designs as materialized (select * from $store_discard_designs, asked),

discard_placed_catch as (select * from $discard_placed_catch),

discard_records as (select * from $discard_records),

discard_sums as materialized (select * from $store_discard_sums, asked),

discard_rates as materialized (
    select
        *,
        cast(null as double) as fleet_left_out
    from $ratio, asked
),

discard_strata as materialized (select * from $discard_strata),

discard_covariance_terms as (select * from $store_discard_covariance_terms, asked),

faults as (
    select * from $discard_selection_faults
    union all by name
    select * from $observer_totals_faults
    union all by name
    select
        'The database has no study ' || coalesce(study, 'NULL') as message,
        'See the view studies' as remedy
    from asked
    anti join studies using (study)
)

select
    species,
    fate,
    measure,
    year,
    estimate,
    variance,
    unobserved_share,
    reason
from $store_discard_years
where fate <> 'total' and (
        select internal.stop_if(min(internal.fault_text(file, line, column_name, message, remedy)))
        from faults
    );
