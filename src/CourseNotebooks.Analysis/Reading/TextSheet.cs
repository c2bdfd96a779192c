using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using CsvHelper;
using CsvHelper.Configuration;

namespace CourseNotebooks.Analysis;

/// <summary>Finds a text file's encoding and separator.</summary>
internal static partial class TextSheet
{
    public static Sheet Open(string path, byte[] start, string? encodingName)
    {
        var encoding = encodingName is null ? Detect(start) : Named(encodingName);
        using var opening = new StreamReader(new MemoryStream(start), encoding);
        var text = opening.ReadToEnd();
        if (text.Count(character => character < ' ' && character is not ('\t' or '\r' or '\n' or '\f' or '\x1a')) > text.Length / 200)
        {
            throw new InputException($"{path} is a binary file, not a table. Save it as CSV or as a workbook.");
        }

        // The right separator leaves the largest share of each row's cells as values; the first listed wins a tie.
        var lines = text.Split('\r', '\n').Where(line => line.Length is > 0 and < 20_000).Take(200).ToArray();
        var separator = "\t;|, ".MaxBy(candidate => lines.Select(line => new SheetRow(0, candidate == ' ' ? Aligned(line) : [.. line.Split(candidate).Select(cell => cell.Trim().Trim('"'))]))
            .Sum(row => row.Values is >= 2 and var values ? (double)values / row.Filled : 0));
        var form = separator switch { '\t' => "tab-separated", ';' => "semicolon-separated", '|' => "bar-separated", ',' => "comma-separated", _ => "aligned" };
        return new Sheet($"{form} text, {opening.CurrentEncoding.WebName}", Rows(path, encoding, separator)) { Separator = separator };
    }

    private static Encoding Named(string name)
    {
        try
        {
            return Regex.Match(name, "^(?:cp)?([0-9]{3,5})$") is { Success: true } page ? Encoding.GetEncoding(int.Parse(page.Groups[1].Value, CultureInfo.InvariantCulture)) : Encoding.GetEncoding(name);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new InputException($"--encoding {name} is not known. Try utf-8, utf-16, windows-1252 or windows-874.", error);
        }
    }

    private static Encoding Detect(byte[] start)
    {
        int Zeros(int parity) => start.Where((value, index) => value == 0 && index % 2 == parity).Count();
        var valid = System.Text.Unicode.Utf8.ToUtf16(start, new char[start.Length], out _, out _, replaceInvalidSequences: false, isFinalBlock: false) != System.Buffers.OperationStatus.InvalidData;
        // Thai is written in long runs of high bytes; Western accents and symbols come one or two at a time.
        return Zeros(1) > start.Length / 4 ? Encoding.Unicode
            : Zeros(0) > start.Length / 4 ? Encoding.BigEndianUnicode
            : valid ? Encoding.UTF8
            : Encoding.GetEncoding(Regex.IsMatch(Encoding.Latin1.GetString(start), "[\u00a1-\u00fb]{4}|[\u00f0-\u00f9][.,][\u00f0-\u00f9]") ? 874 : 1252);
    }

    private static IEnumerable<SheetRow> Rows(string path, Encoding encoding, char separator)
    {
        using var reader = new StreamReader(Sheet.Read(path), encoding);
        if (separator == ' ')
        {
            for (var line = 1; reader.ReadLine() is { } text; line++)
            {
                yield return new SheetRow(line, Aligned(text));
            }

            yield break;
        }

        using var parser = new CsvParser(reader, new CsvConfiguration(CultureInfo.InvariantCulture) { Delimiter = $"{separator}", BadDataFound = null, IgnoreBlankLines = false });
        for (var line = 1; parser.Read(); line = parser.RawRow + 1)
        {
            yield return parser.RawRow > line && SwallowedRow().IsMatch(parser.RawRecord)
                ? throw new InputException($"{path}, line {line}: a quotation mark is never closed, and would swallow the rows after it.")
                : new SheetRow(line, parser.Record ?? []);
        }
    }

    // Wide gaps part the cells of a line of words. Otherwise any gap does, except before a bracketed unit and inside a date and time.
    private static string[] Aligned(string line) =>
        Regex.Split(line.Trim().TrimStart('#').Trim(), @"\s{2,}|\t") is { Length: > 1 } wide && !wide.Any(cell => cell.Split(' ').Any(word => CellText.Parse(word).Kind == CellKind.Number))
            ? wide
            : Gap().Split(line.Trim());

    [GeneratedRegex(@"(?<![-/.]\d{1,2}[-/.]\d{1,4}(?=\s+\d+:))(?<=\S)[ \t]+(?![\s(\[]|[AP]M\b)")]
    private static partial Regex Gap();

    [GeneratedRegex(@"[\r\n][ ""]*[-0-9]")]
    private static partial Regex SwallowedRow();
}
