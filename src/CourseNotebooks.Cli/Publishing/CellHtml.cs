using System.Text.RegularExpressions;
using ColorCode;
using CourseNotebooks.Analysis;
using CourseNotebooks.Cli.Notebooks;
using Markdig;

namespace CourseNotebooks.Cli.Publishing;

/// <summary>A cell as HTML: its prose, or its code and outputs.</summary>
internal static partial class CellHtml
{
    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder().UsePipeTables().UseAutoLinks().UseEmphasisExtras(Markdig.Extensions.EmphasisExtras.EmphasisExtraOptions.Strikethrough).Build();

    public static string Of(Cell cell)
    {
        var html = cell.IsMarkdown ? FromMarkdown(cell.Source)
            : cell.IsCode && cell.Source.Trim().Length > 0 ? Code(cell) + string.Concat(cell.Outputs.Select(output => $"<div class=\"output\">{Of(output)}</div>"))
            : "";
        return cell.Has(Cell.Solution) ? $"<div class=\"solution\">{html}</div>" : html;
    }

    /// <summary>Markdown as HTML. As in Jupyter, mathematics is lifted out first, so that its marks are never read as Markdown.</summary>
    public static string FromMarkdown(string markdown)
    {
        var formulas = new List<string>();
        var lifted = CodeOrMath().Replace(markdown, match =>
        {
            if (!match.Groups["tex"].Success)
            {
                return match.Value;
            }

            formulas.Add($"<span class=\"math{(match.Value.StartsWith("$$", StringComparison.Ordinal) ? " display" : "")}\">{Html.Escape(System.Net.WebUtility.HtmlDecode(match.Groups["tex"].Value.Trim()))}</span>");
            return $"Ꞙ{formulas.Count - 1}Ꞙ";
        });
        return Placeholder().Replace(Markdown.ToHtml(lifted, Pipeline), match =>
            match.Groups[1].Success && formulas.ElementAtOrDefault(int.Parse(match.Groups[1].Value, null)) is { } formula ? formula
            // Inside an attribute, such as a picture's caption, a formula's own quotes must not end it.
            : Placeholder().Replace(match.Value[1..], inner => Html.Escape(formulas[int.Parse(inner.Groups[1].Value, null)])).Insert(0, match.Value[..1]));
    }

    private static string Code(Cell cell)
    {
        var fsharp = cell.Language == "fsharp" || cell.Source.StartsWith("#!fsharp", StringComparison.Ordinal);
        var highlighted = new HtmlClassFormatter().GetHtmlString(cell.Source, fsharp ? Languages.FSharp : Languages.CSharp);
        var code = highlighted[(highlighted.IndexOf("<pre>", StringComparison.Ordinal) + 5)..highlighted.LastIndexOf("</pre>", StringComparison.Ordinal)].Trim('\r', '\n');
        var (kind, label) = cell.Has(Cell.Solution) ? (" worked", "Worked solution") : cell.Has(Cell.Stub) ? (" stub", "Your answer") : ("", fsharp ? "F#" : "Code");
        return $"<details class=\"code{kind}\" open><summary>{label}</summary><pre tabindex=\"0\"><code>{code}</code></pre></details>";
    }

    private static string Of(Output output) => output.Type switch
    {
        "text/html" or "image/svg+xml" => output.Text,
        "text/markdown" => FromMarkdown(output.Text),
        "text/latex" => FromMarkdown($"$${output.Text.Trim().Trim('$')}$$"),
        "image/png" or "image/jpeg" => $"<img alt=\"A picture made by the cell above\" src=\"data:{output.Type};base64,{Html.Escape(output.Text)}\">",
        _ => $"<pre class=\"printed\">{Html.Escape(output.Text)}</pre>",
    };

    [GeneratedRegex(@"\\[\\$]|(`+)[\s\S]*?\1|\$\$(?<tex>[\s\S]+?)\$\$|\$(?!\s)(?<tex>(?:\\.|[^$\\\n]|\n(?!\n))+?)(?<!\s)\$(?!\d)")]
    private static partial Regex CodeOrMath();

    [GeneratedRegex("Ꞙ([0-9]{1,6})Ꞙ|=\"[^\"<>]*Ꞙ[^\"<>]*\"")]
    private static partial Regex Placeholder();
}
