-- The rows of catch_history that a rule's where selects, safe to add up: in each region only
-- the latest vintage among them, and never a total beside its parts. A total of species, such as
-- All sharks, stays as a species of its own, so add these rows by species.
create macro catch_selected(study_name, conditions) as table
    select * exclude (is_latest, is_counted)
    from catch_marked(study_name, conditions)
    where is_latest and is_counted;
