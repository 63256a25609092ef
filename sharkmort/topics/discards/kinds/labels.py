"""What classifies trips: their landings, and their vessels' permits."""

from sharkmort.study.kind import Kind, RowRule

KINDS = [
    Kind(
        "trip_landings",
        required=("species", "weight_kg"),
        sparse=True,
    ),
    Kind(
        "permits",
        required=("vessel", "valid_from"),
        aliases={
            "permit_type": ("type",),
            "valid_from": ("from", "start", "start_date", "effective_date"),
            "valid_to": ("to", "end", "end_date", "expiry_date", "expiration_date"),
        },
        row_rules=(
            RowRule(
                "valid_to < valid_from",
                "valid_to",
                "This permit ends before it starts",
                "Mend the dates, or say how to read them with `date_format`",
            ),
        ),
    ),
]
