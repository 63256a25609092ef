-- The 95% limits of each year's discards. One row is a rule, species, fate, measure and year.
create table stored_discard_intervals (
    part_id integer not null,
    position integer not null,
    species varchar not null,
    fate varchar not null, -- [none] live, dead, or total for both together.
    measure varchar not null, -- [none] number or weight_kg.
    year integer not null,
    resampled_variance double, -- [measure squared] Variance by bootstrap or jackknife, where the rule uses one.
    ci_low double, -- [measure] Lower 95% limit.
    ci_high double, -- [measure] Upper 95% limit.
    ci_method varchar not null, -- [none] How the limits were found, or why there are none.
    tail_allowance double -- [measure] What the calibrated interval allows for catches that the sample missed.
);

-- What a rule says of a trip, haul or logbook row, such as its target. One row is a rule and a row.
create table stored_row_labels (
    part_id integer not null,
    position integer not null,
    source_part_id integer not null, -- [none] The part that holds the labelled row.
    line integer not null,
    attribute varchar not null, -- [none] The name by which other rules use the label.
    label varchar -- [none] The label.
);
