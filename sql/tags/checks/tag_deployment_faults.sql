-- A tag that is used again keeps its Ptt, and its deployments would merge into one animal.
-- check: blocks
-- needs: tag_deployments
select
    'Tag ' || tag || ' has more than one deployment' as message,
    'Mend the dates, or load each deployment with set = { tag = "ITS OWN ID" }' as remedy,
    max(file) as file,
    arg_max(line, file) as line
from tag_deployments
where study = $study
group by tag
having count(distinct released_at) > 1 or count(distinct popped_at) > 1
order by tag;
