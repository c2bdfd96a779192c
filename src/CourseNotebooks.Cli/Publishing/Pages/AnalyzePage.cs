using CourseNotebooks.Analysis;
using CourseNotebooks.Cli.Analysing;

namespace CourseNotebooks.Cli.Publishing.Pages;

/// <summary>
/// The live site's page for a reader's own file. Each kind's form is made here from what the kind declares, so that it
/// shows before .NET has loaded; <c>analyze.js</c> does the rest.
/// </summary>
internal static class AnalyzePage
{
    public const string Name = "analyze";

    /// <summary>For all the files of one analysis. A browser needs far more time and memory than the command.</summary>
    public const int LimitInMegabytes = 10;

    /// <summary>The kinds are the tool's, so their examples come from the tool's own course.</summary>
    public static string Recipe() => Files.HashOf(KindTemplate.FolderIn(Course.Bundled));

    public static Article Build()
    {
        var kinds = KindCatalogue.All.Select(ViewOf).ToList();
        return Article.Of(Template.Render(Name, new View(kinds, LimitInMegabytes, SourceFile.SizeLimitText)));
    }

    private static KindView ViewOf(Kind kind)
    {
        var example = KindExample.Find(Course.Bundled, kind);

        // These two have a field for each role instead.
        var reading = ReadingOptions.All.Except([ReadingOptions.Column, ReadingOptions.Unit]);
        return new KindView(
            kind.Name,
            kind.Summary,
            NeededColumns: Names(kind.Columns.Where(role => !role.Optional)),
            OptionalColumns: Names(kind.Columns.Where(role => role.Optional)),
            Roles: [.. kind.Columns.Select(role => new RoleView(role.Name, role.Unit))],
            Options: [.. kind.Options.Select(option => FieldOf(option, example))],
            Reading: [.. reading.Select(option => FieldOf(option, example))],
            example
        );
    }

    private static string Names(IEnumerable<Role> roles) => string.Join(", ", roles.Select(role => role.Name));

    private static TrustedHtml FieldOf(KindOption option, KindExample? example)
    {
        var words = char.ToUpperInvariant(option.Name[0]) + option.Name[1..].Replace('-', ' ');
        var hasUnit = option is NumberOption && option.Unit.Length > 0;
        var view = new FieldView(
            option.Name,
            Label: hasUnit ? $"{words} ({option.Unit})" : words,
            Help: option.Help == $"In {option.Unit}." ? "" : option.Help,
            option.Required,
            Choices: option is TextOption { Offered.Count: > 0 } text ? text.Offered : null,
            InExample: example?.Options.GetValueOrDefault(option) ?? ""
        );
        return Template.Render("analyze-field", view);
    }

    private sealed record View(List<KindView> Kinds, int LimitInMegabytes, string LimitOfCommand);

    private sealed record KindView(
        string Name,
        string Summary,
        string NeededColumns,
        string OptionalColumns,
        RoleView[] Roles,
        TrustedHtml[] Options,
        TrustedHtml[] Reading,
        KindExample? Example
    );

    private sealed record RoleView(string Name, string Unit);

    private sealed record FieldView(
        string Name,
        string Label,
        string Help,
        bool IsRequired,
        IReadOnlyList<string>? Choices,
        string InExample
    );
}
