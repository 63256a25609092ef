-- Catch that exceeds that of the management group which holds it, or a group catch that has no
-- catch beside it.
-- check: warns
-- needs: group_catch
select
    format(
        'The catch of {}{}, {} t, is more than that of its whole management group, {} t',
        year,
        catch_place(region, vintage),
        catch_amount(catch_t),
        catch_amount(group_catch_t)
    ) as message,
    'Check that both are of the same extract and unit' as remedy
from catch_totals
where study = $study and catch_t > group_catch_t
union all
select distinct
    format('The group catch{} matches no catch history', catch_place(g.region, g.vintage))
        as message,
    'Give it the region and vintage of the catch history' as remedy
from group_catch as g
where g.study = $study and not exists (
        select 1 from catch_history as c
        where c.study = g.study
            and c.region is not distinct from g.region
            and c.vintage is not distinct from coalesce(g.vintage, c.vintage)
    )
order by message;
