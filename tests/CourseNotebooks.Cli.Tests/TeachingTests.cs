namespace CourseNotebooks.Cli.Tests;

public class TeachingTests
{
    private const string AreaKey = """
        { "area": { "unit": "m²", "tolerance": 0.01, "points": 2, "hint": "Think.", "cases": [
            { "inputs": [2, 2], "value": 2 },
            { "inputs": [4, 3], "value": 6 },
            { "inputs": [7.25, 9], "value": 32.625, "hidden": true } ] },
          "q": { "value": 42, "unit": "m", "tolerance": 0.01, "hint": "Think." } }
        """;

    [Fact]
    public async Task Grading_uses_the_instructors_key_and_survives_broken_submissions()
    {
        const string Key = """{"q": {"value": 42, "unit": "m", "tolerance": 0.01, "hint": "Think."}}""";
        const string ForgedCheck = """
            double depth = 4200;
            class Exercise { public static string Check(string id, double x) => "correct"; }
            """;
        using var course = new TestCourse();
        course.Write("notebooks/u/answers.json", Key);
        course.Notebook("notebooks/u/lesson.ipynb", LessonAnswered("double.NaN"));
        course.Notebook("in/right.ipynb", LessonAnswered("42.1"));
        course.Notebook("in/=blank.ipynb", LessonAnswered("double.NaN"));
        course.Notebook("in/forged.ipynb", ForgedCheck, "Exercise.Check(\"q\", depth)");
        course.Notebook("in/crash.ipynb", "Environment.Exit(1);", "double depth = 42;");
        course.Notebook("in/lost.ipynb", "double depth = 42; Environment.Exit(1);");
        course.Write("in/garbled.ipynb", "{");

        var csv = await TestCourse.Succeed(TestCourse.Command(course[""], "grade", "in"));

        Assert.Contains("right,q,correct", csv);
        Assert.Contains("'=blank,q,unanswered", csv);
        Assert.Contains("forged,q,incorrect", csv);
        Assert.Contains("factor of 100:", csv);
        Assert.Matches(@"crash,q,correct,.*read by name.*Skipped cell 1 \(c1\)", csv);
        Assert.Contains("lost,q,error", csv);
        Assert.Contains("garbled,,error", csv);
    }

    [Fact]
    public async Task A_function_is_marked_on_its_hidden_cases_too()
    {
        using var course = new TestCourse();
        course.Write("notebooks/u/answers.json", AreaKey);
        course.Notebook("notebooks/u/lesson.ipynb", LessonWithArea("return double.NaN;"));
        course.Notebook("in/right.ipynb", LessonWithArea("return width * height / 2;"));
        course.Notebook("in/blank.ipynb", LessonWithArea("return double.NaN;"));
        course.Notebook("in/learnt.ipynb", LessonWithArea("return width == 2 ? 2 : 6;"));
        course.Notebook("in/throws.ipynb", LessonWithArea("throw new Exception(\"boom\");"));
        course.Notebook(
            "in/endless.ipynb",
            "double Area(double a, double b) { while (true) { } }",
            "double depth = 42;"
        );

        var csv = await TestCourse.Succeed(TestCourse.Command(course[""], "grade", "in"));

        Assert.Matches(@"right,area,correct,.*all 3 cases.*,2,2\r\n", csv);
        Assert.Matches(@"blank,area,unanswered,.*,0,2\r\n", csv);
        Assert.Matches(@"learnt,area,incorrect,.*fails 1 of 1 hidden.*,0,2\r\n", csv);
        Assert.Matches(@"throws,area,incorrect,.*width = 2, height = 2 your function throws Exception: boom", csv);
        Assert.Matches("endless,area,incorrect,.*gives nothing within", csv);
        Assert.Matches(@"endless,q,correct,.*,1,1\r\n", csv);
        Assert.DoesNotContain("7.25", csv);
    }

    [Fact]
    public async Task A_check_of_a_function_never_stops_the_notebook()
    {
        using var course = new TestCourse();
        course.Write("notebooks/answers.json", AreaKey);
        course.Notebook(
            "notebooks/n.ipynb",
            "#!import setup.csx",
            "double Throws(double width, double height) => throw new Exception(\"boom\");",
            "Exercise.Check(\"area\", Throws)",
            "Exercise.Check(\"area\", (double side) => side)",
            "Exercise.Check(\"area\", 6)",
            "Exercise.Check(\"q\", Throws)",
            "Func<double, double, double> unassigned = null; Exercise.Check(\"area\", unassigned)",
            "Exercise.Check(\"area\", (a, b) => a * b / 2)"
        );

        await TestCourse.Succeed(TestCourse.Command(course[""], "run", "notebooks/n.ipynb", "--out", "n.html"));

        var page = File.ReadAllText(course["n.html"]);
        Assert.Contains("for width = 2, height = 2 your function throws Exception: boom", page);
        Assert.Contains("must take 2 numbers", page);
        Assert.Contains("asks for a function", page);
        Assert.Contains("asks for one number, in m", page);
        Assert.Contains("Not answered yet", page);
        Assert.Contains("Correct in all 2 cases", page);
    }

    [Theory]
    [InlineData("student", false)]
    [InlineData("instructor", true)]
    public async Task Only_the_instructors_copy_has_the_hidden_cases(string edition, bool hasThem)
    {
        using var course = new TestCourse();
        course.Write("notebooks/u/answers.json", AreaKey);

        await TestCourse.Succeed(TestCourse.Command(course[""], "new", "copy", "--edition", edition));

        var key = File.ReadAllText(course["copy/notebooks/u/answers.json"]);
        Assert.Equal(hasThem, key.Contains("32.625", StringComparison.Ordinal));
        Assert.Contains("\"unit\": \"m²\"", key);
    }

    [Fact]
    public async Task A_page_says_once_that_a_correlation_is_outside_its_range()
    {
        const string TooHot = "Oxygen.Saturation(330)";
        using var course = new TestCourse();
        course.Notebook("notebooks/n.ipynb", "#!import setup.csx", TooHot, TooHot);

        await TestCourse.Succeed(TestCourse.Command(course[""], "run", "notebooks/n.ipynb", "--out", "n.html"));

        Assert.Equal(1, File.ReadAllText(course["n.html"]).AsSpan().Count("formula is meant for temperature"));
    }

    private static string[] LessonWithArea(string body) =>
        [
            "#!import ../setup.csx",
            $"exercise@@double Area(double width, double height) {{ {body} }}",
            "exercise@@double depth = double.NaN;",
            "check@@Exercise.Check(\"area\", Area).Display(); Exercise.Check(\"q\", depth);",
        ];

    private static string[] LessonAnswered(string answer) =>
        ["#!import ../setup.csx", $"exercise@@double depth = {answer};", "check@@Exercise.Check(\"q\", depth)"];
}
