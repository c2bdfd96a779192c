using System.IO.Compression;
using System.Text;
using CourseNotebooks.Analysis;
using CourseNotebooks.Cli.Teaching;

namespace CourseNotebooks.Cli.Tests;

/// <summary>Whose each file is, and what becomes of zips, rosters and outputs. No notebook runs.</summary>
public sealed class ClassListTests : IDisposable
{
    private const string CanvasRoster = """
        Student,ID,SIS User ID,SIS Login ID,Section,Lab 1 (900)
            Points Possible,,,,,6
        "One, Student",101,s1,one,A,
        "Two, Student",102,s2,two,A,
        "Student, Test",999,,,A,
        """;

    private const string Key = """{"q": {"value": 42, "unit": "m", "tolerance": 0.01, "hint": "Think."}}""";

    private static readonly ZipLimits SmallLimits = new(Total: 3 * ZipLimits.Megabyte, Each: ZipLimits.Megabyte);

    private readonly TestCourse _course = new();
    private readonly string _lesson;

    public ClassListTests()
    {
        _course.Write("notebooks/u/answers.json", Key);
        _lesson = File.ReadAllText(_course.Notebook("notebooks/u/01-depth.ipynb", "Exercise.Check(\"q\", depth)"));
    }

    private Course Course => Course.Above(_course[""])!;

    public void Dispose() => _course.Dispose();

    [Theory]
    [InlineData("one.ipynb|two/01-depth.ipynb", "one|two")]
    [InlineData("week1/alice.ipynb|week1/bob.ipynb", "alice|bob")]
    [InlineData("week1/one.ipynb|week2/one.ipynb", "one")]
    [InlineData("autumn/student-01/01-depth.ipynb|autumn/student-02/01-depth.ipynb", "student-01|student-02")]
    [InlineData("autumn/week1/one.ipynb|autumn/week1/two.ipynb", "one|two")]
    [InlineData("one/01-depth.ipynb|one/01-depth-Copy1.ipynb|one/draft.ipynb|one/final (2).ipynb", "one")]
    [InlineData("one/week1/01-depth.ipynb|one/week2/01-depth.ipynb", "one")]
    [InlineData("one/hw_2024_1015_a.ipynb|two/hw_2024_1015_a.ipynb", "one|two")]
    [InlineData("one/a.ipynb|one/.ipynb_checkpoints/b.ipynb|__MACOSX/one/a.ipynb|data.csv|two.pdf", "one|two")]
    [InlineData("นิสิต หนึ่ง_7_assignsubmission_file_/a.ipynb|Two_8_assignsubmission_file_b.ipynb", "Two|นิสิต หนึ่ง")]
    [InlineData("One_7_assignsubmission_file/a.ipynb|One_8_assignsubmission_file/a.ipynb", "One (7)|One (8)")]
    [InlineData("submissions/one_LATE_101_5001_a.ipynb|submissions/two_102_5002_a.ipynb", "one|two")]
    public void A_folder_and_its_zip_give_the_same_students(string files, string expected)
    {
        var names = files.Split('|');
        var zip = Zip("in.zip", [.. names.Select(name => (name, _lesson))]);

        Assert.Equal(expected.Split('|'), StudentsIn(Folder(names)).Select(student => student.Name));
        Assert.Equal(expected.Split('|'), StudentsIn(zip).Select(student => student.Name));
    }

    [Fact]
    public void Every_doubt_about_an_owner_is_noted()
    {
        var folder = Folder("student.ipynb", "stranger.ipynb", "01-depth.ipynb", "lab 6401 final.ipynb");

        var students = StudentsIn(folder, "Student One,6401\nStudent Two,6402").ToDictionary(student => student.Name);

        Assert.Contains("fits Student One (6401) and Student Two (6402)", students["student"].Notes[0]);
        Assert.Contains("may be theirs", students["Student Two"].Notes[0]);
        Assert.Empty(students["Student Two"].Submissions);
        Assert.Contains("'lab 6401 final' is taken as theirs", students["Student One"].Notes[0]);
        Assert.Equal(["Not on the roster."], students["stranger"].Notes);
        Assert.Contains("named only for the lesson", students["01-depth"].Notes[^1]);
    }

    [Fact]
    public void Canvas_gets_its_own_columns_and_the_latest_upload()
    {
        var folder = Folder(
            "onestudent_101_5001_depth.ipynb",
            "onestudent_LATE_101_5002_depth-1.ipynb",
            "onestudent_LATE_101_5003_rig-1.csv",
            "=1+1.ipynb"
        );
        var students = StudentsIn(folder, CanvasRoster);

        // Only the earlier upload is right.
        MarkedWork Marked(Submission work)
        {
            var result = work.Upload == 5001 ? Verdict.Correct : Verdict.Incorrect;
            return new MarkedWork(work, [new Mark(work.Assignment!.Questions[0], result, "")]);
        }

        var results = students.Select(student => new StudentResult(student, [.. student.Submissions.Select(Marked)]));
        new SummarySheet(new ClassResult([.. results], RosterFile.Read(_course["roster.csv"]))).Write(_course["s.csv"]);

        Assert.Contains("rig.csv", students[0].Submissions[1].FilesBeside.Keys);
        Assert.Collection(
            File.ReadAllLines(_course["s.csv"]),
            line => Assert.Equal("Student,ID,SIS User ID,SIS Login ID,Section,q,total,max_points,notes", line),
            line => Assert.Matches("^\"One, Student\",101,s1,one,A,0,0,1,.*late.*Not counted.*uploaded later", line),
            line => Assert.Equal("\"Two, Student\",102,s2,two,A,0,0,1,Nothing was handed in.", line),
            line => Assert.Equal("'=1+1,,,,,0,0,1,Not on the roster.", line)
        );
    }

    [Theory]
    [InlineData(
        "utf-8",
        "Identifier,\"Full name\",Status\n\"Participant 7\",\"Élève Un\",x",
        "Élève Un",
        "Participant 7"
    )]
    [InlineData("windows-1252", "Class list\n\nFirst name;Surname;ID number\nÉlève;Un;007", "Élève Un", "007")]
    [InlineData("utf-16", "Email address\tName\r\nun@example.org\tUn, Élève\r\n", "Un, Élève", "un@example.org")]
    [InlineData("windows-874", "6401,นิสิต หนึ่ง", "นิสิต หนึ่ง", "6401")]
    [InlineData("utf-8", "sep=;\n-\nstudent-01\nTotal\n", "student-01", "student-01")]
    public void A_roster_is_read_as_gradebooks_and_people_write_it(string encoding, string text, string name, string id)
    {
        File.WriteAllBytes(_course["roster.csv"], TextEncodings.Named(encoding).GetBytes(text));

        var entry = Assert.Single(RosterFile.Read(_course["roster.csv"]).Entries);

        Assert.Equal(name, entry.Name);
        Assert.Equal(id, entry.Identifiers[0]);
    }

    [Fact]
    public void A_roster_in_two_encodings_is_refused()
    {
        File.WriteAllBytes(_course["roster.csv"], [.. "Élève Un\n"u8, .. Encoding.Latin1.GetBytes("Élève Deux")]);

        var error = Assert.Throws<InputException>(() => RosterFile.Read(_course["roster.csv"]));

        Assert.Contains("mixes UTF-8 with another encoding", error.Message);
    }

    [Theory]
    [InlineData("../escaped.ipynb")]
    [InlineData("one\\..\\..\\escaped.ipynb")]
    [InlineData("/escaped.ipynb")]
    [InlineData("C:/escaped.ipynb")]
    public void A_zip_that_points_outside_itself_is_refused(string name)
    {
        var zip = Zip("in.zip", (name, _lesson));

        Assert.Contains("points outside", Assert.Throws<InputException>(() => StudentsIn(zip)).Message);
        Assert.Empty(Directory.GetFiles(_course["unpacked"], "*", SearchOption.AllDirectories));
    }

    [Fact]
    public void A_zip_past_the_limit_is_refused_and_a_students_costs_only_them()
    {
        var large = new string('0', 900_000);
        var whole = Zip("whole.zip", ("a", large), ("b", large), ("c", large), ("d", large));
        Zip("in/one.zip", ("a.ipynb", _lesson), ("b", large), ("c", large));
        Zip("in/two.zip", ("a.ipynb", _lesson));
        _course.Write("in/zero.zip", "no zip");

        var faults = StudentsIn(_course["in"]).ConvertAll(student => Assert.Single(student.Submissions).Fault);

        Assert.Contains("limit of 3 MB", Assert.Throws<InputException>(() => StudentsIn(whole)).Message);
        Assert.Contains("one.zip is refused: it unpacks to more than the limit of 1 MB", faults[0]);
        Assert.Null(faults[1]);
        Assert.Contains("zero.zip is not a readable zip", faults[2]);
    }

    [Theory]
    [InlineData("utf-8", "นิสิต")]
    [InlineData("utf-8", "Élève")]
    [InlineData("windows-874", "นิสิต")]
    [InlineData("850", "Élève")]
    public void A_zips_names_are_read_in_their_own_encoding(string encoding, string student)
    {
        using (var zip = ZipFile.Open(_course["in.zip"], ZipArchiveMode.Create, TextEncodings.Named(encoding)))
        {
            zip.CreateEntry($"{student}.ipynb");
        }

        Assert.Equal(student, Assert.Single(StudentsIn(_course["in.zip"])).Name);
    }

    [Theory]
    [InlineData("roster.csv", null, null)]
    [InlineData(null, "in/one/rig.csv", null)]
    [InlineData("marks.csv", "marks.csv", null)]
    [InlineData(null, "absent/summary.csv", null)]
    [InlineData(null, "summary.xlsx", null)]
    [InlineData(null, null, "in/pages")]
    [InlineData(null, null, "roster.csv")]
    public void An_output_that_would_harm_an_input_is_refused(string? marks, string? summary, string? feedback)
    {
        var folder = Folder("one/rig.csv");
        var roster = _course.Write("roster.csv", "one");
        string? PathOf(string? name) => name is null ? null : _course[name];
        var outputs = new GradeOutputs(PathOf(marks), PathOf(summary), PathOf(feedback));

        Assert.Throws<InputException>(() => outputs.Check(folder, roster, Course));
    }

    [Fact]
    public void Questions_are_found_in_any_form_of_check_and_a_bad_lesson_spoils_no_other()
    {
        _course.Write("notebooks/u/garbled.ipynb", "{");
        _course.Notebook("notebooks/u/keyless.ipynb", "Exercise.Check(\"absent\", 1)");
        _course.Notebook(
            "notebooks/u/other.ipynb",
            "// Exercise.Check(\"commented\", x)\nExercise\n  .Check(answer: Math.Max(a, b) /* m */, id: \"q\")"
        );

        var assignments = Assignment.AllIn(Course).ToDictionary(assignment => assignment.Name);

        Assert.Equal("depth", Assert.Single(assignments["01-depth"].Questions).Variable);
        Assert.Equal("q", Assert.Single(assignments["other"].Questions).Id);
        Assert.Null(assignments["other"].Fault);
        Assert.Contains("has no exercise 'absent'", assignments["keyless"].Fault);
    }

    private string Folder(params string[] names)
    {
        foreach (var name in names)
        {
            _course.Write($"in/{name}", _lesson);
        }

        return _course["in"];
    }

    private string Zip(string name, params (string Name, string Text)[] entries)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(_course[name])!);
        using var zip = ZipFile.Open(_course[name], ZipArchiveMode.Create);
        foreach (var (entryName, text) in entries)
        {
            using var stream = zip.CreateEntry(entryName).Open();
            stream.Write(Encoding.UTF8.GetBytes(text));
        }

        return _course[name];
    }

    private List<Student> StudentsIn(string folderOrZip, string? rosterText = null)
    {
        var roster = rosterText is null ? null : RosterFile.Read(_course.Write("roster.csv", rosterText));
        var files = new Inbox(new ZipUnpacker(_course["unpacked"], SmallLimits)).List(folderOrZip);
        return ClassList.Of(files, Assignment.AllIn(Course), roster);
    }
}
