-- Advice that could not be given, or that rests on filled-in years, or on few or unlikely lengths.
-- check: warns
-- needs: advice
select
    rule,
    case
        when advice_t is null then 'There is no advice. ' || reason
        when reason is not null then reason
        when f not between 0.5 and 2
            then format('The mean length is {:.2f} times the reference length: check the units', f)
        else format('The mean length rests on only {:.0f} animals', animals)
    end as message,
    case
        when r is null then 'Supply the years, or choose `year` and `windows` that the index covers'
        when b is null and method <> 'two_over_three' then 'Take it from the first use of the rule'
        when advice_t is not null and reason is not null
            then 'To use only surveyed years, load the estimates as survey_index'
        when f not between 0.5 and 2 then 'Give `linf_cm` and all other lengths in cm'
        else 'Give `mean_length_cm` and `first_capture_cm`, name a `lengths` rule, or use rb'
    end as remedy
from catch_advice
where study = $study and (reason is not null or animals < 30 or f not between 0.5 and 2)
order by rule;
