-- The observed fishing that a rule selects, with what became of it.
create macro internal.effort_outcomes(of_study, of_rule) as table
    select
        e.trip,
        e.haul,
        e.denominator,
        case
            when e.sampled_fraction = 0 then 'not watched'
            else internal.stratum_outcome(d.denominator_fleet)
        end as outcome
    from discard_efforts as e
    left join discard_designs as d using (study, rule, year, stratum)
    where e.study = of_study and e.rule = of_rule;
