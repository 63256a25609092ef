-- Released animals, as the analyst entered them. One row is an animal.
create table loaded_tags (
    part_id integer not null,
    line integer not null,
    tag varchar not null, -- [none] Id of the tag or animal.
    species varchar,
    days double, -- [days] Time from release to death, or to the end of follow-up.
    released_at timestamp, -- [time] When the animal was released.
    ended_at timestamp, -- [time] When it died, or follow-up ended.
    died boolean, -- [none] Whether follow-up ended in death.
    cause varchar, -- [none] Cause of a death: catch, natural or unknown.
    left_censored boolean, -- [none] Whether the death came at some unknown time up to days.
    sex varchar, -- [none] female, male or unknown.
    fork_length_cm double, -- [cm] Fork length.
    life_stage varchar, -- [none] juvenile or adult.
    recovery_days double, -- [days] Time from release until diving was normal.
    attributes map (varchar, varchar)
);

-- Depths that tags recorded. One row is a reading, or the extremes of up to a day from its time.
create table loaded_depths (
    part_id integer not null,
    line integer not null,
    tag varchar not null, -- [none] Id of the tag or animal.
    species varchar,
    time timestamp not null, -- [time] Time of the reading, as the file gives it.
    depth_m double, -- [m] Depth, positive downwards.
    elevation_m double, -- [m] The reading as given, where a file counts depths as negative.
    min_depth_m double, -- [m] Least depth.
    max_depth_m double, -- [m] Greatest depth.
    max_depth_error_m double, -- [m] The maker's margin of error on the greatest depth.
    valid boolean, -- [none] The maker's flag; a reading marked false is not used.
    attributes map (varchar, varchar)
);

-- What tags reported of their own release, as in a maker's summary file. One row is a tag.
create table loaded_tag_deployments (
    part_id integer not null,
    line integer not null,
    tag varchar not null, -- [none] Id of the tag or animal.
    species varchar,
    released_at timestamp, -- [time] When the animal was released.
    popped_at timestamp, -- [time] When the tag let go of its tether.
    release_type varchar, -- [none] Why it let go, such as Interval, Premature, Floater or Too Deep.
    attributes map (varchar, varchar)
);

-- Lengths at maturity, which give tagged animals their life stage. One row is a species and sex.
create table loaded_maturity_lengths (
    part_id integer not null,
    line integer not null,
    species varchar not null,
    sex varchar not null, -- [none] female or male.
    fork_length_cm double not null, -- [cm] Fork length at which half are mature.
    attributes map (varchar, varchar)
);

-- Which tags each fates rule selects. One row is a rule.
create table declared_fate_rules (
    part_id integer not null,
    position integer not null,
    filters struct(column_name varchar, texts varchar[], numbers double[], low varchar, high varchar, negated boolean)[] -- noqa: LT05
);

-- The settings by which depths were read. One row is a rule that selected a tag, or the defaults.
create table stored_fate_settings (
    part_id integer not null,
    position integer not null,
    rule varchar, -- [none] Name of the fates rule; NULL for the default settings.
    flat_hours double not null, -- [hours] Least time at a constant depth that counts as a death.
    flat_range_m double not null, -- [m] Range, beyond 1% of depth, within which depth is constant.
    bottom_m double not null, -- [m] Least depth of a death on the bottom.
    surface_m double not null, -- [m] Depth down to which a tag is at the surface.
    surface_hours double not null, -- [hours] Least time at the surface that counts as a shed tag.
    release_depth_m double not null, -- [m] Depth that a sinking carcass must reach.
    max_gap_hours double not null, -- [hours] Longest gap in readings that counts as observed time.
    bin_hours integer not null, -- [hours] Width of the bins in which dive amplitude is taken.
    shallow_m double not null, -- [m] Depth above which a recovering animal stays.
    shallow_share double not null, -- [proportion] Share of readings that must be that shallow.
    recovery_window_days integer not null, -- [days] Days within which recovery is looked for.
    separation varchar not null, -- [none] How the last day of recovery is chosen: likelihood or difference.
    catch_days double not null, -- [days] Time within which a death is a death at release.
    normal_days double not null -- [days] Normal diving needed before a death is called natural.
);

-- What each tag's own files show, without the analyst's fate. One row is a tag that has such files.
create table stored_tag_findings (
    part_id integer not null,
    position integer not null,
    rule varchar, -- [none] Name of the fates rule; NULL for the default settings.
    tag varchar not null, -- [none] Id of the tag or animal.
    species varchar,
    event varchar not null, -- [none] What the tag's files show: bottom, sinking, shed, pop_up, end_of_record or unclear.
    died boolean, -- [none] Whether follow-up ended in death.
    cause varchar, -- [none] Cause of a death: catch, natural or unknown.
    left_censored boolean not null, -- [none] Whether the death came at some unknown time up to days.
    released_at timestamp, -- [time] When the animal was released.
    ended_at timestamp, -- [time] When it died, or follow-up ended.
    last_submerged_at timestamp, -- [time] When the tag was last below the surface.
    recovery_days double, -- [days] Time from release until diving was normal.
    recovery_reason varchar, -- [none] Why there is no recovery time.
    readings bigint not null, -- [readings] Readings and daily extremes that were used.
    evidence varchar not null, -- [none] The grounds for the fate, in words.
    doubt varchar, -- [none] What in the tag's files needs the analyst's eye.
    file varchar,
    line integer
);

-- Diving until the end of follow-up. One row is a tag and a day on which it has readings.
create table stored_tag_dives (
    part_id integer not null,
    position integer not null,
    tag varchar not null, -- [none] Id of the tag or animal.
    day integer not null, -- [days] Day from release; day 1 is the first 24 hours.
    bins integer not null, -- [bins] Bins with two readings or more, each giving an amplitude.
    dive_variance_m2 double, -- [m2] Variance of the day's amplitudes; NULL with under two bins.
    max_depth_m double not null -- [m] Greatest depth.
);
