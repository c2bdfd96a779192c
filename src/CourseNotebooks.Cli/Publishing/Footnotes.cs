using System.Globalization;
using System.Text.RegularExpressions;
using AngleSharp.Dom;

namespace CourseNotebooks.Cli.Publishing;

/// <summary>Numbers footnotes through a page. Markdown starts again at 1 in every cell and output.</summary>
internal static partial class Footnotes
{
    /// <summary>Markdown would drop a note that its own cell does not cite.</summary>
    public static string KeepUncitedAsText(string markdown)
    {
        string Replace(Match definition)
        {
            var mark = definition.Groups["mark"].Value;
            var isCited = Regex.Count(markdown, Regex.Escape(mark), RegexOptions.IgnoreCase) > 1;
            return isCited ? definition.Value : $@"\{definition.Value}";
        }

        return MarkdownBlocks.ReplaceOutsideCode(markdown, Definition(), Replace);
    }

    public static void Renumber(IElement body)
    {
        var notesSoFar = 0;
        var citations = new List<IElement>();
        foreach (var element in body.QuerySelectorAll("a.footnote-ref, div.footnotes > ol"))
        {
            if (element.LocalName == "a")
            {
                citations.Add(element);
                continue;
            }

            element.SetAttribute("start", (notesSoFar + 1).ToString(CultureInfo.InvariantCulture));
            citations.AddRange(element.QuerySelectorAll("a.footnote-ref"));
            foreach (var note in element.Children)
            {
                notesSoFar++;
                Number(note, notesSoFar, citations);
            }

            citations.Clear();
        }
    }

    private static void Number(IElement note, int number, List<IElement> citations)
    {
        var own = citations.Where(citation => citation.GetAttribute("href") == $"#{note.Id}").ToList();
        var waysBack = note.QuerySelectorAll("a.footnote-back-ref");
        for (var index = 0; index < own.Count; index++)
        {
            var citation = own[index];
            citation.Id = $"note-{number}-cited-{index + 1}";
            citation.SetAttribute("href", $"#note-{number}");
            (citation.FirstElementChild ?? citation).TextContent = number.ToString(CultureInfo.InvariantCulture);
            waysBack.ElementAtOrDefault(index)?.SetAttribute("href", $"#{citation.Id}");
        }

        // A book gives each chapter's anchors ids of their own, but not its list items.
        note.RemoveAttribute("id");
        (note.FirstElementChild ?? note).Prepend(note.Owner!.CreateAnchor($"note-{number}"));
    }

    [GeneratedRegex($@"{MarkdownBlocks.InlineCode}|^(?<mark>\[\^[^\]\s]+\]):", RegexOptions.Multiline)]
    private static partial Regex Definition();
}
