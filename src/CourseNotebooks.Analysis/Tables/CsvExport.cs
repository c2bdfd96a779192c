using System.Globalization;
using System.Text;
using CsvHelper;

namespace CourseNotebooks.Analysis;

/// <summary>Writes CSV that a spreadsheet opens with its text still text.</summary>
internal static class CsvExport
{
    /// <summary>Writes a file. The byte-order mark is what makes Excel read Thai names correctly.</summary>
    public static void Write(string path, IEnumerable<string> headers, IEnumerable<IEnumerable<object?>> rows)
    {
        using var file = new StreamWriter(path, append: false, new UTF8Encoding(encoderShouldEmitUTF8Identifier: true));
        Write(file, headers, rows);
    }

    public static void Write(TextWriter writer, IEnumerable<string> headers, IEnumerable<IEnumerable<object?>> rows)
    {
        using var csv = new CsvWriter(writer, CultureInfo.InvariantCulture, leaveOpen: true);
        foreach (var row in rows.Prepend(headers))
        {
            foreach (var cell in row)
            {
                csv.WriteField(cell is string text && text.TrimStart(' ') is ['=' or '+' or '-' or '@' or '\t' or '\r' or '\n', ..]
                    ? "'" + text
                    : Convert.ToString(cell, CultureInfo.InvariantCulture));
            }

            csv.NextRecord();
        }
    }
}
