-- The row of discard_rules for a rule that has only strata and a denominator. Hauls that name no
-- trip can only be units themselves.
create macro internal.plain_rule(of_study, of_rule, by_columns, of_per) as table
    select * from main.discard_rules
    where false
    union all by name
    select
        of_study as study,
        of_rule as rule,
        'ratio' as estimator,
        of_per as per,
        case
            when of_per = 'hauls' then 'haul'
            when of_per <> 'trips' and bool_or(l.has_hauls and not l.hauls_name_trips) then 'haul'
            else 'trip'
        end as unit,
        list_sort(list_distinct([name for name in by_columns if name <> 'year'])) as strata,
        'by_status' as unknown_fate,
        true as fill_weights,
        false as kept_from_catch
    from catch_links as l
    where l.study = of_study;
