using CourseNotebooks.Analysis;

namespace CourseNotebooks.Cli.Publishing;

/// <summary>One HTML file with everything inside it, for mailing or printing.</summary>
internal static class Standalone
{
    public static string Page(string title, string body)
    {
        PageAssets.WarnIfNoKatex();
        var assets = PageAssets.For(PageAssets.HasPlots(body)).Select(asset => asset.Name.EndsWith(".css", StringComparison.Ordinal)
            ? $"<style>{asset.Text()}</style>"
            : $"<script>{asset.Text().Replace("</script", "<\\/script", StringComparison.OrdinalIgnoreCase)}</script>");
        return Document(title, string.Concat(assets), $"<main class=\"alone\"><article>{body}</article></main>");
    }

    /// <summary>The frame of every page, alone or on the site.</summary>
    public static string Document(string title, string head, string body) => $"""
        <!doctype html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>{Html.Escape(title)}</title>
        <link rel="icon" href="data:,">
        {PageAssets.RemoteKatex()}{head}
        </head>
        <body>
        {body}
        </body>
        </html>

        """;
}
