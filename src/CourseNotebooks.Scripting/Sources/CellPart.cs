using System.Text.RegularExpressions;

namespace CourseNotebooks.Scripting;

/// <summary>A stretch of a cell, or of a script that it imports, that is submitted at once.</summary>
/// <param name="Code">Its text, which starts and ends with no blank line.</param>
/// <param name="Language">The name of the kernel that it is for.</param>
/// <param name="FirstLine">Its first line's number in the cell or script, from 1.</param>
internal sealed partial record CellPart(string Code, string Language, int FirstLine)
{
    public const string CSharp = "csharp";

    /// <summary>The script that it comes from; null for the cell's own text.</summary>
    public Import? Origin { get; init; }

    /// <summary>Whether it is the stock set-up's search for the library, which only the kernel needs.</summary>
    public bool FindsLibrary { get; init; }

    /// <summary>Whether it is any of the course's own set-up, unchanged.</summary>
    public bool IsStock { get; init; }

    /// <summary>Whether it holds a magic command, or a directive that fetches other code.</summary>
    public bool HasMagic => Magic().IsMatch(Code);

    /// <summary>Its code without the comments that can be told from strings at a glance.</summary>
    public string WithoutComments => LineComment().Replace(Code, "${code}");

    /// <summary>Says where one of its lines, counted from 1, is to be found from the cell.</summary>
    public string Place(int? line)
    {
        var within = line is null ? "" : $"line {FirstLine + line - 1}: ";
        if (Origin is null)
        {
            return within;
        }

        var separator = line is null ? ": " : ", ";
        return $"line {Origin.CellLine}: {Origin.Name}{separator}{within}";
    }

    [GeneratedRegex(@"^[ \t]*#(?:!|(?:r|i|load)\b)", RegexOptions.Multiline)]
    private static partial Regex Magic();

    [GeneratedRegex("""^(?<code>[^"\n]*?)//.*""", RegexOptions.Multiline)]
    private static partial Regex LineComment();
}

/// <summary>A script as it was named, and the cell's line that led to it.</summary>
internal sealed record Import(string Name, int CellLine);
