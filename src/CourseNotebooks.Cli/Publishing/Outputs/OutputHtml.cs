using System.Buffers.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using CourseNotebooks.Analysis;
using CourseNotebooks.Cli.Notebooks;

namespace CourseNotebooks.Cli.Publishing.Outputs;

/// <summary>Shows a cell's outputs as Jupyter would, and reports what a page cannot show offline.</summary>
internal sealed partial class OutputHtml(Omissions omissions)
{
    private const string PlainText = "text/plain";

    private static readonly string[] RichestFirst =
    [
        "text/html",
        Output.Plotly,
        "text/markdown",
        "text/latex",
        "image/svg+xml",
        "image/png",
        "image/jpeg",
        "image/gif",
        "image/webp",
        "application/javascript",
        "text/javascript",
        "application/json",
        PlainText,
    ];

    private static readonly JsonSerializerOptions IndentedJson = new(NotebookWriter.Readable) { IndentSize = 2 };

    public TrustedHtml[] Of(IEnumerable<Output> outputs)
    {
        var shown = JoinLines(outputs.Select(Richest)).Where(output => output.Text.Length > 0);
        return [.. shown.Select(output => Template.Render("output", ViewOf(output)))];
    }

    /// <summary>An author's or a cell's HTML, to stand in the page as it is.</summary>
    public TrustedHtml Markup(string html)
    {
        ReportLoads(OutsideLoads.OfMarkup(html));

        // The kernel's styles would reach every table of the page, so page.css has its own for the kernel's classes.
        return new TrustedHtml(KernelStyles().Replace(html, ""));
    }

    /// <summary>The richest form of a value that a page can show, offline if possible.</summary>
    private static Output Richest(Output output)
    {
        if (output.Alternatives is null)
        {
            return output;
        }

        var known = output.Forms().Where(form => RichestFirst.Contains(form.Type));
        var ranked = known.OrderBy(form => Array.IndexOf(RichestFirst, form.Type)).ToList();
        var selfContained = ranked.Find(form => form.Type != PlainText && !NeedsNetwork(form));
        return selfContained ?? ranked.FirstOrDefault() ?? output;
    }

    private static bool NeedsNetwork(Output form) => form.Type == "text/html" && OutsideLoads.NeedsNetwork(form.Text);

    /// <summary>PowerShell gives each line as an output of its own.</summary>
    private static List<Output> JoinLines(IEnumerable<Output> outputs)
    {
        var groups = new List<List<Output>>();
        var lineHasEnded = false;
        foreach (var output in outputs)
        {
            var isPlain = output.Type == PlainText;
            if (!(isPlain && lineHasEnded))
            {
                groups.Add([]);
            }

            groups[^1].Add(output);
            lineHasEnded = isPlain && output.Text.EndsWith('\n');
        }

        return groups.ConvertAll(group => new Output(group[0].Type, string.Concat(group.Select(line => line.Text))));
    }

    private View ViewOf(Output output) =>
        output.Type switch
        {
            "text/html" when MermaidCall().Match(output.Text) is { Success: true } call => Diagram(
                call.Groups["source"].Value
            ),
            "text/vnd.mermaid" => Diagram(output.Text),
            "text/html" => new View(Html: Markup(HtmlFormulas.Mark(output.Text))),
            "image/svg+xml" => new View(Html: Markup(output.Text)),
            "text/markdown" => new View(Html: Prose.ToHtml(output.Text)),
            "text/latex" => new View(Html: Prose.FromLatex(output.Text)),
            "image/png" or "image/jpeg" or "image/gif" or "image/webp" => Picture(output),
            "application/javascript" or "text/javascript" => Script(output.Text),
            "application/json" => Printed(Indented(output.Text)),
            Output.Plotly => Chart(output),
            Output.Error => Printed(output.Text) with { Kind = "error", Note = "Error" },
            "stderr" => Printed(output.Text) with { Kind = "stderr" },
            "stdout" or PlainText => Printed(output.Text),
            _ => Unknown(output),
        };

    private static View Printed(string text) => new(Printed: Terminal.ToHtml(text));

    private static string Indented(string json) => ParseJson(json)?.ToJsonString(IndentedJson) ?? json;

    private static JsonNode? ParseJson(string json)
    {
        try
        {
            return JsonNode.Parse(json, documentOptions: new JsonDocumentOptions { AllowDuplicateProperties = false });
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private View Chart(Output output)
    {
        if (ParseJson(output.Text) is not JsonObject figure || figure["data"] is not JsonArray)
        {
            return NotShown(output, "it is not a Plotly figure");
        }

        return new View(Html: new TrustedHtml(FigureHtml.OfJson(output.Text, caption: null, id: null, "A chart.")));
    }

    private View Picture(Output output)
    {
        if (!Base64.IsValid(output.Text))
        {
            return NotShown(output, "it is not base64 text");
        }

        return new View(Picture: Images.DataAddress(output.Type, output.Text.ReplaceLineEndings("")));
    }

    private View Script(string code)
    {
        ReportLoads(OutsideLoads.OfScript(code));
        return new View(Script: code);
    }

    private View Diagram(string source)
    {
        omissions.Report("a Mermaid diagram needs a script from the network, so the page shows its source instead.");
        return Printed(source) with { Note = "The source of a Mermaid diagram, which is not drawn here" };
    }

    private View Unknown(Output output)
    {
        if (!output.Type.StartsWith("text/", StringComparison.Ordinal))
        {
            return NotShown(output, "a page has no way to show that type");
        }

        omissions.Report($"an output of type {output.Type} is shown as plain text.");
        return Printed(output.Text);
    }

    private View NotShown(Output output, string reason)
    {
        omissions.Report($"an output of type {output.Type} is left out: {reason}.");
        return new View(Note: $"An output of type {output.Type} is not shown.");
    }

    private void ReportLoads(IEnumerable<string> addresses)
    {
        var list = string.Join(", ", addresses);
        if (list.Length > 0)
        {
            omissions.Report($"an output loads what the page does not hold, and will lack it offline: {list}");
        }
    }

    [GeneratedRegex(@"<style>\s*\.dni-code-hint\b[^<]*</style>")]
    private static partial Regex KernelStyles();

    [GeneratedRegex(
        """^<div class="mermaidMarkdownContainer".*?\.render\([^`]*`(?<source>.*)`\);""",
        RegexOptions.Singleline
    )]
    private static partial Regex MermaidCall();

    /// <summary>A note, with at most one of markup, a picture's address, a script and printed text.</summary>
    private sealed record View(
        TrustedHtml? Html = null,
        string? Picture = null,
        string? Script = null,
        TrustedHtml? Printed = null,
        string? Note = null,
        string? Kind = null
    );
}
