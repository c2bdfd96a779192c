using System.Globalization;
using CsvHelper;

namespace CourseNotebooks.Cli.Tests;

internal static class CsvRows
{
    /// <summary>Each row's cells, by their headers.</summary>
    public static List<Dictionary<string, string>> Of(string csv)
    {
        using var parser = new CsvParser(new StringReader(csv), CultureInfo.InvariantCulture);
        parser.Read();
        var headers = parser.Record!;
        var rows = new List<Dictionary<string, string>>();
        while (parser.Read())
        {
            rows.Add(headers.Zip(parser.Record!).ToDictionary());
        }

        return rows;
    }
}
