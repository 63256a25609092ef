-- Whether two strata are near enough to pool. In each column their levels must be equal, or
-- numbers no further apart than the reach; a reach of -1 takes all levels.
create macro within_reach(levels, other_levels, reaches) as
list_bool_and([
    coalesce(
        reaches[i] < 0 or levels[i] = other_levels[i]
        or abs(try_cast(levels[i] as double) - try_cast(other_levels[i] as double))
        <= nullif(reaches[i], 0),
        false
    )
    for i in generate_series(1, len(reaches))
]);
