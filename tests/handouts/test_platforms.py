"""The platforms' files, as far as they can be tried without nbgrader."""

import io
import unicodedata
import zipfile

import pytest
from hypothesis import given
from hypothesis import strategies as st

from elsp_teach import InputError, exercises
from elsp_teach.cli import main
from elsp_teach.instructor import class_list
from elsp_teach.instructor.groups import with_groups
from elsp_teach.instructor.marking import comments, downloads, owners
from elsp_teach.instructor.marking.uploads import GradeColumn
from tests.classes import canvas_gradebook, moodle_worksheet, rows_of, translated_worksheet, zipped

IDS = ["0231234", "s1000002"]
LANGUAGES = {
    "de": ("ID,Name,ID-Nummer,E-Mail,Status,Bewertung,Bestwertung,Abgabe,Zuletzt", "Teilnehmer/in"),
    "fr": ("Identifiant,Nom,Numéro,Courriel,Statut,Note,Maximum,Remis,Modifiée", "Participant"),
    "ja": ("識別子,氏名,IDナンバー,メール,ステータス,評点,最大評点,提出,最終更新", "参加者"),
}
THREE = [(700, "Zoë A", IDS[0], "Abgegeben"), (701, "B", IDS[1], "Abgegeben"), (702, "C", "s3", "Keine Abgabe")]
GERMAN = translated_worksheet(LANGUAGES["de"], THREE)
TEAMS = (
    b'Identifier,"Full name","ID number",Status,Group,Grade,"Maximum grade","Last modified (grade)"\n'
    b"Participant 11,Ann One,s11,Submitted for grading,Team Red,,100.00,-\n"
    b"Participant 12,Bo Two,s12,Submitted for grading,Team Red,,100.00,-\n"
    b"Participant 13,Cy Three,s13,Submitted for grading,Team Blue,,100.00,-\n"
)


def listed(folder, data):
    (folder / "list.csv").write_bytes(data)
    return class_list.read(str(folder / "list.csv"))


def collected(folder, data, files):
    (folder / "download.zip").write_bytes(zipped(files))
    downloads.collect(folder / "download.zip", folder / "course", "lab1", listed(folder, data).students)
    everything = (path for path in folder.rglob("[!.]*") if path.is_file() and path.parent != folder)
    return {path.relative_to(folder / "course").as_posix(): path.read_bytes() for path in everything}


@pytest.mark.parametrize(
    "data",
    [
        moodle_worksheet(IDS),
        moodle_worksheet(IDS).replace(b'"ID number"', b"Username"),
        canvas_gradebook(IDS),
        canvas_gradebook(IDS).replace(b"    Points Possible,,,,,3.00,50.00,(read only)\n", b""),
    ],
)
def test_the_ids_are_the_students_own_and_not_the_platforms(tmp_path, data):
    assert [(each.id, each.number) for each in listed(tmp_path, data).students] == [(IDS[0], "700"), (IDS[1], "701")]


@pytest.mark.parametrize(
    ("data", "before", "after"),
    [
        (moodle_worksheet(IDS), b's1000002,"Submitted for grading",,', b's1000002,"Submitted for grading",20.00,'),
        (
            GERMAN,
            b'"Abgegeben","","20,00","-","-"\n"Teilnehmer/in702"',
            b'"Abgegeben","16,00","20,00","-","-"\n"Teilnehmer/in702"',
        ),
    ],
)
def test_only_the_grade_is_changed_and_it_is_scaled(tmp_path, data, before, after):
    students = listed(tmp_path, data)
    assert before in data
    assert GradeColumn.of(students, "lab1", None).filled({students.students[1]: 0.8}) == data.replace(before, after)


def test_canvas_asks_which_column(tmp_path):
    students = listed(tmp_path, canvas_gradebook(IDS))
    with pytest.raises(InputError, match=r"--grade-column.*'Quiz \(4\)', 'Lab 1 \(5\)'"):
        GradeColumn.of(students, "first", None)
    assert b"login0,A,1.50\n" in GradeColumn.of(students, "first", "quiz").filled({students.students[0]: 0.5})


@pytest.mark.parametrize(
    ("data", "name"),
    [
        (moodle_worksheet(IDS), "Name 0_700_assignsubmission_file/03_a.ipynb"),
        (moodle_worksheet(IDS), "Lab 1-42/s1 0 Name_700_assignsubmission_file_/03_a.ipynb"),
        (moodle_worksheet(IDS), "Participant_700_assignsubmission_file_03_a.ipynb"),
        (canvas_gradebook(IDS), "name0_700_9000701_03_a.ipynb"),
        (canvas_gradebook(IDS), "name_0_LATE_700_701_03_a.ipynb"),
        (b"ID,Name\n0231234,A B\ns1000002,C D", "lab/231234/03_a.ipynb"),
        (b"ID,Name\n0231234,A B\ns1000002,C D", "0231234_03_a.ipynb"),
        (b"ID,Last name,First name\n0231234,B,A\ns1000002,D,C", "A B_55_assignsubmission_file/03_a.ipynb"),
    ],
)
def test_each_form_of_name_leads_to_its_student(tmp_path, data, name):
    (path,) = collected(tmp_path, data, {name: b"work", "__MACOSX/._junk": b""})
    assert path.startswith("submitted/0231234/lab1/")
    assert downloads.record_in(tmp_path / "course" / "submitted" / IDS[0] / "lab1").late == ("LATE" in name)


@given(st.lists(st.sampled_from(["..", "", "C:", "a", "\\", "~"]), max_size=5))
def test_a_download_is_unpacked_only_inside_the_course(tmp_path_factory, parts):
    folder = tmp_path_factory.mktemp("outer") / "a" / "b" / "c" / "d"
    folder.mkdir(parents=True)
    odd = "/".join([*parts, "x"])
    files = collected(folder, moodle_worksheet(IDS), {f"Name 0_700_assignsubmission_file/{odd}": b"1", odd: b"2"})
    assert sorted(files.values()) == [b"1", b"2"]
    assert all(path.startswith("submitted/") for path in files)


def test_a_resubmission_loses_nothing_and_the_same_download_undoes_no_correction(tmp_path):
    name, own = "Name 0_700_assignsubmission_file/a.ipynb", "submitted/0231234/lab1/a.ipynb"
    collected(tmp_path, moodle_worksheet(IDS), {name: b"first"})
    (tmp_path / "course" / own).write_bytes(b"corrected")
    assert collected(tmp_path, moodle_worksheet(IDS), {name: b"first"}) == {own: b"corrected"}
    files = collected(tmp_path, moodle_worksheet(IDS), {name: b"second"})
    assert files == {own: b"second", "replaced/0231234/lab1-1/a.ipynb": b"corrected"}


def test_a_download_that_is_too_large_or_of_another_class_is_refused(tmp_path):
    with zipfile.ZipFile(file := io.BytesIO(), "w") as archive:
        archive.writestr("a", b"1")
        archive.filelist[0].file_size = 1_000_000_001
    with pytest.raises(InputError, match="more than 1 GB"):
        downloads.unpacked(file, downloads.Budget())
    with pytest.raises(InputError, match="belongs to anyone"):
        collected(tmp_path, moodle_worksheet(IDS), {"A_1_assignsubmission_file/a.ipynb": b""})
    assert not (tmp_path / "course").exists()


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("students", [THREE, THREE[:1]])
@pytest.mark.parametrize("resaved", [False, True])
def test_a_worksheet_is_known_by_its_shape(tmp_path, language, students, resaved):
    data = translated_worksheet(LANGUAGES[language], students)
    found = listed(tmp_path, data.replace(b"20,00", b"20") if resaved else data).students
    assert [(each.number, each.name, each.id, *each.labels) for each in found] == [
        (str(n), *rest) for n, *rest in students
    ]
    assert main([str(tmp_path), "--key", "lab1", "--students", str(tmp_path / "list.csv")]) == 0
    bound = exercises.lab_task("lab1", IDS[0]).answers["lower_bound"]
    assert float(rows_of(tmp_path / "keys" / "lab1.csv")[0]["lower_bound"]) == pytest.approx(bound, rel=1e-5)


def test_an_unclear_column_is_asked_for_once(tmp_path, capsys):
    data = GERMAN.replace(b"ID-Nummer", b"Anmeldename,ID-Nummer")
    for place, student in enumerate(THREE):
        data = data.replace(f'"{student[2]}"'.encode(), f"login{place},{student[2]}".encode())
    (tmp_path / "list.csv").write_bytes(data)
    given = [str(tmp_path), "--students", str(tmp_path / "list.csv"), "--key"]
    assert main([*given, "lab1"]) == main([*given, "lab1", "--id-column", "ID"]) == 1
    said = capsys.readouterr().err
    assert "could be under 'Anmeldename', 'ID-Nummer'" in said
    assert "'ID' is Moodle's own number" in said
    assert main([*given, "lab1", "--id-column", "ID-Nummer"]) == main([*given, "lab2"]) == 0
    assert [row["ID"] for row in rows_of(tmp_path / "keys" / "lab2.csv")] == ["'0231234", "s1000002", "s3"]


def test_a_registrys_list_is_not_taken_for_a_worksheet(tmp_path):
    data = b"ID,Name,Course,Year,Credits\nstudent01,A,IE,3,5\nstudent02,B,IE,3,5\n"
    assert [each.id for each in listed(tmp_path, data).students] == ["student01", "student02"]


@pytest.mark.parametrize("last", [b"Total: 2 students", b"2,Total", b",2 students in all", b"Summe: 2,"])
def test_a_last_line_that_counts_the_students_is_not_one(tmp_path, last):
    assert [each.id for each in listed(tmp_path, b"ID,Name\n100001,A\n100002,B\n" + last).students] == [
        "100001",
        "100002",
    ]


def test_any_other_last_line_is_a_student_or_is_named(tmp_path):
    assert len(listed(tmp_path, b"ID,Name,Group\ns1,A,1\ns2,B,1\ns10,C,2").students) == 3
    assert len(listed(tmp_path, b"ID,Name\n1,A\n3,B\n2,C").students) == 3
    with pytest.raises(InputError, match=r"Row 4 \(Printed on Monday\) does not look like a student"):
        listed(tmp_path, b"ID\ns1\ns2\nPrinted on Monday")


@pytest.mark.parametrize(("separator", "grade"), [(b",", b"40.00"), (b";", b'"40,00"')])
def test_canvas_gets_only_the_final_rows_and_our_column(tmp_path, separator, grade):
    data = (
        canvas_gradebook(IDS)
        .replace(b"Section,", b"Section,Notes,")
        .replace(b",A,", b",A,x,")
        .replace(b",,,,,", b",,,,,,")
    )
    if separator == b";":
        data = data.replace(b",", b";").replace(b".00", b",00")
    students = listed(tmp_path, data)
    upload = GradeColumn.of(students, "lab1", None).filled({students.students[1]: 0.8})
    wanted = b'Student,ID,SIS User ID,SIS Login ID,Section,Lab 1 (5)\n"Name, 1",701,s1000002,login1,A,'
    assert upload == wanted.replace(b",", separator) + grade + b"\n"


def test_canvas_may_split_the_names(tmp_path):
    data = b"LastName,FirstName,ID,SIS User ID,SIS Login ID,Section,lab1 (5)\n Points Possible,,,,,,20.00\n"
    students = listed(tmp_path, data + b"One,Ann,101,s1,a,S,\nStudent,Test,9,,t,S,\n")
    assert owners.place_of("oneann_101_9001_a.ipynb", students.students).folder == "s1"
    upload = GradeColumn.of(students, "lab1", None).filled(dict.fromkeys(students.students, 0.5))
    assert upload.splitlines()[1:] == [b"One,Ann,101,s1,a,S,10.00"]


@pytest.mark.parametrize(
    ("name", "members"),
    [
        ("Team Red_13_assignsubmission_file/a.ipynb", ["s11", "s12"]),
        ("Team Blue_12_assignsubmission_file_a.ipynb", ["s13"]),
        ("Team Red_assignsubmission_file/a.ipynb", ["s11", "s12"]),
        ("Team Green_11_assignsubmission_file/a.ipynb", []),
        ("Ann One_12_assignsubmission_file/a.ipynb", []),
        ("Ann One_11_assignsubmission_file/a.ipynb", ["s11"]),
    ],
)
@pytest.mark.parametrize(
    "data", [TEAMS, b"Nr,Wer,Matrikel,Stand,Gruppe,Note,Max,Zuletzt\n" + TEAMS.partition(b"\n")[2]]
)
def test_on_moodle_a_groups_number_is_not_a_participants(tmp_path, data, name, members):
    students = listed(tmp_path, data).students
    _, found = owners.owners_of(owners.place_of(name, students).folder, students)
    assert [each.id for each in found] == members


def test_on_canvas_a_group_called_team_3_is_not_user_3(tmp_path):
    students = listed(tmp_path, canvas_gradebook(["s0", "s1", "s2"]).replace(b",702,", b",3,"))
    name = "team_3_LATE_701_9001_03_a.ipynb", "team_3_701_9001_03_a.ipynb"
    assert [
        owners.owners_of(owners.place_of(each, students.students).folder, students.students)[1] for each in name
    ] == [(), ()]
    (tmp_path / "groups.csv").write_text(
        "name,canvas_user_id,user_id,group_name\nA,700,,team_3\nB,701,,team_3\nC,3,,\n"
    )
    grouped = with_groups(students, str(tmp_path / "groups.csv")).students
    places = [owners.place_of(each, grouped) for each in name]
    assert [(place.file, place.is_late) for place in places] == [("9001_03_a.ipynb", True), ("9001_03_a.ipynb", False)]
    assert owners.owners_of(places[1].folder, grouped) == ("team_3", grouped[:2])


@pytest.mark.parametrize(("in_the_list", "in_the_file"), [("NFC", "NFD"), ("NFD", "NFC")])
@pytest.mark.parametrize("flagged", [True, False])
@pytest.mark.parametrize("form", ["{}_700_assignsubmission_file/a.ipynb", "{}/a.ipynb"])
def test_a_name_matches_however_its_accents_are_stored(tmp_path, in_the_list, in_the_file, flagged, form):
    name = form.format(unicodedata.normalize(in_the_file, "Zoë A"))
    stand_in = "x" * len(name.encode())  # a name in ASCII gets no flag for UTF-8
    archive = zipped({name: b"1"}) if flagged else zipped({stand_in: b"1"}).replace(stand_in.encode(), name.encode())
    (tmp_path / "download.zip").write_bytes(archive)
    students = listed(tmp_path, unicodedata.normalize(in_the_list, GERMAN.decode()).encode()).students
    downloads.collect(tmp_path / "download.zip", tmp_path, "lab1", students)
    assert (tmp_path / "submitted" / IDS[0] / "lab1" / "a.ipynb").exists()


def test_a_comment_shows_markdown_and_maths_and_keeps_html_and_money_as_text():
    pytest.importorskip("mistune", minversion="3")
    shown = comments.as_html(
        r"**Good**: $T^* = \sqrt{a_1 b_1}$ costs $5 or $6. <script>x</script> $\odd{<b>}$ [a](javascript:x)"
    )
    assert "<strong>Good</strong>" in shown
    assert shown.count("<img") == 1
    assert r'alt="T^* = \sqrt{a_1 b_1}"' in shown
    assert "costs $5 or $6. &lt;script&gt;" in shown
    assert not any(bad in shown for bad in ("<script", "<b>", "javascript:"))


def test_a_worksheet_that_has_been_changed_is_read_or_refused_and_never_taken_for_a_plain_list(tmp_path):
    assert listed(tmp_path, b"Lab 1\n\n" + GERMAN[3:]).students[0].id == IDS[0]
    moved = b"Name,ID,ID-Nummer,Status,Bewertung,Bestwertung\nA,Teilnehmer/in700,s1,Abgegeben,,20\n"
    with pytest.raises(InputError, match="may be Moodle's own number"):
        listed(tmp_path, moved)
