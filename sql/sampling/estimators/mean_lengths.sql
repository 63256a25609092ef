-- Mean fork length of the animals measured, not raised to the fleet. One row is a rule, species,
-- year and level; rule is NULL for published means, and in a study with no [[lengths]] rule.
-- basis [none]: measured, or supplied where it is a published mean.
-- vessels_observed [vessels]: Vessels on which they were measured; NULL if unknown.
create view mean_lengths as
with centred as (
    select
        *,
        sum(number * fork_length_cm) over own / sum(number) over own as mean_cm
    from measured_animals
    window own as (partition by study, rule, species, year, level)
)

select
    study,
    rule,
    species,
    year,
    level,
    sum(number) as n,
    min(mean_cm) as mean_fork_length_cm,
    case
        when sum(number) > 1
            then sqrt(sum(number * pow(fork_length_cm - mean_cm, 2)) / (sum(number) - 1))
    end as sd_cm,
    'measured' as basis,
    nullif(count(distinct vessel), 0) as vessels_observed,
    case when sum(number) <= 1 then 'One animal gives no standard deviation' end as reason
from centred
group by study, rule, species, year, level
union all
select
    study,
    null as rule,
    species,
    year,
    'all' as level,
    n,
    mean_fork_length_cm,
    case when n = 1 then null else sd_cm end as sd_cm,
    'supplied' as basis,
    null as vessels_observed,
    case
        when n = 1 then 'One animal gives no standard deviation'
        when sd_cm is null then 'No standard deviation was supplied'
    end as reason
from length_summaries;
