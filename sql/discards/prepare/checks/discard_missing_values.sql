-- A discard without its number or weight is never taken as 0: its year has no estimate.
-- One row is a warning for a rule, species, measure and file.
create macro discard_missing_values(of_study, of_rule) as table
    with incomplete as (
        select distinct
            rule,
            species,
            measure
        from discard_sums
        where study = of_study and rule = of_rule and observed is null
    ),

    given as (
        select
            rule,
            species,
            year,
            number,
            weight_kg,
            file,
            line
        from discard_records
        where study = of_study and rule = of_rule and dropped_by is null and fate_given <> 'kept'
            and (number is null or weight_kg is null)
        union all
        select
            rule,
            species,
            year,
            number,
            weight_kg,
            file,
            line
        from discard_cells
        where study = of_study and rule = of_rule
    )

    select
        rule,
        'Discards of '
        || species
        || ' have no '
        || case when measure = 'number' then 'number' else 'round weight' end
        || ' (rows: ' || count(*) || '; this is the first), so there is no estimate of ' || measure
        || ' for ' || array_to_string(list_sort(list(distinct year)), ', ') as message,
        'Fill them in, or give `mean_weight_kg`'
        || case
            when measure = 'number' then '' else ', a length_weight relation or weight_conversions'
        end as remedy,
        file,
        min(line) as line,
        measure as column_name
    from given
    inner join incomplete using (rule, species)
    where case when measure = 'number' then number else weight_kg end is null
    group by rule, species, measure, file
    order by rule, species, measure, file;
