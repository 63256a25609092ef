-- What the steps that select a rule's fishing need to know: its keys and its plan, as one row.
create macro discard_settings(of_study, of_rule) as table
select
    r.*,
    p.* exclude (study, rule)
from discard_rules as r
inner join discard_plans as p on r.study = p.study and r.rule = p.rule
where r.study = of_study and r.rule = of_rule;
