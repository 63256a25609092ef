-- How each file's headers were read. One row is a header, or a column that no header gave.
create table internal.file_readings (
    part_id integer not null,
    position integer not null,
    kind varchar not null, -- [none] The kind of data.
    header varchar, -- [none] The header as the file spells it; NULL for a column that no header gave.
    read_as varchar, -- [none] The column or attribute that it filled; NULL if it was not read.
    unit varchar, -- [none] The unit that the cells were taken to be in, without any multiplier.
    factor double, -- [ratio] What each cell was multiplied by.
    decided_by varchar, -- [none] declared (by a key of the data block), header, or assumed.
    filled bigint, -- [rows] Rows in use that have a value.
    total double, -- [read_as] Sum of those values after conversion, if they are amounts.
    note varchar -- [none] What else was done or assumed.
);

-- What became of each file's rows as it was read. One row is a kind, measure and outcome.
create table internal.file_accounts (
    part_id integer not null,
    position integer not null,
    kind varchar not null, -- [none] The kind of data.
    measure varchar not null, -- [none] The amount, such as number or kept_kg; lines, for every line of the table; or other sheets.
    outcome varchar not null, -- [none] used, or in words why not.
    rows bigint not null, -- [rows] Rows with this outcome.
    amount double -- [measure] Their sum, over the rows that give one; NULL if none does.
);

-- What the reader noticed in each file. One row is a remark on its receipt, or a doubt.
create table internal.file_remarks (
    part_id integer not null,
    position integer not null,
    code varchar, -- [none] The code of the warning that a doubt becomes; NULL for a mere remark.
    message varchar not null, -- [none] What was found.
    remedy varchar, -- [none] What to do about it.
    line integer,
    column_name varchar, -- [none] The column concerned.
    value varchar -- [none] The value concerned.
);

-- Files that were read before these tables existed: the rows that they gave are all that is known.
insert into internal.file_accounts
with sums as (
    select
        part_id,
        'trips' as kind,
        count(*) as row_count,
        ['kept_kg', 'effort'] as measures,
        [sum(kept_kg), sum(effort)] as amounts
    from loaded_trips
    group by part_id
    union all
    select
        part_id,
        'hauls' as kind,
        count(*) as row_count,
        ['kept_kg', 'effort'] as measures,
        [sum(kept_kg), sum(effort)] as amounts
    from loaded_hauls
    group by part_id
    union all
    select
        part_id,
        'catch' as kind,
        count(*) as row_count,
        ['number', 'weight_kg'] as measures,
        [sum(number), sum(weight_kg)] as amounts
    from loaded_catch
    group by part_id
    union all
    select
        part_id,
        'fleet_totals' as kind,
        count(*) as row_count,
        ['kept_kg', 'effort', 'trips', 'hauls'] as measures,
        [sum(kept_kg), sum(effort), sum(trips), sum(hauls)] as amounts
    from loaded_fleet_totals
    group by part_id
    union all
    select
        part_id,
        'observer_totals' as kind,
        count(*) as row_count,
        ['kept_kg', 'effort', 'trips', 'hauls', 'number', 'weight_kg'] as measures,
        [sum(kept_kg), sum(effort), sum(trips), sum(hauls), sum(number), sum(weight_kg)] as amounts
    from loaded_observer_totals
    group by part_id
    union all
    select
        part_id,
        'trip_landings' as kind,
        count(*) as row_count,
        ['weight_kg'] as measures,
        [sum(weight_kg)] as amounts
    from loaded_trip_landings
    group by part_id
    union all
    select
        part_id,
        'releases' as kind,
        count(*) as row_count,
        ['number', 'weight_kg'] as measures,
        [sum(number), sum(weight_kg)] as amounts
    from loaded_releases
    group by part_id
    union all
    select
        part_id,
        'catch_history' as kind,
        count(*) as row_count,
        ['catch_t', 'number'] as measures,
        [sum(catch_t), sum(number)] as amounts
    from loaded_catch_history
    group by part_id
    union all
    select
        part_id,
        'group_catch' as kind,
        count(*) as row_count,
        ['catch_t'] as measures,
        [sum(catch_t)] as amounts
    from loaded_group_catch
    group by part_id
    union all
    select
        part_id,
        'research_catches' as kind,
        count(*) as row_count,
        ['catch_t', 'number'] as measures,
        [sum(catch_t), sum(number)] as amounts
    from loaded_research_catches
    group by part_id
    union all
    select
        part_id,
        'survey_biomass' as kind,
        count(*) as row_count,
        ['biomass_t', 'hauls'] as measures,
        [sum(biomass_t), sum(hauls)] as amounts
    from loaded_survey_biomass
    group by part_id
    union all
    select
        part_id,
        'survey_stations' as kind,
        count(*) as row_count,
        ['hooks', 'swept_km2'] as measures,
        [sum(hooks), sum(swept_km2)] as amounts
    from loaded_survey_stations
    group by part_id
    union all
    select
        part_id,
        'survey_catch' as kind,
        count(*) as row_count,
        ['number', 'weight_kg'] as measures,
        [sum(number), sum(weight_kg)] as amounts
    from loaded_survey_catch
    group by part_id
    union all
    select
        part_id,
        'survey_strata' as kind,
        count(*) as row_count,
        ['area_km2'] as measures,
        [sum(area_km2)] as amounts
    from loaded_survey_strata
    group by part_id
    union all
    select
        part_id,
        'longline_logbooks' as kind,
        count(*) as row_count,
        ['skates', 'hooks', 'landed_kg'] as measures,
        [sum(skates), sum(hooks), sum(landed_kg)] as amounts
    from loaded_longline_logbooks
    group by part_id
    union all
    select
        part_id,
        'longline_tickets' as kind,
        count(*) as row_count,
        ['landed_kg'] as measures,
        [sum(landed_kg)] as amounts
    from loaded_longline_tickets
    group by part_id
),

measured as (
    select
        part_id,
        kind,
        unnest(measures) as measure,
        row_count,
        unnest(amounts) as amount
    from sums
)

select
    part_id,
    row_number() over (partition by part_id order by kind, measure) as position,
    kind,
    measure,
    'used' as outcome,
    row_count,
    amount
from measured
where amount is not null
union all
select
    part_id,
    1 as position,
    kind,
    'lines' as measure,
    'used' as outcome,
    row_count,
    row_count as amount
from parts
where role = 'source' and part_id not in (
        select part_id from measured
        where amount is not null
    );

insert into internal.file_readings by name
select
    c.*,
    a.amount as total,
    'Read by an earlier sharkmort, which kept no record of the headers' as note
from (
    select
        part_id,
        generate_subscripts(column_names, 1) as position,
        kind,
        unnest(column_names) as read_as
    from parts
    where role = 'source'
) as c
left join internal.file_accounts as a
    on c.part_id = a.part_id and c.kind = a.kind and c.read_as = a.measure;
