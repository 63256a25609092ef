-- Life-history parameters. One row is what one source gives for a species, or a sex or area of it.
create table loaded_life_history (
    part_id integer not null,
    line integer not null,
    species varchar not null,
    sex varchar, -- [none] female, male or both.
    area varchar, -- [none] Area or stock that the parameters describe.
    source varchar, -- [none] Where the parameters were published.
    max_age_years double, -- [years] Greatest age, or the lower end of a range for it.
    max_age_upper_years double, -- [years] Upper end of a range for the greatest age.
    age_at_maturity_years double, -- [years] Age at which half are mature.
    age_at_recruitment_years double, -- [years] Age at which the fishery first takes it.
    growth_model varchar, -- [none] von_bertalanffy, gompertz or logistic.
    l_inf_cm double, -- [cm] Asymptotic length.
    k_per_year double, -- [per year] Growth coefficient.
    t0_years double, -- [years] Age at length 0 (von Bertalanffy), or at the inflection.
    length_type varchar, -- [none] How length was measured.
    weight_kg double, -- [kg] Wet weight of an animal, for the Lorenzen estimator.
    gsi double, -- [proportion] Weight of the ovaries over that of the body.
    m_per_year double, -- [per year] Natural mortality, as published.
    litter_size double, -- [pups] Pups of both sexes in a litter.
    years_between_litters double, -- [years] Time from one litter to the next.
    female_pups_per_year double, -- [pups] Female pups of a mature female in a year.
    attributes map (varchar, varchar)
);

-- A description of the species of a complex. It enters no estimate. One row is a species.
create table loaded_species_biology (
    part_id integer not null,
    line integer not null,
    species varchar not null,
    common_name varchar, -- [none] Common name.
    max_total_length_cm double, -- [cm] Greatest total length.
    max_age_years double, -- [years] Greatest age.
    maturity varchar, -- [none] Age and length at maturity, in words.
    feeding_mode varchar, -- [none] How it feeds.
    fecundity varchar, -- [none] Pups in a litter, in words.
    max_depth_m double, -- [m] Greatest depth.
    attributes map (varchar, varchar)
);

-- Results of other people's demographic models. One row is a species and source.
create table loaded_published_demography (
    part_id integer not null,
    line integer not null,
    species varchar not null,
    source varchar, -- [none] Where the result was published.
    population_growth double, -- [proportion] Yearly growth of the unfished population.
    ci_low double, -- [proportion] Lower 95% limit of that growth.
    ci_high double, -- [proportion] Upper 95% limit of that growth.
    sustainable_f double, -- [per year] Greatest fishing mortality that does not cause a decline.
    attributes map (varchar, varchar)
);

-- How estimates of natural mortality are chosen and combined. One row is a rule.
create table declared_natural_mortality_rules (
    part_id integer not null,
    position integer not null,
    methods varchar[], -- [none] The estimators to use; NULL for every formula that can be computed.
    survival_rule varchar, -- [none] The survival rule whose estimate from tags is used.
    combine varchar not null, -- [none] median, mean or geometric_mean.
    filters struct(column_name varchar, texts varchar[], numbers double[], low varchar, high varchar, negated boolean)[] -- noqa: LT05
);

-- Which life-history rows each demographic model draws on. One row is a rule.
create table declared_demography_rules (
    part_id integer not null,
    position integer not null,
    species varchar not null,
    filters struct(column_name varchar, texts varchar[], numbers double[], low varchar, high varchar, negated boolean)[] -- noqa: LT05
);

-- The vital rates that each demographic model used. One row is a rule and a rate.
create table stored_vital_rates (
    part_id integer not null,
    position integer not null,
    species varchar not null,
    vital_rate varchar not null, -- [none] The key of the rule, which names the unit.
    base double not null, -- [as named] The value used for the estimates.
    low double, -- [as named] Least value drawn; NULL if the rate is fixed.
    high double, -- [as named] Greatest value drawn.
    distribution varchar not null, -- [none] fixed, uniform or triangular.
    taken_from varchar not null -- [none] The rule itself, a natural_mortality rule, or a file and line.
);

-- Population growth from a life table of females. One row is a rule.
create table stored_demography_estimates (
    part_id integer not null,
    position integer not null,
    species varchar not null,
    m double not null, -- [per year] Natural mortality.
    f double not null, -- [per year] Fishing mortality in the life table and matrices.
    age_at_first_capture integer not null, -- [years] Age from which fishing mortality applies.
    age_at_first_birth integer not null, -- [years] First whole age at which females give birth.
    max_age integer not null, -- [years] Last whole age at which they do.
    female_pups_per_year double not null, -- [pups] Female pups of a mature female in a year.
    r double not null, -- [per year] Rate of increase.
    r_ci_low double, -- [per year] 2.5% point of r over the draws.
    r_ci_high double, -- [per year] 97.5% point of r over the draws.
    finite_rate double not null, -- [ratio] Lambda, exp(r): the dominant eigenvalue of both matrices.
    net_reproductive_rate double not null, -- [pups] R0: female pups in a newborn female's life.
    generation_years double not null, -- [years] T: ln(R0) / r.
    cohort_generation_years double not null, -- [years] Mean age of a cohort's mothers at a birth.
    mean_age_of_mothers double not null, -- [years] The same in the stable population.
    rebound_potential double, -- [per year] After Au and Smith; not confirmed against their paper.
    rebound_ci_low double, -- [per year] 2.5% point of the rebound potential over the draws.
    rebound_ci_high double, -- [per year] 97.5% point of the rebound potential over the draws.
    sustainable_f double, -- [per year] The fishing mortality at which r is 0.
    draws integer not null, -- [draws] Sets of vital rates drawn; 0 if none has a range.
    reason varchar
);

-- Life tables of females. One row is a rule and a whole age.
create table stored_life_tables (
    part_id integer not null,
    position integer not null,
    species varchar not null,
    age integer not null, -- [years] Age.
    survivorship double not null, -- [proportion] Share of newborns that reach this age.
    survival double not null, -- [proportion] Share of those that reach the next.
    female_pups double not null, -- [pups] Female pups of a female of this age.
    stable_share double not null, -- [proportion] Share of the stable population, just after births.
    reproductive_value double not null -- [ratio] Worth of its future pups, a newborn's being 1.
);

-- Post-breeding projection matrices. One row is an entry that is not 0.
create table stored_population_matrices (
    part_id integer not null,
    position integer not null,
    species varchar not null,
    matrix varchar not null, -- [none] age or stage.
    to_index integer not null, -- [none] Row of the matrix, from 1.
    from_index integer not null, -- [none] Column of the matrix, from 1.
    to_class varchar not null, -- [none] The age or stage next year.
    from_class varchar not null, -- [none] The age or stage this year.
    rate double not null, -- [ratio] Females in to_class next year for each in from_class now.
    elasticity double not null -- [proportion] Proportional effect of the entry on lambda.
);

-- The fishing mortality at which r is 0. One row is a rule and an age at first capture.
create table stored_sustainable_fishing (
    part_id integer not null,
    position integer not null,
    species varchar not null,
    age_at_first_capture integer not null, -- [years] Age from which fishing mortality applies.
    sustainable_f double, -- [per year] The fishing mortality at which r is 0.
    ci_low double, -- [per year] 2.5% point over the draws; one that declines unfished counts as 0.
    ci_high double, -- [per year] 97.5% point over the draws; NULL if it has no bound.
    reason varchar
);

-- The risk of decline. One row is a rule, an age at first capture and a fishing mortality.
create table stored_decline_risks (
    part_id integer not null,
    position integer not null,
    species varchar not null,
    age_at_first_capture integer not null, -- [years] Age from which fishing mortality applies.
    f double not null, -- [per year] Fishing mortality.
    r double not null, -- [per year] Rate of increase at the base vital rates.
    risk double, -- [proportion] Share of the draws in which r is below 0.
    reason varchar
);
