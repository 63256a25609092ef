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
    ci_method varchar not null, -- [none] How the limits were found: calibrated, normal, lognormal, bootstrap or none.
    ci_note varchar, -- [none] Why the method is not the rule's, or what it had to assume.
    tail_allowance double -- [measure] What the calibrated interval allows for catches that the sample missed.
);

-- Landings by species. One row is a species on a fish ticket or logbook trip.
create table loaded_trip_landings (
    part_id integer not null,
    line integer not null,
    trip varchar, -- [none] Id of the trip.
    vessel varchar, -- [none] Id of the vessel.
    date date, -- [date] Day of the trip.
    species varchar not null,
    weight_kg double not null, -- [kg] Weight landed.
    attributes map (varchar, varchar)
);

-- A permit history. One row is a spell in which a vessel held a permit.
create table loaded_permits (
    part_id integer not null,
    line integer not null,
    vessel varchar not null, -- [none] Id of the vessel.
    permit_type varchar, -- [none] Type of the permit, such as directed or incidental.
    valid_from date not null, -- [date] First day of the spell.
    valid_to date, -- [date] Last day of the spell; NULL if it has not ended.
    attributes map (varchar, varchar)
);

-- Published mean lengths, where the measurements are not available. One row is a species and year.
create table loaded_length_summaries (
    part_id integer not null,
    line integer not null,
    species varchar not null,
    year integer,
    mean_fork_length_cm double, -- [cm] Mean fork length.
    sd_cm double, -- [cm] Standard deviation of fork length.
    n double, -- [animals] Animals measured.
    attributes map (varchar, varchar)
);

-- The [[targets]] rules. One row is a rule.
create table declared_target_rules (
    part_id integer not null,
    position integer not null,
    attribute varchar not null, -- [none] The name by which other rules use the result.
    method varchar not null, -- [none] share or pseudo_blend.
    listed_species varchar[] not null, -- [none] The sharks; for pseudo_blend, the possible targets, or none for all.
    shark_from double not null, -- [proportion] The least share of sharks on a shark trip.
    other_below double not null, -- [proportion] The share of sharks under which the target is other.
    match_columns varchar[] not null, -- [none] The columns by which landings are matched to trips.
    observed varchar not null, -- [none] Where observed trips' weights come from: landings or kept_catch.
    by_columns varchar[] not null, -- [none] For pseudo_blend, what shares one target in a week.
    week_starts integer not null, -- [none] First day of the week: 1 is Monday and 7 Sunday.
    filters struct(
        column_name varchar, texts varchar[], numbers double[],
        low varchar, high varchar, negated boolean
    )[]
);

-- The [[permit_status]] rules. One row is a rule.
create table declared_permit_rules (
    part_id integer not null,
    position integer not null,
    attribute varchar not null, -- [none] The name by which other rules use the result.
    filters struct(
        column_name varchar, texts varchar[], numbers double[],
        low varchar, high varchar, negated boolean
    )[]
);

-- The [[lengths]] rules. One row is a rule.
create table declared_length_rules (
    part_id integer not null,
    position integer not null,
    by_columns varchar[] not null, -- [none] The columns that divide the animals, besides species and year.
    bin_cm double not null, -- [cm] Width of a length class.
    filters struct(
        column_name varchar, texts varchar[], numbers double[],
        low varchar, high varchar, negated boolean
    )[]
);

-- The [planning] settings, where a study gives them. One row is a study.
create table declared_planning_rules (
    part_id integer not null,
    position integer not null,
    target_cvs double[], -- [proportion] The coefficients of variation to plan for.
    warn_coverage_below double, -- [proportion] Coverage of a year under which to warn.
    warn_driver_share double -- [proportion] Share of a series from one trip or stratum at which to warn.
);

-- The target of each trip. One row is a rule and a row of trips, hauls or fleet_totals.
create table stored_trip_targets (
    part_id integer not null,
    position integer not null,
    kind varchar not null, -- [none] trips, hauls or fleet_totals.
    source_part_id integer not null, -- [none] The part that holds the row.
    line integer not null,
    trip varchar, -- [none] Id of the trip.
    haul varchar, -- [none] Id of the haul.
    year integer,
    target varchar not null, -- [none] shark, mixed or other; a species for pseudo_blend; or unknown.
    target_kg double, -- [kg] Weight kept of the sharks, or of the target species.
    target_share double -- [proportion] Their share of the weight kept.
);

-- Whether the vessel held a permit. One row is a rule and a row of trips, hauls or fleet_totals.
create table stored_permit_statuses (
    part_id integer not null,
    position integer not null,
    kind varchar not null, -- [none] trips, hauls or fleet_totals.
    source_part_id integer not null, -- [none] The part that holds the row.
    line integer not null,
    trip varchar, -- [none] Id of the trip.
    haul varchar, -- [none] Id of the haul.
    year integer,
    held varchar not null -- [none] yes, no or unknown.
);
