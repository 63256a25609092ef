"""The largest input that is read. Each is far above real use, and is refused quickly."""

MAX_LINE_CHARACTERS = 1_000_000
MAX_COLUMNS = 2_000
MAX_WORKBOOK_BYTES = 1_000_000_000  # unpacked
MAX_SHEET_CELLS = 100_000_000
MAX_UNPACKED_BYTES = 1_000_000_000  # of an R file, or a member of an archive
MAX_MEMBERS = 10_000
MAX_FORMULA_CHARACTERS = 5_000
MAX_FORMULA_DEPTH = 20
