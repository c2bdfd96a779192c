using System.Text.Json.Nodes;
using CourseNotebooks.Analysis;

namespace CourseNotebooks.Browser;

/// <summary>
/// An analysis as its page needs it: the command's JSON and CSV, its tables as cells of text, and each file's figures
/// as HTML. The page takes the warnings and how each file was read from that JSON.
/// </summary>
internal static class Findings
{
    private const int MostRowsShown = 200;

    public static JsonObject OfFile(AnalysisRequest request, string origin)
    {
        var result = request.Prepare()(request.Files.Single());
        var tables = new JsonArray();
        if (result.Results.Count > 0)
        {
            string[] headers = ["Result", "Value ± standard error", "Unit"];
            tables.Add(TableOf([headers, .. ResultTables.ResultCells(result)], caption: ""));
        }

        if (result.Rows.Columns.Count > 0)
        {
            tables.Add(TableOf(ResultTables.RowCells(result.Rows), result.RowsCaption));
        }

        var figures = new JsonObject { [result.File.Path] = FiguresOf(result, origin) };
        return Of(result.ToJson(), SeriesTable.Of(request.Kind, result), tables, figures);
    }

    public static JsonObject OfSeries(AnalysisRequest request, string origin)
    {
        var analyse = request.Prepare();
        var figures = new JsonObject();
        var series = SeriesTable.Of(request.Kind, request.Files, AnalyseAndDraw, CancellationToken.None);
        JsonArray tables = [TableOf(SeriesFormats.Cells(series), caption: "")];
        return Of(SeriesFormats.AsJson(series), series, tables, figures);

        // A series does not keep its files' readings, so each is drawn while they are at hand.
        AnalysisResult AnalyseAndDraw(string file)
        {
            var result = analyse(file);
            figures[file] = FiguresOf(result, origin);
            return result;
        }
    }

    private static JsonObject Of(string json, SeriesTable series, JsonArray tables, JsonObject figures) =>
        new()
        {
            ["json"] = json,
            ["csv"] = SeriesFormats.AsCsv(series),
            ["errors"] = Texts(series.Errors),
            ["tables"] = tables,
            ["figures"] = figures,
        };

    private static JsonObject TableOf(List<string[]> headersAndRows, string caption)
    {
        var rows = headersAndRows[1..];
        return new JsonObject
        {
            ["caption"] = caption,
            ["headers"] = Texts(headersAndRows[0]),
            ["rows"] = ResultJson.ListOf(rows.Take(MostRowsShown), Texts),
            ["rowCount"] = rows.Count,
        };
    }

    // The command gives its numbers without drawing, so a figure that cannot be drawn must not take them away.
    private static JsonArray FiguresOf(AnalysisResult result, string origin)
    {
        try
        {
            return Texts(result.Figures(origin).Select(figure => figure.ToHtml()));
        }
        catch (Exception error) when (error is ArgumentException or InvalidOperationException)
        {
            return Texts([Html.Cautions("The figures could not be drawn", [error.Message])]);
        }
    }

    private static JsonArray Texts(IEnumerable<string> texts) => ResultJson.ListOf(texts, text => text);
}
