using System.Text.RegularExpressions;

namespace CourseNotebooks.Scripting;

/// <summary>Tells the code that only the .NET Interactive kernel can run from that which the host can too.</summary>
internal static partial class KernelNeed
{
    /// <summary>What in a cell needs the kernel, to follow "it"; null if nothing does.</summary>
    public static string? Of(string source, string language, string folder)
    {
        try
        {
            var parts = CellSplitter.Split(source, language, folder);
            return parts.Select(Of).FirstOrDefault(need => need is not null);
        }
        catch (ImportException missing)
        {
            // An earlier cell may yet write the script, with anything in it.
            return missing.IsOfSetup ? null : "imports a script that is not there";
        }
    }

    private static string? Of(CellPart part)
    {
        if (part.IsStock)
        {
            return null;
        }

        if (part.Language != CellPart.CSharp)
        {
            return part.Language == "fsharp" ? "is written in F#" : $"is written in {part.Language}";
        }

        if (part.HasMagic)
        {
            return "uses a magic command, or #r";
        }

        var name = KernelsOwnName().Match(part.WithoutComments);
        return name.Success ? $"uses the kernel's own {name.Value}" : null;
    }

    // A match in a string only sends a notebook to the kernel for nothing.
    [GeneratedRegex(
        """
            \b (?:
                \w* Kernel \w*
              | (?: display | HTML | CSS | Javascript | GetInputs?Async | GetPasswordAsync ) (?= \s* [()] )
              | DataExplorer | ScriptContent | PasswordString | TabularDataResourceSummaryExplorer
              | Microsoft \. (?: DotNet | CodeAnalysis | DiaSymReader )
              | System \. (?: Reactive | Composition | Configuration )
              | Humanizer
            ) \b
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex KernelsOwnName();
}
