namespace CourseNotebooks.Analysis.Tests;

public sealed class StudyTests : IDisposable
{
    // One table, t, with one column of numbers, x.
    private const string Package = """
        {
          "name": "s", "title": "", "description": "", "provenance": "", "sources": [],
          "resources": [{
            "name": "t", "path": "t.csv", "title": "", "description": "", "sourceTable": "",
            "schema": { "fields": [{ "name": "x", "type": "number", "title": "", "origin": "simulated" }] }
          }]
        }
        """;

    private readonly Scratch _scratch = new();

    [Theory]
    [InlineData("2.38", 2.3849, "reproduced")]
    [InlineData("2.38", 2.3851, "failed")]
    [InlineData("2.38", double.NaN, "failed")]
    [InlineData("6.6e-4", 6.66e-4, "failed")]
    public void A_check_is_held_to_the_printed_digits(string printed, double computed, string status)
    {
        Publish(printed);

        var checks = OpenStudy().Check("c", computed);

        Assert.Equal(status, checks.Rows[0].Status);
    }

    [Theory]
    [InlineData(3.14, "differs")]
    [InlineData(3.2, "failed")]
    public void A_number_that_differs_is_held_to_its_recomputed_value(double computed, string status)
    {
        Publish("2.38", expect: "differs", recomputed: "3.1");

        var checks = OpenStudy().Check("c", computed);

        Assert.Equal(status, checks.Rows[0].Status);
    }

    [Theory]
    [InlineData("1e", "", "1e")]
    [InlineData("1e1.5", "", "1e1.5")]
    [InlineData("2.38", "3e-", "3e-")]
    public void A_malformed_exponent_is_refused_with_its_place(string printed, string recomputed, string fault)
    {
        Publish(printed, recomputed: recomputed);

        var error = Assert.Throws<InputException>(() => OpenStudy().Check("c", 2.38));

        Assert.Contains($"published.csv, line 2: '{fault}' is not a number", error.Message);
    }

    [Fact]
    public void A_check_of_a_table_counts_only_the_rows_chosen()
    {
        _scratch.Write("t.csv", "x\n1.0\n2\n");
        Publish("t.x", rows: "not x=2");

        var checks = OpenStudy().Check("c", [1.04, 99]);

        Assert.Equal("reproduced", checks.Rows[0].Status);
    }

    [Theory]
    [InlineData("x\n1\n\"1,5\"\n", "line 3, column x")]
    [InlineData("x\n1,5\n", "line 2: 2 cells")]
    [InlineData("y\n1\n", "line 1")]
    public void A_table_in_another_form_is_refused_with_its_place(string csv, string place)
    {
        _scratch.Write("t.csv", csv);

        var error = Assert.Throws<InputException>(() => OpenStudy().Table("t"));

        Assert.Contains($"t.csv, {place}", error.Message);
    }

    [Fact]
    public void Tables_keep_every_digit()
    {
        _scratch.Write("t.csv", "\uFEFFx\r\n0.1234567890123\r\n");

        var values = OpenStudy().Table("t").Values("x");

        Assert.Equal([0.1234567890123], values);
    }

    [Fact]
    public void A_table_is_described_by_its_first_rows_with_its_schema_folded()
    {
        _scratch.Write("t.csv", "x\n-1.50\n2\n3\n4\n5\n6\n7\n8\n9\n");

        var html = OpenStudy().Describe("t").ToHtml();

        Assert.Matches(">−1.50<.*The first 5 of 9 rows. Origin: simulated.*<details.*>Meaning<", html);
        Assert.DoesNotContain(">6<", html);
    }

    [Theory]
    [InlineData("", "Against the thesis.*reproduced<")]
    [InlineData("recomputation", "Against a recomputation, not the thesis.*agrees<")]
    [InlineData("textbook", "Against a textbook case, not the thesis.*agrees<")]
    public void Only_what_a_thesis_printed_is_shown_as_reproduced(string origin, string shown)
    {
        var csv = $"""
            id,description,value,unit,rows,tolerance,expect,recomputed,source,note,origin
            c,C,2,,,,reproduced,,source,,{origin}
            """;
        _scratch.Write("published.csv", csv);

        Assert.Matches(shown, OpenStudy().Check("c", 2).ToHtml());
    }

    public void Dispose() => _scratch.Dispose();

    /// <summary>Gives the study one published value, whose id is c.</summary>
    private void Publish(string value, string rows = "", string expect = "reproduced", string recomputed = "")
    {
        var csv = $"""
            id,description,value,unit,rows,tolerance,expect,recomputed,source,note
            c,C,{value},,{rows},,{expect},{recomputed},source,note
            """;
        _scratch.Write("published.csv", csv);
    }

    private Study OpenStudy()
    {
        _scratch.Write("datapackage.json", Package);
        return Study.Open(_scratch.Folder);
    }
}
