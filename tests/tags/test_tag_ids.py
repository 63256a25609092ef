"""Which animal a file without an id belongs to, and the format of its dates."""

import pytest

from sharkmort import InputError
from sharkmort.study.data_block import DataBlock
from sharkmort.topics.tags.makers import adapt_depths

TRACE = "Time,Depth\n2022-03-14 08:00:00,50\n"
SUMMARY = "DeployID,Ptt,Instr,DeployDate\n{},{},MiniPAT,08:00:00 14-Mar-2022\n"


def adapted(folder, files, named="exports", **keys):
    """The block for the first of the files."""
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)
    return adapt_depths(folder / next(iter(files)), DataBlock(kind="depths", file=named, **keys))


@pytest.mark.parametrize(
    ("name", "named", "tag"),
    [
        ("exports/A/out-Archive.csv", "exports", "A"),
        ("exports/A/decoded/Archive.csv", "exports", "A"),
        ("exports/A/decoded/out-Archive.csv", "exports/*/*/*.csv", "A"),
        ("exports/A/depths.csv", "exports", "A"),
        ("exports/A/depths.csv", "exports/*/depths.csv", "A"),
        ("A/depths.csv", "A/depths.csv", "A"),
        ("depths.csv", "depths.csv", "depths"),
        ("exports/2022/bruce.csv", "exports", "bruce"),
    ],
)
def test_a_name_that_every_tag_has_gives_way_to_its_folder(tmp_path, name, named, tag):
    assert adapted(tmp_path, {name: TRACE}, named).set["tag"] == tag


@pytest.mark.parametrize(
    "files",
    [
        {"exports/A/trace.csv": TRACE, "exports/B/trace.csv": TRACE},
        {
            "exports/out-Archive.csv": TRACE,
            "exports/1-Summary.csv": SUMMARY.format("a", 1),
            "exports/2-Summary.csv": SUMMARY.format("b", 2),
        },
    ],
)
def test_a_file_that_could_be_of_several_tags_is_refused(tmp_path, files):
    with pytest.raises(InputError, match="could be several"):
        adapted(tmp_path, files)


def test_a_deploy_id_gives_way_to_the_ptt_beside_it(tmp_path):
    series = "DeployID,Ptt,Instr,Day,Time,Depth\nd1,,MiniPAT,14-Mar-2022,08:00:00,50\n"
    files = {"exports/x-Series.csv": series, "exports/x-Summary.csv": SUMMARY.format("d1", 77)}
    assert adapted(tmp_path, files).values == {"tag": {"d1": "77"}}


@pytest.mark.parametrize(
    ("times", "given", "found"),
    [
        (["3/6/2019 23:00", "4/6/2019 0:00"], None, "%d/%m/%Y %H:%M"),
        (["3/6/2019 23:00", "3/7/2019 0:00"], None, "%m/%d/%Y %H:%M"),
        (["03.06.19 23:00", "04.06.19 00:00"], None, "%d.%m.%y %H:%M"),
        (["3/6/2019 22:00", "3/6/2019 23:00"], None, None),  # the reader asks
        (["3/6/2019 22:00:00"], "%m/%d/%Y %H:%M", "%m/%d/%Y %H:%M:%S"),
        (["3/6/2019 23:00", "4/6/2019 0:00"], "%-m/%-d/%Y %H:%M", "%m/%d/%Y %H:%M"),
        (["22:00:00 03-Jun-2019"], "%m/%d/%Y %H:%M", "%H:%M:%S %d-%b-%Y"),
    ],
)
def test_the_format_of_dates(tmp_path, times, given, found):
    files = {"exports/7.csv": "Time,Depth\n" + "".join(f"{time},50\n" for time in times)}
    assert adapted(tmp_path, files, date_format=given).date_format == found
