using System.Net;
using System.Text.RegularExpressions;
using CourseNotebooks.Cli.Publishing.Formulas;

namespace CourseNotebooks.Cli.Publishing;

/// <summary>Where a link leads once published, and the figure or equation number that its text gains.</summary>
internal sealed record Destination(string Address, string? Label = null)
{
    /// <summary>The name that the browser saves the file under; null for a link that is followed.</summary>
    public string? DownloadName { get; init; }
}

/// <summary>Finds where a local link leads; null keeps only the link's text. Either argument may be empty.</summary>
internal delegate Destination? LinkResolver(string path, string fragment);

/// <summary>Rewrites the links that an author wrote for Jupyter.</summary>
internal static partial class Links
{
    private const string AnyAttribute = """(?> \s+ [^\s=<>]+ (?: \s*=\s* (?: "[^"]*" | '[^']*' | [^\s>]+ ) )? )""";

    public static bool IsExternal(string address) => Scheme().IsMatch(address);

    /// <summary>A path as it goes in an address.</summary>
    public static string Escape(string path) => string.Join('/', path.Split('/').Select(Uri.EscapeDataString));

    /// <summary>The path that a local address names; empty if it stays on its page.</summary>
    public static string PathOf(string address) => Uri.UnescapeDataString(address.Split('#', '?')[0]);

    /// <summary>Whether a path names a notebook or another page, and not a file to download.</summary>
    public static bool IsPage(string path) =>
        Path.GetExtension(path).ToLowerInvariant() is ".ipynb" or ".dib" or ".md" or ".html";

    /// <summary>Sends each local link where <paramref name="resolve"/> says.</summary>
    public static TrustedHtml Rewrite(TrustedHtml html, LinkResolver resolve) =>
        new(Link().Replace(html.Markup, link => RewriteOne(link, resolve)));

    /// <summary>The links that <see cref="Rewrite"/> would ask about, in order and each once.</summary>
    public static List<WrittenLink> LocalIn(TrustedHtml html) =>
        [.. Link().Matches(html.Markup).Select(AsWritten).OfType<WrittenLink>().Distinct()];

    /// <summary>An article's HTML with the files that it links to inside, and no links to other pages.</summary>
    public static TrustedHtml InOneFile(Article article) => Alone(article, Downloads.Embed);

    /// <summary>An article's HTML for printing, where only the links within it can work.</summary>
    public static TrustedHtml OnPaper(Article article)
    {
        static Destination? LeaveOut(FileLink link)
        {
            Downloads.ReportLeftOut(link, "cannot go in a PDF");
            return null;
        }

        return Alone(article, LeaveOut);
    }

    private static TrustedHtml Alone(Article article, Func<FileLink, Destination?> resolveFile)
    {
        var files = new Dictionary<string, Destination?>();
        foreach (var link in article.FileLinks)
        {
            files[link.Path] = resolveFile(link);
        }

        Destination? Resolve(string path, string fragment)
        {
            if (path.Length > 0)
            {
                return files.GetValueOrDefault(path);
            }

            return new Destination($"#{fragment}", article.Labels.GetValueOrDefault(fragment));
        }

        return Rewrite(article.Html, Resolve);
    }

    /// <summary>Null unless the match is a local link.</summary>
    private static WrittenLink? AsWritten(Match link)
    {
        var address = WebUtility.HtmlDecode(link.Groups["address"].Value).Trim();
        if (!link.Groups["address"].Success || IsExternal(address))
        {
            return null;
        }

        var parts = address.Split('#', 2);
        var fragment = parts.Length > 1 ? Uri.UnescapeDataString(parts[1]) : "";
        return new WrittenLink(PathOf(address), fragment);
    }

    private static string RewriteOne(Match link, LinkResolver resolve)
    {
        if (AsWritten(link) is not { } written)
        {
            return link.Value;
        }

        var content = new TrustedHtml(link.Groups["content"].Value);
        if (resolve(written.Path, written.Fragment) is not { } destination)
        {
            return content.Markup;
        }

        var attributes = link.Groups["before"].Value + link.Groups["after"].Value;
        var showsNumber = attributes.Contains(EquationReferences.LinkClass, StringComparison.Ordinal);
        var label = showsNumber ? null : destination.Label;
        var view = new LinkView(
            destination.Address,
            destination.DownloadName,
            new TrustedHtml(attributes),
            content,
            label
        );
        return Template.Render("link", view).Markup;
    }

    [GeneratedRegex("^(?:[a-zA-Z][a-zA-Z0-9+.-]+:|//)")]
    private static partial Regex Scheme();

    [GeneratedRegex(
        $"""
            <script\b .*? </script>  # where a link is only a string
            | <a (?<before> {AnyAttribute}*? )
              \s+ href \s*=\s* (?: "(?<address>[^"]*)" | '(?<address>[^']*)' | (?<address>[^\s>"']+) )
              (?<after> {AnyAttribute}* ) \s*> (?<content>.*?) </a\s*>
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.Singleline | RegexOptions.IgnoreCase
    )]
    private static partial Regex Link();

    private sealed record LinkView(
        string Address,
        string? DownloadName,
        TrustedHtml OtherAttributes,
        TrustedHtml Content,
        string? Label
    );
}
