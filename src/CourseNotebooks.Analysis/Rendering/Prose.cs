using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace CourseNotebooks.Analysis;

/// <summary>
/// Markdown with computed values in it, written as an interpolated string. Numbers show three significant digits
/// unless given a format; any other value stays text, whatever marks it holds.
/// </summary>
/// <param name="literalLength">Supplied by the compiler.</param>
/// <param name="formattedCount">Supplied by the compiler.</param>
[InterpolatedStringHandler]
public sealed class Prose(int literalLength, int formattedCount)
{
    private readonly StringBuilder _markdown = new(literalLength + (8 * formattedCount));

    /// <summary>Adds the author's Markdown.</summary>
    public void AppendLiteral(string markdown) => _markdown.Append(markdown);

    /// <summary>Adds a value. For a number, the format <c>G5</c> means five significant digits.</summary>
    public void AppendFormatted(object? value, string? format = null)
    {
        var text = (value, format) switch
        {
            (double number, null) => Numbers.Format(number, 3),
            (double number, ['G', _, ..]) => Numbers.Format(number, int.Parse(format.AsSpan(1), CultureInfo.InvariantCulture)),
            (double number, _) => number.ToString(format, CultureInfo.InvariantCulture).Replace('-', '−').Replace(' ', '\u00a0'),
            (IFormattable other, _) => other.ToString(format, CultureInfo.InvariantCulture),
            _ => value?.ToString() ?? "",
        };
        foreach (var character in text)
        {
            _markdown.Append("\\`*_[]<>&#|~$!:@\r\n".Contains(character) ? $"&#{(int)character};" : character.ToString());
        }
    }

    /// <summary>The Markdown.</summary>
    public override string ToString() => _markdown.ToString();
}
