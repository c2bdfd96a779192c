namespace CourseNotebooks.Analysis;

/// <summary>A study's Frictionless <c>datapackage.json</c>. Only its resources are required.</summary>
internal sealed record DataPackage(
    DataResource[] Resources,
    string Name = "",
    string Title = "",
    string Description = "",
    string Provenance = ""
)
{
    public const string FileName = "datapackage.json";

    public DataSource[] Sources { get; init; } = [];

    /// <summary>Reads the package, and gives whatever has no title its name for one.</summary>
    public static DataPackage Read(string folder)
    {
        var path = Path.Combine(folder, FileName);
        var package = JsonFile.Read<DataPackage>(path);
        if (package.HasNullInList())
        {
            throw new InputException($"{path}: a list holds null.");
        }

        var name = package.Name.Length > 0 ? package.Name : Path.GetFileName(folder);
        return package with
        {
            Title = package.Title.Length > 0 ? package.Title : name,
            Resources = Array.ConvertAll(package.Resources, resource => resource.Titled()),
        };
    }

    private bool HasNullInList() =>
        Sources.Any(source => source is null)
        || Resources.Any(resource => resource is null || resource.Schema.Fields.Any(field => field is null));
}

/// <summary>The citation of a work that the tables come from.</summary>
internal sealed record DataSource(string Title = "", string Path = "")
{
    internal string Citation => Title.Length > 0 ? Title : Path;
}

/// <summary>One table of a study.</summary>
internal sealed record DataResource(
    string Name,
    string Path,
    DataSchema Schema,
    string Title = "",
    string Description = "",
    string SourceTable = ""
)
{
    /// <summary>What the table is, where it came from, and each column's meaning, unit and origin.</summary>
    public string ToHtml()
    {
        string[] headers = ["Column", "Meaning", "Unit", "Origin"];
        var rows = Schema.Fields.Select(field => new[] { field.Name, field.Title, field.Unit, field.Origin });
        var table = Html.Table(headers, rows, caption: $"{Title}. {Description}");
        return SourceTable.Length > 0 ? table + Html.Footnote($"Source: {SourceTable}.") : table;
    }

    public DataResource Titled() =>
        this with
        {
            Title = Title.Length > 0 ? Title : Name,
            Schema = Schema with { Fields = Array.ConvertAll(Schema.Fields, field => field.Titled()) },
        };
}

/// <summary>A table's columns, in the order of its file, and what stands in a cell that has no value.</summary>
internal sealed record DataSchema(DataField[] Fields, string[]? MissingValues = null);

/// <summary>One column of a table.</summary>
internal sealed record DataField(
    string Name,
    string Type = DataField.Text,
    string Title = "",
    string Origin = DataField.UnknownOrigin,
    string Unit = "",
    string[]? MissingValues = null,
    string DecimalChar = ".",
    string GroupChar = ""
)
{
    public const string Text = "string";
    public const string UnknownOrigin = "not stated";

    /// <summary>Whether the cells are text; otherwise they are read as numbers.</summary>
    internal bool IsText => Type == Text;

    public DataField Titled() => Title.Length > 0 ? this : this with { Title = Name };
}
