using AngleSharp.Dom;
using CourseNotebooks.Cli.Notebooks;
using CourseNotebooks.Cli.Publishing.Formulas;

namespace CourseNotebooks.Cli.Publishing;

/// <summary>
/// Completes the HTML of a notebook's cells, in order, with what needs its folder or its earlier cells, and reports
/// what a page cannot show.
/// </summary>
internal sealed class CellFinisher(Notebook notebook, TextWriter? warnings = null)
{
    private readonly MathJaxDialect _dialect = new();

    /// <summary>Where each formula was written.</summary>
    public Dictionary<IElement, Omissions> FormulaPlaces { get; } = [];

    public List<FileLink> FileLinks { get; } = [];

    /// <summary>Returns an element that holds the cell's finished HTML.</summary>
    public IElement Finish(Cell cell, IDocument document)
    {
        var omissions = new Omissions($"{notebook.Label}, {cell}", warnings);
        var content = document.CreateElement("div");
        content.InnerHtml = CellHtml.Of(cell, omissions).Markup;
        Pictures.MakeFigures(content);

        foreach (var element in content.QuerySelectorAll("*"))
        {
            FinishElement(element, cell, omissions);
        }

        return content;
    }

    private void FinishElement(IElement element, Cell cell, Omissions omissions)
    {
        switch (element.LocalName)
        {
            case "span" when element.ClassName is "math" or "math display":
                Formula.Prepare(element, _dialect, omissions);
                FormulaPlaces[element] = omissions;
                break;
            case "img":
                EmbedPicture(element, cell, omissions);
                break;
            case "a":
                NoteFileLink(element, omissions);
                break;
            case "code" when element.ParentElement is { LocalName: "pre" }:
                FencedCode.Colour(element, omissions);
                break;
            case "pre" when element.ClassName == Prose.UnreadClass:
                omissions.Report("the Markdown is nested too deeply to be read, and is shown as written.");
                break;
            case "input" when element.Closest("li.task-list-item") is { } task:
                element.SetAttribute("aria-label", task.TextContent.Trim());
                break;
            case "script" or "iframe" or "video" or "audio" or "source" or "embed" or "object" or "link":
                ReportFetchedPart(element, omissions);
                break;
        }
    }

    private void EmbedPicture(IElement image, Cell cell, Omissions omissions)
    {
        var address = image.GetAttribute("src")?.Trim() ?? "";
        if (address.Length == 0 || IsInline(address))
        {
            return;
        }

        if (Images.Find(notebook, cell, address) is { } embedded)
        {
            image.SetAttribute("src", embedded);
        }
        else if (Images.IsAttachment(address))
        {
            omissions.Report($"there is no {Uri.UnescapeDataString(address)}.");
        }
        else if (Links.IsExternal(address))
        {
            omissions.Report($"the picture {address} is not in the page, and will not show offline.");
        }
        else
        {
            omissions.Report($"the picture {Links.PathOf(address)} is missing, or is not one of {Images.Extensions}.");
        }
    }

    private void NoteFileLink(IElement link, Omissions omissions)
    {
        var address = link.GetAttribute("href")?.Trim() ?? "";
        var path = Links.IsExternal(address) ? "" : Links.PathOf(address);
        if (path.Length > 0 && !Links.IsPage(path))
        {
            FileLinks.Add(new FileLink(path, notebook.Folder, omissions));
        }
    }

    private static void ReportFetchedPart(IElement part, Omissions omissions)
    {
        var address = part.GetAttribute("src") ?? part.GetAttribute("data") ?? part.GetAttribute("href");
        if (string.IsNullOrEmpty(address) || IsInline(address))
        {
            return;
        }

        var consequence = Links.IsExternal(address) ? "will not work offline" : "is not published with it";
        omissions.Report($"the <{part.LocalName}> {address} is not in the page, and {consequence}.");
    }

    private static bool IsInline(string address) => address.StartsWith("data:", StringComparison.OrdinalIgnoreCase);
}
