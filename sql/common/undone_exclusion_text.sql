-- The warning that goes with undone_exclusion.
create macro internal.undone_exclusion_text(whole, years) as
format(
    'In {}, rows whose {} are counted, and they may hold what `not` is meant to leave out',
    array_to_string(list_sort(list_distinct(years)), ', '),
    whole
);
