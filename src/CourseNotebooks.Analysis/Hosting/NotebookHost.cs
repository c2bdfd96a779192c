using System.ComponentModel;
using CourseNotebooks.Models;
using Microsoft.Data.Analysis;
using Plotly.NET;

namespace CourseNotebooks.Analysis;

/// <summary>What <c>notebooks/setup.csx</c> hands to the kernel, which this library does not reference.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class NotebookHost
{
    /// <summary>The environment variable that says a page will supply the styles and scripts.</summary>
    internal const string PublishingVariable = "COURSE_PUBLISHING";

    private const int LoneNumberDigits = 6;
    private const int MostNumbersShown = 20;

    /// <summary>The types that <see cref="Render"/> shows.</summary>
    public static IReadOnlyList<Type> RenderedTypes =>
        [
            typeof(IRenderable),
            typeof(DataFrame),
            typeof(GenericChart),
            typeof(double),
            typeof(double[]),
            typeof(Estimate),
            typeof(Interval),
            typeof(Quantity),
        ];

    /// <summary>What a live notebook needs to style results and fold code; empty when a page supplies it.</summary>
    public static string Preamble => IsPublishing ? "" : JupyterAssets.Preamble;

    internal static bool IsPublishing => Environment.GetEnvironmentVariable(PublishingVariable) is not null;

    internal static string Styles => Resource(typeof(NotebookHost), "results.css");

    internal static string FigureScript => Resource(typeof(NotebookHost), "figures.js");

    internal static string PlotlyScript =>
        Resource(typeof(GenericChart), $"Plotly.NET.plotly-{Globals.PLOTLYJS_VERSION}.min.js");

    /// <summary>A value of one of the <see cref="RenderedTypes"/>, or a cell's range notices, as HTML.</summary>
    public static string Render(object value)
    {
        var html = HtmlOf(value);
        return IsPublishing ? html : PortableFigures.In(html);
    }

    /// <summary>The text embedded as <paramref name="name"/> in the assembly of <paramref name="owner"/>.</summary>
    internal static string Resource(Type owner, string name)
    {
        var stream = owner.Assembly.GetManifestResourceStream(name);
        if (stream is null)
        {
            throw new FileNotFoundException("Not embedded.", name);
        }

        using var reader = new StreamReader(stream);
        return reader.ReadToEnd();
    }

    private static string HtmlOf(object value) =>
        value switch
        {
            IRenderable result => result.ToHtml(),
            DataFrame table => new TableView(table).ToHtml(),
            GenericChart chart => FigureHtml.Of(chart, caption: null, id: null, "A chart."),
            double number => ValueParagraph(Numbers.Format(number, LoneNumberDigits)),
            double[] numbers => ValueParagraph(ListOf(numbers)),
            IEnumerable<RangeNotice> notices => RangeCautions(notices),
            _ => ValueParagraph(value.ToString()),
        };

    private static string ValueParagraph(string? text) => $"<p class=\"cn-value\">{Html.Escape(text)}</p>";

    private static string ListOf(double[] numbers)
    {
        var shown = numbers.Take(MostNumbersShown).Select(number => Numbers.Format(number));
        var list = string.Join(", ", shown);
        return numbers.Length > MostNumbersShown ? $"{list}, … ({numbers.Length} values)" : list;
    }

    private static string RangeCautions(IEnumerable<RangeNotice> notices) =>
        Html.Cautions("Outside a correlation's range", notices.Select(notice => notice.ToString()));
}
