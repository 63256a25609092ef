-- What the steps that select a rule's fishing need to know, as one row: its keys, its plan, and
-- the columns to read. Those are the strata, then for units the cluster, then those of `where`.
create macro discard_settings(of_study, of_rule) as table
    select
        r.*,
        p.* exclude (study, rule),
        r.strata
        || [r.cluster]
        || [wanted['column_name'] for wanted in p.unit_filters] as unit_columns,
        r.strata || [wanted['column_name'] for wanted in p.fleet_filters] as fleet_columns
    from discard_rules as r
    inner join discard_plans as p on r.study = p.study and r.rule = p.rule
    where r.study = of_study and r.rule = of_rule;
