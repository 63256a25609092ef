-- What became of the rows of each file, as it was read (rule is NULL) or under a rule. One row is a
-- file, measure and outcome.
create view accounts as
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
