-- Unweighted means of the estimates that enter a rule. One row is a rule, term and gear.
-- Courtney (2014), SEDAR39-DW-21: mean = Σp / k, and se = SD(p) / √k.
-- gear [none]: Fishing gear; NULL where the term serves every gear.
-- k [estimates]: Number of estimates.
-- mean [proportion]: Their unweighted mean.
-- lowest [proportion]: The least of them.
-- highest [proportion]: The greatest of them.
-- se [proportion]: Their standard deviation over the root of k; NULL for one estimate.
-- carried_se [proportion]: The error that arithmetic carries on: se, or that from the estimates'
--   own limits if it is greater. A number given in the rule has none.
create view mortality_means as
select
    i.study,
    i.rule,
    i.term,
    case
        when i.evidence in ('given', 'observers') then null
        when r.method in ('scaled', 'at_vessel_plus') then null
        when r.method = 'meta' and i.term = 'rate' then null
        else i.gear
    end as gear,
    min(i.metric) as metric,
    count(*) as k,
    avg(i.rate order by i.estimate_number) as mean,
    min(i.rate) as lowest,
    max(i.rate) as highest,
    stddev_samp(i.rate order by i.estimate_number) / sqrt(count(*)) as se,
    case
        when bool_and(i.evidence = 'given') then 0
        else nullif(greatest(
                stddev_samp(i.rate order by i.estimate_number) / sqrt(count(*)),
                sqrt(sum(pow(i.ci_high - i.ci_low, 2) order by i.estimate_number))
                / (2 * z_95() * count(*))
            ), 0)
    end as carried_se
from mortality_inputs as i
inner join mortality_rules as r on i.study = r.study and i.rule = r.rule
group by all;
