from itertools import combinations

import numpy as np
import pytest

from sharkmort.confidential.ledger import Ledger


def isolates_two_vessels(sums, few, groups, vessels):
    """Striking out two vessels' groups lowers the rank only if they can be isolated."""
    matrix = np.array([[one.get(group, 0) for group in range(groups)] for one in sums], float)
    rank = np.linalg.matrix_rank(matrix)
    for pair in combinations(range(vessels), 2):
        others = [group not in few or not few[group] <= set(pair) for group in range(groups)]
        if np.linalg.matrix_rank(matrix * others) < rank:
            return True
    return False


def test_the_last_safe_part_of_a_total_is_refused():
    ledger = Ledger({2: frozenset("a")})
    assert ledger.add({0: 1, 1: 1, 2: 1})
    assert ledger.add({0: 1})
    assert not ledger.add({1: 1})
    assert not ledger.add({2: 1})


@pytest.mark.parametrize(("second", "safe"), [("b", False), ("ab", False), ("bc", True)])
def test_two_withheld_parts_need_three_vessels_between_them(second, safe):
    ledger = Ledger({1: frozenset("a"), 2: frozenset(second)})
    assert ledger.add({0: 1, 1: 1, 2: 1})
    assert ledger.add({0: 1}) is safe


def test_what_is_rolled_back_was_never_told():
    ledger = Ledger({1: frozenset("a")})
    assert ledger.add({0: 1, 1: 1})
    ledger.roll_back()
    assert ledger.add({0: 1})


def test_agrees_with_brute_force_on_random_sums():
    random = np.random.default_rng(7)
    groups, vessels = 9, 6
    verdicts = []
    for _ in range(120):
        few = {
            group: frozenset(random.choice(vessels, random.choice([0, 1, 1, 1, 2]), False).tolist())
            for group in range(groups)
            if random.random() < 0.85
        }
        ledger, told = Ledger(few), []
        for _ in range(8):
            chosen = random.choice(groups, random.integers(2, groups), replace=False).tolist()
            one = {group: int(random.choice([1, 1, 1, 2])) for group in chosen}
            verdicts.append(ledger.add(one))
            assert verdicts[-1] != isolates_two_vessels([*told, one], few, groups, vessels)
            told += [one] * verdicts[-1]
    assert 0.2 < np.mean(verdicts) < 0.8
