using System.Globalization;
using System.Text.RegularExpressions;

namespace CourseNotebooks.Scripting;

/// <summary>Words a cell's failure, with its line, in the same way whichever engine ran it.</summary>
internal static partial class ErrorText
{
    /// <summary>A compiler's error at a line of a part, counted from 1.</summary>
    public static string OfCompiler(CellPart part, int line, string code, string message) =>
        $"{part.Place(line)}error {code}: {message}";

    /// <summary>An exception, given as .NET prints it, without its stack trace.</summary>
    public static string OfException(CellPart part, string printed, int? knownLine = null)
    {
        var lines = printed.ReplaceLineEndings("\n").Split('\n');
        var beforeTrace = lines.TakeWhile(line => !TraceLine().IsMatch(line));
        return part.Place(knownLine ?? LineThatThrew(part, printed)) + string.Join('\n', beforeTrace).Trim();
    }

    /// <summary>The innermost line of the part itself, rather than of an earlier cell that it called.</summary>
    private static int? LineThatThrew(CellPart part, string printed)
    {
        var frames = CellFrame().Matches(printed);

        // The kernel submits the code between magic commands piece by piece, and counts each piece's lines from 1.
        var magicLines = LeadingMagic().Match(part.Code).Value;
        var isOnePiece = !(part with { Code = part.Code[magicLines.Length..] }).HasMagic;
        if (frames.Count == 0 || !isOnePiece)
        {
            return null;
        }

        var running = frames[^1].Groups["submission"].Value;
        var innermost = frames.First(frame => frame.Groups["submission"].Value == running);
        return magicLines.Count('\n') + int.Parse(innermost.Groups["line"].Value, CultureInfo.InvariantCulture);
    }

    [GeneratedRegex(@"^ {2,3}(?:at |--- End of )")]
    private static partial Regex TraceLine();

    [GeneratedRegex(@"at Submission#(?<submission>[0-9]+)\..* in :line (?<line>[0-9]{1,8})")]
    private static partial Regex CellFrame();

    [GeneratedRegex("""\A(?:[ \t]*(?:#!|#[ri] "nuget:).*\n\s*)*""")]
    private static partial Regex LeadingMagic();
}
