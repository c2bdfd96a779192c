using System.Text;
using System.Text.RegularExpressions;

namespace CourseNotebooks.Cli.Teaching;

/// <summary>Compares names without regard to case, accents or punctuation.</summary>
internal static partial class Names
{
    public static string[] Words(string name)
    {
        var plain = Accent().Replace(name.Normalize(NormalizationForm.FormD), "").ToLowerInvariant();
        return [.. Word().Matches(plain).Select(word => word.Value)];
    }

    public static string Key(string name) => string.Concat(Words(name));

    /// <summary>The keys of a person's name, whichever of its words comes first.</summary>
    public static IEnumerable<string> KeysInAnyOrder(string name)
    {
        var words = Words(name);
        for (var first = 0; first < words.Length; first++)
        {
            yield return string.Concat(words[first..]) + string.Concat(words[..first]);
        }
    }

    [GeneratedRegex(@"\p{IsCombiningDiacriticalMarks}")]
    private static partial Regex Accent();

    [GeneratedRegex(@"[\p{L}\p{M}\p{N}]+")]
    private static partial Regex Word();
}
