-- A year of a Tier 6 base period without a catch. It is not a zero.
-- check: blocks
-- needs: harvest
select
    rule,
    format(
        'The base period lacks the catch of {}{} in {}. {}',
        species,
        catch_place(region, vintage),
        string_agg(year, ', ' order by year),
        reason
    ) as message,
    'Supply it (0 if there was none), shorten `years`, or leave the species out with `where`'
        as remedy
from harvest_base_catch
where study = $study and compared_vintage is null and catch_t is null
group by rule, species, region, vintage, reason
order by rule, message;
