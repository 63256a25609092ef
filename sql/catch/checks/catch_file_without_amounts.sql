-- A file that gave no amount at all, most likely because its header was not recognised.
-- check: warns
-- needs: catch_history, adopted_limits, research_catches
with amounts as (
    select
        study,
        file,
        'catch_t or number' as wanted,
        coalesce(catch_t, number) as amount
    from catch_history
    union all
    select
        study,
        file,
        'catch_t or number' as wanted,
        coalesce(catch_t, number) as amount
    from research_catches
    union all
    select
        study,
        file,
        'ofl_t, abc_t or tac_t' as wanted,
        coalesce(ofl_t, abc_t, tac_t) as amount
    from adopted_limits
)

select
    format('No row of this file gives {}', wanted) as message,
    'Name the header that holds it in `columns`, with its unit in `units` if not tonnes' as remedy,
    file
from amounts
where study = $study
group by file, wanted
having count(amount) = 0
order by file;
