using System.Text.Json.Nodes;

namespace CourseNotebooks.Cli.Notebooks;

/// <summary>One cell of a notebook.</summary>
/// <param name="Number">Its place in the source file, from 1.</param>
/// <param name="Id">Its nbformat id.</param>
/// <param name="Type">code, markdown or raw.</param>
/// <param name="Source">Its text.</param>
/// <param name="Tags">Its metadata's tags.</param>
/// <param name="Metadata">Its metadata, kept as it was read.</param>
internal sealed record Cell(int Number, string Id, string Type, string Source, string[] Tags, JsonObject Metadata)
{
    public const string Solution = "solution";
    public const string Check = "check";
    public const string Stub = "exercise";
    public const string HideInput = "hide-input";
    public const string RaisesException = "raises-exception";

    public bool IsCode => Type == "code";

    public bool IsMarkdown => Type == "markdown";

    /// <summary>The name of the kernel that the cell is sent to; a <c>#!fsharp</c> line then overrides it.</summary>
    public string Language => CellLanguage.OfCell(Metadata) ?? NotebookLanguage;

    /// <summary>The notebook's default kernel.</summary>
    public string NotebookLanguage { get; init; } = CellLanguage.CSharp;

    public JsonObject? Attachments { get; init; }

    public IReadOnlyList<Output> Outputs { get; init; } = [];

    public bool Has(string tag) => Tags.Contains(tag, StringComparer.OrdinalIgnoreCase);

    public override string ToString() => $"cell {Number} ({Id})";
}
