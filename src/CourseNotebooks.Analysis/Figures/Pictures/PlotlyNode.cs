using System.Text.Json;

namespace CourseNotebooks.Analysis;

/// <summary>A part of a figure's JSON. What is absent or of another type reads as null, NaN or an empty list.</summary>
internal readonly struct PlotlyNode(JsonElement element)
{
    public bool Exists => element.ValueKind is not (JsonValueKind.Undefined or JsonValueKind.Null);

    public bool IsFalse => element.ValueKind == JsonValueKind.False;

    public string? Text => element.ValueKind == JsonValueKind.String ? element.GetString() : null;

    public double Number => NumberOr(double.NaN);

    public PlotlyNode[] Items =>
        element.ValueKind == JsonValueKind.Array ? [.. element.EnumerateArray().Select(Of)] : [];

    public double[] Numbers => Array.ConvertAll(Items, item => item.Number);

    public bool HoldsText => Items.Any(item => item.Text is not null);

    public PlotlyNode this[string name] =>
        element.ValueKind == JsonValueKind.Object && element.TryGetProperty(name, out var value) ? Of(value) : default;

    public double NumberOr(double fallback) =>
        element.ValueKind == JsonValueKind.Number ? element.GetDouble() : fallback;

    private static PlotlyNode Of(JsonElement element) => new(element);
}
