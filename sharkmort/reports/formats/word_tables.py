"""Tables in Word's own markup, which is written here many times faster than pandoc writes it."""

from collections.abc import Mapping
from html import escape

from sharkmort.reports.fitting import ROWS_KEPT_TOGETHER, TYPE_SIZE_PT, Panel, is_indented
from sharkmort.reports.formats.word_style import TWIPS_PER_PT
from sharkmort.reports.tables import Cell

_LOOK = (
    '<w:tblLook w:firstRow="1" w:lastRow="0" w:firstColumn="0" w:lastColumn="0" w:noHBand="0"'
    ' w:noVBand="0" w:val="0020"/>'
)


def table_xml(
    panel: Panel, caption: str, room_pt: float, styles: Mapping[str, str], *, has_notes: bool
) -> str:
    """`styles` gives the id of each style by its name. No row is split across pages."""
    small = " small" if panel.size_pt < TYPE_SIZE_PT else ""
    twips = [round(width * room_pt * TWIPS_PER_PT) for width in panel.widths]
    layouts = [
        ('<w:ind w:left="140"/>' if is_indented(panel.columns, index) else "")
        + f'<w:jc w:val="{"right" if column.is_numeric else "left"}"/>'
        for index, column in enumerate(panel.columns)
    ]
    rows = [tuple(Cell(column.heading) for column in panel.columns), *panel.rows]
    lines = []
    for index, cells in enumerate(rows):
        style = styles[f"table {'text' if index else 'heading'}{small}"]
        # A short table stays on one page, and a long one is not broken at its very ends.
        stays = len(rows) <= ROWS_KEPT_TOGETHER or index < 3 or index > len(rows) - 4
        keep = "<w:keepNext/>" if stays and (has_notes or index < len(rows) - 1) else ""
        lines.append(f"<w:tr><w:trPr><w:cantSplit/>{'' if index else '<w:tblHeader/>'}</w:trPr>")
        for cell, column, width, layout in zip(cells, panel.columns, twips, layouts, strict=True):
            lines.append(
                f'<w:tc><w:tcPr><w:tcW w:w="{width}" w:type="dxa"/></w:tcPr><w:p><w:pPr>'
                f'<w:pStyle w:val="{style}"/>{keep}{layout}</w:pPr>'
                f"{_runs(cell, is_numeric=column.is_numeric)}</w:p></w:tc>"
            )
        lines.append("</w:tr>")
    grid = "".join(f'<w:gridCol w:w="{width}"/>' for width in twips)
    return (
        f'<w:tbl><w:tblPr><w:tblStyle w:val="{styles["table"]}"/>'
        f'<w:tblW w:w="{sum(twips)}" w:type="dxa"/><w:tblLayout w:type="fixed"/>{_LOOK}'
        f'<w:tblCaption w:val="{escape(caption)}"/></w:tblPr>'
        f"<w:tblGrid>{grid}</w:tblGrid>{''.join(lines)}</w:tbl>"
    )


def run_xml(text: str, properties: str = "") -> str:
    own = f"<w:rPr>{properties}</w:rPr>" if properties else ""
    return f'<w:r>{own}<w:t xml:space="preserve">{escape(text, quote=False)}</w:t></w:r>'


def _runs(cell: Cell, *, is_numeric: bool) -> str:
    if not cell.marks:
        return run_xml(cell.text)
    marks = run_xml(",".join(cell.marks), '<w:vertAlign w:val="superscript"/>')
    if is_numeric:
        return marks + run_xml(f"\N{NO-BREAK SPACE}{cell.text}")
    return run_xml(cell.text) + marks
