-- The [[discards]] rules. One row is a rule.
create table declared_discard_rules (
    part_id integer not null,
    position integer not null,
    description varchar, -- [none] What the rule is for.
    estimator varchar not null, -- [none] ratio, combined_ratio or delta_lognormal.
    per varchar not null, -- [none] The denominator: kept_kg, effort, trips, hauls or another column.
    unit varchar not null, -- [none] The sampling unit: trip or haul.
    cluster varchar, -- [none] The column whose values are the clusters, such as vessel.
    strata varchar[] not null, -- [none] The stratum columns other than year.
    filters struct(column_name varchar, texts varchar[], numbers double[], low varchar, high varchar, negated boolean)[], -- [none] The rule's where, as the macro passes takes it.
    interval_method varchar not null, -- [none] calibrated, normal, lognormal or bootstrap.
    variance_method varchar not null, -- [none] formula, bootstrap or jackknife.
    resamples integer not null, -- [resamples] Number of bootstrap resamples.
    seed bigint not null, -- [none] Seed of the random draws.
    pool_min_units integer, -- [units] A stratum with fewer units borrows from others.
    pool_reaches double[][], -- [none] For each step, how far it reaches in year and each of strata; -1 is all.
    backcalculate_from integer, -- [year] First year that may be back-calculated.
    backcalculate_to integer, -- [year] Last year that may be back-calculated.
    backcalculate_rate varchar, -- [none] mean_of_strata, median_of_years or pooled.
    backcalculate_by varchar[], -- [none] The stratum columns within which that rate is taken.
    reference_from integer, -- [year] First year whose rates are used to back-calculate.
    reference_to integer, -- [year] Last year whose rates are used to back-calculate.
    unknown_fate varchar not null, -- [none] What an unknown fate counts as: by_status, live or dead.
    suspect_trip_undersized integer, -- [animals] This many undersized animals make a trip suspect.
    fill_weights boolean not null, -- [none] Whether missing weights are filled in from lengths.
    kept_from_catch boolean not null, -- [none] Whether kept weight is summed from the catch.
    supplied_correlation double -- [none] Assumed correlation of live and dead supplied estimates.
);

-- How a rule meets the study's files. One row is a rule.
create table stored_discard_plans (
    part_id integer not null,
    position integer not null,
    unit_filters struct(column_name varchar, texts varchar[], numbers double[], low varchar, high varchar, negated boolean)[], -- [none] The conditions that apply to trips and hauls.
    catch_filters struct(column_name varchar, texts varchar[], numbers double[], low varchar, high varchar, negated boolean)[], -- [none] The conditions that apply to catch.
    totals_filters struct(column_name varchar, texts varchar[], numbers double[], low varchar, high varchar, negated boolean)[], -- [none] The conditions that apply to observer totals.
    fleet_filters struct(column_name varchar, texts varchar[], numbers double[], low varchar, high varchar, negated boolean)[], -- [none] The conditions that apply to fleet totals.
    fleet_parts integer[] not null -- [none] The files of fleet totals that have the denominator.
);

-- The species that a rule estimates, and its settings for each. One row is a rule and species.
create table stored_discard_species (
    part_id integer not null,
    position integer not null,
    species varchar not null,
    measures varchar[] not null, -- [none] The measures that it was given in: number, weight_kg.
    min_length_cm double, -- [cm] Animals of a smaller fork length are left out.
    recorded_from integer, -- [year] First year in which observers recorded the species.
    mean_weight_kg double -- [kg] The weight of an animal whose row gives no other.
);

-- Kept round weight summed from the catch. One row is a rule and an observed trip or haul.
create table stored_discard_kept_weights (
    part_id integer not null,
    position integer not null,
    source_part_id integer not null, -- [none] The part that holds the trip or haul.
    line integer not null,
    kept_kg double -- [kg] Round weight kept; NULL if a kept record has none.
);

-- The observed fishing that a rule selects. One row is a haul, or a trip that lists no hauls.
create table stored_discard_efforts (
    part_id integer not null,
    position integer not null,
    trip varchar, -- [none] Id of the trip.
    haul varchar, -- [none] Id of the haul.
    vessel varchar, -- [none] Id of the vessel.
    year integer,
    stratum varchar not null, -- [none] The stratum within the year, such as area=CHAT, quarter=3.
    levels varchar[] not null, -- [none] The values of the rule's stratum columns.
    gear varchar, -- [none] Fishing gear.
    unit_id bigint not null, -- [none] Identifies the sampling unit: its first row's part × 2^32 + line.
    cluster_id bigint not null, -- [none] Identifies the cluster within its stratum; unit_id if there are none.
    denominator double, -- [per] Its amount of the rule's denominator.
    kept_kg double, -- [kg] Round weight kept, of all species.
    sampled_fraction double not null, -- [proportion] Share of the catch that was watched; 0 if unwatched.
    takes_trip_catch boolean not null, -- [none] Whether catch that names only the trip belongs here.
    empty_column varchar, -- [none] A column that the rule needs and this row leaves empty.
    file varchar not null,
    line integer not null
);

-- The observer totals that a rule selects. One row is a row of those with an observed unit.
create table stored_discard_cells (
    part_id integer not null,
    position integer not null,
    year integer not null,
    stratum varchar not null, -- [none] The stratum within the year, such as area=CHAT, quarter=3.
    levels varchar[] not null, -- [none] The values of the rule's stratum columns.
    cell varchar[] not null, -- [none] What tells the row's fishing from that of the stratum's other rows.
    species varchar not null,
    fate varchar not null, -- [none] live or dead.
    units double, -- [units] Trips or hauls observed.
    denominator double, -- [per] Their amount of the rule's denominator.
    trips double, -- [trips] Number of trips observed.
    kept_kg double, -- [kg] Round weight kept on them, of all species.
    vessels integer, -- [vessels] Number of vessels observed.
    number double, -- [animals] Number of animals seen discarded.
    weight_kg double, -- [kg] Weight seen discarded.
    number_variance double, -- [animals squared] Published variance of the fleet's estimated number.
    weight_variance_kg2 double, -- [kg squared] Published variance of the fleet's estimated weight.
    empty_column varchar, -- [none] A column that the rule needs and this row leaves empty.
    file varchar not null,
    line integer not null
);

-- The fleet that a rule selects. One row is a rule and stratum.
create table stored_discard_fleets (
    part_id integer not null,
    position integer not null,
    year integer not null,
    stratum varchar not null, -- [none] The stratum within the year, such as area=CHAT, quarter=3.
    levels varchar[] not null, -- [none] The values of the rule's stratum columns.
    units_fleet double, -- [units] N, the fleet's trips or hauls; NULL if not given.
    denominator_fleet double, -- [per] K, the fleet's total of the denominator.
    kept_kg_fleet double, -- [kg] Round weight that the fleet kept.
    trips_fleet double, -- [trips] The fleet's trips.
    vessels_fleet integer, -- [vessels] The fleet's vessels, at least; NULL if unknown.
    vessels_fleet_in_year integer, -- [vessels] The same over all strata of the year.
    gaps struct(file varchar, line integer, column_name varchar)[] -- [none] The first empty cells that the rule needs.
);

-- What was observed and what the fleet did. One row is a rule and stratum.
create table stored_discard_designs (
    part_id integer not null,
    position integer not null,
    year integer not null,
    stratum varchar not null, -- [none] The stratum within the year, such as area=CHAT, quarter=3.
    keys map (varchar, varchar), -- [none] The same as a map; read one with field(keys, name).
    gear varchar, -- [none] The gear, where that is a stratum column.
    rate_group varchar not null, -- [none] The group of strata that share a back-calculation rate.
    source varchar, -- [none] Whether the observers' data are records or totals; NULL if there are none.
    units_observed bigint not null, -- [units] n, the trips or hauls observed.
    clusters_observed bigint, -- [clusters] m, the clusters observed; n if the rule has none.
    denominator_observed double, -- [per] Sum of k, the denominator, over the observed units.
    sum_z double, -- [none] Sum of z over clusters: z is k, or 1 for a delta-lognormal rate.
    sum_zz double, -- [none] Sum of z squared.
    kept_kg_observed double, -- [kg] Round weight kept on the observed units.
    trips_observed double, -- [trips] Trips observed.
    vessels_observed integer, -- [vessels] Vessels observed, at least; NULL if unknown.
    vessels_observed_in_year integer, -- [vessels] The same over all strata of the year.
    units_fleet double, -- [units] N, the fleet's trips or hauls; NULL if not given.
    denominator_fleet double, -- [per] K, the fleet's total of the denominator.
    kept_kg_fleet double, -- [kg] Round weight that the fleet kept.
    trips_fleet double, -- [trips] The fleet's trips.
    vessels_fleet integer, -- [vessels] The fleet's vessels, at least; NULL if unknown.
    vessels_fleet_in_year integer -- [vessels] The same over all strata of the year.
);

-- Trips whose discards of a species are left out as likely misidentified. One row is a rule,
-- species and trip.
create table stored_discard_suspect_trips (
    part_id integer not null,
    position integer not null,
    species varchar not null,
    trip varchar not null, -- [none] Id of the trip, or of a haul that names none.
    undersized double not null -- [animals] Animals under the minimum length.
);

-- The sums from which every estimator follows, taken over units or clusters. y is their discards
-- and z their denominator; for a delta-lognormal rate y is discards over denominator and z is 1.
-- A sum that is not known is NULL. One row is a rule, species, measure, fate and stratum.
create table stored_discard_sums (
    part_id integer not null,
    position integer not null,
    species varchar not null,
    measure varchar not null, -- [none] number or weight_kg.
    fate varchar not null, -- [none] live or dead.
    year integer not null,
    stratum varchar not null, -- [none] The stratum within the year, such as area=CHAT, quarter=3.
    is_recorded boolean not null, -- [none] Whether observers recorded the species in this year.
    units_observed bigint not null, -- [units] n, the trips or hauls observed.
    clusters_observed bigint, -- [clusters] m, the clusters observed; n if the rule has none.
    units_fleet double, -- [units] N, the fleet's trips or hauls; NULL if not given.
    denominator_observed double, -- [per] Sum of k, the denominator, over the observed units.
    denominator_fleet double, -- [per] K, the fleet's total of the denominator.
    observed double, -- [measure] Sum of d, the discards on the observed units.
    largest double, -- [measure] The greatest d of one unit, or of one cluster.
    positives bigint, -- [units] Units, or clusters, with discards.
    sum_y double, -- [none] Sum of y.
    sum_z double, -- [none] Sum of z.
    sum_yy double, -- [none] Sum of y squared.
    sum_yz double, -- [none] Sum of y times z.
    sum_zz double, -- [none] Sum of z squared.
    sum_other double, -- [none] Sum of the other fate's y.
    sum_y_other double, -- [none] Sum of y times the other fate's y.
    sum_log double, -- [none] Sum of the logs of the positive y, for a delta-lognormal rate.
    sum_log_squared double, -- [none] Sum of their squares.
    supplied_variance double -- [measure squared] The published variance of the stratum's estimate.
);

-- Who lends units to whom. One row is a rule, species, pooled stratum and one of its lenders.
create table stored_discard_pools (
    part_id integer not null,
    position integer not null,
    species varchar not null,
    year integer not null,
    stratum varchar not null, -- [none] The stratum within the year, such as area=CHAT, quarter=3.
    donor_year integer not null, -- [year] Year of the stratum that lends its units.
    donor_stratum varchar not null, -- [none] The stratum that lends its units.
    step integer not null -- [none] The step of the pool that brought it in, from 1.
);

-- Discards per unit of the denominator. One row is a rule, species, measure, fate and pool.
create table stored_discard_rates (
    part_id integer not null,
    position integer not null,
    species varchar not null,
    measure varchar not null, -- [none] number or weight_kg.
    fate varchar not null, -- [none] live or dead.
    year integer not null,
    pool varchar not null, -- [none] The stratum that uses the rate; all, for a combined ratio.
    pool_units bigint not null, -- [units] Units behind the rate: the stratum's own and those it borrows.
    pool_units_fleet double, -- [units] N of the same strata, as the variance takes it.
    pool_observed double, -- [measure] Their discards; raised to the fleet for a combined ratio.
    pool_denominator double, -- [per] Their denominator; raised to the fleet for a combined ratio.
    rate double, -- [measure per denominator] Discards per unit of the denominator.
    rate_variance double, -- [rate squared] Variance of the rate.
    centre double, -- [none] c, the sum of y over the sum of z.
    residual_squares double, -- [none] Sum of (y - c z) squared.
    reason varchar
);

-- The rates from which earlier years are back-calculated. One row is a rule, species, measure,
-- fate and observed stratum, or an observed year where the rate is the median of years.
create table stored_discard_past_rates (
    part_id integer not null,
    position integer not null,
    species varchar not null,
    measure varchar not null, -- [none] number or weight_kg.
    fate varchar not null, -- [none] live or dead.
    rate_group varchar not null, -- [none] The group of strata that share a back-calculation rate.
    year integer not null,
    stratum varchar, -- [none] The stratum; NULL for a whole year.
    observed double, -- [measure] Sum of d, the discards on the observed units.
    denominator double not null, -- [per] Sum of k, the denominator, over the observed units.
    rate double -- [measure per denominator] Discards per unit of the denominator.
);

-- The covariances that are not 0. One row is a rule, species, measure, year and ordered pair of
-- gear and fate.
create table stored_discard_covariance_terms (
    part_id integer not null,
    position integer not null,
    species varchar not null,
    measure varchar not null, -- [none] number or weight_kg.
    year integer not null,
    gear_a varchar, -- [none] Gear of the first estimate; NULL where gear is not a stratum column.
    fate_a varchar not null, -- [none] Fate of the first estimate.
    gear_b varchar, -- [none] Gear of the second estimate.
    fate_b varchar not null, -- [none] Fate of the second estimate.
    covariance double -- [measure squared] Covariance of the two estimates; NULL if unknown.
);

-- Each year's sum over strata, with the variance by formula. One row is a rule, species, measure,
-- fate and year.
create table stored_discard_years (
    part_id integer not null,
    position integer not null,
    species varchar not null,
    measure varchar not null, -- [none] number or weight_kg.
    fate varchar not null, -- [none] live, dead, or total for both together.
    year integer not null,
    estimate double, -- [measure] The fleet's discards, in the strata that have an estimate.
    variance double, -- [measure squared] Variance of the estimate.
    basis varchar not null, -- [none] backcalculated or pooled if any stratum is; else observed or unobserved.
    variance_basis varchar, -- [none] supplied if any stratum's variance is; else formula.
    observed double, -- [measure] Discards seen on the observed units.
    units_observed bigint not null, -- [units] Trips or hauls observed.
    units_fleet double, -- [units] The fleet's trips or hauls; NULL if not given.
    denominator_fleet double, -- [per] The fleet's total of the denominator.
    unobserved_share double, -- [proportion] Share of that total in strata with no estimate.
    strata_without_variance integer not null, -- [strata] Strata that add to the estimate but not to its variance.
    vessels_observed integer, -- [vessels] Vessels observed, at least; NULL if unknown.
    vessels_fleet integer, -- [vessels] The fleet's vessels, at least; NULL if unknown.
    reason varchar
);
