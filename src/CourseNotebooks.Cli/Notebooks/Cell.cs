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
    public const string HideOutput = "hide-output";
    public const string HideCell = "hide-cell";
    public const string RemoveInput = "remove-input";
    public const string RemoveOutput = "remove-output";
    public const string RemoveCell = "remove-cell";
    public const string RaisesException = "raises-exception";

    public bool IsCode => Type == "code";

    public bool IsMarkdown => Type == "markdown";

    /// <summary>The name of the kernel that the cell is sent to; a <c>#!fsharp</c> line then overrides it.</summary>
    public string Language => CellLanguage.OfCell(Metadata) ?? NotebookLanguage;

    /// <summary>The notebook's default kernel.</summary>
    public string NotebookLanguage { get; init; } = CellLanguage.CSharp;

    public JsonObject? Attachments { get; init; }

    public IReadOnlyList<Output> Outputs { get; init; } = [];

    /// <summary>Whether the cell has a tag, in any case, and with hyphens or the older underscores.</summary>
    public bool Has(string tag) =>
        Tags.Any(own => own.Replace('_', '-').Equals(tag, StringComparison.OrdinalIgnoreCase));

    /// <summary>The cell with only the outputs that its tags let a reader see.</summary>
    public Cell WithoutRemovedOutputs() => this with { Outputs = [.. Outputs.Where(output => !IsRemoved(output))] };

    public override string ToString() => $"cell {Number} ({Id})";

    private bool IsRemoved(Output output) =>
        Has(RemoveCell) || Has(RemoveOutput) || (output.IsStream && Has($"remove-{output.Type}"));
}
