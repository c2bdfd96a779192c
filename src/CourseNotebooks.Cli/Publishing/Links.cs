using System.Net;
using System.Text.RegularExpressions;
using CourseNotebooks.Analysis;

namespace CourseNotebooks.Cli.Publishing;

/// <summary>Where a link leads once published, and the figure or equation number that its text gains.</summary>
internal sealed record Destination(string Address, string? Label = null);

/// <summary>Rewrites the links that an author wrote for Jupyter.</summary>
internal static partial class Links
{
    public static bool IsExternal(string address) => Scheme().IsMatch(address);

    /// <summary>Passes each local link's path and fragment to <paramref name="resolve"/>. Where that gives null, only the link's text stays.</summary>
    public static string Rewrite(string html, Func<string, string, Destination?> resolve) => Link().Replace(html, link =>
    {
        var address = WebUtility.HtmlDecode(link.Groups["address"].Value);
        if (IsExternal(address))
        {
            return link.Value;
        }

        var parts = address.Split('#', 2).Select(Uri.UnescapeDataString).ToArray();
        return resolve(parts[0], parts.ElementAtOrDefault(1) ?? "") is { } found
            ? $"<a href=\"{Html.Escape(found.Address)}\"{link.Groups["rest"]}>{link.Groups["text"]}{(found.Label is null ? "" : $" ({found.Label})")}</a>"
            : link.Groups["text"].Value;
    });

    /// <summary>An article's HTML with only the links that lead within it.</summary>
    public static string InOneFile(Article article) =>
        Rewrite(article.Html, (path, fragment) => path.Length > 0 ? null : new Destination($"#{fragment}", article.Labels.GetValueOrDefault(fragment)));

    /// <summary>A path as it goes in an address.</summary>
    public static string Escape(string path) => string.Join('/', path.Split('/').Select(Uri.EscapeDataString));

    [GeneratedRegex("^(?:[a-zA-Z][a-zA-Z0-9+.-]+:|//)")]
    private static partial Regex Scheme();

    [GeneratedRegex("<a href=\"(?<address>[^\"]*)\"(?<rest>[^>]*)>(?<text>.*?)</a>", RegexOptions.Singleline)]
    private static partial Regex Link();
}
