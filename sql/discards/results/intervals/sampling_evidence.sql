-- What the calibrated interval knows of the strata behind each year's estimate. One row is a rule,
-- species, measure, fate, year and donor stratum.
-- units [units]: Units observed in the donor, or clusters if the rule has them.
-- positive_units [units]: Those with discards.
-- exposure [per]: The part of the fleet's denominator that the donor's units stand for.
-- observed [measure]: Discards seen in the donor; 0 if it is of another year.
-- estimate [measure]: The donor's discards times its raising.
-- variance [measure squared]: Roughly the donor's part of the year's variance; NULL for one unit that is not pooled.
-- largest_excess [measure]: The largest discards of one unit, less their mean.
-- is_pooled [none]: Whether the donor is in a pool of several strata.
create view sampling_evidence as
select
    r.study,
    r.rule,
    r.species,
    r.measure,
    s.fate,
    r.year,
    r.donor_year,
    r.donor_stratum,
    s.clusters_observed as units,
    s.positives as positive_units,
    r.unobserved,
    r.raising,
    r.raising * s.denominator_observed as exposure,
    case when r.donor_year = r.year then s.observed else 0 end as observed,
    r.raising * s.observed as estimate,
    r.raising * r.raising * r.unobserved * case
        when s.clusters_observed > 1
            then coalesce(s.residual_squares, s.squares) * s.clusters_observed
                / (s.clusters_observed - 1)
        when r.is_pooled then 0
    end as variance,
    s.largest,
    s.largest - quotient(s.observed, s.clusters_observed) as largest_excess,
    r.is_pooled
from sampling_raisings as r
inner join sampling_spreads as s
    on r.study = s.study and r.rule = s.rule and r.species = s.species and r.measure = s.measure
        and r.donor_year = s.year and r.donor_stratum = s.stratum;
