"""Post-breeding projection matrices by age and by stage, and their elasticities."""

from dataclasses import dataclass

import numpy as np

from sharkmort.topics.life_history.stats.life_tables import Floats, LifeTables


@dataclass(frozen=True)
class AgeSchedule:
    """By whole age from 0 to the greatest, which none survive."""

    survivorship: Floats
    survival: Floats
    female_pups: Floats
    stable_share: Floats
    reproductive_value: Floats


@dataclass(frozen=True)
class Projection:
    rates: Floats
    elasticities: Floats


def age_schedule(table: LifeTables, r: float, f: float, first_capture: int) -> AgeSchedule:
    """Of the first set of rates. Reproductive value is counted just after the year's births."""
    log_survivorship = table.log_survivorship(f, first_capture)[0]
    survival = np.append(np.exp(np.diff(log_survivorship)), 0)
    pups = table.breeds[0] * table.female_pups[0]
    log_stable = log_survivorship - r * table.ages
    stable = np.exp(log_stable - log_stable.max())
    value = np.zeros(len(pups))
    for age in range(len(pups) - 2, -1, -1):
        value[age] = survival[age] * np.exp(-r) * (pups[age + 1] + value[age + 1])
    return AgeSchedule(np.exp(log_survivorship), survival, pups, stable / stable.sum(), value)


def age_matrix(schedule: AgeSchedule) -> Projection:
    """Leslie's matrix: s_x m_(x+1) in the top row, and s_x below the diagonal."""
    rates = np.diag(schedule.survival[:-1], k=-1)
    rates[0, :-1] = schedule.survival[:-1] * schedule.female_pups[1:]
    flows = schedule.reproductive_value[:, None] * rates * schedule.stable_share
    return Projection(rates, flows / flows.sum())


def stage_matrix(schedule: AgeSchedule, first_ages: list[int]) -> Projection:
    """Ages are weighted by the stable distribution, which keeps the age matrix's lambda.

    An entry's elasticity is the sum of those of the age matrix's entries that it groups.
    """

    def grouped(matrix: Floats) -> Floats:
        return np.add.reduceat(np.add.reduceat(matrix, first_ages, axis=0), first_ages, axis=1)

    by_age = age_matrix(schedule)
    shares = np.add.reduceat(schedule.stable_share, first_ages)
    rates = grouped(by_age.rates * schedule.stable_share) / np.maximum(shares, 1e-300)
    return Projection(rates, grouped(by_age.elasticities))
