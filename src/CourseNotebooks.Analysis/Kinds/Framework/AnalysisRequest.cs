namespace CourseNotebooks.Analysis;

/// <summary>What the user asked to have analysed, on the command line or in the browser.</summary>
/// <param name="Kind">The kind of analysis.</param>
/// <param name="Files">The data files: at least one.</param>
/// <param name="Typed">For every option that the kind takes, the text after each use of it.</param>
internal sealed record AnalysisRequest(
    Kind Kind,
    IReadOnlyList<string> Files,
    IReadOnlyDictionary<KindOption, string[]> Typed
)
{
    /// <summary>Checks the options, which are the same for every file, and gives the analysis of a file.</summary>
    public Func<string, AnalysisResult> Prepare()
    {
        var values = new OptionValues();
        foreach (var (option, texts) in Typed)
        {
            option.Parse(texts, values);
        }

        Kind.RequireOptions(values);
        var reading = ReadingOptions.From(values);
        return file => Kind.Run(file, values, reading);
    }
}
