namespace CourseNotebooks.Cli.Publishing.Formulas;

/// <summary>Says whether a formula can be typeset, by the cheapest means that is sure.</summary>
/// <param name="folder">Where KaTeX's verdicts are kept, a file each.</param>
/// <param name="askKatex">Gives the fault in a formula, displayed or not.</param>
internal sealed class FormulaChecker(string folder, Func<string, bool, string?> askKatex)
{
    private static readonly Lazy<string> Typesetter = new(() =>
        Files.Hash(PageAssets.KatexVersion, PageAssets.Own("math.js"))
    );

    public static FormulaChecker Shared { get; } = new(Path.Combine(Course.UserHome, "formulas"), Katex.FaultIn);

    /// <summary>KaTeX's cause for refusing a formula; null if there is none, or if the tool has no KaTeX.</summary>
    public string? FaultIn(string tex, bool isDisplayed)
    {
        if (!PageAssets.HasKatex || SimpleTex.Accepts(tex))
        {
            return null;
        }

        var file = Path.Combine(folder, Files.Hash(Typesetter.Value, isDisplayed.ToString(), tex));
        var verdict = Recall(file);
        if (verdict is null)
        {
            verdict = askKatex(tex, isDisplayed) ?? "";
            Remember(file, verdict);
        }

        return verdict.Length > 0 ? verdict : null;
    }

    private static string? Recall(string file)
    {
        try
        {
            return File.Exists(file) ? File.ReadAllText(file) : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    private static void Remember(string file, string verdict)
    {
        try
        {
            Files.Write(file, verdict);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // A verdict that cannot be kept is only worked out again.
        }
    }
}
