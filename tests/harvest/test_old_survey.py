from tests.helpers import build_study, column

STUDY = """
data = [{ kind = "survey_biomass", file = "biomass.csv" }]
biomass = [{ name = "all" }]
harvest = [{ name = "limit", tier = 5, biomass = "all", m = 0.1 }]
"""
SERIES = {"shelf": (2017, 2019, 2021), "slope": (2012, 2014, 2016), "ended": (2010, 2012, 2014)}


def test_a_survey_that_ended_long_ago_is_not_added_in_silence(tmp_path):
    rows = [
        f"{survey},dogfish,{year},{tonnes},0.2"
        for survey, years in SERIES.items()
        for year, tonnes in zip(years, (100, 180, 130), strict=True)
    ]
    db = build_study(
        tmp_path, STUDY, biomass="\n".join(["survey,species,year,biomass_t,cv", *rows])
    )
    assert column(db, "select message from warnings where code = 'harvest_survey_old'") == [
        "The biomass of dogfish adds the survey ended, which last estimated it in 2014,"
        " to one of 2021"
    ]
