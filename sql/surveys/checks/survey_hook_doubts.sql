-- Sets whose hooks are not known: those that took their year's mean, and those left out.
-- check: warns
-- needs: survey_cpue, survey_bycatch
select
    rule,
    format(
        '{} sets are in no catch file, so they caught none and their hooks are not known. {}',
        count(*),
        if(
            hooks_assumed,
            'They count as zeros on the mean hooks of their year',
            'They were left out, so the catch rates are too high'
        )
    ) as message,
    'Load a catch file of all species, or give the stations hooks_observed' as remedy,
    min(file) as file
from survey_hauls
where study = $study and section <> 'swept_area' and (hooks_assumed or lacks_hooks)
group by section, rule, hooks_assumed
order by all;
