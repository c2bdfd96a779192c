using CourseNotebooks.Analysis;
using CourseNotebooks.Cli.Publishing.Formulas;
using Markdig;
using Markdig.Extensions.EmphasisExtras;

namespace CourseNotebooks.Cli.Publishing;

/// <summary>An author's Markdown as HTML. <see cref="CellFinisher"/> adds what needs the notebook.</summary>
internal static class Prose
{
    /// <summary>The class of a block that shows Markdown as it was written, because it could not be read.</summary>
    public const string UnreadClass = "unread-markdown";

    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder()
        .UsePipeTables()
        .UseAutoLinks()
        .UseEmphasisExtras(EmphasisExtraOptions.Strikethrough)
        .UseFootnotes()
        .UseTaskLists()
        .Build();

    public static TrustedHtml ToHtml(string markdown)
    {
        try
        {
            return Render(markdown.Replace("\r\n", "\n"));
        }
        catch (ArgumentException)
        {
            // This is how Markdig refuses what is nested too deeply.
            return new TrustedHtml($"<pre class=\"{UnreadClass}\">{Html.Escape(markdown)}</pre>");
        }
    }

    /// <summary>A <c>text/latex</c> output: one formula, or a text with formulas in it.</summary>
    public static TrustedHtml FromLatex(string latex)
    {
        var formulas = new LiftedFormulas();
        var text = FormulaFinder.LiftFromLatex(latex, formulas);
        return new TrustedHtml(formulas.PutBackIn($"<p>{Html.Escape(text)}</p>\n"));
    }

    /// <summary>As in Jupyter, mathematics is lifted out first, so that its marks are never read as Markdown.</summary>
    private static TrustedHtml Render(string markdown)
    {
        var formulas = new LiftedFormulas();
        var text = FormulaFinder.LiftFromMarkdown(markdown, formulas);
        text = Images.AllowSpacesInAddresses(text);
        text = Footnotes.KeepUncitedAsText(text);

        var html = StrayTags.Escape(Markdown.ToHtml(text, Pipeline));
        return new TrustedHtml(formulas.PutBackIn(html));
    }
}
