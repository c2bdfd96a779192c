using System.Globalization;
using System.Text.RegularExpressions;

namespace CourseNotebooks.Analysis;

internal enum CellKind
{
    Missing,
    Text,
    Number,
    Clock,
    ShortClock,
    Date,
}

/// <summary>
/// A cell read both ways: a number with a decimal point (<paramref name="First"/>) and with a decimal comma (<paramref name="Second"/>),
/// a date with the day first and with the month first, or 12:30 as hours and as minutes. A reading that is impossible is NaN.
/// </summary>
internal readonly partial record struct CellText(CellKind Kind, double First = double.NaN, double Second = double.NaN)
{
    /// <summary>Marks a number that a workbook stored as a number, and that therefore says nothing of the decimal mark.</summary>
    public const char Stored = '\u0001';

    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    private static readonly HashSet<string> Absent = new(StringComparer.OrdinalIgnoreCase) { "", "NA", "N/A", "NaN", "#N/A", "null", "-", "--", "–", "—", "#DIV/0!", "#VALUE!" };

    public bool IsValue => Kind > CellKind.Text;

    public static CellText Parse(string cell)
    {
        var text = cell.Trim();
        if (text is [Stored, .. var stored] && Plain(stored) is var exact && !double.IsNaN(exact))
        {
            return new(CellKind.Number, exact, exact);
        }

        text = System.Text.Ascii.IsValid(text) ? text : string.Concat(text.Select(Plainer)).Trim();
        if (Absent.Contains(text))
        {
            return new(CellKind.Missing);
        }

        var (point, comma) = (Number(text, '.', ','), Number(text, ',', '.'));
        return !double.IsNaN(point) || !double.IsNaN(comma) ? new(CellKind.Number, point, comma) : text.Contains(':') && text.Length < 40 ? Moment(text) : new(CellKind.Text);
    }

    private static char Plainer(char character) => character switch
    {
        >= '๐' and <= '๙' => (char)('0' + character - '๐'),
        >= '０' and <= '９' or '．' => (char)(character - 0xFEE0),
        '−' or '–' => '-',
        '\u00a0' or '\u202f' or '\u2009' or '’' => ' ',
        _ => character,
    };

    private static double Plain(string text) => double.TryParse(text, NumberStyles.Float, Invariant, out var value) && double.IsFinite(value) ? value : double.NaN;

    private static double Number(string text, char mark, char separator)
    {
        var grouped = text.AsSpan().ContainsAny(separator, ' ', '\'');
        if (grouped && !(Grouped().Match(text) is { Success: true } match && match.Groups[1].Value[0] != mark && (!match.Groups[2].Success || match.Groups[2].Value[0] == mark)))
        {
            return double.NaN;
        }

        return Plain((grouped ? string.Concat(text.Split(separator, ' ', '\'')) : text).Replace(mark, '.'));
    }

    private static CellText Moment(string text)
    {
        if (Timestamp().Match(text) is not { Success: true } match)
        {
            return new(CellKind.Text);
        }

        double Part(string name) => match.Groups[name].Success ? Plain(match.Groups[name].Value.Replace(',', '.')) : 0;
        var (half, hasDate) = (match.Groups["half"].Value.ToUpperInvariant(), match.Groups["a"].Success);
        var hours = half.Length == 0 ? Part("h") : (Part("h") % 12) + (half == "PM" ? 12 : 0);
        var offset = (match.Groups["sign"].Value == "-" ? -1 : 1) * ((Part("zh") * 3600) + (Part("zm") * 60));
        var seconds = (hours * 3600) + (Part("m") * 60) + Part("s") - offset;
        double On(double year, double month, double day)
        {
            // Thai files count years in the Buddhist era.
            var common = (int)(year > 2400 ? year - 543 : year < 100 ? year + 2000 : year);
            return month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(common, (int)month)
                ? ((new DateOnly(common, (int)month, (int)day).DayNumber - 730_000) * 86_400.0) + seconds
                : double.NaN;
        }

        return !hasDate ? match.Groups["s"].Success || half.Length > 0 ? new(CellKind.Clock, seconds, seconds) : new(CellKind.ShortClock, seconds, seconds / 60)
            : match.Groups["a"].Length == 4 ? new(CellKind.Date, On(Part("a"), Part("b"), Part("c")), On(Part("a"), Part("b"), Part("c")))
            : new(CellKind.Date, On(Part("c"), Part("b"), Part("a")), On(Part("c"), Part("a"), Part("b")));
    }

    [GeneratedRegex(@"^[-+]?[1-9][0-9]{0,2}([,. '])[0-9]{3}(?:\1[0-9]{3})*(?:([.,])[0-9]+)?$")]
    private static partial Regex Grouped();

    [GeneratedRegex(@"^(?:(?<a>[0-9]{1,4})[-/.](?<b>[0-9]{1,2})[-/.](?<c>[0-9]{1,4})[T, ]+)?(?<h>[0-9]{1,5}):(?<m>[0-5][0-9](?:[.,][0-9]+)?)(?::(?<s>[0-5][0-9](?:[.,][0-9]+)?))? ?(?<half>[AaPp][Mm])? ?(?:Z|(?<sign>[-+])(?<zh>[0-9]{2}):?(?<zm>[0-9]{2}))?$")]
    private static partial Regex Timestamp();
}
