using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace CourseNotebooks.Analysis;

/// <summary>A column that an analysis needs: its name, the unit it is wanted in, and the other headers it goes by.</summary>
internal sealed partial record Role(string Name, string Unit, Dictionary<string, double> Units, string Synonyms, bool Optional = false)
{
    public static Role Time { get; } = new("time", "s", UnitTables.Time, "t|elapsed|elapsed time|timestamp|date time|datetime|clock|seconds|minutes|hours|เวลา|zeit");

    /// <summary>Whether any unit is kept as it is, because the analysis is indifferent to it.</summary>
    public bool AnyUnit => Units.Count == 0;

    /// <summary>Lower-case letters and digits only, with look-alike characters made one.</summary>
    public static string Squash(string text) => string.Concat(Words(text));

    public bool Knows(string unit) => Units.ContainsKey(Squash(unit));

    /// <summary>How well a header fits, from 0 (not at all) through 1 (by its unit alone) and 2 (by one of its words) to 3 and more; and the unit it gives.</summary>
    public (int Score, string? Unit) Match(string header)
    {
        var bracket = Bracketed().Matches(header).LastOrDefault();
        var unit = bracket?.Groups[1].Value.Trim() is { Length: > 0 } inside ? inside : null;
        var words = Words(bracket is null ? header : header.Remove(bracket.Index, bracket.Length));
        if (this == Time && words.Contains("fraction") && words.Contains("day"))
        {
            return (4, UnitTables.DayFraction);
        }

        var names = Synonyms.Split('|').Append(Name).Select(Squash).ToHashSet();
        for (var cut = 0; cut < words.Length && unit is null && !names.Contains(string.Concat(words)); cut++)
        {
            if (cut > 0 && (Knows(string.Concat(words[cut..])) || (AnyUnit && UnitTables.Concentration.ContainsKey(string.Concat(words[cut..])))))
            {
                (unit, words) = (string.Join('/', words[cut..]), words[..cut]);
            }
        }

        var whole = string.Concat(words);
        var inPart = Enumerable.Range(0, words.Length).Any(first => Enumerable.Range(first + 1, Math.Min(3, words.Length - first))
            .Select(end => string.Concat(words[first..end]).TrimEnd('1', '3', '4')).Any(part => part.Length > 1 && names.Contains(part)));
        var byUnit = unit is not null && (AnyUnit ? UnitTables.Concentration : Units).ContainsKey(Squash(unit));
        return (names.Contains(whole) ? 3 : inPart ? 2 : byUnit && whole.Length == 0 ? 1 : 0, unit ?? (Knows(whole) && whole.Length > 3 ? whole : null));
    }

    private static string[] Words(string text) =>
        new string([.. text.Replace("%", " percent ").Replace("°", " deg ").Replace('µ', 'u').Replace('μ', 'u').Replace("⁻¹", "").Replace("^-1", "").Replace("-1", "")
            .Select(character => character is >= '₀' and <= '₉' or '²' or '³' ? character.ToString().Normalize(NormalizationForm.FormKC)[0] : character)
            .Select(character => char.IsLetterOrDigit(character) || char.GetUnicodeCategory(character) == UnicodeCategory.NonSpacingMark ? char.ToLowerInvariant(character) : ' ')])
            .Split(' ', StringSplitOptions.RemoveEmptyEntries);

    [GeneratedRegex(@"[(\[]((?:[^()\[\]]|\([^()]*\))*)[)\]]")]
    private static partial Regex Bracketed();
}
