using Microsoft.Data.Analysis;

namespace CourseNotebooks.Analysis;

/// <summary>One thesis's tables, their provenance, and the values it printed.</summary>
public sealed class Study
{
    private readonly Lazy<IReadOnlyList<PublishedValue>> _published;

    private Study(string folder)
    {
        Folder = folder;
        Package = DataPackage.Read(folder);
        _published = new(() => PublishedValue.ReadAll(Path.Combine(folder, PublishedValue.FileName)));
    }

    internal string Folder { get; }

    internal string Name => Path.GetFileName(Folder);

    internal DataPackage Package { get; }

    internal IReadOnlyList<PublishedValue> Published => _published.Value;

    /// <summary>Opens a study by its name under the course's <c>data</c> folder, or by the path of a folder with a <c>datapackage.json</c>.</summary>
    public static Study Open(string name)
    {
        var course = Environment.GetEnvironmentVariable(CourseFolder.Variable) ?? CourseFolder.Above(Environment.CurrentDirectory) ?? ".";
        string[] places = [Path.Combine(course, "data", name), name];
        return places.FirstOrDefault(folder => File.Exists(Path.Combine(folder, DataPackage.FileName))) is { } found
            ? new Study(Path.TrimEndingDirectorySeparator(Path.GetFullPath(found)))
            : throw new InputException($"There is no study '{name}': {places[0]} has no {DataPackage.FileName}.");
    }

    /// <summary>Loads a table, with doubles in every column that the data package does not call text.</summary>
    public DataFrame Table(string name)
    {
        var (path, fields, rows) = Read(name);
        return new DataFrame(fields.Select((field, index) => field.Type == "string"
            ? Analysis.Table.Column(field.Name, rows.Select(row => row.Cells[index]))
            : Analysis.Table.Column(field.Name, rows.Select(row => StrictCsv.Number(row.Cells[index], $"{path}, line {row.Line}, column {field.Name}")))));
    }

    /// <summary>Shows where a table came from, and each column's meaning, unit and origin.</summary>
    public IRenderable Describe(string name) => new Fragment(Resource(name).ToHtml() + Html.Footnote(Package.Provenance));

    /// <summary>Sets a computed number against the printed one of that id in <c>published.csv</c>.</summary>
    public CheckList Check(string id, double computed) => new CheckList(this).Check(id, computed);

    /// <summary>Sets computed numbers, one for each row of the printed table, against its column.</summary>
    public CheckList Check(string id, IEnumerable<double> computed) => new CheckList(this).Check(id, computed);

    /// <summary>Shows a printed value that cannot be recomputed, because its inputs are lost.</summary>
    public CheckList Reported(string id) => new CheckList(this).Reported(id);

    internal (string Path, DataField[] Fields, List<(int Line, string[] Cells)> Rows) Read(string name)
    {
        var resource = Resource(name);
        var path = Path.Combine(Folder, resource.Path);
        return (path, resource.Schema.Fields, StrictCsv.Read(path, [.. resource.Schema.Fields.Select(field => field.Name)]));
    }

    private DataResource Resource(string name) =>
        Package.Resources.FirstOrDefault(resource => resource.Name == name)
        ?? throw new InputException($"The study '{Name}' has no table '{name}'. Its tables are: {string.Join(", ", Package.Resources.Select(resource => resource.Name))}.");

    private sealed class Fragment(string html) : IRenderable
    {
        public string ToHtml() => html;
    }
}
