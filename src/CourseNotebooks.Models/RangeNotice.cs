using System.Globalization;

namespace CourseNotebooks.Models;

/// <summary>A correlation answered for a value outside the range it was made for.</summary>
/// <param name="Correlation">The correlation's name.</param>
/// <param name="Quantity">What was out of range.</param>
/// <param name="Value">The value met farthest from the range.</param>
/// <param name="Minimum">The range's lower end, or negative infinity.</param>
/// <param name="Maximum">The range's upper end, or positive infinity.</param>
/// <param name="Unit">The unit of the three numbers; empty for a pure number.</param>
public sealed record RangeNotice(string Correlation, string Quantity, double Value, double Minimum, double Maximum, string Unit)
{
    /// <summary>The notice as one sentence.</summary>
    public override string ToString()
    {
        var range = double.IsInfinity(Maximum) ? $"from {Measure(Minimum)} up"
            : double.IsInfinity(Minimum) ? $"up to {Measure(Maximum)}"
            : $"from {Number(Minimum)} to {Measure(Maximum)}";
        return $"{Correlation} is meant for {Quantity} {range}; it was used at {Measure(Value)}.";
    }

    private static string Number(double value) =>
        double.Parse(value.ToString("G3", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture).ToString("g", CultureInfo.InvariantCulture);

    private string Measure(double value) => $"{Number(value)} {Unit}".TrimEnd();
}
