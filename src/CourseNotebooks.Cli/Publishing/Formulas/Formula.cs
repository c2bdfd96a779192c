using AngleSharp.Dom;

namespace CourseNotebooks.Cli.Publishing.Formulas;

/// <summary>A formula on a page: an element that holds TeX, which <c>math.js</c> typesets.</summary>
internal static class Formula
{
    /// <summary>Marks a formula that is shown as it was written, because it cannot be typeset.</summary>
    public const string FaultAttribute = "data-fault";

    private const string DisplayClass = "display";
    private const int LongestQuotation = 60;

    public static bool IsDisplayed(IElement formula) => formula.ClassList.Contains(DisplayClass);

    /// <summary>Readies a formula for KaTeX, or reports why it cannot be typeset.</summary>
    public static void Prepare(IElement formula, MathJaxDialect dialect, Omissions omissions)
    {
        string tex;
        try
        {
            tex = dialect.Translate(formula.TextContent);
        }
        catch (FormatException malformed)
        {
            ShowAsWritten(formula, malformed.Message, omissions);
            return;
        }

        if (tex.Length == 0)
        {
            Remove(formula);
            return;
        }

        if (DisplayEnvironment.Around(tex) is not null)
        {
            formula.ClassList.Add(DisplayClass);
        }

        if (FormulaChecker.Shared.FaultIn(tex, IsDisplayed(formula)) is { } fault)
        {
            ShowAsWritten(formula, fault, omissions);
            return;
        }

        formula.TextContent = tex;
    }

    /// <summary>A node for some of TeX's text, such as a tag. It is typeset only if it has commands or maths.</summary>
    public static INode ShowText(IDocument document, string text)
    {
        if (!text.AsSpan().ContainsAny(@"\${"))
        {
            return document.CreateTextNode(text);
        }

        var formula = document.CreateElement("span");
        formula.ClassName = "math";
        formula.TextContent = $@"\text{{{text}}}";
        return formula;
    }

    private static void Remove(IElement formula)
    {
        var parent = formula.ParentElement!;
        formula.Remove();
        if (parent is { LocalName: "p", ChildElementCount: 0 } && string.IsNullOrWhiteSpace(parent.TextContent))
        {
            parent.Remove();
        }
    }

    private static void ShowAsWritten(IElement formula, string fault, Omissions omissions)
    {
        var written = formula.TextContent;
        omissions.Report($"the formula `{Quotation(written)}` cannot be typeset, and is shown as written. {fault}.");

        var code = formula.Owner!.CreateElement("code");
        code.TextContent = written;
        formula.TextContent = "";
        formula.AppendChild(code);
        formula.SetAttribute(FaultAttribute, "");
        formula.SetAttribute("title", fault);
    }

    private static string Quotation(string tex)
    {
        var line = tex.ReplaceLineEndings(" ");
        return line.Length <= LongestQuotation ? line : $"{line[..LongestQuotation]}…";
    }
}
