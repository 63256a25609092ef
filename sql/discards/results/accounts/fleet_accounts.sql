-- What became of the fleet's denominator under a [[discards]] rule, by file. A stratum is used if
-- any species has an estimate in it.
create macro internal.fleet_accounts(of_study, of_rule) as table
    with estimated as (
        select
            year,
            stratum,
            coalesce(min(quotient(fleet_left_out, denominator_fleet)), 0) as unpredicted
        from discard_strata
        where study = of_study and rule = of_rule and estimate is not null
        group by year, stratum
    ),

    cells as (
        select
            file,
            per,
            year,
            any_value(strata) as strata,
            levels,
            coalesce(
                left_out,
                case when list_contains(repeated, per) then 'repeated for another species' end
            ) as why_not,
            count(*) as row_count,
            case
                when per = 'trips' and count(trip) > count(amount_given)
                    then coalesce(sum(amount_given), 0)
                        + count(distinct hash(vessel, trip))
                        filter (where trips is null and trip is not null)
                else sum(amount_given)
            end as amount
        from internal.fleet_rows_judged(of_study, of_rule)
        group by file, per, year, levels, why_not
    ),

    by_outcome as (
        select
            c.file,
            c.per,
            coalesce(
                c.why_not,
                case when e.year is null then 'in a stratum with no estimate' end,
                'used'
            )
                as outcome,
            sum(c.row_count) as row_count,
            sum(c.amount) as amount,
            coalesce(sum(c.amount * e.unpredicted) filter (where c.why_not is null), 0) as unused
        from cells as c
        left join
            estimated as e
            on c.year = e.year and stratum_label(c.strata, c.levels) = e.stratum
        group by all
    )

    select
        'fleet_totals' as kind,
        file,
        unnest([per, case when unused > 0 then per end]) as measure,
        unnest([outcome, 'the share that the model cannot predict']) as outcome,
        unnest([row_count, 0]) as row_count,
        unnest([amount - unused, unused]) as amount
    from by_outcome;
