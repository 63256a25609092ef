-- What became of the rows of each file, as it was read (rule is NULL) or under a rule. One row is a
-- file, measure and outcome.
-- section [none]: The section of the rule, such as discards; NULL for the reading of a file.
create view accounts as
select
    p.study,
    cast(null as varchar) as section,
    cast(null as varchar) as rule,
    a.kind,
    p.name as file,
    a.measure,
    a.outcome,
    a.rows,
    a.amount
from internal.file_accounts as a
inner join current_parts as p on a.part_id = p.part_id
union all
select
    study,
    section,
    rule,
    kind,
    file,
    measure,
    outcome,
    rows,
    amount
from internal.rule_accounts;
