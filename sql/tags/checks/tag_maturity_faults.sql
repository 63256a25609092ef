-- Two lengths at maturity would give an animal two life stages.
-- check: blocks
-- needs: maturity_lengths
select
    'There is more than one length at maturity for ' || sex || ' ' || species as message,
    'Keep one, or choose with `where`' as remedy,
    max(file) as file,
    max(line) as line
from maturity_lengths
where study = $study
group by species, sex
having count(distinct fork_length_cm) > 1
order by species, sex;
