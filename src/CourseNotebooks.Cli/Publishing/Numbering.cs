using System.Globalization;
using AngleSharp.Dom;
using CourseNotebooks.Cli.Publishing.Formulas;

namespace CourseNotebooks.Cli.Publishing;

/// <summary>Numbers a page's figures and displayed equations.</summary>
/// <param name="placeOf">Where a formula was written.</param>
internal sealed class Numbering(Func<IElement, Omissions> placeOf)
{
    private int _figures;
    private int _equations;

    /// <summary>The id of the last empty anchor, until a figure or an equation takes it.</summary>
    private string? _waitingAnchor;

    /// <summary>What a link to each id should add to its text: "Figure 2" or "equation 3".</summary>
    public Dictionary<string, string> Labels { get; } = [];

    /// <summary>The bare number, or the author's tag, of each id.</summary>
    public Dictionary<string, string> Numbers { get; } = [];

    public static Numbering Apply(IElement body, Func<IElement, Omissions> placeOf)
    {
        var numbering = new Numbering(placeOf);
        foreach (var element in body.QuerySelectorAll("a[id]:empty, .cn-figure, .math.display"))
        {
            switch (element.LocalName)
            {
                case "a":
                    numbering._waitingAnchor = element.Id;
                    break;
                case "figure":
                    numbering.NumberFigure(element);
                    break;
                default:
                    numbering.NumberEquation(element);
                    break;
            }
        }

        return numbering;
    }

    private void NumberFigure(IElement figure)
    {
        _figures++;
        var number = _figures.ToString(CultureInfo.InvariantCulture);

        var document = figure.Owner!;
        var lead = document.CreateElement("b");
        lead.TextContent = $"Figure {number}.";
        figure.QuerySelector("figcaption")?.Prepend(lead, document.CreateTextNode(" "));

        // The page draws all its figures at once.
        figure.QuerySelector("script")?.Remove();
        Remember(figure.Id, "Figure", number);
        Remember(TakeAnchor("fig-"), "Figure", number);
    }

    private void NumberEquation(IElement formula)
    {
        var equation = formula.WrapIn("span", "equation");
        var environment = DisplayEnvironment.Around(formula.TextContent);
        var canBeTypeset = !formula.HasAttribute(Formula.FaultAttribute);
        if (canBeTypeset && environment is { NumbersEachRow: true })
        {
            formula.TextContent = NumberRows(environment, equation);
            return;
        }

        var line = new EquationLine(environment?.Body ?? formula.TextContent);
        if (canBeTypeset)
        {
            formula.TextContent = line.Tex;
        }

        if (NumberLine(line, environment, equation) is { } number)
        {
            var shown = formula.Owner!.CreateElement("span");
            shown.ClassName = "equation-number";
            shown.AppendChild(Formula.ShowText(formula.Owner, line.IsTagBare ? number : $"({number})"));
            equation.AppendChild(shown);
        }
    }

    /// <summary>Only KaTeX knows how high each row is, so it is given their numbers as tags.</summary>
    private string NumberRows(DisplayEnvironment environment, IElement equation)
    {
        var rows = new List<string>();
        foreach (var row in Tex.Split(environment.Body, Tex.RowBreak))
        {
            var line = new EquationLine(row);
            var number = NumberLine(line, environment, equation);
            var command = line.IsTagBare ? @"\tag*" : @"\tag";
            rows.Add(number is null ? line.Tex : $"{line.Tex}{command}{{{number}}}");
        }

        return environment.Holding(rows);
    }

    /// <summary>Returns the line's tag or the next number; null if it has neither.</summary>
    private string? NumberLine(EquationLine line, DisplayEnvironment? environment, IElement equation)
    {
        // A line with a label is numbered even in a starred environment, since something refers to it.
        var isCounted = line.Labels.Count > 0 || (line.WantsNumber && environment is not { IsStarred: true });
        var number = line.Tag;
        if (number is null && isCounted)
        {
            _equations++;
            number = _equations.ToString(CultureInfo.InvariantCulture);
        }

        if (number is null)
        {
            return null;
        }

        Remember(TakeAnchor("eq-"), "equation", number);
        foreach (var label in line.Labels)
        {
            if (Numbers.ContainsKey(label))
            {
                var omissions = placeOf(equation.FirstElementChild!);
                omissions.Report($"the label {label} is used again; references to it lead to {Labels[label]}.");
                continue;
            }

            equation.Before(equation.Owner!.CreateAnchor(label));
            Remember(label, "equation", number);
        }

        return number;
    }

    /// <summary>An anchor names the next figure or equation only if it is of that kind.</summary>
    private string? TakeAnchor(string prefix)
    {
        var anchor = _waitingAnchor;
        if (anchor is null || !anchor.StartsWith(prefix, StringComparison.Ordinal))
        {
            return null;
        }

        _waitingAnchor = null;
        return anchor;
    }

    private void Remember(string? id, string kind, string number)
    {
        if (!string.IsNullOrEmpty(id))
        {
            Labels[id] = $"{kind} {number}";
            Numbers[id] = number;
        }
    }
}
