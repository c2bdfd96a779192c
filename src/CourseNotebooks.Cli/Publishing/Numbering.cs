using AngleSharp.Dom;
using CourseNotebooks.Analysis;

namespace CourseNotebooks.Cli.Publishing;

/// <summary>Numbers a page's figures and displayed equations.</summary>
internal static class Numbering
{
    /// <summary>Returns what a link to each id should add to its text: "Figure 2" or "equation 3".</summary>
    public static Dictionary<string, string> Apply(IElement body)
    {
        foreach (var image in body.QuerySelectorAll("p > img[title]").Where(image => image.ParentElement!.TextContent.Trim().Length == 0))
        {
            var caption = image.GetAttribute("title");
            image.RemoveAttribute("title");
            image.ParentElement!.OuterHtml = $"<figure class=\"cn-figure picture\">{image.ParentElement.InnerHtml}<figcaption>{caption}</figcaption></figure>";
        }

        var labels = new Dictionary<string, string>();
        var (figures, equations) = (0, 0);
        IElement? anchor = null;
        foreach (var element in body.QuerySelectorAll("a[id]:empty, .cn-figure, .math.display"))
        {
            if (element.LocalName == "a")
            {
                anchor = element;
                continue;
            }

            var isFigure = element.LocalName == "figure";
            var label = isFigure ? $"Figure {++figures}" : $"equation {++equations}";
            if (isFigure)
            {
                element.QuerySelector("figcaption")?.Insert(AdjacentPosition.AfterBegin, $"<b>{label}.</b> ");
                element.QuerySelector("script")?.Remove(); // The page draws all its figures at once.
            }
            else
            {
                element.Insert(AdjacentPosition.BeforeBegin, $"<span class=\"equation\"><span class=\"equation-number\">({equations})</span></span>");
                element.PreviousElementSibling!.Prepend(element);
            }

            // An anchor names the next figure or equation only if it is of that kind.
            var named = anchor?.Id?.StartsWith(isFigure ? "fig-" : "eq-", StringComparison.Ordinal) == true ? anchor.Id : null;
            foreach (var id in new[] { element.Id, named }.Where(id => !string.IsNullOrEmpty(id)))
            {
                labels[Html.Escape(id)] = label;
            }

            anchor = named is null ? anchor : null;
        }

        return labels;
    }
}
