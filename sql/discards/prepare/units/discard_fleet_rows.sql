-- The rows of fleet totals that a rule selects. A row that names a trip and gives no count of
-- trips is counted later, by its vessel and id. In back-calculated years, the only stratum columns
-- that must be filled are those of `backcalculate.by`.
create macro discard_fleet_rows(of_study, of_rule) as table
    select
        * exclude (counted_in, repeated, amount_given, left_out) replace (
            case when list_contains(repeated, 'kept_kg') then 0 else kept_kg end as kept_kg,
            case when list_contains(repeated, 'effort') then 0 else effort end as effort,
            case when list_contains(repeated, 'trips') then 0 else trips end as trips,
            case when list_contains(repeated, 'hauls') then 0 else hauls end as hauls
        )
    from internal.fleet_rows_judged(of_study, of_rule)
    where left_out is null;
