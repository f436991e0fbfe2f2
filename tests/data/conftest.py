import pytest

import studyreport
from rows_support import COHORT, saved
from studyreport.data import delimited


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture(params=["csv", "large csv", "xlsx", "parquet", "sav", "dta", "xpt", "frame"])
def counted(request, monkeypatch):
    """The first table of a study, through each reader."""
    monkeypatch.setattr(delimited, "LARGE", 0 if request.param == "large csv" else 10**9)

    def count(data, keys=None, **study):
        is_frame = request.param == "frame"
        file = "unused" if is_frame else saved(data, request.param.split()[-1])
        loaded = studyreport.load(
            COHORT | study | {"data": {"file": file, **(keys or {})}}, data=data if is_frame else None
        )
        return studyreport.analyze(loaded).to_dict()["tables"][0]

    return count
