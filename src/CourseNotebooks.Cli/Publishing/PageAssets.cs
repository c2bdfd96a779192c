using System.Text.RegularExpressions;
using CourseNotebooks.Analysis;

namespace CourseNotebooks.Cli.Publishing;

/// <summary>The styles and scripts that pages need, from the tool's own resources.</summary>
internal static partial class PageAssets
{
    /// <summary>False when the tool was built without npm.</summary>
    public static bool HasKatex => typeof(PageAssets).Assembly.GetManifestResourceInfo("katex.min.js") is not null;

    /// <summary>The files of the page head, in order. Plotly is large, so only pages with plots get it.</summary>
    public static IEnumerable<(string Name, Func<string> Text)> For(bool plots)
    {
        if (HasKatex)
        {
            yield return ("katex.css", KatexStyles);
            yield return ("katex.js", () => Own("katex.min.js"));
        }

        if (plots)
        {
            yield return ("plotly.js", () => NotebookHost.PlotlyScript);
        }

        yield return ("page.css", () => NotebookHost.Styles + Own("page.css"));
        yield return ("page.js", () => NotebookHost.FigureScript + Own("page.js"));
    }

    /// <summary>Head elements that fetch KaTeX when it could not be embedded; otherwise empty.</summary>
    public static string RemoteKatex()
    {
        if (HasKatex)
        {
            return "";
        }

        var folder = $"https://cdn.jsdelivr.net/npm/katex@{System.Text.Json.Nodes.JsonNode.Parse(Own("package.json"))!["dependencies"]!["katex"]}/dist";
        return $"<link rel=\"stylesheet\" href=\"{folder}/katex.min.css\"><script src=\"{folder}/katex.min.js\"></script>";
    }

    public static void WarnIfNoKatex()
    {
        if (!HasKatex)
        {
            Console.Error.WriteLine("warning: this tool was built without npm, so pages will fetch KaTeX when viewed. Install Node.js and build again for offline equations.");
        }
    }

    public static bool HasPlots(string html) => html.Contains("class=\"cn-plot\"", StringComparison.Ordinal);

    public static string Own(string name) => NotebookHost.Resource(typeof(PageAssets), name);

    // Fonts go inside the style sheet, which then serves a site and a single file alike.
    private static string KatexStyles() => FontSources().Replace(Own("katex.min.css"), source =>
    {
        using var font = new MemoryStream();
        typeof(PageAssets).Assembly.GetManifestResourceStream(source.Groups[1].Value)!.CopyTo(font);
        return $"src:url(data:font/woff2;base64,{Convert.ToBase64String(font.ToArray())}) format(\"woff2\")";
    });

    [GeneratedRegex(@"src:url\(fonts/([\w-]+\.woff2)\)[^;}]*")]
    private static partial Regex FontSources();
}
