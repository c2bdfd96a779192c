using System.Text;
using System.Text.RegularExpressions;
using CourseNotebooks.Analysis;

namespace CourseNotebooks.Cli.Teaching;

/// <summary>Reads a roster: a gradebook's export, or a plain list with a student on each line.</summary>
internal static partial class RosterFile
{
    private const int RowsSearchedForHeader = 10;
    private const int WesternCodePage = 1252;

    // A line break inside a name or identifier means that a quotation mark has swallowed other students.
    private static readonly char[] LineBreaks = ['\r', '\n'];

    private static readonly char[] Separators = [',', ';', '\t', '|'];

    public static Roster Read(string path)
    {
        var rows = RowsOf(path).FindAll(row => !row.IsBlank && !IsRemark(row));
        var header = rows.Take(RowsSearchedForHeader).MaxBy(row => new RosterColumns(row.Cells).Known.Length);
        var columns = new RosterColumns(header?.Cells ?? []);
        var entries = new List<RosterEntry>();
        foreach (var row in rows.Where(row => !columns.NamesStudents || row.Line > header!.Line))
        {
            var entry = columns.NamesStudents ? columns.EntryOf(row) : PlainEntry(row);
            if (entry.Name.IndexOfAny(LineBreaks) >= 0 || entry.Cells.Any(cell => cell.IndexOfAny(LineBreaks) >= 0))
            {
                throw new InputException($"{path}, line {row.Line}: a name runs over lines. Is a quotation mark open?");
            }

            var isRepeatedHeader = columns.NamesStudents && row.Cells.SequenceEqual(header!.Cells);
            if (
                Names.Key(entry.Name).Length > 0
                && !isRepeatedHeader
                && !IsPlaceholder(entry)
                && !IsListed(entry, entries)
            )
            {
                entries.Add(entry);
            }
        }

        if (entries.Count == 0)
        {
            throw new InputException(
                $"{path} lists no student. Give a gradebook's CSV export, or a name on each line."
            );
        }

        return new Roster(columns.NamesStudents ? columns.Headers : [], entries);
    }

    private static List<SheetRow> RowsOf(string path)
    {
        var file = SourceFile.Open(path);
        var workbook = new WorkbookForm();
        if (workbook.Recognises(file))
        {
            return [.. workbook.Open(file, new ReadOptions()).Rows];
        }

        var text = TextOf(file);
        var lines = text.Split(LineBreaks, StringSplitOptions.RemoveEmptyEntries).Take(RowsSearchedForHeader).ToList();
        var layouts = Separators.Select(separator => new DelimitedLayout(separator, "roster"));
        var layout = layouts.MaxBy(layout => Fit(layout, lines))!;
        return [.. layout.Rows(new StringReader(text), path)];
    }

    private static string TextOf(SourceFile file)
    {
        var encoding = TextEncodings.Detect(file.Opening);
        if (encoding.CodePage == WesternCodePage && Utf8Letter().IsMatch(Encoding.Latin1.GetString(file.Opening)))
        {
            throw new InputException($"{file.Path} mixes UTF-8 with another encoding. Save it again as UTF-8.");
        }

        using var reader = new StreamReader(file.Read(), encoding);
        var text = reader.ReadToEnd().TrimEnd('\x1a', '\0');
        if (text.Contains('\0'))
        {
            throw new InputException($"{file.Path} is not text. Save the roster as CSV.");
        }

        return text;
    }

    /// <summary>The right separator gives the most known headers, and failing those, the most cells.</summary>
    private static (int Headers, int Cells) Fit(DelimitedLayout layout, List<string> lines)
    {
        var rows = lines.ConvertAll(layout.Split);
        var headers = rows.Select(cells => new RosterColumns(cells).Known.Length).DefaultIfEmpty().Max();
        return (headers, rows.Sum(cells => cells.Length));
    }

    private static bool IsRemark(SheetRow row) =>
        row.CellAt(0).StartsWith("# ", StringComparison.Ordinal)
        || row.CellAt(0).StartsWith("sep=", StringComparison.OrdinalIgnoreCase);

    private static RosterEntry PlainEntry(SheetRow row)
    {
        var cells = row.Cells.Select(cell => cell.Trim()).Where(cell => cell.Length > 0).ToList();
        var identifiers = cells.FindAll(IsIdentifier);
        var name = string.Join(' ', cells.Where(cell => !IsIdentifier(cell)));
        return new RosterEntry(name.Length > 0 ? name : cells[0], [.. identifiers], Cells: []);
    }

    private static bool IsIdentifier(string cell) =>
        !cell.Contains(' ') && (cell.Contains('@') || cell.Any(char.IsDigit));

    // Canvas adds the first two to every export.
    private static bool IsPlaceholder(RosterEntry entry) =>
        entry.Name is "Points Possible" or "Student, Test" or "Total";

    // A student in two sections is listed twice. Without an identifier, two of one name may be two people.
    private static bool IsListed(RosterEntry entry, List<RosterEntry> entries) =>
        entry.Identifiers.Length > 0
        && entries.Exists(other => other.Name == entry.Name && other.Identifiers.SequenceEqual(entry.Identifiers));

    // The two bytes of an accented Latin letter in UTF-8, which no Western name has side by side.
    [GeneratedRegex(@"[\u00c3-\u00c5][\u0080-\u00bf]")]
    private static partial Regex Utf8Letter();
}
