"""CSV and TSV, as spreadsheets and exports save them."""
from __future__ import annotations

import csv
import itertools
import re
from typing import Iterable, Iterator

from ..errors import quoted
from ..options import Options
from ..records import Name, Record, Releases, Unreadable
from ..source import MAX_LINE, Source
from . import cells, columns
from .rows import Layout

SEPARATORS = "\t;,|"
MOST_TITLE_LINES = 20
MOST_IN_A_RECORD = 1000
_END = "\x1e"  # fed in after the last line, to show that no quote is left open


def _parse(lines: Iterable[str], separator: str) -> Iterator[tuple[int, list[str]]]:
    """Each row, with the line that it starts on."""
    reader = csv.reader(itertools.chain(lines, [_END]), delimiter=separator, skipinitialspace=True)
    line = 1
    try:
        for row in reader:
            if row and row[-1].endswith(_END):
                if row != [_END]:
                    raise csv.Error("a quote is never closed")
            else:
                yield line, row
            line = reader.line_num + 1
    except csv.Error as error:
        raise ValueError(line, f"a quote is out of place: {error}") from None


def _is_comment(row: list[str]) -> bool:
    """Not the #12 of a numbered row, or the #N/A of a spreadsheet."""
    return row[0].startswith("#") and not re.fullmatch(r"#([0-9]+|N/A|[A-Z/0]+[!?])", row[0])


def _first_rows(head: list[str], separator: str) -> list[tuple[int, list[str]]]:
    """Each line on its own, since a title need not be CSV."""
    rows = [(line, [cells.clean(cell) for cell in next(csv.reader([text], delimiter=separator, skipinitialspace=True))])
            for line, text in enumerate(head, 1)]
    return [(line, row) for line, row in rows if any(row)]


def _find_separator(head: list[str]) -> str:
    """The one that is declared, or gives a header, or else that splits the most lines."""
    declared = re.fullmatch(r'"?sep=([^\n"])"?\s*', head[0], re.I) if head else None
    if declared:
        return declared[1]

    def merit(separator: str) -> tuple[int, int]:
        rows = [row for _, row in _first_rows(head, separator)]
        return (max((len(row) for row in rows if columns.is_header(row)), default=0),
                sum(sum(map(bool, row)) > 1 for row in rows))

    return max(SEPARATORS, key=merit)


def _looks_like_data(row: list[str]) -> bool:
    filled = [cell for cell in row if cell]
    return (len(filled) > 1 and not _is_comment(row) and not filled[0].endswith(":")
            and any(re.fullmatch(r"v?[0-9]+(\.\w[\w.+~-]*)?", cell) for cell in filled[1:]))


def _count_title_lines(head: list[str], separator: str) -> int:
    """How many lines stand above the header, if one comes before any data."""
    for line, row in _first_rows(head, separator):
        if columns.is_header(row) and not (_is_comment(row) and _is_prose(row)):
            return line - 1
        if _looks_like_data(row):
            break
    return 1 if head and re.match(r'"?sep=', head[0], re.I) else 0


def _is_prose(row: list[str]) -> bool:
    return any(len(cell.lstrip("# ").split()) > 2 for cell in row)


def read(source: Source, options: Options) -> Iterator[Record]:
    skipped = max(options.skip_lines, 0)
    lines = itertools.islice(source.lines(), skipped, None)
    head, filled = [], 0
    for text in lines:
        head.append(text)
        filled += bool(text.strip(SEPARATORS + " \n"))
        if len(head) == 10 * MOST_TITLE_LINES or filled > MOST_TITLE_LINES:
            break
    csv.field_size_limit(MAX_LINE)
    separator = _find_separator(head)
    titles = _count_title_lines(head, separator)
    try:
        rows = _parse(itertools.chain(head[titles:], lines), separator)
        yield from _read_rows(source, options, rows, skipped + titles,
                              [row for _, row in _first_rows(head, separator)])
    except ValueError as error:
        line, cause = error.args
        raise source.refusal(line + skipped + titles, cause) from None


def _read_rows(source: Source, options: Options, rows: Iterator[tuple[int, list[str]]],
               offset: int, first_rows: list[list[str]]) -> Iterator[Record]:
    try:
        layout = Layout(source, columns.from_option(options.columns), None) if options.columns else None
    except ValueError as error:
        raise source.refusal(None, str(error)) from None
    header: list[str] = []
    started = False
    run: Releases | None = None  # of rows of one artifact
    for line, row in rows:
        plain = layout.plain_cells(row) if layout else None
        if plain and run and plain[0] == run.name.artifact and len(run.versions) < MOST_IN_A_RECORD:
            run.versions.append(plain[1])
            continue
        if run:
            yield run
        line += offset
        run = Releases(Name(plain[0]), [plain[1]], line) if plain else None
        if run:
            started = True
            continue

        row = [cells.clean(cell) for cell in row]
        if not any(row) or row == header:
            continue
        try:
            if _starts_a_list(row, started):
                header = row
                if not options.columns:
                    found = columns.with_coordinates(columns.from_header(row), row, first_rows)
                    layout = Layout(source, found, len(row))
                continue
            if _is_comment(row):
                continue
            layout = layout or Layout(source, _guess_columns(row), 2)
        except ValueError as error:
            raise source.refusal(line, str(error)) from None
        started = True
        try:
            yield from layout.records(line, row)
        except ValueError as error:
            yield Unreadable(source.refusal(line, str(error)), layout.kind == "advisory")
    if run:
        yield run


def _starts_a_list(row: list[str], started: bool) -> bool:
    """Is the row a header? Among the data, where lists were joined end to end, it must leave no doubt."""
    if any(cell[:1].isdigit() and "." in cell for cell in row) or (_is_comment(row) and _is_prose(row)):
        return False
    return columns.is_header(row) and (not started or columns.names_artifacts(row))


def _guess_columns(row: list[str]) -> columns.Columns:
    """Without a header there is an artifact and a version, if the first row bears that out."""
    filled = [cell for cell in row if cell]
    if len(filled) > 2 or (len(filled) == 2 and filled == row[:2] and not _is_artifact_then_version(*filled)):
        raise ValueError(f"can't tell the artifact and the version in {quoted(','.join(row))}: {columns.ADVICE},"
                         " or pass a title with --skip-lines")
    return {"artifact": 0, "version": 1}


def _is_artifact_then_version(first: str, second: str) -> bool:
    if cells.PLAIN_VERSION.fullmatch(first):  # the game 2048 is an artifact, if a version follows
        return "." not in first and bool(re.match(r"v?[0-9]+\.", second))
    return not cells.is_version(second) or bool(re.search("[0-9]", second))
