-- A line of a wide file whose species do not add up to the total printed on it.
-- check: warns
-- needs: catch_history
select
    format(
        'The species of {} add up to {} t, but the line gives a total of {} t',
        year,
        catch_amount(sum(catch_t)),
        catch_amount(row_total_t)
    ) as message,
    'Check the line, that `wide` names every species, and that the total has the same unit'
        as remedy,
    file,
    line
from catch_history
where study = $study and row_total_t is not null
group by file, line, year, row_total_t
having count(*) > 1
    and catch_sums_differ(
        sum(catch_t),
        row_total_t,
        count(*) * min(catch_rounding_t(catch_t)) + catch_rounding_t(row_total_t)
    )
order by file, line;
