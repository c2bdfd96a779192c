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
        _published = new(() => PublishedValue.ReadAll(PublishedPath));
    }

    internal string Folder { get; }

    internal string Name => Path.GetFileName(Folder);

    internal DataPackage Package { get; }

    internal IReadOnlyList<PublishedValue> Published => _published.Value;

    private string PublishedPath => Path.Combine(Folder, PublishedValue.FileName);

    /// <summary>
    /// Opens a study by its name under the course's <c>data</c> folder, or by the path of a folder with a
    /// <c>datapackage.json</c>.
    /// </summary>
    public static Study Open(string name)
    {
        var inCourse = Path.Combine(CourseRoot(), "data", name);
        string[] candidates = [inCourse, name];
        foreach (var folder in candidates)
        {
            if (File.Exists(Path.Combine(folder, DataPackage.FileName)))
            {
                return new Study(Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder)));
            }
        }

        throw new InputException(
            $"There is no study '{name}': {inCourse} has no {DataPackage.FileName}. "
                + "If that folder was deleted, put it back or take out the notebooks that open it."
        );
    }

    /// <summary>Loads a table, with doubles in every column that the data package does not call text.</summary>
    public DataFrame Table(string name) => Read(name).ToDataFrame();

    /// <summary>Shows a table's first rows with their units. Its column names and source are one click away.</summary>
    public IRenderable Describe(string name) => new TablePreview(FindResource(name), Read(name), Package.Provenance);

    /// <summary>Sets a computed number against the printed one of that id in <c>published.csv</c>.</summary>
    public CheckList Check(string id, double computed) => new CheckList(this).Check(id, computed);

    /// <summary>Sets computed numbers, one for each row of the printed table, against its column.</summary>
    public CheckList Check(string id, IEnumerable<double> computed) => new CheckList(this).Check(id, computed);

    /// <summary>Shows a printed value that cannot be recomputed, because its inputs are lost.</summary>
    public CheckList Reported(string id) => new CheckList(this).Reported(id);

    internal StudyTable Read(string name) => ResourceReader.Read(Folder, FindResource(name));

    internal PublishedValue FindPublished(string id)
    {
        var found = Published.FirstOrDefault(value => value.Id == id);
        return found ?? throw new InputException($"{PublishedPath} has no id '{id}'.");
    }

    private static string CourseRoot()
    {
        var namedByRunner = Environment.GetEnvironmentVariable(CourseFolder.Variable);
        return namedByRunner ?? CourseFolder.Above(Environment.CurrentDirectory) ?? ".";
    }

    private DataResource FindResource(string name)
    {
        // Frictionless allows no capital in a name, but a lesson may write one, as in henry_25C.
        var found = Named(StringComparison.Ordinal) ?? Named(StringComparison.OrdinalIgnoreCase);
        if (found is null)
        {
            var known = string.Join(", ", Package.Resources.Select(resource => resource.Name));
            throw new InputException($"The study '{Name}' has no table '{name}'. Its tables are: {known}.");
        }

        return found;

        DataResource? Named(StringComparison comparison) =>
            Package.Resources.FirstOrDefault(resource => resource.Name.Equals(name, comparison));
    }
}
