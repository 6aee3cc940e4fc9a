import csv
import io
import zipfile
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from grader.errors import GraderError
from grader.sheets import table as table_module
from grader.sheets.cells import Doubtful, Moment, Number
from grader.sheets.files import limits
from grader.sheets.files.delimited import read_delimited
from grader.sheets.table import read_tables

WORKBOOKS = Path(__file__).parent / "fixtures"
TEXT = "student,name,1a\r\n007,Renée Köhler,25 °C\r\n"
ROWS = [["student", "name", "1a"], ["007", "Renée Köhler", "25 °C"]]


@pytest.fixture
def table_of(tmp_path):
    def table_of(data, **options):
        path = tmp_path / "sheet.xls"  # the name must not matter
        path.write_bytes(data if isinstance(data, bytes) else data.encode())
        [table] = read_tables(path, **options)
        return table

    return table_of


def cells(table):
    return [list(row.cells) for row in table.rows]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_unicode_encodings_need_no_option(table_of, encoding):
    table = table_of(TEXT.encode(encoding))
    assert (cells(table), table.warnings) == (ROWS, ())


@pytest.mark.parametrize("encoding", ["cp1252", "mac-roman", "cp850"])
def test_a_guessed_code_page_is_reported_with_its_line(table_of, encoding):
    table = table_of(TEXT.encode(encoding))
    assert cells(table) == ROWS
    assert all(word in table.warnings[0] for word in ("line 2", encoding, "--encoding"))


def test_a_named_code_page(table_of):
    assert cells(table_of("id,name\n1,Иван".encode("cp1251"), encoding="cp1251"))[1] == ["1", "Иван"]
    with pytest.raises(GraderError, match="not an encoding"):
        table_of(TEXT, encoding="klingon")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig"])
def test_one_stray_byte_does_not_spoil_a_utf8_file(table_of, encoding):
    assert cells(table_of(TEXT.encode(encoding) + b"008,Bj\xf6rn,1\r\n")) == [*ROWS, ["008", "Björn", "1"]]


@pytest.mark.parametrize(
    "text",
    [
        "id;a;b\n1;1,5;2,5\n2;3,5;4,5\n",
        "Pumps, May\n\nid;a;b\n1;1,5;2,5\n2;3,5;4,5",
        "sep=;\nid;a;b\n1;1,5;2,5\n2;3,5;4,5",
        "id\ta\tb\r1\t1,5\t2,5\r2\t3,5\t4,5\r",
        'id, a, b\n1, "1,5", "2,5"\n2, "3,5", "4,5"\n',
        'id,a,b\n="1","1,5","2,5"\n,,\n2,"3,5","4,5"\n\x1a',
    ],
)
def test_separators(table_of, text):
    assert cells(table_of(text))[-3:] == [["id", "a", "b"], ["1", "1,5", "2,5"], ["2", "3,5", "4,5"]]


def test_rows_are_numbered_as_excel_shows_them(table_of):
    assert [row.number for row in table_of('id,a\n1,"two\nlines"\n\n2,x\n').rows] == [1, 2, 4]


def test_stray_quotes(table_of):
    assert cells(table_of('id\ta\n1\t"steady" state\n2\t5" pipe\n'))[1:] == [["1", '"steady" state'], ["2", '5" pipe']]
    with pytest.raises(GraderError, match="line 2 opens a quote"):
        table_of('id,a\n1,"open\n2,swallowed\n')


@given(st.lists(st.lists(st.text('ab ,;"\n\t\u2028', max_size=6), min_size=3, max_size=3), max_size=5))
def test_whatever_the_csv_module_writes_is_read_back(rows):
    file = io.StringIO(newline="")
    csv.writer(file).writerows([["id", "a", "b"], *rows])
    assert [row.cells for row in read_delimited(file.getvalue(), "utf-8")[0]][1:] == rows


@pytest.mark.parametrize("name", ["openpyxl.xlsx", "libreoffice.xlsx", "libreoffice.ods", "libreoffice.xls"])
def test_workbook_cells_keep_their_meaning(name):
    sheet, lists = read_tables(WORKBOOKS / name)
    assert (sheet.name, sheet.hidden, lists.hidden, cells(lists)) == ("Cells", False, True, [["a", "a", "a"]])
    assert sheet.rows[0].number == 3
    found = {row.cells[1]: row.cells[3] for row in sheet.rows}
    calculated = name != "openpyxl.xlsx"
    assert isinstance(found.pop("error"), Doubtful) == calculated
    assert found == {
        "text": "007",
        "padded": "007",
        "number": "12.4",
        "rounded": "0.123456",
        "percent": "25.6%",
        "with unit": "1.5 kW",
        "formula": "127" if calculated else "=100+27",
        "date": "2026-04-12",
        "raised": "2×10^6 W",
        "lines": "Q = 5 W\nT = 20 °C",
        "none": "None",
    }
    assert isinstance(found["number"], Number) and isinstance(found["date"], Moment)
    assert not isinstance(found["text"], Number)


def zipped(**members):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in members.items():
            archive.writestr(name.replace("_", "."), text)
    return data.getvalue()


def test_a_zipped_csv(table_of):
    assert cells(table_of(zipped(quiz_csv=TEXT))) == ROWS


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "is empty"),
        (b" ,,\n\n", "is empty"),
        (b"%PDF-1.7 ...", "not a spreadsheet"),
        (b"<!DOCTYPE html><title>Log in</title>", "not a spreadsheet"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + bytes(range(256)), "not a spreadsheet"),
        ((WORKBOOKS / "openpyxl.xlsx").read_bytes()[:900], "damaged"),
        ((WORKBOOKS / "libreoffice.xls").read_bytes()[:900], "damaged"),
        (b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "password"),
        (zipped(a_pdf="x", b_pdf="y"), "zip of other files"),
    ],
    ids=range(9),
)
def test_what_is_not_a_spreadsheet(table_of, data, cause):
    with pytest.raises(GraderError, match=rf"sheet\.xls: .*{cause}"):
        table_of(data)


def test_a_missing_file(tmp_path):
    with pytest.raises(GraderError, match="the roster cannot be opened"):
        read_tables(tmp_path / "nowhere.csv", "roster")


@pytest.mark.parametrize(
    ("module", "limit", "data"),
    [
        (table_module, "MOST_BYTES", TEXT),
        (table_module, "MOST_UNPACKED", zipped(quiz_csv=TEXT)),
        (limits, "MOST_ROWS", "a,b\n" * 6),
        (limits, "MOST_COLUMNS", "a," * 6),
        (limits, "MOST_CELLS", TEXT),
    ],
    ids=range(5),
)
def test_limits(table_of, monkeypatch, module, limit, data):
    monkeypatch.setattr(module, limit, 5)
    with pytest.raises(GraderError, match="past the limit of 5 "):
        table_of(data)


def test_a_stray_cell_in_the_far_corner_costs_nothing(tmp_path):
    from openpyxl import Workbook

    book = Workbook()
    book.active["A1"], book.active["XFD1048576"] = "student", "x"
    book.save(tmp_path / "far.xlsx")
    assert [row.number for row in read_tables(tmp_path / "far.xlsx")[0].rows] == [1, 1_048_576]
