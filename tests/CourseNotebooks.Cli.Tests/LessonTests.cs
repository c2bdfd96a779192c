using System.Text.RegularExpressions;
using CourseNotebooks.Analysis;
using CourseNotebooks.Cli.Notebooks;
using CourseNotebooks.Cli.Teaching;

namespace CourseNotebooks.Cli.Tests;

/// <summary>What every lesson of the real course keeps to.</summary>
public partial class LessonTests
{
    private const int LongestCodeLine = 100;

    private static readonly Course Real = Course.Above(Checkout.Root)!;
    private static readonly Assignment[] Assignments = Assignment.AllIn(Real);

    public static TheoryData<string> Names => [.. Lessons().Select(NameOf)];

    internal static IEnumerable<Notebook> Lessons()
    {
        var notebooks = Course.FilesUnder(Real.Notebooks, ".ipynb").Select(NotebookReader.Read);
        return notebooks.Where(notebook => notebook.Metadata.ContainsKey("course"));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_lesson_has_a_warm_up_a_function_and_a_design(string name)
    {
        var lesson = Read(name);
        var keys = Assignments.Single(set => set.Location == lesson.Location).Questions.Select(asked => asked.Key);
        var checks = lesson.Code.Where(cell => cell.Has(Cell.Check)).ToList();

        Assert.True(checks.Count >= 3, "It needs three checked exercises.");
        Assert.Contains(keys, key => !key.IsFunction);
        Assert.Contains(keys, key => key.IsFunction);
        Assert.Contains(checks, cell => cell.Source.AsSpan().Count("Exercise.Check") >= 2);
        Assert.All(keys.Where(key => key.IsFunction), key => Assert.Contains(key.Cases!, entry => entry.Hidden));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_lessons_guards_are_folded_and_its_other_code_is_plain(string name)
    {
        foreach (var cell in Read(name).Code)
        {
            Assert.All(cell.Source.Split('\n'), line => Assert.True(line.Length <= LongestCodeLine, line));
            if (cell.Has(Cell.HideInput))
            {
                Assert.True((bool?)cell.Metadata["jupyter"]?["source_hidden"], $"Jupyter would not fold {cell}.");
            }
            else if (!cell.Has(Cell.Solution))
            {
                Assert.DoesNotMatch(GuardOrDenseCode(), cell.Source);
            }
        }
    }

    [Fact]
    public void No_two_exercises_share_a_name()
    {
        var ids = Assignments.SelectMany(assignment => assignment.Questions).Select(question => question.Id);

        Assert.Distinct(ids);
    }

    [Fact]
    public async Task The_instructors_edition_gets_full_marks_and_the_students_none()
    {
        using var scratch = new Scratch();
        foreach (var (index, lesson) in Lessons().Index())
        {
            // The names say nothing of the lesson, which must be recognised by its content.
            foreach (var edition in Enum.GetValues<Edition>())
            {
                var json = NotebookWriter.ToJson(lesson.In(edition), executed: false);
                scratch.Write($"{edition}/{index}.ipynb", json);
            }
        }

        var csv = await TestCourse.Succeed(TestCourse.Command(Checkout.Root, "grade", scratch.Folder));

        var marks = CsvRows.Of(csv);
        var exercises = Assignments.SelectMany(assignment => assignment.Questions).Select(asked => asked.Id).ToList();
        var instructors = marks.FindAll(mark => mark["student"] == nameof(Edition.Instructor));
        var students = marks.FindAll(mark => mark["student"] == nameof(Edition.Student));
        Assert.Equal(exercises.Order(), instructors.Select(mark => mark["exercise"]).Order());
        Assert.Equal(exercises.Order(), students.Select(mark => mark["exercise"]).Order());
        Assert.All(instructors, mark => Assert.Equal(Verdict.Correct, mark["result"]));
        Assert.All(instructors, mark => Assert.Equal(mark["max_points"], mark["points"]));
        Assert.All(students, mark => Assert.Equal(Verdict.Unanswered, mark["result"]));
        Assert.All(students, mark => Assert.Equal("0", mark["points"]));
    }

    private static string NameOf(Notebook lesson) => Course.Relative(Real.Notebooks, lesson.Location);

    private static Notebook Read(string name) => NotebookReader.Read(Path.Combine(Real.Notebooks, name));

    [GeneratedRegex(
        """
            \bClaim\( | (?<!Exercise)\.Check\( | \.Reported\(   # guards and checks against the thesis
            | \.Item\d | \bis\ var\b | \w\?\.\w                 # C# that the tour does not teach
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex GuardOrDenseCode();
}
