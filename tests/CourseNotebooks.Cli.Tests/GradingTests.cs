using CourseNotebooks.Cli.Publishing;
using CourseNotebooks.Cli.Running;

namespace CourseNotebooks.Cli.Tests;

/// <summary>Marking, through the real command.</summary>
public class GradingTests
{
    private const string Key = """
        { "q": { "value": 42, "unit": "m", "tolerance": 0.01, "hint": "Measure again." },
          "area": { "unit": "m²", "tolerance": 0.01, "points": 2, "hint": "Halve it.", "cases": [
            { "inputs": [2, 2], "value": 2 },
            { "inputs": [7.3125, 9], "value": 32.90625, "hidden": true } ] } }
        """;

    private const string Import = "#!import ../setup.csx";
    private const string CheckDepth = "Exercise.Check(\"q\", depth)";
    private const string CheckArea = "Exercise.Check(\"area\", Area)";

    [Fact]
    public async Task A_class_of_thirty_is_marked_as_its_work_was_made()
    {
        const int Size = 30;
        using var scratch = new Scratch();
        MadeUpClass.WriteZip(scratch["class.zip"], Size);
        scratch.Write("roster.csv", string.Join('\n', Enumerable.Range(0, Size + 1).Select(MadeUpClass.NameOf)));
        string[] options = ["--course", Checkout.Root, "--roster", "roster.csv", "--summary", "summary.csv"];

        var csv = await TestCourse.Succeed(TestCourse.Command(scratch.Folder, ["grade", "class.zip", .. options]));

        var marks = CsvRows.Of(csv).ToLookup(mark => mark["student"]);
        var summary = CsvRows.Of(File.ReadAllText(scratch["summary.csv"]));
        Assert.Equal(Size, MadeUpClass.Habits.Length);
        Assert.All(MadeUpClass.Habits.Index(), student => AssertMarked(student.Index, student.Item));
        Assert.Contains("data/rise.txt", DetailFor("forgets to hand that file in").Replace('\\', '/'));
        Assert.Contains("'two'", DetailFor("has a cell that throws, and leaves the design blank"));
        Assert.Contains("Skipped cell", DetailFor("overflows the stack in an unrelated cell"));
        Assert.Contains("mixedKla was read by name", DetailFor("deletes the checks"));
        Assert.Contains("the folder is empty", DetailFor("hands in an empty folder"));
        Assert.Equal("Nothing was handed in.", Assert.Single(marks["student-31"])["detail"]);
        Assert.Equal("0", summary[Size]["total"]);

        void AssertMarked(int index, Habit habit)
        {
            var own = marks[MadeUpClass.NameOf(index)];
            var results = string.Concat(own.Select(mark => mark["result"][0]));
            Assert.True(habit.Expected == results, $"{habit.Story}: {results}. {own.First()["detail"]}");

            // The function is worth two points, and the four numbers one each.
            var total = habit.Expected.Count(result => result == 'c') + (habit.Expected is [_, 'c', ..] ? 1 : 0);
            Assert.Equal($"{total}", summary[index]["total"]);
            Assert.Equal("6", summary[index]["max_points"]);
            Assert.Equal($"{5001 + index}", summary[index]["id"]);
        }

        string DetailFor(string story)
        {
            var index = Array.FindIndex(MadeUpClass.Habits, habit => habit.Story == story);
            return marks[MadeUpClass.NameOf(index)].First()["detail"];
        }
    }

    [Fact]
    public async Task An_endless_cell_is_skipped_and_reported_and_the_answers_are_marked()
    {
        // The limit is long enough for any good cell on a busy machine, and the loop leaves the processor free.
        using var course = CourseWithLesson();
        const string Endless = "while (true) System.Threading.Thread.Sleep(100);";
        course.Notebook("in/student-01.ipynb", Import, Endless, "double depth = 42;", CheckDepth);

        var csv = await TestCourse.Succeed(TestCourse.Command(course[""], "grade", "in", "--timeout", "60"));

        Assert.Matches(@"student-01,q,correct,.*Skipped cell 2 \(c2\): .*time limit", csv);
        Assert.Contains("student-01,area,unanswered", csv);
    }

    [Fact]
    public async Task The_course_whose_key_is_used_is_always_named()
    {
        using var course = CourseWithLesson();
        using var elsewhere = new Scratch();
        Directory.CreateDirectory(elsewhere["in/student-01"]);

        var bundled = await Run(elsewhere.Folder, "grade", "in");
        var named = await Run(elsewhere.Folder, "grade", "in", "--course", course[""]);
        var absent = await Run(elsewhere.Folder, "grade", "in", "--course", "in");

        Assert.Contains($"key of the course in {Checkout.Root}", bundled.Error);
        Assert.Contains("the bundled one is used", bundled.Error);
        Assert.Contains($"key of the course in {Path.TrimEndingDirectorySeparator(course[""])}", named.Error);
        Assert.Equal(ExitCode.BadInput, absent.ExitCode);
    }

    [Fact]
    public async Task Feedback_has_marks_hints_and_figures_but_no_secret_and_no_script()
    {
        const string TellingFunction = """
            var seen = new List<double>();
            double Area(double width, double height)
            {
                seen.Add(width);
                Console.WriteLine($"width is {width}");
                return width == 2 ? 2 : throw new Exception($"width is {width}");
            }
            """;
        const string Markup = """
            md:<script>document.title = 'ran'</script><meta http-equiv="refresh" content="0; url=other.html">
            <img src="own.svg" onload="document.title = 'ran'"> <a href="javascript:document.title = 'ran'">link</a>

            ![mine](../../private.svg) ![theirs](../student-02/other.svg)

            ![caption](own.svg "<iframe src='other.html'></iframe>")
            """;
        using var course = CourseWithLesson();
        course.Write("private.svg", Picture("private"));
        course.Write("in/student-01/own.svg", Picture("own"));
        course.Write("in/student-02/other.svg", Picture("other"));
        course.Notebook(
            "in/student-01/lesson.ipynb",
            Import,
            Markup,
            TellingFunction,
            CheckArea,
            "Console.WriteLine(string.Join(\" \", seen)); double depth = seen.Max();",
            CheckDepth,
            "solution@@double worked = 1;",
            "\"<img src=x onerror=\\\"document.title = 'ran'\\\">\".DisplayAs(\"text/html\");",
            "Plot.Axes(\"x\", \"y\").Markers(\"mine\", new double[] { 1, 2 }, new double[] { 3, 4 })"
        );

        var csv = await TestCourse.Succeed(TestCourse.Command(course[""], "grade", "in", "--feedback", "pages"));

        var page = File.ReadAllText(course["pages/student-01.html"]);
        var body = page[page.LastIndexOf("<main", StringComparison.Ordinal)..];
        Assert.Contains("fails 1 of 1 hidden. Halve it.", body);
        Assert.Contains("Measure again.", body);
        Assert.Contains("width is 2", body);
        Assert.Contains(Base64(Picture("own")), body);
        string[] secrets = ["7.31", "32.9", "worked", Base64(Picture("private")), Base64(Picture("other"))];
        Assert.All(secrets, secret => Assert.DoesNotContain(secret, body + csv));
        Assert.DoesNotMatch("<(script|meta|iframe)|<[^>]* on(load|error)=|href=\"javascript", body);
        Assert.Contains("only other.svg", File.ReadAllText(course["pages/student-02.html"]));
        await AssertDrawsButRunsNothingElse(course, page);
    }

    private static async Task AssertDrawsButRunsNothingElse(TestCourse course, string html)
    {
        TestCourse.Need(Chromium.Find(), "Chromium");
        var end = html.LastIndexOf("</main>", StringComparison.Ordinal);
        var tampered = course.Write("tampered.html", html.Insert(end, "<script>document.title = 'ran'</script>"));

        await using var browser = await Chromium.Launch(TestCourse.Cancellation);
        await using var page = await browser.NewPageAsync();
        await page.Show(tampered);

        Assert.Equal("Feedback for student-01", await page.GetTitleAsync());
        Assert.Equal(
            2,
            await page.EvaluateExpressionAsync<int>("document.querySelectorAll('.scatterlayer .point').length")
        );
    }

    private static TestCourse CourseWithLesson()
    {
        var course = new TestCourse();
        course.Write("notebooks/u/answers.json", Key);
        course.Notebook("notebooks/u/lesson.ipynb", Import, CheckDepth, CheckArea);
        return course;
    }

    private static string Picture(string name) => $"<svg xmlns='http://www.w3.org/2000/svg' id='{name}'/>";

    private static string Base64(string text) => Convert.ToBase64String(System.Text.Encoding.UTF8.GetBytes(text));

    private static Task<(int ExitCode, string Output, string Error)> Run(string folder, params string[] arguments) =>
        ChildProcess.Run(TestCourse.Command(folder, arguments), TestCourse.Cancellation);
}
