-- Catch in the history that a total leaves out.
-- check: warns
-- for each: removals
-- needs: catch_history
with gaps as ( -- noqa: ST03
    select
        species,
        year,
        case
            when bool_or(outcome = 'used')
                then case
                        when bool_or(taken_as = 'discards' and partial_year)
                            then [
                                    'the discards cover only part of the year',
                                    'End the rule''s `years` earlier'
                                ]
                    end
            when bool_or(outcome = 'a total whose landings are not given')
                then [
                        'the total leaves out catch that is not divided into landings and discards',
                        'If it was landed, give it that component with `values`.'
                        || ' If it is not to count, add component = "landings" to `landings`'
                    ]
            when bool_or(outcome = 'live discards that no fleet counts')
                then [
                        'the catch history has live discards that no fleet counts',
                        'Add a fleet with `catch_history` and `mortality`.'
                        || ' If another estimates them, add component = "landings" to `landings`'
                    ]
            -- In a rule that takes no discards from the history, its fleets' estimates replace them.
            when bool_or(outcome = 'discards that no fleet takes from the catch history')
                and not bool_or(taken_as = 'discards' and outcome not like 'outside the species%')
                and exists (
                    select 1 from removal_fleets as f
                    where f.study = $study and f.rule = $rule and f.source_kind = 'catch_history'
                )
                then [
                        'the catch history has dead discards that no fleet counts',
                        'Add a fleet with `catch_history`.'
                        || ' If another estimates them, add component = "landings" to `landings`'
                    ]
        end as gap
    from internal.removal_history_rows
    where study = $study and rule = $rule and coalesce(weight_kg, number, 1) > 0
    group by source_part_id, line, species, year, component
)

select * from $removal_gap_warnings;
