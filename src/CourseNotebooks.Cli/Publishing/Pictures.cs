using AngleSharp.Dom;

namespace CourseNotebooks.Cli.Publishing;

/// <summary>A picture that has a title, in a paragraph without text, is a figure with that caption.</summary>
internal static class Pictures
{
    public static void MakeFigures(IElement body)
    {
        foreach (var image in body.QuerySelectorAll("p > img[title]"))
        {
            if (!string.IsNullOrWhiteSpace(image.ParentElement!.TextContent))
            {
                continue;
            }

            SplitFromLaterFigures(image);
            MakeFigure(image);
        }
    }

    /// <summary>Moves a picture and what precedes it to a paragraph of their own, if a titled one follows.</summary>
    private static void SplitFromLaterFigures(IElement image)
    {
        var shared = image.ParentElement!;
        if (shared.Children.Count(child => child.Matches("img[title]")) == 1)
        {
            return;
        }

        var own = image.Owner!.CreateElement("p");
        shared.Before(own);
        while (image.ParentElement == shared)
        {
            own.AppendChild(shared.FirstChild!);
        }
    }

    private static void MakeFigure(IElement image)
    {
        var paragraph = image.ParentElement!;

        // An anchor names the figure that comes after it, so it cannot stay inside.
        foreach (var anchor in paragraph.QuerySelectorAll("a[id]:empty"))
        {
            paragraph.Before(anchor);
        }

        // The title is part of the author's Markdown, and may hold formulas.
        var caption = new TrustedHtml(StrayTags.Escape(image.GetAttribute("title")!));
        image.RemoveAttribute("title");
        var view = new View(new TrustedHtml(paragraph.InnerHtml), caption);
        paragraph.OuterHtml = Template.Render("picture", view).Markup;
    }

    private sealed record View(TrustedHtml Image, TrustedHtml Caption);
}
