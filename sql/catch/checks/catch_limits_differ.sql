-- A limit that two rows give differently. Each of a year's three may come from a row of its own.
-- check: blocks
-- needs: adopted_limits
select
    format(
        'The {} of {} in {}{} is given twice: also on line {} of {}',
        upper(left(name, 3)),
        coalesce(species, management_group, 'the complex'),
        year,
        catch_place(region, null),
        min({ 'file': file, 'line': line })['line'],
        min(file)
    ) as message,
    'Keep one of the two' as remedy,
    max(file) as file,
    max({ 'file': file, 'line': line })['line'] as line
from adopted_limits
unpivot (amount for name in (ofl_t, abc_t, tac_t))
where study = $study
group by region, year, species, management_group, name
having count(distinct amount) > 1
order by file, line;
