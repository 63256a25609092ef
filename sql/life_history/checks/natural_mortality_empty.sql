-- A natural mortality rule that takes in no estimate.
-- check: blocks
-- for each: natural_mortality
select
    'This rule finds no estimate of natural mortality' as message,
    case
        when r.survival_rule is null
            then 'Check its `where`, and that life_history rows give what its `methods` need'
        else 'Its survival rule must estimate M: see natural_mortality and status in survival_fits'
    end as remedy
from natural_mortality_rules as r
anti join natural_mortality_choices as c on r.study = c.study and r.rule = c.rule
where r.study = $study and r.rule = $rule;
