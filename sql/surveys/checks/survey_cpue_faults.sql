-- Catch rates need some set with hooks and a count.
-- check: blocks
-- for each: survey_cpue
select
    'No set of this rule has both hooks and a count' as message,
    'Give `hooks` or `hooks_observed`, and the catch as `number`' as remedy
from survey_cpue
where study = $study and rule = $rule
having max(hauls) = 0;
