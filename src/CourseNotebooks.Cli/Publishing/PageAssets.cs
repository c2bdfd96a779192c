using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using CourseNotebooks.Analysis;

namespace CourseNotebooks.Cli.Publishing;

/// <summary>A style sheet or a script, read only when its text is wanted.</summary>
internal sealed record Asset(string Name, Func<string> Read);

/// <summary>The styles and scripts that pages need, from the tool's own resources.</summary>
internal static partial class PageAssets
{
    private static readonly string[] PageScripts = ["math.js", "outputs.js", "keyboard.js", "page.js"];

    /// <summary>False when the tool was built without npm.</summary>
    public static bool HasKatex => typeof(PageAssets).Assembly.GetManifestResourceInfo("katex.min.js") is not null;

    public static string KatexVersion => (string)JsonNode.Parse(Own("package.json"))!["dependencies"]!["katex"]!;

    public static Asset Search => new("search.js", () => Own("search.js"));

    /// <summary>What a live lesson has before its reader asks to run it.</summary>
    public static Asset[] RunButton => [new("run.css", () => Own("run.css")), new("run.js", () => Own("run.js"))];

    /// <summary>All that any page of a site links to.</summary>
    public static List<Asset> OfSite(bool isLive)
    {
        List<Asset> assets = [.. For(plots: true), Search];
        if (isLive)
        {
            assets.AddRange(RunButton);
        }

        return assets;
    }

    /// <summary>The files of the page head, in order. Plotly is large, so only pages with plots get it.</summary>
    public static IEnumerable<Asset> For(bool plots)
    {
        if (HasKatex)
        {
            yield return new Asset("katex.css", KatexStyles);
            yield return new Asset("katex.js", KatexScript);
        }

        if (plots)
        {
            yield return new Asset("plotly.js", () => NotebookHost.PlotlyScript);
        }

        yield return new Asset("page.css", () => NotebookHost.Styles + Own("page.css") + Own("home.css"));
        yield return new Asset("page.js", () => NotebookHost.FigureScript + string.Concat(PageScripts.Select(Own)));
    }

    /// <summary>The web folder that pages fetch KaTeX from; null when it is embedded.</summary>
    public static string? RemoteKatex() => HasKatex ? null : $"https://cdn.jsdelivr.net/npm/katex@{KatexVersion}/dist";

    /// <summary>KaTeX, with its extension for chemistry.</summary>
    public static string KatexScript() => $"{Own("katex.min.js")}\n{Own("mhchem.min.js")}";

    public static void WarnIfNoKatex()
    {
        if (!HasKatex)
        {
            Console.Error.WriteLine(
                "warning: this tool was built without npm, so it could not check the formulas, "
                    + "and pages will fetch KaTeX when viewed. "
                    + "Install Node.js and build again for offline equations."
            );
        }
    }

    public static bool HasPlots(string html) => html.Contains("class=\"cn-plot\"", StringComparison.Ordinal);

    /// <summary>The text of a file embedded in the tool.</summary>
    public static string Own(string name) => NotebookHost.Resource(typeof(PageAssets), name);

    // Fonts go inside the style sheet, which then serves a site and a single file alike.
    private static string KatexStyles() => FontSources().Replace(Own("katex.min.css"), EmbeddedFontSource);

    private static string EmbeddedFontSource(Match source)
    {
        using var font = typeof(PageAssets).Assembly.GetManifestResourceStream(source.Groups["file"].Value)!;
        var bytes = new byte[font.Length];
        font.ReadExactly(bytes);
        return $"src:url(data:font/woff2;base64,{Convert.ToBase64String(bytes)}) format(\"woff2\")";
    }

    [GeneratedRegex(@"src:url\(fonts/(?<file>[\w-]+\.woff2)\)[^;}]*")]
    private static partial Regex FontSources();
}
