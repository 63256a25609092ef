"""A study as the public may see it."""

from dataclasses import dataclass

from sharkmort.store.queries import Connection, literal


@dataclass(frozen=True)
class PublicStudy:
    """Each relation that may be shown, as a query to run on the connection that made it."""

    # Withheld cells are NULL, in rows whose column `withheld` is true.
    relations: dict[str, str]
    # The same with NaN in withheld cells, so that a template's sum of them is withheld too.
    for_paper: dict[str, str]
    statement: list[str]


def public_study(con: Connection, study: str) -> PublicStudy:
    relations = {"studies": f"from studies where study = {literal(study)}"}
    return PublicStudy(relations, relations, ["Results not known to be safe are left out."])
