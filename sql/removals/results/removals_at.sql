-- A [[removals]] rule with one exact post-release mortality for every gear. One row is a species,
-- measure and year.
create macro removals_at(study, rule, rate) as table
    select r.*
    from internal.bound_when_called(study),
        internal.removals_now(study, rule, cast(rate as double)) as r
    order by r.species, r.measure, r.year;
