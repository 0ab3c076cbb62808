"""The worksheets of an .xlsx file, as rows of text that say what each cell holds."""

import datetime
import io
import logging
import re
import unicodedata
import warnings
import zipfile
from contextlib import suppress
from pathlib import Path
from typing import Any

from bearinglib.cli.columns import MAX_COLUMNS, Row
from bearinglib.units.errors import InputError

MAX_BYTES = 10_000_000  # packed or unpacked
_MAX_SPANNED = 100_000
_SPAN = re.compile(rb"""[<:](?:mergeCell|hyperlink)\s[^>]*?\bref\s*=\s*["']([^"']*)""")
# The pieces of a number format. Text that is shown is in a group; colours, conditions and padding are not.
_FORMAT_PIECE = re.compile(
    r'"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]|[_*].|([^\x00-\x7f])|(?P<code>.)'
)
_log = logging.getLogger(__name__)


class Exact(str):
    """A number that was stored as one, so that its point is a decimal point."""

    scaled = ""  # the number as shown, if its format divides it by thousands and names no unit


def is_workbook(path: Path) -> bool:
    """Return whether the file's content is a workbook's. A pipe is not read, or it would lose those bytes."""
    with suppress(OSError):
        if path.is_file():
            with path.open("rb") as file:
                return file.read(4) == b"PK\x03\x04"
    return False


class Workbook:
    def __init__(self, path: Path) -> None:
        self._path = path
        with path.open("rb") as file:
            raw = file.read(MAX_BYTES + 1)
        try:
            self._check_size(raw)
            self._formulas, self._values = (_load(raw, data_only) for data_only in (False, True))
        except InputError:
            raise
        except Exception:  # openpyxl has no error of its own for a damaged file
            raise InputError(
                f"{path} is damaged, or is not an .xlsx workbook. Save it as .xlsx or CSV."
            ) from None
        self.names = [sheet.title for sheet in self._values.worksheets]
        if not self.names:
            raise InputError(
                f"{path} has no worksheet that can be read. If it was saved as a Strict Open XML "
                "Spreadsheet, save it as an ordinary Excel workbook or as CSV."
            )
        self.visible = [name for name in self.names if self._values[name].sheet_state == "visible"]

    def rows(self, name: str, most: int) -> list[Row]:
        """Return the first rows that are not blank, all of one length."""
        sheet = self._values[name]
        # Only the cells that exist: iter_rows would make all that lie before a stray format far away.
        texts = {
            place: text
            for place, source in self._formulas[name]._cells.items()
            if source.value is not None and (text := _text(sheet.cell(*place)))
        }
        lines = sorted({line for line, _ in texts})[:most]
        for merged in sheet.merged_cells.ranges:
            # A value merged down its column holds for each row.
            if text := texts.get((merged.min_row, merged.min_col), ""):
                texts |= {
                    (line, merged.min_col): text for line in lines if merged.min_row < line <= merged.max_row
                }
        used = [column for _, column in texts] or [1]
        columns = range(min(used), min(max(used), min(used) + MAX_COLUMNS) + 1)
        return [(line, [texts.get((line, column), "") for column in columns]) for line in lines]

    def note_hidden(self, name: str, rows: list[Row]) -> None:
        sheet = self._values[name]
        if lines := [str(line) for line, _ in rows if sheet.row_dimensions[line].hidden]:
            _log.warning(
                "%s: rows that are hidden or filtered out were read too: %s.", self._path, ", ".join(lines)
            )
        if any(column.hidden for column in sheet.column_dimensions.values()):
            _log.warning("%s: hidden columns were read too.", self._path)

    def _check_size(self, raw: bytes) -> None:
        from openpyxl.utils import range_boundaries

        too_large = InputError(
            f"{self._path} is larger than the limit of {MAX_BYTES / 1e6:g} MB when unpacked. "
            "Copy the table to a workbook of its own."
        )
        if len(raw) > MAX_BYTES:
            raise too_large
        spanned = 0
        with zipfile.ZipFile(io.BytesIO(raw)) as archive:
            if sum(part.file_size for part in archive.infolist()) > MAX_BYTES:
                raise too_large
            # openpyxl makes an object for each cell under a merge or a link.
            for part in archive.infolist():
                for span in _SPAN.findall(archive.read(part)):
                    left, top, right, bottom = range_boundaries(span.decode())
                    spanned += ((right or 2**14) - (left or 1) + 1) * ((bottom or 2**20) - (top or 1) + 1)
        if spanned > _MAX_SPANNED:
            raise InputError(
                f"{self._path} has more than the limit of {_MAX_SPANNED} merged or linked cells."
            )


def _load(raw: bytes, data_only: bool) -> Any:
    import openpyxl  # slow to load

    with warnings.catch_warnings(action="ignore"):  # of styles and extensions, which do not concern us
        return openpyxl.load_workbook(io.BytesIO(raw), data_only=data_only, keep_links=False)


def _text(cell: Any) -> str:
    value = cell.value
    if value is None:
        # A formula that gave an empty text has the type "str"; one never calculated has no result at all.
        return "" if cell.data_type == "str" else "a formula with no result: open the workbook and save it"
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, int | float):
        return _as_shown(value, cell.number_format)
    if isinstance(value, datetime.datetime) and value.time() == datetime.time():
        return value.date().isoformat()
    return unicodedata.normalize("NFC", str(value)).replace("\xa0", " ").strip()


def _as_shown(value: float, number_format: str) -> str:
    """Return a number with all its digits, and with the unit or the per cent that its format shows."""
    sections: list[list[re.Match[str]]] = [[]]
    for piece in _FORMAT_PIECE.finditer(number_format):
        if piece["code"] == ";":
            sections.append([])
        else:
            sections[-1].append(piece)
    section = sections[1] if value < 0 and len(sections) > 1 else sections[0]
    codes = "".join(piece["code"] or "" for piece in section)
    unit = "".join("".join(piece.groups("")) for piece in section if not piece["code"]).strip(" ()[]+-")
    if "%" in codes:
        return Exact(f"{value * 100:.15g} %")
    commas = re.search(r"[0#?](,+)(?![,0#?])", codes)  # each final comma divides by a thousand
    shown = f"{value / 1000 ** len(commas[1]) if commas else value:.15g}"
    if re.search(r"""[^\W\d_]|[%‰°"'″′”]""", unit):
        return Exact(f"{shown} {unit}")
    stored = Exact(f"{value:.15g}")
    stored.scaled = shown if commas else ""
    return stored
