using System.Globalization;
using CourseNotebooks.Analysis;
using CourseNotebooks.Models;
using Microsoft.DotNet.Interactive.Formatting;

namespace CourseNotebooks.Scripting;

/// <summary>
/// Does what the statements of the stock <c>setup.csx</c> do. They use the kernel's API, and compiling them would cost
/// a browser more than a second.
/// </summary>
internal sealed class CourseSetup
{
    private const string Html = "text/html";

    // The set-up of release 1.0.0 has none, and repeats a notice under every cell.
    private readonly RangeNotes? _rangeNotes;

    /// <param name="script">The stock text.</param>
    public CourseSetup(string script)
    {
        _rangeNotes = script.Contains(nameof(RangeNotes), StringComparison.Ordinal) ? new RangeNotes() : null;
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
        foreach (var type in NotebookHost.RenderedTypes)
        {
            Formatter.Register(type, (value, writer) => writer.Write(NotebookHost.Render(value)), Html);
        }

        ShowUnlessEmpty(NotebookHost.Preamble);
    }

    /// <summary>The usings and the helpers of the stock text, each of which is one line.</summary>
    public static string DeclarationsIn(string script) => string.Join('\n', script.Split('\n').Where(IsDeclaration));

    /// <summary>Runs a later cell, and then notes any correlation that it used outside its range.</summary>
    public async Task Watch(Func<Task> cell)
    {
        using var watch = RangeWatch.Start();
        await cell();
        if (watch.Notices.Count > 0)
        {
            ShowUnlessEmpty(_rangeNotes?.Render(watch.Notices) ?? NotebookHost.Render(watch.Notices));
        }
    }

    private static bool IsDeclaration(string line) =>
        line.StartsWith("using ", StringComparison.Ordinal) || line.StartsWith("void ", StringComparison.Ordinal);

    private static void ShowUnlessEmpty(string html)
    {
        if (html.Length > 0)
        {
            html.DisplayAs(Html);
        }
    }
}
