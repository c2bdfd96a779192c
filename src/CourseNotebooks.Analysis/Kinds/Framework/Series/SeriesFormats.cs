using System.Text.Json.Nodes;

namespace CourseNotebooks.Analysis;

/// <summary>Sets out a series as JSON, CSV or text. Users rely on the names in the first two.</summary>
internal static class SeriesFormats
{
    private const string FileColumn = "file";
    private const string WarningsColumn = "warnings";
    private const string ErrorColumn = "error";

    // This is what makes Excel read Thai names correctly.
    private const string ByteOrderMark = "\uFEFF";

    public static string AsJson(SeriesTable table)
    {
        var rows = table.Files.SelectMany(file => file.Rows.Select(row => JsonRow(table, file, row)));
        var units = new JsonObject();
        foreach (var (column, unit) in table.Units)
        {
            units[column] = unit;
        }

        var json = new JsonObject
        {
            ["results"] = new JsonObject(),
            ["rows"] = new JsonArray([.. rows]),
            ["units"] = units,
            ["warnings"] = ResultJson.ListOf(table.Warnings, warning => warning),
            ["input"] = ResultJson.ListOf(table.Files, file => file.Input.DeepClone()),
        };
        return json.ToJsonString();
    }

    public static string AsCsv(SeriesTable table)
    {
        var lines = new List<object?[]>();
        foreach (var file in table.Files)
        {
            var warnings = string.Join(' ', file.Warnings);
            foreach (var row in file.Rows)
            {
                var results = table.Columns.Select(column => row.GetValueOrDefault(column));
                lines.Add([file.Path, .. results, warnings, file.Error]);
            }
        }

        using var csv = new StringWriter();
        CsvExport.Write(csv, [FileColumn, .. table.Columns, WarningsColumn, ErrorColumn], lines);
        return ByteOrderMark + csv.ToString();
    }

    /// <summary>Whether a line is the first of a table that <see cref="AsCsv"/> made.</summary>
    public static bool IsCsvHeader(string line) => line.Split(',') is [FileColumn, .., WarningsColumn, ErrorColumn];

    /// <summary>The table, and then how each file was read.</summary>
    public static string AsText(SeriesTable table)
    {
        var accounts = table.Files.SelectMany(file => file.Account);
        return string.Join('\n', [.. ResultTables.Aligned(Cells(table)), "", .. accounts]).TrimEnd();
    }

    /// <summary>The headers, then the rows with each error beside its value. The last column marks failures.</summary>
    public static List<string[]> Cells(SeriesTable table)
    {
        var columns = table.Columns.Where(name => !name.EndsWith(SeriesFile.ErrorSuffix, StringComparison.Ordinal));
        string[] shown = [.. columns];
        string Header(string column) => table.Units.TryGetValue(column, out var unit) ? $"{column} ({unit})" : column;

        var cells = new List<string[]>();
        cells.Add([FileColumn, .. shown.Select(Header), ""]);
        foreach (var file in table.Files)
        {
            var verdict = file.Error is null ? "" : "failed";
            foreach (var row in file.Rows)
            {
                cells.Add([file.Path, .. shown.Select(column => WithError(row, column)), verdict]);
            }
        }

        return cells;
    }

    private static JsonObject JsonRow(SeriesTable table, SeriesFile file, OrderedDictionary<string, object?> row)
    {
        var json = new JsonObject { [FileColumn] = file.Path };
        foreach (var column in table.Columns)
        {
            var cell = row.GetValueOrDefault(column);
            json[column] = cell is string text ? text : JsonValue.Create((double?)cell);
        }

        json[WarningsColumn] = ResultJson.ListOf(file.Warnings, warning => warning);
        json[ErrorColumn] = file.Error;
        return json;
    }

    private static string WithError(OrderedDictionary<string, object?> row, string column)
    {
        var cell = row.GetValueOrDefault(column);
        if (cell is double value && row.GetValueOrDefault(column + SeriesFile.ErrorSuffix) is double error)
        {
            return Numbers.WithError(value, error);
        }

        return Table.Text(cell);
    }
}
