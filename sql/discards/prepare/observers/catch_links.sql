-- By which ids catch is matched to the fishing. One row is a study.
-- has_hauls [none]: Whether hauls are loaded. If not, catch is matched by its trip alone.
-- hauls_name_trips [none]: Whether hauls name trips. If not, catch is matched by its haul alone.
create view catch_links as
select
    study,
    bool_or(kind = 'hauls') as has_hauls,
    bool_or(kind = 'hauls' and list_contains(column_names, 'trip')) as hauls_name_trips
from sources
group by study;
