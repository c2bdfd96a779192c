using CourseNotebooks.Cli.Notebooks;

namespace CourseNotebooks.Cli.Publishing;

/// <summary>A cell as HTML: its prose, or its code and outputs.</summary>
internal static class CellHtml
{
    public static TrustedHtml Of(Cell cell, Omissions omissions)
    {
        var content = ContentOf(cell);
        return cell.Has(Cell.Solution) ? Template.Render("solution", new SolutionView(content)) : content;
    }

    private static TrustedHtml ContentOf(Cell cell)
    {
        if (cell.IsMarkdown)
        {
            return Prose.ToHtml(cell.Source);
        }

        if (!cell.IsCode || string.IsNullOrWhiteSpace(cell.Source))
        {
            return TrustedHtml.Empty;
        }

        var isFSharp = cell.Language == "fsharp" || cell.Source.StartsWith("#!fsharp", StringComparison.Ordinal);
        var view = new CodeView(
            Code: isFSharp ? Highlighter.FSharp(cell.Source) : Highlighter.CSharp(cell.Source),
            IsFSharp: isFSharp,
            IsSolution: cell.Has(Cell.Solution),
            IsStub: cell.Has(Cell.Stub),
            IsFolded: cell.Has(Cell.HideInput),
            Outputs: [.. cell.Outputs.Select(ViewOf)]
        );
        return Template.Render("code-cell", view);
    }

    private static OutputView ViewOf(Output output) =>
        output.Type switch
        {
            "text/html" or "image/svg+xml" => new OutputView(Html: new TrustedHtml(output.Text)),
            "text/markdown" => new OutputView(Html: Prose.ToHtml(output.Text)),
            "text/latex" => new OutputView(Html: DisplayedFormula(output.Text)),
            "image/png" or "image/jpeg" => new OutputView(Picture: Images.DataAddress(output.Type, output.Text)),
            _ => new OutputView(Text: output.Text),
        };

    private static TrustedHtml DisplayedFormula(string latex)
    {
        var tex = latex.Trim().Trim('$');
        return Prose.ToHtml($"$${tex}$$");
    }

    private sealed record SolutionView(TrustedHtml Content);

    private sealed record CodeView(
        TrustedHtml Code,
        bool IsFSharp,
        bool IsSolution,
        bool IsStub,
        bool IsFolded,
        OutputView[] Outputs
    );

    /// <summary>One of three: markup, a picture's address, or plain text.</summary>
    private sealed record OutputView(TrustedHtml? Html = null, string? Picture = null, string? Text = null);
}
