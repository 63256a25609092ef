-- Observed trips that keep much more or less than the others. With records the difference must be
-- three standard errors; totals give none, so it must be larger and rest on 30 trips.
-- check: warns
-- needs: discards
select
    rule,
    format(
        'Observed trips kept {:.2f} times as much as unobserved trips of the same strata,'
        || ' so their discards may not be typical either',
        ratio
    ) as message,
    'See sampling_kept_weights, and check that both weights are round and in the same units'
        as remedy
from sampling_observer_effects
where study = $study
    and case
        when z is null then trips_observed >= 30 and ratio not between 1 / 1.5 and 1.5
        else abs(z) > 3 and ratio not between 1 / 1.2 and 1.2
    end
order by rule;
