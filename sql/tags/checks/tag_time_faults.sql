-- An entered time that falls on the wrong side of one from the tag's files.
-- check: blocks
-- needs: depths, tag_deployments
select
    'Tag ' || tag || ' ends at ' || ended_at || ', before its release at ' || released_at
        as message,
    'Mend its released_at or ended_at' as remedy,
    file,
    line
from tag_outcomes
where study = $study and days < 0
order by tag;
