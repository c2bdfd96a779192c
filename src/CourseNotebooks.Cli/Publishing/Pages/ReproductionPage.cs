using CourseNotebooks.Analysis;

namespace CourseNotebooks.Cli.Publishing.Pages;

/// <summary>Every check, study by study. Those of values that no thesis printed are listed and counted apart.</summary>
internal static class ReproductionPage
{
    public const string Name = "reproduction";

    private static readonly string[] PrintedHeadings =
    [
        "Study",
        "Reproduced",
        "Differs",
        "Reported",
        "Numbers compared",
    ];

    private static readonly string[] OtherHeadings =
    [
        "Study",
        "Against",
        "Agrees",
        "Differs",
        "Reported",
        "Numbers compared",
    ];

    public static Article Build(Site site, IReadOnlyList<ShownCheck> checks)
    {
        var printedCounts = new List<string[]>();
        var otherCounts = new List<string[]>();
        var studies = new List<StudyView>();
        foreach (var study in site.Course.Studies())
        {
            var title = study.Package.Title;
            var tables = new List<TableView>();
            foreach (var (origin, ofOrigin) in ByOrigin(study, checks))
            {
                var isPrinted = origin == Origins.Thesis;
                if (isPrinted)
                {
                    printedCounts.Add([title, .. Counts(ofOrigin)]);
                }
                else
                {
                    otherCounts.Add([title, origin, .. Counts(ofOrigin)]);
                }

                var rows = ofOrigin.ConvertAll(check => ViewOf(site, study, check));
                tables.Add(new TableView(origin, isPrinted, rows));
            }

            if (tables.Count > 0)
            {
                studies.Add(new StudyView(title, tables));
            }
        }

        var printed = printedCounts.Count > 0 ? new TrustedHtml(Html.Table(PrintedHeadings, printedCounts)) : null;
        var others = otherCounts.Count > 0 ? new TrustedHtml(Html.Table(OtherHeadings, otherCounts)) : null;
        var uncheckedCount = Reproduction.Unchecked(site.Course, checks).Count;
        return Article.Of(Template.Render(Name, new View(printed, others, uncheckedCount, studies)));
    }

    /// <summary>A study's checks, each once, for each origin that has any.</summary>
    private static IEnumerable<(string Origin, List<ShownCheck> Checks)> ByOrigin(
        Study study,
        IReadOnlyList<ShownCheck> checks
    )
    {
        var own = checks.Where(check => check.Row.Study == study.Name).DistinctBy(check => check.Row.Id).ToList();
        foreach (var origin in Origins.All)
        {
            var ofOrigin = own.FindAll(check => check.Row.Origin == origin);
            if (ofOrigin.Count > 0)
            {
                yield return (origin, ofOrigin);
            }
        }
    }

    private static string[] Counts(List<ShownCheck> checks)
    {
        var rows = checks.ConvertAll(check => check.Row);
        var agreeing = rows.Count(row => row.Status == CheckRow.Reproduced);
        var differing = rows.Count(row => row.Status == CheckRow.Differs);
        var reported = rows.Count(row => row.Status == CheckRow.Reported);
        var compared = rows.Where(row => row.Status != CheckRow.Reported).Sum(row => row.Compared);
        return [$"{agreeing}", $"{differing}", $"{reported}", $"{compared}"];
    }

    private static CheckView ViewOf(Site site, Study study, ShownCheck check)
    {
        var row = check.Row;
        return new CheckView(
            Description: new TrustedHtml(Html.WithScripts(row.Description)),
            Source: study.Published.FirstOrDefault(value => value.Id == row.Id)?.Source,
            Note: new TrustedHtml(Html.WithScripts(row.Note)),
            Printed: row.PrintedText,
            Computed: row.ComputedText,
            Count: row.Compared,
            Status: row.StatusText,
            Lesson: site.Find(check.Page)!.ShortLink
        );
    }

    private sealed record View(
        TrustedHtml? PrintedCounts,
        TrustedHtml? OtherCounts,
        int UncheckedCount,
        List<StudyView> Studies
    );

    private sealed record StudyView(string Title, List<TableView> Tables);

    private sealed record TableView(string Origin, bool IsPrinted, List<CheckView> Checks);

    private sealed record CheckView(
        TrustedHtml Description,
        string? Source,
        TrustedHtml Note,
        string Printed,
        string Computed,
        int Count,
        string Status,
        PageLink Lesson
    );
}
