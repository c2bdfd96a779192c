using CourseNotebooks.Analysis;
using CourseNotebooks.Cli.Notebooks;

namespace CourseNotebooks.Cli.Tests;

public class ParameterTests
{
    [Theory]
    [InlineData("double x = 1; // m", "2.5", "double x = 2.5; // m")]
    [InlineData("var x = 1.0;", "2", "var x = 2d;")]
    [InlineData("var x = 1e-3f;", "2", "var x = 2f;")]
    [InlineData("var x = 5_000_000_000;", "2", "var x = 2L;")]
    [InlineData("var x = false;", "True", "var x = true;")]
    [InlineData("const decimal x = 1;", "2.50", "const decimal x = 2.50m;")]
    [InlineData("double? x = 1;", "", "double? x = null;")]
    [InlineData("double[] x = [1, 2];", "3,4", "double[] x = [3, 4];")]
    [InlineData("string x = \"\";", "007", "string x = \"007\";")]
    public void A_value_takes_the_declared_type(string source, string value, string expected) =>
        Assert.Equal(expected, SetX(source, value));

    [Theory]
    [InlineData("// int x = 9;")]
    [InlineData("/* a; int x = 9; */")]
    [InlineData("#region a; int x = 9;")]
    [InlineData("var s = \"a; int x = 9;\";")]
    [InlineData("var s = @\"a\\\"\"; int x = 9;\";")]
    [InlineData("var s = \"\"\"a\"; int x = 9;\"\"\";")]
    [InlineData("void F() { G(); int x = 9; }")]
    public void A_lookalike_in_a_comment_a_string_or_a_block_is_left_alone(string lookalike)
    {
        var filled = SetX($"{lookalike}\nint y = F(1, 2), x = 3;", "4");

        Assert.Equal($"{lookalike}\nint y = F(1, 2), x = 4;", filled);
    }

    [Theory]
    [InlineData("int x = 1;", "2.5")]
    [InlineData("double x = 1;", "1,5")]
    [InlineData("double x = 1;", "NaN")]
    [InlineData("double x = 1;", "1; Environment.Exit(0)")]
    [InlineData("double y = 1;", "1")]
    public void A_wrong_value_or_name_is_refused(string source, string value)
    {
        var refusal = Assert.Throws<InputException>(() => SetX(source, value));

        Assert.Contains("'x'", refusal.Message);
    }

    [Fact]
    public async Task Text_stays_text_through_the_kernel_and_into_the_page()
    {
        const string Text = "\"; Environment.Exit(9); //\n#!fsharp\n<b>ไทย</b> \\n {0}";
        using var course = new TestCourse();
        course.Notebook("notebooks/n.ipynb", "parameters@@string x = \"\";", "Console.Write(x);");

        var run = TestCourse.Command(course[""], "run", "notebooks/n.ipynb", "--set", $"x={Text}", "--out", "n.html");
        await TestCourse.Succeed(run);

        var escaped = Text.Replace("<", "&lt;").Replace(">", "&gt;");
        Assert.Contains($"<samp>{escaped}</samp>", File.ReadAllText(course["n.html"]));
    }

    private static string SetX(string source, string value)
    {
        var cell = new Cell(1, "p", "code", source, Tags: ["parameters"], Metadata: []);
        var notebook = new Notebook("n.ipynb", Metadata: [], [cell]);
        var filled = Parameters.Fill(notebook, [KeyValuePair.Create("x", value)]);
        return filled.Cells[0].Source;
    }
}
