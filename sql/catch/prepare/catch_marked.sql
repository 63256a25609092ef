-- The rows of catch_history that pass a rule's where, marked so that no fish is counted twice. A
-- counted row with no weight makes its sum unknown, so add with complete_sum.
-- A NULL study_name takes every study. One row is a row of catch_history.
create macro catch_marked(study_name, conditions) as table
    select
        study,
        region,
        vintage,
        year,
        species,
        fishery,
        component,
        catch_t,
        number,
        method,
        partial_year,
        file,
        line,
        part_id,
        fields,
        is_latest,
        is_counted
    from internal.catch_sorted(study_name, conditions);
