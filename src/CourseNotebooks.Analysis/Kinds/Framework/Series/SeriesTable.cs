namespace CourseNotebooks.Analysis;

/// <summary>One kind of analysis of several files, as one table.</summary>
internal sealed class SeriesTable
{
    private SeriesTable(IReadOnlyList<SeriesFile> files)
    {
        Files = files;
        var rows = files.SelectMany(file => file.Rows);
        Columns = [.. rows.SelectMany(row => row.Keys).Distinct()];

        foreach (var file in files)
        {
            Warnings.AddRange(file.Warnings.Select(file.Named));
            if (file.Error is not null)
            {
                Errors.Add(file.Named(file.Error));
            }
        }

        foreach (var column in Columns)
        {
            SettleUnit(column);
        }
    }

    public IReadOnlyList<SeriesFile> Files { get; }

    /// <summary>The name of every result that some file gave, and of its standard error.</summary>
    public IReadOnlyList<string> Columns { get; }

    /// <summary>The unit of each column whose files agree on one.</summary>
    public OrderedDictionary<string, string> Units { get; } = [];

    /// <summary>The warnings, each naming its file.</summary>
    public List<string> Warnings { get; } = [];

    /// <summary>A message for each file that failed, naming it.</summary>
    public List<string> Errors { get; } = [];

    /// <summary>The table of a single file.</summary>
    public static SeriesTable Of(Kind kind, AnalysisResult result) => new([SeriesFile.Of(kind, result)]);

    /// <summary>Analyses each file in turn. Whatever goes wrong with one is kept as its error.</summary>
    public static SeriesTable Of(
        Kind kind,
        IEnumerable<string> paths,
        Func<string, AnalysisResult> analyse,
        CancellationToken cancellation
    )
    {
        var files = new List<SeriesFile>();
        foreach (var path in paths)
        {
            cancellation.ThrowIfCancellationRequested();
            try
            {
                files.Add(SeriesFile.Of(kind, analyse(path)));
            }
            catch (Exception error)
            {
                files.Add(SeriesFile.Failed(path, error));
            }
        }

        return new SeriesTable(files);
    }

    private void SettleUnit(string column)
    {
        var filesWithUnit = Files.Where(file => file.Units.ContainsKey(column));
        var firstInEachUnit = filesWithUnit.DistinctBy(file => file.Units[column]).ToList();
        if (firstInEachUnit.Count == 1)
        {
            Units[column] = firstInEachUnit[0].Units[column];
        }
        else if (firstInEachUnit.Count > 1)
        {
            var examples = firstInEachUnit.Select(file => $"{file.Units[column]} in {file.Path}");
            Warnings.Add($"The rows' {column} cannot be compared, since its unit is {string.Join(" but ", examples)}.");
        }
    }
}
