namespace CourseNotebooks.Analysis.Tests;

/// <summary>Frictionless packages that others wrote, and that ours are valid.</summary>
public sealed class DataPackageTests : IDisposable
{
    // Version 1 of the specification allows no other character in the name of a package or a resource.
    private const string ValidName = "^[-a-z0-9._/]+$";

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void A_minimal_package_opens()
    {
        const string Schema = """
            {"fields": [{"name": "x", "type": "number"}, {"name": "n", "type": "integer"},
                        {"name": "day", "type": "date"}, {"name": "ok", "type": "boolean"}, {"name": "tag"}]}
            """;
        var study = Open(Schema, "x,n,day,ok,tag\n1.5,2,2024-03-01,true,007");

        var table = study.Table("t");

        Assert.Equal([1.5], table.Values("x"));
        Assert.Equal([2.0], table.Values("n"));
        Assert.Equal(["2024-03-01"], table.Texts("day"));
        Assert.Equal(["true"], table.Texts("ok"));
        Assert.Equal(["007"], table.Texts("tag"));
        Assert.Contains("Origin: not stated", study.Describe("t").ToHtml());
    }

    [Fact]
    public void A_declared_missing_value_is_not_read_as_a_number()
    {
        const string Schema = """{"fields": [{"name": "x", "type": "number"}], "missingValues": ["-999", "NA"]}""";

        Assert.Equal([1, double.NaN, double.NaN], Open(Schema, "x\n1\n-999\nNA").Table("t").Values("x"));
    }

    [Theory]
    [InlineData("""{"fields": [{"name": "x", "type": "number", "groupChar": "."}]}""", "decimal points")]
    [InlineData("""{"fields": [null]}""", "a list holds null")]
    [InlineData("{}", "fields")]
    public void A_schema_that_cannot_be_followed_is_refused(string schema, string cause)
    {
        var refusal = Assert.Throws<InputException>(() => Open(schema, "x\n1.500").Table("t"));

        Assert.Contains(cause, refusal.Message);
    }

    [Fact]
    public void Our_packages_have_valid_names()
    {
        var packages = Directory.GetDirectories(Checkout.File("data")).Select(DataPackage.Read).ToList();

        Assert.NotEmpty(packages);
        Assert.All(packages, package => Assert.Matches(ValidName, package.Name));
        Assert.All(packages.SelectMany(package => package.Resources), table => Assert.Matches(ValidName, table.Name));
    }

    [Fact]
    public void A_table_opens_by_its_released_name() =>
        Assert.NotEmpty(Study.Open(Checkout.File("data", "columns")).Table("henry_25C").Texts("gas"));

    private Study Open(string schema, string csv)
    {
        _scratch.Write("t.csv", csv);
        _scratch.Write(
            "datapackage.json",
            $$"""{"resources": [{"name": "t", "path": "t.csv", "schema": {{schema}}}]}"""
        );
        return Study.Open(_scratch.Folder);
    }
}
