-- What became of the observed trips under a [[discards]] rule, by file and measure. A trip is used
-- if any of its hauls is, and its amount only as far as it is shared out over those hauls.
create macro internal.trip_accounts(of_study, of_rule, of_per, of_unit) as table
    with by_trip as (
        select
            trip,
            max(outcome) as outcome,
            sum(denominator) filter (where outcome = 'used') as used
        from internal.effort_outcomes(of_study, of_rule)
        group by trip
    ),

    by_outcome as (
        select
            t.file,
            coalesce(e.outcome, 'not selected by `where`') as outcome,
            count(*) as row_count,
            sum(t.amount) as amount,
            sum(
                case
                    when of_unit = 'trip' and t.amount > e.used * (1 + 1e-9) then t.amount - e.used
                end
            ) as unused
        from (
            select
                trip,
                file,
                case
                    when of_per = 'trips' then 1
                    else fishing_amount(of_per, kept_kg, effort, attributes)
                end as amount
            from trips
            where study = of_study
        ) as t
        left join by_trip as e on t.trip = e.trip
        group by t.file, e.outcome
    )

    select
        'trips' as kind,
        file,
        unnest([nullif('trips', of_per), of_per, case when unused > 0 then of_per end]) as measure,
        unnest([outcome, outcome, 'the share of hauls that were not used']) as outcome,
        unnest([row_count, row_count, 0]) as row_count,
        unnest([row_count, amount - coalesce(unused, 0), unused]) as amount
    from by_outcome;
