using System.Security.Cryptography;
using System.Text;
using AngleSharp;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using CourseNotebooks.Cli.Publishing;

namespace CourseNotebooks.Cli.Teaching;

/// <summary>
/// Keeps a student's HTML from running or fetching anything on a page that the lecturer opens. Either of its two
/// guards would do alone for scripts: the list of what is kept, and the page's content security policy.
/// </summary>
internal static class InertHtml
{
    private static readonly HashSet<string> Elements = Words(
        "a abbr b blockquote br caption cite code col colgroup dd del details div dl dt em figcaption figure h1 h2 h3 "
            + "h4 h5 h6 hr i img ins kbd li mark ol p pre q s samp section small span strong sub summary sup table "
            + "tbody td tfoot th thead tr u ul var svg g path rect circle ellipse line polyline polygon text tspan"
    );

    // The content of any other unknown element is kept.
    private static readonly HashSet<string> RemovedWhole = Words("script style template noscript iframe object title");

    private static readonly HashSet<string> AddressAttributes = Words("href src");

    private static readonly HashSet<string> Attributes = Words(
        "alt align class colspan rowspan height width id lang open role scope start style tabindex title viewBox d x y "
            + "x1 y1 x2 y2 cx cy r rx ry points fill stroke stroke-width transform text-anchor font-size"
    );

    public static IElement Parse(TrustedHtml html)
    {
        var body = new HtmlParser().ParseDocument("").Body!;
        body.InnerHtml = html.Markup;
        return body;
    }

    public static TrustedHtml Clean(TrustedHtml html)
    {
        var body = Parse(html);
        foreach (var element in body.QuerySelectorAll("*"))
        {
            if (RemovedWhole.Contains(element.LocalName))
            {
                element.Remove();
            }
            else if (!Elements.Contains(element.LocalName))
            {
                element.Replace([.. element.ChildNodes]);
            }
            else
            {
                RemoveActiveAttributes(element);
            }
        }

        return new TrustedHtml(body.InnerHtml);
    }

    /// <summary>A whole page, with a policy by which only its head's scripts run and nothing is fetched.</summary>
    public static string Seal(TrustedHtml page)
    {
        var document = new HtmlParser().ParseDocument(page.Markup);
        var scripts = string.Join(' ', document.Head!.QuerySelectorAll("script:not([src])").Select(HashOf));
        var policy = document.CreateElement("meta");
        policy.SetAttribute("http-equiv", "Content-Security-Policy");
        policy.SetAttribute(
            "content",
            $"default-src 'none'; script-src {scripts}; style-src 'unsafe-inline'; img-src data: blob:; "
                + "font-src data:; base-uri 'none'; form-action 'none'"
        );
        document.Head.QuerySelector("meta[charset]")!.After(policy);
        return document.ToHtml();
    }

    private static HashSet<string> Words(string list) => [.. list.Split(' ')];

    private static string HashOf(IElement script) =>
        $"'sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(script.TextContent)))}'";

    private static void RemoveActiveAttributes(IElement element)
    {
        foreach (var attribute in element.Attributes.ToList())
        {
            if (!IsInert(attribute))
            {
                element.Attributes.RemoveNamedItem(attribute.Name);
            }
        }
    }

    private static bool IsInert(IAttr attribute)
    {
        if (AddressAttributes.Contains(attribute.Name))
        {
            string[] allowed = attribute.Name == "src" ? ["data:image/"] : ["#", "https://", "http://"];
            return allowed.Any(start => attribute.Value.StartsWith(start, StringComparison.Ordinal));
        }

        return Attributes.Contains(attribute.Name)
            || attribute.Name.StartsWith("data-", StringComparison.Ordinal)
            || attribute.Name.StartsWith("aria-", StringComparison.Ordinal);
    }
}
