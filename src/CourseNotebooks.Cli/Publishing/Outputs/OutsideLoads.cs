using System.Text.RegularExpressions;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;

namespace CourseNotebooks.Cli.Publishing.Outputs;

/// <summary>Finds what an output would load from outside its page: from the network, or from a file.</summary>
internal static partial class OutsideLoads
{
    private static readonly string[] LoadingAttributes = ["srcset", "poster", "background"];
    private static readonly string[] WithinThePage = ["data:", "blob:", "about:", "#"];

    public static bool NeedsNetwork(string html) => WebSource().IsMatch(html) || OfMarkup(html).Any();

    /// <summary>
    /// The addresses that HTML or SVG loads by its styles, its scripts and the rarer attributes. An element's own
    /// source is left to the page, which may be able to embed it.
    /// </summary>
    public static IEnumerable<string> OfMarkup(string html)
    {
        // Parsing is slow, and nearly every output loads nothing.
        if (!MayLoad().IsMatch(html))
        {
            return [];
        }

        var addresses = new HtmlParser().ParseDocument(html).All.SelectMany(OfElement);
        return addresses.Select(address => address.Trim()).Where(IsOutside).Distinct();
    }

    /// <summary>The web addresses in a script's strings.</summary>
    public static IEnumerable<string> OfScript(string script) => AddressesIn(script, QuotedWebAddress()).Distinct();

    private static List<string> OfElement(IElement element)
    {
        var addresses = LoadingAttributes.Select(name => element.GetAttribute(name)).OfType<string>().ToList();
        addresses.AddRange(AddressesIn(element.GetAttribute("style") ?? "", StyleAddress()));
        addresses.AddRange(OfInnerPage(element.GetAttribute("srcdoc") ?? ""));
        switch (element.LocalName)
        {
            case "image" or "use":
                var references = element.Attributes.Where(attribute => attribute.LocalName == "href");
                addresses.AddRange(references.Select(reference => reference.Value));
                break;
            case "style":
                addresses.AddRange(AddressesIn(element.TextContent, StyleAddress()));
                break;
            case "script":
                addresses.AddRange(OfScript(element.TextContent));
                break;
        }

        return addresses;
    }

    private static IEnumerable<string> OfInnerPage(string html) =>
        AddressesIn(html, WebSource()).Concat(OfMarkup(html));

    private static bool IsOutside(string address) =>
        address.Length > 0
        && !WithinThePage.Any(start => address.StartsWith(start, StringComparison.OrdinalIgnoreCase));

    private static IEnumerable<string> AddressesIn(string text, Regex pattern) =>
        pattern.Matches(text).Select(match => match.Groups["address"].Value);

    [GeneratedRegex(@"(?:srcset|srcdoc|poster|background)\s*=|<image|<use|url\(|@import|//\w", RegexOptions.IgnoreCase)]
    private static partial Regex MayLoad();

    [GeneratedRegex("""(?:url\(\s*["']?|@import\s*["'])(?<address>[^"')\s]+)""", RegexOptions.IgnoreCase)]
    private static partial Regex StyleAddress();

    [GeneratedRegex(
        """(?:\ssrc|<link\s[^<>]*href)=["']?(?<address>(?:https?:)?//[^"'\s>]+)""",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex WebSource();

    // The W3C's addresses are names of XML namespaces.
    [GeneratedRegex("""["'`](?<address>(?:https?:|wss?:)?//(?!www\.w3\.org/)\w[^"'`\s]*)""")]
    private static partial Regex QuotedWebAddress();
}
