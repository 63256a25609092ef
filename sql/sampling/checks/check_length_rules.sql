-- A [[lengths]] rule must select something.
-- check: blocks
-- for each: lengths
select
    'This rule selects no animal with a length' as message,
    'Check `where`, and that the catch has fork_length_cm or a length that converts to it' as remedy
from measured_animals
where study = $study and rule = $rule
having count(*) = 0;
