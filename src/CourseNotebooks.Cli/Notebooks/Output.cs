namespace CourseNotebooks.Cli.Notebooks;

/// <summary>Something a cell showed: a MIME type, a stream's name or <see cref="Error"/>, and its text.</summary>
internal sealed record Output(string Type, string Text)
{
    /// <summary>The type of a failed cell's message, where the notebook went on or was kept.</summary>
    public const string Error = "error";

    /// <summary>The MIME type of a Plotly figure's JSON.</summary>
    public const string Plotly = "application/vnd.plotly.v1+json";

    /// <summary>The same value in the other MIME types that the cell gave; null if it gave only one.</summary>
    public Output[]? Alternatives { get; init; }

    public bool IsStream => Type is "stdout" or "stderr";

    /// <summary>The output and its alternatives.</summary>
    public Output[] Forms() => [this, .. Alternatives ?? []];
}
