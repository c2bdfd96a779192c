using System.Text.Json.Serialization;

namespace CourseNotebooks.Scripting;

/// <summary>A value in one MIME type, or text on the stream <c>stdout</c> or <c>stderr</c>.</summary>
internal sealed record Format(string Type, string Text);

/// <summary>Something that a cell showed. It replaces an earlier one that has the same id.</summary>
internal sealed record Shown(Format[] Formats, string? Id);

/// <summary>A compiler's error or warning. Its line and column are the cell's, from 1.</summary>
internal sealed record Problem(bool IsError, string Code, string Message, int Line, int Column, int Length);

/// <summary>How a cell ended. The error is null if it ran to its end.</summary>
internal sealed record CellOutcome(string? Error, List<Problem> Problems);

/// <summary>Where a notebook runs, and the environment variables that it is given.</summary>
internal sealed record Opening(string Folder, Dictionary<string, string> Variables);

/// <summary>One of two: a new notebook to start, or a cell's text to run.</summary>
internal sealed record WorkerRequest(Opening? Open = null, string? Run = null);

/// <summary>One of two: something shown, or the end of the request.</summary>
internal sealed record WorkerMessage(Shown? Shown = null, CellOutcome? Outcome = null);

[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase)]
[JsonSerializable(typeof(WorkerRequest))]
[JsonSerializable(typeof(WorkerMessage))]
internal sealed partial class WorkerJson : JsonSerializerContext;
