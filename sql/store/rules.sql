-- The rules of the revision on show, with what they inherit filled in. One row is a rule.
-- position [none]: Place of the rule in its study file; the first of a kind is the base case.
create view rules as
select
    p.study,
    p.kind,
    p.name as rule,
    list_position(s.rule_order, p.kind || '.' || p.name) as position,
    p.definition,
    p.part_id
from parts as p
inner join current_parts as c on p.part_id = c.part_id
inner join studies as s on p.study = s.study
where p.role = 'rule' and p.kind <> 'study';
