using AngleSharp.Dom;

namespace CourseNotebooks.Cli.Publishing;

/// <summary>A block of code in Markdown, whose fence may name its language.</summary>
internal static class FencedCode
{
    private const string LanguagePrefix = "language-";

    public static void Colour(IElement code, Omissions omissions)
    {
        if (code.ClassName?.StartsWith(LanguagePrefix, StringComparison.Ordinal) != true)
        {
            return;
        }

        var language = code.ClassName[LanguagePrefix.Length..].ToLowerInvariant();
        if (language == "mermaid")
        {
            omissions.Report("a Mermaid diagram cannot be drawn offline, and is shown as its source.");
        }
        else if (language.Length > 0 && Highlighter.OfFence(code.TextContent, language) is { } coloured)
        {
            code.InnerHtml = coloured.Markup;
            code.ClassList.Add("code");
        }
    }
}
