-- Published survey estimates. One row is a species in one area and year of a survey.
create table loaded_survey_biomass (
    part_id integer not null,
    line integer not null,
    survey varchar, -- [none] Name of the survey.
    design varchar, -- [none] Name of the survey's design; estimates compare only within one.
    area varchar, -- [none] Area of the survey.
    year integer not null,
    species varchar,
    biomass_t double, -- [t] Estimated biomass; NULL if the area was not surveyed.
    cv double, -- [ratio] Coefficient of variation of the estimate.
    se_t double, -- [t] Standard error of the biomass.
    variance_t2 double, -- [t^2] Variance of the biomass.
    hauls integer, -- [hauls] Number of tows or sets.
    hauls_with_catch integer, -- [hauls] Number of tows or sets that caught the species.
    attributes map (varchar, varchar)
);

-- The stations of trawl and longline surveys. One row is a tow or set.
create table loaded_survey_stations (
    part_id integer not null,
    line integer not null,
    survey varchar, -- [none] Name of the survey.
    design varchar, -- [none] Name of the survey's design; estimates compare only within one.
    haul varchar not null, -- [none] Id of the tow or set, unique within its survey and year.
    date date, -- [date] Day of the tow or set.
    year integer not null,
    area varchar, -- [none] Area of the survey.
    stratum varchar, -- [none] Stratum of the survey.
    depth_m double, -- [m] Depth of the bottom.
    effective boolean, -- [none] Whether the gear fished properly; if false, the haul is left out.
    swept_km2 double, -- [km^2] Area swept by the trawl.
    hooks double, -- [hooks] Hooks on the whole set.
    hooks_observed double, -- [hooks] Hooks on which the catch was counted, if not on all.
    hooks_ineffective double, -- [hooks] Counted hooks that were bent, broken, missing or tangled.
    target_number double, -- [animals] Catch of the target species on the whole set.
    target_kg double, -- [kg] Weight of the target species on the whole set.
    attributes map (varchar, varchar)
);

-- What surveys caught. One row is an animal, or a count of animals, in a tow or set.
create table loaded_survey_catch (
    part_id integer not null,
    line integer not null,
    survey varchar, -- [none] Name of the survey.
    haul varchar not null, -- [none] Id of the tow or set.
    date date, -- [date] Day of the tow or set.
    year integer,
    species varchar not null,
    number double, -- [animals] Number of animals.
    weight_kg double, -- [kg] Weight of all the animals in the row.
    hooks double, -- [hooks] Hooks on the whole set.
    hooks_observed double, -- [hooks] Hooks on which this species was counted.
    attributes map (varchar, varchar)
);

-- The strata of trawl surveys. One row is a stratum, in every design and year unless it names one.
create table loaded_survey_strata (
    part_id integer not null,
    line integer not null,
    survey varchar, -- [none] Name of the survey.
    design varchar, -- [none] Name of the survey's design.
    year integer,
    stratum varchar not null, -- [none] Stratum of the survey.
    area varchar, -- [none] The larger area that the stratum lies in.
    area_km2 double not null, -- [km^2] Size of the stratum.
    attributes map (varchar, varchar)
);

-- Logbooks of a longline fleet without observers. One row is a set, a trip or any sum of them.
create table loaded_longline_logbooks (
    part_id integer not null,
    line integer not null,
    vessel varchar, -- [none] Id of the vessel.
    date date, -- [date] Day of the fishing.
    year integer not null,
    area varchar, -- [none] Fishing area, named as in the survey.
    depth_m double, -- [m] Depth of the bottom.
    skates double, -- [skates] Skates of gear hauled.
    hooks double, -- [hooks] Hooks hauled, where they are known.
    landed_kg double, -- [kg] Weight of the target species landed.
    attributes map (varchar, varchar)
);

-- Fish tickets of a longline fleet without observers. One row is a landing or any sum of them.
create table loaded_longline_tickets (
    part_id integer not null,
    line integer not null,
    vessel varchar, -- [none] Id of the vessel.
    date date, -- [date] Day of the landing.
    year integer not null,
    area varchar, -- [none] Fishing area, named as in the survey.
    landed_kg double not null, -- [kg] Weight of the target species landed.
    attributes map (varchar, varchar)
);

-- Which hauls and species the rules on survey stations take. One row is a rule.
create table declared_survey_selections (
    part_id integer not null,
    position integer not null,
    section varchar not null, -- [none] swept_area, survey_cpue or survey_bycatch.
    filters struct(
        column_name varchar, texts varchar[], numbers double[], low varchar, high varchar,
        negated boolean
    )[],
    listed_species varchar[], -- [none] The species to estimate; NULL for all.
    by_columns varchar[] not null, -- [none] Columns that split a survey's catch rates.
    ineffective_codes varchar[] not null, -- [none] Species codes that count ineffective hooks.
    empty_codes varchar[] not null, -- [none] Species codes that count hooks without an animal.
    assumes_hooks boolean not null -- [none] Whether a set with no hook count takes its year's mean.
);

-- Species that are summed within each haul. One row is a member of a rule's group.
create table declared_survey_groups (
    part_id integer not null,
    position integer not null,
    section varchar not null, -- [none] swept_area, survey_cpue or survey_bycatch.
    species_group varchar not null, -- [none] Name of the group.
    species varchar not null
);

-- The [[biomass]] rules. One row is a rule.
create table declared_biomass_rules (
    part_id integer not null,
    position integer not null,
    filters struct(
        column_name varchar, texts varchar[], numbers double[], low varchar, high varchar,
        negated boolean
    )[],
    swept_area varchar, -- [none] The [[swept_area]] rule to smooth; NULL for published estimates.
    breaks integer[] not null, -- [year] Years in which a new design began.
    to_year integer -- [year] Last year of the trend; NULL for that of the last survey.
);

-- The random-walk fits. One row is a year of one area of a series, or of the series' total.
create table stored_biomass_fits (
    part_id integer not null,
    position integer not null,
    survey varchar, -- [none] Name of the survey.
    design varchar, -- [none] Name of the survey's design; none is smoothed into another.
    species varchar,
    is_latest_design boolean not null, -- [none] Whether this is the survey's most recent design.
    is_total boolean not null, -- [none] Whether the row is the sum over areas.
    area varchar, -- [none] Area of the survey.
    year integer not null,
    biomass_t double, -- [t] Smoothed biomass.
    log_se double, -- [log scale] Standard error of the logarithm of the biomass.
    ci_low double, -- [t] Lower 95% limit of the biomass.
    ci_high double, -- [t] Upper 95% limit of the biomass.
    process_sd double, -- [log scale] Standard deviation of a year's step in log biomass.
    reason varchar
);

-- The [[survey_bycatch]] rules. One row is a rule.
create table declared_survey_bycatch_rules (
    part_id integer not null,
    position integer not null,
    method varchar not null, -- [none] hooks or weight_ratio.
    stations varchar not null, -- [none] all, or top_third by the catch rate of the target.
    depth_breaks_m double[] not null, -- [m] Depths at which a new depth bin begins.
    hooks_per_skate double not null, -- [hooks] Hooks on a logbook skate.
    fleet_filters struct( -- [none] The filter on logbooks and tickets.
        column_name varchar, texts varchar[], numbers double[], low varchar, high varchar,
        negated boolean
    )[],
    accounted_filters struct( -- [none] The filter on catch_history; NULL to subtract nothing.
        column_name varchar, texts varchar[], numbers double[], low varchar, high varchar,
        negated boolean
    )[]
);

-- The mean weights that turn a [[survey_bycatch]] rule's numbers into weight. One row is a species.
create table declared_survey_mean_weights (
    part_id integer not null,
    position integer not null,
    species varchar not null,
    female_kg double not null, -- [kg] Mean weight of females, or of all where sexes are not given.
    male_kg double not null, -- [kg] Mean weight of males, or of all where sexes are not given.
    female_share double not null -- [proportion] Share of the animals that are female.
);

-- Swept-area biomass. One row is a species in a year of a whole survey, or of one of its areas.
create table stored_swept_area_estimates (
    part_id integer not null,
    position integer not null,
    survey varchar, -- [none] Name of the survey.
    design varchar, -- [none] Name of the survey's design; estimates compare only within one.
    species varchar not null,
    year integer not null,
    is_total boolean not null, -- [none] Whether the row is the whole survey.
    area varchar, -- [none] Area of the survey.
    area_km2 double, -- [km^2] Size of the strata that were surveyed.
    hauls integer, -- [hauls] Hauls in which the species was recorded or absent.
    hauls_with_catch integer, -- [hauls] Hauls that caught the species.
    strata_without_variance integer, -- [strata] Strata with one haul, which add no variance.
    biomass_t double, -- [t] Estimated biomass.
    variance_t2 double, -- [t^2] Variance of the biomass.
    cv double, -- [ratio] Coefficient of variation of the biomass.
    reason varchar
);

-- Catch rates of longline surveys. One row is a species in a year of a survey, split by `by`.
create table stored_survey_cpue (
    part_id integer not null,
    position integer not null,
    survey varchar, -- [none] Name of the survey.
    design varchar, -- [none] Name of the survey's design; estimates compare only within one.
    species varchar not null,
    year integer not null,
    stratum varchar, -- [none] The rule's `by` columns, as in area=2B; NULL without them.
    hauls integer not null, -- [hauls] Sets with a count and effective hooks.
    hauls_with_catch integer not null, -- [hauls] Sets that caught the species.
    hauls_left_out integer not null, -- [hauls] Effective sets without a count or without hooks.
    hauls_with_assumed_hooks integer not null, -- [hauls] Sets that took the year's mean hooks.
    number double, -- [animals] Animals counted.
    hooks_effective double, -- [hooks] Hooks counted, less the ineffective ones.
    mean_per_hook double, -- [animals/hook] Mean of the sets' catch per effective hook.
    mean_se double, -- [animals/hook] Standard error of the mean.
    ratio_per_hook double, -- [animals/hook] All the catch over all the effective hooks.
    ratio_se double, -- [animals/hook] Standard error of the ratio.
    reason varchar
);

-- A fleet's bycatch from survey catch rates. One row is a species and measure in one year, area
-- and depth bin of the fleet.
create table stored_survey_bycatch_strata (
    part_id integer not null,
    position integer not null,
    species varchar not null,
    measure varchar not null, -- [none] number or weight_kg.
    year integer not null,
    area varchar, -- [none] Fishing area.
    depth_from_m double, -- [m] Shallow end of the depth bin, included.
    depth_to_m double, -- [m] Deep end of the depth bin; NULL for the deepest.
    fleet_hooks double, -- [hooks] Logbook hooks, raised to the tickets.
    landed_kg double, -- [kg] The fleet's landings of its target.
    vessel_ids varchar[], -- [none] The vessels in the stratum's logbooks, or else on its tickets.
    stations integer not null, -- [hauls] Survey sets behind the rate.
    rate double, -- [animals or kg per hook or kg] Bycatch per hook, or per kg of the target.
    estimate double, -- [animals or kg] Bycatch of the fleet.
    variance double, -- [animals^2 or kg^2] Variance of the estimate.
    reason varchar
);

-- A fleet's bycatch from survey catch rates. One row is a species and measure in a year of the fleet.
create table stored_survey_bycatch_estimates (
    part_id integer not null,
    position integer not null,
    species varchar not null,
    measure varchar not null, -- [none] number or weight_kg.
    year integer not null,
    estimate double, -- [animals or kg] Bycatch not yet accounted for: net, but not below 0.
    variance double, -- [animals^2 or kg^2] Variance of the estimate, from the survey's sampling.
    cv double, -- [ratio] Coefficient of variation of the estimate.
    ci_low double, -- [animals or kg] Lower 95% limit: lognormal on gross, less accounted.
    ci_high double, -- [animals or kg] Upper 95% limit: lognormal on gross, less accounted.
    gross double, -- [animals or kg] All the fleet's bycatch.
    accounted double, -- [animals or kg] Catch that the catch history already holds.
    net double, -- [animals or kg] gross less accounted, which may be negative.
    overlap_exceeds boolean, -- [none] Whether more is accounted for than was estimated.
    stations integer not null, -- [hauls] Survey sets behind the estimate.
    fleet_hooks double, -- [hooks] The fleet's hooks in the strata that have an estimate.
    vessels integer, -- [vessels] Known vessels in the strata that have an estimate; NULL if none.
    unobserved_share double, -- [proportion] Share of the landings, or else hooks, left out.
    strata_without_variance integer not null, -- [strata] Strata with one set.
    reason varchar
);

-- The effective hauls that each rule on survey stations takes. One row is a rule's tow or set.
create table stored_survey_hauls (
    part_id integer not null,
    position integer not null,
    section varchar not null, -- [none] swept_area, survey_cpue or survey_bycatch.
    rule varchar not null,
    survey varchar, -- [none] Name of the survey.
    design varchar, -- [none] Name of the survey's design; estimates compare only within one.
    year integer not null,
    haul varchar not null, -- [none] Id of the tow or set.
    area varchar, -- [none] Area of the survey.
    stratum varchar, -- [none] Stratum of the survey; for catch rates, the rule's `by` columns.
    depth_m double, -- [m] Depth of the bottom.
    swept_km2 double, -- [km^2] Area swept by the trawl.
    hooks double, -- [hooks] Hooks on the whole set.
    hooks_observed double, -- [hooks] Hooks on which the catch was counted.
    hooks_effective double, -- [hooks] Hooks counted, less the ineffective ones.
    hooks_assumed boolean not null, -- [none] Whether the hooks are the mean of the survey and year.
    lacks_hooks boolean not null, -- [none] Whether it has no hook count, though others of its year do.
    target_number double, -- [animals] Catch of the target species on the whole set.
    target_kg double, -- [kg] Weight of the target species on the whole set.
    file varchar,
    line integer not null,
    station_part_id integer not null -- [none] The part that holds the station.
);
