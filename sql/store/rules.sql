-- The rules of the revision on show, with what they inherit filled in. One row is a rule.
create view rules as
select
    p.study,
    p.kind,
    p.name as rule,
    p.definition,
    p.part_id
from parts as p
inner join current_parts as c on p.part_id = c.part_id
where p.role = 'rule' and p.kind <> 'study';
