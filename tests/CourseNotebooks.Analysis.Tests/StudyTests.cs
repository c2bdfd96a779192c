namespace CourseNotebooks.Analysis.Tests;

public sealed class StudyTests : IDisposable
{
    private readonly Scratch _scratch = new();

    [Theory]
    [InlineData("2.38,,,,reproduced,", 2.3849, "reproduced")]
    [InlineData("2.38,,,,reproduced,", 2.3851, "failed")]
    [InlineData("2.38,,,,reproduced,", double.NaN, "failed")]
    [InlineData("6.6e-4,,,,reproduced,", 6.66e-4, "failed")]
    [InlineData("2.38,,,,differs,3.1", 3.14, "differs")]
    [InlineData("2.38,,,,differs,3.1", 3.2, "failed")]
    [InlineData("t.x,,not x=2,,reproduced,", 1.04, "reproduced")]
    public void A_check_is_held_to_the_printed_digits(string row, double computed, string status)
    {
        var study = Open("x\n1.0\n2\n", row);
        Assert.Equal(status, (row[0] == 't' ? study.Check("c", [computed, 99]) : study.Check("c", computed)).Rows[0].Status);
    }

    [Theory]
    [InlineData("x\n1\n\"1,5\"\n", "line 3, column x")]
    [InlineData("x\n1,5\n", "line 2: 2 cells")]
    [InlineData("y\n1\n", "line 1")]
    public void A_table_in_another_form_is_refused_with_its_place(string csv, string place) =>
        Assert.Contains($"t.csv, {place}", Assert.Throws<InputException>(() => Open(csv).Table("t")).Message);

    [Fact]
    public void Tables_keep_every_digit() => Assert.Equal([0.1234567890123], Open("\uFEFFx\r\n0.1234567890123\r\n").Table("t").Values("x"));

    public void Dispose() => _scratch.Dispose();

    private Study Open(string csv, string row = "1,,,,reproduced,")
    {
        _scratch.Write("t.csv", csv);
        _scratch.Write("published.csv", $"id,description,value,unit,rows,tolerance,expect,recomputed,source,note\nc,C,{row},source,note\n");
        _scratch.Write("datapackage.json", """
            {"name": "s", "title": "", "description": "", "provenance": "", "sources": [], "resources": [{"name": "t", "path": "t.csv", "title": "", "description": "",
             "sourceTable": "", "schema": {"fields": [{"name": "x", "type": "number", "title": "", "origin": "simulated"}]}}]}
            """);
        return Study.Open(_scratch.Folder);
    }
}
