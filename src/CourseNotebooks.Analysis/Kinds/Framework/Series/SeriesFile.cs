using System.Text.Json.Nodes;
using Microsoft.Data.Analysis;

namespace CourseNotebooks.Analysis;

/// <summary>What one file adds to a series. It keeps none of the file's readings, which may be millions.</summary>
/// <param name="Path">The file, as the user named it.</param>
/// <param name="Rows">Its results by name: once, or once for each of its cycles, probes or runs.</param>
/// <param name="Input">How it was read, for the JSON.</param>
internal sealed record SeriesFile(string Path, IReadOnlyList<OrderedDictionary<string, object?>> Rows, JsonObject Input)
{
    public const string ErrorSuffix = "_stderr";

    /// <summary>The unit of each result that has one.</summary>
    public IReadOnlyDictionary<string, string> Units { get; private init; } = new Dictionary<string, string>();

    /// <summary>How it was read and what was inferred, a sentence each.</summary>
    public IReadOnlyList<string> Account { get; private init; } = [];

    public IReadOnlyList<string> Warnings { get; private init; } = [];

    /// <summary>Why it has no results, or none to trust.</summary>
    public string? Error { get; private init; }

    public static SeriesFile Of(Kind kind, AnalysisResult result) =>
        new(result.File.Path, RowsOf(result), ResultJson.Input(result.File, result.Inferences))
        {
            Units = UnitsOf(kind, result),
            Account = ResultTables.Account(result),
            Warnings = result.Warnings,
            Error = result.FitFailed ? "The fit did not converge." : null,
        };

    public static SeriesFile Failed(string path, Exception error)
    {
        OrderedDictionary<string, object?> emptyRow = [];
        return new SeriesFile(path, [emptyRow], new JsonObject { ["file"] = path })
        {
            Error = Refusal.MessageOf(error),
        };
    }

    /// <summary>A message with the file's name before it, unless it starts with that already.</summary>
    public string Named(string message) =>
        message.StartsWith(Path, StringComparison.Ordinal) ? message : $"{Path}: {message}";

    private static List<OrderedDictionary<string, object?>> RowsOf(AnalysisResult result)
    {
        var rows = new List<OrderedDictionary<string, object?>>();
        foreach (var row in result.Rows.Rows)
        {
            var cells = CellsOf(result.Rows, row);
            AddFileResults(cells, result);
            rows.Add(cells);
        }

        if (rows.Count == 0)
        {
            rows.Add([]);
            AddFileResults(rows[0], result);
        }

        return rows;
    }

    private static OrderedDictionary<string, object?> CellsOf(DataFrame table, DataFrameRow row)
    {
        var cells = new OrderedDictionary<string, object?>();
        foreach (var (column, cell) in table.Columns.Zip(row))
        {
            cells[column.Name] = cell is string ? cell : Finite((double?)cell);
        }

        return cells;
    }

    /// <summary>Adds the results for the file as a whole, apart from those that the row has for itself.</summary>
    private static void AddFileResults(OrderedDictionary<string, object?> cells, AnalysisResult result)
    {
        foreach (var (name, quantity) in result.Results)
        {
            if (cells.ContainsKey(name))
            {
                continue;
            }

            if (quantity.Text is not null)
            {
                cells[name] = quantity.Text;
                continue;
            }

            cells[name] = Finite(quantity.Value);
            cells[name + ErrorSuffix] = Finite(quantity.StandardError);
        }
    }

    private static Dictionary<string, string> UnitsOf(Kind kind, AnalysisResult result)
    {
        var units = new Dictionary<string, string>();
        foreach (var field in kind.RowResults)
        {
            if (result.Rows.Columns.IndexOf(field.Name) >= 0)
            {
                units[field.Name] = field.UnitIn(result.File);
            }
        }

        foreach (var (name, quantity) in result.Results)
        {
            units[name] = quantity.Unit;
        }

        return units.Where(entry => entry.Value.Length > 0).ToDictionary();
    }

    private static double? Finite(double? value) => value is { } number && double.IsFinite(number) ? number : null;
}
