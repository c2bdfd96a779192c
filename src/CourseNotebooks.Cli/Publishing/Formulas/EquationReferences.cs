using System.Text.RegularExpressions;
using AngleSharp.Dom;

namespace CourseNotebooks.Cli.Publishing.Formulas;

/// <summary>Fills in each <c>\eqref</c> and <c>\ref</c>, once the whole page is numbered.</summary>
internal static partial class EquationReferences
{
    /// <summary>The class of a link whose text is a number already.</summary>
    public const string LinkClass = "equation-reference";

    private const string Unknown = "???";

    public static void Resolve(IElement formula, IReadOnlyDictionary<string, string> numbers, Omissions omissions)
    {
        var tex = formula.TextContent;
        var first = Reference().Match(tex);
        if (!first.Success || formula.HasAttribute(Formula.FaultAttribute))
        {
            return;
        }

        var standsAlone = first.Length == tex.Length && !Formula.IsDisplayed(formula);
        if (!standsAlone)
        {
            formula.TextContent = Reference().Replace(tex, found => $@"\text{{{TextOf(found, numbers, omissions)}}}");
            return;
        }

        var shown = Formula.ShowText(formula.Owner!, TextOf(first, numbers, omissions));
        formula.Replace(numbers.ContainsKey(LabelOf(first)) ? LinkTo(LabelOf(first), shown) : shown);
    }

    private static string LabelOf(Match reference) => reference.Groups["label"].Value.Trim();

    private static string TextOf(Match reference, IReadOnlyDictionary<string, string> numbers, Omissions omissions)
    {
        if (!numbers.TryGetValue(LabelOf(reference), out var number))
        {
            omissions.Report($"{reference.Value} names no numbered equation on this page, and is shown as {Unknown}.");
            number = Unknown;
        }

        return reference.Groups["parenthesised"].Success ? $"({number})" : number;
    }

    private static IElement LinkTo(string label, INode content)
    {
        var link = content.Owner!.CreateElement("a");
        link.SetAttribute("href", $"#{Uri.EscapeDataString(label)}");
        link.ClassName = LinkClass;
        link.AppendChild(content);
        return link;
    }

    [GeneratedRegex(@"\\(?<parenthesised>eq)?ref\s*\{(?<label>[^{}]*)\}")]
    private static partial Regex Reference();
}
