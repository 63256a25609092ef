-- Weights that are under half or over twice what the length gives, as when pounds are read as
-- kilograms. With no relation, the bounds are those of nearly any fish: 1 to 80 kg at 100 cm.
-- check: warns
-- needs: catch
with misfits as (
    select
        file,
        line,
        species,
        weight_given_kg,
        weight_given_kg = 0 as is_zero
    from catch_sizes
    where study = $study and number > 0
        and case
            when weight_given_kg = 0 then true
            when weight_from_length_kg is not null
                then round_weight_kg / weight_from_length_kg not between 0.5 and 2
            when fork_length_cm is not null
                then round_weight_kg / number / pow(fork_length_cm / 100, 3) not between 1 and 80
        end
)

select
    case
        when is_zero then 'Animals of ' || species || ' weigh 0, which is taken as not weighed'
        else 'Weights of ' || species || ' do not fit their lengths'
    end || ' (rows: ' || count(*) || '; this is the first)' as message,
    case
        when is_zero then 'Give their weights, or `mean_weight_kg` in the rule'
        else 'Check the units of both, and that the weight is that of all the animals in the row'
    end as remedy,
    file,
    min(line) as line,
    'weight_kg' as column_name,
    cast(arg_min(weight_given_kg, line) as varchar) as value
from misfits
group by file, species, is_zero
order by file, min(line);
