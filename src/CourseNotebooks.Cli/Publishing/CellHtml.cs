using AngleSharp.Dom;
using CourseNotebooks.Cli.Notebooks;
using CourseNotebooks.Cli.Publishing.Outputs;

namespace CourseNotebooks.Cli.Publishing;

/// <summary>A cell as HTML: its prose, or its code and outputs, folded or removed as its tags ask.</summary>
internal static class CellHtml
{
    public static TrustedHtml Of(Cell cell, Omissions omissions)
    {
        if (cell.Has(Cell.RemoveCell) || string.IsNullOrWhiteSpace(cell.Source))
        {
            return TrustedHtml.Empty;
        }

        var content = cell.IsCode ? CodeAndOutputs(cell, omissions) : Text(cell, omissions);
        return cell.Has(Cell.Solution) ? Template.Render("solution", new SolutionView(content)) : content;
    }

    /// <summary>Lets a live page find the element that holds a code cell, and see whether it is C#.</summary>
    public static void MarkAsLive(IElement holder, Cell cell)
    {
        holder.SetAttribute("data-cell", cell.Id);
        var language = LanguageOf(cell);
        if (language.Kernel != CellLanguage.CSharp)
        {
            holder.SetAttribute("data-language", language.Title);
        }
    }

    public static bool HasLiveCells(TrustedHtml body) =>
        body.Markup.Contains("<div data-cell=", StringComparison.Ordinal);

    private static CellLanguage LanguageOf(Cell cell) =>
        CellLanguage.ChosenBy(cell.Source) ?? CellLanguage.Named(cell.Language);

    /// <summary>A Markdown or raw cell, which is all input.</summary>
    private static TrustedHtml Text(Cell cell, Omissions omissions)
    {
        if (cell.Has(Cell.RemoveInput))
        {
            return TrustedHtml.Empty;
        }

        var text = cell.IsMarkdown ? Prose.ToHtml(cell.Source) : Raw(cell, omissions);
        return cell.Has(Cell.HideCell) || cell.Has(Cell.HideInput) ? Fold("More", text) : text;
    }

    /// <summary>As Jupyter's exporter does, takes a raw cell for HTML unless it is marked as something else.</summary>
    private static TrustedHtml Raw(Cell cell, Omissions omissions)
    {
        var format = (cell.Metadata["raw_mimetype"] ?? cell.Metadata["format"])?.ToString() ?? "";
        if (format.ToLowerInvariant() is "" or "text/html")
        {
            return new OutputHtml(omissions).Markup(cell.Source);
        }

        omissions.Report($"a raw cell of type {format} is left out, as it is from Jupyter's own HTML.");
        return TrustedHtml.Empty;
    }

    private static TrustedHtml CodeAndOutputs(Cell cell, Omissions omissions)
    {
        var language = LanguageOf(cell);
        var code = cell.Has(Cell.RemoveInput) ? TrustedHtml.Empty : Code(cell, language);
        var outputs = Joined(new OutputHtml(omissions).Of(OutputsToShow(cell, language)));
        if (cell.Has(Cell.HideOutput))
        {
            outputs = Fold("Output", outputs);
        }

        var whole = Joined([code, outputs]);
        return cell.Has(Cell.HideCell) ? Fold("Code and output", whole) : whole;
    }

    private static TrustedHtml Code(Cell cell, CellLanguage language)
    {
        var view = new CodeView(
            Code: Highlighter.Of(cell.Source, language.Kernel),
            OtherLanguage: language.Kernel == CellLanguage.CSharp ? null : language.Title,
            IsSolution: cell.Has(Cell.Solution),
            IsStub: cell.Has(Cell.Stub),
            IsFolded: cell.Has(Cell.HideInput)
        );
        return Template.Render("code-cell", view);
    }

    private static IReadOnlyList<Output> OutputsToShow(Cell cell, CellLanguage language)
    {
        var outputs = cell.WithoutRemovedOutputs().Outputs;

        // The kernel's own HTML for a #!markdown cell leaves its mathematics to Jupyter.
        if (language.Kernel == CellLanguage.Markdown && outputs is [{ Type: "text/html" }])
        {
            return [new Output("text/markdown", CellLanguage.WithoutChoice(cell.Source))];
        }

        return outputs;
    }

    private static TrustedHtml Fold(string label, TrustedHtml content) =>
        content.Markup.Length == 0 ? content : Template.Render("fold", new FoldView(label, content));

    private static TrustedHtml Joined(IEnumerable<TrustedHtml> parts)
    {
        var markup = parts.Select(part => part.Markup).Where(part => part.Length > 0);
        return new TrustedHtml(string.Join('\n', markup));
    }

    private sealed record SolutionView(TrustedHtml Content);

    private sealed record FoldView(string Label, TrustedHtml Content);

    private sealed record CodeView(
        TrustedHtml Code,
        string? OtherLanguage,
        bool IsSolution,
        bool IsStub,
        bool IsFolded
    );
}
