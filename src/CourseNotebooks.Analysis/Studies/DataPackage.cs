namespace CourseNotebooks.Analysis;

/// <summary>A study's Frictionless <c>datapackage.json</c>.</summary>
internal sealed record DataPackage(string Name, string Title, string Description, string Provenance, DataSource[] Sources, DataResource[] Resources)
{
    public const string FileName = "datapackage.json";

    public static DataPackage Read(string folder) => JsonFile.Read<DataPackage>(Path.Combine(folder, FileName));
}

internal sealed record DataSource(string Title);

internal sealed record DataResource(string Name, string Path, string Title, string Description, string SourceTable, DataSchema Schema)
{
    /// <summary>What the table is, where it came from, and each column's meaning, unit and origin.</summary>
    public string ToHtml() =>
        Html.Table(
            ["Column", "Meaning", "Unit", "Origin"],
            Schema.Fields.Select(field => new[] { field.Name, field.Title, field.Unit, field.Origin }),
            $"{Title}. {Description}")
        + Html.Footnote($"Source: {SourceTable}.");
}

internal sealed record DataSchema(DataField[] Fields);

internal sealed record DataField(string Name, string Type, string Title, string Origin, string Unit = "");
