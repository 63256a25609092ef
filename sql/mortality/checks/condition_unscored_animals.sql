-- Live animals that lack a score, and so are left out of delayed mortality.
-- check: warns
-- needs: condition_scores
select
    file,
    min(line) as line,
    format('Live animals that lack a score are left out of delayed mortality: {}', sum(number))
        as message,
    'Fill in every score, with 1 where there was no harm' as remedy
from condition_results
where study = $study and status_at_haul = 'alive' and delayed_survival is null
group by file
order by file;
