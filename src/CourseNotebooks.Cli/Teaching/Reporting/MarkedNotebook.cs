using AngleSharp.Dom;
using CourseNotebooks.Analysis;
using CourseNotebooks.Cli.Notebooks;
using CourseNotebooks.Cli.Publishing;
using CourseNotebooks.Cli.Publishing.Formulas;

namespace CourseNotebooks.Cli.Teaching;

/// <summary>A student's notebook as HTML, with the grader's verdicts under its checks and no solution.</summary>
internal sealed class MarkedNotebook(MarkedWork work, Notebook executed)
{
    private readonly MathJaxDialect _dialect = new();

    public TrustedHtml ToHtml()
    {
        var cells = executed.In(Edition.Student).Cells.Select(HtmlOf);
        var article = Article.Of(cells, titleIfNone: work.Submission.Name);
        return InertHtml.Clean(Links.InOneFile(article));
    }

    private TrustedHtml HtmlOf(Cell cell)
    {
        // What a student's cell cannot show is not the lecturer's to mend.
        var unreported = new Omissions(work.Submission.Name, TextWriter.Null);
        var body = InertHtml.Parse(CellHtml.Of(cell, unreported));
        foreach (var formula in body.QuerySelectorAll("span.math"))
        {
            Formula.Prepare(formula, _dialect, unreported);
        }

        foreach (var receipt in body.QuerySelectorAll(".cn-verdict"))
        {
            (receipt.Closest(".output") ?? receipt).Remove();
        }

        foreach (var picture in body.QuerySelectorAll("img[src]:not([src^='data:'])"))
        {
            Embed(picture, cell);
        }

        foreach (var mark in work.Marks.Where(mark => mark.CellNumber == cell.Number))
        {
            body.Insert(AdjacentPosition.BeforeEnd, new Verdict(mark.Question!.Id, mark.Result, mark.Detail).ToHtml());
        }

        return new TrustedHtml(body.InnerHtml);
    }

    private void Embed(IElement picture, Cell cell)
    {
        var source = picture.GetAttribute("src")!;
        var name = Uri.UnescapeDataString(source);
        var address = Images.IsAttachment(source) ? Images.Find(executed, cell, source) : FromFile(name);
        if (address is null)
        {
            picture.Replace(picture.Owner!.CreateTextNode($"[The picture {name} was not handed in.]"));
        }
        else
        {
            picture.SetAttribute("src", address);
        }
    }

    private string? FromFile(string name)
    {
        var ownName = name.StartsWith("./", StringComparison.Ordinal) ? name[2..] : name;
        var path = work.Submission.FilesBeside.GetValueOrDefault(ownName) ?? LessonsPicture(name);
        if (!File.Exists(path) || !Images.MediaTypes.TryGetValue(Path.GetExtension(name), out var type))
        {
            return null;
        }

        return Images.DataAddress(type, Convert.ToBase64String(File.ReadAllBytes(path)));
    }

    /// <summary>The path of a picture that the student's edition of the lesson shows too; null for any other.</summary>
    private string? LessonsPicture(string name)
    {
        var lesson = work.Submission.Assignment!.Lesson.In(Edition.Student);
        var prose = lesson.Cells.Where(cell => cell.IsMarkdown).Select(cell => Uri.UnescapeDataString(cell.Source));
        string[] mentions = [$"({name}", $"<{name}", $"\"{name}", $"]: {name}"];
        var isShown = prose.Any(text => mentions.Any(mention => text.Contains(mention, StringComparison.Ordinal)));
        return isShown ? Path.Combine(lesson.Folder, name) : null;
    }
}
