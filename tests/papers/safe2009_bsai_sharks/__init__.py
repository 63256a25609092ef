"""Figures from the tables of this paper, with their printed digits and errors:

Tribuzio, C.A., C. Rodgveller, J. Heifetz and K.J. Goldman. 2009. Assessment of the shark stocks in
the Bering Sea. Chapter 18b of the BSAI Stock Assessment and Fishery Evaluation report.
"""

from pathlib import Path

from tests.helpers import read_csv

FOLDER = Path(__file__).parent


def printed_table(table):
    return read_csv(FOLDER / f"table_{table}.csv")
