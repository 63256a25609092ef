-- The words of a warning about the totals of a species in some years.
create macro internal.removal_gap_text(species, years, gap) as
format(
    'For {} in {}, {}',
    coalesce(species, 'an unnamed species'),
    case
        when list_unique(years) > 3
            then format(
                    '{} years from {} to {}', list_unique(years), list_min(years), list_max(years)
                )
        else array_to_string(list_sort(list_distinct(years)), ', ')
    end,
    gap
);
