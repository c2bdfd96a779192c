using System.Text;
using Microsoft.Data.Analysis;

namespace CourseNotebooks.Analysis;

/// <summary>Sets out an analysis for a person to read, in a notebook or on a terminal.</summary>
internal static class ResultTables
{
    private const int MostRowsShown = 200;
    private const string ColumnGap = "  ";

    public static string AsHtml(AnalysisResult result)
    {
        var html = new StringBuilder();
        if (result.Results.Count > 0)
        {
            html.Append(Html.Table(["Result", "Value ± standard error", "Unit"], ResultCells(result)));
        }

        if (result.Rows.Columns.Count > 0)
        {
            // With spaces in them, long names can wrap.
            var headers = result.Rows.Columns.Select(column => (column.Name, column.Name.Replace('_', ' ')));
            var readable = result.Rows.Pick([.. headers]);
            html.Append(readable.Caption(result.RowsCaption, maxRows: MostRowsShown).ToHtml());
        }

        html.Append(Html.Footnote(Source(result)));
        if (result.Inferences.Count > 0)
        {
            var rows = result.Inferences.Select(one => new[] { one.Subject, one.Value, one.Evidence, one.Option });
            html.Append(Html.Table(["Inferred", "As", "Since", "To override"], rows));
        }

        html.Append(Html.Cautions("Warnings", result.Warnings));
        return html.ToString();
    }

    public static string AsText(AnalysisResult result)
    {
        var lines = Aligned(ResultCells(result));
        if (result.Rows.Columns.Count > 0)
        {
            lines.AddRange(Aligned(RowCells(result.Rows)));
            lines.Add(result.RowsCaption);
        }

        lines.AddRange(Account(result));
        return string.Join('\n', lines);
    }

    /// <summary>What was read and what was inferred, a sentence each.</summary>
    public static string[] Account(AnalysisResult result) =>
        [Source(result), .. result.Inferences.Select(inference => $"Inferred {inference}")];

    private static string Source(AnalysisResult result) => $"Read {result.File.Account()}";

    /// <summary>The name, the value with its error, and the unit of each result.</summary>
    public static List<string[]> ResultCells(AnalysisResult result)
    {
        var cells = new List<string[]>();
        foreach (var (name, quantity) in result.Results)
        {
            cells.Add([name, quantity.ToString(), quantity.Unit]);
        }

        return cells;
    }

    /// <summary>The headers, and then the rows.</summary>
    public static List<string[]> RowCells(DataFrame table)
    {
        var headers = table.Columns.Select(column => column.Name).ToArray();
        var cells = new List<string[]> { headers };
        foreach (var row in table.Rows)
        {
            cells.Add([.. row.Select(Table.Text)]);
        }

        return cells;
    }

    public static List<string> Aligned(List<string[]> rows)
    {
        var widths = new int[rows.FirstOrDefault([]).Length];
        for (var column = 0; column < widths.Length; column++)
        {
            widths[column] = rows.Max(row => row[column].Length);
        }

        var lines = new List<string>();
        foreach (var row in rows)
        {
            var padded = row.Select((cell, column) => cell.PadRight(widths[column]));
            lines.Add(string.Join(ColumnGap, padded).TrimEnd());
        }

        return lines;
    }
}
