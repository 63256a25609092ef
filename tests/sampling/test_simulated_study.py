from tests.helpers import ROOT, query
from tools.simulated import observer

FOLDER = ROOT / "data" / "simulated"


def test_the_bundled_files_are_what_the_seeded_script_writes(tmp_path):
    observer.main(tmp_path)
    for path in tmp_path.iterdir():
        assert path.read_text() == (FOLDER / path.name).read_text(), path.name


def test_every_estimator_comes_near_the_simulated_truth(bundled):
    found = query(
        bundled("simulated"),
        "select rule, ci_method, sum(estimate) / sum(live + dead) as ratio,"
        " avg(cast(live + dead between ci_low and ci_high as integer)) as held"
        " from discard_totals join read_csv(?) using (species, year)"
        " where measure = 'number' and estimate is not null"
        " and basis <> 'backcalculated' group by all",
        str(FOLDER / "true_discards.csv"),
    )
    assert len(found) == 7
    for row in found:
        assert 0.8 < row["ratio"] < 1.2, row
        assert row["held"] >= (0.9 if row["ci_method"] == "calibrated" else 0.8), row
