"""Reads the files of R and SAS as DataFrames."""

import re
import warnings
from collections.abc import Iterator, Mapping
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, Any

from sharkmort.errors import Fault, InputError
from sharkmort.reading import limits
from sharkmort.reading.formats import unpacking

if TYPE_CHECKING:
    from pandas import DataFrame

ROW_NAMES = "row_names"


def r_tables(path: Path, encoding: str | None = None) -> dict[str, "DataFrame"]:
    """Data frames and matrices by name: `x$a` in a list, and '' for the one object of an .rds."""
    import rdata

    constructors = {
        **rdata.conversion.DEFAULT_CLASS_MAP,
        "Date": lambda days, _: _times(_floats(days) * 86400, None).strftime("%Y-%m-%d").array,
        "POSIXct": _r_times,
        "integer64": _r_long_integers,
    }
    try:
        with unpacking(path) as file:
            content = file.read(limits.MAX_UNPACKED_BYTES + 1)
        if len(content) > limits.MAX_UNPACKED_BYTES:
            message = (
                f"This R file unpacks to over the limit of {limits.MAX_UNPACKED_BYTES:,} bytes"
            )
            raise InputError(Fault(message, "Write its table as CSV or Parquet"))
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # of each class that it reads as its plain values
            parsed = rdata.parser.parse_data(
                content, extension=".rda" if content.startswith(b"RD") else ".rds"
            )
            found = rdata.conversion.convert(parsed, constructors, default_encoding=encoding)
        tables = dict(_tables_in(found, ""))
    except InputError:
        raise
    except Exception:  # the library has no errors of its own
        message = "This R file is damaged, or holds an object that only R can read"
        raise InputError(Fault(message, "In R, save the data frame alone with saveRDS")) from None
    if not content.startswith(b"RD") and set(tables) != {""}:
        tables = {name.removeprefix("$"): table for name, table in tables.items()}
    return tables


def sas_table(path: Path, encoding: str | None) -> "DataFrame":
    import pandas as pd

    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            return pd.read_sas(
                path, format="sas7bdat", encoding=encoding or "infer", compression=None
            )
    except (UnicodeError, LookupError):
        message = "The text of this SAS file is not in the encoding that it states"
        raise InputError(Fault(message, 'Name its `encoding`, such as "cp1252"')) from None
    except Exception:  # the library has no errors of its own
        raise InputError(Fault("This SAS file is damaged", "Export it again, or as CSV")) from None


def _tables_in(value: Any, name: str) -> Iterator[tuple[str, "DataFrame"]]:
    import pandas as pd

    if isinstance(value, pd.DataFrame):
        yield name, _with_row_names(value)
    elif getattr(value, "ndim", 0) == 2 and hasattr(value, "to_pandas"):  # a matrix with names
        yield name, _with_row_names(value.to_pandas())
    elif isinstance(value, Mapping | list):
        items = value.items() if isinstance(value, Mapping) else enumerate(value, start=1)
        for key, item in items:
            yield from _tables_in(item, f"{name}${key}" if name else str(key))


def _with_row_names(frame: "DataFrame") -> "DataFrame":
    """R numbers the rows of a frame itself, so only names in text are data."""
    is_named = any(isinstance(name, str) for name in frame.index[:1])
    if is_named and ROW_NAMES not in frame.columns:
        return frame.rename_axis(ROW_NAMES).reset_index()
    return frame.reset_index(drop=True)


def _floats(values: Any) -> Any:
    import numpy as np

    return np.ma.filled(np.ma.asarray(values, dtype=float), np.nan)


def _times(seconds: Any, zone: str | None) -> Any:
    import pandas as pd

    times = pd.to_datetime(_floats(seconds).round(3), unit="s", utc=True, errors="coerce")
    with suppress(KeyError, ValueError):
        return times.tz_convert(zone) if zone else times
    return times


def _r_times(seconds: Any, attributes: Mapping[str, Any]) -> Any:
    """With their offset, so that a time is exact and a date is still the local day."""
    zone = str(next(iter(attributes.get("tzone", ())), ""))
    named = zone if re.fullmatch(r"[\w+/-]+", zone) else None
    return _times(seconds, named).strftime("%Y-%m-%d %H:%M:%S%z").array


def _r_long_integers(values: Any, _: Mapping[str, Any]) -> Any:
    """The package bit64 keeps its integers in the bits of doubles."""
    import numpy as np
    import pandas as pd

    whole = np.asarray(values, dtype=np.float64).view(np.int64)
    return pd.arrays.IntegerArray(whole, whole == np.iinfo(np.int64).min)
