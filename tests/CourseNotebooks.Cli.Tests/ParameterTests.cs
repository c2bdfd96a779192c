using CourseNotebooks.Analysis;
using CourseNotebooks.Cli.Notebooks;

namespace CourseNotebooks.Cli.Tests;

public class ParameterTests
{
    private static string Fill(string source, string value) =>
        Parameters.Fill(new Notebook("n.ipynb", [], [new Cell(1, "p", "code", source, ["parameters"], [])]), [new("x", value)]).Cells[0].Source;

    [Theory]
    [InlineData("double x = 1; // m", "2.5", "double x = 2.5; // m")]
    [InlineData("var x = 1.0;", "2", "var x = 2d;")]
    [InlineData("// int x = 9;\nvar s = \"a; int x = 1;\";\nint y = F(1, 2), x = 3;", "4", "// int x = 9;\nvar s = \"a; int x = 1;\";\nint y = F(1, 2), x = 4;")]
    [InlineData("double? x = 1;", "", "double? x = null;")]
    [InlineData("double[] x = [1, 2];", "3,4", "double[] x = [3, 4];")]
    [InlineData("string x = \"\";", "007", "string x = \"007\";")]
    public void A_value_takes_the_declared_type(string source, string value, string expected) => Assert.Equal(expected, Fill(source, value));

    [Theory]
    [InlineData("int x = 1;", "2.5")]
    [InlineData("double x = 1;", "1,5")]
    [InlineData("double x = 1;", "1; Environment.Exit(0)")]
    [InlineData("double y = 1;", "1")]
    public void A_wrong_value_or_name_is_refused(string source, string value) => Assert.Contains("'x'", Assert.Throws<InputException>(() => Fill(source, value)).Message);

    [Fact]
    public async Task Text_stays_text_through_the_kernel_and_into_the_page()
    {
        const string Text = "\"; Environment.Exit(9); //\n#!fsharp\n<b>ไทย</b> \\n {0}";
        using var course = new TestCourse();
        course.Notebook("notebooks/n.ipynb", "parameters@@string x = \"\";", "Console.Write(x);");
        await TestCourse.Succeed(TestCourse.Command(course[""], "run", "notebooks/n.ipynb", "--set", $"x={Text}", "--out", "n.html"));
        Assert.Contains($"<pre class=\"printed\">{Text.Replace("<", "&lt;").Replace(">", "&gt;")}</pre>", File.ReadAllText(course["n.html"]));
    }
}
