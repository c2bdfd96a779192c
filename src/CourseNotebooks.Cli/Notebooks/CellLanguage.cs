using System.Text.Json.Nodes;

namespace CourseNotebooks.Cli.Notebooks;

/// <summary>A language that a cell can be in.</summary>
/// <param name="Kernel">The name of the .NET Interactive kernel that runs it.</param>
/// <param name="Title">What a reader calls it.</param>
/// <param name="Aliases">Its other names in metadata and after <c>#!</c>.</param>
internal sealed record CellLanguage(string Kernel, string Title, params string[] Aliases)
{
    public const string CSharp = "csharp";
    public const string Markdown = "markdown";

    private const string SelectorMark = "#!";

    public static IReadOnlyList<CellLanguage> All { get; } =
    [
        new(CSharp, "C#", "c#", "C#", "cs"),
        new("fsharp", "F#", "f#", "F#", "fs"),
        new("pwsh", "PowerShell", "powershell"),
        new("javascript", "JavaScript", "js"),
        new("html", "HTML"),
        new(Markdown, "Markdown", "md"),
        new("mermaid", "Mermaid"),
        new("sql", "SQL"),
        new("kql", "KQL"),
        new("http", "HTTP"),
        new("value", "Value"),
    ];

    /// <summary>The language of that name or alias. An unknown name is a kernel that the notebook connects.</summary>
    public static CellLanguage Named(string name) => Find(name) ?? new CellLanguage(name, name);

    /// <summary>The language that a first line such as <c>#!fsharp</c> chooses; null if there is none.</summary>
    public static CellLanguage? ChosenBy(string source)
    {
        var code = source.TrimStart();
        if (!code.StartsWith(SelectorMark, StringComparison.Ordinal))
        {
            return null;
        }

        var word = code[SelectorMark.Length..].TakeWhile(character => !char.IsWhiteSpace(character));
        return Find(string.Concat(word));
    }

    /// <summary>A cell's text after any line that chooses its language.</summary>
    public static string WithoutChoice(string source) =>
        ChosenBy(source) is null ? source : string.Join('\n', source.TrimStart().Split('\n').Skip(1));

    /// <summary>The kernel that a cell's metadata asks for, in the newer form or the older; null if none.</summary>
    public static string? OfCell(JsonObject metadata) =>
        KernelAt(metadata, "polyglot_notebook", "kernelName") ?? KernelAt(metadata, "dotnet_interactive", "language");

    /// <summary>The kernel of the cells that name none, by a notebook's metadata.</summary>
    public static string OfNotebook(JsonObject metadata) =>
        KernelAt(metadata, "polyglot_notebook", "kernelInfo", "defaultKernelName")
        ?? KernelAt(metadata, "polyglot_notebook", "defaultKernelName")
        ?? KernelAt(metadata, "dotnet_interactive", "defaultKernelName")
        ?? Find(KernelAt(metadata, "kernelspec", "language"))?.Kernel
        ?? CSharp;

    private static CellLanguage? Find(string? name) => All.FirstOrDefault(language => language.IsCalled(name));

    private static string? KernelAt(JsonObject metadata, params string[] path)
    {
        JsonNode? node = metadata;
        foreach (var key in path)
        {
            node = (node as JsonObject)?[key];
        }

        var name = (node as JsonValue)?.ToString().Trim();
        return string.IsNullOrEmpty(name) ? null : Named(name).Kernel;
    }

    private bool IsCalled(string? name) => Aliases.Append(Kernel).Contains(name, StringComparer.OrdinalIgnoreCase);
}
